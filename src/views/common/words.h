/* Partons and branchings in words, as markup. The caller frees each string. */
#pragma once

#include "base/job.h"
#include "history/history.h"
#include "scene/markup.h"

/* "gluon", "down quark", "charm antiquark" */
ShsText shs_words_species(int pdg);

/* "g_{4}", as it is in this step. */
ShsText shs_words_name(const ShsStep *step, int id);

/* "Gluon g_{4}, 3.2 GeV" */
char *shs_words_parton(const ShsParticle *parton);

/* "Z" or "H", and "X" for a singlet from a file. It is static. */
const char *shs_words_boson(const ShsHistory *history);

/* "d_{0} → d_{0} g_{2}", for a step from 1. */
char *shs_words_reaction(const ShsHistory *history, int number);

/* What a step is, in one sentence. */
char *shs_words_sentence(const ShsHistory *history, int number);

/* A vetoed trial on the state `step`, with its reason. */
char *shs_words_trial(const ShsStep *step, const ShsBranching *trial, ShsFamily family);

/* The reason alone. */
char *shs_words_veto(const ShsStep *step, const ShsBranching *trial, ShsFamily family);

/* An id beyond the step is the parton that a trial would add. */
ShsText shs_words_name_or_new(const ShsStep *step, int id);

/* The branching that it undoes: "g_{3} from b_{0}", or for an antenna "g_{3} from b_{0} and g_{2}".
 */
char *shs_words_clustering(const ShsClustering *clustering, const ShsStep *step, ShsFamily family);

/* "Filling 40 % · 12 s left", "Done" */
char *shs_words_progress(ShsJobState state, double progress, double seconds_left);
