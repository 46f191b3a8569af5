#include "suites.h"

#include "commands/dispatch.h"
#include "debug/boot.h"
#include "debug/run.h"
#include "lessons/learn.h"
#include "symbols/firmware.h"

#include <stdlib.h>
#include <string.h>

enum { CODE_START = 0x300 };

Machine *fresh_machine(Model model)
{
    static Machine machine;
    static const Rom rom = {.main = {ROM_BYTE}};
    machine_init(&machine, model, &rom);
    return &machine;
}

void run_code(Machine *machine, const uint8_t *code, size_t size, int instructions)
{
    memcpy(&machine->state.memory[CODE_START], code, size);
    machine->state.cpu.pc = CODE_START;
    for (Step step; instructions-- > 0;)
        cpu_step(machine, &step);
}

static void discard(void *context, Style style, const char *text, size_t length)
{
    (void)context;
    (void)style;
    (void)text;
    (void)length;
}

Session *open_session(void)
{
    static Firmware firmware;
    firmware_init(&firmware, FIRMWARE_APPLESOFT, false);
    Session *session = alloc_zeroed(sizeof *session);
    session_open(session, debugger_create(MODEL_APPLE2, CPU_6502, &firmware), FRONT_BATCH,
                 (Sink){NULL, discard}, &lesson_hooks);
    debugger_boot(session->debugger);
    return session;
}

void close_session(Session *session)
{
    ck_assert(session_close(session));
    debugger_destroy(session->debugger);
    free(session);
}

void type(Session *session, const char *format, ...)
{
    Text line;
    TEXT_OF_ARGUMENTS(&line, format);
    bool done = session_execute(session, line.chars);
    ck_assert_msg(done, "%s: %s", line.chars, session->fault.message);
}

uint32_t random_below(uint64_t *seed, uint32_t limit)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)((*seed >> 32) * limit >> 32);
}
