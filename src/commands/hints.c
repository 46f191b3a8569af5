#include "commands/hints.h"

#include "base/scan.h"
#include "basic/tokens.h"
#include "commands/table.h"
#include "isa/mnemonics.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { SHORTEST_GUESS = 3 };

static size_t letters_at(const char *text)
{
    size_t length = 0;
    while (isalpha((unsigned char)text[length]))
        length++;
    return length;
}

static bool is_mnemonic(const char *word, size_t length)
{
    const Mnemonic *mnemonic = mnemonic_named(word, length);
    return mnemonic && mnemonic_is_documented(mnemonic);
}

static bool is_statement(const char *word, size_t length)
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

static bool hint_for_first_word(const char *line, Fault *fault)
{
    size_t length = letters_at(line);
    if (is_hex_word(line, length))
        return false;
    const Command *command = command_named(line, length);
    if (command && is_statement(line, length))
        fault_set(fault, line, "for BASIC type ]%.60s; for the debugger, /%s%.60s", line,
                  command->name, line + length);
    else if (command)
        fault_set(fault, line, "commands begin with a slash: /%s%.60s", command->name,
                  line + length);
    else if (is_statement(line, length))
        fault_set(fault, line, "a line for BASIC begins with a bracket: ]%.60s", line);
    else if (same_word(line, length, "exit") || same_word(line, length, "bye") ||
             same_word(line, length, "q"))
        fault_set(fault, line, "to leave a2mon, type quit");
    else if (is_mnemonic(line, length))
        fault_set(fault, line, "to assemble, type ! first to open the mini-assembler");
    else
        return false;
    return true;
}

bool hint_for_word(const char *line, Fault *fault)
{
    scan_blanks(&line);
    /* IF800L is I and F800L, not IF. */
    return !isdigit((unsigned char)line[letters_at(line)]) && hint_for_first_word(line, fault);
}

bool hint_for_question_mark(const char *line, Fault *fault)
{
    const char *rest = line + 1;
    char first = scan_blanks(&rest);
    if (first == '\0' || first == '/' || isalpha((unsigned char)first))
        return false;
    fault_set(fault, line, "? alone is help; for BASIC type ]%.60s, or use /print", line);
    return true;
}

bool hint_for_unknown_command(const char *name, Fault *fault)
{
    if (!is_statement(name, name_length(name)))
        return false;
    fault_set(fault, name, "that is the Apple's word, so type ]%.60s; /continue runs on", name);
    return true;
}

/* COUT, COUTG or COUTL. */
static void hint_for_symbol(const Symbols *symbols, const char *line, Fault *fault)
{
    size_t length = name_length(line);
    const Symbol *symbol = symbols_find(symbols, line, length);
    if (!symbol && length > 1 && strchr("GgLlSs", line[length - 1]))
        symbol = symbols_find(symbols, line, length - 1);
    if (symbol && symbol->reach > 0)
        fault_set(fault, line, "the Monitor takes no names: %s is %X; or try /list %s",
                  symbol->name, symbol->address, symbol->name);
}

void hint_for_invalid_line(const Symbols *symbols, const char *line, Fault *fault)
{
    scan_blanks(&line);
    if (hint_for_first_word(line, fault))
        return;
    if (fault->at && *fault->at == '$' && hex_digit(fault->at[1]) >= 0) {
        fault_set(fault, fault->at, "leave out the $: the Monitor's numbers are all hex");
        return;
    }
    if (strchr(line, '=')) {
        fault_set(fault, fault->at, "for BASIC type ]%.60s; /set changes a register", line);
        return;
    }
    const char *word = line + name_length(line);
    bool has_address = is_hex_word(line, name_length(line)) && scan_char(&word, ':');
    scan_blanks(&word);
    if (has_address && is_mnemonic(word, letters_at(word)) &&
        !is_hex_word(word, letters_at(word))) {
        fault_set(fault, word, "to assemble, type ! first to open the mini-assembler");
        return;
    }
    word = line + strspn(line, "0123456789 ");
    if (word > line && letters_at(word) >= SHORTEST_GUESS && is_statement(word, letters_at(word))) {
        fault_set(fault, word, "a line for BASIC begins with a bracket: ]%.60s", line);
        return;
    }
    size_t length = letters_at(line);
    const Command *near = length >= SHORTEST_GUESS && !is_hex_word(line, length)
                              ? command_nearest(line, length)
                              : NULL;
    if (near)
        fault_set(fault, fault->at, "not a Monitor line; did you mean /%s?", near->name);
    else
        hint_for_symbol(symbols, line, fault);
}
