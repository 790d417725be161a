/* What a person does by hand has the shower's own physics: the shading, the aim, the other recoil,
 * the sector history and the dice. */
#include "analysis/sector_review.h"
#include "hand/dice.h"
#include "hand/futures.h"
#include "hand/gestures.h"
#include "hand/rate.h"
#include "history/twin.h"
#include "shower/density.h"
#include "shower/sudakov.h"
#include "tests/support/support.h"
#include "views/common/lund_plane.h"

#define ONE_GLUON "edit=place:0,1,12,0.7,1"

static const char *const modes[] = {
    "shower=apollo",
    "shower=apollo sectors=on",
    "shower=vincia",
    "shower=vincia sectors=on",
    "shower=vincia recoil=panglobal",
    "masses=on quark=b",
    "masses=on quark=b shower=vincia",
    "process=hgg colour=full",
    NULL,
};

static ShsOutset *outset_of(const ShsHistory *history, int step)
{
    return shs_outset_new(history, step, shs_history_future_settings(history));
}

/* The rate of gluons and of all pairs. */
static ShsRateMap *whole_rate(const ShsOutset *outset)
{
    ShsRateMap *sum = g_new0(ShsRateMap, 1);
    g_autofree ShsRateMap *part = g_new(ShsRateMap, 1);
    for (int flavour = 0; flavour <= SHS_FLAVOURS; flavour++) {
        shs_rate_map_fill(part, outset, &(ShsWish){SHS_ANY_EMITTER, flavour});
        sum->reach = part->reach;
        for (int row = 0; row < SHS_RATE_ROWS; row++)
            for (int column = 0; column < SHS_RATE_COLUMNS; column++)
                sum->values[row][column] += part->values[row][column];
    }
    return sum;
}

/* Over η, for the columns from `first` up to `end`. */
static double row_integral(const ShsRateMap *map, int row, int first, int end)
{
    double sum = 0;
    for (int column = first; column < end; column++)
        sum += map->values[row][column] * 2 * map->reach / (SHS_RATE_COLUMNS - 1);
    return sum;
}

static void the_shading_integrates_to_the_sudakov_exponent(void)
{
    for (const char *const *mode = modes; *mode; mode++)
        for (int step = 0; step < 2; step++) {
            g_autoptr(ShsHistory) history = history_from("%s " ONE_GLUON, *mode);
            g_autoptr(ShsOutset) outset = outset_of(history, step);
            g_autofree ShsRateMap *map = whole_rate(outset);
            double integral = 0;
            for (int row = 0; row < SHS_RATE_ROWS; row++)
                integral += (row % (SHS_RATE_ROWS - 1) ? 1 : 0.5) * map->reach /
                            (SHS_RATE_ROWS - 1) * row_integral(map, row, 0, SHS_RATE_COLUMNS);
            double exponent = -log(shs_sudakov(&outset->model, outset->born.flavour, outset->state,
                                               1, exp(-2 * map->reach)));
            compare_with(*mode, "exponent", integral, exponent, 0.02 * exponent);
        }
}

/* The next branching falls where the rate, times the chance of no earlier branching, says. */
static void real_showers_branch_where_the_plane_is_shaded(void)
{
    enum { PARTS = 9, WIDTH = SHS_RATE_COLUMNS / PARTS, START_ROW = 24, BATCHES = 6 };
    for (const char *const *mode = modes; *mode; mode++) {
        ShsSettings settings = settings_from("%s", *mode);
        double reach = log(settings.energy / settings.cutoff), pitch = reach / (SHS_RATE_ROWS - 1);
        double counted[PARTS] = {0}, expected[PARTS] = {0}, quiet = 1, all = 0;
        for (int batch = 0; batch < BATCHES; batch++) {
            g_autoptr(ShsHistory) history =
                history_from("%s edit=place:0,1,%.9f,0.7,1+again:%d", *mode,
                             settings.cutoff * exp(START_ROW * pitch), batch);
            g_autoptr(GBytes) bytes =
                shs_futures_get(NULL, history, 1, &settings, sample_size(SHS_MOST_FUTURES));
            const ShsFutures *futures = shs_futures_in(bytes);
            all += futures->count;
            for (int n = 0; n < futures->count; n++) {
                int column =
                    (int)lround((futures->next[n].x / reach + 1) * (SHS_RATE_COLUMNS - 1) / 2);
                counted[CLAMP(column / WIDTH, 0, PARTS - 1)] += !isnan(futures->next[n].y);
            }
            if (batch > 0)
                continue;
            g_autoptr(ShsOutset) outset = outset_of(history, 1);
            g_autofree ShsRateMap *map = whole_rate(outset);
            for (int row = START_ROW; row > 0; row--) {
                double whole = row_integral(map, row, 0, SHS_RATE_COLUMNS) +
                               row_integral(map, row - 1, 0, SHS_RATE_COLUMNS);
                double branches = quiet * -expm1(-whole / 2 * pitch);
                for (int part = 0; part < PARTS && whole > 0; part++)
                    expected[part] +=
                        branches / whole *
                        (row_integral(map, row, part * WIDTH, (part + 1) * WIDTH) +
                         row_integral(map, row - 1, part * WIDTH, (part + 1) * WIDTH));
                quiet -= branches;
            }
        }
        for (int part = 0; part < PARTS; part++)
            compare_with(*mode, "futures in a ninth of the plane", counted[part],
                         all * expected[part], 4 * sqrt(all * expected[part] + 1));
    }
}

