#include "hadrons/hadrons_check.h"
#include "hadrons/restore.h"
#include "io/events/hadrons_json.h"

#define FARTHEST_PLACE 1e15 /* fm for a break and mm for a decay: far beyond any real one */

static bool read_place(json_object *object, const char *key, ShsMomentum *place, GError **error)
{
    double x[4];
    if (!shs_json_get_numbers(json_object_object_get(object, key), x, 4) ||
        !(fabs(x[0]) + fabs(x[1]) + fabs(x[2]) + fabs(x[3]) < FARTHEST_PLACE))
        return shs_json_wrong(error, key, "four numbers below 1e15: ct, x, y, z");
    *place = (ShsMomentum){x[0], {x[1], x[2], x[3]}};
    return true;
}

static bool has_flag(json_object *object, const char *key, bool value)
{
    json_object *flag = shs_json_member(object, key, json_type_boolean);
    return flag && (bool)json_object_get_boolean(flag) == value;
}

/* The partons' colours have given the string already, and the file must agree. */
static bool has_same_partons(json_object *entry, const ShsHadrons *hadrons, const ShsString *string)
{
    json_object *ids = shs_json_member(entry, "partons", json_type_array);
    bool is_same = ids && json_object_array_length(ids) == (size_t)string->kinks;
    for (int n = 0; is_same && n < string->kinks; n++)
        is_same = shs_json_get_number(json_object_array_get_idx(ids, (size_t)n)) ==
                  shs_string_kinks(hadrons, string)[n].id;
    return is_same && has_flag(entry, "loop", string->is_loop);
}

static bool read_string(json_object *entry, ShsHadrons *hadrons, int index, GError **error)
{
    ShsString *string = shs_string_at(hadrons, index);
    if (!has_same_partons(entry, hadrons, string))
        return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                        "\"partons\" and \"loop\" do not follow the colours of the last step");
    json_object *breaks = shs_json_get_array(entry, "breaks", error);
    if (!breaks || !shs_json_get_whole(entry, "first_hadron", &string->first_hadron, error))
        return false;
    string->first_break = (int)hadrons->breaks->len;
    string->hadrons = (int)json_object_array_length(breaks) - 1;
    if (string->hadrons < 1)
        return shs_json_wrong(error, "breaks", "its two ends at least");
    int hadrons_before = string->first_break - index; /* each string has one break more */
    if (string->first_hadron != hadrons_before)
        return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                        "\"first_hadron\" must be %d, by the breaks of the strings before it",
                        hadrons_before);
    for (size_t n = 0; n <= (size_t)string->hadrons; n++) {
        ShsBreak cut = {0};
        if (!shs_json_get_whole(json_object_array_get_idx(breaks, n), "flavour", &cut.flavour,
                                error) ||
            !read_place(json_object_array_get_idx(breaks, n), "place", &cut.place, error))
            return false;
        g_array_append_val(hadrons->breaks, cut);
    }
    return true;
}

/* The string whose own hadron is at this index, or SHS_NO_STRING. */
static int string_holding(const ShsHadrons *hadrons, int particle)
{
    for (int n = 0; n < (int)hadrons->strings->len; n++)
        if (particle < shs_string_at(hadrons, n)->first_hadron + shs_string_at(hadrons, n)->hadrons)
            return n;
    return SHS_NO_STRING;
}

/* The particle is the next to be added, as it is for link_to_bystander(). */
static bool link_to_parent(ShsHadrons *hadrons, ShsHadron *particle, GError **error)
{
    int index = (int)hadrons->particles->len;
    if (particle->parent < 0 || particle->parent >= index)
        return shs_json_wrong(error, "parent", "-1, or the index of an earlier particle");
    ShsHadron *parent = shs_hadron_at(hadrons, particle->parent);
    if (parent->children == 0)
        parent->first_child = index;
    particle->string = parent->string;
    return parent->first_child + parent->children++ == index ||
           shs_fail(error, SHS_ERROR_FORMAT, NULL,
                    "the products of particle %d must follow one another", particle->parent);
}

