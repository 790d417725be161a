/* Every vertex conserves momentum: all partons that a branching moves go into it, the emitter
 * first, and come out again, after the emitter and the emitted parton. */
#include "io/events/hepmc_write.h"

#include "io/events/hepmc_graph.h"
#include "io/events/lhe_extras.h"
#include "io/events/showered_rows.h"

static GPtrArray *weights_in(const ShsEventFile *source, const GString *extras)
{
    return source ? shs_lhe_weights(extras->str, source->head.init->str) : g_ptr_array_new();
}

void shs_hepmc_write_head(const ShsEventFile *source, GString *out)
{
    g_autoptr(GPtrArray) weights = weights_in(source, source ? source->first_extras : NULL);
    g_string_append(out, "HepMC::Version 3.01.02\nHepMC::Asciiv3-START_EVENT_LISTING\nW nominal");
    for (guint n = 0; n < weights->len; n += 2)
        g_string_append_printf(out, "\\|%s", (const char *)weights->pdata[n]);
    g_string_append(out, "\nT Showerscope\\|" SHS_VERSION
                         "\\|An independent implementation of published parton showers\n");
}

void shs_hepmc_write_tail(GString *out)
{
    g_string_append(out, "HepMC::Asciiv3-END_EVENT_LISTING\n\n");
}

/* Whether a parton other than the emitter gets a new momentum. */
static bool is_moved(const ShsHistory *history, int number, int id)
{
    const ShsStep *step = shs_history_step(history, number);
    ShsMomentum before = shs_history_step(history, number - 1)->partons[id].p,
                after = step->partons[id].p;
    return id != step->branching.emitter && (before.e != after.e || before.p.x != after.p.x ||
                                             before.p.y != after.p.y || before.p.z != after.p.z);
}

static void write_branching(ShsHepmcGraph *graph, int number)
{
    const ShsBranching *b = &shs_history_step(graph->history, number)->branching;
    int incoming[SHS_MAX_PARTONS] = {graph->rows[b->emitter]}, count = 1;
    for (int id = 0; id < b->emitted; id++)
        if (is_moved(graph->history, number, id))
            incoming[count++] = graph->rows[id];
    shs_hepmc_add_vertex(graph, incoming, count);
    g_string_append_printf(graph->attributes, "A %d t %s\nA %d z %s\n", -graph->vertices,
                           shs_text_exact(b->t).text, -graph->vertices, shs_text_exact(b->z).text);
    shs_hepmc_add_parton(graph, number, b->emitter);
    shs_hepmc_add_parton(graph, number, b->emitted);
    for (int id = 0; id < b->emitted; id++)
        if (is_moved(graph->history, number, id))
            shs_hepmc_add_parton(graph, number, id);
}

/* The attribute is optional, and an event without a cross section goes without it. HepMC3 wants a
 * value for each weight. Where those are equal, readers scale them by the weights' sums. */
static void write_cross_section(const ShsSettings *settings, const ShsEventFile *source,
                                const ShsOutcome *event, GString *out)
{
    ShsCrossSection known =
        event->record ? event->record->cross_section
                      : (ShsCrossSection){event->weight * shs_born_cross_section(settings)};
    if (isnan(known.value))
        return;
    ShsText value = shs_text_exact(known.value), error = shs_text_exact(known.error);
    g_autoptr(GPtrArray) weights = weights_in(source, source ? source->first_extras : NULL);
    g_string_append_printf(out, "A 0 GenCrossSection %s %s -1 -1", value.text, error.text);
    for (guint n = 0; n < weights->len; n += 2)
        g_string_append_printf(out, " %s %s", value.text, error.text);
    g_string_append_c(out, '\n');
}

static void write_record_attributes(const ShsRecord *record, GString *out)
{
    g_string_append_printf(
        out, "A 0 signal_process_id %d\nA 0 event_scale %s\nA 0 alphaQED %s\nA 0 alphaQCD %s\n",
        record->process, shs_text_exact(record->scale).text, shs_text_exact(record->alpha_qed).text,
        shs_text_exact(record->alpha_qcd).text);
    g_autoptr(GPtrArray) pairs = shs_lhe_attributes(record->attributes->str);
    for (guint n = 0; n < pairs->len; n += 2)
        g_string_append_printf(out, "A 0 %s %s\n", g_strdelimit(pairs->pdata[n], "\\", '_'),
                               g_strdelimit(pairs->pdata[n + 1], "\n\\", ' '));
}

/* Returns whether the event has just the weights that the file's first has. */
static bool write_weights(const ShsEventFile *source, const ShsOutcome *event, GString *out)
{
    ShsText nominal = shs_text_exact(event->weight);
    g_autoptr(GPtrArray) named = weights_in(source, source ? source->first_extras : NULL);
    g_autoptr(GPtrArray) own = weights_in(source, source ? event->record->extras : NULL);
    g_autoptr(GHashTable) values = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint n = 0; n < own->len; n += 2)
        g_hash_table_insert(values, own->pdata[n], own->pdata[n + 1]);
    bool is_alike = own->len == named->len;
    g_string_append_printf(out, "W %s", nominal.text);
    for (guint n = 0; n < named->len; n += 2) {
        const char *value = g_hash_table_lookup(values, named->pdata[n]);
        is_alike &= value != NULL;
        g_string_append_printf(out, " %s", value ? value : nominal.text);
    }
    g_string_append_c(out, '\n');
    return is_alike;
}

bool shs_hepmc_write_event(const ShsSettings *settings, const ShsEventFile *source,
                           const ShsOutcome *event, GString *out)
{
    g_autoptr(GString) attributes = g_string_new(NULL);
    g_autoptr(GString) body = g_string_new(NULL);
    g_autofree int *bystander_rows =
        g_new0(int, event->hard ? event->hard->info->bystanders->len + 1 : 1);
    ShsHepmcGraph graph = {event->history, attributes, body, bystander_rows};
    int last = shs_history_branchings(event->history);
    for (int number = 1; number <= last; number++) {
        const ShsBranching *b = &shs_history_step(event->history, number)->branching;
        for (int id = 0; id <= b->emitted; id++)
            if (id == b->emitter || id == b->emitted || is_moved(event->history, number, id))
                graph.last_moves[id] = number;
    }
    const ShsStep *born = shs_history_step(event->history, 0);
    g_autoptr(GArray) rows = shs_showered_rows(settings, event, born->partons, born->count);
    write_cross_section(settings, source, event, attributes);
    if (event->record)
        write_record_attributes(event->record, attributes);
    shs_hepmc_write_hard_process(&graph, source ? &source->head : NULL, rows);
    for (int number = 1; number <= last; number++)
        write_branching(&graph, number);
    if (event->hadrons)
        shs_hepmc_write_hadrons(&graph, event->hadrons);
    /* HepMC's event numbers are ints. */
    g_string_append_printf(out, "E %d %d %d\nU GEV MM\n", (int)(event->number % G_MAXINT),
                           graph.vertices, graph.particles);
    bool is_alike = write_weights(source, event, out);
    g_string_append(g_string_append(out, attributes->str), body->str);
    return is_alike;
}
