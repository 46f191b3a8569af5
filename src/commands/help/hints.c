#include "commands/help/hints.h"

#include "base/scan.h"
#include "commands/help/basic_words.h"
#include "commands/table.h"
#include "debug/places.h"
#include "isa/mnemonics.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { SHORTEST_GUESS = 3, QUOTED = 100 };

/* What gdb, lldb, VICE and AppleWin call the things that a2mon does. The first row that fits is
   taken, and @ stands for what followed the word. */
typedef struct {
    const char *words;             /* between blanks; a _ parts the two words of one */
    const char *alone, *with_more; /* either may be NULL */
} Synonym;

/* clang-format off */
static const Synonym synonyms[] = {
    {"info_breakpoints info_break info_b i_b info_watchpoints bpl bl", "/breaks", NULL},
    {"info_stack info_frame bt backtrace where frame", "/stack", "/stack"},
    {"info_display", "/display", NULL},
    {"info_locals info_variables locals", "/vars", "/vars"},
    {"info_symbol info_address info_functions sym shl", "/symbols", "/symbols @"},
    {"info_registers info_reg info_r i_r info registers register reg r", "/regs", NULL},
    {"info", NULL, "/help"},
    {"r register registers reg", NULL, "/set @"},
    {"b br bp bpx bk breakpoint", "/breaks", "/break @"},
    {"tbreak tb", NULL, "/break @ once"},
    {"ignore", NULL, "/break with after N; see /help break"},
    {"dprintf logpoint tr tracepoint", NULL, "/break with log EXPR; see /help break"},
    {"w bpm bpmw wp watchpoint", NULL, "/watch @"},
    {"rwatch bpmr", NULL, "/watch @ read"},
    {"awatch", NULL, "/watch @ access"},
    {"del bpc", "/delete", "/delete @"},
    {"bpd", "/disable", "/disable @"},
    {"bpe", "/enable", "/enable @"},
    {"c cont resume", "/continue", "/continue"},
    {"run start", "/go; or ]RUN for BASIC", NULL},
    {"run start call g jump", NULL, "@G"},
    {"call jsr", NULL, "/call @"},
    {"g jump", NULL, "/set PC=@; then /continue"},
    {"clear", NULL, "/breaks; then /delete and its number"},
    {"si stepi z into", "/step", "/step @"},
    {"n ni nexti over stepover", "/next", "/next @"},
    {"fin ret return out stepout", "/finish", NULL},
    {"un advance", NULL, "/until @"},
    {"undo rs rsi rewind", "/back", "/back @"},
    {"rc", "/reverse", NULL},
    {"chis cpuhistory", "/history", "/history @"},
    {"x m md mem memory examine db hexdump", NULL, "@"},
    {"x m md mem memory examine db hexdump", NULL, "/dump @"},
    {"f memset", NULL, "/fill @"},
    {"wa", "/display", "/display @"},
    {"delete_display wc", "/undisplay", "/undisplay @"},
    {"playback pb script include", NULL, "/source @"},
    {"stopwatch sw", "/print ELAPSED", NULL},
    {"p eval calc", NULL, "/print @"},
    {"disassemble disassembly disas disasm unassemble", "/list", "/list @"},
    {"d u l", NULL, "/list @"},
    {"assemble asm", "!", "!@:"},
    {"hunt search", NULL, "/find @"},
    {"ll symbol-file", NULL, "/symbols @"},
    {"file open", NULL, "/load @"},
    {"attach mount insert", NULL, "/disk @"},
    {"screenshot scrsh", "/picture", "/picture @"},
    {"warp", "/speed max", "/speed max"},
    {"restart reboot boot", "/reset; /go runs your program again, and /power clears memory", NULL},
    {"exit bye q", "quit", NULL},
};
/* clang-format on */

/* What follows the word in the line, or NULL. gdb's formats, as in x/16b, are left out. */
static const char *after_word(const char *line, const char *word)
{
    for (;; word++) {
        size_t length = strcspn(word, "_ ");
        size_t typed = strcspn(line, " \t/");
        Text name;
        text_set(&name, "%.*s", (int)length, word);
        if (!same_word(line, typed, name.chars))
            return NULL;
        line += word_length(line);
        scan_blanks(&line);
        word += length;
        if (*word != '_')
            return line;
    }
}

/* False if the pattern is a Monitor line, and `more` is not hex. */
static bool fill_in(Text *ours, const char *pattern, const char *more)
{
    bool is_monitor = *pattern == '@';
    if (is_monitor)
        more += starts_with(more, "0x") ? 2 : *more == '$';
    size_t length = is_monitor ? word_length(more) : strlen(more);
    if (is_monitor && strspn(more, "0123456789abcdefABCDEF.") < length)
        return false;
    text_clear(ours);
    for (; *pattern; pattern++)
        text_add(ours, "%.*s", *pattern == '@' ? (int)length : 1, *pattern == '@' ? more : pattern);
    return true;
}

/* If `line` starts with such a word, gives the line that does the same here. */
static bool synonym_translate(const char *line, Text *ours)
{
    for (const Synonym *row = synonyms; row < synonyms + COUNT_OF(synonyms); row++) {
        for (const char *word = row->words; scan_blanks(&word); word += word_length(word)) {
            const char *more = after_word(line, word);
            const char *pattern = !more ? NULL : (*more ? row->with_more : row->alone);
            if (pattern && fill_in(ours, pattern, more))
                return true;
        }
    }
    return false;
}

/* A line for advice to quote. One that is cut must look it, or it would be typed that way. */
static Text quote(const char *line)
{
    Text text;
    text_set(&text, "%.*s%s", QUOTED, line, strlen(line) > QUOTED ? "... (and the rest)" : "");
    return text;
}

