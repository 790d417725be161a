#include "io/events/hepmc_graph.h"

#include "io/numbers.h"

int shs_hepmc_add_particle(ShsHepmcGraph *graph, const ShsParticle *particle, double mass,
                           int status)
{
    int row = ++graph->particles;
    g_string_append_printf(graph->body, "P %d %d %d", row, -graph->vertices, particle->pdg);
    const double numbers[] = {particle->p.p.x, particle->p.p.y, particle->p.p.z, particle->p.e,
                              mass};
    shs_append_reals(graph->body, numbers, G_N_ELEMENTS(numbers));
    g_string_append_printf(graph->body, " %d\n", status);
    if (particle->colour)
        g_string_append_printf(graph->attributes, "A %d flow1 %d\n", row, particle->colour);
    if (particle->anticolour)
        g_string_append_printf(graph->attributes, "A %d flow2 %d\n", row, particle->anticolour);
    return row;
}

void shs_hepmc_add_parton(ShsHepmcGraph *graph, int number, int id)
{
    const ShsParticle *parton = &shs_history_step(graph->history, number)->partons[id];
    graph->rows[id] = shs_hepmc_add_particle(
        graph, parton, parton->mass,
        graph->last_moves[id] == number && !graph->history->hadrons ? SHS_HEPMC_FINAL
                                                                    : SHS_HEPMC_SHOWERING);
}

void shs_hepmc_add_vertex(ShsHepmcGraph *graph, const int *incoming, int count)
{
    g_string_append_printf(graph->body, "V %d 0 ", -++graph->vertices);
    for (int n = 0; n < count; n++)
        g_string_append_printf(graph->body, "%c%d", n ? ',' : '[', incoming[n]);
    g_string_append(graph->body, "]\n");
}
