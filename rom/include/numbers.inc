; BASIC's numbers, and the page zero that works on them.
;
; A number is mantissa * 2^(exponent - BIAS). The mantissa is a
; fraction of 32 bits, high byte first, from 1/2 up to but short of
; 1, so its top bit is always set. An exponent of 0 means zero,
; whatever the mantissa holds.
;
;            exponent  mantissa     sign
;     6      $83       C0 00 00 00  $00     3/4 * 2^3
;   -10      $84       A0 00 00 00  $FF    -5/8 * 2^4
;
; That is the form in the two registers, FAC and ARG. In memory a
; number is "packed" into five bytes: the sign takes the place of
; the mantissa's top bit, so 6 is 83 40 00 00 00.

BIAS     = $80             ; the exponent of 1/2
TOP_BIT  = $80             ; a sign, or a leading 1
PACKED   = 5               ; bytes in a packed number

; The accumulator holds the right operand, and then the result. Its
; guard byte carries eight more bits from one operation to the
; next, and is rounded away when the number is stored.
FAC      = $9D             ; exponent, then mantissa
FACSIGN  = $A2             ; bit 7 set: negative
FACGUARD = $AC

; The argument holds the left operand.
ARG      = $A5             ; exponent, then mantissa
ARGSIGN  = $AA
SIGNDIFF = $AB             ; ARGSIGN EOR FACSIGN

RESULT   = $62             ; product or quotient, 5 bytes

; Packed numbers that the functions put aside.
TEMP1    = $93
TEMP2    = $98
TEMP3    = $8A
RNDSEED  = $C9             ; what RND gave last

FBUFFR   = $0100           ; the text that FOUT makes

; Point Y,A at a packed number, as FADD, MOVFM and the like take it.
.macro  operand address
        ldy #>(address)
        lda #<(address)
.endmacro
