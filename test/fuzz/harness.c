#include "fuzz.h"

#include "base/allowed_files.h"
#include "commands/completion.h"
#include "commands/dispatch.h"
#include "debug/boot.h"
#include "debug/run.h"
#include "lessons/learn.h"
#include "symbols/firmware.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { TRIAL_CYCLES = 300000, PATIENCE = 50, RUN_MARK = 0xFE, MAX_EXPANDED = 1 << 20 };

static const char *const scratch_files[] = {
    (INPUT_FILE ".lst"), INPUT_FILE, OUTPUT_FILE, "out.mon", "out.hex",
    "out.tok",           "out.png",  "out.six",   "out.txt",
};

static Text folder;

void broken(const char *rule, const char *file, int line)
{
    fprintf(stderr, "%s:%d: this does not hold: %s\n", file, line, rule);
    abort();
}

static void clear_folder(void)
{
    for (size_t i = 0; i < COUNT_OF(scratch_files); i++)
        unlink(scratch_files[i]);
}

static void sandbox_leave(void)
{
    clear_folder();
    rmdir(folder.chars);
}

void sandbox_enter(void)
{
    const char *parent = getenv("TMPDIR");
    text_add(&folder, "%s/a2mon-fuzz-XXXXXX", parent && *parent == '/' ? parent : "/tmp");
    REQUIRE(mkdtemp(folder.chars) && chdir(folder.chars) == 0);
    atexit(sandbox_leave);
    for (size_t i = 0; i < COUNT_OF(scratch_files); i++)
        allowed_files_add(scratch_files[i], true);
    allowed_files_restrict();
    setlocale(LC_CTYPE, "C.UTF-8");
}

void sandbox_put(const uint8_t *bytes, size_t size)
{
    clear_folder();
    FILE *file = fopen(INPUT_FILE, "w");
    REQUIRE(file && fwrite(bytes, 1, size, file) == size && fclose(file) == 0);
}

/* Nothing that a file or a line holds may reach the terminal as a control character. */
static void check_output(void *context, Style style, const char *text, size_t length)
{
    (void)context;
    (void)style;
    for (size_t i = 0; i < length; i++)
        REQUIRE(((uint8_t)text[i] >= ' ' && text[i] != 0x7F) || (length == 1 && *text == '\n'));
}

typedef struct {
    Session session;
    int patience; /* how often this line may still ask, before it is interrupted */
} Trial;

static bool is_interrupted(void *trial)
{
    return --((Trial *)trial)->patience < 0;
}

static uint64_t pace(void *trial, uint64_t cycles_run)
{
    (void)cycles_run;
    return is_interrupted(trial) ? 0 : TRIAL_CYCLES / PATIENCE / 2;
}

Session *trial_open(Model model, FrontEnd front_end)
{
    static Firmware firmware;
    if (!firmware.packages)
        firmware_init(&firmware, FIRMWARE_APPLESOFT, false);
    Trial *trial = alloc_zeroed(sizeof *trial);
    Debugger *debugger = debugger_create(model, CPU_6502, &firmware);
    session_open(&trial->session, debugger, front_end, (Sink){NULL, check_output}, &lesson_hooks);
    if (model == MODEL_APPLE2)
        debugger_boot(debugger);
    debugger->host = (Host){trial, pace, is_interrupted};
    debugger->cycles_allowed = TRIAL_CYCLES;
    return &trial->session;
}

void trial_close(Session *session)
{
    if (!session_close(session))
        check_fault(&session->fault, NULL);
    debugger_destroy(session->debugger);
    free(session);
}

void check_fault(const Fault *fault, const char *line)
{
    REQUIRE(fault->message[0] != '\0');
    REQUIRE(!fault->at || (line && fault->at >= line && fault->at <= line + strlen(line)));
}

static void complete(const Session *session, const char *line)
{
    Completions found = completions_for(session, line, strlen(line));
    REQUIRE(found.start <= strlen(line));
    for (size_t i = 0; i < found.words.count; i++)
        free(found.words.items[i]);
    free(found.words.items);
}

bool trial_line(Session *session, const char *line)
{
    ((Trial *)session)->patience = PATIENCE;
    session->fault.message[0] = '\0';
    complete(session, line);
    if (session_execute(session, line))
        return true;
    check_fault(&session->fault, line);
    session_report_fault(session, line, NULL);
    return false;
}

void trial_lines(Session *session, const char *lines)
{
    while (*lines && !session->quitting) {
        size_t length = strcspn(lines, "\n");
        char *line = alloc_text(lines, length);
        trial_line(session, line);
        free(line);
        lines += length + (lines[length] == '\n');
    }
}

char *as_line(const uint8_t *bytes, size_t size)
{
    return alloc_text((const char *)bytes, strnlen((const char *)bytes, size));
}

Blob expand_runs(const uint8_t *bytes, size_t size)
{
    static uint8_t whole[MAX_EXPANDED];
    size_t length = 0;
    for (size_t at = 0; at < size; at++) {
        size_t count = 1;
        if (bytes[at] == RUN_MARK && at + 3 < size) {
            count = (size_t)(bytes[at + 1] | bytes[at + 2] << 8);
            at += 3;
        }
        count = MIN(count, sizeof whole - length);
        memset(whole + length, bytes[at], count);
        length += count;
    }
    return (Blob){(uint8_t *)alloc_text((const char *)whole, length), length};
}
