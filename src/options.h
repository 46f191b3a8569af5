/* The command line. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "symbols/firmware.h"
#include "ui/script.h"
#include "video/cells.h"
#include "video/picture.h"

enum { EXIT_LINE_FAILED = 1, EXIT_USAGE = 2, EXIT_MAX_CYCLES = 3 };

typedef struct {
    FrontEnd front_end;
    bool dap; /* comes before that */
    Model model;
    FirmwareImage image;
    Cpu cpu;
    bool halt, bandaids, restricted, strict, has_speed, has_cpu;
    double speed;
    Rendering rendering;
    Tint tint;
    uint64_t max_cycles;
    LIST_OF(const char *) roms;
    LIST_OF(const char *) loads;
    Scripts scripts;
} Options;

typedef enum { OPTIONS_GOOD, OPTIONS_ANSWERED, OPTIONS_BAD } OptionsResult;

/* OPTIONS_ANSWERED is for --help and --version, which it has printed. */
OptionsResult options_parse(Options *options, int argc, char **argv, Fault *fault);

/* Hands on the settings that are the session's. */
void options_apply(const Options *options, Session *session);
void options_free(Options *options);

#endif
