/* The API's routes. One table dispatches requests and writes the OpenAPI document. */
#pragma once

#include "scene/view.h"
#include "server/exchange.h"
#include "server/jobs.h"

#define SHS_API "/api/v1/"

/* What a route's handler is given: its request, read and checked. */
typedef struct {
    const char *tail; /* the rest of the path */
    const ShsRequest *request;
    ShsJobs *jobs;
    /* If the route takes settings: the event, showered or posted, and its singlet that is shown. */
    ShsSettings settings;
    ShsHistory *whole, *history;
    bool is_saved;
    ShsViewOptions options;
    bool has_step;
} ShsCall;

enum { SHS_ROUTE_TABLES = 5 };

typedef struct {
    const char *path; /* after SHS_API. A part in braces is the tail, which may be anything */
    const char *summary;
    /* Its parameters, up to a NULL. All but the settings are fields of ShsViewOptions. */
    const ShsParameters *tables[SHS_ROUTE_TABLES];
    bool (*handle)(ShsCall *call, ShsReply *reply, GError **error);
    bool gives_image;
    const char *media_type; /* else of what it gives, unless that is JSON */
    unsigned methods;       /* 0 for the usual: see shs_route_methods() */
    const char *body;       /* what a POST carries, unless it is an event */
} ShsRoute;

/* Up to one whose path is NULL. */
extern const ShsRoute shs_routes[];

static inline bool shs_route_takes_event(const ShsRoute *route)
{
    return route->tables[0] == &shs_settings_table;
}

static inline unsigned shs_route_methods(const ShsRoute *route)
{
    return route->methods ? route->methods
                          : SHS_GET | (shs_route_takes_event(route) ? SHS_POST : 0);
}

ShsReply shs_routes_answer(const ShsRequest *request, ShsJobs *jobs);

/* routes_jobs.c */
bool shs_route_start_job(ShsCall *call, ShsReply *reply, GError **error);
bool shs_route_job(ShsCall *call, ShsReply *reply, GError **error);
bool shs_route_data(ShsCall *call, ShsReply *reply, GError **error);
bool shs_route_numbers(ShsCall *call, ShsReply *reply, GError **error);

/* Adds the state, progress and configurations of the job that the options hold. */
void shs_job_describe(json_object *object, const ShsViewOptions *options);

json_object *shs_openapi_document(void);

/* A file of the page. */
ShsReply shs_page_file(const char *path);
