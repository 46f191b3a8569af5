/* A line of Merlin's, a book's or a web tutorial's, as ca65 would have it. */
#include "formats/dialect/rewriter.h"

#include "base/scan.h"

#include <string.h>

static const char easy6502_warning[] =
    "Easy6502's display ($200-$5FF), random byte ($FE) and last key ($FF) are plain memory here; "
    "/help dialects says what an Apple has instead";

static bool is_mentioned(const Rewriter *rewriter, Word label)
{
    const SourceText *source = &rewriter->translation->files.items[rewriter->place.file];
    for (size_t i = 0; i < source->lines.count; i++) {
        const char *line = source->lines.items[i];
        const char *end = line + statement_length(line);
        scan_blanks(&line);
        for (const char *at = line + word_length(line); at < end; at += MAX(label_length(at), 1))
            if (label_length(at) == label.length && memcmp(at, label.start, label.length) == 0)
                return true;
    }
    return false;
}

/* A word alone on its line may be a label without its colon, or an instruction misspelt. */
static bool is_doubtful_label(const Rewriter *rewriter, const Statement *statement)
{
    return statement->label.length > 0 && !statement->has_colon &&
           statement->operation == DO_NOTHING &&
           (statement->is_indented || rewriter->habits.is_unindented) &&
           !is_mentioned(rewriter, statement->label);
}

static bool read_value(Rewriter *rewriter, const char *cursor, Text *value)
{
    text_clear(value);
    return add_expression(rewriter, &cursor, value) && end_operand(rewriter, cursor);
}

static bool define_constant(Rewriter *rewriter, Word label, const char *cursor)
{
    if (label.length == 0)
        return FAIL(rewriter->fault, "a name is missing, as in COUT EQU $FDED");
    bool is_immediate = scan_char(&cursor, '#');
    Text value;
    /* What a book's assembler made of a name that is defined after its use is not known. */
    rewriter->is_fixed = rewriter->habits.syntax != SYNTAX_BOOK && !strchr("]:@", *label.start) &&
                         !rewriter->expanding && rewriter->conditions == 0 && !rewriter->loop.end;
    if (!read_value(rewriter, cursor, &value))
        return false;
    bool is_variable = *label.start == ']';
    Variable *variable = claim_variable(rewriter, label);
    variable->version = 0;
    variable->is_immediate = is_immediate;
    variable->is_fixed = rewriter->is_fixed;
    Text name;
    text_clear(&name);
    add_label(rewriter, label, &name);
    if (rewriter->is_fixed) {
        buffer_print(&rewriter->constants, "%s = %s\n", name.chars, value.chars);
        LIST_ADD(rewriter->constant_places, rewriter->place);
    } else {
        emit(rewriter, "%s %s %s", name.chars, is_variable ? ".set" : "=", value.chars);
    }
    return true;
}

static bool rewrite_instruction(Rewriter *rewriter, const Statement *statement)
{
    Text operand;
    text_clear(&operand);
    /* BRK passes over the byte after it, which some assemblers take as its operand. */
    if (word_is(statement->name, "brk") && *statement->operand &&
        strchr("#$0123456789", *statement->operand)) {
        note_code(rewriter);
        emit(rewriter, " brk");
        return rewrite_data(rewriter,
                            &(Statement){.operation = DO_BYTES, .operand = statement->operand});
    }
    if (!add_operand(rewriter, statement, &operand))
        return false;
    Word name = statement->name;
    if (word_is(name, "blt") || word_is(name, "bge"))
        name.start = word_is(name, "blt") ? "bcc" : "bcs";
    note_code(rewriter);
    emit(rewriter, " %.*s %s", WORD_ARGUMENTS(name), operand.chars);
    return true;
}

static bool rewrite_space(Rewriter *rewriter, const char *cursor)
{
    Text size;
    text_clear(&size);
    if (scan_char(&cursor, '\\'))
        text_add(&size, "<-*");
    else if (!add_expression(rewriter, &cursor, &size))
        return false;
    bool is_filled = scan_char(&cursor, ',');
    text_add(&size, "%s", is_filled ? "," : "");
    if (is_filled && !add_byte_value(rewriter, &cursor, &size))
        return false;
    if (is_filled)
        note_data(rewriter);
    else
        current_piece(rewriter)->has_space = true;
    emit(rewriter, ".res %s", size.chars);
    return end_operand(rewriter, cursor);
}

static bool rewrite_origin(Rewriter *rewriter, const Statement *statement)
{
    const char *cursor = statement->operand;
    if (scan_char(&cursor, '*') && scan_char(&cursor, '+')) {
        define_label(rewriter, statement->label);
        return rewrite_space(rewriter, cursor);
    }
    Text address;
    if (statement_is_over(statement->operand) && rewriter->habits.syntax == SYNTAX_MERLIN)
        emit(rewriter, ".reloc");
    else if (read_value(rewriter, statement->operand, &address))
        emit_origin(rewriter, address.chars);
    else
        return false;
    define_label(rewriter, statement->label);
    return true;
}

/* Those whose operand is one value. */
static bool rewrite_control(Rewriter *rewriter, const Statement *statement)
{
    Text value;
    if (!read_value(rewriter, statement->operand, &value))
        return false;
    switch (statement->operation) {
    case DO_IF: emit(rewriter, ".if %s", value.chars); break;
    case DO_REPEAT: begin_loop(rewriter, value.chars); break;
    case DO_ALIGN: emit_alignment(rewriter, value.chars); break;
    case DO_END: emit(rewriter, OWN_NAME "entry = %s", value.chars); break;
    default: begin_dummy(rewriter, value.chars);
    }
    return true;
}

