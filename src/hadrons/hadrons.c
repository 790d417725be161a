#include "hadrons/hadrons.h"

#include "hadrons/fragment.h"
#include "hadrons/light_strings.h"
#include "qcd/constants.h"

ShsHadrons *shs_hadrons_new(void)
{
    ShsHadrons *hadrons = g_atomic_rc_box_new0(ShsHadrons);
    hadrons->kinks = g_array_new(FALSE, FALSE, sizeof(ShsParticle));
    hadrons->strings = g_array_new(FALSE, FALSE, sizeof(ShsString));
    hadrons->breaks = g_array_new(FALSE, FALSE, sizeof(ShsBreak));
    hadrons->particles = g_array_new(FALSE, FALSE, sizeof(ShsHadron));
    hadrons->bystanders = g_array_new(FALSE, FALSE, sizeof(ShsBystander));
    return hadrons;
}

ShsHadrons *shs_hadrons_ref(ShsHadrons *hadrons)
{
    return hadrons ? g_atomic_rc_box_acquire(hadrons) : NULL;
}

static void clear(void *data)
{
    ShsHadrons *hadrons = data;
    g_array_unref(hadrons->kinks);
    g_array_unref(hadrons->strings);
    g_array_unref(hadrons->breaks);
    g_array_unref(hadrons->particles);
    g_array_unref(hadrons->bystanders);
}

void shs_hadrons_unref(ShsHadrons *hadrons)
{
    if (hadrons)
        g_atomic_rc_box_release_full(hadrons, clear);
}

static void append_single(ShsHadrons *hadrons, int index, ShsHadron single)
{
    const ShsString *string = shs_string_at(hadrons, index);
    const ShsParticle *kinks = shs_string_kinks(hadrons, string);
    single.p = shs_momentum_on_shell(shs_string_momentum(hadrons, string).p, single.mass);
    single.string = index;
    single.parent = SHS_NO_PARENT;
    g_array_append_val(hadrons->particles, single);
    int last = string->kinks - 1;
    ShsBreak ends[2] = {
        {shs_string_end_flavour(hadrons, string, 0), 0, 1,
         shs_momentum_scale(kinks[0].p, 1 / SHS_TENSION)},
        {-shs_string_end_flavour(hadrons, string, 1), last, last + 1,
         shs_momentum_scale(kinks[last].p, 1 / SHS_TENSION)},
    };
    g_array_append_vals(hadrons->breaks, ends, 2);
}

void shs_hadrons_begin(ShsHadrons *hadrons, const ShsShowered *event)
{
    *hadrons = (ShsHadrons){
        g_array_set_size(hadrons->kinks, 0),      g_array_set_size(hadrons->strings, 0),
        g_array_set_size(hadrons->breaks, 0),     g_array_set_size(hadrons->particles, 0),
        g_array_set_size(hadrons->bystanders, 0), .is_varied = hadrons->is_varied};
    for (int n = 0; n < SHS_STRING_VARIATIONS; n++)
        hadrons->weights[n] = 1;
    for (int n = 0; n < event->bystander_count; n++) {
        ShsBystander bystander = {event->bystanders[n].pdg, event->bystanders[n].p,
                                  event->families ? event->families[n] : 0, SHS_NO_GROUP,
                                  SHS_NOT_LISTED};
        g_array_append_val(hadrons->bystanders, bystander);
    }
    shs_strings_trace(hadrons, event);
}

bool shs_hadrons_make_event(ShsHadrons *hadrons, const ShsStringModel *model,
                            const ShsShowered *event, ShsRandom *random, GError **error)
{
    for (int n = 0; n < event->count; n++)
        if (abs(event->partons[n].pdg) == SHS_TOP)
            return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                            "a top quark decays before it can form a hadron; turn hadrons off");
    shs_hadrons_begin(hadrons, event);
    g_autofree ShsHadron *singles = g_new0(ShsHadron, hadrons->strings->len + 1);
    if (!shs_light_strings_settle(hadrons, model, random, singles))
        return shs_fail(error, SHS_ERROR_LIMIT, "hadrons",
                        "the partons have too little mass for the hadrons of their flavours, and "
                        "nothing else in the event can give them enough");
    for (int index = 0; index < (int)hadrons->strings->len; index++) {
        ShsString *string = shs_string_at(hadrons, index);
        string->first_hadron = (int)hadrons->particles->len;
        string->first_break = (int)hadrons->breaks->len;
        if (singles[index].pdg)
            append_single(hadrons, index, singles[index]);
        else
            shs_string_fragment(hadrons, index, model, random);
        string->hadrons = (int)hadrons->particles->len - string->first_hadron;
    }
    return true;
}

