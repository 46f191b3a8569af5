#include "debug/history/recording.h"

#include "basic/addresses.h"
#include "debug/basic/basic_state.h"
#include "debug/basic/interpreter.h"
#include "debug/call_stack.h"
#include "debug/history/replay.h"
#include "debug/places.h"
#include "symbols/built_in.h"
#include "symbols/sources.h"

#include <stdlib.h>
#include <string.h>

enum { CACHED_SITES = 0x1000, DOS_START = 0x9D00, BASIC_SYSTEM_START = 0x9A00, MLI = 0xBF00 };

typedef struct {
    uint32_t key; /* its physical address + 1 */
    bool is_library;
    const LineSpan *span;
} CachedSite;

typedef struct {
    Debugger *debugger;
    Recording *recording;
    bool has_begun;
    int caller; /* the user's last JSR or JMP, until S rises above `caller_level` */
    uint8_t caller_level;
    const LineSpan *caller_span;
    const Interpreter *basic;
    uint64_t basic_key; /* what `basic_line` was worked out from */
    int basic_line;
    CachedSite sites[CACHED_SITES];
} Recorder;

static bool is_in_segment(const Debugger *debugger, uint16_t address)
{
    const Overlays *segments = &debugger->symbols->overlays;
    for (size_t i = 0; i < segments->count; i++)
        if ((uint32_t)(address - segments->items[i].start) < segments->items[i].size)
            return true;
    return false;
}

static bool is_library(Debugger *debugger, uint16_t address, const LineSpan *span)
{
    if (span && span->file >= built_in_file_count)
        return !sources_line(debugger->sources, span->file, span->line);
    unsigned mapped = debugger_mapped(debugger);
    return debugger_is_firmware(debugger, address) ||
           ((mapped & PACKAGE_APPLESOFT) && address >= CHRGET && address < RND_SEED) ||
           ((mapped & PACKAGE_DOS) && address >= DOS_START) ||
           ((mapped & PACKAGE_BASIC_SYSTEM) && address >= BASIC_SYSTEM_START) ||
           ((mapped & PACKAGE_PRODOS) && address >= MLI) ||
           (is_in_segment(debugger, address) && sources_has_users(debugger->sources));
}

static const CachedSite *look_up(Recorder *recorder, uint16_t address)
{
    Debugger *debugger = recorder->debugger;
    uint32_t key = machine_read_address(debugger->machine, address) + 1;
    CachedSite *site = &recorder->sites[key % CACHED_SITES];
    if (site->key != key) {
        const LineSpan *span = debugger_source_at(debugger, address);
        *site = (CachedSite){key, is_library(debugger, address, span), span};
    }
    return site;
}

static void set_caller(Recorder *recorder, uint16_t address, uint8_t level)
{
    recorder->caller = address;
    recorder->caller_level = level;
    recorder->caller_span = look_up(recorder, address)->span;
}

/* At the start, only the stack can tell. */
static void find_caller(Recorder *recorder)
{
    Frame frames[MAX_FRAMES];
    size_t count = call_stack(&recorder->debugger->machine->state, frames);
    for (size_t i = 0; i < count && recorder->caller == NO_ADDRESS; i++)
        if (frames[i].kind == CALL_JSR && !look_up(recorder, frames[i].site)->is_library)
            set_caller(recorder, frames[i].site, (uint8_t)(frames[i].level - 2));
    recorder->has_begun = true;
}

/* Worked out again only when something that it rests on has changed. */
static int basic_line_now(Recorder *recorder)
{
    const Debugger *debugger = recorder->debugger;
    const Interpreter *basic = recorder->basic;
    const uint8_t *memory = machine_ram(debugger->machine);
    unsigned text_page = memory[basic->text_pointer + 1];
    uint64_t key = text_page << 1 | (debugger->machine->state.cpu.pc < MONITOR_START);
    for (size_t i = 0; i < COUNT_OF(basic->line_changes); i++)
        key = key << 8 | memory[basic->line_changes[i]];
    if (key != recorder->basic_key) {
        unsigned line = basic_line_number(debugger);
        /* It is also 0 before BASIC has started. */
        bool is_in_program =
            text_page >= LOW_PAGE / PAGE_BYTES && text_page < IO_START / PAGE_BYTES;
        recorder->basic_key = key;
        recorder->basic_line =
            line >> 8 != DIRECT_MODE && (line > 0 || is_in_program) ? (int)line : NO_BASIC_LINE;
    }
    return recorder->basic_line;
}

static Site site_now(Recorder *recorder)
{
    const Debugger *debugger = recorder->debugger;
    const MachineState *state = &debugger->machine->state;
    if (!recorder->has_begun)
        find_caller(recorder);
    if (state->cpu.s > recorder->caller_level)
        recorder->caller = NO_ADDRESS;
    const CachedSite *own = look_up(recorder, state->cpu.pc);
    Site site = {own->span, own->is_library, NO_ADDRESS, NULL, NO_BASIC_LINE};
    if (own->is_library && recorder->caller != NO_ADDRESS) {
        site.caller = recorder->caller;
        site.caller_span = recorder->caller_span;
    } else if (own->is_library) {
        site.basic_line = basic_line_now(recorder);
    }
    return site;
}

