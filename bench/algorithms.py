"""Solutions of known growth, for `stability.ts`."""

import bisect
import heapq
from collections import deque

import numpy as np


def middle(data):
    return data[len(data) // 2]


def is_in(collection, item):
    return item in collection


def binary_search(data, item):
    low, high = 0, len(data)
    while low < high:
        half = (low + high) // 2
        if data[half] < item:
            low = half + 1
        else:
            high = half
    return low


def library_search(data, item):
    return bisect.bisect_left(data, item)


def linear_search(data, item):
    for index, candidate in enumerate(data):
        if candidate >= item:
            return index
    return len(data)


def index_search(data, item):
    return data.index(item)


def distinct_with_set(data):
    return len(set(data))


def distinct_with_list(data):
    seen = []
    for item in data:
        if item not in seen:
            seen.append(item)
    return len(seen)


def tally(data):
    counts = {}
    for item in data:
        counts[item] = counts.get(item, 0) + 1
    return len(counts)


def reverse_with_deque(data):
    result = deque()
    for item in data:
        result.appendleft(item)
    return len(result)


def reverse_with_insert(data):
    result = []
    for item in data:
        result.insert(0, item)
    return len(result)


def drain_from_front(data):
    count = 0
    while data:
        data.pop(0)
        count += 1
    return count


def squares_at_once(values):
    return len(values * values + 1)


def squares_by_append(values):
    result = np.array([])
    for value in values:
        result = np.append(result, value * value)
    return len(result)


def least_gap_by_sorting(values):
    return np.diff(np.sort(values)).min()


def least_gap_by_broadcast(values):
    gaps = np.abs(values[:, None] - values[None, :])
    np.fill_diagonal(gaps, np.inf)
    return gaps.min()


def ranks_by_broadcast(values):
    return len((values[:, None] > values).sum(axis=1))


def anomalies_with_mean_in_loop(values):
    return len([value - values.mean() for value in values])


def distinct_with_unique(values):
    return len(np.unique(values))


def gather(values, order):
    return len(values[order])


def fibonacci(k):
    low, high = 0, 1
    for _ in range(k):
        low, high = high, low + high
    return low


def naive_fibonacci(k):
    return k if k < 2 else naive_fibonacci(k - 1) + naive_fibonacci(k - 2)


def library_sort(data):
    return sorted(data)


def merge_sort(data):
    if len(data) < 2:
        return data
    half = len(data) // 2
    return list(heapq.merge(merge_sort(data[:half]), merge_sort(data[half:])))


def insertion_sort(data):
    for end in range(1, len(data)):
        at = end
        while at and data[at - 1] > data[at]:
            data[at - 1], data[at] = data[at], data[at - 1]
            at -= 1
    return data


def count_pairs(data):
    return sum(1 for one in data for other in data if one < other)


def count_sums_with_set(data):
    known = set(data)
    return sum(1 for one in data for other in data if -one - other in known)


def count_sums_with_list(data):
    return sum(1 for one in data for other in data if -one - other in data)


def count_triples(data):
    count = 0
    for one in data:
        for two in data:
            for three in data:
                count += one + two == three
    return count


def total_by_loop(k):
    total = 0
    for i in range(k):
        total += i
    return total


def total_by_array(k):
    return int(np.arange(k).sum())


def total_by_formula(k):
    return k * (k - 1) // 2
