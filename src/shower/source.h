/* What a history keeps of the file event that it started from. */
#pragma once

#include "base/parameter.h"
#include "shower/state.h"

/* What had to be changed to shower it. */
typedef enum {
    SHS_NOTICE_MASSES = 1 << 0,
    SHS_NOTICE_COLOURS = 1 << 1,
    SHS_NOTICE_EMPTY = 1 << 2,
    SHS_NOTICE_TOP = 1 << 3
} ShsNotice;

enum { SHS_NOTICE_COUNT = 4 };

/* Each notice's name and words, by the number of its bit. */
extern const ShsChoice shs_notices[SHS_NOTICE_COUNT];

typedef struct {
    int count; /* of its partons before the shower, whose ids follow those of the singlet before */
    ShsProcess process;
} ShsSingletInfo;

typedef struct {
    double weight;
    double scale;     /* no singlet showers above it */
    GArray *singlets; /* of ShsSingletInfo */
    GArray
        *bystanders; /* of ShsParticle: the colourless final state, which the shower leaves alone */
    unsigned notices;
} ShsSourceInfo;

/* A source's info is reference counted. */
ShsSourceInfo *shs_source_info_new(void);
ShsSourceInfo *shs_source_info_ref(ShsSourceInfo *info);
void shs_source_info_unref(ShsSourceInfo *info);

static inline const ShsSingletInfo *shs_source_singlet(const ShsSourceInfo *info, int index)
{
    return &g_array_index(info->singlets, ShsSingletInfo, index);
}

/* With the number of singlets as the index, it is the number of all their partons. */
int shs_source_first_id(const ShsSourceInfo *info, int index);
