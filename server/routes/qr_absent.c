/* Takes the place of qr.c in a build without libqrencode. */
#include "server/routes/qr.h"

GStrv shs_qr_rows(const char *text G_GNUC_UNUSED)
{
    return g_new0(char *, 1);
}
