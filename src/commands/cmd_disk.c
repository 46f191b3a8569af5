/* /disk: the two drives. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "session/arguments.h"
#include "session/requirements.h"
#include "storage/disks.h"

#include <string.h>

enum { ANY_DRIVE = -1 };

static void show(Session *session, int only)
{
    Text text;
    for (int drive = 0; drive < DRIVES; drive++) {
        text_clear(&text);
        if (disk_in(session, drive))
            disk_describe(session, disk_in(session, drive), &text);
        if (only == ANY_DRIVE || only == drive)
            output_line(&session->output, STYLE_PLAIN, "Drive %d: %s", drive + 1,
                        text.length ? text.chars : "empty");
    }
    for (unsigned number = 1; only == ANY_DRIVE && number <= session->storage->library.count;
         number++) {
        if (!disk_is_ejected(session, number))
            continue;
        text_clear(&text);
        disk_describe(session, number, &text);
        output_line(&session->output, STYLE_PLAIN, "Ejected: %s", text.chars);
    }
}

/* One that cannot be saved does not hold up the rest. The first of them fails the command. */
static bool save_in_place(Session *session, int drive)
{
    Fault first = {0};
    bool any = false;
    for (unsigned number = 1; number <= session->storage->library.count; number++) {
        if (!disk_needs_saving(session, number) ||
            (drive != ANY_DRIVE && number != disk_in(session, drive)))
            continue;
        any = true;
        if (!disk_save(session, number, NULL) && !first.message[0])
            first = session->fault;
    }
    if (!any)
        session_remark(session, "There are no unsaved writes.");
    session->fault = first;
    return !first.message[0];
}

/* The oldest ejected disk that came from this file, or else has this name; or 0. */
static unsigned find_ejected(const Session *session, const char *path, bool by_name)
{
    unsigned namesake = 0;
    for (unsigned number = 1; number <= session->storage->library.count; number++) {
        const LibraryItem *item = library_find(session, number);
        if (!disk_is_ejected(session, number))
            continue;
        if (library_is_from(item, path))
            return number;
        if (by_name && !namesake && strcmp(item->name, path) == 0)
            namesake = number;
    }
    return namesake;
}

static unsigned find_by_name(Session *session, const char *name)
{
    unsigned number = find_ejected(session, name, true);
    for (int drive = 0; drive < DRIVES && !number; drive++) {
        const LibraryItem *item = library_find(session, disk_in(session, drive));
        if (item && (library_is_from(item, name) || strcmp(item->name, name) == 0))
            number = disk_in(session, drive);
    }
    if (!number)
        fault_set(&session->fault, NULL, "%s is not among the disks that /disk lists", name);
    return number;
}

/* Without a drive's number, drive 1 is meant unless only drive 2 has a disk. */
static bool choose_drive(Session *session, int *drive)
{
    if (*drive == ANY_DRIVE)
        *drive = !disk_in(session, 0) && disk_in(session, 1);
    return disk_in(session, *drive) || FAIL(&session->fault, "drive %d is empty", *drive + 1);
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

/* The disk with writes to save that came from this file, or 0. */
static unsigned find_changed(const Session *session, const char *path)
{
    unsigned second = disk_in(session, 1);
    return second && disk_needs_saving(session, second) &&
                   library_is_from(library_find(session, second), path)
               ? second
               : find_ejected(session, path, false);
}

/* With no drive given, the file of a changed disk means that disk, and not another over it. */
static bool save_as(Session *session, int drive, const char *path)
{
    unsigned changed = drive == ANY_DRIVE ? find_changed(session, path) : 0;
    unsigned number = choose_drive(session, &drive) ? disk_in(session, drive) : 0;
    if (changed && !(number && library_is_from(library_find(session, number), path)))
        number = changed;
    return number && disk_save(session, number, path);
}

static bool command_disk_save(Session *session, int drive, const char *arguments)
{
    Text path;
    drive = drive == ANY_DRIVE ? scan_drive(&arguments) : drive;
    if (argument_is_next(&arguments))
        return argument_path(session, &arguments, true, &path) &&
               argument_end(session, arguments) && save_as(session, drive, path.chars);
    int chosen = drive;
    return ((drive == ANY_DRIVE && unsaved_exists(session)) || choose_drive(session, &chosen)) &&
           save_in_place(session, drive);
}

/* Whether the arguments are NAME save or NAME revert, and not one file's name with blanks in it. */
static bool names_a_disk(Session *session, const char *arguments)
{
    Text path;
    const char *whole = arguments;
    return argument_path(session, &arguments, false, &path) &&
           (scan_word(&arguments, "save") || scan_word(&arguments, "revert")) &&
           !(argument_path(session, &whole, true, &path) && !argument_is_next(&whole) &&
             file_exists(path.chars));
}

static bool command_named_disk(Session *session, const char *arguments)
{
    Text path;
    unsigned number =
        argument_path(session, &arguments, false, &path) ? find_by_name(session, path.chars) : 0;
    if (!number)
        return false;
    if (scan_word(&arguments, "revert"))
        return argument_end(session, arguments) && disk_revert(session, number);
    scan_word(&arguments, "save");
    if (!argument_is_next(&arguments))
        return disk_save(session, number, NULL);
    return argument_path(session, &arguments, true, &path) && argument_end(session, arguments) &&
           disk_save(session, number, path.chars);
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
            return choose_drive(session, &drive) && disk_revert(session, disk_in(session, drive));
        if (choose_drive(session, &drive))
            disk_eject(session, (uint8_t)drive);
        else
            session_remark(session, "Drive %d is empty already.", drive + 1);
        return true;
    }
    if (drive == ANY_DRIVE && names_a_disk(session, arguments))
        return command_named_disk(session, arguments);
    const char *at = arguments;
    Text path;
    if (!argument_path(session, &arguments, true, &path) || !argument_end(session, arguments))
        return false;
    if (strspn(at, "0123456789") == word_length(at) && !file_exists(path.chars))
        return FAIL_AT(&session->fault, at, "the drives are 1 and 2");
    return disk_insert(session, drive == 1, path.chars);
}
