#include "video/place.h"

#include "video/text_page.h"

enum { THIRDS = 3, GROUP = 0x80, LINES_A_ROW = 8 };

ScreenMode display_mode(Display display)
{
    if (display.text)
        return SHOWS_TEXT;
    return display.hires ? SHOWS_HIRES : SHOWS_LORES;
}

Dot display_first_dot(Display display)
{
    return (Dot){.mode = display_mode(display),
                 .page2 = display.page2,
                 .is_double = display.text ? display.double_text : display.double_graphics};
}

const char *dot_mode_name(Dot dot)
{
    static const char *const names[][2] = {
        {"text", "80-column text"}, {"lo-res", "double lo-res"}, {"hi-res", "double hi-res"}};
    return names[dot.mode][dot.is_double];
}

static int dots_a_byte(ScreenMode mode)
{
    return mode == SHOWS_HIRES ? DOTS_A_BYTE : 1;
}

int dot_columns(Dot dot)
{
    return TEXT_COLUMNS * dots_a_byte(dot.mode) << dot.is_double;
}

int mode_rows(ScreenMode mode)
{
    static const int rows[] = {TEXT_ROWS, LORES_ROWS, HIRES_ROWS};
    return rows[mode];
}

/* Each 128 bytes hold a row from each third of the screen, and eight bytes that are never shown. */
static uint16_t dot_address(Dot dot)
{
    int row = dot.y * TEXT_ROWS / mode_rows(dot.mode);
    int offset =
        row % 8 * GROUP + row / 8 * TEXT_COLUMNS + (dot.x / dots_a_byte(dot.mode) >> dot.is_double);
    if (dot.mode != SHOWS_HIRES)
        return (uint16_t)((LOW_PAGE << dot.page2) + offset);
    return (uint16_t)((HIRES_PAGE << dot.page2) + dot.y % LINES_A_ROW * LOW_PAGE + offset);
}

static bool is_in_aux(Dot dot)
{
    return dot.is_double && dot.x / dots_a_byte(dot.mode) % 2 == 0;
}

Place dot_place(Dot dot)
{
    return place_in(is_in_aux(dot) ? BANK_AUX : BANK_RAM, dot_address(dot));
}

uint8_t dot_byte(const uint8_t *memory, Dot dot)
{
    return memory[(is_in_aux(dot) ? PHYSICAL_AUX : PHYSICAL_MAIN) + dot_address(dot)];
}

void dots_gather_line(const uint8_t *memory, Dot first, uint8_t *bytes)
{
    const uint8_t *line = &memory[dot_address(first)];
    for (int column = 0; column < TEXT_COLUMNS; column++) {
        if (first.is_double)
            *bytes++ = line[PHYSICAL_AUX + column];
        *bytes++ = line[PHYSICAL_MAIN + column];
    }
}

/* The auxiliary byte is sent a quarter of a colour cycle out of step, which turns its bits round.
 */
uint8_t block_colour(Dot dot, uint8_t byte)
{
    unsigned bits = byte >> dot.y % 2 * 4 & 0x0F;
    return (uint8_t)(is_in_aux(dot) ? (bits << 1 | bits >> 3) & 0x0F : bits);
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
    *dot = (Dot){is_hires ? SHOWS_HIRES : low_mode, address >= 2 * page_size, false, -1, 0};
    if (address < page_size || address >= 3 * page_size)
        return false;
    dot->x = 0;
    int third = address % GROUP / TEXT_COLUMNS;
    if (third == THIRDS)
        return false;
    int row = third * 8 + address % LOW_PAGE / GROUP;
    dot->x = address % GROUP % TEXT_COLUMNS * dots_a_byte(dot->mode);
    dot->y = row * mode_rows(dot->mode) / TEXT_ROWS + address % page_size / LOW_PAGE;
    return true;
}

Dot dot_doubled(Dot dot, bool is_aux)
{
    dot.is_double = true;
    dot.x = 2 * dot.x + (is_aux ? 0 : dots_a_byte(dot.mode));
    return dot;
}
