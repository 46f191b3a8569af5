#include "debug/check/coverage.h"

#include "basic/addresses.h"
#include "debug/basic/basic_state.h"
#include "machine/machine.h"
#include "symbols/symbols.h"

#include <zlib.h>

void coverage_start(Coverage *coverage)
{
    coverage_free(coverage);
    coverage->is_on = true;
    coverage->first_site = alloc_zeroed(MEMORY_SIZE * sizeof *coverage->first_site);
    coverage->site_now = alloc_zeroed(PHYSICAL_SIZE * sizeof *coverage->site_now);
    coverage->basic_lines = alloc_zeroed((MAX_LINE_NUMBER + 1) * sizeof *coverage->basic_lines);
}

static const OverlaySegment *segment_of(const Debugger *debugger, const LineSpan *span)
{
    const Overlays *overlays = &debugger->symbols->overlays;
    size_t index = (size_t)span->segment - FIRST_SEGMENT;
    return span->segment >= FIRST_SEGMENT && index < overlays->count ? &overlays->items[index]
                                                                     : NULL;
}

/* Tells overlays apart by the checksum of their bytes. So a program that is loaded again keeps its
   counts, and one that has been edited starts afresh. Code in no known segment has 0. */
static uint32_t program_of(Debugger *debugger, const LineSpan *span)
{
    Coverage *coverage = &debugger->observer->coverage;
    const OverlaySegment *segment = span ? segment_of(debugger, span) : NULL;
    if (!segment || !segment->bytes)
        return 0;
    if (coverage->programs_load != debugger->symbols->loads)
        coverage->programs.count = 0;
    coverage->programs_load = debugger->symbols->loads;
    while (coverage->programs.count <= span->segment)
        LIST_ADD(coverage->programs, 0);
    uint32_t *program = &coverage->programs.items[span->segment];
    if (!*program)
        *program = (uint32_t)crc32(0, segment->bytes, segment->size) | 1;
    return *program;
}

static Site site_at(Debugger *debugger, uint16_t address)
{
    uint32_t physical = machine_read_address(debugger->machine, address);
    const LineSpan *span = physical < PHYSICAL_ROM ? debugger_source_at(debugger, address) : NULL;
    return (Site){.physical = physical,
                  .program = program_of(debugger, span),
                  .opcode = debugger->machine->state.memory[physical]};
}

/* Its index + 1, or 0. */
static uint32_t find_site(const Coverage *coverage, uint16_t address, const Site *wanted)
{
    uint32_t link = coverage->first_site[address];
    for (; link; link = coverage->sites.items[link - 1].next) {
        const Site *site = &coverage->sites.items[link - 1];
        if (site->physical == wanted->physical && site->program == wanted->program &&
            site->opcode == wanted->opcode)
            break;
    }
    return link;
}

void coverage_meet(Debugger *debugger)
{
    Coverage *coverage = &debugger->observer->coverage;
    uint16_t pc = debugger->machine->state.cpu.pc;
    Site site = site_at(debugger, pc);
    uint32_t link = find_site(coverage, pc, &site);
    if (!link) {
        site.next = coverage->first_site[pc];
        link = coverage->first_site[pc] = (uint32_t)LIST_ADD(coverage->sites, site) + 1;
    }
    coverage->site_now[site.physical] = link - 1;
}

static uint32_t line_checksum(const Debugger *debugger, const BasicLine *line)
{
    return (uint32_t)crc32(line->text, machine_ram(debugger->machine) + line->text,
                           line->end > line->text ? (unsigned)(line->end - line->text) : 0);
}

void coverage_note_basic_line(Debugger *debugger)
{
    BasicLine line;
    uint16_t reached = 0;
    if (!basic_is_running(debugger) || !basic_current_line(debugger, &line, &reached) ||
        line.number > MAX_LINE_NUMBER)
        return;
    LineCount *count = &debugger->observer->coverage.basic_lines[line.number];
    uint32_t checksum = line_checksum(debugger, &line);
    *count = (LineCount){count->checksum == checksum ? count->runs + 1 : 1, checksum};
}

uint64_t coverage_of_basic_line(const Debugger *debugger, const BasicLine *line)
{
    const Coverage *coverage = &debugger->observer->coverage;
    if (!coverage_has_counts(coverage) || line->number > MAX_LINE_NUMBER)
        return 0;
    const LineCount *count = &coverage->basic_lines[line->number];
    return count->checksum == line_checksum(debugger, line) ? count->runs : 0;
}

static bool is_branch(const Debugger *debugger, uint8_t opcode)
{
    return opcode_of(debugger->machine->state.cpu_kind, opcode)->traits & TRAIT_BRANCHES;
}

Tally site_tally(const Debugger *debugger, const Site *site, uint16_t address)
{
    return (Tally){address, is_branch(debugger, site->opcode), site->runs, site->taken};
}

Covered tally_covered(Tally tally)
{
    if (tally.runs == 0)
        return COVERED_NOT;
    if (!tally.is_branch || (tally.taken > 0 && tally.taken < tally.runs))
        return COVERED_WHOLLY;
    return tally.taken > 0 ? COVERED_ALWAYS_TAKEN : COVERED_NEVER_TAKEN;
}

Covered coverage_at(Debugger *debugger, uint16_t address, unsigned size)
{
    const Coverage *coverage = &debugger->observer->coverage;
    Covered covered = COVERED_NOT;
    for (; size > 0 && coverage_has_counts(coverage); size--, address++) {
        if (!coverage->first_site[address])
            continue;
        Site wanted = site_at(debugger, address);
        uint32_t link = find_site(coverage, address, &wanted);
        if (link)
            covered =
                MAX(covered,
                    tally_covered(site_tally(debugger, &coverage->sites.items[link - 1], address)));
    }
    return covered;
}

bool coverage_next_in_span(Debugger *debugger, const LineSpan *span, unsigned *offset, Tally *tally)
{
    if (*offset >= span->size)
        return false;
    const Coverage *coverage = &debugger->observer->coverage;
    const OverlaySegment *segment = segment_of(debugger, span);
    uint32_t program = program_of(debugger, span);
    uint16_t address = (uint16_t)(span->address + *offset);
    bool is_known = program && (uint32_t)(address - segment->start) < segment->size;
    uint8_t opcode = is_known ? segment->bytes[address - segment->start]
                              : machine_byte(debugger->machine, address);
    *offset += mode_syntax[opcode_of(debugger->machine->state.cpu_kind, opcode)->mode].length;
    *tally = (Tally){address, .is_branch = is_branch(debugger, opcode)};
    for (uint32_t link = coverage->first_site[address]; link;) {
        const Site *site = &coverage->sites.items[link - 1];
        if (site->program == program && site->physical < PHYSICAL_ROM &&
            (program || site->opcode == opcode)) {
            tally->runs += site->runs;
            tally->taken += site->taken;
        }
        link = site->next;
    }
    return true;
}
