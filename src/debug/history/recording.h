/* A short stretch of the past, written down by replaying it, so that it can be read backwards. */
#ifndef DEBUG_HISTORY_RECORDING_H
#define DEBUG_HISTORY_RECORDING_H

#include "debug/debugger.h"
#include "isa/opcodes.h"

typedef enum {
    RECORD_INSTRUCTION,
    RECORD_INTERRUPT,
    RECORD_PROMPT, /* it changed registers, or stored bytes */
    RECORD_LOAD,
    RECORD_RESET,
} RecordKind;

typedef struct {
    uint32_t physical;
    uint16_t address;
    uint8_t value;
} Access;

enum { MAX_ACCESSES = 3, NO_BASIC_LINE = -1 };

/* Where an instruction is, in the terms of the user's program. */
typedef struct {
    const LineSpan *span; /* its own source, or NULL */
    bool is_library;      /* the firmware, DOS, ProDOS, or linked in without source */
    /* For whom a library is working: a JSR of the user's, or else a line of BASIC. */
    int caller;
    const LineSpan *caller_span;
    int basic_line;
} Site;

typedef struct {
    uint64_t cycle; /* at its start */
    Registers before, after;
    uint8_t kind;
    uint8_t bytes[MAX_INSTRUCTION_LENGTH];
    uint32_t physical, size; /* of the instruction, or of the bytes stored from outside */
    uint8_t read_count, write_count;
    Access reads[MAX_ACCESSES], writes[MAX_ACCESSES]; /* not fetches, nor those thrown away */
    Site site;
} Record;

typedef LIST_OF(Record) Recording;

/* Replaces the recording with what happened from about `start` up to the moment at `end`, and
   returns the cycle at which it really starts. The machine is left where it was. */
uint64_t recording_make(Recording *recording, Debugger *debugger, uint64_t start, uint64_t end);

#endif
