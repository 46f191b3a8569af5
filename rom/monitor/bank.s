; Reaching the code in bank 1 of $C800-$CFFF. A subroutine calls
; SHOW_BANK1, pushes the old bank's number, and puts that back in
; ROMBANK when it is done, as INSDS2 does. Reset and the * prompt have
; no caller to please, and end with SHOW_BANK0 instead.

.include "banks.inc"

.export SHOW_BANK0, SHOW_BANK1, SWAP_BANK, RESTORE_BANK

.segment "MON_SHOW_BANK1"

; SHOW_BANK1: gives A = the bank that was on show. Keeps X, Y, carry.
SHOW_BANK1:
        lda ROMBANK
        pha
        lda #1

; SWAP_BANK: shows bank A, and pulls the old bank's number.
SWAP_BANK:
        sta ROMBANK
        pla
        rts

.segment "MON_SHOW_BANK0"

; SHOW_BANK0: shows the bank that BASIC counts on. Clobbers A.
SHOW_BANK0:
        lda #0
        pha

; RESTORE_BANK: shows the bank whose number is on the stack, and
; returns to the address beneath it. Clobbers A.
RESTORE_BANK:
        pla
        sta ROMBANK
        rts
