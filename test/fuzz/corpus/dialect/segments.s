.zeropage
.org $06
ptr: .res 2
.code
.org $300
start: lda #1
 sta ptr
 jmp start
