/* The code pane's view of source. In a narrow pane the comments are wrapped, not cut. */
#include "ui/panes/panes.h"

#include "base/scan.h"
#include "formats/debug/debug_info.h"
#include "symbols/sources.h"

#include <ctype.h>
#include <string.h>

enum { GUTTER = 7, WIDTH_AS_WRITTEN = GUTTER + 72, COMMENT_COLUMN = 19, FLOWING_LINE = 52 };

typedef struct {
    Ui *ui;
    Sources *sources;
    uint16_t file;
    Rect rect; /* without height when it is only measuring */
    int row;
} Typesetter;

/* A line in two parts, with runs of blanks closed up. */
typedef struct {
    Text code, comment;
} Parts;

static const char *find_comment(const char *line)
{
    for (char quote = 0; *line && (quote || *line != ';'); line++)
        if (*line == '"' || (*line == '\'' && (quote || (line[1] && line[2] == '\''))))
            quote = (char)(quote == 0 ? *line : quote == *line ? 0 : quote);
    return line;
}

static void add_closed_up(Text *text, const char *from, const char *end)
{
    for (; from < end; from++)
        if (*from != ' ' || (text->length > 0 && text->chars[text->length - 1] != ' '))
            text_add_char(text, *from);
    text_trim_end(text);
}

static bool is_assembly(const Typesetter *setter)
{
    const char *dot = strrchr(setter->sources->files.items[setter->file].name, '.');
    return !dot || (strcmp(dot, ".c") != 0 && strcmp(dot, ".h") != 0);
}

static void split(const Typesetter *setter, const char *line, Parts *parts)
{
    const char *comment = is_assembly(setter) ? find_comment(line) : line + strlen(line);
    text_clear(&parts->code);
    text_clear(&parts->comment);
    add_closed_up(&parts->code, line, comment);
    add_closed_up(&parts->comment, comment, comment + strlen(comment));
}

/* Leaves the pen on the last row that it used. */
static void wrap(Typesetter *setter, Pen *pen, Ink ink, const char *text, int indent)
{
    for (size_t length = strlen(text); length > 0;) {
        size_t part = canvas_fit(text, length, setter->rect.width - pen->column, true);
        pen_write(pen, ink, text, part);
        part += text[part] == ' ';
        text += part;
        length -= part;
        if (length > 0) {
            *pen = pen_at(setter->rect, ++setter->row);
            pen->column = MIN(indent, setter->rect.width / 2);
        }
    }
}

/* Joins on the comment lines that carry the sentence on. Returns the last line taken. */
static uint32_t gather_paragraph(const Typesetter *setter, uint32_t number, Text *comment)
{
    for (;; number++) {
        const char *line = sources_line(setter->sources, setter->file, number);
        const char *next = sources_line(setter->sources, setter->file, number + 1);
        if (strlen(line) < FLOWING_LINE || !next || !scan_char(&next, ';') || next[0] != ' ' ||
            next[1] == '\0' || (isupper((unsigned char)next[1]) && line[strlen(line) - 1] == '.'))
            return number;
        text_add_char(comment, ' ');
        add_closed_up(comment, next, next + strlen(next));
    }
}

static void set_as_written(Pen *pen, Ink ink, const char *line, const char *comment)
{
    size_t label = *line == ' ' ? 0 : strcspn(line, " ;");
    pen->column = GUTTER;
    pen_write(pen, ink == INK_PLAIN ? INK_NAME : ink, line, label);
    pen_write(pen, ink, line + label, (size_t)(comment - line) - label);
    pen_text(pen, ink == INK_PLAIN ? INK_COMMENT : ink, comment);
    if (ink == INK_CURRENT)
        pen_pad(pen, ink, pen->rect.width);
}

static void set_narrow(Typesetter *setter, Pen *pen, Ink ink, const Parts *parts)
{
    wrap(setter, pen, ink, parts->code.chars, MAX(pen->column, GUTTER) + 2);
    int width = setter->rect.width;
    int length = (int)parts->comment.length;
    if (length > 0 && pen->column + 1 + length <= width) {
        pen_pad(pen, ink, MAX(pen->column + 1, MIN(COMMENT_COLUMN, width - length)));
        pen_text(pen, ink == INK_PLAIN ? INK_COMMENT : ink, parts->comment.chars);
        length = 0;
    }
    if (ink == INK_CURRENT)
        pen_pad(pen, ink, width);
    if (length > 0) {
        *pen = pen_at(setter->rect, ++setter->row);
        pen->column = MAX(MIN(GUTTER + 2, width - length), 2);
        wrap(setter, pen, INK_COMMENT, parts->comment.chars, 4);
    }
}

