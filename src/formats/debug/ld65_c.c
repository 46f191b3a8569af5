#include "formats/debug/ld65_c.h"

#include "base/scan.h"
#include "formats/debug/ld65_records.h"

#include <stdlib.h>
#include <string.h>

enum { USUAL_SP_ADDRESS = 0x80, CALL_SIZE = 3 };

typedef struct {
    long file;         /* of its module, if that is in C; else ABSENT */
    uint32_t function; /* index + 1, or 0 */
} Scope;

typedef struct {
    const Ld65Records *records;
    DebugInfo *info;
    Scope *scopes; /* by index + 1 */
    uint8_t sp_address;
} Reading;

static char *name_of(const char *fields)
{
    Text name;
    text_clear(&name);
    record_add_text(&name, fields, "name");
    return alloc_string(name.chars);
}

static bool is_named(const char *fields, const char *quoted)
{
    return starts_with(record_field(fields, "name"), quoted);
}

long ld65_c_file(const Ld65Records *records, long module)
{
    for (size_t i = 0; i < records->tables[TABLE_FILE].count && i < UINT16_MAX; i++) {
        const char *file = records->tables[TABLE_FILE].items[i].fields;
        if ((strstr(file, ".c\",") || strstr(file, ".C\",")) &&
            record_number(file, "mod") == module)
            return (long)i;
    }
    return ABSENT;
}

static Scope *scope_of(const Reading *reading, const char *fields)
{
    long index = record_index(reading->records, TABLE_SCOPE, record_number(fields, "scope"));
    return &reading->scopes[index + 1];
}

/* Not ONCE, whose room goes to the variables once it has run. */
static bool is_code(const char *segment)
{
    Text name;
    text_clear(&name);
    record_add_text(&name, segment, "name");
    return strstr(name.chars, "CODE") || strcmp(name.chars, "STARTUP") == 0 ||
           strcmp(name.chars, "LC") == 0;
}

/* The runtime is linked last, so its part of page zero comes last. */
static void read_segments(Reading *reading)
{
    for (size_t i = 0; i < reading->records->tables[TABLE_SEGMENT].count; i++) {
        const char *fields = reading->records->tables[TABLE_SEGMENT].items[i].fields;
        const Segment *segment = &reading->info->segments.items[i];
        uint32_t end = segment->start + segment->size;
        if (is_named(fields, "\"ZEROPAGE\"") && segment->size >= C_ZERO_PAGE_SIZE &&
            end <= UINT8_MAX + 1)
            reading->sp_address = (uint8_t)(end - C_ZERO_PAGE_SIZE);
        if (segment->size > 0 && is_code(fields))
            LIST_ADD(reading->info->c.code, ((Range){segment->start, (uint16_t)(end - 1), 0}));
    }
}

static void read_c_symbol(const Reading *reading, const char *fields)
{
    CInfo *c = &reading->info->c;
    Scope *scope = scope_of(reading, fields);
    const char *storage = record_field(fields, "sc");
    const char *offset = record_field(fields, "offs");
    const char *symbol = record_follow(reading->records, TABLE_SYMBOL, fields, "sym");
    const char *block = record_follow(reading->records, TABLE_SCOPE, fields, "scope");
    long entry = record_number(symbol, "val");
    long size = record_number(symbol, "size");
    if (scope->file == ABSENT)
        return;
    if (!scope->function && entry >= 0 && size > 0 && size < MEMORY_SIZE - entry &&
        record_number(block, "sym") == record_number(fields, "sym")) {
        LIST_ADD(c->functions, ((CFunction){.name = name_of(fields),
                                            .entry = (uint16_t)entry,
                                            .size = (uint16_t)size,
                                            .segment = record_segment(reading->records, symbol),
                                            .file = (uint16_t)scope->file,
                                            .sp_address = reading->sp_address}));
        scope->function = (uint32_t)c->functions.count;
    } else if (scope->function && is_named(fields, "\"__argsize__\"")) {
        c->functions.items[scope->function - 1].is_variadic = true;
    } else if (scope->function && (starts_with(storage, "auto") || starts_with(storage, "reg"))) {
        LIST_ADD(c->variables,
                 ((CVariable){.name = name_of(fields),
                              .function = scope->function,
                              .file = (uint16_t)scope->file,
                              .storage = starts_with(storage, "reg") ? C_REGISTER : C_STACK,
                              .offset = offset ? (int16_t)strtol(offset, NULL, 0) : 0}));
    }
}

