#include "tests/gui/driver.h"

#include "ui/app.h"

#include <gdk/x11/gdkx.h>
#include <glib/gstdio.h>

void spin(int milliseconds)
{
    gint64 end = g_get_monotonic_time() + 1000 * (gint64)milliseconds;
    while (g_get_monotonic_time() < end)
        if (!g_main_context_iteration(NULL, FALSE))
            g_usleep(500);
}

/* Waits for the X server and for a frame, so that layout follows the events. */
static void settle(void)
{
    for (int round = 0; round < 3; round++) {
        gdk_display_sync(gdk_display_get_default());
        spin(20);
    }
}

void xdotool(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *line = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *command = g_strconcat("xdotool ", line, NULL);
    g_auto(GStrv) argv = NULL;
    g_assert_true(g_shell_parse_argv(command, NULL, &argv, NULL));
    g_autoptr(GSubprocess) process = g_subprocess_newv((const char *const *)argv, 0, NULL);
    while (g_subprocess_get_identifier(process))
        spin(2);
    g_assert_true(g_subprocess_wait_check(process, NULL, NULL));
    settle();
}

static unsigned long x_window(GtkWidget *window)
{
    return gdk_x11_surface_get_xid(gtk_native_get_surface(GTK_NATIVE(window)));
}

/* There is no window manager to do it. */
static void give_focus(GtkWidget *window)
{
    await(gtk_widget_get_mapped(window) && gtk_widget_get_width(window) > 0);
    settle();
    xdotool("windowfocus --sync %lu", x_window(window));
    await(gtk_window_is_active(GTK_WINDOW(window)));
}

static void set_up(Driver *driver, const void *unused G_GNUC_UNUSED)
{
    driver->folder = g_dir_make_tmp("showerscope-XXXXXX", NULL);
    ShsSettings settings = settings_from("event=0");
    driver->explorer = shs_explorer_new(&settings, NULL, NULL);
    driver->window = GTK_WIDGET(shs_window_new(driver->explorer, NULL));
    gtk_window_present(GTK_WINDOW(driver->window));
    give_focus(driver->window);
}

static void tear_down(Driver *driver, const void *unused G_GNUC_UNUSED)
{
    xdotool("key Escape"); /* an open menu would keep its grab on the pointer */
    gtk_window_destroy(GTK_WINDOW(driver->window));
    g_object_unref(driver->explorer);
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), ADW_COLOR_SCHEME_DEFAULT);
    g_autoptr(GDir) files = g_dir_open(driver->folder, 0, NULL);
    for (const char *name; (name = g_dir_read_name(files));) {
        g_autofree char *path = g_build_filename(driver->folder, name, NULL);
        g_remove(path);
    }
    g_rmdir(driver->folder);
    g_free(driver->folder);
    settle();
}

void driver_init(int *argc, char ***argv)
{
    g_test_init(argc, argv, NULL);
    /* A bare X server draws warnings about missing desktop services. */
    g_log_set_always_fatal(G_LOG_LEVEL_ERROR | G_LOG_LEVEL_CRITICAL);
    g_assert_true(shs_app_connect(NULL));
    g_object_set(gtk_settings_get_default(), "gtk-recent-files-enabled", FALSE, NULL);
}

void driver_add(const char *path, void (*test)(Driver *driver, const void *unused))
{
    g_test_add(path, Driver, NULL, set_up, test, tear_down);
}

typedef bool (*Match)(GtkWidget *candidate, const char *text);

static GtkWidget *search_among(GtkWidget *root, Match match, const char *text, bool are_mapped)
{
    g_autoptr(GPtrArray) queue = g_ptr_array_new();
    g_ptr_array_add(queue, root);
    for (guint n = 0; n < queue->len; n++) {
        if (match(queue->pdata[n], text))
            return queue->pdata[n];
        for (GtkWidget *child = gtk_widget_get_first_child(queue->pdata[n]); child;
             child = gtk_widget_get_next_sibling(child))
            if (gtk_widget_get_mapped(child) || !are_mapped)
                g_ptr_array_add(queue, child);
    }
    return NULL;
}

static GtkWidget *search(GtkWidget *root, Match match, const char *text)
{
    return search_among(root, match, text, true);
}

static bool reads(GtkWidget *candidate, const char *text)
{
    return GTK_IS_LABEL(candidate) && g_str_equal(gtk_label_get_text(GTK_LABEL(candidate)), text);
}

/* A label also goes by its text. */
static bool is_named(GtkWidget *candidate, const char *name)
{
    return g_str_equal(gtk_widget_get_name(candidate), name) || reads(candidate, name);
}