static void the_shading_shows_the_soft_limit_coherence_and_the_dead_cone(void)
{
    const char *deep = "energy=10000 running=0 alphas=0.1 colour=leading";
    g_autoptr(ShsHistory) history = history_from("%s edit=place:0,1,50,0.9,1", deep);
    g_autoptr(ShsOutset) born = outset_of(history, 0), after = outset_of(history, 1);
    double soft = 2 * 0.1 * 1.5 / SHS_PI;
    for (int eta = -3; eta <= 3; eta++)
        assert_relative(shs_rate_at(born, eta, 1), soft, 0.015);
    /* The gluon is at η ≈ 2.9. Well inside that angle it adds its charge, and outside nothing. */
    assert_relative(shs_rate_at(after, 0, 1), soft, 0.015);
    assert_relative(shs_rate_at(after, -3, 1), soft, 0.015);
    assert_relative(shs_rate_at(after, 4.6, 1), 3 * soft, 0.1);

    g_autoptr(ShsHistory) heavy = history_from("%s masses=on quark=b bottom-mass=200", deep);
    g_autoptr(ShsOutset) massive = outset_of(heavy, 0);
    double dead = log(2 * 5000 / 200.0); /* the η of the angle m/E, where a quarter is left */
    assert_relative(shs_rate_at(massive, 0, 1), soft, 0.015);
    assert_relative(shs_rate_at(massive, dead, 1), soft / 4, 0.05);
}

static ShsHistory *with_placed(const ShsHistory *history, int kept, const ShsSettings *settings,
                               const ShsPlacement *placement)
{
    g_autofree char *words = shs_placement_words(placement);
    ShsSettings edited;
    g_assert_true(
        shs_gesture_apply(&(ShsGesture){kept, kept, settings, words}, history, &edited, NULL));
    return shs_history_record(&edited, NULL);
}

static void a_gluon_lands_under_the_pointer_wherever_the_plane_is_shaded(void)
{
    for (const char *const *mode = modes; *mode; mode++) {
        g_autoptr(ShsHistory) history = history_from("%s " ONE_GLUON, *mode);
        g_autoptr(ShsOutset) outset = outset_of(history, 1);
        ShsWish wish = {SHS_ANY_EMITTER};
        ShsPlacement placement;
        int landed = 0;
        for (int n = 0; n < 90; n++) {
            double x = -4 + n % 15 * 0.57, scale = 0.9 * pow(1.8, floor(n / 15.0));
            if (!shs_aim_in_plane(outset, &wish, x, scale, &placement)) {
                /* The rate is a mean over a column's width, which may reach across an edge of
                 * phase space, or across a gap between the reaches of two dipoles. */
                double least = fmin(shs_rate_at(outset, x, scale),
                                    shs_rate_at(outset, x + copysign(0.05, x), scale));
                least = fmin(least, shs_rate_at(outset, x + copysign(0.2, x), scale));
                compare_with(*mode, "rate out of reach", least, 0, 0.03);
                continue;
            }
            g_autoptr(ShsHistory) made =
                with_placed(history, 1, &outset->model.settings, &placement);
            g_autoptr(GArray) points = shs_lund_of_step(made, 2, SHS_LUND_TREE);
            ShsVector at = shs_plane_position(shs_lund_find(points, 3));
            compare_with(*mode, "η", at.x, x, 0.01);
            assert_near(at.y, log(scale), 0.001);
            landed++;
        }
        g_assert_cmpint(landed, >, 30);
        g_assert_false(shs_aim_in_plane(outset, &wish, 4, 20, &placement));
    }
}

