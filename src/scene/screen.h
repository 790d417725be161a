/* A screen is what the window and the page show at one time: some pictures, a timeline and a
 * caption. Both build their layout and their controls from these tables. */
#pragma once

#include "scene/caption.h"

enum { SHS_MAX_PANELS = 4 };

/* A screen's contents at one moment. */
typedef struct {
    ShsScene *panels[SHS_MAX_PANELS]; /* in rows of two */
    int panel_count;
    ShsScene *timeline; /* or NULL */
    ShsCaption *caption;
} ShsBoard;

typedef struct {
    ShsChoice choice;
    const char *const *controls; /* rows of shs_view_table, up to a NULL */
    void (*fill)(ShsBoard *board, const ShsHistory *history, const ShsViewOptions *options);
} ShsScreen;

enum { SHS_SCREEN_COUNT = 1 };

extern const ShsScreen shs_screens[SHS_SCREEN_COUNT];

/* The settings that the toolbar holds, up to a NULL. The others are behind "More settings". */
extern const char *const shs_toolbar_settings[];

/* The options must be resolved. */
ShsBoard *shs_board_new(const ShsScreen *screen, const ShsHistory *history,
                        const ShsViewOptions *options);
void shs_board_free(ShsBoard *board);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsBoard, shs_board_free)
