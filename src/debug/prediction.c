#include "debug/prediction.h"

#include "isa/mnemonics.h"
#include "machine/cpu.h"
#include "machine/io.h"

#include <string.h>

enum { CYCLES_TO_HALT = 2, CHANGE_CYCLES = 2 };

typedef struct {
    const Machine *machine;
    Prediction p;
    uint8_t operand; /* as the actions so far have left it */
} Work;

uint8_t predict_read(const Machine *machine, uint16_t address, int delay)
{
    uint64_t cycle = machine->state.cycles + (uint64_t)delay;
    if (!(machine->traps[address] & TRAP_IO))
        return machine_byte(machine, address);
    if (device_at(address) != IO_KEYBOARD)
        return io_peek(machine, address, cycle);
    /* A key that was typed ahead arrives with the read. */
    Keyboard keyboard = machine->state.keyboard;
    return keyboard_read(&keyboard, cycle);
}

/* A pointer's second byte is in the same page as its first. */
static uint16_t read_pointer(const Work *work, uint16_t address)
{
    uint16_t second = (address & 0xFF00) | (uint8_t)(address + 1);
    return (uint16_t)(predict_read(work->machine, address, 3) |
                      predict_read(work->machine, second, 4) << 8);
}

static void push(Prediction *p, uint8_t value)
{
    p->stores[p->store_count++] = (Store){STACK_PAGE + p->after.s--, value};
}

static void push_word(Prediction *p, uint16_t word)
{
    push(p, (uint8_t)(word >> 8));
    push(p, (uint8_t)word);
}

static uint8_t pull(Work *work)
{
    return work->machine->state.memory[STACK_PAGE + ++work->p.after.s];
}

static uint16_t pull_word(Work *work)
{
    uint8_t low = pull(work);
    return (uint16_t)(low | pull(work) << 8);
}

static void find_address(Work *work)
{
    Prediction *p = &work->p;
    Mode mode = p->mode;
    p->base = instruction_operand(&p->instruction);
    if (mode == MODE_ZERO_PAGE_X || mode == MODE_ABSOLUTE_X)
        p->index = p->before.x;
    if (mode == MODE_ZERO_PAGE_Y || mode == MODE_ABSOLUTE_Y || mode == MODE_INDIRECT_Y)
        p->index = p->before.y;
    if (mode == MODE_INDIRECT || mode == MODE_INDIRECT_X || mode == MODE_INDIRECT_Y) {
        p->pointer = mode == MODE_INDIRECT_X ? (uint8_t)(p->base + p->before.x) : p->base;
        p->base = read_pointer(work, p->pointer);
    }
    p->address = (uint16_t)(p->base + p->index);
    if (mode == MODE_ZERO_PAGE_X || mode == MODE_ZERO_PAGE_Y)
        p->address &= 0xFF;
    p->crosses_page = p->address >> 8 != p->base >> 8;
    p->cycles += p->crosses_page && opcode_pays_for_crossing(p->instruction.bytes[0]);
}

static uint8_t *register_in(Registers *cpu, Holder holder)
{
    switch (holder) {
    case IN_A: return &cpu->a;
    case IN_X: return &cpu->x;
    case IN_Y: return &cpu->y;
    case IN_S: return &cpu->s;
    default: return &cpu->p;
    }
}

static uint8_t take(Work *work, Holder holder)
{
    Registers *cpu = &work->p.after;
    switch (holder) {
    case IN_NOTHING: return 0;
    case IN_OPERAND: return work->operand;
    case IN_STACK: return pull(work);
    case IN_A_AND_X: return cpu->a & cpu->x;
    case IN_NEXT_PAGE: return (uint8_t)((work->p.base >> 8) + 1);
    case IN_UNSTABLE: return UNSTABLE_BITS;
    default: return *register_in(cpu, holder);
    }
}

static void put(Work *work, Deed *deed)
{
    Prediction *p = &work->p;
    switch (deed->action.to) {
    case IN_NOTHING: break;
    case IN_STACK: push(p, deed->result); break;
    case IN_P:
        deed->decides = 0xFF;
        deed->flags = deed->result;
        break;
    case IN_OPERAND:
        if (deed->action.right == IN_NEXT_PAGE && p->crosses_page)
            p->address = (uint16_t)(deed->result << 8 | (p->address & 0xFF));
        work->operand = deed->result;
        p->stores[p->store_count++] = (Store){p->address, deed->result};
        break;
    default: *register_in(&p->after, deed->action.to) = deed->result;
    }
}

/* The opcode's top two bits choose the flag, and the next the state that it wants. */
static void branch(Prediction *p)
{
    uint8_t opcode = p->instruction.bytes[0];
    p->tested_flag = (const uint8_t[]){FLAG_N, FLAG_V, FLAG_C, FLAG_Z}[opcode >> 6];
    p->is_taken = !(p->before.p & p->tested_flag) == !(opcode & 0x20);
    if (!p->is_taken)
        return;
    p->crosses_page = p->address >> 8 != p->after.pc >> 8;
    p->cycles += 1 + p->crosses_page;
    p->after.pc = p->address;
}

