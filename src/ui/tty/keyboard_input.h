/* Reading the terminal. */
#ifndef UI_TTY_KEYBOARD_INPUT_H
#define UI_TTY_KEYBOARD_INPUT_H

#include "ui/tty/keys.h"

/* Waits up to `seconds` (for ever if negative) or until a signal, and decodes all that has come.
   True if anything has. */
bool keyboard_gather(KeyDecoder *decoder, double seconds);

#endif
