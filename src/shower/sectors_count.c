/* Counts a state's histories without listing them: there are more than n! for n gluons.
 *
 * Which quarks may join depends on the flavours alone, and when gluons may go on their number
 * alone. So the count is the number of ways to join the chains, times the ways to fit the gluons
 * between. */
#include "shower/sectors.h"

#include <gsl/gsl_sf_gamma.h>

/* Colour chains as edges, from the flavour of the quark to that of the antiquark. */
typedef struct {
    int edges[SHS_TOP + 1][SHS_TOP + 1];
    int degree[SHS_TOP + 1];
    int chains, gluons;
} Graph;

static Graph graph_of(const ShsState *state)
{
    Graph graph = {0};
    for (int at = 0; at < state->count; at++) {
        int pdg = state->partons[at].pdg, end = at;
        graph.gluons += pdg == SHS_GLUON;
        if (pdg == SHS_GLUON || pdg < 0)
            continue;
        while (state->partons[end].colour)
            end = shs_state_step(state, end, +1);
        graph.edges[pdg][-state->partons[end].pdg]++;
        graph.degree[pdg]++;
        graph.chains++;
    }
    return graph;
}

/* The ways to string all chains into one loop. By the BEST theorem they are Π (degree − 1)! times
 * the number of spanning trees, which is the determinant of the Laplacian without one flavour. */
static double log_loops(const Graph *graph)
{
    double laplacian[SHS_TOP + 1][SHS_TOP + 1], sum = 0;
    int last = 0;
    for (int a = 1; a <= SHS_TOP; a++) {
        for (int b = 1; b <= SHS_TOP; b++)
            laplacian[a][b] = (a == b) * graph->degree[a] - graph->edges[a][b];
        if (graph->degree[a] > 0) {
            sum += gsl_sf_lnfact((unsigned)graph->degree[a] - 1);
            last = a;
        }
    }
    for (int pivot = 1; pivot < last; pivot++) {
        if (graph->degree[pivot] == 0)
            continue;
        sum += log(laplacian[pivot][pivot]);
        for (int a = pivot + 1; a < last; a++)
            for (int b = pivot + 1; b < last; b++)
                laplacian[a][b] -=
                    laplacian[a][pivot] * laplacian[pivot][b] / laplacian[pivot][pivot];
    }
    return sum;
}

static double log_add(double a, double b)
{
    return isinf(a) || isinf(b) ? fmax(a, b) : fmax(a, b) + log1p(exp(-fabs(a - b)));
}

/* ways[g] is for g gluons and the joins counted so far. A join makes a gluon, in two orders. */
static double log_interleavings(const ShsSectorRule *rule, int gluons, int joins)
{
    int born_gluons = rule->born_flavour ? 0 : 2, size = gluons + joins + 1;
    double ends = rule->family == SHS_APOLLO ? 2 : 1;
    g_autofree double *ways = g_new0(double, size);
    for (int g = 0; g < size; g++)
        ways[g] = g < born_gluons ? -INFINITY : g == born_gluons ? 0 : ways[g - 1] + log(ends * g);
    for (int done = 1; done <= joins; done++)
        for (int g = 0; g < size - done; g++)
            ways[g] = log_add(G_LN2 + ways[g + 1], g > 0 ? ways[g - 1] + log(ends * g) : -INFINITY);
    return ways[gluons];
}

double shs_sectors_log_histories(const ShsSectorRule *rule, const ShsState *state)
{
    Graph graph = graph_of(state);
    int joins = graph.chains - (rule->born_flavour != 0);
    /* With a quark Born, one more edge closes the loop, from the flavour of its antiquark. */
    for (int flavour = 1; rule->born_flavour && flavour <= SHS_TOP; flavour++) {
        int surplus = (flavour == rule->born_flavour) - graph.degree[flavour];
        for (int from = 1; from <= SHS_TOP; from++)
            surplus += graph.edges[from][flavour];
        if (surplus > 0) {
            graph.edges[flavour][rule->born_flavour]++;
            graph.degree[flavour]++;
            break;
        }
    }
    return log_loops(&graph) + gsl_sf_lnfact((unsigned)joins) +
           log_interleavings(rule, graph.gluons, joins);
}
