; Working out a formula.
;
; A formula is operands with operators between them, and each
; operator has a rank: * binds tighter than +. EVALUATE takes an
; operand, then every operator that outranks a given floor. For each
; it puts the value so far on the stack, and calls itself for the
; right-hand side, with that operator's rank as the new floor.
;
; For 2+6*7:
;     floor 0: FAC = 2; + outranks the floor; push 2
;         floor +: FAC = 6; * outranks +; push 6
;             floor *: FAC = 7; no operator follows
;         pull ARG = 6; FMULTT makes FAC = 42
;     pull ARG = 2; FADDT makes FAC = 44

.include "interpreter.inc"

RANK_OR = 1
RANK_AND = 2
RANK_RELATION = 3
RANK_SUM = 4
RANK_PRODUCT = 5
RANK_POWER = 6
RANK_SIGN = 7              ; so -2^2 is 4
        .exportzp RANK_SIGN

; An operator's number is its token less TOK_PLUS.
RELATION = TOK_GREATER - TOK_PLUS
OPERATOR_COUNT = TOK_SGN - TOK_PLUS

        .segment "B_FRMEVL"

; FRMNUM: as FRMEVL, but the result must be a number.
        pin FRMNUM, $DD67
        jsr FRMEVL

; CHKNUM: TYPE MISMATCH unless the value in hand is a number.
; CHKSTR: unless it is a string.
; CHKVAL: CHKSTR if C is set, else CHKNUM. All keep A, X and Y.
        pin CHKNUM, $DD6A
        clc
        .byte HOP1
        pin CHKSTR, $DD6C
        sec
        pin CHKVAL, $DD6D
        bit VALTYP
        bcs @string
        bmi TYPERR
@right: rts
@string:
        bmi @right

; TYPERR: TYPE MISMATCH.
        pin TYPERR, $DD76
        ldx #ERR_TYPE
        jmp ERROR

; FRMEVL: work out the formula at TXTPTR.
; Takes: TXTPTR on its first character.
; Gives: a number in FAC, with VALTYP = 0; or a string's descriptor
; at FACDESC, with VALTYP = $FF. TXTPTR is on what follows.
; Clobbers A, X, Y and ARG.
        pin FRMEVL, $DD7B
        lda #0             ; any operator will do

; EVALUATE: the same, but stop at an operator whose rank is not above
; the floor in A.
        entry EVALUATE
        pha                ; the floor
        tsx                ; room on the stack?
        cpx #FORMULA_FLOOR
        bcs @operand
        jmp OMERR          ; the stack is full
@operand:
        jsr OPERAND        ; FAC = the first value

; NEXT_OPERATOR: go on with the value so far in FAC, and the floor on
; top of the stack.
        entry NEXT_OPERATOR
        jsr CHRGOT         ; what comes next?
        sec                ; the operators' tokens
        sbc #TOK_PLUS      ; are ten in a row
        cmp #OPERATOR_COUNT
        bcs @done          ; no operator
        tay                ; Y = its number
        bne @rank          ; not +
        bit VALTYP
        bpl @rank
        jsr CAT            ; + joins strings at once
        .assert <(*-1) <> 0, lderror, "CAT would not return here"
        jmp NEXT_OPERATOR
@rank:  pla                ; look at the floor
        pha
        cmp RANKS,y
        bcc @take          ; it outranks the floor
@done:  pla                ; the rest is the caller's
        lda FAC
        rts

@take:  cpy #RELATION
        bcc @arithmetic
        jsr READ_RELATION  ; <, =, > or a mixture
        ldy #RELATION
        bne @hold
@arithmetic:
        bit VALTYP
        bmi TYPERR         ; these need numbers
        jsr CHRGET         ; pass the operator

; The right-hand side will need FAC, so the operator and the value on
; its left wait on the stack.
@hold:  tya                ; the operator
        pha
        lda CPRTYP         ; which relation, if one
        pha
        lda VALTYP         ; number or string
        pha
        bmi @push
        jsr ROUNDFAC       ; no room for FACGUARD
@push:  lda FACSIGN        ; the six bytes of FAC
        pha
        lda FAC+4
        pha
        lda FAC+3
        pha
        lda FAC+2
        pha
        lda FAC+1
        pha
        lda FAC
        pha
        lda RANKS,y        ; the new floor
        jsr EVALUATE       ; FAC = the right side

        ldx #<-(PACKED+1)  ; ARG = the left side
@pull:  pla
        sta ARGSIGN+1,x    ; wraps within page zero
        inx
        bne @pull
        eor FACSIGN        ; * and / want this
        sta SIGNDIFF
        pla                ; the left side's type
        bit VALTYP
        bmi STRING_ON_RIGHT
ALIKE:  eor VALTYP         ; the two must be alike
        bmi MIXED_TYPES
        pla
        sta CPRMASK        ; for COMPARE
        pla                ; the operator
        jsr APPLY          ; FAC = ARG operator FAC
        jmp NEXT_OPERATOR  ; is there another?

; Applesoft misses the mistake in 1+A$=B$, so programs that have it
; must run here too. When a relation follows, the operator takes what
; is in FAC for a number, and the relation takes that for a string.
STRING_ON_RIGHT:
        tax
        jsr AT_RELATION
        txa
        bcs ALIKE
        bmi MIXED_TYPES
        sta VALTYP
        pla
        sta CPRMASK
        pla
        jsr APPLY
        jsr ROUNDFAC
        dec VALTYP         ; STRING again
        jmp NEXT_OPERATOR
MIXED_TYPES:
        jmp TYPERR

; Go to the routine for operator number A. It starts with A and Z
; from FAC's exponent, so can tell at once whether FAC is zero.
; Gives: FAC = ARG operator FAC. Clobbers A, X, Y and ARG.
APPLY:  asl a              ; two bytes an entry
        tay
        lda OPERATORS,y
        sta JMPADRS+1
        lda OPERATORS+1,y
        sta JMPADRS+2
        lda FAC
        jmp (JMPADRS+1)    ; FMULTT, for a *

        .segment "B_OPERATORS"

; The operators, in the order of their tokens.
OPERATORS:
        .addr FADDT        ; +
        .addr FSUBT        ; -
        .addr FMULTT       ; *
        .addr FDIVT        ; /
        .addr FPWRT        ; ^
        .addr LOGICAL_AND
        .addr LOGICAL_OR
        .addr COMPARE      ; >, = and <
RANKS:  .byte RANK_SUM, RANK_SUM
        .byte RANK_PRODUCT, RANK_PRODUCT
        .byte RANK_POWER, RANK_AND, RANK_OR
        .byte RANK_RELATION, RANK_RELATION
        .byte RANK_RELATION

        .segment "B_SET_SIGNS"

; SET_SIGNS: get ready for FADDT, FMULTT or FDIVT. Fixed because
; compiled BASIC fills ARG itself, and then calls it.
; Takes: A = ARG's sign. Gives: SIGNDIFF; A and Z from FAC's exponent.
        pin SET_SIGNS, $DE59
        eor FACSIGN
        sta SIGNDIFF
        lda FAC
        rts
