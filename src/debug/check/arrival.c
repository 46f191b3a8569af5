#include "debug/check/arrival.h"

#include "debug/basic/basic_state.h"
#include "debug/check/preview.h"
#include "debug/history/rewind.h"
#include "symbols/symbols.h"

enum { INSTRUCTIONS_REPLAYED = 64 };

typedef struct {
    Instruction instruction;
    bool is_interrupt;
    bool matches_call; /* a JSR pushed what an RTS would take */
    uint16_t return_to;
} Seen;

typedef struct {
    const Machine *machine;
    size_t count;
    Seen seen[INSTRUCTIONS_REPLAYED + 1];
} Trail;

static void note(void *context)
{
    Trail *trail = context;
    const Machine *machine = trail->machine;
    if (trail->count < COUNT_OF(trail->seen))
        trail->seen[trail->count++] =
            (Seen){machine_instruction(machine, machine->state.cpu.pc, false),
                   cpu_interrupt_is_due(machine), preview_call(&machine->state, 1),
                   (uint16_t)(preview_stacked(&machine->state, 1) + 1)};
}

static bool runs_on(const Seen *seen)
{
    const Instruction *instruction = &seen->instruction;
    return !seen->is_interrupt &&
           (uint16_t)(instruction->address + instruction->length) == seen[1].instruction.address;
}

/* Whether it, and not the prompt, chose what came next. */
static bool leads_on(const Seen *seen)
{
    const Opcode *row = instruction_opcode(&seen->instruction);
    if (!seen->is_interrupt && seen->instruction.bytes[0] == OP_RTS)
        return seen->return_to == seen[1].instruction.address;
    if (seen->is_interrupt || mode_is_indirect(row->mode))
        return seen->is_interrupt || (row->traits & TRAIT_JUMPS);
    return (row->traits & (TRAIT_RETURNS | TRAIT_BREAKS)) ||
           ((row->traits & (TRAIT_BRANCHES | TRAIT_JUMPS | TRAIT_CALLS)) &&
            instruction_operand(&seen->instruction) == seen[1].instruction.address);
}

static void add_instruction(const Debugger *debugger, const Seen *seen, Text *text)
{
    text_add(text, "the %s at ",
             seen->is_interrupt ? "interrupt" : instruction_opcode(&seen->instruction)->mnemonic);
    symbols_add_place(debugger->symbols, seen->instruction.address, text);
}

bool arrival_is_from_basic(const Debugger *debugger, uint16_t from)
{
    enum { USR_VECTOR = 0x0A, AMPERSAND_VECTOR = 0x3F5 };
    return basic_is_running(debugger) &&
           (from == USR_VECTOR || from == AMPERSAND_VECTOR ||
            (from < MONITOR_START && machine_is_rom(debugger->machine, from)));
}

/* Whether PC is at a BRK that somebody put there, and not in empty memory. */
static bool is_at_stored_brk(Debugger *debugger)
{
    uint16_t pc = debugger->machine->state.cpu.pc;
    Write write;
    return machine_byte(debugger->machine, pc) == OP_BRK &&
           rewind_find_write(debugger, mapped_place(pc), 0, &write) == SEARCH_FOUND;
}

static bool add_from_replay(Debugger *debugger, Text *text)
{
    Trail trail = {.machine = debugger->machine};
    rewind_review(debugger, INSTRUCTIONS_REPLAYED, note, &trail);
    note(&trail);
    const Seen *here = &trail.seen[trail.count - 1];
    const Seen *first = here;
    while (first > trail.seen && runs_on(first - 1))
        first--;
    bool was_led = first > trail.seen && leads_on(first - 1);
    bool has_jumped = was_led && instruction_opcode(&first[-1].instruction)->mode != MODE_RELATIVE;
    if ((first == here && !was_led) || (!has_jumped && is_at_stored_brk(debugger)))
        return false;
    text_add(text, "Control ");
    if (was_led) {
        text_add(text, "came %s by ", first == here ? "here" : "near");
        add_instruction(debugger, first - 1, text);
        if (arrival_is_from_basic(debugger, first[-1].instruction.address))
            text_add(text, ", for line %u of the BASIC program", basic_line_number(debugger));
        else if (first[-1].instruction.bytes[0] == OP_RTS && !first[-1].matches_call)
            text_add(text, ", with an address that no JSR pushed");
    }
    if (first != here) {
        text_add(text, "%sran on from ", was_led ? ", and " : "");
        add_instruction(debugger, here - 1, text);
    }
    text_add_char(text, '.');
    return true;
}

bool arrival_add(Debugger *debugger, Text *text)
{
    /* It is over too soon to be worth interrupting, and must not count as a change. */
    uint64_t generation = debugger->history->generation;
    Host host = debugger->host;
    debugger->host = unpaced_host;
    bool is_added = add_from_replay(debugger, text);
    debugger->host = host;
    debugger->history->generation = generation;
    return is_added;
}
