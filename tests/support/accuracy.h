/* Short accuracy studies, for the tests. */
#pragma once

#include "studies/accuracy_verdict.h"

/* For settings as in settings_from(), whose process counts. Without an `observable` it is of Δψ₁₂,
 * and without `couplings` it has the usual ones. */
ShsPlan plan_for(const char *mode, const char *observable, const char *couplings);

/* `tamper` may break the shower, or be NULL. */
ShsAccuracy *run_study(ShsPlan plan, int events, void (*tamper)(ShsModel *model));

ShsNllVerdict verdict_of(const ShsAccuracy *accuracy, int test);

/* Break Apollo: the first takes g → qq̄ away, and the second the z (1 − z) of g → gg too. */
void drop_gluon_splitting(ShsModel *model);
void drop_hard_gluon_branchings(ShsModel *model);
