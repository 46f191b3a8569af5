#include "formats/dialect/rewriter.h"

#include "base/scan.h"
#include "formats/dialect/confinement.h"
#include "formats/line_reader.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_DEPTH = 16, MAX_STATEMENTS = 200000, MAX_PIECES = 256, MAX_LINE = 900 };

void emit(Rewriter *rewriter, const char *format, ...)
{
    Text line;
    TEXT_OF_ARGUMENTS(&line, format);
    buffer_print(&rewriter->translation->text, "%s\n", line.chars);
    LIST_ADD(rewriter->translation->places, rewriter->place);
}

void warn_once(Rewriter *rewriter, const char *message)
{
    Translation *translation = rewriter->translation;
    for (size_t i = 0; i < translation->warnings.count; i++)
        if (translation->warnings.items[i].message == message)
            return;
    LIST_ADD(translation->warnings, ((SourceWarning){rewriter->place, message}));
}

Piece *current_piece(const Rewriter *rewriter)
{
    return &rewriter->translation->pieces.items[rewriter->translation->pieces.count - 1];
}

void note_code(Rewriter *rewriter)
{
    current_piece(rewriter)->has_code = true;
    LIST_ADD(rewriter->translation->code_lines, rewriter->translation->places.count);
}

/* ca65's .org only renames the place where the next bytes go. A new segment moves them there. */
void emit_origin(Rewriter *rewriter, const char *address)
{
    Translation *translation = rewriter->translation;
    bool has_bytes = current_piece(rewriter)->has_code || current_piece(rewriter)->has_data;
    bool is_first = !translation->has_origin && !has_bytes;
    if (rewriter->habits.keeps_bytes_together && !is_first) {
        emit(rewriter, ".org %s", address);
        return;
    }
    if (has_bytes && rewriter->habits.syntax == SYNTAX_MERLIN)
        warn_once(rewriter, "what follows is loaded at this address; Merlin itself would put it "
                            "straight after what came before");
    size_t number = 0;
    if (!rewriter->habits.keeps_bytes_together)
        number = LIST_ADD(translation->pieces, (Piece){0});
    translation->pieces.items[number].place = rewriter->place;
    translation->has_origin = true;
    emit(rewriter, OWN_NAME "piece%zu = %s", number, address);
    emit(rewriter, ".org " OWN_NAME "piece%zu", number);
    emit(rewriter, ".export " OWN_NAME "piece%zu", number);
    if (number > 0)
        emit(rewriter, ".segment \"PIECE%zu\"", number);
}

/* ca65's .align counts from the start of the segment, not from the origin. */
void emit_alignment(Rewriter *rewriter, const char *boundary)
{
    emit(rewriter, ".res ($10000 - *) .mod (%s)", boundary);
}

bool rewrite_line(Rewriter *rewriter, const char *line)
{
    if (++rewriter->statements > MAX_STATEMENTS || rewriter->depth > MAX_DEPTH ||
        rewriter->translation->pieces.count > MAX_PIECES)
        return FAIL(rewriter->fault, "the program never ends, or is far too long: does a file or "
                                     "a macro use itself?");
    if (statement_length(line) > MAX_LINE)
        return FAIL(rewriter->fault, "the line is too long: split it into several");
    return rewriter->habits.syntax == SYNTAX_CA65 ? rewrite_ca65_line(rewriter, line)
                                                  : rewrite_other_line(rewriter, line);
}

/* A macro's definition moves the place on, past its body. */
static bool rewrite_file(Rewriter *rewriter, uint32_t file)
{
    size_t count = rewriter->translation->files.items[file].lines.count;
    for (rewriter->place = (SourcePlace){file, 1};
         rewriter->place.line <= count && !rewriter->has_ended; rewriter->place.line++) {
        const char *line = translation_line(rewriter->translation, rewriter->place);
        bool is_numbered = file == 0 && rewriter->habits.is_numbered;
        if (!rewrite_line(rewriter, is_numbered ? without_line_number(line) : line))
            return false;
    }
    return true;
}

static bool add_file(Translation *translation, const char *path, const uint8_t *bytes, size_t size,
                     Fault *fault)
{
    SourceText source = {.path = alloc_string(path)};
    LineReader reader;
    line_reader_from_bytes(&reader, bytes, size, path);
    for (const char *line; (line = line_reader_next(&reader, fault));)
        LIST_ADD(source.lines, alloc_string(line));
    size_t file = LIST_ADD(translation->files, source);
    translation->error = (SourcePlace){(uint32_t)file, (uint32_t)reader.number};
    bool good = !reader.failed;
    line_reader_close(&reader);
    return good || FAIL(fault, "this is not text");
}

