/* Options, a machine, then one of the four front ends. */
#include "base/allowed_files.h"
#include "base/scan.h"
#include "commands/dispatch.h"
#include "commands/handlers.h"
#include "dap/server.h"
#include "debug/saved_caller.h"
#include "lessons/learn.h"
#include "options.h"
#include "session/arguments.h"
#include "storage/recovery.h"
#include "storage/storage.h"
#include "storage/unsaved.h"
#include "ui/full_screen.h"
#include "ui/line_mode.h"
#include "ui/stream.h"
#include "ui/tty/os_signals.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int complain(const Fault *fault, int status)
{
    Output output = {.sink = stream_sink(false)};
    output_line(&output, STYLE_ERROR, "a2mon: %s", fault->message);
    return status;
}

static bool read_rom(const char *argument, Model model, RomDump *dump, Fault *fault)
{
    Text path;
    text_set(&path, "%s", argument);
    int address = NO_ADDRESS;
    return argument_split_address(&path, NULL, &address, NULL, fault) &&
           rom_dump_read(path.chars, address, model, dump, fault);
}

/* A IIe's Monitor calls into the internal ROM at once, and crashes without it. */
static void warn_of_iie_rom(const Rom *rom)
{
    enum { VERSION = 0xFBB3, IIE_VERSION = 6 };
    Output output = {.sink = stream_sink(false)};
    if (rom_is_users(rom, VERSION) && *rom_at(rom, VERSION) == IIE_VERSION)
        output_line(&output, STYLE_WARNING,
                    "a2mon: warning: this ROM is a IIe's; try --machine apple2e");
}

/* The bare machine has no sockets, so there a dump is copied into RAM and the CPU reset to it. */
static Debugger *build_machine(const Options *options, Fault *fault)
{
    static Firmware firmware;
    RomDump *dumps = alloc_zeroed(options->roms.count * sizeof *dumps);
    firmware_init(&firmware, firmware_image_for(options->image, options->model), options->bandaids);
    bool good = true;
    for (size_t i = 0; i < options->roms.count && good; i++)
        if ((good = read_rom(options->roms.items[i], options->model, &dumps[i], fault)))
            firmware_install(&firmware, &dumps[i]);
    if (good && options->bandaids &&
        (options->model == MODEL_BARE || !(firmware.packages & PACKAGE_OWN_BASIC)))
        good = FAIL(
            fault,
            "--bandaids changes the built-in BASIC, Applesoft, which this machine does not have");
    if (good && options->model == MODEL_APPLE2)
        warn_of_iie_rom(&firmware.rom);
    Debugger *debugger = good ? debugger_create(options->model, options->cpu, &firmware) : NULL;
    if (debugger && options->model == MODEL_BARE && options->roms.count > 0) {
        for (size_t i = 0; i < options->roms.count; i++)
            debugger_poke(debugger, dumps[i].address, dumps[i].bytes, dumps[i].size);
        Registers cpu = debugger->machine->state.cpu;
        cpu.pc = machine_peek_word(debugger->machine, RESET_VECTOR);
        debugger_set_registers(debugger, cpu);
    }
    free(dumps);
    return debugger;
}

static FrontEnd choose_front_end(FrontEnd wanted)
{
    if (wanted == FRONT_FULL_SCREEN && !isatty(STDIN_FILENO))
        return FRONT_BATCH;
    return wanted == FRONT_FULL_SCREEN && !full_screen_is_possible() ? FRONT_LINE : wanted;
}

/* A person who has a mistake in a source will want to mend it, with /edit. */
static bool goes_on_after_error(Session *session)
{
    const Loaded *loaded = &session->storage->loaded;
    bool goes_on = session->front_end != FRONT_BATCH && isatty(STDIN_FILENO) &&
                   !files_are_restricted() && loaded->failed.path && loaded->mistake.line > 0 &&
                   starts_with(session->fault.message, loaded->mistake.path);
    if (goes_on)
        output_line(&session->output, STYLE_ERROR, "%s", session->fault.message);
    return goes_on;
}

