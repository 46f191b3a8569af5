; Reading a line. GETLN only fetches keys. Each kind of key has a
; routine in bank 1, which edits the line and says what comes next.

.include "hardware.inc"
.include "monitor.inc"
.include "pin.inc"

LOWER_CASE = $E0        ; keys from here up
CASE_BIT = $20
NEARLY_FULL = 248       ; from here GETLN beeps at each key

; What comes next, in Y.
LINE_GOES_ON = 0
LINE_RESTARTS = 1
LINE_ENDS = 2

.segment "MON_GETLN"

; GETLN: prints PROMPT and reads a line into IN. GETLNZ starts a new
; row first, and GETLN1 prints no prompt. The left arrow takes back a
; character, the right arrow copies one from the screen, and ctrl-X
; starts again.
; Gives: X = the length; IN,X holds the Return. Clobbers A and Y.
        pin GETLNZ, $FD67
        jsr CROUT
        pin GETLN, $FD6A
        lda PROMPT
        jsr COUT
        pin GETLN1, $FD6F
        ldx #0
        beq NXTCHAR         ; always
        .res 2              ; unused

; NXTCHAR: goes on with a line that has X characters so far.
        pin NXTCHAR, $FD75
        jsr RDCHAR
        sta IN,x
        jsr SHOW_BANK1
        jsr OBEY_LINE_KEY
        dey
        bmi NXTCHAR
        beq GETLNZ
        jmp CROUT1          ; and so to the caller

.segment "B1_OBEY_LINE_KEY"

; OBEY_LINE_KEY: acts on the key at IN,X, then shows bank A.
; Gives: X = where the next key goes, Y = what comes next. Clobbers A.
OBEY_LINE_KEY:
        pha
        jsr @act
        jmp RESTORE_BANK

@act:   lda IN,x
        eor #CTRL_U         ; the right arrow stands
        bne @look           ; for what it passes over
        ldy CH
        lda (BASL),y
        sta IN,x
@look:  ldy #<-3
@row:   iny
        iny
        iny
        lda LINE_KEYS,y
        beq @found          ; the last row takes any
        cmp IN,x
        bne @row
@found: lda LINE_KEYS+2,y
        pha
        lda LINE_KEYS+1,y
        pha
        rts                 ; to that routine

.macro  line_key key, routine
        .byte key
        .addr routine-1     ; RTS adds one
.endmacro

LINE_KEYS:
        line_key CTRL_M, RETURN_KEY
        line_key CTRL_H, BACK_KEY
        line_key CTRL_X, CANCEL_KEY
        line_key 0, PLAIN_KEY

RETURN_KEY:
        ldy #LINE_ENDS
        rts

BACK_KEY:
        jsr ECHO_KEY
        txa
        beq RESTART_LINE    ; nothing to take back
        dex
        ldy #LINE_GOES_ON
        rts

CANCEL_KEY:
        jsr ECHO_KEY
ABANDON_LINE:
        lda #$5C|HIGH       ; a backslash
        jsr COUT
RESTART_LINE:
        ldy #LINE_RESTARTS
        rts

; Any other key joins the line: on the II Plus, in upper case.
PLAIN_KEY:
.ifndef IIE
        lda IN,x
        cmp #LOWER_CASE
        bcc @echo
        sbc #CASE_BIT
        sta IN,x
.endif
@echo:  jsr ECHO_KEY
        inx
        beq @full
        cpx #NEARLY_FULL+1
        bcc @done
        jsr BELL
@done:  ldy #LINE_GOES_ON
        rts
@full:  jsr BELL
        jmp ABANDON_LINE

; ECHO_KEY: prints the key at IN,X: on the II Plus, never in inverse.
; Clobbers A and Y.
ECHO_KEY:
.ifdef IIE
        lda IN,x
        jmp COUT
.else
        lda INVFLG
        pha
        jsr SETNORM
        lda IN,x
        jsr COUT
        pla
        sta INVFLG
        rts
.endif
