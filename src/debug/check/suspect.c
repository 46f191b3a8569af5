#include "debug/check/suspect.h"

#include "basic/addresses.h"
#include "debug/data/mli.h"
#include "debug/places.h"
#include "isa/disassemble.h"
#include "symbols/symbols.h"
#include "symbols/systems.h"

#include <string.h>

enum { PAGE_3_VECTORS = 0x3D0, BASIC_SYSTEM_START = 0x9A00, DOS_START = 0x9D00 };

/* A DOS master disk boots through this, which measures memory and moves DOS to its top. */
enum { RELOCATOR = 0x1B00, RELOCATOR_END = 0x1D00, RELOCATOR_EXIT = 0x1D84 };

/* DOS's disk driver runs before the rest has been read, at the top of 16K, 32K or 48K. */
static bool is_in_rwts(const Machine *machine, uint16_t address)
{
    enum { BLOCK = 0x4000, RWTS_START = 0x3600, RWTS_CALL = 0x37B7, RWTS = 0x3D00 };
    unsigned base = address / BLOCK * BLOCK;
    return address >= base + RWTS_START &&
           machine_byte(machine, (uint16_t)(base + RWTS_CALL)) == OP_JSR &&
           machine_peek_word(machine, (uint16_t)(base + RWTS_CALL + 1)) == base + RWTS;
}

bool is_system_code(const Debugger *debugger, uint16_t address)
{
    if (debugger->machine->model == MODEL_BARE)
        return false;
    if (machine_read_address(debugger->machine, address) >= PHYSICAL_ROM ||
        debugger_is_firmware(debugger, address) || is_in_rwts(debugger->machine, address))
        return true;
    if (address >= CHRGET && address < RND_SEED)
        return debugger_mapped(debugger) & PACKAGE_APPLESOFT;
    if (address >= RELOCATOR && address < RELOCATOR_END)
        return machine_byte(debugger->machine, RELOCATOR) == OP_JMP &&
               machine_peek_word(debugger->machine, RELOCATOR + 1) == RELOCATOR_EXIT;
    unsigned systems = systems_in_memory(debugger->machine);
    if (address >= PAGE_3_VECTORS && address < LOW_PAGE)
        return systems & (PACKAGE_DOS_VECTORS | PACKAGE_BASIC_SYSTEM);
    if (systems & PACKAGE_DOS)
        return address >= DOS_START && address < IO_START;
    /* ProDOS leaves programs most of the card's second bank. */
    bool is_left_free = address >= ROM_START && address < CARD_SHARED_START &&
                        !debugger->machine->state.language_card.bank1;
    return (systems & PACKAGE_PRODOS) && !is_left_free &&
           address >= ((systems & PACKAGE_BASIC_SYSTEM) ? BASIC_SYSTEM_START : MLI);
}

bool suspect_is(const Suspect *suspect, const char *mnemonic)
{
    return strcmp(suspect->preview.row->mnemonic, mnemonic) == 0;
}

/* A program has its own uses for the firmware's variables, whose names would only mislead. */
void suspect_add_place(const Suspect *suspect, uint16_t address, Text *text)
{
    const Symbol *near = symbols_near(suspect->debugger->symbols, address);
    if (address >= IO_START || (near && near->package == PACKAGE_USER))
        symbols_add_place(suspect->debugger->symbols, address, text);
    else
        text_add(text, "$%04X", address);
}

Text *suspect_accuse(const Suspect *suspect)
{
    Text *what = &suspect->alarm->what;
    Disassembly words = disassemble(&suspect->instruction, false);
    debugger_refresh(suspect->debugger);
    text_set(what, "%s ", words.mnemonic);
    disassembly_add_operand(what, &words, NULL);
    text_trim_end(what);
    text_add(what, " at ");
    suspect_add_place(suspect, suspect->instruction.address, what);
    text_add_char(what, ' ');
    return what;
}

bool suspect_advise(const Suspect *suspect, const char *format, ...)
{
    TEXT_OF_ARGUMENTS(&suspect->alarm->advice, format);
    return true;
}
