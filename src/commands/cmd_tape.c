/* /tape, and the Monitor's R and W. */
#include "commands/cmd_tape.h"

#include "base/scan.h"
#include "commands/handlers.h"
#include "debug/history/input.h"
#include "formats/sound/tape_records.h"
#include "session/arguments.h"
#include "session/poke.h"
#include "storage/media_library.h"
#include "storage/tape.h"
#include "storage/tape_file.h"

#include <stdlib.h>

static const Media *media_of(const Session *session)
{
    return &session_machine(session)->media;
}

static void list_records(Session *session)
{
    TapeRecord *record = alloc_zeroed(sizeof *record);
    size_t count = 0;
    double seconds = 0;
    bool has_next = false;
    for (uint32_t timed = 0;
         tape_next_record(deck_of(session), media_of(session), record->end, record);) {
        seconds += tape_seconds(deck_of(session), media_of(session), timed, record->start);
        timed = record->start;
        count++;
        size_t size = tape_record_size(record);
        bool is_next = !has_next && record->sync > deck_of(session)->position;
        has_next |= is_next;
        output_line(&session->output, STYLE_PLAIN, "%c%3zu  %2d:%02d  $%04zX bytes%s",
                    is_next ? '>' : ' ', count, (int)seconds / 60, (int)seconds % 60,
                    size ? size : record->count - 1, size ? "" : ", with a bad checksum");
    }
    free(record);
}

static void wind_to(Session *session, uint32_t position)
{
    debugger_input(session->debugger, (Input){.kind = INPUT_TAPE_SEEK, .size = sizeof position},
                   &position);
}

static bool next_record(Session *session, TapeRecord *record)
{
    if (tape_next_record(deck_of(session), media_of(session), deck_of(session)->position, record))
        return true;
    return FAIL(&session->fault, "the tape ran out: %s has %s", tape_of(session)->name,
                tape_next_record(deck_of(session), media_of(session), 0, record)
                    ? "no more records; /tape rewind goes back"
                    : "no record on it");
}

static bool check_record(Session *session, const TapeRecord *record, Range range)
{
    size_t wanted = range_size(range);
    size_t size = tape_record_size(record);
    if (tape_record_checks(record, wanted))
        return true;
    if (range.first + size > MEMORY_SIZE)
        return FAIL(&session->fault, "ERR: the record has $%zX bytes, which do not fit at $%04X",
                    size, range.first);
    if (size > 0)
        return FAIL(&session->fault, "ERR: %s: it has $%zX bytes, not $%zX, so try %X.%zX",
                    size < wanted ? "the record ran out" : "the checksum is not where it should be",
                    size, wanted, range.first, range.first + size - 1);
    if (record->count <= wanted)
        return FAIL(&session->fault, "ERR: the tape ran out after $%zX bytes, before the checksum",
                    record->count);
    return FAIL(&session->fault, "ERR: the record's checksum is wrong; /tape skip passes over it");
}

static void list_differences(Session *session, const TapeRecord *record, Range range)
{
    for (size_t i = 0; i < MIN(range_size(range), record->count); i++) {
        uint8_t value = machine_peek(session_machine(session), (uint16_t)(range.first + i));
        if (value != record->bytes[i])
            output_line(&session->output, STYLE_PLAIN, "%04zX-%02X (%02X)", range.first + i, value,
                        record->bytes[i]);
    }
}

static bool play_record(Session *session, Range range, bool verifies)
{
    TapeRecord *record = alloc_zeroed(sizeof *record);
    bool good = next_record(session, record);
    if (good && verifies)
        list_differences(session, record, range);
    good = good && check_record(session, record, range);
    if (good && !verifies)
        session_poke(session, range.first, record->bytes, range_size(range));
    if (good)
        wind_to(session, record->end);
    free(record);
    return good;
}

bool tape_read_range(Session *session, Range range)
{
    return play_record(session, range, false);
}

bool tape_write_range(Session *session, Range range)
{
    const LibraryItem *tape = tape_of(session);
    size_t size = range_size(range);
    if (!deck_has_room(deck_of(session), size))
        return FAIL(&session->fault, "%s is full: a tape may last an hour at most", tape->name);
    if (!tape_can_record(session))
        return false;
    uint8_t *bytes = range_copy(session, range);
    debugger_input(session->debugger, (Input){.kind = INPUT_TAPE_WRITE, .size = (uint32_t)size},
                   bytes);
    free(bytes);
    session_remark(session, "Recorded $%zX bytes at the end of %s.", size, tape->name);
    return true;
}

static bool show(Session *session)
{
    const Deck *deck = deck_of(session);
    if (!deck->medium) {
        output_line(&session->output, STYLE_PLAIN, "There is no tape in the deck.");
        return true;
    }
    int at = (int)tape_seconds(deck_of(session), media_of(session), 0, deck->position);
    int length = (int)(deck->duration / CYCLES_PER_SECOND);
    output_line(&session->output, STYLE_PLAIN, "%s, at %d:%02d of %d:%02d", tape_of(session)->name,
                at / 60, at % 60, length / 60, length % 60);
    list_records(session);
    return true;
}

static bool require_tape(Session *session)
{
    return deck_of(session)->medium ||
           FAIL(&session->fault, "there is no tape in the deck: /tape FILE puts one in");
}

static bool skip(Session *session, uint64_t count)
{
    TapeRecord *record = alloc_zeroed(sizeof *record);
    bool found = next_record(session, record);
    while (found && --count > 0)
        found = tape_next_record(deck_of(session), media_of(session), record->end, record) ||
                FAIL(&session->fault, "the tape has not so many records left");
    if (found)
        wind_to(session, record->end);
    free(record);
    return found;
}

bool command_tape(Session *session, const char *arguments)
{
    Text path;
    Range range;
    uint64_t count = 1;
    if (!argument_is_next(&arguments))
        return show(session);
    if (scan_word(&arguments, "verify"))
        return argument_range(session, &arguments, &range) && argument_end(session, arguments) &&
               require_tape(session) && play_record(session, range, true);
    if (scan_word(&arguments, "skip"))
        return argument_count(session, &arguments, &count) && argument_end(session, arguments) &&
               require_tape(session) && skip(session, count);
    if (scan_word(&arguments, "save"))
        return argument_path(session, &arguments, true, &path) &&
               argument_end(session, arguments) && require_tape(session) &&
               tape_save_copy(session, path.chars);
    bool ejects = scan_word(&arguments, "eject");
    if (!ejects && !scan_word(&arguments, "rewind"))
        return argument_path(session, &arguments, true, &path) &&
               argument_end(session, arguments) && tape_insert(session, path.chars);
    if (!argument_end(session, arguments) || !require_tape(session))
        return false;
    if (ejects)
        tape_eject(session);
    else
        wind_to(session, 0);
    return true;
}
