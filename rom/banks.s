; Each bank holds its own number at ROMBANK, so code can note the bank
; and put it back.

.include "banks.inc"

.ifdef IIE
.define ROM_BANKS 3
.else
.define ROM_BANKS 2
.endif

.repeat ROM_BANKS, number
.segment .sprintf("BANK%d_NUMBER", number)
        .assert * = ROMBANK, lderror, "not at ROMBANK"
        .byte number
.endrepeat
