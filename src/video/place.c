#include "video/place.h"

#include "video/text_page.h"

enum { THIRDS = 3, GROUP = 0x80, LINES_A_ROW = 8 };

ScreenMode display_mode(Display display)
{
    if (display.text)
        return SHOWS_TEXT;
    return display.hires ? SHOWS_HIRES : SHOWS_LORES;
}

const char *mode_name(ScreenMode mode)
{
    static const char *const names[] = {"text", "lo-res", "hi-res"};
    return names[mode];
}

int mode_columns(ScreenMode mode)
{
    return mode == SHOWS_HIRES ? HIRES_COLUMNS : TEXT_COLUMNS;
}

int mode_rows(ScreenMode mode)
{
    static const int rows[] = {TEXT_ROWS, LORES_ROWS, HIRES_ROWS};
    return rows[mode];
}

/* Each 128 bytes hold a row from each third of the screen, and eight bytes that are never shown. */
uint16_t dot_address(Dot dot)
{
    int row = dot.y * TEXT_ROWS / mode_rows(dot.mode);
    int offset = row % 8 * GROUP + row / 8 * TEXT_COLUMNS;
    if (dot.mode != SHOWS_HIRES)
        return (uint16_t)((LOW_PAGE << dot.page2) + offset + dot.x);
    return (uint16_t)((HIRES_PAGE << dot.page2) + dot.y % LINES_A_ROW * LOW_PAGE + offset +
                      dot.x / DOTS_A_BYTE);
}

uint8_t dot_mask(Dot dot)
{
    if (dot.mode == SHOWS_HIRES)
        return (uint8_t)(1U << dot.x % DOTS_A_BYTE);
    if (dot.mode == SHOWS_LORES)
        return dot.y % 2 ? 0xF0 : 0x0F;
    return 0xFF;
}

bool dot_of_address(uint16_t address, ScreenMode low_mode, Dot *dot)
{
    bool is_hires = address >= HIRES_PAGE;
    int page_size = is_hires ? HIRES_PAGE : LOW_PAGE;
    *dot = (Dot){is_hires ? SHOWS_HIRES : low_mode, address >= 2 * page_size, -1, 0};
    if (address < page_size || address >= 3 * page_size)
        return false;
    dot->x = 0;
    int third = address % GROUP / TEXT_COLUMNS;
    if (third == THIRDS)
        return false;
    int row = third * 8 + address % LOW_PAGE / GROUP;
    dot->x = address % GROUP % TEXT_COLUMNS * (is_hires ? DOTS_A_BYTE : 1);
    dot->y = row * mode_rows(dot->mode) / TEXT_ROWS + address % page_size / LOW_PAGE;
    return true;
}
