; Reading the typed line for the rules of syntax, writing tokens for
; them, and going back when a rule does not fit. Blanks mean nothing
; outside quotes and remarks: P R I N T is PRINT.
;
; All of these may clobber A, X and Y.

.include "syntax.inc"

.export PEEK_CHAR, IS_DIGIT, EMIT, LOOKING_AT, ACCEPT_TOKEN
.export EXPECT_TOKEN, TRY_RULE, RULE_FAILS, LINE_TOO_LONG

.segment "I_SCAN"

; PEEK_CHAR: gives A = the next character that counts, as a capital,
; and READ_AT = Y = its place. Keeps X.
PEEK_CHAR:
        ldy READ_AT
        jsr char_at
        sty READ_AT
        rts

; char_at: the same, from place Y, and without moving READ_AT.
skip_char:
        iny
char_at:
        lda IN,y
        cmp #CTRL_M
        beq @done
        cmp #BLANK+1
        bcc skip_char       ; or a control character
        cmp #'a'|HIGH
        bcc @done
        sbc #'a'-'A'
@done:  rts

; IS_DIGIT: gives carry set if A is a digit. Keeps A, X and Y.
IS_DIGIT:
        cmp #('9'|HIGH)+1
        bcs @no
        cmp #'0'|HIGH
        rts
@no:    clc
        rts

; LOOKING_AT: does the text go on with the spelling of token A?
; Gives: carry set if so, with Y just past it.
LOOKING_AT:
        tax
        lda SPELLING_STARTS,x
        tax
        ldy READ_AT
@next:  jsr char_at
        eor SPELLINGS,x
        asl a               ; carry = the last letter
        bne @no
        iny
        inx
        bcc @next
        rts
@no:    clc
        rts

; ACCEPT_TOKEN: see accept in syntax.inc.
ACCEPT_TOKEN:
        pha
        jsr LOOKING_AT
        pla
        bcs @found
        rts
@found: sty READ_AT

; EMIT: writes the byte A. Gives carry set. Keeps A and X.
EMIT:   inc WRITE_AT
        beq LINE_TOO_LONG
        ldy WRITE_AT
        sta IN,y
        sec
        rts

LINE_TOO_LONG:
        ldx #<TOO_LONG_TEXT
        jmp GIVE_UP_LINE

; EXPECT_TOKEN: see expect in syntax.inc.
EXPECT_TOKEN:
        jsr ACCEPT_TOKEN
        bcc RULE_FAILS
        rts

; TRY_RULE: calls the rule at Y,A, having pushed all that is needed to
; undo it. TRY_MARK remembers where on the stack that is.
TRY_RULE:
        sta ROUTINE
        sty ROUTINE+1
        lda READ_AT
        pha
        lda WRITE_AT
        pha
        lda NESTING
        pha
        lda TRY_MARK        ; of the try around this one
        pha
        tsx
        stx TRY_MARK
        jsr CALL_ROUTINE
        pla
        sta TRY_MARK
        pla                 ; it fitted, so there
        pla                 ; is nothing to undo
        pla
        sec
        rts

; RULE_FAILS: returns from the innermost TRY_RULE, however many calls
; have been made since.
RULE_FAILS:
        ldx TRY_MARK
        txs
        pla
        sta TRY_MARK
        pla
        sta NESTING
        pla
        sta WRITE_AT
        pla
        sta READ_AT
        clc
        rts
