; What an expression is made of: numbers, strings and variables.

.include "integer.inc"

.export TAKE_OPERAND, SET_VALUE, FETCH_NUMBER, CLOSE_ELEMENT
.export FIND_ELEMENT

.segment "I_OPERAND"

; TAKE_OPERAND: reads the next item at PX.
; Gives: carry set, and its VALUE. Or carry clear, and A = a token that
; must wait for what follows; after a name, VALUE is what it applies to.
TAKE_OPERAND:
        jsr PEEK_TOKEN
        cmp #'A'|HIGH
        bcs @variable
        jsr TAKE_TOKEN
        cmp #HIGH
        bcs @number
        cmp #T_OPEN_QUOTE
        beq @quoted
@wait:  clc
        rts

@number:
        lda (PX),y          ; past its first digit
        sta VALUE
        iny
        lda (PX),y
        sta VALUE+1
        bcs @pass           ; always

@quoted:
        copy_word PX, VALUE ; it is used where it lies
        jsr MEASURE_STRING
@pass:  iny
        jsr ADVANCE_PX
@value: sec
        rts

@variable:
        jsr FIND_VARIABLE
        bcs @string
        lda #T_ELEMENT_OPEN
        cmp (PX),y
        beq @subscript
        jsr FETCH_NUMBER
        sec
        rts
@string:
        jsr MEASURE_STRING
        jsr PEEK_TOKEN
        cmp #T_SUBSTRING_OPEN
        bne @value
@subscript:
        jsr TAKE_TOKEN
        jmp @wait

; SET_VALUE: makes VALUE the byte A. Clobbers A.
SET_VALUE:
        sta VALUE
        lda #0
        sta VALUE+1
        rts

; FETCH_NUMBER: replaces the address in VALUE with the number that is
; there. Clobbers A and Y.
FETCH_NUMBER:
        ldy #1
        lda (VALUE),y
        pha
        dey
        lda (VALUE),y
        sta VALUE
        pla
        sta VALUE+1
        rts

.segment "I_ELEMENT"

; The end of  name ( subscript )
CLOSE_ELEMENT:
        jsr FIND_ELEMENT
        jsr FETCH_NUMBER
        jmp CLOSE_BRACKET

; FIND_ELEMENT: gives VALUE = the address of element VALUE of the array
; whose data is at LEFT. An array keeps no size: an element is too far
; if it lies in the next variable. Clobbers A, X, Y, LEFT and WORK.
FIND_ELEMENT:
        asl VALUE           ; two bytes each
        rol VALUE+1
        bcs @outside        ; negative
        jsr ADD_WORDS
        bcs @outside
        jsr FIND_DATA_END
        compare_words VALUE, WORK
        bcs @outside
        rts
@outside:
        jmp RANGE_ERROR
