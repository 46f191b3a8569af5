/* The switches that choose what the screen shows. */
#ifndef MACHINE_DISPLAY_H
#define MACHINE_DISPLAY_H

#include <stdbool.h>

typedef struct {
    bool text, mixed, page2, hires;
} Display;

#endif
