:- module(hpsgc_hierarchy,
          [ meet/4,
            subsumes_type/3,
            subtypes/3,
            species/3,
            is_species/2,
            complement/4,
            is_internal/1,
            appropriate/3
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, include/3]).

/** <module> The order on a grammar's types

A table of all meets would be quadratic, and few are ever asked for. So each is worked out from
sets of subtypes, as bits, when it is first needed.
*/

%!  meet(+Grammar, +Type1, +Type2, -Meet) is semidet.

meet(Grammar, Type1, Type2, Meet) :-
    (   Grammar:known_meet(Type1, Type2, Known)
    ->  true
    ;   find_meet(Grammar, Type1, Type2, Known),
        assertz(Grammar:known_meet(Type1, Type2, Known))
    ),
    Known \== [],
    Meet = Known.

find_meet(_, bot, Type, Type) :- !.
find_meet(Grammar, Type1, Type2, Meet) :-
    bits_below(Grammar, Type1, Bits1),
    bits_below(Grammar, Type2, Bits2),
    Common is Bits1 /\ Bits2,
    (   Common =:= 0
    ->  Meet = []
    ;   Number is lsb(Common),
        once(Grammar:type(Meet, Number, _, _))
    ).

bits_below(Grammar, Type, Bits) :-
    Grammar:known_subtypes(Type, Bits),
    !.
bits_below(Grammar, Type, Bits) :-
    Grammar:type(Type, Number, _, Subtypes),
    Own is 1 << Number,
    foldl(add_bits(Grammar), Subtypes, Own, Bits),
    assertz(Grammar:known_subtypes(Type, Bits)).

add_bits(Grammar, Type, Bits0, Bits) :-
    bits_below(Grammar, Type, More),
    Bits is Bits0 \/ More.

%!  subsumes_type(+Grammar, +General, +Specific) is semidet.

subsumes_type(Grammar, General, Specific) :-
    (   General == Specific
    ->  true
    ;   meet(Grammar, General, Specific, Specific)
    ).

%!  subtypes(+Grammar, +Type, -Subtypes) is det.
%
%   Subtypes has Type and all below it, each after its supertypes. What the compiler has added for
%   its own ends is left out, unless Type is such a type too.

subtypes(Grammar, Type, Subtypes) :-
    bits_below(Grammar, Type, Bits),
    bits_types(Bits, Grammar, All),
    (   Type == bot
    ->  exclude(is_internal, All, Subtypes)
    ;   Subtypes = All
    ).

bits_types(0, _, []) :- !.
bits_types(Bits, Grammar, [Type|Types]) :-
    Number is lsb(Bits),
    once(Grammar:type(Type, Number, _, _)),
    Rest is Bits xor (1 << Number),
    bits_types(Rest, Grammar, Types).

%!  species(+Grammar, +Type, -Species) is det.

species(Grammar, Type, Species) :-
    subtypes(Grammar, Type, Subtypes),
    include(is_species(Grammar), Subtypes, Species).

%!  is_species(+Grammar, +Type) is semidet.

is_species(Grammar, Type) :-
    Grammar:type(Type, _, _, []).

%!  complement(+Grammar, +Type, +Excluded, -Types) is det.
%
%   In a closed world, a node of Type that does not have the type Excluded has just one of Types.

complement(Grammar, Type, Excluded, Types) :-
    subtypes(Grammar, Type, Subtypes),
    bits_below(Grammar, Excluded, Taken),
    disjoint_types(Subtypes, Grammar, Taken, Types).

disjoint_types([], _, _, []).
disjoint_types([Type|Rest], Grammar, Taken0, Types0) :-
    bits_below(Grammar, Type, Bits),
    (   Bits /\ Taken0 =:= 0
    ->  Taken is Taken0 \/ Bits,
        Types0 = [Type|Types]
    ;   Taken = Taken0,
        Types0 = Types
    ),
    disjoint_types(Rest, Grammar, Taken, Types).

%!  is_internal(+Name) is semidet.
%
%   Name is a type or feature of the compiler's own.

is_internal(a_) :- !.
is_internal(Name) :-
    sub_atom(Name, 0, 1, _, $).

%!  appropriate(+Grammar, +Type, -Pairs) is det.
%
%   Pairs has Feature:ValueType for each feature of Type, in the order for display.

appropriate(Grammar, Type, Pairs) :-
    (   Grammar:appropriate(Type, Known)
    ->  Pairs = Known
    ;   Pairs = []
    ).
