#include "base/file.h"

#include "base/alloc.h"
#include "base/allowed_files.h"
#include "base/buffer.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

enum { READ_CHUNK = 1 << 16 };

/* Opening a FIFO must not wait for its other end. */
static int open_without_waiting(const char *path, int access)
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
    Buffer data = {0};
    ssize_t got = 0;
    do {
        data.count += (size_t)got;
        LIST_RESERVE(data, data.count + READ_CHUNK);
        got = read(descriptor, data.items + data.count, READ_CHUNK);
    } while (got > 0 && data.count <= limit);
    int error = errno;
    close(descriptor);
    if (got < 0 || data.count > limit) {
        free(data.items);
        return got < 0 ? FAIL(fault, "cannot read %s: %s", path, strerror(error))
                       : FAIL(fault, "%s is too large: %s may have %zu KB at most", path, what,
                              limit / 1024);
    }
    data.items[data.count] = 0;
    *blob = (Blob){data.items, data.count};
    return true;
}

static void release(NewFile *file)
{
    free(file->path);
    free(file->temporary);
    *file = (NewFile){0};
}

static int open_temporary(NewFile *file, const struct stat *old)
{
    if (old && access(file->path, W_OK) != 0)
        return -1;
    size_t size = strlen(file->path) + sizeof ".XXXXXX";
    file->temporary = alloc_zeroed(size);
    snprintf(file->temporary, size, "%s.XXXXXX", file->path);
    int descriptor = mkstemp(file->temporary);
    if (descriptor >= 0) {
        mode_t mask = umask(0);
        umask(mask);
        fchmod(descriptor, old ? old->st_mode & 0777 : 0666 & ~mask);
    }
    return descriptor;
}

bool new_file_open(NewFile *file, const char *path, Fault *fault)
{
    if (!allowed_files_check(path, true, fault))
        return false;
    struct stat old;
    bool exists = stat(path, &old) == 0;
    bool special = exists && !S_ISREG(old.st_mode);
    /* A symbolic link stays, and the file that it names is replaced. */
    char *target = exists && !special ? realpath(path, NULL) : NULL;
    *file = (NewFile){.path = target ? target : alloc_string(path)};
    int descriptor =
        special ? open_without_waiting(path, O_WRONLY) : open_temporary(file, exists ? &old : NULL);
    if (descriptor >= 0)
        file->stream = fdopen(descriptor, "w");
    if (file->stream)
        return true;
    fault_set(fault, NULL, "cannot write %s: %s", path, strerror(errno));
    release(file);
    return false;
}

bool new_file_commit(NewFile *file, Fault *fault)
{
    bool whole = fflush(file->stream) == 0 && !ferror(file->stream) &&
                 (!file->temporary || fsync(fileno(file->stream)) == 0);
    whole = fclose(file->stream) == 0 && whole;
    whole = whole && (!file->temporary || rename(file->temporary, file->path) == 0);
    if (!whole) {
        fault_set(fault, NULL, "cannot write %s: %s", file->path, strerror(errno));
        if (file->temporary)
            unlink(file->temporary);
    }
    release(file);
    return whole;
}

void new_file_discard(NewFile *file)
{
    fclose(file->stream);
    if (file->temporary)
        unlink(file->temporary);
    release(file);
}

bool file_write(const char *path, const void *bytes, size_t size, Fault *fault)
{
    NewFile file;
    if (!new_file_open(&file, path, fault))
        return false;
    fwrite(bytes, 1, size, file.stream);
    return new_file_commit(&file, fault);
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
