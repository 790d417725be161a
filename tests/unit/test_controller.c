/* The controller that the window and the page share, with no widget and no socket. */
#include "control/goal.h"
#include "control/order.h"
#include "io/events/event_json.h"
#include "lessons/lesson.h"
#include "tests/support/support.h"
#include "views/common/selection.h"

static bool take(ShsController *controller, ShsInputKind kind, const char *text)
{
    return shs_controller_take(controller, &(ShsInput){kind, text}, NULL, NULL);
}

static ShsController *controller_at(const char *address)
{
    ShsSettings settings = shs_settings_default();
    ShsController *controller = shs_controller_new(&settings, NULL, NULL, NULL);
    g_assert_true(take(controller, SHS_INPUT_OPEN, address));
    g_assert_null(shs_controller_notice(controller));
    return controller;
}

#define act(controller, action) g_assert_true(take(controller, SHS_INPUT_ACTION, action))
#define change(controller, query) g_assert_true(take(controller, SHS_INPUT_CHANGE, query))

static void point(ShsController *controller, ShsInputKind kind, const char *handle, int parton,
                  double x, double y)
{
    ShsInput input = {kind, NULL, handle, parton, SHS_NOTHING, {{x, y, 0}, {x, y, 1}}};
    g_assert_true(shs_controller_take(controller, &input, NULL, NULL));
}

static const ShsHistory *history_of(const ShsController *controller)
{
    return shs_controller_shown(controller).history;
}

static const ShsViewOptions *options_of(const ShsController *controller)
{
    return shs_controller_shown(controller).options;
}

static void assert_address(const ShsController *controller, const char *expected)
{
    g_autofree char *address = shs_controller_address(controller);
    g_assert_cmpstr(address, ==, expected);
}

/* The whole event, with every digit. */
static char *event_text(const ShsController *controller)
{
    GString *text = g_string_new(NULL);
    shs_event_write_json(history_of(controller), SHS_JSON_LINE_PER_STEP, text);
    return g_string_free(text, FALSE);
}

static void assert_same_partons(const ShsHistory *a, const ShsHistory *b, int step)
{
    for (int id = 0; id < step + 2; id++)
        g_assert_cmpfloat(momentum_distance(shs_history_step(a, step)->partons[id].p,
                                            shs_history_step(b, step)->partons[id].p),
                          ==, 0);
}

static bool orders_a_job(const ShsController *controller)
{
    ShsSettings settings = shs_controller_settings(controller);
    g_autofree char *order = shs_place_order(shs_controller_place(controller), &settings);
    return order != NULL;
}

static void accuracy_starts_on_a_visit_but_not_from_a_link_or_in_a_lesson(void)
{
    g_autoptr(ShsController) visitor = controller_at("step=1");
    act(visitor, "screen-accuracy");
    g_assert_true(orders_a_job(visitor));

    g_autoptr(ShsController) linked = controller_at("screen=accuracy");
    g_assert_false(orders_a_job(linked));

    g_autoptr(ShsController) pupil = controller_at("in-lesson=on&goal=screen%3Daccuracy");
    act(pupil, "screen-accuracy");
    g_assert_false(orders_a_job(pupil));
    act(pupil, "start");
    g_assert_true(orders_a_job(pupil));
}

static void a_drag_shows_the_gluon_and_only_its_end_edits_the_event(void)
{
    g_autoptr(ShsController) controller = controller_at("step=1");
    point(controller, SHS_INPUT_DRAG, "emit", SHS_NOTHING, -1.5, 1);
    g_autoptr(ShsScreenContent) held = shs_controller_content(controller, NULL, NULL);
    g_assert_null(history_of(controller)->edits);
    g_assert_nonnull(shs_scene_find(held->scenes[SHS_RIGHT], "rate-3"));
    point(controller, SHS_INPUT_DROP, "emit", SHS_NOTHING, -1.5, 1);
    g_autoptr(ShsScreenContent) made = shs_controller_content(controller, NULL, NULL);
    g_assert_cmpint(options_of(controller)->step, ==, 2);
    for (int id = 0; id < 4; id++)
        g_assert_cmpmem(shs_scene_edit(held->scenes[SHS_LEFT], "parton-%d", id)->points->data,
                        2 * sizeof(ShsVector),
                        shs_scene_edit(made->scenes[SHS_LEFT], "parton-%d", id)->points->data,
                        2 * sizeof(ShsVector));
}

