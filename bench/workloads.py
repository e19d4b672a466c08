"""Code that times itself, for `overhead.ts`. As a script, it prints the timing of one workload."""

import sys
import time


def loops():
    total = 0
    for i in range(6_000_000):
        total += i ^ (i >> 1)


def calls(k=32):
    return k if k < 2 else calls(k - 1) + calls(k - 2)


def timed(name):
    wall, cpu = time.perf_counter(), time.thread_time()
    globals()[name]()
    return [time.perf_counter() - wall, time.thread_time() - cpu]


if __name__ == "__main__":
    print(timed(sys.argv[1]))
