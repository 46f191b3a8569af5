#include "base/user_files.h"

#include "base/allowed_files.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

bool user_file_path(Text *path, const char *variable, const char *fallback, const char *name)
{
    const char *folder = getenv(variable);
    const char *home = getenv("HOME");
    text_clear(path);
    if (folder && folder[0] == '/')
        text_add(path, "%s/a2mon/%s", folder, name);
    else if (home && *home)
        text_add(path, "%s/%s/a2mon/%s", home, fallback, name);
    return path->length > 0;
}

void make_folders_of(char *path)
{
    if (files_are_restricted())
        return;
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, 0700);
        *slash = '/';
    }
}
