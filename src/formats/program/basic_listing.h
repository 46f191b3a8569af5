/* A BASIC listing as people have it: wrapped, and with page numbers and headings among its lines.
 */
#ifndef FORMATS_PROGRAM_BASIC_LISTING_H
#define FORMATS_PROGRAM_BASIC_LISTING_H

#include "formats/program/basic_text.h"
#include "formats/program/text_rows.h"

/* Warns of each row that it skips or is unsure of. A fault names the file and the line. */
bool basic_listing_read(const TextFile *file, BasicText *text, Fault *fault);

#endif
