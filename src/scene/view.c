#include "scene/view.h"

#include "scene/furniture.h"

#define SMALLEST_CUTOFF 1e-12 /* of the energy */

const ShsView shs_views[SHS_VIEW_COUNT] = {
    [SHS_VIEW_EVENT] = {{"event", "Event display"}, 720, 600, shs_view_event},
    [SHS_VIEW_LUND] = {{"lund", "Lund plane"}, 800, 520, shs_view_lund},
    [SHS_VIEW_TREE] = {{"tree", "Branching tree"}, 960, 420, shs_view_tree},
};

static const ShsChoice lengths[] = {{"compressed", "Compressed"}, {"true", "To scale"}};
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
        .maximum = SHS_MAX_PARTONS,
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
    },
    {
        FIELD("trials", trials, SHS_TYPE_BOOLEAN),
        .label = "Vetoed trials",
        .help = "In the Lund plane: mark the trials that failed before each branching",
        .fallback = "on",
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

ShsViewOptions shs_view_options_default(void)
{
    return (ShsViewOptions){
        .step = SHS_LAST_STEP,
        .select = SHS_NOTHING,
        .trials = true,
        .camera = SHS_CAMERA_HOME,
    };
}

const ShsView *shs_view_find(const char *name, GError **error)
{
    const ShsParameter view = {"view", .type = SHS_TYPE_CHOICE, .choices = SHS_CHOICES(shs_views)};
    int index;
    return shs_parameter_parse(&view, &index, name, error) ? &shs_views[index] : NULL;
}

bool shs_view_options_resolve(ShsViewOptions *options, const ShsHistory *history, GError **error)
{
    int last = shs_history_branchings(history), partons = shs_history_step(history, last)->count;
    if (history->settings.cutoff < SMALLEST_CUTOFF * history->settings.energy)
        return shs_fail(error, SHS_ERROR_USAGE, "cutoff",
                        "pictures cannot resolve such small angles; give %.2g GeV or more",
                        1.1 * SMALLEST_CUTOFF * history->settings.energy);
    if (options->step > last)
        return shs_fail(error, SHS_ERROR_USAGE, "step", "this event has steps 0 to %d", last);
    if (options->select >= partons)
        return shs_fail(error, SHS_ERROR_USAGE, "select", "this event has partons 0 to %d",
                        partons - 1);
    if (options->step == SHS_LAST_STEP)
        options->step = last;
    return true;
}

void shs_view_options_clamp(ShsViewOptions *options, const ShsHistory *history)
{
    int last = shs_history_branchings(history);
    options->step = MIN(options->step, last);
    if (options->select >= shs_history_step(history, last)->count)
        options->select = SHS_NOTHING;
}

ShsScene *shs_view_build(const ShsView *view, const ShsHistory *history,
                         const ShsViewOptions *options)
{
    ShsScene *scene = shs_scene_new(view->choice.name, shs_family_ink(history->settings.shower));
    g_autofree char *subtitle = shs_shower_name(&history->settings);
    shs_scene_add_heading(scene, view->choice.label, subtitle);
    view->build(scene, history, options);
    return scene;
}

int shs_view_opening_step(const ShsHistory *history)
{
    return (shs_history_branchings(history) + 2) / 3;
}
