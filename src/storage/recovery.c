#include "storage/recovery.h"

#include "base/allowed_files.h"
#include "base/user_files.h"
#include "debug/breakpoints.h"
#include "debug/history/history.h"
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
static const char prefix[] = "recovery-";
static const char suffix[] = ".a2s";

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

static bool save_as(Session *session, size_t number, Text *path)
{
    char stamp[sizeof "20260101-000000"];
    time_t now = time(NULL);
    struct tm utc;
    strftime(stamp, sizeof stamp, "%Y%m%d-%H%M%S", gmtime_r(&now, &utc));
    Text name;
    text_set(&name, "%s%s-%ld-%03zu%s", prefix, stamp, (long)getpid(), number, suffix);
    if (!state_path(path, name.chars))
        return true;
    make_folders_of(path->chars);
    return snapshot_save(session, path->chars);
}

bool recovery_save(Session *session, Text *path)
{
    const LessonHooks *lessons = session->lessons;
    size_t number = 0;
    text_clear(path);
    /* A lesson can be taken up again; the machines that it put aside cannot. */
    bool has_work =
        !lessons->is_under_way(session) && work_done(session) != session->storage->work_saved;
    bool saved = !(has_work || (unsaved_exists(session) && !lessons->keeps_machines(session))) ||
                 save_as(session, number++, path);
    while (saved && lessons->keeps_machines(session)) {
        lessons->take_back(session);
        saved = save_as(session, number++, path);
    }
    return saved;
}

static bool find_latest(Text *path)
{
    DIR *folder = state_path(path, "") ? opendir(path->chars) : NULL;
    if (!folder)
        return false;
    Text latest;
    text_clear(&latest);
    for (const struct dirent *entry; (entry = readdir(folder));) {
        if (strncmp(entry->d_name, prefix, strlen(prefix)) == 0 &&
            has_extension(entry->d_name, suffix) && strcmp(entry->d_name, latest.chars) > 0) {
            text_set(&latest, "%s", entry->d_name);
        }
    }
    closedir(folder);
    text_add(path, "%s", latest.chars);
    return latest.length > 0;
}

void recovery_offer(Session *session)
{
    Text path;
    struct stat status;
    if (!find_latest(&path) || !allowed_file_status(path.chars, &status))
        return;
    char when[sizeof "2026-01-01 00:00"];
    struct tm local;
    strftime(when, sizeof when, "%Y-%m-%d %H:%M", localtime_r(&status.st_mtime, &local));
    output_line(&session->output, STYLE_WARNING,
                "Work was cut off at %s: /recover restores it, or /recover discard.", when);
}

bool recovery_take(Session *session, bool discards)
{
    Text path;
    if (!find_latest(&path))
        return discards || FAIL(&session->fault, "there is nothing to recover");
    if (!discards && !unsaved_may_lose(session, "Recover", "/recover"))
        return true;
    if (!discards && !snapshot_load(session, path.chars))
        return false;
    /* Its work is now the session's, and as unsaved as it was. */
    session->storage->work_saved -= !discards;
    if (unlink(path.chars) != 0)
        return FAIL(&session->fault, "cannot remove %s: %s", path.chars, strerror(errno));
    session_remark(session, "%s that work.%s", discards ? "Discarded" : "Recovered",
                   find_latest(&path) ? " There is more:" : "");
    recovery_offer(session);
    return true;
}
