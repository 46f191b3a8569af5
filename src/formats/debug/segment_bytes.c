#include "formats/debug/segment_bytes.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>

enum { LARGEST_OUTPUT = 32 << 20, MOST_OUTPUTS = 256 };

static void copy_in(Segment *segment, const uint8_t *bytes)
{
    segment->bytes = memcpy(alloc_zeroed(segment->size), bytes, segment->size);
}

void segment_bytes_from_image(DebugInfo *info, const MemoryImage *image)
{
    for (size_t i = 0; i < info->segments.count; i++)
        if (info->segments.items[i].output)
            copy_in(&info->segments.items[i], image->bytes + info->segments.items[i].start);
}

static void segment_bytes_from(DebugInfo *info, const char *output, Blob file)
{
    for (size_t i = 0; i < info->segments.count; i++) {
        Segment *segment = &info->segments.items[i];
        if (segment->output && !segment->bytes && strcmp(segment->output, output) == 0 &&
            segment->offset + segment->size <= file.size)
            copy_in(segment, file.bytes + segment->offset);
    }
}

void segment_bytes_from_files(DebugInfo *info, const char *debug_file)
{
    size_t tried = 0;
    for (size_t i = 0; i < info->segments.count && tried < MOST_OUTPUTS; i++) {
        const Segment *segment = &info->segments.items[i];
        if (!segment->output || segment->bytes)
            continue;
        tried++;
        Text path;
        Blob file;
        Fault ignored;
        if (debug_info_find_file(debug_file, segment->output, &path) &&
            file_read(path.chars, LARGEST_OUTPUT, "a program", &file, &ignored)) {
            segment_bytes_from(info, segment->output, file);
            free(file.bytes);
        }
    }
}
