/* Output that is whole or absent. A file is written under another name and takes its own only when
 * it is complete, so a failure leaves any earlier file as it was. */
#pragma once

#include "base/error.h"

typedef struct ShsOutput ShsOutput;

/* NULL and "-" are standard output. Devices and pipes are written directly, and a name that ends in
 * .gz is gzipped. */
ShsOutput *shs_output_open(const char *path, GError **error);

bool shs_output_write(ShsOutput *output, const void *data, size_t size, GError **error);
bool shs_output_commit(ShsOutput *output, GError **error);

/* Discards a file that was not committed. */
void shs_output_free(ShsOutput *output);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsOutput, shs_output_free)

/* Opens, writes and commits a whole file. */
bool shs_output_save(const char *path, const void *data, size_t size, GError **error);
