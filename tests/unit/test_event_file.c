#include "io/events/event_json.h"
#include "io/events/event_open.h"
#include "tests/support/support.h"
#include "views/screen.h"

static GString *text_of(const ShsHistory *history)
{
    GString *text = g_string_new(NULL);
    shs_event_write_json(history, SHS_JSON_LINE_PER_STEP, text);
    return text;
}

static GString *stored_text(void)
{
    g_autofree char *path = data_path("event-v1.json");
    g_autofree char *contents = NULL;
    g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
    return g_string_new(g_strchomp(contents));
}

static void assert_reads_as(const char *text, size_t size, const char *expected)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(ShsStream) stream = shs_stream_from_memory("f", text, size);
    ShsSettings settings = shs_settings_default();
    g_autoptr(ShsHistory) history = shs_event_open(stream, &settings, NULL, &error);
    g_assert_no_error(error);
    g_autoptr(GString) again = text_of(history);
    g_assert_cmpstr(again->str, ==, expected);
}

static void every_event_reads_back_unchanged(void)
{
    for (const char *const *mode = all_modes; *mode; mode++) {
        for (int event = 0; event < sample_size(30); event++) {
            g_autoptr(ShsHistory) history =
                history_from("%s %s event=%d %s", *mode, all_processes[event % 3], event,
                             event % 10 == 1 ? "running=0 alphas=0.0001 cutoff=1e-90" : "");
            g_autoptr(GString) text = text_of(history);
            assert_reads_as(text->str, text->len, text->str);
        }
    }
}

/* This file stays as it is: it stands for what users have saved in format version 1. */
static void a_version_1_file_opens_whole(void)
{
    g_autoptr(GString) text = stored_text();
    assert_reads_as(text->str, text->len, text->str);
}

static void editors_marks_and_line_ends_change_nothing(void)
{
    g_autoptr(GString) clean = stored_text();
    g_autoptr(GString) edited = stored_text();
    g_string_replace(edited, "\n", "\r\n\t", 0);
    g_string_prepend(edited, "\xEF\xBB\xBF");
    assert_reads_as(edited->str, edited->len, clean->str);
    gsize size;
    g_autofree char *wide = g_convert(clean->str, -1, "UTF-16", "UTF-8", NULL, &size, NULL);
    assert_reads_as(wide, size, clean->str);
}

static void damage_is_named_with_its_line(void)
{
    static const char *const damages[][3] = {
        {"showerscope-event", "other", "f:1: not a saved event"},
        {"\"version\":1", "\"version\":2", "f:1: the file has format version 2"},
        {"\"energy\":91.1876", "\"energy\":\"nan\"", "f:2: energy: 'nan' is not valid"},
        {"\"energy\":91.1876", "\"energy\":50", "f:4: step 0: the momenta miss 50 GeV"},
        {"\"seed\"", "\"sead\"", "f:2: sead: unknown parameter"},
        {"\"process\":\"z\"", "\"process\":\"hgg\"", "step 0: the partons are not those of"},
        {"{\"id\":2,", "{\"id\":1,", "f:5: step 1: partons[2] has id 1"},
        {"\"pdg\":21", "\"pdg\":22", "f:5: step 1: parton 2 has pdg 22"},
        {"\"colour\":501", "\"colour\":777", "f:4: step 0: the colour tags of parton 0"},
        {"\"p\":[", "\"p\":[1,", "f:4: step 0: partons[0]: \"p\" must be four finite numbers"},
        {"\"p\":[", "\"p\":[1", "f:4: step 0: parton 0 is not massless"},
        {"{\"kind\":\"emission\",\"emitter\":", "{\"kind\":\"emission\",\"emitter\":99",
         "f:5: step 1: emitter and"},
        {"{\"kind\":\"emission\"", "{\"kind\":\"splitting\"", "f:5: step 1: the flavours"},
        {"\"t\":", "\"t\":-", "t must be above 0"},
        {"\"partons\":[", "\"partons\":[}", "f:4: not valid JSON"},
        {"\n]}", "\n]}{}", "more follows the event"},
    };
    for (size_t n = 0; n < G_N_ELEMENTS(damages); n++) {
        g_autoptr(GString) text = stored_text();
        g_autoptr(GError) error = NULL;
        g_assert_cmpuint(g_string_replace(text, damages[n][0], damages[n][1], 1), ==, 1);
        g_assert_null(shs_event_parse(text->str, text->len, "f", &error));
        assert_contains(error->message, damages[n][2]);
    }
}

static void a_file_cut_anywhere_is_refused(void)
{
    g_autoptr(GString) text = stored_text();
    for (size_t size = 0; size < text->len; size += size < 400 || text->len - size < 40 ? 1 : 37) {
        g_autofree char *cut = g_memdup2(text->str, size);
        g_autoptr(GError) error = NULL;
        g_assert_null(shs_event_parse(cut, size, "f", &error));
        assert_contains(error->message, size ? "cut short" : "empty");
    }
}

/* Whatever still opens must also be safe to show. */
static void random_damage_never_crashes(void)
{
    g_autoptr(GString) clean = stored_text();
    ShsRandom random = shs_random(6, 0);
    int opened = 0;
    for (int n = 0; n < MAX(sample_size(1500), 500); n++) {
        g_autofree char *text = g_strdup(clean->str);
        for (int hits = 0; hits <= n % 3; hits++)
            text[shs_random_bits(&random) % clean->len] =
                "0123456789-e.,[]{}\"n\xff"[shs_random_bits(&random) % 22];
        g_autoptr(ShsHistory) history = shs_event_parse(text, clean->len, "f", NULL);
        ShsViewOptions options = shs_view_options_default();
        if (!history || !shs_view_options_resolve(&options, history, NULL))
            continue;
        options.step = n % (options.step + 1);
        options.panel = (ShsPanel)(n / 3 % 3);
        options.details = (ShsDetails)(n / 9 % 2);
        shs_screen_content_free(
            shs_screen_content_new(&shs_screens[n % SHS_SCREEN_COUNT], history, &options));
        opened++;
    }
    g_assert_cmpint(opened, >, 30);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(every_event_reads_back_unchanged);
    TEST(a_version_1_file_opens_whole);
    TEST(editors_marks_and_line_ends_change_nothing);
    TEST(damage_is_named_with_its_line);
    TEST(a_file_cut_anywhere_is_refused);
    TEST(random_damage_never_crashes);
    return g_test_run();
}
