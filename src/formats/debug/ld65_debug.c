#include "formats/debug/ld65_debug.h"

#include "base/scan.h"
#include "formats/debug/ld65_c.h"
#include "formats/debug/ld65_records.h"

#include <stdlib.h>
#include <string.h>

enum { LINE_TYPE_C = 1, LINE_TYPE_MACRO = 2, DEEPEST_SCOPE = 16 };

/* Segments written to a file named bankN.rom belong to that bank of the firmware. */
static uint8_t bank_of(const char *segment)
{
    Text output;
    text_clear(&output);
    record_add_text(&output, segment, "oname");
    const char *name = path_last_part(output.chars);
    if (strncmp(name, "bank", 4) == 0 && name[4] >= '0' && name[4] < '0' + MAX_BANKS &&
        strcmp(name + 5, ".rom") == 0)
        return (uint8_t)(BANK_FIRMWARE + name[4] - '0');
    return BANK_MAPPED;
}

static void add_segment(const char *fields, DebugInfo *info)
{
    long start = record_number(fields, "start");
    long size = record_number(fields, "size");
    long offset = record_number(fields, "ooffs");
    Text output;
    text_clear(&output);
    record_add_text(&output, fields, "oname");
    Segment segment = {0};
    if (start >= 0 && size > 0 && size <= MEMORY_SIZE - start)
        segment = (Segment){.start = (uint16_t)start, .size = (uint32_t)size};
    if (segment.size > 0 && output.length > 0 && offset >= 0) {
        segment.output = alloc_string(output.chars);
        segment.offset = (size_t)offset;
    }
    LIST_ADD(info->segments, segment);
}

static void add_file(const char *fields, DebugInfo *info)
{
    Text name;
    text_clear(&name);
    record_add_text(&name, fields, "name");
    debug_info_add_file(info, name.chars,
                        (FileStamp){record_number(fields, "size"), record_number(fields, "mtime")});
}

/* A C program is stepped without the source of its runtime. */
static void add_spans(const Ld65Records *records, const char *line, DebugInfo *info)
{
    long index = record_index(records, TABLE_FILE, record_number(line, "file"));
    long type = record_number(line, "type");
    const char *ids = record_field(line, "span");
    if (!ids || index < 0 || index > UINT16_MAX || record_number(line, "line") <= 0 ||
        (info->c.functions.count > 0 &&
         record_is_runtime(records, records->tables[TABLE_FILE].items[index].fields)))
        return;
    uint8_t origin = type == LINE_TYPE_MACRO ? ORIGIN_MACRO : ORIGIN_ASSEMBLY;
    LineSpan made = {.file = (uint16_t)index,
                     .line = (uint32_t)record_number(line, "line"),
                     .origin = type == LINE_TYPE_C ? ORIGIN_C : origin};
    while (ids) {
        const char *span = record_find(records, TABLE_SPAN, record_next_id(&ids));
        long address = record_span_address(records, span);
        if (address == ABSENT)
            continue;
        made.address = (uint16_t)address;
        made.size = (uint16_t)record_number(span, "size");
        made.bank = bank_of(record_follow(records, TABLE_SEGMENT, span, "seg"));
        made.segment = record_segment(records, span);
        made.is_data = record_field(span, "type") != NULL;
        LIST_ADD(info->spans, made);
    }
}

static void add_label(DebugInfo *info, const Text *name, Label label)
{
    if (name->length > 0 && name->length <= MAX_NAME_LENGTH)
        debug_info_add_label(info, name->chars, name->length, label);
}

static void add_alias(DebugInfo *info, Text *name, const Text *qualifier, Label label)
{
    Text inner = *name;
    text_set(name, "%s::%s", qualifier->chars, inner.chars);
    label.kind = LABEL_ALIAS;
    add_label(info, name, label);
}

/* A label outside any scope, which another module may have too. */
typedef struct {
    size_t label;
    const char *name;
    const char *scope;
} OuterLabel;

typedef LIST_OF(OuterLabel) OuterLabels;

/* A cheap local is named after its parent, as in print@loop. A name inside a scope keeps its
   short form, and also answers to inner::loop and outer::inner::loop. */
