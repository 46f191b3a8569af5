#include "debug/c/functions.h"

#include "symbols/sources.h"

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
