/* The call stack. A frame's id is its position, from 1. */
#include "dap/adapter.h"

#include "debug/backtrace.h"
#include "debug/basic/basic_state.h"
#include "debug/c/frames.h"
#include "debug/places.h"
#include "storage/basic_memory.h"
#include "symbols/sources.h"

/* The backtrace with the line that BASIC is running, and without what the editor is spared. */
typedef struct {
    size_t count;
    struct {
        const Level *level; /* NULL for that line */
        const Level *call;  /* the next call outwards, which led to this code; or NULL */
        unsigned number;    /* as /stack counts */
    } items[COUNT_OF(((Backtrace *)0)->levels) + 1];
    Backtrace backtrace;
} Stack;

/* The first level that is in a file of the user's; else the first of all. */
static const Level *first_of_users(Debugger *debugger, const Backtrace *backtrace)
{
    for (const Level *level = backtrace->levels; level < backtrace->levels + backtrace->count;
         level++) {
        bool is_code = level->kind == LEVEL_PC ||
                       (level->kind == LEVEL_CALL && level->call.kind != CALL_PROMPT);
        const LineSpan *span = is_code ? debugger_source_at(debugger, level->place.address) : NULL;
        if (span && debugger->sources->files.items[span->file].text.path)
            return level;
    }
    return backtrace->levels;
}

static void stack_of(const Adapter *adapter, Stack *stack)
{
    Debugger *debugger = adapter->session->debugger;
    backtrace_of(debugger, &stack->backtrace);
    const Level *end = stack->backtrace.levels + stack->backtrace.count;
    bool lacks_line = basic_is_running(debugger) && basic_has_program(adapter->session);
    bool only_basic = lacks_line && adapter->shows_basic;
    bool in_sweet16 = sweet16_at_instruction(debugger);
    const Level *first = adapter->hides_key_wait && !only_basic
                             ? first_of_users(debugger, &stack->backtrace)
                             : stack->backtrace.levels;
    unsigned calls = 0;
    stack->count = 0;
    for (const Level *level = stack->backtrace.levels; level <= end; level++) {
        if (lacks_line && (level == end || level->kind == LEVEL_BASIC)) {
            stack->items[stack->count++].level = NULL;
            lacks_line = false;
        }
        if (level == end || (level->kind == LEVEL_CALL && level->call.kind == CALL_PROMPT))
            break;
        calls += level->kind == LEVEL_CALL;
        /* SWEET16's frames stand for the interpreter's, which may have called itself. */
        in_sweet16 &=
            level->kind != LEVEL_CALL || machine_is_rom(debugger->machine, level->place.address);
        if (level < first || (only_basic && level->kind != LEVEL_BASIC) ||
            (in_sweet16 && (level->kind == LEVEL_PC || (level->kind == LEVEL_CALL && calls == 1))))
            continue;
        const Level *call = level + 1;
        while (call < end && call->kind != LEVEL_CALL)
            call++;
        stack->items[stack->count].level = level;
        stack->items[stack->count].call = call < end ? call : NULL;
        stack->items[stack->count++].number = calls;
    }
}

static bool is_sweet16(const Level *level)
{
    return level->kind == LEVEL_SWEET16_PC || level->kind == LEVEL_SWEET16_CALL;
}

FrameKind frame_choose(Adapter *adapter, const json_t *arguments)
{
    Debugger *debugger = adapter->session->debugger;
    Stack stack;
    stack_of(adapter, &stack);
    json_int_t id = get_number(arguments, "frameId", 0);
    if (id < 1 || (size_t)id > stack.count)
        return (FrameKind){0};
    const Level *level = stack.items[id - 1].level;
    if (!level || level->kind == LEVEL_BASIC)
        return (FrameKind){.is_basic = true};
    unsigned number = stack.items[id - 1].number;
    c_frame_choose(debugger, number);
    return (FrameKind){false, c_function_at(debugger, level->place.address) != NULL,
                       is_sweet16(level), number};
}

/* The C function; else the routine that was called, if it has a name; else the place itself. */
static void name_code(const Debugger *debugger, const Level *level, const Level *call, Text *name)
{
    const CFunction *function = c_function_at(debugger, level->place.address);
    const Symbol *routine = NULL;
    if (call && !is_sweet16(level)) {
        debugger_look_at(debugger, call->entry);
        routine = symbols_at(debugger->symbols, call->entry.address);
        debugger_look_back(debugger);
    }
    text_set(name, "%s", is_sweet16(level) ? "SWEET16 " : "");
    if (function || routine)
        text_add(name, "%s", function ? function->name : routine->name);
    else
        debugger_add_place(debugger, level->place, name);
}

static void describe(Adapter *adapter, const Level *level, const Level *call, json_t *frame)
{
    const Debugger *debugger = adapter->session->debugger;
    Text name;
    text_clear(&name);
    bool has_source = false;
    if (!level) {
        unsigned line = basic_line_number(debugger);
        text_add(&name, "line %u", line);
        has_source = put_basic_source(adapter, frame, line);
        put_address(frame, "instructionPointerReference", debugger->machine->state.cpu.pc);
    } else if (level->kind == LEVEL_BASIC) {
        if (level->basic.is_loop)
            basic_interpreter(debugger)->add_loop(debugger, &level->basic, &name);
        else
            text_add(&name, "GOSUB");
        has_source = put_basic_source(adapter, frame, level->basic.line);
        if (has_source)
            text_add(&name, " in line %u", level->basic.line);
    } else {
        name_code(debugger, level, call, &name);
        has_source = put_source_at(adapter, frame, level->place);
        put_address(frame, "instructionPointerReference", level->place.address);
    }
    put_text(frame, "name", name.chars);
    put_number(frame, "column", has_source ? adapter->first_column : 0);
    if (!has_source)
        put_number(frame, "line", 0);
}

bool request_stack_trace(Adapter *adapter, const json_t *arguments, json_t *body)
{
    Stack stack;
    stack_of(adapter, &stack);
    size_t first = (size_t)MAX(get_number(arguments, "startFrame", 0), 0);
    json_int_t most = get_number(arguments, "levels", 0);
    size_t end = most > 0 ? MIN(first + (size_t)most, stack.count) : stack.count;
    json_t *frames = put_array(body, "stackFrames");
    for (size_t i = first; i < end; i++) {
        json_t *frame = append_object(frames);
        const Level *level = stack.items[i].level;
        put_number(frame, "id", (json_int_t)i + 1);
        describe(adapter, level, level ? stack.items[i].call : NULL, frame);
    }
    put_number(body, "totalFrames", (json_int_t)stack.count);
    return true;
}

bool request_threads(Adapter *adapter, const json_t *arguments, json_t *body)
{
    (void)arguments;
    Cpu cpu = adapter->session ? session_machine(adapter->session)->state.cpu_kind : CPU_6502;
    json_object_set_new(body, "threads",
                        json_pack("[{si ss}]", "id", THREAD_ID, "name", cpu_names[cpu]));
    return true;
}
