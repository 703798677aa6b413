:- module(hpsgc_explain, [explain/3]).

explain(_, _, 0).
