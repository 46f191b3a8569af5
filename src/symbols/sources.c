#include "symbols/sources.h"

#include "base/scan.h"
#include "base/text.h"
#include "machine/machine.h"
#include "symbols/built_in.h"
#include "symbols/c_names.h"
#include "symbols/firmware.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_LEAD_IN = 12 };

/* Far more than any real program has, with all its overlays and macros. */
enum { MOST_LINKS = 1 << 22 };

static void index_spans(Sources *sources)
{
    memset(sources->first_link, 0, MEMORY_SIZE * sizeof *sources->first_link);
    sources->links.count = 0;
    for (size_t i = 0; i < sources->spans.count; i++) {
        const LineSpan *span = &sources->spans.items[i];
        for (unsigned at = span->address; at < span->address + (unsigned)span->size; at++) {
            if (sources->links.count == MOST_LINKS)
                return;
            LIST_ADD(sources->links, ((SpanLink){(uint32_t)i, sources->first_link[at]}));
            sources->first_link[at] = (uint32_t)sources->links.count;
        }
    }
}

static void begin(Sources *sources)
{
    if (sources->first_link)
        return;
    sources->first_link = alloc_zeroed(MEMORY_SIZE * sizeof *sources->first_link);
    for (size_t i = 0; i < built_in_file_count; i++)
        LIST_ADD(sources->files, ((SourceFile){.name = alloc_string(built_in_files[i].name),
                                               .built_in_text = built_in_files[i].text}));
}

static void forget_text(SourceFile *file)
{
    while (file->lines.count > 0)
        free(file->lines.items[--file->lines.count].text);
    file->was_read = false;
}

/* A snapshot can bring another image, whose lines then take the place of the last one's. */
static void follow_image(Sources *sources, const Symbols *symbols)
{
    begin(sources);
    const BuiltInImage *own = &built_in_images[symbols->firmware->image];
    if (sources->built_in_spans == own->spans)
        return;
    size_t users = sources->spans.count - sources->built_in_count;
    LIST_RESERVE(sources->spans, own->span_count + users);
    LineSpan *spans = sources->spans.items;
    memmove(spans + own->span_count, spans + sources->built_in_count, users * sizeof *spans);
    memcpy(spans, own->spans, own->span_count * sizeof *spans);
    sources->spans.count = own->span_count + users;
    sources->built_in_spans = own->spans;
    sources->built_in_count = own->span_count;
    sources->is_iie = firmware_image_is_iie(symbols->firmware->image);
    for (size_t i = 0; i < sources->files.count; i++)
        forget_text(&sources->files.items[i]);
    index_spans(sources);
}

void sources_free(Sources *sources)
{
    for (size_t i = 0; i < sources->files.count; i++) {
        SourceFile *file = &sources->files.items[i];
        forget_text(file);
        free(file->lines.items);
        free(file->name);
        free(file->folder);
        source_text_free(&file->text);
    }
    free(sources->files.items);
    free(sources->spans.items);
    free(sources->first_link);
    free(sources->links.items);
    c_info_free(&sources->c);
}

/* A file that is loaded again keeps its place, but loses its old lines. */
static size_t claim_file(Sources *sources, const char *name, const char *folder,
                         size_t earlier_files)
{
    for (size_t index = built_in_file_count; index < earlier_files; index++) {
        SourceFile *file = &sources->files.items[index];
        if (strcmp(file->name, name) != 0 || strcmp(file->folder, folder) != 0)
            continue;
        forget_text(file);
        for (size_t i = sources->built_in_count; i < sources->spans.count; i++)
            if (sources->spans.items[i].file == index)
                sources->spans.items[i].size = 0;
        return index;
    }
    return LIST_ADD(sources->files,
                    ((SourceFile){.name = alloc_string(name), .folder = alloc_string(folder)}));
}

