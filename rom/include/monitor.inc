; The Monitor's variables, at the addresses that the Apple II Reference
; Manual gives them. Programs PEEK and POKE these, so none may move.

; The slot scan's pointer to a card's ROM.
LOC0    = $00
LOC1    = $01

; The text window and the cursor.
WNDLFT  = $20               ; left edge, 0-39
WNDWDTH = $21               ; width, 1-40
WNDTOP  = $22               ; top row, 0-23
WNDBTM  = $23               ; the row below the bottom one, 1-24
CH      = $24               ; cursor column, counted from WNDLFT
CV      = $25               ; cursor row, counted from the screen's top
GBASL   = $26               ; address of the graphics row in use
GBASH   = $27
BASL    = $28               ; address of the cursor's row, plus WNDLFT
BASH    = $29
BAS2L   = $2A               ; a second row, while scrolling
BAS2H   = $2B

; $2C-$2F serve lo-res graphics, the disassembler and the cassette.
H2      = $2C               ; right end of an HLINE
V2      = $2D               ; bottom end of a VLINE
MASK    = $2E               ; the half of a byte that PLOT changes
LMNEM   = $2C               ; a mnemonic's three letters, packed
RMNEM   = $2D
FORMAT  = $2E               ; how an operand is written
LENGTH  = $2F               ; an instruction's length less one
CHKSUM  = $2E               ; running checksum of a tape record
LASTIN  = $2F               ; bit 7: the tape input when last seen

COLOR   = $30               ; lo-res colour, in both halves
MODE    = $31               ; the pending ':', '.', '+' or '-'
INVFLG  = $32               ; ANDed with characters; see below
PROMPT  = $33               ; the character that GETLN shows
YSAV    = $34               ; the Monitor's place in the input line
YSAV1   = $35               ; Y, kept here by COUT1
CSWL    = $36               ; the output hook: COUT jumps through it
CSWH    = $37
KSWL    = $38               ; the input hook: RDKEY jumps through it
KSWH    = $39
PCL     = $3A               ; the address for L and G, or of a BRK
PCH     = $3B

; The arguments of a command: A4<A1.A2M. A3 is where ':' stores.
A1L     = $3C
A1H     = $3D
A2L     = $3E
A2H     = $3F
A3L     = $40
A3H     = $41
A4L     = $42
A4H     = $43
A5L     = $44
A5H     = $45

; The registers as SAVE left them and as RESTORE will load them.
ACC     = $45
XREG    = $46
YREG    = $47
STATUS  = $48
SPNT    = $49

RNDL    = $4E               ; counts while KEYIN waits: a random seed
RNDH    = $4F

IN      = $0200             ; the line that GETLN reads

; The vectors of page 3.
BRKV    = $03F0             ; address of the BRK handler
SOFTEV  = $03F2             ; address that reset goes to
PWREDUP = $03F4             ; SOFTEV+1 EOR PWREDUP_KEY, once powered up
AMPERV  = $03F5             ; a JMP for BASIC's &
USRADR  = $03F8             ; a JMP for ctrl-Y
NMI     = $03FB             ; a JMP for a non-maskable interrupt
IRQLOC  = $03FE             ; address of the interrupt handler

MSLOT   = $07F8             ; $Cn, for the slot that is being booted

PWREDUP_KEY = $A5

; Values of INVFLG.
INVFLG_NORMAL = $FF
INVFLG_FLASH = $7F
INVFLG_INVERSE = $3F

; BASIC's use of the cursor's column, in A. In the IIe's 80 columns it
; is not in CH: see rom/iie/columns.s.
.macro  get_column_of_40
.ifdef IIE
        jsr COLUMN_OF_40
.else
        lda CH
.endif
.endmacro

.macro  set_column
.ifdef IIE
        jsr SET_CURSOR_COLUMN
.else
        sta CH
.endif
.endmacro
