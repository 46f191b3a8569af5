#include "commands/table.h"

#include "commands/handlers.h"
#include "session/places.h"
#include "video/cells.h"

/* clang-format off */
const Command commands[] = {
    {"go", NULL, command_go, FAMILY_RUN, COMPLETES_NOTHING, REPEATS_NEVER, NULL, "",
     "Runs what was last loaded or assembled, from its start: source, a binary or\n"
     "a BASIC program.",
     "/go"},
    {"call", NULL, command_call, FAMILY_RUN, COMPLETES_SYMBOL, REPEATS_NEVER, NULL, "ADDR",
     "Calls a routine, as G does, but takes a name or an expression.",
     "/call CROUT"},
    {"step", "s", command_step, FAMILY_RUN, COMPLETES_NOTHING, REPEATS_WHOLE, UNIT_WORDS,
     "[sweet16|basic|source] [N]",
     "Runs one 6502 instruction, SWEET16 instruction, BASIC statement or source\n"
     "line, or N of them. Return repeats it.",
     "/step 10"},
    {"next", "n", command_next, FAMILY_RUN, COMPLETES_NOTHING, REPEATS_WHOLE, UNIT_WORDS,
     "[sweet16|basic|source] [N]",
     "As /step, but a JSR, BS or GOSUB runs until it has returned.",
     "/next basic"},
    {"finish", NULL, command_finish, FAMILY_RUN, COMPLETES_NOTHING, REPEATS_WHOLE, NULL, "",
     "Runs until the present call has returned.",
     "/finish"},
    {"until", "u un", command_until, FAMILY_RUN, COMPLETES_SYMBOL, REPEATS_WHOLE, NULL,
     "ADDR|FILE:LINE|if EXPR",
     "Runs until it gets there, or until EXPR is true, or stops for another reason.",
     "/until COUT"},
    {"continue", "c co", command_continue, FAMILY_RUN, COMPLETES_NOTHING, REPEATS_NEVER, NULL,
     "[N]",
     "Runs on from PC; with N, for that many cycles, to the end of an instruction.\n"
     "After going back, this repeats the run as it was.",
     "/continue"},
    {"skip", NULL, command_skip, FAMILY_RUN, COMPLETES_NOTHING, REPEATS_NEVER, "firmware nothing",
     "[firmware|nothing]",
     "With firmware, a step forwards or back from your own code passes over all\n"
     "code in ROM. Breakpoints there still stop.",
     "/skip firmware"},

    {"break", "b", command_break, FAMILY_STOP, COMPLETES_SYMBOL, REPEATS_NEVER,
     "line error once after if log",
     "RANGE|FILE:LINE|line N|error [once] [after N] [if EXPR] [log EXPR, ...]",
     "Stops before a 6502 or SWEET16 instruction, a source line or a BASIC line,\n"
     "or at any BASIC error; with if, only when EXPR is not zero. once deletes it at\n"
     "its first stop, after passes N hits first, and log prints values and goes on.",
     "/break COUT if A==8D"},
    {"watch", NULL, command_watch, FAMILY_STOP, COMPLETES_SYMBOL, REPEATS_NEVER,
     "read write access once after if log",
     "RANGE|]NAME [read|write|access] [once] [after N] [if EXPR] [log EXPR,...]",
     "Stops after an instruction that writes (or reads, or does either) in the\n"
     "range. Soft switches and the stack count; fetching code does not. On a BASIC\n"
     "variable, stops after a statement that changes it. The rest is as for /break.",
     "/watch C030 access"},
    {"breaks", NULL, command_breaks, FAMILY_STOP, COMPLETES_NOTHING, REPEATS_NEVER, NULL, "",
     "Lists the breakpoints and watchpoints.",
     "/breaks"},
    {"delete", NULL, command_delete, FAMILY_STOP, COMPLETES_NOTHING, REPEATS_NEVER, NULL, "[N ...]",
     "Deletes breakpoints and watchpoints by number, or all of them.",
     "/delete"},
    {"disable", NULL, command_disable, FAMILY_STOP, COMPLETES_NOTHING, REPEATS_NEVER, NULL,
     "[N ...]",
     "Turns breakpoints and watchpoints off by number, or all of them.",
     "/disable"},
    {"enable", NULL, command_enable, FAMILY_STOP, COMPLETES_NOTHING, REPEATS_NEVER, NULL, "[N ...]",
     "Turns them on again.",
     "/enable"},
    {"check", NULL, command_check, FAMILY_STOP, COMPLETES_NOTHING, REPEATS_NEVER,
     "on off unset stack opcode rom data selfmod", "[on|off [KIND ...]]",
     "Stops before a mistake, once at each place. The kinds: unset (reading memory\n"
     "never set), stack, opcode (undocumented), rom (a store to it), data (running\n"
     "into it) and, only if named, selfmod (a store to code).",
     "/check on"},

    {"back", NULL, command_back, FAMILY_PAST, COMPLETES_NOTHING, REPEATS_WHOLE, UNIT_WORDS,
     "[sweet16|basic|source] [N]",
     "Steps backwards. Everything goes back, keys and stores from the prompt too.\n"
     "Going forward repeats the same run, until you change something.",
     "/back 10"},
    {"reverse", NULL, command_reverse, FAMILY_PAST, COMPLETES_NOTHING, REPEATS_WHOLE, NULL, "",
     "Runs backwards to the last place where a breakpoint or watchpoint would have\n"
     "stopped, even one that was set since.",
     "/reverse"},
    {"who", "wh", command_who, FAMILY_PAST, COMPLETES_SYMBOL, REPEATS_NEVER, NULL, "ADDR",
     "Shows the instruction that last wrote there, and when.",
     "/who 400"},
    {"why", NULL, command_why, FAMILY_PAST, COMPLETES_SYMBOL, REPEATS_NEVER, "all back",
     "[all] A|X|Y|flag(C)|ADDR|X,Y | back N",
     "Follows a value, or a dot of the display, back to where it began, and lists\n"
     "the instructions that carried it, the latest first. A long answer is folded\n"
     "to fit the screen, unless you ask for all. back N goes to the time of row N.",
     "/why flag(C)"},
    {"history", NULL, command_history, FAMILY_PAST, COMPLETES_NOTHING, REPEATS_NEVER, NULL, "[N]",
     "Lists the last N instructions, with the registers and CYCLES before each.",
     "/history 5"},

    {"regs", NULL, command_regs, FAMILY_LOOK, COMPLETES_NOTHING, REPEATS_NEVER, NULL, "",
     "Shows the registers, the flags that are set, and the cycles since power-on.",
     "/regs"},
    {"set", NULL, command_set, FAMILY_LOOK, COMPLETES_SYMBOL, REPEATS_NEVER, NULL,
     "NAME=EXPR ...",
     "Changes A X Y S P PC, R0 to R15, [ADDR], word(ADDR), a paddle (PDL0 to PDL3)\n"
     "or a button (BTN0 to BTN2). FAC, ARG, FP1 and FP2 take a decimal number.\n"
     "In a C program, also its variables, such as total, data[3] or *p.",
     "/set A=C1 [300]=60"},
    {"print", "p", command_print, FAMILY_LOOK, COMPLETES_SYMBOL, REPEATS_NEVER, NULL, "EXPR",
     "Shows a value in hex, decimal and binary. See /help expressions. After a ],\n"
     "prints what BASIC's PRINT would, with no effect on the machine.",
     "/print word(36)+#10"},
    {"display", NULL, command_display, FAMILY_LOOK, COMPLETES_SYMBOL, REPEATS_NEVER, NULL, "[EXPR]",
     "Shows a value at every stop, in a pane on the full screen. Alone, lists them.",
     "/display word(36)"},
    {"undisplay", NULL, command_undisplay, FAMILY_LOOK, COMPLETES_NOTHING, REPEATS_NEVER, NULL,
     "[N]",
     "Stops showing one of those, by its number, or all of them.",
     "/undisplay"},
    {"assert", NULL, command_assert, FAMILY_LOOK, COMPLETES_SYMBOL, REPEATS_NEVER, NULL, "EXPR",
     "Fails if the value is zero, which ends a batch run with status 1.",
     "/assert S>=80"},
    {"expect", NULL, command_expect, FAMILY_LOOK, COMPLETES_NOTHING, REPEATS_NEVER, NULL, "TEXT",
     "Fails unless the text screen holds TEXT. Double quotes keep blanks at its ends.",
     "/expect PRINT 6*7"},
    {"stack", NULL, command_stack, FAMILY_LOOK, COMPLETES_NOTHING, REPEATS_NEVER, NULL, "",
     "Shows the calls that led here, with BASIC's FOR and GOSUB among them.",
     "/stack"},
    {"frame", NULL, command_frame, FAMILY_LOOK, COMPLETES_NOTHING, REPEATS_WHOLE, "up down",
     "[N|up|down]",
     "Chooses the call of a C function whose variables names mean, by its number\n"
     "in /stack, and shows them. Any step goes back to the innermost.",
     "/frame"},
    {"explain", "ex", command_explain, FAMILY_LOOK, COMPLETES_SYMBOL, REPEATS_NEVER,
     "cycles sweet16", "[cycles] [sweet16] [ADDR]",
     "Says in plain words what the next instruction, or the one at ADDR, will do\n"
     "with the values at hand. With cycles, lists its bus cycles one by one; with\n"
     "sweet16, reads it as SWEET16 wherever it is. It changes nothing.",
     "/explain cycles COUT"},
    {"list", NULL, command_list, FAMILY_LOOK, COMPLETES_SYMBOL, REPEATS_NAME, "sweet16 source",
     "[sweet16|source] [ADDR|RANGE|FILE:LINE]",
     "Lists code with symbols, undocumented opcodes and SWEET16, or its source.\n"
     "Return lists on.",
     "/list COUT"},
    {"data", NULL, command_data, FAMILY_LOOK, COMPLETES_SYMBOL, REPEATS_NEVER, "words text",
     "[RANGE [words|text]]",
     "Has /list, the code pane and /save source show those bytes as data. Alone, it\n"
     "lists the marks.",
     "/data 320.32F words"},
    {"code", NULL, command_code, FAMILY_LOOK, COMPLETES_SYMBOL, REPEATS_NEVER, NULL, "RANGE",
     "Has them shown as code, whatever /data or the debug file said.",
     "/code 320.32F"},
    {"symbols", NULL, command_symbols, FAMILY_LOOK, COMPLETES_FILE, REPEATS_NEVER, NULL,
     "[FILE|PATTERN]",
     "Loads an ld65 debug file; a listing of Merlin 32, ACME, 64tass or dasm; or a\n"
     "symbol list of those, Merlin, xa, VICE or AppleWin.\n"
     "Anything else is looked for among the symbols; * and ? are wild.",
     "/symbols COUT*"},
    {"label", NULL, command_label, FAMILY_LOOK, COMPLETES_SYMBOL, REPEATS_NEVER, NULL, "NAME ADDR",
     "Gives an address a name.",
     "/label START 300"},
    {"sweet16", NULL, command_sweet16, FAMILY_LOOK, COMPLETES_SYMBOL, REPEATS_NEVER, NULL, "[ADDR]",
     "Shows SWEET16's registers and next instruction. With an address, names the\n"
     "entry of a copy of the interpreter in RAM.",
     "/sweet16"},
    {"profile", NULL, command_profile, FAMILY_LOOK, COMPLETES_NOTHING, REPEATS_NEVER, "on off show",
     "on|off|show [N]",
     "Counts cycles by routine, own and with callees, and by BASIC line. on starts\n"
     "from nothing; show lists the N slowest.",
     "/profile on"},
    {"coverage", NULL, command_coverage, FAMILY_LOOK, COMPLETES_FILE, REPEATS_NEVER,
     "on off show save", "on|off|show|save FILE",
     "Counts what runs, from nothing. In the panes + marks what has run, ^ a branch\n"
     "always taken and v one never taken. save writes an lcov file for genhtml.",
     "/coverage on"},
    {"trace", NULL, command_trace, FAMILY_LOOK, COMPLETES_FILE, REPEATS_NEVER, "off", "FILE|off",
     "Writes each instruction to a file, as /history shows them. The file takes\n"
     "its name at /trace off, or when a2mon ends.",
     "/trace run.log"},

    {"dump", NULL, command_dump, FAMILY_LOOK, COMPLETES_SYMBOL, REPEATS_NEVER, "words text",
     "RANGE [words|text]",
     "Shows memory as bytes, words or characters. A name alone gives all its bytes.",
     "/dump CSWL.CSWL+3 words"},
    {"fill", NULL, command_fill, FAMILY_LOOK, COMPLETES_SYMBOL, REPEATS_NEVER, NULL,
     "RANGE BYTES|\"TEXT\"",
     "Repeats the bytes through the range. Text has bit 7 clear, and ?? leaves a\n"
     "byte as it is.",
     "/fill 2000.3FFF 55 2A"},
    {"find", NULL, command_find_bytes, FAMILY_LOOK, COMPLETES_SYMBOL, REPEATS_NEVER, NULL,
     "RANGE BYTES|\"TEXT\"",
     "Lists each place that holds the bytes. Text matches with bit 7 set or clear,\n"
     "and ?? matches any byte.",
     "/find F800.FFFF 20 ED FD"},
    {"crc", NULL, command_crc, FAMILY_LOOK, COMPLETES_SYMBOL, REPEATS_NEVER, NULL, "RANGE",
     "Prints the CRC-32 of the range, as zlib computes it.",
     "/crc 400.7FF"},
    {"edit", NULL, command_edit, FAMILY_FILES, COMPLETES_FILE, REPEATS_NEVER, NULL, "[FILE]",
     "Opens your program in $VISUAL or $EDITOR, at its error or the line in view,\n"
     "and loads it on return. A new .s, .c or .bas file starts as a small program\n"
     "that runs. With nothing loaded, the file is program.s. See /help dialects.",
     "/edit"},
    {"save", NULL, command_save, FAMILY_FILES, COMPLETES_FILE, REPEATS_NEVER, "source",
     "[source] FILE [RANGE]",
     "Writes memory: a Monitor listing to .mon, .txt or .lst, Intel HEX to .hex,\n"
     "else a binary. With no range, the BASIC program: tokenised to .tok, .bin or\n"
     "NAME#FC0801, else as text. Put a name with blanks in double quotes.\n"
     "source writes labelled assembly source, which builds to the same bytes.",
     "/save page3.mon 300.3CF"},
    {"load", NULL, command_load, FAMILY_FILES, COMPLETES_FILE, REPEATS_NEVER, NULL,
     "[raw] FILE[@ADDR]",
     "Reads a binary, AppleSingle, Intel HEX, a Monitor listing, or BASIC as text\n"
     "or tokens, whichever the file holds. A .dbg, .lbl or .sym file beside it\n"
     "loads too. A plain binary needs @ADDR; raw takes any file for one.\n"
     "A .s, .asm, .a65 or .c file is built first; see /help dialects.",
     "/load page3.bin@300"},
    {"reload", NULL, command_reload, FAMILY_FILES, COMPLETES_NOTHING, REPEATS_NEVER, NULL, "",
     "Loads the last file, any earlier one that has changed, and their symbols\n"
     "again. Breakpoints move with their symbols and source lines. A disk that\n"
     "has been rebuilt is read again, and booted if it is in drive 1.",
     "/reload"},
    {"disk", NULL, command_disk, FAMILY_FILES, COMPLETES_FILE, REPEATS_NEVER,
     "eject save revert", "[1|2|NAME] [FILE|eject|save [FILE]|revert]",
     "Puts a .dsk, .do, .po, .nib, .woz, .2mg or .hdv in a drive, or shows what is\n"
     "there; /power boots it. What the Apple writes stays in memory until save,\n"
     "which with a FILE writes a copy in that name's format. revert drops it.\n"
     "An ejected disk is saved or reverted by its NAME.",
     "/disk"},
    {"tape", NULL, command_tape, FAMILY_FILES, COMPLETES_FILE, REPEATS_NEVER,
     "rewind verify skip eject save", "[FILE|rewind|verify RANGE|skip [N]|eject|save FILE]",
     "Puts a recording in the cassette deck, for R, W, LOAD and SAVE, or lists its\n"
     "records. A file that does not exist yet is a blank tape. New records go at\n"
     "the end, and into the file. verify compares the next one with memory.",
     "/tape blank.wav"},
    {"speaker", NULL, command_speaker, FAMILY_FILES, COMPLETES_FILE, REPEATS_NEVER, "off",
     "[FILE|off [FILE]]",
     "Records the speaker, in the machine's own time. The WAV file is written at\n"
     "off, or on leaving. off FILE writes it there instead.",
     "/speaker sound.wav"},
    {"snapshot", NULL, command_snapshot, FAMILY_FILES, COMPLETES_FILE, REPEATS_NEVER, "save load",
     "save|load FILE",
     "Saves or restores the whole machine with its media, breakpoints and labels.\n"
     "History starts afresh after a load.",
     "/snapshot save work.a2s"},
    {"recover", NULL, command_recover, FAMILY_FILES, COMPLETES_NOTHING, REPEATS_NEVER, "discard",
     "[discard]",
     "Restores a session that was left or cut off with unsaved work, from the\n"
     "snapshot that was left under $XDG_STATE_HOME/a2mon, and removes that.",
     "/recover discard"},

    {"program", NULL, command_program, FAMILY_BASIC, COMPLETES_NOTHING, REPEATS_NEVER, NULL,
     "[FROM[-TO]]",
     "Lists the Applesoft or Integer BASIC program, read from memory.",
     "/program 10-50"},
    {"vars", NULL, command_vars, FAMILY_BASIC, COMPLETES_NOTHING, REPEATS_NEVER, NULL,
     "[NAME[=VALUE]]",
     "Shows BASIC's variables, arrays and functions, or all of one. With a value,\n"
     "changes it, as in /vars A(2)=1.5 or /vars N$=\"HI\". In a C program, shows\n"
     "its arguments, locals and globals, or one such as data[3].",
     "/vars"},
    {"renumber", NULL, command_renumber, FAMILY_BASIC, COMPLETES_NOTHING, REPEATS_NEVER, NULL,
     "START STEP [FROM-TO]",
     "Renumbers the BASIC program, or a part of it, with every reference to a line.",
     "/renumber 100 10"},
    {"append", NULL, command_append, FAMILY_BASIC, COMPLETES_FILE, REPEATS_NEVER, NULL, "FILE",
     "Joins a BASIC program to the one in memory. Its lines must all come after\n"
     "those, or all before.",
     "/append more.bas"},
    {"fac", NULL, command_fac, FAMILY_BASIC, COMPLETES_NOTHING, REPEATS_NEVER, NULL, "",
     "Shows FAC and ARG, TEMP1 to TEMP3 and RND; and FP1 and FP2 when the four-byte\n"
     "package is in use. A * marks what the last step changed.",
     "/fac"},
    {"float", NULL, command_float, FAMILY_BASIC, COMPLETES_SYMBOL, REPEATS_NEVER, NULL, "ADDR",
     "Reads memory as a packed number, in BASIC's form and in Wozniak's.",
     "/float F066"},

    {"type", NULL, command_type, FAMILY_MACHINE, COMPLETES_NOTHING, REPEATS_NEVER, NULL, "TEXT",
     "Types a line on the Apple, and runs until it waits for more. ]TEXT is short\n"
     "for this.",
     "/type PRINT 6*7"},
    {"key", NULL, command_key, FAMILY_MACHINE, COMPLETES_NOTHING, REPEATS_NEVER, NULL, "KEYS",
     "The same without Return. ^C is ctrl-C, ^M Return, ^[ Esc and ^^ a caret.",
     "/key ^X"},
    {"screen", NULL, command_screen, FAMILY_MACHINE, COMPLETES_NOTHING, REPEATS_NEVER, NULL, "",
     "Prints the text page as 24 lines of plain ASCII.",
     "/screen"},
    {"switches", NULL, command_switches, FAMILY_MACHINE, COMPLETES_NOTHING, REPEATS_NEVER, NULL, "",
     "Shows the display, language card, keyboard and game port.",
     "/switches"},
    {"interrupt", NULL, command_interrupt, FAMILY_MACHINE, COMPLETES_NOTHING, REPEATS_NEVER,
     "irq nmi", "irq|nmi",
     "Raises an interrupt for the next step. An IRQ is held until the CPU takes it.",
     "/interrupt nmi"},
    {"reset", NULL, command_reset, FAMILY_MACHINE, COMPLETES_NOTHING, REPEATS_NEVER, NULL, "",
     "Presses RESET, and runs as far as the first wait for a key.",
     "/reset"},
    {"power", NULL, command_power, FAMILY_MACHINE, COMPLETES_NOTHING, REPEATS_NEVER, NULL, "",
     "Switches off and on. Breakpoints and symbols stay, and /back undoes it.",
     "/power"},

    {"picture", NULL, command_picture, FAMILY_PICTURE, COMPLETES_FILE, REPEATS_NEVER, NULL,
     "[FILE]",
     "Shows the display in the terminal, or writes it to a .png or .six file (560 by\n"
     "384) or a .txt file. /page and /zoom apply to it.",
     "/picture screen.png"},
    {"page", NULL, command_page, FAMILY_PICTURE, COMPLETES_NOTHING, REPEATS_NEVER,
     "auto text lores hires", "[double] [auto|text|lores|hires] [1|2]",
     "Pins the picture to a page that need not be on display, such as a back buffer.\n"
     "On the IIe, double shows it at twice the width, with auxiliary memory.",
     "/page hires 2"},
    {"zoom", NULL, command_zoom, FAMILY_PICTURE, COMPLETES_NOTHING, REPEATS_WHOLE, "in out off",
     "[X,Y|in|out|off]",
     "Enlarges the picture around a dot, given in decimal, until single dots show.",
     "/zoom 20,10"},
    {"dot", NULL, command_dot, FAMILY_PICTURE, COMPLETES_SYMBOL, REPEATS_NEVER, NULL, "X,Y|ADDR",
     "Marks a dot, and gives its address, its bit and the instruction that drew it;\n"
     "or finds where an address is on the display.",
     "/dot 20,10"},
    {"graphics", "g", command_graphics, FAMILY_PICTURE, COMPLETES_NOTHING, REPEATS_NEVER,
     RENDERING_WORDS " mono", "[auto|sixel|unicode|ascii|blocks|braille] [6|4|mono]",
     "Chooses how pictures are drawn, and says what the terminal was found to have.\n"
     "unicode takes half blocks for areas and braille for lines.",
     "/graphics ascii mono"},

    {"source", NULL, command_source, FAMILY_SESSION, COMPLETES_FILE, REPEATS_NEVER, NULL, "FILE",
     "Runs the lines of a file as if they were typed here, until one fails.",
     "/source setup.txt"},
    {"echo", NULL, command_echo, FAMILY_SESSION, COMPLETES_NOTHING, REPEATS_NEVER, "on off",
     "[on|off]",
     "Whether the text that the Apple prints is copied here.",
     "/echo off"},
    {"speed", "sp", command_speed, FAMILY_SESSION, COMPLETES_NOTHING, REPEATS_NEVER, "max",
     "[N|max]",
     "Sets the speed, in times 1.023 MHz.",
     "/speed 0.5"},
    {"layout", NULL, command_layout, FAMILY_SESSION, COMPLETES_NOTHING, REPEATS_NEVER, LAYOUT_WORDS,
     "[PANE|auto|code|source]",
     "Pins the full screen's side pane, or with auto lets it follow the program.\n"
     "PANE is screen, memory, stack, numbers, sweet16, basic, variables or history.\n"
     "code and source choose what the code pane shows where there is source.",
     "/layout memory"},
    {"joystick", NULL, command_joystick, FAMILY_MACHINE, COMPLETES_NOTHING, REPEATS_NEVER,
     "keys mouse off", "[keys|mouse|off]",
     "What works paddles 0 and 1 and buttons 0 and 1 while the Apple runs on the full\n"
     "screen. With keys, an arrow throws the stick to the middle or an end, a shifted\n"
     "one nudges it, and Space and Tab are the buttons. History records it all.",
     "/joystick keys"},
    {"mouse", NULL, command_mouse, FAMILY_SESSION, COMPLETES_NOTHING, REPEATS_NEVER, "on off",
     "[on|off]",
     "While on, the wheel scrolls, a click on an address or line number sets a\n"
     "breakpoint, and one on the picture is /dot. Hold Shift to select text.",
     "/mouse off"},
    {"learn", NULL, command_learn, FAMILY_SESSION, COMPLETES_FILE, REPEATS_NEVER, LEARN_WORDS,
     "[N|FILE|next|task|hint|answer|skip|again|stop|restore|verify N|FILE]",
     "Lists the lessons, or starts one on a fresh machine; next goes on where you\n"
     "left off. In a lesson these also work as bare words: task shows the step,\n"
     "hint and answer help, skip passes it, again sets it up anew, stop leaves.\n"
     "restore brings back your own machine. verify tests a lesson that you wrote.",
     "/learn 1"},
    {"help", NULL, command_help, FAMILY_SESSION, COMPLETES_TOPIC, REPEATS_NEVER, HELP_TOPICS,
     "[COMMAND|TOPIC|MNEMONIC|SYMBOL]",
     "Lists the commands, or explains one thing. A mnemonic such as LDA gets its\n"
     "modes, flags and timing.",
     "/help monitor"},
    {"quit", NULL, command_quit, FAMILY_SESSION, COMPLETES_NOTHING, REPEATS_NEVER, NULL, "",
     "Leaves a2mon. So does ctrl-D on an empty line. /recover brings the work back.",
     "/quit"},
};
/* clang-format on */

const size_t command_count = COUNT_OF(commands);
