#include "storage/snapshot_loads.h"

#include "storage/build.h"
#include "storage/storage.h"
#include "storage/symbol_files.h"
#include "symbols/symbols.h"

#include <stdlib.h>
#include <string.h>

/* Of more files than this, the latest are kept. */
enum { MOST_FILES = UINT8_MAX, LONGEST_BLOB = 64 << 20 };

/* NULL stands for an empty one. */
static void code_image(Coder *coder, MemoryImage **image)
{
    if (coder->out) {
        for (size_t at = 0, size; *image && (size = memory_image_next_run(*image, &at));
             at += size) {
            code_blob(coder, &(Blob){(*image)->bytes + at, size}, 0);
            code_number(coder, 2, at, UINT16_MAX);
        }
        code_number(coder, 4, 0, 0);
        return;
    }
    for (size_t size; (size = code_number(coder, 4, 0, MEMORY_SIZE)) > 0;) {
        const uint8_t *bytes = coder_take(coder, size);
        size_t at = code_number(coder, 2, 0, MEMORY_SIZE - size);
        Fault ignored;
        *image = *image ? *image : alloc_zeroed(sizeof **image);
        for (size_t i = 0; i < size && !coder->is_bad; i++)
            memory_image_put(*image, at + i, bytes[i], true, &ignored);
    }
}

static void code_start(Coder *coder, Start *start)
{
    start->kind = code_number(coder, 1, start->kind, START_BASIC);
    code_16(coder, &start->address, UINT16_MAX);
    code_16(coder, &start->last, UINT16_MAX);
    code_16(coder, &start->first, start->last);
    code_flag(coder, &start->is_built);
    code_64(coder, &start->loaded_at, UINT64_MAX);
    code_image(coder, &start->fresh);
}

static void code_paths(Coder *coder, char **typed, char **full)
{
    code_text(coder, typed);
    code_text(coder, full);
    coder->is_bad |= !*typed || !*full;
}

static void code_file(Coder *coder, SavedFile *saved)
{
    LoadedFile *file = &saved->file;
    LoadRequest *request = &file->request;
    code_paths(coder, &request->path, &saved->full_path);
    code_32(coder, &file->checksum, UINT32_MAX);
    request->address = (int)code_number(coder, 4, (uint64_t)request->address + 1, MEMORY_SIZE) - 1;
    code_8(coder, &request->bank, BANK_FIRMWARE - 1);
    code_flag(coder, &request->is_raw);
    code_flag(coder, &file->is_basic);
    code_flag(coder, &file->is_source);
    code_16(coder, &file->first, UINT16_MAX);
    code_16(coder, &file->last, UINT16_MAX);
}

static void code_symbol_file(Coder *coder, SavedSymbolFile *saved)
{
    SymbolFile *file = &saved->file;
    code_paths(coder, &file->path, &saved->full_path);
    code_32(coder, &file->checksum, UINT32_MAX);
    code_flag(coder, &file->is_built);
    code_flag(coder, &file->only_adds);
    code_blob(coder, &file->debug_file, LONGEST_BLOB);
    code_image(coder, &saved->built);
}

static MemoryImage *bytes_of_load(const Overlays *overlays, uint32_t load)
{
    MemoryImage *image = alloc_zeroed(sizeof *image);
    Fault ignored;
    for (size_t i = 0; i < overlays->count; i++) {
        const OverlaySegment *each = &overlays->items[i];
        for (size_t at = 0; each->load == load && each->bytes && at < each->size; at++)
            memory_image_put(image, each->start + at, each->bytes[at], true, &ignored);
    }
    return image;
}

static void write_owner(Coder *coder, const SymbolFile *files, size_t count, uint32_t load)
{
    while (count > 0 && (load == 0 || files[count - 1].load != load))
        count--;
    code_number(coder, 1, count, MOST_FILES);
}

