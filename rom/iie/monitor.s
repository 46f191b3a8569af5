; Where the IIe's Monitor differs from the II Plus's. $F800-$FFFF has
; little room, so most of the work is in bank 2. A routine there takes
; the bank to put back in A, and ends at RESTORE_BANK.

.include "banks.inc"
.include "hardware.inc"
.include "monitor.inc"
.include "iie.inc"
.include "pin.inc"

.export SHOW_BANK2, CHOOSE_SCREEN, ADD_LEFT_EDGE
.export CLEAR_EITHER_WIDTH, TO_BUILT_IN, BEGIN_COMMANDS
.export SCROLL_EITHER_WIDTH, TO_TOP_LEFT, SIZE_WINDOW, RESET_IIE
.export SHOW_IIE_TITLE, ESCAPE_LETTER

CHECKERBOARD = $FF          ; the cursor
BLINK_TIME = 80             ; times 256 looks: a third of a second

.segment "IIE_SHOW_BANK2"

; SHOW_BANK2: gives A = the bank that was on show. Keeps X, Y, carry.
SHOW_BANK2:
        lda ROMBANK
        pha
        lda #IIE_BANK
        jmp SWAP_BANK

; Goes to the 80-column firmware if 80 columns are shown, unless a card
; in slot 3 hides it. Takes: N from RD80VID.
.macro  if_wide routine
        bpl :+
        bit RDC3ROM
        bmi :+
        jmp routine
:
.endmacro

.segment "IIE_COUT1"

; More of COUT1.
CHOOSE_SCREEN:
        if_wide SCREEN_OUT
        cmp #BLANK
        bcc @styled         ; controls have no style
        and INVFLG
@styled:
        jmp COUTZ

.segment "IIE_LEFT_EDGE"

; The end of VTABZ. 80 columns have two to an address.
ADD_LEFT_EDGE:
        lda WNDLFT
        bit RD80VID
        bpl @bytes
        lsr a
@bytes: clc
        adc BASL
        sta BASL
        rts

.segment "IIE_KEYIN"

; KEYIN: waits for the keyboard, with a cursor.
; Takes: A from RDKEY. Gives: A = the key. Keeps X.
        pin KEYIN, $FD1B
        bit RD80VID
        if_wide SCREEN_IN
        jmp BLINK_UNTIL_KEY

; The rest of CLEOLZ.
CLEAR_EITHER_WIDTH:
        jsr SHOW_BANK2
        jsr CLEAR_FOR_MONITOR
        lda #BLANK
        rts

.segment "IIE_BLINK"

; BLINK_UNTIL_KEY: shows a checkerboard and the character in A by
; turns. Gives: A = the key, Y = CH. Keeps X.
BLINK_UNTIL_KEY:
        pha
@blink: lda #CHECKERBOARD
        jsr SHOW_AWHILE
        bmi @key
        pla
        pha
        jsr SHOW_AWHILE
        bpl @blink
@key:   ldy CH
        pla
        sta (BASL),y
        lda KBD
        sta KBDSTRB         ; ready for the next key
        rts

.segment "IIE_SHOW_AWHILE"

; SHOW_AWHILE: puts A at the cursor, and waits BLINK_TIME or for a key.
; RNDL counts meanwhile. Gives: N set for a key. Clobbers Y.
SHOW_AWHILE:
        ldy CH
        sta (BASL),y
        ldy #BLINK_TIME
@count: inc RNDL
        bne @look
        inc RNDH
        .assert * = $FC90, lderror, "Merlin stores a DEY here"
        dey
        beq @done
@look:  bit KBD
        bpl @count
@done:  rts

.segment "IIE_TO_BUILT_IN"

; TO_BUILT_IN: PR#0 also turns the 80-column firmware off.
; Takes: X = the hook. Gives: Y = the low byte for it.
TO_BUILT_IN:
        jsr SHOW_BANK2
        jmp LEAVE_SLOT3

.segment "IIE_BEGIN_COMMANDS"

; BEGIN_COMMANDS: makes the line in IN upper case, then does ZMODE.
BEGIN_COMMANDS:
        jsr SHOW_BANK2
        jmp RAISE_LINE

