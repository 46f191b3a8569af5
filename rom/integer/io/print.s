; PRINT, TAB and VTAB, and turning a number into digits.

.include "integer.inc"

.export STMT_PRINT_STRING, STMT_PRINT_NUMBER, STMT_TAB, STMT_VTAB
.export PRINT_STRING, PRINT_NUMBER, PRINT_DECIMAL, PRINT_DIGITS
.export MAKE_DIGITS

ZONE    = 8                 ; a comma goes to a multiple of this
SEPARATOR = TARGET_AT       ; the token before the item

.segment "I_PRINT"

; PRINT item {(; | ,) [item]}
; Each token says what comes after it. An item makes a new line due at
; the end of the statement, and a ; or a comma calls that off.
STMT_PRINT_STRING:
        lda #T_SEMICOLON    ; as if after a ;
        bne print_item      ; always
STMT_PRINT_NUMBER:
        lda #T_SEMICOLON+1
print_item:
        sta SEPARATOR
        cmp #T_PRINT_COMMA
        bcc @kind
        sbc #T_PRINT_COMMA-T_SEMICOLON
@kind:  cmp #T_SEMICOLON+1
        beq @number
        bcs @no_item
        jsr EVALUATE
        jsr obey_separator
        jsr PRINT_STRING
        jmp @next
@no_item:
        jsr obey_separator
        jmp @next
@number:
        jsr EVALUATE
        jsr obey_separator
        jsr PRINT_NUMBER
@next:  jsr PEEK_TOKEN
        cmp #T_SEMICOLON
        bcc @done           ; a colon, or the end
        jsr TAKE_TOKEN
        jmp print_item
@done:  rts

obey_separator:
        lsr NEWLINE_DUE
        lda SEPARATOR
        cmp #T_PRINT_COMMA
        bcs @zone
        rts
@zone:
.ifdef IIE
        jsr next_zone
.else
        lda CH
        ora #ZONE-1
        adc #0              ; the carry adds one
.endif
        jmp move_to_column

; TAB column
STMT_TAB:
        jsr EVALUATE_BYTE
        beq out_of_range
        sec
        sbc #1

; move_to_column: to column A, or on to a later row if that is past
; the window's edge. Clobbers A.
move_to_column:
        cmp WNDWDTH
        bcc @fits
        sbc WNDWDTH
        pha
        jsr CROUT
        pla
        jmp move_to_column
@fits:  set_column
        rts

; VTAB row
STMT_VTAB:
        jsr EVALUATE_BYTE
        sec
        sbc #1
        cmp #TEXT_ROWS
        bcs out_of_range
        jmp TABV
out_of_range:
        jmp RANGE_ERROR

; PRINT_STRING: prints the string VALUE. Clobbers A and Y.
PRINT_STRING:
        sec
        ror NEWLINE_DUE
        ldy #0
@next:  cpy VALUE_SIZE
        beq @done
        lda (VALUE),y
        jsr COUT
        iny
        bne @next           ; always
@done:  rts

.segment "I_DECIMAL"

; PRINT_NUMBER: prints VALUE, and keeps it. Clobbers A, X, Y and WORK.
PRINT_NUMBER:
        sec
        ror NEWLINE_DUE
        ldx VALUE
        lda VALUE+1
        bpl PRINT_DECIMAL
        lda #'-'|HIGH
        jsr COUT
        jsr OP_NEGATE
        jsr PRINT_NUMBER
        jmp OP_NEGATE

; PRINT_DECIMAL: prints A,X, which has no sign. Clobbers A, X, Y, WORK.
PRINT_DECIMAL:
        jsr MAKE_DIGITS

; PRINT_DIGITS: prints the Y DIGITS.
PRINT_DIGITS:
        lda DIGITS-1,y
        jsr COUT
        dey
        bne PRINT_DIGITS
        rts

; MAKE_DIGITS: divides A,X by ten until nothing is left. The remainders
; are its DIGITS, the last first. Gives: Y = how many.
MAKE_DIGITS:
        stx WORK
        sta WORK+1
        ldy #0
@digit: ldx #16             ; bits to bring down
        lda WORK+1
        bne @divide
        ldx WORK            ; a byte has only eight,
        sta WORK            ; which can start
        txa                 ; half way along
        cmp #10
        bcc @found          ; one digit is left
        sta WORK+1
        ldx #8
@divide:
        lda #0
@bit:   asl WORK
        rol WORK+1
        rol a
        cmp #10
        bcc @next
        sbc #10
        inc WORK            ; the quotient gets a 1
@next:  dex
        bne @bit
@found: ora #'0'|HIGH
        sta DIGITS,y
        iny
        lda WORK
        ora WORK+1
        bne @digit
        rts

.ifdef IIE
.segment "IIE_PRINT"

; next_zone: gives A = the first column of the zone after the cursor's.
next_zone:
        jsr CURSOR_COLUMN
        ora #ZONE-1
        clc
        adc #1
        rts
.endif
