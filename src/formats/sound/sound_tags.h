/* A recording's title, pictures and other tags, carried over to the file that replaces it.
   libsndfile knows ten kinds of text. Of WAV, AIFF and FLAC files, all are copied as they are. */
#ifndef FORMATS_SOUND_SOUND_TAGS_H
#define FORMATS_SOUND_SOUND_TAGS_H

#include <sndfile.h>
#include <stdbool.h>

/* Before any samples are written. */
void sound_tags_begin(int format, SNDFILE *old, SNDFILE *fresh);

/* After libsndfile has closed the new file. Both are descriptors. */
bool sound_tags_finish(int format, int old, int fresh);

#endif
