/* Signals, turned into flags for the front ends to act on when it is safe. */
#ifndef UI_SIGNALS_H
#define UI_SIGNALS_H

#include <stdbool.h>

typedef enum {
    SIGNAL_INTERRUPT,
    SIGNAL_RESIZE,
    SIGNAL_SUSPEND,
    SIGNAL_RESUME,
    SIGNAL_KINDS
} SignalKind;

/* With `is_interactive`, SIGINT only interrupts a run; otherwise it too ends the program. */
void signals_install(bool is_interactive);

/* Has `restore` called, in the handler, if the program crashes. It must be safe there. */
void signals_on_crash(void (*restore)(void));

/* Whether one has come since the last call. To run out of memory interrupts too. */
bool signals_take(SignalKind kind);

/* Whether a signal has asked the program to end. */
bool signals_ending(void);

/* Whether that was a hangup or SIGTERM, and not the user's own doing. */
bool signals_cut_off(void);

/* Either of those kills a program that has not got here within a few seconds. From here it has a
   minute to finish its files. */
void signals_begin_closing(void);

/* If one has, dies of it, as the parent expects. */
void signals_end(void);

/* Stops the process group, as ctrl-Z would, until it is continued. */
void signals_suspend(void);

/* Waits until `descriptor` (or nothing, if -1) can be read, a signal comes, or `seconds` pass;
   for ever if that is negative. True if it can be read. */
bool signals_wait(int descriptor, double seconds);

#endif
