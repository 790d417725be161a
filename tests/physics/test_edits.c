/* Events with edits. */
#include "analysis/means.h"
#include "io/events/event_json.h"
#include "shower/edited.h"
#include "tests/support/support.h"

#define STANDARD_ERRORS 4

/* NULL, and an error, if the edits are refused. */
static ShsHistory *try_edits(const ShsSettings *plain, const char *edits, GError **error)
{
    ShsSettings settings = *plain;
    return shs_settings_set(&settings, "edit", edits, error) ? shs_history_record(&settings, error)
                                                             : NULL;
}

G_GNUC_PRINTF(2, 3) static ShsHistory *edited(const ShsSettings *plain, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *edits = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autoptr(GError) error = NULL;
    ShsHistory *history = try_edits(plain, edits, &error);
    g_assert_no_error(error);
    return history;
}

/* Appends the edit that places a step's branching. */
static void append_place(GString *edits, const ShsStep *step)
{
    const ShsBranching *b = &step->branching;
    g_string_append_printf(edits, " place:%d,%d,%s,%s,%s", b->emitter, b->spectator,
                           shs_text_exact(sqrt(b->t)).text, shs_text_exact(b->z).text,
                           shs_text_exact(b->phi).text);
    if (b->kind == SHS_SPLITTING)
        g_string_append_printf(edits, ",%d", step->partons[b->emitted].pdg);
}

/* In GeV, and infinite if the partons differ in anything but their momenta. */
static double distance_at(const ShsHistory *a, const ShsHistory *b, int number)
{
    if (number > MIN(shs_history_branchings(a), shs_history_branchings(b)))
        return INFINITY;
    const ShsStep *first = shs_history_step(a, number), *second = shs_history_step(b, number);
    double largest = 0;
    for (int id = 0; id < first->count; id++) {
        const ShsParticle *p = &first->partons[id], *q = &second->partons[id];
        bool is_alike =
            p->pdg == q->pdg && p->colour == q->colour && p->anticolour == q->anticolour;
        largest = fmax(largest, is_alike ? momentum_distance(p->p, q->p) : INFINITY);
    }
    return largest;
}

static void assert_same_event(const ShsHistory *a, const ShsHistory *b)
{
    g_assert_cmpint(shs_history_branchings(a), ==, shs_history_branchings(b));
    for (int number = 0; number <= shs_history_branchings(a); number++)
        g_assert_cmpfloat(distance_at(a, b, number), ==, 0);
}

/* Calls `check` with some events of every mode, with and without masses. */
static void for_many_events(const char *more, void (*check)(const ShsHistory *plain))
{
    const char *const *lists[] = {all_modes, massive_modes};
    for (size_t list = 0; list < G_N_ELEMENTS(lists); list++) {
        for (const char *const *mode = lists[list]; *mode; mode++) {
            for (int event = 0; event < sample_size(60); event++) {
                g_autoptr(ShsHistory) plain =
                    history_from("%s %s event=%d %s", *mode, all_processes[event % 3], event, more);
                check(plain);
            }
        }
    }
}

static void check_keeping(const ShsHistory *plain)
{
    int kept = (int)plain->settings.event % (shs_history_branchings(plain) + 1);
    g_autoptr(ShsHistory) same = edited(&plain->settings, "keep:%d", kept);
    g_autoptr(ShsHistory) other = edited(&plain->settings, "keep:%d again:1", kept);
    assert_same_event(plain, same);
    g_assert_cmpfloat(distance_at(plain, other, kept), ==, 0);
    g_assert_cmpfloat(distance_at(plain, other, kept + 1), >, 0);
}

static void keep_changes_nothing_until_again_takes_other_numbers(void)
{
    for_many_events("", check_keeping);
}

static void check_own_branchings(const ShsHistory *plain)
{
    g_autoptr(GString) edits = g_string_new(NULL);
    for (int number = 1; number <= shs_history_branchings(plain); number++)
        append_place(edits, shs_history_step(plain, number));
    g_autoptr(ShsHistory) again = edited(&plain->settings, "%s", edits->str);
    assert_same_event(plain, again);
    for (int number = 1; number <= shs_history_branchings(again); number++) {
        g_assert_true(shs_history_step(again, number)->branching.is_placed);
        g_assert_false(shs_history_step(again, number)->branching.is_outside_sector);
        g_assert_false(shs_history_breaks_ordering(again, number));
    }
}

static void placing_an_events_own_branchings_makes_it_again(void)
{
    for_many_events("", check_own_branchings);
    for_many_events("spin=on colour=full", check_own_branchings);
}

