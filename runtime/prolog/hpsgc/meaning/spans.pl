:- module(hpsgc_spans,
          [ word_spans/3
          ]).

/** <module> Where the signs of a reading stand in the text

A TRALE grammar may split its sentences by its own Prolog, which tells no positions. So the words
are looked for in the text, one after the other and whatever their case.
*/

%!  word_spans(+Text, +Tree, -Constituents) is det.
%
%   Constituents is as for sign_mrs/4. It is empty if a word is not in Text.

word_spans(Text, Tree, Constituents) :-
    string_lower(Text, Lower),
    (   nonvar(Tree),
        phrase(spans(Tree, Lower, _, 0, _), Found)
    ->  Constituents = Found
    ;   Constituents = []
    ).

% From is bound by the first word. A sign without words stands where the word before it ends.
spans(word(Word, Node, _), Text, From, Before, To) -->
    { string_lower(Word, Lower),
      once(( sub_string(Text, From, Length, _, Lower), From >= Before )),
      To is From + Length
    },
    [Node-(From-To)].
spans(empty(Node, _), _, _, To, To) -->
    [Node-(To-To)].
spans(phrase(_, Node, Trees), Text, From, Before, To) -->
    daughter_spans(Trees, Text, From, Before, To),
    ( { var(From) } -> [Node-(To-To)] ; [Node-(From-To)] ).

daughter_spans([], _, _, To, To) --> [].
daughter_spans([Tree|Trees], Text, From, Before, To) -->
    spans(Tree, Text, Own, Before, Middle),
    { var(From) -> From = Own ; true },
    daughter_spans(Trees, Text, From, Middle, To).