/* Every branching that the shower makes is one that a pointer can ask for. */
static void a_gluon_can_be_pulled_to_any_momentum_that_the_shower_gives_one(void)
{
    for (const char *const *mode = modes; *mode; mode++) {
        int tried = 0, found = 0;
        for (int event = 0; event < sample_size(20); event++) {
            g_autoptr(ShsHistory) history = history_from("%s event=%d", *mode, event);
            for (int step = 1; step <= MIN(shs_history_branchings(history), 5); step++) {
                const ShsStep *made = shs_history_step(history, step);
                g_autoptr(ShsOutset) outset = outset_of(history, step - 1);
                ShsMomentum wanted = made->partons[step + 1].p;
                ShsPlacement placement;
                if (made->branching.kind == SHS_SPLITTING)
                    continue;
                tried++;
                if (!shs_aim_at_momentum(outset, &(ShsWish){made->branching.emitter}, wanted,
                                         &placement))
                    continue;
                found++;
                g_autoptr(ShsHistory) again =
                    with_placed(history, step - 1, &history->settings, &placement);
                if (again) /* another antenna may give the momentum below the cutoff */
                    assert_near(momentum_distance(
                                    shs_history_step(again, step)->partons[step + 1].p, wanted),
                                0, 0.01 * wanted.e);
            }
        }
        compare_with(*mode, "gluons found", found, tried, 0.03 * tried);
    }
}

static void the_other_recoil_remakes_a_branching_as_the_fork_does(void)
{
    int remade = 0, tried = 0;
    for (int event = 0; event < sample_size(120); event++) {
        g_autoptr(ShsHistory) history =
            history_from("event=%d flavours=0 shower=%s %s", event, event % 2 ? "apollo" : "vincia",
                         event % 4 < 2 ? "" : "masses=on quark=b");
        ShsSettings other =
            shs_twin_settings(&history->settings, shs_twin_default_recoil(&history->settings));
        for (int step = 1; step <= MIN(shs_history_branchings(history), 4); step++, tried++) {
            ShsPlacement placement;
            g_autoptr(ShsHistory) switched =
                shs_aim_with_other_recoil(history, step, &other, &placement)
                    ? with_placed(history, step - 1, &other, &placement)
                    : NULL;
            if (!switched)
                continue;
            remade++;
            g_autoptr(ShsHistory) fork = shs_twin_fork(history, step, other.recoil);
            const ShsStep *past = shs_history_step(history, step - 1);
            g_assert_cmpmem(shs_history_step(switched, step - 1)->partons,
                            past->count * sizeof *past->partons, past->partons,
                            past->count * sizeof *past->partons);
            for (int id = 0; id < step + 2; id++)
                assert_near(momentum_distance(shs_history_step(switched, step)->partons[id].p,
                                              shs_history_step(fork, step)->partons[id].p),
                            0, 0.05);
        }
    }
    g_test_message("%d of %d remade", remade, tried);
    g_assert_cmpfloat(remade, >, 0.75 * tried);
}

static void the_sector_history_of_a_sector_showers_event_is_its_own(void)
{
    for (int event = 0; event < sample_size(200); event++) {
        g_autoptr(ShsHistory) history =
            history_from("sectors=on event=%d shower=%s process=%s", event,
                         event % 2 ? "apollo" : "vincia", event % 3 ? "z" : "hgg");
        int last = shs_history_branchings(history);
        g_autoptr(GArray) kept = shs_histories_kept(history, last);
        g_assert_cmpint(kept->len, ==, last);
        for (int step = 1; step <= last; step++) {
            const ShsUndone *undone = &g_array_index(kept, ShsUndone, last - step);
            g_assert_cmpint(undone->clustering.emitted, ==, step + 1);
            assert_relative(undone->scale, shs_history_scale(history, step), 1e-6);
        }
    }
}

/* The veto's own code, on the branching as it was made. */
static bool passes_veto(const ShsHistory *history, int step)
{
    ShsSettings settings = history->settings;
    settings.sectors = true;
    g_autoptr(ShsOutset) outset = shs_outset_new(history, step - 1, &settings);
    const ShsStep *made = shs_history_step(history, step);
    const ShsBranching *b = &made->branching;
    ShsTrial trial = {{shs_state_find(outset->state, b->emitter), shs_step_side(made)},
                      abs(shs_placement_of(made).flavour),
                      {b->t / pow(settings.energy, 2), b->t / b->s_ij, b->phi}};
    ShsVerdict verdict = shs_density_at(&outset->model, outset->born.flavour, outset->state,
                                        outset->scratch, &trial);
    g_assert_true(verdict == SHS_ACCEPTED || verdict == SHS_VETO_SECTOR);
    return verdict == SHS_ACCEPTED;
}

static void sectors_mark_as_vetoed_what_their_veto_refuses(void)
{
    int vetoed = 0, changed = 0, events = sample_size(200);
    for (int event = 0; event < events; event++) {
        g_autoptr(ShsHistory) history =
            history_from("event=%d shower=%s", event, event % 2 ? "apollo" : "vincia");
        int step = MIN(shs_history_branchings(history), 4);
        g_auto(ShsSectorReview) review = shs_sector_review(history, step);
        g_autoptr(GArray) kept = shs_histories_kept(history, step);
        bool is_own = true;
        for (int number = 1; number <= step; number++) {
            const ShsUndone *undone = &g_array_index(kept, ShsUndone, step - number);
            g_assert_cmpint(review.judgements[number].is_kept, ==, passes_veto(history, number));
            is_own &= undone->clustering.emitted == number + 1 &&
                      fabs(undone->scale / shs_history_scale(history, number) - 1) < 1e-6;
        }
        g_assert_cmpint(is_own, ==, review.vetoed == 0);
        vetoed += review.vetoed;
        changed += !is_own;
    }
    g_assert_true(vetoed > 0 && changed < events);
}

