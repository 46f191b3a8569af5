#include "formats/debug/c_layout.h"

#include "formats/debug/c_frames.h"
#include "formats/debug/c_labels.h"
#include "formats/debug/c_source.h"

#include <stdlib.h>
#include <string.h>

/* The variables of one function, or of a file outside its functions. */
typedef struct {
    CInfo *c;
    uint16_t file;
    uint32_t function;
    const Declaration *first, *end;
} Scope;

/* Each reaches as far as the next label. */
static void find_static_sizes(CInfo *c)
{
    for (size_t i = 0; i < c->variables.count; i++) {
        CVariable *one = &c->variables.items[i];
        for (size_t j = 0; j < c->variables.count && one->storage == C_STATIC; j++) {
            const CVariable *other = &c->variables.items[j];
            if (other->storage == C_STATIC && other->file == one->file &&
                other->address > one->address)
                one->size = (uint16_t)MIN(one->size, other->address - one->address);
        }
    }
}

static bool is_in(const Scope *scope, const CVariable *variable)
{
    return variable->function == scope->function && variable->file == scope->file;
}

static CVariable *find_recorded(const Scope *scope, const Declaration *declared)
{
    bool is_global = !scope->function;
    for (size_t i = 0; i < scope->c->variables.count && declared->depth <= 1; i++) {
        CVariable *each = &scope->c->variables.items[i];
        bool can_be = is_global ? each->name[0] == '_'
                                : each->storage == C_STACK || each->storage == C_REGISTER;
        if (can_be && is_in(scope, each) && strcmp(each->name + is_global, declared->name) == 0)
            return each;
    }
    return NULL;
}

static bool fits(const CVariable *variable, const Declaration *declared)
{
    return !variable->size || !declared->size || variable->size == declared->size;
}

static void take_declaration(CVariable *variable, const Declaration *declared)
{
    if (fits(variable, declared)) {
        variable->type = declared->type;
        variable->element = declared->element;
        variable->size = variable->size ? variable->size : declared->size;
    }
    if (declared->function && !declared->is_argument) {
        variable->first_line = declared->first_line;
        variable->last_line = declared->last_line;
    }
}

/* The compiler numbers its labels as it goes. */
static const CVariable *next_label(const Scope *scope, const CVariable *after)
{
    const CVariable *next = NULL;
    for (size_t i = 0; i < scope->c->variables.count; i++) {
        const CVariable *each = &scope->c->variables.items[i];
        if (is_in(scope, each) && each->storage == C_STATIC && !each->first_line &&
            (!after || strcmp(each->name, after->name) > 0) &&
            (!next || strcmp(each->name, next->name) < 0))
            next = each;
    }
    return next;
}

/* A static has a label, and so have the first values of an array or a struct. With cc65's
   --static-locals, every local has. */
static bool has_label(const Scope *scope, const Declaration *declared, bool all_are_static)
{
    return declared->is_static ||
           (all_are_static ? !declared->is_argument && !find_recorded(scope, declared)
                           : declared->type == C_AGGREGATE && declared->has_initialiser);
}

static bool labels_match(const Scope *scope, bool all_are_static)
{
    const CVariable *label = NULL;
    for (const Declaration *declared = scope->first; declared < scope->end; declared++)
        if (has_label(scope, declared, all_are_static) &&
            (!(label = next_label(scope, label)) || !fits(label, declared)))
            return false;
    return !next_label(scope, label);
}

/* The debug file does not name a function's statics. They are matched with its labels in order,
   if their number and their sizes agree. */
