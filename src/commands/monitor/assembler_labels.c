#include "commands/monitor/assembler_labels.h"

#include "base/scan.h"
#include "isa/sweet16.h"
#include "machine/machine.h"
#include "session/arguments.h"
#include "session/poke.h"
#include "session/report.h"
#include "symbols/symbols.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

struct LabelUse {
    Instruction instruction; /* as it was stored */
    bool is_sweet16;
    bool is_data;    /* it is one value of a .byte or a .word */
    bool is_awaited; /* if not, it has the firmware's meaning of the name for now */
    char *text, *name;
};

typedef struct {
    Session *session;
    bool takes_free_names; /* as labels to come */
    int64_t stand_in;
    Word awaited;
} Reader;

/* Nothing can be assembled in ROM, so a learner's NEXT or PRINT is free to be a label. So is a
   name of DOS's or ProDOS's and, in a lesson, one from the user's earlier work. */
static bool is_free_name(const Session *session, Word name)
{
    const Symbol *symbol = symbols_find(session->debugger->symbols, name.start, name.length);
    if (symbol && symbol->package == PACKAGE_USER)
        return symbol->load < session->older_labels;
    return symbol && ((symbol->package & PACKAGES_OF_SYSTEMS) ||
                      !machine_is_writable(session_machine(session), symbol->address));
}

bool labels_is_new(const Session *session, Word name)
{
    if (name.length == 0 || name.length > MAX_NAME_LENGTH || isdigit((unsigned char)*name.start) ||
        is_hex_word(name.start, name.length))
        return false;
    return !symbols_find(session->debugger->symbols, name.start, name.length) ||
           is_free_name(session, name);
}

static Word first_name(const char *text)
{
    text += strspn(text, " \t#(<>");
    return (Word){text, name_length(text)};
}

static bool read_value(void *context, const char **cursor, int64_t *value, Fault *fault)
{
    Reader *reader = context;
    Session *session = reader->session;
    const char *start = *cursor;
    Word name = first_name(start);
    if (!(reader->takes_free_names && is_free_name(session, name))) {
        if (argument_hex_first(session, cursor, value, fault))
            return true;
        name = (Word){fault->at, fault->at ? name_length(fault->at) : 0};
        if (!labels_is_new(session, name) || word_is(name, "x") || word_is(name, "y") ||
            (name.start > start && strchr("$#%", name.start[-1])) ||
            symbols_has_hidden(session->debugger->symbols, name.start, name.length))
            return false;
    }
    reader->awaited = name;
    *cursor = name.start + strcspn(name.start, ",);");
    *value = reader->stand_in;
    return true;
}

static bool try_assemble(Reader *reader, const char *text, uint16_t address, bool is_sweet16,
                         Instruction *instruction)
{
    reader->awaited = (Word){"", 0};
    ValueReader values = {read_value, reader};
    Session *session = reader->session;
    return is_sweet16 ? sweet16_assemble(text, address, &values, instruction, &session->fault)
                      : assemble(session_machine(session)->state.cpu_kind, text, address, &values,
                                 instruction, &session->fault);
}

/* One of the stand-ins suits each form: a whole address, a branch, or a pointer in page zero. */
bool labels_assemble(Session *session, const char *text, uint16_t address, Instruction *instruction,
                     Word *awaited)
{
    const int64_t stand_ins[] = {0xFFFF, address, 0};
    Reader reader = {session, false, stand_ins[0], {0}};
    bool good = try_assemble(&reader, text, address, session->assembling_sweet16, instruction);
    Fault first_fault = session->fault;
    reader.takes_free_names = strstr(first_fault.message, "out of range") != NULL;
    for (size_t i = 1; !good && i < COUNT_OF(stand_ins); i++) {
        reader.stand_in = stand_ins[i];
        good = try_assemble(&reader, text, address, session->assembling_sweet16, instruction);
    }
    *awaited = reader.awaited;
    session->fault = first_fault;
    if (good)
        session->fault.at = NULL;
    return good;
}

static void drop_use(Session *session, size_t index)
{
    LabelUse *uses = session->label_uses.items;
    free(uses[index].text);
    free(uses[index].name);
    memmove(uses + index, uses + index + 1, (--session->label_uses.count - index) * sizeof *uses);
}

/* Those that have been overwritten, by whatever means, or that `address` starts anew. */
static void drop_stale_uses(Session *session, int address)
{
    for (size_t i = session->label_uses.count; i-- > 0;) {
        const Instruction *stored = &session->label_uses.items[i].instruction;
        bool is_stale = stored->address == address;
        for (int at = 0; at < stored->length; at++)
            is_stale |= machine_peek(session_machine(session), (uint16_t)(stored->address + at)) !=
                        stored->bytes[at];
        if (is_stale)
            drop_use(session, i);
    }
}

