; Fixed addresses. Programs call the firmware by number, so a
; documented routine must start exactly where Apple's did. The linker
; map places it; this exports its name and checks the address. The
; debugger knows a kept address by the words "pin NAME," in the source.

.macro  pin name, address
        .export name
name:   .assert * = address, lderror, .sprintf("%s is not at $%04X", .string(name), address)
.endmacro
