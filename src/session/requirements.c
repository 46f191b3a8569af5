#include "session/requirements.h"

#include "debug/basic/basic_state.h"
#include "machine/machine.h"

bool require_basic(Session *session)
{
    return basic_is_mapped(session->debugger) ||
           FAIL(&session->fault, "the ROM now mapped has no Applesoft BASIC");
}

bool require_apple(Session *session, const char *part)
{
    return session_machine(session)->model != MODEL_BARE ||
           FAIL(&session->fault, "the bare machine has no %s", part);
}
