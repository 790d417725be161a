/* A QR code. */
#pragma once

#include <glib.h>

/* Its rows from the top, with '1' for a dark square and '0' for a light one, and without the margin
 * of four that it needs. The text must be under 2000 bytes. A build without libqrencode gives no
 * rows. */
GStrv shs_qr_rows(const char *text);
