#include "symbols/symbols.h"

#include "base/scan.h"
#include "basic/tokens.h"
#include "machine/machine.h"
#include "machine/registers.h"
#include "symbols/built_in.h"
#include "symbols/firmware.h"
#include "symbols/names.h"
#include "symbols/systems.h"

#include <stdlib.h>
#include <string.h>

enum { CODE_REACH = 0x100, MOST_REACH = 0x2000, PAGE_ZERO_REACH = 2, FIRST_BUCKETS = 4096 };
enum { RANK_INNER_CONSTANT, RANK_INNER, RANK_DOCUMENTED, RANK_USER };

static uint32_t *bucket_of(const Symbols *symbols, const char *name, size_t length)
{
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (uint8_t)(name[i] | 0x20)) * 16777619U;
    return &symbols->by_name.items[(hash ^ hash >> 16) & (symbols->by_name.count - 1)];
}

static Symbol *entry(const Symbols *symbols, uint32_t link)
{
    return link ? &symbols->all.items[link - 1] : NULL;
}

static void link_by_name(Symbols *symbols, uint32_t link)
{
    Symbol *symbol = &symbols->all.items[link - 1];
    uint32_t *bucket = bucket_of(symbols, symbol->name, strlen(symbol->name));
    symbol->next_by_name = *bucket;
    *bucket = link;
}

static void make_buckets(Symbols *symbols, size_t count)
{
    memset(LIST_RESERVE(symbols->by_name, count), 0, count * sizeof *symbols->by_name.items);
    symbols->by_name.count = count;
    for (uint32_t link = 1; link <= symbols->all.count; link++)
        if (symbols->all.items[link - 1].package)
            link_by_name(symbols, link);
}

static void add(Symbols *symbols, Symbol symbol)
{
    if (symbols->all.count == symbols->by_name.count)
        make_buckets(symbols, 4 * symbols->by_name.count);
    uint32_t link = (uint32_t)symbols->all.count + 1;
    symbols->longest_reach = MAX(symbols->longest_reach, symbol.reach);
    if (symbol.reach > 0) {
        symbol.next_by_address = symbols->by_address[symbol.address];
        symbols->by_address[symbol.address] = link;
    }
    LIST_ADD(symbols->all, symbol);
    link_by_name(symbols, link);
}

static const char *keep(Symbols *symbols, const char *name)
{
    char *copy = alloc_string(name);
    LIST_ADD(symbols->owned, copy);
    return copy;
}

/* A name that is taken already gets its package's prefix. It keeps the plain form too, for when
   the other package is not there. */
static void add_table(Symbols *symbols, const NameTable *table)
{
    for (const NameRow *row = table->rows; row < table->rows + table->count; row++) {
        Symbol symbol = {
            .name = row->name,
            .about = row->about,
            .address = row->address,
            .reach = row->size ? row->size : CODE_REACH,
            .size = row->size,
            .package = table->package,
            .rank = RANK_DOCUMENTED,
            .only_while_running = table->borrows_page_zero && row->size,
        };
        const Symbol *rival = symbols_find(symbols, row->name, strlen(row->name));
        if (rival && rival->rank == RANK_DOCUMENTED) {
            Text name;
            text_set(&name, "%s%s", table->prefix, row->name);
            Symbol plain = symbol;
            plain.reach = 0;
            plain.rank = RANK_INNER;
            add(symbols, plain);
            symbol.name = keep(symbols, name.chars);
        }
        add(symbols, symbol);
    }
}

/* The firmware's own labels, and the constants that its source uses. */
static void add_inner_label(Symbols *symbols, const Firmware *firmware, const Label *label)
{
    size_t length = strlen(label->name);
    const Symbol *known = symbols_find(symbols, label->name, length);
    bool is_place = label->kind == LABEL_PLACE && label->address >= SLOT_ROM_START;
    bool documented = known && known->rank == RANK_DOCUMENTED;
    if (is_hex_word(label->name, length) ||
        (documented && (!is_place || known->address == label->address)))
        return;
    unsigned package =
        is_place ? firmware_own_package(firmware, label->address) : PACKAGE_OWN_MONITOR;
    if (is_place && !firmware_is_as_built(firmware, label->address, label->bank))
        package = PACKAGE_CHANGED;
    /* A card's ROM ends with its page. */
    bool is_in_slot = label->address < EXPANSION_START;
    unsigned reach = is_in_slot ? PAGE_BYTES - label->address % PAGE_BYTES : CODE_REACH;
    add(symbols, (Symbol){.name = label->name,
                          .address = label->address,
                          .reach = is_place ? (uint16_t)MIN(reach, CODE_REACH) : 0,
                          .package = package,
                          .bank = label->bank,
                          .rank = is_place ? RANK_INNER : RANK_INNER_CONSTANT});
}

