/* The handler for a table of events. */
#include "io/events/event_table.h"
#include "server/routes/routes.h"

static const ShsParameter rows[] = {
    {"events", "Events", "How many, numbered from `event`", "10000", SHS_TYPE_WHOLE,
     .offset = offsetof(ShsViewOptions, events), .minimum = 1, .maximum = SHS_MOST_TABLE_ROWS},
    {"charged", "Charged", "Measure hadrons by their charged particles alone", "off",
     SHS_TYPE_BOOLEAN, .offset = offsetof(ShsViewOptions, taking.is_charged)},
};

const ShsParameters shs_rows_table = {"The table", rows, G_N_ELEMENTS(rows)};

static bool was_given(const ShsCall *call, const char *name)
{
    const GPtrArray *query = call->request->query;
    for (guint n = 0; n < query->len; n += 2)
        if (g_str_equal(query->pdata[n], name))
            return true;
    return false;
}

bool shs_route_event_table(ShsCall *call, ShsReply *reply, GError **error)
{
    int64_t count = was_given(call, "events") ? call->options.events : SHS_USUAL_TABLE_ROWS;
    GBytes *table =
        shs_event_table_new(&call->settings, count, call->options.taking.is_charged, error);
    if (table)
        *reply = (ShsReply){SHS_HTTP_OK, "text/csv", table};
    return table != NULL;
}
