:- module(hpsgc_hiding,
          [ set_visibility/4,
            hidden_features/2,
            without_hidden_types/3
          ]).
:- use_module(library(apply), [maplist/3]).

/** <module> The types and features that are left out of matrices

A grammar declares its hidden features, and commands at the toplevel overrule it.
*/

:- dynamic chosen/4.                    % Grammar, Kind, Name, Visibility

%!  set_visibility(+Grammar, +Kind, +Name, +Visibility) is det.
%
%   Kind is `type` or `feature`, and Visibility is `shown` or `hidden`.

set_visibility(Grammar, Kind, Name, Visibility) :-
    retractall(chosen(Grammar, Kind, Name, _)),
    assertz(chosen(Grammar, Kind, Name, Visibility)).

%!  hidden_features(+Grammar, -Features) is det.

hidden_features(Grammar, Features) :-
    findall(Feature,
            (   Grammar:setting(hidden, Feature),
                \+ chosen(Grammar, feature, Feature, _)
            ;   chosen(Grammar, feature, Feature, hidden)
            ),
            Features).

%!  without_hidden_types(+Grammar, +Nodes0, -Nodes) is det.
%
%   Nodes0 are as show/show.pl takes them. In Nodes, an ellipsis stands for each hidden type.

without_hidden_types(Grammar, Nodes0, Nodes) :-
    (   chosen(Grammar, type, _, hidden)
    ->  Nodes0 =.. [Name|Entries0],
        maplist(without_type(Grammar), Entries0, Entries),
        Nodes =.. [Name|Entries]
    ;   Nodes = Nodes0
    ).

without_type(Grammar, Entry0, Entry) :-
    (   Entry0 = node(Type, Pairs),
        chosen(Grammar, type, Type, hidden)
    ->  Entry = node('\u2026', Pairs)
    ;   Entry = Entry0
    ).
