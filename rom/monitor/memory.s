; The commands that look at memory, change it and run it. Each is
; entered as command.s describes, so Y is 0.

.include "hardware.inc"
.include "monitor.inc"
.include "pin.inc"

.export SET_MODE, SET_DESTINATION, END_OF_LINE, END_OF_NUMBER

DUMP_WIDTH = 8              ; bytes in a row

.segment "MON_NXTA4"

; NXTA4 adds one to A4 and A1, and NXTA1 to A1 alone.
; Gives: carry set if A1 had already reached A2. Clobbers A.
        pin NXTA4, $FCB4
        inc A4L
        bne NXTA1
        inc A4H
        pin NXTA1, $FCBA
        lda A1H
        cmp A2H
        bne @known          ; the pages decide
        lda A1L
        cmp A2L
@known: jmp INCREMENT_A1

.segment "MON_INCREMENT_A1"

; INCREMENT_A1: adds one to A1. Keeps the carry.
INCREMENT_A1:
        inc A1L
        bne @done
        inc A1H
@done:  rts

.segment "MON_XAM8"

; XAM8: goes on showing memory from A1 to the end of its row of eight.
; Takes: Y = 0. Clobbers A, X and A2.
        pin XAM8, $FDA3
        lda A1H
        sta A2H
        lda A1L
        ora #DUMP_WIDTH-1
        sta A2L
        bne SHOW_NEXT_BYTE  ; always
        .res 4              ; unused

; XAM: shows memory from A1 to A2, and at least one byte.
; Gives: A1 = the address after the last, Y = 0. Clobbers A and X.
        pin XAM, $FDB3
        jsr PRA1
SHOW_BYTE:
        jsr PRINT_BLANK
        jsr PRINT_AT_A1
        jsr NXTA1
        bcs XAM_DONE
SHOW_NEXT_BYTE:
        lda #DUMP_WIDTH-1
        bit A1L
        bne SHOW_BYTE
        beq XAM             ; a new row
XAM_DONE:
        rts

; PRINT_AT_A1: prints the byte at (A1L),Y. Clobbers A.
PRINT_AT_A1:
        lda (A1L),y
        jmp PRBYTE

.segment "MON_END_OF_LINE"

; Return: ends a number as a blank does, or on an empty line shows the
; next row of memory. Then back to the prompt.
END_OF_LINE:
        jsr BL1
        pla                 ; the line is over, so
        pla                 ; drop NEXT_COMMAND
        jmp MONZ

.segment "MON_BL1"

; BL1: the work of Return. YSAV is 1 if it came first in the line.
        pin BL1, $FE00
        dec YSAV
        bne END_OF_NUMBER
        jmp XAM8

; Blank: carries out the pending MODE, in A, on the number just read.
END_OF_NUMBER:
        sta MODE
        dex
        bmi @done           ; there was none
        cmp #':'|HIGH
        beq @store
        jmp SHOW_OR_CALCULATE
@store: lda A2L             ; MODE stays, for more
        sta (A3L),y
        inc A3L
        bne @done
        inc A3H
@done:  rts

.segment "MON_CALCULATE"

; With MODE + or -, in A, prints the low byte of A1+A2 or A1-A2. With
; MODE . or none, shows memory. Gives: MODE = 0. Clobbers A and X.
SHOW_OR_CALCULATE:
        sty MODE            ; it is done with
        tax
        lda A1L
        cpx #'-'|HIGH       ; equal sets the carry
        beq @subtract
        cpx #'+'|HIGH
        beq @add
        jmp XAM
@subtract:
        sbc A2L
        jmp @show
@add:   clc
        adc A2L
@show:  tax
        lda #'='|HIGH
        jsr COUT
        jmp PRNTX

.segment "MON_SET_MODE"

; : . + and - wait in MODE for the number that follows them.
; Clobbers A and Y.
SET_MODE:
        ldy YSAV
        lda IN-1,y
        sta MODE
        rts

.segment "MON_SET_DESTINATION"

; <: the number before it is where M copies to, or V compares with.
; Gives: A4 = A5 = A2. Clobbers A and X.
SET_DESTINATION:
        lda A2L
        ldx A2H
        sta A4L
        stx A4H
        sta A5L
        stx A5H
        rts

.segment "MON_MOVE"

; MOVE (M): copies A1 through A2 to A4, upwards. So a destination just
; above A1 repeats a pattern through the range.
; Takes: Y = 0. Gives: A1 and A4 past the ends. Clobbers A.
        pin MOVE, $FE2C
        lda (A1L),y
        sta (A4L),y
        jsr NXTA4
        bcc MOVE
        rts

; VERIFY (V): compares A1 through A2 with A4 on, and shows each
; difference as 0903-F2 (00).
; Takes: Y = 0. Gives: A1 and A4 past the ends. Clobbers A and X.
        pin VERIFY, $FE36
        lda (A4L),y
        cmp (A1L),y
        beq @same
        pha
        jsr PRA1
        jsr PRINT_AT_A1
        jsr PRINT_BLANK
        lda #'('|HIGH
        jsr COUT
        pla
        jsr PRBYTE
        lda #')'|HIGH
        jsr COUT
@same:  jsr NXTA4
        bcc VERIFY
        rts

.segment "MON_A1PC"

; A1PC: copies A1 to PCL, unless X is 0 for "no number was typed".
; Clobbers A and X.
        pin A1PC, $FE75
        txa
        bne @copy
        rts
@copy:  jmp COPY_A1_TO_PC

.segment "MON_COPY_A1_TO_PC"

; The rest of A1PC.
COPY_A1_TO_PC:
        lda A1L
        sta PCL
        lda A1H
        sta PCH
        rts

.segment "MON_GO"

; XBASIC (ctrl-B) starts BASIC afresh. BASCONT (ctrl-C) goes back to it
; and keeps the program.
        pin XBASIC, $FEB0
        jmp BASIC_COLD
        pin BASCONT, $FEB3
        jmp BASIC_WARM

; GO (G): calls the address typed, or else PCL, with the saved
; registers. The program's RTS returns to GO's caller.
        pin GO, $FEB6
        jsr A1PC
        jsr RESTORE

; GO_PC: fixed because a program jumps through PCL here.
        pin GO_PC, $FEBC
        jmp (PCL)

; REGZ (ctrl-E): shows the saved registers.
        pin REGZ, $FEBF
        jmp REGDSP

.segment "MON_USR"

; USR (ctrl-Y): calls the user's own command, with A1, A2 and A4 set.
        pin MON_USR, $FECA
        jmp USRADR
