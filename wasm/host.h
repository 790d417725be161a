/* What the engine asks of worker.js. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#define SHS_HOST(name) __attribute__((import_module("host"), import_name(name)))

/* Hands over a reply, which the host copies. */
SHS_HOST("reply") void shs_host_reply(int status, const char *type, const void *body, size_t size);

/* Returns the size of a file that came with the call, or 0; and copies it unless `into` is NULL. */
SHS_HOST("cargo") size_t shs_host_cargo(const char *name, void *into);

/* The width of a text in pixels. The font is written as in CSS. */
SHS_HOST("measure") double shs_host_measure(const char *font, const char *text);

SHS_HOST("entropy") void shs_host_entropy(void *into, size_t size);
