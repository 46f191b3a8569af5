/* The keyboard latch, and a typist who waits for the program to ask for each key. */
#ifndef MACHINE_KEYBOARD_H
#define MACHINE_KEYBOARD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { KEY_QUEUE_SIZE = 2048, KEY_STROBE = 0x80 };
enum { KEY_CTRL_C = 0x03, KEY_RETURN = 0x0D, KEY_DELETE = 0x7F };

typedef struct {
    uint8_t latch;
    bool asked;             /* the latch has been read since the strobe was cleared */
    uint16_t looks_ignored; /* reads since the latch was filled, with the strobe left set */
    uint64_t filled_at;
    uint16_t head, count;
    uint8_t queue[KEY_QUEUE_SIZE];
} Keyboard;

size_t keyboard_room(const Keyboard *keyboard);

/* Keys beyond the room are lost. A leading ctrl-C goes ahead of unread keys, and drops them. */
void keyboard_type(Keyboard *keyboard, const uint8_t *keys, size_t count, uint64_t cycle);
uint8_t keyboard_read(Keyboard *keyboard, uint64_t cycle);
void keyboard_clear_strobe(Keyboard *keyboard);

/* The IIe's any-key-down. A terminal tells of no release, so each key is held for a moment. */
bool keyboard_is_key_down(const Keyboard *keyboard, uint64_t cycle);

/* Before a read of that flag. A program that keeps looking at it alone is asking for a key. */
void keyboard_look_for_key_down(Keyboard *keyboard, uint64_t cycle);

#endif
