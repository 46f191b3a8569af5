#include "formats/debug/ld65_records.h"

#include "base/scan.h"

#include <stdlib.h>
#include <string.h>

static const char *const table_names[TABLES] = {"file", "seg",  "span", "line", "scope",
                                                "sym",  "csym", "mod",  "lib"};
static const char *const unused_tables[] = {"version", "info", "type"};

const char *record_field(const char *fields, const char *key)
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

long record_number(const char *fields, const char *key)
{
    return read_number(record_field(fields, key), NULL);
}

void record_add_text(Text *text, const char *fields, const char *key)
{
    const char *value = record_field(fields, key);
    if (value && *value++ == '"')
        text_add(text, "%.*s", (int)strcspn(value, "\""), value);
}

long record_next_id(const char **cursor)
{
    long id = read_number(*cursor, cursor);
    *cursor = starts_with(*cursor, "+") ? *cursor + 1 : NULL;
    return id;
}

static int by_id(const void *left, const void *right)
{
    long a = ((const Record *)left)->id;
    long b = ((const Record *)right)->id;
    return (a > b) - (a < b);
}

long record_index(const Ld65Records *records, Table table, long id)
{
    Record key = {id, NULL};
    const Record *first = records->tables[table].items;
    const Record *found =
        first ? bsearch(&key, first, records->tables[table].count, sizeof key, by_id) : NULL;
    return found ? found - first : ABSENT;
}

const char *record_find(const Ld65Records *records, Table table, long id)
{
    long index = record_index(records, table, id);
    return index == ABSENT ? NULL : records->tables[table].items[index].fields;
}

const char *record_follow(const Ld65Records *records, Table table, const char *fields,
                          const char *key)
{
    return record_find(records, table, record_number(fields, key));
}

uint16_t record_segment(const Ld65Records *records, const char *fields)
{
    long index = record_index(records, TABLE_SEGMENT, record_number(fields, "seg"));
    return index < UINT16_MAX ? (uint16_t)(index + 1) : 0;
}

long record_span_address(const Ld65Records *records, const char *span)
{
    int64_t base = record_number(record_follow(records, TABLE_SEGMENT, span, "seg"), "start");
    int64_t offset = record_number(span, "start");
    int64_t size = record_number(span, "size");
    bool fits = base >= 0 && offset >= 0 && size > 0 && size < MEMORY_SIZE &&
                base + offset + size <= MEMORY_SIZE;
    return fits ? (long)(base + offset) : ABSENT;
}

bool record_is_runtime(const Ld65Records *records, const char *fields)
{
    const char *module = record_follow(records, TABLE_MODULE, fields, "mod");
    Text path;
    text_clear(&path);
    record_add_text(&path, record_follow(records, TABLE_LIBRARY, module, "lib"), "name");
    const char *name = path_last_part(path.chars);
    return starts_with(name, "apple2") || strcmp(name, "none.lib") == 0;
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
        long id = record_number(line, "id");
        if (id >= 0)
            LIST_ADD(records->tables[table], ((Record){id, alloc_string(line)}));
        return id >= 0;
    }
    for (size_t i = 0; i < COUNT_OF(unused_tables); i++)
        if (scan_keyword(&line, unused_tables[i]))
            return true;
    return scan_blanks(&line) == '\0';
}

void records_sort(Ld65Records *records)
{
    for (Table table = 0; table < TABLES; table++)
        if (records->tables[table].count)
            qsort(records->tables[table].items, records->tables[table].count, sizeof(Record),
                  by_id);
}

void records_free(Ld65Records *records)
{
    for (Table table = 0; table < TABLES; table++) {
        for (size_t i = 0; i < records->tables[table].count; i++)
            free(records->tables[table].items[i].fields);
        free(records->tables[table].items);
    }
    free(records);
}
