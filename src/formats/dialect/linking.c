#include "formats/dialect/linking.h"

#include "base/allowed_files.h"
#include "base/scan.h"
#include "formats/dialect/messages.h"

#include <stdlib.h>
#include <string.h>

/* Above any id that ld65 gives. */
enum { FIRST_OWN_ID = 1 << 24, LINE_TYPE_C = 1, ABSENT = -1 };

static const char *const own_segments[] = {"ZEROPAGE", "STARTUP", "CODE", "RODATA", "DATA", "BSS"};

static bool is_own_segment(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(own_segments); i++)
        if (strcmp(name, own_segments[i]) == 0)
            return true;
    return false;
}

static void add_segment(Buffer *configuration, const char *name, const char *area, const char *more)
{
    buffer_print(configuration, "%s: load = %s, optional = yes%s;\n", name, area, more);
}

/* Page zero starts where cc65 has it for the Apple. DUMMY lies beyond memory, so that its lines
   have no address. */
void linking_configure(const Translation *translation, uint16_t address, Buffer *configuration)
{
    buffer_print(configuration, "SYMBOLS {\n");
    for (size_t i = 0; i < translation->pieces.count; i++)
        buffer_print(configuration, OWN_NAME "piece%zu: type = weak, value = %u;\n", i, address);
    buffer_print(configuration, "}\nMEMORY {\nZP: start = $80, size = $80, file = \"\";\n"
                                "NOWHERE: start = $10000, size = $100000, file = \"\";\n");
    for (size_t i = 0; i < translation->pieces.count; i++)
        buffer_print(configuration,
                     "AREA%zu: start = " OWN_NAME "piece%zu, size = $20000, file = %%O;\n", i, i);
    buffer_print(configuration, "}\nSEGMENTS {\n");
    add_segment(configuration, "ZEROPAGE", "ZP", ", type = zp");
    add_segment(configuration, "DUMMY", "NOWHERE", "");
    const char *aligned = translation->needs_alignment ? ", align = 256" : "";
    for (size_t i = 1; i + 1 < COUNT_OF(own_segments); i++)
        add_segment(configuration, own_segments[i], "AREA0", aligned);
    for (size_t i = 0; i < translation->segments.count; i++) {
        const LinkedSegment *segment = &translation->segments.items[i];
        if (!is_own_segment(segment->name))
            add_segment(configuration, segment->name, segment->is_zero_page ? "ZP" : "AREA0",
                        segment->is_zero_page ? ", type = zp" : aligned);
    }
    buffer_print(configuration, "BSS: load = AREA0, optional = yes, type = bss%s;\n", aligned);
    for (size_t i = 1; i < translation->pieces.count; i++)
        buffer_print(configuration, "PIECE%zu: load = AREA%zu, optional = yes;\n", i, i);
    buffer_print(configuration, "}\n");
}

/* Copies a line of the debug file, and moves past it. False at the end. */
static bool next_record(const char **cursor, Buffer *record)
{
    size_t length = strcspn(*cursor, "\n");
    record->count = 0;
    buffer_add(record, *cursor, length + 1)[length] = '\0';
    bool is_there = **cursor != '\0';
    *cursor += length + ((*cursor)[length] == '\n');
    return is_there;
}

static long number_after(const char *record, const char *key)
{
    const char *at = strstr(record, key);
    return at ? strtol(at + strlen(key), NULL, 0) : ABSENT;
}

