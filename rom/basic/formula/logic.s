; Comparisons, AND, OR and NOT. They give 1 for true and 0 for false,
; and take any number but zero as true: they do not work bit by bit.

.include "interpreter.inc"

; A relation is the set of outcomes that make it true: <= is
; IS_LESS + IS_EQUAL.
IS_GREATER = %001
IS_EQUAL = %010
IS_LESS = %100

        .segment "B_READ_RELATION"

; READ_RELATION: read <, = and >, in any order but once each.
; Takes: TXTPTR on the first.
; Gives: CPRTYP = the set; TXTPTR past them. Clobbers A and X.
        entry READ_RELATION
        lda #0
        sta CPRTYP
@sign:  jsr AT_RELATION
        bcs @done
        tax
        lda OUTCOMES,x
        bit CPRTYP
        bne @twice
        ora CPRTYP
        sta CPRTYP
        jsr CHRGET
        jmp @sign
@twice: jmp SYNERR
@done:  rts

; AT_RELATION: is TXTPTR on >, = or <?
; Gives: C clear if so, and A = 0, 1 or 2. Keeps X and Y.
        entry AT_RELATION
        jsr CHRGOT
        sec
        sbc #TOK_GREATER
        cmp #TOK_SGN-TOK_GREATER
        rts

; In the order of the tokens, and of FCOMP's answers $FF, 0 and 1.
OUTCOMES:
        .byte IS_GREATER, IS_EQUAL, IS_LESS

        .segment "B_COMPARE"

; COMPARE: does the relation in CPRMASK hold from ARG to FAC?
; Gives: FAC = 1 or 0. Clobbers A, X, Y and ARG.
        entry COMPARE
        bit VALTYP
        bpl @numbers
        jsr COMPARE_STRINGS
        jmp @judge
@numbers:
        asl ARG+1          ; FCOMP wants it packed
        asl ARGSIGN
        ror ARG+1
        operand ARG
        jsr FCOMP
@judge: tax                ; 1 if FAC is the greater
        inx
        lda OUTCOMES,x
        and CPRMASK

; Make FAC 0 if A is zero, and 1 if not.
TRUTH:  tay
        beq @float
        ldy #1
@float: jmp SNGFLT

; AND, OR and NOT need only the exponents, which are 0 for zero.
; Takes: A and Z from FAC's exponent.
        entry LOGICAL_AND
        beq TRUTH
        lda ARG
        jmp TRUTH

        entry LOGICAL_OR
        ora ARG
        jmp TRUTH

        entry LOGICAL_NOT
        lda #0
        cmp FAC            ; C set only for zero
        rol a
        jmp FLOAT          ; which keeps VALTYP

        .segment "B_COMPARE_STRINGS"

RIGHT_TEXT = DSCTMP+1
RIGHT_LENGTH = DSCTMP
LEFT_LENGTH = ARG

; Compare two strings by their codes, and let go of both. If one is
; the start of the other, the shorter is the less.
; Takes: ARGDESC and FACDESC.
; Gives: A = 1 if FAC's is the greater, 0 or $FF, as FCOMP does.
; Clobbers X, Y, FAC and ARG.
COMPARE_STRINGS:
        jsr FREFAC         ; the newer one goes first
        sty RIGHT_TEXT+1
        stx RIGHT_TEXT
        sta RIGHT_LENGTH
        ldy ARGDESC+1
        lda ARGDESC
        jsr FRETMP         ; INDEX = the left text
        sta LEFT_LENGTH
        ldy #0
@pair:  cpy LEFT_LENGTH
        beq @ran_out
        cpy RIGHT_LENGTH
        beq @ran_out
        lda (RIGHT_TEXT),y
        cmp (INDEX),y
        bne @differ
        iny
        bne @pair
@ran_out:
        lda RIGHT_LENGTH
        sec
        sbc LEFT_LENGTH
        beq @done
@differ:
        lda #1
        bcs @done
        lda #$FF
@done:  rts

        .segment "B_GIVE_TRUTH"

; GIVE_FALSE: FAC = 0. GIVE_TRUE: FAC = 1. Fixed because compiled BASIC
; ends its own comparisons with them. Clobbers A, X and Y.
        pin GIVE_FALSE, $DF5D
        ldy #0
        .byte HOP2
        pin GIVE_TRUE, $DF60
        ldy #1
        jmp SNGFLT
