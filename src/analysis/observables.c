#include "analysis/observables.h"

const ShsObservable shs_observables[SHS_OBSERVABLE_COUNT] = {
    {{"one_minus_thrust", "1 − Thrust"}, "1 − *T*", 0, 0.5, 25},
    {{"c_parameter", "C parameter"}, "*C*", 0, 1, 25},
    {{"total_broadening", "Total broadening"}, "*B*_{T}", 0, 0.42, 28},
    {{"wide_broadening", "Wide broadening"}, "*B*_{W}", 0, 0.33, 22},
    {{"heavy_jet_mass", "Heavy jet mass"}, "*M*_{H}^{2}/*Q*^{2}", 0, 0.36, 24},
    {{"y23", "Durham y₂₃"}, "*y*_{23}", 1e-12, 1, 48, true},
    {{"y34", "Durham y₃₄"}, "*y*_{34}", 1e-12, 1, 48, true},
    {{"y45", "Durham y₄₅"}, "*y*_{45}", 1e-12, 1, 48, true},
    {{"y56", "Durham y₅₆"}, "*y*_{56}", 1e-12, 1, 48, true},
    {{"multiplicity", "Multiplicity"}, "*n*", -0.5, 1000.5, 1001},
    {{"log_inverse_xp", "Momentum spectrum"}, "ln 1/*x*_{p}", 0, 15, 60},
    {{"xp", "Scaled momentum"}, "*x*_{p}", 0, 1, 25},
    {{"mean_multiplicity", "Mean multiplicity"}, "⟨*n*⟩", 0, 1, 1},
    {{"xb", "B spectrum"}, "*x*_{B}", 0, 1, 25},
};
