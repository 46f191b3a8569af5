#include "lessons/course.h"

#include "base/scan.h"
#include "commands/dispatch.h"
#include "commands/handlers.h"
#include "debug/breakpoints.h"
#include "debug/check/observer.h"
#include "lessons/judge.h"
#include "lessons/stage.h"
#include "lessons/syllabus.h"
#include "symbols/symbols.h"

#include <stdlib.h>
#include <string.h>

/* How many lines may follow the task before it is out of sight. */
enum { ROWS_ON_FULL_SCREEN = 4, ROWS_IN_LINE_MODE = 20 };

static const Section *present_step(const Course *course)
{
    return &course->lesson.steps.items[course->step];
}

/* `lead` goes before the first line. */
static void say(Session *session, const Section *section, PartKind kind, const char *lead)
{
    FOR_PARTS (part, section, kind) {
        output_end_line(&session->output);
        output_text(&session->output, STYLE_HEADING, lead);
        output_text(&session->output, STYLE_PLAIN, part->text);
        lead = "";
    }
    if (*lead)
        output_line(&session->output, STYLE_HEADING, "%s", lead);
    output_end_line(&session->output);
}

static void show_task(Session *session)
{
    Course *course = session->course;
    const Part *task = section_find(present_step(course), PART_TASK, NULL);
    output_line(&session->output, STYLE_HEADING, "[%zu/%zu] %s", course->step + 1,
                course->lesson.steps.count, task ? task->text : "Press Return to go on.");
    course->task_line = session->output.lines;
}

void course_show_step(Session *session)
{
    say(session, present_step(session->course), PART_TEXT, "");
    show_task(session);
}

void course_remind(Session *session)
{
    size_t rows = session->front_end == FRONT_LINE ? ROWS_IN_LINE_MODE : ROWS_ON_FULL_SCREEN;
    size_t since = session->output.lines - session->course->task_line;
    if (!session->course->is_under_way || session->front_end == FRONT_BATCH || session->quitting)
        return;
    /* A program is written from the whole text, and not from the task alone. */
    if (session->assembling && session->front_end == FRONT_FULL_SCREEN && since > 0)
        course_show_step(session);
    else if (since >= rows)
        show_task(session);
}

void course_show_hint(Session *session)
{
    const Section *step = present_step(session->course);
    if (section_has(step, PART_HINT))
        say(session, step, PART_HINT, "Hint: ");
    else if (!step_is_reading(step))
        output_line(&session->output, STYLE_PLAIN, "This step has no hint; answer shows the way.");
    show_task(session);
}

void course_show_answer(Session *session)
{
    const Section *step = present_step(session->course);
    const Part *reply = section_find(step, PART_REPLY, NULL);
    Output *output = &session->output;
    if (reply) {
        output_line(output, STYLE_PLAIN, "Type:  =%s", reply->text);
    } else {
        const char *lead = "Type:";
        FOR_PARTS (part, step, PART_ANSWER) {
            output_line(output, STYLE_PLAIN, "%s  %s", lead, *part->text ? part->text : "(Return)");
            lead = "     ";
        }
    }
    if (session->course->misses > 0 && section_has(step, PART_CHECK))
        output_line(output, STYLE_QUIET,
                    "If your tries have upset things, use /learn again first.");
    show_task(session);
}

static bool unpin_pane(Session *session, const void *unused)
{
    (void)unused;
    return command_layout(session, "auto");
}

void course_leave(Session *session)
{
    Course *course = session->course;
    if (!course->is_under_way)
        return;
    stage_quietly(session, unpin_pane, NULL);
    breakpoints_delete_all(session->debugger->breakpoints);
    session->debugger->observer->checks = 0;
    course->is_under_way = session->hides_answers = false;
    session->older_labels = 0;
    course->left = stage_stamp(session);
    lesson_free(&course->lesson);
}

/* Without panes, what the next instruction will do is printed at the end of the step before. */
static bool should_hide_answers(const Session *session)
{
    const Course *course = session->course;
    size_t steps = session->front_end == FRONT_FULL_SCREEN ? 1 : 2;
    for (size_t i = course->step; i < MIN(course->step + steps, course->lesson.steps.count); i++)
        if (section_has(&course->lesson.steps.items[i], PART_REPLY))
            return true;
    return false;
}

/* The machine is ready for `step`. */
static void arrive(Session *session, size_t step)
{
    Course *course = session->course;
    course->step = step;
    course->misses = 0;
    course->arrived = stage_stamp(session);
    session->hides_answers = should_hide_answers(session);
    syllabus_record(session);
    if (step < course->lesson.steps.count) {
        course_show_step(session);
        return;
    }
    say(session, &course->lesson.ending, PART_TEXT, "");
    Syllabus syllabus = syllabus_gather();
    bool is_last = course->number == syllabus.count;
    syllabus_free(&syllabus);
    if (is_last)
        output_line(&session->output, STYLE_HEADING,
                    "Lesson %zu is done, and it is the last. /learn lists them all.",
                    course->number);
    else if (course->number)
        output_line(&session->output, STYLE_HEADING,
                    "Lesson %zu is done. /learn next goes on, and /learn lists them all.",
                    course->number);
    else
        output_line(&session->output, STYLE_HEADING, "The lesson is done.");
    course_leave(session);
}

bool course_go_to(Session *session, size_t step)
{
    if (!stage_set(session, &session->course->lesson, step)) {
        course_leave(session);
        return false;
    }
    arrive(session, step);
    return true;
}