static bool is_bookkeeping(const char *code)
{
    return scan_char(&code, '.') &&
           (scan_keyword(&code, "segment") || scan_keyword(&code, "export") ||
            scan_keyword(&code, "import") || scan_keyword(&code, "assert"));
}

/* The firmware's macros `pin NAME, ADDRESS` and `entry NAME` make labels, and read best as that. */
static const char *as_label(const Typesetter *setter, const char *line, Text *label)
{
    const char *name = line;
    if (!setter->sources->files.items[setter->file].built_in_text ||
        !(scan_keyword(&name, "pin") || scan_keyword(&name, "entry")) ||
        !is_name_char(scan_blanks(&name)))
        return line;
    text_set(label, "%.*s: %s", (int)name_length(name), name, find_comment(name));
    return label->chars;
}

/* A line may have several parts, as a C `for` has. The one that is running stands for it. */
static const LineSpan *span_of_line(const Typesetter *setter, uint32_t number)
{
    const Session *session = setter->ui->session;
    const LineSpan *here =
        debugger_source_at(session->debugger, session_machine(session)->state.cpu.pc);
    return here && here->origin == ORIGIN_C && here->file == setter->file && here->line == number
               ? here
               : sources_span_of_line(setter->sources, setter->file, number);
}

/* Sets one line, or a paragraph of comment. Returns the last line taken. */
static uint32_t set_line(Typesetter *setter, uint32_t number, const char *line)
{
    const LineSpan *span = span_of_line(setter, number);
    Pen pen = pen_at(setter->rect, setter->row);
    Ink ink = span ? code_pane_begin_row(setter->ui, &pen, span->address, span->size) : INK_PLAIN;
    Text label;
    line = span ? line : as_label(setter, line, &label);
    Parts parts;
    split(setter, line, &parts);
    if (setter->rect.width >= WIDTH_AS_WRITTEN) {
        set_as_written(&pen, ink, line,
                       is_assembly(setter) ? find_comment(line) : line + strlen(line));
    } else if (!is_assembly(setter) && parts.code.length > 0) {
        /* C keeps its indentation, at half the width. */
        int indent = ((int)strspn(line, " ") + 1) / 2;
        pen_pad(&pen, ink, MIN(GUTTER + indent, setter->rect.width / 2));
        set_narrow(setter, &pen, ink, &parts);
    } else if (span || (parts.code.length > 0 && !is_bookkeeping(parts.code.chars))) {
        pen.column = MAX(pen.column, 1);
        set_narrow(setter, &pen, span ? ink : INK_NAME, &parts);
    } else if (parts.code.length == 0 && parts.comment.length > 0) {
        number = gather_paragraph(setter, number, &parts.comment);
        pen.column = 1;
        wrap(setter, &pen, INK_COMMENT, parts.comment.chars, 3);
    } else {
        /* Rows are too dear here to leave empty. */
        return number;
    }
    setter->row++;
    return number;
}

/* The rows that lines `first` to `last` take, counted no further than `most`. */
static int set_lines(Typesetter setter, uint32_t first, uint32_t last, int most)
{
    const char *line = NULL;
    for (uint32_t number = first; number <= last && setter.row < most &&
                                  (line = sources_line(setter.sources, setter.file, number));
         number++)
        if (!sources_omits(setter.sources, setter.file, number))
            number = set_line(&setter, number, line);
    return setter.row;
}

void source_draw(Ui *ui, Rect rect, const LineSpan *span)
{
    CodePane *code = &ui->code;
    Sources *sources = ui->session->debugger->sources;
    Typesetter measure = {ui, sources, span->file, {.width = rect.width}, 0};
    int height = rect.height;
    int lowest = height - height / 8;
    if (code->top_file != span->file || code->top_line == 0 || code->top_line > span->line ||
        set_lines(measure, code->top_line, span->line, height + 1) > lowest) {
        /* All the comments that lead up to the line if they fit, and else a third of the pane. */
        uint32_t lead_in = sources_lead_in(sources, span);
        uint32_t top = span->line;
        while (top > 1 && set_lines(measure, top - 1, span->line, height + 1) <=
                              (top > lead_in ? lowest : height / 3))
            top--;
        code->top_file = span->file;
        code->top_line = top;
    }
    set_lines((Typesetter){ui, sources, span->file, rect, 0}, code->top_line, UINT32_MAX - 1,
              height);
}
