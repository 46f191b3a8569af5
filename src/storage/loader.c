#include "storage/loader.h"

#include "base/bytes.h"
#include "basic/addresses.h"
#include "basic/tokenised_file.h"
#include "debug/expression/expression.h"
#include "formats/debug/ld65_debug.h"
#include "formats/program/apple_single.h"
#include "formats/program/hex_dump.h"
#include "formats/program/other_text.h"
#include "formats/program/program_text.h"
#include "machine/machine.h"
#include "session/arguments.h"
#include "storage/basic_entry.h"
#include "storage/basic_memory.h"
#include "storage/build.h"
#include "storage/load_binary.h"

#include <stdlib.h>

typedef enum { TRIED_NOT_THIS, TRIED_FAILED, TRIED_READ } Tried;

bool blame_file(Session *session, const char *path)
{
    return FAIL(&session->fault, "%s: %s", path, session->fault.message);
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

static void show_warning(void *session, const char *message)
{
    output_line(&((Session *)session)->output, STYLE_WARNING, "%s", message);
}

static TextFile as_text(const Reading *reading)
{
    return (TextFile){reading->path, reading->bytes, reading->size, show_warning, reading->session};
}

/* With an address the file may be any bytes at all, so it takes more to be thought text. */
static Tried try_listing(const Reading *reading, TextGuess guess)
{
    Session *session = reading->session;
    TextFile file = as_text(reading);
    bool may_be_binary = reading->address != NO_ADDRESS;
    if (guess.kind == TEXT_UNKNOWN || (may_be_binary && !guess.is_likely))
        return TRIED_NOT_THIS;
    Loadable *loadable = reading->loadable;
    MemoryImage *image = guess.kind == TEXT_BASIC ? NULL : alloc_zeroed(sizeof *image);
    loadable->image = image;
    BasicText basic = {0};
    bool good = program_text_read(&file, guess.kind, image, &basic, &session->fault);
    if (good && !image)
        good = basic_entry_tokenise(session, reading->path, &basic, &loadable->program);
    else if (good && image->count == 0)
        good = FAIL(&session->fault, "%s holds no bytes", reading->path);
    else if (good && reading->address != NO_ADDRESS)
        good = memory_image_move(image, (uint16_t)reading->address, &session->fault) ||
               blame_file(session, reading->path);
    basic_text_free(&basic);
    if (good)
        return TRIED_READ;
    loadable_free(loadable);
    return may_be_binary && !guess.is_certain ? TRIED_NOT_THIS : TRIED_FAILED;
}

static bool read_unwrapped(Reading reading);

/* A dump stands for the file that it shows. Offsets that do not start at 0 are addresses. */
static bool read_dumped(Reading reading, const HexDump *dump)
{
    reading.bytes = dump->bytes.items;
    reading.size = dump->bytes.count;
    reading.is_from_dump = true;
    if (reading.address == NO_ADDRESS && dump->offset > 0 && dump->offset < MEMORY_SIZE)
        return read_binary(&reading, (int)dump->offset);
    return read_unwrapped(reading);
}

static Tried refuse_other_text(const Reading *reading, Tried as_listing)
{
    static const char *const reasons[] = {
        [OTHER_MESSAGE] = "is text, but not BASIC, a Monitor listing, Intel HEX or a dump",
        [OTHER_PROSE] = "is text, but not BASIC, a Monitor listing, Intel HEX or a dump",
        [OTHER_ASSEMBLY] = "is text, and looks like assembler source: end its name in .s to have "
                           "it assembled",
        [OTHER_ASSEMBLER_LISTING] = "is text, and looks like an assembler's listing: load the "
                                    "source or the binary that it was made with",
        [OTHER_C] = "is text, and looks like C: end its name in .c to have it compiled",
    };
    Session *session = reading->session;
    TextFile file = as_text(reading);
    OtherText kind = other_text_kind(&file);
    if (kind == OTHER_BINARY || (kind <= OTHER_PROSE && as_listing == TRIED_FAILED))
        return as_listing;
    if (kind == OTHER_MESSAGE && reading->address != NO_ADDRESS) {
        text_file_warn(&file, 1, "this is text, not code; its characters are loaded");
        return TRIED_NOT_THIS;
    }
    fault_set(&session->fault, NULL, "%s %s", reading->path, reasons[kind]);
    return TRIED_FAILED;
}

static Tried try_text(const Reading *reading)
{
    Fault *fault = &reading->session->fault;
    if (ld65_is_first_line((const char *)reading->bytes)) {
        fault_set(fault, NULL,
                  "%s is a debug file: /symbols reads it, and it loads by itself with a binary "
                  "of the same name",
                  reading->path);
        return TRIED_FAILED;
    }
    TextFile file = as_text(reading);
    TextGuess guess = program_text_guess(&file);
    HexDump dump;
    Fault damage;
    DumpResult result = hex_dump_read(&file, &dump, &damage);
    /* Bytes after a long address and a colon make a dump, but are the Monitor's too. */
    bool may_be_listing = guess.kind == TEXT_MONITOR ? dump.rows_shown == 0 : result != DUMP_WHOLE;
    Tried tried = may_be_listing ? try_listing(reading, guess) : TRIED_NOT_THIS;
    if (result == DUMP_WHOLE) {
        bool good = tried == TRIED_READ || read_dumped(*reading, &dump);
        free(dump.bytes.items);
        return good ? TRIED_READ : TRIED_FAILED;
    }
    if (tried != TRIED_READ && result == DUMP_DAMAGED) {
        *fault = damage;
        tried = TRIED_FAILED;
    } else if (tried != TRIED_READ && !guess.is_certain) {
        tried = refuse_other_text(reading, tried);
    }
    if (tried == TRIED_FAILED && reading->address != NO_ADDRESS)
        fault_set(fault, NULL, "%s (/load raw takes a file as plain bytes)", fault->message);
    return tried;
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
    if (tried == TRIED_NOT_THIS && !reading->is_from_dump)
        tried = try_text(reading);
    if (is_basic && (is_damaged || tried == TRIED_NOT_THIS))
        tried = try_tokenised(reading, named, true);
    if (tried != TRIED_NOT_THIS)
        return tried == TRIED_READ;
    return read_by_header(reading);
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

static bool check_bank(Session *session, const MemoryImage *image, Bank bank)
{
    const Machine *machine = session_machine(session);
    if (!image)
        return FAIL(&session->fault, "a BASIC program takes no bank");
    return require_ram(session, NULL, place_in(bank, image->lowest)) &&
           place_check(machine, place_in(bank, image->lowest), &session->fault) &&
           place_check(machine, place_in(bank, image->highest), &session->fault);
}

static bool check_room(Session *session, const char *path, const Loadable *loadable)
{
    const MemoryImage *image = loadable->image;
    if (loadable->bank != BANK_MAPPED)
        return check_bank(session, image, loadable->bank) || blame_file(session, path);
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
                    present == DIALECT_INTEGER ? "; start a2mon with --basic applesoft"
                                               : "; start a2mon with --basic integer");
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

/* A binary, or a listing for the Monitor, is still that when it has a source's name. For a binary,
   `why_not` says what shows it. */
static bool is_source(const LoadRequest *request, Blob blob, Fault *why_not)
{
    if (request->is_raw || !is_source_file(request->path))
        return false;
    LineReader reader;
    line_reader_from_bytes(&reader, blob.bytes, blob.size, request->path);
    while (line_reader_next(&reader, why_not))
        ;
    bool is_text = !reader.failed;
    line_reader_close(&reader);
    TextFile file = {request->path, blob.bytes, blob.size, NULL, NULL};
    TextGuess guess = program_text_guess(&file);
    return is_text && !(guess.is_certain && guess.kind != TEXT_BASIC);
}

bool loader_read(Session *session, const LoadRequest *request, Loadable *loadable)
{
    *loadable = (Loadable){.basic_start = request->address};
    Blob blob;
    if (!read_file(request->path, &blob, &loadable->checksum, &session->fault))
        return false;
    Reading reading = {session,   request->path, request->address, blob.bytes,
                       blob.size, loadable,      request->is_raw,  false};
    bool good = blob.size > 0 || FAIL(&session->fault, "%s is empty", request->path);
    Fault not_text = {0};
    if (good && is_source(request, blob, &not_text))
        good = build_source(session, request, blob, NULL, loadable);
    else if (good)
        good = request->is_raw ? read_binary(&reading, request->address) : read_unwrapped(reading);
    if (!good && not_text.message[0] && request->address == NO_ADDRESS)
        fault_set(&session->fault, NULL, "%s; if it is a binary, add @ and its address",
                  not_text.message);
    loadable->bank = request->bank;
    good = good && check_room(session, request->path, loadable);
    free(blob.bytes);
    if (!good)
        loadable_free(loadable);
    return good;
}

void loadable_free(Loadable *loadable)
{
    free(loadable->image);
    loadable->image = NULL;
    free(loadable->debug_file.items);
    loadable->debug_file = (Buffer){0};
    program_copy_free(&loadable->program);
}
