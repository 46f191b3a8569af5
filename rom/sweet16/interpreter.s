; SWEET16: a 16-bit processor made of 6502 code, as Steve Wozniak
; specified it in 1977. Its instructions follow a JSR SW16, up to an
; RTN. An opcode $1n-$Fn works on register n; $00-$0F branch, call or
; return.

.include "sweet16.inc"
.include "pin.inc"

FIRST_REGISTER_OP = $10
CONTROL_ROWS = $10          ; where $00-$0F start in the tables

.segment "SW16_ENTRY"

; SW16: runs the SWEET16 code that follows the caller's JSR. RTN brings
; back A, X, Y and the flags. SW16_NOSAVE does not save them first, so
; RTN brings back whatever was saved last.
        pin SW16, $F689
        jsr MON_SAVE
        pin SW16_NOSAVE, $F68C
        pla                 ; JSR pushed the address
        sta R15L            ; of its own last byte
        pla
        sta R15H

; SW16_NEXT: passed once before each instruction, which is at R15 + 1.
; The debugger finds this place by a trial run, and stops here to step
; SWEET16.
SW16_NEXT:
        jsr SW16_FETCH
        jmp SW16_NEXT

.segment "SW16_FETCH"

; SW16_FETCH: does one instruction. Its routine gets Y = its row in the
; tables, and X = 2 * the register it names; or for $00-$0F, 2 * the
; register of the last result, with R15 at the byte after the opcode.
SW16_FETCH:
        ldx #R15L
        jsr SW16_INR
        lda (R0L,x)         ; the opcode
        cmp #FIRST_REGISTER_OP
        bcc @control
        tay
        and #$0F
        asl a
        sta R14H            ; and carry = 0
        tax
        tya
        lsr a
        lsr a
        lsr a
        lsr a
        tay
@go:    lda SW16_HIGH-1,y
        pha
        lda SW16_LOW-1,y
        pha
        rts                 ; to that routine
@control:
        ora #CONTROL_ROWS
        tay
        jsr SW16_INR
        lda R14H
        and #%11111110      ; without the carry
        tax
        bcc @go             ; always

; The tables hold each routine's address less one, as RTS adds one.
; They start at row 1.
.macro  row routine
.segment "SW16_LOW"
        .byte <(routine-1)
.segment "SW16_HIGH"
        .byte >(routine-1)
.endmacro

.segment "SW16_LOW"
SW16_LOW:
.segment "SW16_HIGH"
SW16_HIGH:
        row SW16_SET        ; $1n SET Rn,constant
        row SW16_LD         ; $2n LD Rn
        row SW16_ST         ; $3n ST Rn
        row SW16_LD_AT      ; $4n LD @Rn
        row SW16_ST_AT      ; $5n ST @Rn
        row SW16_LDD        ; $6n LDD @Rn
        row SW16_STD        ; $7n STD @Rn
        row SW16_POP        ; $8n POP @Rn
        row SW16_STP        ; $9n STP @Rn
        row SW16_ADD        ; $An ADD Rn
        row SW16_SUB        ; $Bn SUB Rn
        row SW16_POPD       ; $Cn POPD @Rn
        row SW16_CPR        ; $Dn CPR Rn
        row SW16_INR        ; $En INR Rn
        row SW16_DCR        ; $Fn DCR Rn
        row SW16_RTN        ; $00 RTN
        row SW16_BR         ; $01 BR
        row SW16_IF_CARRY   ; $02 BNC
        row SW16_IF_CARRY   ; $03 BC
        row SW16_IF_SIGN    ; $04 BP
        row SW16_IF_SIGN    ; $05 BM
        row SW16_IF_ZERO    ; $06 BZ
        row SW16_IF_ZERO    ; $07 BNZ
        row SW16_IF_MINUS1  ; $08 BM1
        row SW16_IF_MINUS1  ; $09 BNM1
        row SW16_BK         ; $0A BK
        row SW16_RS         ; $0B RS
        row SW16_BS         ; $0C BS
        row IORTS           ; $0D these three do
        row IORTS           ; $0E nothing, and are
        row IORTS           ; $0F two bytes long
