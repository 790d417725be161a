#include "io/events/json_step.h"

#include "io/events/event_json.h"

/* What a branching and a clustering have in common. */
static bool read_roles(json_object *object, ShsClustering *roles, GError **error)
{
    int kind;
    if (!shs_json_get_choice(object, "kind", &shs_kind_names, &kind, error))
        return false;
    roles->kind = (ShsKind)kind;
    return shs_json_get_whole(object, "emitter", &roles->emitter, error) &&
           shs_json_get_whole(object, "emitted", &roles->emitted, error) &&
           shs_json_get_whole(object, "spectator", &roles->spectator, error);
}

static bool read_branching(json_object *object, ShsBranching *branching, GError **error)
{
    ShsClustering roles = {0};
    if (!read_roles(object, &roles, error))
        return false;
    *branching = shs_branching_blank();
    branching->kind = roles.kind;
    branching->emitter = roles.emitter;
    branching->emitted = roles.emitted;
    branching->spectator = roles.spectator;
    for (int n = 0; n < SHS_BRANCHING_FIELD_COUNT; n++) {
        const ShsBranchingField *field = &shs_branching_fields[n];
        json_object *value = json_object_object_get(object, field->key);
        if (value && isnan(shs_json_get_number(value)))
            return shs_json_wrong(error, field->key, "a finite number");
        G_STRUCT_MEMBER(double, branching, field->offset) = shs_json_get_number(value);
    }
    return true;
}

static bool read_rival(json_object *object, ShsBranching *trial, GError **error)
{
    json_object *rival = shs_json_member(object, "beaten_by", json_type_object);
    if (!rival)
        return shs_json_wrong(error, "beaten_by", "an object, in a sector veto");
    trial->rival.resolution = shs_json_get_number(json_object_object_get(rival, "resolution"));
    return read_roles(rival, &trial->rival, error);
}

static bool read_made(json_object *object, ShsBranching *branching, GError **error)
{
    if (!read_branching(object, branching, error))
        return false;
    json_object *placed = json_object_object_get(object, "placed");
    if (placed && !json_object_is_type(placed, json_type_boolean))
        return shs_json_wrong(error, "placed", "true or false");
    branching->is_placed = json_object_get_boolean(placed);
    branching->is_outside_sector =
        branching->is_placed && json_object_object_get(object, "beaten_by");
    return !branching->is_outside_sector || read_rival(object, branching, error);
}

static bool read_vetoed(json_object *object, ShsBranching *trial, GError **error)
{
    int verdict;
    ShsChoices reasons = shs_verdict_names; /* all but the first, "accepted" */
    reasons.rows = shs_choices_at(&reasons, 1);
    reasons.count--;
    if (!read_branching(object, trial, error) ||
        !shs_json_get_choice(object, "reason", &reasons, &verdict, error))
        return false;
    trial->verdict = (ShsVerdict)(verdict + 1);
    return trial->verdict != SHS_VETO_SECTOR || read_rival(object, trial, error);
}

static bool read_particle(json_object *object, ShsParticle *particle, GError **error)
{
    return shs_json_get_momentum(object, &particle->p, error) &&
           shs_json_get_whole(object, "id", &particle->id, error) &&
           shs_json_get_whole(object, "pdg", &particle->pdg, error) &&
           shs_json_get_whole(object, "colour", &particle->colour, error) &&
           shs_json_get_whole(object, "anticolour", &particle->anticolour, error) &&
           (!json_object_object_get(object, "mass") ||
            shs_json_get_real(object, "mass", &particle->mass, error));
}

static bool read_partons(json_object *partons, ShsStep *step, GError **error)
{
    bool seen[SHS_MAX_PARTONS] = {false};
    for (int n = 0; n < step->count; n++) {
        ShsParticle particle = {0};
        if (!read_particle(json_object_array_get_idx(partons, (size_t)n), &particle, error)) {
            shs_error_prefix(error, "partons[%d]: ", n);
            return false;
        }
        if (particle.id < 0 || particle.id >= step->count || seen[particle.id])
            return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                            "partons[%d] has id %d; each of 0 to %d must appear once", n,
                            particle.id, step->count - 1);
        seen[particle.id] = true;
        step->partons[particle.id] = particle;
    }
    return true;
}

static bool read_all_vetoed(json_object *vetoed, ShsStep *step, GError **error)
{
    if (!json_object_is_type(vetoed, json_type_array))
        return shs_json_wrong(error, "vetoed", "an array");
    for (size_t n = 0; n < json_object_array_length(vetoed); n++) {
        ShsBranching trial;
        if (!read_vetoed(json_object_array_get_idx(vetoed, n), &trial, error)) {
            shs_error_prefix(error, "vetoed[%zu]: ", n);
            return false;
        }
        g_array_append_val(step->vetoed, trial);
    }
    return true;
}

bool shs_event_read_step(ShsHistory *history, json_object *object, GError **error)
{
    json_object *partons = shs_json_member(object, "partons", json_type_array);
    size_t length = partons ? json_object_array_length(partons) : 0;
    if (length > SHS_MAX_PARTONS)
        return shs_fail(error, SHS_ERROR_LIMIT, NULL, "over the limit of %d partons",
                        SHS_MAX_PARTONS);
    int count = history->steps->len
                    ? shs_history_step(history, shs_history_branchings(history))->count + 1
                    : MAX((int)length, 2);
    if (length != (size_t)count)
        return shs_fail(error, SHS_ERROR_FORMAT, NULL, "\"partons\" must be an array of %d", count);

    json_object *branching = json_object_object_get(object, "branching");
    json_object *vetoed = json_object_object_get(object, "vetoed");
    bool is_born = history->steps->len == 0;
    if (is_born ? branching != NULL : !json_object_is_type(branching, json_type_object))
        return shs_json_wrong(error, "branching", is_born ? "null in the Born" : "an object");

    ShsStep *step = shs_history_add_step(history, count);
    return read_partons(partons, step, error) &&
           (is_born || read_made(branching, &step->branching, error)) &&
           (!vetoed || read_all_vetoed(vetoed, step, error));
}
