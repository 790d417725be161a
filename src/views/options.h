/* What chooses a picture, given its event. Like the settings, these are rows of tables. */
#pragma once

#include "analysis/ensemble.h"
#include "analysis/lund_history.h"
#include "analysis/pair.h"
#include "analysis/soft_drop.h"
#include "base/memo.h"
#include "scene/scene.h"
#include "scene/viewpoint.h"
#include "studies/accuracy_job.h"
#include "studies/recoil.h"
#include "studies/subtraction.h"

typedef enum { SHS_LENGTHS_COMPRESSED, SHS_LENGTHS_TRUE } ShsLengths;
typedef enum {
    SHS_PANEL_LUND,
    SHS_PANEL_LEAVES,
    SHS_PANEL_SUDAKOV,
    SHS_PANEL_COHERENCE,
    SHS_PANEL_HISTORIES,
    SHS_PANEL_SECTORS
} ShsPanel;
typedef enum { SHS_BESIDE_SPACETIME, SHS_BESIDE_LUND } ShsHadronPanel;
typedef enum { SHS_LEVEL_HADRONS, SHS_LEVEL_PARTONS } ShsLevel;
typedef enum { SHS_JETS_NONE, SHS_JETS_DURHAM, SHS_JETS_CAMBRIDGE } ShsJetChoice;
typedef enum { SHS_DETAILS_SUMMARY, SHS_DETAILS_INSPECTOR } ShsDetails;
typedef enum { SHS_LAYOUT_OVERLAID, SHS_LAYOUT_EVENTS, SHS_LAYOUT_PLANES } ShsLayout;
typedef enum { SHS_SIDE_AFTER, SHS_SIDE_WEIGHTS } ShsSide;

/* A Lund map of an ensemble: the density of configuration n is SHS_MAP_DENSITY + n, and its ratio
 * to the first SHS_MAP_RATIO + n. Other pictures can take its place. */
enum {
    SHS_MAP_USUAL = -1,
    SHS_MAP_DENSITY,
    SHS_MAP_RATIO = SHS_MAX_CONFIGURATIONS - 1,
    SHS_MAP_JET_RATES = SHS_MAP_RATIO + SHS_MAX_CONFIGURATIONS,
    SHS_MAP_YIELDS,
    SHS_MAP_STRING_EFFECT,
    SHS_MAP_DEAD_CONE,
    SHS_MAP_B_SPECTRUM
};

typedef enum {
    SHS_GRAB_NONE,
    SHS_GRAB_GLUON_1,
    SHS_GRAB_GLUON_2,
    SHS_GRAB_RAPIDITY,
    SHS_GRAB_AZIMUTH,
    SHS_GRAB_FIRST_GLUON,
    SHS_GRAB_DEPTH,
    SHS_GRAB_Y_CUT,
    SHS_GRAB_Z_CUT,
    SHS_GRAB_PROBE,
} ShsHandle;

typedef enum { SHS_HAND_EMPTY, SHS_HAND_IN_PLANE, SHS_HAND_IN_DISPLAY } ShsHandPlace;

/* A branching that a person holds, and has not yet let go of. */
typedef struct {
    ShsHandPlace place;
    int64_t replaces; /* the number of the branching whose place it takes, or 0 to add one */
    int64_t emitter; /* an id; or −1 for that of the branching it replaces, or else the likeliest */
    ShsVector at;    /* in the picture's coordinates */
} ShsHand;

#define SHS_HAND_REACH 100.0

/* How many branchings come before the held one, if this step is shown. */
static inline int shs_hand_kept(const ShsHand *hand, int64_t step)
{
    return (int)(hand->replaces ? hand->replaces - 1 : step);
}

typedef struct ShsAttempt ShsAttempt; /* see hand/attempt.h */

/* The switch that was turned last, which the caption then explains. */
typedef enum { SHS_NEWS_NONE, SHS_NEWS_RECOIL, SHS_NEWS_SECTORS, SHS_NEWS_FUTURE } ShsNews;

#define SHS_WIDEST_PROBE 100.0
#define SHS_SMALLEST_RATIO 0.01
#define SHS_SOFTEST_FIRST_GLUON 0.005 /* in Matching, as k_t/Q */
#define SHS_HARDEST_FIRST_GLUON 0.4   /* and as E/Q */

enum { SHS_MOST_EVENTS = 100000000 }; /* of a configuration on the Ensemble screen */

enum { SHS_FIRST_HADRON_ID = SHS_MAX_PARTONS }; /* for `select`: particle n has this plus n */

/* shs_view_options_clamp() turns SHS_OPENING_STEP into a number. */
enum { SHS_OPENING_STEP = -2, SHS_LAST_STEP = -1, SHS_USUAL_FOLLOWER = -1 };

