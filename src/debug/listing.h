/* Memory read as 6502 code, as SWEET16 from a call of its interpreter to the RTN, and as data where
   that is known. */
#ifndef DEBUG_LISTING_H
#define DEBUG_LISTING_H

#include "debug/data/rows.h"
#include "isa/disassemble.h"

typedef struct {
    uint16_t address;
    bool in_sweet16;
} ListCursor;

typedef struct {
    Instruction instruction;
    Disassembly words;
    bool is_sweet16;
    DataRow data; /* if it has a size, `instruction` is only the address and the first bytes */
} Listed;

/* Works out from what lies before the address which language is there. */
ListCursor listing_start(const Debugger *debugger, uint16_t address);

/* An instruction, whatever the bytes are known to be. */
Listed listing_next(const Debugger *debugger, ListCursor *cursor);

/* An instruction or a row of data. What is at PC is always an instruction. */
Listed listing_next_row(const Debugger *debugger, ListCursor *cursor);

/* The same, but it also finds SWEET16 subroutines that lie beyond the RTN. */
Listed listing_read_on(const Debugger *debugger, ListCursor *cursor);

/* A place up to `lines` instructions earlier from which a listing reaches `target`. `ran` says
   for each address whether an instruction is known to have begun there. */
ListCursor listing_back(const Debugger *debugger, ListCursor target, int lines,
                        const bool ran[MEMORY_SIZE]);

/* Where the program is: at PC, or at its next instruction when SWEET16 is about to fetch one. */
ListCursor listing_here(const Debugger *debugger);

/* The operand's name, as in "COUT" or "A1L+1", or for the number of an MLI call, the call's. False
   if there is none that is near enough. */
bool listing_add_operand_name(const Debugger *debugger, const Listed *listed, Text *text);

/* What the instruction would do with the registers as they are: the address that it really
   reaches, by name, and the value there; or whether it branches. May add nothing. */
void listing_add_effect(const Debugger *debugger, const Listed *listed, Text *text);

#endif
