/* The bits of the P register. */
#ifndef ISA_FLAGS_H
#define ISA_FLAGS_H

enum {
    FLAG_C = 0x01,
    FLAG_Z = 0x02,
    FLAG_I = 0x04,
    FLAG_D = 0x08,
    FLAG_B = 0x10,
    FLAG_UNUSED = 0x20,
    FLAG_V = 0x40,
    FLAG_N = 0x80,
    FLAGS_ALWAYS_SET = FLAG_B | FLAG_UNUSED, /* as PHP pushes them */
};

/* The letters of the flags that can change, from bit 7 down. */
#define FLAG_LETTERS "NV--DIZC"

#endif
