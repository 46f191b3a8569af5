/* The file that ld65 writes with --dbgfile. Its records refer to each other by number, so they
   are gathered first and joined at the end. */
#ifndef FORMATS_DEBUG_LD65_DEBUG_H
#define FORMATS_DEBUG_LD65_DEBUG_H

#include "formats/debug/debug_info.h"

typedef struct Ld65Records Ld65Records;

bool ld65_is_first_line(const char *line);
Ld65Records *ld65_begin(void);

/* False for a line that is not a record. */
bool ld65_read_line(Ld65Records *records, const char *line);

/* Frees the records. */
void ld65_end(Ld65Records *records, DebugInfo *info);

#endif
