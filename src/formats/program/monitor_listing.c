#include "formats/program/monitor_listing.h"

#include "base/alloc.h"
#include "base/scan.h"
#include "isa/opcodes.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { BYTES_A_LINE = 8, ADDRESS_DIGITS = 4, MNEMONIC_LENGTH = 3, QUOTED = 20 };

/* What stands before a line's bytes. */
typedef struct {
    bool has_address;
    uint64_t address;
    char mark; /* '-' from the Monitor, ':' for it */
} Head;

static bool read_head(const char **cursor, Head *head)
{
    scan_char(cursor, '*');
    scan_char(cursor, '$');
    if (strncmp(*cursor, "00/", 3) == 0) /* the IIgs names a bank */
        *cursor += 3;
    bool is_long = name_length(*cursor) == ADDRESS_DIGITS;
    head->has_address = scan_number(cursor, 16, &head->address);
    head->mark = scan_blanks(cursor);
    /* Magazines often print a dump without the dashes. */
    if (head->has_address && is_long && word_length(*cursor) == 2 && is_hex_word(*cursor, 2)) {
        head->mark = '-';
        return true;
    }
    return scan_char(cursor, ':') || (head->has_address && scan_char(cursor, '-'));
}

static bool at_end(const char **cursor)
{
    return scan_blanks(cursor) == '\0' || **cursor == ';';
}

static size_t field_length(const char *text)
{
    return strcspn(text, " \t;");
}

static bool is_byte(const char *word)
{
    return field_length(word) <= 2 && is_hex_word(word, field_length(word));
}

/* A session's own commands, such as CALL -151, *300.31F, 300L and 300G, hold no data. */
static bool is_command(const char *line, MemoryImage *image)
{
    bool has_prompt = scan_char(&line, '*');
    uint64_t address = 0;
    uint64_t unused = 0;
    if (at_end(&line) || *line == '#' || (has_prompt && *line == '*'))
        return true;
    if (scan_char(&line, ']'), scan_keyword(&line, "CALL"))
        return scan_char(&line, '-') && scan_keyword(&line, "151") && at_end(&line);
    size_t digits = 0;
    for (; hex_digit(*line) >= 0 && digits < ADDRESS_DIGITS; digits++)
        address = address * 16 + (unsigned)hex_digit(*line++);
    const char *action = line;
    if (scan_char(&line, '.'))
        return scan_number(&line, 16, &unused) && at_end(&line);
    bool goes = toupper((unsigned char)*line) == 'G';
    line += goes ? 1 : strspn(line, "Ll");
    if (!(has_prompt || (digits > 0 && line > action)) || !at_end(&line))
        return false;
    if (goes && digits > 0 && image) {
        image->has_entry = true;
        image->entry = (uint16_t)address;
    }
    return true;
}

FormatScore monitor_listing_score(const char *line)
{
    if (is_command(line, NULL))
        return SCORE_FILLER;
    const char *cursor = line;
    Head head;
    bool has_head = read_head(&cursor, &head);
    bool has_byte = !at_end(&cursor) && is_byte(cursor);
    size_t words = 0;
    size_t pairs = 0;
    for (const char *word = has_head ? cursor : line; !at_end(&word); word += field_length(word)) {
        words++;
        pairs += is_byte(word) && field_length(word) == 2;
    }
    /* "ACE: a game" and "1977-78 games" are titles. */
    bool is_numeric = !head.has_address || strcspn(line, "0123456789") < (size_t)(cursor - line);
    if (has_head && has_byte &&
        (2 * pairs >= words || field_length(cursor) == 2 || words == 1 ||
         (is_numeric && isdigit((unsigned char)*cursor))))
        return SCORE_DATA;
    if (has_head && is_numeric && field_length(cursor) <= 2)
        return SCORE_DAMAGED;
    const char *mark = line + strcspn(line, ":- ");
    bool has_bad_head = *mark && *mark != ' ' && mark - line <= 5 && pairs > 0 &&
                        strcspn(line, "0123456789") < (size_t)(mark - line);
    return has_bad_head || (pairs >= 2 && 2 * pairs >= words) ? SCORE_DAMAGED : SCORE_NOTHING;
}

