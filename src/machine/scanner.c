#include "machine/scanner.h"

uint16_t scanner_address(const Display *display, uint64_t cycle)
{
    unsigned place = (unsigned)(cycle % CYCLES_PER_LINE);
    unsigned line = (unsigned)(cycle / CYCLES_PER_LINE % LINES_PER_FRAME);
    /* The counters run 0, 0, 1 ... 63 across, and 0 ... 255, 250 ... 255 down. */
    unsigned across = place > 0 ? place - 1 : 0;
    unsigned down = line < 256 ? line : line - (LINES_PER_FRAME - 256);

    /* Each 128 bytes hold three rows of 40, one from each third of the screen. */
    unsigned within = (across - (BLANK_CYCLES_PER_LINE - 1) + 40 * (down / 64)) % 128;
    unsigned offset = (down / 8 % 8) * 128 + within;
    bool in_text_rows = display->mixed && (down & 0xA0) == 0xA0;
    if (display->hires && !display->text && !in_text_rows)
        return (uint16_t)((display->page2 ? 0x4000 : 0x2000) + (down % 8) * 0x400 + offset);
    /* Before the IIe, blanking sets address bit 12 in text and lo-res. */
    bool is_raised = place < BLANK_CYCLES_PER_LINE && display->charset == CHARSET_APPLE2;
    unsigned blanking = is_raised ? 0x1000 : 0;
    return (uint16_t)((display->page2 ? 0x800 : 0x400) + blanking + offset);
}

bool scanner_is_in_vertical_blanking(uint64_t cycle)
{
    return cycle / CYCLES_PER_LINE % LINES_PER_FRAME >= SHOWN_LINES;
}