static bool place_segment(Translation *translation, const char *record, Blob output,
                          MemoryImage *image, Fault *fault)
{
    long number = MAX(number_after(record, ",name=\"PIECE"), 0);
    long start = number_after(record, ",start=");
    long size = number_after(record, ",size=");
    long offset = number_after(record, ",ooffs=");
    if (size <= 0 || offset < 0 || (size_t)(offset + size) > output.size ||
        (size_t)number >= translation->pieces.count)
        return true;
    Piece *piece = &translation->pieces.items[number];
    /* Variables at an ORG of their own, as in page zero, are left as they are. */
    if (piece->has_space && !piece->has_code && !piece->has_data)
        return true;
    translation->error = piece->place;
    piece->start = (size_t)start;
    piece->end = (size_t)(start + size);
    if (start < 0 || start + size > MEMORY_SIZE)
        return FAIL(fault, "from $%04lX, these %ld bytes would run past $FFFF", start, size);
    for (long i = 0; i < size; i++) {
        if (image->is_set[start + i])
            return FAIL(fault, "$%04lX is used twice: an earlier part of the program is there",
                        start + i);
        memory_image_put(image, (uint64_t)(start + i), output.bytes[offset + i], true, fault);
    }
    if (piece->has_code && !image->has_entry) {
        image->has_entry = true;
        image->entry = (uint16_t)start;
    }
    translation->error = (SourcePlace){0};
    return true;
}

/* Merlin's CHK: all the bytes before it, exclusive-ored. */
static void fill_checksum(MemoryImage *image, long address)
{
    for (long at = image->lowest; at < address && address < MEMORY_SIZE; at++)
        image->bytes[address] ^= image->bytes[at];
}

typedef LIST_OF(long) Numbers;

static void set_number(Numbers *numbers, long index, long value)
{
    while ((long)numbers->count <= index)
        LIST_ADD(*numbers, ABSENT);
    if (index >= 0)
        numbers->items[index] = value;
}

static long number_at(const Numbers *numbers, long index)
{
    return index >= 0 && index < (long)numbers->count ? numbers->items[index] : ABSENT;
}

/* Variables often come before the code. ld65 lists files, lines, segments and spans in that order.
 */
static uint16_t first_instruction(const Translation *translation, const char *debug_file,
                                  uint16_t from)
{
    Numbers code_lines = {0};
    Numbers code_spans = {0};
    Numbers segment_starts = {0};
    for (size_t i = 0; i < translation->code_lines.count; i++)
        set_number(&code_lines, (long)translation->code_lines.items[i] + 1, true);
    long file = ABSENT;
    long first = MEMORY_SIZE;
    Buffer line = {0};
    while (next_record(&debug_file, &line)) {
        const char *record = (const char *)line.items;
        long id = number_after(record, "\tid=");
        if (starts_with(record, "file\t") && strstr(record, ",name=\"" TRANSLATED_NAME ".s\""))
            file = id;
        if (starts_with(record, "line\t") && number_after(record, ",file=") == file &&
            number_at(&code_lines, number_after(record, ",line=")) != ABSENT)
            for (const char *at = strstr(record, ",span="); at; at = strchr(at + 1, '+'))
                set_number(&code_spans, strtol(at + strcspn(at, "0123456789"), NULL, 10), true);
        if (starts_with(record, "seg\t") && strstr(record, ",ooffs="))
            set_number(&segment_starts, id, number_after(record, ",start="));
        if (!starts_with(record, "span\t") || number_at(&code_spans, id) == ABSENT)
            continue;
        long segment = number_at(&segment_starts, number_after(record, ",seg="));
        long address = segment + number_after(record, ",start=");
        if (segment != ABSENT && address >= from)
            first = MIN(first, address);
    }
    free(line.items);
    free(code_lines.items);
    free(code_spans.items);
    free(segment_starts.items);
    return first < MEMORY_SIZE ? (uint16_t)first : from;
}

/* ld65 lists the segments in the order of their first use, but for its own, which come first. */
bool linking_place(Translation *translation, const char *debug_file, Blob output,
                   MemoryImage *image, Fault *fault)
{
    Buffer line = {0};
    bool good = true;
    long named_entry = ABSENT;
    for (const char *cursor = debug_file; good && next_record(&cursor, &line);) {
        const char *record = (const char *)line.items;
        if (starts_with(record, "seg\t"))
            good = place_segment(translation, record, output, image, fault);
        if (starts_with(record, "seg\t") && strstr(record, ",name=\"STARTUP\""))
            named_entry = number_after(record, ",start=");
        if (starts_with(record, "sym\t") && strstr(record, ",name=\"" OWN_NAME "entry\""))
            named_entry = number_after(record, ",val=");
        if (starts_with(record, "sym\t") && strstr(record, ",name=\"" OWN_NAME "checksum"))
            fill_checksum(image, number_after(record, ",val="));
    }
    free(line.items);
    uint16_t start = image->has_entry ? image->entry : image->lowest;
    image->entry = named_entry != ABSENT ? (uint16_t)named_entry
                                         : first_instruction(translation, debug_file, start);
    image->has_entry = true;
    return good && (image->count > 0 || FAIL(fault, "there are no instructions or data to load"));
}

