/* How a listing is to show some bytes. */
#ifndef DEBUG_DATA_KIND_H
#define DEBUG_DATA_KIND_H

#include "base/alloc.h"
#include "machine/place.h"

/* Snapshots hold these numbers. */
typedef enum { DATA_UNKNOWN, DATA_CODE, DATA_BYTES, DATA_WORDS, DATA_TEXT } DataKind;

typedef struct {
    Range range;
    uint8_t kind;
} DataMark;

/* Where two share a byte, the later holds. */
typedef LIST_OF(DataMark) DataMarks;

#endif
