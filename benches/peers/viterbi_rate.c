/* Frames a second that libfec's Viterbi decoder takes, for the rate 1/2 code with 64 states.
 *
 *   cc -O2 -o viterbi_rate viterbi_rate.c -lfec
 *   viterbi_rate FRAMES
 *
 * A frame is 1024 random bits and a tail of 6, sent through a binary symmetric channel with
 * p = 0.02. Only decoding is timed. Debian's build for x86-64 has no vector path.
 */
#include <fec.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { BITS = 1024, TAIL = 6 };

static unsigned char through_channel(int bit) { return (bit ^ (rand() % 50 == 0)) ? 255 : 0; }

int main(int argc, char **argv)
{
    long frames = argc == 2 ? atol(argv[1]) : 0, wrong = 0;
    if (frames < 1) {
        fputs("usage: viterbi_rate FRAMES\n", stderr);
        return 2;
    }
    void *decoder = create_viterbi27(BITS);
    unsigned char sent[BITS / 8], decoded[BITS / 8], symbols[2 * (BITS + TAIL)];
    clock_t decoding = 0;
    for (long frame = 0; frame < frames; frame++) {
        for (int i = 0; i < BITS / 8; i++)
            sent[i] = rand();
        unsigned state = 0;
        for (int i = 0; i < BITS + TAIL; i++) {
            state = state << 1 | (i < BITS && sent[i / 8] >> (7 - i % 8) & 1);
            symbols[2 * i] = through_channel(__builtin_parity(state & V27POLYA));
            symbols[2 * i + 1] = through_channel(__builtin_parity(state & V27POLYB));
        }
        clock_t before = clock();
        init_viterbi27(decoder, 0);
        update_viterbi27_blk(decoder, symbols, BITS + TAIL);
        chainback_viterbi27(decoder, decoded, BITS, 0);
        decoding += clock() - before;
        wrong += memcmp(sent, decoded, sizeof sent) != 0;
    }
    delete_viterbi27(decoder);
    if (wrong > frames / 10) {
        fprintf(stderr, "viterbi_rate: %ld of %ld frames came out wrong\n", wrong, frames);
        return 1;
    }
    printf("%.0f\n", frames / ((double)decoding / CLOCKS_PER_SEC));
    return 0;
}
