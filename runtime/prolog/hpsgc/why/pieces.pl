:- module(hpsgc_why_pieces,
          [ fewest_pieces/4,
            piece_count/4,
            stretch/4
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, member/2, min_member/2, numlist/3, reverse/2]).

/** <module> The largest pieces of a sentence
*/

%!  fewest_pieces(+Spans, +From, +To, -Pieces) is det.
%
%   Pieces, each Start-End, are the fewest of Spans that cover the words between two positions. A
%   single word is always a piece.

fewest_pieces(_, From, From, []) :- !.
fewest_pieces(Spans, From, To, Pieces) :-
    First is From + 1,
    numlist(First, To, Ends),
    foldl(cover_up_to(Spans), Ends, [From-(0-[])], [_-(_-Backwards)|_]),
    reverse(Backwards, Pieces).

cover_up_to(Spans, End, Covers, [End-Best|Covers]) :-
    findall(Count-[Start-End|Pieces],
            ( member(Start-(Before-Pieces), Covers),
              ( Start =:= End - 1 -> true ; memberchk(Start-End, Spans) ),
              Count is Before + 1 ),
            Candidates),
    min_member(Best, Candidates).

%!  piece_count(+Spans, +From, +To, -Count) is det.

piece_count(Spans, From, To, Count) :-
    fewest_pieces(Spans, From, To, Pieces),
    length(Pieces, Count).

%!  stretch(+Words, +Start, +End, -Stretch) is det.

stretch(Words, Start, End, Stretch) :-
    length(Front, End),
    append(Front, _, Words),
    length(Before, Start),
    append(Before, Stretch, Front).
