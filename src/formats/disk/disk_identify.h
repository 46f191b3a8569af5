/* The signs by which the reader and the writer know an image file. */
#ifndef FORMATS_DISK_DISK_IDENTIFY_H
#define FORMATS_DISK_DISK_IDENTIFY_H

#include "formats/disk/disk_tracks.h"

enum { DIRECTORY_BLOCK = 2 };

/* Whether it has a 2IMG header. */
bool is_wrapped(Blob file);

bool is_prodos_directory(const uint8_t *block);
bool has_prodos_directory(Blob data);
bool has_tracks_of(size_t size, size_t track_size);

/* The order in which a floppy's file system shows, if it shows in one. */
SectorOrder find_order(const uint8_t *data, SectorOrder claimed);

/* The size and the place of a disk inside a MacBinary file; or 0. */
size_t macbinary_data_size(Blob file, size_t *offset);

/* Whether it is a floppy that lacks only part of its last sector. */
bool is_short_floppy(Blob file);

/* What it is, if that is a format which a2mon does not read; or NULL. */
const char *foreign_format(const char *name, Blob data, bool claims_prodos_order);

#endif
