"""Reads terms; prints their order by SymPy, and the seconds that its call took."""

import sys
import time

import sympy

terms = [int(word) for word in sys.stdin.read().split()]
sequence = sympy.SeqPer(terms, (sympy.Symbol("n"), 0, len(terms) - 1))
start = time.perf_counter()
signature = sequence.find_linear_recurrence(len(terms))
print(len(signature), time.perf_counter() - start)
