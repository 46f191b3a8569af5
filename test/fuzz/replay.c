/* Gives each target the files of its corpus, with any compiler. */
#include "fuzz.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_SECONDS = 120 };

static void run_file(const Target *target, const char *path)
{
    struct stat status;
    FILE *file = fopen(path, "r");
    REQUIRE(file && stat(path, &status) == 0);
    size_t size = (size_t)status.st_size;
    uint8_t *bytes = alloc_zeroed(size);
    REQUIRE(fread(bytes, 1, size, file) == size && fclose(file) == 0);
    alarm(PATIENCE_SECONDS);
    sandbox_enter();
    target->run(bytes, size);
    free(bytes);
}

/* In a process of its own, so that a crash, a hang or a leak is put down to the right file. */
static bool passes(const Target *target, const char *path)
{
    pid_t child = fork();
    if (child == 0) {
        REQUIRE(freopen("/dev/null", "w", stdout));
        run_file(target, path);
        exit(EXIT_SUCCESS);
    }
    int status = 0;
    REQUIRE(child > 0 && waitpid(child, &status, 0) == child);
    if (status != 0)
        fprintf(stderr, "FAIL %s\n", path);
    return status == 0;
}

int main(void)
{
    const char *tests = getenv("A2MON_TEST");
    size_t count = 0;
    size_t failed = 0;
    for (const Target *target = targets; target < targets + target_count; target++) {
        Text pattern;
        text_set(&pattern, "%s/fuzz/corpus/%s/*", tests ? tests : "test", target->name);
        glob_t found;
        if (glob(pattern.chars, 0, NULL, &found) != 0) {
            fprintf(stderr, "FAIL there is no %s\n", pattern.chars);
            return EXIT_FAILURE;
        }
        for (size_t i = 0; i < found.gl_pathc; i++, count++)
            failed += !passes(target, found.gl_pathv[i]);
        globfree(&found);
    }
    printf("%zu inputs to %zu fuzz targets: %zu failed\n", count, target_count, failed);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
