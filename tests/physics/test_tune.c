/* The preset `lep` against what was measured. The tables are not ours to ship: SHS_LEP_DATA names a
 * folder with Rivet's two files. */
#include "analysis/comparison.h"
#include "analysis/table_fit.h"
#include "io/tables/table_read.h"
#include "tests/support/support.h"

static ShsResult *filled(const char *changes, const GPtrArray *tables, int64_t events,
                         bool has_planes)
{
    ShsSettings settings = settings_from("%s", changes);
    ShsResult *result = shs_result_new(&settings, tables, false);
    result->has_histograms_only = !has_planes;
    ShsRunReport report;
    g_assert_true(shs_result_fill(result, &(ShsFeed){settings, {0, events, 1}, .threads = 2}, NULL,
                                  NULL, &report, NULL));
    return result;
}

static void bottom_events_have_their_extra_particles_and_a_hard_hadron(void)
{
    g_autoptr(ShsResult) result = filled("preset=lep", NULL, 30000, false);
    compare_with("lep", "b less light", shs_heavy_figure(result->heavy, SHS_CHARGED_EXCESS).value,
                 2.9, 0.5);
    compare_with("lep", "x of B", shs_heavy_figure(result->heavy, SHS_HADRON_X).value, 0.7, 0.02);
}

static void the_ratio_of_planes_shows_the_cone_and_only_with_mass(void)
{
    enum { ROW = 16, WIDE = 2, INSIDE = 12 }; /* k_t = 1.5 GeV; η = 0.6 and 3.1 */
    g_autoptr(ShsResult) heavy = filled("masses=on", NULL, 60000, true);
    g_autoptr(ShsResult) light = filled("masses=on bottom-mass=0", NULL, 60000, true);
    ShsEstimate wide = shs_heavy_lund_ratio(heavy->heavy, ROW, WIDE),
                none = shs_heavy_lund_ratio(light->heavy, ROW, INSIDE);
    assert_near(wide.value, 1, 4 * wide.error);
    assert_near(none.value, 1, 4 * none.error);
    g_assert_cmpfloat(shs_heavy_lund_ratio(heavy->heavy, ROW, INSIDE).value, <, 0.4);
}

static double total_chi2(const ShsResult *result, const GPtrArray *tables, int first, int end)
{
    double sum = 0;
    for (int observable = first; observable < end; observable++) {
        g_auto(ShsComparison) comparison =
            shs_comparison(result, shs_tables_find(tables, observable));
        sum += comparison.chi2;
    }
    return sum;
}

static void it_fits_the_shapes_and_the_jets(void)
{
    static const char *const names[] = {"DELPHI_1996_S3430090.yoda",
                                        "JADE_OPAL_2000_S4300807.yoda"};
    const char *folder = g_getenv("SHS_LEP_DATA");
    g_autoptr(GPtrArray) given = shs_tables_new();
    g_autoptr(GPtrArray) left_out = g_ptr_array_new_with_free_func(g_free);
    for (size_t n = 0; n < G_N_ELEMENTS(names); n++) {
        g_autofree char *path = folder ? g_build_filename(folder, names[n], NULL) : NULL;
        if (!path || !g_file_test(path, G_FILE_TEST_EXISTS)) {
            g_test_skip("SHS_LEP_DATA names no folder with LEP's tables");
            return;
        }
        g_autoptr(ShsStream) stream = shs_stream_open(path, NULL);
        g_assert_true(shs_tables_read(stream, given, left_out, NULL));
    }
    ShsTableNotices notices = {0};
    g_autoptr(GPtrArray) tables = shs_tables_fit(given, SHS_Z_MASS, &notices);
    shs_table_notices_clear(&notices);
    g_autoptr(ShsResult) result = filled("preset=lep", tables, 200000, false);
    g_assert_cmpfloat(total_chi2(result, tables, SHS_THRUST, SHS_Y23), <=, 280);
    g_assert_cmpfloat(total_chi2(result, tables, SHS_Y23, SHS_MULTIPLICITY), <=, 150);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(bottom_events_have_their_extra_particles_and_a_hard_hadron);
    TEST(the_ratio_of_planes_shows_the_cone_and_only_with_mass);
    TEST(it_fits_the_shapes_and_the_jets);
    return g_test_run();
}