.segment "B2_MONITOR"

RAISE_LINE:
        pha
        ldy #0
@next:  lda IN,y
        upper_case HIGH
        sta IN,y
        cmp #CTRL_M
        beq @done
        iny
        bne @next
@done:  jsr ZMODE
        jmp RESTORE_BANK

LEAVE_SLOT3:
        pha
        cpx #CSWL
        bne @hook
        bit SCREEN_MODE     ; V = MODE_OFF
        bvs @hook
        jsr FIRMWARE_IS_ON
        bpl @hook
        jsr FETCH_CURSOR
        jsr TURN_OFF
        jsr PUBLISH_CURSOR
        ldx #CSWL
@hook:  ldy BUILT_IN_DEVICES-CSWL,x
        jmp RESTORE_BANK

; The work of CLREOL and CLEOLZ. Takes: Y = a column, or FROM_CURSOR.
CLEAR_FOR_MONITOR:
        pha
        jsr FIRMWARE_IS_ON
        bmi @firmware
        cpy #FROM_CURSOR
        bne @plain
        ldy CH
@plain: jsr BLANK_BACK
        jmp RESTORE_BANK
@firmware:
        cpy #FROM_CURSOR
        bne @clear
        jsr WANTED_COLUMN
@clear: txa
        pha
        jsr CLEAR_FROM
        jmp ROWS_DONE

; The work of SCROLL.
SCROLL_EITHER_WIDTH:
        pha
        txa
        pha
        jsr SCROLL_UP
ROWS_DONE:
        pla
        tax
        ldy WNDWDTH
        sec
        jmp RESTORE_BANK

; The start of HOME.
TO_TOP_LEFT:
        pha
        ldy WNDTOP
        sty CV
        ldy #0
        sty CH
        jsr FIRMWARE_IS_ON
        ora RD80VID
        bpl @done
        sty OURCH
        jsr PUBLISH_CURSOR
@done:  jmp RESTORE_BANK

; The start of SETWND_SIZE.
SIZE_WINDOW:
        pha
        jsr FIRMWARE_IS_ON
        and RD80VID
        asl a
        lda #TEXT_COLUMNS
        bcc @width
        lda #WIDE_COLUMNS
@width: sta WNDWDTH
        lda #TEXT_ROWS
        sta WNDBTM
        jmp RESTORE_BANK

; RESET_IIE: the reset line has thrown the IIe's switches, but a jump
; to RESET has not. With Open Apple down, the start is a cold one.
RESET_IIE:
        pha
        bit AN0OFF
        bit AN1OFF
        sta SETSLOTCXROM
        sta SETINTC3ROM
        lda #MODE_AT_RESET
        sta SCREEN_MODE
        bit OPEN_APPLE
        bpl @done
        lda SOFTEV+1        ; never the right value
        sta PWREDUP
@done:  jmp RESTORE_BANK

; The end of APPLEII.
SHOW_IIE_TITLE:
        pha
        ldy #IIE_TITLE_END-IIE_TITLE
@next:  lda IIE_TITLE-1,y
        ora #HIGH
        sta TITLE_PLACE-1,y
        dey
        bne @next
        jmp RESTORE_BANK
IIE_TITLE:
        .byte "Apple //e"
IIE_TITLE_END:

.segment "B1_ESCAPE_LETTER"

; ESCAPE_LETTER: gives A = the key in Y in upper case, and for an arrow
; its letter in the diamond. Clobbers Y.
ESCAPE_LETTER:
        tya
        ldy #DIAMOND_KEYS-ARROW_KEYS-1
@next:  cmp ARROW_KEYS,y
        bne @other
        lda DIAMOND_KEYS,y
@other: dey
        bpl @next
        upper_case HIGH
        rts
ARROW_KEYS:
        .byte CTRL_K, CTRL_H, CTRL_U, CTRL_J
DIAMOND_KEYS:
        .byte 'I'|HIGH, 'J'|HIGH, 'K'|HIGH, 'M'|HIGH
