/* The JSON that the page is built from, whether it is served or saved. */
#pragma once

#include "control/controller.h"
#include "io/json.h"
#include "views/screen.h"

/* The tables of settings, options, screens, styles and lessons. */
json_object *shs_document_tables(void);

/* All that a screen shows. `asked` are the settings that the page's address is to keep. The options
 * must be resolved. */
json_object *shs_document_screen(const ShsScreen *screen, const ShsHistory *history,
                                 const ShsViewOptions *options, const ShsSettings *asked,
                                 const char *origin);

/* Adds the state, progress and configurations of the job whose work the options hold. */
void shs_document_add_job(json_object *object, const ShsViewOptions *options);

/* The same for the page, with the controller's state and what it offers. `job` has what the
 * screen's job has filled. */
json_object *shs_document_control(const ShsController *controller, const ShsViewOptions *job);
