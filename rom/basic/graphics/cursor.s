; The hi-res cursor: from a point to a byte and a bit, back again, and
; moving by one dot. Rows are interleaved. With y's bits as ttrrrsss,
;   address = page + $400 * sss + $80 * rrr + 40 * tt
; for third tt of the screen, text row rrr and scan line sss.

.include "graphics.inc"
.include "hardware.inc"
.include "monitor.inc"

.export FILL_PAGE, PLACE_CURSOR, FIND_CURSOR
.export STEP_LEFT, STEP_RIGHT, STEP_UP, STEP_DOWN, ONE_DOWN
.export OTHER_PARITY_OF_A

NEIGHBOURS = %01100000      ; two dots side by side
LINE_STRIDE = $400
ROW_STRIDE = $80
LINE_BITS = %00011100       ; sss, in GBASH
LAST_THIRD = 2*BYTES_A_ROW

.segment "B1_FILL_PAGE"

; FILL_PAGE: the work of BKGND. Of each 256 bytes it fills the even
; ones, and then the odd ones with the colour's other pattern.
FILL_PAGE:
        lda HPAG
        sta SHAPE+1
        ldy #0
        sty SHAPE
@byte:  jsr @fill
        cpy #2              ; wrapped to 0 or 1?
        bcs @byte
        jsr OTHER_PARITY
        tya
        eor #1
        tay
        bne @byte           ; now the odd ones
        inc SHAPE+1
        lda #>(PAGE_SIZE-1)
        bit SHAPE+1
        bne @byte
        jmp GRAPHICS_DONE

; A call for each byte keeps the wipe as slow as programs expect: a
; quarter of a second.
@fill:  lda HCOLOR1
        sta (SHAPE),y
        iny
        iny
        rts

.segment "B1_PLACE_CURSOR"

; PLACE_CURSOR: the work of HPOSN. Takes: Y and X = x, GBASH = y.
PLACE_CURSOR:
        lda GBASH
        pha
        and #%11000000      ; 64 * tt
        sta GBASL
        lsr a
        lsr a
        ora GBASL           ; 80 * tt, to be halved
        sta GBASL
        lda GBASH
        and #%00000111
        asl a
        asl a
        ora HPAG
        sta GBASH           ; page + $400 * sss
        pla
        lsr a
        lsr a
        lsr a
        lsr a               ; carry = an odd rrr,
        ror GBASL           ; which is worth $80
        and #%00000011
        ora GBASH
        sta GBASH

; Divide x by 7: the quotient is the byte and the remainder the dot.
; 256 is 36 sevens and 4 more.
        txa
        cpy #0
        beq @divide
        ldy #256/DOTS_A_BYTE
        adc #256 .mod DOTS_A_BYTE - 1
@divide:
        cmp #4*DOTS_A_BYTE  ; four bytes at a time
        bcc @singly
        sbc #4*DOTS_A_BYTE
        iny
        iny
        iny
        iny
        bcs @divide         ; always
@byte:  sbc #DOTS_A_BYTE
        iny
@singly:
        cmp #DOTS_A_BYTE
        bcs @byte
        sty HNDX
        tax
        lda DOT_MASKS,x
        sta HMASK
        lda HCOLOR
        sta HCOLOR1
        tya
        lsr a
        bcc @done           ; an even byte
        jsr OTHER_PARITY
@done:  jmp GRAPHICS_DONE

DOT_MASKS:
        .repeat DOTS_A_BYTE, dot
        .byte PALETTE_BIT | 1<<dot
        .endrepeat

.segment "B1_FIND_CURSOR"

; FIND_CURSOR: the work of HFIND; PLACE_CURSOR backwards.
FIND_CURSOR:
        lda GBASL
        asl a               ; carry = an odd rrr
        and #%11000000      ; 80 * tt starts with tt
        sta HIRES_Y
        lda GBASH
        rol a               ; ends with rrr
        asl a
        asl a
        asl a
        and #%00111000
        ora HIRES_Y
        sta HIRES_Y
        lda GBASH
        and #LINE_BITS
        lsr a
        lsr a               ; sss
        ora HIRES_Y
        sta HIRES_Y

