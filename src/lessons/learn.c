/* /learn: choosing a lesson, and getting about in one. */
#include "lessons/learn.h"

#include "base/scan.h"
#include "commands/handlers.h"
#include "lessons/judge.h"
#include "lessons/stage.h"
#include "lessons/syllabus.h"
#include "session/arguments.h"
#include "symbols/symbols.h"

#include <string.h>

/* In the order of LEARN_WORDS. */
enum { NEXT, TASK, HINT, ANSWER, SKIP, AGAIN, STOP, RESTORE, VERIFY };

enum { TITLE_COLUMNS = 46 };

typedef struct {
    Lesson lesson;
    Text name;
    size_t number; /* 0 for a file that is not in the list */
} Choice;

static bool choose_listed(const Syllabus *syllabus, size_t index, Choice *choice, Fault *fault)
{
    syllabus_name(syllabus->items[index], &choice->name);
    choice->number = index + 1;
    return syllabus_read(syllabus, index, &choice->lesson, fault);
}

static bool choose(Session *session, const Syllabus *syllabus, const char *arguments,
                   Choice *choice)
{
    Fault *fault = &session->fault;
    if (!argument_is_next(&arguments))
        return FAIL_AT(fault, arguments, "a lesson's number or file is missing");
    const char *at = arguments;
    if (strspn(at, "0123456789") == word_length(at)) {
        uint64_t number = 0;
        if (!scan_number(&arguments, 10, &number) || number < 1 || number > syllabus->count)
            return FAIL_AT(fault, at, "the lessons are 1 to %zu; /learn lists them",
                           syllabus->count);
        return argument_end(session, arguments) &&
               choose_listed(syllabus, (size_t)number - 1, choice, fault);
    }
    Text path;
    if (!argument_path(session, &arguments, true, &path) || !argument_end(session, arguments))
        return false;
    if (!strpbrk(path.chars, "./") && !file_exists(path.chars))
        return FAIL_AT(fault, at, "expected a lesson's number or file, or one of: " LEARN_WORDS);
    syllabus_name(path.chars, &choice->name);
    choice->number = 0;
    return syllabus_read_file(path.chars, &choice->lesson, fault);
}

/* The lesson last worked on if it is unfinished, else the first after it that is still to do. */
static bool choose_next(Session *session, const Syllabus *syllabus, Choice *choice)
{
    const Bookmarks *progress = &session->course->progress;
    const char *latest = progress->count ? progress->items[progress->count - 1].name : "";
    size_t first = 0;
    for (size_t i = 0; i < syllabus->count; i++) {
        syllabus_name(syllabus->items[i], &choice->name);
        if (strcmp(choice->name.chars, latest) == 0)
            first = i;
    }
    for (size_t i = 0; i < syllabus->count; i++) {
        Fault ignored;
        if (!choose_listed(syllabus, (first + i) % syllabus->count, choice, &ignored))
            continue;
        Bookmark bookmark = progress_of(progress, choice->name.chars);
        if ((!bookmark.is_done || (i == 0 && bookmark.step > 0)) &&
            stage_lack(session, &choice->lesson) == NEEDS)
            return true;
        lesson_free(&choice->lesson);
    }
    return false;
}

static void list_lesson(Session *session, const Choice *choice)
{
    static const char *const lacks[NEEDS] = {"needs the Apple", "needs BASIC", "needs SWEET16",
                                             "needs Apple's ROM (--rom)"};
    const Lesson *lesson = &choice->lesson;
    Bookmark bookmark = progress_of(&session->course->progress, choice->name.chars);
    Need lack = stage_lack(session, lesson);
    Output *output = &session->output;
    output_add(output, STYLE_HEADING, "%3zu  ", choice->number);
    output_add(output, STYLE_PLAIN, "%-*s  ", TITLE_COLUMNS, lesson->title);
    if (bookmark.is_done)
        output_add(output, STYLE_HEADING, "done");
    else if (lack != NEEDS)
        output_add(output, STYLE_QUIET, "%s", lacks[lack]);
    else if (bookmark.step > 0 && bookmark.step <= lesson->steps.count)
        output_add(output, STYLE_HEADING, "at step %zu of %zu", bookmark.step, lesson->steps.count);
    else
        output_add(output, STYLE_QUIET, "%zu step%s", lesson->steps.count,
                   plural(lesson->steps.count));
    output_end_line(output);
}

static bool list_lessons(Session *session, const Syllabus *syllabus)
{
    Output *output = &session->output;
    Choice choice;
    for (size_t i = 0; i < syllabus->count; i++) {
        Fault fault;
        if (choose_listed(syllabus, i, &choice, &fault)) {
            list_lesson(session, &choice);
            lesson_free(&choice.lesson);
        } else {
            output_line(output, STYLE_WARNING, "%3zu  %s", i + 1, fault.message);
        }
    }
    if (session->course->is_under_way) {
        output_line(output, STYLE_PLAIN,
                    "Type task to see your step, stop to leave, or /learn N for another lesson.");
    } else if (choose_next(session, syllabus, &choice)) {
        bool is_begun = progress_of(&session->course->progress, choice.name.chars).step > 1;
        output_line(output, STYLE_HEADING,
                    "Type /learn %zu to %s, or /learn and the number of another lesson.",
                    choice.number, is_begun ? "go on" : "begin");
        lesson_free(&choice.lesson);
    } else {
        output_line(output, STYLE_HEADING, "Type /learn N to take one again.");
    }
    return true;
}

