; The ROM of the block device: a driver for ProDOS, and a boot through
; that driver. The card moves a block between a disk and a buffer of
; its own, and the CPU copies that buffer through BLKDATA.

.include "../disk/disk.inc"
.include "pin.inc"

; ProDOS passes its request here.
DEVICE_COMMAND = $42
DEVICE_UNIT = $43           ; the drive in bit 7, then the slot
DEVICE_BUFFER = $44
DEVICE_BLOCK = $46

READ_BLOCK_COMMAND = 1      ; 0 is status, and 3 format
WRITE_COMMAND = 2

.segment "BLOCK_CODE"

; BLOCK_BOOT: loads block 0 of drive 1 at $0800, and enters it at $0801
; with X = the slot times 16. Starts BASIC if there is nothing to run.
        pin BLOCK_BOOT, $C700
        disk_signature
        ldx #DEVICE_BLOCK+1-DEVICE_COMMAND
@ask:   lda @request,x
        sta DEVICE_COMMAND,x
        dex
        bpl @ask
        jsr BLOCK_DRIVER
        bcs @nothing
        lda BOOT_PAGE+1     ; a BRK: the block is empty
        beq @nothing
        ldx #BLOCK_SLOT16
        jmp BOOT_PAGE+1
@nothing:
        jsr SETKBD          ; undo PR#7 or IN#7
        jsr SETVID
        jmp BASIC_COLD
@request:
        .byte READ_BLOCK_COMMAND, BLOCK_SLOT16
        .addr BOOT_PAGE, 0

; BLOCK_DRIVER: does ProDOS's request.
; Gives: A = 0 and carry clear, or an error code and carry set. After a
; status command, Y,X = the count of blocks. Clobbers X and Y.
BLOCK_DRIVER:
        lda DEVICE_BLOCK
        sta BLKLOW
        lda DEVICE_BLOCK+1
        sta BLKHIGH
        lda DEVICE_UNIT
        sta BLKUNIT
        ldy #0
        ldx DEVICE_COMMAND
        cpx #WRITE_COMMAND
        bne @command
        jsr SEND_PAGE
        inc DEVICE_BUFFER+1
        jsr SEND_PAGE
        dec DEVICE_BUFFER+1
@command:
        stx BLKCMD
        lda BLKCMD
        bne @done
        cpx #READ_BLOCK_COMMAND
        bne @done
        jsr FETCH_PAGE
        inc DEVICE_BUFFER+1
        jsr FETCH_PAGE
        dec DEVICE_BUFFER+1
@done:  ldx BLKLOW
        ldy BLKHIGH
        lda BLKCMD
        cmp #1              ; carry = not 0
        ora #0              ; and Z to match
        rts

; SEND_PAGE: copies the page at DEVICE_BUFFER to the card.
; Takes and gives: Y = 0. Clobbers A.
SEND_PAGE:
        lda (DEVICE_BUFFER),y
        sta BLKDATA
        iny
        bne SEND_PAGE
        rts

; FETCH_PAGE: the same, the other way.
FETCH_PAGE:
        lda BLKDATA
        sta (DEVICE_BUFFER),y
        iny
        bne FETCH_PAGE
        rts

; PRODOS_SECTOR: reads one sector of a floppy for ProDOS's boot block,
; which comes here by way of its copy of the Disk II's ROM. It belongs
; to that ROM, whose page is full.
; Takes: as READ_SECTORS, with a byte to drop above the return address.
; Gives: X = BOOT_SLOT16, carry clear.
        .export PRODOS_SECTOR
PRODOS_SECTOR:
        pla
        lda BOOT_PAGE
        pha
        lda BOOT_PAGE+1
        pha
        lda #0              ; make READ_SECTORS stop
        sta BOOT_PAGE
        lda #$60            ; and find an RTS
        sta BOOT_PAGE+1
        jsr READ_SECTORS
        pla
        sta BOOT_PAGE+1
        pla
        sta BOOT_PAGE
        dec BOOT_SECTOR
        dec BOOT_BUFFER+1
        clc
        rts

.segment "BLOCK_TRAITS"

; ProDOS reads the end of a card's ROM to learn what the card can do,
; and where its driver is.
        pin BLOCK_TRAITS, $C7FC
        .word 0             ; ask the driver for the size
        .byte %10011111     ; removable, two drives, all four commands
        .byte <BLOCK_DRIVER
