/* The Debug Adapter Protocol, by which an editor debugs. */
#ifndef DAP_SERVER_H
#define DAP_SERVER_H

#include "session/session.h"

/* What the editor's launch request asks for. */
typedef struct {
    const char *folder;        /* to work in, or NULL */
    LIST_OF(char *) arguments; /* as on a command line; good until the session is closed */
    Sink sink;
    Host host;
} Launch;

typedef struct {
    void *context;
    /* A booted machine with its files loaded; or NULL, with the fault set. */
    Session *(*open)(void *context, const Launch *launch, Fault *fault);
    void (*close)(void *context, Session *session);
} Launcher;

/* Serves one editor on these descriptors, until it disconnects or its input ends. */
void dap_serve(int input, int output, const Launcher *launcher);

#endif
