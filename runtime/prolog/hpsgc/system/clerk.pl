:- module(hpsgc_clerk,
          [ set_clerk/1,
            ask_clerk/3
          ]).

:- meta_predicate
    set_clerk(2).

/** <module> The way to the process that writes a command's files and starts its programs

Under --safe this process can do neither. See runtime/host/clerk.hpp.
*/

:- dynamic clerk/1.

%!  set_clerk(:Clerk) is det.

set_clerk(Clerk) :-
    retractall(clerk(_)),
    assertz(clerk(Clerk)).

%!  ask_clerk(+Errand, +Text, -Reply) is semidet.
%
%   Errand is `saved_run` or `picture`. Reply is done(Result) or failed(Reason), each with a string.
%   Fails if the command has no clerk.

ask_clerk(Errand, Text, Reply) :-
    clerk(Clerk),
    Request =.. [Errand, Text],
    call(Clerk, Request, Reply).
