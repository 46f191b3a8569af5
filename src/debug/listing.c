#include "debug/listing.h"

#include "debug/call_stack.h"
#include "debug/data/mli.h"
#include "debug/dry_run.h"
#include "isa/sweet16.h"
#include "symbols/symbols.h"

#include <string.h>

enum { SWEET16_LOOK_BACK = 0x200, NEAR_DATA = 3, LONGEST_ROUTINE = 0x100 };

Listed listing_next(const Debugger *debugger, ListCursor *cursor)
{
    Listed listed = {.is_sweet16 = cursor->in_sweet16};
    if (listed.is_sweet16) {
        listed.instruction = machine_sweet16_instruction(debugger->machine, cursor->address);
        listed.words = sweet16_disassemble(&listed.instruction);
        cursor->in_sweet16 = listed.instruction.bytes[0] != SWEET16_RTN;
    } else {
        listed.instruction = machine_instruction(debugger->machine, cursor->address, false);
        listed.words = disassemble(&listed.instruction, false);
        cursor->in_sweet16 = listed.instruction.bytes[0] == OP_JSR &&
                             sweet16_is_entry(debugger, listed.words.number);
    }
    cursor->address += listed.instruction.length;
    return listed;
}

Listed listing_next_row(const Debugger *debugger, ListCursor *cursor)
{
    Listed listed = {.data = data_row_at(debugger, cursor->address)};
    const DataRow *row = &listed.data;
    /* SWEET16 is often written as .byte, or in macros that are. */
    if (row->size == 0 || cursor->in_sweet16 || cursor->address == debugger->machine->state.cpu.pc)
        return listing_next(debugger, cursor);
    listed.instruction =
        (Instruction){.address = cursor->address, .length = MIN(row->size, MAX_INSTRUCTION_LENGTH)};
    memcpy(listed.instruction.bytes, row->bytes, MAX_INSTRUCTION_LENGTH);
    listed.words = (Disassembly){.mnemonic = "",
                                 .after = "",
                                 .number = (uint16_t)(row->bytes[0] | row->bytes[1] << 8),
                                 .is_address = row->kind == DATA_WORDS};
    cursor->address += row->size;
    return listed;
}

/* Reads on from a call of the interpreter. Subroutines often lie beyond the RTN, so a branch to
   there carries the reading on. */
static bool sweet16_reaches(const Debugger *debugger, uint16_t start, uint16_t address)
{
    unsigned resume = 0;
    for (ListCursor cursor = {start, true}; cursor.address >= start && cursor.address <= address;) {
        if (cursor.address == address)
            return true;
        Listed listed = listing_next(debugger, &cursor);
        uint16_t target = listed.words.number;
        if (listed.words.is_address && target > listed.instruction.address && target <= address)
            resume = MAX(resume, target);
        if (!cursor.in_sweet16 || listed.instruction.bytes[0] == SWEET16_RS) {
            if (resume < cursor.address)
                return false;
            cursor = (ListCursor){(uint16_t)resume, true};
        }
    }
    return false;
}

ListCursor listing_start(const Debugger *debugger, uint16_t address)
{
    const Machine *machine = debugger->machine;
    if (sweet16_at_instruction(debugger) && address == sweet16_next_address(machine))
        return (ListCursor){address, true};
    for (int call = address - 3; call >= 0 && call >= address - SWEET16_LOOK_BACK; call--) {
        ListCursor cursor = {(uint16_t)call, false};
        if (machine_byte(machine, (uint16_t)call) != OP_JSR)
            continue;
        listing_next(debugger, &cursor);
        if (cursor.in_sweet16 && sweet16_reaches(debugger, cursor.address, address))
            return (ListCursor){address, true};
    }
    return (ListCursor){address, false};
}

Listed listing_read_on(const Debugger *debugger, ListCursor *cursor)
{
    Listed listed = listing_next_row(debugger, cursor);
    if (!cursor->in_sweet16)
        *cursor = listing_start(debugger, cursor->address);
    return listed;
}

ListCursor listing_here(const Debugger *debugger)
{
    const Machine *machine = debugger->machine;
    if (sweet16_at_instruction(debugger))
        return (ListCursor){sweet16_next_address(machine), true};
    return (ListCursor){machine->state.cpu.pc, false};
}

/* What is known of where instructions begin before `target`. */
typedef struct {
    ListCursor target;
    const bool *ran;
    bool follows_entry[LONGEST_ROUTINE + 1]; /* by distance from the target */
} Evidence;

/* Reads on from the nearest routine that has been called, and believes it if it meets the
   target. */
