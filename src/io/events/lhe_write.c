#include "io/events/lhe_write.h"

#include "io/events/showered_rows.h"
#include "io/json.h"
#include "io/numbers.h"
#include "shower/weight.h"

#include <string.h>

/* The source's header, which names its weights and holds its masses, with our settings at its end.
 */
static void write_header(const ShsSettings *settings, const ShsLheHead *source, GString *out)
{
    g_autoptr(json_object) values = shs_json_settings(settings, source != NULL);
    const char *kept = source ? source->header->str : "", *end = g_strrstr(kept, "</header>");
    g_string_append_len(out, kept, end ? end - kept : -1);
    g_string_append_printf(out,
                           "%s<showerscope version=\"%s\">\n%s\n</showerscope>\n<!-- %s. Pythia "
                           "needs LesHouches:setQuarkMass = 0, or it drops events. -->\n%s",
                           end ? "" : "<header>\n", SHS_VERSION, shs_json_text(values),
                           settings->masses ? "Quarks have the masses in their rows"
                                            : "All quarks are massless",
                           end ? end : "</header>\n");
}

void shs_lhe_write_head(const ShsSettings *settings, const ShsLheHead *source, GString *out)
{
    g_string_append(out, "<LesHouchesEvents version=\"3.0\">\n");
    write_header(settings, source, out);
    g_string_append(out, "<init>\n");
    /* No PDFs, and one process whose Born cross section is set to 1. Strategy 3 is for events of
     * unit weight, and 4 for those whose mean weight is the cross section. */
    ShsText beam = shs_text_exact(settings->energy / 2),
            weight = shs_text_exact(shs_settings_weight(settings));
    if (source)
        g_string_append(out, source->init->str);
    else
        g_string_append_printf(out, "%d %d %s %s 0 0 0 0 %d 1\n%s 0 %s 1\n", SHS_ELECTRON,
                               -SHS_ELECTRON, beam.text, beam.text, settings->nlo ? 4 : 3,
                               weight.text, weight.text);
    g_string_append(out, "</init>\n");
}

static void write_row(GString *out, const ShsEntry *entry)
{
    const int head[] = {entry->pdg,         entry->status, entry->mother,
                        entry->last_mother, entry->colour, entry->anticolour};
    shs_append_wholes(out, head, G_N_ELEMENTS(head));
    const double numbers[] = {entry->p.p.x, entry->p.p.y, entry->p.p.z,
                              entry->p.e,   entry->mass,  entry->lifetime};
    shs_append_reals(out, numbers, G_N_ELEMENTS(numbers));
    if (entry->spin == SHS_NO_SPIN)
        g_string_append(out, " 9\n");
    else
        g_string_append_printf(out, " %s\n", shs_text_exact(entry->spin).text);
}

void shs_lhe_write_event(const ShsSettings *settings, const ShsOutcome *event, GString *out)
{
    const ShsRecord *record = event->record;
    int partons = event->count - (event->hard ? (int)event->hard->info->bystanders->len : 0);
    g_autoptr(GArray) rows = shs_showered_rows(settings, event, event->particles, partons);
    /* The scale is the cutoff: whatever comes next must not shower above it again. */
    g_string_append_printf(out, "<event%s>\n%u %d %s %s %s %s\n",
                           record ? record->attributes->str : "", rows->len,
                           record ? record->process : 1, shs_text_exact(event->weight).text,
                           shs_text_exact(settings->cutoff).text,
                           record ? shs_text_exact(record->alpha_qed).text : "-1",
                           shs_text_exact(record ? record->alpha_qcd : settings->alphas).text);
    for (guint n = 0; n < rows->len; n++)
        write_row(out, &g_array_index(rows, ShsEntry, n));
    g_string_append(g_string_append(out, record ? record->extras->str : ""), "</event>\n");
}

void shs_lhe_write_tail(GString *out)
{
    g_string_append(out, "</LesHouchesEvents>\n");
}
