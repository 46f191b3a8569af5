#include "base/coder.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_TEXT = 1 << 20 };

const uint8_t *coder_take(Coder *coder, size_t size)
{
    coder->is_bad |= size > coder->left;
    if (coder->is_bad)
        return NULL;
    coder->in += size;
    coder->left -= size;
    return coder->in - size;
}

bool coder_has_more(const Coder *coder)
{
    return coder->out || coder->left > 0;
}

uint64_t code_number(Coder *coder, int size, uint64_t value, uint64_t most)
{
    if (coder->out) {
        buffer_add_little_endian(coder->out, size, value);
        return value;
    }
    const uint8_t *bytes = coder_take(coder, (size_t)size);
    value = bytes ? little_endian(bytes, size) : 0;
    coder->is_bad |= value > most;
    return coder->is_bad ? 0 : value;
}

void code_flag(Coder *coder, bool *flag)
{
    *flag = code_number(coder, 1, *flag, 1);
}

void code_8(Coder *coder, uint8_t *value, uint8_t most)
{
    *value = (uint8_t)code_number(coder, 1, *value, most);
}

void code_16(Coder *coder, uint16_t *value, uint16_t most)
{
    *value = (uint16_t)code_number(coder, 2, *value, most);
}

void code_32(Coder *coder, uint32_t *value, uint32_t most)
{
    *value = (uint32_t)code_number(coder, 4, *value, most);
}

void code_64(Coder *coder, uint64_t *value, uint64_t most)
{
    *value = code_number(coder, 8, *value, most);
}

void code_bytes(Coder *coder, uint8_t *bytes, size_t size)
{
    const uint8_t *from = coder->out ? NULL : coder_take(coder, size);
    if (coder->out)
        buffer_add(coder->out, bytes, size);
    else if (from)
        memcpy(bytes, from, size);
    else
        memset(bytes, 0, size);
}

void code_blob(Coder *coder, Blob *blob, size_t most)
{
    blob->size = code_number(coder, 4, blob->size, MIN(most, coder->left));
    if (!coder->out)
        blob->bytes = alloc_zeroed(blob->size + 1);
    code_bytes(coder, blob->bytes, blob->size);
}

void code_text(Coder *coder, char **text)
{
    Blob blob = {(uint8_t *)*text, *text ? strlen(*text) : 0};
    code_blob(coder, &blob, LONGEST_TEXT);
    if (coder->out)
        return;
    *text = blob.bytes[0] ? (char *)blob.bytes : NULL;
    if (!*text)
        free(blob.bytes);
}
