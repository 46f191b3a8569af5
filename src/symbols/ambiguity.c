#include "symbols/ambiguity.h"

#include <string.h>

enum { MOST_LISTED = 6 };

static bool is_namesake(const Symbol *one, const Symbol *other)
{
    return other->package == PACKAGE_USER && one->load == other->load &&
           strcmp(one->name, other->name) == 0;
}

static bool is_same_place(const Symbol *one, const Symbol *other)
{
    return one->address == other->address && one->overlay == other->overlay;
}

static const Symbol *next_by_name(const Symbols *symbols, const Symbol *symbol)
{
    return symbol->next_by_name ? &symbols->all.items[symbol->next_by_name - 1] : NULL;
}

/* Its longest spelling with scopes, or NULL. */
static const char *full_name(const Symbols *symbols, const Symbol *symbol)
{
    const char *longest = NULL;
    size_t length = strlen(symbol->name);
    for (const Symbol *each = symbols->all.items; each < symbols->all.items + symbols->all.count;
         each++) {
        if (each->package != PACKAGE_USER || each->load != symbol->load ||
            !is_same_place(each, symbol) || strlen(each->name) < length + 2)
            continue;
        const char *tail = each->name + strlen(each->name) - length;
        if (tail[-1] == ':' && strcmp(tail, symbol->name) == 0 &&
            (!longest || strlen(each->name) > strlen(longest)))
            longest = each->name;
    }
    return longest;
}

const Symbol *symbols_choose(const Symbols *symbols, const Symbol *found, Fault *fault)
{
    if (found->package != PACKAGE_USER)
        return found;
    const Symbol *first = symbols_first_alike(symbols, found->name);
    bool has_rival = false;
    for (const Symbol *each = first; each; each = next_by_name(symbols, each))
        has_rival |= is_namesake(found, each) && !is_same_place(found, each);
    if (!has_rival || !full_name(symbols, found))
        return found;
    Text list;
    text_clear(&list);
    size_t count = 0;
    for (const Symbol *each = first; each; each = next_by_name(symbols, each)) {
        if (!is_namesake(found, each))
            continue;
        const char *name = full_name(symbols, each);
        if (!name)
            return each;
        if (++count <= MOST_LISTED)
            text_add(&list, "%s%s ($%04X)", count > 1 ? " or " : "", name, each->address);
    }
    fault_set(fault, NULL, "%s could be %s%s", found->name, list.chars,
              count > MOST_LISTED ? ", or others that /symbols lists" : "");
    return NULL;
}
