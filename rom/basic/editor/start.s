; Starting BASIC, and the one routine of it that runs in RAM.

.include "interpreter.inc"

PROGRAM_START = $0801
FULL_SPEED = 1             ; SPDBYT for SPEED=255

        .segment "B_START"

; COLDSTART: start with no program. WARMSTART: keep the program and
; its variables. Neither returns.
        pin COLDSTART, $E000
        jmp POWER_ON
        pin WARMSTART, $E003
        jmp RESTART

; $80 turns on the changes to the language that are called the
; Bandaids. The emulator sets it for --bandaids.
        entry BANDAIDS
        .byte 0

; The rest of COLDSTART.
POWER_ON:
        ldx #STACK_EMPTY
        txs
        lda #0             ; the rest is in bank 0
        sta ROMBANK
        jmp SET_UP_BASIC

        .segment "B_SET_UP"

; Give page zero its first values, and go to the prompt.
SET_UP_BASIC:
        ldy #0
@setting:
        ldx FIRST_VALUES,y
        lda FIRST_VALUES+1,y
        sta 0,x
        iny
        iny
        cpy #FIRST_VALUES_SIZE
        bne @setting

        ldx #CHRGET_SIZE-1
@code:  lda CHRGET_IMAGE,x
        sta CHRGET,x
        dex
        bpl @code

        jsr RND_INIT
        jsr NORMAL
        jsr CRDO
        lda #0             ; as if a line ended here
        sta PROGRAM_START-1
        clc
        jsr SCRTCH
        jmp RESTART

.macro  set_word address, value
        .byte address, <(value), address+1, >(value)
.endmacro

; Pairs of an address in page zero and its value.
FIRST_VALUES:
        .byte GOWARM, OP_JMP
        set_word GOWARM+1, RESTART
        .byte GOSTROUT, OP_JMP
        set_word GOSTROUT+1, STROUT
        .byte USRJMP, OP_JMP
        set_word USRJMP+1, IQERR
        .byte JMPADRS, OP_JMP
        set_word TXTTAB, PROGRAM_START
        set_word MEMSIZ, RAM_END
        .byte CURLIN+1, DIRECT_MODE
        .byte LASTPT+1, 0
        .byte SPDBYT, FULL_SPEED
        .byte TRCFLG, 0
FIRST_VALUES_SIZE = * - FIRST_VALUES

        .segment "NUM_CHRGET"

; CHRGET: move TXTPTR on, and get the character there.
; CHRGOT: get the character at TXTPTR. Both pass over blanks.
; This is the copy that goes to $B1. It runs from RAM so that TXTPTR
; can be the operand of its own LDA, which needs no index register.
; Gives: A; Z set at the end of a statement (':' or 0); C clear for
; a digit. Keeps X and Y.
; Fixed because compiled BASIC copies it, and the seed after it.
        pin CHRGET_IMAGE, $F10B
        inc TXTPTR
        bne @fetch
        inc TXTPTR+1
@fetch: lda a:PROGRAM_START-1
        .assert * - 2 - CHRGET_IMAGE = TXTPTR - CHRGET, error

; CLASSIFY: CHRGET's flags for the character in A, which is not a
; blank. Fixed because compiled BASIC fetches its own, and comes here.
        pin CLASSIFY, $F114
        cmp #':'           ; letters and tokens
        bcs @done
        cmp #' '
        beq CHRGET_IMAGE
        eor #'0'           ; digits become 0 to 9
        cmp #10
        eor #'0'           ; back; sets Z for a 0
@done:  rts
CHRGET_SIZE = * - CHRGET_IMAGE

; RND's seed when BASIC starts: .811635137.
        pin FIRST_SEED, $F123
        .byte $80, $4F, $C7, $52, $00
