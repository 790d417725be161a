/* A screen is what the window and the page show at one time: two pictures, a strip below them, a
 * caption and some controls. Both lay themselves out from this description. */
#pragma once

#include "scene/caption.h"
#include "scene/view.h"

enum { SHS_LEFT, SHS_RIGHT, SHS_STRIP, SHS_SLOT_COUNT };

/* Among the controls, the one that is a button and not an option. */
#define SHS_FIND_STRIKING "striking"

/* A screen's contents at one moment. */
typedef struct {
    ShsScene *scenes[SHS_SLOT_COUNT];
    ShsCaption *caption;
    const char *const *controls; /* the names of those that apply, up to a NULL; static */
} ShsBoard;

typedef struct {
    ShsChoice choice;
    bool shows_event; /* else it has no toolbar and no steps */
    void (*fill)(ShsBoard *board, const ShsHistory *history, const ShsViewOptions *options);
} ShsScreen;

enum { SHS_SCREEN_COUNT = 3 };

extern const ShsScreen shs_screens[SHS_SCREEN_COUNT];

const ShsScreen *shs_screen_find(const char *name, GError **error);

/* The settings that the toolbar holds, up to a NULL. The others are behind "More settings". */
extern const char *const shs_toolbar_settings[];

/* The controls beside the steps, in order and up to a NULL. "details" is under the caption. */
extern const char *const shs_strip_controls[];

/* The options must be resolved. */
ShsBoard *shs_board_new(const ShsScreen *screen, const ShsHistory *history,
                        const ShsViewOptions *options);
void shs_board_free(ShsBoard *board);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsBoard, shs_board_free)
