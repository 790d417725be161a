#include "analysis/table_fit.h"

#include <math.h>
#include <string.h>

#define SAME_ENERGY 0.02   /* relative */
#define LOWEST_ENERGY 3.0  /* GeV: a lone row below it is at a dummy x */
#define STRAY_SHARE 0.05   /* of the data, that may lie where the observable cannot */
#define ROUNDED_EDGES 0.25 /* of a bin, by which it may overlap the next */
#define NEARLY_ALL 0.1     /* within it, probabilities add up to 1 */

typedef struct {
    ShsTable *table;
    GString *notice;
} Fit;

static void tell(const Fit *fit, const char *format, ...) G_GNUC_PRINTF(2, 3);

static void tell(const Fit *fit, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_string_append(fit->notice, fit->notice->len ? "; " : "");
    g_string_append_vprintf(fit->notice, format, arguments);
    va_end(arguments);
}

static bool is_resolution(int observable)
{
    return observable >= SHS_Y23 && observable < SHS_MULTIPLICITY;
}

static double largest_value(int observable)
{
    if (observable == SHS_MULTIPLICITY || observable == SHS_LOG_INVERSE_XP)
        return INFINITY;
    return observable == SHS_C_PARAMETER || observable == SHS_XP || observable == SHS_XB ||
                   is_resolution(observable)
               ? 1
               : 0.5;
}

static double from_axis(ShsTableAxis axis, double u)
{
    switch (axis) {
    case SHS_TABLE_COMPLEMENT:
        return round(1e12 * (1 - u)) / 1e12;
    case SHS_TABLE_LN:
    case SHS_TABLE_MINUS_LN:
        return exp(axis == SHS_TABLE_LN ? u : -u);
    case SHS_TABLE_LOG10:
    case SHS_TABLE_MINUS_LOG10:
        return pow(10, axis == SHS_TABLE_LOG10 ? u : -u);
    default:
        return u;
    }
}

static double content_of(ShsDatum point)
{
    return fabs(point.y) * (point.high - point.low);
}

/* Whether nearly all the data lie where the observable can, if the table has this axis. */
static bool could_have_axis(const ShsTable *table, ShsTableAxis axis)
{
    double all = 0, stray = 0, largest = largest_value(table->observable);
    for (guint n = 0; n < table->points->len; n++) {
        ShsDatum point = shs_table_point(table, n);
        double a = from_axis(axis, point.low), b = from_axis(axis, point.high);
        double middle = from_axis(axis, (point.low + point.high) / 2);
        if (!(isfinite(a) && isfinite(b) && isnormal(b - a)))
            return false;
        all += content_of(point);
        stray += middle < 0 || middle > largest ? content_of(point) : 0;
    }
    return stray <= STRAY_SHARE * all;
}

static double mean_position(const ShsTable *table)
{
    double all = 0, sum = 0;
    for (guint n = 0; n < table->points->len; n++) {
        ShsDatum point = shs_table_point(table, n);
        all += content_of(point);
        sum += content_of(point) * (point.low + point.high) / 2;
    }
    return sum / all;
}

/* A logarithm of the observable, with the sign and the base that put the data's mean where it can
 * be. For the jet resolutions at LEP and below, the mean of −ln y is 4 to 9. */
static ShsTableAxis plausible_logarithm(const ShsTable *table)
{
    double mean = mean_position(table), size = fabs(mean);
    double least = is_resolution(table->observable) ? 3.8 : 1;
    if (size >= least && size <= 3 * least + 2)
        return mean > 0 ? SHS_TABLE_MINUS_LN : SHS_TABLE_LN;
    if (size < least && size * G_LN10 >= least)
        return mean > 0 ? SHS_TABLE_MINUS_LOG10 : SHS_TABLE_LOG10;
    return SHS_TABLE_PLAIN;
}

/* By its name where that tells, and else by its bins. */
static ShsTableAxis find_axis(const ShsTable *table)
{
    if (table->axis != SHS_TABLE_UNKNOWN)
        return table->axis;
    if (isinf(largest_value(table->observable)))
        return SHS_TABLE_PLAIN;
    g_autofree char *essence = shs_heading_essence(table->axis_name);
    const char *name = essence + (*essence == '-');
    bool is_positive = mean_position(table) > 0; /* −ln x or ln 1/x, as x is below 1 */
    if (g_str_has_prefix(name, "LN") || g_str_has_prefix(name, "XI"))
        return is_positive ? SHS_TABLE_MINUS_LN : SHS_TABLE_LN;
    if (g_str_has_prefix(name, "LOG10") || g_str_has_prefix(name, "LG"))
        return is_positive ? SHS_TABLE_MINUS_LOG10 : SHS_TABLE_LOG10;
    if (g_str_has_prefix(name, "LOG"))
        return plausible_logarithm(table);
    if (could_have_axis(table, SHS_TABLE_PLAIN))
        return SHS_TABLE_PLAIN;
    if (table->observable == SHS_THRUST && could_have_axis(table, SHS_TABLE_COMPLEMENT))
        return SHS_TABLE_COMPLEMENT;
    bool is_often_logarithmic = is_resolution(table->observable) || table->observable == SHS_XP;
    return !*name && is_often_logarithmic ? plausible_logarithm(table) : SHS_TABLE_PLAIN;
}

