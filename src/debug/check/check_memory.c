/* Reads of memory that nothing has set, stores to ROM, and stores to code. */
#include "debug/check/suspect.h"

#include "debug/check/written.h"
#include "debug/data/marks.h"
#include "debug/data/mli.h"
#include "debug/history/rewind.h"
#include "symbols/firmware.h"
#include "symbols/symbols.h"

#include <string.h>

/* Where cc65 keeps its register variables on an Apple. */
enum { REGISTER_BANK = 0x94, REGISTER_BANK_END = 0x9A };

enum { LONGEST_SWAP = 3 };

static bool is_indexed(Mode mode)
{
    return mode != MODE_ZERO_PAGE && mode != MODE_ABSOLUTE && mode_has_address(mode);
}

static bool is_on_text_page(unsigned address)
{
    return address >= LOW_PAGE && address < 2 * LOW_PAGE;
}

static bool begins(const Opcode *row, const char *letters)
{
    return strncmp(row->mnemonic, letters, 2) == 0;
}

/* Saving a byte, or moving or swapping a block, is no use of what they hold, unless it is put on
   the screen. */
static bool only_copies(const Suspect *suspect)
{
    const Opcode *load = suspect->preview.row;
    uint16_t address = suspect->preview.address;
    Instruction next = suspect->instruction;
    for (int i = 0; i < LONGEST_SWAP && begins(load, "LD"); i++) {
        next = machine_instruction(suspect->machine, (uint16_t)(next.address + next.length), false);
        const Opcode *row = instruction_opcode(&next);
        bool has_same_register = row->mnemonic[2] == load->mnemonic[2];
        if (next.bytes[0] == OP_JSR)
            return address >= REGISTER_BANK && address < REGISTER_BANK_END;
        if (row->traits & TRAIT_PUSHES)
            return has_same_register;
        if (begins(row, "ST") && has_same_register)
            return is_indexed(load->mode) && is_indexed(row->mode) &&
                   !is_on_text_page(instruction_operand(&next));
        if (!begins(row, "LD") && !begins(row, "ST"))
            break;
    }
    return false;
}

/* A BIT whose operand is whole instructions is there to skip them. */
static bool is_skip(const Suspect *suspect)
{
    const Instruction *bit = &suspect->instruction;
    unsigned at = 1;
    while (suspect_is(suspect, "BIT") && at < bit->length) {
        const Opcode *hidden = opcode_of(bit->cpu, bit->bytes[at]);
        if (hidden->opcode_class != OPCODE_DOCUMENTED || (hidden->traits & TRAIT_BREAKS))
            return false;
        at += mode_syntax[hidden->mode].length;
    }
    return at == bit->length && !is_indexed(suspect->preview.row->mode);
}

/* The stack; the random number; and the page in which programs look for ProDOS. */
static bool may_hold_anything(const Suspect *suspect)
{
    unsigned address = suspect->preview.address;
    return address / PAGE_BYTES == STACK_PAGE / PAGE_BYTES ||
           (suspect->machine->model != MODEL_BARE &&
            (address == RNDL || address == RNDL + 1 || address / PAGE_BYTES == MLI / PAGE_BYTES));
}

static bool ignores_value(const Suspect *suspect)
{
    /* LSR and ROR are the usual way to set a flag in bit 7. */
    return suspect_is(suspect, "LSR") || suspect_is(suspect, "ROR") || suspect_is(suspect, "NOP") ||
           may_hold_anything(suspect) || is_skip(suspect) || only_copies(suspect);
}

