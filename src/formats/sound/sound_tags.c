#include "formats/sound/sound_tags.h"

#include "base/alloc.h"
#include "base/bytes.h"

#include <string.h>
#include <unistd.h>

enum { FORM_HEADER = 12, CHUNK_HEADER = 8, FLAC_MAGIC = 4, BLOCK_HEADER = 4, STEP = 1 << 16 };
enum { LAST_BLOCK = 0x80, STREAM_INFO = 0, PADDING = 1, SEEK_TABLE = 3 };

static bool has_chunks(int format)
{
    int type = format & SF_FORMAT_TYPEMASK;
    return type == SF_FORMAT_WAV || type == SF_FORMAT_WAVEX || type == SF_FORMAT_AIFF;
}

static bool is_flac(int format)
{
    return (format & SF_FORMAT_TYPEMASK) == SF_FORMAT_FLAC;
}

void sound_tags_begin(int format, SNDFILE *old, SNDFILE *fresh)
{
    for (int kind = SF_STR_FIRST; kind <= SF_STR_LAST && !has_chunks(format); kind++) {
        const char *text = sf_get_string(old, kind);
        if (text)
            sf_set_string(fresh, kind, text);
    }
}

static bool get(int file, off_t at, uint8_t *bytes, size_t size)
{
    return pread(file, bytes, size, at) == (ssize_t)size;
}

static bool put(int file, off_t at, const uint8_t *bytes, size_t size)
{
    return pwrite(file, bytes, size, at) == (ssize_t)size;
}

/* From the end, so that it can move bytes further on within one file. */
static bool copy(int from, off_t source, int to, off_t target, off_t size)
{
    uint8_t bytes[STEP];
    for (size_t part = 0; size > 0; size -= (off_t)part) {
        part = (size_t)MIN(size, STEP);
        if (!get(from, source + size - (off_t)part, bytes, part) ||
            !put(to, target + size - (off_t)part, bytes, part))
            return false;
    }
    return true;
}

/* These tell of the samples, and libsndfile has written them afresh. */
static bool is_rewritten(const uint8_t *name)
{
    static const char names[][5] = {"fmt ", "fact", "data", "PEAK", "COMM", "SSND", "FVER"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (memcmp(name, names[i], 4) == 0)
            return true;
    return false;
}

static bool append_chunks(int old, int fresh)
{
    uint8_t head[CHUNK_HEADER];
    if (!get(fresh, 0, head, 4))
        return false;
    bool is_little = memcmp(head, "RIFF", 4) == 0;
    off_t old_end = lseek(old, 0, SEEK_END);
    off_t end = lseek(fresh, 0, SEEK_END);
    for (off_t at = FORM_HEADER, size = 0; get(old, at, head, sizeof head); at += size + size % 2) {
        size = CHUNK_HEADER + (off_t)(is_little ? little_endian : big_endian)(head + 4, 4);
        if (size > old_end - at || head[0] < ' ')
            break;
        if (is_rewritten(head))
            continue;
        end += end % 2;
        if (!copy(old, at, fresh, end, size))
            return false;
        end += size;
    }
    end += end % 2;
    for (int i = 0; i < 4; i++)
        head[is_little ? i : 3 - i] = (uint8_t)((end - CHUNK_HEADER) >> 8 * i);
    return ftruncate(fresh, end) == 0 && put(fresh, 4, head, 4);
}

typedef struct {
    off_t at, size; /* with its header */
    uint8_t type;
    bool is_last;
} FlacBlock;

/* Moves on to the next metadata block. Start with FIRST_BLOCK. */
static bool next_block(int file, FlacBlock *block)
{
    uint8_t head[BLOCK_HEADER];
    off_t at = block->at + block->size;
    if (block->is_last || !get(file, at, head, sizeof head))
        return false;
    *block = (FlacBlock){at, BLOCK_HEADER + (off_t)big_endian(head + 1, 3),
                         head[0] & (LAST_BLOCK - 1), head[0] & LAST_BLOCK};
    return true;
}

#define FIRST_BLOCK ((FlacBlock){.at = FLAC_MAGIC})

static bool is_tag(const FlacBlock *block)
{
    return block->type != STREAM_INFO && block->type != PADDING && block->type != SEEK_TABLE;
}

/* The old file's tags take the place of all the new one's blocks but its first. */
static bool replace_blocks(int old, int fresh)
{
    uint8_t magic[FLAC_MAGIC];
    if (!get(old, 0, magic, sizeof magic) || memcmp(magic, "fLaC", sizeof magic) != 0)
        return true;
    off_t tags = 0;
    for (FlacBlock block = FIRST_BLOCK; next_block(old, &block);)
        tags += is_tag(&block) ? block.size : 0;
    FlacBlock last = FIRST_BLOCK;
    next_block(fresh, &last);
    off_t at = last.at + last.size;
    while (next_block(fresh, &last))
        ;
    /* The samples move on by this much, and padding covers the blocks that they leave behind. */
    off_t samples = last.at + last.size;
    uint8_t padding[BLOCK_HEADER] = {LAST_BLOCK | PADDING};
    for (int i = 1; i < BLOCK_HEADER; i++)
        padding[BLOCK_HEADER - i] = (uint8_t)((samples - at) >> 8 * (i - 1));
    bool good = copy(fresh, samples, fresh, samples + tags + BLOCK_HEADER,
                     lseek(fresh, 0, SEEK_END) - samples) &&
                put(fresh, FLAC_MAGIC, &(uint8_t){STREAM_INFO}, 1);
    for (FlacBlock block = FIRST_BLOCK; good && next_block(old, &block);) {
        if (!is_tag(&block))
            continue;
        good = copy(old, block.at, fresh, at, block.size) && put(fresh, at, &block.type, 1);
        at += block.size;
    }
    return good && put(fresh, at, padding, sizeof padding);
}

bool sound_tags_finish(int format, int old, int fresh)
{
    if (has_chunks(format))
        return append_chunks(old, fresh);
    return !is_flac(format) || replace_blocks(old, fresh);
}
