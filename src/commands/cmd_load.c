/* Loading programs, and loading them again. */
#include "commands/cmd_load.h"

#include "base/scan.h"
#include "commands/handlers.h"
#include "debug/basic/basic_state.h"
#include "debug/c/functions.h"
#include "debug/call_stack.h"
#include "debug/check/observer.h"
#include "debug/saved_caller.h"
#include "formats/debug/assembler_listing.h"
#include "isa/opcodes.h"
#include "machine/machine.h"
#include "session/arguments.h"
#include "session/poke.h"
#include "storage/basic_memory.h"
#include "storage/build.h"
#include "storage/disks.h"
#include "storage/loader.h"
#include "storage/storage.h"
#include "storage/symbol_files.h"

#include <stdlib.h>
#include <string.h>

enum { DOS_WARM_START = 0x3D0 };

static void store_image(Session *session, const char *path, const MemoryImage *image, Bank bank,
                        bool is_built)
{
    size_t runs = 0;
    for (size_t at = 0, size; (size = memory_image_next_run(image, &at)); at += size, runs++)
        session_poke_place(session, place_in(bank, (unsigned)at), image->bytes + at, size);
    session->memory_focus = image->lowest;
    session->monitor.pc = session->code_focus = image->has_entry ? image->entry : image->lowest;
    session->listing_sweet16 = false;
    session->memory_focus_changes++;
    session->code_focus_changes++;
    Text more;
    text_clear(&more);
    if (runs > 1)
        text_add(&more, " in %zu pieces", runs);
    if (!machine_shows(session_machine(session), place_in(bank, image->lowest)))
        text_add(&more, " of %s, which is not mapped now", bank_name(bank));
    else if (is_built && image->entry != image->lowest)
        text_add(&more, "; /go runs it from $%04X", image->entry);
    else if (is_built)
        text_add(&more, "; /go runs it");
    else if (image->has_entry)
        text_add(&more, "; %XG runs it", image->entry);
    session_remark(session, "Loaded %s, %zu byte%s, at %04X.%04X%s", path, image->count,
                   plural(image->count), image->lowest, image->highest, more.chars);
}

/* A program from cc65 ends with a jump to DOS's warm start. With no DOS there, BASIC's will do. */
static void give_way_out(Session *session, const MemoryImage *image, bool is_built)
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
            if (!is_built)
                session_remark(session,
                               "It ends by way of DOS; with none there, $%X now leads to BASIC",
                               DOS_WARM_START);
            return;
        }
    }
}

/* A learner's program often runs off its end. It should meet a BRK there, and not the tail of a
   longer build of itself. */
static void mark_end(Session *session, const MemoryImage *image)
{
    const Start *old = &session->storage->loaded.start;
    if (old->kind == START_CODE && old->first == image->lowest && old->last > image->highest)
        debugger_poke(session->debugger, (uint16_t)(image->highest + 1), (uint8_t[]){OP_BRK}, 1);
}