static void read_from_entry(const Debugger *debugger, Evidence *evidence)
{
    Frame frames[MAX_FRAMES];
    int target = evidence->target.address;
    int entry = -1;
    for (size_t i = call_stack(&debugger->machine->state, frames); i-- > 0;)
        if (frames[i].entry <= target && target - frames[i].entry <= LONGEST_ROUTINE)
            entry = MAX(entry, frames[i].entry);
    if (entry < 0)
        return;
    Evidence read = *evidence;
    ListCursor cursor = {(uint16_t)entry, false};
    for (; cursor.address >= entry && cursor.address < target; listing_next_row(debugger, &cursor))
        read.follows_entry[target - cursor.address] = true;
    if (cursor.address == target)
        *evidence = read;
}

/* How sure it is that an instruction begins there. */
static int certainty(const Debugger *debugger, const Evidence *evidence, uint16_t address)
{
    uint16_t distance = (uint16_t)(evidence->target.address - address);
    if (evidence->ran[address])
        return 64;
    return (distance <= LONGEST_ROUTINE && evidence->follows_entry[distance] ? 16 : 0) +
           (symbols_at(debugger->symbols, address) ? 4 : 0);
}

/* How well a listing from `cursor` reads, or -1 if it misses the target or takes too many lines. */
static int score_start(const Debugger *debugger, ListCursor cursor, const Evidence *evidence,
                       int lines)
{
    ListCursor target = evidence->target;
    int score = 0;
    for (; cursor.address < target.address; lines--) {
        uint16_t address = cursor.address;
        Listed listed = listing_next_row(debugger, &cursor);
        bool is_odd = !listed.is_sweet16 && !listed.data.size &&
                      instruction_opcode(&listed.instruction)->opcode_class != OPCODE_DOCUMENTED;
        score += certainty(debugger, evidence, address);
        score += is_odd ? -8 : 16 + listed.instruction.length;
        for (int i = 1; i < listed.instruction.length; i++)
            score -= evidence->ran[(uint16_t)(address + i)] ? 48 : 0;
        if (lines == 0 || cursor.address < address)
            return -1;
    }
    return cursor.address == target.address && cursor.in_sweet16 == target.in_sweet16 ? score : -1;
}

ListCursor listing_back(const Debugger *debugger, ListCursor target, int lines,
                        const bool ran[MEMORY_SIZE])
{
    Evidence evidence = {.target = target, .ran = ran};
    read_from_entry(debugger, &evidence);
    ListCursor best = target;
    int best_score = 0;
    for (int distance = 1; distance <= lines * MAX_INSTRUCTION_LENGTH && distance <= target.address;
         distance++) {
        ListCursor start = listing_start(debugger, (uint16_t)(target.address - distance));
        int score = score_start(debugger, start, &evidence, lines);
        if (score > best_score) {
            best = start;
            best_score = score;
        }
    }
    return best;
}

bool listing_add_operand_name(const Debugger *debugger, const Listed *listed, Text *text)
{
    if (listed->data.in_mli_call == MLI_NUMBER_AT) {
        text_add(text, "%s", mli_call_name(debugger, listed->instruction.address - MLI_NUMBER_AT));
        return true;
    }
    uint16_t address = listed->words.number;
    bool is_pointer = listed->is_sweet16 && listed->words.digits > 0 && address >= STACK_PAGE;
    const Symbol *symbol = symbols_near(debugger->symbols, address);
    if ((!listed->words.is_address && !is_pointer) || !symbol)
        return false;
    /* Far from its symbol, an address is clearer as a number. */
    return address - symbol->address <= NEAR_DATA &&
           symbols_add_name(debugger->symbols, address, text);
}

void listing_add_effect(const Debugger *debugger, const Listed *listed, Text *text)
{
    const Machine *machine = debugger->machine;
    const Opcode *opcode = instruction_opcode(&listed->instruction);
    Mode mode = opcode->mode;
    bool leaves = opcode->traits & (TRAIT_JUMPS | TRAIT_CALLS | TRAIT_RETURNS);
    bool hides_target = mode_is_indirect(mode) || opcode->traits == TRAIT_RETURNS;
    if (!listed->is_sweet16 && mli_is_call(debugger, listed->instruction.address)) {
        text_add(text, "%s ", mli_call_name(debugger, listed->instruction.address));
        mli_add_parameters(debugger, listed->instruction.address, text);
        text_trim_end(text);
    }
    if (listed->is_sweet16 || !(leaves ? hides_target : mode_has_address(mode)))
        return;
    DryRun run = dry_run_at(machine, listed->instruction.address);
    if (opcode->traits & TRAIT_BRANCHES) {
        text_add(text, "%s", run.is_taken ? "taken" : "not taken");
    } else if (leaves) {
        text_add(text, "to ");
        symbols_add_place(debugger->symbols, run.address, text);
    } else {
        if (mode != MODE_ABSOLUTE && mode != MODE_ZERO_PAGE) {
            symbols_add_place(debugger->symbols, run.address, text);
            text_add_char(text, ' ');
        }
        text_add(text, "= $%02X", machine_peek(machine, run.address));
    }
}
