#include "server/http/upload_budget.h"

/* The limits that docs/http.md states. */
enum { BUDGET = 64 << 20, BUDGET_OF_AN_ADDRESS = 32 << 20 };

bool shs_upload_budget_reserve(ShsUploadBudget *budget, ShsUploadClaim *claim)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&budget->lock);
    size_t of_sender = claim->size, of_address = claim->size;
    for (const GList *link = budget->claims; link; link = link->next) {
        const ShsUploadClaim *other = link->data;
        if (other->sender != claim->sender)
            continue;
        of_sender += other->size;
        if (claim->sender == SHS_SENDER_GUEST && g_str_equal(other->guest, claim->guest))
            of_address += other->size;
    }
    if (of_sender > BUDGET || of_address > BUDGET_OF_AN_ADDRESS)
        return false;
    budget->claims = g_list_prepend(budget->claims, claim);
    return true;
}

void shs_upload_budget_release(ShsUploadBudget *budget, const ShsUploadClaim *claim)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&budget->lock);
    budget->claims = g_list_remove(budget->claims, claim);
}
