; Moving data and control between main and auxiliary memory.

.include "banks.inc"
.include "hardware.inc"
.include "monitor.inc"
.include "iie.inc"

.export CALL_AUXMOVE, TRANSFER, THROW_RAM_SWITCHES

XFER_ADDRESS = $03ED

.segment "SLOT3"

; AUXMOVE: copies A1 to A2 to the same length at A4: from main memory
; to aux if the carry is set, else the other way.
; Gives: A1 and A4 = just past what was copied. Keeps A, X and Y.
CALL_AUXMOVE:
        pha
        jsr SLOT3_BANK
        jsr COPY_ACROSS
        sta ROMBANK
        pla
        rts

; XFER: jumps to the address at $03ED: in aux memory if the carry is
; set, and with the aux page zero and stack if V is. Keeps A, X and Y.
; The address is copied across between the two memory switches.
TRANSFER:
        sta WRMAINRAM
        bcc @copy
        sta WRCARDRAM
@copy:  pha
        lda XFER_ADDRESS
        sta XFER_ADDRESS
        lda XFER_ADDRESS+1
        sta XFER_ADDRESS+1
        pla
        sta RDMAINRAM
        bcc @stack
        sta RDCARDRAM
@stack: bvs @aux
        sta SETSTDZP
        bvc @go             ; always
@aux:   sta SETALTZP
@go:    jmp (XFER_ADDRESS)

.segment "B2_AUXILIARY"

; The work of AUXMOVE. Keeps A, X and Y.
COPY_ACROSS:
        begin_slot3_call
        lda RDRAMRD         ; bit 7 and bit 6:
        and #HIGH           ; how to leave them
        bit RDRAMWRT
        bpl @noted
        ora #HIGH>>1
@noted: pha
        lda #%10000000      ; read aux, write main
        bcc @throw
        lsr a
@throw: jsr THROW_RAM_SWITCHES
        jsr COPY_RANGE
        pla
        jsr THROW_RAM_SWITCHES
        pla
        tay
        pla
        tax
        pla
        sec
        rts

; COPY_RANGE: copies whole pages, and then the last 1 to 256 bytes. A
; range that runs backwards is one byte long. Clobbers A, X and Y.
COPY_RANGE:
        sec
        lda A2L
        sbc A1L
        tay
        lda A2H
        sbc A1H
        bcs @sized
        lda #0
        tay
@sized: tax                 ; whole pages
        tya                 ; the rest, less one
        pha
        ldy #0
        txa
        beq @rest
@byte:  lda (A1L),y
        sta (A4L),y
        iny
        bne @byte
        inc A1H
        inc A4H
        dex
        bne @byte
@rest:  pla
        tax
        inx
@last:  lda (A1L),y
        sta (A4L),y
        iny
        dex
        bne @last
        dey
        ldx #A1L
        jsr @pass
        ldx #A4L
@pass:  tya                 ; add Y+1 to the pointer
        sec
        adc 0,x
        sta 0,x
        bcc @done
        inc 1,x
@done:  rts

; THROW_RAM_SWITCHES: sets RAMRD from bit 7 of A and RAMWRT from bit 6.
; Clobbers A and X.
THROW_RAM_SWITCHES:
        ldx #<RDMAINRAM
        jsr THROW_SWITCH
        ldx #<WRMAINRAM

; THROW_SWITCH: shifts bit 7 out of A, and into the switch that a store
; to $C000+X turns off. Clobbers X.
THROW_SWITCH:
        asl a
        bcc @store
        inx
@store: sta CLR80STORE,x
        rts
