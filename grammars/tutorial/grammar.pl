% English with agreement, valence and topicalization. docs/tutorial.md builds it step by step.

bot sub [sign, cat, head, case, num, list].
  sign sub [word, phrase] intro [cat:cat, gap:list].
    phrase sub [head_argument, head_filler] intro [head_dtr:sign, other_dtr:sign].
      head_argument sub [head_subject, head_complement].
  cat intro [head:head, subj:list, comps:list].
  head sub [noun, verb].
    noun intro [case:case, num:num].
  case sub [nom, acc].
  num sub [sg, pl].
  list sub [e_list, ne_list].
    ne_list intro [hd:bot, tl:list].

np(Case, Num) macro (head:(case:Case, num:Num), subj:[], comps:[]).
s macro (head:verb, subj:[], comps:[]).

noun(Case, Num) macro (word, cat: @np(Case, Num), gap:[]).
verb(Num, Comps) macro (word, cat:(head:verb, subj:[@np(nom, Num)], comps:Comps), gap:[]).

she    ---> @noun(nom, sg).
her    ---> @noun(acc, sg).
they   ---> @noun(nom, pl).
bagels ---> @noun(case, pl).

sleeps ---> @verb(sg, []).
sleep  ---> @verb(pl, []).
likes  ---> @verb(sg, [@np(acc, num)]).
like   ---> @verb(pl, [@np(acc, num)]).
thinks ---> @verb(sg, [@s]).
think  ---> @verb(pl, [@s]).

% The Head Feature Principle.
phrase *> (cat:head:Head, head_dtr:cat:head:Head).

% The Valence Principle: a phrase needs what its head needs, less what it has found.
head_complement *> (cat:(subj:Subj, comps:Rest),
                    head_dtr:cat:(subj:Subj, comps:[Comp|Rest]),
                    other_dtr:cat:Comp).
head_subject *> (cat:(subj:[], comps:[]),
                 head_dtr:cat:(subj:[Subj], comps:[]),
                 other_dtr:cat:Subj).

complement rule (head_complement, head_dtr:H, other_dtr:O) ===> cat> H, cat> O.
subject    rule (head_subject,    head_dtr:H, other_dtr:O) ===> cat> O, cat> H.

root_symbol((cat: @s, gap:[])).

% The Gap Principle: a head and its argument pass up what they lack.
head_argument *> (gap:Gaps, head_dtr:gap:Some, other_dtr:gap:Others)
                 goal append(Some, Others, Gaps).

append([], List, List) if true.
append([First|Rest], List, [First|Both]) if append(Rest, List, Both).

% The Filler Principle: a filler is what a clause lacks.
head_filler *> (cat: @s, gap:[],
                head_dtr:(cat: @s, gap:[Cat]),
                other_dtr:(cat:Cat, gap:[])).

filler rule (head_filler, head_dtr:H, other_dtr:O) ===> cat> O, cat> H.

% The trace of an object.
empty (word, cat:(Cat, @np(acc, num)), gap:[Cat]).
