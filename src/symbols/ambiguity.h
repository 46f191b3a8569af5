/* Names that one program uses more than once, in different scopes or modules. */
#ifndef SYMBOLS_AMBIGUITY_H
#define SYMBOLS_AMBIGUITY_H

#include "symbols/symbols.h"

/* The one that a bare name means: `found`, or its namesake outside any scope. If all are in scopes
   it fails, and lists their full names. */
const Symbol *symbols_choose(const Symbols *symbols, const Symbol *found, Fault *fault);

#endif