static bool link_to_bystander(json_object *entry, ShsHadrons *hadrons, const ShsHadron *particle,
                              GError **error)
{
    int index;
    ShsBystander *bystander = shs_json_get_whole(entry, "bystander", &index, NULL) && index >= 0 &&
                                      index < (int)hadrons->bystanders->len
                                  ? shs_bystander_at(hadrons, index)
                                  : NULL;
    if (!bystander || bystander->pdg != particle->pdg || bystander->particle != SHS_NOT_LISTED)
        return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                        "it comes from no string, no parent and no bystander of its kind");
    bystander->particle = (int)hadrons->particles->len;
    return true;
}

static bool read_particle(json_object *entry, ShsHadrons *hadrons, GError **error)
{
    ShsHadron particle = {.string = string_holding(hadrons, (int)hadrons->particles->len)};
    if (!shs_json_get_whole(entry, "pdg", &particle.pdg, error) ||
        !shs_json_get_real(entry, "mass", &particle.mass, error) ||
        !shs_json_get_momentum(entry, &particle.p, error) ||
        !shs_json_get_whole(entry, "parent", &particle.parent, error) ||
        !read_place(entry, "origin", &particle.origin, error))
        return false;
    bool has_parent = particle.parent != SHS_NO_PARENT, is_linked;
    if (particle.string != SHS_NO_STRING)
        is_linked = !has_parent || shs_json_wrong(error, "parent", "-1 for a string's own hadron");
    else if (has_parent)
        is_linked = link_to_parent(hadrons, &particle, error);
    else
        is_linked = link_to_bystander(entry, hadrons, &particle, error);
    g_array_append_val(hadrons->particles, particle);
    return is_linked;
}

static bool read_strings(json_object *object, ShsHadrons *hadrons, GError **error)
{
    json_object *strings = shs_json_get_array(object, "strings", error);
    if (!strings)
        return false;
    if (json_object_array_length(strings) != hadrons->strings->len)
        return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                        "the last step's partons form %u strings, but \"strings\" has %zu",
                        hadrons->strings->len, json_object_array_length(strings));
    for (int n = 0; n < (int)hadrons->strings->len; n++) {
        if (!read_string(json_object_array_get_idx(strings, (size_t)n), hadrons, n, error)) {
            shs_error_prefix(error, "strings[%d]: ", n);
            return false;
        }
    }
    return true;
}

static bool read_particles(json_object *object, ShsHadrons *hadrons, GError **error)
{
    json_object *particles = shs_json_get_array(object, "particles", error);
    if (!particles)
        return false;
    int count = (int)json_object_array_length(particles);
    if (string_holding(hadrons, count) != SHS_NO_STRING)
        return shs_json_wrong(error, "particles", "a hadron between every two breaks at least");
    for (int n = 0; n < count; n++) {
        if (!read_particle(json_object_array_get_idx(particles, (size_t)n), hadrons, error)) {
            shs_error_prefix(error, "particles[%d]: ", n);
            return false;
        }
    }
    for (int n = 0; n < count; n++)
        if (!has_flag(json_object_array_get_idx(particles, (size_t)n), "final",
                      shs_hadron_at(hadrons, n)->children == 0))
            return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                            "particles[%d]: \"final\" must be true if it has no products, and "
                            "false if it has",
                            n);
    return true;
}

ShsHadrons *shs_hadrons_from_json(json_object *object, const ShsShowered *event,
                                  ShsHadronLevel level, GError **error)
{
    g_autoptr(ShsHadrons) hadrons = shs_hadrons_new();
    shs_hadrons_begin(hadrons, event);
    if (!read_strings(object, hadrons, error) || !read_particles(object, hadrons, error) ||
        !shs_hadrons_check(hadrons, level, error)) {
        shs_error_prefix(error, "hadrons: ");
        return NULL;
    }
    shs_hadrons_restore(hadrons);
    return g_steal_pointer(&hadrons);
}