static void add_own_files(const Translation *translation, Buffer *restored)
{
    const char *source = translation->files.items[0].path;
    size_t folder = (size_t)(path_last_part(source) - source);
    for (size_t i = 0; i < translation->files.count; i++) {
        const char *path = translation->files.items[i].path;
        struct stat status = {0};
        allowed_file_status(path, &status);
        buffer_print(restored, "file\tid=%zu,name=\"%s\",size=%lld,mtime=0x%llX,mod=0\n",
                     FIRST_OWN_ID + i, path + (strncmp(path, source, folder) == 0 ? folder : 0),
                     (long long)status.st_size, (unsigned long long)status.st_mtime);
    }
}

/* A C program keeps only its lines of C: the assembly between is gone, as is the library's. */
static void restore_line(const Translation *translation, long translated_file, const char *record,
                         Buffer *restored)
{
    if (translation->syntax == SYNTAX_C && number_after(record, ",type=") != LINE_TYPE_C)
        return;
    long number = number_after(record, ",line=");
    if (number_after(record, ",file=") != translated_file) {
        buffer_print(restored, "%s\n", record);
    } else if (number > 0 && (size_t)number <= translation->places.count) {
        SourcePlace place = translation->places.items[number - 1];
        const char *rest = strchr(strstr(record, ",line=") + 1, ',');
        buffer_print(restored, "line\tid=%ld,file=%u,line=%u%s\n", number_after(record, "id="),
                     FIRST_OWN_ID + place.file, place.line, rest ? rest : "");
    }
}

/* Each line is "al 0011D0 ._printf". */
static void add_library_labels(const char *debug_file, const char *labels, Buffer *restored)
{
    Buffer line = {0};
    for (long id = FIRST_OWN_ID; next_record(&labels, &line); id++) {
        const char *cursor = (const char *)line.items;
        uint64_t address = 0;
        if (!scan_keyword(&cursor, "al") || !scan_number(&cursor, 16, &address) ||
            !scan_char(&cursor, '.') || starts_with(cursor, "__") || *cursor == '@')
            continue;
        Text field;
        text_set(&field, ",name=\"%s\",addrsize=", cursor);
        const char *known = strstr(debug_file, field.chars);
        const char *value = known ? strstr(known, ",val=") : NULL;
        if (!value || value > known + strcspn(known, "\n"))
            buffer_print(restored, "sym\tid=%ld%sabsolute,val=0x%llX,type=lab\n", id, field.chars,
                         (unsigned long long)address);
    }
    free(line.items);
}

void linking_restore_lines(const Translation *translation, const char *debug_file,
                           const char *labels, Buffer *restored)
{
    const char *translated = translation->syntax == SYNTAX_C ? ",name=\"" TRANSLATED_NAME ".c\""
                                                             : ",name=\"" TRANSLATED_NAME ".s\"";
    long translated_file = ABSENT;
    Buffer line = {0};
    for (const char *cursor = debug_file; next_record(&cursor, &line);) {
        const char *record = (const char *)line.items;
        bool is_file = starts_with(record, "file\t");
        if (is_file && strstr(record, translated))
            translated_file = number_after(record, "id=");
        else if (starts_with(record, "line\t"))
            restore_line(translation, translated_file, record, restored);
        else if (is_file ? strstr(record, ",name=\"/") != NULL : !strstr(record, OWN_NAME))
            buffer_print(restored, "%s\n", record);
    }
    free(line.items);
    add_own_files(translation, restored);
    add_library_labels(debug_file, labels, restored);
}
