#include "debug/rom_use.h"

#include "basic/addresses.h"
#include "debug/basic/basic_state.h"
#include "debug/breakpoints.h"
#include "debug/saved_caller.h"
#include "machine/machine.h"
#include "symbols/built_in.h"
#include "symbols/symbols.h"

#include <stdlib.h>
#include <string.h>

enum { VECTORS_END = 0x400, JSR_LENGTH = 3 };

/* A copy of the boot ROM is noticed by its reading one of these bytes. ProDOS's takes in only the
   middle one, and works as long as it keeps the JMP at its start (see rom/disk/boot.s). The last
   two are in the slots on either side, and tell a program that only looks over all the cards. */
enum { MIDDLE_PROBE = 0xC6A0, PRODOS_JUMP = 0xC663 };
static const uint16_t probes[] = {0xC640, MIDDLE_PROBE, 0xC6F0, 0xC500, 0xC700};
enum { COPY_PROOF_SIZE = 6, SAME_ROUTINE = 0x20 };

typedef enum { ADDRESS_INNER, ADDRESS_LABELLED, ADDRESS_PINNED } AddressKind;

/* We have no labels for another release's firmware, so nothing can be said about it. */
static bool is_built_in(const Debugger *debugger, uint16_t address)
{
    return machine_is_rom(debugger->machine, address) &&
           !rom_is_users(&debugger->firmware->rom, address) &&
           !debugger->firmware->is_other_release;
}

void rom_use_arm(Debugger *debugger)
{
    uint8_t *traps = debugger->machine->entry_traps;
    memset(traps + slot_page(DISK_SLOT), ENTRY_ANY, PAGE_BYTES);
    memset(traps + ROM_START, ENTRY_ANY, ROM_SIZE);
    debugger->rom_use = (RomUse){0};
}

/* The firmware's source is built in, and each address that it keeps has a `pin` there. */
static bool is_pinned(const Symbol *symbol)
{
    Text pin;
    text_set(&pin, "pin %s,", symbol->name);
    for (size_t i = 0; i < built_in_file_count; i++)
        if (strstr(built_in_files[i].text, pin.chars))
            return true;
    return false;
}

static AddressKind kind_of(const Debugger *debugger, uint16_t address)
{
    const Symbols *symbols = debugger->symbols;
    unsigned packages = debugger_mapped(debugger) & ~(unsigned)PACKAGE_USER;
    AddressKind kind = ADDRESS_INNER;
    for (uint32_t link = symbols->by_address[address]; link && kind != ADDRESS_PINNED;
         link = symbols->all.items[link - 1].next_by_address) {
        const Symbol *symbol = &symbols->all.items[link - 1];
        if (symbol->package & packages)
            kind = is_pinned(symbol) ? ADDRESS_PINNED : ADDRESS_LABELLED;
    }
    return kind;
}

void rom_use_allow_label(Debugger *debugger, uint16_t address)
{
    if (debugger->machine->entry_traps[address] && kind_of(debugger, address) != ADDRESS_INNER)
        debugger->machine->entry_traps[address] = 0;
}

/* A call from the prompt returns to wherever the machine had stopped. */
static bool is_saved_caller(const Debugger *debugger, uint16_t address)
{
    const SavedCallers *callers = &debugger->world->callers;
    for (size_t i = 0; i < callers->count; i++)
        if (caller_return_address(&callers->programs[i]) == address)
            return true;
    return false;
}

/* The firmware reaches its own labels by way of RAM: through pointers, by returns from CHRGET, and
   by JMPs that it puts in the first pages. A hook may go back to any place that called it. */
static bool is_kept(const Debugger *debugger, unsigned entry)
{
    const Machine *machine = debugger->machine;
    uint16_t pc = machine->state.cpu.pc;
    uint16_t from = machine->state.previous_pc;
    if (entry != ENTRY_DIRECT && from < IO_START &&
        machine_byte(machine, pc - JSR_LENGTH) == OP_JSR)
        return true;
    if (entry == ENTRY_RETURN && is_saved_caller(debugger, pc))
        return true;
    bool is_vector = from < STACK_PAGE || (from >= BRKV && from < VECTORS_END);
    return kind_of(debugger, pc) >=
           (entry == ENTRY_DIRECT && !is_vector ? ADDRESS_PINNED : ADDRESS_LABELLED);
}

static void add_caller(const Debugger *debugger, Text *text)
{
    const Machine *machine = debugger->machine;
    uint16_t from = machine->state.previous_pc;
    const Symbol *near = symbols_near(debugger->symbols, from);
    if (from >= IO_START && basic_is_running(debugger))
        text_add(text, "line %u", machine_peek_word(machine, CURLIN));
    else if (from >= IO_START || (near && near->package == PACKAGE_USER))
        symbols_add_place(debugger->symbols, from, text);
    else
        text_add(text, "$%04X", from);
}

/* With no `caller`, it is the last instruction. */
static void warn(Debugger *debugger, const char *caller, const char *deed, const char *way_out)
{
    Text text;
    text_set(&text, "%s", caller ? caller : "");
    if (!caller)
        add_caller(debugger, &text);
    text_add(&text, " %s. If the program fails, give Apple's ROM with %s.", deed, way_out);
    if (debugger->warn)
        debugger->warn(debugger->warn_context, text.chars);
}