static void call(Prediction *p)
{
    uint16_t last_byte = (uint16_t)(p->before.pc + 2);
    push_word(p, last_byte);
    /* A JSR on the stack may push over its own last byte, which it has yet to fetch. */
    for (int i = 0; i < p->store_count; i++)
        if (p->stores[i].address == last_byte)
            p->address = (uint16_t)(p->stores[i].value << 8 | (p->address & 0xFF));
    p->after.pc = p->address;
}

static void enter_handler(Work *work)
{
    Prediction *p = &work->p;
    bool is_brk = p->interrupt == CALL_NONE;
    push_word(p, (uint16_t)(p->before.pc + (is_brk ? 2 : 0)));
    push(p, is_brk ? p->before.p : p->before.p & ~FLAG_B);
    p->pointer = p->interrupt == CALL_NMI ? NMI_VECTOR : IRQ_VECTOR;
    p->after.pc = p->address = read_pointer(work, p->pointer);
}

static void steer(Work *work, Deed *deed)
{
    Prediction *p = &work->p;
    switch (deed->action.verb) {
    case DO_BRANCH: branch(p); break;
    case DO_JUMP: p->after.pc = p->address; break;
    case DO_CALL: call(p); break;
    case DO_INTERRUPT: enter_handler(work); break;
    case DO_RETURN:
        p->base = pull_word(work);
        p->after.pc = p->address = (uint16_t)(p->base + 1);
        break;
    case DO_RESUME:
        deed->decides = 0xFF;
        deed->flags = deed->result = pull(work);
        p->after.pc = p->address = p->base = pull_word(work);
        break;
    case DO_HALT:
        p->after.pc = p->before.pc;
        p->cycles = CYCLES_TO_HALT;
        break;
    default: break;
    }
}

static uint8_t flags_named(const char *letters)
{
    uint8_t flags = 0;
    for (int bit = 0; bit < 8; bit++)
        if (strchr(letters, FLAG_LETTERS[bit]))
            flags |= 0x80 >> bit;
    return flags;
}

static void act(Work *work, Action action)
{
    Prediction *p = &work->p;
    if (p->mode == MODE_ACCUMULATOR)
        action.to = action.left = IN_A;
    Deed *deed = &p->deeds[p->deed_count++];
    *deed = (Deed){.action = action, .carry = p->after.p & FLAG_C, .decimal = p->after.p & FLAG_D};
    deed->left = take(work, action.left);
    deed->right = take(work, action.right);
    deed_work_out(deed);
    put(work, deed);
    steer(work, deed);
    deed->decides &= flags_named(mnemonic_of(p->instruction.bytes[0])->flags);
    p->after.p = (uint8_t)((p->after.p & ~deed->decides) | (deed->flags & deed->decides));
}

static Prediction predict(const Machine *machine, uint16_t address, CallKind interrupt)
{
    uint8_t byte = interrupt == CALL_NONE ? predict_read(machine, address, 0) : OP_BRK;
    const Opcode *opcode = &opcodes[byte];
    const Recipe *recipe = recipe_of(byte);
    Work work = {.machine = machine};
    Prediction *p = &work.p;
    p->instruction = (Instruction){address, mode_syntax[opcode->mode].length, {byte}};
    for (int i = 1; i < p->instruction.length; i++)
        p->instruction.bytes[i] = predict_read(machine, (uint16_t)(address + i), i);
    p->interrupt = interrupt;
    p->mode = opcode->mode;
    p->before = machine->state.cpu;
    p->before.pc = address;
    p->before.p |= FLAGS_ALWAYS_SET;
    p->after = p->before;
    p->after.pc += p->instruction.length;
    p->cycles = p->least_cycles = opcode->cycles;

    p->operand = p->instruction.bytes[1];
    if (mode_has_address(p->mode)) {
        find_address(&work);
        int delay = p->cycles - 1 - (recipe_writes_operand(recipe) ? CHANGE_CYCLES : 0);
        p->operand = predict_read(machine, p->address, delay);
    }
    work.operand = p->operand;
    for (int i = 0; i < MAX_ACTIONS && recipe->actions[i].verb != DO_NOTHING; i++)
        act(&work, recipe->actions[i]);
    return work.p;
}

Prediction predict_instruction(const Machine *machine, uint16_t address)
{
    return predict(machine, address, CALL_NONE);
}

Prediction predict_next(const Machine *machine)
{
    CallKind due = machine->state.interrupts.nmi ? CALL_NMI : CALL_IRQ;
    return predict(machine, machine->state.cpu.pc, cpu_interrupt_is_due(machine) ? due : CALL_NONE);
}
