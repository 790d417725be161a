#include "analysis/table.h"

#include <string.h>

#define KNOWN_ENERGY 91.2 /* of all the tables that are recognised */
enum { MOST_NOTES = 8 };

const ShsChoice shs_table_axes[SHS_TABLE_AXES] = {
    {"auto", ""},    {"plain", ""},       {"T", "1 − "},         {"ln", "ln "},
    {"-ln", "−ln "}, {"log10", "log10 "}, {"-log10", "−log10 "},
};

/* A paper whose tables are recognised, by its old name in Rivet or by the INSPIRE number that ends
 * its new name. Before that number HEPData may put its own guess at the experiment and the year. */
typedef struct {
    const char *names[2];
    const char *credit;
    bool is_charged;
    struct {
        const char *table;
        int observable;
    } tables[9];
} Known;

static const Known known[] = {
    {{"DELPHI_1996_S3430090/", "_I424112/"},
     "DELPHI, Z. Phys. C73 (1996) 11, at 91 GeV",
     true,
     {{"d11-x01-y01", SHS_THRUST},
      {"d18-x01-y01", SHS_C_PARAMETER},
      {"d20-x01-y01", SHS_HEAVY_JET_MASS},
      {"d23-x01-y01", SHS_WIDE_BROADENING},
      {"d25-x01-y01", SHS_TOTAL_BROADENING},
      {"d07-x01-y01", SHS_XP},
      {"d08-x01-y01", SHS_LOG_INVERSE_XP},
      {"d35-x01-y01", SHS_MEAN_MULTIPLICITY}}},
    {{"JADE_OPAL_2000_S4300807/", "_I513337/"},
     "JADE–OPAL, Eur. Phys. J. C17 (2000) 19, at 91 GeV",
     false,
     {{"d26-x01-y01", SHS_Y23},
      {"d26-x01-y02", SHS_Y23 + 1},
      {"d26-x01-y03", SHS_Y23 + 2},
      {"d26-x01-y04", SHS_Y23 + 3}}},
    {{"DELPHI_2011_I890503/", "_I890503/"},
     "DELPHI, Eur. Phys. J. C71 (2011) 1557, at 91 GeV",
     false,
     {{"d01-x01-y01", SHS_XB}}},
};

static void free_table(void *data)
{
    ShsTable *table = data;
    g_free(table->name);
    g_free(table->credit);
    g_free(table->axis_name);
    g_array_unref(table->points);
    g_array_unref(table->given);
    g_ptr_array_unref(table->notes);
    g_free(table);
}

GPtrArray *shs_tables_new(void)
{
    return g_ptr_array_new_with_free_func(free_table);
}

/* Only under /REF: the same name without it is somebody's simulation. */
static const Known *recognise(ShsTable *table)
{
    for (const Known *paper = known; paper < known + G_N_ELEMENTS(known); paper++) {
        if (!g_str_has_prefix(table->name, "/REF/") ||
            !(strstr(table->name, paper->names[0]) || strstr(table->name, paper->names[1])))
            continue;
        for (int n = 0; paper->tables[n].table; n++)
            if (g_str_has_suffix(table->name, paper->tables[n].table))
                table->observable = paper->tables[n].observable;
        table->is_charged = paper->is_charged;
        return paper;
    }
    return NULL;
}

ShsTable *shs_tables_add(GPtrArray *tables, const char *name, const char *credit)
{
    ShsTable *table = g_new0(ShsTable, 1);
    table->name = g_utf8_make_valid(name, -1);
    table->points = g_array_new(FALSE, FALSE, sizeof(ShsDatum));
    table->axis_name = g_strdup("");
    table->given = g_array_new(FALSE, FALSE, sizeof(ShsGivenPoint));
    table->notes = g_ptr_array_new_with_free_func(g_free);
    table->observable = SHS_UNASSIGNED;
    const Known *paper = recognise(table);
    paper = table->observable == SHS_UNASSIGNED
                ? NULL
                : paper; /* its other tables may be at other energies */
    table->energy[0] = table->energy[1] = paper ? KNOWN_ENERGY : 0;
    table->credit = g_utf8_make_valid(paper ? paper->credit : credit, -1);
    g_ptr_array_add(tables, table);
    return table;
}

