:- module(hpsgc_why,
          [ run_why/4,
            print_why/3
          ]).

run_why(_, _, _, 0).

%!  print_why(+Grammar, +Input, +Options) is det.
%
%   Input is sentence(TextOrWords) or query(Description).

print_why(_, _, _).
