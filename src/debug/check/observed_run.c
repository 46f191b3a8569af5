#include "debug/check/observed_run.h"

#include "debug/basic/basic_state.h"
#include "debug/check/checks.h"
#include "debug/check/coverage.h"
#include "debug/check/written.h"
#include "debug/history/history.h"
#include "isa/recipes.h"

#include <string.h>

enum { TRAITS_OF_CONTROL = TRAIT_BRANCHES | TRAIT_JUMPS | TRAIT_CALLS | TRAIT_RETURNS };
enum { SHORTEST_INSTRUCTION = 2, LONGEST_STRETCH = 200 }; /* in cycles */

static uint8_t uses_of(Cpu cpu, uint8_t opcode)
{
    const Opcode *row = opcode_of(cpu, opcode);
    Recipe recipe = recipe_of(cpu, opcode);
    bool has_operand = mode_has_address(row->mode) &&
                       !(row->traits & (TRAIT_BRANCHES | TRAIT_JUMPS | TRAIT_CALLS));
    bool uses_stack = (row->traits & TRAITS_USING_STACK) && !(row->traits & TRAIT_BREAKS);
    return (has_operand && recipe_reads_operand(&recipe) ? USE_READS : 0) |
           (has_operand && recipe_writes_operand(&recipe) ? USE_WRITES : 0) |
           (mode_is_indirect(row->mode) ? USE_POINTER : 0) | (uses_stack ? USE_STACK : 0) |
           ((row->traits & TRAIT_BRANCHES) ? USE_BRANCH : 0);
}

/* Since the last run, any byte may have been changed or been given another meaning. */
void observed_run_begin(Debugger *debugger)
{
    Observer *observer = debugger->observer;
    const MachineState *state = &debugger->machine->state;
    observer_note_time(observer, state->cycles);
    written_begin(debugger);
    for (unsigned opcode = 0; opcode <= UINT8_MAX; opcode++) {
        observer->uses[opcode] = uses_of(state->cpu_kind, (uint8_t)opcode);
        observer->lengths[opcode] =
            mode_syntax[opcode_of(state->cpu_kind, (uint8_t)opcode)->mode].length;
    }
    bool is_unchanged = observer->generation == debugger->history->generation;
    uint8_t kept = MARK_CODE | (is_unchanged ? MARK_STORED : 0);
    for (size_t i = 0; i < PHYSICAL_SIZE; i++)
        observer->marks[i] &= kept;
    memset(observer->stretches, 0, sizeof observer->stretches);
    observer->generation = debugger->history->generation;
}

/* So may an input that comes during the run. */
static void follow_inputs(Debugger *debugger)
{
    if (debugger->observer->generation != debugger->history->generation)
        observed_run_begin(debugger);
}

static void forget_stretches(Observer *observer, size_t physical)
{
    memset(&observer->stretches[physical - physical % PAGE_BYTES], 0, PAGE_BYTES);
}

static bool stack_is_in_doubt(const Observer *observer, const Machine *machine, Preview preview)
{
    const MachineState *state = &machine->state;
    if (preview_wraps_stack(&preview, state->cpu.s))
        return true;
    if (!(preview.row->traits & TRAIT_RETURNS))
        return false;
    if (preview.row->traits & TRAIT_PULLS_FLAGS)
        return preview_call(state, 1);
    if (preview_call(state, 1))
        return false;
    uint32_t target = machine_read_address(machine, (uint16_t)(preview_stacked(state, 1) + 1));
    return preview_call(state, 0) || preview_call(state, 2) ||
           !(observer->marks[target] & MARK_MET);
}