static bool is_mnemonic(const char *word)
{
    for (size_t i = 0; i < MNEMONIC_LENGTH; i++)
        if (!isalpha((unsigned char)word[i]) && word[i] != '?')
            return false;
    return field_length(word) == MNEMONIC_LENGTH;
}

/* L says everything twice, so a slip in either half shows. Other CPUs' opcodes are let through. */
static bool check_instruction(const Instruction *instruction, const char *words, Fault *fault)
{
    const Opcode *opcode = instruction_opcode(instruction);
    if (opcode->opcode_class != OPCODE_DOCUMENTED)
        return true;
    if (strncasecmp(words, opcode->mnemonic, MNEMONIC_LENGTH) != 0)
        return FAIL(fault, "the opcode %02X is %s, not %.3s", instruction->bytes[0],
                    opcode->mnemonic, words);
    if (instruction->length != mode_syntax[opcode->mode].length)
        return FAIL(fault, "this %s takes %d bytes, but the line has %d", opcode->mnemonic,
                    mode_syntax[opcode->mode].length, instruction->length);
    const char *operand = words + strcspn(words, "$;");
    uint64_t value = 0;
    if (scan_char(&operand, '$') && scan_number(&operand, 16, &value) && instruction->length > 1 &&
        value != instruction_operand(instruction))
        return FAIL(fault, "the bytes give the operand $%02X, but the line says $%02llX",
                    instruction_operand(instruction), (unsigned long long)value);
    return true;
}

static bool read_bytes(MonitorListing *listing, const char **cursor, bool is_dump, Fault *fault)
{
    Instruction instruction = {.address = (uint16_t)listing->next};
    size_t count = 0;
    for (uint64_t byte = 0; !at_end(cursor); count++) {
        size_t length = field_length(*cursor);
        if (!is_dump && count > 0 && same_word(*cursor, length, "N"))
            return true;
        if (count > 0 && count <= MAX_INSTRUCTION_LENGTH && is_mnemonic(*cursor)) {
            const char *words = *cursor;
            *cursor += strlen(*cursor);
            instruction.length = (uint8_t)count;
            return check_instruction(&instruction, words, fault);
        }
        /* The Monitor takes one digit for a byte, but always prints two. */
        if (!is_byte(*cursor) || (is_dump && length < 2) || !scan_number(cursor, 16, &byte))
            return FAIL(fault, "\"%.*s\" is not a byte of two hex digits", (int)MIN(length, QUOTED),
                        *cursor);
        if (count < MAX_INSTRUCTION_LENGTH)
            instruction.bytes[count] = (uint8_t)byte;
        if (!memory_image_put(listing->image, listing->next++, (uint8_t)byte, !is_dump, fault))
            return false;
    }
    return count > 0 || !is_dump || FAIL(fault, "there are no bytes after the address");
}

bool monitor_listing_read_line(MonitorListing *listing, const char *line, Fault *fault)
{
    bool after_dump = listing->after_dump;
    listing->after_dump = false;
    listing->gap = 0;
    do {
        if (is_command(line, listing->image))
            return true;
        const char *start = line;
        Head head;
        if (!read_head(&line, &head))
            return FAIL(fault, "\"%.*s\" is not a hex address followed by - or :",
                        (int)MIN(word_length(start), QUOTED), start);
        if (head.has_address && head.address >= MEMORY_SIZE)
            return FAIL(fault, "$%llX is not an address: they go from 0 to FFFF",
                        (unsigned long long)head.address);
        if (!head.has_address && !listing->has_address)
            return FAIL(fault, "there is no address yet for this colon to go on from");
        listing->after_dump = head.mark == '-';
        if (after_dump && listing->after_dump && head.address - listing->next < BYTES_A_LINE)
            listing->gap = (uint32_t)head.address - listing->next;
        listing->next = head.has_address ? (uint32_t)head.address : listing->next;
        listing->has_address = true;
        if (!read_bytes(listing, &line, listing->after_dump, fault))
            return false;
    } while (scan_keyword(&line, "N") && scan_blanks(&line));
    return true;
}

void monitor_listing_write(FILE *stream, uint16_t address, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        if (i == 0 || (address + i) % BYTES_A_LINE == 0)
            fprintf(stream, "%s%04zX-", i ? "\n" : "", address + i);
        fprintf(stream, " %02X", bytes[i]);
    }
    fputc('\n', stream);
}
