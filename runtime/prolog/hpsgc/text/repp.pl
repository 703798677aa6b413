:- module(hpsgc_repp,
          [ text_tokens/3,
            check_patterns/1
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2]).
% Most grammars have no patterns, and should not pay for loading this.
:- autoload(library(pcre), [re_compile/3, re_matchsub/4]).

/** <module> Tokens, by a grammar's regular expressions

While a text is rewritten, it is a list of letter(Character, From, To), with the stretch of the
input that each comes from. What a group captures keeps its place, and any other letter of a
replacement stands for what it has replaced.
*/

most_rounds(1000).

:- multifile prolog:message//1.

prolog:message(hpsgc(endless_rewriting(Group, Most))) -->
    [ 'the REPP group ''~w'' still changes the input after ~d rounds'-[Group, Most] ].
prolog:message(hpsgc(bad_pattern(Why))) -->
    [ 'this is no regular expression: ~w'-[Why] ].

%!  text_tokens(+Grammar, +Text, -Tokens) is det.
%
%   A token is token(Word, From, To), with positions between the characters of Text.

text_tokens(Grammar, Text, Tokens) :-
    string_chars(Text, Characters),
    foldl(placed, Characters, Written, 0, _),
    (   Grammar:rewriting(_, Steps)
    ->  foldl(step(Grammar), Steps, Written, Letters)
    ;   Letters = Written
    ),
    (   Grammar:separator(Pattern, _)
    ->  matches(Pattern, Letters, Matches),
        maplist(get_dict(0), Matches, Gaps)
    ;   findall(Place-1, ( nth_letter(Letters, 0, Place, Character), is_blank(Character) ), Gaps)
    ),
    tokens(Gaps, 0, Letters, Tokens).

placed(Character, letter(Character, From, To), From, To) :-
    To is From + 1.

nth_letter([letter(First, _, _)|Letters], Here, Place, Character) :-
    (   Place-Character = Here-First
    ;   Next is Here + 1,
        nth_letter(Letters, Next, Place, Character)
    ).

is_blank(Character) :-
    memberchk(Character, [' ', '\t', '\u00A0', '\u3000']).

tokens([], _, Letters, Tokens) :-
    add_token(Letters, Tokens, []).
tokens([Gap|Gaps], Here, Letters, Tokens0) :-
    around(Gap, Here, Letters, Before, _, Next, After),
    add_token(Before, Tokens0, Tokens),
    tokens(Gaps, Next, After, Tokens).

% Letters begin at Here, and After at Next.
around(Start-Length, Here, Letters, Before, Within, Next, After) :-
    Skipped is Start - Here,
    length(Before, Skipped),
    append(Before, Rest, Letters),
    length(Within, Length),
    append(Within, After, Rest),
    Next is Start + Length.

add_token([], Tokens, Tokens).
add_token([First|Letters], [token(Word, From, To)|Tokens], Tokens) :-
    letters_atom([First|Letters], Word),
    extent([First|Letters], From, To).

letters_atom(Letters, Atom) :-
    maplist(arg(1), Letters, Characters),
    atom_chars(Atom, Characters).

extent([letter(_, From0, To0)|Letters], From, To) :-
    foldl(widen, Letters, From0-To0, From-To).

widen(letter(_, From1, To1), From0-To0, From-To) :-
    From is min(From0, From1),
    To is max(To0, To1).

matches(Pattern, Letters, Matches) :-
    letters_atom(Letters, Text),
    atom_length(Text, Length),
    atom_concat('(*UCP)', Pattern, Unicode),
    matches(Unicode, Text, 0, Length, Matches).

% In SWI-Prolog 9.0, re_foldl/6 raises an error after an empty match.
matches(Pattern, Text, From, End, Matches) :-
    (   From < End,
        re_matchsub(Pattern, Text, Match, [capture_type(range), start(From)]),
        get_dict(0, Match, Start-Length),
        Start >= From
    ->  Matches = [Match|Later],
        Next is Start + max(Length, 1),
        matches(Pattern, Text, Next, End, Later)
    ;   Matches = []
    ).

step(Grammar, Step, Letters0, Letters) :-
    (   Step = rewrite(Pattern, Replacement, _)
    ->  matches(Pattern, Letters0, Matches),
        atom_chars(Replacement, Template),
        replaced(Matches, Template, 0, 0, Letters0, Letters)
    ;   Step = once(Group)
    ->  once(Grammar:rewriting(Group, Steps)),
        foldl(step(Grammar), Steps, Letters0, Letters)
    ;   Step = until_stable(Group),
        most_rounds(Most),
        until_stable(Most, Grammar, Group, Letters0, Letters)
    ).

until_stable(Rounds, Grammar, Group, Letters0, Letters) :-
    step(Grammar, once(Group), Letters0, Letters1),
    (   letters_atom(Letters0, Same),
        letters_atom(Letters1, Same)
    ->  Letters = Letters1
    ;   succ(Fewer, Rounds)
    ->  until_stable(Fewer, Grammar, Group, Letters1, Letters)
    ;   most_rounds(Most),
        throw(hpsgc(endless_rewriting(Group, Most)))
    ).

% Reached is the place in the input that the letters before these have come to.
replaced([], _, _, _, Letters, Letters).
replaced([Match|Matches], Template, Here, Reached0, Letters, Result) :-
    get_dict(0, Match, Range),
    around(Range, Here, Letters, Before, Within, Next, After),
    (   extent(Within, From, To)
    ->  true
    ;   ( last(Before, letter(_, _, From)) -> true ; From = Reached0 ),
        To = From
    ),
    append(Before, Filled, Result),
    pieces(Template, source(Match, Here, Letters), Pieces),
    fill(Pieces, From, To, Filled, Rest),
    replaced(Matches, Template, Next, To, After, Rest).

pieces([], _, []).
pieces([Character|Template0], Source, [Piece|Pieces]) :-
    (   Character == '\\',
        Template0 = [Digit|Template],
        char_type(Digit, digit(Group))
    ->  Source = source(Match, Here, Letters),
        (   get_dict(Group, Match, Start-Length),
            Start >= Here,
            around(Start-Length, Here, Letters, _, Captured, _, _)
        ->  Piece = captured(Captured)
        ;   Piece = captured([])
        )
    ;   Character == '\\',
        Template0 = ['\\'|Template]
    ->  Piece = new('\\')
    ;   Piece-Template = new(Character)-Template0
    ),
    pieces(Template, Source, Pieces).

% A new letter stands for what lies between the groups on its two sides.
fill([], _, _, Letters, Letters).
fill([Piece|Pieces], From, To, Letters0, Letters) :-
    (   Piece = captured(Captured)
    ->  append(Captured, Letters1, Letters0),
        ( extent(Captured, _, Next) -> true ; Next = From )
    ;   Piece = new(Character),
        (   member(captured(Later), Pieces),
            extent(Later, Start, _)
        ->  End is max(From, Start)
        ;   End is max(From, To)
        ),
        Letters0 = [letter(Character, From, End)|Letters1],
        Next = From
    ),
    fill(Pieces, Next, To, Letters1, Letters).

%!  check_patterns(+Grammar) is det.
%
%   @error hpsgc(while(Source, hpsgc(bad_pattern(Why)))) for the first that PCRE refuses.

check_patterns(Grammar) :-
    forall(( Grammar:rewriting(_, Steps), member(rewrite(Pattern, _, Location), Steps)
           ; Grammar:separator(Pattern, Location) ),
           catch(re_compile(Pattern, _, []), error(syntax_error(Why), _),
                 throw(hpsgc(while(source(pattern, Pattern, Location), hpsgc(bad_pattern(Why))))))).
