#include "hand/futures.h"

#include "hand/gestures.h"
#include "hand/outset.h"
#include "shower/edited.h"

#define BUDGET 5e6 /* for the sum over the futures of partons², which their time grows as */

typedef struct {
    const ShsHistory *history;
    int step;
    const ShsSettings *settings;
    int count;
} Order;

typedef struct {
    ShsFutures *futures;
    int *sides;  /* as in a ShsOutset */
    int partons; /* of the step */
} Watcher;

bool shs_future_settings(const ShsHistory *history, int step, const ShsSettings *settings,
                         int number, ShsSettings *edited, GError **error)
{
    g_autofree char *again = g_strdup_printf("again:%d", number);
    return shs_gesture_apply(&(ShsGesture){step, step, settings, again}, history, edited, error);
}

static void note_branching(void *data, const ShsShower *shower, const ShsTrial *trial)
{
    const Watcher *watcher = data;
    const ShsState *state = shs_shower_state(shower);
    if (trial->verdict != SHS_ACCEPTED || state->count < watcher->partons)
        return;
    int side = watcher->sides[state->count] = watcher->sides[state->partons[trial->end.at].id];
    double edge = -log(trial->point.t) / 2, eta = shs_trial_rapidity(trial);
    ShsSpot spot = {(float)(side * CLAMP(eta, -edge, edge)),
                    (float)(log(shs_shower_settings(shower)->energy) - edge)};
    ShsFutures *futures = watcher->futures;
    if (state->count == watcher->partons)
        futures->next[futures->count] = spot;
    else if (futures->later_counts[futures->count] < SHS_MOST_LATER_POINTS)
        futures->later[futures->later_counts[futures->count]++] = spot;
}

/* Returns the future's number of partons, or 0 if it cannot be showered. */
static int shower_future(const Order *order, ShsShower *shower, Watcher *watcher)
{
    ShsSettings edited;
    ShsFutures *futures = watcher->futures;
    futures->next[futures->count] = (ShsSpot){0, NAN};
    if (futures->count > 0)
        futures->later_counts[futures->count] = futures->later_counts[futures->count - 1];
    if (!shs_future_settings(order->history, order->step, order->settings, futures->count, &edited,
                             NULL))
        return 0;
    g_autoptr(ShsEdits) edits = shs_edits_read(&edited, NULL);
    return edits && shs_shower_run_edited(shower, edits, &(ShsObserver){note_branching, watcher},
                                          NULL)
               ? shs_shower_state(shower)->count
               : 0;
}

static GBytes *shower_futures(const void *data)
{
    const Order *order = data;
    ShsFutures *futures = g_new0(ShsFutures, 1);
    g_autoptr(ShsOutset) outset = shs_outset_new(order->history, order->step, order->settings);
    g_autoptr(ShsShower) shower = shs_shower_new(shs_history_first_settings(order->history));
    Watcher watcher = {futures, outset->sides, outset->state->count};
    double sum = 0, squares = 0;
    for (; futures->count < order->count && squares < BUDGET; futures->count++) {
        int partons = shower_future(order, shower, &watcher);
        if (partons == 0)
            break;
        sum += partons;
        squares += partons * partons;
    }
    futures->mean_partons = sum / futures->count;
    futures->error = sqrt(fmax(squares / futures->count - pow(futures->mean_partons, 2), 0) /
                          MAX(futures->count - 1, 1));
    return g_bytes_new_take(futures, sizeof *futures);
}

GBytes *shs_futures_get(ShsMemo *memo, const ShsHistory *history, int step,
                        const ShsSettings *settings, int count)
{
    Order order = {history, step, settings, MIN(count, SHS_MOST_FUTURES)};
    g_autofree char *event = shs_settings_to_query(shs_history_first_settings(history)),
                    *future = shs_settings_to_query(settings);
    g_autofree char *key =
        g_strdup_printf("%d futures of %d %s %s", order.count, step, event, future);
    return shs_memo_get(memo, key, shower_futures, &order);
}
