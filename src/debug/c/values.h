/* The values of C variables, or the reason why one cannot be known.

       CFrames frames;
       c_frames_of(debugger, &frames);
       CValues locals = c_values_of(debugger, &frames.items[0]);
       c_value_add_text(debugger, &locals.items[0], true, &text);
       c_value_set(debugger, &locals.items[0], 5, &fault);
       free(locals.items); */
#ifndef DEBUG_C_VALUES_H
#define DEBUG_C_VALUES_H

#include "debug/c/lookup.h"

typedef struct {
    const CVariable *variable;
    const char *unknown; /* why, in a few words; NULL if it is known */
    bool has_address;    /* it may have, before it has a value */
    bool is_in_cpu;      /* an argument that has not been pushed yet */
    uint16_t address;
    int64_t number; /* of an array or a struct, its address */
} CValue;

typedef LIST_OF(CValue) CValues;

/* `frame` is one of the variable's function. A static needs none. */
CValue c_value_in(const Debugger *debugger, const CVariable *variable, const CFrame *frame);

/* In the chosen frame, or the nearest of its function outside that. */
CValue c_value_now(const Debugger *debugger, const CVariable *variable);

/* A frame's arguments, then its other variables; for NULL, those outside all functions. The caller
   frees the list. */
CValues c_values_of(const Debugger *debugger, const CFrame *frame);

/* A stand-in for any one element of an array, or for what a pointer leads to. NULL if their kind is
   not known. */
const CVariable *c_element_kind(const CVariable *variable);

/* Fails, saying how else to reach them, unless it has such a kind. */
bool c_check_has_elements(const CVariable *variable, Fault *fault);

/* How many elements an array has; 0 for anything else, or if their kind is not known. */
unsigned c_element_count(const CVariable *variable);

/* `whole` must have such a kind, and a value. As in C, the element may lie outside the array. */
CValue c_element_at(const Debugger *debugger, const CVariable *whole, uint16_t address);
CValue c_element_of(const Debugger *debugger, const CValue *whole, int64_t index);

/* Whether it is one number. */
bool c_is_scalar(const CVariable *variable);

/* The number that a scalar's bytes stand for. */
int64_t c_number_of(const CVariable *variable, uint32_t bits);

/* Adds "#21", or in full "#21  $0015". An array shows its first elements, or its text. */
void c_value_add_text(const Debugger *debugger, const CValue *value, bool in_full, Text *text);

/* Fails with the reason, if it is not known. */
bool c_value_check(const CValue *value, Fault *fault);

/* Fails unless the variable can be given that number. */
bool c_value_accepts(const CValue *value, int64_t number, Fault *fault);
bool c_value_set(Debugger *debugger, const CValue *value, int64_t number, Fault *fault);

#endif
