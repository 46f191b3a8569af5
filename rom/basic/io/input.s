; INPUT, GET and READ. All three fill a list of variables from a
; source of text: a typed line, one key, or the DATA statements.
; Only CHRGET can read numbers, so TXTPTR takes turns: it trades
; places with INPTR to read the source, and back to read the list.

.include "interpreter.inc"

; INPUTFLG. BIT gives N for READ and V for GET.
FROM_LINE = $00
FROM_KEY = $40
FROM_DATA = $98

        .segment "B_INPUT"

; INPUT variables, or INPUT "prompt"; variables.
        entry STMT_INPUT
        cmp #QUOTE
        beq @prompt
        jsr OUTQST
        jmp @ask
@prompt:
        jsr STRTXT         ; C is set: pass the quote
        lda #';'
        jsr SYNCHR
        jsr STRPRT
@ask:   jsr ERRDIR         ; BUF holds a direct line
        jsr INLIN
        lda BUF
        cmp #CTRL_C & ASCII_MASK
        bne @typed
        jmp INTERRUPTED
@typed: lda #FROM_LINE
        jsr USE_SOURCE
        jsr NEXT_TARGET
        jmp TAKE_ITEM      ; even from an empty line

        .segment "B_GET"

; GET variables: one key for each, with no echo and no Return.
        entry STMT_GET
        jsr ERRDIR
        ldx #<(BUF+1)      ; a source that is used up
        ldy #>(BUF+1)
        lda #0
        sta BUF+1
        lda #FROM_KEY
        jsr USE_SOURCE
        jmp FILL_VARIABLES

        .segment "B_USE_SOURCE"

; Choose where the items will come from.
; Takes: A = the kind of source; Y,X = where it is.
USE_SOURCE:
        sta INPUTFLG
        sty INPTR+1
        stx INPTR
        rts

; Find the next variable of the list, then turn to the source.
; Gives: FORPNT, VALTYP and INTFLG. Clobbers as PTRGET does.
NEXT_TARGET:
        jsr PTRGET
        sty FORPNT+1
        sta FORPNT

; Exchange TXTPTR and INPTR. Clobbers A, X and Y.
TRADE_POINTERS:
        ldx #1
@byte:  lda TXTPTR,x
        ldy INPTR,x
        sta INPTR,x
        sty TXTPTR,x
        dex
        bpl @byte
        rts

        .segment "B_READ"

; READ variables.
        entry STMT_READ
        ldy DATPTR+1
        ldx DATPTR
        lda #FROM_DATA
        jsr USE_SOURCE

; Give each variable of the list at TXTPTR an item from INPTR.
FILL_VARIABLES:
        jsr NEXT_TARGET
        jsr CHRGOT
        bne TAKE_ITEM      ; a comma: there is more
        jmp REFILL

; Give an item to the variable at FORPNT, then go on with the list.
; Takes: TXTPTR just before an item of the source.
TAKE_ITEM:
        jsr CHRGET
        bit VALTYP
        bpl @number
        jsr STRING_ITEM
        jmp @taken
@number:
        ldx INPUTFLG
        bne @digits
        ldx BUF
        beq @bad           ; just Return is no number
@digits:
        jsr CHRGOT
        jsr FIN
        lda INTFLG
        jsr ASSIGN_NUMBER
@taken: jsr CHRGOT         ; the item must end here
        beq @list
        cmp #','
        beq @list
@bad:   jmp BAD_ITEM

@list:  jsr TRADE_POINTERS
        jsr CHRGOT
        beq @filled
        jsr CHKCOM
        jmp FILL_VARIABLES

@filled:
        bit INPUTFLG
        bpl @typed
        lda INPTR          ; the next READ starts here
        sta DATPTR
        lda INPTR+1
        sta DATPTR+1
@done:  rts
@typed: ldy #0
        lda (INPTR),y
        beq @done
        ldy #>TEXT_EXTRA
        lda #<TEXT_EXTRA
        jmp STROUT

        .segment "B_STRING_ITEM"

; Give the item at TXTPTR to the string variable at FORPNT.
; Takes: A = its first character that is not a blank.
; Gives: TXTPTR past it. Clobbers A, X and Y.
STRING_ITEM:
        bit INPUTFLG
        bvc @text
        ldx #0             ; a key is taken as it is,
        stx CHARAC         ; even a blank or a comma
        stx ENDCHR
        ldy #>BUF
        lda #<BUF
        jmp @take
@text:  cmp #QUOTE
        beq @quoted
        ldx #','
        stx ENDCHR
        ldx #':'
        stx CHARAC
        ldy TXTPTR+1
        lda TXTPTR
@take:  jsr STRLT2
        jsr PASS_STRING
        jmp ASSIGN_STRING
@quoted:
        jsr STRTXT         ; C is set: pass the quote
        jmp ASSIGN_STRING

        .segment "B_REFILL"

; The source is used up, and a variable is waiting. Find more, and go
; on at TAKE_ITEM.
REFILL: bit INPUTFLG
        bmi @statement
        bvs @key
        jsr OUTQST
        jsr OUTQST
        jsr INLIN
        jmp @buffer
@key:   jsr INCHR
        sta BUF
@buffer:
        lda #>(BUF-1)
        sta TXTPTR+1
        lda #<(BUF-1)
        sta TXTPTR
@found: jmp TAKE_ITEM

; Look at the first token of each statement, for a DATA.
@statement:
        jsr DATAN
        tax
        bne @token         ; a ':'
        iny                ; a new line
        iny
        lda (TXTPTR),y     ; its link's high byte
        beq @no_data
        iny
        lda (TXTPTR),y
        sta DATLIN
        iny
        lda (TXTPTR),y
        sta DATLIN+1
@token: iny
        jsr ADDON
        ldy #0
        lda (TXTPTR),y
        cmp #TOK_DATA
        bne @statement
        beq @found
@no_data:
        ldx #ERR_NO_DATA
        jmp ERROR

        .segment "B_BAD_ITEM"

; An item does not suit its variable. INPUT asks again; for GET and
; READ, or after ONERR, it is an error.
BAD_ITEM:
        bit INPUTFLG
        bmi @data
        bvs @key
        bit ERRFLG
        bmi @trapped
        ldy #>TEXT_REENTER
        lda #<TEXT_REENTER
        jsr STROUT
        lda OLDTEXT+1      ; run the statement again
        sta TXTPTR+1
        lda OLDTEXT
        sta TXTPTR
        rts
@trapped:
        ldx #ERR_REENTER
        jmp ERROR
@key:   jmp TYPERR
@data:  lda DATLIN+1       ; blame the DATA's line
        sta CURLIN+1
        lda DATLIN
        sta CURLIN
        jmp SYNERR

        .segment "B_INPUT_TEXTS"

TEXT_EXTRA:
        .byte "?EXTRA IGNORED", CTRL_M & ASCII_MASK, 0
TEXT_REENTER:
        .byte "?REENTER", CTRL_M & ASCII_MASK, 0

        .segment "B_RESTOR"

; RESTOR, or RESTORE: make READ start again from the first line.
; Clobbers A and Y.
        pin RESTOR, $D849
        ldy TXTTAB+1
        lda TXTTAB
        bne @before
        dey
@before:
        sty DATPTR+1
        sta DATPTR
        dec DATPTR         ; the 0 before the line
        rts
