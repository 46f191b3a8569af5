; Finding, adding and deleting the program's lines. They are kept in
; order with no gaps, and the last always ends at HIMEM.

.include "integer.inc"

.export FIND_LINE, FIND_RANGE, EDIT_PROGRAM, STMT_DEL

.segment "I_FIND_LINE"

; FIND_LINE: moves PLACE to the first line numbered VALUE or more, or
; to HIMEM. The search starts at the top, so a GOTO is quickest to an
; early line. Gives: carry set if it is line VALUE. Clobbers A, X, Y.
FIND_LINE:
        copy_word PP, PLACE
find_from_place:
        ldx PLACE
        lda PLACE+1
        cpx HIMEM
        sbc HIMEM+1
        bcs @missing
        ldy #LINE_NUMBER
        lda (PLACE),y
        tax
        iny
        lda (PLACE),y
        cmp VALUE+1
        bne @differs
        cpx VALUE
        beq @done
@differs:
        bcs @missing
        jsr pass_line
        jmp find_from_place
@missing:
        clc
@done:  rts

; pass_line: moves PLACE to the next line. Clobbers A and Y.
pass_line:
        ldy #0
        lda (PLACE),y       ; its length
        clc
        adc PLACE
        sta PLACE
        bcc @done
        inc PLACE+1
@done:  rts

.segment "I_EDIT_PROGRAM"

; FIND_RANGE: reads  first [, last]  at PX, where the comma is token A.
; Gives: those lines, from PLACE up to RANGE_END.
FIND_RANGE:
        pha
        jsr EVALUATE
        jsr FIND_LINE
        copy_word PLACE, TARGET
        bcc @last
        jsr pass_line       ; first is in it anyway
@last:  pla
        jsr EVALUATE_IF
        jsr find_from_place
        bcc @found
        jsr pass_line
@found: copy_word PLACE, RANGE_END
        copy_word TARGET, PLACE
        rts

; DEL first [, last]
STMT_DEL:
        lda #T_DEL_COMMA
delete_range:
        jsr FIND_RANGE
        jmp SLIDE_PROGRAM

; EDIT_PROGRAM: the numbered line at PX replaces any with its number.
; Gives: carry clear if it was a number alone, which only deletes.
EDIT_PROGRAM:
        lda PX
        pha
        lda #T_DEL_COMMA    ; its number is the range
        jsr delete_range
        jsr PEEK_TOKEN
        tay
        pla
        sta PX
        tax
        cpy #T_END_OF_LINE+1
        bcc @done

        lda WRITE_AT        ; the length replaces
        sbc PX              ; the number's first digit
        adc #0              ; the carry adds one
        sta IN,x
        sec                 ; the earlier lines must
        lda RANGE_END       ; end that much lower
        sta PLACE
        sbc IN,x
        sta RANGE_END
        lda RANGE_END+1
        sta PLACE+1
        sbc #0
        sta RANGE_END+1
        jsr SLIDE_PROGRAM

        ldy #0
        lda (PX),y
        tax
@copy:  lda (PX),y
        sta (RANGE_END),y
        iny
        dex
        bne @copy
        sec
@done:  rts
