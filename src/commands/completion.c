#include "commands/completion.h"

#include "base/scan.h"
#include "commands/table.h"
#include "isa/mnemonics.h"
#include "machine/machine.h"
#include "symbols/symbols.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

typedef struct {
    Completions found;
    const char *word;
    size_t length;
} Search;

static void offer(Search *search, const char *word, size_t length)
{
    if (length >= search->length && strncasecmp(word, search->word, search->length) == 0)
        LIST_ADD(search->found.words, alloc_text(word, length));
}

static void offer_commands(Search *search)
{
    for (const Command *command = commands; command < commands + command_count; command++)
        offer(search, command->name, strlen(command->name));
}

static void offer_mnemonics(Search *search, Cpu cpu)
{
    for (size_t i = 0; i < mnemonic_count; i++)
        if (mnemonic_opcode(cpu, &mnemonics[i]) >= 0)
            offer(search, mnemonics[i].name, strlen(mnemonics[i].name));
    for (size_t i = 0; i < sweet16_mnemonic_count; i++)
        offer(search, sweet16_mnemonics[i].name, strlen(sweet16_mnemonics[i].name));
}

static void offer_symbols(Search *search, const Symbols *symbols)
{
    for (const Symbol *symbol = symbols->all.items;
         symbol < symbols->all.items + symbols->all.count; symbol++)
        if (symbol->reach > 0 && symbols_is_visible(symbols, symbol))
            offer(search, symbol->name, strlen(symbol->name));
}

static void offer_for_command(Search *search, const Session *session, const char *name)
{
    Fault ignored;
    const Command *command = command_find(&name, &ignored);
    if (!command)
        return;
    scan_blanks(&name);
    for (const char *word = command->words; word && scan_blanks(&word); word += word_length(word))
        offer(search, word, word_length(word));
    /* Symbols would bury the command's own words, if all came at once or after its first
       argument. */
    bool has_own_word = search->found.words.count > 0 && name < search->word &&
                        islower((unsigned char)*search->word);
    if (command->completes == COMPLETES_SYMBOL && (search->length > 0 || !command->words) &&
        !has_own_word)
        offer_symbols(search, session->debugger->symbols);
    if (command->completes == COMPLETES_TOPIC)
        offer_commands(search);
    if (command->completes == COMPLETES_TOPIC && search->length > 0 &&
        isupper((unsigned char)*search->word))
        offer_mnemonics(search, session_machine(session)->state.cpu_kind);
    search->found.wants_files = command->completes == COMPLETES_FILE;
}

Completions completions_for(const Session *session, const char *line, size_t end)
{
    size_t start = end;
    while (start > 0 && is_name_char(line[start - 1]))
        start--;
    Search search = {.found.start = start, .word = line + start, .length = end - start};
    const char *first = line;
    if (scan_char(&first, '/')) {
        if (first == search.word)
            offer_commands(&search);
        else if (first < search.word)
            offer_for_command(&search, session, first);
    } else if (session->assembling && *first != '$' && search.length > 0) {
        if (first == search.word || line[start - 1] == ':') {
            for (size_t i = 0; i < mnemonic_count; i++)
                if (mnemonic_is_documented(session_machine(session)->state.cpu_kind, &mnemonics[i]))
                    offer(&search, mnemonics[i].name, strlen(mnemonics[i].name));
        } else {
            offer_symbols(&search, session->debugger->symbols);
        }
    }
    return search.found;
}
