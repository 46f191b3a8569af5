#include "debug/debugger.h"

#include "debug/basic/basic_expression.h"
#include "debug/breakpoints.h"
#include "debug/check/observer.h"
#include "debug/clicks.h"
#include "debug/history/history.h"
#include "debug/history/input.h"
#include "debug/key_wait.h"
#include "debug/profile.h"
#include "debug/rom_use.h"
#include "isa/opcodes.h"
#include "machine/memory_map.h"
#include "symbols/firmware.h"
#include "symbols/sources.h"
#include "symbols/symbols.h"

#include <stdlib.h>
#include <string.h>

enum {
    WOZ_FLOAT_START = 0xF425,
    WOZ_FLOAT_END = 0xF4FC,
    WOZ_FIX_START = 0xF63D,
    WOZ_FIX_END = 0xF65D
};

enum { DELAYS_START = 0xFCA8, DELAYS_END = 0xFCEC, MOMENT = CYCLES_PER_SECOND / 20 };

/* One allocation, which begins with the debugger. */
typedef struct {
    Debugger debugger;
    Firmware firmware, given;
    CardFirmware card_firmware;
    World world;
    History history;
    Breakpoints breakpoints;
    Symbols symbols;
    Sources sources;
    KeyWait key_wait;
    BasicCache basic_cache;
    Profile profile;
    Observer observer;
    Clicks clicks;
} Parts;

static uint64_t run_freely(void *context, uint64_t cycles_run)
{
    (void)context;
    (void)cycles_run;
    return CYCLES_PER_SECOND;
}

static bool never_interrupted(void *context)
{
    (void)context;
    return false;
}

const Host unpaced_host = {NULL, run_freely, never_interrupted};

static void begin(Debugger *debugger)
{
    const Firmware *firmware = debugger->firmware;
    history_init(debugger->history, debugger->world);
    symbols_init(debugger->symbols, firmware, debugger->machine);
    if (!(firmware->packages & PACKAGE_OWN_BASIC) && (firmware->packages & PACKAGE_APPLESOFT))
        symbols_add_statements(debugger->symbols, firmware->rom.main);
    rom_use_arm(debugger);
    debugger_refresh(debugger);
    debugger_note_before(debugger);
}

static void end(Debugger *debugger)
{
    history_free(debugger->history);
    media_free(&debugger->machine->media);
    breakpoints_delete_all(debugger->breakpoints);
    symbols_free(debugger->symbols);
    free(debugger->basic_cache->spare);
    memset(debugger->basic_cache, 0, sizeof *debugger->basic_cache);
    free(debugger->data_marks.items);
    debugger->data_marks = (DataMarks){0};
}

Debugger *debugger_create(Model model, Cpu cpu, const Firmware *firmware)
{
    Parts *parts = alloc_zeroed(sizeof *parts);
    parts->firmware = parts->given = *firmware;
    Debugger *debugger = &parts->debugger;
    debugger->firmware = &parts->firmware;
    debugger->given = &parts->given;
    debugger->card_firmware = &parts->card_firmware;
    debugger->world = &parts->world;
    debugger->machine = &parts->world.machine;
    debugger->history = &parts->history;
    debugger->breakpoints = &parts->breakpoints;
    debugger->symbols = &parts->symbols;
    debugger->sources = &parts->sources;
    debugger->key_wait = &parts->key_wait;
    debugger->basic_cache = &parts->basic_cache;
    debugger->profile = &parts->profile;
    debugger->observer = &parts->observer;
    debugger->clicks = &parts->clicks;
    debugger->host = unpaced_host;
    debugger->cycles_allowed = UINT64_MAX;
    machine_init(debugger->machine, model, &debugger->firmware->rom);
    debugger->machine->state.cpu_kind = cpu;
    begin(debugger);
    return debugger;
}

void debugger_destroy(Debugger *debugger)
{
    end(debugger);
    free(debugger->breakpoints->all.items);
    free(debugger->clicks->times.items);
    sources_free(debugger->sources);
    profile_free(debugger->profile);
    observer_free(debugger->observer);
    free(debugger->sweet16.items);
    free(debugger);
}

void debugger_replace(Debugger *debugger, Model model, const Firmware *firmware, const World *world)
{
    /* The source files stay, and with them their marks and their segments. */
    uint32_t loads = debugger->symbols->loads;
    Overlays overlays = debugger->symbols->overlays;
    debugger->symbols->overlays = (Overlays){0};
    overlays_drop_load(&overlays, debugger->restored_load);
    end(debugger);
    memset(debugger->symbols, 0, sizeof *debugger->symbols);
    debugger->symbols->loads = loads;
    debugger->symbols->overlays = overlays;
    debugger->breakpoints->stale = true;
    debugger->sweet16.count = debugger->sweet16_rom_kind = 0;
    debugger->last_stop = (Stop){0};
    debugger->rest.valid = false;
    key_wait_reset(debugger->key_wait);
    observer_forget_machine(debugger->observer);

    Machine *machine = debugger->machine;
    *debugger->firmware = *firmware;
    memset(debugger->card_firmware, 0, sizeof *debugger->card_firmware);
    machine->state = world->machine.state;
    machine_refit(machine, model, &debugger->firmware->rom);
    machine->media = world->machine.media;
    debugger->world->callers = world->callers;
    begin(debugger);
}

