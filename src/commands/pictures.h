/* What the options and the front ends share with the picture commands. */
#ifndef COMMANDS_PICTURES_H
#define COMMANDS_PICTURES_H

#include "base/buffer.h"
#include "session/session.h"
#include "video/viewer.h"

bool parse_rendering(const char *text, Rendering *rendering);
bool parse_tint(const char *text, Tint *tint);

/* For the front ends. The size is the terminal's, or zeros. */
void picture_for_stream(Session *session, int columns, int rows, Buffer *buffer);
void dot_add_description(const Machine *machine, Dot dot, Text *text);

/* Reads X,Y to the end of the line, as a dot of the page that is in view. */
bool dot_read_coordinates(Session *session, const char *cursor, Dot *dot);

#endif
