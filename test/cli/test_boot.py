"""What boot sectors and protected disks expect of the boot ROM and the drive."""
from unittest import mock

import disks
from disks import DOS, PRODOS, in_order
from support import Scratch, crc

WAIT = """
wait:   jsr $FD1B
        jmp wait
"""

# As ProDOS does: copies part of the ROM, spoils the copy, and reads sector 7 with it.
PARTIAL_COPY = """
        .byte 1
        ldy #$FF
        lda #$5B
        ldy #FIRST
copy:   lda $C600,y
        sta $1000,y
        iny
        cpy #$EB
        bne copy
        sty $1066
        sty $107C
        stx $10
        lda #7
        sta $3D
        lda #$20
        sta $27
        ldx #0
        jsr read
        bcs wait
        stx $11
""" + WAIT + """
read:   clc
        php
        jmp $1000+FIRST
"""

# Moves the ROM and its tables up, so that page 3 is free, and reads sector 7 with the copy.
WHOLE_COPY = """
        .byte 1
        ldx #0
copy:   lda $300,x
        sta $900,x
        lda $C600,x
        cpy #0
        beq page
        cpy #$D6
        bne store
page:   cmp #4
        bcs store
        adc #6
store:  sta $A00,x
        tay
        lda #$EE
        sta $300,x
        inx
        bne copy
        lda #$60
        sta $AEF
        lda #7
        sta $3D
        lda #$20
        sta $27
        jsr $A5C
""" + WAIT

# Spends 60 turns of the disk in the ROM, reading the same sector again.
LONG_LOAD = """
        .byte 0
        nop
        lda #$60
        sta $801
again:  lda #$20
        sta $27
        lda #15
        sta $3D
        jsr $C65C
        inc $10
        lda $10
        cmp #60
        bne again
""" + WAIT

# Waits for D7, and looks again ten cycles later. That finds it still in the latch only if the
# first look came early, which a disk in step with the CPU might never allow.
SECOND_LOOK = """
        .byte 1
        lda #DELAY
        jsr $FCA8
first:  lda $C08C,x
        bpl first
        cmp #$D7
        bne first
        lda $C08C,x
        cmp #$D7
        bne first
        lda #1
        sta $10
""" + WAIT


class Boot(Scratch):
    def boot_disk(self, source):
        self.assemble(source)
        return disks.sectors(self.read("program.bin"))


class BootRom(Boot):
    def test_what_a_boot_sector_is_given(self):
        self.write("a.dsk", in_order(self.boot_disk(".byte 2" + WAIT), DOS))
        self.batch("/break 801", "/continue", "/assert A==2 && X==60 && Y==0 && P==35 && S==FD",
                   "/assert [26]==0 && [27]==0A && [2B]==60 && [3C]==FF && [3D]==2",
                   options=["--halt", "a.dsk"])

    def test_the_track_is_left_in_40(self):
        self.write("a.dsk", in_order(self.boot_disk(disks.LOADER), DOS))
        self.batch(*disks.read_lines(21, 3), "/assert [40]==#21", options=["a.dsk"])

    def test_a_prodos_floppy_boots_from_slot_6(self):
        for first in 0x5E, 0x63:
            with self.subTest(first):
                disk = self.boot_disk(f"FIRST = {first}" + PARTIAL_COPY)
                disk[0, PRODOS[4]] = disks.directory_block(280)[:256]
                self.write("a.po", in_order(disk, PRODOS))
                said = self.batch(
                    "/assert [10]==60 && [11]==60 && [3D]==7 && [27]==20 && [800]==1 && [801]==A0",
                    "/crc 2000.20FF", "42:1 70 0 30 2 0", "300:AD FF C7 8D 07 03 4C 00 C7", "300G",
                    "/assert A==2F", options=["a.po"])
                self.assertEqual(said, crc(disk[0, 7]))

    def test_a_copy_of_the_whole_rom_runs_with_its_tables_moved(self):
        disk = self.boot_disk(WHOLE_COPY)
        self.write("a.dsk", in_order(disk, DOS))
        self.assertEqual(self.batch("/crc 2000.20FF", "/crc 300.3EF", options=["a.dsk"]),
                         crc(disk[0, 7]) + crc(b"\xEE" * 0xF0))

    def test_boot_tracing(self):
        disk = self.boot_disk(".byte 1" + WAIT)
        self.write("a.dsk", in_order(disk, DOS))
        said = self.batch("/disk a.dsk", "9600<C600.C6FFM", "96F8:60", "9600G", "/crc 800.8FF")
        self.assertEqual(said, crc(disk[0, 0]))


class Drive(Boot):
    def test_a_long_load_through_the_rom_is_not_a_missing_disk(self):
        self.write("a.dsk", in_order(self.boot_disk(LONG_LOAD), DOS))
        done = self.a2mon("--batch", "a.dsk", script=["/assert [10]==#60"])
        self.assertEqual((done.returncode, done.stderr), (0, ""))

    def test_the_disk_drifts_against_the_cpu(self):
        plain_bits = disks.track_bits
        for delay in range(1, 8):
            disk = self.boot_disk(f"DELAY = {delay}" + SECOND_LOOK)
            disk.update({(0, sector): bytes(256) for sector in range(1, 16)})

            def track_bits(disk, track):
                # A whole number of the loop's rounds to a turn.
                bits = plain_bits(disk, track) + "1111111100" * 8 + "110101110" + "11111111" * 8
                return bits + "1" * (-len(bits) % 7)
            with self.subTest(delay), mock.patch("disks.track_bits", track_bits):
                self.write("a.woz", disks.as_woz(disk, 2))
                self.batch("/assert [10]==1", options=["a.woz"])
