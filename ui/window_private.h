/* What the window's own files share. */
#pragma once

#include "ui/canvas.h"
#include "ui/join_page.h"
#include "ui/lesson_state.h"
#include "ui/scaler.h"
#include "ui/window.h"
#include "views/controls.h"

typedef struct ShsWindowPoll ShsWindowPoll;

struct _ShsWindow {
    AdwWindow parent;
    ShsExplorer *explorer;
    ShsLessonState *lesson_state;
    ShsServer *server;
    ShsWindowPoll *poll; /* NULL until there is a server */
    GtkWidget *lesson_card;
    GSimpleActionGroup *actions;
    GtkNativeDialog *chooser;
    GtkCssProvider *colours;
    char *colours_css;
    char *remedy;    /* the change that the banner offers, or NULL */
    bool is_showing; /* then the slider's signal is not the user's */
    bool is_tabbing; /* the keyboard, and not the pointer, has given the focus */
    int tasks;       /* under way */
    ShsCanvas *canvases[SHS_SLOT_COUNT];
    ShsCanvas *enlarged; /* the one that fills the window, or NULL */
    bool shows_settings;
    GtkBox *homes[SHS_HOME_COUNT];
    GHashTable *controls;     /* by name: those that have been in a home */
    GHashTable *setting_rows; /* by name */
    GtkWidget *remark;        /* what stands under one of those rows, or NULL */

    /* From window.ui: the header, the toolbar, the pictures, the caption and the side column. */
    AdwWindowTitle *heading;
    GtkBox *tabs, *lab_list;
    GtkWidget *labs, *spinner;
    GtkLinkButton *link;
    GMenu *export_menu, *lesson_menu;

    GtkWidget *toolbar, *event_box, *previous_event, *edit_buttons, *settings_button;
    GtkBox *switches;
    GtkLabel *event_number;
    GtkScrolledWindow *resets;

    ShsScaler *scaler;
    GtkStack *pages;
    ShsJoinPage *join_page;
    AdwToastOverlay *toasts;
    GtkPaned *paned;
    GtkBox *page_row, *pictures, *bottom;
    GtkWidget *picture_row;
    GtkRevealer *banner;
    GtkLabel *banner_text;
    GtkButton *remedy_button;

    GtkWidget *story, *transport, *step_buttons, *unfold_button;
    GtkButton *play;
    GtkRange *slider;
    GtkBox *caption_heading, *caption, *offers, *caption_home;

    GtkWidget *side, *lesson_steps;
    GtkScrolledWindow *side_words;
    GtkBox *card_box, *card_home, *numbers, *numbers_home, *settings;
    GtkLabel *card_number;
    GtkButton *next_card;
};

void shs_window_add_actions(ShsWindow *self);
void shs_window_add_keys(ShsWindow *self);

/* window_pictures.c. The second returns whether a picture was enlarged, and is no longer. */
void shs_window_add_pictures(ShsWindow *self);
bool shs_window_shrink(ShsWindow *self);
void shs_window_enlarge(ShsWindow *self, const char *target); /* or shrinks again */
void shs_window_show_corners(ShsWindow *self);                /* once their homes are filled */

/* window_homes.c */
void shs_window_add_homes(ShsWindow *self);
GtkWidget *shs_window_new_button(const char *name); /* one of shs_buttons, or else NULL */

/* window_toolbar.c */
void shs_window_add_toolbar(ShsWindow *self);

/* window_settings.c. The second returns false if the refused field is not in view. */
void shs_window_add_settings(ShsWindow *self);
bool shs_window_complain_in_settings(ShsWindow *self, const ShsRemedy *remedy);

/* window_side.c. shs_window_close_settings() returns whether they were open. */
void shs_window_add_side(ShsWindow *self);
void shs_window_show_side(ShsWindow *self);
void shs_window_toggle_settings(ShsWindow *self, const char *target);
void shs_window_toggle_numbers(ShsWindow *self, const char *target);
bool shs_window_close_settings(ShsWindow *self);

/* window_feedback.c */
void shs_window_enable(ShsWindow *self, const char *action, bool enabled);
void shs_window_toast(ShsWindow *self, const char *text);

/* window_task.c. `run` is on another thread; if it fails, the error takes the place of `finish`.
 */
typedef struct {
    bool (*run)(void *order, GError **error);
    void (*finish)(ShsWindow *self, void *order);
    GDestroyNotify free;
} ShsWindowTask;

void shs_window_run_task(ShsWindow *self, const ShsWindowTask *kind, void *order);

/* window_files.c */

typedef void (*ShsUse)(ShsWindow *self, const char *path, const char *target);

/* Asks for a file to save under the suggested name, or for NULL for one to open. */
void shs_window_ask(ShsWindow *self, const char *title, const char *suggestion, ShsUse use,
                    const char *target);

/* "apollo-17-lund.svg". The caller frees it. */
char *shs_window_suggest_name(ShsWindow *self, const char *ending);

/* Tells that the file is saved, or shows the error. */
void shs_window_report(ShsWindow *self, const char *path, const GError *error);

void shs_window_open(ShsWindow *self, const char *target);
void shs_window_open_data(ShsWindow *self, const char *target);
void shs_window_open_lesson(ShsWindow *self, const char *target);
void shs_window_save(ShsWindow *self, const char *target);
void shs_window_save_numbers(ShsWindow *self, const char *target);
void shs_window_accept_drops(ShsWindow *self);

/* window_export.c. The target is a file name such as "lund.svg". */
void shs_window_export(ShsWindow *self, const char *target);
void shs_window_export_lesson(ShsWindow *self, const char *target);
void shs_window_fill_export_menu(ShsWindow *self);

/* window_lesson.c. The name is a built-in lesson's, or a path. */
void shs_window_add_lessons(ShsWindow *self);
void shs_window_start_lesson(ShsWindow *self, const char *name);

/* window_poll.c. Both need the server. The target is the name of one of shs_poll_actions. */
void shs_window_add_poll(ShsWindow *self);
void shs_window_act_on_poll(ShsWindow *self, const char *target);

/* window_share.c */
void shs_window_lead_class(ShsWindow *self);
void shs_window_show_link(ShsWindow *self);
void shs_window_copy_link(ShsWindow *self, const char *target);
void shs_window_show_join_page(ShsWindow *self, const char *target); /* or goes back from there */
bool shs_window_close_join_page(ShsWindow *self);                    /* whether it was open */
void shs_window_share(ShsWindow *self, const char *target);          /* "on" or "off" */
