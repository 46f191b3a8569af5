; $C800-$CFFF shows one of several banks of firmware. Reading ROMBANK
; gives the one on show, and writing it selects one. Reset selects 0.

ROMBANK = $CFFE
