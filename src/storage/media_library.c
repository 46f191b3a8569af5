#include "storage/media_library.h"

#include "base/allowed_files.h"

#include <stdlib.h>
#include <string.h>

char *library_absolute_path(const char *path)
{
    /* --restricted knows a file only by the way that it was spelt. */
    char *real = files_are_restricted() ? NULL : realpath(path, NULL);
    return real ? real : alloc_string(path);
}

void library_free_item(LibraryItem *item)
{
    disk_image_free(&item->image);
    free(item->name);
    free(item->path);
    free(item);
}

unsigned library_put(Session *session, Media *machines, LibraryItem *item)
{
    Storage *media = session->storage;
    media->library.items = alloc_grow(media->library.items, &media->library.capacity,
                                      media->library.count + 1, sizeof(LibraryItem *));
    media->library.items[media->library.count++] = item;
    return media_add(machines, &item->image.medium);
}

unsigned library_add(Session *session, LibraryItem *item)
{
    if (session->storage->library.count < MAX_MEDIA)
        return library_put(session, &session_machine(session)->media, item);
    library_free_item(item);
    fault_set(&session->fault, NULL, "one session can use %d disks and tapes", MAX_MEDIA);
    return 0;
}

void library_clear(Session *session)
{
    Storage *media = session->storage;
    while (media->library.count > 0) {
        LibraryItem *item = media->library.items[--media->library.count];
        media_release(&session_machine(session)->media, &item->saved);
        library_free_item(item);
    }
}

bool library_is_unsaved(const Session *session, unsigned number)
{
    const LibraryItem *item = library_find(session, number);
    const Machine *machine = session_machine(session);
    bool differs = media_differs(&machine->media, number, item->saved);
    if (item->image.medium.kind == MEDIUM_TAPE)
        return machine->state.deck.medium == number &&
               (item->was_unsaved || differs || machine->state.deck.length != item->saved_length);
    /* To have gone back to before the first write is to have nothing to lose. */
    return (!item->is_given_up || library_drive_of(session, number)) &&
           (item->was_unsaved || (differs && media_was_written(&machine->media, number)));
}

void library_note_saved(Session *session, unsigned number)
{
    LibraryItem *item = library_find(session, number);
    Machine *machine = session_machine(session);
    media_hold(&machine->media, &item->saved);
    item->saved_length = machine->state.deck.length;
    item->was_unsaved = false;
}

Medium library_present_medium(const Session *session, unsigned number)
{
    const Machine *machine = session_machine(session);
    Medium now = library_find(session, number)->image.medium;
    if (now.kind == MEDIUM_TAPE)
        now.size = (size_t)machine->state.deck.length * 2;
    now.bytes = alloc_zeroed(now.size + 1);
    media_read(&machine->media, number, 0, now.bytes, now.size);
    return now;
}

int library_drive_of(const Session *session, unsigned number)
{
    for (int drive = 0; drive < DRIVES; drive++)
        if (session_machine(session)->state.disk.drives[drive].medium == number)
            return drive + 1;
    return 0;
}

bool library_spares(Session *session, const char *path, unsigned own)
{
    char *target = library_absolute_path(path);
    bool is_own = own && strcmp(target, library_find(session, own)->path) == 0;
    bool spares = true;
    for (unsigned number = 1; spares && !is_own && number <= session->storage->library.count;
         number++) {
        int drive = library_drive_of(session, number);
        if (strcmp(target, library_find(session, number)->path) != 0)
            continue;
        if (drive)
            spares = FAIL(&session->fault, "%s is the disk in drive %d; choose another name", path,
                          drive);
        else if (session_machine(session)->state.deck.medium == number)
            spares = FAIL(&session->fault, "%s is the tape in the deck; choose another name", path);
    }
    free(target);
    return spares;
}

bool library_can_write(Session *session, const char *path)
{
    NewFile file;
    if (!new_file_open(&file, path, &session->fault))
        return false;
    new_file_discard(&file);
    return true;
}

static bool writing_goes_on(void *session, uint64_t done, uint64_t total)
{
    return session_progress(session, "Writing the sound", done, total);
}

/* On the way out, which a signal may have forced, a recording is finished whatever happens. */
static bool always_goes_on(void *session, uint64_t done, uint64_t total)
{
    (void)session;
    (void)done;
    (void)total;
    return true;
}

Progress library_writing_progress(Session *session)
{
    return (Progress){session->storage->is_closing ? always_goes_on : writing_goes_on, session};
}