void sources_add(Sources *sources, const DebugInfo *info, const char *debug_file_path,
                 uint32_t load, const uint16_t *overlays)
{
    begin(sources);
    char *folder =
        alloc_text(debug_file_path, (size_t)(path_last_part(debug_file_path) - debug_file_path));
    size_t *indexes = alloc_zeroed(info->files.count * sizeof *indexes);
    size_t earlier_files = sources->files.count;
    for (size_t i = 0; i < info->files.count; i++) {
        indexes[i] = claim_file(sources, info->files.items[i], folder, earlier_files);
        sources->files.items[indexes[i]].load = load;
    }
    bool *is_read = alloc_zeroed(info->files.count * sizeof *is_read);
    for (size_t i = 0; i < info->spans.count; i++) {
        LineSpan span = info->spans.items[i];
        if (indexes[span.file] > UINT16_MAX)
            continue;
        if (!is_read[span.file])
            source_text_read(&sources->files.items[indexes[span.file]].text,
                             info->files.items[span.file], info->stamps.items[span.file],
                             debug_file_path);
        is_read[span.file] = true;
        span.file = (uint16_t)indexes[span.file];
        span.bank = BANK_MAPPED;
        span.segment = overlays[span.segment];
        LIST_ADD(sources->spans, span);
    }
    index_spans(sources);
    c_names_add(&sources->c, &info->c, load, indexes, overlays);
    free(is_read);
    free(indexes);
    free(folder);
}

void sources_drop_load(Sources *sources, uint32_t load)
{
    c_names_drop_load(&sources->c, load);
    for (size_t i = sources->built_in_count; i < sources->spans.count; i++)
        if (sources->files.items[sources->spans.items[i].file].load == load)
            sources->spans.items[i].size = 0;
}

static bool applies(const LineSpan *span, const Symbols *symbols)
{
    return span->size > 0 &&
           (span->file >= built_in_file_count ||
            ((symbols->mapped & firmware_own_package(symbols->firmware, span->address)) &&
             firmware_is_as_built(symbols->firmware, span->address, span->bank)));
}

static bool is_in_memory(const LineSpan *span, const Symbols *symbols)
{
    return applies(span, symbols) &&
           machine_shows(symbols->machine, place_in(span->bank, span->address)) &&
           overlays_has_bytes(&symbols->overlays, symbols->machine, span->segment, span->address,
                              span->size);
}

/* Which of two lines a user means. The later debug file wins; within one, C before assembly before
   the inside of a macro. */
static bool is_meant_before(const Sources *sources, const LineSpan *one, const LineSpan *other)
{
    uint32_t load = sources->files.items[one->file].load;
    uint32_t other_load = sources->files.items[other->file].load;
    if (load != other_load)
        return load > other_load;
    return one->origin != other->origin ? one->origin > other->origin : one->size <= other->size;
}

const LineSpan *sources_span_at(Sources *sources, const Symbols *symbols, uint16_t address)
{
    follow_image(sources, symbols);
    const LineSpan *best = NULL;
    for (uint32_t link = sources->first_link[address]; link;
         link = sources->links.items[link - 1].next) {
        const LineSpan *span = &sources->spans.items[sources->links.items[link - 1].span];
        if ((!best || is_meant_before(sources, span, best)) && is_in_memory(span, symbols))
            best = span;
    }
    return best;
}

/* Data may change, so its file's first instruction has to tell whether the program is there. */
static bool holds_variable(const Sources *sources, const Symbols *symbols, const LineSpan *data)
{
    if (data->file < built_in_file_count || data->size == 0 ||
        !overlays_shows(&symbols->overlays, symbols->machine, data->segment, data->address))
        return false;
    for (size_t i = sources->built_in_count; i < sources->spans.count; i++) {
        const LineSpan *span = &sources->spans.items[i];
        if (span->file == data->file && span->size > 0 && !span->is_data)
            return is_in_memory(span, symbols);
    }
    return true;
}

