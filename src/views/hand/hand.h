/* What the hand adds to the pictures and captions of an event. Each function does nothing where the
 * options do not call for it. */
#pragma once

#include "scene/caption.h"
#include "views/common/event_display.h"
#include "views/common/lund_plane.h"

/* handles.c. These come last, once a picture has its partons. */
void shs_plane_add_handles(const ShsPlane *plane, const ShsViewOptions *options);

/* `is_fork` says that the display has the partons from before the step's branching. */
void shs_scene_add_parton_handles(ShsScene *scene, const ShsHistory *history,
                                  const ShsViewOptions *options, bool is_fork);

/* shading.c: the backdrop of the Lund plane while a branching is held, with its key. */
void shs_plane_add_shading(const ShsPlane *plane, const ShsAttempt *attempt);

/* caption_hand.c */
ShsCaption *shs_caption_attempt(const ShsHistory *history, const ShsViewOptions *options);

/* The rules that a placed branching breaks, as sentences; or NULL. The caller frees them. */
char *shs_words_broken_rules(const ShsHistory *history, int number);

/* news.c: what a switch has just done. */
void shs_caption_add_news(ShsCaption *caption, const ShsHistory *history,
                          const ShsViewOptions *options);
void shs_display_add_former_recoil(const ShsDisplay *display, const ShsViewOptions *options,
                                   int row);

/* The mean number of partons before and after a change, in a line; or NULL. The caller frees it. */
char *shs_words_outlook(const ShsHistory *history, const ShsViewOptions *options);

/* sectors.c: the verdicts of sectors on branchings that escaped them. */
bool shs_options_review_sectors(const ShsViewOptions *options, const ShsHistory *history);
void shs_plane_add_sector_verdicts(const ShsPlane *plane, const GArray *points);
void shs_display_add_first_rival(const ShsDisplay *display);
void shs_caption_add_sector_review(ShsCaption *caption, const ShsHistory *history,
                                   const ShsViewOptions *options);

/* dice.c. The Sudakov picture must have its axes, with room for the dice beyond the cutoff. */
#define SHS_DICE_ROOM 0.24 /* of the width from Q to the cutoff */
void shs_plane_add_dice(const ShsPlane *plane, const GArray *points, const ShsViewOptions *options);
void shs_sudakov_add_dice(ShsScene *scene, const ShsHistory *history,
                          const ShsViewOptions *options);

/* caption_dice.c */
ShsCaption *shs_caption_dice(const ShsHistory *history, const ShsViewOptions *options);
