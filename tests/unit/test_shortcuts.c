/* Each fast path against the plain way that it replaces. */
#include "analysis/jets.h"
#include "analysis/lund.h"
#include "analysis/shapes.h"
#include "analysis/thrust.h"
#include "base/batches.h"
#include "base/decimal.h"
#include "io/numbers.h"
#include "tests/support/support.h"

/* Of any size from 10⁻¹³ to 10¹⁸. Some have few digits or bits, which makes ties, and some are next
 * to a power of ten. */
static double any_number(ShsRandom *random, int n)
{
    double size = pow(10, 31 * shs_random_uniform(random) - 13), sign = n % 2 ? -1 : 1;
    double whole = floor(1e7 * shs_random_uniform(random));
    switch (n / 2 % 5) {
    case 0:
        return sign * nextafter(pow(10, round(log10(size))), n % 3 * size);
    case 1:
        return sign * ldexp(whole, -(n % 37));
    case 2:
        return sign * whole / pow(10, n % 11);
    default:
        return sign * size;
    }
}

/* With 17 digits as "%e", and else as "%g". Returns whether it was taken on. */
static bool is_written(double value, int digits)
{
    char own[SHS_DECIMAL_ROOM + 1] = "", plain[G_ASCII_DTOSTR_BUF_SIZE];
    if (!(digits == 17 ? shs_decimal_write(own, value)
                       : shs_decimal_write_coarse(own, value, digits)))
        return false;
    g_snprintf(plain, sizeof plain, digits == 17 ? "%.*e" : "%.*g", digits - (digits == 17), value);
    g_assert_cmpstr(own, ==, plain);
    return true;
}

static void decimals_are_those_of_printf_and_strtod(void)
{
    enum { NUMBERS = 300000 };
    static const char *const formats[] = {"%.16e", "%.17g", "%.18e", "%+.10E",
                                          "%.3f",  "%.21e", "%.0f"};
    ShsRandom random = shs_random(1, 0);
    int exact = 0, coarse = 0;
    for (int n = 0; n < NUMBERS; n++) {
        double value = any_number(&random, n), read;
        exact += is_written(value, 17);
        coarse += is_written(value, 1 + n / 10 % 8);
        char text[64];
        g_snprintf(text, sizeof text, formats[n % G_N_ELEMENTS(formats)], value);
        g_assert_cmpint(shs_read_numbers(text, &read, 1), ==, 1);
        g_assert_cmpfloat(read, ==, g_ascii_strtod(text, NULL));
    }
    g_assert_cmpint(MIN(exact, 2 * coarse), >, NUMBERS / 2);

    g_autoptr(GString) row = g_string_new(NULL);
    shs_append_wholes(row, (int[]){0, -11, 1000, G_MININT}, 4);
    shs_append_reals(row, (double[]){0, 1e-300, 0.5}, 3);
    g_assert_cmpstr(row->str, ==,
                    "0 -11 1000 -2147483648 0 1.0000000000000000e-300 5.0000000000000000e-01");
}

static void what_is_no_number_ends_a_row(void)
{
    static const char *const words[] = {
        ".",   "-",     "1e",         "1e+",        "e5",  "1.2.3", "0x10",
        "nan", "1e999", "1.2345678:", "1.2345678é", "1,5", "--1"};
    double numbers[2];
    for (size_t n = 0; n < G_N_ELEMENTS(words); n++) {
        g_autofree char *row = g_strconcat("7 ", words[n], " 8", NULL);
        g_assert_cmpint(shs_read_numbers(row, numbers, 2), ==, 1);
    }
    /* Half way between two doubles, and just beyond. */
    g_assert_cmpint(shs_read_numbers("9007199254740993.0 9007199254740993.001", numbers, 2), ==, 2);
    g_assert_cmpfloat(numbers[1] - numbers[0], ==, 2);
}

typedef void Check(const ShsMomentum *momenta, int count);

static void on_showers(const char *words, int events, Check *check)
{
    ShsSettings settings = settings_from("%s", words);
    g_autoptr(ShsShower) shower = shs_shower_new(&settings);
    g_autofree ShsParticle *partons = g_new0(ShsParticle, SHS_MAX_PARTONS);
    g_autofree ShsMomentum *momenta = g_new0(ShsMomentum, SHS_MAX_PARTONS);
    for (int event = 0; event < events; event++) {
        g_assert_true(shs_shower_run(shower, event, NULL, NULL));
        int count = shs_shower_export(shower, partons);
        for (int n = 0; n < count; n++)
            momenta[n] = partons[n].p;
        check(momenta, count);
    }
}

