/* JSON messages in and out, each behind a header: "Content-Length: N", CR LF, CR LF. */
#ifndef DAP_CHANNEL_H
#define DAP_CHANNEL_H

#include "base/buffer.h"

#include <jansson.h>

typedef struct {
    int input, output;
    Buffer bytes;
    size_t next;   /* the first of those that is not yet taken */
    size_t length; /* of the coming body */
    enum { AT_START, IN_HEADER, HAS_LENGTH, IN_BODY, LOST } state;
    bool has_ended; /* no more can be read */
    bool is_broken; /* no more can be written */
} Channel;

/* Reads what comes within that time; for ever if it is negative. */
void channel_read(Channel *channel, double seconds);

/* The next message among the bytes that have been read, or NULL. What is no JSON object comes as a
   string that says why, and reading goes on at the next header. */
json_t *channel_take(Channel *channel);

/* Takes over the message. */
void channel_write(Channel *channel, json_t *message);

/* As json_string, but for any bytes. */
json_t *text_as_json(const char *text, size_t length);

#endif
