#include "debug/breakpoints.h"

#include "machine/machine.h"

#include <stdlib.h>
#include <string.h>

Breakpoint *breakpoints_add(Breakpoints *list, Breakpoint breakpoint)
{
    breakpoint.number = ++list->last_number;
    breakpoint.enabled = true;
    LIST_ADD(list->all, breakpoint);
    list->stale = true;
    return &list->all.items[list->all.count - 1];
}

Breakpoint *breakpoints_find(Breakpoints *list, uint64_t number)
{
    for (size_t i = 0; i < list->all.count; i++)
        if (list->all.items[i].number == number)
            return &list->all.items[i];
    return NULL;
}

void breakpoint_free(Breakpoint *breakpoint)
{
    free(breakpoint->copies.items);
    free(breakpoint->place);
    free(breakpoint->written);
    free(breakpoint->condition_text);
    free(breakpoint->condition);
    free(breakpoint->log);
    free(breakpoint->variable);
    free(breakpoint->watch);
}

void breakpoints_delete(Breakpoints *list, Breakpoint *breakpoint)
{
    breakpoint_free(breakpoint);
    const Breakpoint *end = list->all.items + --list->all.count;
    memmove(breakpoint, breakpoint + 1, (size_t)(end - breakpoint) * sizeof *breakpoint);
    list->stale = true;
}

void breakpoints_delete_all(Breakpoints *list)
{
    while (list->all.count > 0)
        breakpoints_delete(list, &list->all.items[list->all.count - 1]);
}

void breakpoints_delete_spent(Breakpoints *list)
{
    for (size_t i = list->has_spent ? list->all.count : 0; i-- > 0;)
        if (list->all.items[i].is_spent)
            breakpoints_delete(list, &list->all.items[i]);
    list->has_spent = false;
}

void breakpoints_enable(Breakpoints *list, Breakpoint *breakpoint, bool enabled)
{
    breakpoint->enabled = enabled;
    breakpoint->lost = false;
    free(breakpoint->watch);
    breakpoint->watch = NULL;
    list->stale = true;
}

void breakpoints_set_traps(const Breakpoints *list, Machine *machine)
{
    for (size_t i = 0; i < list->all.count; i++) {
        const Breakpoint *each = &list->all.items[i];
        if (!each->enabled || (each->kind != BREAK_ADDRESS && each->kind != BREAK_WATCH))
            continue;
        uint8_t traps = each->kind == BREAK_WATCH ? each->watches : TRAP_BREAK;
        for (unsigned address = each->first; address <= each->last; address++)
            machine->traps[address] |= traps;
        for (size_t copy = 0; copy < each->copies.count; copy++)
            machine->traps[each->copies.items[copy].address] |= traps;
    }
}

static uint32_t *chain_of(Breakpoints *list, const Breakpoint *breakpoint)
{
    if (breakpoint->kind == BREAK_ADDRESS)
        return breakpoint->first == breakpoint->last && breakpoint->copies.count == 0
                   ? &list->at_address[breakpoint->first % ADDRESS_CHAINS]
                   : &list->in_ranges;
    return breakpoint->kind == BREAK_WATCH ? &list->watching : &list->in_basic;
}

void breakpoints_arm(Breakpoints *list, Machine *machine)
{
    if (!list->stale)
        return;
    list->stale = false;
    memset(list->at_address, 0, sizeof list->at_address);
    list->in_ranges = list->watching = list->in_basic = 0;
    for (size_t link = list->all.count; link > 0; link--) {
        Breakpoint *each = &list->all.items[link - 1];
        if (each->enabled) {
            uint32_t *chain = chain_of(list, each);
            each->next_alike = *chain;
            *chain = (uint32_t)link;
        }
    }
    for (size_t address = 0; address < MEMORY_SIZE; address++)
        machine->traps[address] &= TRAPS_OF_HARDWARE | TRAPS_OF_SUMMARY | TRAP_VISIT;
    breakpoints_set_traps(list, machine);
}

/* Only the first and the last have their times kept. So if some were earlier, all still count. */
void breakpoints_forget_future(Breakpoints *list, uint64_t now)
{
    for (size_t i = 0; i < list->all.count; i++) {
        Breakpoint *each = &list->all.items[i];
        if (each->first_passed_at > now)
            each->passed = 0;
        each->passed_at = MIN(each->passed_at, now);
    }
}
