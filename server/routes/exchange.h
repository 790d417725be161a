/* A request and its reply, free of the HTTP library. */
#pragma once

#include "io/json.h"

enum {
    SHS_HTTP_OK = 200,
    SHS_HTTP_BAD_REQUEST = 400,
    SHS_HTTP_FORBIDDEN = 403,
    SHS_HTTP_NOT_FOUND = 404,
    SHS_HTTP_METHOD_NOT_ALLOWED = 405,
    SHS_HTTP_CONFLICT = 409,
    SHS_HTTP_TOO_LARGE = 413,
    SHS_HTTP_TOO_MANY = 429,
    SHS_HTTP_BAD_GATEWAY = 502,
};

enum { SHS_LARGEST_UPLOAD = 16 << 20 };
#define SHS_TOO_LARGE_UPLOAD                                                                       \
    "the file is over the server's limit of 16 MiB; use the window or the command line"

typedef enum { SHS_GET = 1 << 0, SHS_POST = 1 << 1, SHS_DELETE = 1 << 2 } ShsMethod;

/* 0 for one that no route has. */
ShsMethod shs_method_named(const char *name);

typedef struct {
    ShsMethod method;
    const char *path;
    GPtrArray *query;          /* names and values in turn, decoded */
    const GString *body;       /* NULL unless it is a POST */
    const char *authorization; /* or NULL */
    const char *guest;         /* the address of a client on the network, or NULL */
    bool takes_gzip;
} ShsRequest;

typedef struct {
    unsigned status;
    const char *media_type;
    GBytes *body;     /* the receiver's to release */
    unsigned allowed; /* with a 405: the methods that would do, if more than GET */
    bool is_gzipped, is_download;
} ShsReply;

/* Takes the object. */
ShsReply shs_reply_json(json_object *object);

/* {"error": {"message": …, "parameter": …}} */
json_object *shs_document_error(const GError *error);
ShsReply shs_reply_error(unsigned status, const GError *error);
ShsReply shs_reply_refusal(unsigned status, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Gzips JSON that is large enough to gain by it. */
void shs_reply_compress(ShsReply *reply);

GBytes *shs_gzip(GBytes *bytes, bool is_thorough);