/* Keeps the file's points as the given ones, with no bin yet. */
static void set_points_aside(ShsTable *table)
{
    for (guint n = 0; n < table->points->len; n++)
        g_array_append_vals(table->given, &(ShsGivenPoint){shs_table_point(table, n), -1}, 1);
    g_array_set_size(table->points, 0);
}

/* `content` is what the point's y means, as a multiple of y times its width. */
static void add_bin(ShsTable *table, ShsGivenPoint *given, double content)
{
    ShsDatum p = given->point;
    double a = from_axis(table->axis, p.low), b = from_axis(table->axis, p.high);
    double scale = content * ((p.high - p.low) / fabs(b - a));
    ShsDatum bin = {fmin(a, b),   fmax(a, b),
                    scale * p.y,  scale * p.down,
                    scale * p.up, from_axis(table->axis, p.x),
                    true};
    given->bin = (int)table->points->len;
    given->factor = 1 / scale;
    g_array_append_val(table->points, bin);
}

static bool has_overlaps(const ShsTable *table)
{
    for (guint n = 1; n < table->points->len; n++) {
        ShsDatum a = shs_table_point(table, n - 1), b = shs_table_point(table, n);
        if (a.high - b.low > ROUNDED_EDGES * fmin(a.high - a.low, b.high - b.low))
            return true;
    }
    return false;
}

static bool is_about(double sum, double whole)
{
    return fabs(sum / whole - 1) < NEARLY_ALL;
}

/* Multiplicities are often given as P(n) at even n, and in per cent. Returns what the values add up
 * to, or 0 for a density. */
static double probability_unit(const ShsTable *table)
{
    double sum = 0, integral = 0;
    for (guint n = 0; n < table->points->len; n++) {
        sum += shs_table_point(table, n).y;
        integral += content_of(shs_table_point(table, n));
    }
    if (table->observable != SHS_MULTIPLICITY || is_about(integral, 1))
        return 0;
    return is_about(sum, 1) ? 1 : is_about(sum, 100) ? 100 : 0;
}

static bool fit_distribution(const Fit *fit)
{
    ShsTable *table = fit->table;
    const char *observable = shs_observables[table->observable].choice.name;
    if (shs_heading_energy_unit(table->axis_name) > 0) {
        tell(fit, "it is a table against energy, not a distribution of %s, and is not used",
             observable);
        return false;
    }
    table->axis = find_axis(table);
    if (has_overlaps(table)) {
        tell(fit, "its bins overlap, so it is not used");
        return false;
    }
    guint count = table->points->len;
    if (!could_have_axis(table, table->axis)) {
        tell(fit, "its bins, from %.4g to %.4g, cannot be those of %s%s, so it is not used",
             shs_table_point(table, 0).low, shs_table_point(table, count - 1).high,
             shs_table_axes[table->axis].label, observable);
        return false;
    }
    if (table->axis == SHS_TABLE_COMPLEMENT && table->observable == SHS_THRUST)
        tell(fit, "it is read as a table in T");
    else if (table->axis != SHS_TABLE_PLAIN)
        tell(fit, "it is read as a table in %s%s", shs_table_axes[table->axis].label, observable);
    double unit = probability_unit(table);
    if (unit > 0)
        tell(fit, "its values add up to %.0f, so each is read as the probability of its whole bin",
             unit);

    set_points_aside(table);
    bool is_falling = from_axis(table->axis, 1) < from_axis(table->axis, 0);
    for (guint n = 0; n < count; n++) {
        ShsGivenPoint *given =
            &g_array_index(table->given, ShsGivenPoint, is_falling ? count - 1 - n : n);
        add_bin(table, given, unit > 0 ? 1 / (unit * (given->point.high - given->point.low)) : 1);
    }
    return true;
}

