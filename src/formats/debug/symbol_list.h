/* Plain lists of names: VICE label files, AppleWin's .SYM, and the lists of ACME, Merlin,
   64tass, dasm and xa. */
#ifndef FORMATS_DEBUG_SYMBOL_LIST_H
#define FORMATS_DEBUG_SYMBOL_LIST_H

#include "formats/debug/debug_info.h"

/* False for a line that is neither symbols nor a comment. */
bool symbol_list_read_line(DebugInfo *info, const char *line);

/* Merlin prints its table after the whole listing, under this heading. */
bool symbol_list_is_heading(const char *line);

/* dasm's has the name before the address, which only its heading tells from AppleWin's. */
bool symbol_list_is_dasm_heading(const char *line);
bool symbol_list_read_dasm_line(DebugInfo *info, const char *line);

#endif
