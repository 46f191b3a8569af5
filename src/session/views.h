/* The inspectors. A command prints them, and a pane shows the same lines. */
#ifndef SESSION_VIEWS_H
#define SESSION_VIEWS_H

#include "debug/debugger.h"
#include "session/output.h"

typedef struct {
    Debugger *debugger;
    Output *output;
    int rows; /* that a pane has; 0 for a command, which has all it wants and marks changes with
               * */
} View;

void view_numbers(const View *view);
void view_sweet16(const View *view);
void view_calls(const View *view);

/* Adds text that stands for some bytes, marked if the last step changed them. */
void view_add_field(const View *view, unsigned address, unsigned count, const char *text);

#endif
