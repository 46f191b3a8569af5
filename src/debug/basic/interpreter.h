/* A BASIC is a row of operations. Each row serves both Apple's interpreter and ours. */
#ifndef DEBUG_BASIC_INTERPRETER_H
#define DEBUG_BASIC_INTERPRETER_H

#include "basic/frames.h"
#include "basic/program.h"
#include "basic/tokenise.h"
#include "basic/variables.h"
#include "debug/debugger.h"

/* Where PC is as a statement starts, and as an error is about to be dealt with. */
typedef struct {
    uint16_t statement, error;
} Entries;

typedef struct {
    unsigned package;
    char prompt;
    size_t name_letters;      /* how many of a variable's count */
    uint16_t text_pointer;    /* in page zero: where it is in the line */
    uint16_t end_pointer;     /* in page zero: where the program ends */
    uint16_t line_changes[3]; /* in page zero: a store to one of these may change the line */

    /* For the interpreter that is among `packages`, or else Apple's. */
    Entries (*entries)(const Firmware *firmware, unsigned packages);
    /* With PC at the statement entry: whether one really starts, and whether it is a line's first.
     */
    bool (*starts_statement)(const MachineState *state, unsigned packages);
    bool (*starts_line)(const uint8_t *memory);
    /* With PC at the error entry. NULL if the words must be got by letting it print them. */
    void (*add_error)(const MachineState *state, Text *text);
    /* Above MAX_LINE_NUMBER unless it is in a line of the program. */
    unsigned (*line_number)(const uint8_t *memory);

    /* As in basic/program.h, basic/variables.h and basic/frames.h. */
    ProgramCursor (*program_begin)(const uint8_t memory[0x10000]);
    bool (*program_next)(ProgramCursor *cursor, BasicLine *line, Fault *fault);
    bool (*current_line)(const uint8_t memory[0x10000], BasicLine *line);
    size_t (*add_text)(Text *text, const uint8_t memory[0x10000], const BasicLine *line,
                       uint16_t mark, size_t *mark_length);
    uint16_t (*statement_end)(const uint8_t memory[0x10000], const BasicLine *line);
    VariableCursor (*variables_begin)(const uint8_t memory[0x10000]);
    bool (*variables_next)(VariableCursor *cursor, BasicVariable *variable, Fault *fault);
    size_t (*frames)(const MachineState *state, BasicFrame frames[MAX_BASIC_FRAMES]);
    /* Adds "FOR I=1 TO 9 STEP 1". */
    void (*add_loop)(const Debugger *debugger, const BasicFrame *frame, Text *text);

    /* For evaluation. The second sets a spare machine to run statements from the input buffer,
       whatever it was doing. */
    bool (*tokenise)(const Debugger *debugger, const char *text, Tokens *tokens, Fault *fault);
    void (*start)(const Debugger *debugger, Machine *spare, const Tokens *tokens);
} Interpreter;

extern const Interpreter applesoft_interpreter, integer_interpreter;

Typing basic_typing(const Debugger *debugger);

#endif
