#include "machine/media.h"

#include <stdlib.h>
#include <string.h>

/* A page's key is its medium's number and then its own, six bits for each level of the tree. */
enum { FAN_BITS = 6, FAN = 1 << FAN_BITS, PAGE_LEVELS = 3, LEVELS = PAGE_LEVELS + 2 };

struct Changes {
    size_t holders;
    union {
        Changes *below[FAN];
        uint8_t page[BLOCK_SIZE]; /* at height 0 */
    };
};

static size_t key_of(unsigned number, size_t offset)
{
    return (size_t)number << (PAGE_LEVELS * FAN_BITS) | offset / BLOCK_SIZE;
}

static size_t branch(size_t key, int height)
{
    return (key >> ((height - 1) * FAN_BITS)) % FAN;
}

static const Changes *descend(const Changes *node, size_t key, int to_height)
{
    for (int height = LEVELS; node && height > to_height; height--)
        node = node->below[branch(key, height)];
    return node;
}

const uint8_t *media_changed_page(const Media *media, unsigned number, size_t offset)
{
    const Changes *node = descend(media->changes, key_of(number, offset), 0);
    return node ? node->page : NULL;
}

static Changes *share(Changes *node)
{
    if (node)
        node->holders++;
    return node;
}

/* NOLINTNEXTLINE(misc-no-recursion): no deeper than LEVELS */
static void let_go(Media *media, Changes *node, int height)
{
    if (!node || --node->holders > 0)
        return;
    for (size_t i = 0; height > 0 && i < FAN; i++)
        let_go(media, node->below[i], height - 1);
    media->footprint -= sizeof *node;
    free(node);
}

unsigned media_add(Media *media, const Medium *medium)
{
    LIST_RESERVE(media->all, media->all.count + 1);
    media->all.items[media->all.count++] = medium;
    return (unsigned)media->all.count;
}

void media_free(Media *media)
{
    media_release(media, &media->changes);
    free(media->all.items);
    *media = (Media){0};
}

static void read_original(const Medium *medium, size_t offset, uint8_t *bytes, size_t size)
{
    size_t present = offset < medium->size ? MIN(size, medium->size - offset) : 0;
    if (present > 0)
        memcpy(bytes, medium->bytes + offset, present);
    memset(bytes + present, 0, size - present);
}

void media_read(const Media *media, unsigned number, size_t offset, uint8_t *bytes, size_t size)
{
    for (size_t part; size > 0; offset += part, bytes += part, size -= part) {
        part = MIN(size, BLOCK_SIZE - offset % BLOCK_SIZE);
        const uint8_t *page = media_changed_page(media, number, offset);
        if (page)
            memcpy(bytes, page + offset % BLOCK_SIZE, part);
        else
            read_original(media_find(media, number), offset, bytes, part);
    }
}

/* Gives the present version a node that no other shares. */
static Changes *own(Media *media, Changes **link, int height)
{
    Changes *old = *link;
    if (old && old->holders == 1)
        return old;
    Changes *node = *link = alloc_zeroed(sizeof *node);
    media->footprint += sizeof *node;
    if (old) {
        *node = *old;
        old->holders--;
        for (size_t i = 0; height > 0 && i < FAN; i++)
            share(node->below[i]);
    }
    node->holders = 1;
    return node;
}

static uint8_t *own_page(Media *media, unsigned number, size_t offset)
{
    Changes **link = &media->changes;
    for (int height = LEVELS; height > 0; height--)
        link = &own(media, link, height)->below[branch(key_of(number, offset), height)];
    bool is_new = *link == NULL;
    uint8_t *page = own(media, link, 0)->page;
    if (is_new)
        read_original(media_find(media, number), offset - offset % BLOCK_SIZE, page, BLOCK_SIZE);
    return page;
}

void media_write(Media *media, unsigned number, size_t offset, const uint8_t *bytes, size_t size)
{
    if (media->ignores_writes)
        return;
    for (size_t part; size > 0; offset += part, bytes += part, size -= part) {
        uint8_t old[BLOCK_SIZE];
        part = MIN(size, BLOCK_SIZE - offset % BLOCK_SIZE);
        media_read(media, number, offset, old, part);
        if (memcmp(old, bytes, part) != 0)
            memcpy(own_page(media, number, offset) + offset % BLOCK_SIZE, bytes, part);
    }
}

void media_forget_changes(Media *media, unsigned number)
{
    if (!media_was_written(media, number))
        return;
    Changes **link = &media->changes;
    for (int height = LEVELS; height > PAGE_LEVELS; height--)
        link = &own(media, link, height)->below[branch(key_of(number, 0), height)];
    let_go(media, *link, PAGE_LEVELS);
    *link = NULL;
}

static void replace(Media *media, Changes **link, Changes *version)
{
    share(version);
    let_go(media, *link, LEVELS);
    *link = version;
}

void media_hold(Media *media, Changes **held)
{
    replace(media, held, media->changes);
}

void media_return_to(Media *media, Changes *held)
{
    replace(media, &media->changes, held);
}

void media_release(Media *media, Changes **held)
{
    replace(media, held, NULL);
}

bool media_was_written(const Media *media, unsigned number)
{
    return descend(media->changes, key_of(number, 0), PAGE_LEVELS) != NULL;
}

/* NOLINTNEXTLINE(misc-no-recursion): no deeper than LEVELS */
static bool differ(const Changes *a, const Changes *b, int height)
{
    if (a == b || !a || !b)
        return a != b;
    if (height == 0)
        return memcmp(a->page, b->page, BLOCK_SIZE) != 0;
    for (size_t i = 0; i < FAN; i++)
        if (differ(a->below[i], b->below[i], height - 1))
            return true;
    return false;
}

bool media_differs(const Media *media, unsigned number, const Changes *held)
{
    size_t key = key_of(number, 0);
    return differ(descend(media->changes, key, PAGE_LEVELS), descend(held, key, PAGE_LEVELS),
                  PAGE_LEVELS);
}
