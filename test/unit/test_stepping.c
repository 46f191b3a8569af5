/* Stepping over and out of calls at full speed, held against looking at every instruction. */
#include "debug/profile.h"
#include "debug/run.h"
#include "suites.h"
#include "symbols/firmware.h"

#include <string.h>

enum { CODE_PAGE = 0x03, CODE_SIZE = 48, PROGRAMS = 1500, RUNS = 6, CYCLES_A_RUN = 3000 };

/* Jumps, branches and all that moves S. Any address that comes off the stack is in the code too. */
static void write_program(Debugger *debugger, uint64_t *seed)
{
    static const uint8_t opcodes_used[] = {
        OP_JSR, OP_JSR, OP_JSR, OP_RTS, OP_RTS, OP_RTS, OP_JMP, 0x40, 0x9A, 0xBB, 0x9B, 0x48, 0x48,
        0x68,   0x68,   0x08,   0x28,   0xBA,   0xE8,   0xCA,   0xD0, 0xDA, 0xFA, 0x5A, 0x7A, 0x80};
    MachineState *state = &debugger->machine->state;
    memset(state->memory, CODE_PAGE, 0x400);
    for (uint8_t *at = &state->memory[CODE_PAGE << 8]; at < &state->memory[0x3FD];) {
        uint8_t opcode = *at++ = opcodes_used[random_below(seed, COUNT_OF(opcodes_used))];
        int length = mode_syntax[opcode_of(state->cpu_kind, opcode)->mode].length;
        if (length > 1)
            *at++ = (uint8_t)random_below(seed, length == 2 ? 6 : CODE_SIZE);
        if (length > 2)
            *at++ = CODE_PAGE;
    }
    state->cpu = (Registers){CODE_PAGE << 8, .a = CODE_PAGE, .p = FLAGS_ALWAYS_SET,
                             .s = (uint8_t)(random_below(seed, 16) - 8)};
    memset(state->calls, 0, sizeof state->calls);
}

START_TEST(a_call_ends_at_the_same_moment_either_way)
{
    static Firmware firmware;
    firmware_init(&firmware, FIRMWARE_APPLESOFT, false);
    Debugger *fast = debugger_create(MODEL_BARE, _i, &firmware);
    Debugger *slow = debugger_create(MODEL_BARE, _i, &firmware);
    profile_start(slow->profile);
    uint64_t seed = 1;
    int long_calls = 0;
    for (int program = 0; program < PROGRAMS; program++) {
        write_program(fast, &seed);
        slow->machine->state = fast->machine->state;
        for (int run = 0; run < RUNS; run++) {
            Goal goal = {random_below(&seed, 3) ? GOAL_NEXT : GOAL_FINISH, .count = 1};
            uint64_t began = fast->machine->state.cycles;
            fast->cycles_allowed = slow->cycles_allowed = CYCLES_A_RUN;
            Stop ours = debugger_run(fast, &goal);
            Stop wanted = debugger_run(slow, &goal);
            if (ours.reason != wanted.reason || ours.cycle != wanted.cycle || ours.pc != wanted.pc)
                ck_abort_msg("they part in run %d of program %d", run, program);
            long_calls += ours.reason == STOP_DONE && ours.cycle - began > 40;
        }
    }
    ck_assert_int_gt(long_calls, PROGRAMS / 20);
    debugger_destroy(fast);
    debugger_destroy(slow);
}

void add_stepping_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_call_ends_at_the_same_moment_either_way, 0, CPU_COUNT);
}
