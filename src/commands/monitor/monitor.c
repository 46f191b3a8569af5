#include "commands/monitor/monitor.h"

#include "base/scan.h"
#include "commands/help/hints.h"
#include "commands/monitor/actions.h"
#include "machine/block_card.h"
#include "machine/disk_ii.h"
#include "machine/machine.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define CTRL(letter) ((letter) - '@')

enum { CYCLES_PER_ROUND = 1000 };

/* The line is read twice by the same code: first on a copy of the Monitor's state, doing nothing
   but look for faults, and then in earnest. */
typedef struct {
    Session *session;
    const char *line;
    char *keys; /* the line in upper case, with each ^Y made one character */
    size_t length, next;
    bool checking;
    MonitorState *state;
    char mode;        /* the last of : . + - while it still applies, or 0 */
    bool has_number;  /* digits came before this letter */
    bool sets_vector; /* the check has passed a store to ctrl-Y's vector */
    bool done;        /* the rest of the line is not to be read */
} Reading;

static size_t key_size(const char *text)
{
    return text[0] == '^' && isalpha((unsigned char)text[1]) ? 2 : 1;
}

static char *keys_of(const char *line)
{
    char *keys = alloc_string(line);
    size_t length = 0;
    for (; *line; line += key_size(line)) {
        int key = key_size(line) == 2 ? CTRL(toupper((unsigned char)line[1]))
                                      : toupper((unsigned char)*line);
        keys[length++] = (char)(*line == '\t' ? ' ' : key);
    }
    keys[length] = '\0';
    return keys;
}

/* The place in the typed line of the key just read. */
static const char *place(const Reading *reading)
{
    const char *at = reading->line;
    for (size_t i = 1; i < reading->next && *at; i++)
        at += key_size(at);
    return at;
}

#define REFUSE(reading, ...) FAIL_AT(&(reading)->session->fault, place(reading), __VA_ARGS__)

/* Returns the key after the number; a blank at the end of the line. */
static char read_number(Reading *reading)
{
    MonitorState *state = reading->state;
    state->a2 = 0;
    reading->has_number = false;
    for (int digit; (digit = hex_digit(reading->keys[reading->next])) >= 0; reading->next++) {
        state->a2 = (uint16_t)(state->a2 << 4 | digit);
        reading->has_number = true;
    }
    if (reading->has_number && reading->mode == 0) {
        state->a1 = state->a3 = state->a2;
        state->next_register = NO_REGISTER;
    }
    char key = reading->keys[reading->next++];
    return (char)(key ? key : ' ');
}

static bool end_number(Reading *reading, char mode)
{
    MonitorState *state = reading->state;
    if (!reading->has_number || mode == ':')
        reading->mode = mode;
    if (!reading->has_number)
        return true;
    if (reading->checking) {
        if (mode == ':' && state->next_register == NO_REGISTER)
            reading->sets_vector |= (uint16_t)(state->a3++ - USER_VECTOR) < MAX_INSTRUCTION_LENGTH;
        if (mode != ':' || state->next_register == NO_REGISTER ||
            state->next_register++ < MONITOR_REGISTERS)
            return true;
        reading->next--;
        return REFUSE(reading, "there are five registers to change: A X Y P S");
    }
    if (mode == ':')
        monitor_store(reading->session);
    else if (mode == '+' || mode == '-')
        monitor_print_sum(reading->session, mode == '-');
    else
        monitor_examine(reading->session, true);
    return true;
}

static bool control_y(Reading *reading)
{
    Session *session = reading->session;
    MonitorState *state = reading->state;
    if (monitor_has_user_vector(session) || (reading->checking && reading->sets_vector)) {
        if (reading->length > MONITOR_LINE_LIMIT)
            return REFUSE(reading, "the line does not fit in the Apple's buffer at $200");
        /* What follows is the routine's business. */
        reading->done =
            reading->checking || !monitor_call_user_vector(session, reading->keys, &reading->next);
    } else if (reading->keys[reading->next] == '*') {
        reading->next++;
        state->has_relocation = true;
        state->relocation = (Relocation){state->a1, state->a2, state->a4};
    } else if (!state->has_relocation) {
        return REFUSE(reading, "RELOC needs the blocks first, as in A00<800.97F^Y*");
    } else if (!reading->checking) {
        monitor_relocate(session);
    }
    return true;
}

static bool check_letter(Reading *reading, char key)
{
    unsigned mapped = debugger_mapped(reading->session->debugger);
    switch (key) {
    case 'S':
    case 'T':
    case CTRL('E'): reading->state->next_register = 0; return true;
    case 'G':
    case 'I':
    case 'L':
    case 'M':
    case 'N':
    case 'V': return true;
    case 'R':
    case 'W':
        return session_machine(reading->session)->state.deck.medium ||
               REFUSE(reading, "%c needs a tape: /tape FILE puts one in", key);
    case CTRL('B'):
    case CTRL('C'): {
        uint8_t first = machine_peek(session_machine(reading->session), BASIC_COLD_START);
        return ((mapped & PACKAGE_HARDWARE) && (first == OP_JMP || first == OP_JSR)) ||
               REFUSE(reading, "there is no BASIC at $E000");
    }
    case CTRL('K'):
    case CTRL('P'):
        if (!(mapped & PACKAGE_MONITOR))
            return REFUSE(
                reading,
                "this machine has no Monitor whose input or output could be sent to a slot");
        return (reading->state->a2 & 0x0F) < SLOTS || REFUSE(reading, "the slots are 0 to 7");
    default: break;
    }
    const char *at = place(reading);
    size_t size = key_size(at) == 2 ? 2 : glyph_at(at, strlen(at)).taken;
    return REFUSE(reading, "%.*s is not a hex digit or a Monitor command; see /help monitor",
                  (int)size, at);
}

