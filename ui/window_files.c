/* Choosing, opening and saving files. */
#include "io/events/event_json.h"
#include "io/output.h"
#include "io/results/accuracy_json.h"
#include "ui/window_private.h"

typedef struct {
    ShsWindow *window;
    ShsUse use;
    char *target;
} Request;

static void use_file(ShsWindow *self, GFile *file, ShsUse use, const char *target)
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

void shs_window_ask(ShsWindow *self, const char *title, const char *suggestion, ShsUse use,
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

char *shs_window_suggest_name(ShsWindow *self, const char *ending)
{
    const ShsSettings *settings = &shs_explorer_history(self->explorer)->settings;
    const ShsParameter *shower = shs_parameters_find(&shs_settings_table, "shower");
    return g_strdup_printf("%s-%" G_GINT64_FORMAT "-%s",
                           shs_parameter_format(shower, settings).text, settings->event, ending);
}

void shs_window_report(ShsWindow *self, const char *path, const GError *error)
{
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *text = g_strdup_printf("Saved %s", name);
    if (error)
        shs_explorer_refuse(self->explorer, error);
    else
        shs_window_toast(self, text);
}

static void open_lesson(ShsWindow *self, const char *path, const char *target G_GNUC_UNUSED)
{
    shs_window_start_lesson(self, path);
}

static void open_event(ShsWindow *self, const char *path, const char *target)
{
    if (g_str_has_suffix(path, SHS_LESSON_EXTENSION))
        open_lesson(self, path, target);
    else
        shs_explorer_open(self->explorer, path);
}

static void open_data(ShsWindow *self, const char *path, const char *target)
{
    if (g_str_has_suffix(path, SHS_LESSON_EXTENSION))
        open_lesson(self, path, target);
    else
        shs_explorer_add_data(self->explorer, path);
}

static void save_event(ShsWindow *self, const char *path, const char *target G_GNUC_UNUSED)
{
    g_autoptr(GError) error = NULL;
    shs_event_save(shs_controller_whole_event(shs_explorer_controller(self->explorer)), path,
                   &error);
    shs_window_report(self, path, error);
}

static void save_numbers(ShsWindow *self, const char *path, const char *target G_GNUC_UNUSED)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GString) text = g_string_new(NULL);
    shs_accuracy_job_write_csv(shs_explorer_filled_options(self->explorer).accuracy_job, text);
    shs_output_save(path, text->str, text->len, &error);
    shs_window_report(self, path, error);
}

void shs_window_open(ShsWindow *self, const char *target)
{
    shs_window_ask(self, "Open a Saved Event or a Les Houches File", NULL, open_event, target);
}

void shs_window_open_data(ShsWindow *self, const char *target)
{
    shs_window_ask(self, "Open Measured Data", NULL, open_data, target);
}

void shs_window_open_lesson(ShsWindow *self, const char *target)
{
    shs_window_ask(self, "Open a Lesson", NULL, open_lesson, target);
}

void shs_window_save(ShsWindow *self, const char *target)
{
    g_autofree char *name = shs_window_suggest_name(self, "event.json");
    shs_window_ask(self, "Save Event", name, save_event, target);
}

void shs_window_save_numbers(ShsWindow *self, const char *target)
{
    g_autofree char *name = g_strconcat(
        shs_nll_tests[shs_question_test(&shs_explorer_options(self->explorer)->question)]
            .choice.name,
        ".csv", NULL);
    shs_window_ask(self, "Save Numbers", name, save_numbers, target);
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
