/* The variables of BASIC or C, with those that have just changed marked. Of a BASIC array, it shows
   the elements that are not zero or empty. */
#include "ui/panes/panes.h"

#include "basic/addresses.h"
#include "debug/basic/basic_state.h"
#include "debug/basic/basic_variables.h"
#include "debug/c/values.h"

#include <stdlib.h>
#include <string.h>

enum { TAB_WIDTH = 13, MOST_ITEMS = 200, LONGEST_ITEM = 80 };

typedef struct {
    char text[LONGEST_ITEM + 1];
    bool has_changed;
    int row, column;
} Item;

typedef struct {
    LIST_OF(Item) list;
    size_t left_out;
} Items;

static void add_variable(Debugger *debugger, const BasicVariable *variable, Items *items)
{
    unsigned size = (unsigned)(variable_element(variable, 1) - variable_element(variable, 0));
    /* In Applesoft, a new simple variable moves all the arrays up. */
    bool has_moved = variable->dimensions > 0 && variable->type != TYPE_WORD &&
                     debugger_has_changed(debugger, ARYTAB, 2);
    for (size_t i = 0; i < variable->count; i++) {
        uint16_t at = variable_element(variable, i);
        Item item = {.has_changed = !has_moved && at + size <= MEMORY_SIZE &&
                                    debugger_has_changed(debugger, at, size)};
        if (variable->dimensions > 0 && basic_value_of(debugger, variable, i).size == 0)
            continue;
        if (items->list.count >= MOST_ITEMS * (item.has_changed ? 2U : 1U)) {
            items->left_out++;
            continue;
        }
        Text text;
        text_clear(&text);
        basic_add_element(debugger, variable, i, "=", &text);
        memcpy(item.text, text.chars, MIN(text.length, LONGEST_ITEM));
        LIST_ADD(items->list, item);
    }
}

static void add_c_values(const Debugger *debugger, const CFrame *frame, Items *items)
{
    CValues values = c_values_of(debugger, frame);
    for (size_t i = 0; i < values.count; i++) {
        const CValue *value = &values.items[i];
        unsigned size = value->variable->size;
        Item item = {.has_changed = !value->unknown && !value->is_in_cpu &&
                                    value->address + size <= MEMORY_SIZE &&
                                    debugger_has_changed(debugger, value->address, size)};
        Text text;
        text_set(&text, "%s=", value->variable->name);
        c_value_add_text(debugger, value, false, &text);
        memcpy(item.text, text.chars, MIN(text.length, LONGEST_ITEM));
        LIST_ADD(items->list, item);
    }
    free(values.items);
}

/* Returns the function that they are of, or NULL. */
static const char *add_c_variables(const Debugger *debugger, Items *items)
{
    CFrames frames;
    c_frames_of(debugger, &frames);
    const CFrame *frame = frames.count ? &frames.items[c_frame_chosen(debugger, &frames)] : NULL;
    if (frame)
        add_c_values(debugger, frame, items);
    add_c_values(debugger, NULL, items);
    return frame ? frame->function->name : NULL;
}

/* One to a row if they fit so, and else side by side. Returns the rows that they take. */
static int arrange(Items *items, Rect rect)
{
    bool is_list = items->list.count <= (size_t)rect.height;
    int row = -1;
    int column = rect.width;
    for (Item *item = items->list.items; item < items->list.items + items->list.count; item++) {
        int width = 1 + text_width(item->text, strlen(item->text));
        if (is_list || column + width > rect.width) {
            row++;
            column = 0;
        }
        item->row = row;
        item->column = column;
        column += (width + TAB_WIDTH - 1) / TAB_WIDTH * TAB_WIDTH;
    }
    return row + 1;
}

/* When not all rows fit, the first change is kept in sight. */
static int first_row(const Items *items, int height)
{
    for (size_t i = 0; i < items->list.count; i++)
        if (items->list.items[i].has_changed)
            return MAX(items->list.items[i].row + 1 - height, 0);
    return 0;
}

static void draw_item(const Item *item, Pen *pen)
{
    size_t name = strcspn(item->text, "=");
    name += item->text[name] == '=';
    pen->column = item->column + 1;
    pen_write(pen, INK_NAME, item->text, name);
    pen_text(pen, item->has_changed ? INK_CHANGED : INK_PLAIN, item->text + name);
}

static void draw(Ui *ui, Rect rect, Text *detail)
{
    Debugger *debugger = ui->session->debugger;
    const Interpreter *basic = basic_interpreter(debugger);
    bool is_c = c_is_current(debugger);
    if (!basic && !is_c)
        return;
    Items items = {0};
    VariableCursor cursor = {0};
    if (!is_c)
        cursor = basic->variables_begin(machine_ram(debugger->machine));
    Fault ignored;
    const char *function = is_c ? add_c_variables(debugger, &items) : NULL;
    for (BasicVariable variable; !is_c && basic->variables_next(&cursor, &variable, &ignored);)
        if (variable.type != TYPE_FUNCTION)
            add_variable(debugger, &variable, &items);
    int rows = items.list.count > 0 ? arrange(&items, rect) : 0;
    int first = first_row(&items, rect.height);
    for (size_t i = 0; i < items.list.count; i++) {
        Pen pen = pen_at(rect, items.list.items[i].row - first);
        draw_item(&items.list.items[i], &pen);
    }
    if (cursor.damaged)
        text_add(detail, "damaged; see /vars");
    else if (rows > rect.height || items.left_out > 0)
        text_add(detail, "more with /vars");
    else if (function)
        text_add(detail, "%s", function);
    else if (rows == 0)
        text_add(detail, "none is set");
    free(items.list.items);
}

static bool is_available(const Debugger *debugger)
{
    return basic_interpreter(debugger) || c_is_loaded(debugger);
}

const Pane variables_pane = {"Variables", draw, is_available};
