/* The page as one HTML file, which holds all its pictures and needs no server and no network. */
#pragma once

#include "lessons/lesson.h"

/* Every step of Explore or Compare, opening on that of the options. They must be resolved. */
GBytes *shs_saved_page_of_event(const ShsScreen *screen, const ShsHistory *history,
                                const ShsViewOptions *options, GError **error);

/* The same, but an event that is too large for one page loses steps all along its length, and is
 * not refused. The page keeps the first step, the opening one, the last branching and the last
 * step. */
GBytes *shs_saved_page_of_steps_that_fit(const ShsScreen *screen, const ShsHistory *history,
                                         const ShsViewOptions *options, GError **error);

/* The site, opening on the lesson. In a build without the site: every card, with each step of its
 * event, and a short run for screens of many events. */
GBytes *shs_saved_page_of_lesson(const ShsLesson *lesson, GError **error);
