#include "storage/snapshot_chunks.h"

#include "debug/c/frames.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* The stops that the next command takes into account, by their numbers in the file. */
static const StopReason saved_stops[] = {STOP_DONE,      STOP_BRK,      STOP_HALT,
                                         STOP_SELF_JUMP, STOP_KEY_WAIT, STOP_RETURNED};

static void code_callers(Coder *coder, Saved *saved)
{
    size_t stop = COUNT_OF(saved_stops) - 1;
    while (stop > 0 && saved_stops[stop] != saved->stop)
        stop--;
    saved->stop = saved_stops[code_number(coder, 1, stop, COUNT_OF(saved_stops) - 1)];
    code_flag(coder, &saved->is_resting);
    code_registers(coder, &saved->rest);
    code_32(coder, &saved->last_breakpoint, INT32_MAX);
    SavedCallers *callers = &saved->callers;
    callers->count = code_number(coder, 1, callers->count, MAX_SAVED_CALLERS);
    for (SavedCaller *caller = callers->programs; caller < callers->programs + callers->count;
         caller++) {
        code_registers(coder, &caller->registers);
        code_8(coder, &caller->level, UINT8_MAX);
        code_flag(coder, &caller->by_call);
        code_16(coder, &caller->mark, UINT16_MAX);
        code_16(coder, &caller->left_for, UINT16_MAX);
        code_64(coder, &caller->cycle, UINT64_MAX);
    }
}

/* Left out for a 6502, so that releases which know no other CPU refuse only what they must. */
static void code_chip(Coder *coder, Saved *saved)
{
    Cpu *cpu = &saved->machine.state.cpu_kind;
    *cpu = (Cpu)code_number(coder, 1, *cpu, CPU_COUNT - 1);
}

static void code_breakpoint(Coder *coder, Breakpoint *each)
{
    enum { READS = 1, WRITES = 2 };
    unsigned watches = ((each->watches & TRAP_WATCH_READ) ? READS : 0) |
                       ((each->watches & TRAP_WATCH_WRITE) ? WRITES : 0);
    each->number = (unsigned)code_number(coder, 4, each->number, INT32_MAX);
    each->kind = (BreakKind)code_number(coder, 1, each->kind, BREAK_BASIC_VARIABLE);
    code_16(coder, &each->first, UINT16_MAX);
    code_16(coder, &each->last, UINT16_MAX);
    /* The first release knew only the firmware's banks, and counted them from 1. */
    uint64_t firmware_bank = code_number(
        coder, 1, each->bank < BANK_FIRMWARE ? 0 : each->bank - BANK_FIRMWARE + 1U, MAX_BANKS);
    watches = (unsigned)code_number(coder, 1, watches, READS | WRITES);
    each->watches =
        ((watches & READS) ? TRAP_WATCH_READ : 0) | ((watches & WRITES) ? TRAP_WATCH_WRITE : 0);
    code_flag(coder, &each->enabled);
    code_64(coder, &each->hits, UINT64_MAX);
    code_text(coder, &each->place);
    code_text(coder, &each->written);
    code_text(coder, &each->condition_text);
    if (coder_has_more(coder)) {
        code_8(coder, &each->bank, BANK_COUNT - 1);
        code_16(coder, &each->overlay, FIRST_SEGMENT + MAX_SEGMENTS - 1);
    } else if (firmware_bank && is_expansion_address(each->first)) {
        each->bank = (uint8_t)(BANK_FIRMWARE + firmware_bank - 1);
    }
    if (coder_has_more(coder)) {
        code_flag(coder, &each->once);
        code_64(coder, &each->after, UINT64_MAX);
        code_64(coder, &each->passed, each->after);
        code_64(coder, &each->passed_at, UINT64_MAX);
        code_text(coder, &each->log);
        code_text(coder, &each->variable);
    }
    coder->is_bad |=
        each->first > each->last || (each->kind == BREAK_BASIC_VARIABLE && !each->variable);
}

/* `name` is the label's own, which reading allocates. */
static void code_label(Coder *coder, char **name, Label *label)
{
    code_text(coder, name);
    code_16(coder, &label->address, UINT16_MAX);
    code_8(coder, &label->kind, LABEL_PLACE);
}

static void code_origin(Coder *coder, LibraryItem *item)
{
    code_text(coder, &item->name);
    code_text(coder, &item->path);
    code_flag(coder, &item->was_unsaved);
    coder->is_bad |= !item->name || !item->path;
}

