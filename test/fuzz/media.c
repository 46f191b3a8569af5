/* Disks, tapes and snapshots. Each is expanded from runs, read, and then put to work. */
#include "fuzz.h"

#include "formats/disk/disk_tracks.h"
#include "formats/snapshot_file.h"

#include <stdlib.h>
#include <string.h>

enum { WOZ_CHECKSUM_AT = 8, WOZ_HEADER_SIZE = 12 };

/* Turns drive 1 on, steps its head, and reads and writes in turn. */
#define USE_DISK                                                                                   \
    "300:AD E9 C0 E8 E8 8A 29 6 A8 B9 E1 C0 AD EE C0 AD EC C0 8D EF C0 8D EC C0 B9 E0 C0 18 90 "   \
    "E5\n"                                                                                         \
    "300G\n"

static void try_file(Model model, const uint8_t *bytes, size_t size, const char *opening,
                     const char *uses)
{
    sandbox_put(bytes, size);
    Session *session = trial_open(model, FRONT_BATCH);
    if (trial_line(session, opening))
        trial_lines(session, uses);
    trial_close(session);
}

static void convert(const DiskImage *image, const char *name)
{
    Buffer file = {0};
    Fault fault = {0};
    if (!disk_image_encode(image, &image->medium, name, false, &file, &fault))
        check_fault(&fault, NULL);
    free(file.items);
}

/* The first byte chooses the extensions, of the file and of a copy. */
void fuzz_disk(const uint8_t *bytes, size_t size)
{
    static const char *const names[] = {"a",     "a.dsk", "a.do",  "a.po",
                                        "a.nib", "a.woz", "a.2mg", "a.hdv"};
    if (size == 0)
        return;
    const char *name = names[bytes[0] % COUNT_OF(names)];
    Blob file = expand_runs(bytes + 1, size - 1);
    if (woz_is(file) && file.size >= WOZ_HEADER_SIZE)
        set_little_endian(file.bytes + WOZ_CHECKSUM_AT, 4,
                          checksum_of(file.bytes + WOZ_HEADER_SIZE, file.size - WOZ_HEADER_SIZE));
    disk_image_is_likely(name, file, file.size);
    DiskImage image;
    Fault fault = {0};
    if (!disk_image_parse(&image, file, name, &fault)) {
        check_fault(&fault, NULL);
        return;
    }
    convert(&image, names[bytes[0] / COUNT_OF(names) % COUNT_OF(names)]);
    try_file(MODEL_APPLE2, image.file.bytes, image.file.size, "/disk " INPUT_FILE,
             USE_DISK "/disk\n/back 9\n/disk save " OUTPUT_FILE "\n/power");
    disk_image_free(&image);
}

void fuzz_tape(const uint8_t *bytes, size_t size)
{
    Blob file = expand_runs(bytes, size);
    try_file(
        MODEL_APPLE2, file.bytes, file.size, "/tape " INPUT_FILE,
        "/tape\n/tape verify 300.301\n/tape rewind\n300.301R\n/tape skip\n/tape rewind\nFEFDG");
    free(file.bytes);
}

/* The input is tried as the file, and then as its chunks, packed with the right checksum. */
void fuzz_snapshot(const uint8_t *bytes, size_t size)
{
    Blob chunks = expand_runs(bytes, size);
    Blob unpacked;
    Fault fault = {0};
    if (snapshot_file_unpack(chunks, INPUT_FILE, &unpacked, &fault))
        free(unpacked.bytes);
    Buffer file = {0};
    snapshot_file_pack(chunks, &file);
    try_file(MODEL_BARE, file.items, file.count, "/snapshot load " INPUT_FILE,
             "/breaks\n/stack\n/switches\n/disk\n/tape\n/explain\n/step 3\n/continue\n/delete\n"
             "/history 2\n/back\n/key A\n" USE_DISK "FEFDG\n/disk save " OUTPUT_FILE "\n"
             "/snapshot save " OUTPUT_FILE);
    free(file.items);
    free(chunks.bytes);
}
