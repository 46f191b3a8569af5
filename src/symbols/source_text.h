/* The text of a user's source file as it was when its debug file was loaded. The file may be edited
   afterwards, but the code in memory is still this text's. */
#ifndef SYMBOLS_SOURCE_TEXT_H
#define SYMBOLS_SOURCE_TEXT_H

#include "formats/debug/debug_info.h"

typedef struct {
    char *path; /* NULL if it was not found */
    Blob now;
    Blob earlier;     /* the build's before, until breakpoints have followed their lines */
    int64_t modified; /* in nanoseconds, when it was last compared with the file */
    bool is_stale;    /* it had been edited already when it was read */
    bool is_in_use;   /* a line has been shown or named since it was last compared */
    bool has_warned;
} SourceText;

/* What it held becomes the earlier text. */
void source_text_read(SourceText *text, const char *name, FileStamp stamp, const char *debug_file);
void source_text_free(SourceText *text);

/* True once, when a file in use is first seen not to be the one that was built. */
bool source_text_notice_edit(SourceText *text);

/* Where a line of the earlier text is now. */
uint32_t source_text_follow(const SourceText *text, uint32_t line);
void source_text_forget_earlier(SourceText *text);

#endif
