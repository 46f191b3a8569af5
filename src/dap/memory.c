/* Memory, in base 64 and disassembled. */
#include "dap/adapter.h"

#include "base/scan.h"
#include "debug/listing.h"
#include "debug/places.h"
#include "machine/machine.h"
#include "session/poke.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_INSTRUCTIONS = 10000 };

static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

static json_t *to_base64(const uint8_t *bytes, size_t size)
{
    Buffer text = {0};
    for (size_t at = 0; at < size; at += 3) {
        size_t count = MIN(size - at, 3);
        uint32_t group = 0;
        for (size_t i = 0; i < count; i++)
            group |= (uint32_t)bytes[at + i] << (16 - 8 * i);
        for (size_t i = 0; i < 4; i++)
            buffer_add(&text, i <= count ? &digits[group >> (18 - 6 * i) & 0x3F] : "=", 1);
    }
    json_t *string = text_as_json((const char *)text.items, text.count);
    free(text.items);
    return string;
}

static bool from_base64(const char *text, Buffer *bytes)
{
    uint32_t bits = 0;
    int count = 0;
    for (const char *digit; *text && (digit = strchr(digits, *text)); text++) {
        bits = (bits & 0xFF) << 6 | (uint32_t)(digit - digits);
        count += 6;
        if (count >= 8) {
            count -= 8;
            LIST_ADD(*bytes, (uint8_t)(bits >> count));
        }
    }
    return text[strspn(text, "=")] == '\0' && count < 6;
}

bool reference_read(Adapter *adapter, const json_t *arguments, const char *key, Place *place,
                    json_int_t *address)
{
    const char *cursor = get_text(arguments, key);
    ReadContext context = adapter_context(adapter);
    uint64_t number = 0;
    *place = mapped_place(0);
    if (starts_with(cursor, "0x")) {
        cursor += 2;
        if (!scan_number(&cursor, 16, &number))
            return FAIL(&adapter->fault, "0x needs hex digits after it");
    } else if (place_read(&context, &cursor, place)) {
        number = place->address;
    } else {
        return false;
    }
    *address = (json_int_t)MIN(number, INT32_MAX) + get_number(arguments, "offset", 0);
    place->address = (uint16_t)*address;
    return !scan_blanks(&cursor) || FAIL(&adapter->fault, "'%.40s' is no address", cursor);
}

/* How many of so many bytes from there the bank has. */
static size_t count_present(const Machine *machine, Bank bank, json_int_t address, size_t wanted)
{
    size_t count = 0;
    while (address >= 0 && count < wanted && (size_t)address + count < MEMORY_SIZE &&
           place_exists(machine->model, place_in(bank, (unsigned)((size_t)address + count))))
        count++;
    return count;
}

bool request_read_memory(Adapter *adapter, const json_t *arguments, json_t *body)
{
    const Machine *machine = session_machine(adapter->session);
    Place place;
    json_int_t address = 0;
    json_int_t wanted = get_number(arguments, "count", -1);
    if (!reference_read(adapter, arguments, "memoryReference", &place, &address))
        return false;
    if (wanted < 0 || address < 0)
        return FAIL(&adapter->fault, "the address and the count must be 0 or more");
    size_t count = count_present(machine, place.bank, address, (size_t)wanted);
    uint8_t *bytes = alloc_zeroed(count);
    for (size_t i = 0; i < count; i++)
        bytes[i] = machine_peek_place(machine, place_in(place.bank, place.address + (unsigned)i));
    put_address(body, "address", (unsigned)address);
    json_object_set_new(body, "data", to_base64(bytes, count));
    put_number(body, "unreadableBytes", wanted - (json_int_t)count);
    free(bytes);
    return true;
}

static bool is_ram(const Machine *machine, Place place)
{
    return place.bank ? !bank_is_rom(place.bank)
                      : machine_keeps_stores(machine, place.address) &&
                            !machine_is_rom(machine, place.address);
}

bool request_write_memory(Adapter *adapter, const json_t *arguments, json_t *body)
{
    const Machine *machine = session_machine(adapter->session);
    Place place;
    json_int_t address = 0;
    if (!reference_read(adapter, arguments, "memoryReference", &place, &address))
        return false;
    Buffer bytes = {0};
    bool good = from_base64(get_text(arguments, "data"), &bytes) ||
                FAIL(&adapter->fault, "the data is not in base 64");
    size_t present = count_present(machine, place.bank, address, bytes.count);
    size_t count = 0;
    while (count < present &&
           is_ram(machine, place_in(place.bank, place.address + (unsigned)count)))
        count++;
    if (good && count < bytes.count && !get_flag(arguments, "allowPartial"))
        good = FAIL(&adapter->fault, "not all of that is RAM, so nothing was written");
    if (good && count > 0)
        session_poke_place(adapter->session, place, bytes.items, count);
    put_number(body, "bytesWritten", (json_int_t)count);
    free(bytes.items);
    return good;
}

