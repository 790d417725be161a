/* That the pictures say what the engine and the captions do. */
#include "analysis/coherence.h"
#include "lessons/terms.h"
#include "scene/markup.h"
#include "tests/support/support.h"
#include "views/actions.h"
#include "views/place.h"
#include "views/resets.h"

static ShsScreenContent *screen_at(const char *query)
{
    ShsPlace place;
    g_autoptr(ShsHistory) history = shs_place_open(query, &place, NULL);
    return shs_screen_content_new(place.screen, history, &place.options);
}

static ShsVector point_of(const ShsScene *scene, const char *id)
{
    return shs_mark_point(shs_scene_find(scene, id), 0);
}

static int count_marks(const ShsScene *scene, const char *prefix)
{
    int count = 0;
    for (guint n = 0; n < scene->marks->len; n++)
        count += g_str_has_prefix(shs_scene_mark(scene, n)->id, prefix);
    return count;
}

static void the_lund_plane_has_each_branching_at_its_scale_and_angle(void)
{
    for (int event = 0; event < 40; event++) {
        g_autofree char *query = g_strdup_printf("event=%d&step=-1&shower=%s", event,
                                                 event % 4 == 1 ? "vincia" : "apollo");
        ShsPlace place;
        g_autoptr(ShsHistory) history = shs_place_open(query, &place, NULL);
        g_autoptr(ShsScene) scene =
            shs_view_build(&shs_views[SHS_VIEW_LUND], history, &place.options);
        g_assert_null(shs_scene_find(scene, "point-1"));
        for (int step = 1; step <= shs_history_branchings(history); step++) {
            const ShsBranching *b = &shs_history_step(history, step)->branching;
            ShsVector at = shs_mark_point(shs_scene_edit(scene, "point-%d", b->emitted), 0);
            assert_near(at.y, log(b->t) / 2, 1e-12);
            g_assert_cmpint(shs_scene_edit(scene, "stem-%d", b->emitted) != NULL, ==,
                            b->emitter > 1);
            const ShsParticle *partons = shs_history_step(history, step)->partons;
            double angle = shs_vector_angle(partons[b->emitter].p.p, partons[b->emitted].p.p);
            assert_near(fabs(at.x),
                        fmin(fabs(log(tan(angle / 2))), log(history->settings.energy) - at.y),
                        1e-9);
        }
    }
}

static void the_caption_says_where_the_measured_plane_differs(void)
{
    g_autoptr(ShsScreenContent) moved = screen_at("coordinates=declustered");
    assert_contains(moved->caption->note, "g_{5} primary, with *k*_{t} = 1.8");
    g_autoptr(ShsScreenContent) born = screen_at("coordinates=declustered&event=7&step=-1");
    assert_contains(born->caption->note, "b̄_{1} counts as an emission");
    g_autoptr(ShsScreenContent) alike = screen_at("coordinates=declustered&event=1&step=1");
    g_assert_null(alike->caption->note);
}

static void a_jet_has_one_colour_in_all_three_pictures(void)
{
    g_autoptr(ShsScreenContent) content = screen_at("jets=durham&step=-1");
    ShsScene **scenes = content->scenes;
    unsigned inks = 0;
    for (int id = 2; id < 12; id++) {
        ShsInk ink = shs_scene_edit(scenes[SHS_LEFT], "parton-%d", id)->ink;
        g_assert_cmpint(shs_scene_edit(scenes[SHS_RIGHT], "point-%d", id)->ink, ==, ink);
        g_assert_cmpint(shs_scene_edit(scenes[SHS_STRIP], "node-%d", id - 1)->ink, ==, ink);
        inks |= 1U << ink;
    }
    g_assert_cmpint(__builtin_popcount(inks), ==, 3);
    g_assert_true(shs_scene_find(scenes[SHS_LEFT], "cone-2") &&
                  !shs_scene_find(scenes[SHS_LEFT], "cone-3"));
}

static void sectors_strike_out_all_histories_but_one(void)
{
    g_autoptr(ShsScreenContent) off = screen_at("panel=histories&shower=vincia&step=3");
    g_assert_cmpint(count_marks(off->scenes[SHS_RIGHT], "history-"), ==, 6);
    g_assert_cmpint(count_marks(off->scenes[SHS_RIGHT], "strike-"), ==, 0);
    g_autoptr(ShsScreenContent) on =
        screen_at("panel=histories&shower=vincia&step=3&sectors=on&flavours=0");
    g_assert_cmpint(count_marks(on->scenes[SHS_RIGHT], "strike-"), ==, 5);
    assert_contains(shs_scene_find(on->scenes[SHS_RIGHT], "fate-1-0")->label, "✕ g_{");
}

static void a_fork_that_cannot_be_made_says_why(void)
{
    for (int event = 0; event < 100; event++) {
        g_autofree char *query =
            g_strdup_printf("screen=compare&pairing=fork&shower=vincia&step=-1&event=%d", event);
        g_autoptr(ShsScreenContent) content = screen_at(query);
        if (!shs_scene_find(content->scenes[SHS_LEFT], "refusal"))
            continue;
        assert_contains(((ShsSection *)content->caption->sections->pdata[1])->text,
                        "cannot make this branching: its emitter has too little energy");
        g_assert_null(strstr(((ShsSection *)content->caption->sections->pdata[2])->text,
                             "both schemes pass"));
        return;
    }
    g_assert_not_reached();
}

