; Assignment.

.include "interpreter.inc"

        .segment "B_LET"

; LET variable = formula; the word LET may be left out.
; Takes: TXTPTR on the variable's name.
; Gives: FORPNT = the address of its value. Clobbers A, X, Y and FAC.
        pin LET, $DA46
        jsr PTRGET
        sty FORPNT+1
        sta FORPNT
        lda #TOK_EQUAL
        jsr SYNCHR
        lda INTFLG         ; the formula's variables
        pha                ; will change these
        lda VALTYP
        pha
        jsr FRMEVL
        pla
        asl a              ; C set for a string
        jsr CHKVAL
        bcs PULL_FOR_STRING

; ASSIGN_PULLED: pull INTFLG, then do as ASSIGN_NUMBER. Fixed because
; compiled BASIC jumps here.
        pin ASSIGN_PULLED, $DA62
        pla

; ASSIGN_NUMBER: store FAC in the variable at FORPNT.
; Takes: N set if that is an integer. Clobbers A, X, Y and FAC.
; Fixed, like the next two, because compiled BASIC assigns with it.
        pin ASSIGN_NUMBER, $DA63
        bpl ASSIGN_REAL
        pin ASSIGN_INTEGER, $DA65
        jsr ROUNDFAC
        jsr AYINT

; STORE_INTEGER: store FACHIGH and FACLOW there as they are. Fixed
; because a program calls it.
        pin STORE_INTEGER, $DA6B
        ldy #1
        lda FACLOW
        sta (FORPNT),y
        dey
        lda FACHIGH
        sta (FORPNT),y
        rts
ASSIGN_REAL:
        jmp SETFOR         ; round it and pack it

PULL_FOR_STRING:
        pla

; ASSIGN_STRING: give the string at FACDESC to the variable at FORPNT.
; Often only the descriptor is copied: text in the program never
; moves, and a temporary has no other owner. But two variables may
; not share text in string space, where the collector moves it.
; Clobbers A, X and Y.
        pin ASSIGN_STRING, $DA7B
        lda FACDESC
        cmp VARTAB
        lda FACDESC+1
        sbc VARTAB+1
        bcc @share         ; a temporary
        ldy #1
        lda (FACDESC),y
        cmp FRETOP
        iny
        lda (FACDESC),y
        sbc FRETOP+1
        bcc @share         ; in the program

        ldy #0
        lda (FACDESC),y
        jsr STRINI         ; room for a copy
        jsr MOVE_DSCPTR
        ldy #>DSCTMP
        lda #<DSCTMP
        jmp COPY
@share: ldy FACDESC+1
        lda FACDESC
        jmp COPY

        .segment "B_COPY"

; COPY: copy the descriptor at Y,A to FORPNT. If it was a temporary,
; its place is freed, but not its text. Clobbers A and Y.
        pin COPY, $DAB7
        sty DSCPTR+1
        sta DSCPTR
        jsr FRETMS
        ldy #DESCRIPTOR_SIZE-1
@byte:  lda (DSCPTR),y
        sta (FORPNT),y
        dey
        bpl @byte
        rts
