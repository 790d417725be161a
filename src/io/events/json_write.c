#include "io/events/event_json.h"
#include "io/events/hadrons_json.h"
#include "io/events/json_source.h"
#include "io/output.h"
#include "settings/weight.h"

#define FIELD(name)                                                                                \
    {                                                                                              \
#name, offsetof(ShsBranching, name)                                                        \
    }

const ShsBranchingField shs_branching_fields[SHS_BRANCHING_FIELD_COUNT] = {
    FIELD(t),      FIELD(z),     FIELD(one_minus_z), FIELD(phi),
    FIELD(c),      FIELD(s_ij),  FIELD(s_jk),        FIELD(s_ik),
    FIELD(eta),    FIELD(kt),    FIELD(alphas),      FIELD(colour_factor),
    FIELD(kernel), FIELD(bound), FIELD(acceptance),  FIELD(correction),
};

static void add_roles(json_object *object, ShsKind kind, int emitter, int emitted, int spectator)
{
    shs_json_add_string(object, "kind", shs_choices_at(&shs_kind_names, (int)kind)->name);
    shs_json_add_whole(object, "emitter", emitter);
    shs_json_add_whole(object, "emitted", emitted);
    shs_json_add_whole(object, "spectator", spectator);
}

static json_object *branching_json(const ShsBranching *branching)
{
    json_object *object = json_object_new_object();
    if (branching->verdict != SHS_ACCEPTED)
        shs_json_add_string(object, "reason",
                            shs_choices_at(&shs_verdict_names, (int)branching->verdict)->name);
    add_roles(object, branching->kind, branching->emitter, branching->emitted,
              branching->spectator);
    for (int n = 0; n < SHS_BRANCHING_FIELD_COUNT; n++)
        shs_json_add_number(object, shs_branching_fields[n].key,
                            G_STRUCT_MEMBER(double, branching, shs_branching_fields[n].offset));
    if (branching->is_placed)
        shs_json_add_boolean(object, "placed", true);
    if (branching->verdict == SHS_VETO_SECTOR || branching->is_outside_sector) {
        const ShsClustering *rival = &branching->rival;
        json_object *beaten_by = shs_json_add_object(object, "beaten_by");
        add_roles(beaten_by, rival->kind, rival->emitter, rival->emitted, rival->spectator);
        shs_json_add_number(beaten_by, "resolution", rival->resolution);
    }
    return object;
}

static json_object *particle_json(const ShsParticle *particle)
{
    json_object *object = json_object_new_object();
    shs_json_add_whole(object, "id", particle->id);
    shs_json_add_whole(object, "pdg", particle->pdg);
    shs_json_add_whole(object, "colour", particle->colour);
    shs_json_add_whole(object, "anticolour", particle->anticolour);
    shs_json_add_momentum(object, particle->p);
    if (particle->mass > 0)
        shs_json_add_number(object, "mass", particle->mass);
    return object;
}

static json_object *step_json(const ShsStep *step, bool is_born)
{
    json_object *object = json_object_new_object();
    shs_json_add(object, "branching", is_born ? NULL : branching_json(&step->branching));
    json_object *partons = shs_json_add_array(object, "partons");
    for (int n = 0; n < step->count; n++)
        shs_json_add(partons, NULL, particle_json(&step->partons[n]));
    json_object *vetoed = shs_json_add_array(object, "vetoed");
    for (guint n = 0; n < step->vetoed->len; n++)
        shs_json_add(vetoed, NULL, branching_json(&g_array_index(step->vetoed, ShsBranching, n)));
    return object;
}

/* A step at a time: a large event as one tree would take ten times the memory of its text. */
void shs_event_write_weighted(const ShsHistory *history, double weight, ShsJsonLayout layout,
                              GString *out)
{
    const char *gap = layout == SHS_JSON_LINE_PER_STEP ? "\n" : "";
    g_autoptr(json_object) settings = shs_json_settings(&history->settings, false);
    g_autoptr(json_object) source = history->source ? shs_source_to_json(history->source) : NULL;
    g_string_append_printf(out, "{\"format\":\"%s\",\"version\":%d,%s\"settings\":%s,%s",
                           SHS_EVENT_FORMAT, SHS_EVENT_VERSION, gap, shs_json_text(settings), gap);
    if (source)
        g_string_append_printf(out, "\"source\":%s,%s", shs_json_text(source), gap);
    if (history->settings.nlo)
        g_string_append_printf(out, "\"weight\":%s,%s", shs_text_exact(weight).text, gap);
    g_string_append(out, "\"steps\":[");
    for (int n = 0; n <= shs_history_branchings(history); n++) {
        g_autoptr(json_object) step = step_json(shs_history_step(history, n), n == 0);
        g_string_append_printf(out, "%s%s%s", n ? "," : "", gap, shs_json_text(step));
    }
    g_autoptr(json_object) hadrons =
        history->hadrons ? shs_hadrons_to_json(history->hadrons) : NULL;
    if (hadrons)
        g_string_append_printf(out, "%s],%s\"hadrons\":%s}", gap, gap, shs_json_text(hadrons));
    else
        g_string_append_printf(out, "%s]}", gap);
}

void shs_event_write_json(const ShsHistory *history, ShsJsonLayout layout, GString *out)
{
    shs_event_write_weighted(history, shs_settings_weight(&history->settings), layout, out);
}

bool shs_event_save(const ShsHistory *history, const char *path, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    shs_event_write_json(history, SHS_JSON_LINE_PER_STEP, text);
    g_string_append_c(text, '\n');
    return shs_output_save(path, text->str, text->len, error);
}
