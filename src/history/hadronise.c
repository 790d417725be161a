#include "history/hadronise.h"

#include "hadrons/bystanders.h"

enum { HADRON_STREAM = 1 };

ShsShowered shs_showered(const ShsSourceInfo *source, const ShsParticle *partons, int count)
{
    if (!source)
        return (ShsShowered){partons, count};
    return (ShsShowered){
        .partons = partons,
        .count = count,
        .singlet_of = shs_source_singlet_of,
        .bystanders = (const ShsParticle *)source->bystanders->data,
        .families = source->families->len ? (const int *)source->families->data : NULL,
        .bystander_count = (int)source->bystanders->len,
    };
}

bool shs_hadronise(ShsHadrons *hadrons, const ShsSettings *settings, const ShsEdits *edits,
                   int64_t number, ShsSourceInfo *source, const ShsParticle *partons, int count,
                   GError **error)
{
    uint64_t seed = edits ? shs_edits_last_seed(edits) : (uint64_t)settings->seed;
    ShsRandom random = shs_random_stream(seed, (uint64_t)number, HADRON_STREAM);
    ShsShowered event = shs_showered(source, partons, count);
    if (!shs_hadrons_make_event(hadrons, &settings->string, &event, &random, error)) {
        shs_error_prefix(error, "event %" G_GINT64_FORMAT ": ", number);
        return false;
    }
    bool has_decays = settings->hadrons == SHS_HADRONS_ON;
    if (has_decays) {
        shs_hadrons_decay(hadrons, &random);
        shs_bystanders_decay(hadrons, &random);
    }
    shs_bystanders_list_moved(hadrons);
    if (source) {
        source->notices |= hadrons->borrowed ? SHS_NOTICE_RECOIL : 0;
        source->notices |= hadrons->given_masses ? SHS_NOTICE_OFF_SHELL : 0;
        source->notices |=
            has_decays && shs_bystanders_have_undecayed(hadrons) ? SHS_NOTICE_UNDECAYED : 0;
    }
    return true;
}
