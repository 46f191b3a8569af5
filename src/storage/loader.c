#include "storage/loader.h"

#include "base/bytes.h"
#include "basic/addresses.h"
#include "basic/tokenised_file.h"
#include "debug/basic/integer_entry.h"
#include "formats/debug/ld65_debug.h"
#include "formats/program/apple_single.h"
#include "formats/program/program_text.h"
#include "machine/machine.h"
#include "storage/basic_memory.h"

#include <stdlib.h>
#include <string.h>

enum { DOS_HEADER_SIZE = 4, LINES_BETWEEN_REPORTS = 1024, MAX_WARNINGS = 10 };

typedef struct {
    Session *session;
    const char *path;
    int address;
    const uint8_t *bytes;
    size_t size;
    Loadable *loadable;
} Reading;

typedef enum { TRIED_NOT_THIS, TRIED_FAILED, TRIED_READ } Tried;

bool blame_file(Session *session, const char *path)
{
    return FAIL(&session->fault, "%s: %s", path, session->fault.message);
}

/* By gzip or zip, as archives keep their disks. */
static bool is_compressed(const Reading *reading)
{
    return reading->size > 4 && (memcmp(reading->bytes, "\x1F\x8B\x08", 3) == 0 ||
                                 memcmp(reading->bytes, "PK\3\4", 4) == 0);
}

static bool read_binary(const Reading *reading, int address)
{
    Fault *fault = &reading->session->fault;
    const char *path = reading->path;
    if ((address == NO_ADDRESS || reading->size > MEMORY_SIZE) && is_compressed(reading))
        return FAIL(fault, "%s is compressed; unpack it first", path);
    if (reading->size > MEMORY_SIZE)
        return FAIL(fault, "%s is too large: a binary may have 64 KB at most%s", path,
                    file_is_plain(path) ? "" : ", and a disk cannot come from a pipe");
    if (address == NO_ADDRESS)
        return FAIL(fault, "%s does not say where it goes; add the address, as in %s@800", path,
                    path);
    if ((size_t)address + reading->size > MEMORY_SIZE)
        return FAIL(fault, "%s has %zu bytes, which from $%04X would run past $FFFF", path,
                    reading->size, address);
    MemoryImage *image = reading->loadable->image = alloc_zeroed(sizeof *image);
    for (size_t i = 0; i < reading->size; i++)
        memory_image_put(image, (size_t)address + i, reading->bytes[i], true, fault);
    return true;
}

/* Without an address, a binary must fill memory, or start with DOS 3.3's address and length. */
static bool read_unplaced_binary(Reading reading)
{
    const uint8_t *bytes = reading.bytes;
    if (ld65_is_first_line((const char *)bytes))
        return FAIL(&reading.session->fault,
                    "%s is a debug file: /symbols reads it, and it loads by itself with a binary "
                    "of the same name",
                    reading.path);
    if (reading.size == MEMORY_SIZE)
        return read_binary(&reading, 0);
    if (reading.size <= DOS_HEADER_SIZE ||
        (size_t)(bytes[2] | bytes[3] << 8) != reading.size - DOS_HEADER_SIZE)
        return read_binary(&reading, NO_ADDRESS);
    reading.bytes += DOS_HEADER_SIZE;
    reading.size -= DOS_HEADER_SIZE;
    return read_binary(&reading, bytes[0] | bytes[1] << 8);
}

static Tried try_tokenised(const Reading *reading, Dialect dialect, bool is_named)
{
    Session *session = reading->session;
    reading->loadable->program.dialect = dialect;
    Tokenised result = tokenised_file_read(&reading->loadable->program, reading->bytes,
                                           reading->size, is_named, &session->fault);
    if (result == TOKENISED_DAMAGED)
        blame_file(session, reading->path);
    return result == TOKENISED_NOT ? TRIED_NOT_THIS
                                   : (result == TOKENISED_WHOLE ? TRIED_READ : TRIED_FAILED);
}

