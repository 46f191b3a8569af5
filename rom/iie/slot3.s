; $C300: the 80-column firmware, which looks like a card in slot 3.
; Only the entries are here, and the wait for a key; the work is in
; bank 2 of $C800-$CFFF. None of it needs $D000-$FFFF, so a program
; may call it with anything in the language card.

.include "banks.inc"
.include "hardware.inc"
.include "monitor.inc"
.include "iie.inc"
.include "pin.inc"

.export SCREEN_IN, SCREEN_OUT, SLOT3_BANK, END_SLOT3_CALL

OP_BIT_ZERO_PAGE = $24
NOT_SUPPORTED = 3           ; a Pascal IORESULT

.segment "SLOT3"

; BASICINT: turns the firmware on, then prints A. PR#3 leads here.
        pin BASICINT, $C300
        jmp TURN_ON_AND_PRINT
        .res 2              ; unused

; BASICIN and BASICOUT take the place of KEYIN and COUT1. Programs
; know the card by the SEC, the CLC and the two bytes after the JMP.
        pin BASICIN, $C305
        sec
        .byte OP_BIT_ZERO_PAGE ; hops over the CLC
        pin BASICOUT, $C307
        clc
        jmp IN_OR_OUT
        .byte $01           ; it has Pascal 1.1's entries
        .byte $88           ; it is an 80-column card
        .lobytes PASCAL_INIT, PASCAL_READ, PASCAL_WRITE, PASCAL_STATUS

        pin AUXMOVE, $C311
        jmp CALL_AUXMOVE
        pin XFER, $C314
        jmp TRANSFER

TURN_ON_AND_PRINT:
        jsr ENTER_SLOT3
        jsr TURN_ON

; SCREEN_OUT: prints or obeys the character in A. Keeps A, X and Y.
SCREEN_OUT:
        jsr ENTER_SLOT3
        jmp WRITE_CHARACTER

IN_OR_OUT:
        bcc SCREEN_OUT
        bit RD80VID
        bmi SCREEN_IN
        bit SCREEN_MODE     ; V = MODE_OFF
        bvc SCREEN_IN
        jmp KEYIN           ; PR#0 left the hook here

; SCREEN_IN: shows a cursor and waits for a key. The caller's bank is
; on show meanwhile. Gives: A = the key. Keeps X and Y.
SCREEN_IN:
        lda #0
        sta ESCAPED
@again: jsr ENTER_SLOT3
        jsr SHOW_CURSOR
        jsr AWAIT_KEY
        jsr ENTER_SLOT3
        jsr TAKE_KEY
        bcs @again
        rts

; AWAIT_KEY: gives A = the next key. RNDL counts, as in KEYIN.
AWAIT_KEY:
        inc RNDL
        beq @carry
@look:  lda KBD
        bpl AWAIT_KEY
        sta KBDSTRB
        rts
@carry: inc RNDH
        jmp @look

; Pascal 1.1's four entries. Each gives X = 0 if all went well.
; PASCAL_INIT: turns 80 columns on and clears the screen.
PASCAL_INIT:
        ldx #0
        jsr ENTER_SLOT3
        jmp START_PASCAL

; PASCAL_READ: gives A = the next key, as plain ASCII.
PASCAL_READ:
        jsr AWAIT_KEY
        ldx #0
        and #SEVEN_BITS
        rts

; PASCAL_WRITE: prints or obeys the character in A.
PASCAL_WRITE:
        ldx #0
        jsr ENTER_SLOT3
        jmp WRITE_FOR_PASCAL

; PASCAL_STATUS: sets the carry for yes. A = 0 asks whether a character
; can be written, and A = 1 whether one can be read.
PASCAL_STATUS:
        ldx #HIGH
        cmp #1
        bcc @answer
        bne @unknown
        ldx KBD
@answer:
        cpx #HIGH
        ldx #0
        rts
@unknown:
        ldx #NOT_SUPPORTED
        clc
        rts

; ENTER_SLOT3: puts A in CHARACTER, then does SLOT3_BANK.
ENTER_SLOT3:
        sta CHARACTER

; SLOT3_BANK: shows bank 2. Gives: A = the bank that was on show.
; Keeps X, Y and the carry.
SLOT3_BANK:
        lda ROMBANK
        pha
        lda #IIE_BANK
        sta ROMBANK
        pla
        rts

; END_SLOT3_CALL: takes back what begin_slot3_call pushed, and returns
; to its caller. Gives: A = CHARACTER. Keeps the carry.
END_SLOT3_CALL:
        pla
        tay
        pla
        tax
        pla
        sta ROMBANK
        lda CHARACTER
        rts
