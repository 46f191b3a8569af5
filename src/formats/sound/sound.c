#include "formats/sound/sound.h"

#include "formats/sound/edges.h"
#include "formats/sound/sound_tags.h"
#include "machine/machine.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { USUAL_RATE = 44100, LOWEST_RATE = 6000, HIGHEST_RATE = 384000, MAX_CHANNELS = 8 };
enum { FORMAT_MPEG = 0x230000 }; /* which libsndfile names only from 1.1 on */
enum { BATCH_FRAMES = 8192, BATCHES_A_REPORT = 64 };

/* A level fades to silence once it has been held this long, as a capacitor would make it. */
enum { HOLD_CYCLES = 40000 };
static const double LOUDNESS = 0.6;

typedef struct {
    SNDFILE *file;
    SF_INFO info;
    int descriptor;
} Source;

typedef struct {
    SNDFILE *file;
    SF_INFO info;
    Progress progress;
    uint64_t done, total; /* in frames */
    bool failed, interrupted;
    size_t count;
    double begun, area; /* how much of the next frame has been drawn, and its sum so far */
    double frames[BATCH_FRAMES * MAX_CHANNELS];
} Writer;

bool sound_is_likely(const char *name, Blob head)
{
    static const struct {
        const char *magic, *kind; /* at 0 and at 8 */
    } formats[] = {{"RIFF", "WAVE"}, {"RF64", "WAVE"}, {"FORM", "AIF"}, {"fLaC", ""},
                   {"OggS", ""},     {".snd", ""},     {"caff", "desc"}};
    for (size_t i = 0; i < COUNT_OF(formats) && head.size >= 12; i++)
        if (memcmp(head.bytes, formats[i].magic, 4) == 0 &&
            memcmp(head.bytes + 8, formats[i].kind, strlen(formats[i].kind)) == 0)
            return true;
    return has_extension(name, ".wav") || has_extension(name, ".mp3");
}

static void close_source(Source *source)
{
    if (source->file)
        sf_close(source->file);
    if (source->descriptor >= 0)
        close(source->descriptor);
}

static bool refuse_length(const char *path, Fault *fault)
{
    return FAIL(fault, "%s is too long: a tape may last an hour at most", path);
}

/* The source is to be closed, whatever this returns. */
static bool open_source(Source *source, const char *path, Fault *fault)
{
    struct stat status;
    *source = (Source){.descriptor = file_open(path, fault)};
    if (source->descriptor < 0)
        return false;
    if (fstat(source->descriptor, &status) != 0 || !S_ISREG(status.st_mode))
        return FAIL(fault, "%s is not a sound file: a tape must be an ordinary file", path);
    source->file = sf_open_fd(source->descriptor, SFM_READ, &source->info, false);
    if (!source->file)
        return FAIL(fault, "%s is damaged, or is not a sound file: %s", path, sf_strerror(NULL));
    const SF_INFO *info = &source->info;
    if (info->samplerate < LOWEST_RATE || info->samplerate > HIGHEST_RATE)
        return FAIL(fault, "%s has %d samples a second; a tape has from %d to %d", path,
                    info->samplerate, LOWEST_RATE, HIGHEST_RATE);
    if (info->channels > MAX_CHANNELS)
        return FAIL(fault, "%s has %d channels; a tape may have %d", path, info->channels,
                    MAX_CHANNELS);
    return info->frames <= (int64_t)MAX_TAPE_SECONDS * info->samplerate ||
           info->frames == SF_COUNT_MAX || refuse_length(path, fault);
}