static bool enter_line(Session *session, ProgramCopy *program, IntegerEntry *integer,
                       const NumberedLine *line)
{
    Fault *fault = &session->fault;
    Tokens tokens;
    if (line->number > dialect_last_line(program->dialect))
        return FAIL(fault, "the line number is too large: %s's go up to %u",
                    dialect_name(program->dialect), dialect_last_line(program->dialect));
    if (!(integer ? integer_entry_tokenise(integer, line->statements, &tokens, fault)
                  : tokenise(line->statements, basic_has_bandaids(session), &tokens, fault)))
        return false;
    program_copy_enter(program, (uint16_t)line->number, tokens.bytes, tokens.size);
    return program_copy_size(program) < RAM_END ||
           FAIL(fault, "there is not enough memory: by here the program is over 48 KB");
}

/* Typing would take these without a word, but in a file they are more often slips. */
static bool warn_of_edit(const Reading *reading, const NumberedLine *line)
{
    const ProgramCopy *program = &reading->loadable->program;
    size_t index = program_copy_find(program, line->number);
    bool exists =
        index < program->lines.count && program->lines.items[index].number == line->number;
    if (exists || !*line->statements)
        output_line(&reading->session->output, STYLE_WARNING, "%s:%zu: warning: %s line %u",
                    reading->path, line->file_line,
                    *line->statements ? "this replaces the earlier" : "a number alone deletes",
                    line->number);
    return exists || !*line->statements;
}

static bool enter_lines(const Reading *reading, const BasicText *text)
{
    Session *session = reading->session;
    ProgramCopy *program = &reading->loadable->program;
    if (!basic_dialect(session, &program->dialect))
        return blame_file(session, reading->path);
    IntegerEntry *integer =
        program->dialect == DIALECT_INTEGER ? integer_entry_open(session_machine(session)) : NULL;
    bool good = true;
    size_t warnings = 0;
    for (size_t i = 0; good && i < text->count; i++) {
        if ((i + 1) % LINES_BETWEEN_REPORTS == 0 &&
            !session_progress(session, "Reading", i, text->count)) {
            good = FAIL(&session->fault, "interrupted; nothing was loaded");
            break;
        }
        warnings += warnings < MAX_WARNINGS && warn_of_edit(reading, &text->items[i]);
        if (!enter_line(session, program, integer, &text->items[i])) {
            Text place;
            text_set(&place, "%s:%zu", reading->path, text->items[i].file_line);
            good = blame_file(session, place.chars);
        }
    }
    integer_entry_close(integer);
    return good &&
           (program->lines.count > 0 || FAIL(&session->fault, "%s holds no lines", reading->path));
}

static void show_warning(void *session, const char *message)
{
    output_line(&((Session *)session)->output, STYLE_WARNING, "%s", message);
}

/* With an address the file may be any bytes at all, so it takes more to be thought text. */
static Tried try_text(const Reading *reading, bool may_be_binary)
{
    Session *session = reading->session;
    TextFile file = {reading->path, reading->bytes, reading->size, show_warning, session};
    TextGuess guess = program_text_guess(&file);
    if (guess.kind == TEXT_UNKNOWN || (may_be_binary && !guess.is_likely))
        return TRIED_NOT_THIS;
    Loadable *loadable = reading->loadable;
    MemoryImage *image = guess.kind == TEXT_BASIC ? NULL : alloc_zeroed(sizeof *image);
    loadable->image = image;
    BasicText basic = {0};
    bool good = program_text_read(&file, guess.kind, image, &basic, &session->fault);
    if (good && !image)
        good = enter_lines(reading, &basic);
    else if (good && image->count == 0)
        good = FAIL(&session->fault, "%s holds no bytes", reading->path);
    else if (good && reading->address != NO_ADDRESS)
        good = memory_image_move(image, (uint16_t)reading->address, &session->fault) ||
               blame_file(session, reading->path);
    basic_text_free(&basic);
    if (good || !may_be_binary)
        return good ? TRIED_READ : TRIED_FAILED;
    loadable_free(loadable);
    if (!guess.is_certain)
        return TRIED_NOT_THIS;
    fault_set(&session->fault, NULL, "%s (/load raw takes a file as plain bytes)",
              session->fault.message);
    return TRIED_FAILED;
}