void symbols_init(Symbols *symbols, const Firmware *firmware, const Machine *machine)
{
    static const NameTable *const tables[] = {
        &applesoft_names, &applesoft_data_names, &hardware_names, &monitor_names, &autostart_names,
        &sweet16_names,   &woz_float_names,      &miniasm_names,  &integer_names,
    };
    symbols->mapped = ~0U;
    symbols->firmware = firmware;
    symbols->machine = machine;
    make_buckets(symbols, FIRST_BUCKETS);
    LIST_RESERVE(symbols->all, FIRST_BUCKETS);
    if (machine->model == MODEL_APPLE2E)
        add_table(symbols, &iie_names);
    for (size_t i = 0; i < COUNT_OF(tables); i++)
        add_table(symbols, tables[i]);
    const BuiltInImage *own = &built_in_images[firmware->image];
    for (size_t i = 0; i < own->label_count; i++)
        add_inner_label(symbols, firmware, &own->labels[i]);
    add_table(symbols, &dos_vector_names);
    add_table(symbols, &dos_names);
    add_table(symbols, &prodos_names);
    add_table(symbols, &basic_system_names);
}

void symbols_add_statements(Symbols *symbols, const uint8_t *rom)
{
    for (int token = FIRST_TOKEN; token <= LAST_STATEMENT_TOKEN; token++, rom += 2) {
        const char *keyword = token_keyword((uint8_t)token);
        uint16_t address = (uint16_t)((rom[0] | rom[1] << 8) + 1);
        Text name;
        text_set(&name, "STMT_%.*s", (int)name_length(keyword), keyword);
        if (address >= ROM_START && name_length(keyword) > 0)
            add(symbols, (Symbol){.name = keep(symbols, name.chars),
                                  .address = address,
                                  .reach = CODE_REACH,
                                  .package = PACKAGE_APPLESOFT,
                                  .rank = RANK_INNER});
    }
}

void symbols_free(Symbols *symbols)
{
    for (size_t i = 0; i < symbols->owned.count; i++)
        free(symbols->owned.items[i]);
    free(symbols->owned.items);
    free(symbols->all.items);
    free(symbols->by_name.items);
    overlays_free(&symbols->overlays);
}

/* One file may use a name many times, in different scopes; a later file replaces them all. */
static void retire_older(Symbols *symbols, const char *name)
{
    uint32_t *link = bucket_of(symbols, name, strlen(name));
    while (*link) {
        Symbol *symbol = &symbols->all.items[*link - 1];
        bool same = symbol->package == PACKAGE_USER && strcmp(symbol->name, name) == 0;
        if (same && symbol->load == symbols->loads)
            return;
        if (same) {
            symbol->package = 0;
            *link = symbol->next_by_name;
        } else {
            link = &symbol->next_by_name;
        }
    }
}

static void add_labels(Symbols *symbols, const Label *labels, size_t count,
                       const uint16_t *overlays)
{
    for (size_t i = 0; i < count; i++) {
        const Label *label = &labels[i];
        uint16_t reach = label->address < STACK_PAGE ? PAGE_ZERO_REACH : CODE_REACH;
        if (label->kind == LABEL_ALIAS)
            reach = 0;
        else if (label->kind == LABEL_LOCAL || (label->address >> 8) == (IO_START >> 8))
            reach = 1;
        else if (label->ends_at_size)
            reach = MIN(label->size, MOST_REACH);
        retire_older(symbols, label->name);
        add(symbols, (Symbol){.name = keep(symbols, label->name),
                              .address = label->address,
                              .reach = reach,
                              .size = label->size,
                              .package = PACKAGE_USER,
                              .bank = label->bank,
                              .overlay = overlays ? overlays[label->segment] : 0,
                              .rank = (uint8_t)(RANK_USER + label->kind),
                              .load = symbols->loads});
    }
}

void symbols_add_labels(Symbols *symbols, const Label *labels, size_t count)
{
    symbols->loads++;
    add_labels(symbols, labels, count, NULL);
}

void symbols_add_program(Symbols *symbols, const DebugInfo *info, uint16_t *overlays)
{
    symbols->loads++;
    overlays[0] = 0;
    for (size_t i = 0; i < info->segments.count; i++)
        overlays[i + 1] =
            overlays_add(&symbols->overlays, &info->segments.items[i], symbols->loads);
    add_labels(symbols, info->labels.items, info->labels.count, overlays);
}

void symbols_drop_load(Symbols *symbols, uint32_t load)
{
    overlays_drop_load(&symbols->overlays, load);
    for (size_t i = 0; i < symbols->all.count; i++)
        if (symbols->all.items[i].package == PACKAGE_USER && symbols->all.items[i].load == load)
            symbols->all.items[i].package = 0;
}

LabelKind symbols_kind_of(const Symbol *symbol)
{
    return (LabelKind)(symbol->rank - RANK_USER);
}

bool symbols_is_visible(const Symbols *symbols, const Symbol *symbol)
{
    return symbol->package & symbols->mapped;
}

