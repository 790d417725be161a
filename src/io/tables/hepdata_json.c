/* The JSON of HEPData's pages has rows, each with an array "x" and an array "y". */
#include "io/tables/hepdata_read.h"

static void copy_member(json_object *to, const char *key, json_object *value)
{
    if (value)
        shs_json_add(to, key, json_object_get(value));
}

/* The variable at this index of a list, which grows to it. */
static json_object *variable_at(json_object *list, size_t index, json_object *header)
{
    while (json_object_array_length(list) <= index) {
        json_object *variable = shs_json_add_object(list, NULL);
        copy_member(variable, "header", header);
        shs_json_add_array(variable, "qualifiers");
        shs_json_add_array(variable, "values");
    }
    return json_object_array_get_idx(list, index);
}

static void add_columns(json_object *list, json_object *given, const char *key, size_t first_header)
{
    for (size_t row = 0; row < shs_json_length(given, "values"); row++) {
        json_object *cells = shs_json_element(given, "values", row);
        for (size_t n = 0; n < shs_json_length(cells, key); n++) {
            json_object *variable =
                variable_at(list, n, shs_json_element(given, "headers", first_header + n));
            json_object_array_add(json_object_object_get(variable, "values"),
                                  json_object_get(shs_json_element(cells, key, n)));
        }
    }
}

/* Each qualifier lists its values, and each of those spans some of the dependent variables. */
static void add_qualifiers(json_object *dependent, json_object *qualifiers)
{
    json_object_iter entry;
    json_object_object_foreachC (qualifiers, entry) {
        size_t column = 0;
        for (size_t n = 0; n < shs_json_length(qualifiers, entry.key); n++) {
            json_object *cell = shs_json_element(qualifiers, entry.key, n);
            int span = MAX(1, json_object_get_int(json_object_object_get(cell, "colspan")));
            for (; span > 0 && column < json_object_array_length(dependent); span--) {
                json_object *own = shs_json_add_object(
                    json_object_object_get(json_object_array_get_idx(dependent, column++),
                                           "qualifiers"),
                    NULL);
                shs_json_add_string(own, "name", entry.key);
                copy_member(own, "value", json_object_object_get(cell, "value"));
            }
        }
    }
}

json_object *shs_hepdata_from_json(json_object *given)
{
    json_object *documents = json_object_new_array();
    if (json_object_object_get(given, "dependent_variables")) {
        copy_member(documents, NULL, given);
        return documents;
    }
    json_object *document = shs_json_add_object(documents, NULL);
    shs_json_add_string(document, "name", shs_json_get_text(given, "name", "table"));
    copy_member(document, "table_doi", json_object_object_get(given, "doi"));
    json_object *keyword = shs_json_add_object(shs_json_add_array(document, "keywords"), NULL);
    shs_json_add_string(keyword, "name", "cmenergies");
    copy_member(keyword, "values",
                json_object_object_get(json_object_object_get(given, "keywords"), "cmenergies"));

    json_object *independent = shs_json_add_array(document, "independent_variables");
    json_object *dependent = shs_json_add_array(document, "dependent_variables");
    add_columns(independent, given, "x", 0);
    add_columns(dependent, given, "y", json_object_array_length(independent));
    if (shs_json_member(given, "qualifiers", json_type_object))
        add_qualifiers(dependent, json_object_object_get(given, "qualifiers"));
    return documents;
}
