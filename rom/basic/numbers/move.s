; Moving numbers between memory, where they are packed into five
; bytes, and the registers FAC and ARG, where the sign has a byte of
; its own. Whatever leaves FAC is rounded on the way.

.include "pin.inc"
.include "basic.inc"
.include "numbers.inc"

.segment "NUM_CONUPK"

; CONUPK: ARG = the packed number at Y,A.
; Gives SIGNDIFF, and A and Z from FAC's exponent, which is all that
; FADDT, FMULTT and FDIVT ask for. Gives Y = 0. Clobbers INDEX.
pin CONUPK, $E9E3
        sta INDEX
        sty INDEX+1
        ldy #PACKED-1

; UNPACK_ARG: the same for the number that ends at (INDEX),Y. Leaves Y
; at its start. Fixed because compiled BASIC calls it.
pin UNPACK_ARG, $E9E9
        lda (INDEX),y
        sta ARG+4
        dey
        dey
        dey
        lda (INDEX),y      ; its top bit is
        sta ARGSIGN        ; the sign...
        ora #TOP_BIT       ; ...in place of a 1
        sta ARG+1
        iny
        lda (INDEX),y
        sta ARG+2
        iny
        lda (INDEX),y
        sta ARG+3
        dey
        dey
        dey
        lda (INDEX),y
        sta ARG            ; the exponent
        lda ARGSIGN
        eor FACSIGN
        sta SIGNDIFF
        lda FAC
        rts

.segment "NUM_MOVFM"

; MOVFM: FAC = the packed number at Y,A.
; Gives A and Z from FAC's exponent, and Y = 0. Clobbers INDEX.
pin MOVFM, $EAF9
        sta INDEX
        sty INDEX+1
        ldy #0
        lda (INDEX),y
        sta FAC            ; the exponent
        iny
        lda (INDEX),y      ; its top bit is
        sta FACSIGN        ; the sign...
        ora #TOP_BIT       ; ...in place of a 1
        sta FAC+1
        iny
        lda (INDEX),y
        sta FAC+2
        iny
        lda (INDEX),y
        sta FAC+3
        iny
        lda (INDEX),y
        sta FAC+4
        jmp clear_guard

; MOV2F: TEMP2 = FAC, packed. Otherwise as MOVMF.
pin MOV2F, $EB1E
        jmp to_temp2

; MOV1F: TEMP1 = FAC, packed. Otherwise as MOVMF.
pin MOV1F, $EB21
        ldx #TEMP1

; MOVML: pack FAC into page zero at X. Otherwise as MOVMF.
pin MOVML, $EB23
        ldy #0
        beq MOVMF          ; always

; SETFOR: pack FAC into the variable at FORPNT. Otherwise as MOVMF.
; Programs call it by address, though the guides leave it out.
pin SETFOR, $EB27
        ldy FORPNT+1
        ldx FORPNT

; MOVMF: round FAC, and pack it into memory at Y,X.
; Gives A and Z from FAC's exponent, and Y = 0. Clobbers INDEX.
pin MOVMF, $EB2B
        stx INDEX
        sty INDEX+1
        jsr ROUNDFAC

; PACK_FAC: pack FAC into memory at INDEX, with no rounding. Fixed
; because compiled BASIC calls it.
pin PACK_FAC, $EB32
        ldy #0
        lda FAC
        sta (INDEX),y      ; the exponent
        iny
        lda FACSIGN
        ora #<~TOP_BIT     ; the sign takes the
        and FAC+1          ; leading 1's place
        sta (INDEX),y
        iny
        lda FAC+2
        sta (INDEX),y
        iny
        lda FAC+3
        sta (INDEX),y
        iny
        lda FAC+4
        sta (INDEX),y
        jmp clear_guard

; MOVFA: FAC = ARG.
; Gives A = the exponent, X = 0 and Z set, whatever the number.
pin MOVFA, $EB53
        ldx #ARGSIGN-ARG+1 ; sign to exponent
@copy:  lda ARG-1,x
        sta FAC-1,x
        dex
        bne @copy
        stx FACGUARD       ; ARG has none
        rts

; The rest of MOV2F.
to_temp2:
        ldx #TEMP2
        bne MOVML          ; always

.segment "NUM_MOVAF"

; MOVAF: round FAC, and copy it to ARG.
; Gives A = the exponent, X = 0 and Z set, whatever the number.
pin MOVAF, $EB63
        jsr ROUNDFAC
        ldx #FACSIGN-FAC+1 ; sign to exponent
@copy:  lda FAC-1,x
        sta ARG-1,x
        dex
        bne @copy
        stx FACGUARD       ; rounded away
        rts

.segment "NUM_CLEAR_GUARD"

; How MOVFM and MOVMF end: FAC is exactly the number in memory.
clear_guard:
        ldy #0
        sty FACGUARD
        lda FAC
        rts
