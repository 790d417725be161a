#include "server/routes/routes.h"

#include "server/routes/documents.h"
#include "server/routes/openapi.h"

static bool give_settings(ShsCall *call G_GNUC_UNUSED, ShsReply *reply,
                          GError **error G_GNUC_UNUSED)
{
    *reply = shs_reply_json(shs_document_tables());
    return true;
}

static bool give_openapi(ShsCall *call G_GNUC_UNUSED, ShsReply *reply, GError **error G_GNUC_UNUSED)
{
    *reply = shs_reply_json(shs_openapi_document(shs_routes));
    return true;
}

static const ShsParameter follow_rows[] = {
    {
        "after",
        "After",
        "The version last seen: the reply waits up to 20 s for another",
        "none",
        SHS_TYPE_WHOLE,
        .offset = offsetof(ShsCall, seen),
        .maximum = SHS_MAX_WHOLE,
    },
    {
        "voter",
        "Voter",
        "A random number that the follower keeps, by which it is counted and told its own vote",
        "none",
        SHS_TYPE_WHOLE,
        .offset = offsetof(ShsCall, voter),
        .maximum = SHS_MAX_WHOLE,
    },
};

const ShsParameters shs_follow_table = {"Following", follow_rows, G_N_ELEMENTS(follow_rows)};

