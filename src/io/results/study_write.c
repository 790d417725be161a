#include "io/results/study_write.h"

#include <math.h>

json_object *shs_study_to_json(const ShsStudy *study, json_object *options)
{
    json_object *object = json_object_new_object();
    shs_json_add_string(object, "format", "showerscope-study");
    shs_json_add_whole(object, "version", 1);
    shs_json_add_string(object, "study", study->name);
    shs_json_add(object, "options", options);
    json_object *curves = shs_json_add_array(object, "curves");
    for (guint n = 0; n < study->curves->len; n++) {
        const ShsCurve *curve = shs_study_curve(study, n);
        json_object *entry = shs_json_add_object(curves, NULL);
        shs_json_add_string(entry, "name", curve->name);
        json_object *x = shs_json_add_array(entry, "x"), *y = shs_json_add_array(entry, "y");
        json_object *error = shs_json_add_array(entry, "error");
        for (guint m = 0; m < curve->samples->len; m++) {
            shs_json_add_number(x, NULL, shs_curve_sample(curve, m).x);
            shs_json_add_number(y, NULL, shs_curve_sample(curve, m).y);
            shs_json_add_number(error, NULL, shs_curve_sample(curve, m).error);
        }
    }
    return object;
}

static void append_cell(GString *out, double value)
{
    ShsText number;
    g_ascii_formatd(number.text, sizeof number.text, "%.6g", value);
    g_string_append_printf(out, " %13s", isnan(value) ? "-" : number.text);
}

static bool has_errors(const ShsCurve *curve)
{
    for (guint n = 0; n < curve->samples->len; n++)
        if (shs_curve_sample(curve, n).error > 0)
            return true;
    return false;
}

/* The smallest x that some curve has not yet written, or infinity. */
static double next_x(const ShsStudy *study, const guint *written)
{
    double x = INFINITY;
    for (guint n = 0; n < study->curves->len; n++)
        if (written[n] < shs_study_curve(study, n)->samples->len)
            x = fmin(x, shs_curve_sample(shs_study_curve(study, n), written[n]).x);
    return x;
}

void shs_study_write_text(const ShsStudy *study, GString *out)
{
    guint count = study->curves->len;
    g_autofree guint *written = g_new0(guint, count);
    g_autofree bool *with_errors = g_new0(bool, count);
    g_string_append_printf(out, "# %s\n#%13s", study->y_label, study->x_label);
    for (guint n = 0; n < count; n++) {
        with_errors[n] = has_errors(shs_study_curve(study, n));
        g_string_append_printf(out, " %13s%s", shs_study_curve(study, n)->name,
                               with_errors[n] ? "         error" : "");
    }
    for (double x; isfinite(x = next_x(study, written));) {
        g_string_append_c(out, '\n');
        append_cell(out, x);
        for (guint n = 0; n < count; n++) {
            const ShsCurve *curve = shs_study_curve(study, n);
            bool is_here =
                written[n] < curve->samples->len && shs_curve_sample(curve, written[n]).x == x;
            ShsSample sample =
                is_here ? shs_curve_sample(curve, written[n]++) : (ShsSample){x, NAN, NAN};
            append_cell(out, sample.y);
            if (with_errors[n])
                append_cell(out, sample.error);
        }
    }
    g_string_append_c(out, '\n');
}
