#include "cairo/film.h"

#include "cairo/pen.h"
#include "io/output.h"

#include <errno.h>
#include <gio/gio.h>
#include <glib/gstdio.h>
#include <signal.h>

/* Durations in frames. A long event goes faster. */
enum { TWEEN = 11, SLOWEST_BEAT = 28, FASTEST_BEAT = 4, USUAL_LENGTH = 15 * SHS_FILM_RATE };
enum { WIDTH = 1280, HEIGHT = 720, CHANNELS = 4 };

/* Takes a frame that is to be shown so many times. */
typedef bool Camera(void *data, cairo_surface_t *frame, int times, GError **error);

typedef struct {
    ShsPicture picture;
    const ShsHistory *history;
    ShsViewOptions options; /* with the film's size */
    bool (*is_stopped)(void);
} Film;

static bool may_go_on(const Film *film, GError **error)
{
    return !film->is_stopped || !film->is_stopped() ||
           shs_fail(error, SHS_ERROR_IO, NULL, "interrupted, so nothing is saved");
}

static bool shoot(Film *film, Camera *take, void *data, GError **error)
{
    int last = shs_picture_last_step(film->picture, film->history),
        beat = CLAMP(USUAL_LENGTH / (last + 1), FASTEST_BEAT, SLOWEST_BEAT);
    int tween = MIN(TWEEN, beat - 1);
    cairo_surface_t *frame = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, (int)film->options.width, (int)film->options.height);
    cairo_t *cr = cairo_create(frame);
    g_autoptr(ShsScreenContent) before = NULL;
    bool goes_on = true;
    for (int step = 0; goes_on && step <= last; step++) {
        film->options.step = step;
        ShsScreenContent *content =
            shs_picture_content(film->picture, film->history, &film->options);
        for (int n = before ? 1 : tween; goes_on && n <= tween; n++) {
            shs_image_paint(shs_pen_of(cr),
                            &(ShsMoment){film->picture, film->history, &film->options, content,
                                         before, (double)n / tween});
            cairo_surface_flush(frame);
            goes_on = may_go_on(film, error) && take(data, frame,
                                                     n < tween     ? 1
                                                     : step < last ? beat - tween + 1
                                                                   : 2 * SHS_FILM_RATE,
                                                     error);
        }
        shs_screen_content_free(before);
        before = content;
    }
    cairo_destroy(cr);
    cairo_surface_destroy(frame);
    return goes_on;
}

static const char *video_format(const char *path)
{
    static const char *const formats[] = {"mp4", "webm", "gif"};
    const char *dot = strrchr(path, '.');
    for (size_t n = 0; dot && n < G_N_ELEMENTS(formats); n++)
        if (g_ascii_strcasecmp(dot + 1, formats[n]) == 0)
            return formats[n];
    return NULL;
}

bool shs_film_is_video(const char *path)
{
    return video_format(path) != NULL;
}

static bool pipe_frame(void *pipe, cairo_surface_t *frame, int times, GError **error)
{
    size_t size = (size_t)cairo_image_surface_get_width(frame) *
                  (size_t)cairo_image_surface_get_height(frame) * CHANNELS;
    for (int n = 0; n < times; n++)
        if (!g_output_stream_write_all(pipe, cairo_image_surface_get_data(frame), size, NULL, NULL,
                                       error))
            return false;
    return true;
}

static bool encode(Film *film, const char *program, const char *format, const char *into,
                   GError **error)
{
    g_autofree char *size =
        g_strdup_printf("%dx%d", (int)film->options.width, (int)film->options.height);
    g_autofree char *rate = g_strdup_printf("%d", SHS_FILM_RATE),
                    *target = g_strconcat("file:", into, NULL);
    g_autoptr(GSubprocess) ffmpeg = g_subprocess_new(
        G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE, error, program, "-loglevel",
        "error", "-y", "-f", "rawvideo", "-pix_fmt",
        G_BYTE_ORDER == G_LITTLE_ENDIAN ? "bgr0" : "0rgb", "-s", size, "-r", rate, "-i", "-", "-vf",
        g_str_equal(format, "gif")
            ? "split[a][b];[a]palettegen=stats_mode=single[p];[b][p]paletteuse=new=1:dither=none"
            : "format=yuv420p",
        "-f", format, target, NULL);
    if (!ffmpeg)
        return false;
    struct sigaction usual; /* an ffmpeg that ends early must not end this program too */
    sigaction(SIGPIPE, &(struct sigaction){.sa_handler = SIG_IGN}, &usual);
    bool is_fed = shoot(film, pipe_frame, g_subprocess_get_stdin_pipe(ffmpeg), NULL);
    g_autofree char *complaint = NULL;
    g_subprocess_communicate_utf8(ffmpeg, "", NULL, NULL, &complaint, NULL);
    sigaction(SIGPIPE, &usual, NULL);
    g_subprocess_wait(ffmpeg, NULL, NULL);
    if (!may_go_on(film, error))
        return false;
    return (is_fed && g_subprocess_get_successful(ffmpeg)) ||
           shs_fail(error, SHS_ERROR_IO, NULL, "ffmpeg failed: %.300s",
                    complaint ? g_strstrip(complaint) : "");
}

