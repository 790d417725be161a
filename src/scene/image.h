/* A view as a PNG, SVG or PDF file's bytes. */
#pragma once

#include "scene/view.h"

typedef enum { SHS_IMAGE_PNG, SHS_IMAGE_SVG, SHS_IMAGE_PDF, SHS_IMAGE_FORMAT_COUNT } ShsImageFormat;

/* The name of each is its extension, and its label its media type. */
extern const ShsChoice shs_image_formats[SHS_IMAGE_FORMAT_COUNT];

/* By the name's extension. */
bool shs_image_format_of(const char *name, ShsImageFormat *format, GError **error);

/* The picture, with a line under it that says which event it is. The options must be resolved. */
GBytes *shs_image_render(const ShsView *view, const ShsHistory *history,
                         const ShsViewOptions *options, ShsImageFormat format, GError **error);

/* Writes it to a file, whole or not at all, in the format of the path's extension. */
bool shs_image_save(const ShsView *view, const ShsHistory *history, const ShsViewOptions *options,
                    const char *path, GError **error);
