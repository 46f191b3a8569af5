#include "commands/help/basic_words.h"

#include "base/alloc.h"
#include "base/scan.h"
#include "basic/tokens.h"

#include <ctype.h>
#include <strings.h>

size_t letters_at(const char *text)
{
    size_t length = 0;
    while (isalpha((unsigned char)text[length]))
        length++;
    return length;
}

bool is_basic_word(const char *word, size_t length)
{
    static const char *const disk_commands[] = {"CATALOG", "CAT",  "BRUN",   "BLOAD",
                                                "BSAVE",   "INIT", "FP",     "EXEC",
                                                "PREFIX",  "LOCK", "UNLOCK", "RENAME"};
    for (size_t i = 0; i < COUNT_OF(disk_commands); i++)
        if (same_word(word, length, disk_commands[i]))
            return true;
    for (int token = FIRST_TOKEN; token <= LAST_STATEMENT_TOKEN; token++) {
        const char *keyword = token_keyword((uint8_t)token);
        if (length > 0 && length == letters_at(keyword) && strncasecmp(word, keyword, length) == 0)
            return true;
    }
    return false;
}

bool is_basic_command(const char *line)
{
    scan_blanks(&line);
    return is_basic_word(line, letters_at(line));
}