void labels_note_use(Session *session, const char *text, const Instruction *instruction,
                     Word awaited)
{
    drop_stale_uses(session, instruction->address);
    scan_blanks(&text);
    Word name = awaited.length ? awaited : first_name(text + name_length(text));
    if (awaited.length || is_free_name(session, name))
        LIST_ADD(session->label_uses,
                 ((LabelUse){*instruction, session->assembling_sweet16, false, awaited.length > 0,
                             alloc_string(text), alloc_text(name.start, name.length)}));
}

static bool try_value(Reader *reader, const char **cursor, Instruction *data)
{
    Fault *fault = &reader->session->fault;
    const char *at = *cursor;
    uint16_t word = 0;
    reader->awaited = (Word){"", 0};
    reader->stand_in = 0;
    if (!assemble_word(cursor, &(ValueReader){read_value, reader}, &word, fault))
        return false;
    data->bytes[0] = (uint8_t)word;
    data->bytes[1] = (uint8_t)(word >> 8);
    return data->length > 1 || word <= 0xFF || word >= 0xFF80 ||
           FAIL_AT(fault, at, "$%X does not fit in a byte", word);
}

bool labels_read_value(Session *session, const char **cursor, Instruction *data, bool is_stored)
{
    Reader reader = {.session = session};
    const char *text = *cursor;
    if (!try_value(&reader, cursor, data))
        return false;
    Word name = reader.awaited.length ? reader.awaited : first_name(text);
    if (is_stored && (reader.awaited.length || is_free_name(session, name)))
        LIST_ADD(session->label_uses, ((LabelUse){*data, false, true, reader.awaited.length > 0,
                                                  alloc_text(text, (size_t)(*cursor - text)),
                                                  alloc_text(name.start, name.length)}));
    return true;
}

/* True if it is settled, for better or worse. */
static bool assemble_again(Session *session, LabelUse *use, Text *failure)
{
    Reader reader = {session, false, use->instruction.address, {0}};
    Instruction *stored = &use->instruction;
    Instruction again = *stored;
    bool good = use->is_data
                    ? try_value(&reader, &(const char *){use->text}, &again)
                    : try_assemble(&reader, use->text, stored->address, use->is_sweet16, &again);
    if (reader.awaited.length > 0) {
        free(use->name);
        use->name = alloc_text(reader.awaited.start, reader.awaited.length);
        return false;
    }
    if (!good) {
        text_set(failure, "at $%04X, %s: %s", stored->address, use->text, session->fault.message);
        return true;
    }
    /* It has three bytes' room, even if the label is in page zero after all. */
    if (again.length < stored->length)
        again = (Instruction){
            stored->address, stored->length, {stored->bytes[0], again.bytes[1]}, again.cpu};
    session_poke(session, again.address, again.bytes, again.length);
    Listed listed = listing_next(
        session->debugger, &(ListCursor){.address = again.address, .in_sweet16 = use->is_sweet16});
    if (session->front_end != FRONT_BATCH && !use->is_data)
        report_instruction(session, STYLE_QUIET, &listed, NULL);
    return true;
}

bool labels_define(Session *session, Word name, uint16_t value, bool is_constant)
{
    char *copy = alloc_text(name.start, name.length);
    Label label = {
        .name = copy, .address = value, .kind = is_constant ? LABEL_CONSTANT : LABEL_PLACE};
    symbols_add_labels(session->debugger->symbols, &label, 1);
    free(copy);
    drop_stale_uses(session, NO_ADDRESS);
    Text failure;
    text_clear(&failure);
    for (size_t i = 0; i < session->label_uses.count;) {
        LabelUse *use = &session->label_uses.items[i];
        if (word_is(name, use->name) && assemble_again(session, use, &failure))
            drop_use(session, i);
        else
            i++;
    }
    session->fault.at = NULL;
    return failure.length == 0 || FAIL(&session->fault, "%s", failure.chars);
}

bool labels_check(Session *session)
{
    drop_stale_uses(session, NO_ADDRESS);
    Text names;
    text_clear(&names);
    size_t count = 0;
    for (size_t i = 0; i < session->label_uses.count;) {
        const LabelUse *use = &session->label_uses.items[i];
        if (!use->is_awaited) {
            drop_use(session, i);
            continue;
        }
        if (++count <= 4)
            text_add(&names, "%s%.40s (used at $%04X)", i ? ", " : "", use->name,
                     use->instruction.address);
        i++;
    }
    return count == 0 ||
           FAIL(&session->fault, "%s%s %s not defined; type ! and give %s a line", names.chars,
                count > 4 ? " and more" : "", count > 1 ? "are" : "is", count > 1 ? "each" : "it");
}

void labels_forget_uses(Session *session)
{
    while (session->label_uses.count > 0)
        drop_use(session, session->label_uses.count - 1);
    free(session->label_uses.items);
    session->label_uses.items = NULL;
    session->label_uses.capacity = 0;
}

bool assembler_leave(Session *session)
{
    session->assembling = false;
    return labels_check(session);
}
