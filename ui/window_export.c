/* Exporting pictures, their numbers, videos, pages and tables of events. */
#include "cairo/film.h"
#include "io/events/event_table.h"
#include "io/output.h"
#include "server/routes/saved_page.h"
#include "ui/window_private.h"

#include <string.h>

#define EVENT_TABLE "events.csv" /* a target that names no picture */

/* What is on screen, copied so that a thread can save it while the user goes on. */
typedef struct {
    ShsPicture picture;
    ShsHistory *history;
    ShsViewOptions options;
    ShsLesson *lesson;    /* in place of those */
    ShsSettings settings; /* for a table of events */
    char *path, *written;
} Order;

static void order_free(void *data)
{
    Order *order = data;
    shs_history_free(order->history);
    shs_lesson_unref(order->lesson);
    g_free(order->path);
    g_free(order->written);
    g_free(order);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Order, order_free)

/* The picture with its step, selection, camera and theme. The target is a name like "lund.svg". */
static Order *order_picture(ShsWindow *self, const char *path, const char *target)
{
    g_autofree char *name = g_strndup(target, strcspn(target, "."));
    ShsScene *const *scenes = shs_explorer_content(self->explorer)->scenes;
    int slot = SHS_SLOT_COUNT - 1;
    while (slot > SHS_LEFT && !g_str_equal(scenes[slot]->view, name))
        slot--;
    Order *order = g_new0(Order, 1);
    shs_picture_find(name, &order->picture, NULL);
    order->options = shs_explorer_filled_options(self->explorer);
    order->options.camera = shs_explorer_camera(self->explorer, scenes[slot]);
    order->options.right_camera = shs_explorer_camera(self->explorer, scenes[SHS_RIGHT]);
    order->options.theme = shs_current_theme();
    order->history = shs_options_singlet(
        &order->options, shs_controller_whole_event(shs_explorer_controller(self->explorer)), NULL);
    order->path = g_strdup(path);
    return order;
}

static void save_picture(ShsWindow *self, const char *path, const char *target)
{
    g_autoptr(Order) order = order_picture(self, path, target);
    g_autoptr(GError) error = NULL;
    shs_image_save(order->picture, order->history, &order->options, path, &error);
    shs_window_report(self, path, error);
}

static bool make_film(void *data, GError **error)
{
    Order *order = data;
    order->written =
        shs_film_save(order->picture, order->history, &order->options, order->path, NULL, error);
    return order->written != NULL;
}

static bool make_page(void *data, GError **error)
{
    const Order *order = data;
    g_autoptr(GBytes) page = order->lesson
                                 ? shs_saved_page_of_lesson(order->lesson, error)
                                 : shs_saved_page_of_event(order->picture.screen, order->history,
                                                           &order->options, error);
    return page && shs_output_save(order->path, g_bytes_get_data(page, NULL),
                                   g_bytes_get_size(page), error);
}

static void tell(ShsWindow *self, void *data)
{
    const Order *order = data;
    if (order->written && shs_film_is_video(order->path) && !shs_film_is_video(order->written))
        shs_window_toast(self, "ffmpeg is not installed, so the video is a folder of frames");
    shs_window_report(self, order->written ? order->written : order->path, NULL);
}

static bool make_table(void *data, GError **error)
{
    const Order *order = data;
    g_autoptr(GBytes) table = shs_event_table_new(&order->settings, SHS_USUAL_TABLE_ROWS,
                                                  order->options.taking.is_charged, error);
    return table && shs_output_save(order->path, g_bytes_get_data(table, NULL),
                                    g_bytes_get_size(table), error);
}

static const ShsWindowTask filming = {make_film, tell, order_free},
                           bundling = {make_page, tell, order_free},
                           tabulating = {make_table, tell, order_free};

static void save_steps(ShsWindow *self, const char *path, const char *target)
{
    Order *order = order_picture(self, path, target);
    order->options.ensemble = NULL; /* these change meanwhile, and an event needs neither */
    order->options.accuracy_job = NULL;
    shs_window_run_task(self, shs_film_is_video(target) ? &filming : &bundling, order);
}

