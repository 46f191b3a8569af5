; The cassette. A record is a square wave whose half waves last:
;   leader  650 cycles, for about ten seconds
;   sync    200 cycles, then 250
;   a 0     250 cycles, twice
;   a 1     500 cycles, twice
; The bytes follow the sync, high bit first. Last comes a checksum: $FF
; EORed with every byte. The record does not hold its address or its
; length, so the reader must know them.

.include "banks.inc"
.include "hardware.inc"
.include "monitor.inc"
.include "pin.inc"

CHECKSUM_SEED = $FF
LEADER_LENGTH = $40         ; times 256 half waves

; Counts for FLIP_TAPE, 5 cycles each. Each is its half wave less the
; cycles that the code spends between the two flips.
LEADER_COUNT = 126
SYNC_COUNT_1 = 35
SYNC_COUNT_2 = 48
AFTER_SYNC = 9
FIRST_HALF = 45
SECOND_HALF = 45
AFTER_BYTE = 30
BEFORE_CHECKSUM = 33
LONGER_FOR_1 = 46

; Counts for RDBIT, 12 cycles each: how long a wave can last and still
; be a short one.
SYNC_LIMIT = $24            ; half a wave
BIT_LIMIT = $3A             ; a whole one
AFTER_SYNC_LIMIT = $3A
AFTER_BYTE_LIMIT = $35

SETTLE_ROUNDS = 20          ; 3.4 seconds

.segment "MON_HEADR"

; HEADR: writes a leader of A+1 times 256 half waves, and the sync.
; Clobbers A, X and Y.
        pin HEADR, $FCC9
        ldx #0
        sec
@leader:
        ldy #LEADER_COUNT
        jsr FLIP_TAPE
        dex
        bne @leader
        sbc #1
        bcs @leader
        ldy #SYNC_COUNT_1
        jsr FLIP_TAPE
        ldy #SYNC_COUNT_2

; FLIP_TAPE: waits 5*Y cycles and flips the output.
; Gives: Y = 0. Keeps A, X and the carry.
FLIP_TAPE:
        dey
        bne FLIP_TAPE
        bit TAPEOUT
        rts

.segment "MON_RDBYTE"

; RDBYTE: reads eight bits. Takes: Y = the first one's limit.
; Gives: A = the byte, X = 0. Clobbers Y.
        pin RDBYTE, $FCEC
        ldx #<-8
@bit:   pha
        jsr RD2BIT
        ldy #BIT_LIMIT
        pla
        rol a
        inx
        bne @bit
        rts

; RD2BIT waits for two edges on the tape, and RDBIT for one, while Y
; counts down every 12 cycles.
; Gives: carry set if Y went below zero: a long wave. Clobbers A.
        pin RD2BIT, $FCFA
        jsr RDBIT
        pin RDBIT, $FCFD
        dey                 ; 2
        lda LASTIN          ; 3
        eor TAPEIN          ; 4
        bpl RDBIT           ; 3
        eor LASTIN
        sta LASTIN
        cpy #$80
        rts

.segment "MON_WRITE"

; WRITE (W): writes A1 through A2 as one record, and beeps.
; Gives: A1 = the address after the last. Clobbers A, X and Y.
        pin WRITE, $FECD
        jsr SHOW_BANK1
        pha
        jsr WRITE_RECORD
        pla
        sta ROMBANK
        jmp BELL

.segment "B1_WRITE_RECORD"

; WRITE_RECORD: the work of WRITE: the leader, the bytes and their
; checksum.
WRITE_RECORD:
        lda #LEADER_LENGTH
        jsr HEADR
        ldx #CHECKSUM_SEED  ; X = the checksum
        ldy #AFTER_SYNC
@even_out:
        dey                 ; as long as NXTA1 takes
        bne @even_out
@byte:  txa
        eor (A1L),y         ; Y is 0
        tax
        lda (A1L),y
        ldy #AFTER_BYTE
        jsr WRITE_BYTE
        jsr NXTA1
        bcc @byte
        txa
        ldy #BEFORE_CHECKSUM
        jmp WRITE_BYTE

; WRITE_BYTE: writes A. A 1 is shifted in behind the bits, so A is not
; zero until all eight have gone.
; Takes: Y = the first half wave's count. Gives: Y = 0. Keeps X.
WRITE_BYTE:
        sec
        rol a
        bne @bit            ; always
@next:  ldy #FIRST_HALF
@bit:   jsr WRITE_HALF
        ldy #SECOND_HALF
        jsr WRITE_HALF
        asl a
        bne @next
        rts

; WRITE_HALF: FLIP_TAPE, but 250 cycles later if the carry is set.
; Gives: Y = 0. Keeps A, X and the carry.
WRITE_HALF:
        bcc @flip
        pha
        tya
        adc #LONGER_FOR_1
        tay
        pla
        sec
@flip:  jmp FLIP_TAPE

.segment "MON_READ"

; READ (R): reads a record into A1 through A2. Beeps, after printing
; ERR if the checksum is wrong. READ1 takes in A how long to let the
; tape settle, in sixths of a second.
; Gives: A1 = the address after the last. Clobbers A, X, Y, CHKSUM and
; LASTIN.
        pin READ, $FEFD
        jsr RD2BIT          ; wait for a sound
        lda #SETTLE_ROUNDS
        pin READ1, $FF02
        tax
        jsr SHOW_BANK1
        pha
        jsr READ_RECORD
        pla
        sta ROMBANK
        bcs @wrong
        jmp BELL
@wrong: jmp PRERR

.segment "B1_READ_RECORD"

; READ_RECORD: the work of READ: the leader, the bytes and their
; checksum. Takes: X = how long to settle, for FIND_SYNC.
; Gives: carry set if the checksum is wrong.
READ_RECORD:
        jsr FIND_SYNC
        lda #CHECKSUM_SEED
        sta CHKSUM
        ldy #AFTER_SYNC_LIMIT
@byte:  jsr RDBYTE          ; leaves X = 0
        sta (A1L,x)
        eor CHKSUM
        sta CHKSUM
        ldy #AFTER_BYTE_LIMIT
        jsr NXTA1
        bcc @byte
        jsr RDBYTE
        eor CHKSUM
        cmp #1
        rts

; FIND_SYNC: lets X+1 of WAIT's longest delays go by, as a recorder
; takes time to reach its speed. Then passes the rest of the leader and
; both halves of the sync. Clobbers A, X and Y.
FIND_SYNC:
        lda #$FF
        jsr WAIT
        dex
        bpl FIND_SYNC
        jsr RD2BIT          ; get in step
@leader:
        ldy #SYNC_LIMIT
        jsr RDBIT
        bcs @leader
        jmp RDBIT
