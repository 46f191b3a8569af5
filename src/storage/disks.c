#include "storage/disks.h"

#include "base/allowed_files.h"
#include "debug/history/input.h"
#include "formats/compression.h"
#include "formats/disk/disk_tracks.h"
#include "session/requirements.h"
#include "storage/budget.h"
#include "storage/replace.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Ample for a floppy in any form. */
enum { FLOPPY_ROOM = 1 << 20 };

static void put_in_drive(Session *session, uint8_t drive, unsigned number)
{
    unsigned old = disk_in(session, drive);
    if (old == number)
        return;
    MediumChange change = {.drive = drive, .outgoing = (uint16_t)old};
    debugger_input(session->debugger,
                   (Input){.kind = INPUT_DISK, .address = (uint16_t)number, .size = sizeof change},
                   &change);
    if (old && library_is_unsaved(session, old))
        output_line(&session->output, STYLE_WARNING,
                    "%s has unsaved writes. They stay in memory for /disk save.",
                    library_find(session, old)->name);
    budget_trim(session);
}

/* The disk that this very file gave earlier, or 0. */
static unsigned find_again(const Session *session, const char *path, uint32_t checksum)
{
    for (unsigned number = (unsigned)session->storage->library.count; number > 0; number--) {
        const LibraryItem *item = library_find(session, number);
        /* After a save, going back can leave it other than its file. */
        bool is_stale = media_differs(&session_machine(session)->media, number, item->saved) &&
                        !library_is_unsaved(session, number);
        if (!library_is_tape(item) && !item->is_given_up && !item->is_freed &&
            item->checksum == checksum && strcmp(item->path, path) == 0 && !is_stale &&
            (item->matches_file || library_is_unsaved(session, number)))
            return number;
    }
    return 0;
}

static unsigned read_disk(Session *session, const char *path, bool afresh)
{
    Blob file;
    struct stat status;
    if (allowed_file_status(path, &status) && status.st_size <= MAX_DISK_FILE_SIZE)
        budget_make_room(session, (size_t)status.st_size + FLOPPY_ROOM);
    if (!replace_is_not_due(session, path) ||
        !file_read(path, MAX_DISK_FILE_SIZE, "a disk image", &file, &session->fault))
        return 0;
    LibraryItem *item = library_new_item(path);
    item->checksum = checksum_of(file.bytes, file.size);
    item->matches_file = true;
    unsigned known = afresh ? 0 : find_again(session, item->path, item->checksum);
    if (known)
        free(file.bytes);
    if (!known && disk_image_parse(&item->image, file, path, &session->fault)) {
        if (item->image.missing)
            output_line(&session->output, STYLE_WARNING,
                        "%s lacks the last %zu byte%s of its last sector, taken as zeros.", path,
                        item->image.missing, plural(item->image.missing));
        if (session_machine(session)->model == MODEL_APPLE2 && woz_needs_iie(item->image.file))
            output_line(&session->output, STYLE_WARNING,
                        "a2mon: warning: %s says that it needs an Apple IIe; try --machine apple2e",
                        path);
        return library_add(session, item);
    }
    library_free_item(item);
    return known;
}

void disk_describe(const Session *session, unsigned number, Text *text)
{
    const LibraryItem *item = library_find(session, number);
    const Medium *disk = &item->image.medium;
    text_add(text, "%s, %s", item->name, disk_image_format_name(&item->image));
    if (disk->kind == MEDIUM_VOLUME)
        text_add(text, " (%zuK)", disk->size / 1024);
    text_add(text, "%s%s", disk->write_protected ? ", write-protected" : "",
             library_is_unsaved(session, number) ? ", with unsaved writes" : "");
}

bool disk_insert(Session *session, uint8_t drive, const char *path)
{
    unsigned number = require_apple(session, "disk drives") ? read_disk(session, path, false) : 0;
    if (!number)
        return false;
    /* The same file in both drives is two disks. */
    if (number == disk_in(session, !drive) && !(number = read_disk(session, path, true)))
        return false;
    put_in_drive(session, drive, number);
    Text text;
    text_clear(&text);
    disk_describe(session, number, &text);
    session_remark(session, "Drive %d: %s.", drive + 1, text.chars);
    return true;
}

void disk_eject(Session *session, uint8_t drive)
{
    put_in_drive(session, drive, 0);
}

