/* Editing a program in the user's editor, and loading it on return. */
#include "commands/handlers.h"

#include "base/allowed_files.h"
#include "base/scan.h"
#include "basic/addresses.h"
#include "commands/cmd_load.h"
#include "commands/text_editor.h"
#include "debug/basic/basic_state.h"
#include "machine/machine.h"
#include "session/arguments.h"
#include "storage/basic_entry.h"
#include "storage/basic_memory.h"
#include "storage/build.h"
#include "storage/storage.h"
#include "storage/symbol_files.h"
#include "storage/workspace.h"
#include "symbols/sources.h"

#include <stdlib.h>
#include <string.h>

#define BASIC_NAME "program.bas"

/* The latest that is BASIC, or that is a source. NULL if there is none. */
static const LoadedFile *latest_file(const Loaded *loaded, bool is_basic)
{
    for (size_t i = loaded->files.count; i-- > 0;) {
        const LoadedFile *file = &loaded->files.items[i];
        if (is_basic ? file->is_basic : file->is_source)
            return file;
    }
    return NULL;
}

/* Where the program has stopped, unless the user has looked elsewhere since. 0 if that has no
   source of the user's. */
static size_t line_in_view(Session *session, Text *path)
{
    uint16_t pc = session_machine(session)->state.cpu.pc;
    const uint16_t places[] = {session->monitor.pc == pc ? pc : session->code_focus,
                               session->code_focus};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        const LineSpan *span = debugger_source_at(session->debugger, places[i]);
        if (span && sources_path(session->debugger->sources, span->file, path))
            return span->line;
    }
    return 0;
}

/* The line of a BASIC program's text at which it has stopped, or 0. */
static size_t basic_line_in_view(const Session *session, const Buffer *text)
{
    if (!basic_is_running(session->debugger))
        return 0;
    LineReader reader;
    line_reader_from_bytes(&reader, text->items, text->count, BASIC_NAME);
    Fault ignored;
    size_t found = 0;
    uint64_t number = 0;
    for (const char *line; !found && (line = line_reader_next(&reader, &ignored));)
        if (scan_number(&line, 10, &number) && number == basic_line_number(session->debugger))
            found = reader.number;
    line_reader_close(&reader);
    return found;
}

static bool is_loaded(const Loaded *loaded, const char *path)
{
    for (size_t i = 0; i < loaded->files.count; i++)
        if (is_same_file(loaded->files.items[i].request.path, path))
            return true;
    return loaded->failed.path && is_same_file(loaded->failed.path, path);
}

/* `is_part` if the file is known to belong to what is loaded, as an included one does. */
static bool edit_file(Session *session, const char *path, size_t line, bool is_part)
{
    Loaded *loaded = &session->storage->loaded;
    if (!file_exists(path)) {
        const char *start = loaded->pasted ? loaded->pasted : starter_program(session, path);
        if (has_extension(path, ".c") || has_extension(path, ".bas"))
            start = starter_program(session, path);
        if (!file_write(path, start, strlen(start), &session->fault))
            return false;
    }
    if (!text_editor_run(session, path, line))
        return false;
    const LoadedFile *source = latest_file(loaded, false);
    is_part |= has_extension(path, ".inc") || has_extension(path, ".h");
    if (!is_part || is_loaded(loaded, path))
        return load_again(session, path);
    if (loaded->failed.path || source)
        return load_again(session,
                          loaded->failed.path ? loaded->failed.path : source->request.path);
    session_remark(session, "Build it as you did before; then /reload loads the result.");
    return true;
}

static bool same_program(const ProgramCopy *one, const ProgramCopy *other)
{
    bool same = one->lines.count == other->lines.count;
    for (size_t i = 0; same && i < one->lines.count; i++) {
        const CopiedLine *a = &one->lines.items[i];
        const CopiedLine *b = &other->lines.items[i];
        same = a->number == b->number && a->size == b->size &&
               (a->size == 0 || memcmp(a->tokens, b->tokens, a->size) == 0);
    }
    return same;
}

/* Whether the file is text, and holds just the program in memory. If so, fills `text`. */
static bool is_text_of(Session *session, const LoadedFile *file, const ProgramCopy *program,
                       Buffer *text)
{
    Fault ignored;
    LineReader reader;
    if (!file || !line_reader_open(&reader, file->request.path, &ignored) ||
        !line_reader_check(&reader, &ignored))
        return false;
    Loadable loadable;
    bool same =
        loader_read(session, &file->request, &loadable) && same_program(&loadable.program, program);
    if (same)
        buffer_add(text, reader.bytes, reader.size);
    loadable_free(&loadable);
    line_reader_close(&reader);
    return same;
}