const LineSpan *sources_data_at(Sources *sources, const Symbols *symbols, uint16_t address)
{
    const LineSpan *shown = sources_span_at(sources, symbols, address);
    uint32_t oldest = shown ? sources->files.items[shown->file].load : 0;
    for (uint32_t link = sources->first_link[address]; link;
         link = sources->links.items[link - 1].next) {
        const LineSpan *span = &sources->spans.items[sources->links.items[link - 1].span];
        if (span->is_data && sources->files.items[span->file].load >= oldest &&
            (is_in_memory(span, symbols) || holds_variable(sources, symbols, span)))
            return span;
    }
    return NULL;
}

Place sources_place_of(const Symbols *symbols, const LineSpan *span)
{
    Place place = {span->address, span->bank, span->segment};
    if (span->file >= built_in_file_count)
        place.bank =
            overlays_find_bank(&symbols->overlays, symbols->machine, place.overlay, place.address);
    else if (span->address >= ROM_START)
        place.overlay = overlay_of_package(firmware_own_package(symbols->firmware, span->address));
    return place;
}

static bool ends_with_path(const char *whole, const char *tail)
{
    size_t length = strlen(whole);
    size_t tail_length = strlen(tail);
    if (tail_length > length)
        return false;
    const char *start = whole + length - tail_length;
    return strcmp(start, tail) == 0 && (start == whole || start[-1] == '/' || start[-1] == '\\');
}

/* The nearer line, then the lower address. */
static bool is_better(const LineSpan *span, const LineSpan *best)
{
    if (!best || span->line != best->line)
        return !best || span->line < best->line;
    return span->address < best->address;
}

/* Both BASICs have a loop.s. */
static bool is_other_images(const Sources *sources, size_t file)
{
    for (size_t i = 0; i < sources->built_in_count; i++)
        if (sources->spans.items[i].file == file)
            return false;
    return file < built_in_file_count;
}

const LineSpan *sources_find_line(Sources *sources, const Symbols *symbols, const char *file,
                                  uint64_t line, Fault *fault)
{
    follow_image(sources, symbols);
    for (size_t index = sources->files.count; index-- > 0;) {
        const char *name = sources->files.items[index].name;
        if ((!ends_with_path(name, file) && !ends_with_path(file, name)) ||
            is_other_images(sources, index))
            continue;
        const LineSpan *best = NULL;
        for (const LineSpan *span = sources->spans.items;
             span < sources->spans.items + sources->spans.count; span++)
            if (span->file == index && span->line >= line && applies(span, symbols) &&
                is_better(span, best))
                best = span;
        if (!best)
            fault_set(fault, NULL, "%s has no code at or after line %llu", name,
                      (unsigned long long)line);
        return best;
    }
    fault_set(fault, NULL, "no source file is called %s; /symbols FILE loads an ld65 debug file",
              file);
    return NULL;
}

/* The parts of a C line, such as those of a for, are not copies. */
const LineSpan *sources_next_copy(const Sources *sources, const LineSpan *first,
                                  const LineSpan *after)
{
    const LineSpan *next = NULL;
    for (const LineSpan *span = sources->spans.items + sources->built_in_count;
         span < sources->spans.items + sources->spans.count && first->origin != ORIGIN_C; span++)
        if (span->file == first->file && span->line == first->line && span->size > 0 &&
            span->address > after->address && is_better(span, next))
            next = span;
    return next;
}

uint32_t sources_follow_line(const Sources *sources, const char *file, uint32_t line)
{
    for (size_t index = sources->files.count; index-- > built_in_file_count;) {
        const SourceFile *each = &sources->files.items[index];
        if (ends_with_path(each->name, file) || ends_with_path(file, each->name))
            return source_text_follow(&each->text, line);
    }
    return line;
}

void sources_forget_earlier(Sources *sources)
{
    for (size_t i = 0; i < sources->files.count; i++)
        source_text_forget_earlier(&sources->files.items[i].text);
}

bool sources_path(const Sources *sources, uint16_t file, Text *path)
{
    const SourceFile *source = &sources->files.items[file];
    return !source->built_in_text && debug_info_find_file(source->folder, source->name, path);
}

