/* /speaker: the speaker's sound, in emulated time, to a file. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "debug/clicks.h"
#include "formats/sound/sound_library.h"
#include "session/requirements.h"
#include "storage/media_library.h"
#include "storage/tape.h"

#include <stdlib.h>

static void add_wave(Buffer *waves, uint64_t cycles)
{
    for (; cycles >= SILENCE; cycles -= SILENCE)
        buffer_add_little_endian(waves, 2, SILENCE);
    buffer_add_little_endian(waves, 2, cycles);
}

bool speaker_finish(Session *session)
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
    char *path = session->storage->speaker_path;
    bool written = sound_write(path, 0, (Blob){waves.items, waves.count},
                               library_writing_progress(session), &session->fault);
    if (written)
        session_remark(session, "Saved %.1f seconds of the speaker in %s.",
                       (double)(end - clicks->start) / CYCLES_PER_SECOND, path);
    free(waves.items);
    free(path);
    session->storage->speaker_path = NULL;
    clicks->is_on = false;
    return written;
}

bool command_speaker(Session *session, const char *arguments)
{
    Text path;
    if (!argument_is_next(&arguments)) {
        const char *target = session->storage->speaker_path;
        output_line(&session->output, STYLE_PLAIN, "The speaker is %s%s.",
                    target ? "being recorded to " : "not being recorded", target ? target : "");
        return true;
    }
    if (scan_word(&arguments, "off"))
        return argument_end(session, arguments) && speaker_finish(session);
    if (!argument_path(session, &arguments, true, &path) || !argument_end(session, arguments) ||
        !require_apple(session, "speaker") || !library_spares(session, path.chars, 0) ||
        !library_can_write(session, path.chars) || !sound_library_load(&session->fault) ||
        !speaker_finish(session))
        return false;
    session->storage->speaker_path = alloc_string(path.chars);
    clicks_begin(session->debugger->clicks, &session_machine(session)->state);
    session_remark(session, "Recording the speaker; /speaker off writes %s.", path.chars);
    return true;
}
