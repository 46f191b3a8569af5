#include "debug/data/rows.h"

#include "debug/data/marks.h"
#include "debug/data/mli.h"
#include "machine/machine.h"
#include "symbols/symbols.h"

enum { BYTES_IN_ROW = 4 };

static bool is_letter(uint8_t byte)
{
    int letter = byte & 0x7F;
    return letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\';
}

/* How far the address is from the JSR of an MLI call whose inline bytes it is among, or 0. */
static uint8_t distance_into_call(const Debugger *debugger, uint16_t address)
{
    for (int distance = MLI_NUMBER_AT; distance < MLI_CALL_SIZE; distance++) {
        uint16_t site = (uint16_t)(address - distance);
        if (mli_is_call(debugger, site) && !is_data_kind(data_at(debugger, site).kind))
            return (uint8_t)distance;
    }
    return 0;
}

/* Rows are counted from the start of the data, so that they fall alike wherever a listing begins.
 */
static unsigned room_in_row(DataMark mark, uint16_t address)
{
    unsigned full = mark.kind == DATA_TEXT    ? LONGEST_DATA_ROW
                    : mark.kind == DATA_WORDS ? 2
                                              : BYTES_IN_ROW;
    return MIN(full - (address - mark.range.first) % full, mark.range.last - address + 1U);
}

static bool goes_on(const Debugger *debugger, const DataRow *row, DataKind kind, uint16_t address)
{
    uint8_t first = row->bytes[0];
    uint8_t byte = machine_peek(debugger->machine, address);
    if (kind == DATA_TEXT && (is_letter(first) ? !is_letter(byte) || (byte ^ first) & 0x80
                                               : is_letter(byte) || row->size == BYTES_IN_ROW))
        return false;
    return address != debugger->machine->state.cpu.pc && !symbols_at(debugger->symbols, address) &&
           (row->in_mli_call || data_at(debugger, address).kind == kind);
}

DataRow data_row_at(const Debugger *debugger, uint16_t address)
{
    DataMark mark = data_at(debugger, address);
    DataRow row = {0};
    if (mark.kind != DATA_CODE)
        row.in_mli_call = distance_into_call(debugger, address);
    if (row.in_mli_call) {
        bool is_pointer = row.in_mli_call == MLI_POINTER_AT;
        mark = (DataMark){{address, (uint16_t)(address + is_pointer), BANK_MAPPED},
                          is_pointer ? DATA_WORDS : DATA_BYTES};
    }
    if (!is_data_kind(mark.kind))
        return row;
    unsigned room = room_in_row(mark, address);
    do
        row.bytes[row.size++] = machine_peek(debugger->machine, address++);
    while (row.size < room && goes_on(debugger, &row, mark.kind, address));
    bool fits = mark.kind == DATA_WORDS ? row.size == 2 : is_letter(row.bytes[0]);
    row.kind = fits ? mark.kind : DATA_BYTES;
    return row;
}

void data_row_add_words(const DataRow *row, const char *name, Text *text)
{
    if (row->kind == DATA_WORDS && name) {
        text_add(text, ".word %s", name);
    } else if (row->kind == DATA_WORDS) {
        text_add(text, ".word $%02X%02X", row->bytes[1], row->bytes[0]);
    } else if (row->kind == DATA_TEXT) {
        text_add(text, ".byte \"");
        for (int i = 0; i < row->size; i++)
            text_add_char(text, (char)(row->bytes[i] & 0x7F));
        text_add(text, "\"%s", row->bytes[0] & 0x80 ? "|$80" : "");
    } else {
        for (int i = 0; i < row->size; i++)
            text_add(text, "%s$%02X", i ? "," : ".byte ", row->bytes[i]);
    }
}
