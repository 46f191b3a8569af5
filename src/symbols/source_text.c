#include "symbols/source_text.h"

#include "base/allowed_files.h"
#include "base/bytes.h"
#include "base/scan.h"

#include <stdlib.h>
#include <string.h>

/* How many lines on either side help to tell equal lines apart. */
enum { CONTEXT = 8 };

typedef LIST_OF(uint32_t) Checksums;

static int64_t modified_at(const char *path)
{
    struct stat status;
    return allowed_file_status(path, &status)
               ? status.st_mtim.tv_sec * INT64_C(1000000000) + status.st_mtim.tv_nsec
               : 0;
}

static Blob read_whole(const char *path)
{
    Blob blob;
    Fault ignored;
    return file_is_plain(path) && file_read(path, MAX_TEXT_FILE_SIZE, "a source", &blob, &ignored)
               ? blob
               : (Blob){0};
}

void source_text_read(SourceText *text, const char *name, FileStamp stamp, const char *debug_file)
{
    Blob earlier = text->now;
    text->now = (Blob){0};
    source_text_free(text);
    text->earlier = earlier;
    text->is_in_use = !earlier.bytes;
    Text path;
    if (!debug_info_find_file(debug_file, name, &path))
        return;
    text->path = alloc_string(path.chars);
    text->modified = modified_at(path.chars);
    text->now = read_whole(path.chars);
    text->is_stale = debug_info_is_edited(path.chars, stamp, debug_file);
}

void source_text_free(SourceText *text)
{
    free(text->path);
    free(text->now.bytes);
    free(text->earlier.bytes);
    *text = (SourceText){0};
}

static bool has_changed(SourceText *text)
{
    int64_t modified = modified_at(text->path);
    if (modified == text->modified)
        return false;
    text->modified = modified;
    Blob file = read_whole(text->path);
    bool differs = file.bytes && (file.size != text->now.size ||
                                  memcmp(file.bytes, text->now.bytes, file.size) != 0);
    free(file.bytes);
    return differs;
}

bool source_text_notice_edit(SourceText *text)
{
    if (!text->now.bytes || text->has_warned || !text->is_in_use)
        return false;
    text->is_in_use = false;
    text->has_warned = text->is_stale || has_changed(text);
    return text->has_warned;
}

static Checksums checksums_of(Blob text)
{
    Checksums lines = {0};
    LineReader reader;
    Fault ignored;
    line_reader_from_bytes(&reader, text.bytes, text.size, "");
    for (const char *line; (line = line_reader_next(&reader, &ignored));) {
        scan_blanks(&line);
        LIST_ADD(lines, checksum_of((const uint8_t *)line, strlen(line)));
    }
    line_reader_close(&reader);
    return lines;
}

static bool are_same(const Checksums *old, size_t from, const Checksums *new, size_t to)
{
    return from < old->count && to < new->count && old->items[from] == new->items[to];
}

/* The line itself counts for more than all its neighbours, and near ones for more than far. */
static unsigned likeness(const Checksums *old, size_t from, const Checksums *new, size_t to)
{
    unsigned score = are_same(old, from, new, to) ? 2 * CONTEXT * CONTEXT : 0;
    for (unsigned away = 1; away <= CONTEXT; away++)
        score += (CONTEXT + 1 - away) * (are_same(old, from - away, new, to - away) +
                                         are_same(old, from + away, new, to + away));
    return score;
}

uint32_t source_text_follow(const SourceText *text, uint32_t line)
{
    if (!text->earlier.bytes || !text->now.bytes)
        return line;
    Checksums old = checksums_of(text->earlier);
    Checksums new = checksums_of(text->now);
    size_t from = line - 1;
    size_t best = from;
    unsigned most = likeness(&old, from, &new, from);
    for (size_t to = 0; to < new.count; to++) {
        unsigned score = likeness(&old, from, &new, to);
        if (score > most) {
            most = score;
            best = to;
        }
    }
    free(old.items);
    free(new.items);
    return (uint32_t)best + 1;
}

void source_text_forget_earlier(SourceText *text)
{
    free(text->earlier.bytes);
    text->earlier = (Blob){0};
}
