/* Commands that show the state of the machine. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "machine/scanner.h"
#include "session/arguments.h"
#include "session/requirements.h"
#include "session/views.h"
#include "video/place.h"
#include "video/text_page.h"

#include <string.h>

bool command_stack(Session *session, const char *arguments)
{
    if (!argument_end(session, arguments))
        return false;
    view_calls(&(View){session->debugger, &session->output, 0});
    return true;
}

bool command_screen(Session *session, const char *arguments)
{
    if (!argument_end(session, arguments) || !require_apple(session, "screen"))
        return false;
    for (int row = 0; row < TEXT_ROWS; row++) {
        const Machine *machine = session_machine(session);
        char line[MAX_TEXT_COLUMNS + 1];
        text_page_spell_row(machine_ram(machine), machine_display(machine), row, line);
        output_line(&session->output, STYLE_PLAIN, "%s", line);
    }
    return true;
}

/* The rows are joined, so that text which has wrapped is found. */
bool command_expect(Session *session, const char *arguments)
{
    if (!require_apple(session, "screen"))
        return false;
    Text wanted;
    scan_blanks(&arguments);
    text_set(&wanted, "%s", arguments);
    text_trim_end(&wanted);
    if (wanted.length > 1 && *arguments == '"' && wanted.chars[wanted.length - 1] == '"')
        text_set(&wanted, "%.*s", (int)wanted.length - 2, arguments + 1);
    if (wanted.length == 0)
        return FAIL_AT(&session->fault, arguments, "the text to expect is missing");
    char screen[TEXT_ROWS * MAX_TEXT_COLUMNS + 1] = "";
    const Machine *machine = session_machine(session);
    for (int row = 0; row < TEXT_ROWS; row++)
        text_page_spell_row(machine_ram(machine), machine_display(machine), row,
                            screen + strlen(screen));
    return strstr(screen, wanted.chars) ||
           FAIL(&session->fault, "the screen does not hold \"%s\"; /screen shows it", wanted.chars);
}

static void show_game_port(Output *output, const GamePort *game)
{
    output_add(output, STYLE_PLAIN, "Game port      paddles");
    for (int i = 0; i < PADDLES; i++)
        output_add(output, STYLE_PLAIN, " $%02X", game->paddles[i]);
    output_add(output, STYLE_PLAIN, ", buttons");
    for (int i = 0; i < BUTTONS; i++)
        output_add(output, STYLE_PLAIN, " %d", game->buttons[i]);
    output_add(output, STYLE_PLAIN, ", annunciators");
    for (int i = 0; i < 4; i++)
        output_add(output, STYLE_PLAIN, " %d", game->annunciators >> i & 1);
}

static const char *on_or_off(bool is_on)
{
    return is_on ? "on" : "off";
}

static void show_iie_switches(Output *output, const Machine *machine)
{
    const IieSwitches *iie = &machine->state.iie;
    Dot shown = display_first_dot(machine_display(machine));
    output_line(output, STYLE_PLAIN, "IIe display    80COL %s, ALTCHARSET %s: shows %s page %d",
                on_or_off(iie->col80), on_or_off(iie->altchar), dot_mode_name(shown),
                shown.page2 + 1);
    output_line(output, STYLE_PLAIN, "Aux memory     RAMRD %s, RAMWRT %s, ALTZP %s, 80STORE %s",
                on_or_off(iie->ramrd), on_or_off(iie->ramwrt), on_or_off(iie->altzp),
                on_or_off(iie->store80));
    output_line(output, STYLE_PLAIN, "Internal ROM   INTCXROM %s, SLOTC3ROM %s, INTC8ROM %s",
                on_or_off(iie->intcxrom), on_or_off(iie->slotc3rom), on_or_off(iie->intc8rom));
}

bool command_switches(Session *session, const char *arguments)
{
    if (!argument_end(session, arguments) || !require_apple(session, "soft switches"))
        return false;
    const Machine *machine = session_machine(session);
    const MachineState *state = &machine->state;
    const DisplaySwitches *display = &state->display;
    const LanguageCard *card = &state->language_card;
    Output *output = &session->output;
    output_line(output, STYLE_PLAIN, "Display        %s, %s, page %d, %s",
                display->text ? "text" : "graphics", display->mixed ? "mixed" : "full screen",
                display->page2 ? 2 : 1, display->hires ? "hi-res" : "lo-res");
    if (machine->model == MODEL_APPLE2E)
        show_iie_switches(output, machine);
    output_line(output, STYLE_PLAIN, "Language card  read %s, write %s%s, bank %d",
                card->reads_ram ? "RAM" : "ROM", card->writes_ram ? "enabled" : "protected",
                card->half_enabled && !card->writes_ram ? " (one more read enables)" : "",
                card->bank1 ? 1 : 2);
    output_line(output, STYLE_PLAIN, "Keyboard       $%02X, strobe %s, %u queued",
                state->keyboard.latch, (state->keyboard.latch & KEY_STROBE) ? "set" : "clear",
                state->keyboard.count);
    show_game_port(output, &state->game);
    output_line(output, STYLE_PLAIN, "Toggles        speaker %d, cassette %d", state->speaker,
                state->cassette_out);
    const DiskII *disk = &state->disk;
    const Drive *drive = &disk->drives[disk->selected];
    if (disk->drives[0].medium || disk->drives[1].medium)
        output_line(output, STYLE_PLAIN, "Disk II        drive %d, motor %s, track %g, %s",
                    disk->selected + 1, disk->motor ? "on" : "off", drive->quarter_track / 4.0,
                    disk->q7 ? "writing" : "reading");
    uint64_t cycle = machine_uptime(machine);
    output_line(output, STYLE_PLAIN, "Video scanner  line %d of %d, cycle %d of %d",
                (int)(cycle / CYCLES_PER_LINE % LINES_PER_FRAME), LINES_PER_FRAME,
                (int)(cycle % CYCLES_PER_LINE), CYCLES_PER_LINE);
    if (machine->rom->bank_count > 0)
        output_line(output, STYLE_PLAIN, "Firmware       $C800 shows bank %d", state->rom_bank);
    return true;
}
