/* What a Les Houches file says before its events. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    GString *header;     /* its lines from after <LesHouchesEvents> up to <init> */
    bool is_header_lost; /* it was too large to keep */
    GString *init;       /* the lines inside <init> */
    int beams[2];
    double beam_energies[2];
    double cross_section, error; /* of all processes, in pb */
} ShsLheHead;
