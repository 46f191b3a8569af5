#include "formats/debug/debug_info.h"

#include "base/allowed_files.h"
#include "formats/debug/assembler_listing.h"
#include "formats/debug/ld65_debug.h"
#include "formats/debug/symbol_list.h"

#include <stdlib.h>

void debug_info_add_label(DebugInfo *info, const char *name, size_t length, Label label)
{
    label.name = alloc_text(name, length);
    LIST_ADD(info->labels, label);
}

bool debug_info_find_file(const char *debug_file, const char *name, Text *path)
{
    enum { FOLDERS_UP = 3 };
    int folder = (int)(path_last_part(debug_file) - debug_file);
    for (int up = 0; up < FOLDERS_UP && name[0] != '/'; up++) {
        text_set(path, "%.*s%.*s%s", folder, debug_file, up * 3, "../../", name);
        if (file_is_plain(path->chars))
            return true;
    }
    text_set(path, "%s", name);
    if (!file_is_plain(name))
        text_set(path, "%.*s%s", folder, debug_file, path_last_part(name));
    return file_is_plain(path->chars);
}

/* A copy of the whole folder has new times, but its debug file is no older than its sources. */
bool debug_info_is_edited(const char *path, FileStamp stamp, const char *debug_file)
{
    struct stat source;
    struct stat built;
    if (!allowed_file_status(path, &source) || !allowed_file_status(debug_file, &built))
        return false;
    return (stamp.size >= 0 && stamp.size != source.st_size) ||
           (stamp.modified != source.st_mtime && source.st_mtime > built.st_mtime);
}

const uint8_t *debug_info_bytes(const DebugInfo *info, uint16_t segment, uint16_t address,
                                size_t count)
{
    const Segment *holder = segment ? &info->segments.items[segment - 1] : NULL;
    return holder && holder->bytes && address >= holder->start &&
                   address + count <= holder->start + holder->size
               ? holder->bytes + (address - holder->start)
               : NULL;
}

size_t debug_info_add_file(DebugInfo *info, const char *name, FileStamp stamp)
{
    LIST_ADD(info->stamps, stamp);
    return LIST_ADD(info->files, alloc_string(name));
}

void c_info_free(CInfo *c)
{
    for (size_t i = 0; i < c->functions.count; i++)
        free(c->functions.items[i].name);
    for (size_t i = 0; i < c->variables.count; i++)
        free(c->variables.items[i].name);
    free(c->functions.items);
    free(c->variables.items);
    free(c->code.items);
}

void debug_info_free(DebugInfo *info)
{
    c_info_free(&info->c);
    for (size_t i = 0; i < info->imports.count; i++)
        free((char *)info->imports.items[i].name);
    free(info->imports.items);
    free(info->stamps.items);
    for (size_t i = 0; i < info->segments.count; i++) {
        free(info->segments.items[i].output);
        free(info->segments.items[i].bytes);
    }
    free(info->segments.items);
    for (size_t i = 0; i < info->labels.count; i++)
        free((char *)info->labels.items[i].name);
    for (size_t i = 0; i < info->files.count; i++)
        free(info->files.items[i]);
    free(info->labels.items);
    free(info->files.items);
    free(info->spans.items);
    *info = (DebugInfo){0};
}

/* The line of Merlin's heading, or 0. */
static size_t find_table(const LineReader *file)
{
    LineReader reader;
    line_reader_from_bytes(&reader, file->bytes, file->size, file->name);
    Fault ignored;
    const char *line = NULL;
    while ((line = line_reader_next(&reader, &ignored)) && !symbol_list_is_heading(line))
        ;
    size_t number = line ? reader.number : 0;
    line_reader_close(&reader);
    return number;
}

bool debug_info_read(const char *path, const Warner *warner, DebugInfo *info, Fault *fault)
{
    *info = (DebugInfo){0};
    LineReader reader;
    return line_reader_open(&reader, path, fault) &&
           debug_info_read_from(reader, warner, info, fault);
}

bool debug_info_read_from(LineReader reader, const Warner *warner, DebugInfo *info, Fault *fault)
{
    *info = (DebugInfo){0};
    Ld65Records *records = NULL;
    size_t table = find_table(&reader);
    ListingKind listing = assembler_listing_kind(&reader);
    assembler_listing_read(&reader, listing, info);
    bool is_dasm = false;
    for (const char *line; (line = line_reader_next(&reader, fault));) {
        /* Of the listings, only Merlin 32's is read as a symbol list too. */
        if (reader.number < table || (listing && listing != LISTING_MERLIN_32))
            continue;
        is_dasm |= symbol_list_is_dasm_heading(line);
        if (is_dasm && symbol_list_read_dasm_line(info, line))
            continue;
        if (!records && !listing && ld65_is_first_line(line))
            records = ld65_begin();
        if (!(records ? ld65_read_line(records, line) : symbol_list_read_line(info, line)))
            warner->skipped(warner->context, &reader, line);
    }
    if (records)
        ld65_end(records, info);
    bool good = !reader.failed;
    if (good && info->labels.count == 0 && info->spans.count == 0)
        good = FAIL(fault, "%s holds no symbols%s", reader.name,
                    records ? "; assemble with ca65 -g" : " in a form that /help symbols names");
    line_reader_close(&reader);
    if (!good)
        debug_info_free(info);
    return good;
}

void line_expand_tabs(const char *line, Text *text)
{
    enum { TAB_WIDTH = 8 };
    text_clear(text);
    for (; *line; line++) {
        if (*line == '\t')
            text_pad(text, (text->length / TAB_WIDTH + 1) * TAB_WIDTH);
        else
            text_add_char(text, *line);
    }
}
