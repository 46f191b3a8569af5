; Wozniak's four-byte numbers: an exponent byte, then a 24-bit two's
; complement mantissa, high byte first, with its point after the second
; bit. The value is mantissa * 2^(exponent - $80). So 12 is 83 60 00 00.
; A number is normalized when the mantissa's top two bits differ.

WOZ_SIGN = $F3              ; whether the result must be negated
X2      = $F4               ; FP2: the other operand
M2      = $F5
X1      = $F8               ; FP1: an operand, and the result
M1      = $F9
M1EXT   = $FC               ; E: three more bytes below M1

OVLOC   = $03F5             ; an overflow jumps here

EXPONENT_BIAS = $80
INTEGER_EXPONENT = EXPONENT_BIAS+14 ; M1, M1+1 are then a whole number
MANTISSA_BITS = 24
