#include "ui/app.h"

#include "ui/window.h"
#include "ui_resources.h"

#include <glib-unix.h>
#include <signal.h>

bool shs_app_connect(GError **error)
{
    gtk_disable_setlocale(); /* main() has set it, with a decimal point */
    g_set_prgname(SHS_APP_ID);
    g_set_application_name("Showerscope");
    if (!gtk_init_check())
        return shs_fail(error, SHS_ERROR_IO, NULL,
                        "cannot open a display; 'showerscope serve' shows the same in a browser");
    adw_init();
    g_resources_register(shs_ui_get_resource());

    GdkDisplay *display = gdk_display_get_default();
    g_autoptr(GtkCssProvider) css = gtk_css_provider_new();
    gtk_css_provider_load_from_resource(css, SHS_RESOURCES "style.css");
    gtk_style_context_add_provider_for_display(display, GTK_STYLE_PROVIDER(css),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    gtk_icon_theme_add_resource_path(gtk_icon_theme_get_for_display(display),
                                     SHS_RESOURCES "icons");
    gtk_window_set_default_icon_name(SHS_APP_ID);
    return true;
}

static gboolean close_window(void *window)
{
    gtk_window_destroy(window);
    return G_SOURCE_CONTINUE;
}

void shs_app_run(ShsExplorer *explorer, ShsServer *server, ShsLesson *lesson)
{
    GtkWindow *window = GTK_WINDOW(shs_window_new(explorer, server));
    if (lesson)
        shs_lesson_state_start(shs_window_lesson_state(SHS_WINDOW(window)), shs_lesson_ref(lesson));
    guint on_interrupt = g_unix_signal_add(SIGINT, close_window, window);
    guint on_terminate = g_unix_signal_add(SIGTERM, close_window, window);
    gtk_window_present(window);

    g_autoptr(GtkWindow) held = g_object_ref(window);
    while (gtk_widget_get_visible(GTK_WIDGET(held)) || shs_window_is_busy(SHS_WINDOW(held)))
        g_main_context_iteration(NULL, TRUE);
    g_source_remove(on_interrupt);
    g_source_remove(on_terminate);
}