static bool boot_and_load(Session *session, Options *options)
{
    /* Disks and snapshots go first, or they would wipe out the other files. */
    size_t others = 0;
    session->storage->is_starting = true;
    for (size_t i = 0; i < options->loads.count; i++) {
        bool is_media = false;
        if (!storage_open_media(session, options->loads.items[i], &is_media))
            return false;
        if (!is_media)
            options->loads.items[others++] = options->loads.items[i];
    }
    session->storage->is_starting = false;
    if (!options->halt && options->model != MODEL_BARE && !session->storage->was_restored)
        storage_boot(session);
    for (size_t i = 0; i < others; i++)
        if (!load_file(session, options->loads.items[i]) && !goes_on_after_error(session))
            return false;
    debugger_note_before(session->debugger);
    return true;
}

static bool run_batch(Session *session, Scripts *scripts)
{
    os_signals_install(false);
    stream_attach(session);
    if (scripts->count > 0)
        return scripts_run(session, scripts);
    LineReader input;
    line_reader_from_stream(&input, STDIN_FILENO, "stdin");
    bool done = script_run(session, &input);
    line_reader_close(&input);
    return done;
}

/* There is one, and the last resort of allocation has no other way to it. */
static Session the_session;

static void keep_unsaved_work(ExitKind kind)
{
    Text path;
    bool has_writes = unsaved_exists(&the_session);
    if (!recovery_save(&the_session, kind, &path))
        complain(&the_session.fault, EXIT_FAILURE);
    else if (path.length > 0)
        fprintf(stderr, "a2mon: %s is kept; /recover restores it at the next start\n",
                has_writes ? "unsaved work" : "the session");
}

static void keep_work_without_memory(void)
{
    keep_unsaved_work(EXIT_CUT_OFF);
}

/* A script can be run again, so all that it can lose is what it wrote to a disk. */
static void keep_work_at_exit(const Session *session, bool is_scripted, bool has_person)
{
    if (os_signals_cut_off() && !(is_scripted && !unsaved_exists(session)))
        keep_unsaved_work(EXIT_CUT_OFF);
    else if (has_person)
        keep_unsaved_work(session->quitting || session->front_end == FRONT_BATCH ? EXIT_CHOSEN
                                                                                 : EXIT_CUT_OFF);
}

static int run(Options *options, Debugger *debugger)
{
    Session *session = &the_session;
    FrontEnd front_end = choose_front_end(options->front_end);
    Sink sink = front_end == FRONT_FULL_SCREEN
                    ? full_screen_sink()
                    : stream_sink(front_end == FRONT_LINE && full_screen_is_possible());
    session_open(session, debugger, front_end, sink, &lesson_hooks);
    options_apply(options, session);
    if (!boot_and_load(session, options)) {
        complain(&session->fault, EXIT_USAGE);
        session_close(session);
        return EXIT_USAGE;
    }

    recovery_note_saved(session);
    bool is_scripted = front_end == FRONT_BATCH && options->scripts.count > 0;
    bool has_person = !is_scripted && isatty(STDIN_FILENO);
    alloc_on_failure(keep_work_without_memory);
    int status = EXIT_SUCCESS;
    if (front_end == FRONT_BATCH)
        status = run_batch(session, &options->scripts) ? EXIT_SUCCESS : EXIT_LINE_FAILED;
    else if (front_end == FRONT_LINE)
        line_mode_run(session, &options->scripts);
    else
        full_screen_run(session, &options->scripts);
    os_signals_begin_closing();
    alloc_on_failure(NULL);
    keep_work_at_exit(session, is_scripted, has_person);
    if (!session_close(session))
        status = complain(&session->fault, EXIT_LINE_FAILED);
    if (session->out_of_cycles) {
        fault_set(&session->fault, NULL,
                  "stopped at $%04X by --max-cycles, after %" PRIu64 " cycles",
                  debugger->machine->state.cpu.pc, options->max_cycles);
        status = complain(&session->fault, EXIT_MAX_CYCLES);
    }
    return status;
}

