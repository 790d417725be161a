/* The handler for the LEP data in the user's cache. */
#include "hepdata/records.h"
#include "io/tables/table_json.h"
#include "server/routes/routes.h"

bool shs_route_lep(ShsCall *call, ShsReply *reply, GError **error)
{
    bool downloads = call->request->method == SHS_POST;
    g_autoptr(GPtrArray) tables = shs_tables_new();
    if (downloads && call->request->guest) {
        reply->status = SHS_HTTP_FORBIDDEN;
        return shs_fail(error, SHS_ERROR_USAGE, NULL,
                        "only the computer that runs Showerscope may download; ask the presenter");
    }
    if (downloads && !shs_records_download(error)) {
        reply->status = SHS_HTTP_BAD_GATEWAY;
        return false;
    }
    if (!shs_records_read(tables, error))
        return false;
    json_object *object = json_object_new_object();
    shs_json_add(object, "tables", shs_tables_to_json(tables));
    *reply = shs_reply_json(object);
    return true;
}
