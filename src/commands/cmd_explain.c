/* /explain: an instruction in plain words, or its bus cycles. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "commands/help/help_instructions.h"
#include "debug/dry_run_sweet16.h"
#include "debug/places.h"
#include "debug/saved_caller.h"
#include "explain/explanation.h"
#include "isa/mnemonics.h"
#include "session/arguments.h"
#include "session/places.h"

#include <string.h>

enum { TOPIC_WIDTH = 9 };

static void show_remarks(Output *output, const Explanation *explanation)
{
    for (int i = 0; i < explanation->count; i++) {
        const Remark *remark = &explanation->remarks[i];
        bool goes_on = i > 0 && strcmp(remark->topic, remark[-1].topic) == 0;
        output_add(output, STYLE_QUIET, "%-*s", TOPIC_WIDTH, goes_on ? "" : remark->topic);
        output_wrapped(output, STYLE_PLAIN, TOPIC_WIDTH, remark->text.chars);
    }
}

static void show_bus_cycles(Session *session, const DryRun *run)
{
    const Machine *machine = session_machine(session);
    const char *purposes[MAX_INSTRUCTION_CYCLES] = {0};
    explain_cycles(run, purposes);
    for (int i = 0; i < run->step.cycle_count; i++) {
        const BusCycle *cycle = &run->step.cycles[i];
        bool is_write = cycle->kind == CYCLE_WRITE || cycle->kind == CYCLE_DUMMY_WRITE;
        Text line;
        text_set(&line, "%s", purposes[i]);
        const Symbol *symbol = machine->traps[cycle->address] & TRAP_IO
                                   ? explanation_landmark(session->debugger, cycle->address)
                                   : NULL;
        if (symbol)
            text_add(&line, " (%s: %s)", symbol->name, symbol->about);
        output_add(&session->output, STYLE_PLAIN, "%d  $%04X %-5s $%02X  ", i + 1, cycle->address,
                   is_write ? "write" : "read", cycle->value);
        output_wrapped(&session->output, STYLE_PLAIN, (int)strlen("1  $0300 write $00  "),
                       line.chars);
    }
    if (run->step.row->opcode_class == OPCODE_HALTS)
        output_line(&session->output, STYLE_PLAIN,
                    "Then the CPU halts: the opcode is undocumented.");
}

static void show_sweet16_accesses(Session *session, uint16_t address)
{
    Output *output = &session->output;
    Sweet16DryRun run = dry_run_sweet16(session->debugger, address);
    for (int i = 0; i < run.instruction.length; i++)
        output_line(output, STYLE_PLAIN, "   $%04X read  $%02X  fetch the %s",
                    (uint16_t)(address + i), run.instruction.bytes[i],
                    i == 0 ? "opcode" : "operand");
    for (int i = 0; i < run.access_count; i++)
        output_line(output, STYLE_PLAIN, "   $%04X %-5s $%02X  through R%d",
                    run.accesses[i].address, run.accesses[i].is_write ? "write" : "read",
                    run.accesses[i].value,
                    run.operation < SWEET16_SET ? SWEET16_STACK : run.number);
    Text words;
    text_set(&words, "SWEET16 has no bus of its own: those are among the ");
    if (run.cycles > 0)
        text_add(&words, "%d ", run.cycles);
    text_add(&words, "cycles that the 6502 spends interpreting it. /explain cycles PC shows the "
                     "6502's next.");
    output_wrapped(output, STYLE_PLAIN, 0, words.chars);
}

/* /explain LDA can only mean /help LDA. ADC is an address too, and gets a pointer to the help. */
static bool explains_mnemonic(Session *session, const char *arguments)
{
    scan_blanks(&arguments);
    size_t length = name_length(arguments);
    const char *rest = arguments + length;
    if (argument_is_next(&rest) || symbols_find(session->debugger->symbols, arguments, length))
        return false;
    if (!is_hex_word(arguments, length))
        return help_instruction(&session->output, session_machine(session)->state.cpu_kind,
                                arguments, length);
    const Mnemonic *mnemonic = mnemonic_named(arguments, length);
    if (mnemonic)
        session_remark(session, "That is taken as an address; for the instruction, see /help %s",
                       mnemonic->name);
    return false;
}

bool command_explain(Session *session, const char *arguments)
{
    const Debugger *debugger = session->debugger;
    const Machine *machine = session_machine(session);
    if (explains_mnemonic(session, arguments))
        return true;
    bool wants_cycles = scan_word(&arguments, "cycles");
    bool is_sweet16 = scan_word(&arguments, "sweet16");
    ListCursor here = listing_here(debugger);
    ListCursor cursor = here;
    DryRun run = dry_run_next(machine);
    if (!argument_is_next(&arguments) && prompt_call_has_returned(debugger->world)) {
        Explanation returned;
        explain_next(debugger, &returned);
        output_line(&session->output, STYLE_HEADING, "%s", returned.heading.chars);
        show_remarks(&session->output, &returned);
        return true;
    }
    if (argument_is_next(&arguments)) {
        Location location;
        if (!argument_location(session, &arguments, &location) || !argument_end(session, arguments))
            return false;
        Place place = location.place;
        debugger_look_at(debugger, place_in(place.bank, place.address));
        cursor = listing_start(debugger, place.address);
        run = dry_run_at(machine, place.address);
    }
    cursor.in_sweet16 = (cursor.in_sweet16 && run.interrupt == CALL_NONE) || is_sweet16;

    Explanation explanation;
    if (cursor.in_sweet16)
        explain_sweet16(debugger, cursor.address, &explanation);
    else
        explain_6502(debugger, &run, &explanation);
    const Symbol *routine = explanation_landmark(debugger, cursor.address);
    if (routine && machine_is_rom(machine, cursor.address))
        explanation_add(&explanation, "Note", "This is the start of %s: %s", routine->name,
                        routine->about);
    if (cursor.address != here.address && cursor.address != machine->state.cpu.pc)
        explanation_add(&explanation, "Note",
                        "This is with the registers as they are now, while PC is at $%04X",
                        machine->state.cpu.pc);
    output_line(&session->output, STYLE_HEADING, "%s", explanation.heading.chars);
    if (!wants_cycles)
        show_remarks(&session->output, &explanation);
    else if (cursor.in_sweet16)
        show_sweet16_accesses(session, cursor.address);
    else
        show_bus_cycles(session, &run);
    debugger_look_back(debugger);
    return true;
}
