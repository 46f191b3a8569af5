#include "formats/lesson.h"

#include "base/scan.h"
#include "formats/typography.h"

#include <stdlib.h>
#include <string.h>

enum { IN_OPENING = 1, IN_STEP = 2, IN_ENDING = 4 };

static const struct {
    const char *word;
    unsigned places;
    bool may_be_empty;
} keywords[PART_KINDS] = {
    [PART_TITLE] = {"title", IN_OPENING, false},
    [PART_NEEDS] = {"needs", IN_OPENING, false},
    [PART_SETUP] = {"setup", IN_OPENING | IN_STEP, true},
    [PART_STEP] = {"step", IN_OPENING | IN_STEP, true},
    [PART_TASK] = {"task", IN_STEP, false},
    [PART_TYPED] = {"typed", IN_STEP, true},
    [PART_ALLOW] = {"allow", IN_STEP, false},
    [PART_CHECK] = {"check", IN_STEP, false},
    [PART_ELSE] = {"else", IN_STEP, false},
    [PART_REPLY] = {"reply", IN_STEP, false},
    [PART_HINT] = {"hint", IN_STEP, false},
    [PART_DONE] = {"done", IN_STEP, false},
    [PART_ANSWER] = {"answer", IN_STEP, true},
    [PART_WRONG] = {"wrong", IN_STEP, true},
    [PART_END] = {"end", IN_STEP, true},
    [PART_SHOW] = {"show", IN_STEP, false},
};

typedef struct {
    Lesson *lesson;
    unsigned place;
    size_t line;
    Fault *fault;
} Parser;

#define REFUSE(parser, line, format, ...)                                                          \
    FAIL((parser)->fault, "%s:%zu: " format, (parser)->lesson->file, (line), __VA_ARGS__)

const Part *section_find(const Section *section, PartKind kind, const Part *after)
{
    for (size_t i = after ? (size_t)(after - section->items) + 1 : 0; i < section->count; i++)
        if (section->items[i].kind == kind)
            return &section->items[i];
    return NULL;
}

bool step_is_reading(const Section *step)
{
    return !section_has(step, PART_TYPED) && !section_has(step, PART_CHECK) &&
           !section_has(step, PART_REPLY);
}

static Section *open_section(const Parser *parser)
{
    Lesson *lesson = parser->lesson;
    if (parser->place == IN_STEP)
        return &lesson->steps.items[lesson->steps.count - 1];
    return parser->place == IN_OPENING ? &lesson->opening : &lesson->ending;
}

/* The keyword with a letter other than the first dropped, added or changed, or two swapped. */
static bool is_slip_for(const char *word, size_t length, const char *keyword)
{
    size_t left = strlen(keyword);
    if (*word != *keyword)
        return false;
    for (; length > 0 && left > 0 && *word == *keyword; length--, left--) {
        word++;
        keyword++;
    }
    for (; length > 0 && left > 0 && word[length - 1] == keyword[left - 1]; length--)
        left--;
    return (length <= 1 && left <= 1) ||
           (length == 2 && left == 2 && word[0] == keyword[1] && word[1] == keyword[0]);
}

/* Takes "keyword:". Any other word before a colon is text, but for a slip at the margin. */
static bool read_keyword(const Parser *parser, const char **cursor, PartKind *kind)
{
    const char *word = *cursor;
    scan_blanks(&word);
    size_t length = name_length(word);
    const char *after = word + length;
    *kind = PART_TEXT;
    if (length == 0 || !scan_char(&after, ':'))
        return true;
    /* Anywhere but after a done:, older lessons may have "show:" as text. */
    const Section *section = open_section(parser);
    PartKind last = section->count ? section->items[section->count - 1].kind : PART_TEXT;
    for (PartKind each = PART_TITLE; each < (last == PART_DONE ? PART_KINDS : PART_SHOW); each++) {
        if (same_word(word, length, keywords[each].word)) {
            *kind = each;
            *cursor = after;
            return true;
        }
    }
    for (PartKind each = PART_TITLE; each < PART_SHOW && word == *cursor; each++)
        if (is_slip_for(word, length, keywords[each].word))
            return REFUSE(parser, parser->line,
                          "%.*s: is not a keyword; write %s: or, if this is text, indent it",
                          (int)length, word, keywords[each].word);
    return true;
}

static bool read_needs(const Parser *parser, const char *cursor)
{
    static const char *const words[NEEDS] = {"monitor", "basic", "sweet16", "apple-rom"};
    for (size_t length; *(cursor += strspn(cursor, " \t,")); cursor += length) {
        length = strcspn(cursor, " \t,");
        Need need = 0;
        while (need < NEEDS && !same_word(cursor, length, words[need]))
            need++;
        if (need == NEEDS)
            return REFUSE(parser, parser->line,
                          "a lesson can need monitor, basic, sweet16 or apple-rom, but not %.*s",
                          (int)MIN(length, 40), cursor);
        parser->lesson->needs |= 1U << need;
    }
    return true;
}

