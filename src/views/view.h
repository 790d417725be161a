/* The pictures, by name. */
#pragma once

#include "views/options.h"

/* Adds a picture's marks to a scene that has its title. */
typedef void ShsViewBuilder(ShsScene *scene, const ShsHistory *history,
                            const ShsViewOptions *options);

/* What a view or a screen is about. */
typedef enum {
    SHS_SUBJECT_EVENT,
    SHS_SUBJECT_TEST,
    SHS_SUBJECT_ENSEMBLE,
    SHS_SUBJECT_ACCURACY,
    SHS_SUBJECT_MATCHING
} ShsSubject;

typedef struct {
    ShsChoice choice;
    int width, height; /* of an image, unless the options say otherwise */
    ShsViewBuilder *build;
    ShsSubject subject;
    ShsViewBuilder
        *build_hadrons; /* for the steps after the last branching; NULL to stay at that */
} ShsView;

typedef enum {
    SHS_VIEW_EVENT,
    SHS_VIEW_LUND,
    SHS_VIEW_TREE,
    SHS_VIEW_LEAVES,
    SHS_VIEW_SECTORS,
    SHS_VIEW_HISTORIES,
    SHS_VIEW_SUDAKOV,
    SHS_VIEW_COHERENCE,
    SHS_VIEW_KICKS,
    SHS_VIEW_COMPARE_EVENT,
    SHS_VIEW_LEADER_EVENT,
    SHS_VIEW_FOLLOWER_EVENT,
    SHS_VIEW_COMPARE_LUND,
    SHS_VIEW_LEADER_LUND,
    SHS_VIEW_FOLLOWER_LUND,
    /* The two-gluon test. */
    SHS_VIEW_LAB_PLANE,
    SHS_VIEW_LAB_CURVES,
    SHS_VIEW_LAB_KICKS,
    /* An ensemble. */
    SHS_VIEW_HISTOGRAM,
    SHS_VIEW_DENSITY,
    SHS_VIEW_OVERVIEW,
    SHS_VIEW_JET_RATES,
    /* A test of accuracy. */
    SHS_VIEW_NLL_FIRST,
    SHS_VIEW_NLL_SECOND,
    SHS_VIEW_NLL_FITS,
    SHS_VIEW_NLL_FIGURE,
    /* Matrix elements. */
    SHS_VIEW_MEC_BEFORE,
    SHS_VIEW_MEC_AFTER,
    SHS_VIEW_WEIGHTS,
    SHS_VIEW_DIGITS,
    SHS_VIEW_SUBTRACTION,
    SHS_VIEW_NLO,
    /* Hadrons. */
    SHS_VIEW_SPACETIME,
    SHS_VIEW_DETECTOR,
    SHS_VIEW_YIELDS,
    SHS_VIEW_STRING_EFFECT,
    SHS_VIEW_COUNT,
} ShsViewName;

extern const ShsView shs_views[SHS_VIEW_COUNT];

const ShsView *shs_view_find(const char *name, GError **error);

/* The options must be resolved. A view of an edited event gets the settings of the step it shows.
 */
ShsScene *shs_view_build(const ShsView *view, const ShsHistory *whole,
                         const ShsViewOptions *options);

/* The numbers that the same picture shows, as CSV. Fails if it shows none. */
GBytes *shs_view_to_csv(const ShsView *view, const ShsHistory *whole, const ShsViewOptions *options,
                        GError **error);
