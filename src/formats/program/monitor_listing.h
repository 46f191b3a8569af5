/* Memory as the Monitor prints it or takes it: "0300- A9 C1", "*300:A9 C1", and L's lines. */
#ifndef FORMATS_PROGRAM_MONITOR_LISTING_H
#define FORMATS_PROGRAM_MONITOR_LISTING_H

#include "formats/program/format_score.h"
#include "formats/program/memory_image.h"

#include <stdio.h>

typedef struct {
    MemoryImage *image;
    bool has_address;
    uint32_t next;   /* where a lone colon goes on */
    bool after_dump; /* the last line was printed by the Monitor, not typed to it */
    uint32_t gap;    /* how many bytes the line just read passed over, if suspiciously few */
} MonitorListing;

FormatScore monitor_listing_score(const char *line);
bool monitor_listing_read_line(MonitorListing *listing, const char *line, Fault *fault);
void monitor_listing_write(FILE *stream, uint16_t address, const uint8_t *bytes, size_t size);

#endif
