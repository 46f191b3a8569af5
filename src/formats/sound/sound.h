/* Sound files, through libsndfile, to and from the half waves of machine/cassette.h. */
#ifndef FORMATS_SOUND_SOUND_H
#define FORMATS_SOUND_SOUND_H

#include "base/buffer.h"
#include "base/file.h"

/* `goes_on` is told how far the work has got, and is false to interrupt it. */
typedef struct {
    bool (*goes_on)(void *context, uint64_t done, uint64_t total);
    void *context;
} Progress;

/* Whether a file that starts so is meant as a recording. */
bool sound_is_likely(const char *name, Blob head);

typedef struct {
    Buffer waves;
    int64_t frames;
    bool is_cut; /* its header promises more */
} Recording;

/* `tone` is as in edges.h. */
bool sound_read(const char *path, int tone, Progress progress, Recording *recording, Fault *fault);

/* Replaces the file by its own first `kept_frames` frames, unchanged, and then the waves. A file
   of which nothing is kept takes its format from its extension, or else is WAV. */
bool sound_write(const char *path, const FileOwner *owner, int64_t kept_frames, Blob waves,
                 Progress progress, Fault *fault);

#endif
