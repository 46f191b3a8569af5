/* DOS 3.3 and ProDOS, which have names for as long as they are in memory. */
#ifndef SYMBOLS_SYSTEMS_H
#define SYMBOLS_SYSTEMS_H

#include "symbols/names.h"

typedef struct Machine Machine;

extern const NameTable dos_vector_names, dos_names, prodos_names, basic_system_names;

/* Those of PACKAGES_OF_SYSTEMS that the CPU can see now. */
unsigned systems_in_memory(const Machine *machine);

#endif
