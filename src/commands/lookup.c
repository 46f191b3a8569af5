/* Finding a command by its name, a prefix of it, or a near miss. */
#include "commands/table.h"

#include "base/scan.h"
#include "commands/help/hints.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_NAME = 16 };

const Command *command_named(const char *name, size_t length)
{
    for (const Command *command = commands; command < commands + command_count; command++)
        if (same_word(name, length, command->name))
            return command;
    return NULL;
}

/* Letters added, dropped, changed or swapped. */
static size_t edit_distance(const char *typed, size_t length, const char *name)
{
    size_t name_size = strlen(name);
    size_t cost[LONGEST_NAME + 1][LONGEST_NAME + 1];
    for (size_t i = 0; i <= length; i++) {
        for (size_t j = 0; j <= name_size; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            int letter = tolower((unsigned char)typed[i - 1]);
            size_t best = MIN(cost[i - 1][j], cost[i][j - 1]) + 1;
            best = MIN(best, cost[i - 1][j - 1] + (letter != name[j - 1]));
            if (i > 1 && j > 1 && letter == name[j - 2] &&
                tolower((unsigned char)typed[i - 2]) == name[j - 1])
                best = MIN(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[length][name_size];
}

const Command *command_nearest(const char *name, size_t length)
{
    const Command *nearest = NULL;
    size_t least = length > 4 ? 3 : 2;
    for (const Command *command = commands;
         command < commands + command_count && length <= LONGEST_NAME; command++) {
        size_t distance = strncasecmp(name, command->name, length) == 0
                              ? 1
                              : edit_distance(name, length, command->name);
        if (distance < least) {
            nearest = command;
            least = distance;
        }
    }
    return nearest;
}

static bool claims_prefix(const Command *command, size_t length)
{
    for (const char *word = command->short_name; word && scan_blanks(&word);
         word += word_length(word))
        if (word_length(word) == 1 ? length == 1 : length >= word_length(word))
            return true;
    return false;
}

static const Command *find_by_prefix(const char *name, size_t length, Fault *fault)
{
    const Command *found = NULL;
    size_t count = 0;
    Text candidates;
    text_clear(&candidates);
    for (const Command *command = commands; command < commands + command_count; command++) {
        if (strncasecmp(name, command->name, length) != 0)
            continue;
        if (claims_prefix(command, length))
            return command;
        /* /bre is /break, though it begins /breaks too. */
        if (found && strncmp(command->name, found->name, strlen(found->name)) == 0)
            continue;
        found = command;
        text_add(&candidates, "%s/%s", count++ ? ", " : "", command->name);
    }
    if (count == 1)
        return found;
    if (count == 0 && hint_for_unknown_command(name, fault))
        return NULL;
    const Command *near = count ? NULL : command_nearest(name, length);
    if (count > 1)
        fault_set(fault, name, "/%.*s could be %s", (int)length, name, candidates.chars);
    else if (near)
        fault_set(fault, name, "there is no /%.*s; did you mean /%s?", (int)length, name,
                  near->name);
    else
        fault_set(fault, name, "there is no /%.*s; /help lists the commands", (int)MIN(length, 40),
                  name);
    return NULL;
}

const Command *command_find(const char **cursor, Fault *fault)
{
    const char *name = *cursor;
    size_t length = name_length(name);
    if (length == 0) {
        fault_set(fault, name, "a command's name is missing; /help lists them");
        return NULL;
    }
    *cursor += length;
    const Command *command = command_named(name, length);
    return command ? command : find_by_prefix(name, length, fault);
}
