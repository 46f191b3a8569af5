#include "lessons/stage.h"

#include "commands/dispatch.h"
#include "commands/handlers.h"
#include "commands/monitor/assembler_labels.h"
#include "debug/check/observer.h"
#include "debug/history/history.h"
#include "debug/run.h"
#include "storage/snapshot.h"
#include "storage/snapshot_chunks.h"
#include "storage/storage.h"
#include "symbols/symbols.h"
#include "video/viewer.h"

#include <stdlib.h>

struct KeptMachine {
    Snapshot snapshot;
    Breakpoints breakpoints;
    Buffer
        frozen; /* takes the place of those two, once the ROM and media that they need have gone */
    MonitorState monitor;
    Start start;
    Viewer viewer;
    Unit step_unit;
    bool skips_firmware;
    unsigned checks;
};

Stamp stage_stamp(const Session *session)
{
    return (Stamp){session_machine(session)->state.cycles, session->debugger->history->generation};
}

bool stage_has_changed(const Session *session, Stamp since)
{
    Stamp now = stage_stamp(session);
    return now.cycles != since.cycles || now.generation != since.generation;
}

Need stage_lack(const Session *session, const Lesson *lesson)
{
    unsigned packages =
        session_machine(session)->model != MODEL_BARE ? session->debugger->firmware->packages : 0;
    const bool has[NEEDS] = {
        [NEED_MONITOR] = packages & PACKAGE_MONITOR,
        [NEED_BASIC] = packages & PACKAGE_APPLESOFT,
        [NEED_SWEET16] = packages & PACKAGE_SWEET16,
        [NEED_APPLE_ROM] = (packages & PACKAGE_APPLESOFT) && !(packages & PACKAGE_OWN_BASIC),
    };
    Need need = 0;
    while (need < NEEDS && (has[need] || !(lesson->needs >> need & 1)))
        need++;
    return need;
}

bool stage_suits(Session *session, const Lesson *lesson)
{
    static const char *const names[] = {"the Apple and its Monitor", "Applesoft BASIC", "SWEET16"};
    Need lack = stage_lack(session, lesson);
    if (lack == NEED_APPLE_ROM)
        return FAIL(&session->fault,
                    "this lesson needs Apple's own II Plus ROM, which a2mon cannot include; if you "
                    "have a 12K dump of it, start with: a2mon --rom Apple2_Plus.rom");
    return lack == NEEDS ||
           FAIL(&session->fault, "this lesson needs %s; start a2mon without --rom or --machine",
                names[lack]);
}

static void set_breakpoints(Debugger *debugger, const Breakpoints *breakpoints)
{
    *debugger->breakpoints = *breakpoints;
    debugger->breakpoints->stale = true;
}

static KeptMachine *take_machine(Session *session)
{
    static const Breakpoints none;
    Debugger *debugger = session->debugger;
    KeptMachine *kept = alloc_zeroed(sizeof *kept);
    history_save(debugger->history, &kept->snapshot);
    library_pin(session);
    kept->breakpoints = *debugger->breakpoints;
    kept->monitor = session->monitor;
    kept->start = session->storage->loaded.start;
    session->storage->loaded.start = (Start){0};
    kept->viewer = *session->viewer;
    kept->step_unit = session->step_unit;
    kept->skips_firmware = debugger->skips_firmware;
    kept->checks = debugger->observer->checks;
    set_breakpoints(debugger, &none);
    return kept;
}

static bool is_worth_keeping(const Session *session)
{
    return !session->course->is_under_way &&
           (!session->course->name || stage_has_changed(session, session->course->left) ||
            session->debugger->breakpoints->all.count > 0);
}

void stage_keep(Session *session)
{
    KeptMachine *kept = take_machine(session);
    LIST_ADD(session->course->kept, kept);
}

bool stage_put_aside(Session *session)
{
    bool keeps = is_worth_keeping(session);
    if (keeps)
        stage_keep(session);
    return keeps;
}

static void clear_breakpoints(Breakpoints *breakpoints)
{
    breakpoints_delete_all(breakpoints);
    free(breakpoints->all.items);
    *breakpoints = (Breakpoints){.stale = true};
}

static void take_view(Viewer *viewer, const Viewer *from)
{
    viewer->is_pinned = from->is_pinned;
    viewer->pinned = from->pinned;
    viewer->zoom = from->zoom;
    viewer->has_mark = from->has_mark;
    viewer->mark = from->mark;
}

static void release(Session *session, KeptMachine *kept)
{
    history_release(session->debugger->history, &kept->snapshot);
    clear_breakpoints(&kept->breakpoints);
    free(kept->frozen.items);
    free(kept->start.fresh);
    free(kept);
}

/* Its past cannot come with it: history starts again from here. */
static void move_in(Debugger *debugger, KeptMachine *kept)
{
    History *history = debugger->history;
    clear_breakpoints(debugger->breakpoints);
    set_breakpoints(debugger, &kept->breakpoints);
    kept->breakpoints = (Breakpoints){0};
    history_restore(history, &kept->snapshot);
    history_release(history, &kept->snapshot);
    uint64_t generation = history->generation;
    history_free(history);
    history_init(history, debugger->world);
    history->generation = generation;
    debugger->rest.valid = false;
    debugger_note_before(debugger);
    debugger_note_stop(debugger, (Stop){.reason = STOP_DONE});
}