/* At the step where the learner left off; but to ask for the present lesson is to start it over. */
static bool take_up(Session *session, Choice *choice)
{
    const Course *course = session->course;
    size_t step = progress_of(&course->progress, choice->name.chars).step;
    bool is_present = course->is_under_way && strcmp(course->name, choice->name.chars) == 0;
    return course_begin(session, &choice->lesson, choice->name.chars, choice->number,
                        is_present || step == 0 || step > choice->lesson.steps.count ? 0
                                                                                     : step - 1);
}

static bool go_on(Session *session, const Syllabus *syllabus)
{
    Choice choice;
    if (session->course->is_under_way)
        course_show_step(session);
    else if (choose_next(session, syllabus, &choice))
        return take_up(session, &choice);
    else
        output_line(&session->output, STYLE_PLAIN,
                    "No lesson is left to do on this machine. /learn lists them all.");
    return true;
}

static bool begin(Session *session, const Syllabus *syllabus, const char *arguments)
{
    Choice choice;
    return choose(session, syllabus, arguments, &choice) && take_up(session, &choice);
}

static bool verify(Session *session, const Syllabus *syllabus, const char *arguments)
{
    Choice choice;
    if (!choose(session, syllabus, arguments, &choice))
        return false;
    bool is_sound = stage_suits(session, &choice.lesson);
    if (is_sound) {
        course_leave(session);
        stage_keep(session);
        session->older_labels = session->debugger->symbols->loads + 1;
        is_sound = stage_quietly(session, judge_whole_lesson, &choice.lesson);
        stage_forget_labels(session);
        session->older_labels = 0;
        stage_take_back(session);
    }
    if (is_sound)
        output_line(&session->output, STYLE_PLAIN,
                    "%s: every answer passes, and every wrong line misses.", choice.lesson.file);
    lesson_free(&choice.lesson);
    return is_sound;
}

static bool restore(Session *session)
{
    if (session->course->kept.count == 0)
        return FAIL(&session->fault, "no lesson has put a machine aside");
    course_leave(session);
    stage_restore(session);
    session_remark(session, "This is the machine that you had before the lesson.%s",
                   session->course->kept.count ? " /learn restore again brings another." : "");
    return true;
}

static bool act_in_lesson(Session *session, int word)
{
    Course *course = session->course;
    if (!course->is_under_way)
        return FAIL(&session->fault, "no lesson is under way; /learn lists them");
    switch (word) {
    case TASK: course_show_step(session); break;
    case HINT: course_show_hint(session); break;
    case ANSWER: course_show_answer(session); break;
    case SKIP:
        session_remark(session, "Skipped. The machine is as the answer would have left it.");
        return course_go_to(session, course->step + 1);
    case AGAIN:
        session_remark(session, "The machine is set up anew for this step.");
        return course_go_to(session, course->step);
    default:
        course_leave(session);
        output_line(&session->output, STYLE_PLAIN, "Lesson left. /learn %s goes on with it%s.",
                    course->number ? "next" : "and its file",
                    course->kept.count ? "; /learn restore brings your machine" : "");
    }
    return true;
}

static bool act(Session *session, const Syllabus *syllabus, const char *arguments)
{
    if (!argument_is_next(&arguments))
        return list_lessons(session, syllabus);
    const char *rest = arguments;
    int word = argument_optional_choice(&rest, LEARN_WORDS);
    if (word < 0 || (*rest && !is_blank(*rest)))
        return begin(session, syllabus, arguments);
    if (word == VERIFY)
        return verify(session, syllabus, rest);
    if (!argument_end(session, rest))
        return false;
    if (word == NEXT)
        return go_on(session, syllabus);
    return word == RESTORE ? restore(session) : act_in_lesson(session, word);
}

static bool learn(Session *session, const char *arguments)
{
    if (session->course->is_playing)
        return FAIL(&session->fault, "a lesson cannot use /learn");
    session->course->turns++;
    syllabus_recall(session->course);
    Syllabus syllabus = syllabus_gather();
    bool done = act(session, &syllabus, arguments);
    syllabus_free(&syllabus);
    return done;
}

static bool is_under_way(const Session *session)
{
    return session->course->is_under_way;
}

static bool keeps_machines(const Session *session)
{
    return session->course->kept.count > 0;
}

static void take_back(Session *session)
{
    course_leave(session);
    stage_take_back(session);
}

const LessonHooks lesson_hooks = {learn,         is_under_way,   course_execute,
                                  course_remind, keeps_machines, stage_freeze,
                                  take_back,     course_open,    course_close};
