#include "storage/budget.h"

#include "debug/history/history.h"
#include "storage/media_library.h"

#include <stdlib.h>

/* Enough to go back past one change of the largest volume, or past a hundred floppies. */
enum { MEDIA_BUDGET = 48 << 20 };

/* With less than this to spare, the next command would run out too. */
enum { WORKING_ROOM = 4 << 20 };

static bool is_put_away(const Session *session, unsigned number)
{
    const LibraryItem *item = library_find(session, number);
    return !item->is_freed && !item->is_pinned && !library_is_in_use(session, number);
}

/* Frees what history does not reach. Returns the size of what it does, and where in the log the
   oldest of those was put away. */
static size_t free_unreachable(Session *session, uint64_t *oldest)
{
    const History *history = session->debugger->history;
    size_t count = session->storage->library.count;
    uint64_t *last_uses = alloc_zeroed((count + 1) * sizeof *last_uses);
    history_find_media(history, last_uses);
    size_t kept = 0;
    *oldest = UINT64_MAX;
    for (unsigned number = 1; number <= count; number++) {
        if (!is_put_away(session, number))
            continue;
        if (last_uses[number] == 0) {
            library_free_content(session, number);
        } else if (last_uses[number] <= history_now(history).input) {
            kept += library_size_of(session, number);
            *oldest = MIN(*oldest, last_uses[number]);
        }
    }
    free(last_uses);
    return kept;
}

/* True if some of history had to go. */
static bool trim_to(Session *session, size_t budget)
{
    bool has_cut = false;
    for (uint64_t oldest = 0; free_unreachable(session, &oldest) > budget; has_cut = true)
        history_forget_before(session->debugger->history, oldest);
    return has_cut;
}

void budget_trim(Session *session)
{
    /* A snapshot here lets history be cut here later, and no further on. */
    history_mark(session->debugger->history);
    if (trim_to(session, MEDIA_BUDGET))
        session_remark(session, "To save memory, history no longer reaches the oldest disks.");
}

bool budget_make_room(Session *session, size_t size)
{
    if (alloc_has_room(size))
        return true;
    uint64_t oldest = 0;
    size_t gain = free_unreachable(session, &oldest);
    if (!alloc_has_room(size - MIN(gain, size)))
        return false;
    if (trim_to(session, 0))
        output_line(&session->output, STYLE_WARNING,
                    "Memory is short, so history now begins at the last change of disk or tape.");
    return alloc_has_room(size);
}

void budget_free_all(Session *session)
{
    history_forget_before(session->debugger->history, UINT64_MAX);
    trim_to(session, 0);
}

bool budget_check(Session *session)
{
    bool ran_out = alloc_has_run_out();
    bool has_reserve = alloc_take_reserve();
    if (!ran_out)
        return true;
    if (has_reserve && alloc_has_room(WORKING_ROOM))
        return FAIL(&session->fault, "out of memory");
    budget_free_all(session);
    alloc_take_reserve();
    return FAIL(&session->fault, "out of memory; history has been dropped to make room");
}
