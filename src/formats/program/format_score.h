/* How much one line looks like a text format. A file is taken for what most of its lines are. */
#ifndef FORMATS_PROGRAM_FORMAT_SCORE_H
#define FORMATS_PROGRAM_FORMAT_SCORE_H

typedef enum {
    SCORE_NOTHING, /* a title above the data, and a fault among it */
    SCORE_FILLER,  /* belongs there but holds no data, as a prompt or a comment */
    SCORE_DAMAGED, /* too much like data to be passed over as a title */
    SCORE_DATA,
} FormatScore;

#endif
