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

@zone:  get_column_of_40
        cmp #LAST_ZONE_FROM
        bcs @new_line
.ifdef IIE
        jsr TO_NEXT_ZONE   ; the IIe prints blanks
        bne @blanks        ; always
.else
        ora #ZONE_WIDTH-1  ; the end of this zone
        sta CH
        inc CH
        bne @pass
.endif
@new_line:
        jsr CRDO
        jmp @pass

@tab:   jsr PRINT_COUNT
        dex                ; TAB(1) is column 0
.ifdef IIE
        jsr TO_COLUMN_X
.else
        txa
        sec
        sbc CH
.endif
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

.ifdef IIE
        .segment "IIE_PRINT"

; Gives: X = the columns from the cursor to the next zone. Clobbers A.
TO_NEXT_ZONE:
        jsr CURSOR_COLUMN
        and #ZONE_WIDTH-1
        eor #ZONE_WIDTH-1
        tax
        inx
        rts

; Gives: A = the columns from the cursor to column X; C clear if that
; is behind it. Clobbers INDEX.
TO_COLUMN_X:
        jsr CURSOR_COLUMN
        sta INDEX
        txa
        sec
        sbc INDEX
        rts
.endif
