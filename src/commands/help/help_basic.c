#include "commands/help/help_basic.h"

#include "basic/tokens.h"
#include "debug/basic/basic_state.h"
#include "machine/machine.h"
#include "symbols/firmware.h"
#include "symbols/symbols.h"

#include <string.h>
#include <strings.h>

enum { TOKEN_PLUS = 0xC8, TOKEN_GREATER = 0xCF, TOKEN_LEFT = 0xE8 };

/* The table of statements is at the same place in our BASIC; the other two are Apple's. */
enum { STATEMENTS = 0xD000, APPLE_FUNCTIONS = 0xD080, APPLE_OPERATORS = 0xD0B2, FRMEVL = 0xDD7B };

/* Words with no routine of their own, and the statement that reads each. */
static const char *const parts[][2] = {{"TAB(", "PRINT"}, {"SPC(", "PRINT"}, {"TO", "FOR"},
                                       {"STEP", "FOR"},   {"THEN", "IF"},    {"AT", "HLIN"}};

/* The sign at a keyword's end may be left out. Returns 0 for no keyword. */
static int token_of(const char *word)
{
    size_t length = strcspn(word, " \t");
    for (int token = FIRST_TOKEN; length > 0 && token <= LAST_TOKEN; token++) {
        const char *keyword = token_keyword((uint8_t)token);
        if (strncasecmp(keyword, word, length) == 0 &&
            (keyword[length] == '\0' || strchr("$(=:#", keyword[length])))
            return token;
    }
    return 0;
}

static uint16_t own_address(const Debugger *debugger, const char *name)
{
    const Symbol *symbol = symbols_find(debugger->symbols, name, strlen(name));
    return symbol ? symbol->address : 0;
}

static uint16_t table_entry(const Debugger *debugger, int table, int offset)
{
    return machine_peek_word(debugger->machine, (uint16_t)(table + offset));
}

static uint16_t routine_of(const Debugger *debugger, int token)
{
    bool is_own = debugger_mapped(debugger) & PACKAGE_OWN_BASIC;
    if (token <= LAST_STATEMENT_TOKEN)
        return table_entry(debugger, STATEMENTS, 2 * (token - FIRST_TOKEN)) + 1;
    if (token < TOKEN_PLUS)
        return FRMEVL;
    if (token >= TOKEN_LEFT && is_own)
        return own_address(debugger, "SUBSTRING");
    if (token >= TOKEN_FIRST_FUNCTION)
        return table_entry(debugger, is_own ? own_address(debugger, "FUNCTIONS") : APPLE_FUNCTIONS,
                           2 * (token - TOKEN_FIRST_FUNCTION));
    int operator_number = MIN(token, TOKEN_GREATER) - TOKEN_PLUS;
    if (is_own)
        return table_entry(debugger, own_address(debugger, "OPERATORS"), 2 * operator_number);
    /* Apple has a rank before each address, and one more row before that of the comparisons. */
    operator_number += token >= TOKEN_GREATER ? 2 : 0;
    return table_entry(debugger, APPLE_OPERATORS, 3 * operator_number + 1) + 1;
}

bool help_basic_word(Session *session, const char *word, int explained)
{
    const Debugger *debugger = session->debugger;
    int token = basic_interpreter(debugger) == &applesoft_interpreter ? token_of(word) : 0;
    if (token == 0)
        return false;
    const char *keyword = token_keyword((uint8_t)token);
    Text kind;
    text_set(&kind, "%s",
             token <= LAST_STATEMENT_TOKEN  ? "a statement"
             : token < TOKEN_FIRST_FUNCTION ? "part of a formula"
                                            : "a function");
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        if (strcmp(keyword, parts[i][0]) == 0) {
            text_set(&kind, "part of %s", parts[i][1]);
            token = token_of(parts[i][1]);
        }
    }
    uint16_t routine = routine_of(debugger, token);
    if (routine == explained)
        return false;
    const Symbol *symbol = symbols_at(debugger->symbols, routine);
    Text name;
    text_set(&name, "$%04X", routine);
    output_line(&session->output, STYLE_PLAIN, "In BASIC, %s is %s, done by %s%s%s.", keyword,
                kind.chars, name.chars, symbol ? " " : "", symbol ? symbol->name : "");
    const char *place = symbol ? symbol->name : name.chars;
    output_line(&session->output, STYLE_QUIET,
                "/list %s shows that routine; /break %s stops in it.", place, place);
    return true;
}
