; Hi-res graphics: 280 by 192 dots. A byte holds seven dots, the
; leftmost in bit 0, and its bit 7 picks a pair of colours. A lone dot
; takes one of the pair in an even column and the other in an odd one;
; dots side by side are white.

; The hi-res cursor is GBASL (the row's address), HNDX and HMASK.
HMASK   = $30               ; the dot's bit, with bit 7
HNDX    = $E5               ; the byte within the row, 0-39
HCOLOR1 = $1C               ; HCOLOR as it must be in that byte

HIRES_X = $E0               ; the last point named: two bytes
HIRES_Y = $E2
HCOLOR  = $E4               ; the colour's dots in an even byte
HPAG    = $E6               ; the page to draw on: $20 or $40

; Shapes.
SHAPE   = $1A               ; the byte being drawn
SCALE   = $E7
SHAPE_TABLE = $E8
COLLISIONS = $EA            ; counted by the last DRAW or XDRAW
ROT     = $F9               ; 64 is a full turn

; While a line is drawn:
STEPS_HIGH = $1D            ; steps still to go, with X
LINE_DX = $D0               ; its width: two bytes
LINE_DY = $D2               ; -1 - its height
HEADING = $D3               ; bit 7: down; the others: left
BALANCE = $D4               ; two bytes; minus: a step in Y is due

; While a shape is drawn, in the same bytes:
COSINE  = $D0               ; in 256ths, less one
VECTORS = $D1               ; what is left of the shape's byte
SINE    = $D2               ; in 256ths
QUARTERS = $D3              ; whole quarter turns of the rotation
AHEAD   = $D4               ; the part of a dot moved so far, along
ASIDE   = $D5               ; the vector and to its right

DOTS_A_BYTE = 7
BYTES_A_ROW = 40
PAGE_SIZE = $2000
PALETTE_BIT = %10000000
DOT_BITS = %01111111
LEFTMOST = PALETTE_BIT|%00000001
RIGHTMOST = PALETTE_BIT|%01000000
