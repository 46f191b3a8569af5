/* What batch and line mode share: output to stdout and stderr, and runs that signals interrupt. */
#ifndef UI_STREAM_H
#define UI_STREAM_H

#include "session/session.h"

void stream_attach(Session *session);

/* For session_open. Errors and warnings go to standard error. */
Sink stream_sink(bool uses_inverse);

#endif
