#include "hadrons/story.h"

int shs_story_length(const ShsHadrons *hadrons)
{
    if (!hadrons)
        return 0;
    int length = 2;
    for (int n = 0; n < (int)hadrons->strings->len; n++)
        length += shs_string_at(hadrons, n)->hadrons - !shs_string_at(hadrons, n)->is_loop;
    for (int n = 0; n < (int)hadrons->particles->len; n++)
        length += shs_hadron_at(hadrons, n)->children > 0;
    return length;
}

/* The sort is stable, so a particle that decays at once still follows its parent. */
static int by_stage_and_time(const void *first, const void *second)
{
    const ShsStoryStep *a = first, *b = second;
    return a->stage != b->stage ? (int)a->stage - (int)b->stage
                                : (a->time > b->time) - (a->time < b->time);
}

static GArray *list_steps(const ShsHadrons *hadrons)
{
    GArray *steps = g_array_new(FALSE, FALSE, sizeof(ShsStoryStep));
    g_array_append_vals(steps, (ShsStoryStep[]){{SHS_STAGE_STRINGS}, {SHS_STAGE_DETECTOR}}, 2);
    for (int index = 0; index < (int)hadrons->strings->len; index++) {
        const ShsString *string = shs_string_at(hadrons, index);
        for (int n = !string->is_loop; n < string->hadrons; n++)
            g_array_append_vals(steps,
                                &(ShsStoryStep){SHS_STAGE_BREAK, index, n,
                                                shs_string_breaks(hadrons, string)[n].place.e},
                                1);
    }
    for (int n = 0; n < (int)hadrons->particles->len; n++) {
        const ShsHadron *one = shs_hadron_at(hadrons, n);
        if (one->children > 0)
            g_array_append_vals(steps,
                                &(ShsStoryStep){SHS_STAGE_DECAY, one->string, n,
                                                shs_hadron_at(hadrons, one->first_child)->origin.e},
                                1);
    }
    g_array_sort(steps, by_stage_and_time);
    return steps;
}

static void note_step(ShsStory *story, int number)
{
    const ShsStoryStep *step = shs_story_step(story, number);
    if (step->stage == SHS_STAGE_DECAY) {
        story->deaths[step->index] = number;
        story->decays++;
    } else if (step->stage == SHS_STAGE_BREAK) {
        const ShsString *string = shs_string_at(story->hadrons, step->string);
        story->break_steps[string->first_break + step->index] = number;
        if (step->index == 0)
            story->break_steps[string->first_break + string->hadrons] = number;
        story->breaks++;
    }
}

ShsStory shs_story(const ShsHadrons *hadrons)
{
    guint count = hadrons->particles->len;
    ShsStory story = {hadrons, list_steps(hadrons),
                      .break_steps = g_new0(int, hadrons->breaks->len),
                      .births = g_new0(int, count), .deaths = g_new0(int, count)};
    for (guint n = 0; n < count; n++)
        story.deaths[n] = SHS_NEVER;
    for (int number = 0; number < (int)story.steps->len; number++)
        note_step(&story, number);
    for (int n = 0; n < (int)count; n++) {
        const ShsHadron *one = shs_hadron_at(hadrons, n);
        const ShsString *string = shs_string_at(hadrons, one->string);
        int before = string->first_break + n - string->first_hadron;
        story.births[n] = one->parent == SHS_NO_PARENT
                              ? MAX(story.break_steps[before], story.break_steps[before + 1])
                              : story.deaths[one->parent];
    }
    return story;
}

void shs_story_clear(ShsStory *story)
{
    g_clear_pointer(&story->steps, g_array_unref);
    g_free(story->break_steps);
    g_free(story->births);
    g_free(story->deaths);
}

int shs_hadrons_ancestor(const ShsHadrons *hadrons, int particle)
{
    while (shs_hadron_at(hadrons, particle)->parent != SHS_NO_PARENT)
        particle = shs_hadron_at(hadrons, particle)->parent;
    return particle;
}
