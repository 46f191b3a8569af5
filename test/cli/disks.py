"""Disk images made from nothing, and a boot disk of our own that reads and writes sectors."""
import struct
import zlib
from typing import Iterator

from support import noise

Disk = dict[tuple[int, int], bytes]     # by track and physical sector

TRACKS = 35
NEW = noise(256, "new")     # a sector that no disk has yet
DOS = [0, 13, 11, 9, 7, 5, 3, 1, 14, 12, 10, 8, 6, 4, 2, 15]
PRODOS = [0, 2, 4, 6, 8, 10, 12, 14, 1, 3, 5, 7, 9, 11, 13, 15]
NIBBLES = [n for n in range(0x96, 0x100)
           if "11" in f"{n & 0x7F:07b}" and "000" not in f"{n:b}" and f"{n:b}".count("00") <= 1]

# Three sectors at $0800. It prints OK and waits for a key. Then 803G reads, and 806G writes, the
# sector whose track is at $06 and number at $07, at $2000. Writing sends the nibbles at $3000,
# and then the last 95 of the next page.
LOADER = """
        .byte 3
        bcs start
        jmp read
        jmp write
start:  lda $C088,x
        jsr $FE93
        lda #'O'|$80
        jsr $FDED
        lda #'K'|$80
        jsr $FDED
wait:   jsr $FD1B
        jmp wait

seek:   bit $C0E9
@more:  lda $06
        asl a
        cmp half
        beq @there
        inc half
        bcs @move
        dec half
        dec half
@move:  lda half
        and #3
        asl a
        tax
        lda $C0E1,x
        lda #$40
        jsr $FCA8
        lda $C0E0,x
        jmp @more
@there: rts
half:   .byte 0

read:   jsr seek
        lda $06
        sta $41
        lda $07
        sta $3D
        lda #$20
        sta $27
        lda #0
        sta $800
        lda #$60
        sta $801
        jsr $C65C
        bit $C0E8
        rts

        .res $100-(*-start)-9
.macro  nibble
:       lda $C0EC
        bpl :-
.endmacro
write:  jsr seek
@find:  nibble
@first: cmp #$D5
        bne @find
        nibble
        cmp #$AA
        bne @first
        nibble
        cmp #$96
        bne @first
        ldy #3
@pair:  nibble
        sec
        rol a
        sta $08
        nibble
        and $08
        dey
        bne @pair
        cmp $07
        bne @find
        ldy #5
@rest:  nibble
        dey
        bne @rest
        bit $C0ED
        bit $C0EE
        bmi @done
        ldy #6
        lda #$FF
        sta $C0EF
        bit $C0EC
        bit $00
@sync:  jsr pause           ; 40 cycles a round
        jsr pause
        bit $00
        sta $C0ED
        bit $C0EC
        dey
        bne @sync
        nop
        nop
        bit $00
        nop
@page:  jsr pause           ; 32 cycles a round
        bit $00
        lda $3000,y
        sta $C0ED
        bit $C0EC
        iny
        bne @page
        ldy #<-95
        nop
        bpl @done           ; never
        bmi @enter
@tail:  nop
        nop
        nop
        nop
@enter: nop
        nop
        bit $00
        lda $3100,y
        sta $C0ED
        bit $C0EC
        iny
        bne @tail
        bit $C0EE
@done:  bit $C0EC
        bit $C0E8
        rts
pause:  rts
"""

# The boot block of a volume. It keeps the driver's address at $0A, and waits for a key. 803G then
# calls the driver with the request at $42.
BLOCK_LOADER = """
        .byte 1
        bne start
        jmp ($0A)
start:  txa
        lsr a
        lsr a
        lsr a
        lsr a
        ora #$C0
        sta $0B
        ldy #$FF
        lda ($0A),y
        sta $0A
wait:   jsr $FD1B
        jmp wait
"""


def sectors(boot: bytes) -> Disk:
    """Noise, but for the boot sectors."""
    disk = {(track, sector): noise(256, track * 16 + sector)
            for track in range(TRACKS) for sector in range(16)}
    for sector in range(3):
        disk[0, sector] = boot[sector * 256:][:256].ljust(256, b"\0")
    return disk


def add_catalog(disk: Disk) -> None:
    for logical in range(16):
        link = 15 if logical == 0 else logical - 1
        disk[17, DOS[logical]] = bytes([0, 17 if link else 0, link]).ljust(256, b"\0")


