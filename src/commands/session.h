/* One user's conversation with the debugger. All three front ends hand their lines to this. */
#ifndef COMMANDS_SESSION_H
#define COMMANDS_SESSION_H

#include "commands/course.h"
#include "commands/loaded.h"
#include "commands/media.h"
#include "commands/output.h"
#include "commands/unsaved.h"
#include "debug/stepping.h"
#include "isa/relocate.h"
#include "video/viewer.h"

typedef enum { FRONT_BATCH, FRONT_LINE, FRONT_FULL_SCREEN } FrontEnd;

enum { NO_REGISTER = -1 };

/* What Apple's Monitor keeps in page zero, under the same names. */
typedef struct {
    uint16_t a1, a2, a3, a4;
    uint16_t pc;       /* where L and the mini-assembler go on */
    int next_register; /* what a store changes after ctrl-E, or NO_REGISTER */
    bool inverse;
    bool has_relocation;
    Relocation relocation;
} MonitorState;

typedef struct Session Session;

struct Session {
    Debugger *debugger;
    Output output;
    FrontEnd front_end;
    Fault fault;
    Text taken; /* how names in this line that also read as hex were taken */

    MonitorState monitor;
    bool assembling, assembling_sweet16;
    bool listing_sweet16;    /* where /list goes on */
    Unit step_unit;          /* of the last step or breakpoint, for the function keys */
    char *repeat;            /* the command that an empty line stands for, or NULL */
    unsigned watch_reported; /* the last watchpoint that this line's stores have been told of */
    bool rom_store_reported;
    bool awaits_prompt; /* a ] line has not yet come back to BASIC's prompt */

    Viewer viewer;
    Loaded loaded;
    MediaSession media;
    Question question;
    Course course;

    double speed; /* times 1.023 MHz; 0 for no limit */
    bool halts_at_power_on;
    bool uses_mouse;
    bool echo_was_chosen;
    uint64_t work_saved; /* see recovery.c */
    bool quitting, out_of_cycles;

    /* For the panes: what the user last looked at, each with a count of the times it was set. */
    uint16_t memory_focus, code_focus;
    unsigned memory_focus_changes, code_focus_changes, picture_focus_changes;

    /* What the front end does for the commands. Any may be NULL. */
    void (*show_picture)(Session *session);
    void (*ask_terminal)(Session *session);
    bool (*set_layout)(Session *session, const char *arguments);
    void (*show_progress)(Session *session, const char *text);
    void *front_end_context;
};

void session_init(Session *session, Debugger *debugger, FrontEnd front_end, Sink sink);

/* Finishes the files that are being written. False, with `fault` set, if one could not be. */
bool session_close(Session *session);

/* False, with `fault` set, if the line was refused. */
bool session_execute(Session *session, const char *line);

/* The same, unseen by a lesson that is under way. */
bool session_run_line(Session *session, const char *line);
const char *session_prompt(const Session *session);

/* `origin` names the script and line, or is NULL for a line that the user has just typed. */
void session_report_fault(Session *session, const char *line, const char *origin);

/* A remark for a person; batch output goes without. */
void session_remark(Session *session, const char *format, ...) PRINTF_LIKE(2);

/* A store from the prompt, with a word if it trips a watchpoint or lands in ROM. */
void session_poke(Session *session, uint16_t address, const uint8_t *bytes, size_t count);
void session_poke_word(Session *session, uint16_t address, size_t value);

/* For long work: lets the front end show how far it has got. False if the user has interrupted
   it. */
bool session_progress(Session *session, const char *what, uint64_t done, uint64_t total);

void session_set_echo(Session *session, bool on);
bool session_is_interrupted(const Session *session);

static inline Machine *session_machine(const Session *session)
{
    return &session->debugger->world.machine;
}

#endif
