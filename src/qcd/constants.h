/* Constants of the Standard Model, and particle codes. Masses are in GeV. */
#pragma once

#define SHS_CA 3.0
#define SHS_CF (4.0 / 3.0)
#define SHS_TR 0.5

#define SHS_Z_MASS 91.1876
#define SHS_Z_WIDTH 2.4952
#define SHS_HIGGS_MASS 125.0
#define SHS_SIN2_WEINBERG 0.2312

#define SHS_CHARM_MASS 1.5
#define SHS_BOTTOM_MASS 4.8

/* The scales at which the heavy flavours open, whatever their masses. */
#define SHS_CHARM_THRESHOLD 1.2
#define SHS_BOTTOM_THRESHOLD 4.0

enum { SHS_LIGHT_FLAVOURS = 3, SHS_FLAVOURS = 5 };

/* Quarks are 1 to 6, and antiquarks their negatives. Only a file brings a top. */
enum { SHS_CHARM = 4, SHS_BOTTOM = 5, SHS_TOP = 6 };
enum { SHS_ELECTRON = 11, SHS_GLUON = 21, SHS_Z_BOSON = 23, SHS_HIGGS_BOSON = 25 };

typedef enum { SHS_PROCESS_Z, SHS_PROCESS_HQQ, SHS_PROCESS_HGG, SHS_PROCESS_COUNT } ShsProcess;
