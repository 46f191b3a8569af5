#include "ui/greeting.h"

#include "base/allowed_files.h"
#include "config.h"
#include "storage/recovery.h"
#include "storage/storage.h"
#include "symbols/firmware.h"

static void suggest(Output *output, const char *line, const char *effect)
{
    output_add(output, STYLE_TYPED, "  %-31s", line);
    output_text(output, STYLE_PLAIN, effect);
    output_end_line(output);
}

void greet(Session *session)
{
    Output *output = &session->output;
    const Loaded *loaded = &session->storage->loaded;
    unsigned mapped = debugger_mapped(session->debugger);
    output_line(output, STYLE_HEADING,
                "%s. Type /learn for lessons, help for more, or try one of these:", PACKAGE_STRING);
    if (mapped & PACKAGE_APPLESOFT)
        suggest(output, "]PRINT 6*7", "talk to BASIC");
    else
        suggest(output, "300.31F", "look at memory");
    if (mapped & PACKAGE_MONITOR)
        suggest(output, "300:A9 C1 4C ED FD N 300G", "store a program that prints A, and run it");
    else
        suggest(output, "300:A9 C1 60 N 300S", "store a program, and step into it");
    if (files_are_restricted())
        suggest(output, "!", "write your own, in the mini-assembler");
    else if (loaded->failed.path)
        suggest(output, "/edit", "go to the error in your program");
    else if (loaded->files.count > 0 && loaded->files.items[loaded->files.count - 1].is_source)
        suggest(output, "/go", "run your program; /edit changes it");
    else if (file_is_plain(USUAL_SOURCE_NAME))
        suggest(output, "/edit", "go on with " USUAL_SOURCE_NAME "; /go runs it");
    else
        suggest(output, "/edit", "write your own in an editor; /go runs it");
    recovery_offer(session);
}
