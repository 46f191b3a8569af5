#include "formats/debug/ld65_debug.h"

#include "base/scan.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

enum { ABSENT = -1, LINE_TYPE_C = 1, LINE_TYPE_MACRO = 2 };

typedef enum {
    TABLE_FILE,
    TABLE_SEGMENT,
    TABLE_SPAN,
    TABLE_LINE,
    TABLE_SCOPE,
    TABLE_SYMBOL,
    TABLES
} Table;
static const char *const table_names[TABLES] = {"file", "seg", "span", "line", "scope", "sym"};
static const char *const unused_tables[] = {"version", "info", "lib", "mod", "csym", "type"};

/* A record is kept as its text, `id=3,name="main",...`. */
typedef struct {
    long id;
    char *fields;
} Record;

struct Ld65Records {
    LIST_OF(Record) tables[TABLES];
};

/* The text after "key=", or NULL. */
static const char *field(const char *fields, const char *key)
{
    size_t length = strlen(key);
    while (fields && *fields) {
        if (strncmp(fields, key, length) == 0 && fields[length] == '=')
            return fields + length + 1;
        for (bool quoted = false; *fields && (quoted || *fields != ','); fields++)
            quoted ^= *fields == '"';
        fields += *fields == ',';
    }
    return NULL;
}

static long read_number(const char *text, const char **end)
{
    char *after = NULL;
    long value = text ? strtol(text, &after, 0) : ABSENT;
    if (end)
        *end = after;
    return after != text && value >= 0 && value <= INT32_MAX ? value : ABSENT;
}

static long number(const char *fields, const char *key)
{
    return read_number(field(fields, key), NULL);
}

static void add_quoted(Text *text, const char *fields, const char *key)
{
    const char *value = field(fields, key);
    if (value && *value++ == '"')
        text_add(text, "%.*s", (int)strcspn(value, "\""), value);
}

static int by_id(const void *left, const void *right)
{
    long a = ((const Record *)left)->id;
    long b = ((const Record *)right)->id;
    return (a > b) - (a < b);
}

static const Record *find_record(const Ld65Records *records, Table table, long id)
{
    Record key = {id, NULL};
    size_t count = records->tables[table].count;
    return count ? bsearch(&key, records->tables[table].items, count, sizeof key, by_id) : NULL;
}

static const char *find(const Ld65Records *records, Table table, long id)
{
    const Record *record = find_record(records, table, id);
    return record ? record->fields : NULL;
}

/* Segments written to a file named bankN.rom belong to that bank of the firmware. */
static uint8_t bank_of(const char *segment)
{
    Text output;
    text_clear(&output);
    add_quoted(&output, segment, "oname");
    const char *name = path_last_part(output.chars);
    if (strncmp(name, "bank", 4) == 0 && name[4] >= '0' && name[4] < '0' + MAX_BANKS &&
        strcmp(name + 5, ".rom") == 0)
        return (uint8_t)(BANK_FIRMWARE + name[4] - '0');
    return BANK_MAPPED;
}

/* As Label and LineSpan count them. */
static uint16_t segment_number(const Ld65Records *records, const char *fields)
{
    const Record *record = find_record(records, TABLE_SEGMENT, number(fields, "seg"));
    long index = record ? record - records->tables[TABLE_SEGMENT].items : ABSENT;
    return index < UINT16_MAX ? (uint16_t)(index + 1) : 0;
}

static void add_segment(const char *fields, DebugInfo *info)
{
    long start = number(fields, "start");
    long size = number(fields, "size");
    long offset = number(fields, "ooffs");
    Text output;
    text_clear(&output);
    add_quoted(&output, fields, "oname");
    Segment segment = {0};
    if (start >= 0 && size > 0 && size <= MEMORY_SIZE - start)
        segment = (Segment){.start = (uint16_t)start, .size = (uint32_t)size};
    if (segment.size > 0 && output.length > 0 && offset >= 0) {
        segment.output = alloc_string(output.chars);
        segment.offset = (size_t)offset;
    }
    LIST_ADD(info->segments, segment);
}

