#include "views/explore/polarisation.h"

#include "history/history_spin.h"
#include "scene/annotations.h"
#include "views/common/words.h"

#define FAINTEST 0.15 /* degree of polarisation that is drawn */
#define WIDEST 0.3    /* half of a blade, over its length */
enum { BLADE_POINTS = 24, MOST_BLADES = 24 };

static void add_blade(const ShsDisplay *display, int id, const ShsPolarisation *polarisation)
{
    ShsVector tip = shs_display_tip(display, &display->step->partons[id]);
    ShsVector across =
        shs_vector_scale(shs_rotation_apply(&display->frame, polarisation->direction),
                         WIDEST * polarisation->degree * shs_vector_norm(tip));
    ShsMark *blade = shs_scene_add(display->scene, SHS_SHAPE_AREA, SHS_ROLE_SECTOR, "plane-%d", id);
    for (int n = 0; n < BLADE_POINTS; n++) {
        double angle = 2 * SHS_PI * n / BLADE_POINTS, along = (1 - cos(angle)) / 2;
        shs_mark_at(blade, shs_vector_add(shs_vector_scale(tip, along),
                                          shs_vector_scale(across, sin(angle) * sqrt(along))));
    }
    blade->ink = SHS_INK_TEAL;
    blade->opacity = 0.55 * display->scale;
    blade->tooltip =
        g_strdup_printf("%s is %.0f\u00A0%% polarised in this plane",
                        shs_words_name(display->step, id).text, 100 * polarisation->degree);
}

void shs_display_add_polarisations(const ShsDisplay *display, int row)
{
    g_autofree ShsPolarisation *all =
        shs_history_polarisations(display->history, display->number, NULL);
    int blades = 0;
    for (int id = display->step->count - 1; id >= 0 && blades < MOST_BLADES; id--) {
        if (all[id].degree > FAINTEST) {
            add_blade(display, id, &all[id]);
            blades++;
        }
    }
    if (blades > 0)
        shs_scene_add_footnote(display->scene, 0, row, "◗ plane of polarisation")->ink =
            SHS_INK_TEAL;
}

void shs_caption_add_spin(ShsCaption *caption, const ShsHistory *history, int number,
                          bool is_corrected)
{
    const ShsStep *step = shs_history_step(history, number);
    const ShsBranching *b = &step->branching;
    ShsSpinWeight weight;
    g_autofree ShsPolarisation *all = shs_history_polarisations(history, number, &weight);
    ShsSection *section = shs_caption_add_section(caption, "Spin");
    if (is_corrected) {
        section->text = g_strdup("This branching has its azimuth from the matrix element.");
    } else if (cabs(weight.stokes) > 0) {
        section->text = g_strdup("With *B* > 0 a branching prefers the plane of polarisation, and "
                                 "with *B* < 0 the one across it.");
        shs_section_add_formula(section, "rate ∝ 1 + A B cos 2Δψ");
        shs_section_add(section, "Emitter's polarisation *A*", "%s",
                        shs_markup_number(cabs(weight.stokes), 3).text);
        shs_section_add(section, "Analysing power *B*", "%s",
                        shs_markup_number(weight.power, 3).text);
        shs_section_add(section, "Δ*ψ* to that polarisation", "%s",
                        shs_markup_angle(fabs(carg(weight.stokes)) / 2).text);
    }
    if (b->kind == SHS_EMISSION)
        shs_section_add(section, "New gluon's polarisation", "%s",
                        shs_markup_number(all[b->emitted].degree, 3).text);
    else if (cabs(weight.stokes) == 0 && !is_corrected)
        shs_section_add(section, "Emitter's polarisation *A*", "0");
}
