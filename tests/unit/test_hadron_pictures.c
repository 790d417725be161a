/* The geometry of the pictures of hadrons: the string in space and time, a break, and the detector.
 * Each is held to something that the event knows by another route. */
#include "hadrons/flavour.h"
#include "hadrons/species.h"
#include "paint/projection.h"
#include "tests/support/support.h"
#include "views/hadrons/barrel.h"
#include "views/hadrons/moment.h"
#include "views/hadrons/until.h"
#include "views/hadrons/worldsheet.h"
#include "views/view.h"

#define ROUNDING 1e-6 /* fm, mm or GeV */

static const char *const cases[] = {"hadrons=on", "hadrons=on process=hgg flavours=0",
                                    "hadrons=on masses=on quark=b", "hadrons=on energy=10",
                                    "hadrons=primary energy=300 diquarks=0.5"};
enum { CASES = G_N_ELEMENTS(cases) };

static ShsHistory *sample(int event)
{
    return history_from("%s event=%d", cases[event % CASES], event);
}

/* `number` counts from the step at which the strings form. */
static ShsViewOptions options_at(const ShsHistory *history, int number)
{
    ShsViewOptions options = shs_view_options_default();
    options.step = shs_history_branchings(history) + 1 + number;
    g_assert_true(shs_view_options_resolve(&options, history, NULL));
    return options;
}

static ShsScene *scene_at(const char *view, const ShsHistory *history, int number)
{
    ShsViewOptions options = options_at(history, number);
    return shs_view_build(shs_view_find(view, NULL), history, &options);
}

static G_GNUC_PRINTF(2, 3) const ShsMark *mark_of(const ShsScene *scene, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *id = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return shs_scene_find(scene, id);
}

static ShsVector last_point(const ShsMark *mark)
{
    return shs_mark_point(mark, mark->points->len - 1);
}

static double distance(ShsVector a, ShsVector b)
{
    return shs_vector_norm(shs_vector_sub(a, b));
}

/* Positive if the corners go anticlockwise. */
static double signed_area_of(const GArray *corners)
{
    double sum = 0;
    for (guint n = 0; n < corners->len; n++)
        sum += shs_vector_cross(g_array_index(corners, ShsVector, n),
                                g_array_index(corners, ShsVector, (n + 1) % corners->len))
                   .z;
    return sum / 2;
}

static double area_of(const GArray *corners)
{
    return fabs(signed_area_of(corners));
}

/* ---- Space and time ---- */

/* The dot comes from the event's record of the break, and the paths from the string's sheet. */
static void a_new_pair_starts_at_its_break_and_is_no_faster_than_light(void)
{
    for (int event = 0; event < 2 * CASES; event++) {
        g_autoptr(ShsHistory) history = sample(event);
        g_auto(ShsStory) story = shs_story(history->hadrons);
        for (int number = 1; number <= story.breaks; number += 3) {
            const ShsStoryStep *step = shs_story_step(&story, number);
            const ShsString *string = shs_string_at(history->hadrons, step->string);
            g_autoptr(ShsScene) scene = scene_at("spacetime", history, number);
            ShsVector dot = last_point(mark_of(scene, "break-%d", number));
            assert_near(dot.y, step->time, ROUNDING);
            assert_near(last_point(mark_of(scene, "now")).y, step->time, ROUNDING);
            for (int side = 0; side < 2; side++) {
                int n = (step->index - side + string->hadrons) % string->hadrons;
                const ShsMark *leg = mark_of(scene, "leg-%d-%d", string->first_hadron + n, side);
                assert_near(distance(shs_mark_point(leg, 0), dot), 0, ROUNDING);
                for (guint m = 1; m < leg->points->len; m++) {
                    ShsVector way =
                        shs_vector_sub(shs_mark_point(leg, m), shs_mark_point(leg, m - 1));
                    g_assert_cmpfloat(fabs(way.x), <=, way.y + ROUNDING);
                }
            }
        }
    }
}

