"""Statements with mistakes in them fail the same way on both firmwares.

Each trial is a sound statement with a few words dropped, doubled or swapped for others. It is run
as a program line, and the output and BASIC's pointers are compared.
"""
import random
import unittest

from machine import needs_plus_rom, on_both, run
from support import SEED, scaled

BATCH = 400
END_MARK = "03EF-"

SETUP = [
    "1 DIM V(3) , S$(3) , M%(2,2) : A = 2 : B = -1.5 : A$ = \"AB\" + \"C\" : DEF FN F(X) = X * A",
    "2 DATA 1 , TWO , \"3\" , 4",
    "20 END",
    "30 PRINT \"SUB\" : RETURN",
    "40 PRINT \"FORTY\"",
]

STATEMENTS = [
    "PRINT A + B * ( A - 1 ) ; A$ , V( A )",
    "PRINT TAB( 3 ) A$ SPC( 2 ) ; - A ^ 2 ;",
    "X = A < B OR NOT A AND B > = 1 : PRINT X",
    "PRINT A$ < \"B\" ; \"D\" = A$",
    "LET S$( 1 ) = LEFT$ ( A$ , A ) + MID$ ( A$ , 2 , 1 ) : PRINT S$( 1 )",
    "PRINT RIGHT$ ( STR$ ( B ) , 2 ) ; LEN ( A$ ) ; VAL ( \"12\" ) ; ASC ( A$ )",
    "M%( 1 , A ) = B : C% = M%( 1 , 2 ) : PRINT C%",
    "DIM Q( 2 , 3 ) , R$( A ) : PRINT Q( 1 , 1 )",
    "FOR I = 1 TO 3 STEP A : PRINT I : NEXT I",
    "FOR I = 1 TO 2 : FOR J = 1 TO 2 : NEXT J , I : PRINT I ; J",
    "IF A > 1 THEN PRINT 1 : PRINT 2",
    "IF B THEN 40",
    "IF A = 2 GOTO 40",
    "ON A GOSUB 20 , 30 : PRINT 3",
    "ON 1 GOTO 40 , 20",
    "GOSUB 30 : POP",
    "READ X , X$ , S$( 2 ) : RESTORE : READ Y : PRINT X ; X$ ; Y",
    "DEF FN G ( Y ) = FN F ( Y ) + 1 : PRINT FN G ( 3 )",
    "HTAB 5 : VTAB A : PRINT POS ( 0 ) ; INT ( B ) ; ABS ( B ) ; SGN ( B )",
    "LIST 20 - 30 : CLEAR : PRINT A",
    "TRACE : STOP : NOTRACE",
    "DATA 5 , 6 : REM A : B",
]
WORDS = sorted({word for statement in STATEMENTS for word in statement.split()})


def mistake(chance: random.Random) -> str:
    words = chance.choice(STATEMENTS).split()
    for _ in range(chance.randint(1, 2)):
        at = chance.randrange(len(words))
        words[at:at + 1] = chance.choice([
            [], [words[at]] * 2, [chance.choice(WORDS)], [chance.choice(WORDS), words[at]]])
    return " ".join(words)


def trial(line: str) -> list[str]:
    """Type the line, run it, and show TEMPPT, the map of memory and the place for CONT."""
    return ["77:0 0 0 0 0 0", f"]10 :{line}", "]NOTRACE:RUN", "52", "69.70", "77.7E", END_MARK[:4]]


def outputs(lines: list[str], options: tuple[str, ...]) -> list[str | None]:
    """What each line printed; None for one that did not end."""
    script = [*(f"]{line}" for line in SETUP), END_MARK[:4]]
    script += [step for line in lines for step in trial(line)]
    try:
        text = run(script, [*options, f"--max-cycles={3_000_000 + 1_000_000 * len(lines)}"])
        return list(text.split(END_MARK)[1:-1])
    except TimeoutError:
        if len(lines) == 1:
            return [None]
        half = len(lines) // 2
        return outputs(lines[:half], options) + outputs(lines[half:], options)


@needs_plus_rom
class Mistakes(unittest.TestCase):
    def test_damaged_statements(self) -> None:
        for batch in range(scaled(3)):
            chance = random.Random(f"{SEED} {batch}")
            lines = [mistake(chance) for _ in range(BATCH)]
            ours, apples = on_both(lambda options: outputs(lines, tuple(options)))
            self.assertEqual(len(apples), BATCH)
            for line, our, apple in zip(lines, ours, apples):
                with self.subTest(line=line):
                    self.assertEqual(our, apple)


if __name__ == "__main__":
    unittest.main()
