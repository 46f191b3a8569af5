#include "commands/monitor/assembler_mode.h"

#include "base/buffer.h"
#include "base/scan.h"
#include "commands/monitor/assembler_labels.h"
#include "commands/monitor/monitor.h"
#include "debug/rom_use.h"
#include "isa/sweet16.h"
#include "machine/machine.h"
#include "session/arguments.h"
#include "session/poke.h"
#include "session/report.h"
#include "storage/storage.h"

#include <stdlib.h>
#include <string.h>

/* Takes "300:" or "START:" if the line begins with one. A new name goes into `label`. */
static bool read_address(Session *session, const char **cursor, uint16_t *address, Word *label)
{
    scan_blanks(cursor);
    Word name = {*cursor, name_length(*cursor)};
    const char *after = *cursor + name.length;
    if (!scan_char(&after, ':'))
        return true;
    if (labels_is_new(session, name)) {
        *label = name;
        *cursor = after;
        return true;
    }
    int64_t value = 0;
    if (!argument_hex_first(session, cursor, &value, &session->fault))
        return false;
    if ((uint64_t)value > 0xFFFF)
        return FAIL_AT(&session->fault, name.start, "an address has at most four digits");
    bool looks_like_label = label_length(name.start) > 0 &&
                            strcspn(name.start, "0123456789") >= name.length && value != *address;
    if (looks_like_label && is_hex_word(name.start, name.length))
        output_line(
            &session->output, STYLE_WARNING,
            "warning: %.*s is hex, so this goes at $%04X; for a label, begin with %X:%.*s_:",
            WORD_ARGUMENTS(name), (unsigned)value, *address, WORD_ARGUMENTS(name));
    else if (looks_like_label)
        session_remark(session, "%.*s is a name already, so this line goes at $%04X.",
                       WORD_ARGUMENTS(name), (unsigned)value);
    *cursor = after;
    *address = (uint16_t)value;
    return true;
}

/* /go starts at the first thing typed since ! was opened, unless that mends what it ran before. */
static void note_program(Session *session, uint16_t address, size_t size, bool is_code)
{
    Loaded *loaded = &session->storage->loaded;
    Start *start = &loaded->start;
    uint16_t last = (uint16_t)(address + size - 1);
    bool is_mending =
        start->kind == START_CODE && address >= start->first && address <= start->last + 1;
    if (is_mending || (session->has_assembled && start->kind == START_CODE)) {
        start->first = MIN(start->first, address);
        start->last = MAX(start->last, last);
    } else if (is_code) {
        loaded_set_start(
            loaded,
            (Start){.kind = START_CODE, .address = address, .first = address, .last = last});
    }
    session->has_assembled |= is_code;
}

static bool store(Session *session, uint16_t address, const uint8_t *bytes, size_t size,
                  bool is_code)
{
    for (size_t i = 0; i < size; i++)
        if (!machine_is_writable(session_machine(session), (uint16_t)(address + i)))
            return FAIL(&session->fault,
                        "$%04X is not RAM; begin the line with another address, as in 300:",
                        (uint16_t)(address + i));
    session_poke(session, address, bytes, size);
    note_program(session, address, size, is_code);
    session->monitor.pc = (uint16_t)(address + size);
    return true;
}

static bool define(Session *session, Word label, uint16_t address)
{
    return label.length == 0 || labels_define(session, label, address, false);
}

/* The label waits until the line is known to be good, so that a mistyped one can be typed again. */
static bool assemble_and_store(Session *session, Word label, const char *text, uint16_t address)
{
    Instruction instruction = {0};
    Word awaited;
    if (!labels_assemble(session, text, address, &instruction, &awaited) ||
        !store(session, address, instruction.bytes, instruction.length, true))
        return false;
    labels_note_use(session, text, &instruction, awaited);
    bool is_reached = define(session, label, address);

    ListCursor cursor = {.address = address, .in_sweet16 = session->assembling_sweet16};
    Listed listed = listing_next(session->debugger, &cursor);
    Text note;
    text_clear(&note);
    if (labels_is_new(session, awaited)) {
        listed.words.is_address = false;
        text_set(&note, "%.*s is still to come", WORD_ARGUMENTS(awaited));
    }
    report_instruction(session, STYLE_PLAIN, &listed, note.length ? note.chars : NULL);
    /* $F689 counts even where this ROM has no interpreter: the code may be meant for another. */
    session->assembling_sweet16 =
        cursor.in_sweet16 ||
        (instruction.bytes[0] == OP_JSR && !listed.is_sweet16 && listed.words.number == SW16);
    rom_use_allow_label(session->debugger, instruction_operand(&instruction));
    session->code_focus = address;
    session->code_focus_changes++;
    return is_reached;
}

static bool read_word(Session *session, const char **cursor, uint16_t *word)
{
    return assemble_word(cursor, &(ValueReader){argument_hex_first, session}, word,
                         &session->fault);
}