static void code_disk_head(Coder *coder, LibraryItem *item, uint8_t *drive)
{
    code_origin(coder, item);
    code_8(coder, drive, DRIVES);
    code_32(coder, &item->checksum, UINT32_MAX);
    code_flag(coder, &item->matches_file);
    DiskImage *image = &item->image;
    Medium *disk = &image->medium;
    disk->kind = (MediumKind)code_number(coder, 1, disk->kind, MEDIUM_VOLUME);
    code_flag(coder, &disk->write_protected);
    code_flag(coder, &disk->boots_by_block);
    image->encoding = (DiskEncoding)code_number(coder, 1, image->encoding, DISK_WOZ);
    image->order = (SectorOrder)code_number(coder, 1, image->order, ORDER_PRODOS);
    image->data_offset = code_number(coder, 4, image->data_offset, MAX_DISK_FILE_SIZE);
    image->data_size = code_number(coder, 4, image->data_size, MAX_DISK_FILE_SIZE);
}

static void code_floppy(Coder *coder, Medium *floppy)
{
    Blob bits = {floppy->bytes, floppy->size};
    code_8(coder, &floppy->bit_time, UINT8_MAX);
    code_bytes(coder, floppy->track_at, QUARTER_TRACKS);
    for (Track *track = floppy->tracks; track < floppy->tracks + QUARTER_TRACKS; track++) {
        code_32(coder, &track->offset, UINT32_MAX);
        code_32(coder, &track->bits, MAX_TRACK_BYTES * 8);
    }
    code_blob(coder, &bits, (size_t)QUARTER_TRACKS * MAX_TRACK_BYTES);
    floppy->bytes = bits.bytes;
    floppy->size = bits.size;
}

static void write_medium(Coder *coder, const Session *session, unsigned number)
{
    LibraryItem item = *library_find(session, number);
    const Machine *machine = session_machine(session);
    const DiskImage *image = &item.image;
    uint8_t drive = (uint8_t)library_drive_of(session, number);
    item.was_unsaved = library_is_unsaved(session, number);
    item.matches_file &= !media_differs(&machine->media, number, item.saved);
    if (!drive && machine->state.deck.medium != number && !item.was_unsaved)
        return;
    MediumKind kind = image->medium.kind;
    chunk_begin(coder, kind == MEDIUM_TAPE ? "TAPE" : "DISK");
    if (kind == MEDIUM_TAPE) {
        code_origin(coder, &item);
    } else {
        code_disk_head(coder, &item, &drive);
        code_blob(coder, &item.image.file, MAX_DISK_FILE_SIZE);
    }
    if (kind == MEDIUM_VOLUME) {
        uint8_t *file = coder->out->items + coder->out->count - image->file.size;
        media_read(&machine->media, number, 0, file + image->data_offset, image->data_size);
    } else {
        Medium now = library_present_medium(session, number);
        if (kind == MEDIUM_FLOPPY)
            code_floppy(coder, &now);
        else
            code_blob(coder, &(Blob){now.bytes, now.size}, 0);
        free(now.bytes);
    }
    chunk_end(coder);
}

static void code_segment(Coder *coder, Segment *segment)
{
    Blob bytes = {segment->bytes, segment->bytes ? segment->size : 0};
    code_16(coder, &segment->start, UINT16_MAX);
    code_32(coder, &segment->size, MEMORY_SIZE - segment->start);
    code_blob(coder, &bytes, segment->size);
    if (coder->out)
        return;
    segment->bytes = bytes.size > 0 && bytes.size == segment->size ? bytes.bytes : NULL;
    if (!segment->bytes)
        free(bytes.bytes);
}

/* What LABL has no room for: the segments, and then each label's bank and segment. */
static void write_banks(Coder *coder, const Symbols *symbols)
{
    chunk_begin(coder, "bank");
    code_number(coder, 2, symbols->overlays.count, MAX_SEGMENTS);
    for (size_t i = 0; i < symbols->overlays.count; i++) {
        const OverlaySegment *each = &symbols->overlays.items[i];
        code_segment(coder,
                     &(Segment){.start = each->start, .size = each->size, .bytes = each->bytes});
    }
    for (size_t i = 0; i < symbols->all.count; i++) {
        const Symbol *symbol = &symbols->all.items[i];
        if (symbol->package != PACKAGE_USER)
            continue;
        code_number(coder, 1, symbol->bank, BANK_COUNT - 1);
        code_number(coder, 2, symbol->overlay ? symbol->overlay - FIRST_SEGMENT + 1U : 0,
                    MAX_SEGMENTS);
    }
    chunk_end(coder);
}

