#include "cairo/film.h"
#include "cli/cli.h"
#include "cli/progress.h"
#include "io/output.h"
#include "server/routes/saved_page.h"

#include <stdio.h>

static bool save_page(GBytes *page, const char *path, GError **error)
{
    g_autoptr(GBytes) owned = page;
    return owned &&
           shs_output_save(path, g_bytes_get_data(owned, NULL), g_bytes_get_size(owned), error);
}

static bool export_lesson(const CliCall *call, bool is_page, GError **error)
{
    if (!is_page || call->operands[0] || cli_text(call, "input") || call->settings.given)
        return shs_fail(error, SHS_ERROR_USAGE, "lesson",
                        "a lesson chooses its own events, and goes to a file that ends in .html");
    g_autoptr(ShsLesson) lesson = shs_lessons_open(cli_text(call, "lesson"), error);
    return lesson &&
           save_page(shs_saved_page_of_lesson(lesson, error), cli_text(call, "output"), error);
}

static bool run(CliCall *call, GError **error)
{
    const char *path = cli_text(call, "output");
    bool is_page = path && g_str_has_suffix(path, ".html");
    if (!path || !(is_page || shs_film_is_video(path) || g_str_has_suffix(path, "/")))
        return shs_fail(
            error, SHS_ERROR_USAGE, "output",
            "give -o with a file that ends in .html, .mp4, .webm or .gif, or a folder/ for frames");
    if (cli_text(call, "lesson"))
        return export_lesson(call, is_page, error);

    const char *name = call->operands[0] ? call->operands[0] : shs_screens[0].choice.name;
    ShsPicture picture = {0};
    if (is_page ? !(picture.screen = shs_screen_find(name, error))
                : !shs_picture_find(name, &picture, error))
        return false;
    g_autoptr(ShsHistory) history = cli_singlet(call, cli_text(call, "input"), error);
    if (!history || !shs_view_options_resolve(&call->view, history, error))
        return false;
    if (is_page)
        return save_page(shs_saved_page_of_event(picture.screen, history, &call->view, error), path,
                         error);
    cli_catch_interrupts();
    g_autofree char *written =
        shs_film_save(picture, history, &call->view, path, cli_is_interrupted, error);
    if (written && shs_film_is_video(path) && !g_str_equal(written, path))
        fprintf(
            stderr,
            "showerscope: notice: ffmpeg is not installed, so the frames, %d a second, are in %s\n",
            SHS_FILM_RATE, written);
    return written != NULL;
}

const CliCommand cli_export = {
    .name = "export",
    .operand = "[SCREEN]",
    .summary = "Save explore, compare or a lesson as one HTML file; or film the steps of a screen "
               "or a picture",
    .options = {{"output", 'o', "FILE",
                 "A .html page; a .mp4, .webm or .gif video; or a folder/ of frames"},
                {"lesson", 0, CLI_LESSON, "A lesson, in place of an event"},
                CLI_INPUT},
    .tables = {&shs_view_table, &shs_image_table, &shs_settings_table},
    .examples = "  showerscope export compare --event 3 -o twins.html\n"
                "  showerscope export --lesson recoil -o recoil.html\n"
                "  showerscope export lund --theme dark -o lund.mp4\n",
    .run = run,
};
