/* The members of `study`, and what they share. */
#pragma once

#include "cli/cli.h"
#include "io/json.h"

#define CLI_STUDY_PLOT                                                                             \
    {                                                                                              \
        "plot", 0, "FILE", "Also draw it, as .png, .svg or .pdf"                                   \
    }

/* The options of shs_plan_setting_names. */
#define CLI_STUDY_SHOWER                                                                           \
    {"shower", 0, "NAME", "apollo or vincia; apollo by default"},                                  \
        {"recoil", 0, "NAME", "global for Apollo; antenna, dipole or panglobal for Vincia"},       \
        {"sectors", 0, CLI_SWITCH, "The sector shower; off by default"},                           \
    {                                                                                              \
        "seed", 0, "N", "Chooses the random numbers; 1 by default"                                 \
    }

extern const CliCommand cli_study_spin, cli_study_dpsi, cli_study_nll, cli_study_subtraction,
    cli_study_nlo, cli_study_lep;

/* Moves the command's own options of these names, up to a NULL, into its settings. */
bool cli_take_settings(CliCall *call, const char *const *names, GError **error);

/* Draws the view to any --plot. Then writes the object, or the preface and the study's table. */
bool cli_write_study(CliCall *call, const ShsStudy *study, json_object *object, const char *preface,
                     ShsViewName view, GError **error);
