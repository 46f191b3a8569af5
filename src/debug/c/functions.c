#include "debug/c/functions.h"

#include "symbols/sources.h"

#include <string.h>

const CFunction *c_function_at(const Debugger *debugger, uint16_t address)
{
    const CInfo *c = &debugger->sources->c;
    for (size_t i = c->functions.count; i-- > 0;) {
        const CFunction *each = &c->functions.items[i];
        if ((uint16_t)(address - each->entry) < each->size &&
            overlays_shows(&debugger->symbols->overlays, debugger->machine, each->segment, address))
            return each;
    }
    return NULL;
}

uint16_t c_main_or(const Debugger *debugger, uint16_t start, uint16_t last)
{
    const CInfo *c = &debugger->sources->c;
    for (size_t i = c->functions.count; i-- > 0;) {
        const CFunction *each = &c->functions.items[i];
        if (strcmp(each->name, "main") == 0 && each->entry > start && each->entry <= last &&
            c_function_at(debugger, each->entry) == each)
            return each->entry;
    }
    return start;
}
