#include "shower/density.h"

#include "shower/correction.h"

ShsVerdict shs_density_at(const ShsModel *model, int born_flavour, const ShsState *state,
                          ShsState *next, ShsTrial *trial)
{
    ShsSource source = shs_model_source(model, state, trial->end);
    ShsVerdict verdict = shs_model_weigh(model, state->count, &source, trial);
    if (verdict != SHS_ACCEPTED)
        return verdict;
    shs_model_build(model, state, 0.5, trial);
    shs_state_copy(next, state);
    if (!shs_model_apply(model, born_flavour, next, trial))
        return SHS_VETO_SECTOR;
    if (shs_model_corrects(model, state->count))
        shs_correction_apply(model, born_flavour, next, trial);
    return SHS_ACCEPTED;
}
