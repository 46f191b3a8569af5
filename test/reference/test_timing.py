"""Each kind of statement keeps pace with Applesoft's. -v prints each ratio of their cycles."""
import re
import sys
import unittest
from typing import Sequence

from generator import SETUP
from machine import assert_pace, needs_plus_rom, on_both, printed_values, run

PROGRAM = [
    '1 HIMEM:38400:LOMEM:24576:DIM V(20),M%(5,5),S$(9),T(3,3,3):DEF FN F(X)=X+1:A=1.7:B=-33.3',
    '2 A$="APPLESOFT":B$="BASIC":N%=5:HGR:HCOLOR=3:SCALE=3:ROT=0:HPLOT 99,99:GR:STOP',
    "3 RETURN", '4 DATA 12.5,WORD,"QUOTED"', "90 END", *(f"{n} REM" for n in range(100, 200)),
    "200 RETURN",
]
STATEMENTS = """
    : | REM A REMARK OF SOME LENGTH | DATA 1,2,3,4,5,6 | C=A | C=0 | C=1 | C=12345 | C=3.14159
    C=1E-20 | C=A+B | C=A-B | C=A*B | C=A*2 | C=A/B | C=A/2 | C=A^B | C=-A | C=(((A))) | C=A<B
    C=A=A | C=A AND B | C=NOT A | C=N% | N%=B | C=V(7) | V(7)=A | C=M%(2,3) | M%(2,3)=A
    C=T(1,2,3) | C=UNSET | C=INT(B) | C=ABS(B) | C=SGN(B) | C=SQR(A) | C=SIN(A) | C=ATN(A)
    C=LOG(A) | C=EXP(A) | C=RND(1) | C=FN F(A) | C=PEEK(768) | C=POS(0) | C=FRE(0) | C=PDL(0)
    C=USR(A) | C$=A$ | C$="TEXT" | C$=A$+B$ | S$(3)=A$ | C$=LEFT$(A$,4) | C$=RIGHT$(A$,4)
    C$=MID$(A$,3,2) | C$=CHR$(65) | C$=STR$(B) | C$=STR$(I) | C=LEN(A$) | C=ASC(A$)
    C=VAL("12.5") | C=A$<B$ | C=A$=A$ | IF B THEN C=A | IF A<B THEN PRINT "NOT THIS TIME"
    IF B THEN 20 | GOTO 20 | GOSUB 3 | GOSUB 200 | ON 3 GOTO 1,2,20 | ON 2 GOSUB 1,3
    FOR J=1 TO 9:NEXT | FOR J=9 TO 1 STEP -1:NEXT J | RESTORE:READ C,C$,D$ | DEF FN G(X)=X
    PRINT | PRINT A$; | PRINT B; | PRINT I; | PRINT 0; | PRINT A, | HTAB 1:PRINT TAB(20);
    PRINT SPC(20); | HOME | VTAB 22 | HTAB 5 | INVERSE:NORMAL | POKE 790,1 | CALL 768 | & | LIST 1
    WAIT 768,32 | ONERR GOTO 90 | COLOR=5 | PLOT 3,4 | HLIN 0,39 AT 5 | VLIN 0,39 AT 5
    C=SCRN(3,4) | HCOLOR=3 | HPLOT 9,9 | HPLOT 0,0 TO 279,150 | HPLOT 0,9 TO 279,9
    HPLOT 9,0 TO 9,159 | DRAW 1 AT 99,99 | XDRAW 2 AT 99,99 | GR | HGR | TEXT
"""


def cycles(statement: str, options: Sequence[str]) -> int:
    """Those of a loop around the statement."""
    text = run([*SETUP, *(f"]{line}" for line in PROGRAM),
                "]10 FOR I=1 TO 100", f"]15 {statement}", "]20 NEXT", "]RUN",
                "/key GOTO 10", "/print CYCLES", "/key ^M", "/print CYCLES"], options)
    assert "ERROR" not in text, text[-200:]
    start, end = printed_values(text)
    return end - start


@needs_plus_rom
class Timing(unittest.TestCase):
    def test_statements(self) -> None:
        for statement in re.split(r" \| |\n +", STATEMENTS.strip()):
            with self.subTest(statement):
                ours, apples = on_both(lambda options: cycles(statement, options))
                if "-v" in sys.argv:
                    print(f"{ours / apples:.2f} {statement}", file=sys.stderr)
                assert_pace(ours, apples)


if __name__ == "__main__":
    unittest.main()
