/* For the tables of ShsViewOptions. */
#pragma once

#include "views/options.h"

#define FIELD(key, field, kind)                                                                    \
    .name = (key), .offset = offsetof(ShsViewOptions, field), .type = (kind)
