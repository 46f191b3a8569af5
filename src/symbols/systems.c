#include "symbols/systems.h"

#include "base/alloc.h"
#include "machine/machine.h"
#include "symbols/firmware.h"

/* Entry points have a size here too, since what follows them is not theirs. */
/* clang-format off */
static const NameRow dos_vectors[] = {
    {0x03D0, 3, "DOSWARM", "Returns to DOS and BASIC, keeping the program"},
    {0x03D3, 3, "DOSCOLD", "Starts DOS and BASIC afresh"},
    {0x03D6, 3, "FILEMGR", "Calls DOS's file manager; LOCFPL finds its parameters"},
    {0x03D9, 3, "RWTS", "Reads or writes a sector, by the IOB at A (high) and Y"},
    {0x03DC, 7, "LOCFPL", "Gives the address of the file manager's parameters in A and Y"},
    {0x03E3, 7, "LOCRPL", "Gives the address of DOS's own IOB in A (high) and Y"},
    {0x03EA, 3, "DOSHOOK", "Puts DOS back in front of CSW and KSW"},
};

/* Where a 48K machine has them. */
static const NameRow dos[] = {
    {0xAA53, 2, "DOSCSW", "Where DOS passes output on to"},
    {0xAA55, 2, "DOSKSW", "Where DOS gets input from"},
    {0xAA57, 1, "MAXFILES", "How many files DOS has buffers for"},
    {0xAA60, 2, "BLOADLEN", "The length of the last file loaded"},
    {0xAA66, 2, "DOSVOL", "The volume that a DOS command asks for"},
    {0xAA68, 2, "DOSDRIVE", "The drive that DOS commands use"},
    {0xAA6A, 2, "DOSSLOT", "The slot that DOS commands use"},
    {0xAA72, 2, "BLOADADR", "The address of the last BLOAD"},
    {0xAA75, 30, "DOSNAME", "The file name in the last DOS command"},
    {0xB3BB, 256, "VTOC", "DOS's copy of the disk's table of free sectors"},
    {0xB4BB, 256, "CATSECT", "The sector of the catalog that DOS last read"},
    {0xB5BB, 22, "FMPARMS", "The file manager's parameters"},
    {0xB7B5, 13, "CALLRWTS", "Calls RWTS with interrupts off"},
    {0xB7E8, 1, "IOB", "The parameters that DOS gives RWTS"},
    {0xB7E9, 1, "IBSLOT", "For RWTS: the slot, times 16"},
    {0xB7EA, 1, "IBDRVN", "For RWTS: the drive"},
    {0xB7EB, 1, "IBVOL", "For RWTS: the volume, or 0 for any"},
    {0xB7EC, 1, "IBTRK", "For RWTS: the track"},
    {0xB7ED, 1, "IBSECT", "For RWTS: the sector"},
    {0xB7EE, 2, "IBDCTP", "For RWTS: points to DEVTPC"},
    {0xB7F0, 2, "IBBUFP", "For RWTS: points to the sector's 256 bytes"},
    {0xB7F4, 1, "IBCMD", "For RWTS: 0 seek, 1 read, 2 write, 4 format"},
    {0xB7F5, 1, "IBSTAT", "From RWTS: the error, if it set the carry"},
    {0xB7F6, 1, "IBSMOD", "From RWTS: the volume that it found"},
    {0xB7F7, 1, "IOBPSN", "The slot that RWTS used last, times 16"},
    {0xB7F8, 1, "IOBPDN", "The drive that RWTS used last"},
    {0xB7FB, 4, "DEVTPC", "The table that describes the drive to RWTS"},
    {0xBD00, 0, "RWTSMAIN", "RWTS itself"},
};

static const NameRow prodos[] = {
    {0xBF00, 3, "MLI", "Calls ProDOS; a number and a pointer to parameters follow the JSR"},
    {0xBF03, 3, "JSPARE", "A jump that ProDOS keeps for itself"},
    {0xBF06, 3, "DATETIME", "Calls the clock's driver, if there is one"},
    {0xBF09, 3, "SYSERR", "Ends an MLI call with the error in A"},
    {0xBF0C, 3, "SYSDEATH", "Stops ProDOS after an error that it cannot survive"},
    {0xBF0F, 1, "SERR", "The error of the last MLI call, or 0"},
    {0xBF10, 32, "DEVADR", "The driver for each slot: drive 1, then drive 2"},
    {0xBF30, 1, "DEVNUM", "The unit that was used last"},
    {0xBF31, 1, "DEVCNT", "How many units there are, less 1"},
    {0xBF32, 14, "DEVLST", "The units that ProDOS has found"},
    {0xBF58, 24, "MEMTABL", "A bit for each page of memory that is in use"},
    {0xBF70, 16, "GLBUFF", "The buffer of each open file"},
    {0xBF80, 8, "INTRUPT", "Up to four interrupt handlers"},
    {0xBF88, 1, "INTAREG", "A at the last interrupt"},
    {0xBF89, 1, "INTXREG", "X at the last interrupt"},
    {0xBF8A, 1, "INTYREG", "Y at the last interrupt"},
    {0xBF8B, 1, "INTSREG", "S at the last interrupt"},
    {0xBF8C, 1, "INTPREG", "P at the last interrupt"},
    {0xBF8D, 1, "INTBANKID", "Which bank was mapped at the last interrupt"},
    {0xBF8E, 2, "INTADDR", "Where the last interrupt returns to"},
    {0xBF90, 2, "DATELO", "The date: 7 bits of year, 4 of month and 5 of day"},
    {0xBF92, 2, "TIMELO", "The minute, and then the hour"},
    {0xBF94, 1, "LEVEL", "The level that files are opened at, for CLOSE and FLUSH of all"},
    {0xBF95, 1, "BUBIT", "Lets SET_FILE_INFO clear a file's backup bit"},
    {0xBF98, 1, "MACHID", "The model, its memory, and whether it has 80 columns and a clock"},
    {0xBF99, 1, "SLTBYT", "A bit for each slot that has a ROM"},
    {0xBF9A, 1, "PFIXPTR", "Not 0 if a prefix is set"},
    {0xBF9B, 1, "MLIACTV", "Bit 7 is set during an MLI call"},
    {0xBF9C, 2, "CMDADR", "Where the last MLI call returns to"},
    {0xBF9E, 1, "SAVEX", "X at the last MLI call"},
    {0xBF9F, 1, "SAVEY", "Y at the last MLI call"},
    {0xBFFC, 1, "IBAKVER", "The oldest ProDOS that the system program can use"},
    {0xBFFD, 1, "IVERSION", "The system program's version"},
    {0xBFFE, 1, "KBAKVER", "The oldest version that this ProDOS can stand in for"},
    {0xBFFF, 1, "KVERSION", "This ProDOS's version"},
};

