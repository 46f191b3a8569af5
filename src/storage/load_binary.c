#include "storage/load_binary.h"

#include "basic/addresses.h"
#include "formats/debug/assembler_listing.h"
#include "formats/program/address_header.h"
#include "machine/machine.h"
#include "storage/basic_memory.h"

#include <string.h>

enum { DOS_HEADER_SIZE = 4, LAST_ROUND_OFFSET = 3 };

/* By gzip or zip, as archives keep their disks. */
static bool is_compressed(const Reading *reading)
{
    return reading->size > 4 && (memcmp(reading->bytes, "\x1F\x8B\x08", 3) == 0 ||
                                 memcmp(reading->bytes, "PK\3\4", 4) == 0);
}

/* Any two bytes make an address; but few programs go below page 2 or outside RAM. */
static bool may_be_origin(int address)
{
    return address >= INPUT_BUFFER && address < RAM_END;
}

/* $800 is where a BASIC program lies, if there is one. */
static unsigned example_address(Session *session)
{
    ProgramCopy program;
    bool has_program = basic_fetch(session, &program) && program.lines.count > 0;
    program_copy_free(&program);
    return has_program ? 0x6000 : 0x800;
}

static bool ask_for_address(const Reading *reading)
{
    unsigned example = example_address(reading->session);
    int header = address_header(reading->bytes, reading->size);
    Text other;
    text_clear(&other);
    if (may_be_origin(header) && !reading->is_raw)
        text_add(&other,
                 "; or end its name in .prg if its first two bytes are its address, $%04X, "
                 "as 64tass, dasm and acme -f cbm write it",
                 header);
    return FAIL(&reading->session->fault,
                "%s does not say where it goes; add the address that it was built for, as in "
                "%s%s@%X%s",
                reading->path, reading->is_raw ? "raw " : "", reading->path, example, other.chars);
}

bool read_binary(const Reading *reading, int address)
{
    Fault *fault = &reading->session->fault;
    const char *path = reading->path;
    if ((address == NO_ADDRESS || reading->size > MEMORY_SIZE) && is_compressed(reading))
        return FAIL(fault, "%s is compressed; unpack it first", path);
    if (reading->size > MEMORY_SIZE)
        return FAIL(fault, "%s is too large: a binary may have 64 KB at most%s", path,
                    file_is_plain(path) ? "" : ", and a disk cannot come from a pipe");
    if (address == NO_ADDRESS)
        return ask_for_address(reading);
    if ((size_t)address + reading->size > MEMORY_SIZE)
        return FAIL(fault, "%s has %zu bytes, which from $%04X would run past $FFFF", path,
                    reading->size, address);
    MemoryImage *image = reading->loadable->image = alloc_zeroed(sizeof *image);
    for (size_t i = 0; i < reading->size; i++)
        memory_image_put(image, (size_t)address + i, reading->bytes[i], true, fault);
    return true;
}

static bool read_after_header(Reading reading, size_t header_size)
{
    int address =
        reading.address == NO_ADDRESS ? reading.bytes[0] | reading.bytes[1] << 8 : reading.address;
    reading.bytes += header_size;
    reading.size -= header_size;
    return read_binary(&reading, address);
}

/* Bare code is sometimes named .prg too. Given another address than its first two bytes, it has a
   header only if those make a round one, and the user has not already allowed for them. */
static bool has_address_header(const Reading *reading)
{
    int header = address_header(reading->bytes, reading->size);
    if (header == NO_ADDRESS || reading->address + ADDRESS_HEADER_SIZE == header)
        return false;
    bool is_likely = reading->address == NO_ADDRESS || reading->address == header ||
                     (may_be_origin(header) && reading->bytes[0] <= LAST_ROUND_OFFSET);
    return (is_likely && has_extension(reading->path, ".prg")) ||
           address_header_is_listed(reading->path, reading->bytes, reading->size);
}

bool read_by_header(const Reading *reading)
{
    const uint8_t *bytes = reading->bytes;
    bool is_placed = reading->address != NO_ADDRESS;
    int listed =
        is_placed ? NO_ADDRESS : assembler_listing_address(reading->path, bytes, reading->size);
    if (listed != NO_ADDRESS)
        return read_binary(reading, listed);
    if (!is_placed && reading->size == MEMORY_SIZE)
        return read_binary(reading, 0);
    if (!is_placed && reading->size > DOS_HEADER_SIZE &&
        (size_t)(bytes[2] | bytes[3] << 8) == reading->size - DOS_HEADER_SIZE)
        return read_after_header(*reading, DOS_HEADER_SIZE);
    if (has_address_header(reading)) {
        if (is_placed)
            output_line(&reading->session->output, STYLE_WARNING,
                        "%s: warning: its first two bytes are taken for its address, $%04X, and "
                        "left out; /load raw keeps them",
                        reading->path, address_header(bytes, reading->size));
        return read_after_header(*reading, ADDRESS_HEADER_SIZE);
    }
    if (may_be_origin(reading->address) && address_header(bytes, reading->size) == reading->address)
        output_line(&reading->session->output, STYLE_WARNING,
                    "%s: warning: its first two bytes are this very address; if they are a header, "
                    "end its name in .prg",
                    reading->path);
    return read_binary(reading, reading->address);
}
