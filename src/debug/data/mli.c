#include "debug/data/mli.h"

#include "debug/call_stack.h"
#include "symbols/firmware.h"

enum { MLIACTV = 0xBF9B, CMDADR = 0xBF9C, LONGEST_PATH = 64, MAX_PARAMETERS = 5 };

/* The first three are the size in bytes. A path is a pointer to a length and so many letters. */
enum { BYTE = 1, WORD, THREE_BYTES, PATH };
enum { INPUT, RESULT };

typedef struct {
    const char *name;
    uint8_t offset, form, direction;
} Parameter;

typedef struct {
    uint8_t number, count;
    const char *name;
    Parameter parameters[MAX_PARAMETERS]; /* without the dates and times */
} Call;

/* clang-format off */
static const Call calls[] = {
    {0x40, 2, "ALLOC_INTERRUPT", {{"handler", 2, WORD, INPUT}, {"number", 1, BYTE, RESULT}}},
    {0x41, 1, "DEALLOC_INTERRUPT", {{"number", 1, BYTE, INPUT}}},
    {0x65, 4, "QUIT", {{0}}},
    {0x80, 3, "READ_BLOCK",
     {{"unit", 1, BYTE, INPUT}, {"buffer", 2, WORD, INPUT}, {"block", 4, WORD, INPUT}}},
    {0x81, 3, "WRITE_BLOCK",
     {{"unit", 1, BYTE, INPUT}, {"buffer", 2, WORD, INPUT}, {"block", 4, WORD, INPUT}}},
    {0x82, 0, "GET_TIME", {{0}}},
    {0xC0, 7, "CREATE",
     {{"path", 1, PATH, INPUT}, {"access", 3, BYTE, INPUT}, {"type", 4, BYTE, INPUT},
      {"aux", 5, WORD, INPUT}, {"storage", 7, BYTE, INPUT}}},
    {0xC1, 1, "DESTROY", {{"path", 1, PATH, INPUT}}},
    {0xC2, 2, "RENAME", {{"path", 1, PATH, INPUT}, {"to", 3, PATH, INPUT}}},
    {0xC3, 7, "SET_FILE_INFO",
     {{"path", 1, PATH, INPUT}, {"access", 3, BYTE, INPUT}, {"type", 4, BYTE, INPUT},
      {"aux", 5, WORD, INPUT}}},
    {0xC4, 10, "GET_FILE_INFO",
     {{"path", 1, PATH, INPUT}, {"access", 3, BYTE, RESULT}, {"type", 4, BYTE, RESULT},
      {"aux", 5, WORD, RESULT}, {"blocks", 8, WORD, RESULT}}},
    {0xC5, 2, "ON_LINE", {{"unit", 1, BYTE, INPUT}, {"buffer", 2, WORD, INPUT}}},
    {0xC6, 1, "SET_PREFIX", {{"path", 1, PATH, INPUT}}},
    {0xC7, 1, "GET_PREFIX", {{"buffer", 1, WORD, INPUT}, {"prefix", 1, PATH, RESULT}}},
    {0xC8, 3, "OPEN",
     {{"path", 1, PATH, INPUT}, {"buffer", 3, WORD, INPUT}, {"file", 5, BYTE, RESULT}}},
    {0xC9, 3, "NEWLINE",
     {{"file", 1, BYTE, INPUT}, {"mask", 2, BYTE, INPUT}, {"character", 3, BYTE, INPUT}}},
    {0xCA, 4, "READ",
     {{"file", 1, BYTE, INPUT}, {"buffer", 2, WORD, INPUT}, {"length", 4, WORD, INPUT},
      {"length", 6, WORD, RESULT}}},
    {0xCB, 4, "WRITE",
     {{"file", 1, BYTE, INPUT}, {"buffer", 2, WORD, INPUT}, {"length", 4, WORD, INPUT},
      {"length", 6, WORD, RESULT}}},
    {0xCC, 1, "CLOSE", {{"file", 1, BYTE, INPUT}}},
    {0xCD, 1, "FLUSH", {{"file", 1, BYTE, INPUT}}},
    {0xCE, 2, "SET_MARK", {{"file", 1, BYTE, INPUT}, {"position", 2, THREE_BYTES, INPUT}}},
    {0xCF, 2, "GET_MARK", {{"file", 1, BYTE, INPUT}, {"position", 2, THREE_BYTES, RESULT}}},
    {0xD0, 2, "SET_EOF", {{"file", 1, BYTE, INPUT}, {"length", 2, THREE_BYTES, INPUT}}},
    {0xD1, 2, "GET_EOF", {{"file", 1, BYTE, INPUT}, {"length", 2, THREE_BYTES, RESULT}}},
    {0xD2, 2, "SET_BUF", {{"file", 1, BYTE, INPUT}, {"buffer", 2, WORD, INPUT}}},
    {0xD3, 2, "GET_BUF", {{"file", 1, BYTE, INPUT}, {"buffer", 2, WORD, RESULT}}},
};

static const char *const errors[] = {
    [0x01] = "no such call",
    [0x04] = "wrong count of parameters",
    [0x25] = "interrupt table full",
    [0x27] = "I/O error",
    [0x28] = "no device connected",
    [0x2B] = "write protected",
    [0x2E] = "disk switched",
    [0x2F] = "no disk in the drive",
    [0x40] = "invalid pathname",
    [0x42] = "too many files open",
    [0x43] = "invalid reference number",
    [0x44] = "path not found",
    [0x45] = "volume not found",
    [0x46] = "file not found",
    [0x47] = "duplicate file name",
    [0x48] = "volume full",
    [0x49] = "volume directory full",
    [0x4A] = "incompatible file format",
    [0x4B] = "unsupported storage type",
    [0x4C] = "end of file",
    [0x4D] = "position out of range",
    [0x4E] = "access denied",
    [0x50] = "file is open",
    [0x51] = "directory damaged",
    [0x52] = "not a ProDOS volume",
    [0x53] = "invalid parameter",
    [0x55] = "too many volumes",
    [0x56] = "bad buffer address",
    [0x57] = "duplicate volume name",
    [0x5A] = "volume bit map damaged",
};
/* clang-format on */

