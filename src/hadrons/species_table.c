/* Each particle with its main decays. What the list leaves out of a charm or bottom hadron's goes
 * to inclusive channels, whose numbers of hadrons are set to give the mean products of
 * tests/data/decays.json. */
#include "hadrons/species.h"

#include <glib.h>

// clang-format off
enum { D = 1, U, S, C, B, UD = 2101, SD = 3101, SU = 3201, SS = 3303 };
enum {
    E = 11, NU_E, MU, NU_MU, TAU, NU_TAU, GAMMA = 22,
    PI0 = 111, RHO0 = 113, K_L = 130, PI = 211, RHO = 213, ETA = 221, OMEGA = 223,
    K_S = 310, K0 = 311, KSTAR0 = 313, K = 321, KSTAR = 323, ETA_PRIME = 331, PHI = 333,
    DPLUS = 411, DSTAR = 413, D0 = 421, DSTAR0 = 423, DS = 431, DSSTAR = 433,
    ETA_C = 441, JPSI = 443, B0 = 511, BPLUS = 521, BS = 531, BSSTAR = 533, BC = 541, A1 = 20213,
    N = 2112, P = 2212, DELTA0 = 2114, DELTA2 = 2224, SIGMA_M = 3112, LAMBDA = 3122, SIGMA0 = 3212,
    SIGMA_P = 3222, XI_M = 3312, XI0 = 3322, OMEGA_M = 3334,
    LAMBDA_C = 4122, XI_C0 = 4132, XI_CP = 4232, OMEGA_C = 4332,
    LAMBDA_B = 5122, XI_BM = 5132, XI_B0 = 5232, OMEGA_B = 5332,
};

#define DECAYS(...) ((const ShsChannel[]){__VA_ARGS__, {0}})
#define TO(share, ...) {share, {__VA_ARGS__}}
#define ONLY(...) DECAYS(TO(1, __VA_ARGS__))
#define V_A(share, ...) {share, {__VA_ARGS__}, SHS_DECAY_V_MINUS_A}
#define ANY(share, more, ...) {share, {__VA_ARGS__}, SHS_DECAY_INCLUSIVE, more}

/* Each with an electron and with a muon, from a c, a b̄ and a b quark. */
#define C_LEPTONS(share, ...) V_A(share, -E, NU_E, __VA_ARGS__), V_A(share, -MU, NU_MU, __VA_ARGS__)
#define ANTI_B_LEPTONS(share, ...) V_A(share, NU_E, -E, __VA_ARGS__), V_A(share, NU_MU, -MU, __VA_ARGS__)
#define B_LEPTONS(share, ...) V_A(share, -NU_E, E, __VA_ARGS__), V_A(share, -NU_MU, MU, __VA_ARGS__)

/* A B meson, by its light quark and the two charmed mesons that this forms. */
#define B_MESON(q, plain, vector, more) \
    ANTI_B_LEPTONS(0.023, -(plain)), ANTI_B_LEPTONS(0.056, -(vector)), \
    ANTI_B_LEPTONS(0.017, -(vector), PI0), ANTI_B_LEPTONS(0.018, -(plain), PI, -PI), \
    V_A(0.009, NU_TAU, -TAU, -(plain)), V_A(0.016, NU_TAU, -TAU, -(vector)), \
    TO(0.004, -(plain), PI), TO(0.004, -(vector), PI), TO(0.010, -(plain), RHO), \
    TO(0.008, -(vector), RHO), TO(0.015, -(vector), A1), TO(0.008, -(plain), DS), \
    TO(0.008, -(vector), DS), TO(0.008, -(plain), DSSTAR), TO(0.017, -(vector), DSSTAR), \
    ANY(0.011, 1, JPSI, q, -S), ANY(0.012, 1, ETA_C, q, -S), ANY(0.02, 4, q, -U, U, -D), \
    ANY(0.13, 0.8, q, -C, C, -S), ANY(0.03, more, q, -C, U, -S), ANY(0.422, more, q, -C, U, -D), \
    ANY(0.04, 1.5, -LAMBDA_C, q, UD, U, -D)

