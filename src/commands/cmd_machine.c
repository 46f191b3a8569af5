/* Commands that work the machine's own keys and lines. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "basic/addresses.h"
#include "commands/help/basic_words.h"
#include "debug/basic/basic_state.h"
#include "debug/boot.h"
#include "debug/call_stack.h"
#include "debug/key_wait.h"
#include "debug/saved_caller.h"
#include "session/arguments.h"
#include "session/requirements.h"
#include "session/running.h"
#include "storage/storage.h"
#include "symbols/firmware.h"
#include "video/text_page.h"

#include <ctype.h>
#include <string.h>

enum { CH = 0x24, CV = 0x25, RDKEY = 0xFD0C, MAX_CATALOG_PAGES = 100 };

typedef struct {
    size_t count;
    char keys[KEY_QUEUE_SIZE];
} Keys;

/* With `has_carets`, ^C stands for ctrl-C. One place is kept for a Return. */
static bool read_keys(Session *session, const char *text, bool has_carets, Keys *keys)
{
    size_t room = keyboard_room(&session_machine(session)->state.keyboard);
    for (keys->count = 0; *text; text++) {
        if (*text & 0x80)
            return FAIL_AT(&session->fault, text, "the Apple's keyboard has only ASCII characters");
        if (keys->count + 1 >= room)
            return FAIL_AT(&session->fault, text, "at most %d keys can wait to be read",
                           KEY_QUEUE_SIZE - 1);
        int key = (unsigned char)*text;
        int next = toupper((unsigned char)text[1]);
        if (has_carets && key == '^' && next >= '@' && next <= '_') {
            key = next == '^' ? '^' : next - '@';
            text++;
        } else if (has_carets && key == '^' && next == '?' &&
                   session_machine(session)->model == MODEL_APPLE2E) {
            key = KEY_DELETE;
            text++;
        }
        keys->keys[keys->count++] = (char)(key == '\t' && *text == '\t' ? ' ' : key);
    }
    return require_apple(session, "keyboard");
}

/* Such as "*A 006 HELLO". The many versions of DOS have that in common, and no address. */
static bool is_below_catalog_entry(const Machine *machine)
{
    int row = machine_peek(machine, CV) - 1;
    if (machine_peek(machine, CH) != 0 || row < 0 || row >= TEXT_ROWS)
        return false;
    char line[MAX_TEXT_COLUMNS + 1];
    Display page1 = {.double_text = machine->state.iie.col80};
    text_page_spell_row(machine_ram(machine), page1, row, line);
    return strchr(" *", line[0]) && strchr("TIABSRL", line[1]) && line[2] == ' ' &&
           strspn(line + 3, "0123456789") == 3 && line[6] == ' ';
}

/* DOS has filled the screen with a catalog, and will go on at any key. */
static bool is_paused_in_catalog(const Debugger *debugger)
{
    const Machine *machine = debugger->machine;
    Frame frames[MAX_FRAMES];
    size_t count = call_stack(&machine->state, frames);
    for (size_t i = 0; i < count; i++)
        if (frames[i].entry == RDKEY)
            return frames[i].site < RAM_END && machine->state.keyboard.count == 0 &&
                   is_below_catalog_entry(machine);
    return false;
}

/* A BASIC program is waiting, in GET or a loop of its own. */
static bool is_waiting_for_one_key(const Debugger *debugger)
{
    Frame frames[MAX_FRAMES];
    for (size_t i = call_stack(&debugger->machine->state, frames); i-- > 0;)
        if (frames[i].site >= GETLNZ && frames[i].site < CROUT)
            return false;
    return debugger->key_wait->waiting && basic_is_running(debugger);
}

static void type_and_run(Session *session, const Keys *keys, WaitRule rule)
{
    Debugger *debugger = session->debugger;
    const Keyboard *keyboard = &session_machine(session)->state.keyboard;
    caller_resume(debugger, true);
    debugger_type(debugger, keys->keys, keys->count);
    if (session->only_queues_keys)
        return;
    size_t waiting = keyboard->count;
    /* If a routine that G called ends without reading them, they are for the program behind it. */
    while (running_go(session, (Goal){.on_key_wait = rule}) == STOP_RETURNED &&
           keyboard->count == waiting)
        ;
    if (is_paused_in_catalog(debugger))
        output_line(
            &session->output, STYLE_WARNING,
            "The Apple has paused mid-output and is waiting for a key: /key ^M shows more.");
}

/* DOS would take the line's first letter for its key, and run the rest. */
static bool finish_catalog(Session *session)
{
    Debugger *debugger = session->debugger;
    caller_resume(debugger, true);
    if (is_paused_in_catalog(debugger))
        session_remark(session, "The paused catalog runs to its end first.");
    for (int pages = 0; is_paused_in_catalog(debugger); pages++) {
        debugger_type(debugger, (char[]){KEY_RETURN}, 1);
        if (running_go(session, (Goal){.on_key_wait = WAIT_STOPS}) != STOP_KEY_WAIT ||
            pages == MAX_CATALOG_PAGES)
            return FAIL(&session->fault, "the catalog did not end, so the line was not typed");
    }
    return true;
}

