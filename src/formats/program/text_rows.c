#include "formats/program/text_rows.h"

#include "base/text.h"
#include "formats/typography.h"

#include <string.h>

enum { TAB_STOP = 8 };

/* What print and word processors make of the Apple's characters. Each is at least as long as what
   it stands for. The single bytes are Windows-1252's, and are tried only where UTF-8 fails. */
static const Respelling respellings[] = {
    {"\xC3\x98", "0"},      {"\xC3\xB8", "0"},       {"\xE2\x88\x85", "0"}, {"0\xCC\xB8", "0"},
    {"0\xEF\xB8\x80", "0"}, {"\xE2\x80\xA6", "..."}, {"\xE2\x80\x94", "-"}, {"\xE2\x86\x91", "^"},
    {"\xE2\x80\x9E", "\""}, {"\xE2\x80\xB3", "\""},  {"\t", " "},           {"\f", " "},
    {"\xD8", "0"},          {"\xF8", "0"},           {"\x91", "'"},         {"\x92", "'"},
    {"\x93", "\""},         {"\x94", "\""},          {"\x96", "-"},         {"\xA0", " "},
};

/* A log of a terminal has its colours. In a BASIC string the same codes are the program's own. */
static void drop_colours(char *line)
{
    char *to = line;
    bool in_string = false;
    bool is_coloured = *line == '\x1B';
    while (*line) {
        size_t length = strncmp(line, "\x1B[", 2) == 0 ? 2 + strspn(line + 2, "0123456789;") : 0;
        in_string ^= *line == '"';
        if (length > 0 && line[length] == 'm' && (!in_string || (is_coloured && !line[length + 1])))
            line += length + 1;
        else
            *to++ = *line++;
    }
    *to = '\0';
}

bool text_row_next(LineReader *reader, TextRow *row, Fault *fault)
{
    *row = (TextRow){0};
    for (char *line; (line = line_reader_next(reader, fault)); row->empty_rows_above++) {
        drop_colours(line);
        size_t column = 0;
        for (; *line == ' ' || *line == '\t' || *line == '\f'; line++) {
            row->starts_page |= *line == '\f';
            if (*line == '\t')
                column += TAB_STOP - column % TAB_STOP;
            else
                column = *line == ' ' ? column + 1 : 0;
        }
        respell_text(line, respellings, COUNT_OF(respellings));
        size_t more = strspn(line, " ");
        row->text = line + more;
        size_t length = strlen(row->text);
        if (length == 0)
            continue;
        for (; row->text[length - 1] == ' '; row->blanks_after++)
            row->text[--length] = '\0';
        row->blanks_before = column + more;
        row->file_line = reader->number;
        return true;
    }
    return false;
}

void text_file_warn(const TextFile *file, size_t line, const char *format, ...)
{
    Text words;
    TEXT_OF_ARGUMENTS(&words, format);
    Text message;
    text_set(&message, "%s:%zu: warning: %s", file->name, line, words.chars);
    file->warn(file->context, message.chars);
}
