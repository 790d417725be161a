#include "shower/sieve.h"

#include "kinematics/map_radiation.h"
#include "qcd/kernel_parts.h"

#ifdef __clang__ /* which would warn that a target without wide vectors has scalar loops */
#pragma clang diagnostic ignored "-Wpass-failed"
#endif

/* A closer call than this passes, since the weight here is rounded in another way. */
#define MARGIN (1 + 1e-9)

/* What a loop is compiled for, and the largest colour factors of its quarks and gluons. */
typedef struct {
    ShsFamily family;
    bool has_sectors;
    double quark_colour, gluon_colour;
} Kind;

void shs_sieve_draw(ShsSieve *sieve, int column, ShsRandom random)
{
    sieve->for_wait[column] = shs_random_uniform(&random);
    sieve->for_choice[column] = shs_random_uniform(&random);
    sieve->random[0][column] = random.first;
    sieve->random[1][column] = random.second;
}

bool shs_sieve_knows(const ShsModel *model, const ShsState *state)
{
    if (model->is_pythias_vincia)
        return false;
    const ShsKernelSet *kernels = &model->kernels;
    bool is_gluon = state->partons[0].pdg == SHS_GLUON;
    if (state->count == 2)
        return model->settings.mec == 0 || kernels->exact_emission[model->settings.process] ==
                                               kernels->emission[is_gluon][is_gluon];
    return state->count < SHS_MAX_PARTONS && !shs_model_corrects(model, state->count);
}

SHS_INLINE ShsSpinor spinor_of(const ShsSieveEnd *end, int n)
{
    return (ShsSpinor){__builtin_complex(end->up[0][n], end->up[1][n]),
                       __builtin_complex(end->down[0][n], end->down[1][n])};
}

SHS_INLINE double collinear(const ShsInvariants *s, bool is_gluon, Kind kind)
{
    double gluon = !kind.has_sectors           ? gluon_collinear(s)
                   : kind.family == SHS_APOLLO ? apollo_sector_gluon_collinear(s)
                                               : sector_gluon_collinear(s);
    return is_gluon ? gluon : quark_collinear(s);
}

/* These give C · s_ij · kernel or more, and return whether the point is in phase space. */

SHS_INLINE bool weigh_apollo(const ShsScalars *dipole, const ShsPoint *point,
                             const bool is_gluon[2], Kind kind, double *weight)
{
    ShsRadiation radiation = shs_radiation(dipole->x_emitter, point);
    ShsInvariants s;
    shs_radiation_locate(&radiation, dipole, point, &s);
    double soft = kind.has_sectors ? eikonal(&s) : partitioned_eikonal(&s);
    *weight = (is_gluon[0] ? kind.gluon_colour : kind.quark_colour) *
              (soft + collinear(&s, is_gluon[0], kind));
    return shs_radiation_is_possible(&radiation);
}

SHS_INLINE bool weigh_antenna(const ShsScalars *dipole, const ShsPoint *point,
                              const bool is_gluon[2], Kind kind, double *weight)
{
    ShsInvariants s = shs_antenna_invariants(dipole, point), mirror = mirrored(&s);
    *weight = ((is_gluon[0] | is_gluon[1]) ? kind.gluon_colour : kind.quark_colour) *
              (eikonal(&s) + collinear(&s, is_gluon[0], kind) +
               collinear(&mirror, is_gluon[1], kind) * (s.ij / s.jk));
    return (s.ik > 0) & !shs_antenna_is_other_ends(dipole->s, point);
}

SHS_INLINE ShsRandom either(bool takes_first, ShsRandom a, ShsRandom b)
{
    return (ShsRandom){takes_first ? a.first : b.first, takes_first ? a.second : b.second};
}

/* The coupling is taken at its bound, and so cancels. */
SHS_INLINE void sift(ShsSieve *sieve, int n, Kind kind)
{
    bool has_hard_bound = kind.family == SHS_VINCIA && kind.has_sectors;
    ShsHeight height = {sieve->flat[n], has_hard_bound ? sieve->hard[n] : 0};
    ShsRandom random = {sieve->random[0][n], sieve->random[1][n]};
    ShsPoint point = {
        .t = shs_exp(sieve->log_t[n]),
        .share = has_hard_bound ? shs_height_share(height, 0, sieve->rest[n])
                                : shs_exp(-sieve->rest[n] / height.flat),
        .phi = shs_trials_draw_phi(&random),
    };
    ShsScalars dipole =
        shs_scalars(spinor_of(&sieve->emitter, n), spinor_of(&sieve->spectator, n), 0);
    dipole.s = sieve->s[n];
    const bool is_gluon[2] = {sieve->emitter.pdg[n] == SHS_GLUON,
                              sieve->spectator.pdg[n] == SHS_GLUON};
    double weight;
    bool is_possible = kind.family == SHS_APOLLO
                           ? weigh_apollo(&dipole, &point, is_gluon, kind, &weight)
                           : weigh_antenna(&dipole, &point, is_gluon, kind, &weight);

    /* A trial outside the phase space draws no chance. */
    ShsRandom next = random;
    double needed = shs_random_uniform(&next) * shs_height_at(height, point.share);
    bool has_passed =
        (sieve->is_known[n] == 0) | (is_possible & !(needed > MARGIN * point.share * weight));
    next = either(is_possible, next, random);
    sieve->for_wait[n] = shs_random_uniform(&next);
    double for_choice = shs_random_uniform(&next);
    next = either(has_passed, random, next);

    sieve->choice[n] = sieve->for_choice[n];
    sieve->for_choice[n] = for_choice;
    sieve->random[0][n] = next.first;
    sieve->random[1][n] = next.second;
    sieve->has_passed[n] = has_passed;
    sieve->t[n] = point.t;
    sieve->share[n] = point.share;
    sieve->phi[n] = point.phi;
}

SHS_INLINE void sift_all(ShsSieve *sieve, Kind kind)
{
#pragma omp simd
    for (int n = 0; n < SHS_SIEVE_SIZE; n++)
        sift(sieve, n, kind);
}

/* Each kind of shower gets a loop of its own, which has no branches. */
SHS_INLINE void run(ShsSieve *sieve, const ShsModel *model)
{
    double quark = shs_model_colour(model, SHS_MAX_PARTONS, false),
           gluon = shs_model_colour(model, SHS_MAX_PARTONS, true);
    bool is_apollo = model->scheme->family == SHS_APOLLO, has_sectors = model->settings.sectors;
    if (is_apollo && !has_sectors)
        sift_all(sieve, (Kind){SHS_APOLLO, false, quark, gluon});
    else if (is_apollo)
        sift_all(sieve, (Kind){SHS_APOLLO, true, quark, gluon});
    else if (!has_sectors)
        sift_all(sieve, (Kind){SHS_VINCIA, false, quark, gluon});
    else
        sift_all(sieve, (Kind){SHS_VINCIA, true, quark, gluon});
}

SHS_FOR_AVX2 static void run_avx2(ShsSieve *sieve, const ShsModel *model)
{
    run(sieve, model);
}

SHS_FOR_AVX512 static void run_avx512(ShsSieve *sieve, const ShsModel *model)
{
    run(sieve, model);
}

void shs_sieve_run(ShsSieve *sieve, const ShsModel *model, ShsVectors vectors)
{
    if (vectors == SHS_VECTORS_AVX512)
        run_avx512(sieve, model);
    else if (vectors == SHS_VECTORS_AVX2)
        run_avx2(sieve, model);
    else
        run(sieve, model);
}