static void a_gluon_that_is_pulled_ends_at_the_pointer(void)
{
    g_autoptr(ShsController) controller = controller_at("step=0");
    point(controller, SHS_INPUT_DROP, "pull", 0, 0.3, -0.5);
    point(controller, SHS_INPUT_DROP, "steer", 2, -0.4, 0.4);
    g_autoptr(ShsScreenContent) content = shs_controller_content(controller, NULL, NULL);
    ShsVector tip = shs_mark_point(shs_scene_edit(content->scenes[SHS_LEFT], "parton-2"), 1);
    assert_near(shs_vector_norm(shs_vector_sub(tip, (ShsVector){-0.4, 0.4, 0})), 0, 0.005);
    g_assert_cmpint(options_of(controller)->step, ==, 1);
}

static void a_place_that_breaks_a_rule_is_refused_or_marked_with_the_reason(void)
{
    static const struct {
        double x, y;
        const char *words, *warning;
    } places[] = {{3.5, 3, "takes more energy", "no branching here"},
                  {0, -1, "Below the cutoff", "no branching here"},
                  {-0.5, 2.4, "breaks the ordering", "breaks the ordering"},
                  {-0.5, 2.4, "Sectors would veto it", "sectors would veto it"}};
    for (size_t n = 0; n < G_N_ELEMENTS(places); n++) {
        g_autoptr(ShsController) controller = controller_at(
            n == 3 ? "sectors=on&edit=place:0,1,3,0.8,1&step=1" : "edit=place:0,1,3,0.8,1&step=1");
        point(controller, SHS_INPUT_DRAG, "emit", SHS_NOTHING, places[n].x, places[n].y);
        g_autoptr(ShsScreenContent) content = shs_controller_content(controller, NULL, NULL);
        assert_contains(n < 2 ? content->caption->sentence : content->caption->note,
                        places[n].words);
        g_assert_cmpstr(shs_scene_find(content->scenes[SHS_RIGHT], "hand-text")->label, ==,
                        places[n].warning);
        act(controller, "drop");
        g_assert_cmpint(options_of(controller)->step, ==, n < 2 ? 1 : 2);
        g_assert_cmpint(shs_controller_notice(controller) != NULL, ==, n < 2);
    }
}

static void a_switch_keeps_the_past_and_switching_back_restores_the_event(void)
{
    static const char *const switches[][2] = {{"shower=vincia", "shower=apollo"},
                                              {"sectors=on", "sectors=off"},
                                              {"alphas=0.1", "alphas=0.118"},
                                              {"colour=leading", "colour=standard"},
                                              {"cutoff=2", "cutoff=0.75"}};
    g_autoptr(ShsHistory) original = history_from("event=0");
    for (size_t n = 0; n < G_N_ELEMENTS(switches); n++) {
        g_autoptr(ShsController) controller = controller_at("step=4");
        change(controller, switches[n][0]);
        assert_same_partons(history_of(controller), original, n == 0 ? 3 : 4);
        g_assert_cmpint(options_of(controller)->step, ==, 4);
        g_assert_cmpint(options_of(controller)->news, ==,
                        MIN(SHS_NEWS_RECOIL + n, SHS_NEWS_FUTURE));
        change(controller, switches[n][1]);
        assert_address(controller, "step=4");
    }
}

static void the_next_event_and_the_ensemble_have_the_settings_that_the_controls_show(void)
{
    g_autoptr(ShsController) controller = controller_at("step=2");
    change(controller, "shower=vincia");
    change(controller, "preset=monash");
    change(controller, "cutoff=0.75");
    act(controller, "screen-ensemble");
    ShsSettings settings = shs_controller_settings(controller);
    g_autofree char *order = shs_place_order(shs_controller_place(controller), &settings);
    assert_contains(order,
                    "[\"shower=vincia&preset=monash&cutoff=0.75\",\"preset=monash&cutoff=0.75\"]");
    act(controller, "screen-explore");
    g_assert_true(shs_history_step(history_of(controller), 2)->branching.is_placed);
    act(controller, "next-event");
    assert_address(controller, "shower=vincia&preset=monash&cutoff=0.75&event=1&step=2");
}

