/* 64tass's listing has no line numbers, so its rows are matched with the source by their text. */
#ifndef FORMATS_DEBUG_LISTING_64TASS_H
#define FORMATS_DEBUG_LISTING_64TASS_H

#include "formats/debug/listing_lines.h"

void listing_read_64tass_row(Listing *listing, const char *line);

#endif
