#include "ui/overlay.h"

#include "ui/tty/terminal.h"

#include <curses.h>
#include <stdlib.h>
#include <string.h>

static const char save_cursor[] = "\0337";
static const char restore_cursor[] = "\0338";
static const char frame_end[] = "\033\\\0338";

static bool same_rect(Rect a, Rect b)
{
    return a.top == b.top && a.left == b.left && a.height == b.height && a.width == b.width;
}

static size_t image_size(const Image *image)
{
    return (size_t)image->width * (size_t)image->height;
}

static void drop_image(Image *image)
{
    free(image->pixels);
    *image = (Image){0};
}

void overlay_begin(Overlay *overlay)
{
    overlay->wanted = (Rect){0};
    overlay->cells.count = 0;
    drop_image(&overlay->image);
}

/* Has curses erase what is there at the next refresh. */
static void start_afresh(Overlay *overlay)
{
    /* Terminals differ in what erases a part of an image, but all agree on clearing the screen. */
    if (overlay->rendering == RENDER_SIXEL && overlay->held.height > 0)
        clearok(curscr, TRUE);
    overlay->held = (Rect){0};
    overlay->cells_shown.count = 0;
    drop_image(&overlay->image_shown);
}

void overlay_request(Overlay *overlay, Rect rect, const Scene *scene, const Viewer *viewer)
{
    const Image *shown = &overlay->image_shown;
    if (scene->rendering != overlay->rendering || viewer->terminal.depth != overlay->depth ||
        (shown->pixels && (shown->width != scene->width || shown->height != scene->height)))
        start_afresh(overlay);
    overlay->wanted = rect;
    overlay->rendering = scene->rendering;
    overlay->depth = viewer->terminal.depth;
    if (scene->rendering == RENDER_SIXEL) {
        overlay->image = scene_image(scene, viewer);
        return;
    }
    overlay->cells.count = (size_t)rect.height * (size_t)rect.width;
    LIST_RESERVE(overlay->cells, overlay->cells.count);
    for (int row = 0; row < rect.height; row++)
        scene_cells(scene, viewer, row, overlay->cells.items + row * rect.width);
}

/* Each row differs, so that curses finds nothing to gain by scrolling one onto another. */
static void fill_with_stand_ins(WINDOW *window, Rect rect)
{
    int cursor_row = getcury(window);
    int cursor_column = getcurx(window);
    for (int row = 0; row < rect.height; row++)
        mvwhline(window, rect.top + row, rect.left, (chtype)('!' + row % 90) | A_PROTECT,
                 rect.width);
    wmove(window, cursor_row, cursor_column);
}

size_t overlay_refresh(Overlay *overlay)
{
    size_t sent = 0;
    if (!same_rect(overlay->wanted, overlay->held)) {
        start_afresh(overlay);
        sent += terminal_refresh();
        fill_with_stand_ins(curscr, overlay->wanted);
        overlay->held = overlay->wanted;
    }
    fill_with_stand_ins(stdscr, overlay->held);
    return sent + terminal_refresh();
}

static bool same_cell(const Cell *a, const Cell *b)
{
    return a->character == b->character && a->foreground == b->foreground &&
           a->background == b->background;
}

/* Sets the changed part of a row, and returns whether there is one. */
static bool find_change(const Overlay *overlay, int row, int *first, int *end)
{
    const Cell *cells = overlay->cells.items + row * overlay->held.width;
    const Cell *shown = overlay->cells_shown.items + row * overlay->held.width;
    *first = 0;
    *end = overlay->held.width;
    while (*first < *end && same_cell(&cells[*first], &shown[*first]))
        ++*first;
    while (*first < *end && same_cell(&cells[*end - 1], &shown[*end - 1]))
        --*end;
    return *first < *end;
}

