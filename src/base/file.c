#include "base/file.h"

#include "base/alloc.h"
#include "base/allowed_files.h"
#include "base/buffer.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

enum { READ_CHUNK = 1 << 16, MOST_LINKS = 40 };

int open_without_waiting(const char *path, int access)
{
    int descriptor = open(path, access | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (descriptor >= 0)
        fcntl(descriptor, F_SETFL, 0);
    return descriptor;
}

int file_open(const char *path, Fault *fault)
{
    if (!allowed_files_check(path, false, fault))
        return -1;
    int descriptor = open_without_waiting(path, O_RDONLY);
    if (descriptor < 0)
        fault_set(fault, NULL, "cannot read %s: %s", path, strerror(errno));
    return descriptor;
}

bool file_read(const char *path, size_t limit, const char *what, Blob *blob, Fault *fault)
{
    int descriptor = file_open(path, fault);
    if (descriptor < 0)
        return false;
    struct stat status;
    bool is_plain = fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode);
    size_t expected = is_plain ? MIN((size_t)status.st_size, limit) : 0;
    Buffer data = {0};
    ssize_t got = 0;
    do {
        data.count += (size_t)got;
        size_t needed = MAX(data.count, expected) + READ_CHUNK;
        if (needed > data.capacity && !alloc_has_room(needed)) {
            got = -1;
            errno = ENOMEM;
            break;
        }
        LIST_RESERVE(data, needed);
        got = read(descriptor, data.items + data.count, READ_CHUNK);
    } while (got > 0 && data.count <= limit);
    int error = errno;
    close(descriptor);
    if (got < 0 || data.count > limit) {
        free(data.items);
        return got < 0 ? FAIL(fault, "cannot read %s: %s", path,
                              error == ENOMEM ? "out of memory" : strerror(error))
                       : FAIL(fault, "%s is too large: %s may have %zu KB at most", path, what,
                              limit / 1024);
    }
    data.items[data.count] = 0;
    *blob = (Blob){data.items, data.count};
    return true;
}

bool file_checksum(const char *path, uint32_t *checksum, Fault *fault)
{
    int descriptor = file_open(path, fault);
    if (descriptor < 0)
        return false;
    uint8_t bytes[READ_CHUNK];
    ssize_t got = 0;
    *checksum = 0;
    while ((got = read(descriptor, bytes, sizeof bytes)) > 0)
        *checksum = (uint32_t)crc32_z(*checksum, bytes, (size_t)got);
    int error = errno;
    close(descriptor);
    return got == 0 || FAIL(fault, "cannot read %s: %s", path, strerror(error));
}

bool file_is_plain(const char *path)
{
    struct stat status;
    return allowed_file_status(path, &status) && S_ISREG(status.st_mode);
}

bool file_exists(const char *path)
{
    struct stat status;
    return allowed_file_status(path, &status) && !S_ISDIR(status.st_mode);
}

const char *path_last_part(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

bool has_extension(const char *path, const char *extension)
{
    const char *dot = strrchr(path_last_part(path), '.');
    return dot && strcasecmp(dot, extension) == 0;
}

char *path_beside(const char *path, const char *name)
{
    int length = (int)(path_last_part(path) - path);
    size_t size = (size_t)length + strlen(name) + 1;
    char *beside = alloc_zeroed(size);
    snprintf(beside, size, "%.*s%s", length, path, name);
    return beside;
}

/* For a path that realpath refuses, since its last part is not there. */
static char *resolve_folder(const char *path)
{
    char *folder = path_beside(path, ".");
    char real[PATH_MAX + 1];
    bool exists = realpath(folder, real);
    free(folder);
    if (!exists)
        return alloc_string(path);
    if (real[1])
        memcpy(real + strlen(real), "/", sizeof "/");
    return path_beside(real, path_last_part(path));
}

char *path_resolve(const char *path)
{
    char *resolved = realpath(path, NULL);
    if (resolved)
        return resolved;
    resolved = resolve_folder(path);
    char link[PATH_MAX];
    ssize_t length = 0;
    for (int i = 0; i < MOST_LINKS && (length = readlink(resolved, link, sizeof link - 1)) > 0;
         i++) {
        link[length] = '\0';
        char *next = path_beside(link[0] == '/' ? "" : resolved, link);
        free(resolved);
        resolved = resolve_folder(next);
        free(next);
    }
    return resolved;
}

bool same_path(const char *one, const char *other)
{
    char *first = path_resolve(one);
    char *second = path_resolve(other);
    bool same = strcmp(first, second) == 0;
    free(first);
    free(second);
    return same;
}

bool same_file(const char *one, const char *other)
{
    struct stat first;
    struct stat second;
    if (stat(one, &first) == 0 && stat(other, &second) == 0)
        return first.st_dev == second.st_dev && first.st_ino == second.st_ino;
    return same_path(one, other);
}
