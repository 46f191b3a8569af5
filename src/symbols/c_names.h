/* The C functions and variables of all the programs that have been loaded. They keep their indexes
   when a rebuild replaces them, since expressions and watchpoints hold those. */
#ifndef SYMBOLS_C_NAMES_H
#define SYMBOLS_C_NAMES_H

#include "formats/debug/c_info.h"

/* `files` and `overlays` give Sources' numbers for those of the debug file. */
void c_names_add(CInfo *all, const CInfo *added, uint32_t load, const size_t *files,
                 const uint16_t *overlays);
void c_names_drop_load(CInfo *all, uint32_t load);

#endif
