/* From where a scene is seen. paint/camera.h turns that into pixels. */
#pragma once

#define SHS_MIN_ZOOM 0.5
#define SHS_MAX_ZOOM 40.0

typedef struct {
    double yaw, pitch; /* in degrees, for 3D scenes */
    double zoom;
    double pan_x, pan_y; /* the frame's centre, in widths and heights of the world, for 2D scenes */
} ShsCamera;

#define SHS_CAMERA_HOME ((ShsCamera){.yaw = -18, .pitch = 24, .zoom = 1})
