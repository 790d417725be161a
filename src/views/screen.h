/* A screen is what the window and the page show at one time: two pictures, a strip below them, a
 * caption and some controls, which controls.h gives their places. Both lay themselves out from this
 * description. */
#pragma once

#include "scene/caption.h"
#include "views/hand/offers.h"
#include "views/view.h"

enum { SHS_LEFT, SHS_RIGHT, SHS_STRIP, SHS_SLOT_COUNT };

enum { SHS_MOST_CONTROLS = 14 };

/* The control that lists the user's tables of data. */
#define SHS_TABLE_CONTROL "table"

/* A screen's contents at one moment. */
typedef struct {
    ShsScene *scenes[SHS_SLOT_COUNT];
    ShsCaption *caption;
    const char *controls[SHS_MOST_CONTROLS]; /* the names of those that apply, up to a NULL */
    ShsChoice offers[SHS_MOST_OFFERS + 1];
    char *outlook; /* plain text for the settings' panel, on what the last change does; or NULL */
} ShsScreenContent;

typedef struct {
    ShsChoice choice;
    ShsSubject subject; /* only an event has steps */
    void (*fill)(ShsScreenContent *content, const ShsHistory *history,
                 const ShsViewOptions *options);
    bool has_hadrons;     /* its steps go on after the last branching */
    const char *question; /* that a lab answers; NULL for a screen with a tab of its own */
} ShsScreen;

enum { SHS_SCREEN_COUNT = 6 };

extern const ShsScreen shs_screens[SHS_SCREEN_COUNT];

const ShsScreen *shs_screen_find(const char *name, GError **error);

int shs_screen_last_step(const ShsScreen *screen, const ShsHistory *history);

/* The settings that choose the shower and its event, up to a NULL. */
extern const char *const shs_toolbar_settings[];

/* The settings that matter to a subject. */
typedef struct {
    const char *name;
    const char *const *toolbar; /* those of shs_toolbar_settings, up to a NULL */
    bool has_more_settings;     /* all the others */
    bool generates;             /* its own events, so that an open file must wait */
    bool is_pared_in_lessons;   /* a lesson keeps only the controls that its goals name */
} ShsSubjectInfo;

extern const ShsSubjectInfo shs_subjects[]; /* by ShsSubject */

/* The options must be resolved. */
ShsScreenContent *shs_screen_content_new(const ShsScreen *screen, const ShsHistory *history,
                                         const ShsViewOptions *options);
void shs_screen_content_free(ShsScreenContent *content);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsScreenContent, shs_screen_content_free)
