/* Writing a file whole or not at all. It is made without a name where the system can do that, so
   that a kill leaves nothing. Elsewhere the next save in that folder clears what a kill left. */
#define _GNU_SOURCE /* NOLINT: for O_TMPFILE */

#include "base/file.h"

#include "base/alloc.h"
#include "base/allowed_files.h"
#include "base/scan.h"
#include "base/text.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#define TEMPORARY_PREFIX ".a2mon-saving-"
#define DESCRIPTORS "/proc/self/fd"

static FileGuard *guard;
static void *guard_context;

void new_file_set_guard(FileGuard *new_guard, void *context)
{
    guard = new_guard;
    guard_context = context;
}

/* A temporary file is locked for as long as its writer lives. */
static void clear_leftovers(const char *folder_name)
{
    DIR *folder = opendir(folder_name);
    if (!folder)
        return;
    for (const struct dirent *entry; (entry = readdir(folder));) {
        if (!starts_with(entry->d_name, TEMPORARY_PREFIX))
            continue;
        int leftover = openat(dirfd(folder), entry->d_name, O_RDWR | O_NONBLOCK | O_NOFOLLOW);
        if (leftover < 0)
            continue;
        if (flock(leftover, LOCK_EX | LOCK_NB) == 0)
            unlinkat(dirfd(folder), entry->d_name, 0);
        close(leftover);
    }
    closedir(folder);
}

/* Only root may give a file away, but others can often keep its group. */
static void take_ownership_of(int descriptor, const struct stat *old)
{
    bool has_group = fchown(descriptor, old->st_uid, old->st_gid) == 0 ||
                     fchown(descriptor, (uid_t)-1, old->st_gid) == 0;
    /* Another group gets no more than everyone had. */
    mode_t lost = has_group ? 0 : S_IRWXG & ~((old->st_mode & S_IRWXO) << 3);
    fchmod(descriptor, old->st_mode & 0777 & ~lost);
}

static int open_temporary(NewFile *file, const char *target, const struct stat *old)
{
    static unsigned count;
    if (old && access(target, W_OK) != 0)
        return -1;
    Text name;
    text_set(&name, TEMPORARY_PREFIX "%ld-%u", (long)getpid(), count++);
    file->temporary = path_beside(target, name.chars);
    char *folder = path_beside(target, ".");
    clear_leftovers(folder);
    mode_t mode = old ? 0600 : 0666;
    int descriptor = -1;
#ifdef O_TMPFILE
    if (access(DESCRIPTORS, X_OK) == 0)
        descriptor = open(folder, O_TMPFILE | O_RDWR | O_CLOEXEC, mode);
#endif
    free(folder);
    file->is_named = descriptor < 0;
    if (file->is_named)
        descriptor = open(file->temporary, O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, mode);
    if (descriptor >= 0)
        flock(descriptor, LOCK_EX | LOCK_NB);
    if (descriptor >= 0 && old)
        take_ownership_of(descriptor, old);
    return descriptor;
}

static void release(NewFile *file)
{
    free(file->path);
    free(file->temporary);
    *file = (NewFile){0};
}

bool new_file_open_as(NewFile *file, const char *path, const FileOwner *owner, Fault *fault)
{
    if (!allowed_files_check(path, true, fault))
        return false;
    struct stat old;
    bool exists = stat(path, &old) == 0;
    int error = exists || errno == ENOENT ? 0 : errno;
    bool special = exists && !S_ISREG(old.st_mode);
    if (!special && guard && !guard(guard_context, path, owner, fault))
        return false;
    *file = (NewFile){.path = alloc_string(path)};
    /* A symbolic link stays, and the file that it names is replaced. */
    char *target = path_resolve(path);
    int descriptor = -1;
    if (!error)
        descriptor = special ? open_without_waiting(path, O_WRONLY)
                             : open_temporary(file, target, exists ? &old : NULL);
    free(target);
    if (descriptor >= 0)
        file->stream = fdopen(descriptor, "w");
    if (file->stream)
        return true;
    fault_set(fault, NULL, "cannot write %s: %s", path, strerror(error ? error : errno));
    release(file);
    return false;
}

bool new_file_open(NewFile *file, const char *path, Fault *fault)
{
    return new_file_open_as(file, path, NULL, fault);
}

static bool take_place(NewFile *file)
{
    Text link;
    text_set(&link, DESCRIPTORS "/%d", fileno(file->stream));
    if (fsync(fileno(file->stream)) != 0)
        return false;
    if (!file->is_named &&
        linkat(AT_FDCWD, link.chars, AT_FDCWD, file->temporary, AT_SYMLINK_FOLLOW) != 0)
        return false;
    char *target = path_resolve(file->path);
    file->is_named = rename(file->temporary, target) != 0;
    free(target);
    return !file->is_named;
}

bool new_file_commit(NewFile *file, Fault *fault)
{
    bool whole = fflush(file->stream) == 0 && !ferror(file->stream) &&
                 (!file->temporary || take_place(file));
    if (!whole)
        fault_set(fault, NULL, "cannot write %s: %s", file->path, strerror(errno));
    new_file_discard(file);
    return whole;
}

void new_file_discard(NewFile *file)
{
    if (file->is_named)
        unlink(file->temporary);
    fclose(file->stream);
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
