; LET and DIM, and DSP, which shows a variable each time it is set.

.include "integer.inc"

.export STMT_LET, FIND_TARGET, STORE_NUMBER, STORE_STRING
.export STMT_DIM, STMT_DSP, STMT_NODSP

.segment "I_LET"

; [LET] variable = expression
STMT_LET:
        jsr FIND_TARGET
        php
        jsr EVALUATE_NEXT   ; past the =
        plp
        bcs STORE_STRING

; STORE_NUMBER: stores VALUE at TARGET. Keeps VALUE.
STORE_NUMBER:
        ldy #0
        lda VALUE
        sta (TARGET),y
        iny
        lda VALUE+1
        sta (TARGET),y
        jsr start_display
        bcc @done
        jsr PRINT_NUMBER
        lda #BLANK
        jmp COUT
@done:  rts

; STORE_STRING: copies the string VALUE into the one at TARGET, after
; its first TARGET_AT characters. Its last byte is kept for its end.
STORE_STRING:
        copy_word TARGET, LEFT
        jsr FIND_DATA_END
        lda WORK
        clc                 ; one less
        sbc TARGET
        sta WORK            ; the most that it holds
        ldx #0
@next:  txa
        tay
        lda (VALUE),y
        ldy TARGET_AT
        cpx VALUE_SIZE
        beq @end
        cpy WORK
        bcs @full
        sta (TARGET),y
        inc TARGET_AT
        inx
        bne @next           ; always
@end:   lda #STRING_END
        sta (TARGET),y
        sty VALUE_SIZE
        jsr start_display
        bcc @done
        copy_word TARGET, VALUE
        jmp PRINT_STRING
@done:  rts
@full:  ldx #<STRING_FULL_TEXT
        jmp HANDLE_ERROR

; start_display: if DSP is on for the target, prints the line's number,
; the name and =, and gives carry set.
start_display:
        ldy #0
@name:  iny
        lda (TARGET_NAME),y
        cmp #DSP_ON+1
        bcs @name
        cmp #DSP_ON
        bcc @done
        lda RUNNING
        asl a
        bcc @done
        bit TRACING         ; which shows the line
        bmi @shown
        jsr PRINT_LINE_MARK
@shown: ldy #0
@letter:
        lda (TARGET_NAME),y
        bmi @print
        cmp #T_DOLLAR
        bne @equals
        lda #'$'|HIGH
@print: jsr COUT
        iny
        bne @letter         ; always
@equals:
        lda #'='|HIGH
        jsr COUT
        sec
@done:  rts

.segment "I_TARGET"

; FIND_TARGET: takes the variable at PX, with any subscript.
; Gives: TARGET and TARGET_NAME. For a string, TARGET_AT and carry set.
FIND_TARGET:
        jsr find_whole_target
        bcs @string
        lda #T_ELEMENT_OPEN
        jsr TAKE_IF
        bne @number
        jsr evaluate_subscript
        jsr FIND_ELEMENT
        copy_word VALUE, TARGET
@number:
        clc
        rts

@string:
        sty TARGET_AT       ; 0
        lda #T_TAIL_OPEN
        jsr TAKE_IF
        bne @done
        jsr evaluate_subscript
        jsr VALUE_AS_BYTE
        tax
        beq @outside
        dex
        stx TARGET_AT
        copy_word TARGET, VALUE
        jsr MEASURE_STRING
        cpy TARGET_AT       ; it may leave no gap
        bcc @outside
@done:  sec
        rts
@outside:
        jmp STRING_ERROR

find_whole_target:
        jsr FIND_VARIABLE
        copy_word VARIABLE, TARGET_NAME
        copy_word VALUE, TARGET
        rts

; evaluate_subscript: gives VALUE, and LEFT = TARGET. Takes the ).
evaluate_subscript:
        jsr EVALUATE
        copy_word TARGET, LEFT
        jmp TAKE_TOKEN

; DIM name [$] ( size ) {, ...}
; Nothing is moved or cleared. The variable's end is just put further
; on, so it must be the last in the table.
STMT_DIM:
        jsr find_whole_target
        php
        jsr TAKE_TOKEN      ; the (
        jsr evaluate_subscript
        plp
        bcc @array
        jsr VALUE_AS_BYTE
        bne @bytes          ; and one for its end
        jmp STRING_ERROR
@array: asl VALUE           ; two bytes an element,
        rol VALUE+1         ; and there is an element 0
        bcs @too_many
        inc VALUE
@bytes: inc VALUE
        bne @counted
        inc VALUE+1
        beq @too_many
@counted:
        lda VALUE+1
        bmi @too_many

        jsr FIND_DATA_END
        compare_words WORK, PV
        bcc @not_last
        jsr ADD_WORDS
        bcs @full
        jsr CLAIM_VARIABLE_SPACE
        dec TARGET+1        ; the two bytes before it
        ldy #256-2
        lda PV
        sta (TARGET),y
        iny
        lda PV+1
        sta (TARGET),y

        jsr PEEK_TOKEN
        cmp #T_DIM_COMMA
        bcc @done           ; a colon, or the end
        jsr TAKE_TOKEN
        jmp STMT_DIM
@done:  rts
@too_many:
        jmp RANGE_ERROR
@full:  jmp MEM_FULL_ERROR
@not_last:
        ldx #<DIM_TEXT
        jmp HANDLE_ERROR

.segment "I_DSP"

; DSP name [$]
STMT_DSP:
        lda #DSP_ON
        bne set_display     ; always

; NODSP name [$]
STMT_NODSP:
        lda #0
set_display:
        pha
        jsr FIND_VARIABLE
        dec VALUE+1
        ldy #256-DATA_GAP
        pla
        sta (VALUE),y
        rts
