/* What the explorer does on the Accuracy screen. */
#include "ui/explorer_private.h"

static void look(ShsExplorer *self)
{
    ShsReferee *referee = &self->referee;
    shs_contest_free(referee->contest);
    self->options.contest = referee->contest = shs_job_copy_work(referee->job, &shs_contest_task);
}

static gboolean on_timer(void *data)
{
    ShsExplorer *self = data;
    look(self);
    bool goes_on = self->referee.contest->state == SHS_JOB_RUNNING;
    self->referee.timer = goes_on ? self->referee.timer : 0;
    shs_explorer_show_progress(self, SHS_SUBJECT_ACCURACY);
    return goes_on;
}

static void run(ShsExplorer *self, ShsContest *contest)
{
    ShsReferee *referee = &self->referee;
    shs_job_free(referee->job);
    referee->job = shs_job_new(&shs_contest_task, contest, (int)g_get_num_processors());
    look(self);
    if (!referee->timer)
        referee->timer =
            g_timeout_add_full(G_PRIORITY_DEFAULT_IDLE, SHS_LOOK_INTERVAL, on_timer, self, NULL);
}

void shs_explorer_keep_contest(ShsExplorer *self, bool may_start)
{
    const ShsContest *contest = self->referee.contest;
    if (contest ? !shs_contest_is_for(contest, &self->origin.settings, self->options.check)
                : may_start)
        run(self, shs_contest_new(&self->origin.settings, self->options.check));
}

void shs_explorer_continue(ShsExplorer *self)
{
    if (!self->referee.job)
        return;
    ShsContest *contest = shs_job_copy_work(self->referee.job, &shs_contest_task);
    shs_contest_extend(contest);
    run(self, contest);
    shs_explorer_rebuild(self);
}

void shs_explorer_find_typical(ShsExplorer *self)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *query = shs_place_typical(&self->origin.settings, &error);
    if (!query || !shs_explorer_arrive(self, query, true, &error))
        shs_explorer_refuse(self, error);
}

void shs_referee_clear(ShsReferee *referee)
{
    g_clear_handle_id(&referee->timer, g_source_remove);
    shs_job_free(referee->job);
    shs_contest_free(referee->contest);
    *referee = (ShsReferee){0};
}
