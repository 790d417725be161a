#include "shower/density.h"
#include "tests/support/soft_gluon.h"
#include "tests/support/support.h"
#include "views/explore/sector_regions.h"

/* Undoes the state's winning clustering, knowing nothing of how it was made. */
static ShsPoint undo(const ShsModel *model, ShsState *state, const ShsClustering *winner)
{
    ShsEnd end = {shs_state_find(state, winner->emitter), +1};
    if (state->partons[shs_state_step(state, end.at, +1)].id != winner->emitted)
        end.side = -1;
    ShsTriplet triplet = shs_state_triplet(state, end);
    double c = shs_scheme_kick(model->scheme, winner->kind, shs_abs2(triplet.ij),
                               shs_abs2(triplet.jk), 0.5);
    ShsPoint point;
    shs_state_cluster(state, end, shs_scheme_map(model->scheme, state->count - 1, winner->kind), c,
                      &point);
    return point;
}

/* How many steps back the winners follow the history. */
static int steps_retraced(const ShsShower *shower, const ShsHistory *history)
{
    const ShsModel *model = shs_shower_model(shower);
    ShsSectorRule rule = {model->scheme->family, shs_shower_born(shower)->flavour};
    double energy = model->settings.energy;
    g_autoptr(ShsState) state = shs_state_new();
    shs_state_copy(state, shs_shower_state(shower));
    int last = shs_history_branchings(history);
    for (int step = last; step > 0; step--) {
        const ShsBranching *made = &shs_history_step(history, step)->branching;
        ShsClustering winner = shs_sectors_winner(&rule, state);
        if (winner.kind != made->kind || winner.emitter != made->emitter ||
            winner.emitted != made->emitted || winner.spectator != made->spectator)
            return last - step;
        assert_relative(undo(model, state, &winner).t * energy * energy, made->t, 1e-8);
    }
    assert_near(cabs(state->partons[0].spinor.up), 1, 1e-9);
    assert_near(cabs(state->partons[1].spinor.down), 1, 1e-9);
    return last;
}

/* The share of events that cluster all the way back along their own history. */
static double share_retraced(const char *mode)
{
    int events = sample_size(2000), retraced = 0;
    for (const char *const *process = all_processes; *process; process++) {
        ShsSettings settings = settings_from("%s %s", mode, *process);
        g_autoptr(ShsShower) shower = shs_shower_new(&settings);
        for (int event = 0; event < events; event++) {
            g_autoptr(ShsHistory) history = shs_history_record_number(shower, event, NULL);
            retraced += steps_retraced(shower, history) == shs_history_branchings(history);
        }
    }
    return (double)retraced / (SHS_PROCESS_COUNT * events);
}

static void sector_shower_has_one_history(void)
{
    g_assert_cmpfloat(share_retraced("shower=apollo sectors=on"), ==, 1);
    g_assert_cmpfloat(share_retraced("shower=vincia sectors=on"), ==, 1);
}

static void global_shower_has_many(void)
{
    g_assert_cmpfloat(share_retraced("shower=apollo"), <, 0.5);
    g_assert_cmpfloat(share_retraced("shower=vincia"), <, 0.5);
}

/* The pairs that may be clustered in a ring of these flavours, as "01 23". Momenta do not matter.
 */
static char *allowed_pairs(int born_flavour, const int *pdgs, int count)
{
    g_autoptr(ShsState) state = shs_state_new();
    state->count = count;
    for (int at = 0; at < count; at++)
        state->partons[at] =
            (ShsParton){{0.3, 0.3 * shs_turn(at)}, 0.1, at, pdgs[at], pdgs[at] > 0 ? 501 + at : 0};
    g_autoptr(GArray) all = shs_sectors_list(&(ShsSectorRule){SHS_APOLLO, born_flavour}, state);
    GString *pairs = g_string_new(NULL);
    for (int n = 0; n < count * count; n++) {
        for (guint m = 0; m < all->len; m++) {
            const ShsClustering *c = &g_array_index(all, ShsClustering, m);
            if (c->emitter * count + c->emitted == n &&
                (c->kind == SHS_EMISSION || c->emitter < c->emitted))
                g_string_append_printf(pairs, "%s%d%d", pairs->len ? " " : "", c->emitter,
                                       c->emitted);
        }
    }
    return g_string_free(pairs, FALSE);
}

#define assert_pairs(born_flavour, expected, ...)                                                  \
    G_STMT_START                                                                                   \
    {                                                                                              \
        const int pdgs[] = {__VA_ARGS__};                                                          \
        g_autofree char *pairs = allowed_pairs(born_flavour, pdgs, G_N_ELEMENTS(pdgs));            \
        g_assert_cmpstr(pairs, ==, expected);                                                      \
    }                                                                                              \
    G_STMT_END

