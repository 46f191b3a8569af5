/* The documented names of the Apple II, which hold for Apple's ROMs and for ours. */
#ifndef SYMBOLS_NAMES_H
#define SYMBOLS_NAMES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint16_t address;
    uint16_t size; /* of data; 0 for code */
    const char *name;
    const char *about;
} NameRow;

typedef struct {
    unsigned package;
    const char *prefix; /* tells its names from another package's, as in WOZ_FADD */
    /* Its data lies where other programs keep theirs, and is named only while it runs. */
    bool borrows_page_zero;
    const NameRow *rows;
    size_t count;
} NameTable;

#define NAME_TABLE(table, package, prefix, borrows_page_zero, rows)                                \
    const NameTable table = {package, prefix, borrows_page_zero, rows,                             \
                             sizeof(rows) / sizeof(rows)[0]}

extern const NameTable hardware_names, monitor_names, autostart_names, applesoft_names,
    applesoft_data_names, sweet16_names, woz_float_names, miniasm_names, integer_names, iie_names;

#endif
