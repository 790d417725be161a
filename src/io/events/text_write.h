/* A history as tables for a terminal: its branchings, then its final partons. */
#pragma once

#include "history/history.h"

void shs_event_write_text(const ShsHistory *history, GString *out);