Place symbols_place_of(const Symbols *symbols, const Symbol *symbol)
{
    Place place = {symbol->address, symbol->bank, symbol->overlay};
    if (symbol->overlay)
        place.bank =
            overlays_find_bank(&symbols->overlays, symbols->machine, place.overlay, place.address);
    else if (symbol->address >= ROM_START && symbol->reach > 0 &&
             !(symbol->package & (PACKAGE_USER | PACKAGE_CHANGED)))
        place.overlay = overlay_of_package(symbol->package);
    return place;
}

static const Symbol *find_in(const Symbols *symbols, unsigned packages, const char *name,
                             size_t length)
{
    const Symbol *best = NULL;
    int best_score = -1;
    for (const Symbol *symbol = entry(symbols, *bucket_of(symbols, name, length)); symbol;
         symbol = entry(symbols, symbol->next_by_name)) {
        if (!(symbol->package & packages) || !same_word(name, length, symbol->name))
            continue;
        int score = symbol->rank + (strncmp(name, symbol->name, length) == 0 ? RANK_USER * 2 : 0);
        score += symbol->package == PACKAGE_USER ? RANK_USER * 4 : 0;
        /* A name keeps its meaning when DOS or ProDOS comes into memory. */
        if (symbol->package & PACKAGES_OF_SYSTEMS)
            score = -1;
        if (!best || score > best_score) {
            best = symbol;
            best_score = score;
        }
    }
    return best;
}

const Symbol *symbols_first_alike(const Symbols *symbols, const char *name)
{
    return entry(symbols, *bucket_of(symbols, name, strlen(name)));
}

const Symbol *symbols_find(const Symbols *symbols, const char *name, size_t length)
{
    return find_in(symbols, symbols->mapped, name, length);
}

const Symbol *symbols_find_longest(const Symbols *symbols, const char *text, size_t *length)
{
    return symbols_find_longest_in(symbols, symbols->mapped, text, length);
}

const Symbol *symbols_find_longest_in(const Symbols *symbols, unsigned packages, const char *text,
                                      size_t *length)
{
    const Symbol *found = NULL;
    for (size_t end = 0; end < MAX_NAME_LENGTH && text[end] &&
                         (is_name_char(text[end]) || strchr(".:@", text[end]));) {
        end++;
        const Symbol *symbol =
            is_name_char(text[end]) ? NULL : find_in(symbols, packages, text, end);
        if (symbol) {
            found = symbol;
            *length = end;
        }
    }
    return found;
}

bool symbols_has_hidden(const Symbols *symbols, const char *name, size_t length)
{
    for (const Symbol *symbol = entry(symbols, *bucket_of(symbols, name, length)); symbol;
         symbol = entry(symbols, symbol->next_by_name))
        if (symbol->about && !(symbol->package & PACKAGES_OF_SYSTEMS) &&
            same_word(name, length, symbol->name))
            return true;
    return false;
}

static bool is_in_memory(const Symbols *symbols, const Symbol *symbol, uint16_t address)
{
    if (!symbol->overlay)
        return machine_shows(symbols->machine, place_in(symbol->bank, symbol->address));
    return symbol->overlay == symbols->preferred ||
           overlays_shows(&symbols->overlays, symbols->machine, symbol->overlay, address);
}

static int claim(const Symbols *symbols, const Symbol *symbol)
{
    return symbol->rank +
           (symbol->overlay && symbol->overlay == symbols->preferred ? UINT8_MAX : 0);
}

/* The best of the symbols at `address` that reach `offset` bytes further. */
static const Symbol *best_at(const Symbols *symbols, uint16_t address, unsigned offset)
{
    const Symbol *best = NULL;
    for (const Symbol *symbol = entry(symbols, symbols->by_address[address]); symbol;
         symbol = entry(symbols, symbol->next_by_address)) {
        bool shown = symbols_is_visible(symbols, symbol) && offset < symbol->reach &&
                     is_in_memory(symbols, symbol, address) &&
                     (!symbol->only_while_running || (symbol->package & symbols->running));
        if (shown && (!best || claim(symbols, symbol) > claim(symbols, best)))
            best = symbol;
    }
    return best;
}

const Symbol *symbols_at(const Symbols *symbols, uint16_t address)
{
    return best_at(symbols, address, 0);
}

const Symbol *symbols_near(const Symbols *symbols, uint16_t address)
{
    for (unsigned offset = 0; offset < symbols->longest_reach && offset <= address; offset++) {
        const Symbol *symbol = best_at(symbols, (uint16_t)(address - offset), offset);
        if (symbol)
            return symbol;
    }
    return NULL;
}

bool symbols_add_name(const Symbols *symbols, uint16_t address, Text *text)
{
    const Symbol *symbol = symbols_near(symbols, address);
    if (!symbol)
        return false;
    text_add(text, "%s", symbol->name);
    if (address != symbol->address)
        text_add(text, "+%X", address - symbol->address);
    return true;
}

void symbols_add_place(const Symbols *symbols, uint16_t address, Text *text)
{
    text_add(text, "$%04X ", address);
    if (!symbols_add_name(symbols, address, text))
        text_trim_end(text);
}
