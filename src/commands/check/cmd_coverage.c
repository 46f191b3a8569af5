/* /coverage: what has run, on the screen and as an lcov file. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "debug/check/covered_lines.h"
#include "debug/places.h"
#include "machine/machine.h"
#include "session/arguments.h"
#include "storage/storage.h"
#include "symbols/sources.h"

#include <stdlib.h>

enum { INDENT = 4, LONGEST_LIST = 220 };

static void add_item(Text *list, const char *item)
{
    if (list->length < LONGEST_LIST)
        text_add(list, "%s%s", list->length ? ", " : "", item);
    else if (list->chars[list->length - 1] != '.')
        text_add(list, " ...");
}

static void show_list(Session *session, const char *title, const Text *list)
{
    if (list->length == 0)
        return;
    Text text;
    text_set(&text, "%s: %s", title, list->chars);
    output_text(&session->output, STYLE_PLAIN, "  ");
    output_wrapped(&session->output, STYLE_PLAIN, INDENT, text.chars);
}

static void show_file(Session *session, const char *name, const CoveredFile *file)
{
    output_add(&session->output, STYLE_HEADING, "%s: %zu of %zu line%s", name,
               covered_lines_run(file), file->lines.count, plural(file->lines.count));
    if (file->branches.count > 0)
        output_add(&session->output, STYLE_HEADING, ", %zu of %zu ways of branches",
                   covered_ways_taken(file), 2 * file->branches.count);
    output_end_line(&session->output);
    Text list;
    Text item;
    text_clear(&list);
    const CoveredLine *lines = file->lines.items;
    for (size_t first = 0, last = 0; first < file->lines.count; first = ++last) {
        if (lines[first].runs > 0)
            continue;
        while (last + 1 < file->lines.count && lines[last + 1].runs == 0)
            last++;
        text_set(&item, "%u", lines[first].line);
        if (last > first)
            text_add(&item, "-%u", lines[last].line);
        add_item(&list, item.chars);
    }
    show_list(session, "not run", &list);
    for (Covered way = COVERED_ALWAYS_TAKEN; way <= COVERED_NEVER_TAKEN; way++) {
        text_clear(&list);
        uint32_t listed = 0;
        for (size_t i = 0; i < file->branches.count; i++) {
            const CoveredBranch *branch = &file->branches.items[i];
            if (tally_covered(branch->tally) != way || branch->line == listed)
                continue;
            listed = branch->line;
            text_set(&item, "%u", listed);
            add_item(&list, item.chars);
        }
        show_list(session, way == COVERED_ALWAYS_TAKEN ? "always taken" : "never taken", &list);
    }
}

/* The stretches of RAM that have run, and their branches that went one way. */
static size_t show_addresses(Session *session)
{
    Debugger *debugger = session->debugger;
    const Coverage *coverage = &debugger->observer->coverage;
    Text lists[COVERED_NEVER_TAKEN + 1] = {{0}};
    Text item;
    size_t count = 0;
    unsigned first = 0;
    unsigned end = 0;
    for (unsigned address = 0; address <= MEMORY_SIZE; address++) {
        if (end > first && (address > end || address == MEMORY_SIZE)) {
            text_set(&item, "$%04X.%04X", first, MIN(end, MEMORY_SIZE) - 1);
            add_item(&lists[COVERED_WHOLLY], item.chars);
            first = end = 0;
        }
        for (uint32_t link = address < MEMORY_SIZE ? coverage->first_site[address] : 0; link;) {
            const Site *site = &coverage->sites.items[link - 1];
            Covered covered = tally_covered(site_tally(debugger, site, (uint16_t)address));
            link = site->next;
            if (site->physical >= PHYSICAL_ROM || site->program || covered == COVERED_NOT)
                continue;
            Mode mode = opcode_of(debugger->machine->state.cpu_kind, site->opcode)->mode;
            count++;
            first = end > first ? first : address;
            end = MAX(end, address + mode_syntax[mode].length);
            if (covered == COVERED_WHOLLY)
                continue;
            text_clear(&item);
            debugger_add_place(debugger,
                               place_of_physical(debugger->machine->model, site->physical), &item);
            add_item(&lists[covered], item.chars);
        }
    }
    if (count > 0)
        output_line(&session->output, STYLE_HEADING, "In RAM: %zu instruction%s", count,
                    plural(count));
    show_list(session, "run", &lists[COVERED_WHOLLY]);
    show_list(session, "always taken", &lists[COVERED_ALWAYS_TAKEN]);
    show_list(session, "never taken", &lists[COVERED_NEVER_TAKEN]);
    return count;
}

