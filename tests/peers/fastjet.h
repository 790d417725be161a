/* FastJet's e⁺e⁻ clustering, for C. */
#pragma once

#ifdef __cplusplus
extern "C" {
#endif

/* `momenta` has E, px, py, pz for each. Writes the two jets of each of the count − 1 merges,
 * numbered as in analysis/jets.h, and for Durham its distance. */
void fastjet_cluster(int is_durham, const double *momenta, int count, int *parents,
                     double *distances);

/* Writes for each momentum the first that is in its jet. Cambridge is the plugin, with its
 * freezing. */
void fastjet_find(int is_durham, const double *momenta, int count, double y_cut, int *firsts);

/* Walks down FastJet's angular clustering as Soft Drop does, and writes 1 for each that is kept. */
void fastjet_soft_drop(const double *momenta, int count, double z_cut, double beta, int *is_kept);

#ifdef __cplusplus
}
#endif
