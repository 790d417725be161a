#include "io/tables/table_read.h"

#include "io/tables/table_build.h"

#include <math.h>
#include <string.h>

bool shs_tables_read(ShsStream *stream, GPtrArray *tables, GError **error)
{
    const char *start = shs_stream_peek(stream, error);
    if (!start)
        return false;
    if (strstr(start, "<LesHouchesEvents") || g_str_has_prefix(start, "HepMC::"))
        return shs_stream_fail(stream, error, "this file has events, not measured data");
    g_autoptr(GPtrArray) found = shs_tables_new();
    bool is_yoda = strstr(start, "BEGIN YODA_") != NULL;
    if (!(start[0] == '{' ? shs_hepdata_read_json
          : is_yoda       ? shs_yoda_read
                          : shs_hepdata_read_csv)(stream, found, error))
        return false;

    guint before = tables->len;
    for (guint n = 0; n < found->len; n++) {
        ShsTable *table = found->pdata[n];
        shs_table_finish(table);
        if (table->points->len > 0)
            shs_tables_add_copy(tables, table);
    }
    return tables->len > before ||
           shs_fail(error, SHS_ERROR_FORMAT, NULL,
                    "%s has no table of one variable; give YODA, or HEPData's CSV or JSON",
                    shs_stream_name(stream));
}

json_object *shs_tables_to_json(const GPtrArray *tables)
{
    json_object *array = json_object_new_array();
    for (guint n = 0; n < tables->len; n++) {
        const ShsTable *table = tables->pdata[n];
        json_object *object = shs_json_add_object(array, NULL);
        shs_json_add_string(object, "name", table->name);
        shs_json_add_string(object, "credit", table->credit);
        shs_json_add_string(object, "observable",
                            table->observable < 0 ? NULL
                                                  : shs_observables[table->observable].choice.name);
        shs_json_add_boolean(object, "charged", table->is_charged);
        json_object *points = shs_json_add_array(object, "points");
        for (guint m = 0; m < table->points->len; m++) {
            ShsDatum point = shs_table_point(table, m);
            shs_json_add_numbers(
                points, NULL, (double[]){point.low, point.high, point.y, point.down, point.up}, 5);
        }
    }
    return array;
}

static bool table_from_json(json_object *object, GPtrArray *tables, GError **error)
{
    ShsTable *table = shs_tables_add(tables, shs_json_get_text(object, "name", ""),
                                     shs_json_get_text(object, "credit", ""));
    table->observable = SHS_UNASSIGNED;
    table->is_charged = json_object_get_boolean(json_object_object_get(object, "charged"));
    json_object *points = shs_json_get_array(object, "points", error);
    if (!points ||
        (json_object_object_get(object, "observable") &&
         !shs_json_get_choice(object, "observable", &(ShsChoices)SHS_CHOICES(shs_observables),
                              &table->observable, error)))
        return false;
    for (size_t m = 0; m < json_object_array_length(points); m++) {
        double n[5];
        const char *fault =
            shs_json_get_numbers(json_object_array_get_idx(points, m), n, 5)
                ? shs_table_add_point(table, (ShsDatum){n[0], n[1], n[2], n[3], n[4]})
                : "a point must be [low, high, y, down, up]";
        if (fault)
            return shs_fail(error, SHS_ERROR_FORMAT, NULL, "%s", fault);
    }
    shs_table_finish(table);
    return table->points->len > 0 || shs_json_wrong(error, "points", "one or more");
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
