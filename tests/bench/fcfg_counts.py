#!/usr/bin/python3
"""Usage: fcfg_counts.py GRAMMAR.fcfg

Counts the trees of each line of standard input with NLTK's feature chart parser.
"""
import sys

from nltk import FeatureChartParser
from nltk.grammar import FeatureGrammar

with open(sys.argv[1], encoding="utf-8") as file:
    parser = FeatureChartParser(FeatureGrammar.fromstring(file.read()))
for line in sys.stdin:
    print(sum(1 for _ in parser.parse(line.split())), line.strip(), sep="\t")
