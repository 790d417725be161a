#include "ui/join_page.h"

#include "server/routes/qr.h"
#include "ui/window.h"

struct _ShsJoinPage {
    GtkBox parent;

    /* From join_page.ui. */
    GtkWidget *question, *start, *stop;
    GtkDrawingArea *code;
    GtkLabel *url, *attendance;
};

G_DEFINE_FINAL_TYPE(ShsJoinPage, shs_join_page, GTK_TYPE_BOX)

enum { QR_MARGIN = 4 };

/* Black on white in either theme, and in whole pixels, for the cameras' sake. */
static void draw_code(GtkDrawingArea *area G_GNUC_UNUSED, cairo_t *cr, int width, int height,
                      void *data)
{
    GStrv rows = data;
    int count = (int)g_strv_length(rows), squares = count + 2 * QR_MARGIN;
    int size = MAX(1, MIN(width, height) / squares);
    int left = (width - size * squares) / 2, top = (height - size * squares) / 2;
    cairo_translate(cr, left, top);
    cairo_scale(cr, size, size);
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_rectangle(cr, 0, 0, squares, squares);
    cairo_fill(cr);
    cairo_set_source_rgb(cr, 0, 0, 0);
    for (int y = 0; y < count; y++)
        for (int x = 0; x < count; x++)
            if (rows[y][x] == '1')
                cairo_rectangle(cr, QR_MARGIN + x, QR_MARGIN + y, 1, 1);
    cairo_fill(cr);
}

void shs_join_page_show(ShsJoinPage *self, const char *url)
{
    gtk_widget_set_visible(self->question, !url);
    gtk_widget_set_visible(self->start, !url);
    gtk_widget_set_visible(self->stop, url != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->attendance), url != NULL);
    gtk_label_set_text(self->url, url ? url : "Let a class follow");
    GStrv rows = url ? shs_qr_rows(url) : g_new0(char *, 1);
    gtk_widget_set_visible(GTK_WIDGET(self->code), rows[0] != NULL);
    gtk_drawing_area_set_draw_func(self->code, draw_code, rows, (GDestroyNotify)g_strfreev);
}

void shs_join_page_show_attendance(ShsJoinPage *self, const char *words)
{
    gtk_label_set_text(self->attendance, words);
}

#define BIND(child) gtk_widget_class_bind_template_child(widget_class, ShsJoinPage, child)

static void shs_join_page_class_init(ShsJoinPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, SHS_RESOURCES "join_page.ui");
    BIND(question);
    BIND(start);
    BIND(stop);
    BIND(code);
    BIND(url);
    BIND(attendance);
}

static void shs_join_page_init(ShsJoinPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
