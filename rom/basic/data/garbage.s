; The garbage collector. Strings that nothing refers to any more pile
; up in string space. This slides the live ones up against MEMSIZ.
;
; They must move highest first, or one would land on another. But a
; string does not say who owns it: the only way to find the highest is
; to look at every descriptor. Applesoft does that once for each
; string, which can take minutes. Here one look finds dozens: all the
; strings in a window of addresses, gathered in a batch on the stack.
; If they overflow the batch, the window is halved and we look again;
; once they are moved, the next window down is tried twice as wide.

.include "interpreter.inc"

WINDOW_LOW = RESULT        ; the lowest address in it
WINDOW_END = RESULT+2      ; one past the highest

; The batch holds addresses of descriptors. These index STACK.
BATCH_START = $8E
BATCH_LIMIT = $8F
BATCH_FILL = RESULT+4      ; the first free place
HIGHEST = JMPADRS+1        ; the place to move next

STACK_KEPT = $18           ; for FBUFFR and our calls

        .segment "B_GARBAG"

; GARBAG: collect garbage. The strings keep their order.
; Gives: FRETOP = the lowest of them.
; Clobbers A, X, Y, INDEX, DEST, RESULT, BATCH_START, BATCH_LIMIT and
; HIGHEST.
        pin GARBAG, $E484
        ldx #1
@whole: lda MEMSIZ,x       ; try all of memory at once
        sta FRETOP,x
        sta WINDOW_END,x
        lda STREND,x
        sta WINDOW_LOW,x
        dex
        bpl @whole

        tsx                ; borrow half the free stack
        stx BATCH_LIMIT
        txa
        clc
        adc #STACK_KEPT
        ror a
        cmp BATCH_LIMIT
        bcc @borrow
        txa                ; nearly full: one place
@borrow:
        tax
        dex
        stx BATCH_START
        dex
        txs

@look:  jsr GATHER
        bcc @move
        lda WINDOW_LOW     ; too many: raise the
        clc                ; bottom half way
        adc WINDOW_END
        tay
        lda WINDOW_LOW+1
        adc WINDOW_END+1
        ror a
        tax
        tya
        ror a
        cmp WINDOW_LOW
        bne @narrow
        cpx WINDOW_LOW+1
        beq @move          ; all at one address
@narrow:
        sta WINDOW_LOW
        stx WINDOW_LOW+1
        jmp @look

@move:  jsr MOVE_BATCH
        lda STREND
        cmp WINDOW_LOW
        lda STREND+1
        sbc WINDOW_LOW+1
        bcs @done          ; that reached the bottom
        jsr NEXT_WINDOW
        jmp @look
@done:  ldx BATCH_LIMIT
        txs
        rts

        .segment "B_NEXT_WINDOW"

; Take the window below this one, twice as wide, or down to STREND.
; Clobbers A, X, Y and INDEX.
NEXT_WINDOW:
        sec
        lda WINDOW_END
        sbc WINDOW_LOW
        sta INDEX
        lda WINDOW_END+1
        sbc WINDOW_LOW+1
        sta INDEX+1        ; the width
        lda WINDOW_LOW+1
        sta WINDOW_END+1
        lda WINDOW_LOW
        sta WINDOW_END
        asl INDEX
        rol INDEX+1
        bcs @bottom
        sec
        sbc INDEX
        tax
        lda WINDOW_END+1
        sbc INDEX+1
        bcc @bottom
        tay
        cpx STREND
        sbc STREND+1
        bcs @set
@bottom:
        ldx STREND
        ldy STREND+1
@set:   stx WINDOW_LOW
        sty WINDOW_LOW+1
        rts

        .segment "B_GATHER"

; Fill the batch from the temporaries, the simple variables and the
; arrays. INDEX walks through each table, up to its end at DEST.
; Gives: C set if the batch overflowed. Clobbers A, X and Y.
GATHER: lda BATCH_START
        sta BATCH_FILL
        lda #TEMPST
        sta INDEX
        lda TEMPPT
        sta DEST
        lda #0
        sta INDEX+1
        sta DEST+1
        jsr GATHER_ROW
        bcs @done

        ldx #1
@simple:
        lda VARTAB,x
        sta INDEX,x
        lda ARYTAB,x
        sta DEST,x
        dex
        bpl @simple
        lda #0
@variable:
        jsr WALK
        bcs @array
        jsr NAMES_STRING
        lda #VARIABLE_SIZE
        bcc @variable
        lda #NAME_SIZE
        jsr WALK
        jsr CONSIDER
        lda #VARIABLE_SIZE-NAME_SIZE
        bcc @variable
