#include "storage/symbol_files.h"

#include "base/allowed_files.h"

#include "debug/breakpoint_resolution.h"
#include "formats/debug/assembler_listing.h"
#include "formats/debug/c_labels.h"
#include "formats/debug/c_layout.h"
#include "formats/debug/debug_info.h"
#include "formats/debug/segment_bytes.h"
#include "formats/line_reader.h"
#include "formats/program/file_type.h"
#include "machine/machine.h"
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

/* A list of labels knows less about them than the debug file beside it does. */
static void keep_new_labels(const Debugger *debugger, DebugInfo *info)
{
    c_labels_rename(info, &debugger->sources->c);
    size_t kept = 0;
    for (size_t i = 0; i < info->labels.count; i++) {
        Label label = info->labels.items[i];
        const Symbol *known = symbols_find(debugger->symbols, label.name, strlen(label.name));
        const Symbol *there = symbols_at(debugger->symbols, label.address);
        bool is_known = known && known->package == PACKAGE_USER &&
                        strcmp(known->name, label.name) == 0 &&
                        symbols_kind_of(known) != LABEL_LOCAL;
        if (is_known || (label.kind == LABEL_LOCAL && there && there->package == PACKAGE_USER))
            free((char *)label.name);
        else
            info->labels.items[kept++] = label;
    }
    info->labels.count = kept;
}

static bool replaces_names(const Symbols *symbols, const DebugInfo *info)
{
    for (size_t i = 0; i < info->labels.count; i++) {
        const char *name = info->labels.items[i].name;
        const Symbol *old = symbols_find(symbols, name, strlen(name));
        if (old && old->package == PACKAGE_USER && strcmp(old->name, name) == 0)
            return true;
    }
    return false;
}

/* The file goes to the end of the list. Its path may be the list's own copy. */
static void take_info(Session *session, SymbolFile file, DebugInfo *info)
{
    Debugger *debugger = session->debugger;
    Loaded *loaded = &session->storage->loaded;
    file.path = alloc_string(file.path);
    SymbolFile *known = find_known(session, file.path);
    bool is_rebuild = known || replaces_names(debugger->symbols, info);
    if (is_rebuild)
        breakpoints_note_names(debugger);
    Fault ignored;
    if (file_is_plain(file.path))
        file_checksum(file.path, &file.checksum, &ignored);
    if (known) {
        symbols_drop_load(debugger->symbols, known->load);
        sources_drop_load(debugger->sources, known->load);
        symbol_file_free(known);
        const SymbolFile *end = loaded->symbol_files.items + --loaded->symbol_files.count;
        memmove(known, known + 1, (size_t)(end - known) * sizeof *known);
    }
    c_layout_complete(info, file.path);
    if (info->c.functions.count > 0)
        debugger->machine->c_sp_address = info->c.functions.items[0].sp_address;
    else if (file.only_adds)
        keep_new_labels(debugger, info);
    uint16_t *overlays = alloc_zeroed((info->segments.count + 1) * sizeof *overlays);
    symbols_add_program(debugger->symbols, info, overlays);
    file.load = debugger->symbols->loads;
    if (info->spans.count > 0)
        sources_add(debugger->sources, info, file.path, file.load, overlays);
    free(overlays);
    LIST_ADD(loaded->symbol_files, file);
    if (!file.is_built && info->labels.count == 0 && info->spans.count > 0)
        session_remark(session, "Loaded source lines from %s", file.path);
    else if (!file.is_built && info->labels.count > 0)
        session_remark(session, "Loaded %zu symbol%s%s from %s", info->labels.count,
                       plural(info->labels.count), info->spans.count ? ", and source lines," : "",
                       file.path);
    if (is_rebuild)
        move_breakpoints(session);
    sources_forget_earlier(debugger->sources);
}

static bool load(Session *session, const char *path, bool only_adds)
{
    DebugInfo info;
    if (!read_info(session, path, &info))
        return false;
    segment_bytes_from_files(&info, path);
    take_info(session, (SymbolFile){.path = (char *)path, .only_adds = only_adds}, &info);
    debug_info_free(&info);
    return true;
}

bool symbol_files_load(Session *session, const char *path)
{
    const SymbolFile *known = find_known(session, path);
    bool is_for_c =
        session->debugger->sources->c.functions.count > 0 && has_extension(path, ".lbl");
    return load(session, path, known ? known->only_adds : is_for_c);
}

void symbol_files_note(Session *session, const char *path, bool only_adds)
{
    if (!find_known(session, path))
        LIST_ADD(session->storage->loaded.symbol_files,
                 ((SymbolFile){.path = alloc_string(path), .only_adds = only_adds}));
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
    Buffer copy = {0};
    buffer_add(&copy, debug_file->items, debug_file->count);
    SymbolFile file = {.path = (char *)source, .is_built = true};
    file.debug_file = (Blob){copy.items, copy.count};
    take_info(session, file, &info);
    debug_info_free(&info);
}

/* The old build's names would mislead, so they go even if there are no new ones. */
static void load_or_warn(Session *session, const char *path, bool only_adds)
{
    if (load(session, path, only_adds))
        return;
    output_line(&session->output, STYLE_WARNING, "warning: %s", session->fault.message);
    if (find_known(session, path))
        take_info(session, (SymbolFile){.path = (char *)path, .only_adds = only_adds},
                  &(DebugInfo){0});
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
        load_or_warn(session, path, loaded->symbol_files.items[next].only_adds);
        free(path);
    }
}

/* The best come first. */
static const char *const endings[] = {".dbg",  ".DBG",         ".lbl",       ".LBL",
                                      ".sym",  ".SYM",         ".labels",    ".vs",
                                      ".vice", "_Symbols.txt", "_Output.txt"};

void symbol_files_load_beside(Session *session, const char *binary, bool if_new)
{
    Text last;
    text_set(&last, "%s", binary);
    bool only_adds = false;
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        Text path;
        /* Some file systems take .dbg and .DBG for one name. */
        if (!file_find_beside(binary, endings[i], &path) || is_same_file(path.chars, binary) ||
            is_same_file(path.chars, last.chars))
            continue;
        if (!(if_new && find_known(session, path.chars)))
            load_or_warn(session, path.chars, only_adds);
        only_adds = true;
        last = path;
    }
    Text listing;
    if (assembler_listing_beside(binary, &listing) && !is_same_file(listing.chars, last.chars) &&
        !(if_new && find_known(session, listing.chars)))
        load_or_warn(session, listing.chars, only_adds);
}

bool is_symbol_file(const char *path)
{
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (has_extension(path, endings[i]))
            return true;
    return false;
}

void symbol_files_notice_edits(Session *session)
{
    Sources *sources = session->debugger->sources;
    for (size_t i = 0; i < sources->files.count; i++) {
        SourceText *text = &sources->files.items[i].text;
        if (source_text_notice_edit(text))
            output_line(&session->output, STYLE_WARNING,
                        "warning: %s has changed since it was built, so %s", text->path,
                        text->is_stale
                            ? "its lines may not be those of the code"
                            : "its old lines are shown until it is built and /reload reads it");
    }
}
