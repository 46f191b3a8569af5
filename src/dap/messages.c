/* Responses, events and the session's output; and the members of JSON objects. */
#include "dap/adapter.h"

#include <string.h>

enum { MOST_OUTPUT_HELD = 1 << 14, MOST_CAPTURED = 1 << 20 };

const char *get_text(const json_t *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

/* Held to 32 bits, so that no sum of them overflows. */
json_int_t get_number(const json_t *object, const char *key, json_int_t usual)
{
    const json_t *number = json_object_get(object, key);
    return json_is_integer(number) ? MAX(MIN(json_integer_value(number), INT32_MAX), -INT32_MAX)
                                   : usual;
}

bool get_flag(const json_t *object, const char *key)
{
    return json_is_true(json_object_get(object, key));
}

void put_text(json_t *object, const char *key, const char *text)
{
    json_object_set_new(object, key, text_as_json(text, strlen(text)));
}

void put_number(json_t *object, const char *key, json_int_t number)
{
    json_object_set_new(object, key, json_integer(number));
}

void put_address(json_t *object, const char *key, unsigned address)
{
    json_object_set_new(object, key, json_sprintf("0x%04X", address));
}

json_t *put_array(json_t *object, const char *key)
{
    json_object_set_new(object, key, json_array());
    return json_object_get(object, key);
}

json_t *append_object(json_t *array)
{
    json_array_append_new(array, json_object());
    return json_array_get(array, json_array_size(array) - 1);
}

static void write_event(Adapter *adapter, const char *name, json_t *body)
{
    channel_write(&adapter->channel, json_pack("{sI ss ss so}", "seq", ++adapter->sent, "type",
                                               "event", "event", name, "body", body));
}

void output_flush(Adapter *adapter)
{
    Buffer *output = &adapter->output;
    if (output->count > 0)
        write_event(adapter, "output",
                    json_pack("{ss so}", "category", adapter->category, "output",
                              text_as_json((const char *)output->items, output->count)));
    output->count = 0;
}

void send_event(Adapter *adapter, const char *name, json_t *body)
{
    output_flush(adapter);
    write_event(adapter, name, body ? body : json_object());
}

void send_response(Adapter *adapter, const json_t *request, json_t *body, const Fault *fault)
{
    output_flush(adapter);
    /* A response must name a request. Where none could be read, it names one that never comes. */
    json_int_t number = get_number(request, "seq", -1);
    json_t *response = json_pack("{sI ss sI sb ss}", "seq", ++adapter->sent, "type", "response",
                                 "request_seq", number < 0 ? (json_int_t)INT32_MAX : number,
                                 "success", !fault, "command", get_text(request, "command"));
    if (fault) {
        put_text(response, "message", fault->message);
        json_decref(body);
        body = json_object();
    }
    json_object_set_new(response, "body", body);
    channel_write(&adapter->channel, response);
}

void output_queue(Adapter *adapter, const char *category, const char *text, size_t length)
{
    if (adapter->output.count > 0 &&
        (strcmp(category, adapter->category) != 0 || adapter->output.count > MOST_OUTPUT_HELD))
        output_flush(adapter);
    adapter->category = category;
    buffer_add(&adapter->output, text, length);
}

static void write_output(void *context, Style style, const char *text, size_t length)
{
    Adapter *adapter = context;
    Buffer *captured = &adapter->captured;
    if (style == STYLE_APPLE) {
        output_queue(adapter, "stdout", text, length);
    } else if (style == STYLE_WARNING || style == STYLE_ERROR) {
        output_queue(adapter, "stderr", text, length);
    } else if (!adapter->captures) {
        output_queue(adapter, "console", text, length);
    } else {
        if (captured->count > MOST_CAPTURED) {
            output_queue(adapter, "console", (const char *)captured->items, captured->count);
            captured->count = 0;
        }
        buffer_add(captured, text, length);
    }
}

Sink output_sink(Adapter *adapter)
{
    return (Sink){adapter, write_output};
}

void capture_begin(Adapter *adapter)
{
    adapter->captures = true;
    adapter->captured.count = 0;
}

json_t *capture_end(Adapter *adapter)
{
    Buffer *captured = &adapter->captured;
    size_t length = captured->count;
    adapter->captures = false;
    captured->count = 0;
    return text_as_json((const char *)captured->items,
                        length - (length > 0 && captured->items[length - 1] == '\n'));
}
