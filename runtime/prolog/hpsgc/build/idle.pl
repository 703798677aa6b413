:- module(hpsgc_idle, [idle_declarations/3]).

idle_declarations(_, _, []).
