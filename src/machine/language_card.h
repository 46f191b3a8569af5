/* The 16K language card in slot 0. Its RAM is part of physical memory. */
#ifndef MACHINE_LANGUAGE_CARD_H
#define MACHINE_LANGUAGE_CARD_H

#include <stdbool.h>

enum { LANGUAGE_CARD_SLOT = 0 };

typedef struct {
    bool reads_ram, writes_ram, bank1;
    bool half_enabled; /* one of the two reads that enable writing has been seen */
    bool is_untouched; /* since power-on */
} LanguageCard;

/* It hides behind the ROM, but takes stores. */
static const LanguageCard LANGUAGE_CARD_AT_POWER_ON = {.writes_ram = true, .is_untouched = true};

#endif
