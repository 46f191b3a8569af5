/* A build tool: writes the firmware, its labels and its source as C (see symbols/built_in.h).
   Usage: embed-firmware SOURCE-FOLDER IMAGE-FOLDER...
   An image's folder holds a2mon.rom, a2mon.dbg, bankN.rom, the disk cards' slotN.rom, and for a
   IIe internal.rom. */
#include "formats/debug/debug_info.h"

#include "base/text.h"
#include "machine/machine.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_IMAGE_ARGUMENT = 2, BYTES_A_LINE = 24 };

typedef LIST_OF(char *) FileNames;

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

static void print_rom(const char *folder, int image)
{
    Text path;
    text_set(&path, "%s/a2mon.rom", folder);
    printf("static const Rom rom%d = {.main = {", image);
    print_bytes(path.chars);
    for (int slot = DISK_SLOT; slot <= BLOCK_SLOT; slot++) {
        text_set(&path, "%s/slot%d.rom", folder, slot);
        printf("}, .slot_filled[%d] = true, .slots[%d] = {", slot, slot);
        print_bytes(path.chars);
    }
    text_set(&path, "%s/internal.rom", folder);
    if (file_exists(path.chars)) {
        printf("}, .internal = {");
        print_bytes(path.chars);
    }
    int bank = 0;
    for (; bank < MAX_BANKS; bank++) {
        text_set(&path, "%s/bank%d.rom", folder, bank);
        if (!file_exists(path.chars))
            break;
        printf("}, .banks[%d] = {", bank);
        print_bytes(path.chars);
    }
    printf("}, .bank_count = %d};\n", bank);
}

/* Images share most of their files. */
static size_t index_of_file(FileNames *files, const char *name)
{
    for (size_t i = 0; i < files->count; i++)
        if (strcmp(files->items[i], name) == 0)
            return i;
    return LIST_ADD(*files, alloc_string(name));
}

static void print_files(const char *folder, const FileNames *files)
{
    for (size_t i = 0; i < files->count; i++) {
        Text path;
        text_set(&path, "%s/%s", folder, files->items[i]);
        printf("static const unsigned char file%zu[] = {", i);
        print_bytes(path.chars);
        puts("0};");
    }
    puts("const BuiltInFile built_in_files[] = {");
    for (size_t i = 0; i < files->count; i++)
        printf("{\"%s\", (const char *)file%zu},\n", files->items[i], i);
    printf("};\nconst size_t built_in_file_count = %zu;\n", files->count);
}

static int by_name(const void *left, const void *right)
{
    const Label *a = left;
    const Label *b = right;
    int order = strcmp(a->name, b->name);
    return order ? order : a->address - b->address;
}

/* Every module repeats the constants of the files that it includes. */
static void print_labels(DebugInfo *info, int image)
{
    qsort(info->labels.items, info->labels.count, sizeof(Label), by_name);
    printf("static const Label labels%d[] = {\n", image);
    for (size_t i = 0; i < info->labels.count; i++) {
        const Label *label = &info->labels.items[i];
        if (label->kind == LABEL_LOCAL || strstr(label->name, ".s::") ||
            (i > 0 && by_name(label, label - 1) == 0))
            continue;
        printf("{\"%s\", %d, %d, %d, 0, 0, 0},\n", label->name, label->address, label->bank,
               label->kind);
    }
    puts("};");
}

static void print_spans(const DebugInfo *info, int image, FileNames *files)
{
    printf("static const LineSpan spans%d[] = {\n", image);
    for (size_t i = 0; i < info->spans.count; i++) {
        const LineSpan *span = &info->spans.items[i];
        printf("{%d, %d, %zu, %d, %d, %u, 0, 0},\n", span->address, span->size,
               index_of_file(files, info->files.items[span->file]), span->bank, span->origin,
               span->line);
    }
    puts("};");
}

static void print_image(const char *folder, int image, FileNames *files)
{
    DebugInfo info;
    Fault fault;
    Text path;
    text_set(&path, "%s/a2mon.dbg", folder);
    if (!debug_info_read(path.chars, &(Warner){refuse_line, NULL}, &info, &fault))
        die(&fault);
    print_rom(folder, image);
    print_labels(&info, image);
    print_spans(&info, image, files);
    debug_info_free(&info);
}

int main(int argc, char **argv)
{
    int images = argc - FIRST_IMAGE_ARGUMENT;
    if (images < 1)
        die(&(Fault){"usage: embed-firmware SOURCE-FOLDER IMAGE-FOLDER...", NULL});

    FileNames files = {0};
    puts("#include \"symbols/built_in.h\"");
    for (int i = 0; i < images; i++)
        print_image(argv[FIRST_IMAGE_ARGUMENT + i], i, &files);
    /* The length is given, so that the compiler holds it against the header's. */
    printf("const BuiltInImage built_in_images[%d] = {\n", images);
    for (int i = 0; i < images; i++)
        printf("{&rom%d, labels%d, spans%d, COUNT_OF(labels%d), COUNT_OF(spans%d)},\n", i, i, i, i,
               i);
    puts("};");
    print_files(argv[1], &files);
    while (files.count > 0)
        free(files.items[--files.count]);
    free(files.items);
    return fflush(stdout) == 0 && !ferror(stdout) ? EXIT_SUCCESS : EXIT_FAILURE;
}
