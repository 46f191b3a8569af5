/* A build tool: writes the firmware, its labels and its source as C (see symbols/built_in.h).
   Usage: embed-firmware SOURCE-FOLDER DEBUG-FILE IMAGE BANK...
   The disk cards' ROMs are slot6.rom and slot7.rom, beside IMAGE. */
#include "formats/debug/debug_info.h"

#include "base/text.h"
#include "machine/machine.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_BANK_ARGUMENT = 4, BYTES_A_LINE = 24 };

static void die(const Fault *fault)
{
    fprintf(stderr, "embed-firmware: %s\n", fault->message);
    exit(EXIT_FAILURE);
}

static void refuse_line(void *context, const LineReader *reader, const char *line)
{
    (void)context;
    Fault fault;
    fault_set(&fault, NULL, "%s:%zu: cannot read \"%s\"", reader->name, reader->number, line);
    die(&fault);
}

static void print_bytes(const char *path)
{
    Blob blob;
    Fault fault;
    if (!file_read(path, MAX_TEXT_FILE_SIZE, "a firmware file", &blob, &fault))
        die(&fault);
    for (size_t i = 0; i < blob.size; i++)
        printf("%s%d,", i % BYTES_A_LINE ? "" : "\n", blob.bytes[i]);
    free(blob.bytes);
}

static void print_slot(const char *image, int slot)
{
    Text path;
    text_set(&path, "%.*sslot%d.rom", (int)(path_last_part(image) - image), image, slot);
    printf(".slot_filled[%d] = true, .slots[%d] = {", slot, slot);
    print_bytes(path.chars);
    printf("},");
}

static void print_files(const char *folder, const DebugInfo *info)
{
    for (size_t i = 0; i < info->files.count; i++) {
        Text path;
        text_set(&path, "%s/%s", folder, info->files.items[i]);
        printf("static const unsigned char file%zu[] = {", i);
        print_bytes(path.chars);
        puts("0};");
    }
    puts("const BuiltInFile built_in_files[] = {");
    for (size_t i = 0; i < info->files.count; i++)
        printf("{\"%s\", (const char *)file%zu},\n", info->files.items[i], i);
    printf("};\nconst size_t built_in_file_count = %zu;\n", info->files.count);
}

static int by_name(const void *left, const void *right)
{
    const Label *a = left;
    const Label *b = right;
    int order = strcmp(a->name, b->name);
    return order ? order : a->address - b->address;
}

/* Every module repeats the constants of the files that it includes. */
static void print_labels(DebugInfo *info)
{
    size_t count = 0;
    qsort(info->labels.items, info->labels.count, sizeof(Label), by_name);
    puts("const Label built_in_labels[] = {");
    for (size_t i = 0; i < info->labels.count; i++) {
        const Label *label = &info->labels.items[i];
        if (label->kind == LABEL_LOCAL || (i > 0 && by_name(label, label - 1) == 0))
            continue;
        printf("{\"%s\", %d, %d, %d, 0},\n", label->name, label->address, label->bank, label->kind);
        count++;
    }
    printf("};\nconst size_t built_in_label_count = %zu;\n", count);
}

static void print_spans(const DebugInfo *info)
{
    puts("const LineSpan built_in_spans[] = {");
    for (size_t i = 0; i < info->spans.count; i++) {
        const LineSpan *span = &info->spans.items[i];
        printf("{%d, %d, %d, %d, %d, %u, 0},\n", span->address, span->size, span->file, span->bank,
               span->origin, span->line);
    }
    printf("};\nconst size_t built_in_span_count = %zu;\n", info->spans.count);
}

int main(int argc, char **argv)
{
    DebugInfo info;
    Fault fault = {"usage: embed-firmware SOURCE-FOLDER DEBUG-FILE IMAGE BANK...", NULL};
    if (argc <= FIRST_BANK_ARGUMENT ||
        !debug_info_read(argv[2], &(Warner){refuse_line, NULL}, &info, &fault))
        die(&fault);

    printf("#include \"symbols/built_in.h\"\nconst Rom built_in_rom = {.main = {");
    print_bytes(argv[3]);
    printf("},");
    print_slot(argv[3], DISK_SLOT);
    print_slot(argv[3], BLOCK_SLOT);
    printf(".bank_count = %d, .banks = {", argc - FIRST_BANK_ARGUMENT);
    for (int i = FIRST_BANK_ARGUMENT; i < argc; i++) {
        printf("{");
        print_bytes(argv[i]);
        printf("},");
    }
    puts("}};");
    print_files(argv[1], &info);
    print_labels(&info);
    print_spans(&info);
    debug_info_free(&info);
    return fflush(stdout) == 0 && !ferror(stdout) ? EXIT_SUCCESS : EXIT_FAILURE;
}
