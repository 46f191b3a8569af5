#include "suites.h"

#include "formats/line_reader.h"

#include <string.h>

#define BYTES(literal) literal, sizeof(literal) - 1

START_TEST(text_reads_the_same_however_it_was_saved)
{
    static const struct {
        const char *bytes;
        size_t size;
    } forms[] = {
        {BYTES("A \"\n\nB\n")},
        {BYTES("A \"\r\n\r\nB")},
        {BYTES("A \"\r\rB\r\x1A")},
        {BYTES("\xEF\xBB\xBF"
               "A\xC2\xA0\xE2\x80\x9C\n\nB\n")},
        {BYTES("\xFF\xFE"
               "A\0 \0\x1D\x20\r\0\n\0\r\0\n\0B\0")},
        {BYTES("\0A\0 \0\"\0\n\0\n\0B")},
        {BYTES("\xC1 \xA2\x8D\x8D\xC2\x8D")},
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        LineReader reader;
        Fault fault;
        Text all;
        text_clear(&all);
        line_reader_from_bytes(&reader, forms[i].bytes, forms[i].size, "form");
        for (const char *line; (line = line_reader_next(&reader, &fault));)
            text_add(&all, "[%s]", line);
        ck_assert_msg(!reader.failed && strcmp(all.chars, "[A \"][][B]") == 0, "form %zu: %s", i,
                      all.chars);
        line_reader_close(&reader);
    }
}

static void keep(void *text, Style style, const char *chars, size_t length)
{
    (void)style;
    text_add(text, "%.*s", (int)length, chars);
}

START_TEST(control_codes_never_reach_the_sink)
{
    Text text;
    text_clear(&text);
    Output output = {.sink = {&text, keep}};
    output_line(&output, STYLE_PLAIN, "%s", "\033[2J\a\n\x9B\x7F\t.  ");
    ck_assert_str_eq(text.chars, "^[[2J^G^J\\x9B^? .\n");
}

void add_text_tests(TCase *tests)
{
    tcase_add_test(tests, text_reads_the_same_however_it_was_saved);
    tcase_add_test(tests, control_codes_never_reach_the_sink);
}
