/* /disk: the two drives. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "debug/history/input.h"
#include "session/arguments.h"
#include "session/requirements.h"
#include "storage/media_library.h"

#include <stdlib.h>
#include <string.h>

enum { ANY_DRIVE = -1 };

static unsigned number_in(const Session *session, int drive)
{
    return session_machine(session)->state.disk.drives[drive].medium;
}

static bool is_disk(const LibraryItem *item)
{
    return item->image.medium.kind != MEDIUM_TAPE;
}

static void put_in_drive(Session *session, uint8_t drive, unsigned number)
{
    unsigned old = number_in(session, drive);
    if (old == number)
        return;
    debugger_input(session->debugger,
                   (Input){.kind = INPUT_DISK, .address = (uint16_t)number, .size = 1}, &drive);
    if (old && library_is_unsaved(session, old))
        output_line(&session->output, STYLE_WARNING,
                    "%s has unsaved writes. They stay in memory for /disk save.",
                    library_find(session, old)->name);
}

/* The disk that this very file gave earlier, or 0. */
static unsigned find_again(const Session *session, const char *path, uint32_t checksum)
{
    for (unsigned number = (unsigned)session->storage->library.count; number > 0; number--) {
        const LibraryItem *item = library_find(session, number);
        /* After a save, going back can leave it other than its file. */
        bool is_stale = media_differs(&session_machine(session)->media, number, item->saved) &&
                        !library_is_unsaved(session, number);
        if (is_disk(item) && !item->is_given_up && item->checksum == checksum &&
            strcmp(item->path, path) == 0 && !is_stale &&
            (item->matches_file || library_is_unsaved(session, number)))
            return number;
    }
    return 0;
}

static unsigned read_disk(Session *session, const char *path, bool afresh)
{
    Blob file;
    if (!file_read(path, MAX_DISK_FILE_SIZE, "a disk image", &file, &session->fault))
        return 0;
    LibraryItem *item = alloc_zeroed(sizeof *item);
    item->path = library_absolute_path(path);
    item->name = alloc_string(path_last_part(path));
    item->checksum = checksum_of(file.bytes, file.size);
    item->matches_file = true;
    unsigned known = afresh ? 0 : find_again(session, item->path, item->checksum);
    if (known)
        free(file.bytes);
    if (!known && disk_image_parse(&item->image, file, path, &session->fault))
        return library_add(session, item);
    library_free_item(item);
    return known;
}

static void describe(const Session *session, unsigned number, Text *text)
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
    if (number == number_in(session, !drive) && !(number = read_disk(session, path, true)))
        return false;
    put_in_drive(session, drive, number);
    Text text;
    text_clear(&text);
    describe(session, number, &text);
    session_remark(session, "Drive %d: %s.", drive + 1, text.chars);
    return true;
}

static void show(Session *session, int only)
{
    Text text;
    for (int drive = 0; drive < DRIVES; drive++) {
        text_clear(&text);
        if (number_in(session, drive))
            describe(session, number_in(session, drive), &text);
        if (only == ANY_DRIVE || only == drive)
            output_line(&session->output, STYLE_PLAIN, "Drive %d: %s", drive + 1,
                        text.length ? text.chars : "empty");
    }
    for (unsigned number = 1; only == ANY_DRIVE && number <= session->storage->library.count;
         number++) {
        if (!is_disk(library_find(session, number)) || library_drive_of(session, number) ||
            !library_is_unsaved(session, number))
            continue;
        text_clear(&text);
        describe(session, number, &text);
        output_line(&session->output, STYLE_PLAIN, "Ejected: %s", text.chars);
    }
}

/* Another program may have rebuilt the file, and a snapshot may name any file at all. */
static bool may_replace(Session *session, const LibraryItem *item)
{
    Blob file;
    if (!item->is_restored && !file_exists(item->path))
        return true;
    bool same = file_read(item->path, MAX_DISK_FILE_SIZE, "a disk image", &file, &session->fault);
    if (same) {
        same = checksum_of(file.bytes, file.size) == item->checksum;
        free(file.bytes);
    }
    return same || FAIL(&session->fault,
                        "%s is no longer the file that the disk was read from; /disk save FILE "
                        "writes there all the same, or elsewhere",
                        item->path);
}

static bool same_extension(const char *one, const char *other)
{
    const char *dot = strrchr(other, '.');
    return dot && has_extension(one, dot);
}

