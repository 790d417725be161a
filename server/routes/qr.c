#include "server/routes/qr.h"

#include <qrencode.h>

GStrv shs_qr_rows(const char *text)
{
    QRcode *code = QRcode_encodeString(text, 0, QR_ECLEVEL_M, QR_MODE_8, TRUE);
    int width = code ? code->width : 0;
    GStrv rows = g_new0(char *, width + 1);
    for (int row = 0; row < width; row++) {
        rows[row] = g_malloc0((size_t)width + 1);
        for (int column = 0; column < width; column++)
            rows[row][column] = code->data[row * width + column] & 1 ? '1' : '0';
    }
    QRcode_free(code);
    return rows;
}
