/* The lines that Up and ctrl-R recall, which are kept in a file between sessions. */
#ifndef UI_TYPED_LINES_H
#define UI_TYPED_LINES_H

void typed_lines_load(void);
void typed_lines_add(const char *line);
void typed_lines_save(void);

#endif
