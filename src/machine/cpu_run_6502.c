/* The fast build of the 6502. */
#define FAST_CPU CPU_6502
#define FAST_OPCODES "isa/opcodes_6502.def"
#define FAST_RUN cpu_run_6502
#include "machine/cpu_loop.h"
