; Reset. The first one after power-on looks for a disk to boot and
; otherwise starts BASIC. Later ones go wherever SOFTEV points. PWREDUP
; tells them apart: fresh RAM is unlikely to hold the right value.

.include "hardware.inc"
.include "monitor.inc"
.include "pin.inc"
.ifdef IIE
.include "iie.inc"
.endif

.export BASIC_COLD, BASIC_WARM, RESET_CONSOLE, TITLE_PLACE

BASIC_COLD = $E000          ; starts BASIC with no program
BASIC_WARM = $E003          ; goes back to it, keeping the program
SLOTS   = 8
TITLE_PLACE = TEXTPAGE1+15  ; the middle of the top row

.segment "MON_RESET"

; RESET: where the 6502 starts. Does not return.
        pin RESET, $FA62
        jsr RESET_CONSOLE
.ifdef IIE
        jsr SHOW_BANK2
        jsr RESET_IIE
.else
        bit AN0OFF
        bit AN1OFF
.endif
        bit AN2ON
        bit AN3ON
        bit CLRROM
        bit KBDSTRB         ; forget any key
        jsr BELL
        lda PWREDUP
        eor SOFTEV+1
        cmp #PWREDUP_KEY
        bne PWRUP
        lda SOFTEV+1        ; BASIC's cold start
        eor #>BASIC_COLD    ; must run only once
        ora SOFTEV
        beq START_BASIC
        jmp (SOFTEV)

; START_BASIC: starts BASIC afresh, and has later resets keep its
; program. A ROM with no JMP or JSR there has no BASIC.
START_BASIC:
        lda BASIC_COLD
        cmp #OP_JMP
        beq @present
        cmp #OP_JSR
        bne NO_BASIC
@present:
        lda #<BASIC_WARM
        sta SOFTEV
        jmp BASIC_COLD
        .res 2              ; unused

; PWRUP: the cold start. Does not return.
        pin PWRUP, $FAA6
        jsr APPLEII
        jsr SHOW_BANK1
        jsr FIRST_VALUES
        jsr SHOW_BANK0
        jmp SLOOP
NO_BASIC:
        jmp MONZ
        .res 2              ; unused

; SLOOP: boots the first disk controller below the slot whose page is
; in LOC1. A card that has no disk to boot comes back here.
        pin SLOOP, $FABA
        dec LOC1
        lda LOC1
        cmp #>SLOTROMS
        beq START_BASIC     ; slot 0 has no ROM
        sta MSLOT
        jsr IS_DISK_CARD
        bne SLOOP
        jmp (LOC0)

.segment "MON_IS_DISK_CARD"

; IS_DISK_CARD: looks at bytes 1, 3, 5 and 7 of the ROM at LOC0.
; Gives: Z set if they are a disk controller's. Clobbers A, X and Y.
IS_DISK_CARD:
        ldx #4
@next:  txa
        asl a
        tay
        dey                 ; 2*X - 1
        lda (LOC0),y
        cmp @signature-1,x
        bne @done
        dex
        bne @next
@done:  rts
@signature:
        .byte $20, $00, $03, $3C

.segment "B1_FIRST_VALUES"

; FIRST_VALUES: sets BRKV, SOFTEV and PWREDUP, and points LOC0 above
; the last slot. Clobbers A and X.
FIRST_VALUES:
        lda #<SLOTROMS
        sta LOC0
        lda #>SLOTROMS+SLOTS
        sta LOC1
        ldx #PWREDUP-BRKV-1
@next:  lda @values,x
        sta BRKV,x
        dex
        bpl @next
        jmp SETPWRC
@values:
        .addr OLDBRK, BASIC_COLD

.segment "MON_RESET_CONSOLE"

; RESET_CONSOLE: plain text on the screen, keys from the keyboard.
; Clobbers A, X and Y.
RESET_CONSOLE:
        cld
        jsr SHOW_BANK0
        jsr SETKBD
        jsr SETVID
        jsr SETNORM
        jmp INIT

.segment "MON_TITLE"

; The machine's name. ProDOS looks for it at this address.
        pin TITLE, $FB09
        .repeat 8, letter
.ifdef IIE
        .byte .strat("Apple ][", letter)|HIGH
.else
        .byte .strat("APPLE ][", letter)|HIGH
.endif
        .endrepeat
TITLE_LENGTH = *-TITLE

.segment "MON_APPLEII"

; APPLEII: clears the screen and shows the title. Clobbers A and Y.
        pin APPLEII, $FB60
        jsr HOME
.ifdef IIE
        jsr SHOW_BANK2
        jmp SHOW_IIE_TITLE
        .res 6              ; unused
.else
        ldy #TITLE_LENGTH-1
@next:  lda TITLE,y
        sta TITLE_PLACE,y
        dey
        bpl @next
        rts
.endif

; SETPWRC: makes PWREDUP agree with SOFTEV, so that reset will go
; there. Clobbers A.
        pin SETPWRC, $FB6F
        lda #PWREDUP_KEY
        eor SOFTEV+1
        sta PWREDUP
        rts

; Programs tell the models apart by these bytes: $EA means a II Plus,
; and $06 with $E0 an enhanced IIe.
.segment "MON_VERSION"
        pin VERSION, $FBB3
.ifdef IIE
        .byte VERSION_OF_IIE
.else
        .byte $EA
.endif

.segment "MON_IDBYTE"
        pin ZIDBYTE, $FBC0
.ifdef IIE
        .byte $E0
.else
        .byte $EA
.endif

.segment "MON_IDROUTINE"

; IDROUTINE: a IIGS clears the carry here. Older models just return.
        pin IDROUTINE, $FE1F
        rts

; The 6502 itself reads these.
.segment "MON_VECTORS"
        pin CPU_VECTORS, $FFFA
.ifdef IIE
        .addr NMI, RESET, IIE_IRQ
.else
        .addr NMI, RESET, IRQ
.endif
