#include "ui/tty/keys.h"

#include <stdlib.h>
#include <string.h>

enum { PASTE_BEGIN = 200, PASTE_END = 201, BELL = 7, MAX_QUEUED = 1 << 22 };
enum { MOUSE_RIGHT = 2, MOUSE_MOTION = 32, MOUSE_WHEEL = 64 };

void queue_add(KeyQueue *queue, Key key)
{
    if (queue->next == queue->list.count)
        queue->next = queue->list.count = 0;
    if (queue_length(queue) < MAX_QUEUED)
        LIST_ADD(queue->list, key);
}

size_t queue_length(const KeyQueue *queue)
{
    return queue->list.count - queue->next;
}

Key queue_take(KeyQueue *queue)
{
    return queue->list.items[queue->next++];
}

static void emit(KeyDecoder *decoder, int code)
{
    /* CR LF is one Return. */
    bool is_second_half = code == '\n' && decoder->after_return;
    decoder->after_return = code == '\r';
    if (!is_second_half)
        queue_add(&decoder->keys, (Key){.code = (uint16_t)(code == '\n' ? '\r' : code),
                                        .pasted = decoder->in_paste});
}

static int key_of_letter(char letter)
{
    static const char letters[] = "ABCDHF";
    const char *found = strchr(letters, letter);
    if (letter >= 'P' && letter <= 'S')
        return K_F0 + 1 + letter - 'P';
    return found ? K_UP + (int)(found - letters) : 0;
}

static int key_of_number(long number)
{
    static const int keys[] = {
        [1] = K_HOME,    [3] = K_DELETE,   [4] = K_END,      [5] = K_PAGE_UP,  [6] = K_PAGE_DOWN,
        [7] = K_HOME,    [8] = K_END,      [11] = K_F0 + 1,  [12] = K_F0 + 2,  [13] = K_F0 + 3,
        [14] = K_F0 + 4, [15] = K_F0 + 5,  [17] = K_F0 + 6,  [18] = K_F0 + 7,  [19] = K_F0 + 8,
        [20] = K_F0 + 9, [21] = K_F0 + 10, [23] = K_F0 + 11, [24] = K_F0 + 12,
    };
    return number >= 0 && number < (long)COUNT_OF(keys) ? keys[number] : 0;
}

/* "[<button;column;rowM" for a press, and with m for a release. */
static void take_mouse(KeyDecoder *decoder, const char *fields)
{
    long numbers[3] = {0};
    char *end = NULL;
    for (size_t i = 0; i < COUNT_OF(numbers); i++, fields = end + (*end == ';'))
        numbers[i] = strtol(fields, &end, 10);
    int code = 0;
    if (numbers[0] == 0)
        code = *end == 'M' ? K_CLICK : K_RELEASE;
    else if (numbers[0] == MOUSE_RIGHT)
        code = *end == 'M' ? K_RIGHT_CLICK : K_RIGHT_RELEASE;
    else if (numbers[0] >= MOUSE_MOTION && numbers[0] < MOUSE_WHEEL)
        code = K_MOVE;
    else if (numbers[0] == MOUSE_WHEEL || numbers[0] == MOUSE_WHEEL + 1)
        code = numbers[0] == MOUSE_WHEEL ? K_WHEEL_UP : K_WHEEL_DOWN;
    if (code && numbers[1] > 0 && numbers[2] > 0)
        queue_add(&decoder->keys, (Key){(uint16_t)code, false, (uint16_t)(numbers[2] - 1),
                                        (uint16_t)(numbers[1] - 1)});
}

