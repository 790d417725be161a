/* What a study gives: named curves with errors. */
#pragma once

#include "base/sample.h"

#include <glib.h>

typedef struct {
    char *name;
    GArray *samples; /* of ShsSample */
} ShsCurve;

typedef struct {
    const char *name, *x_label, *y_label;
    GPtrArray *curves;
} ShsStudy;

ShsStudy *shs_study_new(const char *name, const char *x_label, const char *y_label);
void shs_study_free(ShsStudy *study);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsStudy, shs_study_free)

/* The curve belongs to the study. */
ShsCurve *shs_study_add_curve(ShsStudy *study, const char *name);
void shs_curve_add(ShsCurve *curve, double x, double y, double error);

static inline const ShsCurve *shs_study_curve(const ShsStudy *study, guint index)
{
    return g_ptr_array_index(study->curves, index);
}

static inline ShsSample shs_curve_sample(const ShsCurve *curve, guint index)
{
    return g_array_index(curve->samples, ShsSample, index);
}
