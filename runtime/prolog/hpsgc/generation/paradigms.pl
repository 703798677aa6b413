:- module(hpsgc_paradigms,
          [ paradigm/7
          ]).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(assoc),
              [empty_assoc/1, gen_assoc/3, get_assoc/3, list_to_assoc/2, put_assoc/4]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../chart/quick_check', [barred_word_rules/3]).
:- use_module('../nodes/nodes', [node_type/3]).
:- use_module('../system/limits', [limit/3]).
:- use_module('../system/variants', [are_variants/2]).
:- use_module('../text/accents', [word_as_typed/3]).
:- use_module('../text/affixes', [with_affix/4]).
:- use_module(claims, [claim/5]).
:- use_module(edges, [all_edges/3]).
:- use_module(packing, [variant_key/2, without_history/3]).

/** <module> The forms of an entry in a TDL grammar

Affixes that mean the same multiply the forms of a word, but not its signs. So the lexical rules are
run on each different sign once, and spelling follows their paths afterwards.

A *cell* is cell(Number, Sign, Set). A table is table(Count, ByKey, Links), with a list of
Cell-Likeness for each key, and From-(Rule-To) for each rule that leads from one cell to another.
*/

%!  paradigm(+Target, +Options, +Affixes, +Stem, -Sign, -Set, -Forms) is nondet.
%
%   Stem is stem(Word, Name, Location, Entry, Set). With up to so many Affixes it gives a Sign that
%   claims Set. Forms has word(Form, _, Derivation) for each way to spell that.
%
%   @error hpsgc(limit(max_chain, Most, Source))

paradigm(Target, Options, Affixes, stem(Word, Name, Location, Entry, Own), Sign, Set, Forms) :-
    arg(1, Target, Grammar),
    limit(max_chain, Options, Longest),
    empty_assoc(None),
    add_cell(Grammar, result(0, 0, Entry, Own), First-table(0, None, []), []-Table0),
    with_affixes(Affixes, Target-Longest, First, Table0, table(_, ByKey, Links)),
    sort(Links, Sorted),
    group_pairs_by_key(Sorted, Groups),
    list_to_assoc(Groups, Paths),
    findall(Number-word(Typed, _, from(Name, Location, Rules)),
            ( spelling(Grammar, Paths, Affixes-[], 1-Word, Number-Form, Rules),
              word_as_typed(Grammar, Form, Typed) ),
            Pairs),
    keysort(Pairs, ByCell),
    group_pairs_by_key(ByCell, Spelt),
    list_to_assoc(Spelt, Spellings),
    gen_assoc(_, ByKey, Cells),
    member(cell(Cell, Sign, Set)-_, Cells),
    get_assoc(Cell, Spellings, Forms).

% So each cell is first reached with as few affixes as it can have.
with_affixes(Affixes, Setup, Cells, Table0, Table) :-
    without_affix(Cells, 0, Setup, Closed, Table0, Table1),
    (   Closed \== [],
        succ(Fewer, Affixes)
    ->  next_cells(Closed, false, Setup, Next, Table1, Table2),
        with_affixes(Fewer, Setup, Next, Table2, Table)
    ;   Table = Table1
    ).

without_affix([], _, _, [], Table, Table).
without_affix([Cell|Cells], Chain, Setup, Closed, Table0, Table) :-
    next_cells([Cell|Cells], true, Setup, Next, Table0, Table1),
    (   Setup = Target-Longest,
        Chain >= Longest,
        Next = [cell(Number, _, _)|_]
    ->  arg(3, Table1, Links),
        memberchk(_-(Rule-Number), Links),
        arg(1, Target, Grammar),
        once(Grammar:origin(word_rule, 5, Rule, Source)),
        throw(hpsgc(limit(max_chain, Longest, Source)))
    ;   Longer is Chain + 1,
        append([Cell|Cells], Later, Closed),
        without_affix(Next, Longer, Setup, Later, Table1, Table)
    ).

next_cells(Cells, KeepsSpelling, Target-_, Next, Table0, Table) :-
    all_edges(Result, ( member(Cell, Cells), result(Target, KeepsSpelling, Cell, Result) ),
              Results),
    arg(1, Target, Grammar),
    foldl(add_cell(Grammar), Results, Next-Table0, []-Table).

result(Target, KeepsSpelling, cell(From, Daughter, Set0), result(From, Rule, Mother, Set)) :-
    arg(1, Target, Grammar),
    barred_word_rules(Grammar, Daughter, Barred),
    Grammar:origin(word_rule, 5, Rule, source(_, Name, _)),
    getbit(Barred, Rule - 1) =:= 0,
    \+ Grammar:setting(ungenerated, Name),
    ( Grammar:keeps_spelling(Rule) -> KeepsSpelling = true ; KeepsSpelling = false ),
    Grammar:word_rule(Rule, Daughter, Mother, none, _),
    claim(Target, early, Mother, Set0, Set).

add_cell(Grammar, result(From, Rule, Sign, Set), Cells0-table(Count, ByKey, Links), Cells-Table) :-
    node_type(Grammar, Sign, Type),
    ( get_assoc(Set-Type, ByKey, Rivals) -> true ; Rivals = [] ),
    Cell = cell(Number, Sign, Set),
    ( Rivals == [] -> true ; maplist(with_likeness(Grammar), [Cell-Likeness|Rivals]) ),
    (   member(cell(Number, _, _)-(Key-Other), Rivals),
        Likeness = Key-Own,
        are_variants(Own, Other)
    ->  Cells0 = Cells,
        Table = table(Count, ByKey, [From-(Rule-Number)|Links])
    ;   Number is Count + 1,
        Cells0 = [Cell|Cells],
        put_assoc(Set-Type, ByKey, [Cell-Likeness|Rivals], Wider),
        Table = table(Number, Wider, [From-(Rule-Number)|Links])
    ).

% Most cells are the only one of their type, so this is worked out when a second one comes.
with_likeness(Grammar, cell(_, Sign, _)-Likeness) :-
    (   var(Likeness)
    ->  without_history(Grammar, Sign, Plain),
        variant_key(Plain, Key),
        Likeness = Key-Plain
    ;   true
    ).

% Seen has the cells since the last affix. To come round to one of them gives nothing new.
spelling(_, _, _, Word, Word, []).
spelling(Grammar, Paths, Affixes0-Seen0, From-Form0, Word, [Name|Names]) :-
    get_assoc(From, Paths, Links),
    member(Rule-To, Links),
    (   Grammar:keeps_spelling(Rule)
    ->  Seen = [From|Seen0],
        \+ memberchk(To, Seen),
        Form-Affixes = Form0-Affixes0
    ;   succ(Affixes, Affixes0),
        findall(Each, with_affix(Grammar, Form0, Rule, Each), All),
        list_to_set(All, Forms),
        member(Form, Forms),
        Seen = []
    ),
    once(Grammar:origin(word_rule, 5, Rule, source(_, Name, _))),
    spelling(Grammar, Paths, Affixes-Seen, To-Form, Word, Names).
