/* The CPU's registers and bus cycles. Each access here is exactly one cycle.
   A fast build, which defines FAST_CPU, inlines it all into one function, so that a Core lives in
   the host's registers and nothing is left of the other CPU's ways. */
#ifndef MACHINE_CPU_CYCLES_H
#define MACHINE_CPU_CYCLES_H

#include "isa/opcodes.h"
#include "machine/bus.h"
#include "machine/cpu.h"

/* With a sanitizer's checks in every copy, inlining all would take the compiler many minutes. */
#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define IS_SANITIZED
#endif
#endif
#ifdef FAST_CPU
#define IS_FAST 1
#else
#define IS_FAST 0
#endif
#if !IS_FAST || defined(IS_SANITIZED) || defined(__SANITIZE_ADDRESS__)
#define INLINE static inline
#else
#define INLINE static inline __attribute__((always_inline))
#endif
#define RARELY(condition) __builtin_expect((condition) != 0, 0)

typedef struct {
    Machine *machine;
    Step *step;          /* NULL in the fast build */
    const uint8_t *code; /* code[pc] is the next byte, up to a TRAP_SLOW_FETCH */
    int64_t left;        /* cycles to the machine's deadline */
    size_t pc, start;
    uint8_t a, x, y, s;
    unsigned result; /* Z is set when its low byte is zero, and N by bit 7 or bit 15 */
    unsigned carry;  /* 0 or 1; V, D and I stay in the machine's P */
} Core;

INLINE bool is_65c02(const Core *c)
{
#ifdef FAST_CPU
    (void)c;
    return FAST_CPU == CPU_65C02; /* NOLINT(misc-redundant-expression) */
#else
    return c->machine->state.cpu_kind == CPU_65C02;
#endif
}

INLINE uint8_t *stored_flags(Core *c)
{
    return &c->machine->state.cpu.p;
}

INLINE void set_stored_flag(Core *c, uint8_t flag, bool on)
{
    *stored_flags(c) = (uint8_t)((*stored_flags(c) & ~flag) | (on ? flag : 0));
}

INLINE bool is_negative(const Core *c)
{
    return c->result & 0x8080;
}

INLINE bool is_zero(const Core *c)
{
    return (uint8_t)c->result == 0;
}

INLINE uint8_t get_flags(Core *c)
{
    return (uint8_t)((*stored_flags(c) & (FLAG_V | FLAG_D | FLAG_I)) | FLAGS_ALWAYS_SET | c->carry |
                     (is_zero(c) ? FLAG_Z : 0) | (is_negative(c) ? FLAG_N : 0));
}

INLINE void set_flags(Core *c, uint8_t flags)
{
    *stored_flags(c) = flags;
    c->carry = flags & FLAG_C;
    c->result = (flags & FLAG_N) << 8U | (~flags & FLAG_Z);
}

/* After a jump, or anything that may have changed the map. */
INLINE void find_code(Core *c)
{
    /* Bank 1's offset is negative, so the sum starts from further back than the array. */
    _Static_assert(offsetof(MachineState, memory) >= CARD_BANK_SIZE, "within the state");
    if (IS_FAST)
        c->code = (const uint8_t *)&c->machine->state + offsetof(MachineState, memory) +
                  c->machine->map.read[c->pc / PAGE_BYTES];
}

INLINE uint8_t *reached(Core *c, const int32_t offsets[PAGES], size_t address)
{
    return &c->machine->state.memory[(ptrdiff_t)address + offsets[address / PAGE_BYTES]];
}

INLINE Core core_enter(Machine *machine, Step *step, uint64_t deadline)
{
    const MachineState *state = &machine->state;
    const Registers *cpu = &state->cpu;
    machine->deadline = deadline;
    Core c = {machine, step,
              NULL,    (int64_t)(deadline - state->cycles),
              cpu->pc, state->previous_pc,
              cpu->a,  cpu->x,
              cpu->y,  cpu->s,
              0,       0};
    set_flags(&c, cpu->p);
    find_code(&c);
    return c;
}

