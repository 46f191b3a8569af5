#include "formats/debug/c_frames.h"

#include "base/scan.h"
#include "isa/opcodes.h"

#include <stdlib.h>
#include <string.h>

enum { LOAD_Y = 0xA0, LOAD_X = 0xA2, LOAD_A = 0xA9, CALL_SIZE = 3, LARGEST_SCALAR = 4 };

typedef struct {
    const char *names[MEMORY_SIZE]; /* of the runtime's routines that matter here */
    bool is_jumped_to[MEMORY_SIZE];
} Addresses;

typedef struct {
    const Addresses *addresses;
    CFunction *function;
    const uint8_t *code;
    LIST_OF(CVariable *) variables; /* those that the debug file has */
} Layout;

static void note_addresses(const DebugInfo *info, Addresses *addresses)
{
    for (size_t i = 0; i < info->labels.count; i++) {
        const char *name = info->labels.items[i].name;
        if (starts_with(name, "pusha") || starts_with(name, "incsp") ||
            starts_with(name, "regswap") || !addresses->names[info->labels.items[i].address] ||
            strcmp(name, "pusheax") == 0 || strcmp(name, "addysp") == 0)
            addresses->names[info->labels.items[i].address] = name;
    }
    for (size_t i = 0; i < info->segments.count; i++) {
        const Segment *segment = &info->segments.items[i];
        for (size_t at = 0; segment->bytes && at + CALL_SIZE <= segment->size; at++)
            if (segment->bytes[at] == OP_JMP)
                addresses->is_jumped_to[segment->bytes[at + 1] | segment->bytes[at + 2] << 8] =
                    true;
    }
}

/* The name of what an instruction calls or jumps to: "" if it is not that one, NULL if unknown. */
static const char *target(const Layout *layout, int at, uint8_t opcode)
{
    if (at < 0 || at + CALL_SIZE > layout->function->size || layout->code[at] != opcode)
        return "";
    return layout->addresses->names[layout->code[at + 1] | layout->code[at + 2] << 8];
}

static uint8_t bytes_pushed(const char *routine)
{
    static const char *const pushers[] = {[1] = "pusha", [2] = "pushax", [4] = "pusheax"};
    for (size_t size = 1; size < COUNT_OF(pushers); size++)
        if (pushers[size] && strcmp(routine, pushers[size]) == 0)
            return (uint8_t)size;
    return 0;
}

/* By its last instruction, or 0. */
static int bytes_popped(const Layout *layout)
{
    int size = layout->function->size;
    bool returns = layout->code[size - 1] == OP_RTS && target(layout, size - 4, OP_JSR) &&
                   *target(layout, size - 4, OP_JSR);
    int at = size - CALL_SIZE - returns;
    const char *routine = target(layout, at, returns ? OP_JSR : OP_JMP);
    if (starts_with(routine, "incsp"))
        return (int)strtol(routine + strlen("incsp"), NULL, 10) & 0xF;
    bool adds_y = starts_with(routine, "addysp") && at >= 2 && layout->code[at - 2] == LOAD_Y;
    return adds_y ? layout->code[at - 1] : 0;
}

/* An argument that is a register variable changes places with the caller's: Y is its offset, and X
   its place among the registers. Returns where that ends. */
static int read_swaps(const Layout *layout, int at)
{
    int end = at;
    for (int x = -1, y = -1; at + CALL_SIZE <= layout->function->size;) {
        uint8_t opcode = layout->code[at];
        if (opcode == LOAD_X || opcode == LOAD_Y || opcode == LOAD_A) {
            x = opcode == LOAD_X ? layout->code[at + 1] : x;
            y = opcode == LOAD_Y ? layout->code[at + 1] : y;
            at += 2;
            continue;
        }
        if (!starts_with(target(layout, at, OP_JSR), "regswap"))
            break;
        for (size_t i = 0; i < layout->variables.count; i++) {
            CVariable *each = layout->variables.items[i];
            if (each->storage == C_REGISTER &&
                each->address == layout->function->sp_address + C_REGBANK + x) {
                each->is_argument = true;
                each->offset = y;
            }
        }
        end = at += CALL_SIZE;
    }
    return end;
}

