/* The API's routes. One table dispatches requests and writes the OpenAPI document. */
#pragma once

#include "scene/view.h"
#include "server/exchange.h"

#define SHS_API "/api/v1/"

/* What a route's handler is given: its request, read and checked. */
typedef struct {
    const char *tail;    /* the rest of the path */
    ShsHistory *history; /* showered from the settings, or posted; NULL if it takes no settings */
    ShsViewOptions options;
    bool has_step;
} ShsCall;

enum { SHS_ROUTE_TABLES = 4 };

typedef struct {
    const char *path; /* after SHS_API. A part in braces is the tail, which may be anything */
    const char *summary;
    /* Its parameters, up to a NULL. All but the settings are fields of ShsViewOptions. */
    const ShsParameters *tables[SHS_ROUTE_TABLES];
    bool (*handle)(ShsCall *call, ShsReply *reply, GError **error);
    bool gives_image;
} ShsRoute;

/* Up to one whose path is NULL. */
extern const ShsRoute shs_routes[];

static inline bool shs_route_takes_event(const ShsRoute *route)
{
    return route->tables[0] == &shs_settings_table;
}

ShsReply shs_routes_answer(const ShsRequest *request);

json_object *shs_openapi_document(void);

/* A file of the page. */
ShsReply shs_page_file(const char *path);