const ShsRoute shs_routes[] = {
    {
        .path = "event",
        .summary = "One event's whole history",
        .tables = {&shs_settings_table},
        .handle = shs_route_event,
    },
    {
        .path = "events.csv",
        .summary = "A table of events, with a row of observables for each",
        .tables = {&shs_settings_table, &shs_rows_table},
        .handle = shs_route_event_table,
        .methods = SHS_GET,
        .media_type = "text/csv",
        .cost = SHS_COST_HEAVY,
    },
    {
        .path = "compare",
        .summary = "An event under another recoil too",
        .tables = {&shs_settings_table, &shs_pair_table},
        .handle = shs_route_comparison,
    },
    {
        .path = "striking",
        .summary = "The event among the next 300, and its step, in which local recoil most "
                   "disturbs a distant gluon",
        .tables = {&shs_settings_table, &shs_pair_table},
        .handle = shs_route_striking,
        .cost = SHS_COST_HEAVY,
    },
    {
        .path = "typical",
        .summary =
            "The query of a page that shows the recoil behind Δψ12, in an event after this one",
        .tables = {&shs_settings_table},
        .handle = shs_route_typical,
        .cost = SHS_COST_HEAVY,
    },
    {
        .path = "study/recoil",
        .summary = "The two-gluon test",
        .tables = {&shs_test_table},
        .handle = shs_route_recoil_study,
    },
    {
        .path = "scene/{view}",
        .summary = "The marks of one picture",
        .tables = {&shs_settings_table, &shs_view_table, &shs_job_table},
        .handle = shs_route_scene,
    },
    {
        .path = "image/{picture}.{format}",
        .summary = "One picture as a file; or with csv, the numbers of one view",
        .tables = {&shs_settings_table, &shs_view_table, &shs_image_table, &shs_job_table},
        .handle = shs_route_image,
        .cost = SHS_COST_HEAVY,
        .gives_image = true,
    },
    {
        .path = "screen/{screen}",
        .summary = "All that a screen shows: its scenes, its caption and its state",
        .tables = {&shs_settings_table, &shs_view_table, &shs_grab_table, &shs_job_table},
        .handle = shs_route_screen,
        .is_constant = true,
    },
    {
        .path = "control",
        .summary =
            "The page's controller: the screen and the new state after a key, a click or a drag",
        .tables = {&shs_input_table},
        .handle = shs_route_control,
        .methods = SHS_GET | SHS_POST,
        .body = "The saved event or the Les Houches file that is open",
        .body_kind = SHS_BODY_FILE,
        .reads_own_query = true,
    },
    {
        .path = "jobs",
        .summary = "Starts a job that fills an ensemble or tests accuracy, and gives its id",
        .handle = shs_route_start_job,
        .methods = SHS_POST,
        .body = "{\"configurations\": [settings, …], \"events\": N, \"data\": [tables, …], "
                "\"band\": NAME, \"charged\": true}, "
                "{\"check\": NAME, \"configurations\": [settings], \"events\": N} or "
                "{\"continue\": JOB}",
    },
    {
        .path = "jobs/{job}",
        .summary = "A job's state and its results so far. DELETE also stops it",
        .handle = shs_route_job,
        .methods = SHS_GET | SHS_DELETE,
    },
    {
        .path = "numbers.csv",
        .summary = "The curves of a job that tests accuracy",
        .tables = {&shs_job_table},
        .handle = shs_route_numbers,
        .media_type = "text/csv",
    },
    {
        .path = "data/{name}",
        .summary = "The tables in a file of measured data, as a job takes them",
        .handle = shs_route_data,
        .cost = SHS_COST_HEAVY,
        .methods = SHS_POST,
        .body = "YODA, or HEPData's CSV, JSON or YAML",
        .body_kind = SHS_BODY_FILE,
    },
    {
        .path = "lep",
        .summary = "The LEP data in the cache, as a job takes them. A POST first downloads them "
                   "from HEPData",
        .handle = shs_route_lep,
        .cost = SHS_COST_HEAVY_IF_POSTED,
        .methods = SHS_GET | SHS_POST,
        .body = "{}",
    },
    {
        .path = "lessons/{lesson}",
        .summary = "A lesson's cards, with their numbers. One that the presenter posts is also "
                   "there for the class",
        .handle = shs_route_lesson,
        .methods = SHS_GET | SHS_POST,
        .body = "A lesson's file, whose name is then the path's last part",
        .body_kind = SHS_BODY_FILE,
        .token = SHS_TOKEN_OPTIONAL,
        .cost = SHS_COST_HEAVY_IF_POSTED,
        .is_constant = true,
    },
    {
        .path = "export/lessons/{lesson}",
        .summary = "A lesson as one HTML file",
        .handle = shs_route_save_lesson,
        .methods = SHS_GET | SHS_POST,
        .body = "A lesson's file",
        .body_kind = SHS_BODY_FILE,
        .media_type = "text/html",
        .cost = SHS_COST_HEAVY,
        .is_constant = true,
    },
    {
        .path = "export/{screen}",
        .summary = "Every step of explore or compare as one HTML file",
        .tables = {&shs_settings_table, &shs_view_table},
        .handle = shs_route_save_event,
        .needs_steps = true,
        .media_type = "text/html",
        .cost = SHS_COST_HEAVY,
    },
    {
        .path = "class",
        .summary = "What the presenter shows, and asks",
        .tables = {&shs_follow_table},
        .handle = shs_route_follow,
        .cost = SHS_COST_NONE,
    },
    {
        .path = "class/lead",
        .summary = "Shows the class a page",
        .token = SHS_TOKEN_NEEDED,
        .handle = shs_route_lead,
        .methods = SHS_POST,
        .body = "{\"query\": the page's, \"job\": ID}",
        .cost = SHS_COST_NONE,
    },
    {
        .path = "class/share",
        .summary = "Opens or closes the server to the local network, and gives the class's "
                   "address",
        .token = SHS_TOKEN_NEEDED,
        .handle = shs_route_share,
        .methods = SHS_POST,
        .body = "{\"network\": true or false}, or {} to ask",
        .cost = SHS_COST_NONE,
    },
    {
        .path = "class/poll",
        .summary = "Asks the class the prediction that it sees, or shows the bars. Gives how many "
                   "follow, and the count even while it is hidden",
        .token = SHS_TOKEN_NEEDED,
        .handle = shs_route_poll,
        .methods = SHS_POST,
        .body = "{\"action\": \"ask\", \"show\", \"ask-again\" or \"clear\"}, or {} to look",
    },
    {
        .path = "class/vote",
        .summary = "Counts a follower's answer, in place of the same voter's earlier one",
        .handle = shs_route_vote,
        .methods = SHS_POST,
        .body = "{\"voter\": a random number, \"round\": the open poll's, \"choice\": an answer's "
                "index}",
        .cost = SHS_COST_NONE,
    },
    {
        .path = "settings",
        .summary = "The tables of settings, options, views, screens and styles",
        .handle = give_settings,
        .is_constant = true,
    },
    {.path = "openapi.json", .summary = "This document", .handle = give_openapi},
    {0},
};
