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
%   few inputs are under way at a time, so memory does not grow with their number.

in_order(1, Produce, Work, Consume) :-
    !,
    forall(call(Produce, Input),
           ( call(Work, Input, Result), call(Consume, Result) )).
in_order(Jobs, Produce, Work, Consume) :-
    Window is 128 * Jobs,
    message_queue_create(Inputs),
    message_queue_create(Results),
    message_queue_create(Order, [max_size(Window)]),
    findall(Worker,
            ( between(1, Jobs, _), thread_create(work(Inputs, Work, Results), Worker) ),
            Workers),
    % Reading may block, and results should not wait for that.
    thread_create(produce(Produce, Inputs, Order, Jobs), Producer),
    forall(next(Order, Number), ( result(Results, Number, Result), call(Consume, Result) )),
    maplist(thread_join, [Producer|Workers]),
    forall(member(Queue, [Inputs, Results, Order]), message_queue_destroy(Queue)).

% To wake a thread can cost as much as to parse a short sentence, so results are left to gather.
result(Results, Number, Result) :-
    (   thread_get_message(Results, Number-Result, [timeout(0)])
    ->  true
    ;   sleep(0.002),
        thread_get_message(Results, Number-Result)
    ).

produce(Produce, Inputs, Order, Jobs) :-
    Counter = count(0),
    call_cleanup(forall(call(Produce, Input),
                        ( arg(1, Counter, Number),
                          Next is Number + 1,
                          nb_setarg(1, Counter, Next),
                          thread_send_message(Order, Number),
                          thread_send_message(Inputs, Number-Input) )),
                 ( forall(between(1, Jobs, _), thread_send_message(Inputs, end)),
                   thread_send_message(Order, end) )).

work(Inputs, Work, Results) :-
    forall(next(Inputs, Number-Input),
           ( call(Work, Input, Result), thread_send_message(Results, Number-Result) )).

next(Queue, Message) :-
    repeat,
    thread_get_message(Queue, Received),
    (   Received == end
    ->  !,
        fail
    ;   Message = Received
    ).
