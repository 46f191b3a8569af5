/* /profile: cycles by routine and by BASIC line. */
#include "commands/handlers.h"

#include "basic/addresses.h"
#include "debug/places.h"
#include "debug/profile.h"
#include "session/arguments.h"

#include <inttypes.h>
#include <stdlib.h>

enum { USUAL_ROWS = 16 }; /* with its headings, what 80 by 24 can show */

typedef struct {
    uint32_t key;
    uint32_t order; /* among those that took as long */
    uint64_t cycles;
} Rank;

typedef LIST_OF(Rank) Ranking;

static int slowest_first(const void *left, const void *right)
{
    const Rank *a = left;
    const Rank *b = right;
    if (a->cycles != b->cycles)
        return a->cycles < b->cycles ? 1 : -1;
    return a->order < b->order ? -1 : 1;
}

/* Sorts, and returns how many to show. */
static size_t sort(Ranking *ranking, uint64_t rows)
{
    if (ranking->count > 0)
        qsort(ranking->items, ranking->count, sizeof(Rank), slowest_first);
    return (size_t)MIN(ranking->count, rows);
}

static void finish(Session *session, Ranking *ranking, size_t shown)
{
    if (shown < ranking->count)
        output_line(&session->output, STYLE_QUIET, "and %zu more; /profile show %zu lists them",
                    ranking->count - shown, ranking->count);
    free(ranking->items);
}

static double percent(const Profile *profile, uint64_t cycles)
{
    return 100.0 * (double)cycles / (double)profile->total;
}

static void show_routines(Session *session, uint64_t rows)
{
    const Profile *profile = session->debugger->profile;
    Ranking ranking = {0};
    for (uint32_t routine = 0; routine < profile->routines.count; routine++)
        if (profile->routines.items[routine].own > 0)
            LIST_ADD(ranking,
                     ((Rank){routine,
                             routine ? profile->routines.items[routine].place.address : UINT32_MAX,
                             profile->routines.items[routine].own}));
    size_t shown = sort(&ranking, rows);
    output_line(&session->output, STYLE_HEADING, "%12s %6s %13s %6s %9s  %s", "own cycles", "",
                "with callees", "", "calls", "routine");
    for (size_t i = 0; i < shown; i++) {
        uint32_t routine = ranking.items[i].key;
        const RoutineCost *cost = &profile->routines.items[routine];
        Text name;
        text_clear(&name);
        if (routine == PROFILE_TOP_LEVEL)
            text_add(&name, "(outside any call)");
        else
            debugger_add_place(session->debugger, cost->place, &name);
        output_line(&session->output, STYLE_PLAIN,
                    "%12" PRIu64 " %5.1f%% %13" PRIu64 " %5.1f%% %9" PRIu64 "  %s", cost->own,
                    percent(profile, cost->own), cost->with_callees,
                    percent(profile, cost->with_callees), cost->calls, name.chars);
    }
    finish(session, &ranking, shown);
}

static void show_lines(Session *session, uint64_t rows)
{
    const Profile *profile = session->debugger->profile;
    Ranking ranking = {0};
    for (uint32_t line = 0; line <= MAX_LINE_NUMBER; line++)
        if (profile->lines[line] > 0)
            LIST_ADD(ranking, ((Rank){line, line, profile->lines[line]}));
    size_t shown = sort(&ranking, rows);
    if (shown > 0)
        output_line(&session->output, STYLE_HEADING, "%12s %6s  %s", "cycles", "", "BASIC");
    for (size_t i = 0; i < shown; i++)
        output_line(&session->output, STYLE_PLAIN, "%12" PRIu64 " %5.1f%%  line %u",
                    ranking.items[i].cycles, percent(profile, ranking.items[i].cycles),
                    ranking.items[i].key);
    finish(session, &ranking, shown);
}

bool command_profile(Session *session, const char *arguments)
{
    enum { ON, OFF, SHOW };
    Profile *profile = session->debugger->profile;
    int choice =
        argument_is_next(&arguments) ? argument_choice(session, &arguments, "on off show") : SHOW;
    uint64_t rows = USUAL_ROWS;
    if (choice < 0 || (choice == SHOW && !argument_count(session, &arguments, &rows)) ||
        !argument_end(session, arguments))
        return false;
    if (choice == ON) {
        profile_start(profile);
    } else if (choice == OFF) {
        profile->is_on = false;
    } else if (profile->total == 0) {
        output_line(&session->output, STYLE_QUIET,
                    "Nothing has been counted: /profile on, then run.");
    } else {
        show_routines(session, rows);
        show_lines(session, rows);
        output_line(&session->output, STYLE_PLAIN, "%12" PRIu64 " cycles in all", profile->total);
    }
    return true;
}
