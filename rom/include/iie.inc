; What the IIe adds: its soft switches, and the variables of its
; 80-column firmware.

; A store to the first of each pair turns a switch off, and to the
; second turns it on.
CLR80STORE = $C000          ; on: HISCR and LOWSCR choose aux or main
SET80STORE = $C001          ; memory for text page 1
RDMAINRAM = $C002           ; on: $0200-$BFFF is read from aux memory
RDCARDRAM = $C003
WRMAINRAM = $C004           ; on: it is written there
WRCARDRAM = $C005
SETSLOTCXROM = $C006        ; on: the slots' ROMs are hidden
SETINTCXROM = $C007
SETSTDZP = $C008            ; on: aux page zero, stack and card
SETALTZP = $C009
SETINTC3ROM = $C00A         ; on: a card's ROM is at $C300, not ours
SETSLOTC3ROM = $C00B
CLR80VID = $C00C            ; on: 80 columns
SET80VID = $C00D
CLRALTCHAR = $C00E          ; on: MouseText and inverse lower case
SETALTCHAR = $C00F          ; take the place of flashing

; Bit 7 of these says whether a switch is on.
RDLCBNK2 = $C011
RDLCRAM = $C012
RDRAMRD = $C013
RDRAMWRT = $C014
RDCXROM = $C015
RDALTZP = $C016
RDC3ROM = $C017
RD80STORE = $C018
RDTEXT  = $C01A
RDPAGE2 = $C01C
RDALTCHAR = $C01E
RD80VID = $C01F

; The language card. Two reads of one of these let it be written.
CARD_HIDE = $C081           ; read the ROM
CARD_SHOW = $C083           ; read the card
CARD_BANK1 = 8              ; add this for its other $D000

OPEN_APPLE = BUTN0

; Slot 3's screen holes: bytes of the text page that are not shown.
OLDCH   = $047B             ; CH as we left it, to notice a POKE
SCREEN_MODE = $04FB         ; the bits below
OURCH   = $057B             ; the cursor's column, 0-79
OURCV   = $05FB             ; its row
CHARACTER = $067B           ; on its way in or out
GOTO_COLUMN = $06FB         ; Pascal: between GOTOXY's two bytes
ESCAPED = $06FB             ; BASIC: bit 7 is set after ESC
UNDER_CURSOR = $077B

; The bits of SCREEN_MODE. Programs POKE them.
MODE_PASCAL = %10000000
MODE_OFF = %01000000
MODE_NO_CONTROLS = %00100000 ; after ESC ctrl-D
MODE_NO_CURSOR = %00010000  ; Pascal
MODE_EDITING = %00001000    ; BASIC: RDCHAR has asked for a key
MODE_GOTOXY = %00001000     ; Pascal: a column and a row are due
MODE_INVERSE = %00000100    ; Pascal
MODE_NO_MOUSETEXT = %00000001
MODE_AT_RESET = $FF

VERSION_OF_IIE = $06        ; at VERSION
WIDE_COLUMNS = 80
IIE_BANK = 2                ; of $C800-$CFFF
SEVEN_BITS = $7F
FROM_CURSOR = $FF           ; CLREOL's column, for CLEOLZ

.macro  mode_set bits
        lda SCREEN_MODE
        ora #bits
        sta SCREEN_MODE
.endmacro

.macro  mode_clear bits
        lda SCREEN_MODE
        and #<~(bits)
        sta SCREEN_MODE
.endmacro

; Opens the work of a slot 3 entry, which ends at END_SLOT3_CALL.
; Takes: A = the bank to put back.
.macro  begin_slot3_call
        pha
        txa
        pha
        tya
        pha
.endmacro

; Makes the ASCII in A upper case. `high` is its bit 7.
.macro  upper_case high
        cmp #'a'|high
        bcc :+
        cmp #('z'|high)+1
        bcs :+
        eor #'a'^'A'
:
.endmacro
