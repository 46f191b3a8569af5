; S and T: running a program one instruction at a time. An instruction
; that leaves the flow alone is copied to page zero and run there. The
; others would run away, so they are acted out on PCL and the stack.
; The program's stack is the real one: between steps the Monitor keeps
; nothing on it.

.include "hardware.inc"
.include "monitor.inc"
.include "formats.inc"

.export STEP_COMMAND, TRACE_COMMAND

; The copy: three bytes, then a JMP back. It lies over A1, A2 and A3.
STEP_COPY = A1L
STEP_OPERAND = STEP_COPY+1
WAY_BACK = STEP_COPY+3

BRANCH_IF_SET = %00100000   ; in a branch's opcode

.segment "MON_STEP"

; T: steps, and has the line read again from the T, until a BRK.
TRACE_COMMAND:
        dec YSAV

; S: shows the instruction at A1 (at PCL if no number was typed), runs
; it and shows the registers.
STEP_COMMAND:
        jsr A1PC
        jsr INSTDSP
        ldy #2              ; fetch it from the bank
@fetch: lda (PCL),y         ; that the program sees
        sta STEP_COPY,y
        dey
        bpl @fetch
        jsr SHOW_BANK1
        jmp STEP_INSTRUCTION

.segment "MON_RUN_COPY"

; RUN_COPY: runs the copy with the program's registers and bank.
RUN_COPY:
        jsr SHOW_BANK0
        jsr RESTORE
        jmp STEP_COPY

.segment "MON_STEP_DONE"

; STEP_DONE: the copy jumps here.
STEP_DONE:
        jsr MON_SAVE
        jsr REGDSP
        jmp NEXT_COMMAND

.segment "MON_STEP_INSTRUCTION"

; STEP_INSTRUCTION: moves PCL on, and runs or acts out the instruction
; in STEP_COPY. Takes: FORMAT and LENGTH from INSTDSP.
STEP_INSTRUCTION:
        pla                 ; drop the way back to
        pla                 ; NEXT_COMMAND
        lda STEP_COPY
        beq @brk
        jsr ADVANCE_PC
        lda FORMAT
        cmp #RELATIVE
        beq @branch
        lda STEP_COPY
        cmp #OP_JSR
        beq @jsr
        cmp #OP_JMP
        beq @jmp
        cmp #OP_JMP_INDIRECT
        beq @indirect
        cmp #OP_RTS
        beq @rts
        cmp #OP_RTI
        beq @rti
        ldx LENGTH
        inx                 ; keep all its bytes
        bne RUN_FIRST_BYTES ; always

@brk:   jmp OLDBRK

; A JSR pushes the address of its own last byte.
@jsr:   lda #<-1
        clc
        jsr PCADJ3
        tax
        tya
        pha
        txa
        pha
@jmp:   lda STEP_OPERAND
        ldy STEP_OPERAND+1
        jmp @go

; The 6502 does not carry into the pointer's high byte; nor does this.
@indirect:
        ldx #0
        lda (STEP_OPERAND,x)
        sta PCL
        inc STEP_OPERAND
        lda (STEP_OPERAND,x)
        sta PCH
        jmp RUN_FIRST_BYTES

@rti:   pla
        sta STATUS
        clc                 ; RTI adds nothing; RTS
@rts:   pla                 ; adds the carry that
        sta PCL             ; its CMP set
        pla
        sta PCH
        lda #0
        beq @add            ; always

; A branch's top two bits choose a flag, and the next says whether it
; must be set or clear.
@branch:
        lda STEP_COPY
        rol a
        rol a
        rol a
        and #%11
        tax
        lda BRANCH_FLAGS,x
        and STATUS
        beq @compare
        lda #BRANCH_IF_SET
@compare:
        eor STEP_COPY
        and #BRANCH_IF_SET
        bne @acted          ; not taken
        lda STEP_OPERAND
        clc
@add:   jsr PCADJ3
@go:    sta PCL
        sty PCH
@acted: ldx #0              ; nothing is left to run

; RUN_FIRST_BYTES: keeps X bytes of the copy, pads it and runs it.
RUN_FIRST_BYTES:
        lda #OP_NOP
@pad:   sta STEP_COPY,x
        inx
        cpx #WAY_BACK-STEP_COPY
        bcc @pad
        lda #OP_JMP
        sta WAY_BACK
        lda #<STEP_DONE
        sta WAY_BACK+1
        lda #>STEP_DONE
        sta WAY_BACK+2
        jmp RUN_COPY

BRANCH_FLAGS:
        .byte %10000000     ; N
        .byte %01000000     ; V
        .byte %00000001     ; C
        .byte %00000010     ; Z
