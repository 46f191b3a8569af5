/* /help: the commands from their table, and a few topics. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "commands/help/help_basic.h"
#include "commands/help/help_instructions.h"
#include "commands/table.h"
#include "machine/machine.h"
#include "session/arguments.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char *const family_names[FAMILIES] = {"Run",   "Stop",    "Go back", "Look",   "Files",
                                                   "BASIC", "Machine", "Picture", "Session"};

static const char introduction[] =
    "300.31F  300:A9 0  300L  300G    the Apple Monitor      /help monitor\n"
    "!                                the mini-assembler     /help assembler\n"
    "/edit  /go                       a program of your own  /help dialects\n"
    "]TEXT                            types on the Apple     /help type\n"
    "/COMMAND                         any unique prefix      /help COMMAND\n"
    "LDA #$C1                         the 6502 and SWEET16   /help LDA\n";

/* In the order of HELP_TOPICS, whose last is made from the tables of mnemonics. */
static const char *const topics[] = {
    "300           examine a byte          300.31F       examine a range\n"
    ".32F          on to there             Return        on by a line\n"
    "300:A9 C1     store bytes             :20 ED FD     store on\n"
    "A00<300.3FFM  move a range to A00     A00<300.3FFV  verify: list differences\n"
    "300L          list 20 instructions    L             list on\n"
    "300G          call; G alone goes on   300S  300T    step; trace until a stop\n"
    "20+13  4A-C   add, subtract bytes     I  N          inverse, normal output\n"
    "^E            show registers; then    :0 0 0        changes A X Y P S\n"
    "^B  ^C        BASIC, cold or warm     6^P  6^K      output, input to a slot\n"
    "300.3FFW      write to the cassette   300.3FFR      read from it; see /tape\n"
    "A00<800.97F^Y*  tells RELOC that code written for 800.97F is to run at A00\n"
    "A00<800.88F^Y   relocates code there; then .8AFM moves data, .97F^Y more code\n"
    "A line may hold several commands, with N to end a store. One that ends in\n"
    "34:0 and a blank repeats until ctrl-C. Type ^Y as two characters or as one.",

    "! or F666G opens it, and an empty line or $FF69G leaves.\n"
    "300:LDA #C1     assemble at 300       JSR COUT      at the next address\n"
    "BNE 302         a branch's target     LDA #<TABLE   a low byte; > the high\n"
    "$300L           a Monitor line        /regs         a command\n"
    "loop: DEX       a label               BEQ done      it may come later\n"
    "count = 5       a constant            .byte C1,0    data; .word too\n"
    "Several lines of source that are pasted are built together, as a file is.\n"
    "Numbers are hex, and a word that reads as hex is hex. Page zero is used where\n"
    "it can be. After JSR $F689 or .sweet16 it takes SWEET16, as in SET R1,300 or\n"
    "LD @R1, until RTN or .6502.",

    "/load and /edit take source for ca65, for Merlin, for Easy6502, or from a\n"
    "book, and tell which by themselves. Numbers are decimal, or hex after a $.\n"
    "It goes where its ORG says, else to $6000. End it with RTS; /go runs it.\n"
    "Easy6502's devices are plain memory here. An Apple has these instead:\n"
    "dots at $200     JSR $FB40 once; then the colour in A and JSR $F864, and\n"
    "                 the row in A, the column in Y and JSR $F800 (40 by 40)\n"
    "last key at $FF  LDA $C000: $80 + the key, until STA $C010\n"
    "random at $FE    $4E, which counts while the Apple waits for a key",

    "C1 $C1          hex                   #193  %1100  'A'   decimal, binary, ASCII\n"
    "A X Y S P PC    the registers         R0 to R15          SWEET16's\n"
    "CYCLES  LINE    since power-on; BASIC's line    PDL0 BTN0    paddles, buttons\n"
    "[ADDR]          a byte of memory      word(ADDR)         two, low first\n"
    "flag(C)         a flag: N V D I Z C   sym(NAME)          only as a symbol\n"
    "ELAPSED         the cycles that the last step or run took\n"
    "bank1:D000      in a bank, mapped or not: ram bank1 bank2 rom; on a IIe, aux too\n"
    "]A$=\"X\"         a whole argument in BASIC, worked out by the program's own\n"
    "The operators are C's, on 64 bits. A range is FROM.TO. A name comes before hex:\n"
    "FADD is the routine and $FADD the number. Counts and line numbers are decimal.",

    "F1  help        F2  next side pane   F3  what a step is   F4  zoom a pane\n"
    "F5  continue    F6  step back        F7  step             F8  step over\n"
    "F9  breakpoint  F10 finish the call  F12 source or code   Shift-F5 reverse\n"
    "Esc and then a digit does the same as a function key, and Esc = as F12.\n"
    "Shift-Up and Shift-Down choose a line of code for F9. PgUp and PgDn scroll the\n"
    "output, and ctrl-L puts it away. Tab completes, Up and ctrl-R recall lines,\n"
    "ctrl-Z suspends and ctrl-D quits. On a picture, Alt-+ and Alt-- zoom, the\n"
    "shifted arrows move the mark, and /dot tells of the dot under it.\n"
    "While the Apple runs the keyboard is its own; ctrl-] or ctrl-C twice stops it.\n"
    "/joystick lets the arrow keys or the mouse work its paddles and buttons.",

    "A mode says how an instruction finds its operand. With X = 2 and Y = 3:\n"
    "implied       INX           it needs none\n"
    "accumulator   ASL           it is A\n"
    "immediate     LDA #$12      the number $12 itself\n"
    "zero page     LDA $12       the byte at $0012\n"
    "zero page,X   LDA $12,X     the byte at $0014; the sum stays within page zero\n"
    "zero page,Y   LDX $12,Y     the byte at $0015; likewise\n"
    "absolute      LDA $1234     the byte at $1234\n"
    "absolute,X    LDA $1234,X   the byte at $1236\n"
    "absolute,Y    LDA $1234,Y   the byte at $1237\n"
    "indirect      JMP ($1234)   the address held in $1234 and $1235, low byte first\n"
    "(indirect,X)  LDA ($12,X)   the byte at the address held in $14 and $15\n"
    "(indirect),Y  LDA ($12),Y   the byte 3 beyond the address held in $12 and $13\n"
    "relative      BNE $1234     kept as a distance, -128 to 127, from the next one\n"
    "(zero page)   LDA ($12)     65C02: the byte at the address held in $12 and $13\n"
    "(absolute,X)  JMP ($1234,X) 65C02: the address held in $1236 and $1237\n"
    "A page is 256 bytes that share a high byte. Page zero is $0000 to $00FF.",

    "The flags are the bits of P. /regs and the top row show a set one as a capital.\n"
    "N  $80  negative   bit 7 of the last result                     BMI BPL\n"
    "V  $40  overflow   a sum with signs went outside -128 to 127    BVS BVC CLV\n"
    "B  $10  break      only in a pushed copy: 0 if an IRQ or NMI pushed it\n"
    "D  $08  decimal    ADC and SBC take a byte as two digits        SED CLD\n"
    "I  $04  interrupt  an IRQ has to wait                           SEI CLI\n"
    "Z  $02  zero       the last result was zero, or a match         BEQ BNE\n"
    "C  $01  carry      a sum passed $FF; no borrow; a bit fell out  BCS BCC SEC CLC\n"
    "For example, LDA #$80 sets N and clears Z, and leaves the others alone.",
};