/* At a breakpoint or after a step, where nothing is reading a command. */
static bool is_stopped_midway(const Debugger *debugger)
{
    const Stop *stop = &debugger->last_stop;
    return (stop->reason == STOP_BREAKPOINT || stop->reason == STOP_DONE ||
            stop->reason == STOP_CHECK) &&
           stop->cycle == debugger->machine->state.cycles &&
           machine_uptime(debugger->machine) > 0 && !prompt_call_has_returned(debugger->world) &&
           !basic_is_reading_line(debugger);
}

/* BASIC gets the line only once the program has ended, which is seldom what was meant. */
static void warn_of_resuming(Session *session, const char *line)
{
    bool prints = scan_char(&line, '?') || scan_keyword(&line, "print");
    if (!is_stopped_midway(session->debugger) || !(prints || is_basic_command(line)))
        return;
    output_line(&session->output, STYLE_WARNING,
                "warning: the stopped program resumes, and BASIC gets this line when it ends");
    if (prints && scan_blanks(&line))
        output_line(&session->output, STYLE_WARNING,
                    "At a stop, /print ]%.40s shows the value and runs nothing.", line);
    else
        output_line(&session->output, STYLE_WARNING,
                    "At a stop, /go starts the program again, and /vars shows its variables.");
}

bool command_type_line(Session *session, const char *arguments)
{
    Keys keys;
    if (!read_keys(session, arguments, false, &keys))
        return false;
    if (keys.count > 1 && !finish_catalog(session))
        return false;
    if (is_basic_command(arguments) && is_waiting_for_one_key(session->debugger))
        output_line(
            &session->output, STYLE_WARNING,
            "warning: this line goes to a program that is waiting for one key, not to BASIC");
    warn_of_resuming(session, arguments);
    keys.keys[keys.count++] = KEY_RETURN;
    session->awaits_prompt = true;
    if (isdigit((unsigned char)scan_blanks(&arguments)) && basic_is_at_prompt(session->debugger))
        loaded_set_start(&session->storage->loaded, (Start){.kind = START_BASIC});
    type_and_run(session, &keys, running_wait_rule(session));
    if (!session->only_queues_keys && is_waiting_for_one_key(session->debugger))
        session_remark(session,
                       "The program is waiting for one key, not a line: /key gives it one.");
    return true;
}

/* Only the first blank belongs to the command. */
bool command_type(Session *session, const char *arguments)
{
    return command_type_line(session, arguments + is_blank(*arguments));
}

bool command_key(Session *session, const char *arguments)
{
    Keys keys;
    if (!read_keys(session, arguments + is_blank(*arguments), true, &keys))
        return false;
    if (keys.count == 0)
        return FAIL_AT(&session->fault, arguments, "keys are missing, such as Y or ^C");
    type_and_run(session, &keys, WAIT_STOPS);
    return true;
}

static bool restart(Session *session, const char *arguments, InputKind kind)
{
    Debugger *debugger = session->debugger;
    if (!argument_end(session, arguments))
        return false;
    debugger_input(debugger, (Input){.kind = kind, .starts_run = true}, NULL);
    debugger->rest.valid = false;
    session->awaits_prompt = false;
    bool stays = session_machine(session)->model == MODEL_BARE ||
                 (kind == INPUT_POWER && session->halts_at_power_on);
    if (!stays && kind == INPUT_POWER && session_machine(session)->state.disk.drives[0].medium) {
        storage_boot(session);
        return true;
    }
    Stop stop =
        stays ? debugger_note_stop(debugger, (Stop){.reason = STOP_DONE}) : debugger_boot(debugger);
    if (stop.reason == STOP_KEY_WAIT || stop.reason == STOP_DONE)
        running_note(session, stop);
    else
        running_report(session, stop);
    return true;
}

bool command_reset(Session *session, const char *arguments)
{
    return restart(session, arguments, INPUT_RESET);
}

bool command_power(Session *session, const char *arguments)
{
    return restart(session, arguments, INPUT_POWER);
}

bool command_interrupt(Session *session, const char *arguments)
{
    int choice = argument_choice(session, &arguments, "irq nmi");
    if (choice < 0 || !argument_end(session, arguments))
        return false;
    caller_resume(session->debugger, false);
    debugger_input(session->debugger, (Input){.kind = choice == 0 ? INPUT_IRQ : INPUT_NMI}, NULL);
    if (!cpu_interrupt_is_due(session_machine(session)))
        session_remark(session, "The I flag is set: the IRQ is held until a program clears it.");
    return true;
}
