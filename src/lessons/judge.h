/* Runs a learner's line, and says what it did for the step. */
#ifndef LESSONS_JUDGE_H
#define LESSONS_JUDGE_H

#include "formats/lesson.h"
#include "session/session.h"

typedef enum {
    VERDICT_REFUSED,  /* the line, or one of the lesson's checks: the session's fault says why */
    VERDICT_NONE,     /* looking about, or on the way */
    VERDICT_UNMARKED, /* it may have been meant as a reply, but had no = */
    VERDICT_TOO_WIDE, /* a store of more than two digits to a byte; it was not run */
    VERDICT_MISS,
    VERDICT_PASS,
} Verdict;

/* `failed` gets the check that was not met, or NULL. */
Verdict judge_line(Session *session, const Lesson *lesson, const Section *step, const char *line,
                   const Part **failed);

/* Plays each step's wrong lines and then its answer. Fails at the first that is judged amiss. */
bool judge_whole_lesson(Session *session, const void *lesson);

#endif
