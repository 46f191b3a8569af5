#include "storage/replace.h"

#include "base/allowed_files.h"
#include "formats/dialect/statement.h"
#include "storage/build.h"
#include "storage/media_kind.h"
#include "storage/media_library.h"
#include "symbols/sources.h"

#include <string.h>

static bool is_kind(const FileOwner *owner, OwnerKind kind)
{
    return owner && owner->kind == kind;
}

static bool spares_recordings(const Session *session, const char *path, const FileOwner *owner,
                              Fault *fault)
{
    const char *speaker = session->storage->speaker_path;
    const NewFile *trace = &session->debugger->trace;
    if (speaker && !is_kind(owner, OWNER_SPEAKER) && same_file(path, speaker))
        return FAIL(fault, "%s is where the speaker is being recorded; choose another name", path);
    if (trace->temporary && !is_kind(owner, OWNER_TRACE) && same_file(path, trace->path))
        return FAIL(fault, "%s is where the trace is being written; choose another name", path);
    return true;
}

static bool spares_media(const Session *session, const char *path, Fault *fault)
{
    for (unsigned number = 1; number <= session->storage->library.count; number++) {
        const LibraryItem *item = library_find(session, number);
        int drive = library_drive_of(session, number);
        if (!library_is_in_use(session, number) || !same_file(path, item->path))
            continue;
        if (drive)
            return FAIL(fault, "%s is the disk in drive %d; choose another name", path, drive);
        if (library_is_tape(item))
            return FAIL(fault, "%s is the tape in the deck; choose another name", path);
        return FAIL(fault, "%s is an ejected disk with unsaved writes; choose another name", path);
    }
    return true;
}

static bool is_loaded_source(const Session *session, const char *path)
{
    const Loaded *loaded = &session->storage->loaded;
    const Sources *sources = session->debugger->sources;
    for (size_t i = 0; i < loaded->files.count; i++)
        if (loaded->files.items[i].is_source &&
            same_file(loaded->files.items[i].request.path, path))
            return true;
    Text source;
    for (size_t i = 0; i < MIN(sources->files.count, UINT16_MAX); i++)
        if (sources_path(sources, (uint16_t)i, &source) && same_file(source.chars, path))
            return true;
    return loaded->failed.path && is_source_file(loaded->failed.path) &&
           (same_file(loaded->failed.path, path) || same_file(loaded->mistake.path, path));
}

/* A source of the user's, when a2mon itself has built one or tried to. */
static bool is_built_source(const Session *session, const char *path)
{
    const Loaded *loaded = &session->storage->loaded;
    bool has_built = loaded->failed.path != NULL;
    for (size_t i = 0; i < loaded->files.count; i++)
        has_built |= loaded->files.items[i].is_source;
    return has_built && is_loaded_source(session, path);
}

static bool is_loaded_symbols(const Loaded *loaded, const char *path)
{
    for (size_t i = 0; i < loaded->symbol_files.count; i++)
        if (!loaded->symbol_files.items[i].is_built &&
            same_file(loaded->symbol_files.items[i].path, path))
            return true;
    return false;
}

static bool is_loaded_basic(const Loaded *loaded, const char *path)
{
    for (size_t i = 0; i < loaded->files.count; i++) {
        const LoadedFile *file = &loaded->files.items[i];
        if (file->is_basic && has_extension(file->request.path, ".bas") &&
            same_file(file->request.path, path))
            return true;
    }
    return false;
}

typedef enum { NOT_SOURCE, SAVED_SOURCE, WRITTEN_SOURCE } Authorship;

/* A saved source has one comment, at its top. Any other is the user's, and is not in memory. */
static Authorship authorship_of(const char *path)
{
    LineReader reader;
    Fault ignored;
    if (!line_reader_open(&reader, path, &ignored))
        return NOT_SOURCE;
    const char *line = line_reader_next(&reader, &ignored);
    Authorship authorship = NOT_SOURCE;
    if (line)
        authorship = strstr(line, SAVED_SOURCE_MARK) ? SAVED_SOURCE : WRITTEN_SOURCE;
    while (line && (line = line_reader_next(&reader, &ignored)))
        if (line[statement_length(line)])
            authorship = WRITTEN_SOURCE;
    authorship = reader.failed ? NOT_SOURCE : authorship;
    line_reader_close(&reader);
    return authorship;
}

