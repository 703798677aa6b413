:- module(precedence_watch,
          [ watch/3,                    % +Terms, :Resume, +Relation
            notify/1,                   % @Term
            residual_goals//1           % +Relations
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [reverse/2]).
:- use_module(host, [key/2]).

:- meta_predicate watch(+, 0, +).

/** <module> Suspended goals

A watcher is watcher(Spent, Resume, Relation), in a list on the key of each
term that it watches. Whichever key wakes it first binds Spent.
*/

%!  watch(+Terms, :Resume, +Relation) is det.
%
%   Call Resume when one of Terms is next bound or notified. Until then the
%   toplevel shows Relation.

watch(Terms, Resume, Relation) :-
    maplist(attach(watcher(_Spent, Resume, Relation)), Terms).

attach(Watcher, Term) :-
    (   key(Term, Key)
    ->  (   get_attr(Key, precedence_watch, Watchers)
        ->  put_attr(Key, precedence_watch, [Watcher|Watchers])
        ;   put_attr(Key, precedence_watch, [Watcher])
        )
    ;   true
    ).

%!  notify(@Term) is semidet.
%
%   More is known of Term: wake its watchers.

notify(Term) :-
    (   key(Term, Key),
        get_attr(Key, precedence_watch, Watchers)
    ->  del_attr(Key, precedence_watch),
        wake_all(Watchers)
    ;   true
    ).

attr_unify_hook(Watchers, _) :-
    wake_all(Watchers).

wake_all(NewestFirst) :-
    reverse(NewestFirst, Watchers),
    maplist(wake, Watchers).

wake(watcher(Spent, Resume, _)) :-
    (   var(Spent)
    ->  Spent = spent,
        call(Resume)
    ;   true
    ).

attribute_goals(Key) -->
    { get_attr(Key, precedence_watch, NewestFirst),
      reverse(NewestFirst, Watchers)
    },
    waiting(Watchers).

% Spending a watcher shows it once; copy_term/3 undoes the binding.
waiting([]) --> [].
waiting([watcher(Spent, _, Relation)|Watchers]) -->
    (   { var(Spent) }
    ->  { Spent = spent },
        residual_goals([Relation])
    ;   []
    ),
    waiting(Watchers).

%!  residual_goals(+Relations)// is det.
%
%   Relations as goals for the toplevel, with the default order unnamed.

residual_goals([]) --> [].
residual_goals([Relation|Relations]) -->
    { abbreviated(Relation, Goal) },
    [precedence:Goal],
    residual_goals(Relations).

abbreviated(Relation, Goal) :-
    (   Relation =.. [Name, Order, X, Y],
        Order == default
    ->  Goal =.. [Name, X, Y]
    ;   Goal = Relation
    ).