@done:  rts

@array: lda DEST           ; each starts where the
        sta INDEX          ; last one ended
        cmp STREND
        lda DEST+1
        sta INDEX+1
        sbc STREND+1
        bcs @gathered
        ldy #ARRAY_SIZE
        lda (INDEX),y
        adc INDEX
        sta DEST
        iny
        lda (INDEX),y
        adc INDEX+1
        sta DEST+1
        jsr NAMES_STRING
        bcc @array
        ldy #ARRAY_RANK
        lda (INDEX),y
        asl a
        adc #ARRAY_BOUNDS  ; the header's size
        jsr GATHER_ROW
        bcc @array
        rts
@gathered:
        clc
        rts

; Gives: C set if the name at INDEX is a string's. Clobbers A and Y.
NAMES_STRING:
        ldy #0
        lda (INDEX),y
        eor #HIGH          ; first bit 7 clear,
        iny
        and (INDEX),y      ; second set
        asl a
        rts

        .segment "B_GATHER_ROW"

; Consider each descriptor from INDEX plus A up to DEST.
; Gives: C set if the batch overflowed. Clobbers A, X and Y.
GATHER_ROW:
        jsr WALK
        bcs NOT_TAKEN
        jsr CONSIDER
        lda #DESCRIPTOR_SIZE
        bcc GATHER_ROW
        rts

; Put the descriptor at INDEX in the batch, if its string starts in
; the window. Gives: C set if there was no room for it.
; Clobbers A, X and Y.
CONSIDER:
        ldy #2
        lda (INDEX),y
        cmp WINDOW_LOW+1
        bcc NOT_TAKEN      ; most end here
        tax
        dey
        lda (INDEX),y
        cmp WINDOW_END
        txa
        sbc WINDOW_END+1
        bcs NOT_TAKEN      ; or here: already moved
        lda (INDEX),y
        cmp WINDOW_LOW
        txa
        sbc WINDOW_LOW+1
        bcc NOT_TAKEN
        dey
        lda (INDEX),y
        beq NOT_TAKEN      ; "" has no text
        ldx BATCH_FILL
        cpx BATCH_LIMIT
        bcs BATCH_FULL
        lda INDEX
        sta STACK,x
        lda INDEX+1
        sta STACK+1,x
        inx
        inx
        stx BATCH_FILL
NOT_TAKEN:
        clc
BATCH_FULL:
        rts

; Add A to INDEX. Gives: C set if that reaches DEST. Clobbers A.
WALK:   clc
        adc INDEX
        sta INDEX
        bcc @compare
        inc INDEX+1
@compare:
        cmp DEST
        lda INDEX+1
        sbc DEST+1
        rts

        .segment "B_MOVE_BATCH"

; Move the strings of the batch up to FRETOP, the highest first.
; Clobbers A, X, Y, INDEX and DEST.
MOVE_BATCH:
        ldx BATCH_FILL
        cpx BATCH_START
        beq @done
        lda #0
        sta DEST           ; the highest text so far
        sta DEST+1
@entry: dex
        dex
        jsr BATCH_ENTRY
        lda (INDEX),y
        cmp DEST
        iny
        lda (INDEX),y
        sbc DEST+1
        bcc @lower
        lda (INDEX),y
        sta DEST+1
        dey
        lda (INDEX),y
        sta DEST
        stx HIGHEST
@lower: cpx BATCH_START
        bne @entry

        ldx HIGHEST
        jsr BATCH_ENTRY
        ldy BATCH_FILL     ; the last entry takes its
        dey                ; place in the batch
        dey
        sty BATCH_FILL
        lda STACK,y
        sta STACK,x
        lda STACK+1,y
        sta STACK+1,x

        ldy #0             ; make room, and tell the
        lda FRETOP         ; descriptor where
        sec
        sbc (INDEX),y
        sta FRETOP
        bcs @tell
        dec FRETOP+1
@tell:  iny
        sta (INDEX),y
        iny
        lda FRETOP+1
        sta (INDEX),y
        ldy #0
        lda (INDEX),y
        tay
@text:  dey                ; from the end, as the two
        lda (DEST),y       ; places may overlap
        sta (FRETOP),y
        tya
        bne @text
        beq MOVE_BATCH
@done:  rts

; Point INDEX at the descriptor in place X of the batch.
; Gives: Y = 1, the offset of the text's address in it. Clobbers A.
BATCH_ENTRY:
        lda STACK,x
        sta INDEX
        lda STACK+1,x
        sta INDEX+1
        ldy #1
        rts
