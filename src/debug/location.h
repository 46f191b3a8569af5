/* Places and ranges from text: an expression, BANK:ADDR, FROM.TO or FILE:LINE. */
#ifndef DEBUG_LOCATION_H
#define DEBUG_LOCATION_H

#include "debug/debugger.h"
#include "debug/expression/expression.h"

/* What reading needs, and where it reports. Each function moves the cursor past what it takes. */
typedef struct {
    const Debugger *debugger;
    Fault *fault;
    Text *taken, *warning;     /* as in ExpressionRules; either may be NULL */
    const uint16_t *c_address; /* where C names are read; NULL for the chosen frame */
    bool is_in_brackets;       /* so that a C variable is its value even as a place */
} ReadContext;

typedef struct {
    Place place;
    const LineSpan *span; /* if it was given as FILE:LINE; good until symbols are next loaded */
} Location;

bool expression_read(const ReadContext *context, const char **cursor, bool is_condition,
                     Expression *expression);
bool place_read(const ReadContext *context, const char **cursor, Place *place);

/* FROM.TO, or one address. Either end may name the bank. */
bool range_read(const ReadContext *context, const char **cursor, Range *range);

/* FILE:LINE, or a place. */
bool location_read(const ReadContext *context, const char **cursor, Location *location);

#endif
