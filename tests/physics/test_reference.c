/* Means against two other programs: an independent implementation of the same algorithms
 * (data/showers.json), and Vincia in Pythia 8.312 (data/pythia-vincia.json).
 * SHS_REFERENCE_EVENTS sets the events in each row. */
#include "analysis/means.h"
#include "tests/support/support.h"

#define STANDARD_ERRORS 4

typedef struct {
    json_object *row;
    ShsSettings settings;
    ShsMeans means;
} Row;

static void fill_row(void *data, void *unused G_GNUC_UNUSED)
{
    Row *row = data;
    const char *wanted = g_getenv("SHS_REFERENCE_EVENTS");
    int64_t events = wanted ? g_ascii_strtoll(wanted, NULL, 10) : sample_size(sample_size(100000));
    g_autoptr(ShsShower) shower = shs_shower_new(&row->settings);
    for (int64_t event = 0; event < events; event++) {
        ShsParticle partons[SHS_MAX_PARTONS];
        g_assert_true(shs_shower_run(shower, event, NULL, NULL));
        ShsMeasures measures = shs_measures(partons, shs_shower_export(shower, partons));
        shs_means_add(&row->means, &measures, 1);
    }
    g_assert_cmpuint(shs_shower_tally(shower)->exceeded, ==, 0);
}

static ShsSettings settings_of(json_object *row, const char *more)
{
    g_autoptr(GString) text = g_string_new(NULL);
    json_object_iter entry;
    json_object_object_foreachC (json_object_object_get(row, "settings"), entry)
        g_string_append_printf(text, "%s=%s ", entry.key, json_object_get_string(entry.val));
    return settings_from("%s%s", text->str, strstr(text->str, "panglobal") ? "" : more);
}

/* How far our mean may lie below and above the reference beyond statistics, as shares of it. */
typedef struct {
    double below, above;
} Margin;

typedef Margin (*MarginRule)(const ShsSettings *settings, int mean);

static Margin no_margin(const ShsSettings *settings G_GNUC_UNUSED, int mean G_GNUC_UNUSED)
{
    return (Margin){0, 0};
}

/* The paper's antennae have other finite terms than Pythia's, which `vincia-tune` takes over. The
 * rate of g → qq̄ is not Pythia's even then: docs/validation.md says why. */
static Margin margin_for_pythia(const ShsSettings *settings, int mean)
{
    if (!shs_presets[settings->preset].is_vincias)
        return (Margin){0.08, 0};
    bool counts_splittings = g_str_equal(shs_mean_names[mean], "quarks") && settings->flavours > 0;
    return (Margin){0.02, counts_splittings ? INFINITY : 0.02};
}

static void compare_row(const Row *row, MarginRule rule)
{
    double worst = 0, lowest = INFINITY, highest = -INFINITY;
    for (int n = 0; n < SHS_MEAN_COUNT; n++) {
        json_object *pair = json_object_object_get(row->row, shs_mean_names[n]);
        double theirs = json_object_get_double(json_object_array_get_idx(pair, 0));
        double error = hypot(json_object_get_double(json_object_array_get_idx(pair, 1)),
                             shs_means_error(&row->means, n));
        Margin margin = rule(&row->settings, n);
        double ours = shs_means_value(&row->means, n),
               excess =
                   ours - CLAMP(ours, (1 - margin.below) * theirs, (1 + margin.above) * theirs);
        if (fabs(excess) > STANDARD_ERRORS * error) {
            g_test_message("%s is %g ± %g, not %g", shs_mean_names[n], ours, error, theirs);
            g_test_fail();
        }
        worst = fmax(worst, error > 0 ? fabs(excess) / error : 0);
        lowest = fmin(lowest, 100 * (ours / theirs - 1));
        highest = fmax(highest, 100 * (ours / theirs - 1));
    }
    g_autofree char *query = shs_settings_to_query(&row->settings);
    g_test_message("%s: at most %.1f standard errors out; %+.1f %% to %+.1f %%", query, worst,
                   lowest, highest);
}

static void compare_file(const char *name, size_t count, MarginRule rule, const char *more)
{
    g_autofree char *path = data_path(name);
    g_autoptr(json_object) table = json_object_from_file(path);
    g_assert_cmpuint(json_object_array_length(table), ==, count);
    g_autofree Row *rows = g_new0(Row, count);
    GThreadPool *pool = g_thread_pool_new(fill_row, NULL, (int)g_get_num_processors(), TRUE, NULL);
    for (size_t n = 0; n < count; n++) {
        rows[n].row = json_object_array_get_idx(table, n);
        rows[n].settings = settings_of(rows[n].row, more);
        g_thread_pool_push(pool, &rows[n], NULL);
    }
    g_thread_pool_free(pool, FALSE, TRUE);
    for (size_t n = 0; n < count; n++)
        compare_row(&rows[n], rule);
}

static void means_agree_with_an_independent_implementation(void)
{
    compare_file("showers.json", 11, no_margin, "");
}

/* Every dipole of a c or b quark goes through the massive maps and kernels. */
static void means_return_as_the_masses_go_to_zero(void)
{
    compare_file("showers.json", 11, no_margin, "masses=on charm-mass=0.001 bottom-mass=0.003");
}

static void means_follow_pythias_vincia(void)
{
    compare_file("pythia-vincia.json", 5, margin_for_pythia, "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(means_agree_with_an_independent_implementation);
    TEST(means_return_as_the_masses_go_to_zero);
    TEST(means_follow_pythias_vincia);
    return g_test_run();
}
