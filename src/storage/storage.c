#include "storage/storage.h"

#include "base/allowed_files.h"
#include "base/bytes.h"
#include "debug/boot.h"
#include "debug/saved_caller.h"
#include "session/running.h"
#include "storage/budget.h"
#include "storage/disks.h"
#include "storage/media_kind.h"
#include "storage/replace.h"
#include "storage/snapshot.h"
#include "storage/speaker.h"
#include "storage/symbol_files.h"
#include "storage/tape.h"
#include "storage/tape_file.h"
#include "symbols/firmware.h"

#include <stdlib.h>

void storage_open(Session *session)
{
    session->storage = alloc_zeroed(sizeof *session->storage);
    new_file_set_guard(replace_guard, session);
    alloc_take_reserve();
}

void storage_boot(Session *session)
{
    Debugger *debugger = session->debugger;
    const Machine *machine = session_machine(session);
    Stop stop = debugger_boot(debugger);
    /* The 1977 Monitor waits to be told. */
    if (machine->state.disk.drives[0].medium && stop.reason == STOP_KEY_WAIT &&
        !(debugger->firmware->packages & PACKAGE_AUTOSTART)) {
        debugger_restart_at(debugger,
                            slot_page(block_card_boots(machine) ? BLOCK_SLOT : DISK_SLOT));
        stop = debugger_boot(debugger);
    }
    if (stop.reason == STOP_BREAKPOINT || stop.reason == STOP_CHECK ||
        running_is_crash(session, stop.reason)) {
        running_report(session, stop);
        return;
    }
    running_note(session, stop);
    const LibraryItem *disk = library_find(session, machine->state.disk.drives[0].medium);
    if (stop.reason == STOP_NO_BOOT)
        output_line(&session->output, STYLE_WARNING,
                    "a2mon: warning: %s has no 16-sector boot sector; /reset starts BASIC",
                    disk ? disk->name : "drive 1");
    else if (stop.reason != STOP_KEY_WAIT)
        output_line(&session->output, STYLE_WARNING,
                    "a2mon: warning: %s never came to wait for a key; it is stopped at $%04X",
                    disk ? disk->name : "the ROM", stop.pc);
}

void storage_boot_again(Session *session)
{
    debugger_input(session->debugger, (Input){.kind = INPUT_POWER, .starts_run = true}, NULL);
    session->debugger->rest.valid = session->awaits_prompt = false;
    storage_boot(session);
}

static bool has_new_file(const Session *session, unsigned number)
{
    const LibraryItem *disk = library_find(session, number);
    Blob file;
    Fault ignored;
    if (!disk || disk->is_restored || !file_is_plain(disk->path) ||
        !file_read(disk->path, MAX_DISK_FILE_SIZE, "a disk", &file, &ignored))
        return false;
    bool differs = checksum_of(file.bytes, file.size) != disk->checksum;
    free(file.bytes);
    return differs;
}

bool storage_reload_disks(Session *session, bool *must_boot)
{
    bool is_new[DRIVES];
    for (int drive = 0; drive < DRIVES; drive++) {
        unsigned number = disk_in(session, drive);
        is_new[drive] = has_new_file(session, number);
        if (is_new[drive] && library_is_unsaved(session, number))
            return FAIL(&session->fault,
                        "%s has been rebuilt, but has unsaved writes here; /disk %d save FILE "
                        "keeps them, and /disk %d revert drops them",
                        library_find(session, number)->name, drive + 1, drive + 1);
    }
    for (int drive = 0; drive < DRIVES; drive++)
        if (is_new[drive] && !disk_revert(session, disk_in(session, drive)))
            return false;
    *must_boot = is_new[0];
    return true;
}

static bool open_disk(Session *session, const char *path)
{
    if (session->storage->is_starting) {
        const Drive *drives = session_machine(session)->state.disk.drives;
        if (drives[0].medium && drives[1].medium)
            return FAIL(&session->fault, "%s: there are only two drives", path);
        return disk_insert(session, drives[0].medium != 0, path);
    }
    if (!disk_insert(session, 0, path))
        return false;
    storage_boot_again(session);
    return true;
}

bool storage_open_media(Session *session, const char *path, bool *is_media)
{
    MediaKind kind = media_kind_of(path);
    *is_media = kind != FILE_IS_OTHER;
    switch (kind) {
    case FILE_IS_SNAPSHOT: return snapshot_load_or_ask(session, path);
    case FILE_IS_SOUND: return tape_insert(session, path);
    case FILE_IS_DISK: return open_disk(session, path);
    default: return true;
    }
}

bool storage_after_line(Session *session, bool done)
{
    Storage *storage = session->storage;
    if (!budget_check(session))
        return false;
    if (done)
        symbol_files_notice_edits(session);
    const Stop *stop = &session->debugger->last_stop;
    uint64_t told = storage->tape_end_told;
    storage->tape_end_told = stop->reason == STOP_TAPE_END ? stop->cycle : 0;
    if (done && storage->tape_end_told && storage->tape_end_told != told)
        return FAIL(&session->fault, "%s; then /continue, or /reset to give up",
                    session_machine(session)->state.deck.medium
                        ? "the tape ran out: /tape rewind or /tape FILE"
                        : "there is no tape in the deck: /tape FILE puts one in");
    return done && tape_flush_if_quiet(session);
}

bool storage_close(Session *session)
{
    Storage *storage = session->storage;
    storage->is_closing = true;
    bool finished = tape_flush(session);
    finished = speaker_finish(session, NULL) && finished;
    speaker_drop(session);
    if (session->front_end == FRONT_BATCH || !session->quitting || session->out_of_cycles)
        unsaved_warn(session);
    library_clear(session);
    free(storage->library.items);
    free(storage->first_put_aside);
    free(storage->question.asked);
    free(storage->question.asking);
    loaded_free(&storage->loaded);
    free(storage);
    new_file_set_guard(NULL, NULL);
    return finished;
}