static void a_hadrons_quarks_meet_where_its_yoyo_starts(void)
{
    for (int event = 0; event < 4 * CASES; event++) {
        g_autoptr(ShsHistory) history = sample(event);
        g_auto(ShsWorldsheet) sheet = shs_worldsheet(history->hadrons, 0, (ShsVector){0.6, 0, 0.8});
        for (int n = 0; n < sheet.string->hadrons; n++) {
            ShsYoyo yoyo = shs_worldsheet_yoyo(&sheet, n);
            for (int side = 0; side < 2; side++) {
                g_autoptr(GArray) leg = shs_worldsheet_leg(&sheet, n, side);
                assert_near(distance(g_array_index(leg, ShsVector, leg->len - 1), yoyo.meeting), 0,
                            ROUNDING);
                g_assert_cmpfloat(fabs(yoyo.sides[side].x), <=, yoyo.sides[side].y + ROUNDING);
            }
        }
    }
}

/* For a string without gluons the textbook's picture must come out. One swing of a yo-yo has the
 * area m_T²/2κ², and the string's area is the sum of one rectangle for each hadron. */
static void a_straight_string_obeys_the_area_law(void)
{
    for (int event = 0; event < 10; event++) {
        g_autoptr(ShsHistory) history =
            history_from("hadrons=primary cutoff=91 quark=light event=%d", event);
        g_assert_cmpint(shs_history_branchings(history), ==, 0);
        ShsVector axis = shs_vector_unit(shs_history_step(history, 0)->partons[0].p.p);
        g_auto(ShsWorldsheet) sheet = shs_worldsheet(history->hadrons, 0, axis);
        double minus = 0, expected = 0; /* E − p_z of the hadrons so far, and the string's area */
        for (int n = 0; n < sheet.string->hadrons; n++) {
            ShsMomentum p = shs_hadron_at(history->hadrons, n)->p;
            double along = shs_vector_dot(p.p, axis);
            minus += p.e - along;
            expected += (p.e + along) * minus / 2;
            ShsYoyo yoyo = shs_worldsheet_yoyo(&sheet, n);
            assert_near(fabs(shs_vector_cross(yoyo.sides[0], yoyo.sides[1]).z),
                        (p.e * p.e - along * along) / 2, ROUNDING);
        }
        g_autoptr(GPtrArray) regions = shs_worldsheet_regions(&sheet);
        g_assert_cmpuint(regions->len, ==, 1);
        assert_relative(area_of(regions->pdata[0]), expected, ROUNDING);
    }
}

/* The outline of an open string's area: the origin, and then the paths of all its quarks. */
static GArray *outline_of(const ShsWorldsheet *sheet)
{
    GArray *outline = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(ShsVector)), 1);
    for (int n = 0; n < 2 * sheet->string->hadrons; n++) {
        g_autoptr(GArray) leg = shs_worldsheet_leg(sheet, n / 2, n % 2);
        for (guint m = 0; m < leg->len; m++)
            g_array_append_val(outline,
                               g_array_index(leg, ShsVector, n % 2 ? leg->len - 1 - m : m));
    }
    return outline;
}

/* Where the projection folds the string over, the regions count with opposite signs. */
static void the_regions_of_a_kinked_string_fill_the_outline_of_its_quarks(void)
{
    int checked = 0;
    for (int event = 0; event < 40; event++) {
        g_autoptr(ShsHistory) history = history_from("hadrons=primary quark=light event=%d", event);
        g_auto(ShsWorldsheet) sheet = shs_worldsheet(history->hadrons, 0, (ShsVector){.z = 1});
        bool is_ordered = sheet.string->kinks > 2; /* else a break lies in another break's future */
        for (int n = 0; n < sheet.string->hadrons; n++)
            is_ordered &= sheet.breaks[n].u <= sheet.breaks[n + 1].u &&
                          sheet.breaks[n].v <= sheet.breaks[n + 1].v;
        if (!is_ordered)
            continue;
        g_autoptr(GPtrArray) regions = shs_worldsheet_regions(&sheet);
        g_autoptr(GArray) outline = outline_of(&sheet);
        double area = 0;
        for (guint n = 0; n < regions->len; n++)
            area += signed_area_of(regions->pdata[n]);
        assert_near(area, signed_area_of(outline), ROUNDING);
        checked++;
    }
    g_assert_cmpint(checked, >=, 5);
}

