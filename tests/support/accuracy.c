#include "tests/support/accuracy.h"

#include "tests/support/support.h"

ShsPlan plan_for(const char *mode, const char *observable, const char *couplings)
{
    ShsSettings settings = settings_from("%s", mode);
    unsigned tests = observable ? shs_plan_tests_named(observable, NULL) : 1U << SHS_NLL_DPSI;
    g_assert_cmpuint(tests, !=, 0);
    ShsPlan plan = shs_plan(&settings, tests);
    shs_plan_set_process(&plan, settings.process);
    plan.population = 100;
    g_assert_true(!couplings || shs_plan_set_couplings(&plan, couplings, NULL));
    g_assert_true(shs_plan_check(&plan, NULL));
    return plan;
}

ShsAccuracy *run_study(ShsPlan plan, int events, void (*tamper)(ShsModel *model))
{
    ShsAccuracy *accuracy = shs_accuracy_new(&plan);
    accuracy->tamper = tamper;
    g_assert_true(shs_accuracy_fill(accuracy, (ShsRange){0, events, 1}, &(ShsThreads){2}, NULL));
    g_assert_cmpuint(accuracy->exceeded, ==, 0);
    return accuracy;
}

ShsNllVerdict verdict_of(const ShsAccuracy *accuracy, int test)
{
    ShsLimit limit = shs_accuracy_limit(accuracy, test);
    return shs_limit_verdict(&limit);
}

void drop_gluon_splitting(ShsModel *model)
{
    model->settings.flavours = 0;
}

static double eikonal_alone(const ShsInvariants *s)
{
    return 2 * s->ik / (s->jk + s->ij * s->partition) / s->ij;
}

void drop_hard_gluon_branchings(ShsModel *model)
{
    static const ShsKernel soft = {"", eikonal_alone, 4, 0};
    drop_gluon_splitting(model);
    model->kernels.emission[1][0] = model->kernels.emission[1][1] = &soft;
    model->kernels.exact_emission[SHS_PROCESS_HGG] = &soft;
}