static void only_clusterings_that_lead_to_the_born_count(void)
{
    assert_pairs(1, "01 21", 1, 21, -1); /* the Born's own quarks stay */
    assert_pairs(0, "02", 1, 21, -1);    /* but from H → gg the gluon does */
    assert_pairs(1, "12", 1, -2, 2, -1); /* the Born's flavour stays */
    assert_pairs(0, "03 12", 1, -2, 2, -1);
    assert_pairs(1, "03 12", 1, -1, 1, -1); /* never the two ends of one chain */
    /* Joining 1 and 4 would cut the u ū chain off from the Born's d. */
    assert_pairs(1, "12 34", 1, -2, 2, -2, 2, -1);
}

/* Every trial that reached the sector veto is judged again, by the map and by the list. */
static void check_against_the_veto(const ShsHistory *history, int number, const ShsBranching *trial)
{
    const ShsStep *step = shs_history_step(history, number);
    int colour = step->partons[trial->emitter].colour;
    bool is_forward = colour && colour == step->partons[trial->spectator].anticolour;
    g_autoptr(ShsSectorMap) map = shs_sector_map_new(
        history, number, is_forward ? trial->emitter : trial->spectator, trial->phi);
    ShsVector at;
    g_assert_true(shs_sector_map_locate(map, trial, &at));
    ShsOwner owner = shs_sector_map_owner(map, at.x, at.y);
    g_assert_true(owner.exists);
    g_assert_cmpint(owner.is_kept, ==, trial->verdict == SHS_ACCEPTED);
    if (trial->verdict == SHS_VETO_SECTOR) {
        g_assert_true(owner.winner.emitter == trial->rival.emitter &&
                      owner.winner.emitted == trial->rival.emitted);
        assert_relative(owner.winner.resolution * pow(history->settings.energy, 2),
                        trial->rival.resolution, 1e-7);
    }
}

static void the_map_and_the_list_agree_with_the_veto(void)
{
    int vetoes = 0;
    for (int event = 0; event < sample_size(400); event++) {
        g_autoptr(ShsHistory) history =
            history_from("shower=%s sectors=on %s event=%d", event % 2 ? "apollo" : "vincia",
                         all_processes[event % 3], event);
        ShsSectorRule rule = {history->settings.shower, shs_history_born(history).flavour};
        for (int number = 1; number <= shs_history_branchings(history); number++) {
            const ShsStep *step = shs_history_step(history, number);
            g_autoptr(ShsState) state = shs_history_state(history, number);
            g_autoptr(GArray) list = shs_sectors_list(&rule, state);
            const ShsClustering *first = &g_array_index(list, ShsClustering, 0);
            g_assert_true(first->emitter == step->branching.emitter &&
                          first->emitted == step->branching.emitted);
            if (number > 1 && step->branching.kind == SHS_EMISSION)
                check_against_the_veto(history, number - 1, &step->branching);
            for (guint n = 0; n < step->vetoed->len; n++) {
                const ShsBranching *trial = &g_array_index(step->vetoed, ShsBranching, n);
                if (trial->verdict == SHS_VETO_SECTOR && trial->kind == SHS_EMISSION) {
                    check_against_the_veto(history, number, trial);
                    vetoes++;
                }
            }
        }
    }
    g_assert_cmpint(vetoes, >, sample_size(400));
}

static bool outline_contains(const GArray *outline, double x, double y)
{
    bool is_inside = false;
    for (guint n = 0; n < outline->len; n++) {
        ShsVector a = g_array_index(outline, ShsVector, n),
                  b = g_array_index(outline, ShsVector, (n + 1) % outline->len);
        is_inside ^= (a.y > y) != (b.y > y) && x < a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x);
    }
    return is_inside;
}

/* The owner of the last region that is painted over the point. */
static ShsOwner painted_owner(const GPtrArray *regions, double x, double y)
{
    for (guint n = regions->len; n-- > 0;)
        if (outline_contains(((ShsRegion *)regions->pdata[n])->outline, x, y))
            return ((ShsRegion *)regions->pdata[n])->owner;
    return (ShsOwner){0};
}

/* Only points that lie within a fraction of a pixel of a border may have the wrong colour. */
static void the_colouring_has_the_owner_of_each_point(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    int points = 0, wrong = 0;
    for (int event = 0; event < 12; event++) {
        g_autoptr(ShsHistory) history = history_from("shower=%s process=hgg flavours=0 event=%d",
                                                     event % 2 ? "apollo" : "vincia", event);
        g_autoptr(ShsSectorMap) map = shs_sector_map_new(history, 3, event % 5, 1);
        double floor = -6, top = fmax(map->heights[0], map->heights[1]);
        g_autoptr(GPtrArray) regions = shs_regions_trace(map, floor, top);
        for (int n = 0; n < 4000; n++) {
            double x = g_rand_double_range(random, floor - top, top - floor),
                   y = g_rand_double_range(random, floor, top);
            ShsOwner owner = shs_sector_map_owner(map, x, y),
                     painted = painted_owner(regions, x, y);
            points += owner.exists;
            wrong += !shs_sector_map_same(map, &owner, &painted);
        }
    }
    g_test_message("%d of %d points have the wrong colour", wrong, points);
    g_assert_cmpfloat((double)wrong / points, <, 0.004);
}

