/* The part of the loader that places plain bytes. */
#ifndef STORAGE_LOAD_BINARY_H
#define STORAGE_LOAD_BINARY_H

#include "storage/loader.h"

typedef struct {
    Session *session;
    const char *path;
    int address;
    const uint8_t *bytes;
    size_t size;
    Loadable *loadable;
    bool is_raw;
    bool is_from_dump; /* the bytes are those that the file shows, not its own */
} Reading;

/* All the bytes, at an address. NO_ADDRESS is a fault that asks for one. */
bool read_binary(const Reading *reading, int address);

/* The same, but for a header of DOS 3.3's or an assembler's, which can give the address. */
bool read_by_header(const Reading *reading);

#endif
