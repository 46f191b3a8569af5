#include "storage/media_kind.h"

#include "base/allowed_files.h"
#include "formats/compression.h"
#include "formats/disk/disk_image.h"
#include "formats/snapshot_file.h"
#include "formats/sound/sound.h"
#include "machine/rom.h"

#include <unistd.h>

enum { HEAD_SIZE = 4096 };

/* A pipe is left alone, since what is read from it would be lost to the caller. */
static bool read_head(const char *path, Blob *head, size_t *size)
{
    struct stat status;
    Fault ignored;
    int descriptor = allowed_file_status(path, &status) && S_ISREG(status.st_mode)
                         ? file_open(path, &ignored)
                         : -1;
    if (descriptor < 0)
        return false;
    ssize_t got = read(descriptor, head->bytes, HEAD_SIZE);
    close(descriptor);
    head->size = (size_t)MAX(got, 0);
    *size = (size_t)status.st_size;
    return got >= 0;
}

static MediaKind identify(const char *path, bool *may_be_memory)
{
    uint8_t bytes[HEAD_SIZE] = {0};
    Blob head = {bytes, 0};
    size_t size = 0;
    if (!read_head(path, &head, &size))
        return FILE_IS_OTHER;
    *may_be_memory = size <= MEMORY_SIZE && !gzip_is(head);
    if (snapshot_file_is_likely(path, head))
        return FILE_IS_SNAPSHOT;
    if (sound_is_likely(path, head))
        return FILE_IS_SOUND;
    return disk_image_is_likely(path, head, size) ? FILE_IS_DISK : FILE_IS_OTHER;
}

MediaKind media_kind_of(const char *path)
{
    bool ignored = false;
    return identify(path, &ignored);
}

bool is_surely_disk(const char *path)
{
    bool may_be_memory = false;
    return identify(path, &may_be_memory) == FILE_IS_DISK && !may_be_memory;
}
