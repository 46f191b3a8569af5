/* Numbers as they lie in a file, and its checksum. */
#ifndef BASE_BYTES_H
#define BASE_BYTES_H

#include <stddef.h>
#include <stdint.h>

uint64_t little_endian(const uint8_t *bytes, int size);
uint64_t big_endian(const uint8_t *bytes, int size);
void set_little_endian(uint8_t *bytes, int size, uint64_t value);

/* CRC-32. */
uint32_t checksum_of(const uint8_t *bytes, size_t size);

#endif