static void write_owners(Coder *coder, const Symbols *symbols, const SymbolFile *files,
                         size_t count)
{
    code_number(coder, 4, symbols->overlays.count, UINT32_MAX);
    for (size_t i = 0; i < symbols->overlays.count; i++)
        write_owner(coder, files, count, symbols->overlays.items[i].load);
    size_t labels = 0;
    for (size_t i = 0; i < symbols->all.count; i++)
        labels += symbols->all.items[i].package == PACKAGE_USER;
    code_number(coder, 4, labels, UINT32_MAX);
    for (size_t i = 0; i < symbols->all.count; i++)
        if (symbols->all.items[i].package == PACKAGE_USER)
            write_owner(coder, files, count, symbols->all.items[i].load);
}

void saved_loads_write(Coder *coder, const Session *session)
{
    Loaded *loaded = &session->storage->loaded;
    const Symbols *symbols = session->debugger->symbols;
    code_start(coder, &loaded->start);
    size_t count = code_number(coder, 1, MIN(loaded->files.count, MOST_FILES), MOST_FILES);
    for (size_t i = loaded->files.count - count; i < loaded->files.count; i++) {
        SavedFile saved = {loaded->files.items[i], NULL};
        saved.full_path = path_resolve(saved.file.request.path);
        code_file(coder, &saved);
        free(saved.full_path);
    }
    count = code_number(coder, 1, MIN(loaded->symbol_files.count, MOST_FILES), MOST_FILES);
    const SymbolFile *files =
        count ? &loaded->symbol_files.items[loaded->symbol_files.count - count] : NULL;
    for (size_t i = 0; i < count; i++) {
        SavedSymbolFile saved = {files[i], path_resolve(files[i].path), NULL};
        saved.built = files[i].is_built ? bytes_of_load(&symbols->overlays, files[i].load) : NULL;
        code_symbol_file(coder, &saved);
        free(saved.full_path);
        free(saved.built);
    }
    write_owners(coder, symbols, files, count);
}

void saved_loads_read(Coder *coder, SavedLoads *loads)
{
    saved_loads_free(loads);
    loads->is_present = true;
    code_start(coder, &loads->start);
    for (size_t left = code_number(coder, 1, 0, MOST_FILES); left > 0; left--) {
        SavedFile saved = {0};
        code_file(coder, &saved);
        LIST_ADD(loads->files, saved);
    }
    for (size_t left = code_number(coder, 1, 0, MOST_FILES); left > 0; left--) {
        SavedSymbolFile saved = {0};
        code_symbol_file(coder, &saved);
        LIST_ADD(loads->symbol_files, saved);
    }
    code_blob(coder, &loads->segment_files, LONGEST_BLOB);
    code_blob(coder, &loads->label_files, LONGEST_BLOB);
}

static bool has_checksum(const char *path, uint32_t wanted)
{
    uint32_t checksum = 0;
    Fault ignored;
    return file_is_plain(path) && file_checksum(path, &checksum, &ignored) && checksum == wanted;
}

/* The name as it was typed, if that leads to the file or to a copy of it; else its whole path. NULL
   if it has gone, or --restricted hides it. */
static const char *find_file(const char *typed, const char *full, uint32_t checksum)
{
    if (!file_is_plain(full))
        return has_checksum(typed, checksum) ? typed : NULL;
    return is_same_file(typed, full) ? typed : full;
}

/* A session that has loaded files of its own goes on reloading those. */
static void restore_files(Loaded *loaded, const SavedLoads *loads)
{
    if (loaded->files.count > 0)
        return;
    for (size_t i = 0; i < loads->files.count; i++) {
        LoadedFile file = loads->files.items[i].file;
        const char *path =
            find_file(file.request.path, loads->files.items[i].full_path, file.checksum);
        if (!path || (file.is_source && !is_source_file(path)))
            continue;
        file.request.path = alloc_string(path);
        LIST_ADD(loaded->files, file);
    }
}

/* True if its symbols and lines are loaded again. One that has changed is only noted, for
   /reload. */
