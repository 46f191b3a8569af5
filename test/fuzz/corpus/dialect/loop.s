 ORG $300
 LUP 3
]L DEX
 BNE ]L
 --^
 RTS
