#include "storage/basic_memory.h"

#include "basic/addresses.h"
#include "basic/integer.h"
#include "debug/basic/basic_state.h"
#include "debug/boot.h"
#include "debug/saved_caller.h"
#include "session/poke.h"
#include "session/running.h"
#include "symbols/firmware.h"

#include <stdlib.h>

enum { USUAL_LOMEM = 0x800 };

static const uint8_t *memory_of(const Session *session)
{
    return machine_ram(session_machine(session));
}

bool basic_dialect(Session *session, Dialect *dialect)
{
    unsigned mapped = debugger_mapped(session->debugger);
    *dialect = mapped & PACKAGE_INTEGER ? DIALECT_INTEGER : DIALECT_APPLESOFT;
    return (mapped & (PACKAGE_INTEGER | PACKAGE_APPLESOFT)) ||
           FAIL(&session->fault, "%s has no BASIC",
                session_machine(session)->model == MODEL_BARE ? "the bare machine"
                                                              : "the ROM now mapped");
}

/* The first Apple II wakes up in the Monitor. */
static bool is_started(const Session *session, Dialect dialect)
{
    return word_at(memory_of(session), dialect == DIALECT_INTEGER ? INTEGER_HIMEM : MEMSIZ) != 0;
}

bool basic_fetch(Session *session, ProgramCopy *program)
{
    *program = (ProgramCopy){0};
    return basic_dialect(session, &program->dialect) &&
           (!is_started(session, program->dialect) ||
            program_copy_from_memory(program, program->dialect, memory_of(session),
                                     &session->fault));
}

static unsigned applesoft_start(const Session *session, int start)
{
    return start == NO_ADDRESS ? word_at(memory_of(session), TXTTAB) : (unsigned)start;
}

bool basic_check_room(Session *session, const ProgramCopy *program, int start)
{
    const uint8_t *memory = memory_of(session);
    bool is_integer = program->dialect == DIALECT_INTEGER;
    unsigned low = is_integer ? word_at(memory, INTEGER_LOMEM) : applesoft_start(session, start);
    unsigned high = word_at(memory, is_integer ? INTEGER_HIMEM : MEMSIZ);
    if (is_integer && start != NO_ADDRESS)
        return FAIL(&session->fault, "an Integer BASIC program ends at HIMEM, and takes no @ADDR");
    if (!is_started(session, program->dialect)) {
        if (!is_integer || word_at(memory, KSW) == 0)
            return FAIL(&session->fault, "BASIC has not started yet, and will clear its program "
                                         "when it does; /continue first");
        low = USUAL_LOMEM;
        high = RAM_END;
    }
    if (low <= INPUT_BUFFER + 0xFF || high > RAM_END || low > high)
        return FAIL(&session->fault, "BASIC %s its memory from $%04X to $%04X",
                    start == NO_ADDRESS ? "is not running: its pointers put" : "cannot have", low,
                    high);
    size_t size = program_copy_size(program);
    return size <= high - low ||
           FAIL(&session->fault,
                "there is not enough memory: the program needs %zu bytes, and there are %u from "
                "$%04X to HIMEM at $%04X",
                size, high - low, low, high);
}

static void run_to_prompt(Session *session, uint16_t entry)
{
    debugger_restart_at(session->debugger, entry);
    running_note(session, debugger_boot(session->debugger));
}

static void store_integer(Session *session, const ProgramCopy *program)
{
    if (!is_started(session, DIALECT_INTEGER))
        run_to_prompt(session, BASIC_COLD_START);
    const uint8_t *memory = memory_of(session);
    uint16_t start = (uint16_t)(word_at(memory, INTEGER_HIMEM) - program_copy_size(program));
    Buffer bytes = program_copy_bytes(program, start);
    if (bytes.count > 0)
        session_poke(session, start, bytes.items, bytes.count);
    session_poke_word(session, INTEGER_PP, start);
    session_poke_word(session, INTEGER_PV, word_at(memory, INTEGER_LOMEM));
    free(bytes.items);
}

static void store_applesoft(Session *session, const ProgramCopy *program, uint16_t start)
{
    static const uint16_t ends[] = {PRGEND, VARTAB, ARYTAB, STREND};
    static const uint8_t zero = 0;
    Buffer bytes = program_copy_bytes(program, start);
    session_poke(session, start - 1, &zero, 1);
    session_poke(session, start, bytes.items, bytes.count);
    session_poke_word(session, TXTTAB, start);
    for (size_t i = 0; i < COUNT_OF(ends); i++)
        session_poke_word(session, ends[i], start + bytes.count);
    session_poke_word(session, FRETOP, word_at(memory_of(session), MEMSIZ));
    session_poke_word(session, DATPTR, start - 1U);
    session_poke(session, OLDTEXT + 1, &zero, 1);
    free(bytes.items);
}

void basic_store(Session *session, const ProgramCopy *program, int start)
{
    if (program->dialect == DIALECT_INTEGER)
        store_integer(session, program);
    else
        store_applesoft(session, program, (uint16_t)applesoft_start(session, start));
    /* A program that was stopped in mid-run would go on in the middle of the new one. */
    if (!basic_is_at_prompt(session->debugger)) {
        session_remark(session, "The program that was running has ended.");
        basic_end_run(session);
    }
}

void basic_end_run(Session *session)
{
    run_to_prompt(session, BASIC_WARM_START);
}

bool basic_has_program(Session *session)
{
    ProgramCopy program;
    basic_fetch(session, &program);
    bool has_lines = program.lines.count > 0;
    program_copy_free(&program);
    return has_lines;
}