void load_store_image(Session *session, const char *name, const Loadable *loadable)
{
    const MemoryImage *image = loadable->image;
    bool is_built = loadable->debug_file.count > 0;
    if (is_built && loadable->bank == BANK_MAPPED)
        mark_end(session, image);
    store_image(session, name, image, loadable->bank, is_built);
    /* What the CPU cannot reach is nothing for /go. */
    if (!machine_shows(session_machine(session), place_in(loadable->bank, image->lowest)))
        return;
    Start start = {.kind = START_CODE,
                   .address = session->monitor.pc,
                   .first = image->lowest,
                   .last = image->highest,
                   .is_built = is_built,
                   .loaded_at = session_machine(session)->state.cycles};
    if (loadable->is_apple_single) {
        give_way_out(session, image, is_built);
        start.fresh = alloc_zeroed(sizeof *image);
        *start.fresh = *image;
    }
    loaded_set_start(&session->storage->loaded, start);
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

static void store_contents(Session *session, LoadedFile *file, Loadable *loadable)
{
    file->checksum = loadable->checksum;
    file->is_basic = !loadable->image;
    file->is_source = loadable->debug_file.count > 0;
    if (loadable->image) {
        file->first = loadable->image->lowest;
        file->last = loadable->image->highest;
        load_store_image(session, file->request.path, loadable);
        return;
    }
    ProgramCopy *program = &loadable->program;
    keep_spare_byte(session, program, loadable->basic_start);
    basic_store(session, program, loadable->basic_start);
    loaded_set_start(&session->storage->loaded, (Start){.kind = START_BASIC});
    session_remark(session, "Loaded %s, %zu line%s of %s; ]RUN runs it", file->request.path,
                   program->lines.count, plural(program->lines.count),
                   dialect_name(program->dialect));
}

static void store(Session *session, LoadedFile *file, Loadable *loadable)
{
    session->debugger->is_loading = true;
    store_contents(session, file, loadable);
    session->debugger->is_loading = false;
    /* Silence after a rebuild must mean that the mistake is gone. */
    observer_report_again(session->debugger->observer);
}

static bool replaces(const LoadedFile *later, const LoadedFile *earlier)
{
    if (is_same_file(later->request.path, earlier->request.path))
        return true;
    if (later->is_basic || earlier->is_basic)
        return later->is_basic && earlier->is_basic;
    return later->request.bank == earlier->request.bank && later->first <= earlier->first &&
           later->last >= earlier->last;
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

/* An error in something that can be edited is kept for /edit. */
static bool read_request(Session *session, const LoadRequest *request, Loadable *loadable)
{
    bool good = loader_read(session, request, loadable);
    const char *path = request->path;
    if (!good && !request->is_raw && file_is_plain(path) &&
        (is_source_file(path) || has_extension(path, ".bas")))
        loaded_note_failure(&session->storage->loaded, request, session->fault.message);
    return good;
}

/* This needs the program's symbols, which are read after its bytes. */
static void focus_on_main(Session *session)
{
    const Start *start = &session->storage->loaded.start;
    if (start->kind == START_CODE && session->code_focus == start->address)
        session->code_focus = c_main_or(session->debugger, start->address, start->last);
}

static bool load_request(Session *session, const LoadRequest *request)
{
    LoadedFile file = {.request = *request};
    Loadable loadable;
    if (!read_request(session, request, &loadable))
        return false;
    store(session, &file, &loadable);
    remember(&session->storage->loaded, file);
    if (file.is_source)
        symbol_files_load_built(session, request->path, &loadable);
    else if (!file.is_basic)
        symbol_files_load_beside(session, request->path, false);
    loadable_free(&loadable);
    focus_on_main(session);
    loaded_note_failure(&session->storage->loaded, NULL, NULL);
    return true;
}

static bool load(Session *session, const char *path_and_address, bool is_raw)
{
    Text path;
    text_set(&path, "%s", path_and_address);
    LoadRequest request = {path.chars, NO_ADDRESS, is_raw, BANK_MAPPED};
    if (!argument_split_address(&path, session->debugger->symbols, &request.address, &request.bank,
                                &session->fault))
        return false;
    bool is_plain = request.address == NO_ADDRESS && !is_raw;
    bool has_program = disk_in(session, 0) || session->storage->loaded.files.count > 0;
    if (is_plain && has_program && (is_symbol_file(path.chars) || is_assembler_listing(path.chars)))
        return symbol_files_load(session, path.chars);
    bool is_media = false;
    if (is_plain && !storage_open_media(session, path.chars, &is_media))
        return false;
    return is_media || load_request(session, &request);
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

static bool holds(const LoadedFile *file, uint16_t address)
{
    return !file->is_basic && address >= file->first && address <= file->last;
}

/* PC and the return addresses are those of the old build. */
static void warn_if_stopped_in(Session *session, const LoadedFile *file, const Loadable *loadable)
{
    const MachineState *state = &session_machine(session)->state;
    Frame calls[MAX_FRAMES];
    size_t count = call_stack(state, calls);
    bool is_inside = holds(file, state->cpu.pc);
    for (size_t i = 0; i < count && calls[i].kind != CALL_PROMPT; i++)
        is_inside |= holds(file, calls[i].site);
    if (is_inside && loadable->checksum != file->checksum &&
        !prompt_call_has_returned(session->debugger->world))
        output_line(&session->output, STYLE_WARNING,
                    "warning: the program is stopped in the old build of %s, and may not be able "
                    "to go on; /go starts the new one",
                    file->request.path);
}

static bool reload_from(Session *session, size_t first)
{
    Loaded *loaded = &session->storage->loaded;
    size_t count = loaded->files.count;
    Loadable *loadable = alloc_zeroed((count + 1) * sizeof *loadable);
    bool good = true;
    for (size_t i = first; good && i < count; i++)
        good = read_request(session, &loaded->files.items[i].request, &loadable[i]);
    /* Watchpoints move first, so that they speak of the new build's bytes. */
    if (good)
        symbol_files_reload(session);
    for (size_t i = first; i < count; i++) {
        LoadedFile *file = &loaded->files.items[i];
        if (good && loadable[i].debug_file.count > 0)
            symbol_files_load_built(session, file->request.path, &loadable[i]);
        if (good) {
            warn_if_stopped_in(session, file, &loadable[i]);
            store(session, file, &loadable[i]);
        }
        if (good && !file->is_basic && !file->is_source)
            symbol_files_load_beside(session, file->request.path, true);
        loadable_free(&loadable[i]);
    }
    free(loadable);
    focus_on_main(session);
    if (good)
        loaded_note_failure(loaded, NULL, NULL);
    return good;
}

bool load_again(Session *session, const char *path)
{
    const Loaded *loaded = &session->storage->loaded;
    bool has_failed = loaded->failed.path && is_same_file(loaded->failed.path, path);
    LoadRequest request = has_failed ? loaded->failed : (LoadRequest){.address = NO_ADDRESS};
    for (size_t i = 0; i < loaded->files.count; i++) {
        const LoadRequest *earlier = &loaded->files.items[i].request;
        if (!is_same_file(earlier->path, path) ||
            (has_failed && request.address != earlier->address))
            continue;
        if (i + 1 == loaded->files.count || has_failed)
            return reload_from(session, MIN(i, first_to_reload(loaded)));
        request = *earlier;
    }
    /* Loading frees the list's copy of the name. */
    Text name;
    text_set(&name, "%s", path);
    request.path = name.chars;
    return load_request(session, &request);
}

bool command_reload(Session *session, const char *arguments)
{
    const Loaded *loaded = &session->storage->loaded;
    if (!argument_end(session, arguments))
        return false;
    if (loaded->failed.path)
        return load_again(session, loaded->failed.path);
    if (loaded->files.count == 0 && loaded->symbol_files.count == 0 && !disk_in(session, 0))
        return FAIL(&session->fault, "nothing has been loaded yet; /load FILE comes first");
    bool must_boot = false;
    if (!storage_reload_disks(session, &must_boot))
        return false;
    /* The symbols come first, so that breakpoints have moved before the disk boots. */
    if (must_boot) {
        symbol_files_reload(session);
        storage_boot_again(session);
    } else if (loaded->files.count == 0 && disk_in(session, 0)) {
        session_remark(session, "The disk in drive 1 has not changed.");
    }
    return (must_boot && loaded->files.count == 0) ||
           reload_from(session, must_boot ? 0 : first_to_reload(loaded));
}
