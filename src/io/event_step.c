#include "io/event_step.h"

#include "io/event_json.h"

static bool wrong(GError **error, const char *key, const char *wanted)
{
    return shs_fail(error, SHS_ERROR_FORMAT, NULL, "\"%s\" must be %s", key, wanted);
}

/* NULL if the key is missing or of another type. */
static json_object *member(json_object *object, const char *key, json_type type)
{
    json_object *value = json_object_object_get(object, key);
    return json_object_is_type(value, type) ? value : NULL;
}

static bool read_whole(json_object *object, const char *key, int *out, GError **error)
{
    double value = shs_json_get_number(json_object_object_get(object, key));
    if (value != floor(value) || fabs(value) > G_MAXINT)
        return wrong(error, key, "a whole number");
    *out = (int)value;
    return true;
}

static bool read_choice(json_object *object, const char *key, const ShsChoices *choices, int *out,
                        GError **error)
{
    json_object *value = member(object, key, json_type_string);
    *out = value ? shs_choices_find(choices, json_object_get_string(value)) : -1;
    if (*out >= 0)
        return true;
    g_autofree char *range =
        shs_parameter_range(&(ShsParameter){.type = SHS_TYPE_CHOICE, .choices = *choices});
    return wrong(error, key, range);
}

/* What a branching and a clustering have in common. */
static bool read_roles(json_object *object, ShsClustering *roles, GError **error)
{
    int kind;
    if (!read_choice(object, "kind", &shs_kind_names, &kind, error))
        return false;
    roles->kind = (ShsKind)kind;
    return read_whole(object, "emitter", &roles->emitter, error) &&
           read_whole(object, "emitted", &roles->emitted, error) &&
           read_whole(object, "spectator", &roles->spectator, error);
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
            return wrong(error, field->key, "a finite number");
        G_STRUCT_MEMBER(double, branching, field->offset) = shs_json_get_number(value);
    }
    return true;
}

static bool read_vetoed(json_object *object, ShsBranching *trial, GError **error)
{
    int verdict;
    ShsChoices reasons = shs_verdict_names; /* all but the first, "accepted" */
    reasons.rows = shs_choices_at(&reasons, 1);
    reasons.count--;
    if (!read_branching(object, trial, error) ||
        !read_choice(object, "reason", &reasons, &verdict, error))
        return false;
    trial->verdict = (ShsVerdict)(verdict + 1);
    if (trial->verdict != SHS_VETO_SECTOR)
        return true;
    json_object *rival = member(object, "beaten_by", json_type_object);
    if (!rival)
        return wrong(error, "beaten_by", "an object, in a sector veto");
    trial->rival.resolution = shs_json_get_number(json_object_object_get(rival, "resolution"));
    return read_roles(rival, &trial->rival, error);
}

static bool read_particle(json_object *object, ShsParticle *particle, GError **error)
{
    json_object *p = member(object, "p", json_type_array);
    double *components[] = {&particle->p.e, &particle->p.p.x, &particle->p.p.y, &particle->p.p.z};
    bool has_four = p && json_object_array_length(p) == G_N_ELEMENTS(components);
    for (size_t n = 0; n < G_N_ELEMENTS(components); n++) {
        *components[n] = has_four ? shs_json_get_number(json_object_array_get_idx(p, n)) : NAN;
        if (isnan(*components[n]))
            return wrong(error, "p", "four finite numbers: E, px, py, pz");
    }
    return read_whole(object, "id", &particle->id, error) &&
           read_whole(object, "pdg", &particle->pdg, error) &&
           read_whole(object, "colour", &particle->colour, error) &&
           read_whole(object, "anticolour", &particle->anticolour, error);
}

static bool read_partons(json_object *partons, ShsStep *step, GError **error)
{
    bool seen[SHS_MAX_PARTONS] = {false};
    for (int n = 0; n < step->count; n++) {
        ShsParticle particle = {0};
        if (!read_particle(json_object_array_get_idx(partons, (size_t)n), &particle, error)) {
            g_prefix_error(error, "partons[%d]: ", n);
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
        return wrong(error, "vetoed", "an array");
    for (size_t n = 0; n < json_object_array_length(vetoed); n++) {
        ShsBranching trial;
        if (!read_vetoed(json_object_array_get_idx(vetoed, n), &trial, error)) {
            g_prefix_error(error, "vetoed[%zu]: ", n);
            return false;
        }
        g_array_append_val(step->vetoed, trial);
    }
    return true;
}

bool shs_event_read_step(ShsHistory *history, json_object *object, GError **error)
{
    int count = 2 + (int)history->steps->len;
    if (count > SHS_MAX_PARTONS)
        return shs_fail(error, SHS_ERROR_LIMIT, NULL, "over the limit of %d partons",
                        SHS_MAX_PARTONS);
    json_object *partons = member(object, "partons", json_type_array);
    if (!partons || json_object_array_length(partons) != (size_t)count)
        return shs_fail(error, SHS_ERROR_FORMAT, NULL, "\"partons\" must be an array of %d", count);

    json_object *branching = json_object_object_get(object, "branching");
    json_object *vetoed = json_object_object_get(object, "vetoed");
    bool is_born = history->steps->len == 0;
    if (is_born ? branching != NULL : !json_object_is_type(branching, json_type_object))
        return wrong(error, "branching", is_born ? "null in the Born" : "an object");

    ShsStep *step = shs_history_add_step(history, count);
    return read_partons(partons, step, error) &&
           (is_born || read_branching(branching, &step->branching, error)) &&
           (!vetoed || read_all_vetoed(vetoed, step, error));
}
