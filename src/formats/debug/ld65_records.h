/* The records of an ld65 debug file. Each is kept as its text, `id=3,name="main",...`, and every
   function here takes NULL for one that has no fields. */
#ifndef FORMATS_DEBUG_LD65_RECORDS_H
#define FORMATS_DEBUG_LD65_RECORDS_H

#include "formats/debug/ld65_debug.h"

enum { ABSENT = -1 };

typedef enum {
    TABLE_FILE,
    TABLE_SEGMENT,
    TABLE_SPAN,
    TABLE_LINE,
    TABLE_SCOPE,
    TABLE_SYMBOL,
    TABLE_C_SYMBOL,
    TABLE_MODULE,
    TABLE_LIBRARY,
    TABLES
} Table;

typedef struct {
    long id;
    char *fields;
} Record;

struct Ld65Records {
    LIST_OF(Record) tables[TABLES];
};

/* Records can be found once they have been sorted. */
void records_sort(Ld65Records *records);
void records_free(Ld65Records *records);

/* In its table, or ABSENT. */
long record_index(const Ld65Records *records, Table table, long id);
const char *record_find(const Ld65Records *records, Table table, long id);

/* The record that a field refers to. */
const char *record_follow(const Ld65Records *records, Table table, const char *fields,
                          const char *key);

/* The text after "key=", or NULL. */
const char *record_field(const char *fields, const char *key);
long record_number(const char *fields, const char *key);
void record_add_text(Text *text, const char *fields, const char *key);

/* Takes one id from a field such as 3+17+4. The cursor is NULL after the last. */
long record_next_id(const char **cursor);

/* A record's segment, as Label and LineSpan count them. */
uint16_t record_segment(const Ld65Records *records, const char *fields);

/* Where a span starts, or ABSENT unless all of it is in memory. */
long record_span_address(const Ld65Records *records, const char *span);

/* Whether the module of a file or a scope is from cc65's own library. */
bool record_is_runtime(const Ld65Records *records, const char *fields);

#endif
