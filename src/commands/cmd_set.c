/* /set: registers, memory, numbers and the game port. */
#include "commands/handlers.h"

#include "base/scan.h"
#include "basic/addresses.h"
#include "commands/c/variables.h"
#include "debug/basic/number_text.h"
#include "debug/expression/machine_values.h"
#include "debug/saved_caller.h"
#include "session/arguments.h"
#include "session/poke.h"
#include "session/requirements.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

enum { MAX_ASSIGNMENTS = 64 };

/* One NAME=VALUE: a variable's new value, or bytes for memory. */
typedef struct {
    Variable variable; /* VARIABLE_COUNT for memory */
    uint16_t value;    /* for memory, the address */
    size_t size;
    uint8_t bytes[UNPACKED_SIZE];
    uint8_t bank;
    uint8_t flag; /* for VARIABLE_P: the one bit that is meant, or 0 */
} Assignment;

static bool expect_equals(Session *session, const char **cursor)
{
    return scan_char(cursor, '=') ||
           FAIL_AT(&session->fault, *cursor, "an = is missing, as in /set A=C1");
}

static bool read_bounded(Session *session, const char **cursor, unsigned limit, uint16_t *result)
{
    if (!expect_equals(session, cursor))
        return false;
    scan_blanks(cursor);
    const char *at = *cursor;
    int64_t value = 0;
    if (!argument_value(session, cursor, &value))
        return false;
    if (value > limit || value < -(int64_t)(limit / 2 + (limit > 1)))
        return FAIL_AT(&session->fault, at, "$%" PRIX64 " does not fit: the most is $%X",
                       (uint64_t)value, limit);
    *result = (uint16_t)(value & limit);
    return true;
}

static Assignment word_assignment(Place place, size_t size, uint16_t value)
{
    return (Assignment){VARIABLE_COUNT, place.address,
                        size,           {(uint8_t)value, (uint8_t)(value >> 8)},
                        place.bank,     0};
}

static bool read_memory_assignment(Session *session, const char **cursor, size_t size,
                                   Assignment *assignment)
{
    const char *at = *cursor;
    Place place;
    uint16_t value = 0;
    char closing = size == 1 ? ']' : ')';
    ReadContext context = argument_context(session);
    context.is_in_brackets = true;
    if (!place_read(&context, cursor, &place) || !require_ram(session, at, place) ||
        !place_check(session_machine(session), place_in(place.bank, place.address + size - 1),
                     &session->fault))
        return false;
    if (!scan_char(cursor, closing))
        return FAIL_AT(&session->fault, *cursor, "a %c is missing", closing);
    if (!read_bounded(session, cursor, size == 1 ? 0xFF : 0xFFFF, &value))
        return false;
    *assignment = word_assignment(place, size, value);
    return true;
}

static bool read_float_assignment(Session *session, const char **cursor, uint16_t address,
                                  Assignment *assignment)
{
    bool is_woz = address >= WOZ_FP2;
    double value = 0;
    if (!expect_equals(session, cursor))
        return false;
    const char *at = *cursor;
    if (!number_scan(cursor, &value, &session->fault))
        return false;
    *assignment =
        (Assignment){VARIABLE_COUNT, address, is_woz ? WOZ_SIZE : UNPACKED_SIZE, {0}, 0, 0};
    BasicNumber number = {0};
    if (!(is_woz ? woz_from_value(value, assignment->bytes) : number_from_value(value, &number)))
        return FAIL_AT(&session->fault, at, "the number is too large: they go up to %s",
                       is_woz ? "3.4E38" : "1.7E38");
    if (!is_woz)
        number_to_unpacked(number, assignment->bytes);
    return true;
}

static bool read_assignment(Session *session, const char **cursor, Assignment *assignment)
{
    static const struct {
        const char *name;
        uint16_t address;
    } floats[] = {{"FAC", FAC}, {"ARG", ARG}, {"FP1", WOZ_FP1}, {"FP2", WOZ_FP2}};
    for (size_t i = 0; i < COUNT_OF(floats); i++)
        if (scan_keyword(cursor, floats[i].name))
            return read_float_assignment(session, cursor, floats[i].address, assignment);
    if (scan_char(cursor, '['))
        return read_memory_assignment(session, cursor, 1, assignment);
    const char *at = *cursor;
    if (scan_keyword(cursor, "word") && scan_char(cursor, '('))
        return read_memory_assignment(session, cursor, 2, assignment);
    *cursor = at;
    if (scan_keyword(cursor, "flag") && scan_char(cursor, '(')) {
        *assignment = (Assignment){.variable = VARIABLE_P};
        return scan_flag(cursor, &assignment->flag, &session->fault) &&
               read_bounded(session, cursor, 1, &assignment->value);
    }

    Variable variable = variable_find(at, name_length(at));
    if (variable == VARIABLE_COUNT || variable_limit(variable) == 0)
        return FAIL_AT(&session->fault, at,
                       "%.*s cannot be set; A X Y S P PC, R0 and [ADDR] can, and see /help set",
                       (int)MIN(MAX(name_length(at), strcspn(at, "= ")), 40), at);
    *cursor = at + name_length(at);
    *assignment = (Assignment){.variable = variable};
    if (!read_bounded(session, cursor, variable_limit(variable), &assignment->value))
        return false;
    if (variable >= VARIABLE_R0 && variable < VARIABLE_PDL0)
        *assignment =
            word_assignment(mapped_place(2 * (variable - VARIABLE_R0)), 2, assignment->value);
    return variable < VARIABLE_PDL0 || require_apple(session, "game port");
}

