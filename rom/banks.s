; Each bank holds its own number at ROMBANK, so code can note the bank
; and put it back.

.include "banks.inc"

.repeat 2, number
.segment .sprintf("BANK%d_NUMBER", number)
        .assert * = ROMBANK, lderror, "not at ROMBANK"
        .byte number
.endrepeat
