"""What the Python peers share: reading the task, timing, and printing results."""
import json
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np

# Small enough to keep a year's arrays in cache, and large enough to hide the interpreter.
CHUNK = 10_000

with open(sys.argv[1], encoding="utf-8") as file:
    task = json.load(file)


def report(name, *values):
    print(name, *(repr(float(value)) for value in np.concatenate([np.ravel(value) for value in values])))


def best_time(work):
    """The best of the task's repeats, in seconds, and the last result."""
    times = []
    for _ in range(task["repeats"]):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return min(times), result


def generators(count):
    """Independent streams from NumPy's fastest generator."""
    return [np.random.Generator(np.random.SFC64(seed)) for seed in np.random.SeedSequence(1).spawn(count)]


def means(results):
    """Each row's mean, followed by its standard error."""
    return np.column_stack([results.mean(axis=1), results.std(axis=1, ddof=1) / np.sqrt(results.shape[1])])


def time_numpy(simulate):
    """Times simulate(generator, paths) in chunks. NumPy releases the interpreter's lock, so threads can help: the better time is kept."""
    def run(threads):
        with ThreadPoolExecutor(threads) as pool:
            return means(np.hstack(list(pool.map(lambda random: simulate(random, CHUNK), generators(task["paths"] // CHUNK)))))

    alone, result = best_time(lambda: run(1))
    report("numpy_one_thread_seconds", alone)
    report("numpy_seconds", min(alone, best_time(lambda: run(task["threads"]))[0]))
    report("numpy_means", result)
