/* One point of a curve. */
#pragma once

typedef struct {
    double x, y, error;
} ShsSample;
