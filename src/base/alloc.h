/* Allocation that never returns NULL. When memory runs out it draws on a reserve, which lets the
   command in hand be interrupted and failed in good order. Work that needs more than the reserve
   holds, such as on a whole disk, asks alloc_has_room first. */
#ifndef BASE_ALLOC_H
#define BASE_ALLOC_H

#include <stdbool.h>
#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof(array)[0])
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))

void *alloc_zeroed(size_t size) __attribute__((returns_nonnull));
char *alloc_text(const char *text, size_t length) __attribute__((returns_nonnull));
char *alloc_string(const char *text) __attribute__((returns_nonnull));

/* Returns `items`, moved if need be, with room for `needed` of them. */
void *alloc_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
    __attribute__((returns_nonnull));

bool alloc_has_room(size_t size);

/* Whether the reserve has been drawn on since it was last taken. Taking it may fail. */
bool alloc_has_run_out(void);
bool alloc_take_reserve(void);
void alloc_release_reserve(void);

/* Has `function` called before the program ends, if even the reserve is not enough. */
void alloc_on_failure(void (*function)(void));

/* A growing array. All zeros is an empty one; free `items` when done. */
#define LIST_OF(Item)                                                                              \
    struct {                                                                                       \
        Item *items;                                                                               \
        size_t count, capacity;                                                                    \
    }
#define LIST_RESERVE(list, needed)                                                                 \
    ((list).items = alloc_grow((list).items, &(list).capacity, (needed), sizeof *(list).items))
#define LIST_ADD(list, item)                                                                       \
    (LIST_RESERVE(list, (list).count + 1), (list).items[(list).count] = (item), (list).count++)

#endif
