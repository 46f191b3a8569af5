#include "options.h"

#include "base/allowed_files.h"
#include "base/scan.h"
#include "commands/handlers.h"
#include "commands/pictures.h"
#include "config.h"
#include "video/viewer.h"

#include <getopt.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    LINE = 0x100,
    DAP,
    MACHINE,
    CPU,
    ROM,
    LOAD,
    HALT,
    BASIC,
    BANDAIDS,
    SPEED,
    GRAPHICS,
    COLORS,
    RESTRICTED,
    STRICT,
    MAX_CYCLES,
    HELP,
    VERSION_OPTION
};

static const struct option long_options[] = {
    {"batch", no_argument, NULL, 'b'},
    {"line", no_argument, NULL, LINE},
    {"dap", no_argument, NULL, DAP},
    {"machine", required_argument, NULL, MACHINE},
    {"cpu", required_argument, NULL, CPU},
    {"rom", required_argument, NULL, ROM},
    {"load", required_argument, NULL, LOAD},
    {"halt", no_argument, NULL, HALT},
    {"basic", required_argument, NULL, BASIC},
    {"bandaids", no_argument, NULL, BANDAIDS},
    {"speed", required_argument, NULL, SPEED},
    {"strict", no_argument, NULL, STRICT},
    {"graphics", required_argument, NULL, GRAPHICS},
    {"colors", required_argument, NULL, COLORS},
    {"restricted", no_argument, NULL, RESTRICTED},
    {"max-cycles", required_argument, NULL, MAX_CYCLES},
    {"help", no_argument, NULL, HELP},
    {"version", no_argument, NULL, VERSION_OPTION},
    /* An older option keeps the abbreviations that a newer one shares. */
    {"c", required_argument, NULL, COLORS},
    {"s", required_argument, NULL, SPEED},
    {0},
};

static const char usage[] =
    "Usage: a2mon [OPTION...] [FILE...]\n"
    "An Apple II in a terminal, beneath a debugger that speaks the Monitor's language.\n"
    "\n"
    "      --line              a plain prompt in place of the full screen\n"
    "  -b, --batch             no prompts: run -e and -x, or else standard input\n"
    "      --dap               serve an editor, by the Debug Adapter Protocol\n"
    "  -e LINE                 run a line, as if typed at *\n"
    "  -x FILE                 run a file of lines\n"
    "      --machine MACHINE   apple2 (the default), apple2e (an enhanced IIe), or\n"
    "                          bare: a 6502 and 64K of RAM\n"
    "      --cpu 6502|65c02    another CPU than the machine's own\n"
    "      --rom FILE[@ADDR]   use a ROM dump in place of the built-in firmware\n"
    "      --load FILE[@ADDR]  load a program after the boot, as /load does\n"
    "      --halt              stop before the first instruction after power-on\n"
    "      --basic BASIC       the built-in BASIC: applesoft (the default) or integer\n"
    "      --bandaids          the built-in Applesoft with the Bandaids changes\n"
    "      --speed N|max       times 1.023 MHz; 1 by default, and max in batch\n"
    "      --graphics HOW      draw pictures as auto, sixel, unicode or ascii\n"
    "      --colors 6|4|mono   hi-res colours; 4 is the first board's\n"
    "      --max-cycles N      end with status 3 after N cycles, not counting the boot\n"
    "      --strict            in batch, a BRK, a halting opcode or a check fails\n"
    "      --restricted        use no file beyond those on the command line\n"
    "      --help              print this and exit\n"
    "      --version           print the version and exit\n"
    "\n"
    "A FILE that is a disk is booted, a snapshot restored, and any other loaded.\n"
    "-e, -x, --rom and --load can be repeated. At the * prompt, type help.\n"
    "Exit status: 0; 1 if a batch line failed; 2 for a wrong command line or a file\n"
    "on it that cannot be used; 3 for --max-cycles.\n";

static const char version[] = PACKAGE_STRING
    "\n"
    "Copyright (C) 2026 The a2mon authors\n"
    "License GPLv3+: GNU GPL version 3 or later <https://gnu.org/licenses/gpl.html>\n"
    "This is free software, with no warranty, to the extent permitted by law.\n";

static bool add_script_file(Options *options, const char *path, Fault *fault)
{
    Script script = {0};
    if (strcmp(path, "-") == 0)
        line_reader_from_stream(&script.file, STDIN_FILENO, "stdin");
    else if (!line_reader_open(&script.file, path, fault) ||
             !line_reader_check(&script.file, fault))
        return false;
    LIST_ADD(options->scripts, script);
    return true;
}

static bool parse_model(const char *name, Model *model)
{
    static const char *const names[MODEL_COUNT] = {
        [MODEL_APPLE2] = "apple2", [MODEL_BARE] = "bare", [MODEL_APPLE2E] = "apple2e"};
    for (*model = 0; *model < MODEL_COUNT; ++*model)
        if (strcmp(name, names[*model]) == 0)
            return true;
    return false;
}

static bool parse_cpu(const char *name, Cpu *cpu)
{
    for (*cpu = 0; *cpu < CPU_COUNT; ++*cpu)
        if (same_word(name, strlen(name), cpu_names[*cpu]))
            return true;
    return false;
}

