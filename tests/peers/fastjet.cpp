#include "tests/peers/fastjet.h"

#include <fastjet/ClusterSequence.hh>
#include <fastjet/EECambridgePlugin.hh>

#include <algorithm>
#include <cmath>
#include <vector>

using namespace fastjet;

static std::vector<PseudoJet> particles_of(const double *momenta, int count)
{
    ClusterSequence::set_fastjet_banner_stream(nullptr);
    std::vector<PseudoJet> particles;
    for (const double *p = momenta; p < momenta + 4 * count; p += 4)
        particles.emplace_back(p[1], p[2], p[3], p[0]);
    return particles;
}

/* A radius above π makes generalised k_t cluster everything, and the power 0 by angle alone. */
static JetDefinition by_angle()
{
    return {ee_genkt_algorithm, 4.0, 0.0};
}

void fastjet_cluster(int is_durham, const double *momenta, int count, int *parents,
                     double *distances)
{
    ClusterSequence sequence(particles_of(momenta, count),
                             is_durham ? JetDefinition(ee_kt_algorithm) : by_angle());
    for (int n = 0; n < count - 1; n++) {
        const ClusterSequence::history_element &merge = sequence.history()[count + n];
        parents[2 * n] = merge.parent1;
        parents[2 * n + 1] = merge.parent2;
        distances[n] = merge.dij;
    }
}

void fastjet_find(int is_durham, const double *momenta, int count, double y_cut, int *firsts)
{
    const EECambridgePlugin cambridge(y_cut);
    ClusterSequence sequence(particles_of(momenta, count), is_durham
                                                               ? JetDefinition(ee_kt_algorithm)
                                                               : JetDefinition(&cambridge));
    for (const PseudoJet &jet :
         is_durham ? sequence.exclusive_jets_ycut(y_cut) : sequence.inclusive_jets()) {
        int first = count;
        for (const PseudoJet &member : jet.constituents())
            first = std::min(first, member.cluster_hist_index());
        for (const PseudoJet &member : jet.constituents())
            firsts[member.cluster_hist_index()] = first;
    }
}

static double cosine(const PseudoJet &a, const PseudoJet &b)
{
    return (a.px() * b.px() + a.py() * b.py() + a.pz() * b.pz()) / std::sqrt(a.modp2() * b.modp2());
}

void fastjet_soft_drop(const double *momenta, int count, double z_cut, double beta, int *is_kept)
{
    ClusterSequence sequence(particles_of(momenta, count), by_angle());
    std::fill(is_kept, is_kept + count, 0);
    for (PseudoJet jet : sequence.exclusive_jets(2)) {
        for (PseudoJet a, b; jet.has_parents(a, b); jet = a.e() > b.e() ? a : b)
            if (std::min(a.e(), b.e()) / jet.e() > z_cut * std::pow(1 - cosine(a, b), beta / 2))
                break;
        for (const PseudoJet &member : jet.constituents())
            is_kept[member.cluster_hist_index()] = 1;
    }
}
