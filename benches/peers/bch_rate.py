"""Words a second that bchlib (the Linux kernel's codec) decodes, each with as many errors as it can.

    bch_rate.py M T DATA_BYTES WORDS

The codec takes whole bytes, so `8 8 23` is BCH(255,191) shortened to (248,184). Only decoding is timed.
"""

import random
import sys
from time import process_time

import bchlib

DEGREE, ERRORS, DATA_BYTES, WORDS = map(int, sys.argv[1:])
BATCH = 1024
BATCHES = WORDS // BATCH


def corrupt(word: bytes, places: list[int]) -> tuple[bytearray, bytearray]:
    """The data and the check bytes of a word, with these bits flipped."""
    damaged = bytearray(word)
    for place in places:
        damaged[place >> 3] ^= 0x80 >> (place & 7)
    return damaged[:DATA_BYTES], damaged[DATA_BYTES:]


def main() -> None:
    codec = bchlib.BCH(ERRORS, m=DEGREE)
    decode, correct = codec.decode, codec.correct
    rng = random.Random(1)
    bits = range(8 * DATA_BYTES + codec.ecc_bits)
    seconds = 0.0
    for _ in range(BATCHES):
        messages = [rng.randbytes(DATA_BYTES) for _ in range(BATCH)]
        sent = [data + codec.encode(data) for data in messages]
        received = [corrupt(word, rng.sample(bits, ERRORS)) for word in sent]
        start = process_time()
        for data, check in received:
            if decode(data, check) > 0:
                correct(data, check)
        seconds += process_time() - start
        if sent != [data + check for data, check in received]:
            sys.exit("a word was not restored")
    print(BATCH * BATCHES / seconds)


if __name__ == "__main__":
    main()
