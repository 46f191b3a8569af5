/* The lessons that there are, and the record of how far the learner has got with each. */
#ifndef LESSONS_SYLLABUS_H
#define LESSONS_SYLLABUS_H

#include "formats/lesson.h"
#include "session/session.h"

typedef struct {
    const char *file;
    const unsigned char *bytes;
    size_t size;
} BuiltInLesson;

/* Written at build time from doc/lessons, by src/lessons.am. */
extern const BuiltInLesson built_in_lessons[];
extern const size_t built_in_lesson_count;

/* The paths of the lessons in order: the built-in ones, then those in the user's folder. */
typedef LIST_OF(char *) Syllabus;

Syllabus syllabus_gather(void);
void syllabus_free(Syllabus *syllabus);
bool syllabus_read(const Syllabus *syllabus, size_t index, Lesson *lesson, Fault *fault);
bool syllabus_read_file(const char *path, Lesson *lesson, Fault *fault);

/* The name under which a lesson's progress is kept. */
void syllabus_name(const char *path, Text *name);

/* Brings the course's progress up to date with the file, which another a2mon may have written. */
void syllabus_recall(Course *course);

/* Notes where the lesson under way has got to, and saves that if it can. */
void syllabus_record(Session *session);

#endif
