/* Drives the real window with real X events, and reads what its widgets show. */
#pragma once

#include "tests/support/support.h"
#include "ui/canvas.h"
#include "ui/window.h"

typedef struct {
    ShsExplorer *explorer;
    GtkWidget *window;
    char *folder; /* for files */
} Driver;

void driver_init(int *argc, char ***argv);
void driver_add(const char *path, void (*test)(Driver *driver, const void *unused));

#define WINDOW_TEST(name) static void name(Driver *driver, const void *unused G_GNUC_UNUSED)
#define ADD_WINDOW_TEST(name) driver_add("/" #name, name)

/* Only a test that fails waits this long, so the limit can leave room for a loaded machine.
 * Set SHS_IMPATIENT to shorten it while mending a test. */
#define PATIENCE (g_getenv("SHS_IMPATIENT") ? 8 * G_TIME_SPAN_SECOND : 3 * G_TIME_SPAN_MINUTE)

/* Runs the main loop until the condition holds. */
#define await(condition)                                                                           \
    G_STMT_START                                                                                   \
    {                                                                                              \
        for (gint64 limit = g_get_monotonic_time() + PATIENCE; !(condition); spin(10))             \
            if (g_get_monotonic_time() > limit)                                                    \
                g_error("%s: waited in vain for %s", G_STRLOC, #condition);                        \
    }                                                                                              \
    G_STMT_END

void spin(int milliseconds);

/* Runs xdotool, and lets the window take what it sent. */
void xdotool(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* The mapped widget of this name, or NULL. */
GtkWidget *widget_named(Driver *driver, const char *name);

/* The same, waited for. */
GtkWidget *widget(Driver *driver, const char *name);

const char *text_of(Driver *driver, const char *label_name);

/* The value beside a label of the caption's numbers, which it unfolds; or "". */
const char *row_value(Driver *driver, const char *label);

/* The canvas that shows a view, or NULL. */
ShsCanvas *canvas_of(Driver *driver, const char *view);
const ShsMark *mark_of(Driver *driver, const char *view, const char *id);

/* On the screen: a point of a widget, and the middle of a mark. */
ShsVector screen_point(GtkWidget *target, double x, double y);
ShsVector mark_point(Driver *driver, const char *view, const char *id);

/* The widget of this name, once the menu or panel that holds it has been clicked open. */
GtkWidget *reach(Driver *driver, const char *name);

/* These reach their widget first, and close a picture's menu again. */
void click_at(ShsVector point);
void click(Driver *driver, const char *name);
void drag(ShsVector from, ShsVector to);
void type_into(Driver *driver, const char *name, const char *text);

/* Chooses the row that is `rows` below the present one in a drop-down list. */
void choose(Driver *driver, const char *name, int rows);

/* Gives the file chooser, which must be on its way, a path. */
void answer_chooser(Driver *driver, const char *path);

/* How many of a widget's painted pixels have exactly this colour. */
int pixels_of(GtkWidget *target, unsigned rgb);

/* The body of a reply from the server at this URL. The caller frees it. */
char *fetch(const char *url, const char *route);
