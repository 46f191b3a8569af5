; PRINT.

.include "interpreter.inc"

ZONE_WIDTH = 16            ; a comma's columns
LAST_ZONE_FROM = 24        ; from here it starts a line

        .segment "B_PRINT"

; PRINT any number of formulas, TAB( and SPC(, with commas, semicolons
; or nothing between. A new line follows only a formula, or nothing.
        entry STMT_PRINT
        bne PRINT_ITEM     ; something to print?
        jmp CRDO           ; no: end the line
PRINT_ITEM:
        cmp #';'           ; punctuation, or a formula?
        beq @pass
        cmp #','
        beq @zone
        cmp #TOK_TAB
        beq @tab
        cmp #TOK_SPC
        beq @spaces

        jsr FRMEVL         ; work out the formula
        bit VALTYP         ; a string, or a number?
        bmi @string
        jsr FOUT           ; FAC becomes digits,
        jsr STRLIT         ; and those a string
@string:
        jsr STRPRT         ; print it
        jsr CHRGOT
        jmp STMT_PRINT     ; is there more?

@zone:  lda CH
        cmp #LAST_ZONE_FROM
        bcs @new_line
        ora #ZONE_WIDTH-1  ; the end of this zone
        sta CH
        inc CH
        bne @pass
@new_line:
        jsr CRDO
        jmp @pass

@tab:   jsr PRINT_COUNT
        dex                ; TAB(1) is column 0
        txa
        sec
        sbc CH
        bcc @pass          ; it never goes back
        tax
        bcs @blanks
@spaces:
        jsr PRINT_COUNT
@blanks:
        txa
        beq @pass
        jsr OUTSPC
        dex
        jmp @blanks

@pass:  jsr CHRGET
        bne PRINT_ITEM
        rts                ; and stay on this line

; Read the number after TAB( or SPC(.
; Gives: X; TXTPTR on the ')'. Clobbers A, Y and FAC.
PRINT_COUNT:
        jsr GTBYTC
        cmp #')'
        bne @unclosed
        rts
@unclosed:
        jmp SYNERR
