#include "storage/snapshot.h"

#include "base/allowed_files.h"
#include "debug/breakpoint_resolution.h"
#include "session/arguments.h"
#include "session/running.h"
#include "storage/budget.h"
#include "storage/recovery.h"
#include "storage/snapshot_chunks.h"
#include "storage/speaker.h"
#include "storage/tape_file.h"

#include <stdlib.h>
#include <string.h>

/* An endless file is found out only by reading it. */
enum { MAX_PIPED_SIZE = 32 << 20 };

/* Ample for all of a snapshot but its disks and tape. */
enum { MACHINE_ROOM = 1 << 20 };

bool snapshot_save(Session *session, const char *path)
{
    Buffer chunks = {0};
    Buffer file = {0};
    size_t size = library_size_in_use(session) + MACHINE_ROOM;
    if (!budget_make_room(session, size))
        return FAIL(&session->fault, "cannot write %s: out of memory", path);
    LIST_RESERVE(chunks, size);
    snapshot_chunks_write(session, &chunks);
    bool saved = chunks.count <= MAX_SNAPSHOT_SIZE ||
                 FAIL(&session->fault, "the media come to more than a snapshot's 256 MB");
    saved = saved && (snapshot_file_pack((Blob){chunks.items, chunks.count}, &file) ||
                      FAIL(&session->fault, "cannot write %s: out of memory", path));
    saved = saved && file_write(path, file.items, file.count, &session->fault);
    free(chunks.items);
    free(file.items);
    return saved;
}

/* Gives the machine its media, and the library their files. */
static Media restore_media(Session *session, Saved *saved)
{
    Media media = {0};
    MachineState *state = &saved->machine.state;
    library_clear(session);
    for (size_t i = 0; i < saved->media.count; i++) {
        const SavedMedium *each = &saved->media.items[i];
        unsigned number = library_put(session, &media, each->item);
        if (each->drive) {
            state->disk.drives[each->drive - 1].medium = (uint16_t)number;
        } else if (each->item->image.medium.kind == MEDIUM_TAPE) {
            Deck fresh;
            deck_insert(&fresh, &media, number);
            state->deck.medium = fresh.medium;
            state->deck.length = fresh.length;
            state->deck.duration = fresh.duration;
        }
    }
    state->deck.position = MIN(state->deck.position, state->deck.length);
    saved->media.count = 0;
    return media;
}

static bool parse_condition(Session *session, Breakpoint *breakpoint)
{
    const char *cursor = breakpoint->condition_text;
    ExpressionRules rules = {
        .symbols = session->debugger->symbols,
        .c_scope = {session->debugger, breakpoint->kind == BREAK_ADDRESS, breakpoint->first}};
    Fault ignored;
    return expression_parse(breakpoint->condition, &cursor, &rules, &ignored) &&
           !argument_is_next(&cursor);
}

static void restore_condition(Session *session, Breakpoint *breakpoint)
{
    Debugger *debugger = session->debugger;
    breakpoint->condition = alloc_zeroed(sizeof(Expression));
    if (parse_condition(session, breakpoint))
        return;
    /* It may name something in a ROM that the language card now hides, or that has changed
       since. */
    debugger->symbols->mapped |=
        debugger->firmware->packages | PACKAGE_CHANGED | PACKAGES_OF_SYSTEMS;
    bool parsed = parse_condition(session, breakpoint);
    debugger_refresh(debugger);
    if (parsed)
        return;
    output_line(&session->output, STYLE_WARNING,
                "Breakpoint %u has lost its condition, which no longer has a meaning: %s",
                breakpoint->number, breakpoint->condition_text);
    free(breakpoint->condition);
    free(breakpoint->condition_text);
    breakpoint->condition = NULL;
    breakpoint->condition_text = NULL;
}

static void restore_breakpoints(Session *session, Saved *saved)
{
    Breakpoints *list = session->debugger->breakpoints;
    for (size_t i = 0; i < saved->breakpoints.count; i++) {
        Breakpoint *each = &saved->breakpoints.items[i];
        if (each->condition_text && *each->condition_text != ']')
            restore_condition(session, each);
        breakpoint_complete(session->debugger, each);
        list->last_number = each->number - 1;
        breakpoints_enable(list, breakpoints_add(list, *each), each->enabled);
    }
    list->last_number = saved->last_breakpoint;
    saved->breakpoints.count = 0;
}

/* The segments get new numbers, beside those of the source files that the session has already. */
static void restore_names(Session *session, Saved *saved)
{
    size_t count = saved->labels.segments.count;
    uint16_t *overlays = alloc_zeroed((count + 1) * sizeof *overlays);
    saved_loads_restore(session, &saved->loads, &saved->labels, overlays);
    for (size_t i = 0; i < saved->breakpoints.count; i++) {
        uint16_t *overlay = &saved->breakpoints.items[i].overlay;
        if (*overlay < FIRST_SEGMENT)
            continue;
        size_t index = *overlay - FIRST_SEGMENT + 1U;
        *overlay = index <= count ? overlays[index] : 0;
    }
    free(overlays);
    restore_breakpoints(session, saved);
}

