#include "lessons/judge.h"

#include "base/scan.h"
#include "commands/dispatch.h"
#include "commands/table.h"
#include "lessons/stage.h"
#include "session/arguments.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char WILD[] = "...";

/* One spelling for all the ways to type a line: commands in full, upper case, and no blanks, dollar
   signs or leading zeros. Returns the length of its kind, "/STEP" or "]"; the Monitor's is 0. */
static size_t spell_plainly(const char *line, bool is_reply, Text *plain)
{
    text_clear(plain);
    Fault ignored;
    const char *arguments = line;
    const Command *command = scan_char(&arguments, '/') ? command_find(&arguments, &ignored) : NULL;
    if (command && strcmp(command->name, "type") != 0) {
        text_add(plain, "/%s ", command->name);
        line = arguments;
    } else if (command || scan_char(&line, ']')) {
        text_add_char(plain, ']');
        line = command ? arguments : line;
    }
    size_t kind = plain->length;
    bool is_basic = kind == 1;
    for (bool in_word = false; *line; line++) {
        if (*line == '0' && !in_word && hex_digit(line[1]) >= 0)
            continue;
        /* There a dot is a decimal point, and not the sign of a range. */
        in_word = is_name_char(*line) || (*line == '.' && (is_basic || is_reply));
        if (iscntrl((unsigned char)*line) && !is_blank(*line))
            text_add(plain, "^%c", *line ^ '@');
        else if (!is_blank(*line) && (*line != '$' || is_basic))
            text_add_char(plain, (char)toupper((unsigned char)*line));
    }
    return kind;
}

static bool fits(const char *line, const char *pattern)
{
    const char *after_wild = NULL;
    const char *wild_end = NULL;
    while (*line || *pattern) {
        if (strncmp(pattern, WILD, strlen(WILD)) == 0) {
            after_wild = pattern += strlen(WILD);
            wild_end = line;
        } else if (*line == *pattern) {
            line++;
            pattern++;
        } else if (after_wild && *wild_end) {
            pattern = after_wild;
            line = ++wild_end;
        } else {
            return false;
        }
    }
    return true;
}

static bool fits_any(const char *line, const Section *step, PartKind kind)
{
    Text plain;
    Text pattern;
    spell_plainly(line, kind == PART_REPLY, &plain);
    FOR_PARTS (part, step, kind) {
        spell_plainly(part->text, kind == PART_REPLY, &pattern);
        if (fits(plain.chars, pattern.chars))
            return true;
    }
    return false;
}

/* Another examine when an examine was asked for, say. */
static bool is_like_answer(const char *line, const Section *step)
{
    Text plain;
    Text answer;
    size_t kind = spell_plainly(line, false, &plain);
    if (kind == 0 && hex_digit(plain.chars[0]) < 0)
        return false;
    FOR_PARTS (part, step, PART_ANSWER)
        if (spell_plainly(part->text, false, &answer) == kind &&
            strncmp(plain.chars, answer.chars, kind) == 0)
            return true;
    return false;
}

/* Whether the step itself speaks of the address, so that to type it is to follow the step. */
static bool names_address(const Section *step, const char *address)
{
    unsigned long wanted = strtoul(address, NULL, 16);
    for (size_t i = 0; i < step->count; i++) {
        PartKind kind = step->items[i].kind;
        const char *at =
            kind == PART_TEXT || kind == PART_TASK || kind == PART_HINT ? step->items[i].text : "";
        for (; *at; at += MAX(name_length(at), 1))
            if (name_length(at) > 0 && is_hex_word(at, name_length(at)) &&
                strtoul(at, NULL, 16) == wanted)
                return true;
    }
    return false;
}

/* A hex word as long as a right reply, which the step has not said to look at. */
static bool may_be_reply(const Section *step, const char *word)
{
    if (!*word || !is_hex_word(word, strlen(word)) || names_address(step, word))
        return false;
    FOR_PARTS (part, step, PART_REPLY)
        if (strlen(part->text) == strlen(word))
            return true;
    return false;
}

/* As in 6:0323, of which the Monitor keeps the 23 alone. That may even be right, by luck. */
static bool stores_too_wide(const char *line)
{
    scan_blanks(&line);
    const char *cursor = line + name_length(line);
    if ((cursor > line && !is_hex_word(line, (size_t)(cursor - line))) || !scan_char(&cursor, ':'))
        return false;
    for (; scan_blanks(&cursor) && is_hex_word(cursor, name_length(cursor)) && name_length(cursor);
         cursor += name_length(cursor))
        if (strtoul(cursor, NULL, 16) > 0xFF &&
            (!cursor[name_length(cursor)] || is_blank(cursor[name_length(cursor)])))
            return true;
    return false;
}

