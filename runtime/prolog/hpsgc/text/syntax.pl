:- module(hpsgc_syntax,
          [ read_description/3,
            declare_operators/2
          ]).
:- use_module(library(apply), [foldl/4]).

/** <module> Reading descriptions at run time
*/

operator(700, xfx, =@).
operator(500, fy, =\=).
operator(550, xfy, :).
operator(500, fx, a_).
operator(375, fx, @).

%!  declare_operators(+Grammar, +Module) is det.
%
%   Gives Module the operators of descriptions, and the grammar's own.

declare_operators(Grammar, Module) :-
    forall(( operator(Priority, Type, Names)
           ; Grammar:setting(operator, op(Priority, Type, Names)) ),
           op(Priority, Type, Module:Names)).

%!  read_description(+Grammar, +Text, -Description) is det.
%
%   @error hpsgc(syntax(Message, Column))

read_description(Grammar, Text, Description) :-
    syntax_module(Grammar, Module),
    split_string(Text, "", " \t", [Trimmed]),
    (   Trimmed == ""
    ->  throw(hpsgc(syntax(empty, 1)))
    ;   string_concat(_, ".", Trimmed)
    ->  string_concat(Text, "\n", Clause)
    ;   string_concat(Text, "\n.", Clause)
    ),
    check_nesting(Text),
    catch(setup_call_cleanup(open_string(Clause, In),
                             read_only_term(In, Module, Description),
                             close(In)),
          error(syntax_error(Message), stream(_, _, _, Offset)),
          ( Column is Offset + 1, throw(hpsgc(syntax(Message, Column))) )).

% Prolog's reader recurses on the C stack, and does not survive its end.
check_nesting(Text) :-
    Most = 1000,
    (   string_length(Text, Length),
        Length > Most,
        string_codes(Text, Codes),
        \+ foldl(nesting(Most), Codes, 0, _)
    ->  throw(hpsgc(too_nested(Most)))
    ;   true
    ).

% Closing brackets between quotes could hide opening ones, so after a quote none is believed.
nesting(Most, Code, State0, State) :-
    (   State0 = quoted(Depth0)
    ->  State = quoted(Depth),
        Closes = ``
    ;   Depth0 = State0,
        Closes = `)]}`,
        ( memberchk(Code, `'"\`%/`) -> State = quoted(Depth) ; State = Depth )
    ),
    (   memberchk(Code, `([{`)
    ->  Depth is Depth0 + 1,
        Depth =< Most
    ;   memberchk(Code, Closes)
    ->  Depth is max(0, Depth0 - 1)
    ;   Depth = Depth0
    ).

read_only_term(In, Module, Term) :-
    read_term(In, Term, [module(Module), double_quotes(codes), quasi_quotations(_)]),
    character_count(In, End),
    read_string(In, _, Rest),
    (   split_string(Rest, "", " \t\n", [""])
    ->  true
    ;   throw(hpsgc(syntax(end_of_clause_expected, End)))
    ).

% A type may have the name of a prefix operator, such as `dynamic`, so those are taken away.
syntax_module(Grammar, Module) :-
    atom_concat(Grammar, '_syntax', Module),
    with_mutex(hpsgc_syntax,
               (   current_module(Module)
               ->  true
               ;   set_module(Module:base(system)),
                   declare_operators(Grammar, Module),
                   findall(Name, ( current_op(Priority, fx, Module:Name), Priority >= 1100 ),
                           Names),
                   op(0, fx, Module:Names)
               )).