static bool rewrite_if_defined(Rewriter *rewriter, const Statement *statement)
{
    Word label = {statement->operand, label_length(statement->operand)};
    if (label.length == 0)
        return FAIL(rewriter->fault, "a name is missing");
    Text name;
    text_clear(&name);
    add_label(rewriter, label, &name);
    emit(rewriter, ".if%sdef %s", statement->operation == DO_IF_DEFINED ? "" : "n", name.chars);
    return end_operand(rewriter, label.start + label.length);
}

static bool refuse_unknown(Rewriter *rewriter, Word name)
{
    name.length = MIN(name.length, 40);
    return FAIL(rewriter->fault, "%.*s is not a 6502 instruction, nor a directive that a2mon knows",
                WORD_ARGUMENTS(name));
}

static bool call_macro(Rewriter *rewriter, const char *call)
{
    Word name = {call, label_length(call)};
    /* A dot may be part of the name, or come between it and the arguments. */
    const Macro *macro = find_macro(rewriter, name);
    while (!macro && name.length > 0)
        macro = call[--name.length] == '.' ? find_macro(rewriter, name) : NULL;
    const char *arguments = call + name.length;
    arguments += *arguments && strchr(",./-(;", *arguments);
    return macro ? expand_macro(rewriter, macro, arguments)
                 : refuse_unknown(rewriter, (Word){call, word_length(call)});
}

static bool rewrite_operation(Rewriter *rewriter, const Statement *statement)
{
    const char *operand = statement->operand;
    bool is_found = false;
    switch (statement->operation) {
    case DO_NOTHING:
    case DO_IGNORE: return true;
    case DO_CHECKSUM:
        emit(rewriter, OWN_NAME "checksum%zu: .byte 0", rewriter->statements);
        return true;
    case DO_INSTRUCTION: return rewrite_instruction(rewriter, statement);
    case DO_RESERVE: return rewrite_space(rewriter, operand);
    case DO_DEFINE:
        return define_constant(rewriter, (Word){operand, label_length(operand)},
                               operand + label_length(operand));
    case DO_INCLUDE:
        return rewrite_included(rewriter, operand, &is_found) &&
               (is_found || FAIL(rewriter->fault, "there is no file %.*s beside this one",
                                 (int)word_length(operand), operand));
    case DO_END:
        rewriter->has_ended = true;
        return statement_is_over(operand) || is_star_comment(operand) ||
               rewriter->habits.syntax == SYNTAX_MERLIN || rewrite_control(rewriter, statement);
    case DO_IF_DEFINED:
    case DO_IF_UNDEFINED: return rewrite_if_defined(rewriter, statement);
    case DO_IF:
        /* Merlin's own IF compares two characters. */
        if (rewriter->habits.syntax == SYNTAX_MERLIN && word_is(statement->name, "if"))
            return refuse_unknown(rewriter, statement->name);
        return rewrite_control(rewriter, statement);
    case DO_REPEAT:
    case DO_ALIGN:
    case DO_DUMMY: return rewrite_control(rewriter, statement);
    case DO_ELSE: emit(rewriter, ".else"); return true;
    case DO_END_IF: emit(rewriter, ".endif"); return true;
    case DO_END_REPEAT:
        rewriter->loop = (Macro){0};
        emit(rewriter, ".endrepeat");
        return true;
    case DO_END_DUMMY: end_dummy(rewriter); return true;
    case DO_END_MACRO:
        return rewriter->expanding ||
               FAIL(rewriter->fault, "this ends a macro, but none has begun");
    case DO_CALL_MACRO: return call_macro(rewriter, operand);
    default:
        return statement->operation >= DO_BYTES ? rewrite_data(rewriter, statement)
                                                : call_macro(rewriter, statement->name.start);
    }
}

bool rewrite_other_line(Rewriter *rewriter, const char *line)
{
    Statement statement = statement_split(line, rewriter->habits.syntax);
    /* A label may be called END or HEX, and stand alone. */
    if (statement.label.length == 0 && statement.operation > DO_INSTRUCTION &&
        !statement.is_indented && statement_is_over(statement.operand) &&
        is_mentioned(rewriter, statement.name))
        statement = (Statement){.label = statement.name, .name = {"", 0}, .operand = ""};
    if (is_doubtful_label(rewriter, &statement))
        return FAIL(rewriter->fault, "%.*s is not a 6502 instruction; as a label it needs a colon",
                    WORD_ARGUMENTS(statement.label));
    if (rewriter->habits.suits_easy6502 && uses_easy6502_devices(&statement))
        warn_once(rewriter, easy6502_warning);
    if (statement.operation == DO_EQU)
        return define_constant(rewriter, statement.label, statement.operand);
    if (statement.operation == DO_ORG)
        return rewrite_origin(rewriter, &statement);
    if (statement.operation == DO_MACRO)
        return define_macro(rewriter, statement.label);
    define_label(rewriter, statement.label);
    rewriter->conditions += statement.operation >= DO_IF && statement.operation <= DO_IF_UNDEFINED;
    rewriter->conditions -= statement.operation == DO_END_IF;
    return rewrite_operation(rewriter, &statement);
}
