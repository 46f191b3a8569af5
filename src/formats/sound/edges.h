/* Turns one channel of sound into half waves, as the cassette input's comparator does. It follows
   the level and the offset as they change, so that no volume control is needed. */
#ifndef FORMATS_SOUND_EDGES_H
#define FORMATS_SOUND_EDGES_H

#include "base/buffer.h"

enum { MAX_SMOOTHING = 96, TONE_SETTINGS = 3 };

typedef struct {
    Buffer waves;        /* as machine/cassette.h has them */
    size_t leader_waves; /* how many are part of a steady tone: a measure of the channel's worth */

    double cycles_a_sample, swing, offset_rate, level_rate, memory_rate;
    int smoothing, oldest;
    double recent[MAX_SMOOTHING], sum;
    double offset, level, remembered_level, last;
    uint64_t samples, edge_at;
    bool is_high;
    unsigned last_wave, steady;
} Edges;

/* `tone` is like a recorder's tone control. Setting 0 suits most tapes. */
void edges_init(Edges *edges, int sample_rate, int tone);

/* Takes every `stride`th of the samples. */
void edges_add(Edges *edges, const double *samples, size_t count, size_t stride);
void edges_finish(Edges *edges);

#endif