static void add_symbol(const Ld65Records *records, const char *symbol, DebugInfo *info,
                       OuterLabels *outer)
{
    long value = record_number(symbol, "val");
    const char *type = record_field(symbol, "type");
    if (value < 0 || value > 0xFFFF || !type)
        return;
    const char *parent = record_follow(records, TABLE_SYMBOL, symbol, "parent");
    uint8_t kind = parent ? LABEL_LOCAL : LABEL_PLACE;
    Label label = {.address = (uint16_t)value,
                   .bank = bank_of(record_follow(records, TABLE_SEGMENT, symbol, "seg")),
                   .kind = starts_with(type, "lab") ? kind : LABEL_CONSTANT,
                   .segment = record_segment(records, symbol),
                   .size = (uint16_t)MAX(record_number(symbol, "size"), 0)};
    Text name;
    text_clear(&name);
    record_add_text(&name, parent, "name");
    record_add_text(&name, symbol, "name");
    if (starts_with(name.chars, MACRO_LOCAL_PREFIX))
        return;
    size_t index = info->labels.count;
    add_label(info, &name, label);

    const char *scope = record_follow(records, TABLE_SCOPE, symbol, "scope");
    for (int depth = 0; scope && depth < DEEPEST_SCOPE && info->labels.count > index; depth++) {
        Text qualifier;
        text_clear(&qualifier);
        record_add_text(&qualifier, scope, "name");
        if (qualifier.length > 0)
            add_alias(info, &name, &qualifier, label);
        else if (depth == 0 && label.kind == LABEL_PLACE)
            LIST_ADD(*outer, ((OuterLabel){index, info->labels.items[index].name, scope}));
        scope = record_follow(records, TABLE_SCOPE, scope, "parent");
    }
}

static int by_name(const void *left, const void *right)
{
    return strcmp(((const OuterLabel *)left)->name, ((const OuterLabel *)right)->name);
}

/* Those that share a name also answer to FILE::NAME. */
static void tell_modules_apart(const Ld65Records *records, OuterLabels *outer, DebugInfo *info)
{
    if (outer->count > 0)
        qsort(outer->items, outer->count, sizeof(OuterLabel), by_name);
    for (size_t i = 0; i < outer->count; i++) {
        const OuterLabel *each = &outer->items[i];
        if (!(i > 0 && by_name(each, each - 1) == 0) &&
            !(i + 1 < outer->count && by_name(each, each + 1) == 0))
            continue;
        const char *module = record_follow(records, TABLE_MODULE, each->scope, "mod");
        long file = ld65_c_file(records, record_number(each->scope, "mod"));
        if (file == ABSENT)
            file = record_index(records, TABLE_FILE, record_number(module, "file"));
        if (file == ABSENT)
            continue;
        Text name;
        Text qualifier;
        text_set(&name, "%s", each->name);
        text_set(&qualifier, "%s", path_last_part(info->files.items[file]));
        for (char *at = qualifier.chars; *at; at++)
            if (!is_name_char(*at) && *at != '.')
                *at = '_';
        add_alias(info, &name, &qualifier, info->labels.items[each->label]);
    }
}

void ld65_end(Ld65Records *records, DebugInfo *info)
{
    records_sort(records);
    for (size_t i = 0; i < records->tables[TABLE_FILE].count; i++)
        add_file(records->tables[TABLE_FILE].items[i].fields, info);
    for (size_t i = 0; i < records->tables[TABLE_SEGMENT].count; i++)
        add_segment(records->tables[TABLE_SEGMENT].items[i].fields, info);
    ld65_add_c(records, info);
    for (size_t i = 0; i < records->tables[TABLE_LINE].count; i++)
        add_spans(records, records->tables[TABLE_LINE].items[i].fields, info);
    OuterLabels outer = {0};
    for (size_t i = 0; i < records->tables[TABLE_SYMBOL].count; i++)
        add_symbol(records, records->tables[TABLE_SYMBOL].items[i].fields, info, &outer);
    tell_modules_apart(records, &outer, info);
    free(outer.items);
    records_free(records);
}
