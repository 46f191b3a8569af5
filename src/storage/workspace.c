#include "storage/workspace.h"

#include "session/session.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum {
    NOT_FOUND = 127,
    MOST_CPU_SECONDS = 10,
    MOST_MEMORY = 1 << 30,
    MOST_FILE_SIZE = 32 << 20,
    TICKS_BEFORE_ASKING = 300, /* whether the user has interrupted; a tick is a millisecond */
    MOST_TICKS = 120000,
};

bool workspace_open(Workspace *workspace, Fault *fault)
{
    const char *parent = getenv("TMPDIR");
    parent = parent && *parent ? parent : "/tmp";
    text_set(&workspace->folder, "%s/a2mon-XXXXXX", parent);
    return mkdtemp(workspace->folder.chars) ||
           FAIL(fault, "cannot make a folder in %s: %s", parent, strerror(errno));
}

void workspace_close(Workspace *workspace)
{
    DIR *folder = opendir(workspace->folder.chars);
    for (const struct dirent *entry; folder && (entry = readdir(folder));)
        unlinkat(dirfd(folder), entry->d_name, 0);
    if (folder)
        closedir(folder);
    rmdir(workspace->folder.chars);
}

static FILE *open_in(const Workspace *workspace, const char *name, const char *mode)
{
    Text path;
    text_set(&path, "%s/%s", workspace->folder.chars, name);
    return fopen(path.chars, mode);
}

bool workspace_write(const Workspace *workspace, const char *name, const Buffer *bytes,
                     Fault *fault)
{
    FILE *file = open_in(workspace, name, "wb");
    bool good = file && (bytes->count == 0 || fwrite(bytes->items, bytes->count, 1, file) == 1);
    good = file && fclose(file) == 0 && good;
    return good || FAIL(fault, "cannot write in %s: %s", workspace->folder.chars, strerror(errno));
}

Blob workspace_read(const Workspace *workspace, const char *name)
{
    Buffer bytes = {0};
    FILE *file = open_in(workspace, name, "rb");
    char block[BUFSIZ];
    for (size_t size = sizeof block;
         file && size == sizeof block && bytes.count < MOST_FILE_SIZE;) {
        size = fread(block, 1, sizeof block, file);
        if (size > 0)
            buffer_add(&bytes, block, size);
    }
    if (file)
        fclose(file);
    LIST_ADD(bytes, 0);
    return (Blob){bytes.items, bytes.count - 1};
}

static void set_limit(int resource, rlim_t most)
{
    setrlimit(resource, &(struct rlimit){most, most});
}

/* A macro that calls itself would otherwise take the whole computer. */
static _Noreturn void become(const Workspace *workspace, const char *const *arguments)
{
    if (chdir(workspace->folder.chars) != 0)
        _exit(EXIT_FAILURE);
    int nothing = open("/dev/null", O_RDONLY);
    int log = open(WORKSPACE_LOG, O_WRONLY | O_CREAT | O_APPEND, 0600);
    if (nothing < 0 || log < 0 || dup2(nothing, STDIN_FILENO) < 0 || dup2(log, STDOUT_FILENO) < 0 ||
        dup2(log, STDERR_FILENO) < 0)
        _exit(EXIT_FAILURE);
    set_limit(RLIMIT_CPU, MOST_CPU_SECONDS);
    set_limit(RLIMIT_FSIZE, MOST_FILE_SIZE);
    set_limit(RLIMIT_CORE, 0);
    set_limit(RLIMIT_AS, MOST_MEMORY);
    execvp(arguments[0], (char *const *)arguments);
    _exit(NOT_FOUND);
}

bool workspace_run(Session *session, const Workspace *workspace, const char *const *arguments,
                   bool *has_succeeded)
{
    Fault *fault = &session->fault;
    pid_t child = fork();
    if (child < 0)
        return FAIL(fault, "cannot start %s: %s", arguments[0], strerror(errno));
    if (child == 0)
        become(workspace, arguments);
    int status = 0;
    bool is_interrupted = false;
    for (int tick = 0; waitpid(child, &status, WNOHANG) == 0; tick++) {
        is_interrupted |= tick > TICKS_BEFORE_ASKING && session_is_interrupted(session);
        if (is_interrupted || tick > MOST_TICKS)
            kill(child, SIGKILL);
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
    }
    if (is_interrupted)
        return FAIL(fault, "interrupted; nothing was loaded");
    if (!WIFEXITED(status))
        return FAIL(fault, "%s did not finish: does a macro or a repeat never end?", arguments[0]);
    if (WEXITSTATUS(status) == NOT_FOUND)
        return FAIL(fault, "building needs %s: install the package cc65 (sudo apt install cc65)",
                    arguments[0]);
    *has_succeeded = WEXITSTATUS(status) == 0;
    return true;
}
