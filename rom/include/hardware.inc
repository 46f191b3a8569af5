; The Apple II's hardware as a program sees it. A soft switch acts on
; any access to its address; the value read or written is ignored.

; Memory with a fixed job.
STACK   = $0100             ; the 6502's stack page
TEXTPAGE1 = $0400           ; text and lo-res graphics
TEXTPAGE2 = $0800
HIRESPAGE1 = $2000          ; hi-res graphics
HIRESPAGE2 = $4000
RAM_END = $C000             ; just past the 48K
SLOTROMS = $C000            ; slot n's ROM is the page at $Cn00

; Keyboard, speaker and cassette.
KBD     = $C000             ; the last key; bit 7 set while it is new
KBDSTRB = $C010             ; clears that bit 7
TAPEOUT = $C020             ; flips the cassette output
SPKR    = $C030             ; flips the speaker's cone
TAPEIN  = $C060             ; bit 7 is the cassette input

; The display.
TXTCLR  = $C050             ; graphics
TXTSET  = $C051             ; text
MIXCLR  = $C052             ; graphics fill the screen
MIXSET  = $C053             ; four rows of text under the graphics
LOWSCR  = $C054             ; page 1
HISCR   = $C055             ; page 2
LORES   = $C056             ; graphics are lo-res
HIRES   = $C057             ; graphics are hi-res

; The game connector.
AN0OFF  = $C058             ; the four annunciator outputs
AN0ON   = $C059
AN1OFF  = $C05A
AN1ON   = $C05B
AN2OFF  = $C05C
AN2ON   = $C05D
AN3OFF  = $C05E
AN3ON   = $C05F
BUTN0   = $C061             ; bit 7 is set while a button is down
PADDL0  = $C064             ; bit 7 is set while a paddle's timer runs
PTRIG   = $C070             ; starts all four paddle timers

; Tells every card to take its ROM out of $C800-$CFFF.
CLRROM  = $CFFF

; The size of the display.
TEXT_COLUMNS = 40
TEXT_ROWS = 24
MIXED_TOP = 20              ; first text row under mixed graphics
LORES_ROWS = 48
HIRES_WIDTH = 280
HIRES_HEIGHT = 192

; Keys as the keyboard gives them, and characters as COUT takes them:
; ASCII with bit 7 set. 'A'|HIGH is the letter A.
HIGH    = $80
CTRL_B  = $82
CTRL_C  = $83
CTRL_E  = $85
CTRL_G  = $87               ; bell
CTRL_H  = $88               ; left arrow, backspace
CTRL_J  = $8A               ; line feed
CTRL_K  = $8B
CTRL_M  = $8D               ; Return
CTRL_P  = $90
CTRL_S  = $93
CTRL_U  = $95               ; right arrow
CTRL_X  = $98
CTRL_Y  = $99
ESCAPE  = $9B
BLANK   = $A0

; Opcodes that the firmware stores or looks for.
OP_JSR  = $20
OP_RTI  = $40
OP_JMP  = $4C
OP_RTS  = $60
OP_JMP_INDIRECT = $6C
OP_BCS  = $B0
OP_NOP  = $EA
