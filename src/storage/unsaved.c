#include "storage/unsaved.h"

#include "storage/storage.h"

#include "base/scan.h"
#include "storage/media_library.h"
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

bool unsaved_warn(Session *session)
{
    bool any = false;
    for (unsigned number = 1; number <= session->storage->library.count; number++) {
        const LibraryItem *item = library_find(session, number);
        bool is_tape = item->image.medium.kind == MEDIUM_TAPE;
        if (!library_is_unsaved(session, number))
            continue;
        any = true;
        output_line(&session->output, STYLE_WARNING, "%s%s has unsaved writes; %s keeps them.",
                    session->front_end == FRONT_BATCH ? "a2mon: warning: " : "", item->name,
                    is_tape ? "/tape save FILE" : "/disk save");
    }
    return any;
}

bool unsaved_may_lose(Session *session, const char *action, const char *command)
{
    Question *question = &session->storage->question;
    if (question->asked && strcmp(question->asked, command) == 0)
        return true;
    tape_flush_or_warn(session);
    if (!unsaved_warn(session) || session->front_end == FRONT_BATCH)
        return true;
    output_line(&session->output, STYLE_WARNING, "%s and lose them? (y or n)", action);
    free(question->asking);
    question->asking = alloc_string(command);
    return false;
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
