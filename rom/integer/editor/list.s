; LIST: from tokens back to text. The blanks that were typed are gone,
; so it makes its own, and breaks long lines between items if it can.

.include "integer.inc"

.export STMT_LIST, STMT_LIST_FROM

NUMBER_WIDTH = 5
INDENT  = NUMBER_WIDTH+1
ITEM_MARGIN = 33            ; no item starts from this column on,
TEXT_MARGIN = 38            ; and no name or text goes on from this

IN_TEXT = LEFT              ; bit 7: a digit is just a character
AFTER_BLANK = LEFT+1        ; bit 7

.segment "I_LIST_LINES"

; LIST first [, last]
STMT_LIST_FROM:
        lda #T_LIST_COMMA
        jsr FIND_RANGE
        jmp list_range

; LIST
STMT_LIST:
        copy_word PP, PLACE
        copy_word HIMEM, RANGE_END
list_range:
        compare_words PLACE, RANGE_END
        bcs @done
        jsr list_line
        jmp list_range
@done:  rts

; list_line: prints the line at PLACE, and steps over it.
list_line:
        jsr take_byte       ; its length
        jsr take_number
        tya                 ; how many digits
        pha
@pad:   lda #BLANK
        cpy #NUMBER_WIDTH
        bcs @digits
        jsr COUT
        iny
        bne @pad            ; always
@digits:
        pla
        tay
        jsr PRINT_DIGITS
        lsr IN_TEXT
        jsr wrap
        jsr list_blank

@item:  jsr wrap
        jsr take_byte
        bpl @token
        lsr AFTER_BLANK
        bit IN_TEXT
        bmi @character
        jsr IS_DIGIT
        bcc @character
        jsr take_number
        jsr PRINT_DIGITS
        jmp @item
@character:
        jsr COUT
        sec
        ror IN_TEXT
        bmi @item           ; always

@token: cmp #T_END_OF_LINE
        beq @end
        pha
        jsr list_token
        pla
        cmp #T_REM          ; text follows these two
        beq @note           ; with the carry set
        cmp #T_OPEN_QUOTE
        beq @note
        clc
@note:  ror IN_TEXT
        compare_words PLACE, RANGE_END
        bcc @item           ; unless it is damaged
@end:   jmp CROUT

; take_number: gives the next two bytes as Y DIGITS.
take_number:
        jsr take_byte
        tax
        jsr take_byte
        jmp MAKE_DIGITS

; take_byte: gives A = the byte at PLACE, with its N, and steps over it.
take_byte:
        ldy #0
        lda (PLACE),y
        inc PLACE
        bne @done
        inc PLACE+1
@done:  tay
        rts

; wrap: starts a new row if this one is nearly full.
wrap:
.ifdef IIE
        get_column_of_40
        cmp #ITEM_MARGIN
        bit IN_TEXT
        bpl @compared
        cmp #TEXT_MARGIN
@compared:
        bcc @done
.else
        lda #ITEM_MARGIN-1
        bit IN_TEXT
        bpl @compare
        lda #TEXT_MARGIN-1
@compare:
        cmp CH
        bcs @done
.endif
        jsr CROUT
        ldx #INDENT
        jmp PRBL2
@done:  rts

; list_token: spells out token A. A letter at either end of it gets a
; blank beside it, and so does ^, which comes after them in ASCII.
list_token:
        tax
        ldy SPELLING_STARTS,x
        bit AFTER_BLANK
        bmi @letter
        lda SPELLINGS,y
        jsr blank_if_letter
@letter:
        lsr AFTER_BLANK
        lda SPELLINGS,y
        ora #HIGH
        jsr COUT
        iny
        lda SPELLINGS-1,y
        bmi @letter
blank_if_letter:
        and #$7F
        cmp #'A'
        bcs list_blank
        rts

list_blank:
        sec
        ror AFTER_BLANK
        lda #BLANK
        jmp COUT
