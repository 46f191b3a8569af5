#include "session/requirements.h"

#include "debug/basic/basic_state.h"
#include "machine/machine.h"

bool require_basic(Session *session)
{
    return basic_require(session->debugger, &session->fault);
}

bool require_apple(Session *session, const char *part)
{
    return session_machine(session)->model != MODEL_BARE ||
           FAIL(&session->fault, "the bare machine has no %s", part);
}
