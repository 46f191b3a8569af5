/* Saving memory, or the BASIC program, in the form that the file's name asks for. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "basic/addresses.h"
#include "commands/save_source.h"
#include "formats/program/file_type.h"
#include "formats/program/intel_hex.h"
#include "formats/program/monitor_listing.h"
#include "session/arguments.h"
#include "storage/basic_entry.h"
#include "storage/basic_memory.h"
#include "storage/build.h"
#include "storage/replace.h"
#include "storage/storage.h"

#include <ctype.h>
#include <stdlib.h>

static bool holds_lines(const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        if (!isprint(bytes[i]) && !isspace(bytes[i]))
            return false;
    return bytes[size - 1] == '\n';
}

static bool save_range(Session *session, const char *path, Range range)
{
    int named = file_type_address(file_type_from_name(path));
    if (named != NO_ADDRESS && named != range.first)
        return FAIL(&session->fault, "the name %s says $%04X, but the range starts at $%04X", path,
                    named, range.first);
    size_t size = range_size(range);
    uint8_t *bytes = range_copy(session, range);
    const FileOwner text = {.kind = OWNER_TEXT};
    NewFile file;
    if (!new_file_open_as(&file, path, holds_lines(bytes, size) ? &text : NULL, &session->fault)) {
        free(bytes);
        return false;
    }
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
    bool saved = (is_tokenised || basic_entry_spell(session, program, &bytes)) &&
                 replace_write(session, path, OWNER_BASIC, &bytes);
    free(bytes.items);
    if (saved)
        session_remark(session, "Saved %zu line%s of %s to %s%s", program->lines.count,
                       plural(program->lines.count), dialect_name(program->dialect), path,
                       is_tokenised ? ", tokenised" : " as text");
    return saved;
}

/* "/save source 300.3FF" still saves a file that is called source. */
static bool asks_for_source(Session *session, const char **arguments)
{
    const char *after = *arguments;
    if (!scan_word(&after, "source") || !argument_is_next(&after))
        return false;
    const char *end = after;
    Range range;
    Fault ignored;
    ReadContext trial = {.debugger = session->debugger, .fault = &ignored};
    bool is_range = range_read(&trial, &end, &range) && !argument_is_next(&end);
    Text name;
    text_set(&name, "%.*s", (int)word_length(after), after);
    if (is_range && !is_source_file(name.chars))
        return false;
    *arguments = after;
    return true;
}

/* With no range, what /go would run. */
static bool save_as_source(Session *session, const char *arguments)
{
    const Start *start = &session->storage->loaded.start;
    Range range = {start->first, start->last, BANK_MAPPED};
    Text path;
    if (!argument_path(session, &arguments, false, &path))
        return false;
    if ((argument_is_next(&arguments) || start->kind != START_CODE) &&
        !argument_range(session, &arguments, &range))
        return false;
    return argument_end(session, arguments) && save_source(session, path.chars, range);
}

bool command_save(Session *session, const char *arguments)
{
    if (asks_for_source(session, &arguments))
        return save_as_source(session, arguments);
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
