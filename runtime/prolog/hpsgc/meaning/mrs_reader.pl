:- module(hpsgc_mrs_reader,
          [ looks_like_mrs/1,
            read_simple_mrs/2
          ]).
:- use_module(library(dcg/basics), [blanks//0, digits//1, string_without//2]).
:- use_module(library(lists), [append/3, member/2]).

/** <module> Reading SimpleMRS

The result is as in mrs.pl, but a variable has its name in place of a number, and a predicate is
always text(Atom). Properties stand where they were written.
*/

%!  looks_like_mrs(+Text) is semidet.
%
%   No description begins as an MRS does.

looks_like_mrs(Text) :-
    string_codes(Text, Codes),
    phrase(( symbol(`[`), optional_span, key(Key) ), Codes, _),
    member(Key, [ltop, top, index, rels]),
    \+ sub_string(Text, 0, _, _, "[rels:"),
    !.

%!  read_simple_mrs(+Text, -Mrs) is det.
%
%   @error hpsgc(bad_mrs(Expected, Column))

read_simple_mrs(Text, Mrs) :-
    string_codes(Text, Codes),
    catch(once(phrase(mrs(Mrs), Codes)), expected(What, Left),
          ( length(Codes, Length),
            Column is Length - Left + 1,
            throw(hpsgc(bad_mrs(What, Column))) )).

mrs(mrs(Top, Index, Relations, Hcons, Icons)) -->
    must(symbol(`[`), '''['''),
    optional_span,
    ( ( key(ltop) ; key(top) ) -> must_be_variable(Top) ; { Top = none } ),
    ( key(index) -> must_be_variable(Index) ; { Index = none } ),
    must(key(rels), '''RELS:'''),
    list(relation, 'a relation in square brackets', Relations),
    ( key(hcons) -> list(link, 'a handle', Hcons) ; { Hcons = [] } ),
    ( key(icons) -> list(link, 'a variable', Icons) ; { Icons = none } ),
    must(symbol(`]`), ''']'''),
    must(at_end, 'the end of the line').

at_end --> blanks, \+ [_].

must(Goal, What, Codes0, Codes) :-
    (   call(Goal, Codes0, Rest)
    ->  Codes = Rest
    ;   blanks(Codes0, Rest),
        length(Rest, Left),
        throw(expected(What, Left))
    ).

list(Member, What, Members) -->
    must(symbol(`<`), '''<'''),
    members(Member, What, Members).

members(Member, What, Members) -->
    (   symbol(`>`)
    ->  { Members = [] }
    ;   { atom_concat(What, ' or ''>''', Either) },
        must(call(Member, First), Either),
        { Members = [First|Rest] },
        members(Member, What, Rest)
    ).

relation(relation(text(Predicate), (-1)-(-1), Roles)) -->
    symbol(`[`),
    must(text(Predicate), 'a predicate'),
    optional_span,
    roles(Roles).

roles(Roles) -->
    (   symbol(`]`)
    ->  { Roles = [] }
    ;   must(key(Role), 'a role such as ''ARG0:'', or '']'''),
        ( quoted(Text) -> { Value = text(Text) } ; must_be_variable(Value) ),
        { Roles = [Role-Value|Rest] },
        roles(Rest)
    ).

link(link(One, Name, Other)) -->
    variable(One),
    must(lower_name(Name), 'a name such as ''qeq'''),
    must_be_variable(Other).

must_be_variable(Variable) -->
    must(variable(Variable), 'a variable such as ''x3''').

variable(variable(Sort, Name, Properties)) -->
    lower_name(Name),
    { atom_codes(Name, Codes),
      once(( append([First|Letters], Number, Codes), phrase(digits([_|_]), Number) )),
      atom_codes(Sort, [First|Letters])
    },
    (   symbol(`[`)
    ->  ( \+ key(_), name(_) -> [] ; [] ),
        properties(Properties)
    ;   { Properties = [] }
    ).

properties(Properties) -->
    (   symbol(`]`)
    ->  { Properties = [] }
    ;   must(key(Key), 'a property such as ''NUM:'', or '']'''),
        must(text(Text), 'a value'),
        { upcase_atom(Key, Name), downcase_atom(Text, Value), Properties = [Name-Value|Rest] },
        properties(Rest)
    ).

% Character positions, and then the text that stands there.
optional_span -->
    ( symbol(`<`), string_without(`>[ `, [_|_]), ">" -> [] ; [] ),
    ( quoted(_) -> [] ; [] ).

key(Key) --> lower_name(Key), symbol(`:`).

lower_name(Lower) --> name(Name), { downcase_atom(Name, Lower) }.

text(Text) --> ( quoted(Text) -> [] ; name(Text) ).

name(Name) -->
    blanks,
    string_without(` \t[]<>:"`, [Code|Codes]),
    { atom_codes(Name, [Code|Codes]) }.

quoted(Text) -->
    symbol(`"`),
    escaped(Codes),
    must(symbol(`"`), 'a closing quote'),
    { atom_codes(Text, Codes) }.

escaped([Code|Codes]) -->
    ( "\\", [Code] -> [] ; [Code], { Code \== 0'" } ),
    !,
    escaped(Codes).
escaped([]) --> [].

symbol([Code]) --> blanks, [Code].

:- multifile prolog:message//1.

prolog:message(hpsgc(bad_mrs(Expected, _))) -->
    [ 'this is no SimpleMRS: expected ~w'-[Expected] ].
