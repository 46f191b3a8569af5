; The two disk cards. Each always sits in the same slot, so their ROMs
; use plain addresses.

; The Disk II controller, in slot 6.
DISK_SLOT16 = $60           ; its slot times 16
PHASE0OFF = $C0E0           ; the head's four magnets,
PHASE0ON = $C0E1            ; two addresses each
MOTORON = $C0E9
DRV0EN  = $C0EA             ; selects drive 1
Q6L     = $C0EC             ; the latch; bit 7 set when whole
Q7L     = $C0EE             ; reading, not writing

; The block device, in slot 7.
BLOCK_SLOT16 = $70
BLKCMD  = $C0F0             ; write a command, read its error
BLKUNIT = $C0F1
BLKLOW  = $C0F2             ; the block's number
BLKHIGH = $C0F3
BLKDATA = $C0F4             ; its buffer, a byte at a time
BLKBOOTS = $C0F5            ; bit 7: it boots drive 1

; Both load the start of a disk here, and enter it one byte further on.
BOOT_PAGE = $0800

; Boot sectors count on these, which the Disk II's ROM uses.
BOOT_BUFFER = $26           ; where the sector goes
BOOT_SLOT16 = $2B
BOOT_SECTOR = $3D
BOOT_FOUND_TRACK = $40      ; the last address field's
BOOT_TRACK = $41

; The Monitor and ProDOS know a disk card by bytes 1, 3, 5 and 7 of its
; ROM. Here they are the operands of comparisons that nothing uses.
.macro disk_signature
        cmp #$20
        cmp #$00
        cmp #$03
        cmp #$3C
.endmacro
