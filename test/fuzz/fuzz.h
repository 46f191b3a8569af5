/* The fuzz targets, and what they share. A target takes any bytes, and aborts on a broken rule. */
#ifndef FUZZ_FUZZ_H
#define FUZZ_FUZZ_H

#include "session/session.h"

/* Exactly `size` bytes, so that the sanitizers see a read past them. */
typedef void Fuzzer(const uint8_t *bytes, size_t size);

Fuzzer fuzz_options, fuzz_commands, fuzz_expression, fuzz_assembler, fuzz_sweet16, fuzz_terminal;
Fuzzer fuzz_c_source;
Fuzzer fuzz_lines, fuzz_symbols, fuzz_rom, fuzz_apple_single, fuzz_intel_hex, fuzz_monitor_listing;
Fuzzer fuzz_basic_text, fuzz_tokenised, fuzz_load, fuzz_disk, fuzz_tape, fuzz_snapshot;
Fuzzer fuzz_dialect, fuzz_dap;
Fuzzer fuzz_lesson, fuzz_progress, fuzz_hex_dump, fuzz_other_text;

/* Its seeds are in corpus/NAME. */
typedef struct {
    const char *name;
    Fuzzer *run;
} Target;

extern const Target targets[];
extern const size_t target_count;

#define REQUIRE(rule) ((rule) ? (void)0 : broken(#rule, __FILE__, __LINE__))
_Noreturn void broken(const char *rule, const char *file, int line);

/* Moves to a new folder, removed at exit. From then on only these files, there, can be opened. */
void sandbox_enter(void);
#define INPUT_FILE "in"
#define OUTPUT_FILE "out"

/* Leaves INPUT_FILE alone in the folder. */
void sandbox_put(const uint8_t *bytes, size_t size);

/* A booted machine, with few cycles to spend and a user who soon interrupts. */
Session *trial_open(Model model, FrontEnd front_end);
void trial_close(Session *session);

/* Runs a line, or each of some lines. They may fail, but must then say why. */
bool trial_line(Session *session, const char *line);
void trial_lines(Session *session, const char *lines);

/* A fault has words, and its caret is within the line. */
void check_fault(const Fault *fault, const char *line);

/* The bytes up to the first zero, as a string of just that size. The caller frees it. */
char *as_line(const uint8_t *bytes, size_t size);

/* For formats whose files are large: $FE, a two-byte count and a byte stand for that many of it.
   The caller frees the result. */
Blob expand_runs(const uint8_t *bytes, size_t size);

#endif