bool course_begin(Session *session, Lesson *lesson, const char *name, size_t number, size_t step)
{
    Course *course = session->course;
    if (!stage_suits(session, lesson)) {
        lesson_free(lesson);
        return false;
    }
    bool has_kept = stage_put_aside(session);
    course_leave(session);
    free(course->name);
    course->name = alloc_string(name);
    course->lesson = *lesson;
    course->number = number;
    course->is_under_way = true;
    /* The last lesson's labels go with its machine. */
    if (has_kept || course->first_label == 0)
        course->first_label = session->debugger->symbols->loads + 1;
    session->older_labels = course->first_label;
    if (number)
        output_line(&session->output, STYLE_HEADING, "Lesson %zu: %s", number, lesson->title);
    else
        output_line(&session->output, STYLE_HEADING, "Lesson: %s", lesson->title);
    if (has_kept)
        output_line(&session->output, STYLE_QUIET,
                    "This is a fresh machine. /learn restore brings back the one you had.");
    output_line(&session->output, STYLE_QUIET,
                "At any step you can type: hint, task, answer, skip, again, stop.");
    if (step == 0)
        say(session, &lesson->opening, PART_TEXT, "");
    else if (number)
        output_line(&session->output, STYLE_QUIET,
                    "You left off here. /learn %zu now would start the lesson over.", number);
    else
        output_line(&session->output, STYLE_QUIET,
                    "You left off here. The same command now would start the lesson over.");
    return course_go_to(session, step);
}

void course_open(Session *session)
{
    session->course = alloc_zeroed(sizeof *session->course);
}

void course_close(Session *session)
{
    Course *course = session->course;
    lesson_free(&course->lesson);
    free(course->name);
    progress_free(&course->progress);
    stage_free(session);
    free(course);
}

static bool pass(Session *session)
{
    Course *course = session->course;
    const Lesson *lesson = &course->lesson;
    size_t next = course->step + 1;
    FOR_PARTS (part, present_step(course), PART_SHOW) {
        course->is_playing = true;
        bool is_shown = session_run_line(session, part->text);
        course->is_playing = false;
        if (!is_shown) {
            stage_blame(session, lesson, part);
            course_leave(session);
            return false;
        }
    }
    if (!step_is_reading(present_step(course)))
        say(session, present_step(course), PART_DONE, "Right. ");
    /* To find an answer the learner may have run ahead of where the next step begins. */
    bool asked_nothing_of_machine =
        step_is_reading(present_step(course)) || section_has(present_step(course), PART_REPLY);
    if (asked_nothing_of_machine && next < lesson->steps.count &&
        stage_has_changed(session, course->arrived)) {
        session_remark(session, "The machine is put back to where the lesson goes on.");
        return course_go_to(session, next);
    }
    if (next < lesson->steps.count &&
        !stage_play(session, lesson, &lesson->steps.items[next], PART_SETUP)) {
        course_leave(session);
        return false;
    }
    arrive(session, next);
    return true;
}

/* The failed check's own words come first; the step's hint, which gives more away, next time. */
static void miss(Session *session, const Part *failed)
{
    Course *course = session->course;
    const Section *step = present_step(course);
    Section reasons = {0};
    for (size_t i = failed ? (size_t)(failed - step->items) + 1 : step->count;
         i < step->count && step->items[i].kind == PART_ELSE; i++)
        LIST_ADD(reasons, step->items[i]);
    course->misses++;
    if (reasons.count > 0)
        say(session, &reasons, PART_ELSE, "Not yet. ");
    if (reasons.count == 0 || (course->misses > 1 && section_has(step, PART_HINT)))
        say(session, step, PART_HINT, reasons.count > 0 ? "Hint: " : "Not yet. ");
    free(reasons.items);
    if (course->misses > 1)
        output_line(&session->output, STYLE_QUIET,
                    "Stuck? /learn again resets the step; there are /learn answer and skip too.");
    show_task(session);
}

/* None of these is a Monitor line or an instruction. */
static bool is_lesson_word(const char *line)
{
    static const char *const words[] = {"task", "hint", "answer", "skip", "again", "stop"};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (scan_keyword(&line, words[i]))
            return !scan_blanks(&line);
    return false;
}

bool course_execute(Session *session, const char *line)
{
    Course *course = session->course;
    const char *start = line;
    char first = scan_blanks(&start);
    if (course->is_playing || (first == ';' && !strchr(line, '\n')))
        return session_run_line(session, line);
    if (is_lesson_word(line)) {
        bool done = command_learn(session, line);
        debugger_refresh(session->debugger);
        return done;
    }
    if (first == '=' && !section_has(present_step(course), PART_REPLY))
        return FAIL(&session->fault, "= answers a question, and this step asks none");
    const Part *failed = NULL;
    switch (judge_line(session, &course->lesson, present_step(course), line, &failed)) {
    case VERDICT_REFUSED: return false;
    case VERDICT_PASS: return pass(session);
    case VERDICT_MISS: miss(session, failed); break;
    case VERDICT_TOO_WIDE:
        output_text(&session->output, STYLE_HEADING, "Not yet. ");
        output_text(&session->output, STYLE_PLAIN,
                    "A byte has two digits. Store an address as two, the low one first.");
        show_task(session);
        break;
    case VERDICT_UNMARKED:
        session_remark(session, "That looked at memory. To give it as your answer, type =%s",
                       start);
        break;
    case VERDICT_NONE: break;
    }
    course_remind(session);
    return true;
}
