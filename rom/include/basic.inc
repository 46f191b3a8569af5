; BASIC's page zero, tokens and error codes, all as Applesoft has
; them. The floating point registers are in numbers.inc.

; Jumps that the cold start leaves in RAM.
GOWARM   = $00             ; JMP RESTART
GOSTROUT = $03             ; JMP STROUT
USRJMP   = $0A             ; USR jumps here

; Flags and counters.
CHARAC   = $0D             ; a scan stops at this...
ENDCHR   = $0E             ; ...or this character
NUMDIM   = $0F             ; number of subscripts
DIMFLG   = $10             ; not 0 within DIM
VALTYP   = $11             ; 0 number, $FF string
INTFLG   = $12             ; $80 integer variable
DATAFLG  = $13             ; tokeniser: inside DATA
SUBFLG   = $14             ; what PTRGET may find:
SUB_NONE  = $80            ;   simple variables only
SUB_WHOLE = $40            ;   an array by name alone
INPUTFLG = $15             ; INPUT, GET or READ
CPRMASK  = $16             ; the <, =, > in hand

LINNUM   = $50             ; line number or address

; Descriptors of strings that have no variable yet.
TEMPPT   = $52             ; the next free one
LASTPT   = $53             ; the last one used
TEMPST   = $55             ; three of them
TEMPEND  = $5E

INDEX    = $5E             ; scratch pointer
DEST     = $60             ; scratch pointer

; The map of memory, from low to high.
TXTTAB   = $67             ; the program
VARTAB   = $69             ; simple variables
ARYTAB   = $6B             ; arrays
STREND   = $6D             ; free memory
FRETOP   = $6F             ; strings
FRESPC   = $71             ; where MOVSTR writes
MEMSIZ   = $73             ; the end: HIMEM

; Where the program is.
CURLIN   = $75             ; line; $FFxx when direct
OLDLIN   = $77             ; line for CONT
OLDTEXT  = $79             ; TXTPTR for CONT
DATLIN   = $7B             ; line of the last DATA
DATPTR   = $7D             ; where READ goes on
INPTR    = $7F             ; where input comes from

VARNAM   = $81             ; a name's two letters
VARPNT   = $83             ; its value's address
FORPNT   = $85             ; variable being set
TXPSV    = $87             ; TXTPTR during input
CPRTYP   = $89             ; <, =, > just read
FNCNAM   = $8A             ; an FN's definition
DSCPTR   = $8C             ; a string's descriptor
JMPADRS  = $90             ; JMP to a function

HIGHDS   = $94             ; BLTU: end of target
HIGHTR   = $96             ; BLTU: end of source
LOWTR    = $9B             ; line or array found
DSCTMP   = $9D             ; descriptor being built
STRNG1   = $AB             ; MOVINS's descriptor
STRNG2   = $AD             ; end of STRLT2's text
PRGEND   = $AF             ; end of the program

; The routine that reads program text lives in page zero, with
; TXTPTR as the operand of its LDA.
CHRGET   = $B1             ; next character
CHRGOT   = $B7             ; the same one again
TXTPTR   = $B8

LOCK     = $D6             ; $80: any command RUNs
ERRFLG   = $D8             ; $80 after ONERR
ERRLIN   = $DA             ; line of the error
ERRPOS   = $DC             ; its statement's TXTPTR
ERRNUM   = $DE             ; its code
ERRSTK   = $DF             ; its statement's S
FIRST    = $F0             ; first lo-res coordinate
SPDBYT   = $F1             ; 256 minus SPEED
TRCFLG   = $F2             ; $80 after TRACE
ORMASK   = $F3             ; $40 after FLASH
ONERRPTR = $F4             ; TXTPTR of ONERR's target
ONERRLIN = $F6             ; the line ONERR is in
REMSTK   = $F8             ; S at statement start

BUF      = $0200           ; the line as typed

DIRECT_MODE = $FF          ; CURLIN+1 at the prompt

