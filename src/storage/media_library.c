#include "storage/media_library.h"

#include "base/allowed_files.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LONGEST_STEM = 100 };

LibraryItem *library_new_item(const char *path)
{
    LibraryItem *item = alloc_zeroed(sizeof *item);
    /* --restricted knows a file only by the way that it was spelt. */
    item->path = files_are_restricted() ? alloc_string(path) : path_resolve(path);
    item->name = alloc_string(path_last_part(path));
    return item;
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
    if (item->is_freed)
        return false;
    bool differs = media_differs(&machine->media, number, item->saved);
    if (library_is_tape(item))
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

bool library_is_in_use(const Session *session, unsigned number)
{
    return library_drive_of(session, number) || deck_of(session)->medium == number ||
           library_is_unsaved(session, number);
}

size_t library_size_of(const Session *session, unsigned number)
{
    const DiskImage *image = &library_find(session, number)->image;
    if (deck_of(session)->medium == number)
        return (size_t)deck_of(session)->length * 2;
    return image->file.size + (image->medium.kind == MEDIUM_VOLUME ? 0 : image->medium.size);
}

size_t library_size_in_use(const Session *session)
{
    size_t size = 0;
    for (unsigned number = 1; number <= session->storage->library.count; number++)
        size += library_is_in_use(session, number) ? library_size_of(session, number) : 0;
    return size;
}

void library_pin(Session *session)
{
    for (unsigned number = 1; number <= session->storage->library.count; number++)
        library_find(session, number)->is_pinned |= library_is_in_use(session, number);
}

void library_free_content(Session *session, unsigned number)
{
    LibraryItem *item = library_find(session, number);
    Media *media = &session_machine(session)->media;
    disk_image_free(&item->image);
    media_release(media, &item->saved);
    media_forget_changes(media, number);
    item->is_freed = true;
}

bool library_is_from(const LibraryItem *item, const char *path)
{
    Fault ignored;
    return allowed_files_check(path, false, &ignored) && same_path(path, item->path);
}

static void add_argument(Text *text, const char *path)
{
    /* Without a dot, it might be taken for a drive or for a word of the command. */
    text_add(text, strpbrk(path, " \t") || !strchr(path, '.') ? "\"%s\"" : "%s", path);
}

void library_add_path(Text *text, const LibraryItem *item)
{
    add_argument(text, library_is_from(item, item->name) ? item->name : item->path);
}

static bool name_is_taken(const Session *session, const char *name)
{
    const char *recordings[] = {session->storage->speaker_path, session->debugger->trace.path};
    bool is_taken = access(name, F_OK) == 0;
    for (size_t i = 0; i < COUNT_OF(recordings); i++)
        is_taken |= recordings[i] && same_path(name, recordings[i]);
    for (size_t i = 0; i < session->storage->library.count; i++)
        is_taken |= same_path(name, session->storage->library.items[i]->path);
    return is_taken;
}

/* Such as a-2.dsk for a.dsk, in the present folder. */
static void add_free_name(const Session *session, const char *old, const char *extension,
                          Text *text)
{
    const char *dot = strrchr(old, '.');
    const char *end = dot ? dot : old + strlen(old);
    if (has_extension(old, ".gz"))
        end = strchr(old, '.');
    Text name;
    unsigned count = 2;
    do
        text_set(&name, "%.*s-%u%.*s", (int)MIN(end - old, LONGEST_STEM), old, count++,
                 LONGEST_STEM, extension ? extension : end);
    while (name_is_taken(session, name.chars));
    add_argument(text, name.chars);
}

void library_advise_copy(const Session *session, unsigned number, const char *extension,
                         Text *advice)
{
    const LibraryItem *item = library_find(session, number);
    int drive = library_drive_of(session, number);
    text_set(advice, "%s", library_is_tape(item) ? "/tape" : "/disk ");
    if (drive)
        text_add(advice, "%d", drive);
    else if (!library_is_tape(item))
        library_add_path(advice, item);
    text_add(advice, " save ");
    if (files_are_restricted())
        text_add(advice, "FILE%s", extension ? extension : "");
    else
        add_free_name(session, path_last_part(item->name), extension, advice);
    text_add(advice, " writes it to a new file");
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
