/* Gives any bytes to every reader, and whatever they accept to the code that comes after them. */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* Returns how many accepted it. A refusal without a message aborts. */
int try_every_reader(const void *bytes, size_t size);

/* For libFuzzer: see docs/architecture.md. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes,
                           size_t size); /* NOLINT(readability-identifier-naming) */
