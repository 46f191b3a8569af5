; Output: the hook that all of it goes through, and numbers in hex.

.include "hardware.inc"
.include "monitor.inc"
.include "pin.inc"
.ifdef IIE
.include "iie.inc"
.endif

.export PRINT_BLANK

.segment "MON_PRNTYX"

; PRNTYX, PRNTAX and PRNTX print those registers in hex. Clobber A.
        pin PRNTYX, $F940
        tya
        pin PRNTAX, $F941
        jsr PRBYTE
        pin PRNTX, $F944
        txa
        jmp PRBYTE

; PRBLNK prints three blanks and PRBL2 prints X of them. PRBL3 prints
; the character in A and then X-1 blanks. An X of 0 counts as 256.
; Gives: X = 0. Clobbers A.
        pin PRBLNK, $F948
        ldx #3
        pin PRBL2, $F94A
        lda #BLANK
        pin PRBL3, $F94C
        jmp PRINT_FIELD

.segment "MON_PRINT_FIELD"

; The work of PRBL3. Each round prints the character in hand and takes
; up a blank; the last one is left over for the end.
NOT_LAST:
        jsr COUT
        lda #BLANK
        dex
PRINT_FIELD:
        cpx #1
        bne NOT_LAST
        jsr COUT
        dex
        rts

.segment "MON_PRINT_BLANK"

; PRINT_BLANK: prints one blank. Clobbers A.
PRINT_BLANK:
        lda #BLANK
        jmp COUT

.segment "MON_CROUT"

; CROUT1 clears the rest of the row and starts a new one. CROUT only
; starts a new one. Gives: A = Return. CROUT1 clobbers Y.
        pin CROUT1, $FD8B
        jsr CLREOL
        pin CROUT, $FD8E
        lda #CTRL_M
        bne TO_COUT         ; always

; PRA1 starts a line with the address in A1 and a dash; PRYX2 does so
; with the address in Y (high) and X (low).
; Gives: X = the low byte, Y = 0. Clobbers A.
        pin PRA1, $FD92
        ldx A1L
        ldy A1H
        pin PRYX2, $FD96
        jsr CROUT
        jsr PRNTYX
        lda #'-'|HIGH
        ldy #0              ; ready for (A1L),Y
TO_COUT:
        jmp COUT

.segment "MON_COUT"

; PRBYTE: prints A as two hex digits. Clobbers A.
        pin PRBYTE, $FDDA
        pha
        sec                 ; ask for the high half
        jsr SCRN2
        jsr PRHEX
        pla

; PRHEX: prints A's low four bits as one hex digit. Clobbers A.
        pin PRHEX, $FDE3
        and #$0F

; PRHEXZ: the same for an A below 16. Fixed because Merlin calls it.
        pin PRHEXZ, $FDE5
        cmp #10
        bcc @digit
        adc #'A'-'9'-2      ; with carry: '9' to 'A'
@digit: adc #'0'|HIGH

; COUT: sends the character in A, bit 7 set, to the output device:
; whatever the hook CSWL points at. That is COUT1 unless a card or a
; disk system has taken over.
        pin COUT, $FDED
        jmp (CSWL)

; COUT1: puts the character in A on the screen, in the style that
; INVFLG gives it. COUTZ leaves the style as it is.
; Gives: A = the character as stored. Keeps X and Y.
        pin COUT1, $FDF0
.ifdef IIE
        bit RD80VID
        jmp CHOOSE_SCREEN
.else
        cmp #BLANK
        bcc COUTZ           ; controls have no style
        and INVFLG
.endif
        pin COUTZ, $FDF6
        pha
        sty YSAV1
        jsr SHOW_OR_HOLD
        pla
        ldy YSAV1
        rts

.segment "MON_SETINV"

; SETINV and SETNORM make COUT1 print black on white, or white on
; black. SETIFLG takes any mask in Y. Gives: Y = INVFLG.
        pin SETINV, $FE80
        ldy #INVFLG_INVERSE
        bne SETIFLG         ; always
        pin SETNORM, $FE84
        ldy #INVFLG_NORMAL
        pin SETIFLG, $FE86
        sty INVFLG
        rts

.segment "MON_PRERR"

; PRERR: prints ERR and rings the bell. Clobbers A.
        pin PRERR, $FF2D
        lda #'E'|HIGH
        jsr COUT
        lda #'R'|HIGH
        jsr COUT
        jsr COUT            ; COUT kept the R

; BELL: sends a bell character to the output device. Clobbers A.
        pin BELL, $FF3A
        lda #CTRL_G
        jmp COUT