/* A weakly decaying baryon, by its light diquark and the baryon of a semileptonic decay. */
#define C_BARYON(qq, daughter) C_LEPTONS(0.04, daughter), ANY(0.92, 1.5, S, qq, U, -D)
#define B_BARYON(qq, daughter) \
    B_LEPTONS(0.055, daughter), B_LEPTONS(0.02, daughter, PI, -PI), V_A(0.019, -NU_TAU, TAU, daughter), \
    TO(0.005, daughter, -PI), TO(0.011, daughter, -DS), ANY(0.01, 1, JPSI, S, qq), \
    ANY(0.08, 0.6, C, qq, S, -C), ANY(0.425, 3.1, C, qq, D, -U), ANY(0.3, 3.1, daughter, D, -U)

#define THROUGH_GLUONS(share, more) \
    ANY(0.45 * (share), more, U, -U), ANY(0.45 * (share), more, D, -D), ANY(0.1 * (share), more, S, -S)

/* Code, names, mass, cτ, decays; and for a line shape its width and lowest mass. */
const ShsSpecies shs_species[] = {
    {E, "e^{−}", "e^{+}", 0.000510999},
    {NU_E, "ν_{e}", "ν̄_{e}"},
    {MU, "μ^{−}", "μ^{+}", 0.105658},
    {NU_MU, "ν_{μ}", "ν̄_{μ}"},
    {TAU, "τ^{−}", "τ^{+}", 1.77686, 0.0870, DECAYS(
        V_A(0.178, -NU_E, E, NU_TAU), V_A(0.174, -NU_MU, MU, NU_TAU), TO(0.108, NU_TAU, -PI),
        TO(0.007, NU_TAU, -K), TO(0.255, NU_TAU, -RHO), TO(0.185, NU_TAU, -A1),
        TO(0.013, NU_TAU, -KSTAR), TO(0.020, NU_TAU, OMEGA, -PI), TO(0.027, NU_TAU, -RHO, PI, -PI),
        TO(0.011, NU_TAU, -RHO, PI0, PI0), TO(0.008, NU_TAU, -KSTAR0, -PI), TO(0.004, NU_TAU, KSTAR0, -K))},
    {NU_TAU, "ν_{τ}", "ν̄_{τ}"},
    {GAMMA, "γ"},

    {PI0, "π^{0}", NULL, 0.134977, 2.53e-5, DECAYS(TO(0.98826, GAMMA, GAMMA), TO(0.01174, GAMMA, E, -E))},
    {RHO0, "ρ^{0}", NULL, 0.77526, 0, ONLY(PI, -PI), 0.149, 0.3},
    {K_L, "K^{0}_{L}", NULL, 0.497611},
    {PI, "π^{+}", "π^{−}", 0.139570},
    {RHO, "ρ^{+}", "ρ^{−}", 0.77511, 0, ONLY(PI, PI0), 0.149, 0.3},
    {ETA, "η", NULL, 0.547862, 1.5e-7, DECAYS(
        TO(0.394, GAMMA, GAMMA), TO(0.326, PI0, PI0, PI0), TO(0.230, PI, -PI, PI0),
        TO(0.043, PI, -PI, GAMMA), TO(0.007, GAMMA, E, -E))},
    {OMEGA, "ω", NULL, 0.78266, 0, DECAYS(
        TO(0.892, PI, -PI, PI0), TO(0.084, PI0, GAMMA), TO(0.015, PI, -PI)), 0.00868, 0.74},
    {K_S, "K^{0}_{S}", NULL, 0.497611, 26.84, DECAYS(TO(0.692, PI, -PI), TO(0.307, PI0, PI0))},
    {K0, "K^{0}", "K̄^{0}", 0.497611, 0, DECAYS(TO(0.5, K_S), TO(0.5, K_L))},
    {KSTAR0, "K\\*^{0}", "K̄\\*^{0}", 0.89555, 0, DECAYS(TO(0.666, K, -PI), TO(0.333, K0, PI0)), 0.0473, 0.65},
    {K, "K^{+}", "K^{−}", 0.493677},
    {KSTAR, "K\\*^{+}", "K\\*^{−}", 0.89167, 0, DECAYS(TO(0.666, K0, PI), TO(0.333, K, PI0)), 0.0514, 0.65},
    {ETA_PRIME, "η′", NULL, 0.95778, 1.05e-9, DECAYS(
        TO(0.425, PI, -PI, ETA), TO(0.295, RHO0, GAMMA), TO(0.224, PI0, PI0, ETA),
        TO(0.025, OMEGA, GAMMA), TO(0.023, GAMMA, GAMMA))},
    {PHI, "φ", NULL, 1.019461, 0, DECAYS(
        TO(0.491, K, -K), TO(0.339, K_L, K_S), TO(0.154, PI, -PI, PI0), TO(0.013, ETA, GAMMA)), 0.004249, 1.0},

    {DPLUS, "D^{+}", "D^{−}", 1.86966, 0.3098, DECAYS(
        C_LEPTONS(0.087, -K0), C_LEPTONS(0.053, -KSTAR0), C_LEPTONS(0.004, PI0), C_LEPTONS(0.002, RHO0),
        C_LEPTONS(0.003, OMEGA), C_LEPTONS(0.012, -K, PI), TO(0.030, -K0, PI), TO(0.094, -K, PI, PI),
        TO(0.147, -K0, PI, PI0), TO(0.063, -K, PI, PI, PI0), TO(0.062, -K0, PI, PI, -PI),
        TO(0.058, -K0, PI, PI0, PI0), TO(0.026, -K0, PI, ETA), TO(0.010, K, -K, PI), TO(0.006, K, -K0),
        TO(0.012, PI, PI, -PI, PI0), TO(0.006, -K, PI, PI, PI, -PI), TO(0.007, K, -K, PI, PI0), TO(0.04, -KSTAR0, RHO),
        ANY(0.09, 1.6, S, -D, U, -D), ANY(0.027, 1.6, D, -D, U, -D))},
    {DSTAR, "D\\*^{+}", "D\\*^{−}", 2.01026, 2.4e-9, DECAYS(
        TO(0.677, D0, PI), TO(0.307, DPLUS, PI0), TO(0.016, DPLUS, GAMMA))},
    {D0, "D^{0}", "D̄^{0}", 1.86484, 0.1230, DECAYS(
        C_LEPTONS(0.035, -K), C_LEPTONS(0.021, -KSTAR), C_LEPTONS(0.003, -PI), C_LEPTONS(0.002, -RHO),
        C_LEPTONS(0.003, -K0, -PI), TO(0.039, -K, PI), TO(0.022, -K0, PI0), TO(0.112, -K, RHO),
        TO(0.032, -K, PI, PI0), TO(0.056, -K0, PI, -PI), TO(0.082, -K, PI, PI, -PI),
        TO(0.089, -K, PI, PI0, PI0), TO(0.052, -K0, PI, -PI, PI0), TO(0.03, -K0, PI0, PI0, PI0), TO(0.022, -K0, OMEGA),
        TO(0.031, -K, PI, OMEGA), TO(0.019, -K, PI, ETA), TO(0.019, -K0, ETA_PRIME), TO(0.010, -K0, ETA),
        TO(0.018, -K0, PI0, PI0), TO(0.009, -K0, K, -K), TO(0.004, K, -K), TO(0.015, PI, -PI, PI0),
        ANY(0.16, 2.1, S, -U, U, -D), ANY(0.05, 2.1, D, -U, U, -D))},
    {DSTAR0, "D\\*^{0}", "D̄\\*^{0}", 2.00685, 3.5e-9, DECAYS(TO(0.647, D0, PI0), TO(0.353, D0, GAMMA))},
    {DS, "D_{s}^{+}", "D_{s}^{−}", 1.96835, 0.1503, DECAYS(
        C_LEPTONS(0.025, ETA), C_LEPTONS(0.024, PHI), C_LEPTONS(0.008, ETA_PRIME), C_LEPTONS(0.003, K0),
        C_LEPTONS(0.002, KSTAR0), C_LEPTONS(0.002, PI, -PI),
        TO(0.055, -TAU, NU_TAU), TO(0.005, -MU, NU_MU), TO(0.045, PHI, PI),
        TO(0.039, K, -KSTAR0), TO(0.030, K, -K0), TO(0.056, PHI, RHO), TO(0.056, KSTAR, -KSTAR0),
        TO(0.017, ETA, PI), TO(0.089, ETA, RHO), TO(0.039, ETA_PRIME, PI), TO(0.058, ETA_PRIME, RHO),
        TO(0.031, ETA, PI, PI, -PI), TO(0.028, OMEGA, PI, PI0), TO(0.011, PI, PI, -PI),
        ANY(0.13, 0.4, S, -D, U, -S), ANY(0.07, 0.8, ETA, U, -D), ANY(0.115, 1.6, U, -D))},
    {DSSTAR, "D_{s}\\*^{+}", "D_{s}\\*^{−}", 2.1122, 1e-6, DECAYS(TO(0.94, DS, GAMMA), TO(0.06, DS, PI0))},
    {ETA_C, "η_{c}", NULL, 2.9839, 6e-12, DECAYS(THROUGH_GLUONS(1, 4.5))},
    {JPSI, "J/ψ", NULL, 3.096900, 2.1e-9, DECAYS(
        TO(0.0597, E, -E), TO(0.0596, MU, -MU), TO(0.017, ETA_C, GAMMA), THROUGH_GLUONS(0.864, 4.5))},

    {B0, "B^{0}", "B̄^{0}", 5.27966, 0.4554, DECAYS(B_MESON(D, DPLUS, DSTAR, 3.3))},
    {513, "B\\*^{0}", "B̄\\*^{0}", 5.32471, 1e-6, ONLY(B0, GAMMA)},
    {BPLUS, "B^{+}", "B^{−}", 5.27934, 0.4911, DECAYS(B_MESON(U, D0, DSTAR0, 3.05))},
    {523, "B\\*^{+}", "B\\*^{−}", 5.32471, 1e-6, ONLY(BPLUS, GAMMA)},
    {BS, "B_{s}^{0}", "B̄_{s}^{0}", 5.36692, 0.4557, DECAYS(B_MESON(S, DS, DSSTAR, 3.1))},
    {BSSTAR, "B_{s}\\*^{0}", "B̄_{s}\\*^{0}", 5.4154, 1e-6, ONLY(BS, GAMMA)},
    {BC, "B_{c}^{+}", "B_{c}^{−}", 6.27447, 0.153, DECAYS(
        ANTI_B_LEPTONS(0.02, JPSI), C_LEPTONS(0.06, BSSTAR), TO(0.03, -TAU, NU_TAU), TO(0.3, BS, PI),
        TO(0.25, BSSTAR, RHO), ANY(0.26, 2, C, -C, U, -D))},
    {543, "B_{c}\\*^{+}", "B_{c}\\*^{−}", 6.34, 1e-6, ONLY(BC, GAMMA)},
    {551, "η_{b}", NULL, 9.3987, 2e-11, DECAYS(THROUGH_GLUONS(1, 8))},
    {553, "Υ", NULL, 9.4604, 3.7e-9, DECAYS(
        TO(0.024, E, -E), TO(0.025, MU, -MU), TO(0.026, TAU, -TAU), THROUGH_GLUONS(0.925, 8))},

    {1114, "Δ^{−}", "Δ̄^{+}", 1.232, 0, ONLY(N, -PI), 0.117, 1.1},
    {N, "n", "n̄", 0.939565},
    {DELTA0, "Δ^{0}", "Δ̄^{0}", 1.232, 0, DECAYS(TO(2, N, PI0), TO(1, P, -PI)), 0.117, 1.1},
    {P, "p", "p̄", 0.938272},
    {2214, "Δ^{+}", "Δ̄^{−}", 1.232, 0, DECAYS(TO(2, P, PI0), TO(1, N, PI)), 0.117, 1.1},
    {DELTA2, "Δ^{++}", "Δ̄^{−−}", 1.232, 0, ONLY(P, PI), 0.117, 1.1},
    {SIGMA_M, "Σ^{−}", "Σ̄^{+}", 1.197449, 44.34, ONLY(N, -PI)},
    {3114, "Σ\\*^{−}", "Σ̄\\*^{+}", 1.3872, 0, DECAYS(
        TO(0.87, LAMBDA, -PI), TO(0.06, SIGMA0, -PI), TO(0.06, SIGMA_M, PI0)), 0.0394, 1.27},
    {LAMBDA, "Λ", "Λ̄", 1.115683, 78.9, DECAYS(TO(0.641, P, -PI), TO(0.359, N, PI0))},
    {SIGMA0, "Σ^{0}", "Σ̄^{0}", 1.192642, 2.2e-8, ONLY(LAMBDA, GAMMA)},
    {3214, "Σ\\*^{0}", "Σ̄\\*^{0}", 1.3837, 0, DECAYS(
        TO(0.87, LAMBDA, PI0), TO(0.06, SIGMA_P, -PI), TO(0.06, SIGMA_M, PI)), 0.036, 1.27},
    {SIGMA_P, "Σ^{+}", "Σ̄^{−}", 1.18937, 24.04, DECAYS(TO(0.516, P, PI0), TO(0.483, N, PI))},
    {3224, "Σ\\*^{+}", "Σ̄\\*^{−}", 1.3828, 0, DECAYS(
        TO(0.87, LAMBDA, PI), TO(0.06, SIGMA0, PI), TO(0.06, SIGMA_P, PI0)), 0.0362, 1.27},
    {XI_M, "Ξ^{−}", "Ξ̄^{+}", 1.32171, 49.1, ONLY(LAMBDA, -PI)},
    {3314, "Ξ\\*^{−}", "Ξ̄\\*^{+}", 1.5350, 0, DECAYS(TO(2, XI0, -PI), TO(1, XI_M, PI0)), 0.0099, 1.48},
    {XI0, "Ξ^{0}", "Ξ̄^{0}", 1.31486, 87.1, ONLY(LAMBDA, PI0)},
    {3324, "Ξ\\*^{0}", "Ξ̄\\*^{0}", 1.5318, 0, DECAYS(TO(2, XI_M, PI), TO(1, XI0, PI0)), 0.0091, 1.48},
    {OMEGA_M, "Ω^{−}", "Ω̄^{+}", 1.67245, 24.61, DECAYS(
        TO(0.678, LAMBDA, -K), TO(0.236, XI0, -PI), TO(0.086, XI_M, PI0))},

    {4112, "Σ_{c}^{0}", "Σ̄_{c}^{0}", 2.45375, 1e-10, ONLY(LAMBDA_C, -PI)},
    {4114, "Σ_{c}\\*^{0}", "Σ̄_{c}\\*^{0}", 2.51848, 1.3e-11, ONLY(LAMBDA_C, -PI)},
    {LAMBDA_C, "Λ_{c}^{+}", "Λ̄_{c}^{−}", 2.28646, 0.0607, DECAYS(
        C_LEPTONS(0.036, LAMBDA), C_LEPTONS(0.003, N), TO(0.063, P, -K, PI), TO(0.032, P, -K0),
        TO(0.039, P, -K0, PI0), TO(0.036, N, -K0, PI), TO(0.045, P, -K, PI, PI0), TO(0.032, P, -K0, PI, -PI),
        TO(0.013, LAMBDA, PI), TO(0.071, LAMBDA, PI, PI0), TO(0.036, LAMBDA, PI, PI, -PI),
        TO(0.045, SIGMA_P, PI, -PI), TO(0.035, SIGMA0, PI, PI0), TO(0.019, SIGMA_M, PI, PI),
        TO(0.018, LAMBDA, PI, ETA), TO(0.015, LAMBDA, PI, OMEGA), TO(0.017, SIGMA_P, OMEGA),
        TO(0.021, SIGMA_M, PI, PI, PI0), ANY(0.13, 4.5, LAMBDA, U, -D), ANY(0.06, 4.5, SIGMA0, U, -D), ANY(0.09, 4.5, SIGMA_P, D, -D),
        ANY(0.03, 2.5, -K, DELTA2, D, -D), ANY(0.075, 4, D, UD, U, -D))},
    {XI_C0, "Ξ_{c}^{0}", "Ξ̄_{c}^{0}", 2.47044, 0.0455, DECAYS(C_BARYON(SD, XI_M))},
    {4212, "Σ_{c}^{+}", "Σ̄_{c}^{−}", 2.45265, 1e-10, ONLY(LAMBDA_C, PI0)},
    {4214, "Σ_{c}\\*^{+}", "Σ̄_{c}\\*^{−}", 2.5174, 1.2e-11, ONLY(LAMBDA_C, PI0)},
    {4222, "Σ_{c}^{++}", "Σ̄_{c}^{−−}", 2.45397, 1e-10, ONLY(LAMBDA_C, PI)},
    {4224, "Σ_{c}\\*^{++}", "Σ̄_{c}\\*^{−−}", 2.51841, 1.3e-11, ONLY(LAMBDA_C, PI)},
    {XI_CP, "Ξ_{c}^{+}", "Ξ̄_{c}^{−}", 2.46771, 0.136, DECAYS(C_BARYON(SU, XI0))},
    {4312, "Ξ′_{c}^{0}", "Ξ̄′_{c}^{0}", 2.5787, 1e-8, ONLY(XI_C0, GAMMA)},
    {4314, "Ξ_{c}\\*^{0}", "Ξ̄_{c}\\*^{0}", 2.64616, 8e-11, DECAYS(TO(2, XI_CP, -PI), TO(1, XI_C0, PI0))},
    {4322, "Ξ′_{c}^{+}", "Ξ̄′_{c}^{−}", 2.5782, 1e-8, ONLY(XI_CP, GAMMA)},
    {4324, "Ξ_{c}\\*^{+}", "Ξ̄_{c}\\*^{−}", 2.6451, 9e-11, DECAYS(TO(2, XI_C0, PI), TO(1, XI_CP, PI0))},
    {OMEGA_C, "Ω_{c}^{0}", "Ω̄_{c}^{0}", 2.6952, 0.082, DECAYS(C_BARYON(SS, OMEGA_M))},
    {4334, "Ω_{c}\\*^{0}", "Ω̄_{c}\\*^{0}", 2.7659, 1e-7, ONLY(OMEGA_C, GAMMA)},

    /* Those that have not been seen have the masses that their partners suggest. */
    {5112, "Σ_{b}^{−}", "Σ̄_{b}^{+}", 5.81564, 4e-11, ONLY(LAMBDA_B, -PI)},
    {5114, "Σ_{b}\\*^{−}", "Σ̄_{b}\\*^{+}", 5.83474, 2e-11, ONLY(LAMBDA_B, -PI)},
    {LAMBDA_B, "Λ_{b}^{0}", "Λ̄_{b}^{0}", 5.61960, 0.441, DECAYS(B_BARYON(UD, LAMBDA_C))},
    {XI_BM, "Ξ_{b}^{−}", "Ξ̄_{b}^{+}", 5.7970, 0.471, DECAYS(B_BARYON(SD, XI_C0))},
    {5212, "Σ_{b}^{0}", "Σ̄_{b}^{0}", 5.813, 4e-11, ONLY(LAMBDA_B, PI0)},
    {5214, "Σ_{b}\\*^{0}", "Σ̄_{b}\\*^{0}", 5.833, 2e-11, ONLY(LAMBDA_B, PI0)},
    {5222, "Σ_{b}^{+}", "Σ̄_{b}^{−}", 5.81056, 4e-11, ONLY(LAMBDA_B, PI)},
    {5224, "Σ_{b}\\*^{+}", "Σ̄_{b}\\*^{−}", 5.83032, 2e-11, ONLY(LAMBDA_B, PI)},
    {XI_B0, "Ξ_{b}^{0}", "Ξ̄_{b}^{0}", 5.7919, 0.444, DECAYS(B_BARYON(SU, XI_CP))},
    {5312, "Ξ′_{b}^{−}", "Ξ̄′_{b}^{+}", 5.9351, 1e-8, ONLY(XI_B0, -PI)},
    {5314, "Ξ_{b}\\*^{−}", "Ξ̄_{b}\\*^{+}", 5.9557, 1.4e-10, DECAYS(TO(2, XI_B0, -PI), TO(1, XI_BM, PI0))},
    {5322, "Ξ′_{b}^{0}", "Ξ̄′_{b}^{0}", 5.93, 1e-8, ONLY(XI_B0, GAMMA)},
    {5324, "Ξ_{b}\\*^{0}", "Ξ̄_{b}\\*^{0}", 5.9523, 2e-10, DECAYS(TO(2, XI_BM, PI), TO(1, XI_B0, PI0))},
    {OMEGA_B, "Ω_{b}^{−}", "Ω̄_{b}^{+}", 6.0458, 0.49, DECAYS(B_BARYON(SS, OMEGA_C))},
    {5334, "Ω_{b}\\*^{−}", "Ω̄_{b}\\*^{+}", 6.07, 1e-6, ONLY(OMEGA_B, GAMMA)},

    {A1, "a_{1}^{+}", "a_{1}^{−}", 1.23, 0, DECAYS(TO(1, RHO0, PI), TO(1, RHO, PI0)), 0.42, 0.8},
};
// clang-format on

const int shs_species_count = G_N_ELEMENTS(shs_species);
