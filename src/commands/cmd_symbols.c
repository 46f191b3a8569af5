/* Commands that load, find and give names. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "debug/expression/machine_values.h"
#include "session/arguments.h"
#include "storage/symbol_files.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* Without * or ?, a pattern may stand anywhere in the name. */
static bool matches_pattern(const char *name, const char *pattern)
{
    bool is_loose = !strpbrk(pattern, "*?");
    const char *retry_pattern = is_loose ? pattern : NULL;
    const char *retry_name = name;
    while (*name && (*pattern || !is_loose)) {
        if (*pattern == '*') {
            retry_pattern = ++pattern;
            retry_name = name;
        } else if (*pattern == '?' ||
                   toupper((unsigned char)*pattern) == toupper((unsigned char)*name)) {
            pattern++;
            name++;
        } else if (retry_pattern) {
            pattern = retry_pattern;
            name = ++retry_name;
        } else {
            return false;
        }
    }
    return pattern[strspn(pattern, "*")] == '\0';
}

static int by_address(const void *left, const void *right)
{
    const Symbol *a = left;
    const Symbol *b = right;
    return a->address != b->address ? a->address - b->address : strcmp(a->name, b->name);
}

static void list_symbols(Session *session, const char *pattern)
{
    const Symbols *symbols = session->debugger->symbols;
    size_t length = strlen(pattern);
    int address = length <= 4 && is_hex_word(pattern, length) ? (int)strtol(pattern, NULL, 16) : -1;
    LIST_OF(Symbol) found = {0};
    for (const Symbol *symbol = symbols->all.items;
         symbol < symbols->all.items + symbols->all.count; symbol++) {
        bool is_listed =
            symbol->reach > 0 && (length > 0 || symbol->about || symbol->package == PACKAGE_USER);
        if (symbols_is_visible(symbols, symbol) && is_listed &&
            (symbol->address == address || matches_pattern(symbol->name, pattern)))
            LIST_ADD(found, *symbol);
    }
    if (found.count == 0) {
        output_line(&session->output, STYLE_QUIET, "No symbol matches%s%s", length ? " " : ".",
                    pattern);
        return;
    }
    qsort(found.items, found.count, sizeof(Symbol), by_address);
    for (size_t i = 0; i < found.count; i++) {
        const Symbol *symbol = &found.items[i];
        bool names_bank = symbol->bank != BANK_MAPPED && symbol->bank < BANK_FIRMWARE;
        output_add(&session->output, STYLE_PLAIN, "%s%s$%04X %-10s ",
                   names_bank ? bank_name(symbol->bank) : "", names_bank ? ":" : "",
                   symbol->address, symbol->name);
        output_text(&session->output, STYLE_QUIET, symbol->about ? symbol->about : "");
        output_end_line(&session->output);
    }
    free(found.items);
}

bool command_symbols(Session *session, const char *arguments)
{
    Text word;
    text_clear(&word);
    if (argument_is_next(&arguments) &&
        (!argument_path(session, &arguments, true, &word) || !argument_end(session, arguments)))
        return false;
    /* A name with a dot or a slash is taken for a file even when there is none, to say so. */
    bool looks_like_file = strpbrk(word.chars, "./") && !strpbrk(word.chars, "*?") &&
                           !symbols_find(session->debugger->symbols, word.chars, word.length);
    if (looks_like_file || file_exists(word.chars))
        return symbol_files_load(session, word.chars);
    list_symbols(session, word.chars + (word.chars[0] == '$'));
    return true;
}

bool command_label(Session *session, const char *arguments)
{
    scan_blanks(&arguments);
    const char *name = arguments;
    size_t length = name_length(name);
    if (length == 0 || length > MAX_NAME_LENGTH || isdigit((unsigned char)*name))
        return FAIL_AT(&session->fault, name,
                       "a name comes first: a letter, then letters, digits or _, %d at most",
                       MAX_NAME_LENGTH);
    if (variable_find(name, length) != VARIABLE_COUNT)
        return FAIL_AT(&session->fault, name, "%.*s already means a register in expressions",
                       (int)length, name);
    arguments += length;
    scan_char(&arguments, '=');
    Place place;
    if (!argument_place(session, &arguments, &place) || !argument_end(session, arguments))
        return false;
    Label label = {.address = place.address, .bank = place.bank, .kind = LABEL_PLACE};
    char *copy = alloc_text(name, length);
    label.name = copy;
    symbols_add_labels(session->debugger->symbols, &label, 1);
    free(copy);
    return true;
}