/* Until the first break, two ends that part at the speed of light sweep out the area (ct)². */
static void the_area_is_cut_off_at_the_present_time(void)
{
    g_autoptr(ShsHistory) history = history_from("hadrons=primary cutoff=91 quark=light");
    g_autoptr(ShsScene) scene = scene_at("spacetime", history, 1);
    double now = last_point(mark_of(scene, "now")).y;
    assert_relative(area_of(mark_of(scene, "swept-0-0")->points), now * now, ROUNDING);

    g_autoptr(GArray) diamond = g_array_new(FALSE, FALSE, sizeof(ShsVector));
    g_array_append_vals(diamond, (ShsVector[]){{0, 1}, {1, 2}, {0, 3}, {-1, 2}}, 4);
    ShsMark *cut = shs_scene_add(scene, SHS_SHAPE_AREA, SHS_ROLE_REGION, "diamond");
    assert_near(area_of(shs_mark_polygon_until(cut, diamond, 2.5)->points), 1.75, ROUNDING);
}

static void every_string_stays_in_the_diagram_while_its_axes_widen(void)
{
    g_autoptr(ShsHistory) history = history_from("hadrons=on process=hgg");
    g_assert_cmpuint(history->hadrons->strings->len, >, 1);
    g_auto(ShsStory) story = shs_story(history->hadrons);
    g_autoptr(ShsScene) before = NULL;
    for (int number = 0; number <= story.breaks; number++) {
        ShsScene *scene = scene_at("spacetime", history, number);
        g_assert_true(mark_of(scene, "tick-x0") && mark_of(scene, "tick-y0"));
        for (guint n = 0; n < history->hadrons->strings->len; n++)
            g_assert_nonnull(mark_of(scene, "swept-%u-0", n));
        for (guint n = 0; before && n < before->marks->len; n++) {
            const ShsMark *old = shs_scene_mark(before, n), *new = shs_scene_find(scene, old->id);
            if (new)
                g_assert_cmpuint(new->points->len, ==, old->points->len);
        }
        g_assert_true(!before || scene->world.top >= before->world.top);
        g_clear_pointer(&before, shs_scene_unref);
        before = scene;
    }
}

static ShsVector pixel_of(const ShsProjection *projection, const char *id)
{
    for (guint n = 0; n < projection->marks->len; n++) {
        const ShsProjectedMark *projected = &g_array_index(projection->marks, ShsProjectedMark, n);
        if (g_str_equal(projected->mark->id, id))
            return projected->pixels[0];
    }
    g_error("no mark %s", id);
}

static void a_break_does_not_jump_when_the_axes_widen(void)
{
    g_autoptr(ShsHistory) history = history_from("hadrons=on event=240");
    g_autoptr(ShsScene) early = scene_at("spacetime", history, 1);
    g_autoptr(ShsScene) late = scene_at("spacetime", history, 12);
    g_assert_cmpfloat(late->world.top, >, early->world.top);
    g_autoptr(ShsProjection) end =
        shs_projection_new(&(ShsViewport){early, SHS_CAMERA_HOME, 500, 400}, NULL, 1);
    g_autoptr(ShsProjection) start =
        shs_projection_new(&(ShsViewport){late, SHS_CAMERA_HOME, 500, 400}, early, 0);
    assert_near(distance(pixel_of(start, "break-1"), pixel_of(end, "break-1")), 0, ROUNDING);
}

/* ---- A break ---- */

/* In thirds of the proton's. */
static int charge_of(int flavour)
{
    int code = abs(flavour), sign = flavour < 0 ? -1 : 1;
    return shs_flavour_is_diquark(flavour)
               ? sign * (shs_pdg_charge(code / 1000) + shs_pdg_charge(code / 100 % 10))
               : shs_pdg_charge(flavour);
}

