#include "storage/replace.h"

#include "base/allowed_files.h"
#include "storage/media_library.h"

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
    const Session *session = context;
    const LibraryItem *item =
        is_kind(owner, OWNER_MEDIUM) ? library_find(session, owner->medium) : NULL;
    if (!spares_recordings(session, path, owner, fault))
        return false;
    if (item && same_path(path, item->path))
        return owner->insists || is_as_read(item) || refuse_changed(session, owner->medium, fault);
    return spares_media(session, path, fault);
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
