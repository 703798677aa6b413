:- module(hpsgc_show_assets,
          [ write_asset/1               % +Name
          ]).

/** <module> The files that documents include

They are read when this module is loaded, because a saved state runs where
the sources are not.
*/

%!  write_asset(+Name) is det.
%
%   Write the text of the file Name, which lay beside this one.

write_asset(Name) :-
    asset(Name, Text),
    !,
    write(Text).

term_expansion(asset(Name), asset(Name, Text)) :-
    prolog_load_context(directory, Directory),
    absolute_file_name(Name, Path, [relative_to(Directory)]),
    setup_call_cleanup(open(Path, read, In, [encoding(utf8)]),
                       read_string(In, _, Text),
                       close(In)).

asset('page.css').
asset('page_matrix.js').
asset('page.js').
asset('preamble.tex').
