/* What the files of the installed library share. */
#pragma once

#include "api/showerscope.h"
#include "history/history.h"

struct ShsGenerator {
    ShsSettings settings;
    ShsShower *shower;
    double weight;
};

struct ShsEvent {
    ShsHistory *history;
    double weight;
};

static inline void *shs_api_fail(const GError *cause, char **error)
{
    if (error)
        *error = g_strdup(cause->message);
    return NULL;
}

static inline ShsEventParton shs_api_parton(const ShsParticle *own)
{
    return (ShsEventParton){own->pdg,   own->colour, own->anticolour, own->p.e,
                            own->p.p.x, own->p.p.y,  own->p.p.z};
}
