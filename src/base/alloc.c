#include "base/alloc.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The reserve is never touched, so it takes addresses but no pages. It is in pieces, so that it can
   be taken again from a heap that has no long gap. */
enum { PIECE_SIZE = 1 << 19, PIECES = 24 };

/* What a list grows by when there is no room for half as much again. */
enum { SPARE_ITEMS = 256 };

static void *reserve[PIECES];
static size_t pieces;
static bool has_run_out;
static void (*last_resort)(void);

void alloc_on_failure(void (*function)(void))
{
    last_resort = function;
}

bool alloc_take_reserve(void)
{
    has_run_out = false;
    while (pieces < PIECES && (reserve[pieces] = malloc(PIECE_SIZE)))
        pieces++;
    return pieces == PIECES;
}

void alloc_release_reserve(void)
{
    while (pieces > 0)
        free(reserve[--pieces]);
}

bool alloc_has_run_out(void)
{
    return has_run_out;
}

/* Returns if there is more to try with. */
static void run_out(void)
{
    if (pieces > 0) {
        alloc_release_reserve();
        has_run_out = true;
        return;
    }
    void (*function)(void) = last_resort;
    last_resort = NULL;
    if (function)
        function();
    fputs("a2mon: out of memory\n", stderr);
    exit(EXIT_FAILURE);
}

bool alloc_has_room(size_t size)
{
    void *volatile trial = malloc(size ? size : 1);
    bool has_room = trial != NULL;
    free(trial);
    return has_room;
}

void *alloc_zeroed(size_t size)
{
    void *block = NULL;
    while (!(block = calloc(1, size ? size : 1)))
        run_out();
    return block;
}

char *alloc_text(const char *text, size_t length)
{
    return memcpy(alloc_zeroed(length + 1), text, length);
}

char *alloc_string(const char *text)
{
    return alloc_text(text, strlen(text));
}

void *alloc_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    if (items && needed <= *capacity)
        return items;
    size_t wanted = MAX(needed, *capacity + *capacity / 2 + 8);
    void *grown = realloc(items, wanted * item_size);
    if (!grown)
        wanted = needed + SPARE_ITEMS;
    while (!grown && !(grown = realloc(items, wanted * item_size)))
        run_out();
    *capacity = wanted;
    return grown;
}
