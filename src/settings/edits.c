#include "settings/edits.h"

#include "base/random.h"

#define PLACE_FORM "place:EMITTER,PARTNER,SCALE,Z,PHI, with a flavour after PHI for g → qq̄"
enum { MOST_BRANCHINGS = 1000, LONGEST_QUOTE = 120 };

/* The other settings decide the Born, the partons' masses or spins, or the hadrons. */
static const char *const changeable[] = {"shower",   "recoil",  "sectors", "preset",       "cutoff",
                                         "alphas",   "running", "cmw",     "scale-factor", "colour",
                                         "flavours", "mec",     NULL};

bool shs_edits_can_set(const ShsParameter *row)
{
    return g_strv_contains(changeable, row->name);
}

bool shs_edit_fail(const ShsEdit *edit, GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *reason = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return shs_fail(error, SHS_ERROR_USAGE, "edit", "'%.*s%s': %s", LONGEST_QUOTE, edit->words,
                    strlen(edit->words) > LONGEST_QUOTE ? "…" : "", reason);
}

/* Reads one of an edit's numbers, which `row` names and limits. */
static bool read_number(const ShsEdit *edit, ShsParameter row, const char *text, double *value,
                        GError **error)
{
    union {
        int64_t whole;
        double real;
    } read;
    g_autoptr(GError) cause = NULL;
    if (!shs_parameter_parse(&row, &read, text, &cause))
        return shs_edit_fail(edit, error, "%s", cause->message);
    *value = shs_parameter_get(&row, &read);
    return true;
}

static ShsParameter whole(const char *name, double minimum, double maximum)
{
    return (ShsParameter){name, .type = SHS_TYPE_WHOLE, .minimum = minimum, .maximum = maximum};
}

static ShsParameter real(const char *name, double minimum, double maximum)
{
    return (ShsParameter){name, .type = SHS_TYPE_REAL, .minimum = minimum, .maximum = maximum};
}

/* A quark's letter, or its PDG code. */
static bool read_flavour(ShsEdit *edit, const char *text, GError **error)
{
    static const ShsChoice letters[] = {{"d"}, {"u"}, {"s"}, {"c"}, {"b"}};
    double code = 1 + shs_choices_find(&(ShsChoices)SHS_CHOICES(letters), text);
    if (code == 0)
        read_number(edit, whole("FLAVOUR", -SHS_FLAVOURS, SHS_FLAVOURS), text, &code, NULL);
    edit->placement.flavour = (int)code;
    return code != 0 ||
           shs_edit_fail(edit, error,
                         "the flavour must be d, u, s, c or b, or a PDG code from ±1 to ±5");
}

static bool read_placement(ShsEdit *edit, const char *text, GError **error)
{
    enum { NUMBERS = 5 };
    g_auto(GStrv) parts = g_strsplit(text, ",", -1);
    guint count = g_strv_length(parts);
    if (count != NUMBERS && count != NUMBERS + 1)
        return shs_edit_fail(edit, error, "give " PLACE_FORM);
    const ShsParameter rows[NUMBERS] = {whole("EMITTER", 0, MOST_BRANCHINGS),
                                        whole("PARTNER", 0, MOST_BRANCHINGS), real("SCALE", 0, 1e5),
                                        real("Z", 0, 1), real("PHI", -1000, 1000)};
    double values[NUMBERS];
    for (int n = 0; n < NUMBERS; n++)
        if (!read_number(edit, rows[n], parts[n], &values[n], error))
            return false;
    edit->placement = (ShsPlacement){(int)values[0], (int)values[1], values[2], values[3],
                                     shs_azimuth(values[4])};
    return count == NUMBERS || read_flavour(edit, parts[NUMBERS], error);
}

/* The sets of `edit->words` act together, since one of them alone might not resolve. */
static bool read_sets(ShsEdit *edit, const ShsSettings *before, GError **error)
{
    g_auto(GStrv) words = g_strsplit(edit->words, " ", -1);
    g_autoptr(GPtrArray) pairs = g_ptr_array_new();
    for (char **word = words; *word; word++) {
        char *name = strchr(*word, ':') + 1, *value = strchr(name, '=');
        if (!value)
            return shs_edit_fail(edit, error, "give set:NAME=VALUE");
        *value++ = '\0';
        if (!g_strv_contains(changeable, name)) {
            g_autofree char *names = g_strjoinv(", ", (char **)changeable);
            return shs_edit_fail(edit, error, "only these can change during an event: %s", names);
        }
        g_ptr_array_add(pairs, name);
        g_ptr_array_add(pairs, value);
    }
    g_autoptr(GError) cause = NULL;
    ShsSettings *after = edit->settings = g_memdup2(before, sizeof *before);
    if (!shs_settings_change_all(after, (const char *const *)pairs->pdata, (int)pairs->len / 2,
                                 &cause))
        return shs_edit_fail(edit, error, "%s", cause->message);
    shs_settings_set(after, "edit", before->edit, NULL); /* which the change has reset */
    return (shs_presets[after->preset].string == shs_presets[before->preset].string) ||
           shs_edit_fail(edit, error,
                         "the preset lep has its own masses and hadrons, which cannot change "
                         "during an event");
}