static void compare_opens_on_the_chosen_step_or_else_a_striking_one(void)
{
    ShsPlace place;
    ShsStriking found;
    g_autoptr(ShsHistory) history = shs_place_open("", &place, NULL);
    ShsShown shown = {place.screen, history, &place.options};
    g_autoptr(ShsHistory) later = history_from("event=300");
    g_assert_true(shs_place_striking(later, &place.options, &found, NULL));
    g_autofree char *untouched = shs_action_change("screen-compare", &shown);
    g_assert_cmpstr(strchr(untouched, '&') + 1, ==, found.change);
    place.options.step++;
    g_autofree char *chosen = shs_action_change("screen-compare", &shown);
    g_assert_cmpstr(chosen, ==, "screen=compare&pairing=fork");
}

static void the_caption_of_a_tried_gluon_ranks_it_among_its_rivals(void)
{
    static const struct {
        const char *place, *headline, *lowest;
    } cases[] = {
        {"probe-eta=0.4&probe-scale=2.2", "Kept at 2.2", "the new parton from g_{3}"},
        {"probe-eta=-0.3&probe-scale=1", "Vetoed at 1", "the new parton from g_{3}"},
        {"probe-eta=-0.6&probe-scale=4.5", "Vetoed at 4.5", "g_{5} from"},
    };
    for (size_t n = 0; n < G_N_ELEMENTS(cases); n++) {
        g_autofree char *query =
            g_strconcat("sectors=on&panel=sectors&step=4&", cases[n].place, NULL);
        g_autoptr(ShsScreenContent) content = screen_at(query);
        const ShsSection *rivals = content->caption->sections->pdata[0];
        assert_contains(content->caption->headline, cases[n].headline);
        assert_contains(g_array_index(rivals->rows, ShsRow, 0).label, cases[n].lowest);
    }
}

static void counted_showers_lie_on_the_sudakov_curve(void)
{
    g_autoptr(ShsScreenContent) content = screen_at("panel=sudakov&step=0");
    ShsScene *scene = content->scenes[SHS_RIGHT];
    const ShsMark *curve = shs_scene_find(scene, "curve-0");
    for (int n = 2; n <= 10; n++) {
        ShsVector dot = shs_mark_point(shs_scene_edit(scene, "count-%d", n), 0);
        double place = n / 10.0 * (curve->points->len - 1);
        guint before = MIN((guint)place, curve->points->len - 2);
        double y = shs_mark_point(curve, before).y,
               expected = y + (place - before) * (shs_mark_point(curve, before + 1).y - y);
        assert_near(dot.y, expected, 4 * sqrt(expected * (1 - expected) / 1000));
    }
    g_assert_cmpfloat(point_of(scene, "end").y, <, 0.02);
}

static void a_collinear_gluon_adds_radiation_only_inside_its_cone(void)
{
    g_autoptr(ShsHistory) history = history_from("event=25");
    const ShsStep *step = shs_history_step(history, 1);
    double cone =
        shs_vector_angle(step->partons[2].p.p, step->partons[shs_step_nearer_end(step)].p.p);
    assert_near(shs_coherence_added(step, 0.8 * cone), 1, 0.01);
    assert_near(shs_coherence_added(step, 1.25 * cone), 0, 0.01);
    assert_near(shs_coherence_added(step, 10 * cone), 0, 0.01);
}

static void every_changed_setting_is_listed_and_resets(void)
{
    static const char *const changes[] = {
        "process=hgg", "energy=200",     "preset=monash", "cutoff=2", "alphas=0.1", "running=0",
        "cmw=off",     "colour=leading", "flavours=0",    "mec=0",    "nlo=on",     "seed=2",
        "hadrons=on",  "scale-factor=2", "masses=on",     "spin=on"};
    int dependent = 0;
    for (int n = 0; n < shs_settings_table.count; n++)
        dependent += shs_settings_table.rows[n].needs != NULL;
    g_assert_cmpint(G_N_ELEMENTS(changes) + dependent + 5, ==,
                    shs_settings_table.count); /* the toolbar's switches, and the edits */
    ShsSettings defaults = shs_settings_default();
    for (size_t n = 0; n <= G_N_ELEMENTS(changes); n++) {
        /* None of the last three could go back alone. */
        bool is_single = n < G_N_ELEMENTS(changes);
        g_autoptr(ShsHistory) history = history_from(
            "%s", is_single ? changes[n] : "preset=monash running=0 alphas=0.4 cutoff=0.1");
        g_autoptr(GArray) resets = shs_resets_list(&shs_screens[0], history);
        g_assert_cmpint(resets->len, ==, is_single ? 1 : 5);
        g_auto(GStrv) pairs =
            g_strsplit_set(g_array_index(resets, ShsReset, resets->len - 1).change, "=&", -1);
        ShsSettings settings = history->settings;
        g_assert_true(shs_settings_change_all(&settings, (const char *const *)pairs,
                                              (int)g_strv_length(pairs) / 2, NULL));
        g_assert_true(shs_settings_equal(&settings, &defaults));
    }
}

