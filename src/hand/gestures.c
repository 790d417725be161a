#include "hand/gestures.h"

#define KEEP "keep:"
enum { DIGITS = 4, MOST_DECIMALS = 17 };

/* Whether a change of an earlier setting in the table sends this one back to its default. */
static bool is_reset(const ShsParameter *row, const GPtrArray *changed)
{
    for (guint n = 0; n < changed->len; n++) {
        const ShsParameter *earlier = changed->pdata[n];
        if (earlier->resets && g_strv_contains(earlier->resets, row->name))
            return true;
    }
    return false;
}

/* Appends the sets that lead from one shower's settings to another's. */
static void append_sets(GString *words, const ShsSettings *from, const ShsSettings *to)
{
    ShsSettings wanted = *to;
    shs_settings_simplify(&wanted);
    g_autoptr(GPtrArray) changed = g_ptr_array_new();
    for (const ShsParameter *row = shs_settings_table.rows;
         row < shs_settings_table.rows + shs_settings_table.count; row++) {
        bool differs = !shs_parameter_equal(row, from, &wanted);
        if (!shs_edits_can_set(row) ||
            !(is_reset(row, changed) ? shs_settings_is_given(&wanted, row) : differs))
            continue;
        g_string_append_printf(words, " set:%s=%s", row->name,
                               shs_parameter_format(row, &wanted).text);
        g_ptr_array_add(changed, (void *)row);
    }
}

static char *words_of(const ShsGesture *gesture, const ShsHistory *history)
{
    GString *words = g_string_new(NULL);
    if (gesture->shown > gesture->kept)
        g_string_printf(words, KEEP "%d ", gesture->shown);
    g_string_append_printf(words, KEEP "%d", gesture->kept);
    gsize keeps = words->len;
    append_sets(words, shs_history_settings_for(history, gesture->kept + 1), gesture->settings);
    if (gesture->ending)
        g_string_append_printf(words, " %s", gesture->ending);
    /* Keeps alone would run into the next gesture's, so a set that changes nothing ends them. */
    if (words->len == keeps)
        g_string_append_printf(words, " set:sectors=%s", gesture->settings->sectors ? "on" : "off");
    return g_string_free(words, FALSE);
}

/* The edits that no later keep has undone. */
static char *effective_words(const ShsEdits *edits)
{
    GString *words = g_string_new(NULL);
    for (guint n = 0; edits && n < edits->list->len; n++)
        g_string_append_printf(words, "%s ", shs_edits_at(edits, n)->words);
    return g_string_free(words, FALSE);
}

bool shs_gesture_apply(const ShsGesture *gesture, const ShsHistory *history, ShsSettings *edited,
                       GError **error)
{
    ShsSettings settings = *shs_history_first_settings(history);
    g_autofree char *words = words_of(gesture, history);
    bool fits = strlen(settings.edit) + 1 + strlen(words) < sizeof(ShsWords);
    g_autofree char *earlier = fits ? g_strdup(settings.edit) : effective_words(history->edits);
    g_autofree char *all = g_strconcat(earlier, " ", words, NULL);
    if (!shs_settings_set(&settings, "edit", all, error))
        return false;
    *edited = settings;
    return true;
}

static ShsText formatted(double value, int precision, char conversion)
{
    ShsText format, out;
    g_snprintf(format.text, sizeof format.text, "%%.%d%c", precision, conversion);
    g_ascii_formatd(out.text, sizeof out.text, format.text, value);
    return out;
}

char *shs_placement_words(const ShsPlacement *placement)
{
    /* Both z and 1 − z keep their digits. */
    double zeros = -ceil(log10(fmin(placement->z, 1 - placement->z)));
    GString *words = g_string_new(NULL);
    g_string_printf(words, "place:%d,%d,%s,%s,%s", placement->emitter, placement->partner,
                    formatted(placement->scale, DIGITS, 'g').text,
                    formatted(placement->z, (int)fmin(DIGITS + zeros, MOST_DECIMALS), 'f').text,
                    formatted(placement->phi, DIGITS - 1, 'f').text);
    if (placement->flavour)
        g_string_append_printf(words, ",%d", placement->flavour);
    return g_string_free(words, FALSE);
}

ShsPlacement shs_placement_of(const ShsStep *step)
{
    const ShsBranching *b = &step->branching;
    return (ShsPlacement){b->emitter, b->spectator,
                          sqrt(b->t), b->z,
                          b->phi,     b->kind == SHS_SPLITTING ? step->partons[b->emitted].pdg : 0};
}

static const char *next_word(const char *word)
{
    const char *space = strchr(word, ' ');
    return space ? space + 1 : word + strlen(word);
}

const char *shs_gestures_after_first(const char *edits)
{
    while (g_str_has_prefix(edits, KEEP))
        edits = next_word(edits);
    while (*edits && !g_str_has_prefix(edits, KEEP))
        edits = next_word(edits);
    return edits;
}

const char *shs_gestures_last(const char *edits)
{
    while (*shs_gestures_after_first(edits))
        edits = shs_gestures_after_first(edits);
    return edits;
}

int shs_gesture_step_before(const char *words)
{
    return g_str_has_prefix(words, KEEP)
               ? (int)MIN(g_ascii_strtoull(words + strlen(KEEP), NULL, 10), SHS_MAX_PARTONS)
               : 0;
}

int shs_gesture_step_after(const char *words)
{
    int step = 0;
    for (const char *end = shs_gestures_after_first(words); words < end; words = next_word(words))
        step = g_str_has_prefix(words, KEEP) ? shs_gesture_step_before(words)
                                             : step + g_str_has_prefix(words, "place:");
    return step;
}

ShsSettings shs_gestures_undone(const ShsHistory *history)
{
    ShsSettings settings = *shs_history_first_settings(history);
    g_autofree char *earlier =
        g_strndup(settings.edit, (gsize)(shs_gestures_last(settings.edit) - settings.edit));
    shs_settings_set(&settings, "edit", earlier, NULL);
    shs_settings_simplify(&settings);
    return settings;
}

ShsSettings shs_gestures_former_future(const ShsHistory *history)
{
    ShsSettings settings = shs_gestures_undone(history);
    g_autoptr(ShsEdits) edits = shs_edits_read(&settings, NULL);
    settings = *shs_edits_settings_for(edits, G_MAXINT);
    shs_settings_drop_edits(&settings);
    return settings;
}
