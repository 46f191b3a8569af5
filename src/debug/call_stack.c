#include "debug/call_stack.h"

#include "isa/opcodes.h"

/* Beyond $1FF, a frame counts only if it follows this closely on the last. */
enum { WRAPPED_GAP = 16 };

static Frame frame_on(const MachineState *state, bool is_aux, uint8_t level)
{
    const CallNote *note = &state->calls[is_aux][level];
    uint16_t pushed = note->pushed;
    Frame frame = {note->kind,       note->entry,     pushed, pushed,    level,
                   note->entry_page, note->site_page, is_aux, note->c_sp};
    if (note->kind == CALL_JSR || note->kind == CALL_BRK)
        frame.site = (uint16_t)(pushed - 2);
    if (note->kind == CALL_JSR || note->kind == CALL_PROMPT)
        frame.return_to = (uint16_t)(pushed + 1);
    return frame;
}

Frame call_frame_at(const MachineState *state, uint8_t level)
{
    return frame_on(state, state->iie.altzp, level);
}

static Place place_in_page(const Machine *machine, uint16_t page, uint16_t address)
{
    Bank bank = place_of_physical(machine->model, (uint32_t)page * PAGE_BYTES).bank;
    return place_plus(machine->model, place_in(bank, address), 0);
}

Place frame_entry(const Machine *machine, const Frame *frame)
{
    return place_in_page(machine, frame->entry_page, frame->entry);
}

Place frame_site(const Machine *machine, const Frame *frame)
{
    return place_in_page(machine, frame->site_page, frame->site);
}

/* Adds to `count` frames, and returns how many there are then. */
static size_t add_frames(const MachineState *state, bool is_aux, Frame *frames, size_t count)
{
    unsigned s = stack_pointer(state, is_aux);
    unsigned last = s;
    for (unsigned slot = last + 2; slot <= s + 0xFFU && count < MAX_FRAMES; slot++) {
        if (slot > 0xFF && slot > last + WRAPPED_GAP)
            break;
        /* A note is believed for as long as its address is still there to return to. */
        const CallNote *note = &state->calls[is_aux][(uint8_t)slot];
        if (note->kind != CALL_NONE && (stacked_byte(state, is_aux, slot) << 8 |
                                        stacked_byte(state, is_aux, slot - 1)) == note->pushed) {
            frames[count++] = frame_on(state, is_aux, (uint8_t)slot);
            last = slot++;
        }
    }
    return count;
}

size_t call_stack(const MachineState *state, Frame frames[MAX_FRAMES])
{
    bool is_aux = state->iie.altzp;
    return add_frames(state, !is_aux, frames, add_frames(state, is_aux, frames, 0));
}

void call_return_at_once(MachineState *state)
{
    uint8_t low = stacked_byte(state, state->iie.altzp, ++state->cpu.s);
    uint8_t high = stacked_byte(state, state->iie.altzp, ++state->cpu.s);
    state->cpu.pc = (uint16_t)((low | high << 8) + 1);
}

int stack_growth(const Step *step, const Registers *after)
{
    int growth = step->before.s - after->s;
    return (step->row->traits & TRAIT_LOADS_S) ? growth : (int8_t)growth;
}

bool step_is_call(const Step *step)
{
    return step->row->traits & TRAIT_CALLS;
}

CallWatch call_watch_begin(const Frame *frame, const MachineState *state)
{
    /* On the other stack S may be anywhere, and has not wrapped for being above the call. */
    int depth = frame->level - state->cpu.s;
    return (CallWatch){.entry = frame->entry,
                       .return_to = frame->return_to,
                       .depth = frame->is_aux == state->iie.altzp ? (uint8_t)depth : depth,
                       .is_aux = frame->is_aux};
}

/* A routine may pull its return address to read what follows the JSR, and work on. So the stack
   being back is not enough: control has to leave as well. */
bool call_watch_has_returned(CallWatch *watch, const Step *step, const MachineState *state)
{
    const Registers *after = &state->cpu;
    /* Calls and returns on the other stack are its own, unless the address was carried over. */
    if (watch->is_aux != state->iie.altzp || watch->has_one_exit) {
        watch->depth += stack_growth(step, after);
        return watch->depth <= 0 && after->pc == watch->return_to;
    }
    if (step_is_call(step) && watch->depth <= 0 && !watch->in_inner_call) {
        watch->in_inner_call = true;
        watch->inner_depth = watch->depth;
    }
    watch->depth += stack_growth(step, after);
    if (watch->in_inner_call) {
        watch->in_inner_call = watch->depth > watch->inner_depth;
        if (watch->depth >= watch->inner_depth)
            return false;
    }
    if (watch->depth > 0)
        return false;
    bool loops_back = after->pc >= watch->entry && after->pc <= step->before.pc;
    /* A BRA cannot reach far, and so is taken for a branch within the routine. */
    const Opcode *row = step->row;
    bool jumps_away = (row->traits & TRAIT_JUMPS) && row->mode != MODE_RELATIVE &&
                      (mode_is_indirect(row->mode) || !loops_back);
    return after->pc == watch->return_to || (row->traits & TRAIT_RETURNS) || jumps_away;
}
