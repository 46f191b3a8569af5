; The three verbs that the rules of syntax are written in. scan.s has
; their routines.

.include "integer.inc"

; If the text goes on with this token's spelling, steps over that and
; writes the token. Gives carry set if it did.
.macro  accept token
        lda #token
        jsr ACCEPT_TOKEN
.endmacro

; The same, but the rule fails if it is not there.
.macro  expect token
        lda #token
        jsr EXPECT_TOKEN
.endmacro

; Calls a rule. Gives carry set if it fitted. If it failed, all that it
; read and wrote is undone.
.macro  try rule
        lda #<rule
        ldy #>rule
        jsr TRY_RULE
.endmacro

TRY_MARK = $FD              ; the stack pointer in the innermost try
NESTING = $FA               ; how many expressions are open
AFTER_THEN = $F9            ; bit 7: a statement must come next

BORROWED = 80               ; bytes of stack: see tokenise.s
BORROWED_STACK = STACK_FLOOR-BORROWED
LOWEST_STACK = <(BORROWED_STACK+20) ; what is below it is for scan.s
