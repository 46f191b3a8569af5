/* Commands that choose what the picture shows, and how. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "commands/pictures.h"
#include "session/arguments.h"
#include "session/report.h"
#include "session/requirements.h"

#include <string.h>

enum { DOTS_SHOW_ZOOM = 3 };

static void add_word(Text *text, const char *words, int index)
{
    for (; index > 0; index--)
        words += word_length(words) + 1;
    text_add(text, "%.*s", (int)word_length(words), words);
}

static void describe_graphics(Session *session)
{
    static const char *const depths[] = {"no colour", "16 colours", "256 colours", "true colour"};
    static const char *const tints[] = {"6 hi-res colours", "4 hi-res colours", "mono"};
    const Viewer *viewer = session->viewer;
    const TerminalFacts *terminal = &viewer->terminal;
    Text text;
    text_clear(&text);
    add_word(&text, RENDERING_WORDS, (int)viewer_rendering(viewer));
    output_line(&session->output, STYLE_PLAIN, "Pictures are %s (%s), with %s.", text.chars,
                viewer->rendering == RENDER_AUTO ? "auto" : "chosen", tints[viewer->tint]);
    text_set(&text, "%s, %s, %s", terminal->has_sixel ? "sixel" : "no sixel",
             terminal->has_unicode ? "UTF-8" : "no UTF-8", depths[terminal->depth]);
    if (terminal->cell_width)
        text_add(&text, ", cells of %d by %d", terminal->cell_width, terminal->cell_height);
    if (terminal->through)
        text_add(&text, ", inside %s", terminal->through);
    if (!terminal->has_answered)
        text_add(&text, "; the terminal %s",
                 terminal->was_asked ? "has not answered" : "was not asked");
    output_line(&session->output, STYLE_PLAIN, "Detected: %s.", text.chars);
}

bool parse_rendering(const char *text, Rendering *rendering)
{
    int choice = argument_optional_choice(&text, RENDERING_WORDS);
    if (choice < 0 || argument_is_next(&text))
        return false;
    *rendering = (Rendering)choice;
    return true;
}

bool parse_tint(const char *text, Tint *tint)
{
    static const char *const names[] = {"6", "4", "mono"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (same_word(text, strlen(text), names[i])) {
            *tint = (Tint)i;
            return true;
        }
    }
    return false;
}

bool command_graphics(Session *session, const char *arguments)
{
    Viewer chosen = *session->viewer;
    bool only_asks = !argument_is_next(&arguments);
    for (; argument_is_next(&arguments); arguments += word_length(arguments)) {
        Text word;
        text_set(&word, "%.*s", (int)word_length(arguments), arguments);
        if (!parse_rendering(word.chars, &chosen.rendering) &&
            !parse_tint(word.chars, &chosen.tint))
            return FAIL_AT(&session->fault, arguments,
                           "one of these is needed here: " RENDERING_WORDS " 6 4 mono");
    }
    *session->viewer = chosen;
    if (session->ask_terminal)
        session->ask_terminal(session);
    if (only_asks || session->front_end != FRONT_BATCH)
        describe_graphics(session);
    return true;
}

bool command_page(Session *session, const char *arguments)
{
    enum { AUTO, TEXT, LORES, HIRES };
    Viewer *viewer = session->viewer;
    if (!require_apple(session, "display"))
        return false;
    Display display = viewer_display(viewer, session_machine(session));
    if (!argument_is_next(&arguments)) {
        output_line(&session->output, STYLE_PLAIN, "The picture %s %s page %d.",
                    viewer->is_pinned ? "is pinned to" : "follows the display, now",
                    dot_mode_name(display_first_dot(display)), display.page2 + 1);
        return true;
    }
    bool is_iie = session_machine(session)->model == MODEL_APPLE2E;
    bool is_double = is_iie && scan_keyword(&arguments, "double");
    int mode = argument_optional_choice(&arguments, "auto text lores hires");
    if (is_double && mode <= AUTO)
        return FAIL_AT(&session->fault, arguments, "text, lores or hires is needed after double");
    display.page2 = scan_keyword(&arguments, "2");
    if (!display.page2 && !scan_keyword(&arguments, "1") && mode < 0)
        return FAIL_AT(&session->fault, arguments,
                       "a page is needed here, such as hires 2, lores 1, text 2 or auto");
    if (!argument_end(session, arguments))
        return false;
    if (mode > AUTO)
        display = (Display){.text = mode == TEXT,
                            .page2 = display.page2,
                            .hires = mode == HIRES,
                            .double_text = is_double,
                            .double_graphics = is_double,
                            .charset = display.charset};
    viewer->is_pinned = mode != AUTO;
    viewer->pinned = display;
    viewer->mark = viewer_shown_mark(viewer, session_machine(session));
    session->picture_focus_changes++;
    return true;
}

/* In decimal, as PLOT and HPLOT have them. */
bool dot_read_coordinates(Session *session, const char *cursor, Dot *dot)
{
    Dot first = display_first_dot(viewer_display(session->viewer, session_machine(session)));
    ScreenMode mode = first.mode;
    uint64_t x = 0;
    uint64_t y = 0;
    scan_blanks(&cursor);
    const char *at = cursor;
    if (!argument_decimal(session, &cursor, "a column", &x))
        return false;
    scan_char(&cursor, ',');
    if (!argument_decimal(session, &cursor, "a row", &y) || !argument_end(session, cursor))
        return false;
    if (x >= (uint64_t)dot_columns(first) || y >= (uint64_t)mode_rows(mode))
        return FAIL_AT(&session->fault, at, "%s goes from 0,0 to %d,%d%s", dot_mode_name(first),
                       dot_columns(first) - 1, mode_rows(mode) - 1,
                       mode == SHOWS_HIRES ? "" : "; /page hires looks at hi-res");
    *dot = (Dot){mode, first.page2, first.is_double, (int)x, (int)y};
    return true;
}