static void each_hadron_parts_once_with_the_charge_of_its_two_ends(void)
{
    for (int event = 0; event < 2 * CASES; event++) {
        g_autoptr(ShsHistory) history = sample(event);
        g_auto(ShsStory) story = shs_story(history->hadrons);
        int unseen = 0;
        for (guint n = 0; n < history->hadrons->particles->len; n++)
            unseen += story.births[n] > 0 && story.births[n] <= story.breaks;
        for (int number = 1; number <= story.breaks; number++) {
            ShsViewOptions options = options_at(history, number);
            g_auto(ShsHadronMoment) moment = shs_hadron_moment(history, &options);
            ShsSnap snap = shs_moment_snap(&moment);
            for (int side = 0; side < 2; side++) {
                if (snap.hadrons[side] == SHS_NOTHING)
                    continue;
                unseen--;
                g_assert_cmpint(
                    charge_of(snap.old_ends[side]) + charge_of(snap.new_ends[side]), ==,
                    shs_pdg_charge(shs_hadron_at(history->hadrons, snap.hadrons[side])->pdg));
            }
        }
        g_assert_cmpint(unseen, ==, 0);
    }
}

/* The fifth break of this event makes s s̄, and cuts off a K̄*⁰, which is s d̄. */
static void the_close_up_shows_the_pair_between_two_pieces_that_part(void)
{
    g_autoptr(ShsHistory) history = history_from("hadrons=on event=240");
    g_autoptr(ShsScene) scene = scene_at("event", history, 5);
    static const char *const ends[][2] = {{"old-name-2-left", "d̄"},
                                          {"new-name-2-left", "s"},
                                          {"tube-2-left-name", "K̄\\*^{0}"},
                                          {"new-name-2-right", "s̄"}};
    for (size_t n = 0; n < G_N_ELEMENTS(ends); n++)
        g_assert_cmpstr(mark_of(scene, "close-up-%s", ends[n][0])->label, ==, ends[n][1]);
    double gaps[3];
    for (int row = 0; row < 3; row++)
        gaps[row] = shs_mark_point(mark_of(scene, "close-up-tube-%d-right", row), 0).x -
                    shs_mark_point(mark_of(scene, "close-up-tube-%d-left", row), 0).x;
    g_assert_true(gaps[0] == 0 && gaps[1] > 0 && gaps[2] > gaps[1]);
}

/* ---- The detector ---- */

/* 1 on the can's barrel or end caps, and less inside. */
static double share_of(ShsLayer layer, ShsVector at)
{
    return fmax(hypot(at.x, at.y) / shs_layer_cans[layer].radius,
                fabs(at.z) / shs_layer_cans[layer].half_length);
}

/* A circle of 1 m holds 0.45 GeV in 1.5 T, and q v × B turns a positive charge clockwise. */
static void assert_helix(const ShsFlight *flight, const ShsHadron *one)
{
    ShsVector p = one->p.p;
    double to_centre = shs_pdg_charge(one->pdg) / 3.0 * 1000 / 0.449688687;
    ShsVector centre = {one->origin.p.x + to_centre * p.y, one->origin.p.y - to_centre * p.x};
    for (int n = 1; n < 8; n++) {
        ShsVector at = shs_flight_at(flight, flight->length * n / 8);
        assert_relative(hypot(at.x - centre.x, at.y - centre.y), fabs(to_centre) * hypot(p.x, p.y),
                        ROUNDING);
        assert_near(at.z - one->origin.p.z, flight->length * n / 8 * shs_vector_unit(p).z,
                    ROUNDING);
        g_assert_cmpfloat(share_of(SHS_TRACKER, at), <, 1);
    }
}

static void tracks_are_helices_that_end_on_the_barrel_or_an_end_cap(void)
{
    int on_barrel = 0, on_caps = 0;
    for (int event = 0; event < 4 * CASES; event++) {
        g_autoptr(ShsHistory) history = sample(event);
        for (int n = 0; n < (int)history->hadrons->particles->len; n++) {
            const ShsHadron *one = shs_hadron_at(history->hadrons, n);
            ShsFlight flight = shs_flight(history->hadrons, n);
            if (flight.fate != SHS_FATE_ABSORBED && flight.fate != SHS_FATE_ESCAPES)
                continue;
            if (shs_pdg_is_charged(one->pdg) && !one->children)
                assert_helix(&flight, one);
            ShsVector end = shs_flight_at(&flight, flight.length);
            assert_near(share_of(SHS_TRACKER, end), 1, ROUNDING);
            bool is_on_cap = fabs(end.z) > shs_layer_cans[SHS_TRACKER].half_length - ROUNDING;
            on_caps += is_on_cap;
            on_barrel += !is_on_cap;
        }
    }
    g_assert_true(on_barrel > 100 && on_caps > 100);
}