static bool shows_view(GtkWidget *candidate, const char *view)
{
    return SHS_IS_CANVAS(candidate) &&
           g_str_equal(shs_canvas_viewport(SHS_CANVAS(candidate)).scene->view, view);
}

GtkWidget *widget_named(Driver *driver, const char *name)
{
    return search(driver->window, is_named, name);
}

GtkWidget *widget(Driver *driver, const char *name)
{
    await(widget_named(driver, name) && gtk_widget_get_width(widget_named(driver, name)) > 0);
    return widget_named(driver, name);
}

const char *text_of(Driver *driver, const char *label_name)
{
    GtkWidget *label = widget_named(driver, label_name);
    return label ? gtk_label_get_text(GTK_LABEL(label)) : "";
}

const char *row_value(Driver *driver, const char *label)
{
    if (!shs_controller_is_unfolded(shs_explorer_controller(driver->explorer))) {
        shs_explorer_act(driver->explorer, "unfold");
        spin(200); /* for the pictures to make room */
    }
    GtkWidget *numbers = widget_named(driver, "caption-numbers");
    GtkWidget *found = numbers ? search(numbers, reads, label) : NULL;
    return found ? gtk_label_get_text(GTK_LABEL(gtk_widget_get_next_sibling(found))) : "";
}

ShsCanvas *canvas_of(Driver *driver, const char *view)
{
    return (ShsCanvas *)search(driver->window, shows_view, view);
}

const ShsMark *mark_of(Driver *driver, const char *view, const char *id)
{
    await(canvas_of(driver, view));
    return shs_scene_find(shs_canvas_viewport(canvas_of(driver, view)).scene, id);
}

/* Without a window manager the window lies at the screen's corner. */
ShsVector screen_point(GtkWidget *target, double x, double y)
{
    GtkNative *native = gtk_widget_get_native(target);
    double left, top;
    gtk_native_get_surface_transform(native, &left, &top);
    gtk_widget_translate_coordinates(target, GTK_WIDGET(native), x, y, &x, &y);
    GdkSurface *surface = gtk_native_get_surface(native);
    for (; GDK_IS_POPUP(surface); surface = gdk_popup_get_parent(GDK_POPUP(surface))) {
        left += gdk_popup_get_position_x(GDK_POPUP(surface));
        top += gdk_popup_get_position_y(GDK_POPUP(surface));
    }
    return (ShsVector){x + left, y + top, 0};
}

ShsVector mark_point(Driver *driver, const char *view, const char *id)
{
    const ShsMark *mark = mark_of(driver, view, id);
    ShsViewport viewport = shs_canvas_viewport(canvas_of(driver, view));
    ShsVector ends =
        shs_vector_add(shs_mark_point(mark, 0), shs_mark_point(mark, mark->points->len - 1));
    ShsVector pixel = shs_viewport_project(&viewport, mark, shs_vector_scale(ends, 0.5));
    return screen_point(GTK_WIDGET(canvas_of(driver, view)), pixel.x, pixel.y);
}

void click_at(ShsVector point)
{
    xdotool("mousemove %.0f %.0f sleep 0.05 click 1", point.x, point.y);
}

static void click_on(GtkWidget *target)
{
    settle();
    click_at(screen_point(target, gtk_widget_get_width(target) / 2.0,
                          gtk_widget_get_height(target) / 2.0));
}

static bool is_inside(GtkWidget *target, const char *name)
{
    while (target && !is_named(target, name))
        target = gtk_widget_get_parent(target);
    return target != NULL;
}

GtkWidget *reach(Driver *driver, const char *name)
{
    await(search_among(driver->window, is_named, name, false) || widget_named(driver, name));
    GtkWidget *hidden =
        widget_named(driver, name) ? NULL : search_among(driver->window, is_named, name, false);
    GtkWidget *menu = hidden ? gtk_widget_get_ancestor(hidden, GTK_TYPE_MENU_BUTTON) : NULL;
    if (menu &&
        !gtk_widget_get_visible(GTK_WIDGET(gtk_menu_button_get_popover(GTK_MENU_BUTTON(menu)))))
        click_on(menu);
    else if (hidden && is_inside(hidden, "side"))
        click_on(widget(driver, is_inside(hidden, "settings") ? "open-settings" : "unfold"));
    GtkWidget *target = widget(driver, name);
    if (is_inside(target, "settings"))
        gtk_widget_grab_focus(target); /* which scrolls to it */
    spin(is_inside(target, "settings") ? 300 : 0);
    return target;
}

static void close_picture_menu(Driver *driver)
{
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++) {
        g_autofree char *name = g_strdup_printf("options-%d", slot);
        if (widget_named(driver, name))
            gtk_menu_button_popdown(GTK_MENU_BUTTON(widget_named(driver, name)));
    }
    settle();
}

