#include "symbols/firmware.h"
#include "symbols/names.h"

static const NameRow integer[] = {
    {0xE000, 0, "INT_COLD", "Starts Integer BASIC with no program"},
    {0xE003, 0, "INT_WARM", "Goes back to the > prompt, keeping the program"},
    {0xE04B, 0, "INT_LIST", "LIST"},
    {0xE36B, 0, "INT_MEM_FULL", "Stops with MEM FULL ERR"},
    {0xE3E3, 0, "INT_STOPPED", "Prints STOPPED AT if a program was running, then the prompt"},
    {0xE51B, 0, "INT_PRDEC", "Prints the unsigned integer A,X in decimal"},
    {0xE5AD, 0, "INT_NEW", "NEW"},
    {0xE5B7, 0, "INT_CLR", "CLR"},
    {0xE836, 0, "INT_CHAIN", "Runs the program, keeping the variables"},
    {0xEE68, 0, "INT_RANGE", "Stops with RANGE ERR"},
    {0xEFEC, 0, "INT_RUN", "RUN"},
    {0xF0DF, 0, "INT_LOAD", "LOAD, from the cassette"},
    {0xF140, 0, "INT_SAVE", "SAVE, to the cassette"},
    {0xF171, 0, "INT_TRACE", "TRACE"},
    {0xF176, 0, "INT_NOTRACE", "NOTRACE"},

    {0x004A, 2, "LOMEM", "Where Integer BASIC's variables start"},
    {0x004C, 2, "HIMEM", "Just past the program's last line"},
    {0x00CA, 2, "PP", "The program's first line"},
    {0x00CC, 2, "PV", "Just past the last variable"},
    {0x00D9, 1, "RUNNING", "Bit 7 is set while a program runs"},
    {0x00DC, 2, "PR", "The line that is running"},
    {0x00E0, 2, "PX", "The next token to run"},
    {0x00FB, 1, "FOR_DEPTH", "How many FOR loops are open"},
    {0x00FC, 1, "GOSUB_DEPTH", "How many GOSUBs have not returned"},
};

NAME_TABLE(integer_names, PACKAGE_INTEGER, "INT_", false, integer);
