/* The window's server: the link to what is shown, and the class that follows it. */
#include "ui/window_private.h"

enum { LINK_LETTERS = 32 };

/* The query of the page that shows the same. The caller frees it. */
static char *address_of(ShsWindow *self)
{
    const ShsLesson *lesson = shs_lesson_state_lesson(self->lesson_state);
    g_autofree char *query = shs_explorer_query(self->explorer);
    return lesson ? g_strdup_printf("lesson=%s&card=%d&%s", lesson->name,
                                    shs_lesson_state_index(self->lesson_state) + 1, query)
                  : g_steal_pointer(&query);
}

static void lead(ShsWindow *self)
{
    if (!self->server)
        return;
    if (!self->poll)
        shs_window_add_poll(self);
    ShsClassroom *classroom = shs_server_classroom(self->server);
    ShsLesson *lesson = shs_lesson_state_lesson(self->lesson_state);
    if (lesson)
        shs_classroom_keep_lesson(classroom, lesson);
    g_autofree char *query = shs_explorer_path(self->explorer) ? NULL : address_of(self);
    shs_classroom_lead(classroom, query, shs_explorer_job(self->explorer));
}

void shs_window_lead_class(ShsWindow *self)
{
    g_signal_connect_object(self->explorer, "changed", G_CALLBACK(lead), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->explorer, "moved", G_CALLBACK(lead), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->lesson_state, "changed", G_CALLBACK(lead), self,
                            G_CONNECT_SWAPPED);
    lead(self);
}

/* Starts the server if need be, or says why it cannot. */
static bool has_server(ShsWindow *self)
{
    g_autoptr(GError) error = NULL;
    if (!self->server)
        self->server = shs_server_start(SHS_SERVER_HOST, SHS_SERVER_USUAL_PORT, &error);
    if (error)
        shs_explorer_refuse(self->explorer, error);
    lead(self);
    return self->server != NULL;
}

void shs_window_show_link(ShsWindow *self)
{
    /* Without a server, the menu still has its exports. */
    bool has_link = has_server(self);
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->link)), has_link);
    if (!has_link)
        return;
    g_autofree char *query = address_of(self);
    g_autofree char *url = g_strconcat(shs_server_url(self->server), "?", query, NULL);
    gtk_link_button_set_uri(self->link, url);
    gtk_button_set_label(GTK_BUTTON(self->link), url);
    g_object_set(gtk_button_get_child(GTK_BUTTON(self->link)), "ellipsize", PANGO_ELLIPSIZE_END,
                 "max-width-chars", LINK_LETTERS, NULL);
}

static void close_popover(ShsWindow *self)
{
    gtk_popover_popdown(
        GTK_POPOVER(gtk_widget_get_ancestor(GTK_WIDGET(self->link), GTK_TYPE_POPOVER)));
}

void shs_window_copy_link(ShsWindow *self, const char *target G_GNUC_UNUSED)
{
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)),
                           gtk_link_button_get_uri(self->link));
    close_popover(self);
    shs_window_toast(self, "Link copied");
}

static void show_join_page(ShsWindow *self)
{
    g_autofree char *url = shs_server_class_url(self->server);
    gtk_stack_set_visible_child_name(self->pages, "join");
    shs_join_page_show(self->join_page, url);
}

bool shs_window_close_join_page(ShsWindow *self)
{
    bool was_open = g_str_equal(gtk_stack_get_visible_child_name(self->pages), "join");
    gtk_stack_set_visible_child_name(self->pages, "work");
    return was_open;
}

void shs_window_show_join_page(ShsWindow *self, const char *target G_GNUC_UNUSED)
{
    close_popover(self);
    if (!shs_window_close_join_page(self) && has_server(self))
        show_join_page(self);
}

void shs_window_share(ShsWindow *self, const char *target)
{
    g_autoptr(GError) error = NULL;
    if (!has_server(self))
        return;
    if (shs_server_share(self->server, g_str_equal(target, "on"), &error)) {
        show_join_page(self);
    } else {
        shs_window_close_join_page(self);
        shs_explorer_refuse(self->explorer, error);
    }
}
