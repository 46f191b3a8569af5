/* The unit tests, a suite for each part of src/, and what they share. */
#ifndef TEST_SUITES_H
#define TEST_SUITES_H

#include "session/session.h"

#include <check.h>

void add_cpu_tests(TCase *tests);
void add_explain_tests(TCase *tests);
void add_hardware_tests(TCase *tests);
void add_history_tests(TCase *tests);
void add_isa_tests(TCase *tests);
void add_keys_tests(TCase *tests);
void add_link_tests(TCase *tests);
void add_stepping_tests(TCase *tests);
void add_text_tests(TCase *tests);

/* The same machine each time, made anew. An Apple's ROM is all zeros but for ROM_BYTE at $D000. */
Machine *fresh_machine(Model model);
enum { ROM_BYTE = 0x5A };

/* Puts code at $300 and runs that many instructions of it. */
void run_code(Machine *machine, const uint8_t *code, size_t size, int instructions);
#define RUN(machine, instructions, ...)                                                            \
    run_code(machine, (const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__}),      \
             instructions)

/* A booted Apple whose output is thrown away. */
Session *open_session(void);
void close_session(Session *session);

/* Runs a line, which must succeed. */
void type(Session *session, const char *format, ...) PRINTF_LIKE(2);

/* A number below `limit`, from a sequence that depends on `seed` alone. */
uint32_t random_below(uint64_t *seed, uint32_t limit);

#endif