static void remark_on_firmware(Session *session, const char *path)
{
    const Debugger *debugger = session->debugger;
    if (memcmp(debugger->given->rom.from_user, debugger->firmware->rom.from_user, ROM_PAGES) != 0)
        output_line(&session->output, STYLE_WARNING,
                    "%s runs on the ROMs that it was taken with, not on all that --rom gave.",
                    path);
    if (debugger->firmware->is_other_release)
        session_remark(session,
                       "Its firmware is another release's, with no source where they differ.");
}

static void restore(Session *session, Saved *saved)
{
    Debugger *debugger = session->debugger;
    tape_flush_or_warn(session);
    if (!speaker_finish(session, NULL))
        output_line(&session->output, STYLE_WARNING, "The speaker's recording is lost.");
    speaker_drop(session);
    session->lessons->freeze(session);
    Firmware *firmware = alloc_zeroed(sizeof *firmware);
    firmware_adopt(firmware, &saved->machine.rom);
    World *world = alloc_zeroed(sizeof *world);
    world->machine.media = restore_media(session, saved);
    world->machine.state = saved->machine.state;
    world->callers = saved->callers;
    debugger_replace(debugger, saved->machine.model, firmware, world);
    free(world);
    free(firmware);
    restore_names(session, saved);
    debugger->data_marks = saved->data_marks;
    saved->data_marks = (DataMarks){0};
    debugger->rest.valid = saved->is_resting;
    debugger->rest.cycle = saved->machine.state.cycles;
    debugger->rest.registers = saved->rest;
    session->awaits_prompt = false;
    session->storage->was_restored = true;
    running_note(session, debugger_note_stop(debugger, (Stop){.reason = saved->stop}));
}

static bool read_chunks(Session *session, Blob chunks, const char *name, Saved *saved)
{
    return snapshot_chunks_read(chunks, name, saved, &session->fault) &&
           saved_machine_complete(&saved->machine, &session->debugger->given->rom, name,
                                  &session->fault);
}

bool snapshot_restore(Session *session, Blob chunks)
{
    Saved *saved = alloc_zeroed(sizeof *saved);
    bool good = read_chunks(session, chunks, "the machine put aside", saved);
    /* The session still has its files. */
    saved_loads_free(&saved->loads);
    if (good)
        restore(session, saved);
    saved_free(saved);
    free(saved);
    return good;
}

static bool read_snapshot(Session *session, const char *path, Saved *saved)
{
    Blob file;
    Blob chunks;
    Fault *fault = &session->fault;
    struct stat status;
    bool is_plain = allowed_file_status(path, &status) && S_ISREG(status.st_mode);
    if (is_plain && status.st_size > MAX_SNAPSHOT_SIZE)
        return FAIL(fault, "%s is too large: a snapshot may have 256 MB at most", path);
    if (!file_read(path, is_plain ? MAX_SNAPSHOT_SIZE : MAX_PIPED_SIZE, "a snapshot", &file, fault))
        return false;
    bool good = snapshot_file_unpack(file, path, &chunks, fault);
    free(file.bytes);
    if (!good)
        return false;
    good = read_chunks(session, chunks, path, saved);
    free(chunks.bytes);
    return good;
}

static bool load(Session *session, const char *path, bool asks)
{
    Saved *saved = alloc_zeroed(sizeof *saved);
    Text command;
    text_set(&command, "/snapshot load \"%s\"", path);
    bool good = read_snapshot(session, path, saved);
    if (good && (!asks || unsaved_may_lose(session, "Load the snapshot", command.chars))) {
        static const char *const machines[MODEL_COUNT] = {[MODEL_APPLE2] = "an Apple II Plus",
                                                          [MODEL_BARE] = "the bare machine",
                                                          [MODEL_APPLE2E] = "an Apple IIe"};
        Model before = session_machine(session)->model;
        restore(session, saved);
        Model now = session_machine(session)->model;
        if (now == before)
            session_remark(session, "Restored %s.", path);
        else
            session_remark(session, "Restored %s, which was taken on %s.", path, machines[now]);
        remark_on_firmware(session, path);
        recovery_note_saved(session);
    }
    saved_free(saved);
    free(saved);
    return good;
}

bool snapshot_load(Session *session, const char *path)
{
    return load(session, path, false);
}

bool snapshot_load_or_ask(Session *session, const char *path)
{
    return load(session, path, true);
}