/* Where the part that a scope has of a segment ends. */
static long end_of_part(const Ld65Records *records, const char *symbol)
{
    long address = record_number(symbol, "val");
    const char *ids = record_field(record_follow(records, TABLE_SCOPE, symbol, "scope"), "span");
    while (ids) {
        const char *span = record_find(records, TABLE_SPAN, record_next_id(&ids));
        long start = record_span_address(records, span);
        if (start != ABSENT && record_number(span, "seg") == record_number(symbol, "seg") &&
            address >= start && address < start + record_number(span, "size"))
            return start + record_number(span, "size");
    }
    return address;
}

/* Every label on data becomes a static, for now under that label's name and with all the room up
   to the end of its scope. */
static void read_data_label(const Reading *reading, const char *symbol)
{
    const Scope *scope = scope_of(reading, symbol);
    const char *segment = record_follow(reading->records, TABLE_SEGMENT, symbol, "seg");
    long address = record_number(symbol, "val");
    if (scope->file == ABSENT || !segment || address < 0 || address > UINT16_MAX ||
        record_field(symbol, "size") || is_code(segment))
        return;
    LIST_ADD(reading->info->c.variables,
             ((CVariable){.name = name_of(symbol),
                          .function = scope->function,
                          .file = (uint16_t)scope->file,
                          .storage = C_STATIC,
                          .address = (uint16_t)address,
                          .size = (uint16_t)(end_of_part(reading->records, symbol) - address)}));
}

/* A library built without -g leaves its names with no values. Its callers still have them. */
static void read_import(const Reading *reading, const char *symbol)
{
    const Ld65Records *records = reading->records;
    if (scope_of(reading, symbol)->file == ABSENT || record_field(symbol, "exp"))
        return;
    for (const char *ids = record_field(symbol, "ref"); ids;) {
        const char *line = record_find(records, TABLE_LINE, record_next_id(&ids));
        const char *span = record_follow(records, TABLE_SPAN, line, "span");
        long address = record_span_address(records, span);
        if (address != ABSENT && !record_field(line, "type") &&
            record_number(span, "size") == CALL_SIZE)
            LIST_ADD(reading->info->imports, ((Label){.name = name_of(symbol),
                                                      .address = (uint16_t)address,
                                                      .segment = record_segment(records, span)}));
    }
}

static void find_stack_pointer(Reading *reading)
{
    for (size_t i = 0; i < reading->records->tables[TABLE_SYMBOL].count; i++) {
        const char *symbol = reading->records->tables[TABLE_SYMBOL].items[i].fields;
        long address = record_number(symbol, "val");
        if ((is_named(symbol, "\"sp\"") || is_named(symbol, "\"c_sp\"")) && address >= 0 &&
            address < UINT8_MAX)
            reading->sp_address = (uint8_t)address;
    }
}

void ld65_add_c(const Ld65Records *records, DebugInfo *info)
{
    if (records->tables[TABLE_C_SYMBOL].count == 0)
        return;
    size_t scopes = records->tables[TABLE_SCOPE].count;
    Reading reading = {records, info, alloc_zeroed((scopes + 1) * sizeof(Scope)), USUAL_SP_ADDRESS};
    reading.scopes[0].file = ABSENT;
    for (size_t i = 0; i < scopes; i++) {
        const char *scope = records->tables[TABLE_SCOPE].items[i].fields;
        reading.scopes[i + 1].file = record_is_runtime(records, scope)
                                         ? ABSENT
                                         : ld65_c_file(records, record_number(scope, "mod"));
    }
    read_segments(&reading);
    find_stack_pointer(&reading);
    for (size_t i = 0; i < records->tables[TABLE_C_SYMBOL].count; i++)
        read_c_symbol(&reading, records->tables[TABLE_C_SYMBOL].items[i].fields);
    for (size_t i = 0; i < records->tables[TABLE_SYMBOL].count; i++) {
        const char *symbol = records->tables[TABLE_SYMBOL].items[i].fields;
        if (starts_with(record_field(symbol, "type"), "lab"))
            read_data_label(&reading, symbol);
        else if (starts_with(record_field(symbol, "type"), "imp"))
            read_import(&reading, symbol);
    }
    free(reading.scopes);
}
