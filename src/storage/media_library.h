/* The disks and tapes of a session, with the files that they came from. One that is taken out stays
   here, since history may go back to it and a disk may have unsaved writes. */
#ifndef STORAGE_MEDIA_LIBRARY_H
#define STORAGE_MEDIA_LIBRARY_H

#include "formats/disk/disk_image.h"
#include "formats/sound/sound.h"
#include "machine/cassette.h"
#include "machine/machine.h"
#include "session/session.h"
#include "storage/storage.h"

struct LibraryItem {
    DiskImage image;  /* of a tape, only the medium */
    char *name;       /* the last part of the path that the user gave */
    char *path;       /* absolute, with links followed */
    Changes *saved;   /* the version that was last written to a file */
    bool was_unsaved; /* when a snapshot took it, and ever since */
    bool is_restored; /* from a snapshot, whose word alone is no reason to write to `path` */

    uint32_t checksum; /* of its file, when it was last read or written */
    bool matches_file; /* `saved` is what that file holds, and not only a copy elsewhere */
    bool is_given_up;  /* the disk was read afresh in its place */

    bool is_pinned; /* a machine that is outside history may come back to it */
    bool is_freed;  /* nothing can reach it any more, so it has no content */

    int64_t frames;        /* that a tape's file came with */
    uint32_t saved_length; /* in half waves */
    uint32_t tried_length; /* when it was last thought of writing the file */
};

/* An item that knows only its file. */
LibraryItem *library_new_item(const char *path);

/* Takes over `item`, and returns its number; or frees it and returns 0 if there is no room. */
unsigned library_add(Session *session, LibraryItem *item);

/* The same, for the media of a machine that is still to be set up. There must be room. */
unsigned library_put(Session *session, Media *machines, LibraryItem *item);
void library_free_item(LibraryItem *item);
void library_clear(Session *session);

static inline LibraryItem *library_find(const Session *session, unsigned number)
{
    return number ? session->storage->library.items[number - 1] : NULL;
}

static inline bool library_is_tape(const LibraryItem *item)
{
    return item->image.medium.kind == MEDIUM_TAPE;
}

static inline const Deck *deck_of(const Session *session)
{
    return &session_machine(session)->state.deck;
}

/* The tape in the deck, or NULL. */
static inline LibraryItem *tape_of(const Session *session)
{
    return library_find(session, deck_of(session)->medium);
}

bool library_is_unsaved(const Session *session, unsigned number);
void library_note_saved(Session *session, unsigned number);

/* The medium with all that has been written to it. The caller frees its bytes. */
Medium library_present_medium(const Session *session, unsigned number);

/* The drive, 1 or 2, that holds a medium, or 0. */
int library_drive_of(const Session *session, unsigned number);

/* Whether it is in a drive or the deck, or has unsaved writes. */
bool library_is_in_use(const Session *session, unsigned number);

/* Whether `path` leads to its file. --restricted does not let others be looked into. */
bool library_is_from(const LibraryItem *item, const char *path);

/* The memory that it takes, and that all those in use take. */
size_t library_size_of(const Session *session, unsigned number);
size_t library_size_in_use(const Session *session);

/* Keeps those that are now in use from ever being freed. */
void library_pin(Session *session);
void library_free_content(Session *session, unsigned number);

/* Adds its path, spelt as a command would take it. */
void library_add_path(Text *text, const LibraryItem *item);

/* Words that give the command to save it under a name that nothing has yet. The name keeps its
   extension unless another is given. */
void library_advise_copy(const Session *session, unsigned number, const char *extension,
                         Text *advice);

Progress library_writing_progress(Session *session);

#endif
