#include "fuzz.h"

const Target targets[] = {
    {"options", fuzz_options},
    {"commands", fuzz_commands},
    {"expression", fuzz_expression},
    {"assembler", fuzz_assembler},
    {"sweet16", fuzz_sweet16},
    {"terminal", fuzz_terminal},
    {"lines", fuzz_lines},
    {"symbol-list", fuzz_symbols},
    {"ld65-debug", fuzz_symbols},
    {"listing", fuzz_symbols},
    {"c-source", fuzz_c_source},
    {"rom", fuzz_rom},
    {"apple-single", fuzz_apple_single},
    {"intel-hex", fuzz_intel_hex},
    {"monitor-listing", fuzz_monitor_listing},
    {"hex-dump", fuzz_hex_dump},
    {"other-text", fuzz_other_text},
    {"basic-text", fuzz_basic_text},
    {"dialect", fuzz_dialect},
    {"tokenised", fuzz_tokenised},
    {"load", fuzz_load},
    {"disk", fuzz_disk},
    {"tape", fuzz_tape},
    {"snapshot", fuzz_snapshot},
    {"lesson", fuzz_lesson},
    {"progress", fuzz_progress},
    {"dap", fuzz_dap},
};

const size_t target_count = COUNT_OF(targets);
