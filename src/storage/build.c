#include "storage/build.h"

#include "base/allowed_files.h"
#include "formats/dialect/confinement.h"
#include "formats/dialect/linking.h"
#include "formats/dialect/messages.h"
#include "formats/program/apple_single.h"
#include "machine/machine.h"
#include "storage/workspace.h"
#include "symbols/symbols.h"

#include <stdlib.h>
#include <string.h>

/* $6000 is clear of BASIC and both hi-res pages. $803 is cc65's own choice, and has more room. */
enum { USUAL_ADDRESS = 0x6000, ROOMY_ADDRESS = 0x803, TEXT_PAGE = 0x400, TEXT_PAGE_END = 0x800 };
enum { MAX_WARNINGS = 10 };

static const char ASSEMBLY[] = TRANSLATED_NAME ".s";
static const char C_TEXT[] = TRANSLATED_NAME ".c";

typedef struct {
    Session *session;
    const char *path;
    uint16_t address;
    Translation translation;
    Workspace workspace;
    Text folder; /* the source's, from the root */
} Build;

bool is_source_file(const char *path)
{
    return has_extension(path, ".s") || has_extension(path, ".asm") ||
           has_extension(path, ".a65") || has_extension(path, ".c");
}

/* The one place that tells ca65 and cc65 which instructions they may use. */
static const char *cpu_name(const Session *session)
{
    /* Their 65C02 is Rockwell's, with bit instructions that the Apple's lacks. */
    return session_machine(session)->state.cpu_kind == CPU_65C02 ? "65SC02" : "6502";
}

static const char *c_target(const Session *session)
{
    const Machine *machine = session_machine(session);
    return machine->model == MODEL_APPLE2E && machine->state.cpu_kind == CPU_65C02 ? "apple2enh"
                                                                                   : "apple2";
}

static void name_place(const Build *build, SourcePlace place, Text *text)
{
    text_set(text, "%s", build->translation.files.items[place.file].path);
    if (place.line > 0)
        text_add(text, ":%u", place.line);
}

static void warn_at(const Build *build, SourcePlace place, const char *message)
{
    Text name;
    name_place(build, place, &name);
    output_line(&build->session->output, STYLE_WARNING, "%s: warning: %s", name.chars, message);
}

/* These put a place before the session's fault. */
static bool blame_with(const Build *build, const char *place)
{
    return FAIL(&build->session->fault, "%s: %s", place, build->session->fault.message);
}

static bool blame(const Build *build, SourcePlace place)
{
    Text name;
    name_place(build, place, &name);
    return blame_with(build, name.chars);
}

static int firmware_address(void *context, Word name)
{
    const Symbol *symbol = symbols_find(context, name.start, name.length);
    return symbol && symbol->package != PACKAGE_USER ? symbol->address : -1;
}

/* After a success, passes on the warnings. After a failure, the first error becomes the fault: the
   rest often follow from it. */
static bool report(const Build *build, const char *program, bool has_succeeded)
{
    Session *session = build->session;
    Blob log = workspace_read(&build->workspace, WORKSPACE_LOG);
    Message message;
    bool has_error = false;
    size_t warnings = 0;
    char *rest = NULL;
    for (const char *line = strtok_r((char *)log.bytes, "\n", &rest); line && !has_error;
         line = strtok_r(NULL, "\n", &rest)) {
        if (!message_read(&build->translation, line, &message))
            continue;
        has_error = message.is_error;
        if (has_succeeded && message.file.length == 0 && ++warnings <= MAX_WARNINGS)
            warn_at(build, message.place, message.words.chars);
    }
    free(log.bytes);
    if (has_succeeded)
        return true;
    if (!has_error)
        return FAIL(&session->fault, "%s: %s failed, and gave no reason", build->path, program);
    message_explain(&build->translation, firmware_address, session->debugger->symbols, &message);
    fault_set(&session->fault, NULL, "%s", message.words.chars);
    return message.file.length > 0 ? blame_with(build, message.file.chars)
                                   : blame(build, message.place);
}

