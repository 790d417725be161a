/* The memory that uploads under way have been promised. The presenter, this computer and the guests
 * each have a budget, so that none can use up another's. Any thread may use it. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum { SHS_SENDER_PRESENTER, SHS_SENDER_HOST, SHS_SENDER_GUEST } ShsSender;

typedef struct {
    ShsSender sender;
    char *guest; /* a guest's address, and else NULL */
    size_t size;
} ShsUploadClaim;

/* Start from zero. */
typedef struct {
    GMutex lock;
    GList *claims;
} ShsUploadBudget;

/* Whether there is room. The claim must then stay where it is until it is released. */
bool shs_upload_budget_reserve(ShsUploadBudget *budget, ShsUploadClaim *claim);

/* Does nothing for a claim that was refused. */
void shs_upload_budget_release(ShsUploadBudget *budget, const ShsUploadClaim *claim);
