; Free memory. The program, variables and arrays grow upwards and end
; at STREND; strings grow downwards and start at FRETOP. When the two
; meet, garbage is collected; if that is not enough, memory is full.

.include "interpreter.inc"

        .segment "B_BLTU"

ODD_BYTES = INDEX          ; those beyond whole pages

; BLTU: move a block up, starting with its last byte so that it may
; overlap its new place. STREND becomes the new end.
; Takes: LOWTR = its start; HIGHTR = its end; Y,A and HIGHDS = its
; new end. An end is one past the last byte.
; Gives: HIGHTR and HIGHDS = the old and new starts, less $100.
; Clobbers A, X and Y.
        pin BLTU, $D393
        jsr REASON
        sty STREND+1
        sta STREND

; BLTU2: the same, with no check for room and no change to STREND.
; Fixed because programs use it to move memory.
        pin BLTU2, $D39A
        lda HIGHTR
        sec
        sbc LOWTR
        sta ODD_BYTES
        lda HIGHTR+1
        sbc LOWTR+1
        tax                ; whole pages
        ldy #0
@page:  dec HIGHTR+1
        dec HIGHDS+1
        txa
        beq @rest
        dex
        dey
@whole: lda (HIGHTR),y
        sta (HIGHDS),y
        dey
        bne @whole
        lda (HIGHTR),y     ; the page's first byte
        sta (HIGHDS),y
        jmp @page

@rest:  jmp MOVE_ODD_BYTES

        gap_to BLTU, $D3C3-$D393

; MOVE_PAGES: copy bytes Y down to 0 (a whole page if Y is 0) from
; HIGHTR to HIGHDS, and then the X-1 pages below. Fixed because
; compiled BASIC calls it. Gives: X = Y = 0. Clobbers A.
        pin MOVE_PAGES, $D3C3
        tya
        bne @byte
@page:  dey
@byte:  lda (HIGHTR),y
        sta (HIGHDS),y
        tya
        bne @page
        dec HIGHDS+1
        dec HIGHTR+1
        dex
        bne @page
        rts

        .segment "B_MOVE_ODD_BYTES"

; The end of BLTU: the bytes beyond whole pages. Takes: Y = 0.
MOVE_ODD_BYTES:
        ldx ODD_BYTES
        beq @done
@odd:   dey
        lda (HIGHTR),y
        sta (HIGHDS),y
        dex
        bne @odd
        jsr @lower         ; X = 0 is HIGHDS
        ldx #HIGHTR-HIGHDS
@lower: lda HIGHDS,x
        sec
        sbc ODD_BYTES
        sta HIGHDS,x
        bcs @done
        dec HIGHDS+1,x
@done:  rts

        .segment "B_OPEN_GAP"

; OPEN_GAP: open X bytes at LOWTR, by moving up everything from there
; to the end at Y,A. Clobbers A, X and Y.
        entry OPEN_GAP
        sty HIGHTR+1
        sta HIGHTR
        txa
        clc
        adc HIGHTR
        bcc @end
        iny
@end:   sty HIGHDS+1
        sta HIGHDS
        jmp BLTU

        .segment "B_REASON"

; REASON: see that the address Y,A is below the strings, collecting
; garbage if need be; OUT OF MEMORY if not. Keeps A and Y.
; Clobbers what GARBAG does besides.
        pin REASON, $D3E3
        jsr @compare
        bcc @done
        pha
        tya
        pha
        jsr GARBAG
        pla
        tay
        pla
        jsr @compare
        bcs @full
@done:  rts
@full:  jmp OMERR
@compare:
        cpy FRETOP+1
        bne @done
        cmp FRETOP
        rts

        .segment "B_HIMEM"

; HIMEM: address. Strings will be made below it.
        entry STMT_HIMEM
        jsr FRMNUM
        jsr GETADR
        tax
        cpy STREND
        sbc STREND+1
        bcc NO_ROOM
        sty MEMSIZ
        stx MEMSIZ+1
        sty FRETOP
        stx FRETOP+1
        rts

; LOMEM: address. The variables are cleared, and will start there. It
; can only go up.
        entry STMT_LOMEM
        jsr FRMNUM
        jsr GETADR
        tax
        cpy MEMSIZ
        sbc MEMSIZ+1
        bcs NO_ROOM
        txa
        cpy VARTAB
        sbc VARTAB+1
        bcc NO_ROOM
        sty VARTAB
        stx VARTAB+1
        jmp CLEARC
NO_ROOM:
        jmp OMERR

        .segment "B_FRE"

; FRE(x): collect garbage, and give the number of free bytes. It is a
; signed integer, so above 32767 it comes out negative.
        entry FN_FRE
        bit VALTYP
        bpl @collect
        jsr FREFAC
@collect:
        jsr GARBAG
        lda FRETOP
        sec
        sbc STREND
        tay
        lda FRETOP+1
        sbc STREND+1
        jmp GIVAYF
