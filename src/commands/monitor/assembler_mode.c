#include "commands/monitor/assembler_mode.h"

#include "base/scan.h"
#include "commands/monitor/monitor.h"
#include "isa/sweet16.h"
#include "machine/machine.h"
#include "session/arguments.h"
#include "session/poke.h"
#include "session/report.h"

/* Takes "300:" or "START:" if the line begins with one. */
static bool read_address(Session *session, const char **cursor, uint16_t *address)
{
    scan_blanks(cursor);
    const char *after = *cursor + name_length(*cursor);
    if (!scan_char(&after, ':'))
        return true;
    const char *at = *cursor;
    int64_t value = 0;
    if (!argument_hex_first(session, cursor, &value, &session->fault))
        return false;
    *cursor = after;
    *address = (uint16_t)value;
    return (uint64_t)value <= 0xFFFF ||
           FAIL_AT(&session->fault, at, "an address has at most four digits");
}

static bool read_directive(Session *session, const char *cursor)
{
    const char *at = cursor - 1;
    bool is_sweet16 = scan_keyword(&cursor, "sweet16");
    if (!is_sweet16 && !scan_keyword(&cursor, "6502"))
        return FAIL_AT(&session->fault, at, "the directives are .sweet16 and .6502");
    if (!assemble_end(cursor, &session->fault))
        return false;
    session->assembling_sweet16 = is_sweet16;
    return true;
}

static bool assemble_and_store(Session *session, const char *text, uint16_t address)
{
    ValueReader reader = {argument_hex_first, session};
    Instruction instruction = {0};
    if (!(session->assembling_sweet16 ? sweet16_assemble : assemble)(text, address, &reader,
                                                                     &instruction, &session->fault))
        return false;
    for (int i = 0; i < instruction.length; i++)
        if (!machine_is_writable(session_machine(session), (uint16_t)(address + i)))
            return FAIL(&session->fault,
                        "$%04X is not RAM; begin the line with another address, as in 300:",
                        (uint16_t)(address + i));
    session_poke(session, address, instruction.bytes, instruction.length);

    ListCursor cursor = {address, session->assembling_sweet16};
    Listed listed = listing_next(session->debugger, &cursor);
    report_instruction(session, STYLE_PLAIN, &listed, NULL);
    session->monitor.pc = cursor.address;
    /* $F689 counts even where this ROM has no interpreter: the code may be meant for another. */
    session->assembling_sweet16 =
        cursor.in_sweet16 ||
        (instruction.bytes[0] == OP_JSR && !listed.is_sweet16 && listed.words.number == SW16);
    session->code_focus = address;
    session->code_focus_changes++;
    return true;
}

bool assembler_execute(Session *session, const char *line)
{
    if (!scan_blanks(&line)) {
        session->assembling = false;
        return true;
    }
    if (scan_char(&line, '$'))
        return monitor_execute(session, line);
    uint16_t address = session->monitor.pc;
    if (!read_address(session, &line, &address))
        return false;
    bool is_directive = scan_char(&line, '.');
    if (!is_directive && scan_blanks(&line))
        return assemble_and_store(session, line, address);
    if (is_directive && !read_directive(session, line))
        return false;
    session->monitor.pc = address;
    return true;
}
