#include "shower/edited.h"

#include "shower/placement.h"

static int branchings_of(const ShsShower *shower)
{
    return shs_shower_state(shower)->count - 2;
}

static bool apply(ShsShower *shower, const ShsEdit *edit, int64_t event, ShsRandom *random,
                  const ShsObserver *observer, GError **error)
{
    switch (edit->kind) {
    case SHS_EDIT_KEEP:
        return shs_shower_evolve(shower, edit->position + 2, random, observer, error) &&
               (branchings_of(shower) == edit->position ||
                shs_edit_fail(edit, error, "the event has only %d branching%s",
                              branchings_of(shower), branchings_of(shower) == 1 ? "" : "s"));
    case SHS_EDIT_PLACE:
        return shs_shower_place(shower, edit, random, observer, error);
    case SHS_EDIT_SET:
        shs_shower_change_settings(shower, edit->settings);
        break;
    case SHS_EDIT_AGAIN:
        *random = shs_random(edit->seed, (uint64_t)event);
        break;
    }
    return true;
}

bool shs_shower_run_edited(ShsShower *shower, const ShsEdits *edits, const ShsObserver *observer,
                           GError **error)
{
    ShsRandom random = shs_shower_start(shower, edits->first.event);
    for (guint n = 0; n < edits->list->len; n++)
        if (!apply(shower, shs_edits_at(edits, n), edits->first.event, &random, observer, error))
            return false;
    return shs_shower_evolve(shower, G_MAXINT, &random, observer, error);
}

bool shs_shower_run_until(ShsShower *shower, const ShsEdits *edits, int step, ShsRandom *random)
{
    *random = shs_shower_start(shower, edits->first.event);
    for (guint n = 0; n < edits->list->len; n++) {
        const ShsEdit *edit = shs_edits_at(edits, n);
        if (edit->position + (edit->kind == SHS_EDIT_PLACE) > step)
            break;
        if (!apply(shower, edit, edits->first.event, random, NULL, NULL))
            return false;
    }
    return shs_shower_evolve(shower, step + 2, random, NULL, NULL) && branchings_of(shower) == step;
}
