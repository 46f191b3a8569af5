/* Source in any dialect, as far as the text for ca65; and that same input as ca65's and ld65's
   answers. No other program is run. */
#include "fuzz.h"

#include "formats/dialect/confinement.h"
#include "formats/dialect/linking.h"
#include "formats/dialect/messages.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_LINES_EXPLAINED = 40 };

static int no_name(void *context, Word name)
{
    (void)context;
    (void)name;
    return -1;
}

static void explain_each_line(const Translation *translation)
{
    static const char *const errors[] = {
        "Symbol 'loop' is undefined", "Range error",  "Syntax error",
        "Illegal addressing mode",    "':' expected", "Symbol 'x' is already defined"};
    for (size_t line = 1; line <= MIN(translation->places.count, MOST_LINES_EXPLAINED); line++) {
        for (size_t i = 0; i < COUNT_OF(errors); i++) {
            Text said;
            Message message;
            text_set(&said, TRANSLATED_NAME ".s(%zu): Error: %s", line, errors[i]);
            REQUIRE(message_read(translation, said.chars, &message));
            message_explain(translation, no_name, NULL, &message);
            REQUIRE(message.is_error && message.words.length > 0);
        }
    }
}

static void check(Translation *translation, const char *text)
{
    size_t lines = 0;
    for (size_t i = 0; i < translation->text.count; i++)
        lines += translation->text.items[i] == '\n';
    REQUIRE(lines == translation->places.count);
    for (size_t i = 0; i < lines; i++)
        REQUIRE(translation->places.items[i].line <= translation->files.items[0].lines.count);
    REQUIRE(!assembly_names_file((const char *)translation->text.items, translation->text.count));
    explain_each_line(translation);

    Buffer made = {0};
    linking_configure(translation, 0x6000, &made);
    linking_restore_lines(translation, text, text, &made);
    free(made.items);
    MemoryImage *image = alloc_zeroed(sizeof *image);
    Fault fault = {0};
    if (!linking_place(translation, text, (Blob){(uint8_t *)text, strlen(text)}, image, &fault))
        check_fault(&fault, NULL);
    free(image);
}

void fuzz_dialect(const uint8_t *bytes, size_t size)
{
    SourceInput input = {"in.s", bytes, size, 0x6000, NULL, true};
    Translation translation;
    Fault fault = {0};
    char *text = as_line(bytes, size);
    if (dialect_translate(&input, &translation, &fault))
        check(&translation, text);
    else
        check_fault(&fault, NULL);
    translation_free(&translation);
    free(text);
    REQUIRE(c_names_file((const char *)bytes, size) <= size + 1);
}