static bool run(const Build *build, const char *const *arguments)
{
    bool has_succeeded = false;
    return workspace_write(&build->workspace, WORKSPACE_LOG, &(Buffer){0},
                           &build->session->fault) &&
           (workspace_run(build->session, &build->workspace, arguments, &has_succeeded) ||
            blame_with(build, build->path)) &&
           report(build, arguments[0], has_succeeded);
}

static bool link_assembly(Build *build, MemoryImage *image)
{
    Fault *fault = &build->session->fault;
    const char *folder = build->folder.chars;
    const char *const assemble[] = {"ca65",
                                    "-g",
                                    "--cpu",
                                    cpu_name(build->session),
                                    "-I",
                                    folder,
                                    "--bin-include-dir",
                                    folder,
                                    "-o",
                                    "object",
                                    ASSEMBLY,
                                    NULL};
    const char *const link[] = {"ld65", "-C",     "config", "--dbgfile", "debug",
                                "-o",   "output", "--obj",  "object",    NULL};
    Buffer configuration = {0};
    linking_configure(&build->translation, build->address, &configuration);
    bool good = workspace_write(&build->workspace, ASSEMBLY, &build->translation.text, fault) &&
                workspace_write(&build->workspace, "config", &configuration, fault) &&
                run(build, assemble) && run(build, link);
    free(configuration.items);
    Blob debug = workspace_read(&build->workspace, "debug");
    Blob output = workspace_read(&build->workspace, "output");
    good = good && (linking_place(&build->translation, (char *)debug.bytes, output, image, fault) ||
                    blame(build, build->translation.error));
    free(debug.bytes);
    free(output.bytes);
    return good;
}

/* cc65 passes an asm() on to ca65, so what it wrote is held to the same rule as the source. */
static bool check_compiled(const Build *build)
{
    Blob assembly = workspace_read(&build->workspace, ASSEMBLY);
    bool good =
        !files_are_restricted() || !assembly_names_file((char *)assembly.bytes, assembly.size);
    free(assembly.bytes);
    return good || FAIL(&build->session->fault, "%s: " NO_OTHER_FILES, build->path);
}

static bool link_c_at(const Build *build, uint16_t address, MemoryImage *image)
{
    Text start;
    text_set(&start, "%u", address);
    const char *target = c_target(build->session);
    Text library;
    text_set(&library, "%s.lib", target);
    const char *const link[] = {"ld65",   "-t",    target,        "-S", start.chars, "--dbgfile",
                                "debug",  "-Ln",   "labels",      "-o", "output",    "--obj",
                                "object", "--lib", library.chars, NULL};
    if (!run(build, link))
        return false;
    Fault *fault = &build->session->fault;
    Blob output = workspace_read(&build->workspace, "output");
    AppleSingle file;
    bool good = is_apple_single(output.bytes, output.size)
                    ? apple_single_read(output.bytes, output.size, &file, fault)
                    : FAIL(fault, "building C needs cc65 2.18 or later");
    for (size_t i = 0; good && i < file.size; i++)
        good = memory_image_put(image, address + i, file.data[i], true, fault);
    image->has_entry = true;
    image->entry = address;
    free(output.bytes);
    return good;
}

/* These are the three steps of cl65, taken one at a time so that each can be looked at. */
static bool link_c(const Build *build, bool is_placed, MemoryImage *image)
{
    const char *cpu = cpu_name(build->session);
    const char *target = c_target(build->session);
    const char *const compile[] = {"cc65",  "-g",     "-t",   target,
                                   "--cpu", cpu,      "-I",   build->folder.chars,
                                   "-o",    ASSEMBLY, C_TEXT, NULL};
    const char *const assemble[] = {"ca65", "-g", "-t", target, "-o", "object", ASSEMBLY, NULL};
    return workspace_write(&build->workspace, C_TEXT, &build->translation.text,
                           &build->session->fault) &&
           run(build, compile) && check_compiled(build) && run(build, assemble) &&
           (link_c_at(build, build->address, image) ||
            (!is_placed && link_c_at(build, ROOMY_ADDRESS, image)));
}

