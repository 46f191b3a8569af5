; Input: one key, and the ESC sequences that move the cursor.

.include "hardware.inc"
.include "monitor.inc"
.include "pin.inc"
.ifdef IIE
.include "iie.inc"
.endif

STYLE   = %11000000         ; a screen byte: normal, inverse or
FLASHING = %01000000        ; flashing, then six bits of shape

.segment "MON_RDKEY"

; RDKEY: flashes the cursor and gets a key from the input device:
; whatever the hook KSWL points at. The device is entered with Y = CH
; and A = the character that the cursor hides. On the IIe the cursor
; is left to the device.
; Gives: A = the key, bit 7 set. Clobbers Y.
        pin RDKEY, $FD0C
        ldy CH
        lda (BASL),y

; RDKEY_OVER: RDKEY with the cursor over the character in A, at column
; Y. Fixed because programs with a cursor of their own call it.
        pin RDKEY_OVER, $FD10
.ifdef IIE
        .res 8, OP_NOP
.else
        pha
        ora #STYLE          ; whatever it was,
        eor #STYLE^FLASHING ; it flashes now
        sta (BASL),y
        pla
.endif
        pin RDKEY1, $FD18
        jmp (KSWL)

.ifndef IIE
; KEYIN: waits for the keyboard, then takes the cursor away. RNDL
; counts meanwhile, and how long a person takes is a fair random seed.
; Takes: A and Y from RDKEY. Gives: A = the key. Keeps X and Y.
        pin KEYIN, $FD1B
        inc RNDL
        beq @carry
@look:  bit KBD
        bpl KEYIN           ; no key yet
        sta (BASL),y        ; what the cursor hid
        lda KBD
        sta KBDSTRB         ; ready for the next key
        rts
@carry: inc RNDH
        jmp @look
.endif

.segment "MON_RDCHAR"

; RDCHAR: RDKEY, but ESC and the key after it edit the screen and are
; not given to the caller. Gives: A = the key. Clobbers Y.
        pin RDCHAR, $FD35
.ifdef IIE
        ; The 80-column firmware obeys ESC itself, since a disk
        ; system must see it change the hooks.
        mode_set MODE_EDITING
.endif
        jsr RDKEY
        cmp #ESCAPE
        bne @done
@escape:
        jsr RDKEY
        tay
        jsr SHOW_BANK1
        jsr OBEY_ESCAPE
        bcs @escape
        bcc RDCHAR          ; always
@done:  rts

.segment "B1_OBEY_ESCAPE"

; OBEY_ESCAPE: does what the key in Y asks, then shows bank A.
; Gives: carry set after I, J, K and M, which can be repeated without
; another ESC. Clobbers A and Y.
OBEY_ESCAPE:
        pha
.ifdef IIE
        jsr ESCAPE_LETTER
.else
        tya
.endif
        eor #'@'|HIGH       ; @ is 0, A is 1...
        cmp #ESCAPE_KEYS
        bcs @leave          ; means nothing
        pha
        jsr @act
        pla
        cmp #'L'-'@'
        beq @leave
        cmp #'I'-'@'
        jmp RESTORE_BANK
@leave: clc
        jmp RESTORE_BANK

; Push the action's address, less one, for RTS to "return" to.
@act:   asl a
        tay
        lda ESCAPE_ACTIONS+1,y
        pha
        lda ESCAPE_ACTIONS,y
        pha
        rts

ESCAPE_ACTIONS:
        .addr HOME-1        ; @
        .addr ADVANCE-1     ; A
        .addr BS-1          ; B
        .addr LF-1          ; C
        .addr UP-1          ; D
        .addr CLREOL-1      ; E
        .addr CLREOP-1      ; F
        .addr IORTS-1       ; G
        .addr IORTS-1       ; H
        .addr UP-1          ; I  these four lie in
        .addr BS-1          ; J  a diamond on the
        .addr ADVANCE-1     ; K  keyboard
        .addr IORTS-1       ; L
        .addr LF-1          ; M
ESCAPE_KEYS = <((*-ESCAPE_ACTIONS)/2)
