:- module(hpsgc_show_xml,
          [ xml_escaped/2               % +Text, -String
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(characters, [printable/2]).

/** <module> Text in XML and HTML
*/

%!  xml_escaped(+Text, -String) is det.
%
%   String reads as Text in an element or in a quoted attribute. Control
%   characters, which XML cannot hold, are spelt out as by printable/2.

xml_escaped(Text, String) :-
    atom_chars(Text, Chars),
    maplist(escaped, Chars, Pieces),
    atomics_to_string(Pieces, String).

escaped(Char, Piece) :-
    (   entity(Char, Entity)
    ->  Piece = Entity
    ;   printable(Char, Piece)
    ).

entity(<,    '&lt;').
entity(>,    '&gt;').
entity(&,    '&amp;').
entity('"',  '&quot;').
entity('\'', '&#39;').
entity('\t', '&#9;').
entity('\n', '&#10;').
entity('\r', '&#13;').
