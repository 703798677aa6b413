:- module(hpsgc_pipeline,
          [ in_order/4
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [member/2]).

:- meta_predicate
    in_order(+, 1, 2, 1).

/** <module> Working on several inputs at once
*/

%!  in_order(+Jobs, :Produce, :Work, :Consume) is det.
%
%   For each solution of call(Produce, Input), calls call(Work, Input, Result) on one of Jobs
%   threads and then call(Consume, Result), in the order of the inputs. Work must succeed. Only a
%   few inputs are under way at a time, so memory does not grow with their number. The output is
%   flushed whenever the next result has to be waited for.

in_order(1, Produce, Work, Consume) :-
    !,
    forall(call(Produce, Input),
           ( call(Work, Input, Result), call(Consume, Result), flush_output )).
in_order(Jobs, Produce, Work, Consume) :-
    Lots is 4 * Jobs,
    message_queue_create(Inputs),
    message_queue_create(Results),
    message_queue_create(Open, [max_size(Lots)]),
    findall(Worker,
            ( between(1, Jobs, _), thread_create(work(Inputs, Work, Results), Worker) ),
            Workers),
    % Reading may block, and results should not wait for that.
    thread_create(produce(Produce, Inputs, Results, Open, Jobs), Producer),
    forall(result(Results, Open, Result), call(Consume, Result)),
    flush_output,
    maplist(thread_join, [Producer|Workers]),
    forall(member(Queue, [Inputs, Results, Open]), message_queue_destroy(Queue)).

% Inputs are let in by lots. The queue Open has a message for each lot that is under way.
begins_lot(Number) :-
    Number mod 32 =:= 0.

produce(Produce, Inputs, Results, Open, Jobs) :-
    Counter = count(0),
    call_cleanup(forall(call(Produce, Input),
                        ( arg(1, Counter, Number),
                          ( begins_lot(Number) -> thread_send_message(Open, lot) ; true ),
                          thread_send_message(Inputs, Number-Input),
                          Next is Number + 1,
                          nb_setarg(1, Counter, Next) )),
                 ( forall(between(1, Jobs, _), thread_send_message(Inputs, end)),
                   arg(1, Counter, Count),
                   thread_send_message(Results, Count-end) )).

% Each result, in order. To wake a thread can cost as much as to parse a short sentence, so results
% are left to gather.
result(Results, Open, Result) :-
    between(0, inf, Number),
    (   thread_get_message(Results, Number-Message, [timeout(0)])
    ->  true
    ;   flush_output,
        sleep(0.002),
        thread_get_message(Results, Number-Message)
    ),
    (   Message = done(Result)
    ->  ( begins_lot(Number) -> thread_get_message(Open, lot) ; true )
    ;   Message = thrown(Ball)
    ->  throw(Ball)
    ;   !,
        fail
    ).

% A worker that ended in silence would be waited for without end.
work(Inputs, Work, Results) :-
    forall(next(Inputs, Number-Input),
           catch(( call(Work, Input, Result), thread_send_message(Results, Number-done(Result)) ),
                 Ball,
                 thread_send_message(Results, Number-thrown(Ball)))).

next(Queue, Message) :-
    repeat,
    thread_get_message(Queue, Received),
    (   Received == end
    ->  !,
        fail
    ;   Message = Received
    ).
