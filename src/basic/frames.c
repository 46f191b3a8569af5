#include "basic/frames.h"

#include "basic/addresses.h"

enum { TAG_FOR = 0x81, TAG_GOSUB = 0xB0, FOR_SIZE = 18, GOSUB_SIZE = 5, RETURN_ADDRESS_SIZE = 2 };

/* The interpreter's own work lies among the frames, so a tag alone proves nothing. */
static bool is_plausible(const MachineState *state, const BasicFrame *frame)
{
    bool in_text = frame->line >> 8 == DIRECT_MODE
                       ? frame->text >> 8 == INPUT_BUFFER >> 8
                       : frame->line <= MAX_LINE_NUMBER &&
                             frame->text >= word_at(state->memory, TXTTAB) &&
                             frame->text < word_at(state->memory, PRGEND);
    return in_text && (!frame->is_loop || (frame->variable >= word_at(state->memory, VARTAB) &&
                                           frame->variable < word_at(state->memory, ARYTAB)));
}

/* Returns the frame's size, or 0 if there is none at that address. */
static unsigned read_frame(const MachineState *state, uint16_t at, BasicFrame *frame)
{
    const uint8_t *bytes = &state->memory[at];
    unsigned size = bytes[0] == TAG_FOR ? FOR_SIZE : GOSUB_SIZE + RETURN_ADDRESS_SIZE;
    if ((bytes[0] != TAG_FOR && bytes[0] != TAG_GOSUB) || at + size > STACK_PAGE + 0x100)
        return 0;
    if (bytes[0] == TAG_GOSUB)
        *frame = (BasicFrame){.address = at,
                              .line = word_at(state->memory, at + 1U),
                              .text = word_at(state->memory, at + 3U)};
    else
        *frame = (BasicFrame){.is_loop = true,
                              .address = at,
                              .variable = word_at(state->memory, at + 1U),
                              .step = (uint16_t)(at + 3),
                              .limit = (uint16_t)(at + 9),
                              .line = word_at(state->memory, at + 14U),
                              .text = (uint16_t)(bytes[16] << 8 | bytes[17])};
    return is_plausible(state, frame) ? size : 0;
}

size_t basic_frames(const MachineState *state, BasicFrame frames[MAX_BASIC_FRAMES])
{
    size_t count = 0;
    for (unsigned at = STACK_PAGE + stack_pointer(state, false) + 1U;
         at < STACK_PAGE + 0x100 && count < MAX_BASIC_FRAMES;) {
        unsigned size = read_frame(state, (uint16_t)at, &frames[count]);
        count += size > 0;
        at += size > 0 ? size : 1;
    }
    return count;
}
