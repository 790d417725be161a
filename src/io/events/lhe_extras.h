/* The named values in the text that a Les Houches event carries beside its rows. */
#pragma once

#include <glib.h>

/* Each gives names and values in turn, as strings that the array frees. */

/* From the attributes of a tag: trials="8" npLO='1'. */
GPtrArray *shs_lhe_attributes(const char *text);

/* From <wgt id=…>, <weight name=…> and <weights>, whose names are the <weightinfo>s of `init`.
 * Names have no white space, and no two are the same. */
GPtrArray *shs_lhe_weights(const char *extras, const char *init);
