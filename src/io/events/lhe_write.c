#include "io/events/lhe_write.h"

#include "io/events/showered_rows.h"
#include "io/json.h"
#include "io/numbers.h"
#include "settings/weight.h"

#include <string.h>

/* The source's header, which names its weights and holds its masses, with our settings at its end.
 */
static void write_header(const ShsSettings *settings, const ShsLheHead *source,
                         bool has_cross_section, GString *out)
{
    g_autoptr(json_object) values = shs_json_settings(settings, source != NULL);
    const char *kept = source ? source->header->str : "", *end = g_strrstr(kept, "</header>");
    g_string_append_len(out, kept, end ? end - kept : -1);
    g_string_append_printf(out,
                           "%s<showerscope version=\"%s\">\n%s\n</showerscope>\n<!-- %s. Pythia "
                           "needs LesHouches:setQuarkMass = 0, or it drops events. -->\n",
                           end ? "" : "<header>\n", SHS_VERSION, shs_json_text(values),
                           settings->masses ? "Quarks have the masses in their rows"
                                            : "All quarks are massless");
    if (!has_cross_section)
        g_string_append(out, "<!-- These events have no cross section, and their weights are not "
                             "in pb. -->\n");
    g_string_append(out, end ? end : "</header>\n");
}

/* Strategy 3 is for events of unit weight, and 2 for weighted events of a stated cross section.
 *
 * The accord has no way to leave a cross section out, and Pythia refuses 0 under those two. Under
 * strategy 4 readers ignore the stated value, so that is the one for a file that has none. */
enum { WEIGHTED = 2, UNWEIGHTED = 3, UNSTATED = 4 };

static void write_process(ShsLheProcess process, GString *out)
{
    g_string_append_printf(out, "%s %s %s %s\n", shs_text_exact(process.cross_section).text,
                           shs_text_exact(process.error).text,
                           shs_text_exact(process.largest_weight).text,
                           shs_text_exact(process.number).text);
}

/* There are no PDFs, and one process. */
static void write_generated_init(const ShsSettings *settings, GString *out)
{
    double weight = shs_settings_weight(settings), born = shs_born_cross_section(settings);
    ShsText beam = shs_text_exact(settings->energy / 2);
    int strategy = isnan(born) ? UNSTATED : settings->nlo ? WEIGHTED : UNWEIGHTED;
    g_string_append_printf(out, "%d %d %s %s 0 0 0 0 %d 1\n", SHS_ELECTRON, -SHS_ELECTRON,
                           beam.text, beam.text, strategy);
    write_process((ShsLheProcess){isnan(born) ? 0 : weight * born, 0, weight, 1}, out);
}

/* The source's <init> with its placeholders replaced. Its rows of numbers have been kept with one
 * space between them. */
static void write_mended_init(const ShsLheHead *source, const ShsCrossSection *estimates,
                              GString *out)
{
    enum { BEAM_FIELDS = 8 };
    const char *rest = source->init->str;
    for (int n = 0; n < BEAM_FIELDS; n++)
        rest = strchr(rest, ' ') + 1;
    g_string_append_len(out, source->init->str, rest - source->init->str);
    int strategy = estimates ? source->strategy : source->strategy < 0 ? -UNSTATED : UNSTATED;
    g_string_append_printf(out, "%d %u\n", strategy, source->processes->len);
    rest = strchr(rest, '\n') + 1;
    for (guint n = 0; n < source->processes->len; n++) {
        ShsLheProcess process = g_array_index(source->processes, ShsLheProcess, n);
        process.cross_section = estimates ? estimates[n].value : 0;
        process.error = estimates ? estimates[n].error : 0;
        write_process(process, out);
        rest = strchr(rest, '\n') + 1;
    }
    g_string_append(out, rest);
}

void shs_lhe_write_head(const ShsSettings *settings, const ShsLheHead *source,
                        const ShsCrossSection *estimates, GString *out)
{
    bool has_cross_section =
        source ? !source->has_placeholder || estimates : !isnan(shs_born_cross_section(settings));
    g_string_append(out, "<LesHouchesEvents version=\"3.0\">\n");
    write_header(settings, source, has_cross_section, out);
    g_string_append(out, "<init>\n");
    if (!source)
        write_generated_init(settings, out);
    else if (source->has_placeholder)
        write_mended_init(source, estimates, out);
    else
        g_string_append(out, source->init->str);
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
    /* The scale is where the shower ended: whatever comes next must not shower above it again. */
    g_string_append_printf(
        out, "<event%s>\n%u %d %s %s %s %s\n", record ? record->attributes->str : "", rows->len,
        record ? record->process : 1, shs_text_exact(event->weight).text,
        shs_text_exact(event->end_scale).text,
        record ? shs_text_exact(record->alpha_qed).text : "-1",
        shs_text_exact(record ? record->alpha_qcd : event->last_settings->alphas).text);
    for (guint n = 0; n < rows->len; n++)
        write_row(out, &g_array_index(rows, ShsEntry, n));
    g_string_append(g_string_append(out, record ? record->extras->str : ""), "</event>\n");
}

void shs_lhe_write_tail(GString *out)
{
    g_string_append(out, "</LesHouchesEvents>\n");
}
