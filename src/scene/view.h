/* The pictures of an event, and the options that choose what they show. */
#pragma once

#include "scene/camera.h"
#include "shower/history.h"

typedef enum { SHS_LENGTHS_COMPRESSED, SHS_LENGTHS_TRUE } ShsLengths;

enum { SHS_LAST_STEP = -1 };

typedef struct {
    /* What a scene holds: shs_view_table. */
    int64_t step;
    int64_t select; /* a parton's id, or SHS_NOTHING */
    ShsLengths lengths;
    bool trials;

    /* How an image of it looks: shs_image_table. */
    ShsTheme theme;
    int64_t width, height; /* 0 for the view's own */
    ShsCamera camera;
} ShsViewOptions;

extern const ShsParameters shs_view_table, shs_image_table;

ShsViewOptions shs_view_options_default(void);

typedef struct {
    ShsChoice choice;
    int width, height; /* of an image, unless the options say otherwise */
    /* Adds the marks. The step in `options` is one of the history's. */
    void (*build)(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options);
} ShsView;

enum { SHS_VIEW_EVENT, SHS_VIEW_LUND, SHS_VIEW_TREE, SHS_VIEW_COUNT };

extern const ShsView shs_views[SHS_VIEW_COUNT];

const ShsView *shs_view_find(const char *name, GError **error);

/* Turns SHS_LAST_STEP into a number. Fails for a step or a parton that the event does not have,
 * and for an event whose angles are too small for four-vectors to hold. */
bool shs_view_options_resolve(ShsViewOptions *options, const ShsHistory *history, GError **error);

/* Moves the step, and drops the selection, if they were meant for a longer event. */
void shs_view_options_clamp(ShsViewOptions *options, const ShsHistory *history);

/* The options must be resolved. */
ShsScene *shs_view_build(const ShsView *view, const ShsHistory *history,
                         const ShsViewOptions *options);

/* The step that the window and the page open on: a third of the way, so that no picture is empty.
 */
int shs_view_opening_step(const ShsHistory *history);

/* The builders, one to a file. */
void shs_view_event(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options);
void shs_view_lund(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options);
void shs_view_tree(ShsScene *scene, const ShsHistory *history, const ShsViewOptions *options);