/* The arithmetic routines count on more than the number's own bytes. */
static void settle_accumulators(Session *session, bool fac_changed, Registers *cpu)
{
    static const uint16_t take_exponent_in_a[] = {0xE7AA, 0xE7C1, 0xE982, 0xEA69, 0xEE97};
    const uint8_t *memory = machine_ram(session_machine(session));
    session_poke(session, SIGN_DIFFERENCE,
                 (uint8_t[]){memory[FAC + PACKED_SIZE] ^ memory[ARG + PACKED_SIZE]}, 1);
    if (!fac_changed)
        return;
    session_poke(session, FAC_GUARD, (uint8_t[]){0}, 1);
    session_poke(session, VALTYP, (uint8_t[]){0}, 1);
    for (size_t i = 0; i < COUNT_OF(take_exponent_in_a); i++) {
        if (cpu->pc == take_exponent_in_a[i]) {
            cpu->a = memory[FAC];
            cpu->p = (uint8_t)((cpu->p & ~FLAG_Z) | (cpu->a ? 0 : FLAG_Z));
        }
    }
}

static void assign(Session *session, const Assignment *assignment, Registers *cpu)
{
    uint8_t *const in_order[] = {&cpu->a, &cpu->x, &cpu->y, &cpu->p, &cpu->s};
    Variable variable = assignment->variable;
    uint8_t byte = (uint8_t)assignment->value;
    if (variable == VARIABLE_COUNT) {
        session_poke_place(session, place_in(assignment->bank, assignment->value),
                           assignment->bytes, assignment->size);
        if (assignment->size == UNPACKED_SIZE)
            settle_accumulators(session, assignment->value == FAC, cpu);
    } else if (variable >= VARIABLE_PDL0) {
        bool is_button = variable >= VARIABLE_BTN0;
        Input input = {.kind = is_button ? INPUT_BUTTON : INPUT_PADDLE,
                       .size = 1,
                       .address =
                           (uint16_t)(variable - (is_button ? VARIABLE_BTN0 : VARIABLE_PDL0))};
        debugger_input(session->debugger, input, &byte);
    } else if (variable == VARIABLE_PC) {
        session->monitor.pc = cpu->pc = assignment->value;
    } else if (assignment->flag) {
        cpu->p = (uint8_t)((cpu->p & ~assignment->flag) | (byte ? assignment->flag : 0));
    } else if (variable <= VARIABLE_S) {
        *in_order[variable] = byte;
    }
}

/* All the values are worked out first, so a bad one changes nothing and A=X X=A swaps. */
bool command_set(Session *session, const char *arguments)
{
    Assignment assignments[MAX_ASSIGNMENTS];
    CAssignment c_assignments[MAX_ASSIGNMENTS];
    size_t count = 0;
    size_t c_count = 0;
    if (!argument_is_next(&arguments))
        return FAIL_AT(&session->fault, arguments, "NAME=VALUE is missing, as in /set A=C1");
    for (; argument_is_next(&arguments); scan_char(&arguments, ',')) {
        if (count + c_count == MAX_ASSIGNMENTS)
            return FAIL_AT(&session->fault, arguments, "/set takes at most %d values at once",
                           MAX_ASSIGNMENTS);
        bool is_c = names_c_variable(session, arguments) &&
                    (islower((unsigned char)*arguments) ||
                     variable_find(arguments, name_length(arguments)) == VARIABLE_COUNT);
        if (is_c ? !argument_c_assignment(session, &arguments, &c_assignments[c_count++])
                 : !read_assignment(session, &arguments, &assignments[count++]))
            return false;
    }
    for (size_t i = 0; i < c_count; i++)
        c_value_set(session->debugger, &c_assignments[i].value, c_assignments[i].number,
                    &session->fault);
    Registers cpu = session_machine(session)->state.cpu;
    Registers given = {0};
    uint8_t *const in_order[] = {&given.a, &given.x, &given.y, &given.p, &given.s};
    for (const Assignment *each = assignments; each < assignments + count; each++) {
        assign(session, each, &cpu);
        if (each->variable <= VARIABLE_S)
            *in_order[each->variable] |= each->flag ? each->flag : UINT8_MAX;
    }
    debugger_assign_registers(session->debugger, cpu, given);
    return true;
}
