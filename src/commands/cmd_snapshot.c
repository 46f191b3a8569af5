/* /snapshot and /recover. */
#include "commands/handlers.h"

#include "session/arguments.h"
#include "storage/recovery.h"
#include "storage/snapshot.h"

bool command_snapshot(Session *session, const char *arguments)
{
    Text path;
    int choice = argument_choice(session, &arguments, "save load");
    if (choice < 0 || !argument_path(session, &arguments, true, &path) ||
        !argument_end(session, arguments))
        return false;
    if (choice == 1)
        return snapshot_load_or_ask(session, path.chars);
    if (!snapshot_save(session, path.chars))
        return false;
    recovery_note_saved(session);
    session_remark(session, "Saved %s.", path.chars);
    return true;
}

bool command_recover(Session *session, const char *arguments)
{
    bool discards = argument_is_next(&arguments);
    if (discards &&
        (argument_choice(session, &arguments, "discard") < 0 || !argument_end(session, arguments)))
        return false;
    return recovery_take(session, discards);
}
