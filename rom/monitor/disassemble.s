; The disassembler: the L command and the routines beneath it.
;   0300-   B1 3C       LDA   ($3C),Y

.include "banks.inc"
.include "hardware.inc"
.include "monitor.inc"
.include "formats.inc"
.include "pin.inc"

LIST_LINES = 20
BYTE_COLUMNS = 4            ; three for code and one empty
LETTER_BITS = 5

.segment "MON_INSDS1"

; INSDS1: starts a line with the address in PCL, then does INSDS2 for
; the opcode there. Gives and clobbers as INSDS2 does.
        pin INSDS1, $F882
        ldy PCH
        ldx PCL
        jsr PRYX2
        jsr PRBLNK          ; leaves X = 0
        lda (PCL,x)

; INSDS2: looks up the opcode in A. One that the 6502's manual does not
; list counts as one byte long, and is named ???.
; Gives: FORMAT, LENGTH = the bytes of operand, A = the mnemonic's
; index in MNEML and MNEMR, Y = 0. Clobbers X.
        pin INSDS2, $F88E
        tay
        jsr SHOW_BANK1
        pha
        jsr DECODE_OPCODE
        pla
        sta ROMBANK
        txa
        ldy #0
        rts

.segment "MON_INSTDSP"

; INSTDSP: shows the instruction at PCL on a new line.
; Gives: LENGTH, for PCADJ. Clobbers A, X, Y, FORMAT, LMNEM and RMNEM.
        pin INSTDSP, $F8D0
        jsr INSDS1
.ifdef IIE
        pha
        jsr PRINT_CODE_BYTES
        pla
        jmp PRINT_MNEMONIC
        .res 15             ; unused

; PRINT_MNEMONIC: the rest, for the index in A. Fixed because a2audit
; calls it.
        pin PRINT_MNEMONIC, $F8EA
        tax
        jsr SHOW_BANK2
        jsr SPELL_MNEMONIC
        jmp PRINT_OPERAND

PRINT_CODE_BYTES:
.else
        tax
        lda MNEML,x
        sta LMNEM
        lda MNEMR,x
        sta RMNEM
.endif
@byte:  ldx #3              ; blanks, if no byte
        cpy LENGTH
        beq @code
        bcs @pad
@code:  lda (PCL),y
        jsr PRBYTE
        ldx #1
@pad:   jsr PRBL2
        iny
        cpy #BYTE_COLUMNS
        bcc @byte
.ifdef IIE
        rts

.segment "B2_MONITOR"

SPELL_MNEMONIC:
        pha                 ; the bank to put back
        lda MNEML,x
        sta LMNEM
        lda MNEMR,x
        sta RMNEM
.endif

; The mnemonic's letters are five bits each, counted from '?'. The 1
; in A is a marker: it drops into the carry when five have come in.
        ldx #3
@letter:
        lda #$100>>LETTER_BITS
@bit:   asl RMNEM
        rol LMNEM
        rol a
        bcc @bit
        adc #('?'|HIGH)-1   ; the carry is set
        jsr COUT
        dex
        bne @letter
        jsr PRBLNK
.ifdef IIE
        jmp RESTORE_BANK
.else
        jmp PRINT_OPERAND
.endif

.segment "MON_PRINT_OPERAND"

; PRINT_OPERAND: goes through every mark that an operand can have, and
; prints those that FORMAT asks for. Takes: X = 0. Clobbers A, X, Y.
PRINT_OPERAND:
        lda FORMAT
        cmp #RELATIVE
        beq @branch
        and OPERAND_WANTED,x
        beq @next
        lda OPERAND_MARKS,x
        bpl @number
        jsr COUT
@next:  inx
        cpx #MARK_COUNT
        bcc PRINT_OPERAND
        rts
@number:
        ldy LENGTH          ; high byte first
@digits:
        lda (PCL),y
        jsr PRBYTE
        dey
        bne @digits
        beq @next           ; always
@branch:
        jmp PRINT_TARGET

.segment "MON_PRINT_TARGET"

; PRINT_TARGET: prints where the branch at PCL goes. It counts from the
; next instruction, two bytes on. Clobbers A, X and Y.
PRINT_TARGET:
        lda #'$'|HIGH
        jsr COUT
        ldy #1
        lda (PCL),y
        sec
        jsr PCADJ3          ; one byte on
        tax
        inx                 ; and the other
        bne @print
        iny
@print: jmp PRNTYX

.segment "MON_OPERAND_MARKS"

OPERAND_MARKS:
        .byte '('|HIGH, '#'|HIGH, '$'|HIGH
        .byte 0             ; the number
        .byte ','|HIGH, 'X'|HIGH, ')'|HIGH, ','|HIGH, 'Y'|HIGH
MARK_COUNT = <(*-OPERAND_MARKS)

.segment "MON_OPERAND_WANTED"

; For each mark, the bits of FORMAT that ask for it.
OPERAND_WANTED:
        .byte OPENED, HASHED, PLAIN|OPENED|HASHED
        .byte OPERAND_BYTES
        .byte BY_X, BY_X, CLOSED, BY_Y, BY_Y

.segment "MON_PCADJ"

; PCADJ: finds the instruction after the one at PCL. PCADJ2 adds LENGTH
; and the carry to PCL; PCADJ3 adds the signed byte in A and the carry.
; Gives: A (low) and Y (high) = the sum; PCL stays. Clobbers X.
        pin PCADJ, $F953
        sec
        pin PCADJ2, $F954
        lda LENGTH
        pin PCADJ3, $F956
        tax
        adc PCL
        ldy PCH
        bcc @signed
        iny
@signed:
        inx                 ; look at X's sign
        dex
        bpl @done
        dey                 ; it was 256 too much
@done:  rts

.segment "MON_LIST"

; LIST (L): shows 20 instructions from A1, or from PCL if X is 0.
; LIST2 shows A of them from PCL.
; Gives: PCL = the next one. Clobbers A, X and Y.
        pin LIST, $FE5E
        jsr A1PC
        lda #LIST_LINES
        pin LIST2, $FE63
        pha
        jsr INSTDSP
        jsr ADVANCE_PC
        pla
        tax
        dex
        txa
        bne LIST2
        rts

.segment "MON_ADVANCE_PC"

; ADVANCE_PC: moves PCL past an instruction of LENGTH.
; Clobbers A, X and Y.
.export ADVANCE_PC
ADVANCE_PC:
        jsr PCADJ
        sta PCL
        sty PCH
        rts
