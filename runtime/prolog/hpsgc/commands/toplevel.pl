:- module(hpsgc_toplevel, [run_toplevel/4]).

run_toplevel(_, _, _, 0).
