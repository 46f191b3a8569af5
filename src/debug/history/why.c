#include "debug/history/why.h"

#include "debug/history/replay.h"
#include "debug/history/slice.h"

#include <stdlib.h>

/* A recording grows while it lasts, and is short again after a leap. In cycles: */
enum { FIRST_RECORDING = 1024, GROWTH = 4, LONGEST_RECORDING = 1 << 18 };

/* Pointers and counters often lead back to the start of the run, so addresses are given less. */
enum { RECORDINGS_FOR_ADDRESSES = 12 };

/* When to give up: a loop that goes on for long has shown all that it does. */
enum { MOST_FRUITFUL = 100, MOST_RECORDINGS = 1000, MOST_CAUSES = 20000 };

typedef struct {
    Debugger *debugger;
    Slice *slice;
    uint8_t changed_bits;
} Search;

static bool is_interrupted(void *context)
{
    const Host *host = &((Search *)context)->debugger->host;
    return host->interrupted(host->context);
}

static void arm_wanted(void *context, Machine *machine)
{
    const Slice *slice = ((Search *)context)->slice;
    for (size_t i = 0; i < slice->listed.count; i++)
        machine->traps[place_of_physical(machine->model, slice->listed.items[i]).address] |=
            TRAP_WATCH_WRITE;
}

static bool wrote_wanted(void *context)
{
    const Search *search = context;
    const Machine *machine = search->debugger->machine;
    const Signals *signals = &machine->signals;
    for (size_t i = 0; i < signals->watch_hit_count; i++) {
        const WatchHit *hit = &signals->watch_hits[i];
        uint32_t physical = physical_address(machine, hit->place);
        if (physical < PHYSICAL_ROM && is_wanted(&search->slice->memory[physical]) &&
            (!search->changed_bits || ((hit->value ^ hit->old_value) & search->changed_bits)))
            return true;
    }
    /* A load may have made more hits than there is room for. */
    return signals->watch_hit_count == MAX_WATCH_HITS;
}

/* Moves `cycle` back to just after the last write of anything wanted. */
static SearchResult leap(Search *search, uint64_t *cycle)
{
    Query query = {search, wrote_wanted, arm_wanted, is_interrupted, .includes_present = true};
    return replay_find_match(search->debugger->history, &query, cycle);
}

static void want_question(Slice *slice, const Question *question)
{
    const Machine *machine = slice->machine;
    if (question->in != IN_OPERAND) {
        slice->registers[question->in] =
            (Want){{question->bits}, .value = register_value(&machine->state.cpu, question->in)};
        return;
    }
    for (unsigned at = question->range.first; at <= question->range.last; at++) {
        uint32_t physical = physical_address(machine, place_in(question->range.bank, at));
        if (physical >= PHYSICAL_ROM)
            continue;
        Want *want = slice_want_memory(slice, physical);
        want->bits[FOR_VALUE] = question->bits;
        want->value = machine->state.memory[physical];
    }
}

static bool keep_want(Slice *slice, Want *want, bool drops_addresses)
{
    if (drops_addresses) {
        slice->answer->lacks_addresses |= want->bits[FOR_ADDRESS] & ~want->bits[FOR_VALUE];
        want->bits[FOR_ADDRESS] = want->if_patched[FOR_ADDRESS] = 0;
    }
    return is_wanted(want);
}

/* Leaves in the list only what is wanted, and tells whether a register is. */
static bool tidy_wants(Slice *slice, bool drops_addresses)
{
    size_t kept = 0;
    for (size_t i = 0; i < slice->listed.count; i++) {
        Want *want = &slice->memory[slice->listed.items[i]];
        want->is_listed = keep_want(slice, want, drops_addresses);
        if (want->is_listed)
            slice->listed.items[kept++] = slice->listed.items[i];
    }
    slice->listed.count = kept;
    bool wants_register = false;
    for (Operand in = IN_A; in <= IN_P; in++)
        wants_register |= keep_want(slice, &slice->registers[in], drops_addresses);
    return wants_register;
}

/* Reads the past from `end` back to `start`, or until nothing is wanted. */
static WhyEnd follow(Search *search, bool is_unlimited, uint64_t start, uint64_t end,
                     Recording *recording)
{
    Slice *slice = search->slice;
    uint64_t length = FIRST_RECORDING;
    bool was_fruitful = false;
    unsigned fruitful = 0;
    for (unsigned count = 0;; count++) {
        bool wants_register = tidy_wants(slice, count >= RECORDINGS_FOR_ADDRESSES && !is_unlimited);
        if (!wants_register && slice->listed.count == 0)
            return WHY_WHOLE;
        if (!is_unlimited && (count >= MOST_RECORDINGS || fruitful >= MOST_FRUITFUL ||
                              slice->answer->causes.count > MOST_CAUSES))
            return WHY_TOO_LONG;
        if (is_interrupted(search))
            return WHY_INTERRUPTED;
        if (!wants_register && !was_fruitful) {
            uint64_t from = end;
            SearchResult result = leap(search, &end);
            if (result != SEARCH_FOUND || end < start)
                return result == SEARCH_INTERRUPTED ? WHY_INTERRUPTED : WHY_WHOLE;
            if (from - end > LONGEST_RECORDING)
                length = FIRST_RECORDING;
        }
        bool is_last = end - start <= length;
        /* From a little before the power came on, to see what the prompt did at that moment. */
        end = recording_make(recording, search->debugger,
                             is_last ? start - (start > 0) : end - length, end);
        uint64_t finds = slice->finds;
        for (size_t i = recording->count; i-- > 0;)
            slice_take(slice, &recording->items[i]);
        if (is_last)
            return WHY_WHOLE;
        was_fruitful = slice->finds > finds;
        fruitful += was_fruitful;
        length = MIN(length * GROWTH, LONGEST_RECORDING);
    }
}

Answer why_ask(Debugger *debugger, const Question *question)
{
    const MachineState *state = &debugger->machine->state;
    Answer answer = {0};
    Slice *slice = alloc_zeroed(sizeof *slice);
    slice->machine = debugger->machine;
    slice->answer = &answer;
    want_question(slice, question);

    uint64_t oldest = history_oldest(debugger->history).cycle;
    uint64_t start = MAX(oldest, state->powered_at);
    uint64_t end = state->cycles;
    Search search = {debugger, slice, question->bits};
    if (question->from_last_change && leap(&search, &end) == SEARCH_INTERRUPTED)
        answer.end = WHY_INTERRUPTED;
    search.changed_bits = 0;
    Recording recording = {0};
    if (answer.end == WHY_WHOLE)
        answer.end = follow(&search, question->is_unlimited, start,
                            end < start ? state->cycles : end, &recording);
    if (answer.end == WHY_WHOLE)
        slice_conclude(slice, oldest > state->powered_at ? FROM_BEFORE_HISTORY : FROM_POWER_ON,
                       start);
    debugger_refresh(debugger);
    free(recording.items);
    free(slice->listed.items);
    free(slice->next_cause.items);
    free(slice);
    return answer;
}
