/* Opening and saving events, and exporting pictures. */
#include "io/accuracy_json.h"
#include "io/event_json.h"
#include "io/output.h"
#include "scene/image.h"
#include "ui/window_private.h"

#include <string.h>

typedef void (*Use)(ShsWindow *self, const char *path, const char *target);

typedef struct {
    ShsWindow *window;
    Use use;
    char *target;
} Request;

static void use_file(ShsWindow *self, GFile *file, Use use, const char *target)
{
    g_autofree char *path = g_file_get_path(file);
    g_autoptr(GError) error = NULL;
    if (path) {
        use(self, path, target);
        return;
    }
    shs_fail(&error, SHS_ERROR_IO, NULL, "that is not a file on this computer");
    shs_explorer_refuse(self->explorer, error);
}

static void on_response(GtkNativeDialog *chooser, int response, Request *request)
{
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser))
                                : NULL;
    if (file)
        use_file(request->window, file, request->use, request->target);
}

static void free_request(void *data, GClosure *closure G_GNUC_UNUSED)
{
    Request *request = data;
    g_free(request->target);
    g_free(request);
}

/* Asks for a file to save under the suggested name, or for NULL for one to open. */
static void ask(ShsWindow *self, const char *title, const char *suggestion, Use use,
                const char *target)
{
    g_clear_object(&self->chooser);
    self->chooser = GTK_NATIVE_DIALOG(gtk_file_chooser_native_new(
        title, GTK_WINDOW(self),
        suggestion ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL));
    if (suggestion)
        gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(self->chooser), suggestion);
    Request *request = g_new(Request, 1);
    *request = (Request){self, use, g_strdup(target)};
    g_signal_connect_data(self->chooser, "response", G_CALLBACK(on_response), request, free_request,
                          0);
    gtk_native_dialog_set_modal(self->chooser, TRUE);
    gtk_native_dialog_show(self->chooser);
}

/* "apollo-17-lund.svg" */
static char *suggest_name(ShsWindow *self, const char *ending)
{
    const ShsSettings *settings = &shs_explorer_history(self->explorer)->settings;
    const ShsParameter *shower = shs_parameters_find(&shs_settings_table, "shower");
    return g_strdup_printf("%s-%" G_GINT64_FORMAT "-%s",
                           shs_parameter_format(shower, settings).text, settings->event, ending);
}

static void report(ShsWindow *self, const char *path, const GError *error)
{
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *text = g_strdup_printf("Saved %s", name);
    if (error)
        shs_explorer_refuse(self->explorer, error);
    else
        shs_window_toast(self, text);
}

static void open_event(ShsWindow *self, const char *path, const char *target G_GNUC_UNUSED)
{
    shs_explorer_open(self->explorer, path);
}

static void open_data(ShsWindow *self, const char *path, const char *target G_GNUC_UNUSED)
{
    shs_explorer_add_data(self->explorer, path);
}

static void save_event(ShsWindow *self, const char *path, const char *target G_GNUC_UNUSED)
{
    g_autoptr(GError) error = NULL;
    shs_event_save(shs_explorer_whole_event(self->explorer), path, &error);
    report(self, path, error);
}

static void save_numbers(ShsWindow *self, const char *path, const char *target G_GNUC_UNUSED)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GString) text = g_string_new(NULL);
    shs_contest_write_csv(shs_explorer_options(self->explorer)->contest, text);
    shs_output_save(path, text->str, text->len, &error);
    report(self, path, error);
}

/* The picture as it is on screen: its step, selection, camera and theme. */
static void export_picture(ShsWindow *self, const char *path, const char *target)
{
    g_autofree char *name = g_strndup(target, strcspn(target, "."));
    g_autoptr(GError) error = NULL;
    ShsPicture picture;
    if (shs_picture_find(name, &picture, &error)) {
        ShsScene *const *scenes = shs_explorer_board(self->explorer)->scenes;
        int slot = SHS_SLOT_COUNT - 1;
        while (slot > SHS_LEFT && !g_str_equal(scenes[slot]->view, name))
            slot--;
        ShsViewOptions options = *shs_explorer_options(self->explorer);
        options.camera = shs_explorer_camera(self->explorer, scenes[slot]);
        options.right_camera = shs_explorer_camera(self->explorer, scenes[SHS_RIGHT]);
        options.theme = shs_current_theme();
        shs_image_save(picture, shs_explorer_history(self->explorer), &options, path, &error);
    }
    report(self, path, error);
}

void shs_window_open(ShsWindow *self, const char *target)
{
    ask(self, "Open a Saved Event or a Les Houches File", NULL, open_event, target);
}

void shs_window_open_data(ShsWindow *self, const char *target)
{
    ask(self, "Open Measured Data", NULL, open_data, target);
}

void shs_window_save(ShsWindow *self, const char *target)
{
    g_autofree char *name = suggest_name(self, "event.json");
    ask(self, "Save Event", name, save_event, target);
}

void shs_window_save_numbers(ShsWindow *self, const char *target)
{
    g_autofree char *name = g_strconcat(
        shs_nll_tests[shs_explorer_options(self->explorer)->check].choice.name, ".csv", NULL);
    ask(self, "Save Numbers", name, save_numbers, target);
}

void shs_window_export(ShsWindow *self, const char *target)
{
    g_autofree char *name = suggest_name(self, target);
    ask(self, "Export Picture", name, export_picture, target);
}

static void add_export_section(GMenu *menu, const char *name, const char *title)
{
    g_autoptr(GMenu) formats = g_menu_new();
    for (int n = 0; n < SHS_IMAGE_FORMAT_COUNT; n++) {
        const char *extension = shs_image_formats[n].name;
        g_autofree char *label = g_ascii_strup(extension, -1);
        g_autofree char *action = g_strdup_printf("win.export::%s.%s", name, extension);
        g_menu_append(formats, label, action);
    }
    g_menu_append_section(menu, title, G_MENU_MODEL(formats));
}

void shs_window_fill_export_menu(ShsWindow *self)
{
    const ShsBoard *board = shs_explorer_board(self->explorer);
    g_menu_remove_all(self->export_menu);
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++) {
        const ShsChoice *view = &shs_view_find(board->scenes[slot]->view, NULL)->choice;
        add_export_section(self->export_menu, view->name, view->label);
    }
    add_export_section(self->export_menu, shs_explorer_screen(self->explorer)->choice.name,
                       "Whole screen");
}

static gboolean on_drop(ShsWindow *self, const GValue *value)
{
    bool is_data = shs_explorer_screen(self->explorer)->subject == SHS_SUBJECT_ENSEMBLE;
    use_file(self, g_value_get_object(value), is_data ? open_data : open_event, NULL);
    return TRUE;
}

void shs_window_accept_drops(ShsWindow *self)
{
    GtkDropTarget *target = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
}
