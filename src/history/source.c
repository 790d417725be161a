#include "history/source.h"

const ShsChoice shs_notices[SHS_NOTICE_COUNT] = {
    {"masses", "massive quarks were made massless, keeping each singlet's momentum"},
    {"colours", "missing colour tags were inferred, as only one flow is possible"},
    {"empty", "there was nothing to shower, and the event is passed on as it is"},
    {"top", "a top quark was showered as a stable quark, without its decay or its width"},
    {"recoil", "a colour singlet was too light for its hadrons, and took momentum from another "
               "singlet or a colourless particle"},
    {"off-shell", "a tau or a hadron of the file lacked its mass, and took the momentum for it "
                  "from its sister particles before it decayed"},
    {"undecayed", "a boson or another unstable particle of the file is left undecayed among the "
                  "hadrons; let the generator decay it"},
};

static void clear_info(void *data)
{
    ShsSourceInfo *info = data;
    g_array_unref(info->singlets);
    g_array_unref(info->bystanders);
    g_array_unref(info->families);
}

ShsSourceInfo *shs_source_info_new(void)
{
    ShsSourceInfo *info = g_atomic_rc_box_new0(ShsSourceInfo);
    info->singlets = g_array_new(FALSE, FALSE, sizeof(ShsSingletInfo));
    info->bystanders = g_array_new(FALSE, FALSE, sizeof(ShsParticle));
    info->families = g_array_new(FALSE, FALSE, sizeof(int));
    return info;
}

ShsSourceInfo *shs_source_info_ref(ShsSourceInfo *info)
{
    return g_atomic_rc_box_acquire(info);
}

void shs_source_info_unref(ShsSourceInfo *info)
{
    g_atomic_rc_box_release_full(info, clear_info);
}

int shs_source_singlet_of(const ShsParticle *parton)
{
    int tag = MAX(parton->colour, parton->anticolour);
    return (MAX(tag, SHS_FIRST_COLOUR) - SHS_FIRST_COLOUR) / SHS_TAGS_PER_SINGLET;
}

int shs_source_first_id(const ShsSourceInfo *info, int index)
{
    int id = 0;
    for (int n = 0; n < index; n++)
        id += shs_source_singlet(info, n)->count;
    return id;
}