static const NameRow basic_system[] = {
    {0xBE00, 3, "WARMDOS", "Returns to BASIC.SYSTEM's prompt, keeping the program"},
    {0xBE03, 3, "DOSCMD", "Runs the ProDOS command in the input buffer"},
    {0xBE06, 3, "EXTRNCMD", "Jumps to a handler for commands that BASIC.SYSTEM lacks"},
    {0xBE09, 3, "ERROUT", "Raises the BASIC.SYSTEM error in A"},
    {0xBE0C, 3, "PRINTERR", "Prints the message for the BASIC.SYSTEM error in A"},
    {0xBE0F, 1, "ERRCODE", "BASIC.SYSTEM's last error"},
    {0xBE10, 16, "OUTVECT", "The output routine for each PR#"},
    {0xBE20, 16, "INVECT", "The input routine for each IN#"},
    {0xBE30, 2, "VECTOUT", "Where BASIC.SYSTEM passes output on to"},
    {0xBE32, 2, "VECTIN", "Where BASIC.SYSTEM gets input from"},
    {0xBE3C, 1, "DEFSLT", "The slot that commands use"},
    {0xBE3D, 1, "DEFDRV", "The drive that commands use"},
    {0xBE50, 2, "XTRNADDR", "Where an added command goes on, once it has been parsed"},
    {0xBE52, 1, "XLEN", "The length of an added command's name, less 1"},
    {0xBE53, 1, "XCNUM", "The command's number; 0 for an added one"},
    {0xBE54, 2, "PBITS", "The parameters that the command allows"},
    {0xBE56, 2, "FBITS", "The parameters that were given"},
    {0xBE58, 2, "VADDR", "The command's A parameter"},
    {0xBE5A, 3, "VBYTE", "The command's B parameter"},
    {0xBE5D, 2, "VENDA", "The command's E parameter"},
    {0xBE5F, 2, "VLNTH", "The command's L parameter"},
    {0xBE61, 1, "VSLOT", "The command's S parameter"},
    {0xBE62, 1, "VDRIV", "The command's D parameter"},
    {0xBE6A, 1, "VTYPE", "The command's T parameter"},
    {0xBE6C, 2, "VPATH1", "Points to the command's first pathname"},
    {0xBE6E, 2, "VPATH2", "Points to the command's second pathname"},
    {0xBE70, 27, "GOSYSTEM", "Makes the MLI call in A, with BASIC.SYSTEM's parameters"},
    {0xBE8B, 19, "BADCALL", "Turns the MLI error in A into BASIC.SYSTEM's"},
    {0xBEF5, 3, "GETBUFR", "Sets aside A pages above HIMEM"},
    {0xBEF8, 3, "FREEBUFR", "Gives back all that GETBUFR has set aside"},
};
/* clang-format on */

NAME_TABLE(dos_vector_names, PACKAGE_DOS_VECTORS, "DOS_", false, dos_vectors);
NAME_TABLE(dos_names, PACKAGE_DOS, "DOS_", false, dos);
NAME_TABLE(prodos_names, PACKAGE_PRODOS, "PRODOS_", false, prodos);
NAME_TABLE(basic_system_names, PACKAGE_BASIC_SYSTEM, "PRODOS_", false, basic_system);

/* Each system is known by its table of jumps: bit n of `entries` says that the nth is one. */
static bool has_jumps(const Machine *machine, unsigned table, unsigned entries)
{
    for (; entries; entries >>= 1, table += 3)
        if ((entries & 1) && machine_byte(machine, (uint16_t)table) != OP_JMP)
            return false;
    return true;
}

unsigned systems_in_memory(const Machine *machine)
{
    enum { DOSWARM = 0x3D0, DOSHOOK = 0x3EA, WARMDOS = 0xBE00, MLI = 0xBF00 };
    enum { IOB_POINTER = 0xAAC1, IOB = 0xB7E8, FMPARMS_POINTER = 0x9D0E, FMPARMS = 0xB5BB };
    /* DATETIME, the third, is an RTS when there is no clock. */
    if (has_jumps(machine, MLI, 0x1B))
        return PACKAGE_PRODOS | (has_jumps(machine, WARMDOS, 0x1F) ? PACKAGE_BASIC_SYSTEM : 0);
    bool has_vectors = has_jumps(machine, DOSWARM, 0x0F) && has_jumps(machine, DOSHOOK, 1);
    bool has_dos = machine_peek_word(machine, IOB_POINTER) == IOB &&
                   machine_peek_word(machine, FMPARMS_POINTER) == FMPARMS;
    return (has_vectors ? PACKAGE_DOS_VECTORS : 0) | (has_dos ? PACKAGE_DOS : 0);
}
