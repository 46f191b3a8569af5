#include "isa/mnemonics.h"

#include "base/alloc.h"
#include "isa/sweet16.h"

/* clang-format off */
const Sweet16Mnemonic sweet16_mnemonics[] = {
    {SWEET16_RTN, "RTN", FORM_BARE, "return to 6502 code",
     "Brings back the 6502's registers, and goes on with the 6502 code that follows.",
     "JSR $F689, INR R1, RTN adds 1 to the word at $02"},
    {SWEET16_BR, "BR", FORM_BRANCH, "branch always", "Branches.", "BR $0303 goes on at $0303"},
    {SWEET16_BNC, "BNC", FORM_BRANCH, "branch if no carry", "Branches if the carry is 0.",
     "CPR R1 then BNC $0303 goes to $0303 if R0 is below R1"},
    {SWEET16_BC, "BC", FORM_BRANCH, "branch if carry", "Branches if the carry is 1.",
     "CPR R1 then BC $0303 goes to $0303 unless R0 is below R1"},
    {SWEET16_BP, "BP", FORM_BRANCH, "branch if plus", "Branches if bit 15 of the last result is 0.",
     "DCR R1 then BP $0303 goes to $0303 until R1 has passed 0"},
    {SWEET16_BM, "BM", FORM_BRANCH, "branch if minus", "Branches if bit 15 of the last result is 1.",
     "LD R1 then BM $0303 goes to $0303 if R1 is $8000 or more"},
    {SWEET16_BZ, "BZ", FORM_BRANCH, "branch if zero", "Branches if the last result is 0.",
     "CPR R1 then BZ $0303 goes to $0303 if R0 equals R1"},
    {SWEET16_BNZ, "BNZ", FORM_BRANCH, "branch if not zero", "Branches unless the last result is 0.",
     "DCR R1 then BNZ $0303 goes to $0303 until R1 is 0"},
    {SWEET16_BM1, "BM1", FORM_BRANCH, "branch if minus one", "Branches if the last result is $FFFF.",
     "DCR R1 then BM1 $0303 goes to $0303 if R1 was 0"},
    {SWEET16_BNM1, "BNM1", FORM_BRANCH, "branch if not minus one", "Branches unless the last result is $FFFF.",
     "DCR R1 then BNM1 $0303 goes to $0303 until R1 has passed 0"},
    {SWEET16_BK, "BK", FORM_BARE, "break", "Has the interpreter do a 6502 BRK.",
     "BK stops a run, and /sweet16 then shows the registers"},
    {SWEET16_RS, "RS", FORM_BARE, "return from subroutine",
     "Takes 2 from R12, and goes on after the BS whose address is kept there.",
     "RS after a BS at $0306 goes on at $0308"},
    {SWEET16_BS, "BS", FORM_BRANCH, "branch to subroutine",
     "Stores the address of its own last byte where R12 points, adds 2 to R12, and branches. Point "
     "R12 at free memory first.",
     "SET R12,$0800 then BS $0320 calls $0320"},
    {SWEET16_NUL, "NUL", FORM_BARE, "unassigned",
     "Does nothing, and passes over the next byte. So do $0E and $0F.",
     "0D 00 blanks out a branch"},
    {SWEET16_SET, "SET", FORM_CONSTANT, "set a register", "Puts a 16-bit constant in Rn.",
     "SET R1,$0800 points R1 at $0800"},
    {SWEET16_LD, "LD", FORM_REGISTER, "load", "Copies Rn into R0, the accumulator.",
     "LD R1 with R1 = $1234 leaves $1234 in R0"},
    {SWEET16_ST, "ST", FORM_REGISTER, "store", "Copies R0, the accumulator, into Rn.",
     "ST R1 with R0 = $1234 leaves $1234 in R1"},
    {SWEET16_LD_AT, "LD", FORM_POINTER, "load a byte",
     "Loads R0 with the byte that Rn points at, then adds 1 to Rn.",
     "LD @R1 with R1 = $0800 reads $0800, and leaves $0801 in R1"},
    {SWEET16_ST_AT, "ST", FORM_POINTER, "store a byte", "Stores R0's low byte where Rn points, then adds 1 to Rn.",
     "LD @R1 then ST @R2 copies a byte, and moves both pointers on"},
    {SWEET16_LDD, "LDD", FORM_POINTER, "load a word",
     "Loads R0 with the two bytes that Rn points at, low first, then adds 2 to Rn.",
     "LDD @R1 with R1 = $0800 reads $0800 and $0801"},
    {SWEET16_STD, "STD", FORM_POINTER, "store a word",
     "Stores R0 where Rn points, low byte first, then adds 2 to Rn.",
     "STD @R1 with R0 = $1234 stores $34, then $12"},
    {SWEET16_POP, "POP", FORM_POINTER, "pop a byte",
     "Takes 1 from Rn, then loads R0 with the byte that it points at.",
     "POP @R1 takes back the byte that ST @R1 stored"},
    {SWEET16_STP, "STP", FORM_POINTER, "store a byte, going down",
     "Takes 1 from Rn, then stores R0's low byte where it points.",
     "POP @R1 then STP @R2 copies a byte, working downwards"},
    {SWEET16_ADD, "ADD", FORM_REGISTER, "add", "Adds Rn to R0. No carry goes in.",
     "ADD R1 with R0 = $00FF and R1 = $0001 leaves $0100 in R0"},
    {SWEET16_SUB, "SUB", FORM_REGISTER, "subtract", "Takes Rn from R0. No borrow goes in.",
     "SUB R1 with R0 = $0100 and R1 = $0001 leaves $00FF in R0"},
    {SWEET16_POPD, "POPD", FORM_POINTER, "pop a word",
     "Takes 2 from Rn, then loads R0 with the two bytes that it points at.",
     "POPD @R1 takes back the word that STD @R1 stored"},
    {SWEET16_CPR, "CPR", FORM_REGISTER, "compare", "Puts R0 less Rn in R13, for a branch to test. R0 stays.",
     "CPR R1 then BZ $0303 goes to $0303 if R0 equals R1"},
    {SWEET16_INR, "INR", FORM_REGISTER, "increment", "Adds 1 to Rn.", "INR R1 with R1 = $00FF leaves $0100 in R1"},
    {SWEET16_DCR, "DCR", FORM_REGISTER, "decrement", "Takes 1 from Rn.",
     "DCR R1 with R1 = $0000 leaves $FFFF in R1"},
};
/* clang-format on */

const size_t sweet16_mnemonic_count = COUNT_OF(sweet16_mnemonics);

const Sweet16Mnemonic *sweet16_mnemonic_of(uint8_t opcode)
{
    const Sweet16Mnemonic *row = &sweet16_mnemonics[sweet16_mnemonic_count - 1];
    while (row->opcode > opcode)
        row--;
    return row;
}
