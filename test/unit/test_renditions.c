#include "suites.h"

#include "ui/renditions.h"

#include <stdlib.h>
#include <string.h>

static const struct {
    const char *bytes, *shorter;
} paintings[] = {
    {"\033(B\033[0;7m\033[33m03\033[39m\033(B\033[m 09", "\033[7;33m03\033[m 09"},
    {"\033[36mA\033[39m\033[m\017 \033[5;1H\033[36mB\033[m", "\033[36mA \033[5;1HB\033[m"},
    {"\033[1mA\033[0;2mB\033[0;2m\033[32mC", "\033[1mA\033[0;2mB\033[32mC"},
    {"\033[7m \033[m\033[K\033[4m \033[m", "\033[7m \033[m\033[K\033[4m \033[m"},
    {"\033[32m\xE2\x94\x82\033[m\033M\033", "\033[32m\xE2\x94\x82\033M\033\033[m"},
    {"\033[44mA", NULL},
    {"\033[38;5;1mA", NULL},
    {"\033[?4mA", NULL},
};

START_TEST(only_the_changes_that_show_are_sent)
{
    Buffer shorter = {0};
    const char *bytes = paintings[_i].bytes;
    bool is_known = renditions_shorten(bytes, strlen(bytes), &shorter);
    LIST_ADD(shorter, '\0');
    ck_assert_pstr_eq(is_known ? (char *)shorter.items : NULL, paintings[_i].shorter);
    free(shorter.items);
}
END_TEST

void add_renditions_tests(TCase *tests)
{
    tcase_add_loop_test(tests, only_the_changes_that_show_are_sent, 0, COUNT_OF(paintings));
}
