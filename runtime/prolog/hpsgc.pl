:- module(hpsgc, []).
:- use_module(hpsgc/grammars).
:- use_module(hpsgc/analyses).
:- use_module(hpsgc/messages).
