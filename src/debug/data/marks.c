#include "debug/data/marks.h"

#include "base/scan.h"
#include "debug/places.h"
#include "machine/machine.h"
#include "symbols/sources.h"

#include <string.h>

/* A debug file says only that a line made data. The line itself says of what kind. */
static DataKind kind_of_line(const char *line)
{
    static const char *const word_directives[] = {"word", "addr", "dw", "da", "wo", "dc.w"};
    while (line && scan_blanks(&line) && *line != ';') {
        if (*line == '"')
            return DATA_TEXT;
        const char *word = line + (*line == '.' || *line == '!');
        size_t length = strcspn(word, " \t:,;\"");
        for (size_t i = 0; i < COUNT_OF(word_directives); i++)
            if (is_blank(word[length]) && same_word(word, length, word_directives[i]))
                return DATA_WORDS;
        line = MAX(word + length, line + 1);
    }
    return DATA_BYTES;
}

DataMark data_at(const Debugger *debugger, uint16_t address)
{
    for (size_t i = debugger->data_marks.count; i-- > 0;) {
        const DataMark *mark = &debugger->data_marks.items[i];
        if (address >= mark->range.first && address <= mark->range.last &&
            machine_shows(debugger->machine, place_in(mark->range.bank, address)))
            return *mark;
    }
    const LineSpan *span = sources_data_at(debugger->sources, debugger->symbols, address);
    if (!span)
        return (DataMark){{address, address, BANK_MAPPED}, DATA_UNKNOWN};
    return (DataMark){{span->address, (uint16_t)(span->address + span->size - 1), BANK_MAPPED},
                      kind_of_line(sources_line(debugger->sources, span->file, span->line))};
}

bool place_is_data(const Debugger *debugger, Place place)
{
    bool is_hidden = !machine_shows(debugger->machine, place);
    if (is_hidden)
        debugger_look_at(debugger, place);
    bool is_data = is_data_kind(data_at(debugger, place.address).kind);
    if (is_hidden)
        debugger_look_back(debugger);
    return is_data;
}

/* ca65 does not call what these make data. */
static bool reserves_room(const char *line)
{
    static const char *const directives[] = {".res", ".align", ".incbin", ".tag",
                                             "ds",   ".ds",    ".bs",     "!fill"};
    for (; line && scan_blanks(&line) && *line != ';'; line += strspn(line, ":")) {
        size_t length = strcspn(line, " \t:;");
        for (size_t i = 0; i < COUNT_OF(directives); i++)
            if (is_blank(line[length]) && same_word(line, length, directives[i]))
                return true;
        line += length;
    }
    return false;
}

bool span_is_code(const Debugger *debugger, const LineSpan *span)
{
    return !span->is_data &&
           (span->origin == ORIGIN_C ||
            !reserves_room(sources_line(debugger->sources, span->file, span->line)));
}

static void add_mark(DataMarks *marks, DataMark mark)
{
    size_t kept = 0;
    for (size_t i = 0; i < marks->count; i++) {
        Range old = marks->items[i].range;
        if (old.bank != mark.range.bank || old.first < mark.range.first ||
            old.last > mark.range.last)
            marks->items[kept++] = marks->items[i];
    }
    marks->count = kept;
    LIST_ADD(*marks, mark);
}

static uint8_t bank_meant(const Debugger *debugger, Range range, unsigned address)
{
    return range.bank != BANK_MAPPED
               ? range.bank
               : machine_read_place(debugger->machine, (uint16_t)address).bank;
}

void data_mark(Debugger *debugger, Range range, DataKind kind)
{
    for (unsigned first = range.first, last = first; first <= range.last; first = ++last) {
        uint8_t bank = bank_meant(debugger, range, first);
        while (last < range.last && bank_meant(debugger, range, last + 1) == bank)
            last++;
        add_mark(&debugger->data_marks, (DataMark){{(uint16_t)first, (uint16_t)last, bank}, kind});
    }
}
