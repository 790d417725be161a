/* The compressed formats that any input may be in: gzip, xz, zstd and bzip2. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const unsigned char *in;
    size_t in_left;
    unsigned char *out;
    size_t out_left;
} ShsBuffers;

typedef enum { SHS_UNPACK_GOES_ON, SHS_UNPACK_ENDED, SHS_UNPACK_DAMAGED } ShsUnpackStatus;

/* Unpacks one member of a file, which may have several. */
typedef struct {
    const char *name;
    void *(*begin)(void);
    /* Advances the buffers as far as it can. */
    ShsUnpackStatus (*step)(void *state, ShsBuffers *buffers);
    void (*end)(void *state);
} ShsCodec;

/* By a file's first bytes; NULL if they are not those of a compressed one. */
const ShsCodec *shs_codec_find(const unsigned char *bytes, size_t size);
