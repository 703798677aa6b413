:- module(hpsgc_why_engine, []).
:- reexport('../program/contract', [general_call/3, rule_goal/2, rule_width/3]).
:- reexport('../nodes/hierarchy',
            [appropriate/3, complement/4, is_internal/1, meet/4, species/3, subsumes_type/3]).
:- reexport('../nodes/node_lists', [list_cell/4, list_node/3, list_prefix/4, list_shape/3]).
:- reexport('../nodes/nodes', [narrowed_type/2, node_type/3, path_value/4, raise/3, value/4]).
:- reexport('../nodes/outline', [reachable_nodes/3]).
:- reexport('../nodes/store',
            [ begin_derivation/0, live_constraints/1, remember/1, set_mode/1, take_over/1,
              take_woken/1 ]).
:- reexport('../constraints/cases', [conclude/1, has_demand/2, open_case/3]).
:- reexport('../constraints/descriptions', [impose/3, prepare_description/3]).
:- reexport('../constraints/waiting', [review/2]).
:- reexport('../checks/local_proofs', [claim_phrase/4, use_clause/4]).
:- reexport('../checks/proof_goals', [new_goals/3, new_search/4, task_node/2, verdict/3]).
:- reexport('../checks/proof_marks', [mark/2]).
:- reexport('../chart/steps',
            [ close_column/3, new_chart/5, origin_source/3, rebuild/4, seed/7, step/9,
              without_empties/2 ]).
:- reexport('../proofs/backbones', [empty_signs/2]).
:- reexport('../proofs/proof', [has_proof/3, prove/3]).
:- reexport('../proofs/selection', [certain_move/4, guess/5]).

/** <module> All that `why` knows of the engine

No other file of this folder imports from there, so a change to anything else cannot break it.
*/