/* Merlin leaves the .S off a file's name. */
static bool find_included(const Rewriter *rewriter, Word name, Text *path)
{
    static const char *const endings[] = {"", ".s", ".S"};
    const char *from = rewriter->translation->files.items[rewriter->place.file].path;
    int folder = *name.start == '/' ? 0 : (int)(path_last_part(from) - from);
    for (size_t i = 0; i < (rewriter->habits.syntax == SYNTAX_MERLIN ? COUNT_OF(endings) : 1);
         i++) {
        text_set(path, "%.*s%.*s%s", folder, from, WORD_ARGUMENTS(name), endings[i]);
        if (file_is_plain(path->chars))
            return true;
    }
    return false;
}

bool rewrite_included(Rewriter *rewriter, const char *operand, bool *is_found)
{
    if (rewriter->input->is_confined)
        return FAIL(rewriter->fault, NO_OTHER_FILES);
    bool is_quoted = *operand == '"';
    Word name = {operand + is_quoted, strcspn(operand + is_quoted, is_quoted ? "\"" : " \t;")};
    Text path;
    Blob blob;
    if (!(*is_found = find_included(rewriter, name, &path)))
        return true;
    if (!file_read(path.chars, MAX_SOURCE_SIZE, "a source file", &blob, rewriter->fault))
        return false;
    Translation *translation = rewriter->translation;
    bool good = add_file(translation, path.chars, blob.bytes, blob.size, rewriter->fault);
    free(blob.bytes);
    SourcePlace place = rewriter->place;
    rewriter->depth++;
    if (!good || !rewrite_file(rewriter, (uint32_t)translation->files.count - 1))
        return false;
    rewriter->depth--;
    rewriter->place = place;
    return true;
}

/* The rule is held against the very text that ca65 will read, whatever made it. */
static bool check_confinement(Rewriter *rewriter)
{
    const Translation *translation = rewriter->translation;
    const char *text = (const char *)translation->text.items;
    size_t size = translation->text.count;
    size_t line = translation->syntax == SYNTAX_C ? c_names_file(text, size)
                                                  : assembly_names_file(text, size);
    if (line == 0)
        return true;
    rewriter->place = translation->places.items[MIN(line, translation->places.count) - 1];
    return FAIL(rewriter->fault, NO_OTHER_FILES);
}

static bool copy_c(Rewriter *rewriter)
{
    Translation *translation = rewriter->translation;
    const SourceText *source = &translation->files.items[0];
    translation->syntax = SYNTAX_C;
    for (uint32_t i = 0; i < source->lines.count; i++) {
        buffer_print(&translation->text, "%s\n", source->lines.items[i]);
        LIST_ADD(translation->places, ((SourcePlace){0, i + 1}));
    }
    return true;
}

static bool rewrite_assembly(Rewriter *rewriter)
{
    Habits habits = rewriter->habits = habits_of(&rewriter->translation->files.items[0]);
    rewriter->translation->syntax = habits.syntax;
    if (habits.syntax != SYNTAX_CA65)
        emit(rewriter, ".feature at_in_identifiers");
    for (const char *line = rewriter->input->preamble; line && *line; line = strchr(line, '\n') + 1)
        emit(rewriter, "%.*s", (int)strcspn(line, "\n"), line);
    if (habits.syntax != SYNTAX_CA65 || !habits.keeps_bytes_together)
        emit(rewriter, ".org %u", rewriter->input->address);
    return rewrite_file(rewriter, 0);
}

bool dialect_translate(const SourceInput *input, Translation *translation, Fault *fault)
{
    *translation = (Translation){0};
    if (!add_file(translation, input->path, input->bytes, input->size, fault))
        return false;
    Rewriter rewriter = {.input = input, .translation = translation, .fault = fault};
    LIST_ADD(translation->pieces, (Piece){0});
    bool good =
        (has_extension(input->path, ".c") ? copy_c(&rewriter) : rewrite_assembly(&rewriter)) &&
        (!input->is_confined || check_confinement(&rewriter));
    SourcePlace nowhere = {0};
    translation->error = good ? nowhere : rewriter.place;
    for (size_t i = 0; i < rewriter.kept.count; i++)
        free(rewriter.kept.items[i]);
    free(rewriter.kept.items);
    free(rewriter.variables.items);
    free(rewriter.macros.items);
    return good;
}

const char *translation_line(const Translation *translation, SourcePlace place)
{
    if (place.file >= translation->files.count)
        return "";
    const SourceText *source = &translation->files.items[place.file];
    return place.line >= 1 && place.line <= source->lines.count
               ? source->lines.items[place.line - 1]
               : "";
}

void translation_free(Translation *translation)
{
    for (size_t i = 0; i < translation->files.count; i++) {
        SourceText *source = &translation->files.items[i];
        for (size_t line = 0; line < source->lines.count; line++)
            free(source->lines.items[line]);
        free(source->lines.items);
        free(source->path);
    }
    for (size_t i = 0; i < translation->segments.count; i++)
        free(translation->segments.items[i].name);
    free(translation->files.items);
    free(translation->text.items);
    free(translation->places.items);
    free(translation->code_lines.items);
    free(translation->pieces.items);
    free(translation->segments.items);
    free(translation->warnings.items);
    *translation = (Translation){0};
}
