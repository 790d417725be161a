#include "studies/recoil.h"

#include "history/twin.h"
#include "shower/born.h"

#define EDGE_MARGIN 1.5 /* in η: a gluon then has at most a fifth of its quark's energy */
enum { GLUON_1 = 2, BISECTIONS = 40 };

double shs_recoil_reach(double kt)
{
    return -log(kt) - EDGE_MARGIN;
}

bool shs_recoil_check(const ShsRecoilTest *test, GError **error)
{
    double reach = shs_recoil_reach(test->kt1);
    return fabs(test->eta1) <= reach ||
           shs_fail(error, SHS_ERROR_USAGE, "eta1",
                    "at kt1 = %g gluon 1 would not be soft; give %.1f to %.1f", test->kt1,
                    -floor(10 * reach) / 10, floor(10 * reach) / 10);
}

void shs_recoil_clamp(ShsRecoilTest *test)
{
    double first = floor(100 * shs_recoil_reach(test->kt1)) / 100;
    double second = floor(100 * shs_recoil_reach(test->ratio * test->kt1)) / 100;
    test->eta1 = CLAMP(test->eta1, -first, first);
    test->eta2 = CLAMP(test->eta2, -second, second);
}

/* Radiates a gluon from the dipole after the place `at`, as a twin would on seeing it added there.
 * The ends are seen before their recoil, so the gluon is exactly as asked only while it is soft. */
static bool radiate(const ShsScheme *scheme, ShsState *state, int at, double kt, double eta,
                    double phi, ShsTrial *trial)
{
    ShsSpinor gluon = {sqrt(kt) * exp(eta / 2), sqrt(kt) * exp(-eta / 2) * shs_turn(phi)};
    ShsTriplet seen = shs_triplet(state->partons[at].spinor, gluon, state->partons[at + 1].spinor);
    *trial = (ShsTrial){.end = {at, +1}};
    if (!shs_twin_imitate(scheme, state, seen, NAN, trial)) {
        /* Where gluon 1 has too little energy to be Apollo's emitter, the quark is. */
        trial->end = at == 0 ? (ShsEnd){0, +1} : (ShsEnd){at + 1, -1};
        if (!shs_twin_imitate(scheme, state, at == 0 ? seen : shs_triplet_reversed(&seen), 1,
                              trial))
            return false;
    }
    if (trial->map == &shs_map_antenna) {
        /* Its inverse would measure φ from a dipole that the gluon has already turned. */
        ShsDipole dipole = shs_state_dipole(state, trial->end);
        trial->point.phi =
            shs_azimuth(carg(shs_phase(seen.ij) * conj(shs_phase(seen.jk) * dipole.origin)));
        trial->map->branch(&dipole, &trial->point, &trial->branched);
    }
    shs_state_branch(state, trial->end, 0, &trial->branched);
    return true;
}

static ShsSpinor gluon_1(const ShsState *state)
{
    return state->partons[shs_state_find(state, GLUON_1)].spinor;
}

static ShsComplex transverse(ShsSpinor a)
{
    return a.down * conj(a.up);
}

static ShsRecoilOutcome outcome_in(ShsState *state, const ShsRecoilTest *test,
                                   const ShsScheme *scheme)
{
    ShsTrial trial;
    shs_born_fill(1, state);
    if (!radiate(scheme, state, 0, test->kt1, test->eta1, 0, &trial))
        return (ShsRecoilOutcome){.exists = false};
    ShsComplex before = transverse(gluon_1(state));
    bool is_emitter = test->eta2 <= test->eta1; /* gluon 1 is the dipole's first end */
    if (!radiate(scheme, state, is_emitter, test->ratio * test->kt1, test->eta2,
                 carg(before) + test->dphi, &trial))
        return (ShsRecoilOutcome){.exists = false};

    ShsSpinor after = gluon_1(state);
    ShsComplex change = transverse(after) / before;
    return (ShsRecoilOutcome){
        .exists = true,
        .kt = cabs(change),
        .along = creal(change),
        .aside = cimag(change),
        .eta = log(cabs(after.up) / cabs(after.down)),
        .kick = trial.map != &shs_map_antenna ? 0
                : is_emitter                  ? trial.point.c
                                              : 1 - trial.point.c,
    };
}

ShsRecoilOutcome shs_recoil_outcome(const ShsRecoilTest *test, int recoil)
{
    g_autoptr(ShsState) state = shs_state_new();
    return outcome_in(state, test, &shs_schemes[recoil]);
}

static double find_edge(ShsRecoilTest test, double outside)
{
    double inside = test.eta1;
    for (int n = 0; n < BISECTIONS; n++) {
        test.eta2 = (inside + outside) / 2;
        *(shs_recoil_outcome(&test, SHS_RECOIL_ANTENNA).kick > 0.5 ? &inside : &outside) =
            test.eta2;
    }
    return inside;
}

void shs_recoil_edges(const ShsRecoilTest *test, double *low, double *high)
{
    *low = find_edge(*test, log(test->kt1));
    *high = find_edge(*test, -log(test->kt1));
}

ShsStudy *shs_recoil_study(const ShsRecoilTest *test, double pitch)
{
    ShsStudy *study = shs_study_new("recoil", "eta2", "kt1 after / before");
    g_autoptr(ShsState) state = shs_state_new();
    ShsRecoilTest moved = *test;
    int last = (int)(shs_recoil_reach(test->ratio * test->kt1) / pitch);
    for (int recoil = 0; recoil < SHS_SCHEME_COUNT; recoil++) {
        ShsCurve *curve = shs_study_add_curve(study, shs_schemes[recoil].choice.name);
        for (int n = -last; n <= last; n++) {
            moved.eta2 = n / (1 / pitch); /* which gives 0.3, and not 0.30000000000000004 */
            ShsRecoilOutcome outcome = outcome_in(state, &moved, &shs_schemes[recoil]);
            if (outcome.exists)
                shs_curve_add(curve, moved.eta2, outcome.kt, 0);
        }
    }
    return study;
}