static void a_change_of_the_future_gives_the_means_before_and_after(void)
{
    g_autoptr(ShsController) controller = controller_at("step=1");
    g_assert_false(take(controller, SHS_INPUT_CHANGE, "alphas=0.236"));
    g_autofree char *remedy = g_strdup(shs_controller_remedy(controller)->change);
    g_assert_cmpstr(remedy, ==, "alphas=0.236&running=0");
    change(controller, remedy);
    g_autoptr(ShsScreenContent) content = shs_controller_content(controller, NULL, NULL);
    const ShsSection *from_decay = content->caption->sections->pdata[1];
    double means[3];
    for (int n = 0; n < 3; n++)
        means[n] = g_ascii_strtod(g_array_index(from_decay->rows, ShsRow, n).value, NULL);
    assert_near(means[0], 9, 0.6);
    g_assert_cmpfloat(means[1], <, means[0] - 3); /* the fixed coupling alone */
    /* Twice the coupling gives twice the emissions from the quarks, and more from the gluons. */
    g_assert_cmpfloat(means[2] - 2, >, 2 * (means[1] - 2));
    assert_contains(content->outlook, "mean number of partons");
}

static void a_refused_value_offers_a_change_that_is_accepted(void)
{
    static const char *const refusals[][3] = {
        {"shower=vincia&recoil=dipole", "sectors=on", "Use antenna recoil"},
        {"shower=vincia&sectors=on", "recoil=panglobal", "Turn sectors off"},
        {"mec=2", "process=hgg", "Correct only the first branching"},
        {"", "cutoff=0.1", "Use a cutoff of 0.8 GeV"},
        {"", "energy=1e9", "Use 100000"},
        {"", "energy=much", NULL}};
    for (size_t n = 0; n < G_N_ELEMENTS(refusals); n++) {
        g_autoptr(ShsController) controller = controller_at(refusals[n][0]);
        g_assert_false(take(controller, SHS_INPUT_CHANGE, refusals[n][1]));
        g_assert_cmpstr(shs_controller_remedy(controller)->label, ==, refusals[n][2]);
        g_autofree char *remedy = g_strdup(shs_controller_remedy(controller)->change);
        g_assert_true(!remedy || take(controller, SHS_INPUT_CHANGE, remedy));
    }
}

static void sectors_that_change_nothing_say_so_and_lead_to_a_veto(void)
{
    for (int event = 0; event < 8; event++) {
        g_autofree char *address = g_strdup_printf("shower=vincia&event=%d&step=1", event);
        g_autoptr(ShsController) controller = controller_at(address);
        act(controller, "toggle-sectors");
        g_autoptr(ShsScreenContent) calm = shs_controller_content(controller, NULL, NULL);
        assert_contains(calm->caption->headline, "change nothing");
        act(controller, calm->offers[0].name);
        g_autoptr(ShsScreenContent) vetoed = shs_controller_content(controller, NULL, NULL);
        assert_contains(vetoed->caption->sentence, "vetoes 1 of your");
        g_assert_nonnull(shs_scene_find(vetoed->scenes[SHS_LEFT], "winner"));
        assert_contains(shs_scene_find(vetoed->scenes[SHS_STRIP], "subtitle")->label,
                        "with sectors");
    }
}

static void without_hands_a_switch_showers_another_event_and_nothing_can_be_dragged(void)
{
    g_autoptr(ShsController) controller = controller_at("step=4&hands=off");
    point(controller, SHS_INPUT_DROP, "emit", SHS_NOTHING, -1, 1);
    act(controller, "vincia");
    act(controller, "toggle-sectors");
    assert_address(controller, "shower=vincia&sectors=on&step=4");
    g_autoptr(ShsScreenContent) content = shs_controller_content(controller, NULL, NULL);
    g_assert_null(shs_scene_find(content->scenes[SHS_RIGHT], "plane")->handle);
}

