/* Damages the files of tests/data at random. SHS_MUTATIONS sets how often for each. */
#include "io/stream.h"
#include "tests/fuzz/readers.h"
#include "tests/support/support.h"

static void mutate(GString *text, GRand *random)
{
    static const char *const words[] = {
        "0",  "-1", "1e308", "1e-320", "nan", "21",     "6",       "2147483648", "1e11", "null",
        "[]", "{}", "\"",    "\n",     "",    ",",      "<event>", "-",          "*",    "_{",
        "}",  "[",  "\\",    "$",      "^",   "\\frac", "\\bar{",  "\nwhy: "};
    gssize at = g_rand_int_range(random, 0, (gint32)text->len + 1);
    gssize wanted = g_rand_int_range(random, 1, 200), length = MIN(wanted, (gssize)text->len - at);
    switch (g_rand_int_range(random, 0, 8)) {
    case 0:
        g_string_erase(text, at, length);
        break;
    case 1:
        g_string_insert_len(text, at, text->str + at, length);
        break;
    case 2:
        g_string_insert_c(text, at, (char)g_rand_int(random));
        break;
    default: /* another word for the next number */
        at += (gssize)strcspn(text->str + at, " ,[:");
        at += at < (gssize)text->len;
        g_string_erase(text, at, (gssize)strspn(text->str + at, "0123456789.e+-"));
        g_string_insert(text, at, words[g_rand_int_range(random, 0, G_N_ELEMENTS(words))]);
    }
}

static void try_mutations(const char *seed, size_t size)
{
    g_assert_cmpint(try_every_reader(seed, size), >, 0);

    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    const char *wanted = g_getenv("SHS_MUTATIONS");
    int64_t count = wanted ? g_ascii_strtoll(wanted, NULL, 10) : 150, refused = 0;
    for (int64_t n = 0; n < count; n++) {
        g_autoptr(GString) text = g_string_new_len(seed, (gssize)size);
        for (int changes = 0; changes <= n % 3; changes++)
            mutate(text, random);
        refused += try_every_reader(text->str, text->len) == 0;
    }
    g_assert_cmpint(refused, >, 0);
}

static void survives_damage(const void *name)
{
    g_autofree char *path = data_path(name);
    g_autoptr(ShsStream) stream = shs_stream_open(path, NULL);
    size_t size = 0;
    const char *seed = shs_stream_rest(stream, 1 << 20, &size, NULL);
    try_mutations(seed, size);
}

static void survives_damage_while_packed(const void *name)
{
    g_autofree char *path = data_path(name), *seed = NULL;
    size_t size;
    g_assert_true(g_file_get_contents(path, &seed, &size, NULL));
    try_mutations(seed, size);
}

int main(int argc, char **argv)
{
    static const char *const seeds[] = {"hard.lhe",
                                        "decays.lhe",
                                        "cases/isr-photons.lhe",
                                        "hadrons.hepmc2",
                                        "hadrons.hepmc3",
                                        "thrust-1.yoda",
                                        "thrust-2.yoda",
                                        "thrust.csv",
                                        "thrust.json",
                                        "event-v1.json",
                                        "event-singlets-v1.json",
                                        "event-hadrons-v1.json",
                                        "cases/one-light-event.lhe",
                                        "cases/tau.lhe",
                                        "cases/junction.lhe",
                                        "cases/unknown-cross-section.lhe",
                                        "cases/no-footer.hepmc3",
                                        "analysis-v1.json.gz",
                                        "study-v1.json",
                                        "own-v1.lesson",
                                        "hands-and-tex.lesson",
                                        "edits.txt",
                                        "event-edited-v1.json",
                                        "cases/discrete-mean.yoda",
                                        "cases/total-error.csv",
                                        "cases/total-error.json",
                                        "cases/two-line-description.csv",
                                        "cases/mean-by-energy.csv",
                                        "cases/minus-log-y.csv",
                                        "cases/table.yaml"};
    static const char *const packed[] = {"analysis-v1.json.gz", "cases/packed.lhe.xz",
                                         "cases/packed.lhe.zst", "cases/packed.lhe.bz2"};
    g_test_init(&argc, &argv, NULL);
    for (size_t n = 0; n < G_N_ELEMENTS(seeds); n++) {
        g_autofree char *path = g_strconcat("/survives_damage/", seeds[n], NULL);
        g_test_add_data_func(path, seeds[n], survives_damage);
    }
    for (size_t n = 0; n < G_N_ELEMENTS(packed); n++) {
        g_autofree char *path = g_strconcat("/survives_damage_while_packed/", packed[n], NULL);
        g_test_add_data_func(path, packed[n], survives_damage_while_packed);
    }
    return g_test_run();
}
