/* The arrow keys or the mouse as the Apple's paddles and buttons, while it runs. */
#ifndef UI_JOYSTICK_H
#define UI_JOYSTICK_H

#include "ui/ui.h"

/* Takes its own keys from among those that are waiting, and gives history what they change. */
void joystick_attend(Ui *ui);

/* Says how it is worked, where it is, and which buttons are down. */
void joystick_draw_notice(const Ui *ui, Rect rect);

/* The IIe's Apple keys are wired to the buttons. One stays down for that long, or for a moment. */
enum { OPEN_APPLE, SOLID_APPLE };
void joystick_press_apple_key(Ui *ui, int number, double seconds);

#endif
