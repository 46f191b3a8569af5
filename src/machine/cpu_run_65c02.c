/* The fast build of the 65C02. */
#define FAST_CPU CPU_65C02
#define FAST_OPCODES "isa/opcodes_65c02.def"
#define FAST_RUN cpu_run_65c02
#include "machine/cpu_loop.h"
