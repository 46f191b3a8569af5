/* Integer BASIC's program in memory. It lies from PP up to HIMEM, and each line is a length, a
   number, its items and a 1. Tokens are below $80; characters have bit 7 set. */
#ifndef BASIC_INTEGER_H
#define BASIC_INTEGER_H

#include "base/text.h"
#include "basic/program_copy.h"
#include "basic/tokenise.h"

enum {
    INTEGER_LOMEM = 0x4A,
    INTEGER_HIMEM = 0x4C,
    INTEGER_PP = 0xCA,
    INTEGER_PV = 0xCC,      /* the end of the variables */
    INTEGER_RUNNING = 0xD9, /* bit 7 is set while a program runs */
    INTEGER_PR = 0xDC,      /* the address of the line that runs */
    INTEGER_PX = 0xE0,      /* and of its next token */
};

enum { INTEGER_HEADER_SIZE = 3, INTEGER_END_OF_LINE = 0x01, INTEGER_MAX_LINE_NUMBER = 32767 };

enum { INTEGER_COLON = 0x03, INTEGER_STACK_DEPTH = 16 };

typedef enum { ITEM_TOKEN, ITEM_NUMBER, ITEM_CHARACTER } ItemKind;

/* One item of a line. Start with all zeros. */
typedef struct {
    ItemKind kind;
    size_t at, end;
    uint16_t value; /* the token, the number, or the character as plain ASCII */
    bool in_text;   /* a string or a remark */
} IntegerItem;

bool integer_next_item(const CopiedLine *line, IntegerItem *item);

/* Adds whole lines from the front of `bytes`, and returns how many bytes they took. */
size_t integer_read_lines(ProgramCopy *program, const uint8_t *bytes, size_t size);

/* Unless `file` is NULL, a character that such typing would not give back is written \xNN. */
void integer_add_text(Text *text, const CopiedLine *line, const Typing *file);

/* The same for one item, of a line that began at `start` in `text`. */
void integer_add_item(Text *text, size_t start, const CopiedLine *line, const IntegerItem *item,
                      const Typing *file);

/* The number of the line that is running, or $FFFF. */
uint16_t integer_current_line(const uint8_t memory[0x10000]);

#endif
