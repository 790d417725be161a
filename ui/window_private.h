/* What the window's own files share. */
#pragma once

#include "ui/canvas.h"
#include "ui/window.h"

struct _ShsWindow {
    AdwWindow parent;
    ShsExplorer *explorer;
    ShsServer *server;
    GSimpleActionGroup *actions;
    GtkNativeDialog *chooser;
    GtkCssProvider *colours;
    char *colours_css;
    bool is_showing; /* then the slider's signal is not the user's */
    ShsCanvas *canvases[SHS_SLOT_COUNT];

    /* From window.ui. */
    AdwWindowTitle *heading;
    AdwToastOverlay *toasts;
    GtkBox *tabs, *settings, *event_box, *controls, *caption, *caption_control, *bottom;
    GtkWidget *toolbar, *transport, *more_button;
    GtkPopover *more;
    GtkRevealer *banner;
    GtkLabel *banner_text;
    GtkBox *pictures;
    GtkButton *play;
    GtkRange *slider;
    GtkLinkButton *link;
    GMenu *export_menu;
};

/* A row of the table of actions. */
typedef struct {
    const char *name;
    void (*run)(ShsWindow *self, const char *target);
    bool has_target;
    void (*tell)(ShsExplorer *explorer); /* in place of `run` */
} ShsAction;

void shs_window_add_actions(ShsWindow *self);
void shs_window_enable(ShsWindow *self, const char *action, bool enabled);
void shs_window_add_keys(ShsWindow *self);

void shs_window_toast(ShsWindow *self, const char *text);

/* window_files.c. The export's target is a file name such as "lund.svg". */
void shs_window_open(ShsWindow *self, const char *target);
void shs_window_open_data(ShsWindow *self, const char *target);
void shs_window_save(ShsWindow *self, const char *target);
void shs_window_save_numbers(ShsWindow *self, const char *target);
void shs_window_export(ShsWindow *self, const char *target);
void shs_window_accept_drops(ShsWindow *self);
void shs_window_fill_export_menu(ShsWindow *self);
