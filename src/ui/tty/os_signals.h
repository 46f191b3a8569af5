/* The system's signals, turned into flags for the front ends to act on when it is safe. */
#ifndef UI_TTY_OS_SIGNALS_H
#define UI_TTY_OS_SIGNALS_H

#include <stdbool.h>

typedef enum {
    SIGNAL_INTERRUPT,
    SIGNAL_RESIZE,
    SIGNAL_SUSPEND,
    SIGNAL_RESUME,
    SIGNAL_KINDS
} OsSignal;

/* With `is_interactive`, SIGINT only interrupts a run; otherwise it too ends the program. */
void os_signals_install(bool is_interactive);

/* Has `restore` called, in the handler, if the program crashes. It must be safe there. */
void os_signals_on_crash(void (*restore)(void));

/* Whether one has come since the last call. To run out of memory interrupts too. */
bool os_signals_take(OsSignal kind);

/* Whether a signal has asked the program to end. */
bool os_signals_ending(void);

/* Whether that was a hangup or SIGTERM, and not the user's own doing. */
bool os_signals_cut_off(void);

/* Either of those kills a program that has not got here within a few seconds. From here it has a
   minute to finish its files. */
void os_signals_begin_closing(void);

/* If one has, dies of it, as the parent expects. */
void os_signals_end(void);

/* Stops the process group, as ctrl-Z would, until it is continued. */
void os_signals_suspend(void);

/* Waits until `descriptor` (or nothing, if -1) can be read, a signal comes, or `seconds` pass;
   for ever if that is negative. True if it can be read. */
bool os_signals_wait(int descriptor, double seconds);

#endif
