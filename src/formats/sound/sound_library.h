/* libsndfile, loaded when a sound file is first opened. Linked in the usual way, it and its codecs
   would take a sixth of every start. */
#ifndef FORMATS_SOUND_SOUND_LIBRARY_H
#define FORMATS_SOUND_SOUND_LIBRARY_H

#include "base/fault.h"

#include <sndfile.h>

typedef struct {
    __typeof__(sf_open_fd) *open_fd;
    __typeof__(sf_close) *close;
    __typeof__(sf_command) *command;
    __typeof__(sf_error) *error;
    __typeof__(sf_strerror) *strerror;
    __typeof__(sf_readf_double) *readf_double;
    __typeof__(sf_writef_double) *writef_double;
} SoundLibrary;

/* For use once sound_library_load has succeeded. */
extern SoundLibrary sndfile;

bool sound_library_load(Fault *fault);

#endif
