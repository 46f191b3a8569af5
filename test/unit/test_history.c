#include "suites.h"

#include "debug/history/history.h"
#include "debug/history/rewind.h"
#include "machine/machine.h"

#include <inttypes.h>
#include <string.h>

enum { MOVES = 120 };

/* It counts, flips the display and the language card, and reads keys and the floating bus. */
static const char *const busy_program[] = {
    "300:E6 06 A6 06 BD 00 C0 9D 00 20 10 03 8D 10 C0 8A 29 1F AA BD 50 C0 8A 29 0B AA",
    ":BD 80 C0 BD 80 C0 A5 06 8D 00 D0 AD 00 D0 65 07 85 07 20 32 03 4C 00 03 48 68 60",
    "/set PC=300",
};

/* A change that the user made, and how many instructions had run by then. */
typedef struct {
    uint64_t position;
    char line[32];
} Change;

typedef struct {
    size_t count;
    Change changes[MOVES];
} Plan;

static Session *start(void)
{
    Session *session = open_session();
    for (size_t i = 0; i < COUNT_OF(busy_program); i++)
        type(session, "%s", busy_program[i]);
    return session;
}

static void apply(Session *session, const char *line)
{
    if (line[0] == '"')
        debugger_type(session->debugger, line + 1, strlen(line + 1));
    else
        type(session, "%s", line);
}

static void invent_change(uint64_t *seed, char *line, size_t size)
{
    unsigned byte = random_below(seed, 0x100);
    switch (random_below(seed, 5)) {
    case 0: snprintf(line, size, "20%02X:%X %X", byte, byte, byte / 3); break;
    case 1: snprintf(line, size, "/set A=$%X Y=$%X", byte, byte / 2); break;
    case 2: snprintf(line, size, "C08%X:0", byte % 16); break;
    case 3: snprintf(line, size, "/set [6]=$%X PDL0=$%X", byte, byte); break;
    default: snprintf(line, size, "\"%c", 'A' + byte % 26); break;
    }
}

static uint64_t some_distance(uint64_t *seed)
{
    static const uint32_t scales[] = {3, 100, 100, 5000, 400000};
    return 1 + random_below(seed, scales[random_below(seed, COUNT_OF(scales))]);
}

static void assert_same_machines(const Session *one, const Session *other)
{
    const MachineState *a = &session_machine(one)->state;
    const MachineState *b = &session_machine(other)->state;
    ck_assert_uint_eq(a->cycles, b->cycles);
    ck_assert_mem_eq(&a->cpu, &b->cpu, offsetof(Registers, s) + 1);
    ck_assert_mem_eq(a->memory, b->memory, MEMORY_SIZE);
    ck_assert_mem_eq(&a->language_card, &b->language_card, sizeof a->language_card);
    ck_assert_mem_eq(&a->display, &b->display, sizeof a->display);
    ck_assert_mem_eq(a->game.paddles, b->game.paddles, PADDLES);
    ck_assert_uint_eq(a->game.annunciators, b->game.annunciators);
    ck_assert_uint_eq(a->keyboard.latch, b->keyboard.latch);
    ck_assert_uint_eq(a->keyboard.count, b->keyboard.count);
}

/* Returns where it ends, and leaves in the plan the changes that still lie on its way. */
static uint64_t wander(Session *session, uint64_t seed, Plan *plan)
{
    uint64_t position = 0;
    for (int move = 0; move < MOVES; move++) {
        uint32_t choice = random_below(&seed, 10);
        uint64_t distance = some_distance(&seed);
        if (choice < 3 && position > 0) {
            distance = MIN(distance, position);
            type(session, "/back %" PRIu64, distance);
            position -= distance;
            continue;
        }
        if (choice == 3)
            type(session, random_below(&seed, 2) ? "/who 7" : "/history 3");
        if (choice >= 8) {
            /* Keys typed here earlier are part of the future until the machine moves on. */
            history_depart(session->debugger->history);
            while (plan->count > 0 && plan->changes[plan->count - 1].position > position)
                plan->count--;
            Change *change = &plan->changes[plan->count++];
            change->position = position;
            invent_change(&seed, change->line, sizeof change->line);
            apply(session, change->line);
        }
        type(session, "/step %" PRIu64, distance);
        position += distance;
    }
    history_depart(session->debugger->history);
    return position;
}