static void check_shapes(const ShsMomentum *momenta, int count)
{
    g_autofree ShsVector *vectors = g_new0(ShsVector, count + 1);
    double total = 0, pairs = 0;
    for (int a = 0; a < count; a++) {
        vectors[a] = momenta[a].p;
        total += shs_vector_norm(vectors[a]);
        for (int b = 0; b < a; b++)
            pairs +=
                momenta[a].e * momenta[b].e * pow(sin(shs_vector_angle(vectors[a], vectors[b])), 2);
    }
    ShsShapes shapes = shs_shapes(momenta, count);
    assert_near(1 - shapes.one_minus_thrust,
                shs_vector_norm(shs_longest_signed_sum(vectors, count)) / total, 1e-13);
    assert_near(shapes.c_parameter, 3 * pairs / (total * total), 1e-13);
}

static void thrust_with_its_bound_is_that_of_the_whole_search(void)
{
    on_showers("process=hgg", 20000, check_shapes);
    on_showers("process=hgg energy=3000", 200, check_shapes);
}

static double distance(ShsJetAlgorithm algorithm, ShsMomentum a, ShsMomentum b)
{
    double chord = 2 * sin(shs_vector_angle(a.p, b.p) / 2);
    return pow(algorithm == SHS_DURHAM ? fmin(a.e, b.e) * chord : chord, 2);
}

static void check_merges(ShsJetAlgorithm algorithm, const ShsMomentum *momenta, int count)
{
    g_autofree ShsMerge *merges = g_new0(ShsMerge, count + 1);
    g_autofree ShsMomentum *jets =
        g_new0(ShsMomentum, 2 * count + 1); /* without energy once merged */
    memcpy(jets, momenta, (size_t)count * sizeof *jets);
    shs_jets_cluster(algorithm, momenta, count, merges);
    for (int n = 0; n < count - 1; n++) {
        double least = INFINITY;
        for (int a = 0; a < count + n; a++)
            for (int b = 0; b < a && jets[a].e > 0; b++)
                least = jets[b].e > 0 ? fmin(least, distance(algorithm, jets[a], jets[b])) : least;
        ShsMomentum *a = &jets[merges[n].parents[0]], *b = &jets[merges[n].parents[1]];
        assert_near(distance(algorithm, *a, *b) / least, 1, 1e-9);
        assert_near(merges[n].distance / least, 1, 1e-9);
        jets[count + n] = shs_momentum_add(*a, *b);
        a->e = b->e = 0;
    }
}

static void check_clustering(const ShsMomentum *momenta, int count)
{
    check_merges(SHS_DURHAM, momenta, count);
    check_merges(SHS_CAMBRIDGE, momenta, count);
    g_autofree ShsLundPoint *points = g_new0(ShsLundPoint, count + 1);
    g_autoptr(GArray) all = shs_lund_decluster(momenta, count, (ShsVector){0});
    int primaries = shs_lund_primaries(momenta, count, points);
    for (int n = 0; n < (int)all->len; n++) {
        const ShsDeclustering *found = &g_array_index(all, ShsDeclustering, n);
        g_assert_cmpint(found->depth == 0, ==, n < primaries);
        g_assert_true(n >= primaries || found->point.kt == points[n].kt);
    }
}

static void each_merge_is_of_the_closest_pair(void)
{
    on_showers("process=z", 1000, check_clustering);
    on_showers("process=hgg energy=3000", 10, check_clustering);
}

enum { WORKERS = 6, FAILING = 150 };

typedef struct {
    int *taken, *delivered, turn;
} Worker;

static bool take(void *data, GError **error G_GNUC_UNUSED)
{
    Worker *worker = data;
    worker->turn = (*worker->taken)++;
    return true;
}

static bool make(void *data, const ShsBatches *batches G_GNUC_UNUSED, GError **error)
{
    int turn = ((Worker *)data)->turn;
    g_usleep(turn % 10 == 0 ? 2000 : 0); /* so that later ones overtake it */
    return turn < FAILING || shs_fail(error, SHS_ERROR_IO, NULL, "batch %d", turn);
}

static bool deliver(void *data, GError **error G_GNUC_UNUSED)
{
    Worker *worker = data;
    int due = (*worker->delivered)++;
    g_assert_cmpint(worker->turn, ==, due);
    return true;
}

static void batches_and_errors_come_in_order_though_they_overtake(void)
{
    int taken = 0, delivered = 0;
    Worker workers[WORKERS];
    for (int n = 0; n < WORKERS; n++)
        workers[n] = (Worker){&taken, &delivered};
    g_autoptr(GError) error = NULL;
    g_assert_false(shs_batches_run(&(ShsBatchSteps){take, make, deliver}, WORKERS / 2, workers,
                                   WORKERS, sizeof *workers, &error));
    g_assert_cmpint(delivered, ==, FAILING);
    g_assert_cmpstr(error->message, ==, "batch 150");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(decimals_are_those_of_printf_and_strtod);
    TEST(what_is_no_number_ends_a_row);
    TEST(thrust_with_its_bound_is_that_of_the_whole_search);
    TEST(each_merge_is_of_the_closest_pair);
    TEST(batches_and_errors_come_in_order_though_they_overtake);
    return g_test_run();
}