static bool read_by_content(const Reading *reading, FileType type)
{
    bool is_placed = reading->address != NO_ADDRESS;
    if (file_type_address(type) != NO_ADDRESS)
        return read_binary(reading, is_placed ? reading->address : file_type_address(type));
    bool is_basic = type.type == FILE_TYPE_APPLESOFT || type.type == FILE_TYPE_INTEGER;
    Dialect named = type.type == FILE_TYPE_INTEGER ? DIALECT_INTEGER : DIALECT_APPLESOFT;
    Tried tried = TRIED_NOT_THIS;
    if (!is_placed)
        tried = try_tokenised(reading, named, false);
    if (tried == TRIED_NOT_THIS && !is_placed && !is_basic)
        tried = try_tokenised(reading, DIALECT_INTEGER, false);
    bool is_damaged = tried == TRIED_FAILED;
    if (tried == TRIED_NOT_THIS)
        tried = try_text(reading, is_placed);
    if (is_basic && (is_damaged || tried == TRIED_NOT_THIS))
        tried = try_tokenised(reading, named, true);
    if (tried != TRIED_NOT_THIS)
        return tried == TRIED_READ;
    return is_placed ? read_binary(reading, reading->address) : read_unplaced_binary(*reading);
}

static bool read_unwrapped(Reading reading)
{
    if (!is_apple_single(reading.bytes, reading.size))
        return read_by_content(&reading, file_type_from_name(reading.path));
    AppleSingle inner;
    if (!apple_single_read(reading.bytes, reading.size, &inner, &reading.session->fault))
        return blame_file(reading.session, reading.path);
    reading.loadable->is_apple_single = true;
    reading.bytes = inner.data;
    reading.size = inner.size;
    return read_by_content(&reading, inner.type);
}

static bool check_room(Session *session, const char *path, const Loadable *loadable)
{
    const MemoryImage *image = loadable->image;
    for (size_t at = 0; image && at < MEMORY_SIZE; at++)
        if (image->is_set[at] && !machine_is_writable(session_machine(session), (uint16_t)at))
            return FAIL(&session->fault,
                        "%s would reach $%04zX, which is %s; --machine bare has 64K of RAM", path,
                        at, at < ROM_START ? "I/O space" : "ROM");
    if (image)
        return true;
    Dialect present;
    if (!basic_dialect(session, &present))
        return blame_file(session, path);
    if (present != loadable->program.dialect)
        return FAIL(&session->fault, "%s is an %s program, but this machine is in %s%s", path,
                    dialect_name(loadable->program.dialect), dialect_name(present),
                    present == DIALECT_INTEGER ? "" : "; --rom takes an Integer BASIC ROM");
    return basic_check_room(session, &loadable->program, loadable->basic_start) ||
           blame_file(session, path);
}

static bool read_file(const char *path, Blob *blob, uint32_t *checksum, Fault *fault)
{
    if (!file_read(path, MAX_PROGRAM_FILE_SIZE, "a program or listing", blob, fault))
        return false;
    *checksum = checksum_of(blob->bytes, blob->size);
    return true;
}

bool loader_checksum(const char *path, uint32_t *checksum)
{
    Blob blob = {0};
    Fault ignored;
    bool good = read_file(path, &blob, checksum, &ignored);
    free(blob.bytes);
    return good;
}

bool loader_read(Session *session, const LoadRequest *request, Loadable *loadable)
{
    *loadable = (Loadable){.basic_start = request->address};
    Blob blob;
    if (!read_file(request->path, &blob, &loadable->checksum, &session->fault))
        return false;
    Reading reading = {session, request->path, request->address, blob.bytes, blob.size, loadable};
    bool good = blob.size > 0 || FAIL(&session->fault, "%s is empty", request->path);
    good = good &&
           (request->is_raw ? read_binary(&reading, request->address) : read_unwrapped(reading)) &&
           check_room(session, request->path, loadable);
    free(blob.bytes);
    if (!good)
        loadable_free(loadable);
    return good;
}

void loadable_free(Loadable *loadable)
{
    free(loadable->image);
    loadable->image = NULL;
    program_copy_free(&loadable->program);
}
