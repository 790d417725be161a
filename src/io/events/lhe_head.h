/* What a Les Houches file says before its events. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* A row of <init>. Cross sections are in pb. */
typedef struct {
    double cross_section, error, largest_weight;
    double number; /* by which the events name it */
} ShsLheProcess;

typedef struct {
    GString *header;     /* its lines from after <LesHouchesEvents> up to <init> */
    bool is_header_lost; /* it was too large to keep */
    GString *init;       /* the lines inside <init>: the beams, the processes, and any others */
    GArray *processes;   /* of ShsLheProcess */
    int beams[2];
    double beam_energies[2];
    int strategy;                /* IDWTUP, which says what the weights mean */
    double cross_section, error; /* of all processes, in pb */
    bool has_placeholder;        /* and no real cross section: see cross_section.h */
    bool is_showered_here;       /* the header says that this program has written the file */
    bool is_generated_here;      /* and that it made the hard events too */
} ShsLheHead;