/* No energy is lost or counted twice, not even that of a K⁰_S that decays beyond the tracker. */
static void the_detector_accounts_for_all_energy(void)
{
    int stopped_parents = 0;
    for (int event = 0; event < 10; event++) {
        g_autoptr(ShsHistory) history =
            history_from("hadrons=on energy=500 quark=light event=%d", event);
        double energy = 0;
        for (int n = 0; n < (int)history->hadrons->particles->len; n++) {
            const ShsHadron *one = shs_hadron_at(history->hadrons, n);
            ShsFate fate = shs_flight(history->hadrons, n).fate;
            bool is_neutrino = abs(one->pdg) == 12 || abs(one->pdg) == 14 || abs(one->pdg) == 16;
            if (fate == SHS_FATE_UNSEEN ? is_neutrino && share_of(SHS_TRACKER, one->origin.p) < 1
                                        : fate != SHS_FATE_DECAYS)
                energy += one->p.e;
            stopped_parents += one->children && fate == SHS_FATE_ABSORBED;
        }
        assert_relative(energy, 500, ROUNDING);
    }
    g_assert_cmpint(stopped_parents, >, 0);
}

static ShsVector centre_of(const ShsMark *face)
{
    return shs_vector_scale(shs_vector_add(shs_mark_point(face, 0), shs_mark_point(face, 2)), 0.5);
}

static void a_tower_stands_where_each_particle_enters_its_calorimeter(void)
{
    /* Half the diagonal of the largest cell, which is 375 mm by 490 mm. */
    double reach = shs_vector_norm(shs_barrel_point((ShsVector){310}));
    for (int event = 0; event < CASES; event++) {
        g_autoptr(ShsHistory) history = sample(event);
        g_autoptr(ShsScene) scene = scene_at("detector", history, 0);
        for (int n = 0; n < (int)history->hadrons->particles->len; n++) {
            ShsFlight flight = shs_flight(history->hadrons, n);
            if (flight.fate != SHS_FATE_ABSORBED)
                continue;
            bool is_hadron = shs_pdg_is_hadron(shs_hadron_at(history->hadrons, n)->pdg);
            assert_near(share_of(is_hadron ? SHS_ECAL : SHS_TRACKER, flight.end), 1, ROUNDING);
            const ShsMark *base = mark_of(scene, "%s-tower-%d-0", is_hadron ? "hcal" : "ecal",
                                          shs_barrel_cell(flight.layer, flight.end));
            const ShsMark *path = mark_of(scene, "%s-%d", is_hadron ? "sequel" : "track", n);
            g_assert_cmpfloat(distance(centre_of(base), last_point(path)), <, reach);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(a_new_pair_starts_at_its_break_and_is_no_faster_than_light);
    TEST(a_hadrons_quarks_meet_where_its_yoyo_starts);
    TEST(a_straight_string_obeys_the_area_law);
    TEST(the_regions_of_a_kinked_string_fill_the_outline_of_its_quarks);
    TEST(the_area_is_cut_off_at_the_present_time);
    TEST(every_string_stays_in_the_diagram_while_its_axes_widen);
    TEST(a_break_does_not_jump_when_the_axes_widen);
    TEST(each_hadron_parts_once_with_the_charge_of_its_two_ends);
    TEST(the_close_up_shows_the_pair_between_two_pieces_that_part);
    TEST(tracks_are_helices_that_end_on_the_barrel_or_an_end_cap);
    TEST(the_detector_accounts_for_all_energy);
    TEST(a_tower_stands_where_each_particle_enters_its_calorimeter);
    return g_test_run();
}