static Verdict judge_question(Session *session, const Section *step, const char *line)
{
    const char *reply = line;
    bool is_marked = scan_char(&reply, '=');
    if (scan_blanks(&reply) && fits_any(reply, step, PART_REPLY))
        return VERDICT_PASS;
    if (is_marked)
        return VERDICT_MISS;
    bool is_unmarked = may_be_reply(step, reply);
    if (!session_run_line(session, line))
        return VERDICT_REFUSED;
    return is_unmarked ? VERDICT_UNMARKED : VERDICT_NONE;
}

static Verdict judge_checks(Session *session, const Lesson *lesson, const Section *step,
                            const Part **failed)
{
    FOR_PARTS (check, step, PART_CHECK) {
        const char *cursor = check->text;
        int64_t value = 0;
        bool is_read = argument_value(session, &cursor, &value) && argument_end(session, cursor);
        /* The learner did not write it. */
        text_clear(&session->warning);
        if (!is_read) {
            stage_blame(session, lesson, check);
            return VERDICT_REFUSED;
        }
        if (value == 0) {
            *failed = check;
            return VERDICT_MISS;
        }
    }
    return VERDICT_PASS;
}

Verdict judge_line(Session *session, const Lesson *lesson, const Section *step, const char *line,
                   const Part **failed)
{
    const char *start = line;
    bool is_empty = !scan_blanks(&start);
    bool was_assembling = session->assembling;
    *failed = NULL;
    if (section_has(step, PART_REPLY))
        return judge_question(session, step, line);
    if (step_is_reading(step) && is_empty && !was_assembling)
        return VERDICT_PASS;

    if (!was_assembling && section_has(step, PART_CHECK) && stores_too_wide(line) &&
        !fits_any(line, step, PART_ANSWER) && !fits_any(line, step, PART_TYPED))
        return VERDICT_TOO_WIDE;

    Text meant;
    text_clear(&meant);
    if (is_empty && session->repeat && !was_assembling)
        text_add(&meant, "/%s", session->repeat);
    else
        text_add(&meant, "%s", line);
    Stamp before = stage_stamp(session);
    size_t turns = session->course->turns;
    if (!session_run_line(session, line))
        return VERDICT_REFUSED;
    /* After /learn, `step` may be gone. */
    if (session->course->turns != turns || session->quitting || step_is_reading(step))
        return VERDICT_NONE;

    bool wants_line = section_has(step, PART_TYPED);
    bool is_asked = fits_any(meant.chars, step, PART_TYPED);
    bool has_acted = stage_has_changed(session, before);
    if (session->assembling && !is_asked)
        return VERDICT_NONE;
    Verdict verdict =
        is_asked || !wants_line ? judge_checks(session, lesson, step, failed) : VERDICT_MISS;
    if (verdict != VERDICT_MISS)
        return verdict;
    bool is_attempt = is_asked || has_acted || (was_assembling && !wants_line) ||
                      (!section_has(step, PART_CHECK) && is_like_answer(meant.chars, step));
    /* A check with words of its own, such as "too far", speaks up even on the way. */
    bool is_astray = *failed && section_find(step, PART_ELSE, *failed) == *failed + 1;
    bool is_on_the_way = !is_astray && fits_any(meant.chars, step, PART_ALLOW);
    return is_attempt && !is_on_the_way ? VERDICT_MISS : VERDICT_NONE;
}

/* Only the last line may decide, and it must decide as `wanted`. */
static bool play_lines(Session *session, const Lesson *lesson, const Section *step, PartKind kind,
                       Verdict wanted)
{
    FOR_PARTS (part, step, kind) {
        const Part *failed = NULL;
        bool is_last = !section_find(step, kind, part);
        Verdict verdict = judge_line(session, lesson, step, part->text, &failed);
        verdict = verdict == VERDICT_TOO_WIDE ? VERDICT_MISS : verdict;
        if (verdict == (is_last ? wanted : VERDICT_NONE))
            continue;
        if (verdict == VERDICT_PASS)
            fault_set(&session->fault, NULL, "this line passes the step%s",
                      wanted == VERDICT_PASS ? " before the answer is over" : "");
        else if (verdict == VERDICT_MISS && !is_last)
            fault_set(&session->fault, NULL, "this line is on the way, but misses; add an allow:");
        else if (failed && wanted == VERDICT_PASS)
            fault_set(&session->fault, NULL, "the check on line %zu is not met", failed->line);
        else if (verdict != VERDICT_REFUSED)
            fault_set(&session->fault, NULL, "this line %s",
                      wanted == VERDICT_PASS ? "does not pass the step" : "earns no hint");
        return stage_blame(session, lesson, part);
    }
    return true;
}

bool judge_whole_lesson(Session *session, const void *context)
{
    const Lesson *lesson = context;
    for (size_t i = 0; i < lesson->steps.count; i++) {
        const Section *step = &lesson->steps.items[i];
        if (!stage_set(session, lesson, i) ||
            !play_lines(session, lesson, step, PART_WRONG, VERDICT_MISS) ||
            !stage_set(session, lesson, i) ||
            !play_lines(session, lesson, step, PART_ANSWER, VERDICT_PASS))
            return false;
    }
    return true;
}
