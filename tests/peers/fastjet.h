/* FastJet's e⁺e⁻ clustering, for C. */
#pragma once

#ifdef __cplusplus
extern "C" {
#endif

/* `momenta` has E, px, py, pz for each. Writes the two jets of each of the count − 1 merges,
 * numbered as in analysis/jets.h, and for Durham its distance. */
void fastjet_cluster(int is_durham, const double *momenta, int count, int *parents,
                     double *distances);

#ifdef __cplusplus
}
#endif