/* A script may write over a source that it has not loaded, as it always could. */
static bool spares_source(const Session *session, const char *path, const FileOwner *owner)
{
    bool is_loaded = is_loaded_source(session, path);
    if (!is_loaded && (session->front_end == FRONT_BATCH || !is_source_file(path)))
        return true;
    Authorship authorship = authorship_of(path);
    return authorship == NOT_SOURCE ||
           (authorship == SAVED_SOURCE && (!is_loaded || is_kind(owner, OWNER_SOURCE)));
}

/* What the file is, if this writer would put something else in its place; or NULL. */
static const char *other_kind(const Session *session, const char *path, const FileOwner *owner,
                              bool writes_disk)
{
    const Loaded *loaded = &session->storage->loaded;
    if (!file_is_plain(path))
        return NULL;
    if (!writes_disk && is_surely_disk(path))
        return "a disk image";
    if (is_kind(owner, OWNER_TEXT) && session->front_end == FRONT_BATCH)
        return NULL;
    if (!spares_source(session, path, owner))
        return "a program's source";
    if (is_loaded_symbols(loaded, path))
        return "a symbol file that is loaded";
    if (!is_kind(owner, OWNER_BASIC) && is_loaded_basic(loaded, path))
        return "the BASIC program that is loaded";
    return NULL;
}

/* A file that has gone can be made again; but a snapshot may name any path at all. */
static bool is_as_read(const LibraryItem *item)
{
    uint32_t checksum = 0;
    Fault ignored;
    if (!file_exists(item->path))
        return !item->is_restored;
    return file_is_plain(item->path) && file_checksum(item->path, &checksum, &ignored) &&
           checksum == item->checksum;
}

static bool refuse_changed(const Session *session, unsigned number, Fault *fault)
{
    const LibraryItem *item = library_find(session, number);
    Text advice;
    if (library_is_tape(item) && !library_is_unsaved(session, number)) {
        text_set(&advice, "/tape ");
        library_add_path(&advice, item);
        text_add(&advice, " reads it again");
    } else {
        library_advise_copy(session, number, NULL, &advice);
    }
    return FAIL(fault, "%s is no longer the file that the %s was read from; %s", item->name,
                library_is_tape(item) ? "tape" : "disk", advice.chars);
}

bool replace_guard(void *context, const char *path, const FileOwner *owner, Fault *fault)
{
    Session *session = context;
    const LibraryItem *item =
        is_kind(owner, OWNER_MEDIUM) ? library_find(session, owner->medium) : NULL;
    if (!spares_recordings(session, path, owner, fault))
        return false;
    if (item && same_path(path, item->path))
        return owner->insists || is_as_read(item) || refuse_changed(session, owner->medium, fault);
    if (!spares_media(session, path, fault))
        return false;
    const char *what = other_kind(session, path, owner, item && !library_is_tape(item));
    if (what && session->front_end == FRONT_BATCH && !is_kind(owner, OWNER_SOURCE) &&
        !is_built_source(session, path)) {
        output_line(&session->output, STYLE_WARNING, "%s: warning: this replaces %s", path, what);
        return true;
    }
    return !what || FAIL(fault, "%s is %s, and would be lost; choose another name", path, what);
}

bool replace_write(Session *session, const char *path, OwnerKind kind, const Buffer *bytes)
{
    NewFile file;
    if (!new_file_open_as(&file, path, &(FileOwner){.kind = kind}, &session->fault))
        return false;
    fwrite(bytes->items, 1, bytes->count, file.stream);
    return new_file_commit(&file, &session->fault);
}

bool replace_is_possible(Session *session, const char *path, const FileOwner *owner)
{
    NewFile file;
    if (!new_file_open_as(&file, path, owner, &session->fault))
        return false;
    new_file_discard(&file);
    return true;
}

bool replace_is_not_due(Session *session, const char *path)
{
    return allowed_files_check(path, false, &session->fault) &&
           spares_recordings(session, path, NULL, &session->fault);
}
