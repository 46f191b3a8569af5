/* Control that comes to something which is not code. */
#include "debug/check/suspect.h"

#include "debug/basic/basic_state.h"
#include "debug/check/arrival.h"
#include "debug/check/written.h"
#include "debug/data/marks.h"

enum { MOST_LEFT_OVER = 8 };

static bool is_data(const Suspect *suspect, uint16_t address)
{
    DataKind kind = data_at(suspect->debugger, address).kind;
    if (kind != DATA_UNKNOWN)
        return is_data_kind(kind);
    const LineSpan *span = debugger_source_at(suspect->debugger, address);
    return span && !span_is_code(suspect->debugger, span);
}

/* As in ".byte $2C": an opcode whose operand is the next line's code, which it skips. */
static bool is_skip(const Suspect *suspect, uint16_t address)
{
    const Opcode *row = machine_opcode(suspect->machine, address);
    bool is_harmless = row->mode == MODE_IMMEDIATE || row->mode == MODE_RELATIVE ||
                       row->mnemonic[0] == 'B' || row->mnemonic[0] == 'C';
    return is_harmless && mode_syntax[row->mode].length > 1 &&
           !is_data(suspect, (uint16_t)(address + 1));
}

/* What is there in place of code, or NULL. A program may build code among its data, and go to it.
 */
static const char *non_code(const Suspect *suspect, uint16_t address, bool is_aimed_at)
{
    uint32_t physical = machine_read_address(suspect->machine, address);
    bool was_built = suspect->debugger->observer->marks[physical] & MARK_STORED;
    if (physical >= PHYSICAL_ROM)
        return NULL;
    if (written_is_unset(suspect->debugger, address))
        return "memory that nothing has set";
    return is_data(suspect, address) && !is_skip(suspect, address) && !(is_aimed_at && was_built)
               ? "data"
               : NULL;
}

/* Whether the last instruction's own check has covered this address. */
static bool was_foreseen(const Suspect *suspect)
{
    const Observer *observer = suspect->debugger->observer;
    const ReportedPlace *last = observer->reported.items + observer->reported.count;
    const MachineState *state = &suspect->machine->state;
    return observer->reported.count > 0 &&
           last[-1].physical == machine_read_address(suspect->machine, state->previous_pc) &&
           state->cycles - last[-1].cycle <= MAX_INSTRUCTION_CYCLES &&
           (machine_opcode(suspect->machine, state->previous_pc)->traits &
            (TRAIT_JUMPS | TRAIT_CALLS | TRAIT_RETURNS));
}

bool check_arrival(const Suspect *suspect)
{
    const MachineState *state = &suspect->machine->state;
    uint16_t pc = state->cpu.pc;
    uint16_t from = state->previous_pc;
    Instruction last = machine_instruction(suspect->machine, from, false);
    bool ran_on = (uint16_t)(from + last.length) == pc;
    const char *found = non_code(suspect, pc, !ran_on);
    /* Only the first step into data is told. */
    if (!found || was_foreseen(suspect) || (is_data(suspect, from) && is_data(suspect, pc)))
        return false;
    Text *what = &suspect->alarm->what;
    debugger_refresh(suspect->debugger);
    text_set(what, "the program %s %s, at ", ran_on ? "runs on into" : "has come to", found);
    suspect_add_place(suspect, pc, what);
    if (ran_on)
        return suspect_advise(suspect, "Is an RTS or a JMP missing after the %s at $%04X?",
                              instruction_opcode(&last)->mnemonic, from);
    const CallNote *call = preview_call(state, 1);
    if (call && call->kind == CALL_PROMPT && call->entry == pc)
        return suspect_advise(suspect, "A program starts with an instruction. Put its data after "
                                       "its code, or start at another address.");
    bool has_returned = instruction_opcode(&last)->traits & TRAIT_RETURNS;
    if (has_returned && machine_byte(suspect->machine, (uint16_t)(pc - JSR_LENGTH)) == OP_JSR)
        return suspect_advise(suspect, "Is an RTS or a JMP missing after the call that has just "
                                       "returned?");
    if (arrival_is_from_basic(suspect->debugger, from))
        return suspect_advise(suspect,
                              "Line %u of the BASIC program led here. Is its address right, and "
                              "has that code been loaded?",
                              basic_line_number(suspect->debugger));
    if (has_returned)
        return suspect_advise(suspect, "The %s at $%04X led here. Do the pushes and pulls pair up?",
                              instruction_opcode(&last)->mnemonic, from);
    return suspect_advise(suspect, "The %s at $%04X led here. Is its address right?",
                          instruction_opcode(&last)->mnemonic, from);
}

