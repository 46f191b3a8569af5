#include "formats/sound/edges.h"

#include "machine/machine.h"

#include <math.h>

/* Times are in seconds. Hiss is averaged over `smoothing`, and the offset is followed within
   `offset`. An edge must swing past zero by that share of the level. */
static const struct {
    double smoothing, offset, swing;
} tones[TONE_SETTINGS] = {
    {130e-6, 1e-3, 0.4},
    {90e-6, 0.2e-3, 0.2}, /* for a worn tape, whose short waves are faint */
    {230e-6, 2e-3, 0.5},  /* for one with much hiss */
};

static const double LEVEL_TIME = 5e-3;
static const double MEMORY_TIME = 2;

/* Hiss between records is ignored below this share of the remembered level. */
static const double SQUELCH = 0.05;
static const double FAINTEST = 1e-6;

enum { LONGEST_TONE_WAVE = 900, STEADY_WAVES = 32 };

void edges_init(Edges *edges, int sample_rate, int tone)
{
    *edges = (Edges){
        .cycles_a_sample = (double)CYCLES_PER_SECOND / sample_rate,
        .offset_rate = 1 - exp(-1 / (tones[tone].offset * sample_rate)),
        .swing = tones[tone].swing,
        .level_rate = 1 - exp(-1 / (LEVEL_TIME * sample_rate)),
        .memory_rate = 1 - exp(-1 / (MEMORY_TIME * sample_rate)),
        .smoothing = MAX(1, MIN((int)(tones[tone].smoothing * sample_rate), MAX_SMOOTHING)),
    };
}

static void put_wave(Edges *edges, uint64_t cycles)
{
    if (edges->waves.count / 2 >= MAX_HALF_WAVES)
        return;
    buffer_add_little_endian(&edges->waves, 2, cycles);
    edges->edge_at += cycles;
}

/* A record may fade out where its last edge should be. One too many does no harm. */
static void close_tone(Edges *edges)
{
    if (edges->last_wave > 0 && edges->last_wave <= LONGEST_TONE_WAVE)
        put_wave(edges, edges->last_wave);
}

static void add_edge(Edges *edges, uint64_t cycle)
{
    if (cycle > edges->edge_at + LONGEST_TONE_WAVE)
        close_tone(edges);
    uint64_t cycles = cycle - MIN(cycle, edges->edge_at);
    for (; cycles >= SILENCE; cycles -= SILENCE)
        put_wave(edges, SILENCE);
    put_wave(edges, cycles);
    uint64_t whole = cycles + edges->last_wave;
    bool is_leader = whole > LEADER_WAVE * 7 / 4 && whole < LEADER_WAVE * 5 / 2;
    edges->steady = is_leader ? edges->steady + 1 : 0;
    edges->leader_waves += edges->steady > STEADY_WAVES;
    edges->last_wave = (unsigned)cycles;
}

static double filter(Edges *edges, double sample)
{
    sample = fabs(sample) <= 1e6 ? sample : 0; /* a file of floats may hold anything */
    edges->sum += sample - edges->recent[edges->oldest];
    edges->recent[edges->oldest] = sample;
    if (++edges->oldest == edges->smoothing)
        edges->oldest = 0;
    /* The small terms keep silence from decaying into denormal numbers, which are slow. */
    double value = edges->sum - edges->offset;
    edges->offset += value * edges->offset_rate + 1e-30;
    edges->level += (fabs(value) - edges->level) * edges->level_rate;
    edges->remembered_level += (edges->level - edges->remembered_level) * edges->memory_rate;
    return value;
}

void edges_add(Edges *edges, const double *samples, size_t count, size_t stride)
{
    for (size_t i = 0; i < count; i++, edges->samples++) {
        double value = filter(edges, samples[i * stride]);
        double swing =
            MAX(edges->swing * edges->level, SQUELCH * edges->remembered_level) + FAINTEST;
        if (edges->is_high ? value < -swing : value > swing) {
            /* The moment of the edge lies between two samples. */
            double target = edges->is_high ? -swing : swing;
            double early = (value - target) / (value - edges->last);
            early = early >= 0 && early <= 1 ? early : 0;
            add_edge(edges,
                     (uint64_t)(((double)edges->samples + 1 - early) * edges->cycles_a_sample));
            edges->is_high = !edges->is_high;
        }
        edges->last = value;
    }
}

void edges_finish(Edges *edges)
{
    close_tone(edges);
}
