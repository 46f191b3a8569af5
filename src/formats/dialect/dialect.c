#include "formats/dialect/rewriter.h"

#include "base/scan.h"
#include "formats/dialect/confinement.h"
#include "formats/line_reader.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_DEPTH = 16, MAX_STATEMENTS = 200000, MAX_PIECES = 256, MAX_LINE = 900 };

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

/* ca65 reads a source once, so it would not know that a name defined further on is in page zero. */
static void put_constants_first(Rewriter *rewriter)
{
    Translation *translation = rewriter->translation;
    size_t count = rewriter->constant_places.count;
    if (count == 0)
        return;
    buffer_add(&rewriter->constants, translation->text.items, translation->text.count);
    for (size_t i = 0; i < translation->places.count; i++)
        LIST_ADD(rewriter->constant_places, translation->places.items[i]);
    translation->text.count = translation->places.count = 0;
    buffer_add(&translation->text, rewriter->constants.items, rewriter->constants.count);
    for (size_t i = 0; i < rewriter->constant_places.count; i++)
        LIST_ADD(translation->places, rewriter->constant_places.items[i]);
    for (size_t i = 0; i < translation->code_lines.count; i++)
        translation->code_lines.items[i] += count;
}

static bool rewrite_assembly(Rewriter *rewriter)
{
    Habits habits = rewriter->habits;
    rewriter->translation->syntax = habits.syntax;
    if (habits.syntax != SYNTAX_CA65)
        emit(rewriter, ".feature at_in_identifiers");
    emit(rewriter, IS_DUMMY " .set 0");
    for (const char *line = rewriter->input->preamble; line && *line; line = strchr(line, '\n') + 1)
        emit(rewriter, "%.*s", (int)strcspn(line, "\n"), line);
    if (habits.syntax != SYNTAX_CA65 || !habits.keeps_bytes_together)
        emit(rewriter, ".org %u", rewriter->input->address);
    if (!rewrite_file(rewriter, 0))
        return false;
    put_constants_first(rewriter);
    if (rewriter->dummy.line == 0 || !rewriter->dummy_has_code)
        return true;
    rewriter->place = rewriter->dummy;
    return FAIL(rewriter->fault, "this DUM has no DEND, so the code after it would be left out");
}

/* `habits` are the first file's if they are PLAIN. Afterwards they are what all the files show. */
static bool translate(const SourceInput *input, Habits *habits, Translation *translation,
                      Fault *fault)
{
    *translation = (Translation){0};
    if (!add_file(translation, input->path, input->bytes, input->size, fault))
        return false;
    bool is_c = has_extension(input->path, ".c");
    if (!is_c && habits->syntax == SYNTAX_PLAIN)
        *habits = habits_of(&translation->files.items[0]);
    Rewriter rewriter = {
        .input = input, .translation = translation, .fault = fault, .habits = *habits};
    LIST_ADD(translation->pieces, (Piece){0});
    bool good = (is_c ? copy_c(&rewriter) : rewrite_assembly(&rewriter)) &&
                (!input->is_confined || check_confinement(&rewriter));
    SourcePlace nowhere = {0};
    translation->error = good ? nowhere : rewriter.place;
    habits->load_origin = rewriter.load_origin;
    for (size_t i = 1; good && i < translation->files.count; i++) {
        Habits included = habits_of(&translation->files.items[i]);
        habits->keeps_bytes_together |= included.keeps_bytes_together;
        habits->is_unchecked |= included.is_unchecked;
    }
    for (size_t i = 0; i < rewriter.kept.count; i++)
        free(rewriter.kept.items[i]);
    free(rewriter.kept.items);
    free(rewriter.variables.items);
    free(rewriter.macros.items);
    free(rewriter.constants.items);
    free(rewriter.constant_places.items);
    return good;
}

/* Which ORG places a program with segments is known only once all of it has been read. */
bool dialect_translate(const SourceInput *input, Translation *translation, Fault *fault)
{
    Habits habits = {0};
    Translation first;
    bool good = translate(input, &habits, &first, fault);
    if (!good || !habits.keeps_bytes_together) {
        *translation = first;
        return good;
    }
    translation_free(&first);
    return translate(input, &habits, translation, fault);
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