/* The words of a placement leave three things open, and the shower's own draw then decides. */
static bool is_ambiguous(const ShsHistory *history, int number)
{
    const ShsStep *step = shs_history_step(history, number);
    const ShsBranching *b = &step->branching;
    if (b->kind == SHS_SPLITTING)
        return history->settings.shower == SHS_VINCIA && b->s_ij > 0.9 * (b->s_ik + b->s_jk);
    bool has_unlikely_kick = history->settings.recoil == SHS_RECOIL_DIPOLE && b->c == 0;
    return has_unlikely_kick ||
           (number == 1 && step->partons[0].pdg == SHS_GLUON && shs_step_side(step) < 0);
}

/* After an again the shower draws other branchings, so each one is built from its words alone. */
static void check_words_alone(const ShsHistory *plain)
{
    g_autoptr(GString) edits = g_string_new("again:1");
    int count = 0;
    while (count < shs_history_branchings(plain) && !is_ambiguous(plain, count + 1))
        append_place(edits, shs_history_step(plain, ++count));
    g_autoptr(ShsHistory) again = edited(&plain->settings, "%s", edits->str);
    g_assert_cmpfloat(distance_at(plain, again, count), <, 1e-7);
}

static void the_words_alone_give_the_same_partons(void)
{
    for_many_events("", check_words_alone);
}

static void set_changes_the_future_alone(void)
{
    static const char *const changes[] = {"set:shower=vincia set:sectors=on", "set:colour=full",
                                          "set:alphas=0.236 set:cutoff=8", "set:preset=monash"};
    g_autoptr(ShsHistory) plain = history_from("process=hgg energy=1000");
    for (size_t n = 0; n < G_N_ELEMENTS(changes); n++) {
        g_autoptr(ShsHistory) changed = edited(&plain->settings, "keep:3 %s", changes[n]);
        g_assert_cmpfloat(distance_at(plain, changed, 3), ==, 0);
        g_assert_cmpfloat(distance_at(plain, changed, shs_history_branchings(plain)), >, 0);
        g_assert_true(shs_settings_equal(shs_history_settings_for(changed, 3), &changed->settings));
        g_assert_false(
            shs_settings_equal(shs_history_settings_for(changed, 4), &changed->settings));
    }
    g_autoptr(ShsHistory) fixed = edited(&plain->settings, "keep:3 set:running=0 set:alphas=0.3");
    for (int number = 1; number <= shs_history_branchings(fixed); number++)
        g_assert_cmpint(shs_history_step(fixed, number)->branching.alphas == 0.3, ==, number > 3);
}

static void a_set_at_the_born_is_the_ordinary_setting(void)
{
    for (const char *const *mode = all_modes; *mode; mode++) {
        g_auto(GStrv) pairs = g_strsplit(*mode, " ", -1);
        g_autofree char *sets = g_strjoinv(" set:", pairs);
        ShsSettings usual = settings_from("event=5");
        g_autoptr(ShsHistory) set = edited(&usual, "set:%s set:cutoff=1", sets);
        g_autoptr(ShsHistory) plain = history_from("event=5 %s cutoff=1", *mode);
        assert_same_event(plain, set);
    }
}

static void a_keep_undoes_the_edits_beyond_it(void)
{
    g_autoptr(ShsHistory) plain = history_from("process=hgg");
    g_autoptr(ShsHistory) undone =
        edited(&plain->settings, "keep:0 place:0,1,20,0.7,1 set:flavours=0 again:4 keep:3 keep:0");
    assert_same_event(plain, undone);
    g_autoptr(ShsHistory) longer = edited(&plain->settings, "keep:2 again:4 keep:4 keep:2");
    g_autoptr(ShsHistory) shorter = edited(&plain->settings, "keep:2 again:4");
    assert_same_event(longer, shorter);
}

static void add_final_state(ShsMeans *means, const ShsShower *shower)
{
    ShsParticle partons[SHS_MAX_PARTONS];
    ShsMeasures measures = shs_measures(partons, shs_shower_export(shower, partons));
    shs_means_add(means, &measures, 1);
}

static void run_with(ShsShower *shower, int event, const char *edits, bool *is_made)
{
    ShsSettings settings = *shs_shower_settings(shower);
    settings.event = event;
    g_assert_true(shs_settings_set(&settings, "edit", edits, NULL));
    g_autoptr(ShsEdits) read = shs_edits_read(&settings, NULL);
    *is_made = shs_shower_run_edited(shower, read, NULL, NULL);
}