; x = 7 * HNDX + dot, and the dot is the number of zeros that end
; HMASK. It is summed as 6 * HNDX, which fits a byte, and the rest.
        ldx HNDX
        lda HMASK
        ora #PALETTE_BIT    ; so that the loop ends
@dot:   inx                 ; one too many
        lsr a
        bcc @dot
        dex
        stx HIRES_X
        lda HNDX
        asl a               ; clears the carry
        adc HNDX
        asl a
        adc HIRES_X
        sta HIRES_X
        lda #0
        rol a
        sta HIRES_X+1
        jmp GRAPHICS_DONE

.segment "B1_STEP_ACROSS"

; STEP_LEFT and STEP_RIGHT move the cursor by a dot, and wrap round at
; the edges. Takes and gives: Y = HNDX. Clobbers A.
STEP_LEFT:
        lda HMASK
        lsr a
        bcs @new_byte
        eor #RIGHTMOST      ; put bit 7 back
        sta HMASK
        rts
@new_byte:
        lda #RIGHTMOST
        dey
        bpl ENTER_BYTE
        ldy #BYTES_A_ROW-1
        bne ENTER_BYTE      ; always

STEP_RIGHT:
        lda HMASK
        asl a
        bmi @new_byte       ; it was in bit 6
        ora #PALETTE_BIT
        sta HMASK
        rts
@new_byte:
        lda #LEFTMOST
        iny
        cpy #BYTES_A_ROW
        bcc ENTER_BYTE
        ldy #0
ENTER_BYTE:
        sty HNDX
        sta HMASK
        jmp OTHER_PARITY

.segment "B_OTHER_PARITY"

; OTHER_PARITY: readies HCOLOR1 for the next byte. Seven is odd, so a
; colour's dots fall on the other bits there. Black and white, whose
; neighbouring bits are alike, stay as they are. Clobbers A.
OTHER_PARITY:
        lda HCOLOR1

; The work of SHIFT_COLOUR. Takes: A = HCOLOR1.
OTHER_PARITY_OF_A:
        and #NEIGHBOURS
        beq @done
        cmp #NEIGHBOURS
        beq @done
        lda HCOLOR1
        eor #DOT_BITS
        sta HCOLOR1
@done:  rts

.segment "B1_STEP_UP_DOWN"

; STEP_DOWN and STEP_UP move the cursor by a row, and wrap round at the
; edges. It is like counting with three digits, sss, rrr and tt: when
; one runs over, it is put back and the next one moves. Clobbers A.
STEP_DOWN:
        clc
        lda GBASH
        adc #>LINE_STRIDE
        sta GBASH
        and #LINE_BITS
        bne @done
        lda GBASL           ; sss ran over
        adc #<(ROW_STRIDE-8*LINE_STRIDE)
        sta GBASL
        lda GBASH
        adc #>(ROW_STRIDE-8*LINE_STRIDE)
        sta GBASH
        and #LINE_BITS
        beq @done
        eor GBASH           ; rrr ran over, into sss
        sta GBASH
        lda GBASL
        clc
        adc #BYTES_A_ROW
        cmp #LAST_THIRD+BYTES_A_ROW
        bne @third
        lda #0              ; off the bottom
@third: sta GBASL
@done:  rts

STEP_UP:
        lda GBASH
        and #LINE_BITS
        beq @new_row
        lda GBASH
        sec
        sbc #>LINE_STRIDE
        sta GBASH
        rts
@new_row:
        lda GBASH           ; sss = 7
        ora #LINE_BITS
        sta GBASH
        lda GBASL
        eor #ROW_STRIDE     ; rrr's low bit
        sta GBASL
        bpl @done           ; was 1: no borrow
        lda GBASH
        and #%00000011      ; rrr's other two
        beq @new_third
        dec GBASH
@done:  rts
@new_third:
        lda GBASH           ; rrr = 7
        ora #%00000011
        sta GBASH
        lda GBASL
        sec
        sbc #BYTES_A_ROW
        bmi @third
        lda #ROW_STRIDE+LAST_THIRD  ; off the top
@third: sta GBASL
        rts

; ONE_DOWN: the work of MOVE_DOWN.
ONE_DOWN:
        jsr STEP_DOWN
        jmp GRAPHICS_DONE
