#include "ui/paste.h"

#include "base/buffer.h"
#include "commands/monitor/pasted_source.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <readline/readline.h>

char *paste_take_source(const Session *session, KeyQueue *queue)
{
    const Key *keys = queue->list.items;
    if (queue_length(queue) == 0 || !keys[queue->next].pasted || rl_end > 0 ||
        (queue->next > 0 && keys[queue->next - 1].pasted))
        return NULL;
    Buffer text = {0};
    size_t end = queue->next;
    for (; end < queue->list.count && keys[end].pasted; end++)
        LIST_ADD(text, keys[end].code == '\r' ? '\n' : (uint8_t)keys[end].code);
    LIST_ADD(text, 0);
    if (!strchr((const char *)text.items, '\n') ||
        !paste_is_source(session, (const char *)text.items)) {
        free(text.items);
        return NULL;
    }
    queue->next = end;
    return (char *)text.items;
}
