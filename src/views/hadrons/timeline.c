#include "views/hadrons/timeline.h"

#include "hadrons/species.h"
#include "views/common/shower_style.h"
#include "views/hadrons/moment.h"

typedef struct {
    ShsScene *scene;
    const ShsHadronMoment *moment;
    double left, pitch;
    double *lanes; /* each particle's y */
    double scale;
} Timeline;

static double x_of(const Timeline *timeline, int number)
{
    return timeline->left +
           timeline->pitch * (MIN(number, (int)timeline->moment->story.steps->len - 1) + 1);
}

/* Stable particles take the lanes in turn, and a parent lies amid its children. */
/* NOLINTNEXTLINE(misc-no-recursion): decay chains are short */
static double place(const Timeline *timeline, int particle, double *next)
{
    const ShsHadron *one = shs_hadron_at(timeline->moment->hadrons, particle);
    double sum = one->children ? 0 : (*next)++;
    for (int n = 0; n < one->children; n++)
        sum += place(timeline, one->first_child + n, next) / one->children;
    return timeline->lanes[particle] = sum;
}

static void assign_lanes(Timeline *timeline)
{
    const ShsHadrons *hadrons = timeline->moment->hadrons;
    const ShsSides *world = &timeline->scene->world;
    double count = 0;
    for (int n = 0;
         n < (int)hadrons->particles->len && shs_hadron_at(hadrons, n)->parent == SHS_NO_PARENT;
         n++)
        place(timeline, n, &count);
    for (guint n = 0; n < hadrons->particles->len; n++)
        timeline->lanes[n] =
            world->top + (world->bottom - world->top) * (timeline->lanes[n] + 1) / (count + 1);
    timeline->scale = shs_crowding_scale((int)count / 2);
}

static void add_life(const Timeline *timeline, int particle)
{
    const ShsHadronMoment *moment = timeline->moment;
    const ShsHadron *one = shs_hadron_at(moment->hadrons, particle);
    int birth = moment->story.births[particle], death = moment->story.deaths[particle];
    double x = x_of(timeline, birth), y = timeline->lanes[particle], end = x_of(timeline, death);
    double from = one->parent == SHS_NO_PARENT ? y : timeline->lanes[one->parent];
    double turn = fmin(x + timeline->pitch / 2, end),
           reached = CLAMP(x_of(timeline, moment->number + 1), turn, end);
    ShsMark *future =
        shs_scene_add(timeline->scene, SHS_SHAPE_LINE, SHS_ROLE_FUTURE, "fate-%d", particle);
    shs_mark_segment(shs_mark_xy(future, x, from), turn, y, end, y)->scale = 0.6 * timeline->scale;
    future->opacity = 0.6;
    if (one->parent == SHS_NO_PARENT) {
        ShsMark *piece =
            shs_scene_add(timeline->scene, SHS_SHAPE_LINE, SHS_ROLE_STRING, "piece-%d", particle);
        shs_mark_segment(piece, x_of(timeline, 0), y, x, y)->scale = timeline->scale;
        piece->opacity = moment->number < 0 ? 0.3 : 0.8;
    }
    if (birth > moment->number)
        return;
    ShsMark *line =
        shs_scene_add(timeline->scene, SHS_SHAPE_LINE, SHS_ROLE_BORDER, "life-%d", particle);
    shs_mark_segment(shs_mark_xy(shs_mark_hadron(line, moment->hadrons, particle), x, from), turn,
                     y, reached, y)
        ->scale = timeline->scale;
}

static void add_stage(const Timeline *timeline, const char *name, int first, int count)
{
    if (count == 0)
        return;
    ShsMark *text = shs_scene_add(timeline->scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "stage-%s", name);
    shs_mark_text(
        shs_mark_xy(text, (x_of(timeline, first) + x_of(timeline, first + count - 1)) / 2, 0), 0.5,
        0, "%s", name);
    shs_mark_pin(text, SHS_SPACE_WORLD, SHS_SPACE_FRAME, 0, 6);
    double x = x_of(timeline, first + count - 1) + timeline->pitch / 2;
    ShsMark *line =
        shs_scene_add(timeline->scene, SHS_SHAPE_LINE, SHS_ROLE_GUIDE, "after-%s", name);
    shs_mark_pin(shs_mark_segment(line, x, 0, x, 1), SHS_SPACE_WORLD, SHS_SPACE_FRAME, 0, 0);
}

double shs_timeline_add_hadrons(ShsScene *scene, const ShsHistory *history,
                                const ShsViewOptions *options, double left)
{
    g_auto(ShsHadronMoment) moment = shs_hadron_moment(history, options);
    g_autofree double *lanes = g_new0(double, moment.hadrons->particles->len);
    int steps = (int)moment.story.steps->len;
    Timeline timeline = {scene, &moment, left, (scene->world.right - left) / steps, lanes};
    assign_lanes(&timeline);
    add_stage(&timeline, "breaks", 1, moment.story.breaks);
    add_stage(&timeline, "decays", 1 + moment.story.breaks, moment.story.decays);
    for (int n = 0; n < (int)moment.hadrons->particles->len; n++)
        add_life(&timeline, n);
    for (int number = 0; number < steps; number++) {
        double x = x_of(&timeline, number);
        g_array_append_val(scene->stops, x);
    }
    return x_of(&timeline, moment.number);
}
