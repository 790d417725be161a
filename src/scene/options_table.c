/* The tables of ShsViewOptions. The defaults that they describe are applied in options.c. */
#include "scene/options.h"

#define FULL_TURN 6.2832

static const ShsChoice lengths[] = {{"compressed", "Log lengths"}, {"true", "True lengths"}};
static const ShsChoice coordinates[] = {{"declustered", "Declustered"}, {"emitted", "As emitted"}};
static const ShsChoice panels[] = {
    {"lund", "Lund plane"}, {"leaves", "Leaves"}, {"sectors", "Sector map"}};
static const ShsChoice details[] = {{"summary", "Summary"}, {"inspector", "Inspector"}};
static const ShsChoice layouts[] = {
    {"overlaid", "Overlaid"}, {"events", "Two events"}, {"planes", "Two planes"}};
static const ShsChoice pairings[] = {{"twins", "Twins"}, {"independent", "Independent"}};
static const ShsChoice handles[] = {
    {"none", ""}, {"gluon-1", ""}, {"gluon-2", ""}, {"rapidity", ""}, {"azimuth", ""}};
static const ShsChoice themes[] = {{"light", "Light"}, {"dark", "Dark"}};

#define FIELD(key, field, kind)                                                                    \
    .name = (key), .offset = offsetof(ShsViewOptions, field), .type = (kind)

static const ShsParameter view_rows[] = {
    {
        FIELD("step", step, SHS_TYPE_WHOLE),
        .label = "Step",
        .help = "How many branchings have happened; −1 for all",
        .fallback = "the last",
        .minimum = SHS_LAST_STEP,
        .maximum = G_MAXINT,
    },
    {
        FIELD("select", select, SHS_TYPE_WHOLE),
        .label = "Selection",
        .help = "The id of a parton to highlight; −1 for none",
        .fallback = "none",
        .minimum = SHS_NOTHING,
        .maximum = SHS_MAX_PARTONS,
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
        .help = "In the Lund plane: from the present momenta, or at the moment of emission",
        .fallback = "declustered",
        .choices = SHS_CHOICES(coordinates),
        .widget = SHS_WIDGET_BARE,
    },
    {
        FIELD("azimuth", azimuth, SHS_TYPE_REAL),
        .label = "Azimuth",
        .help = "In the sector map: the new gluon's φ, in radians",
        .fallback = "π/2",
        .minimum = 0,
        .maximum = FULL_TURN,
        .widget = SHS_WIDGET_SLIDER,
    },
    {
        FIELD("panel", panel, SHS_TYPE_CHOICE),
        .label = "Second picture",
        .help = "In Explore: the picture beside the event display",
        .fallback = "lund",
        .choices = SHS_CHOICES(panels),
        .widget = SHS_WIDGET_SEGMENTS,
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
    /* shs_pair_table */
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
        .help = "Whether the follower replays the leader's branchings or draws its own",
        .fallback = "twins",
        .choices = SHS_CHOICES(pairings),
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

enum { PAIR_ROWS = 2, TEST_ROWS = 4, TEST_START = G_N_ELEMENTS(view_rows) - 1 - TEST_ROWS };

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

#define SIZE(field, text)                                                                          \
    {                                                                                              \
        FIELD(#field, field, SHS_TYPE_WHOLE), .label = (text),                                     \
                                              .help = text ", in points; a PNG has "               \
                                                           "two pixels to a point",                \
                                              .fallback = "the view's own", .minimum = 100,        \
                                              .maximum = 2400                                      \
    }

#define CAMERA(key, field, text, initial, low, high)                                               \
    {                                                                                              \
        FIELD(key, camera.field, SHS_TYPE_REAL), .label = (key), .help = (text),                   \
                                                 .fallback = (initial), .minimum = (low),          \
                                                 .maximum = (high)                                 \
    }

static const ShsParameter image_rows[] = {
    {
        FIELD("theme", theme, SHS_TYPE_CHOICE),
        .label = "Theme",
        .help = "The picture's colours",
        .fallback = "light",
        .choices = SHS_CHOICES(themes),
    },
    SIZE(width, "Width"),
    SIZE(height, "Height"),
    CAMERA("yaw", yaw, "Turns a 3D view about the vertical, in degrees", "-18", -360, 360),
    CAMERA("pitch", pitch, "Tilts a 3D view, in degrees", "24", -90, 90),
    CAMERA("zoom", zoom, "Magnifies the view", "1", SHS_MIN_ZOOM, SHS_MAX_ZOOM),
    CAMERA("pan-x", pan_x, "Moves a flat view's centre right, in its own widths", "0", -0.5, 0.5),
    CAMERA("pan-y", pan_y, "Moves a flat view's centre up, in its own heights", "0", -0.5, 0.5),
};

const ShsParameters shs_view_table = {"What it shows", view_rows, G_N_ELEMENTS(view_rows)};
const ShsParameters shs_image_table = {"How it looks", image_rows, G_N_ELEMENTS(image_rows)};

const ShsParameters shs_grab_table = {"A drag", grab_rows, G_N_ELEMENTS(grab_rows)};
const ShsParameters shs_pair_table = {"The follower", view_rows + TEST_START - PAIR_ROWS,
                                      PAIR_ROWS};
const ShsParameters shs_test_table = {"The two-gluon test", view_rows + TEST_START, TEST_ROWS};
