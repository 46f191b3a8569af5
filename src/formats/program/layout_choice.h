/* How a BASIC listing was wrapped. The file does not say, so each likely layout is tried. */
#ifndef FORMATS_PROGRAM_LAYOUT_CHOICE_H
#define FORMATS_PROGRAM_LAYOUT_CHOICE_H

#include "formats/program/listing_layout.h"

/* Gives the verdicts of the layout that costs least. Where one that costs little more disagrees,
   the verdict is doubtful. */
Layout layout_choose(const Listing *listing, Verdict *verdicts);

#endif
