:- module(hpsgc_target,
          [ new_target/3,
            plain_name/2,
            variable_uses/2,
            has_inner_properties/1,
            may_be_whole/2,
            uncovered/3
          ]).
:- use_module(library(apply), [convlist/3, exclude/3, foldl/5, maplist/3]).
:- use_module(library(lists), [append/2, member/2, select/3, sum_list/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../meaning/properties', [inner_values/5]).

/** <module> The meaning to generate from

It is target(Grammar, Relations, Hcons, Icons, Top-Index, Referents, All). Each of its relations and
handle constraints has a bit, and a set of them is an integer. All is the whole set. Referents are
the variables that no relation introduces. They and the Icons have bits too, which a sentence need
not claim.

  - A relation is wanted(Bit, Name, Types, Roles). Types has the type of that name, if there is one.
  - A link is wanted(Bit, Name, Value, Value), and a referent is wanted(Bit, Value).
  - A value is text(Atom), `none` or variable(Sort, Name, Properties, Inner), as inner_values/5 has
    these.
*/

%!  new_target(+Grammar, +Mrs, -Target) is det.
%
%   Mrs has been read from a text, or off a sign.

new_target(Grammar, Mrs, target(Grammar, Relations, Hcons, Icons, Top-Index, Referents, All)) :-
    Mrs = mrs(Given, GivenIndex, GivenRelations, Links, GivenIcons),
    % The top that a grammar invents is in none of its signs.
    (   Grammar:setting(invents_top, true),
        Given = variable(_, Name, _),
        select(link(variable(_, Name, _), qeq, Label), Links, Own)
    ->  true
    ;   Label-Own = Given-Links
    ),
    variables(Grammar, Mrs, Variables),
    foldl(wanted_relation(Grammar, Variables), GivenRelations, Relations, 1, Bit),
    wanted_links(Own, Variables, Hcons, Bit, Next),
    maplist(wanted_value(Variables), [Label, GivenIndex], [Top, Index]),
    All is Next - 1,
    findall(Value, referent(Relations, Index, Value), Found),
    sort(Found, Values),
    foldl(wanted_referent, Values, Referents, Next, Last),
    ( GivenIcons == none -> Icons = [] ; wanted_links(GivenIcons, Variables, Icons, Last, _) ).

% The properties of a variable may stand at any of its places.
variables(Grammar, Mrs, Variables) :-
    findall((Name-Sort)-Properties, value_in(Mrs, variable(Sort, Name, Properties)), Found),
    sort(Found, Pairs),
    group_pairs_by_key(Pairs, Groups),
    maplist(wanted_variable(Grammar), Groups, Variables).

value_in(mrs(Top, Index, Relations, Hcons, Icons), Value) :-
    (   member(Value, [Top, Index])
    ;   member(relation(_, _, Roles), Relations),
        member(_-Value, Roles)
    ;   member(Links, [Hcons, Icons]),
        member(link(One, _, Other), Links),
        member(Value, [One, Other])
    ).

wanted_variable(Grammar, (Name-Sort)-Lists, variable(Sort, Name, Properties, Inner)) :-
    append(Lists, Written),
    inner_values(Grammar, Sort, Written, Inner, Properties).

wanted_value(Variables, Given, Value) :-
    (   Given = variable(Sort, Name, _)
    ->  Value = variable(Sort, Name, _, _),
        memberchk(Value, Variables)
    ;   Given = type(Type)
    ->  Value = text(Type)
    ;   Value = Given
    ).

wanted_relation(Grammar, Variables, relation(Predicate, _, Given), wanted(Bit, Name, Types, Roles),
                Bit, Next) :-
    Next is Bit << 1,
    arg(1, Predicate, Text),
    plain_name(Text, Name),
    atom_concat(Name, '_rel', Long),
    (   member(Type, [Long, Text, Name]),
        Grammar:type(Type, _, _, _)
    ->  Types = [Type]
    ;   Types = []
    ),
    convlist(wanted_role(Variables), Given, Roles).

wanted_role(Variables, Role-Given, Role-Value) :-
    Given \== none,
    wanted_value(Variables, Given, Value).

wanted_links(Given, Variables, Links, Bit, Next) :-
    exclude(lacks_end, Given, Whole),
    foldl(wanted_link(Variables), Whole, Links, Bit, Next).

lacks_end(link(One, _, Other)) :-
    memberchk(none, [One, Other]).

wanted_link(Variables, link(One0, Name, Other0), wanted(Bit, Name, One, Other), Bit, Next) :-
    Next is Bit << 1,
    maplist(wanted_value(Variables), [One0, Other0], [One, Other]).

referent(Relations, Index, Value) :-
    ( Value = Index ; member(wanted(_, _, _, Roles), Relations), member(_-Value, Roles) ),
    Value = variable(Sort, _, _, _),
    \+ memberchk(Sort, [e, h]),
    \+ ( member(wanted(_, _, _, Others), Relations), memberchk(arg0-Value, Others) ).

wanted_referent(Value, wanted(Bit, Value), Bit, Next) :-
    Next is Bit << 1.

%!  plain_name(+Text, -Name) is det.
%
%   Predicates are compared in lower case, and without `_rel`.

plain_name(Text, Name) :-
    downcase_atom(Text, Lower),
    ( atom_concat(Short, '_rel', Lower) -> Name = Short ; Name = Lower ).

%!  variable_uses(+Target, -Uses) is det.
%
%   Uses has Name-Set for each variable, with the relations that have it.

variable_uses(Target, Uses) :-
    arg(2, Target, Relations),
    findall(Name-Set,
            ( setof(Bit, is_used(Relations, Name, Bit), Bits), sum_list(Bits, Set) ),
            Uses).

is_used(Relations, Name, Bit) :-
    member(wanted(Bit, _, _, Roles), Relations),
    member(_-variable(_, Name, _, _), Roles).

%!  has_inner_properties(+Target) is semidet.
%
%   Each property is filled in when its variable is claimed, and none has to be checked afterwards.

has_inner_properties(Target) :-
    arg(2, Target, Relations),
    \+ ( member(wanted(_, _, _, Roles), Relations), member(_-variable(_, _, [_|_], _), Roles) ).

%!  may_be_whole(+Target, +Set) is semidet.
%
%   Handle constraints and a nameless relation may be claimed as late as at the root.

may_be_whole(Target, Set) :-
    arg(2, Target, Relations),
    length(Relations, Count),
    popcount(Set /\ ((1 << Count) - 1)) >= Count - 1.

%!  uncovered(+Target, +Set, -Names) is det.
%
%   Names are the predicates of the relations that are not in Set.

uncovered(target(_, Relations, _, _, _, _, _), Set, Names) :-
    findall(Name, ( member(wanted(Bit, Name, _, _), Relations), Set /\ Bit =:= 0 ), Names).
