/* The state of the full screen, shared by its parts. */
#ifndef UI_UI_H
#define UI_UI_H

#include "debug/history/recent.h"
#include "session/session.h"
#include "ui/console.h"
#include "ui/layout.h"
#include "ui/overlay.h"
#include "ui/pacer.h"
#include "ui/tty/keys.h"

enum { MAX_PANE_ROWS = 256, STICK_AXES = 2, STICK_BUTTONS = 2 };

typedef struct {
    bool prefers_disassembly;
    int selected; /* an address that the user has moved to, or NO_ADDRESS to follow the program */
    uint16_t top_address; /* the view stays still for as long as it can */
    uint16_t top_file;
    uint32_t top_line;
    int row_addresses[MAX_PANE_ROWS]; /* what each row shows, or NO_ADDRESS */
} CodePane;

typedef struct {
    int selected;                 /* a line that the user has moved to, or NO_ADDRESS */
    int row_lines[MAX_PANE_ROWS]; /* the line that begins on each row, or NO_ADDRESS */
} BasicPane;

typedef enum { FOCUS_CODE, FOCUS_BASIC, FOCUS_NOTHING } FocusKind;

/* What the user is working on. */
typedef struct {
    FocusKind kind;
    int home;           /* the last place in the user's own code, or NO_ADDRESS */
    bool prefers_basic; /* the BASIC program was worked on since */
    bool is_waiting;    /* PC is only in the firmware's wait for a key */
} Focus;

/* A stretch of memory that the user chose, or else the rows that the program has lately written.
   Those keep their places, so that a step which stores here and there does not shake the pane. */
typedef struct {
    uint16_t top, address;
    size_t written_count, next_written; /* no rows while the stretch is shown */
    uint16_t written[MAX_PANE_ROWS];
} MemoryPane;

/* One of the joystick's, as the user works it. */
typedef struct {
    bool is_down, is_held;
    double down_until; /* at least */
} Button;

/* A run that the user is watching. */
typedef struct {
    bool is_shown; /* it has lasted long enough to take the screen and the keyboard */
    bool is_stopped, after_control_c;
    bool has_painted, owes_frame;
    bool keeps_zoom; /* the user has chosen one since it began */
    double began, next_paint;
    uint64_t first_cycle;
    Pacer pacer;
    Text progress; /* of long work that is not a run */
} Live;

typedef struct {
    Session *session;
    Console console;
    size_t last_answer; /* where the output of the latest line begins in the console */
    KeyDecoder decoder;
    KeyQueue paste; /* pasted at the prompt: a run that it starts does not get the rest */
    bool needs_paint;
    double last_input;

    Layout layout;
    PaneId side, first_side; /* the one shown, and the one from which F2 set out */
    bool is_pinned;
    bool has_stepped; /* the last key moved the machine by one instruction */
    Zoom zoom;
    CodePane code;
    MemoryPane memory;
    BasicPane basic;
    Focus focus;
    Recent recent;
    Key pressed;
    bool mouse_is_lent; /* to the terminal, for selecting text */
    Button buttons[STICK_BUTTONS];
    Scene scene;
    Rect picture_rect; /* where that is; empty if no picture is shown */
    Overlay overlay;
    Link link;
    Live live;
} Ui;

#endif