/* Takes the clustering's parton out of a list of particles, minding flavour and colour alone. */
static void remove_parton(ShsParticle *particles, int count, const ShsClustering *clustering)
{
    ShsParticle gone = particles[clustering->emitted], *kept = &particles[clustering->emitter];
    if (clustering->kind == SHS_SPLITTING)
        *kept = (ShsParticle){kept->id, SHS_GLUON, kept->colour + gone.colour,
                              kept->anticolour + gone.anticolour, kept->p};
    for (int id = 0; clustering->kind == SHS_EMISSION && id < count; id++)
        if (particles[id].anticolour == gone.colour)
            particles[id].anticolour = gone.anticolour;
    particles[gone.id] = particles[count - 1];
    particles[gone.id].id = gone.id;
}

enum { MOST_COUNTED = 7 };

typedef struct {
    ShsParticle particles[MOST_COUNTED];
    int count;
} Pending;

/* Follows every clustering that the list offers, to its end. */
static double count_one_by_one(const ShsSectorRule *rule, const ShsStep *step)
{
    g_autoptr(ShsState) state = shs_state_new();
    g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(Pending));
    Pending start = {.count = step->count};
    memcpy(start.particles, step->partons, step->count * sizeof(ShsParticle));
    g_array_append_val(stack, start);
    double histories = 0;
    while (stack->len > 0) {
        Pending top = g_array_index(stack, Pending, stack->len - 1);
        g_array_set_size(stack, stack->len - 1);
        if (top.count == 2) {
            histories++;
            continue;
        }
        shs_state_import(state, &SHS_MATRIX_IDENTITY, 1000, top.particles, top.count);
        g_autoptr(GArray) list = shs_sectors_list(rule, state);
        for (guint n = 0; n < list->len; n++) {
            Pending next = top;
            remove_parton(next.particles, next.count--, &g_array_index(list, ShsClustering, n));
            g_array_append_val(stack, next);
        }
    }
    return histories;
}

static void the_number_of_histories_is_what_counting_gives(void)
{
    int most_quarks = 0;
    for (int event = 0; event < sample_size(600); event++) {
        g_autoptr(ShsHistory) history = history_from(
            "shower=%s %s flavours=%d energy=20 event=%d", event % 2 ? "apollo" : "vincia",
            all_processes[event % 3], 1 + event % 5, event);
        int number = MIN(shs_history_branchings(history), MOST_COUNTED - 2), quarks = 0;
        const ShsStep *step = shs_history_step(history, number);
        ShsSectorRule rule = {history->settings.shower, shs_history_born(history).flavour};
        g_autoptr(ShsState) state = shs_history_state(history, number);
        assert_relative(exp(shs_sectors_log_histories(&rule, state)), count_one_by_one(&rule, step),
                        1e-10);
        for (int id = 0; id < step->count; id++)
            quarks += step->partons[id].pdg != SHS_GLUON;
        most_quarks = MAX(most_quarks, quarks);
    }
    g_assert_cmpint(most_quarks, >=, 4);
}

/* The density of a gluon at a wide angle, beside one of twice its k_t that is 7 units of rapidity
 * away, over the Born's. Coherence makes that 1. */
static double wide_gluon_over_borns(const ShsModel *model)
{
    enum { AZIMUTHS = 72 };
    const double slope = 0.3, kt = SOFT * slope / (1 + slope * slope);
    g_autoptr(ShsState) born = shs_state_new();
    g_autoptr(ShsState) three = shs_state_new();
    shs_born_fill(1, born);
    ShsTrial first = {{0, +1}, 0, {4 * kt * kt, 2 * kt / (slope * exp(-7))}};
    g_assert_cmpint(shs_density_at(model, 1, born, three, &first), ==, SHS_ACCEPTED);
    double sum = 0;
    for (int n = 0; n < AZIMUTHS; n++) {
        ShsSpinor gluon =
            soft_gluon_near(born->partons[0].spinor, slope, 2 * SHS_PI * (n + 0.5) / AZIMUTHS);
        sum += shower_density(model, three, gluon) / shower_density(model, born, gluon) / AZIMUTHS;
    }
    return sum;
}

static void a_soft_gluon_does_not_change_the_rate_at_wider_angles(void)
{
    for (int sectors = 0; sectors < 2; sectors++) {
        ShsSettings settings = settings_from("colour=leading sectors=%d", sectors);
        ShsModel model = shs_model(&settings);
        assert_near(wide_gluon_over_borns(&model), 1, 5e-3);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(sector_shower_has_one_history);
    TEST(global_shower_has_many);
    TEST(only_clusterings_that_lead_to_the_born_count);
    TEST(the_map_and_the_list_agree_with_the_veto);
    TEST(the_colouring_has_the_owner_of_each_point);
    TEST(the_number_of_histories_is_what_counting_gives);
    TEST(a_soft_gluon_does_not_change_the_rate_at_wider_angles);
    return g_test_run();
}