/* The same K twice must not repeat random numbers, and a set must not restart the evolution. */
static void kept_pasts_with_new_futures_are_ordinary_events(void)
{
    static const char *const modes[] = {"spin=on", "shower=vincia sectors=on masses=on"};
    static const char *const edits[] = {"keep:1 again:1 keep:2 set:mec=0 again:1", "keep:1 again:1",
                                        ""};
    for (size_t mode = 0; mode < G_N_ELEMENTS(modes); mode++) {
        ShsSettings settings = settings_from("%s", modes[mode]);
        g_autoptr(ShsShower) shower = shs_shower_new(&settings);
        ShsMeans ordinary = {0}, futures = {0};
        int events = sample_size(30000);
        for (int event = 0; event < events; event++) {
            g_assert_true(shs_shower_run(shower, events + event, NULL, NULL));
            add_final_state(&ordinary, shower);
            bool is_made = false; /* an event that ends early takes only the edits that fit */
            for (size_t n = 0; !is_made && n < G_N_ELEMENTS(edits); n++)
                run_with(shower, event, edits[n], &is_made);
            add_final_state(&futures, shower);
        }
        for (int n = 0; n < SHS_MEAN_COUNT; n++)
            assert_near(shs_means_value(&futures, n), shs_means_value(&ordinary, n),
                        STANDARD_ERRORS *
                            hypot(shs_means_error(&futures, n), shs_means_error(&ordinary, n)));
    }
}

static void a_placement_that_breaks_a_rule_is_made_and_marked(void)
{
    ShsSettings settings = settings_from("sectors=on");
    g_autoptr(ShsHistory) history =
        edited(&settings, "place:0,1,2,0.9,0 place:1,2,20,0.6,1 place:0,2,1,0.7,3");
    for (int number = 1; number <= 3; number++) {
        const ShsBranching *b = &shs_history_step(history, number)->branching;
        g_assert_cmpint(shs_history_breaks_ordering(history, number), ==, number == 2);
        g_assert_cmpint(b->is_outside_sector, ==, number == 2);
    }
    const ShsBranching *second = &shs_history_step(history, 2)->branching;
    assert_near(sqrt(second->t), 20, 1e-12);
    assert_near(second->z, 0.6, 1e-12);
    g_assert_cmpint(second->rival.emitted, ==, 2);
}

static void a_refused_edit_is_named_with_its_reason(void)
{
    static const char *const cases[][3] = {
        {"", "keep:1 drop:2", "'drop:2': give keep:N"},
        {"", "keep:40", "'keep:40': the event has only"},
        {"", "keep:1.5", "'keep:1.5': N: '1.5' is not valid"},
        {"", "again:", "'again:': K: '' is not valid"},
        {"", "place:0,1,5", "give place:EMITTER,PARTNER,SCALE,Z,PHI"},
        {"", "place:0,2,5,0.5,0", "have the ids 0 to 1"},
        {"", "place:0,1,5,0.5,0 place:0,1,3,0.5,0", "parton 0 shares a colour line only with 2"},
        {"", "place:0,1,0.5,0.5,0", "below the cutoff, 0.75 GeV"},
        {"", "place:0,1,20,0.9,0", "the new parton or parton 0 would have too little energy"},
        {"", "place:0,1,5,1,0", "outside phase space"},
        {"", "place:0,1,5,0.5,0,u", "parton 0 is no gluon"},
        {"process=hgg", "place:0,1,3,0.5,0,b", "below the threshold"},
        {"process=hgg", "place:0,1,9,0.5,0,t", "d, u, s, c or b"},
        {"process=hgg flavours=3", "place:0,1,9,0.5,0,c", "flavours is 3"},
        {"shower=vincia", "place:0,1,12,0.9,0", "nearer to parton 1"},
        {"shower=vincia", "place:0,1,50,0.5,0", "partons 0 and 1 have too little mass"},
        {"", "set:energy=50", "only these can change during an event: shower,"},
        {"", "set:alphas", "give set:NAME=VALUE"},
        {"", "set:alphas=0.236", "'set:alphas=0.236': cutoff: at 0.75 GeV the coupling is"},
        {"", "set:preset=lep", "lep has its own masses and hadrons"},
        {"", "keep:1 <b>", "character 8 is not valid"},
    };
    for (size_t n = 0; n < G_N_ELEMENTS(cases); n++) {
        ShsSettings settings = settings_from("seed=1%s%s", *cases[n][0] ? " " : "", cases[n][0]);
        g_autoptr(GError) error = NULL;
        g_assert_null(try_edits(&settings, cases[n][1], &error));
        g_assert_true(shs_error_is(error, SHS_ERROR_USAGE));
        g_assert_true(g_str_has_prefix(error->message, "edit: "));
        assert_contains(error->message, cases[n][2]);
    }
    ShsSettings settings = shs_settings_default();
    g_autofree char *too_long = g_strnfill(sizeof(ShsWords), 'a');
    g_autoptr(GError) error = NULL;
    g_assert_null(try_edits(&settings, too_long, &error));
    assert_contains(error->message, "over the limit of 4095");
}

