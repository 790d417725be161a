#include "io/unpack.h"

#include <bzlib.h>
#include <glib.h>
#include <lzma.h>
#include <string.h>
#include <zlib.h>
#include <zstd.h>

enum { GZIP_ONLY = 16 + MAX_WBITS, XZ_MEMORY = 256 << 20 };

static void advance(ShsBuffers *buffers, size_t in_left, size_t out_left)
{
    buffers->in += buffers->in_left - in_left;
    buffers->out += buffers->out_left - out_left;
    buffers->in_left = in_left;
    buffers->out_left = out_left;
}

static void *gzip_begin(void)
{
    z_stream *zip = g_new0(z_stream, 1);
    inflateInit2(zip, GZIP_ONLY);
    return zip;
}

static ShsUnpackStatus gzip_step(void *state, ShsBuffers *buffers)
{
    z_stream *zip = state;
    zip->next_in = (unsigned char *)buffers->in;
    zip->avail_in = (unsigned)buffers->in_left;
    zip->next_out = buffers->out;
    zip->avail_out = (unsigned)buffers->out_left;
    int status = inflate(zip, Z_NO_FLUSH);
    advance(buffers, zip->avail_in, zip->avail_out);
    return status == Z_STREAM_END                    ? SHS_UNPACK_ENDED
           : status == Z_OK || status == Z_BUF_ERROR ? SHS_UNPACK_GOES_ON
                                                     : SHS_UNPACK_DAMAGED;
}

static void gzip_end(void *state)
{
    inflateEnd(state);
    g_free(state);
}

static void *xz_begin(void)
{
    lzma_stream *xz = g_new0(lzma_stream, 1);
    if (lzma_stream_decoder(xz, XZ_MEMORY, 0) != LZMA_OK)
        g_error("no memory for liblzma");
    return xz;
}

static ShsUnpackStatus xz_step(void *state, ShsBuffers *buffers)
{
    lzma_stream *xz = state;
    xz->next_in = buffers->in;
    xz->avail_in = buffers->in_left;
    xz->next_out = buffers->out;
    xz->avail_out = buffers->out_left;
    lzma_ret status = lzma_code(xz, LZMA_RUN);
    advance(buffers, xz->avail_in, xz->avail_out);
    return status == LZMA_STREAM_END                       ? SHS_UNPACK_ENDED
           : status == LZMA_OK || status == LZMA_BUF_ERROR ? SHS_UNPACK_GOES_ON
                                                           : SHS_UNPACK_DAMAGED;
}

static void xz_end(void *state)
{
    lzma_end(state);
    g_free(state);
}

static void *zstd_begin(void)
{
    return ZSTD_createDStream();
}

static ShsUnpackStatus zstd_step(void *state, ShsBuffers *buffers)
{
    ZSTD_inBuffer in = {buffers->in, buffers->in_left};
    ZSTD_outBuffer out = {buffers->out, buffers->out_left};
    size_t status = ZSTD_decompressStream(state, &out, &in);
    advance(buffers, in.size - in.pos, out.size - out.pos);
    return status == 0            ? SHS_UNPACK_ENDED
           : ZSTD_isError(status) ? SHS_UNPACK_DAMAGED
                                  : SHS_UNPACK_GOES_ON;
}

static void zstd_end(void *state)
{
    ZSTD_freeDStream(state);
}

static void *bzip2_begin(void)
{
    bz_stream *bz = g_new0(bz_stream, 1);
    BZ2_bzDecompressInit(bz, 0, 0);
    return bz;
}

static ShsUnpackStatus bzip2_step(void *state, ShsBuffers *buffers)
{
    bz_stream *bz = state;
    bz->next_in = (char *)buffers->in;
    bz->avail_in = (unsigned)buffers->in_left;
    bz->next_out = (char *)buffers->out;
    bz->avail_out = (unsigned)buffers->out_left;
    int status = BZ2_bzDecompress(bz);
    advance(buffers, bz->avail_in, bz->avail_out);
    return status == BZ_STREAM_END ? SHS_UNPACK_ENDED
           : status == BZ_OK       ? SHS_UNPACK_GOES_ON
                                   : SHS_UNPACK_DAMAGED;
}

static void bzip2_end(void *state)
{
    BZ2_bzDecompressEnd(state);
    g_free(state);
}

const ShsCodec *shs_codec_find(const unsigned char *bytes, size_t size)
{
    static const ShsCodec gzip = {"gzip", gzip_begin, gzip_step, gzip_end},
                          xz = {"xz", xz_begin, xz_step, xz_end},
                          zstd = {"zstd", zstd_begin, zstd_step, zstd_end},
                          bzip2 = {"bzip2", bzip2_begin, bzip2_step, bzip2_end};
    static const struct {
        const char *magic;
        const ShsCodec *codec;
    } starts[] = {
        {"\x1f\x8b", &gzip},
        {"\xfd\x37zXZ", &xz},
        {"\x28\xb5\x2f\xfd", &zstd},
        {"\x50\x2a\x4d\x18", &zstd}, /* the skippable frame with which pzstd starts */
        {"BZh", &bzip2},
    };
    for (size_t n = 0; n < G_N_ELEMENTS(starts); n++)
        if (size >= strlen(starts[n].magic) &&
            memcmp(bytes, starts[n].magic, strlen(starts[n].magic)) == 0)
            return starts[n].codec;
    return NULL;
}
