:- module(hpsgc_why_wording,
          [ diagnosis_lines//2,
            difference_text/2,
            source_name/2
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(dcg/high_order), [sequence//2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module('../messages/messages', [message_text/2]).

/** <module> A diagnosis, in English

The result is a list of line(Text), quote(Location) for a line of the grammar, and
indented(Prefix, Lines), where Prefix stands before the first of Lines.
*/

%!  diagnosis_lines(+Kind, +Diagnosis)// is det.
%
%   Kind is `sentence` or `query`.

diagnosis_lines(Kind, found(Count, Differences)) -->
    { answer_noun(Kind, Noun) },
    (   { Count == 1 }
    ->  line("The ~w has one ~w.", [Kind, Noun])
    ;   { length(Differences, Shown),
          ( Count = more_than(Least) -> text("more than ~d", [Least], Many) ; Many = Count ),
          ( Count == Shown -> Which = "They" ; text("The first ~d", [Shown], Which) )
        },
        line("The ~w has ~w ~ws. ~w differ in this:", [Kind, Many, Noun, Which]),
        numbered(Differences, 1, difference)
    ).
diagnosis_lines(_, unknown(Words, Dead)) -->
    line("The sentence has no reading.", []),
    sequence(unknown_word, Words),
    sequence(dead_entry, Dead).
diagnosis_lines(Kind, failed(Pieces, Dead, Repairs, Attempts)) -->
    { answer_noun(Kind, Noun) },
    line("The ~w has no ~w.", [Kind, Noun]),
    (   { Pieces == [] }
    ->  []
    ;   { bracketed(Pieces, Text) },
        line("Largest pieces: ~w", [Text])
    ),
    sequence(dead_entry, Dead),
    sequence(repair, Repairs),
    (   { Dead-Repairs-Attempts == []-[]-[] }
    ->  line("The search found no attempt that comes close.", [])
    ;   numbered(Attempts, 1, attempt)
    ).

answer_noun(sentence, reading).
answer_noun(query, answer).

line(Format, Arguments) -->
    { text(Format, Arguments, Text) },
    [line(Text)].

text(Format, Arguments, Text) :-
    format(string(Text), Format, Arguments).

numbered([], _, _) --> [].
numbered([Item|Items], Number, Wording) -->
    { phrase(call(Wording, Item), Lines),
      text("~d. ", [Number], Prefix),
      Next is Number + 1
    },
    [line(""), indented(Prefix, Lines)],
    numbered(Items, Next, Wording).

indented(Body) -->
    { phrase(Body, Lines) },
    [indented("  ", Lines)].

unknown_word(Word-Near) -->
    { message_text(hpsgc(unknown(word, Word, Near)), Text) },
    line("It has the ~w", [Text]).

dead_entry(dead(Stem, Location, Causes)) -->
    { location_suffix(Location, Suffix) },
    line("Nothing satisfies the entry for \"~w\"~w.", [Stem, Suffix]),
    indented(sequence(cause_lines, Causes)).
dead_entry(dead_rule(source(_, Name, Location), Causes)) -->
    { location_suffix(Location, Suffix) },
    line("Lexical rule ~w~w makes no form at all.", [Name, Suffix]),
    indented(sequence(cause_lines, Causes)).
dead_entry(underived(Word, Stem, source(_, Name, Location), Causes)) -->
    { location_suffix(Location, Suffix) },
    line("Lexical rule ~w~w would make \"~w\" of \"~w\", but does not apply.",
         [Name, Suffix, Word, Stem]),
    indented(sequence(cause_lines, Causes)).

repair(repair(form(Word, Other), _, Sentence)) -->
    { maplist(phrase_text, [[Other], [Word], Sentence], Texts) },
    line("With ~w for ~w it has one: ~w", Texts).
repair(repair(drop(Word), _, Sentence)) -->
    { maplist(phrase_text, [[Word], Sentence], Texts) },
    line("Without ~w it has one: ~w", Texts).
repair(repair(add(Word), _, Sentence)) -->
    { maplist(phrase_text, [[Word], Sentence], Texts) },
    line("With one more word, such as ~w, it has one: ~w", Texts).
repair(repair(order(Left, Right, Sources), _, Sentence)) -->
    { maplist(phrase_text, [Right, Left, Sentence], Texts) },
    line("With ~w before ~w it has one: ~w", Texts),
    (   { Sources = [source(_, Name, Location)] }
    ->  { location_suffix(Location, Suffix) },
        indented(line("Rule ~w~w joins them in that order.", [Name, Suffix]))
    ;   []
    ).

attempt(attempt(Step, IsEnough, Causes)) -->
    step(Step),
    sequence(cause_lines, Causes),
    (   { Step \= rule(_, _) ; IsEnough == unknown }
    ->  []
    ;   { IsEnough == true }
    ->  line("But for this, the sentence would have a reading.", [])
    ;   { IsEnough == same_word }
    ->  line("The word clashes again higher in the tree.", [])
    ;   { IsEnough == again }
    ->  line("The same clash stops other phrases too, and nothing else does.", [])
    ;   line("This is not the only obstacle.", [])
    ).

step(proof) --> [].
step(root(_)) -->
    line("The words make one phrase, but it is no reading.", []).
step(unproved) -->
    line("It parses, but --resolve finds no proof.", []).
step(rule(source(Kind, Name, Location), Daughters)) -->
    { maplist(phrase_text, Daughters, Texts),
      listed(Texts, Text),
      ( Daughters = [_] -> Verb = "apply to" ; Verb = join ),
      location_suffix(Location, Suffix)
    },
    (   { Kind == rule }
    ->  line("Rule ~w~w cannot ~w ~w.", [Name, Suffix, Verb, Text])
    ;   line("The schema for ~w~w cannot ~w ~w.", [Name, Suffix, Verb, Text])
    ).

cause_lines(clash(Place, Side1, Side2, Context)) -->
    { place_text(Place, Where),
      Side1 = side(Type1, Origin1),
      Side2 = side(Type2, Origin2)
    },
    line("~w cannot be both ~w and ~w.", [Where, Type1, Type2]),
    indented(( side(Side1, Place),
               side(Side2, Place),
               (   { \+ sub_term(written(Context, _), Origin1-Origin2),
                     member(Source, Context),
                     \+ arg(1, Source, rule) }
               ->  context("They meet in ~w", [], [Source])
               ;   []
               ) )).
cause_lines(order(source(_, Name, Location), Earlier, Later)) -->
    { maplist(sign_text, [Later, Earlier], Texts) },
    line("LP statement ~w wants ~w before ~w.", [Name|Texts]),
    indented([quote(Location)]).
cause_lines(broken(Source, Signs)) -->
    { maplist(sign_text, Signs, Texts),
      ( Texts == [] -> Text = this ; listed(Texts, Text) )
    },
    context("~w is ruled out by ~w", [Text], [Source]).
cause_lines(contradiction(Source, Places, Text)) -->
    { source_name(Source, Name) },
    line("Within ~w, ~w.", [Name, Text]),
    indented(sequence(quote, Places)).
cause_lines(goal(Name, Context)) -->
    (   { Context == [] }
    ->  line("What fails is ~w.", [Name])
    ;   context("What fails is ~w, in ~w", [Name], Context)
    ).
cause_lines(undecided(Causes)) -->
    line("However its open values are filled in, it breaks an LP statement or FCR.", []),
    first_causes(Causes).
cause_lines(other_entries(Word, Causes)) -->
    line("Other entries of \"~w\" come as close:", [Word]),
    indented(sequence(cause_lines, Causes)).
cause_lines(unproved(Place, Type, Causes)) -->
    (   { Place == unknown }
    ->  line("A constraint still waits, and fails however its condition is decided.", [])
    ;   { place_text(Place, Where) },
        line("No species of ~w fits ~w.", [Type, Where])
    ),
    first_causes(Causes).

first_causes(Causes) -->
    { length(First, 4), append(First, _, Causes) -> true ; First = Causes },
    indented(( sequence(cause_lines, First),
               ( { First == Causes } -> [] ; line("and so on", []) ) )).

side(side(Type, word(Word, from(Stem, Location, Sources), Path)), Place) -->
    { maplist(arg(2), Sources, Rules),
      entry_text(Word, Stem, Rules, Entry),
      path_suffix(Path, Place, Suffix)
    },
    line("~w comes from ~w~w", [Type, Entry, Suffix]),
    indented(( [quote(Location)], sequence(source_quote, Sources) )).
side(side(Type, through(Origin, Macros)), Place) -->
    side(side(Type, Origin), Place),
    indented(sequence(source_quote, Macros)).
side(side(Type, empty(Location, Path)), Place) -->
    { path_suffix(Path, Place, Suffix) },
    line("~w comes from an empty category~w", [Type, Suffix]),
    indented([quote(Location)]).
side(side(Type, written(Context, Words)), _) -->
    (   { Words == [] ; Context = [source(_, '', _)] }
    ->  context("~w comes from ~w", [Type], Context)
    ;   { phrase_text(Words, Phrase) },
        context("~w comes, in ~w, from ~w", [Type, Phrase], Context)
    ).
side(side(Type, case), _) -->
    line("~w is one of the values that were tried for it", [Type]).
side(side(Type, parse), _) -->
    line("~w is what the parse has there", [Type]).
side(side(Type, signature), _) -->
    line("~w comes from the signature", [Type]).

context(Format, Arguments0, Context) -->
    { maplist(source_name, Context, Names),
      atomic_list_concat(Names, ', through ', Text),
      append(Arguments0, [Text], Arguments)
    },
    line(Format, Arguments),
    indented(sequence(source_quote, Context)).

source_quote(source(_, _, Location)) -->
    quote(Location).

quote(Location) -->
    [quote(Location)].

%!  source_name(+Source, -Text) is det.

source_name(source(Kind, Name, _), Text) :-
    (   Name == ''
    ->  text("the ~w", [Kind], Text)
    ;   Kind == principle
    ->  text("the constraint on ~w", [Name], Text)
    ;   Kind == type
    ->  text("the type ~w", [Name], Text)
    ;   Kind == entry
    ->  text("the entry for \"~w\"", [Name], Text)
    ;   Kind == fcr
    ->  text("FCR ~w", [Name], Text)
    ;   text("~w ~w", [Kind, Name], Text)
    ).

entry_text(Word, _, [], Text) :-
    !,
    text("the word \"~w\"", [Word], Text).
entry_text(Word, Stem, Rules, Text) :-
    listed(Rules, Names),
    text("the word \"~w\" (from \"~w\" by ~w)", [Word, Stem, Names], Text).

place_text(unknown, "One value").
place_text(at(Path, Sign), Text) :-
    (   Sign = path(Front)
    ->  append(Front, Path, Whole),
        ( Whole == [] -> Text = "The whole" ; path_text(Whole, Text) )
    ;   sign_text(Sign, Name),
        (   Path == []
        ->  Text = Name
        ;   path_text(Path, Features),
            text("~w of ~w", [Features, Name], Text)
        )
    ).

path_suffix(Path, Place, Suffix) :-
    (   ( Path == [] ; Place = at(Path, _) )
    ->  Suffix = ""
    ;   path_text(Path, Text),
        text(", at ~w", [Text], Suffix)
    ).

location_suffix(nowhere, "").
location_suffix(at(File, Line, _), Suffix) :-
    text(" (~w:~d)", [File, Line], Suffix).

sign_text(words(Words), Text) :-
    phrase_text(Words, Text).
sign_text(path(Path), Text) :-
    place_text(at([], path(Path)), Text).
sign_text(type(Type), Text) :-
    text("a node of type ~w", [Type], Text).

phrase_text([], "an empty category") :- !.
phrase_text(Words, Text) :-
    words_text(Words, Plain),
    text("\"~w\"", [Plain], Text).

bracketed(Phrases, Text) :-
    maplist(words_text, Phrases, Texts),
    atomic_list_concat(Texts, '] [', Inner),
    text("[~w]", [Inner], Text).

listed([Only], Only) :- !.
listed(Items, Text) :-
    once(append(Front, [Last], Items)),
    atomic_list_concat(Front, ', ', Start),
    text("~w and ~w", [Start, Last], Text).

words_text(Words, Text) :-
    atomic_list_concat(Words, ' ', Text).

path_text(Path, Text) :-
    atomic_list_concat(Path, :, Joined),
    upcase_atom(Joined, Text).

difference([]) -->
    !,
    line("nothing that the others lack", []).
difference(Items) -->
    { length(First, 8), append(First, Rest, Items) -> true ; First-Rest = Items-[] },
    sequence(difference_line, First),
    (   { length(Rest, Count), Count > 0 }
    ->  line("and ~d more", [Count])
    ;   []
    ).

difference_line(Item) -->
    { difference_text(Item, Text) },
    [line(Text)].

%!  difference_text(+Item, -Text) is det.

difference_text(fact(Text), Text).
difference_text(empty(Location), Text) :-
    location_suffix(Location, Suffix),
    text("an empty category~w", [Suffix], Text).
difference_text(word(Word, Derivation), Text) :-
    ( Derivation = from(Stem, Location, Rules) -> true ; Location-Rules = nowhere-[] ),
    entry_text(Word, Stem, Rules, Entry),
    location_suffix(Location, Suffix),
    text("~w~w", [Entry, Suffix], Text).
difference_text(phrase(Source, Daughters), Text) :-
    bracketed(Daughters, Phrases),
    source_name(Source, Name),
    arg(3, Source, Location),
    location_suffix(Location, Suffix),
    text("~w by ~w~w", [Phrases, Name, Suffix], Text).
