#include "lessons/syllabus.h"

#include "base/allowed_files.h"
#include "base/user_files.h"
#include "formats/progress.h"
#include "lessons/course.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char EXTENSION[] = ".lesson";

static size_t stem_length(const char *file)
{
    const char *dot = strrchr(file, '.');
    return dot && dot > file && strcasecmp(dot, EXTENSION) == 0 ? (size_t)(dot - file)
                                                                : strlen(file);
}

void syllabus_name(const char *path, Text *name)
{
    const char *file = path_last_part(path);
    text_set(name, "%.*s", (int)stem_length(file), file);
}

static int is_lesson_file(const struct dirent *entry)
{
    return entry->d_name[0] != '.' && entry->d_name[stem_length(entry->d_name)] != '\0';
}

Syllabus syllabus_gather(void)
{
    Syllabus syllabus = {0};
    for (size_t i = 0; i < built_in_lesson_count; i++)
        LIST_ADD(syllabus, alloc_string(built_in_lessons[i].file));
    Text folder;
    struct dirent **entries = NULL;
    if (files_are_restricted() ||
        !user_file_path(&folder, "XDG_DATA_HOME", ".local/share", "lessons"))
        return syllabus;
    int count = scandir(folder.chars, &entries, is_lesson_file, alphasort);
    for (int i = 0; i < count; i++) {
        Text path = folder;
        text_add(&path, "/%s", entries[i]->d_name);
        if (file_is_plain(path.chars))
            LIST_ADD(syllabus, alloc_string(path.chars));
        free(entries[i]);
    }
    free(entries);
    return syllabus;
}

void syllabus_free(Syllabus *syllabus)
{
    for (size_t i = 0; i < syllabus->count; i++)
        free(syllabus->items[i]);
    free(syllabus->items);
}

bool syllabus_read_file(const char *path, Lesson *lesson, Fault *fault)
{
    Blob blob;
    if (!file_read(path, MAX_LESSON_SIZE, "a lesson", &blob, fault))
        return false;
    bool done = lesson_parse(lesson, blob.bytes, blob.size, path, fault);
    free(blob.bytes);
    return done;
}

bool syllabus_read(const Syllabus *syllabus, size_t index, Lesson *lesson, Fault *fault)
{
    if (index >= built_in_lesson_count)
        return syllabus_read_file(syllabus->items[index], lesson, fault);
    const BuiltInLesson *built_in = &built_in_lessons[index];
    return lesson_parse(lesson, built_in->bytes, built_in->size, built_in->file, fault);
}

/* False if the file must be left alone. */
static bool read_progress(Course *course, Text *path, Fault *fault)
{
    if (!user_file_path(path, "XDG_STATE_HOME", ".local/state", "progress"))
        return FAIL(fault, "HOME is not set");
    if (!file_is_plain(path->chars))
        return true;
    Blob blob;
    if (!file_read(path->chars, MAX_PROGRESS_SIZE, "a record of progress", &blob, fault))
        return false;
    bool is_known = progress_parse(&course->progress, blob.bytes, blob.size);
    free(blob.bytes);
    return is_known || FAIL(fault, "%s is from a later a2mon", path->chars);
}

void syllabus_recall(Course *course)
{
    Text path;
    Fault ignored;
    if (!course->is_unsaved)
        read_progress(course, &path, &ignored);
}

static bool write_progress(const Bookmarks *progress, Text *path, Fault *fault)
{
    NewFile file;
    if (files_are_restricted())
        return FAIL(fault, "a2mon was started with --restricted");
    make_folders_of(path->chars);
    if (!new_file_open(&file, path->chars, fault))
        return false;
    progress_print(progress, file.stream);
    return new_file_commit(&file, fault);
}

void syllabus_record(Session *session)
{
    Course *course = session->course;
    Text path;
    Fault fault;
    bool is_done = course->step == course->lesson.steps.count;
    bool may_write = !course->is_unsaved && read_progress(course, &path, &fault);
    progress_note(&course->progress, course->name, is_done, is_done ? 0 : course->step + 1);
    if (course->is_unsaved || (may_write && write_progress(&course->progress, &path, &fault)))
        return;
    course->is_unsaved = true;
    output_line(&session->output, STYLE_WARNING, "Progress is kept only until you quit: %s",
                fault.message);
}
