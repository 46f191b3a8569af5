#include "explain/explanation.h"

#include "debug/saved_caller.h"
#include "machine/io.h"
#include "video/place.h"

void explain_next(const Debugger *debugger, Explanation *explanation)
{
    if (cpu_interrupt_is_due(debugger->machine)) {
        DryRun run = dry_run_next(debugger->machine);
        explain_6502(debugger, &run, explanation);
    } else {
        explain_at(debugger, listing_here(debugger), explanation);
    }
    if (!prompt_call_has_returned(debugger->world))
        return;
    /* The registers are the routine's, and a step first gives the program back its own. */
    explanation->count = 0;
    text_set(&explanation->heading, "The routine has returned.");
    text_clear(&explanation->brief);
    explanation_add_brief(explanation,
                          "The routine has returned; a step goes back to what ran before it");
    explanation_add(explanation, "Does",
                    "A step goes back to the program that was interrupted, with that program's own "
                    "registers. Until then these are the routine's");
}

void explain_at(const Debugger *debugger, ListCursor place, Explanation *explanation)
{
    if (place.in_sweet16) {
        explain_sweet16(debugger, place.address, explanation);
        return;
    }
    DryRun run = dry_run_at(debugger->machine, place.address);
    explain_6502(debugger, &run, explanation);
}

Text *explanation_add(Explanation *explanation, const char *topic, const char *format, ...)
{
    explanation->count = MIN(explanation->count + 1, MAX_REMARKS);
    Remark *remark = &explanation->remarks[explanation->count - 1];
    remark->topic = topic;
    text_clear(&remark->text);
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&remark->text, format, arguments);
    va_end(arguments);
    return &remark->text;
}

void explanation_add_brief(Explanation *explanation, const char *format, ...)
{
    if (explanation->brief.length > 0)
        text_add(&explanation->brief, "; ");
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&explanation->brief, format, arguments);
    va_end(arguments);
}

Text explanation_place(const Debugger *debugger, uint16_t address)
{
    Text place;
    text_clear(&place);
    symbols_add_place(debugger->symbols, address, &place);
    return place;
}

/* A name that the user has given to the same address does not hide it. */
static const Symbol *described_at(const Symbols *symbols, uint16_t address)
{
    const Symbol *shown = symbols_at(symbols, address);
    if (!shown || shown->about)
        return shown;
    for (uint32_t link = symbols->by_address[address]; link;) {
        const Symbol *symbol = &symbols->all.items[link - 1];
        if (symbol->about && !symbol->only_while_running && symbols_is_visible(symbols, symbol))
            return symbol;
        link = symbol->next_by_address;
    }
    return NULL;
}

const Symbol *explanation_landmark(const Debugger *debugger, uint16_t address)
{
    const Symbol *symbol = described_at(debugger->symbols, address);
    if (symbol || address < IO_START || address >= SLOT_ROM_START)
        return symbol;
    /* Hardware ignores some bits of the address. */
    uint16_t device = (uint16_t)device_at(address);
    if (device == IO_GAME_INPUTS || device == IO_LANGUAGE_CARD)
        return described_at(debugger->symbols, address & (device == IO_GAME_INPUTS ? ~8U : ~4U));
    symbol = described_at(debugger->symbols, device);
    return symbol && symbol->reach == DEVICE_SIZE ? symbol : NULL;
}

/* What the IIe adds to an address that the II Plus has too, or NULL. */
static const char *iie_meaning(const Machine *machine, uint16_t address, bool is_write)
{
    enum { OPEN_APPLE = 0xC061, SOLID_APPLE = 0xC062, CLRAN3 = 0xC05E };
    if (address / 2 == IO_PAGE2 / 2 && machine->state.iie.store80)
        return "But 80STORE is on, so it chooses the bank of page 1: $C054 main, $C055 aux";
    if (address / 2 == CLRAN3 / 2)
        return "With 80COL on and annunciator 3 off, graphics are double";
    if (is_write)
        return address == IO_KEYBOARD ? "CLR80STORE: a store there turns 80STORE off" : NULL;
    if (device_at(address) == IO_KEYBOARD && address != IO_KEYBOARD)
        return "A read gives the keyboard, and flips no switch";
    switch (address) {
    case IO_STROBE: return "Bit 7 is set while a key is down";
    case OPEN_APPLE: return "It is the Open Apple key too";
    case SOLID_APPLE: return "It is the Solid Apple key too";
    default: return NULL;
    }
}

static bool answers_reads(const Machine *machine, uint16_t address)
{
    unsigned device = device_at(address);
    return device == IO_KEYBOARD || (device == IO_STROBE && machine->model == MODEL_APPLE2E) ||
           device == IO_GAME_INPUTS || (device == IO_DISK_II && address % 2 == 0) ||
           (device == IO_BLOCK_CARD && address % DEVICE_SIZE < BLOCK_REGISTERS);
}

void explanation_add_place(const Debugger *debugger, uint16_t address, bool is_write,
                           Explanation *explanation)
{
    const Machine *machine = debugger->machine;
    const Symbol *symbol = explanation_landmark(debugger, address);
    bool is_hardware = (machine->traps[address] & TRAP_IO) && !machine_is_rom(machine, address);
    if (symbol)
        explanation_add(explanation, is_hardware ? "Switch" : "Name", "%s: %s", symbol->name,
                        symbol->about);
    if (machine->model == MODEL_BARE)
        return;
    if (machine->model == MODEL_APPLE2E && iie_meaning(machine, address, is_write))
        explanation_add(explanation, "Switch", "%s", iie_meaning(machine, address, is_write));
    if (is_hardware && !is_write && !answers_reads(machine, address))
        explanation_add(explanation, symbol ? "Switch" : "Note",
                        "The byte read means nothing: it is what the video has left on the bus");
    uint32_t physical = (is_write ? machine_write_address : machine_read_address)(machine, address);
    bool is_aux = physical >= PHYSICAL_AUX && physical < PHYSICAL_ROM;
    Dot dot;
    if (is_hardware && !symbol)
        explanation_add(explanation, "Note", "$%04X is among the addresses of hardware, not memory",
                        address);
    else if (is_hardware && is_write && address < IO_DISK_II)
        explanation_add(explanation, "Switch",
                        "It is the access that counts; the value is not kept");
    else if (is_write && address == BANK_SELECT && machine->rom->bank_count > 0)
        explanation_add(explanation, "Note", "A store there chooses the firmware's bank at $%04X",
                        EXPANSION_START);
    else if (is_write && !is_hardware && !machine_keeps_stores(machine, address))
        explanation_add(explanation, "Note", "$%04X is in ROM, so the store changes nothing",
                        address);
    else if (is_write && machine_is_rom(machine, address))
        explanation_add(explanation, "Note", "The store goes to the language card, behind the ROM");
    else if (dot_of_address(address, SHOWS_TEXT, &dot) && dot.mode == SHOWS_TEXT && !dot.page2)
        explanation_add(explanation, "Note",
                        "$%04X is row %d, column %d of the text screen, counting from 0", address,
                        dot.y, machine->state.iie.col80 ? dot_doubled(dot, is_aux).x : dot.x);
    else if (is_aux)
        explanation_add(explanation, "Note", "$%04X is now in auxiliary memory", address);
}