static bool save(Session *session, unsigned number, const char *path)
{
    LibraryItem *item = library_find(session, number);
    char *target = library_absolute_path(path);
    bool is_own = strcmp(target, item->path) == 0;
    free(target);
    Medium now = library_present_medium(session, number);
    Buffer file = {0};
    bool saved =
        disk_image_encode(&item->image, &now, path, is_own || same_extension(path, item->name),
                          &file, &session->fault) &&
        file_write(path, file.items, file.count, &session->fault);
    if (saved) {
        item->matches_file = is_own || (item->matches_file && !library_is_unsaved(session, number));
        item->checksum = is_own ? checksum_of(file.items, file.count) : item->checksum;
        library_note_saved(session, number);
        session_remark(session, "Saved %s.", path);
    }
    free(file.items);
    free(now.bytes);
    return saved;
}

static bool save_in_place(Session *session, int drive)
{
    const Media *media = &session_machine(session)->media;
    bool any = false;
    for (unsigned number = 1; number <= session->storage->library.count; number++) {
        const LibraryItem *item = library_find(session, number);
        int holder = library_drive_of(session, number);
        bool changed =
            library_is_unsaved(session, number) ||
            (holder && (!item->matches_file || media_differs(media, number, item->saved)));
        if (!is_disk(item) || !changed || (drive != ANY_DRIVE && holder != drive + 1))
            continue;
        if (!may_replace(session, item) || !save(session, number, item->path))
            return false;
        any = true;
    }
    if (!any)
        session_remark(session, "There are no unsaved writes.");
    return true;
}

/* Without a drive's number, drive 1 is meant unless only drive 2 has a disk. */
static bool choose_drive(Session *session, int *drive)
{
    if (*drive == ANY_DRIVE)
        *drive = !number_in(session, 0) && number_in(session, 1);
    return number_in(session, *drive) || FAIL(&session->fault, "drive %d is empty", *drive + 1);
}

static int scan_drive(const char **cursor)
{
    const char *at = *cursor;
    char digit = scan_blanks(&at);
    if ((digit != '1' && digit != '2') || word_length(at) != 1)
        return ANY_DRIVE;
    *cursor = at + 1;
    return digit - '1';
}

static bool command_disk_save(Session *session, int drive, const char *arguments)
{
    Text path;
    drive = drive == ANY_DRIVE ? scan_drive(&arguments) : drive;
    if (argument_is_next(&arguments))
        return argument_path(session, &arguments, true, &path) &&
               argument_end(session, arguments) && choose_drive(session, &drive) &&
               library_spares(session, path.chars, number_in(session, drive)) &&
               save(session, number_in(session, drive), path.chars);
    int chosen = drive;
    return ((drive == ANY_DRIVE && unsaved_exists(session)) || choose_drive(session, &chosen)) &&
           save_in_place(session, drive);
}

static bool revert(Session *session, int drive)
{
    LibraryItem *old = library_find(session, number_in(session, drive));
    unsigned number = read_disk(session, old->path, true);
    if (!number)
        return false;
    old->is_given_up = true;
    put_in_drive(session, (uint8_t)drive, number);
    session_remark(session, "Drive %d: %s is as its file is.", drive + 1, old->name);
    return true;
}

bool command_disk(Session *session, const char *arguments)
{
    if (!require_apple(session, "disk drives"))
        return false;
    int drive = scan_drive(&arguments);
    if (!argument_is_next(&arguments)) {
        show(session, drive);
        return true;
    }
    if (scan_word(&arguments, "save"))
        return command_disk_save(session, drive, arguments);
    bool ejects = scan_word(&arguments, "eject");
    if (ejects || scan_word(&arguments, "revert")) {
        drive = drive == ANY_DRIVE ? scan_drive(&arguments) : drive;
        if (!argument_end(session, arguments))
            return false;
        if (!ejects)
            return choose_drive(session, &drive) && revert(session, drive);
        if (choose_drive(session, &drive))
            put_in_drive(session, (uint8_t)drive, 0);
        else
            session_remark(session, "Drive %d is empty already.", drive + 1);
        return true;
    }
    const char *at = arguments;
    Text path;
    if (!argument_path(session, &arguments, true, &path) || !argument_end(session, arguments))
        return false;
    if (strspn(at, "0123456789") == word_length(at) && !file_exists(path.chars))
        return FAIL_AT(&session->fault, at, "the drives are 1 and 2");
    return disk_insert(session, drive == 1, path.chars);
}
