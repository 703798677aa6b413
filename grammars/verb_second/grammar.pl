% Dutch clauses in TRALE's notation. A finite verb is last in its clause. In a main
% clause it is fronted and leaves a trace, and one phrase is extracted to stand before it.

signature(signature).
:- [lexicon].

% At most one daughter has a gap.
one_gap([], S, S) if true.
one_gap([G], [], [G]) if true.

headed_phrase *> (loc:head:H, head_dtr:loc:head:H).
phrase *> kind:overt.

head_argument_phrase *>
  (loc:(spr:Spr, comps:Rest), slash:S,
   head_dtr:(loc:(spr:Spr, comps:[Arg|Rest]), slash:S1),
   other_dtr:(loc:(Arg, spr:[], comps:[]), slash:S2))
  goal one_gap(S1, S2, S).

head_specifier_phrase *>
  (loc:(spr:[], comps:[]), slash:[],
   head_dtr:(loc:(head:noun, spr:[Spr], comps:[]), slash:[], kind:overt),
   other_dtr:(loc:(Spr, head:det), slash:[])).

head_adjunct_phrase *>
  (loc:(spr:Spr, comps:Comps), slash:S,
   head_dtr:(loc:(Loc, spr:Spr, comps:Comps), slash:S1),
   other_dtr:(loc:(head:mod:Loc, comps:[]), slash:S2))
  goal one_gap(S1, S2, S).

head_filler_phrase *>
  (loc:(spr:[], comps:[], head:second:plus), slash:[],
   head_dtr:(loc:(head:(verb,
                        vform:fin,
                        initial:plus),
                  comps:[]),
             slash:[Filler], kind:overt),
   other_dtr:(loc:Filler, slash:[], kind:overt)).

% The fronted verb selects a clause whose head is its own trace.
fronted_verb *>
  (loc:(head:(verb, vform:fin, initial:plus, moved:none, mod:none), spr:[],
        comps:[(head:(verb, moved:Loc), comps:[])]),
   slash:[],
   dtr:(word, kind:overt,
        loc:(Loc, head:(verb,
                        vform:fin,
                        initial:minus)))).

arg_head rule (head_argument_phrase, head_dtr:H, other_dtr:A) ===>
  cat> (A, loc:head:moved:none),
  cat> (H, loc:head:(verb, initial:minus), kind:(overt ; verb_trace)).
head_arg rule (head_argument_phrase, head_dtr:H, other_dtr:A) ===>
  cat> (H, kind:overt, loc:head:((verb, initial:plus) ; comp ; prep)),
  cat> (A, kind:(overt ; verb_trace)).
spr_head rule (head_specifier_phrase, head_dtr:H, other_dtr:D) ===> cat> D, cat> H.
adj_head rule (head_adjunct_phrase, head_dtr:H, other_dtr:A) ===>
  cat> (A, loc:head:(modifier, before:plus), kind:overt),
  cat> (H, kind:(overt ; verb_trace)).
% An adverb is extracted only from a whole clause with a verb trace.
gap_head rule (head_adjunct_phrase, head_dtr:H, other_dtr:A) ===>
  cat> (A, loc:head:adv, kind:gap),
  cat> (H, loc:(head:(verb, initial:minus, moved:loc), comps:[]), slash:[], kind:overt).
head_adj rule (head_adjunct_phrase, head_dtr:H, other_dtr:A) ===>
  cat> (H, kind:overt, slash:[]),
  cat> (A, loc:head:(modifier, before:minus), kind:overt, slash:[]).
filler_head rule (head_filler_phrase, head_dtr:H, other_dtr:F) ===> cat> F, cat> H.
front rule (fronted_verb, dtr:V) ===> cat> V.
relative rule (relative_clause, slash:[],
               loc:(comps:[], spr:[],
                    head:(relative, before:minus, moved:none,
                          mod:(head:(noun, agr:Agr), spr:[_], comps:[])))) ===>
  cat> (word, kind:overt, loc:head:(relpro, agr:Agr)),
  cat> (loc:(head:(verb, vform:fin, initial:minus, moved:none), comps:[]),
        slash:[head:(noun, agr:Agr)], kind:overt).

% The verb trace, the gap, and the determiner of a bare plural.
empty (word, kind:verb_trace, slash:[],
       loc:(head:(verb, initial:minus, mod:none, moved:comps:Comps), spr:[],
            comps:(Comps, ([_] ; [_, _] ; [_, _, _])))).
empty (word, kind:gap, loc:(Loc, head:moved:none), slash:[Loc]).
empty (word, kind:covert, slash:[],
       loc:(head:(det, agr:num:pl, definite:minus, mod:none, moved:none), spr:[], comps:[])).

clause macro (loc:(comps:[], spr:[], head:moved:none), slash:[], kind:overt).
root_symbol(@clause).
decl_symbol((@clause, head_filler_phrase)).
que_symbol((@clause, head_argument_phrase, loc:head:(verb, initial:plus))).
