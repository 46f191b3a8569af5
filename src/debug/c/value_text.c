/* A C variable's value in words. */
#include "debug/c/values.h"

#include "symbols/symbols.h"

#include <inttypes.h>

enum { ITEMS_IN_BRIEF = 4, ITEMS_IN_FULL = 12, TEXT_IN_BRIEF = 20, TEXT_IN_FULL = 48 };

/* Adds `lead` and the string that an array or a pointer of char has. False, adding nothing, unless
   that is plain text, and ends inside its array. */
static bool add_text_at(const Debugger *debugger, const CValue *value, const char *lead,
                        bool in_full, Text *text)
{
    const CVariable *variable = value->variable;
    unsigned room = variable->type == C_AGGREGATE ? variable->size : MEMORY_SIZE;
    unsigned most = in_full ? TEXT_IN_FULL : TEXT_IN_BRIEF;
    if (variable->element.size != 1 || value->number == 0)
        return false;
    Text string;
    text_clear(&string);
    unsigned at = 0;
    for (uint8_t byte;
         at < most && (byte = machine_peek(debugger->machine, (uint16_t)(value->number + at)));
         at++) {
        if (at + 1 == room || byte > '~' || (byte < ' ' && byte != '\n' && byte != '\r'))
            return false;
        if (byte < ' ')
            text_add(&string, "\\%c", byte == '\n' ? 'n' : 'r');
        else
            text_add(&string, "%s%c", byte == '"' || byte == '\\' ? "\\" : "", byte);
    }
    if (at > 0)
        text_add(text, "%s\"%s\"%s", lead, string.chars, at == most ? "..." : "");
    return at > 0;
}

static void add_number(const Debugger *debugger, const CValue *value, bool in_full, Text *text)
{
    const CVariable *variable = value->variable;
    int64_t range = INT64_C(1) << (8 * variable->size);
    uint64_t bits = (uint64_t)(value->number & (range - 1));
    if (variable->type == C_POINTER) {
        text_add(text, "$%04" PRIX64 "%s", bits, in_full ? "  " : "");
        const Symbol *symbol = symbols_near(debugger->symbols, (uint16_t)bits);
        if (in_full && symbol && symbol->package == PACKAGE_USER && symbol->size > 0)
            symbols_add_name(debugger->symbols, (uint16_t)bits, text);
        text_trim_end(text);
        add_text_at(debugger, value, " ", in_full, text);
        return;
    }
    text_add(text, "#%" PRId64, value->number);
    if (variable->type == C_UNTYPED && variable->size > 1 && value->number >= range / 2)
        text_add(text, " or #%" PRId64, value->number - range);
    if (in_full)
        text_add(text, "  $%0*" PRIX64, 2 * variable->size, bits);
    if (in_full && variable->size == 1 && bits >= ' ' && bits <= '~')
        text_add(text, "  '%c'", (int)bits);
}

/* Its elements, or its bytes if their kind is not known. */
static void add_aggregate(const Debugger *debugger, const CValue *value, bool in_full, Text *text)
{
    unsigned size = value->variable->size;
    unsigned elements = c_element_count(value->variable);
    unsigned count = elements ? elements : size;
    unsigned shown = MIN(count, in_full ? ITEMS_IN_FULL : ITEMS_IN_BRIEF);
    if (in_full)
        text_add(text, "%u byte%s at $%04X: ", size, plural(size), value->address);
    if (add_text_at(debugger, value, "", in_full, text))
        return;
    for (unsigned i = 0; i < shown; i++) {
        text_add(text, "%s", i ? " " : "");
        if (elements) {
            CValue element = c_element_of(debugger, value, i);
            add_number(debugger, &element, false, text);
        } else {
            text_add(text, "%02X", machine_peek(debugger->machine, (uint16_t)(value->address + i)));
        }
    }
    text_add(text, "%s", shown < count ? " ..." : "");
}

void c_value_add_text(const Debugger *debugger, const CValue *value, bool in_full, Text *text)
{
    if (value->unknown && in_full)
        text_add(text, "?  (%s)", value->unknown);
    else if (value->unknown || (value->is_in_cpu && !c_is_scalar(value->variable)))
        text_add(text, "?");
    else if (c_is_scalar(value->variable))
        add_number(debugger, value, in_full, text);
    else
        add_aggregate(debugger, value, in_full, text);
}
