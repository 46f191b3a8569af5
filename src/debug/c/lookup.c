#include "debug/c/lookup.h"

#include "base/scan.h"
#include "symbols/sources.h"

#include <string.h>

enum { CLAIM_NONE, CLAIM_GLOBAL, CLAIM_SAME_FILE, CLAIM_LOCAL };

static bool is_named(const char *name, const char *text, size_t length)
{
    return strncmp(name, text, length) == 0 && name[length] == '\0';
}

const CFunction *c_function_of(const Debugger *debugger, const CVariable *variable)
{
    return variable->function ? &debugger->sources->c.functions.items[variable->function - 1]
                              : NULL;
}

static const char *qualifier_of(const Debugger *debugger, const CVariable *variable)
{
    return variable->function ? c_function_of(debugger, variable)->name
                              : path_last_part(debugger->sources->files.items[variable->file].name);
}

void c_add_full_name(const Debugger *debugger, const CVariable *variable, Text *text)
{
    text_add(text, "%s::%s", qualifier_of(debugger, variable), variable->name);
}

bool c_is_in_block(const CVariable *variable, uint32_t line)
{
    bool is_functions_own = variable->storage == C_STACK || variable->storage == C_REGISTER;
    return is_functions_own || !line || !variable->last_line ||
           (line >= variable->first_line && line <= variable->last_line);
}

/* The function and the line that names are read in. */
static const CFunction *find_context(const CScope *scope, uint32_t *line)
{
    uint16_t address = scope->address;
    if (!scope->has_address) {
        CFrames frames;
        c_frames_of(scope->debugger, &frames);
        if (frames.count == 0)
            return NULL;
        address = frames.items[c_frame_chosen(scope->debugger, &frames)].pc;
    }
    *line = c_line_at(scope->debugger, address);
    return c_function_at(scope->debugger, address);
}

static uint64_t claim_of(const Debugger *debugger, const CVariable *variable, const CFunction *here,
                         uint32_t line)
{
    if (!variable->function)
        return here && here->file == variable->file ? CLAIM_SAME_FILE : CLAIM_GLOBAL;
    /* An inner block's variable is declared later than the one that it hides. */
    return c_function_of(debugger, variable) == here && c_is_in_block(variable, line)
               ? CLAIM_LOCAL + (uint64_t)variable->first_line
               : CLAIM_NONE;
}

CName c_name_at(const CScope *scope, const char *text)
{
    const Debugger *debugger = scope->debugger;
    if (!debugger || debugger->sources->c.variables.count == 0)
        return (CName){0};
    size_t qualifier = 0;
    while (is_name_char(text[qualifier]) || text[qualifier] == '.')
        qualifier++;
    qualifier = starts_with(text + qualifier, "::") ? qualifier : 0;
    const char *name = qualifier ? text + qualifier + 2 : text;
    size_t length = name_length(name);
    CName found = {.length = (size_t)(name - text) + length};

    uint32_t line = 0;
    const CFunction *here = find_context(scope, &line);
    const CInfo *c = &debugger->sources->c;
    uint64_t best = CLAIM_NONE;
    for (size_t i = 0; i < c->variables.count; i++) {
        const CVariable *each = &c->variables.items[i];
        if (each->storage == C_REPLACED || !is_named(each->name, name, length) ||
            (qualifier && !is_named(qualifier_of(debugger, each), text, qualifier)))
            continue;
        uint64_t claim = claim_of(debugger, each, here, line) + (qualifier > 0);
        if (claim > best || (claim == best && found.variable && found.variable->load != each->load))
            found = (CName){each, found.length, NULL};
        else if (claim == best && found.variable && found.variable->file != each->file)
            found.rival = each;
        best = MAX(best, claim);
    }
    return found;
}

const CVariable *c_local_named(const Debugger *debugger, const char *name, size_t length)
{
    const CInfo *c = &debugger->sources->c;
    for (size_t i = 0; i < c->variables.count; i++) {
        const CVariable *each = &c->variables.items[i];
        if (each->function && each->storage != C_REPLACED && is_named(each->name, name, length))
            return each;
    }
    return NULL;
}

bool c_name_check(const CScope *scope, const char *text, const CName *name, Fault *fault)
{
    int length = (int)name_length(text);
    if (name->variable && !name->rival)
        return true;
    const CVariable *other =
        name->rival ? name->rival : c_local_named(scope->debugger, text, (size_t)length);
    if (!other)
        return FAIL_AT(fault, text, "there is no C variable %.*s here", length, text);
    Text names;
    text_clear(&names);
    if (name->variable) {
        c_add_full_name(scope->debugger, name->variable, &names);
        text_add(&names, " or ");
    }
    c_add_full_name(scope->debugger, other, &names);
    if (name->variable)
        return FAIL_AT(fault, text, "%.*s could be %s", length, text, names.chars);
    return FAIL_AT(fault, text, "%.*s is not in scope here; there is %s", length, text,
                   names.chars);
}
