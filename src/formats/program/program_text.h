/* A program in any of the text formats, told apart by its lines. */
#ifndef FORMATS_PROGRAM_PROGRAM_TEXT_H
#define FORMATS_PROGRAM_PROGRAM_TEXT_H

#include "formats/program/basic_text.h"
#include "formats/program/memory_image.h"
#include "formats/program/text_rows.h"

typedef enum { TEXT_INTEL_HEX, TEXT_MONITOR, TEXT_BASIC, TEXT_UNKNOWN } TextKind;

typedef struct {
    TextKind kind;
    bool is_likely;  /* it would be no accident, if it also reads without a fault */
    bool is_certain; /* it is no accident even if it has one */
} TextGuess;

TextGuess program_text_guess(const TextFile *file);

/* Fills `basic` or `image`, as the kind has it. A fault names the file and the line. */
bool program_text_read(const TextFile *file, TextKind kind, MemoryImage *image, BasicText *basic,
                       Fault *fault);

#endif