static void clicks_select_several_and_measure_them(void)
{
    g_autoptr(ShsController) controller = controller_at("hadrons=on&step=1");
    for (int id = 0; id < 3; id++)
        point(controller, SHS_INPUT_CLICK, "pull", id, 0, 0);
    ShsMeasurement all = shs_selection_measure(options_of(controller), history_of(controller));
    assert_near(all.mass, SHS_Z_MASS, 1e-9);
    point(controller, SHS_INPUT_CLICK, NULL, 1, 0, 0);
    ShsMeasurement pair = shs_selection_measure(options_of(controller), history_of(controller));
    assert_relative(pair.mass * pair.mass,
                    shs_history_step(history_of(controller), 1)->branching.s_ij, 1e-9);

    const ShsHadrons *hadrons = history_of(controller)->hadrons;
    int parent = 0;
    while (shs_hadron_at(hadrons, parent)->children < 2)
        parent++;
    const ShsHadron *decayed = shs_hadron_at(hadrons, parent);
    act(controller, "last-step");
    for (int n = 0; n < decayed->children; n++)
        point(controller, SHS_INPUT_CLICK, NULL, SHS_FIRST_HADRON_ID + decayed->first_child + n, 0,
              0);
    assert_near(shs_selection_measure(options_of(controller), history_of(controller)).mass,
                decayed->mass, 1e-6);
    point(controller, SHS_INPUT_CLICK, NULL, SHS_FIRST_HADRON_ID + parent, 0, 0);
    g_assert_cmpint(shs_selection_measure(options_of(controller), history_of(controller)).count, ==,
                    1);
}

static void a_long_life_of_edits_forgets_only_what_no_longer_matters(void)
{
    g_autoptr(ShsController) controller = controller_at("step=1");
    point(controller, SHS_INPUT_DROP, "emit", SHS_NOTHING, -1, 1.5);
    g_autoptr(ShsHistory) first = shs_history_record(&history_of(controller)->settings, NULL);
    point(controller, SHS_INPUT_DROP, "emit", SHS_NOTHING, 1, 0.5);
    for (int n = 0; n < 130; n++) {
        point(controller, SHS_INPUT_DROP, "move", 4, sin(n), 0.5);
        g_assert_null(shs_controller_notice(controller));
    }
    assert_same_partons(history_of(controller), first, 2);
}

/* One input of a careless user. */
static ShsInput random_input(GRand *dice, const char **actions)
{
    static const char *const changes[] = {"shower=vincia",
                                          "shower=apollo",
                                          "recoil=dipole",
                                          "recoil=panglobal",
                                          "alphas=0.13",
                                          "alphas=0.3",
                                          "cutoff=3",
                                          "cutoff=0.75",
                                          "colour=full",
                                          "mec=2",
                                          "mec=1",
                                          "running=0",
                                          "masses=on",
                                          "masses=off",
                                          "process=hgg",
                                          "process=z",
                                          "hadrons=on",
                                          "hadrons=off",
                                          "panel=sectors",
                                          "panel=histories",
                                          "panel=leaves",
                                          "jets=durham",
                                          "lengths=true",
                                          "screen=explore",
                                          "screen=compare",
                                          "pairing=twins",
                                          "layout=events",
                                          "flavours=0",
                                          "details=inspector",
                                          "preset=vincia-tune"};
    static const char *const handles[] = {"emit", "move", "pull", "replace", "steer", "probe"};
    static const char *const slow[] = {
        "striking",        "typical",         "thousand-futures", "screen-lab",
        "screen-ensemble", "screen-accuracy", "screen-matching",  NULL};
    ShsInputKind kind = (ShsInputKind)g_rand_int_range(dice, SHS_INPUT_CHANGE, SHS_INPUT_DROP + 3);
    if (kind == SHS_INPUT_CHANGE)
        return (ShsInput){kind, changes[g_rand_int_range(dice, 0, G_N_ELEMENTS(changes))]};
    if (kind == SHS_INPUT_ACTION || kind > SHS_INPUT_DROP) {
        const char *action =
            actions[g_rand_int_range(dice, 0, (int)g_strv_length((char **)actions))];
        return (ShsInput){SHS_INPUT_ACTION, g_strv_contains(slow, action) ? "split" : action};
    }
    int handle = g_rand_int_range(dice, 0, G_N_ELEMENTS(handles));
    double reach = handle < 2 || handle == 5 ? 3 : 0.8;
    ShsVector at = {g_rand_double_range(dice, -reach, reach),
                    g_rand_double_range(dice, -0.6, reach), 0};
    return (ShsInput){kind,
                      NULL,
                      handles[handle],
                      g_rand_int_range(dice, -1, 6),
                      SHS_NOTHING,
                      {at, {at.x, at.y, 1}}};
}

