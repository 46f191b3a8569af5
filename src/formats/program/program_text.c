#include "formats/program/program_text.h"

#include "base/scan.h"
#include "formats/program/basic_listing.h"
#include "formats/program/intel_hex.h"
#include "formats/program/monitor_listing.h"
#include "formats/program/other_text.h"

enum { SHORTEST_LIKELY = 8, SURVEYED_LINES = 2000, ROWS_A_WRAPPED_LINE = 4 };

static FormatScore (*const score_as[TEXT_UNKNOWN])(const char *) = {
    intel_hex_score, monitor_listing_score, basic_text_score};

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
    for (TextRow row; lines < SURVEYED_LINES && text_row_next(&reader, &row, &ignored); lines++) {
        const char *line = row.text;
        /* Only a BASIC string has a use for control characters, and it may have been wrapped. */
        bool is_junk = has_controls(line) && basic_text_score(line) != SCORE_DATA &&
                       counts[TEXT_BASIC][SCORE_DATA] < 2;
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
        /* A wrapped line of BASIC has several rows that look like nothing. */
        size_t against = damaged + (kind == TEXT_BASIC ? others / ROWS_A_WRAPPED_LINE : others);
        guess = (TextGuess){kind, is_likely, is_likely && data >= 2 && data > against};
    }
    /* Many assemblers of the time number their lines. */
    if (guess.kind == TEXT_BASIC && !guess.is_certain && !has_extension(file->name, ".bas") &&
        other_text_kind(file) >= OTHER_ASSEMBLY)
        guess.kind = TEXT_UNKNOWN;
    return guess;
}

bool program_text_read(const TextFile *file, TextKind kind, MemoryImage *image, BasicText *basic,
                       Fault *fault)
{
    if (kind == TEXT_BASIC)
        return basic_listing_read(file, basic, fault);
    IntelHex hex = {.image = image};
    MonitorListing listing = {.image = image};
    LineReader reader;
    line_reader_from_bytes(&reader, file->bytes, file->size, file->name);
    bool in_data = false;
    bool good = true;
    size_t last = 0;
    for (TextRow row; good && text_row_next(&reader, &row, fault);) {
        in_data = in_data || score_as[kind](row.text) >= SCORE_DAMAGED;
        last = row.file_line;
        Fault cause;
        if (in_data &&
            !(kind == TEXT_INTEL_HEX ? intel_hex_read_line(&hex, row.text, &cause)
                                     : monitor_listing_read_line(&listing, row.text, &cause)))
            good = FAIL(fault, "%s:%zu: %s", file->name, last, cause.message);
        else if (listing.gap > 0)
            text_file_warn(file, last,
                           "this does not go on from the line above; are bytes missing there?");
    }
    good = good && !reader.failed;
    line_reader_close(&reader);
    if (good && kind == TEXT_INTEL_HEX && !hex.has_ended)
        return FAIL(fault, "%s:%zu: the file is cut short: no end record (:00000001FF) follows",
                    file->name, last);
    return good;
}
