/* Starting a program, for /go and for the first step after a build. */
#ifndef COMMANDS_CMD_GO_H
#define COMMANDS_CMD_GO_H

#include "session/session.h"

/* Moves PC to the start of a program from cc65, which is not called as others are. False, with
   nothing changed, if what was loaded is no such program or has no BASIC to end in. */
bool go_enter_cc65(Session *session);

#endif