static void save_lesson(ShsWindow *self, const char *path, const char *target G_GNUC_UNUSED)
{
    Order *order = g_new0(Order, 1);
    order->lesson = shs_lesson_ref(shs_lesson_state_lesson(self->lesson_state));
    order->path = g_strdup(path);
    shs_window_run_task(self, &bundling, order);
}

/* The first events of the settings on screen, as Ensemble showers them. */
static void save_table(ShsWindow *self, const char *path, const char *target G_GNUC_UNUSED)
{
    Order *order = g_new0(Order, 1);
    order->settings = shs_controller_settings(shs_explorer_controller(self->explorer));
    order->settings.event = 0;
    order->options.taking.is_charged =
        shs_explorer_screen(self->explorer)->subject == SHS_SUBJECT_ENSEMBLE &&
        order->settings.hadrons && shs_explorer_options(self->explorer)->taking.is_charged;
    order->path = g_strdup(path);
    shs_window_run_task(self, &tabulating, order);
}

void shs_window_export(ShsWindow *self, const char *target)
{
    if (g_str_equal(target, EVENT_TABLE)) {
        shs_window_ask(self, "Export", target, save_table, target);
        return;
    }
    g_autofree char *name = shs_window_suggest_name(self, target);
    bool has_steps = shs_film_is_video(target) || g_str_has_suffix(target, ".html");
    shs_window_ask(self, "Export", name, has_steps ? save_steps : save_picture, target);
}

void shs_window_export_lesson(ShsWindow *self, const char *target)
{
    g_autofree char *name =
        g_strconcat(shs_lesson_state_lesson(self->lesson_state)->name, ".html", NULL);
    shs_window_ask(self, "Export Lesson", name, save_lesson, target);
}

static void add_format(GMenu *menu, const char *label, const char *picture, const char *extension)
{
    g_autofree char *action = g_strdup_printf("win.export::%s.%s", picture, extension);
    g_menu_append(menu, label, action);
}

static void add_picture(GMenu *menu, const char *name, const char *title, bool has_steps)
{
    g_autoptr(GMenu) formats = g_menu_new();
    for (int n = 0; n < SHS_IMAGE_FORMAT_COUNT; n++) {
        if (n == SHS_IMAGE_CSV && shs_screen_find(name, NULL))
            continue;
        g_autofree char *label = g_ascii_strup(shs_image_formats[n].name, -1);
        add_format(formats, label, name, shs_image_formats[n].name);
    }
    if (has_steps)
        add_format(formats, "Video of All Steps", name, "mp4");
    g_menu_append_submenu(menu, title, G_MENU_MODEL(formats));
}

void shs_window_fill_export_menu(ShsWindow *self)
{
    const ShsScreenContent *content = shs_explorer_content(self->explorer);
    const ShsScreen *screen = shs_explorer_screen(self->explorer);
    bool has_steps = screen->subject == SHS_SUBJECT_EVENT;
    g_menu_remove_all(self->export_menu);
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++) {
        const ShsChoice *view = &shs_view_find(content->scenes[slot]->view, NULL)->choice;
        add_picture(self->export_menu, view->name, view->label, has_steps);
    }
    add_picture(self->export_menu, screen->choice.name, "Whole screen", has_steps);
    if ((has_steps || screen->subject == SHS_SUBJECT_ENSEMBLE) &&
        !shs_explorer_history(self->explorer)->source)
        g_menu_append(self->export_menu, "Table of 10,000 Events", "win.export::" EVENT_TABLE);

    g_autoptr(GMenu) pages = g_menu_new();
    if (has_steps)
        add_format(pages, "All Steps as a Page", screen->choice.name, "html");
    if (shs_lesson_state_lesson(self->lesson_state))
        g_menu_append(pages, "This Lesson as a Page", "win.export-lesson");
    g_menu_append_section(self->export_menu, NULL, G_MENU_MODEL(pages));
}
