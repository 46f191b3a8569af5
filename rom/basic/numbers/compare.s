; Signs and comparisons.

.include "pin.inc"
.include "basic.inc"
.include "numbers.inc"

.export negate_if_minus

.segment "NUM_SIGN"

; SIGN: A = 1, 0 or $FF as FAC is positive, zero or negative, with
; N and Z to match. Keeps X, Y.
pin SIGN, $EB82
        lda FAC
        beq signed         ; exponent 0: zero
        lda FACSIGN

; A = $FF if its top bit is set, or else 1.
sign_of_a:
        ora #<~TOP_BIT
        bmi signed
        lda #1
signed: rts

.segment "NUM_ABS"

; ABS: make FAC positive. Keeps A, X, Y.
pin ABS, $EBAF
        lsr FACSIGN        ; a 0 into bit 7
        rts

; FCOMP: compare FAC with the packed number at Y,A.
; Gives A = 1, 0 or $FF as FAC is greater, equal or less, with N and
; Z to match. FAC is unchanged. Clobbers DEST, X, Y.
pin FCOMP, $EBB2
        sta DEST
        sty DEST+1
        ldy #0

; FCOMP_DEST: the same for the number at (DEST),Y. Fixed because
; compiled BASIC calls it.
pin FCOMP_DEST, $EBB8
        lda (DEST),y
        bne @signs
        jmp SIGN           ; against zero
@signs: tax                ; its exponent
        iny
        lda (DEST),y
        eor FACSIGN
        clc
        bmi @differ        ; the positive one wins

; The signs are alike, so the first byte that differs decides.
        cpx FAC
        bne @differ
        lda (DEST),y
        ora #TOP_BIT       ; its leading 1
        ldx #1
@byte:  cmp FAC,x
        bne @differ
        iny
        lda (DEST),y
        inx
        cpx #PACKED-1
        bne @byte          ; leaves carry set

; FAC's last byte counts as one more if the guard would round it up.
        bit FACGUARD
        bpl @last
        clc
@last:  sbc FAC+4
        bne @differ
        rts                ; equal: A is 0

; Carry set: FAC has the smaller size. That makes it the lesser of
; two positive numbers, but the greater of two negative ones. With
; carry clear, the answer is simply FAC's sign.
@differ:
        ror a
        eor FACSIGN
        jmp sign_of_a

.segment "NUM_NEGOP"

; NEGOP: FAC = -FAC. Keeps X, Y.
pin NEGOP, $EED0
        lda FAC
        beq @done          ; there is no -0
        lda #$FF
        eor FACSIGN
        sta FACSIGN
@done:  rts

.segment "NUM_NEGATE_IF"

; negate_if_minus: NEGOP if N is set. Keeps X, Y.
negate_if_minus:
        bpl @done
        jmp NEGOP
@done:  rts