void stage_freeze(Session *session)
{
    for (size_t i = 0; i < session->course->kept.count; i++) {
        KeptMachine *kept = session->course->kept.items[i];
        if (kept->frozen.count == 0) {
            move_in(session->debugger, kept);
            snapshot_chunks_write(session, &kept->frozen);
        }
    }
}

static void bring_back(Session *session, KeptMachine *kept)
{
    if (kept->frozen.count == 0)
        move_in(session->debugger, kept);
    else if (!snapshot_restore(session, (Blob){kept->frozen.items, kept->frozen.count}))
        output_line(&session->output, STYLE_WARNING, "%s", session->fault.message);
    session->debugger->skips_firmware = kept->skips_firmware;
    session->debugger->observer->checks = kept->checks;
    observer_forget_machine(session->debugger->observer);
    session->monitor = kept->monitor;
    loaded_set_start(&session->storage->loaded, kept->start);
    kept->start.fresh = NULL;
    session->step_unit = kept->step_unit;
    session->assembling = session->awaits_prompt = false;
    take_view(session->viewer, &kept->viewer);
    release(session, kept);
}

void stage_take_back(Session *session)
{
    bring_back(session, session->course->kept.items[--session->course->kept.count]);
}

void stage_restore(Session *session)
{
    Course *course = session->course;
    KeptMachine *latest = course->kept.items[--course->kept.count];
    if (stage_put_aside(session)) {
        KeptMachine **items = course->kept.items;
        KeptMachine *present = items[course->kept.count - 1];
        for (size_t i = course->kept.count - 1; i > 0; i--)
            items[i] = items[i - 1];
        items[0] = present;
    }
    bring_back(session, latest);
}

void stage_free(Session *session)
{
    Course *course = session->course;
    while (course->kept.count > 0)
        release(session, course->kept.items[--course->kept.count]);

    free(course->kept.items);
}

static void write_nothing(void *context, Style style, const char *text, size_t length)
{
    (void)context;
    (void)style;
    (void)text;
    (void)length;
}

bool stage_quietly(Session *session, bool (*action)(Session *, const void *), const void *context)
{
    Output output = session->output;
    FrontEnd front_end = session->front_end;
    double speed = session->speed;
    bool was_playing = session->course->is_playing;
    session->output = (Output){.sink.write = write_nothing};
    session->front_end = FRONT_BATCH;
    session->speed = 0;
    session->course->is_playing = true;
    bool done = action(session, context);
    session->course->is_playing = was_playing;
    session->speed = speed;
    session->front_end = front_end;
    session->output = output;
    free(session->repeat);
    session->repeat = NULL;
    text_clear(&session->taken);
    return done;
}

bool stage_blame(Session *session, const Lesson *lesson, const Part *part)
{
    return FAIL(&session->fault, "%s:%zu: %s", lesson->file, part->line, session->fault.message);
}

static bool run_line(Session *session, const void *line)
{
    return session_run_line(session, line);
}

bool stage_play(Session *session, const Lesson *lesson, const Section *section, PartKind kind)
{
    FOR_PARTS (part, section, kind) {
        if (!stage_quietly(session, run_line, part->text))
            return stage_blame(session, lesson, part);
        if (session->quitting || session_is_interrupted(session)) {
            fault_set(&session->fault, NULL, "the run was stopped");
            return stage_blame(session, lesson, part);
        }
    }
    return true;
}

void stage_forget_labels(Session *session)
{
    Symbols *symbols = session->debugger->symbols;
    for (size_t i = 0; i < symbols->all.count; i++) {
        const Symbol *symbol = &symbols->all.items[i];
        if (symbol->package == PACKAGE_USER && symbol->load >= session->older_labels)
            symbols_drop_load(symbols, symbol->load);
    }
    labels_forget_uses(session);
}

/* A disk would boot, and a tape be recorded on. They are back with the machine put aside. */
static bool power_on(Session *session, const void *unused)
{
    (void)unused;
    bool halts = session->halts_at_power_on;
    session->halts_at_power_on = session->assembling = false;
    session->debugger->skips_firmware = false;
    session->debugger->observer->checks = 0;
    session->step_unit = UNIT_INSTRUCTION;
    session->monitor = (MonitorState){.next_register = NO_REGISTER};
    take_view(session->viewer, &(Viewer){0});
    clear_breakpoints(session->debugger->breakpoints);
    if (session_machine(session)->model != MODEL_BARE)
        command_disk(session, "1 eject");
    if (session_machine(session)->state.deck.medium)
        command_tape(session, "eject");
    command_layout(session, "auto");
    stage_forget_labels(session);
    loaded_set_start(&session->storage->loaded, (Start){0});
    bool done = session_run_line(session, "/power");
    session->halts_at_power_on = halts;
    return done;
}

bool stage_set(Session *session, const Lesson *lesson, size_t step)
{
    bool done = stage_quietly(session, power_on, NULL) &&
                stage_play(session, lesson, &lesson->opening, PART_SETUP);
    for (size_t i = 0; done && i <= step && i < lesson->steps.count; i++) {
        const Section *each = &lesson->steps.items[i];
        done = stage_play(session, lesson, each, PART_SETUP) &&
               (i == step || section_has(each, PART_REPLY) ||
                stage_play(session, lesson, each, PART_ANSWER));
    }
    return done;
}
