/* The OpenAPI 3.0 description, written from the tables that the server itself uses. */
#include "paint/image.h"
#include "server/routes/routes.h"
#include "views/screen.h"

#include <string.h>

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

static void add_parameter(json_object *list, const ShsParameter *parameter, bool in_path)
{
    static const char *const types[] = {"boolean", "string", "integer", "number"};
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
    bool is_picture = g_str_equal(parameter->name, "picture");
    if (is_picture || parameter->choices.count > 0) {
        json_object *names = shs_json_add_array(schema, "enum");
        for (int n = 0; is_picture && n < SHS_VIEW_COUNT + SHS_SCREEN_COUNT; n++)
            shs_json_add_string(names, NULL,
                                n < SHS_VIEW_COUNT ? shs_views[n].choice.name
                                                   : shs_screens[n - SHS_VIEW_COUNT].choice.name);
        for (int n = 0; n < parameter->choices.count; n++)
            shs_json_add_string(names, NULL, shs_choices_at(&parameter->choices, n)->name);
    } else if (parameter->type == SHS_TYPE_WHOLE || parameter->type == SHS_TYPE_REAL) {
        shs_json_add_number(schema, "minimum", parameter->minimum);
        shs_json_add_number(schema, "maximum", parameter->maximum);
    }
}

static void add_content(json_object *parent, const char *description, bool is_image,
                        const char *media_type)
{
    shs_json_add_string(parent, "description", description);
    json_object *content = shs_json_add_object(parent, "content");
    for (int n = 0; is_image && n < SHS_IMAGE_FORMAT_COUNT; n++)
        shs_json_add_object(content, shs_image_formats[n].label);
    if (media_type)
        shs_json_add_object(content, media_type);
    else if (!is_image)
        shs_json_add_string(
            shs_json_add_object(shs_json_add_object(content, "application/json"), "schema"), "type",
            "object");
}

static void add_operation(json_object *path, const ShsRoute *route, const char *method)
{
    json_object *operation = shs_json_add_object(path, method);
    shs_json_add_string(operation, "summary", route->summary);
    json_object *parameters = shs_json_add_array(operation, "parameters");
    for (size_t n = 0; n < G_N_ELEMENTS(path_parameters); n++) {
        g_autofree char *slot = g_strdup_printf("{%s}", path_parameters[n].name);
        if (strstr(route->path, slot))
            add_parameter(parameters, &path_parameters[n], true);
    }
    for (const ShsParameters *const *table = route->tables; *table; table++)
        for (int n = 0; n < (*table)->count; n++)
            add_parameter(parameters, &(*table)->rows[n], false);
    if (g_str_equal(method, "post"))
        add_content(shs_json_add_object(operation, "requestBody"),
                    route->body ? route->body
                                : "A saved event, which takes no settings, or a Les Houches file",
                    false, NULL);

    json_object *responses = shs_json_add_object(operation, "responses");
    add_content(shs_json_add_object(responses, "200"), route->summary, route->gives_image,
                route->media_type);
    add_content(shs_json_add_object(responses, "4XX"),
                "{\"error\": {\"message\": …, \"parameter\": …}}", false, NULL);
}

json_object *shs_openapi_document(void)
{
    json_object *document = json_object_new_object();
    shs_json_add_string(document, "openapi", "3.0.3");
    json_object *info = shs_json_add_object(document, "info");
    shs_json_add_string(info, "title", "Showerscope");
    shs_json_add_string(info, "version", SHS_VERSION);
    shs_json_add_string(info, "description",
                        "Parton-shower events and their pictures. An event is a pure function of "
                        "its settings, and an unknown parameter is an error.");

    json_object *paths = shs_json_add_object(document, "paths");
    for (const ShsRoute *route = shs_routes; route->path; route++) {
        g_autofree char *name = g_strconcat(SHS_API, route->path, NULL);
        json_object *path = shs_json_add_object(paths, name);
        static const char *const methods[] = {"get", "post", "delete"}; /* by ShsMethod's bits */
        for (size_t bit = 0; bit < G_N_ELEMENTS(methods); bit++)
            if (shs_route_methods(route) >> bit & 1)
                add_operation(path, route, methods[bit]);
    }
    return document;
}
