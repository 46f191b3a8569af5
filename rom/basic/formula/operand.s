; The operands of a formula: numbers, strings, variables, functions,
; formulas in parentheses, and any of these after a sign or NOT.

.include "interpreter.inc"

        .importzp RANK_SIGN

        .segment "B_OPERAND"

; OPERAND: get one value. Its first character says what kind it is.
; Takes: TXTPTR on that character.
; Gives: the value as FRMEVL does, and TXTPTR on what follows.
; Clobbers A, X, Y and ARG.
        entry OPERAND
        lda #0             ; a number, unless we
        sta VALTYP         ; find otherwise
        jsr CHRGOT         ; C clear for a digit
@look:  bcs @no_digit
@number:
        jmp FIN            ; FAC = the digits' value
@no_digit:
        tax
        bmi @token
        cmp #'A'
        bcs VARIABLE       ; a letter starts a name
        cmp #'.'
        beq @number
        cmp #QUOTE
        bne @nested
        jmp STRTXT         ; C is set: pass the quote
@nested:
        jmp PARCHK         ; '(' is all that is left

@token: cmp #TOK_SGN
        bcc @prefix
        jmp FUNCTION
@prefix:
        cmp #TOK_MINUS
        beq @minus
        cmp #TOK_NOT
        beq @not
        cmp #TOK_FN
        beq @defined
        cmp #TOK_PLUS
        bne @nested
        jsr CHRGET         ; a plus changes nothing
        jmp @look
@defined:
        jmp CALL_FN

@minus: jsr AFTER_PREFIX
        jmp NEGOP
@not:   jsr AFTER_PREFIX
        jmp LOGICAL_NOT

; Get the value of the variable or array element at TXTPTR.
; Reading a simple variable does not make it. Gives: as OPERAND.
VARIABLE:
        inc SUBFLG         ; SUB_LOOK
        jsr PTRGET         ; Y,A = where it lies
        sta FACDESC        ; all that a string needs
        sty FACDESC+1
        bit VALTYP
        bmi @done
        bit INTFLG
        bmi @integer
        jmp MOVFM          ; unpack it into FAC
@integer:
        jmp LOAD_INTEGER
@done:  rts

        .segment "B_LOAD_INTEGER"

; LOAD_INTEGER: FAC = the integer variable whose address is in FACDESC.
; Fixed because compiled BASIC calls it. Clobbers A, X and Y.
        pin LOAD_INTEGER, $DEE9
        ldy #1
        lda (FACDESC),y
        tay                ; the low byte is the second
        ldx #0
        lda (FACDESC,x)
        jmp GIVAYF

        .segment "B_AFTER_PREFIX"

; Get the number after a minus or NOT, which outrank every operator.
; Takes: TXTPTR on the minus or NOT. Gives: as FRMEVL.
AFTER_PREFIX:
        jsr CHRGET
        lda #RANK_SIGN
        jsr EVALUATE
        bit VALTYP
        bpl @done
        jsr AT_RELATION    ; Applesoft lets NOT A$=B$
        bcs @string        ; through, though it is
@done:  rts                ; nonsense
@string:
        jmp TYPERR

        .segment "B_FUNCTION"

FUNCTION_TABLE = FUNCTIONS - 2 * (TOK_SGN - TOK_END)

; FUNCTION: work out a built-in function and its argument.
; Takes: A = its token, at TXTPTR. Gives: as OPERAND.
FUNCTION:
        cmp #TOK_LEFT
        bcc @one_argument
        jmp SUBSTRING
@one_argument:
        cmp #TOK_SCRN
        bne @usual
        jsr CHRGET         ; its '(' is in the token
        jmp FN_SCRN
@usual: pha
        jsr CHRGET
        jsr PARCHK         ; FAC = the argument
        pla
        tax
        asl a
        tay
        lda FUNCTION_TABLE,y
        sta JMPADRS+1
        lda FUNCTION_TABLE+1,y
        sta JMPADRS+2
        cpx #TOK_STR
        beq @call
        cpx #TOK_CHR
        beq @call
; The rest give numbers. Those that take one leave VALTYP alone, so
; SIN("A") is caught afterwards.
        jsr @call
        jmp CHKNUM
@call:  jmp (JMPADRS+1)

        .segment "B_FUNCTIONS"

; The routine for each token from SGN to CHR$. It takes its argument
; and gives its value as FRMEVL gives one, and may clobber A, X and Y.
; SCRN( alone reads its own arguments.
FUNCTIONS:
        .addr SGN, INT, ABS, USRJMP
        .addr FN_FRE, FN_SCRN, FN_PDL, FN_POS
        .addr SQR, RND, LOG, EXP
        .addr COS, SIN, TAN, ATN
        .addr FN_PEEK, FN_LEN, FN_STR, FN_VAL
        .addr FN_ASC, FN_CHR
        .assert * - FUNCTIONS = 2 * (TOK_LEFT - TOK_SGN), error
