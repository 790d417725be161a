/* The page's route to the controller. Its query is a state, and beside that the names of the input
 * table, which say what has happened. */
#include "server/routes/documents.h"
#include "server/routes/routes.h"

typedef struct {
    ShsInputKind kind;
    int64_t parton, step, job;
    ShsSight sight;
    const char *text, *handle;
} Given;

#define FIELD(key, field, kind) .name = (key), .offset = offsetof(Given, field), .type = (kind)
#define COORDINATE(key, field, words)                                                              \
    {                                                                                              \
        FIELD(key, sight.field, SHS_TYPE_REAL), .help = (words), .fallback = "0", .minimum = -1e6, \
                                                .maximum = 1e6                                     \
    }

static const ShsChoice kinds[] = {{"look"},   {"open"},  {"turn"}, {"file"}, {"change"},
                                  {"action"}, {"click"}, {"drag"}, {"drop"}};

/* The two rows of words only describe the route: their text may be any. */
static const ShsParameter rows[] = {
    {FIELD("input", kind, SHS_TYPE_CHOICE), .choices = SHS_CHOICES(kinds), .fallback = "look",
     .help = "What has happened. All other names are those of the state in the last reply"},
    {FIELD("input-text", text, SHS_TYPE_WORDS), .fallback = "none",
     .help = "The address to open, the change, the action's name or the clicked mark's link"},
    {FIELD("input-handle", handle, SHS_TYPE_WORDS), .fallback = "none",
     .help = "The handle of the mark under the press"},
    {FIELD("input-parton", parton, SHS_TYPE_WHOLE), .minimum = SHS_NOTHING, .maximum = G_MAXINT,
     .fallback = "none", .help = "That mark's parton"},
    {FIELD("input-step", step, SHS_TYPE_WHOLE), .minimum = SHS_NOTHING, .maximum = G_MAXINT,
     .fallback = "none", .help = "That mark's step"},
    COORDINATE("input-x", at.x, "The pointer, in the scene's coordinates"),
    COORDINATE("input-y", at.y, "The same"),
    COORDINATE("input-z", at.z, "The same"),
    COORDINATE("input-nearer-x", nearer.x, "A point on the line of sight, nearer to the eye"),
    COORDINATE("input-nearer-y", nearer.y, "The same"),
    COORDINATE("input-nearer-z", nearer.z, "The same"),
    {FIELD("job", job, SHS_TYPE_WHOLE), .maximum = SHS_MAX_WHOLE, .fallback = "none",
     .help = "The job that fills the screen's order"},
};

const ShsParameters shs_input_table = {"The input", rows, G_N_ELEMENTS(rows)};

/* Reads the input, and gives the state's names and values. All its text is the request's. */
static GPtrArray *read_query(const ShsRequest *request, Given *given, GError **error)
{
    g_autoptr(GPtrArray) state = g_ptr_array_new();
    *given = (Given){.parton = SHS_NOTHING, .step = SHS_NOTHING, .text = ""};
    for (guint n = 0; n < request->query->len; n += 2) {
        char *name = request->query->pdata[n], *text = request->query->pdata[n + 1];
        const ShsParameter *row = shs_parameters_find(&shs_input_table, name);
        if (!row) {
            g_ptr_array_add(state, name);
            g_ptr_array_add(state, text);
        } else if (row->type == SHS_TYPE_WORDS) {
            *(g_str_equal(name, "input-text") ? &given->text : &given->handle) = text;
        } else if (!shs_parameter_parse(row, given, text, error)) {
            return NULL;
        }
    }
    return g_steal_pointer(&state);
}

/* Takes the settings among some pairs. Returns whether any other pair asks for slow pictures. */
static bool foresee(const GPtrArray *pairs, ShsSettings *settings)
{
    bool is_slow = false;
    for (guint n = 0; pairs && n < pairs->len; n += 2) {
        const char *name = pairs->pdata[n], *text = pairs->pdata[n + 1];
        is_slow |= g_str_equal(name, "futures") ||
                   (g_str_equal(name, "screen") && g_str_equal(text, "matching"));
        if (shs_parameters_find(&shs_settings_table, name))
            shs_settings_set(settings, name, text, NULL);
    }
    return is_slow;
}

bool shs_control_call_is_slow(const ShsCall *call, ShsSettings *settings)
{
    static const char *const slow_actions[] = {"striking", "typical",         "thousand-futures",
                                               "redo",     "screen-matching", NULL};
    Given given;
    g_autoptr(GPtrArray) state = read_query(call->request, &given, NULL);
    g_autoptr(GPtrArray) change = state ? shs_query_split(given.text, NULL) : NULL;
    *settings = shs_settings_default();
    bool is_slow = foresee(state, settings);
    is_slow |= foresee(change, settings);
    if (shs_settings_resolve(settings, NULL))
        return is_slow || g_strv_contains(slow_actions, given.text);
    *settings = shs_settings_default();
    return true;
}

/* A class's followers all open the same address. */
bool shs_control_call_is_worth_keeping(const ShsCall *call)
{
    Given given;
    g_autoptr(GPtrArray) state = read_query(call->request, &given, NULL);
    return state && !given.job && given.kind != SHS_INPUT_DRAG && given.kind != SHS_INPUT_DROP;
}

static ShsReply refusal_of(const ShsController *controller, const GError *error)
{
    json_object *object = shs_document_error(error);
    const ShsRemedy *remedy = shs_controller_remedy(controller);
    json_object *fault = json_object_object_get(object, "error");
    shs_json_add_string(fault, "field", remedy->field);
    shs_json_add_string(fault, "words", remedy->words);
    if (remedy->change) {
        json_object *offer = shs_json_add_object(fault, "remedy");
        shs_json_add_string(offer, "label", remedy->label);
        shs_json_add_string(offer, "change", remedy->change);
    }
    ShsReply reply = shs_reply_json(object);
    reply.status = SHS_HTTP_BAD_REQUEST;
    return reply;
}

bool shs_route_control(ShsCall *call, ShsReply *reply, GError **error)
{
    Given given;
    g_autoptr(GPtrArray) state = read_query(call->request, &given, error);
    call->options.job = given.job;
    if (!state || (given.job && !shs_call_look_at_job(call, false, error)))
        return false;
    const ShsFile posted = {.bytes = call->request->body},
                  *file = call->request->body ? &posted : NULL;
    /* A new file takes the place of the one that the state names, which is not posted again. */
    for (guint n = 0; given.kind == SHS_INPUT_FILE && n < state->len; n += 2)
        if (g_str_equal(state->pdata[n], "file") || g_str_equal(state->pdata[n], "singlet"))
            state->pdata[n + 1] = (void *)(g_str_equal(state->pdata[n], "file") ? "none" : "1");
    g_autoptr(ShsController) controller =
        shs_controller_resume(state, file, call->services->memo, error);
    if (!controller)
        return false;
    ShsInput input = {given.kind,        given.text,      given.handle,
                      (int)given.parton, (int)given.step, given.sight};
    g_autoptr(GError) refusal = NULL;
    *reply = shs_controller_take(controller, &input, file, &refusal)
                 ? shs_reply_json(shs_document_control(controller, &call->options))
                 : refusal_of(controller, refusal);
    return true;
}
