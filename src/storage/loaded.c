#include "storage/loaded.h"

#include "base/file.h"
#include "base/scan.h"

#include <stdlib.h>
#include <string.h>

void loaded_set_start(Loaded *loaded, Start start)
{
    free(loaded->start.fresh);
    loaded->start = start;
}

void loaded_note_failure(Loaded *loaded, const LoadRequest *request, const char *message)
{
    LoadRequest failed = request ? *request : (LoadRequest){0};
    failed.path = request ? alloc_string(request->path) : NULL;
    free(loaded->failed.path);
    free(loaded->mistake.path);
    loaded->failed = failed;
    loaded->mistake.path = NULL;
    loaded->mistake.line = 0;
    if (!request)
        return;
    for (const char *colon = message; !loaded->mistake.path && (colon = strchr(colon, ':'));) {
        const char *cursor = ++colon;
        uint64_t line = 0;
        if (!is_blank(*cursor) && scan_number(&cursor, 10, &line) && *cursor == ':') {
            loaded->mistake.path = alloc_text(message, (size_t)(colon - 1 - message));
            loaded->mistake.line = (size_t)line;
        }
    }
    if (loaded->mistake.path && file_is_plain(loaded->mistake.path))
        return;
    free(loaded->mistake.path);
    loaded->mistake.path = alloc_string(failed.path);
    loaded->mistake.line = 0;
}

void symbol_file_free(SymbolFile *file)
{
    free(file->path);
    free(file->debug_file.bytes);
}

void loaded_free(Loaded *loaded)
{
    loaded_note_failure(loaded, NULL, NULL);
    free(loaded->start.fresh);
    free(loaded->pasted);
    free(loaded->draft.items);
    free(loaded->draft_base.items);
    for (size_t i = 0; i < loaded->files.count; i++)
        free(loaded->files.items[i].request.path);
    for (size_t i = 0; i < loaded->symbol_files.count; i++)
        symbol_file_free(&loaded->symbol_files.items[i]);
    free(loaded->files.items);
    free(loaded->symbol_files.items);
    *loaded = (Loaded){0};
}