/* Under --dap, the editor's launch request adds to the command line. */
typedef struct {
    int argc;
    char **argv;
    Options options;
} EditorsRun;

static Debugger *build_for_editor(EditorsRun *run, const Launch *launch, Fault *fault)
{
    LIST_OF(char *) words = {0};
    for (int i = 0; i < run->argc; i++)
        LIST_ADD(words, run->argv[i]);
    for (size_t i = 0; i < launch->arguments.count; i++)
        LIST_ADD(words, launch->arguments.items[i]);
    LIST_ADD(words, NULL);
    optind = 0;
    OptionsResult parsed = options_parse(&run->options, (int)words.count - 1, words.items, fault);
    free(words.items);
    if (parsed == OPTIONS_ANSWERED)
        fault_set(fault, NULL, "--help and --version launch nothing");
    return parsed == OPTIONS_GOOD ? build_machine(&run->options, fault) : NULL;
}

static void close_for_editor(void *context, Session *session)
{
    os_signals_begin_closing();
    alloc_on_failure(NULL);
    if (unsaved_exists(session))
        keep_unsaved_work(EXIT_CUT_OFF);
    if (!session_close(session))
        complain(&session->fault, EXIT_FAILURE);
    debugger_destroy(session->debugger);
    options_free(&((EditorsRun *)context)->options);
}

static Session *open_for_editor(void *context, const Launch *launch, Fault *fault)
{
    Options *options = &((EditorsRun *)context)->options;
    if (launch->folder && chdir(launch->folder) != 0) {
        fault_set(fault, NULL, "%s: %s", launch->folder, strerror(errno));
        return NULL;
    }
    Debugger *debugger = build_for_editor(context, launch, fault);
    if (!debugger) {
        options_free(options);
        return NULL;
    }
    /* A person reads the console, as in line mode; but there is no screen to keep time for. */
    Session *session = &the_session;
    session_open(session, debugger, FRONT_LINE, launch->sink, &lesson_hooks);
    session->speed = 0;
    debugger->host = launch->host;
    options_apply(options, session);
    if (boot_and_load(session, options) && scripts_run(session, &options->scripts)) {
        alloc_on_failure(keep_work_without_memory);
        return session;
    }
    *fault = session->fault;
    session_close(session);
    debugger_destroy(debugger);
    options_free(options);
    return NULL;
}

/* The protocol gets descriptors of its own, so that no command or child can get among it. */
static int run_for_editor(int argc, char **argv)
{
    int input = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    int output = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    if (input < 0 || output < 0 || !freopen("/dev/null", "r", stdin) ||
        !freopen("/dev/null", "w", stdout)) {
        Fault fault;
        fault_set(&fault, NULL, "--dap needs standard input and output: %s", strerror(errno));
        return complain(&fault, EXIT_USAGE);
    }
    os_signals_install(false);
    EditorsRun editors = {.argc = argc, .argv = argv};
    dap_serve(input, output, &(Launcher){&editors, open_for_editor, close_for_editor});
    return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
    setlocale(LC_CTYPE, "");
    Options options;
    Fault fault;
    OptionsResult parsed = options_parse(&options, argc, argv, &fault);
    Debugger *debugger =
        parsed == OPTIONS_GOOD && !options.dap ? build_machine(&options, &fault) : NULL;
    int status = EXIT_SUCCESS;
    if (parsed == OPTIONS_GOOD && options.dap) {
        status = run_for_editor(argc, argv);
    } else if (debugger) {
        status = run(&options, debugger);
        debugger_destroy(debugger);
    } else if (parsed != OPTIONS_ANSWERED) {
        status = complain(&fault, EXIT_USAGE);
    }
    options_free(&options);

    bool written = fflush(stdout) == 0 && !ferror(stdout);
    int error = errno;
    os_signals_end();
    if (!written && error != EPIPE) {
        fault_set(&fault, NULL, "cannot write the output: %s", strerror(error));
        status = complain(&fault, EXIT_LINE_FAILED);
    }
    return status;
}
