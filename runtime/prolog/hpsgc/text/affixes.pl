:- module(hpsgc_affixes,
          [ strippings/3,
            with_affix/4,
            has_stem/1,
            longer_word/4,
            lower_case/2
          ]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(library(ordsets), [ord_subtract/3, ord_union/3]).

:- meta_predicate
    has_stem(:).

/** <module> From a form to its stems

The words of an entry that has several are joined by blanks. So a prefix goes on the first of them,
and a suffix on the last.
*/

%!  strippings(+Grammar, +Form, -Strippings) is det.
%
%   Strippings is strippings(Forms, Links). Forms has Form, and all that is left of it when affixes
%   are taken off. A link is link(Shorter, Rule, Longer).

strippings(Grammar, Form, strippings(Forms, Links)) :-
    Grammar:setting(most_affixes, Most),
    strip([Form], Most, Grammar, [Form], Forms, Links).

strip(Latest, Most, Grammar, Seen, Forms, Links) :-
    (   ( Latest == [] ; Most =:= 0 )
    ->  Forms-Links = Seen-[]
    ;   findall(link(Shorter, Rule, Longer),
                ( member(Longer, Latest), without_affix(Grammar, Longer, Rule, Shorter) ),
                Found),
        sort(Found, Own),
        findall(Shorter, member(link(Shorter, _, _), Own), Shorters),
        sort(Shorters, Reached),
        ord_subtract(Reached, Seen, New),
        ord_union(Seen, New, Wider),
        append(Own, Later, Links),
        Fewer is Most - 1,
        strip(New, Fewer, Grammar, Wider, Forms, Later)
    ).

without_affix(Grammar, Form, Rule, Stem) :-
    atom_chars(Form, Characters),
    (   Grammar:prefix(Characters, Left, Rule)
    ;   reverse(Characters, Backwards),
        Grammar:suffix(Backwards, Rest, Rule),
        reverse(Rest, Left)
    ),
    Left \== [],
    atom_chars(Stem, Left),
    last_word(Stem, _, Last),
    \+ ( Grammar:irregular(_, Last, Other), Other == Rule ).
without_affix(Grammar, Form, Rule, Stem) :-
    last_word(Form, Front, Last),
    Grammar:irregular(Last, Regular, Rule),
    atom_concat(Front, Regular, Stem).

%!  with_affix(+Grammar, +Stem, +Rule, -Form) is nondet.
%
%   Each Form from which strippings/3 gets Stem by that Rule.

with_affix(Grammar, Stem, Rule, Form) :-
    last_word(Stem, Front, Last),
    (   Grammar:irregular(Irregular, Last, Rule)
    *-> atom_concat(Front, Irregular, Form)
    ;   atom_chars(Stem, Left),
        (   Grammar:prefix(Characters, Left, Rule)
        ;   reverse(Left, Rest),
            Grammar:suffix(Backwards, Rest, Rule),
            reverse(Backwards, Characters)
        ),
        atom_chars(Form, Characters)
    ).

last_word(Form, Front, Last) :-
    (   sub_atom(Form, _, 1, Length, ' '),
        sub_atom(Form, Before, Length, 0, Last),
        \+ sub_atom(Last, _, _, _, ' ')
    ->  sub_atom(Form, 0, Before, _, Front)
    ;   Front-Last = ''-Form
    ).

%!  has_stem(:Word) is nondet.
%
%   Without its affixes, Word is a stem or a word of one. If it is unbound, it is each stem.

has_stem(Grammar:Word) :-
    (   var(Word)
    ->  Grammar:stem(Word, _, _, _)
    ;   once(( bare_form(Grammar, Word, Form),
               ( Grammar:stem(Form, _, _, _) ; Grammar:in_stem(Form, _, _) ) ))
    ).

bare_form(Grammar, Word, Form) :-
    lower_case(Word, Lower),
    strippings(Grammar, Lower, strippings(Forms, _)),
    member(Form, Forms).

%!  longer_word(+Grammar, +Words, -Joined, -Length) is nondet.
%
%   The first Length of Words, which are more than one, may be an entry.

longer_word(Grammar, [First|Words], Joined, Length) :-
    findall(Some, ( bare_form(Grammar, First, Form), Grammar:in_stem(Form, 1, Some) ), Found),
    sort(Found, Lengths),
    member(Length, Lengths),
    length([_|Others], Length),
    append(Others, _, Words),
    atomic_list_concat([First|Others], ' ', Joined).

%!  lower_case(+Word, -Lower) is det.

lower_case(Word, Lower) :-
    downcase_atom(Word, Lower).