; Error codes: where each message starts in ERROR_MESSAGES.
ERR_NO_FOR       = 0
ERR_SYNTAX       = 16
ERR_NO_GOSUB     = 22
ERR_NO_DATA      = 42
ERR_QUANTITY     = 53
ERR_OVERFLOW     = 69
ERR_MEMORY       = 77
ERR_NO_LINE      = 90
ERR_SUBSCRIPT    = 107
ERR_REDIM        = 120
ERR_ZERO_DIVIDE  = 133
ERR_DIRECT       = 149
ERR_TYPE         = 163
ERR_TOO_LONG     = 176
ERR_TOO_COMPLEX  = 191
ERR_CANT_CONT    = 210
ERR_NO_FUNCTION  = 224
ERR_REENTER      = 254     ; these two have no message:
ERR_BREAK        = 255     ; only ONERR sees them

; Tokens: the byte that stands for each keyword in a program.
TOK_END       = $80
TOK_FOR       = $81
TOK_NEXT      = $82
TOK_DATA      = $83
TOK_INPUT     = $84
TOK_DEL       = $85
TOK_DIM       = $86
TOK_READ      = $87
TOK_GR        = $88
TOK_TEXT      = $89
TOK_PR        = $8A
TOK_IN        = $8B
TOK_CALL      = $8C
TOK_PLOT      = $8D
TOK_HLIN      = $8E
TOK_VLIN      = $8F
TOK_HGR2      = $90
TOK_HGR       = $91
TOK_HCOLOR    = $92
TOK_HPLOT     = $93
TOK_DRAW      = $94
TOK_XDRAW     = $95
TOK_HTAB      = $96
TOK_HOME      = $97
TOK_ROT       = $98
TOK_SCALE     = $99
TOK_SHLOAD    = $9A
TOK_TRACE     = $9B
TOK_NOTRACE   = $9C
TOK_NORMAL    = $9D
TOK_INVERSE   = $9E
TOK_FLASH     = $9F
TOK_COLOR     = $A0
TOK_POP       = $A1
TOK_VTAB      = $A2
TOK_HIMEM     = $A3
TOK_LOMEM     = $A4
TOK_ONERR     = $A5
TOK_RESUME    = $A6
TOK_RECALL    = $A7
TOK_STORE     = $A8
TOK_SPEED     = $A9
TOK_LET       = $AA
TOK_GOTO      = $AB
TOK_RUN       = $AC
TOK_IF        = $AD
TOK_RESTORE   = $AE
TOK_AMPERSAND = $AF
TOK_GOSUB     = $B0
TOK_RETURN    = $B1
TOK_REM       = $B2
TOK_STOP      = $B3
TOK_ON        = $B4
TOK_WAIT      = $B5
TOK_LOAD      = $B6
TOK_SAVE      = $B7
TOK_DEF       = $B8
TOK_POKE      = $B9
TOK_PRINT     = $BA
TOK_CONT      = $BB
TOK_LIST      = $BC
TOK_CLEAR     = $BD
TOK_GET       = $BE
TOK_NEW       = $BF
TOK_TAB       = $C0
TOK_TO        = $C1
TOK_FN        = $C2
TOK_SPC       = $C3
TOK_THEN      = $C4
TOK_AT        = $C5
TOK_NOT       = $C6
TOK_STEP      = $C7
TOK_PLUS      = $C8
TOK_MINUS     = $C9
TOK_TIMES     = $CA
TOK_DIVIDE    = $CB
TOK_POWER     = $CC
TOK_AND       = $CD
TOK_OR        = $CE
TOK_GREATER   = $CF
TOK_EQUAL     = $D0
TOK_LESS      = $D1
TOK_SGN       = $D2
TOK_INT       = $D3
TOK_ABS       = $D4
TOK_USR       = $D5
TOK_FRE       = $D6
TOK_SCRN      = $D7
TOK_PDL       = $D8
TOK_POS       = $D9
TOK_SQR       = $DA
TOK_RND       = $DB
TOK_LOG       = $DC
TOK_EXP       = $DD
TOK_COS       = $DE
TOK_SIN       = $DF
TOK_TAN       = $E0
TOK_ATN       = $E1
TOK_PEEK      = $E2
TOK_LEN       = $E3
TOK_STR       = $E4
TOK_VAL       = $E5
TOK_ASC       = $E6
TOK_CHR       = $E7
TOK_LEFT      = $E8
TOK_RIGHT     = $E9
TOK_MID       = $EA
