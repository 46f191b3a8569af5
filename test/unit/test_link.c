/* The pace of pictures, on a model of a link with a clock of its own. */
#include "suites.h"
#include "ui/tty/detect.h"
#include "ui/tty/link.h"

#include <string.h>

enum { FIRST_SCREEN = 2400, ROW = 400, SIXEL_FRAME = 20000, SECONDS = 240 };

typedef struct {
    double rate, round_trip;
    size_t frame;       /* bytes in the midst of which no question can go */
    double first_delay; /* a hiccup that holds up the first answer */
    bool is_shaped;     /* the first screen gets through at once, and tells nothing of the rate */
    int answers;        /* how many the terminal gives; all, if negative */
} Conditions;

/* The waits are those of a key's echo behind the picture, in seconds. */
typedef struct {
    double longest_wait, longest_settled_wait;
    double longest_pause, bytes_a_second;
} Findings;

static const double rates[] = {960, 2400, 5600, 10000, 30000, 100000, 1000000};
static const double round_trips[] = {0.001, 0.05, 0.3};

static struct {
    Conditions conditions;
    double now, carried_at; /* when all that was sent will have arrived */
    double answer_at, bytes;
} model;

static double model_seconds(void)
{
    return model.now;
}

static void model_send(const void *bytes, size_t size)
{
    model.carried_at = MAX(model.carried_at, model.now) + (double)size / model.conditions.rate;
    model.bytes += (double)size;
    if (size == strlen(QUERY_END) && memcmp(bytes, QUERY_END, size) == 0)
        model.answer_at = model.carried_at + model.conditions.round_trip;
}

/* After the first screen, sends as much of an endless picture as the link allows. */
static Findings flood(Conditions conditions)
{
    static const char blank[FIRST_SCREEN];
    Link link;
    memset(&model, 0, sizeof model);
    model.conditions = conditions;
    link_open(&link, (Wire){model_send, model_seconds});
    link_send(&link, blank, FIRST_SCREEN);
    if (conditions.is_shaped)
        model.carried_at = 0;
    link_ask(&link, true);
    model.now = model.answer_at + conditions.first_delay;

    Findings found = {0};
    while (model.now < SECONDS) {
        if (conditions.answers != 0 && link.unanswered > 0 && model.answer_at <= model.now) {
            conditions.answers--;
            link_take_answer(&link);
        }
        for (size_t room = link_room(&link), sent = 0; sent < room; sent += ROW)
            link_send(&link, blank, ROW);
        if (link.sent >= conditions.frame)
            link_ask(&link, false);
        found.longest_pause = MAX(found.longest_pause, model.now - model.carried_at);
        double wait = model.carried_at - model.now;
        found.longest_wait = MAX(found.longest_wait, wait);
        if (2 * model.now > SECONDS)
            found.longest_settled_wait = MAX(found.longest_settled_wait, wait);
        double due = model.now + link_pause(&link);
        model.now = model.answer_at > model.now ? MIN(due, model.answer_at) : due;
    }
    found.bytes_a_second = model.bytes / SECONDS;
    return found;
}

static Findings assert_settles(Conditions conditions)
{
    Findings found = flood(conditions);
    ck_assert_double_gt(found.bytes_a_second, 0.8 * conditions.rate);
    ck_assert_double_lt(found.longest_settled_wait, 0.5 + 5000 / conditions.rate);
    return found;
}

START_TEST(a_flood_fills_the_link_and_little_piles_up)
{
    for (size_t i = 0; i < COUNT_OF(round_trips); i++) {
        Conditions conditions = {.rate = rates[_i], .round_trip = round_trips[i], .answers = -1};
        ck_assert_double_lt(assert_settles(conditions).longest_wait, 1.5 + 14000 / rates[_i]);
    }
}

START_TEST(so_does_one_of_sixels)
{
    assert_settles(
        (Conditions){.rate = rates[_i], .round_trip = 0.05, .frame = SIXEL_FRAME, .answers = -1});
}

START_TEST(a_late_first_answer_is_got_over)
{
    assert_settles(
        (Conditions){.rate = rates[_i], .round_trip = 0.05, .first_delay = 2, .answers = -1});
}

/* At the two slowest rates the first burst outlasts all patience, and this is not achieved. */
START_TEST(so_is_one_that_flatters_the_link)
{
    Conditions conditions = {
        .rate = rates[_i], .round_trip = 0.01, .is_shaped = true, .answers = -1};
    ck_assert_double_lt(assert_settles(conditions).longest_wait, 0.5 + 40000 / rates[_i]);
}

START_TEST(a_terminal_that_is_or_falls_silent_gets_8_kb_a_second)
{
    Findings found = flood((Conditions){.rate = 10000, .round_trip = 0.05, .answers = 2 * _i});
    ck_assert_double_eq_tol(found.bytes_a_second, 8000, 300);
    ck_assert_double_lt(found.longest_wait, 1);
}

START_TEST(an_answer_lost_on_a_fast_link_stops_the_picture_for_3_to_4_seconds)
{
    Findings found = flood((Conditions){.rate = 1000000, .round_trip = 0.001, .answers = 1});
    ck_assert_double_eq_tol(found.longest_pause, 3.5, 0.5);
}

void add_link_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_flood_fills_the_link_and_little_piles_up, 0, COUNT_OF(rates));
    tcase_add_loop_test(tests, so_does_one_of_sixels, 0, COUNT_OF(rates));
    tcase_add_loop_test(tests, a_late_first_answer_is_got_over, 0, COUNT_OF(rates));
    tcase_add_loop_test(tests, so_is_one_that_flatters_the_link, 2, COUNT_OF(rates));
    tcase_add_test(tests, an_answer_lost_on_a_fast_link_stops_the_picture_for_3_to_4_seconds);
    tcase_add_loop_test(tests, a_terminal_that_is_or_falls_silent_gets_8_kb_a_second, 0, 2);
}