bool shs_hadrons_make(ShsHadrons *hadrons, const ShsStringModel *model, const ShsParticle *partons,
                      int count, ShsRandom *random, GError **error)
{
    return shs_hadrons_make_event(hadrons, model, &(ShsShowered){partons, count}, random, error);
}

void shs_hadrons_append_final(const ShsHadrons *hadrons, GArray *particles)
{
    guint count = particles->len;
    g_array_set_size(particles, count + hadrons->particles->len);
    for (int n = 0; n < (int)hadrons->particles->len; n++) {
        const ShsHadron *hadron = shs_hadron_at(hadrons, n);
        g_array_index(particles, ShsParticle, count) =
            (ShsParticle){n, hadron->pdg, .p = hadron->p};
        count += hadron->children == 0;
    }
    g_array_set_size(particles, count);
    for (int n = 0; n < (int)hadrons->bystanders->len; n++) {
        const ShsBystander *bystander = shs_bystander_at(hadrons, n);
        ShsParticle particle = {.pdg = bystander->pdg, .p = bystander->p};
        g_array_append_vals(particles, &particle, bystander->particle == SHS_NOT_LISTED);
    }
}

static void extract_string(ShsHadrons *part, const ShsHadrons *whole, const ShsString *string,
                           const int *ids, ShsMomentum frame)
{
    const ShsString *before =
        part->strings->len ? shs_string_at(part, (int)part->strings->len - 1) : NULL;
    ShsString own = {(int)part->kinks->len,
                     string->kinks,
                     before ? before->first_hadron + before->hadrons : 0,
                     string->hadrons,
                     (int)part->breaks->len,
                     string->is_loop};
    g_array_append_val(part->strings, own);
    for (int n = 0; n < string->kinks; n++) {
        ShsParticle kink = shs_string_kinks(whole, string)[n];
        kink.id = ids[kink.id];
        kink.p = shs_momentum_boost_to(kink.p, frame);
        g_array_append_val(part->kinks, kink);
    }
    for (int n = 0; n <= string->hadrons; n++) {
        ShsBreak cut = shs_string_breaks(whole, string)[n];
        cut.place = shs_momentum_boost_to(cut.place, frame);
        g_array_append_val(part->breaks, cut);
    }
}

ShsHadrons *shs_hadrons_extract(const ShsHadrons *whole, const int *ids, ShsMomentum frame)
{
    ShsHadrons *part = shs_hadrons_new();
    part->lightened = whole->lightened;
    g_autofree int *strings = g_new(int, whole->strings->len),
                   *places = g_new(int, whole->particles->len);
    for (int n = 0; n < (int)whole->strings->len; n++) {
        const ShsString *string = shs_string_at(whole, n);
        strings[n] = ids[shs_string_kinks(whole, string)->id] < 0 ? -1 : (int)part->strings->len;
        if (strings[n] >= 0)
            extract_string(part, whole, string, ids, frame);
    }
    for (int n = 0; n < (int)whole->particles->len; n++) {
        ShsHadron hadron = *shs_hadron_at(whole, n);
        places[n] = (int)part->particles->len;
        if (hadron.string == SHS_NO_STRING || (hadron.string = strings[hadron.string]) < 0)
            continue;
        if (hadron.parent != SHS_NO_PARENT && shs_hadron_at(whole, hadron.parent)->first_child == n)
            shs_hadron_at(part, places[hadron.parent])->first_child = places[n];
        hadron.parent = hadron.parent == SHS_NO_PARENT ? SHS_NO_PARENT : places[hadron.parent];
        hadron.p = shs_momentum_boost_to(hadron.p, frame);
        hadron.origin = shs_momentum_boost_to(hadron.origin, frame);
        g_array_append_val(part->particles, hadron);
    }
    return part;
}
