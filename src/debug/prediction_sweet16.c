#include "debug/prediction_sweet16.h"

#include "debug/prediction.h"

#include <string.h>

/* The registers are memory, and a pointer may point at them, so all goes a byte at a time. */
enum { REGISTER_BYTES = 2 * SWEET16_REGISTERS };

typedef struct {
    const Machine *machine;
    uint8_t bytes[REGISTER_BYTES];
    Sweet16Prediction p;
} Work;

static uint8_t look(const Work *work, uint16_t address)
{
    if (address < REGISTER_BYTES)
        return work->bytes[address];
    for (int i = work->p.access_count; i-- > 0;)
        if (work->p.accesses[i].is_write && work->p.accesses[i].address == address)
            return work->p.accesses[i].value;
    return predict_read(work->machine, address, 0);
}

static uint16_t get(const Work *work, int number)
{
    return (uint16_t)(look(work, (uint16_t)(2 * number)) | look(work, (uint16_t)(2 * number + 1))
                                                               << 8);
}

static void set(Work *work, int number, int value)
{
    work->bytes[2 * number] = (uint8_t)value;
    work->bytes[2 * number + 1] = (uint8_t)((unsigned)value >> 8);
}

static void move(Work *work, int number, int by)
{
    set(work, number, get(work, number) + by);
}

static void note_result(Work *work, int number, bool carry)
{
    work->bytes[SWEET16_STATUS_BYTE] = (uint8_t)(2 * number + carry);
}

static void give(Work *work, int number, int value, bool carry)
{
    set(work, number, value);
    note_result(work, number, carry);
}

static uint8_t read_through(Work *work, int number)
{
    Sweet16Access access = {get(work, number), look(work, get(work, number)), false};
    work->p.accesses[work->p.access_count++] = access;
    return access.value;
}

static void write_through(Work *work, int number, uint8_t value)
{
    uint16_t address = get(work, number);
    work->p.accesses[work->p.access_count++] = (Sweet16Access){address, value, true};
    if (address < REGISTER_BYTES)
        work->bytes[address] = value;
}

static void store_and_advance(Work *work, int number, uint8_t value)
{
    write_through(work, number, value);
    note_result(work, SWEET16_ACCUMULATOR, false);
    move(work, number, 1);
}

static uint8_t pop(Work *work, int number)
{
    move(work, number, -1);
    return read_through(work, number);
}

static void use_pointer(Work *work, uint8_t operation, int number)
{
    if (operation == SWEET16_LD_AT || operation == SWEET16_LDD) {
        give(work, SWEET16_ACCUMULATOR, read_through(work, number), false);
        move(work, number, 1);
    } else if (operation == SWEET16_ST_AT || operation == SWEET16_STD) {
        store_and_advance(work, number, work->bytes[0]);
    } else if (operation == SWEET16_STP) {
        move(work, number, -1);
        write_through(work, number, work->bytes[0]);
        note_result(work, SWEET16_ACCUMULATOR, false);
    } else {
        int high = operation == SWEET16_POPD ? pop(work, number) : 0;
        give(work, SWEET16_ACCUMULATOR, high << 8 | pop(work, number), false);
    }
    if (operation == SWEET16_LDD)
        work->bytes[1] = read_through(work, number);
    if (operation == SWEET16_STD)
        write_through(work, number, work->bytes[1]);
    if (operation == SWEET16_LDD || operation == SWEET16_STD)
        move(work, number, 1);
}

static void use_register(Work *work, uint8_t operation, int number)
{
    note_result(work, number, false);
    int r0 = get(work, SWEET16_ACCUMULATOR);
    int value = work->p.value = get(work, number);
    switch (operation) {
    case SWEET16_SET:
        work->bytes[2 * number + 1] = look(work, (uint16_t)(get(work, SWEET16_PC) + 2));
        work->bytes[2 * number] = look(work, (uint16_t)(get(work, SWEET16_PC) + 1));
        move(work, SWEET16_PC, 2);
        break;
    case SWEET16_LD: set(work, SWEET16_ACCUMULATOR, value); break;
    case SWEET16_ST: set(work, number, r0); break;
    case SWEET16_ADD: give(work, SWEET16_ACCUMULATOR, r0 + value, r0 + value > 0xFFFF); break;
    case SWEET16_SUB: give(work, SWEET16_ACCUMULATOR, r0 - value, r0 >= value); break;
    case SWEET16_CPR: give(work, SWEET16_COMPARE, r0 - value, r0 >= value); break;
    case SWEET16_INR: move(work, number, 1); break;
    case SWEET16_DCR: move(work, number, -1); break;
    default: use_pointer(work, operation, number);
    }
}

static bool branches(uint8_t operation, uint16_t result, bool carry)
{
    switch (operation) {
    case SWEET16_BNC: return !carry;
    case SWEET16_BC: return carry;
    case SWEET16_BP: return result < 0x8000;
    case SWEET16_BM: return result >= 0x8000;
    case SWEET16_BZ: return result == 0;
    case SWEET16_BNZ: return result != 0;
    case SWEET16_BM1: return result == 0xFFFF;
    case SWEET16_BNM1: return result != 0xFFFF;
    default: return operation == SWEET16_BR || operation == SWEET16_BS;
    }
}

static void steer(Work *work, uint8_t operation)
{
    Sweet16Prediction *p = &work->p;
    move(work, SWEET16_PC, 1);
    p->number = work->bytes[SWEET16_STATUS_BYTE] / 2;
    p->value = get(work, p->number);
    p->is_taken = branches(operation, p->value, work->bytes[SWEET16_STATUS_BYTE] % 2);
    uint8_t *pc = &work->bytes[2 * SWEET16_PC];
    if (operation == SWEET16_BS) {
        store_and_advance(work, SWEET16_STACK, pc[0]);
        store_and_advance(work, SWEET16_STACK, pc[1]);
    } else if (operation == SWEET16_RS) {
        pc[1] = pop(work, SWEET16_STACK);
        pc[0] = pop(work, SWEET16_STACK);
    }
    if (p->is_taken)
        move(work, SWEET16_PC, (int8_t)look(work, get(work, SWEET16_PC)));
}

Sweet16Prediction predict_sweet16(const Machine *machine, uint16_t address)
{
    Work work = {.machine = machine};
    Sweet16Prediction *p = &work.p;
    p->instruction = machine_sweet16_instruction(machine, address);
    memcpy(work.bytes, machine_ram(machine), REGISTER_BYTES);
    for (int i = 0; i < SWEET16_REGISTERS; i++)
        p->before[i] = get(&work, i);
    set(&work, SWEET16_PC, address);
    uint8_t opcode = p->instruction.bytes[0];
    p->operation = opcode < SWEET16_SET ? opcode : opcode & 0xF0;
    p->number = opcode & 0x0F;
    if (opcode < SWEET16_SET)
        steer(&work, opcode);
    else
        use_register(&work, p->operation, p->number);
    for (int i = 0; i < SWEET16_REGISTERS; i++)
        p->after[i] = get(&work, i);
    p->next = (uint16_t)(p->after[SWEET16_PC] + (opcode != SWEET16_RTN));
    return work.p;
}
