#include "basic/renumber.h"

#include "basic/addresses.h"
#include "basic/integer.h"
#include "basic/tokens.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { NO_LINE = -1 };

typedef struct {
    const ProgramCopy *program;
    Renumbering plan;
    size_t first, end; /* the indexes of the lines that change */
    Doubts *doubts;
    uint16_t line; /* the new number of the one in hand */
    Buffer tokens; /* and what it becomes */
} Job;

static uint16_t new_number(const Job *job, size_t index)
{
    if (index < job->first || index >= job->end)
        return job->program->lines.items[index].number;
    return (uint16_t)(job->plan.start + (index - job->first) * job->plan.step);
}

static int translate(const Job *job, uint32_t old)
{
    size_t index = program_copy_find(job->program, old);
    bool exists =
        index < job->program->lines.count && job->program->lines.items[index].number == old;
    return exists ? new_number(job, index) : NO_LINE;
}

static void doubt(const Job *job, bool is_computed, uint32_t target)
{
    LIST_ADD(*job->doubts, ((Doubt){job->line, is_computed, target}));
}

/* Takes the digits at `at`, among which Applesoft allows blanks, and returns where they end. After
   GOTO, no digits mean line 0. */
static size_t change_digits(Job *job, const CopiedLine *line, size_t at, bool is_jump)
{
    size_t end = at;
    uint32_t old = 0;
    for (size_t i = at; isdigit(line->tokens[i]) || line->tokens[i] == ' '; i++) {
        if (line->tokens[i] == ' ')
            continue;
        old = MIN(old * 10 + line->tokens[i] - '0', HUGE_NUMBER);
        end = i + 1;
    }
    bool has_digits = end > at;
    bool is_empty = line->tokens[at] == '\0' || strchr(":,", line->tokens[at]);
    if (!has_digits && is_jump && !is_empty)
        doubt(job, true, 0);
    if (!has_digits && !(is_jump && is_empty))
        return at;
    int number = translate(job, old);
    if (number == NO_LINE && has_digits)
        doubt(job, false, old);
    if (number == NO_LINE || (uint32_t)number == old) {
        buffer_add(&job->tokens, line->tokens + at, end - at);
    } else {
        char digits[sizeof "-2147483648"];
        int length = snprintf(digits, sizeof digits, "%d", number);
        buffer_add(&job->tokens, digits, (size_t)length);
    }
    return end;
}

static size_t copy_blanks(Job *job, const CopiedLine *line, size_t at)
{
    while (line->tokens[at] == ' ')
        LIST_ADD(job->tokens, line->tokens[at++]);
    return at;
}

/* What follows `keyword`: one number, ON's list of them, or a range. */
static size_t change_references(Job *job, const CopiedLine *line, size_t at, uint8_t keyword)
{
    bool is_jump = keyword == TOKEN_GOTO || keyword == TOKEN_GOSUB;
    bool is_range = keyword == TOKEN_LIST || keyword == TOKEN_DEL;
    if (!is_jump && !is_range && keyword != TOKEN_THEN && keyword != TOKEN_RUN)
        return at;
    for (;;) {
        at = copy_blanks(job, line, change_digits(job, line, copy_blanks(job, line, at), is_jump));
        uint8_t next = line->tokens[at];
        if (!(next == ',' && (is_jump || is_range)) && !(next == TOKEN_MINUS && is_range))
            return at;
        LIST_ADD(job->tokens, line->tokens[at++]);
    }
}

static void change_applesoft_line(Job *job, const CopiedLine *line)
{
    Verbatim verbatim = {0};
    for (size_t at = 0; at < line->size;) {
        uint8_t byte = line->tokens[at++];
        LIST_ADD(job->tokens, byte);
        if (!is_verbatim(verbatim))
            at = change_references(job, line, at, byte);
        verbatim_pass(&verbatim, byte);
    }
}

/* Numbers are kept in binary, so the line stays as long as it was. As in RENUM, GOTO 100+A has its
   100 changed. */
static void change_integer_line(Job *job, const CopiedLine *line)
{
    /* RUN; DEL and its comma; THEN; GOSUB; GOTO; LIST and its comma. */
    static const uint8_t leads[] = {0x07, 0x09, 0x0A, 0x24, 0x5C, 0x5F, 0x74, 0x75};
    buffer_add(&job->tokens, line->tokens, line->size);
    bool is_led = false;
    for (IntegerItem item = {0}; integer_next_item(line, &item);) {
        if (is_led) {
            uint8_t next = line->tokens[item.end];
            bool is_plain =
                item.kind == ITEM_NUMBER && (item.end == line->size || next == INTEGER_COLON ||
                                             memchr(leads, next, sizeof leads));
            int number = item.kind == ITEM_NUMBER ? translate(job, item.value) : NO_LINE;
            if (!is_plain || number == NO_LINE)
                doubt(job, !is_plain, item.value);
            if (number != NO_LINE) {
                job->tokens.items[item.at + 1] = (uint8_t)number;
                job->tokens.items[item.at + 2] = (uint8_t)(number >> 8);
            }
        }
        is_led = item.kind == ITEM_TOKEN && memchr(leads, item.value, sizeof leads);
    }
}

