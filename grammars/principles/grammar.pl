% English in the manner of Pollard and Sag 1994: signs, principles, six schemata and a lexicon.
% There are no phrase structure rules, and nothing here says how to parse or generate.

bot sub [sign, con_struc, mod_synsem, local, category, head, content, index, relation,
         case, vform, pform, marking, number, boolean, list].
  sign sub [word, phrase] intro [phon:list, synsem:synsem, rels:list].
    phrase intro [dtrs:con_struc].
  con_struc sub [head_comp_struc, head_marker_struc, head_adj_struc, head_filler_struc]
            intro [head_dtr:sign, comp_dtrs:list].
    head_marker_struc intro [marker_dtr:word].
    head_adj_struc intro [adjunct_dtr:sign].
    head_filler_struc intro [filler_dtr:sign].
  mod_synsem sub [none, synsem].
    synsem intro [loc:local, slash:list].
  local intro [cat:category, cont:content].
  category intro [head:head, subcat:list, marking:marking].
  head sub [substantive, functional].
    substantive sub [noun, verb, adj, prep] intro [mod:mod_synsem].
      noun intro [case:case].
      verb intro [vform:vform, aux:boolean, inv:boolean].
      prep intro [pform:pform].
    functional sub [det, marker] intro [spec:synsem].
  content intro [index:index].
  index sub [event, ref].
    ref intro [num:number].
  relation intro [reln:(a_ _), args:list].
  case sub [nom, acc].
  vform sub [fin, bse, inf, pas].
  pform sub [to, by, in].
  marking sub [unmarked, that].
  number sub [sg, pl].
  boolean sub [plus, minus].
  list sub [e_list, ne_list].
    ne_list intro [hd:bot, tl:list].

root_symbol((phrase, @head(vform:fin), @subcat([]), @marking(unmarked), @slash([]))).

% Abbreviations

head(H)    := synsem:loc:cat:head:H.
subcat(L)  := synsem:loc:cat:subcat:L.
marking(M) := synsem:loc:cat:marking:M.
index(I)   := synsem:loc:cont:index:I.
slash(L)   := synsem:slash:L.

xp(Head, Subcat, I) := loc:(cat:(head:Head, subcat:Subcat), cont:index:I).
np(Case, I)         := @xp((noun, case:Case), [], I).
nbar(I)             := @xp(noun, [@xp(det, [], _)], I).
pp(Form, I)         := @xp((pform:Form, mod:none), [], I).
vp(Form, Subj, E)   := @xp(vform:Form, [Subj], E).
s(Marking, E)       := (@xp((vform:fin, inv:minus), [], E), loc:cat:marking:Marking).
rel(Name, Args)     macro (reln:(a_ Name), args:Args).

% Relations

append([], L, L) if true.
append([X|L1], L2, [X|L3]) if append(L1, L2, L3).

collect([], [], [], [], []) if true.
collect([(phon:P1, synsem:(S, slash:G1), rels:R1)|Signs], P, [S|Synsems], G, R) if
  collect(Signs, P2, Synsems, G2, R2), append(P1, P2, P), append(G1, G2, G), append(R1, R2, R).

maximal([]) if true.
maximal([(phrase ; word, @subcat([]))|Signs]) if maximal(Signs).

% The Head Feature Principle
phrase *> (@head(H), @index(I), dtrs:head_dtr:(@head(H), @index(I))).

% The Subcategorization Principle
phrase *> (@subcat(Rest), dtrs:(head_dtr: @subcat(All), comp_dtrs:Comps))
  goal (collect(Comps, _, Taken, _, _), append(Rest, Taken, All)).

% The Marking Principle
dtrs:head_marker_struc *> (@marking(M), dtrs:marker_dtr: @marking(M)).
(phrase, dtrs:not(head_marker_struc)) *> (@marking(M), dtrs:head_dtr: @marking(M)).

% The Nonlocal Feature Principle. No gap is found in an adjunct.
dtrs:head_comp_struc *> (@slash(G), dtrs:(head_dtr: @slash(G1), comp_dtrs:Comps))
  goal (collect(Comps, _, _, G2, _), append(G1, G2, G)).
