/* What an editor sends. */
#include "fuzz.h"

#include "commands/handlers.h"
#include "dap/channel.h"
#include "dap/server.h"

#include <stdlib.h>
#include <string.h>

/* Whatever was asked for, the program is INPUT_FILE. */
static Session *open_trial(void *context, const Launch *launch, Fault *fault)
{
    (void)context;
    (void)fault;
    Session *session = trial_open(MODEL_APPLE2, FRONT_LINE);
    session->output.sink = launch->sink;
    session->debugger->host = launch->host;
    session->speed = 0;
    load_file(session, INPUT_FILE);
    return session;
}

static void close_trial(void *context, Session *session)
{
    (void)context;
    trial_close(session);
}

/* A change to a body would seldom keep its length right, so lines get their headers here. */
static void write_requests(FILE *stream, const char *text)
{
    if (*text != '{')
        fputs(text, stream);
    else
        for (size_t length; *text; text += length + (text[length] == '\n')) {
            length = strcspn(text, "\n");
            fprintf(stream, "Content-Length: %zu\r\n\r\n%.*s", length, (int)length, text);
        }
    rewind(stream);
}

static void check_answers(FILE *stream)
{
    rewind(stream);
    Channel channel = {.input = fileno(stream)};
    while (!channel.has_ended) {
        channel_read(&channel, -1);
        for (json_t *message; (message = channel_take(&channel)); json_decref(message))
            REQUIRE(json_is_string(message) ? strstr(json_string_value(message), "too long") != NULL
                                            : json_is_integer(json_object_get(message, "seq")));
    }
    free(channel.bytes.items);
}

/* The editor's bytes, or one JSON message a line. After a zero comes the program. */
void fuzz_dap(const uint8_t *bytes, size_t size)
{
    char *text = as_line(bytes, size);
    size_t taken = MIN(strlen(text) + 1, size);
    sandbox_put(bytes + taken, size - taken);
    FILE *input = tmpfile();
    FILE *output = tmpfile();
    REQUIRE(input && output);
    write_requests(input, text);
    dap_serve(fileno(input), fileno(output), &(Launcher){NULL, open_trial, close_trial});
    check_answers(output);
    fclose(input);
    fclose(output);
    free(text);
}
