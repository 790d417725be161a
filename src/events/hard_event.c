#include "events/hard_event.h"

#include "events/junctions.h"
#include "hadrons/light_strings.h"
#include "qcd/particles.h"

#define NEGLIGIBLE_MASS 1e-3 /* of the energy: the rounding of a file's numbers */
#define LARGEST_MASS 1e5
#define LARGEST_BOOST 1e5 /* beyond it a file's numbers do not give a singlet's mass */

static bool refuse(const ShsRecord *record, GError **error, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

static bool refuse(const ShsRecord *record, GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return shs_fail(error, SHS_ERROR_FORMAT, NULL, "%s:%" G_GINT64_FORMAT ": %s", record->file,
                    record->line, cause);
}

bool shs_hard_fail_empty(const ShsRecord *record, GError **error)
{
    g_autoptr(GString) codes = g_string_new(NULL);
    for (guint row = 0; row < record->entries->len && codes->len < 60; row++)
        if (shs_record_entry(record, row)->status == SHS_FINAL)
            g_string_append_printf(codes, " %d", shs_record_entry(record, row)->pdg);
    return refuse(record, error,
                  "nothing to shower: the final state (PDG codes%s) has no quark or gluon; let the "
                  "generator decay its bosons",
                  codes->str);
}

/* The row of the colourless resonance that a particle comes from, or 0. */
static int family_of(const ShsRecord *record, const ShsEntry *particle)
{
    const ShsEntry *mother =
        particle->mother > 0 ? shs_record_entry(record, (guint)particle->mother - 1) : NULL;
    return mother && mother->status == SHS_RESONANCE && !shs_pdg_is_coloured(mother->pdg)
               ? particle->mother
               : 0;
}

/* Copies out the final partons, and gives the rest to the info. */
static bool sort_entries(const ShsRecord *record, const ShsSettings *settings, GArray *partons,
                         ShsSourceInfo *info, GError **error)
{
    for (guint row = 0; row < record->entries->len; row++) {
        const ShsEntry *entry = shs_record_entry(record, row);
        bool is_coloured = shs_pdg_is_coloured(entry->pdg) || entry->colour || entry->anticolour;
        if (entry->status == SHS_INCOMING && is_coloured)
            return refuse(
                record, error,
                "the beams are coloured (PDG code %d comes in), which needs initial-state "
                "radiation; Showerscope showers colourless beams, such as e+e-, alone",
                entry->pdg);
        if (entry->status != SHS_FINAL)
            continue;
        bool is_top = abs(entry->pdg) == SHS_TOP;
        if (is_top && settings->hadrons)
            return refuse(record, error,
                          "the event has an undecayed top quark, which forms no hadrons; let the "
                          "generator decay it, or shower it as a stable quark with hadrons off and "
                          "masses on");
        if (is_coloured && entry->pdg != SHS_GLUON &&
            (entry->pdg == 0 || abs(entry->pdg) > (settings->masses ? SHS_TOP : SHS_FLAVOURS)))
            return refuse(record, error,
                          "PDG code %d is coloured, but only gluons and quarks up to %s can "
                          "shower; let the generator decay it%s",
                          entry->pdg, settings->masses ? "top" : "bottom",
                          is_top ? ", or turn masses on" : "");
        info->notices |= is_top ? SHS_NOTICE_TOP : 0;
        if (is_coloured) {
            g_array_append_val(partons, *entry);
            continue;
        }
        ShsParticle bystander = {.pdg = entry->pdg, .p = entry->p};
        int family = family_of(record, entry);
        g_array_append_val(info->bystanders, bystander);
        g_array_append_val(info->families, family);
    }
    return partons->len <= SHS_MAX_PARTONS ||
           refuse(record, error, "over the limit of %d partons", SHS_MAX_PARTONS);
}

/* Tags the partons of one family, if only one flow is possible: qq̄, qgq̄, gg, or ggg either way
 * round. */
static bool infer_family(const ShsRecord *record, GArray *partons, int family, int *next_tag)
{
    ShsEntry *line[3], *quark = NULL, *antiquark = NULL;
    int gluons = 0, count = 0;
    for (guint n = 0; n < partons->len; n++) {
        ShsEntry *parton = &g_array_index(partons, ShsEntry, n);
        if (family_of(record, parton) != family)
            continue;
        if (++count > 3)
            return false;
        *(parton->pdg == SHS_GLUON ? &line[gluons++]
          : parton->pdg > 0        ? &quark
                                   : &antiquark) = parton;
    }
    bool is_chain = quark && antiquark && count == gluons + 2;
    if (!is_chain && (gluons != count || count < 2))
        return false;
    if (is_chain) { /* a loop from the antiquark to the quark, left open there */
        line[gluons] = antiquark;
        line[gluons + 1] = quark;
    }
    for (int n = 0; n < count; n++)
        if (line[n]->pdg > 0)
            line[n]->colour = line[(n + 1) % count]->anticolour = (*next_tag)++;
    return true;
}

static bool infer_colours(const ShsRecord *record, GArray *partons, ShsSourceInfo *info,
                          GError **error)
{
    for (guint n = 0; n < partons->len; n++)
        if (g_array_index(partons, ShsEntry, n).colour ||
            g_array_index(partons, ShsEntry, n).anticolour)
            return true;
    int next_tag = SHS_FIRST_COLOUR;
    for (guint n = 0; n < partons->len; n++) {
        const ShsEntry *parton = &g_array_index(partons, ShsEntry, n);
        if (!parton->colour && !parton->anticolour &&
            !infer_family(record, partons, family_of(record, parton), &next_tag))
            return refuse(record, error,
                          "the partons have no colour tags, and not exactly one colour flow is "
                          "possible; have the generator write the tags");
        info->notices |= SHS_NOTICE_COLOURS;
    }
    return true;
}

/* Moves one chain or loop from `left` to `line`, in colour order. */
static bool take_line(GArray *left, GArray *line)
{
    guint at = 0;
    while (at < left->len - 1 && g_array_index(left, ShsEntry, at).anticolour)
        at++; /* a quark, if there is one */
    for (;;) {
        ShsEntry parton = g_array_index(left, ShsEntry, at);
        g_array_remove_index(left, at);
        g_array_append_val(line, parton);
        if ((parton.colour != 0) != (parton.pdg > 0) ||
            (parton.anticolour != 0) != (parton.pdg < 0 || parton.pdg == SHS_GLUON))
            return false;
        if (parton.colour == g_array_index(line, ShsEntry, 0).anticolour)
            return line->len > 1;
        for (at = 0;
             at < left->len && g_array_index(left, ShsEntry, at).anticolour != parton.colour;)
            at++;
        if (at == left->len || !parton.colour)
            return false;
    }
}

/* In their rest frame, stretches all three-momenta alike until they carry the whole mass. */
static bool make_massless(ShsParticle *partons, int count, ShsMomentum frame)
{
    ShsVector drift = {0};
    double sum = 0;
    for (int n = 0; n < count; n++) {
        partons[n].p = shs_momentum_boost_to(partons[n].p, frame);
        drift = shs_vector_add(drift, partons[n].p.p);
    }
    for (int n = 0; n < count; n++) { /* what rounding left over */
        partons[n].p.p = shs_vector_sub(partons[n].p.p, shs_vector_scale(drift, 1.0 / count));
        sum += partons[n].p.e = shs_vector_norm(partons[n].p.p);
    }
    double factor = sqrt(shs_momentum_mass2(frame)) / sum;
    for (int n = 0; n < count; n++) {
        partons[n].p =
            (ShsMomentum){factor * partons[n].p.e, shs_vector_scale(partons[n].p.p, factor)};
        if (!(partons[n].p.e > 0 && isfinite(partons[n].p.e)))
            return false;
    }
    return true;
}

/* The same for partons that keep the masses that they have been given. */
static bool keep_masses(ShsParticle *partons, int count, ShsMomentum frame)
{
    g_autofree ShsMomentum *momenta = g_new0(ShsMomentum, count);
    g_autofree double *masses = g_new0(double, count);
    ShsMomentum total = {sqrt(shs_momentum_mass2(frame))};
    ShsVector drift = {0};
    for (int n = 0; n < count; n++) {
        momenta[n] = shs_momentum_boost_to(partons[n].p, frame);
        masses[n] = partons[n].mass;
        drift = shs_vector_add(drift, momenta[n].p);
    }
    for (int n = 0; n < count; n++)
        momenta[n].p = shs_vector_sub(momenta[n].p, shs_vector_scale(drift, 1.0 / count));
    bool fits = shs_momenta_give_masses(momenta, masses, count, total);
    for (int n = 0; n < count; n++) {
        partons[n].p = momenta[n];
        fits &= momenta[n].e > 0 && isfinite(momenta[n].e);
    }
    return fits;
}

/* A quark's: that of its row, unless its momentum says otherwise. */
static double mass_of(const ShsEntry *entry)
{
    double mass2 = shs_momentum_mass2(entry->p), rounding = pow(NEGLIGIBLE_MASS * entry->p.e, 2);
    if (entry->pdg == SHS_GLUON)
        return 0;
    return entry->mass >= 0 && fabs(mass2 - entry->mass * entry->mass) <= rounding ? entry->mass
           : mass2 > rounding                                                      ? sqrt(mass2)
                                                                                   : 0;
}

/* The event's `scale` belongs to the hard process. The decay of a listed resonance showers from the
 * resonance's mass, as it does in Pythia, unless this program has showered it already. */
static double start_of(const ShsRecord *record, const GArray *line, double scale, double mass)
{
    if (scale >= mass || record->is_showered)
        return scale;
    double start = LARGEST_MASS;
    for (guint n = 0; n < line->len; n++) {
        int family = family_of(record, &g_array_index(line, ShsEntry, n));
        if (!family)
            return scale;
        const ShsEntry *resonance = shs_record_entry(record, (guint)family - 1);
        start = fmin(start, sqrt(fmax(shs_momentum_mass2(resonance->p), 0)));
    }
    return fmax(start, scale);
}

static bool add_singlet(ShsHard *hard, const ShsRecord *record, const GArray *line,
                        const ShsSettings *settings, bool *is_too_light, GError **error)
{
    int count = (int)line->len, first = (int)hard->partons->len;
    const ShsEntry *entries = &g_array_index(line, ShsEntry, 0);
    bool is_loop = entries[0].pdg == SHS_GLUON, has_masses = false;
    ShsMomentum frame = {0};
    g_array_set_size(hard->partons, (guint)(first + count));
    ShsParticle *partons = &g_array_index(hard->partons, ShsParticle, first);
    for (int n = 0; n < count; n++) {
        /* The two ends come first, as in a generated event. */
        int id = n == 0 ? 0 : n == count - 1 ? 1 : n + 1;
        partons[id] =
            (ShsParticle){id,
                          entries[n].pdg,
                          is_loop || n < count - 1 ? SHS_FIRST_COLOUR + n : 0,
                          is_loop || n > 0 ? SHS_FIRST_COLOUR + (n + count - 1) % count : 0,
                          entries[n].p,
                          settings->masses ? mass_of(&entries[n]) : 0};
        has_masses |= partons[id].mass > 0;
        g_array_index(hard->singlet_of_row, int, entries[n].row - 1) = (int)hard->frames->len;
        frame = shs_momentum_add(frame, entries[n].p);
        if (partons[id].mass == 0 &&
            fabs(shs_momentum_mass2(entries[n].p)) > pow(NEGLIGIBLE_MASS * entries[n].p.e, 2))
            hard->info->notices |= SHS_NOTICE_MASSES;
    }
    double mass = sqrt(shs_momentum_mass2(frame));
    if (settings->hadrons && partons[0].pdg == -partons[1].pdg &&
        shs_light_strings_lose_flavour(partons[0].pdg, mass)) {
        partons[0].mass = partons[1].mass = 0;
        has_masses = false;
    }
    if (mass > LARGEST_MASS)
        return refuse(record, error, "a colour singlet's mass, %g GeV, is over the limit of %g",
                      mass, LARGEST_MASS);
    if (!(frame.e > 0 && frame.e < LARGEST_BOOST * mass) ||
        !(has_masses ? keep_masses : make_massless)(partons, count, frame)) {
        double rounding = pow(NEGLIGIBLE_MASS * frame.e, 2);
        if (is_too_light)
            *is_too_light = frame.e > 0 && fabs(shs_momentum_mass2(frame)) <= rounding;
        return refuse(record, error,
                      "a colour singlet has no mass to shower with, or a parton at rest in it");
    }

    int family = family_of(record, &entries[0]);
    bool is_higgs = family && shs_record_entry(record, (guint)family - 1)->pdg == SHS_HIGGS_BOSON;
    ShsSingletInfo singlet = {count,
                              is_loop    ? SHS_PROCESS_HGG
                              : is_higgs ? SHS_PROCESS_HQQ
                                         : SHS_PROCESS_Z,
                              start_of(record, line, hard->info->scale, mass)};
    g_array_append_val(hard->info->singlets, singlet);
    g_array_append_val(hard->frames, frame);
    return true;
}

static void refuse_colours(const ShsRecord *record, const GArray *line, GError **error)
{
    if (shs_record_has_junction(record))
        refuse(record, error,
               "three colour lines meet in a junction, as in a decay that violates baryon number; "
               "junctions are not supported");
    else
        refuse(record, error,
               "the colour tags do not join up at the parton with PDG code %d; each tag must "
               "appear once as a colour and once as an anticolour",
               g_array_index(line, ShsEntry, line->len - 1).pdg);
}

ShsHard *shs_hard_new(const ShsRecord *record, const ShsSettings *settings, bool *is_too_light,
                      GError **error)
{
    g_autoptr(ShsHard) hard = g_new(ShsHard, 1);
    *hard = (ShsHard){shs_source_info_new(), g_array_new(FALSE, TRUE, sizeof(ShsParticle)),
                      g_array_new(FALSE, FALSE, sizeof(ShsMomentum)),
                      g_array_new(FALSE, FALSE, sizeof(int))};
    for (guint row = 0; row < record->entries->len; row++)
        g_array_append_vals(hard->singlet_of_row, &(int){-1}, 1);
    hard->info->weight = record->weight;
    hard->info->scale = record->scale > 0 ? fmin(record->scale, LARGEST_MASS) : LARGEST_MASS;
    g_autoptr(GArray) left = g_array_new(FALSE, FALSE, sizeof(ShsEntry));
    g_autoptr(GArray) line = g_array_new(FALSE, FALSE, sizeof(ShsEntry));
    if (!sort_entries(record, settings, left, hard->info, error) ||
        !infer_colours(record, left, hard->info, error))
        return NULL;
    for (; left->len > 0; g_array_set_size(line, 0)) {
        if (!take_line(left, line)) {
            refuse_colours(record, line, error);
            return NULL;
        }
        if (!add_singlet(hard, record, line, settings, is_too_light, error))
            return NULL;
    }
    return g_steal_pointer(&hard);
}

void shs_hard_free(ShsHard *hard)
{
    if (!hard)
        return;
    shs_source_info_unref(hard->info);
    g_array_unref(hard->partons);
    g_array_unref(hard->frames);
    g_array_unref(hard->singlet_of_row);
    g_free(hard);
}