static void add_unrecorded(const Scope *scope)
{
    bool all_are_static = !labels_match(scope, false);
    bool matches = !all_are_static || labels_match(scope, true);
    const CVariable *label = NULL;
    LIST_OF(CVariable) added = {0};
    for (const Declaration *declared = scope->first; declared < scope->end; declared++) {
        bool is_labelled = matches && has_label(scope, declared, all_are_static);
        label = is_labelled ? next_label(scope, label) : label;
        if (find_recorded(scope, declared))
            continue;
        CVariable made = {.function = scope->function, .file = scope->file};
        if (is_labelled && label && (declared->is_static || all_are_static))
            made = *label;
        else
            made.storage = C_UNRECORDED;
        made.name = alloc_string(declared->name);
        take_declaration(&made, declared);
        LIST_ADD(added, made);
    }
    for (size_t i = 0; i < added.count; i++)
        LIST_ADD(scope->c->variables, added.items[i]);
    free(added.items);
}

static uint32_t function_named(const CInfo *c, uint16_t file, const char *name)
{
    for (size_t i = 0; i < c->functions.count; i++)
        if (c->functions.items[i].file == file && strcmp(c->functions.items[i].name, name) == 0)
            return (uint32_t)i + 1;
    return 0;
}

static bool have_same_function(const Declaration *one, const Declaration *other)
{
    return one->function && other->function && strcmp(one->function, other->function) == 0;
}

static void read_source(DebugInfo *info, uint16_t file, const char *debug_file)
{
    Text path;
    LineReader reader;
    Fault ignored;
    if (!debug_info_find_file(debug_file, info->files.items[file], &path) ||
        debug_info_is_edited(path.chars, info->stamps.items[file], debug_file) ||
        !line_reader_open(&reader, path.chars, &ignored))
        return;
    Declarations all = c_source_read(&reader);
    line_reader_close(&reader);
    for (size_t first = 0, end = 0; first < all.count; first = end) {
        for (end++; end < all.count && have_same_function(&all.items[first], &all.items[end]);)
            end++;
        const char *name = all.items[first].function;
        Scope scope = {&info->c, file, name ? function_named(&info->c, file, name) : 0,
                       &all.items[first], &all.items[end]};
        if (!scope.function && scope.first->depth > 0)
            continue;
        for (const Declaration *declared = scope.first; declared < scope.end; declared++) {
            CVariable *recorded = find_recorded(&scope, declared);
            if (recorded)
                take_declaration(recorded, declared);
        }
        if (scope.function)
            add_unrecorded(&scope);
    }
    declarations_free(&all);
}

/* A global loses its underscore, and the labels that only gave sizes and addresses go. */
static void drop_labels(CInfo *c)
{
    size_t kept = 0;
    for (size_t i = 0; i < c->variables.count; i++) {
        CVariable each = c->variables.items[i];
        bool is_label = each.storage == C_STATIC && !each.first_line;
        if (is_label && (each.function || each.name[0] != '_')) {
            free(each.name);
            continue;
        }
        if (is_label)
            memmove(each.name, each.name + 1, strlen(each.name));
        c->variables.items[kept++] = each;
    }
    c->variables.count = kept;
}

static void find_arguments_sizes(CInfo *c)
{
    for (size_t i = c->variables.count; i-- > 0;) {
        const CVariable *each = &c->variables.items[i];
        if (each->is_argument)
            c->functions.items[each->function - 1].arguments_size =
                each->size ? each->offset + each->size : -1;
    }
}

void c_layout_complete(DebugInfo *info, const char *debug_file)
{
    CInfo *c = &info->c;
    if (c->functions.count == 0)
        return;
    c_labels_from_imports(info);
    c_frames_lay_out(info);
    find_static_sizes(c);
    bool *is_c = alloc_zeroed(info->files.count * sizeof *is_c);
    for (size_t i = 0; i < c->functions.count; i++)
        is_c[c->functions.items[i].file] = true;
    for (size_t i = 0; i < c->variables.count; i++)
        is_c[c->variables.items[i].file] = true;
    for (size_t file = 0; file < info->files.count; file++)
        if (is_c[file])
            read_source(info, (uint16_t)file, debug_file);
    free(is_c);
    drop_labels(c);
    find_arguments_sizes(c);
    c_labels_rename(info, c);
}