static void pump_cells(Overlay *overlay, Link *link)
{
    Rect rect = overlay->held;
    if (overlay->cells_shown.count == 0) {
        overlay->cells_shown.count = overlay->cells.count;
        memset(LIST_RESERVE(overlay->cells_shown, overlay->cells.count), 0,
               overlay->cells.count * sizeof(Cell));
    }
    Buffer buffer = {0};
    size_t room = link_room(link);
    for (int turn = 0; turn < rect.height && buffer.count < room; turn++) {
        int row = overlay->next_row = (overlay->next_row + 1) % rect.height;
        int first = 0;
        int end = 0;
        if (!find_change(overlay, row, &first, &end))
            continue;
        const Cell *cells = overlay->cells.items + row * rect.width + first;
        buffer_print(&buffer, "%s\033[%d;%dH", buffer.count ? "" : save_cursor, rect.top + row + 1,
                     rect.left + first + 1);
        cells_encode(&buffer, cells, end - first, overlay->depth);
        memcpy(overlay->cells_shown.items + row * rect.width + first, cells,
               (size_t)(end - first) * sizeof *cells);
    }
    if (buffer.count > 0) {
        buffer_print(&buffer, "%s", restore_cursor);
        link_send(link, buffer.items, buffer.count);
    }
    free(buffer.items);
}

static bool image_has_changed(const Overlay *overlay)
{
    const Image *image = &overlay->image;
    return image->pixels &&
           (!overlay->image_shown.pixels ||
            memcmp(image->pixels, overlay->image_shown.pixels, image_size(image)) != 0);
}

static void pump_sixel(Overlay *overlay, Link *link)
{
    size_t room = link_room(link);
    Buffer *frame = &overlay->frame;
    if (room > 0 && frame->count == 0 && image_has_changed(overlay)) {
        buffer_print(frame, "%s\033[%d;%dH", save_cursor, overlay->held.top + 1,
                     overlay->held.left + 1);
        image_encode_sixel(&overlay->image, frame);
        buffer_print(frame, "%s", restore_cursor);
        drop_image(&overlay->image_shown);
        overlay->image_shown = overlay->image;
        overlay->image_shown.pixels =
            (uint8_t *)alloc_text((const char *)overlay->image.pixels, image_size(&overlay->image));
    }
    if (room == 0 || frame->count == 0)
        return;
    /* A piece ends where a colour begins, so that the sixel can be ended there. */
    size_t end = MIN(overlay->frame_sent + room, frame->count);
    while (end < frame->count && frame->items[end] != '#')
        end++;
    link_send(link, frame->items + overlay->frame_sent, end - overlay->frame_sent);
    overlay->frame_sent = end;
    if (end == frame->count)
        overlay->frame_sent = frame->count = 0;
}

void overlay_pump(Overlay *overlay, Link *link)
{
    if (overlay->cells.count > 0)
        pump_cells(overlay, link);
    else
        pump_sixel(overlay, link);
    if (!overlay_is_in_frame(overlay))
        link_ask(link, false);
}

bool overlay_has_more(const Overlay *overlay)
{
    int first = 0;
    int end = 0;
    for (int row = 0; overlay->cells.count > 0 && row < overlay->held.height; row++)
        if (overlay->cells_shown.count == 0 || find_change(overlay, row, &first, &end))
            return true;
    return overlay_is_in_frame(overlay) || image_has_changed(overlay);
}

bool overlay_is_in_frame(const Overlay *overlay)
{
    return overlay->frame.count > 0;
}

void overlay_cut_short(Overlay *overlay)
{
    if (!overlay_is_in_frame(overlay))
        return;
    terminal_send(frame_end, sizeof frame_end - 1);
    overlay->frame_sent = overlay->frame.count = 0;
    drop_image(&overlay->image_shown);
}

void overlay_forget(Overlay *overlay)
{
    overlay_cut_short(overlay);
    start_afresh(overlay);
    overlay_begin(overlay);
}

void overlay_free(Overlay *overlay)
{
    overlay_forget(overlay);
    free(overlay->cells.items);
    free(overlay->cells_shown.items);
    free(overlay->frame.items);
}
