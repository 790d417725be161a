#include "io/tables/hepdata_read.h"

#include "io/tables/error_sum.h"

#include <math.h>
#include <string.h>

#define INDEPENDENT "independent_variables"
#define DEPENDENT "dependent_variables"

/* A member that is a string or a number, as text; else "". */
static const char *text_of(json_object *object, const char *key)
{
    json_object *member = json_object_object_get(object, key);
    return member ? json_object_get_string(member) : "";
}

static int64_t line_of(json_object *value)
{
    return json_object_get_int64(json_object_object_get(value, "line"));
}

/* "SQRT(S) [GEV]". The caller frees it. */
static char *heading_of(json_object *named)
{
    const char *units = text_of(named, "units");
    return g_strconcat(text_of(named, "name"), *units ? " [" : NULL, units, "]", NULL);
}

/* Widens a range of energies to one that a text gives, if the heading means √s. */
static void take_energy(json_object *named, const char *text, double energy[2])
{
    g_autofree char *heading = heading_of(named);
    double unit = shs_heading_energy_unit(heading), range[2];
    if (unit == 0 || !shs_table_range(text, range) || range[0] <= 0)
        return;
    energy[0] = energy[0] > 0 ? fmin(energy[0], unit * range[0]) : unit * range[0];
    energy[1] = fmax(energy[1], unit * range[1]);
}

/* A variable's own qualifier says more than the keywords of the whole document. */
static void read_energy(json_object *document, json_object *variable, double energy[2])
{
    for (size_t n = 0; n < shs_json_length(variable, "qualifiers"); n++) {
        json_object *qualifier = shs_json_element(variable, "qualifiers", n);
        take_energy(qualifier, text_of(qualifier, "value"), energy);
    }
    for (size_t n = 0; energy[0] == 0 && n < shs_json_length(document, "keywords"); n++) {
        json_object *keyword = shs_json_element(document, "keywords", n);
        for (size_t m = 0; m < shs_json_length(keyword, "values"); m++)
            if (shs_json_element(keyword, "values", m))
                take_energy(keyword, json_object_get_string(shs_json_element(keyword, "values", m)),
                            energy);
    }
}

static bool is_constant(json_object *variable)
{
    static const char *const keys[] = {"value", "low", "high"};
    json_object *first = shs_json_element(variable, "values", 0);
    for (size_t row = 1; row < shs_json_length(variable, "values"); row++)
        for (size_t n = 0; n < G_N_ELEMENTS(keys); n++)
            if (!g_str_equal(text_of(shs_json_element(variable, "values", row), keys[n]),
                             text_of(first, keys[n])))
                return false;
    return true;
}

/* The one independent variable that varies, or the last if none does; else sets `is_several`. A
 * constant one may give the energy. */
static json_object *find_axis(json_object *document, double energy[2], bool *is_several)
{
    size_t count = shs_json_length(document, INDEPENDENT);
    json_object *axis = NULL;
    for (size_t n = 0; n < count; n++) {
        json_object *variable = shs_json_element(document, INDEPENDENT, n);
        bool varies = !is_constant(variable);
        *is_several |= varies && axis;
        if (varies || (!axis && n + 1 == count))
            axis = variable;
        if (!varies)
            take_energy(json_object_object_get(variable, "header"),
                        text_of(shs_json_element(variable, "values", 0), "value"), energy);
    }
    return axis;
}

/* One row of the table being built. */
typedef struct {
    ShsTableFile *file;
    size_t index;
    int64_t line;
} Row;

static void fault(const Row *row, const char *text, const char *cause)
{
    g_autofree char *where =
        row->line ? g_strdup("") : g_strdup_printf("row %zu: ", row->index + 1);
    if (text)
        shs_table_fault(row->file, row->line, "%s'%.40s' %s", where, text, cause);
    else
        shs_table_fault(row->file, row->line, "%s%s", where, cause);
}

static double number_in(const Row *row, const char *text, double whole)
{
    double value = shs_table_number(text, whole);
    if (isnan(value))
        fault(row, text, "is not a number");
    return value;
}

