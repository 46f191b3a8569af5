; The Monitor's * prompt. A line is a run of commands, each a hex
; number (perhaps none) and one character. The characters : . + and -
; only note themselves in MODE; the blank or Return after the next
; number carries them out. So 300.31F is "300 ." and then "31F Return".

.include "hardware.inc"
.include "monitor.inc"
.include "pin.inc"

.export NEXT_COMMAND

; GETNUM gives the character that ended a number in a code of its own,
; and programs compare against that code.
DIGIT_ZERO = '0'|HIGH
CODE_OFFSET = $89
CODE_OF_A = (('A'|HIGH) ^ DIGIT_ZERO) + CODE_OFFSET

.segment "MON_OLDRST"

; OLDRST: resets the screen and keyboard and enters the Monitor, as
; reset did before the autostart ROM.
        pin OLDRST, $FF59
        jsr RESET_CONSOLE
        jmp MON

.segment "MON_MON"

; MON enters the Monitor with a beep, and MONZ (CALL -151) without.
        pin MON, $FF65
        cld
        jsr BELL
        pin MONZ, $FF69
        lda #'*'|HIGH
        sta PROMPT
        jsr GET_COMMAND_LINE

; MONPARSE (CALL -144): obeys the line in IN, then prompts for more.
        pin MONPARSE, $FF70
.ifdef IIE
        jsr BEGIN_COMMANDS
.else
        jsr ZMODE
.endif
        sty YSAV

; NEXT_COMMAND: obeys the rest of the line, from place YSAV in IN.
NEXT_COMMAND:
        ldy YSAV            ; a store to it can repeat a line
        jsr MON_GETNUM
        sty YSAV
        jsr SHOW_BANK1
        jsr FIND_COMMAND
        jmp NEXT_COMMAND

; ENTER_COMMAND: "returns" to the command whose address was pushed. It
; gets X = 1 if a number came before it and 0 if not, A = the old MODE,
; MODE = 0 and Y = 0.
ENTER_COMMAND:
        jsr SHOW_BANK0
        lda MODE
        jmp ZMODE

.segment "B1_FIND_COMMAND"

; FIND_COMMAND: goes to the command for the character before IN,Y.
; Takes: bank 1 on show; X from GETNUM. The command returns for it.
FIND_COMMAND:
        lda IN-1,y
        ldy #0
@try:   cmp COMMANDS,y
        beq @found
        iny
        iny
        iny
        cpy #<(NO_COMMAND-COMMANDS)
        bcc @try
@found: lda COMMANDS+2,y
        pha
        lda COMMANDS+1,y
        pha
        jmp ENTER_COMMAND

; A row of COMMANDS. The last row stands for any other key.
.macro  command key, routine
        .byte key|HIGH
        .addr routine-1     ; RTS adds one
.endmacro

COMMANDS:
        command CTRL_B, XBASIC
        command CTRL_C, BASCONT
        command CTRL_E, REGZ
        command CTRL_K, MON_INPRT
        command CTRL_P, MON_OUTPRT
        command CTRL_Y, MON_USR
        command 'G', GO
        command 'I', SETINV
        command 'L', LIST
        command 'M', MOVE
        command 'N', SETNORM
        command 'R', READ
        command 'S', STEP_COMMAND
        command 'T', TRACE_COMMAND
        command 'V', VERIFY
        command 'W', WRITE
.ifdef IIE
        command '!', MINIASM
.endif
        command '<', SET_DESTINATION
        command '+', SET_MODE
        command '-', SET_MODE
        command '.', SET_MODE
        command ':', SET_MODE
        command CTRL_M, END_OF_LINE
        command BLANK, END_OF_NUMBER
NO_COMMAND:
        command '?', BAD_COMMAND

.segment "MON_BAD_COMMAND"

; Any other character: beep and drop the rest of the line.
BAD_COMMAND:
        pla                 ; the way back to
        pla                 ; NEXT_COMMAND
        jmp MON

.segment "MON_GET_COMMAND_LINE"

; GET_COMMAND_LINE: GETLNZ, with bank 0 on show. A disk system may go
; from there straight into BASIC, which counts on that bank.
GET_COMMAND_LINE:
        jsr SHOW_BANK0
        jmp GETLNZ

.segment "MON_GETNUM"

; GETNUM: reads a hex number from IN,Y and keeps its last four digits.
; Gives: A2 = the number, or 0; A1 and A3 the same, if there was one
; and MODE is 0; X = 1 if there was one, else 0; A = the code of the
; character after it; Y = the place after that character.
        pin MON_GETNUM, $FFA7
        ldx #0
        stx A2L
        stx A2H
        beq @read           ; always
@digit: jsr APPEND_DIGIT
@read:  lda IN,y
        iny
        eor #DIGIT_ZERO     ; '0'-'9' become 0-9
        cmp #10
        bcc @digit
        adc #CODE_OFFSET-1  ; 'A'-'F' become $FA-$FF
        cmp #CODE_OF_A
        bcs @digit
        rts

.segment "MON_APPEND_DIGIT"

; APPEND_DIGIT: shifts A's low four bits into A2, and copies A2 to A1
; and A3 unless it is a command's second number.
; Gives: X = 1. Clobbers A.
APPEND_DIGIT:
        ldx #4
@shift: asl A2L
        rol A2H
        dex
        bne @shift
        and #$0F
        ora A2L
        sta A2L
        ldx MODE
        bne @done
        sta A1L
        sta A3L
        lda A2H
        sta A1H
        sta A3H
@done:  ldx #1
        rts

.segment "MON_ZMODE"

; ZMODE: forgets any pending : . + or -. Gives: Y = 0.
        pin ZMODE, $FFC7
        ldy #0
        sty MODE
        rts
