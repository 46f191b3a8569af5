; The addresses that DOS 3.3 and programs call by number.

.include "integer.inc"

; A pin in a segment of its own, for the linker's map to place.
.macro  lone_pin name, address
        .segment .concat("I_", .string(name))
        pin name, address
.endmacro

; Ctrl-B and ctrl-C in the Monitor. DOS tells the two BASICs apart by
; the first opcode: Applesoft's is a JMP.
        lone_pin INT_COLD, $E000
        jsr SET_UP
        pin INT_WARM, $E003
        jmp READY

; DOS's RUN and CHAIN, and where it goes after its own error messages.
        lone_pin INT_CHAIN, $E836
        jmp RUN_FROM_START
        lone_pin INT_STOPPED, $E3E3
        jmp REPORT_LINE

; Wozniak's RENUM and APPEND use these four.
        lone_pin INT_MEM_FULL, $E36B
        jmp MEM_FULL_ERROR
        lone_pin INT_PRDEC, $E51B
        jmp PRINT_DECIMAL   ; A is the high byte, X the low
        lone_pin INT_RANGE, $EE68
        jmp RANGE_ERROR
        lone_pin INT_LOAD, $F0DF
        jmp STMT_LOAD

; A program cannot hold a command, so it CALLs the command's address.
        lone_pin INT_LIST, $E04B
        jmp STMT_LIST
        lone_pin INT_NEW, $E5AD
        jmp STMT_NEW
        lone_pin INT_CLR, $E5B7
        jmp STMT_CLR
        lone_pin INT_RUN, $EFEC
        jmp STMT_RUN
        lone_pin INT_SAVE, $F140
        jmp STMT_SAVE
        lone_pin INT_TRACE, $F171
        jmp STMT_TRACE
        lone_pin INT_NOTRACE, $F176
        jmp STMT_NOTRACE
