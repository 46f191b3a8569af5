/* What the readers of assemblers' listings share: turning rows into lines and segments. */
#ifndef FORMATS_DEBUG_LISTING_LINES_H
#define FORMATS_DEBUG_LISTING_LINES_H

#include "formats/debug/debug_info.h"

enum { MOST_BYTES_IN_ROW = 64 };

typedef struct {
    uint16_t address;
    size_t count;
    uint8_t bytes[MOST_BYTES_IN_ROW];
    bool is_data;
    bool is_cut_short; /* the line made more bytes than these */
} ListedBytes;

/* A source that the listing names. Where it gives no line numbers, they are found by the text. */
typedef struct {
    size_t file;
    LIST_OF(char *) lines; /* none if it was not found */
    uint32_t reached;      /* the last line that a row has been matched with */
} ListedSource;

typedef struct {
    DebugInfo *info;
    const LineReader *reader;
    LIST_OF(ListedSource) sources;
    ListedSource *source; /* that the rows are now from, or NULL */
    size_t own_file;      /* the listing's index + 1, once it has stood in for a source */
    size_t capacity;      /* of the last segment's bytes */
    bool was_cut_short;
    size_t waiting;      /* how many of the last labels have no address yet */
    uint32_t macro_call; /* the line whose expansion is being listed, or 0 */
    uint32_t macro_rows; /* that are sure to come from it still */
    size_t hex_column, pc_column, source_column; /* from 64tass's heading */
} Listing;

void listing_enter_source(Listing *listing, const char *name, size_t length);
void listing_close(Listing *listing);

/* Reads pairs of hex digits, run together or with single blanks between. */
void listing_scan_bytes(const char **cursor, ListedBytes *row);

/* With no line, or no source to show it from, the listing's own line stands in. */
void listing_add_line(Listing *listing, uint32_t line, const ListedBytes *row);

/* Takes the label that a statement starts with, if it has one that is not local. Returns what
   follows the label. */
const char *listing_add_label(Listing *listing, const char *statement, uint16_t address);

/* For labels that were listed with no address: gives them one, or with NO_ADDRESS drops them. */
void listing_settle_labels(Listing *listing, int address);

/* More bytes of the last row. */
void listing_continue_row(Listing *listing, ListedBytes *row);

/* A statement as it is compared: without its blanks, colons and comment, and in lower case. */
void listing_squeeze(const char *statement, Text *key);

/* The same for a line of the present source, without its label. False if there is no such line. */
bool listing_key_of_line(const Listing *listing, uint32_t line, Text *key);

/* Whether a statement has a directive that makes data. */
bool listing_is_data(const char *statement);

#endif