static bool read_data(Session *session, const Statement *statement, uint16_t address,
                      bool is_stored, Buffer *bytes)
{
    const char *cursor = statement->operand;
    bool is_words = statement->operation == DO_WORDS;
    bytes->count = 0;
    do {
        const char *end = scan_blanks(&cursor) == '"' ? strchr(cursor + 1, '"') : NULL;
        Instruction value = {.address = (uint16_t)(address + bytes->count), .length = 1 + is_words};
        if (end && end > cursor + 1 && !is_words) {
            buffer_add(bytes, cursor + 1, (size_t)(end - cursor - 1));
            cursor = end + 1;
        } else if (labels_read_value(session, &cursor, &value, is_stored)) {
            buffer_add(bytes, value.bytes, value.length);
        } else {
            return false;
        }
    } while (scan_char(&cursor, ','));
    return assemble_end(cursor, &session->fault);
}

static bool store_data(Session *session, Word label, const Statement *statement, uint16_t address)
{
    Buffer bytes = {0};
    bool good = read_data(session, statement, address, false, &bytes) &&
                store(session, address, bytes.items, bytes.count, false) &&
                read_data(session, statement, address, true, &bytes);
    if (good) {
        Text line;
        text_set(&line, "%04X-  ", address);
        for (size_t i = 0; i < bytes.count; i++)
            text_add(&line, " %02X", bytes.items[i]);
        output_line(&session->output, STYLE_PLAIN, "%s", line.chars);
    }
    free(bytes.items);
    return good && define(session, label, address);
}

static bool define_constant(Session *session, Word name, const char *cursor)
{
    if (is_hex_word(name.start, name.length) || name_length(name.start) != name.length ||
        name.length == 0 || name.length > MAX_NAME_LENGTH)
        return FAIL_AT(&session->fault, name.start, "this needs a name that does not read as hex");
    uint16_t value = 0;
    return read_word(session, &cursor, &value) && assemble_end(cursor, &session->fault) &&
           labels_define(session, name, value, true);
}

static bool set_language(Session *session, const char *cursor)
{
    const char *at = cursor++;
    bool is_sweet16 = scan_keyword(&cursor, "sweet16");
    if (!is_sweet16 && !scan_keyword(&cursor, "6502"))
        return FAIL_AT(&session->fault, at,
                       "the directives are .sweet16 and .6502, and .org, .byte and .word");
    if (!assemble_end(cursor, &session->fault))
        return false;
    session->assembling_sweet16 = is_sweet16;
    return true;
}

/* The mini-assembler ignores blanks, so LDA20 and L D A 20 come before any reading as source. */
static bool is_instruction(Session *session, const char *line, uint16_t address)
{
    Instruction ignored;
    Word awaited;
    return labels_assemble(session, line, address, &ignored, &awaited) && awaited.length == 0;
}

static bool execute_statement(Session *session, Word label, const char *line, uint16_t address)
{
    Statement statement = statement_split(line, SYNTAX_BOOK);
    const char *operand = statement.operand;
    if (is_instruction(session, line, address))
        return assemble_and_store(session, label, line, address);
    if (statement.operation == DO_EQU)
        return define_constant(session, statement.label.length ? statement.label : label, operand);
    if (statement.operation == DO_DEFINE)
        return define_constant(session, (Word){operand, name_length(operand)},
                               operand + name_length(operand));
    bool is_data = statement.operation == DO_BYTES || statement.operation == DO_WORDS;
    if (label.length == 0 && (is_data || statement.operation == DO_INSTRUCTION) &&
        name_length(statement.label.start) == statement.label.length &&
        labels_is_new(session, statement.label)) {
        label = statement.label;
        line = statement.name.start;
    }
    if (is_data && line == statement.name.start)
        return store_data(session, label, &statement, address);
    bool is_origin = statement.operation == DO_ORG && line == statement.name.start;
    if (!is_origin && *line != '.' && *line != '*' && *line && !(*line == ';' && label.length))
        return assemble_and_store(session, label, line, address);
    if (is_origin &&
        !(read_word(session, &operand, &address) && assemble_end(operand, &session->fault)))
        return false;
    if (!is_origin && *line == '.' && !set_language(session, line))
        return false;
    session->fault.at = NULL;
    session->monitor.pc = address;
    return define(session, label, address);
}

bool assembler_execute(Session *session, const char *line)
{
    if (!scan_blanks(&line))
        return assembler_leave(session);
    if (scan_char(&line, '$'))
        return monitor_execute(session, line) && (session->assembling || labels_check(session));
    uint16_t address = session->monitor.pc;
    Word label = {line, 0};
    if (!read_address(session, &line, &address, &label) ||
        (label.length == 0 && !read_address(session, &line, &address, &label)))
        return false;
    scan_blanks(&line);
    return execute_statement(session, label, line, address);
}
