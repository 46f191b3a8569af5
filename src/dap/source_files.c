/* Sources as the editor knows them: a file by its path, and by a number what only a2mon has, which
   is the firmware's source and the listing of a BASIC program that came from no text file. */
#include "dap/adapter.h"

#include "base/scan.h"
#include "basic/addresses.h"
#include "debug/basic/basic_state.h"
#include "debug/breakpoint_resolution.h"
#include "debug/data/marks.h"
#include "debug/places.h"
#include "storage/storage.h"
#include "symbols/built_in.h"
#include "symbols/sources.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The firmware's files follow it. */
enum { LISTING_REFERENCE = 1, FIRST_FIRMWARE_REFERENCE };

static void put_source(const Adapter *adapter, json_t *object, const char *path, int reference,
                       size_t line)
{
    json_t *source = json_object();
    put_text(source, "name", path_last_part(path));
    if (reference) {
        put_number(source, "sourceReference", reference);
        put_text(source, "origin", reference == LISTING_REFERENCE ? "memory" : "firmware");
    } else {
        char *whole = path_resolve(path);
        put_text(source, "path", whole);
        free(whole);
    }
    json_object_set_new(object, "source", source);
    put_number(object, "line", (json_int_t)line - 1 + adapter->first_line);
}

static void name_copy(size_t index, Text *name)
{
    text_set(name, "%s", built_in_files[index].name);
    for (char *slash; (slash = strchr(name->chars, '/'));)
        *slash = '-';
}

/* Some editors never ask for a source by its number, so each of the firmware's gets a file too. */
static void put_copy(Adapter *adapter, json_t *source, size_t index)
{
    Workspace *copies = &adapter->copies;
    Fault ignored;
    if (copies->folder.length == 0 && !workspace_open(copies, &ignored)) {
        text_clear(&copies->folder);
        return;
    }
    Text name;
    Text path;
    name_copy(index, &name);
    text_set(&path, "%s/%s", copies->folder.chars, name.chars);
    Buffer text = {0};
    bool exists = access(path.chars, F_OK) == 0;
    if (!exists)
        buffer_add(&text, built_in_files[index].text, strlen(built_in_files[index].text));
    if (exists || workspace_write(copies, name.chars, &text, &ignored))
        put_text(source, "path", path.chars);
    free(text.items);
}

void source_copies_remove(Adapter *adapter)
{
    if (adapter->copies.folder.length > 0)
        workspace_close(&adapter->copies);
    text_clear(&adapter->copies.folder);
}

/* The firmware's file that a path is the copy of; or NULL. */
static const BuiltInFile *copied_file(const Adapter *adapter, const char *path)
{
    const Text *folder = &adapter->copies.folder;
    for (size_t i = 0; folder->length > 0 && i < built_in_file_count; i++) {
        Text name;
        name_copy(i, &name);
        if (starts_with(path, folder->chars) && strcmp(path_last_part(path), name.chars) == 0)
            return &built_in_files[i];
    }
    return NULL;
}

bool put_source_at(Adapter *adapter, json_t *object, Place place)
{
    Debugger *debugger = adapter->session->debugger;
    debugger_look_at(debugger, place);
    const LineSpan *span = debugger_source_at(debugger, place.address);
    debugger_look_back(debugger);
    const SourceFile *file = span ? &debugger->sources->files.items[span->file] : NULL;
    if (!file || !(file->built_in_text || file->text.path))
        return false;
    if (file->built_in_text) {
        put_source(adapter, object, file->name, FIRST_FIRMWARE_REFERENCE + span->file, span->line);
        put_copy(adapter, json_object_get(object, "source"), span->file);
    } else {
        put_source(adapter, object, file->text.path, 0, span->line);
    }
    return true;
}

/* Where a line of the program is in its listing, from 1; or 0. With `listing`, makes that too. */
static size_t list_program(const Debugger *debugger, uint64_t number, Buffer *listing)
{
    const Interpreter *basic = basic_interpreter(debugger);
    if (!basic)
        return 0;
    const uint8_t *memory = machine_ram(debugger->machine);
    ProgramCursor cursor = basic->program_begin(memory);
    Fault ignored;
    BasicLine line;
    for (size_t row = 1; basic->program_next(&cursor, &line, &ignored); row++) {
        if (!listing && line.number == number)
            return row;
        if (!listing)
            continue;
        Text text;
        size_t mark_length = 0;
        text_set(&text, "%u ", line.number);
        basic->add_text(&text, memory, &line, 0, &mark_length);
        for (size_t i = 0; i < text.length; i++)
            buffer_print(listing, "%s", glyph_at(text.chars + i, 1).chars);
        buffer_add(listing, "\n", 1);
    }
    return 0;
}

/* Reads on to the next row that starts with the number of a line that the program has. */
static bool next_numbered_row(const Debugger *debugger, LineReader *reader, uint64_t *number)
{
    Fault ignored;
    for (const char *row; (row = line_reader_next(reader, &ignored));) {
        if (!scan_char(&row, ']'))
            scan_char(&row, '>');
        if (scan_number(&row, 10, number) && list_program(debugger, *number, NULL))
            return true;
    }
    return false;
}

