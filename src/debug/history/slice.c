#include "debug/history/slice.h"

#include "machine/io.h"

uint8_t register_value(const Registers *registers, Operand in)
{
    const uint8_t values[] = {[IN_A] = registers->a,
                              [IN_X] = registers->x,
                              [IN_Y] = registers->y,
                              [IN_S] = registers->s,
                              [IN_P] = registers->p};
    return values[in];
}

Want *slice_want_memory(Slice *slice, uint32_t physical)
{
    Want *want = &slice->memory[physical];
    if (!want->is_listed)
        LIST_ADD(slice->listed, physical);
    want->is_listed = true;
    return want;
}

static void forget(Want *want)
{
    *want = (Want){.is_listed = want->is_listed};
}

static bool is_repeat(const Cause *cause, const Cause *later)
{
    const Record *one = &cause->record;
    const Record *other = &later->record;
    return one->physical == other->physical && one->bytes[0] == other->bytes[0] &&
           one->site.caller == other->site.caller &&
           one->site.basic_line == other->site.basic_line && cause->source == later->source &&
           cause->only_chose_address >= later->only_chose_address &&
           (cause_is_instruction(cause) || cause->product.to == later->product.to);
}

/* Returns its index + 1. */
static uint32_t add_cause(Slice *slice, const Cause *cause, bool may_fold)
{
    Answer *answer = slice->answer;
    uint32_t *first = &slice->first_cause[cause->record.physical % CAUSE_BUCKETS];
    slice->finds++;
    for (uint32_t link = *first; link && may_fold; link = slice->next_cause.items[link - 1]) {
        if (is_repeat(cause, &answer->causes.items[link - 1])) {
            answer->causes.items[link - 1].count++;
            return link;
        }
    }
    LIST_ADD(answer->causes, *cause);
    LIST_ADD(slice->next_cause, *first);
    return *first = (uint32_t)answer->causes.count;
}

/* For some bits that no instruction made. */
static void add_origin(Slice *slice, Want *want, uint8_t bits, Cause origin)
{
    uint8_t value_bits = want->bits[FOR_VALUE] & bits;
    uint8_t all_bits = value_bits | (want->bits[FOR_ADDRESS] & bits);
    if (all_bits) {
        uint64_t cycle = origin.record.cycle;
        origin.record.site = (Site){.caller = NO_ADDRESS, .basic_line = NO_BASIC_LINE};
        if (want->reader)
            origin.record = slice->answer->causes.items[want->reader - 1].record;
        origin.record.cycle = cycle;
        origin.count = 1;
        origin.only_chose_address = !value_bits;
        origin.made.value = want->value;
        if (origin.product.to == IN_P && !(all_bits & (all_bits - 1)))
            origin.product.flag = all_bits;
        add_cause(slice, &origin, want->reader);
    }
    for (int purpose = 0; purpose < PURPOSES; purpose++) {
        want->bits[purpose] &= ~bits;
        want->if_patched[purpose] = 0;
    }
}

static void add_memory_origin(Slice *slice, uint32_t physical, Source source, uint64_t cycle)
{
    add_origin(slice, &slice->memory[physical], UINT8_MAX,
               (Cause){source, .record.cycle = cycle, .product.to = IN_OPERAND,
                       .made.physical = physical});
}

static void take_input(Slice *slice, const Record *record)
{
    Source source = record->kind == RECORD_LOAD    ? FROM_LOAD
                    : record->kind == RECORD_RESET ? FROM_RESET
                                                   : FROM_PROMPT;
    for (uint32_t at = record->physical; at < MIN(record->physical + record->size, PHYSICAL_ROM);
         at++)
        if (is_wanted(&slice->memory[at]))
            add_memory_origin(slice, at, source, record->cycle);
    for (Operand in = IN_A; in <= IN_P; in++) {
        uint8_t changed = register_value(&record->before, in) ^ register_value(&record->after, in);
        slice->registers[in].value = register_value(&record->after, in);
        add_origin(slice, &slice->registers[in], in == IN_P || !changed ? changed : UINT8_MAX,
                   (Cause){source, .record.cycle = record->cycle, .product.to = in});
        slice->registers[in].value = register_value(&record->before, in);
    }
}

