/* zlib's deflate, for snapshots and for .gz files. */
#ifndef FORMATS_COMPRESSION_H
#define FORMATS_COMPRESSION_H

#include "base/buffer.h"
#include "base/file.h"

typedef enum { AS_ZLIB, AS_GZIP } Compression;

/* False if memory runs out. */
bool compression_add(Buffer *packed, Blob plain, Compression form);

bool gzip_is(Blob head);

/* The caller frees `plain`, which may have `limit` bytes. */
bool gzip_unpack(Blob file, size_t limit, const char *name, Blob *plain, Fault *fault);

#endif
