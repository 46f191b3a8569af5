/* Loading programs, and loading them again. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "debug/basic/basic_state.h"
#include "isa/opcodes.h"
#include "machine/machine.h"
#include "session/arguments.h"
#include "session/poke.h"
#include "storage/basic_memory.h"
#include "storage/loader.h"
#include "storage/storage.h"
#include "storage/symbol_files.h"

#include <stdlib.h>
#include <string.h>

enum { DOS_WARM_START = 0x3D0 };

static void store_image(Session *session, const char *path, const MemoryImage *image)
{
    size_t runs = 0;
    for (size_t at = 0, size; (size = memory_image_next_run(image, &at)); at += size, runs++)
        session_poke(session, (uint16_t)at, image->bytes + at, size);
    session->memory_focus = image->lowest;
    session->monitor.pc = session->code_focus = image->has_entry ? image->entry : image->lowest;
    session->listing_sweet16 = false;
    session->memory_focus_changes++;
    session->code_focus_changes++;
    Text more;
    text_clear(&more);
    if (runs > 1)
        text_add(&more, " in %zu pieces", runs);
    if (image->has_entry)
        text_add(&more, "; %XG runs it", image->entry);
    session_remark(session, "Loaded %s, %zu byte%s, at %04X.%04X%s", path, image->count,
                   plural(image->count), image->lowest, image->highest, more.chars);
}

/* A program from cc65 ends with a jump to DOS's warm start. With no DOS there, BASIC's will do. */
static void give_way_out(Session *session, const MemoryImage *image)
{
    static const uint8_t to_dos[] = {OP_JMP, DOS_WARM_START & 0xFF, DOS_WARM_START >> 8};
    static const uint8_t to_basic[] = {OP_JMP, BASIC_WARM_START & 0xFF, BASIC_WARM_START >> 8};
    const uint8_t *vector = machine_ram(session_machine(session)) + DOS_WARM_START;
    if (!basic_is_mapped(session->debugger) || image->lowest < DOS_WARM_START + sizeof to_basic ||
        vector[0] || vector[1] || vector[2])
        return;
    for (size_t at = image->lowest; at + sizeof to_dos <= image->highest + 1U; at++) {
        if (memcmp(image->bytes + at, to_dos, sizeof to_dos) == 0) {
            session_poke(session, DOS_WARM_START, to_basic, sizeof to_basic);
            session_remark(session,
                           "It ends by way of DOS; with none there, $%X now leads to BASIC",
                           DOS_WARM_START);
            return;
        }
    }
}

/* NEW leaves a spare byte after the program, which lines that are typed in then keep. */
static void keep_spare_byte(Session *session, ProgramCopy *program, int start)
{
    ProgramCopy old;
    if (basic_fetch(session, &old) && old.tail.count == 1 && program->tail.count == 0) {
        LIST_ADD(program->tail, old.tail.items[0]);
        program->tail.count = basic_check_room(session, program, start);
    }
    program_copy_free(&old);
}

static void store(Session *session, LoadedFile *file, Loadable *loadable)
{
    file->checksum = loadable->checksum;
    file->is_basic = !loadable->image;
    if (loadable->image) {
        file->first = loadable->image->lowest;
        file->last = loadable->image->highest;
        store_image(session, file->request.path, loadable->image);
        if (loadable->is_apple_single)
            give_way_out(session, loadable->image);
        return;
    }
    ProgramCopy *program = &loadable->program;
    keep_spare_byte(session, program, loadable->basic_start);
    basic_store(session, program, loadable->basic_start);
    session_remark(session, "Loaded %s, %zu line%s of %s; ]RUN runs it", file->request.path,
                   program->lines.count, plural(program->lines.count),
                   dialect_name(program->dialect));
}

static bool replaces(const LoadedFile *later, const LoadedFile *earlier)
{
    if (is_same_file(later->request.path, earlier->request.path))
        return true;
    if (later->is_basic || earlier->is_basic)
        return later->is_basic && earlier->is_basic;
    return later->first <= earlier->first && later->last >= earlier->last;
}

static void remember(Loaded *loaded, LoadedFile file)
{
    size_t kept = 0;
    for (size_t i = 0; i < loaded->files.count; i++) {
        if (replaces(&file, &loaded->files.items[i]))
            free(loaded->files.items[i].request.path);
        else
            loaded->files.items[kept++] = loaded->files.items[i];
    }
    loaded->files.count = kept;
    file.request.path = alloc_string(file.request.path);
    LIST_ADD(loaded->files, file);
}

static bool load(Session *session, const char *path_and_address, bool is_raw)
{
    Text path;
    text_set(&path, "%s", path_and_address);
    LoadedFile file = {.request = {path.chars, NO_ADDRESS, is_raw}};
    if (!argument_split_address(&path, session->debugger->symbols, &file.request.address,
                                &session->fault))
        return false;
    bool is_media = false;
    if (file.request.address == NO_ADDRESS && !is_raw &&
        !storage_open_media(session, path.chars, &is_media))
        return false;
    if (is_media)
        return true;
    Loadable loadable;
    if (!loader_read(session, &file.request, &loadable))
        return false;
    store(session, &file, &loadable);
    loadable_free(&loadable);
    remember(&session->storage->loaded, file);
    if (!file.is_basic)
        symbol_files_load_beside(session, path.chars, false);
    return true;
}

bool load_file(Session *session, const char *path_and_address)
{
    return load(session, path_and_address, false);
}

bool command_load(Session *session, const char *arguments)
{
    const char *after = arguments;
    bool is_raw = scan_keyword(&after, "raw") && is_blank(*after) && argument_is_next(&after);
    if (is_raw)
        arguments = after;
    Text path;
    return argument_path(session, &arguments, true, &path) && argument_end(session, arguments) &&
           load(session, path.chars, is_raw);
}

/* The last file is always loaded again; an earlier one if it has changed, and then all that came
   after it, which may be patches to it. */
static size_t first_to_reload(const Loaded *loaded)
{
    size_t first = 0;
    for (uint32_t checksum; first + 1 < loaded->files.count; first++) {
        const LoadedFile *file = &loaded->files.items[first];
        if (file_is_plain(file->request.path) && loader_checksum(file->request.path, &checksum) &&
            checksum != file->checksum)
            break;
    }
    return first;
}

bool command_reload(Session *session, const char *arguments)
{
    Loaded *loaded = &session->storage->loaded;
    if (!argument_end(session, arguments))
        return false;
    if (loaded->files.count == 0 && loaded->symbol_files.count == 0)
        return FAIL(&session->fault, "nothing has been loaded yet; /load FILE comes first");
    size_t first = first_to_reload(loaded);
    size_t count = loaded->files.count;
    Loadable *loadable = alloc_zeroed((count + 1) * sizeof *loadable);
    bool good = true;
    for (size_t i = first; good && i < count; i++)
        good = loader_read(session, &loaded->files.items[i].request, &loadable[i]);
    /* Watchpoints move first, so that they speak of the new build's bytes. */
    if (good)
        symbol_files_reload(session);
    for (size_t i = first; i < count; i++) {
        LoadedFile *file = &loaded->files.items[i];
        if (good)
            store(session, file, &loadable[i]);
        if (good && !file->is_basic)
            symbol_files_load_beside(session, file->request.path, true);
        loadable_free(&loadable[i]);
    }
    free(loadable);
    return good;
}
