#include "debug/basic/variable_watch.h"

#include "debug/basic/basic_state.h"
#include "debug/history/history.h"

#include <string.h>

/* A variable that does not exist is zero or empty. */
static bool look(const Debugger *debugger, const VariableWatch *watch, BasicValue *value)
{
    Element element;
    Fault ignored;
    bool exists = basic_find(debugger, &watch->reference, &element, &ignored);
    *value = exists ? basic_value_of(debugger, &element.variable, element.index) : (BasicValue){0};
    return exists;
}

static bool are_same(const BasicValue *one, const BasicValue *other)
{
    return one->size == other->size && memcmp(one->bytes, other->bytes, one->size) == 0;
}

bool variable_watch_update(const Debugger *debugger, VariableWatch *watch)
{
    BasicValue value;
    bool has_changed = look(debugger, watch, &value) && !are_same(&value, &watch->value);
    if (has_changed) {
        watch->old_value = watch->value;
        watch->old_value.type = value.type;
        watch->changed_in = watch->line;
    }
    watch->value = value;
    watch->line = basic_line_number(debugger);
    return has_changed;
}

void variable_watches_begin(const Debugger *debugger, bool afresh)
{
    const Breakpoints *list = debugger->breakpoints;
    for (Breakpoint *each = breakpoints_follow(list, list->in_basic); each;
         each = breakpoints_follow(list, each->next_alike)) {
        if (each->kind != BREAK_BASIC_VARIABLE ||
            (!afresh && each->watch && each->watch->generation == debugger->history->generation))
            continue;
        if (!each->watch) {
            const char *cursor = each->variable;
            Fault ignored;
            each->watch = alloc_zeroed(sizeof *each->watch);
            basic_reference_read(debugger, &cursor, &each->watch->reference, &ignored);
        }
        variable_watch_update(debugger, each->watch);
        each->watch->generation = debugger->history->generation;
    }
}

bool variable_watches_differ(const Debugger *debugger)
{
    const Breakpoints *list = debugger->breakpoints;
    for (const Breakpoint *each = breakpoints_follow(list, list->in_basic); each;
         each = breakpoints_follow(list, each->next_alike)) {
        if (each->kind != BREAK_BASIC_VARIABLE || each->log)
            continue;
        BasicValue value;
        look(debugger, each->watch, &value);
        if (!are_same(&value, &each->watch->value))
            return true;
    }
    return false;
}
