#include "suites.h"

#include "ui/tty/keys.h"

#include <stdlib.h>
#include <string.h>

static void note_reply(void *replies, const char *sequence)
{
    text_add(replies, "%s ", sequence);
}

/* Feeds it `piece` bytes at a time, and writes each key as itself or as <hex>. */
static void decode(const char *bytes, size_t piece, Text *keys, Text *replies)
{
    KeyDecoder decoder = {.reply = note_reply, .reply_context = replies, .expects_strings = true};
    text_clear(keys);
    text_clear(replies);
    for (size_t at = 0; at < strlen(bytes); at += piece)
        keys_feed(&decoder, bytes + at, MIN(piece, strlen(bytes) - at));
    while (queue_length(&decoder.keys) > 0) {
        Key key = queue_take(&decoder.keys);
        text_add(keys, key.code > ' ' && key.code < 0x7F ? "%s%c" : "%s<%X>", key.pasted ? "'" : "",
                 key.code);
    }
    free(decoder.keys.list.items);
}

START_TEST(sequences_are_read_however_they_are_split)
{
    static const struct {
        const char *bytes, *keys, *replies;
    } rows[] = {
        {"a\033[Ab\033OBc", "a<100>b<101>c", ""},
        {"\033OP\033[[B\033[15~\033[21~\033[15;2~", "<121><122><125><12A><325>", ""},
        {"\0337\033b\033\033[C", "<437><462><1B><102>", ""},
        {"a\r\nb\nc\r", "a<D>b<D>c<D>", ""},
        {"\033[200~a\r\n\033[Ab\033[201~c", "'a'<D>'bc", ""},
        {"3\033[?62;4;22c0\033[6;20;10t0", "300", "[?62;4;22c [6;20;10t "},
        {"L\033P1$r38:2::1:2:3m\033\\L", "LL", "P1$r38:2::1:2:3m\033\\ "},
        {"\033[?62\003;4c", "<3>", "[?62;4c "},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        Text keys;
        Text replies;
        decode(rows[i].bytes, (size_t)_i, &keys, &replies);
        ck_assert_str_eq(keys.chars, rows[i].keys);
        ck_assert_str_eq(replies.chars, rows[i].replies);
    }
}

void add_keys_tests(TCase *tests)
{
    tcase_add_loop_test(tests, sequences_are_read_however_they_are_split, 1, 5);
}
