/* What the function keys do, and running a line. */
#ifndef UI_ACTIONS_H
#define UI_ACTIONS_H

#include "debug/breakpoints.h"
#include "ui/panes/panes.h"

/* Around anything that runs lines. The end turns the panes to what they did. */
PaneMark action_begin(Ui *ui);
void action_end(Ui *ui, PaneMark mark);

/* Runs a line, and turns the panes to what it did. */
void action_execute(Ui *ui, const char *line);

/* Each is true if the key was one of its own. Those on the view also work during a run. */
bool action_on_view(Ui *ui, Key key);
bool action_on_machine(Ui *ui, Key key);

void action_toggle_breakpoint(Ui *ui, BreakKind kind, uint16_t place);

/* /layout */
bool action_set_layout(Session *session, const char *arguments);

#endif
