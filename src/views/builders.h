/* What fills each view and writes each caption. Only view.c, screen.c and the builders themselves
 * include this. All take resolved options. */
#pragma once

#include "scene/caption.h"
#include "views/view.h"

ShsViewBuilder shs_view_event, shs_view_lund, shs_view_tree, shs_view_leaves, shs_view_sectors;
ShsViewBuilder shs_view_histories, shs_view_sudakov, shs_view_coherence, shs_view_kicks;
ShsViewBuilder shs_view_compare_event, shs_view_leader_event, shs_view_follower_event;
ShsViewBuilder shs_view_compare_lund, shs_view_leader_lund, shs_view_follower_lund;
ShsViewBuilder shs_view_lab_plane, shs_view_lab_curves, shs_view_lab_kicks;
ShsViewBuilder shs_view_histogram, shs_view_density, shs_view_overview, shs_view_jet_rates;
ShsViewBuilder shs_view_nll_first, shs_view_nll_second, shs_view_nll_fits, shs_view_nll_figure;
ShsViewBuilder shs_view_mec_before, shs_view_mec_after, shs_view_weights, shs_view_digits;
ShsViewBuilder shs_view_subtraction, shs_view_nlo;
ShsViewBuilder shs_view_detector, shs_view_spacetime, shs_view_yields, shs_view_string_effect;
ShsViewBuilder shs_view_dead_cone, shs_view_b_spectrum;

/* What the event display and the Lund plane become after the last branching. */
ShsViewBuilder shs_view_strings, shs_view_hadron_lund;

typedef ShsCaption *ShsCaptionWriter(const ShsHistory *history, const ShsViewOptions *options);

ShsCaptionWriter shs_caption_step, shs_caption_sectors, shs_caption_sudakov, shs_caption_coherence,
    shs_caption_fork, shs_caption_twins, shs_caption_lab, shs_caption_ensemble,
    shs_caption_accuracy, shs_caption_matching, shs_caption_hadrons;

/* A caption that has the title and the headline of a step. */
ShsCaption *shs_caption_headed(const ShsHistory *history, int number);

void shs_caption_add_inspection(ShsCaption *caption, const ShsHistory *history, int number);

/* A row for each trial that was vetoed on the state of this step. */
void shs_section_add_trials(ShsSection *section, const ShsHistory *history, int number,
                            bool sector_vetoes_only);
