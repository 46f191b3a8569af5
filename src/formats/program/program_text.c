#include "formats/program/program_text.h"

#include "base/text.h"
#include "formats/line_reader.h"
#include "formats/program/intel_hex.h"
#include "formats/program/monitor_listing.h"
#include "formats/typography.h"

#include <string.h>

enum { SHORTEST_LIKELY = 8, SURVEYED_LINES = 2000 };

static FormatScore (*const score_as[TEXT_UNKNOWN])(const char *) = {
    intel_hex_score, monitor_listing_score, basic_text_score};

/* What print and word processors make of the Apple's characters. Each is at least as long as what
   it stands for. The single bytes are Windows-1252's, and are tried only where UTF-8 fails. */
static const Respelling respellings[] = {
    {"\xC3\x98", "0"},      {"\xC3\xB8", "0"},       {"\xE2\x88\x85", "0"}, {"0\xCC\xB8", "0"},
    {"0\xEF\xB8\x80", "0"}, {"\xE2\x80\xA6", "..."}, {"\xE2\x80\x94", "-"}, {"\xE2\x86\x91", "^"},
    {"\xE2\x80\x9E", "\""}, {"\xE2\x80\xB3", "\""},  {"\t", " "},           {"\f", " "},
    {"\xD8", "0"},          {"\xF8", "0"},           {"\x91", "'"},         {"\x92", "'"},
    {"\x93", "\""},         {"\x94", "\""},          {"\x96", "-"},         {"\xA0", " "},
};

/* A log of a terminal has its colours. In a BASIC string the same codes are the program's own. */
static void drop_colours(char *line)
{
    char *to = line;
    bool in_string = false;
    while (*line) {
        size_t length = strncmp(line, "\x1B[", 2) == 0 ? 2 + strspn(line + 2, "0123456789;") : 0;
        in_string ^= *line == '"';
        if (length > 0 && line[length] == 'm' && !in_string)
            line += length + 1;
        else
            *to++ = *line++;
    }
    *to = '\0';
}

/* The next line that is not empty, as near to plain ASCII as it can be brought. */
static const char *next_line(LineReader *reader, Fault *fault)
{
    for (char *line; (line = line_reader_next(reader, fault));) {
        drop_colours(line);
        respell_text(line, respellings, COUNT_OF(respellings));
        bool in_string = false;
        size_t length = 0;
        for (; line[length]; length++)
            in_string ^= line[length] == '"';
        /* BASIC lets the end of the line close a string, blanks and all. */
        while (!in_string && length > 0 && line[length - 1] == ' ')
            line[--length] = '\0';
        if (length > 0)
            return line + strspn(line, " ");
    }
    return NULL;
}

static bool has_controls(const char *line)
{
    while ((unsigned char)*line >= ' ')
        line++;
    return *line != '\0';
}

TextGuess program_text_guess(const TextFile *file)
{
    size_t counts[TEXT_UNKNOWN][SCORE_DATA + 1] = {{0}};
    bool has_junk = false;
    LineReader reader;
    Fault ignored;
    line_reader_from_bytes(&reader, file->bytes, file->size, file->name);
    size_t lines = 0;
    for (const char *line; lines < SURVEYED_LINES && (line = next_line(&reader, &ignored));
         lines++) {
        /* Only a BASIC string has a use for control characters. */
        bool is_junk = has_controls(line) && basic_text_score(line) != SCORE_DATA;
        has_junk |= is_junk;
        for (TextKind kind = 0; kind < TEXT_UNKNOWN; kind++)
            counts[kind][is_junk ? SCORE_NOTHING : score_as[kind](line)]++;
    }
    has_junk |= reader.failed;
    line_reader_close(&reader);

    TextGuess guess = {TEXT_UNKNOWN, false, false};
    size_t best = 0;
    for (TextKind kind = 0; kind < TEXT_UNKNOWN; kind++) {
        size_t data = counts[kind][SCORE_DATA];
        size_t damaged = counts[kind][SCORE_DAMAGED];
        size_t others = counts[kind][SCORE_NOTHING];
        size_t score = 3 * data + damaged;
        bool is_chance = has_junk ? data == 0 || data < others : data == 0 && damaged <= others;
        if (score <= best || is_chance || (kind == TEXT_BASIC && data == 0 && damaged + others > 1))
            continue;
        best = score;
        bool is_likely = !has_junk && data > 0 && file->size >= SHORTEST_LIKELY;
        guess = (TextGuess){kind, is_likely, is_likely && data >= 2 && data > damaged + others};
    }
    return guess;
}

static void warn(const TextFile *file, size_t line, const char *words)
{
    Text text;
    text_set(&text, "%s:%zu: warning: %s", file->name, line, words);
    file->warn(file->context, text.chars);
}

static bool check_ascii(const char *line, Fault *fault)
{
    while (*line && !(*line & 0x80))
        line++;
    return !*line || FAIL(fault, "the Apple has no such character as %.*s",
                          (int)MAX(utf8_length(line), 1), line);
}

typedef struct {
    IntelHex hex;
    MonitorListing listing;
    BasicText *basic;
} Readers;

static bool read_line(Readers *readers, TextKind kind, const char *line, size_t number,
                      Fault *fault)
{
    if (kind == TEXT_INTEL_HEX)
        return intel_hex_read_line(&readers->hex, line, fault);
    if (kind == TEXT_MONITOR)
        return monitor_listing_read_line(&readers->listing, line, fault);
    return check_ascii(line, fault) && basic_text_read_line(readers->basic, line, number, fault);
}

bool program_text_read(const TextFile *file, TextKind kind, MemoryImage *image, BasicText *basic,
                       Fault *fault)
{
    Readers readers = {{.image = image}, {.image = image}, basic};
    LineReader reader;
    line_reader_from_bytes(&reader, file->bytes, file->size, file->name);
    bool in_data = false;
    bool good = true;
    size_t last = 0;
    for (const char *line; good && (line = next_line(&reader, fault));) {
        in_data = in_data || score_as[kind](line) >= SCORE_DAMAGED;
        last = reader.number;
        Fault cause;
        if (in_data && !read_line(&readers, kind, line, last, &cause))
            good = FAIL(fault, "%s:%zu: %s", file->name, last, cause.message);
        else if (readers.listing.gap > 0)
            warn(file, last, "this does not go on from the line above; are bytes missing there?");
    }
    good = good && !reader.failed;
    line_reader_close(&reader);
    if (good && kind == TEXT_INTEL_HEX && !readers.hex.has_ended)
        return FAIL(fault, "%s:%zu: the file is cut short: no end record (:00000001FF) follows",
                    file->name, last);
    for (size_t title; good && (title = basic_text_drop_title(basic));)
        warn(file, title, "skipped as a title, though it starts with a number");
    if (good && basic_text_may_have_title(basic))
        warn(file, basic->items[0].file_line, "taken for a line of the program; is it a title?");
    return good;
}