/* The line of the ORG that an address is under: the last that starts at or before it. */
static SourcePlace origin_of(const Translation *translation, size_t address)
{
    const Piece *best = &translation->pieces.items[0];
    for (const Piece *piece = best; piece < translation->pieces.items + translation->pieces.count;
         piece++)
        if (piece->start <= address && address < piece->end)
            best = piece;
    return best->place;
}

static bool check_place(const Build *build, const MemoryImage *image)
{
    const Machine *machine = session_machine(build->session);
    bool has_warned = machine_is_writable(machine, IO_START);
    for (size_t at = image->lowest; at <= image->highest; at++) {
        if (image->is_set[at] && !machine_is_writable(machine, (uint16_t)at)) {
            fault_set(&build->session->fault, NULL,
                      "$%04zX is not RAM on an Apple; --machine bare has 64K of RAM", at);
            return blame(build, origin_of(&build->translation, at));
        }
        if (image->is_set[at] && at >= TEXT_PAGE && at < TEXT_PAGE_END && !has_warned) {
            warn_at(build, origin_of(&build->translation, at),
                    "$400-$7FF is the Apple's text screen, so printing will overwrite this");
            has_warned = true;
        }
    }
    return true;
}

static bool make(Build *build, bool is_placed, bool is_file, Loadable *loadable)
{
    const Translation *translation = &build->translation;
    MemoryImage *image = loadable->image = alloc_zeroed(sizeof *image);
    loadable->is_apple_single = translation->syntax == SYNTAX_C;
    if (!(translation->syntax == SYNTAX_C ? link_c(build, is_placed, image)
                                          : link_assembly(build, image)) ||
        !check_place(build, image))
        return false;
    for (size_t i = 0; i < translation->warnings.count; i++)
        warn_at(build, translation->warnings.items[i].place,
                translation->warnings.items[i].message);
    if (is_file && is_placed && translation->has_origin && !image->is_set[build->address])
        warn_at(build, (SourcePlace){0}, "it says where it goes, so the @ address is not used");
    /* With no file to read them from, there are no lines to show. */
    if (!is_file)
        build->translation.places.count = 0;
    Blob debug = workspace_read(&build->workspace, "debug");
    Blob labels = workspace_read(&build->workspace, "labels");
    linking_restore_lines(translation, (char *)debug.bytes, (char *)labels.bytes,
                          &loadable->debug_file);
    free(debug.bytes);
    free(labels.bytes);
    return true;
}

/* Under --restricted the programs are not told where the source is. */
static void find_folder(Build *build)
{
    Text folder;
    text_set(&folder, "%.*s.", (int)(path_last_part(build->path) - build->path), build->path);
    char *full = files_are_restricted() ? NULL : realpath(folder.chars, NULL);
    text_set(&build->folder, "%s", full ? full : ".");
    free(full);
}

bool build_source(Session *session, const LoadRequest *request, Blob source, const char *preamble,
                  Loadable *loadable)
{
    bool is_placed = request->address != NO_ADDRESS;
    Build build = {.session = session, .path = request->path};
    build.address = is_placed ? (uint16_t)request->address : USUAL_ADDRESS;
    find_folder(&build);
    SourceInput input = {request->path, source.bytes, source.size,
                         build.address, preamble,     files_are_restricted()};
    bool good = dialect_translate(&input, &build.translation, &session->fault) ||
                blame(&build, build.translation.error);
    build.translation.cpu = session_machine(session)->state.cpu_kind;
    if (good && (good = workspace_open(&build.workspace, &session->fault))) {
        good = make(&build, is_placed, !preamble, loadable);
        workspace_close(&build.workspace);
    }
    translation_free(&build.translation);
    return good;
}
