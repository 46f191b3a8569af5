#include "storage/loaded.h"

#include <stdlib.h>

void loaded_free(Loaded *loaded)
{
    for (size_t i = 0; i < loaded->files.count; i++)
        free(loaded->files.items[i].request.path);
    for (size_t i = 0; i < loaded->symbol_files.count; i++)
        free(loaded->symbol_files.items[i].path);
    free(loaded->files.items);
    free(loaded->symbol_files.items);
    *loaded = (Loaded){0};
}