bool disk_revert(Session *session, unsigned number)
{
    LibraryItem *old = library_find(session, number);
    int drive = library_drive_of(session, number);
    unsigned fresh = drive ? read_disk(session, old->path, true) : 0;
    if (drive && !fresh)
        return false;
    old->is_given_up = true;
    if (drive) {
        put_in_drive(session, (uint8_t)(drive - 1), fresh);
        session_remark(session, "Drive %d: %s is as its file is.", drive, old->name);
    } else {
        session_remark(session, "Dropped the unsaved writes to %s.", old->name);
    }
    return true;
}

bool disk_is_ejected(const Session *session, unsigned number)
{
    return !library_is_tape(library_find(session, number)) && !library_drive_of(session, number) &&
           library_is_unsaved(session, number);
}

bool disk_needs_saving(const Session *session, unsigned number)
{
    const LibraryItem *item = library_find(session, number);
    if (!library_drive_of(session, number))
        return disk_is_ejected(session, number);
    return library_is_unsaved(session, number) || !item->matches_file ||
           media_differs(&session_machine(session)->media, number, item->saved);
}

static bool same_extension(const char *one, const char *other)
{
    Text first;
    Text second;
    disk_name_unpacked(one, &first);
    disk_name_unpacked(other, &second);
    const char *dot = strrchr(second.chars, '.');
    return dot && has_extension(first.chars, dot);
}

static bool is_compressed(const char *path)
{
    uint8_t head[4];
    Fault ignored;
    int descriptor = file_is_plain(path) ? file_open(path, &ignored) : -1;
    if (descriptor < 0)
        return has_extension(path, ".gz");
    ssize_t got = read(descriptor, head, sizeof head);
    close(descriptor);
    return gzip_is((Blob){head, (size_t)MAX(got, 0)});
}

static bool compress(Buffer *file)
{
    Buffer plain = *file;
    *file = (Buffer){0};
    bool packed = compression_add(file, (Blob){plain.items, plain.count}, AS_GZIP);
    free(plain.items);
    return packed;
}

/* `loss` is set to what the format cannot hold of the disk. */
static bool encode(Session *session, unsigned number, const char *path, Buffer *file, Text *loss)
{
    const LibraryItem *item = library_find(session, number);
    if (!budget_make_room(session, 2 * library_size_of(session, number) + FLOPPY_ROOM))
        return FAIL(&session->fault, "cannot write %s: out of memory", path);
    bool is_own = library_is_from(item, path);
    bool as_read = is_own || same_extension(path, item->name);
    Medium now = library_present_medium(session, number);
    bool encoded = disk_image_encode(&item->image, &now, path, as_read, file, &session->fault);
    disk_image_loses(&item->image, &now, path, as_read, loss);
    free(now.bytes);
    if (!encoded && now.kind == MEDIUM_FLOPPY) {
        Text advice;
        library_advise_copy(session, number, ".woz", &advice);
        return FAIL(&session->fault, "%s; a .woz file holds any disk, and %s",
                    session->fault.message, advice.chars);
    }
    bool packs = is_own ? is_compressed(path) : has_extension(path, ".gz");
    return encoded && (!packs || compress(file) ||
                       FAIL(&session->fault, "cannot write %s: out of memory", path));
}

bool disk_save(Session *session, unsigned number, const char *path)
{
    LibraryItem *item = library_find(session, number);
    FileOwner owner = {OWNER_MEDIUM, number, .insists = path != NULL};
    path = path ? path : item->path;
    NewFile target;
    if (!new_file_open_as(&target, path, &owner, &session->fault))
        return false;
    bool is_own = same_path(path, item->path);
    Buffer file = {0};
    Text loss;
    bool saved = encode(session, number, path, &file, &loss);
    if (saved) {
        fwrite(file.items, 1, file.count, target.stream);
        saved = new_file_commit(&target, &session->fault);
    } else {
        new_file_discard(&target);
    }
    if (saved) {
        item->matches_file = is_own || (item->matches_file && !library_is_unsaved(session, number));
        item->checksum = is_own ? checksum_of(file.items, file.count) : item->checksum;
        library_note_saved(session, number);
        session_remark(session, "Saved %s.", path);
    }
    if (saved && loss.length > 0)
        output_line(&session->output, STYLE_WARNING,
                    "warning: %s cannot hold %s; a name that ends in .2mg or .woz keeps it.", path,
                    loss.chars);
    free(file.items);
    return saved;
}
