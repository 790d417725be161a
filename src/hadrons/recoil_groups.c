#include "hadrons/recoil_groups.h"

int shs_hadrons_new_group(const ShsHadrons *hadrons)
{
    int last = SHS_NO_GROUP;
    for (int n = 0; n < (int)hadrons->strings->len; n++)
        last = MAX(last, shs_string_at(hadrons, n)->recoil_group);
    for (int n = 0; n < (int)hadrons->bystanders->len; n++)
        last = MAX(last, shs_bystander_at(hadrons, n)->recoil_group);
    return last + 1;
}

void shs_hadrons_join_groups(ShsHadrons *hadrons, int *own, int group)
{
    int former = *own;
    *own = group;
    if (former == SHS_NO_GROUP)
        return;
    for (int n = 0; n < (int)hadrons->strings->len; n++)
        if (shs_string_at(hadrons, n)->recoil_group == former)
            shs_string_at(hadrons, n)->recoil_group = group;
    for (int n = 0; n < (int)hadrons->bystanders->len; n++)
        if (shs_bystander_at(hadrons, n)->recoil_group == former)
            shs_bystander_at(hadrons, n)->recoil_group = group;
}
