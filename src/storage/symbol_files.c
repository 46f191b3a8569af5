#include "storage/symbol_files.h"

#include "base/allowed_files.h"

#include "debug/breakpoint_resolution.h"
#include "formats/debug/debug_info.h"
#include "formats/debug/segment_bytes.h"
#include "formats/line_reader.h"
#include "formats/program/file_type.h"
#include "storage/loaded.h"
#include "storage/storage.h"
#include "symbols/sources.h"
#include "symbols/symbols.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_WARNINGS = 10 };

typedef struct {
    Session *session;
    size_t count;
} Skipped;

bool is_same_file(const char *one, const char *other)
{
    struct stat a;
    struct stat b;
    return strcmp(one, other) == 0 ||
           (allowed_file_status(one, &a) && allowed_file_status(other, &b) &&
            a.st_dev == b.st_dev && a.st_ino == b.st_ino);
}

static void warn_of_line(void *context, const LineReader *reader, const char *line)
{
    Skipped *skipped = context;
    if (++skipped->count <= MAX_WARNINGS)
        output_line(&skipped->session->output, STYLE_WARNING,
                    "%s:%zu: warning: skipped, as it is not a symbol: %.40s", reader->name,
                    reader->number, line);
}

static bool read_info(Session *session, const char *path, DebugInfo *info)
{
    Skipped skipped = {session, 0};
    bool good = debug_info_read(path, &(Warner){warn_of_line, &skipped}, info, &session->fault);
    if (skipped.count > MAX_WARNINGS)
        output_line(&session->output, STYLE_WARNING, "%s: warning: skipped %zu more lines", path,
                    skipped.count - MAX_WARNINGS);
    return good;
}

static SymbolFile *find_known(const Session *session, const char *path)
{
    for (size_t i = 0; i < session->storage->loaded.symbol_files.count; i++)
        if (is_same_file(session->storage->loaded.symbol_files.items[i].path, path))
            return &session->storage->loaded.symbol_files.items[i];
    return NULL;
}

static void move_breakpoints(Session *session)
{
    BreakpointChanges changes = breakpoints_resolve_again(session->debugger);
    for (size_t i = 0; i < changes.count; i++) {
        const BreakpointChange *change = &changes.items[i];
        const Breakpoint *each = change->breakpoint;
        if (change->resolution == RESOLVED_ELSEWHERE)
            session_remark(session, "%s %u has moved with %s, from $%04X to $%04X",
                           breakpoint_noun(each), each->number, each->written, change->old_address,
                           each->first);
        else if (change->resolution == RESOLVED_AGAIN)
            session_remark(session, "%s %u is enabled again", breakpoint_noun(each), each->number);
        else
            output_line(&session->output, STYLE_WARNING,
                        "warning: %s %u is disabled: the new build has nothing for %s",
                        breakpoint_noun(each), each->number, change->lost);
    }
    free(changes.items);
}

/* The file goes to the end of the list. `path` may be the list's own copy. */
static void take_info(Session *session, const char *path, const DebugInfo *info, bool is_built)
{
    Debugger *debugger = session->debugger;
    Loaded *loaded = &session->storage->loaded;
    SymbolFile file = {alloc_string(path), 0, is_built};
    SymbolFile *known = find_known(session, path);
    bool is_rebuild = known != NULL;
    if (known) {
        breakpoints_note_names(debugger);
        symbols_drop_load(debugger->symbols, known->load);
        sources_drop_load(debugger->sources, known->load);
        free(known->path);
        const SymbolFile *end = loaded->symbol_files.items + --loaded->symbol_files.count;
        memmove(known, known + 1, (size_t)(end - known) * sizeof *known);
    }
    uint16_t *overlays = alloc_zeroed((info->segments.count + 1) * sizeof *overlays);
    symbols_add_program(debugger->symbols, info, overlays);
    file.load = debugger->symbols->loads;
    if (info->spans.count > 0)
        sources_add(debugger->sources, info, file.path, file.load, overlays);
    free(overlays);
    LIST_ADD(loaded->symbol_files, file);
    if (!is_built && (info->labels.count > 0 || info->spans.count > 0))
        session_remark(session, "Loaded %zu symbol%s%s from %s", info->labels.count,
                       plural(info->labels.count), info->spans.count ? ", and source lines," : "",
                       file.path);
    if (is_rebuild)
        move_breakpoints(session);
}

bool symbol_files_load(Session *session, const char *path)
{
    DebugInfo info;
    if (!read_info(session, path, &info))
        return false;
    segment_bytes_from_files(&info, path);
    take_info(session, path, &info, false);
    debug_info_free(&info);
    return true;
}

void symbol_files_load_built(Session *session, const char *source, const Loadable *built)
{
    const Buffer *debug_file = &built->debug_file;
    LineReader reader;
    line_reader_from_bytes(&reader, debug_file->items, debug_file->count, source);
    Skipped skipped = {session, 0};
    DebugInfo info;
    Fault ignored;
    debug_info_read_from(reader, &(Warner){warn_of_line, &skipped}, &info, &ignored);
    segment_bytes_from_image(&info, built->image);
    take_info(session, source, &info, true);
    debug_info_free(&info);
}

/* The old build's names would mislead, so they go even if there are no new ones. */
static void load_or_warn(Session *session, const char *path)
{
    if (symbol_files_load(session, path))
        return;
    output_line(&session->output, STYLE_WARNING, "warning: %s", session->fault.message);
    if (find_known(session, path))
        take_info(session, path, &(DebugInfo){0}, false);
}

void symbol_files_reload(Session *session)
{
    /* Each goes to the end in its turn. */
    const Loaded *loaded = &session->storage->loaded;
    for (size_t left = loaded->symbol_files.count, next = 0; left > 0; left--) {
        if (loaded->symbol_files.items[next].is_built) {
            next++;
            continue;
        }
        char *path = alloc_string(loaded->symbol_files.items[next].path);
        load_or_warn(session, path);
        free(path);
    }
}

/* Tries the whole name, then the name without its type and its extension. */
static bool find_beside(const char *binary, Text *path)
{
    static const char *const endings[] = {".dbg",  ".DBG",         ".lbl",       ".LBL",
                                          ".sym",  ".SYM",         ".labels",    ".vs",
                                          ".vice", "_Symbols.txt", "_Output.txt"};
    const char *name = path_last_part(binary);
    const char *suffix = file_type_suffix(binary);
    const char *ends[] = {name + strlen(name), suffix ? suffix : name + strlen(name), NULL};
    for (ends[2] = ends[1]; ends[2] > name && *ends[2] != '.';)
        ends[2]--;
    for (size_t i = 0; i < COUNT_OF(endings) * COUNT_OF(ends); i++) {
        const char *end = ends[i % COUNT_OF(ends)];
        text_set(path, "%.*s%s", (int)(end - binary), binary, endings[i / COUNT_OF(ends)]);
        if (end > name && file_is_plain(path->chars) && !is_same_file(path->chars, binary))
            return true;
    }
    return false;
}

void symbol_files_load_beside(Session *session, const char *binary, bool if_new)
{
    Text path;
    if (find_beside(binary, &path) && !(if_new && find_known(session, path.chars)))
        load_or_warn(session, path.chars);
}
