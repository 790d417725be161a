/* Whether the desktop, or the user, has asked for light or dark. */
#pragma once

#include "scene/style.h"

ShsTheme shs_current_theme(void);
