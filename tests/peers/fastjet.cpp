#include "tests/peers/fastjet.h"

#include <fastjet/ClusterSequence.hh>

#include <vector>

void fastjet_cluster(int is_durham, const double *momenta, int count, int *parents,
                     double *distances)
{
    using namespace fastjet;
    ClusterSequence::set_fastjet_banner_stream(nullptr);
    std::vector<PseudoJet> particles;
    for (const double *p = momenta; p < momenta + 4 * count; p += 4)
        particles.emplace_back(p[1], p[2], p[3], p[0]);

    /* A radius above π makes generalised k_t cluster everything, and the power 0 by angle alone. */
    JetDefinition definition =
        is_durham ? JetDefinition(ee_kt_algorithm) : JetDefinition(ee_genkt_algorithm, 4.0, 0.0);
    ClusterSequence sequence(particles, definition);
    for (int n = 0; n < count - 1; n++) {
        const ClusterSequence::history_element &merge = sequence.history()[count + n];
        parents[2 * n] = merge.parent1;
        parents[2 * n + 1] = merge.parent2;
        distances[n] = merge.dij;
    }
}
