/* What the screen shows. */
#ifndef MACHINE_DISPLAY_H
#define MACHINE_DISPLAY_H

#include <stdbool.h>
#include <stdint.h>

typedef struct Machine Machine;

/* $C050-$C057. */
typedef struct {
    bool text, mixed, page2, hires;
} DisplaySwitches;

/* The IIe's alternate set has MouseText and inverse lower case in place of flashing characters. */
typedef enum { CHARSET_APPLE2, CHARSET_PRIMARY, CHARSET_ALTERNATE } Charset;

/* The effect of those switches and of the IIe's. At double width, each byte of main memory is shown
   after the byte of auxiliary memory that has its address. */
typedef struct {
    bool text, mixed, page2, hires;
    bool double_text, double_graphics;
    uint8_t charset;
} Display;

Display machine_display(const Machine *machine);

#endif