static void take_sequence(KeyDecoder *decoder)
{
    const char *text = decoder->sequence + 1;
    char last = decoder->sequence[decoder->length - 1];
    char *end = NULL;
    long number = strtol(text + 1, &end, 10);
    bool is_plain = text[0] != 'P' && (end[0] == ';' || end[1] == '\0');
    int code = 0;
    if (strcmp(text, "[M") == 0) /* the mouse, from a terminal that has only the old form */
        decoder->unwanted = 3;
    else if (text[0] == '[' && text[1] == '<')
        take_mouse(decoder, text + 2);
    else if (text[0] == '[' && text[1] == '[') /* the Linux console's F1 to F5 */
        code = last >= 'A' && last <= 'E' ? K_F0 + 1 + last - 'A' : 0;
    else if (is_plain && last == '~' && (number == PASTE_BEGIN || number == PASTE_END))
        decoder->in_paste = number == PASTE_BEGIN;
    else if (is_plain)
        code = last == '~' ? key_of_number(number) : key_of_letter(last);
    if (code && !decoder->in_paste)
        emit(decoder, code | (*end == ';' ? K_MODIFIED : 0));
    else if (!code && last != '~' && decoder->reply)
        decoder->reply(decoder->reply_context, text);
    decoder->length = 0;
}

static void append(KeyDecoder *decoder, char byte)
{
    /* An endless sequence keeps its head and its last two bytes. */
    if (decoder->length == LONGEST_SEQUENCE) {
        decoder->length--;
        decoder->sequence[decoder->length - 1] = decoder->sequence[decoder->length];
    }
    decoder->sequence[decoder->length++] = byte;
    decoder->sequence[decoder->length] = '\0';
}

static void continue_sequence(KeyDecoder *decoder, uint8_t byte)
{
    bool is_string = decoder->sequence[1] == 'P';
    bool after_escape = decoder->sequence[decoder->length - 1] == K_ESCAPE;
    if (byte < ' ' && !(is_string && (byte == K_ESCAPE || byte == BELL))) {
        /* A control key acts even in mid-sequence, as on a terminal; Esc starts a new one. */
        if (byte == K_ESCAPE)
            decoder->length = 1;
        else
            emit(decoder, byte);
        return;
    }
    append(decoder, (char)byte);
    bool is_console_key = decoder->length == 3 && byte == '[';
    if (is_string ? byte == BELL || after_escape : byte >= '@' && !is_console_key)
        take_sequence(decoder);
}

static void feed(KeyDecoder *decoder, uint8_t byte)
{
    if (decoder->unwanted > 0) {
        decoder->unwanted--;
    } else if (decoder->length > 1) {
        continue_sequence(decoder, byte);
    } else if (decoder->length == 0) {
        if (byte == K_ESCAPE)
            append(decoder, K_ESCAPE);
        else
            emit(decoder, byte);
    } else if (byte == '[' || byte == 'O' || (byte == 'P' && decoder->expects_strings)) {
        append(decoder, (char)byte);
    } else if (byte == K_ESCAPE) {
        emit(decoder, K_ESCAPE);
    } else {
        decoder->length = 0;
        if (byte < ' ')
            emit(decoder, K_ESCAPE);
        emit(decoder, byte < ' ' || decoder->in_paste ? byte : byte | K_META);
    }
}

static void release_held(KeyDecoder *decoder)
{
    for (size_t i = 0; i < decoder->held_count; i++)
        feed(decoder, (uint8_t)decoder->held[i]);
    decoder->held_count = 0;
}

static void match_codes(KeyDecoder *decoder, char byte)
{
    decoder->held[decoder->held_count++] = byte;
    for (const KeyCode *key = decoder->codes; key < decoder->codes + decoder->code_count; key++) {
        size_t length = strlen(key->bytes);
        if (length < decoder->held_count ||
            memcmp(key->bytes, decoder->held, decoder->held_count) != 0)
            continue;
        if (length == decoder->held_count) {
            decoder->held_count = 0;
            emit(decoder, key->code);
        }
        return;
    }
    release_held(decoder);
}

void keys_feed(KeyDecoder *decoder, const char *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (decoder->code_count > 0)
            match_codes(decoder, bytes[i]);
        else
            feed(decoder, (uint8_t)bytes[i]);
    }
}

bool keys_has_lone_escape(const KeyDecoder *decoder)
{
    return decoder->length == 1 || (decoder->held_count == 1 && decoder->held[0] == K_ESCAPE);
}

void keys_take_lone_escape(KeyDecoder *decoder)
{
    decoder->length = decoder->held_count = 0;
    emit(decoder, K_ESCAPE);
}