static void clear_edit(void *data)
{
    ShsEdit *edit = data;
    g_free(edit->words);
    g_free(edit->settings);
}

/* The number of branchings after an edit. */
static int end_of(const ShsEdit *edit)
{
    return edit->position + (edit->kind == SHS_EDIT_PLACE);
}

/* Fills in an edit that has its kind, its words and the position after those before it. */
static bool read_edit(const ShsEdits *edits, ShsEdit *edit, GError **error)
{
    const char *text = strchr(edit->words, ':') + 1;
    double number = 0;
    switch (edit->kind) {
    case SHS_EDIT_KEEP:
        if (!read_number(edit, whole("N", 0, MOST_BRANCHINGS), text, &number, error))
            return false;
        edit->position = (int)number;
        return true;
    case SHS_EDIT_PLACE:
        return read_placement(edit, text, error);
    case SHS_EDIT_SET:
        return read_sets(edit, shs_edits_settings_for(edits, G_MAXINT), error);
    case SHS_EDIT_AGAIN:
        break;
    }
    if (!read_number(edit, whole("K", 0, SHS_MAX_WHOLE), text, &number, error))
        return false;
    /* The new seed depends on the last one, so that the same K later on gives new numbers again. */
    edit->seed = shs_random(shs_edits_last_seed(edits), (uint64_t)number).second;
    return true;
}

/* The kind of the edit in a word, or −1. */
static int kind_of(const char *word)
{
    static const char *const prefixes[] = {"keep:", "place:", "set:", "again:"};
    for (int kind = 0; kind < (int)G_N_ELEMENTS(prefixes); kind++)
        if (g_str_has_prefix(word, prefixes[kind]))
            return kind;
    return -1;
}

/* Takes the first word, and after a set also the sets that follow it. */
static char *take_words(char ***words)
{
    GString *taken = g_string_new(*(*words)++);
    while (kind_of(taken->str) == SHS_EDIT_SET && **words && kind_of(**words) == SHS_EDIT_SET)
        g_string_append_printf(taken, " %s", *(*words)++);
    return g_string_free(taken, FALSE);
}

static bool add_edit(ShsEdits *edits, char ***words, GError **error)
{
    GArray *list = edits->list;
    int kind = kind_of(**words);
    ShsEdit edit = {(ShsEditKind)MAX(kind, 0), take_words(words),
                    list->len ? end_of(shs_edits_at(edits, list->len - 1)) : 0};
    bool is_read = kind < 0 ? shs_edit_fail(&edit, error,
                                            "give keep:N, set:NAME=VALUE, again:K or " PLACE_FORM)
                            : read_edit(edits, &edit, error);
    if (!is_read) {
        clear_edit(&edit);
        return false;
    }
    /* Only a keep can go back. It undoes the edits that came later in the event. */
    while (list->len > 0 && end_of(shs_edits_at(edits, list->len - 1)) > edit.position)
        g_array_remove_index(list, list->len - 1);
    g_array_append_val(list, edit);
    return true;
}

ShsEdits *shs_edits_read(const ShsSettings *settings, GError **error)
{
    g_autoptr(ShsEdits) edits = g_new(ShsEdits, 1);
    edits->first = *settings;
    edits->list = g_array_new(FALSE, FALSE, sizeof(ShsEdit));
    g_array_set_clear_func(edits->list, clear_edit);
    g_auto(GStrv) words = g_strsplit(settings->edit, " ", -1);
    for (char **word = words; *word;)
        if (!add_edit(edits, &word, error))
            return NULL;
    return g_steal_pointer(&edits);
}

void shs_edits_free(ShsEdits *edits)
{
    if (!edits)
        return;
    g_array_unref(edits->list);
    g_free(edits);
}

const ShsSettings *shs_edits_settings_for(const ShsEdits *edits, int number)
{
    const ShsSettings *settings = &edits->first;
    for (guint n = 0; n < edits->list->len && shs_edits_at(edits, n)->position < number; n++)
        if (shs_edits_at(edits, n)->kind == SHS_EDIT_SET)
            settings = shs_edits_at(edits, n)->settings;
    return settings;
}

uint64_t shs_edits_last_seed(const ShsEdits *edits)
{
    uint64_t seed = (uint64_t)edits->first.seed;
    for (guint n = 0; n < edits->list->len; n++)
        if (shs_edits_at(edits, n)->kind == SHS_EDIT_AGAIN)
            seed = shs_edits_at(edits, n)->seed;
    return seed;
}

bool shs_edits_choose_future(ShsSettings *settings, int64_t number, GError **error)
{
    g_autofree char *words = g_strdup_printf("%s again:%" G_GINT64_FORMAT, settings->edit, number);
    return shs_settings_set(settings, "edit", words, error);
}
