/* What the IIe adds: its switches, their status bits, and the 80-column firmware's entries. */
#include "symbols/names.h"

#include "symbols/firmware.h"

/* clang-format off */
static const NameRow iie[] = {
    {0x057B, 1, "OURCH", "The cursor's column, with the 80-column firmware on"},
    {0x05FB, 1, "OURCV", "The cursor's row, with the 80-column firmware on"},
    {0xC000, 1, "CLR80STORE", "A store turns 80STORE off: PAGE2 chooses the page shown"},
    {0xC001, 1, "SET80STORE", "A store turns 80STORE on: PAGE2 chooses the bank of page 1"},
    {0xC002, 1, "RDMAINRAM", "A store turns RAMRD off: $0200-$BFFF is read from main memory"},
    {0xC003, 1, "RDCARDRAM", "A store turns RAMRD on: $0200-$BFFF is read from aux memory"},
    {0xC004, 1, "WRMAINRAM", "A store turns RAMWRT off: $0200-$BFFF is written to main memory"},
    {0xC005, 1, "WRCARDRAM", "A store turns RAMWRT on: $0200-$BFFF is written to aux memory"},
    {0xC006, 1, "SETSLOTCXROM", "A store turns INTCXROM off: the slots' ROMs are at $C100 up"},
    {0xC007, 1, "SETINTCXROM", "A store turns INTCXROM on: the internal ROM is at $C100 up"},
    {0xC008, 1, "SETSTDZP", "A store turns ALTZP off: main page zero, stack and language card"},
    {0xC009, 1, "SETALTZP", "A store turns ALTZP on: aux page zero, stack and language card"},
    {0xC00A, 1, "SETINTC3ROM", "A store turns SLOTC3ROM off: the 80-column firmware is at $C300"},
    {0xC00B, 1, "SETSLOTC3ROM", "A store turns SLOTC3ROM on: slot 3's ROM is at $C300"},
    {0xC00C, 1, "CLR80VID", "A store turns 80COL off: shows 40 columns"},
    {0xC00D, 1, "SET80VID", "A store turns 80COL on: shows 80 columns"},
    {0xC00E, 1, "CLRALTCHAR", "A store turns ALTCHARSET off: shows flashing characters"},
    {0xC00F, 1, "SETALTCHAR", "A store turns ALTCHARSET on: shows MouseText"},
    {0xC011, 1, "RDLCBNK2", "Bit 7 is set if the language card has bank 2 at $D000"},
    {0xC012, 1, "RDLCRAM", "Bit 7 is set if the language card is read, and not the ROM"},
    {0xC013, 1, "RDRAMRD", "Bit 7 is set if RAMRD is on"},
    {0xC014, 1, "RDRAMWRT", "Bit 7 is set if RAMWRT is on"},
    {0xC015, 1, "RDCXROM", "Bit 7 is set if INTCXROM is on"},
    {0xC016, 1, "RDALTZP", "Bit 7 is set if ALTZP is on"},
    {0xC017, 1, "RDC3ROM", "Bit 7 is set if SLOTC3ROM is on"},
    {0xC018, 1, "RD80STORE", "Bit 7 is set if 80STORE is on"},
    {0xC019, 1, "RDVBLBAR", "Bit 7 is clear during vertical blanking"},
    {0xC01A, 1, "RDTEXT", "Bit 7 is set if text is shown"},
    {0xC01B, 1, "RDMIXED", "Bit 7 is set if graphics have four lines of text below"},
    {0xC01C, 1, "RDPAGE2", "Bit 7 is set if PAGE2 is on"},
    {0xC01D, 1, "RDHIRES", "Bit 7 is set if graphics are hi-res"},
    {0xC01E, 1, "RDALTCHAR", "Bit 7 is set if ALTCHARSET is on"},
    {0xC01F, 1, "RD80VID", "Bit 7 is set if 80COL is on"},
    {0xC300, 0, "BASICINT", "Turns the 80-column firmware on, as PR#3 does"},
    {0xC305, 0, "BASICIN", "The 80-column firmware's KEYIN"},
    {0xC307, 0, "BASICOUT", "The 80-column firmware's COUT1"},
    {0xC311, 0, "AUXMOVE", "Copies A1.A2 to A4: into aux memory if C is set, else out of it"},
    {0xC314, 0, "XFER", "Jumps through $03ED: into aux memory if C is set; V chooses ALTZP"},
    {0xCFFF, 1, "CLRROM", "Turns INTC8ROM off, which any access to $C3xx turns on"},
    {0xFBB3, 1, "VERSION", "$06 on a IIe"},
    {0xFBC0, 1, "ZIDBYTE", "$E0 on an enhanced IIe"},
};
NAME_TABLE(iie_names, PACKAGE_HARDWARE, "IIE_", false, iie);
/* clang-format on */
