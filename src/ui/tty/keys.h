/* The terminal's bytes, turned into keys. Replies to our questions are taken out on the way,
   however late they come and in however many pieces. */
#ifndef UI_TTY_KEYS_H
#define UI_TTY_KEYS_H

#include "base/alloc.h"

#include <stdbool.h>
#include <stdint.h>

/* A code below 0x100 is that byte. */
enum {
    K_CONTROL_C = 0x03,
    K_CONTROL_L = 0x0C,
    K_CONTROL_Z = 0x1A,
    K_ESCAPE = 0x1B,
    K_STOP = 0x1D, /* ctrl-] */
    K_UP = 0x100,
    K_DOWN,
    K_RIGHT,
    K_LEFT,
    K_HOME,
    K_END,
    K_DELETE,
    K_PAGE_UP,
    K_PAGE_DOWN,
    K_CLICK,
    K_RELEASE,
    K_RIGHT_CLICK,
    K_RIGHT_RELEASE,
    K_MOVE,
    K_WHEEL_UP,
    K_WHEEL_DOWN,
    K_F0 = 0x120,       /* F1 is K_F0 + 1 */
    K_MODIFIED = 0x200, /* added for Shift, Alt or Ctrl with one of the above */
    K_META = 0x400,     /* added to a byte that came after Esc */
};

typedef struct {
    uint16_t code;
    bool pasted;
    uint16_t row, column; /* for the mouse */
} Key;

typedef struct {
    LIST_OF(Key) list;
    size_t next;
} KeyQueue;

enum { LONGEST_SEQUENCE = 256, LONGEST_CODE = 31, FUNCTION_KEYS = 12, MOST_KEY_CODES = 24 };

/* What a key sends on a terminal that is not ANSI. */
typedef struct {
    char bytes[LONGEST_CODE + 1];
    uint16_t code;
} KeyCode;

typedef struct {
    KeyQueue keys;
    char sequence[LONGEST_SEQUENCE + 1]; /* the escape sequence so far */
    size_t length;
    const KeyCode *codes; /* tried before the ANSI sequences */
    size_t code_count;
    char held[LONGEST_CODE + 1]; /* the beginning of one of them */
    size_t held_count;
    int unwanted; /* bytes still to be dropped */
    bool in_paste, after_return;
    bool has_ended;       /* there will be no more bytes */
    bool expects_strings; /* a DCS may come; otherwise Esc P is Alt-P */
    /* Gets each control sequence that is no key, without its Esc. May be NULL. */
    void (*reply)(void *context, const char *sequence);
    void *reply_context;
} KeyDecoder;

void keys_feed(KeyDecoder *decoder, const char *bytes, size_t count);

/* Whether an Esc has come with nothing after it yet; and taking it as the Esc key after all. */
bool keys_has_lone_escape(const KeyDecoder *decoder);
void keys_take_lone_escape(KeyDecoder *decoder);

void queue_add(KeyQueue *queue, Key key);
size_t queue_length(const KeyQueue *queue);
Key queue_take(KeyQueue *queue);

#endif
