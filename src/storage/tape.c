#include "storage/tape.h"

#include "debug/history/input.h"
#include "formats/sound/tape_records.h"
#include "storage/budget.h"
#include "storage/replace.h"
#include "storage/tape_file.h"

#include <stdlib.h>

static void put_in_deck(Session *session, unsigned number)
{
    MediumChange change = {.outgoing = deck_of(session)->medium};
    debugger_input(session->debugger,
                   (Input){.kind = INPUT_TAPE, .address = (uint16_t)number, .size = sizeof change},
                   &change);
    budget_trim(session);
}

static size_t count_records(const Session *session)
{
    const Media *media = &session_machine(session)->media;
    TapeRecord *record = alloc_zeroed(sizeof *record);
    size_t count = 0;
    while (tape_next_record(deck_of(session), media, record->end, record))
        count++;
    free(record);
    return count;
}

bool tape_insert(Session *session, const char *path)
{
    Text command;
    text_set(&command, "/tape \"%s\"", path);
    if (!replace_is_not_due(session, path))
        return false;
    if (!unsaved_may_lose_tape(session, "Change the tape", command.chars))
        return true;
    LibraryItem *item = library_new_item(path);
    item->image.medium.kind = MEDIUM_TAPE;
    if (!tape_read_file(session, path, item)) {
        library_free_item(item);
        return false;
    }
    unsigned number = library_add(session, item);
    if (!number)
        return false;
    put_in_deck(session, number);
    size_t count = session->front_end == FRONT_BATCH ? 0 : count_records(session);
    if (item->frames == 0)
        session_remark(session, "%s is a blank tape.", item->name);
    else
        session_remark(session, "%s has %zu record%s; /tape lists them.", item->name, count,
                       plural(count));
    return true;
}

void tape_eject(Session *session)
{
    if (unsaved_may_lose_tape(session, "Eject it", "/tape eject"))
        put_in_deck(session, 0);
}
