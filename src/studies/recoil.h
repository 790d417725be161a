/* The two-gluon test: does a second gluon, far away in rapidity, move the first?
 *
 * A qq̄ pair along z radiates gluon 1 and then gluon 2, both by a scheme's own maps. Gluon 2 comes
 * from the dipole on its side of gluon 1. k_t, η and azimuth refer to the z axis, and Q = 1. */
#pragma once

#include "settings/scheme.h"
#include "studies/study.h"

typedef struct {
    double kt1, eta1;
    double ratio; /* k_t2 / k_t1 */
    double dphi;  /* φ2 − φ1 */
    double eta2;
} ShsRecoilTest;

#define SHS_RECOIL_TEST_DEFAULT                                                                    \
    ((ShsRecoilTest){.kt1 = 1e-6, .eta1 = 2.3, .ratio = 0.5, .eta2 = -2})

/* Where gluon 1 is afterwards. */
typedef struct {
    bool exists;         /* gluon 2 is within the scheme's phase space */
    double kt;           /* over its k_t before */
    double along, aside; /* the same as a vector, along its old direction and to the left of it */
    double eta;
    double kick; /* the part of the transverse recoil that a local map gives it, and else 0 */
} ShsRecoilOutcome;

/* The largest |η| at which a gluon of this k_t is still soft enough for the test. */
double shs_recoil_reach(double kt);

/* Fails if gluon 1 is out of reach. */
bool shs_recoil_check(const ShsRecoilTest *test, GError **error);

/* Moves both gluons within reach. */
void shs_recoil_clamp(ShsRecoilTest *test);

ShsRecoilOutcome shs_recoil_outcome(const ShsRecoilTest *test, int recoil);

/* The range of η2 in which the antenna map gives gluon 1 most of the recoil. */
void shs_recoil_edges(const ShsRecoilTest *test, double *low, double *high);

#define SHS_RECOIL_PITCH 0.05

/* A curve for each scheme: k_t1 after over before, at multiples of `pitch` in η2. */
ShsStudy *shs_recoil_study(const ShsRecoilTest *test, double pitch);
