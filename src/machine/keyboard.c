#include "machine/keyboard.h"

/* A real key replaces one that the program has left in the latch. Here that happens only when
   the program clearly does not want the old one, so that typing ahead loses nothing. */
enum { STALE_CYCLES = 250000, STALE_LOOKS = 20000 };

/* More reads of $C010 in a row than a program makes just to clear the strobe. */
enum { HELD_CYCLES = 60000, KEY_DOWN_LOOKS = 16 };

size_t keyboard_room(const Keyboard *keyboard)
{
    return KEY_QUEUE_SIZE - keyboard->count;
}

void keyboard_type(Keyboard *keyboard, const uint8_t *keys, size_t count, uint64_t cycle)
{
    if (count == 0)
        return;
    if (keys[0] == KEY_CTRL_C ||
        (keyboard->count == 0 && cycle - keyboard->filled_at > STALE_CYCLES)) {
        keyboard->count = 0;
        keyboard->latch &= ~KEY_STROBE;
    }
    for (size_t i = 0; i < count && keyboard_room(keyboard) > 0; i++)
        keyboard->queue[(keyboard->head + keyboard->count++) % KEY_QUEUE_SIZE] = keys[i];
    keyboard->asked = true;
}

static void press_next_key(Keyboard *keyboard, uint64_t cycle)
{
    keyboard->latch = keyboard->queue[keyboard->head] | KEY_STROBE;
    keyboard->head = (keyboard->head + 1) % KEY_QUEUE_SIZE;
    keyboard->count--;
    keyboard->looks_ignored = 0;
    keyboard->filled_at = cycle;
}

uint8_t keyboard_read(Keyboard *keyboard, uint64_t cycle)
{
    /* The first look after the strobe still finds the old key: programs read it again there. */
    if (keyboard->asked && keyboard->count > 0 &&
        (!(keyboard->latch & KEY_STROBE) || ++keyboard->looks_ignored > STALE_LOOKS))
        press_next_key(keyboard, cycle);
    keyboard->asked = true;
    return keyboard->latch;
}

bool keyboard_is_key_down(const Keyboard *keyboard, uint64_t cycle)
{
    return keyboard->filled_at != 0 && cycle - keyboard->filled_at < HELD_CYCLES;
}

void keyboard_look_for_key_down(Keyboard *keyboard, uint64_t cycle)
{
    /* The last key is up for as long as it was down, so that its release can be seen. */
    bool is_ready = keyboard->filled_at == 0 || cycle - keyboard->filled_at > 2ULL * HELD_CYCLES;
    if (!keyboard->asked && keyboard->count > 0 && is_ready &&
        ++keyboard->looks_ignored > KEY_DOWN_LOOKS)
        press_next_key(keyboard, cycle);
}

void keyboard_clear_strobe(Keyboard *keyboard)
{
    keyboard->latch &= ~KEY_STROBE;
    keyboard->asked = false;
}
