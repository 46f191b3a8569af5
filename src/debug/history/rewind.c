#include "debug/history/rewind.h"

#include "debug/basic/basic_state.h"
#include "debug/hits.h"
#include "debug/run.h"

typedef struct {
    Debugger *debugger;
    Unit unit;
    bool skips_firmware;
    Stop stop;
    Breakpoint *hit;
    uint16_t address;
    uint8_t changed_bits;
    Write *write;
    void (*show)(void *);
    void *show_context;
} Quest;

static bool is_interrupted(void *context)
{
    const Host *host = &((Quest *)context)->debugger->host;
    return host->interrupted(host->context);
}

static void visit(void *machine, uint16_t address)
{
    ((Machine *)machine)->traps[address] |= TRAP_VISIT;
}

static Stop finish(const Quest *quest, SearchResult result)
{
    Stop stop = quest->stop;
    if (result != SEARCH_FOUND)
        stop = (Stop){.reason = result == SEARCH_RAN_OUT ? STOP_HISTORY_START : STOP_INTERRUPTED};
    quest->debugger->rest.valid &= result == SEARCH_INTERRUPTED;
    return debugger_note_stop(quest->debugger, stop);
}

static bool starts_unit(void *context)
{
    Quest *quest = context;
    const Machine *machine = quest->debugger->machine;
    return !(quest->skips_firmware && machine_is_rom(machine, machine->state.cpu.pc)) &&
           unit_starts_here(quest->debugger, quest->unit);
}

static void arm_interpreter(void *context, Machine *machine)
{
    const Quest *quest = context;
    if (quest->unit == UNIT_BASIC)
        basic_visit_statement_starts(visit, machine);
    else
        sweet16_visit_instruction_starts(quest->debugger, visit, machine);
}

Stop rewind_steps(Debugger *debugger, Unit unit, uint64_t count)
{
    Quest quest = {debugger, unit, unit_skips_firmware(debugger, unit), .stop.reason = STOP_DONE};
    debugger_note_before(debugger);
    bool is_interpreted = unit == UNIT_BASIC || unit == UNIT_SWEET16;
    Probe probe = {&quest, starts_unit, is_interpreted ? arm_interpreter : NULL,
                   .interrupted = is_interrupted};
    return finish(&quest, replay_back_to_match(debugger->history, &probe, count));
}

static bool is_at_breakpoint(void *context)
{
    Quest *quest = context;
    quest->hit = hit_by_watch(quest->debugger, &quest->stop);
    if (!quest->hit)
        quest->hit = hit_at_pc(quest->debugger, &quest->stop);
    return quest->hit != NULL;
}

static void arm_breakpoints(void *context, Machine *machine)
{
    const Debugger *debugger = ((Quest *)context)->debugger;
    breakpoints_set_traps(debugger->breakpoints, machine);
    hits_visit_interpreters(debugger, visit, machine);
}

Stop rewind_to_breakpoint(Debugger *debugger)
{
    breakpoints_arm(debugger->breakpoints, debugger->machine);
    debugger_note_before(debugger);
    Quest quest = {.debugger = debugger};
    Probe probe = {&quest, is_at_breakpoint, arm_breakpoints, .interrupted = is_interrupted};
    return finish(&quest, replay_back_to_match(debugger->history, &probe, 1));
}

static bool is_after_write(void *context)
{
    const Quest *quest = context;
    const Machine *machine = quest->debugger->machine;
    const MachineState *state = &machine->state;
    if (machine->signals.watch_hit_count == 0)
        return false;
    Write *write = quest->write;
    *write = (Write){machine->signals.watch_hits[machine->signals.watch_hit_count - 1],
                     machine_uptime(machine),
                     state->previous_pc,
                     state->rom_bank,
                     {0}};
    for (size_t i = 0; i < sizeof write->bytes; i++) {
        uint16_t at = (uint16_t)(write->pc + i);
        write->bytes[i] = at == quest->address ? write->hit.old_value : state->memory[at];
    }
    return !quest->changed_bits ||
           ((write->hit.value ^ write->hit.old_value) & quest->changed_bits);
}

static void arm_address(void *context, Machine *machine)
{
    machine->traps[((Quest *)context)->address] |= TRAP_WATCH_WRITE;
}

SearchResult rewind_find_write(Debugger *debugger, uint16_t address, uint8_t changed_bits,
                               Write *write)
{
    Quest quest = {debugger, .address = address, .changed_bits = changed_bits, .write = write};
    Probe probe = {&quest,         is_after_write,           arm_address,
                   is_interrupted, .includes_present = true, .only_looks = true};
    return replay_back_to_match(debugger->history, &probe, 1);
}

static bool shows(void *context)
{
    const Quest *quest = context;
    debugger_refresh(quest->debugger);
    quest->show(quest->show_context);
    return false;
}

SearchResult rewind_review(Debugger *debugger, uint64_t count, void (*show)(void *), void *context)
{
    Moment present = history_now(debugger->history);
    Quest quest = {debugger, UNIT_INSTRUCTION, .show = show, .show_context = context};
    Probe probe = {&quest, starts_unit, .interrupted = is_interrupted};
    SearchResult result = replay_back_to_match(debugger->history, &probe, count);
    probe.matches = shows;
    replay_forward(debugger->history, present, &probe);
    debugger_refresh(debugger);
    return result;
}
