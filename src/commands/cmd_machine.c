/* Commands that work the machine's own keys and lines. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "debug/boot.h"
#include "debug/saved_caller.h"
#include "session/arguments.h"
#include "session/requirements.h"
#include "session/running.h"
#include "storage/storage.h"

#include <ctype.h>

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
        }
        keys->keys[keys->count++] = (char)(key == '\t' && *text == '\t' ? ' ' : key);
    }
    return require_apple(session, "keyboard");
}

static void type_and_run(Session *session, const Keys *keys, WaitRule rule)
{
    Debugger *debugger = session->debugger;
    const Keyboard *keyboard = &session_machine(session)->state.keyboard;
    caller_resume(debugger, true);
    debugger_type(debugger, keys->keys, keys->count);
    size_t waiting = keyboard->count;
    /* If a routine that G called ends without reading them, they are for the program behind it. */
    while (running_go(session, (Goal){.on_key_wait = rule}) == STOP_RETURNED &&
           keyboard->count == waiting)
        ;
}

bool command_type_line(Session *session, const char *arguments)
{
    Keys keys;
    if (!read_keys(session, arguments, false, &keys))
        return false;
    keys.keys[keys.count++] = KEY_RETURN;
    session->awaits_prompt = true;
    type_and_run(session, &keys, running_wait_rule(session));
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
