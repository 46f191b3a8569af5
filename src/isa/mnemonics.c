#include "isa/mnemonics.h"

#include "base/alloc.h"
#include "base/scan.h"

#include <string.h>

/* clang-format off */
const Mnemonic mnemonics[] = {
    {"ADC", "add with carry",
     "Adds the operand and the carry to A. The carry always goes in, so begin a sum with CLC. With "
     "D set, each byte is two decimal digits.",
     "ADC #$03 with A = $05 and C = 1 leaves $09 in A"},
    {"AND", "and with A", "Keeps only those bits of A that are 1 in the operand too.",
     "AND #$0F with A = $C5 leaves $05 in A"},
    {"ASL", "shift left",
     "Moves each bit one place left, which doubles the byte. Bit 7 goes to C, and 0 comes in.",
     "ASL with A = $81 leaves $02 in A, and sets C"},
    {"BCC", "branch if carry clear",
     "Branches if C is 0: after a comparison, if the register was the lower.",
     "CMP #$0A then BCC $0300 goes to $0300 if A is below $0A"},
    {"BCS", "branch if carry set",
     "Branches if C is 1: after a comparison, if the register was the same or higher.",
     "CMP #$0A then BCS $0300 goes to $0300 if A is $0A or more"},
    {"BEQ", "branch if equal",
     "Branches if Z is 1: the last result was zero, or a comparison found a match.",
     "CMP #$8D then BEQ $0300 goes to $0300 if A is $8D"},
    {"BIT", "test bits",
     "Sets Z if A and the operand have no 1 bit in common, and copies the operand's bits 7 and 6 to "
     "N and V. A stays as it is.",
     "BIT $C000 sets N if a key has been pressed"},
    {"BMI", "branch if minus", "Branches if N is 1: bit 7 of the last result was 1.",
     "LDA $C000 then BMI $0300 goes to $0300 if a key has been pressed"},
    {"BNE", "branch if not equal",
     "Branches if Z is 0: the last result was not zero, or a comparison found a difference.",
     "DEX then BNE $0300 goes to $0300 until X has counted down to 0"},
    {"BPL", "branch if plus", "Branches if N is 0: bit 7 of the last result was 0.",
     "DEX then BPL $0300 goes to $0300 until X has passed from 0 to $FF"},
    {"BRK", "break",
     "Pushes its own address plus 2, then the flags with B set, and goes where $FFFE points. A run "
     "stops before it, unless the program has a handler of its own.",
     "BRK at $0300 pushes $0302"},
    {"BVC", "branch if overflow clear", "Branches if V is 0: the last signed sum fitted.",
     "CLV then BVC $0300 always goes to $0300"},
    {"BVS", "branch if overflow set",
     "Branches if V is 1: the last signed sum did not fit, or BIT found bit 6 set.",
     "ADC #$01 then BVS $0300 goes to $0300 if A was $7F"},
    {"CLC", "clear carry", "Makes C 0, as a sum needs at its start.",
     "CLC then ADC #$01 adds just 1 to A"},
    {"CLD", "clear decimal mode", "Makes D 0, so that ADC and SBC work in binary.",
     "CLD then ADC #$01 with A = $09 and C = 0 leaves $0A in A"},
    {"CLI", "clear interrupt disable", "Makes I 0, so that an IRQ can interrupt.",
     "CLI lets a waiting IRQ in, after one more instruction"},
    {"CLV", "clear overflow", "Makes V 0.", "CLV then BVC $0300 always goes to $0300"},
    {"CMP", "compare with A",
     "Takes the operand from A and keeps only the flags: Z if they are equal, C if A is the same or "
     "higher.",
     "CMP #$05 with A = $07 sets C and clears Z"},
    {"CPX", "compare with X",
     "Takes the operand from X and keeps only the flags: Z if they are equal, C if X is the same or "
     "higher.",
     "CPX #$05 with X = $05 sets Z and C"},
    {"CPY", "compare with Y",
     "Takes the operand from Y and keeps only the flags: Z if they are equal, C if Y is the same or "
     "higher.",
     "CPY #$05 with Y = $03 clears Z and C"},
    {"DEC", "decrement memory", "Takes 1 from a byte of memory. $00 wraps round to $FF.",
     "DEC $06 with $01 there leaves $00, and sets Z"},
    {"DEX", "decrement X", "Takes 1 from X. $00 wraps round to $FF.",
     "DEX with X = $01 leaves $00 in X, and sets Z"},
    {"DEY", "decrement Y", "Takes 1 from Y. $00 wraps round to $FF.",
     "DEY with Y = $00 leaves $FF in Y, and sets N"},
    {"EOR", "exclusive or with A", "Flips those bits of A that are 1 in the operand.",
     "EOR #$FF with A = $0F leaves $F0 in A"},
    {"INC", "increment memory", "Adds 1 to a byte of memory. $FF wraps round to $00.",
     "INC $06 with $FF there leaves $00, and sets Z"},
    {"INX", "increment X", "Adds 1 to X. $FF wraps round to $00.",
     "INX with X = $7F leaves $80 in X, and sets N"},
    {"INY", "increment Y", "Adds 1 to Y. $FF wraps round to $00.",
     "INY with Y = $FF leaves $00 in Y, and sets Z"},
    {"JMP", "jump",
     "Goes on at another address, or at the one that a pointer holds. A pointer at $xxFF takes its "
     "high byte from $xx00.",
     "JMP ($0036) goes to the address held in $36 and $37"},
    {"JSR", "jump to subroutine",
     "Pushes the address of its own last byte, for RTS to come back by, and jumps.",
     "JSR $FDED prints the character in A"},
    {"LDA", "load A", "Copies the operand into A.",
     "LDA #$C1 puts $C1 in A; LDA $C1 puts there the byte at address $00C1"},
    {"LDX", "load X", "Copies the operand into X.", "LDX #$00 puts $00 in X, and sets Z"},
    {"LDY", "load Y", "Copies the operand into Y.", "LDY $24 puts the byte at $0024 in Y"},
    {"LSR", "shift right",
     "Moves each bit one place right, which halves the byte. Bit 0 goes to C, and 0 comes in.",
     "LSR with A = $05 leaves $02 in A, and sets C"},
    {"NOP", "no operation",
     "Does nothing but take time. The undocumented forms read their operand, and ignore it.",
     "300:EA EA EA blanks out a three-byte instruction at $0300"},
    {"ORA", "or with A", "Sets those bits of A that are 1 in the operand.",
     "ORA #$80 with A = $41 leaves $C1 in A"},
    {"PHA", "push A", "Stores A on the stack, at $0100 + S, and takes 1 from S.",
     "PHA with S = $FF stores A at $01FF, and leaves $FE in S"},
    {"PHP", "push the flags",
     "Stores P on the stack, with bits 4 and 5 set, and takes 1 from S.",
     "PHP then PLA brings the flags into A"},
    {"PLA", "pull A", "Adds 1 to S, and loads A from the stack, at $0100 + S.",
     "PLA with S = $FE loads A from $01FF, and leaves $FF in S"},
    {"PLP", "pull the flags", "Adds 1 to S, and loads all the flags from the stack.",
     "PHP, then a call, then PLP keeps the flags as they were"},
    {"ROL", "rotate left",
     "Moves each bit one place left. C comes in at bit 0, and bit 7 goes to C.",
     "ASL $06 then ROL $07 doubles the 16-bit number in $06 and $07"},
    {"ROR", "rotate right",
     "Moves each bit one place right. C comes in at bit 7, and bit 0 goes to C.",
     "LSR $07 then ROR $06 halves the 16-bit number in $06 and $07"},
    {"RTI", "return from interrupt",
     "Pulls the flags, then an address, and goes on exactly there.",
     "RTI after a BRK at $0300 goes on at $0302"},
    {"RTS", "return from subroutine", "Pulls an address, and goes on one byte beyond it.",
     "RTS after a JSR at $0300 pulls $0302, and goes on at $0303"},
    {"SBC", "subtract with borrow",
     "Takes the operand from A, and 1 more if C is 0, so begin with SEC. C ends as 0 if it had to "
     "borrow. With D set, each byte is two decimal digits.",
     "SBC #$03 with A = $05 and C = 1 leaves $02 in A"},
    {"SEC", "set carry", "Makes C 1, as a subtraction needs at its start.",
     "SEC then SBC #$01 takes just 1 from A"},
    {"SED", "set decimal mode",
     "Makes D 1, so that ADC and SBC take each byte as two decimal digits.",
     "SED then ADC #$01 with A = $09 and C = 0 leaves $10 in A"},
    {"SEI", "set interrupt disable", "Makes I 1, so that an IRQ has to wait. An NMI does not.",
     "SEI and CLI go round code that must not be interrupted"},
    {"STA", "store A", "Copies A into memory.",
     "STA $0400 with A = $C1 shows an A at the top left of the screen"},
    {"STX", "store X", "Copies X into memory.", "STX $06 puts X in the byte at $0006"},
    {"STY", "store Y", "Copies Y into memory.", "STY $06 puts Y in the byte at $0006"},
    {"TAX", "transfer A to X", "Copies A into X.", "TAX with A = $05 leaves $05 in both"},
    {"TAY", "transfer A to Y", "Copies A into Y.", "TAY with A = $05 leaves $05 in both"},
    {"TSX", "transfer S to X", "Copies the stack pointer into X.",
     "TSX then LDA $0101,X reads the last byte that was pushed"},
    {"TXA", "transfer X to A", "Copies X into A.", "TXA then PHA saves X on the stack"},
    {"TXS", "transfer X to S", "Copies X into the stack pointer.",
     "LDX #$FF then TXS empties the stack"},
    {"TYA", "transfer Y to A", "Copies Y into A.", "TYA then PHA saves Y on the stack"},

    {"BRA", "branch always", "Branches, whatever the flags are.",
     "BRA $0300 goes to $0300, in a byte less than JMP takes"},
    {"PHX", "push X", "Stores X on the stack, at $0100 + S, and takes 1 from S.",
     "PHX, then a call, then PLX keeps X as it was"},
    {"PHY", "push Y", "Stores Y on the stack, at $0100 + S, and takes 1 from S.",
     "PHY, then a call, then PLY keeps Y as it was"},
    {"PLX", "pull X", "Adds 1 to S, and loads X from the stack, at $0100 + S.",
     "PHY then PLX copies Y into X"},
    {"PLY", "pull Y", "Adds 1 to S, and loads Y from the stack, at $0100 + S.",
     "PHX then PLY copies X into Y"},
    {"STZ", "store zero", "Puts 0 into memory, and leaves the registers alone.",
     "STZ $06 clears the byte at $0006"},
    {"TRB", "test and reset bits",
     "Sets Z if A and a byte of memory have no 1 bit in common, then clears those bits of the byte "
     "that are 1 in A.",
     "TRB $06 with $FF there and A = $0F leaves $F0, and clears Z"},
    {"TSB", "test and set bits",
     "Sets Z if A and a byte of memory have no 1 bit in common, then sets those bits of the byte "
     "that are 1 in A.",
     "TSB $06 with $80 there and A = $01 leaves $81, and sets Z"},

    {"ALR", "AND, then LSR", "ANDs the operand with A, then shifts A right.",
     "ALR #$0F with A = $35 leaves $02 in A, and sets C"},
    {"ANC", "AND, with bit 7 to C", "ANDs the operand with A, and copies bit 7 to C.",
     "ANC #$F0 with A = $85 leaves $80 in A, and sets C"},
    {"ANE", "AND of A, X and the operand",
     "A becomes (A OR $EE) AND X AND the operand. The $EE differs from chip to chip.",
     "ANE #$0F with A = $FF and X = $35 leaves $05 in A"},
    {"ARR", "AND, then ROR",
     "ANDs the operand with A, then rotates A right. C is then bit 6, and V says whether bits 6 and "
     "5 differ. With D set, the digits are adjusted as well.",
     "ARR #$FF with A = $80 and C = 0 leaves $40 in A, and sets C and V"},
    {"DCP", "DEC, then CMP", "Takes 1 from a byte of memory, then compares A with it.",
     "DCP $06 with $05 there and A = $04 leaves $04, and sets Z"},
    {"ISC", "INC, then SBC", "Adds 1 to a byte of memory, then subtracts it from A.",
     "ISC $06 with $01 there, A = $05 and C = 1 leaves $03 in A"},
    {"JAM", "halt the CPU", "Locks the CPU up until a reset. A run stops before it.",
     "300:02 N 300G stops at once"},
    {"LAS", "AND with S, into A, X and S", "A, X and S all become S AND the operand.",
     "LAS $0300,Y finding $0F, with S = $F5, leaves $05 in all three"},
    {"LAX", "load A and X", "Copies the operand into both A and X.",
     "LAX $06 does the work of LDA $06 and TAX"},
    {"LXA", "AND, into A and X",
     "A and X become (A OR $EE) AND the operand. The $EE differs from chip to chip.",
     "LXA #$00 leaves $00 in A and X"},
    {"RLA", "ROL, then AND", "Rotates a byte of memory left, then ANDs it with A.",
     "RLA $06 does the work of ROL $06 and AND $06"},
    {"RRA", "ROR, then ADC", "Rotates a byte of memory right, then adds it to A.",
     "RRA $06 does the work of ROR $06 and ADC $06"},
    {"SAX", "store A AND X", "Stores the bits that are 1 in both A and X.",
     "SAX $06 with A = $35 and X = $0F stores $05"},
    {"SBX", "subtract from A AND X",
     "X becomes (A AND X) less the operand, with no borrow. The flags are set as by CMP.",
     "SBX #$02 with A = $FF and X = $05 leaves $03 in X"},
    {"SHA", "store A AND X, masked",
     "Stores A AND X AND (the address's high byte + 1). If indexing crosses a page, that value also "
     "replaces the high byte.",
     "SHA $0600,Y with A = X = $FF stores $07"},
    {"SHX", "store X, masked",
     "Stores X AND (the address's high byte + 1). If indexing crosses a page, that value also "
     "replaces the high byte.",
     "SHX $0600,Y with X = $FF stores $07"},
    {"SHY", "store Y, masked",
     "Stores Y AND (the address's high byte + 1). If indexing crosses a page, that value also "
     "replaces the high byte.",
     "SHY $0600,X with Y = $FF stores $07"},
    {"SLO", "ASL, then ORA", "Shifts a byte of memory left, then ORs it with A.",
     "SLO $06 does the work of ASL $06 and ORA $06"},
    {"SRE", "LSR, then EOR", "Shifts a byte of memory right, then EORs it with A.",
     "SRE $06 does the work of LSR $06 and EOR $06"},
    {"TAS", "A AND X to S, then SHA", "S becomes A AND X, and is then stored as SHA stores.",
     "TAS $0600,Y with A = X = $FF leaves $FF in S, and stores $07"},
};

