; Interrupts, BRK, and the copy of the registers that the Monitor keeps
; in ACC, XREG, YREG, STATUS and SPNT.

.include "hardware.inc"
.include "monitor.inc"
.include "pin.inc"

BREAK_FLAG = %00010000      ; in the status byte that BRK pushes

.segment "MON_IRQ"

; IRQ: the 6502 comes here for an interrupt and for BRK. Only the
; status byte on the stack says which it was.
; Gives: the handler at IRQLOC finds the program's A in ACC.
        pin IRQ, $FA40
        sta ACC
        pla
        pha
        and #BREAK_FLAG
        bne BREAK
        jmp (IRQLOC)
        .res 1              ; unused

; BREAK: saves the registers, takes what BRK pushed off the stack, and
; goes to the handler at BRKV.
; Gives: PCL = the BRK's address plus 2.
        pin BREAK, $FA4C
        plp                 ; the program's flags
        jsr SAV1
        pla
        sta PCL
        pla
        sta PCH
        jmp (BRKV)

; OLDBRK: the usual BRK handler. Shows the address and the registers,
; and enters the Monitor.
        pin OLDBRK, $FA59
        jsr INSDS1
        jsr RGDSP1
        jmp MON

.segment "MON_REGDSP"

; REGDSP shows the saved registers on a new line (ctrl-E), and RGDSP1
; on this one. A ':' command that follows will change them.
; Gives: A3L = the address of ACC, X = 0. Clobbers A.
        pin REGDSP, $FAD7
        jsr CROUT
        pin RGDSP1, $FADA
        jsr SHOW_BANK1
        jmp SHOW_REGISTERS

.segment "B1_SHOW_REGISTERS"

; The work of RGDSP1. Takes: A = the bank to put back.
SHOW_REGISTERS:
        pha
        ldx #0
@next:  lda #BLANK
        jsr COUT
        lda @names,x
        jsr COUT
        lda #'='|HIGH
        jsr COUT
        lda ACC,x
        jsr PRBYTE
        inx
        cpx #SPNT-ACC+1
        bcc @next
        lda #<ACC
        sta A3L
        ldx #>ACC
        stx A3H
        jmp RESTORE_BANK
@names: .byte 'A'|HIGH, 'X'|HIGH, 'Y'|HIGH, 'P'|HIGH, 'S'|HIGH

.segment "MON_SAVE"

; RESTORE: loads A, X, Y and the flags from their saved copies.
        pin RESTORE, $FF3F
        ldx XREG
        ldy YREG
        lda STATUS
        pha                 ; the flags go last, as
        lda ACC             ; every load alters them
        plp
        rts

; SAVE: copies all the registers to page zero; SAV1 leaves A out.
; Gives: binary mode, A = STATUS, X = SPNT.
        pin MON_SAVE, $FF4A
        sta ACC
        pin SAV1, $FF4C
        php
        cld
        pla
        sta STATUS
        sty YREG
        stx XREG
        tsx
        stx SPNT

; IORTS: an RTS at a known address. A card calls it and then looks on
; the stack to learn which slot it is in.
        pin IORTS, $FF58
        rts