static bool restore_symbol_file(Session *session, const SavedSymbolFile *saved, bool is_in_use)
{
    const SymbolFile *file = &saved->file;
    const char *path = find_file(file->path, saved->full_path, file->checksum);
    if (!path || !is_in_use)
        return false;
    if (file->is_built && saved->built) {
        Blob text = file->debug_file;
        Loadable built = {.image = saved->built, .debug_file = {text.bytes, text.size, text.size}};
        symbol_files_load_built(session, path, &built);
        return true;
    }
    if (file->is_built)
        return false;
    symbol_files_note(session, path, file->only_adds);
    return has_checksum(path, file->checksum) && symbol_files_load(session, path);
}

static uint8_t owner_at(Blob owners, size_t index)
{
    return index < owners.size ? owners.bytes[index] : 0;
}

/* The first overlay after `overlay` that came with `load`, or 0. */
static uint16_t next_overlay(const Overlays *overlays, uint32_t load, uint16_t overlay)
{
    for (size_t i = overlay ? overlay - FIRST_SEGMENT + 1U : 0; i < overlays->count; i++)
        if (overlays->items[i].load == load)
            return (uint16_t)(FIRST_SEGMENT + i);
    return 0;
}

/* Leaves out what the symbol files have just given again; `new_loads` has their marks. */
static void add_other_labels(Symbols *symbols, const SavedLoads *loads, const uint32_t *new_loads,
                             DebugInfo *info, uint16_t *overlays)
{
    size_t kept = 0;
    for (size_t i = 0; i < info->labels.count; i++) {
        if (new_loads[owner_at(loads->label_files, i)])
            free((char *)info->labels.items[i].name);
        else
            info->labels.items[kept++] = info->labels.items[i];
    }
    info->labels.count = kept;
    for (size_t i = 0; i < info->segments.count; i++)
        if (new_loads[owner_at(loads->segment_files, i)])
            info->segments.items[i].size = 0;
    symbols_add_program(symbols, info, overlays);
    uint16_t last[MOST_FILES + 1] = {0};
    for (size_t i = 0; i < info->segments.count; i++) {
        uint8_t owner = owner_at(loads->segment_files, i);
        if (new_loads[owner])
            overlays[i + 1] = last[owner] =
                next_overlay(&symbols->overlays, new_loads[owner], last[owner]);
    }
}

void saved_loads_restore(Session *session, SavedLoads *loads, DebugInfo *labels, uint16_t *overlays)
{
    Loaded *loaded = &session->storage->loaded;
    Symbols *symbols = session->debugger->symbols;
    uint32_t new_loads[MOST_FILES + 1] = {0};
    if (loads->is_present) {
        loaded_set_start(loaded, loads->start);
        loads->start.fresh = NULL;
        restore_files(loaded, loads);
    }
    for (size_t i = 0; i < loads->symbol_files.count; i++) {
        const SavedSymbolFile *saved = &loads->symbol_files.items[i];
        /* An earlier snapshot may have taken the place of its labels. */
        bool is_in_use = labels->labels.count == 0 ||
                         memchr(loads->label_files.bytes, (int)i + 1, loads->label_files.size);
        if (restore_symbol_file(session, saved, is_in_use))
            new_loads[i + 1] = symbols->loads;
    }
    add_other_labels(symbols, loads, new_loads, labels, overlays);
    session->debugger->restored_load = symbols->loads;
}

void saved_loads_free(SavedLoads *loads)
{
    for (size_t i = 0; i < loads->files.count; i++) {
        free(loads->files.items[i].file.request.path);
        free(loads->files.items[i].full_path);
    }
    for (size_t i = 0; i < loads->symbol_files.count; i++) {
        symbol_file_free(&loads->symbol_files.items[i].file);
        free(loads->symbol_files.items[i].full_path);
        free(loads->symbol_files.items[i].built);
    }
    free(loads->start.fresh);
    free(loads->files.items);
    free(loads->symbol_files.items);
    free(loads->segment_files.bytes);
    free(loads->label_files.bytes);
    *loads = (SavedLoads){0};
}
