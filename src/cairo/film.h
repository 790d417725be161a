/* The steps of an event as an animation: a video through ffmpeg, or else its frames. */
#pragma once

#include "paint/image.h"

enum { SHS_FILM_RATE = 25 }; /* frames a second */

/* Whether the name ends in .mp4, .webm or .gif. */
bool shs_film_is_video(const char *path);

/* Writes a video, whole or not at all. Where ffmpeg is not installed, or the path ends in a slash,
 * it writes numbered PNG files into a new folder. Returns the path written, for the caller to free.
 * The options must be resolved. It gives up once `is_stopped`, which may be NULL, says so. */
char *shs_film_save(ShsPicture picture, const ShsHistory *history, const ShsViewOptions *options,
                    const char *path, bool (*is_stopped)(void), GError **error);