static const Call *call_at(const Machine *machine, uint16_t site)
{
    uint8_t number = machine_byte(machine, (uint16_t)(site + MLI_NUMBER_AT));
    for (const Call *call = calls; call < calls + COUNT_OF(calls); call++)
        if (call->number == number)
            return call;
    return NULL;
}

static uint16_t block_of(const Machine *machine, uint16_t site)
{
    return machine_peek_word(machine, (uint16_t)(site + MLI_POINTER_AT));
}

static bool has_right_count(const Machine *machine, uint16_t site, const Call *call)
{
    return call->count == 0 || machine_byte(machine, block_of(machine, site)) == call->count;
}

static bool has_prodos(const Debugger *debugger)
{
    return debugger_mapped(debugger) & PACKAGE_PRODOS;
}

bool mli_is_call(const Debugger *debugger, uint16_t site)
{
    const Machine *machine = debugger->machine;
    if (machine->model == MODEL_BARE || machine_byte(machine, site) != OP_JSR ||
        machine_peek_word(machine, (uint16_t)(site + 1)) != MLI)
        return false;
    const Call *call = call_at(machine, site);
    return (call && has_right_count(machine, site, call)) || has_prodos(debugger);
}

const char *mli_call_name(const Debugger *debugger, uint16_t site)
{
    const Call *call = call_at(debugger->machine, site);
    return call ? call->name : "an unknown call";
}

static void add_path(const Machine *machine, uint16_t address, Text *text)
{
    unsigned length = MIN(machine_byte(machine, address), LONGEST_PATH);
    text_add_char(text, '"');
    for (unsigned i = 1; i <= length; i++) {
        int letter = machine_byte(machine, (uint16_t)(address + i)) & 0x7F;
        text_add_char(text, (char)(letter >= ' ' && letter <= '~' ? letter : '?'));
    }
    text_add_char(text, '"');
}

static void add_parameters(const Machine *machine, uint16_t site, int direction, const char *before,
                           Text *text)
{
    const Call *call = call_at(machine, site);
    for (int i = 0; call && i < MAX_PARAMETERS && call->parameters[i].name; i++) {
        const Parameter *each = &call->parameters[i];
        uint16_t address = (uint16_t)(block_of(machine, site) + each->offset);
        if (each->direction != direction)
            continue;
        text_add(text, "%s%s %s", before, each->name, each->form == PATH ? "" : "$");
        before = ", ";
        if (each->form == PATH)
            add_path(machine, machine_peek_word(machine, address), text);
        else
            for (int byte = each->form; byte-- > 0;)
                text_add(text, "%02X", machine_byte(machine, (uint16_t)(address + byte)));
    }
}

void mli_add_parameters(const Debugger *debugger, uint16_t site, Text *text)
{
    const Machine *machine = debugger->machine;
    const Call *call = call_at(machine, site);
    if (call && !has_right_count(machine, site, call))
        text_add(text, "the count is %u, and should be %u",
                 machine_byte(machine, block_of(machine, site)), call->count);
    else
        add_parameters(machine, site, INPUT, "", text);
}

bool mli_add_outcome(const Debugger *debugger, Text *text)
{
    const Machine *machine = debugger->machine;
    const Registers *cpu = &machine->state.cpu;
    uint16_t site = (uint16_t)(cpu->pc - MLI_CALL_SIZE);
    if (!has_prodos(debugger) || !mli_is_call(debugger, site) || machine->state.previous_pc < MLI ||
        machine_peek_word(machine, CMDADR) != cpu->pc)
        return false;
    text_add(text, "ProDOS: %s ", mli_call_name(debugger, site));
    if (cpu->p & FLAG_C) {
        text_add(text, "failed with error $%02X", cpu->a);
        if (cpu->a < COUNT_OF(errors) && errors[cpu->a])
            text_add(text, ", %s", errors[cpu->a]);
    } else {
        text_add(text, "succeeded");
        add_parameters(machine, site, RESULT, ": ", text);
    }
    return true;
}

int mli_pending_return(const Debugger *debugger)
{
    const Machine *machine = debugger->machine;
    const MachineState *state = &machine->state;
    if (!has_prodos(debugger) || state->cpu.pc < MLI || machine_is_rom(machine, state->cpu.pc))
        return NO_ADDRESS;
    /* It is still pulling the address, and has not yet set CMDADR. */
    for (int left = 0; left < 2; left++) {
        Frame frame = call_frame_at(state, (uint8_t)(state->cpu.s + left));
        if (frame.kind == CALL_JSR && frame.entry == MLI)
            return (uint16_t)(frame.site + MLI_CALL_SIZE);
    }
    /* It leaves by an RTI, some way after it clears MLIACTV. */
    uint16_t address = machine_peek_word(machine, CMDADR);
    bool is_leaving = machine_peek_word(machine, STACK_PAGE + state->cpu.s + 2) == address;
    return is_leaving || (machine_byte(machine, MLIACTV) & 0x80) ? address : NO_ADDRESS;
}