typedef struct {
    /* What a scene or a screen holds: shs_view_table. */
    int64_t step;
    int64_t select; /* a parton's id, or SHS_NOTHING */
    ShsWords also;  /* the ids that are selected with it */
    ShsHand hand;
    ShsNews news;
    int64_t rolls, futures; /* of the dice */
    ShsLengths lengths;
    bool trials;
    ShsLundCoordinates coordinates;
    double azimuth;
    double probe_eta, probe_scale; /* a gluon tried in the sector map; the scale is 0 for none */
    ShsJetChoice jets;
    double y_cut;
    bool has_soft_drop;
    ShsSoftDrop soft_drop;
    ShsPanel panel;
    ShsHadronPanel hadron_panel;
    ShsLevel level;
    ShsDetails details;
    ShsLayout layout;
    int64_t events; /* of each configuration in an ensemble */
    ShsTaking taking;
    int observable, map;
    ShsQuestion question;
    int64_t singlet; /* from 1: see shs_options_singlet() */
    int with;        /* the follower's recoil */
    ShsPairing pairing;
    ShsRecoilTest test;
    ShsSide side;
    double first_kt, first_eta;
    ShsApproach approach;
    double depth; /* −log₁₀ x */

    /* A drag on a handle, which resolving turns into the options above: shs_grab_table. */
    ShsHandle grab;
    double grab_x, grab_y;

    /* What only the controller sets. */
    bool has_hands;    /* the pictures have handles that edit the event */
    bool is_in_lesson; /* which offers nothing that leads away from its cards */
    ShsMemo *memo;     /* borrowed, or NULL */

    const ShsAttempt *attempt; /* while its history is being drawn, and else NULL */

    /* What a job has filled, for the pictures of an ensemble or of accuracy: borrowed, or NULL. */
    const ShsEnsemble *ensemble;
    const ShsAccuracyJob *accuracy_job;
    int64_t job; /* the server's name for it, or 0: shs_job_table */

    /* How an image looks: shs_image_table. */
    ShsTheme theme;
    int64_t width, height; /* 0 for the picture's own */
    ShsCamera camera;
    ShsCamera right_camera; /* in a whole screen */
} ShsViewOptions;

extern const ShsParameters shs_view_table, shs_grab_table, shs_job_table, shs_image_table;

/* Parts of shs_view_table, and the part of shs_image_table that has no cameras. */
extern const ShsParameters shs_plot_table, shs_pair_table, shs_test_table, shs_look_table;
extern const ShsParameters shs_approach_table, shs_subtraction_table;

ShsViewOptions shs_view_options_default(void);

/* Moves whatever was meant for another event, or lies out of reach, to the nearest that holds. */
void shs_view_options_clamp(ShsViewOptions *options, const ShsHistory *history);

/* Fills in what depends on the event. Fails for a step or a parton that it does not have, and for
 * an event whose angles are too small for four-vectors to hold. */
bool shs_view_options_resolve(ShsViewOptions *options, const ShsHistory *history, GError **error);

/* In Matching, `spin=off` is another name for `spin-terms=off`. */
void shs_view_options_heed_spin(ShsViewOptions *options, const ShsSettings *settings);

/* The options that carry over from this event to another. If the last step was shown, they show the
 * last step of the new event too. */
ShsViewOptions shs_view_options_carried(ShsViewOptions options, const ShsHistory *history);

/* The step, and the other resolved options that differ from their defaults. The caller frees it. */
char *shs_view_options_to_query(const ShsViewOptions *options, const ShsHistory *history);

/* The steps go on through the breaks and the decays, if there are hadrons. */
int shs_view_last_step(const ShsHistory *history);

/* For pictures that know no hadrons: the nearest step and selection that are of partons. */
ShsViewOptions shs_view_options_of_partons(ShsViewOptions options, const ShsHistory *history);

/* The step that the window and the page open on: a third of the way, so that no picture is empty.
 */
int shs_view_opening_step(const ShsHistory *history);

/* Whether a widget should offer a choice. */
bool shs_view_options_offer(const ShsHistory *history, const ShsParameter *parameter, int choice);

static inline bool shs_options_roll_dice(const ShsViewOptions *options)
{
    return options->panel == SHS_PANEL_SUDAKOV && options->rolls + options->futures > 0;
}

/* Those of the Lund plane. Soft Drop acts on the measured plane, and the dice on the tree's. */
static inline ShsLundCoordinates shs_options_coordinates(const ShsViewOptions *options)
{
    if (shs_options_roll_dice(options) || options->hand.place == SHS_HAND_IN_PLANE)
        return SHS_LUND_TREE;
    return options->has_soft_drop ? SHS_LUND_DECLUSTERED : options->coordinates;
}

/* The follower's recoil, whether or not the options are resolved. */
int shs_options_follower(const ShsViewOptions *options, const ShsHistory *history);

/* The comparison that resolved options ask for. */
ShsPair *shs_options_pair(const ShsViewOptions *options, const ShsHistory *history);

/* The part of an event that the pictures take as their history. The caller frees it. */
ShsHistory *shs_options_singlet(const ShsViewOptions *options, const ShsHistory *whole,
                                GError **error);
