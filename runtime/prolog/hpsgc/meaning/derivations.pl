:- module(hpsgc_derivations,
          [ answer_meaning/3,
            node_label/3
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [nth0/3, nth1/3]).
:- autoload(library(terms), [mapsubterms/3]).
:- use_module('../chart/steps', [rule_source/3]).
:- use_module('../nodes/hierarchy', [appropriate/3]).
:- use_module('../nodes/nodes', [node_type/3]).
:- use_module('../nodes/solving', [solved_path/4]).
:- use_module('../nodes/store', [wake/0]).
:- use_module('../program/contract', [relation_call/3]).
:- use_module('../text/repp', [text_tokens/3]).
:- use_module(mrs, [has_semantics/1, sign_mrs/4]).
:- use_module(simple_mrs, [quoted_text/2, simple_mrs/2]).

/** <module> A reading as DELPH-IN's tools know it: an MRS, a derivation, and labels for its nodes
*/

%!  answer_meaning(+Text, +Answer, -Meaning) is det.
%
%   Answer is a reading of the sentence Text, with its tree. Meaning is meaning(Mrs, Derivation):
%   two strings, in SimpleMRS and in the format of [incr tsdb()]. Without semantics, Mrs is "".

answer_meaning(Text, answer(Grammar, Node, Tree, _), meaning(Line, Written)) :-
    (   Grammar:setting(world, open)
    ->  text_tokens(Grammar, Text, Tokens),
        phrase(derivation(Tree, Grammar-Tokens, Derivation, 0, _), Constituents),
        with_output_to(string(Written), write_derivation(Derivation, 1, _))
    ;   Constituents-Written = []-""
    ),
    (   has_semantics(Grammar)
    ->  sign_mrs(Grammar, Node, Constituents, Mrs),
        ( Grammar:setting(as_typed, _) -> mapsubterms(as_typed(Grammar), Mrs, Own) ; Own = Mrs ),
        simple_mrs(Own, Line)
    ;   Line = ""
    ).

% Other tools compare predicates byte by byte, so an accent must stay as the grammar has it.
as_typed(Grammar, text(Composed), text(Typed)) :-
    Grammar:setting(as_typed, Composed-Typed).

derivation(word(Word, Node, from(Entry, _, Rules)), Grammar-Tokens, Derivation, Start, End) -->
    { words_from(Start, Tokens, Word, End),
      foldl(over(Start, End), [Entry|Rules], form(Word), Derivation)
    },
    constituent(Grammar-Tokens, Node, Start, End).
derivation(phrase(Rule, Node, Trees), Grammar-Tokens, Derivation, Start, End) -->
    { rule_source(Grammar, Rule, source(_, Name, _)),
      Derivation = step(Name, Start, End, Daughters)
    },
    daughters(Trees, Grammar-Tokens, Daughters, Start, End),
    constituent(Grammar-Tokens, Node, Start, End).

daughters([], _, [], End, End) --> [].
daughters([Tree|Trees], Context, [Daughter|Daughters], Start, End) -->
    derivation(Tree, Context, Daughter, Start, Middle),
    daughters(Trees, Context, Daughters, Middle, End).

over(Start, End, Name, Daughter, step(Name, Start, End, [Daughter])).

% Joined has the tokens from Start to End, with blanks between them.
words_from(Start, Tokens, Joined, End) :-
    nth0(Start, Tokens, token(Word, _, _)),
    Next is Start + 1,
    (   Word == Joined
    ->  End = Next
    ;   atom_length(Word, Length),
        Skipped is Length + 1,
        sub_atom(Joined, Skipped, _, 0, Rest),
        words_from(Next, Tokens, Rest, End)
    ).

constituent(_-Tokens, Node, Start, End) -->
    { nth0(Start, Tokens, token(_, From, _)),
      nth1(End, Tokens, token(_, _, To))
    },
    [Node-(From-To)].

write_derivation(form(Word), Number, Number) :-
    quoted_text(Word, Quoted),
    format("(~w)", [Quoted]).
write_derivation(step(Name, Start, End, Daughters), Number0, Number) :-
    format("(~d ~w 0 ~d ~d", [Number0, Name, Start, End]),
    Number1 is Number0 + 1,
    foldl(write_daughter, Daughters, Number1, Number),
    write(')').

write_daughter(Daughter, Number0, Number) :-
    write(' '),
    write_derivation(Daughter, Number0, Number).

%!  node_label(+Grammar, +Node, -Label) is semidet.
%
%   Label is the name in the first instance that has one, and whose other values unify with those
%   of Node.

node_label(Grammar, Node, Label) :-
    Grammar:setting(label_path, Path),
    findall(Name, once(fitting_label(Grammar, Path, Node, Name)), [Label]).

fitting_label(Grammar, Path, Node, Name) :-
    Grammar:function(Instance, 1, _),
    relation_call(Goal, Instance, [Template]),
    Grammar:Goal,
    solved_path(Grammar, Path, Template, String),
    solved_path(Grammar, ['$text'], String, a_(Name)),
    node_type(Grammar, Template, Type),
    appropriate(Grammar, Type, Pairs),
    foldl(share_value(Grammar, Template), Pairs, Node, _),
    wake.

share_value(Grammar, Template, Feature:_, Node, Node) :-
    Grammar:value(Feature, Template, Wanted),
    (   nonvar(Wanted),
        solved_path(Grammar, [Feature], Node, Value)
    ->  Value = Wanted
    ;   true
    ).
