#include "ui/scaler.h"

#include <math.h>

enum { WIDTH = 1152, HEIGHT = 648 }; /* of the small screen, which has room for every tab */
#define LEAST_SCALE 0.73F /* in a narrower window the bars scroll, and the type stays legible */

struct _ShsScaler {
    GtkWidget parent;
    bool is_on;
};

G_DEFINE_FINAL_TYPE(ShsScaler, shs_scaler, GTK_TYPE_WIDGET)

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size G_GNUC_UNUSED,
                    int *minimum, int *natural, int *minimum_baseline G_GNUC_UNUSED,
                    int *natural_baseline G_GNUC_UNUSED)
{
    gtk_widget_measure(gtk_widget_get_first_child(widget), orientation, -1, minimum, natural, NULL,
                       NULL);
    if (orientation == GTK_ORIENTATION_HORIZONTAL)
        *minimum = (int)ceilf((float)*minimum * LEAST_SCALE);
}

static void allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GtkWidget *child = gtk_widget_get_first_child(widget);
    GtkRequisition least;
    gtk_widget_get_preferred_size(child, &least, NULL);
    float fit = MIN((float)width / (float)MAX(WIDTH, least.width),
                    (float)height / (float)MAX(HEIGHT, least.height));
    float usual = CLAMP((float)width / WIDTH, LEAST_SCALE, 1);
    float scale = SHS_SCALER(widget)->is_on ? MAX(usual, fit) : usual;
    gtk_widget_allocate(child, (int)lroundf((float)width / scale),
                        (int)lroundf((float)height / scale), baseline,
                        gsk_transform_scale(NULL, scale, scale));
}

static void shs_scaler_dispose(GObject *object)
{
    GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(object));
    if (child)
        gtk_widget_unparent(child);
    G_OBJECT_CLASS(shs_scaler_parent_class)->dispose(object);
}

static void shs_scaler_class_init(ShsScalerClass *class)
{
    G_OBJECT_CLASS(class)->dispose = shs_scaler_dispose;
    GTK_WIDGET_CLASS(class)->measure = measure;
    GTK_WIDGET_CLASS(class)->size_allocate = allocate;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "scaler");
}

static void shs_scaler_init(ShsScaler *self G_GNUC_UNUSED)
{
}

void shs_scaler_set_on(ShsScaler *self, bool is_on)
{
    self->is_on = is_on;
    gtk_widget_queue_resize(GTK_WIDGET(self));
}