static bool open_basic_text(const LoadedFile *file, LineReader *reader)
{
    Fault ignored;
    return file->is_basic && file_is_plain(file->request.path) &&
           line_reader_open(reader, file->request.path, &ignored) &&
           line_reader_check(reader, &ignored);
}

bool put_basic_source(Adapter *adapter, json_t *object, unsigned number)
{
    const Debugger *debugger = adapter->session->debugger;
    const Loaded *loaded = &adapter->session->storage->loaded;
    for (size_t i = loaded->files.count; i-- > 0;) {
        LineReader reader;
        if (!open_basic_text(&loaded->files.items[i], &reader))
            continue;
        /* Of two rows with one number, the later is the line. */
        size_t row = 0;
        Fault ignored;
        for (const char *text; (text = line_reader_next(&reader, &ignored));) {
            uint64_t found = 0;
            text += strspn(text, " ]>");
            if (scan_number(&text, 10, &found) && found == number)
                row = reader.number;
        }
        line_reader_close(&reader);
        if (row) {
            put_source(adapter, object, loaded->files.items[i].request.path, 0, row);
            return true;
        }
    }
    size_t row = list_program(debugger, number, NULL);
    if (row)
        put_source(adapter, object, "program.bas", LISTING_REFERENCE, row);
    return row > 0;
}

/* Closes the reader. */
static bool read_basic_line(Adapter *adapter, LineReader *reader, json_int_t row,
                            Breakpoint *breakpoint)
{
    uint64_t number = 0;
    bool is_found = false;
    while (!is_found && next_numbered_row(adapter->session->debugger, reader, &number))
        is_found = (json_int_t)reader->number >= row;
    line_reader_close(reader);
    breakpoint->kind = BREAK_BASIC_LINE;
    breakpoint->first = breakpoint->last = (uint16_t)number;
    return is_found || FAIL(&adapter->fault, "the program has no line here or further on");
}

static const BuiltInFile *firmware_file(json_int_t reference)
{
    json_int_t index = reference - FIRST_FIRMWARE_REFERENCE;
    return index >= 0 && (size_t)index < built_in_file_count ? &built_in_files[index] : NULL;
}

/* As the assembler knew it; or NULL. */
static const char *name_of(const Sources *sources, const char *path)
{
    for (size_t i = sources->files.count; i-- > 0;) {
        const SourceFile *file = &sources->files.items[i];
        if (file->text.path && same_file(file->text.path, path))
            return file->name;
    }
    return NULL;
}

bool source_read_line(Adapter *adapter, const json_t *source, json_int_t line,
                      Breakpoint *breakpoint)
{
    const Debugger *debugger = adapter->session->debugger;
    const Loaded *loaded = &adapter->session->storage->loaded;
    json_int_t reference = get_number(source, "sourceReference", 0);
    const char *path = get_text(source, "path");
    LineReader reader;
    if (line < 1)
        return FAIL(&adapter->fault, "the line number is missing or too low");
    if (reference == LISTING_REFERENCE) {
        Buffer listing = {0};
        list_program(debugger, 0, &listing);
        buffer_add(&listing, "\n", 1);
        line_reader_from_bytes(&reader, listing.items, listing.count, "");
        bool is_found = read_basic_line(adapter, &reader, line, breakpoint);
        free(listing.items);
        return is_found;
    }
    for (size_t i = 0; *path && i < loaded->files.count; i++)
        if (same_file(loaded->files.items[i].request.path, path) &&
            open_basic_text(&loaded->files.items[i], &reader))
            return read_basic_line(adapter, &reader, line, breakpoint);
    const BuiltInFile *own = reference ? firmware_file(reference) : copied_file(adapter, path);
    const char *name = own ? own->name : *path ? name_of(debugger->sources, path) : NULL;
    if (!name)
        return FAIL(&adapter->fault, "no code has been loaded from this file");
    /* Nothing stops at data, so a breakpoint there goes on to the next code. */
    Sources *sources = debugger->sources;
    for (const LineSpan *span; (span = sources_find_line(sources, debugger->symbols, name,
                                                         (uint64_t)line, &adapter->fault)) &&
                               !span_is_code(debugger, span) && span->line >= line;)
        line = span->line + 1;
    Text location;
    text_set(&location, "\"%s\":%" JSON_INTEGER_FORMAT, name, line);
    ReadContext context = adapter_context(adapter);
    return breakpoint_read_place(&context, &(const char *){location.chars}, breakpoint);
}

bool request_source(Adapter *adapter, const json_t *arguments, json_t *body)
{
    json_int_t reference = get_number(json_object_get(arguments, "source"), "sourceReference",
                                      get_number(arguments, "sourceReference", 0));
    const BuiltInFile *own = firmware_file(reference);
    if (own) {
        put_text(body, "content", own->text);
        return true;
    }
    if (reference != LISTING_REFERENCE)
        return FAIL(&adapter->fault, "there is no source with that reference");
    Buffer listing = {0};
    list_program(adapter->session->debugger, 0, &listing);
    json_object_set_new(body, "content", text_as_json((const char *)listing.items, listing.count));
    free(listing.items);
    return true;
}
