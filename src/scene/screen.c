#include "scene/screen.h"

static void add_panel(ShsBoard *board, int view, const ShsHistory *history,
                      const ShsViewOptions *options)
{
    board->panels[board->panel_count++] = shs_view_build(&shs_views[view], history, options);
}

static void fill_explore(ShsBoard *board, const ShsHistory *history, const ShsViewOptions *options)
{
    add_panel(board, SHS_VIEW_EVENT, history, options);
    add_panel(board, SHS_VIEW_LUND, history, options);
    board->timeline = shs_view_build(&shs_views[SHS_VIEW_TREE], history, options);
    board->caption = shs_caption_new(history, options);
}

#define CONTROLS(...) ((const char *const[]){__VA_ARGS__, NULL})

const ShsScreen shs_screens[SHS_SCREEN_COUNT] = {
    {{"explore", "Explore"}, CONTROLS("lengths", "trials"), fill_explore},
};

const char *const shs_toolbar_settings[] = {"shower", "recoil", "sectors", "process",
                                            "energy", "event",  NULL};

ShsBoard *shs_board_new(const ShsScreen *screen, const ShsHistory *history,
                        const ShsViewOptions *options)
{
    ShsBoard *board = g_new0(ShsBoard, 1);
    screen->fill(board, history, options);
    return board;
}

void shs_board_free(ShsBoard *board)
{
    if (!board)
        return;
    for (int n = 0; n < board->panel_count; n++)
        shs_scene_unref(board->panels[n]);
    g_clear_pointer(&board->timeline, shs_scene_unref);
    shs_caption_free(board->caption);
    g_free(board);
}