void slice_conclude(Slice *slice, Source source, uint64_t cycle)
{
    for (Operand in = IN_A; in <= IN_P; in++)
        add_origin(slice, &slice->registers[in], UINT8_MAX,
                   (Cause){source, .record.cycle = cycle, .product.to = in});
    for (size_t i = 0; i < slice->listed.count; i++)
        add_memory_origin(slice, slice->listed.items[i], source, cycle);
}

/* An instruction that is being gone back over. */
typedef struct {
    const Record *record;
    const Opcode *opcode;
    const Recipe *recipe;
    Bits bits[PURPOSES];
    bool stored_wanted, pushed_wanted_address;
    Access made;
    uint32_t cause;
} Visit;

static const Access *operand_read(const Visit *visit)
{
    int pointer_reads = mode_is_indirect(visit->opcode->mode) ? 2 : 0;
    return visit->record->read_count > pointer_reads ? &visit->record->reads[pointer_reads] : NULL;
}

/* A loader stores through an index or a pointer; a program that patches itself names the byte. */
static void take_writes(Slice *slice, Visit *visit)
{
    const Record *record = visit->record;
    Mode mode = visit->opcode->mode;
    bool patches = mode == MODE_ABSOLUTE || mode == MODE_ZERO_PAGE;
    Operand to = recipe_writes_operand(visit->recipe) ? IN_OPERAND : IN_STACK;
    for (int i = 0; i < record->write_count; i++) {
        const Access *write = &record->writes[i];
        if (write->physical >= PHYSICAL_ROM || !is_wanted(&slice->memory[write->physical]))
            continue;
        Want *want = &slice->memory[write->physical];
        for (int purpose = 0; purpose < PURPOSES; purpose++) {
            uint8_t bits = want->bits[purpose] | (patches ? want->if_patched[purpose] : 0);
            if (!bits)
                continue;
            visit->made = *write;
            if (record->write_count > 1 && i < 2)
                visit->pushed_wanted_address = true;
            else
                visit->bits[purpose].in[to] = bits;
            visit->stored_wanted = to == IN_OPERAND;
        }
        forget(want);
    }
}

static bool reads_operand(const Visit *visit)
{
    return visit->bits[FOR_VALUE].in[IN_OPERAND] | visit->bits[FOR_ADDRESS].in[IN_OPERAND];
}

static Source source_of(const Slice *slice, const Visit *visit, const Action *action)
{
    const Access *read = operand_read(visit);
    if (action->left == IN_ZERO || (action->left == IN_NOTHING && action->verb != DO_RESUME) ||
        (action->verb == DO_COPY && visit->opcode->mode == MODE_IMMEDIATE))
        return FROM_CONSTANT;
    if (!read || !reads_operand(visit) || read->physical < PHYSICAL_ROM)
        return FROM_INPUTS;
    if (slice->machine->model == MODEL_BARE || read->address >= SLOT_ROM_START)
        return FROM_ROM;
    unsigned device = device_at(read->address);
    if (device == IO_DISK_II || device == IO_BLOCK_CARD)
        return FROM_DISK;
    return device == IO_KEYBOARD ? FROM_KEY : FROM_HARDWARE;
}

static void want_read(Slice *slice, const Visit *visit, const Access *read, int purpose,
                      uint8_t bits)
{
    if (!bits || !read || read->physical >= PHYSICAL_ROM)
        return;
    Want *want = slice_want_memory(slice, read->physical);
    want->bits[purpose] |= bits;
    want->value = read->value;
    want->reader = visit->cause;
}

static void want_own_operand(Slice *slice, const Visit *visit, int purpose, uint8_t bits)
{
    uint32_t physical = visit->record->physical;
    for (uint32_t i = 1; bits && i < mode_syntax[visit->opcode->mode].length; i++)
        if (physical + i < PHYSICAL_ROM)
            slice_want_memory(slice, physical + i)->if_patched[purpose] |= bits;
}

