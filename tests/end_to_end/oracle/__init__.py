"""Brute-force readings of the papers' definitions, which share nothing with the compiler."""
