#include "session/output.h"

#include <string.h>

enum { WRAP_COLUMN = 79 };

static void emit(const Output *output, Style style, const char *text, size_t length)
{
    output->sink.write(output->sink.context, style, text, length);
}

static void add_safely(Output *output, Style style, const char *text, size_t length)
{
    Text safe;
    text_clear(&safe);
    for (size_t at = 0; at < length;) {
        Glyph glyph = glyph_at(text + at, length - at);
        at += glyph.taken;
        if (glyph.wide == ' ' && style != STYLE_APPLE) {
            output->blanks_held++;
            continue;
        }
        for (; output->blanks_held > 0; output->blanks_held--)
            text_add_char(&safe, ' ');
        for (const char *piece = glyph.chars; *piece; piece++)
            text_add_char(&safe, *piece);
        if (safe.length > TEXT_CAPACITY / 2) {
            emit(output, style, safe.chars, safe.length);
            text_clear(&safe);
        }
    }
    if (safe.length > 0)
        emit(output, style, safe.chars, safe.length);
    output->line_open = true;
    output->line_style = style;
}

void output_end_line(Output *output)
{
    if (!output->line_open)
        return;
    Style style = output->line_style;
    if (output->comment.length > 0)
        add_safely(output, STYLE_QUIET, output->comment.chars, output->comment.length);
    text_clear(&output->comment);
    emit(output, style, "\n", 1);
    output->lines++;
    output->line_open = false;
    output->blanks_held = 0;
}

void output_text(Output *output, Style style, const char *text)
{
    if ((output->line_style == STYLE_APPLE) != (style == STYLE_APPLE))
        output_end_line(output);
    add_safely(output, style, text, strlen(text));
}

void output_add(Output *output, Style style, const char *format, ...)
{
    Text text;
    TEXT_OF_ARGUMENTS(&text, format);
    output_text(output, style, text.chars);
}

void output_line(Output *output, Style style, const char *format, ...)
{
    Text text;
    TEXT_OF_ARGUMENTS(&text, format);
    output_end_line(output);
    output_text(output, style, text.chars);
    output_end_line(output);
}

void output_paragraph(Output *output, Style style, const char *lines)
{
    while (*lines) {
        size_t length = strcspn(lines, "\n");
        output_line(output, style, "%.*s", (int)length, lines);
        lines += length + (lines[length] == '\n');
    }
}

void output_wrapped(Output *output, Style style, int indent, const char *words)
{
    size_t room = (size_t)(WRAP_COLUMN - indent);
    for (int margin = 0; *words; margin = indent) {
        size_t length = strlen(words);
        if (length > room) {
            for (length = room; length > 0 && words[length] != ' ';)
                length--;
            length = length ? length : strcspn(words, " ");
        }
        output_add(output, style, "%*s%.*s", margin, "", (int)length, words);
        output_end_line(output);
        words += length + strspn(words + length, " ");
    }
    output_end_line(output);
}

void output_apple_character(void *output, char character)
{
    output_text(output, STYLE_APPLE, character == '\n' ? "" : (char[]){character, '\0'});
    if (character == '\n')
        output_end_line(output);
}