static void want_address(Slice *slice, Visit *visit)
{
    Mode mode = visit->opcode->mode;
    Bits *bits = &visit->bits[FOR_ADDRESS];
    if (mode == MODE_ZERO_PAGE_X || mode == MODE_ABSOLUTE_X || mode == MODE_INDIRECT_X)
        bits->in[IN_X] = UINT8_MAX;
    if (mode == MODE_ZERO_PAGE_Y || mode == MODE_ABSOLUTE_Y || mode == MODE_INDIRECT_Y)
        bits->in[IN_Y] = UINT8_MAX;
    for (int i = 0; i < 2 && mode_is_indirect(mode); i++)
        want_read(slice, visit, &visit->record->reads[i], FOR_ADDRESS, UINT8_MAX);
    want_own_operand(slice, visit, FOR_ADDRESS, UINT8_MAX);
}

static void want_inputs(Slice *slice, Visit *visit)
{
    bool is_immediate = visit->opcode->mode == MODE_IMMEDIATE;
    if (!is_immediate && (visit->stored_wanted || reads_operand(visit)))
        want_address(slice, visit);
    /* Every push and pull moves S unnamed, so it is never more than an address. */
    visit->bits[FOR_ADDRESS].in[IN_S] |= visit->bits[FOR_VALUE].in[IN_S];
    visit->bits[FOR_VALUE].in[IN_S] = 0;
    for (int purpose = 0; purpose < PURPOSES; purpose++) {
        const uint8_t *bits = visit->bits[purpose].in;
        if (is_immediate)
            want_own_operand(slice, visit, purpose, bits[IN_OPERAND]);
        else
            want_read(slice, visit, operand_read(visit), purpose, bits[IN_OPERAND]);
        want_read(slice, visit, &visit->record->reads[0], purpose, bits[IN_STACK]);
        for (Operand in = IN_A; in <= IN_P; in++) {
            Want *want = &slice->registers[in];
            if (bits[in] & ~want->bits[purpose])
                want->reader = visit->cause;
            want->bits[purpose] = bits[in];
            want->value = register_value(&visit->record->before, in);
        }
    }
}

/* A quick test, which most instructions fail. */
static bool may_matter(const Slice *slice, const Record *record, const Recipe *recipe)
{
    for (int i = 0; i < record->write_count; i++)
        if (record->writes[i].physical < PHYSICAL_ROM &&
            is_wanted(&slice->memory[record->writes[i].physical]))
            return true;
    const uint8_t *flags = slice->registers[IN_P].bits;
    for (const Action *each = recipe->actions; each < recipe->actions + MAX_ACTIONS; each++)
        if ((each->flags_written & (flags[FOR_VALUE] | flags[FOR_ADDRESS])) ||
            (each->to <= IN_P && is_wanted(&slice->registers[each->to])))
            return true;
    return false;
}

static void take_instruction(Slice *slice, const Record *record)
{
    Cpu cpu = slice->machine->state.cpu_kind;
    Recipe *recipe = &slice->recipes[record->bytes[0]];
    if (!recipe->mnemonic[0])
        *recipe = recipe_of(cpu, record->bytes[0]);
    if (!may_matter(slice, record, recipe))
        return;
    Visit visit = {.record = record, .opcode = opcode_of(cpu, record->bytes[0]), .recipe = recipe};
    take_writes(slice, &visit);
    Product products[PURPOSES];
    for (int purpose = 0; purpose < PURPOSES; purpose++) {
        for (Operand in = IN_A; in <= IN_P; in++)
            visit.bits[purpose].in[in] = slice->registers[in].bits[purpose];
        products[purpose] = data_flow_back(recipe, record->before.p & FLAG_D, &visit.bits[purpose]);
    }
    Product product = products[products[FOR_VALUE].to ? FOR_VALUE : FOR_ADDRESS];
    if (product.to == IN_NOTHING && !visit.pushed_wanted_address)
        return;
    Cause cause = {source_of(slice, &visit, &product.action),
                   .count = 1,
                   .only_chose_address = !products[FOR_VALUE].to && product.to,
                   .record = *record,
                   .product = product,
                   .made = visit.made};
    if (product.to == IN_NOTHING) {
        cause.source = FROM_CALL;
        cause.product.to = IN_STACK;
    } else if (product.to <= IN_P) {
        cause.made.value = register_value(&record->after, product.to);
    }
    visit.cause = add_cause(slice, &cause, true);
    want_inputs(slice, &visit);
}

void slice_take(Slice *slice, const Record *record)
{
    if (record->kind == RECORD_INSTRUCTION || record->kind == RECORD_INTERRUPT)
        take_instruction(slice, record);
    else
        take_input(slice, record);
}
