/* A private temporary folder, and other programs run in it. */
#ifndef STORAGE_WORKSPACE_H
#define STORAGE_WORKSPACE_H

#include "base/buffer.h"
#include "base/file.h"
#include "base/text.h"

typedef struct Session Session;

typedef struct {
    Text folder;
} Workspace;

bool workspace_open(Workspace *workspace, Fault *fault);

/* Removes the folder and the files in it. */
void workspace_close(Workspace *workspace);

/* These pass by --restricted, which is for files that the user names. A file that cannot be read
   comes back empty; the caller frees it. */
bool workspace_write(const Workspace *workspace, const char *name, const Buffer *bytes,
                     Fault *fault);
Blob workspace_read(const Workspace *workspace, const char *name);

/* Runs a program from PATH, with limits on its time and memory. What it says is added to the file
   WORKSPACE_LOG. False, with the session's fault set, if it could not run to its end. */
#define WORKSPACE_LOG "log"
bool workspace_run(Session *session, const Workspace *workspace, const char *const *arguments,
                   bool *has_succeeded);

#endif
