#include "views/hand/attempt.h"

#include "hand/gestures.h"
#include "views/common/event_display.h"
#include "views/common/selection.h"
#include "views/common/words.h"

#define EDGE_ON 0.3 /* the sine of the angle to the line of sight below which a ray is no guide */
#define LEAST_ROOM 0.8 /* in ln √t, between the cutoff and a new gluon's starting point */
enum { MOST_SHADED_PARTONS = 60 };

typedef struct {
    const ShsOutset *outset;
    const ShsWish *wish;
} Shading;

static GBytes *shade(const void *data)
{
    const Shading *shading = data;
    ShsRateMap *map = g_new(ShsRateMap, 1);
    shs_rate_map_fill(map, shading->outset, shading->wish);
    return g_bytes_new_take(map, sizeof *map);
}

static GBytes *rates_of(const ShsHistory *history, const ShsOutset *outset, const ShsWish *wish,
                        ShsMemo *memo)
{
    if (outset->state->count > MOST_SHADED_PARTONS && wish->emitter == SHS_ANY_EMITTER)
        return NULL;
    g_autofree char *event = shs_settings_to_query(shs_history_first_settings(history));
    g_autofree char *key =
        g_strdup_printf("rates of %d partons, emitter %d, flavour %d: %s", outset->state->count,
                        wish->emitter, wish->flavour, event);
    return shs_memo_get(memo, key, shade, &(Shading){outset, wish});
}

static char *below_cutoff(const ShsSettings *settings)
{
    return g_strdup_printf("Below the cutoff of %s the shower makes no branchings. So soft or so "
                           "collinear a parton could not be told from its emitter.",
                           shs_markup_energy(settings->cutoff).text);
}

/* These two return the obstacle, or NULL. */

static char *aim_in_plane(const ShsOutset *outset, const ShsWish *wish, const ShsStep *step,
                          ShsVector at, ShsPlacement *placement)
{
    const ShsSettings *settings = &outset->model.settings;
    if (exp(at.y) < settings->cutoff)
        return below_cutoff(settings);
    if (shs_aim_in_plane(outset, wish, at.x, exp(at.y), placement))
        return NULL;
    ShsText scale = shs_markup_energy(exp(at.y));
    if (wish->emitter != SHS_ANY_EMITTER)
        return g_strdup_printf("%s has %s, and cannot give a *k*_{t} of %s at this angle.",
                               shs_words_name(step, wish->emitter).text,
                               shs_markup_energy(step->partons[wish->emitter].p.e).text,
                               scale.text);
    return g_strdup_printf("At this angle, a *k*_{t} of %s takes more energy than any parton can "
                           "give. Try lower down, or nearer to the middle.",
                           scale.text);
}

static char *aim_in_display(const ShsOutset *outset, const ShsWish *wish, const ShsStep *step,
                            ShsMomentum wanted, ShsPlacement *placement)
{
    const ShsSettings *settings = &outset->model.settings;
    if (wanted.e >= settings->energy / 2)
        return g_strdup("No parton can have more than half of the event's energy, since all the "
                        "others must balance its momentum.");
    if (wanted.e < settings->cutoff / 4)
        return below_cutoff(settings);
    if (shs_aim_at_momentum(outset, wish, wanted, placement))
        return placement->scale < settings->cutoff ? below_cutoff(settings) : NULL;
    return g_strdup_printf("%s%s cannot give %s in this direction. Try a shorter line.",
                           shs_words_name(step, wish->emitter).text,
                           settings->shower == SHS_APOLLO ? "" : " and its colour partner",
                           shs_markup_energy(wanted.e).text);
}

/* The shower itself makes the branching from its words, so that letting go gives what was shown. */
static ShsHistory *make(ShsAttempt *attempt, const ShsHistory *history, int shown,
                        const ShsPlacement *placement)
{
    g_autofree char *words = shs_placement_words(placement);
    ShsGesture gesture = {shown, attempt->kept, shs_history_future_settings(history), words};
    g_autoptr(GError) error = NULL;
    ShsHistory *made = NULL;
    if (shs_gesture_apply(&gesture, history, &attempt->edited, &error)) {
        ShsSettings partons_only = attempt->edited;
        partons_only.hadrons = SHS_HADRONS_OFF;
        made = shs_history_record(&partons_only, &error);
    }
    if (made)
        return made;
    const char *reason = strstr(error->message, "': ");
    attempt->obstacle =
        shs_markup_quote(reason ? reason + strlen("': ") : error->message, G_MAXINT);
    attempt->obstacle[0] = g_ascii_toupper(attempt->obstacle[0]);
    return NULL;
}

static ShsHistory *copy_with_edits(const ShsHistory *history, int step)
{
    ShsHistory *copy = shs_history_until(history, step);
    copy->settings = *shs_history_first_settings(history);
    copy->edits = shs_edits_read(&copy->settings, NULL);
    return copy;
}

/* `moved` is the place to keep the branching that the hand has taken hold of. */
static ShsWish wish_of(const ShsHistory *history, const ShsHand *hand, ShsPlacement *moved)
{
    ShsWish wish = {(int)hand->emitter, .towards = shs_display_frame(history).rows[1]};
    if (!hand->replaces || hand->emitter != SHS_ANY_EMITTER)
        return wish;
    const ShsStep *step = shs_history_step(history, (int)hand->replaces);
    *moved = shs_placement_of(step);
    wish.moved = moved;
    wish.flavour = abs(moved->flavour);
    wish.towards = step->partons[step->branching.emitted].p.p;
    if (wish.flavour || hand->place == SHS_HAND_IN_DISPLAY)
        wish.emitter = moved->emitter;
    return wish;
}