static void read_banks(Coder *coder, DebugInfo *info)
{
    size_t count = code_number(coder, 2, 0, info->segments.count ? 0 : MAX_SEGMENTS);
    while (count-- > 0 && !coder->is_bad) {
        Segment segment = {0};
        code_segment(coder, &segment);
        LIST_ADD(info->segments, segment);
    }
    for (size_t i = 0; i < info->labels.count; i++) {
        code_8(coder, &info->labels.items[i].bank, BANK_COUNT - 1);
        code_16(coder, &info->labels.items[i].segment, (uint16_t)info->segments.count);
    }
}

static void code_mark(Coder *coder, Model model, DataMark *mark)
{
    Range *range = &mark->range;
    code_8(coder, &range->bank, BANK_COUNT - 1);
    code_16(coder, &range->first, UINT16_MAX);
    code_16(coder, &range->last, UINT16_MAX);
    code_8(coder, &mark->kind, DATA_TEXT);
    coder->is_bad |= range->first > range->last ||
                     !place_exists(model, place_in(range->bank, range->first)) ||
                     !place_exists(model, place_in(range->bank, range->last));
}

static void write_marks(Coder *coder, const Debugger *debugger)
{
    chunk_begin(coder, "data");
    for (size_t i = 0; i < debugger->data_marks.count; i++)
        code_mark(coder, debugger->machine->model, &debugger->data_marks.items[i]);
    chunk_end(coder);
}

static void read_marks(Coder *coder, Saved *saved)
{
    while (coder->left > 0 && !coder->is_bad) {
        DataMark mark = {0};
        code_mark(coder, saved->machine.model, &mark);
        LIST_ADD(saved->data_marks, mark);
    }
}

static void code_c_stack(Coder *coder, MachineState *state)
{
    for (size_t level = 0; level <= UINT8_MAX; level++) {
        NotedPointer *sp = &state->calls[0][level].c_sp;
        code_16(coder, &sp->value, UINT16_MAX);
        code_8(coder, &sp->address_plus_1, UINT8_MAX);
    }
}

static void write_debugger(Coder *coder, const Debugger *debugger)
{
    chunk_begin(coder, "LABL");
    for (size_t i = 0; i < debugger->symbols->all.count; i++) {
        const Symbol *symbol = &debugger->symbols->all.items[i];
        char *name = (char *)symbol->name;
        if (symbol->package == PACKAGE_USER)
            code_label(coder, &name,
                       &(Label){.address = symbol->address, .kind = symbols_kind_of(symbol)});
    }
    chunk_end(coder);
    write_banks(coder, debugger->symbols);
    if (debugger->data_marks.count > 0)
        write_marks(coder, debugger);
    for (size_t i = 0; i < debugger->breakpoints->all.count; i++) {
        Breakpoint copy = debugger->breakpoints->all.items[i];
        chunk_begin(coder, "BRKP");
        code_breakpoint(coder, &copy);
        chunk_end(coder);
    }
}

void snapshot_chunks_write(const Session *session, Buffer *chunks)
{
    const Debugger *debugger = session->debugger;
    const Machine *machine = session_machine(session);
    Saved *saved = alloc_zeroed(sizeof *saved);
    saved_machine_take(&saved->machine, machine);
    saved->callers = debugger->world->callers;
    const Stop *stop = &debugger->last_stop;
    if (stop->cycle == machine->state.cycles && stop->pc == machine->state.cpu.pc)
        saved->stop = stop->reason;
    saved->is_resting = debugger->rest.valid && debugger->rest.cycle == machine->state.cycles;
    saved->rest = debugger->rest.registers;
    saved->last_breakpoint = debugger->breakpoints->last_number;

    Coder coder = {.out = chunks};
    for (size_t i = 0; i < machine_chunk_count; i++) {
        chunk_begin(&coder, machine_chunks[i].name);
        machine_chunks[i].code(&coder, &saved->machine);
        chunk_end(&coder);
    }
    if (machine->state.cpu_kind != CPU_6502) {
        chunk_begin(&coder, "CHIP");
        code_chip(&coder, saved);
        chunk_end(&coder);
    }
    chunk_begin(&coder, "PARK");
    code_callers(&coder, saved);
    chunk_end(&coder);
    if (c_is_loaded(debugger)) {
        chunk_begin(&coder, "cstk");
        code_c_stack(&coder, &saved->machine.state);
        chunk_end(&coder);
    }
    write_debugger(&coder, debugger);
    chunk_begin(&coder, "load");
    saved_loads_write(&coder, session);
    chunk_end(&coder);
    for (unsigned number = 1; number <= session->storage->library.count; number++)
        write_medium(&coder, session, number);
    free(saved);
}

