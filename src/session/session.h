/* One user's state. commands/dispatch.h opens a session and runs lines in it. */
#ifndef SESSION_SESSION_H
#define SESSION_SESSION_H

#include "debug/debugger.h"
#include "debug/unit.h"
#include "isa/relocate.h"
#include "session/output.h"

typedef struct Course Course;
typedef struct LabelUse LabelUse;
typedef struct Storage Storage;
typedef struct Viewer Viewer;

typedef enum { FRONT_BATCH, FRONT_LINE, FRONT_FULL_SCREEN } FrontEnd;

typedef enum { JOYSTICK_OFF, JOYSTICK_KEYS, JOYSTICK_MOUSE } Joystick;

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

/* An expression that /display shows at every stop. */
typedef struct {
    unsigned number;
    char *text;
} Displayed;

typedef struct Session Session;

/* How the course, which lies above the commands, is reached from below. */
typedef struct {
    bool (*learn)(Session *session, const char *arguments); /* the command */
    bool (*is_under_way)(const Session *session);
    bool (*execute)(Session *session, const char *line); /* while it is under way */
    void (*remind)(Session *session);                    /* after an error */
    /* A lesson puts the user's machines aside. `freeze` makes them outlast a snapshot's loading,
       and `take_back` leaves the lesson for the latest of them. */
    bool (*keeps_machines)(const Session *session);
    void (*freeze)(Session *session);
    void (*take_back)(Session *session);
    void (*open)(Session *session);
    void (*close)(Session *session);
} LessonHooks;

struct Session {
    Debugger *debugger;
    Output output;
    FrontEnd front_end;
    Fault fault;
    Text taken;   /* how names in this line that also read as hex were taken */
    Text warning; /* of something in this line that was probably not meant */

    MonitorState monitor;
    bool assembling, assembling_sweet16;
    bool has_assembled;           /* since the ! prompt was opened */
    LIST_OF(LabelUse) label_uses; /* instructions typed there before their labels */
    uint32_t older_labels; /* in a lesson, names of loads before this may be labels anew; else 0 */
    bool listing_sweet16;  /* where /list goes on */
    Place listing_end;     /* and in which bank, unless the Monitor's PC has moved since */
    Unit step_unit;        /* of the last step or breakpoint, for the function keys */
    char *repeat;          /* the command that an empty line stands for, or NULL */
    unsigned watch_reported; /* the last watchpoint that this line's stores have been told of */
    bool rom_store_reported;
    bool was_told_of_65c02, was_told_of_80_columns;
    bool awaits_prompt;    /* a ] line has not yet come back to BASIC's prompt */
    bool only_queues_keys; /* the front end runs the machine itself, once they are typed */

    LIST_OF(Displayed) displays;
    unsigned last_display;
    bool has_stopped;      /* in this line, so that the displays are due */
    bool is_strict;        /* a crash fails the line */
    Stop crash;            /* in this line, if it is strict */
    char *script_to_run;   /* the file that /source has just named, or NULL */
    unsigned script_depth; /* of /source within /source */

    Viewer *viewer;
    Storage *storage;
    Course *course;
    const LessonHooks *lessons;

    double speed; /* times 1.023 MHz; 0 for no limit */
    bool halts_at_power_on;
    bool uses_mouse;
    Joystick joystick;
    bool echo_was_chosen;
    bool quitting, out_of_cycles;
    bool hides_answers; /* a question is open: nothing says what the next instruction will do */

    /* For the panes: what the user last looked at, each with a count of the times it was set. */
    uint16_t memory_focus, code_focus;
    unsigned memory_focus_changes, code_focus_changes, picture_focus_changes;

    /* What the front end does for the commands. Any may be NULL. */
    void (*show_picture)(Session *session);
    void (*ask_terminal)(Session *session);
    bool (*set_layout)(Session *session, const char *arguments);
    void (*show_progress)(Session *session, const char *text);
    void (*lend_terminal)(Session *session, bool lends); /* to an editor; or takes it back */
    void *front_end_context;
};

const char *session_prompt(const Session *session);

/* Prints the line's warning now, if it has one; else that is done as the line ends. */
void session_give_warning(Session *session);

/* A remark for a person; batch output goes without. */
void session_remark(Session *session, const char *format, ...) PRINTF_LIKE(2);

/* For long work: lets the front end show how far it has got. False if the user has interrupted
   it. */
bool session_progress(Session *session, const char *what, uint64_t done, uint64_t total);

void session_set_echo(Session *session, bool on);

/* A debugger's `warn`, whose context is the session. */
void session_warn(void *session, const char *message);

bool session_is_interrupted(const Session *session);

static inline Machine *session_machine(const Session *session)
{
    return session->debugger->machine;
}

#endif
