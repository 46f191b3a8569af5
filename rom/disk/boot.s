; The Disk II's boot ROM. The controller does little more than gather
; bits into a latch, so finding a sector and decoding it is done here.
;
; A byte on the disk, called a nibble, must start with a 1 and have few
; zeros in a row. A sector is two fields of them:
;   D5 AA 96  volume, track, sector: two nibbles each
;   D5 AA AD  342 nibbles of six bits each, and a checksum
; A new nibble comes every 32 cycles, whether or not it is read.
;
; Some loaders copy this page to RAM and patch its end, so it has no
; JSR or JMP into itself.

.include "../disk/disk.inc"
.include "pin.inc"

; Boot sectors count on these too.
LOW_PAIRS = $0300           ; 86 values of three pairs of bits
SIX_BITS = $0356-$80        ; the value of each nibble

BOOT_SCRATCH = $3C
PAIR_VALUES = 86
STEP_DELAY = $4E            ; for WAIT: 16 ms

.segment "DISK_BOOT"

; DISK_BOOT: loads track 0 of drive 1 from $0800 on, and runs it.
        pin DISK_BOOT, $C600
        disk_signature
        bit BLKBOOTS        ; a volume starts from
        bpl @floppy         ; the block device
        jmp BLOCK_BOOT
@floppy:
        bit Q7L
        bit DRV0EN
        bit MOTORON
        ldy #DISK_SLOT16    ; also more than enough steps
        sty BOOT_SLOT16

; Nothing tells where the head is. Each magnet in turn pulls it half a
; track outwards, until it must be against the stop at track 0.
@step:  tya
        asl a
        and #%110           ; the magnet, times 2
        tax
        cmp PHASE0ON,x
        lda #STEP_DELAY
        jsr WAIT            ; gives A = 0
        cmp PHASE0OFF,x
        dey
        bpl @step
        sta BOOT_BUFFER
        sta BOOT_SECTOR
        sta BOOT_TRACK

; Number the nibbles that data may use, from Y = $FF down.
        ldx #63
@nibble:
        sty BOOT_SCRATCH
        tya
        lsr a
        and BOOT_SCRATCH    ; a 1 for each pair of ones
        and #%00111111      ; below the top bit
        beq @unused         ; there must be one
        tya
        lsr a
        ora BOOT_SCRATCH
        eor #$FF            ; a 1 for each pair of zeros
        sta BOOT_SCRATCH
        dec BOOT_SCRATCH
        and BOOT_SCRATCH    ; less the lowest
        bne @unused         ; there may be only one
        txa
        sta SIX_BITS,y
        dex
@unused:
        dey
        bmi @nibble
        lda #>BOOT_PAGE
        sta BOOT_BUFFER+1

; READ_SECTORS: reads sector BOOT_SECTOR of BOOT_TRACK into the page at
; BOOT_BUFFER, and adds 1 to both sector and page. Goes on while the
; sector is below the byte at $0800, then jumps to $0801.
; Gives: A = BOOT_SECTOR, X = BOOT_SLOT16, Y = 0, carry set, Z clear,
; BOOT_FOUND_TRACK.
        pin READ_SECTORS, $C65C
        sec
        nop

; ProDOS's boot block copies the page from $C65E or $C663 on, and runs
; the copy with the carry clear. Its patches would wreck our code, so
; the copy jumps straight back to ROM.
        lda #$FF
        bcs FIND_FIELD
        nop
        .assert * = $C663, lderror, "ProDOS enters its copy here"
        jmp PRODOS_SECTOR

; An address field. A byte is its odd bits and then its even ones, with
; ones between, so it is a nibble ANDed with the last one moved left.
READ_ADDRESS:
        ldy #6
@next:  sec
        rol a
        sta BOOT_SCRATCH
@wait:  lda Q6L
        bpl @wait
        cpy #3              ; the track's second nibble?
        bne @counted
        and BOOT_SCRATCH
        sta BOOT_FOUND_TRACK
@counted:
        dey
        bne @next
        and BOOT_SCRATCH
        eor BOOT_SECTOR
        bne FIND_FIELD
        lda BOOT_FOUND_TRACK
        eor BOOT_TRACK

; FIND_FIELD: waits for D5 AA, which no data holds.
; Takes: A = 0 if the wanted sector's address has just gone by.
FIND_FIELD:
        tay
@next:  tax                 ; X = the nibble before
@wait:  lda Q6L
        bpl @wait
        cpx #$D5
        bne @next
        cmp #$AA
        bne @next
@kind:  lda Q6L
        bpl @kind
        cmp #$96
        beq READ_ADDRESS
        eor #$AD
        bne FIND_FIELD
        tya
        bne FIND_FIELD      ; another sector's data

; Each value was EORed with the one before; A, now 0, undoes that.
@low:   ldx Q6L
        bpl @low
        eor SIX_BITS,x
        sta LOW_PAIRS,y
        iny
        cpy #PAIR_VALUES
        bne @low
        ldy #0
@high:  ldx Q6L
        bpl @high
        eor SIX_BITS,x
        sta (BOOT_BUFFER),y
        iny
        bne @high
@sum:   ldx Q6L
        bpl @sum
        eor SIX_BITS,x
        bne FIND_FIELD

; Low value X holds the last two bits of bytes X, X+86 and X+172.
        ldx #PAIR_VALUES-1
@value: txa
@byte:  tay
        lda (BOOT_BUFFER),y
        lsr LOW_PAIRS,x
        rol a               ; leaves the carry clear
        lsr LOW_PAIRS,x
        rol a
        sta (BOOT_BUFFER),y
        tya
        adc #PAIR_VALUES
        bcc @byte
        dex
        bpl @value
        stx BOOT_SCRATCH    ; $FF, as Apple's leaves it
        inx
        txa
        tay
        inc BOOT_SECTOR
        inc BOOT_BUFFER+1

        .assert * = $C6EF, lderror, "loaders end their copy here"
        lda BOOT_SECTOR
        cmp BOOT_PAGE
        ldx BOOT_SLOT16
        bcc FIND_FIELD
        .assert * = $C6F8, lderror, "boot tracers patch this JMP"
        jmp BOOT_PAGE+1

; A last byte of 0 tells ProDOS that this is a Disk II.
