#include "formats/program/other_text.h"

#include "base/scan.h"
#include "isa/mnemonics.h"

#include <ctype.h>
#include <string.h>

enum {
    LONGEST_MESSAGE = 40,
    LONGEST_MEAN_WORD = 80,
    SURVEYED_ROWS = 2000,
    FEWEST_APPLE_ROWS = 3,
    FEWEST_KINDS = 6,
    MANY_KINDS = 24,
};

typedef struct {
    size_t rows, words, characters, letters, beyond_ascii;
    size_t instructions, with_bytes, comments, c_rows;
    size_t kinds; /* of character */
    bool has_controls, is_seen[UINT8_MAX + 1];
} Survey;

static bool is_operation(const char *word)
{
    static const char *const directives[] = {"org",  "equ", "dfb",  "asc",     "hex",    "byte",
                                             "word", "res", "proc", "segment", "include"};
    bool has_mark = *word == '.' || *word == '!';
    size_t length = word_length(word += has_mark);
    for (size_t i = 0; i < COUNT_OF(directives); i++)
        if (same_word(word, length, directives[i]) && (has_mark || length == 3))
            return true;
    /* These two are English as well, and the first is BASIC. */
    bool is_common = same_word(word, length, "and") || same_word(word, length, "bit");
    const Mnemonic *mnemonic = has_mark || is_common ? NULL : mnemonic_named(word, length);
    return mnemonic && mnemonic_is_documented(CPU_65C02, mnemonic);
}

static bool is_c(const char *text)
{
    char last = text[strlen(text) - 1];
    return starts_with(text, "#include") || starts_with(text, "#define") || *text == '}' ||
           last == '{' || (last == ';' && strpbrk(text, "(=") && islower((unsigned char)*text));
}

static void survey_row(Survey *survey, const char *text)
{
    survey->rows++;
    survey->c_rows += is_c(text);
    for (const char *at = text; *at; at++) {
        survey->characters++;
        survey->kinds += !survey->is_seen[(uint8_t)*at];
        survey->is_seen[(uint8_t)*at] = true;
        survey->letters += !(*at & 0x80) && isalnum((unsigned char)*at);
        survey->beyond_ascii += (*at & 0x80) != 0;
        survey->has_controls |= (unsigned char)*at < ' ' || *at == 0x7F;
    }
    /* Source has at most a line number and a label before an instruction; a listing has bytes. */
    bool is_numbered = isdigit((unsigned char)*text);
    size_t before = 0;
    size_t numbers = 0;
    bool is_found = *text == ';' || *text == '*';
    survey->comments += is_found;
    for (; scan_blanks(&text); text += word_length(text), before++, survey->words++) {
        if (!is_found && (before <= 1U + is_numbered || numbers >= 2) && is_operation(text)) {
            is_found = true;
            survey->instructions++;
            survey->with_bytes += numbers >= 2;
        }
        is_found |= same_word(text, word_length(text), "REM");
        numbers +=
            strcspn(text, "0123456789") < word_length(text) || is_hex_word(text, word_length(text));
    }
}

/* A picture or a table may have only printable bytes, but in patterns that no writing has. */
static bool is_writing(const Survey *survey)
{
    return !survey->has_controls && survey->kinds >= FEWEST_KINDS &&
           3 * survey->letters + survey->words > survey->characters &&
           4 * survey->beyond_ascii <= survey->characters &&
           (survey->characters <= LONGEST_MEAN_WORD * survey->words || survey->kinds >= MANY_KINDS);
}

OtherText other_text_kind(const TextFile *file)
{
    Survey survey = {0};
    LineReader reader;
    line_reader_from_bytes(&reader, file->bytes, file->size, file->name);
    Fault ignored;
    for (TextRow row; survey.rows < SURVEYED_ROWS && text_row_next(&reader, &row, &ignored);)
        survey_row(&survey, row.text);
    bool is_apple_text = reader.encoding == ENCODING_HIGH_BIT;
    bool failed = reader.failed;
    line_reader_close(&reader);
    if (failed || !is_writing(&survey))
        return OTHER_BINARY;
    if (survey.instructions > 0 && 5 * survey.instructions >= survey.rows - survey.comments &&
        (!is_apple_text || survey.instructions >= FEWEST_APPLE_ROWS))
        return 2 * survey.with_bytes > survey.instructions ? OTHER_ASSEMBLER_LISTING
                                                           : OTHER_ASSEMBLY;
    /* With the high bit set, it is in the form that an Apple's memory holds. */
    if (is_apple_text)
        return OTHER_BINARY;
    if (survey.c_rows > 0 && 4 * survey.c_rows >= survey.rows && survey.words > 2)
        return OTHER_C;
    if (survey.words == survey.rows && survey.characters < LONGEST_MESSAGE / 4)
        return OTHER_BINARY;
    return survey.rows == 1 && survey.characters <= LONGEST_MESSAGE ? OTHER_MESSAGE : OTHER_PROSE;
}
