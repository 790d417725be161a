#include "studies/ndl.h"

/* Each jet grows as a gluon's does, N_g = cosh ν with ν² = 2 C_A ξ/π, and is corrected once
 * anywhere in its cascade. */
ShsNdlMultiplicity shs_ndl_multiplicity(const ShsTheory *theory, double xi)
{
    double nu = sqrt(2 * SHS_CA * xi / SHS_PI), cosh_nu = cosh(nu), sinh_nu = sinh(nu);
    double unit = sqrt(2 * SHS_CA * theory->alphas / SHS_PI); /* ν/L */

    /* A pair of quarks radiates 2 C_F where its gluon radiated C_A, and is one more subjet. */
    double quark_share = theory->colour / SHS_CA;
    double growth = SHS_B_GLUON_TO_GLUONS + (2 * quark_share - 1) * SHS_B_GLUON_TO_QUARKS;
    double pairs = 2 * (1 - quark_share) * SHS_B_GLUON_TO_QUARKS;
    double hard_collinear = theory->has_gluon_jets
                                ? growth * (nu * cosh_nu + sinh_nu) / 2 + pairs * sinh_nu
                                : growth * (nu * cosh_nu - sinh_nu) / 2 + pairs * (sinh_nu - nu) +
                                      SHS_B_QUARK * sinh_nu;
    double running = SHS_PI * SHS_NLL_B0 / (4 * SHS_CA) * ((nu * nu - 1) * sinh_nu + nu * cosh_nu);

    double both_jets = 2 * shs_theory_casimir(theory) / SHS_CA;
    return (ShsNdlMultiplicity){
        .double_log = 2 + both_jets * (cosh_nu - 1),
        .hard_collinear = both_jets * unit * hard_collinear,
        .running = theory->runs ? both_jets * unit * running : 0,
    };
}
