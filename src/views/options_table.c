/* The options that say what a picture shows. The defaults that they describe are applied in
 * options.c. */
#include "hand/futures.h"
#include "views/options_field.h"

#define FULL_TURN 6.2832
enum { MOST_ROLLS = 2000 };

#define HAND_COORDINATE(axis, words)                                                               \
    {                                                                                              \
        FIELD("hand-" #axis, hand.at.axis, SHS_TYPE_REAL),                                         \
            .label = #axis, .help = (words), .fallback = "0", .minimum = -SHS_HAND_REACH,          \
            .maximum = SHS_HAND_REACH                                                              \
    }

static const ShsChoice lengths[] = {{"compressed", "Log lengths"}, {"true", "True lengths"}};
static const ShsChoice coordinates[] = {
    {"tree", "As in the tree"}, {"declustered", "As measured"}, {"emitted", "As emitted"}};
static const ShsChoice panels[] = {{"lund", "Lund plane"},        {"leaves", "Leaves"},
                                   {"sudakov", "Sudakov factor"}, {"coherence", "Coherence"},
                                   {"histories", "Histories"},    {"sectors", "Sector map"}};
static const ShsChoice hadron_panels[] = {{"spacetime", "Space and time"}, {"lund", "Lund plane"}};
static const ShsChoice levels[] = {{"hadrons", "Of hadrons"}, {"partons", "Of partons"}};
static const ShsChoice jets[] = {
    {"none", "No jets"}, {"durham", "Durham jets"}, {"cambridge", "Cambridge jets"}};
static const ShsChoice details[] = {{"summary", "Summary"}, {"inspector", "Inspector"}};
static const ShsChoice layouts[] = {
    {"overlaid", "Overlaid"}, {"events", "Two events"}, {"planes", "Two planes"}};
static const ShsChoice maps[] = {{"a", "Density of A"},       {"b", "Density of B"},
                                 {"c", "Density of C"},       {"d", "Density of D"},
                                 {"b-over-a", "Ratio B / A"}, {"c-over-a", "Ratio C / A"},
                                 {"d-over-a", "Ratio D / A"}, {"jet-rates", "Jet rates"},
                                 {"yields", "Yields"},        {"string-effect", "String effect"},
                                 {"dead-cone", "Dead cone"},  {"b-spectrum", "B spectrum"}};
static const ShsChoice handles[] = {
    {"none", ""},        {"gluon-1", ""}, {"gluon-2", ""}, {"rapidity", ""}, {"azimuth", ""},
    {"first-gluon", ""}, {"depth", ""},   {"ycut", ""},    {"zcut", ""},     {"probe", ""}};
static const ShsChoice hands[] = {{"empty", ""}, {"plane", ""}, {"display", ""}};
static const ShsChoice news[] = {{"none", ""}, {"recoil", ""}, {"sectors", ""}, {"future", ""}};
static const ShsChoice ingredients[] = {
    {"recoil", "Recoil"}, {"colour", "Colour"}, {"spin", "Spin"}};
static const ShsChoice sides[] = {{"after", "Corrected"}, {"weights", "NLO weights"}};
static const ShsChoice limits[] = {{"soft", "Soft"}, {"collinear", "Collinear"}};
static const ShsChoice partners[] = {{"quark", "Quark"}, {"gluon", "Gluon"}};

static const ShsParameter view_rows[] = {
    {
        FIELD("band", taking.band, SHS_TYPE_CHOICE),
        .label = "Band",
        .help = "In Ensemble: the spread from nine values of the string's a and b, or from half "
                "and twice the coupling's scale",
        .fallback = "none",
        .choices = SHS_CHOICES(shs_bands),
        .widget = SHS_WIDGET_BARE,
    },
    {
        FIELD("charged", taking.is_charged, SHS_TYPE_BOOLEAN),
        .label = "Charged",
        .help = "In Ensemble: measure hadrons by their charged particles alone",
        .fallback = "off",
    },
    {
        FIELD("step", step, SHS_TYPE_WHOLE),
        .resets = (const char *const[]){"hand", "news", "rolls", NULL},
        .label = "Step",
        .help = "How many branchings have happened, and then breaks and decays; −1 for all",
        .fallback = "the last",
        .minimum = SHS_LAST_STEP,
        .maximum = G_MAXINT,
    },
    {
        FIELD("select", select, SHS_TYPE_WHOLE),
        .resets = (const char *const[]){"also", NULL},
        .label = "Selection",
        .help = "The id of a parton to highlight, or 1000 and the index of a hadron; −1 for none",
        .fallback = "none",
        .minimum = SHS_NOTHING,
        .maximum = G_MAXINT,
    },
    {
        FIELD("also", also, SHS_TYPE_WORDS),
        .label = "Also selected",
        .help = "More ids, to measure the mass and angle of several partons or hadrons",
        .fallback = "none",
    },
    {
        FIELD("hand", hand.place, SHS_TYPE_CHOICE),
        .label = "Hand",
        .help = "The picture in which a branching is being held",
        .fallback = "empty",
        .choices = SHS_CHOICES(hands),
    },
    HAND_COORDINATE(x, "Where it is held: the Lund plane's ±η, or to the right in the display"),
    HAND_COORDINATE(y, "The Lund plane's ln(√t/GeV), or upwards in the display"),
    HAND_COORDINATE(z, "Towards the eye in the display"),
    {
        FIELD("hand-emitter", hand.emitter, SHS_TYPE_WHOLE),
        .label = "Emitter",
        .help = "The id of the held branching's emitter; −1 leaves that open",
        .fallback = "−1",
        .minimum = SHS_NOTHING,
        .maximum = SHS_MAX_PARTONS,
    },
    {
        FIELD("hand-replaces", hand.replaces, SHS_TYPE_WHOLE),
        .label = "Replaces",
        .help = "The number of the branching whose place it takes; 0 adds it after the step",
        .fallback = "0",
        .maximum = SHS_MAX_PARTONS,
    },
    {
        FIELD("news", news, SHS_TYPE_CHOICE),
        .label = "News",
        .help = "What the last edit has switched, for the caption to explain",
        .fallback = "none",
        .choices = SHS_CHOICES(news),
    },
    {
        FIELD("rolls", rolls, SHS_TYPE_WHOLE),
        .resets = (const char *const[]){"futures", NULL},
        .label = "Rolls",
        .help = "With the Sudakov factor: how many random numbers of the next trials are shown",
        .fallback = "0",
        .maximum = MOST_ROLLS,
    },
    {
        FIELD("futures", futures, SHS_TYPE_WHOLE),
        .resets = (const char *const[]){"rolls", NULL},
        .label = "Futures",
        .help = "With the Sudakov factor: how many futures of the step pile up",
        .fallback = "0",
        .maximum = SHS_MOST_FUTURES,
    },
    {
        FIELD("lengths", lengths, SHS_TYPE_CHOICE),
        .label = "Lengths",
        .help = "In the event display: the logarithm of the energy, or the energy itself",
        .fallback = "compressed",
        .choices = SHS_CHOICES(lengths),
        .widget = SHS_WIDGET_BARE,
    },
    {
        FIELD("trials", trials, SHS_TYPE_BOOLEAN),
        .label = "Trials",
        .help = "In the Lund plane: mark the trials that failed before each branching",
        .fallback = "on",
    },
    {
        FIELD("coordinates", coordinates, SHS_TYPE_CHOICE),
        .label = "Coordinates",
        .help = "In the Lund plane: at each branching's scale and on its emitter's leaf, measured "
                "from the present momenta, or at the moment of emission",
        .fallback = "tree",
        .choices = SHS_CHOICES(coordinates),
        .widget = SHS_WIDGET_BARE,
    },
    {
        FIELD("azimuth", azimuth, SHS_TYPE_REAL),
        .label = "Azimuth",
        .help = "In the sector map and in Matching: the new gluon's φ, in radians",
        .fallback = "π/2",
        .minimum = 0,
        .maximum = FULL_TURN,
        .widget = SHS_WIDGET_SLIDER,
    },
    {
        FIELD("probe-eta", probe_eta, SHS_TYPE_REAL),
        .label = "Rapidity of the probe",
        .help = "In the sector map: the rapidity of a gluon to try",
        .fallback = "0",
        .minimum = -SHS_WIDEST_PROBE,
        .maximum = SHS_WIDEST_PROBE,
    },
    {
        FIELD("probe-scale", probe_scale, SHS_TYPE_REAL),
        .label = "Scale of the probe",
        .help = "In the sector map: that gluon's √t in GeV; 0 for no gluon",
        .fallback = "0",
        .maximum = 1e6,
    },
    {
        FIELD("jets", jets, SHS_TYPE_CHOICE),
        .label = "Jets",
        .help = "In Explore: colour the partons by the jets of this algorithm",
        .fallback = "none",
        .choices = SHS_CHOICES(jets),
        .widget = SHS_WIDGET_BARE,
    },
    {
        FIELD("ycut", y_cut, SHS_TYPE_REAL),
        .label = "y cut",
        .help = "The jets' resolution, about (kₜ/Q)²",
        .fallback = "0.01",
        .minimum = 1e-8,
        .maximum = 0.5,
        .widget = SHS_WIDGET_LOG_SLIDER,
    },
    {
        FIELD("soft-drop", has_soft_drop, SHS_TYPE_BOOLEAN),
        .label = "Soft Drop",
        .help = "In Explore: grey the partons that Soft Drop removes from the two main jets",
        .fallback = "off",
    },
    {
        FIELD("zcut", soft_drop.z_cut, SHS_TYPE_REAL),
        .label = "z cut",
        .help = "Soft Drop's least share of the energy, at a right angle",
        .fallback = "0.1",
        .minimum = 1e-4,
        .maximum = 0.5,
        .widget = SHS_WIDGET_LOG_SLIDER,
    },
    {
        FIELD("beta", soft_drop.beta, SHS_TYPE_REAL),
        .label = "β",
        .help = "The power of the angle by which Soft Drop's least share falls",
        .fallback = "0",
        .maximum = 3,
        .widget = SHS_WIDGET_SLIDER,
    },
    {
        FIELD("panel", panel, SHS_TYPE_CHOICE),
        .resets = (const char *const[]){"hand", "rolls", "futures", NULL},
        .label = "Picture",
        .help = "In Explore: the picture beside the event display",
        .fallback = "lund",
        .choices = SHS_CHOICES(panels),
    },
    {
        FIELD("hadron-panel", hadron_panel, SHS_TYPE_CHOICE),
        .label = "Picture",
        .help = "In Explore, after the last branching: the picture beside the event display",
        .fallback = "spacetime",
        .choices = SHS_CHOICES(hadron_panels),
    },
    {
        FIELD("level", level, SHS_TYPE_CHOICE),
        .label = "Level",
        .help = "After the last branching: what the Lund plane and the jets are taken from",
        .fallback = "hadrons",
        .choices = SHS_CHOICES(levels),
        .widget = SHS_WIDGET_BARE,
    },
    {
        FIELD("details", details, SHS_TYPE_CHOICE),
        .label = "Details",
        .help = "In Explore: a few numbers for each branching, or all",
        .fallback = "summary",
        .choices = SHS_CHOICES(details),
        .widget = SHS_WIDGET_SEGMENTS,
    },
    {
        FIELD("layout", layout, SHS_TYPE_CHOICE),
        .label = "Layout",
        .help = "In Compare: both in each picture, or side by side",
        .fallback = "overlaid",
        .choices = SHS_CHOICES(layouts),
        .widget = SHS_WIDGET_SEGMENTS,
    },
    {
        FIELD("events", events, SHS_TYPE_WHOLE),
        .label = "Events",
        .help = "In Ensemble: how many of each configuration",
        .fallback = "200000",
        .minimum = 1,
        .maximum = SHS_MOST_EVENTS,
    },
    {
        FIELD("ingredient", question.ingredient, SHS_TYPE_CHOICE),
        .resets = (const char *const[]){"check", NULL},
        .label = "Ingredient",
        .help = "In Accuracy: whether the two showers differ in recoil, in full colour or in spin",
        .fallback = "recoil",
        .choices = SHS_CHOICES(ingredients),
        .widget = SHS_WIDGET_SEGMENTS,
    },
    {
        FIELD("check", question.test, SHS_TYPE_CHOICE),
        .label = "Test",
        .help = "There: what to compare with resummation. Spin has a test of its own",
        .fallback = "dpsi, or one_minus_thrust for colour",
        .choices = {shs_nll_tests, sizeof shs_nll_tests[0], SHS_NLL_SPIN},
    },
    {
        FIELD("let-run", question.runs, SHS_TYPE_BOOLEAN),
        .label = "Running coupling",
        .help = "There, for a shape or the multiplicity: two-loop running with CMW, and g → qq̄",
        .fallback = "off",
    },
    {
        FIELD("right-map", side, SHS_TYPE_CHOICE),
        .label = "Second map",
        .help = "In Matching: the corrected shower, or the weights of a subtraction scheme",
        .fallback = "after",
        .choices = SHS_CHOICES(sides),
        .widget = SHS_WIDGET_SEGMENTS,
    },
    {
        FIELD("first-kt", first_kt, SHS_TYPE_REAL),
        .label = "kₜ₁/Q",
        .help = "In Matching: gluon 1's transverse momentum, over Q",
        .fallback = "0.1",
        .minimum = SHS_SOFTEST_FIRST_GLUON,
        .maximum = SHS_HARDEST_FIRST_GLUON,
    },
    {
        FIELD("first-eta", first_eta, SHS_TYPE_REAL),
        .label = "η₁",
        .help = "In Matching: gluon 1's rapidity",
        .fallback = "1",
        .minimum = -6,
        .maximum = 6,
    },
    {
        FIELD("depth", depth, SHS_TYPE_REAL),
        .label = "Decades",
        .help = "In Matching: by how many decades a gluon has gone soft or collinear",
        .fallback = "2",
        .maximum = SHS_APPROACH_DECADES,
        .widget = SHS_WIDGET_SLIDER,
    },
    /* shs_approach_table, whose first row is shs_subtraction_table */
    {
        FIELD("scheme", approach.scheme, SHS_TYPE_CHOICE),
        .label = "Subtraction",
        .help = "Colour-ordered projectors, or Born-local sectors",
        .fallback = "projectors",
        .choices = SHS_CHOICES(shs_subtractions),
    },
    {
        FIELD("gluons", approach.gluons, SHS_TYPE_WHOLE),
        .label = "Gluons",
        .help = "How many the real matrix element has",
        .fallback = "2",
        .minimum = 2,
        .maximum = SHS_MOST_GLUONS,
    },
    {
        FIELD("limit", approach.limit, SHS_TYPE_CHOICE),
        .label = "Limit",
        .help = "Whether x multiplies the last gluon's energy, or its pair's mass",
        .fallback = "soft",
        .choices = SHS_CHOICES(limits),
    },
    {
        FIELD("partner", approach.partner, SHS_TYPE_CHOICE),
        .label = "Partner",
        .help = "The other parton of that gluon's pair",
        .fallback = "quark",
        .choices = SHS_CHOICES(partners),
    },
    {
        FIELD("spin-terms", approach.spin, SHS_TYPE_BOOLEAN),
        .label = "Spin",
        .help = "Whether the counterterm of two gluons has spin correlations. Here spin is another "
                "name for it",
        .fallback = "on",
    },
    /* shs_plot_table */
    {
        FIELD("observable", observable, SHS_TYPE_CHOICE),
        .label = "Observable",
        .help = "What the histogram shows",
        .fallback = "one_minus_thrust",
        .choices = SHS_CHOICES(shs_observables),
        .widget = SHS_WIDGET_BARE,
    },
    {
        FIELD("map", map, SHS_TYPE_CHOICE),
        .label = "Lund map",
        .help = "Whose Lund density to show, whose ratio to the first, the jet rates; of "
                "hadrons the yields or the string effect; with masses the dead cone or the B "
                "hadron's x",
        .fallback = "a",
        .choices = SHS_CHOICES(maps),
        .widget = SHS_WIDGET_BARE,
    },
    /* shs_pair_table */
    {
        FIELD("singlet", singlet, SHS_TYPE_WHOLE),
        .resets = (const char *const[]){"select", NULL},
        .label = "Singlet",
        .help = "Which colour singlet of a file's event",
        .fallback = "1",
        .minimum = 1,
        .maximum = SHS_MAX_PARTONS,
    },
    {
        FIELD("with", with, SHS_TYPE_CHOICE),
        .label = "Against",
        .help = "The follower's recoil",
        .fallback = "antenna for Apollo, else global",
        .choices = SHS_CHOICES(shs_schemes),
    },
    {
        FIELD("pairing", pairing, SHS_TYPE_CHOICE),
        .label = "Pairing",
        .help = "Whether the follower makes one branching from the leader's state, replays them "
                "all, or draws its own",
        .fallback = "twins",
        .choices = SHS_CHOICES(shs_pairings),
        .widget = SHS_WIDGET_BARE,
    },
    /* shs_test_table */
    {
        FIELD("kt1", test.kt1, SHS_TYPE_REAL),
        .label = "kₜ₁/Q",
        .help = "Gluon 1's transverse momentum, over Q",
        .fallback = "1e-6",
        .minimum = 1e-100,
        .maximum = 0.05,
    },
    {
        FIELD("eta1", test.eta1, SHS_TYPE_REAL),
        .label = "η₁",
        .help = "Gluon 1's rapidity",
        .fallback = "2.3",
        .minimum = -250,
        .maximum = 250,
    },
    {
        FIELD("ratio", test.ratio, SHS_TYPE_REAL),
        .label = "kₜ₂/kₜ₁",
        .help = "Gluon 2's transverse momentum, over gluon 1's",
        .fallback = "0.5",
        .minimum = SHS_SMALLEST_RATIO,
        .maximum = 1,
        .widget = SHS_WIDGET_SLIDER,
    },
    {
        FIELD("dphi", test.dphi, SHS_TYPE_REAL),
        .label = "Δφ",
        .help = "The azimuth from gluon 1 to gluon 2, in radians",
        .fallback = "0",
        .minimum = -FULL_TURN,
        .maximum = FULL_TURN,
        .widget = SHS_WIDGET_SLIDER,
    },
    {
        FIELD("eta2", test.eta2, SHS_TYPE_REAL),
        .label = "η₂",
        .help = "Gluon 2's rapidity",
        .fallback = "-2",
        .minimum = -250,
        .maximum = 250,
    },
};

enum {
    APPROACH_ROWS = 5,
    PLOT_ROWS = 2,
    PAIR_ROWS = 3,
    TEST_ROWS = 4,
    TEST_START = G_N_ELEMENTS(view_rows) - 1 - TEST_ROWS,
    APPROACH_START = TEST_START - PAIR_ROWS - PLOT_ROWS - APPROACH_ROWS,
};

static const ShsParameter grab_rows[] = {
    {
        FIELD("grab", grab, SHS_TYPE_CHOICE),
        .label = "Handle",
        .help = "The handle that is being dragged",
        .fallback = "none",
        .choices = SHS_CHOICES(handles),
    },
    {
        FIELD("grab-x", grab_x, SHS_TYPE_REAL),
        .label = "x",
        .help = "Where to, in the scene's coordinates",
        .fallback = "0",
        .minimum = -1e6,
        .maximum = 1e6,
    },
    {
        FIELD("grab-y", grab_y, SHS_TYPE_REAL),
        .label = "y",
        .help = "Where to, in the scene's coordinates",
        .fallback = "0",
        .minimum = -1e6,
        .maximum = 1e6,
    },
};

static const ShsParameter job_row = {
    FIELD("job", job, SHS_TYPE_WHOLE),
    .label = "Job",
    .help = "The job whose results the pictures of Ensemble or Accuracy show",
    .fallback = "none",
    .maximum = SHS_MAX_WHOLE,
};

const ShsParameters shs_view_table = {"What it shows", view_rows, G_N_ELEMENTS(view_rows)};

const ShsParameters shs_grab_table = {"A drag", grab_rows, G_N_ELEMENTS(grab_rows)};
const ShsParameters shs_pair_table = {"The follower", view_rows + TEST_START - PAIR_ROWS,
                                      PAIR_ROWS};
const ShsParameters shs_test_table = {"The two-gluon test", view_rows + TEST_START, TEST_ROWS};
const ShsParameters shs_plot_table = {"What the plot shows",
                                      view_rows + TEST_START - PAIR_ROWS - PLOT_ROWS, PLOT_ROWS};
const ShsParameters shs_job_table = {"An ensemble", &job_row, 1};
const ShsParameters shs_approach_table = {"The counterterm", view_rows + APPROACH_START,
                                          APPROACH_ROWS};
const ShsParameters shs_subtraction_table = {"The subtraction", view_rows + APPROACH_START, 1};
