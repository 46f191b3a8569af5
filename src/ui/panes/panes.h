/* The panes: one row of operations each. */
#ifndef UI_PANES_PANES_H
#define UI_PANES_PANES_H

#include "ui/ui.h"

typedef struct {
    const char *title;
    /* Draws the pane, and may add to `detail`, which goes after the title. */
    void (*draw)(Ui *ui, Rect rect, Text *detail);
    bool (*is_available)(const Debugger *debugger); /* NULL for always */
} Pane;

extern const Pane code_pane, screen_pane, memory_pane, stack_pane, numbers_pane, sweet16_pane,
    basic_pane, variables_pane, history_pane, displays_pane;
extern const Pane *const panes[PANE_COUNT];

/* A bit for each that this machine has, and for each that has something to show now. */
unsigned panes_available(const Debugger *debugger);
unsigned panes_live(const Ui *ui);

/* What the panes have to know of a line's effect, noted before it runs. */
typedef struct {
    uint64_t cycles, powered_at, generation;
    uint16_t pc;
    Display display;
    uint32_t program_crc; /* of the BASIC program */
    unsigned memory_focus_changes, code_focus_changes, picture_focus_changes;
} PaneMark;

PaneMark panes_mark(const Ui *ui);

/* Turns the panes to whatever has happened since the mark. */
void panes_follow(Ui *ui, PaneMark mark);

/* The main pane is the code pane or the BASIC pane. These turn it to where the machine has
   stopped, to code that the user has just made or loaded, and to a changed BASIC program. */
void focus_follow_machine(Ui *ui);
void focus_on_code(Ui *ui, uint16_t address);
void focus_on_program(Ui *ui);
PaneId focus_main_pane(const Ui *ui);

/* Moves the selection up or down, by an instruction or a BASIC line. */
void main_pane_move(Ui *ui, bool down);
void code_pane_move(Ui *ui, bool down);
void basic_pane_move(Ui *ui, bool down);

/* The selected instruction, or else the next to run. */
uint16_t code_pane_place(const Ui *ui);

/* Adds an instruction as the panes spell it. */
void code_pane_add_words(const Debugger *debugger, const Listed *listed, Text *text);

void memory_pane_show(Ui *ui, uint16_t address);
void memory_pane_scroll(Ui *ui, int rows);

/* Takes in what the last step or run wrote outside the stack. False if there was nothing. */
bool memory_pane_follow(Ui *ui);

/* Eight bytes of the stack; row 0 is its top. */
void stack_draw_row(const Debugger *debugger, Pen *pen, int row);

/* The mark at the left of a row of code, and the ink for the rest of it. */
Ink code_pane_begin_row(Ui *ui, Pen *pen, uint16_t address, uint16_t size);
void source_draw(Ui *ui, Rect rect, const LineSpan *span);

/* One row with the current BASIC line, scrolled so that the place reached shows. False if none
   runs. */
bool basic_draw_current_line(const Ui *ui, Pen *pen);

#endif
