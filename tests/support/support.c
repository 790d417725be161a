#include "tests/support/support.h"

#include "scene/markup.h"

const char *const all_modes[] = {
    "shower=apollo",
    "shower=apollo sectors=on",
    "shower=vincia",
    "shower=vincia sectors=on",
    "shower=vincia recoil=dipole",
    "shower=vincia recoil=panglobal",
    NULL,
};

const char *const massive_modes[] = {
    "masses=on shower=apollo",
    "masses=on shower=apollo sectors=on",
    "masses=on shower=vincia",
    "masses=on shower=vincia sectors=on",
    "masses=on shower=vincia recoil=dipole",
    NULL,
};

const char *const all_processes[] = {"process=z", "process=hqq", "process=hgg", NULL};

static ShsSettings read_settings(const char *format, va_list arguments)
{
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    g_auto(GStrv) words = g_strsplit_set(g_strstrip(text), " ", -1);
    g_autoptr(GError) error = NULL;
    ShsSettings settings = shs_settings_default();
    for (char **word = words; *word; word++) {
        g_auto(GStrv) pair = g_strsplit(*word, "=", 2);
        if (pair[0])
            shs_settings_set(&settings, pair[0], pair[1], &error);
        g_assert_no_error(error);
    }
    shs_settings_resolve(&settings, &error);
    g_assert_no_error(error);
    return settings;
}

ShsSettings settings_from(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    ShsSettings settings = read_settings(format, arguments);
    va_end(arguments);
    return settings;
}

ShsHistory *history_from(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    ShsSettings settings = read_settings(format, arguments);
    va_end(arguments);
    g_autoptr(GError) error = NULL;
    ShsHistory *history = shs_history_record(&settings, &error);
    g_assert_no_error(error);
    return history;
}

int sample_size(int full)
{
    return g_getenv("SHS_SMALL_SAMPLES") ? MAX(full / 10, 1) : full;
}

char *data_path(const char *name)
{
    return g_build_filename(g_getenv("SHS_TEST_DATA"), name, NULL);
}

double momentum_distance(ShsMomentum a, ShsMomentum b)
{
    ShsVector d = shs_vector_sub(a.p, b.p);
    double largest = fmax(fmax(fabs(a.e - b.e), fabs(d.x)), fmax(fabs(d.y), fabs(d.z)));
    return isnan(a.e + b.e + d.x + d.y + d.z) ? INFINITY : largest;
}

double invariant(ShsMomentum a, ShsMomentum b)
{
    return 2 * (a.e * b.e - shs_vector_dot(a.p, b.p));
}

void assert_styles_end(const char *markup)
{
    ShsRun run = {.rest = markup};
    while (shs_markup_next_run(&run))
        g_assert_cmpint(run.length, >, 0);
    g_assert_false(run.is_italic || run.script);
}

json_object *data_json(const char *name)
{
    g_autofree char *path = data_path(name);
    return json_object_from_file(path);
}

double reference_value(json_object *row, const char *key)
{
    json_object *pair = shs_json_member(row, key, json_type_array);
    return pair ? json_object_get_double(json_object_array_get_idx(pair, 0)) : NAN;
}

void compare_with(const char *subject, const char *name, double ours, double theirs, double allowed)
{
    bool agrees = fabs(ours - theirs) <= allowed;
    g_test_message("%s%s, %s: %.4g against %.4g (%+.1f %%)", agrees ? "" : "FAILS ", subject, name,
                   ours, theirs, 100 * (ours / theirs - 1));
    if (!agrees)
        g_test_fail();
}
