#include "symbols/c_names.h"

void c_names_add(CInfo *all, const CInfo *added, uint32_t load, const size_t *files,
                 const uint16_t *overlays)
{
    uint32_t earlier = (uint32_t)all->functions.count;
    for (size_t i = 0; i < added->functions.count; i++) {
        CFunction function = added->functions.items[i];
        function.name = alloc_string(function.name);
        function.file = (uint16_t)files[function.file];
        function.segment = overlays[function.segment];
        function.load = load;
        LIST_ADD(all->functions, function);
    }
    for (size_t i = 0; i < added->variables.count; i++) {
        CVariable variable = added->variables.items[i];
        variable.name = alloc_string(variable.name);
        variable.file = (uint16_t)files[variable.file];
        variable.function += variable.function ? earlier : 0;
        variable.load = load;
        LIST_ADD(all->variables, variable);
    }
    if (added->functions.count > 0)
        all->code.count = 0;
    for (size_t i = 0; i < added->code.count; i++)
        LIST_ADD(all->code, added->code.items[i]);
}

void c_names_drop_load(CInfo *all, uint32_t load)
{
    for (size_t i = 0; i < all->functions.count; i++)
        if (all->functions.items[i].load == load)
            all->functions.items[i].size = 0;
    for (size_t i = 0; i < all->variables.count; i++)
        if (all->variables.items[i].load == load)
            all->variables.items[i].storage = C_REPLACED;
}