static bool is_within(double energy, double low, double high)
{
    return energy >= low * (1 - SAME_ENERGY) && energy <= high * (1 + SAME_ENERGY);
}

static double energy_unit(const ShsTable *table)
{
    return fmax(shs_heading_energy_unit(table->axis_name), 1);
}

/* The energy that a row was measured at, in GeV. It need not be the middle of its range. */
static double row_energy(const ShsTable *table, guint row)
{
    return energy_unit(table) * shs_table_point(table, row).x;
}

/* The range of energies that a row stands for, in GeV. */
static void row_energies(const ShsTable *table, guint row, double *range)
{
    ShsDatum point = shs_table_point(table, row);
    double unit = energy_unit(table);
    range[0] = unit * (point.has_edges ? point.low : point.x);
    range[1] = unit * (point.has_edges ? point.high : point.x);
}

/* A mean's table is against energy, unless it has one row. */
static bool fit_mean(const Fit *fit, double energy)
{
    ShsTable *table = fit->table;
    guint count = table->points->len, chosen = count == 1 ? 0 : count;
    double range[2], nearest = INFINITY;
    if (count > 1 && *table->axis_name && shs_heading_energy_unit(table->axis_name) == 0) {
        tell(fit, "its rows are against %.40s, not energy, so it is not used", table->axis_name);
        return false;
    }
    for (guint n = 0; n < count; n++) {
        row_energies(table, n, range);
        double distance = fabs(row_energy(table, n) - energy);
        if (is_within(energy, range[0], range[1]) && distance < nearest) {
            nearest = distance;
            chosen = n;
        }
    }
    if (chosen == count) {
        if (energy > 0)
            tell(fit, "it has no row at the events' %.4g GeV, so it is not used", energy);
        else
            tell(fit, "the events' energy is not known, so none of its rows is used");
        return false;
    }
    row_energies(table, chosen, range);
    if (count > 1 || (table->energy[0] == 0 && range[0] >= LOWEST_ENERGY))
        memcpy(table->energy, range, sizeof range);
    if (count > 1)
        tell(fit, "its row at %.4g GeV is used", row_energy(table, chosen));
    table->axis = SHS_TABLE_PLAIN;
    set_points_aside(table);
    add_bin(table, &g_array_index(table->given, ShsGivenPoint, chosen), 1);
    ShsDatum *bin = &g_array_index(table->points, ShsDatum, 0);
    if (count > 1 && !g_array_index(table->given, ShsGivenPoint, chosen).point.has_edges) {
        bin->low = bin->x - 0.5;
        bin->high = bin->x + 0.5;
    }
    return bin->high > bin->low;
}

static bool has_errors(const ShsTable *table)
{
    for (guint n = 0; n < table->points->len; n++)
        if (shs_table_point(table, n).down + shs_table_point(table, n).up > 0)
            return true;
    return false;
}

GPtrArray *shs_tables_fit(const GPtrArray *tables, double energy, ShsTableNotices *notices)
{
    GPtrArray *fitted = shs_tables_new();
    shs_table_notices_clear(notices);
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++) {
        const ShsTable *table = shs_tables_find(tables, n);
        if (!table)
            continue;
        g_autoptr(GString) notice = g_string_new(NULL);
        Fit fit = {shs_tables_add_copy(fitted, table), notice};
        for (guint m = 0; m < table->notes->len; m++)
            tell(&fit, "%s", (const char *)table->notes->pdata[m]);
        if (!(n == SHS_MEAN_MULTIPLICITY ? fit_mean(&fit, energy) : fit_distribution(&fit)))
            g_ptr_array_remove_index(fitted, fitted->len - 1);
        else if (!has_errors(fit.table))
            tell(&fit, "it has no errors, so χ² has those of the events alone");
        g_autofree char *whole = g_strdup_printf("'%s': %s", table->name, notice->str);
        notices->of[n] = notice->len ? g_utf8_make_valid(whole, -1) : NULL;
    }
    return fitted;
}

void shs_table_notices_clear(ShsTableNotices *notices)
{
    for (int n = 0; n < SHS_OBSERVABLE_COUNT; n++)
        g_clear_pointer(&notices->of[n], g_free);
}

char *shs_table_energy_notice(const ShsTable *table, double energy)
{
    const double *range = table->energy;
    if (energy == 0 || range[0] == 0 || is_within(energy, range[0], range[1]))
        return NULL;
    if (range[0] == range[1])
        return g_strdup_printf("data at %g GeV, events at %.1f", range[0], energy);
    return g_strdup_printf("data at %.4g to %g GeV, events at %.1f", range[0], range[1], energy);
}
