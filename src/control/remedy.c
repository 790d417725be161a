/* Finds one more change that makes a refused value acceptable, or the nearest value that is. */
#include "control/private.h"

#define TAME_COUPLING 1.0 /* at the cutoff that is offered, if there is such a cutoff */

static const struct {
    const char *name, *value, *label;
} companions[] = {
    {"recoil", "antenna", "Use antenna recoil"},
    {"sectors", "off", "Turn sectors off"},
    {"mec", "1", "Correct only the first branching"},
    {"nlo", "off", "Turn the NLO weight off"},
    {"masses", "off", "Turn masses off"},
    {"quark", "any", "Allow any quark"},
    {"hadrons", "off", "Turn hadrons off"},
};

typedef struct {
    const ShsSettings *settings;
    const char *const *pairs;
    int count;
} Refusal;

/* Whether the refused pairs are accepted with one more after them. */
static bool works(const Refusal *refusal, const char *name, const char *value, ShsSettings *changed)
{
    g_autofree const char **pairs = g_new(const char *, 2 * refusal->count + 2);
    int count = 0;
    for (const char *const *pair = refusal->pairs; pair < refusal->pairs + 2 * refusal->count;
         pair += 2)
        if (!g_str_equal(*pair, name)) {
            pairs[count++] = pair[0];
            pairs[count++] = pair[1];
        }
    pairs[count++] = name;
    pairs[count++] = value;
    *changed = *refusal->settings;
    return shs_settings_change_all(changed, pairs, count / 2, NULL);
}

/* It takes the label. */
static ShsRemedy remedy_with(const Refusal *refusal, const char *name, const char *value,
                             char *label)
{
    GString *change = g_string_new(NULL);
    for (const char *const *pair = refusal->pairs; pair < refusal->pairs + 2 * refusal->count;
         pair += 2)
        if (!g_str_equal(*pair, name)) {
            g_string_append_printf(change, "%s=", *pair);
            g_string_append_uri_escaped(change, pair[1], NULL, FALSE);
            g_string_append_c(change, '&');
        }
    g_string_append_printf(change, "%s=%s", name, value);
    return (ShsRemedy){.label = label, .change = g_string_free(change, FALSE)};
}

static bool is_named(const Refusal *refusal, const char *name)
{
    for (int n = 0; n < refusal->count; n++)
        if (g_str_equal(refusal->pairs[2 * (size_t)n], name))
            return true;
    return false;
}

/* The end of its range, for a number that lies beyond. */
static ShsRemedy find_bound(const Refusal *refusal)
{
    const ShsParameter *row = shs_parameters_find(&shs_settings_table, refusal->pairs[0]);
    char *end;
    double value = g_ascii_strtod(refusal->pairs[1], &end);
    ShsText bound = shs_text_exact(CLAMP(value, row->minimum, row->maximum));
    ShsSettings changed;
    if (*end || end == refusal->pairs[1] || !(value < row->minimum || value > row->maximum) ||
        (row->type != SHS_TYPE_REAL && row->type != SHS_TYPE_WHOLE) ||
        !works(refusal, row->name, bound.text, &changed))
        return (ShsRemedy){0};
    return remedy_with(refusal, row->name, bound.text, g_strdup_printf("Use %s", bound.text));
}

/* The lowest round cutoff at which the coupling is tame. */
static ShsRemedy find_cutoff(const Refusal *refusal)
{
    static const char *const digits[] = {"1", "1.2", "1.5", "2", "2.5", "3", "4", "5", "6", "8"};
    for (int decade = -6; decade < 5; decade++)
        for (size_t n = 0; n < G_N_ELEMENTS(digits); n++) {
            g_autofree char *text = g_strdup_printf("%se%d", digits[n], decade);
            ShsSettings changed;
            if (!works(refusal, "cutoff", text, &changed))
                continue;
            ShsModel model = shs_model(&changed);
            if (shs_model_coupling(&model, SHS_EMISSION, pow(changed.cutoff, 2)) > TAME_COUPLING)
                continue;
            ShsText cutoff = shs_text_exact(changed.cutoff);
            return remedy_with(refusal, "cutoff", cutoff.text,
                               g_strdup_printf("Use a cutoff of %s GeV", cutoff.text));
        }
    return (ShsRemedy){0};
}

ShsRemedy shs_remedy_find(const ShsSettings *settings, const char *const *pairs, int count)
{
    Refusal refusal = {settings, pairs, count};
    ShsRemedy remedy = find_bound(&refusal);
    ShsSettings changed;
    for (size_t n = 0; n < G_N_ELEMENTS(companions) && !remedy.change; n++)
        if (!is_named(&refusal, companions[n].name) &&
            works(&refusal, companions[n].name, companions[n].value, &changed))
            remedy = remedy_with(&refusal, companions[n].name, companions[n].value,
                                 g_strdup(companions[n].label));
    /* A fixed coupling leaves a large αs its shower. A cutoff above its Landau pole would not. */
    if (!remedy.change && is_named(&refusal, "alphas") && works(&refusal, "running", "0", &changed))
        remedy = remedy_with(&refusal, "running", "0", g_strdup("Use a fixed coupling"));
    /* A value that cannot be read says nothing of what was meant. */
    changed = *settings;
    if (!remedy.change && shs_settings_set(&changed, pairs[0], pairs[1], NULL))
        remedy = find_cutoff(&refusal);
    return remedy;
}
