; Sorts eight bytes and prints them.

PRBYTE  = $FDDA                 ; prints A in hex
COUT    = $FDED                 ; prints the character in A
CROUT   = $FD8E                 ; starts a new line

main:   jsr sort
        jmp show

; Bubble sort: swap neighbours until a pass finds none out of order.
sort:   ldy #0                  ; swaps in this pass
        ldx #0
@pair:  lda table+1,x
        cmp table,x
        bcs @next               ; in order already
        jsr swap
        iny
@next:  inx
        cpx #COUNT-1
        bne @pair
        tya
        bne sort
        rts

; Swaps entry X with the next, which is in A.
swap:   pha
        lda table,x
        sta table+1,x
        pla
        sta table,x
        rts

show:   ldx #0
@entry: lda table,x
        jsr PRBYTE
        lda #' '|$80
        jsr COUT
        inx
        cpx #COUNT
        bne @entry
        jmp CROUT

table:  .byte $42, $07, $99, $13, $65, $02, $80, $21
COUNT   = * - table
