/* Puts the likeliest offer first. Private to this folder. Owns no memory. */
#pragma once

#include "typing/analysis/completion/offers.h"

/* The document's last analysis must be the trial that gave the offers. */
void ranking_sort(Offers *offers, const Candidates *candidates, const Source *source,
                  const Cursor *cursor);