static bool check_pointer(const Suspect *suspect)
{
    const Preview *preview = &suspect->preview;
    bool lacks_low = written_is_unset(suspect->debugger, preview->pointer);
    bool lacks_high = written_is_unset(suspect->debugger, preview->pointer_end);
    if (!lacks_low && !lacks_high)
        return false;
    Text *what = suspect_accuse(suspect);
    text_add(what, "takes its address from ");
    suspect_add_place(suspect, lacks_low ? preview->pointer : preview->pointer_end, what);
    text_add(what, ", which nothing has set");
    if (preview->row->mode == MODE_INDIRECT && preview->pointer_end < preview->pointer)
        return suspect_advise(suspect, "A 6502 cannot read a pointer that lies across two pages. "
                                       "Move the pointer by one byte.");
    if (preview->row->mode == MODE_INDIRECT_X && suspect->machine->state.cpu.x != 0)
        return suspect_advise(suspect,
                              "Here X chooses among pointers. To index what one pointer "
                              "leads to, write ($%02X),Y.",
                              suspect->instruction.bytes[1]);
    if (preview->row->mode == MODE_INDIRECT && lacks_low && lacks_high)
        return suspect_advise(suspect,
                              "Store an address there first. To go to $%04X itself, leave "
                              "out the brackets.",
                              preview->pointer);
    return suspect_advise(suspect,
                          "A pointer is two bytes: store the low one in $%02X and the "
                          "high one in $%02X first.",
                          preview->pointer, preview->pointer_end);
}

static bool has_immediate_form(const Suspect *suspect)
{
    for (unsigned byte = 0; byte <= UINT8_MAX; byte++) {
        const Opcode *row = opcode_of(suspect->instruction.cpu, (uint8_t)byte);
        if (row->mode == MODE_IMMEDIATE && suspect_is(suspect, row->mnemonic))
            return true;
    }
    return false;
}

static bool advise_on_unset(const Suspect *suspect)
{
    const Opcode *row = suspect->preview.row;
    const Registers *cpu = &suspect->machine->state.cpu;
    bool by_x = row->mode == MODE_ZERO_PAGE_X || row->mode == MODE_ABSOLUTE_X;
    /* A name that was given by "=" may be a number, but a label is a place. */
    const Symbol *name = symbols_at(suspect->debugger->symbols, suspect->preview.address);
    bool is_label =
        name && name->package == PACKAGE_USER && symbols_kind_of(name) != LABEL_CONSTANT;
    if (row->mode == MODE_ZERO_PAGE && has_immediate_form(suspect) && !is_label)
        return suspect_advise(suspect,
                              "For the number itself, write %s #$%02X. For a variable, "
                              "store a value in it first.",
                              row->mnemonic, suspect->preview.address);
    if (by_x || (is_indexed(row->mode) && row->mode != MODE_INDIRECT_X &&
                 row->mode != MODE_INDIRECT_ZERO_PAGE))
        return suspect_advise(suspect,
                              "%c is $%02X. Has it gone past the end of the table, was the "
                              "table never filled, or is the %s wrong?",
                              by_x ? 'X' : 'Y', by_x ? cpu->x : cpu->y,
                              mode_is_indirect(row->mode) ? "pointer" : "table's address");
    return suspect_advise(suspect, "Store a value there first. On a real machine it could hold "
                                   "anything.");
}

/* BASIC sets some low bytes for itself, whose addresses are just the small numbers that lose their
   #. Such a byte means nothing to a program that the prompt has called since. */
static bool is_left_by_basic(const Suspect *suspect)
{
    enum { VALTYP = 0x11, INTFLG = 0x12, SCRATCH_END = 0x18 };
    const SavedCallers *callers = &suspect->debugger->world->callers;
    uint16_t address = suspect->preview.address;
    if (suspect->preview.row->mode != MODE_ZERO_PAGE || address >= SCRATCH_END ||
        address == VALTYP || address == INTFLG || callers->count == 0 ||
        !has_immediate_form(suspect))
        return false;
    Signals signals = suspect->machine->signals;
    uint64_t generation = suspect->debugger->history->generation;
    Write write;
    bool is_found =
        rewind_find_write(suspect->debugger, mapped_place(address), 0, &write) == SEARCH_FOUND;
    suspect->debugger->machine->signals = signals;
    suspect->debugger->history->generation = generation;
    return is_found && !write.hit.by_host && bank_is_rom(write.pc.bank) &&
           write.pc.address < MINIASM &&
           write.cycle + suspect->machine->state.powered_at <=
               callers->programs[callers->count - 1].cycle;
}

