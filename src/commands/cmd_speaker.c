/* /speaker: the speaker's sound, in emulated time, to a file. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "session/arguments.h"
#include "session/requirements.h"
#include "storage/speaker.h"
#include "storage/storage.h"

static bool turn_off(Session *session, const char *arguments)
{
    Text path;
    if (!argument_is_next(&arguments))
        return speaker_finish(session, NULL);
    return argument_path(session, &arguments, true, &path) && argument_end(session, arguments) &&
           (session->storage->speaker_path ||
            FAIL(&session->fault, "the speaker is not being recorded")) &&
           speaker_finish(session, path.chars);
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
        return turn_off(session, arguments);
    if (!argument_path(session, &arguments, true, &path) || !argument_end(session, arguments) ||
        !require_apple(session, "speaker") || !speaker_begin(session, path.chars))
        return false;
    session_remark(session, "Recording the speaker; /speaker off writes %s.", path.chars);
    return true;
}