static bool check_wild_return(const Suspect *suspect)
{
    const MachineState *state = &suspect->machine->state;
    uint16_t target = (uint16_t)(preview_stacked(state, 1) + 1);
    const char *found = preview_call(state, 1) ? NULL : non_code(suspect, target, true);
    if (!found)
        return false;
    text_add(suspect_accuse(suspect), "would go to %s, at $%04X", found, target);
    for (unsigned extra = 2; extra <= MOST_LEFT_OVER; extra++)
        if (preview_call(state, 1 + extra))
            return suspect_advise(suspect,
                                  "%u bytes lie on top of the return address. Each PHA "
                                  "needs its PLA. To go to an address by RTS, push it "
                                  "less one, high byte first.",
                                  extra);
    return suspect_advise(suspect, "No JSR pushed that address. Do the pushes and pulls pair up?");
}

bool check_departure(const Suspect *suspect)
{
    const Preview *preview = &suspect->preview;
    if (suspect_is(suspect, "RTS"))
        return check_wild_return(suspect);
    if (!(suspect->checks & CHECK_DATA) || !(preview->row->traits & (TRAIT_JUMPS | TRAIT_CALLS)) ||
        (preview->row->traits & TRAIT_BREAKS) || is_data(suspect, suspect->instruction.address))
        return false;
    bool is_indirect = preview->uses & USE_POINTER;
    uint16_t target = is_indirect ? preview->address : instruction_operand(&suspect->instruction);
    const char *found = non_code(suspect, target, true);
    if (!found)
        return false;
    Text *what = suspect_accuse(suspect);
    text_add(what, "would go to %s, at ", found);
    suspect_add_place(suspect, target, what);
    if (is_indirect)
        return suspect_advise(suspect,
                              "With brackets it goes to the address that is stored at "
                              "$%04X, low byte first.",
                              preview->pointer);
    return suspect_advise(suspect, "Is the address right, and has that code been loaded?");
}

/* Programs tell the CPUs apart by the 65816's REP #2, as cc65's do, or by LDA #0, the 65C02's INC
   and a branch, as ProDOS does. */
static bool is_cpu_probe(const Suspect *suspect)
{
    enum { REP_2 = 0x02C2, LDA_0 = 0x00A9, INC_A = 0x1A };
    const Machine *machine = suspect->machine;
    uint16_t pc = suspect->instruction.address;
    return machine_peek_word(machine, pc) == REP_2 ||
           (machine_peek_word(machine, (uint16_t)(pc - 2)) == LDA_0 &&
            machine_byte(machine, pc) == INC_A &&
            (machine_opcode(machine, (uint16_t)(pc + 1))->traits & TRAIT_BRANCHES));
}

bool check_opcode(const Suspect *suspect)
{
    const Opcode *row = suspect->preview.row;
    uint8_t byte = suspect->instruction.bytes[0];
    if (row->opcode_class == OPCODE_DOCUMENTED || is_cpu_probe(suspect))
        return false;
    text_add(suspect_accuse(suspect), "is $%02X, an undocumented opcode%s", byte,
             row->opcode_class == OPCODE_HALTS ? " that halts the CPU" : "");
    if (row->traits & TRAIT_NEEDS_65C02)
        return suspect_advise(suspect,
                              "On a 65C02 it is %s: try --cpu 65c02. Or else this is "
                              "data, or the middle of an instruction.",
                              opcode_of(CPU_65C02, byte)->mnemonic);
    return suspect_advise(suspect, "This is usually data, or the middle of an instruction. "
                                   "/history shows how the program came here.");
}
