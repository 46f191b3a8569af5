#include "storage/recovery.h"

#include "base/allowed_files.h"
#include "base/scan.h"
#include "base/user_files.h"
#include "debug/breakpoints.h"
#include "debug/history/history.h"
#include "storage/budget.h"
#include "storage/snapshot.h"
#include "storage/storage.h"
#include "storage/unsaved.h"
#include "symbols/symbols.h"

#include <dirent.h>
#include <errno.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

/* Names go on with the time, so that they sort by it and two sessions keep one each. */
static const char *const prefixes[] = {[EXIT_CUT_OFF] = "recovery-", [EXIT_CHOSEN] = "quit-"};
static const char suffix[] = ".a2s";

/* Nearly every session ends by choice, so only the latest of those are kept. */
enum { CHOSEN_EXITS_KEPT = 10 };

static bool state_path(Text *path, const char *name)
{
    return !files_are_restricted() && user_file_path(path, "XDG_STATE_HOME", ".local/state", name);
}

/* A number that changes with any work. */
static uint64_t work_done(const Session *session)
{
    const Debugger *debugger = session->debugger;
    return debugger->history->generation + history_now(debugger->history).cycle +
           debugger->breakpoints->last_number + debugger->symbols->loads;
}

void recovery_note_saved(Session *session)
{
    session->storage->work_saved = work_done(session);
}

static bool save_as(Session *session, ExitKind kind, Text *path)
{
    static size_t number;
    char stamp[sizeof "20260101-000000"];
    time_t now = time(NULL);
    struct tm utc;
    strftime(stamp, sizeof stamp, "%Y%m%d-%H%M%S", gmtime_r(&now, &utc));
    Text name;
    text_set(&name, "%s%s-%ld-%03zu%s", prefixes[kind], stamp, (long)getpid(), number++, suffix);
    if (!state_path(path, name.chars))
        return true;
    make_folders_of(path->chars);
    return snapshot_save(session, path->chars);
}

/* Counts the snapshots of a kind, and gives the path of the latest, or of the oldest. With
   `before`, only those whose names sort before that. */
static size_t find(ExitKind kind, bool latest, const char *before, Text *path)
{
    DIR *folder = state_path(path, "") ? opendir(path->chars) : NULL;
    if (!folder)
        return 0;
    Text best;
    text_clear(&best);
    size_t count = 0;
    for (const struct dirent *entry; (entry = readdir(folder));) {
        if (!starts_with(entry->d_name, prefixes[kind]) || !has_extension(entry->d_name, suffix) ||
            (before && strcmp(entry->d_name, before) >= 0))
            continue;
        if (count++ == 0 || (strcmp(entry->d_name, best.chars) > 0) == latest)
            text_set(&best, "%s", entry->d_name);
    }
    closedir(folder);
    text_add(path, "%s", best.chars);
    return count;
}

/* Work that was cut off comes first, however old. */
static bool find_latest(const Session *session, Text *path)
{
    return find(EXIT_CUT_OFF, true, NULL, path) ||
           find(EXIT_CHOSEN, true, session->storage->first_put_aside, path);
}

static void remove_oldest(size_t kept)
{
    Text path;
    while (find(EXIT_CHOSEN, false, NULL, &path) > kept && unlink(path.chars) == 0)
        ;
}

/* A lesson can be taken up again; the machines that it put aside cannot. */
static bool has_work(const Session *session)
{
    const LessonHooks *lessons = session->lessons;
    return (!lessons->is_under_way(session) &&
            work_done(session) != session->storage->work_saved) ||
           (unsaved_exists(session) && !lessons->keeps_machines(session));
}

bool recovery_save(Session *session, ExitKind kind, Text *path)
{
    size_t count = has_work(session);
    text_clear(path);
    alloc_release_reserve();
    budget_free_all(session);
    bool saved = count == 0 || save_as(session, kind, path);
    for (; saved && session->lessons->keeps_machines(session); count++) {
        session->lessons->take_back(session);
        saved = save_as(session, kind, path);
    }
    if (saved && count > 0)
        remove_oldest(MAX(count, CHOSEN_EXITS_KEPT));
    return saved;
}

bool recovery_may_quit(Session *session)
{
    Text path;
    return session->front_end == FRONT_BATCH ||
           unsaved_may_leave(session, "Quit", "/quit",
                             isatty(STDIN_FILENO) && state_path(&path, ""));
}

/* /recover replaces the machine, so a person's work on it is kept as if they had quit. */
static bool put_aside(Session *session)
{
    Text path;
    if (session->front_end == FRONT_BATCH || !has_work(session))
        return true;
    if (!save_as(session, EXIT_CHOSEN, &path))
        return false;
    if (!session->storage->first_put_aside)
        session->storage->first_put_aside = alloc_string(path_last_part(path.chars));
    session_remark(session, "The work that was here is kept for /recover at the next start.");
    return true;
}

void recovery_offer(Session *session)
{
    Text path;
    struct stat status;
    if (!find_latest(session, &path) || !allowed_file_status(path.chars, &status))
        return;
    char when[sizeof "2026-01-01 00:00"];
    struct tm local;
    strftime(when, sizeof when, "%Y-%m-%d %H:%M", localtime_r(&status.st_mtime, &local));
    if (starts_with(path_last_part(path.chars), prefixes[EXIT_CHOSEN]))
        session_remark(session, "/recover brings back the session that you left at %s.", when);
    else
        output_line(&session->output, STYLE_WARNING,
                    "Work was cut off at %s: /recover restores it, or /recover discard.", when);
}

bool recovery_take(Session *session, bool discards)
{
    Text path;
    if (!find_latest(session, &path))
        return discards || FAIL(&session->fault, "there is nothing to recover");
    if (!discards && !unsaved_may_leave(session, "Recover", "/recover", true))
        return true;
    if (!discards && !(put_aside(session) && snapshot_load(session, path.chars)))
        return false;
    /* Its work is now the session's, and as unsaved as it was. */
    session->storage->work_saved -= !discards;
    if (unlink(path.chars) != 0)
        return FAIL(&session->fault, "cannot remove %s: %s", path.chars, strerror(errno));
    session_remark(session, "%s that work.%s", discards ? "Discarded" : "Recovered",
                   find_latest(session, &path) ? " There is more:" : "");
    recovery_offer(session);
    return true;
}