static Record *begin_record(Recorder *recorder, RecordKind kind)
{
    const MachineState *state = &recorder->debugger->machine->state;
    Recording *recording = recorder->recording;
    Record record = {.cycle = state->cycles, .before = state->cpu, .kind = (uint8_t)kind};
    record.after = record.before;
    LIST_ADD(*recording, record);
    return &recording->items[recording->count - 1];
}

static void record_step(void *context)
{
    Recorder *recorder = context;
    Machine *machine = recorder->debugger->machine;
    Record *record = begin_record(recorder, RECORD_INSTRUCTION);
    record->site = site_now(recorder);
    record->physical = machine_read_address(machine, record->before.pc);
    for (int i = 0; i < MAX_INSTRUCTION_LENGTH; i++)
        record->bytes[i] = machine_byte(machine, (uint16_t)(record->before.pc + i));
    Step step;
    cpu_step(machine, &step);
    record->after = machine->state.cpu;
    record->bytes[0] = step.opcode;
    if (step.is_interrupt)
        record->kind = RECORD_INTERRUPT;
    /* Only an access to I/O can have changed the map, and then no other comes after it. */
    for (const BusCycle *cycle = step.cycles; cycle < step.cycles + step.cycle_count; cycle++) {
        if (cycle->kind == CYCLE_READ && record->read_count < MAX_ACCESSES)
            record->reads[record->read_count++] = (Access){
                machine_read_address(machine, cycle->address), cycle->address, cycle->value};
        else if (cycle->kind == CYCLE_WRITE && record->write_count < MAX_ACCESSES)
            record->writes[record->write_count++] = (Access){
                machine_write_address(machine, cycle->address), cycle->address, cycle->value};
    }
    /* A jump to the firmware may be for good, as a program's exit is. */
    unsigned ways_in = TRAIT_CALLS | (machine_is_rom(machine, record->after.pc) ? 0 : TRAIT_JUMPS);
    if (!record->site.is_library && (step.row->traits & ways_in))
        set_caller(recorder, record->before.pc, record->after.s);
}

/* One record for each stretch that lies together in physical memory. */
static void record_stores(Recorder *recorder, RecordKind kind, Place first, uint32_t size)
{
    const Machine *machine = recorder->debugger->machine;
    Record *record = NULL;
    for (uint32_t i = 0; i < size; i++) {
        Place place = place_plus(machine->model, first, i);
        uint32_t physical = place.bank == BANK_MAPPED
                                ? machine_write_address(machine, place.address)
                                : physical_address(machine, place);
        if (!record || physical != record->physical + record->size) {
            record = begin_record(recorder, kind);
            record->physical = physical;
        }
        record->size++;
    }
}

/* A value that is given again must count as a change. */
static void flip_assigned(Registers *before, const uint8_t *data)
{
    Redirection change;
    memcpy(&change, data, sizeof change);
    const Registers *after = &change.registers;
    before->a = change.assigned.a ? (uint8_t)~after->a : before->a;
    before->x = change.assigned.x ? (uint8_t)~after->x : before->x;
    before->y = change.assigned.y ? (uint8_t)~after->y : before->y;
    before->s = change.assigned.s ? (uint8_t)~after->s : before->s;
    before->p = (before->p & ~change.assigned.p) | (~after->p & change.assigned.p);
}

static void record_input(void *context, const Input *input, const uint8_t *data, Registers before)
{
    Recorder *recorder = context;
    const Registers *after = &recorder->debugger->machine->state.cpu;
    switch (input->kind) {
    case INPUT_POWER:
        /* Nothing outlasts it. */
        recorder->recording->count = 0;
        before = *after;
        break;
    case INPUT_POKE:
        record_stores(recorder, input->is_load ? RECORD_LOAD : RECORD_PROMPT,
                      place_in(input->bank, input->address), input->size);
        return;
    case INPUT_CALL:
        for (int i = 1; i <= 2; i++)
            record_stores(recorder, RECORD_PROMPT,
                          mapped_place(STACK_PAGE + (uint8_t)(after->s + i)), 1);
        break;
    case INPUT_REGISTERS: flip_assigned(&before, data); break;
    case INPUT_RESET: break;
    default: return;
    }
    Record *record =
        begin_record(recorder, input->kind == INPUT_RESET ? RECORD_RESET : RECORD_PROMPT);
    record->before = before;
    recorder->caller = NO_ADDRESS;
    recorder->has_begun = false;
}

uint64_t recording_make(Recording *recording, Debugger *debugger, uint64_t start, uint64_t end)
{
    Recorder *recorder = alloc_zeroed(sizeof *recorder);
    recorder->debugger = debugger;
    recorder->recording = recording;
    recorder->caller = NO_ADDRESS;
    recorder->basic =
        basic_is_mapped(debugger) ? basic_interpreter(debugger) : &applesoft_interpreter;
    recorder->basic_key = UINT64_MAX;
    recording->count = 0;
    start = replay_observe(debugger->history, start, end,
                           &(ReplayObserver){recorder, record_step, record_input});
    free(recorder);
    return start;
}