/* They are given out from the top of the bank. */
static void place_registers(const Layout *layout)
{
    int top = C_REGBANK_SIZE;
    for (size_t i = 0; i < layout->variables.count; i++) {
        CVariable *each = layout->variables.items[i];
        each->is_argument = each->storage == C_STACK && each->offset >= 0;
        if (each->storage != C_REGISTER)
            continue;
        layout->function->has_registers = true;
        each->address = (uint16_t)(layout->function->sp_address + C_REGBANK + each->offset);
        each->size = (uint16_t)MAX(top - each->offset, 0);
        top = each->offset;
    }
}

/* Each reaches up to the one before it. The first argument reaches the end of the frame. */
static void find_sizes(const Layout *layout, int popped)
{
    CFunction *function = layout->function;
    CVariable *first = NULL;
    int above = 0;
    for (size_t i = 0; i < layout->variables.count; i++) {
        CVariable *each = layout->variables.items[i];
        if (each->is_argument) {
            if (first && each->storage == C_STACK)
                each->size = (uint16_t)MAX(above - each->offset, 0);
            first = first ? first : each;
            above = each->offset;
            continue;
        }
        if (each->storage == C_REGISTER)
            each->offset = -function->locals_size - each->size;
        else
            each->size = (uint16_t)MAX(-function->locals_size - each->offset, 0);
        function->locals_size = -each->offset;
    }
    if (first && first->storage == C_STACK) {
        int size = first->offset == 0 && function->pushed
                       ? function->pushed
                       : popped - function->locals_size - first->offset;
        bool is_sound = size > 0 && size <= LARGEST_SCALAR && !function->is_variadic;
        first->size = is_sound ? (uint16_t)size : 0;
    }
}

/* The first line's code is the prologue, and the last line's the epilogue. */
static void find_last_line(const DebugInfo *info, CFunction *function)
{
    for (size_t i = 0; i < info->spans.count; i++) {
        const LineSpan *span = &info->spans.items[i];
        if (span->origin != ORIGIN_C || span->segment != function->segment ||
            (uint16_t)(span->address - function->entry) >= function->size ||
            span->line < function->last_line)
            continue;
        if (span->line > function->last_line || span->address < function->leaving)
            function->leaving = span->address;
        function->last_line = span->line;
    }
}

static void lay_out(const DebugInfo *info, Layout *layout)
{
    CFunction *function = layout->function;
    function->is_jumped_to = layout->addresses->is_jumped_to[function->entry];
    find_last_line(info, function);
    place_registers(layout);
    layout->code = debug_info_bytes(info, function->segment, function->entry, function->size);
    const char *first_call = layout->code ? target(layout, 0, OP_JSR) : NULL;
    if (first_call) {
        function->has_layout = true;
        function->pushed = function->is_variadic ? 1 : bytes_pushed(first_call);
        function->body =
            (uint16_t)(function->entry + read_swaps(layout, function->pushed ? CALL_SIZE : 0));
    }
    find_sizes(layout, first_call ? bytes_popped(layout) : 0);
}

void c_frames_lay_out(DebugInfo *info)
{
    Addresses *addresses = alloc_zeroed(sizeof *addresses);
    note_addresses(info, addresses);
    Layout layout = {.addresses = addresses};
    for (size_t i = 0; i < info->c.functions.count; i++) {
        layout.function = &info->c.functions.items[i];
        layout.variables.count = 0;
        for (size_t j = 0; j < info->c.variables.count; j++) {
            CVariable *each = &info->c.variables.items[j];
            if (each->function == i + 1 && each->storage != C_STATIC)
                LIST_ADD(layout.variables, each);
        }
        lay_out(info, &layout);
    }
    free((void *)layout.variables.items);
    free(addresses);
}
