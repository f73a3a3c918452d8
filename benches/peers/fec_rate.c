/* Reed-Solomon throughput of libfec on one thread.
 *
 *   cc -O2 -o fec_rate fec_rate.c -lfec
 *   fec_rate N K ERRORS WORDS
 *
 * Prints two numbers, in words per second of CPU time: decoding alone, and the
 * whole loop (random message, encode, add errors, decode, compare).
 * The field is the smallest GF(2^m), m <= 8, with N < 2^m; a smaller N shortens
 * the code. Exits 1 if a word within the radius is not restored, 2 on bad usage.
 */
#define _POSIX_C_SOURCE 200809L
#include <fec.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { BATCH = 1024, MAX_N = 255 }; /* the clock is read per batch, not per word */

static const int PRIMITIVE[] = {0, 0, 0x7, 0xb, 0x13, 0x25, 0x43, 0x89, 0x11d};
static unsigned char sent[BATCH][MAX_N], received[BATCH][MAX_N];

static double cpu_seconds(void)
{
    struct timespec t;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &t);
    return t.tv_sec + t.tv_nsec * 1e-9;
}

/* A number in [0, bound), from SplitMix64 with a fixed seed. */
static unsigned below(unsigned bound)
{
    static uint64_t state;
    uint64_t z = state += 0x9e3779b97f4a7c15;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    return (z >> 32) * bound >> 32;
}

static long argument(const char *text, long low, long high)
{
    char *end;
    long value = strtol(text, &end, 10);
    if (end == text || *end || value < low || value > high) {
        fprintf(stderr, "fec_rate: '%s' is not a number from %ld to %ld\n", text, low, high);
        exit(2);
    }
    return value;
}

int main(int argc, char **argv)
{
    if (argc != 5) {
        fputs("usage: fec_rate N K ERRORS WORDS\n", stderr);
        return 2;
    }
    int n = argument(argv[1], 2, MAX_N), k = argument(argv[2], 1, n - 1);
    int errors = argument(argv[3], 0, n);
    long words = argument(argv[4], 1, 2000000000), wrong = 0;

    int m = 2;
    while (1 << m <= n)
        m++;
    int q = 1 << m, pad = q - 1 - n;
    int fixed = m == 8 && n - k == 32; /* libfec has a specialised codec for this */
    void *rs = init_rs_char(m, PRIMITIVE[m], 1, 1, n - k, pad);
    if (!rs) {
        fputs("fec_rate: libfec refuses this code\n", stderr);
        return 2;
    }
    unsigned char places[MAX_N];
    for (int i = 0; i < n; i++)
        places[i] = i;

    double decoding = 0, start = cpu_seconds();
    for (long done = 0; done < words; done += BATCH) {
        int count = words - done < BATCH ? words - done : BATCH;
        for (int w = 0; w < count; w++) {
            for (int i = 0; i < k; i++)
                sent[w][i] = below(q);
            if (fixed)
                encode_rs_8(sent[w], sent[w] + k, pad);
            else
                encode_rs_char(rs, sent[w], sent[w] + k);
            memcpy(received[w], sent[w], n);
            for (int i = 0; i < errors; i++) { /* distinct places, by a partial shuffle */
                int j = i + below(n - i), place = places[j];
                places[j] = places[i];
                places[i] = place;
                received[w][place] ^= 1 + below(q - 1);
            }
        }
        double before = cpu_seconds();
        for (int w = 0; w < count; w++) {
            if (fixed)
                decode_rs_8(received[w], NULL, 0, pad);
            else
                decode_rs_char(rs, received[w], NULL, 0);
        }
        decoding += cpu_seconds() - before;
        for (int w = 0; w < count; w++)
            wrong += memcmp(received[w], sent[w], n) != 0;
    }
    double whole = cpu_seconds() - start;
    free_rs_char(rs);

    if (wrong && 2 * errors <= n - k) {
        fprintf(stderr, "fec_rate: %ld of %ld words were not restored\n", wrong, words);
        return 1;
    }
    printf("%.0f %.0f\n", words / decoding, words / whole);
    return 0;
}
