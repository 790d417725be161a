#include "io/tables/table_json.h"

#include "io/tables/table_build.h"

#include <math.h>

static void add_table(json_object *object, const ShsTable *table)
{
    shs_json_add_string(object, "name", table->name);
    shs_json_add_string(object, "credit", table->credit);
    shs_json_add_string(object, "observable",
                        table->observable < 0 ? NULL
                                              : shs_observables[table->observable].choice.name);
    shs_json_add_boolean(object, "charged", table->is_charged);
    shs_json_add_string(object, "axis_name", table->axis_name);
    shs_json_add_numbers(object, "energy", table->energy, 2);
    json_object *notes = shs_json_add_array(object, "notes");
    for (guint n = 0; n < table->notes->len; n++)
        shs_json_add_string(notes, NULL, table->notes->pdata[n]);
    json_object *points = shs_json_add_array(object, "points");
    json_object *bare = shs_json_add_array(object, "without_edges");
    json_object *places = shs_json_add_array(object, "x");
    for (guint n = 0; n < table->points->len; n++) {
        ShsDatum p = shs_table_point(table, n);
        shs_json_add_numbers(points, NULL, (double[]){p.low, p.high, p.y, p.down, p.up}, 5);
        shs_json_add(bare, NULL, p.has_edges ? NULL : shs_json_number(p.x));
        shs_json_add(places, NULL, shs_json_number(p.x));
    }
}

json_object *shs_tables_to_json(const GPtrArray *tables)
{
    json_object *array = json_object_new_array();
    for (guint n = 0; n < tables->len; n++)
        add_table(shs_json_add_object(array, NULL), tables->pdata[n]);
    return array;
}

static bool read_points(json_object *object, ShsTable *table, GError **error)
{
    json_object *points = shs_json_get_array(object, "points", error);
    json_object *bare = shs_json_member(object, "without_edges", json_type_array);
    json_object *places = shs_json_member(object, "x", json_type_array);
    for (size_t m = 0; points && m < json_object_array_length(points); m++) {
        double n[5], x = bare ? shs_json_get_number(json_object_array_get_idx(bare, m)) : NAN;
        double place = places ? shs_json_get_number(json_object_array_get_idx(places, m)) : NAN;
        const char *fault =
            shs_json_get_numbers(json_object_array_get_idx(points, m), n, 5)
                ? shs_table_add_point(table, (ShsDatum){isnan(x) ? n[0] : x, isnan(x) ? n[1] : x,
                                                        n[2], n[3], n[4], place})
                : "a point must be [low, high, y, down, up]";
        if (fault)
            return shs_fail(error, SHS_ERROR_FORMAT, NULL, "%s", fault);
    }
    shs_table_finish(table);
    return points && (table->points->len > 0 || shs_json_wrong(error, "points", "one or more"));
}

static bool read_choice(json_object *object, const char *key, ShsChoices choices, int *out,
                        GError **error)
{
    return !json_object_object_get(object, key) ||
           shs_json_get_choice(object, key, &choices, out, error);
}

static bool table_from_json(json_object *object, GPtrArray *tables, GError **error)
{
    ShsTable *table = shs_tables_add(tables, shs_json_get_text(object, "name", ""),
                                     shs_json_get_text(object, "credit", ""));
    table->observable = SHS_UNASSIGNED;
    table->is_charged = json_object_get_boolean(json_object_object_get(object, "charged"));
    shs_table_name_axis(table, shs_json_get_text(object, "axis_name", ""));
    json_object *energy = json_object_object_get(object, "energy");
    if (energy && !shs_json_get_numbers(energy, table->energy, 2))
        return shs_json_wrong(error, "energy", "two numbers");
    json_object *notes = shs_json_member(object, "notes", json_type_array);
    for (size_t n = 0; notes && n < json_object_array_length(notes); n++)
        if (json_object_array_get_idx(notes, n))
            shs_table_note(table, json_object_get_string(json_object_array_get_idx(notes, n)));
    int axis = SHS_TABLE_UNKNOWN;
    bool is_read =
        read_choice(object, "observable", (ShsChoices)SHS_CHOICES(shs_observables),
                    &table->observable, error) &&
        read_choice(object, "axis", (ShsChoices)SHS_CHOICES(shs_table_axes), &axis, error) &&
        read_points(object, table, error);
    table->axis = (ShsTableAxis)axis;
    return is_read;
}

bool shs_tables_from_json(json_object *array, GPtrArray *tables, GError **error)
{
    if (!json_object_is_type(array, json_type_array) ||
        json_object_array_length(array) > SHS_MAX_TABLES)
        return shs_json_wrong(error, "data", "an array of at most 2000 tables");
    for (size_t n = 0; n < json_object_array_length(array); n++)
        if (!table_from_json(json_object_array_get_idx(array, n), tables, error))
            return false;
    return true;
}
