/* Where each control stands. The window and the page both arrange themselves from this.
 *
 * A control is named after its setting or option, or else it is a button or the list of tables. */
#pragma once

#include "views/screen.h"

/* The first three are the menus on the pictures, in the order of the screen's slots. */
typedef enum {
    SHS_HOME_LEFT,
    SHS_HOME_RIGHT,
    SHS_HOME_STRIP,
    SHS_HOME_TOOLBAR,
    SHS_HOME_CAPTION,
    SHS_HOME_NUMBERS, /* under the caption's unfolded numbers */
    SHS_HOME_CARD,    /* under a lesson's card, for the controls that its goal names */
    SHS_HOME_COUNT,
} ShsHome;

extern const char *const shs_home_names[SHS_HOME_COUNT];

typedef struct {
    const char *name;
    ShsHome home;
} ShsControlRow;

/* The controls that a screen's content can name, in order and up to a row of NULLs. */
extern const ShsControlRow shs_control_rows[];

enum { SHS_BUTTON_COUNT = 12 };

/* The controls that are buttons. Each runs the action of its name. */
extern const ShsChoice shs_buttons[SHS_BUTTON_COUNT];

/* A part of the panel of settings. */
typedef struct {
    const char *title;
    const char *const *names; /* up to a NULL */
} ShsSettingGroup;

/* The groups in order, up to a row of NULLs. */
extern const ShsSettingGroup shs_setting_groups[];

/* Whether the panel of settings shows this control now. */
bool shs_settings_panel_shows(const ShsScreen *screen, const ShsHistory *history, const char *name);

/* The names of the controls that each home holds now, in order and up to a NULL. */
typedef struct {
    const char *names[SHS_HOME_COUNT][2 * SHS_MOST_CONTROLS];
} ShsArrangement;

/* `goal` is the query of a lesson's card, or "". */
ShsArrangement shs_arrangement(const ShsScreen *screen, const ShsHistory *history,
                               const ShsScreenContent *content, const char *goal);