bool check_unset(const Suspect *suspect)
{
    const Preview *preview = &suspect->preview;
    if ((preview->uses & USE_POINTER) && check_pointer(suspect))
        return true;
    if (!(preview->uses & USE_READS) || ignores_value(suspect))
        return false;
    bool is_unset = written_is_unset(suspect->debugger, preview->address);
    if (!is_unset && !is_left_by_basic(suspect))
        return false;
    Text *what = suspect_accuse(suspect);
    text_add(what, "reads ");
    suspect_add_place(suspect, preview->address, what);
    text_add(what, ", which %s has set", is_unset ? "nothing" : "only BASIC");
    return advise_on_unset(suspect);
}

bool check_rom(const Suspect *suspect)
{
    const Machine *machine = suspect->machine;
    uint16_t address = suspect->preview.address;
    /* Below that, a store may be meant for a card. */
    if (!(suspect->preview.uses & USE_WRITES) || address < ROM_START ||
        machine_is_writable(machine, address))
        return false;
    Text *what = suspect_accuse(suspect);
    text_add(what, "stores to ");
    suspect_add_place(suspect, address, what);
    text_add(what, machine_is_rom(machine, address) ? ", which is ROM"
                                                    : ", but the language card is write-protected");
    if (mode_is_indirect(suspect->preview.row->mode))
        return suspect_advise(suspect, "Look at the pointer in $%02X: its low byte comes first.",
                              suspect->preview.pointer);
    if (!machine_is_rom(machine, address))
        return suspect_advise(suspect, "Read $C083 or $C08B twice to let it take stores.");
    return suspect_advise(suspect, "ROM cannot be changed. Keep variables below $C000, and call a "
                                   "routine with JSR.");
}

static bool is_code(const Suspect *suspect, uint16_t address, uint32_t physical)
{
    const Observer *observer = suspect->debugger->observer;
    if (physical >= PHYSICAL_ROM || physical != machine_read_address(suspect->machine, address) ||
        is_system_code(suspect->debugger, address))
        return false;
    if ((observer->marks[physical] & MARK_CODE) &&
        observer->code_bytes[physical] == suspect->machine->state.memory[physical])
        return true;
    if ((uint16_t)(address - suspect->instruction.address) < suspect->instruction.length)
        return true;
    const LineSpan *span = debugger_source_at(suspect->debugger, address);
    return span && span_is_code(suspect->debugger, span);
}

static bool was_stored(const Suspect *suspect, uint16_t address, unsigned length)
{
    const uint8_t *marks = suspect->debugger->observer->marks;
    for (unsigned i = 0; i < length; i++)
        if (marks[machine_read_address(suspect->machine, (uint16_t)(address + i))] & MARK_STORED)
            return true;
    return false;
}

bool check_selfmod(const Suspect *suspect)
{
    const Preview *preview = &suspect->preview;
    if ((preview->uses & USE_WRITES) && is_code(suspect, preview->address, preview->stored_at)) {
        Text *what = suspect_accuse(suspect);
        text_add(what, "changes the code at ");
        suspect_add_place(suspect, preview->address, what);
        return suspect_advise(suspect, "If that is not meant, a variable or a table overlaps the "
                                       "program.");
    }
    /* Without source, code is not known to be code until it runs. */
    if (!was_stored(suspect, suspect->instruction.address, suspect->instruction.length) ||
        was_stored(suspect, suspect->machine->state.previous_pc, 1))
        return false;
    text_add(suspect_accuse(suspect), "has been changed by the program");
    return suspect_advise(suspect, "/who and the address of a byte tells which store changed it.");
}
