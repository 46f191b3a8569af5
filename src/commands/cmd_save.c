/* Saving memory, or the BASIC program, in the form that the file's name asks for. */
#include "commands/handlers.h"

#include "basic/addresses.h"
#include "basic/integer.h"
#include "debug/basic/integer_entry.h"
#include "formats/program/file_type.h"
#include "formats/program/intel_hex.h"
#include "formats/program/monitor_listing.h"
#include "session/arguments.h"
#include "storage/basic_memory.h"

#include <stdlib.h>

static bool save_range(Session *session, const char *path, Range range)
{
    int named = file_type_address(file_type_from_name(path));
    if (named != NO_ADDRESS && named != range.first)
        return FAIL(&session->fault, "the name %s says $%04X, but the range starts at $%04X", path,
                    named, range.first);
    NewFile file;
    if (!new_file_open(&file, path, &session->fault))
        return false;
    size_t size = range_size(range);
    uint8_t *bytes = range_copy(session, range);
    const char *form = "a binary";
    if (named == NO_ADDRESS && (has_extension(path, ".mon") || has_extension(path, ".txt") ||
                                has_extension(path, ".lst"))) {
        form = "a Monitor listing";
        monitor_listing_write(file.stream, range.first, bytes, size);
    } else if (named == NO_ADDRESS &&
               (has_extension(path, ".hex") || has_extension(path, ".ihx"))) {
        form = "Intel HEX";
        intel_hex_write(file.stream, range.first, bytes, size);
    } else {
        fwrite(bytes, 1, size, file.stream);
    }
    free(bytes);
    if (!new_file_commit(&file, &session->fault))
        return false;
    session_remark(session, "Saved %04X.%04X, %zu byte%s, to %s as %s", range.first, range.last,
                   size, plural(size), path, form);
    return true;
}

/* False if loading the text would not give the line back. */
static bool spell_line(Session *session, IntegerEntry *integer, const CopiedLine *line, Text *text)
{
    if (!integer)
        return detokenise(text, line, basic_has_bandaids(session));
    size_t start = text->length;
    integer_add_text(text, line, true);
    Tokens again;
    return integer_entry_tokenise(integer, text->chars + start, &again, &session->fault) &&
           again.size == line->size;
}

static bool spell_program(Session *session, const ProgramCopy *program, Buffer *bytes)
{
    IntegerEntry *integer =
        program->dialect == DIALECT_INTEGER ? integer_entry_open(session_machine(session)) : NULL;
    bool good = program_copy_check_order(program, &session->fault);
    for (size_t i = 0; good && i < program->lines.count; i++) {
        const CopiedLine *line = &program->lines.items[i];
        Text text;
        text_set(&text, "%u ", line->number);
        if (line->number > dialect_last_line(program->dialect) ||
            !spell_line(session, integer, line, &text))
            good = FAIL(&session->fault, "line %u could not be typed in again", line->number);
        text_add_char(&text, '\n');
        buffer_add(bytes, text.chars, text.length);
    }
    integer_entry_close(integer);
    if (!good) {
        Fault cause = session->fault;
        return FAIL(&session->fault, "%s; a name that ends in .tok saves the program as it is",
                    cause.message);
    }
    if (program->tail.count > SPARE_BYTES)
        output_line(&session->output, STYLE_WARNING,
                    "warning: text leaves out the %zu bytes after the last line; a name that ends "
                    "in .tok keeps them",
                    program->tail.count);
    return true;
}

static bool write_program(Session *session, const char *path, const ProgramCopy *program)
{
    int type = file_type_from_name(path).type;
    int own_type = program->dialect == DIALECT_INTEGER ? FILE_TYPE_INTEGER : FILE_TYPE_APPLESOFT;
    if (file_type_address(file_type_from_name(path)) != NO_ADDRESS || has_extension(path, ".mon") ||
        has_extension(path, ".hex") || has_extension(path, ".ihx"))
        return FAIL(&session->fault, "%s is a name for memory, so a range is missing", path);
    if (program->lines.count == 0)
        return FAIL(&session->fault,
                    "there is no BASIC program; to save memory, add a range such as 300.3FF");
    if (type != own_type && (type == FILE_TYPE_INTEGER || type == FILE_TYPE_APPLESOFT))
        return FAIL(&session->fault, "the program is in %s, whose type is #%02X",
                    dialect_name(program->dialect), own_type);
    bool is_tokenised =
        type == own_type || has_extension(path, ".tok") || has_extension(path, ".bin");
    Buffer bytes = is_tokenised ? program_copy_bytes(program, USUAL_TXTTAB) : (Buffer){0};
    bool saved = (is_tokenised || spell_program(session, program, &bytes)) &&
                 file_write(path, bytes.items, bytes.count, &session->fault);
    free(bytes.items);
    if (saved)
        session_remark(session, "Saved %zu line%s of %s to %s%s", program->lines.count,
                       plural(program->lines.count), dialect_name(program->dialect), path,
                       is_tokenised ? ", tokenised" : " as text");
    return saved;
}

bool command_save(Session *session, const char *arguments)
{
    Text path;
    if (!argument_path(session, &arguments, false, &path))
        return false;
    Dialect dialect;
    if (argument_is_next(&arguments) || !basic_dialect(session, &dialect)) {
        Range range;
        return argument_range(session, &arguments, &range) && argument_end(session, arguments) &&
               save_range(session, path.chars, range);
    }
    ProgramCopy program;
    bool saved = basic_fetch(session, &program) && write_program(session, path.chars, &program);
    program_copy_free(&program);
    return saved;
}
