/* The virtual term of nlo.h. */
#pragma once

#include "qcd/nlo.h"

ShsPoles shs_nlo_virtual(const ShsNloOrder *order);
