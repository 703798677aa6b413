:- module(hpsgc_triggers,
          [ untriggered/2
          ]).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(lists), [member/2, select/3]).
:- use_module(library(ordsets), [ord_subtract/3]).
:- autoload(library(pcre), [re_match/2]).
:- use_module('../meaning/mrs', [listed_members/4]).
:- use_module('../meaning/properties', [variable_sort/3]).
:- use_module('../nodes/hierarchy', [appropriate/3, subsumes_type/3]).
:- use_module('../nodes/nodes', [node_type/3]).
:- use_module('../nodes/solving', [solved_path/4, solved_value/4]).
:- use_module('../nodes/store', [begin_derivation/0]).
:- use_module('../program/contract', [relation_call/3]).
:- use_module(claims, [fill/3, relation_name/3]).

/** <module> The trigger rules of a TDL grammar

A rule *fires* if each relation in its CONTEXT unifies with another one of the meaning. A property
that the meaning leaves open fits any value.
*/

%!  untriggered(+Target, -Entries) is det.
%
%   Entries is the ordered set of those that some trigger rule names, but none that fires.

untriggered(Target, Entries) :-
    arg(1, Target, Grammar),
    ( Grammar:setting(triggers, Rules) -> true ; Rules = [] ),
    findall(Entry-Fires,
            ( member(Name, Rules),
              once(trigger(Grammar, Name, Entry, Context)),
              ( fires(Target, Context) -> Fires = true ; Fires = false ) ),
            Pairs),
    findall(Entry, member(Entry-_, Pairs), Named),
    findall(Entry, member(Entry-true, Pairs), Fired),
    sort(Named, All),
    sort(Fired, Wanted),
    ord_subtract(All, Wanted, Entries).

trigger(Grammar, Name, Entry, Context) :-
    begin_derivation,
    relation_call(Goal, Name, [Rule]),
    Grammar:Goal,
    solved_path(Grammar, [flags, trigger, '$text'], Rule, a_(Text)),
    atom(Text),
    downcase_atom(Text, Entry),
    solved_value(Grammar, context, Rule, Mrs),
    Grammar:setting(rels_path, Path),
    listed_members(Grammar, Path, Mrs, Context).

fires(Target, Context) :-
    arg(1, Target, Grammar),
    arg(2, Target, Relations),
    foldl(matches(Grammar), Context, Relations, _).

matches(Grammar, Pattern, Relations0, Relations) :-
    relation_name(Grammar, Pattern, Name),
    select(Wanted, Relations0, Relations),
    has_predicate(Name, Grammar, Pattern, Wanted),
    arg(4, Wanted, Roles),
    node_type(Grammar, Pattern, Type),
    appropriate(Grammar, Type, Pairs),
    maplist(matches_role(Grammar, Pattern, Roles), Pairs).

has_predicate(unknown, _, _, _).
has_predicate(type(General), Grammar, _, wanted(_, _, [Type], _)) :-
    subsumes_type(Grammar, General, Type).
has_predicate(text(Text), Grammar, Pattern, wanted(_, Name, _, _)) :-
    (   solved_path(Grammar, [pred, '$text'], Pattern, a_(Written)),
        atom_concat(~, Expression, Written)
    ->  atom_concat(Name, '_rel', Long),
        once(( member(Form, [Name, Long]), re_match(Expression, Form) ))
    ;   Text == Name
    ).

% A meaning may leave out the labels.
matches_role(Grammar, Pattern, Roles, Role:_) :-
    solved_value(Grammar, Role, Pattern, Node),
    (   memberchk(Role-Value, Roles)
    ->  matches_value(Value, Grammar, Node)
    ;   Role == lbl
    ->  true
    ;   node_type(Grammar, Node, Type),
        Grammar:setting(variable_type, Variable),
        \+ subsumes_type(Grammar, Variable, Type)
    ).

matches_value(text(Text), Grammar, Node) :-
    ( solved_value(Grammar, '$text', Node, a_(Own)) -> Own = Text ; true ).
matches_value(Variable, Grammar, Node) :-
    Variable = variable(Sort, _, _, _),
    variable_sort(Grammar, Node, Own),
    \+ are_disjoint(Sort, Own),
    \+ are_disjoint(Own, Sort),
    fill(Grammar, Node, Variable).

are_disjoint(e, x).
are_disjoint(e, h).
are_disjoint(e, p).
are_disjoint(h, x).
are_disjoint(h, i).