static bool listen(const Source *source, const char *path, Progress progress, Edges *channels,
                   int64_t *frames, Fault *fault)
{
    static double batch[BATCH_FRAMES * MAX_CHANNELS];
    const SF_INFO *info = &source->info;
    *frames = 0;
    for (sf_count_t got, batches = 1;
         (got = sf_readf_double(source->file, batch, BATCH_FRAMES)) > 0; batches++) {
        *frames += got;
        if (*frames > (int64_t)MAX_TAPE_SECONDS * info->samplerate)
            return refuse_length(path, fault);
        if (alloc_has_run_out())
            return FAIL(fault, "cannot read %s: out of memory", path);
        for (int i = 0; i < info->channels; i++)
            edges_add(&channels[i], batch + i, (size_t)got, (size_t)info->channels);
        if (batches % BATCHES_A_REPORT == 0 &&
            !progress.goes_on(progress.context, (uint64_t)*frames, (uint64_t)info->frames))
            return FAIL(fault, "interrupted while reading %s", path);
    }
    return sf_error(source->file) == SF_ERR_NO_ERROR ||
           FAIL(fault, "%s is damaged: %s", path, sf_strerror(source->file));
}

/* libsndfile mends the length of a file that is cut short, and says so only in its log. */
static bool is_cut(const Source *source, int64_t frames)
{
    char log[4096] = "";
    sf_command(source->file, SFC_GET_LOG_INFO, log, sizeof log - 1);
    const char *data = strstr(log, "data : ");
    data = data ? data : strstr(log, "SSND : ");
    const char *mended = data ? strstr(data, "(should be") : NULL;
    return (mended && !memchr(data, '\n', (size_t)(mended - data))) ||
           (frames < source->info.frames && source->info.frames != SF_COUNT_MAX);
}

/* The channels are not mixed: one may be silent, hold speech, or be the other upside down. */
bool sound_read(const char *path, int tone, Progress progress, Recording *recording, Fault *fault)
{
    Source source;
    Edges channels[MAX_CHANNELS];
    bool good = open_source(&source, path, fault);
    int count = good ? source.info.channels : 0;
    for (int i = 0; i < count; i++)
        edges_init(&channels[i], source.info.samplerate, tone);
    good = good && listen(&source, path, progress, channels, &recording->frames, fault);
    recording->is_cut = good && is_cut(&source, recording->frames);
    close_source(&source);
    int best = 0;
    for (int i = 0; i < count; i++)
        if (channels[i].leader_waves > channels[best].leader_waves ||
            channels[best].waves.count == 0)
            best = i;
    for (int i = 0; i < count; i++) {
        edges_finish(&channels[i]);
        if (good && i == best)
            recording->waves = channels[i].waves;
        else
            free(channels[i].waves.items);
    }
    return good;
}

static bool is_stopped(const Writer *writer)
{
    return writer->failed || writer->interrupted;
}

static void note_written(Writer *writer, sf_count_t written, sf_count_t count)
{
    writer->failed |= written != count;
    writer->done += (uint64_t)count;
    if (writer->done / BATCH_FRAMES % BATCHES_A_REPORT == BATCHES_A_REPORT - 1)
        writer->interrupted |=
            !writer->progress.goes_on(writer->progress.context, writer->done, writer->total);
}

/* libsndfile's doubles are not scaled alike on the way in and out in every format, as ints are. */
static bool has_whole_samples(const SF_INFO *info)
{
    int coding = info->format & SF_FORMAT_SUBMASK;
    int type = info->format & SF_FORMAT_TYPEMASK;
    return coding != SF_FORMAT_FLOAT && coding != SF_FORMAT_DOUBLE && type != SF_FORMAT_OGG &&
           type != FORMAT_MPEG;
}

static void flush(Writer *writer)
{
    sf_count_t count = (sf_count_t)writer->count;
    note_written(writer, sf_writef_double(writer->file, writer->frames, count), count);
    writer->count = 0;
}

/* A frame is the mean level over its time, which keeps each edge's place within it. */
static void draw(Writer *writer, double level, uint64_t cycles)
{
    double frames = (double)cycles * writer->info.samplerate / CYCLES_PER_SECOND;
    while (writer->begun + frames >= 1) {
        double sample = writer->area + level * (1 - writer->begun);
        for (int i = 0; i < writer->info.channels; i++)
            writer->frames[writer->count * (size_t)writer->info.channels + (size_t)i] = sample;
        if (++writer->count == BATCH_FRAMES)
            flush(writer);
        frames -= 1 - writer->begun;
        writer->begun = writer->area = 0;
    }
    writer->begun += frames;
    writer->area += level * frames;
}

