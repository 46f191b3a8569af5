#include "storage/speaker.h"

#include "debug/clicks.h"
#include "storage/media_library.h"
#include "storage/replace.h"

#include <stdlib.h>

static const FileOwner owner = {.kind = OWNER_SPEAKER};

static void add_wave(Buffer *waves, uint64_t cycles)
{
    for (; cycles >= SILENCE; cycles -= SILENCE)
        buffer_add_little_endian(waves, 2, SILENCE);
    buffer_add_little_endian(waves, 2, cycles);
}

bool speaker_finish(Session *session, const char *path)
{
    Clicks *clicks = session->debugger->clicks;
    if (!clicks->is_on)
        return true;
    uint64_t now = session_machine(session)->state.cycles;
    if (now > clicks->end)
        output_line(&session->output, STYLE_WARNING,
                    "The speaker's recording reached its limit, and ends there.");
    uint64_t end = MAX(MIN(now, clicks->end), clicks->start);
    clicks_cut(clicks, end);
    Buffer waves = {0};
    uint64_t last = 0;
    for (size_t i = 0; i < clicks->times.count; last = clicks->times.items[i++])
        add_wave(&waves, clicks->times.items[i] - last);
    add_wave(&waves, end - clicks->start - last);
    path = path ? path : session->storage->speaker_path;
    bool written = sound_write(path, &owner, 0, (Blob){waves.items, waves.count},
                               library_writing_progress(session), &session->fault);
    free(waves.items);
    if (!written && (session->storage->is_closing || session->front_end == FRONT_BATCH))
        return false;
    if (!written)
        return FAIL(&session->fault,
                    "%s. The recording is kept: /speaker off tries again, and /speaker off FILE "
                    "writes it elsewhere",
                    session->fault.message);
    session_remark(session, "Saved %.1f seconds of the speaker in %s.",
                   (double)(end - clicks->start) / CYCLES_PER_SECOND, path);
    speaker_drop(session);
    return true;
}

void speaker_drop(Session *session)
{
    free(session->storage->speaker_path);
    session->storage->speaker_path = NULL;
    session->debugger->clicks->is_on = false;
}

bool speaker_begin(Session *session, const char *path)
{
    if (!replace_is_possible(session, path, &owner) || !speaker_finish(session, NULL))
        return false;
    session->storage->speaker_path = alloc_string(path);
    clicks_begin(session->debugger->clicks, &session_machine(session)->state);
    return true;
}
