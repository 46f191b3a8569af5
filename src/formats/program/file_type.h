/* The ProDOS file type, and the ways in which it travels with a file on other systems. */
#ifndef FORMATS_PROGRAM_FILE_TYPE_H
#define FORMATS_PROGRAM_FILE_TYPE_H

#include "base/fault.h"
#include "machine/rom.h"

#include "base/text.h"

#include <stddef.h>
#include <stdint.h>

enum {
    FILE_TYPE_NONE = -1,
    FILE_TYPE_BINARY = 0x06,
    FILE_TYPE_INTEGER = 0xFA,
    FILE_TYPE_APPLESOFT = 0xFC,
    FILE_TYPE_SYSTEM = 0xFF,
};

typedef struct {
    int type;
    uint16_t auxiliary;
} FileType;

/* The suffix of CiderPress and NuLib2: NAME#06AAAA, perhaps with an extension after it. */
const char *file_type_suffix(const char *path);
FileType file_type_from_name(const char *path);

/* Where a file of this type is loaded, or NO_ADDRESS. */
int file_type_address(FileType type);

/* A file that goes with a binary: its whole name and then `ending`, or else its name without its
   type, or without its extension too. */
bool file_find_beside(const char *binary, const char *ending, Text *path);

#endif