static bool take(Options *options, int option, const char *value, Fault *fault)
{
    const char *cursor = value;
    switch (option) {
    case 'b': options->front_end = FRONT_BATCH; break;
    case LINE:
        options->front_end = options->front_end == FRONT_BATCH ? FRONT_BATCH : FRONT_LINE;
        break;
    case DAP: options->dap = true; break;
    case 'e': LIST_ADD(options->scripts, ((Script){.line = value})); break;
    case 'x': return add_script_file(options, value, fault);
    case ROM: LIST_ADD(options->roms, value); break;
    case RESTRICTED: options->restricted = true; break;
    case STRICT: options->strict = true; break;
    case HALT: options->halt = true; break;
    case BANDAIDS: options->bandaids = true; break;
    case MACHINE:
        return parse_model(value, &options->model) ||
               FAIL(fault, "--machine is apple2, apple2e or bare, not '%s'", value);
    case BASIC:
        options->image = strcmp(value, "integer") == 0 ? FIRMWARE_INTEGER : FIRMWARE_APPLESOFT;
        return options->image == FIRMWARE_INTEGER || strcmp(value, "applesoft") == 0 ||
               FAIL(fault, "--basic is applesoft or integer, not '%s'", value);
    case CPU:
        options->has_cpu = true;
        return parse_cpu(value, &options->cpu) ||
               FAIL(fault, "--cpu is 6502 or 65c02, not '%s'", value);
    case SPEED:
        options->has_speed = true;
        return parse_speed(value, &options->speed) ||
               FAIL(fault, "--speed is max or a decimal number above 0, not '%s'", value);
    case GRAPHICS:
        return parse_rendering(value, &options->rendering) ||
               FAIL(fault, "--graphics is auto, sixel, unicode or ascii, not '%s'", value);
    case COLORS:
        return parse_tint(value, &options->tint) ||
               FAIL(fault, "--colors is 6, 4 or mono, not '%s'", value);
    case MAX_CYCLES:
        return (scan_number(&cursor, 10, &options->max_cycles) && !*cursor) ||
               FAIL(fault, "--max-cycles takes a decimal number, not '%s'", value);
    default: LIST_ADD(options->loads, value); break;
    }
    return true;
}

static void grant(const char *argument, bool may_write)
{
    const char *sign = strrchr(path_last_part(argument), '@');
    char *path = alloc_text(argument, sign && !file_exists(argument) ? (size_t)(sign - argument)
                                                                     : strlen(argument));
    allowed_files_add(path, may_write);
    free(path);
}

/* Scripts have been read by now, and are named only so that a refusal to write one says why. */
static void restrict_to_named_files(const Options *options)
{
    for (size_t i = 0; i < options->scripts.count; i++)
        if (!options->scripts.items[i].line && options->scripts.items[i].file.descriptor < 0)
            allowed_files_add(options->scripts.items[i].file.name, false);
    for (size_t i = 0; i < options->roms.count; i++)
        grant(options->roms.items[i], false);
    for (size_t i = 0; i < options->loads.count; i++)
        grant(options->loads.items[i], true);
    allowed_files_restrict();
}

OptionsResult options_parse(Options *options, int argc, char **argv, Fault *fault)
{
    *options = (Options){.front_end = FRONT_FULL_SCREEN, .max_cycles = UINT64_MAX};
    /* The - keeps files in their order among the options; the : keeps getopt quiet. */
    for (int option; (option = getopt_long(argc, argv, "-:be:x:", long_options, NULL)) != -1;) {
        if (option == HELP || option == VERSION_OPTION) {
            fputs(option == HELP ? usage : version, stdout);
            return OPTIONS_ANSWERED;
        }
        if (option == ':')
            fault_set(fault, NULL, "%s needs a value; see a2mon --help", argv[optind - 1]);
        else if (option == '?' && optopt > ' ' && optopt < LINE && optopt != 'b')
            fault_set(fault, NULL, "unknown option -%c; see a2mon --help", optopt);
        else if (option == '?')
            fault_set(fault, NULL, "%s option %s; see a2mon --help",
                      optopt ? "no value goes with" : "unknown", argv[optind - 1]);
        if (option == ':' || option == '?' || !take(options, option, optarg, fault))
            return OPTIONS_BAD;
    }
    for (; optind < argc; optind++)
        LIST_ADD(options->loads, argv[optind]);
    if (!options->has_cpu)
        options->cpu = model_cpu(options->model);
    if (options->restricted)
        restrict_to_named_files(options);
    return OPTIONS_GOOD;
}

void options_apply(const Options *options, Session *session)
{
    if (options->has_speed)
        session->speed = options->speed;
    session->is_strict = options->strict && session->front_end == FRONT_BATCH;
    session->halts_at_power_on = options->halt;
    session->viewer->rendering = options->rendering;
    session->viewer->tint = options->tint;
    session->debugger->cycles_allowed = options->max_cycles;
}

void options_free(Options *options)
{
    for (size_t i = 0; i < options->scripts.count; i++)
        line_reader_close(&options->scripts.items[i].file);
    free(options->scripts.items);
    free(options->roms.items);
    free(options->loads.items);
}
