#include "io/events/hadrons_json.h"

/* What rounding may change a particle by, as a share of its energy. A fast piece of string loses
 * digits as the square of its energy, so in events above ROUNDING_ENERGY this grows too. */
#define ROUNDING 1e-6
#define ROUNDING_ENERGY 1000.0 /* GeV */

static void add_place(json_object *object, const char *key, ShsMomentum x)
{
    shs_json_add_numbers(object, key, (double[]){x.e, x.p.x, x.p.y, x.p.z}, 4);
}

static void add_string(json_object *list, const ShsHadrons *hadrons, const ShsString *string)
{
    json_object *entry = shs_json_add_object(list, NULL);
    json_object *partons = shs_json_add_array(entry, "partons");
    for (int n = 0; n < string->kinks; n++)
        shs_json_add_whole(partons, NULL, shs_string_kinks(hadrons, string)[n].id);
    shs_json_add_boolean(entry, "loop", string->is_loop);
    shs_json_add_whole(entry, "first_hadron", string->first_hadron);
    json_object *breaks = shs_json_add_array(entry, "breaks");
    for (int n = 0; n <= string->hadrons; n++) {
        json_object *cut = shs_json_add_object(breaks, NULL);
        shs_json_add_whole(cut, "flavour", shs_string_breaks(hadrons, string)[n].flavour);
        add_place(cut, "place", shs_string_breaks(hadrons, string)[n].place);
    }
}

json_object *shs_hadrons_to_json(const ShsHadrons *hadrons)
{
    json_object *object = json_object_new_object(),
                *strings = shs_json_add_array(object, "strings");
    for (int n = 0; n < (int)hadrons->strings->len; n++)
        add_string(strings, hadrons, shs_string_at(hadrons, n));
    json_object *particles = shs_json_add_array(object, "particles");
    for (int n = 0; n < (int)hadrons->particles->len; n++) {
        const ShsHadron *one = shs_hadron_at(hadrons, n);
        json_object *entry = shs_json_add_object(particles, NULL);
        shs_json_add_whole(entry, "pdg", one->pdg);
        shs_json_add_number(entry, "mass", one->mass);
        shs_json_add_momentum(entry, one->p);
        shs_json_add_whole(entry, "parent", one->parent);
        shs_json_add_boolean(entry, "final", one->children == 0);
        add_place(entry, "origin", one->origin);
    }
    return object;
}

static bool is_alike(const ShsHadron *one, json_object *entry, double rounding)
{
    int pdg;
    ShsMomentum p;
    if (!shs_json_get_whole(entry, "pdg", &pdg, NULL) || !shs_json_get_momentum(entry, &p, NULL))
        return false;
    return pdg == one->pdg &&
           fabs(p.e - one->p.e) + shs_vector_norm(shs_vector_sub(p.p, one->p.p)) <=
               rounding * one->p.e;
}

static double rounding_in(const ShsHadrons *hadrons)
{
    double energy = 0;
    for (int n = 0; n < (int)hadrons->strings->len; n++)
        energy += shs_string_momentum(hadrons, shs_string_at(hadrons, n)).e;
    return ROUNDING * fmax(1, pow(energy / ROUNDING_ENERGY, 2));
}

bool shs_hadrons_check_json(const ShsHadrons *hadrons, json_object *object, GError **error)
{
    json_object *list = shs_json_member(object, "particles", json_type_array);
    bool agree = hadrons && list && json_object_array_length(list) == hadrons->particles->len;
    double rounding = agree ? rounding_in(hadrons) : 0;
    for (int n = 0; agree && n < (int)hadrons->particles->len; n++)
        agree = is_alike(shs_hadron_at(hadrons, n), json_object_array_get_idx(list, (size_t)n),
                         rounding);
    return agree || shs_fail(error, SHS_ERROR_FORMAT, NULL,
                             "\"hadrons\" are not those of its partons and settings; remove the "
                             "key to have those");
}
