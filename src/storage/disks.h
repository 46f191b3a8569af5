/* Disks, between their files and the two drives. A `drive` is 0 or 1, and a `number` the library's.
 */
#ifndef STORAGE_DISKS_H
#define STORAGE_DISKS_H

#include "storage/media_library.h"

static inline unsigned disk_in(const Session *session, int drive)
{
    return session_machine(session)->state.disk.drives[drive].medium;
}

bool disk_insert(Session *session, uint8_t drive, const char *path);
void disk_eject(Session *session, uint8_t drive);

/* Drops its unsaved writes. A disk in a drive is read again. */
bool disk_revert(Session *session, unsigned number);

/* Whether it is out of the drives, with unsaved writes. */
bool disk_is_ejected(const Session *session, unsigned number);

/* Whether its own file lacks something that has been written. */
bool disk_needs_saving(const Session *session, unsigned number);

/* To its own file if `path` is NULL. */
bool disk_save(Session *session, unsigned number, const char *path);

/* Adds its name, format and state. */
void disk_describe(const Session *session, unsigned number, Text *text);

#endif
