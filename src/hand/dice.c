#include "hand/dice.h"

#include "hand/outset.h"
#include "shower/edited.h"

enum { POINTS_IN_A_WINDOW = 4 };

static double scale_at(const ShsModel *model, double log_t)
{
    return model->settings.energy * exp(log_t / 2);
}

/* The rate of trials is constant in each window, so the curve is made of exponentials. */
static GArray *trial_sudakov(const ShsTrials *present, const ShsModel *model)
{
    g_autofree ShsTrials *trials = g_memdup2(present, sizeof *present);
    GArray *curve = g_array_new(FALSE, FALSE, sizeof(ShsVector));
    double exponent = 0;
    do {
        for (int n = curve->len > 0; n <= POINTS_IN_A_WINDOW; n++) {
            double part = (double)n / POINTS_IN_A_WINDOW;
            ShsVector point = {
                scale_at(model, trials->log_t + part * (trials->log_floor - trials->log_t)),
                exp(exponent - part * shs_trials_room(trials)), 0};
            g_array_append_val(curve, point);
        }
    } while (shs_trials_leave_window(trials, model, &exponent));
    return curve;
}

/* Gives the roll its angle, and the chance that the shower holds its number against. A corrected
 * branching first has to win with the largest correction that it could get. */
static void weigh(ShsRoll *roll, const ShsShower *shower, ShsTrial trial)
{
    const ShsModel *model = shs_shower_model(shower);
    const ShsState *state = shs_shower_state(shower);
    ShsSource source = shs_model_source(model, state, trial.end);
    if (shs_model_weigh(model, state->count, &source, &trial) != SHS_ACCEPTED)
        return;
    shs_model_build(model, state, 0.5, &trial);
    double edge = -log(trial.point.t) / 2, eta = shs_trial_rapidity(&trial);
    roll->eta = CLAMP(eta, -edge, edge);
    double alphas =
        shs_model_coupling(model, shs_trial_kind(&trial), shs_model_in_gev2(model, trial.point.t));
    double largest = shs_model_corrects(model, state->count) ? shs_model_correction_cap(model) : 1;
    roll->chance = fmin(1, largest * alphas * trial.weight / (trial.alphas_bound * trial.bound));
}

static void describe(void *branching, const ShsShower *shower, const ShsTrial *trial)
{
    *(ShsBranching *)branching = shs_branching_of_trial(shower, trial);
}

/* The number that the stream will give next. */
static double peek(ShsRandom random)
{
    return shs_random_uniform(&random);
}

static ShsRoll roll_once(ShsShower *shower, ShsRandom *random)
{
    const ShsModel *model = shs_shower_model(shower);
    ShsTrials *trials = shs_shower_trials(shower);
    ShsRoll roll = {.start = scale_at(model, trials->log_t),
                    .scale_number = peek(*random),
                    .curve = trial_sudakov(trials, model)};
    ShsTrial trial;
    roll.ends_shower = !shs_trials_next(trials, model, random, &trial);
    if (roll.ends_shower)
        return roll;
    roll.acceptance_number = peek(*random);
    weigh(&roll, shower, trial);
    shs_shower_try(shower, &trial, random, &(ShsObserver){describe, &roll.branching});
    return roll;
}

static void clear_roll(void *roll)
{
    g_array_unref(((ShsRoll *)roll)->curve);
}

GArray *shs_dice_roll(const ShsHistory *history, int step, int most)
{
    GArray *rolls = g_array_new(FALSE, FALSE, sizeof(ShsRoll));
    g_array_set_clear_func(rolls, clear_roll);
    const ShsSettings *first = shs_history_first_settings(history);
    g_autoptr(ShsEdits) edits = shs_edits_read(first, NULL);
    g_autoptr(ShsShower) shower = shs_shower_new(first);
    ShsRandom random;
    if (!shs_shower_run_until(shower, edits, step, &random) ||
        shs_shower_state(shower)->count == SHS_MAX_PARTONS)
        return rolls;
    while ((int)rolls->len < most) {
        ShsRoll roll = roll_once(shower, &random);
        g_array_append_val(rolls, roll);
        if (shs_roll_is_final(&roll))
            break;
    }
    return rolls;
}
