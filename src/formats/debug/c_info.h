/* The functions and variables of a program from cc65.

   Arguments and locals lie on cc65's own stack, which grows down from a pointer in page zero. Their
   offsets count from the frame's base: where that pointer is once the last argument is on it.

       int sum(struct item *p, int count) { int i, acc; ...

             | acc | i  | count | p  |
       offset -4    -2   0       2

   The last argument comes in A, X and sreg, and the function's first instruction pushes it. */
#ifndef FORMATS_DEBUG_C_INFO_H
#define FORMATS_DEBUG_C_INFO_H

#include "base/alloc.h"
#include "machine/place.h"

/* In the runtime's 26 bytes of page zero, which start with the stack pointer. */
enum { C_SREG = 2, C_REGBANK = 20, C_REGBANK_SIZE = 6, C_ZERO_PAGE_SIZE = 26 };

typedef struct {
    char *name;
    uint16_t entry, size; /* the size is 0 once its build has been replaced */
    uint16_t segment;     /* as a label has it; in Sources, its overlay */
    uint16_t file;        /* of its module */
    uint32_t load;
    uint8_t sp_address;

    /* These come from its code. */
    bool has_layout;
    bool is_variadic, is_jumped_to, has_registers;
    uint8_t pushed;         /* the bytes of the argument that it pushes itself */
    int arguments_size;     /* -1 if it is not known */
    int locals_size;        /* with the room where it keeps its caller's register variables */
    uint16_t body, leaving; /* where its prologue ends, and its epilogue starts */
    uint32_t last_line;
} CFunction;

typedef enum {
    C_STATIC, /* globals too */
    C_STACK,
    C_REGISTER,
    C_UNRECORDED, /* the source declares it, but the debug file has no word of it */
    C_REPLACED,   /* by another build */
} CStorage;

/* cc65 records no types. This much is read from the source, if that is at hand. */
typedef enum { C_UNTYPED, C_UNSIGNED, C_SIGNED, C_POINTER, C_AGGREGATE } CType;

/* What an array of one dimension holds, or a pointer leads to. The size is 0 unless that is known
   to be a number or a pointer. */
typedef struct {
    CType type;
    uint8_t size;
} CElement;

typedef struct {
    char *name;
    uint32_t function; /* index + 1, or 0 outside any */
    uint16_t file;
    uint32_t load;
    CStorage storage;
    CType type;
    CElement element;
    bool is_argument;
    uint16_t size;                  /* 0 if it is not known */
    uint16_t address;               /* of a static or a register variable */
    int offset;                     /* from the frame's base */
    uint32_t first_line, last_line; /* from its declaration to the end of its block, or 0 */
} CVariable;

/* A function's variables are in the order of their declarations. */
typedef struct {
    LIST_OF(CFunction) functions;
    LIST_OF(CVariable) variables;
    LIST_OF(Range) code; /* the segments that hold any, the library's too */
} CInfo;

void c_info_free(CInfo *c);

#endif
