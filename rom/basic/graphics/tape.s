; Arrays and shape tables on cassette. Each is two of the Monitor's
; records: a short one that gives the length, and then the data.

.include "interpreter.inc"
.include "graphics.inc"

.export STMT_SHLOAD := SHLOAD, STMT_STORE, STMT_RECALL, TAPE_JOB

SHORT_SETTLE = 2            ; for READ1: half a second

JOB_STORE = 0
JOB_RECALL = 1
JOB_SHLOAD = 2

.segment "GR_GETARYPT"

; GETARYPT: reads an array's name, with no subscripts. One that does
; not exist is OUT OF DATA. Gives: LOWTR = the address of its name.
; Clobbers A, X and Y.
        pin GETARYPT, $F7D9
        jmp FIND_WHOLE_ARRAY

.segment "B_FIND_WHOLE_ARRAY"

; The work of GETARYPT.
FIND_WHOLE_ARRAY:
        lda #SUB_WHOLE
        sta SUBFLG
        jsr PTRGET
        lda #0
        sta SUBFLG
        rts

.segment "GR_STATEMENTS"

; STORE a
STMT_STORE:
        jsr GETARYPT
        ldx #JOB_STORE
        jmp TO_TAPE_JOB

; RECALL a
STMT_RECALL:
        jsr GETARYPT
        ldx #JOB_RECALL
        jmp TO_TAPE_JOB

.segment "GR_SHLOAD"

; SHLOAD: reads a shape table into the top of memory, and lowers HIMEM
; to protect it. Gives: SHAPE_TABLE. Clobbers A, X, Y and LINNUM.
        pin SHLOAD, $F775
        ldx #JOB_SHLOAD
        jmp TO_TAPE_JOB

.segment "B1_BASIC_TAPE"

; TAPE_JOB: does job X.
TAPE_JOB:
        cpx #JOB_RECALL
        beq RECALL_ARRAY
        bcs LOAD_SHAPES

; STORE_ARRAY: writes the size of the array at LOWTR, less one, and
; then its elements.
STORE_ARRAY:
        ldy #ARRAY_SIZE
        lda (LOWTR),y
        sec
        sbc #1
        sta LINNUM
        iny
        lda (LOWTR),y
        sbc #0
        sta LINNUM+1
        ldx #LINNUM+2       ; with a spare byte
        jsr RANGE_OF_LENGTH
        jsr WRITE
        jsr RANGE_OF_ELEMENTS
        jsr WRITE
        jmp GRAPHICS_DONE

; RECALL_ARRAY: reads what STORE_ARRAY wrote into the array at LOWTR,
; which must be no smaller.
RECALL_ARRAY:
        ldx #LINNUM+2
        jsr RANGE_OF_LENGTH
        jsr READ
        ldy #ARRAY_SIZE
        lda LINNUM
        cmp (LOWTR),y
        iny
        lda LINNUM+1
        sbc (LOWTR),y
        bcs NO_ROOM
        jsr RANGE_OF_ELEMENTS
        jsr READ
        jmp GRAPHICS_DONE

NO_ROOM:
        ldx #ERR_MEMORY
        jmp ERROR

; LOAD_SHAPES: the work of SHLOAD. The first record is the table's
; length, less one.
LOAD_SHAPES:
        ldx #LINNUM+1
        jsr RANGE_OF_LENGTH
        jsr READ
        lda MEMSIZ          ; A2 = MEMSIZ - 1
        sec
        sbc #1
        sta A2L
        lda MEMSIZ+1
        sbc #0
        sta A2H
        lda A2L             ; Y,X = A2 - LINNUM
        sec
        sbc LINNUM
        tax
        lda A2H
        sbc LINNUM+1
        tay
        bcc NO_ROOM
        cpy STREND+1        ; the arrays' last page
        bcc NO_ROOM
        beq NO_ROOM
        stx A1L
        sty A1H
        stx SHAPE_TABLE
        sty SHAPE_TABLE+1
        stx MEMSIZ
        sty MEMSIZ+1
        stx FRETOP
        sty FRETOP+1
        jsr RD2BIT          ; the tape is running,
        lda #SHORT_SETTLE   ; so this leader may
        jsr READ1           ; be a short one
        jmp GRAPHICS_DONE

; RANGE_OF_LENGTH: sets A1 and A2 to page zero, from LINNUM to X.
; Clobbers A.
RANGE_OF_LENGTH:
        stx A2L
        lda #LINNUM
        sta A1L
        lda #0
        sta A1H
        sta A2H
        rts

; RANGE_OF_ELEMENTS: sets A1 (and HIGHDS) to the first element of the
; array at LOWTR, and A2 to LOWTR + LINNUM. Clobbers A and Y.
RANGE_OF_ELEMENTS:
        ldy #ARRAY_RANK
        lda (LOWTR),y
        asl a               ; two bytes for each
        adc #ARRAY_BOUNDS
        adc LOWTR
        sta A1L
        sta HIGHDS
        lda LOWTR+1
        adc #0
        sta A1H
        sta HIGHDS+1
        lda LOWTR
        adc LINNUM
        sta A2L
        lda LOWTR+1
        adc LINNUM+1
        sta A2H
        rts