static bool check_plan(const Job *job, Fault *fault)
{
    const CopiedLine *lines = job->program->lines.items;
    Renumbering plan = job->plan;
    if (job->first >= job->end)
        return FAIL(fault, "the program has no lines from %" PRIu64 " to %" PRIu64, plan.first,
                    plan.last);
    Dialect dialect = job->program->dialect;
    uint64_t limit = dialect_last_line(dialect);
    if (plan.start > limit || (plan.step > limit && job->end - job->first > 1))
        return FAIL(fault, "%" PRIu64 " is too large: %s's lines go up to %" PRIu64,
                    plan.start > limit ? plan.start : plan.step, dialect_name(dialect), limit);
    uint64_t last = plan.start + (job->end - job->first - 1) * plan.step;
    if (last > limit)
        return FAIL(fault,
                    "line %u would become %" PRIu64 ", which is too large: %s's lines go up to "
                    "%" PRIu64,
                    lines[job->end - 1].number, last, dialect_name(dialect), limit);
    if (job->first > 0 && plan.start <= lines[job->first - 1].number)
        return FAIL(fault, "line %u would become %" PRIu64 ", and so overlap line %u before it",
                    lines[job->first].number, plan.start, lines[job->first - 1].number);
    if (job->end < job->program->lines.count && last >= lines[job->end].number)
        return FAIL(fault, "line %u would become %" PRIu64 ", and so overlap line %u after it",
                    lines[job->end - 1].number, last, lines[job->end].number);
    return true;
}

bool program_renumber(const ProgramCopy *program, Renumbering plan, ProgramCopy *result,
                      Doubts *doubts, Fault *fault)
{
    *result = (ProgramCopy){.dialect = program->dialect};
    Job job = {.program = program,
               .plan = plan,
               .first = program_copy_find(program, (unsigned)MIN(plan.first, HUGE_NUMBER)),
               .end = program_copy_find(program, (unsigned)MIN(plan.last, HUGE_NUMBER) + 1),
               .doubts = doubts};
    bool good = program_copy_check_order(program, fault) && check_plan(&job, fault);
    LIST_RESERVE(job.tokens, MAX_LINE_TOKENS);
    for (size_t i = 0; good && i < program->lines.count; i++) {
        const CopiedLine *line = &program->lines.items[i];
        job.line = new_number(&job, i);
        job.tokens.count = 0;
        (program->dialect == DIALECT_INTEGER ? change_integer_line : change_applesoft_line)(&job,
                                                                                            line);
        if (job.tokens.count > MAX(line->size, MAX_APPLESOFT_TOKENS))
            good = FAIL(fault,
                        "line %u would be too long with the new numbers in it: %zu bytes, "
                        "of %d at most",
                        line->number, job.tokens.count, MAX_APPLESOFT_TOKENS);
        else
            program_copy_add(result, job.line, job.tokens.items, job.tokens.count);
    }
    buffer_add(&result->tail, program->tail.items, program->tail.count);
    free(job.tokens.items);
    return good;
}

static void add_lines(ProgramCopy *result, const ProgramCopy *program)
{
    for (size_t i = 0; i < program->lines.count; i++) {
        const CopiedLine *line = &program->lines.items[i];
        program_copy_add(result, line->number, line->tokens, line->size);
    }
}

static unsigned first_number(const ProgramCopy *program)
{
    return program->lines.count ? program->lines.items[0].number : UINT16_MAX + 1U;
}

static unsigned last_number(const ProgramCopy *program)
{
    return program->lines.count ? program->lines.items[program->lines.count - 1].number : 0;
}

bool program_join(const ProgramCopy *present, const ProgramCopy *added, ProgramCopy *result,
                  Fault *fault)
{
    *result = (ProgramCopy){.dialect = present->dialect};
    if (!program_copy_check_order(present, fault) || !program_copy_check_order(added, fault))
        return false;
    bool goes_after = last_number(present) < first_number(added);
    if (!goes_after && last_number(added) >= first_number(present))
        return FAIL(fault,
                    "its lines, %u to %u, overlap the program's, %u to %u; /renumber can "
                    "move them apart",
                    first_number(added), last_number(added), first_number(present),
                    last_number(present));
    if (present->tail.count > SPARE_BYTES && added->tail.count > SPARE_BYTES)
        return FAIL(fault,
                    "both programs have bytes after their last line, which cannot be joined");
    add_lines(result, goes_after ? present : added);
    add_lines(result, goes_after ? added : present);
    const Buffer *tail = added->tail.count > SPARE_BYTES ? &added->tail : &present->tail;
    buffer_add(&result->tail, tail->items, tail->count);
    return true;
}
