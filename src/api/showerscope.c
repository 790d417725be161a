/* GLib allocates with malloc(), so the caller's free() suits the texts. */
#include "api/private.h"

#include "analysis/means.h"
#include "io/events/event_json.h"
#include "io/json.h"
#include "paint/image.h"
#include "settings/weight.h"

const char *shs_version(void)
{
    return SHS_VERSION;
}

void shs_text_free(char *text)
{
    g_free(text);
}

char *shs_settings_json(void)
{
    ShsSettings defaults = shs_settings_default();
    g_autoptr(json_object) table = shs_json_table(&shs_settings_table, &defaults);
    return g_strdup(shs_json_text(table));
}

ShsGenerator *shs_generator_new(const char *settings, char **error)
{
    g_autoptr(GError) cause = NULL;
    ShsSettings read = shs_settings_default();
    if (!shs_settings_read_query(&read, settings ? settings : "", &cause) ||
        !shs_settings_resolve(&read, &cause))
        return shs_api_fail(cause, error);
    ShsGenerator generator = {read, shs_shower_new(&read), shs_settings_weight(&read)};
    return g_memdup2(&generator, sizeof generator);
}

void shs_generator_free(ShsGenerator *generator)
{
    if (generator)
        shs_shower_free(generator->shower);
    g_free(generator);
}

ShsEvent *shs_generator_shower(ShsGenerator *generator, int64_t number, char **error)
{
    g_autoptr(GError) cause = NULL;
    ShsEvent event = {NULL, generator->weight};
    ShsSettings settings = generator->settings;
    settings.event = number;
    if (number < 0 || number > (int64_t)SHS_MAX_WHOLE)
        shs_fail(&cause, SHS_ERROR_USAGE, "event", "give a number from 0 to %.0f", SHS_MAX_WHOLE);
    else
        event.history = shs_history_record_with(generator->shower, &settings, &cause);
    return event.history ? g_memdup2(&event, sizeof event) : shs_api_fail(cause, error);
}

void shs_event_free(ShsEvent *event)
{
    if (event)
        shs_history_free(event->history);
    g_free(event);
}

int shs_event_branchings(const ShsEvent *event)
{
    return shs_history_branchings(event->history);
}

double shs_event_weight(const ShsEvent *event)
{
    return event->weight;
}

static bool has_step(const ShsEvent *event, int step)
{
    return step >= 0 && step <= shs_event_branchings(event);
}

int shs_event_partons(const ShsEvent *event, int step)
{
    return has_step(event, step) ? shs_history_step(event->history, step)->count : 0;
}

bool shs_event_parton(const ShsEvent *event, int step, int id, ShsEventParton *parton)
{
    if (id < 0 || id >= shs_event_partons(event, step))
        return false;
    *parton = shs_api_parton(&shs_history_step(event->history, step)->partons[id]);
    return true;
}

double shs_event_branching(const ShsEvent *event, int step, const char *key)
{
    if (step == 0 || !has_step(event, step))
        return NAN;
    const ShsBranching *branching = &shs_history_step(event->history, step)->branching;
    for (int n = 0; n < SHS_BRANCHING_FIELD_COUNT; n++)
        if (g_str_equal(key, shs_branching_fields[n].key))
            return G_STRUCT_MEMBER(double, branching, shs_branching_fields[n].offset);
    if (g_str_equal(key, "emitter"))
        return branching->emitter;
    if (g_str_equal(key, "emitted"))
        return branching->emitted;
    return g_str_equal(key, "spectator") ? (double)branching->spectator : NAN;
}

int shs_event_hadrons(const ShsEvent *event)
{
    return event->history->hadrons ? (int)event->history->hadrons->particles->len : 0;
}

bool shs_event_hadron(const ShsEvent *event, int index, ShsEventHadron *hadron)
{
    if (index < 0 || index >= shs_event_hadrons(event))
        return false;
    const ShsHadron *own = shs_hadron_at(event->history->hadrons, index);
    *hadron = (ShsEventHadron){own->pdg,      own->parent,     own->children,   own->mass,
                               own->p.e,      own->p.p.x,      own->p.p.y,      own->p.p.z,
                               own->origin.e, own->origin.p.x, own->origin.p.y, own->origin.p.z};
    return true;
}

double shs_event_shape(const ShsEvent *event, const char *name)
{
    const ShsStep *last = shs_history_step(event->history, shs_event_branchings(event));
    g_autoptr(GArray) final = g_array_new(FALSE, FALSE, sizeof(ShsParticle));
    if (event->history->hadrons)
        shs_hadrons_append_final(event->history->hadrons, final);
    else
        g_array_append_vals(final, last->partons, (guint)last->count);
    ShsShapes shapes = shs_measures((ShsParticle *) final->data, (int) final->len).shapes;
    const double values[] = {
        [SHS_THRUST] = shapes.one_minus_thrust,
        [SHS_C_PARAMETER] = shapes.c_parameter,
        [SHS_TOTAL_BROADENING] = shapes.total_broadening,
        [SHS_WIDE_BROADENING] = shapes.wide_broadening,
        [SHS_HEAVY_JET_MASS] = shapes.heavy_jet_mass,
    };
    for (size_t n = 0; n < G_N_ELEMENTS(values); n++)
        if (g_str_equal(name, shs_observables[n].choice.name))
            return values[n];
    return NAN;
}

char *shs_event_json(const ShsEvent *event)
{
    GString *text = g_string_new(NULL);
    shs_event_write_weighted(event->history, event->weight, SHS_JSON_LINE_PER_STEP, text);
    return g_string_free(g_string_append_c(text, '\n'), FALSE);
}

bool shs_event_render(const ShsEvent *event, int step, const char *view, const char *path,
                      char **error)
{
    g_autoptr(GError) cause = NULL;
    ShsViewOptions options = shs_view_options_default();
    ShsPicture picture;
    options.step = step;
    if (shs_picture_find(view, &picture, &cause) &&
        shs_picture_subject(picture) != SHS_SUBJECT_EVENT)
        shs_fail(&cause, SHS_ERROR_USAGE, "view", "'%s' is not a picture of one event", view);
    if (!cause && shs_view_options_resolve(&options, event->history, &cause))
        shs_image_save(picture, event->history, &options, path, &cause);
    if (cause)
        shs_api_fail(cause, error);
    return !cause;
}