def directory_block(blocks: int) -> bytes:
    header = b"\0\0\0\0\xF1V".ljust(0x23, b"\0") + b"\x27\x0D\0\0\6\0"
    return (header + struct.pack("<H", blocks)).ljust(512, b"\0")


def in_order(disk: Disk, order: list[int]) -> bytes:
    return b"".join(disk[track, sector] for track in range(TRACKS) for sector in order)


def data_field(data: bytes) -> bytes:
    values = [0] * 86 + [byte >> 2 for byte in data]
    for index, byte in enumerate(data):
        values[index % 86] |= ((byte & 1) << 1 | byte >> 1 & 1) << index // 86 * 2
    chained = [a ^ b for a, b in zip(values + [0], [0] + values)]
    return b"\xD5\xAA\xAD" + bytes(NIBBLES[value] for value in chained) + b"\xDE\xAA\xEB"


def fields(disk: Disk, track: int) -> Iterator[tuple[int, bytes]]:
    """Each field of a track, after the count of syncs that go before it."""
    for sector in range(16):
        address = b"".join(bytes([n >> 1 | 0xAA, n | 0xAA])
                           for n in (254, track, sector, 254 ^ track ^ sector))
        yield 16, b"\xD5\xAA\x96" + address + b"\xDE\xAA\xEB"
        yield 6, data_field(disk[track, sector])


def as_nib(disk: Disk) -> bytes:
    return b"".join(b"".join(b"\xFF" * syncs + field for syncs, field in fields(disk, track))
                    .ljust(6656, b"\xFF") for track in range(TRACKS))


def track_bits(disk: Disk, track: int) -> str:
    return "".join("1111111100" * syncs + f"{int.from_bytes(field, 'big'):b}"
                   for syncs, field in fields(disk, track))


def packed(bits: str, size: int) -> bytes:
    return int(bits.ljust(size * 8, "0"), 2).to_bytes(size, "big")


def chunk(name: bytes, content: bytes) -> bytes:
    return name + struct.pack("<I", len(content)) + content


def as_woz(disk: Disk, version: int, protected: bool = False, flux: bool = False) -> bytes:
    """With `flux`, track 0 is given as times."""
    info = bytes([3 if flux else version, 1, protected, 0, 1]) + b"test".ljust(32)
    info += b"\1\1\x20" if version == 2 else b""
    quarters = [(q + 1) // 4 if q % 4 != 2 and q < TRACKS * 4 - 2 else 255 for q in range(160)]
    rows, body = b"", b""
    for track in range(TRACKS):
        bits = track_bits(disk, track)
        if version == 1:
            body += packed(bits, 6646) + struct.pack("<HHH4x", len(bits) // 8, len(bits), 0xFFFF)
            continue
        data, count = packed(bits, 13 * 512), len(bits)
        if flux and track == 0:
            data = bytes(32 * len(zeros) + 32 for zeros in bits.split("1")[:-1])
            data, count = data.ljust(-(-len(data) // 512) * 512, b"\0"), len(data)
        rows += struct.pack("<HHI", 3 + len(body) // 512, len(data) // 512, count)
        body += data
    rest = chunk(b"INFO", info.ljust(60, b"\0"))
    rest += chunk(b"TMAP", bytes(255 if flux and q == 0 else q for q in quarters))
    rest += chunk(b"TRKS", (rows.ljust(1280, b"\0") if version == 2 else b"") + body)
    if flux:
        rest += chunk(b"FLUX", bytes(0 if q == 0 else 255 for q in quarters))
    rest += chunk(b"META", b"title\tA test\n")
    return b"WOZ%d\xFF\n\r\n" % version + struct.pack("<I", zlib.crc32(rest)) + rest


def as_2mg(data: bytes, kind: int, flags: int = 0) -> bytes:
    comment = b"a comment"
    header = struct.pack("<4s4sHHIIIIIII", b"2IMG", b"TEST", 64, 1, kind, flags, len(data) // 512,
                         64, len(data), 64 + len(data), len(comment))
    return header.ljust(64, b"\0") + data + comment


def read_lines(track: int, sector: int) -> list[str]:
    """What makes LOADER read a sector, and then prints its CRC."""
    return [f"6:{track:X} {sector:X}", "803G", "/crc 2000.20FF"]


def write_lines(track: int, sector: int, data: bytes) -> list[str]:
    """What makes LOADER write a sector."""
    field = data_field(data) + b"\xFF\xFF"
    return [f"3000:{field[:256].hex(' ')}", f"31A1:{field[256:].hex(' ')}",
            f"6:{track:X} {sector:X}", "806G"]
