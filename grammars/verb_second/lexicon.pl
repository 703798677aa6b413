lex macro (word, kind:overt, slash:[], loc:head:moved:none).
np(Case) macro (head:(noun, case:Case), spr:[], comps:[]).
subj(Per, Num) macro (@np(nom), head:agr:(per:Per, num:Num)).
noun(Num, Gen) macro
  (@lex, loc:(head:(noun, mod:none, pronoun:minus, agr:(Agr, per:third, num:Num, gen:Gen)),
              spr:[head:(det, agr:Agr)], comps:[])).
pron(Case, Per, Num) macro
  (@lex, loc:(@np(Case), head:(mod:none, pronoun:plus, agr:(per:Per, num:Num)))).
det(Num, Gen, Def) macro
  (@lex, loc:(head:(det, mod:none, definite:Def, agr:(num:Num, gen:Gen)), spr:[], comps:[])).
adj(Num, Gen, Def) macro
  (@lex, loc:(head:(adj, before:plus,
                    mod:(head:noun, spr:[head:(definite:Def, agr:(num:Num, gen:Gen))])),
              spr:[], comps:[])).
adv macro
  (@lex, loc:(head:(adv, before:plus, mod:head:(verb, initial:minus)), spr:[], comps:[])).
prep macro
  (@lex, loc:(head:(prep, before:minus, mod:(head:noun, spr:[_])), spr:[], comps:[@np(acc)])).
verb(Form, Comps) macro
  (@lex, loc:(head:(verb, mod:none, vform:Form, initial:minus), spr:[], comps:Comps)).
iv(Per, Num) macro @verb(fin, [@subj(Per, Num)]).
tv(Per, Num) macro @verb(fin, [@np(acc), @subj(Per, Num)]).
dv(Per, Num) macro @verb(fin, [@np(acc), @np(acc), @subj(Per, Num)]).
sv(Per, Num) macro @verb(fin, [(head:comp, comps:[]), @subj(Per, Num)]).
aux(Form, Per, Num) macro
  @verb(fin, [(head:(verb, vform:Form, initial:minus), comps:[]), @subj(Per, Num)]).
rel(Num, Gen) macro (@lex, loc:(head:(relpro, mod:none, agr:(num:Num, gen:Gen)), spr:[], comps:[])).

dat ---> (@lex, loc:(head:(comp, mod:none), spr:[],
                     comps:[(head:(verb, vform:fin, initial:minus, moved:none), comps:[])])).
dat ---> @rel(sg, neuter).
die ---> @rel(sg, common).
die ---> @rel(pl, gen).

de ---> @det(sg, common, plus).
de ---> @det(pl, gen, plus).
het ---> @det(sg, neuter, plus).
een ---> @det(sg, gen, minus).
deze ---> @det(sg, common, plus).
deze ---> @det(pl, gen, plus).
dit ---> @det(sg, neuter, plus).
elke ---> @det(sg, common, minus).
elk ---> @det(sg, neuter, minus).

ik ---> @pron(nom, first, sg).
mij ---> @pron(acc, first, sg).
jij ---> @pron(nom, second, sg).
jou ---> @pron(acc, second, sg).
hij ---> @pron(nom, third, sg).
hem ---> @pron(acc, third, sg).
wij ---> @pron(nom, first, pl).
ons ---> @pron(acc, first, pl).
zij ---> @pron(nom, third, pl).
hen ---> @pron(acc, third, pl).

man ---> @noun(sg, common).
mannen ---> @noun(pl, common).
vrouw ---> @noun(sg, common).
vrouwen ---> @noun(pl, common).
hond ---> @noun(sg, common).
honden ---> @noun(pl, common).
brief ---> @noun(sg, common).
brieven ---> @noun(pl, common).
tuin ---> @noun(sg, common).
tuinen ---> @noun(pl, common).
kind ---> @noun(sg, neuter).
kinderen ---> @noun(pl, neuter).
boek ---> @noun(sg, neuter).
boeken ---> @noun(pl, neuter).
huis ---> @noun(sg, neuter).
huizen ---> @noun(pl, neuter).
paard ---> @noun(sg, neuter).
paarden ---> @noun(pl, neuter).

oud ---> @adj(sg, neuter, minus).
oude ---> @adj(sg, common, bool).
oude ---> @adj(sg, neuter, plus).
oude ---> @adj(pl, gen, bool).
klein ---> @adj(sg, neuter, minus).
kleine ---> @adj(sg, common, bool).
kleine ---> @adj(sg, neuter, plus).
kleine ---> @adj(pl, gen, bool).
mooi ---> @adj(sg, neuter, minus).
mooie ---> @adj(sg, common, bool).
mooie ---> @adj(sg, neuter, plus).
mooie ---> @adj(pl, gen, bool).

vaak ---> @adv.
vandaag ---> @adv.
niet ---> @adv.
in ---> @prep.
van ---> @prep.
met ---> @prep.

slaap ---> @iv(first, sg).
slaapt ---> @iv(non_first, sg).
slapen ---> @iv(per, pl).
slapen ---> @verb(inf, []).
geslapen ---> @verb(ppp, []).
lach ---> @iv(first, sg).
lacht ---> @iv(non_first, sg).
lachen ---> @iv(per, pl).
lachen ---> @verb(inf, []).
gelachen ---> @verb(ppp, []).
lees ---> @tv(first, sg).
leest ---> @tv(non_first, sg).
lezen ---> @tv(per, pl).
lezen ---> @verb(inf, [@np(acc)]).
gelezen ---> @verb(ppp, [@np(acc)]).
zie ---> @tv(first, sg).
ziet ---> @tv(non_first, sg).
zien ---> @tv(per, pl).
zien ---> @verb(inf, [@np(acc)]).
gezien ---> @verb(ppp, [@np(acc)]).
ken ---> @tv(first, sg).
kent ---> @tv(non_first, sg).
kennen ---> @tv(per, pl).
kennen ---> @verb(inf, [@np(acc)]).
gekend ---> @verb(ppp, [@np(acc)]).
geef ---> @dv(first, sg).
geeft ---> @dv(non_first, sg).
geven ---> @dv(per, pl).
geven ---> @verb(inf, [@np(acc), @np(acc)]).
gegeven ---> @verb(ppp, [@np(acc), @np(acc)]).
denk ---> @sv(first, sg).
denkt ---> @sv(non_first, sg).
denken ---> @sv(per, pl).

heb ---> @aux(ppp, first, sg).
heeft ---> @aux(ppp, third, sg).
hebben ---> @aux(ppp, per, pl).
zal ---> @aux(inf, first, sg).
zal ---> @aux(inf, third, sg).
zullen ---> @aux(inf, per, pl).
wil ---> @aux(inf, first, sg).
wil ---> @aux(inf, third, sg).
willen ---> @aux(inf, per, pl).
