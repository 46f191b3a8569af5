; Choosing the input and output devices: IN#n and PR#n. Slot 0 means
; the Apple's own keyboard or screen; any other slot means the card's
; ROM at $Cn00.

.include "hardware.inc"
.include "monitor.inc"
.include "pin.inc"

.export BUILT_IN_DEVICES

.segment "MON_INPORT"

; SETKBD takes input from the keyboard, INPORT from the slot in A, and
; INPRT (ctrl-K) from the slot in A2L. Clobbers A, X, Y and A2L.
        pin SETKBD, $FE89
        lda #0
        pin INPORT, $FE8B
        sta A2L
        pin MON_INPRT, $FE8D
        ldx #KSWL
        bne SET_HOOK        ; always
        .res 2              ; unused

; SETVID sends output to the screen, OUTPORT to the slot in A, and
; OUTPRT (ctrl-P) to the slot in A2L. Clobbers A, X, Y and A2L.
        pin SETVID, $FE93
        lda #0
        pin OUTPORT, $FE95
        sta A2L
        pin MON_OUTPRT, $FE97
        ldx #CSWL

; SET_HOOK: points the hook at page zero address X to slot A2L.
; Gives: Y (low) and A (high) = where it now points.
SET_HOOK:
        ldy #<SLOTROMS
        lda A2L
        and #$0F
        ora #>SLOTROMS
        cmp #>SLOTROMS
        bne @store          ; a card
.ifdef IIE
        jsr TO_BUILT_IN
        lda #>COUT1         ; KEYIN's page too
.else
        ldy BUILT_IN_DEVICES-CSWL,x
        lda BUILT_IN_DEVICES-CSWL+1,x
.endif
@store: sty 0,x
        sta 1,x
        rts

.ifdef IIE
.segment "B2_MONITOR"       ; Merlin overwrites $F800 on the card
.else
.segment "MON_DEVICES"
.endif

; Slot 0's routines, in the order of the hooks.
BUILT_IN_DEVICES:
        .addr COUT1, KEYIN
