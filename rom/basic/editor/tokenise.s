; From text to tokens. Each keyword becomes one byte of $80 or more,
; and blanks are dropped, so that a running program never has to
; spell. PRINT 6 * 7 becomes $BA '6' $CA '7' 0.

.include "interpreter.inc"
.ifdef IIE
.include "iie.inc"
.endif

WRITTEN = NUMDIM           ; bytes of result so far
TOKEN = STRNG2+1           ; the keyword being tried
WORD_START = STRNG2        ; where in BUF it would be

; Gets the character at BUF,X, which on the IIe may be in lower case.
.macro  get_capital
.ifdef IIE
        jsr CAPITAL_AT_X
.else
        lda BUF,x
.endif
.endmacro

        .segment "B_TOKENISE"

; TOKENISE: the body of PARSE. X reads from BUF and WRITTEN writes to
; it; the result is never longer, so it cannot catch up.
        entry TOKENISE
        ldx TXTPTR
        lda #0
        sta WRITTEN
@statement:
        lsr DATAFLG        ; not in DATA
@next:  lda BUF,x
        beq @end
        cmp #QUOTE
        beq @verbatim      ; up to the next quote
        cmp #':'
        beq @colon
        bit DATAFLG        ; DATA is kept as typed
        bmi @put
        cmp #' '
        bne @word
        inx                ; drop a blank
        bne @next
@word:  jsr MATCH_KEYWORD
@put:   jsr PUT_BYTE
        cmp #TOK_REM
        beq @remark
        cmp #TOK_DATA
        bne @next
        sta DATAFLG
        beq @next

@colon: jsr PUT_BYTE
        jmp @statement

@remark:
        lda #0             ; up to the end of the line
        sta ENDCHR
        beq @more
@verbatim:
        sta ENDCHR
@copy:  jsr PUT_BYTE
@more:  lda BUF,x
        beq @end
        cmp ENDCHR
        bne @copy
        beq @put

; A direct line is run like a program line, so it needs a link of
; zero after it, to say that the program ends there.
@end:   ldy WRITTEN
        sta BUF,y
        sta BUF+2,y
        tya
        clc
        adc #LINE_TEXT+1
        tay
        lda #>(BUF-1)
        sta TXTPTR+1
        lda #<(BUF-1)
        sta TXTPTR
        rts

; Add A to the result, and move X on to the next character. Clobbers Y.
PUT_BYTE:
        ldy WRITTEN
        sta BUF,y
        inc WRITTEN
        inx
        rts

        .segment "B_MATCH_KEYWORD"

; See whether a keyword starts at BUF,X, wherever that may be: there
; is an OR in SCORE.
; Takes: A = the character there.
; Gives: A = the token, with X on the keyword's last character; or A
; and X as they were. Clobbers Y and DEST.
MATCH_KEYWORD:
        cmp #'?'           ; short for PRINT
        bne @search
        lda #TOK_PRINT
        rts
@search:
        stx WORD_START
        jsr FIRST_KEYWORD
        lda #TOK_END
        sta TOKEN
@keyword:
        ldy #0
@letter:
        get_capital
        eor (DEST),y
        asl a              ; C = the keyword ends here
        bne @differs
        bcs @matched
        iny
@blank: inx
        bit BANDAIDS
        bmi @letter
        lda BUF,x          ; Applesoft lets blanks
        cmp #' '           ; in: S TO P is STOP
        beq @blank
        bne @letter

@matched:
        lda TOKEN
        cmp #TOK_AT
        bne @done
.ifdef IIE
        inx
        get_capital
        dex
        tay
        lda TOKEN          ; AT gives way
.else
        ldy BUF+1,x        ; AT gives way
.endif
        cpy #'N'           ; to ATN
        beq @differs
        cpy #'O'           ; and to A TO
        bne @done
@differs:
        ldx WORD_START
        inc TOKEN
        jsr NEXT_KEYWORD
        bne @keyword
        get_capital        ; none of them
@done:  rts

.ifdef IIE
CAPITAL_AT_X:
        lda BUF,x
        upper_case 0
        rts
.endif

        .segment "B_KEYWORD_WALK"

; FIRST_KEYWORD: point DEST at the first of KEYWORDS. Clobbers A.
        entry FIRST_KEYWORD
        lda #<KEYWORDS
        sta DEST
        lda #>KEYWORDS
        sta DEST+1
        rts

; NEXT_KEYWORD: move DEST on to the next keyword.
; Gives: Y = 0; Z set if there are no more. Clobbers A.
        entry NEXT_KEYWORD
        ldy #$FF
@letter:
        iny
        lda (DEST),y
        bpl @letter
        tya
        sec                ; one past the last letter
        adc DEST
        sta DEST
        bcc @look
        inc DEST+1
@look:  ldy #0
        lda (DEST),y
        rts
