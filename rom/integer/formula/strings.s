; Strings in expressions. Nothing is ever copied: a string is an address
; and a length, and a part of one is another address and length.

.include "integer.inc"

.export MEASURE_STRING, CLOSE_FIRST_PLACE, CLOSE_LAST_PLACE
.export CLOSE_LEN, CLOSE_ASC, OP_SAME_STRING, OP_OTHER_STRING

.segment "I_STRINGS"

; MEASURE_STRING: gives Y = VALUE_SIZE = the length of the string at
; VALUE. Clobbers A.
MEASURE_STRING:
        ldy #0
@next:  lda (VALUE),y
        bpl @done
        iny
        cpy #$FF
        bne @next
@done:  sty VALUE_SIZE
        rts

; The end of the first place in  name$ ( first [, last] )
; The string is in LEFT.
CLOSE_FIRST_PLACE:
        jsr VALUE_AS_BYTE
        beq outside
        dec VALUE           ; so many are left out
        lda VALUE
        cmp LEFT_SIZE
        bcs outside
        lda #T_SUBSTRING_COMMA
        jsr TAKE_IF
        bne cut_front
        dec WAITING_TOP     ; the string waits again,
        lda #T_SUBSTRING_COMMA      ; beneath this count
        jmp START_WAITING

; The end of the last place. The count is in LEFT.
CLOSE_LAST_PLACE:
        jsr VALUE_AS_BYTE
        tay
        lda LEFT
        sta VALUE
        jsr STOP_WAITING    ; the string
        cpy VALUE
        bcc outside         ; less than no characters
        cpy LEFT_SIZE
        beq cut_front
        bcs outside
        sty LEFT_SIZE

; cut_front: gives the string LEFT without its first VALUE characters.
cut_front:
        sec
        lda LEFT_SIZE
        sbc VALUE
        sta VALUE_SIZE
        jsr ADD_WORDS
        jmp CLOSE_BRACKET

outside:
        jmp STRING_ERROR

; The end of  LEN( string )
CLOSE_LEN:
        lda VALUE_SIZE
close_with_byte:
        jsr SET_VALUE
        jmp CLOSE_BRACKET

; The end of  ASC( string )
CLOSE_ASC:
        ldy #0
        lda (VALUE),y
        cpy VALUE_SIZE
        bne close_with_byte
        jmp RANGE_ERROR

; string # string
OP_OTHER_STRING:
        jsr OP_SAME_STRING
        jmp OP_NOT

; string = string
OP_SAME_STRING:
        ldy VALUE_SIZE
        cpy LEFT_SIZE
        bne @differ
@next:  tya
        beq @same
        dey
        lda (LEFT),y
        cmp (VALUE),y
        beq @next
@differ:
        lda #0
        jmp SET_VALUE
@same:  lda #1
        jmp SET_VALUE
