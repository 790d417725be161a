#include "hadrons/restore.h"

#include "hadrons/fragment.h"

#define SAME_MOMENTUM 1e-9 /* of the energy */
#define TIE_BREAK 1e-6

/* Returns how many of its ends were made light. */
static int restore_flavours(const ShsHadrons *hadrons, const ShsString *string)
{
    int changed = 0;
    for (int side = 0; side < 2 && !string->is_loop; side++) {
        ShsParticle *end = &shs_string_kinks(hadrons, string)[side * (string->kinks - 1)];
        int flavour = shs_string_breaks(hadrons, string)[side * string->hadrons].flavour;
        if (abs(end->pdg) == flavour)
            continue;
        end->pdg = side ? -flavour : flavour;
        end->mass = 0;
        changed++;
    }
    return changed;
}

/* A light string's recoil has scaled the momenta of the other partons. Here the string's partons
 * are carried to the rest frame of its hadrons, and scaled there. */
static void restore_momenta(const ShsHadrons *hadrons, const ShsString *string, bool is_lightened)
{
    ShsParticle *kinks = shs_string_kinks(hadrons, string);
    ShsMomentum before = shs_string_momentum(hadrons, string), after = {0};
    for (int n = 0; n < string->hadrons; n++)
        after = shs_momentum_add(after, shs_hadron_at(hadrons, string->first_hadron + n)->p);
    if (!is_lightened && fabs(after.e - before.e) <= SAME_MOMENTUM * after.e)
        return;
    g_autofree ShsMomentum *momenta = g_new0(ShsMomentum, string->kinks);
    g_autofree double *masses = g_new0(double, string->kinks);
    for (int n = 0; n < string->kinks; n++) {
        momenta[n] = shs_momentum_boost_from(shs_momentum_boost_to(kinks[n].p, before), after);
        masses[n] = kinks[n].mass;
    }
    bool is_scaled =
        string->hadrons > 1 && shs_momenta_give_masses(momenta, masses, string->kinks, after);
    for (int n = 0; n < string->kinks; n++)
        kinks[n].p = is_scaled ? momenta[n] : shs_momentum_scale(after, kinks[n].p.e / before.e);
}

/* The point whose u is at this energy along the curve, and whose v is `span` further. */
static ShsSheetPoint point_at(const ShsSheet *sheet, double energy, double span)
{
    return (ShsSheetPoint){shs_sheet_at_energy(sheet, energy),
                           shs_sheet_at_energy(sheet, energy + span)};
}

/* The point of the sheet whose X = K(v) − K(u) is nearest to `x`, with its u at an energy of up to
 * `end`. Among equals it is the one whose u is nearest to the `expected` energy.
 *
 * The energy of X ties v to u. The three-momentum of X is then linear in the energy at u, until
 * either u or v reaches the next kink. */
static ShsSheetPoint locate(const ShsSheet *sheet, ShsMomentum x, double end, double expected)
{
    double from = 0, best = 0, least = INFINITY;
    ShsVector miss = shs_vector_sub(shs_sheet_place(sheet, point_at(sheet, from, x.e)).p, x.p);
    for (int u = 1, v = 1; u <= sheet->count && from < end;) {
        double u_kink = sheet->curve[u].e,
               v_kink = v <= sheet->count ? sheet->curve[v].e - x.e : end;
        double to = fmin(fmin(u_kink, v_kink), end);
        u += u_kink <= to;
        v += v_kink <= to;
        if (to <= from)
            continue;
        ShsVector next = shs_vector_sub(shs_sheet_place(sheet, point_at(sheet, to, x.e)).p, x.p);
        ShsVector change = shs_vector_sub(next, miss);
        double share = -shs_vector_dot(miss, change) / shs_vector_dot(change, change);
        share = fmin(fmax(share, 0), 1);
        double energy = from + share * (to - from);
        double distance = shs_vector_norm(shs_vector_add(miss, shs_vector_scale(change, share))) +
                          TIE_BREAK * fabs(energy - expected);
        if (distance < least) {
            least = distance;
            best = energy;
        }
        from = to;
        miss = next;
    }
    return point_at(sheet, best, x.e);
}

static ShsMomentum x_of(const ShsBreak *cut)
{
    return shs_momentum_scale(cut->place, SHS_TENSION);
}

/* Locates all but the last break, with the first near the energy `start`. The hadrons between two
 * breaks have the momentum ΔK(u) + ΔK(v), but for their p_T, and that tells where to expect each.
 * Returns how far from there they were found, in sum. */
static double locate_breaks(const ShsHadrons *hadrons, const ShsString *string,
                            const ShsSheet *sheet, double start)
{
    ShsBreak *breaks = shs_string_breaks(hadrons, string);
    double lap = sheet->curve[string->kinks].e, mismatch = 0;
    ShsMomentum expected = {start}; /* K(u) */
    for (int n = 0; n < string->hadrons; n++) {
        ShsSheetPoint at = locate(sheet, x_of(&breaks[n]), n > 0 ? 2 * lap : lap, expected.e);
        breaks[n].u = at.u;
        breaks[n].v = at.v;
        ShsMomentum found = shs_sheet_curve(sheet, at.u);
        expected = n == 0 ? found : expected;
        mismatch += shs_vector_norm(shs_vector_sub(found.p, expected.p));
        ShsMomentum step =
            shs_momentum_sub(shs_hadron_at(hadrons, string->first_hadron + n)->p,
                             shs_momentum_sub(x_of(&breaks[n + 1]), x_of(&breaks[n])));
        expected = shs_momentum_add_scaled(expected, 0.5, step);
    }
    return mismatch;
}

/* The two halves of a loop of two gluons lie on one another, so its first break may be on either.
 */
static void restore_breaks(const ShsHadrons *hadrons, const ShsString *string)
{
    ShsMomentum rests[2];
    ShsSheet sheet = shs_string_sheet(hadrons, string, rests);
    double lap = sheet.curve[string->kinks].e;
    if (isfinite(lap)) {
        double early = locate_breaks(hadrons, string, &sheet, 0);
        if (string->is_loop && string->kinks == 2 &&
            locate_breaks(hadrons, string, &sheet, lap) >= early)
            locate_breaks(hadrons, string, &sheet, 0);
    }
    shs_sheet_clear(&sheet);
}

void shs_hadrons_restore(ShsHadrons *hadrons)
{
    int lightened_ends = 0;
    for (int n = 0; n < (int)hadrons->strings->len; n++) {
        const ShsString *string = shs_string_at(hadrons, n);
        int changed = restore_flavours(hadrons, string);
        lightened_ends += changed;
        restore_momenta(hadrons, string, changed > 0);
        restore_breaks(hadrons, string);
    }
    hadrons->lightened = lightened_ends / 2;
}
