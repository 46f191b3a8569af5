#include "formats/dialect/confinement.h"

#include "base/alloc.h"
#include "base/scan.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static bool has_at(const char *at, const char *end, const char *wanted)
{
    size_t length = strlen(wanted);
    return (size_t)(end - at) >= length && strncasecmp(at, wanted, length) == 0;
}

static bool is_own_package(const char *at, const char *end)
{
    while (at < end && is_blank(*at))
        at++;
    return has_at(at, end, "longbranch\n") || has_at(at, end, "generic\n");
}

/* ca65 makes a control command only from its spelling: no macro can join one from parts. */
size_t assembly_names_file(const char *text, size_t size)
{
    size_t line = 1;
    const char *end = text + size;
    for (const char *at = text; at < end; line += *at++ == '\n')
        if (has_at(at, end, ".include") || has_at(at, end, ".incbin") ||
            (has_at(at, end, ".macpack") && !is_own_package(at + strlen(".macpack"), end)))
            return line;
    return 0;
}

/* A directive's name follows its #, or a comment after that; or the # is spelt ??= or %:. */
static bool may_be_directive(const char *text, const char *word)
{
    while (word > text && !isgraph((unsigned char)word[-1]))
        word--;
    bool ends_comment = word - text >= 2 && word[-2] == '*' && word[-1] == '/';
    return word > text && (ends_comment || strchr("#=:_", word[-1]));
}

static bool is_own_header(const char *cursor)
{
    if (!scan_char(&cursor, '<') || !is_name_char(*cursor))
        return false;
    while (is_name_char(*cursor) || *cursor == '/')
        cursor++;
    return starts_with(cursor, ".h>");
}

size_t c_names_file(const char *text, size_t size)
{
    /* Continued lines are joined first, and what cc65 might pass over is dropped. */
    char *joined = alloc_zeroed(size + 1);
    size_t *lines = alloc_zeroed((size + 1) * sizeof *lines);
    size_t length = 0;
    for (size_t i = 0, line = 1; i < size; line += text[i++] == '\n') {
        size_t end = length;
        while (text[i] == '\n' && end > 0 && is_blank(joined[end - 1]))
            end--;
        if (text[i] == '\n' && end > 0 && joined[end - 1] == '\\') {
            length = end - 1;
        } else if (text[i] == '\n' && end >= 3 && memcmp(joined + end - 3, "?\?/", 3) == 0) {
            length = end - 3;
        } else if (text[i] == '\n' || is_blank(text[i]) || isgraph((unsigned char)text[i])) {
            lines[length] = line;
            joined[length++] = text[i];
        }
    }
    joined[length] = '\0';
    size_t found = 0;
    for (const char *at = joined; !found && (at = strstr(at, "include")); at++)
        if (may_be_directive(joined, at) && !is_own_header(at + strlen("include")))
            found = lines[at - joined];
    free(joined);
    free(lines);
    return found;
}