/* Where the 65C02 needs other words. */
static const Mnemonic on_65c02[] = {
    {"BIT", "test bits",
     "Sets Z if A and the operand have no 1 bit in common, and copies the operand's bits 7 and 6 to "
     "N and V. BIT # changes only Z. A stays as it is.",
     "BIT $C000 sets N if a key has been pressed"},
    {"DEC", "decrement", "Takes 1 from a byte of memory, or from A. $00 wraps round to $FF.",
     "DEC $06 with $01 there leaves $00, and sets Z"},
    {"INC", "increment", "Adds 1 to a byte of memory, or to A. $FF wraps round to $00.",
     "INC $06 with $FF there leaves $00, and sets Z"},
    {"JMP", "jump", "Goes on at another address, or at the one that a pointer holds.",
     "JMP ($0300,X) with X = $02 goes to the address held in $0302 and $0303"},
    {"NOP", "no operation",
     "Does nothing but take time. So does every opcode that the 65C02 has no use for.",
     "300:EA EA EA blanks out a three-byte instruction at $0300"},
};

const char *const mode_names[MODE_COUNT] = {
    [MODE_IMPLIED] = "implied",         [MODE_ACCUMULATOR] = "accumulator",
    [MODE_IMMEDIATE] = "immediate",     [MODE_ZERO_PAGE] = "zero page",
    [MODE_ZERO_PAGE_X] = "zero page,X", [MODE_ZERO_PAGE_Y] = "zero page,Y",
    [MODE_ABSOLUTE] = "absolute",       [MODE_ABSOLUTE_X] = "absolute,X",
    [MODE_ABSOLUTE_Y] = "absolute,Y",   [MODE_INDIRECT] = "indirect",
    [MODE_INDIRECT_X] = "(indirect,X)", [MODE_INDIRECT_Y] = "(indirect),Y",
    [MODE_INDIRECT_ZERO_PAGE] = "(zero page)", [MODE_INDIRECT_ABSOLUTE_X] = "(absolute,X)",
    [MODE_RELATIVE] = "relative",
};
/* clang-format on */

