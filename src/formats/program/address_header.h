/* The two bytes of load address that 64tass, dasm and acme -f cbm put before a program. Nothing in
   the bytes tells them from code, so the file's name or its listing has to. */
#ifndef FORMATS_PROGRAM_ADDRESS_HEADER_H
#define FORMATS_PROGRAM_ADDRESS_HEADER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { ADDRESS_HEADER_SIZE = 2 };

/* The first two bytes as an address, or NO_ADDRESS if the rest would not fit there. */
int address_header(const uint8_t *bytes, size_t size);

/* Whether an assembler's listing beside the file has its third byte at that address. */
bool address_header_is_listed(const char *path, const uint8_t *bytes, size_t size);

#endif
