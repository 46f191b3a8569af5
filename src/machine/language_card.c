#include "machine/language_card.h"

#include "base/coder.h"
#include "machine/card.h"
#include "machine/machine.h"

static void flip(Machine *machine, unsigned number, bool is_read)
{
    LanguageCard *card = &machine->state.language_card;
    bool odd = number & 1;
    /* Writing comes on with the second of two reads of an odd address; a write starts again. */
    *card = (LanguageCard){
        .reads_ram = odd == ((number & 2) != 0),
        .writes_ram = odd && (card->writes_ram || (is_read && card->half_enabled)),
        .bank1 = number & 8,
        .half_enabled = odd && is_read,
    };
    memory_map_update_language_card(machine);
}

static int card_read(Machine *machine, unsigned number, uint64_t cycle)
{
    (void)cycle;
    flip(machine, number, true);
    return FLOATING_BUS;
}

static void card_write(Machine *machine, unsigned number, uint8_t value, uint64_t cycle)
{
    (void)value;
    (void)cycle;
    flip(machine, number, false);
}

static int card_peek(const Machine *machine, unsigned number, uint64_t cycle)
{
    (void)machine;
    (void)number;
    (void)cycle;
    return FLOATING_BUS;
}

static void card_save(Coder *coder, MachineState *state)
{
    LanguageCard *card = &state->language_card;
    code_flag(coder, &card->reads_ram);
    code_flag(coder, &card->writes_ram);
    code_flag(coder, &card->bank1);
    code_flag(coder, &card->half_enabled);
}

const Card language_card = {card_read, card_write, card_peek, NULL, card_save};
