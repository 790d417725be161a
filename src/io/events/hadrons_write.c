#include "io/events/hadrons_json.h"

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
    for (int n = 0; n < (int)hadrons->bystanders->len; n++) {
        int particle = shs_bystander_at(hadrons, n)->particle;
        if (particle != SHS_NOT_LISTED)
            shs_json_add_whole(json_object_array_get_idx(particles, (size_t)particle), "bystander",
                               n);
    }
    return object;
}
