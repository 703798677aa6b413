:- module(hpsgc_ale,
          [ offer_commands/0,
            checked_query/2
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../text/near_names', [near_names/3]).
:- use_module(chart_commands, []).
:- use_module(commands, []).
:- use_module(display_commands, []).
:- use_module(lacking, []).
:- use_module(signature_commands, []).

/** <module> The less common of ALE's commands, and what becomes of an unknown one

Some have names such as type/1 and edge/2, which a user's own program may want. So the module
`user` inherits them, and a definition of its own comes first.
*/

%!  offer_commands is det.

offer_commands :-
    set_module(hpsgc_offered:base(system)),
    forall(( offering(Module), exported(Module, Predicate) ),
           hpsgc_offered:import(Module:Predicate)),
    add_import_module(user, hpsgc_offered, start),
    op(800, fx, user:[gen, no_write_feat, no_write_type, show_clause, write_feat, write_type]).

offering(hpsgc_chart_commands).
offering(hpsgc_display_commands).
offering(hpsgc_lacking).
offering(hpsgc_signature_commands).

exported(Module, Predicate) :-
    module_property(Module, exports(Exports)),
    member(Predicate, Exports).

%!  checked_query(+Query, -Goal) is det.
%
%   Goal is Query, or throws an error if that calls an unknown predicate. Prolog would offer one of
%   the runtime's own in its place, and from a pipe take the next line for the answer.

checked_query(Query, Goal) :-
    (   unknown_call(Query, Name/Arity)
    ->  format(atom(Indicator), "~w/~d", [Name, Arity]),
        near_commands(Name, Near),
        Goal = throw(hpsgc(unknown('command or predicate', Indicator, Near)))
    ;   Goal = Query
    ).

unknown_call(Goal, Unknown) :-
    callable(Goal),
    Goal \= _:_,
    (   predicate_property(user:Goal, visible)
    ->  predicate_property(user:Goal, meta_predicate(Modes)),
        arg(Place, Modes, 0),
        arg(Place, Goal, Argument),
        unknown_call(Argument, Unknown)
    ;   functor(Goal, Name, Arity),
        Unknown = Name/Arity
    ).

near_commands(Name, Near) :-
    findall(Other, command(Other/_), Names),
    (   memberchk(Name, Names)
    ->  Similar = [Name]
    ;   near_names(Name, Names, Similar)
    ),
    findall(Indicator,
            ( (   member(Other, Similar),
                  command(Other/Arity)
              ;   Similar == [],
                  dwim_predicate(user:Name, _:Head),
                  predicate_property(user:Head, visible),
                  functor(Head, Other, Arity)
              ),
              format(atom(Indicator), "~w/~d", [Other, Arity]) ),
            Found),
    sort(Found, Near).

command(Predicate) :-
    member(Module, [hpsgc, hpsgc_toplevel_commands, hpsgc_chart_commands, hpsgc_display_commands,
                    hpsgc_signature_commands]),
    current_module(Module),
    exported(Module, Predicate).