static void warn_of_entry(Debugger *debugger, const char *caller)
{
    Machine *machine = debugger->machine;
    uint16_t pc = machine->state.cpu.pc;
    machine->entry_traps[pc] = 0;
    /* What follows one wild entry is seldom worth telling. */
    if (debugger->rom_use.has_warned_in_run)
        return;
    debugger->rom_use.has_warned_in_run = true;
    Text deed;
    text_set(&deed, "enters $%04X, which the built-in firmware does not keep", pc);
    warn(debugger, caller, deed.chars, pc < ROM_START ? "--rom FILE@C600" : "--rom FILE");
}

static void check_entry(Debugger *debugger)
{
    Machine *machine = debugger->machine;
    uint16_t pc = machine->state.cpu.pc;
    unsigned entry = machine->signals.rom_entry;
    machine->entry_traps[pc] &= ~entry;
    if (pc >> 8 == slot_page(BLOCK_SLOT) >> 8) {
        /* ProDOS's copy has come back to ROM. */
        debugger->rom_use.copied_jump = 0;
        debugger->breakpoints->stale = true;
        return;
    }
    if (is_built_in(debugger, pc) && !is_kept(debugger, entry))
        warn_of_entry(debugger, NULL);
}

/* One of the firmware's labels is meant, whether or not Apple's ROM has the same there. */
static void check_prompt_call(Debugger *debugger)
{
    Machine *machine = debugger->machine;
    const SavedCallers *callers = &debugger->world->callers;
    const SavedCaller *top = callers->count ? &callers->programs[callers->count - 1] : NULL;
    uint16_t pc = machine->state.cpu.pc;
    if (!top || !top->by_call || top->cycle != machine->state.cycles || top->left_for != pc ||
        !machine->entry_traps[pc] || !is_built_in(debugger, pc) ||
        kind_of(debugger, pc) != ADDRESS_INNER)
        return;
    warn_of_entry(debugger, "G");
}

void rom_use_begin_run(Debugger *debugger)
{
    debugger->rom_use.has_warned_in_run = false;
    check_prompt_call(debugger);
    if (is_built_in(debugger, slot_page(DISK_SLOT)))
        for (size_t i = 0; i < COUNT_OF(probes); i++)
            debugger->machine->traps[probes[i]] |= TRAP_WATCH_READ;
    if (debugger->rom_use.copied_jump)
        debugger->machine->traps[debugger->rom_use.copied_jump] |= TRAP_WATCH_WRITE;
}

/* Where in RAM some bytes of the ROM are, or NO_ADDRESS. */
static int find_copy(const Machine *machine, unsigned address)
{
    const uint8_t *ram = machine_ram(machine);
    const uint8_t *bytes = rom_at(machine->rom, address);
    for (int at = 0; at + COPY_PROOF_SIZE <= IO_START; at++)
        if (ram[at] == *bytes && memcmp(ram + at, bytes, COPY_PROOF_SIZE) == 0)
            return at;
    return NO_ADDRESS;
}

/* If the copy has ProDOS's JMP, watches that until it has been taken. */
static bool follow_prodos_copy(Debugger *debugger)
{
    Machine *machine = debugger->machine;
    int jump = find_copy(machine, PRODOS_JUMP);
    if (jump == NO_ADDRESS)
        return false;
    debugger->rom_use.copied_jump = (uint16_t)jump;
    machine->traps[jump] |= TRAP_WATCH_WRITE;
    machine->entry_traps[machine_peek_word(machine, PRODOS_JUMP + 1)] = ENTRY_DIRECT;
    return true;
}

static bool is_probe(uint16_t address)
{
    for (size_t i = 0; i < COUNT_OF(probes); i++)
        if (address == probes[i])
            return true;
    return false;
}

/* Many programs sum the ROM to identify the card. One that copies it, upwards or downwards, has
   already stored the bytes beside the one that it reads. */
static bool needs_apples_copy(Debugger *debugger, const WatchHit *hit)
{
    const Machine *machine = debugger->machine;
    RomUse *use = &debugger->rom_use;
    uint16_t address = hit->place.address;
    if (hit->is_write)
        return address != 0 && address == use->copied_jump;
    if (!is_probe(address))
        return false;
    if (address >> 8 != slot_page(DISK_SLOT) >> 8)
        use->slot_reader = machine->state.previous_pc;
    if (abs(use->slot_reader - machine->state.previous_pc) < SAME_ROUTINE ||
        !is_built_in(debugger, address))
        return false;
    return (find_copy(machine, address - COPY_PROOF_SIZE) != NO_ADDRESS ||
            find_copy(machine, address + 1U) != NO_ADDRESS) &&
           (address != MIDDLE_PROBE || !follow_prodos_copy(debugger));
}

void rom_use_check(Debugger *debugger)
{
    const Signals *signals = &debugger->machine->signals;
    RomUse *use = &debugger->rom_use;
    if (signals->events & EVENT_ROM_ENTRY)
        check_entry(debugger);
    for (size_t i = 0; i < signals->watch_hit_count && !use->has_warned_of_copy; i++) {
        use->has_warned_of_copy = needs_apples_copy(debugger, &signals->watch_hits[i]);
        if (use->has_warned_of_copy)
            warn(debugger, NULL, "copies the built-in boot ROM, whose code is not Apple's",
                 "--rom FILE@C600");
    }
}
