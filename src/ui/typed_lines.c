#include "ui/typed_lines.h"

#include "base/allowed_files.h"
#include "base/user_files.h"
#include "formats/line_reader.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <readline/history.h>
#include <readline/readline.h>

enum { HISTORY_LINES = 1000, LONGEST_REMEMBERED = 4096 };

static int new_lines;

static bool history_path(Text *path)
{
    return user_file_path(path, "XDG_STATE_HOME", ".local/state", "history");
}

static void read_history_file(const char *path)
{
    LineReader reader;
    Fault ignored;
    if (!line_reader_open(&reader, path, &ignored))
        return;
    for (const char *line; (line = line_reader_next(&reader, &ignored));)
        add_history(line);
    line_reader_close(&reader);
}

void typed_lines_load(void)
{
    Text path;
    stifle_history(HISTORY_LINES);
    if (history_path(&path))
        read_history_file(path.chars);
    using_history();
}

void typed_lines_add(const char *line)
{
    const HIST_ENTRY *last = history_get(history_base + history_length - 1);
    if (*line == '\0' || strlen(line) > LONGEST_REMEMBERED ||
        (last && strcmp(last->line, line) == 0))
        return;
    add_history(line);
    using_history();
    new_lines++;
}

/* The file is read again first, since another a2mon may have added to it meanwhile. */
void typed_lines_save(void)
{
    Text path;
    if (new_lines == 0 || files_are_restricted() || !history_path(&path))
        return;
    LIST_OF(char *) lines = {0};
    for (int i = MAX(history_length - new_lines, 0); i < history_length; i++)
        LIST_ADD(lines, alloc_string(history_get(history_base + i)->line));
    clear_history();
    read_history_file(path.chars);
    for (size_t i = 0; i < lines.count; i++) {
        add_history(lines.items[i]);
        free(lines.items[i]);
    }
    free(lines.items);

    NewFile file;
    Fault ignored;
    make_folders_of(path.chars);
    if (!new_file_open(&file, path.chars, &ignored))
        return;
    for (int i = 0; i < history_length; i++)
        fprintf(file.stream, "%s\n", history_get(history_base + i)->line);
    new_file_commit(&file, &ignored);
}
