/* The lesson that is under way: what it says, and what it makes of each line that is typed. */
#ifndef LESSONS_COURSE_H
#define LESSONS_COURSE_H

#include "formats/lesson.h"
#include "formats/progress.h"

typedef struct Session Session;
typedef struct KeptMachine KeptMachine;

/* Differs whenever the machine has been run or changed. */
typedef struct {
    uint64_t cycles, generation;
} Stamp;

typedef struct Course {
    bool is_under_way;
    bool is_playing; /* the lesson's own lines are being run */
    Lesson lesson;
    char *name;       /* under which its progress is kept */
    size_t number;    /* in the list, or 0 for a file from elsewhere */
    size_t step;      /* from 0 */
    Stamp arrived;    /* the machine as this step began */
    unsigned misses;  /* at this step */
    size_t task_line; /* the output's count of lines when the task was last shown */
    size_t turns;     /* counts the uses of /learn */

    Bookmarks progress;
    bool is_unsaved; /* the progress could not be written, and the learner has been told */

    LIST_OF(KeptMachine *) kept; /* the user's own machines, the latest last */
    uint32_t first_label;        /* the first load of symbols in the last lesson, or 0 */
    Stamp left;                  /* the machine as the last lesson left it */
} Course;

/* Takes over `lesson` and starts it at a step. */
bool course_begin(Session *session, Lesson *lesson, const char *name, size_t number, size_t step);
void course_leave(Session *session);
void course_open(Session *session);
void course_close(Session *session);

/* session_execute, while a lesson is under way. */
bool course_execute(Session *session, const char *line);

void course_show_step(Session *session);
void course_show_hint(Session *session);
void course_show_answer(Session *session);

/* Shows the task again, if output has pushed it out of sight. */
void course_remind(Session *session);

/* Sets the machine up anew for a step; one past the last ends the lesson. */
bool course_go_to(Session *session, size_t step);

#endif