/* On an Apple, the next character in or out would start the card's ROM. */
static bool names_disk_card(const Session *session)
{
    unsigned slot = session->monitor.a2 % SLOTS;
    return session_machine(session)->state.disk.drives[0].medium &&
           (slot == DISK_SLOT || slot == BLOCK_SLOT);
}

/* False when the rest of the line is to be dropped. */
static bool do_letter(Reading *reading, char key)
{
    Session *session = reading->session;
    switch (key) {
    case 'G': return monitor_go(session, reading->has_number);
    case 'S':
    case 'T': return monitor_step(session, reading->has_number, key == 'T');
    case CTRL('B'): return monitor_restart_at(session, BASIC_COLD_START);
    case CTRL('C'): return monitor_restart_at(session, BASIC_WARM_START);
    case 'I':
    case 'N': reading->state->inverse = key == 'I'; break;
    case 'L':
        if (reading->has_number)
            reading->state->pc = reading->state->a1;
        monitor_list(session);
        break;
    case 'M': monitor_move(session); break;
    case 'V': monitor_verify(session); break;
    case CTRL('E'): monitor_show_registers(session); break;
    default:
        if (names_disk_card(session))
            return monitor_restart_at(session, slot_page(reading->state->a2 % SLOTS));
        monitor_set_port(session, key == CTRL('K') ? KSW : CSW, key == CTRL('K') ? KEYIN : COUT1);
    }
    return true;
}

static bool read_command(Reading *reading)
{
    char key = read_number(reading);
    char mode = reading->mode;
    reading->mode = 0;
    switch (key) {
    case ' ': return end_number(reading, mode);
    case ':':
    case '.':
    case '+':
    case '-': reading->mode = key; return true;
    case '<': reading->state->a4 = reading->state->a2; return true;
    case CTRL('Y'): return control_y(reading);
    default: break;
    }
    /* Also in earnest, since a user's ctrl-Y routine may hand back a part that was not checked. */
    if (!check_letter(reading, key))
        return false;
    if (!reading->checking && (key == 'R' || key == 'W'))
        return monitor_use_tape(reading->session, key == 'W');
    reading->done = !reading->checking && !do_letter(reading, key);
    return true;
}

static bool read_line(Reading *reading)
{
    reading->next = 0;
    reading->mode = 0;
    reading->done = false;
    while (reading->next <= reading->length && !reading->done)
        if (!read_command(reading))
            return false;
    return true;
}

/* On the Apple, storing 0 at $34 sends the Monitor back to the start of its line. */
static bool repeats(const Reading *reading)
{
    const char *keys = reading->keys;
    size_t end = reading->length;
    while (end > 0 && keys[end - 1] == ' ')
        end--;
    size_t start = end;
    while (start > 0 && (hex_digit(keys[start - 1]) >= 0 || keys[start - 1] == ':'))
        start--;
    char *after = NULL;
    if (end == reading->length || strtoul(keys + start, &after, 16) != 0x34 || *after != ':')
        return false;
    size_t zeros = strspn(after + 1, "0");
    return zeros > 0 && after + 1 + zeros == keys + end;
}

static bool may_go_round(Session *session)
{
    uint64_t *allowed = &session->debugger->cycles_allowed;
    output_end_line(&session->output);
    if (session->front_end == FRONT_BATCH)
        *allowed -= MIN(*allowed, CYCLES_PER_ROUND);
    if (*allowed == 0)
        session->quitting = session->out_of_cycles = true;
    return !session->quitting && !session_is_interrupted(session);
}

/* To gdb, bt is the backtrace; to the Monitor, it traces from $000B. A line that only looks at
   memory can run after the hint. */
static bool tell_person(Session *session, const char *line)
{
    Fault hint;
    if (session->front_end == FRONT_BATCH || !hint_for_valid_line(session->debugger, line, &hint))
        return true;
    if (strpbrk(line, "gimrstw"))
        return FAIL(&session->fault, "%s; to run this as a Monitor line, type it in capitals",
                    hint.message);
    session_remark(session, "That is a Monitor line; %s", hint.message);
    return true;
}

bool monitor_execute(Session *session, const char *line)
{
    if (*line == '\0') {
        session->monitor.a2 = session->monitor.a1 | 7;
        monitor_examine(session, false);
        return true;
    }
    if (hint_for_word(line, &session->fault))
        return false;

    MonitorState scratch = session->monitor;
    Reading reading = {session, line, keys_of(line), .checking = true, .state = &scratch};
    reading.length = strlen(reading.keys);
    bool valid = read_line(&reading);
    if (!valid)
        hint_for_invalid_line(session->debugger->symbols, line, &session->fault);
    valid = valid && tell_person(session, line);
    reading.checking = false;
    reading.state = &session->monitor;
    bool loops = repeats(&reading);
    do
        valid = valid && read_line(&reading);
    while (valid && loops && !reading.done && may_go_round(session));
    free(reading.keys);
    return valid;
}
