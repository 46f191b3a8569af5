#include "storage/tape_file.h"

#include "base/allowed_files.h"
#include "formats/sound/edges.h"
#include "formats/sound/tape_records.h"
#include "storage/budget.h"
#include "storage/replace.h"

#include <stdlib.h>

enum { QUIET_CYCLES = 10000, RUN_OUT_SILENCES = 4 };

static bool reading_goes_on(void *session, uint64_t done, uint64_t total)
{
    return session_progress(session, "Reading the tape", done, total);
}

/* A snapshot does not hold a tape's samples, so such a tape's file is replaced only on request. */
static FileOwner owner_of_tape(const Session *session)
{
    return (FileOwner){OWNER_MEDIUM, deck_of(session)->medium, tape_of(session)->is_restored};
}

/* The waves from `first` on, after the file's own first `kept_frames`. */
static bool write_waves(Session *session, const char *path, int64_t kept_frames, size_t first)
{
    if (!budget_make_room(session, library_size_of(session, deck_of(session)->medium)))
        return FAIL(&session->fault, "cannot write %s: out of memory", path);
    Medium now = library_present_medium(session, deck_of(session)->medium);
    Buffer waves = {now.bytes, now.size, now.size};
    for (int i = 0; i < RUN_OUT_SILENCES && now.size > first; i++)
        buffer_add_little_endian(&waves, 2, SILENCE);
    FileOwner owner = owner_of_tape(session);
    bool written =
        sound_write(path, &owner, kept_frames, (Blob){waves.items + first, waves.count - first},
                    library_writing_progress(session), &session->fault);
    free(waves.items);
    if (written)
        library_note_saved(session, deck_of(session)->medium);
    return written;
}

static bool write_own_file(Session *session)
{
    LibraryItem *tape = tape_of(session);
    return write_waves(session, tape->path, tape->frames, tape->image.medium.size) &&
           (!file_is_plain(tape->path) ||
            file_checksum(tape->path, &tape->checksum, &session->fault));
}

bool tape_can_record(Session *session)
{
    const LibraryItem *tape = tape_of(session);
    FileOwner owner = owner_of_tape(session);
    return tape->is_restored || replace_is_possible(session, tape->path, &owner);
}

bool tape_flush(Session *session)
{
    const LibraryItem *tape = tape_of(session);
    return !tape || tape->is_restored || !library_is_unsaved(session, deck_of(session)->medium) ||
           write_own_file(session);
}

/* Going back takes nothing out of the file until the tape is next written, ejected or left. */
bool tape_flush_if_quiet(Session *session)
{
    const Deck *deck = deck_of(session);
    LibraryItem *tape = tape_of(session);
    if (!tape || deck->length == tape->tried_length ||
        (deck->flipped_at &&
         session_machine(session)->state.cycles - deck->flipped_at < QUIET_CYCLES))
        return true;
    bool grew = deck->length > tape->tried_length;
    tape->tried_length = deck->length;
    return !grew || tape_flush(session);
}

void tape_flush_or_warn(Session *session)
{
    if (!tape_flush(session))
        output_line(&session->output, STYLE_WARNING, "%s", session->fault.message);
}

/* The tape in the deck may be this same blank one, or a file that has since gone. */
static bool may_begin(Session *session, const char *path)
{
    FileOwner owner = {OWNER_MEDIUM, deck_of(session)->medium, .insists = true};
    return replace_is_possible(session, path, &owner);
}

bool tape_read_file(Session *session, const char *path, LibraryItem *item)
{
    struct stat status;
    if (!allowed_file_status(path, &status))
        return may_begin(session, path);
    if (S_ISREG(status.st_mode) && status.st_size == 0)
        return true;
    if (S_ISREG(status.st_mode) && !file_checksum(path, &item->checksum, &session->fault))
        return false;
    Medium *best = &item->image.medium;
    Recording heard = {0};
    size_t most = 0;
    bool is_clean = false;
    /* As one would with a real recorder, try the tone control until all of it reads. */
    for (int tone = 0; tone < TONE_SETTINGS && !is_clean; tone++) {
        if (!sound_read(path, tone, (Progress){reading_goes_on, session}, &heard, &session->fault))
            return false;
        Medium tried = {MEDIUM_TAPE, heard.waves.items, .size = heard.waves.count};
        size_t good = tape_good_bytes(&tried, &is_clean);
        bool is_better = tone == 0 || good > most;
        free(is_better ? best->bytes : tried.bytes);
        if (is_better)
            *best = tried;
        most = MAX(most, good);
    }
    if (heard.is_cut && most == 0)
        return FAIL(&session->fault, "%s is cut short: the tape runs out before a record ends",
                    path);
    if (heard.is_cut)
        output_line(&session->output, STYLE_WARNING, "%s is cut short, so its end is missing.",
                    path);
    item->frames = heard.frames;
    item->saved_length = item->tried_length = (uint32_t)(best->size / 2);
    return true;
}

bool tape_save_copy(Session *session, const char *path)
{
    const LibraryItem *tape = tape_of(session);
    bool is_own = !tape->is_restored && library_is_from(tape, path);
    bool saved = is_own ? write_own_file(session) : write_waves(session, path, 0, 0);
    if (saved)
        session_remark(session, "Saved %s.", path);
    return saved;
}
