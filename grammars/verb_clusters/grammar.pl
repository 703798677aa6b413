% Scrambling in German subordinate clauses, at any depth of embedding:
%   dass er ihm das_buch lesen helfen will    "that he wants to help him read the book"
% Each verb's entry builds a word order domain from its own arguments and the
% domain of the verb that it governs (after Manandhar 1995, (11) and (15)). The
% rules only collect the words: all order comes from constraints on the domains.

bot sub [sign, case, role, bool, list].
  sign sub [word, complementizer, sequence, clause].
    word sub [argument, verb].
      argument intro [case:case, animate:bool, pprn:bool, tr:role, focus:bool].
      % DOM holds all that depends on the verb, but not the verb itself.
      verb sub [finite, infinitive] intro [dom:set_of(word), governs:list].
    sequence intro [words:ne_list].
    clause intro [main:finite, field:set_of(word)].
  case sub [nom, dat, acc, locative].
  role sub [agent, goal_role, theme].
  bool sub [plus, minus].
  list sub [e_list, ne_list].
    ne_list intro [hd:word, tl:list].

% A verb follows everything in its domain.
verb_takes((Verb, dom:Dom), Arguments) if
  all_in(Arguments, Dom), only(Verb, Itself), all_precede(Dom, Itself).

all_in([], _) if true.
all_in([Word|Words], Dom) if element(Word, Dom), all_in(Words, Dom).

% The recursion: the domain of a governed infinitive, whatever it turns out to
% hold, is part of the governor's. The two verbs form a cluster.
verb_embeds((Verb, dom:Dom, governs:[(Infinitive, infinitive, dom:Inner)]), Arguments) if
  verb_takes(Verb, [Infinitive|Arguments]),
  included(Inner, Dom),
  immediately_precedes(Infinitive, Verb).

subject macro (case:nom, tr:agent).
helped  macro (case:dat, tr:goal_role).
person  macro (case:acc, tr:theme, animate:plus).
thing   macro (case:acc, tr:theme, animate:minus).
place   macro (case:locative, tr:theme).

liest  ---> (V, finite, governs:[])     goal verb_takes(V, [@subject, @thing]).
gibt   ---> (V, finite, governs:[])     goal verb_takes(V, [@subject, @helped, @thing]).
lesen  ---> (V, infinitive, governs:[]) goal verb_takes(V, [@thing]).
laufen ---> (V, infinitive, governs:[]) goal verb_takes(V, [@place]).

sah    ---> (V, finite)     goal verb_embeds(V, [@subject, @person]).
will   ---> (V, finite)     goal verb_embeds(V, [@subject]).
lassen ---> (V, infinitive) goal verb_embeds(V, [@person]).
helfen ---> (V, infinitive) goal verb_embeds(V, [@helped]).
können ---> (V, infinitive) goal verb_embeds(V, []).

% "er" can be stressed, and so be the focus. The other pronouns are weak.
er  ---> (case:nom, animate:plus,  pprn:plus).
ihm ---> (case:dat, animate:plus,  pprn:plus, focus:minus).
ihn ---> (case:acc, animate:plus,  pprn:plus, focus:minus).
es  ---> (case:acc, animate:minus, pprn:plus, focus:minus).

der_lehrer    ---> (case:nom, animate:plus,  pprn:minus).
dem_kind      ---> (case:dat, animate:plus,  pprn:minus).
einen_mann    ---> (case:acc, animate:plus,  pprn:minus).
das_buch      ---> (case:acc, animate:minus, pprn:minus).
in_der_straße ---> (case:locative, pprn:minus).

dass ---> complementizer.

% Uszkoreit's principles: any two arguments must meet at least one. A guard waits
% until its condition is known to be true or false, so nothing is guessed. Focus
% is the last resort, and an order that needs it fixes what is in focus. A place
% counts as a theme, as in the paper's (17), so the principles rule out the two
% orders in which "er" follows both "einen Mann" and "in der Straße".
principles(Field) if
  for_pairs(X, Y, Field,
            guard((X = argument, Y = argument, precedes(X, Y)), may_precede(X, Y), true)).

may_precede(X, Y) if
  guard(( X = pprn:plus,    Y = pprn:minus
        ; X = tr:agent,     Y = tr:(goal_role ; theme)
        ; X = tr:goal_role, Y = tr:theme
        ), true, focus_rises(X, Y)).

focus_rises(focus:minus, focus:plus) if true.

last_word rule (sequence, words:[Word]) ===> cat> (Word, word).
more_words rule (sequence, words:[Word|Words]) ===> cat> (Word, word), cat> words:Words.

% The words are one linearization of the finite verb and its domain. linearize
% closes the set, so it is put off until the verbs have found each other and the
% domain is complete.
subordinate rule (clause, main:Main, field:Field) ===>
  cat> complementizer, cat> words:Words,
  goal> ( finally(linearize(Field, Words)),
          among((Main, finite, dom:Dom), Words), find_governed(Main, Words),
          element(Main, Field), included(Dom, Field), principles(Field) ).

find_governed(governs:[], _) if true.
find_governed(governs:[Verb], Words) if among(Verb, Words), find_governed(Verb, Words).

among(Word, [Word|_]) if true.
among(Word, [_|Words]) if among(Word, Words).

root_symbol(clause).
