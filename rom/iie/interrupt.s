; Interrupts and BRK on the IIe. Any memory may be switched in when one
; comes, but the handlers at IRQLOC and BRKV get main memory and the
; ROM. After an interrupt's RTI, all is put back, registers included.

.include "banks.inc"
.include "hardware.inc"
.include "monitor.inc"
.include "iie.inc"
.include "pin.inc"

; How memory was switched. A BRK handler finds this in MEMORY_STATE.
WAS_ALTZP = %10000000
WAS_AUX_TEXT = %01000000    ; 80STORE and PAGE2
WAS_RAMRD = %00100000
WAS_RAMWRT = %00010000
WAS_CARD = %00001000        ; reading the language card,
WAS_BANK1 = %00000100       ; with this $D000
WAS_BANK2 = %00000010       ; or this
WAS_INTCXROM = %00000001
MEMORY_STATE = $44

; A program on the aux stack keeps main memory's S here, in aux memory.
MAIN_S  = STACK
AUX_S   = STACK+1

; Above S: the bank, Y, X and A, then the flags and the address.
FRAME_FLAGS = 5
FRAME_SIZE = 7
FLAG_OF_BRK = %00010000

.segment "SLOT3_IRQ"

; IIE_IRQ: the IRQ vector leads here, so that a copy of the vector in
; the language card works too. ProDOS looks for the BIT.
        pin IIE_IRQ, $C3FA
        bit RDALTZP
        jmp PUSH_FRAME

.segment "SLOT3"

PUSH_FRAME:
        pha
        txa
        pha
        tya
        pha
        jsr SLOT3_BANK
        pha
        jmp TAKE_INTERRUPT

; PULL_FRAME: goes back to the program, or if the carry is set on to
; the Monitor's BREAK.
PULL_FRAME:
        pla
        sta ROMBANK
        pla
        tay
        pla
        tax
        pla
        bcs @break
        rti
@break: sta ACC
        jmp BREAK

.segment "B2_INTERRUPT"

TAKE_INTERRUPT:
        cld
        jsr NOTE_MEMORY
        tay
        jsr PLAIN_MEMORY
        tsx
        txa
        clc
        adc #FRAME_FLAGS
        tax
        lda STACK,x
        and #FLAG_OF_BRK
        bne TAKE_BREAK
        tya
        bpl @call
        tsx                 ; over to the main stack
        stx AUX_S
        ldx MAIN_S
        sta SETSTDZP
        txs
@call:  pha
        lda #>AFTER_HANDLER ; for the handler's RTI
        pha
        lda #<AFTER_HANDLER
        pha
        php
        jmp (IRQLOC)

AFTER_HANDLER:
        pla
        bpl @switches
        tsx                 ; back to the aux stack
        sta SETALTZP
        stx MAIN_S
        ldx AUX_S
        txs
@switches:
        jsr RESTORE_MEMORY
        clc
        jmp PULL_FRAME

; TAKE_BREAK: brings the frame over to the main stack, if need be.
; Takes: Y = the state, X = where the frame has its flags.
TAKE_BREAK:
        tya
        bpl @on_main
        inx
        inx                 ; the top of the frame
        stx AUX_S
        ldx MAIN_S
        txs
        ldx AUX_S
        sta SETSTDZP
        sty MEMORY_STATE
        ldy #FRAME_SIZE
@byte:  sta SETALTZP
        lda STACK,x
        sta SETSTDZP
        pha
        dex
        dey
        bne @byte
        beq @leave          ; always
@on_main:
        sta MEMORY_STATE
@leave: sec
        jmp PULL_FRAME

; Sets a flag in A if a switch is on.
.macro  note status, flag
        bit status
        bpl :+
        ora #flag
:
.endmacro

; NOTE_MEMORY: gives A = the state.
NOTE_MEMORY:
        lda #0
        bit RDLCRAM
        bpl @text
        lda #WAS_CARD|WAS_BANK1
        bit RDLCBNK2
        bpl @text
        lda #WAS_CARD|WAS_BANK2
@text:  bit RD80STORE
        bpl @rest
        note RDPAGE2, WAS_AUX_TEXT
@rest:  note RDALTZP, WAS_ALTZP
        note RDRAMRD, WAS_RAMRD
        note RDRAMWRT, WAS_RAMWRT
        note RDCXROM, WAS_INTCXROM
        rts

; PLAIN_MEMORY: turns off what the state in Y has on, but for ALTZP.
; Clobbers A.
PLAIN_MEMORY:
        sta RDMAINRAM
        sta WRMAINRAM
        sta SETSLOTCXROM
        tya
        and #WAS_AUX_TEXT
        beq @card
        bit LOWSCR
@card:  tya
        and #WAS_CARD
        beq @done
        bit CARD_HIDE
@done:  rts

; RESTORE_MEMORY: turns on what the state in A has on, but for ALTZP.
; The card cannot say whether it could be written, so now it can.
; Clobbers A, X and Y.
RESTORE_MEMORY:
        tay
        asl a
        bpl @ram
        bit HISCR
@ram:   asl a
        jsr THROW_RAM_SWITCHES
        tya
        and #WAS_CARD
        beq @slots
        tya
        and #WAS_BANK1
        asl a               ; CARD_BANK1, or 0
        tax
        lda CARD_SHOW,x
        lda CARD_SHOW,x
@slots: tya
        and #WAS_INTCXROM
        tax
        sta SETSLOTCXROM,x
        rts