/* The brief look. It may doubt what is sound, but must not pass what is not. */
ALWAYS_INLINE bool is_in_doubt(const Observer *observer, const Machine *machine,
                               const Preview *preview)
{
    const Written *written = &observer->written;
    unsigned marks = observer->marks[preview->physical];
    unsigned checks = observer->checks;
    unsigned uses = preview->uses;
    if (!(marks & MARK_MET))
        return true;
    if (uses & USE_STACK)
        return checks && stack_is_in_doubt(observer, machine, *preview);
    if (!(uses & USES_OF_MEMORY) || (marks & MARK_QUIET))
        return false;
    if ((uses & USE_READS) && written_is_in_doubt(written, machine, preview->address) &&
        (checks & CHECK_UNSET))
        return true;
    if ((uses & USE_POINTER) && (checks & CHECK_UNSET) &&
        (written_is_in_doubt(written, machine, preview->pointer) ||
         written_is_in_doubt(written, machine, preview->pointer_end)))
        return true;
    return (uses & USE_WRITES) &&
           ((preview->address >= ROM_START && (checks & CHECK_ROM) &&
             !machine_is_writable(machine, preview->address)) ||
            ((checks & CHECK_SELFMOD) && preview->stored_at < PHYSICAL_ROM &&
             (observer->marks[preview->stored_at] & (MARK_STORED | MARK_CODE)) != MARK_STORED));
}

bool observed_run_stops(Debugger *debugger)
{
    const Observer *observer = debugger->observer;
    const Machine *machine = debugger->machine;
    if (cpu_interrupt_is_due(machine))
        return false;
    follow_inputs(debugger);
    Preview preview = preview_next(observer, machine);
    return is_in_doubt(observer, machine, &preview) && checks_find_mistake(debugger, &preview);
}

/* Before the instruction at PC runs, unless it has had its turn already. */
static void meet(Debugger *debugger)
{
    Observer *observer = debugger->observer;
    const Machine *machine = debugger->machine;
    uint16_t pc = machine->state.cpu.pc;
    uint32_t physical = machine_read_address(machine, pc);
    follow_inputs(debugger);
    if (cpu_interrupt_is_due(machine))
        return;
    if (observer->coverage.is_on && basic_at_line_start(debugger))
        coverage_note_basic_line(debugger);
    if (observer->marks[physical] & MARK_MET)
        return;
    if (observer->coverage.is_on)
        coverage_meet(debugger);
    forget_stretches(observer, physical);
    observer->marks[physical] |= MARK_MET | (checks_are_quiet_here(debugger) ? MARK_QUIET : 0);
    for (unsigned i = mode_syntax[machine_opcode(machine, pc)->mode].length; i-- > 0;) {
        uint32_t at = machine_read_address(machine, (uint16_t)(pc + i));
        if (at < PHYSICAL_ROM) {
            observer->marks[at] |= MARK_CODE;
            observer->code_bytes[at] = machine->state.memory[at];
        }
    }
}

/* A branch's top two bits choose a flag, and the next one says whether it must be set. */
static inline bool is_taken(uint8_t opcode, uint8_t flags)
{
    static const uint8_t tested[] = {FLAG_N, FLAG_V, FLAG_C, FLAG_Z};
    return !(flags & tested[opcode >> 6]) == !(opcode & 0x20);
}

/* Counts the instructions that have just run in a row, from the one at `pc`. */
ALWAYS_INLINE void count(Observer *observer, const MachineState *state, uint32_t physical,
                         uint16_t pc)
{
    Coverage *coverage = &observer->coverage;
    for (;;) {
        Site *site = &coverage->sites.items[coverage->site_now[physical]];
        site->runs++;
        if (pc == state->previous_pc) {
            if (observer->uses[site->opcode] & USE_BRANCH)
                site->taken += is_taken(site->opcode, state->cpu.p);
            return;
        }
        unsigned length = observer->lengths[state->memory[physical]];
        physical += length;
        pc += length;
    }
}

/* After the instruction at `pc` has run, with any plain ones that follow it. */
ALWAYS_INLINE void note(Observer *observer, const MachineState *state, const Preview *preview,
                        uint16_t pc)
{
    if (observer->coverage.is_on)
        count(observer, state, preview->physical, pc);
    if ((preview->uses & USE_WRITES) && preview->stored_at < PHYSICAL_ROM) {
        uint64_t *time = &observer->written.times[preview->stored_at];
        if (!*time)
            *time = state->cycles + 1;
        if (observer->marks[preview->stored_at] & MARK_MET)
            forget_stretches(observer, preview->stored_at);
        bool is_quiet = observer->marks[preview->physical] & MARK_QUIET;
        observer->marks[preview->stored_at] = is_quiet ? 0 : MARK_STORED;
    }
}