/* The curve is an exponential between its points. */
static double curve_at(const GArray *curve, double scale)
{
    guint n = 1;
    while (n + 1 < curve->len && g_array_index(curve, ShsVector, n).x > scale)
        n++;
    ShsVector a = g_array_index(curve, ShsVector, n - 1), b = g_array_index(curve, ShsVector, n);
    return a.y * pow(b.y / a.y, log(scale / a.x) / log(b.x / a.x));
}

static void the_dice_show_the_numbers_that_made_the_event(void)
{
    for (int event = 0; event < sample_size(80); event++) {
        g_autoptr(ShsHistory) history =
            history_from("%s event=%d %s", modes[event % 7], event,
                         event % 2 ? ONE_GLUON "+set:alphas=0.11+again:4" : "");
        int last = shs_history_branchings(history), step = MIN(event % 2 + event % 3, last);
        const GArray *vetoed = shs_history_step(history, step)->vetoed;
        g_autoptr(GArray) rolls = shs_dice_roll(history, step, G_MAXINT);
        g_assert_cmpint(rolls->len, ==, vetoed->len + 1);
        for (guint n = 0; n < rolls->len; n++) {
            const ShsRoll *roll = shs_roll_at(rolls, (int)n);
            g_assert_cmpint(roll->ends_shower, ==, n == vetoed->len && step == last);
            if (roll->ends_shower) {
                g_assert_cmpfloat(roll->scale_number, <,
                                  curve_at(roll->curve, history->settings.cutoff));
                continue;
            }
            const ShsBranching *real = n < vetoed->len
                                           ? &g_array_index(vetoed, ShsBranching, n)
                                           : &shs_history_step(history, step + 1)->branching;
            g_assert_cmpfloat(roll->branching.t, ==, real->t);
            assert_relative(curve_at(roll->curve, sqrt(real->t)), roll->scale_number, 1e-9);
            g_assert_cmpint(roll->acceptance_number < roll->chance, ==,
                            real->verdict == SHS_ACCEPTED || real->verdict == SHS_VETO_SECTOR);
        }
    }
}

static void a_future_in_the_pile_is_the_event_that_its_link_opens(void)
{
    g_autoptr(ShsHistory) history = history_from("event=3 " ONE_GLUON "+keep:3+set:shower=vincia");
    const ShsSettings *settings = shs_history_future_settings(history);
    g_autoptr(GBytes) bytes = shs_futures_get(NULL, history, 2, settings, SHS_FEW_FUTURES);
    const ShsFutures *futures = shs_futures_in(bytes);
    double partons = 0;
    for (int n = 0; n < SHS_FEW_FUTURES; n++) {
        ShsSettings edited;
        g_assert_true(shs_future_settings(history, 2, settings, n, &edited, NULL));
        g_autoptr(ShsHistory) future = shs_history_record(&edited, NULL);
        g_autoptr(GArray) points = shs_lund_of_step(future, 3, SHS_LUND_TREE);
        ShsVector at = shs_plane_position(shs_lund_find(points, 4));
        assert_near(futures->next[n].x, at.x, 1e-5);
        assert_near(futures->next[n].y, at.y, 1e-5);
        g_assert_cmpint(shs_history_settings_for(future, 3)->shower, ==, SHS_VINCIA);
        partons += shs_history_branchings(future) + 2;
    }
    assert_near(futures->mean_partons, partons / SHS_FEW_FUTURES, 1e-12);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(the_shading_integrates_to_the_sudakov_exponent);
    TEST(real_showers_branch_where_the_plane_is_shaded);
    TEST(the_shading_shows_the_soft_limit_coherence_and_the_dead_cone);
    TEST(a_gluon_lands_under_the_pointer_wherever_the_plane_is_shaded);
    TEST(a_gluon_can_be_pulled_to_any_momentum_that_the_shower_gives_one);
    TEST(the_other_recoil_remakes_a_branching_as_the_fork_does);
    TEST(the_sector_history_of_a_sector_showers_event_is_its_own);
    TEST(sectors_mark_as_vetoed_what_their_veto_refuses);
    TEST(the_dice_show_the_numbers_that_made_the_event);
    TEST(a_future_in_the_pile_is_the_event_that_its_link_opens);
    return g_test_run();
}