static void terms_are_found_as_whole_words_and_as_symbols(void)
{
    static const char *const expected[] = {"Soft Drop", "Soft", "Gluon", "Transverse momentum",
                                           NULL};
    const char *markup = "Soft Drop rescales soft gluons by *k*_{t}, and not \\*k\\*";
    int start = 0, end = 0;
    for (const char *const *title = expected; *title; title++, start = end)
        g_assert_cmpstr(shs_terms_find(shs_terms(), markup, &start, &end)->title, ==, *title);
    g_assert_null(shs_terms_find(shs_terms(), markup, &start, &end));
}

/* All that a reader can see while a question is open: its card, and the pictures not veiled. */
static char *seen_with(const ShsCard *card)
{
    GString *text = g_string_new(card->title);
    for (guint n = 0; n < card->paragraphs->len; n++) {
        const GArray *phrases = card->paragraphs->pdata[n];
        for (guint m = 0; m < phrases->len; m++)
            g_string_append(text, g_array_index(phrases, ShsPhrase, m).markup);
    }
    g_autoptr(ShsScreenContent) content = screen_at(card->place);
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++) {
        bool is_veiled =
            shs_card_veils(card) && slot != (card->look == SHS_LOOK_LEFT ? SHS_LEFT : SHS_RIGHT);
        for (guint n = 0; n < content->scenes[slot]->marks->len && !is_veiled; n++)
            if (shs_scene_mark(content->scenes[slot], n)->label)
                g_string_append_printf(text, " %s",
                                       shs_scene_mark(content->scenes[slot], n)->label);
    }
    return g_string_free(text, FALSE);
}

static void lessons_print_no_answer_and_lead_on_to_the_next(void)
{
    g_autoptr(GPtrArray) listed = shs_lessons_list();
    for (guint n = 0; n < (guint)MIN((int)listed->len, sample_size(10)); n++) {
        g_autoptr(ShsLesson) lesson = shs_lessons_get(((ShsLesson *)listed->pdata[n])->name, NULL);
        g_assert_cmpstr(lesson->next, ==,
                        n + 1 < listed->len ? ((ShsLesson *)listed->pdata[n + 1])->name : NULL);
        for (int index = 0; index < (int)lesson->cards->len; index++) {
            const ShsCard *card = shs_lesson_card(lesson, index);
            g_autofree char *seen = card->right >= 0 ? seen_with(card) : NULL;
            if (seen && strstr(seen, card->answers->pdata[card->right]))
                g_error("'%s' prints its answer", card->title);
        }
    }
}

static void each_screen_opens_on_a_short_sentence_that_names_its_subject(void)
{
    static const char *const cases[][2] = {
        {"screen=lab", "? This far apart QCD says no, and Apollo agrees. Vincia kicks gluon 1 by"},
        {"screen=lab&eta2=-11", "Apollo and Vincia agree"},
        {"screen=matching&shower=vincia", "Does Vincia make two gluons at the exact rate"},
        {"screen=accuracy&ingredient=spin", "? Press Start"},
        {"screen=ensemble&observable=c_parameter", "many events"},
        {"screen=compare&step=3", "Apollo and Vincia"},
        {"screen=compare&pairing=fork&step=0", "in Apollo, and which in Vincia"},
        {"screen=compare&pairing=fork&event=507&step=2", "Vincia kicks the distant g_{2}"},
    };
    for (size_t n = 0; n < G_N_ELEMENTS(cases); n++) {
        g_autoptr(ShsScreenContent) content = screen_at(cases[n][0]);
        g_autofree char *text = shs_markup_to_text(content->caption->sentence);
        assert_contains(content->caption->sentence, cases[n][1]);
        g_assert_cmpint(g_utf8_strlen(text, -1), <=, 170);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(the_lund_plane_has_each_branching_at_its_scale_and_angle);
    TEST(the_caption_says_where_the_measured_plane_differs);
    TEST(a_jet_has_one_colour_in_all_three_pictures);
    TEST(sectors_strike_out_all_histories_but_one);
    TEST(a_fork_that_cannot_be_made_says_why);
    TEST(compare_opens_on_the_chosen_step_or_else_a_striking_one);
    TEST(the_caption_of_a_tried_gluon_ranks_it_among_its_rivals);
    TEST(each_screen_opens_on_a_short_sentence_that_names_its_subject);
    TEST(counted_showers_lie_on_the_sudakov_curve);
    TEST(a_collinear_gluon_adds_radiation_only_inside_its_cone);
    TEST(every_changed_setting_is_listed_and_resets);
    TEST(terms_are_found_as_whole_words_and_as_symbols);
    TEST(lessons_print_no_answer_and_lead_on_to_the_next);
    return g_test_run();
}
