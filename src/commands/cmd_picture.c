/* /picture: the display, to the terminal or a file. */
#include "commands/handlers.h"

#include "commands/pictures.h"
#include "session/arguments.h"
#include "session/requirements.h"
#include "storage/replace.h"
#include "video/font.h"

#include <stdlib.h>

enum { USUAL_COLUMNS = 80, FILE_HEIGHT = 2 * PICTURE_HEIGHT };

static void end_line(Buffer *buffer)
{
    while (buffer->count > 0 && buffer->items[buffer->count - 1] == ' ')
        buffer->count--;
    LIST_ADD(*buffer, '\n');
}

static void add_text_rows(Buffer *buffer, const Viewer *viewer, const Machine *machine, int first,
                          int width)
{
    Display display = viewer_display(viewer, machine);
    int columns = text_page_columns(display);
    bool is_ascii = viewer_rendering(viewer) == RENDER_ASCII;
    for (int row = first; row < TEXT_ROWS; row++) {
        uint8_t codes[MAX_TEXT_COLUMNS];
        text_page_row(machine_ram(machine), display, row, codes);
        buffer_print(buffer, "%*s", MAX(width - columns, 0) / 2, "");
        for (int column = 0; column < columns; column++) {
            int glyph = screen_code_glyph(codes[column], display.charset);
            buffer_add_character(buffer, is_ascii ? glyph_ascii(glyph) : glyph_unicode(glyph));
        }
        end_line(buffer);
    }
}

static void add_characters(Buffer *buffer, const Viewer *viewer, const Machine *machine,
                           int columns, int rows)
{
    if (!viewer_shows_picture(viewer, machine)) {
        add_text_rows(buffer, viewer, machine, 0, 0);
        return;
    }
    Scene *scene = alloc_zeroed(sizeof *scene);
    scene_compose(scene, viewer, machine, MIN(columns, MAX_SCENE_COLUMNS), rows);
    for (int row = 0; row < scene->rows; row++) {
        Cell cells[MAX_SCENE_COLUMNS];
        scene_cells(scene, viewer, row, cells);
        cells_encode(buffer, cells, scene->columns,
                     scene->rendering == RENDER_ASCII ? DEPTH_NONE : viewer->terminal.depth);
        end_line(buffer);
    }
    add_text_rows(buffer, viewer, machine, TEXT_ROWS - scene->text_rows, scene->columns);
    free(scene);
}

/* 560 by 384: all of the display, or the zoomed part with its mark. */
static Image whole_image(Viewer viewer, const Machine *machine)
{
    Scene *scene = alloc_zeroed(sizeof *scene);
    viewer.rendering = RENDER_SIXEL;
    viewer.terminal.cell_width = viewer.terminal.cell_height = 1;
    viewer.has_mark &= viewer.zoom > 0;
    scene_compose(scene, &viewer, machine, PICTURE_WIDTH, FILE_HEIGHT);
    if (viewer.zoom == 0)
        scene->region.height = PICTURE_HEIGHT;
    scene->width = PICTURE_WIDTH;
    scene->height = FILE_HEIGHT;
    Image image = scene_image(scene, &viewer);
    free(scene);
    return image;
}

static bool add_image(Buffer *buffer, Session *session, bool is_png)
{
    Image image = whole_image(*session->viewer, session_machine(session));
    if (!is_png)
        image_encode_sixel(&image, buffer);
    bool made = !is_png || image_encode_png(&image, buffer, &session->fault);
    free(image.pixels);
    return made;
}

void picture_for_stream(Session *session, int columns, int rows, Buffer *buffer)
{
    if (viewer_rendering(session->viewer) == RENDER_SIXEL) {
        add_image(buffer, session, false);
        LIST_ADD(*buffer, '\n');
    } else {
        add_characters(buffer, session->viewer, session_machine(session),
                       columns ? columns : USUAL_COLUMNS, rows ? rows : TEXT_ROWS);
    }
}

static bool add_file(Buffer *buffer, Session *session, const char *path)
{
    bool is_png = has_extension(path, ".png");
    if (is_png || has_extension(path, ".six") || has_extension(path, ".sixel"))
        return add_image(buffer, session, is_png);
    if (!has_extension(path, ".txt"))
        return FAIL(&session->fault, "%s: a picture's name ends in .png, .six or .txt", path);
    Viewer viewer = *session->viewer;
    viewer.rendering = RENDER_ASCII;
    viewer.has_mark &= viewer.zoom > 0;
    add_characters(buffer, &viewer, session_machine(session), USUAL_COLUMNS, TEXT_ROWS);
    return true;
}

bool command_picture(Session *session, const char *arguments)
{
    if (!require_apple(session, "display"))
        return false;
    if (!argument_is_next(&arguments)) {
        if (session->show_picture)
            session->show_picture(session);
        return true;
    }
    Text path;
    Buffer buffer = {0};
    bool written =
        argument_path(session, &arguments, true, &path) && argument_end(session, arguments) &&
        replace_is_possible(session, path.chars, NULL) && add_file(&buffer, session, path.chars) &&
        file_write(path.chars, buffer.items, buffer.count, &session->fault);
    free(buffer.items);
    if (written)
        session_remark(session, "Wrote %s", path.chars);
    return written;
}
