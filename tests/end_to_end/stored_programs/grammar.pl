% Each program in this folder was compiled from this grammar, by a release with that format.

bot sub [list, sign, case].
case sub [nom, acc].
list sub [e_list, ne_list, cases].
  ne_list sub [ne_cases] intro [hd:bot, tl:list].
  cases sub [e_list, ne_cases].
  ne_cases intro [hd:case, tl:cases].
sign sub [noun, verb] intro [subcat:cases].
  noun intro [case:case].

noun *> subcat:[].
(verb, subcat:[_, _]) *> subcat:[nom, acc].

append([], L, L) if true.
append([H|T], L, [H|R]) if append(T, L, R).

subject rule (verb, subcat:[]) ===> cat> case:Case, cat> (verb, subcat:[Case]).
object rule (verb, subcat:(Rest, ne_list)) ===>
  cat> (verb, subcat:All), cat> case:Case, goal> append(Rest, [Case], All).

empty case:nom.
empty case:acc.
she ---> case:nom.
her ---> case:acc.
sees ---> (verb, subcat:[_, _]).

root_symbol((verb, subcat:[])).
