:- module(hpsgc_probing,
          [ local_tree/4,
            soon_holds/2
          ]).
:- use_module('../chart/daughters', [put_all_back/3]).
:- use_module('../nodes/store', [wake/0]).
:- use_module('../system/limits', [within_steps/3]).

:- meta_predicate
    soon_holds(+, 0).

/** <module> Rules, solved on daughters about which little is known

Such work may have no end, and what it finds holds of all daughters only in a relaxed grammar.
*/

most_daughters(32).

%!  local_tree(+Grammar, +Rule, +Known, -Tree) is nondet.
%
%   Tree is local(Mother, Daughters), where Daughters begin with the Known ones.
%
%   @error hpsgc(open_daughters) if the rule may take any number of them.

local_tree(Grammar, Rule, Known, local(Mother, [First|Daughters])) :-
    most_daughters(Most),
    put_all_back(Known, Unknown, given(First, Supply)),
    supply(Most, Unknown),
    Grammar:rule(Rule, First, Mother, Supply, Rest),
    wake,
    taken(Supply, Rest, Daughters).

supply(0, asking(hpsgc_probing:too_many_daughters)) :- !.
supply(Count, given(_, Supply)) :-
    Less is Count - 1,
    supply(Less, Supply).

too_many_daughters(_) :-
    throw(hpsgc(open_daughters)).

taken(Supply, Rest, Daughters) :-
    (   Supply = given(Daughter, Later),
        \+ same_term(Supply, Rest)
    ->  Daughters = [Daughter|Others],
        taken(Later, Rest, Others)
    ;   Daughters = []
    ).

%!  soon_holds(+Steps, :Goal) is semidet.
%
%   As once/1, but fails if Goal takes more Steps or throws. What stops the whole work gets
%   through.

soon_holds(Steps, Goal) :-
    catch(within_steps(Steps, Goal, solved), Exception, doubt(Exception)).

doubt(Exception) :-
    memberchk(Exception, [hpsgc(interrupted), hpsgc(limit(timeout, _, _))]),
    throw(Exception).
