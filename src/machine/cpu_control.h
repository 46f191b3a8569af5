/* The CPU's branches, calls, returns and interrupts, and the notes that it keeps of calls. */
#ifndef MACHINE_CPU_CONTROL_H
#define MACHINE_CPU_CONTROL_H

#include "machine/cpu_modes.h"

INLINE void jump(Core *c, size_t target)
{
    c->pc = target;
    if (RARELY(target == c->start)) {
        c->machine->signals.events |= EVENT_SELF_JUMP;
        heed_events(c);
    }
}

/* After a jump, call or return. */
INLINE void check_entry(Core *c, uint8_t way)
{
    uint8_t ways = way == ENTRY_INDIRECT ? way : way * (c->start < IO_START);
    if (RARELY(c->machine->entry_traps[c->pc] & ways)) {
        c->machine->signals.events |= EVENT_ROM_ENTRY;
        c->machine->signals.rom_entry = way;
        heed_events(c);
    }
}

INLINE void branch(Core *c, bool taken)
{
    int8_t distance = (int8_t)fetch(c);
    if (!taken)
        return;
    size_t target = (uint16_t)(c->pc + (size_t)distance);
    idle(c, c->pc);
    if (RARELY((target ^ c->pc) > 0xFF)) {
        idle(c, (c->pc & 0xFF00) | (target & 0xFF));
        c->pc = target;
        find_code(c);
    }
    jump(c, target);
}

INLINE uint16_t physical_page(Core *c, size_t address)
{
    return (uint16_t)(machine_read_address(c->machine, (uint16_t)address) / PAGE_BYTES);
}

INLINE void enter(Core *c, CallNote *note, size_t entry)
{
    c->pc = entry;
    find_code(c);
    note->entry = (uint16_t)entry;
    note->entry_page = physical_page(c, entry);
}

INLINE CallNote *call_notes(Core *c)
{
    return c->machine->state.calls[c->machine->state.iie.altzp];
}

/* Returns the note of this call, for `enter` to finish. */
INLINE CallNote *push_return(Core *c, CallKind kind)
{
    CallNote *note = &call_notes(c)[c->s];
    note->pushed = (uint16_t)c->pc;
    note->site_page = physical_page(c, c->start);
    note->kind = kind;
    const uint8_t *sp = &c->machine->state.memory[c->machine->c_sp_address];
    note->c_sp =
        (NotedPointer){(uint16_t)(sp[0] | sp[1] << 8), (uint8_t)(c->machine->c_sp_address + 1)};
    push(c, (uint8_t)(c->pc >> 8));
    push(c, (uint8_t)c->pc);
    return note;
}

INLINE void pull_return(Core *c)
{
    size_t low = pull(c);
    c->pc = low | (size_t)pull(c) << 8;
    call_notes(c)[c->s].kind = CALL_NONE;
}

/* What lowering S uncovers was given up before, whatever addresses still lie there. */
INLINE void move_stack(Core *c)
{
    for (size_t slot = c->s; slot > c->x; slot--)
        call_notes(c)[slot].kind = CALL_NONE;
    c->s = c->x;
}

INLINE void call(Core *c)
{
    /* The high byte is fetched last, after the pushes, which may have changed it. */
    size_t low = fetch(c);
    idle(c, STACK_PAGE + (size_t)c->s);
    CallNote *note = push_return(c, CALL_JSR);
    enter(c, note, low | (size_t)fetch(c) << 8);
}

INLINE void begin_pull(Core *c)
{
    idle(c, c->pc);
    idle(c, STACK_PAGE + (size_t)c->s);
}

INLINE void return_from_call(Core *c)
{
    begin_pull(c);
    pull_return(c);
    dummy_read(c, c->pc);
    c->pc = (uint16_t)(c->pc + 1);
    find_code(c);
}

INLINE void set_flags_for_handler(Core *c)
{
    set_stored_flag(c, FLAG_I, true);
    if (is_65c02(c))
        set_stored_flag(c, FLAG_D, false);
}

INLINE void interrupt(Core *c, CallKind kind)
{
    CallNote *note = push_return(c, kind);
    push(c, kind == CALL_BRK ? get_flags(c) : get_flags(c) & ~FLAG_B);
    set_flags_for_handler(c);
    enter(c, note, load_pointer(c, kind == CALL_NMI ? NMI_VECTOR : IRQ_VECTOR));
}

#endif