static void read_labels(Coder *coder, Saved *saved)
{
    while (coder->left > 0 && !coder->is_bad) {
        char *name = NULL;
        Label label = {0};
        code_label(coder, &name, &label);
        coder->is_bad |= !name;
        label.name = name;
        LIST_ADD(saved->labels.labels, label);
    }
}

static void read_breakpoint(Coder *coder, Saved *saved)
{
    Breakpoint each = {0};
    size_t count = saved->breakpoints.count;
    code_breakpoint(coder, &each);
    coder->is_bad |= count == MAX_BREAKPOINTS || each.number > saved->last_breakpoint ||
                     each.number <= (count ? saved->breakpoints.items[count - 1].number : 0);
    LIST_ADD(saved->breakpoints, each);
}

static void read_medium(Coder *coder, Saved *saved, bool is_tape)
{
    SavedMedium medium = {alloc_zeroed(sizeof(LibraryItem)), 0};
    LibraryItem *item = medium.item;
    DiskImage *image = &item->image;
    item->is_restored = true;
    if (is_tape) {
        Blob waves = {0};
        code_origin(coder, item);
        code_blob(coder, &waves, (size_t)MAX_HALF_WAVES * 2);
        image->medium = (Medium){MEDIUM_TAPE, waves.bytes, .size = waves.size};
        item->saved_length = item->tried_length = (uint32_t)(waves.size / 2);
    } else {
        code_disk_head(coder, item, &medium.drive);
        code_blob(coder, &image->file, MAX_DISK_FILE_SIZE);
        if (image->medium.kind == MEDIUM_FLOPPY)
            code_floppy(coder, &image->medium);
        coder->is_bad |= !disk_image_mend(image);
    }
    coder->is_bad |= saved->media.count == MAX_MEDIA;
    LIST_ADD(saved->media, medium);
}

/* False if the name is not known, and may not be skipped. */
static bool read_chunk(Coder *chunk, const char *name, Saved *saved)
{
    if (strcmp(name, "PARK") == 0)
        code_callers(chunk, saved);
    else if (strcmp(name, "CHIP") == 0)
        code_chip(chunk, saved);
    else if (strcmp(name, "LABL") == 0)
        read_labels(chunk, saved);
    else if (strcmp(name, "bank") == 0)
        read_banks(chunk, &saved->labels);
    else if (strcmp(name, "data") == 0)
        read_marks(chunk, saved);
    else if (strcmp(name, "cstk") == 0)
        code_c_stack(chunk, &saved->machine.state);
    else if (strcmp(name, "BRKP") == 0)
        read_breakpoint(chunk, saved);
    else if (strcmp(name, "load") == 0)
        saved_loads_read(chunk, &saved->loads);
    else if (strcmp(name, "DISK") == 0 || strcmp(name, "TAPE") == 0)
        read_medium(chunk, saved, name[0] == 'T');
    else
        return islower((unsigned char)name[0]);
    return true;
}

bool snapshot_chunks_read(Blob chunks, const char *name, Saved *saved, Fault *fault)
{
    Coder all = {.in = chunks.bytes, .left = chunks.size};
    Coder chunk;
    char chunk_name[CHUNK_NAME_SIZE + 1];
    size_t next = 0;
    while (chunk_next(&all, chunk_name, &chunk)) {
        if (next < machine_chunk_count && islower((unsigned char)chunk_name[0]))
            continue;
        if (next < machine_chunk_count) {
            if (strcmp(chunk_name, machine_chunks[next].name) != 0)
                break;
            machine_chunks[next++].code(&chunk, &saved->machine);
        } else if (!read_chunk(&chunk, chunk_name, saved)) {
            return FAIL(fault, "%s has a %s chunk, and needs a later a2mon", name, chunk_name);
        }
        if (chunk.is_bad)
            return FAIL(fault, "%s is damaged: its %s chunk makes no sense", name, chunk_name);
    }
    return (!all.is_bad && next == machine_chunk_count) ||
           FAIL(fault, "%s is damaged: a chunk is missing or cut short", name);
}

void saved_free(Saved *saved)
{
    for (size_t i = 0; i < saved->breakpoints.count; i++)
        breakpoint_free(&saved->breakpoints.items[i]);
    free(saved->breakpoints.items);
    debug_info_free(&saved->labels);
    free(saved->data_marks.items);
    for (size_t i = 0; i < saved->media.count; i++)
        library_free_item(saved->media.items[i].item);
    free(saved->media.items);
    saved_loads_free(&saved->loads);
}
