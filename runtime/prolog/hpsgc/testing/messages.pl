:- module(hpsgc_tests_messages, []).

/** <module> The wording of the messages about a run of tests
*/

:- multifile prolog:message//1.

prolog:message(hpsgc(tests(Message))) -->
    message(Message).

message(no_items(own)) -->
    [ 'the grammar has no test items; add t(Id, "sentence", Description, Count, Comment), \c
       or name a count file' ].
message(no_items(file(Name))) -->
    [ '''~w'' has no test items'-[Name] ].
message(no_item(Id)) -->
    [ 'the grammar has no test item ~q'-[Id] ].
message(comment_of_words) -->
    [ 'the next column is taken for a comment, though it has only words of the grammar; \c
       join it to the sentence, or name the columns in a header row' ].
message(saved_run(File, Problem)) -->
    [ '''~w'' '-[File] ], problem(Problem).

problem(unreadable) -->
    [ 'cannot be read; save a run first, with --save' ].
problem(foreign) -->
    [ 'is not a saved run' ].
problem(in_the_way) -->
    [ 'is not a saved run, so --save will not overwrite it' ].
problem(unwritable) -->
    [ 'cannot be written; does its folder exist?' ].
problem(unwritten(Reason)) -->
    [ 'cannot be written: ~w'-[Reason] ].
problem(damaged) -->
    [ 'is cut off or damaged; save the run again' ].
problem(newer(Format)) -->
    [ 'has format ~d, which needs a newer hpsgc'-[Format] ].
problem(flag(Flag, Preposition)) -->
    [ 'was saved ~w --~w, so compare ~w it too'-[Preposition, Flag, Preposition] ].
