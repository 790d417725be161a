/* Scenes, styles and captions as the browser's painter takes them. docs/http.md has the keys. */
#pragma once

#include "io/json.h"
#include "scene/caption.h"
#include "scene/scene.h"

json_object *shs_scene_to_json(const ShsScene *scene);
json_object *shs_caption_to_json(const ShsCaption *caption);

/* The inks and the roles. */
json_object *shs_styles_to_json(void);
