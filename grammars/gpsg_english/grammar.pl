% A fragment of English in the style of Generalized Phrase Structure Grammar:
% agreement, head features, inversion, and topicalization through SLASH.
% The rules say what a phrase contains. Four LP statements say in which order.

bot sub [value, head, bar, subcat, agr, case, vform, pform, bool].
  % SLASH is category-valued: it holds what is missing from the phrase, or none.
  value sub [none, category].
    category intro [head:head, bar:bar, subcat:subcat, slash:value].
  head sub [agreeing, preposition].
    agreeing sub [noun, verb, determiner] intro [agr:agr].
      noun intro [case:case].
      verb intro [vform:vform, aux:bool, inv:bool].
    preposition intro [pform:pform].
  bar sub [zero, phrasal].
    phrasal sub [one, two].
  % SUBCAT names the rule that introduces a word.
  subcat sub [alone, with_np, with_np_pp, with_s, with_vp].
  agr sub [third_singular, other].
    other sub [first_singular, plural].
  case sub [nom, acc].
  vform sub [finite, base].
  pform sub [to, about].
  bool sub [plus, minus].

np   macro (head:noun, bar:two).
pp   macro (head:preposition, bar:two).
vp   macro (head:verb, bar:one).
s    macro (head:verb, bar:two).
word(Subcat) macro (bar:zero, subcat:Subcat).

% Immediate dominance. In each rule
%   H is the Head Feature Convention: mother and head daughter share HEAD,
%   A is agreement, and
%   G is the Foot Feature Principle: a gap in a daughter is a gap in the mother.

clause id_rule (@s, head:(H, inv:minus), slash:G) ===>
  cat> (@np, head:(agr:A, case:nom), slash:none),
  cat> (@vp, head:(H, agr:A), slash:G).

inversion id_rule (@s, head:(H, inv:plus), slash:G) ===>
  cat> (@word(with_vp), head:(H, agr:A)),
  cat> (@np, head:(agr:A, case:nom), slash:none),
  cat> (@vp, head:vform:base, slash:G).

topicalization id_rule (@s, head:H, slash:none) ===>
  cat> (bar:two, head:Filler, slash:none),
  cat> (@s, head:(H, inv:minus), slash:head:Filler).

intransitive id_rule (@vp, head:H, slash:none) ===>
  cat> (@word(alone), head:H).

transitive id_rule (@vp, head:H, slash:G) ===>
  cat> (@word(with_np), head:H), cat> (@np, head:case:acc, slash:G).

% Either complement may hold the gap. The second rule insists on one, so that a
% phrase without a gap has one tree.
dative id_rule (@vp, head:H, slash:G) ===>
  cat> (@word(with_np_pp), head:H),
  cat> (@np, head:case:acc, slash:G), cat> (@pp, head:pform:to, slash:none).
dative_gap id_rule (@vp, head:H, slash:(G, category)) ===>
  cat> (@word(with_np_pp), head:H),
  cat> (@np, head:case:acc, slash:none), cat> (@pp, head:pform:to, slash:G).

sentential id_rule (@vp, head:H, slash:G) ===>
  cat> (@word(with_s), head:H), cat> (@s, head:(vform:finite, inv:minus), slash:G).

auxiliary id_rule (@vp, head:H, slash:G) ===>
  cat> (@word(with_vp), head:H), cat> (@vp, head:vform:base, slash:G).

noun_phrase id_rule (@np, head:H, slash:none) ===>
  cat> (head:(determiner, agr:A)), cat> (bar:one, head:(H, agr:A)).

prepositional id_rule (@pp, head:H, slash:G) ===>
  cat> (@word(with_np), head:H), cat> (@np, head:case:acc, slash:G).

% A trace is a phrase that lacks itself: NP/NP or PP/PP.
empty (bar:two, head:(H, (noun ; preposition)), slash:(bar:two, head:H)).

% Linear precedence. That NP precedes VP and S follows by transitivity, and puts
% subjects and topics in their place.

words_first lp bar:zero < bar:phrasal.
np_pp       lp @np < @pp.
pp_vp       lp @pp < @vp.
pp_s        lp @pp < @s.

% Feature co-occurrence restrictions.

only_auxiliaries_invert fcr head:inv:plus *> head:(aux:plus, vform:finite).
auxiliaries_are_finite  fcr head:aux:plus *> head:vform:finite.
words_have_no_gaps      fcr bar:zero *> slash:none.

% Lexicon.

name(Agr, Case) macro (@np, head:(agr:Agr, case:Case), slash:none).
common(Agr)     macro (bar:one, head:(noun, agr:Agr), slash:none).
% "like" is the base form, and also the finite form for all but the third singular.
plain(Subcat)   macro (@word(Subcat), head:(aux:minus, (vform:base ; vform:finite, agr:other))).
s_form(Subcat)  macro (@word(Subcat), head:(aux:minus, vform:finite, agr:third_singular)).

kim   ---> @name(third_singular, case).
sandy ---> @name(third_singular, case).
i     ---> @name(first_singular, nom).
me    ---> @name(first_singular, acc).
she   ---> @name(third_singular, nom).
her   ---> @name(third_singular, acc).
they  ---> @name(plural, nom).
them  ---> @name(plural, acc).

book  ---> @common(third_singular).
books ---> @common(plural).
sheep ---> @common(agr).

the   ---> (bar:zero, head:determiner).
this  ---> (bar:zero, head:(determiner, agr:third_singular)).
these ---> (bar:zero, head:(determiner, agr:plural)).

sleep ---> @plain(alone).        sleeps ---> @s_form(alone).
like  ---> @plain(with_np).      likes  ---> @s_form(with_np).
give  ---> @plain(with_np_pp).   gives  ---> @s_form(with_np_pp).
think ---> @plain(with_s).       thinks ---> @s_form(with_s).

can  ---> (@word(with_vp), head:aux:plus).
does ---> (@word(with_vp), head:(aux:plus, agr:third_singular)).

to    ---> (@word(with_np), head:pform:to).
about ---> (@word(with_np), head:pform:about).

root_symbol((@s, head:vform:finite, slash:none)).
