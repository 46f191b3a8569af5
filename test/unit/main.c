#include "suites.h"

#include <stdlib.h>

enum { PATIENCE_SECONDS = 120 };

int main(void)
{
    static const struct {
        const char *name;
        void (*add)(TCase *);
    } parts[] = {
        {"cpu", add_cpu_tests},           {"explain", add_explain_tests},
        {"hardware", add_hardware_tests}, {"history", add_history_tests},
        {"isa", add_isa_tests},           {"keys", add_keys_tests},
        {"stepping", add_stepping_tests}, {"text", add_text_tests},
        {"link", add_link_tests},
    };
    SRunner *runner = srunner_create(NULL);
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        Suite *suite = suite_create(parts[i].name);
        TCase *tests = tcase_create(parts[i].name);
        tcase_set_timeout(tests, PATIENCE_SECONDS);
        parts[i].add(tests);
        suite_add_tcase(suite, tests);
        srunner_add_suite(runner, suite);
    }
    srunner_run_all(runner, CK_ENV);
    int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