/* A lone value needs no place, so it may have any label. */
static ShsDatum read_place(const Row *row, json_object *x, bool is_lone)
{
    const char *label = text_of(x, "value"), *low = text_of(x, "low"), *high = text_of(x, "high");
    if (*low || *high) {
        double middle = shs_table_is_blank(label) ? NAN : number_in(row, label, NAN);
        double from = number_in(row, low, NAN), to = number_in(row, high, NAN);
        return (ShsDatum){fmin(from, to), fmax(from, to), .x = middle};
    }
    double range[2] = {shs_table_number(label, NAN)};
    if (!isnan(range[0]))
        range[1] = range[0];
    else if (*label == '>' || *label == '<') /* an open bin */
        return (ShsDatum){
            *label == '<' ? -INFINITY : g_ascii_strtod(label + strspn(label, ">= "), NULL),
            *label == '>' ? INFINITY : g_ascii_strtod(label + strspn(label, "<= "), NULL)};
    else if (!shs_table_range(label, range))
        range[0] = range[1] = is_lone ? 0 : number_in(row, label, NAN);
    return (ShsDatum){range[0], range[1], .x = NAN};
}

static double read_shift(const Row *row, const char *text, double value)
{
    return shs_table_is_blank(text) ? 0 : number_in(row, text, value);
}

static void read_row(const Row *row, json_object *x, json_object *y, bool is_lone)
{
    if (*text_of(y, "fault"))
        fault(row, NULL, text_of(y, "fault"));
    ShsDatum point = read_place(row, x, is_lone);
    point.y =
        shs_table_is_blank(text_of(y, "value")) ? NAN : number_in(row, text_of(y, "value"), NAN);
    ShsErrorSum errors = {0};
    for (size_t n = 0; !isnan(point.y) && n < shs_json_length(y, "errors"); n++) {
        json_object *source = shs_json_element(y, "errors", n);
        json_object *sides = json_object_object_get(source, "asymerror");
        double up =
            read_shift(row, sides ? text_of(sides, "plus") : text_of(source, "symerror"), point.y);
        double down = sides ? read_shift(row, text_of(sides, "minus"), point.y) : -up;
        /* Both sides with one sign and size is an error written without its minus. */
        shs_error_sum_add(&errors, shs_error_source(text_of(source, "label")), up,
                          down == up ? -down : down);
    }
    if (!row->file->table)
        return;
    shs_error_sum_apply(&errors, row->file->table, &point);
    const char *cause = shs_table_add_point(row->file->table, point);
    if (cause)
        fault(row, NULL, cause);
}

static void read_variable(json_object *document, json_object *variable, ShsTableFile *file)
{
    bool is_several = false;
    double energy[2] = {0};
    json_object *axis = find_axis(document, energy, &is_several);
    if (energy[0] == 0)
        read_energy(document, variable, energy);
    memcpy(file->table->energy, energy, sizeof energy);
    g_autofree char *heading = heading_of(json_object_object_get(axis, "header"));
    shs_table_name_axis(file->table, heading);

    size_t rows = shs_json_length(variable, "values");
    int64_t line = line_of(shs_json_element(variable, "values", 0));
    if (is_several)
        shs_table_fault(file, line, "there is more than one independent variable");
    if (axis ? shs_json_length(axis, "values") != rows : rows > 1)
        shs_table_fault(file, line, "there are %zu values for %zu bins", rows,
                        shs_json_length(axis, "values"));
    for (size_t n = 0; n < rows && file->table; n++) {
        json_object *y = shs_json_element(variable, "values", n);
        read_row(&(Row){file, n, line_of(y)}, shs_json_element(axis, "values", n), y, rows == 1);
    }
    shs_table_end(file, line);
}

bool shs_hepdata_read(json_object *documents, ShsTableFile *file, GError **error)
{
    const char *previous = NULL;
    int number = 0; /* among the tables of one name */
    for (size_t n = 0; n < json_object_array_length(documents); n++) {
        json_object *document = json_object_array_get_idx(documents, n);
        const char *title = text_of(document, "name"), *doi = text_of(document, "table_doi");
        g_autofree char *credit = *doi ? g_strconcat("HEPData, doi:", doi, NULL) : g_strdup("");
        number = g_strcmp0(title, previous) == 0 ? number : 0;
        previous = title;
        for (size_t m = 0; m < shs_json_length(document, DEPENDENT); m++) {
            g_autofree char *name =
                ++number == 1 ? g_strdup(title)
                              : g_strdup_printf("%s (%d)", *title ? title : "table", number);
            if (!shs_table_begin(file, name, credit, error))
                return false;
            read_variable(document, shs_json_element(document, DEPENDENT, m), file);
        }
    }
    return true;
}
