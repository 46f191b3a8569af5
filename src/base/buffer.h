/* Bytes that grow as they are written. All zeros is an empty buffer; free `items` when done. */
#ifndef BASE_BUFFER_H
#define BASE_BUFFER_H

#include "base/alloc.h"
#include "base/bytes.h"
#include "base/fault.h"

#include <wchar.h>

typedef LIST_OF(uint8_t) Buffer;

/* Adds zeros if `bytes` is NULL. Returns where they went, which is good until the next call. */
uint8_t *buffer_add(Buffer *buffer, const void *bytes, size_t size);
void buffer_add_little_endian(Buffer *buffer, int size, uint64_t value);
void buffer_print(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2);

/* In UTF-8, whatever the locale. */
void buffer_add_character(Buffer *buffer, wchar_t character);

#endif
