:- module(hpsgc_bag, []).
:- reexport('../internals', [keep/1, take_kept/1, with_bag/1]).

/** <module> findall/3 in pieces
*/
