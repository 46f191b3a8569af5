/* /learn, and the hooks by which the course is attached to a session. */
#ifndef LESSONS_LEARN_H
#define LESSONS_LEARN_H

#include "session/session.h"

extern const LessonHooks lesson_hooks;

#endif
