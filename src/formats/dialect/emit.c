/* Adding lines and warnings to a translation. */
#include "formats/dialect/rewriter.h"

enum { MAX_GUESSES = 10 };

void emit(Rewriter *rewriter, const char *format, ...)
{
    Text line;
    TEXT_OF_ARGUMENTS(&line, format);
    buffer_print(&rewriter->translation->text, "%s\n", line.chars);
    LIST_ADD(rewriter->translation->places, rewriter->place);
}

static void warn(Rewriter *rewriter, const char *message, size_t most)
{
    Translation *translation = rewriter->translation;
    for (size_t i = 0; i < translation->warnings.count; i++) {
        const SourceWarning *earlier = &translation->warnings.items[i];
        if (earlier->message == message &&
            (--most == 0 || (earlier->place.file == rewriter->place.file &&
                             earlier->place.line == rewriter->place.line)))
            return;
    }
    LIST_ADD(translation->warnings, ((SourceWarning){rewriter->place, message}));
}

void warn_once(Rewriter *rewriter, const char *message)
{
    warn(rewriter, message, 1);
}

void warn_of_guess(Rewriter *rewriter, const char *message)
{
    warn(rewriter, message, MAX_GUESSES);
}