dtrs:(head_marker_struc ; head_adj_struc) *> (@slash(G), dtrs:head_dtr: @slash(G)).
dtrs:head_filler_struc *> @slash([]).

% The Semantics Principle. The relations of the head come first.
phrase *>
  (rels:R,
   dtrs:(head_dtr:rels:R1, (head_comp_struc, comp_dtrs:Others
                           ; marker_dtr:D, comp_dtrs:[]
                           ; adjunct_dtr:D, comp_dtrs:[]
                           ; filler_dtr:D, comp_dtrs:[]), Dtrs))
  goal ((Dtrs = head_comp_struc ; Dtrs = not(head_comp_struc), Others = [D]),
        collect(Others, _, _, _, R2), append(R1, R2, R)).

% The Immediate Dominance Principle, with the order of the daughters
phrase *>
  ( % A head and its subject or determiner
    @subcat([]), @head(not(inv:plus)),
    dtrs:(head_comp_struc, head_dtr:phrase, comp_dtrs:[@slash([])])
  ; % A word and its complements
    @subcat([_]), @head(not((inv:plus ; prep))), dtrs:(head_comp_struc, head_dtr:word)
  ; % An auxiliary or a preposition, and all that it selects
    @subcat([]), @head((inv:plus ; prep)), dtrs:(head_comp_struc, head_dtr:word)
  ; dtrs:(head_dtr:synsem:S, marker_dtr: @head((marker, spec:S)))
  ; dtrs:(head_dtr:(phrase, synsem:S), adjunct_dtr:(@head(mod:S), @subcat([]), @slash([])))
  ; dtrs:(head_dtr:(synsem: @s(unmarked, _), @slash([L])), filler_dtr:synsem:(loc:L, slash:[]))
  ).

% The Constituent Ordering Principle
dtrs:(head_comp_struc, head_dtr:word) *> (phon:P, dtrs:(head_dtr:phon:H, comp_dtrs:Comps))
  goal (collect(Comps, C, _, _, _), append(H, C, P)).
dtrs:(head_comp_struc, head_dtr:phrase) *> (phon:P, dtrs:(head_dtr:phon:H, comp_dtrs:[phon:C]))
  goal append(C, H, P).
dtrs:head_marker_struc *> (phon:P, dtrs:(head_dtr:phon:H, marker_dtr:phon:M)) goal append(M, H, P).
dtrs:head_filler_struc *> (phon:P, dtrs:(head_dtr:phon:H, filler_dtr:phon:F)) goal append(F, H, P).
dtrs:head_adj_struc *> (phon:P, dtrs:(head_dtr:phon:H, adjunct_dtr:(phon:A, @head(Kind))))
  goal (Kind = adj, append(A, H, P) ; Kind = prep, append(H, A, P)).

% A complement that still selects something is a phrase.
dtrs:head_comp_struc *> dtrs:comp_dtrs:Comps goal maximal(Comps).

% The Trace Principle: no subject is a trace, even after an auxiliary.
(@head(inv:plus), dtrs:(head_comp_struc, head_dtr:word)) *> dtrs:comp_dtrs:hd: @slash([]).

% The lexicon

lexical_type(word).

overt(Head, Subcat, I) := (@head(Head), @subcat(Subcat), @index(I), @marking(unmarked), @slash([])).
nominal(Name, Case, Num) macro
  (@overt((noun, case:Case, mod:none), [], (I, num:Num)), rels:[@rel(Name, [I])]).
common(Name) macro
  (@overt((noun, mod:none), [@xp(det, [], I)], (I, num:sg)), rels:[@rel(Name, [I])]).
