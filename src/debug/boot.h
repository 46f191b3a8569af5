/* The run that brings a machine up. */
#ifndef DEBUG_BOOT_H
#define DEBUG_BOOT_H

#include "debug/debugger.h"

/* From power-on or reset as far as the first wait for a key, without echo or pacing. */
Stop debugger_boot(Debugger *debugger);

#endif