ShsTable *shs_tables_add_copy(GPtrArray *tables, const ShsTable *table)
{
    ShsTable *copy = shs_tables_add(tables, table->name, table->credit);
    g_array_append_vals(copy->points, table->points->data, table->points->len);
    g_array_append_vals(copy->given, table->given->data, table->given->len);
    shs_table_name_axis(copy, table->axis_name);
    for (guint n = 0; n < table->notes->len; n++)
        shs_table_note(copy, table->notes->pdata[n]);
    memcpy(copy->energy, table->energy, sizeof copy->energy);
    copy->axis = table->axis;
    copy->observable = table->observable;
    copy->is_charged = table->is_charged;
    return copy;
}

const ShsTable *shs_tables_find(const GPtrArray *tables, int observable)
{
    for (guint n = tables ? tables->len : 0; n > 0; n--)
        if (((ShsTable *)tables->pdata[n - 1])->observable == observable)
            return tables->pdata[n - 1];
    return NULL;
}

void shs_tables_assign(GPtrArray *tables, int observable, guint index)
{
    for (guint n = 0; n < tables->len; n++) {
        ShsTable *table = tables->pdata[n];
        table->observable = n == index                        ? observable
                            : table->observable == observable ? SHS_UNASSIGNED
                                                              : table->observable;
    }
}

void shs_table_name_axis(ShsTable *table, const char *name)
{
    g_free(table->axis_name);
    table->axis_name = g_utf8_make_valid(name, -1);
}

void shs_table_note(ShsTable *table, const char *note)
{
    g_autofree char *valid = g_utf8_make_valid(note, -1);
    if (table->notes->len < MOST_NOTES &&
        !g_ptr_array_find_with_equal_func(table->notes, valid, g_str_equal, NULL))
        g_ptr_array_add(table->notes, g_steal_pointer(&valid));
}

char *shs_heading_essence(const char *heading)
{
    static const char *const spellings[][2] = {{"−", "-"},     {"√", "SQRT"},  {"ξ", "XI"},
                                               {"MATHRM", ""}, {"TEXT", ""},   {"\\RM", ""},
                                               {"\\LEFT", ""}, {"\\RIGHT", ""}};
    GString *out = g_string_ascii_up(g_string_new_len(heading, (gssize)strcspn(heading, "[")));
    for (size_t n = 0; n < G_N_ELEMENTS(spellings); n++)
        g_string_replace(out, spellings[n][0], spellings[n][1], 0);
    size_t kept = 0;
    for (const char *at = out->str; *at; at++)
        if (g_ascii_isalnum(*at) || *at == '-' || *at == '/')
            out->str[kept++] = *at;
    return g_string_free(g_string_truncate(out, kept), FALSE);
}

double shs_heading_energy_unit(const char *heading)
{
    g_autofree char *essence = shs_heading_essence(heading);
    if (!g_regex_match_simple("^(SQRTS|ROOTS|ECMS?|ENERGY|CME|CMENERG(Y|IES))(IN|/)?([GT]EV)?$",
                              essence, 0, 0))
        return 0;
    g_autofree char *capitals = g_ascii_strup(heading, -1);
    return strstr(capitals, "TEV") ? 1000 : 1;
}

static int by_position(const void *a, const void *b)
{
    double first = ((const ShsDatum *)a)->low, second = ((const ShsDatum *)b)->low;
    return (first > second) - (first < second);
}

void shs_table_finish(ShsTable *table)
{
    g_array_sort(table->points, by_position);
    g_autoptr(GArray) given = g_array_copy(table->points);
    for (guint n = 0; n < given->len; n++) {
        ShsDatum *point = &g_array_index(table->points, ShsDatum, n);
        if (point->high > point->low)
            continue;
        double x = point->low, below = n > 0 ? x - g_array_index(given, ShsDatum, n - 1).high : 0;
        double above = n + 1 < given->len ? g_array_index(given, ShsDatum, n + 1).low - x : 0;
        point->low = x - (below > 0 ? below : above > 0 ? above : 1) / 2;
        point->high = x + (above > 0 ? above : below > 0 ? below : 1) / 2;
    }
}
