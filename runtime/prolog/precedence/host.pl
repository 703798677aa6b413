:- module(precedence_host,
          [ key/2,                      % @Term, -Key
            required_key/3,             % +Type, @Term, -Key
            same/2,                     % @X, @Y
            make_same/2,                % ?X, ?Y
            occurs_among/2,             % @X, +Terms
            distinct_except/3,          % +Terms, +Known, -Fresh
            dispatch/1,                 % +Goal
            run_deferred/0
          ]).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(error), [type_error/2]).
:- use_module(library(lists), [append/3]).

/** <module> What the solver asks of its host

A host may represent nodes and sets by terms of its own, and may choose when
user goals run. Without hooks, a node is a variable and goals run at once.
*/

%!  precedence:identity(+Term, -Key) is semidet.
%
%   Hook: the variable Key is the identity of the nonvar Term. If this fails,
%   or once Key is bound to a nonvar, Term is a constant.

%!  precedence:defer(+Goal) is semidet.
%
%   Hook: the host undertakes to call Goal. If this fails, Goal runs at once.

%!  precedence:settle is nondet.
%
%   Hook: run the goals deferred so far. Failure rejects the order under
%   construction, so with nothing to run the hook must succeed.

:- multifile precedence:identity/2, precedence:defer/1, precedence:settle/0.
:- dynamic precedence:identity/2, precedence:defer/1, precedence:settle/0.

%!  key(@Term, -Key) is semidet.
%
%   Key is the variable that carries Term's attributes. Fails on a constant.

key(Term, Key) :-
    (   var(Term)
    ->  Key = Term
    ;   precedence:identity(Term, Key)
    ->  var(Key)
    ).

%!  required_key(+Type, @Term, -Key) is det.
%
%   As key/2, but a constant is a type error.

required_key(Type, Term, Key) :-
    (   key(Term, Key)
    ->  true
    ;   type_error(Type, Term)
    ).

% A fingerprint is good for ==/2 until the next unification.
fingerprint(Term, Fingerprint) :-
    (   key(Term, Key)
    ->  Fingerprint = Key
    ;   Fingerprint = Term
    ).

%!  same(@X, @Y) is semidet.
%
%   X and Y are one node, or identical constants.

same(X, Y) :-
    occurs_among(X, [Y]).

%!  make_same(?X, ?Y) is semidet.
%
%   Unify X and Y, without walking two large terms that are one already.

make_same(X, Y) :-
    (   same(X, Y)
    ->  true
    ;   X = Y
    ).

%!  occurs_among(@X, +Terms) is semidet.
%
%   X is the same/2 as one of Terms.

occurs_among(X, Terms) :-
    fingerprint(X, Fingerprint),
    has_fingerprint(Terms, Fingerprint).

has_fingerprint([Term|Terms], Fingerprint) :-
    (   (   var(Term)
        ->  Term == Fingerprint
        ;   fingerprint(Term, Other),
            Other == Fingerprint
        )
    ->  true
    ;   has_fingerprint(Terms, Fingerprint)
    ).

%!  distinct_except(+Terms, +Known, -Fresh) is det.
%
%   Fresh is Terms in their order, without repetitions and without Known.

distinct_except([], _, []) :-
    !.
distinct_except([Term], Known, Fresh) :-
    !,
    (   occurs_among(Term, Known)
    ->  Fresh = []
    ;   Fresh = [Term]
    ).
distinct_except(Terms, Known, Fresh) :-
    maplist(known_entry, Known, KnownEntries),
    foldl(numbered_entry, Terms, NewEntries, 1, _),
    append(KnownEntries, NewEntries, Entries),
    sort(1, @<, Entries, FirstOccurrences),
    sort(2, @=<, FirstOccurrences, InOrder),
    new_terms(InOrder, Fresh).

known_entry(Term, entry(Fingerprint, 0, Term)) :-
    fingerprint(Term, Fingerprint).

numbered_entry(Term, entry(Fingerprint, N, Term), N, Next) :-
    fingerprint(Term, Fingerprint),
    succ(N, Next).

new_terms([], []).
new_terms([entry(_, N, Term)|Entries], Terms) :-
    (   N == 0
    ->  Terms = Rest
    ;   Terms = [Term|Rest]
    ),
    new_terms(Entries, Rest).

%!  dispatch(+Goal) is nondet.
%
%   Hand a user's Goal, qualified with its module, to the host or else call it.

dispatch(Goal) :-
    (   precedence:defer(Goal)
    ->  true
    ;   call(Goal)
    ).

%!  run_deferred is nondet.
%
%   Let the host run the goals it holds, if there is a host.

run_deferred :-
    (   clause(precedence:settle, _)
    ->  precedence:settle
    ;   true
    ).

:- multifile prolog:error_message//1.

prolog:error_message(type_error(orderable, Term)) -->
    [ '~W cannot be ordered: precedence holds between nodes, not constants'-
      [Term, [quoted(true), portray(true), max_depth(8)]]
    ].