determiner(Name, Num) macro (@overt(det, [], (I, num:Num)), rels:[@rel(Name, [I])]).
adjective(Name) macro (@overt((adj, mod: @nbar(I)), [], I), rels:[@rel(Name, [I])]).
case_marker(Form) macro (@overt((pform:Form, mod:none), [@np(acc, I)], I), rels:[]).
verb(Name, Subcat, Args) macro
  (@overt((vform:bse, aux:minus, inv:minus, mod:none), Subcat, (E, event)),
   rels:[@rel(Name, [E|Args])]).
auxiliary(Form, Next, Subj) :=
  @overt((vform:Form, aux:plus, mod:none), [Subj, @vp(Next, Subj, E)], E).

kim   ---> @nominal(kim, case, sg).
sandy ---> @nominal(sandy, case, sg).
she   ---> @nominal(she, nom, sg).
her   ---> @nominal(she, acc, sg).
they  ---> @nominal(they, nom, pl).
them  ---> @nominal(they, acc, pl).

book   ---> @common(book).
poet   ---> @common(poet).
garden ---> @common(garden).
the    ---> @determiner(the, number).
a      ---> @determiner(a, sg).
these  ---> @determiner(this, pl).
old    ---> @adjective(old).

to   ---> @case_marker(to).
by   ---> @case_marker(by).
in   ---> (@overt((pform:in, mod:(@nbar(I) ; @xp((verb, aux:minus), [_], I))), [@np(acc, J)], I),
           rels:[@rel(in, [I, J])]).
that ---> (@head((marker, spec: @s(unmarked, _))), @subcat([]), @marking(that), @slash([]),
           rels:[]).

walk     ---> @verb(walk, [@np(case, I)], [I]).
admire   ---> @verb(admire, [@np(case, I), @np(acc, J)], [I, J]).
hand     ---> @verb(hand, [@np(case, I), @np(acc, J), @pp(to, K)], [I, J, K]).
think    ---> @verb(think, [@np(case, I), @s(marking, E)], [I, E]).
seem     ---> @verb(seem, [Subj, @vp(inf, Subj, E)], [E]).
want     ---> @verb(want, [@np(case, I), @vp(inf, @np(case, I), E)], [I, E]).
persuade ---> @verb(persuade, [@np(case, I), @np(acc, J), @vp(inf, @np(case, J), E)], [I, J, E]).

to  ---> (@auxiliary(inf, bse, _), @head(inv:minus), rels:[]).
is  ---> (@auxiliary(fin, pas, @np(nom, num:sg)), rels:[]).
are ---> (@auxiliary(fin, pas, @np(nom, num:pl)), rels:[]).
be  ---> (@auxiliary(bse, pas, _), @head(inv:minus), rels:[]).
can ---> (@auxiliary(fin, bse, @np(nom, _)), @index(E), rels:[@rel(can, [E])]).

empty (synsem:(loc:L, slash:[L], @np(acc, _), loc:cat:head:mod:none), rels:[]).

% Lexical rules

base(Subcat, E, Rels) := (@head((vform:bse, aux:minus)), @subcat(Subcat), @index(E), rels:Rels).
form(Form, Subcat, E, Rels) :=
  (@overt((vform:Form, aux:minus, inv:minus, mod:none), Subcat, E), rels:Rels).

third_singular lex_rule @base(Subcat, E, R)
  **> (@form(fin, Subcat, E, R), @subcat(hd: @np(nom, num:sg)))
  morphs X becomes (X, s).

plural_verb lex_rule @base(Subcat, E, R)
  **> (@form(fin, Subcat, E, R), @subcat(hd: @np(nom, num:pl)))
  morphs X becomes X.

passive lex_rule @base([@np(case, I), @np(acc, J)|Rest], E, R)
  **> @form(pas, [@np(case, J)|Comps], E, R)
  if (Comps = Rest ; append(Rest, [@pp(by, I)], Comps))
  morphs (X, e) becomes (X, ed), X becomes (X, ed).

plural_noun lex_rule (@head(noun), @subcat([_]), @index(num:sg), rels:[reln:Name])
  **> (@overt((noun, mod:none), [@xp(det, [], I)], (I, num:pl)), rels:[(reln:Name, args:[I])])
  morphs X becomes (X, s).
