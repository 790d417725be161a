#include "io/events/lhe_write.h"

#include "io/json.h"
#include "qcd/particles.h"
#include "shower/weight.h"

void shs_append_real(GString *out, double value)
{
    ShsText number;
    g_string_append_c(out, ' ');
    g_string_append(
        out, value == 0 ? "0" : g_ascii_formatd(number.text, sizeof number.text, "%.16e", value));
}

double shs_particle_mass(const ShsParticle *particle)
{
    return shs_pdg_is_coloured(particle->pdg) ? 0 : sqrt(fmax(shs_momentum_mass2(particle->p), 0));
}

int shs_event_ancestors(const ShsSettings *settings, const ShsOutcome *event, ShsEntry *ancestors)
{
    int count = 0;
    for (guint row = 0;
         event->record && row < event->record->entries->len && count < SHS_MOST_ANCESTORS; row++)
        if (shs_record_entry(event->record, row)->status == SHS_INCOMING)
            ancestors[count++] = *shs_record_entry(event->record, row);
    if (event->record)
        return count;
    double beam = settings->energy / 2;
    int boson = settings->process == SHS_PROCESS_Z ? SHS_Z_BOSON : SHS_HIGGS_BOSON;
    ancestors[count++] = (ShsEntry){SHS_ELECTRON, SHS_INCOMING, .p = {beam, {0, 0, beam}}};
    ancestors[count++] = (ShsEntry){-SHS_ELECTRON, SHS_INCOMING, .p = {beam, {0, 0, -beam}}};
    ancestors[count++] = (ShsEntry){boson, SHS_RESONANCE, .p.e = 2 * beam, .mass = 2 * beam};
    return count;
}

void shs_lhe_write_head(const ShsSettings *settings, const char *init, GString *out)
{
    g_autoptr(json_object) values = shs_json_settings(settings, init != NULL);
    g_string_append_printf(
        out,
        "<LesHouchesEvents version=\"3.0\">\n<header>\n<showerscope version=\"%s\">\n%s\n"
        "</showerscope>\n<!-- All quarks are massless. Pythia needs LesHouches:setQuarkMass = 0, "
        "or it drops events. -->\n</header>\n<init>\n",
        SHS_VERSION, shs_json_text(values));
    /* No PDFs, and one process whose Born cross section is set to 1. Strategy 3 is for events of
     * unit weight, and 4 for those whose mean weight is the cross section. */
    ShsText beam = shs_text_exact(settings->energy / 2),
            weight = shs_text_exact(shs_settings_weight(settings));
    if (init)
        g_string_append(out, init);
    else
        g_string_append_printf(out, "%d %d %s %s 0 0 0 0 %d 1\n%s 0 %s 1\n", SHS_ELECTRON,
                               -SHS_ELECTRON, beam.text, beam.text, settings->nlo ? 4 : 3,
                               weight.text, weight.text);
    g_string_append(out, "</init>\n");
}

static void write_row(GString *out, const ShsEntry *entry, int first_mother, int last_mother)
{
    char head[80]; /* g_string_append_printf() allocates, and this is most of a run's time */
    g_snprintf(head, sizeof head, "%d %d %d %d %d %d", entry->pdg, entry->status, first_mother,
               last_mother, entry->colour, entry->anticolour);
    g_string_append(out, head);
    shs_append_real(out, entry->p.p.x);
    shs_append_real(out, entry->p.p.y);
    shs_append_real(out, entry->p.p.z);
    shs_append_real(out, entry->p.e);
    shs_append_real(out, entry->mass);
    g_string_append(out, " 0 9\n"); /* no lifetime or spin */
}

void shs_lhe_write_event(const ShsSettings *settings, const ShsOutcome *event, GString *out)
{
    ShsEntry ancestors[SHS_MOST_ANCESTORS];
    int count = shs_event_ancestors(settings, event, ancestors);
    /* The scale is the cutoff: whatever comes next must not shower above it again. */
    g_string_append_printf(
        out, "<event>\n%d %d %s %s -1 %s\n", count + event->count,
        event->record ? event->record->process : 1, shs_text_exact(event->weight).text,
        shs_text_exact(settings->cutoff).text, shs_text_exact(settings->alphas).text);
    for (int n = 0; n < count; n++)
        write_row(out, &ancestors[n], ancestors[n].status == SHS_RESONANCE,
                  ancestors[n].status == SHS_RESONANCE ? n : 0);
    for (const ShsParticle *particle = event->particles; particle < event->particles + event->count;
         particle++)
        write_row(out,
                  &(ShsEntry){particle->pdg, SHS_FINAL, 0, particle->colour, particle->anticolour,
                              particle->p, shs_particle_mass(particle)},
                  event->record ? MIN(count, 1) : count, count);
    g_string_append(out, "</event>\n");
}

void shs_lhe_write_tail(GString *out)
{
    g_string_append(out, "</LesHouchesEvents>\n");
}