static bool save_video(Film *film, const char *program, const char *path, GError **error)
{
    g_autoptr(ShsOutput) output = shs_output_open(path, error);
    g_autofree char *folder = output ? g_dir_make_tmp("showerscope-XXXXXX", error) : NULL;
    if (!folder)
        return false;
    g_autofree char *video = g_build_filename(folder, "video", NULL), *bytes = NULL;
    size_t size;
    bool is_saved = encode(film, program, video_format(path), video, error) &&
                    g_file_get_contents(video, &bytes, &size, error) &&
                    shs_output_write(output, bytes, size, error) &&
                    shs_output_commit(output, error);
    g_remove(video);
    g_rmdir(folder);
    return is_saved;
}

typedef struct {
    const char *folder;
    int count;
} Frames;

static char *frame_path(const Frames *frames, int index)
{
    return g_strdup_printf("%s/frame-%04d.png", frames->folder, index + 1);
}

static bool save_frame(void *data, cairo_surface_t *frame, int times, GError **error)
{
    Frames *frames = data;
    g_autoptr(GBytes) png = shs_cairo_png(frame);
    for (int n = 0; n < times; n++) {
        g_autofree char *path = frame_path(frames, frames->count++);
        if (!g_file_set_contents_full(path, g_bytes_get_data(png, NULL),
                                      (gssize)g_bytes_get_size(png), G_FILE_SET_CONTENTS_NONE, 0666,
                                      error))
            return false;
    }
    return true;
}

/* The folder takes its name only when it is complete. */
static bool save_frames(Film *film, const char *folder, GError **error)
{
    if (g_file_test(folder, G_FILE_TEST_EXISTS))
        return shs_fail(error, SHS_ERROR_IO, NULL,
                        "%s is there already, and the frames need a new folder", folder);
    g_autofree char *temporary = g_strconcat(folder, ".XXXXXX", NULL);
    Frames frames = {g_mkdtemp_full(temporary, 0777)};
    bool is_shot = !frames.folder || shoot(film, save_frame, &frames, error);
    if (is_shot && frames.folder && g_rename(temporary, folder) == 0)
        return true;
    if (is_shot)
        shs_fail(error, SHS_ERROR_IO, NULL, "cannot write %s: %s", folder, g_strerror(errno));
    while (frames.count > 0) {
        g_autofree char *path = frame_path(&frames, --frames.count);
        g_remove(path);
    }
    g_rmdir(temporary);
    return false;
}

char *shs_film_save(ShsPicture picture, const ShsHistory *history, const ShsViewOptions *options,
                    const char *path, bool (*is_stopped)(void), GError **error)
{
    bool is_video = shs_film_is_video(path);
    if (shs_picture_subject(picture) != SHS_SUBJECT_EVENT ||
        (!is_video && !g_str_has_suffix(path, "/"))) {
        shs_fail(error, SHS_ERROR_USAGE, NULL,
                 is_video || g_str_has_suffix(path, "/")
                     ? "only the pictures of an event have steps to film"
                     : "the name of a video must end in .mp4, .webm or .gif");
        return NULL;
    }
    Film film = {picture, history, *options, is_stopped};
    film.options.width = (options->width   ? options->width
                          : picture.screen ? WIDTH
                                           : picture.view->width) &
                         ~1;
    film.options.height = (options->height  ? options->height
                           : picture.screen ? HEIGHT
                                            : picture.view->height) &
                          ~1;
    g_autofree char *program = is_video ? g_find_program_in_path("ffmpeg") : NULL;
    if (program)
        return save_video(&film, program, path, error) ? g_strdup(path) : NULL;
    g_autofree char *stem = g_strndup(path, (size_t)(strrchr(path, is_video ? '.' : '/') - path));
    g_autofree char *folder = g_strconcat(stem, is_video ? "-frames" : "", NULL);
    return save_frames(&film, folder, error) ? g_steal_pointer(&folder) : NULL;
}
