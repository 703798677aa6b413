:- module(hpsgc_why_report,
          [ print_diagnosis/4
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(option), [option/2]).
:- use_module('../show/json_writer', [write_json/1]).
:- use_module(macros, [with_macros/3]).
:- use_module(wording, [diagnosis_lines//2, difference_text/2]).

/** <module> A diagnosis as text, with the lines of the grammar, or as JSON
*/

%!  print_diagnosis(+Format, +Kind, +Diagnosis, +Options) is det.
%
%   Kind is `sentence` or `query`. The option sources(Folder) says where the grammar's files are.

print_diagnosis(Format, Kind, Diagnosis0, Options) :-
    with_macros(Diagnosis0, Options, Diagnosis),
    print_as(Format, Kind, Diagnosis, Options).

print_as(text, Kind, Diagnosis, Options) :-
    once(phrase(diagnosis_lines(Kind, Diagnosis), Lines)),
    foldl(print_line(Options, ""), Lines, "", _).
print_as(json, _, Diagnosis, _) :-
    diagnosis_json(Diagnosis, Pairs),
    write_json(json(Pairs)),
    nl.

% Lead stands before the next line that is printed, and Margin before those after it.
print_line(Options, Margin, Line, Lead0, Lead) :-
    (   Line = indented(Prefix, Lines)
    ->  string_concat(Lead0, Prefix, First),
        string_length(First, Width),
        format(string(Inner), "~*c", [Width, 0' ]),
        foldl(print_line(Options, Inner), Lines, First, _)
    ;   line_text(Line, Options, Text)
    ->  format("~w~w~n", [Lead0, Text])
    ;   true
    ),
    Lead = Margin.

line_text(line(Text), _, Text).
line_text(quote(at(File, Number, _)), Options, Text) :-
    (   option(sources(Folder), Options),
        source_line(Folder, File, Number, Line)
    ->  format(string(Text), "~w:~d: ~w", [File, Number, Line])
    ;   format(string(Text), "~w:~d", [File, Number])
    ).

source_line(Folder, File, Number, Line) :-
    absolute_file_name(File, Path, [relative_to(Folder), access(read), file_errors(fail)]),
    exists_file(Path),
    setup_call_cleanup(open(Path, read, In, [type(binary)]), read_string(In, _, Bytes), close(In)),
    split_string(Bytes, "\n", "\r", Lines),
    Before is Number - 1,
    length(Skipped, Before),
    append(Skipped, [Raw|Later], Lines),
    decoded(Raw, Own),
    (   % A line like "walk --->" says little without the next.
        string_length(Own, Length),
        Length < 32,
        \+ ( sub_string(Own, _, _, _, Mark), memberchk(Mark, [".", ":", "%"]) ),
        Later = [Following|_],
        decoded(Following, Next)
    ->  format(string(Joined), "~w ~w", [Own, Next]),
        normalize_space(string(Whole), Joined)
    ;   Whole = Own
    ),
    (   sub_string(Whole, 0, 72, After, Front),
        After > 4
    ->  string_concat(Front, " ...", Line)
    ;   Line = Whole
    ).

% A line is UTF-8 if it can be, and else Latin-1. One with control characters is not shown.
decoded(Raw, Text) :-
    string_codes(Raw, Bytes),
    \+ ( member(Byte, Bytes), Byte < 32, Byte \== 0'\t ),
    (   string_bytes(Decoded, Bytes, utf8),
        string_bytes(Decoded, Bytes, utf8)
    ->  normalize_space(string(Text), Decoded)
    ;   normalize_space(string(Text), Raw)
    ).

diagnosis_json(found(Found, Differences), [count-Count, more- @(More), differences-Texts]) :-
    (   Found = more_than(Count)
    ->  More = true
    ;   Count-More = Found-false
    ),
    maplist(maplist(difference_text), Differences, Texts).
diagnosis_json(unknown(Words, Dead), [count-0, unknown-Objects, dead_entries-Entries]) :-
    findall(json([word-Word, near-Near]), member(Word-Near, Words), Objects),
    maplist(dead_json, Dead, Entries).
diagnosis_json(failed(Pieces, Dead, Repairs, Attempts),
               [ count-0, pieces-Pieces, dead_entries-Entries, repairs-Changes, orders-Sentences,
                 attempts-Objects ]) :-
    maplist(dead_json, Dead, Entries),
    maplist(repair_json, Repairs, Changes),
    findall(Sentence, member(repair(order(_, _, _), _, Sentence), Repairs), Sentences),
    maplist(attempt_json, Attempts, Objects).

dead_json(dead(Stem, Location, Causes), json([entry-Entry, causes-Objects])) :-
    source_json(source(entry, Stem, Location), Entry),
    maplist(cause_json, Causes, Objects).
dead_json(dead_rule(Source, Causes), json([lexical_rule-Rule, causes-Objects])) :-
    source_json(Source, Rule),
    maplist(cause_json, Causes, Objects).
dead_json(underived(Word, Stem, Source, Causes),
          json([word-Word, stem-Stem, lexical_rule-Rule, causes-Objects])) :-
    source_json(Source, Rule),
    maplist(cause_json, Causes, Objects).

repair_json(repair(Change, Position, Sentence),
            json([kind-Kind, position-Position, sentence-Sentence])) :-
    functor(Change, Kind, _).

attempt_json(attempt(Step, Enough, Causes), json([enough- @(IsEnough), causes-Objects|Pairs])) :-
    ( Enough == true -> IsEnough = true ; IsEnough = false ),
    maplist(cause_json, Causes, Objects),
    (   Step = rule(Source, Daughters)
    ->  source_json(Source, Rule),
        Pairs = [step-rule, rule-Rule, daughters-Daughters]
    ;   functor(Step, Name, _),
        Pairs = [step-Name]
    ).

cause_json(clash(Place, Side1, Side2, Context),
           json([kind-clash, path-Path, of-Of, sides-Sides, context-Sources])) :-
    place_json(Place, Path, Of),
    maplist(side_json, [Side1, Side2], Sides),
    maplist(source_json, Context, Sources).
cause_json(order(Source, Earlier, Later), json([kind-order, signs-Signs, context-[Object]])) :-
    maplist(sign_json, [Earlier, Later], Signs),
    source_json(Source, Object).
cause_json(broken(Source, Names), json([kind-constraint, signs-Signs, context-[Object]])) :-
    maplist(sign_json, Names, Signs),
    source_json(Source, Object).
cause_json(contradiction(Source, Places, Text),
           json([kind-contradiction, text-Text, context-Sources])) :-
    findall(source(value, '', Place), member(Place, Places), Values),
    maplist(source_json, [Source|Values], Sources).
cause_json(goal(Name, Context), json([kind-goal, goal-Name, context-Sources])) :-
    maplist(source_json, Context, Sources).
cause_json(undecided(Causes), json([kind-undecided, causes-Objects])) :-
    maplist(cause_json, Causes, Objects).
cause_json(other_entries(Word, Causes), json([kind-other_entries, word-Word, causes-Objects])) :-
    maplist(cause_json, Causes, Objects).
cause_json(unproved(Place, Type, Causes),
           json([kind-unproved, path-Path, of-Of, type-Name, causes-Objects])) :-
    place_json(Place, Path, Of),
    ( Place == unknown -> Name = @(null) ; Name = Type ),
    maplist(cause_json, Causes, Objects).

place_json(unknown, @(null), @(null)).
place_json(at(Path, Sign), Path, Of) :-
    sign_json(Sign, Of).

sign_json(Sign, json([Key-Value])) :-
    Sign =.. [Key, Value].

side_json(side(Type, Origin), json([type-Type, from-Objects|Pairs])) :-
    origin_sources(Origin, Sources, Pairs),
    maplist(source_json, Sources, Objects).

origin_sources(word(Word, from(_, Location, Sources), Path), [source(word, Word, Location)|Sources],
               [path-Path, lexical_rules-Rules]) :-
    maplist(arg(2), Sources, Rules).
origin_sources(through(Origin, Macros), Sources, Pairs) :-
    origin_sources(Origin, Own, Pairs),
    append(Own, Macros, Sources).
origin_sources(empty(Location, Path), [source('empty category', '', Location)], [path-Path]).
origin_sources(written(Sources, Words), Sources, [words-Words]).
origin_sources(case, [source(case, '', nowhere)], []).
origin_sources(parse, [source(parse, '', nowhere)], []).
origin_sources(signature, [source(signature, '', nowhere)], []).

source_json(source(Kind, Name, Location), json([kind-Kind, name-Name|Pairs])) :-
    (   Location = at(File, Line, _)
    ->  Pairs = [file-File, line-Line]
    ;   Pairs = []
    ).
