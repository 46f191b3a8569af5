#include "formats/sound/sound_library.h"

#include <dlfcn.h>
#include <string.h>

#ifdef __APPLE__
static const char library_name[] = "libsndfile.1.dylib";
#else
static const char library_name[] = "libsndfile.so.1";
#endif

SoundLibrary sndfile;

/* ISO C has no cast from what dlsym gives to a pointer to a function. */
static bool find(void *library, const char *name, void *function)
{
    void *found = dlsym(library, name);
    memcpy(function, &found, sizeof found);
    return found != NULL;
}

#define FIND(library, name) find(library, "sf_" #name, &sndfile.name)

bool sound_library_load(Fault *fault)
{
    static bool is_loaded;
    if (is_loaded)
        return true;
    void *library = dlopen(library_name, RTLD_NOW);
    is_loaded = library && FIND(library, open_fd) && FIND(library, close) &&
                FIND(library, command) && FIND(library, error) && FIND(library, strerror) &&
                FIND(library, readf_double) && FIND(library, writef_double);
    return is_loaded || FAIL(fault, "sound files need libsndfile: %s", dlerror());
}
