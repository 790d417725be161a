/* Puts a refusal in the words of the screen. An error's message is written for the command line,
 * as "name: reason; advice", and the advice names settings by their flags. */
#include "control/private.h"

static const ShsParameter *find_parameter(const char *name)
{
    const ShsParameter *setting = shs_parameters_find(&shs_settings_table, name);
    return setting ? setting : shs_parameters_find(&shs_view_table, name);
}

/* Whether a setting's name would puzzle someone who knows only its label. */
static bool is_private_word(const ShsParameter *row)
{
    static const char *const abbreviations[] = {"alphas", "running", "cmw", "mec", "nlo", NULL};
    return strchr(row->name, '-') || g_strv_contains(abbreviations, row->name);
}

static void add_advice(GString *words, const char *advice)
{
    while (*advice) {
        size_t length = MAX(strspn(advice, "abcdefghijklmnopqrstuvwxyz-"), 1);
        g_autofree char *word = g_strndup(advice, length);
        const ShsParameter *row = shs_parameters_find(&shs_settings_table, word);
        if (row && is_private_word(row))
            g_string_append_printf(words, "“%s”", row->label);
        else
            g_string_append(words, word);
        advice += length;
    }
}

void shs_remedy_explain(ShsRemedy *remedy, const char *name, const GError *error)
{
    const ShsParameter *field = find_parameter(name);
    g_autofree char *blamed = field && error ? shs_error_parameter(error) : NULL;
    const ShsParameter *culprit = blamed ? find_parameter(blamed) : NULL;
    if (!culprit || culprit->type == SHS_TYPE_WORDS)
        return;
    const char *reason = error->message + strlen(blamed) + strlen(": ");
    const char *advice = g_strrstr(reason, "; ");
    GString *words = g_string_new(culprit->label);
    g_string_append_printf(words, ": %.*s", advice ? (int)(advice - reason) : G_MAXINT, reason);
    if (advice)
        add_advice(words, advice);
    g_string_append_c(words, '.');
    remedy->field = field->name;
    g_free(remedy->words);
    remedy->words = g_string_free(words, FALSE);
}
