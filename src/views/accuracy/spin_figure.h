/* The figure of `study spin`: a chart for each channel. */
#pragma once

#include "scene/scene.h"
#include "studies/spin_study.h"

ShsScene *shs_spin_figure(const ShsSpinStudy *study);
