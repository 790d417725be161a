#include "studies/study.h"

static void free_curve(void *data)
{
    ShsCurve *curve = data;
    g_free(curve->name);
    g_array_unref(curve->samples);
    g_free(curve);
}

ShsStudy *shs_study_new(const char *name, const char *x_label, const char *y_label)
{
    ShsStudy *study = g_new(ShsStudy, 1);
    *study = (ShsStudy){name, x_label, y_label, g_ptr_array_new_with_free_func(free_curve)};
    return study;
}

void shs_study_free(ShsStudy *study)
{
    if (!study)
        return;
    g_ptr_array_unref(study->curves);
    g_free(study);
}

ShsCurve *shs_study_add_curve(ShsStudy *study, const char *name)
{
    ShsCurve *curve = g_new(ShsCurve, 1);
    *curve = (ShsCurve){g_strdup(name), g_array_new(FALSE, FALSE, sizeof(ShsSample))};
    g_ptr_array_add(study->curves, curve);
    return curve;
}

void shs_curve_add(ShsCurve *curve, double x, double y, double error)
{
    ShsSample sample = {x, y, error};
    g_array_append_val(curve->samples, sample);
}
