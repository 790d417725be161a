/* The numbers of pictures whose marks are not at physical coordinates, such as the event display
 * and the tree, or that several builders share. All other pictures add their rows as they draw. */
#pragma once

#include "views/view.h"

/* The function that fills a finished scene's spreadsheet, or NULL if the view does that itself. */
ShsViewBuilder *shs_view_tabulator(ShsViewName view);