static void assert_momentum_is_conserved(const ShsHistory *history)
{
    const ShsStep *last = shs_history_step(history, shs_history_branchings(history));
    ShsMomentum sum = {0};
    for (int id = 0; id < last->count; id++)
        sum = shs_momentum_add(sum, last->partons[id].p);
    assert_near(momentum_distance(sum, (ShsMomentum){history->settings.energy}), 0, 1e-8);
}

static void assert_pictures_are_finite(const ShsController *controller)
{
    g_autoptr(ShsScreenContent) content = shs_controller_content(controller, NULL, NULL);
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++)
        for (guint n = 0; n < content->scenes[slot]->marks->len; n++) {
            const ShsMark *mark = shs_scene_mark(content->scenes[slot], n);
            g_assert_cmpint(mark->points->len, >, 0);
            for (guint m = 0; m < mark->points->len; m++)
                if (!isfinite(shs_vector_norm(shs_mark_point(mark, m))))
                    g_error("%s is not finite at %s", mark->id, shs_controller_state(controller));
        }
}

/* The page's way, with a new controller for each input, must give what the window's way gives. */
static void random_inputs_keep_every_promise(void)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed(1);
    g_autofree const char **actions = shs_controller_actions();
    g_autoptr(ShsController) window = NULL;
    int inputs =
        g_getenv("SHS_INPUTS") ? (int)g_ascii_strtoll(g_getenv("SHS_INPUTS"), NULL, 10) : 600;
    int gestures = 0;
    for (int n = 0; n < inputs; n++) {
        if (n % 50 == 0) {
            shs_controller_free(window);
            window = controller_at("step=2");
        }
        g_autofree char *before = shs_controller_state(window), *event = event_text(window),
                        *edits = g_strdup(shs_controller_place(window)->settings.edit);
        g_autoptr(GPtrArray) pairs = shs_query_split(before, NULL);
        g_autoptr(ShsController) page = shs_controller_resume(pairs, NULL, NULL, NULL);
        ShsInput input = random_input(dice, actions);
        bool is_taken = shs_controller_take(window, &input, NULL, NULL);
        g_assert_cmpint(shs_controller_take(page, &input, NULL, NULL), ==, is_taken);
        g_autofree char *after = shs_controller_state(window), *pages = shs_controller_state(page);
        g_assert_cmpstr(pages, ==, after);
        g_assert_true(is_taken || g_str_equal(before, after));
        assert_momentum_is_conserved(history_of(window));
        if (n % 3 == 0)
            assert_pictures_are_finite(window);

        const char *now = shs_controller_place(window)->settings.edit;
        if (strlen(now) <= strlen(edits) || !g_str_has_prefix(now, edits) ||
            g_strcmp0(input.text, "find-veto") == 0)
            continue;
        gestures++;
        g_autofree char *edited = event_text(window);
        act(page, "undo");
        g_autofree char *undone = event_text(page);
        g_assert_cmpstr(undone, ==, event);
        act(page, "redo");
        g_autofree char *redone = event_text(page);
        g_assert_cmpstr(redone, ==, edited);
    }
    g_assert_cmpint(gestures, >, inputs / 20);
}

static ShsLesson *lesson_from(const char *cards, GError **error)
{
    g_autofree char *text = g_strconcat("lesson: Test\nhands: on\n", cards, NULL);
    g_autoptr(ShsStream) stream = shs_stream_from_memory("test", text, strlen(text));
    return shs_lesson_read(stream, error);
}

