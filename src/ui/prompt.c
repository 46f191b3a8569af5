#include "ui/prompt.h"

#include "ui/editor.h"
#include "ui/typed_lines.h"

#include <curses.h>

#include <readline/readline.h>

enum { MOST_COMPLETIONS = 200, LIST_WIDTH = 78 };

/* readline's callbacks carry no context. */
static Output *output;

static void draw_later(void)
{
}

static void list_completions(char **matches, int count, int longest)
{
    int width = longest + 2;
    int per_line = MAX(MIN(LIST_WIDTH, COLS) / width, 1);
    for (int i = 0; i < MIN(count, MOST_COMPLETIONS); i++) {
        if (i % per_line == 0)
            output_end_line(output);
        output_add(output, STYLE_PLAIN, "%-*s", width, path_last_part(matches[i + 1]));
    }
    output_end_line(output);
    if (count > MOST_COMPLETIONS)
        output_line(output, STYLE_QUIET, "and %d more", count - MOST_COMPLETIONS);
}

void prompt_open(Session *session)
{
    output = &session->output;
    rl_outstream = fopen("/dev/null", "w");
    rl_prep_term_function = NULL;
    rl_deprep_term_function = NULL;
    rl_redisplay_function = draw_later;
    rl_completion_display_matches_hook = list_completions;
    editor_open(session);
    editor_begin_line("");
}

void prompt_close(void)
{
    rl_callback_handler_remove();
    typed_lines_save();
}

void prompt_draw(const Session *session, Rect rect)
{
    Pen pen = pen_at(rect, 0);
    bool is_searching = rl_display_prompt && *rl_display_prompt;
    pen_text(&pen, is_searching ? INK_NAME : INK_TITLE,
             is_searching ? rl_display_prompt : session_prompt(session));
    /* A long line moves by half its room at a time. */
    int room = MAX(pen_room(&pen) - 2, 2);
    int before = text_width(rl_line_buffer, (size_t)rl_point);
    int hidden = before > room ? (before - room / 2) / (room / 2) * (room / 2) : 0;
    size_t start = hidden > 0 ? canvas_fit(rl_line_buffer, (size_t)rl_point, hidden, false) : 0;
    if (start > 0)
        pen_text(&pen, INK_QUIET, "<");
    int cursor = pen.column + text_width(rl_line_buffer + start, (size_t)rl_point - start);
    pen_write(&pen, INK_PLAIN, rl_line_buffer + start,
              MIN((size_t)rl_end - start, (size_t)room * 8));
    canvas_place_cursor(rect.top, rect.left + MIN(cursor, rect.width - 1));
}
