#include "server/routes/openapi.h"

#include <string.h>

#define JSON "application/json"
#define BEARER "presenter" /* the name of the security scheme */

static const ShsParameter path_parameters[] = {
    {"view", .help = "The picture", .type = SHS_TYPE_CHOICE, .choices = SHS_CHOICES(shs_views)},
    {"picture", .help = "A view's name, or a screen's", .type = SHS_TYPE_CHOICE},
    {"format", .help = "The kind of file", .type = SHS_TYPE_CHOICE,
     .choices = SHS_CHOICES(shs_image_formats)},
    {"screen", .help = "The screen", .type = SHS_TYPE_CHOICE, .choices = SHS_CHOICES(shs_screens)},
    {"job", .help = "The job's id", .type = SHS_TYPE_WHOLE, .maximum = SHS_MAX_WHOLE},
    {"lesson", .help = "A name from the settings' lessons", .type = SHS_TYPE_CHOICE},
    {"name", .help = "The file's name, for messages and as a credit", .type = SHS_TYPE_CHOICE},
};

static void add_choices(json_object *names, const ShsRoute *route, const ShsParameter *parameter)
{
    bool is_picture = g_str_equal(parameter->name, "picture");
    for (int n = 0; is_picture && n < SHS_VIEW_COUNT; n++)
        shs_json_add_string(names, NULL, shs_views[n].choice.name);
    for (int n = 0; is_picture && n < SHS_SCREEN_COUNT; n++)
        shs_json_add_string(names, NULL, shs_screens[n].choice.name);
    bool only_events = route->needs_steps && g_str_equal(parameter->name, "screen");
    for (int n = 0; n < parameter->choices.count; n++)
        if (!only_events || shs_screens[n].subject == SHS_SUBJECT_EVENT)
            shs_json_add_string(names, NULL, shs_choices_at(&parameter->choices, n)->name);
}

static void add_parameter(json_object *list, const ShsRoute *route, const ShsParameter *parameter,
                          bool in_path)
{
    static const char *const types[] = {"boolean", "string", "integer", "number", "string"};
    g_autofree char *description =
        in_path ? g_strdup(parameter->help)
                : g_strdup_printf("%s%s%s. Default: %s.", parameter->help,
                                  parameter->unit ? ", in " : "",
                                  parameter->unit ? parameter->unit : "", parameter->fallback);
    json_object *entry = shs_json_add_object(list, NULL);
    shs_json_add_string(entry, "name", parameter->name);
    shs_json_add_string(entry, "in", in_path ? "path" : "query");
    shs_json_add_boolean(entry, "required", in_path);
    shs_json_add_string(entry, "description", description);

    json_object *schema = shs_json_add_object(entry, "schema");
    shs_json_add_string(schema, "type", types[parameter->type]);
    if (g_str_equal(parameter->name, "picture") || parameter->choices.count > 0) {
        add_choices(shs_json_add_array(schema, "enum"), route, parameter);
    } else if (parameter->type == SHS_TYPE_WHOLE || parameter->type == SHS_TYPE_REAL) {
        shs_json_add_number(schema, "minimum", parameter->minimum);
        shs_json_add_number(schema, "maximum", parameter->maximum);
    }
}

static void add_media_type(json_object *content, const char *type)
{
    json_object *schema = shs_json_add_object(shs_json_add_object(content, type), "schema");
    shs_json_add_string(schema, "type", g_str_equal(type, JSON) ? "object" : "string");
    if (!g_str_equal(type, JSON) && !g_str_has_prefix(type, "text/"))
        shs_json_add_string(schema, "format", "binary");
}

/* Returns its "content", which has no media type yet. */
static json_object *add_body(json_object *parent, const char *key, const char *description)
{
    json_object *body = shs_json_add_object(parent, key);
    shs_json_add_string(body, "description", description);
    return shs_json_add_object(body, "content");
}

static void add_request_body(json_object *operation, const ShsRoute *route)
{
    bool is_event = shs_route_takes_event(route);
    json_object *content = add_body(
        operation, "requestBody",
        is_event ? "A saved event, which takes no settings, or a Les Houches file" : route->body);
    if (route->body_kind == SHS_BODY_JSON)
        add_media_type(content, JSON);
    if (is_event || route->body_kind == SHS_BODY_FILE) { /* the second is for compressed ones */
        add_media_type(content, "text/plain");
        add_media_type(content, "application/octet-stream");
    }
    if (route->token == SHS_TOKEN_UNUSED)
        return;
    json_object *security = shs_json_add_array(operation, "security");
    shs_json_add_array(shs_json_add_object(security, NULL), BEARER);
    if (route->token == SHS_TOKEN_OPTIONAL)
        shs_json_add_object(security, NULL);
}

static void add_responses(json_object *responses, const ShsRoute *route)
{
    json_object *content = add_body(responses, "200", route->summary);
    for (int n = 0; route->gives_image && n < SHS_IMAGE_FORMAT_COUNT; n++)
        add_media_type(content, shs_image_formats[n].label);
    if (!route->gives_image)
        add_media_type(content, route->media_type ? route->media_type : JSON);
    add_media_type(add_body(responses, "4XX", "{\"error\": {\"message\": …, \"parameter\": …}}"),
                   JSON);
}

static void add_operation(json_object *path, const ShsRoute *route, const char *method)
{
    json_object *operation = shs_json_add_object(path, method);
    shs_json_add_string(operation, "summary", route->summary);
    json_object *parameters = shs_json_add_array(operation, "parameters");
    for (size_t n = 0; n < G_N_ELEMENTS(path_parameters); n++) {
        g_autofree char *slot = g_strdup_printf("{%s}", path_parameters[n].name);
        if (strstr(route->path, slot))
            add_parameter(parameters, route, &path_parameters[n], true);
    }
    for (const ShsParameters *const *table = route->tables; *table; table++)
        for (int n = 0; n < (*table)->count; n++)
            add_parameter(parameters, route, &(*table)->rows[n], false);
    if (g_str_equal(method, "post"))
        add_request_body(operation, route);
    add_responses(shs_json_add_object(operation, "responses"), route);
}

static void add_bearer_scheme(json_object *components)
{
    json_object *scheme =
        shs_json_add_object(shs_json_add_object(components, "securitySchemes"), BEARER);
    shs_json_add_string(scheme, "type", "http");
    shs_json_add_string(scheme, "scheme", "bearer");
    shs_json_add_string(scheme, "description", "The token that the server prints when it starts");
}

json_object *shs_openapi_document(const ShsRoute *routes)
{
    json_object *document = json_object_new_object();
    shs_json_add_string(document, "openapi", "3.0.3");
    json_object *info = shs_json_add_object(document, "info");
    shs_json_add_string(info, "title", "Showerscope");
    shs_json_add_string(info, "version", SHS_VERSION);
    shs_json_add_string(info, "description",
                        "Parton-shower events and their pictures. An event is a pure function of "
                        "its settings, and an unknown parameter is an error.");

    add_bearer_scheme(shs_json_add_object(document, "components"));
    json_object *paths = shs_json_add_object(document, "paths");
    for (const ShsRoute *route = routes; route->path; route++) {
        g_autofree char *name = g_strconcat(SHS_API, route->path, NULL);
        json_object *path = shs_json_add_object(paths, name);
        static const char *const methods[] = {"get", "post", "delete"}; /* by ShsMethod's bits */
        for (size_t bit = 0; bit < G_N_ELEMENTS(methods); bit++)
            if (shs_route_methods(route) >> bit & 1)
                add_operation(path, route, methods[bit]);
    }
    return document;
}
