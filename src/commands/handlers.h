/* The commands' handlers, by the file that holds them. Only the table calls most of these. */
#ifndef COMMANDS_HANDLERS_H
#define COMMANDS_HANDLERS_H

#include "session/session.h"

typedef bool Handler(Session *session, const char *arguments);

/* cmd_step.c */
Handler command_step, command_next, command_finish, command_until, command_continue, command_skip;
/* cmd_past.c */
Handler command_back, command_reverse, command_who, command_why, command_history;
/* cmd_break.c */
Handler command_break, command_watch, command_breaks, command_delete, command_disable,
    command_enable;
/* cmd_values.c and cmd_set.c */
Handler command_regs, command_print, command_assert, command_display, command_undisplay,
    command_set;
/* cmd_state.c */
Handler command_stack, command_switches, command_screen, command_expect;
/* c/variables.c */
Handler command_frame;
/* cmd_list.c and cmd_symbols.c */
Handler command_list, command_data, command_code, command_symbols, command_label;
/* cmd_numbers.c */
Handler command_fac, command_float, command_sweet16;
/* cmd_vars.c */
Handler command_vars;
/* cmd_program.c */
Handler command_program, command_renumber, command_append;
/* cmd_profile.c and cmd_trace.c */
Handler command_profile, command_trace, command_check, command_coverage;
/* cmd_memory.c */
Handler command_find_bytes, command_crc, command_dump, command_fill;
/* cmd_machine.c */
Handler command_type, command_type_line, command_key, command_reset, command_power,
    command_interrupt;
/* cmd_load.c, cmd_save.c, cmd_edit.c and cmd_go.c */
Handler command_load, command_reload, command_save, command_edit, command_go, command_call;
/* cmd_disk.c, cmd_tape.c, cmd_speaker.c and cmd_snapshot.c */
Handler command_disk, command_tape, command_speaker, command_snapshot, command_recover;
/* cmd_picture.c and cmd_view.c */
Handler command_picture, command_graphics, command_page, command_zoom, command_dot;
/* cmd_settings.c */
Handler command_echo, command_speed, command_layout, command_mouse, command_learn, command_quit;
Handler command_joystick, command_source;
/* cmd_explain.c */
Handler command_explain;
/* cmd_help.c */
Handler command_help;

#define LAYOUT_WORDS "auto screen memory stack numbers sweet16 basic variables history code source"
#define HELP_TOPICS "monitor assembler dialects expressions keys modes flags instructions"
#define LEARN_WORDS "next task hint answer skip again stop restore verify"

/* For the command line, whose arguments are not to be split at blanks. */
bool load_file(Session *session, const char *path_and_address);
bool parse_speed(const char *text, double *speed);

#endif