static void turn_to(ShsController *controller, const ShsLesson *lesson, int index,
                    ShsInputKind kind)
{
    g_autofree char *rules = shs_lesson_rules(lesson, index);
    g_autofree char *address = g_strconcat(shs_lesson_card(lesson, index)->place, "&", rules, NULL);
    g_assert_true(take(controller, kind, address));
}

static ShsProgress progress_of(const ShsController *controller)
{
    return shs_goal_progress(shs_controller_goal(controller), shs_controller_place(controller),
                             history_of(controller));
}

static void a_condition_says_how_near_it_is_and_the_next_card_keeps_the_readers_event(void)
{
    g_autoptr(ShsLesson) lesson = lesson_from("try: A\nshow: step=0\ngoal: scale>=20 placed>0\n"
                                              "solution: edit=place:0,1,25,0.5,1 step=1\nText\n"
                                              "check: B\nText\ncheck: C\nIt was {scale}.\n",
                                              NULL);
    g_autoptr(ShsController) controller = controller_at("");
    turn_to(controller, lesson, 0, SHS_INPUT_OPEN);
    point(controller, SHS_INPUT_DROP, "emit", SHS_NOTHING, 0.2, log(10));
    g_auto(ShsProgress) half = progress_of(controller);
    assert_contains(half.words, "○ Scale: 10");
    assert_near(half.nearness, 0.75, 0.001);
    turn_to(controller, lesson, 1, SHS_INPUT_TURN);
    assert_near(shs_history_scale(history_of(controller), 1), 25, 1e-9);

    turn_to(controller, lesson, 0, SHS_INPUT_OPEN);
    point(controller, SHS_INPUT_DRAG, "emit", SHS_NOTHING, 0.2, log(22));
    g_auto(ShsProgress) held = progress_of(controller);
    g_assert_true(held.nearness == 1 && !held.is_met);
    act(controller, "drop");
    turn_to(controller, lesson, 1, SHS_INPUT_TURN);
    assert_near(shs_history_scale(history_of(controller), 1), 22, 0.02);
    turn_to(controller, lesson, 2, SHS_INPUT_TURN);
    assert_near(shs_history_scale(history_of(controller), 1), 25, 1e-9);
}

static void a_faulty_condition_is_explained(void)
{
    static const char *const faults[][2] = {
        {"goal: jets>=3", "needs a line 'solution:'"},
        {"goal: jets>=9\nsolution: step=1", "does not meet"},
        {"goal: jets>=1\nsolution: step=1", "shows its goal already"},
        {"goal: jets>three", "is no condition"},
        {"goal: yets>3", "'yets' is not valid"},
        {"goal: mean-jets>3", "takes many events"},
        {"solution: step=1", "after a try's goal"}};
    for (size_t n = 0; n < G_N_ELEMENTS(faults); n++) {
        g_autoptr(GError) error = NULL;
        g_autofree char *card = g_strdup_printf("try: A\nshow: step=0\n%s\nText\n", faults[n][0]);
        g_assert_null(lesson_from(card, &error));
        assert_contains(error->message, faults[n][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(accuracy_starts_on_a_visit_but_not_from_a_link_or_in_a_lesson);
    TEST(a_drag_shows_the_gluon_and_only_its_end_edits_the_event);
    TEST(a_gluon_that_is_pulled_ends_at_the_pointer);
    TEST(a_place_that_breaks_a_rule_is_refused_or_marked_with_the_reason);
    TEST(a_switch_keeps_the_past_and_switching_back_restores_the_event);
    TEST(the_next_event_and_the_ensemble_have_the_settings_that_the_controls_show);
    TEST(a_change_of_the_future_gives_the_means_before_and_after);
    TEST(a_refused_value_offers_a_change_that_is_accepted);
    TEST(sectors_that_change_nothing_say_so_and_lead_to_a_veto);
    TEST(without_hands_a_switch_showers_another_event_and_nothing_can_be_dragged);
    TEST(clicks_select_several_and_measure_them);
    TEST(a_long_life_of_edits_forgets_only_what_no_longer_matters);
    TEST(random_inputs_keep_every_promise);
    TEST(a_condition_says_how_near_it_is_and_the_next_card_keeps_the_readers_event);
    TEST(a_faulty_condition_is_explained);
    return g_test_run();
}
