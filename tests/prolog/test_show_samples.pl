:- module(test_show_samples,
          [ sample/2,                   % +Name, -Result
            awkward_name/1,             % -Atom
            document/3                  % +Format, +Results, -String
          ]).
:- encoding(utf8).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(lists), [nth1/3, numlist/3]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module('../../runtime/prolog/hpsgc/show/show').

/** <module> Results for the tests of the output formats
*/

%!  document(+Format, +Results, -String) is det.

document(Format, Results, String) :-
    with_output_to(string(String),
                   ( show_start(Format),
                     forall(nth1(Index, Results, Result), show_result(Format, Index, Result)),
                     show_end(Format)
                   )).

%!  awkward_name(-Name) is det.

awkward_name('</script><!--<b>&"\'\\{}%_#$^~[(!*,=|--)]\e\n\0\').

%!  sample(+Name, -Result) is det.

sample(small, result(parse, "kim sleeps", [Reading], complete, Chart)) :-
    Reading = reading(1, tree(subject_head, 1, [ tree(lexicon, 9, [word(kim)]),
                                                 tree(lexicon, 10, [word(sleeps)])
                                               ]),
                      nodes(node(phrase, [phon-2, head-7, agr-8]),
                            cell(ne_list, 3, 4), atom("kim"),
                            cell(ne_list, 5, 6), atom("sleeps"), nil(e_list),
                            node(verb, [agr-8]), node(number, []),
                            node(word, [agr-8]), node(word, [head-7]), node(case, [])),
                      [["agrees(", ref(8), ", ", ref(11), ")"]],
                      [[8-singular], [8-plural], more]),
    Chart = [edge(0, 1, kim, word), edge(1, 2, sleeps, word), edge(0, 2, subject_head, phrase)].
sample(cyclic, result(query, "X", [Reading], limit("too many steps"), [])) :-
    Reading = reading(1, none,
                      nodes(node(loop, [self-1, ring-2, bag-3]),
                            cell(ne_list, 1, 2), set([4], open), node(a, [])),
                      [], []).
sample(scripts, result(parse, "ძაღლი کتاب 汉语", [Reading], complete, [])) :-
    Reading = reading(1, tree(rule, 1, [word('ძაღლი'), word('کتاب'), word('汉语')]),
                      nodes(node(größe, ['ბრუნვა'-2, '格'-3, 'e\u0301'-4, 'род'-5]),
                            atom("ძაღლი"), atom("汉语"), atom("کتاب\u200Cها"), node('λόγος', [])),
                      [], []).
sample(awkward, result(parse, Text, [Reading], error(Text), [edge(0, 1, Name, Name)])) :-
    awkward_name(Name),
    atom_string(Name, Text),
    Reading = reading(1, tree(Name, 1, [word(Name), tree(empty, 3, [])]),
                      nodes(node(Name, [Name-2]), atom(Text), node(Name, [])),
                      [[Text, ref(2)]], [[2-Name]]).
sample(failed, result(parse, "sleeps kim", [], complete, [])).
sample(chain(Length), result(query, "chain", [reading(1, none, Nodes, [], [])], complete, [])) :-
    findall(node(successor, [predecessor-Next]), between(2, Length, Next), List, [node(zero, [])]),
    Nodes =.. [nodes|List].
sample(sentence(Length), result(parse, Input, [Reading], complete, Chart)) :-
    numlist(1, Length, Positions),
    maplist(atom_concat(word), Positions, Words),
    atomic_list_concat(Words, ' ', Atom),
    atom_string(Atom, Input),
    phrase(sign(Words, Tree, _, _), Pairs),
    pairs_keys_values(Pairs, Ids, List),
    length(Ids, Size),
    numlist(1, Size, Ids),
    Nodes =.. [nodes|List],
    Tree = tree(_, Root, _),
    Reading = reading(Root, Tree, Nodes, [], []),
    findall(Edge, edge(Words, Length, Edge), Chart).

edge(Words, _, edge(From, To, Word, transitive_verb_word)) :-
    nth1(To, Words, Word),
    From is To - 1.
edge(_, Length, edge(From, Length, head_complement, head_complement_phrase)) :-
    Last is Length - 2,
    between(0, Last, From).

% A right-branching sign of realistic size, as a list of Id-Node.
sign([Word], tree(lexicon, Id, [word(Word)]), Head, [Atom-Relation]) -->
    !,
    { atom_string(Word, Text) },
    add(atom(Text), Atom),
    add(verb(vform-finite, initial-bool, modified-none, auxiliary-minus), Head),
    add(predication_relation(lbl-handle, arg0-event(mode-indicative), arg1-index), Relation),
    sign_node(transitive_verb_word, Head, [Atom-Relation], [], Id).
sign([Word|Words], tree(head_complement, Id, [Left, Right]), Head, [Item|Items]) -->
    sign([Word], Left, Head, [Item]),
    sign(Words, Right, _, Items),
    { Left = tree(_, LeftId, _), Right = tree(_, RightId, _) },
    sign_node(head_complement_phrase, Head, [Item|Items], [LeftId, RightId], Id).

sign_node(Type, Head, Items, Daughters, Id) -->
    { pairs_keys_values(Items, Phon, Relations),
      Complement = synsem(loc-local(cat-cat(head-noun(case-cas(case_type-structural,
                                                               morph_case-accusative)),
                                            comps-[]))),
      Local = local(cat-cat(head-Head, spr-[], comps-[Complement]),
                    cont-hook(ltop-handle, ind-event_or_index)),
      Synsem = synsem(loc-Local, nonloc-nonloc(rel-[], slash-[]),
                      trace-minus_or_extraction_or_movement),
      Sign =.. [Type, phon-Phon, synsem-Synsem, rels-Relations, dtrs-Daughters]
    },
    add(Sign, Id).

add(Id, Id) -->
    { var(Id) },
    !.
add(atom(Text), Id) -->
    !,
    [Id-atom(Text)].
add([], Id) -->
    !,
    [Id-nil(e_list)].
add([Item|Items], Id) -->
    !,
    [Id-cell(ne_list, Head, Tail)],
    add(Item, Head),
    add(Items, Tail).
add(Term, Id) -->
    { Term =.. [Type|Rows], pairs_keys_values(Rows, Names, Values) },
    foldl(add, Values, Ids),
    { pairs_keys_values(Features, Names, Ids) },
    [Id-node(Type, Features)].
