/* A label in which the glossary's terms explain themselves, when pointed at or clicked. */
#pragma once

#include <gtk/gtk.h>

/* `seen` is the set of terms that earlier labels have underlined, and gains this one's. */
void shs_term_label_set(GtkLabel *label, const char *markup, GHashTable *seen);