static bool is_mnemonic(const char *word, size_t length)
{
    const Mnemonic *mnemonic = mnemonic_named(word, length);
    return mnemonic && mnemonic_is_documented(CPU_65C02, mnemonic);
}

static bool hint_for_first_word(const char *line, Fault *fault)
{
    size_t length = letters_at(line);
    if (is_hex_word(line, length))
        return false;
    const Command *command = command_named(line, length);
    if (command && is_basic_word(line, length))
        fault_set(fault, line, "for BASIC type ]%s; for the debugger, /%s%s", quote(line).chars,
                  command->name, quote(line + length).chars);
    else if (command)
        fault_set(fault, line, "commands begin with a slash: /%s%s", command->name,
                  quote(line + length).chars);
    else if (is_basic_word(line, length))
        fault_set(fault, line, "a line for BASIC begins with a bracket: ]%s", quote(line).chars);
    else if ((same_word(line, length, "exit") || same_word(line, length, "bye") ||
              same_word(line, length, "q")) &&
             !strchr(line, '='))
        fault_set(fault, line, "to leave a2mon, type quit");
    else if (is_mnemonic(line, length))
        fault_set(fault, line, "to assemble, type ! first to open the mini-assembler");
    else
        return false;
    return true;
}

bool hint_for_word(const char *line, Fault *fault)
{
    scan_blanks(&line);
    /* IF800L is I and F800L, not IF. */
    return !isdigit((unsigned char)line[letters_at(line)]) && hint_for_first_word(line, fault);
}

bool hint_for_question_mark(const char *line, Fault *fault)
{
    const char *rest = line + 1;
    char first = scan_blanks(&rest);
    if (first == '\0' || first == '/' || isalpha((unsigned char)first))
        return false;
    fault_set(fault, line, "? alone is help; for BASIC type ]%s, or use /print", quote(line).chars);
    return true;
}

bool hint_for_unknown_command(const char *name, Fault *fault)
{
    Text ours;
    if (synonym_translate(name, &ours)) {
        fault_set(fault, name, "there is no /%.*s; type %s", (int)name_length(name), name,
                  quote(ours.chars).chars);
        return true;
    }
    if (!is_basic_word(name, name_length(name)))
        return false;
    fault_set(fault, name, "that is the Apple's word, so type ]%s; /continue runs on",
              quote(name).chars);
    return true;
}

bool hint_for_valid_line(const Debugger *debugger, const char *line, Fault *fault)
{
    scan_blanks(&line);
    Text ours;
    if (islower((unsigned char)*line) && name_length(line) == strlen(line) && line[1] &&
        names_users_own(debugger, line)) {
        fault_set(fault, NULL, "you may mean /print %s", quote(line).chars);
        return true;
    }
    /* A single capital is how the Monitor's own commands are written. */
    if (strpbrk(line, ":<") || (isupper((unsigned char)*line) && letters_at(line) == 1) ||
        !synonym_translate(line, &ours))
        return false;
    fault_set(fault, NULL, "you may mean %s", quote(ours.chars).chars);
    return true;
}

/* COUT, COUTG or COUTL. */
static void hint_for_symbol(const Symbols *symbols, const char *line, Fault *fault)
{
    size_t length = name_length(line);
    const Symbol *symbol = symbols_find(symbols, line, length);
    if (!symbol && length > 1 && strchr("GgLlSs", line[length - 1]))
        symbol = symbols_find(symbols, line, length - 1);
    if (symbol && symbol->reach > 0)
        fault_set(fault, line, "the Monitor takes no names: %s is %X; or try /list %s",
                  symbol->name, symbol->address, symbol->name);
}

void hint_for_invalid_line(const Symbols *symbols, const char *line, Fault *fault)
{
    scan_blanks(&line);
    if (hint_for_first_word(line, fault))
        return;
    Text ours;
    if (synonym_translate(line, &ours)) {
        fault_set(fault, line, "not a Monitor line; type %s", quote(ours.chars).chars);
        return;
    }
    if (line[name_length(line)] == ':' && bank_named(line, name_length(line)) != BANK_MAPPED) {
        fault_set(fault, line, "the Monitor has no banks; type /dump %s", quote(line).chars);
        return;
    }
    if (fault->at && *fault->at == '$' && hex_digit(fault->at[1]) >= 0) {
        fault_set(fault, fault->at, "leave out the $: the Monitor's numbers are all hex");
        return;
    }
    if (strchr(line, '=')) {
        fault_set(fault, fault->at, "for BASIC type ]%s; /set changes a register",
                  quote(line).chars);
        return;
    }
    const char *word = line + name_length(line);
    bool has_address = is_hex_word(line, name_length(line)) && scan_char(&word, ':');
    scan_blanks(&word);
    if (has_address && is_mnemonic(word, letters_at(word)) &&
        !is_hex_word(word, letters_at(word))) {
        fault_set(fault, word, "to assemble, type ! first to open the mini-assembler");
        return;
    }
    word = line + strspn(line, "0123456789 ");
    if (word > line && letters_at(word) >= SHORTEST_GUESS &&
        is_basic_word(word, letters_at(word))) {
        fault_set(fault, word, "a line for BASIC begins with a bracket: ]%s", quote(line).chars);
        return;
    }
    size_t length = letters_at(line);
    const Command *near = length >= SHORTEST_GUESS && !is_hex_word(line, length)
                              ? command_nearest(line, length)
                              : NULL;
    if (near)
        fault_set(fault, fault->at, "not a Monitor line; did you mean /%s?", near->name);
    else
        hint_for_symbol(symbols, line, fault);
}