ShsAttempt *shs_attempt_new(const ShsHistory *history, const ShsViewOptions *options)
{
    const ShsHand *hand = &options->hand;
    if (hand->place == SHS_HAND_EMPTY)
        return NULL;
    ShsAttempt *attempt = g_new0(ShsAttempt, 1);
    attempt->kept = shs_hand_kept(hand, options->step);
    const ShsStep *step = shs_history_step(history, attempt->kept);
    g_autoptr(ShsOutset) outset =
        shs_outset_new(history, attempt->kept, shs_history_future_settings(history));
    ShsPlacement moved, placement = {0};
    ShsWish wish = wish_of(history, hand, &moved);
    attempt->is_splitting = wish.flavour != 0;
    attempt->rates = rates_of(history, outset, &wish, options->memo);
    if (hand->place == SHS_HAND_IN_PLANE) {
        attempt->obstacle = aim_in_plane(outset, &wish, step, hand->at, &placement);
    } else {
        ShsDisplay display = shs_display(NULL, history, attempt->kept, options->lengths);
        attempt->obstacle = aim_in_display(outset, &wish, step,
                                           shs_display_momentum_at(&display, hand->at), &placement);
    }
    if (!attempt->obstacle)
        attempt->history = make(attempt, history, (int)options->step, &placement);
    if (attempt->history)
        shs_history_cut(attempt->history, attempt->kept + 1);
    else
        attempt->history = copy_with_edits(history, attempt->kept);
    return attempt;
}

void shs_attempt_free(ShsAttempt *attempt)
{
    if (!attempt)
        return;
    shs_history_free(attempt->history);
    g_free(attempt->obstacle);
    g_clear_pointer(&attempt->rates, g_bytes_unref);
    g_free(attempt);
}

ShsViewOptions shs_attempt_options(const ShsAttempt *attempt, const ShsViewOptions *options)
{
    ShsViewOptions shown = *options;
    shown.attempt = attempt;
    shown.step = shs_history_branchings(attempt->history);
    shown.select = options->hand.emitter;
    shown.also[0] = '\0';
    shown.rolls = shown.futures = 0;
    shown.news = SHS_NEWS_NONE;
    shown.probe_scale = 0;
    return shown;
}

/* The point where the line of sight meets the plane that holds a parton's ray and faces the eye as
 * well as it can. A gluon that is drawn beside that ray is then also beside it in space. */
static ShsVector meet_plane_of(ShsVector ray, ShsSight sight)
{
    ShsVector view = shs_vector_unit(shs_vector_sub(sight.nearer, sight.at)),
              along = shs_vector_unit(ray);
    ShsVector normal = shs_vector_sub(view, shs_vector_scale(along, shs_vector_dot(view, along)));
    if (!(shs_vector_norm(normal) > EDGE_ON))
        return sight.at;
    double depth = -shs_vector_dot(sight.at, normal) / shs_vector_dot(view, normal);
    return shs_vector_add(sight.at, shs_vector_scale(view, depth));
}

static double rounded(double value)
{
    return round(1000 * CLAMP(value, -SHS_HAND_REACH, SHS_HAND_REACH)) / 1000 + 0.0;
}

void shs_hand_put(ShsHand *hand, ShsVector at)
{
    hand->at = (ShsVector){rounded(at.x), rounded(at.y), rounded(at.z)};
}

bool shs_hand_follow(ShsViewOptions *options, const ShsHistory *history, const char *handle,
                     int parton, ShsSight sight)
{
    int step = (int)options->step;
    ShsHand hand = {SHS_HAND_IN_DISPLAY, 0, parton, sight.at};
    if (g_str_equal(handle, SHS_HANDLE_EMIT))
        hand =
            (ShsHand){SHS_HAND_IN_PLANE, 0, shs_selection_only_parton(options, history), hand.at};
    else if (g_str_equal(handle, SHS_HANDLE_MOVE))
        hand = (ShsHand){SHS_HAND_IN_PLANE, shs_history_birth(history, parton), SHS_ANY_EMITTER,
                         hand.at};
    else if (g_str_equal(handle, SHS_HANDLE_STEER))
        hand = (ShsHand){SHS_HAND_IN_DISPLAY, step, SHS_ANY_EMITTER};
    else if (g_str_equal(handle, SHS_HANDLE_REPLACE))
        hand.replaces = step;
    else if (!g_str_equal(handle, SHS_HANDLE_PULL))
        return false;

    int drawn = hand.emitter == SHS_ANY_EMITTER ? step : shs_hand_kept(&hand, step);
    if (hand.place == SHS_HAND_IN_DISPLAY && drawn <= shs_history_branchings(history) &&
        parton >= 0 && parton < shs_history_step(history, drawn)->count) {
        ShsDisplay display = shs_display(NULL, history, drawn, options->lengths);
        hand.at = meet_plane_of(shs_display_tip(&display, &display.step->partons[parton]), sight);
    }
    shs_hand_put(&hand, hand.at);
    options->hand = hand;
    return true;
}

ShsVector shs_hand_starting_point(const ShsHistory *history, int step)
{
    const ShsSettings *settings = shs_history_future_settings(history);
    double top = log(settings->energy), cutoff = log(settings->cutoff);
    double y = fmax((log(shs_history_scale(history, step)) + cutoff) / 2,
                    fmin(cutoff + LEAST_ROOM, (top + cutoff) / 2));
    g_autoptr(GArray) points = shs_lund_of_step(history, step, SHS_LUND_TREE);
    int lean = 0;
    for (int n = 0; n < (int)points->len; n++)
        lean += shs_lund_at(points, n)->side;
    return (ShsVector){rounded((lean > 0 ? -1 : 1) * (top - y) / 3), rounded(y), 0};
}