static void describe(Adapter *adapter, const Listed *listed, unsigned address, json_t *row)
{
    const Debugger *debugger = adapter->session->debugger;
    Text text;
    text_clear(&text);
    for (unsigned i = 0; i < listed->instruction.length; i++)
        text_add(&text, "%s%02X", i ? " " : "",
                 machine_peek(debugger->machine, (uint16_t)(address + i)));
    put_address(row, "address", address);
    put_text(row, "instructionBytes", text.chars);
    Text name;
    text_clear(&name);
    bool is_named = listing_add_operand_name(debugger, listed, &name);
    text_set(&text, "%s ", listed->words.mnemonic);
    disassembly_add_operand(&text, &listed->words, is_named ? name.chars : NULL);
    text_trim_end(&text);
    put_text(row, "instruction", text.chars);
    const Symbol *symbol = symbols_at(debugger->symbols, (uint16_t)address);
    if (symbol)
        put_text(row, "symbol", symbol->name);
    if (put_source_at(adapter, row, mapped_place(address))) {
        json_object_set(row, "location", json_object_get(row, "source"));
        json_object_del(row, "source");
    }
}

/* The editor counts on getting as many rows as it asked for. */
static void add_filler(json_t *rows)
{
    json_array_append_new(rows, json_pack("{ss ss ss}", "address", "-1", "instruction", "",
                                          "presentationHint", "invalid"));
}

/* Finds up to `wanted` instructions before `end`, the nearest first, and returns how many. */
static size_t find_earlier(const Debugger *debugger, ListCursor end, size_t wanted,
                           ListCursor *earlier)
{
    enum { AT_ONCE = 12 };
    static const bool none_ran[MEMORY_SIZE];
    size_t found = 0;
    while (found < wanted && end.address > 0) {
        ListCursor at = listing_back(debugger, end, AT_ONCE, none_ran);
        if (at.address >= end.address)
            at = (ListCursor){(uint16_t)(end.address - 1), false};
        ListCursor run[AT_ONCE * MAX_INSTRUCTION_LENGTH];
        size_t count = 0;
        do {
            run[count++] = at;
            listing_next(debugger, &at);
        } while (count < COUNT_OF(run) && at.address > run[0].address && at.address < end.address);
        end = run[0];
        while (count > 0 && found < wanted)
            earlier[found++] = run[--count];
    }
    return found;
}

bool request_disassemble(Adapter *adapter, const json_t *arguments, json_t *body)
{
    const Debugger *debugger = adapter->session->debugger;
    Place place;
    json_int_t address = 0;
    json_int_t count = get_number(arguments, "instructionCount", -1);
    json_int_t first = get_number(arguments, "instructionOffset", 0);
    if (!reference_read(adapter, arguments, "memoryReference", &place, &address))
        return false;
    if (count < 0 || count > MOST_INSTRUCTIONS || llabs(first) > MOST_INSTRUCTIONS)
        return FAIL(&adapter->fault, "the count and the offset go up to %d instructions",
                    MOST_INSTRUCTIONS);
    if (!machine_shows(debugger->machine, place))
        return FAIL(&adapter->fault, "that bank is not mapped; /list shows it");
    json_t *rows = put_array(body, "instructions");
    bool is_in_memory = address == place.address;
    ListCursor start = listing_start(debugger, place.address);

    /* Backwards from the reference, and then forwards, so that it is always at a row's start. */
    size_t before = (size_t)MAX(-first, 0);
    ListCursor *earlier = alloc_zeroed(before * sizeof *earlier);
    size_t found = is_in_memory ? find_earlier(debugger, start, before, earlier) : 0;
    for (json_int_t row = MIN(first, 0); row < first + count; row++) {
        if (row < 0 ? (size_t)-row > found : !is_in_memory) {
            if (row >= first)
                add_filler(rows);
            continue;
        }
        ListCursor *cursor = row < 0 ? &earlier[-row - 1] : &start;
        uint16_t at = cursor->address;
        Listed listed = listing_next(debugger, cursor);
        is_in_memory &= row < 0 || cursor->address > at;
        if (row >= first)
            describe(adapter, &listed, at, append_object(rows));
    }
    free(earlier);
    return true;
}
