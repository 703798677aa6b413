:- module(hpsgc_why, [run_why/4]).

run_why(_, _, _, 0).
