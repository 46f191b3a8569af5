#include "formats/program/file_type.h"

#include "base/alloc.h"
#include "base/file.h"
#include "base/scan.h"

#include <stdlib.h>
#include <string.h>

enum { SUFFIX_DIGITS = 6, SYSTEM_START = 0x2000 };

const char *file_type_suffix(const char *path)
{
    const char *sign = strrchr(path_last_part(path), '#');
    return sign && strcspn(sign + 1, ".") == SUFFIX_DIGITS && is_hex_word(sign + 1, SUFFIX_DIGITS)
               ? sign
               : NULL;
}

FileType file_type_from_name(const char *path)
{
    const char *suffix = file_type_suffix(path);
    long value = suffix ? strtol(suffix + 1, NULL, 16) : 0;
    return (FileType){suffix ? (int)(value >> 16) : FILE_TYPE_NONE, (uint16_t)value};
}

int file_type_address(FileType type)
{
    if (type.type == FILE_TYPE_SYSTEM)
        return SYSTEM_START;
    return type.type == FILE_TYPE_BINARY ? type.auxiliary : NO_ADDRESS;
}

bool file_find_beside(const char *binary, const char *ending, Text *path)
{
    const char *name = path_last_part(binary);
    const char *suffix = file_type_suffix(binary);
    const char *ends[] = {name + strlen(name), suffix ? suffix : name + strlen(name), NULL};
    for (ends[2] = ends[1]; ends[2] > name && *ends[2] != '.';)
        ends[2]--;
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        text_set(path, "%.*s%s", (int)(ends[i] - binary), binary, ending);
        if (ends[i] > name && file_is_plain(path->chars))
            return true;
    }
    return false;
}
