#include "storage/unsaved.h"

#include "base/scan.h"
#include "storage/media_library.h"
#include "storage/speaker.h"
#include "storage/tape_file.h"

#include <stdlib.h>
#include <string.h>

bool unsaved_exists(const Session *session)
{
    for (unsigned number = 1; number <= session->storage->library.count; number++)
        if (library_is_unsaved(session, number))
            return true;
    return false;
}

static bool warn_of(Session *session, unsigned number)
{
    if (!number || !library_is_unsaved(session, number))
        return false;
    const LibraryItem *item = library_find(session, number);
    Text advice;
    text_set(&advice, "/disk save keeps them");
    if (library_is_tape(item))
        library_advise_copy(session, number, NULL, &advice);
    if (session->front_end == FRONT_BATCH)
        output_line(&session->output, STYLE_WARNING, "a2mon: warning: %s has unsaved writes; %s.",
                    item->name,
                    library_is_tape(item) ? "/tape save FILE keeps them" : advice.chars);
    else
        output_line(&session->output, STYLE_WARNING, "%s has unsaved writes%s%s.", item->name,
                    session->storage->is_closing ? "" : "; ",
                    session->storage->is_closing ? "" : advice.chars);
    return true;
}

bool unsaved_warn(Session *session)
{
    bool any = false;
    for (unsigned number = 1; number <= session->storage->library.count; number++)
        any |= warn_of(session, number);
    return any;
}

static bool is_confirmed(const Session *session, const char *command)
{
    const char *asked = session->storage->question.asked;
    return asked && strcmp(asked, command) == 0;
}

/* True if there is nobody to ask. */
static bool ask(Session *session, const char *action, const char *outcome, const char *command)
{
    Question *question = &session->storage->question;
    if (session->front_end == FRONT_BATCH)
        return true;
    output_line(&session->output, STYLE_WARNING, "%s and %s? (y or n)", action, outcome);
    free(question->asking);
    question->asking = alloc_string(command);
    return false;
}

bool unsaved_may_leave(Session *session, const char *action, const char *command, bool is_kept)
{
    if (is_confirmed(session, command))
        return true;
    tape_flush_or_warn(session);
    bool has_sound = !speaker_finish(session, NULL);
    if (has_sound)
        output_line(&session->output, STYLE_WARNING, "%s", session->fault.message);
    bool has_writes = unsaved_warn(session);
    const char *outcome = has_writes ? "lose them" : "lose the recording";
    if (is_kept)
        outcome = has_sound ? "lose the recording" : "leave them only for /recover";
    return !(has_writes || has_sound) || ask(session, action, outcome, command);
}

bool unsaved_may_lose(Session *session, const char *action, const char *command)
{
    return unsaved_may_leave(session, action, command, false);
}

bool unsaved_may_lose_tape(Session *session, const char *action, const char *command)
{
    if (is_confirmed(session, command))
        return true;
    tape_flush_or_warn(session);
    return !warn_of(session, deck_of(session)->medium) ||
           ask(session, action, "lose them", command);
}

bool unsaved_takes_answer(Session *session, const char *line, char **confirmed)
{
    if (!session->storage->question.asked)
        return false;
    bool yes = scan_keyword(&line, "y") || scan_keyword(&line, "yes");
    if (!(yes || scan_keyword(&line, "n") || scan_keyword(&line, "no")) || scan_blanks(&line))
        return false;
    *confirmed = yes ? alloc_string(session->storage->question.asked) : NULL;
    return true;
}

void unsaved_end_line(Session *session)
{
    Question *question = &session->storage->question;
    free(question->asked);
    *question = (Question){.asked = question->asking};
}