unsigned debugger_mapped(const Debugger *debugger)
{
    return firmware_mapped(debugger->firmware, debugger->machine, debugger->card_firmware);
}

const LineSpan *debugger_source_at(Debugger *debugger, uint16_t address)
{
    debugger->symbols->mapped = debugger_mapped(debugger);
    return sources_span_at(debugger->sources, debugger->symbols, address);
}

static bool is_woz_float(const Firmware *firmware, unsigned mapped, uint16_t pc)
{
    /* Ours shares its pages with the hi-res routines, so the source has to tell. */
    if (mapped & PACKAGE_OWN_TOOLS)
        return firmware_source_is_in(firmware, pc, "rom/float/");
    return (pc >= WOZ_FLOAT_START && pc < WOZ_FLOAT_END) ||
           (pc >= WOZ_FIX_START && pc < WOZ_FIX_END);
}

bool debugger_in_woz_float(const Debugger *debugger)
{
    const Machine *machine = debugger->machine;
    const Firmware *firmware = debugger->firmware;
    uint16_t pc = machine->state.cpu.pc;
    unsigned mapped = debugger_mapped(debugger);
    bool calls = machine_peek(machine, pc) == OP_JSR &&
                 is_woz_float(firmware, mapped, machine_peek_word(machine, (uint16_t)(pc + 1)));
    return (mapped & PACKAGE_WOZ_FLOAT) &&
           (calls || is_woz_float(firmware, mapped, pc) ||
            is_woz_float(firmware, mapped, machine->state.previous_pc));
}

static bool is_recent(const MachineState *state, uint64_t cycle, uint64_t cycles)
{
    return cycle != 0 && state->cycles - cycle < cycles;
}

bool debugger_is_hurrying(const Debugger *debugger)
{
    const MachineState *state = &debugger->machine->state;
    const Deck *deck = &state->deck;
    /* READ lets the recorder settle in the Monitor's delays, and DOS lets the motor do so. */
    bool settles = state->cpu.pc >= DELAYS_START && state->cpu.pc < DELAYS_END;
    bool plays = deck->position < deck->length &&
                 is_recent(state, deck->heard_at, settles ? 4 * CYCLES_PER_SECOND : MOMENT);
    return plays ||
           (deck->output == OUTPUT_RECORDED && is_recent(state, deck->flipped_at, MOMENT)) ||
           is_recent(state, state->blocks.used_at, MOMENT) ||
           (state->disk.motor && is_recent(state, state->disk.used_at, 2ULL * CYCLES_PER_SECOND));
}

void debugger_note_before(Debugger *debugger)
{
    const MachineState *state = &debugger->machine->state;
    debugger->before.registers = state->cpu;
    memcpy(debugger->before.memory, state->memory, machine_ram_size(debugger->machine));
}

bool debugger_has_changed(const Debugger *debugger, unsigned address, unsigned count)
{
    const Machine *machine = debugger->machine;
    for (unsigned i = 0; i < count; i++) {
        uint32_t at = machine_read_address(machine, (uint16_t)(address + i));
        if (at < PHYSICAL_ROM && debugger->before.memory[at] != machine->state.memory[at])
            return true;
    }
    return false;
}

void debugger_refresh(Debugger *debugger)
{
    debugger->card_firmware->generation = 0;
    sweet16_learn_rom(debugger);
    Symbols *symbols = debugger->symbols;
    symbols->mapped = debugger_mapped(debugger);
    symbols->running = (sweet16_is_running(debugger) ? PACKAGE_SWEET16 : 0) |
                       (debugger_in_woz_float(debugger) ? PACKAGE_WOZ_FLOAT : 0);
}

void debugger_input(Debugger *debugger, Input input, const void *data)
{
    breakpoints_arm(debugger->breakpoints, debugger->machine);
    breakpoints_forget_future(debugger->breakpoints, debugger->machine->state.cycles);
    history_record(debugger->history, input, data);
}

void debugger_poke(Debugger *debugger, uint16_t address, const uint8_t *bytes, size_t count)
{
    debugger_poke_place(debugger, mapped_place(address), bytes, count);
}

void debugger_poke_place(Debugger *debugger, Place place, const uint8_t *bytes, size_t count)
{
    debugger_input(debugger,
                   (Input){.kind = INPUT_POKE,
                           .address = place.address,
                           .bank = place.bank,
                           .is_load = debugger->is_loading,
                           .size = (uint32_t)count},
                   bytes);
}

void debugger_type(Debugger *debugger, const char *keys, size_t count)
{
    uint8_t codes[KEY_QUEUE_SIZE];
    count = MIN(count, sizeof codes);
    bool has_lower_case = debugger->machine->model == MODEL_APPLE2E;
    for (size_t i = 0; i < count; i++) {
        bool is_raised = !has_lower_case && keys[i] >= 'a' && keys[i] <= 'z';
        codes[i] = (uint8_t)(is_raised ? keys[i] - 'a' + 'A' : keys[i] & 0x7F);
    }
    debugger_input(debugger,
                   (Input){.kind = INPUT_KEYS, .size = (uint32_t)count, .starts_run = true}, codes);
}
