/* Labels and variables, under names that ca65 takes. */
#include "formats/dialect/rewriter.h"

#include "base/scan.h"

#include <ctype.h>
#include <string.h>

Variable *find_variable(const Rewriter *rewriter, Word name)
{
    for (size_t i = 0; i < rewriter->variables.count; i++) {
        Variable *variable = &rewriter->variables.items[i];
        if (variable->name.length == name.length &&
            memcmp(variable->name.start, name.start, name.length) == 0)
            return variable;
    }
    return NULL;
}

/* :DONE becomes START@DONE, and each ]LOOP in turn LOOP@1, LOOP@2. ca65 keeps a few letters for
   registers and address sizes, and the mnemonics, so X becomes X_. */
void add_label(const Rewriter *rewriter, Word label, Text *out)
{
    char mark = *label.start;
    bool is_local = mark == ':' || mark == '@';
    bool is_marked = is_local || mark == ']';
    bool is_in_loop = loop_has_label(rewriter, label);
    if (is_in_loop)
        text_add(out, ".ident(.sprintf(\"");
    if (is_local)
        text_add(out, "%s@", rewriter->scope.length ? rewriter->scope.chars : "_");
    else if (is_marked && isdigit((unsigned char)label.start[1]))
        text_add_char(out, '_');
    for (size_t i = is_marked; i < label.length; i++)
        text_add_char(out, (char)(is_name_char(label.start[i]) ? label.start[i] : '_'));
    if (is_in_loop) {
        /* One name for each pass of each LUP, and each use of a macro in it. */
        text_add(out, "@%u_%u_%%d\", " LOOP_PASS "))", rewriter->loops, rewriter->expansion);
    } else if (mark == ']') {
        const Variable *variable = find_variable(rewriter, label);
        text_add(out, "@%u", variable ? variable->version : 1);
    } else if (macro_has_label(rewriter, label)) {
        text_add(out, "@m%u", rewriter->expansion);
    } else if (is_mnemonic(label) ||
               (label.length == 1 && strchr("axyzfs", tolower((unsigned char)mark)))) {
        text_add_char(out, '_');
    }
}

Variable *claim_variable(Rewriter *rewriter, Word name)
{
    Variable *known = find_variable(rewriter, name);
    if (known)
        return known;
    char *copy = alloc_text(name.start, name.length);
    LIST_ADD(rewriter->kept, copy);
    size_t index = LIST_ADD(rewriter->variables, ((Variable){.name = {copy, name.length}}));
    return &rewriter->variables.items[index];
}

void define_label(Rewriter *rewriter, Word label)
{
    if (label.length == 0)
        return;
    if (*label.start == ']') {
        Variable *variable = claim_variable(rewriter, label);
        variable->version = ++variable->labels;
    } else if (*label.start != ':' && *label.start != '@' && !rewriter->expanding) {
        text_clear(&rewriter->scope);
        add_label(rewriter, label, &rewriter->scope);
    }
    Text name;
    text_clear(&name);
    add_label(rewriter, label, &name);
    emit(rewriter, "%s:", name.chars);
}
