#include "dap/channel.h"

#include "base/scan.h"
#include "ui/tty/os_signals.h"

#include <ctype.h>
#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

enum { LONGEST_MESSAGE = 1 << 20, LONGEST_HEADER = 256, READ_SIZE = 1 << 16 };

static const char length_name[] = "Content-Length:";
enum { NAME_LENGTH = sizeof length_name - 1 };

json_t *text_as_json(const char *text, size_t length)
{
    json_t *string = json_stringn(length ? text : "", length);
    if (string)
        return string;
    char *ascii = alloc_text(text, length);
    for (size_t i = 0; i < length; i++)
        if (ascii[i] & 0x80)
            ascii[i] = '?';
    string = json_stringn(ascii, length);
    free(ascii);
    return string;
}

void channel_read(Channel *channel, double seconds)
{
    if (channel->has_ended || !os_signals_wait(channel->input, seconds))
        return;
    Buffer *bytes = &channel->bytes;
    LIST_RESERVE(*bytes, bytes->count + READ_SIZE);
    bytes->count -= channel->next;
    memmove(bytes->items, bytes->items + channel->next, bytes->count);
    channel->next = 0;
    ssize_t count = read(channel->input, bytes->items + bytes->count, READ_SIZE);
    if (count > 0)
        bytes->count += (size_t)count;
    else
        channel->has_ended = count == 0 || (errno != EINTR && errno != EAGAIN);
}

static size_t bytes_left(const Channel *channel)
{
    return channel->bytes.count - channel->next;
}

static const char *next_bytes(const Channel *channel)
{
    return (const char *)channel->bytes.items + channel->next;
}

static bool is_at_length(const Channel *channel)
{
    return bytes_left(channel) >= NAME_LENGTH &&
           strncasecmp(next_bytes(channel), length_name, NAME_LENGTH) == 0;
}

/* A length that is refused is not trusted either, so the body is passed over by searching. */
static json_t *lose_place(Channel *channel, const char *why)
{
    channel->state = LOST;
    channel->next += MIN(bytes_left(channel), 1);
    return json_string(why);
}

/* NULL unless the line is wrong. */
static json_t *take_header(Channel *channel, size_t size)
{
    char line[LONGEST_HEADER + 1] = {0};
    memcpy(line, next_bytes(channel), size);
    line[strcspn(line, "\r\n")] = '\0';
    const char *cursor = line;
    if (is_at_length(channel)) {
        uint64_t length = 0;
        cursor += NAME_LENGTH;
        if (!scan_number(&cursor, 10, &length) || scan_blanks(&cursor))
            return lose_place(channel, "Content-Length is not a decimal number");
        if (length > LONGEST_MESSAGE)
            return lose_place(channel, "the message is too long: the most is 1 MB");
        channel->length = (size_t)length;
        channel->state = HAS_LENGTH;
    } else if (*line) {
        while (isalnum((unsigned char)*cursor) || *cursor == '-')
            cursor++;
        if (*cursor != ':')
            return lose_place(channel, "a message must start with a Content-Length header");
        channel->state = channel->state == AT_START ? IN_HEADER : channel->state;
    } else if (channel->state == IN_HEADER) {
        return lose_place(channel, "the header has no Content-Length");
    } else if (channel->state == HAS_LENGTH) {
        channel->state = IN_BODY;
    }
    channel->next += size;
    return NULL;
}

static json_t *take_body(Channel *channel)
{
    json_error_t error;
    json_t *message = json_loadb(next_bytes(channel), channel->length, JSON_DECODE_ANY, &error);
    channel->next += channel->length;
    channel->state = AT_START;
    if (json_is_object(message))
        return message;
    Fault fault;
    fault_set(&fault, NULL, "the message is not a JSON object%s%s", message ? "" : ": ",
              message ? "" : error.text);
    json_decref(message);
    return text_as_json(fault.message, strlen(fault.message));
}

json_t *channel_take(Channel *channel)
{
    while (channel->state == LOST && !is_at_length(channel)) {
        if (bytes_left(channel) < NAME_LENGTH)
            return NULL;
        channel->next++;
    }
    if (channel->state == LOST)
        channel->state = AT_START;
    while (channel->state != IN_BODY && bytes_left(channel) > 0) {
        const char *start = next_bytes(channel);
        const char *end = memchr(start, '\n', MIN(bytes_left(channel), LONGEST_HEADER));
        if (!end && bytes_left(channel) < LONGEST_HEADER)
            break;
        json_t *error = end ? take_header(channel, (size_t)(end - start) + 1)
                            : lose_place(channel, "a line of the header is too long");
        if (error)
            return error;
    }
    if (channel->state == IN_BODY && bytes_left(channel) >= channel->length)
        return take_body(channel);
    if (channel->has_ended && (channel->state != AT_START || bytes_left(channel) > 0))
        return lose_place(channel, "the input ends within a message");
    return NULL;
}

void channel_write(Channel *channel, json_t *message)
{
    char *body = json_dumps(message, JSON_COMPACT);
    json_decref(message);
    if (!body)
        return;
    Buffer whole = {0};
    buffer_print(&whole, "%s %zu\r\n\r\n", length_name, strlen(body));
    buffer_add(&whole, body, strlen(body));
    for (size_t done = 0; done < whole.count && !channel->is_broken;) {
        ssize_t count = write(channel->output, whole.items + done, whole.count - done);
        if (count >= 0)
            done += (size_t)count;
        else if ((errno != EAGAIN && errno != EINTR) || os_signals_ending())
            channel->is_broken = true;
        else
            poll(&(struct pollfd){.fd = channel->output, .events = POLLOUT}, 1, -1);
    }
    free(whole.items);
    free(body);
}