static void draw_waves(Writer *writer, Blob waves)
{
    double level = -LOUDNESS;
    uint64_t hold = 0;
    for (size_t at = 0; at + 1 < waves.size && !is_stopped(writer); at += 2) {
        uint64_t cycles = little_endian(waves.bytes + at, 2);
        uint64_t held = MIN(cycles, hold);
        draw(writer, level, held);
        draw(writer, 0, cycles - held);
        hold = cycles == SILENCE ? 0 : HOLD_CYCLES;
        level = cycles == SILENCE ? level : -level;
    }
    flush(writer);
}

static void copy_frames(Writer *writer, const Source *source, int64_t frames)
{
    static int whole[BATCH_FRAMES * MAX_CHANNELS];
    bool is_whole = has_whole_samples(&source->info);
    for (sf_count_t got = 0; frames > 0 && !is_stopped(writer); frames -= got) {
        sf_count_t wanted = MIN(frames, BATCH_FRAMES);
        got = is_whole ? sf_readf_int(source->file, whole, wanted)
                       : sf_readf_double(source->file, writer->frames, wanted);
        if (got <= 0)
            writer->failed = true;
        else if (is_whole)
            note_written(writer, sf_writef_int(writer->file, whole, got), got);
        else
            note_written(writer, sf_writef_double(writer->file, writer->frames, got), got);
    }
}

static SF_INFO format_for(const char *path)
{
    static const struct {
        const char *extension;
        int format;
    } named[] = {{".aif", SF_FORMAT_AIFF},
                 {".aiff", SF_FORMAT_AIFF},
                 {".au", SF_FORMAT_AU},
                 {".flac", SF_FORMAT_FLAC}};
    int format = SF_FORMAT_WAV;
    for (size_t i = 0; i < COUNT_OF(named); i++)
        if (has_extension(path, named[i].extension))
            format = named[i].format;
    return (SF_INFO){.samplerate = USUAL_RATE, .channels = 1, .format = format | SF_FORMAT_PCM_16};
}

static bool write_all(Writer *writer, const NewFile *target, const Source *source,
                      int64_t kept_frames, Blob waves, Fault *fault)
{
    writer->file = sf_open_fd(fileno(target->stream), SFM_WRITE, &writer->info, false);
    if (!writer->file)
        return FAIL(fault, "cannot write %s: %s", target->path, sf_strerror(NULL));
    uint64_t cycles = 0;
    for (size_t at = 0; at + 1 < waves.size; at += 2)
        cycles += little_endian(waves.bytes + at, 2);
    writer->total =
        (uint64_t)kept_frames + cycles * (uint64_t)writer->info.samplerate / CYCLES_PER_SECOND;
    if (kept_frames > 0) {
        sound_tags_begin(source->info.format, source->file, writer->file);
        copy_frames(writer, source, kept_frames);
    }
    draw_waves(writer, waves);
    if (writer->interrupted)
        fault_set(fault, NULL, "interrupted: %s is as it was", target->path);
    else
        fault_set(fault, NULL, "cannot write %s: %s", target->path,
                  sf_error(writer->file) ? sf_strerror(writer->file) : "it could not be finished");
    if (sf_close(writer->file) != 0 || is_stopped(writer))
        return false;
    return kept_frames == 0 ||
           sound_tags_finish(source->info.format, source->descriptor, fileno(target->stream)) ||
           FAIL(fault, "cannot write %s: %s", target->path, strerror(errno));
}

bool sound_write(const char *path, const FileOwner *owner, int64_t kept_frames, Blob waves,
                 Progress progress, Fault *fault)
{
    Source source = {.descriptor = -1, .info = format_for(path)};
    NewFile target;
    if (!new_file_open_as(&target, path, owner, fault))
        return false;
    bool good = kept_frames == 0 || open_source(&source, path, fault);
    if (good) {
        Writer *writer = alloc_zeroed(sizeof *writer);
        writer->info = source.info;
        writer->progress = progress;
        good = write_all(writer, &target, &source, kept_frames, waves, fault);
        free(writer);
    }
    close_source(&source);
    if (good)
        return new_file_commit(&target, fault);
    new_file_discard(&target);
    return false;
}
