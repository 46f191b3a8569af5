; FOR and NEXT. FOR only notes the loop on its stack, so the body runs
; at least once. NEXT does the counting and the testing.

.include "integer.inc"

.export STMT_FOR, STMT_NEXT

.segment "I_FOR"

; FOR name = first TO limit [STEP step]
STMT_FOR:
        lda FOR_DEPTH
        cmp #MOST_DEPTH
        bcs @full
        jsr STMT_LET        ; leaves TARGET on the counter
        jsr EVALUATE_NEXT   ; past the TO
        jsr find_loop
        bmi @open
        jsr remove_loop     ; a GOTO must have left it
@open:  ldx FOR_DEPTH
        inc FOR_DEPTH
        to_column TARGET, FOR_VARIABLE
        to_column VALUE, FOR_LIMIT
        lda #1
        jsr SET_VALUE
        lda #T_STEP
        jsr EVALUATE_IF
        ldx FOR_DEPTH
        dex
        to_column VALUE, FOR_STEP
        to_column PR, FOR_PR
        to_column PX, FOR_PX
        rts
@full:  ldx #<FORS_TEXT
        jmp HANDLE_ERROR

; find_loop: gives X = the entry whose counter is at TARGET, or N set.
find_loop:
        ldx FOR_DEPTH
@older: dex
        bmi @done
        lda FOR_VARIABLE,x
        eor TARGET
        bne @older
        lda FOR_VARIABLE+HIGH_BYTES,x
        eor TARGET+1
        bne @older
@done:  rts

; remove_loop: takes out entry X. Those after it move down, in each of
; the ten columns. Clobbers A, X and Y.
remove_loop:
        dec FOR_DEPTH
@entry: cpx FOR_DEPTH
        bcs @done
        txa
@column:
        tay
        lda FOR_VARIABLE+1,y
        sta FOR_VARIABLE,y
        tya
        adc #MOST_DEPTH
        cmp #STACK_FLOOR-FOR_VARIABLE
        bcc @column
        inx
        bne @entry          ; always
@done:  rts

; NEXT name {, name}
STMT_NEXT:
        jsr FIND_TARGET
        jsr find_loop
        inx                 ; any loops inside this
        stx FOR_DEPTH       ; one are given up
        beq @no_loop
        dex
        copy_word TARGET, VALUE
        jsr FETCH_NUMBER
        from_column FOR_STEP, LEFT
        jsr OP_ADD
        jsr STORE_NUMBER

        ldx FOR_DEPTH
        dex
        copy_word VALUE, LEFT
        from_column FOR_LIMIT, VALUE
        jsr OP_SUBTRACT     ; counter - limit
        ldy FOR_STEP+HIGH_BYTES,x
        bmi @down
        lda VALUE+1
        bmi @again
        ora VALUE
        bne @finished       ; above the limit
@down:  lda VALUE+1
        bmi @finished       ; below it
@again: from_column FOR_PR, PR
        from_column FOR_PX, PX
        jmp GO_TO_PX

@finished:
        dec FOR_DEPTH
        lda #T_NEXT_COMMA
        jsr TAKE_IF
        beq STMT_NEXT
        rts
@no_loop:
        ldx #<BAD_NEXT_TEXT
        jmp HANDLE_ERROR
