#include "views/resets.h"

#include "io/events/event_open.h"

/* These are in view, and one click away from their defaults, wherever they apply. */
static const char *const in_view[] = {"shower", "recoil", "sectors", "event", "edit", NULL};

static const struct {
    const char *name, *value, *label;
} plain_words[] = {
    {"running", "0", "Fixed coupling"},
    {"running", "1", "One-loop running"},
    {"flavours", "0", "No g → qq̄"},
    {"hadrons", "on", "Hadrons"},
    {"hadrons", "primary", "Hadrons before decays"},
    {"masses", "on", "Quark masses"},
    {"quark", "light", "Light quarks"},
    {"quark", "c", "Charm quarks"},
    {"quark", "b", "Bottom quarks"},
    {"colour", "leading", "Leading colour"},
    {"colour", "full", "Full colour"},
    {"spin", "on", "Spin correlations"},
};

static char *label_of(const ShsParameter *row, const ShsSettings *settings)
{
    ShsText value = shs_parameter_format(row, settings);
    for (size_t n = 0; n < G_N_ELEMENTS(plain_words); n++)
        if (g_str_equal(plain_words[n].name, row->name) &&
            g_str_equal(plain_words[n].value, value.text))
            return g_strdup(plain_words[n].label);
    const char *shown = row->type == SHS_TYPE_CHOICE    ? shs_settings_label(settings, row->name)
                        : row->type != SHS_TYPE_BOOLEAN ? value.text
                        : shs_parameter_get(row, settings) != 0 ? "on"
                                                                : "off";
    return g_strdup_printf("%s %s%s%s", row->label, shown, row->unit ? " " : "",
                           row->unit ? row->unit : "");
}

static void clear_reset(void *data)
{
    g_free(((ShsReset *)data)->label);
    g_free(((ShsReset *)data)->change);
}

GArray *shs_resets_list(const ShsScreen *screen, const ShsHistory *history)
{
    GArray *resets = g_array_new(FALSE, FALSE, sizeof(ShsReset));
    g_array_set_clear_func(resets, clear_reset);
    ShsSettings settings = *shs_history_future_settings(history), defaults = shs_settings_default();
    shs_settings_simplify(&settings);
    g_autoptr(GString) all = g_string_new(NULL);
    for (const ShsParameter *row = shs_settings_table.rows;
         row < shs_settings_table.rows + shs_settings_table.count; row++) {
        if (screen->subject == SHS_SUBJECT_TEST || !shs_settings_is_given(&settings, row) ||
            !shs_parameter_applies(&shs_settings_table, row, &settings) ||
            g_strv_contains(in_view, row->name) ||
            (history->source && shs_event_is_decided_by_file(row)))
            continue;
        ShsReset reset = {
            label_of(row, &settings),
            g_strconcat(row->name, "=", shs_settings_usual(&settings, row).text, NULL)};
        g_array_append_val(resets, reset);
        shs_parameter_add_to_query(row, &defaults, all);
    }
    if (resets->len > 1)
        g_array_append_vals(resets, &(ShsReset){g_strdup("Reset all"), g_strdup(all->str)}, 1);
    return resets;
}