const size_t mnemonic_count = COUNT_OF(mnemonics);

const Mnemonic *mnemonic_named(const char *name, size_t length)
{
    for (size_t i = 0; i < mnemonic_count; i++)
        if (same_word(name, length, mnemonics[i].name))
            return &mnemonics[i];
    return NULL;
}

const Mnemonic *mnemonic_of(Cpu cpu, uint8_t opcode)
{
    const char *name = opcode_of(cpu, opcode)->mnemonic;
    for (size_t i = 0; cpu == CPU_65C02 && i < COUNT_OF(on_65c02); i++)
        if (strcmp(name, on_65c02[i].name) == 0)
            return &on_65c02[i];
    return mnemonic_named(name, strlen(name));
}

int mnemonic_opcode(Cpu cpu, const Mnemonic *mnemonic)
{
    int found = -1;
    for (int byte = 0; byte < 256; byte++) {
        const Opcode *opcode = opcode_of(cpu, (uint8_t)byte);
        if (strcmp(opcode->mnemonic, mnemonic->name) != 0)
            continue;
        if (opcode->opcode_class == OPCODE_DOCUMENTED)
            return byte;
        found = byte;
    }
    return found;
}

bool mnemonic_is_documented(Cpu cpu, const Mnemonic *mnemonic)
{
    int byte = mnemonic_opcode(cpu, mnemonic);
    return byte >= 0 && opcode_of(cpu, (uint8_t)byte)->opcode_class == OPCODE_DOCUMENTED;
}
