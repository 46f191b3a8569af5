/* Draws a square on the hi-res screen, and a smaller one at each of its corners. */
#include <string.h>

#define SWITCHES ((volatile char *)0xC050)

unsigned char *rows[192];
int drawn;

void plot(int x, int y)
{
    rows[y][x / 7] |= 1 << x % 7;
}

void square(int x, int y, int size)
{
    int i;
    int half = size / 2;
    if (size < 8)
        return;
    for (i = -size; i <= size; i++) {
        plot(x + i, y - size);
        plot(x + i, y + size);
        plot(x - size, y + i);
        plot(x + size, y + i);
    }
    drawn++;
    square(x - size, y - size, half);
    square(x + size, y - size, half);
    square(x - size, y + size, half);
    square(x + size, y + size, half);
}

int main(void)
{
    int y;
    for (y = 0; y < 192; y++) {
        int offset = y % 8 * 0x400 + y / 8 % 8 * 0x80 + y / 64 * 40;
        rows[y] = (unsigned char *)0x2000 + offset;
    }
    memset(rows[0], 0, 0x2000);
    SWITCHES[7] = 0; /* hi-res */
    SWITCHES[2] = 0; /* the whole screen */
    SWITCHES[0] = 0; /* graphics */
    square(140, 96, 48);
    return 0;
}
