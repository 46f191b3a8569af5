#include "formats/program/apple_single.h"

#include "base/bytes.h"

enum { MAGIC = 0x00051600, VERSION_1 = 0x00010000, VERSION_2 = 0x00020000 };
enum { VERSION_AT = 4, COUNT_AT = 24, HEADER_SIZE = 26, DESCRIPTOR_SIZE = 12 };
enum { ENTRY_DATA = 1, ENTRY_OLD_INFO = 7, ENTRY_PRODOS_INFO = 11 };

/* Access, type and auxiliary type. Version 1 has two dates before them. */
enum { INFO_SIZE = 8, OLD_INFO_SIZE = 16, TYPE_AT = 2, AUXILIARY_AT = 4 };

bool is_apple_single(const uint8_t *bytes, size_t size)
{
    if (size < VERSION_AT + 4 || big_endian(bytes, 4) != MAGIC)
        return false;
    uint64_t version = big_endian(bytes + VERSION_AT, 4);
    return version == VERSION_1 || version == VERSION_2;
}

bool apple_single_read(const uint8_t *bytes, size_t size, AppleSingle *file, Fault *fault)
{
    *file = (AppleSingle){.type.type = FILE_TYPE_NONE};
    size_t count = size < HEADER_SIZE ? 0 : big_endian(bytes + COUNT_AT, 2);
    if (size < HEADER_SIZE + count * DESCRIPTOR_SIZE)
        return FAIL(fault, "the AppleSingle file is cut short in its header");
    for (size_t i = 0; i < count; i++) {
        const uint8_t *descriptor = bytes + HEADER_SIZE + i * DESCRIPTOR_SIZE;
        uint64_t id = big_endian(descriptor, 4);
        uint64_t offset = big_endian(descriptor + 4, 4);
        uint64_t length = big_endian(descriptor + 8, 4);
        if (offset + length > size)
            return FAIL(fault, "the AppleSingle file is cut short: it has %zu bytes of %llu", size,
                        (unsigned long long)(offset + length));
        if (id == ENTRY_DATA) {
            file->data = bytes + offset;
            file->size = length;
        } else if ((id == ENTRY_PRODOS_INFO && length >= INFO_SIZE) ||
                   (id == ENTRY_OLD_INFO && length == OLD_INFO_SIZE)) {
            const uint8_t *info = bytes + offset + (id == ENTRY_OLD_INFO ? length - INFO_SIZE : 0);
            file->type = (FileType){(int)big_endian(info + TYPE_AT, 2),
                                    (uint16_t)big_endian(info + AUXILIARY_AT, 4)};
        }
    }
    return file->size > 0 || FAIL(fault, "the AppleSingle file holds no data");
}