static bool is_in_place(const Parser *parser, PartKind kind, const char *text)
{
    const char *word = keywords[kind].word;
    const Section *section = open_section(parser);
    if (!(keywords[kind].places & parser->place))
        return REFUSE(parser, parser->line, "%s: %s", word,
                      parser->place == IN_ENDING    ? "cannot follow end:"
                      : parser->place == IN_OPENING ? "needs a step: before it"
                                                    : "belongs before the first step:");
    if (!*text && !keywords[kind].may_be_empty)
        return REFUSE(parser, parser->line, "%s: has nothing after it", word);
    if ((kind == PART_TITLE || kind == PART_TASK) && section_has(section, kind))
        return REFUSE(parser, parser->line, "a second %s:%s", word,
                      kind == PART_TASK ? " in one step; is a step: missing?" : "");
    if (kind != PART_ELSE)
        return true;
    PartKind last = section->items[section->count - 1].kind;
    return last == PART_CHECK || last == PART_ELSE ||
           REFUSE(parser, parser->line, "%s: belongs right after a check:", word);
}

static void add_part(const Parser *parser, PartKind kind, const char *text)
{
    size_t length = strlen(text);
    while (length > 0 && is_blank(text[length - 1]))
        length--;
    Section *section = open_section(parser);
    LIST_ADD(*section, ((Part){kind, parser->line, alloc_text(text, length)}));
}

static bool is_utf8(const char *text)
{
    for (size_t length = 1; *text && length > 0; text += length)
        length = (*text & 0x80) ? utf8_length(text) : 1;
    return *text == '\0';
}

static bool read_line(Parser *parser, char *line)
{
    straighten_text(line);
    const char *text = line;
    char first = scan_blanks(&text);
    /* "#$05" may begin a line of text. */
    if (!first || (first == '#' && (!text[1] || strchr(" \t#", text[1]))))
        return true;
    if (strlen(text) > MAX_LESSON_LINE)
        return REFUSE(parser, parser->line, "the line is longer than %d characters",
                      MAX_LESSON_LINE);
    if (!is_utf8(text))
        return REFUSE(parser, parser->line, "this line is not %s; save the file as that", "UTF-8");
    PartKind kind = PART_TEXT;
    text = line;
    if (!read_keyword(parser, &text, &kind))
        return false;
    scan_blanks(&text);
    if (kind != PART_TEXT && !is_in_place(parser, kind, text))
        return false;
    if (kind == PART_NEEDS)
        return read_needs(parser, text);
    if (kind == PART_STEP || kind == PART_END) {
        parser->place = kind == PART_STEP ? IN_STEP : IN_ENDING;
        if (kind == PART_STEP)
            LIST_ADD(parser->lesson->steps, (Section){0});
        add_part(parser, kind, "");
        kind = PART_TEXT;
    }
    if (kind != PART_TEXT || *text)
        add_part(parser, kind, text);
    return true;
}

static const char *flaw_of(const Section *step)
{
    bool is_question = section_has(step, PART_REPLY);
    if (step_is_reading(step) && (section_has(step, PART_TASK) || section_has(step, PART_ANSWER)))
        return "needs a check:, typed: or reply: to tell when its task is done";
    if (step_is_reading(step))
        return section_has(step, PART_TEXT) ? NULL : "is empty";
    if (is_question && (section_has(step, PART_TYPED) || section_has(step, PART_CHECK)))
        return "has a reply:, so it cannot have check: or typed: too";
    if (!section_has(step, PART_TASK))
        return "has no task: to say what to do";
    if (!is_question && !section_has(step, PART_ANSWER))
        return "has no answer:, which is needed to skip it or to go on after it another day";
    return NULL;
}

static bool is_whole(const Parser *parser)
{
    Lesson *lesson = parser->lesson;
    const Part *title = section_find(&lesson->opening, PART_TITLE, NULL);
    if (!title || lesson->steps.count == 0)
        return FAIL(parser->fault, "%s is not a lesson: it has no %s line", lesson->file,
                    title ? "step:" : "title:");
    lesson->title = title->text;
    for (size_t i = 0; i < lesson->steps.count; i++) {
        const Section *step = &lesson->steps.items[i];
        const char *flaw = flaw_of(step);
        if (flaw)
            return REFUSE(parser, step->items[0].line, "step %zu %s", i + 1, flaw);
    }
    return true;
}

bool lesson_parse(Lesson *lesson, const void *bytes, size_t size, const char *file, Fault *fault)
{
    *lesson = (Lesson){.file = alloc_string(file)};
    Parser parser = {lesson, IN_OPENING, 0, fault};
    LineReader reader;
    line_reader_from_bytes(&reader, bytes, size, file);
    bool good = true;
    for (char *line; good && (line = line_reader_next(&reader, fault));) {
        parser.line = reader.number;
        good = read_line(&parser, line);
    }
    good = good && !reader.failed && is_whole(&parser);
    line_reader_close(&reader);
    if (!good)
        lesson_free(lesson);
    return good;
}

static void section_free(Section *section)
{
    for (size_t i = 0; i < section->count; i++)
        free(section->items[i].text);
    free(section->items);
}

void lesson_free(Lesson *lesson)
{
    section_free(&lesson->opening);
    section_free(&lesson->ending);
    for (size_t i = 0; i < lesson->steps.count; i++)
        section_free(&lesson->steps.items[i]);
    free(lesson->steps.items);
    free(lesson->file);
    *lesson = (Lesson){0};
}