static void read_text(SourceFile *file)
{
    file->was_read = true;
    LineReader reader;
    if (file->built_in_text)
        line_reader_from_bytes(&reader, file->built_in_text, strlen(file->built_in_text),
                               file->name);
    else if (file->text.now.bytes)
        line_reader_from_bytes(&reader, file->text.now.bytes, file->text.now.size, file->name);
    else
        return;
    Fault ignored;
    for (const char *line; (line = line_reader_next(&reader, &ignored));) {
        Text text;
        line_expand_tabs(line, &text);
        LIST_ADD(file->lines, ((SourceLine){.text = alloc_string(text.chars)}));
    }
    line_reader_close(&reader);
}

/* The firmware's conditions on the machine start in the first column, and are not nested. */
static void omit_other_machine(SourceFile *file, bool is_iie)
{
    bool is_inside = false;
    bool is_assembled = true;
    for (size_t i = 0; i < file->lines.count; i++) {
        SourceLine *line = &file->lines.items[i];
        bool wants_iie = starts_with(line->text, ".ifdef IIE");
        line->is_omitted = true;
        if (wants_iie || starts_with(line->text, ".ifndef IIE")) {
            is_inside = true;
            is_assembled = wants_iie == is_iie;
        } else if (is_inside && starts_with(line->text, ".else")) {
            is_assembled = !is_assembled;
        } else if (is_inside && starts_with(line->text, ".endif")) {
            is_inside = false;
        } else {
            line->is_omitted = is_inside && !is_assembled;
        }
        if (line->is_omitted)
            line->text[0] = '\0';
    }
}

static void link_lines(Sources *sources, uint16_t file)
{
    const SourceFile *source = &sources->files.items[file];
    for (size_t i = 0; i < sources->spans.count; i++) {
        const LineSpan *span = &sources->spans.items[i];
        if (span->file != file || span->size == 0 || span->line == 0 ||
            span->line > source->lines.count)
            continue;
        uint32_t *link = &source->lines.items[span->line - 1].span;
        if (!*link || is_better(span, &sources->spans.items[*link - 1]))
            *link = (uint32_t)i + 1;
    }
}

static const SourceLine *find_line(Sources *sources, uint16_t file, int64_t line)
{
    SourceFile *source = &sources->files.items[file];
    source->text.is_in_use = true;
    if (!source->was_read) {
        read_text(source);
        if (source->built_in_text)
            omit_other_machine(source, sources->is_iie);
        link_lines(sources, file);
    }
    return line >= 1 && (uint64_t)line <= source->lines.count ? &source->lines.items[line - 1]
                                                              : NULL;
}

const char *sources_line(Sources *sources, uint16_t file, int64_t line)
{
    const SourceLine *found = find_line(sources, file, line);
    return found ? found->text : NULL;
}

bool sources_omits(Sources *sources, uint16_t file, int64_t line)
{
    const SourceLine *found = find_line(sources, file, line);
    return found && found->is_omitted;
}

const LineSpan *sources_span_of_line(Sources *sources, uint16_t file, uint32_t line)
{
    const SourceLine *found = find_line(sources, file, line);
    const LineSpan *span = found && found->span ? &sources->spans.items[found->span - 1] : NULL;
    return span && span->size > 0 ? span : NULL;
}

bool sources_has_users(const Sources *sources)
{
    return sources->spans.count > sources->built_in_count;
}

uint32_t sources_lead_in(Sources *sources, const LineSpan *span)
{
    uint32_t first = span->line;
    for (uint32_t number = first - 1; number > 0 && span->line - number <= LONGEST_LEAD_IN;
         number--) {
        const char *line = sources_line(sources, span->file, number);
        if (!line || sources_span_of_line(sources, span->file, number))
            break;
        if (line[strspn(line, " ")] != '\0')
            first = number;
    }
    return first;
}
