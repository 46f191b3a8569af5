/* /trace: each instruction, to a file. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "session/arguments.h"
#include "storage/replace.h"

bool command_trace(Session *session, const char *arguments)
{
    NewFile *trace = &session->debugger->trace;
    NewFile next = {0};
    const char *after = arguments;
    bool ends = scan_keyword(&after, "off") && !argument_is_next(&after);
    Text path;
    if (!ends &&
        (!argument_path(session, &arguments, true, &path) || !argument_end(session, arguments) ||
         !new_file_open_as(&next, path.chars, &(FileOwner){.kind = OWNER_TRACE}, &session->fault)))
        return false;
    bool written = !trace->stream || new_file_commit(trace, &session->fault);
    *trace = next;
    return written;
}
