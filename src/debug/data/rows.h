/* Data as the rows of a listing. */
#ifndef DEBUG_DATA_ROWS_H
#define DEBUG_DATA_ROWS_H

#include "base/text.h"
#include "debug/debugger.h"

enum { LONGEST_DATA_ROW = 20 };

typedef struct {
    DataKind kind; /* of this row: an odd byte among words or text is DATA_BYTES */
    uint8_t size;  /* 0 if what is there is not data */
    uint8_t bytes[LONGEST_DATA_ROW];
    uint8_t in_mli_call; /* how far it is from the JSR, or 0 */
} DataRow;

/* A row ends at a label, and before PC. */
DataRow data_row_at(const Debugger *debugger, uint16_t address);

/* Adds ".byte $01,$02", ".word $1234" or ".byte \"HI\"", the last with "|$80" if bit 7 is set. A
   word is given as `name` unless that is NULL. */
void data_row_add_words(const DataRow *row, const char *name, Text *text);

#endif
