 processor 6502
 org $300
N equ 3
s lda #>tab+1
 lda #<tab+1
 lda #1<<N-1
 lda #N+4&6
 lda #N|4+1
 lda #010
tab .byte 1