INLINE uint64_t now(const Core *c)
{
    return c->machine->deadline - (uint64_t)c->left;
}

INLINE void core_leave(Core *c)
{
    MachineState *state = &c->machine->state;
    state->cpu = (Registers){(uint16_t)c->pc, c->a, c->x, c->y, get_flags(c), c->s};
    state->previous_pc = (uint16_t)c->start;
    state->cycles = now(c);
}

/* An event pulls the deadline in, which spares the main loop a test of its own. */
INLINE void heed_events(Core *c)
{
    if (c->machine->signals.events) {
        c->machine->deadline = now(c);
        c->left = 0;
    }
}

INLINE void end_cycle(Core *c, CycleKind kind, size_t address, uint8_t value)
{
    c->left--;
    if (!IS_FAST)
        c->step->cycles[c->step->cycle_count++] = (BusCycle){(uint16_t)address, value, kind};
}

/* `traps` are the reasons for which this kind of read goes the slow way. */
INLINE uint8_t read_cycle(Core *c, CycleKind kind, size_t address, uint8_t traps)
{
    uint8_t value = *reached(c, c->machine->map.read, address);
    if (RARELY(c->machine->traps[address] & traps)) {
        c->machine->state.previous_pc = (uint16_t)c->start; /* a boot mark asks who reads it */
        value = bus_read(c->machine, (uint16_t)address, now(c));
        heed_events(c);
        find_code(c);
    }
    end_cycle(c, kind, address, value);
    return value;
}

INLINE void write_cycle(Core *c, CycleKind kind, size_t address, uint8_t value, uint8_t traps)
{
    if (RARELY(c->machine->traps[address] & traps)) {
        c->machine->state.cpu.s = c->s; /* ALTZP notes it */
        bus_write(c->machine, (uint16_t)address, value, now(c));
        heed_events(c);
        find_code(c);
    } else if (kind == CYCLE_WRITE) {
        *reached(c, c->machine->map.write, address) = value;
    }
    end_cycle(c, kind, address, value);
}

INLINE uint8_t load(Core *c, size_t address)
{
    return read_cycle(c, CYCLE_READ, address, TRAP_IO | TRAP_WATCH_READ);
}

INLINE void store(Core *c, size_t address, uint8_t value)
{
    write_cycle(c, CYCLE_WRITE, address, value, TRAP_IO | TRAP_NOT_WRITTEN | TRAP_WATCH_WRITE);
}

/* A read whose value is thrown away. It acts on hardware, and trips no watchpoint elsewhere. */
INLINE void dummy_read(Core *c, size_t address)
{
    read_cycle(c, CYCLE_DUMMY_READ, address, TRAP_IO);
}

/* The same in page zero, the stack or beside PC, where the fast build never meets hardware. */
INLINE void idle(Core *c, size_t address)
{
    read_cycle(c, CYCLE_DUMMY_READ, address, IS_FAST ? 0 : TRAP_IO);
}

/* Where the 6502 reads from a half-made address, the 65C02 reads its last byte of code again. */
INLINE void fetch_again(Core *c)
{
    idle(c, (uint16_t)(c->pc - 1));
}

INLINE uint8_t fetch(Core *c)
{
    if (IS_FAST) {
        c->left--;
        return c->code[c->pc++];
    }
    uint8_t value = read_cycle(c, CYCLE_FETCH, c->pc, TRAP_IO);
    c->pc = (uint16_t)(c->pc + 1);
    return value;
}

INLINE size_t fetch_word(Core *c)
{
    size_t low = fetch(c);
    return low | (size_t)fetch(c) << 8;
}

INLINE void push(Core *c, uint8_t value)
{
    store(c, STACK_PAGE + (size_t)c->s--, value);
}

INLINE uint8_t pull(Core *c)
{
    return load(c, STACK_PAGE + (size_t)++c->s);
}

#endif