static void append_random_edit(GString *edits, const ShsHistory *history, GRand *random)
{
    static const char *const sets[] = {"shower=vincia", "shower=apollo",     "sectors=on",
                                       "sectors=off",   "recoil=dipole",     "recoil=panglobal",
                                       "cutoff=3",      "cutoff=0.6",        "mec=2",
                                       "colour=full",   "alphas=0.13",       "running=0",
                                       "flavours=2",    "preset=vincia-tune"};
    int kept = g_rand_int_range(random, 0, shs_history_branchings(history) + 1);
    int count = shs_history_step(history, kept)->count;
    g_string_append_printf(edits, " keep:%d", kept);
    switch (g_rand_int_range(random, 0, 6)) {
    case 0:
        g_string_append_printf(edits, " again:%d", g_rand_int_range(random, 0, 3));
        break;
    case 1:
        g_string_append_printf(edits, " set:%s",
                               sets[g_rand_int_range(random, 0, G_N_ELEMENTS(sets))]);
        break;
    default: {
        int emitter = g_rand_int_range(random, 0, count),
            partner = g_rand_int_range(random, 0, count);
        double scale = exp(g_rand_double_range(random, -0.5, 4));
        double soft = exp(g_rand_double_range(random, -5, 0));
        double z = g_rand_boolean(random) ? soft : 1 - soft;
        double phi = g_rand_double_range(random, -7, 7);
        g_string_append_printf(edits, " place:%d,%d,%.4f,%.6f,%.3f", emitter, partner, scale, z,
                               phi);
        if (g_rand_int_range(random, 0, 4) == 0)
            g_string_append_printf(edits, ",%d", g_rand_int_range(random, -5, 6));
    }
    }
}

/* Reading checks the momenta, colours and flavours of every step. */
static void assert_saves_whole(const ShsHistory *history)
{
    g_autoptr(GString) saved = g_string_new(NULL);
    g_autoptr(GString) again = g_string_new(NULL);
    g_autoptr(GError) error = NULL;
    shs_event_write_json(history, SHS_JSON_ONE_LINE, saved);
    g_autoptr(ShsHistory) opened = shs_event_parse(saved->str, saved->len, "saved", &error);
    g_assert_no_error(error);
    shs_event_write_json(opened, SHS_JSON_ONE_LINE, again);
    g_assert_cmpstr(saved->str, ==, again->str);
}

static void assert_conserves_momentum(const ShsHistory *history)
{
    const ShsStep *last = shs_history_step(history, shs_history_branchings(history));
    ShsMomentum total = {0};
    for (int id = 0; id < last->count; id++)
        total = shs_momentum_add(total, last->partons[id].p);
    g_assert_cmpfloat(momentum_distance(total, (ShsMomentum){.e = history->settings.energy}), <,
                      1e-9 * history->settings.energy);
}

/* Each list grows by the edits that are accepted. Undo is leaving the last ones out again. */
static void random_edits_conserve_momentum_or_are_refused_by_name(void)
{
    static const char *const starts[] = {"process=hgg", "masses=on quark=b", "spin=on sectors=on",
                                         "shower=vincia masses=on process=hgg", "preset=lep"};
    enum { TRIES = 25 };
    g_autoptr(GRand) random = g_rand_new_with_seed(25);
    int accepted = 0, lists = sample_size(100);
    for (int list = 0; list < lists; list++) {
        ShsSettings plain = settings_from("%s event=%d", starts[list % G_N_ELEMENTS(starts)], list);
        g_autoptr(ShsHistory) present = shs_history_record(&plain, NULL);
        for (int n = 0; n < TRIES; n++) {
            g_autoptr(GString) edits = g_string_new(present->settings.edit);
            append_random_edit(edits, present, random);
            g_autoptr(GError) error = NULL;
            g_autoptr(ShsHistory) next = try_edits(&plain, edits->str, &error);
            if (!next) {
                assert_contains(error->message, strrchr(edits->str, ' ') + 1);
                continue;
            }
            assert_conserves_momentum(next);
            g_autoptr(ShsHistory) undone = edited(&plain, "%s", present->settings.edit);
            assert_same_event(undone, present);
            shs_history_free(present);
            present = g_steal_pointer(&next);
            accepted++;
        }
        assert_saves_whole(present);
    }
    g_assert_cmpint(accepted, >, lists * TRIES / 4);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(keep_changes_nothing_until_again_takes_other_numbers);
    TEST(placing_an_events_own_branchings_makes_it_again);
    TEST(the_words_alone_give_the_same_partons);
    TEST(set_changes_the_future_alone);
    TEST(a_set_at_the_born_is_the_ordinary_setting);
    TEST(a_keep_undoes_the_edits_beyond_it);
    TEST(kept_pasts_with_new_futures_are_ordinary_events);
    TEST(a_placement_that_breaks_a_rule_is_made_and_marked);
    TEST(a_refused_edit_is_named_with_its_reason);
    TEST(random_edits_conserve_momentum_or_are_refused_by_name);
    return g_test_run();
}
