:- module(precedence_set,
          [ add_members/2,              % ?Set, +Terms
            add_rule/2,                 % ?Set, +Rule
            close_on/2,                 % ?Set, ?X
            close_set/2,                % ?Set, +Reason
            members/2,                  % ?Set, -Members
            rules/2,                    % ?Set, -Rules
            is_closed/1,                % ?Set
            guests/2,                   % ?Set, -Guests
            set_relations//1            % @Variable
          ]).
:- use_module(library(apply), [convlist/3, exclude/3, foldl/4, maplist/2, partition/4]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2, same_length/2]).
:- use_module(equality, [one_of/3]).
:- use_module(host, [dispatch/1, distinct_except/3, make_same/2, required_key/3]).
:- use_module(order, [order_nodes/4]).
:- use_module(rule,
              [call_across/3, call_within/2, rule_goal/3, rule_relation/3, same_rule/2]).
:- use_module(watch, [notify/1, residual_goals//1]).

/** <module> Sets

The key of a set has the attribute set(Set, Members, Rules, Bound). Members
may hold repetitions, as two of them can be unified at any time. Rules are
described in rule.pl. Bound is `open` or closed(Reason, Guests), where Reason is
only(X), linearize(Order, List) or `listed`, and Guests are the terms that arrived
after the closing and must each become one of Members.

Every change stores the new state first, and then applies the rules to what is
new. A rule that changes the set again thus finds it whole, and no rule meets a
member twice. While a set awaits its unification hook, what is posted to it
lands on the set that it was bound to, and the hook reconciles the two.
*/

state(Set, Members, Rules, Bound) :-
    required_key(set, Set, Key),
    (   get_attr(Key, precedence_set, State)
    ->  State = set(_, Members, Rules, Bound)
    ;   Members = [], Rules = [], Bound = open
    ).

store(Set, Members, Rules, Bound) :-
    required_key(set, Set, Key),
    put_attr(Key, precedence_set, set(Set, Members, Rules, Bound)).

%!  members(?Set, -Members) is det.
%
%   Members are the distinct members of Set, oldest first.

members(Set, Members) :-
    state(Set, All, _, _),
    distinct_except(All, [], Members).

%!  rules(?Set, -Rules) is det.

rules(Set, Rules) :-
    state(Set, _, Rules, _).

%!  is_closed(?Set) is semidet.

is_closed(Set) :-
    state(Set, _, _, closed(_, _)).

%!  guests(?Set, -Guests) is det.
%
%   Guests joined Set after it was closed. Each is, or will be, one of its
%   members.

guests(Set, Guests) :-
    state(Set, _, _, Bound),
    (   Bound = closed(_, Known)
    ->  Guests = Known
    ;   Guests = []
    ).

%!  add_members(?Set, +Terms) is semidet.
%
%   Each of Terms is a member of Set.

add_members(Set, Terms) :-
    state(Set, Members, Rules, Bound),
    distinct_except(Terms, Members, Fresh),
    (   Fresh == []
    ->  true
    ;   admit(Bound, Set, Members, Rules, Fresh),
        notify(Set)
    ).

admit(open, Set, Seen, Rules, Fresh) :-
    append(Seen, Fresh, Members),
    store(Set, Members, Rules, open),
    maplist(apply_rule(Seen, Fresh), Rules).
admit(closed(Reason, Guests0), Set, Members, Rules, Terms) :-
    distinct_except(Terms, Guests0, Fresh),
    append(Guests0, Fresh, Guests),
    store(Set, Members, Rules, closed(Reason, Guests)),
    maplist(confine(Set, Members), Fresh).

confine(Set, Members, X) :-
    one_of(X, Members, element(X, Set)).

%!  add_rule(?Set, +Rule) is semidet.
%
%   Rule holds of the members of Set, now and later.

add_rule(Set, Rule) :-
    state(Set, Members, Rules0, Bound),
    (   has_rule(Rules0, Rule)
    ->  true
    ;   append(Rules0, [Rule], Rules),
        store(Set, Members, Rules, Bound),
        distinct_except(Members, [], Distinct),
        apply_rule([], Distinct, Rule),
        notify(Set)
    ).

has_rule(Rules, Rule) :-
    member(Known, Rules),
    same_rule(Known, Rule),
    !.

% Rule has been applied to Seen, and now meets Fresh.
apply_rule(Seen, Fresh, Rule) :-
    apply_rule_(Rule, Seen, Fresh).

apply_rule_(subset_of(Superset), _, Fresh) :-
    add_members(Superset, Fresh).
apply_rule_(before(Order, Strength, Set), _, Fresh) :-
    state(Set, Later, _, _),
    order_nodes(Order, Strength, Fresh, Later).
apply_rule_(after(Order, Strength, Set), _, Fresh) :-
    state(Set, Earlier, _, _),
    order_nodes(Order, Strength, Earlier, Fresh).
apply_rule_(first(Order, X), _, Fresh) :-
    order_nodes(Order, weak, [X], Fresh).
apply_rule_(each(Closure), _, Fresh) :-
    maplist(call_on(Closure), Fresh).
apply_rule_(pairs(Template), Seen, Fresh) :-
    distinct_except(Seen, [], Distinct),
    call_across(Template, Distinct, Fresh),
    call_within(Template, Fresh).

call_on(Closure, Member) :-
    dispatch(call(Closure, Member)).

%!  close_set(?Set, +Reason) is semidet.
%
%   Set has no members but those it has now.

close_set(Set, Reason) :-
    state(Set, Members, Rules, Bound),
    (   Bound == open
    ->  store(Set, Members, Rules, closed(Reason, [])),
        notify(Set)
    ;   true
    ).

%!  close_on(?Set, ?X) is semidet.
%
%   Set has the member X and no other.

close_on(Set, X) :-
    state(Set, Members, Rules, Bound),
    (   Members == []
    ->  Bound == open,
        store(Set, [X], Rules, closed(only(X), [])),
        maplist(apply_rule([], [X]), Rules),
        notify(Set)
    ;   close_set(Set, only(X)),
        maplist(make_same(X), Members)
    ).

attr_unify_hook(set(Set, Members1, Rules1, Bound1), _) :-
    state(Set, Members2, Rules2, Bound2),
    merged_members(Bound1, Bound2, Members1, Members2, Members, Bound),
    partition(has_rule(Rules2), Rules1, Common, Only1),
    exclude(has_rule(Rules1), Rules2, Only2),
    append(Rules2, Only1, Rules),
    store(Set, Members, Rules, Bound),
    equate_linear_orders(Bound1, Bound2),
    confine_all(Bound1, Set, Members1, Members2),
    confine_all(Bound2, Set, Members2, Members1),
    catch_up(Only1, Members1, Members, Fresh1),
    catch_up(Only2, Members2, Members, Fresh2),
    maplist(catch_up_common(Fresh1, Fresh2), Common),
    catch_up_partners(Rules, Members),
    notify(Set).

merged_members(open, Bound2, Members1, Members2, Members, Bound) :-
    (   Bound2 == open
    ->  distinct_except(Members1, Members2, Fresh),
        append(Members2, Fresh, Members),
        Bound = open
    ;   Members = Members2,
        with_guests(Bound2, Members1, Bound)
    ).
merged_members(closed(Reason, Guests), Bound2, Members, Members2, Members, Bound) :-
    (   Bound2 = closed(_, Guests2)
    ->  append(Members2, Guests2, Arrivals)
    ;   Arrivals = Members2
    ),
    with_guests(closed(Reason, Guests), Arrivals, Bound).

with_guests(closed(Reason, Guests0), Arrivals, closed(Reason, Guests)) :-
    distinct_except(Arrivals, Guests0, Fresh),
    append(Guests0, Fresh, Guests).

% Matching the members one by one would wait, though the outcome is certain.
equate_linear_orders(Bound1, Bound2) :-
    (   Bound1 = closed(linearize(Order1, List1), _),
        Bound2 = closed(linearize(Order2, List2), _)
    ->  (   Order1 == Order2
        ->  List1 = List2
        ;   same_length(List1, List2)
        )
    ;   true
    ).

confine_all(open, _, _, _).
confine_all(closed(_, _), Set, Members, Others) :-
    maplist(confine(Set, Members), Others).

% Rules have been applied to Known, and now meet the rest of Members.
catch_up(Rules, Known, Members, Fresh) :-
    distinct_except(Members, Known, Fresh),
    distinct_except(Members, Fresh, Seen),
    maplist(apply_rule(Seen, Fresh), Rules).

% A rule of both sets has met every member, but not every pair.
catch_up_common(Fresh1, Fresh2, Rule) :-
    (   Rule = pairs(Template)
    ->  call_across(Template, Fresh1, Fresh2)
    ;   true
    ).

% While this hook was pending, a set ordered against this one saw only part of
% the members.
catch_up_partners(Rules, Members) :-
    maplist(catch_up_partner(Members), Rules).

catch_up_partner(Members, Rule) :-
    (   ( Rule = before(_, _, _) ; Rule = after(_, _, _) )
    ->  apply_rule([], Members, Rule)
    ;   true
    ).

%!  set_relations(@Variable)// is det.
%
%   If Variable is the key of a set, the relations that it heads, apart from
%   memberships.

set_relations(Variable) -->
    (   { get_attr(Variable, precedence_set, set(Set, _, Rules, Bound)) }
    ->  (   { Bound = closed(only(X), _) }
        ->  [only(X, Set)]
        ;   []
        ),
        { convlist(describe(rule_relation, Set), Rules, Relations0),
          list_to_set(Relations0, Relations)
        },
        foldl(emit, Relations)
    ;   []
    ).

describe(Describer, Set, Rule, Description) :-
    call(Describer, Rule, Set, Description).

emit(Item) --> [Item].

attribute_goals(Key) -->
    { get_attr(Key, precedence_set, set(Set, _, Rules, Bound)),
      members(Set, Members),
      phrase(( memberships(Bound, Members, Set), set_relations(Key) ), Relations),
      convlist(describe(rule_goal, Set), Rules, Goals)
    },
    residual_goals(Relations),
    residual_goals(Goals).

memberships(open, Members, Set) -->
    foldl(membership(Set), Members).
memberships(closed(Reason, _), Members, Set) -->
    (   { Reason = linearize(Order, List) }
    ->  foldl(membership(Set), List),
        [linearize(Order, Set, List)]
    ;   { Reason == listed }
    ->  foldl(membership(Set), Members),
        [close_members(Set)]
    ;   []
    ).

membership(Set, X) --> [element(X, Set)].
