#include "base/allowed_files.h"

#include "base/alloc.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    char *path;
    bool may_write;
} AllowedFile;

static LIST_OF(AllowedFile) allowed;
static bool is_restricted;

/* From the root, without following anything. */
static void spell_in_full(const char *path, Text *full)
{
    text_clear(full);
    if (path[0] != '/' && getcwd(full->chars, sizeof full->chars)) {
        full->length = strlen(full->chars);
        if (full->length > 1)
            text_add_char(full, '/');
    }
    while (strncmp(path, "./", 2) == 0)
        path += 1 + strspn(path + 1, "/");
    text_add(full, "%s", path);
}

void allowed_files_add(const char *path, bool may_write)
{
    Text full;
    spell_in_full(path, &full);
    LIST_ADD(allowed, ((AllowedFile){alloc_string(full.chars), may_write}));
    char *resolved = realpath(path, NULL);
    if (resolved)
        LIST_ADD(allowed, ((AllowedFile){resolved, may_write}));
}

void allowed_files_restrict(void)
{
    is_restricted = true;
}

bool files_are_restricted(void)
{
    return is_restricted;
}

/* By its spelling alone: resolving other spellings would tell what else is on the disk. */
bool allowed_files_check(const char *path, bool writes, Fault *fault)
{
    if (!is_restricted)
        return true;
    Text full;
    spell_in_full(path, &full);
    bool is_named = false;
    for (size_t i = 0; i < allowed.count && full.length + 1 < TEXT_CAPACITY; i++) {
        if (strcmp(allowed.items[i].path, full.chars) != 0)
            continue;
        if (allowed.items[i].may_write || !writes)
            return true;
        is_named = true;
    }
    return FAIL(fault, "cannot %s %s: --restricted allows %s", writes ? "write" : "read", path,
                is_named ? "a ROM or a script only to be read"
                         : "only the files on the command line");
}

bool allowed_file_status(const char *path, struct stat *status)
{
    Fault ignored;
    return allowed_files_check(path, false, &ignored) && stat(path, status) == 0;
}