static void list_commands(Output *output)
{
    enum { FAMILY_WIDTH = 11 };
    output_paragraph(output, STYLE_PLAIN, introduction);
    for (Family family = 0; family < FAMILIES; family++) {
        Text names;
        text_clear(&names);
        for (const Command *command = commands; command < commands + command_count; command++)
            if (command->family == family)
                text_add(&names, "%s ", command->name);
        text_trim_end(&names);
        output_add(output, STYLE_HEADING, "  %-*s", FAMILY_WIDTH - 2, family_names[family]);
        output_wrapped(output, STYLE_PLAIN, FAMILY_WIDTH, names.chars);
    }
    output_line(output, STYLE_PLAIN,
                "Also /help expressions, keys, instructions, modes and flags. quit leaves.");
}

static void explain_topic(Output *output, Cpu cpu, int topic)
{
    if (topic < (int)COUNT_OF(topics))
        output_paragraph(output, STYLE_PLAIN, topics[topic]);
    else
        help_list_instructions(output, cpu);
}

static void explain_command(Output *output, const Command *command)
{
    output_line(output, STYLE_HEADING, "/%s %s", command->name, command->usage);
    output_paragraph(output, STYLE_PLAIN, command->help);
    output_line(output, STYLE_QUIET, "For example: %s", command->example);
}

/* A whole name wins over a prefix: STA is the instruction, not /stack. SET is two things. */
bool command_help(Session *session, const char *arguments)
{
    Output *output = &session->output;
    Cpu cpu = session_machine(session)->state.cpu_kind;
    if (!argument_is_next(&arguments)) {
        list_commands(output);
        return true;
    }
    bool has_slash = scan_char(&arguments, '/');
    size_t length = name_length(arguments);
    const Command *command = command_named(arguments, length);
    if (command)
        explain_command(output, command);
    bool found = command != NULL;
    if (!has_slash) {
        found |= help_instruction(output, cpu, arguments, length);
        const Symbol *symbol = symbols_find(session->debugger->symbols, arguments, length);
        if (!symbol && !found && length == 4 &&
            strspn(arguments, "0123456789ABCDEFabcdef") == length)
            symbol = symbols_at(session->debugger->symbols, (uint16_t)strtoul(arguments, NULL, 16));
        if (symbol && symbol->about) {
            output_line(output, STYLE_PLAIN, "%s, at $%04X: %s", symbol->name, symbol->address,
                        symbol->about);
            found = true;
        }
        /* In small letters, a word that may be a command or a topic is only that. */
        const char *word = arguments;
        const char *topic = arguments;
        Fault ignored;
        bool is_ours =
            command_find(&word, &ignored) || argument_optional_choice(&topic, HELP_TOPICS) >= 0;
        if (!is_ours || !islower((unsigned char)*arguments))
            found |=
                help_basic_word(session, arguments, symbol && symbol->about ? symbol->address : -1);
        if (same_word(arguments, length, "6502") || same_word(arguments, length, "65c02") ||
            same_word(arguments, length, "sweet16")) {
            help_list_instructions(output, cpu);
            found = true;
        }
    }
    if (found)
        return true;
    const char *cursor = arguments;
    int topic = has_slash ? -1 : argument_optional_choice(&cursor, HELP_TOPICS);
    if (topic >= 0) {
        explain_topic(output, cpu, topic);
        return true;
    }
    if (!has_slash && length > 0 && !command_nearest(arguments, length))
        return FAIL_AT(&session->fault, arguments,
                       "%.*s is no command, topic, mnemonic or documented name; /help lists them",
                       (int)MIN(length, 40), arguments);
    command = command_find(&arguments, &session->fault);
    if (command)
        explain_command(output, command);
    return command != NULL;
}