void observed_run_step(Debugger *debugger, void (*take)(Debugger *, Step *), Step *step)
{
    const Machine *machine = debugger->machine;
    uint16_t pc = machine->state.cpu.pc;
    meet(debugger);
    Preview preview = preview_next(debugger->observer, machine);
    take(debugger, step);
    if (!step->is_interrupt)
        note(debugger->observer, &machine->state, &preview, pc);
}

/* Whether it may store to its own page, or switch another in. */
ALWAYS_INLINE bool may_change_code(const Preview *preview)
{
    return (preview->uses & USES_OF_MEMORY) &&
           ((preview->address >= IO_START && preview->address < ROM_START) ||
            ((preview->uses & USE_WRITES) &&
             preview->stored_at / PAGE_BYTES == preview->physical / PAGE_BYTES));
}

/* Entering the CPU costs more than an instruction does. So those that follow the next one in its
   page run along with it, for as long as they have been met and touch no memory. Returns the cycles
   that will begin the last of them and no more, even if the first takes one longer than usual. */
static uint8_t measure_stretch(const Observer *observer, const MachineState *state, uint32_t at)
{
    const Opcode *row = opcode_of(state->cpu_kind, state->memory[at]);
    uint32_t page_end = at | (PAGE_BYTES - 1);
    unsigned cycles = 0;
    /* Pushes are not watched, and may change code that lies on the stack. */
    if ((uint16_t)at / PAGE_BYTES == STACK_PAGE / PAGE_BYTES)
        return 1;
    while (cycles < LONGEST_STRETCH && !(row->traits & TRAITS_OF_CONTROL)) {
        at += observer->lengths[state->memory[at]];
        if (at > page_end || !(observer->marks[at] & MARK_MET) ||
            (observer->uses[state->memory[at]] & ~USE_BRANCH))
            break;
        cycles += row->cycles;
        row = opcode_of(state->cpu_kind, state->memory[at]);
        if (row->cycles < SHORTEST_INSTRUCTION)
            return 1;
    }
    return (uint8_t)(cycles ? cycles + SHORTEST_INSTRUCTION : 1);
}

ALWAYS_INLINE unsigned stretch(Observer *observer, const MachineState *state,
                               const Preview *preview)
{
    uint8_t *cycles = &observer->stretches[preview->physical];
    if (!*cycles)
        *cycles = measure_stretch(observer, state, preview->physical);
    return may_change_code(preview) ? 1 : *cycles;
}

bool observed_run_advance(Debugger *debugger, uint64_t deadline, Step *step)
{
    Observer *observer = debugger->observer;
    Machine *machine = debugger->machine;
    const MachineState *state = &machine->state;
    void (*run)(Machine *, uint64_t) = state->cpu_kind == CPU_65C02 ? cpu_run_65c02 : cpu_run_6502;
    uint16_t pc = state->cpu.pc;
    meet(debugger);
    Preview first = preview_next(observer, machine);
    bool is_single = cpu_advance(machine, state->cycles + 1, step);
    if (!is_single || !step->is_interrupt)
        note(observer, state, &first, pc);
    if (is_single)
        return true;
    while (!machine->signals.events && state->cycles < deadline &&
           !(machine->traps[state->cpu.pc] & TRAP_EXECUTE)) {
        uint64_t start = state->cycles;
        pc = state->cpu.pc;
        Preview preview = preview_next(observer, machine);
        if (is_in_doubt(observer, machine, &preview))
            break;
        uint64_t end = start + stretch(observer, state, &preview);
        run(machine, MIN(end, deadline));
        if (state->cycles == start)
            break;
        note(observer, state, &preview, pc);
    }
    return false;
}
