#include "debug/basic/product.h"

#include "basic/addresses.h"
#include "debug/basic/basic_state.h"
#include "debug/call_stack.h"
#include "isa/disassemble.h"
#include "machine/machine.h"
#include "symbols/firmware.h"
#include "symbols/symbols.h"

#include <string.h>

/* Where these things happen in Apple's ROM. */
enum {
    APPLE_MULTIPLY = 0xE98A,
    APPLE_MULTIPLY_END = 0xE9E3,
    APPLE_EXPONENT = 0xEA1D,
    APPLE_EXPONENT_END = 0xEA2B,
    APPLE_DIVIDE = 0xEA7A,
    APPLE_DIVIDE_END = 0xEAE1
};

/* The start of the loop that `address` is in, or 0. */
static uint16_t loop_at(const Debugger *debugger, uint16_t address, bool divides)
{
    if (debugger_mapped(debugger) & PACKAGE_OWN_BASIC) {
        const Symbol *symbol = symbols_near(debugger->symbols, address);
        const char *name = divides ? "divide_mantissas" : "multiply_mantissas";
        return symbol && strcmp(symbol->name, name) == 0 ? symbol->address : 0;
    }
    uint16_t start = divides ? APPLE_DIVIDE : APPLE_MULTIPLY;
    uint16_t end = divides ? APPLE_DIVIDE_END : APPLE_MULTIPLY_END;
    return address >= start && address < end ? start : 0;
}

/* Our loop, in rom/basic/numbers/multiply.s, counts bytes in X and digits in Y, and keeps the
   total's top byte in A. What holds at `place` is told by the instructions that lie before it. */
static void read_own_registers(const Machine *machine, uint16_t start, uint16_t place,
                               Product *product)
{
    const Registers *cpu = &machine->state.cpu;
    bool is_cleared = false;
    bool counts_digits = false;
    bool is_pushed = false;
    for (uint16_t at = start; at < place;) {
        Instruction instruction = machine_instruction(machine, at, false);
        Disassembly words = disassemble(&instruction, false);
        const char *name = words.mnemonic;
        is_cleared |= strcmp(name, "LDX") == 0;
        counts_digits = (counts_digits || (strcmp(name, "LDY") == 0 && !words.is_address)) &&
                        strcmp(name, "DEY") != 0;
        is_pushed = (is_pushed || strcmp(name, "PHA") == 0) && strcmp(name, "PLA") != 0;
        at += instruction.length;
    }
    uint32_t top = is_pushed ? machine_peek(machine, STACK_PAGE + (uint8_t)(cpu->s + 1)) : cpu->a;
    product->uses_a = true;
    product->total.mantissa = is_cleared ? top << 24 | (product->total.mantissa & 0xFFFFFF) : 0;
    int digit = MULTIPLIER_DIGITS - 8 * cpu->x - cpu->y;
    if (counts_digits && digit >= 0 && digit < MULTIPLIER_DIGITS)
        product->digit = digit;
}

static bool is_in_applesoft(const Debugger *debugger)
{
    return basic_interpreter(debugger) == &applesoft_interpreter && basic_is_interpreting(debugger);
}

bool product_in_progress(const Debugger *debugger, Product *product)
{
    const Machine *machine = debugger->machine;
    const uint8_t *memory = machine_ram(machine);
    if (!is_in_applesoft(debugger))
        return false;
    uint16_t place = machine->state.cpu.pc;
    Frame frames[MAX_FRAMES];
    if (call_stack(&machine->state, frames) > 0 && !loop_at(debugger, place, false) &&
        loop_at(debugger, frames[0].site, false))
        place = frames[0].site;
    uint16_t multiply = loop_at(debugger, place, false);
    if (!multiply && !loop_at(debugger, place, true))
        return false;

    BasicNumber fac = number_from_unpacked(&memory[FAC], memory[FAC_GUARD]);
    BasicNumber arg = number_from_unpacked(&memory[ARG], 0);
    *product = (Product){!multiply, fac, {fac.exponent, fac.negative, 0, 0}, false, NO_DIGIT};
    product->operand.negative ^= arg.negative;
    product->operand.exponent =
        (uint8_t)(multiply ? fac.exponent - arg.exponent + EXPONENT_BIAS
                           : arg.exponent - fac.exponent + EXPONENT_BIAS + 1);
    for (int i = 0; i < PACKED_SIZE - 1; i++)
        product->total.mantissa = product->total.mantissa << 8 | memory[RESULT + i];
    bool is_own = debugger_mapped(debugger) & PACKAGE_OWN_BASIC;
    /* Apple's loop shifts the total through the guard byte. */
    if (!is_own || !multiply)
        product->operand.guard = 0;
    else
        read_own_registers(machine, multiply, place, product);
    return true;
}

bool product_is_starting(const Debugger *debugger)
{
    uint16_t last = debugger->machine->state.previous_pc;
    if (!is_in_applesoft(debugger))
        return false;
    if (!(debugger_mapped(debugger) & PACKAGE_OWN_BASIC))
        return last >= APPLE_EXPONENT && last < APPLE_EXPONENT_END;
    const Symbol *symbol = symbols_near(debugger->symbols, last);
    return symbol && strcmp(symbol->name, "set_exponent") == 0;
}