void click(Driver *driver, const char *name)
{
    GtkWidget *target = reach(driver, name);
    bool is_option = gtk_widget_get_ancestor(target, GTK_TYPE_POPOVER) != NULL;
    click_on(target);
    if (is_option)
        close_picture_menu(driver);
}

void drag(ShsVector from, ShsVector to)
{
    xdotool("mousemove %.0f %.0f mousedown 1", from.x, from.y);
    xdotool("mousemove %.0f %.0f", (from.x + to.x) / 2, (from.y + to.y) / 2);
    xdotool("mousemove %.0f %.0f", to.x, to.y);
    xdotool("mouseup 1");
}

void type_into(Driver *driver, const char *name, const char *text)
{
    click_on(reach(driver, name));
    xdotool("key ctrl+a");
    xdotool("type -- %s", text);
    xdotool("key Return");
    close_picture_menu(driver);
}

void choose(Driver *driver, const char *name, int rows)
{
    guint wanted = gtk_drop_down_get_selected(GTK_DROP_DOWN(reach(driver, name))) + rows;
    GListModel *model = gtk_drop_down_get_model(GTK_DROP_DOWN(widget(driver, name)));
    g_autofree char *label = g_strdup(gtk_string_list_get_string(GTK_STRING_LIST(model), wanted));
    GtkWidget *list = widget(driver, name), *popover = gtk_widget_get_last_child(list), *row;
    click_on(list);
    await((row = search(popover, reads, label)) && gtk_widget_get_width(row) > 0);
    settle();
    click_at(screen_point(row, 4, 6));
    close_picture_menu(driver);
}

static GtkWidget *open_chooser(void)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint n = 0; n < g_list_model_get_n_items(windows); n++) {
        g_autoptr(GtkWidget) window = g_list_model_get_item(windows, n);
        if (GTK_IS_FILE_CHOOSER(window) && gtk_widget_get_mapped(window))
            return window;
    }
    return NULL;
}

void answer_chooser(Driver *driver, const char *path)
{
    await(open_chooser());
    give_focus(open_chooser());
    bool saves = gtk_file_chooser_get_action(GTK_FILE_CHOOSER(open_chooser())) ==
                 GTK_FILE_CHOOSER_ACTION_SAVE;
    xdotool("key %s", saves ? "ctrl+a" : "ctrl+l");
    GtkWidget *entry;
    await(GTK_IS_TEXT(entry = gtk_root_get_focus(GTK_ROOT(open_chooser()))));
    gtk_editable_set_text(GTK_EDITABLE(entry), path); /* typing would race its completion */
    for (int tries = 0; open_chooser() && tries < 30; tries++) {
        spin(300);
        if (open_chooser())
            xdotool("key Return");
    }
    g_assert_null(open_chooser());
    give_focus(driver->window);
}

int pixels_of(GtkWidget *target, unsigned rgb)
{
    int width = gtk_widget_get_width(target), height = gtk_widget_get_height(target), count = 0;
    g_autoptr(GdkPaintable) paintable = gtk_widget_paintable_new(target);
    GtkSnapshot *snapshot = gtk_snapshot_new();
    gdk_paintable_snapshot(paintable, snapshot, width, height);
    g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
    cairo_t *cr = cairo_create(surface);
    if (node)
        gsk_render_node_draw(node, cr);
    cairo_destroy(cr);
    cairo_surface_flush(surface);
    const guint32 *pixels = (const void *)cairo_image_surface_get_data(surface);
    for (int n = 0; n < width * height; n++)
        count += (pixels[n] & 0xffffff) == rgb;
    cairo_surface_destroy(surface);
    return count;
}

char *fetch(const char *url, const char *route)
{
    g_autoptr(GUri) uri = g_uri_parse(url, G_URI_FLAGS_NONE, NULL);
    g_autoptr(GSocketClient) client =
        g_object_new(G_TYPE_SOCKET_CLIENT, "enable-proxy", FALSE, NULL);
    g_autoptr(GSocketConnection) connection =
        g_socket_client_connect_to_uri(client, url, 0, NULL, NULL);
    g_autofree char *request =
        g_strdup_printf("GET %s HTTP/1.0\r\nHost: %s\r\n\r\n", route, g_uri_get_host(uri));
    g_output_stream_write_all(g_io_stream_get_output_stream(G_IO_STREAM(connection)), request,
                              strlen(request), NULL, NULL, NULL);
    enum { ROOM = 1 << 20 };
    g_autofree char *reply = g_malloc0(ROOM);
    g_input_stream_read_all(g_io_stream_get_input_stream(G_IO_STREAM(connection)), reply, ROOM - 1,
                            NULL, NULL, NULL);
    return g_strdup(strstr(reply, "\r\n\r\n") + 4);
}
