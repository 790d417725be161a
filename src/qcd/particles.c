#include "qcd/particles.h"

#include "qcd/constants.h"

#include <stdlib.h>

enum { W_BOSON = 24, CHARGED_HIGGS = 37, FIRST_NUCLEUS = 1000000000, FAMILY = 1000000 };

/* A quark's charge, in thirds of the proton's. */
static int quark_charge(int flavour)
{
    return flavour == 0 ? 0 : flavour % 2 ? -1 : 2;
}

/* A hadron's code ends in its quarks and its spin: 2212 is uud. */
int shs_pdg_charge(int pdg)
{
    int core = abs(pdg) % 10000, sign = pdg < 0 ? -1 : 1;
    if (core < 100)
        return sign * (core <= 8                              ? quark_charge(core)
                       : core >= 11 && core <= 17 && core % 2 ? -3
                                                              : 0);
    int first = quark_charge(core / 1000), second = quark_charge(core / 100 % 10),
        third = quark_charge(core / 10 % 10);
    return sign * (core > 1000  ? first + second + third
                   : second > 0 ? second - third
                                : third - second);
}

bool shs_pdg_is_charged(int pdg)
{
    int code = abs(pdg), core = code % 10000;
    if (code >= FIRST_NUCLEUS)
        return code / 10000 % 1000 > 0;
    return shs_pdg_charge(pdg) != 0 || core == W_BOSON || core == CHARGED_HIGGS;
}

bool shs_pdg_is_hadron(int pdg)
{
    return abs(pdg) % 10000 > 100 && !shs_pdg_is_coloured(pdg);
}

bool shs_pdg_is_coloured(int pdg)
{
    int code = abs(pdg), core = code % FAMILY;
    bool is_diquark = code > 1000 && code < 10000 && code / 10 % 10 == 0;
    return code < FIRST_NUCLEUS && ((core >= 1 && core <= 8) || core == SHS_GLUON || is_diquark);
}
