:- module(hpsgc_prolog_errors,
          [ prolog_error//2,
            syntax_fault//1
          ]).

/** <module> Prolog's errors, in words for a grammar writer
*/

%!  prolog_error(+Formal, ?Context)// is semidet.
%
%   The lines of a message for error(Formal, Context). Fails for an error that it has no words for.

prolog_error(Formal, Context) -->
    fault(Formal, Context),
    !.

fault(instantiation_error, Context) -->
    goal(Context), [ ' needs a value where it has a variable without one' ].
fault(uninstantiation_error(Found), Context) -->
    goal(Context), [ ' needs a variable, but has ' ], term(Found).
fault(type_error(evaluable, Found), _) -->
    { Found = Name/_ -> true ; Name = Found },
    [ 'a calculation needs a number, but has ''~w'''-[Name] ].
fault(type_error(callable, Found), _) -->
    term(Found), [ ' is no Prolog goal, or has a part that is none' ].
fault(type_error(Kind, Found), Context) -->
    goal(Context), [ ' needs ' ], kind(Kind), [ ', but has ' ], term(Found).
fault(domain_error(Kind, Found), Context) -->
    fault(type_error(Kind, Found), Context).
fault(evaluation_error(zero_divisor), _) -->
    [ 'a calculation divides by zero' ].
fault(evaluation_error(_), _) -->
    [ 'a calculation has no result, or one that is too large' ].
fault(existence_error(source_sink, File), _) -->
    [ 'cannot open ''~w'': there is no such file or folder'-[File] ].
fault(existence_error(matching_rule, Goal), _) -->
    [ 'no ''=>'' clause fits the goal ' ], term(Goal).
fault(existence_error(Kind, Name), _) -->
    [ 'there is no ' ], words(Kind), [ ' ' ], term(Name).
fault(permission_error(_, source_sink, File), _) -->
    [ 'cannot open ''~w'': that is not permitted'-[File] ].
fault(permission_error(Action, Kind, Culprit), _) -->
    { memberchk(Action, [modify, create, redefine, define]),
      memberchk(Kind, [static_procedure, procedure, built_in_procedure]),
      strip_module(Culprit, _, Name/Arity)
    },
    [ '''~w/~w'' is built in or comes from a library, so a grammar cannot define it; \c
       choose another name'-[Name, Arity] ].
fault(permission_error(access, private_procedure, Culprit), _) -->
    [ 'the clauses of ' ], term(Culprit), [ ' cannot be looked at' ].
fault(permission_error(assert, procedure, Predicate), _) -->
    term(Predicate), [ ' has clauses with ''=>'' and without; write them all alike' ].
fault(permission_error(Action, Kind, Culprit), _) -->
    [ 'a grammar''s Prolog may not ' ], words(Action), [ ' the ' ], words(Kind), [ ' ' ],
    term(Culprit).
fault(representation_error(What), Context) -->
    goal(Context), [ ' has a value that is out of range for ' ], kind(What).
fault(syntax_error(Message), Context) -->
    goal(Context), [ ' cannot read its text: ' ], syntax_fault(Message).
fault(format(Reason), _) -->
    { atomic(Reason) },
    [ 'a call of format does not fit its arguments: ~w'-[Reason] ].
fault(format_argument_type(Directive, Found), _) -->
    [ 'a call of format cannot print ' ], term(Found), [ ' with ~~~w'-[Directive] ].

% Only a predicate of Prolog's own is named, and none of those through which clauses and goals pass.
goal(Context) -->
    { subsumes_term(context(system:_/_, _), Context),
      Context = context(system:Name/Arity, _),
      atom(Name),
      \+ sub_atom(Name, 0, _, _, $),
      \+ memberchk(Name, [assertz, '<meta-call>', call, once, catch])
    },
    !,
    [ 'the Prolog goal ~w/~w'-[Name, Arity] ].
goal(_) -->
    [ 'a Prolog goal or clause' ].

kind(predicate_indicator) --> !, [ 'a predicate in the form Name/Arity' ].
kind(atomic) --> !, [ 'a name, a number or a text' ].
kind(not_less_than_zero) --> !, [ 'a number that is not negative' ].
kind(Kind) -->
    { atom(Kind),
      sub_atom(Kind, 0, 1, _, First),
      memberchk(First, [a, e, i, o])
    },
    !,
    [ 'an ' ], words(Kind).
kind(Kind) -->
    [ 'a ' ], words(Kind).

words(Name) -->
    (   { atom(Name) }
    ->  { atomic_list_concat(Words, '_', Name), atomic_list_concat(Words, ' ', Text) },
        [ '~w'-[Text] ]
    ;   term(Name)
    ).

term(Qualified) -->
    { strip_module(Qualified, _, Term),
      copy_term_nat(Term, Shown),
      numbervars(Shown, 0, _)
    },
    [ '~W'-[Shown, [quoted(true), numbervars(true), max_depth(6), spacing(next_argument)]] ].

%!  syntax_fault(+Message)// is det.
%
%   Message is the argument of Prolog's syntax_error/1.

syntax_fault(Message) -->
    (   { syntax_text(Message, Text) }
    ->  [ '~w'-[Text] ]
    ;   [ 'this cannot be read: ' ], words(Message)
    ).

syntax_text(operator_expected, 'expected an operator here; is a comma or a bracket missing?').
syntax_text(operator_clash, 'the priorities of two operators clash here; add brackets').
syntax_text(operator_balance, 'an operator lacks what should stand before or after it').
syntax_text(cannot_start_term, 'expected a term here; is a bracket missing, or a comma too many?').
syntax_text(quoted_punctuation, 'expected a term here; is there a comma too many?').
syntax_text(punct(_, _), 'expected a term here; is there a comma too many?').
syntax_text(end_of_clause, 'the text ends too soon').
syntax_text(end_of_file, 'the text ends too soon').
syntax_text(end_of_clause_expected, 'more follows the full stop').
syntax_text(end_of_file_in_quoted(_), 'a quote is not closed').
syntax_text(end_of_file_in_block_comment, 'a comment is not closed').
syntax_text(illegal_number, 'expected a number').
syntax_text(list_rest, 'only the rest of the list may follow ''|''').