START_TEST(any_wandering_ends_as_a_straight_run_does)
{
    static Plan plan;
    Session *wandering = start();
    uint64_t end = wander(wandering, (uint64_t)_i, &plan);

    Session *straight = start();
    uint64_t position = 0;
    for (size_t i = 0; i <= plan.count; i++) {
        bool is_on_the_way = i < plan.count && plan.changes[i].position <= end;
        uint64_t next = is_on_the_way ? plan.changes[i].position : end;
        if (next > position)
            type(straight, "/step %" PRIu64, next - position);
        position = next;
        if (is_on_the_way)
            apply(straight, plan.changes[i].line);
    }
    assert_same_machines(wandering, straight);
    close_session(wandering);
    close_session(straight);
}

/* Each run is cut short by its allowance of cycles, since the program never ends. */
static void run_for(Session *session, uint64_t cycles)
{
    session->debugger->cycles_allowed = cycles;
    type(session, "/continue");
    session->debugger->cycles_allowed = UINT64_MAX;
}

START_TEST(a_long_past_is_thinned_but_all_there)
{
    Session *session = open_session();
    const History *history = session->debugger->history;
    type(session, "900:55 N 300:E6 06 D0 FC E6 07 4C 00 03");
    type(session, "/set PC=300");
    uint64_t start_cycle = history_now(history).cycle;
    run_for(session, 900000000);
    ck_assert_uint_le(history_footprint(history), 36 << 20);
    ck_assert_uint_eq(history_oldest(history).cycle, 0);
    type(session, "/watch 900");
    type(session, "/reverse");
    ck_assert_uint_eq(history_now(history).cycle, start_cycle);
    close_session(session);
}

START_TEST(a_full_log_gives_up_the_oldest_past)
{
    Session *session = open_session();
    const History *history = session->debugger->history;
    static uint8_t block[0x8000];
    for (int round = 0; round < 400; round++) {
        memset(block, round, sizeof block);
        debugger_poke(session->debugger, 0x1000, block, sizeof block);
        type(session, "/step");
    }
    ck_assert_uint_le(history->log.count, 9 << 20);
    type(session, "/back 100");
    type(session, "/assert [1000]==(#300&FF)");
    type(session, "/back 1000");
    ck_assert_int_eq(session->debugger->last_stop.reason, STOP_HISTORY_START);
    ck_assert_uint_gt(history_now(history).cycle, 0);
    close_session(session);
}

/* Each round stores once in a place of its own, far apart in time, and some are undone. */
START_TEST(a_search_that_skips_stretches_misses_nothing)
{
    enum { ROUNDS = 40, FIRST_PLACE = 0x1000 };
    Session *session = open_session();
    Debugger *debugger = session->debugger;
    uint64_t seed = (uint64_t)_i;
    uint64_t written_at[ROUNDS];
    type(session, "300:8D 00 00 E6 06 4C 03 03");
    for (int round = 0; round < ROUNDS; round++) {
        type(session, "/set word(301)=%X PC=300", FIRST_PLACE + round);
        type(session, "/step");
        written_at[round] = machine_uptime(debugger->machine);
        run_for(session, 1000 + random_below(&seed, 7000000));
        if (random_below(&seed, 3) == 0)
            type(session, "/back %u", 1 + random_below(&seed, 100));
    }
    for (int round = 0; round < ROUNDS; round++) {
        Write write;
        Place place = mapped_place(FIRST_PLACE + (unsigned)round);
        ck_assert_int_eq(rewind_find_write(debugger, place, 0, &write), SEARCH_FOUND);
        ck_assert_uint_eq(write.cycle, written_at[round]);
    }
    type(session, "/break 300");
    for (int round = ROUNDS; round-- > 0;) {
        type(session, "/reverse");
        ck_assert_uint_eq(machine_uptime(debugger->machine) + 4, written_at[round]);
    }
    Summary nothing = {0};
    uint64_t end = written_at[ROUNDS / 2];
    ck_assert_uint_eq(history_skip_back(debugger->history, &nothing, end), 1);
    close_session(session);
}

void add_history_tests(TCase *tests)
{
    tcase_add_loop_test(tests, any_wandering_ends_as_a_straight_run_does, 1, 9);
    tcase_add_test(tests, a_long_past_is_thinned_but_all_there);
    tcase_add_loop_test(tests, a_search_that_skips_stretches_misses_nothing, 1, 3);
    tcase_add_test(tests, a_full_log_gives_up_the_oldest_past);
}
