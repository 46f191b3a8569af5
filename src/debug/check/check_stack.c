/* A stack that runs over either end, and a return that takes the wrong bytes. The CPU's notes of
   calls are part of the machine, so all this holds wherever in history it is asked. */
#include "debug/check/suspect.h"

#include "debug/call_stack.h"

enum { MANY_CALLS = 16 };

/* The routine that has most calls still open. */
static size_t most_called(const Suspect *suspect, uint16_t *entry)
{
    Frame frames[MAX_FRAMES];
    size_t count = call_stack(&suspect->machine->state, frames);
    size_t most = 0;
    for (size_t i = 0; i < count; i++) {
        size_t calls = 0;
        for (size_t j = i; j < count; j++)
            calls += frames[j].entry == frames[i].entry;
        if (calls > most) {
            most = calls;
            *entry = frames[i].entry;
        }
    }
    return most;
}

static bool wraps(const Suspect *suspect, unsigned traits)
{
    return (suspect->preview.uses & USE_STACK) && (suspect->preview.row->traits & traits) &&
           preview_wraps_stack(&suspect->preview, suspect->machine->state.cpu.s);
}

bool check_overflow(const Suspect *suspect)
{
    if (!wraps(suspect, TRAIT_PUSHES | TRAIT_CALLS))
        return false;
    text_add(suspect_accuse(suspect), "overflows the stack");
    uint16_t entry = 0;
    size_t calls = most_called(suspect, &entry);
    if (calls < MANY_CALLS)
        return suspect_advise(suspect, "Its 256 bytes are full. Is there a PHA with no PLA in a "
                                       "loop?");
    Text name;
    text_clear(&name);
    suspect_add_place(suspect, entry, &name);
    return suspect_advise(suspect,
                          "%zu calls of %s have not returned. Does it call itself, or "
                          "leave by JMP? A loop needs JMP, and a subroutine RTS.",
                          calls, name.chars);
}

bool check_underflow(const Suspect *suspect)
{
    if (!wraps(suspect, TRAIT_PULLS | TRAIT_RETURNS))
        return false;
    text_add(suspect_accuse(suspect), "takes more from the stack than is on it");
    return suspect_advise(suspect, (suspect->preview.row->traits & TRAIT_RETURNS)
                                       ? "Nothing has called this code. Was it reached by JMP, "
                                         "where JSR was meant?"
                                       : "Each PLA needs a PHA before it.");
}

/* A call of one of the program's own routines, whose return address lies so far above S. */
static const CallNote *programs_call(const Suspect *suspect, unsigned above)
{
    const CallNote *note = preview_call(&suspect->machine->state, above);
    return note && note->entry_page < PHYSICAL_ROM / PAGE_BYTES &&
                   !is_system_code(suspect->debugger, note->entry)
               ? note
               : NULL;
}

static bool is_subroutine(const CallNote *note)
{
    return note && (note->kind == CALL_JSR || note->kind == CALL_PROMPT);
}

static bool accuse_of_half(const Suspect *suspect, const CallNote *note, const char *mistake)
{
    Text name;
    text_clear(&name);
    suspect_add_place(suspect, note->entry, &name);
    text_add(suspect_accuse(suspect), "takes half a return address, and would go to $%04X",
             (uint16_t)(preview_stacked(&suspect->machine->state, 1) + 1));
    return suspect_advise(suspect, "Since %s was called, %s.", name.chars, mistake);
}

bool check_return(const Suspect *suspect)
{
    const MachineState *state = &suspect->machine->state;
    if (suspect_is(suspect, "RTI") && is_subroutine(programs_call(suspect, 1))) {
        text_add(suspect_accuse(suspect), "would take a return address for the flags");
        return suspect_advise(suspect, "A subroutine ends with RTS. RTI is for interrupts.");
    }
    uint16_t target = (uint16_t)(preview_stacked(state, 1) + 1);
    /* A routine that moves its return address can leave a likeness of the old one behind. */
    if (!suspect_is(suspect, "RTS") || preview_call(state, 1) ||
        machine_byte(suspect->machine, (uint16_t)(target - JSR_LENGTH)) == OP_JSR)
        return false;
    const CallNote *buried = programs_call(suspect, 2);
    const CallNote *broken = programs_call(suspect, 0);
    if (is_subroutine(broken))
        return accuse_of_half(suspect, broken, "there has been a PLA or PLP with no PHA or PHP");
    if (is_subroutine(buried))
        return accuse_of_half(suspect, buried, "there has been a PHA or PHP with no PLA or PLP");
    /* The Monitor calls a handler from ROM, so the interrupt's own entry may be anywhere. */
    const CallNote *interrupt = preview_call(state, 2);
    if (!interrupt || is_subroutine(interrupt) ||
        is_system_code(suspect->debugger, suspect->instruction.address))
        return false;
    text_add(suspect_accuse(suspect), "would take the flags for half a return address");
    return suspect_advise(suspect, "An interrupt's handler ends with RTI.");
}
