/* The OpenAPI 3.0 description, written from the tables that the server itself uses. */
#pragma once

#include "server/routes/routes.h"

/* The routes end with one whose path is NULL. */
json_object *shs_openapi_document(const ShsRoute *routes);