static void add_spans(const Ld65Records *records, const char *line, DebugInfo *info)
{
    const Record *file = find_record(records, TABLE_FILE, number(line, "file"));
    long index = file ? file - records->tables[TABLE_FILE].items : ABSENT;
    long type = number(line, "type");
    if (index < 0 || index > UINT16_MAX || number(line, "line") <= 0)
        return;
    uint8_t origin = type == LINE_TYPE_MACRO ? ORIGIN_MACRO : ORIGIN_ASSEMBLY;
    LineSpan made = {.file = (uint16_t)index,
                     .line = (uint32_t)number(line, "line"),
                     .origin = type == LINE_TYPE_C ? ORIGIN_C : origin};
    for (const char *ids = field(line, "span"); ids; ids = *ids == '+' ? ids + 1 : NULL) {
        const char *span = find(records, TABLE_SPAN, read_number(ids, &ids));
        const char *segment = find(records, TABLE_SEGMENT, number(span, "seg"));
        int64_t base = number(segment, "start");
        int64_t offset = number(span, "start");
        int64_t size = number(span, "size");
        if (base < 0 || offset < 0 || size <= 0 || size > 0xFFFF || base + offset + size > 0x10000)
            continue;
        made.address = (uint16_t)(base + offset);
        made.size = (uint16_t)size;
        made.bank = bank_of(segment);
        made.segment = segment_number(records, span);
        LIST_ADD(info->spans, made);
    }
}

static void add_label(DebugInfo *info, const Text *name, Label label)
{
    if (name->length > 0 && name->length <= MAX_NAME_LENGTH)
        debug_info_add_label(info, name->chars, name->length, label);
}

/* A cheap local is named after its parent, as in print@loop. A name inside a scope keeps its
   short form, and also answers to print::loop. */
static void add_symbol(const Ld65Records *records, const char *symbol, DebugInfo *info)
{
    long value = number(symbol, "val");
    const char *type = field(symbol, "type");
    if (value < 0 || value > 0xFFFF || !type)
        return;
    const char *parent = find(records, TABLE_SYMBOL, number(symbol, "parent"));
    uint8_t kind = parent ? LABEL_LOCAL : LABEL_PLACE;
    Label label = {
        NULL, (uint16_t)value, bank_of(find(records, TABLE_SEGMENT, number(symbol, "seg"))),
        strncmp(type, "lab", 3) == 0 ? kind : LABEL_CONSTANT, segment_number(records, symbol)};
    Text name;
    text_clear(&name);
    add_quoted(&name, parent, "name");
    add_quoted(&name, symbol, "name");
    add_label(info, &name, label);

    text_clear(&name);
    add_quoted(&name, find(records, TABLE_SCOPE, number(symbol, "scope")), "name");
    if (name.length > 0) {
        text_add(&name, "::");
        add_quoted(&name, symbol, "name");
        label.kind = LABEL_ALIAS;
        add_label(info, &name, label);
    }
}

bool ld65_is_first_line(const char *line)
{
    return scan_keyword(&line, "version") && scan_keyword(&line, "major");
}

Ld65Records *ld65_begin(void)
{
    return alloc_zeroed(sizeof(Ld65Records));
}

bool ld65_read_line(Ld65Records *records, const char *line)
{
    for (Table table = 0; table < TABLES; table++) {
        if (!scan_keyword(&line, table_names[table]))
            continue;
        scan_blanks(&line);
        long id = number(line, "id");
        if (id >= 0)
            LIST_ADD(records->tables[table], ((Record){id, alloc_string(line)}));
        return id >= 0;
    }
    for (size_t i = 0; i < COUNT_OF(unused_tables); i++)
        if (scan_keyword(&line, unused_tables[i]))
            return true;
    return scan_blanks(&line) == '\0';
}

void ld65_end(Ld65Records *records, DebugInfo *info)
{
    for (Table table = 0; table < TABLES; table++)
        if (records->tables[table].count)
            qsort(records->tables[table].items, records->tables[table].count, sizeof(Record),
                  by_id);
    for (size_t i = 0; i < records->tables[TABLE_FILE].count; i++) {
        Text name;
        text_clear(&name);
        add_quoted(&name, records->tables[TABLE_FILE].items[i].fields, "name");
        LIST_ADD(info->files, alloc_string(name.chars));
    }
    for (size_t i = 0; i < records->tables[TABLE_SEGMENT].count; i++)
        add_segment(records->tables[TABLE_SEGMENT].items[i].fields, info);
    for (size_t i = 0; i < records->tables[TABLE_LINE].count; i++)
        add_spans(records, records->tables[TABLE_LINE].items[i].fields, info);
    for (size_t i = 0; i < records->tables[TABLE_SYMBOL].count; i++)
        add_symbol(records, records->tables[TABLE_SYMBOL].items[i].fields, info);

    for (Table table = 0; table < TABLES; table++) {
        for (size_t i = 0; i < records->tables[table].count; i++)
            free(records->tables[table].items[i].fields);
        free(records->tables[table].items);
    }
    free(records);
}
