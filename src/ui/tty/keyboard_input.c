#include "ui/tty/keyboard_input.h"

#include "ui/tty/os_signals.h"

#include <errno.h>
#include <unistd.h>

enum { MOST_READS = 256 };

bool keyboard_gather(KeyDecoder *decoder, double seconds)
{
    int reads = 0;
    for (; reads < MOST_READS && !decoder->has_ended &&
           os_signals_wait(STDIN_FILENO, reads ? 0 : seconds);
         reads++) {
        char bytes[4096];
        ssize_t count = read(STDIN_FILENO, bytes, sizeof bytes);
        decoder->has_ended = count == 0 || (count < 0 && errno != EINTR && errno != EAGAIN);
        if (count > 0)
            keys_feed(decoder, bytes, (size_t)count);
    }
    return reads > 0;
}
