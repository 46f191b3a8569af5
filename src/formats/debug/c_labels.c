#include "formats/debug/c_labels.h"

#include "base/scan.h"
#include "isa/opcodes.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static int by_name(const void *left, const void *right)
{
    return strcmp(((const Label *)left)->name, ((const Label *)right)->name);
}

/* With no word of where they end, they name their first bytes only. */
void c_labels_from_imports(DebugInfo *info)
{
    if (info->imports.count > 0)
        qsort(info->imports.items, info->imports.count, sizeof(Label), by_name);
    const Label *done = NULL;
    for (size_t i = 0; i < info->imports.count; i++) {
        const Label *import = &info->imports.items[i];
        const uint8_t *call = debug_info_bytes(info, import->segment, import->address, 3);
        if (!call || (call[0] != OP_JSR && call[0] != OP_JMP) || (done && !by_name(done, import)))
            continue;
        debug_info_add_label(
            info, import->name, strlen(import->name),
            (Label){.address = (uint16_t)(call[1] | call[2] << 8), .kind = LABEL_LOCAL});
        done = import;
    }
}

/* Such as L003A. */
static bool is_compilers(const char *name)
{
    return strlen(name) == 5 && strchr("LMSC", name[0]) && isdigit((unsigned char)name[1]) &&
           is_hex_word(name + 1, 4);
}

static const CFunction *function_at(const CInfo *c, const Label *label)
{
    for (size_t i = 0; i < c->functions.count; i++)
        if (c->functions.items[i].size > 0 && c->functions.items[i].entry == label->address)
            return &c->functions.items[i];
    return NULL;
}

static bool is_code(const CInfo *c, const Label *label)
{
    for (size_t i = 0; i < c->code.count; i++)
        if (label->address >= c->code.items[i].first && label->address <= c->code.items[i].last)
            return true;
    return function_at(c, label);
}

static void give_size(const CInfo *c, Label *label)
{
    for (size_t i = 0; i < c->variables.count; i++) {
        const CVariable *each = &c->variables.items[i];
        if (each->storage == C_STATIC && each->address == label->address && each->size > 0) {
            label->size = each->size;
            label->ends_at_size = true;
        }
    }
}

/* Start-up code gives its room to the variables once it has run. */
static bool lies_under_variable(const CInfo *c, const Label *label)
{
    for (size_t i = 0; i < c->variables.count; i++) {
        const CVariable *each = &c->variables.items[i];
        if (each->storage == C_STATIC && (uint16_t)(label->address - each->address) < each->size)
            return !is_code(c, label);
    }
    return false;
}

/* The library has both _gotoxy and gotoxy. The second becomes asm::gotoxy. */
static void make_way(DebugInfo *info, size_t first_new)
{
    Label *added = info->labels.items + first_new;
    size_t count = info->labels.count - first_new;
    qsort(added, count, sizeof *added, by_name);
    for (Label *label = info->labels.items; label < added; label++) {
        const Label *rival = bsearch(label, added, count, sizeof *added, by_name);
        if (!rival || rival->address == label->address)
            continue;
        Text name;
        text_set(&name, "asm::%s", label->name);
        free((char *)label->name);
        label->name = alloc_string(name.chars);
    }
}

void c_labels_rename(DebugInfo *info, const CInfo *c)
{
    size_t count = info->labels.count;
    for (size_t i = 0; i < count && c->functions.count > 0; i++) {
        Label *label = &info->labels.items[i];
        const char *colon = strrchr(label->name, ':');
        const char *own = colon ? colon + 1 : label->name;
        if (is_compilers(own) || (starts_with(own, "__") && strstr(own + 2, "__")))
            label->kind = LABEL_ALIAS;
        if (own[0] != '_' && label->kind != LABEL_CONSTANT && lies_under_variable(c, label))
            label->kind = LABEL_ALIAS;
        if (own[0] != '_' || !isalpha((unsigned char)own[1]) || label->kind == LABEL_CONSTANT)
            continue;
        if (!is_code(c, label)) {
            give_size(c, label);
            continue;
        }
        Label renamed = *label;
        renamed.ends_at_size = label->size > 0 && function_at(c, label);
        label->kind = LABEL_ALIAS;
        Text name;
        text_set(&name, "%.*s%s", (int)(own - label->name), label->name, own + 1);
        debug_info_add_label(info, name.chars, name.length, renamed);
    }
    if (info->labels.count > count)
        make_way(info, count);
}
