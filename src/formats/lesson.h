/* A lesson file, as doc/teaching.md describes it. */
#ifndef FORMATS_LESSON_H
#define FORMATS_LESSON_H

#include "formats/line_reader.h"

enum { MAX_LESSON_SIZE = 1 << 20, MAX_LESSON_LINE = 500 };

/* In the order of the words of `needs:`. */
typedef enum { NEED_MONITOR, NEED_BASIC, NEED_SWEET16, NEED_APPLE_ROM, NEEDS } Need;

typedef enum {
    PART_TEXT,
    PART_TITLE,
    PART_NEEDS,
    PART_SETUP,
    PART_STEP,
    PART_TASK,
    PART_TYPED,
    PART_ALLOW,
    PART_CHECK,
    PART_ELSE,
    PART_REPLY,
    PART_HINT,
    PART_DONE,
    PART_ANSWER,
    PART_WRONG,
    PART_END,
    PART_SHOW,
    PART_KINDS
} PartKind;

/* One line of the file, without its keyword. */
typedef struct {
    PartKind kind;
    size_t line;
    char *text;
} Part;

typedef LIST_OF(Part) Section;

typedef struct {
    char *file;
    const char *title;
    unsigned needs; /* a bit for each Need */
    Section opening, ending;
    LIST_OF(Section) steps; /* each begins with its PART_STEP */
} Lesson;

/* `file` is for messages. On failure there is nothing to free. */
bool lesson_parse(Lesson *lesson, const void *bytes, size_t size, const char *file, Fault *fault);
void lesson_free(Lesson *lesson);

/* The next part of a kind, from the start if `after` is NULL. NULL when there is none. */
const Part *section_find(const Section *section, PartKind kind, const Part *after);

/* NOLINTBEGIN(bugprone-macro-parentheses): `part` is being declared. */
#define FOR_PARTS(part, section, kind)                                                             \
    for (const Part *part = section_find(section, kind, NULL); part;                               \
         (part) = section_find(section, kind, part))
/* NOLINTEND(bugprone-macro-parentheses) */

static inline bool section_has(const Section *section, PartKind kind)
{
    return section_find(section, kind, NULL) != NULL;
}

/* A step that asks for nothing but Return. */
bool step_is_reading(const Section *step);

#endif