/* Shows each source file that can be found, or writes it to `stream`. Returns how many. */
static size_t report_sources(Session *session, FILE *stream)
{
    const Sources *sources = session->debugger->sources;
    size_t count = 0;
    for (size_t index = 0; index < MIN(sources->files.count, UINT16_MAX); index++) {
        Text path;
        if (!sources_path(sources, (uint16_t)index, &path))
            continue;
        CoveredFile file = covered_source(session->debugger, (uint16_t)index);
        char *whole = path_resolve(path.chars);
        count += file.lines.count > 0;
        if (file.lines.count > 0 && stream)
            covered_file_write_lcov(&file, whole, stream);
        else if (file.lines.count > 0)
            show_file(session, sources->files.items[index].name, &file);
        free(whole);
        covered_file_free(&file);
    }
    return count;
}

static void show(Session *session)
{
    size_t shown = report_sources(session, NULL);
    CoveredFile basic = covered_basic(session->debugger, NULL);
    if (basic.lines.count > 0)
        show_file(session, "BASIC", &basic);
    if (shown + basic.lines.count == 0 && show_addresses(session) == 0)
        output_line(&session->output, STYLE_QUIET, "Nothing in RAM has run since /coverage on.");
    covered_file_free(&basic);
}

/* Turns BASIC's line numbers into those of a text file. False unless it has them all, in order. */
static bool renumber_by_file(CoveredFile *basic, const char *path)
{
    LineReader reader;
    Fault ignored;
    if (!line_reader_open(&reader, path, &ignored))
        return false;
    size_t found = 0;
    for (const char *line;
         found < basic->lines.count && (line = line_reader_next(&reader, &ignored));) {
        uint64_t number = 0;
        scan_blanks(&line);
        if (scan_number(&line, 10, &number) && number == basic->lines.items[found].line)
            basic->lines.items[found++].line = (uint32_t)reader.number;
    }
    line_reader_close(&reader);
    return found == basic->lines.count;
}

static bool write_basic_as(Session *session, const char *path, FILE *stream)
{
    CoveredFile basic = covered_basic(session->debugger, NULL);
    bool fits = renumber_by_file(&basic, path);
    char *whole = path_resolve(path);
    if (fits)
        covered_file_write_lcov(&basic, whole, stream);
    free(whole);
    covered_file_free(&basic);
    return fits;
}

static bool write_listing(Session *session, const char *path)
{
    NewFile file;
    if (!new_file_open(&file, path, &session->fault))
        return false;
    CoveredFile basic = covered_basic(session->debugger, file.stream);
    covered_file_free(&basic);
    return new_file_commit(&file, &session->fault);
}

/* lcov needs a text file: the one that the program came from, or else a listing beside `path`. */
static bool write_basic(Session *session, const char *path, FILE *stream)
{
    const Loaded *loaded = &session->storage->loaded;
    for (size_t i = loaded->files.count; i-- > 0;)
        if (loaded->files.items[i].is_basic &&
            write_basic_as(session, loaded->files.items[i].request.path, stream))
            return true;
    Text listing;
    text_set(&listing, "%s.bas", path);
    if (!write_listing(session, listing.chars))
        return false;
    session_remark(session, "The BASIC program's listing is in %s.", listing.chars);
    return write_basic_as(session, listing.chars, stream) ||
           FAIL(&session->fault, "%s cannot be read back", listing.chars);
}

static bool save(Session *session, const char *path)
{
    NewFile file;
    if (!new_file_open(&file, path, &session->fault))
        return false;
    CoveredFile basic = covered_basic(session->debugger, NULL);
    size_t sources = report_sources(session, file.stream);
    /* A disk's greeting may be in memory, and have nothing to do with the program. */
    bool has_basic = sources > 0 ? covered_lines_run(&basic) > 0 : basic.lines.count > 0;
    covered_file_free(&basic);
    if (has_basic ? write_basic(session, path, file.stream)
                  : sources > 0 || FAIL(&session->fault,
                                        "an lcov file is about lines, and there are none: /load a "
                                        "source or a BASIC program, or /symbols a debug file"))
        return new_file_commit(&file, &session->fault);
    new_file_discard(&file);
    return false;
}

bool command_coverage(Session *session, const char *arguments)
{
    enum { ON, OFF, SHOW, SAVE };
    Coverage *coverage = &session->debugger->observer->coverage;
    int choice = argument_is_next(&arguments)
                     ? argument_choice(session, &arguments, "on off show save")
                     : SHOW;
    Text path;
    if (choice < 0 || (choice == SAVE && !argument_path(session, &arguments, true, &path)) ||
        !argument_end(session, arguments))
        return false;
    if (choice == SAVE)
        return coverage_has_counts(coverage)
                   ? save(session, path.chars)
                   : FAIL(&session->fault, "nothing has been counted: /coverage on, then run");
    if (choice == ON)
        coverage_start(coverage);
    else if (choice == OFF)
        coverage->is_on = false;
    else if (coverage_has_counts(coverage))
        show(session);
    else
        output_line(&session->output, STYLE_QUIET,
                    "Nothing has been counted: /coverage on, then run.");
    return true;
}