bool command_zoom(Session *session, const char *arguments)
{
    enum { IN, OUT, OFF };
    Viewer *viewer = session->viewer;
    int choice =
        argument_is_next(&arguments) ? argument_optional_choice(&arguments, "in out off") : IN;
    Dot centre = viewer->has_mark
                     ? viewer->mark
                     : (Dot){SHOWS_HIRES, false, false, HIRES_COLUMNS / 2, HIRES_ROWS / 2};
    if (!require_apple(session, "display") ||
        !(choice < 0 ? dot_read_coordinates(session, arguments, &centre)
                     : argument_end(session, arguments)))
        return false;
    if (choice < 0)
        viewer->zoom =
            MAX(viewer->zoom, DOTS_SHOW_ZOOM + (centre.is_double && centre.mode == SHOWS_HIRES));
    else
        viewer->zoom =
            choice == OFF ? 0 : MAX(MIN(viewer->zoom + (choice == IN ? 1 : -1), MAX_ZOOM), 0);
    viewer->mark = centre;
    viewer->has_mark = choice < 0 || (viewer->has_mark && choice != OFF);
    session->picture_focus_changes++;
    return true;
}

static void add_place_of_dot(Dot dot, Text *text)
{
    Place place = dot_place(dot);
    text_add(text, "%s$%04X", place.bank == BANK_AUX ? "aux:" : "", place.address);
}

void dot_add_description(const Machine *machine, Dot dot, Text *text)
{
    uint8_t byte = dot_byte(machine_ram(machine), dot);
    text_add(text, "%d,%d is ", dot.x, dot.y);
    add_place_of_dot(dot, text);
    if (dot.mode == SHOWS_HIRES)
        text_add(text, " bit %d, %s", dot.x % DOTS_A_BYTE, (byte & dot_mask(dot)) ? "on" : "off");
    else if (dot.mode == SHOWS_LORES)
        text_add(text, " bits %s, %s", dot.y % 2 ? "4-7" : "0-3",
                 palette[block_colour(dot, byte)].name);
    else
        text_add(text, ", '%c'", screen_code_char(byte, machine_display(machine).charset));
}

static void explain_dot(Session *session, Dot dot)
{
    Text text;
    text_clear(&text);
    dot_add_description(session_machine(session), dot, &text);
    output_line(&session->output, STYLE_PLAIN, "On %s page %d, %s", dot_mode_name(dot),
                dot.page2 + 1, text.chars);
    report_last_write(session, dot_place(dot), dot_mask(dot));
}

static bool explain_address(Session *session, const char *arguments, Dot *dot)
{
    Place place;
    scan_blanks(&arguments);
    const char *at = arguments;
    if (!argument_place(session, &arguments, &place) || !argument_end(session, arguments))
        return false;
    uint16_t address = place.address;
    Display display = viewer_display(session->viewer, session_machine(session));
    if (!dot_of_address(address, display_mode(display) == SHOWS_LORES ? SHOWS_LORES : SHOWS_TEXT,
                        dot))
        return FAIL_AT(&session->fault, at, "$%04X %s", address,
                       dot->x == 0 ? "is one of the holes between rows, and is never shown"
                                   : "is not on a page: they are 400.BFF and 2000.5FFF");
    if (place.bank == BANK_MAPPED)
        place = machine_read_place(session_machine(session), address);
    if (place.bank == BANK_AUX ||
        (dot->mode == SHOWS_TEXT ? display.double_text : display.double_graphics))
        *dot = dot_doubled(*dot, place.bank == BANK_AUX);
    Text name;
    text_clear(&name);
    add_place_of_dot(*dot, &name);
    Output *output = &session->output;
    output_add(output, STYLE_PLAIN, "%s is on %s page %d, at %d,%d", name.chars,
               dot_mode_name(*dot), dot->page2 + 1, dot->x, dot->y);
    if (dot->mode == SHOWS_HIRES)
        output_add(output, STYLE_PLAIN, " (bit 0) to %d,%d (bit 6)", dot->x + DOTS_A_BYTE - 1,
                   dot->y);
    else if (dot->mode == SHOWS_LORES)
        output_add(output, STYLE_PLAIN, " (bits 0-3) and %d,%d (bits 4-7)", dot->x, dot->y + 1);
    return true;
}

static bool has_two_numbers(const char *cursor)
{
    uint64_t number = 0;
    bool has_comma = strchr(cursor, ',');
    int count = 0;
    while (scan_number(&cursor, 10, &number))
        count++;
    return has_comma || count >= 2;
}

bool command_dot(Session *session, const char *arguments)
{
    Viewer *viewer = session->viewer;
    Dot dot = viewer->mark;
    if (!require_apple(session, "display"))
        return false;
    if (argument_is_next(&arguments) && !has_two_numbers(arguments)) {
        if (!explain_address(session, arguments, &dot))
            return false;
    } else if ((viewer->has_mark && !*arguments) ||
               dot_read_coordinates(session, arguments, &dot)) {
        explain_dot(session, dot);
    } else {
        return false;
    }
    viewer->mark = dot;
    viewer->has_mark = true;
    session->picture_focus_changes++;
    return true;
}
