/* The machine that a lesson works on. The user's own is put aside first. */
#ifndef LESSONS_STAGE_H
#define LESSONS_STAGE_H

#include "formats/lesson.h"
#include "lessons/course.h"
#include "session/session.h"

Stamp stage_stamp(const Session *session);
bool stage_has_changed(const Session *session, Stamp since);

/* What the machine lacks for the lesson, or NEEDS if it has it all. */
Need stage_lack(const Session *session, const Lesson *lesson);

/* The same as a fault, which says how to start a2mon instead. */
bool stage_suits(Session *session, const Lesson *lesson);

/* Push and pop the machine with its breakpoints. */
void stage_keep(Session *session);
void stage_take_back(Session *session);

/* Keeps the machine unless it is a lesson's, untouched since. True if it did. */
bool stage_put_aside(Session *session);

/* Takes back the latest that was kept, and puts the present one aside behind the others. */
void stage_restore(Session *session);
void stage_free(Session *session);

/* Before a snapshot takes the machine's place: makes those put aside whole in themselves, with
   their ROM and media. The present machine is lost by it. */
void stage_freeze(Session *session);

/* Runs `action` as batch would, with nothing shown. */
bool stage_quietly(Session *session, bool (*action)(Session *, const void *), const void *context);

/* Runs a section's lines of one kind, quietly. A fault names the lesson's file and line. */
bool stage_play(Session *session, const Lesson *lesson, const Section *section, PartKind kind);

/* Those that were defined since the lesson began. */
void stage_forget_labels(Session *session);

/* Switches off and on, and plays the lesson with its own answers as far as the start of a step. */
bool stage_set(Session *session, const Lesson *lesson, size_t step);

/* Puts the lesson's file and a part's line before the session's fault. Always false. */
bool stage_blame(Session *session, const Lesson *lesson, const Part *part);

#endif