/* Text that could not be loaded stays in `draft`, for the next /edit. */
static bool edit_draft(Session *session, const Workspace *workspace, size_t line)
{
    Loaded *loaded = &session->storage->loaded;
    Text path;
    text_set(&path, "%s/" BASIC_NAME, workspace->folder.chars);
    if (!workspace_write(workspace, BASIC_NAME, &loaded->draft, &session->fault))
        return false;
    bool was_edited = text_editor_run(session, path.chars, line);
    Blob edited = workspace_read(workspace, BASIC_NAME);
    free(loaded->draft.items);
    loaded->draft = (Buffer){edited.bytes, edited.size, edited.size};
    loaded->draft_line = 0;
    const Buffer *base = &loaded->draft_base;
    if (!was_edited &&
        (edited.size == 0 ||
         (edited.size == base->count && memcmp(edited.bytes, base->items, base->count) == 0))) {
        loaded->draft.count = 0;
        return false;
    }
    if (!was_edited)
        return FAIL(&session->fault, "%s; /edit goes back to your text", session->fault.message);
    Loadable loadable;
    if (!loader_read(session, &(LoadRequest){.path = path.chars, .address = NO_ADDRESS},
                     &loadable)) {
        const char *message = session->fault.message;
        message += starts_with(message, path.chars) ? workspace->folder.length + 1 : 0;
        loaded->draft_line = starts_with(message, BASIC_NAME ":")
                                 ? strtoul(message + strlen(BASIC_NAME ":"), NULL, 10)
                                 : 0;
        return FAIL(&session->fault, "%s; /edit goes back to your text", message);
    }
    bool is_basic = !loadable.image;
    if (is_basic) {
        basic_store(session, &loadable.program, NO_ADDRESS);
        loaded->draft.count = 0;
        loaded_set_start(loaded, (Start){.kind = START_BASIC});
        session_remark(session,
                       "The program has %zu line%s; /go runs it, and /save NAME.bas keeps it",
                       loadable.program.lines.count, plural(loadable.program.lines.count));
    }
    loadable_free(&loadable);
    return is_basic || FAIL(&session->fault, "that is not BASIC; /edit goes back to your text");
}

/* Lines that were added in memory since the draft began are added to it. False if the program has
   changed in any other way. */
static bool update_draft(Loaded *loaded, const Buffer *text)
{
    const Buffer *base = &loaded->draft_base;
    if (loaded->draft.items[loaded->draft.count - 1] != '\n')
        LIST_ADD(loaded->draft, '\n');
    size_t matched = 0;
    for (size_t start = 0, end = 1; end <= text->count; end++) {
        if (text->items[end - 1] != '\n')
            continue;
        size_t length = end - start;
        if (matched + length <= base->count &&
            memcmp(base->items + matched, text->items + start, length) == 0)
            matched += length;
        else
            buffer_add(&loaded->draft, text->items + start, length);
        start = end;
    }
    return matched == base->count;
}

/* A program that is only in memory, or has changed there, is edited without touching any file. */
static bool edit_basic(Session *session)
{
    Loaded *loaded = &session->storage->loaded;
    const LoadedFile *file = latest_file(loaded, true);
    ProgramCopy program;
    Buffer text = {0};
    bool good = basic_fetch(session, &program);
    bool has_file = good && is_text_of(session, file, &program, &text);
    good = good && (has_file || basic_entry_spell(session, &program, &text));
    program_copy_free(&program);
    if (good && loaded->draft.count > 0 && (has_file || !update_draft(loaded, &text))) {
        output_line(
            &session->output, STYLE_WARNING,
            "The program has changed since the edit that did not load, so that is dropped.");
        loaded->draft.count = 0;
    }
    size_t line = loaded->draft.count ? loaded->draft_line : basic_line_in_view(session, &text);
    if (!good || has_file) {
        free(text.items);
        Text path;
        text_set(&path, "%s", has_file ? file->request.path : "");
        return good && edit_file(session, path.chars, line, false);
    }
    if (loaded->draft.count == 0)
        buffer_add(&loaded->draft, text.items, text.count);
    free(loaded->draft_base.items);
    loaded->draft_base = text;
    Workspace workspace;
    if (!workspace_open(&workspace, &session->fault))
        return false;
    bool done = edit_draft(session, &workspace, line);
    workspace_close(&workspace);
    return done;
}

static bool edit_named(Session *session, const char *arguments)
{
    const Loaded *loaded = &session->storage->loaded;
    Text path;
    if (!argument_path(session, &arguments, true, &path) || !argument_end(session, arguments))
        return false;
    if (!file_is_plain(path.chars) && !strchr(path_last_part(path.chars), '.'))
        text_add(&path, ".s");
    if (!file_exists(path.chars) && !is_source_file(path.chars) &&
        !has_extension(path.chars, ".bas") && !has_extension(path.chars, ".inc"))
        return FAIL(&session->fault, "a new program's name ends in .s, .c or .bas");
    LineReader reader;
    if (file_exists(path.chars)) {
        if (!line_reader_open(&reader, path.chars, &session->fault) ||
            !line_reader_check(&reader, &session->fault))
            return false;
        line_reader_close(&reader);
    }
    if (loaded->failed.path && is_same_file(loaded->mistake.path, path.chars))
        return edit_file(session, path.chars, loaded->mistake.line, true);
    Text viewed;
    size_t line = line_in_view(session, &viewed);
    bool is_viewed = line > 0 && is_same_file(viewed.chars, path.chars);
    return edit_file(session, path.chars, is_viewed ? line : 0,
                     is_viewed && latest_file(loaded, false));
}

bool command_edit(Session *session, const char *arguments)
{
    Loaded *loaded = &session->storage->loaded;
    if (files_are_restricted())
        return FAIL(&session->fault,
                    "there is no editor under --restricted; ! assembles line by line");
    if (session->front_end == FRONT_LINE && !session->ask_terminal)
        return FAIL(&session->fault, "/edit needs a terminal; change the file, then use /reload");
    session->assembling = false;
    if (argument_is_next(&arguments))
        return edit_named(session, arguments);
    Text path;
    if (loaded->failed.path) {
        text_set(&path, "%s", loaded->mistake.path);
        return edit_file(session, path.chars, loaded->mistake.line, true);
    }
    if (loaded->start.kind != START_CODE && basic_has_program(session))
        return edit_basic(session);
    size_t line = line_in_view(session, &path);
    const LoadedFile *source = latest_file(loaded, false);
    if (line == 0)
        text_set(&path, "%s", source ? source->request.path : USUAL_SOURCE_NAME);
    return edit_file(session, path.chars, line, line > 0);
}
