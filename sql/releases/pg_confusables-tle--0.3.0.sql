-- pg_confusables 0.3.0, portable edition, for pg_tle. Written by `make portable`: do not edit.
-- It registers this release. CREATE EXTENSION or ALTER EXTENSION pg_confusables UPDATE comes next.
DO $registration$
DECLARE
  script CONSTANT pg_catalog.text := $script$
-- pg_confusables 0.3.0, portable edition. Written by `make portable`: do not edit, but for the schema below.
-- It installs, or updates an older copy. It is one statement, so it takes effect whole or not at all.
-- Code under the PostgreSQL licence. Data (c) Unicode, Inc., under the Unicode License v3: unicode.org/license.txt
DO $pg_confusables$
DECLARE
  -- The schema of what users call, written as in SQL.
  home CONSTANT pg_catalog.text := $home$@extschema@$home$;

  callers_path CONSTANT pg_catalog.text := pg_catalog.current_setting('search_path');
  callers_messages CONSTANT pg_catalog.text := pg_catalog.current_setting('client_min_messages');
  callers_strings CONSTANT pg_catalog.text := pg_catalog.current_setting('standard_conforming_strings');
  statement pg_catalog.text;
  tables pg_catalog.text[];
  tables_made integer := 0;
  packed CONSTANT pg_catalog.text := '
&~Gn8(Kq8&atr=pw>pz[p]T*auC_p^E^T]E_a8(Q8)g]a.aF[a.E.p.Tx/aI;a/E/p>a;p]pL^a8)a/TO=T=E8(EA8(j>T`p+T[TRU}p|p8)E>EDX8)m8)K3_T8(N-T8*a0}a8(m8)j|T}E8*E6J-EG|E_E8b;E[E8h-aM88T8(a`E8e88a88E9E88j~p882P8)Q8*g<a,p8+E8+a8k89E89T;T`a8*m<p8(gS8n8t8!a*g8)d,T*E^p8,E8,a<T8q8*Q8*KV<E8(B8+m8w,a18F|y+E8-E,j8zY8)H8-a8!p8-m8(p8(58!y8)N8+Q88p<v8)B8+K8*j8C8+g8L48.a8,m8.E]2~a88N8I,E}y{T~y8;m9.m89N8;E*p8(T}T8)58/E8*d8,K8<
p8#y8c89a8(y8!2*j78/a8,Q8<T~j8,g8;a8O}j8U8*N8#p8*H8)p8-g8R8;T8X8+d8*B~T8*5^W=y8928!j8(28.m8-Q8)T8<a.y8+N8380+2|28+j8=p8/m8/Q8+p8^a8f,b8,p8>a8!E8!T8`m8*p|N8=E.N~28^E8.Q8]E8l8>E=s.28+H8-K8-j8_E8[E8[a_d8=a.s8;Q}28+T8,j868.g.H>d8#N8|E8.K8r>y`y9b8i+p9#m^d8<E8/T89j9*a8_a8u8]a9*E89Z_y[j8}a8`a8/p9#E8{E8[Q]d{a8<m8+B8,T9k]s^H=W_j8`j8;K9n9e8_m]H9+a89K8/g8)y}N98E9h;N9!a8>T9;a9(E8o8]m8>Q8>m~N8#j9!E8~E|v|Z~v8,H
8G8]Q8<Q8-N8!N8*T8-p8=g8+5[d]W^28,N8=T8;p9+E8.H8=Q>s99a8.N8/N8`E8_Q8}m[2]j8}E8]T_N8)28/K8#E9t8,d8=m8^Q=H[s=28.j98a`j9q`T8~a]y<y8{a9w848-d8;g9&E878!g8[m8,B>W~E>j^N`N9;E8|a9-a9C!I>H`s99E88y8]N8-T88g8-H8,5_s8>K8;N8.p8|T9z!l^Z8}Q_W]N>28_29)E/j_g88Z8!v8D9(a{p8`Q[W8*28_p9/a9,a8[p8*y-y8A8#g8{m8<g^j9&a8]K8/j8}T=v>v]Z}g#8a*e.W8/d8{Q8{K8<j9#a8[T8<K8[N9F!L;y]v}v9.E!c8/H8^m8|m9-Q_28;j8^p9]a9.a9<E8#a89y}K~g#.a
8J#n8~Q8]g=N8`p<j8,28|p8^j8+y/N;j=Z]g]K8[K8S8.d+W,c99m9]Q8-58.B[y8^K#=p8=j>N8]p!]p8[j9>a9!p8_N9O9_a9^E8.T-2!C>Z[Z|K88K8=K9f8-y8-28[g8`N9<a8_T8>p90-N979-E!O818M=K89g9/E8x8~m8-B![p8}j9=a8=N9&N8}p8]j/2,29u9&T8~p9,E{2[g[v_v93/d8|Q9(m98m99Q89p[N8{T9~a8^T8,y8>j9^a9]E!!E9`a^K8+28^g9M8_H9J9!Q98Q9!m9*Q9+m9,m9]B_H#[T8{j8>N9_E98p8<N8^N9I9[E/y9=E8V88v![a8>g8P8Y9)a#+(a#+/p![m8=B#q#9T8{N!.E#[p8_K<N99p9+T9,T9.p9
9T!U!8a9}a!-a-j8&N8!Z9D9l!F!,a8_d8[H9&m9(Q9&Q9#Q8/58[B&8T8]y!&a#*p!]T9)T9-p9+N9*N98T!R968;2<2.j8{g{j9x9*g>g`v9X8=d9!H`H8<H9S!J9^m9*m8|58[5/{m,^E8.2!~p8`g8`y8|g!)E!9E9#T#9p!_p9)N99j9|j!<j8;y8[y98N!h9|a!(E9!T}Z~Z8_g##a9!g9L#t!#a!+E/s/H8>d!i9o!9m8.58;B!b(!E#(p#`p!=T9)K9(j9.N8~K!=p#,p#/p#=T8~j!.p9[a9(y8`T9*p9#j9(g9!j!e*y9}E9{a9*T8{p!.a9U&/}j^g_Z8!K8#v9i!78}g#k8;d!n!>a#z9)Q8<588*Q^s.*a(,E#(T#+T(,p8[28`
29)g8~N8|j#*T!+p!|p9(p9^N8=y9+j8/y8_j&.|T98K!!a9>E&/}2(#E!!N!{a##E9;T!^E!*T9G!G#*E!/E!>E8^d8;H(e8^H9*H9P919,Q!&Q9=m9/m8/B8>58_B/|B/|Q;>5**m8}B[H,~E+.a*/a(-E&+E9/N8.y(<T8]29#N8_y9&p!^p#/T!{p9&j9#K9.T9{p8/298j9<29)j9,N!_T8>y8{y!,E#b,y!8E9`E9|E!!p!-E&;9j`K#[E&!a!|E-;+E!x(8`a9R9{E*T!)a!+a!=E8}H&68=H949>Q9<Q8]B.)m9[B/`588,m&z.d.|a-#a,+E,)E+~a++a*/E)+a(,a(&a&+a9#g&9T(;p(.T8|28<2!]N&)`p#+p#{p!)T9,g9(T9+p
9|p9(N9;g9{K9_T9.y9~y8}N8&p!w8`K!}a!=y9.K&k9&g9/p8}K![E+N!k9c(#a&;`j)[E9,K!)j9#p9/g#_a-;-E(48}[(a!M!*E8]d!(a9,H!z8[d8{H!}E!0#S!o!f#J!S9<m9[Q!#Q9;Q9-m9-59+5+]59-B*)5+a.#E.8a-^a-^E,}a-+E,*E+!E*&E)*a(-a&;E&(E#-T#<T#>T(-T)8T#+N!=g&!]p&(<T&)+p&)_p&)_T&)`T&){p&9p8>29^T!!T9=N9{T!|j!&j!(N9*j9;j9/j!-N8~T!9N9<N9!N!}j9-N9^j9<j982#^j&*N!`p8<y#*a9!K&+2!X#e&/;T^y9/T9,p8^==T,N{N9#2#o(.E&/{2(*E*>E((a~K(<a(9a8#K)~
a&+/p&+>p&+[p!*y&+_p&+`p&,!p&*{p&``p9)p&`E&{a&>E#<a#-a=~p#;a#/a98g8|K9^K-;*E!~T#~a#,E!,p9>p!9a!#E9#H;d9#d!]a8]H8`H!&E!<E&[E9A&*}p&/(T9Y!r9^Q!,m!&m9)m9/Q!)m8=58<B8>B8^5+^m;9Q;+B;,Q9859<588+588*B8`5&w(c+f8#T.,E-_E-.a-;E-!E,|E,_a,^a,<a,=a-#E,-a,!a,[a,!E+|a+]E+.E++E+!a+=E*_E*|a*^a)(E)!a.)a&-N(*a(&E(8E(8a&/a&.E&,E&)a9]y;2.^E#`T99g()T(/T).p)+p8^2!}g#8N#9N&!;T&&;p&&;T&&=T&(8p&(8T&(=p&(<p&)+T&),p&*#p&*#T&
*&p&*`p![T#,T!^T#]p#;p!/p#;T#.p!+K9!y9`T!;j9&y!#j!]j!<N&;j9;N9[j&.N9`p9]j!#29.j!*j!/N!>j8|N9]K9_p!6&.}p!(g!8j9]N!Y9;p!=a8#2`2{y9-y8=2-.E!*2+{E!&y_K*^E-9E(=a&*a+&a!(p&+&p&+;p9,y&-(p(C(8>a*.a*~E9<p9<T&[a#|E9~T,*2#8E#>E#!a-;,E&/T8&8;28^y#.T9V.]N9=p#6!t!|a9[T#3#9E&|a8~H!;H9)d8|d9&d!#H99H!~E#O#0&t*N(_a&*|p&-*T!8T!1(f&&a#.E#C9r&+m(,m&(m&`m#|m(#m!*m8;58^B8{B8}5#{5(}Q(}B)-Q)-B*>Q/#Q;85;&m;#5;+Q||5;,B[`B=`
Q#r!D9(B9)5&F9]p!#p#|a.9a-|a-[a-+a,}E-8E-8a,<E,+a,>E+_a,.E+]a+~E+9E+#a*{a*`a)*E))E))a)8E&8j->a(_E([a(+E(!a&_a&^E!}T#!T#]T(=p)9T)(p)&T(-p,#p(~T(;T)#T#/j!*p##j9`g([j!,j![j!>K9.2&#8T&#&p&![T&#-T&#[p&#>p&#[T&#]p&#9p&#-p&&*p&&(p&&(T&#]T&&<T&&=p&&`T&&.T&(,T&(=T&({p&(;T&)-T&(}T&(~T&)]T&)|T&){T&*,p&*_p!{T#!p#)p9,j9{N9{j)#N!9j,=j#;j){N)[j#<N!_j)/N!/j9;2992(9j99y*<j!^N9`j!#N!`j!=j8{2(8N9~N(*N#L)^a9=g!.j![g(
/p(=T![y9=j#,N9~p9#y.~E!82#I&^]j)~2)-a-!a&#=T&/~2),E((E),a&/{y&/~N&,.2-}E&;82&;#j+_E(9E*,a*}E&*^p*|E-[E(^a-<a*>a9~2.)E!_2*#E)[a!!K!(2&+8p&+9p&+(p&+}p&,#p&,-p&,.p&,^p&,{T&+<p&+=p&-8T&+]p&+^p&+{p9+g!|g*)E#[a&#E#;E#^!j!|T&9+y);j(_2*^p>(T8#]p(]a<|a8)9N-;&a&~/j((p)#a9/K8~g&&j9{g!*a99K9~E),K&{E!{j9|K#l*.E9}g#|]T8;=a!`K9-T9[K!.K.=j!;a8)9y[K&(&p#]E!<;a9=T9]d(;a8>H&#a&8E9-H#(E&3#h;s!#d98d9(H(b{E(!H9*d9,d9|
H!{E9]H8|H8;=E9&H&}a&*H(k(]E&_E#|T&!T,,T,]T&o#c&]a!u&-&T&-(T&-)p&-*p&.~p{g*_a!4!^a&X-,E#}a)b!P!q#X(O9.Q(!Q9_Q9|m9}Q#|Q#~m#,Q9+Q!(Q9[m9]m!)Q!#m!~m+;m*`m#=m8~B98B8{59[5&.m&<m(+5*|Q.>B;(m;9B//m;/B;=m;]m9^B995!9B;[B9.5;9m!_B>.5|]5;;5<!Q!+59!58_5!]5!]Q#,B#*m&n)k#U)o*D(t&C/W!#T!-p!)p9}T!&T.#a-}a--a-*a-(E,;E+}E,/a+>E,#E+=a+<E+*E+-E+,a*(a)(a)!E)8a({a&(N)^E!<a()E(.a-<E-`E()a&;a&,a#8T#}T&(p(~p)=T)*p*9p*9T!8
y(*T({T)8p,!T(,T,-T8~2(]p(>p,,j!*g!;N&#8p&!;p&#/p&&*T&&<p&&>p&&[T&&&T&&{p&()p&()T&)(T&))p&))T&)*T&(^T&),T&).p&).T&)[p&)[T&)^p&)^T&)|p&*&T&)}p&*,T&*[p&*`T#^p#~p9>T=*y&.]p&-.p&+#2&.>T#|p.^a|j&__T&`}p&|9p&}9T&}!p&}(T&}*T(*j89#N889N=]N#]N&(j){j9`N!!j&*j#`N9|N!~N#_N+~j!&N9>N8{8)p8{8-p!]K(-2(.N![2![N99N9(29~j9>j9}j*;N-8p)/E!=K!)N!-j9`K#9j&*+T&.*T&.=T&/.p!.N9_N9}N!=N#(j9>2#|2!]y9-2!9K#]29^p.9E#*N8|y#&E8&
y*2[#29;y9+y9<y9>y!,g(A(`j.-E(^E&!<p&>(2,`a,_E([E&/~j>K,=E,.a(=E&&!p#[y+`a!,2.!a#^2&;)j&((T-|E+#E&&~p`g+-a&&/p-*E*+E#82&+]j,]E)~E(>a9+K#<2&&y&+j!`y!~y9&K&+8T&+>T&+_T&+~p&*]p&,)p&,*p&,<p&,=p&,{p&,|p&-8p&-9p9>K!;K!}N&}K/}a-+N&^)j*=E*!E*=a*<E&^a&>a&9E#_E>#N#-E);N8&;&y!+28&;&N#.j&*(2#`8N)_T&^p**p*#p*.p#||T*/p+)p8}y>#2>(N#,a#!E>*T>)p!(y8)#N9*y<.N-;)E&;`a&~]E-;#T-;,p#+a!#=p!&.T<)2&<T&#p(+p((T9[g!/y9.g,{
y!9T8&8<j.+N(<g##K!^K&-,T(9/E!|K9-g+-j&=a){E-#y#<p9_K9<g!#K8#`j!;y&`T!9g=!2&-K!~g9;K#8K9(+j&>K8;<E(.(2)>`j)>]2(</j/)y/!2(!g=_a#_g&(#T#)a!~a(;E&`a8{(E(F*~a9+d9^H9.d8`d!9H9)H!8d9!d9-d&-E#9a#&a/<E9.H98H)C!_a)L,>a)&E8&&,T&(T*!p+)E+~T,8p#},T,-p+=T,<T&c#P8&&8T8&&8p&+#p&,,p&,_p&,|T&-#p&-&p&-)T&-+p&..T&/,T#~T8_}`a8/)8a(V!`E&`p=!E#V!V#{E#M(G&D!A#i&M&-,p&--p#`a(/a8<d&=E!_E<!a;^a#)E#4&--T!/a&S(h(R!8Q/#m!8m#~
Q!,Q!`m9{Q!.m9_m9}m9`Q!(m(-m9;m!_Q9=Q#^Q&_m[_m,#m9{m&-m9~m}9Q/&m->m8]5#]B(#Q#`Q#>Q#|B#}5&*B(8Q(8B(#B(,B(,Q*>B*|B++m+[5*}5-&Q/!5/(B.[m.(5.&B;!B;#m;,m;/5;;m;=Q;^Q<!B.,5;<5<~5=8m!!B<&B*^m*]5=>Q=>5=[m[,5[.Q[.B>.Q>/m>=Q>=5>)Q>)B>~m[9B^]m^^59~Q^|m`+B`+Q{)Q{,Q{,B{`B|&m|*Q|<m|^m;<m|`Q|`B||B|}m}85*(B}&m}=m{]B9>5;[m!.5#f#&B&G9!B9&B9&59(59^5!>m9,5!;B9/59<B9*B9*59#B!>B!^m![Q#w)F#R*d`d,H8&d(i!<T#-p9|T!.T!;p.,a
.(E-;a--p-&E-]E,~a-9a-,a,9E+|E+[a,#a+>a*`E*`T)+E)9E(~a(|E(*p.&E(+a(,K-,y<;N(9T([p)#p(|T)!T,.p(`p))p(_p)-p!{N!;g!*K99^g99^j&#&T&![p&!=p&!=T&!]T&!|T&#<p&#<T&#>T&##T&&8T&#/T&#;T&#_T&&]p&&]T&&&p&&`p&&+p&&+T&&.p&&-p&&-T&(,p&(.p&&{T&(/T&(;p&(9p&(9T&(>p&(>T&([p&(]p&(`T&)9p&)9T&)*p&(^p&)-p&)/p&*9T&*!p&*!T&*(p&)=T&)}T&*^T&*[T;8a=)N!,T&.[T#>p#8p##p&/|T&/|p==N(`K&^<T&^=T&^>T&_{T&_`T9(K&`_p&`{T&{-p&{.p&{{T&|8
p&|!T&|<T&|=p&|(p&|`T&|>T&|[p&||T&|}p&|~T&}8p&}(a&})p&}+p&}`T&}}T&}~p&~8p&}!T&}#p&};p&};T&~#T&~&p&~&T&~(p);,p)9}28!)N,],j!{{N]>j=9N#/&N8=9N({N8,`N`9N&{N_;N&<^j_/j8(^j[>j#<^j9!#y&`8N_^N;8j-_j-<j(~j}/j9_j.[j=+j!&[N))N;|j!&(N8{;28(^2{,j<}N#~N9.,2!*N.;j!(j>^N#>j)+N+!j9[y,<2(-j!~j(}N#8j*|j&<j#/N*`j##N&8N>.N#(N-~j8~_K&{K(9g(!N/>(K/>(N!#/|N#&!]j)^j#-N!()|2!(<<j(~]N!;=]y(={y!*+&y!!2!+&~j&#N!+!&y!+y&=.2&[<
N*,N,8/y,)(N9-j!`~/N!.^(N!/_]y-<+2#&j(&2#92!<>#2#!N9^y<}}y#9<&2&!N!<|~y([N9}2#&^.y,{~N#(`{2(z.[E);a)/a&,j#(g!>N&9=N&9]j,>y&/j&&]a&.+E&.+T&-.T&.=p&.|p&/+a&/-T9|g&/2/<j(+T!&g/=j)9g-`;j,9j*&j.,N(+N^^j+_N&=j#]j^9N.!N&~j&.j*_N(>,29=2#-2#.2#|N()=p&-!E&,9E)89a/8&E>~2&){2+|-E+|-a+|,E&[>j8!9a->,E->&E->&a->#E->#a->!E->!a->9E->9a->8E->8a-=~E9.]N8*9E-=j+/*a+/)E+/)a+/(E+/(a+/&E+/&a+/#E+/#a+/!E+/!a+.|a+.{E![K8^
/[a+y8^~`p8^~`T8^~{p8^~{T8^~|p8^~|T8^~}p8&+28)#j(8j9|2+#K9[2&]~N!,=!a!,>(a9*2#)y*-j.,K!`+N#|j&~N[-`y&#/j&{y<K.*E-&a&.!j&(/p#)2&#9T&>82&]j&./j&(|p&-_2&+`2#}2&+&2&+&j&!~T&#|T,,a,*a.&a&/`y&.^j&=}2&/_2&,-2&,/j&#+p&/`N&/|y&/}N&/~y&;9N&&/T&=(2+[E)_2.8E&[^j&=,2+^a&/,2&-!j&&^p&,.j&;8j&;(j&&|T&,=2-`a!}2&=)2&;~N&;(2&;+j&]*y&=/j&*_T&.`2&*E&,`j&=+y&;-N&;,y&;,N,-E&#+T&&!T,&a9_y-/a)(y--E&&^T+{a-(a!+j!,y*}a-)a)`
j&-82&.|2&+_j.!E#,j&+>2)_p&+]2->E-=a-/E&/&j,]a,[E9*K*8a*#a)]a)`E(!K#=N&)&N#{N!&p#[N&)|2!)y&!p&9N&(y&9y&-j!>2!_N!,N)+g!/K&)>p&)~T&)]p&+&T&++T&++p&+/T&*-p&*;T&*<p&+}T&,!T&,)T&,-T&,<T&,]T&+=T&+^T&-;p..N[,g.g.v/`a.{E,{E(|p+8a*,p&=2#`E8&-8j#/E8&,|N889.2-{E#=>N[8j8|]/N8|[|29=y8&<82*{j#&2&92#&T)^N)-2(`T#,2)|T**T*>T*>p*;E*}T+(p+&y++p-`2(929_]y<^N/^2>829|y>`E9}y=_p_|N(,2#9K8!*a9{28#]j8&_T8&)y8)^j98!/j8}[{E
);y&&28}|>28&|2)|y+82*>j]+2`#j9!+j.|}N9!]y-;&E-;!a&~;T-;)p-/(2-/)a&~E9^|2&(g<82#=y!((T<*y![&j<*E<*N![+T*`2{[y!][E{[N!][y!]^2!^(j!^&2!_>T#-y!`^y!{-N!{/E&;T9(,N,|j,{29}K8_=29#<j!_{N!+^j#<K)#j#<{2#]a#~<T!>g<`N*#*y-&j&~y8&=[j#(+2/<a[+j9<K=8N#`g9!!N*82/<N)>N8#_*j8#_)y*+^T)}N&+y&{j#=j(9,a(9=T),j*+9y8_`[j9{{j9#^2|{2<+N*~g[&j&,K(&g&*g!.g#*K,!N!}K&[+y&#y*!j!^g&.g)`a8&{~p&~]p-;*p8^~|N8_8!y8^|;T8/)[E)>y#,y(_
g(/K*|K9#&y,`g,~N,*K&)^y&)g&!g&(K((N8-+|N!..}2(8K)*N&/;2==p8|-/j9_g]<p!#g89;j>+28~_]p8}>&p*|N!<g98}9j98|~28^)j8(]p8(;T&;g9&|2&>T#^g|#<N8_`>2((&T#+g)]g[_K9]g)!g!{g&&g#+K()K.~g!!g*=K.^2&>]j)<&2(/_2*<g!^y!-K9~K#,K/+K-#g(.K!.#]p!.#_p!.#}p&(a8&<{2#(K(=K(_j<!g*_K#)K!/2)~>29&2&((p&)]N&)<289!.2|]g|{j!`N9#/K9#/N*<a)_a!+T99d<9a&.a<9E`+*E&}E<89E&q-(N~<j9}d8{d9;H(,H!*H9<H!.d#!H#~H8~d9;d/*E!>d9|d!!d!;d8}d&#[d<
}a(#d9}H9`d9_H!!H##H^&a88,E#~E#8d(#H*9a.&H<-a&_H(n9<d+/a+)a)&a)#E)>T&~a&{p&]E#}p(!T&~p#}+T)[T)>p#}.T*!T,^y(}E#}*T,=p)|E8#[T!-y#Y&+^a&*}T&*~p&+.p&,9p&,(p&,+p&,/p&-+T&,}p&,}T&,~p&,~T&-9T&-!p&-!T&-#T&-[T&./p&.;p&-{T._E&-~T&.8p&.{T&.}T&/!p&/8p&/9T&/#p&/*p&/)T&/)p&/&T&/_T8[|y8[~N*=`T*[>p*[^p,^p8/)<E8/(}E8/)~a8/)~j*><N8/&^E*^>2&^T){(j)_!y#+2&!+j)}y.)y;<y(#T&=T*<2)|p>|N>|y#><j-<N#A#1#x9__N&f!(,T[`N&!]E&-
|a!.>~y88&N*<~y+&E+G&]+y[|a(_H-=H(|)E*[]T;&a#<E&&E(|a#^a.}E..a&R|{K+)T*<p(^T*8T,#T,&p,,p#>a#G&,;p&,>p&,]p&.-a9-{E~9~~T(w(I)3(r!3+Z.=Q=9B{{B&+Q#/m!/m#8m<|Q()m,)Q!|Q#(Q(9m!9Q{&Q9>m!<Q)&Q[}m9~8Q.-Q.#Q&8m,)m!-Q8]=m-9m=*m#&m(!m#8Q^{m(-Q!)/m#*)m8`>m![&Q(*/m9]5!.B!_5&&m&[B!!5!#5!(5#|5#;5#<Q#<5#<B#=Q#]Q#{B(]m&+5&,Q&-5&.Q&<B&^B&^Q&_B&`Q&`B&{m&|B&}Q(85(&m)<5(.m([Q([B(_5(_m(|5)95)9Q)#5*]m),B)[m)}m*8B)]m)[5*)
m*=5*_5*`5+#m+*m+*5++Q+{Q+{B*~m,#5,&B,;5-&B,]B-.Q/!B.]5.(B/}m/~B;)Q/.5/-Q;.Q;<B;=5;]5/#B/,Q/,B8~5;&5/>Q/>5<)Q<.m;#B;/Q(}m/[Q;;Q=9m9;5=#Q9>B;[5=9Q=&m=+Q=<5==5=]m>.m;[Q!`Q>#m>&m>8m>(B!<5>)m>(5>*m>+m>-5><5>=B>>m>>Q>[5>]Q[{5>/B>/Q[85[9Q^]Q[#Q[#B[*B[-m[;Q_}Q)&m^+m^[59~B^_m^`Q^`B^{5_8B_/5_}B`)Q`,B`;Q^(Q`~Q{!B{&B{)B{-Q}.5{`m]#B]#Q{`5{}m|#5|+B|*B|;5|=m|[5|^B|^Q|_Q|_B[;B-<Q})B}9m*(Q}!Q}!B}!5}#5}*Q},m88,Q[`
Q/{Q88_B!,B=`B[`m}/5}8B|~Q*=m9=59;B#&Q~{Q~{B>}59_5(^m!{m8|B99B9#5!^Q9,B!#B!<B9_B!>Q!<m#)m!-m!`5!)B#=B9{5!+m9|5#9B!^5#!B*<5+(,-Q9)!-{m8{`~~5*q)z(6#F&e&b)1*S&U)r)u*G(o)x)7&|E!>p!`a8)&a<+T&/E!;T)~p.-T+.,E;+T/#T&!,E9}p<)a+^T##T-!T.^;a-+T-=)T89v#|K-=E,;p,,E+^E+>p*]E*{E)9a(~E(}a({E(`E(`a,82&/p-(j<(2<+j9>g#}y#_2(|K#&g.]g.]j&]g*9K*#N;[K&!-p&!-T&!*p&!*T&!.p&!.T&#.p&#.T&!^a&!|p&##p&#`T&#{p&&8p&#;p&#*p&#*T&&
)a&#_p&&>T&&[p&#~p&#~T&(8a&(-p&(.T&(]T&({E#|8y&(}p&(~p&);p&);T&)]E&)=p&){E&*9p&*(T.8j&+.a&+8a&+}a&,[E&-=E&+`j&,~N&,#y<`y&.-E<^y&}+j&,^2&];p&[-N&|{p9;_N8/!g~>288~g88}j8-{{g>*>N^=.E)<+j-92&[]y(&_y;+}N/+)y--~2][N8>}j8^9j8*+j*/N)+j8.<N)*~y=.N!!_N9;9N8>&N;*<y}<N8,!N!`8j#<9N.*(2!;_N##}j[{N)+)y&|!N8(!N)`[y8!)&E8(+N89>j&[8j.,<2-~N!-+j8&8N}8N8^8j8#`N8./N8^_N/]N)!.28&;N9|&N9&]N!]~y+/&y8&.N9[>2!_;j8}.N-_8y9=
=N]_N9[^j{+)a._,y*[*N*{8y)>[j]!j8&]N!;,j)];y8,>N()=j-;,y9=<j_]N![~N,=N(;*y)&^j)`&2!8<j!+{2&`<N8-)2#/]j)`{y{{N9;=j8(=N&{/2(`)j([)28`#2(9)N&}#y!,[N)+_y;>N8&`=a#+9j!{>j89.j8=/N8+=N-|=2)=N~^N8*|N8};N8^,j&-<N|;N;.+y!`/N|*N(`8N+*92=;j989N>(j_]j/-N9_>N8}/29#,N.,&y&+)N#<)j_,{E*+(y[<j8<<N!#^j8[.y(}(y8;~N,&N.}j!]>j9#*N!-/j|>j/^,y)~>N#</j}|j,()y!/<y9!^j8_)j`|N8/=j{#j9_]j9&`j9{,N,_|y+8_j.`(y!~+j88]/a88+j88|N|
9N&&>j/..y+|>j/+*y9.{j!&~N(*|j+8>y+[N8*_N9&;j(>/N.}^y,<j8=)j8`{j8,*N8`-N8_&j8]!N~)j.`&y&(/N&9(y&>-N!*_j_~!E8!*j..j,.!28&^j!`(N8,(y*+j-_y&9{N-//2+}/j+*+29-+N#})N(+(y!+`N)[]N8++y9[#N9-~2*!/29=8y9[>j!|;2(+#j]9j/)j&>_N&9!2{^.a8(,N}+j889j8;+j{=j8!~N/.|y)(N*;j,*j]=j_>j,`j}<j,{N{8N#;N|.<E.9j)9N,-j|.N*&N;-j8*8N,<^2!/,.N!(~`2+`|2[]N+|N8&^^a;&N/,j])j((j(]j_<N*]N8&`N88~2}`_a,;N(-N)<j(|N))j_8j[~}E<&N{<j9`,-j9
(#N!>//2{)N!`,^j988N(.>N!.`!28!!|y8^/|a8`/&j98}g99!N-=g-.N&}N[,K[,j9+;g9+[N[}*g[}*j9!]`g9_,`y!#,#N!##=2&+~y!,&.j!#^(y!+}-y&.-j#|;-a!#;-j!#;&2<&2<,j#&9.2&;>2&<`2&>-j!&9`N9}=+2&.(2!&(~j!&(]2#{}+E#~2`~y8+&N(]2!(##j!(9^2!(++j#`|{a(]_2(`[j!(.~y!([;N!([*y=|y(};y!)!+N!(}`y!(}{N!(}82)#_y)&+j)(-y!;>(N))*j#`!)a#&~.j#&}-2!)>-N!8882)*8y!>_~N*})j!]-}2)*{2)+_N).<y)/;j!*8;j!)~;y#_-~a!**`j!*,,N){-y*8!N)~&y*#+N!*{
8j!*^]y(;N#<y*&_2*)(j*);y#*{j#9>N#};N-;>2([]j#^;+a!>;^2*/(N!.y!+!,j&|N*>8y*>|N#{j!+!]N!+9]2*{-y*|^N!+-+j!+,+y*|[2*}*j!+>]j!+=}2!+}>j!+{.y#],`E!+_;N!+{92++<y+-,j!+{]j!,8>2!+{(j!+`-2+<|y+=`j9|=.j9|//2!,!8j!,8+y!,)>N!,#}y!,<`j!,;{2!,^*j&/N!,^#2,8~N,8^y&9)^E,#{N,&/y!-(+j!-&_2!-)=j!-(=2!!!&N!9~!y!-[=N!`8}2,-=j!-^]N!-_#y,.*y,/<j,/*y!`>}N!.!>y,=.y!.*<2!.,`j8#`+E!.,;2,^/2,`#N!.`|y,_-2!{`#N!.{^y,||2!{};N!.
`[2-8[2-9#j!/,]j!/*_y-9=2-#<j-&~y!|`(j!|`92!|||j!/;{y!/=`j!/=*y!/`9N89!<a!/|*j!/{}2!#,-N!<`^2-;`N-=/N)*|y!_-<j+{`2!#!{y9=&j;)-y-_&j+!92+!/j!;/+j!;/+y!`2!;/-j~_/E!~/92.!&j!<[[j!;^.j!~{>y!~~#j(^N#8&/y.*[N..<y.;+j.;)2.=!N!<<*j!</82.>,y.>|N#&`+N|++E.{(N9[N!<~>N!=);j`<{y9]>(y9]^]j9]=*2!>&<j!=},y!>!#N!>9}y#)N!>-|N!>#]y;-#2;.8j!>-(j;<=N,`#y#`<!E!>`}j#(;>2;[+j![(}j#(}=j![*_y![/^N![,&2;]>y;_8j;`!2#)~>j![~,
2)8j<&}y<)-j!]=<N#*`;2#*{=N!][[2<-|y</!N#,&)a!^)#Np#|)}T&;&{Z.;E#{[>2/&E&~.a&~-E&~-a-[p+|T(!2+9p,`2(#p&+p*)j9~g(>j#}j)-K8|>g8}(N,=K&8<2&9j&9.y(.y&9}j&9;2#`/y*9y*(j&#.N&!.29!2&#=j&!=2&98j&8~y({j&#*a&&9a&(=E&)-E&*9a&+!E&*[E&,{a&,,a&.>p&/.T&/{T&-8N&<9p,.j(8,y+,y-_N--y&_9N(.p(<p&},a)&g~/g9>.28[8j)`,a+(K&{g+`+j</8y/=N#&N<^j)}/p,,N<.j,=(p_}N)]N&^N;9}p*/j.)j,(N(>N>^|p]&j^,{p_#,2([-N(8)y#.N#&y(9-E#`y(#)a-
.-N8[>j8[=y)-}N),.y9##j,|y8=`2()>T()>p()=T()>E()<T()<p()|T()|p(){T(){p()`T()`p()}T()~T(*8p&*.a&*<E(}~a&-(a&*,E&}#a(*#a,8/a-_[a,~|a,98E[#8E[!~T+_^E,(|E,8+E/.}E(-`E.&=a>#+E///a(&#a&.+a(/{a)_{E&.`a>#|E(*9E//=E&/9a<!,a<!;a8)=N8^,N8+{N#&[j^&_y-<*N8<}y<(N>~j&{)p=(2}*j!^<N8_-N_}y~82*!(N-##29_}j(^y!.`N)9*y&^~j#}~j![82)+;y)-|j{~y,-_j-~<y.-j#`=j*&.N/`+2/[j#|&j&<[y!8)N8|&y8=,j&(;N)<;2-]+j,|8y(&{T8![j+|=a+|<E
+|<a+|;E+|;a+|/E+|/a+|.E+|.a)[.2(,+T&^#2->,a->+E->+a->*E->*a->)E->)a->(E->(a-=~a-=}E-=}a-=|E*>*j[~E8/)j!+~p9/*2!.~a8^8p!8^p)~[a]8=2!+[T!+]p!+`p!+`T+!}p+!}T!,*p!,^p!,^T+/.E+/.a+/-E+/-a+/,E+/,a+/+E+/+a+/*E+/#p+/9E+/9a+/8E+/8a+.~E+.~a+.}E+.}a+.|E_].K&)K8#|+N8&/`y>{K8&-=j_(j8&~&28&~]N8&~9y;]&K~!)N8#);E~~!E[^9E8#+&E8#`#E8&|(E{^=a>;/a|(;E8#;[a|~9E9&!,T8!&`28^,[E8^-(E8^-8E!_y8^.)a8^<~E8^=_a8^>9a8^>^E8^[=
E8^],E8^^;E8^_,E8^`8E8^`^E8^{;a)}9j!98y!8~N8/9!a8_=&T8_=(p8_=(T8_=)p!8=y!8~j+!(y8#^j8^~}T8_9(a8_9^a8_!(a8&j)`,N8;;8E8/#~a&||28]&_E!(8y8_|!p8`+_E(9`j`=N_#N8#8K8=.!N8{9.2+<N8&~8N8&}~y&&)j&&(y*+2!.);j9(~;28&*!28{/9E!.)/N!.({y!.(|j!.;[2!.)+j!.))y8&}~N8&}}2)};N)},2!.,|j8[|g8/!|y&|g[9~g``K.*g!+~#y!,|,a()j&^;2!,.>a&^,y!,/{a!,;~a!,;{a!,>!a8<;K!.#<E8#]{N8#>&2!.#}E8#>8j8#={29=8K!;-=a!;..a!;2!;/<E)})j+-+j8+-
28.+y(>=2&>_j98&j+),N+)928~~y#.`j9!,N9&}2![&29~^*a9;-N9[!y!]<y*&=N8<)y#/!j+_`y|-y&!-N9,]y#9(y.<,N+<)29~=y8!>j9{.j*8~N*&.y#-+j)*.2&8;j8-}y9[}N(=*y>*j-*<N,..a,.-p&[[E&[>T&_(a&_&p*)#E*)!T.).E.)-T+;<E+;;T/-<E/-;T(=.E(=-T,!-E,!,T!))]E+8!N9(<28`<K8_]}K8!(2#|/8E#{_~E#`]>a#<-<E#_(~a8-(-E#]#.E&9&~E#>8*E#<_9E},+a{].a]+!a&Y#{,]T#{,.y&/)`Z&#.K8>^~g<=2!.([N8(!#g!!<>2)!`g+![y8]&K!.=^j!.+*2&9[N&)82#+y!./8j!.+*y&
&&j!)&,j!..=y9/2!.+)j!.)-y!)*9a!)#;j!.)(y&#)N#9y&8_2!|2*}j#{`j~#~j~#`2!.-*j!.![p!((8y&}}p(-8y&<a&[)j&)8T&[(y&!+T&!/p&!)p&#(p&<)N&#,T&<*2&)>T,`E&!>T,/E&<^2!9y&[^N&/|j,&E&&,T&=&N&#=p&-a(<E&&|p&&)T+,E&;92,8E&=`y!|N&]!j&(*p&(_T&([T&;,2&=-j&>-2)-y&>>N&>=2&[N&!,p&!/T&!)T&#(T&;[j&#!p&!<T&;]y&[8N&>~j&(|T9,2&[&j&#}p&,*N&#`p&<=j&<>y&[#N+<a&(_p&;|2,8a&[/N&(*T&(`p&[[2&=]2&&~T!._8v&,(j(>y.(a-~a&/8j&>)T+9a*8E)}
E){a)]E&;8y&,&N&*[y&>{N&,82&,8N#>N&,)2&(|j&,*y&,<2&,<N&+|2&({j&-!2&)^j&,_2&,_N&,+T&,(y&)/j&-!y&**N9_2&+#N&)|y&(8N&(+j&)}y&(!j&)-2&(,j&).y&+.j&+.y&([N&).2&(}j&,*2&,-N&+~2&,!N&+[y&*y!^2)&N#.*K&&9T#.^j&&_p&)#T&)&p&)!p&*8p&)~p&+,p&*+p&*-T&*.p&*.T&*/p&*/T&*;p&*<T&*=p&*=T&+*T&+<T&+[T&+]T&+`T&..p*}g+]N!8N9)y#`~v#|82#9g*=g*<N#8g..K!~[g#9#N8;*~K8;*_N99!K98}j-.K&|j[,N9+-g9+=N+v9>9<2|g8&g9>!8v&**y~(y,{a)|N+!
2-,j;=y&8~E&8{p8&+^2!]]y/`28*8j8[*y#(/2!|=N#/}2){&N)|(2&9^28&)!N&>[j}}.j&*/N#_|T+9y+9N;!y8&<|y8&-9j8&9<y+}2(,y&9>j&(~j~(}j8#},2)*T&>p*9j*[p&8>N*/T#>&y+8p/+y,{j+<p+<T&(28&./N89((y&!~N..p.}2/~N/9y89)N>+p_&2*_y88-j>#T#!y>&y=^j=`p={p_;y_=j8|&9E8|#,E^`p`8y>&T=|p={y>&p(`y=&p=*p={T^9p=>T=)p[-T9/y>#p>*y>928#|p8}}^E8}|{a8**y8&~E8}|`28#~y98!;N8}|!y<{y;9j8#]y8)&N8(=28)~y&-y8}[|a8}}.E8#}y8}`+N8&-28.!j~.N8(9y8
&)j~/y~<N8;<N8/~28>8N8[)y8>|j!#y8>[2/_N!^j8_]p8(}T8].T8(_p8][p8]`T9)28]=28_;y[;j*;2+&N)=j*+N*/2*/y.[y]/N*[y*[N9!^29##a9#-j9#!29!^y9(=a9#)j9#=y9(.N9`y9*9y9+.N/*,y<.y=#p<>j}=p}*E}8y8<^y8*<N>.y=)a><N9<;p89=>N8!(~29`/N&~<j-;-y-/^T-;-p&;_T-/(T&~_E)&j+)j)-*j)^.2;;N!#{p*>N![&a![#T![#2<*p![(E![(N![(p![(y![)a![)j![(T![(2![)E![)N![)p![)y![+E![+N![+p![+y![,a![,j![+2!#9y!#[a!##N!,[y!])T!]!E!]!N!]!p!]!y!],T!]#
E!]#N!]#p!]#y!].T!])a!])j!](T9`^y!]`p{[E{[p!][a!][j!]>T!]>2!][N!][p!]]a!]]j!][T!][2!]_a!]_j!]^T!]_E!]_N!]_p9{*29{(j!*}T!^(a!^&T!^-T!^)E!^)N!^)p!^)y!^/T!^*E!^*N!^*p!^*y!^<T.=a!+(T.<T!^_a!^_j!^^T!^^2!^`a!^`j!^_T!^_2!^`E!^`N!^`p!^`y!_9T!^{E!^{N!^{p!^{y!^|E!^|N!^|p!^|y!^}a!^}j!^|T!(`2!_*a!_*j!_)T!_)2<*a!).a<*j<)T!_+E!_+N!_+p!_+y!_,a!_,j!_+T!_+2!_,E!_,N!_,p!_,y!_.a!_.j!_-T!_-2!_`E!_`N!_`p!_`y!_~a!_~j!_
}T!_}2!_~E!_~N!_~p![^2!`(a!`(j!`&T!`&2!`)a!`)j!`(T!`(2!`)E!`)N!`)p!`)y!`*a!`*j!`)T!`)2!`*E!`*N!`*p!`*y!`+E!`+p!`+y!`,a!`,j!`+T!`+2!`]a!`]j!`[T!`[2!`^a!`^j!`]T!`]2!`^E!`^N!`^p!`_a!`_j!`^T!`^2!`_E!`_N!`_p!`_y!``E!``N!``p!``y!`{a!`{j!``T!<p!{)2!{,E!{,N!{,p!{,y!{-a!{-j!{,T!{,2!{-E!{-p!{-y!{.a!{.j!{-T!{-2!{.E!{.N!{.p!{.y!{/a!{/j!{.T!{.2!{/N!{/p!{/y!{~p!{`E!{`N!{`p!{`y!{{a!{{j!{`T!{`2!{{E!{{p!{{y!{|a!{|
j!{{T!{{2!{}a!{}j!{|T!{|2!{}E!{}N!{}p((y![|2!|;E!|;N!|;p!|;y!|_E!|_N!|_p!|_y!}9a!}9j!}8T8^=j8_8y!/(p()p(&T};^N{--2)=-y!9|j!,!N&=p!~)T!~*p!~*T!~+p!~+T!~,p!~,T(.j!>#y!>#j#&=y<>N![{N9#(y9#;29#9N8{]j#/=y#<)a#<*E#<,E#<;E!_{E!_{p!_{y!_|a!_|j!_{T!_{2!_|E!_|N!_|p!_|y!_}a!_}j!_|T!_|2!|,a!|-E!|.a!|.E!|/a!|;a#=<j|=p|=y|=E(`N!|+T!|{p!}8p!}!T!}>p!}}T!)}y](p#8^p#9/T&/g[/N!^]y]-y#//j#;#2#;^N#;^y!)g#<;N&.K#`>2#_~
j#]=y!|>N#~*T#~+p#~+T#~,T+|j#~-T#~.p#~.T#~;T#~<p#~=p&9.2&##j{(y}+E{^j!>!j{^;N~>^2&>]2&|(N9*,y&;(N+#`y-+y*.`N*.-28&<}j8&=,y(9_a&=9p&=&T&=(T8&>8N&=)T8#]|28&<y;9N[,y&[#T&=-a>;N8#|{N8.){j9>(.2!|8N99+j!+^,j!-_]2!/*#j!+&[2&|!a;`y(8!N&|^p&}(p&}*p&}/p&}-T&{<p9[+28]#=j&}[p8`/_2&}_T8#]|N|^;2&/+y#((y#()N(/&p#()y*.|j*.{2}*[2(]N`*j8[<N*/82![#j!]~T(.&N(#.p&{_p(8.T(.~2(#<T9[,j9>)j(!_p&^92(#8T8&#.p(#9T!=;j,;8N*9;
T*#8y<<2)-j),<2(#{j(#^y(`^j!+&+N!({9y9*#2(](2(#(j[-j(=+y(=;N[=2,)N(#*y&|-N8<{+j8=.#29).2(<+j<#a(;.2(>[N8>&=N8{>82(9+j!--8j!/<-y!&_=j!*+>28=|y8&8}j![}p88,[y!>*j!9&{N!&+>29!!y9!!a99|p9&_N[^T8|*y!9~<N!9~^29/&j9/928=+=N8<#(28=.T),|T)-(28`/`j8=.*y(!9y)->T)-`p)-(T),~T8`[p)-=T)-+p)-~p9+/N8+_j8;{y)/!p8_|T9+-y*=2!(+T9;]j)`(T)`)T&{}28&9<j8&8[y)],N)}82)`_p)`_T)8y(,N#`;y(~2)|+p)|+T*+^p98y&`>N&]~y,-y&+9j&+_y((
_N)}{T(_`2#]y)~#p&_N![/N8+,j&!*y#.>N#./2*&(T*&+p*&,a*#_T!(=N9>=N&+/288}y88.N#>|j9_)N*./2;].N>+N&._2&+!j99_N,#N&+N),#2)`>j89^N_{j._=p(`-y(||N9-.N8&&y._j,|N-/j,-N8(]N||,y}!9j^^>T-{j,`}y,}>N+`=y+{;j(}<y(~9N<,.y<,<N^}{y(~(p>#j,/N,+)p[.9N/]^p><(p|-9y}!(j^*=p8![;y(|^N8*(y8,<j(~[2&=_N+<~N(>[T(|*28);828)!j8!,y()-y(]<N<^>2<)[j.&/y(!}a-;-2(#^a&}>j)-[y),{j{!<a{~#E|-.a}*8E}]+a~#=E888(a88{_E89+!a8!&[E8!=~a8#9)
E8#/<a8#|`E89<~a898}E898}a!&9a(_T+_>T+/#T8!*K8{~g/*K##=+N8-]K#(;^2(9-29~_[N9~_[y(9>T)(g99;!N-*K9;.`y#.K(9;T)_K.}-j*.g*)2{+j),2-9K-#j=}g(>8y)()a#=.,N^.g#+9.y,#K)<|y._g)(_N*)+28_;N([+N,>g**_y*]<j~_g}-N</g>]=28&9g];>j~<K=|g#(|y*+92*+&j#|[j#|.y[|g&=8j^(K.8`y!8K._,j(/g(_K(_N+>K<9g+~K|^(y}+&N8.+K8.+N&`K>|{2||K[[;j-*y!.2_&j=[2&;2)]j8#]>y(8#j&{.y!`&N#&_N8#}=a]<j!#|N(-K-[N)~y&^.N8#~#p8`.|N8`(-2!;|N##(j)}!2
#(28&9)N8&9]28&!-E8&)]T8&9_p8&9~p8&9~T8&!]p8&+*j8&=#28&;=j>=>N8`_/28#^&j8&9,28&+=N8&9[N8&>#2*,2#*|j#</N);!28.]N89{>E&!>j{^-j8#}^28#~]N8&`,T8&_+y#-j).j&8^y&9&N&9~y8(9-a)~~j)};y8&*.N8&|)p8&.[2&8;N&*-28&|`T*+=K!9|N&~_p&~>p-;&p-;9T~9[E8-[+E()^K{+_N8&,^a{[9E8#;!E}((a}{N,((28!|!E},)E8&~(E9.[28#*N89{8E[{&a88}*a_&-E8^;>E8^~^T8^.=j8^/929`28^,{a!&28^-)E8^;`E8^<[E8^=|a8^=~p8^=;p8^=.T8^=/p8^~^p8^~_p8^~+T8^>#E
8^[.E8^](E8^]<p8^]!p8^[*p8^];E8_88j8_8-28^^(E8_,|p8_,|T8_,}E8^`#E8^`[T8^`]p8^`{E8^|-E8^|<T)-}j8=(y,}y(*!2>[j8^~-p8^~-T8_89T8_8!E8_8!p8_9<a8_!8a*!;j8.{]N8<#[y9!{j*~;y--j(=|N(;g)8!y8`(&T8`&;p8`&;T8`&<p8`&<T{|N&<g+_2!|<N![!2){}N)-;y.`y8`-{j8`{-y8#}>j``;2*#.2/{j8#~8N8&),y&9_j8>`^j8`|=y//j-{y+[2=`N!=8N!>|2(>2)8N8#`!j8#_`y~&K8{`}N;&K.<N,8g8{[&28!_2,>K8[*j(,g8((y8&&N8#)]j};+y&|~28}^8j8|;&y8*;28)~28)]j8}`
`T8|<)E8|[<j#{g8^);288->N_._a8#;=28~,,j8}`^y8&]298)]N({K.]K#^<2!<;K-*~K8{=~2.&y-+j8#`;j8#}=2#*g;~8j>=;g!8{,N!*[;2-^K)>-28`(`j>^`2``<y!+[9p|||N8#|~y<9j8#-_j9&9&a}*829)#y!+-y+]K)|j!,;=T)`N!,;_T(*-28&8|y!,<+p!,<!T/.2#_~N}*^N!,</T!,<]T!,<|T!,=.p!,=(T!,==T!,=`T!,>8T!,><p!,>+T!,>]T!,>}T!,[#T!,[[p!,[.T!,[`T!,]9T!,])T!,]_p!,]<T!,]}T9`>g#,8N8-,j~_K&**2!;-!a!;._a!;/(E8&#2((,a+_,j!=)p!+~(T9``&T!8<}T!8/.T9}8;
T9_8)p9_8*a9{^#T9]{&p9~[*T9{&,p9<_y!9-8N!)K+`y*|<j,[g9.]928#`/28`+,j!-=/T8<_!y!=[!p8<^]N8<9.y!=_y9)#N9^2{+K*~(N9__K8+]j(^g!(,]j8^^K!<_)2~,K,>_j#=/K9>]N9(~K8&,j8<#K!.-^j8{!g!)=,299*K!-/=N8-[K8)/j..{K({928=`K!<982!-#!N#}{K!.|;2)++K~&2#|;8E#|9]E8=](a8;]_E#_/|a#^<+E#],_E#[)>E&8{_E#<}~a#<)~a#;+(a^<)E#,((E(|)K!~<`y{]8y&_!!v(9!N9),y#=>y!.+,j!._~2!.`9j!*[_2!>>y9#]N8|~8j89~j~*y.=N8|`{y9=#j8.&y=[y>/N<}2`[j`
>T{~2.>y8=[N88>y8}=}p8}=|p8}[8j98;|28=(N8#(T8#+p8#-T8#>p8=}28{)N8}[{N98;_y8(;a8^9y99-N9-K9,.T9+.y8#-j9;]29[&N&]T)=g!9&p9[*2!#|p-;N>;y!].p!|,N8`&T9]*298^E98^N98^p![`28[*N8892[)T9*]j!_K=`y8|;T9/`y&`g*]-j*]-2989{N98!-2!.,{j!._}y!.`!j(!y#~j!-/^2#]K8+<2#[g!.`,j!*[~y!*]!j!{K9(;,y&|[T#/K(8>T(#;p8&^/2(*_a!!_;N!(K!,!_y)^g*8K!;.p8.}T8[>N))~T)*8p)./p*+g*&;p!-g#;g;8/N-82!#[{j!#+]2!*.!j!(&(28/(j9#8N)~j!-[.N!,=
.2!/((N!.&>2<#>T/~`2!`#[j!/..y!/=_j!/.82!;<]j!.__y!<];j8+^N!<}9y![>[N8=^j![/82[)N;&!y;+-j#)j,}+y[]{y{]*N`-9N)(~2,=+2#).2(&9p(#8p(9+N&</y!+{`N!#*/2!#*;N!#*/y!#*=N(((p!#(=29}_N9]>>E[>(2*=`j<-j;(g&8`=N&9-&2[~K#[,&N/8g,&*j)9K8-~K#{<*2*&K!9=N!.&[N!^-(y9^_8N9<!#T9)>8N;[g#`))y&;>j*,g&+K*^~2~/K~`N#^>`N,]K#_/^2(},y*/{j*>g#]}*j#];9y+;N&=K#<9_j#;`#y&&K&8K(.|2!=<2,*<N*==N#)~`j8>*{298*9N#>(-2&_g&^j&/|2&/}y&[.j
#]g#`*~j/{g#^{{y(|g&#9j;!g!.*<N!-_&2<]g<<j>.g>=j;|g#.##N#-/>2#]*9N#[}9y_#g^`j*[K.*/y--g.~>j[^K[^N#,~-N#,g#|(}2#|)#N#,<,2,*g+^j+-g#,)!N#+]-T-[K#^[+y-`K!;+N*!!j*8,2(;-y_+g98~288,g*)[y!/^2&#+N&;)y8#}<T&(_N8#~[T![}j8#~}p8&/#T*},y8&&=p;;j!)[N!,*2##g8[#j8(=T8&.!T8.[N89{[p89{.p&>g#.y9;{29/#N#~g8&`/T8&{#T*+;K()|g*n*b-{K8^.{T8^.|p9!&y8^<.E8<9a8<8E9_=E9_<E9_;E9_/E9_.E8]/]T8]&[p8_+[p8|-/a8_++T8|-#a8^]-T8{_&E
8_-!p8_-!T#[K8;[a8`)}E)|=j+9`y8_>8T8_>#T8_=`T9_-a8_>#p8_>*T8_>+p8_><p8_><T>(p)+!y*<(N&`N&],N*<}N*<{y(.*N8/&)a(<,2&>>2/]_N(=]N(=[y*_]j*_>y(>+N(>)2*](y9>}j8](8E8)>{a8_{8T;[`y(9&N8_{&T8_{(p(#N99#y99&N(+.2#&~N88,.N,+g8#|.2)=28``|p;&g!).j*8g!_^y#8{N&<K!=.2#;K(]g>!N+<g[{y>-j8|#&E>,2*].N*].y9;*N8`>~T9/=2.<28{{~E8>.28=;j8[&28[{N8).y.]y8(!j8&;28=}j8}}8N8&*j8#;p8}}*j&-g98!+28)}j8-`K8],y(!~g(<`g9<{=T;;2;<j+=
j9=!}p([K9=_]p&9K./*g=*^j&>|K=!*28~/)j8~|&2/>2={g)#92`>g(-#j_/K!(*;p!.+<p!.*9T9)8#p!.#)p!.)/T!.);E!.)^T!.#]T&~{2!.#;p!.#`T!.#{p!)#~T8&*~N8&&_T8&>8y<;j!.#^T!.#_T&9>N#|*T~)*j8&#,T!.#{T!.#|p!.#|T!.#}T!.#~p!.#~T!.&8p!.&8T!.&9p!.&9T9)9;N!.&]p!.&!T!.&#p!.+,y#{a!.&&E!.&&T)828&).j8&)_2!.*>T8&)]j!.&[p8{^(N8{_!2&-}N8[-)N8<8*N!.+~p9)-)y}}.T&8g8#~;2++K=(K.]2>+K>9g!;!*p!;/#a#!2.&g89+2!+~)T})g8`*g+&[j&=!j#^N#`>
+j(*K#`,_y)^K&*]2#>K&.~N&/9N9|},a-~.y!-(>j]!K!-8=y&#g(>8N!!~.j=_g!!=_y;)g){y*]g]|K,~j_+K)|9y!,[-j>&K!9&*2!8|}j/`K!8^=y~!K!*{,N8!9K!)`/y;^g&(^N{#K#(<289*K!,({N9^g8)/(N+`g#=`}28-#g!;~N++g9_]2&~K!-+)a!9-^j/#K&,/y9``{2._K(&N/[g!.8!N8!..j-]K#<#=y,)K){K!.=|N!.<&y.<g(/j8.`K^+N!;#,j#-K+](2!##*2-+g!;[.j8*!;j#`,;2!+N/-g!;`&N,+K!;/^y89|g!=&^j<}K!<*{2*+)y]]g*_|j},g/&j8+8g<(K-|N>-g)+)2/<K)>8N![)|j![(<y~~K!]&_j
#)>*y^&g#*`,j9._K#!&,28)(g#>|`j*}K..g#`#+y9&&N#]~9N>/K#<`,y(><j)_<y!/^/j({g8*/8j8=[K#,(]y&|}g89*N/}g#&+(N!].j#-g8{|g+&]a(D^v&/_)v&-)[y*,j**y&&N&!2&!y&)2&*2&,y)~}j)~^y#*2*!|j&)N9!`K);&N=_K#_.y8>!K9~_y8#[*j~!,y9(|29)9E9/)j&(<2&(`j&(!p&(!T&(#p&(&T&*;E&)_y&+8N&)_2&)^2&/!E&+/N&);2&+<N&)<y&)/N(}g<-2(#^N=}K>.j8,=K8-8N)}^2&#!2)}<N)~/y)~=N*88y*8(N`~-g`~-j!`g~#>y~#]j8&*)y8&*,j8&*_y8&}_j[~28&)`2&#,j~&]j8&+.2
8&+;N8&/>2[+a89^=E8>^^E<8-g9^/y_!g8_*~N8+)K8+^j=(#K=(#N{&(g{&+N(79*{.T!;&]29*`]v[>g8&~)N9(*>K9(+*N(L!-!_T8`};E8}8~p!-8)2!!y8`}/E8`};j+~N*-a*=j8}8[p8}8[y#(^a/_E</j`{T`{28{[*a8{[=N8|&;T8|&;28&-T].E9*)E=8a]}a&<E8)<E./^E|/a;;[E!}/E9=`a!;!(T!|*E9<>E,v<g`Z{v8#Z8&v!.[|Z8=[y9^<K9^|j8-/g8-;j8`;K8`<N*/g8;&N._y)>j8>~y8,-N8,9y8<^j8<<2~#2`!g~,y+8j8-|28.(N8,928,.N8/]y8;9j8</y8<{j8[-28[[j((K8[^29)^j+.g+/j8/9<g8/
9=j8]//T8-/a8`^E/-a`!a_=E8/9<a8_+!p#-*E8<-|E##d*&d!}d8]<a(]d&;d#,d,/H))H8;|=E&&H!*d89~d!;{>p9+H8#H!<_^p+`d!{H[)E9=d;]d//d!.H+^d9[H&=d!8H#}H#-d#{}H=-+H).H9>H9/d!-d*,#H&;H{.d#(d&^H(&d!}H&9d){d!{#H*/>H8{&H_+H;;{H9|_H->H#^H>~H-8H88+H#)H*-d,>H(9H&{d(*H8<.E#=H^}d8`/.H!98E8].[H8&[9+T-W|d8&E+`E/;a8!/a*-H#8H+`H#_d!]d*,H!`H#{~E=-,E<]E<!_a9[d8.!E8#>E8_;E<#^E;<8a9|`E+<H9{d[8E9#;a9)~E^#d&,H)_H^~a8`//E9[-H8].]E
8&>}#p#9d8&>}!p!-H*}d(-d&|d!=d+_H&~H`.H)*H)9d8!.d!>H#)d<[H*.>H8(<d8#=H8_/H<#]H;;~d/;H9#/d}_H8+!a9[.E8&[8[p*t+C9{H,-H#+d})d^&E)O/+a>#E8;8E^#H(U/*d>!H8/~H88|a9~d8[-T`&a8/.a!89E*(}p{W8>^p*C(S8`({28`)-v-!p,|a,*p+-T+(E*^T&^)y*;T+#2&_T8&<+y<]j8&.8j/=E)[N<;28#~}y8&9<N(!p8#}~2,&y);p&*)j#`(2*(E.#N,(T,}N#^92+=p#][y,=T,>p,<p;^2=<p8!^a8#`p8#~p8&8T8}}=28#.T8#/p8#/T8#=p8&`E8#{T8#}T8)|j8)#T8)&p8)-T8+}p8#}p8+-p8+
-T8#^p8<*j8;;T8;<p8<82*-E9)&a9*`N&A9}!E!~*N8&,g&!.E&!}p&#(a&&}T&(.E9<<2&)!E&),E&*`a8&<|j&*{T&*|T&*~T&+|p&,)a8&9&j8&&-p&,/T&-.E&,^T&,_T&,`p&,`T&.(a&.,p&-]p&-]T&-_p<~y&.8T&.9p&.!p&.&T&.}E&/9p&/-p&/+p*=+N!8(g.(j8^,E*=[p*=]T*=`a*=_p*=|p*<{28/(*2&]/j(.=T)[/T(=+p((^T;{9p(&[y*[<T(>[j([[y+#>y+#{j+#~y+&*v+;E+;a!,K,^T+!y8~^}T98)8y8=9E^+g#*/j|{g*(g8_}_E&(-T&)8p!)8g<<^28/){E8/)`E8;}<a8/)^E8/)]E8/)>E8/)=E8/);T
8/);E8/)/E8/).E8/)-a8/),a8/)+a8/)&E8/)#a8/)9E8/(*E(.<j8(^}E8/&~E8/&}E8/&|E8/&{E8/&`E8/&_E8/&]E8/&[E8&<9E8/&=E8/&<a8/&;a8(>)a)&>N8(~_E8([=E<&)p8/&(E8/&!E(=_N(=;T*`|28/(#a8/#]E8/#]a8/#[E8/#[a8/#.E8`-=p+&}v.+T,9p(8#28&8_2-/2))T*!~j)}(y#){y<(j)_!T#~-N&+-y)!j)*y}}-28&*]y(|j8&8-N8#{*y8#||N8#|^2&*T#[`j#];2#];j&8[2)/2,!j*[j#]*j&8>2#[=y#[9N#>_y>~N#>*2*~T.!2+/N,9a.^N&!`N#]9y[)j[&2;,N8#_&29;;j9;.2#_)j#_&2-;p
9-!N!88y>&N9=/j9=-29.]j9.>y=)j#^^N=(a=-j]`y[.j]`E^#2^(N;9a8}|+p8}^_T89=[j{(,2(9[y)-*N!#>a*!{y8&-~j88}~2!+>y!*[j[_g!},E|*g/*N9,+p]#2](N9`(y9`)N&#^a&(9a&(*a&)]a&){a9[9N&+*a}{>j&,&E&//a*<]N!8&g(>,p*>/N*>/y&]{N(<`E+!<y+&*Z#!g##.j!)/~y88!N88!y88_E&(~N&(/2!~K*(K&(&E!)<g8/(|T8/(*y+J/&a*x(&#y*;a**a*8,j)S8&+#y8#^~N8&(}2#`;T8#~<2++y==2&8.y+!N+.2#])N)V#>+2;*y>#y=#y=&N&-.N*u*f&+9T&+!p&+!T&+#T&./T&.[p&-~p&.9T&
.#p&.#T&.&p*>;T)i#/g!.~+y88<a/.a!8g8!}a}>g&)8a!)=K8/(+E8/&]T8[>#T-~E!{d9~H*<H8{~a8-]E)_E=}a<;a._a~_a</a8&9a~<E=|a^(E8.+E||E**>E()^E9/H!(H!)H*(d!_d#`H.>E!<;E*^.a;;[a!9}E)]H|-a{+E8~_E9__E8^^E~,E#=/E9(~E8<#E8{!a99*E8-[E..{E8=`E#}{E)++E^).;a!8}H~&<8p]<a8&-E#&H9(d!8|a*[=T8#`a[+E(#>a+!)T)6/~E,(a8.=a#-(T)=a*[<p}>a8,{a#>&E+89T/9a9#>E8(,a8/<E!8}a*<<T=]E`{E#={E&7&+{T;(a/8a8!,E#+E#=a;!a>.a;|a*[E*[a;[a&!E~>a9
=!E!<9E&&~a8,_a.,#E9&>E)^d<~E_/E)}a_#a]!E;)a*]a*9E_+E<+a~!E8!9E{#E88.a8-#a8.`E89|a<}E]]a},a8+8a<(E>-a{}a.~a9._E{`a>/E8=[E8)=a#[<a8{|a9*>E^&&9E+!)p*[;T#=E<<a);!p!;#E#,;T!.]a&}{T+&&v(]K8|9K8*{g/`g_!K()g!_g&]K<]K{)#K>}g9(){K!-(K(P!=*`T!=(-Z.)p-/p-]p+}p+-p-,N8&#^j)>2)~N8#{#2+^2)!p){p+#j*)a.*N*#T*.T+&p+(T++T,+T9-82*i8.8E8|+E9`-E-;(T-/-p9^^2#>|y);K&}g[}K!&K&&#E&&{a&(!a&)<a&**a&+#a&+|E&,`E&,[p&-+a&-/p&-/
T&-;T&-<p&-<T&-=p&-=T&->p&/]p&/`T&/!T!-_N^)g[<g`,|g!=&^T!=&[v!9>2#!K;{28`)}y8}>~2(9K<-K(~g]!g9<-g],a][g8/(~p`.*K9)!!a9)!.g!._[T#,H#-~E#{H(;H99=a{9=E=|E<!8E_-E8##a8.+8a!.-=p!+H]-E8)+E)|a!~!a*/[E_,E;;|E!/]a8/*a`;&>a9_d<9}E8.*|E![H8.`a+H~W+X~8}>p#-_a8</>a&`d!.[(Z9#_g)/<j9=K&)>2&)[N(}K)~=a8&*{a[+K<_]g8[<]j#)g9*`[Z!.>,p!.>+v8&/^j8&/<2#!j+,g9_]K8&<#j9<_g~(*29!)E&|[y99~K)~^N{8|g{8|j)c8&;-p8&-)y8&,`Z!]E8&
/<j<(g8#}#y&8]g&8]j}[>g}[>j9)([g9)([j(u!.([T=/a8,-E88_(E]__a8}~/T.{a..E9>>a!!`a*]=T8,=E8_<_E8}<-T)R(q8{_]T8{-p(|B(~Q./B=!Q|9Q8!;58!=m8)/B8)[Q8,}B8,~Q8=;58==Q8^_B8^}Q8}&B8}+Q9!=B9![Q9*959*#m9.*59..Q9>.B9>^Q9{(B9{.Q!9^5!9`Q!<#B!<)m#/;5#/=m#|+5#|.m&(.B&(;m&/[B&/^m&_.B&_<Q(9.B(9/Q(&(5(&*Q(,9B(,&m)),B))/Q).,5)./Q)}[B)}_m+&&B+&)m+&8B+&,Q9`m&!m*[Q.+}B.,]Q(>Q+_m#9m/>=B/>~m<.*5<.[Q;[~B;](Q=<<B=<[Q<[_5<]+Q>
}95>}(m>!*5>!<Q]+*B]+]m[&|5[(&Q^>9B^>+Q].!B].)m`!;5`!=m^[&5^[*m{*]5{*|m_|[5_|`m}9|5}!*m{/+5{/;m~-_5~;`Q|`<B|`~Q898#B898<m}~.5}~;m8!+;B8!+<Q89+-589+}Q8&_>58&`#m8!#~58!&&m**9m8;[m#^*m8_;!58_;)m!!m*&Q8>[#B8>[;Q!]m8{-=58{._m8];!58]<(Q8}({58}(}m8^[!B8^[#Q8~9[58~9`m#-m8_/~B8_;#m98*)598*/m8`^!58`^&m!+Q#,m8][Q_`m&9^Q9;_{59;`!Q8*<m&##m&].Q(]Q9|`m+=m&}m!,+_B!,-8Q!,{.B!,{>m!-^/5!-^[Q^+Q!.([5!.(}m),m&;m!&+9B!
&-&m!=~/5!=~_Q!>/]5!>;9m8+}m!_(=5!_)(m!}m9`[Q8+*Q=<Q!*Q!~!.5!~(9Q!_m)<Q9[&Q8<!Q8[~m>(m!)^m898Q-^Q!!)Q8,)m#.Q8{}Q!&^Q8^{Q#>}&B#{/&Q8##m8!.{m*-9m]>m8`//m9[.m8].]m8&[9+5!.Q&>m!(B(95#>5#>B#]m#[5#]5#_5(]B#}m#}Q#~B#`B&95&!Q&#B&#5&&Q&(5&)m&(B&(Q&)B&*m&)5&!B&-B&.B&/m&;5&<5&<Q(}5&>Q&>B&[m&]m&]B&]Q&^m&_5(!5(!B(&B(9Q(&5((Q((B)>m(.5(-B(/5(;Q(;B(;5(<Q(<B(<5(=Q([5(^5({B(|m(|Q)8Q)8B)9m)!m)!B)#m)!5))5).m)/m).5)=m
)=Q)=5)>Q)>B)-5)[Q)`5){m)|B*8Q*_B*_Q*`Q*{5*}Q+85+9Q+9B+&B+)B+*B++B+,m+[B+]m+]Q+]B+`5+|Q+~m+}5+~Q,8B,8Q,!B,!5,&m,&Q,(m,(Q,(5,+5,,Q,-5,.Q,/5,;Q,<m,<Q,<B,=Q-#B-&m-(5,[Q,`Q-#5-*B-+m-+B-(m-95!~Q--5-|5-`m/)m/(5.(m.#B.!B.&m.*m.#5/[5/]Q/|m;8m;95;!Q;!m;!5;#Q/{B;&Q;&B/[B;(59=B/;B.,B/.B.|B/]m;*5;*m;)5;>Q+[Q;^5;>m;_Q/&B/+m&{5/-m/,5/-5/.Q<8B<#B/>B/[m<)B<*m<,B<,5<;B<(Q=&5=(m;-5;.B)/5=#m;^m;{B-[Q<#m+;5=-Q<+B<,m<
-B</5<;Q<;5<<Q.=5.>Q.>5.[Q.[5./Q<{B=85=95*`B*/5=(5=(B=)Q=)B*~Q*~B+#Q+8Q=+B+/Q+,B*^Q==Q==B=>m!&5=[Q=[B;8B[-B&^5=}5[.5=_m/`m!`B+/5.<Q.<B.^m[=B[,m>!B>!Q>#5>&Q>&B=~B/8m,=5>*B>+B>,B>-m>-B>/5>;Q><B>=m>>B>[m>[B>[Q>]m>]B>^m>^Q>!5>#B>*5>+Q>+5>,Q>,5>-Q>.B><m>`B>{m>^5>|Q>|B>}m>}B>~B[8m[#m[!5[&m=^5=_Q=_B=`m[+Q[,Q[,B[-Q[-5[/B>&5>(Q[^B[|Q[|B]>5][Q]=B]>Q]_B]{Q]{B]|m]{5]|Q]|B]}m^8B^9m]}B^!m^959~5^)B^*5^+5^.Q^.B^.
5^/Q^<5^=Q^=B^>m^[B^_5^^Q^^B^`5^|5^{Q^{B^}B^}Q_8Q_8m^~5_9m_&B_&Q_85_)m{85{)m_-5_.Q_/Q_>m_=5_^Q_^B__m_|B_}m_|5*=Q*=B_~m`85`9Q`!Q`(5`*5|*5|+m`,Q`-m`/B`;m`/5`;B`<B`<Q`;5`>Q`]B`_m`{5<#Q`|B#.5^&5`}m`}B`~m`}5`~B|}5}8m{8B{8Q{#m{#Q{#5{(m{)5{*m{*B{,m{+5{,5{-B{-m{/Q{/B{;m{/5{<m{;5{<Q{=5{>Q{>5{[m{]m{>B;^B]!B{{m{{Q{`Q{|m{|B{}5{|5{~Q{~B|8m|!5<9m<85|#Q|#B|&Q|&5|(Q|(B|)m|(5|)Q|)5|,Q|,B|+Q!&B|-m|/B|;m|;B|<Q|<B|=B
|=5|>Q|]Q-`B|_m|^5-.B|`m|_5|{m/&Q&8Q;=B-<m-;5;{Q-=Q~-B<&Q-<B.~5/(Q)/B.~Q}95}#m.8m-~5}&Q}&5}(Q}(B}(5})Q})5}+B}+5},Q}/Q};5}<Q}<B}<5}=B}=5}>Q|~5}8Q}#Q}#B{]Q88_m88(5(#588^5/{5/`Q.-B88,B;<Q88_Q}`Q,&5=/5=;m[_5&,B[_B88/m88-588=m88&B-~Q.85}~m}-m},B88`B#9Q|>m||Q>`Q*,5>;5&#Q|/Q~,Q_~5&=5_|m~,5)~5*}m+;B+<Q[^5!!Q-|Q={m=>B<{m<_5.<5.#m//B/#5<<5=;B=;Q=[5..5<|m*+5-8Q-8B[!m|.B=~Q*[B*[5_&5_(Q*)Q*)B*#m*!B)|5_~B`8m^#Q
)^m)]B_(5_.m(*Q((5(&Q##B~_Q~_5~`Q#&5/<m~{5->Q*/B*/Q|~B~*m88-B!=m~}Q~}B;}Q8-(m~![m;.m+(m<^.m89=m8>,m)~m./;m8^.m-[m[!,m99]m!9.#5!#(!m>_Q!;|m![8,5&9B&_Q&,5&;B8`B9)B!;m9+B#;m#959`B!}B9{B!)5#+m#.m!>5!8B![5!~B!{Q!|m!/Q!*B9}5#(5!{5!}5#!m#>m&*Q&/B&/Q#_B#`m!^B!;Q&{Q!|B!85(=5#!Q#~5#[B(;m(-5^=m8;-5-+5*K8/9<=Q+(,-B98=m98<58{{9=m!|8Q!}>5,--8m,-,~5!]}|[5&{{5;{^-m;{_958``[/Q8``++B|#|m.#)58#99_m!/=<{m#[#^]Q);==+5
89=<;m<)!>B8,>8{m!<#*+m#<#;m8=]{=5&`>-}5+#<`|m)>;9(59-(><m.`/95#<*+8m8!_=#59+*_.B!/#,.Q8!_=!59|=)~5+3(/[)5*6~+(~m!([>>5&0)t8-.!]B9(}B9)*Q#<(5#>!m#|*Q<;|m88={B88]+Q8)*_B8)-)Q8+[(B8+^[Q(*[Q8`>*58`]/m8_|,B8_}[Q8}~m9(8`59(#+m&9|m8+[m#<[m9{)|5!!_/m9|~m!,[#B!,^9Q``Q&-Q)-m,#Q!;>=5!;[)m!*)85!**|m`#m8&=^m&;|Q8#&m^!*)Q~9|{T-s&L(3)q)l*A(J&x)Y+i*7(l(Y*1(M+P)J*c)e)4)f*z*l*0&h&I&V;_!E</~p!!=a!8~p9|/E8]&E#[&T*<(
a*[{T#=]a#=^p8{~E;-E9+{p)<T*]p9-!E9(~T>`p>~a9-_a9,^T&#T*]~E*^.p#^|E#^^p89~T8),E./!E..{p8+=p}`E&8a&-p8*)a8+[T9!-a8~(T*{p9#&E98}T88;p8+_a8.=p~.T*=<E*.`T-8)a*~-T9!=p`,E9&-p**;E*(^T#!{a#(&T`!E_8p_=T_8E9}>E#`~p8}9a!8p#^E8|<T8}#a9>{p9>[a99;T9![a#}E!9^T9-]E9!*T9!_a9!]T99}E9!_p9!>E9!<p9(9a9//p9//a9/[a9.^T9&9T9&>a!&_E8)+T8(~a(9*E&~[p,(_a,#=p!,-a!*(p8<9E8;~T))_E)#/T-_p&&p9]8p9|#E`=p_.a(=,E(|(p&.p9[^p9[~E&{/
a&~}p9`_p9``a*{.E*|8T){T&&T&;p!(;T!)>a.<a,(E!>T,{p)_`a,{)T!+!E8({T#-8p#..a9|;E9_{p!<^T!;>E!/9T!;]a#;}T+>)p#|^E8{#T8>^E&}T#`)E&*}a#|;T(^p#}[p#__a(}p*+p!}<T#&&E;9E,&T&.T&-_E&]!T-[T*+*a){/p9_(p8]-p9)*a9+&E`8T9]=p!<_a8(|E8)*p&8>p&!_a&!_p&9~a&&#p&#^E&(-E(8p]_a;|p##*E#+!p&8p&9>p#|{a,/p*()E*)[p;/E)&p,_T#&~a#-]T)<a*_p&)T<(T/.p!&)T!9]a<`p,9T*!a(/{T(;{E99_p99[a!.{a!-_T!-<E!<[T);*E)<(p!>8E!]|T(/[p(`,E#(&p[+p
#{^a!(=E!(&T#{&T#{&a!(#E!&(p(*^T(.*a9|+E!9;T))>T8_/a#(=p#(#E(,/T(.#E(<;T(=*a&8~T&99a(]^T+!/E9+-p)=-p8/`E(#*E)_)T)_9a9;=a9<*p!&;T!)(a);E#{,T#|[a;=E!/&E!.&T&`!E8`9a8`|p9<9p9;+E8}+T8|[E8,,E8/9T&<|T&[!a);-T)])E)&)T)#}E+)(T+)&a,*T<=E<;T~,a~9p*(>T*&>E!-T+/p&{,T&`)a8&=a^]p#`/a#`<p&,]E#!}E->(T)<>E)<>p)=!E&#|a<;p+,9T+,_a)_8p-|=a#!_p)/;T).=a*,.p*,-E&9a+_/T8!.a8##T>}a=~T#/[E&,/a+&.T+)(E+,9p(~#T(}!a!}p*~~p+88
a,&,T,!_a+9(T*~{E9+#p9+&a9-!T9.;a+!/T++,a)}T-,p)]]p*(>E)`T+];p+~{a*+T&_p/*a(]T;}T;(E/-p-`T+-/p+^.a*=-a+<8T88_T,=(E![+a.`T>[a)(T,=!p,(}a&[*T!>-p*/|E*=~T+[p+}^a8^{E8_/p8]>E.9(T8*{E+9&E-9[T-8[a(|9T({&a+#{T+(~a-(&T-(#a&{(T&{!a,/#T,/]a+=+p8)_E**`E){_T)`-a,>`p,+>E9,^E99*p+8~p&^;a*.~T)8)a#_=a#_<p#|}a-|8T-|)E+-!T+-9E,}^T,~8E-].p-]/E*-&p*-(a9<~p9<|a(_/T(_=a-;[p-<;a-^[p88!a,`(E.=*T.<`a.^/T9.(T+,8T-_/a8^=T8^
=E-_,T.*`E9#/E9#*p9-9T9,[E,&~p,&`E,&{T,(+E9.!T9-#a!/T#&p9~_p!#8a8~|E988T+8-p*}<E!(T#)T9!#E8~|p-*p.)>p,-=p,-_a./~p./~a*`/p*_{a.~+T8(|p8)#a-{~T-}/E.[8T.[&E!!&T+=^p.]!E+8*p,-+E(|,T&;8E/[;p)+.a(.(a.^~T&.-p._^E8/!a.,9T()`a~;T&>_E#>(T#>(E.}.T.~9a.]_T.`*a.8!p.8&a,/^p,/{a+<+p+<,a/9*T+`T/,~E/><T/><a;9(p+,&E#],a&.#a/_*T/_+E#^{p#^(a##&p##!a,};T,}*E#|/p#}>E#{^T+.8T;*^E/.=T!^9E#`&E#/-a/~a,#/T+&-a88!p8~[E[8a>`T
;.+T;.,E;.,p;..E;.<T;.<E&8*p&9,E;&[T/~-a)(-p)[}p<)9E,<^T,<_E8-+p/{9T<).a*]}T&}>p;]9a8/~p8/`a;[#p;[~E,}=p);}a!-|a;[|T;]8a&].T&]/E;-;p9!>a.+#a8!;8T;)=E9=+E8<.p-~;E-!+p8}9E8}9p(_9E(^{p9&-E-|T*/_E-8(T<..T,~p+]T*.&a*]-a(;.a.<{T-=!E-=9a8/;T|}E-=9p98~p98)E-<~a-=#T8/=T8}>(a8}>-p8}>=E8}[&T8;-a8;=p8}>;T8}>|a8}>,p8;&E-=(TRqigtimlqmqiNwgRim5psRtklsm8l8A8F8m9w8T38s8E28T9V8I8F8228S8F38E8q8l38F8A8F8I8l38E9VBP9Vx
9l8Omqitpqsrm(H8T8A8F8smkLLptgSwimNgqgwwiwmrg5imwgsWpgWim!d8E!d938T+M8Emritm8T238S8l9Q9V!d3829Qm8Xm!d939V8l38238E8A938yaam8229D!dmgrm=q=qSiWkshbs8G=qabs=qm[N86`e!E.39&F!E.3bhad8,Tb!E[Ov(n;1b#E88Tjad8,Ub*G`fjad=rv)b=sb9P88UFad=s8b#U[Pbhad`gb#F=t8b9o`hbyad=tb9o=uv!R.3b9U8,Vjad9&Gb9W[Qead868y8G868,W9W[R8b9R88Vb8J`iFad88V8b9A8,Xbhad88Wb!b;2v!b88Xb!E;2b9o[Sjag=tb9o8,Yb(n`jb!R=vb(n=vb!R[Tb(n/Zb!R8,Zb(n8
,0b!R`kb(I`lb!p/Z8b#E[Ub9U-Dbhag-Db9U[Vb#E8,1b9U=whas)c[WabM9&H#t88Yv)c[Xb#t`mb)c`mb#t[Wb)c[Yb#t;2b#V[Zb!l9&I8b*G;3b9W`nb*G`nb9W=xjag=vb9W[Tb*G;48M+N[0b&A8,2b&7-Db#b[Vv(a;5b8H88Zb(a[1b8H`ob(a[2b8H[09f)b`pb9R9&Jb)b880b9R`qb)b8,3b9R[38M9P8,4b8J881bhag[4b8J`rabM9&K(J[58M9Z/0b(J882b9Z8,5b(J883b9Z884b&T[6b!F;6b&T;6b!F885b&T`sb!F;5b&T/0b!F886b&d8,3b!G[3b&d887b!G[68b#U=yb9A[7b#U[7b9A`tjag`ub9A=ybhay8,6b9
A]ab)4`vb!f8,7b#F`wb!b]bb#F]cb(K]db#A9&Lb(K`wb#A]bb(K9&MabM8-a#A`v)N9P;7b8J/1&m#U89ab9A=z*H!E8-bb9o<ab*G`xb9W=Ab9P`yb8J`zb#U]eb9A89bb#U89c!Kb9A]f!Kb#U8-c!Wb9A9&N!Wb#U`A8gb9A89d8gb#U9&O#ub9A8-d#uv!E9&P!Kb9o8-e!Kb!E9&Q!ub9o89e!ub`B]gb&e`C8b)c89eb#t9&Rb&79&Sb#b`Db9P<ab8J`xb9P=A+Ob8J`y+Ob89f89gb]h89hb&A`E8M)c.4b#t<bab08-f)b]i8M9R89ib!E89j!0b9o/2!0b9&T8-gb&e89kb-E89lb&e88Xb!E/2b9o=Bhag#E`Fb9U8-hhag*G89
ib9W89mhag9P]jb8J<chag(J.jb9Z`Ghag#U]kb9A]lhag&T=Bb!F.4b&d<bb!G`F8b#V`Hb!l`I9G!E=Cb9o89nabO9&U#E.jv9U`Gb9P]m!Kb8J]n!Kb9P/3Tb8J<dTb9P]ob8J89ob9P/3!ub8J<d!ub#F]pb!b=D8-i9&Vb8ev)Ob*3!W<e]q!v]r9G8-j]sb8-k`Jb9&Wb9&X89pb8k,Ab8k`Kv!S.5v!S.6b9H=Eb)5*I!W*k)d-Fb(o.kb(o=Fb9H=Gb8k,db8k`Lb(o.l!W*k*4*Ib(o.lb)o]tb!S89qb9H,4abO]p&U89r9JV<f]u/4<gbV.7v!H<h8M/58-l9f*J`Mb!H/6b&L8-m#k*3<h-G&e`N(0&n8-nbV89sv!H`N8M,B89t
9f/7`Ob!H`Pb&L89u*5;a89vb8e89w9&Y89x=Hb&e=I&m<i89yb&e8-ob)d]vb&e89z8b,5`Qb&e89A8b=J89Bb8e`Rb9&Z89Cb&e`Sb;bcas;b]wb&e8-pb)daaWb/a`Tb&e`UabM880`V89D8M8e8-qb9&08-rb&e]xb89E89Fb&e]yb)d89Gb&e8-sb)d/6b&e`Pb/7aas8b/78-tb&e8-u9&189H&1bV(Sb*69Mb-H&sb,B9v9&28-v+pv<j`W&f(1.m9&39&4#q!m#v9M8b9B9a-I]z(bb8e#Wb8e#Bb!r#Xb!r#eb8e#Rb&U90b9H9O89I`X!0bV!n(A<iaasv&29O`Y<k9v8b!S8gabM#c/b#W-IcaU8b&3909&5`Z958bVyaO.n`0(L/
c.o#ub8e!0b!e90=K`1!n8-w89J!19G!N95bV!nvV!KbV!K#L`2`1haC]A]B#YvV#6bV#6!5bV8Q9&69&7,C!v#l-J9f!r,69f!r-K9f!r+P#C,5,C!v;aTvV4b.p-Lv8e;c97`395)y*6#B!v#l#e9f!r!1abO#M!r90!v!r9M#C,5#B8-x]C9a8-y8-z)Pv8k&sv8k&1v8k(pv8k(t8M9H(M.q/d!5v8k!W8b8k!0b8e#6v9B(29(a!E9(bb9o9(cb*l89Kb!6`4b*l89Lb!6]Db*l9(db!69(eb(n89L(3b!R]D(3b(I`5b!p8-Ab(I8-Bb!p`6b(I9(fb!p9(gjam8-Cb!p8-Db#E`7!Kb9U9(h!Kb#E9(i!ub9U89M!ub#E=LabS9(j9U8-
Ev#E`6b9U=Lb#E9(k*mb9U8-F*mb*K8-Gb&o8-Hb)c8-Ib#t{ab#V{bb!l8-Ib#V9(lb!l8-Jb#V{cb!l{djam`4b!l{eb*G`4b9W{eb*G9(m!Wb9W9(n!Wb&79(ob#b8-Kb&7{fb#b`7b&7`5b#b8-Ab(a89Mb8H8-Lb(a9(p)pb8H8-M)pb(a9(qb8H9(rb(a{fb8H`7b(u{gb(T89Nb(u{habS9(s(T{iv(u{db(T{jb)b{gb9R89Nb)b9(tb9R8-Nb)b8-Gb9R8-Hb)b{ab9R{cb9P]E92b8J]F92b9P89O8nb8J{k8nb9P{k!Kb8J{l!Kb9P]G!ub8J89P!ub)z8-Ob#N8-Pb)z89Pb#N9(ub(J9(vb9Z89Qb(J8-Qb9Z89Rb(J{h)pb9Z{
i)pb(J9(wb9Z9(xb&T8-Rb!F{mb&T8-Sb!F8-Tb&T]H8Qb!F]I8Qb&T{m!5b!F89S!5b&T8-U(cab19(y!F{n(cv&d]Hb!G]Ib&d]Eb!G]Fb&d{gb!G89Nb&d8-Vb!G8-Wb#U]Gb9A89Pb#U8-Wb9A8-Ub#U]Eb9A]Fb#U8-X92b9A{o92b#U{o8gb9A9(z8gb(d8-Yb&M9(Ab(d89Sb&M8-Zb)4=Mb!f]Jb)4]Jb!f{pb)48-0b!f8-1b)4]Kb!f=Mb)48-2b!f8-3b(q8-4b&B8-5b(q8-5b&B8-6b#F8-7b!b9(Bb(K8.aabR9(C#A{qv(K89Tb#A89Ub(K]Hb#A]Ib!l8-2b!G{qb!f8.ab!b{qv9(D]d9f!E8-1b9o{rb!E8.bb9o8.cb!E
89V9yb9o89W9yb!E89X92b9o8.d92b!E89Y8Pb9o=N8Pb!E]LTb9o]MTb!E8.e*mb9o89Z*mb!E]L!5b9o]M!5b!E890&Nb9o8.f&Nb!E{s4b9o8914b!E892!ub9o8.g!ub!E9(E)6b9o{t)6b#E9(Fb9U{ub#E9(Gb9U9(Hb#E893b9U894ab69(I#E{v9yv9U8959yb#E89692b9U=O92b#E=P8Pb9U<l8Pb#E=QTb9U=RTb#E89W*mb9U89X*mb*G=Ob9W=Pb*G=Nb9W]Lb9P]Mb8J890b9P897b8J{wb9P8.h9yb8J8.i9yb9P8.j92b8J]N92b9P]O8Pb8J]P8Pb9P8!aTb8J8.kTb9P9(J*mb8J8.l*mb9P=O)Qb8J=P)Qb9P<l*Lb8J=
Q*Lb9P=R!xb8J{x!xb9P897&tb8J{w&tb9P8!b9bb8J8.m9bb#U<lb9A=Qab+9(K#U{yv9A8!cb#U9(L)Qb9A8.h)Qb#U8.i*Lb9A8.j*Lb#U]N!xb9A]O!xb#U]P&tb9A8!a&tb#U8.k9bb9A9(M9bb#F8.nb!b{zb#F]Nb!b]Ob#F8!db!b8.ob#F]Qb!b8!e9G9(N.5bV.kbV.5!abV.k!kbV.5!xbV.k!abV.5&CbV.k&sb)d.mbV.rbV.m!abV.r!kbV.m!xbV.r!abV.m&CbV.r&sb/e/fbV,7bV/f!abV,7!kab!9(OV/f!xvV,7!a8b)d]RbV+pbV]R!abV+p!kbV]R!xbV+p!a8b,e.6bV<mbV.6!abV<m!kbV.6!xbV<m!abV.6&Cb
V<m&sb)d-abV*MbV-a!abV*M!kbV-a!xbV*M!abV-a&CbV*M&sb,e]SbV.sbV]S!abV.s!kbV]S!xbV.s!abV]S&CbV.s&sb)d]TbV;dbV]T!abV;d!kbV]T!xbV;d!abV]T&CbV;d&sab+9(P+q;evV.tbV;e!abV.t!kbV;e!xbV.t!a8b)d{AbV;fbV{A!abV;f!kbV{A!xbV;f!a8b+q.ubV*IbV.u!abV*I!kbV.u!xbV*I!abV.u&CbV*I&sv)d-FvV-F!kvV-F!avV-F&sb/e,dbV,DbV,d!abV,D!kbV,d!xbV,D!abV,d&CbV,D&sb)d,AbV-MbV,A!abV-M!kbV,A!xbV-M!abV,A&CbV-Mcb*9(Q#v*IvV=Fb9H,DbV=Gb8k]UbV,
db8k8!fbV`Lb!S<nbV]tb!S8!gbV89qb9H=SbV,48b=T.5)AbV.k#Zae~(Lafa(Lafb&uafc&uafd4afe4b)d.m)AbV.r#Zafh(Lafi(Lafj&uafk&uafl4afm4b+q.6)AbV<m#Zae1(Lae2(Lae3&uae4&uae54ae64b)d-a)AbV*M#Zab{9(RV-a!a(LvV*MaaQ-aaaQ*MaaQ-aaaQ*M&s4b;g,d)AbV,D#Zadg(Ladh(Ladi&uadj&uadk4adl4b)d,A)AbV-M#Zado(Ladp(Ladq&uadr&uads4adt4b#v.tbV]VbV*I(LbV<obV=F&uvV/gbV/g4b)d;fbV/hbV-FbV`JbV8!hv.v8b8!i8.pb8.q]U(LbV8.rbV,d&uvV.wab{9(SV.w4v
/b-MbV89pb8k{BbV,AbV=Ub9(T8!jbV8.sbV8!kb8!l8.tce}*I#ubV*I!W8bV]WbV*I&kb)d8.uce=8.vbV`Kv9(U8.wbV8.xbV8!mb9(V<nbV8!nbV.l#ubV.l!Wb(e]Xab89H*MbV.l&kb)d{Cci-.sbV.6b(e/hb9(W8!obV]sb8!p8b8.y=SadyabT9(XV,4&u8bV-NbV-N4b89E{CbV.5b#l]YbV=EbV=Vb9(Y8b9(Zb8e8.z9(08M&7b!E9(1]Z9(28.Ab8k8.B)R8k8.C,E{D8!qb9H8.Db!H8.E8.F;a8.G9f!r8.H8b9B8!r*5*N8.Iv8k8.J)B,f8.K8b!N8.L8b8k8!sv9B8.M(0(v8.Nv)S8.O#k<j8.Pb*n8.Qb,F9(3b,f8.R
b8e8.S8b&28.Tb8e8.U8b9B8.Vb8e8.WabJ8.X9B8!t!m8e8!u8b!N8!vb8e8.Y8b9B8!wb8e8.Z)N(U8.0b!S8.1b8e8.2b8k8.3;h]08.4b8e8.5b*J8.6b8e8.79G&e8/ab8e8/bb8e8/cb8e8/d<p9(4b8e9(59(68/e9(79)a)7v8k.xv8k*Ov8k+rv8k*7v8k&uv8k)qv8k*av8k(Nv8k)rv8k&kv8k#O8b9B&vv8k(Bv8k#Z9G!N(pbV&pv9B(bbV(tabK+O9B(M8bV#Bv9B&4bV(wv9B#PbV#m(0.y,g!v{E!K&m)C!xv8k!kv8k&Vv8k&tv8k)Qv8k(cv8k+Qv8k+av8k.zv8k+Ov8k(3v8k)D8b9B,hv8k,Gv8k*P9G!N<qbV/iv9B
.AbV-bv9B,HbV<rv9B-cbV,Iv9B;ibV,J(0.y(28b=W]1b8e;jb8e=Xb8e<s8M&L=V9)b9)cabL9)d8/fv9)eb9)fb9)gb9)hb8/gb9)ibVb9)jb8/hb9)kb9)lb9)mb8/ib9)nb9)ob9)pb9)qb9)rb9)sb9)tb8/jb8/kb9)ub9)vb9)wb9)xb9)yb8/lb9)zb9)Ab9)Bb9)Cb9)Db9)Eb9)Fb9)Gb9)Hb9)Ib9)Jaa}9)K8/mv9)Lb9)Mb9)Nb9)Ob9)Pb8/nb9)Qb9)Rb8/ob9)Sb9)Tb9)Ub{Fb9)Vb9)Wb8/pb9)Xb9)Yb8/qb8/rb9)Zb9)0b9)1b9)2b9)3b9)4b8/sb8/tb9)5b8/ub9)6b9)7b9*ab8/vb9*bb9*cb{Gb9*db8!xaa
}9*e8/wv9*fb9*gb9*hb;kb9*ib9*jb9*kb9*lb8/xb9*mb9*nb9*ob9*pb9*qb9*rb9*sb9*tb9*ub9*vb9*wb9*xb9*yb9*zb9*Ab9*Bb9*Cb9*Db8/yb9*Eb9*Fb9*Gb9*Hb9*Ib9*Jb9*Kb9*Lb9*Mb9*Nb9*Oaa}9*P{Hv9*Qb9*Rb9*Sb9*Tb9*Ub9*Vb9*Wb9*Xb8!yb9*Yb9*Zb9*0b9*1b9*2b8/zb-Ob9*3b9*4b9*5b9*6b9*7b9+ab`0b8/Ab9+bb8/Bb9+cb8!zb9+db9+eb9+fb9+gb9+hb8!Ab9+ib=Yb8/Cb9+jb9+kaa}9+l{Iv9+mb8/Db9+nb9+ob9+pb9+qb9+rb9+sb8/Eb9+tb9+ub9+vb8!Bb9+wb{Jb9+xb9+yb8
/Fb8!Cb9+zb9+Ab9+Bb9+Cb9+Db9+Eb8/Gb9+Fb/jb9+Gb9+Hb9+Ib9+Jb9+Kb9+Lb9+Mb9+Nb9+Ob9+Pb9+Qaa}9+R]2v9+Sb{Kb9+Tb{Lb8/Hb9+Ub9+Vb9+Wb8/Ib9+Xb9+Yb9+Zb9+0b9+1b9+2b9+3b9+4b9+5b9+6b9+7b9,ab9,bb9,cb8/Jb8!Db8/pb9,db89Hb9,eb9,fb)Ob9,gb9,hb9,ib9,jb9,kb9,lb8/Kb9,maa}9,n8/Lv9,ob9,pb9,qb9,rb9,sb9,tb8!Eb9,ub8/Mb9,vb9,wb9,xb9,yb9,zb]3b9,Ab8/zb9,Bb9,Cb9,Db8/Nb9,Eb9,Fb9,Gb9,Hb9,Ib9,Jb8/O8b8/Av9,K8b9,Lb9,Mb9,Nb9,Ob,eb!Nb;
lb9,Pb9,Qaa}9,R8/P8b9,Sv9,T8b9,Ub8/Q8M9,Vb&2b-Pb9,Wb8/Rb9,Xb9,Yb9,Zb=Zb9,0b(Ub8/Sb8/Tb=0b8!Fb9,1b8/Ub9,2b#lb9,3b8!Gb+qb]4b8/Vb]Bb{Mb9,4b9,5b=Jb8!xb8/Tb8!Hb9,6b9,7b9-aaa}9-b&Lv!eb#vb!Sb!Nb.Bb8eb8/Wb.pb8/Xb9-cb+sb=1b9-db]Bb{Ib=YbVb9-eb9-fb{Nb9-gb=1b8/Yb<tb9-hb]5b9-ib`Zb{Db9-jb9-kb9-l8b9-mb9-nb8/Zb8/0b9-ob-db{Oaa}9-p+tv9-qb;mb=2b=Wb9-rb8!Ib8!Jb)5b8/1b`Bb9-sb!Nb8/2b=2b8/3b{Pb{Qb{Nb{Rb8/4b=3b8/5b-Qb;nb
9-tb9-ub=Jb9Hb-db9-vb.pb9-wb8/Yb;kb{Eb{Sb{Lb9-xb9-yaa}9-z-Rv]6b{Ob]Cb<tb8/6b8kb8/7b(1b)Sb{Fb*ob8;ab9-Ab9-Bb8!Kb]7b8;bb9-Cb8;cb8;db8;eb8/vb8!Lb^ab)5b9-Db-eb{Tb;nb&nb-Sb^bb/jb{Ub8;fb9-Eb8/nb^cb9-Faa}9-G8!Mv=4b{Vb/eb(ob.Bb9-Hb9-Ib9-Jb)ob9-Kb9-Lb9-Mb*6b9-Nb9-Ob9-Pb9-Qb8!N<u9-R*pv)S<r#k+R)DbV+ubV,G8nbV,G8Qb-T)sbV&tbV!kb8e!Tb8e&Vb8e+bb8e&tb8e)sb8eam9b8e)6b8e+Qb8e)pb8eam*abv9-S8k+O8b8e*pv8k+ub8e)Dv8k=5b8
e,hb8e-fb8e,Gb8e,Kb/k(cb(e!xb#l(cb&U*p8;g9-T8!O)B#v8!P9-U9-V&4v8k#m(f#l!78!Q=Y#6b8e&O9-W9-XaMW.n-d*bv8k)e97!N)e8b!r#S.C;g8BcMo8P8;h9-YTbV!0vV8g8;i8;jaLx9-Z9-0!58;k8;l8BbV9qbVTb&L#6b*3OabM8QV8BTvV9q#6bV8BO9-19-28Bb(e8gbV8g8B9-39-4!ib8e9ObV9O9abV9O9vbV9O9qbV9O9MbV9O9O<v=6<wb8e^db!e<w9ab8e^d9ab!e<w9vb8e^d9v9-59-6b)tb&Ub9-7b9.ab^eb&2b=7b]2b*Qb^eb=Tb9.bb9.cb9.db!Nb)5b,ib8;mb9.eb9.fabE9.g+qv9.hb9.ib&2b9
.jb9.kb&Ub8;nb9.lb)Cb9.mb8/sb&Lb-Pb!rb9.nb9.ob8kb(Ub+Sb&Lb8eb(1b;gb#vb&Ub)Sb#lb8kbVbVb9.pb9.qb9.rb+sb9.sb9.tb!Sb+sb`Xaa}9.u^fv)5b&eb/lb{Wb+vb/4b)5b*6bVb+sb)Ob#vb&3b8;ob8!Rb8!Sb9.vb,Bb9.wb9.xb9.yb+qb)Sb8!Tb8;pb!eb]6b9.zb9.Ab!rb&3b*Jb#vb^gb9.Bb=3b8;qb>ab(oaa}9.C]qv>bb9.Db)Cb9.Eb;nbVb8;rb9.Fb+sb&3b(ob9.Gb9.Hb!Nb8;db9.Ib9.Jb8;sb)Cb8/Fb]3b9.Kb9.Lb9.Mb9.Nb&nb(1b{Xb8eb9.Ob9.Pb-Ub+sb-Pb9.Qb9.Rb8;tb9.Sb9Ba
a}9.T9Bv*Jb9.Ub9.Vb9.WbVb9.Xb8;ubVb9.Yb9.Zb9.0b9.1b&Ub9.2b9.3b+tb#lb,eb{Yb9.4b]zb9.5b9.6b9.7b8!Ub9Hb8kb!Hb.Db*Jb/eb-Eb&Lb>ab*Jb9Hb+vb&Lb=3aa}9/a{Wv,Bb{Zb9/bb8;vb<xb^hb(Ub=6b9/cb8;vb<yb/7b9/db9/eb+sb*Qb<ib9/fb9/gb,jb9/hb9/ib9/jb9/kb9/lb9/mb9/nb{0b9/ob9Bb9/pb8;wb9/qb9/rb9/sb9Hb!Sb;ob*3aa}9/t8;xv9/ub9/vb9/wb8;yb+tb9/xb8;zb8;Ab9/yb9/zb9/Ab=6b=7b9/Bb9/Cb9/Db9/Eb9/Fb9/Gb9/Hb9/Ib9/Jb8!Vb(Ub8eb9/Kb8;Bb8;C
b9/Lb9/Mb9/Nb)Cb^fb{Mb.vb-eb8!Wb.vb&3aa}9/O&2v9/Pb9/Qb{1b>cb9/Rb9/Sb(eb9/Tb9/Ub8;Db9/Vb.Bb9/Wb=4b,5b&nb9/Xb9/Yb+tb)ob;nb9/Zb9/0b9/1b9/2b9/3b9/4b&2b(Ub9/5b9/6b+sb9/7b9;ab9;bb(1b8;Eb9;cb9;daa}9;eVv9;fb+sb+sb*Jb^ab9;gb8;Fb9;hb9;ib9;jb9;kb9;lb9;mb9;nb,fb=Yb9;ob(ob9;pb9;qb!eb<zb+vb9;rb8ebVb-Ub9;sb9;tb9;ub>db9;vb9;wb8;Gb^gb9;xb8;Hb9;yb9;zaa}9;A-Uv9;Bb8!Xb9;Cb9;Db#lb!rb8;Ib8/3bVb9;Eb9;Fb9;Gb9;Hb9Bb9;Ib9;
Jb9;Kb9;Lb9;Mb)tb,jb9;Nb9;Ob9;Pb9;Qb-db/4b9;Rb9;Sb*Qb9;Tb9;Ub9;Vb9;Wb9;Xb{Xb&Lb9;Yb=Waa}9;Z8;Jv9;0b9;1b9;2b9;3b9;4b/jb8;Kb9;5b9;6b9;7b)Cb9<ab&Ub9<bb9Bb9<cb9<db9<eb)ob)Ob9<fb9<gb8kb#lb/db9<hb9<ib=1b>eb8!Yb9<jb8;Lb;lb`0b8;Mb^ib8kb)5b9<kaa}9<l{Gv8;Nb9<mb9<nb8kb,Bb9<ob8;Ob9<pb9<qb9Hb9<rb9<sb9<tb9<ub(ob&Lb8kb^gb-Hb{Nb>fb8;Pb8;Qb/4b(Ub9<vb9<wb&eb9<xb9<yb9Bb9<zb9<Ab!Nb9<Bb9<Cb8;Rb9<Db>gaa}9<E8;Sv&Ub9<Fb9
<Gb8;eb8;Tb9<Hb8;Ub+Sb8!Zb8!Xb9<Ib9<Jb9<Kb/mb.ob9<Lb9<Mb]4b9<Nb(Ub9<Ob{2b&eb9<Pb9<Qb8;Vb9<Rb8eb8;Wb8!0b*qb9<Sb9<Tb9<Ub9<Vb9<Wb8;Xb9<Xb9<Yaa}9<Z8;Yv9<0b>hb9<1b#vb9<2b9<3b8;Zb9<4b9<5bVb/nb9<6b9<7b9=ab9=bb^jb(Ub{Db9=cb9=db9=eb9=fb8!Hb9=gb*Qb9=hb9=ib9=jb9=kb{3b<kb9=lb9=mb9=nb!rb!Nb#lb!Nb^kaa}9=o9=p86<Ae)<8v8vc+n8U8GisJ=q=q9=q(O,n8A9D!d3828I8s8E28;0,o9=r!g9=s!g;1v9o9f!g8;18b#ab#ib!g9=tb9=u8b!g9=vb!Mb8J
v!M9=wEb!M9=xAb#i9=yEvy,X<B,0ad;9=z9o`h8M!O,4b9W[Rv-g,0abM8!1!R`kv!O,4b#t88Yb)T,0v*G8wb9W(Hb8h,6abM9=A(a[1vj,!b(a;pb8H>i8b8h,+b9=B8F8b8h,.8b(J[5b-h,*abM9=C9A`tv*R,.b#A`vb!F<CF,,&P(I8C8;2b(I(g8!2b!p(g8;3b(a8wb(a(Hb8H(Hb)b8wb)b(Hb9R(Hb8h-nabO`O#U]ev,k-r9=D#w-rb(I8Cb(I(gb!p(gbc-A8b)b]ib8x-wab29=E!E/2v{4-Ab#E.jb80-wabQ9=F9P/3!uvo-A8!3!lb9=Gb&Ab9Zb,ib8kb!Sb!fb!b-G!g&sbaad)Pb!g,lb!g(bb!g&s8b]zb8Hb!Fb&Bb
;g9=H8!4o-/9J!g/i8M]r9J!g*Mb!g.r!Wb8;48c-^abv<D9H=Ev#G-|v;qb!Sb>jaU0V.kb*6b)o*k)ob!Nb8ev89Eb,j8M-i9G8!5!P.pabD{5/7`O9J(P.t8b`V89Db!O.p]A9=I#cabM>k9=J&18;5F.w^l;r,lb*6&1b8;6^mb<E(p{6-V.I)N/bhaQ8D.EabM(2.o#u.n(h.I8!6{7*L|a`1*L.q/b!xbV#6>l{H.n-O9d.WbV,J95b8e;cbV;i95!mF.49f!r909fc.0abP;s]C9a9=K8!B9=L9=M9S.69=N!Eb9=Ob*lv(Ib#Eb9=Pb)cb#Vb*Gb+Nb&7b(ab(ub)bv9Pb8!7b)zb(Jb&db#Ub)4b9ob.Db8eb8;7b!6b!pabkT9Uv9=
Qb8kb8eb#tv#bb(Tb9=Rb8Jb{3b9=Sb8eb#Nb!Gb9Ab!Sb9=Tb&Mb8<ab9=Ub8eb8eb)Ob8eb9Wb9Zb9Ab&Mb/kb8eb)Cb!rb8e&m{P)N8<bb!Rb9Bb9=Vb9=Wb&oca}9Bv8kb9Hb9Bca09=Xb9=Yb9=Zb9=0b9=1b{Rb!ecbuaac9Bb#lb8eb>mb8<cb8eb9=2b9=3b8eb#Ab9HcaA9=4<F9k<eabi9=5!R]D(3v(4<ib9U8-Eb)U<eabV9=6#b8-Kv(h<ib(T{ib>n<eabW8<d9Z89Qv,k<ib!F{n(cb)U<eabY9=7!f]Jv&g<ib#A{qb8R<eb9o8#ab!F{t(4<habV9>a9o89Z*mv+c<lb#E{v9yb^n<hab&9>b8J]P8Pv.E<lb#U{yb<B<h*
rj<hab&9>cV.k!kv-h<lbV/f!xb>o<hab+9>dV*M&sv-h<lb+q;eb>o<hab*9>eV-F&s8b-h<lb#v*Ib;t<hab)9>fV.r#Zv,L<lae((Lb<G<hacv8<eV]Vv9K<lb!g8#bb.vb!g8<fb!g8<gb!g8<h&kb!HM<vbV.w4b1<r!g8#c!ab!g9>g!xb!g8!m&Cb,e9K<u!g8<ic{S8<j!g/o!av!g^o&sb-P&h<B!g8#d#ub!g9>h!Wb8!p8b.vc<DbV,4&uv8x<z!g9>ib!g>pv!gb8haccvK!g!m9>j9J!g8<k#C+db+d8qb+d8q8q97!g8M,e8BbV8B8Bv9Bcah9f.F91v!g9>k97-j9cb-j91b.F9c&m&n8B8B8B!m!g&f-kb9W8b)fb,mb*sb+
wb*tb)Vb+xb9>lb(vb9rb;ub9Rb-kb!MbaP3haGcbq*tvaaKVeaKv9ob9Ub8Jb&Bb9>mb!lb#bb8Hb(Tb9Rb#Nb!Fb!G#x(J8T8<l9o8f8lb9o8f8Tb(nb9>nRv!R8f8Ab!R8f9wb]7v8<m5b#tb#Vcac!lb^ib*Gb*Gb(ab8Hv)bcbj)b8A8M)zb>qb(Jaac8b&TLb&diwb&dLv(Kv8<nv(Kva[pb*lb(nv9Ub#Eb*Kv(ub8Jb9>ohx|9Wv*Kg8Vb9>pb/5b)db&2b9>q9f(Ib!pb9Ub9Wb&A9G!M8<oPb!M.7Kb!M89CBxabn/2!M`QCv#a=HCb!M9>rIb#a<hIb#i|bIb)f]wIb!M<gHb,m`THb!M9>sGb#i/6Gb,m`MGb+w|cGb!M89Gab]k
b*Gkkb*G8tb(db(dkb(dkcaekb*G8Vb(qb(qkb(qkkb(ab(nb(Ib(ub9Wb9W8Ib9W8I8Ib9W!2b&Mb&M8Ib&M8Icae8Ib9W*cb&Bb&B8Icc!&B8I8Iv8Hb!Rb!pb(T!v-k]xC&f|d9S^79J!SMfG&f)C#7^;9G9B8!tbj^,abM9>t9B8!w8M&q^;9>uQgbcgH!Mxb!MBb!MAb!MCb!MEb!MIb!MHb!MPb!MGb!MKb#axb9rB8Ob9rA8Ob9rC8Ob9rE8Occ,9rI8Ov9rH8Ob9rP8Ob9rG8Ob9rK8Ob9rBxaafaaUBaaVBaaWBEaafIaafaaVBaaWBaaXBaaYAx8Ob!M8qb#a8qb#i8qb)f8qb,m8qb*s8qb+w8qb*t8qb)V8qb!Mx8qb!MB8qb!MA
8qb!MC8qb!ME8qb!MI8qb!MH8qb!MP8qb!MG8qb!MK8qb#ax8qb9r38Ob9r8s8Ob9r8l8Ob9r8ihb_28Ov9r8m8Ob9r938Ob9r9Q8Ob9r8I8Ob9r(H8Ob9r!B8Ob9r8E8Ob9r9D8Ob9r8F8Ob9r8A8Ob9r!d8Ob9r+M8Ob9r8S8Ob9r8T8Ob9r828Ob9r9w8Ob9r!28Ob9r!38Ob9r*c8Ob9r!s8Ob9r(g8Ob!EaijbaH/*K7H/b9Pbci+cbQ&TvaH](db)4b(qb#Fb(Kb9ob!6cgH9Ub&ob#tb!laiJoko8Jb#Nb*db9ZakucH6!fb&Bb!bb#Ab-k9>v9>w8B8B8B^p&r8v8Xb(vaad8X8<p9>x8/eabh9>y&A9>z(d9>A8<q8<r8<s`Y9>B#C9
>Cb.vb)Cb&Ub+vb-Pb!Nb*Jb+vb9>Db+qb!Sb,fb*Jb+sb<tb+sb&Lb9>Eb^qb*qb!rb/nb&Ub(Ub&2b)Sb.ob)Ob(Ub9>Fb|eb8<tb,fb#vaa}9>G&Lv)Ob^bb9>Hb.Bb]2b,fb,ib+Sb;nb9Bb8<ub#lb(ob&2b{7b#vb!rb8#eb#lb&2b#vb;ob(1b)Ob>db8<vb.Db+sb9>Ib!rb8#fb)5b&2b+sb<zb!rb8<wb*Nb&eaa}9>J8<xv=3b,fb/lb*Nb&Ub!Nb.ob!rb&eb9>Kb8<yb(ob!rb9Hb#vb)Ob8kb/jb8;4b!rb9>Lb#lb;gb!Nb&Ub#vb8#gb!Nb8<zb!Nb;ab(1b>ab9>Mb!Nb(1b{Ob^jb!Saa}9>N8<Av{Eb.Db9>Ob{Vb9>Pb
(Ub-eb+tb=2b&Lb!Sb*6b^bb#lb8!Dca+&Ub)5b&3b9Hb^rc)`8<Bb/nb9>Qb(ob,fb9>Rc/x.Db8<Cb&3b&3b,Bb^kb8;caa}9>S(ov/4b8<Db*Qb89fb+sb!rb8<Eb>gb8#hb!Sb!rb9>Tb&Ub8#ib8;Lb9Bb>ab=0b&2b9Hb!Nb8!Fb,eb!Sb)Cb8;pb+tb9Hb8!Bb9Bb,ib{Sb.Bb!Nb>eb#lcMj/naa}9>U8<Fv8/5b#lb+qb+Sb#vb#lb9Hb.vb9Hb(1b!rc)=&3b#vb-dab>/p!g/c9>Vv9>WaNf)y8<G+ybeYabo)DV&p8bfbe2v9B(Mb9mbeY9G!g92b!g92v{E!Kb/kO#C,B^sbe7abM,M=W]18M8pbe#b8<H!7<H9>Xb8eb9>Yb8<
Ib`Vb8eb8<Jcry8/7hrGaac9>Zb<jcai)Sb=TFawjac^reaiabe9>08ev8caG0ac/kb8#jc}c8ec;#ag/8kb9>1b8<Kb8kb8#kb8eb8kcQ#9Hhaica}9>2aa}9Bb9Hc(v!rb|fcb6aa<-UcRp&Uca2#lb9B8M9>3b=Yb8#lb9>4b9>5b,Bb/bb9>6b9>7b8#mb=Tb9[ab9[bb9[c8#n9r9[d8Ob9r9[ehae9[foaeabk9[g9r8<L8Ov9r9[h8Obcae9[i8oae9[j-K8Ob9r9[k;vaaf,M8Ob9r9[l+Paaf.Gaaf,N8Ob9r9[m-W8Ob9r9[n.Haaf;w8Ob9r9[o,gaaf*Saaf*Taaf+Taaf+U8Ob9r9[p/q8Ob9r9[q,M|g;x*78Ob9r9[r,M;j+P
8Ov9r9[s8Ob9r8<M8Ob9r9[t8Ob9r9[u8Ob9r9[v8Ob9r8.X8Ob9r9[w8Ob9r9[x8Ob9r8<N8Ob9r9[y8Ob9r9[z8Ob9r9[A8Ob9r9[B8Ob9r9[C8Ob9r9[Dcco9[E9r8<O8Ov9r9[F8Ob9r9[G8Ob9r9[H8Ob9r9[I8Ob9r9[J8Ob9r9[K8Ob9r9[L8Ob9r9[M8Ob9r9[N8Ob9r9[O8Ob9r9[P8Ob9r9[Q8Ob9r8<P8Ob9r9[R8Ob9r9[S8Ob9r9[T8Ob9r9[U8Ob9r9[V8Ob9r9[W8Ob9r9[X8Ob9[Yb9[Zb9[0b9[197)ztib#aBb#aAb#aCb#aEb#aIb#aHb#aPb#aGb#aKb#ixb#iBb#iAb#iCb#iEcpT#iIv9[2cfjeV}8kFamaac-i-Kb
8k;vb8e,Mb8k+Pb8e.Gb8e,Nb8k-Wb8k.Hb8e;wb8k,gb8e*Sb8e*Tb8e+Tb8e+Ub(e,g.H]U-Xb!H/q;y-Xb!e+Vv9[3hfP9[4b9[5b8<Qb9[6abv9[79]av9]bb9]cb9]db9]eb9]fb9]gb9]hb9]ib8<vb9]jb9]kb9]lb9]mb9]nb9]ob9]pb9]qb9]rb8<Rb9]sb9]tb9]ub9]vb9]wb9]xb9]yb9]zb9]Acgx9]Bb9]Cb8#ob9]Db|hb9]Eb9]Fb9]Gb9]Haa}9]I9]Jv#iHb#iPb#iGb#iKb)fxb)fBb)fAb)fCb)fEb)fIb)fHb)fPb)fGb)fKb,mxb!M9]Kb#a9]Lb#i9]Mb)f9]Nb,m9]Ob*s9]Pb+w9]Qb*t9]Rb)V9]Sb!Mx8<Sb
!MB8<Tb!MA8<Ub#V93b9U8S93b9U8tb(atJb9]Tcdujdy8kabI89l8kvjaujac9BoaKjac9Boacjas7aIjam8<V8<Waa~9]U9]V(S/i/q+zvV,n&V+zbV*T*L,I9bbV,N&Wb8k(b(t>r&VbV+U-Lb8k4*Ob8k90#6,l+z*PbV+W8#p*Tb8k,n.IbV*S(cb8e!W*7bV(N(38nbV)q!u!LbV!x+W8QbV!x,N!Tb8k!k!L!xbV!k)A#ZbV#O8n!LbV!k*S-f(3+VbV*abV*a,I&V+T!0bV*a(V#e+z#0bV*aO-f8nb8kcas&V+T!0&t&pbV)r-Y.z9q,nbV(N95*Pb8k/r<Ib8k#O*mbV,n*m,Jb8k&W9q)rbV(N-L&X(cb8k(B9a>r&Vb9H#O-LbV#
O,hb9H(3+V<Ib!N,G#Pb8k*P*SbV&pacI8#q8k8gv9H&O8nb8e,h#XbV/i/q,J#O,haah-bbV<q+V#M9yb9B-b9b#g95#0bV-b!7)rbV-b#nbV.A*Sb9B+z+r(38n*PbV-L;x+zbV,H(p(V#M&ubV#q9vb9B+A!n+B&WbV,I#0bV,I#Z8PbV#L+ubV,I;x.IbV,I/q^t+QbV-c+V>sb9B,J9v+U,hbV;i*S.JbV#obV,J;x,h*PbV&4&WbV&4!0b9B.I9q(NbV.I*bbV*L9MbV9O,HbV!7,H)P9Mb8e-Y(N8Qfbhi9q*L<q+V&Wb8k<q!xbV<q!x&C&pbVads9B#oaen#o&WacD|i8k>r*Tv9H+u8n#0bV9yb8e)s-b/qbV90+u,H*Sb8e(VbV8P
,h+b&t,Nb9B-f8nb-k8<Xb!M9]Wb#a9]Xb#i9]Yb)f9]Zb,m9]0b*s9]1b+w9]2b*t9]3b)V9]4b!Mx8<Yb!MB8<Zb!MA8<0b!MC8<1b!ME8<2b!MI8<3b!MH8<4b!MP8<5b!MG8<6b!MK8<7b#ax8=ab#aB9]5b#aA9]6b#aC9]7b#aE9^ab!lN3b!p3b!Epb!638Sb8J8tb#N8lb!p9Dcll!p9DAv!p9DCb*Gpb9^b9^cb9^d9^eb9^f9^gb8=b8=cb8=d9^h9^i9^jb#Ngb9Rgb9^kgb(Tgb#bgb&7Sb(uSb)cSb!R38Eb#b8l38Eb#N5b9R5bV5bV93b(T93b#b93b#V(gb#bz(gb(uz(gb)cz(gb&dz(gbV8Eb(T8Eb!p8Eb#b8Eb&o9Db9
R9DbV9Db(T9Db!R9Db#baajAcbY!R9DAv(TAb#b9DAb(T9DCb!R9DCb(TCb#baah9^l8Tb(T9^m8TAb)z3b#bN3b(uN3b)cN3b9Z38iaae9^n8Taag9^o8TAb#N8Tb9R8TbV8Tb(T8Tb#N8tb9R8tbV8tb(T8tb#b8tb(u8tb#N8db9R8dbV8db(T8db#b8db(u8db#b9^pb(u9^qb9o8q9D8qb*l+Mb!R8lb!R8ib(n9^r!B93b(n8A8qedASv)c!sb!l3b#VNb9W8Fb&7Zb&7Lb#b82b8H9Db8H8Fb8H8A93b8H*cb(T8sb(T8I8Eb(T8A8Eb)zzb#Naa])zNLb)zqb!F8Sb&T!2b)48sb(d9^s9Db!E9^t9Db!M9^ub#a9^vb#i9^wb)f9^xb
,m9^yb*s9^zb+w9^Ab*t9^Bb)V9^Cb!Mx8=eb!MB8=fb!MA8=gb!MC8=hb!ME8=ib!MI8=jb!MH8=kab19^D!MP8=lv!MG8=mb!MK8=nb#ax8=ob#aB9^Eb#aA9^Fb#aC9^Gb#aE9^Hb#aI9^Ib#aH9^Jb#aP9^Kb#aG9^Lb#aK9^Mb#ix8=pb#iB8=qb#t38E9^N>bb8k9^O9^P8=r&Tb(nb*Kb>q8M9^Qb8!V9^R9^Sb9^Tb9^Ub9^V!v9^W9^X9^Yb8/fb9gbCYabE9^Z8/hv+ebC2b8/mb9gbCYaa}9^08/ov+ebC2b8/wb9gbCYaa}9^18/xv+ebC2b{Hb9gbCYaa}9^28!yv+ebC2b{Ib9gbCYaa}9^38/Ev+ebC2b]2b9gbCYaa}9^48/
Iv+ebC2b8/Lb9gbCYaa}9^58/Mv+ebC2b8/Pv9gbCYaa}9^68/Rv+ebC2b&Lb9gbCYaa}9^78/Xv+ebC2b+tb9gbCYaa}9_a8/1v+ebC2b-Rb9gbCYaa}9_b)Sv+ebC2b8!Mb9gbCYaa}9_c)ov9mbC2<J&o8mb&o8Ib&o8Eb&o8m8Ib&o8m8Eb!F82b!F82#C9_dObV#YbV!0b#l#ub*o!W9J{X*pv)S<rb;kb-icy,!NcyT&Lb8kb+xb!e9LbDAabw8=sV!kv,obDEv8k+Ob,obDAb<j9Mb8#rbVb#lfbAIVb9BhaifbAYabz9_eVv)ohau!rhaijaq-UMaSbVb/bhai!e1a>8ehai!SaaCaa}9_fVv8kha/)5bVb*rbVb*NFaKaac9Hhai!Hh
ai&UFa/+v+pa+]<jhao&nbhb}9_gVv*Jaam.mbV.m-l8#sjaShb6abA!e^mcbb)ohbj!NhaJ9_habf9v,GbVcae<Khae(Vhae;zhae,Ohae.Kaaeabz9_iV9v^uvV9v^ubeae&Ooae]5hbc8!T9v)DbV9v+ubV9v#YhaC#6b/b8gbV8nbV8QbV#cbVaQ^b8kObV4bV8gbV#ebV#mbV#Xb8eTbV#RbVaRrcam#nb8e9yaA;8e92az;V#gb!r!WbV&NabT9_jV!5vV!Lb8k#ubV!nb8e#6ag`V#ubV95camfbHV8e(2bV9Mb8e*UaBg!N!TbV!kbV!acbx9bbV9ab8e!TcbM8Paap8e(cbV+bbV&VbV!TbVTbVOcb_8PahihayThcp8e)sabM9_kV&
tvaaz8Bca^8nb8e)QbVnbLn9yhcL8e*LbV92ca;4b9B+QbV)6bV(cbV!5caH8Bb/a*ab8e+fb*N(bb!g>t8nb!g>t8gb!g>t4b!g>tOb!g>tTb!g>t#mb8e9v.JbV9v.zhd9*Uyd(9abV9vcd!#PabY9_lV&4vad,cczad)!Xjd,cctad/#ehd=+Sec;oc*Mc6ocX+Qab.8eedPcb|ecH9B(baknacZ!5bV!KbV9yabM9_mV8BvVof4(3hb~(20f4#m0f1#cb8e#R8hfPhfMcbhefI!W8ofL0fIabR9_n!N!TvofMefG8e0fxQfr4jcycfkQfeTjfb&D0e}!uycPecGhcxabO9_oV!Xv#v!LbV#qb8e90bV#Lb&3ebCTb8kca`9Hca#*o!i4bV95
ObV!nTb+R!LaaN8k!nbV90b8e95ac2*r!1ac`8e!7bV!1b*r!Xabf!eafRcbr!Xb!N#qbV!7b8e#Labn!Hedt&Naa8V!uabP9_p!e92v8k!Kb8e!5b8e+gbcb!e92bea}May!e#qaaT9B!ib(ejkE9_qV!5v8ejaI9Bckp-S(MbV(M)R9BO#nbV49yhae#obV8g#gbV#e)sbV#e&tbV#e+bb8k#n&tbV#n&tb8e#o8nbV#o8gb!S&N9ybV!WTbV!W#cbV!L&thae)sbV!L8Bcae8k#u8BbVaae!n8Bb!e!W#obVaae#u#PbV90+bhae8Bcae8k!0!XbV#u#gab-9_rV#u#gv8e!i&tbVcae8BbV!i8nb8k(2#nbV9M8Bhae8gb8e9q8BbV9q8nbV
9q8gb!N!a#gbV!a#gb8e4&tbV48Bb8k+b#obV+b#cbV+b!XbV&t8Beae&V#geaeT&tcae8e&t9ybV&t#obV&t#cbV)sTbV)s#nbV+b92bV+b#g8bV)sOb8k92)sbV928Bb!e)s#obV)s!XbV)Q#nhaefbq#9_sV9y8nvV9y8gb9H!58BbV!58Bb/b8Q!Xb8kO#PbVO#cbV8g!XbV8g#ebV#e8nbV#e8gb8k#n8nbVT!XbV#n8gb!N!5#eb8k#u#cb!e!W#cb8k!0#cb)C&t#PbVT8nb!S)6#cbV+Q#PbV!58nb)t8B8nb&n48nb9H)s#cb(e4&tccK*39M8nb#lO8nb9B)QTb!e+b!Xb!e&t#nb!eO8Bb8e&t#nb8k)QTb/aT#cb8e9y#Pb*N)s#
Pb(e8g8nab]9_t-T8n#cv(UO8Bb*o(2#nb(e!n8Bb!H!5!Xb,i)Q#P.q-S95<Db&2O<Db,5#c8B4bV!X*L9ab/n&t#o&Vb;k95&O9Mb(eO!7!Kb#v9q8Q!ub&3!T90Tb>j958nbV958nm.z#c8B4m*U9q8Q!umTaax+R#om&t#o)6#c4b!r8#t.s#c&P,Pb9_ub8eb&rb]rb.Fb-jb*Jb8ea^Q(0+d8qb9_vb!eb+Cb+Cc]^^vb8#ub9_we6o9_x)tv8eb*rb8eb&ncXDcW`8b^wb^xb!g9_yb!g9_zb!g9_Ab!g9_Bca4+Cb,Pb-Eb+dv]rb&rb-jb.Fb9_Coa<9_Db8eb8#vb<Lb>ub+xb)ub*nb,FabcT(v8b-m#3b9_Eb8=tb*q9f!g8=ub9
_F9qb!g8=vv!g8=wv!g8=xas)!g8=yanP!g8=zakd!g8=Aajr!g9_Gan_;bb!S&1bVfchGnbwnVfbwqV&sb,B9vcq<cad;rFxg8eew>9_H8ev0yq9sai7ae8oaOaa}9_I#Ga}!Nb!PaOaa}9_J8ua}MbY)o)6&1bVcae(Shae&shaebV)69f.Fb-m86b8#vb8=Bb8=tb<Lb!QceQaeE,Pb)ub+db*Vb-kceI!Mv7]Kagl*nb(vb,Fb-jb*q!y=bb&Tbo<|ca}#Fv(Kb^wb-m#3b^xb>vb+Cb8!p*R=o^vb9_Kb8#ub,Qb9_LehH9_M8=Cv#lb8eb*4b8=Db+Rb8;Qo5e/lcag{0b-eb8=E0508oacQ5Waa}9_Ne)T!w509Hb8=Eb8eb9_Ob|j9n+
[aa}9_P<jc+P8D+`8M^ryam8b8e9sam8M9_Qb8eb&Ub!g9_Rb)oaa~9_S!ev9_Tv9_Ub8#whaL9_Vb-U9_W9_X8!O)B#v8!P8=F9_Yb8eb8<bb9_Zb{Qv>db9_0b9_1b!eb8=Gb8eb9_2b9_3b!Sb8!Nb8#xb!Hb!Hb-db9_4b8;Db.yb,jb+qb8eb^yb9_5b9_6b9_7aba9`a9`bv9`cb9`db9`eb{Ub8eb*db9Bb9`fb9`gcc*.vb!Hb9`hb9`ib;bb9`jv9`kfbB3*ob>mcbK9`lb*J9`m9`n+hb&kabl!nV8P9`o+ib&obV8BTb9mb&k9`p#7hDchz)4ve{E9gbg-aiH9`q-nb(a9`r9dbMcbu)bv8oi.+c|+!Eca}*lv#7kh8cbwv1buca}
*dv8oby(hlBMbuca}9Uv#7cUacO8b)c8b+Nb&78bhbiv1bgca}9ovcbkv&ovQbcv8Rba9Kcwca}(Jv*We+DbL4*Kca})c8M1bu0bov(xbmca}!bvFbqb)cvocIv9P8M,kbica}!Gv(Pf+ebwca}!lv#wdU!Obwca}(dv<Me+0bwca}+Nv(rcW9Kbwca}&Bv*Wd-jbwca}8Hv*Wd-jbwca}(Kv*Wd-|ko49`saa}9`t9`u8M8!D8cvm1ac+Rfb_Kyac|lb9`v80aSaa}9`w&wbe58=Hb9`xcx8(ob)tb!eb]080a+oachbIaa}9`yja}9kbM9dac8obIaa}9`z)vbg1#7c/jacaa}9`A7a}.Lc/jacaa}8=I|lv*Wc/jacaa}8=J8uc_,kc/jacaa
}9`Bja}0bM*qb8e8b8ox]b!oauci++wv!PaSeau9`C8#f8hb+8kFaghb{9`DMc_ab{8eb9`Eb9`Fb8#lb8kb8!Jb8=Kb&eb8=L8Da-9B6bhgMaw>eb8#yaa}9`G!ev#lb^bb9`Hb9`I9`J8=Mfbm,9Bv)Sb^zb)tb#lb,icOZaac>jb!Sb#vb*4b&2b-Sb9Bb*ohbO!Scba.ob^bb-Tb>wv8#zb9Hv(U8b/aaa}9`K,j8b8ha6v-Eea4v#vv9H9G-E9f8ev,jv)ov8kaaGv(eaaE8b)oaaAv`1v8#Aja<ebSv8kec_9`L>jv8ha<ebQv+tv9`Mecob*Nb8ejcqv)o9ncoaa}9`N8k9G-i0c-9Ka2b8k8=N-k8qb-k8yb!M8yb#a8yb#i8yb)f8yb
,m8yb*s8yb+w8yb*t8yb)V8y9J9rg8Ob9rS8Ob9rRDbC5J8Ov9ri8Ob9r58Ob9rW8Ob9rz8Ob9rk8Ob9r8w8Ob9rZ8Ob9rw8Ob9rL8Ob9rs8Ob9rl8Ob9rN8Ob9r878Ob9rq8Ob9rr8Ob9rt8Ob9rp8Ob9r8t8Ob9r8d8Ob9r8V8Ob9rX8Ob9r8C8Ob9`OrTb(nb(Jb(nJb)48Cv8RqLcbW(uv81s~#Vc~)&TJb&Trb)zN8tb)4R)B(uRb(uJb(uq-I(I8w8#B8!M-Yb=18Bb8k&m9`Pb9`Qb9`Rb9`S,Gb9`Tb9`Ub9`Vb9`Wb9`Xb9`Yb9`Zb9`0b9`1abm9`29`3v9`4b8=Ob9`5b9`6b9`7b9{ab9{bb9{cb9{db9{eb8=Pb9{fb&Ub9{gb9
{hb9{ib9{jb9{kb9{lb9{mb9{nb8=Qb9{ob9{pb9{qb!eb9{rb9{sb9{tb9{u9f8=R9{v9{wbV9{x9{ybV9{z9{AbV9{B9{CbV9{D9{EbV9{F9{GbV9{H9{IbV9{J9{KbV9{L9{Mabq9{N9{O979{P9{Q8oj79{R9{S<Ncnbb+qb8pcm|aa}9{T8;nv(5cnbb^fb8pcm|aa}9{U)5v(5cnbb]qb8pcm|aa}9{V8;rv(5cnbb9Bb8pcm|aa}9{W8;uv(5cnbb{Wb8pcm|aa}9{X(Uv(5cnbb8;xb8pcm|aa}9{Y8;zv(5cnbb&2b8pcm|aa}9{Z(ev(5cnbbVb8pcm|aa}9{08;Fv(5cnbb-Ub8pcm|aa}9{18;Iv(5cnbb8;Jb8pcm|aa}9{28;K
v(5cnbb{Gb8pcm|aa}9{38;Ov(5cnbb8;Sb8pcm|aa}9{48;Uv(5cnbb8;Yb8pcm|aa}9{58;Zv(5cnbb>xcm|G9{6cm|(Cco9dd8rcnN9{79|a9|b9Hb#l9|c!faIG9|d9|eb&3fbdp9|f9|g9|h!7b8#ec=^&eO9|i9|j9|kV-o9|lcv89|mb9|nb9|ob8;Ab8!Gb9|pb-Qb9|qb-ib9|rb9|sb9|tb9|ub8<cb9|vb8eb9|wb-ib9|xb8=Sae#9|y9|zv;kb9|Ab9|Bb9|Cb)tb!Nb9|Db!Sb/db8eb9|Eb,ica<9|Fb8eb9|Gb9|Hb9|IfbMB8!lb(1b(ob{1b8=Tb9|J,LeZ8A8T8I828I8A8F8T8#CcrY8N9|K9|L9E8.Q-E8=U8.N&3)E
9|M9|N)E8=V8ejad;o)E8=W8k)E[Y8#D)E9|O|m)E[O9|P)E9|Q9|R)E8#E8!x)E|n+t)E>y8k)E8#F8=X)E8=Y8=Z)E9|S>z+j[S.M+j9|T8k+j9|U8k*u9|V/s*u8,Z8k*u`k8k*u|o8k*u89k8#x-p.39|W-p8=0>z-p^A.M-p8-C9H-p8#G8k-p89L(e)F9|X9|Y)F=r8ecad8<V)F9|Z8#H)F8#I8k)F8#JcBdi[U8#A)F]g8;C)F8928=1)F9|08=2)F.48k)F8#K8=3)F8=48=5)F<O8!R)F^A8#L)F9|18k8#M89M9H*X{a8=6*X=B>m*X[X;A*X|p|q*X8#N8k*X[1`B*X|r8=7+D8#O8k+D9|2.M+D|p9H+D|p8>a+D|s8>b+D{e9H
+D8>c8k+E8>d9|3+E8#q8ecad8!Z+E8>e8kaad;39H+E8>f9|4+E8>g9|5+E{v8>h+E|t-e+E>A8k+E8#P8>i+E89V8>j+E|o.MabM8w8>d8>k*Y8,29|6*Y8-N8>l*Y`y8>m*Y8>n>z*Y`j.M*v8#Q|u*v9|79H*v[W8>o*v{f|u*v[U|v*v8>n!H)W{h9H)W8-Q8k)W{a8k*w9}a|w*w>A8#R*w8#S8#T*w8#U9}b*w89R8>p*w8>e8>q*w{d8>r*w[X8>s*w9}c!H)G8>t8>u)G|x8ejad^i)G`r8k)G8>v]7)G9}d8>w)G8>x8>y)G=R8>z)G8>A8!U)G<a-d)G|s8k)G.4^B)G>B<P)G89X8>BabMN9}e8>C.N{l8k+X8>D|q+X884;A+X{
k/s+X881>g+X/t8k+X>y8>E+X8#Q|y+X;3|z(69}f|y(68878k(6886;A(68-P/s(6^C8>F(69}g|w(6/28#V)g9}h8>G)g8>H9}i)g|A|z)g{n8>I)g.48#o)g9}j8#W)g8-S!H+F8#X9}k+F8>J8ecad9}l+F`u8kcad8>K+F8#Y9}m+F8#a8>L+F8#Z8k+F`u/u+F=A.p+F|B8k+F|s^D+F|C8>M+F=P8#TabMp]F/s+F[4;A+F{n!H^E9}n#v^E8-R8k.O{r8k.O]K8k.O=M8>N.O|D8>O.O{r!H.O8#09H8#1]J8k8#1{p8k-q9}o=Z-q|E8>P-q=u8;b-q8,78>Q-q8>R8>S-q8>T8>U-q9}p9}q-q|F9}r-q]P!H;B{z8>V;B^F8>W;B8
.e8>X;B|F8k;B;68>Y;B8#08k&E{t9}s&E|G8ejad/n&E[Y8k&E;28#D&E=C9}t&E=u9}u&E8.b9}v&E[P9}w&E|r+tabM389j8k&E|H8=X&E8-08=Z&E9}x>z*Z|o.M*Z9}y8k*Z9}z8k&F9}A/s&F`j8k&F`l8k&F^G8k&F|I<i)H`h9}B)H9}C>z)H[Q.M)H8-D9H)H9}D8k)H]D(e)X{f9}E)X[R8ecad9}F)X8938#H)X8#J8k)X[U8k)X-D>f)X`C9}G)X8.g8=1)X8#I8=2)X<b8k)X`E8=3)X9}H8=5)X.j8!R)X[Q8#L)X8-B8k*e8-L9H-Z{c8=6-Z.4>m-Z`m;A-Z{b|qabM93[X8k-Z`o`B-Z|t8=7*f8>Z8k*f880.M*f{b9H*f
{b8>a*f>C8>b*f8=09H*f89K8k*f8>c8!4&G{u8#H&G^A8ecad-d&G;38kcad9}I&G|I9}J&G8958>h&G8-b-e&G]i8k&G^H8>i&G89W8>j&G^G.M>D9}K8>k>D;48!K-0>y9}L-09}M8>l-0`z8>m-08>0>z-0=v.M(W8>1|u(W8>29H(W88Y8>o(W`7|u(W-D|v(W8>0!H,p{i9H,p89Rci49D{c8k*08-V|w*0]i8#R*0|A8>3*08>49}N*0{h8>p*0;38>q*0{j8>r*0`m8>s*0|p!H)h]E9}O)h=w8ejad-Q)h8>v8k)h8,4]7)h]o8>5)h8>69}P)h{x8>z)h[48!U)h`x-d)h>C8k)h<b^B)h|J<P)h8.d8>B+k>E8>C+k]G8k&l8>7|q
&l9}Q;A&l{l/s&l8,6>g&l<O8k&l89j8>E&l8>1|y&l`n|z#T8>H|y#T[68k#T8#2;A#T8>D/sabM8T8[a8>F#T{g|w#T=B8#V(D8878>G(D]H-P(D9}R9}S(D`p|z(D8#38>I(D<b8#o(D9}T8#W(D8-T!H)i89T8>u)i8[b8ecad8[c)i=y8kcad8[d)i8#49}U)i{y8>L)i`u8k)i=y/u)i`y.p)i>F8k)i>C^D)i8#58>M)i<l8#T)i89O/s)i`r;A)i8#3!H.P9}V#v.P{m8k,R]K8k,R=M8k,R]J8>N,R8[e8>O,R]K!H,R8=Y,i,R8-X/m)w{pcc>*c8-48k.Q9}W=Z.Q8.n9}X.Q[Y-R.Q`w8>Q.Q]Q8>S.Q^I8>U.Q8-79}Y.Q8[f8>
y.Q8!d|K.Q{o8!X>G8>R8>V>G]d8>W>G89Z8>X>G]c8k>G8858>Y>G9}Z8k9}08!o8[g8Y]s8[h8Y8.p9}1*k]g9}28Y|L!H8Y8=V!S8Y8#E!Hv.38[ib9}3*qb8-g8k8Y]g/ab8>g8[j8b8#U>g8Y8[k!H8Y=r!S8Y|L!H9f=s8#69f`g8[l8Y8#Y!H8Y|x!S8Y8#q!Hb`g|M8Y|x8[mabM8[n8>x8#7b88U8[ov89l>f8M=t;r8Y=u(e8Y8>J!H8Y9}49H9J`C9}58Y8[p!H8Y|G!S8Y[P!Hv`h8[ib8[q*qb89k8k8Y`C/ab|I8[j8b8>4>g8Y8[r!H8Y[R!S8Y8[p!H9f88V8#69f88W8[l8Y8#4!H8Y=w!S8Y^A!Hb88W|M8Y=w8[m8Y8>6
8#7b`i8[ov88X>f8M;2;r8Y[Y(e8Y8[b!H8Y8,19H9J`l8[s8Y`k!H8Y^G!S8Y8,X!Hb/Z!e8Y`l!HabM9}68,0!S8Y8=W!H(f8[t8=L8Y8&a8kb8[u!e8Y8[t8k8[v883-e8Y]a8kb884!e8Y8838k#C[5(1b/08e9f[68eb;68e9G`t(1b9}78eb^J8eb8#Z8e&P]d&e<C>H.p8Y8&b!H8Y9~a!S8Y|N!H8Y>B9Hb9~b)t8Y>H!H8Y8[w!S8Y8[x!H8Y|J9H&m<Q!N8Y8[y!H8Y{5!S8Y9~c!H8Y|C9Hb|O)t8Y<Q!H8Y9~d!S8Y8[z!H8Y8#59H9G89g9~eabM!K8&c!H.C8#P8e8&d]m/5b]n8eb]m9~fb]n8e9f<d9~gb8>T8e|P89h`38[
A-F9~h8Y`J9~i8Y/h9~j8Y;f!e8Y.m8&e8Y.r8e8Y8!h9~k8M-M(o8Y89p9~l8Y]R9~m8Y+p8ev{B8[B8Y,A9~n8Y-a8[C8Y*M8e8Y=U=Jv8.v)C8Y`K9~o8Y-M9~p8Y8.u!e8Y-F9~q8Y]T9~r8Y;d8e9J{C8[D8Y.59~s8Y{A9~t8Y;f8ev/h=J8M.s!H8Y.69~u8Y,79~vabM9~w{C!e8Y.k9~x8Y-F9~y8M]Y8#r8Y=E9~z8Y,A9~A8Y-M8e8Y=V]B8b8[E;mv^K)58b*I9~B8Y=F8<R8Y]V9~C8Y.t!e8Y.58&e8Y.k8e8Y/g8[F8Y<o&n8M,D<x8Y=G9~D8Y/f9~E8Y,78ev]U/u8Y,d8[G8Y.69~F8Y<m8e8Y.w|f8Y8.r&nv8!f8/Z8Y
`L9~G8Y,D8#78Y8.t!e8Y*I8!l8Y]S9~H8Y.s8e8Y]W|f9J<n|K8Y]t9~I8Y;e9~J8Y.tcU(=M]X=Jv]V8e8M8!g8[H8Y89q9~K8Y8!n9~L8Y<n!e8Y.l9~M8Y.u9~N8Y*I8e8Y*M]C8M=S|Q8Y,49~O8Y,d9~P8Y,D8e8Y-N]C8Y-a&nb<f-H8Y=S9~Q8Y;p9~Rb8[I&L8Y<f9~S8Y>i9~T8b>i&28M89r9~U8Y<f8e.C8-l+t!v89y8[J8Y]v8k8b<h8&fv<g&n8Y`Q8&g8Y.79~Vb=H8=P8Y89C(Ub`Q8kb/68[K8Y]w>h8Y<h8[L8Y=H8;Tv`M>mabM!L`T8[M9789F#v8Y8-m8<m8Y89G8/68Y/68k8M89F8k8M8-t9Hv8-r*48b8-o,58Y
89z8k8b`N8[Nv8-n&n8Y89A8[O8Y89s9~Wb=I8[P8Y`S(Ub89A8kb`P8!T8Y8-p{N8Y`N8<J8Y=I{Jv`O8&h8M`U8-v9f]y#v8Y89u8&i8Y8-s]B8Y`P8k8M]y8k8M8-u9Hv]x*49789t8;N-189v*Qb89w8e|P89B/ub`R8e(f89D&3b8-q8e8[Q&19~X8Y(S8e8Y&scki#09M!e)N9v8k8[R`W8#i&f.m(18b+p>j9~Y9~Z9~0b8#Q8e)N8>7,Bb9~18e9G89S&Lb8-Z8e<R9~2/48Y8.c#lb9~3+R8Y9~4#l(08.l&3b8[S8e)R8[T(1b9~58e8&j8&k/d8Y|R8k8Y8968k8Y8[U-Rb|S<E8Y8&k8k8Y=O8k8Y{v-Rb8958eb8968eb=O8eb=
P8eb<l8eb=Q8eb8[V<E8Y^L8k8Y{w8k8Y=R-Rb|T<E8Y8[V8k8Y8!bcbM&N{x-Rb8978eb{w8eb8!b8eb8.m8eb9~68eb8[T8eb8[W<E8Y8[X8kb9~7!e8Y8[W8k9G8[Y!r8Y>I8kb^M!e8Y8[Y8k9G8&l!r8Y>J8k8Y8!c8k8Y!8a<Sb>K>L8Y8&l8k8Y8[Z8k8Y8#a<Sb{y8eb8!c8eb8[Z8eb!8b8eb!8c8eb!8d8eb8&m>L8Y>M8k8Y8[08k8Y!8e<Sb>N>L8Y8&m8k8Y8[18k8Y!8f<Sb!8g8eb8[08eb8[1cf)/g!8h8ev!8i8eb!8j8eb8[2>L8Y|U8k8Y8.o8kb8&n&n8Y8[28k8Y8&o8k9G8[39B8Y>O8k8Y8!e8kb|V&n8Y8[38k8Y
>P8k9G8[49B8Y8&p8kb8&q!e8Y8[48k9G8[5!r8Y|W8kb|X!e8Y8[58k9G8[6!r8Y8&r8k8Y!8k8kb8&s&n8Y8[68k8Y8[X8k!m|Y9H8Y8[78k8Y>I8k9G|Z9B8Y8&t8k8Y8]a8k8Y|0/lb8&u^N8Y|Z8kacs!8l/labM-c|18ev8]a8eb>J8eb8&l8eb>K8eb!8m8eb|2^N8Y8&v8k8Y8]b8k8Y|3/lb8&w^N8Y|28kacw!8n/lb|48eb8]b8eb>M8eb8&m8eb>N8eb!8o8eb|59B8M|U)5!m>O.B|6^O8#y978!j+S8Y8.s8e8Y8!k8e9G8]c+Y<e!8p.B!m8.w/a8Y8.x8e8Y8!m8e!8q8.A!8rv8.B8ev8.C,i<p8!q*Qv8.E8kv8.D!e>l8
.G;n9f8.HcOYO8!r9B)B8.I*Nv8.J8k(08.K(U9G8.L9Bv8!s9B8b8.M8k9f8.P/e&P8.O*38b8.R)Cb8.S8e#C8.T9Bb8.U8e8b8.V9Bb8.W8e8b8!t!Nb8!u8eb8.4!8sb8.58e9f8!v<yb8.Y8e8b8!w9Bb8.Z8e!v8.68!Ib8.78e(A8.0!8t9J8.18eb8.28ev8.38e9G8/a-db8/b8eb8/c8eb8/d8e!8u#q!8v!m9M#v8b9a9B!8w!08;P8Y!n8e!8x!0!8y8Y95&nabM9y!n9H8&x(L|e.C#u;n8Y908kb!0!e`2!n8#h8&y!1]29G!K#l8Y95&n8Y!n8e8M9q9B=K#u8;6eaB!8z#Y8&z8Y#68k8Y8Q8k8b!x!e!8A9a8]d8-y)P8-z
v&s8kv&18kv(p8kv(t8k8M(M9H.q!5/dv!W8kv!09Bb#68e8b(28k!8B,g!8C9f)7;mv.x8kv*O8kv+r8kv*78kv&u8kv)q8kv*a8kv(NchsT)r8k8M&k8kv#O8k8b&v9Bv(B8kv#Z8k9G(p!N8Y&p8e8b(b8k8Y(t8e8b(M8k8Y#B8e8b&48k8Y(w8e8b#P8k8Y#m8e-l!K*697(2{F9f!x;mv!k8kv&V8kv&t8kv)Q8kv(c8kv+Q8kv+a8kv.z8kv+O8kv(38kv)D8k8b,h9Bv,G8kv*P8k9G<q!N8Y/i8e8b.A8k8Y-b8e8b,H8k8Y<r8e8b-ccbM9y,I8e8b;i8k8Y,J8e&P]1+vb;j8eb=X8eb<s8e#k=V9H!8D8!O!8E!m8!P(U!8F&4!8
Gv#m8k!v!7&3|7#6<kb&O8e!8H!08=d8Y!n8e8&d*b-Ov)e8k9G)e&U9f#S9B<H#6;n8Y8B!H8Y8P9B8&A!0!8I8YT!e8Y8g9B8[A!0{Sb#68e8]e!5!8J8;k8B8;l8YT8k8YO8k8Y9q&n8b929H8Y9y8kb!u!e9G#6&n!8K8g!8L8M8BfbNbT928k(PLi!d8S8A828A82!s!d2^PLg#386!QY!8M!8N8f^Q8]f9P8]g8H+E8H!8O!Q,p9Z8F!8P8H!8Q!gv!R8&B8b#F8]h!v8&C9f!Qb8/q8b,P&m!Eib(n8]i97(I|i9G&Bb9P;1&m9o2b!R|L978&D>Q9J!8Rv8J.39J#N)y(I=ub!p=t97!8Sb8e#k#V=wb!l`i!v9Wb8H8wb9W(H#x8H;p
b8H>ib(a8]jb8H!8T8M!8Uad#8]k!Q8F9f9R[Z9f!8Vv9Pib8J2(A>h8b&d[2b!G[0*5&ob!6]ab!QSb!6|Jb!68&Eb!68b(nYv(I/0b!QJv!p^Rb#t8M*K^Sb&ob)cY8b8Hb8H^Jb&7Yb#b;7b8H=yb!8W*Mv)b^Fb9R]bb9P8]lb9PYb8JY8b!QNb#N}ab(Jb#a9f!Qtb!G8&Fb&d/1abD8]m!QX9J!b>Hb(K8&Gb#A8&Hb#i8M#a/1b,mb!Fv#Nb8Hb8H8Ev.Fb(I^Taad!p^U!hcY~!8Xb8ecRy*6b8eb,jb8e(A)c<Qb#t|Ob]qb8e!vUcX_v9H979P`z>R+Z>cnc&;;s#i9G*tb*tb(K<cb#A/tb8]nb&e*1!R>Fv&d]l8b-j8b#U>Sv#E
>Tb9U>Sb+N`Ib&A8&I8M9Z^Vb#F>Ub!b8&Jv9ov!6^W8b!p]pb!p8]ov8<DbV/tb8]p9f#t}bb#tv!b8b!l>Vv9W}cb9Wb9Wb8H8&Kv8H8&Lb8H8#pb!fv9Z8F;Cv9R;Cv8J`eb8J!8Yabz!8Z9Z}d9G9Z8]q9f!F>W979A8M!bb#A-2v!80v-jb8]r#k*d.K8b!p(gb!p-Nb!p!kb!G8Tb!G+Ob!G^mb&o8F,qb8H8Tb8H(g!m8]s9J!Qb!QYb!Qhac!818b*nb,Fb>vv>vv!Qv!Qb!Q9f&r8bV8M)ub!82b!83b!84abo8]t9Wv,Qb!QY8M8]ub8kv!85!v!QY9J!Qv!QYv&r8b/d!v+v9G8kb8]v8b8<QTb(e8M(1v8&M8b!869J!87b*3b8k
9f!H(f&3b9Bv-i9G<ic/!)5v+sv&Lb8]w(f8]xb8]y&m9B!m(ev!9a8M!Qb!9babc8&N8&Ov}e8b9Wb!9cv!9db]rb+N9f!Q8b8]z!v!Eb*l8b#Ea*tb9P;yb8Hb&7b8]AncSLv)zv8]Bb&db#Fv(q!v9ob8]Cb!bb!9eb!9fv9R}fb9P*Mb9Wb8&P8b&Mv8Jv#Nv8Jb!9gabb!9h9Av}g!v!9ib9P8]Db#F8b!9jb}h9f8kb*K!m{Xb&e8b#ab!9k8b*sb8J8b8&Qb#Nb!Rb&Ab9P<nb8&Rv!9lb#Nb(nb(u8b8&Sv!9m9f{Wb&Tb8Hv+N!m!Eb!6.7b*lb!9nv#Ev#iv-Rb&7b!9oabb;4(uv#Vb9Pb{Kb)zb(nab1b!Sb(q9J!68Eb!6v8Hlv
9ob*sb!9pb9Zv9Uv^Nb!9qv8&Tv8]Eb&3b8Jb8#Dcbu8&Ub!bb}gb&B8b!fv/j8sb8]F8IbV8b!9r9f!9sb!Fb9Wv&Aabc4!l8]G9f!9tv9A`Uv!fb!689sb!6`S#C8&ib&eb9P89ub8J!9ub(db&M9G`X#WTb!f9aT#C8>3!9vb-P|bb!68[nb!68&V8b8]HYb9ZYbV^Xb9Z8]I8b<k8&Wb&e.7b#i8]Jb^Y;Db&78&Xb}i-D8b&78&YbV/Z8b#V8&Zb!9w;E9G(n8]Kb!R!9xb&d8]Lb!9y8&0b#Fb!bb#F8&1b!b!9zabG8]M(q}j!v!lv9Ub!9A8]Nb9U!9Bb8H9f!9C=Cb!9D<gb#V8]Ob8]P/vb#V8&2bV/vb8/Cb8eb(u8]Qb8]R/wb8H
9f!Eib9o28b8]Sb^e9G#ib^g9G9P!9Eb8J!9F*5!p978&3v)cb^h8b!9Gb!9H!v*db)4b!f-1!9I978<I9J8;Vv8#kb#Uv&Tabn8g8]T9J9P9f!Q8b!Q8M!fv*d8b*d!m!9Jv!lv9R!9K8b8[h8b9Rv-ev9Rb9A8M#tb9Wv&ob8Jv8]U8Iv&r)R!9LbV9G!9M8M!e9f&nb8kb8]V9f)S9f/7bV9J8Hc,)&rbVb*q(A8H8b&Mb!Qaba8Q8H!m8J(f8H8Eb8HYhisY*1!9N8f^Q8BbV8f^Q8B8B8b,Pv!9O978]Wb)Ob8&M978H*Tb+Y&1b8H)Pb8e&pb8H8MV)I97^z*g97+S!9PvV)I!m8J8bVb8&48b*ob)O8b+Rb*r8b+qb;qb*4b!Hb8kb(eb
*6b/mv8&5b+dcrV8H9f8Jv(db!9Qv!9R8f^Qb,Pb!9Sb>ub;ob-Q8b8HOb8H+Qv8H9yb8]X&1bV>X8]YabhV+zb;b8M*Q)I8b/7(b8MV>V8b8k)Q8b8#g.w8b8]Z>YbV>Yv8k(cbV8]09JV>Z9J9H>Wb8k8&69f<S&k8b|jb{H&kb|KbV8bV-29G^h&1b8[H!9TvV8&78bcy1,OV+z8bV)Ib8J8b8Jb^ib!9U8b*Q}kbV>XbV(tbV8(avV^Zb8evV8(bv;gb>w)IbVv)ub8J!v!9V97(eT8M8ev!9W!9Xb8k!9Yb+db8Hb;ac5a8Jb8kb(db!9Zb!908M;m!91b/e!92b8J!93v+db+db&rb&rabn)r8&4<RVb8]19f!94!v8!A^0b*6)I8MV8(b
#x/ub8(c-28M8!Sb8]2<TbV!958b/k#09f=Z]Rb|Q(b#x!S!96<U9P!v8H<C!97v9Bb)t9f!Sael9f+C8]38&5!!a)y-H&18b-R#S8b<y^1b9H9qb8<w9f!!b!!c9yb!S!!d9yb-Rb^Db^z!!e8M*o<Vb*6)I8Pv=T8]0Tb*N8(bTabz8]4-QvVb8]5bV)I!!fb;b!!gb*Q+z!!hb;o!!ib!!j!!k)N&U8bVv!!lb8ev(Ub8ev-Tb8&5b8eb!!m9f;ob9Hb8e9f)tb8kb8#jTfbN]8]6)YvV#Sv-U#c/x9f-H!!nbV)evV!!ob*o#S8]7bV#S9bbV#S!!pbV#S9v<J-e!Kb8^a8b8^b9J!!qabw!!r8^c8M!!s8]797!!tb|hb8ev!!ub8e&m!!v
8Bb8Jb!!wv#i97!!x}lbV&vbV#S!KbV*O!m-j8M!!yT9f!!z#S/c!!A-I8/u#ObV#O9f8J8M*t8b)V8b^k)y!!Bb8=C8b]5#Sb!!C#0,K>kbV#0,K8#Fb8&O8^dbV!!D9f8^e#0,K!!Eb]h.l8MV*bb8^f9G-S&D+A8b)tb8e8M;qabz}m*69G+Y8b&L9G(o8b*38M!!F8b8^bv!!Gb8e9f8eb8^g8b!Hv!N*x8Jb)V8b*t!m;r#0,K(f!!HccE8b!!I#S9GV*avV)qbV+lbV#S8PvV#S9aact,r8^h9J!!J#x!!Kb!!L8M9Hb8e#k&L*x8Jv(Ub#ib8kb!!M8b!!Nabl|J8k)R8/NTv*t8b!!O#S*k9P+Z!!P>08Jv)V*k-T!m!!Q(p!v&U&4!m
!H&P+Y!m.D9J{R!v*6v,j,Ib8e-cb!e!ab!!R!v!!S(f8Jb]zb*4v(1b-i#Sb)O(bb*4b+Rv;lv/k(tv*J!Lb^av!!T(bb/dv/m#o9J!!UTv8Jb8(d(A!!V+labn,JV&k8b!!W!!X!v^f!!Yv/m!!Z8b!S!!0!m!r!!1b&U9M97V!!2vV9a97(o!uv8k!5+Z!!3(Bb8e)A9f8J)B!!4Tb8Jb8(dv8<nahj97&Uv8kccE&k8b!r9f!rchB8e8M9H8b9Bv8k9G!NUbeL#x(ov8kvcC!/w)S-1.B)A9f9Pb8#sb8e9G!N)y!!5ca/9f!!6+Tb!!7bV[0v!#a#n8M|m8;28b!#b&1bV(Lv8^i8b!#c#n8b8^j8b!Fb8J8b,iv&L#x8^k8b!#dv8k8M;q
#X9f&ebVv8^kbV8b!#eb8eb!e8B9J!#f#x!#g#B)p9f8J*P8Av*o9f8J8M)OfbXX#P*o(b)6v8k#B*pb)Vb&2#o)6b/5#B9G(1#q)p8b-S#nb!#h8#2b!#i#Bb#v#cb8k#eb8e#R8M8Jb8^l!v8^m!79f>w#SbV+r-lVb#l8b*r9G(o8M,f>1;a)sb{Qb&28M-e!T&P+v!m#v8M9H9f*obVv&2!v*39f+v#C!#j!#k&m!#l8B8M-E!m!#m8b8J-o8^nabu/y+v)y+Yb8evfbhn&P!#n!#o9f!#pb8e(f&3ec.v!#q8b8J#x!#r!xbV#6)N8!H#qOv+Y#q!i!ubV#q!i/z97!#sv8k8B#C&28B8b9B8Bb&n4*5!#t8&j!#u#C>d,J95v8e;i95v8(
e8Bv8k8B>289x!u9G8^ob&n>0!#v}nvVv!R#x8J!X#C8Jv8(ffb1}!0!#w}n9O!#x}n!v!#y#PbV#P!#z!#A!i9G!#B9f!#Cv}o!m8J#k!#D8B(f!R9G]0#08M+qb>f&D97V#g!Lb-i&X&m-R-c8b!#E!#F*H!#G!#Hv!#I.n8J.tb!#J(f!b#x8^p#x8Jv!#KabG8M9Habr8b9B8B9J*o92fb#afb#B8e!ub8k!ucap9Ofb#Neav!WabI#mV!5fc+VObVO!0bVO&NbVO92bVO8BbVO4aaNV8PbVnb(j8gbV8B8gb8k!0Ub6j!Kfb9n92bV92!WbV8B8BDb)RDb#8fb&{(e9Ov-Oab6v]3&Ofb#jnb&O92ck.eb-4cn=V8nvV8Qv8e9yv=3aaUb`
3TbV8g8b9B#6abq8e8Bv-i4fb)F9vfb#~O8M^q<Wv8k^2v8k;Fv8k>3v8k#ubV#u<WbV8(g8b!r!0bV!0;FbV}pv!#LbV8(hb<Pb!#M9bac)8k8Qaa58k8gccy8(ifb(H8Pb8k!KbV!K;FbV92>3abO!#NV8BvV8nb9H#6bV#6^2bV#6cb]8^qfb(b(2<WbV!08(ibV!W>3ace9H&WbVaav;FbV&ObV&O>3caP8^rb}q8^sccH8(h8(jb<P!#ObV8(kbV8^tbV8(jbV!#PbV!#Qv8^u.AbV-YbV8^vaaI^N!#Rb8k9qb9H!Kb8k&NbV&N^2b8(cca39aabT8(l8kvhcZb8kcdKnb+V8gfbP;9MacCahCVOaaE8B9tcv<8nbV9a!0b8k92ca28PbV
(Nfb/4!ucaV!59aoe>95eeB&NbVTceD;DVOOvVO9qbVOfbQ9bV&Xcem+Wb8e&NDb)|afG48BbV&kafEabY8nfb+)9vcb(eggegd92b-Ob.yads8BDb/[.pb<xcf4!Sefw#Mcd3(Vad2=7b8]XfdwG8^wV8PvV!ibV95fb,W8Bb#U)N8^x*H!#S-G!#T.C/d<p9P8^y(Ib(Jb&dv9PYb9W8b!#Ub#Fb!Eb+Nb#Ev-jvVb!#Vv)48M(u8M#Vv#Fb9P8(mb8/0b)cv!lb(K8M!#W8M8^zb#U!#Xv)fb!68b(Jv)4cxs&T9f(db&T8M(ab(n8b)z8M&7b!p8M9P8(n8b*sv8^Av!l8^Bb)cb*l9G!#Yb-O8M(v8b{1978^C!#Zb8^D!#0b!#18^Eb8^F
!#2b8^C!#3b!#4!#5b!#6!#7b!&a!&bb!&c!&db!&e!&fv!&g!&hb!&i!&jb!&k!&lb!&m8^G#C!&n8M8^D#mb!&o!&pb!&q#eb!r!1b(dv!&rvfb6H8g8^H9h9f*nvV8tb(d!&sbV`vb8]A8-ab8^H!&tb!&u!&vb!&w9hb,F!&xbV!&yb!&z!&Ab!&B8Nb*n!&CbV!&Db!&E!&F8b!Qv#Uv!&G9J8^I8^J8bVpb#U!&HbV!&Ib8^K!&Jb8^I!&Kb!&L!&Mb!&N8^Jb!&O!&Pb8^L!&Qb!&R!&Sb!&T!&Ub!&V!&Wb8^M!&Xb!&Y!&Z8b#UYb!&0Yb!&1Yb!rY8b)zvfbQ_4!68M!6!&2b8^M!&3b8^N!&4b8^ONb#N!&5bV!&6b!&7!(ab!(b8
ib!p!(cbV!(db!(e!(fb!(g8sb!6!(hbV8s!(ib!6!(j!(k8M8^NYb)zYb!pYb!6Y9f+N9f8^O!(lb!(m!(nb!(o!(pb!(q!(rb!(s!(tb!(u!(vb!(w8wb+N!(xbV!(yb!(z!(Ab!(B!(Cb!(D!(Eb!(F!(Gb!(H!(I9J!(J9f(av8(o!(Kb!(L!(Mb!(N!(OabK!(P!(Q!(Rv8(o!(Sb!(T!(Ub!(V!(Wb!(X!(Yb!(Z!(0b!(1!(2b!(3wb8H8^PbV!(4b!(5!(69J#a!v!(7!)ab!)b!)cb!)d!)eb!)f!)gb!)h!)ib!)j!)k8b8^Q#k!)l!)mb!)n!)ob!)p!)qb!)r!)sb!)t!)ub!)v!)wb!)x!)yb!)z!)Ab!)B!)Cb!)D!)Eb!)F!)
Gb8=O!)Hb!)I!)Jb!)K!)L#C!)M!)Nb!)O!)Pb!)Q!)Rb!)S!)Tb!)U!)Vb!)W!)Xb8^R!)YabK9M!)Z!)0v!)1!)2b!)3!)4b!)5!)6b!)7!*ab!*b!*cb!*d!*e97+S8NbV,dbV8sbV!*f!m!*g!*hb!*i!*jb!*k!*lb!*m!*nb!*o!*pb8^S!*qb!*r!*sb!*t!*ub!*v!*wb!*x!*yb!*z!*Ab!*B!*Cb!*D8^Tb!*E!*F#k!*GEb)f!*HbV!*Ib!*J!*Kb!*L!*Mb!*N!*Ob!*P!*Qb8/i!*Rb!*S!*Tb!*U!*Vb!*W!*Xb!*Y!*Zb!*0!*1b!*2!*38M!*4abL^H&B&m!*5!*6b!*7!+a#x!+b!+cb!+d!+e#x!+f!+gb!+h!+i&m!+j9
f#Vb&Bb!+k8(pbVNbV8^UbV8ibV^3cbZ8s!+lbV8(qv(J9G^a8(rbV89ybV8-fbV8wbV!+mbV}rbV!+n)B!69f*Kb8^Vv!+o#C!+pb!E*x(I#x(I9f!+qb(u9G*l#k!+rb*rb8!Yabu}s!N-1=0b9Bb9H!v8^Lb8^W9f8^Xb8^W-o(qb&Bb!+s!+tb^a8<ob8eea^8wbV]vbV8(saa^(1!+ub8e!+vb8e!+wb8e!+xb8e!+yb8e!+zb8e!+A8b!g<H*n9f(q!v8Hb!+B!v!Q97&7b(uv!+C97!+D!v!+Eb&rb+x8b!+F<u!+Gabn#X*V8^Y8#e&P*N&P8^Zhw~!+H9f8^0!m!+Ib!+Jb-U8M*3b(o9J8J)N&r9J&r8(t!+K<F<z*H!+L!+M8bV!+
N8bV!+O97V!+P8MV!+Qb8^1!+Rb!+S!+Tb!+U!+Vb!+W!+Xb!+Y!+Zb!+0!+1b!+2!+3b!+4!+5bV!+6bV!+7bV!,abV!,bbV!,c!m!,db^z!,eb!,f!,gckM!,h!,i9J(U!,jb#v!,kb!r!,l8b(U!,mv(1!,n8b!,o!,p8b8^2!,qv<z!,r!,s!,tb,i8^38!7(AV*x/u8Bv8k9297!,u8b!,v-l!,w97!,x9f!,yb!,z8B!,A!,Bb9H9f,f8M.v8b)C8B!,C^c8B}t/48B>2!,Dv8kb!QYv<z8b9Bb!eb;bv(Ub)ob8e(f-E(0!RckI8#V9G}iv8]Ev8Jb8(eb8J8b8(u8A!m9A8M&Mb!fb#Av.yv9Zb8<zb8^4b!,Ev!,F)R!,G&P8^5*x9A
28b&o!,Hb9Z8F!,Ib9R!,Jv9Z!,Kb!,L8^6b!F!,Mb!G!,Nb#A!,Ov8<a8b9W!,Pb9W!,Qb#N8^7b9A!,Rb!,S8]q8M#t97!b8M^y(f!,T8b8k*5!,Uabo!,V8]V-3!,W9J!,X8!6!,Y<v!,Z8b&ob!,08#n!b8_a!,18(v!Qb9Wb!Qb,Q>l!Q9G!,29G!Qb!Q!cc(2b!g9J)ubeac!,3bVaW{aUb,PcL^cdC!QY8b!QY8b!,4vUc(|bVca1!gb9BoMwcaTb!QYYoajv*nb,Fv.F91v8&C8b*Vv)ub*V8bUc)B9f>u8M!,58f^Qb,Q8M!QYYY8b&r8b!,6b/kb!g&f!,797!-a}u(n*O8b!-babA!-c9Z8F!-d8M(J8Tb)4!-ev!p!-f!Kb!-gb&
7!-hb&d+B!m8H829G!-i8M^c#o8E!5*k`V>18rc(|!-j8pc(|b!-kb!-l8zc(~!l!-maZFnc)ab)b8A8b6c({8M&diw8b(Kv8_baby!-n8^Xv(Kb}vb&7v*lb(nb9Ub8rc(|!-oht_Uc(|!bb{Tb&2b8(wb!-pb)Cb!-qv6c)d(0a0Sb8H8E8Eb8Hfc(v8Eb(d8Ecae8Eb8H8Vcd9(qv(q8Eb(q8E8E.Rc(zb&B8I8Ibnc(v9Z8F8M!-rb}v#C!-s8M)S-G!-t9f!-u8M!-vb*o9f!-w!m8e.C!-x8b8_c8b8_d97(ov8(wb)uv+x8!sabr!-y*Vv-m#3b>ub8_eb!N9f8J8A9f8Hv8H8E8b&Mb8^Kb#Ub!-zcuU8B8Bv!-Acah9J&rv)u!-B8M,
Q&P(v!-Cb(v8!v!X9J(v!-Dv(v!-Eb(v!-F8M(v!-G9f+t9G*n8Nb,F9h(0!-Hb)t)y!-Ib9P!-J8b!-K8M9P!-L9G&db!-M)B!-Nb&Mb!-ODb1J8^2v!-P8b!-Q&m*n!-Rb!-S9hb*n8NaaX9h*1!-Tb!-U8B8B9f8_f#k#Eb!-V>1!-W8M!-Xb8e(0!-Y*5!-Z8(xb!-0!-1v8_g8_h8b!-2v&d!-3b8#6!-4b8[D!-5b!-68!ob8!y8b,Q!-7b!.av!.b8!rb9P!.c9G9Wb#Nb!.db9o!.eb8(y!.fb9W!.gb^4{Bb9o9f!.h*H!.i8bfbCi!.jV9JV9fV8MV)R!.kb*rb&n8b,e-l!.l9y&P8_ib8Hb8(z8(t-m#3#3#3,r!.moy,oac#kfc
#.8rc)Bb9rI8Ob9mc)x8ElaafaaQ8EaaR8EaaS8EaaT8EaaU8EaaV8EPDbKK8EG8Ov9r8Eaa2Al8Ob8H#Qc)B8Hl8qb8H8E8qb8HA8qb8HC8qb8HE8qb8HI8qb8HH8qb8HP8qb8HG8qb8HK8qb#al9mc)Bb9r28Ob)jc)x8S8F9mc)yeb;8S8Ov*hc)C8b!.n#C!.ov!.p&P!.q(f!.r,r!.sbVv!.t#x#l&P)58_j!.u9G*Vv(q*1!.v!m!.w8M!.x8b!.y9J8k8b!.z&f!.Av!.B8M!.Cb8_kvV8b!.D8M!.E9J!.F8bVb8_g8b!.G)y>fabq!.H!.I.q{I9G!.J*1!.K#k!.L!m!.M,r8>597!.N9J8k9f!.O9G!.Pfb-f<U!.Q8_l9rb;u9f
*nb,F8bDb|2-G+xb)ub!.R/p!.S9J-m#3!.Tb!.U8fvah8#x&d(f!.Vb8e8(A!.W]u&Bb&B.n!.X9vv8_m9y97!.Y!.Zb8_m!.0>0!.1abj!.2!.3+Z!.497!.59J!.6b!.7v*r(f!/a8b!/b)B&r!/cb-m#3b*V!/dv*Vb-m#39G!/eb!/fb!/gfbP9!rb8e9J!/h8B8B8B&f8^S8b,F9hb(eb+x!/ib+x!/jcad!/kb+x!/lb+x!/mv)u!/nb)u!/o9f&Bb&B!/p#C!/qb!/rb!/s/p,Q!/t8M(v!/u9J&r8v8XcdS(v8Xv(v8X8X>l,F8N9f!/vb&n]u!/w8n-I*V8f8fv*V8f8(B(v!/x}w!/yeg88-w#V!/zv&7!/A*x*lb!/Bb8=Db9Zb8
ev!/Cb8ev!/Db!/Eb8eb#Vb!/Fb9P!/Gb8J!/Hb8Hb9Wb&7b8_nb8_ob!/Ib(ub8eb)bb-Tb#icbl*Qv9Pb8Jb!/Jb&eb)zc68!Rb&db8&Uc4j!/Kb!/Lb(qb8_pb;bb&eb8_qb8_rb)u!/Mb)u!/Nb*n!/Ob*n8_sb!/Pb!/Q8baqD!/Rb!f8b8/Db8>w8b#ib!/Sb*Vb*V8b)Vb)VhbcVvaa_(ab]5b*sb*s97*sb!/T8b!/UbV8b8_t8M8!0b!/V(Aajf-o9P!/W9J!/Xb(db#Eb!/Y9G9P!/Z9G8_u8B8Bb8_v9J8Hv.F8b9Pb>q8M!/08M(q8b{S8b!/18(C!/2v!/38b^qb!/4b!/59G*4b8e)N)u!/68M,Q!/7abh!;a,Q!;b!m!;cb)t
b9r9lb;u8Ob!;db!eb9Bv!;ev!;fb!Nb!;g8b&38M!;h8M!;iv!;jb(v<U!;kb!ev=68M!;lv!;m8b!;nb!;ob!ev!;pb8[Ob!;qv=4b!;rb!;sb8-kv{J8b!;tb8#fb=2b/eb!rb!;ub8<yabb!;v!;w8M!;x8b!;yv!;zv8/jv!;Ab!e9G8_wb^j8M!;Bc5k8<Bb!;Cb`Zb!eb=38b!;Db8!0v8]db>dbVv!;Eb8^jb!;F8_x8_y9vb!;Gb!Nb=0v<tv{Gb8!7b8&zb8!Ib)5b8ev8eb<kv{3v8!Cb8_zabb!;H!;I8M/nv!;Jb!;Kb!;Lb!;Mb!;Nb!;Ov!;Pb!;Q#C!;Rb<PcgUb;a/Ac;waa~!;SVv!;TbVb!;Ub#vb&Lb;Gc;waa}!;V<z
vDc;Ab8<xb#Qc;w8=R}x}pb!;W(yc;yaba!;X!NvDc;Cb8<Ab;Gc;yaa}!;Y&3vDc;Cb(ob#Hc;y!;Zae+!;0.Rc;Babb!;1>evDc;Fb8<Fb,oc;B}y!;2a-&9Pb!;3b8e97!;4vam]!;5b8e&f!;6b*q9J*V8b!;7v!<and6F!<b8e,r8_A8&x!<cb8_Bb8e8M(v8M!<d8M8_C8b8_D&P!<e97!<f8b8_E8b*Vb8_F97!<g*1!<h&m!<i/p!<j#k!<keR4aRmhR0cRu81R38BjR6abn!<l8kvhaXjs<^rbV<WaaF^2aaf;Faaf>3aafjVca7<fczBcVgb9Hb}qeVi!<mb|K8BySD9BaSuaX0OcR/+Wb8ec9i!<nV4vaR#aYucRQjYkaTj8cX]92
aSD-Ob.y8ByR(aW}b=7b*JhV-8^qb!rhVK8^rb-PbV8^v<U!<ob<Pcp#v+t8M;lb!<p8M!<qabG8(D!e<C#fc/Zb9r8<LDc/R&wc/V!<r8Ob9r!<s8Ob9r!<t8Ob9r!<u8Ob9r!<v8Ob9r!<w8Ob9r!<x8Ob9r!<y8Ob9r!<z8Ob9r!<A8Ob9r!<B8Ob9r!<C8Ob9r!<D8Ob9r!<E8Ob9r!<F8Ob9r!<G8#O8Ob9r!<H!<I8Ov9r!<J)jc/Bab]8!u9r8<N8Ov#fc/Fb9r8<O8Ob.Sc/B8!38H#Qc+=8Hl8<Sb8H8E8<Tb8HA8<Uab,!<K9P8<X]A8H#Qc!G8Hl8<Yb8H8E8<Zb8HA8<0b8HC8<1b8HE8<2b8HI8<3b8HH8<4b8HP8<5b8HG8<6b
8HK8<7b#al8=ab#a8E8Kc!G8#B8H#Qc5.8Hl8=eb8H8E8=fb8HA8=gb8HC8=hb8HE8=ib8HI8=jab7!<L8HH8=kv8HP8=lb8HG8=mb8HK8=nb#al8=ob#a8E,oc5.l8=pb#i8E8=q!<M8^5!<N8#R8(C8/g!<O!<P!<Q!<R*1!<S}z9J&n8B8(E)B-m#397*V^l!<T<p!<U8(E!<V!<W8<s|6{M8(A!<X!<Y!<Z.G!<09B8(E!<1!<2!<3!<4!<58_G!<6|a!<7&P8;a!=a!=b!=c8_H-1!=dabN!=e!=f!=g!=h!=i!=j!=k8]69J!=l8(F!=m<e!=n8_I!=o!=p!=q8(G!=r!=s!=t!=u!=v}x}p!=w!=x!=y8!z!=z!=A-I9H9J!e.T!=B#k!
=C.T!r*k!=D8<p!=E!=F!=G8_J8(H!=H!=I!=J!=K!=L8[g8_K8&g!=M!=N8_L=Z8_M8/W|78/U!=O8_N!=P8_F!=Q!=R8_x8_y9v}A!=S!=T!=U8_O8&z!=V!=W!=X!=Yabd[2!=Z!v!=097!=1b!=28M!=38M8_H!v&n8M8]2b8]5b!=4v#l&m*lb)zb!pb(Ib&dv)cb&7v+Nb(nb!=5b(Kb*Kb!=6a`~b(ab&Tb(Jv!=7b(db#V8bnb#1!>ab!Eb!>bb#Eb8_caa}!>c8Hv9Pb#Ub!>dv!>eb+db,PcMm8yv&rb)u8qb(v!>f+d/c#ab8^Rv9W9J!>g8b=68Eb!>h8s8I(0|h9G!>i#C8_Pv^y(0!l!>j8b9Plb8J8Ab!>k9G!>l(f!>mb!>n
+Z!>ob8;W#C{K8M(d#x-j8M#ab!>pb8k8b!>q8B-G!>rabi!>s!e&P&dCb!G!>t!m!Fb!Egb9o3b!Elb9o8Ab!Epb9o9wb!E8tb9o!2jagXb9o!s8b&7!>u!v9P!>vb8J!>webi#k#a9G!f!>x97#ib8_Q8b)V97!G8mb<Lv!>y(f&r8b!Q8b!>z9J!>A8b*Kb&ob!>Bb.vv!>Cb!>Db9Aabt9M#i)y/mb+Nb(qb*lb!>Eb!>Fb8_r*5!>G8b!rv8kv!>H8M8_Rb8=Mb!>I}B*1!>J9J!>K8[v!>L8<r!>MncN18Qcpd!5fcETc528Bjo~c#na5Pcn.9vc5L!uanf8eOc!9V9qb8k8B92abB!>N8k&NvV8Pb8e8B8Qb9H8Ba&s8e!0b=78B,r!>O
&f!>P)N+t97!>Q8_S!>R8b,e8_T9U8b&o!m8Jb8J!>Sb!>T8(Iv8(u8A8(JbV8A8_U9f9Zb9Z9f!>Ub9A8M9Ab!>VvV9f!b9J8/4v8(K2b9A8A#C8;7b!>Wb!>Xv8J8_Vb9W9f,5b#lb&nv!>Yabp!>Z!>08b9Zv!f8M!>18M&38b8J8_Vv8=K8b#A!m!>2b9A!>38b!>48b{19G&Mb!F8M*Qb!R8b!>58M!>69f8J!>7![a![ba)c8(gb9H(VbV(V<WaqRap0}pa!Ga!Vb}q![cbV8_WbV8_W;FbV![db<P8(k8QbV8(k^2bV8_XbV8_X>3bV8^t8(gbV![ebV![fhr6![g8^u>svV.A;F9f8]B4ash8eaNj8gjd18Q!0cqM9qc&Bad8!5!LbV8
B9vbVT9MbVOaq]9vbV*bbV+W^Tc*Ma&Oe8RTOjar929MUcTdhrG8Pc+e92arK!0bV8B&NbV)ee*gab3![hV8Pv(e9Ob-d.AbV.A8gb(o/xbV.Ib8#mhfm8Bb!r#ubV9y![i![j9Lc+H(yek|abl![k8/lv(Cc+H(yek|aa}![l8/tv(Cc+H(yek|aa}![m8/yv(Cc+H(yek|aa}![n8!zv(Cc+H)jek|![ob![pnc+Daa}![q/jv(Cc+H(yek|aa}![r89Hv(Cc+H(yek|aa}![s8/O8M(Cc+Hb![tb![u*yc+Daa}![v8/Vv(Cc+H(yek|aa}![w`Zv(Cc+H(yek|aa}![x9Hv(Cc+H(yek|aa}![y{Tv(Cc+H!cek|9mc+Dv8pc+Aabj![z#l#
uv*o!W978[c9mc+y)u![Av![Ba~XbV97-S(A&29J![C8Zc*v>w)IbVjad-Ohau![Dhai8!EUcO5![EVv8!W+zbVjad-Q&kc=acadUc*5+hc*HbVb<y>YbV>YbV)Qaad8k>ZbV>ZbVfeS88=sV(cv)OhaS^hhai9tc*P![FaagFbY^ibVb8J1ac8(ubVb}CbV-l8>K-2bVaadabg![GV-2v!r>Xfbk#}kcad(tcad>X8]YbV^Zaad8#hbVb<E8(abV8(ab+thbu>waag&p8Ehae8Ahae-fjae>Xoaf}koaf(tjaf8PFae,hyaeed/![HVvabe^UbV&p^TbV&p*PoaG-H9gc*!&49mc*!#mb*Q)I8(LbV)I,AbV)I>4cae^5#Dc*)8pc!C8Kc!zabT
![I8e#6v*yc*)9b8pc*)8Pb8e8E!cc*)8Q9mc*)8n8Kc!0aa=8gb^58Qb/nUc=X![JV9yvc`!b8J![Kb8J![Lb8J![Mb8J![Nb9Bnc!(*LcMkct~-TUc*)8_Y![Ob8k![Pb8k8=ub8k8=wb8k8=yb8k![Qb8_Z&p<IbV&p;ihd7,Kyd#8rc*8jd#9gc*4#mabS![R*Q)I^6vV)I]Yhd.-Mod=+Yec;oc*Mc6ocX8E!cc*)4b9B(bjc;nbd>exyof4/xhcb8Aef4abX![SV8Qvaca8A0f58Ab*Q)I,A8hfQ+0c**QfJ8pc*#abN![TV!Tv!hc**8AQfpjfjcc98Ab8J![Ub8J![Vb8J![W0e~8AycUecHocyV)I8Ab^z!LcaI*g,AbV*g8Ab)5ebC
cR{![X8k9yvV8Ab9Bca*![Y8=vb8k8=xb8k8=zb![Z!Lcc0!nccX95acR*r!1bV!1bV*g>4cae)o!XafD!e#caf4abu#efc)+fc)xV#Lb&n*g8(LbV*g]XbV*g]VhbE^6aF{8rc*.ybfabT![0V95v+gbj8haDac=8Ab9HDc+bcfmFaJ9HckJ8H![1b8H![2ab1![39rv;u&f-E*2c+i8g,Sc+i!H*g]X#oabNaaf8(L#cab>+boaf8Beaf9Bnc+pcae8Zc+l8gb8k(2#nab`![4V9M8Bv8Zc+p8g+mc+p!X(Cc+p!X!Yc+p8J![5)sb8J![68Bb8e9Lc+pbV9y8gcae9BaHL!K8Bb-H8Q#eb8kOfbs>![7VO#cvfc+laae#e8gDc+p8g9gc+p!X
adr!Xcc;)C&t#cbVT8gb!r(c!XbV)6#cbV!K8gb(e8B8gb&n48gb9H)s!X8pc+q8gb#lO8gDc+q#e!hc+q!Xb8e9y#cb*N)s#cb(e8g8gb-T8n!Xb8Zc+m#eb,inc-G!]a-S958n>0&2O8nb8H8_08B9O#m8Ab8H!]b*L9ab9B9tc+s8n8A8Zc+s8E!58B8Am&O9q8n8Am9y6c+s8E8B8Ab!r#o8E!5*H!]c(0&rb!]d8b!]eb>hy;|(f!]fhuvfc*V97)u(A-m#3*5!]gcwS8H!]hb8H!]ib+qfc)X8H!]jab8!]k8H!]lv8e&pbVjada_K-HFxijxm*QFyE^51xO!cc&,fb86!]mVvjaCV*gyad8k9ka&V+ic)Tabc!]nybc80aijyg8kFauaa
c)t.zbV.zbV8E)Phae90haebV8E9f.Fb!QY9fnbL.!]o)R&r9GfcAbv#E8b#Vb8Hb+Nb&7vDcR08b&Tb&d8Mncz(9ra)E;ub!]pv!Qb9ov!Rv9UvDcQvv8H8b8Jb#N8b!F8b&Mv&Bb!b8b!]qv!]raa~8_1!]s8(C!]t9f8H9f!]u!]v!]w8(F)b!]x!m(q!]yb(d!]zb8H!]A8E8Br8Bb8H!]B8E8B9G!]C!]D*l8b!]Ea}A8b8H8b8_28b(qv9Pv!]Fb)zbaby+x9fcb2b!]Gv*K9J9Pv=28b(ufbSi>wb(qa8`v!]H(0#Vabj!L!]I*1)S8M-S!v!H8b(K#x*lb(n9G8H!m(ub!]J8b&dv(q8b*t9f>ub8Hv(q8^3!]Kv(1-3!]L8b9P#C!]M
8M(n9J(a8M!]Nb&T8b!]Ov!]P8M!]Qb!]Rv8J&f!Rv;r8b-Tb.p9f!F8b8#Av!]S8(M!]T(A!]U8Mfd5M9b!]V&m9Pb!]Wb!]X97!]Yb#Uv!]Zb!]0b+w9J!]18b!]2(f8Jb!]3#k9A8b!]4*k)b8b9Pv&78M(nb(d!m*Kb(ab(q!]58_3,r+d9G!]68B!]7!^av;r!^b!^cb/l97!^d8_h!^e!^f!^gV8b!^hb!^i(A!^jb!ev!^k8_4!^l8_5!^m!i-Yabc8PV!i=5&fV!i)p9JV!i)s8bV!i&VvV!i!k*H,f8B8(N!^naF,vacP8kv(1b-EoiJ8k8Ma#o&nb+Rb&2v!Nb8ev!Sb8e!m#v8b9Hb(ob*3b!^oTv8(db8!Yb!^pb!^qb!f!^r#k8
Jb;labl!^s8e9f9H8_J!^tcf]8eb.Db8e8(O>b8B!^u9Z8F9J&M8M!f8M!fb!f8_6(dvacf#Fv#Ev!^vb(K8b)Vv#Eb)f8b(a8b9Pv8_7b#U8b,mb&d8M&Mb!Fb*Kb9Wb#Av+wv8Jv#iv)Vv!^waba!^x*s!m)Vb8Jb9A8M!b8M9P8b9Z8Fb!^yb(Kb)48b(n8b(q8b)48b(n8`a!^znbv=8BeVS8B9qv!S8geao8g9J#vyyoaAT!u^p!^A9J!^B8_T!^C8B8#B=0!^D&rb8H9J9Pb8H!^E!^F!^G8(P!^H!^I8M8H#x!6abs9q&e)B!^J/c!^Kb(dv&d#x(a8M8ev!^L!v|mv8H9f!^M!m(J9f&Tb#iv8[Fv,Fb!Ev#Ub#F&m!Qb!Q!^N!^O!^P
9tcH]8H(Cd!*9Pb8H9tcF<v!^Q8`a!^R!^S^v}D+d8]3!^T8M#i9f8]nv(dv-m#38b+wb*Kb!^Ub!^Vb(Jb!^W8b9P!^Xb8_7b!^Y9f!^Zb!^0!m(ab!^1aba!^28/k#k*nb,Fb!^3b8eba)m8M!^49J!^5!^6!qb7#QcZ}cb~&ov8zc0c9Z8F,Tc1z8Dbxca~&dv*yc)7&gbvca~8Hv^7c5i8Rbxca~!fv*2c)9jbh8Kc)5abd8zc)6ca~&Mv(rdX9Kcyca}&Av!ydZUc(V8b,sc)7ca~!Rv!OdP8ubnv8H9Lc)8ca~fc=uv&geY9nhica~(av)Uf;ebxca~#Av*We/obxca~9Rv.Ej67bxca}!6v,Ud;jbxca~)zv,Ud;jbxca~(Iv,Ud;jbxc
a~9Zv*Wd;-ro+9Wb8!i8babB!^7b8ebDb,|!_afb,|8_2cbA!_bb9Pb8kb)zcba9P!_cv8(wcyH8`beyHb|lb9ob!_dnb-qb!_eb9R!_fb9P!_gb9Wb!_hb8_ob8eb&Mb8kcBK#Ncai!_ib9Ab}gb8_pcv48=Hb!_jb9P!_kb8&Pb8_zDc`{}hch_{TybR!_l8cbRb9P!_mb9IbN!_nb9P!_oybNcbc8kv9kbR!_pebRb}hb1bN!_q8ubN!_rebNcbb8`bv8DbR!_sb9P!_t#Gc{!_u0bNabb8=I8evhbR!_v8ubR!_w9nc{!_xb9P!_y8cbNode8hbR!_z80c{!_A8ubN!_B0bNabb8=J|lvQbR!_Cb9P!_D#Gc{!_EobN*Kb,j8boyVccc,mvh
yZ8uy.)Tau0a}!_F+x9f!_G8`c8Hb!_Hb8`dv*tb8[CbV>Q!_I8Hb!_J8Kc!|)Obnc!|8Zc!~8k*gb+RaL=,5Uc#babb!_K&3vVb-QbVv8(Qb9Hv8J8b8ev*q8ca8v/mja66c(.*qv)t8pc(./m*g8b)taaBv&3v-Qv8(Qabb!_L9H8b8J8b8eeb1aGb8xa[abVbaa08Hb8(Qacvb8Jbocxv)t0bVaba!_M-Sv8hcz9J8Zc(>8ha48uc[8=N9P8qb9P8yb8H8rc(]eek8yv8pc({9f!_N!_Ob8pc(~b9rJ8Ob9mc(`8E/Bc(`9rr8O}t!_P#382!_Qb(n!_R8`e9r!_S8Ob9r!_T8Ob9r!_U8Ob9r!_V8Ob9r!_Wfbi&!_X9r!_Y8Ov9r!_Z8Ob9
r!_08Ob9r!_18O8`f!_29J8eb!e*k!_3)B8ebV8b8eb8e-I)t!_48e/p!_5/c8k8`g!_6!_7>qib!`ab!`bv!`c8b!Eqb(d!`dv!`e!v9P!`f&P!`g)y!`h)y(n!m!`ib!`j9G!F8T8Tv!`k!v&d8b(uSb(dS9f/j!`lhhmcda)fvohK8;g!`m!`n!`o`Y,B!`p!`q!`r!`s!`t!`u!`v!`w!`x!`y!`z!`A!`B!`C!`D!`E!`F!`G!`H!`I!`J!`K8M!`L!`M!`N!`O!`P8Kc&`{Qb8`h9Lc&`aa}!`Q8;mv9mc&~)Ze[{aa}!`R!Sv9mc&~)Ze[{aa}!`S8;qv9mc&~)Ze[{aa}!`T8;tv9mc&~)Ze[{aa}!`U+vv9mc&~)Ze[{aa}!`V!Sv9m
c&~)Ze[{aa}!`W8!Wv9mc&~)Ze[{aa}!`X8;Ev9mc&~)Ze[{aa}!`Y8;Hv9mc&~)Ze[{aa}!`Z&Lv9mc&~)Ze[{aa}!`08kv9mc&~)Ze[{aa}!`18;Rv9mc&~)Ze[{aa}!`28;Xv9mc&~)Ze[{aa}!`3#lvfc&~!`4!`5}EcxC<Xc(b9Lczg8zc(b#I!`68f;H!`79W9f!{a#x!{b9G8]1b!{cv8H8fEb8H8fAb#i8fE97868v8F9w8E8E8y86#Xjaj95jaj(MjajToas(a;p`2jam9vjaj#Ljaj(t!p}F}G8haZ9v!G;7-I(I8C|nb(I(g|rb!p(g|t9G8haH;Iaj!L8has!ijaj9ajaj!X8haK9qhaj8Gyat!n&A89I8!L)R(J)R&A<d)R9R}b
9G!{d#k&o-3^c9J*4*x!{e!vjaF9b!{f)y!{g+Z!{hv]q8Bv!{i<C!{j)y8ha`Ojaj(w8`i.Cjal8Q8`j!v8hb1)Ijaj&ujaj#e9P!s8`k8J!s&f8`l8(R+ab}e}H+a>l!l8(S>q/p#i,r!Q9f9Z8F*1&A&f8`m>0!{kaik(V8e}D!{l8f;H8BbV8f;H8B8B*x!qdt48J8`n*H+C#k!{m8B9J8`o*x!{n8f;H9J!{o8`poaI8J8`qv!{p8M<E}I8_L!{q9JV8`r/ba5x!{raaf!{sbV8Bv!{t8BbV!{uv!{v)B8Jb#F9G*Kv!6#k&db}C&f8[d.q)d&f!N8M!{wb&r(f8JabZ958`s*5*ov8(Tb-E9J!{x9J!{y<F*N&p{68`t8B,r8(P<Y#kV<Y
8`ubV<Y!{zbV<Y|DbV<Y!{A)B!{B#x#l8`v8bV#kV8`u&m8`w8B#C8Hb8H8E#k!{C8M!{D<Y8`v9G)O!{Eb!r!{Fv!r!{Gb&L!{H8_a!{I#C!{J8^d8B-o!{K8B.C!{L8`x*r|P_ab8e8(vjb>!18`y/c81cS#O8`z}w8`A8`BabZ!{M+R8`C8`D!{N8(U!{O8B(0!e8B.n89f&f8`E|aV9G8^V8B!{P8&S#q!{Qv+Y#q!i}l<v,5(Va{W8e*U)N!{Rb}o;h!{S^p8!C!T!v.o_b*1!{T)Rab1}u;r8(N!l8M&T!v#a9J(K<e&T&m8J(A!{U8Av8e8A&m8e8AbV8B8A978k8A#x8J,Jb8J-cb8J>scad,Hb8J&Nb8J8AcAy8J,Hv8J<rb8J.Ib8J
.Iv9B8A!v!r8A8(O8J*x*4O8A#C8e8A8M8e8A9J8J!{Vb8J8&W8Bb8J8Ab8J^3v8J8`Fb8J.uv#l8A!{W9P!{X-1!{Yb8ev&r8M8-j-3&r&f9P8(m)B!G!{Z8(O8#z8M!{0b+x]A(a8^P}J+x>l>u9T(08_R8(V#a8(V!{1,E8H!{2#k8H<H#i}u+w)N)u9f8/Babw8^T&B^l!{3)Y,I8b(1#q#x*4)r}K&m-U!{49JV&O8b!{58-i>v!m-i!{6b!{7!|ab!|bb!|c97!|d!|e}L*N8`r!|f!|g!|h}n8bV(f8J!|i9f8(f9J-P!Tv8&39J8J8b9H#x*6b&nb&n)69GV+ObV*LvVv)tb+Yb!e(A!|j#k(Ub8J(A8J!|k,58_j!|l)N8JvfdH{8P)
u<U!|m97(U8&x8Jb!Rb+w&f#i-l#a9J&Tv9P*x!|n+Z!|ob(q8b9H<R!|pv;q97!N8b;k9J!rb+Sv<j9J!|q8M!|r#x;l}y!|s!v)O8b!|t8b+Y)y,fb*4!m>v<u!|u8(Wje6;J9oY!|v8Hw8!Qjap)Yjaj#Zjaj8P7aj8G8648hfQ&C!|w8f;H8B!|xciV<CV8f;H-1Vb!|y#k!|z&P!|Ab!rb!Sb!r!m#v!|BjaO8gjaj&D8H8fC-3#a8fCb8H8fIb#a8fIb#i8fIb)f8fIb8H8fHb,m8fHb8H8fGb#i8fGb,m8fGb+w8fGb8H8f/p!|C8.F8H8(N9P>Q<H&r8v*k(v!|D(c8b&r8Xb(v8v!|E9P!|F.q8hb3&X9P!|G<R!|HadJ!|I8H8=F8H
]Z-m#3-o8&D8(B!|J!|K!|L!|M!g!|N8H!|O#k8H!|P&P!|Q97^w!|Rb^x!|S}w!f8_S(v!|T!|U^x!|V(s8(X(Kb#A-G(Kb#A!|W!Q-3#A*H8H+Z*n!|X,P*k&r8v/c9rb;u-1!|Y9f!|Zb!|08b!|19G!|28M!|3!m!|4!m!|58M!|6b!|7v!}av!}bv!}cabh!}d!}e8M8[sb!}fb!}gb!}hb!e8b!}iv!}j97!}kb!}l8b!}m8M!}n9G!}o97!}p8b8`wv!}q8b!}rb!}s8b!}t9G!}u<v!}v8`G!g+Z,Q(A!}w#C8`H8(S!}x8b8`I;h!}y9f!}z&m8#r!m8(Y.q!}Ab&d!m#F}y8J*Hjcj9O!}B8A&Peix9GeicO8J!}C8b8J!}Db#l8A&
m!}E8M8#W&m!}F-l!}G97!}H8b*V8b!}Iv&nb9Hb8;G8b<xb!}Jb!}K8b;o.T9r8A8O9G,teGO8A8`J(yeGO8A8`J|g;x;yaai!}L;j+P8O<H)zti=K8KeA[ab*)P!}M8<W8`K!YetV8S8F8b8Hpb!}NnetK!}Ob8=b8=cvnetF!}Pgb9Z8F,oetG9Z8F+metH9Z8F6etI8S8Fb9R8Se6.V8S8Fv9Z8F8S8Fb!R8S8Fb#b8S8F979Z8F8f8Tv#Heth8f8Tv6eta9Z8F8petb9Z8F9metc9Z8F9tetd8S8F8zete8fneteb!pSb8petacb9&7ZvDete8S8F8petf9Z8F8sb9Z8F8IacDUetiaa|9metj8f8S8Fb!E8f8S8F-G#t38E9J!}Q9J!}R!
}S!}T8;h!}U!}V!}W!}X!}Y8(A;a8M!r8`L<t!}Z*q8`M]5!}0!}1!}2!}39f!}4<u!}58b&d-I8kv#F*x]0>2!}6abI!}7!~a!~b!~c`2!~d!~e8^1*xV!~f!~g*1V!~h!~i8`N/j}M8!FvV8`O!~j!~k!~l8`P!~m-I&ev!~n!~o!~p8`Q!~q`Y>c8_6!~r8!Q<k8`R`0}M+S>1V,E8!K;hV!~s!~t-3!~u!~v8!G!~w`3*k!~x,E!~yv!~z8_O8_A8`S!~A8`T!~B8(G!~C8(Z!~D8`U!~E!~F!~Gaa}^08[G8_I!~H.C8#L97!e&P8kb!~I}u8e^l|v*5/s-o|v)R9H9f&n)B8e&P!~J8&j8_P!~K!~L!~M!~N!~O!~P!~Q!~R!m!~S!~T!~
U!~V!~W=K89J!~X!~Y8(X!~Z8`V!~0<v!~1!~2!~3!~4!~5!~6!~7}M{P#8a#8b}A#8c#8d#8e#x#8f8&djiZ&p#8g.nV#8h#8i#8j#8kabf#8l.D#8mjaxO#8n#8o#8p&f#8q8_l#8r8`c#8s#8t#8u#8v#8w-1&d#k8H8E8E}y*s&f#8x8b*l*58H9G&T)R*t<U#E8M#8y<R(v9G#8z8&y&d#8Ab#8B(A-P9f8J#8C8B9f#8D#k#F#8E(0(K&P)V#8F}L#8G8(W)V)y8H97(vb!Q)N8H(0&T#8H)y8^A#k#8I(A#8J!mfdSF8g8H&f#8K>18H9J8`W#8LasR.T#8M#8NTb#i#8OT}M#8PO8A#k8J#8Qb8J#8R#8S8H97#8T-Y,r#8Ub)ub#8V&
k4b!r&v4#8W!R8Ab!R8A#8X#C9Z8F#8Y)R9o|6)f9J!f*k*s-3+d#8Z8;j8A&m9H928A97-O.A8A#80!qw}(Paj8G_cbo!Zaj.Eaj!Zer)Jaj!Zer)Jaj!Zer)Jaj!Zer)Jaj!Zer)Jaj#81eroRjO8has>obwO!qbw8g-4be!ZiI)Jaj!Zer4#82b>!Zer)Jaj!Zer)Jaj-ger&1&o82#83jam8cs.oaNo/Y!njaj.G8J#848`x8J#85#k#86&pbV&p>0!e}IbV}I&m8e9q8EbVcae8Ahae(Vjae>Xoaf}koaf}Ijaf(bFae&Ojae9fV9q)DaZh#87V9q+uvV9q#Yjay<v-T#9ab8e#9bb*N8(0b8_Y#9cb8k#9db8k#9eb8k#9fb8k#9gb8k#9
hb8_Z9q.JbV9q.zbeaV*UjaZ<JV8(09GV9q)DbV9q+ubV9q(3haF8A8(G8J#9i9Jhal)y+C#9j#9kb+C#9l#9mb+C#9n#9o{68H#9p8Bb8H#9q8B#9r8H8_08B#9s#9t8A,E#9uvDeMi)B8Hab6!i>v,E,PbV8reLzvUeLxaai8KeLxb(v8b#9vb=Y8f;Hb8&Q9J+C#9w8B9J+C#9xv+C#9yv+C8=Av+C#9zv+C#9Av8H#9Bb8H#9C&f8J#9Db8J#9E8#n8(P8E#9FbVcae!naae#k8#vc6W8=Bvaa9<Lv6eH]v+db*V!YbTc8reH-8&Q8M(Iv*Kb)c9f(a9f>qb(J8bfbDv8M^wvfeHD8bfbMeO!p8M&o9f#bv9Z8Fb9R8b*db9Zv!Gb9Av!f8b
#Ab^vb8HUeHeb#9Gb#9Hb8eb*4v#9I#feG}#9Jb8>Pb#9Kb#9Lb#9Mb8(1nbuf#9N8ZfeY8(2b8(3fd|M8(4b#9Ob8`Xb#9Pb#9Qb*Vb8`Yb8(Hb8`Zb<yb/ufb|R#9Rb#9SDebY#9Tb#9UDbuV#9Vb#9Wb9Hv#9Xv#9YDcl##9ZV9av/AcEhb8Jb9B8KcEd8M8ZcEd8b9tcEdabv#909H8M8KcEh8bncEh8M!R#91b#92b&Uv#93b#F#94b)4#958b#96b#97b#!ab8eb]6b#!b8`L;ub9r*k&r,r#!c#C&o8M#!d97!p9f(vb)u8`09P#C!6&f*n#!e(K9J#!fb8Hb8`1b#!g9G{K8MnbJLoj^9P#!h#!i#!j#!k#!lv#!m9f8H9J8J#!n#!o.
q(e#!p9H(A&r#!q(q8M9P!m(db#Fb(u*H8H<u(q)N8H*H&B-o8Hv(q#k8Jb#!rb!H!v9B97{2&k#!s#!t>1(eT&Nb#!u#!vb#!wT9M>2,jv/7b8e8`G!eb&r8(Wa8p8b#!x!m(vcfM+x-3#!yb&r-o*qb8(59faax8(v_ab8eb#!z!T9J8!ib8.q#x8J#!Ab{R8M9Hv8k9J!rb8J8b*Nb*rv8k97#l&maaL;h#!Bb8(6#C}Nb&r}taanb#!C8`2&r8b*r8`K_a!v*q*5^5fdbK9J8_dbVffwj#!D!N*x,ib8e8M9H9G!N9J!Sb8e8b9Bv#!Eb8ev#!Fb-Oeee9f9H8(Faa#]Z#!Gb*tb)ScbM8b8(5<p#!H8reU|b8e/p8cm}#!I!v8`W8&A_ab&
rv*q8M8(6bcj>}O}N=KcbV#!J^p_ab&r#k*qv8(68`0}Nb&rb#!Kb#!Lb8(5}J!b8(7#!M!m&L(A#!Nb8^g8M-d}D}Pb}o8`3}P.T(Kv)b8(t#!O#!P}D#!Q8B#!R#!Sb}o8baa58`2}P8`DV8^YVb#!T#!U#!V#!W8^F,E+C#!X+x8`O9P#!Y.T)Vabd!7#!Z<R*t)B9Z)R#!08`4#!19f&T&m8H#!29f9P8b*n8`58H#!39P#!4v)f!m+w#!5,P#!6#!7##a##b!m(d8`68H!m&r,E-ib##c#x!R8`f+w97!69f)4#C##d(f##e-o8;s8B8Bv8H8E8`7&d8M8H##f&Ab##g##h##i##j!p##k>Qb!p8E##lv!G##mb!G##nb!Gl##o9G!p##pa
bm##q!G##rv!p8{a!xb!p(g##sb8&i>Q#Yb##t>5b!b8{bb!l##u#Yb+S>Vb*d##vb#v>Wb8e>6b9Z##w92b!G##xb9A8{cb##y##zb##A8#Eb9P8{a#Yb##B,7b|m8{db!f##Cb!E8{bb9o##Db-S=Cb##E##Fb##G##Hb#t##Ib!l##Jb!l##K*mb&78{cb#b##Lb(u##Mb9Z8F##Nb9Z8F##O#Yb)b##Pb9R##Qb9R##R(Vb##S##Tb(d##Ub&M##Vb##W##XabX##Y{L>4v!b##Z9f9ob##09Qb##18Bb9W2b8J8Ib8J9w8b##29Qb!r9Qb!G9Qb!f9Qv8H##38b!Ev##4b8eb8H##5(f!f8M#E&P8{e8{f##6!v##7#k#&a;v!m#&b+Z#&c
#&db#&e#&f#&g#&hb9Hb)o#x9Pb8H8M(d#&i9Bb8e8b9Pv)V#&j#&k#&l8/Gv8k8bfb)_8)a8!A8A#&m*N8E8b8H#&n8Eb=T#o8Ev,fT8E*1V9y8A8AbV9y8A8E4bV9yb!e!x#g+bbV!x#g+b8E#ob8e8A#k+d8b*38AbV8E^l8H!m)59y!v(e8E)BV!kb{0v,B8n#M8Eb;q8E8M*q#M8Eb;k8E9f.B8.z<x8Eb9H8Ev8J8E8b8e8Eb#l8Eb)O8Eb)o8Ev8k8Eb8e8Eb>j8Eb!S8Eb#v8Eb*48Eb&28Ev/m*g8Eb+R8Eab0#&o*Q)I8Ev,58Ev#v8Eb8kcad&38Ev-Q8E9G/e89I#&pO#&q#&rb!r<F!R8l#&s)N(I8w#&t<Lv<Lb<L#&u#&v8{g
#&wbVbV8`g#&x!m#&y#&z#&A#&B#&C#&D#&E8(U#&Fv/ab!e9G8!N8M,jv>ab]39G{Jb!eb;m8b>c8M|ev8eb(1b=1abk#&G&L8M)dv#v97>e8M-Pv*3b!N8b/n|a#&Hb8;M|7#&I#&J#&K#&L#&M*5*N8!6<S8(S#&N#&O#&P#&Q8<q)N9B}G#&R#&S8{h#&T#&U#&V#&W8(Z#&X#&Y#&Z8{i8=Q&f#&0#&1#&2<U=Z#&3#&4#&5#&6#&7#(a#(b#(c#(d#(e#(f#(g#(h#(i#(j#(k#(l#(m#(n8<K8(B>eaa}#(o#(p#(q#(r8(X#(s#(t#(u#(v#(w>2#(x#(y#(z#(A8/J#(B}C8(Z#(C8b#(D8)b=2#(E#(F8`S=4-o/58`Q-Q#(G#(H8{
j#(I#(J#(K8`4)S8`k#(L/c!N<J(o#(M#(N8)b#(O8_M#(P.q#(Q#(R#(S#(T#(U8`7^q#(V#(W#(X#(Y8[Q#(Z#(0#(1#(2#(3#(48/r#(5#(6#(7#)a#)b#)c(0#)daa}/C#)e#)f#)g8`T#)h#)i#)j#)k#)l#)m#)n#)o>c#)p#)qb#)r8)b#)s#)t#)u8{i#)v8{j8&T8;i#)w8{k#)x#)y#)z#)A#)B#)C#)D#)E#)F<u#)G.T+q]Z8/S#)H8&S#)I(PyH;taj!ZEG)Jaj!Zer)Jaj!Zer)Jaj!Zer)Jaj!Zer)Jaj!Zer)Jaj!Zer)Jaj!Zer)Jaj!Zer)Jaj!Zer)Jaj!Zer)Jaj!Zer)Jaj!Zer)Jaj(xer#)J^f<ZeWy38T29V8m8A
8E8i8I8F93#)Keltg9o+j!6*u!R-p!p)F9U8#M&o*X#t+D!l+E9W}Q&A*Y#b*v8H)W(T*w9R)G8J.N#N#)L*d+X9Z(6!F)g!G+F9A^E&M.O!f8#1&B-q!b;B#A#)M#)N#k8(oj-47aca8>)p!he`8v8ze]A8eb!F8T<C9BncQW!yacc<.8k8M8kv9W;4v9Haar8b7a9#)O8Fb#)Pv8k#7ac8{lb]6oba!Fv>hb8^fv8kv#)Qb#)Rv}vb8eb#)S8b/jb{Zb8kb8[Lv}vb9Bv!Sb!eb8&f8M8&gb9Bv9Bb#)Tca8]hb>mv]h8b#)Ucai8[Mb8eb8_uv8kv8<Eb#)V8M9H!mfe.+9yV8b9BbVvaae1bG8hcl8kv&A`Eb9HcaP|jb;lb/l8Db~yc|Mac
|dv{V7aO!m#)Wb#)Xv#)Yb#)Z8b8{mv8#kb{3b9Bb8#xjaA8&A8<u/p;mv8k8M9H97{Z9G8#zvoe_.J,j8Maam/k*I!Wb+Y80fI8Rfsa>_)o.l!W)y!H#C*Jb8#sb!S8M)Cb)ov)S9dca8kv.yb!N8b+Rb&nv/4v)ob&U8b8[Nca)#)09SbE6fc680g_!wac;h)O7dIjacMb{!v#l80aM9Iac)5b/5Maq8b9B8Rc_.Eac8ca}8b;g)Tdg0acaa}*Pod];h-H#c#)1#)2(ha(8uacaa~8&tha~v8k9J!S#)3#)4yaC#)5#)6ngqafci.#vb)Sb#)7b#*a9G#*b!Oa}#*c(Of=8bc}H}A#*d#Gd^_dac,ka}9gg4z8{n8b!F8Tv^g8caO;tcc!vhd}
9aFd}97&Uyd6#k8ZfmRQaC7aq8b#*e.uvV.u!avV.u!xvV.u&C8b#*fecd9v8k8M8k7a3&f^D8#3b8e8>tb8e]Eb8e]Fb8e89Ob8e{kb8e{lb8e]Gb*r8Ray)S#*gb8e#*hb8e#*ib8e8)cb8e}Rb8e#*jb8e8{ob8e8#Xb*r7ayabC#*k8e8{ov8e8#Xb-e=Nb8e]Lb8e]Mb8e890b8e8.fb8e{sb8e891b8e892b*r8xay8b&U8[Sb#*l9bb)t9Ov!r/gbV/g/Db#*mb8eb<xb8eb#*n9bv#v8M8{p8[Ub8`dOb+R9qv&U.wbV.w/Db8{phcF#*oO9J8k*I#uabG#*pV*I!W8MDgWK#*qb8eb8]Zb8e9G#*r6gWkvDgWh#*sb8eb^Db8eb<S9J
8(c=Rb#*t#Mb!r!Tv)t-NbV-N/Db#*uDbgB8{q#M#*vV8M#bb#*w9G#*x-3,e0d0ee|#YQi`&P!r#*y#*z7aM!wac#*A#*Byam0l>,Uacja};h8kv#*Cb8=Sb#*D8b#*Echv#*Fb&eb-Hb8kv#*G8b9B97#*Hb8eb#*I&gh`+Gi=97&Uv8k9f!r#*J#*K8caA9na}&P*J8xayaac#*L{YMao8M9Hyam;Ib{#k&Lv8kv#*Mb#*Njaq9f!rv#*O8b#*Pjbe8oa}#*Qb*ob!rb&Lb!Hv.ob;qb+Sb#*Rb#*S1a}]0b#*Tb#*Ub#*Vv8kv#*Wb#*X1aC#*Y*x8&Raa}#*Z8{r8]e,kfW81acaa}#*0.Ug/#*1&o8m#*2!cgbR#*38KgbR#*4#*5)Tbi8
{s8{tebm+u,Lck}J8{u-ga}8{f8#iyamaa}(3oa}8cCAMac0aEaao#*6#*78uaOaa}-c.Ufe,M^j8{k&haW8{v8{w!waK869SD2#+a#+b9sa!8xac7a}<F{D&ga!aac#+c#+d7asaa}*m(Od]-5QU#+efjM8uSB8zcEO#+f#+g#+h!r#+i#+jb8e#+k#+l!m#vaHL8M9H(0,fen[Mp`v8k(0!F8T(PdQ8S28T!d28E8E#+mUa;K#+n868vA8y86;KTeah4eah8QoahHeaCIQahE8y86;KOoahFavhah8noaoH8haXhavO7av0ahha}CyaJ48RaQaah)Y9kaC0bm8QQc0hc;#oebt-Keao<0aah8GoaD!LeaD*aeaohah9veah8geah,Oeah(Bebn
,Neao(Seah8PQaQ+feahOQaC,CQav8nQaX90ebO8neah9bodqCydE*SQcNO8uahhfO#+oQaQhbm8{xeah;zea[haC#Weah#qeah,Veah88286edx9vQbg#ceah8{yeahhdZ/EMbu8X#+p&v#+q9E/z,u8e9E/g#S^B9E9y*a^h9E`W)Y^B9ET&u&29E(V(L8e9E(2*78e9E*U*b8e9E#Y*O=69E8{z*T8e9E>7*S8e9E>7)k&n9E/z+f#+r9E&O*a8e9E(V)Y8e9E(2)q8e9E&O#O*o9E8n,u9B9EO)e8e9ET#O8k9E,C#S{P9E8n#O8!Z9E<w.H8e9E(M#S^k9E9y+l#l9E&O*b9H9E,M;c/59E-J-L8e9E;L,h!N9E-6-L)o9E;L<T8e9E-X)D
cY&8X,O#S=49E9y*a!N9E#u)q8k9E#6+l8e9E&O&u8e9E(V*78kcbQ#Z!W<t9E)r#S;o9E9a+r#l9E4&u9H9E;s+B8!59E_e&k>b9E92+l!e9E&1!18!V9E8Q95!N9E49q9H9E(N&v>c9ET(B{F9E_f&k8#j9E;z+T{79ET)78k9E8g#O!S9EO&19B9E9y(L8e9E;s*O8!59E9y/r8e9E92.x8e9E4+W9H9ET/r8k9ET+T8k9ET#S8k9E9y+r8e9ET/r9B9E#+s(B#+t9E8n(B!S9E4(B9H9E8]M&C{U9E,O&1=49E9y#Zfc2;8X!5(B8k9E9y#W(e9E&D8g>a9E&N8n8e9E9O!x|h9E>V)P{M9E9y&v!r9E&N,u8e9E!W)e8e9E#u#O8e9E;5&C
#+u9E9a&C#l9ET(S8k9E!X9q)t9E&49M8e9E#+v#S#+w9E#6&k8e9E#6#O8e9E&O#S8e9E;z(S{79E9y)k!N9E#u&v8e9E!u&1!H9E#+x)e#Y#+y9ET,u#Y8e9ET&v#Y8e9EO(B#Y8k9EO#Z#Y8k9ET)Paau&C#Y8e9E8n(p#Y!r9ET&Daap(taaJ#WaaE#Baak#0aaT&4aap#XaaE#maaf#P#Ycts8XT#c/x8&39E(p#e#Y;l9E4#o#Y9B9ET#gaaD!1aaf!7#Y8e9E)Y-f#Y.p9ET,Gaap,Kaaf*Paa^<Taa<-L#Y8e9E#B&D#+z^r9E}S#S8P8/Q9E*U#S9v8e9E#+A(p}T#+B9E=U#B}T8e9E[a#c}T8e9E}U#eaaf#R}T8e9E#+C#W90#Y#
+D#W9E(3)e,v,wV9ET#B90#Y8e#B9E*p,ucan&v,v,wacI,v,w8k9EO#X90#Y8k#X9E+a#Zcaz)PaazT&Caag8n(p,v,wacUcas(tcaX#WaaXT#q90#Y8e#q9E!k#BaaXO#0ca+&4caz#XcaR#m,v,whc49O90#Y8e9O9E(2#PaaP4#e,v,w9B9E4#oaagT#gcaP!1cag!7aag)Y-f,v,wac-cas,Kcag*PcbC<Tcbd-Laam=r!7)6!n8<C#g)6!n9E#+E&18n#+F9E#+G#O;c(B#Y#+H#O;c9E!5#O&V!1#YV#O&V9E*m#W90,v,w8e#W9E*p#Baai#B9E+a#X90,v,w!r#X9E&t&D+A&D#Y#v&D+A9E8g#q90,v,w9Haco+A&D#YV#B+A9E9q9
O90,v,w!N9O9E+u#O;c(B,v,w/aha[,v,waa]!a&D+A&D,v,w&3aa3#Baak9H#B+A(Put82!38A9V9D38S!B8hur822*c82_guqiY(s#+I}VO+1}W968-h8{AOOTOTO,n(z#Z-s90,6!z4!t4TO9u(M#m<1/C(i9v#n9uO(iO84O96&184)r(i&p}XO/F+B908g9u<290#Z(N90-790-790,q-7909bT,690;MT90;N;M84!i9u<084!i9u,lT!XOO#OTO8Q9u4O84OT+f;sOT,g8{B84#+JT#m8)d9q}Y8)e848{CT+r!7#j4#Z&YO,W4(X,n!n(b(i)eT&X9MT&u/w84O*zO!z8n8P8gT}Z}08{D*z8n8g(X#+K84<D-K+18]t!t;LT8{E8n&H
&4T*TT8)f#W-2!X/G&k84#W[b9O8)gO844T8QTO&v8{F8{G#+L)0#+M#+N^196#+OO&D848n>WT]g9u)q96<aT)7TO84*b(z)A9u^W(p95&kT*784#ZT+f,l9v-JT^0T*TT90#n!z8g96,N84,O8g#o-6T>FT/E/DT.K=BT]jT8n}1+W#L*S;6]jOT*S8#2T#+P8)h96)r!z#+QT#+R#+S968g!t9a#j4!z#m9u_h84#+T!zO.V4!zOTO96[c/C!z^R(N9u/Z9u.jT_i49bT8Q;3!z;M!z)l[NA<AY<Bf>G}2f>#+UQf>84*b8{Hf[[d&u}3f=#m96&4(X_df[#+VT+BFf^9M849aT4&4T#+W9dga*A8GY8Q<Mgd9D8I8S8S8A8S^PGi9l;u#+X9
r#+Y,F8=U*n#+Z^x#+0^w#+18#u#+2^v#+3#+4(A;k#+5#+6b!eb9Bb!e#+7#,ab!e#,b#,cb!e#k&2b!e.n-eb!e(f(1b!e#,d{UcM6fdaS!m#,e!v8{Ib#,fb+Yb!rv#,g*5#,hb!e9J8!Jv|dar!8B*r#C)Cea)aaYaaijae8b!r0aq!Oaeca}!ev9Bb!e8M!Seau9J#,i!v#,jb!e8b#,ka>`v8k9f#,l1aY8{J&f#,mhak|M8b>bb!e9f!N8cbaaa}O9Bv9dbGcb}#lac6aP{8b*4cc<8kb8e!v)OeaG-1&eb!e#,n8^m9na}8`N>deaiv9Hb!ev!rv!H!m&Lb!e9J#,ob8{JycC8uae8_G#,pMaqyc_bab8!ehaiMb}#,q9f8e8b!Hb#,r
8ceg97#,s!m#,teaw!v(oyb0ne]+ea}#C&3b!e#x#,u8b#,veaM-3.BeaM9J#vb!e9G&Ub!e<J/db!e&P+S81b}b9kc_9Kae7daab+.Wa}7ae!m#,w9fcak9G#,xb!eb#,y97#,zbod]#,A#,B8`6#,CybYabMah_8uh+]u.D0aq#,D#,E8caKaa}8g!r8MQau#,F#,Gyamad]8`R|fb!e)R+Sv!H*H*6v!H-1,ev!Hv!rebI(Py#8s8S38l!B2828)im.868vEx8y868O868v+Hx8y86(s868vKB8y86)l868v}4B8y86[N868vBAC8y86<A868v#raai#,H868vCGKGfbil)KjajCKxxeascaj#,I868vIPGPcas.acaj#,J868vGAHBcas[ec
aj)e868vGCBeaK[ecaj95aasCChasaaj#,K868vGKHebn[ejajGKPebw[ecaj#Pab<AKHcat#reak#,L868vBxxGeaW#roakBxxKxjauhakaauAoauAoauEoauEoauHoauHoauobohakBxBhdj#reak+TcauGBjauGB8y8G86#XaavABjbpjakaaujbpjakaaujbpjakBxAAjbpjakaaujcDcak8)jaauHAeek#roakaauKoauKjauCjb=jakaauCoauCoauIoauIoauoboCya_oboCobIEoboEoboEoboEoboEoboEoboEoboaak*aaauPBjc+jakaaujd{cak&4cauEjd!cak#,M868vBBGBhd!cakfbq>aavAoavha`BGja`oakaauHoauH8y
86&1cauhiT#roakaauCoauCoauIoauIoauPoauP8y86/08oiITeauGoauhgfACjhuoakaauAoauAoauEoauEfcy9aauja_jakBACjdxoakaauoa_jdwACjdweak#,N868vHIBBec6.boakaauIoauIoauPoauP8y86>ZaauAhk/.bcak8G86)AaavCag)Oaavcak#PcauPBjauhakaaujbpcakhauja`CPG)U9=8A8S8i28S8I8F93/HP5#,O&sO44O<344O!i-t!1&HO96O}59b9bT9bT9q.cO/I!X8{K9M/J9vT8n84O}X8n9v8g8Q}68g8)k9v_j#n#,P#eTOT#O84#,QO&HO#,R90#,S#L}04}7&D*z.K#,T#,U#,VO#,W8g4968n;O8g9uO
#,X48)l9b#,Y8n8)m8P#,Z48{L9v8)n8P8{M9M[f8n_k#,0#,19b#,29b#,348{N)lY<4dN;PNu#,4adN8g#,5*idN/I95.c90(PdN8m8A8S!338S8i~ag=~b(sg-u3#,6#,79q8n8Q.cO,WO#-a4!z95T95969v[g9u4#jO964O8{OO#-b9b~cOT#-c_lOO9u9a9uO849b&H4/FO/JO9u8n#jO-v4&YcN;T4~dO9u49u4T8g84O/I484O(zaaq8Q49uO-v4*zO#j8PO/JOTO8n#jO!z4(z4/IO~eO(XO_m9a96O84O_lO8g968g8naaw-v9bTO/JO)L4-v4[h4~d4ebf/FO8{PO!z8gO~fOT9b9uO!z9a8)oOT9v(z9b#-d4<1OO8Q_n958Q496
9M#B(iO_o8n8P4T4<549u8g)08n*zOT4!tO)LO#-e8g-t9q_oO#-fO,X48{Q8g/F4/I4/I4}049b#jOT9M!zOO/G9q!t908{Q4[iO#-g8g9u4(iO!t8g9uO8448{R#0.c4abO9bOOT9a!t9qTO-t&CT9O-v8n-tO8QO96O;O9v(X4Y8GY+18nT48g8)pO484O8g/J9aT48{R8g!i9b9uO!tO8448{S)Y#-hO8g(z8g*zaac495+V849M!n.V*S)L48n4&HO8g968POOO9uO(z49u8Q968nT908{T8g9u[68{U#e_h;Q9M-s+B#-i^C{5~c8{VT~g#-j8P9u8g!z9b8{WO#-k/E[i#e,N(X/3,X!184#R(i8nTO964968g8{X8n84O~fO#-l(b(iO
8{A4[f90[h8g[d!n(X8n#-m8n8{Y4,WO#-n)Y#-o#O#-p8g8)q!L/I4~h4&Y#0_oO8{ZO84O9uO<548Q(z4/J8n#-q4,X#L*zO~i9a<59M_p8g-tOT8nT48{0O#-r8PT4T4(XO#jO8)rO_nO8gT4964O_j4#jO#-s48{ZOTO9uO#-t~j8{18{2!t)k#q8n9u_q&4,X8P,X9M_k9b9b908{3O<3)784!i84O8{4O#-u#c_k8Q#-v~jO}7!n(z!7&HOT4&H8g[f8nT4!zO~e8g<68Q9a<3O(X4~k9v&H8nTY8GYO8)q8gTO4!tOTO#-wO849a-s4~d484O_m9b848Q8{M8P*zOOO&Y48{59aT8gO.cO8{68PO9u44#-x8n!t44<1aauO4,W!i<3OOT
8PO}5OOT8n8Q#-y9v4~c4O9uO#-z8nT49uO+18PT4;O8PT8n#jO(i8PT8g_p!i48{SO8gO#-A9b8P8{6#gT9b44_k8P84O49bO8{P484OO#-B4(z4~k8Q96OO.cO_k#P#-CO!t!n#-D9O848g#-E8Q8)k9b#-FO8)s8n}VOO#-G48n#-H/3,X!i84]a!t#o)L!L)L&CT#o#-I8g(i90T9b/I8n8)k4-s*b#-J-W#-KO<5O,W1ae&H(B#-L#O9u(B#jO&YO;Q8Q!n#-M9b!LT9b48Q8{7O#-N9b#-OO~e8n)LO#-P8n#-Q4#-ROTO!z496O#-S#-T9u[c(X!nT!n!n#W&H90,WO/J8P~eO#-U8P8|a8|b84!L84!i848)t!t9O9uO)L9O9u#S*A8G
Y8P9q!t&D#j#mT9O9u4&Y9v8{08[z#j95T!i849M84&kO9u90T9O9u9q!z8)u<2#-V4#-W8xac#-X#-Yaag)l9l9c8v(s#-Z#j8gO&Ym*AY9T#-08v~i#3cab~b#-1d#-28{UO<6O!z4O84496#o#X8[aT9b&Y4&Y8Q(iO.V,CT9a8QTO-78)j484/Da2fOT.G.K9q.49u[TT9b~l<c#j.X!z#-38|c&H[j#-48(J!7&H8P(z8g]f8gT/w[i#-5O849M84!iaacTO&Y4<58P;Q4,W8n!t9q84!i84#q-t#ZagIT9qO848Q!tOOO8n9MT8n968Q9u4)0(p848n#-68n/F4(z*7,XO#-7#g(z!1;O+V#.aO#.b95}V4,W9q)0/t#.c#g8)s8n+14#.
d4#.e8&J!t95!z/t[i9a}69a#0,XO8{X9O~m#e-s!iT9a96!n8QT8Q84+PT8g.G8|d~i9v&sT)A)0#c84(B)L9O9u*g9u-6T#X#.f}0#.g_l8!284-6Y8GY9qT<K[i[j>k9u9OT&X9u#.hT#.i8)v)089a/G)YT)e;O!i8490&H#g8{LO968P#jO9u8)uO!z4!t9q!z!XO84!XO44T[k!zO!zO)0<c+f#.j8g*z8g#.k|I!z|x8[w(i/1-v#.l*z#.m/F#.n#.o9u#.p~m#B848g#.q8P.c!n.V8)w#j-7T!18)x8g8&L#.r#.s#R#Xhac#.t#.uT/28)y8n8{79O)L4)LO)LO_m!196#X&X!t(N^0!t8#t#.v8g.V8g*z8g#.w8P(X8n!n(X8n8
)p9a&H8P;O9a/I4(X8nT95(i(t#.x9a&Y4*z8g(z8g~dO8n)04(X8n&H9b8|eO8{49q#.yT#.z8xac8|f>S#.A#.Bcak)l85(sx}4aqj#.C9bTO8gT9sqm8|g&H8[f&qqoakJ!Zqreqr#wqo/q&H8Q(z8Q!wqp&D8)o^CY8GY8)zqs!n&H9b8oquO#.D!wqu^nqr*A8GY<7*iqu<68g&gqu8|h(Oqs-s8Q80qs#j9nqp}z&HO9Kqrdhk|#.E9bTOY8GY1la!L#.Fjla#.GOT8n8u>a4&H#o#m<1+P(z&X8h-n#.H4!zO#.IO8{39a#.J9b#.KO#.L8n#.Mhj2#.NO-v9q!t9M84O#.OcjC#.P8hi4#Z-t!wi4hi1&Y9b~c;voiX)LciV8{K49niV
8{YO&H4#.Q#0_oO#.R8n(X4/J8n#.S4#.T~j8{1O8|i)09q;Q(M8Rh[#.U|o84OT8Q9uc-.Y8GYh>#!ta--[k8)l!7#.V!i#.W#P#.XO#.YFf|#.Z9a8{O4-s+l84O8xf=#.0O#.1=D!z;M!z#.2_rfP]j8|j#.3efR8O9T#.4_dI!G~nI!8)A_sI!968n#.5sT)q)L8n-tO8n[fjsOY8GY!PI590)0,kI5T8n[h#.6I7O8)qadE8|kI7#.7O8|f&qI98g#j(wT&CT#o#/a4<3FsS-s4#/b!wI)~h#P#/c(OI+#/dTcnjO9u9O9uY8GY#c8Dnl+rO84#L!i849O96#/eI&490*WI(4T#m&qI*Y8GY8!284-6*iI*O849a8)n#/f8cI,#/g/F#/h8
RI.#/i4cI.O8n(X8n[h8DI.8|lO8g/GO*z8g(X8Q/HI,*A8GYO!ZqyFqy!OI&8P!wqw&D8)oY8GY8)Bqz#/jI)*A8GY4.YqBeC.(rqB8|h,kqzFDIFqz9Sqw#GI.*A8GY8CeI<!yI.8Zbs`=aI/8P)0(xI/Fi5.YI<cnJjI[6bt!)08RI>8g#j(w#/k9II[#/l#P#/m81I^,UfT*WI=8S2!228S8T!ci]u_tI]#/nc>S8)p9a4O!iO_p#084O9u8n#/o!n8R;f~k4969v_jcy2#/pyy28U8X9c#BQy54!t4O848P(ry4#/q!7&H#/rQyU-s4T8P#/s96QxU)l9T(s#/t(4b~8O9Tacb#/u8qm)l9c(sx}4)l858O9c#/v*We}G8|ke}8g}7#/we}
&gb~>ne}jaj9V!B2!s#/xgHX#/y9ggHX#/zDgHX!m_u8y86O8&C9GfgH1!m9mjcwbfgH.8Kjcz8H`fjad=rb(I|ib9mjcCDhHg9P;1v+ij/dbfgI&&wjcKb8&D>Qb9mjcNv8J.3b8ZjcQb#Nb8pjcSabL#/A9o[Sv#DjcWcam(I#/Bb!p8]jbfgKcb#DjcY[1b9U`o!cjcY;2b#t[SnjcYbfgK6b8Hfjc48H`nabM#/C9W=xv8Hfjc88Hfjc88H;4bDgLdUjc![Vb#b8&aUj/I`ob8H8)Cb(a`sb8H;5b8pgLHbDjc&`qb9R8#Ob)b|Ab9R`pb!Q8Fv9R[Zb9mjc*bfgL9b(J[5abL#/D9Z/0v(J8,5b9Z[2b(J8|mb9Z[58Zjc[;5b!F88Zham&
d[3b!G^Cb&d8|nb!G#/EbfgMFb.dj/&abM#/F(K^Fv#A]db+0gNs#/G8zgNs;7b8J/1!hgNsbfjd]8b!QXbUgNuabF#/H#i9f9mgNy&IjeA]eb9o89bb8H8)Db9W8|ob9P8|pb8J}sb#U89cb9A]f!hjew92b9A89d92#Djew!Ei_vb9o28#Fb)c<QabX8|q#t|Ov)c|Hb#t~ob&7}mb#b8#K9gjeI#i^Hb#/I[lb&A>E&IjeI!Ei|sb9o2>Cb9P`z>Rb8J]e>RUj<8<Ob9o.jUjeI>Fb9U]kb8HfjeC8H8|rb9W8{FUjeI_iabU8|s8J}BvDjeM8)gb9Z~pUjeM8&Ib9A8|t8zjeMb#iv#V^Vb!l>U8b8rgP-DjeY`Gb9U|B,tj</979tgQCabO
#/J+N`Iv#fgQG8#m+ygQG9J9Z}db&IgQCabA!7!G8Tv;RgQGb9Wb#QgQCabj8P8]v8M+igQGb*3!Wb&ev&Lb8]w9G_u8y869b8]x978pgQNb8&Ob8KgQJb#/K]sb!E;dnjB~8{D#E-Nv#Val3v9P;fv#F/hb#/L=Eb9W;p!Wb9mgQ*8_n9tgQ*8b8H/fb#F<mb9o.tb#/M8)Eb9R;d)Db9W]Xb9A=E!Wb9ob8{e9tgReabs#/N&M9fDgRib9Ab}g8M9W~qb9A8|ub8J8[Ib9A~rb#/O,4v#/PfgRtb#F8)Fb#F~rb.egRzb#E8|vabi/t#E8|w8b#/Q>4b#/Rb&TakB#/Sb+N8M&78(rb#/T/6b#F]vvDgRY8`1fgRY{V<hb&7b#/Ub(ub(CgRVb
V8|xabj}s8&T8b*hgR2b9U8|qb9U#/Vv9Z8|ybfgR#b9W8|zb&A8b!l8]Gb8&P`sb#/W8|Ab!b8&Vb8pgR,#/X8zgR,b(d8)Gb&M8|Babp#/Y`X#WT9J!f9aT#C;m8(R(3b&e<h+aDgR`8_3.dgR`b(q}j978pgR[b8]H=Hb&e=I8b8|C8rgR|abL8)H#V8&2v8ZgSbb!E8)Ib9o8)Jjagiavj#E89Bb9U`Rb8]Sb^eb8=G}Fb^e8|Db#/Zfjl]#i#/0b^Y>Yb#ib^yb#/1]wb}e8)Kb#/2=Hb}e8|Eb9P~sb8J8)LbfgS3b9P#/3,Gb8J8)M,Gb#/4fjme#F#/5b!b#/6b#F8)NabH8#N!b8|Fv#F#/7b!b8)Nb<ifjmi!68E~tb#;a8I>B!m!p
978[P#QgTt8M8]Tv*ygTpcx18J8b.RgTt9J8Hv,tgTpv_u8y868Q8H#;b9G8H#Zb+Y9Mabp*P8H)Pv8e9q[mgTAb8H8M(ygTwabn8nV+zv(5gTAbV+zvV)Ib8Jv8J<ob8Jb8J/zb)d#DgTAabC!0VvV9qb/KgTH<p8&4b,sgTDabn8|G|Q(b#C;GgTHb-Qb+igTDaby#;c-T8b/LgTH*1,B#;d!m#v#;e8b9B#;f9G&LDgTQv8^cv8zgTMb#;g#;hb8e#;ib8e#;jb!r#;kabx#;l!r8|Hv8e}lb&U#;mb9H#;n9J<t&IgT)(f#;onjtR#;pb8e#;qv&2#;rb{0-wgT`co^8e9f;q8b*68M+Y8b&L9f8`h#;sv8_eb*3#;tvV9tgUb#x8[J#;ub8
e#;vb8=T&D+A#;w8b!H}l!mngUp#v,TgUpabt8&E8e#x8KgUtv8k&f8pgUp#x#;x6jv}#;yb8e#;z978Jv)V*k#;A,TgUEabm&1*4v)jgUIbV&kv)jgUE8M9B!n*58#y,sgUHabv<Kfb&s9LgULbV^1b8kv8k8M<k8pjx`&f|Q9f[mgUXabn4,i9f#DgU1vV^Rb8e#;Bb!e|Fv9tgU!b*o(b)6b,SgU6abA#B#l8MfgU!,r,e8pjz=#k&3(ygU=9f+v#C#QgU.abi#;C8J(f,ogU=#x#;D9tjBab,e97&39LjBcngVt8M*3!hjBi*18|I8zgVOabL9M8J!X*x8Jv8(f#g8MfgVO8b8]U9a8b*r8|JgVRabH9aV8QvUgVVUgUw#;EgVRabU+BV&vv
hb<ha0(CgVRb_u8y86TaTX^q<W9f/KgVZabO!iV8(iv9tgV3cdE~ugVZabV)e9H!Kv8ZgV38pgd~~vgVZabB>5V!uv9mgV3ngd18)OgVZabT~w8e#Mv8KgV3cb~/BgVZabk#;F8^z9f8rgV3b&T8M*hgVZ8`M#;G&P*N&fjg[8^Zfc,z9mgM.#;HfjJzabh#;I*l89Kv9tjJD]D*pb!R8#G*p!ckxH`6b!p=L,tjJz8-F+ab9U#;J+a+ijJz8-Jb!l`5abU#;K#V`4v!l{eb8HfjJD8H-wkxH9Z8FfjJA9Z8FfjJB9Z8F,SjJCabZ8<d9P]G!uv(5kxK#;LTb!F8#0T;RjJCabY#;M#U{o8gv~xkxK)jjJC8=4b&o{tv&ob#;Nv8pjJGabM#;O!E
89V9yv8)PkxR*2jJG8HfjJG8H=Nb9W]Lab+#;P9P]Mv=bkxR+0jJGab+#;Q#F]Nv8ZjJK9J!bb9o8!dcad8&o!ab9o8&o!kb9o|E!xb9o|E!ab9o{z#Mb9o{z&Wb!E]Qcad>P!ab!E>P!kb!E_w!xb!E_w!ab!E[n#Mb!E[n&Wb#;R8)QbV8)RbV8)Q!abV8)R!kbV8)Q!xbV8)R!a8b#E8)Sbaad^L!ab#E^L!kb#E|T!xb#E|T!a8b9R>P&Vb9R#;S!Tb9R_w&V!ab9R#;T!T!kb9R[n&V!xab(8|K9R8|L!T!av9R8|M&V#Mb9R#;U!T&Wb#V8|Ncad>I!ab#V>I!kb#V^M!xb#V^M!ab#V|0#Mb#V|0&Wb9W|1cad>J!ab9W>J!kb9W>K!xb
9W>K!ab9W|3#Mb9W|3&Wb8H|4cad>M!ab8H>M!kb8H>N!xb8H>N!ab8H|5#Mb8H|5&Wb8J#;Vcad|U!ab8J|U!kb8J8&n!xb8J8&n!a8b9P8|Obaad>O!ab9P>O!kb9P|V!xb9P|V!a8b9A8|Pab-#;W9A8|Pv9A8&p!ab9A8&p!kb9A8&q!xb9A8&q!ab9A8|Q#Mb9A8|Q&Wv#F8)Tv#F|W!kv#F|X!av#F8|R&Wb^4#fjJQ#MbV,D&W#DjJQ#MbV-M&Wb9o~yaad#;X#;YbV8)Eb9R8|R+Ab9R#;Z)Db9W_xaad8J8|Saad9A8(Daad^4=Sab9#;0V,48M9o8[7!Tb9o|Y!kb9o#;1!T!ab9o8)U!k!kb9o#;2!T!xb9o#;3!k!ab9o#;4!T#M
b9o8&t!k&Wb!E|Z!Tb!E8&u!kb!E8)V!T!ab!E8|T!k!kb!E8|U!T!xb!E8|V!k!ab!E8|W!T#Mb!E8&v!k&Wb9R|2T&Vb9R8&wT!Tb9R8|XTae+8|YTae,8|ZT&V!xb9R8)WT!T!ab9R8|0Tae+8)XTae,~y!Tb#V^O!kb#V~z!T!ab#V~A!k!kb#V8)Y!T!xb#V~B!k!ab#V_x!T#Mb#V8)Z!k&WbV,7!TnjPX,7!TfjP6cak!xaakaap!T#MacC#;5V,7!k&Wv)d+p!TnjP,+paaQ+paaQ+paaQ+paaQ+p!T#Maak&Wb9o8#bb9o#;6b9o8|1)Db9o#;7b9o#<a+uv9o8|2b9o#<b*pb!E8)0b!E8|3b!E8#ccad8|4bDg1/b#<c8|5b9R8|6
T+Ab9R8|7Tb9R#<dT)Dv9R#<e(3b9R#<fT(3b#E8}aaad#V/ocad#<gb!Q~Ccad8}bb9W/oab9#<h9W~Cv9W/o#ub9W^o!W8b9W8}cb9W8}d!5b8H8}eb8H8}fb8H[ob8H[ov!Q8}gbaad8}hb9A[ob9A8}gb9A[o#ub9A8}i!Wb#N#<iaad9A#<jb9A#<k!5b#F8)1b#F8#db#F>paad)z8}jbVfkx<!Q8b8.y,7)DfjJ.,7+uvV8)2bV,7*pb9P8}kaad)dnjJT+paR#abSO!g8b!cg3`hvAQae)uDg4p#<l9tg4nb!QYv!hg4jFa,8Gya-!g#<m#<n*hgF3Ujtvb8}lbV#<ov8}m(Ckx;#<pfkx;#<qacO#<r9B(M8bV#<sfjtx8}nfjtx#<t
(0.y,g9J#<ub8_Bb8ev#<v!Kv(v8M#<w8M8_C8b8_DbV#<xv8(1#DjtCb8(2bV#<yv8(3DjtEb8(4bV#<zvfgHjbV#<AbV#<Bv#<C.AbV#<Dv9B,HabA(NV8}ov<yff]q8}nv/u;ibV8}p(A#<E9G#<F8Kkytb#<G8b#<H=V-xcl<1_Q<Xc8A8D{x8Kfe)#<I8f;H#<J!Yfe)8=r(a;p&f9P#<K8Bb8J#<L8B,E#U|F8Bb9A]c8B*k!p}F-G!G;7*x8pfd]#<M&Av*2fct.n8`i*18`j8(79P!sb8J!sae;908`l8(R+a)yffbL-o#F8}q8Bb!b#<N8B<J8ZfbT#x8e}L8rfbP,E8J8`n(08zfbf8(M8J8`qb*2fa{abzT}C)y8pfba(f8`s97-n
fa{!m#<O#<Pfee~#k#<Q*hfa~abx#<R8e<v8`y}G8`z+Z8`A8`B9f+R8`C8(U*yfaXbV*U.X-l-wfa1aby*a8J>sv8pfa5caj~xfa1#<S#<T9mfao#<UDe~jabF=z#V8)3#<V!l#<W]Z9oY!m!E89Qb9o8-O9f!E89Y)7b9o=N)797!E{s*Ob9o891*O9G#E8)cb9U}R9G#E=P)7b9U<l)79f8H#<Xb9W8-Y9f9P{rb8J]K9f9P]O)7b8J]P)7979P=R&vb8J{x&v9G#U{ub9A#<Y9f#U]N&vb9A]O&v97#F89Yb!b=N8b8Hw#<Z!g+Z,Q(A}P#C8`H)R#<0#<1v8k#<2v8}l#<3v8}m#<4v8k#<5v8k8_1v8k#<6v8k#<7abU#=a8k8}r8M8k#=
bv8k#=cv8k#=d8b9B#=ev8k#=fv8k#=g9G!N#=h8b9B#=i8b9B#=j8b9B8)48b9B8}s*5.y8}t9f8}u8b8`Iv8}v#=k&m#=l#=mv8(1#=nv8k#=ov8k#=pv8k#=qv8k#=rv8k#=sv8k8}wv8k#=tv8k#=uv8(2#=vv8(3#=w8b9B#=xv8k#=yv8(4#=z8M#=A8b8`Y#=Bv8(HbV#=CbV#=Dv8`Z#=E8b<y8)48b/u#=F8M#=GabH#=H8(Y&P#=I#=J8b=W#=Kb8e#=Lb8e#=Mb8e#=N8M&L#=O(Pm&!28I8T9w8)5bhs#=P8utnhae#38saaf82!g~D8F!g~D9wxxx8s!g~D8m!g~D8Sean2aaCaaj8m_u8y869a9ka-Qa{9wxxB3jaj8sjaj8lj
aj8ijajjbiBabifbjk8J8f8A8]f8J8]g8H)E6dF0ae>5ndF48HDdF49Z8F#QdF5Dbj(#=Q80b/!g9G!wcu8G!Pc5!oae!g+Z!R8&B8b!b8]h8b!g;1v9o8baS=8}x9f#ab#ibfblHb8Hb8JMq#v9o.3byad8,Tb9o[Oac>#=R9o2v!R8]ib9U88Tjad8Zbl1!p|ib9R=sb8J88UFad=sb&Bb8J;1b9A[Pjad`gb!b=tb#Nb!F8Tb*2bl2abK8,W9W[Qv-nbl69ofbl6hagfbl2!Rfbl2aad[Tb!Rfbl2eam!pfbl2!pfbl29UfblWhag-DabL~t9U[Vv9Ufbl69Ufbl6#tfbl6#tfbl6aad[Wb#tfbl6!lfbl6!l8Kbl6fblW9mbl2(Hb9W(Hb&A
fbl2#bfbl28Hfbl28Hfbl28HDbl2abL8)68H>iv8Hfbl69Rfbl69Rfbl69RDbl6b9R8>Zb9R[Zb8Jfbl3hagfbl98J2aad9ZfkoW9Zfbl59Zfbl5!Ffbl5aad885b!Ffbl5eam!Gfbl5!Gfbl5!G[2b!G[0abM#=S9A=yv9A[7baad`tjagfbl9aad[7b9Afbl9!ffbl9!bfbl9!b]cb#Afbl9#Afko2#A^Fb6bl58sUbl5v#=Tb!RYv!p/0b!Q8ib!p}Fb!p^Rb#tfgz,8]pb&o^SabF8]N&ov#tYb!bvfbl<#bUbl<#=U*Mb!fb9Rfbl>8J8]lb8J;7b8J/1b#=Vv!Q!db#N}ab9Zb#av]78b!Q82b!G8&Fb!G/1b9A89ab9A=zb!Nb9Ab!Q!s
b!b>Hb#AnhZsb8[K8b8Kbl{cG/.F8b!p(g|nb!pezfae!ead9Rjad9o8pbma8Jfbma9Afbma9ADbma9ADbma9ADbma9ADbma9oDbma9oDbma9o2nbma#tfh0f#tfbl{#bfbl{8J<ab8J`xab2#=W8J=A+OvDbma]4fbma!p(ghad#t.4b#t<bb|Mb#Nb9Rfbme9oDbme9o2nbme8JDbme9ofbme9ofbme9Ufbme9U9mbme8Jfbme8J_ib8J}Bb9Zfbma9Z8)gb9Z~pabS8}y9A]kv9A]lb9Afbme!Ffbme!GDbme!l^Vb!l>Ub9R>Av*tb*tb#Afbmh9ofbmh9Ufbmh8JDbmh8JDbmh8Jfbmh8JDbmh!b]pb!b=D9G#=Xb!R|Bb!R>FabX!G]l8b
-jv!6>Tb9A>Sb#=Yb9U>TabM8)79U>Sv&A`Ib&A8&Ib<xv9Z[lb9Z^Vb!b9tbmz^B-xbmzabz>7!p(g8M&wh259f!lb!l+Vb&Ab8]sb#=ZUks0b8KbmQ#=0&IbmQcD^!QY8M!bb8]ub8kb&Bb+0h2]#HbmU8}zabf#=18}A8M!Qb8}Bb#=2bV6bm0&A9f!Qfkt`9o;db8]zb9U-Nb!lfbmX8J;fv!b/hb8/H,4fbmX9ob!6b!bb8}Cb9Ub#Ab!lb8J;yb8Hb#bb#=3nf/h#=4nf&;v#=5b!Gccq!bv*3b&Bb{Lb8eb8H/fb!bfbm+8(y9gbm+!F8Tb!bb#=6nbm,8J8ph3;fgnf!cbm*b)Caa08J8]Db!bb!b8)Fb!b~rabt}c8}Dv}hv)SvaaZ&
ov!Sfdki]4bVb|jv#ab8}Eb8(zv*sb8Jb9Hv8}FDbne8J<nb8&Rv#Ncan9Z8F8b#=7b#>ab#>bb9U8|vb9U8|wb#>cb!b8}Gb#>db!Fnbnffh3zT#>ev8eb!l#>fb#b8(rb#>g8|Ab!b]vb9A8}Hada.7cdd#>hb9Ub8kb#ib#>ibV8|xb#bb#>jadd!lb8Jb8^4cbh!Gb!bb#>kb&Bb#>lb8eb!fb8kb8}I8sb!68Eb!6b#>mb8H8Ab#>nDf^,*sv#>o8pbnTb,sh5j,obnPb!fbDbnRabm`A#>p8b8rdnB8^QbVb8Jfbn7&Maac8)Gb&M8|Bb8[Bv8kv!f9vfh50b9Hv8k!v#>q}H(3bV}HDbn#b#>rv!bfbn(!b8}Jb9Z8]Ib!Sv89x.7bVUb
n*#b8&Xb}i-Db8}Kv#b8&Yb8}L/Zb#>sccK!l8&Z8b8(K;Eb8{Icby!Rfbn`!G8]Lb8}M8&0ae~b!bfbn`&B}jv#>tcaF!lb!lfho`9U#>unbof8#l=IbV=Ib>bv#>v8)vb#>w<gb!lfh6e!lfh6e8}NbVb9Z8FDboe9o8)Ib9o8)Jabw#>x9o8)Iv9o8)JaxU9o2b9Ufboi8&ebVbV8|Daad#>y`SbV8zboi#>z8)KbV8)KbV8|Eaad8Jfboi8Jfboi8JDboi#>A]xbV]xb!bfboi!b8)Nb!b8|Fb!bfboe)o]ybV]yb8_wv!68E~tb8#w8I>Bb#>B86UdGe!pb!pbUdrF#>Cv#tb8;yb#>Dv8_qbVb#>Ehau*db*dceY!S9gdF<8k8b!fb+tb*
dc>heagUdK_#>Fb#>Gb8eb#>Hb#>Ib!lb8kb9R#>Jb8kb#>Kb#>Lb#>Mb8eb9Rb8kb#>Nb#>Ob#>Pb9Ab#>Qb!Fb8kb#tb9Wb8(Tb&ob8Jb#>R8M8rbpJ#>S8pbpJaba#>T9R8b+0h82!hbpJ8J8f8A8Abaaf8A8b,Pv#>U978]Wb)Oabk8*a8&M8b8zbpNfh89-wbpJ&Mb#>Vv8J8f8Ab,Pb#>W6bpJabm9y8H+Q8b.Sh89&IbpJabF#>XV^Z8b8ph8(b*ybpJ&Mb#>Yb#>Z(CbpJabm_e8!S9f9Lh8+8J8}ObpJabC#>0V9f;Gh8+*hbpJabt#>18ev8pbpNb!r8|Hb8}PbpJabH#>2]h.l9f8Zh9I8}QbpJabx+Q8^h+Z#fh928pbpJ8J-wbp
Jcne]zv*2h9,+ebpJabv[g8k8b,sh9/#QbpJ8J,sbpJabo,J8^i9f,th!c;GbpJcd78^l#k9Lh!l<ZbpJabl<7&3(ADbpN(yh!y/BbpJabK8&L8^o!m9th!^[pbpJ#>3b#>4b8e8xac868pd+D#Gacv8k9J!S!v8J.tb#>5(f!b#x8^p978}R8b8Jv/e#HbqHabh#LV8nv#fh#_8}SbqHabU4]3&O8b#fh#_8*bbqHabO!iV9Ov*hh&c=bbqHabV&XV-Yv)jh&c8*cbqHabA8*dV(Nv,sh&c8*ebqHabV=C.pv)vh&c9tbqH9A)N8^x*H#v-G9R.C8_b<p8J8^y!pb9Zb!Gv8JYb9W8b#>6b!bb9ob&Ab9UfbqH!bv!f8M9Z8F8M!lv!bb8J8(ma
bp#>7#[av#tv!lb#A8M!f8M#[bb9AnbqI9Zv!fb!F8M&Mb!F8M8Hb!R8b#N8M#bb!p8M8J8(n8b*sv!F8Tv!l8^Bb#tb!68M!F8Tb#[cb!l8}Tb#[db-Ob#[e#[f8}U!cbqTabi#[g8^0#C8pbqX#[h#[iQkU8J#[jb#[kb#[l9kk^!bb9md5[86Ud^i#[mb#[nMayfd]&8J}A9ofk0~!6fk0~!6fbr4!6fbr4!RDbr4!pfbr4!pfbr4!pfbr4aaj=Lb!pfbr49UDbr49UDbr49Ufbr49U`6abF8}V9U=Lv9UDbr8&ofbr8#tfbr8!lfbr8!lfbr8!lfbr8aaj`5b!lfk0~8Zbr4#bfbr4#bfbr4#bfbr48Hfbr48HDbr48Hfbr48Hfbr49Z8Fnb
r59Z8Fnbr69Z8F{dabX#[o9Z8F{jv9Rfbr#9Rfbr#9Rfbr#9Rfbr#8JDbr#8JDbr#8JDk1f8JDk1f#Nfbr7#Nfbr79Zfbr79Zfbr79ZDbr79Zfbr7!Ffbr7!Ffbr7!FDbr7!FDbr7!FDbr7!G]Hab3#[p!G]Iv!Gfbr#!Gfbr#!Gfbr#9Afbr#9Afbr#9Afbr#9ADk1f9ADk1f&Mfbr7&Mfbr7!ffbr7aad{pb!ffbr7!ffbr7!ffbr7&Bfbr7aad8-6b!bfbr7#Afbr7#A89TabQ#[q#A89Uv#A#Dbr#!F8Tv9ofbr&9ofk1k9oDk1k9oDbr89oDbr89oDbr89oDbr89oDbr89oDbr89oDbr89oDbr89oDbr89Ufbr89Ufbr89U893ab5#[r9U8
94v9UDbr&9UDbr&9UDbr&9UDbr&9U9Lbr&b8Jfk1k8Jfbr88JDbr88JDbr88JDbr88JDbr88JDbr88JDbr88JDbr88JDbr88JDbr88JDbr89A<lab+#[s9A=Qv9Afbr&9ADbr&9ADbr&9ADbr&9ADbr&9ADbr&!bfk1k!bfk1k!bfbr8!b]Qb!b8!eb#[tv8kvaTe&Ibr)9o]Qcad>P!ab9o>P!kb9o_w!xb9o_w!ab9o[nfbli#[u9o[n&Wv#[v!Ybr-9U8)Sbaad^L!ab9U^L!kb9U|T!xb9U#Dbr-b9R8|L!T!ab8rbr)!l8|Ncad>I!ab!l>I!kb!l^M!xb!l^M!ab!l|0#Mb!l.Rbr)ab<#[w8H>M!kv(ybr-8J8|Obaad>O!ab8J>O!kb8
J|V!xb8Jfbr-baad#fbr)!b8)Tv!b|W!kv!b|X!av!b,sbr)VjaEab*8<MV,D!kv7aInbr-8(y,sbr-bV,48b(ybr)9o|Z!Tb9o8&u!kb9o8)VaaM8|TaaM8|UaaM8|VaaM8|WaaM*hbr)aca8}Wfbr-v8zbr-!l~y!Tb!l^O!kb!l~z!T!ab!l~A!k!kb!l8)Y!T!xb!l~B!k!ab!l_x!T#Mb!l,tbr-aak#GaM&wbr)9o8)0b9o8|3b9o8#ccad8|4nbpXT9Wv!Qb,Qb!g8<h!5&wbr.9U8}aaad!l/ocad8Kbr.b9W~Cb(5br*!b8)1b!b8#dabY#[x!b>pv!b>pb#N8}j6k1G!Q8bV9mbr;8J8}kaadVafOaaA#Dh;!)jbr,#[yng=x8}T8H
8Ev!g8<kb.ebr>F`N#[z!gvfbr[8J)vbr[abr#[A8<G)7&P^7br`fkLo!hbr[#[Bb#[Cv8}v!Kb/kOb(v8M#[D9tbr_abE#e8k)Q8M-wbr}bV8}ob,obr_b8<H#[E>xbft<Xbr`!hbg}8Kbr^#[F8f8A#[G6br^#[H8JDbr&9Anbr&|6!G;7|7&Av8!L)R9Z8rbrX<eV*H8}X!v!g,l)y#[I8zbrN!g=U8(78J!sb8J!s&f#[J}H+a^p!bnbrE8`p#i&f8`mv#[K8bDbrG#[LafG#[M8}Y9J&A-I{2fbrO8A8AbVa7q8KbrO8A<NbrO!b9G&ov!6#k!Gb#[N&f#[O8ZbrKabq|G8(T8b>xbrOb8e}w!hbrKabB/g8`E#[P/AbrO!F!v#a9J#A<e!
F(Cgsh8zbrKabD)r9B8A#x+hbrO8J8zbrO8J)vbrO!F#[Q!l8)3bnbrI9ofbrI9oDbrI9oDbrI9U8)cabK#[R9U}R!m9U8KbrM8JfbrM8JDbrM8JDbrM9AfbrM9ADbrM!bnbrM8E#[S)jbrKv8k8}rv)jbrGabR#[T9B8}s)B.y8}t9f8}uvV8b#[U/BbrK!m8(Y#x8}ObrG8l38T28E28T8T*BbrI8*fbrI9W#[VbrI!g8;19fDlFw8}Z8b!g#[W/LbrL9W`fjad=rfbqz=bbrLV#[XbrL9WfbrLaad=xjagfbrL9W;4a~Y*BbrL,obrL!Fb!6]ab!6|DDbrL#[Yfe37!p8}0b!p~E6brK8!EnbrKcHK&ov#t8&Eb!bv9Wb9W^Jb#b#[Z8zbrJ8
^e8KbrI8&fv#N#[0b#N}ab^cfe4l!G8[xb!G8&Fb!rDbrH8kb9Ab!b8&b8rbrH>Lb8;w8b#a/1b!F+0brH9W8*gbrH]4[lbV~FbrH9WfbrH9W/LbrH{Y8*hbrH#[18rbrH8e8b8{mv!6>Tb=7b9B#[2brF9Zb#[3.ebrF8ZlKGabp(3!g&s8M!bDlKK#[48pbrK#[5,TbrK9Wv-U9gbrK8!4cjB8k6brK!g8I6brLDlLHfbrM8_f8)Eb9R_y)Db9WfbrN9A/hb^4UbrNfbqW8}Cng{B/zb8J;y9Lg{Bv8Jb8&Uabp#[69AvUg{D9W/fb9A.SbrO9Ab9A8)Fb9A9tbrOUbkvnbrO8}EbVb8(zhay8}Fbaa~8pbrO8Jb#[78b#]a8KbrN9ZnbrN9Wb
9W9gbrN#]bnbpZDbrN*sb#]cb9Zb#]dfbrM^YDbq3b8_kb#]e9Lbq58zbrL8]F8IbVb8/Kb8eb#]f#]gbrK+a8KbrK9ZfbrK9Z8KbrK^Y;DbV;Db}i-DbV-Db8}Kv8}L/ZbVUbrK8(K;E8bV8ZbrK8}M8&0bV8zbrK#]hhb2&wbrJ8&h<gbV<gb8]P/vbVjad8}NbVb8]R/wbV[mbrI^Yfh!D^ybV[qbrI8#w8I>BbV#DbrI8kv#]ibV[qbrIe/b8KbrI8eb#]j6brI#]kb#]lb9Rb9ADf#R#tb9Wb9BfbrI9B*BbrI*BbrI*BbrI*BbrI*BbrI*BbrI*BbrI8}1brI#]m8ZbfTb9gbf5*BbrI*BbrI*BbrI*BbrI8)PbrI#tb!6b9H*BbrI8*ib
rI9WfbrI9W*BbrI#]nbrIYb!F#]obrI9WfbrI9W*BbrI-xbrIV8Daw(ybrI9R|R&Vb9R8&k!Tb9R|SaaM#]paaM#]qaaM#]raaM8)SaaM#]s!T+ibrQ9W|4cadDbrQ9W>M!kv9W>N!xb9W>N!ab9W|5#Mb9W_zbrQ9A8)Tv9A|W!kv9A|X!av9A8*jbrQ8)W8Ibcae8)X!aaaf!k8Ib9o^O!xaafaap~A#Maaf&W8Ib9o~Bhae8)Zaax8)ZaaM8*kaaM8*kaap8*laaM8*l&W8Ib9R8&v&V8Ib9R|2!T8Ib9R8&w&V!a8Ib9R8|X!T!k8Ib9R8|Y&V!xfl9w8}W9R8|Z!T!a8Iv9R8)W&V#M8Ib9R8|0!TaaY8)XaaY~yaaY^OcaY~zcaY~A&V!x
8Ib9R8)Y!Taas~BcaU_xaaUV,d8IbV,Daai!aaaj!kaak!xaakaap,d#Maak&haMDbrY8)08Ib9o8Ib9o8|28IfbrY#]t8I8ZbrY8Ib!g8#baco8<e9Wv!g8<fb!g#]unbr1#]v+A8Ib9R8|68Ib9R8|7)D8Inbr1#]w(38Ijex#]x+Ab9R#]y)Db9R#]z8I8pl.i#M#Hbr79W8}eb9W8}fb9W[ob9W[ov!g8<i!kb!g/o!ab!g^o&W)vbr!9A8)1b9Anbr!9A>pv9A9gbr!^4=S8IbV8IbV,48Ifbr!8)28I8Zbr!8I#Ql.i*Bbr&&wbr&!g92b!g#]A*Bbr)9tbf1#]Bfkd9mbhI!cbr-#]C9gbr&]u9R^F&mfbr*8}2.T8Kbr(#x!g(M8B(A8
zbr)8_5fbr#8&yUbr7&A&f#]D8pbr79f8}Yb8rbr3afM#]Efbr7-G~Fbr78pcJjabo#]F8`t8B#]G=bbr79tcJjabG#]H,5(V8<l&Ibr7}G-wbr1#DcJdabG`H8J8Av,Sbr1#]IDbrX8[R&wbrUb9U}R9GUbrQ9W#QbrQabR#]J9A{u!m9tbrU#]K.dbrRUcI=v!g#]L&wbrOabK#]M8k8}w8M8)5brS8s2!s8A8F8i9V8m8I8F8I8T9Q2_AeJ((s#]N49a&HO9u9O8g96OO8gTO&Y4OO8Q4&Y49u4O4)08g9u8n8n&Y8Q8nO&Y8Q9v!t49q&Y9O&Y9a9u9b&Y9q&Y8gT9OT9MT9MT!i8n&HO8P!z#e8nTO9OT#n9M8nT8P9q844#e849vT8nT#O
.V4)A8n9vT9v9aTO9a9v844(MT#mT_B8QO96*7)Y#L9v449a8g&Y9b8444844O44O*b84_hT*7fe]1T!n#nO8nfe}W#eOOOO8g(w8PO4TOT!iT8n8g49MDe]=8n+l(z*b.Vne]>9q8g4OO8449b8g84OO9uO9uO(zO/GO/F484O96O4968g9a8g9q}5#]O#jOTOO4OT4848n8gT8g44-s4<1O*z8n4T4TO9u9b8P8g95*z8n8g(X!n9uO)LOT496484OO-vO(iO968P-t8gT8n9b8g8nT#L8P8naak9u#Z4TO444OTO!t8n8n9uO!tOT8QO8g8n44O8PT8QOT8gOOT8PTO96aba8P!tY8GY4T9MT48g8PT8P9u90!t4!i9u8P9u8P!t8n9qT#B8g
T#g#oTO4aaPOT8P#j8n#c4448n8g#L844(w#q84.x!1#]P!1TO9M#q*b8PO!79b8g48Q490aeX48g8Q4T4!L8Q#08P!79q9b!19a8Q8n8PT)q8*mT8nT49u#X84&p8QTOO9M95T#g.j&1T)eO9aT(p#g8n9a8QTO954#e84OT8P!z8Q904#jOT8nT9O84&p8g8Q84&C8nT&18n#mO/w.H9u90-t#ZO844fd#=48P96O96O[fO96OadW(zaez84O84abIOO9u8P#O8Q9u8PacZ4T8g8g449M!n-K+1#e8gT8P!zaey8g8gOT)qTO8gO4aaW9uO4!zaemcde8g#j4TO84O!tOadJOOaeq!tOT9O~m<Q9q#]Q8g&Y#ZTOTO8gT8gT#X,WO;O9a8)rO#
]R8]4#]S/y8{V#]T!78Q#e9a+U)r89b&k>E8#4_C#]U^R8)j,q#q^G#]V#P#]W<O882#]X8Q;E)P]o8)C(N#]Y#]Z#]0#]1#]2(M8Q#W9q#W#R,68}3<c#]3;v8*n^IY8GY`D.K/C_e8818{B`s|r#]4<7>S#]59bO9aT8g8g9v8g84O!i96OTO(zO844(XacM/2)AOO96ecLMab48n(zFaoect95T!XT9O8g9M8g844#XO9McawO4&YyaHoaSeaf8Pabraa<O84OTah+(icaF96haiO9uOOTha284!796O849O#W8g8)uffaQ9O/F!190!n9O8Q9a~G4,NUfaY)r49b84ae[8nT8gTO8nO96OT8Q8P~h&s#]6.c8n[f#]78{N4O4&HOaeM#^a4#
^b(b!z9O968Q,XacKad&#^c(w#^d90feXM8g,X8P_m4(XO8*oO9u8n84OO#^e4O#^f8g!t4aac848g!zO!zO(i>A;E9b9u8P}z/y484aimO9u8g8n9uO8Qae~#g90T48g9v4Y8GY9MT8P9bT4O48nTO+W96;JO(S;OOTO90O4T8n4O,g!n<68n495T9q4#R4O8gT9b84,n(zO)LO!zOT)k#e8#Z96O_jO(i#^gO&D848n908P<DT[7_n+rO(t9u&D;Q8g96<aT#RT9a(pDfi6,q8Q8g&D8Q8g8g(p95#eO95!i84(L84&1T8gT+f#R&C8g8P4T!nTO(w8Q#WacHOT9v,V)P8n!t!1&XT9584#n!z8g9695O9a4)kOT8Q84+l8Q9q8Q4O#L8g8Q!L
#09vO8nahcOO!z8gaeJT8gT4!zO969q848g8(IT8gT#o!t#0T#OT8n4(N8Q(b8nO9u,n8Q8g8gT!X=BT,6_mceO8P9u8g8g49u4444*78nnfd~,l96O848Q96<28Q]o4,V8)eOT*S)qT8QT>HT~l#^h#^i#j8P8)h96)r!z=s84<d+1)Y<59a!n,uTO9M8gO9vO8n9b8nab[anI8)d84#^jO9u#^k<6O8#I=u*O(X8g;Q4!z#m9u!i!t)q8g8nOOaew8nT9bT8n8Q!t8g49u[48{5O8|lOTal`4T49uO(XOO!zO8)mO9u4#jO!zO[hO9uO96O8g!zO#^l48}44[d~j6ffp8Q<3(w8pffr48nT8Q8>284O844!z(p[i#0!z#^m9uO<1ahmO&Hag}8
PadhchCccZTO49uO!zco,O&HO.V8Qalu.V[O(z8n+1O+1#e96(w,V84!i8)y8n(i9bT^W8QT#R#eT4T(M-J&p,u=D[184aic9v#q!L!L9bT8PO9v4T8n#^n&H#^o#^p+W|H#^q#^r#^s#^t#^u#^v#^w#^x#^y#^z8g#^A#^B8}58}6#^C#^D)ld(s#^E8nO8n8g9b!tO(iO!t4964haiO.V4-v4(i8g9uO!t8n!tO#j4/G4.c4848Q9u8nOcisao>964T!n848P)0O!t4(z8gT4<64848g)0#X4T9a8Q8P8gO9aT8n!i!n9a9b(b!t#0~k8Q_l9q9vcka848P#L!z8P#L968nT&1TOah-Y8GY9b#X#gcam#gT8nT8Q964T9q!tap&8n9Mabknd^
baai!t4(X4T,n)P#m6eCuO8Q968n9a9aO9M-s9048Q8n48g44aqg8Q8QT8n8g8n8Pcn]O8g9uatl4nd^.!t!i84!L#m<18PT8g9O8nT48nT9M<08zd^^)k9b(iO4ak.4acQ8g969b}XO+19q8g#o9b49b9a8g8g8g9u8g#j#L95&X9095TO#m8g#Z48Q909M844#0T&k90)kaat#B/r(B#L49vO49b9v8n9M8n9bT&p!L&D90)k&kT90#c8n9q96#q#O!n4.G84!i9uO-Jaaf/rffn1*z496OT+f-6acW,g90^WT/Z84^Z9b#^FT908n8PT9v#^G#^H8n~f8P;Q4!t4~i4!t4#jaf(,W4#^IO#jO!tO&Y4!tO/G8g84O(i9O969b#L96#^J!t#cj
n+cn3O8Padncac#g8n9uO!ieayY8GY8oaG49u8g)l(s#^K96#^L,q,q,q,q<O,q#^M#^N9u)ld(s#^O~Hf/#^Pf,9bef+#Xhf*Y8GY#ccf,(L&X#XFf*909OT&p!L;M8)DT959uO-Jaafjf09u4T+f,V;JFfW9b#7fV)qaok#cO&vaah)l(s8}79v#^Q&YOOT8n*T84#Z#j#P/C#^R49b84.Gafo,q,q9bT/Dnfu4.X84;D;CT#^S)ld(s#^T)JfAY8GY#m,W8n8naBPT/r&H4hfE4T4&Y#q80fGaDoMfH#Z#7fG&Y4)08RfIQfF!19M9q9v*O,q#^U9Ifu9O+cft#^VOTO<58Q9u9aO848gT8n9u4T8[k8n8gT8P!t44T#g8)eT8Q4~G8P4&u44
arR8gOOO>Z9q+P84(N84)k96!n448g848P4T-W#^W9u;NDfAo96aa8(L}Z#^X#^YTO84)ld(s#^Z#^08n&p9v9a8g!z#o8~a#^1Y8GYT#^2T#^3-t48448n8Q8448n#W8448n9596#e96#^4)l(s#^5*zO#j8n#0&H8g848g848nT4-s}W96`F9uO844!taeN4!7.x#j)rTanU}O!z49uOaGj&ucwh4eAoT/C!zO#0hef;LT8g9u&p968Q&Y444848P84OT4#j+l9MOT(S;N8g/ET/E<K.X<K,q]f#R,6#R;CT4T8~b#^684#^79O9v#_a;Re<78hNc#_be]r#_ccNc9vcK#(4Ne8Q9b8n(X7Ne959MjNf#W9M8n9vT48P8g8neNi!L!LT!79vT#
o8n90>kFNn)L8P!thNm+l8g84,M)eT*7T9b4958n8QO8Q49M848PTOO84!n(ijNC[d!1O8cNA9O(pT!X#m8gO8QT&X9aoNFT49SNG4T9aO8xNI)0O!yNIT8PQNJ9uoNIY8GYeNL84hNL4aB^0NN9SNKaK&8uNK9uaNJ84eNJ9v8P8hNK9q9q9nNL#L9aT9OjNO9a!L1NP(b8gFNQ)q#qoNR!t9SNQ8Q&s8gaNS848nhNS49a!n-K+1#L9bMNU(wT#PaaXaL/O&HO-vO,XO[h9O~m=AT9b9MaNx8n(w9a8*o#mhNs8Q8Q#_d}B~I`w#_e>E8g8[y8-c]s/y;C8#S#_f=z8n)qO4!n8Q!iO9q9a8n*OY8GY8P&v#X^H&k8)fT.X|C#nO_C&1!7>EaN
W<0)7,CO8~c+V8&a/v(MO)P#P}s_B+W)I.jT[g#_g,C#B!L9O#Z8*p&s8~c&k8Q8*q8Q#q!X4O<7(L~J8~d(N`G(N>U/q`H#_h&D)k9a#qT(t+U#o8n(B#L8n#e#q(B8^6>B/28~d#_i9b89c|A#_j!X[b#_k9bcOt9v!n,6`F;J8#U<c^I#_l#_m;v&C,C;M^I`D.K/C#g,C}Y8&69M,69M8>f^W[l89n4|t[P908*m=x#_n<7#_o#W9dOK9M9q(S904#o8P#L)q8g+BO8n(S9SOW84oOWT8n9a84#g8gT9OOO#wO084cO0aaJ969nOZ84O9u8n9596O9u8g9b8n&48g8Q<D9vT90/G8gT&vMO78P9a!19u#ZFO#fev09u4ag(84cO)84aWT~h(
ST-gO,+fT#R!19O8g9a4OT8n9sO]9MT8P8QOaO>ac19q,n80O]!i8Q9ucZ,T8P7O{&Y>HO8n8Q=CjPa95}m8g9b84#c)q_n!n#OO9q849v9a9boPl8g!t#XDfR^^uT4ePo8449bO#e95OT#oaPu8nT+f9u8QT9MTang4eVv9OT#ZT9OT9q&C8g8n840PN8g44,V&CT8n!t!19u8QT!L8PaNo8g8P8QTamu968n8g0P78gT(NeP9Oat>95#09v#j7P#&Y9vaP9O9u8gT#LcP#aoD+B8Q#B848nO9uO*bcP*<b96[c8uP*/E9b!nT8gT+W8gT!i+U4#0O(tcP[!L.H44/384OT,V4;EOT+TOaP|95T|OT~l#_p#_q#_r#m#_s#j8P#_t]f#W!7(t#e
#L>68n!i8n48g96)r!z8#Y8n84<d+1&4O9b!18DQs84}184#_u96#_veQu8n9b;29b9M#LT9M(poQB(N8g8gT8g84O4!tO9u8na2BeQE9q849aad9#PT>T8g8)6cQP9sQM#_wO8}44[d#_x#_yTO848P}68n!t49uadx848gjJK844#q#O/JQQ)9vT8g|N(N96O=v9u.jT!n8(I0Q.#j8)a!i4TO!7!t9q4T+U9b9v#eced8n>5(ORf,u=w9IRg#_zOT~g8oRj#_A8#P84=D9b>A89g^08)tOT8P8gah;48gO9u4O9a8gOT4*T&CT_e#_B}Y#o;w[b8)a#_C#0,N#_D_i+W|H#_E#_F>U#_G-K8*r90=x8~e)q#_H#_I8*s#_J#_K(S+T8#S#_L;
6<D-J/w~I+P^Z8|5`p;D*T8,Y;48(J>U4<V;6*g89i#O_B#_M-7`E8&N>6]k,u(b`i<V/C&D#g8~f;3>y#_N#_O<a#_P#_Q#_R#_S#_T8)w#g8*t#_U#_V8|b#_W[X#_X|D8~g848g;C#_Y8*r]b>F8*t89e#_Z#_0#_18&B&u#W-7>W#_28}58}6#_3#_49ISUaVl9kHL8Q!t9dHL84_DM#84*baM&4O9nM(ag+81M)(t!t4O&X8cHM8P81S09aabL8DS48QT9baHU8g951S7(BT8oS8feSc(B#oaGr#X84!1&Ya4U&D!1cS*#S#RcIa(L#e(BoS-8|aO>nS.8oaD7S+aH)#_5-4NQ8~hgfal,8~hgi9bygh7NV#g0gdcS`<0T8)DoYWFf.9u4T
&D!1,VT)r0f+9b&gf*0N/#_6eTe84+UcTf8&7T=A)TTh*A8GY!n~Kf2QThefZ4TO)L80TicH!9dTj(tT4T!of37To9nf5!LaTv/ET]e#L9dfVY8GYMfY9O+GfX8}79a,LTK&C!18uTL*iTI+PT4T8n&X!OTN*ST&s.X8g;N/ETaTR#_78gaTS+B#`acTT,V+GTU9D3!s9VDgre/H}S#`bT48Q(N#O8QT)Y#O<0T!L#S8P*a9v8g,O&p/q(S8P8g+fO8P,CO8n8g&X#O8Qaq1#`c)l(s#`d(BT448g#j48PT[j8n#m+P968nT4T,O8PazB,O#n-XO/v9a-X!i,O9b8gO9q;z8nad49u#`e+Gdt!238S8I38F8*ff9x#`f9W#`g!Fv!R9f9Z8`P#b}
L!68b!R)N!G<H9U<u!p)R8Hb9Rb!Gb&A!m!Fb#A#k*d978Jb!R!v&A8b#t9f!l9f8H8M!fv9Rv9R!v9Zv9Z8M&A8M!Gb9Ab9Av9ob(T8M#A9J!Rv!6fjbEfb`yO8H#`h9Av9Uv9R9G&Bv!f8!39A#x!l#`i!6#`j!F8_K9o8`3#A#`k#N*H8Hb9Zb!F#`l9ob9o2v!6v!pv9U8b&Av8Hv9R!v#Nb9Zv!G>2!6b!p8M#N(f!6b!pb&ovUl+|#NUl>V4&B8M#Ab9ofjlI9U8b9Wb8Jv9A#`m!p8`V!G#`n9R#k#Nb#tb9ov!R8`U#N#`o!p#`p9mlZCv-k8`58cau!M!ci;vv8haO8~i8H8M9ob!Gv!lv#bv#A9f&Mv!fb&M8M9Uv8J#`q!l97&o&f
#bv#bv#b8M8H8M8J8M#Nvaac*dv*d9J&M(Afh0W#m8H-l9Rv9Ub!R8b!6!v#tv#bv9Rv9Zv!F9J*d!v9A(f!pv!F8b!F#`r9Ub9Uv#tfjHicc0#k9Z8b9Zbcac8b9A9G&Bbcac#`s8H9f!G9J!Rv8Hv8H8b9Z8Mnjpx8J8b!Rb!F9G!pbae(fjfw#`t-kb-kb-k}t+2l/19G)vjpw9ka4b#N)B!p<F9kbAeb{#Hl~h-xblB8E8A8A8T2#`ucC+#`v+mcy,*BdUqDcC+&G8HfcC-#`w80b<+icC--xcC)aae!g)B9WbfcC/v!Fb!g;1b!RbfcC>T9Zv8}xfn8n!Qb9A!YdUAac.#`x9o.3v8pcC^fcB*8*udUAabK#`y9U8,VvncC^8H[Qjad[Rb!
p[O8*bcC=abL#`z9U[Uv8pcC^b9U[Vb+2dUA8HfdUA8H=xjag=vb8HfdUA8HDcyo8pcC=ame;5abK#`A8H88Zv8ZcC`b8H>ib8*ucC[abM8~j!G[3v8ZcC`UcC1_zdUCb!6b8Jb!RYapf/0abH#`B!Q8ivUcDafcmib&o^SapC9LdUG8_v+idUGv!Gb9gdUI9A8pdUIabx8~k#A8&Hv#ib8]C8b9te6I(CdUI8H_EcDbb9Ub9gcDdabT8~l9o2_vv+mcDhb8J8re6K8*idUK8H89mabU}r8H8|rv8H#DcDhb9Afe6O)vdUKb!pb-wcDfabO89r!b=DvhBy8b9o8zdUYb!Fb#AbUdU29ob9UflpqncDt*davr9gcDvag+bncDz9Ub9U~Gb9U8M&Ab
#t}bb#tb#tnjJj4!l>V8M!lb8H}ceyM8&KaafncDLb!fb9Z8F;Cb9Rb9Raaf8J`eb8J2ncDRb9Zazq>WvhC8b9Ab9ob(Tv!bb#A-2b#Ab{Yv-jb8]rv1C;8b8re7V(gUcD;8l[qcD;8rlqg8Hflqg8bUcD+#`C/BdVsabf-6(e!v8}zv8}Av!Qb8}Badh8bar;#`D*hdVs!f}fb8H6dVs!p8ZdVs9ondVs9Ub8JaFtcdB8<t8b!Gb!bbndVs!f8rdVs9U;efcD&8H8KcD&!pb9UDcD&8Hb#bfmwGha<fcD-ae2#`Eb&Bv!fb8H8rcD<abo}c!f8(qv8_t8ZdVGb8}Db9Rv#`F*hdVC#b8rdVC9U8rdVC8Jb8|IUcD=abh]l!lv!b8}Gb9U6dVGb#
`GbUdVC9R.79tdVC<iDdVC9Rb9R|bjdn!lhcxndVC#`Hb&Bb9Ab8_Nb!fnig.)p8}I8sv8rdVG9ZfcE#!6fcD]8|Caa,#`Ib#bv(T1a)*qaa)vfcD_aa68b9ZncD_b!lb9Z8|yjb{8|zbUls18M#b#`Jb9R8}J9tcEab#`Kv+ycD{9R8~m(3b9R89vUcD{)C9mdVGaby#`LV.7v6dVK#b8]Jb#`Mv#b8&Yb#b#`Nb9Hv!l8&Zb!l#`ODcBy6dVG!G8]K8ZdVG(o)jcD|9o#`Pb8&hfdVG!l#`Qabw8)H!l8&2v!l8~jb{ZDdVK(T#`RUcEcjag8pcD}ca^8~nb9U8~ob|d9gdVG9R~sb9R8)Lb9R#`Sb9R8~p!YcD}8;f8KcD}86De9O9LdVK!68
E8}qhcY9tdVG#tb8_ian5oau#DcD}cjM!f8M9gcEcb8ebndVG!pb8k8zdVG&Ab#`T#fdVG8H8zdVGaa~8g!f9J*d8b*d!m!pncEc&A8b9Rv!fDe!.8HfcD}-H8E/AcD}86nd8,v#fcEc9ge!.;RcD}cdt&M8b9oDcEc8]y8*elwhncD}abC)68J8b*ye!.(CcD}9ob9B=clwo8J#`Ulwo8zcD}cfg8^a8M&Ie!.-xcD}coW^k*1_Elw)+ecD}abz#`V8ev+2lxa_EcD}abr)P.D&m.dlxp(CcD}abw#08e)A9J+0lxs,tcD}abk#`W8Jv)ZlxI<NcD}abv+f/5#B!m.elxR.RcD}#x!6vUcEaabt#O8^n<R)ve!;~FcEaabB!58(e8B8M+he!;-x
dVI86+2cD)8uac8KcEaaa~#`X8}R#x#DcEeb#QlzC/BcEaabR)kV8B8Bv/KlzC[qcEaabP#`Y8k#u8b=dlzK(5cEaabU#`Z}q8^svV+elzK,ScEaabF8~q8kog<+0lzK.dcEaabR^IV8gv/LlzK9LcEa!f*H#`09tcEa8HncEacBn&Av!hcEeb!GbUcEa9U+ycEa#`1DcEacbg9H8{gc.4#`28}U*ye&d#`3h/g#`4+icEo869LhOw!hcEscac!YcEo<F8u;rcx|!G8(M9d;v8b&Bb1;r#`5+0cE~abr8}V!p=Lv&IcFdcaj+0dWH8HndWH8H&IcE~abV#`68H8-M)pv*hcFdfe)k8|JcE~ab3#`7!F{mv+icFdb!G]Ib8~rcE~abW#{a!f8-3v#
QcFdb#A89Ub)vdWHb!pb;GcFbabY#{b9o{s4v*ycFfb9U894b,TdWJ8HfdWJ8H/KcFbab&#{c8J=O)Qv(ycFfb9A=Qb=ecFbab4#{d9o|E!xv+hcFfb9o[n&Wb9U8|Mcad|R!ab9U|R!kb9U|S!xb9U|S=edWJab>#{e8H|1v8H|1b8H>J!ab8H>J!kb8H>K!xb8H>K!ab8H|3#Mb8H^7e)t~xdWJab*#{f!f8~sv!f8~sb!f8&r!ab!f8&r!kb!f8&s!xb!f8&s!ab!f8~t#Mb!f8~t&Wb!f#{gcad8~u!ab!f8~u!kb!f|Y!xb!f|Y!ab!f8)U#Mb!f8)UUcE^9U~zaadUcE^8H_xaad8zcE^!f8*vb!f8*v+ydWJab+#{h9o8)V!T!av+0dWN
!he)t(ydWJ!f8|S!Tb!f8*k!kb!f8(D!T!ab!f8*l!k!kb!f8*v!T!xb!f8!k!k!ab!f8<g!T#Mb!f#{iaaM#{j!Tb!f8]c!kb!f#{kaaM#{laaM#{maaM#{naaM#{oaaM#{pUdWJacC8~v9o8|1)Dv&IdWNb8Hb^7dWJ8H/ob8H~Cb8H/o#ub8H^o!W8b8H8}cb8H!cdWJabX8<j!Q8}hv+idWNb!b>pb9tdWJ!f/o)Db!f^ob!f8}b+uv!f#{qb!f8}dUdWJ!f#{rcad#{s#QdWJ8680|K)u9GncE9#{tfe)wb!hcE5b!Gv(ycE7=K8pbjGabA8|t!p#{u,TbjK9nas8~i8H8MeBb!G8b9gbjK#{v,tcGf(ye*8abl+z9B&v9f/BdX,+he*#ab
D)A8_E9f)ZcGd#{w+mbmJ,E8H8b9Rvnkq]!R8M-xbmJb8Jv!RnbpJ8P!p!m-xbmJ#Dks<+ebmJ)vku-}EbmJ<XcJY9Lbon8zcJV#{x8H#{y#{z!v8J97!M#{A9Ld1z]A8}29td1x978Jb!g,l9J!M#x#Hd1B9R8~m8zd1BUcJ2.TfcJ0aeG(M{2<e8e8-xfcJP#{B8B9J8`o,E#{C+ycJL!p&f)S~LcJL8J8M#{D9gcJL8J#C{OUcJL8J|P}N^scJL=dd1k9gcJRabC89n8e8A!v<Nd1k#{E!Rv#a#{F9LcJV#{G!M#{Hfd1q8`eUe>r6j`i_q!l8)38;5,Sd1I8H+yd1I#{Ijbx#{J,Q#{K/LcKaabX#{L9B8)49JUcKe8)Pd1R#{Mjcg#{N9o#
{O9A(PmK38l8l2!hbIE~ubLU9l~bd(s#{P8{W&p9O4ngj/(t96_e9uO8449uO8nfb/J-vO8)s958|e9b#{Q#{R(z8*w#{S)Y#{T9tbR()LfbR#8*o484O(i;z!i90*z/v8gT8P!X!L8{T#{U+1#{V8)r8n9q+1/y_o8g8)l!7)L#{W}6O&Y#{X!z#{Y,X8P,X[W}V!L#{Z!tO_jO(i#{08)x8g8~w,W8P!t89m<3)l8O(s#{1#{2}W!z]i#fhJ(!cgk[+1#OO8n#j8n8g!z9qT#P&X8n9u9a!7T#e4T&k8nfb;m8g#mT8g9MT&k8n96OT8n!7T#g!tO&X4O9u9a9bT9MT#m(N9O(B8g#OO848Q84O9uaaq#P&X48P8QT!7T#cT&kTca,#P,n9b84
O.G4!z9O#j+V4(i9M!z*OfbTifb6z8Q(zO<69v[jfb{R4T#RT8n84909u!i4T8PY8GY!n8*s84#{384#PT#mT#mT)YTO!z9a4(z9v&s84O8*wT#0/D848nT9v8P848{CT4&XO!zOO4#j8P&H4#Z_p4(X!79u#ZO96O8Q&D(i9OT&49u4TO84#SOT8gO84&X#j4T8KhFJ8)nnhFG9u}xT8{E9uOfhFH>y8g8n#RT8Q-2T#e/G!i(b#j#R(z&C84#Z49u4T(t&u!t4T4T9O9a)P)kDb>C&pT9a~p48n8{G8|i)090fhF9#{4849ggmdngU[^u)e)L(p4T9q84)A9u4T9b(N84#B96O#j+f9OT&v(i9q9u4[bfb<_48)d8g#j!1T&kT8g#W!z8g96*b
!t!iOO95T.H#j484O#o;w!tO8nTOT~p9u8PTOT!XaavOT-JO4!tO,6O49uO96>C(iOT/tTO8n_q9u4T8n&4&H&D!t49u9a9v!t484&C*zOT}ZO84O;D!zO!tO,g;Qfb-yY8GYT[k!t8gOTO!zO,nT8gO#{5T9MT&v968QO#o#{68P)L#{7(X8g848)h96)r!z#|a*a9u*S#|bT#|c_p4.c|G84!LDhHf#|d_l8n[d9a95#g96O)L8|c)vhNi#|e8|j)l85Y~Mk1G/Hk18~x<4k1)08*q7k1#|f8n95ck24T#|gQk4&Y#|h8)x8g8~w#|i95!z)e_n#Z7k69mhOV*Wk78Q9u=ak7Y8GYhk!(hk78)m!n^Pk5Ugw88~yk7Y8GYhk!Qk7;x]j9Ik8`q
T+fok!#gT#|j_ck&8E28m829V828A9V8S8I939Q829V8~zvT8~x#|k9l#|l9D8F!d!ZvZ~NvZ*A8GYO-4k]!ZvZ<BvZY8GY8ok]~KvZ8Rk;G#|mk;!Zv.81k^*A8GY8n0GV!Zv._tk^Y8GYQGV8~Av.ek>828A9Vclh;Pv#(s#|n8rgRL-t#084O}5)jgMK#|o#|p+ihGH#j9q!t9q,W8P#|q#X8)y_zhJ]0dO8~BhJ`}7}3dO8*chJ^8T8I9D!d8E8}1i&&#|r8}Z=ci&&-l,Ti&9UiMk9J!Yi&68b(ra<v8{lb]6caic-kO>h8b-xi&3ni&Vcb{9B8b,oi&38b,si&0jac868y8piPe_Ei&08_48{h8Zi&Yv,jaaiv^5*yiHg!ciKu(0+Y9ti&
Q8Rb{=di&Q0ac86,Ti&4#Qi&Qjacni&MQd]#Gac9mi&Q0aG*Ra}9Sacch-;g8M!Pc_!yac#|s#|t=fbIob8pi&J868pi77[pi&N7ac86+hi&3&Ii&N8ud]8*xi&39G8{n8b8;Bv8`X81aG8cac;Ib{!v1dA8Zi&t869gi&X&Ii&xnm,Dv9mi&e#|u=Wni!m8b#|v!v#|wee>;J8ev8e#C8#gni99#C=0Ui9R#x>Lni9B#|x8{q&wi9y0ac8ri9uaa})s#7h-8zi9y80ac86(5i9W!ci9uaa}#|y8k8b/Ki9y80ac!wf<#Qi9y80acea},r/Ki9y80ac9nb{&Ii9y1ac6i9uaa}#|z.o8b/Ki9y#|A8{r8xfk868}Qi8Y-ra}#|B#|C8xay9KuS8{
s8{t80aA81ac86*hi8K}J8{u9sa!8xac80a}8zi8/yac(yi8+866i9I#Qi8/(4ac86,oi9I#|D^j9saE0ac8{v8{w(hzI8uac!ci8+(4a},ti8+aa})QQa}9Li8/(4acaa}*m<Zi8/8hM4<Xbpv8RON8Zi8>#|E+hi8>~Lbs78FacJ!d8I8238E^PQl#|F8}X#|G8e97&U!m#v*x=1,r+S#x(o#C&2v8k&f(1&P*J+Z*q9f!r!v#l9G!Nv#|H9J#|I8M9H!m#v9G!Nv8k(A&3T8b9Baad*x+v&m&2T#x&2.T+q-l,eaEz8M8_Q8b#vazd!m9H!v!S8b8k)R&3b#|Jahb|C8;o#S#0#|K89J*k+v8b9B*1.o(A)5!v#l&m)Ced>ed_8M9Habaeao#
x(oabiaam9G!N&P*J#|L#|M*k+v&m)C,E*Q#|N#|ObFm;Uol(#|P#|Q#|R#|Sv8k<J<zabK#|T#|U{6|e8(V8/28zjol8M9H!v#l8M9H-5e]#|Vbx28og7MiF#|WUboB>6#|X#|Yjal,Mjaj#|Z#|0#|1#|2#|3#|4#|5#|6#|7#}aji8*H,j)Ul|8l8S8I!d829V8F9w9D8s28S8T~niK!s8I868vBGx8y869Q38Ffi+j8E38A868vGA8y869D8S8Afiu48y868F!BaakBx8y86!23aaVPC8y8638i8E9D868vBI8y863939Q8s868vBH8y8639Q8AaauP8y8638S3aauGaak9DaaZKcak8F868vAx8y863!28T82868vAB8y868s38E8I868vA
Aaak9D9w868vACaak8T8T868vAEaak82!B868vAI8y868s28F93868vAHaak8S8m868vAP8y868s9Q!BaaOG8y868s8A!dcb~8y868s8S39Q868vAKcak8I868vCaau9w93aakaby9w9Q8i868vCA8y868l3!B9D868vCCaak8F8T868vCEaak8SaaOI8y868l9Q3aaEHaak28S868vCPaak8SaaOG8y868l8A!d82868vCK8y868l!dacMExaak8S82868vEB8y868l!s8S8Efi.S8i2!23868vEA8y868i8I3!B868vEC8y868i8A938S868vEE8y868i8TcaXaaO9w!d8E868vEH8y8G86293!s!d868vEP8y8628E8saa9Gaak!s9D868vEK
8y862829Q8I868vIx8y869338S3868vIB8y869328A8S868vIA8y86938E393868vIC8y86938AadQIEcak9D868vIIaak829Q868vIH8y86938Saf6IPaak2ab(8y86939w(Haa,Gaak!BaaNKaak8S9w868vHeguafDBcak93868vKcaj8IcgO9Q38F8A868vHcaC828S868vHA8y869Q28saakC8y869Q8Iab`P8y869Q8E9w!3868vHE8y869Q9Daa*HIcak!d868vHaa,8S!B82868vHaaO9wcaEG8y86ak}868vHK8y86(H3ad,Px8y86(H!dacoBA8y86(H9w8S8l868vPB8y86!Bcg8PAaak8F3868vGaaj!3aatC8y86!B9Q38S868v
PEaak9DaakIaak8A(H868vPH8y86!B8I828T868vPP8y86!B8F8iabnaa88A8S2868vBC8y8G86!Bcg8PK8y86!BceGajD8EeboBcjFhjG8E3828Ffi/{8E2!d8l868vGaak8I9D8s868vGEaakcaXIcakaauake8I8T9w868vGP8y868E!s8labdGaak8iaakK8y869D39Q(H868vKxaak!B3niI{9D38F8i868vKak3ceHKCaakadbKE8y869D28i8m868vKIaakcaOHaakcaEPcak8A868vKG8y869D8IalNBajQ9Dcg_Kabz8AabJfiGD9DcgZBaa{8S8Ajl/9D822caGabM9w8E82aalabN!sad[BxE8y868F393al(xIaalabPBxHaal8S
agWxP8y868F8s3ca3G8y868F2!33aalKcm<jm=8F8T9Q9waalB8y868A93akCBaf18A8E8l!BaalC8y868A8Fccnab+8A8Sah-BBI8y8G868A8S!saa]anA8A8T93afjanB8A8T9DcawG8y868A9wakrBanD!d3cn^anE!d39w8laalB8y86!d8l9wcg[A8y86!d28S9DDiNd!d9Qaj*BanI!d9QaheBanJ!d9Q8E!daalHaal8F*caalP8y86!d8E8S8ihd{!d8S82caSK8y868S(Hcd/anE8S8A9QcalB8y868S9w8Fab5anG8T3cd!anH8TedOanI8T39wcawI8y868T2ai^BanK8T938F!3aalP8y868T9Q3calGaalcbJanN8T8I8iaalan
O8T8I8iaeuanP8T8Ice1anH8T8I8FadZanI8T8A93cawaby8A93ad}anK8T8Aak>BEaby8A!scawaby9wea)aby9w8Fae=anN8T!s8EaaHanO8T!sahlBanP82393acAanQ823!BacAanR8238Eae#anS8238Eaa)Iafl8239DacXanV82cm<BanW823!2acqanO823cbVanP822ca4anQ828mcaSanp82938Ecalabz9Q3acqanr829Qct7anj828I8saa[ank828I8Sac{anl828F8TcaSaby8A8iab_ann828A8E8Taalaby8A82abJanp829w82abnang9w93am#Banh!238Iju/!28Iap/Bana!3cqVBanb!38l9Qca)H8y86*c!d2calP8
y86*c8T9wagUane!s2(gca)K8y86!s8I8Ijwy(geqeam{(gefa8y86(g!s!s!s868vaaD(g(g(gfi~b38i8E3hwqavG9DjvH823jvy9w9Q8IhuPati3etjasI!shsJ8S2hr!!B9Q9D2hpj8E3828Ihop8I9D8s9weog8F9wok78G868A939Qyk98S8IFkC3okD8S9w8F8I8lhiW8238IFf>8IyfG3!Bav~hgz9D8IjgdayEca9GexiayIaj*awUar!hwW!BalPcw_8A9D9D8A8FcdBawPaa7ajeauTaamIet4939w8Eht>82cu8jt72!3et9!B38IorKasl!B8Ihsn8A8S2ctihrF9Q3hrH!s8lcb4jq`camKan[8A8Fck|an+8S2(H3ol>8T!s8
S8I3yjE8F93yhMab;82ji=28E9w93oi39Q3cteeiJ8A8i9QcdWah^!338Fyheag+8ijg-3!228T82ab5cB(28F93eB+HeA<8Eae0ab58l!s!d8S8I8Ahz)8i28T28S2hzEazj8Taa(EGazH8E!s9D3ad.al#ayG82adbab}9Q38F9w8F8Ahx5awI9Q28FjwL8F8F3ov53!s39Qjw18E8I8F2cjBhu^2co!au{auQ8TakajuTcbFeuWhbfcuP9w8E82cu&htA38F9D3jtD8A8E8l9Q8IaflesE8T9D38F!sjr<art8T!d3hrw8T9Q38Scb=epR9Q3!2cftep+8I8i8ieiYhp82cg_jp#9Q38E3Fp3ea4ep6!s8A9D8sFpN9w!3cb+ad282393aIyj
n;ahsabmalX8238I!28I2oo68I8s2cfpon`9w823hn}9w8F!B8F8A!38Fel>8S9D28FcbMaupaHJ8F28T2jHN8T8T3!2cG7EeG^9D8A8mjG|9w93haQatKaGr8A!B22hGv!s8S8I8E8EcjUeFF8A!scgcHeFe8A!dcaBxeE}93cbNIA8y8GaEE38S3au5eEI8S9D9w!Baj,cEC8I8S393citPaDa!d3ebNcC_3!2haoaqd!BaofoC]8I8Sak=hCl9D39Q3(HeAWxes{38FcyScta8I8m8I8F3939Qhsbaq#8Iefccq*8I829Q!B9w+M8Ihq88s28S8I328S8m2jKC38I!B8T9wagUaw`8l9w8F28I8m8Acx)aij8I8F9Q28S8I822au(amn9w8i3
!33cklav79D38E3!s3cqKeBQ8F938A8EhgkaA4aqQemYhAYao}9wco~Iah`8iaGwab|atk8A8E8iazpccmarr8A8E8i829w8S!BcaqBeaV9w!s939Q9wMAh!s8S28F2FAmah(9whAr8T39DadgeiKCexfjeJaxk8l9Q8A8S38T9Dep-GeLX8F3ad6jL3!228T3!BcJ1ai6aK48A8EeebIhH38A8T9QcpOaebaFH8l9Qec+aFNaD=abDcn`xIjc18TedEau]8A8E8iFj5cB)8A28F8Iep=cB9aA-38T9Q82cv(CcyCap|938TelXad1awi8F938l8IcCfaugaoH8A9D8I8F8A3hOBaL>8F93!B9Q2asIatu9D28i28m38I8i8SauUeHs28228I9D3
!sau}cGCaF`8IjdmcGc!d39Q3!39Q9QeG~ak98T8I938F!3ahperOPeBL8T8A9D!dcRPeBS!s8E8A82aa/euUcb38F(H3ad/8Fag)avc9Dao#39DjashI=2!B8I!B3!B9w8IeI|8A8E8iaM.hu-cz#9w8E9w828I9338Eeb>PeOE8I8m8I8S8A9Q8I8F93co&alTfl&iMiMcGD8T38E8228S!d39Q8E3!28IhGg9Q38F!38I829QFmKB8y868I9D!dajQ8Eab>cqTahGaKRage8l9w8S8T8I!22eK&8A8E8i8F8A8S82ap=8seftxjf19wMawaGz(g3ajw(g38S8T+M9w3cN.ao{8l39w8l3agB38E8s3eoLay+!B9Qaiv8T9D38E8EeZceO08l3
8F3ag338s8A8S8I938Icwnabgjm98A8SynAav|aTT828I38F9Q8I28S8A938E!s!d9Q8TeT8jcIQazaNg38F382clDQaAaE68I8Feb08IaxUFd+aMW!s8I3!B28F93!d9w38l9Q9w2jgSH8ha18S829Qhi4K8~C2D39D28T9gbwE(s)l8)ObwG[N86RcCF+EjpQ+Fet=*vaE7*XaE~*uhs{+D38F+Dhe,*Yhfb+DcC3+jhhJ+D38FmahZmShar}QhsR*YcCJ)Wjqj)EaG(*ujg0mghg1)E9Q8A9D)EcEV+Ehiqmgeir)EhvM)EeBp+jhvN+jaHO+javMm8t39Q+jab!+jeBK+jaa#mi8S8m2+jjsE+jcFN+jeB3+jhv#+jaH}*ucFP*uhh&mgoh(
*ucli*u9Q3Y8GY9D*uhwo*uoqH*ucF<*uaofmLcog*ueCY-poq0-paqUmgaqV-paJi-peC--phw#)FhiUmzyh{)FeDg)FeC~)Fhxf*XaJ7*Xhxe*XorE*Xen6mWanP)Wen1ean*XcHV*XeD4*XhxU*Xcp<mZap=*Xhx0+DeD]+DcH/+DcH))Ejj9Mb).Ncp&mzajv*whjPmNejQeawjgrml8Smz8I8Sad0agO)G8E8imzjo|aankcvX}Qhy1}QeFv*YaFcmw8I*Y3!38I*Yot)*YaMB*YcJt*Ycm;mram<mrcjW*YeF**Yazomq38I*YcJ/)g38Imt9Q39D*v38A*vcJ1*vaM=*vcF/mghaiS*v8I8T9w*vcJ/*vcJ))Whz,)WeGn)WeGh)Wovq)
WeGl)WytJ)War6mZer7)WhnXmRep}oaqFd&)Wjzs)W8A8i8I)W8S8A)WcuimL3!sY8GY2!B)WeHk)WeHd*w393mLewL*wyuEad9saq_ajuaq7*wjz/*w2!33*w!B8A*waPQ)GaPI)G8EmRaH!)G8Eml8F38Eaa6tczZ)GaP0)GaPT)GeH{aaBpcz!.Njz3.N39wmR8I8Fmz39w.NatPmRjtQaaTNcA1.NaISmN3+EMpymNep].Net<oapoyt)W8I38A7aYep=+XcOd+Dcvbmqhvc+XaRD(6jBcabNrat3mgY8GYeda(6ozh(6238E(68I938F8dexL(6eKe(6eKz(6eKe(6eJ|*YjD~(6eJ~(6eAvebkcal(68A8S3mreyh(6eKi(6jCJ(6eKk(6
cyxmsayy(6cQh)ghGI)gaTdahUw2*w2!3mtaak9w2)gaTn)gcQwaaC8t8I2caiX8A)gcQD)ghG_)geLe)gcQL)g9Q38I)geK))geK7aa(8T3)gcQ2)gcB,mr8I!B8I)g8A828A)g9w8E9wmthy^8~D8GYphH9^E38I^EhH5.OcCqmR8I828I.OcRwhfIaqP*ujf2-qcRJ-q8I;Bjx3mrex4<AY8v8vet4-ru38i8A9w8s828m9w8E#}bjMl~b(s#}c96O!z959b4849a#}d#jOT#e8|o(z<Q84)e84O!tO(iO8PT(p84#SO!z4T484&v&kO968nT484#0T90T#SO#jO84O84)k84#SO!t8gT4849a<2968g84O9u&vT&X!zOeai!t4yaiTO9v&pT
*b8n!tOO!z#q+f4!z9O!z-64!tOT9M!t8&6TO8Q!z8g9M84fd*reac8g#jO84-7-v#X84O84#P(i8n#}e}X4O#}f#}gO#S)ld9l9c8v(s#}h9Ld6}T4)049u484nd1I8gT4aac&H4T4.c(wT!iT#c#j!L9u8nT9aT#m9u=zfd0|#R!z#R96(BO8g8nO9q#X#oaah,O9u4T8n9u4!t8P#j4T8-e968)vO90#}i8[r<O8[e4#}j#}kT8nT9OT4T90aaD&H95T8PT9aT4T#eaaw~f8&N)0484#O#}l8zd9nfd-28pd9q9v&Id9Rd(s#}m7esT#OO8n84O9u8n9aT(p&X8n9u9a&vDb74#0T90nb71)k&X4O849v9a;L9O;s848QT49u,O8P8QT.K849
v;NDb7BMd;96O8cd<;sDb-E#X84(w4T#}n!z9a4964O#}o&X)l(s#}p~ObX8OQbYY8GY8*yb1#}qhj-rhg*A8GY8P#}rfU#}s}Oab/)Zjiq!d238228icpt~aps9l(s#}t8*zjL#3#3B+cd/!B8I8F8i9V8T8238S82MN7aaF9328S<GN!B!juaab!U8Luu8au8aaafcab9xu9j&xeak9N8auu!Ucak9eu&xuu8WaaHcaehaQuu8Lu9ju!ju9juu9e8ajaju#s8a8a8a9X8a8WhaK8Wu9j8a8a9ju#}uY8GYA#}v8aaab9x8a8a8a&ycaA8a8a8au9eaak8Lu8a8a9N8a8L8au8Ljbj8W8W8au8a9N9Nu9Naaj8L8a8a8a9j(E8W8a&z8Lu!Iea3
8Lccfuu9Cab#9Cu8Wcb*!Iuuu#}wY8GYC8~Eu9xuu#s8au9j8auu9eaaCac28aabucai9eaa7#sjcx1ab8LacGcaP8WMax8WebC8Lab]8Wuu8a8~FY8GYx#}xcbH#daaq8aaa58Wha(u8L#su9C9C9Nu9X9eu9Cu9x!U8LcehcaIaaFaaM9xu&5u#seaW8aha0u)xcan8a9j!I8~GY8GYBGA#}y8a9X8a9C!Uu8WadY8W8a9j8a8W9N8a8a9j9X8W9X8a9xu&6uuu9ju(jcdmje48Waa-9jacr8aMcnoan#}zY8GYEPH#}Acan9j&J8W8W8a!J9eef<uhdzhaUca|9e8W9NaaC9C0a[aaX9xha1ack!V9N#}BY8GYHGB#}Cegz9NcfH8Lea_!jja
`u9Cca~hgY8a9x8L8aeg{8L9e8WeaLebVu8a8Lhaju#}DY8GYGHB#}EecWeaAceF8ach{aaf8L8a8W8a&6!Ju!U9x&i8L8acbi8WaaO&zaa{8Lu9e8a!Vefz9xeffecQ#}FaeaIC#}G9e&Kaey9eec>abb9Ncbaebd9Nac|9e9e!Ujjo8Lyb<egn9Cu)1cdvcc48L8Lu#}HahyPP#}IedGaig8aebJ9jecqed+8a8a&zadf8Lej!cfMadTaapejn9CodS9j8W8a8a&z#}JaeaxA#}KheHaaUac-cho9Cab!9C9xcd]9xees8Lu&zeb#aaO9eebG8au!Vabfacg9jhbW#}LaeaCC#}MeaTefgafA8ajkUuob8uu9jabg9j8L8Lci>ceA8L8L8L!Ic
kp8L8Laa1u9ju!U9x8Lu9e#}NajgHH#}O9eebqu8Lu&yyb3ah98LaawecXcl^9Chaq1aSjh|cd09C#}PamQGP#}Qha29xelVoa19Xje-egXam89C8L8a8a9x9xcc&!ju8a9j8L8Wu&Kahg8a9CakycfB9Cu#}RY8GYIIG#}Saa0!I+3hc,8WadFac[9x8a+IFbY9j8Wu9Cek#8aji*edWciWeaW8a8a!4u9xu#}TaeaIC#}U8a9j9x!JhaOabEjac!Ijm-okdacq9e8LMaKu8L9Nu8Lu9Nu9ju9C8W8a+I&6abj#}VaiaEC#}WeoR8a8au9x9j9j8a8a8Wcoz8a9e8L8W#du8aeqh9xaa^&6ck*)m9jcgN8*A8a&Z,Y&J/M9Cu~Pu8Wcha8W8a(7
cag&5uu#}XY8GYPGH#}Yhay!Vu!49N!Vcak9Cu(7u#4cb[!j!j!J8L9X9x9j9eu-y8a9j8au8*B8a#su&x8a8L;S8L8L9N9C#48aahu#48au8a!j#48a!I#daeL!I(k8a8W8a8L#}ZagaIP#}09x8au9C9Nujp6ej{u8a9x9j9xcb)cjRu9x9j)Mu,Z9C9e8a)xuu9e=g9x&5ajpajs9jeor8a9x&i8a9e!J*C8W#s!j9j9x#}1ajaBK#}28a!4&ycgt8a,Zem-uu8a9N9jct!abe9Cu9j8a9e9jeii9eu8W!Uu8a9jcsAu!V8Wu+3eezafd9Nu8a9x#suu9C!I#}3acaEA#}4&iei/u8a8a9x9j&6hl58a8a9N8W)28a9ju9Ccj*9x8L8L9x&i9
j8a!j8a9e+48a8L9NacSoabccJ9jef#cfJ#}5aqaBG#}69e&69eu8Lu!Ju#4u!U9eu8L9e#du(ku8Wek,8acmmaaY&z!VFa;9x8a8W8a8W8WalQ8W8Lu9N8a8W8W8a9x!U8a9jam#8a9j(j#}7ahaAA#~a8acd!+4u+59j&z8a9j8a&6aaGha&#4Mb&u8a!49X8a8Lon!etq8Leo1hkQ8a8Lu8L#~bctaH#~ceaZ8WoiWeoU8Lu9e8Loa`au&el)aaM9ejip8ahd|cdcagI8au9x#~dapaCA#~e8au#d8L9Nu#18L!JacM8a8WhxB8Wu!V8ahi|cobu9eyy3coJef{caYu9X9X8L8a8Lei8#~falaGI#~g8a8W8W9j!V8a/Nuu(E8au8a8~H8W!U
8a!Iu8a!J/Mu9C&xu+6u#1!J8W8L+3&z!J&Z+n(j&6u(7u&Z8~I8a9xu!ju+78Wu9e!jcgYalW8ahbq8L8a9N8L9euu#~hajaKI#~i!I!Jcf}ad,8a8a#4abT8aauhaaR8a!J8aab[ciA8a(j8a9e9jemJaw#omAccl9x8a!Vu8au#~jco{x#~kcnTu!J8a8L!U&58L!ju!Uu!Uu9e8a&59x9Xu~Q+J8a=h&z)38W!48a!Uu/N8L=iu+n8L&K8a,0u8Wu&i8a8~J8W9X.f9N9e9xap0&Ku[r9j8W8yae,BIxE8L8a9e9CelK-z9CaCH&y!japVMac!4!Uac19C9NceYacYhy~#s!j8a8a8a)1&x#~laa<#~mu~Ru!I_F&x9Xyeuej0ow99eezA8a
u!JjaJ1ab#~nafQGK#~oaamcf8cac&zhj4u9da4hdIyaYccUAICC8Lehp9e*juuu,0u+Ku8a!U!4&6!ju9X(k8au+n9N9X)1arPuu&y!V!I8W+3u~S#19j8W9e8*C8a&5u;Tu+4u[su8~Ku&6cb|#~pY8GYK#~q!Uu)2u9xu!Vu!Ju8~Lu;Tu#du.f8a9xu8Lu(Eu9eu#1u+6u!ju9xu!Ju8*Du(ju#~ru#~su8*Eu8~Mu8Lu8*Fu~Tu#~tu!Uu8Wu-yu)Mu8*G#~uancKH#~vu8~Nu8*Hu8Wu)mu!ju=iu8~Ku&Ku#~wu=ju(ju~Uu9eu8*Iu9Xu[tu8~Ou~Vu,Yax;8au8a(jalB8a8*Ju~Wu#~xual58Lu&y9CccUKPCB8~J#~yu#s9Y#4u&z
u=ku9Xu)1u!Iu(Eu!Vu&xu9Xce#9Nu!Uu#suarYaam8Lu*CaH&u&Ku&xualB8Lu&Zu#18a#~zab9#~A)McEu8Wu!Vu9eu)Mu8Wu#scx9&yu!ju(jckv9NaoAu)Mu!Iu8acx&awcet>#du!Ju8W8a!j#~BamWPK#~Ccf5aku9Cu!V8a!JcHn8Lu.fu#4u#4u!Ju9Nu,ZccuelF!IctE(j8a&Kcao9NepO8aacUABCBE!I(EavLu8au#4u!4u9N8a8Lu9xuakk#d8a9Nu&y8a#1u9Cu*ju9Xu!Ju!4u+Ku9Yuap`+Lu(Eu#1u=iu&yu#s8a(ju9xu#~DadI#~Eab_9jcm&abm&KaHlcE(9Cu&Ju(ju!ju!Iu!VeqNu!Ju9eaxocfI8Wu!IcB*(ju9N
#~FaqixA#~Gcd<)mcLs~X8a.ZcaSaD5(ku(ju!Jaa48aadG9Xu8Wu!Uu!JcjuabA!Vuak^aH}~TuccUCxBI#J,acoz8Lces&Zuuu&Zu9eu(ku(7u&J8a#1u8au+4u!Icew#d8a#du!jceo!ju(EaC}u8Wu!Ju#su+Iu#~Hah0#~I9Chd+)Mu+Ku+5u8Wu&Ju9Cu&ycek!Ju&ycee)xu#4u!Ias`u9eu9xhwi#1u&Ju,Zu9Nu9Yu(7#~Jab7IB#~Ku+Ku#du(ju*Cuuu[ru9xu9N8aabqafoac&!Vu&6u,Yci-8au)1cMe*CcB]9ju&ycb8ad&ccUEGGB&KckR8a&6u&xcn=admaa0akdatT&Zu+3u8Lu(ku,Zu!Vu9Yu!Ju&5u!Iu#1chy+3u9Cu
/Mu~Y8a#~Lal;#~M9Xu)Mu9Cu&xu#du9ju#sciKao,9Nu9Cae4ek`u8Wu(kcfoaiC!j8aab6ab&9eckq(E#~Naf[CH#~OcpH8Wcc]+5cnH#d8a)xcoa9Cu!Vu#4ci49xu8Wu/Mu!4u#dcMHae2)mu9Cu&KcjY(7ecUHPBE8a8Lu&JccQawf9xu&Zhjk+Ju!Uu[ru8au(ku9X8a8a8L+4u(Eu9Cci8#scPQ&ZcjGawP&Ku#~Pakm#~QeOG!Uu9Xu)2u!Iu#4arxu&z8a8Wu9xhjqab++7u#JhJV!Vu#su9Xu!Uu9Ncb-,1u.Zu&J#~RakmKC#~Suai{~Zu!Vu(ju#18a8Wu;TcL-aisah<&5u!U8Lag4=jaq|u9ju[ucvT+5u&icu6&yu#du9xecU
GHAP8Lac+adG,0cig)M8aad+aiI8Lu!UclW&iu+nu!ju&Ju!U8a)xuafZ&5u9Nuad}ade9ju&5u#~Tab9#~U9XciIcnk8aaig9Xci_8Wu8*Ku#4u[vu#du&yu+Ku/Ou)2u,1cMn!4hk0!Uu)xu9Nu#su9ju*j#~VccUH#~Wu8au&iu+Ju!4cIgaeo!Vu!ju!ju)Mu#du)2u#su/Mu&y8aake(ku#1u&Kcy4elE!ju#du#su(juuccUCxEPG!I#4u!juana)mu,1u#duaka9XaW]cge+5ci0ae2+Ku#su+6ccK(khuVcky8a#su#~Xav~#~Yaj&as=!V8a&zcj&ae+aaI8au*jcea)xctVaamahq&y8a(khLyaayafY&y#~Zay)Ax#~0uuu(Eu9Xu
*DhzS;Tu!4u#4ch29CcayaaU#su&6aE;cj(&ZchiaDe&xcJs!jecUABAx(j!jcfeacu)2cf-9eu#s8L(Eu/Pu9Nu-zu8~P8aak8#4u+Kca{uu&xcoc9ju+IchA8Lu+Iu)mu#~1acU#~2aa29xu9eu+Iu)M8a+38a~0cg8+Ju(Eu9x8a)xcs))Mu&6u+Iu+3u#1u#du9eu&5u)2u8*Lu(7u9jah08a9Cu-zu+K#~3anRAE#~4u)mu!Ju*ju&yu9xu)m8a(Eu8Lu+5u&Ku&iu9Nu9Xu)mcf89ju!jaP6u9Cu#1u&5u(ku&Ku9Nca}+5ce4&ZecUEIGK!4#su#du9Cu+4u)1u9xu9Yu&ZuaeC&xu!Iu!Iu9Xch-&xu~1cjI&Zu!Ju(ju9Yu!VclAaas
8Wu&zu8Lu#~5ab9#~6,1cmi8Lu9C8a#dc1+!juabc(Eu&Kcf6&zca2(Eu&Ju,acWJ9ju)m8a9jcdS8Wu9ecfM!J#~7aC/Ex&8aci{!I8Lap}ak/aac!Vu9xcx]uu9Xuakk!V8a~Yu*ju#1u)2u&Ju!ju&6ccW&ihI#)mecUHIBE9C9Xu8a8aas}(ju&zu&icok9ju~TaSmu!Vu9ju)1u/Pcguab6~2u!48a8Wu)Mu&Ku,18a&Ju)mhik&8baoH&8cab0!Uu)Mu!Ju8au!4u+IaBfu#1u&iu&zcf2+6u&K8a#JcZvab}cQ>u!jcd4arm)2aKn&8dckmB&8ehX^&ici/!Uu8~Q8aaaU#su&J8aaqkas0;T8aaca&y8a)mhN#akQeS1ahE9eecUGHAG
+3az!&ycG6&y8a8acs0!jct/ao_aeG9jca}aam*ju)xhwOee/apc!Vu&8faps&8g~0u#4coIabYap/)mu9Nuai}8~Ru!4ca0!ju&xu9j8a)xcnyae_=ju&Ku9xcpuaH_9ju!V&8he1]&8ickA9jcvMam2aao!VctE!Iu+nu,0chW=kcz0ag0&zu~38aag<atk#Ju(7u(Eu!UccUExCGE8L*jccAapi8*Cu&KcpqcNzu+7csW#du8au#su&icm},0alb8*J&Zu8~S8L.Z!j+n9j8a_Gu8L8L#d9x8a&8jakm&8ku!ju(kca5uu)18auu=g9x8a9j9N9N!V!j8a!U9Yad1cJU8a&za8]9NaOg8a8W9e9xcdyaY89eciQ&8laa.Ax&8mcK)8Lc2!9j,
Yuu8W9N8a,YaAd9N8a9x9j#seXEaab9x)1aN2&ya2)!Ju(k8L8Lu+3a10as|#dccUCEPB8a9x8Wanj!j9x9eu*j9jaH*!jce=aQb9Xu9jeXp#JeS8eOhaM)!JcMyaBh9j8a&8nah0&8o9jcKl+4u8W8WeW+aaU8~T)M8aj7w9x9j&8p!I&y8W,1&8q&8r8*Meapeyp8L8*N8a[wauzu8L!I9e&8sctLI&8tah[amjeEh!ju&8u#s9X&8v8a9X9Y8a[u9N!4aapu8a9X9C8au9j9C9Cab79Xh3+cnO8ahVSacUHIBCHaaB8*Oc00eKw8ah)08L9N8acLMaa)9xu+L8au&i8L9j8aaac8LaP1ar88L8a8a!Iu&xu&8waq^&8xa3}!U)x8~Uc0c+L8L
!j,Z(EaQ<u+3+Lu&8y(k8L,1!Vu&J8W!48W!j8Layv9e&69e9e&iuu)28W9Nu9e+K-y#J&i8a9x9j)28W)28W+n&8zc8SE&8A!Ju!Jcnr8ajai8L+J!I8~V!j&z9x9NaE}+Ku!j9e9YaWR*Ce9q&zu!j&y!j&59N!j#J&Ku8a9e9e&z9j8Lu&x9eccUPKxE&J&6!4(E8Wac|+5ueT,e&f(kac78Wu!j9C!j9C(k8L(k8L!4esY8aa*i9ehk~8WaQR8W!j&8Baa<&8C9C&z8a9N&K9e9NhU2cfk9C8W!I8W8au-y8*P.Z,0#d,09C9ju)mahb9x9j9x8Wu&yaR<&z9N8a_H&5aNCu8a8a!U8au8a&8Dal.BG&8Eed<!j&zuo92u8L(k9xa!k#sef|
8W8Lu9e&z8W8aakpu8WhYMj9M8Whw-HKHxx+4aC0,Z!Uu9C8W(j9xaaIcQo+Lc9#aaQ9xu8a#19Ca5*u)2cryu9xacK9N)McgMuu#J8L!j&8FajB&8GhhScq88Lu(j!J#4u#1h&oam<=kc3hcrj9j+3u8La/mca}aj6e#f8a&8HajzIC&8Iehee+Zc8_9e9e8a8a9C8L9e!J9xcbl&6jSah;#hW4c&m(k,Z8L9Neh0PxPAI8Lu8W9ea5ju8L&i#JjU~haZ9N9x&8Jck9eRQ&y8W8a)x#Jaa7ccq!J9x9j#d&K+4aaO&8KacU&8Lacx9x9j(j)1&Jca8c6-9x9j9C8*Q*C8Le0E~2)Mu)19x!j!Ia2IcLzahb8aoYJ8L!j9x=g&8Mak|xE&8N(78L
h(2uuu&Ja<^+nc0o8WaPB9j8a8L+5#de0y#d9X+69C9xu8*KeU2~S)mu!U9x9j!ju+Iaq9ccUAPHHa;Z9x9x&K8L8a&i8a&ze0Eu8a8*Pai3&69jj+hec69jaeL!4j.Iu9C9x9j*ju8a8W9x9j&8Oab9&8P8*R&K8a8a8aa4U#du)x8a9ecfa#dabK!V9Xaal9N8W#s#du8~W[t&8Qu9e!J~V!I.Z9e8a!I!U&8R~X&8S8~R8a#d&8T9Xu9j!V9x8~X9e8~Y&8U&i&8Vcq[B&8Wa1P9x&8X8~Z9C&5u9x8W8a*Du9x9j&i8a9eu9x#J9C!j8W8a9xaPP&Z9e&K~48L!4a1_8L9x8~09Y&J9e#18a#1*C;S8Wuu.Z9C8W#d9Yuhh0KEBGB!I8a8a8
L!j&8Y8~19e)2u&58a8*A8~2#d8*S!U,0&8ZeDYu&80ati!ju(ka/I8Wu9C~58~3~19e#d8L!j9CcfZu8W&81eZOPKPE_I9x8L8L&829j&yu8L9N8L#s#d8a+58a&y!j8*H,a&839x(78a#Ju8W9Ca*>9e9N9N8a9e8a&i8W#d9j(k!J8a&Z/P8Lu9x8La-*!4&84cVoEAH&85(j!I(j!I8*G!j#49C8*O)x8a,1u8a,Y8a#scj08a8ac(icga+L8a#4u8W8aaM{9NaakcZ29C&86agRBEH&878a,YFacco,#1cCO&58Rag9N8a,Y8~4.Z8W,Y&9aad>HB&9b!Uu9C!V9eu!V-y(k&9c&xu8W9j9j+3aw^9C8L9X!U9euu[u!Iu#18a!J9Cu#scq
E9e9e)18a&xu9e)mu[s+L8L9C9C&9dabPx&9e8Wuu&9f&iu#s*Cu8L9x9eu8*T&JcsN_FaLq9x8Wu_J&5cn39C8a9eatp&9gax2aw)8*D8a!j9C&9habN&9ia++9x8W8a8~5u8*N!J9Yu/M#4~6aA2eg/9xe789jh8qujoleabY8GYehBae~8Wh_x#s9eaz,#s+J8a!U_K8Wu(78W~2!I!V8a!Va[W+I9x!J9e&5u!4&x8L8L8a!I8aex4BAPCPH8a9x#4uu.Z&xu8a#daV0aMh!j9C8a!U9j8~6)x8a[sc6P~Ra,89e8~7u)3!J9ju(E9C8a8a9N!Icv^8W&9jcurExP&9kcA.!ju9e8L!I8L9NciG8We688*U#J=g9eayS8a9xc]Caai8*Vuu8
W!I8Wu!V!I8W-z9N&9lahLBBE&9m+n9N&i8a!I8W8a!U!j(7!I+3u9xu8*Q~S9N!U8a#d8L!J8L+6ac,9XaY/8L9x8a9e98au8*W9xu9e98b8a&9nu)xu;Tu8*Xu)2&9ocR5I&9pu-zu9eu)3u[tu8au&9q8a/Nu+Iu8Wu+Ju)m8a,Y8a(ku/Nu9Cu+Lu8*Eu#4u9e8a8WcQc98cu&9ru&9su&9tu&9uu&9vc(J&9w&9xu8Lu_Lu=ju[vu&xu&9yu&9zu&9Au&9Bu,1u&9Cu&9Du&9Eu&9Fu9Cu&9Gu&9Hu&9Iu8*Vu&9Jcq5&9Ku&9L!498duu98e8a&9Mamo&9N8*Y98f8*Z&9O8a98g9e98h&9P&9Q&9R8a&9S8oacuu&i.f,x_I&9T&9Uaan
<AY8v8v6be*=dbf+8S9w9LqfJfbXn8I8F~ubTWB&9Vu9i8a9i9zhh9u9ich69z8L9i(F!J&Q9F8L9F!I*E!J8a9z8a9zaal#5&ZcaDaae949e9z9i9i9e949e#59N!C8W9z948a9z!j/Q!V/Q!V(F!C!Vaahoaju9iaae8a9z*F9N9N9F8W94!A(Y!V9e.0hauaag!A!J,y9X,29X,29X9j[xcah,29X9iu9j-AaAc&5uaao8L8L!C9j9F8a+o9N&Q9N9FuaaC9iu!C9j8L94u9e!C8W9F9e8a#5,29X9C#5,29X9e,y&Zjac[y&z9F,y&Zu9i8j8ju9iaap8j,y&Z8L9z9i8WecH/R&Z8W948W949e!A8L/R&J,3&x-B&J;U9z&K[y&i(F,y(E/
R&5jkHFab949ecc_8ack0uuu#59N9F!A!ju+ou!Ju9iuu*F94#4u9i8a.08W948W#s,y8W94&z_M94&yuu9zu9iatf9z8Luabm8L98i[r9z8a948W948Wu!A9e9iuu9i9i8Lu9i(Y!I9i8a9z8L.g!J+o!V/Q9Xuac_u9i9ieaiu9i9zaaju9z8a9i9i98jaltP&9Wemk9i8a(F8aaeE8a9z9z8aaaPcaN9zaa08W948W9z8a.h&y[z8j(Euu9F8j8j8W949e9z8Lu[AccEaa;u8a9Faai8a9F8W8hcU9z8L.0&Zu-B8j8j98kaz{E8*F)1u_N&iebv9z9i8W8j8j8jcaK&QcAau94edU9eu!C8W949CFa*,3#1,3#1u8*0948L!V!Vu.h#4,y&z
u/R8W&Z,y94&x-Baac9e!Aeai&x/Radiaa&8W8*1ck598l[z+o!Au8W#1,3)M_O94(k,3)2+o.g&x949e/S!4eb78aoac8Ledvaac8ahdHu(F8a8a+oaa`#s.hebd-B+4.h-B8W&z#s.h#s.h,y(7u9i+o#dhcr8Luu98maDvP&9Xac.ca798n[t98o/Noa^&9Y[w98p-y&J;U&J_N8a9z9z*E*Cu9i8a~79i,3*F+5_P8j#1,39C&x-B+4#188a.0(j#4.h,y&Zebo8a_O#1,3!A&iac5!J88b#1,0uu88c8j#1,3aad*Dec{9i9i&9Zah,P8*29z9iay<948L9i8L9Fuaf;uu98q8*39F!j+ocuJu_Mu9zu!j(F&Kuu98r98su98t98s98ujac
98v!A9juu&908*4&918*48a!C98u&92&9398w8*198w+o!I&948*Q(Y!Ju9i.g!Vu&958*3uu98x_J_Qhacu8*5_Ju&96as&98y_Q&9798q&!au8*6~V8*6~Vu&!b8*3&!c~U9i_Q~U8*58~0uuu*E#d&!d&!euu&!f98l&!gyac&!huuu&!i&!j9i&!k&!l8a&!m&!n&!o_H9e8*7_Fuu98z98A.g&!p8*Vu&!q88du&!r88d98Beac98C9i98B&!sedY98D88e&!t88e8a&!u8j8j&!v8a&!wabs;T&!x&!y88d8L8W98D&!zu*F#d98m&!Au&!B&!C8hac&!Duu9i98E98F98E98F8a98G_I&!E98H98I98Jca,98K98Lcc)98M8+a8+b8+a8
+b8+aaeW8+b8~79i8au&!F~Q&!G~Q8a8+c98Nu&!H&!I9i98Maad9C&!J&!K&!L8~Mu9i8a98Oast&!Muuu8+d_G88f_G88f_Gu9i88f_G88f8*M9i8acfs&!N98P9i&!O98c8Wu&!P&!Q&!R8+e!A9e8+d8+e!j&!S&!T&!U8+e!J&!V&!Wcbj&!X98Q98R98Qagpclv98S98T&!Y98T8Lu#59N&!Z98y8L9j&Q9e98S&!09i(Y98R&!1u98U_Ruu9z_S_R8L9F_S_R_S_R_S=lagg9Y&!2&!3&!4uu98V&!598V98W8a&!6&!7&#a98W8Wu98X8~Vac<9i8au&#b88c98Y9eafbuu9i98Z_T_U_T_U&#c9iu9icafaac_U_T_U_TjhNaaT9F8W
&Q_U&#d&#e&#f98O&#g9z8L&#h&#i&#j980*E&#k&#lcj#9F8W948L9F8LY8GY9Fea;&#m&#noimuu&#o981eh7akK!Au9eu.0&Zuu!C9C#5982&#p9C#5eac9N&Q9C#5982983&x-B984983&J;U984985ebx9icl)9i9z!AckH*F9e!A8a9e9Cabu.h9e9FanO8W!j8a94#5!I9F9i8a#59x986_V8+f_V8+f_VcdlalVejZ&#q&#rjaceamMasaaojawu9iu987&#sal29i99a~58W&#t88gu9i8+g88g8+g&#ueryY8GY&#v&#wuu9z&#x99buuu&#y99baj*&#z99cu&#A8+h99d8+h99d99e&#B&#Cce]ap*aaS9F8ackxcdj*F!U&#D&#
E8+i&#F&#G[Bcc^9Faqn&#H99fu9i99g&#Iu9F8W9499g99h8+j&#J&#K&#Lu9i8a&#M&#Ncbn&#O8*T&#P8*Tcp<99i&#Q99i&#R99j&#S9i99j&#Tu&#U8~N8*0(kaa;&#V&#Wclh&#X&#Yeln9F8W&#Z&#0u99k&#199k&#2u9i&#3&#4abf&#5&#699l8+k99l8+k&#78W&x[A8W94(E9j8j8j8j&&acbQ8jeeC!A99m&&bcgEauicqp8au!CcORBB9Cakyhe)&&c8+kca19F8Lu&&d&&eu&&f&&gaLm&&h94*F_V8+f_V&&i&&j99nhu7ao>aJku(Yc{yjav&&k=l;T&&l99o8*B8+laac_W8+l9i_W8+m&&m&&n8Lac&u9i_W8auu88h8W
94(E&&ocK!Gu9z88h8a8+nu88h8+n99p&y[y948W-A!AabH9eeag8L&QooQaac9jcaw!C!J,y&Z!C8a9z9j/M8L9F0ac;V8+oFac8+p9F9C9N&Q949F;V8+o9j8~Z&&p!CeaC9j!C;V8+p9F;V8+pahP!C;V8+o;V&&q9i&&r99qha2&&s&&t9F;Vac+&&u&&vccn/T8a9z99r9i/T/U/T8a&&wu99s&&xcas_X[C&&y8a9z&&z8+q8a&&A&&B&&C*E&&D[C8+q_Y_Z&&E&&F88i_Z_YafY[x&&G_YcaI&&H!U~X&&I99t[D-C&&J*F99t[D-C&&K=m,a88c[C88j[E8j&&Law688k99ucc6BA9X,28W949X*E99v&&M;W9e!A9z8a9e#58a9e#5
9C!A9z8+r99s#58a[C8+q9C#5&&N&x88j#599w&&O_0[D9j!C8+s88l8a9e!A9z9C[E8+t#d&&P88l8+uhqR&&Q9F8+s99x88m99o,bac5&&R99yajG9z/U/T8L9F8L8+v/V[B8*28+c=n[B=nec|*D,b*D;W8W88mu9i/V88n99zQdw-BaqC&x1dQ9Sac&&S=n(raVQaccb,hak/U/T8+wu&&TeajchbGH8jacs[r88ojaJ*D,b&&U99y&&V8+t!A8L8a9e9i!C;S8*B8+l_W99A8*Yu&&W(F&&X&&Y98699B99C99B99C&&Z&&099vu&&1&&298I987~51ac88ku99D+4&&3/U/T/U!V*Cuu88p99E88i99E88i/Q=k8+x/U)3=o9Y&&4/U8+y
8j8j8j99F&&599Fu9iu99G&&699G88qac>C8+r;Suu&&7&(ace=&(b99H9juu9i&(c99Ihid&(d&(ea5xu99J_YMhj9nac_Z88iha80ay&(fc1M&(g81a5cab&(h99wu9i&(i99K98U99L88l8+uu94,299J99M+Luu8+z99N&(j8+i99OaBO!A9e!A8+A8+B8+A&(k!C9j!C99P/V8+B99P/V8+B8+A99Q80a=amc9i_gac9Sbr99R~Z9kaD#7acY8GY)Ta1)Tac!Zbreac!Zbreac!Zbreac!Zbreac!Zbreac!Zbreac!Zbreac!Zbreac!Zbreac!Zbreac>nbr8au9i99S&(l99z8+weDH9F8W9i&(m#s88m8+z88m8+z8+v8+t99N;W~0c
O)88r&(n8~P88o8*Iuuu8+x&(o8+C[D,y9X9F9j!C9N99e&(p,2&Z!A8L9F8L[y&K8a9z9F9e9z9F8L8a9z9F8L9F=j8j8j8j=m!C9j949z&(qcQw9F8W9F8Lu9F8+D99Haba&(r&(suuu&(t99IcN6&(u&(vu&(w&(xu&(y&(z88h8+n&(A&(Bu&(C!I&(DhFIuuu&(EaH.GHG8+E8+F8~LhF1aTM&(F99Tu&(G99O8Luu&(H9e!A&(I99UcON&(J99U8W948W9i&(K&(L&(M8~58+j&(N&(O948W#5&(P8+j9z&(QcU(9iu9i8L948W94&(R99VeUNc4299WyIg88s&(S&(T(F8L)388s9e8W[y*D8j88gabwIxH8j&(UcG.8a8au99W&(V&(W
&(X99X8+E8+F8+E8+F8+Gu&(Y8*LMac8+H8+I8+H99R9N&Q9N&Q;S&(Z&(099YcS78~F99Tjac8a8a&(188tebIa5[949eu!A9j8+J-C;X=h[A8W99Z&(2-C;X-C8*R&(3;X8+K8+L8+K&(4;W8+K8+L-CY8GY9x_X_08~H&(5=h;W88t_X=h&(688j[C88r99088r8*18~T;W88t_X-C;X_0_FadS8+L8a&(7;X-C;X8a9N&Qaah-C98Ju9i88u991&)a991&)b99L88l99Khac&)c_X88t&)d;W=h&)e88e&)f&)g!U&)h&)iFac992uu&)j&)k&)l9938a&)m994995,b*D!J+o&)n996&)o9979!ac[TCK8j9!bu&)p9!cu&)q9!c8au9iu&
)r&)su&)t99Z9!d8+Mu88v8+Nuu&)u&)vuu&)w&)x9!e8+O9!f8+O9!f9!g8+P9!h&)y&)zu&)A&)BQac&)C9!i9!j&)Daac&)E9!k,a=m,a=m,a8j&)F&)G992jacu&)H993uuu9959979!a8+Q8+R8+Q8+R9!buu&)IY8GY&)Ju&)K&)Lu&)M&)Nu9!d8+M9iu&)O8+Muu9!l9!m9!l9!ma8B88v8+N88v8+N88v&)Puu9!e8+Ou8+P9!g8+P9!huuu9!i9!jcY_u8a9F9i8W94c!Q8Wu&)Q&)Ru!A9j!C&)S&)T&)U&)Vu&)W8+Su&)X&)YMLM9!n9!o8+Ta9UxBI9!p9z8+T&)Z&)09!q9!r9!q9!r&)1cfP&)2&)3&)4&)5uu9i9!s&)6u9
z9i9!s&)7&*a&i[A9!t8+J&*bu&*c9!t8+J~Z9x.h8a&6_P9C8j8j8j8j[F*Caagaab/Qcdf9i&*d9!uchJ8je1t&*e&*faahc=gxEG8ju&*g8*Scg7aPph8Su9!k&*h&*i8~WeV6&*j&*ku9F9zu9i&*l&*m8Wc!`cau9i9F&*n&*o&*p&*q&*r&*s&*t&*ue#q9i8a&*v&*wu!C8L9F&*x&*yuu9z&*z&*AaiyK9!vjhR!C9C9F8a9F9F9N!C8W948W&*B9!w98X9!x&*C9!xea,9z8L9F9F8a&*D&*E&*Fhacu&*G&*Hci-&*I&*J&*K&*Luuu&*M8+U9!yyac9!pa)0u9i8+V9!za<=A8+W9!A8a&*N8+U9!y&*O&*P8+U8W8+V9!B9!C9!B
9!C98b&*Qhacaa!&*R&*S&*T8+X9!D8+X9i8W&*U&*Vuu9i!C9N&Q!j9!E&*W9!E&*X&*Y&*Zhcl!C9Cu9i&*0&*18a(F&*2&*3h(Ka9=u&Q!j(F&*4a73&*5&*6&*7uuu9!F&+a8accN&Q8L9!F&+bea39F8W!C&+c&+d&+e[B=n&+fhc|!C9C&+g&+h&+i&+j&+k9!v9!G&+lcm1uu&+m&+nu#59!G&+ohlu&+p9!Haaw&+q9!H8W8+Y8+Z8+Y8+Z&+raftE&+s8+Y8+Zuu9!I&+t9!I&+uuaf&9juu&+v&+w&+x9!J&+y9!Juu&+z&+A9i8aaQDu&+B&+Cj0-!A8L8L9z&+D&+Ey0}9j&+F99h&+G&+H8~I&+I8j9!Kcgr&+J&+Ku&+L&+M&+
N9!L&+O9!L&+PadiCG&+Q&+R&+Suaa~9!M&+T9i9!M&+Uu&+V8~S9!N&+Wcb89F9!N8+09!O8+09!O8+0u&+X&+Yaacaet948a&+Z&+0&+18+18+28+18+28+1u&+29!P&+3&+48auu!A8+2&+5&+6&+7u9i&,a&,b&,c8j8j8j&,duuu&,e&,fuu9i&,g&,h8a9!QaYDI8*W&,iccI&Q&,j8+w&,k9!R9!S9!T9!S9!T&,lu9i98K9!Ru8+3&,m9!U&,n8~G&,o8+3jhd&,pu&,q9!Va6m&,r9!V&,s&,t&,u&,vhen&,w&,x&,y&,z&,A8+49!W&,Bu&,C&,D&,E&,F&,G&,Hu&,I8+5ad19!X&,J&,K&,L9!X8+59!Y&,Ma9KxI/N&,Nc7H8W
u&,O&,Pu&,Q8+69!Z8+69!Z&,R&,S9!09i8a&,T9!08a&,U&,Vu99q;Vu9!1&,W&,X(F/T8+7u9!28j9!39i88w8j8+788wabv&,Y&,Zaac8,a99n&,088x8j8j8j9!49!59!49!58,a88x8,a88x8j&,1&,28,b8,ceac&,3ac68,daiJAI&,4&,59!6*D,b*D,b*D8j8j8j,b*D8j8,e_18,e_18+v&,6cac&,7&-a9!7u9#a&-b&-c9i&-d#J88y8+D8W88y8+D&-e9!7&-f8*Z&-g8+m9#bu9i8,fjcL9#c8,g9#c8,g&-h8+m8+u&-i8,g[G[E_2/O&-j_2[E_2/O[GMacaaqyau,3c;T#1MaF0ac/O8j[G!A9e[E_2!A9e80ag/O99499c
jl9&-k9#d9#e9#d9#e8j8j=l8L9F9Y=l9Yjb5oab&-l9#faacY8GYaah&-m_0[D_0[D&-n88k99u8,h9#g&-ou&-p&-q&-r8,h8W&-s&-tu&-u9#hu8ju&-v9#i&-w&-xcfi9!Q&-yadm&-z&-A&-B8,i&-C8,ihbl&-D8,i8a&-Ej!)&-F&-G&-Hu8,f8*Xuuu9#f&-I&-J8,h9#g~Z&-K8,j8,k88uacFC&-L8,j8,k99Q88r990<Mac[F*C8,k88z8L9F;Y[Heac8L.1[H;Y&-M!C88n99S88n&-N8+i9z9#j_39#k_39#k&-Oa2DK88y9#l_3=n;Y8j8au&-P&-Q;Xeb<-C;X-C&-R8~Y[H;Y[IM3k9#j&-Saag&-T99x9S3WQac.18jca*.
1[I9FabK8j8j[I.1[I.1abZ9#mau3&-Uhb#cb*caW;Y[H;YaaIaac8joad[H*D,b9!u9!6*D&-V&-W9#nu9i)Tac&-Xal&I&-Y)Ta5Mac/V8,l/V8j8,l/Vaac8+I8+H_49#naao8j_49#o1ac&-Zcm|9#p9#o_48*79e!A_Z_Y98A&-099p_4(Y9x(Y9x<AY8v8v8rbbg;GbclG8~Bbcl&-1.ebcl&-2&-3=ebcla)*9i+ebck8L9Ffbck&-4&-5#Qbck8j8j*ybck[Gav[8*Pcar.Rbcl&-6&-7)Zbcl8,mamuG8*Hu<Nbcl&.a9#qavL94nbcl&.b&.cuu9#ica;u9ia;Suu9z9#aQcR8*X9#ruu9z9#b&.dcC>&.e9#suu9#q&J;U8Kbcl8,
bcdO8,c,sbcl8,e_1,obclY8GYUbco9z#1[z&.f_1u&.g=p/W9!W8+48,d&.h/W9j&.i&.j<Zbcj98xaoT&.kect8Luu88q8*C.ebci8,b=p/W9!19Lbci8+4=p/W_1Ubci&.luu(F8,c#1,3cC}EBA#18+69#r6bcpu8a_5bckY8GY8Kbcn8*5_J_5bcjc*RDbcm&.m&.n8j8au&.o8zbci&.p&.q/Bbci&.rar{H=i8zbcncaX8,nbcj8+gcq#&.s8zbco_R_S>xbck=mabt9#t8Kbco_5bcl&.taB;&.u8Kbcp~Fbcm8*S&.vfbcm99mcd3&.w8Kbcr_5bco8+Cak[B&.x8Kbct)Zbcq948j8W94(E/R8W94&inbcq&.ycw*DbcqciT8rbct8
+Guu&.z8+G99Xu.dbcn&.A&.B9mbcn/Tad699r9mbcr&.C8~E=bbcm&.D_ZabIP~28Zbcr=ebconbb{x94-C&.E9z8j_M[C88j8j[EDbcu88k&.F8}SbcocfG9tbcr(4ac[qbcn6bdS8Kbcr/U/T8~rbcl&.GabC8+s8+y,b/U8+y6bcp99M9#u_5bck(r7ocab-wbci&.Hcnp&.I&qbw-rac(4bt/Lbcm*WLs!yac!Zbtyac!Zbtyac!Zbtyac!Zbtyac!Zbtyac!Zbtyac!Zbtyac!Zbtyac!Zbtyac!Zbtyac_rbt8zbc4&.JaY|I8+I8Kbc9.Rbc69j)388s/P[mbc6e/<G&.K8zbc&&.L&.M>xbc6h{R8j8pbc&!V9Y88gu9i+ybc6&.N&.
O(ybc69#vc`9#48Zbc#=ebc8Y8GY8Zbc#8+Q8+R_6bc58j,a8Zbc5ad+KHG8a8zbc#8*ibc8FMe9!n9!o8+T&.Pu_Ebc5)x9!P=p/W8,d9#h&.Q&.R/W=p/W=p/Wu(j&.S98Y&.T8aUbc5&.Ua~IAI&.V8zbc#9iu&wbc4&.W&.X8Zbc4&.Y&.Zu9mbc4981&.0ahq&.1ak,GB&.28zbc!&.3&.4&.5[mbc5_T98Z9mbc5cigBBG8j8zbc&9!A8+V_6bc7e8t8rbc!&.6&.7Ubc68*M8+d8rbc6&/a&/b8rbc6&/c8+c&Ibc698H98Geba8Kbc9aac(5bc4.h&/d9!Kjgp6bc7uu8*hbc1&/eacd&/f8zbc4u8,j#fbcZ8ju9i9i8+3&/g8,o9#w
8,o9#wu&/h9!U,sbcZnbcIA/N9gbc58+59!Y+hbcZ8j9!29!39i8j88w8+788w9#x9#y9#x9#y6bcZ.g9N9j88xDbcZY8GY&/i&/j9tbc2,b88nDbcX,b*D,b8j8j*D6bcX8+x88y!cbcX/O&/ku9i8,f9#s9#z&/l&/m8+S9#z8+S&/n#HbcXY8GY#fbc08zbc{9gbcV8j_2/O-nbcV,b*D=l8L9F8j8j8j!A9C#5ncCYBEEB8j)3=o*E!I)3=mu9i_W99A&/ofbc2#QbcZ8*K9#A.ebcZ&/pa41P&/q8Kbc4aae~vbcZcuIG;Y9gbc4_398N9#l_3=n[B9#p}EbcZ8j.1ca*.19#ma_l&y8L.1[H[B=n;Y[I.1[I9F8j8rbcT9LbcZ8j8j.1ha
gcad,SbcZac5GxI8j#GaW!wac/V8,l8j/V8Kbc0&/r&/sa(7_4Y8GY9tbc7}EbcY8i8I938I829V(g28S8A9mce#8,pdkWEG&/t~3_H8+h,xjab[w,x-y9#B-y&/u#J9!w9#C~69X_J.f~39X&/v&/w#J_H!4.f&/x&/y&/z&/A9X99Y9#C=g8~69#B&/B,x9#t[s9X9x8*U~4[s8+r.f_K-y9Y/W&/C&/D.f~3&/E&/F&/G9x9x9x&/HahR&/I~48~48*2&/J&/K_6cif8l8A9D8s8I8F8I8F939V8l8E38T8T9l!B8I8F8ijdy8hdP!wdN8T+M8E8Gea1m9liY[Nx&/L8a*E94.g&/M&/N#5u*E9j&/OyD|cab9euu!Anc=*_N8a;S9C!I8W!J
8W9Cu8a8*I8W9j98z#4.088dQcV8O(saa=B&/P9mbpF!yabu8uauu8juu9z8j8j8j8a9z8j8j8L8j8j!A8j9j#58a9ju8j&Q9i8oaTca*Maz8L9z!j#58Kc_Tu/R#1,3&xu-B9i(j.0oaY&Juu[AoaX&5aj]CC8acc)[J8j8a8j9F)288bjaPebd+I9#Duaz,eanu8j8a9FoaCcp98j8j&5uu&/Qoa_&6-A(7/X8jueaLoat8j8j(7/XFa|&6-Ajaq0aEjapQarFalhaG(7uu~7oaqa>TK9z7aPeamoasMaB+K9F/X+488aoao*C!A/X8j+L9#Eeama{mcaj+5u8,q#J88A8j8ju&6-AFc6ecUhab8LMc0u7e)(78j/X7cljbU0aS!J+o8j8j8jY
8GY8j9x(FydWjd7jd-fckkodMhaEabnFd4ed0ae.9i9jcaGafd9j!Ceb}fbi&ebe9z#J[F9j8j(79#FMbU9dabu8Dhxuchv(7-A0aDacyjab,Y/X(F9N*j8,rjao+J8,sQaP8RabaqRob{7d5aaquji28LodB1g+habu9i8Lhh`oa;,Z_7FaE1aVja_aazMcz9dab8L9Fu9e9F)2ybG0i7oaw9ihafu9ihblhb&1aVyh/9i-Aja3aauhfI(7/Xhjj9ihfY&6uhf)8j-AyeTagiea4Y8GY&6-Aoc5oa2oakjbzoaA8harca]&6MaUoaJ8xk3jb80eXhb9Qathas9j!C8xha[u8,tcCKoaL8j8j8W,0&/R8jFgtcgG8j8j8au9z9ihjt9ice3+I-AF
a-8L9z!ju!U/R&K&Q!J[x8j&Juu;U9z&iuu88Baa&abO,Z_78L9Fojgjabu9i0xr8O(satd)l)l(Ot<8s8I8i8I9It,(ydLZ1t)86Ss(6+j.Or)Gs)Ft)Fr*ur)Fs*v*wrL+X)Es)Ew*vqi+Xwi.NJ5*vql+Xwl*vqk+Xwk8#Mrk.NJk8pd3oht9aJ*aKCaj&cNPu!A9e(F8a9eadn9e(F9Nu!A9eFdqaan!Acak9jMdN9Kab9i!A8j9e8jaaecabja{auQhey!A8ju9jFeJyksefRu9iuaaV&Q!j&Q8a8LafBoaPMjR8a9zjay9F9zcbm9Fekd8L8j9Feu`u#59C8j8jaa<8j9iu8aya!ekGaay9iam*hf~ebHab0adxu9i948Wha,9ihaKeaxh
aY948WhaWha/ha&cak!A8ju9e9ijaqec/!A9eol|ha(hoqoa`uoapjb5eUlobkjchuyao!Ccc<eyOhaChb2car0b&jabuab4aad!C9jce&hcRjj>ec*ea/949e9icf]9j(Y!j8j(FaW.!jjcq8j8jebMacTodChdUcb4oa^eamjdOec5ogchbvhcv9ioc~hdljaA8j!A9i8j8j9F!j8a#5aanfbnlY8GY+o9z9ihq_94&Kuuu[x9j9i9e8j9i948WeaZ!A8aagocc0!A9jhdr!CjbucabjiO9ecc&eaQ8j9e8jcd{edEoab!AQixaagu!C9j!C8j9jab{ac}ea#948j8WcaDaiBcd{je_8jjeRuoduFc7cLmyg9caE8a9iu!A9C(F8j94#d8j(F9
j8j!C8L9i8a948j9eeb!cbN9zuha*1ab8ayalai;aab+oag&9xcalyE=eftjaJcab8a8j8j9F8a8j9i8j9i!C9Chf0aasakC9zhaVcab9zccaeiDoi.jf|9iojmji0Qidoj|oaGja-oa0oiTuhakMbfjbihfGojchd(hbyohnoav8jyi`cashj`8jFbk8jMe1odshk#oh{8csH8jMeVu8j(Y9xcam!A9j9ijj]ca`948Whjaeb(8ajj98a94ej]ehEMbejabhgxuQE[ocG(Pt;nd]Q;tN0#59C(F8L9z+I[J!V+49#E9#G!I_7&y~79#F,2)x9z+7+n8W8,u&Z*C&Z8,u~R9#H8,s88a*j*F9F~0(j&i9#I_N&/S;W9#H=g=gu996,Y&/T8,v9#J
+7&i9#K&y_L8,ouu&/U9!z8*U&/V9#L-B!J=o+7=m[J9#M`a,28a_7)x*F[v,19e88C8+W.09i9#v88B9#N!C9#K[F[x=i*E88p~P-A+J88a9i[z,a;U.g[G_L94u+o8,q)398i,x[J9i,388o!J.0,0,ba#6H!4+6,1=o&J(7&/W9#O8,w+6-B_P,Z98k&J88D88C)3;S[J-B)18,x/P/X9i8~288c_M~Y9#P9C#s!A+K/P&/X*j!U9X8,y=i(k88p[J/S~T8,z8*L9j8,z!j+L=o88o~18,r~P8uPh88u7e!Fg}9iQj{FOn8a8DfI80abuas)hohhPJcabctHhab9F8W1a1Qabu(Y9x8j8jaae8jaXAeiZaay(YyvS8j9CQl(u!Coxx9i8aFcz
uhae94hcG1x9*F8j#d8j,28j9X8j8cibu81ao_Mai4#47aYu9dan!Par81bA9kb08cJu8*0(k1ar8jha0[A&iuja9u8jealu88b)2hdD-A(7eav8ca699D+KQa-hakuyaqhawhb0[F8j8j8j+LoaOya0u8cap9F88p8j9FofHeAV8L9Fead9C!C8L8L94yaR941RIyab9eeDo9e9z8j9zjimhf6,Z8ju88A8j8j8j(E#18j8j8j88A#5haV-z8j`aaag`a-z`ahcd-zaNK)1/Seaz+68j8,t9F+68j8j8,A+78j8,B8j+78j8j`a8j(k/S8j+7;U8j/S8j+79zaitjd98,tea>.Z8j8j8j8,w)3cal=oaaf9YycZ8,Ccag,Y8j8j8j88s/PQdJ8j
8,y8*N/X8j8j+neam_P8j*j8jQaD_Pai4H#188Aee8(Y9e9e8j8j#58Wjcp/O[GaKD8j=ju8,z9F;Sce}efxcZVcae&/Y~SuFayeawha8jawQaoefvjaieazcdu9#I8j[t0fjjfo1fE8jFa~uQaw0aDcah9#J8~UMaCeeMMb88calu9Karu8oa*MbDew#u7a57aPQa.8,D,xhcnuMaHja+ja7caDuu9#Q_L&/Z[w8a98p9i[wfdJgBHH8j8j88Eeh[8W8j&/08j88z8,q88F8jodeFbEuobF8j8j98r9e!A8j+68,A8ju9C8hc48j8j8j9xu!J9Xu8j8j8,C!ju8j8j/N8Wu8a8a8L9euu8a98j8j8,E&xu8,m8,A&/19N=avG80Pq!238S8s8I,
kPs*c5&gabR)wBx&gab)wBgBRxExxBBxAGiGhaxHhaiaa[AQaVExhatFax8ubDGaaG)wBxC8oaC80ab8xcq9dcL&qc#ccR)wx(rb386Y8GY8y86*cBRhaqI8uaLhbSEjdl)woaVE7aRFaucaVGyd[8RaVFabeaF0c,80aZIoc,ab3GjatxG0aNja#Baaleb3xGGjatGE1aV8habyc#8Dabyb~7cqBcg3B8DaVBAhb3MeMeb0AxxG9ka1x&ggn8caVA8caLhaboaL9ne~8hauybi9IfUyg28RaHQaboa=QaV81crjabycq!oabMeM9IgaMbS0g8E9nd[7eME!OeM8xaH0ab(xaVolI!Oe~0bicc&caV8RdLykTx9Kj.QabjeM9kaJ8Rhv!ObrGQb9
!PdN)w!whjMab)woak!Obix&hh+x!waV7bD0aV!obujeM(xb9x&heN8haV9Ip!xQd[eab9Sd|caV&qfdQaV1bfAoauBeaiB#wbihaVebiB&qbiheMMa1FabedOBxAci9ykZx#wb9eab&hdE#wc,0cQ7e~8xab0b3!yabyd[80ab8ob]!wbiQi3yeM8uab8RiVFbo!yd|hqljEVHGygfAex)ec#GcEU9saVhyBeabjaVxyaVGxCjaVAczqAeaVCxAE8xaVPeaVG9SaVcaZobLG9dc=Fbi!yabQeMA!OyN8hf09SnM81aV8Dm[1aV9KcE8uaV9kb79nh+8ha5#GjLha51aV9dd[haV9ni>8habea28ub99kdJ9kaV7a2B9sc,8xr=!ydEFa6&hnCjA
j8oab81c&&qbice(!oeM8ug*obo8cfUMaVjb^)w9daI8Dab0EV!yw(E#7yKQb3!wmAyaV!PbooaV!OnE!qi>8cdT!wf0Qa0&hgnech7aV9Sc=oaVhbE8RaVG7bi!ogccab#wcqja[8oaV9sC=yeM#GsEhbo9saV1cT8xcw9dc{#wc,8xj}9dabjdd)w1aq9Sab8Dbi81gmeaV&hd;&gr)odUhb9#Gl!8Dcw81c{9Id[8cbEhaVAhaeEx&htJ#7aVA8uaMQb28cB&0aT1abed<8heM80boMdS&qb9cag1c,8uab8obixMaVAoaLyjTGQbiA#whA9sb30fTMd[x8oaVA8ohK!qb3Mc#&heMMab!qeM9ke~yhvc72GyaWGAB8Rh+9kab#7iD9IB&8xa
2!O5ryPgB9nga1qp9nSK8RabocwcbGo!=Fd-1aVGx0aBhaq8xbCFA4&geM#wct0eM!oed9Io|Mabea<M)2!qabMi>8Rb18ud[xeaVomeGaadFa&E8caVeab!qdI)w8hgh9Iz5)wxAB!oFTyab#GaVhcw)wxC5i80aK8habG9KaV0cEGjeMC5(rcw#Gb9E81b98ugzoaV&qb3G)wxAC(rcqBG!OFdcab)wxCK(hbix#7bioi>(hb9&gabG8xaV9dk#&gbiEjaV#wETamu(xjL!yabok]MtJGh1[gaK|BGjaKalLExe978cwsQa1x8Da18uboGGyv1cazeaVx!OaVB8xaV8Dab1gJ!wdEQe)!qzWjab8ox;9dabhb#)w9daA8Dab9d=SG1aiMab!oc
,0b|)w9SaG1abjaV0wz9dabybi!Plm#Gj}hbE81aV8Db#)w9daA8DaxFi>!yyLedq8xb99da&FaVFl)!yaVFxd(xaVHQaKFab8Rd[80fmoaV!OoNyeM(OA4Mab9ICJ1cw9KhA9Shv7b{#Gh+xebL&gaVxEQaV!qJj!qbiMgu9naV8hg!!yW<8hb^Qbo!wl!caV&qxB&gd[A(raVG9dbi9deW8xj}9dabcaV&hx/!O1A7d49sc,8oeo7aV9SoV9Kd[1cX8RaV80dQ!ye~Fa89daV8xcz9daV8xb59deM9sdH!wcwQa!9kaV8ugJ80aV8Rd]9naV8hbl)wFaD!qab!oc#0a<9KaV1bI!O!q1eZ9Ibo80S|Mab9SR=9Sab0bm)w81aB8uab&goKUbi^
9Kabyd{!PaVyc{!yeM8Rg8x#wBw0b9!whCjaV#wh-8Dc,81fX!PdEycRoaV!Ob48Rbi80dL&h.gMeR8ubo9kiF81c,8Dh`!ydEFcJ1aV9KdK#7i>B9SaV8obv&qbiccw&q=SFeh81bo8DeS#wb9jcH)wx&gq5Qbi!qB.&gnCBQaV!yAp(roKxE#7^{ybO9Sbo7d4!Ob9oa2jaV#wF680bi8Rl80aV!od_0aV!oqj#7eME9Ki>80b-8obo9sh{(rgnAMaV!yePMbi!qh,8hb39nbo1aV9Kbl81c#8DdF-nbu0ebPhbo#GNN8hb99nm^8ucw9kc<80c,8RaZ)w9IaE8hab!og20dd#Ghphda!weM8ob{8ubo9kd_!qb9Ma!8haV9nl!#7j}A(4kTG9
saV8uc-9Ibi8ccC(hi>heY9dbo8xji)w#7hs8Rbi8u3#8Zbhy80ab0c.A(haV8ubi9IcE!qfUMdIaeM<AY8v8vnb<Y6chl9#R8rb>Keab8Zchl8a8zcnB9i8j8LfdMh8KdW;aab[x&Z8a[z(E/RaaJ#1uu;U8j)1ncVq&58j/S!488B8j)m88B&i8L8ju94/S&5ca*9e!AUcfRfdLxobs!C9NFbsoab8pcdZu[F*CUci.fe138j8j8j8pch<8j!A9jncyH8j9C#58j8j8j9N.h#sjaz&Q!j9gb`Paae94&Qeaq#dya(caFu9z8j8Luu!A8ZchHu9i8j8,BY8GYE,aFar8Kcu7cdMMaY8j8Kb{I9i8haDFb8eap9i8a9IaHFaoncxQ8RaD8hab,b-
yjak8pcs18ajbC6b|N8zb{+nb|}#fchjya-9#SY8GYP8*JFaA8j8j8Kb|#eab98o8j8j8j/NyapMdu7ap9F8W8,r+J8,s,Zcg<8,B+6fdPC=o9Yuuu&Q_7,a8a9#S88b&i_NY8GYG(k/SaaT8,v9#u,y8j8j/SFa~aab9#L8,D8j8j8j,x&/28j8,Fu&/3_Ocar)M_O88D&/49gcho8,E8ju88q8j8j8j+5+J8j8j8j88q9#D8*O88u8*Fuuu98n=iag=u948j8j9eag{94ahS=l,a9e(F8j9x8j(Y!J8j9zadQ9z8L8j!A8a8L8j8j&/58j=h-z8,DY8GYB&/68,y8j9#A&/7!I*Eag5hdY8j8,m8afc1T&;aodiDd|Iyc49#Q_Lu&;b8j8j9#T
Ff#oc`9i9#U8j8j8*Weam&;c8j8+W8joaD&;dY8GYI9#N8j8j9#U8,C~Y8+Cea<88D&;e8~O88C8,E98t+I~1&;f8j8j98a8j8a9#V98vu8juu9#V8j&;gu8rcg=8Zchp8*68*D(Cchpaazfc-2BI#Hchv8j8j9#R8j&;h0frjfw1fM8j*ychs8*7Y8GYH&;iaan88E~W88E~W88E8j~WQa#8Dak8ha/81aruyam&;jah=&;k8j8,xcan9#MQaN-nchu&;l&;m8j)vchujn<6chx88C9#G&;n88D8a8,x9i&;o9#Waaw9#PcaC&58j&;p8j&;q&;r8*RhaN0bB8zchr&;s)M_O8j&;t9#X8ju+nommFdf#1_F&;u#4u8j8j~7.0ucmd8*46chu&;
v8j98Cuu9#W9#X&;w9x-xchufstZ.ScCZB&;x&;y8+X&;z948~Q_Q8,w8,v9Y9809#Y88z#J_I9Y,x,x=l&;A_I,288z#J,x~4=p!ccA+99aUcKzDcI5aal9Fufctv8Lu9i8j9zufd&~uu948L!A8j9e#58j9C8j8j&Q8L8j9CcrLUctJ8LDct~9F8L!C8L9F9j8j!C8j9j8j!C8L8L8j!A9e9z9zufcK=9F9N*E8WcmA9j!A!j9F(F!j949F8j8j8W9C#58L8j8W+o9j&Q9N!Cu9Fu9i8j9i9j8j8j!j(FyeSatm9e!A9e8j8j9N8a*F8LDcz.fcO~8W948ahgf8W8jUcvg#d*Fab29j9i948j8L9i!A9N9F9F9i!j+o!Jcs{u8j8j*E9F8j!Uf
cCo8j!C9N&Q8a8j8j9C9F8j8j!C9j&Q8j8L!A9incWsDc(08L9F8W8a9zacx8j8a9z9j8rcv~8L9z8L949z8j9e8j9Ffc2Raaw8L8L&Q9eaaBaa29j9zaaDoa,ad09z8a!A9NfcRz9j9FfcRq9j9i9Fcd/9Fcs<8LncRwu949z8a8W9ica48j8Lu94axb9C#58LucbHu949z9e8L!C8j8L9x(Fab(#d(Y9x/Q8ajs]8L!A8a8j8L8L!CDc8(8L9Fu9e&Qu8a9e!C8L!A9N!Cu!J(F9F8ju9i9e!A8j!Iaeu9F8aca3hab9z!U8j8jeeeu948L9x/Q8L8L9z8a948L8j!A9j!C9X8j!C9j!C!jfd&jhaRcaj(Y8L8a9i9zadX9ju#5an}G9z9e9N*
F!j#59z&K8j8j8j/Q8jcy19NjeKDcE}!Ccby9C6czX!C9j(Y8j!C9e!Joao8ZcXVya3aah!C8j948jobR0ab9j948jeyz9i8j8j!j.gcatuacY9Fu9i8Whz}9i8j8j9e&Q8j9e9N8j8j.gagD8L9494!I9F!A9e!A8j9x(Y8j9j9F!V,yaho9Naa29C#59x.g9N*F9C9j(Y#s[z#d9j!C9j[yhf0atBaeqcADu(F9N!A9e8j&Q8j8afc&*u9zncX=u#d8a/Q9F8L8L9F8j9N&Q8j8a9F!Uacjaad9N9z(Y9i9N&Q!A9j9N8a8jci&acE(Yaag!IjdhaddncRFI#4(YadF,29xQdL!C!V(F(Y8j8jncU>!C!A8jedSadrcdv.gaC{!I*E8j8j9N8j
*E8W8j9N#5!JhB#9F!I9C8j8j8j*F!C!I8j!C9C9ied2jft8Wed.#59C8jUd,Y9C8jcaBFfYaaccb!Ecaw9CaaVef}aalhb-94ncK58j9C+o9F9ChbnaaD8jjaZcameaJ8joakeE~aghhbzQbGhal(Y9x(Y9x#59Fec/cabhb2ydt9jolMFgs8ca{1aj1c68xahyaT8uhw*FaFx#dQa}*E!IhdWjaK9N8j9i#5Qa>cakac]94aj-9j8j#5u9jaau&Q8W8L&Q9e8j#4*F949x#58j(F#dedu8WjjHja58jha78j!C(Y9iuah1!V*E9eobP9z#5ncWFeaO(Y9F8L!J8a8j8j*E9iu8j8a8WenFca~8W8j8j94u9C94(PtV!39Qfj>f828S8I8l8228
i_zc+em8I8Tm3abG828S8A8Em8l9Q38S38l8228S838I8Tm8F8A82m3m8E2828228Sm8A8Smfdg)&;B8yhaZDj<Wm8A8mm8A829Q28Sya88Tja98I8Fm2!228S!s8i3!sm9w8T2eaxm8E8A8FavZ8I8Fyau82m38T8T8I938F2acRm829Q8I8TmfoMS8A8Fabjp8F8I8l8A8icaR8m8S8A9Dm3mncD`ng4u8E8I82828E2aa>aa8fg6+caQ8A8Sm!d8S8I!2382caC9Lc-l*F8jozBUc#v8j9z8j8L9z8j8a9z8afc1Y8a9zunc2ranuDc6Vnc7YeGXMM09z8a9z8acHC9z8a8j8j9iuu9FeF<9z9zatJcQU8W9z948W9i9zao}cgx8a9F8L9zfe
gE9e9z8j9gc4rauC8Laag6ddlaoq9Ffc7caamjrw8aab~aqm8aab;9i9F8L8j9z8j9i9e!AcrlaaKavrab58j!C8W94hoi!C9j9F8j9F8Waa~9zaa&eqj9z8L9iu8j9z8a948jarg9FjcY8a9i8a9F9i8j8LacUePT9z8aab9hy^8auaaDoa,ab19iueaFcdOao&9iadtuac/abVav*9F9iu8Lcaq9zaa(8a8ju9F8L9F8au8jha_8LasRad)uhr<9Fujdz8a9FuaeeaKNca#uu9Ffeigad*8a9i9zewvcd09zuca3hab9i8WjM9abz9F8a8aabB8j9Fadofc)Fcmseabcaj!Aeb4cb68L948L9F8j8W9Fca#u8j8zc>v0vyjancak9z8j94ctqh
A^aey8L9da6!CaBz#Hc288a9FhTC9ioO|cPl9zucfKcHBac-8j8j9ecBt9z8L!A8Lah`9z8a8j8a8j948j8W94adSaDY9j8j9F8L949z9j9zorfcfWUc.Xcb-u94af|9F8ju8j8a9i8rc#*u8W9z9z9z8aehh9z8a8ju9z9ejv{8W8a9zaBQ8Wab<!CeWocB.8j9jydq9zaqy8WchJ8jQdJ!C8L8LhgnaamhdBov[!A9j!Aef,cDa9zu8acj)8j8j9znc}}949j8j9z94hff1fn9F8LcascacafQFe#eawaaice!!C8jef<acFhdHjaPcHl8j8Lhble00ca66c6v!CoY{yakhdw8j8j1bEhalaHzDc_;8jFaY0aWQam8ca[8j8j8j8j0a3acF7ay
8hahyaWMbtQabQaJ!C9j0aQ!C9j7cYjaEco89Fu8aaar!A8aeltae.ciFhd!9j8ha/cama428a9z8j8L6c]^ce!Fo^9z8acm&aqKyj29zaamabB(Pv+8T9w9D9D38S!s8Rv98s8I938I8F)Tv#x8y8oac&;CICEPBeam8jcamyagHK9#ZHB&;Dcap9#ZHB8ua!8yx&;EHC&;FIPaa8P8uaFaa!HK9#0EBE1a&9#1AC8jAC8,uCB&;GCAEC9#1AC8yx8jaaf&;HPI&;IPI8jPI8LCB9FPI9da}P8yx&;JPKaap&;KIff.XHP8jhay8yx9#0aa}8ua78cac&;L8W8j0ar&;M0ar_Qeah8j8j8yx8a8yx-rac&;N9Ia!&;OanWaaj!Uhg=ebA8yx8j8
uaU*E80a.&;PKBKP8jKBKI80aI8yxaHH81aDx&;Qhc8948acbV80aN9#Y8j8a8yxcv&7aA&;Rca#9z8jQa#&;S8j8a9zacNQaU&;TGCI8jeaeag7GCIeagjaeyaoya0&;UCxK8jCxPak5aahhae7bV8yx&;VHxag[Hxha98jHxCjae7aS&;WabPcg-8jPaaceaiMaI&;Xag{8jHKja>Peadhaneaw&;YHIK8jHjjG8jcaoyaeja<&;ZGCGB8jhafPKae2CECIKPCoaujafMapea9&;0ebCP8jIaaeakxeaijac&;1HPIQkk8jHPEycjEaciEPham8DatMac&;2AI8jAB8jck=1adFaN7g=&;30a,9!D0ap&qac&;4jajeg.9khY!Zac8Rac9nk}j
ac&;5ao.ce&8jorAyak8*zac&;6akcK!yaQ&;794aag8W948yx&<a&<b94&<cP&<d&<e948xaOa~Mx8yx&<fP8yx&<gac&<h&<icEheT!Zac!wac&<jEcs_cagyai;Pac!Omx!Zac9#2ac_de7&<kEIP-hg`aLweKloLu(OLt8I8T9Ve5080Lv8A8A8E238F(rLw932829V8s8I829lYfbqJBExES55558zbmPHE5i5RBSUbmXRxxxfcfCPiGBEBKGggRiGx5xAaanBaaHRAGGEJxBBxGxfc_xca0xxBixBgEBiGGRxCaayCxxEGCJ5GHKEGGg5fbo[BRGxCfc1waa]Bfc21Hab/iJCix8rc<RAabaRPxEnb;^SCCSP5Ax5HJEAGExxiExEgBxBx
IHxIEgAAigAxxIxCAggPPPiggIJxxgiGAgRHiCBxSGCBRAExExKxABxAxIab6abYaafEcamaa_BKxxEaaGHEaaOExJxGxEgHxEgESRSCRfcikHKEHBxSAEhchABgxxxKJ6bqq8ymafA8Om8XmB-4gi8m9w8E8E<GgnMgladhcgnCQgnaafPixcgnxGjgnx!ygnxBiGxQgnRFgncbWjgnxognEhgnx8hgnagiafcxBCxSx5AxiEKExQgnBAxBEAxegnBjgnH0gnA-hgnKygnBRSxxJab+ABEEBxKAUbxk;tgnc,#_Dgh+hb7ljabDcCtMa0EeaeoaxDcVZEUbAxfcxbcl[oa3B9tbE^ceKnc1lha/GMf{!PabjaUDc&|AebOham0aJoab8rccncf;
GocIjaVaaYEea|Eja&GcazBjf(gEagFjabagQA8cd|)Ugh9D38S!B_Dggyab8pdr`cc/BixxCaaoaj)PGxB55iak^SiEPxEAxP5x5JgxHPiG5CJBJPECA5iA5EBiC5GHC5i5x5iHB5EISGBParbC55PG5ifc.ZaezPHIx55GExGCP5xxPK5RPi5Ki5CiPRxH55iBARB8pczecfoBGcmoxCiFfWAKfcyKSKGBG5H5xKiASeukcaT8pdl<aa^cauBxGSxHxRxBSBSRA5BHiK5x5SJ5J5iPiI5iC5K5B5G5G5Rx5iCR5K5xCiBab<xJPRxxK5ncE)RCxBgHIKxgBRREIGxxPad4JiIawCA)Ugg8F8A8F8T!d38l8I8F939#3gmixSKgxEERGiAJBKCE
AAIRACxBACPGEAKgHxKgEBAxjgmxC5PPGPgBBhgmHEIxSPcgmE5xxHGJRPRgBRKARBcgmgBAE81gmR1gmam/agmREgxKAASxG!OgmxSBBRAJBEEGJxSSBKEHgCgEPHxJGJBEGKGHRxAgBE5BIxBcaigxKBExxKSegmGAau|[Kgm/HmDR~HgrH9Igrcrv!Zgr)TgrUbhn,zgkPFf|0abjaAS8caB8oat88GabPi9kaD80ab&<lce1bF)Ugkamy2-5mrjDS}2ab&qGdCG(xGX88Hab+gsI2!228S9V8T9Q8A!38F-5muaqJ!YdTgjgH!hb)4&Ib;1_DabGx9LdP<!wabB;Pce1bF)Ugn8I938F8A8Saax{4yP7kE8DeD;tk*odVchG+ic3LPxaJk.e
c#fyab88Ggm9kbs)Ugl29D8A(H8I8,GghEEA~nsG(habGxyV!eabUc(S&<ms6C0gu=agh9V9D8A8i8I8m8I|k9u!Zab88Hab-5gq!d8I8l828A938S3!d9Q8I8l{4go!ZmE9#4ab9gc#z)UgofbY|828I8A8F9V8T28E28l828A!ZmI80ab{4h(;PG;Mab+g;22!d28F8i28F829V!28A!328E8,HgrJazSCgGc/*HExx5Ha]GxBSa3>HxeEaa2]nde_a))xixCUd.BEEIjj{HAxGPa_oxPxxRBG.ed|-habAEo=yHxKGxi8x<T8oF5AaOdicbIab6PBixHa&SCGcarCaa0RaahBGaaQHab/Rab>B9nHgUd{2*Wgr(H8A8I8F8Tfj4=8)igjKcko
gakwc87>nq^BB(PmB#wLEGKxxGfbb-ABABx*RL}9kabA7al,Lgjfj#h8)igkS8rbgeafoR8)zgk#wa.alXJc+GCBSBI;tt>8hdz)UsK828S3a;)8S28F82_cXuF#78o^]gj;9A~H^]CctuxE;I^]A.Y;9BM;9iy;9R*i;98T9Q28inbgn8T9#5;9RxEP511KII5S,TdF<_rabBix8rdzmAB80b&I#DdmXxys588IN3GyF_Q7kE+g;9282828E28i9V8I8F9V8F8m8l_c^[xExHgiGxHB5JJQaAjabiC1arJa>4JRy>#PG5Paama]>SScayiHya&5P5J5ebg8xbm58D]}iBjakJ7aF81{oeabI9kaCQabSFa=SiccyJQb^8Dbue`YS9kaIcab+g*5
8F!28IfqTQ!Z*5oab+G*5(4b0E!PaY(O<;x7a1!YeJ~eab+gRa8A9#6E3ocR0p;G8KdQbfbB!eecyeiAFa1*Rd_!ZabFabaz;IayYi(PyQ9Q8I8i28T9V38,Igkak+RC1j2EAAxGxB_rwg#7lTybYRG#fepC~N2=!PdjybV0d>,UE02!d38S38228T9V!38A8S8i-5E4CKBcZ-9dabecS+ggu0a;B8rev}9KgzCx6e3#eeEaao5cKw!oggGx#QeYEE<G95*Wgo8i8S3!38T9V8I828T28E8m8,GmzaK*PhBBFctcA~aC~csDgA55GIaK|BP5S5EBSG5SJ5fb3iI5KGBPxRAiAGSRJxBJxSiBRxPKRxBx5xBKixSgEPiGK5gaX.GPxBRGPaE`J5GK
g5xxPS5CRGx55GHa71xHBc9y5K6b9vRaa<55xCaGiJiPKccfRBFC|JHJRC55EHPiPxKx5HBJEiHPi55KaD_8pbzpaa<ca(i5PE5K5C5iEiEAJxiKBHx5aTMAxBGBgabIHxiaz^xC5xBRCxHx5RBiab<5AGC5iHxaFe55CR5ixKgH5IiCCSgPhU4nb3i5/Bb3i8F39D28#Ci4fx&<n9YMab&x9xhaj&Z+J[v&5#scak#d9Y,0/M,0+5#4(79Y9Y9Y-z8W)M9j!J8W!I9e9x&J!U8W*j!J8W9j9N#d&J~X(j9X9j&K&zaao9x9C9x)1!I!J9x9e9j9X&<oYfh9R&<p9C!V&x,a#1!J9j#s9Y9e#19C9x&x9Y(j#4+J&69x9e&y!I!V=k/P)3)1)29Y
,19Y*Dabi8LebA9X#J+n9X9Y9X9Y9e)M!49Y(E9Nyb6!49Y!4&5)m!4!49Y!49X9X&<qfg8mH&<r!4#J9Y9X#J9X8W*C9X#J!4!U9Y9Y)m#s9X9X#J!49Y9Y9Y,a)3#4[v+L&K#Jja5(E9N+n9N#J9Y&z)19Y9Y8a*C#J#J9Y9Y9Xya}caVjabnf<BxGx,xFavaab&zcag[v+J8L)39X)m9Y9Y.fea69Y9Y*j9Y*C9Y9Y9Y+KjaM&<s9Y&<tjal&<uY8GYH&<vjaohbAhb6,1)39X9Y9Y!U#49Y)3)m9Y&i9Y)x9X!I9Y)3&69N9N!VaaLFb)eab&<wab7Ax&<x7ay(OabacUfb&/,x9kaL!Pab&<yY8GYA&<z8RaD#J&J&<A9858a[w&6&K9xya
t~R#JacR!V9Y9Y9Y8L9N9N9N9j#19C9Y9X#J9Y9Y9C&<BY8GYGEP&<C*j#J~6!49Y!4+L)M#J9Y9N-z9Y9Y!49X+n+n#J)39Yehs9Y!4!4,x9N+J8L9Y+n+6&J)2!4~P,a&z+7*C9C#s9X9Y!4+4&Z+6&5!4)m9X8*G9Y9Y9Y+7[u9X*jacUHKxxH98L9Y9X#4!U+K[ucfL#4+L9Y!U8L!49XcbvaeG9X!V8W+J8W9e9C9j!j9x9X!U.Z)1&5ae7~6-z/O9Y9X9X!49Y9X#J(k&K_H88F9Y&59x8L&<DY8GYI&<E-y9x#J&69Y9X9Y!49Y9X.f.f#J9X9Y9X!4)x9#T+7&zaa<_K!4=k9#O9X)30c+8,Fcag&<FjfScab&<Gaa.KA&<Hccw8~X9e
oay&<I&<Joal+59Y)xab.+L99f_K9Y!4&J=j9Y!V9Y[r9X&<KFa)9Y8~1*j8,F&<Laf>GAE&<Maaq/P&i9e!V!I~58~39Y#J9X9X!I&<NyaN+7&6!4#J!49Y[saal*j9Y9Y9Y&y9Y,xajx88F9Y9Y)x8L8W&<OakBEB&<P/McaQ&iaaf&6ya6=h&<Q+I&<R&J&Z8*A8*E#J9X!U&<S#J)3&<T_K+3~U=k88e9Y9Y9Y(7+69Y9X!U99V9Y-y~Q(7&<Ufcw.&<V9X9X+7*D98P#J9Y#J#saft[t+K#J9X9X88Fya,cab)1(jaif!49X9XadH!49Xeez&<WabN&<X9X9X!U)3#49XafE&<Y&<Z!498d8a98e8a&<0!V8*Y98f8*Z&<198g9e98h&<2&
59Yaa/_6f5&cpU8l9Q9w8F!B8T9mi=G<GpT86m83rNgRidmi8VRwgLgcccLgqZdm87pltMaqspLSiqmrkWsdmJlwwgjanNiqRisthaogLNiqrgsJd91NlrtqlNzidmwi5tacDistzirkrdmqkWz1atgrtiqkrZdmNwprha_RlLLgdmzXNzis&aksprdm5pwwmrtlNdmrlwkJaauJkWktm8Ciqld9plsid9pt8dldYYzqiid9p5lpqdYYk8tid9prk8VdYYi8tisd9piabVd9psksiabuwlsdmriLkhalwirr#pzgshb1i87pgwjb)Wcf(qFaF87pirFdVacniqRkgwmgtdmwgtksmRgNktgwmwittiqmgdISdIRdIJdakHidI5dIWdIzdIkdI8wd
IZdIwdILdIsdIldINdI87dIqdIrdItdIpdI8tdI8ddI8VdIXdI8Cd91aepr87pgqimSqgRZitdmqi8tiqriodP91ceI7aMRkqRpL5wi8VmgRafIdmwl8dmwksi83Wqg8tiyaxccErLgwFcCCSdCRdCJdCidC5dCWdCzdCkdC8wdCZdCwdCLdCsdCldCNdC87dCqdCrdCtdCpdC8tdC8ddC8VdCXdChczRpqwXyb/8tiqtkRad3ce|eg51aKtkwJidm83sl(lqigZmhiRksaa9iJ8oi0FihNlpsJjhzY8GYpqqisRXhasXijf3SqlZismSgqagMelThjokgiqeizRlNXeb[eaB5iLkahkmlqJksgwmksJkRgtlqeju#KlkstksWmJlpal&gsWwi8c
kMlja_rl5thjmafXWkajZijctLgRqaioJiWqiijc0wprcj4ja*pak=RqkNtmajK&RajImgRptyf7LkRqlja&kwRql8djbnkJJwimJlag1iJkwwg0a|akMmLgrRpw8Rc>cdE!Oc[Y8GY8tpwWgqm5qgeeBlsaaNgqtiqdEzgw5dxtal5javrFf<1k88xkTm8dktzmci5d8Ncdfd8Nyjnd8Nehd8Nyf38NqacmgSl8tidHidIRea)jdmIi9Ka{ya=Ik#7aSitzdIseaXeb#Il(OcrmLpwtkNwae1yis8DdyhbharuZidIpeapY8GY!PccXeaVeaLItzlqsd9pQmZrzgqNmr838um]McS8vea+8vFbt8vecS8vybA8vFe9EidC1e9Ci9Ka{ya=Ck#7a
Sae9CQe9Cl(OcrmJk8tkr7e3Qdq0e1CpoboajD!ob_Qe1Cee1javyaN9p8xjvhm]9p8ue<jaC8xa6SatF8xa5haB8xa4lWlsiZ8xa5jaC1a6RMc20a50aB8xa4Fd28Da9MaG8xa)JlthhL9pY8GY8ua+FaI8RbVg8ceq0aB1a4J81a4J!qa4hg;8Da5jaC1a6i9kgpi9Igpi81gpi9sgpi8hd78ua881eeeaHY8GY8xg{i9Ig{i81eji9sejW9Sg{W!og{W81dTMaB838DreW9ndYW9KdYjb;hpZ8xcqjaD1a8z9Sc^zoe49kc{z9kh.z9Ih.hrgeqd0a50aB8xa48DiPk9IiPk81e{k9siPk0hG8ua58Rh8k9nfXJltaL`mkFa5kWgtpqimk8wo
aTMataaOY8GYFbo8w9Sfz8w!oisZ9sg(1aDEq8cg,weaJ8urC0aB8xa48xbIw9ninjaF8ol!0aB8xa4FHh8Da9MaG8xa)0i)Y8GY8xaF1a9s81dPs9sdPs9sdPs9ndPs81dPQaBINqiRiJiJmSXmgyV^8hqlsW7qcaas1aMhA=8Dk=1aC8xa68uk=0aB8xa4jL5Y8GY8oeo1aL1evjkoli8hkHl8cbBq81fFq9sfFq9sfFq9nfFq81fFq9si/r81car9scahaD9dna8oaG8Ra)iJaof8cc,rQc,8xvzr81c<r9sc<t9sest9nest81bEt!qbE8Dve1aC1a6hKt8uve0aB8xa48Dkp1aC0a6axIhaH8uks0aB8xbFFPh8Da9MaG8xa)0kV8ua+8Rk
`QaK8Dw51aC1a68d9SiR8d!oiRX9Sa)X#Ga)yPua878Ceav8udq0aB1a[haD80zi8caF8xa&8ui)QaBCwlsWmrdCS9IiFhaEzllZd8NtlNa6u0bahaIjaC7j*a2Da(01j!oax1aWlNismlo1ycbI0a7QaA1a!g5qkRgsmJdIJ0cnY8GY8ocqJQcqCa-RiJmJiwt8oq~e(iJmidIrRz8dgdIccba)G9dcb59kcbWFaCHga,^0a8z8t8haZkltgdHQfdIZ9dbNMaAChAxac8EgLSJg9If;hdiLo4Yc/O8obojaFag;e&kwi81y4eCPco[86a{l869I478o3=QaA7a2k7aTk8haKN9ddRQaAhauX8RiGa&/8oiGcax1aWirzoa^yg!radWlN8xs[Ngw
gaa)8DgXt9dcvt9khrhaCqitqlaopeaMj88yeqaxIja0p9ketpNrka>XI8tFbFj9g8ob-X9kb-8C0hV8un}80Y{8CzdGod}1a7i8CzyaBPca.tgkwoe1t8dl9ni{afK5k8hqHFayhaso+OWwltaa)a_`Qbg)aXssd#zisaaDRwkRZd#2a^;oao#hw8tila|geap&bhe^Y8GY8Vhat7b/JQrwjmk9dr31o)0aC1bfw8w8Da_8w1a,w8w8ha6s!Oa6s8ca6g81cbg9scak81a4k9sa4l81a4l9sa4paCf9da7p9Ia7eaDoyvmgsJ9IDW8xaQ!yba9sCE8uaP!ya}9kc+8DaP!ya}e-V!qa}eaPjw71cgY8GYygJ!qeh9kaQ839s^PoCl!wbf8DaQ7b
a9s(gg9n(hhyQ8DpP1aC8xa68ufGW9sioZ81a40aBRaU#8ukq8DJA1aC8xk<eaE81eE81aN8csK81cB1aDC8w9sdnJ8C8xqu8hqj80eP8uk.0aB1a4z8dgkqdI8das!jCS8uj60aBha,aoc0h;yPm9dmQ9IaQ8RiD8Da/i9scSQwH9db29daM80k^cQ_8udE8DaI8xa-oxE9k`I7aK7hy9db6Fe7i!qb9i!qb9i!Pb9k!odHk!qb6k!qb6k!Pb6l!ob6l!qb6l!qb6l9Sb6as9caPq!ob9q!qb9q!qb9q!PdHp!ob6p!qb6p!qb6p!Pb6j6YlLLgmSiwl8d1a.8uaH1a+t9Ka+caHY8GY9na.XlWz1a5eat7p1hbz8or*MaB8xx.8RSC0r1ha-pq
w8ch*p7hWp8haKhIN8oNIQaA80o88x2j8caF8xm^8x#X7aDRgNY8GY8ulk!wCn9IaQ8xlAcWg!oa{8caM80nc8xdHl9KdH7aH!wc4!yD&hS;8Da/0aCj0(chaUbsleanFjDcaqj}{8wdESmJkWqgNzdC87Noam8Rg7j2MRQap0b#1aC1a;F25Itof9WlscS-8oa^hmAr8dgrhUKC8C8hat7bqMT)1a_0aB1a40!oIphb{eK28t6bB>8Db|i9Ic>8w8Da6os98w9Ia9eaU87eaKalThc<QbQ8caF8xtf8Dcrq9IbQX9ka60aCjOkgdCgwNzgyareaoM(^Ch&)6bBDeh(eanccw8veaOF#MCe#MG8ha.iFaNharQbwRwlaaB7aKyjejcBY8GYacE!c
bEfM&hCDbLeWo1peaRjd47r&Wc&3CqgLre5djdxzdCzFbcEisQbrkQehEa(a8xbB79~8Zbf/e]w8vSiwtd8v17lEa4]jb5Ld8Uea5cumaugCLMb68h(p7a]8xb/7ogSgqqaeU8RaVl8ojDhfulLiWgdCNzkociq8hcighg11ax8veg{5krzhc]hgkhaPoaz8xb&qd8UoA0q8xn;ebIa&=8chaoLKhg987pgtQ(uca5Mjghc0tdEeaw1etCen)Eh#5CM#5ja88td8v8dd8vX8RcMX8xyY1bs8veb4agJcSeys99p8up=#KzgqXsWigwm8tlkRiJmc=6ta!2(m8u!Ud!DtqitRziJmRd(lkwgSko!D!DQceS7tkhgqelB8RkUFdu8U7D,jU/qlrriJ
#pcs|hd480gcw8umtFqD8DdtQlu&bjf-9daI0b^J8Cow0ak_yanY8GYoaBQg0rFaXrFaXR8uaU5anvox=wFa8ybIjcOSje-NiqRprrafM8fJe*UFat0cujo21kjkcjhck3mLlJk5kaodMeBzdPFeaH8wdHqdHol*9hMaCoo|yk,H8ddHXdxNqkLidxhMUhaoha,cKzdx8pbsoxok1eaCBcJezgw5cYudxeo-yaqQizxqan`8ofWha4gqql8dzigJdxeKhFarpNMaoJl8dsMaq8rbez6b5ceL18hd58Zb92xhEjxcY7ja8xcPZoaowl8d1a3Eha3EQaPE0a,tqkgsWpc;jfb*4xcdw8caxaaVar5q1d=G7d=pNmtgRZhc|eal8rb-rxL8pb8IeQ~F
IJF3gdj8acg+c^Heu;8KbkCod.7d&qzltkReg~xcmthaR838xh[exIHwdHrdH8VdHq8xf}i8Vtqg&RkWze[8arfxz0apLkJFaoae#yaoca##2QatXksmJiNgqfb9^cayfb8,BgalG8oazxaqXeessgrNkqgtiJojwMjbabM1hQEQh/E1iHE7iHHabrhzzFg)Y8GYtdPMXkjeW9h0hecc{cfixqgkek2cg<nb]Bod4dxiav-yapeaGjd7eaFyaorziw5dxcsNhamaaDycIfb=rSksad4Qb<9TQb<9T8ck29Tecd9Thj29Tl8tiqcj/9Teh|9Tyh|85jSxd9Tahnhaw9TFit9T8uh`9Tel)9TQk`1aX8uaCB0cDRgsJqgSksJpd9Tkae7Q0]9TMpuj
biQan0pB8oaJel5d9TMbIh0HQd,jauceNal!jareg<Masee<fb-MhbAcHY9T0m8jaUhm)japom/jarom]ear83yf-ynhoaSnbhPk8CieC}ob]QBvybvjcQof3ycPyb=M3Y85hZx9TeodY8GY7f1ha1SqkJWoaoou0jgNqRzobjagLobY1h_ya^i8t8ca]QaweZuhaneiPoe5Db{CohGyarea2ci_gXd9TrzlqtjG)oawcIR7avhaRnb|{7aS7aw1s+8ocEMdTUb}*heBgWpwwjaC8Vjg_oeFhlAhcVY8GYylCeiLyp>hiIFarWqiiZaA~krNlLiskdxZlqlskrdxJkgwXtkZgaaXlrdxXNlWiWqgLcaPjf2hb68pcdxyhh8ol2je8yjFhassltj4
RjjWLltziauQhasgwLlrtnceSmtljaxca>FrGja{pN8dgqJr0avcEtiLim8wlksiqje+osdQa~yfehaw5iqLgtgaeWQcDoa!oj7ya~aCcoaA8vaE3Mt!hayx8hbvy5^hn,Ucjv1ehMg[8CkW8Cg7q5MjHHdBhr#PeasFm/haVeg>B1,dBcbV8od]!Ycgg8Xid8Xkd8Xld8Xpd8XRd8XJd8Xzd8XLd8Xqd8Xtd8X8td8X8Vfcj4iZ7*xzit7&1eat77wqRzgkRmrgLN7WY1aCspLfbq~cCN9pwlY8GY8da+RQax1bjNgLNzXwkgsaK)!hbDO8oaHm83ecM0jHha3otNwpsgtfce6LgmrXLSlwd8yJltt80aCoa69kaL9p8Zcc08c/Jtob/elA9p7l
R8heia43eL<haHgslmtiwik8ce1ieVpMaVHtQa!Ikl0armhf{a||1a]lfchAs8uaU7aRp8cbJIc0aQcoQflybZydbcPz81dfdISahPIef5InbK_Ihc;dI8CcaDcafan`gec(dIZgNNgdIwgLJgdILpdIspdI8Vkab[cc2dINkdIqzl9dc0cf3dItgpdI6bC~a2UIRaafNrkhc+MejocSoa07ay1jP1f9axCC8ofLE0fuC7fLC8xbyFegj#(cd[Ch8)ed[jbBdCcd[Ccafed[cbtdCed[Ced[CLpdCspdC8VkdCjd[CNkdCad[C5fcnmed8Ccahhi]0VLgpocjh6Tad~Cad~Ch6*8ud~8Rc9obZ81dthau8ch;jf<ZgkolIadKaanY8GYcaqcdmoa
EQbccDzhaAChF[h6+oax0^FMaB9pNzobGYYybRMb31p`Zlae18xqxhaCjittceU19hhavhap8xqdoawhaq8ubE1bw8osbeaumRlNay57kezikdY8Zce>hau1aQ58haPaog58uaRZ8oa~Z8Da~zlq8haQhau1aQWgsWkg7aSoaw8hcRkL8haTjav1aSJ8ccbaathnYckzogbqzlygn8otLYh+QX8zb>Z0ihha3jnbobe1vr7aG8hc19tbVacasoaMpaQp8hb;8fjgo7.lcasacXcj.hJO7bL9Ixi8q9kw58q!yximRXqkww8ch;k8Kct]KldGJ8widGW8wi8380aZpZqgksaz1kidGJ8CidGSXiwlqa!Hgs(ZyaFdGXkdGaa_waafsaaftrzidGZa
al8Kcu.GeMUpaa{aaIgdGSidGaaAWaaqJaaXidGaaDKaamjaYkdGaxTgdGiwdKLdKsdGldGNidGiqdKrdGtidGpdGi5dGzgabSidGRaa}rzgd8vRaauzgqDcGCGXiqpdGfcG&earidGXpdKgd8O1FDHSidH8tidHab=HJidHkidHab=PaamdHjb=HZgdHiwdPLdPsdHldHNidHiqdPaAoidHpyevQboi5dHzgdHachHachHachGachHychHcchHychHidHXpdPgab8MenPldHafYHWaafQfBHafBH80fBHXkdHaa0afBHafBHcfBHafBHQfBHraLLefEHcfE8O8hCAau+0d>hau7E-gt1aOcas7iulta9qJmi1aTMaz1a0wkttwimXpr1a0Maz80
bs9da98DaI1a-SkW8oa6oaw80bE8xa38caF7sIrkcaZa(N0av1aPNhaPw0as7t-kt7fmeat7cl8Czktr7aRoaw8xaUhA18o!#8Da.9kaV8hn}1a)aar1aKqfcUQ8uh(QaA8uiBhCdktwl8uiMQaFFa&a(SaaK7cZl8ccvezI0aNhautzlprgsJh.291oT{om<cbKFUvoazo6}fcOYdCJgrkgmNsipcXpaF#wkyaqElZqXtkidCzpsJa;)1bMCLabclsjb18Rs0hpmhdva_x8O7wi7aG7a)iLkyo61a!0aC1a6iDbf_tkR7gqiY8GYQaE1a7Wzhp(pNa()1a!8haE80a!h~>8Ra!jaE80a!h/yc>l8Ra*QaJ1a/8CjaLJirRisJiq1a-8uaH7a+9K
a*!oa)Zg9na)yaGY8GY9Ka,o7T8Deb9daM8Ra]9Ia,8Ra8SgrzZkaaN7rEFaz7hUs9ndb8oaGoa)UcrDisaf.oa57ax7rQ!og!N!qg9gSY8GYZzamHsmz8hBbSMaB7c.r9Sc.r9Kg0t9ShGt!ohGrtqgc#rp7mUFaz9da09kgF80aL1a>z9Si<8oaG8hf;a,0rQf;as9MaA1bFR9Kl*R!wl*oaJ9nkt81aN8hr]8hg5eat8hhwjg]Rzi9dhuR8oi&QaE9nc}9naRjjygwlRz8olzopPe*/ebf8pb6[7aG8RnCakt8RJ+MaJ8cj`DbD#8ov70aB8RnK8omb0aB8Ra48ubAs9kbAZzgZgr8RfD7aD7bEL81bEMaBH9de[aQf8ce]of|9se;y6Ke4q8
xa8FaF8hlagaN-7q.eav1bwki81b^k9Ig*nbNs1j>eau8uaQ9ncO8xaJ80i/80a-8uaHFa+hG#8C9Ka-i9KbZylnaR`80lPcaC7exebfh^P1ex0aC8xa680cjk9Kcil9na&l9Ka&6bN60a4yax8RaW9nbHa(180aP7k39na<!ofhp9keJp9IeJp9nbKp#wbK8zbqt8Ra*QaI1a-R9Ki]Rz!odcW9Kt3Wzi6ckB81w4a1W9nb28DaI80b39tbR=8hb98RaN1a_zQt|Qa+z9suyz9sIEz9nIEZlLkmJ8hs`jaw8DaU8w8xaV80!SnckycaK8C8xa7cax8Dbv8RaXJ9daYw8xaXw80aWs8xaWs80aWr8xaWr80aWt8xaWt8oaWo*t8hqZQaA7m]w9dg
X0aB8ce7w8hE9w8oE8q8haMq8oaMXg7cjcas1aM877a=878ca<8d7a;8d8oy`wipt8cQIyax8RdJ81Pe8DaI7a-s!oa-s!wa-N8xoo8zcH4N!wOMz9KM}8DaI8RcL8rb9X8xcJFaG1a)J8C8C8hFWhau7aQ8cGdJ8DF^w9ncS8caGmdmgqLic,;7gKXSa<4sdGWkLdGJa<wRzdG8CaajzdKtdGtle<,GkskdGwk8dsdG8VizdGfct7dGZaa!zldG8wga=LgJc<Tz8380bDLaaWa>8sl8de<|G8tle/_GNabc8wzaagqgdGraaj8ti8ddGtcbHqcbHlaa#aapNk8dqabQzdGlzdG5izdmybH9tbT]9gbWm8O8pbR88OiLNaDvrDbCx9tdzO8Onb0}
8O8Zbrz8OgSaHIkMaPQeYUb;1XSdHcafaerHaerHJa>1RzdH8CaajzdPtdHtle[lHaerHcerHaerHRgdHaeoHzldH8wga[!gJc>0zdHad[c=yY8GYad_c>-H8tlaaGga[3zdHcd_HqgdHad_Had_Hcd_Had_HRlaa)aapcd_Had_HlzdHad_xo12RzmcaMxecYX8Zb/R8O8rdJ48OUdA+83fbz4(QgRa([oe(itiqsktUdDdae&9SaJoayJqgLhaudmziSqi8dh-Cmitsgztgd8qriWlwd8fzgwrziwitd8q8Cg87i5m87gtgsdEWgJa~|tkNizgfbafkgaaJq87gd8qNgrca+Xitk8td8qti8tkqd8qWaAJzdEmLp87JgLdBrzgXkLd8q87gqsi
XfdP&aaTwkrzgmWiJlwcjv8qNg8Ciqd8qgab,mzg5pZzd8qLpsgzd8fgzgNgZzd8fiqZzgdEmZi5pwgd8qJgqWgabgJLFba87itgscb+qgzmSismXlLld8qlwid8qkwpXd8qJizkd8q8CkslqdYYah2mLgrlqgfc#+widYYNlkstmrzi8tgd&Rgtg5medSCNgtgzdC87ai.rd8qkqk87d#priqid!DcaH#KcaG.2eaF&RlwgLdAmzgra>Klqm8tg8td.2pSptrd#zgWirzmlqmLgNk87d&aitiWd9lpsRtpjjK87g5d9lcb1qg5iQaDNgri87haDrzksfc}48qhaiMaPrl5aaTp87jc&pNNndeed8ywl8dhalYYNaa0Y8GYha3spsheYghbqec/h
gBm83hg{yvJ5d8qSag)WkLiwae.cg_zid8qac<8q8CgXksaaqtae~td8qXlJd8qnbuYZg5d8qcafwgLioaxLiLd8qcafeaqspsd8qcafrgLiagGea}eaENid8qaaeeaotrgJkd8qhah87l5aitrzd8qadRd8qtg8tycyXlJDb#Jcf^oWhXkJJkroLFacBG8tg8taaWdGhavaamhd7hd4hjaHhi[aqkgSkR8KdXiYYaahmrgaiZYY5lltsltnbSoiqoaFaZy5akIL8tgae>ha*cfznbNl9p(msJaHqpSimqlltd(Qlpqtzeam9pmqgXjaJaf.a[-DdN0Btiso]qh]a5WzgskhanecjerBYYJfbl&ialqtcjXNlfbSsDdUJFcOLkrqgd8yrgwwaadz
lpmgwgXaL[grcawLd8yhasyarqgzLgtpaaXhaVd8qJkmoa)szpd8ytgZzgwwprd9lcsZnb9ogzdAy1mwiDc+Lwgh3KXizdA8Cgksd(Qgtzgd#zfbwY)ngab`9l6dZhYUdh.ct!YYia}#5mti8VtjattqkNfc4^ajSmMf,haH0u#oa{ZgrzLkqkcb08qzgL8Cgd8qyb|LgJJUb7jGcaEhan8q8dgDc]uQawya6eaxnbSb8qXiz8RaTak8zakzabwqSptgdBd8fauZ8q8wiakczgzd8qZcagJgar!zaagau78qcd28qriisaaYaaggJaaMJaj9caGakQaaKWzcahZizjbZt8dladOrhb28vfdSvcarhch5gqrcdueaW6bU#8td8X1a89hya8carjj]
tgt8dae6iwyexawP8q87Mm<am9ac8sllcnKzcedhd/LgZrpat2ae-YY5agGaoUai+LLhalZagQealcaHjaEjaBai[zafAd9lpZpaaNcfOzhctYYMe9(lcc{YYrpSDcl.ce]YYoc~jbgcl3ackmWzpssaat8C8dgqgZgXdYY8tl8dinbV2h*X8thblAoa;1ay8rb#jYYoP,jbxccT0fmdYY8dg8tXQhphm.8pd9UClsidCt8dldEae^dCfd9TEk8tidCrk8VdEi8tae=sdCnd9UCfd9U9p8Zd#=YYJiRkLa;WFni8pbf|Faw5k8timcw#ac3tgqyf^UcjJai)Hcgb8zd1fejiej7grwgdEac)Fc3edMRhh-cncek}Gea8Kcg0p8oknyaSel1ttanz
aakSijkIca2cH#Pt1iHfb[Mfb3LauneaWcKeci3hcXSaauck|8cbRPojSo[Hhb+scb6JXQa7tzfcbiMbTd8qtcHuCcaVamb8fgwMciyg6&<3c3behdal~xamP8fJgcahpFa59kc7PagIQbPqanu8fjdMhildP7bNPjiLhapoaAcb#8rb[DP1m88q8wacTqjbk8hbPaoXhP>8Ra{Gt7opzcaI7c6apB1o^eaVG7aPap7FdOhs_oaEgks8xd-fbI,ci5co65jcPacaLl8tiUb&x8UhiA8tQaM8hcBahzhpSya/jd+8hbLcrTd8qncHDjC|7gLjhJWFaE8cbIWg5dBFa78qsWlabgWoaZ0d#8fpagF8oa_hbzox7og69scEShbWcqc0f>dCjqs8GY8q
qesTyaNccaG8cbPau*JlgRzax4ijj>1d`1lJoaHau_ea/AWlgwUc(vQniFxkmcaLyyued!ZkqWzk8Cmlid8qaaepd8qXpyaxaamoaY7jAaaeowVFy(c{|jkAFa&Ff5iMaV7f4Ac;{i6cH|FcLYYyS-orogi6bVicp>oDFrej`fcyJof8Qxl8Uois8xaGAax^mksktkgwaOILdAaaQcrNAcA{AycudAcA9oD^gXcI)atqtaaqqpSa2Izk8CSMFOfbDsc#6qldApNcVtmqiRtUcoxeaAjlrfb=vl5mcCAhb>rlwgauMcb[#2l8dmcb0fcl#cy<d)ag8dd(RizeatcGJch=YYnecOl5mrg8wJcceiLNtXfd[=qnb}ecexEccaheIjchoaued65aKyJh
a7oe9aa*cB#ywsc8]ea0FDiyqnFavmi8Vta5;Jmejc8hy#8Nay#8Nay#8Xcy#8Ncy#8Xay#8Nay#8Xfeau8Ney88Ncy8m0j[rz8crvcF=8haucF=7awjOoksJzk8pedNCa45NlrkeJIiFKDz8cc983rXqkgRmhg4aAcncA*aD7Nqgwksigq8pedI8OS8catyaOeL4oaKjL.zlqk8Clndi^hatcaimrZi8daxOJc2uDcp/1bMyaQjaN0bkjaBja8RlstDd^0cGtqZwigsmlSiaOKxLitjalDb|kRpfb<Ghdi8c71yl(wady1C+catSitcseLgwdCmWgqrzpskcL7gtzd8fhj!eapmqkaVzzeNIjL_zca*taagAFa)XpJaaraaTZcbva9]Ja2~a35e
W.iLZabqhW0oaphW<oHTaanrgJaa=87ca=ebYjW=cv|qfbgISzfbh#zc9EacOHJzecEYYNtzgzor1jigfb5]aJ3abe9daEqSgr7K/eaDm8CacSmygLdEhnPafw8ha38y&0raatobdir8cbdq8dgzgjiW6edZe2J87przaYUaK6qpZZaU#aJh8dlyFVFttKecD9l7v9AjkVlSwk87pi8zctFEjaCLprkRdYnbg_Za*|hb!jmalWJaeD8CcRPHZzae+H58hmOSalmfc)5QugydXwX8xFd8hx/My}NUedZUci0ea*8Vea60wyGQAR7Gj8hPjhb3owVyJv1bb!ob4aj)1a7je^jc;1JQ80b4yr3h+rFH78hIayGz9scfa-MDehDhKE7dTFcahbe58hXi
eb;!qdjFX,yeLK8hf2J80a&cxa1a#8N8hE^7b)yec9h8tFGbSgqFd`t9dc,PQEmyeB81aYygQebL0jgaLJeb+lMh]jbfhjG80a60aZqi9Sbt0aV!ob)jg5o4X9ky7abbeaWpcftjgB02^!Pa(8CFa(XciBhfNoG<!Pa.tMbYabSeHb#7a)(sMa)cdShe39ka!MceygA9KaXhklMDoZ8hOJeaLmtzggsgoMlga]Nzg8tkXgawcai;pd8qqaaxSaafwyaCZgg5pafIkaah8tgg8tpej&pae`caCJzggwpc9vg830buwggaaPWcaP8fsobaac6aa6oar8CoaktoakXab1Noap8woakRyb;ttaaLzccMZcagthb48Cec5cbt8fggJzcbAa^)caltld8q
8ClcoYphE_paykccM8dcc7YYgSg5kwkd9lgSgeakYYkSkhakiiSiihampSphakllSlljaISeaG9lXSiXjaGSlja}lja}rh9thd0sggdm83sZlMIh9TaIh9TaIh85cIh9TcIh85aIh9TaIh85cIh9TeIh9TcIh(cjC{d85iid85kd85id85pd85lld8yd85JgWSgrkaTJ85sd85Sgd85Ngd85tgd858wgd85RzgaaKd85a._qgd85rgd85WaaM5gd85Zgd85waa5gm8dlwlrld85LaapXgd8ygd85aa88dgd85XeauoaK8wlsgm8wgdxabixqgd8B6b*raLVnb(G8rcVrE6cU|EqkrUcYpd8qfcKgDbjQoawCya4Coa4CQa4sgr6b+teGE8qh[,ys
c8Boa.8zcY}8Bja{QavncbFmllmJissiscdFZpqpaam8Be>q8B9meHw8Bwg8wgsXgwc{ycf5gstgear#IlqlLh>M8BtgL6eM^rgLgqktgsy{*a0HSktdBaIpsdBcH=dBkXdBalvB8CisdBaaGtaafXptdBalDdBwgSaaPaHVBaHVBadIgca8sdB5kdBtc^]gJaa>87p5dBcHyBrzabstaa,9Tc+HaaW#habZ8flRRwpraLj8fJfba|d859gblFiNfeRUa^jab285aa&1au9TF,ccf3idIidIfcOBaapggdIoajaaeyaAjazdIgd9T9mc68cg~gQbkjauea4pdIp8ca4k8cb8kfeQ0ldIeldedfsi87pJcleye^M];jaGHg5rgg87dPsWiJdHSgpd
HgtLgaairzkXXggwggd9T8oOx8GY9TQ^,iwlasf87fb`xH8Ck87abjjaogi5fc,labjqZggsncd1mLgrz5af7HgssabGmdmLgsJgF4Cgw87gd8fgSdxWdxJdxzd8fprziamG8fg8Cd8fktd8fgttdxZra^BxwdxLdxsdxrd8fka];Ndxr8Cdx87dxqdxrzdxtd8fJoa*ZgJd8faJQ9lg5Dc[<jc49l8tlR1k+9lWaL[Farm83jceFdmFR^hcALa~tgaC)sWgnbuZan!Gttaaksgd8vsgdGSzgnbubwwgd8vwgdGrrg8rbdOoknjAqgttgRziJan]e]Wga0qe2zearGeanDbBEhH`nc+G1auja[me^ugSlttlLha[hauc1MFn#Se3Tjawdab,Qaqy
aXhF`F+)obB1ci7,u8ocw7aJoa=8ccj1aRg8ubxeckc&H80bxFaJ9KbxcaRY8GYcaUgUc2aa[0edDeamYYc}`UbCgamXrtqpRZhaG9caXyE1J4owVtzksc6.aScricSIyeFYYDc*WMatjxtoK!7OLFH480O&o/=yfKP8c-E!cbc&7Qga}}jVsc)b8ob=8pcZvYYne0]8pblX9lkgra9GFatojKNiNit0(88dlqJmgw*A8GY8wp8Cc!=caskrzLggLdPLao3dHtgaC8wUbb}m8dgg8wkSe41Q|YmLlZzgrrgrcZvaw{Jh#!a4yw5eancfRoayMWDyL/oUPQOO8woP~7,.t8RU.0>>9kW|0>ThfioQRhzDcQYyRU8ca,X8xTzcbDMcE8wF.BoPzfd=
#yM<aG.lndz-a4WqlzksWXDba0ca~a,&FXe8hhBro`k8u[}7iNjW^Ub_*o7P1aPUbgF8D`Hji#8od=8cejcdvs0fc1gecevhaBN81aBt0aBto[M7TFcj+!qe~8caUg5qaZORgsc|=fbgUHe^/1b*8t8hb68td8f8casy^<oa3FmEoauF,U8chwUeet8781{&8w81h~R7i39SWsWqg5om6y_dc=kyapA7UH1q`Acnhra>D8Cc=NwgqWFq=hbyPjpkcDhyr3caTnbIsjav8GY&boa9ksrkJ7aHF=&aiM&Ryo;q&bpSdArgJdAgksjpIFpAaf5AyqGex7apH7auFa~tz#pe*maz/!Da]mdGs&jkr5dPrgZtgdP87k5dP8dg875gdA9tbDuAeG7fbDqY
YJkrNpakB0`hUejFg8rc^OYYne./59mbz~(QUbt.#zUbt,)n8rbt*cNylsMN-8y1p78yan8jamjaRebFyaRSiY8GYcatcaUjb!fdc,6bvC8y6bvB8y8pbvAMtXg8d8Zbs}cyIAyb-Dbv47naas859Lc<aYY#Hc<y8haVja-7aVjay6c/{8ua]8re4C80bBMaHefgFarcw<aig8dgXr8KbxkmJi8tgsgWgqnbH~yqL8zdd;xQangspr8tgqgdx8tkrfbSW85elyyU<gdAgdCgdAkdCkdApdCpdAeJxRmqd8vwdAea|midAeaZidAiajDoaAljaAldAldAgpdAZgdCzg83Fcihm7WcazdAaJMARhan8wjavXgdAaJYEaaoayecajac|AthaKJjaSgd
CcazNharShaiLgdAaa/qfdMOdAwfc#vdEwgdA8tgab~gdCrec;aYTFQwlidPlid85canspak*xg8ta}T1aPaO[kdPkdHpdPpdHydV9cqdHodVDcT>fe<=HgkoaAljaAlfcUcgpY8GYhbG8tkqgL0bxNaVdta^{tebag8dd85lLd85aDIrDc},pJaImdPgshak858KcLn858KdlsMbihb9hU=HpiMfhFaOppijg6m87gdAZzaevWcag8CcfaJaalqaafaoxXaeSodwag-wQbIjaBwd9cwa3&sJgd8yh1qeany5NBa1(Ba5NAc5NBc5NAa5NBa5NAc5NBe5NBc5N85QUGc0Ceejcm|rNnb4)akzjcPhdhgdAlaoldClai28ddApidCpiag~q8dadta
h!A8Cac8zig8tXmac9WaiF8w8waak8zdwnaduah(SgdmSisWgwkmgs8wkd9lFeKek`#hjk_,chk^myaZo7.xgd8fkdxkd8fpdxpd8fyhEPwdm831aWiaU-8caxld8fgpaVqdxzgd8fWhaiak28fRhan8wjavXgd8fag=BaaoacHcajcV`thaKJjaS8uciNhaDShaiLgd8faa}q8uaTwg1ccnb[<alaxrec{zMaJFk>#hjk=9l0k=CkdEkaoHEpdCydT8NqFa.FaYidCQdXMmvdCgphflhk<9lhcmZzaicmtMb-gpmwisWfbU2cY91c&qqedq8cdeaj0yfSafTwQcQyj08NMf.F)`8qc#vajQ8fcjQ8qcjQ8fajQ8qajQ8fcjQ8qejQ8qcjQjcFjv
(eVzasCUd!/dPDb7Mjaq9lqpNiez,abbWsd9lRUfj|ndeRtlqay#d8Uab18Ncb18Ucb18UayQfbkMtzgsmtzia&tlc2ylqdBFanmrk8Vtiisd9lkrrzgqd9lWceve2>hck8tia53ou39l8cl=9lrgfbq4he1WpqLpZzhg#gJgZmakRkd8qhah8tykQoaSokRBgakOBkakOBpMa^jkEidxcg+7azlldxgpdxZej*xWhaiakHxRhan8wjavXgdxakHAza<Tdxcm,caAsaaAhaNhk5xs8DccNhaEShaiLgdxXe-<8oaUwga)*8uaA8takOz8DaBrhiA1d}ek9MaW0k#Ec&CEc&=Fa8MkYidE0d,Mk0ldEgpd8OMk17bTa&-t8oeVcufxcufx8Cadl8x
dm5Fa{a|2Mki8faiP8faiPxciP8fciPxaki8fakixcki8feki8fcki8OtkNNkd8OaYIZd8Okqkd8Opqgd8OiZmlsZgqhcHXgZgrz9gb_Hciwab48wgqgtkm8hs18qoi^0inhaW80inxyplGwd8OeejoAg8oa)eiR0aPl8uaP-ri7!Oi4Y8GY7bB9Ki70aUMi70aAji7BredShiSMeHeiS8qoEj8O81iREyej8XqdE8DedQtGai*E8DebQtS8Di[haPlLMaojcRys.GwwQchys.8XwMa6!wi&ajr9si*8ciu8OesR7iGhb^aB-ecQe>P8fnb!>8qc7`zd8qcX*#zlteeQjXyhVzQaut8dl&c8caxmdmlqkXg8cj685oj685Fj6eaToj38qgd(md8q
kd(Zd8qpd,cofRIad0QaRid#hk7auld#hpd)nga)Dd(Geah&jWgd&ceal/YhasXgd#pteAU#zJeai&jsgd#peaF#zeah*A8GYs8cb<NeaD(leah&agd(Rgd&b8caNwga1A8hax8tgd!Dzga8dac7&RgoctFi)85oi)9p0i)BkaQNBpaQNBFQKqoa-Qi0Bgk8uazldBgpd9p0iMFbV6dM99pgkQB[YY7ChQcVarQ8qz8cc.aCdofyafzwQcSyjr8vyfZa&myjraY4cYUnfH]8ycjq(maY`ajm&0ajl8yejl8ycjl9phAkUdoL8dgd9p!YfG4Ca+[d8fe6T6fG48fDe&NaBatzDb+*zjaNoazrdm83tgLkje/8uiQeaG8xiQja!oiD8qeiG1a2aFah
iK1aYseiO7aX8w8catshi&7a(ei*MaweJ=sgd8qaaD#K8haZLji&8qa6Bei08fwgd,c8ciOea481is8oaIcYQcihjcvQiiA8DileaPcqUeal8hJ}eax.ig[Dcc]tisd&SsimDc_LdBUb<Pd9pJgDco{9pLlsa(fcamXiUf1w9pJiSkDb=F9pRqiJoangrai#e39easFrh9p8Kf2r83tiwpWphp]8rc{<yqchqI#hyqt8yoh#8yjh#8yya7jaDF6Shh{8fgah_8fkah`8fpd8qynsHwce/eb1oio8fc;C8caAauEd8qgpa;Fcqj8qWhaiaiq8qRhan8wjavXgfbxLcyc8qJhSWch08qhq{8qhq{8qeq!0bzNhaCShaiLgd8qXeh~aS/jiaxaq&8tn
bA}d8frec*czEci|yeoeqZ8yoqZ8Kb{_g9d7c8UqFb,0S0e7g8DaEldCe7kDb4yyi0jc4MqU1q#8hdjtakXJ8Cac`hIqhaG6dVyzqkk8zbzAZgaghNlwwpMbFeucyrnHww0dgyro8Uwya5Fkv&Ssid#p8dld8qcAB(Qakt8qaAx!Dk8Vd8qcAw&0ckt&jaksca(Y8GYoeSrka4OLa*NjrqybgfcuHlJJmNaTCra-WclDHarq80aCa,y8RaCPcrW9Ka~aci9dba8uaDybb8uaEhf)tppLpdmZgssgJhwRj5HMB1&c9s4e!DhdSjU+9K4cybAolAxh4gMaBY8GYhlEx8,I4n1b49k4naLhjlB8ca58talNzg831axrM4vQes+c4vybL0K>h4z8DaFl
dE8o4Dyb8MlO9lQl4Y8GYZFaP0lB9l8DlA8f58DdF&h4Vja5-V4Vm1iQ8wkz8tgLpwkXgd(ZNgJzLgsaam&c8Rt8e[Wfbx`UbxS1u`1uwxFjH8fou^8fju^9Tjdg04jBc>N8RIaKcjRcbRaw`abUojWyAayb=ou[hAaBZeUcBWhaiajVBRhan8wjavXgdBth>gBJh>hBajVBhU>BhU=Bsh>1BNharShaiLgdBaa/qe>GaUuj>GB8taUfa,Wrec(aaWtabB9Tef`UbsNSgqjh(8faP6fb_*jarovg9T0jKIk;GpbY8zf{_B[Lf{_yfAFc2kkaW{HpdIygt9hq0f;QmaHidI7guQmcHldIgpjeKeegjh*JltadWzhaEac)Qi{haNRzkwwpmLdGXaXd
wd9T1G-9TQM9lsi&ReGe#hsJ!Dk8VtkitzdP5lqeakCeMOclmaarrfcwcmt8diseaHGeNbeaNoaxhaN5k5tzocwjn*kkFj*aj+wQg1ynv9hwMc2e+.onAxanAxanABcnAxcnABanAxanABcnAxenAxcnA9TFI{a_goI|IoI|9T8DQdPcQdC1QdC0QdPhQdC8hQd9TfcL/eeM0e^ssdKdGc2aam<GcC~rkszgw8oZtjxOXoxQXgMaXjeqXap|dxjaiieaiBhai8fkhayhai8fphaqhai8fkqhakAjaAw1ar8fca=ao+obi8fgja^lha1hai8fgha1m837b{wNgNqfb8hZhca8fLgzg8havFaPW8uaPoavZgstg8wgmsggrkZXadD8frgsa(nyaLFa
]R8ua]R8oaP8w8uaPoavtggwp0bHPabHllWcavZ8hb38w8obott8ubpyawFaRJJ8uaRaZkjazxppqJzedkhaRjbMya9MbN8DbM8ubL8uaPoavJoePhf-8hh*obW8obgN8ubgN8oaPS8uaPjavBjaWLSFaQXjajq9db,jcrwjaI7ib8t7f*robYoexoatJa]sea`oauz8caWjbx8f58hbGev5w#2gZpQayMwbiwg#Knf{eZittkmgiJjarJkWgMaqeaHkrMaFoaoeaDNghaTFdBFbycaZ9SaKWgittobDlLSp8tjbxoaocajmJiZgdG8tgmzggFcD9chcmoaqclhpZkcA=ManFe/fbu49gcP+Y8GY&IcP.9tcP+8Dekcb4McP8vybR9l8zb6vZpsJ
JgcGem83tzgkmRzgas(a_IlmZgkdxzlmZzgayNgtdI8daaklsdCqgZzgsWaNFlmsWpd8fRzlaa#sdIksWdIcaDrlmrljaBlid8fXlmXaaF8fJcaTaY(tlmNgtgZcbvtaa(CsgsWc3qldCNzptzgld8fslmsa/oJlaeVca4tglha2pcbDcbOlcb&lmspd8fSlmSgkLgkd8fNlmNaN~zlmNcaV8f5la{08fNcasgsharseasrajfLNcbKLla8tccqgZd8fqlmqpan`d8fwlmwneJfd8f8dlm8dgab=ac;gaF.qprkdArpaj&lmzkNcaXRzpa0_lmcdGzlmslZzpZd8fNetTlkao+aJ-amKkmzgs#hZgtjavgdILo]leC4aDv8fNzkstzpofB6grOnb
.wSgztd9pofWca>a]wiaPfEgkmLgkLpgsd8UgwadTwgZcfZXcc~ab+LlZdAtgkZzpdAmiZayLldEqfebbgttg8dafFzgstzagyc[dZzgzktaowLgZZeemsWLgsd#IFi=85ai=85ai/8yci/85ci/8yai/85ai/8yai/fbyoei=85ci=#Iyh{gsWacbab+8fZzlLpaN^wgljo`Zabelmraf;mdmMaAag6gL1awNgwkmWzgd85sWld85Rld85catfb]Sr9daY8wcaYXjaU9k~L85Jld85tFb&8faa|ea3Jca-ld85Saa;FaK855ebK85NhcjaareaAca5Saa5Lld85abSjh&0b`aawllt1aw8dld85rgsrZqa(czgdIrgd8yjbgzQbpam.85ld85fd
/ycbW8BiwwkNrkrd8BMrWeincf-ggdxLj0]XdxXh0}8BhJ}wkjKHMa)ca#lsd8BriLkFaywldCaenef0QL#abka1sXaakhc4Zlmer*aanDeEhkaip#pzla(^&cgcik8BRgsRiww8zb_uskWWaiqgd8Boirha;.dcabecpcl;dYYLld8Boh1LpmWldxec1tkSitgsmrXwwcQulLd9lab-mWaaUXkWmLWeeXqpsRfcMYgd8v(ZLmqsgLmSRgJaog9hcaUtrziWaap(mDcO|ea#lmLJpac-d&cwlfb}&jayrWgSaay8qgqitoawNzpfbzNcbe(Rhavebgjaw!DSqpwcaod(lrZpjb|la,y8,Jrzlobnd(msaLOccYkRea-d#ziwkLkycgSfc9O!Daa]
&jXkrebc#pobBeavybRd&bkfdR3a8~psWhaW8qWXgmWfdc<aap&cccN#z8CpJmqtgWrmLinbJ7Rgsd(GobMd9lwlWltXNe;=ct_eaXdHwzgWhamY8GY9lgrtqlwlWcXecaTrWqgmWRgsm&czgqhaR8v)nzXpJa7-8vrJabBtrzpWrh5JqJiwmJZgqmWRkWdGsXkrdGrpLdAsgWeavPcavAcaMcaWsgWd9l-V4n8qaQqm*yc*j7zyCcbBeh4SrJprhc6&jWgrmS8CpsWmsXkm8Cwg8ceAS8CzkmLkeeBFaXrWljdR&czicgI#prgm#Kzqpd(GpheBmWXlsdKgrd#hsWaz6sWmWa4fhawed[XgefArd&ajakoj[jkv9S(Xa//0aY(x(!8f8u(Ta<be
a#8ChajavU8Cze(h#ho(]a(<8f9gbJ38faQya(Y8f5k8ViJ(QlqLmaaRZa^yc<^oc4#G(U8Uc#aCe(Fc(ghh18wirmrpmsWgmag~jm>Q#+6cPdkd8XUbPnaw;ef<aQVmJgd!DsgmwJgshgPaF/stgd#KgwpaFRerJRkhf=(RafIeal#2Ria[UcgI&aRzpek-qcaimqWaE5rdBLiJoan6e^`LjaV8OpSfeS-ndcCmwFa|PoaL8rcIWoatAygH8vzgdKWhaiagHKRhan0gHrobvFgRKagR8UaaTagRcajagRKtha*JjbcgdKNhamShaiLaaOrja#8Chaj8dgdKagR8vgdK#h839dbNc(rdKqgdKwgdKag-8vrea2aa-gdKcg-Kyg-8dgdJXgdJqQcQ
ZpmqpakldB0lg9lRgstkjvOcegnbV,Sigtd8vwamKhamRafMti(Zd8vrSpSapkwd9lhFZJqkwmSpd8fqJlahCajWJLgmWagUjavafZeroaGTpc=R8fslqaa5Iankrm)nzXkwdHWrpLjamccdeamMe^oqoap]oqxea7ooDjt>WkcuTabQsd&asXgLcujQaxytKov{SqJgmqsah8aYC80wlMaN7wxm8zdx#r8tgrDbCt8Kdx0Qay8RaX6b#1r80a7MaIjdLcdgwigfcxtLaPxhk6#pqgkw7avm83LXgsLgq#Gp|o`Ux<4p=MpQ8dDbgWaaCaF/8fep!aFTY8GYQ}yiaPAaEPcEMpQoOtfb[GgdC7p1e_9Caa5kkdPldCUcK+eoxo>i#z6b-nj~}8fc
GP#hrgtd9lRlsrlsgDdc4mLiJcCWgd9hqgd9h8dgd9hz8rbZ!fg&omrgoeo-Vx6hqunesCDg7vd!Dhai8Oek8wlDfj,8fRlLNwitiJd8fg5lqiLa,hlsaaqWiai&8t8rbZCjt^8pbcBGa{Aa)f0{Cfb}h1tLja-aeeagTCaN8CSSgdIi8cdWlod0sgdSLgdSwydWrWg8dmZgqaD]9gbaWFaBipd9l6e)hMazzgtzkd8XZimNzloa~8dirtiqsmN8dlhaOfctoN8d0bl8caNipdipjeG8oa-lsi#rdJAdJCdJEdJIobCig7aSajsgX8dgdgWz1bIWiSghaMkdCa*nzmlidKpdKiQe=sak*IzgdEWgdERgdE8Cgffl0akWEJgdEsgdENaaH5gdESg7
lSca+ac_Eaee1e(caDhe)1b>ekSgdGidKhjVGnc(]XhdBebelsi#ydPCdPIdPHdARlpsRkwhay9cCd8vfdQ`taKGl8zb6&paPANgwgaE65jy[0axaaY.ad8Ozgs-ndn=7G)8OabgZzgLtkhfuKCQc)gktlanz8vkou2ccZabvE8pcLvdmWilqW8zdVE8rgG~gsdGSaafWaafJlsa^5dG8tksdG8CaaktaayaaoaRXGwgrdGaZ*GsgqdGaaVNaaj8CzaagqgidGraaEaN!GpaaEcazZcagWa47G87aalfc-aGRaagKaav8wkwdGRkwayUqdG8Vcauzgs838hcphcmzgfeNsKkidG8dfdAcqdKlnbVS8RaZXfbS/8RaDa55FaEydCxadCxadCxadCx
a`qadCxadCxadCxaaoadCxadCxadCxadCxaaVadCxcdCxadCxadCxadCxpaaEaYGaancdFxcdFxadFxcdFxcdFBaavadFxadFBcaQadFxadFat*idBidBkidx8diaaqqdBla|GkdxXacgwkaalDcf1ccEgksd8O6c_C8pduQ9md0BodqacMm8hdEadc8reO!xDfv/eyGaNHpwa&EriaREZkXilZdxrra5VhanskiadhtkZipthaCjanqkipwdxLkipLdxNkipNhaIeamBklrdBaaqraakxaa=WadKipRhaPhamRzaaizaeqkipZz837b-taaytzfbZ]NaamNzdxaaizhb[)nMcrhcjcah#pecbHhb;ecqjaUccw&jeaUca6hcNcah&RebjZgNXil
psMc)#Kea[jaBMdahbfHebUHhdQHcda8vhaD8Uhaw8Ueb#PodHPklr&ccdrHedyPhdxHjc~Hoc{jbNea+GFeGxaa>hbvIebYIhbCIecAIecgIeaWjb(IrobZIee}IebWHhbWIhe.dIfc{ceb8Ijb8Ihe4RzktpipLca;Koa|BafBcf7eaA8NygvNgsFgEjd&jd5ecahfted.HoaYcchhg~cah&c9Kd2XirMhV(mcamBhciec+Gyh)8hhWRycBeaT8UFizBebH)nhdLGedqCebfhb9Fdgoi.hb.1g|ochcbmhegXilqkshanck<Y8GYZhi2ei*!DcdHFfnzji/&beiufdllqdYY8wa5bccRhatBgfbvDXgaGPBildAdBXildCdBldB8deaxlaaIld
BpdB8dcaCAkdBXpdBipdBXfb,UBg&SaHBBXg&SdEaaSil&SaHPEcaJaanIpdBl&0ldEdCXcXgcaVl(Rgc;{icXwEkdBp#hcXMil&0peaQaaNcavlje+ycAXp&0dEaceHcbxkab9(ZhbFk(ZdBk#hdCacWcbyCipdCgqgigdBeahH&0ldPpdPkdBceBjaD&0ccE(ZdAiab<BaafaFOlfc!^QpZBMpZBeaice3BhmiFh,zdBhiZBek6Hhi<Pei)PjmwcmsjizPjgsja+eaTBhjzebxcaZAykFei(BegpAjhVjlCBjbgBjbgBhbgecvegYGFm]BMquPhcAhb|jk#ocgBQquGec&ec.)nydFPedFja[8XcqEof0ljf0Fq-ea*&akY8GYipLhbj8XhbVa
cCcbc8XecFP0pLPyo3ycfjdoPMkieeijc#ebKQe)G8oa<jlNje>0sDee}ed}8hfH0b{BFeDophhgQhaIjbFBMpZPQhUFpBhaMjf>opdKcdR8voa[Qn0B7n0egCevRjdsLheXjdCBQd+eb1eaYGht`jdKGjeHhpMBFxlmitzklNkRy<UaP^paUHcUOiiam7a~7nbHT8caAC8dg838oa-aL`cmCEggdEiidIcnv8dncy^8xa/dAr8C81a3q9ka39daBC9kbY8780c!aa5m8udA878dya/Y8GYIdm8oc^878xbD8xa`z9dbvz8dknc.yiidH8DbtS81dp8t81aBt81aBR81aB8V(OdQ8VFdQ8xdNs81fiX81fiUcyogd8vpaP38vgc&m8viid8Ud8vl
d8vaaLZ(OcdZ!ocdZ8V&qfQZ8V9dbs8V!ofQ8d9dkMN8rf&vgffyVkd8Xggd8Xiid9hd8X8Rb28C*RjxX9dbVJ81a_Jc7080a|8w#7m4W(OftW!oftWW80c*ajr9kdkR9kaCN9kaCa/V8RaCC8xo1IncJ580kQN#7d&qa+)aqoaaf5fbw(oaL8pfY_8rc]6gsJh^^8zbTGC8oat9tc^z8Oh!shao8dlqJnhK+8zeh1Delm8rhQI8OhahNqi5gRiUdN^9gelT8uUZ8Oe23+2csZ8zbS/8distXawiqtXdx5laahBk5aanrk8Vaanaa(aapca*XnbT2aaiUbTOx8zd{#8DhzriSgtSifdZzmLcu,ah[cf(AoaDmSaaAS8uaA5aaA58uaAa!+ANoaA8
Otfgh&c#(Xk8CitdEJiqaahqkZqkZdEncTsjaoJk5gtdEZisaahRzkcaSzkJoa6&ReamZpqtdm83RziqlZiioYWdxfbpPxla.tx8ta2baN)dxWa0wcMnpdB8tc/xB1atw8catL0atxsa/`aafsgz8haT87pcNVAkfcZmpdA8tc+&B8haPJncu,xJiae~dxJa18kcYCJjaLBwaaLwha{8hc9twjbnBr8cbG8d8ccEX8ocX8tMd&Dc#vh6BiaM[PeNa8tdHeaRgsgfdNNUboQrUhSgc<,a<-e=dcPcCX&cqiimlldCRgqqkncHO8UamEepOidIrtcaK8dicnvijapaa-Qaqkcn*oaqabkQaqldCsgrZgNkean8dgFaEghozoaqgFaUc[qkjcbY8GY8
ddC8KcVGDfFVneUIKDfrDDdaE8reyIKtlNMapUdaAjar8Uaav8KeVx!Xei;8t8Ze*3rdK8phnkKeaK8pd1heaMdKNwpraa`Uf;+CaeTksa*`dCgsdCNiac<kUbH&ldIoe6NMe7ziid8NkdCNfdozE8diae(hdONaaoalAMataaSae5Qauk8ugyN8dlQaMlaa6l1aucavgQaugdCNaeXg1axgocvcamNMaEFcLdCt81c_tMc_Jhc_t8oc_taaotQc_caot0c_eaptQc!caot0c!eaptQc!caot0c7tQh+eaotdEtiUdr}fbWe9dcZZabqZ8ocJZaaoZQcJcaoZ0cJeapZecJaYBjaxabb0cMeapZQcMZ8dg8ugfZ0c4ZQc4eaoZdE8ddCrlptz!Dw
g8tiXmZizdgkzdglzdggzdCR81c=RefO8cc=RaaoRQc=caoR0c=eapRQfycaoR0c/eapRQc/caoR0c2RQc2eaoRdCrgXkrkmtzdCL81cHLaboLccHaF>QcKLaaoLQcKcaoL0cKeapLQcKcaoL0cKeapLQcKcaoL0cKLQcKeaoLMaGdCLzdCgtzgNgrRa|Poc)L8ugos81c|serx8cfEsaaosQcacaos0casQcacaoEyl(sWdCszdCw81bRwabRwjbRfc)fobhwabUwQeOcaow0eOeapwQeOcaow0eOeapwQcOcaow0cOeapwMasag#fbb0wdCr81cHrablr8od>raaorQcEcaor0cEeaprQcEcaor0cEaap8uf7rQcWcaor0cWrQfceaoryg/aTO
smraa3dCSwgRZ5lltaarLllriea*ZFa(Z8dd8N)ad8Nas78Naqc8Nan,8Nck<rzcp9Hcp&fb|cdHgdI0dwzcdxz0dycapaag7aweaxQdicapaag7aweaxQc_capaag7awcaxc+J8hfSEcaLXaA,8ofQXaaoXQcscaoX0cqeapXQcocaoX0cmcapY8GYCXQcncaoX0clXQfBeaoXdCSkSwee^X8ugDya#omQXkdCqihc8qMcXwidCq8hi6yaFlaaFcvwyaugdCq0b|eapqMasoj/qdC58ueChesQa/5capfb~can8caucaltzkyaqaypzkMarcasQhNQbbtef`tzdEaa]Hne0.laaQHa<mFx_spsg8tkZmzcAm8Xkd8NlaZ]8Ngd8Xgd8NdGptaA|
zZdC87ecM8ueQ87k1c6dCtwhbJcbGFdMid9hkd9hld9habNWaa}8oj<dEaqghfFreb-8Ncb&C8dllJrodN8Bkd8Bld8Bgd8BdCwz8oa;CtzoaT8XkabM8XlabP8XgabS8XaI]8tkwkZmSMmu6f^#gd8X8dFcg8XsManZyan8DofectzcL+8Uld8Uaxjfcu_cs8Wzpcbnid9hebzgd8Uqpcc7iaawac.gd8U8d8catz8d8ca6t8ca]8Nt8caNN8ha]8Nd8UW8cbnZ8oa^ZQat8uc-jvvZZaed8Us8cbcL8catX8cat8wpof^aaljbb8wFaNoaGkFaGgd8N8w8cc/w8cblJwyaNaw7jaQ8oe7taavaf2id9cef)e9JQaN9sdl8C8ueBUep)8Cd8UJ8
C8cbFr8ca08cb,8Xd8Utr8ca8R8uczaaP1czEDc<TdCy3{C87aSbsWal4sWndlWlaU_HgdP1kH8diidgkdSkdgldSldggdSgd9heSKaF3yj;8d83lWzgLniiee4V6gMkiktzd#2pkrd(Qa[Qgqsd!Dgkwd&jklsd(Zgtzd#zgkqd#pkssid&clwwd8qikqtd&apksd(Glqtd&jWigJgwd!Dtqgk5d&baa>#hkwLd&Sssd(Zqd&0gJzgJzd(mleai&0gScai&Sqd(Zkwwigssd(m5ksd&0gLzgsRzabp#Kcb)9p5igtzUeYt8rf*UQaxm83qps8rdEr5izpm5ilzm5im5d,cd(Zqp8Cmpqmpd(Rqd8qd)ad#pzpqkrg8Cmtzpqrmnh{d&0tzd#hsr
p8Cmgd&Srmld#hRmgd8qirRd#2lsW(lqab+&SraaA!DaVj#p8dkWeap&Sfej}sd&bgkJlmqgJmqikJmqd)ngpsgd&ciscakmZd(Gd&0Y8GYsWd(GiSlmWX5pmWd8qgqd)aps8wlm8dXssm8dd&RgWwg8Cmzd8fiWwmzFbP&RgWa1tzybSoas&jgpJk8CmsXJmsgpJmsyaK&jeaq#zfejw&jd(mac]krmkfh*H&0d/Yiqgsm8wd(GiqFbv#hfeAvoa+aapd(m8dg8Cmilzd#KiqtzlmNilqtzmNd#hwWkaaAwz8Vd!Dl8dkwlmrd8qkWa(joa{!Dlwaawja{eap&cd-ud#pkabctkqmtXqmtybF#pcap#zd(liqZgsgsmSilqRmS8wgaaqmSyaQ(l
oatec6Y8GY#Kd&SNis#Kd&0zcckzmid&agssg8CmLcMzyc#&agJqmLya[haq#2gpZg8CmwgWpmwlWqmwhbh#2d(msW8dg8Cdxd#zgWg8CmJgiWmJd&Stfb8ya/siwml0h8igqd(mlqd&c8dcdZd8qgwRd8qiaag!DtgsFb5(Rqyb1(Rqd(mRiwgsJkR(Rqd.2d8,Kd9prkfguK8zd9{9pDikv1awngO/QatgqwgpW6f=0t8tkLgJpq8pgaAwWajk9tf}<Zd!Dzd&Sld(QqgsZap{rZitmlrd8Ukrd8UamXzd8UgRd8NajQm83tah9lWy&|8ffbYn8fZnbZ~nbZ`tnbZCUbZy8fS&IbZq8zbL`fbYM8KcS6#KgLpJNlJ8obNDcE0qgfbE*psll9#7
b)Nob7NzkwkNNkfcD(8hfo85h8RMaum83Spzk6b#ggd(md(Zd)nfc^p&jWfc,]#zgd&jac;d(lfc]86c,X#2gd)agd!Dfc,D8zc<{fcRHcdzSgs8d8pc_~a,7nddJc,5ac~e+ac+;dxNndcKUdcGfc,Z0a+a+n8dnbZ5MaEQbNEabNZzLi8zb6j8qzgd8qlamkd&jWlUc`1jasXlac5#pa`i#zlaaild&jslUc`1jaMlac~#Kyar&ald(Rld&bld#2ld,clDc/SlDc/S#2gd.2gd9pksJiNisJisthb_87g87fb){kd8vkdKpd8vZd8vpd8U8tdGqXd8vXdGweah87idKgkdKaJllmfb`=a[[ga8hKgpjeAksziqabig87aw~8ycdd8rc;&XdAXD
cWcAgDbz>ghdCMd0nbORgc.!Bl8zc;!skZfclR85qigzLpZd85XppZgwigNkstpd85LpprkZgtlgsd85tqkkrgNd85SgstlRd85qlSgtd85aaEJgZzkaanZgZfd|e85gzrJfecVLXlZmrgssXfc^sqkgLd85RlisWaa<fdJ]rca6zabpSgqkXllraamRgLspRmNkkmZppzd85wfgyold85SiXXgwd85NzsgiZmfco)85ZllLpptd9p9tcpVqkiwhc-g8tgZqgzgfcD{d8yttzgRfeaSfdppLiq)Zc>Fjh(hbHaccgttgZmrlsdPLplXdPNkkdPSikdGpaavNqgLd8U&aaaB8NaaB8NaaB8XaaBm83LlsWlfgDcSkfc2m6ck<ngSQd9TyDZ9Te~of
cijnb+o9TtlJl8KiIy9TrkSiy|ySlpsJgqXcA(iqd9TLasQpUg&TFbgskqpWpd9T5aED8tgqUdjaiwiRUdBjSadLRncj4hhJ6baQ9da5cd^9T9tcT&Y8GY+ycT*MdPonZQ_cajwpajcifc33BgsWfc3VBNgdB87nc4#fc33wndpKfc3.tnc4wBRDc4=Uc3}Ba`D5g8rc5MfcamncahaajaaJwaay8Czkaa!kdBce0aAhFk9fdTVeT7pdHlfdR)dHab+HSgdHNgdH87gdHWgdHLfd;SnfpHab4ffo-abGHXgdH8dgnggAWgfgfLaaFkgdHsaaffcb/cf<cbxPX8cdPcaEpidPhbNea=nggXNfdC/nfp!jbRabM5QbzDedxdHqgjb=8Cnc7Wcg[kdG
ZDean5gfb6Rcd{8Zd#F8DfxwkmDdQ^Dc#UagB8vDc#weanJgLgqpd8vpSgaald8v6caeoasSgwpJgd8vncY~jaoaaRd8vZgd8vat<8vRaaHtaOWgd8vJaaHssaataaogd8vNnb~m8vrrgd8vacw8Uaa*zhfSob|tgd9cMc^oazWzgdgabtgRgdg8waaoabygfdW[gcakaajabjgRXgdgaa-ah.oa)c}jpajx9cX8oblSzMaTJaz~W8oaNah!!YbcUlXdCgXdEgXdC8daafNleaoE8daaBtaatZcapaakLaafshaICwaafrjaWzlXdIgXdIca5XjaLqcaZa9cl8wkS8dgXmcansc9aFatcaulMata.Rc9nFata7naR.12_oaJNd8Utd8UZd8URd8U
Ld8Usd8Urd8NzdCUb/98de3`haleSKnbgoDbcLnebFJltdCqh8dQ9bla2kcjyCaTLaw8EeajlaT/gdEwjaoy4W8did8Nllfhn<yYIW8dpd8UJisimWiid8UWg9IXqWc(`jZYMZZaazSig8tc~&sa.!9cqM~|nbd^dm83wkLSDddr&chaEekvyI6*hdxI(Rgs9gdxoeEX!cdw`hE28Kdof(GXaa(nch.Fb4ez<cAKaq~inc;<jz[arBld9pncjCaS38pcjFgdPqgdP8dgocZ8KblTZe9MdCjm(aiHc]NCNa^2nd#4a[mYYabTLpZNzqcz8ZiLjalrg(mybjaaNagbjar9mezL9tgYL.iy/tfc`=MGZ8VUdlQaqCcebX8pdllwfeJC8rdk(5DdkTaa
q87neJnaa6DdlU8qfdnO8qiid8fzfe=blld8fd8qpne;|gpiaMAaJYMbVtlsaO!#ydCCdCEdCIdCHdm83si8deccpoaQDd]#neEMaaicarasg8VgdGce#aaAZgdP8VgdPcarcaJacVGaaeXhaJaarPaaeXoaJnco|GsjaIfgCGdPsjaHNhaHLhaHNhaHLjaHatW8tgdGwhaH5gdP8tgdPwjaHaa!JgdGShaHaa!JgdPSocEaa#8V8tjcBaa9caocaDrphayaaj0dD8Kcd,calaU6isiqdPggdPaEvpdGpdPidPgfgCrGgdPaw-gXdGgXdPpXdPlcamanRPpiXdPkXd8yj3/coJ8tdKsWd8vfgGyZdKJdKSd8y6cdS#rdHA1b*Fh_Aah_Aah_CcCL
Ach`CaCLAah{CcCLAeh|Ach|8yaJqm8rbEi0bgejYgidE8tdmQHyNyJ;aG^mZlitd#KaJ5aaj(lihaj8qplshaCqgLeakByaXANjaYASjaZCoaZ#zgNeajxyaYBoaYBoaYAoaYBNobq#pptiXyb<qlRcb;aai(lianZcalcb<caCaa5aajBoaVcb.cajabuaajCjaUab+aaixoaTBjaTBjaTAjaTeb#aakmSpWksirMmuoUmAZ0UeaGTMUGaGmxRndX.fcrjAR8rdW;xaUB8t6cF[x9gdV{cUxEDc3aaf3obZNgwwg8dgd8ODec[Ucn6cf~cgyMmqZhE~8VgnheaZgdI8VnciLeWKcaMReaMcaIRgdErgdER6dZ[qaBUeaPqnfxa8GYcc4aaVeas
xqgsjaKtFa[tjbvhdKjmSaaHI5haLNDcj6NUd0uaavXjaUhdUaK.adYcai8djaDcHJre^5cbEwed>hm(8Kd3-aMOllaa,idxUcsEd8O#Hcs~qgd9cwcodmtgsWmwgkDdW^Dc07hat1a!emkaebGopeod2mlqmjawLco!83ofg1a/j0ShaEhauZltQgHgdEab4feSOtnbFSUcwR8rc!QIpDc!Ra}(UejoIXchdamGfbf=kaB=gLmaajlUdnD0c+d8qncllCAauOpDcqV)KdKEdKId8qqfc.xLavckmraajcaL#2pimZgqcV5Fc(6dJ0qXNtlfg<]kRcD_8Ozlq8Kdq,EaoXEapzIcpzEcpzIapzEapzIcpzEepzEhR!obvFpJ<Ba]cdp8dkadmC8d
ggZayk8dgffI.neqq8qaIX8qJlZLgk8pe{1qltfc2~cjGcdGnc)a8qZggsdAZppaa<tcaoIcaofc/j8qRgaahm9mg{wJ!hjcy6hiU&baH=9Tks5a`gXnhkq8pg{Qd9TnfOvcew9T8V8,Khgo9T8dkWWwX8Khcsfen-ncJNearh!V8hayncMbabXq8reS9DeM]haJaaoaf*9saK6jjDiUeqcjbC8oaAMatea&H8rhh,gtcGc0F8Ug~J8XDcm6jaq85i8ZjlaebmnffGDhc38caEcayDhdwMaEca|9da8eaEha88Zjh!ocT8pdTqjat!Yhm{jdg6hpW1dX1ayDfAmjf_8Zhuq!hhcZksrfdvCWdiqditobc9ghu7#2ksi#haa>DhkS,cFayFaMY8GY
ksi(GaaIDhk+8RaPksi&aDhw>nghd81aOcbHea|GcbMhbYea4FaE9TDi}Ma1.9T5wgeqf8zhtKedHoj9eZzhRYcf1ajN85lt#hsJakdhg1Mk9w6hvKheVef^Mas8phus7fQ8Zhnhhgvhb#Dhpq0fW8phs_HhaA8zhn9hatw8rhnHY8GYRDhJ1haD8ZhmW0bjccr8caFm83Sffo,Df32mpwpmqkRiLUeu.d8qRiRiapopqcooSkrgz6gC5gar~dImtiJncnR1aqp1aqqgmqiNgdPoasfdiIcv{oatica1xgea[xl1a+a8DmLgzgNez!aC`mWlq8pd]UAmwghC&Am8wiqjA9tgfiJ&ZdCLpqfeepoa-aaocauDdlPsfc3ooaFsgmqgLa-KaD|Amfc=
oaBIab1JpdxDdtGNaasZgNgwcBoAmZiLSad38zd^kxy>YmrgWgdIaa3eEFceVqiqiZgsQymhc|EpwpdPmrgqkdErpZpdGmkwptdEjee8UoaRoee8Noattaf(Wd8vcaRyf^MbscaIjaX8UaaOoa!neZ5Kjaq8OgJiWmaafognZg5mrgrgZdBzlthalxt8CkqjamijaHx8tijak8CaZ.ealgrXpqgja+h}k8wse_Ioce8peElqkZmrkZkfcJUa[GDb,6aK//LecGNgstkd85LgJgd8O8dfdA18Oebva}MsWZgzaa9Zka~BhbGNgLisaYS8OffqKacNeO5Jla4`aaAKad0Kagl8Nmhj=Kc5ygcaEnch2gce;fb<jJidGyn0tiWizdSa`lNdSaZ-pwd5
wkdS8wiWlWgsjaveo6jav5wk0arSca*dSWl6e!H&RgsDh7uJpWdkgWdRDh7PtpZdZgZne)lyaNNacqfdktShaPNwgZdZpZdSeaHacAed-mfc+GajBWed`harWd85aaESg8dgZ83ra=QynRNgsXcnBAWwgXgqdC8dkrgJ8rdI}j4Kgc4vBia{;a/Wo;xUdR{c;d8C6dR]h;DDdRQc;q8tndRU8zdRQc;`8de;~B8Vc;Ja[}QJrNgLkaggwd8UsXa_,d8XkZp8KdKNadKzak~GXck]giwcf8Ga]/WdPLcj<Psipwcf]UdN1Lggizd8fUdOg8hbJfcw#aC<dS8d8rdOMa3RBrXg8c[*8D[&aY280[*9T8rdTPhbhqipdBwaafc,leM}ZdPL83Sga{Mo
e&!DkLgwpsWpaMl&RQaqc!ssJDc#De!N)ngqlmSc!5FaQNc![FaTse!(yaI8daaZZNgZaak(GQaBWc#[#zc#JFaxqc#6Fara7xlptza*{tgd&jlqoam!Da7qoaPrQb1rc&PFa/Xe(C#2Qavwnec(&cgd&jJgd&aSc+I(md(ZDbbDtlfhl(FgOiah3ccLh`(kaiGqlme{icalc{qAfd&XrQb;9p1gFsfjOz9pahMlwgtd8Oa[>scO,efbhn9nd>xsgmLitiZdCNksgqSlqgrdC8wpJpfgc]ha+mwiNa]{yZxfbn^Ud=lw!hd=lDd=h8rd<-c#uNFa65ha6ShaiLhaitDewtnd.`Dd<_c&NzhaI8te&.ca-8dc&uff/o9gc[Ve`r!hd<+AfbTwClUd
<<infPgMd*ZdHLfh8]sdHNnh+*dHsXks#zla|tsWUd+<aS-8yDeyb83hdK8zdCNtg&blwdCsXitmtzXllLjatRiq)aa,UrfhuGeaoKfe49[pd;G0e[8Kd^QmlwmRzkZ[qexWhbhc0JtdBWaqndBwaACaatgZdA8wdALdA8ddxwkdxkrdBzaqHdBqdxwpdxpRdBJdBasisdBXdxwidxiNdBJaawdBqaaOaojta8!fcalzav<mttpJJgWd8OWggzwggharaasLp(G8hauqiab98ONzgffe#d8OgzgJd8OMe,LpRggJdIhHthapm#Hg7+Uf1-8tidHarn#2iWWaPaidHseH)ldH8dkJimifhK0fe-Fnd=1haRaapaax8rc3I8UXgtdHpsSwnfzz!hha
+9LgJ)aas8pc7+Ltg8tqpwk9mc8vsdgSaafax!gJlsdgisdg8tksdg8CaaktaayaaoZcw9dgwgrdffoQgsgqdgaaYNaajfc8cgqgidatCaa5qdgpaaEcazfc7~gfc7~g87aalfc7~gfc7~cbR8wkwdgRkwdScaQ8VcaucaVzgidSidSkidg8diaaqqdSlidg5kdgXacgfc7~g8pc7~gach!yc|ac3yesg8Kc70yzmMglepirpqXgd8Nao/cw-8XpqsawN8NRcxV8Nwipmrad7aH.ZgyamJFamSyamm83nd->c/wZgqrzaK!85aR~gd85NqisaxdUbwCzrz8taK3rffxy8wpqea9LkJc0~a{fktgd9pca]FaHgWaTyc3F8zbzHjaWH8DavZa9>Zg8
DaY85eP#jZ1Fbv9ka2mrRzqliJiq6bFvoa_hX2oaqja.8re7h8re+s859ge=DfdKSMar85qkWjb4Dgko8Dczaboq8tgeaR8uaIUeoKnbm6jawCjb9j7KaK6jaLjaCjaqycvo7{8caB0a9eIPnizOjaKFau6eC<maHxqWlLfgwWESgzkyao8tgLgjan9cMa!tkqXgZd85zi8Vk5lqLnbth8revE1apqta9J7aLobTpSzgXgtlmebu8yqJzg6e,/j!5gMaweh*hg8eW[eep8zd`R85p8pd`S85aUMcGXea88pfjyjg+Fatea[fcsHeZE8DdSmDikmhmiep5jmDgd8N#fihmg&wimaDg&QSfbm7Jd8Uitzd8N8xa+Dim/8vk8Ra=8wfbnS8ZjBf8ULa
T|hg8sd8Uld8NniAJ0bm6e=rld8XeaG8XQa.UinGl80cB9miQh6creldC8zcrI&wiv]NFb{qd8U6ij;Y8GY8Nd8Up80cep8rj578CauYd8N6iyI8xbs8td8U8dd8U8Cd8Ui8Czd,cnir|w6cN^fibNstd#hksUhPZ8Da-nhUC8Unh0l8UNkd8Uqzld8UNrkFxU8Da6i!him^yg7KidGSdKjgqGJfhJsodxa9/dGzfhK78wdGaTMdGLdGsFaKfhK8KpdGNdGq8380bvtfhK_8ddxeb/g6iona_;fh3IoaridHSdHJfbE0fhoYz8dgdHhhZH0h)HWoaskdHeGVaRTHldPeg}HFgvH0gvaG|az{dHFfXja^LdH8tdHaw)Hfh5pHee-eeXHnh5vhauNz
kdHRzk6j8n6gvq0*8fh-bpd8X8tjf98RaPcbA8Xebu8Xaf68Xabm8XMbmMaVpi6iK58KiGNUiKS0av58uavL8uavs8uavNan|8oayq8oaT6iE]fcP40aWr8ubht8uav8C8DaQhB48oiSjjii#Hj&,y/uCtUfoOtqkZitzqlpWzd8y1CA8ZgY4UbnM8rh9Gjn}8Ziz~7a-p8Da-8Kh8JeaC!ciB,hfW8Kjl{jfWNnem+yay58uaTW8uavZ8uavw8uavL8uavs8uavN8uavq8uavr8uav6iJ40ax8t8uav8V8uav8C8uavhe{9tiPR8rh,_1aAC8pjyycimeANi8xaTenTMaCfdpvjaFopF8caOyaL8phg|7aBk9kbGl8xaCod+9LiNq8xaW8C8xaW
#fiFMjq;erbRUiF0fiHXHay&H1c/dH5dH!YiP*dH6iWHjqzz6hZthaJPfjAKjj<kjErja(!hiL]Hw7cJY8GYccM8XQgvoa~wdH8ziVvor]eau6iTBHhi*8rg.Y8X1dWoa{asRUhhyHcsv8ziS|HfgZ,!cjxHHniSfPemrya_pdH8t8ob>8tdH8CjeO1b18Xhe48Cabuzitg8KbiFfgei8Kfk*B8Zbb,rsg6bgE85prNisr6bJZM~(DbbQ8Zba98zbbBjaAUbaRfhoPMaH(G8pba+8oo;Uf<mniq.0bs(lqiF|&8zbk(e}dUjf`eaoDiiqha^8ritU6f<!856bgj8obY5wgttiozwjJ`8XgifcfO8td8XR6i.H8XjteJd8Xajl8Xa|,8DDAjA~haE
Zd8Xw8RaRwdiL1aUs8RaRsdiq1aRa1RtaWpd8Xrd8XciIrd8X8CaGV8Xelx8XSd9hczteCj8X5d8Xhj(j20MwE8XhnD+mbnLd8XNd8Xai58Xp!qaS8dd8X9mhv<8X9mhqm8X9mhk`6iANhfmZg8tXZ8ZeJ0Pnbmp6fC[DbmFc4v#fivxoU_eaS85iwi8rbSS85edo#HiyA9tis6hax!YfD`9LisssJmaUX8KiLeea*)jjtL8piq-0L<8oaG1a)hy>odB1a(8caF81a&8ubR8caF8xa&8pbu/8Da(MaG1a)8ZkkNcd)!cjmN81aN1a_J1c.a8T0a=J9KdtJ9ndtJ9KdtJ9SdtJ!odtJQc)8xa#&wj!>jaFyp,9kbU8caM1a]hA2eq`ceF!cjh|9da
M8Da]a3]FaR8uf(8ca`8xf&i!Pc(i(hc(8ziKx8Da;QaH8Rb8Fh^!cjk781aN1a_9mgY[0a/59KiDWMd/1a9yaCfi[|9LiAVz9nbNz9KbNz9nj+z9Kj+jaHosK8xa&yaF8xa&8xj)z9nj)haFMst8Da&QaH1a+k9Kg[k81g[8phZ/9thOg9djX9saP1b,hQJ8ua-0aB8xa480fLZ9KfLhaH9dpt8oaG1a)w9nbSw9KbS7aHeYu8ujA7aQae7g#Qjl_w9ScVw#GcV9SoB9daM1a]L81f1MaB.Se64A[Le648DB`9mgHd8Ddg81ooL9nhtL9Khts9nbQs9KbQs9nbQs#wbQ9dh6s!oh6s!Ph67aMfj!v8xa`9mjxT8uh.80aL9Ka>80sF9saP8xa}9
SA39daM!oa]9kc*!oA0N81lH0aB8oa4aU.81hWN9KhWq9niAq#7a&8ug9q9KiA7aH81rb9IaQ8xba9djAq!ojAr9ndwr9sdwDh(~r9ndzr9Kdz8zkp8eiT9nb38DaP8xa}ni,~!qa}8DaP81dPye(!qd38DaT1bgt9neVt9Kh,jaHaU>8xeVt9KeVt9Sg/t!og/haI9Sqm9daM1a]7Z>8Da[80aL8xa>81Gk8uaH8xa+9ScY8caMY8GY!qb#g&Ij<=9Ks!8Kh-y9Is#9IaQ1ba8tFbN1a.0aB8xa480mk7aF8x27Dgpn8uug0aB8xa48ud=caBa-l8Rd+8d1g<8xbH81dU9mhc{8xa&9dlu8d9nd28caF1a&8V9nbQ8V9KbQ8V9nc}8V9Kc}X9nb
QX80bQFQrh`o#Dkyj8oaG1bV8C9nd*8C9Kd*haH9do}8caGUjN&Matt7dQC8phkXhc|Uk*CMato#l8ZdHdDkyP7d#8B9gjYi9cncg6ean8huinb<21cJ#Hkwug8rh_b8Rd-g9Kd-8ph]A8Dgk8oaG8xa)M=P&Ij[98xaQ!Pba8unj9IaQ!Pba9Kc`9kaV8cbkDg*01a08uq98xbi8xq>8xaS9Sf/81aU8xbie2)9Sfq8haL9Ka>9kfg8haL9Ka>9Ke{8xaQfeGg9nbd9ke/8haL9Ka>9Se!8DaP1a}i9nlKi9KlKi9SlKi!olKM*e8xa98xdmi9slYya.nf5a9kaT8xzii9sl68ub^!Pmoi!ol1!qbf!wd<!qml9IaQ!Pba9SgV80aUc^41blk9S
g(k!og(k9nixk9Kixl9na&l#wa&9dcwl!ocwl!OiF9KaQ!Pba1ix6fWp#7iAl(hiAl(4iAl&hiAl#7iAl(riA!oaU80gbq!o4=7aK7a<oChoaP9k667aK9Sb(!wh=8oaP9Sa}9ke(7aK9Sa<9Se18uaO1a{p9nlAp9KlAp8xlA!YkUJ9ddFp!qgip!Pgip!qgfp!Pgfp#Ggfp&qgfp!qgfp!Pgfp#wgfFaOj^481fEhN48udY0aB8xa480bUX9Kg&X8xg&9saG8xa)8ud]0aB1a4nbyM)aiwrzmw9tkcD7aD9ka88t9ka78t8xcccZO!hk5ThceaaA!cjw~8pjz>fi[jd9hfi[Gd9hcaocfZfddohayMaryaIl8V0aHeaqyaG8zjS[FaNMax7cO8
hb)8Beb)8B7b)8B7b)8B1b)8B1b)8B8xb)8B8Rb)QdS8KjDn9nb)Y8GY(Ob,UjK(1dk8obGSebGS7bGS7bDS1bDS8RbD0c7tQeJ8Nebx8N7bx8N7bx8N1bx8N1bx8N8xeJ8N!Ogp1b&&gh^aU6,Lh{QdR8rb4[eb)8Xeb)8X7b)8X7b)8X1dS8X1b#8X8xb#8X!OdS7b(9ceb(9c7b(9c7b(9c1b(9c1b(9c8xb(9c!ydQ8pjJucn{9nj9)Uj68KjK09#7j68Kb!w^nc4(hol+hjVKff0tab/#waU0cf(xa1ed0(ha09sg[6jnxNr9#4uh8hb)(Of{Y8GY*iukFv<hdgca|8ZjXVhb0caA6jX1hrTeaVynahoyeaxQkoMa-8ZjU/QaAFdPMb8m!y
z/cc(8Zj7|Fe;1az1eJ9na88haJY8GY8ca;ab}9na/80aI8Dfv9na=9naP9KBVea*qlrFa0MgU1aA8udR81a!81aK8odQ81a.9daJ8xdSae79ncP1dW1aQ9p9kA58oek8N80ha8N!wha8N9kha8ca-8RgX8N!og|8N#Gg|8N-rg|8odKMd}aoc0if0eB9h!qg}9h!qg}9h!wg}9h!wg}9kkQ81a[(rg`7r{8oek.Yn|jaJY8GY9#2n|8DdP!Zn|0gRY8GY8RcP&ghcMxrqgRzXd9hDbC]9h9dgj1ap8Rf#oC39dwzFy_!yfU8cb~8Bhb~8BMx{8B7c+Ukhd9p1azYYaei839Lkh19p8Zj<_81A>iQAej3{1pB1ap(rdSypFFbUW!qdQ8oCIScdCH
t8oBv9h7dX1jcdxcaNx81diFDnee*8Xhe*8X0d<ea^Z81C1FRaFbx8X9ke69dR(Y8GYhb39chb39cebP9clQKN1lF!wc(0FD1hX8uc+seF76j*_cehjY-0Gw0IG&hc<8ub9Shb9SMf{IobVebO9p8uceEcaR9pean8De^7Ie!ymFY8GY&gi>Mrv(xmI8oKQec{P1Ko8RmQec|edFmdmism87pgJd91LhaingTMiaareajnhL/#Kiq&0oas5lpqQarrk8V0aHkWfiD-eao8zc0Zoa}koamzgkqjamfgXU8dkJtnhsIid85sls/Ynks]85Dktafcb=#pl&bfbwTnejgfbw5#pl#2aB[5javUi>PsfcjWgZfc;6hauhb=Jgrzcdccaj91Lhar8pe3!f
mtZUi)O8zkwvdYYwUkA7cb8Ud{#9tmqkcb-80aDhaxwl8d}47aCYYzkWzUk2p8haFUdmMcb+8xbE8RaDhax,kbE91gWWiqd91UhyHcaomSpwwfmyC8rkV1jatff.RnhL&wigfjcNDc1|oaqFeu6d<691ce]ebJfilpdceq8zfIk!YfIFMgviLSiJJfgb8ogA5QaxNlNmJkqndMsDiK<gttcaCMa<l8tiqqkJi0a;yawDc)z9gmBr9gi-#(c9mi-#83nk3yje3haoDc5.hao6cy-eaq8OQaS8O0aSRgqaeBjg]8pmA.exd8ohLDhNsjaO8xaLmqi5iqisUev2jcf9LmD9kstiqqlfdm^8rg_5mpsJajZab[6gj7aap91acfmksraaEyf8DiFLLjlp
og;6gLirwck<ekz8KdAFeo>87pkwwokD81aHojA8KmAqoap8cc1Mas1a2tkaCHUf*>8pmKlJ9gmDPfez6nfWV5Ddu(hc19p8pdu}jc/anf8rmO|oa|8pmN2fdi2mpNej}jaSrmgwkWfcBE6h+m8KmNL8zk5Sr8dpsWho.8rd=*ofi5nhzC9mi=s8rh3~8Zelvas8qpFh&Ud~9QaN91k8t8oa8jmwQavoa&jhMfcDnfcG#cjRhdioq#8rebbfdT.pLmLgtziaflaaFhk,fh2gjs.5fkiYehfgN6mDhcdokrkagJtkLird9TynrfdG`av2MmLDiV*0mKoav5kqrnkS/sWyaw7nRoazkszkfg_OXLLiac9mr8dgNfdoomajg8tfi|h8oaDja5Dh5Oao
Mmrzg1a68DaEeqxgUg|Gaayird91fhEf1av8KmLWnd+4!ccXj8383MaO+id+=Y8GY8y8rk(K8ych]d8y8zmWh8y9tdM.d8y9mdM88Db0sd#3#386SMce+2gp(8rdM*DdH{8KdG_9LdO4!hdOTcgW)vc5snkPRld8X8V6cFYzd8XfcHu8XLd8XsfcE}rd8Xtdm83ipql&c8ZmT8DiV-aam91qp8Cik6mRa5aaNzap&sRhatwkqngNSdct[halsgjaxY8GYauvraO#eaC8zhs!8djbtmsi8dmrzi87UegSfdy]halab]halZkDdNfmtpWndBrcaTaJvLjbmWiqLgsmNissjcONirja*Wpgq6jgtmgprt6kRfmzqX8tskja/RiJjaNwk8tqimtlpqsl
koo,NirLfeI>eb8isWjcTksfd{RMc&tpqZkrzMdWslqfc|dnh8ycd)gsUdPWmqcs|hbQUh8AdmSktRlkjd2rlDjvl91gpJkmqkXocH9tdPVzgqNaK{6h<36k44qN8rh<>nk5nQF)9tk5&8RaDgstkRwlRZ8dkri8ZdO!8Rax8rcJI0b8Mat8ysWybnya/fb598RbL0aC9mh=e8resSjarisRDgcXRnjvKEex9dEJkgLlsJdEeazmSgRZeyW9Lk4x8ha[rRqiisdEZiXRgNdEndSb8riRIeGYfllu6k+*9Lk9V7KMDd3rFc_spfjBHneLpUdZwcwDfd5vfcO.8ZdU,yyTecpja[85l8rk2~#Hk#mea2jgVcA|SgqS8pi|lFbh9saN8q8Zk3!Md.ha
tjzNhcjm83gRRlpstml5d91JJqiraAqtlfhXurpS8wiRtjCU!Dnik3jS1Rd91nm5}RiwrkawtUi+=cKaed4aE9mfc9oarZJgmfg1,ipwiqfd+FtgaE>rRcz36m6_5gzqiszikeaCyqTW8pkJBzhC`#2eq(Fax8DcdzdmNwgsaasjbI8fceWcALNkobujaXk8xbk8caPw8rh`wdmwmSae!jc}8xb2an;pLioqIrfh{EqiRaoiajSUm#Vd910bvN8Ra`NdH878hb)q8xcvaTFan}8oa.aO~qiea.aCptgZcMUrNlsraW0iq8tkoLhtiwiNzng/DcuGgJiMqyakGkal/8xci8CdmlpaL~ea!zLorXhGVloat8ucB8CdUc(T8R7fdmZiw8torFgsWal0
ja|1dQS8xbpRdmaK7LfdiejfLQh4iFh4id8f5ob&jav58hbwLogSldnip1rXY8GYebhSitobtfjHqyg-gwFaCkseS}cOnlpqaHPUdkbjbt87dm5gRrkLkou8QeYebVNkdEnc|f8qja5eapHNk83QaWs#hqXmrpLUgcchc!rgsr!Diqk5obJWfhKpyNb8haHw9ka9X1b_aav8pj(pJdIecmJd8Une=F8waiglNiqtnd;8obg8ri].cVXhgeZtkiriwrZgSybWca{ae|Y8GYcekndNF6iKzjel!cm-DraFOtzfd[}aahtcaoIzkqJfdTWa50aq!x8rg}JcaxcalrndT]janfdT~oanUg{DzdxfjuycamhayDg{Qx8phafca&aaOoaocb,oapycl8Zh
*umqlaDEUk.}+2gQGtcasweaAt8diwaaTacAXfgt16g~J8qcb;oaoaaB8rfOjeeT8cb2Y8GY+yd{PaeQdEhb5Ehb5Eeb5EMb5EQb5EMb5838hbYy2hRmjcEocr8qM2O8pd|BMby!cddJoaPR7eUrk8VaaXfhzPLhd=migfil3aasEybyFbpFd[7h`c&/hhXji/eQGt6dQxm831Akdm8Kd._c8x9td.-dm9td}Um7Dkaa.8plrPcI6tzffiDhas9pigoamakstzmFas9pFaQm7CbcA]eDed9Ld;3QaEya78dfc](ea`Fa0MaxyaTak{za!;J7du8caAFa[8caDydN8caC8DcRnlF+8xcPeaCfb*O0a65auVc+]QfpFay8ha`yaB1fEQa[FfvjFwri
8RcozfdcS8xcoeaC8Da3fbZi8Ra3eaCFhcFfa858of&ycFUld^q8ciJhd<kNyb6dPybQ8cdp8oaWKMaWaamY8GY8cctRlqsfhsHjI*8xbfhaNybim0OAtlNe8,eNKhcO9KaG7kvaJIcRKcfT7eZtlcGfcHj8he0eaD7b(fc~c80b!8oaD9sMohe;d8NFdQjfh8caUFeL8vFd01N(aGZ8Dbp8X8De59Ibr8N8xbredDcdZ9np9FaFl58xp08ha{8hqw9TNgkqjm3FdF1axFa41aAybI1az8ce*7bShayd8oau7c}oaRyathS,gas&7ld8BhlPjaK8clKFbD80aL838cbw0eU0aw8Ra{MdG0ayFnL7bkepz0awFkGQazeu80aSFu*0aS8ca#Mt#eXQ
8ccK0azyaXr87pkWW1aZff2H8uaE8opNjYf8hql81aKFe9grz8cv!0awMe9QazFe9Qay8xoqd81omyaX8dzkt8hc(QavFa,Qayyb39Ka+yv7Ea`JiJirtgwUdwa9gbf[ij3Ga|-aar8qQf>8vmMa*8Rb.ebB8dga`H8ur/etg8cCfMaCjiG8cdkMf6eGsh7v8hghQo41E6eL^7e<r8Rym16Z80yx8haNw78U8DaN8B80iq1aPc,_8xbK8xaX80bR8RaUhbYavL&R80E-8caDFbn8caDaSecgeng6.Lfl3mfl02c]m5fberaanae6iqimi8Vkrtrd9pJlirfnF*cardmnjQlritaXlRng7Xa;uSwa7eebea8Jca0gsQathZoFasRai(ksrmgrmLiL
SahyobChaDMaChho1a2a(vqd6jNQqlcbQaX1NqlJpRt83canRlhapd9pFX[8pbb6#I&Sq#Ko]uc~]c}v916nxqc*Hac`ea28rnSDaeAqUnG=a+^oapnbd]Fare+Snj`,8pj{gc`[tDj{hcYclqh|stlc1FneMOjg(fj}]jahLigrpcxgeaqrNziqcg]harJk8tkJc|_heeeard8rc^9abpaazQarUhf4aQY9lacrfbkn6e0xpsDbb}tiWqge!xY8GYaiJyauhtEyarafqaYxyasrpqfgd|yas8tlwpLQa1oE1oau9T8ca;0FM8caGciR5lqia5&RgpaL[qageMeAef>hfZi8VRirra_DlDbc&MaP8rlSrDnR#MgejVocazF!bwg8CXmrfbpMicL{
dm8dqigtzjh}eeXha3eh,hangrXLNtlDbj`6dA9hkr80aDY8GYgNNql8Vc9/MaB8qSptea8Rtp7a|ikadTm0a7sam&8caT9gdCIhb77avQarlqFaAhgHjc7amEoaCi87pk8tgwamRaapoeYjbTMaDjowRia#D8diis83ccugRzirc;>fhqs8oa-jb[8DdNacbaa9kLgWa;.doakaaA8RefDbdmcaqr6n2>RlaxyeHJsWmksyaX#IMa7qe,-aDdly*brd9187p6bAXaaArtgqobofc0;0d5ecuSXmJicm6eo&jmOSX8rbtviJ1fsyaokJasrRFaC0asrad/t8ce36n5[Qf#8zn5.QazyaVaKP8RaX0aBoaZjiA8xa28caELpRzaa!Y8GYca(d#IFa
Wdjg6odhFcQ8BjbEd8BMaZ91hjQob8sMcW9lMb4s8Rc<q8hi88hdOMaEs8RbCFaK8ubH80e;Qc}1bKoc.8xbFMa78hbDya8DnsRao/pRRiiaTFaUIhax0gjjaJ0awN0aSMcG1aXQmpju#ha#d8OhaTaa2Saxwl5a~qa.|iFAdFaE9lFaCoawQb-Ma&0cjop(Fa6Qga8yya50gyyaWcECQitQbA8caFnn1/aC(9l9gn1|d8Ohw~hzLjoy83haqle(mfbwtlfkkYFo5obkYYlyaL1aARgNd9lpNnn*gwfeM.fkt;cv-9lnbAu9lJ0B,8OlFBu9l0B09l8cCa9lho&9lnbEQecp8RbtMbehBUfgpveHDeal6e5dcMVeajgrDbKkfd&EiaqctqpfbE+q
Raixht~oI}a5mhbkpqsrtk8rbax0aLhau7aS#3#386oh^fbijcx^cbDJfi*KeaDcbPag|Wg8pe#i!yblyj6fblZmqinhuzFj47azsa}TwahWWqlpN8hI=1aG8uaX0ji9ka90aPFhgywnhiOLgNdmziqLktfg|&ls8wpWnh>&tqk8VhF&RgnbGp8Vaf=saGg91yf~cHfejZgqRd9p6kG4eKJMG88qlqd9pQG89pcj9cP*DbrZyhj91Qhwcw9yapoi-eh*mSl8dfbMOchXhdn5gffJ1a&*nbIYyEgecp!waOca^81a(8oaA91QF-eeVrdDn>pjdllqd8qa_7j1kcn(d8OenQamIMdIYYhnkNktRz5lfbSbcfWa`n0K`js)hS^t0tGyaw8tiqXoxces
=9TjaQY8GYctfoa[jg.9IuMMaLyt;8Daw8yMa,8youw8yyuw7thoiHotqyascaO1qJQi`8580qb8ua2Qr-8hq80so8uBJ80zr8RaJom&8RaGan]jm<8RaJaat8um~8uV28onht!onl!qa;Fe2op16b776eE=!cb8casAh(QUdb#yaCcs(9daEyY1eiPc=|9LgJmxQrBgtjYu8caQ8hZ314pea&a8H81a*7a9J6deDxaIhc#f8xbroaF7azcs!aaAfbma8hbErFr~9sdg8q(4dg0ba&qa!0a41c<8RaD8CahhcvCmSgWh3UrzkNesmit6bqYff0~aWHh6wzlpaLpid8Kmejd8pbbNeaqNql8wap.8tid91iqrNhamnkI&8pb.RRife6rjrSoapcaD
5wlyu(han8KjSeRqDktw5ham8pjUVcaq8BoaB83oYos8rofYenZwl8CisWaU]qRa5cWc7>#3#386at-8zbB5nbD.a656km!8poes8tki8dJgtghbbfbGtnkrucs}a*)6bS`sQbY8dgtRfb=vpqWwga0(acBecpe*^8BhcOh+hhddoaIe8JUjuVjaM6ex6y2N8zex(yaw5ql8dadnLcCf9gmj0cQ2m1jgSgqrdmlnbFGZiXdmiqgfbc0cW{cbYdm8VaWjgUkvSff9y8VdaaVSlgqJef39gb,F8rop+k9Lb,8oaDQbxaa-aSZs8CiDeLadmRXwksJqkRc8~ajenj1u#Kql5cc5Db70XadKacLqpslptai^LDef2etQckeeWsgNc&>wlNckApafNSln
kv<ksaInNw6d3<a3+6e]fk(ligLdHa^urznb}aHaaghrp8Uh!d8XcCQd8U8wltd8Uh;qHeaimeG;8XaaBHcLmc=SH6bUReapca~eLR8UoaBd8Uox`8UMx`Hy;M8tgsidHF-Kearca^1;>d8U7/tob]ybCHoLQyp,Pc1yecCebecaLnb=~8NneE2ya3cc9j=*ab483Megyedca;0>vHhM-oo7HY8GYJiwQbMpNhbK8UJiwyaZcbHy[RFdf1[&dGltiycXneG=Fc(hH/yaH8wltFaohdWyarpNmrzliebR87pabhegKof{ofYc6Lych8rdAbabVMapcJcFaqabTFaphbeMa&aeNcbXhdPeIKFareH_FaZMCnMbgnmGrhdyh!]H8Ceahrffvso#pPUb
>vFdncc9oD(d8Uj7Chb]cfnjbajfDjaqnnV&qfgFSfl&uneN(FbiUcsIyasaa0Fapca4Faqca(eDbRziRZ8Kcd`FOIJ#fbuDrzlpwJfoySa_feo}Siw8rbQL8Zb87ca[8pg#s8pb|ujaXaxGksplphS08zb1lmJkr9IaG6ldHya]LY8GYouEjaxnbbfhvzcb#Db2JQcda^6cyIha2gwtiqsfh3Far3oayziwLybChZ)0s;o1+Rzd9ljStcd~6oD~hihhaPqtz8zbFvpsJ6md9mLlslrnd.6obTXa0BiMc^ae5&ckqRpkt&SptNptmz#pfh}zcaG838caFwFaFa^bfm!s#Kpww#zl8dshaKhaE(ZN0aqDb^TDippjaxnb]Et8dhLtlcqqi(Qho4yd
~9do[a,v9gk#{QeHNqi8tkaggNgaARsi8VthalNqfk}/fb&4ye*wfi=*0avw9gb>GDk}^fbEABfknXavOdBncaz8pbE[80a1Aya1AMa1w!hcfvea3hACEya5Eea5jA1hWg9ka8Iya8I0a8eB68zoMMea6aLscb*Chk0NkiRnkg)och0a3ybnjFG8cbaea5EQa|EMa|jC1Ma]FjLclCFaBea~ccynfVEUbyd1bNo17eaDoaS8oc{jaR8rb2XaE9d9TeEVeE<9toSvhE=1axIe<J8uaXqgaHPoiDjbgcb5yM#l8VhnkeckDm3P1aCMNbRgscaw#rdICdIPdIKajDstkrtqjjrDeCHoa<a1qoKMdJMK_d!Xeo/eCRPeMOsQoiQaHaHS9kaFobDcawo6
,81bcyaJ8RbeyaHQcJfbcx81bbeaF8Ra|9da88oaYdY8GYP8hd.cISJFL9oOb5fbj+Do^gotYaQujqw0vbFi5UbaBUl4wcUkchffb{Fd8ODj1baasaaCMaIaMacaFrd8OyamFaSEnfk1d9TqkriLid9TitaK`Lia8estealmigqfdn+aK4dm5fbh`ac+8KcfGhc=QauaaL9goZQhaN1awaaPtlqtlkrifm*ww8haY80aFew]Y8GYtqgNi8CkpL0NbQhWmUj]Jsfbj+5wghakgRjt(yV4fm`AF!}otsi8VNlsyuwUcux0O`h#`oh^9pw!ho0yyaEpN81aCah681aE9IbH8cZ69nbZ8uaW0bl0aQ8o;]ajwmgwgqLnbpGaeDlNhVOa,GqjayoV1ea>
5wl8dabmnb8jed{DcudQchoc^&b8Db*d(ZN8cau#zMd(y/s8ucthbKoliqUny5eCFaareY=dnjcdjgc9pls&S55jao9loaxrwiiNyCvSriqakKiXyB(yBemspwwd856k-TznigddEti8Vtd858plo>dCqgsrLkrcmF.2pkqXd85gRZsl8dwiJWid85nj<Vwd8yaR0ncQSFo&tgSph]i85cnw5iiJd85odjMaGcC.eaGfgh*a*[eozd85rzkawGpfkBD83FcEc1>wksZmirRgNid8yifb{JaI8qlnb,F8vaD-8Ufb(x8vnctuc_[aHYQcFrXsRzqlsaDvkJwiydiFddmScg|85niK8oaJeg#d85a<Ptktptaa!eb885aY^yEVd85e)(Faref8Masp
sktMaqhecJiwia^5SwgsZQH~eM4casae4ef4i8dcxkha3yG_Fb_FavhaMhh5cOHiqmc2WcaMdA8zk>K8uaGhj)rzgJebddm83lRhCu(cRzgkqd8Bc[D8B6byneapSiwtmSpRZwid#Ifm~hid#IfgX4mSac#nbqE5UbfI8BgLDciUebYfc*2zd8BRprtlal<Uci^nf#]d8BhkNyZPm83jNq8rgb8-nikj8phF+8fDb=.8fDb=.xzkqfj7c8fY8GYaa=canxk5eavUj7GffB.eatcbecakabheakfi^1XdFu28CQce+yb[+8qFceIhceIhceHjceIocbHhcbIjcbHocbIocbIocbIjcbob;8pk>O9payh8zk~+nb|DyaGnb|GFaHak&FaGrk8VQaFa
b1MaGcb7Marab)Faqmyc_cawasXja=w1a[YYedtFat9lhdDQaMjdOMaOedYQaNhd9MaMjd.0cNhd{Qavjeh7b;stXMcY0gD!hb`9gdgSdgRdgJ83!oaSidg5dgWdgzdgkdg8wdgZdgwdgLdgsdgldgNdg87dffDIdgtdgpdg8tdg8ddg8VdgXdg8CyXo#He8Td8XSUm=Nife(ZWfcIhkd8X8wfg>I8zcIqlfcIt87fff<fcIznff_8X8dfcI+Xd8X8Cd8q1c98U8rfq5d8U5d8UWd8UzDcg=ffqnUgD5ld8UN830b}Qa<87d8Uqd8UrfgEBfg0Z8U8dd8U8Vd8UXd8U8C8KiUGmos(ja]hhthkiGhkiKjkiGokiKhkiGjkiKokiGokiGokiGokie
oA8cooIamkHcmkclydHamkalrelnhljelgd8fFmk8ccAJkWfd`#hc6aP>JqgaBQrhPEFL8&RfiKcFar#2QP&haGoapeaEUf~Ma,68ha>8RaD8ca61bo8DaBea28rcZm8xbD81aG8Da&1bJ80aEea8oPSeSYaEwhd+oavniN,Ukb7yaxaxwca1ebs1a<1bjcP=1bicVT8hbhcaw8Dbdca+ebchRIebv(ZN8Rchx7chMbbQa*QbacbsQa~Fb}x9kb}Ma&0hpFbv,cySK8uci(ZNm7ckJod1ed&MaGY8GYhcocaH83QjjobO8xdg8Df#pNybZ7aCJobO1jZ8hd/Qazcdo8oc=Fd}Qc<cay81c;caFjc,ybc8De&8uhy8xc2ybF9dc1FfQQZhY8GYhk0
8qocM8xfr&byf781c!yb!FL*8hjHQ7>ybg81cL#2odu9sfK8u10QjxFay8Dc)oe(8Dc&oaEQeK8hc8x(4c8hfMY8GY8Rc9of.Qk]9dsn!Pc#8tQiJ8xc,1aK8oja8hc`Qjgee;7dc1jmacX7aJ8ojs8haK#2Mjj9sicp9sk*#20hpaaKaGi8DglJ9slz1i]0cQ8olb7dAeaJ8DgC0pa8xgF1aK8ol^8hgRhA18xw|8RaD8ca61w[8DaB#zeavFa/EoaC8f8dsUc|sMfwpSnc3DAha`yaCeaTd8febslQw}1a[hf#aaQQa;cay8xa/jvX8xb98rn3X8hb6hc47xI8Rb4x8Rb40a-0tA80b9H8Rb90v(75kg8cxA8RcaH6cY280cd8cth1eXFi48oe
3FaE8xe9Fg10d`8cbcx9Ibc0ehFbb8udc8cbhH!ybh9nkzgqR7if!XcdWPMf-9heaAC6bJ1e_}cawan(fczQj_SdSce7oauea88Nnc}OCcaICpNdCja}l8dshk`8xaCeb|ca}ccxcaRhaHjd4hl6Qa<ectca90aUeaucaUj}Agw5h7Ihcj8rcUYhay9TDjRThap9p8KcU.javFa/9p8zcVd0a1ha<oaw8KcVFjbXcVWjb9ciZ8oaM#I8oa`fj9&#I8obO#IFb/#I8uct#Il8rjUNhat8OQdchlDQdSelVa776dd4haoJfc8Meameep8hd|ha`8caycN]gstMg|8fefy8O8rbcGdCefIoaKFapeaThijGFia1aZdshq=eahE7aFR7a}83M-`8Zbo^
d8ye/^Uf}gfbg4Y8GYqrd&cakznc]/ha&cXsja-8zbp5Fly5ka,.olqeaplqtzlekRcj]za<0haCydA1kKeaGAeamQk|ha6olP7a}8Dcehc<Qauh^XUbJljaLFareaIocJ8haR8uaAea0Ub5Xfg0wjaV1aveaQp8o>RhaWeaBa{}0aE8ha5ecS8xa#8DaH8u{Q7a#80aE8ua88xbR9naK8ua/nl`oq8xa(oaDea6J8x^]ea68RaD8oa68xcp8caJcsR1a;w8D{qha*8RaD8oa68xbT9IaJ8oa-1d68xaChc~DdaXjc(hap8,JR8xl*oaV5krziXid8rbW)ea(8rcCMndt}hap8zbAE0mmfct<raa=91cbs8uaYcl6hrfgRZUdo[aasae0havemqM
aNQvuaashm9oq*haOacUSpt8zbtj1aJ7bTob`Qs=Mazc]nriUdAF9l0dDFb+jaP0aHFcH8xaH8ucaaaCc_Dfb=n1c&QaDQqa8Ra&81bg83Fct1cffbV|yawhh*FbxoijnduGoap9pMr<oaK1a0hdchd{Qtz9kgG0glcaPosNMaGMb`8uaH!hbKCoiCSkfbm1sWnbw^9p8orwUbj)tdm9daE7cA8v8hcAm8zk~d8ub91gvaxkgstUbFFQfNUltLoaqAMzhoaw9pMkW8ohE.ibgm8uf;9p7f;Fbk7gijC`Qxq1av0aQ8ox&8DaB8DigjpepDb_KqgXrfcEvpJdmpLSqifj!0rsl8dLgnp]/ah_ha2tgaq1fi;1tDbYTeFDaqjdfj5)Jiqrtfbfjrps
dmg6lPNslcFWi1arfcbVnbNGdmlNUbSGjbD6b(mjdeFarSgwwlta=id9TecInbfBx8VdmrgwtkadejcOjc*ksmJqlNrdmzaa8i8tiqgyr;rzlWkDbJZjc;MatrzgLqeHP9tg>85wlqeZ|qtolWyuL8rdtLksJi8VjgG1awFu68haXpN81a+6l&^hazcQ80aU83rZaMuaH9cE}Slsfb=agpnbSdndA/gJklfdLeUdgsSklzg8C6gA&mRgJpRifcPbsZzdmcG|Jl8VUdPBRzkmqzld91aapml5mwlqaeEid8O8wiqprgwiLDcfYeb1cgntdDlmL6bT0JkaevZtkdmzgLfbk0fd0sfblTmNigR8rbt0XksmXfdX`tqkaFOfbohaROisd8ywgZid8y5a
gk8yhh/d8y8dksJd#hay58yfbl~gksd8yafnzaeSiifcaeJzgqLgd#3#386ae9fb-had[5gRfeQ-ngU}caooy~hauas7Ryg{0ksndQ7jPOLnc(qg8hatLiqRpqXfp`gg6dk<hb]Fas8wpNkcBarfgGCdmpqgfcOxsiNtpajJNwptldmgqkaf+tgpqaaFfiVAkafKsRnbT;ldm8tkqWlalJSqal~RlqNkprd91gWkttgqndxsgNqkaN.dmgachcavNkrfcrOhxSzirrmZamo8y87piaeVqllZd8ySkrzlNd8yZsaild8yNg8dol6(ra1jP-NgJaejk6bH=ekLcas9phDXfdljcaJhbtwpSQa0Ma-eaJ8Da-FaYFa*am&rNqa51dofvsltidjT8ean
SigLiJMaur8rblQoasmfg(Gm8rg^e9psafPgDdK]9p8pg^Pnc9BDlTJhkJfc9s0atpskan[ePwXRch.jj07ascjZtXNi#rmNah5kRrd8vAFamCFamEFamIFamHFamPyamIWisiqfdOqtic]6fcpIeey!wb^iJmNgN8pb9]Dc6nwX&b8DaG91fdRKistjaxedXalQfby2oa/Jkiclt#rd8OAd8OCd8OEd8OId8OH0J`oA)hYtA8rhW9MHJeaNjOkQaToavrnb!Son=coh8qkfqhdoavDb-6eaD85wirraankfiRHWd85oaFaa3ebe5wgWjb3eamFpVNkat|fh~RqdUge_mrfi6[cqV5cLDl5mgiraHtel,Rgwah6aq~SkRUd81am0gncw)55nbJ7q
fcw0gfb2#hea5wipq#zi#2krdmlptaE+JjkucyQe45aayrax[8tiqWkUo;Nnf_0838dgqcqtefpffof8tlwtgW8Zdz^JQpA9lFptcQra4jyaKadnFaIoauMa*#IcfzDdP1casBoa37aSyHVcau8ha6M2Y8RaIhDcMhwY8GYdYYQOKUdEhQNV91UbMJyiF8tlqFvppsLaaJcjzqtsncknoaERl55ag#5psfds^cs1sipcs,RiqafOfhCorathsaswirtgcxUqyC#at_mwkwkat6ri8VUcITLkjanm87pksRpsaC0ir87pkeHTtid91lRRa!Ifc,8SgrieakeGhJncfXhj2qgpWztrmaFX8fcsDhbQ8uaAhGecexlptcaqd91flKFzkazveG1az3ox
gjG3hyyeaKe-DaaN91as8qFiyFEije~QEChcmhs1ksoIXckMcN~gcCFJkrgcizRajulNzkpRzev<alhRgqmrwknd_QziwLUd<&hgihCuDbwt1bh91zgksayalmisfchBUb[Pfh[9)agh-X8dgXmtqg55al4hIt8dl8xaFhIH80aFFG4abUaAqWQ1(QaxJqcFgw6d=+e/LjpN8D4Wca,a,+ng|~hcTjgXoJ95gwcs&oS/ks0rHksjf]QN4fdK/83qinc6PUhpacbqnhSofj>;slLe[[yvVjCvecxMsjhl&g9Lmrjmfb9,e#Hco<&Rgc**eojgRalkyaIwDhbi9daH6bS_Fauhm(eIPsmrzkiwJaMmkstlfkXgaEvRzpqRzd91grtaemzkaPfkRmrk
aAfar#oj/zpSd8OmzgsJcswLgfgLNFdhcP{zlpralWhH>yOEls8rb&NjaE91wgaL!mzlaoKiqcfJgkwSlgtd91eWdfbPGc.dqrd91Zkan;kao6Znd>uiqr8rdq6am#tcK,8wgNng&KS8zbYPzigJrfg2bfe^=XcMIjugpiwmNpLNdmRpNace0gJywq8h/lDb]hjTwqkNyKjg5itXmrRkrrlqrjWFSwcFwoawhaToaqeVb7aMhnMjaq9phhz8pcgEnk+0eTsDj6YjPL91gNiekDdmgkqNak0dmis8tinctaDhx.5krtfl&Pae{8tkRtlqXcf/dm8dqkck4eaoMW]NisRkaC6haiMZyjauecrskUdZ8ealMcr8ccJ9gqAt8VjaK8cayhV`oaIyaqoz
KDe9^epWeaMQatndzYnchwQaM8oazDbR0eana`)l8dosyQaCabOnhD`JMaz83LaqYroa_cTbaRpg8tkejCqmtigqaX+!DNlaAr6eeR#IccWls7ayhccca880aJej/wpS8haAhEZaaG8Km+{ji/8cazrNfmPlrd91nlRC8DD1jt&MauMd]jjU8rb+ghazQaXjbeMaUhe+8uaBNkseVjhb|Fe/a^iiQa)ydbMb)yawcO^mr1dU9pjdkFbI8q7bIk8Vm8oaNha{jaAa`<aWLaqm8cc0!OaSDb3d8ubxhQ|oaCycT80hgQdg9daLeb;9daFcc_ita|{jb6au_jp7lqitcTfaxwchFoat7aJhdaja>1f*yaOjhqMcs0d8Mea1cnofmFcwsl8d5c2Nmtj#
P5lwkaBZFaCoob8tqaqkyazhjzjaIoap80k#eca7b)qlNiwwaPo1eI&haVex;ep-1n>j-q6b0^aZvhB#Ma3Q/4aby0a.jvuMr&9kaNMa]r!wa<8RaJef`8Keu<mlqsgndtKeaS8RaE9p9tev/Fa5ebbjI}ndkxea[os^8ha!jyYcA,F=WahuhPJ0avea/QauUiK,Ud/bfcGq87plan{8ub|&cjaH8DaE9peTi8ha]-4a=eI5cb.9Ia/83ecQaaVhbO9nbHmRfhdUmrtiL8zeH1kWsFaL8ReByb;e689kaHefKcaN8rd<6hyvyaBo-9M-{d7.sa<TQaU8pcdF8KczsobPUcZc8RaD8rgYt81a*B9Ia)w#DcYi8hbV9KaNhdu8oa{9dgz8ubc81g-!
qb~9p!Ob}ekpDd!B#fcn#7a~!oaNQfG8Zcz38hfI8RaFmaU9Sgt!Yb+)Db,)9ct8dld8Ba47d9caB,d8BaIO9crk8Vd8Bfb,)9ccrMd9cfb,)K8pb,)9lja[8rd_;ybbfiM/ScbbgcbbSabbgabba_vsdgebbgcbb8UMbb8hcb8ubk8wabkZcbk8wcbkZabk8wabkZcbk8wcbka3[8wcbnJFbnhhb8dkJiDdLGcd,8zcYv9p8reAz9p8pdIE9p8Zq5y9p9Ld.18ca<ndSAFaKa2l58rbqk8cbNhb<cRV#pkNN8ub=oXw80cwjy=9KaNDdX19SaOhp-!OaTjubMayDd5Sh#[#zmtlNfbM38oa#aS_d9lncxX9IaK8obryaCMp=hrNJ8rc3>s8ockC
6c5K8uaEcxYt8RbDoCslsRg8ti#KQG78caTcasazRoy58caKal-9SaJSgRZ#pkwcE60zY8caS5qlsteaTa,8!oaWovYjA#!D9SaY9pFBv9KaSncYyiJ&gbk6df+fcgLha&&gbEjm.hl=8RaMcay(Qni/O81iRyaH8hl_x8haZx8cl_yh*Y8GY9sa]H8ha]H8ca]jIm(lgqS9smdjIZzgsZ8DaO8diJWi#pgkw9ka-9naKaMS&SjM`8caFjCKFfDe=~6c/<8rdV{ee<jnnm8pbFfM;cy&tNiqNisJka]ljVoDdmbYYDdmcev&r!Dzgap=SgWmJUk4Cd8rb_*8RaGl8pgD~nmu49mrgpDdhMcb^ebLDeV;itMaBUrkpMIj8h6>Uc~~8Ke0ZDm65j)K
dndb.jt01aT7){y*F8zds5xlq7._cb1Uh^QfbzPgs8rg*V8Kdd_aepk8rm]A0N3e#a8KbAA6bxr8haCcawla[Dfe3lepCaLeQavfb2wMarnbAXUdBknbq3calfri]g9gb&&8pdzo8fcaM#I6dw|91lj|Cea&#Icb78KdCthdxe,Oc,p83DbMzDd3#fq3aFfwqpyiAhsq!DcaNhes6pX~8rd<}a=#gFj0car9p9tbGiFaCA7aT0gbe<)FR8jEuDb<J8DaBfb<AQGVd&bjjy0axDb>=Db&Q0aXFeF8oa1hlo8DG.Qb-8RaJca,yL,FLKha!8xaCjh_8pcmcon#jyp8haB8Zd6,WgcCSjgehs|9naFeg~canMg)DdKcUhkG8Zc}1#I8hp3eh6ojteav
8OeaIjes8ha70azoa)t0az8OFbs8rd[08hbTFaBw!Yd~98xa88xaIx9td{*Sqgfe[+Nafmqc<zsfpQetr#rdIAdIBAfc!bBCdIAaaiaafEdIBEdIAaaiaafCaajaafAcakcagIdIBIdIAaaiaafCaajaafAcakcagEaakaafAcakcagCcalcagAeamaah837b{ngPRr.bdIBHdIAHaaOHdICaajaafAcakcagEaakaafAcakcagCcalcagAeameahIaalaafAcakcagCcalcagAeameahEcamcagAeameahCeaneahAhaohaiPdIBPdIAaaiaafCaajaafAcakcagEaakaafAcakcagCcalcagAeameahca`aafAcakcagCcalcagAeameahEcam
cagAeameahCeaneahAhaocai8ceEaeBaaFHaaRaafBcagCfzK=ceJca+eaAcahEcamcagAeameahCeaneahAhaohaiIcancagAeameahCeaneahAhaohaiEeaoeahAhaohaiChaphaiAjaqjajGdIBGdIAaaiaafCaajaafAcakcagEaakaafAcakcagCcalcagAeameahca`aafAcakcagCcalcagAeameahEcamcagAeameahCeaneahAhaocai8xe!aaFHaaRaaffrX[aajCaafBcagAeameahEcamcagAeameahCeaneahAhaohaiIcancagAeameahCeaneahAhaohaiEeaoeahAhaohaiChaphaiAjaqjajPaanaafAcakcagCcalcagAe
ameahEcamcagAeameahCeaneahAhaohaieblcagAeameahCeaneahAhaohaiEeaoeahAhaohaiChaphaiAjaqeajY8GY8Rj;aaKHcaYcagBeahCeaneahAhaohaiEeaoeahAhaohaiChaphaiAjaqjajIeapeahAhaohaiChaphaiAjaqjajEhaqhaiAjaqjajCjarjajAoasjakML1t8dl8zefkew)oI2hIIg9tci-!hep~MuZ8Da,m7vlY8GY9naX8Rw`!wbj7cPowxm9Kxem!oxeMZUyb48oL}!heuj8caM9l8ZevFybg&wev3hb#a3zQB|9daEw9tew[8Ra7aaEnduhFaH8yod.8ca98zeM6Db;_a/y7c[Ueu)7d1#DevDca`tgkw8xf68B8
RhY858DiAaa/di8xa<Z!wiMca<#p!YeS/eaw8xg>8haY8caDw!heyQM_y!YeYQ8oaM7a/jh]8haR839dGu8oba8zexcs8o0PDeZyoaB8zeZZyamji,lZ8zeZ;Faw8hbdMaY8Da/9Ley-abV8h1^Mbz8Dcv8cbK!ocHDf)27bRd7XO8rbHq8cXu7asyaS8hYx8hb=oaR8c477asyaS8cc[81bT8cbc9dcU8cbb81bT8hdVMd|9kbN8reZ.8rb),ndzcwUcv6a&}1aIMoEzisc+TM0YWonQd8fFqoMaRoj[d5ya]j*9kJab#Rm9gfgIh*4jaE!hfhfndi^9daDe.F!wa91azejvDd`S8oa5eaGjT_y3QUe01nc_^1bxc|+0aJ8Db!0avRwff9^9kWd
DiL48oWdMn5c2!Dm/n7V{8ho7MaT8hWy8Rayha18hbg8xtOc_Znff48hbO8haH8cq`nh//m8VQAs0aCe(dUbpB8pe(q8cAi0aRca{De20hbe6fijUeY4a|Qni6yFaHpN8reZbpNm8re2.ea7caqcbhjaM9lcaoyaDeaT8KeZ,8ubZ!ybs9da=7cjMcQya^1b*QckFfc!ce7E8uzD9IaO*he798oAV8DaQY8GYFaT9sb]e(b!yb_QaQ81b{cdD!yb`QaP9Sd,8DHN9SaQ9Kd;8uId!waS!od<80b~fdWf81aV839Sd_!Occ1aR9Sd}7n.8xcM!of#Sia>R9Key!wfneb5!ohQ!qdahb89IfQY8GYeb(!PdJ9Scqne-^&qcw!Odj9nb+ne.i&hfx!O
gilUfX,ecLctsFaw#GcnoaX8X8xa.8xgOaG#&gfvefs#Ggk!Oh-8oV96oj4fbmtnem8nbDF8hf)jB48KeTz9daNw8Dze9meUak8Dy>1aNP9meRN6ejl8xzM#3#3861QdhyC8remOfgw!8rd*J80cBDeDs#Gc6ozU9tbc48RBIeoGkr8Kfd_Marar&yaoep>yaq!ceAt8pbe&8pec&rNltd85fj&s6snCo`z9gdQ>ebV8DaBFa1Q_#MaZQazFbTca8neo]ja_85ea4javajEeayeiSkncw;1aU7axebd0}}eiT6d-Mhb<9naK9da.tkRZmkayqN&Id8SQaUhLK8Kd8H#7aW!wblMb5cbi8ZbIAcaSfbg8ea=80aEea7qRyj]FgfUbcUqR8ZetcjaI
hm;oa+8uaL8rnzD8uboef8cZD&wdX.hf;9IaKh5C5isffA|jjlDd=!nd758Ze#=6bk,abS0dJfgaYshdJUbX}oa!MaQyd,FaqrUbo`91DhP*Wwi839ge(m0bOGff-rDfEknbq~6cDMhaqgDfWE8hiQQaO7aEUonL0bEpNnd_`8hdrca!niiUqLmDcHwkUfp`oWf8Kc]Q)lccw8tJ8Zc/E9VeawjdQJabE8thh>eanyaBcb1yaDhy2jcS8pe;6oalhb|Dec58fMPreqkDc(cMs;d8fhh>yas8Kb|LF)Xaa~9pJQp[d9lUc8^d9l8zbuJY8GYJaWC8Zbwa9p#fbo)SDcFq6en(FaNQbyYniH[csZkLNcVU8Vab!QWu&bDbYR9gslKUeosotSjSP8Zb
.mUcZ8jaiovo8ze1*d9phiKMel8Keo38y#HeyC0aL6bv{74*ndSg9l8h5Whay6b!>9lQU.8Ohk4abLUl,rcatfl_r919tcWvhf(8qyjsak.8pbBq8ZcWPriqk5rmgt6d/;eg;oaMyxt9tcgroaJhCWQfN0w+haI0bfUeQ*ebZca|)jc0Gnc7MUeRHfeRW8xa7858ha7hgc8pewweqcFarex0njF2hp_hxVQaucaNhr}8uaU8ri4s0aEksUl6#8pe_]ac`alNFatjak6eZEcc20edebl&0cGmUbz|838zbymDe]O8rb;vDfaRgfjGBfb|9p55a~=UeUfQG[a+gwgfbR<omb8BjwS8rqK!8Ke,58xa2mWwikRzfb<lfga2iqLlJXsgLkReDK(Cc4q8
N8cfLQ;bji^6fMA9pfbCRaxzi#HcE>oaQha;80aEiqqlq(lniGE8zbBud(lca3han)a8zbHKhaBjao)aFbOhaBjn.qpwi#ziwgXiJUeYx8rf*EoKHjasQr|9mbLh7rJj^ySk8rbK}(c1a1oAze(GhH[h(T8zb!.DbZAQB-hi*9SaKtksXdmLaUYaajnfgehq88Ke!O8qc!;yapelVoaqne4eyOCozO8vccdUbHg8zd>yya9(ZQa8ep)8pbM6yaA8yl8ze4#ccb1bYmLlJpwlca*rpL8zed2cb98reId8rbESjauFa-cl0cKOtFaZoaPhcYce+hfB8Ognc5DhrccsOmh,.cbPUemT7,#ha~eaBamgaasaB[havea`8zd)eNgfe8^aTrmNlwidHQ.h
8haFBsfbS,RwpcBZau|cayycKhaUgeB-Fdg87pawAce.8odK0dow8u,Lc|jhgPcyd8qMf~au_cahjjXFvk8zbQE0uzybRMQ6RziLgffrjDc#s838caENkfgj,CDeS^ls8ps6b8oy[hC,RkaP;6hASnpvphaCMqs8f8rho&hayhan8rgg;fd+#hKNowe8pjP^hsu8rq&)xya}xoz0ltrdxjAdaanFcAksFq!hov&byq!joN8tDkqtqe{Sytj!hsTo7AbKFAb9me(2eaTjQMc[;d91Lgrz9nbn8uclPq8ccmjn!an}80b}R8phFRUq]C8xbDhlr7bh1GfQef8DfjMay918xbvya4ci`klq9ge,Qzao28caCFivUe=Mfo9Ooi3dmgLgwWUb~!afK6fx
o0qqoq0nft3eaqycAd85ouf8ca3jaBAFq4Qa/wla<YcaBasdeFUQl60baeaHel[ha/eatcLR!Oa!yaRQa/hGpad]hIMcb>8pfwQoa/8RaR0bKeiwMc(eIR9ge;UQaBoss8cu&jo(9dbceC,0jUMvb1kZ9ll9mih}oY(laB`ofc8fjv^yb5aVTFfKKlDeZ7cazcqCDe>VybTlnf4MwngAxQa#9lob;6osJiLyb=QavoaRFBdc*0oaV8hazFc`ccZjh7BjnZ838odLcaQFn}crR8ti8hXQFcZ8uboPyaQFk3JlLfe.*stkUcThafT85qgsWi8haxmi87aodoJjofierRFI-7fIhD91U>Mb{9tbyh8U7&rhay910,g1btEQs<fga0gqomCcaofc~EWq
pis9mihSjL6caxoTs9tfASeaF8cq,91!hfyx8Ke>m8c.5oq6d9tj+uMaT8ua6F-|Y8GYcy9jsb8rfzWejNRlsriRpfcghFa;rd91fb<69daFQbGcc/8ZcYKe0h8Zjt_;KUe_fcaW9tgv&9gfahhz&h7q9Lfar1aG0a98Zcx>hbk8ha*8DaM8zfvhjQ4ye]9gfvm8caH9sa#8Kh`v8ucT8oa08caX9sbm8hie&hbi!qc{1aTj2](hbnh(WMbs8pfHS8ha]QaCy^das3fcz6#2aK7s#DfD88xaPne,l0^~fbE6t81b28DaH1_!ekicbueb5eax#DfhJ9Ia2y`m1bqjoe8rfcr8ca}8caK8Ra,!Pb>0aT9db*!wcVobhY8GYFaN9Sd,8ccrQhj80bNQ
aMd9KaH8xb11a+8hiS8zfmyEMd+E0nYFloE8hnPMlR8hgj1bpGMbp8y9Ib6!XQfOFgocaIDfpL85MaL9l8DdcFrZ839dgZ8caSotrsirab]ob)8qMbD8q0dMyzHQmaMCPja.(leGD8oh0hFqSXe1/0a>8haD80a3!wg)!PaXcCQiqnm|peFlhanascMaE0x~FaQ81yycdYSpLNUo{S8rfq6jlioo/Qe*6fq!9naN81a]0qt81a^0aO1a_9sb99sbY9IbN9IbC9mbl<ya9fq{t8uaJ8obN9ka.81aKj!Aha^fj&FUfyQDbmsjmh8pfPyMatyaK9grCc7aW8oaFya88uWo8Da-9IaP!hfS87y9&wfS=8oaOja]8cf]ea,fmnC81aI0a#9gbr7QbX80
aI0a)7fo8oa*8oaJ0a+sl9na(QaGDc_zc2bUeR_yb<Ubi,8caAjnM9gfIF8Oeb1FmVhaAm!cfW&hldDbs{FcajazShaxS8uavNnd*C8ca/8OhXjhaRxFXrSncMGegfhaG!ccu36bz>8pfKUea1tfl68NdneXzDdwo0YnaaTng/Rlsoam8rbX~9tcus83eaB6fV18KbeThb}1}IhRth}I&IfVQebDyaKQaD8zbo-(yfWC7aR6bEFm5ajNUfuDnfzSad`1a>jdioc|ec2jV-9p8KcwNowY8qhf10a7ob|yasYYjd-YYeUNm8rfw*6bkYQ/0FaHJ8Zf^EebVoa2c~pk8rf{fodDw6ff,Q+k8vhXk1c#haKhaDj|}eaC8c^&8q1mR!YbBCSksgqXo9>d
EFa[nnCLoa_UpLXFlY9IBwMEfjy{oz}MlJE1NNyl8hcgj{N7cbh4(8ucSyc<jfe8h|,e~q8Zbd,c^48oaz918rb)ZeaEDba{fb*jMas8zb+d9SaQci!ekTMay(ce>Re;ohaRfbMBY8GY7ayonp0ax8pb+1MayebUQaQFcc9SaQFcc1b,eh>QavcaO8h].tkNFpv8v8rcKb8u^E0aTKoaT8zbiK6bs7Dbmx8zfGJhat8Kc[p#Qd&5ccY8uaG8Zbg;9tbhPY8GY&b9tbhR#p0b#(l8hb!91Dcaj8Kc[+eiAjauegm0aueaOff2R!cd~h8oazeaYndtNls83eaOjapd9pzi8VcajhaOoapM!a0aAMb~h>B9pDc*l9gd[U7awea6haw9gd[z7aweaS8Z
d]a8y1a0eaE0aZnfk|ocqnfX;oaY8uaAod`el31aY8cayw8rbBVev^8Kb,HDdN50iDr8ca2j^=ngot8ZcJD9gcG391oaz+hcnM!X80)^6b8oI9Lch<9TFa`8zch<I#Qchg9c8Rbs9T0b_Y8GY8zchjJ8xa[8w80a[eb)8pb<M)jb{-e6OFH^hDEw9mb>FewX#Hb0_w(yb[|ja+8hNx8ho,jctMvlKoFgFbj9mcQ!Fa=7aC919scx7bTnt9peara8E!ycB.idA7a[H8xez#Db4S80aVJ8zcr)fbcQhhr9mfIeqtozkeu{eaB9pDe]kcazeu(ha0QnQ8zdu;hp-8pdwzMaseaK8Zbu5op~haW80aEnc#jfdqtMp+l8tj]4cakh598Kd`p0/v8yd8y8
pdOc8oc=jEkfdn3Dc<(8xdgQaQcla9sa_op+eaQ9Sa}0aU91aNA7lx8ZchpyAhjfLS&ga18pgW<1gQhf,6ca*FaEnce)8ckJ8xa)9dh2Fjy9gbMA7bThJE8DaE8pcml8DaHncrj8xa8FDy8xa881bbm9dd3J!YgV|9IaL81d)J#fgWBcaNY8GY80aQ8pg#L0a`!hg9>9gg&F!oaW9ngV9mca69IaL9Sg6!hcbk9IaN839SgkjaP81groa=9Sgyoa<fp]]9Ka[9SdXhy+cxL+mcJ8-4a89Kej9Sa#9SeG9Sa!QoCSnd!{oAdoas9SdBl9gg&88xkZedIa8K8xa-ybp8Kg*W8xa[9KdZl8Zg([8xa,9Sd5Qb79sf09kdF#fg,u9naM81cX#Dg,Y9na
Oyb;exVamMaw[6bVRQe=MaM8haJFb-9kaM7Ve8DaL9IoIetnpDc~yeaY9hhS]1awct91auaTY0atUfO6cH/h&}dUfw`eaw9lhav8pd7>hd(ecvaw+Qcj8odnhbxMI{ckN6b4Qe4.9tea,cGqDfL4lskRr!cdqbyfzi87pkwgntqFcbCcA|ecujaUjfF8RaS#Hdrd8RaTabKjaUyfU8xaTjT!9Scb9p9nb<9p!ob#9p!obZ!yprc&78ZhbYsUcnZeap!qrN8oa,wycu!Os`oa+o1{!Psn8ca3(rbxy3E(xbzFa5hlX!cdw47N^9Lf`((ZN81aUnhgn6g]aeav#2yaLs9tf_~&bFbi8haD0a5Fb{8ua77aFmqkSSlUb`jcGTcmRndfhfe^BaapndsP
Ue`W6e`v83Qa!cn{aa*8pe_)yhmFpz8rc087Loaz[#3#386yi9!Ygfs8zbiM8zb(hrdAac4hP|hat8y0ap8peEFhf>Uceg8V8rbVF8Vd9lSlwaaiQa[Udnv8resejarUca206}8o6TlRtM6Tjapj6O!ceN8jbo!YfV[oaE#2!ce0PoaE#HfXiyctDeyy8pf<q0&5o5C8h&&oaAndQ;8Kd+Ijj7rN8rdV{9SaNajpcfKQaI0a*9daHhe]!cgprpsRiqtgks6q_knfTHnd63feBmyc`9moeOe|UDeBYNqlriqNksgneadgifuF>WkaaiNzlwneCrrrp6d]`fejwriwiaa0ec*jg!l6d<Htqfqt*adDcaWgqfekjpNkJldmzgfg1Z8CfeImZqnspNgN
lwwlsd91JLitaar8tpwRnebNNlrikJ6ctaFfdeY]ezI8haxaaghjsja38re3M9T7a1Qq18u!RohqolFr#QcV{81aYMrn&ha1Fvy&ha0iqkrege6h/4mriJafjDr]#m8Zn{7eAY8tkWaj~wid8Nsl8tcai87peas839sa4SkjaVrjmR8Nak1iRaav8oCfa|ohCih}Rpskt8zhXinf1FFaseNkyaqNgnex!6eB/UeR|cfUcdra4SwwrRzqikSfolLpr8res)WwgWlwk!hskng8Cpd8vSpZXd8v8tiJid8vhaRd8vJlSqld8vXirtpd8v8Czk8titid8vJ8Ciwld8v8CiLw8wgd8vk8Czid8UDmD`eand8vJ8wiq8tfl=zZld8vw8wpJk8wid8vLXrw
kaa+sgrzkd8vlspd8vNlZl8wkd8vqktrkd8vrwl8tld8vt8tqaj98vpZpd8v5qkabTziqpd8vlaalNid8vfre_8vca1RzqkabAfn<Vfr~P8Xkd8UgtaatNkJa>8caApd8v6e,DXprUpVKc5y8vXld8vkhn`e9saaJ8vUr_JoaCoarfr^z8vUr]<cb6NkRd8vaShptfn,~fp_itkfeq}oc{RgpfoRXhck85h=+ye4Gce4Gce4Gje4Gee4Gce483FfJQa#je^Gee^Ghe^Gce)KMe^Kfsiaae^Gce^Gje^Gjb|Gee^Gae^Ghe^Gee^Gee^Ghe^Gae^Gee^Gce^Gae^fsg-ce^Gca1hc,nrr8ce^8UkdKnlM1dGFe{GXpUqBraesgFe^GXldG8ce^Gje
!G7e^Gce^Gje^Gje^GQe^G8he^G1e^#HfYi8Zb}iS9mt+58oaG8xa)8KkEoI8ZkY,IqFc~0bkgQaP8pjXL8KjWC7bEUklj6ryq0a~z8rj>myaI1a*Z9na*8caF1a&8C9na&8C9Ka&DsJ!8zkRjUtnKgd8XcaD0a{Dj9Chvbll#Dt_BeaCQa8MaAUkZVR!ctz0cwdz!ck3oeaAdCafwwirrfk!MUkY=ngud6te`Ff&UuL8an~flUtfcE)e;5hbeebrjbZha+ifl_2!cigp8w#Qk*{8t8Ri1Db(W8pts!I9Lts`#fsDlgw59msA1hau1aQ8tkJ8haQhau1aQnh*=9msClL!YsB0gw8cbbjav1aSiki7aQeat7dolpd9LsFjeaw7i3gt8hbOhau8hg3
t8hbOhau1aQtzitz8haSoaw1aUkaot7aTjav7lJgN8haRhau7ocgpw8haRjav1aSL9msGiL!hsHZs8haMs8oaMZr8haNeat1aOl7aMng{F9tt5MN8ha]N8oa[q8ha]cas7gs!csJz!YsJytg7g8hat1aOp8ha_p8oa]58hcy58ud3z8cd3z8oaON8cejN8Dej8hi}hat7kKkga8H#KUrmc0kS1aDea88zjIYaVihm`gks8hbCQaE838xnK8Zl-T8olY8uaH80cA8ujC7aD80a88ciY0aB9Icm8ca98oaG7e>ydD8ufb7aE7iGfsUSFa1UkjQhay8hcdDe9F!hsT.1aC81b`8ua98caF81a&irz9ka#eaE1a!gZzLkad&!csV}7aD80fTz!hsWq7a
D81ck8ua!8caF9ka&ch5Y8GY80a(8urlh;lz8crqMaA9kbF9Ie{9Ke`zgt9sa!caE81a!#HsZ|8uaH81a+J8w9sa(eaE9sh^8or48oaGoa)YUtI1aaLspSaW#9da,1aG8obXhaIsWk9ka&eaE9ka!X9Ia!X9na!8dgp9ka!aaE9leZqZgkd8qLkavN8qNeahrtgpqlrd8qtgpcarZzhazac.8RvP0o98xnk8oaI9Ia-egLne-Y9ka=yg>6iHZskh`jBrNkaSYrmgrNiqd8vwiskrd9l0bHSlzgkq8Rnj0aDmjurFd[8rgjjADcGa8Zi2tAa#o8uayc2gDb23q8zpGNfieNgw5d9l8pgkHLlqa!6h4Ija28rok80ptfk{DsdHWaafa96HisdH8tks
dH8CaaktaayaaoZaajwgrdHLaaksfg#esdHNaajflOiHqgidHraaEa!aHpfb[}HflOlHflOlHflOlH87aalflOlHflOlPaav8wkwdHRkwdPcaQ8VcaucaVzgfs2VPkidH8diaaqqfqj6m80cP8Zorq0c+forotk5ksgfdaTeaXgdASdCzdAWdCzzdxSiqa6fgRgJiLXmXg8wdxaafAJaaMCJdEzdBiXdBg5dAZdxta+PWfo>zxXgZzzdA8ua-zFaQzaaQaaPfqi1Ma*caA87Fas87dxXkdBg8CzdxgzgWWgach8CMa1aanXgwflYesFayWsfmBXxXgNae1fl*kqdCqdAWMa#aangXcdiaalXgrfnxHzdAtcagRaaktdA8tdA8ddAXdA8Cdxtg8di
wwiLitabQaa18C8CDmMMFek7R2nlSv8Kq1a8O8rg9!e.9ya!8rl4CUi6G9Ln4|wlgdALaafqaafrlgdCzaakSaaftaafRaafsaazXl8pn.Oaam8CaafJaaBaafA8wca0ca#RcagNaagCca2W8dgfnrC#Dn,<rr(Cn.hnd2IRR.Rn.28C8C&qaSRRaZ0pcca6n.]I8RaT87X&qbdZ#7aS8V#7aSW8RaS!cs0!jqoia+ud8vWza*[ia+eid8Uinm4-iUgv18vle)7ifgvA8va&5a)ytra&)aa6a9/8NRffONj(2ir#pinm59ih+Td8vDfj<NzmpZd8vXgfgwn8v6s9aa(>8rs!EQ))8Zs9HM.tm6gMEjjdiq6tlw8uaCe[8QaA9gdd!8xaCDbd58cb
c1a!9saJ91ne;na|tqNlwgMb)6rrv8DaEjbbe{!j|&QcN0aBhbD8rh>/8xaGjb9Ub!Aca<De=il6gS(0c29daFiJktlqa,PRDjs|8reY8a{|5lqZDc;#oauo>58uaDzXNlJkgrtfc!Ghdbla]hrd#3#3868rbl9Rlqgy{ojaqhaXqk9meUoaa!c*fUdf;UjfY6e})ceUUi`)NgwLac7sfhqIcaRo)YDhcIe*Tj#V6kD/ed^nmH!acQqgrfqq.1d`0aH8zc.koa~8rcg^8fc`gfbUP8Zb>NcaO8Ki{D9daF6hsWc&njbA(c8zba!jbU8zhs8QaAUcfm0aVekd6lQk8hkb8oaAhj~ce5!hdvF8uaA6cOnfbIcUjgO8Ki_cjav6g*5caWQaJei-nq/)
!ci`AfuR3cawev+oh|0E-yepe;Uef|fbi;Di_ZFw38phfd8ze9_6e~InqQ!hauhaI8pi~nnjj3h+Yad2WpgqJUdc,eanja3JUjkBDbmGUc4Efbkc918dl&0DjoefcS-janmrtihq.kRFIbyc5rk8Vcd<dUdb_8Kcb^ffLmktpwpL6b|~8rvHjhd!hcZhaFwl8d8KjmZ8Ze(]d916cj/cc,Ds++Djm,r9glCjylqaj]nluRdCea#8zlu5dMaG9Tokhob!rtah*jb}#3#386erGUc{{6b.Ocekfb!Ii8tco,ccToospDe/*91cg{rfgQpgtjawapEskngn4FLTnfUINgttXM>Ic2xa`cBcdgoap9gjg&jPFitFb)9mjh69goc_hlf!hdBZh`c8rgtF
9kaL81a-8Kcjid9ka<1aP6buScbeMl`8Oea+!cg]b8xaX!hi~*8hr;83R8wZ6hbAqiNigtd8yRwk55d8yriRnbsc8Ko83fh+ilsd8ySl8Vd8yfhm(ffS75nno5fm#q8yafRnjdEaa.gwd&aaNYyaGwgLeaV9mqTy8yflK,d8ytzqigJaaplptmnm,>ha9ne-9oa[#hsamggNaEqMcIRzad^8yrpsd8yffX,8yJigtzaantzaBIRfnW7gsd8y8dgcX>ob;nf0ENg8dm6mqC8yrkLNweCVcextfnN[qpsZd8yRl8daCBWd8y8wgJiadzwng&)wlabBiXabYcWkyd>8ySgLSlcbdwaa*!Dybkeassitm!Ymr,8yLa9^8yrziiNac]Ld8yi8did8ylwJ
d8ySqprzFcFLafK&SqaT78yWqgffweeaCQf[eaBtef0tkalY8yccsird8yfb8zofa8yR*A8GYFdmraaZMdClqsd8yeagQcQNiiRzd8vziwwd8yfhc)QaGRgqtQa;8dgadfaagMbNktXd&<4FaMWcc=nhcKyaMFbcaaBdKWa`zff5VJFdCffHP8ySwpi0a0tgsne>=fe2(dKwig5dKff6IK5wXd8yig8he,Qa(cj)fbS{QaxzlqrcgCsid8yWzlr1dc5krzdKSkqJdKrgw1dozabaPXiwwahwaa4a^<ja7qchMMbUff8&R8hasMaKtlch/R8catMaMJqfbx]QaNjautpqtal`QbahauR8caufp[yW8VkohGadj8fcv68fatT8fncx]xcnEd8ffbh5
fmoP8fwkJd8fa2G8fwiWrd8ffhB[dxaoWnd}5fbOz8fRaA*d8fkRfeX4an&8f6g]s8fcn<d8ffg}&d8f8damU8frNamvDdJ}yaRzffMtmnjc4pqaa]fpSCyoM8fcoM8fapKY8GY5d8fNqfjsJd8fgWag}8fLlptzab|ja*xff!{8frRzlwgqd8fWldBffK;wXng>aksWd8fSkWd8f8dlcc#RzkwJd8ffiyt8fkaIJndMpd8fap5ac)qNriaczqlptcbDnfF>8fqkcdg8dlqZfmsxrifqw>pqa678fJqXd8fnb_)hqk8fhKLer.8fcj=rtfjI[aeOffB!rca0ae]Sfdj)aq8d8fSqkffIT8frtiNd8fcq#dxgwSiqcbblqd8faa!7f>hK/8feeUfb
lzaeiNa#F8fg8Vaa`eO18fscgvpsa2;ac4aeLaqGadeRZabJlNd8ferP8f8difuLklnpXBca7RlLau]d8f5pqafdadartigLd8fcr,d8fcr8aaA8dd8f5el*8fhw2agi1r78frwchg5aNt8far/8far/8fNql5aned8fcr{8fLiaGd8fne5vr8diitaixahOpafh5ffMQ8f0sI8frkRZfhntje6ffKu8ffbO-d8frZafVJamG8fas>8frNiag.nbZzadian4ctkadIcdDWcoZ8fRgaNYrtfdbLhtC8fqccDctq8f8waa;sab^es_8fDn5Id8faqe8fca4NanE8figq8cfGpab!ctoxksfv(&ajDahCne^&fmzSLlctQ8ftlsWpck&NladkffN0cf
Bfdsh8faJ8ajCat2ad&atW8fksaJqd8fSwllJafowZMk,jt^8fat^abMiam5qaf#etA8f8tgwwiXaQ1af~NaknSgJcbgfd2sd8ffoFrpfpY*ei4JXad4qaamka2Fccxek[ct#8fctW8f8deookraUapce.8tkwwgWial1ad9ctM8fctMck=Jco4fhbzckRne.,cr-8fefdct28f8dqca5ff>;8fjtW8f1t&8fwiiah!ebcct[ab9Jd8fat[8fae9ak9aaqcI9fdAxcdCeeLacrtcm_a;iah(cp[rgRqk5kfjM,ac27f.RgpwJqai0euv8fcuj8feczcuj8fJicnPzhbTLNd8fhuk8ffjVStDdwDd8fiLSqlaJ]Xab_aj<aLhaf7JqpLadttamdac
fDhfbct/8fhtO8fhta8f5wptathkJioPrJ8pjj68rjT#e2JleIYdSDc2RUl6D6gPmhR`g6d3;yaQFaBha1eQLpqnfWNSjaknb84eOANeaRNabkdNpNncZ|cb4Dd4TdN8pgIHSnb80k8ha]QaRhb+8pb7mqi5weS5dSqDdjCaFEag,8yeO/8yFSNJktacLcNd6fXJksJpar_aS!amX8zfXwMeiktiqFN|8yUjyjeaoDfking`5cd}e9[1Zj1avMZe8DaW8xaCeQqnb]E1aX7awcaRcp^8caXDb;s8RaFca6Ub==stDc201bz81aGNlrtDoQ1a^dtgMRJ&Id+v80aEFcG81b881aGFa#9nbQ9naKFa.0SL0a#7aCfcGae0w9tc2SfjY^nfw=aZfyU[
8caGMVu8rfDJ8xaHFeQDgg+zgsW8Czlp8Kji2+yrc-Qjnwi8tfimMUugl8y8pr5Zhas!cuw58ycGy0auUpmeDfGIa6KyaD6rpeQax838dUfq4F3^ZgsghVCea8IcXnDuOWr6rL{dIcdw8rgC+8RaPY8GY0aMca38rgFx8piB#Mi(MdKtiwie<.6hE[F8vjnn8he+aIGAnhj<Ano2(yc69kn6mLgrpjf}aWM6h&wy5PFa!fd[qcaC8rb-Z8ycD^5fjV4cp(mdmzkqgW8pr-(cI3nqKMDl`1fpMuhamfpMAhamfqKzhamfqKh6n,9ZkdxWkdxZpdxWpdxZifo1WxZldxWlnnxh8Cabkkdx8Cabgpdx8CfnWPxridx8Cabbldx8Cl8rnyntkno0Tebz
tpdxaaeJpDo0.aSgldxJlnny3DnO!dBldxzg837c4SDnzGzkdxSkaFjdxzpdxSpdxNpdxzfuCCdxNcALdxSldxNlnnz>Mbfeb3XDm`MhaopdxXodIXldxaaeq8Da68dnm`}aaAeaxsdx8toa8ZgdPiQ|WZgtgajc&RjcK8ci]8Na)|,c8hax!ya7Aoa7Y8GY0a!od#1h68Oha-7axUuUWXlqk8obM0)!9l8~zhH,zhEnnDd9nhp83jdB8pbda7hEajs~HhHx8tFaH8OF<X9lofCNqa<oW0g,9l(4gJZltldm83SlNlLl56n~2SdxNfr)*5fr*ztcb^wfr*OZdxzdx8wfr)>8Vdx8Cfpymnr)}qdx8CdxRdxrcg,lagNBzfrbGxiknra~lfrGEnpJ
qaS&xisWfm(;nn|`kno*3aazWsdxkzdx8pdd-YDq&3dxsns_keuPhcjDpjt8q8zpjG8q8ppq]8qnphJCnpq]Enph98qDpkK8q8zpG,8qnpi]CDpkCEnplWEnpiYEfpj-EUpo~EUpj5ja`eaT8qeaT8q8ppDe8q6pom830cnca`8f6pnu8qnpll8qnprJ8q8ppzK8qUpkb8qUpkb8qjbX8qjbX8qhbXgfq(=ah;id8qifn0[Xildxfn~.8deaxlaaIlfn1z8dcaC8ffsBwd8qipd8qXkd8qkfs6cDpy/jccUplwfm-(8q8zpIKhdzUpns8q9tpsdEheiEodidIhaSE8zpm`8q8ppIK7a}8Zpqw8q8zpIZobj8ppqaKjaued&ofj8q8ZpqZHMe_Fa#
ChgWha-CeaIChe3ob#8ppqS8q6pqEnpw|P8hcohe{7gb8rpD`8qMdk8fl(RnpC5kd8fp(RnpC]kd8qnpAkCnjcw0zAgs8reyVksZoN3PhHphaooD[fs5tcaknsvNeavaF]jaGlDckFPhnSeanh]thaVfgNkeamh[Lha9zkqJFa}tDo~LPzfgPPhannh.VhbpDp*Oa^F1n5pesV8wketbaH<ssfnTmcaikqam[aajaafpcakLam-WanNssdBaauBLdxlLfm^ZaaPsd8Onnf+hbpnmYuZdH8rnx`Wzdxwzdx8CX1aS8rnsrW8ddxZ8ddxlc|Ixgze]Je{vmtd858dWd858VWd85Saafr8d83FaEz8C8Cd(Gd8yNd8y8CaaMrcagz8Ctd-uNd8yN8dW
aayd-u8Cfsj~zd85rd85Nd85rNd85JaaNd8yca0d8y8d8Cd8ytcaoNJd8y8Cd85tsaazaaAaa_8Vca;8C8CaaGWd8587aatca6N!PYQrpS6sP.m7vThuefm1.frT6tldHspfnZzPcasPnud.LpftnUMaum8ZhXOhjqhrk,tpSIIckd!cpSvfsOk8ppSyz#HpSvIebxmghbzaajebBaakcbDaajcbFaajcbHaajabJaaicbLaajcbNmghbPzaathbOca}ebQca*ebSaalcbUya9pd8qZlqigMeKl8wilsd!Xmzfsen0dUofmcRiGaRiKcRifhW|dKaRiGaRifhW/DhW+nhW(dGaM[Gc+)Gc*<Ge+bKa!~GLitgw8380bycladGa,YKtlRam1a9zGr
lRkitXdGsa/7GrNia72np(9asMeaofd9agtUh.UGwgSlqdGqiNqira*4GRa8WGrtpJXdKpNiq8tkrifq43iqNqcamqiDj6^Ggwwkgsaak5irtk8tabnqa&^Gc)FGqigRzyQ8ycA6iyzAZksJiqWgqcQja=7lwdAcBo8ph(G9mgs>xcQZ8caxcQ*8hax8ffpl!8caUfj1*8haTfpmi8caTafA8uaVcfS8caym8KgKVfcB8jdgspa|QccVjcBifq`GnnfPdHcg#Pag#Hag#Pcg#Heg#Hcg#ec9dI9ka79l0lH8felH8fhlH8felH8felH8felH8feBbelH8felHxhA&8fjlE8fjlE8fjlE8fhvLjlE6h7AhbSjlS8folS8fjlS8fjlS8fjlS8fhlS8
fjlS8fjlSxolS8fylS8fylS8fylS8fjlS9l8hlJRzgLZldK8wpipkodJa8zcbApdmhaZ8h#z8cixl,Sn>sAci3cl;Acl;Ael;Cal;Acl;dAelYAalYCclYAclYAjlYAclYAjlYAalYelVA1lVAelVAriRqitdALgwab`fgUIablknbb7Ai8VRiwa8)dAfizgdAffUcea+ktifh^hrtabkNXdEqqa>{AzkWzdAncNgfg[#dC8pcS^fh^zRcc;qiwkWca>em`Com`AFm`Ajm`83Rka,21evonpAng!lomxel)8RjJel;dEce}+yh&0cmx804X8pc6.8wgspgqXdg5iSqeakLgqRzdggNqkwaaoXdg8wpsidRwXdggpWprtdgriNtnjCVglRtlcajsl
8thatJiRUjC>e&azWdYYiqWd9l8tfoiEfcGtwkgSkw8rtI=jh<oyA0S+foy7froVAifq{Fr1aqt1aqsFaqY8GYaatz1aJLyl!obGLMaHXgcanlnq{xMaA8deaqcanjc7iqgmaiWmqik8dgdYYgNggascqpzpgd9lsNigd9lgqpfeega{0d8OtaNxpfi[4irpZppJld9liZgaa#lsrpd9llLaaWZgfrWKqgttld9TlnrpOWfn9V8OsLgd9lkWgd8OscaxZXphaGkqfsD7YYZkqld85WpqgLpd85Liitlqpd858dca^YYhaz#pcbYZpDkxgd9TlahH9liicbYqpsgd8OlaYzYrgkaaNd8OstkkLpd9lka)Fpd9lakEd85aaJJggaa3irkca8nr}8dY
Ysgsld9llebJzgktaaBY8GYNggaxold9TcasSggqica3NkgrpaceUeK{NebM9Taa(SkcaKzpgqgJJld8OkkcbdSprrfcEJaaCqgsad|ptgeeLNirladRfciLziqpcbCNiaey8Oi8CaawSiifcqAfbOzca`lqpechccANlsJeaoacW9Tntu1ab)ld9TadwfuepqpZadHrXlsd9lcaDsd8Oqkd85acXadAWgd85adu8Oee4YYXggJea)9lpfsa(qa_]aa`qgd9lpNkkd8OpSac{9liLceNlWfs]ZefC!wl&zaO1c_(5afU5am^Wcm^5cm^Wam^5am^Wcm^5em^5snos+d5ar_5Dh^R5Dh^RWUh^Rca+cakWDh^R5Uh^RW6h^Rea|cak6h^R5ey#dw&
SsidLt8dl83!OcEea3#pccvLccvonwfckefcucfb`RSfe1Il8tafoRaaALd8OhaSJd9TRpSfs;.kaaRolwzikra3nrXlpaY1tgkaaldxLikcgIRlqNle5babcgmgLNrci0agmpaxmckIgd9lSaasaafWaafRgwaayeahN5aaZ5eaZ5d9TWd9lapNZaafz8CaakcagLcagWcagteaspmwd9laa*Jca^aaf5Laa[Y8GYLeaHLd9laakRaafZcauUhk2ac+RManMamZQazLmjdFRyalyakZMavniHwd8fFa&ceZZcagLcagWcagqgJd9ThaWjlQqgJhasMa&cd{recLrd9laakNafCs8teau8tas]YYZcap8tmfi6zYYN8daaJns[Qm8dd9laakZcap
8djaJZmlzcdthaifrDHS87ac9Rd9lJd9leb3ZWd9lcoGcftXcofd9lfik*cpOZd9lLUbTEd9lfgw)Ld9lsd9llWd9l8Vcf>eSQd9lkwd9lfu5&Nzae)9lNLd9lah&rqecy8dSat>YY8tebKcb#jal!wlTJgeINialM5cjricjrfwm<ialM5cljielMicyFialJihlJihlJ5jlJiolJ5elJ83!PbXjl.5ol.iol.iol.ihl.Zal.wackLcckwcckLackwackLcb-weckwcckcb=ha6jl+WfjWr8wfg}2fbHvob~8,L83fdQ,Ug`.tzimfmTFfkjAc21dBqiRiNcaseGi#zao(55kRpwtXmgtca2fmSiaxed(Rlptz5pac.wwXd)agfg5id&cls5wk
Rtd#pzimgqLXd&RlwDs8cWifbtbnvOutfn#kd#pqDiFl#Kia|g!DaI`rtkwwd(QfbrNaOxd(Gacaa~`riniFy&alJirtXd&0stzprkgrLd(QlwniJrd)alqZaPrnr`4Rfe1y#hDjS,ab<tiLNhH{(lccjUdKQd(GqcbUNwkfk*tmgaP-d&bniFt(msslRfe8Ueb5hcv&aadg6g&Zhb}qiavviqcG4cdiSXai|meKEBfdffabmcK0(ms5wpcbe#zpqfjiaab-&bitaa[oc`8diqd#KqlWqirrd#zgqZnd+1l5DjVvagyabv5gLkwXd&S8rhwK8qSfsT`cam#ziwk8thb*8fne9Ed(mDe9Ndfk,Hjdl&clLefjmaBGd(GfbyqQfB#Kprzk6fMrabCq
he/abY8diwwd&bi8tlwfb>*cau6bxTBgqlpnbiwDhrzBZiifc_vcf_m6bLs#zifg&ZfgFgaa*LgqqfqTRLgkJisd#hSfnU;heq8dgaa[aa^WistfdJosJdB8wlXlprmfgX1#zkrNiqcb`#2aIIegg(mssaLMaL{aTgeh<0fA#h5cRwne)Kcg6fj5TFas.Sm3QC[Lm3Q8Rm8Xk8rca^ktd8,Kd8,M#Kd&0td8q8Vd8qd8qNd8yghau8ypljatljati8Vd8,M8y8dpd8ySkyaY8qitd8f8Vd8fd8fNd#hyax(Zlhau&Syau&0jaCFa!qaaN(R7ar8yNQbmobjQctNg9kbw!qboSacBjcp8fitc{`a|K8qgyay8qadgeawlFawjb98qpjavaJ#d8fqa
aT8qXyaQ8ys0bq1bnQcLsSg1brpFa78hbfeas8yzL9sbl9kcy8obh0beL8xeTFf2ya)heJQcKLlhf-9se18y5FbqFbh&S!qfB8y8tQb>fvQS8ohY1hP!qgzQcBJ!odfaau!yi48yt)Td_9na`JJ&hheJJg#7iFogbs8cbmQhclQi`9sa<zs&qkujbb1a{8ysk8ohoskMd>Qe!#Gd-zw&gj#!wd18ok>w9dpRQcHwg.Lgi(Rau(7cSW!yq<8xbsFaI8hdTZ!qq#Z9sq#9IbiWWoe18ReYFg4QixMaL8hePLWk8cip9Ijk0oAW8oiJ8V1iJY8GYx(hchhaj8yshb/9da68xa3zaeYcao&hm#QcQ8dg7ov8fyqCjhs8y8C!Po^+cx0R)Ty&QczRcthc
i^#wbC8C8C!ynU8ol3Qf{8ol0s8C#wm(cbhjbfcbc0oG8Cp9kbqr_re4!D!ocx9ssWaeV1j1rr8ccx8Cz!qkRMaI7a)8odvRz)TmF9Ka}qqgee<ab>QcQqq.icasq8xhq(xa.r9nd,ee19nbb0e|z8odbg+gl48w8Rl48Rn}!qa{87ya{QcD87k*Wbj8w8w80mH!PH#ase1J]9Sa`0a]8V0mn8wp9sgj(R+cb~8y8V9de&8V0GC8cdGX&qfLQcHXl!yePmaa0Ub/Y87fs7[kd85azA85sXkNd85RXNd85rrkd85WWlNd8yiNd85Lkd85cw385wXaV+d85SSptd85aLJfrLLNaaoz8Vpld85tgtd85a;(aqr85RXtd85JJpaaZaafWWaaKsaca85t
pd85aai8w8waa!8Cab2NaaVzfrMLaby8taaZrzXd858tabX8Cgd858waa#cbf8w8wXd85Waa28w8wkid85fi{CpaaWaa2waatRXaUeNd8yacTz8VabxclU858CebdaarRzid858C8CaiU85sSaa2Zfk(#krp8pb0w8yNfoGk8yJgd8ytealWgd8yZeal8wgd8yRhaH8CaaIrnoz&8yLgd8ysgd8ywfuvjcq,d#haz2gd8yaaG8Vaaiaaj5gd8y8daaLaanXabiaajgd&0d8yid(Zd8ykd8yld8ypd&0d&Rd8ylid8yaOSfbFXXgmtka~^mNa~ZXgmRXgdISldIsgdI8wipd#I8zlE99mpDjm8tgFg)iid8fsd&Riid)aiidxsd#Kiid(lziifpgf
&aSiid)nNaakWaal(Gaaf(Qiid,ciid#paaLzii83Qa`Jaa88faaf#2iid&biid#ziid&jJiid!DhaXd-ujaj&ciid/YaaF8wiid(RabwaanWWabvabFaaoaaSXiid(md8qsd&Rkacd)acag#Kkd(lzfbOE&aSkd)nNkab^kd(GSkd(Qkd,ckd#pkd8qzkd#zzkd8fzkd#2kd&bkd#zkd&jJkd!DeaC-ueah&ckd*A8GY8wkd&j8wkd(Rkd)nkabWkd(Gkd&akd&jkfbPX#habR&jWgsaf=abWaag0c`Ngd(lzfoFW&aSgd)nNgad_&aWSgd(GSgd(QfsC}UppNznoGk#2foL.#znoKD!DeaC-ueah&cfoMs&j8wfoLq)ncbE&jWWfoM4&afoNu8
qXgd&Slcftlld)alfbZu#Klld(lzllfplo&aSlld)nNaakWaal(Gaaf(Qlld,clld#paaLaaQ#zaaf8faaf#2lld&baaslld&jJlld!DjaK-ujaj&clld/YaaF8wlld(Rabjll0desWWllad^aah&aaaRaa8Xlld(Zcfwpcd8cag#Kpd(lzpd8qpd&aSpd)nNpab{pd(GSpd(Qpd,cpd#ppd8qzpd#zzpd8fzpd#2pd&bpd#zpd&jJpd!DeaC-ueah&cpd/Ypd&j8wpd(Rpd)npadPpd(Gpd&apd&jnudA&SeftladTcbTcag#KcdTd8qcdRadQcdPadOad>(QadPd#pcc_adMadLd#21c,qadVadUd!DeaP-ueah&cadOadNd(RadLab9ld(Gad
sd&jcdqd&0eb9iakNcb9cag#KckNd8qckLakKfqHocg-ckOcb*akPd#pcj*d#zzckyd#2akwd#zckud!DeaC-ueah&cakoaknd(RaklckkdBsd(GcbC&aaknakmd8qWd#2fqQ*fpnK(cem38Bym38B8KcM|1f=Jlwa,^fqwPCrlld9pe[0iDpv2cahc</85skfbgFaal5gftY;ftY(sWd8yllcaUpcaTcamJl&Sar~sWd8B8pi}3+2lK>8B1cafv(bfc(S!YvE]au,m8CiLwX9tu)ljav9tdi`fdQ<9tu!iiwl#Qu-2J#Qu-3!Yvbtl9mvNDeat7b0fc)M1b0eau1aQ8Kc);0aX0aB1a4Sqlg#HvMJQaA1a2sipflK!X9mu&MQaA1a28ru`Lfvbd
RZ8oa&yaKyaH8cd7e-]9LvV+0aB80e~Xp80e}Xp81byg80bw8cdDDe&{#DvV[8oaG7e#DoQ58ca8QaA80ca9KbR8oaPaz28Rb3X9tve5Xs81ef8zvzM8uaB1a4fp4e9mu}^oaw8uaUiw8uaUiw8RaUL8DaUL8Dj8ncjzl8oj7oaA7e`k80a2QaA7lMnb^H81bDcaHff[bQaKjb7pwtkoaw!hvVz8t8CLitdCtism8ZvUq6vU31ax6lp-0aymrwg8tlskR8zhU(#Dc`X8Kv8y8vkd8vXkfq/I8roVand9;8v8rvUC8vencCUc9+NgXiqlZ8rvWmhaz8Ohaz#Dv*dJ9mu}gJ!hu}hJ8C8caN8C8oaO8Cz8haO8Czfex/8cl69Lu^~R!cu^~J8C8hsx
eat1aOUvL.Db*nfcS*0a38DaI7a-8hcut8oc7tr8caNr8DaO8hlJeat7aO8cdkt8udk8cegz8obGr8caNr7aODdI{hj<8Dj&i8okKUdI^7aXyay#QoB`yiEKyiy9kjqi58pdc>fh5#Lp6pHIcJ`(ZaGQ&0eN]#pgid&Sd&jXkd(maK!#Kgd&bkkd8feOAeN0caMcK|fo-QiLd&ad!DpcHo!DzkcNY8qzip8Vd8qaaf)naOhaXD&jpgia6/8waai(Rl8783QbZrzaIh87aMY&jaSi)naa8#KaafcPr8qtiid#Kpid)aY8GYpicQ,aQN&bcJmeN,&bcbEgaFVaG^Znsh&Wfr1G!Dzld#KabJ(Qpd8qlLaOh&jgaPh#Kkd#2l87aH)&aSisd&biaGhs
abX#pcO{&alnubY#pitcOB#pabgtppd!DgLcOEgLabCl8tppfcLHLd9pyeZaGDmZl87sJlsdItpZfsImrd9psad1wkd9pyG|9pnc]-9laHu9p8rc^a9gp1Sm9LoPMznpf;cVpXkDpbi9hgsWhakknrTJhauhalksm87peasaaiksmqhapqp8zwWoJfc[/fcV-ls8zwWyUcWgoawLkJ8cavncA~1av6wWT7aAHMbewi5t!DtiL8RbJ8oaFFbS8oaEFb18oaE7b!8caJeb.80b&8Rb58RbY9sbR8oaCJlank8Ze_HEnc90E9gep,x!hhA1ndh[UwX|Ugh^Uj/Heam9mc^V8rr<J8haBccx9kaFDtLWaxucdAacDd8Uaa1cak#Hd+2iWXNt6dHofd3&
9gmD^8oaH9na+ks9na*k!hod39Lx{bz!cx{ct8C9Lyr|t9LxE^adhkww9mx3Poax7slpgtq8oaXFay80aYewVeT=8Ra9QaJjqxcaQja~5d8U!hwBE7a`g!hnP}7cgg8cb~g9to7ng9LxqCg9tnbBg9Lnbqg6oINQi<9p9tv}D80aO7a^9tw]}aar1aKoKQ8pt1x0a18oaI#HnE#Z8Kdc6!Yd{|#fd}NhaE&IxlC80aL9sbWck]!Pbb9saW1bmfkp0a2>m9tebJDkp]w&wecK8KnX4Qa68uaH1a+hi1Uc/y8zl>(0a>9saP80a}9mniKQaA7a27jnl8cjn8Kee~6e^r&wecU!oaU8xbi5wlpfupOca]8KvG<7aH8Rb;87pkqqiw!ceg)8xaJ1a/87
(rc787(xc787!yjs87!Ojs8roO(1lTyay7aYpL80a0MaA1a28tMb5DkO>8ucl8t!Ocl8t7iU8t8ciw8tkrkWltzkR9mxY`0aB1a4fqUX9kob8oaG9Ka)!of~!PaY7c0is9tx/;eat1aOi7rfi9Lyw>kaxI1aN!hn+cR9mocxaas8hO<pr!Yl(zJpLdCwaafLaafsaafqp&wo^/caA0dJaaXaaw7cr6oY61cvyay8RaY58RaY59daYW6epXyas7b_0aF8xvihaMw8xa9fkr780bTq8Rcjq9dcjr8RaYr9daYt8RaY!hxcWaGNR9mf^>xePhxDt.98pfUI8xG]ffef8cD<yax8xd!9txqEhvJ9gw[]Dc]dtyhqksoHaJ!hyF~hkV0k{QCe8caI7jLe
aH9LeARFaz8v8Zo/q!co;o7bbS8uuR81aE1a!59koJ59IoF8tlwgNpZfpjh0nvFaz8Ra0l80a0l81a0p80a0pMa06d_UDiRXUdFP8Dc18RaK1bRZ!qa<Z!Pa<s!qa<s!Pa<q!qa<q!Pa<r!qa<r!Pa<hh|ch=IoJ=lNae7fyq~6o=&Ihk5ckMI0rV&wppg8780l#Zd8NtdI!ho>fnw)HS9Lw=/S!cw=/e+T0aPhau1aQp9kjTp9IjT8rr4X1hUyay8RaYk8RaYk9daYp8RaYp8~D8GY8xqrlwfgKRkrz9mps-0aB1a4aZ6kRgsgm9mn=[MaA8xpeQoNI8zo^HI!cpbyUyy~es5hBh8xMA9IaQ8xi~!qbar#7ba8rxUvjcT8RI18rsr880aO1beN+
mxM70ce9IaQ7e7e}`80Al8caF1a&h.r!cy_R0aB8xa4fx}w8Da3eaA1a2h=;rRltr8hAu7aD7f)kWLlkJ8ha3yay8oCgwfyDh1aYjav8DaSQmfm#DpxfrdGRdG5dG878RA^op*DeS&1rY7aEiNkUchYocSDd(`k#QeR]zQccUo{58py0_hb-ja|Qq!hqSL8ubNob<5dgN8pu<,LdKcXggdGUq<=LdmrXwltkmsgW8rus/nsF3kd!DkWsmJ8tknpLrDmC_Uqy*caDfq&LtoaCZldIzldEWeaicaJ6pL`haKRhaK8whaittlfv._EJJhajthaAJhaisldENhamShaiLldEqldEwaaiaajrla*xd,c8zquIGknw(7dGlld#KlitDq#F#rdKAdKCdKEh
b[6i^HjcKUfzKfdgM#Hzj)KndjF9gtvhIl8KtvhKnjn/jaN8ptvh8yhaZe*#8yfcb(zlwJoasqpfdy6Udm(87pgstktXj>mNzgWr#K8zp(PUt_z9mt_vUqbZ6t^_Uq[pUt^3fqaPtDq#PxJ8CDqaRfq4~6c|]9gqa>rz6t^Mx6q]Mifc`m87gdx8Vgdx5ab6ab2ia~-9tp(28dftg/6bi>8Ks{1nt{aye#abJcp,fe3tabLIakJdx6xMTm5g8obofp1aiqfs5{FaujbE8zty[8ODdqVffdUcemUm]*yasY8GY8OLUj(96l_0canm83rgpqgrztDm5am#DuEym)vuEm8UfuEp8UwdA6t4{A6t4!DuD/dA^suD3)vuDYA#fuDMAfs~r9gp-CzfcK7*
2uDy9hfuz*HidPiMd6Ma#8rrsHp8ZuDqxRffNKofpQeM8,nuA#8KqBQ8ruDo8pbGT8Ul!cuq18Naa~8Uaa~8Nca~8Uea~8Uca~Iogj8Npd8NZgd8Nsfp!od8Nqgd8N8tkdIedcUp|x9muL(!ct4&8zuL&odQhh[8uaBMaut8rvJOobFxNprzNkZgd85WgNUsz{85nlkx85ni~[cuhY8GYee;Ut9L858wgksmlLyi,X0gxXdftGHzmw<Zp<K8ho^Ds[GfdoQjo^xzt1o>LhpkShoPX8pqpJfqRLft5vhb}hbv8teqbao,lDr>}lUqpWpft.P8fpfblR8flfr]7imNwlNzpd8qRgwXgdCjaqnqqCR8dkd8qrzXgdmqi8wfp7NocN8qW6q8E8Zp{O8q
SDq8rR8zp{`rnp{pY8GYfp{sXDp{cfq89aaXsaqXfrmgX8wDp{A8KqWsDc28enzcnwfsC`d9mp{csWdPfp`^zaa*Ut66hctUecBet<9msQ+fc*/&a!hsCqDc,i8pdh-Ddf}Z9gswY8zdmo9tsL-8rdgUH9tdg;k8psI&Uc-px8zszo8ZsQNx6djk#pDc-Zoa2UsJP6sAFDsK3fc+XnszijaJa(d6dmKnsSG6c{=UsLFeaxnsT.abAhbd8zdhxm838wg8t9gqn`gcfH8qRiRgZd8qnqoc8q8dkWaaAojsaw6mZg8dkdBDqX}xNgfjzUZcjJmwfwk3Kmqgr8dgJkcxngkUdy1ADqvlnqAeDqA&ham8rqA(harhziyap8zqA06tunCMawat#Qarsoa#
tFbeJ9gqCBhlroaGSFam8pqA8AmgWDqD3clHfdH8jblEoa^8zqA]cd>ft[,8ZqA`gqaa;Inqp!E8dfqqemLiwfsd>nqBeLisJpt6qA3EJkqWcbxiUqAn9tq1FZfse!GNinqrHGfp^.yf8Nai>lcfE5tfqC8af+sUeedFarNft+SsfcsyLgJal.wpzpcgmasp8qca=gtd8qab,rgd8fpaijd8qfqB6AnqB(8qNkriwizd8OhK;cbajavmdmQb*qaa{iNUskL*Rrknc7cFiScbCtkqtga/!itird8qkris(mria<m!hs++WzDq8)E8waafaASESzg8zs+nrg8dd9l9LvmPgsmqiJp8rl;wUs+ffq+Ygav_aieK58ptfd8whai8KteN9lyaXFdkG/Ad
f>8cbRaCc6tfODtfCmfnwm8pbFd8ykd8ypd8yid8ygnb;xZ6b<7aahfd-z8qgfceicsa8y8whazzeazas08yta|ZUb=NcaEpid#hd8yac!8yNfbF<aawSg83MbNaes8yLeaQSSDb<~qDb=18tgd8yrrfb=1zgd#I0EhDq#Vien1lidBcnzBpdxpid#I1jJXnzu5Ewfr!GaCSFbVUqylAWaG}8ha8Uq#Od#IQaWfeVIdAsdANfeVHqdAwdArr8Ra&Ld8vzjbIFf4+htLe8ZtLbha,8ZnNJfhgGgwdBeF;AMGaB6euvaao7jaDs<8Wfp21dPDrq4caiaipHtDq`8HafCaajeaBDq+Ejaq5g8cjDhbe8xjFhaD8V6rqud8OlWlfc4qhaBlgXdG87sdG
zL6s>ons>H8zs>kI6c}MjbeeaKqjlrNg8zs{Xd#pojwaap#yd8N8rs{3rz8di6s];ai98NaL=cj/8tkito2kl8daX1nbE^aajcarzoaszhatfxaGFaxjayWjatWharsoassjatRjasRjaroa;Rja/rjasrja/Xoa/XhatJjasJhartjartjarobdtjbdsoa.harSjarSl838udmNjaGNhaXNoa~Nja~5jas5harLjarLharocsjcrqjarqharwjarwhar8tjar8tharobIjbHjaqld8Ofe]bDq/Ahw3gDrSRidxcIlld8OcaJzk6q<lkau0icI)8fgaaPXfdTzLhIUDtO|AspisWfe4*dAraxPmydOhimawMxeaOxrgLft1Zzlfx.VkmZla7Biit
ikmLgX8rqazc5iet#akZEtDq^|EakZHot`UtTpF3/ka3-pdGggfrPaKgpd&czikfrLZ#haH&mZzpJgLd8qs8wkd!D6b_saze8reXjd)alqJ8havFbrjXQ8qjJe9Le3#ttz8re5(a3CUe5+8oaSJJz!he6x8uaP8C!ce47!Ye7van*paWTHaW0ifrEr#fe5!atJ#He6u!hbmLDp*~Dx5.go#s!DfnCZnr)-yfzeaTi6fyw6bdaCfe=um58ryH;8c_#Up^d9tmF98vhUS8KfFg8vhaono^gL8oa]fqnR8cax6yIBQawMcCld!XQ)]8Kp==jauob^l8zqlPQaKS9Lf|^8UfetS&Sd8ZyRDCrtkqqpNmq8R}ZDba~eGt9Ly2~8pjZkfjZedChdWq6p{b
Qc(jaE8oaBhe-6yIneeh6vDWfyGmpM]!yb!I6e0O7aAEfyJqY8GYcdKpkoa*cI/c`rfx#dDwkjwUq>1ebOnl;~fhrc6p|K1aJ8NUnEsabynn=v1aIzeb*ea,X8xb`y;dno;10hZUlICMe/fbUVH8Rih8XQiaH7c.!cfIgrgZzgfb{3C8pb#phhMidCplFhFek3mW#Qqqdnbd/8ulKJ8Cfi&S8zyEF9tp|+8ryFb8DaGE8KfJ3Qc#&Ip}q8dDyBGfg3dDyBBcam&wsPSg8ZrUl8tnrSSfrS09gsP-aC(1atw8catL0atcDPzaafsgz8haT87pftvUa<>lc<^8tcEaP8haPJUrUeinx1xJkaZjdHJjaIPfvJNwha^7c&8rbb3twjbtPr8cbM8d8ccK
a4,8uv/Zae]awHEwgkdELktdENDtzeRzkwdEtaafZzlpdEsWaagam9aKLkdEaZydEzpaf8scsGNa94Egtkaw#Wabh8wcasqaaVas.8waa^JaafWca/JcagScaLZlZa`Lrpeb5oamLktoamNgoalsyaltkwyaxWlpoanoa,Fw,lse{,aaggcagXicahrlpcaieagRzieaKsaX7eyIikd#2pLmkXiZd#hY8GYNpseanm83QegFMv+2tAhmUd#towQa2kWfAl<raN_C8wffbSJaN_aavLfAmEnAl+NcaBLfffprdAffcjaPiA8wdARdAZcO9NdAzc<&WdEWdErdCsdE8wdEfffACae,dELdESaaBEagpcaBcbraaTreaZWcbZRfAnQjbKfth<8oba8c
cNXg.ibsCiaa9IWdIrntHofArGzdEJdEwcayLfAr[nArANcaBcbuaaWrcagaim8wdERdEZybNBil(rdu8ccSil!ycuA.UfJftmlydu-hdr8ofand/|je=9kdIY8GY+cg5l*idu8dyh48ccS8dg)Ui<Qh4+gh1l!wk;8ccPliwhcsce1&hljl*imjp+cfM8ccTpr81f4)Ui>QeOC^ndqae4C8omT8dk,zqSp*ibaip#wrSa>3.ics,zdskyh1Y8GY!qh48ccSk!PnzWg.Uct)Unh8ccPWgiFi/AcDc;tj/Eiaa9HWdHrdIsfy&|zdIJdIwfmq|WfqX{SaaEHtfqXXzhbuaaWrea2Wcb2RfAO{jbNAFl<8ocUil8)BmhchGaw{9ddvhds8ocQXilw(
4dNE#wfNan;#7dvA+GsT8ocTflg{8xdP8d&<5h8-rh58ucR-rljY8GY9IeLX*iu(A#GrVW.ErVA8d!qi[)TmjE(rdq8ocP8di8RdJcB#Mmkk*ieLXp_DrXXpMbtip,zct,zdtk8hJffkA*ocUk)UqYxs;PT`8hfbsgoJi&qAMX/Hztae48DfO8ccTXgirr(PUq#wnn}3fM8ocR&<6LyesR,kT`8ccQl)UUm/HG;8ccO8dgi!yeJ!yUn!qcsY8GY.YT_8ohRl,UUm9sfM88Ii48ofci+gmba;^d}2T`8oe~pw)UUo.Wctk-gJesXk9dJeMUpAfjkR,Uh7fbJ3_srTJg;Z,j,zpB8ccOXgiclgY8GY<G,k*iw_8ccSi`b,j>oWmcjx8crSJa]#9Kxn
-g,i,zh38ccPfc)c_t,j(Ocsae1!yw{8ofbl)TrU&<7w|8ofdilrr;Z5eFt#aB#(Pbc8ofc;Z,k-5w{8ocPk.Ebsk9kh2cn;.Lh5J(hnk8ccSJg-hu|.WYD(P9s8ocQXg.L9Lae1-4,l9#6JfJJ-gJfX;P8t.Sej[E[Lej[8ohAa2<(xi|,zD5-h.o8ohz8dg9dt,*i.IdA(4.ra0Z!qev8umE[K.I.WfM8Rk|8ufdil_t.K7dsae18xoJ(h*}8ucSk!Os<,z-ri.Y/KJJip.Y.Kae1obd*i09fb|yhAD8hcUqg[MbFE9ILFqXgw.LO.fbip>nh6.iWv8ccTi+mbd|9&abFG9IrUqX8xg3cIi.Eg6;ZWx8ccR8dg.U4k`bWwycPfc-hecSli!Olj
&=abFEQfL8cfap9&bbFDfeHL8hWv8ohR~Lbd]B/HWu8oo~,k/J=ebFFa0Z_6bNbqk#DbNbxL&=bb2A8hcQL;Z.HcB#*iw^8ccRaJc+Gcu~Ow]8oe}il,Loycn;9&cw^8ccSl88JbiD)Tw]8ocP(r2/an;9#3w]8ccSarP(4CV88Hw^8ccP8diMI{cGEMmh88Kb2y8oo~88JbiA9kba8x.mDBuG8hcUk.iqUfcRY8;0w^8hfaSg#wI}88LpAY8GY(x0USX8Kb4T88KbFw0w{8ocR8*fb4Q9KsUl)TrUSlw[MbFAMer8ccP8d)vbM[-xbiFY8GY_cw~8ccW[MbFz9IJaS8di.Emekce1^Pw{8omRp!Pbs8~Aw}8ocRk9nxqff)8~Mh5S8*jbvMSS=f
bvM8*xb[v&wb<aY8GYSawVw)Zb[Q8)zJiSSi81-eX&=cb+Z8DdqY8GY!o-hSS88Jbgf(Oh68ocO8dgi8*gbgf!qcten>X<M01SSX!P018,pbgh(Oi68uffff}9,Li])vbgeaUx+gbc8zbf<8ufdp9&dbgh1ct*ybf<8ucRk/Abts8xyx~M|uxr+GUc8hcUrgrr88Jbgjd~MJjrXg!OoFaUr*W,p*iUb8ccRi9&ebgg(xzs8oe|i-gUrd8,Nb2D8ccT8dg,UUr9khZl-5k.hiZcsR8omRXl+gbv/HT~8ofbfcxl88GIi9kme.EsR8ocS+mb<h9&fb2E8ohS[K,q7h3an>(hh6r(Cbtprr9&ebtp(4T~8ocPXg!ybt-wbSFY8GY88GT|8ocU*2c6r+
cmi~NT|8ufb+c03csO1g7~aT~8ocT8dgw.U1[`bT~8ocRl8x-rDc8=A88Kb0h8ufe8)B2=9sT|Ma~jcO8zcHmrr8dk)UUq,LfK(xT|8upep!Oct8*bcLO!yh38rb[WE!qJlrM-wxgdBWayzArdBscx1zftXYwcavcybArFx+LdBcasBcywftY68wdBRdBZdBtdBNftYRi.UG>xX+mb2uX<Xb2uc]Y8crWxi+2bb#i+2bb#.UfIxX^sb2tX&=db2tajuag4l}3du8hcS8d88Kdhrxli!O0Ul.E0UxX0i*aK|,Umdp(rfH8hcRp!Pi,8d&=ebq`8chKiMl|!wP2csO)TfK*iYAxip81rKfg`X(Ps1k*icrk!ohY8hcOa,|QnoY8GY!wh28w88Hnc8h
cR8wg#QbbY8#CbDb&qCv83nkBL0cU&=fbC}8uI_ycOXil_t+~!Odq8D+&Y8GY81du8ccRl88M+},zh18ccP8d8ZbKZ8,I+~9sbanc(Q(xbd9krP8wp[MbC|Mds8ofa/Ac=U/KbZ[e;_9SfNp,LrRXp81rR9&fbZ|8ccS<4yjcK|1h58w9&gc6e8w8wDc6e<G+}!Oba(x9g8ocQXgi!o4/Y8GY9&hbC{QfM8ocUi;Z+},L30ysS8ocPnl_0E8{H+|,zh58ocS8d+0bKZl-5^=(hi38rdW/cbd8ukh#Qc6h9&ibC})jdy78w8w8d*ieO=ddusa,E(x+*8ufdp;Z,a#Gh9(5cMx8w8wX(ycMx+gyufoKzoh8feIk,z01Rg[MbC`)jb2sRX8*cc=4aT{
>xb9[A)T-aRiw[MbC|9IJiRX9k0Z(OUr#GOX8)ObK0R8dg&=gbC}1ba8ofcl-gUr&=hb<|8ofb_zcu+(hmf(PsSnHFi9mcizR8dk(PUv9kfO_sUc8ohX=fcMB,z-nZfjoM(OrYZgw~O{r.ixa8ccPXgrr(hWO<BxaQcsDbuE<Mdv.Sc_#I&=ic_#Zi;Z.R*izA8ohA=dcf0~ub2uav39sh98ccS8d8,NdjQ+gzz8ccQli!qzR<MoF!ozwfbaD-Vzz8ofc9&id^1!wzz8ocOk+2c6k(xyuY8GY_szx8ccUi9k/S9&gb2z(rh58hcRt.WWJcS!8~yzv8ccQX9&hc=2=ceC0t*yeC0aAqC&=jeC3tX8}Pb4M8*xeC0t8dfm`h(Pcu<XeC3tl+0d^V&=
kc|wa1~yfP8ccT&=leC38u2=t&=meC0#fbUU*2eC3t&=neC3!qh48ccP+heC0ffsd=aozDbUUA.YJcNgi(PWH81eK_sw_8ccQi~LcfNMw[fe1([Kw_8ccSX8)5cfP-hw`8ccPlrr,k.EaUr&=oh58ocT_AbFE)Uw]8ccOp8Df0ncNh9&abFEd9sI~N8d+hc=0&=pc|ujcQ8zb]>NXp(PUd9scv88Iw]8cfbk+g.zz8*ub2t&wbxN8hcRz9&beCU8xk/8ccQ&=qeCReGE*RfP8ocU&=rLp*2eCRz8*geCR)vcck.ih28ccR8,peCU.Yw^8ohO=feCRcK|}2w_8ofc=fd^P~aw_8oe~.RdQi8pdTV&=seCUz*2eCU(Pv|6fl08rypElfi<Ml(maks#
hdIidEildBni<8kaawp#hffM*BinyqknfIOBk(Rg&SjaUIca&CXldEpceRkDyp8#hnjjljbE6ylifi2sDyi,6yu}8zf.#8NDyhteapeanfynxd8NUym0nf.YKha!G6yneff/{!D8pf/<Peai&R8pyg>caK6yi;Dym0ipLeaKnf;|Di`=8X6yk58ryjA6f.a&R8Zyk>DynUff;qDyjl8pyipebLDyl,8ri{d!D8pf=nBMbKnyj.#KjbPha58pf</B8rf<ihaYfiZ7aa;God|klrccV9tf=G6ysg9gyFEAklr#KDi`Q#DyFpcc`6ynree.K0bk6ym.ebO8vhaZca{eaXPMcF8pjcdUynscdxKjbEnj/ofjZ7tkDiY>8pinA9SaE8KfFaUgun55ffDa
wdH5kdPwDA]3rmtdIrt8zCgu1a4LflYy8dd8NiRzd8NfCi0fB998dcawGaaF8VfCg~8ZB_DXlUmYPfB|UUB}h8wpJil!DNgnj^HgqkZgd!hB]Qaa!aaenB}J9lea|8zrdcnB_ffs9yfg|PCnB`LCzidCZg5fDqqiJUw*NLaO/fB]]Ctg8td8qMa<8rmT8fBFYUfLMDB|}KhaiGnA}qnmKTjaDJhai8pBqEecfGDCaOGnB~58qS6j^jca-DB|U0atccv0at6C)Yea-8tUg^/jaGfB}hcatY8GYjaw8rCf=heYt7bboe*jaredJ8rA9[hax8harcd{Qat8hbxL6Bx18RaHsUpQBja~nB~P9na1UB~#0a61aq8cc[rgJk0aZ87l1cNq6vMoob6ogbja
st7eGoeXzfCf7yfXfCfahd2nk_Neasjb}cao9l8KB{meh]m!cA|egrwg9gBYQKedicamfB,x1aGCFaGC8KB1fUxX=ea7N8ha6AFa6AQa6AQa6fB,)1a8EFa8EMa8!cB-OmQa^tt8oa_IFa_IQb2IMa98f&gb1c74Qa!t+cd88t+cd8N(rchQcefB;O.Lcfs+Ga7nB&U*RcgC8ha5HFa5HfqbbFa8H0c)fB=i9kgv8f8oaGMb*8fpw9ke[8fJ8ha9Mdq8q8w9If1fB>p9sa#Z-hf6Wg5;Ihe8fp+GgDWlea8fl[#(OlNea#Qb2l6A(h1b98vQd-fA(V;IdM9LB.=1a;gMd1Wl8hf*PFaGPQbtPMbtA8pB;41a)9hFa)9hQa)9hQb~8pA[=0a(MrAK
es.8rBbd8ce48wFaVYUpFU8rkGQDB1|8q9gpIEDA]Tfq>5MayDB2+K!hl^_eaHwha_59gm-AGhayDf*#8KkHG7bTjaD6BT[UB]Tff(6Dq*J8rA`,jbfeu,eauFEm8wgfp<Ag#hfwtiJgaB~abHgZggtpzpLdxDCs-fCs3gzkmtgfBxQnCs{d8BcahkLdWggdCkLgzpLhaRpjaRdKcaVaaudSyawADCt2ga;(oaxfCt(La(>5k8Caa,ha59cya5G9sbmyauxUCvTFaveckkm8dg!DnCvJxg8w8wfhEheaN5gqg8wcbGrz!DzgqiifBFeaaZgq&badioHO8rtA]hg;BFg;BQinBQinp1a4xMlpli9kba8qXp81aE1m7UuGT0i^Fa78q8t8DbvUrc,L
8zB|g9kkkH8hb!QB)i9kc(xQdJx0dJkWzpqmZg8CgZzmjb08zB`Y8ZB`S87Ma!oD}!cCxsearca<0b,lFb,Z7cmLFaD8w8dg8d1aFsMaF7dpwMaDl9Ibe8hd=aaEnhr2eaHi9kbgw0d]jd(hd69Sdkod}Qbj8mFbj8mQbjhja8rB4C0a5GFa5GQa5G(xe{8w9LB~E8wzg7bA8w!hB~,8w9kcT8w8cchx6Bp}8obDK0bDfDNFLdKZ8cb0K8ob0K9kb0K8ob0t&qb0|kbXBz9kbX8v8obk8v9kbk8v8oc78rBqE8ccu8ubkx6BFg8ob7Y8GY8uc/xZ9sa18v#wbJ8rB!c8ca,oqzjiCyaT8obiZ!ObCBUBz4!OfSx6Ce98~CgUx6BEN#waW8CjaWLa
4e8caG6Bw=8ub{8ua`8pBxO8oaZ8U8uaZ5~Oj4x6Bzr-5bjo2Q8outK8xc]aCb!yc`wgL.Ucf6BB388Le#8rBL0#wmi#wla(4o;cO6Uvh[88Lb19srY<4eBX8*zk1tzUmL-9mBUOMaQfju(x8rBNb9saS8cr.Qb!!qa(fg}1JUhi=UBD+1aK8NUBD{7aynBD]1avca,8Da)7av9Kb,81CUadDMF^fBS*MarcfcMarci&MarQdOQG,0bgY8GYyCZ1bIK7bIK7bIK7bIK80bIK1bIyCE[KbFyCm1bF8v7bF8v7bF8v7bF8v80bF8v7c!ovK#wb`Y8GYFuO&hd^0t`MaQasq9Id^&hboote+Ga*ysw7b{8heCx8pB8~[Kfc8onhY8GY7lBMaYX9&ciC
K8RPgMP/ePfQasZ8catL8oa4i1aL7O^8u#0jq,oaR8hbvK8cbOK8cbOK8cbO1O*1-iK+gbtymz8caU7N3MaC8v8oaVzg80dW8ub28hNW9Kbj7NBQaW8cb=Z!yci0M}(hd^hU(7Nss<Be_1NoQaByM^8ca31My9Kbq8hM;MaE8U8oaX59djo+Gc#0Mu9KaUor!8DbSeLK9KbVcLI9Kbt1K.<4c#8ol1ysq-giKFs5-ga~8v8ccqzi!yl9F8-K8cEmQa`X-Vhe8hq3X81oN8ceZ8v7s`ca1M818w9tbg2ysx8haSK8haSt&qaS1q0MaB8v8hbcypm!waTBzfC;-80aW8U8hbhZ8zC&3Qci8ha91ByQaByh3!qcLX#7d|MMOeL]MaFhL>QateL<0e)g
8uF+!wP6opY(xa4Fqwea6ajD8ua98U8oa9yf(9kbG8oUHBz!ya58ubCz.LdDyyT(hb}Fyi(xa56Cb;(xb}J8ca4fq_!!qa78pC*`8oXx8Ucn,0at8oXx8u8]8U9LblSBobv8oaCjcxq9kcZ8oaC8xi>9sMk8xi-9saY8hi&8ca08U7a08oi3aLK9nMe80i09sbtz(xc~8htd8Ri39sN~Z!obF8haZ8xiR9seEJ(OaY7iCMd1acgMaqZhCeMauL7a11Qa0iqMazMh.8Dcyq9Sb~Qxq8U8hyC8U8cAN8oGEyb<8uNm9daCyj!8oCJ1L-0u)g0uweCH7w>80a#8U7aT8UfyQo1av1b.QaB8C81aBcgWcaCUCesMeNR0m9fqk76rbJ8plI&!hqq18rbK
]jj6qgzfbo^Ubob6boVaatszd8Bggd8BpLdSggdfA.38Kbn-6bn!#hgwkzacncaqgr!DgwggLdHLyamPggFazjaltpm8doawx87pJJkrgmrkqqgzybwMbvgabvfzGb6bphaaBMbixfk^,Sgfbskm8dg#pUbqajc)UbqV7VF8Rg+KzQTnFe0WQaOS8oa7ynq8oaD9sLsR8hjVR8cj)x1clejE0mMz1KGQb6cak1nTR80oax8ZbaO8xcn!Ybbh6oge8wi9dYiJ9dqV#wcVJ8cd*J7pmk0m`MXk8ubl580fc7bcMn,Qej9dbM8U8w80eO8UybrZ1b68wQa*i7bm0aFyrl8uu6an_QtVZ9dcnz9sqs8ud10jrR8ci<R9dAC8w9del9keM0b=81iqFA_8
1a[i1b-i9da^o0y&hd5oZ>8Dd5h4dR7a,yPx9dbsS1cjS9dzsyej8cjPz-4gmK#wgdx0aO8RbT!qgP8v9sm98ca#8v9s!w8oaW8KbKOcxAketCdias4L0d!yf{1qhi8hjF!Pc(FU69ksU9diZ8v81j60nH!yqo1eG9daZ1Wv8ubO9S1_8Rc7y1vjfwcG37m18oxl#GuBFi2&haZL(Obq8Dw*7iMz!oLPya8!qw!!wMJ8cu-81Pm80aJxfvYc9Sa/1&]8uaJ81d|8zbfL8xbjK-4baL!we68uq]7aJ8ok{!qa-8cmN8RrS0aL8ouf7bx8zb/<!yck9kp(FdHZ&gfS8ocnZ8cdb7n&9da<!ycm8xkp9dcj0se8DaJyb|81aK58cop7aJy~neQb9kfg
9Kpb80Bq0aMoX09sa>B8omD!ygF7aK1QH9Lb5c8Zb4~dzggdzpL8zb4AQQPcaO8cPz8Kb4Gja_!cb4OxZgqqgL8rb5Z8dg8wzhQSggLphbxfDjdY8GY8cL8aa4mpriJmgrmZlqgskRfjlIDh1Z06)87g&gaUcc)78qZSgq7aPLlza,lJ8c#29LbGMxqgrl9mb<leS<9mb3^8dgcc1L8obd9mb}VI9mD{1he2fb&a8wgwgwlpzlpdmnlVsfi7t7d]SkrLkcc=Db9nseajifxCIpSfDrFce^aQejg6xg8C8CaU)fb(vd8plHUUzd6fyVd8zy)0CPdCGdCKdCBxdEBdEAdECdEEdEIdEHnu!QisDljdacZaaf8rb*Znjd-9c8zkPBeatZ8rjrE9cni!
h9c8rjrz9c9mjjP9c8ZjrR9c&IlT09c#QlT0ZRaaG9mn`Ha0/8zu^GjepcbsfiEhnsjyeamUu<YnmsIyaK8po=}6F0tyaEnq-dae3eaHRls8wlUju=aaSfyTy1bIDb.zFbOhas9T1bNhaxx8caP7bZhayB8caQ8hb8haz858KE~hFcN8pz}]!oght8Zvy&9ciDmo>8BDvDx9cwUvC!9c8dUq[Qeap8h6d9c8c6ceaL8ZpP]haN1avw9ml0_fb+o1a1#flZJea!#Dl2zha981aGca#!Yl4>ha78xaCca38DaW8uaP9gl4(jdf1awFj98xaX8DaCmrirgLDmv)eaIMas9SgacbE9gl29hby0awYft+2nn,xl6vz7nk`QaamFavcgPyaphd#0aw91ea
<og^Ma<yav0hDUh6icn`9p8coo8pjFSmjaTyop9p!YjFV9mrd|fk8dci^9p8hi29p8ci29p8oi29p8ui29p8ci2w7aY80aE8py2<83ecRgLfi*fnu.&YY8rrrP8rq=#8zH*H9p6oy8eaC8zoy1eas8Ki^2jd7UlBNUmx69p8zH,79p8KEf-9pR8ZH)0jzjo-_0wo9gDm)oaMUcaE#fbT=aa3kwm5qgnt3d8rElC1aPmow8!cbUp&aF/_hbw9IaI!cbUP0aIfbjZc890aM8qM<pfEm/9Ia.Db|7nbIT1a<y<>8pEte1aLJFF.G#Qb}KMaN!YEt41aWRMaWybY8pEm*9sblFSl!yblR72rydFebM0a78Kcq+S9tbe6aoc<Ncxp8zD}90bo8zcoSA0a
B#wbh8fz7b+*2crse5J*Ra7z8hIy#Gdk!hbj_#GbF9LcwIMbF8qc4f&Icw,9Lbj{Qa)fbS=QaG9gchE9tbTwnD1**RcIfEBx1a7(Ccuv8f8hMr#GeLJ+ca6t,kf*ftiIeea-rgQ8he5&ha6e;E*ReifDyQ;IbG87[pcCNfcP);Ia68cRz81a6fdEEMa9L+Gl{!hcCM&hm3+cej9Lcn&QlqQ&K9sly80&[cs/*Rb,6cl8w8KEm[9nv<as68zcq7R81usMaNk8uvnMaH9h0aB8zcFrm838pv->9gv!>nq{0eaB8hF~9T9gmcS8zy~DaTjyDd9TQDd9T8rvqM858rD6J+hvUG6vF+8KvVyeIO9TMFD8zz3]jE&(yy!f8zy!cY8GY8Zy!feJx9TyJP9T
0GV8ZvW-8hG89T0J_9T0Gk9T!Yi~0gd9cSd9cRd9cJd9cid9c5d9cWd9czd9ckd9c8wd9caY*d9cLd9csd9cld9cNd9c87d9cqd9crd9ctd9cpd9c8td9c8dd9c8Vd9cXd9c8Cnzf<1Ou9tvM_d858oOK!hGzh83ygxoNE8KGwk&wGg##Dtrp*htrmY8GY9Ltrp858cM`8ZGubjg*1aKcZGhhBeSd8ohH8cazcYJec;MP_Fhu8uUs9T8DUs9T8cQ89T8plH(6l^iChd58dlDn#5mgfAr*pd8BifAr;Xgftv!ld8BtpdA&Il^2AyeX8vnkdwifm}7ZgftuZpftu,abtyaq83yc/8zl9yUnF;lfz4dQa9s1aqz1aqL1aqXgcanld8vq1aA8dgd8vsd
C9Lmc(C#HmdM9TDc`kUBoahc(Dc^~G8zi*aG8pl^VGnc]*8Xnl^V9hnc=^GDc[jG8zc`4DBh<8XDc[T9hnc]39hnc>t9hfc[T9hUc>a9hUc_Wja`eaTUBc48pc>>G8rl>Nnc{V8rBvoGnc`tG9mBtD8ZBdJaUWfBdMjbNGjbNnBd483FfyhdIogfKifzS;8vidGildKfc}]8xaSXild8vfirW8deaWli9saUnisc8dca1Kkfn)^81aUipnE~RkdmFm|FsR8pIxm9T6o[f6GMN8pIxc9T6Ixy9T8rv!NMljau&r9gr3u9mv039gzmN8Kv0Ihas8zoj}fx]18dd9T8Kl7/9Th5IDodU83fnafwnr*D8pl]rDsq(P8rtU*PtiqUDpfmlfvZ|UehMaXz
8rl4vd80ax83hbrS8rdhfSxxGmgdECGmidEAGmkdEHBmldEBxmpdExBmJgdEEImJidExPmJkdEBEmJldEIBmJpdIPm8waaIHm8wcyo8uboCHm8wldEHIm8wpdEPPmZaaYEmZidEHPmZkdEPxmZldEGBmZpdIxmLgdEBCmLidEPCmLabGImLldEACmLab*HmsgdEAEfAYRCxmskdEIAmsldIImsaaICfzN6PAmNaaIY8GYKfvR~BBmNacsxmNpdEBHm87aaMGm87ac~Bm87kdECAm87l80cHHxmqabKPmqidEICmqkdExAmqab.HmqpdECBmrgdExKmridEEBmrabIAappEIGmrpdIKmtaaIEmtab.Pmtaa,Ifo`VHKmtpdEIEfA,4PIfA--Exm8d
kdIAar98Rb*BPm8CaaXEm8C9deYAxm8Cl8DgeAImgAdEECmgCdEGImgae|Bfkt>EKxmJ8dldEEGfA1`EAKmNpAdEHAmNacvPHmqaa!CCmqaa#HGmqlAdIHmtaaxGPfkrWEKBnom]83a,1ybUnoddxBc]LAAAdACEdAEPcapIHdAHc]]APKdAGe^gHaaCFiHhvQLmSBxag5sedPcajEmfmVRIIfoB3JdHaJuqidHfo8Bfky-dIH5mi8dcauqgLdIP5a!Z(GlgtaathakIG5mrl8daasSlgqdIK5mRhaqpwwdEAxDm+!IBanywiXabXlwaEWICmrNkRiabYRXNiqprd8O6sD&SBAajqNldIGfmHcZld8OFcPCxmlkwabcfm1mIAQa8CCmgfzupIImL
iqkQa7ExmSqls8Ciaa!fm1UIAaaP8dllwdIHdEIaGuaaDnjLmnrudEQblafBpafKMbdInrl|KDm8cEHaa,ac,Wfdjrtac.gqLaHWInruKnrrwaa0al#eaUaaMfCAJcaLHfm!eFaNGyaNdIE8Df*GIcaQKecyfsvfdCAAxft^5rtcc7ImSgtztpScmKnm9NIBhq~ebVfsG*ebVektziiwiJcp3klcfMoalAjala(4LcfVcaVhc6Fd5AEapQajFFd5fro}Kap4ocUmJgqtha#fQw<hc~A8tirriwaexId8vAxxd8NBd8NAd8NCd8NEd8NId8NHd8NPd8NGd8NKd8UB9naFAeaCMatIxd8vCxIa,giWigs9tnm+cHAHDnmP8pskMjaVhPBl-wv1(8fn
lR/8fnlRv8qnl-Q8fnv1,nBifca6aapca8Xea99mv2oa}vjancbSyaBab0yaC8Kv22rk8VyaAabsyaBcbyeapaB1JebI#fv3BcbPoaoebQyaDcbRyaE8Zv1+abTyaCcbUyaDebVyaqcbT#fv2Qed/MbWad`QbXQaqcen0bZQaFeeF7b3X1b4Maryg!ecmSgrfp=/td8qDwm|pSeapDmrroaqnmruoap5nmrxjaqYYJqXUqHgm5fi`uFa]YYwkarHMaIQaFjay1bG8f0bGDi3saEMNznkQ9tfn1.8pjNx8UaEBd8UDwgmdPfl1*Kah|KFg|8NodqKQelaaKtfp&#raDosyannv67oapFiQMaK8t8oawMhT1aS8hax8NrtaXfhbNoanebNoapMbNFa
K8t8oawQbNce9Fbkoaz1bt8cayaaULsgrdBziqgipfoCnmNwfy(TsdBaT;NkDB<UaaKLknntOcaqiNkJgpfmcJc0*oaUcaoRXqisgkRnbkUefkr7a1Faztqli8CndDucfV8Nan.9c8pjT(c4^MbVaaHBLaq+yapybUisd8UeoOAMbeagVg9sbaeaJya;eaq8vMo&DAqLjapMcOhfbfw}[caC1cRoa1AybkFawBRgqXrt8caysg8V8cavMe.yi98vQhQdBJiweY<aaxef&rtqgtocXeav9plDn!|eOYC1dIUG4h6v<|eaNDt[Lhk=hav8zDuwei|han8Kwrz9plaFshaM8dlmaap0baFasnt]MQaJacJMaILitqitUqr09pZXgtzlrepcrfq_]sd9
pwkUjT-d9plpsZUwsi9p8Virya8gqtgSUs3^lpoaYayZocttqXSaGbobmsd9p8C6wd]9pFokhasra!4fj90capfj1`cQ~eS=slLkrjbimUv/#ri8VtgUk5~9ppsRocgriLFap9l8VtpDC!Kd9pJkLkJaaAiMawrkaq^oaKisfs/ghap87pkQaqradoqtyarJpNlsJyaqgjajaV<p8zbEOrcb#DmoKhg0hK{fn<PzldmDg.UNzgkrtlrfuR8ca&DvTzqkfp*hpLUph|CtgttlloapRgfl+tdEfnmRCeLcCjFzWgpstfdN.tkfApGeFeCSaafDsUeCRwpSdCLgsgRwirdItfmpfCrg8ddCwkJaaUlLifzYQCRgqNfsXdfwlpfi_=wkpLdCRlLSdCrf
jC=CRlwpLsdCSiizni&^zkNdCcJBEkJidCaL#rnHE^Rgfun}LdCigWni`/nH>#ssXca*dCcbweIRC8taC{CNgNXaL`Cqlra0Xab}wXdCl8Vfk<&dCnnapCWqnmr+al4fn(9Ee9T8VidCfbtxSamuC8rbFAlSfo6l8pj|`m83wXRk8zALG8qid8qSfAqaWd8qJfk2W8dd8q8Cay2d8q8wd8qZd8q87d8qwd8qa]=d8qLaahsfmXuNd8qZZd8qqd8qrd8qax.d8qgaFRsd8qzd8q8VfADqq0bwNAcbowd8qpppca7wJd8qgAcboScbold8qJAaa_8qrzdxAd8fd8qR#rGcbBabI8VcbWttAcbQrrccfica_pacb8fAd8qaB8aaoWcaortaa.fFmfkk
d8qR)KKaa&caYAd8qqqd8qLSaaIxCdxEab7Ad8qiAcaGC8rn^*iNgRyEODnP-#z6sld,si.GY8GY8Ki.J&j8pujgeI;IeuHEeI;Ict&EeI;IhI;nuj;Xnuj<9mwbEMI;IQuvEQI;IMtoEMI;IQI;EFI;aapQI-m83lwJUwj9ofZASidAZidAJnEfX8tidA8CiavkdAtznBNcZgdAi6I~)rffwUANfEguaa9pdAci0dAtfz5QAiZrdAa^1AZaafi5dCqrdARca^kdApaaKrrd858zm{[CczjCaehCexZFcfY8GYociXidAfj.afzZ|rabXlpyaomDkC.jc2zrfjZ-kqZai7WkSfj0lWrd8qgkz8tprd8q87gkqtzqgd8qkp8wfjH.WfFMska)g8qi
krd8qZprLfzWPWaaXLfciL8qsgptzrd8q8wiqd8qftem8qNoa=jO1qgkJfj1gpkaa~ik8drfjPjabt5gkzpd8qkWWaavnH`h8qlnFN18ofnNaBmycTsdASpqdAWgkdAJlnmwa8CzaajJeahfoG}AJ8CkDmx4Zam/AwikdALislad-eah8tlaaVNiaaAqaafrae^tgnj2ORziqXaf#aaMERaahfbu8XqXdCiqpUj+gi5nj)Ttrkpag,qdAXa2{kdCgtdAkifftqfj,kg8zk-s8DcW8NacM8Nccw8Neb_8Nab#m83pWgqfo0RjaSwfAt1itfjYmLwgfcw;dxnyiufm/)8dldxfG=2xzlaagtitdxXlJfb8cUCrbnzxTxLiLdxJaeRxspsDm=vgLZfz
]Msnm<frgJidx87labJqgfCGGtzcgqncaTnm=nnjM_rrfmW5ockcW96ogahc^r6n2Z6mDnakypnDzrpnz)GDz*tAknmDepnDy*ce=Ba]*zDz*ASDz*EfDmbfz*DhaLXnz*Zaa(qeaCnA3O838hbW8C8pDzjBfzG_8cb|pqgLg8CJggd8U#yaP{dB8VrzggaDXkabuJgzXggprzd8v#yab#ccEpLkrzd8yQdd8yFZFeq1isdEeqcCyi{Jiriqit9tbdKa{(mkd8NifBrfzDBrrPnjpWkfbbvgd9hzDBo<PgXdPl8ddP8dpdPXiidPzdPNaaiaxVPtaafJaafRzaag8waafZaa0Waafi5dP8taatfDwztcaJirdP8CeajzdPY8GY8Ceaxq8rzC^KWd
PlkdPi8dUq/h0cqa}1gd8Uza}78UldIjcqa|mgd8Nzaav8NlnAY8a6W8dpdIacqIzdIacqIacqIacqIacqIccqIacqIZgXod3QbLacKIi5dIacKnJhKccKIaCA8CeajzdIccHIifD2GHLdHsdPWdIlkdIifpPwg8tFyENfnI|tltd8fZkRZd8f5iicW,Wzd8frldxnnHAns=M8fXigd8fnDb&SkSfnNVJd8fWgWd8f8tfqZBziXd8f8CllfnJDnnIa8wpJWid8f8dlid8fzg&Rgd8fwlwfmYvLia1cd8fiWWd8ffnVcJlfl0cla59a!T8ffnQBgzd8fqa*48falSnnF5fnHza*w8fpNd8flgZdxl8Cidxkwd8fg8dfHUKfqNC8faq&8fiqnnM1ga
6Eaa;aHn8fXi8d83lrLgs8pD<9wi5nA{DtnCYu8f8VfmYkgac&iwnA{Sfz*UkfnN+aazRgXDk{m5gd8f87gg5d8ffE.Y8fwgabrLcaRspacq8dg8dnCYgXnCYfaczfCX&fE`tDj;1a/7jb)8pbo{+0DP/83lrgWi9Lbn/HkfG/wzdISqgahKgdIizaahHfot.IaaknB;1Ikah5aaFaagZaaswgdILgnlRgleaWa-)izNnjNXfAHOfHkYzaagtrealaahfAW~IJDoka8daa{aamWaaf8Cea6jcj9gbnSEkdIsfee8achCacaCechEdEksnB`rXfC1xflFCcceCaceCwDA1wsfCsMcaTNcaINnkbKEzDA1*cceCab|CeceCcceCJDCh`8daa{aamac
efB]jcceiwSgrMIw8fSajVifnoO8fJid8fsaafJaaoikdxakkd8fWidx8wnlI|agbaalZfnO;fz+=8fajysifj_maaBajrd8fNid8f87id8fqhiYrhbothaipd8f8tid8f8Vid8fakThawWzidBaUlaiBagsRgpRgcsmgwSgsMKMwtd8vSitd8vWkLd8vJgtd8viSd8v8Cgqwd8viXsfo_Hwd8vtgrnG_y8vXl8dJnA+88vkqSDo]/wgsd8vksXgd8v8Vca2JXaasRgqd8v8wzl8Vd8vZaalwXktd8vziXtd8v87gXd8vglqabblXd8Nkd8UXaatLg87aaDqd8vsl8dRd8vJ8CcaxrzgZd8v8wakH8vlsd8vtcaw5gack8Caalfl*|8vNisfooTX
rd8vqaarriXZd8v8tiX8Cd8vtk8dqaa<lXd8vk8dab<Xg8dd8Uca}XgXJd8vfGdG8vZk8dQd0fc,#hd3Rk8KnEB8tktzZp879Lz*EdGSSnG}#RidKDG~bcaiikdKdG5idGnD^.80a*zDA3{kdK8winHaWZnA3&KwgdGLidGsieaCDG~V87gdGqi9sa}rhbUthaipnHa=8V9Ia1XdG8C0aH1k_Hac#PidHRaw<nG~=caiikdPfFC3H1c#Qa(Uj!.kaxunG|{ZgnjIkwgdHLidHscxWdHl838tneaW8ca-NinA`lq9kb~rhb)thaipnHb|8V9kaZXdHac`.SftBH[LftBtlJz8zkC28frDkf_S8pAc_aM<saafao~8qikaWp58zkg8WaNbscagDC.#
aWraahZ8rD[Yfkg]scaFscXmNDA*nUD]eDAc}xt8pAeofFsQDA+yaaf8VaavscagXd8q8wXd8q8ChaQaq08qrtnDR6DA+mNaQTDA-InbrshG<SxxBdfbiGdAEdAIdAHdAPdAGdAKdBBxdABcaCcawBAcaqC5aTXAAjajCcagEya78fxAGSd8fSxaa+Cea+EFbbEoat1bAIaazcOW8Db5Hea4oawKdBPxjaShaP8cc1PKdBGea6Aya98fBxx#ra1JSBBGccU8fBAxackBednBCBfJWK8fBCBRaaxHEdBPBea>GdBKBd8fCxBdBAdBCdBEdBIdBHdBPdaa_KaXOdARdxBxdBhaMjau8haTdxAyaM8uaFC9saF7c.CE9na[I9naFHFaFfMIt8haIPca
I8fExx,ca.XBcagAcagCcagEcagIcagHcagPcagGcagKaagxB*Ra98fI8oeBeb&FerdBI7dtIBHoeo9Sel8caCyd^I!yd-ad*8cb<P9neFG8haFaeLMaIKhb;8hcVKjbr8fHx1a-8xdC!whMQdyEhancdg8DeKI#wg>BE8cnLPxBaWBAmSdBCmJdBEmidBIm5dBHmzdBPm8wdBGmZdBKmwdA#ymwAdCCmwCdCEmwEdCHmwHac1m8ddBBm8Vaa=Xaa=nj6LBEmgSSaa`aagPmJJdxAHmiXXXdxCAfbEa7b9G0d,an0ocQm#fH^+jymggdB8zJ3_a*s8zH{<8Nc_(8haxBe,Vi8rz0<SdH8zIt,m&wj7O8pIf~Dry{9gj8L5fpleP8zIgBDz10fli*
8XcaLnxUkcar8rz6sab4#HIvpH8KIgwH8rk7,octWdH8KI~ooayMavDb_Ah.~oaKzdHz8ZIu18Kz78c2oha1ccleaJ8pIh,P8C7c#fk-uobl8zk-PH*hk`zad3d8v8DecUz5WXUIhxea`l8xcQlidP8zIt.H87oa(UoGlnqoQWdDuJ*1by8zppA8X6IjMobkqdHt!cIluPr9SgDP8zImb#Hz7=H9Lps!Qh36k^A0jhX8ZIi~Qdw8rIj;81aJS8ZIr8xJ8zI_Fxwg8zI_Gxg8ZI_Hxycxcar8DcSDk0brFdTm83RXNfbBO6bLo9gBE]8wg8uaL8wfbMZ8haxZ8ZCAhBw1aqL1aqs1aqN1aqq1aq9gCBra#2Y8GYQat8dFaJ8ub[8VcaG8ocN8C8Dc
98CldmkLNifbcHga#HM*_iNzdGfF;,GnGKJGfeM#zdGaN!a1RGnGKKGfF;NGfF;NGXlJzaPbaa9feHMzaPda9fpsdGDGKiGea4aPmnF/|G87laaXfeP9DDc|tg8dac48hb<8KoPWBF&38pkyTKisdKe&9GM_m8rbvIG8ZCLsNgwLXqfBwDMc|Bcc|Bec|axmhdaBaXkadaBedaBcdaBcdaBcdaBcdaBhdaBadaDekaadgDFQ;edlBea*NiaasadlBcdlBcdlBcdlBadl8y8pp5;ft+plsDb1/8caxFdv#fk0.tis83yc<haWUu{CsgSgtgiyZKecphdthaheauedGMdModJeaHacL9sdTeaMedZeageased#eageasjd=caifffAhazceg+Gelea
1eeryexm83yde9sd[9TRqpRnAxjhaNeaxjanjewUn>T8KEerm83zgtqM30i8pF}j8pGU9z&bi9gF|+X8ZF|+8qcd68rF|0adOnGUW9gGULfFv18rF|zadgfb9GMbX8rF|Job=FdbfxeV6bN7fqZl9gbNlmNzlisk8Kbj/w5dAa6mAa_&dAa_6nbc`8dgpa|+kaaotdAa_4Aa_4Aa_4Aa_Ya|/LdAacDAriLZfFsZDbdxa_MA87l5dAqlrza|#aaBtgpfbc;jchfnEwCeePAMb}8pnFhm83Fck8ZbRPdmwXJ8Zbk|SUbmnid8q8tcV|Xfbmj6bmglnbl[fbl]aVR5fblxrnbkfUbmfwXnbljRaF`ebnFE9e6frkJiF}Zs81R5fkZD(xKicaFm83Li
qlc|5zkiqlWwX8zk_,8zIb#Xgd8X8dgd8XSgd9c#yd8XNgd8XLgd8Xscap9hicavqeaCwgd8XaX#8XzaafrjaI8XZgd8X87gd8XtFa09hld8XJgdH6p!lJ8wdg#yd8ORpqrk8tyq38pkdeXgatKfBDMGUBo<snb/FfFX[gfDv>dGabOfBFO8rIcWdGrh8+a8Ptca1fH!VgMdjjbM6k^/DvtTt8diwfxsG8vUbEVdBwUkJmqLfcN+8vkL9dt8<NnYjhukfvn!Xaa2aahKfblaGnbo;KDbo;8ocjybLoi8G8zbo{K8Kbo{G8Kbo{K8zbo{G8zbo{K8Kbo{G8Zbo{G8Kbj,G8KbI5G8KbX)K8ZbX)G8ZbX)K8KbJoG8KbX)K8ZbX)G9gbX)G8ZbX)ex
SasFja#9gbX,K9gbX,G9gbX,K8ZbX,G9gbX,K9tbX,G9tbX,G9tbX,MzQ1dD8hawQe>7dT8caU8KbU*Qd98caSMfA8hd[8cayMfSyaxB8KldghjrfvPmyjEfvPvFjTef9fIm&haHcf&oaGcf&oaC1kuhf&oaqef&oaptMaTmZzgasht8zFg}8zk=Kfk`08pk`XmQaZ8KA.GHa#.8haD8zC-~nk>;UkB8k6Ab7#QFEom9gk~sm8ucg8pk~H8DaG<Zk~XfdVj#Hk~08CDk~4ZaM8ttta~=aaNc|.Fb8cc~6rWedxfp)~8zr5S0d&DFCE8rtPw8hB.858ptO>8uxbHohU859LpyhQbx8zk2yJltUGq(Dca0PhaiGDuHCaczfn>5WgwgLaVGtprdPnk2
RG8zk2-Pa2<rDbq~UqVZaSFoyzzia^(cCLKcC,KaAoKcCofG36Kcz<KcFFKfw]haaLaCsKrgtfe~5zdKaA!KZea(eC`8UcDrK5ind|(d8vXsdKfCtCidKeELKhICKWzaD4KcEtKcELaaQeaCcEIKtza|+aarAFt`KnbEkIfuy>8rovv(cUqY;1c!zcc#a{-cc7cc8gDG6FKir#yac6ac5aaftaafir#rac15neatndl7cc0aaB)KacXzjcYadIJaazWcbcJgwccRaaxtaa1fGE9acBwfdU.aalaag8Cg1cMag/8vcg/8383LgskRzMMIeIsaF8nfx2cezAed>CzcahAhd|hF_8dhl.pJolLeMFCzcahA8wQaoea`ceXaGJzaGKabC8VcagnGA>Ah
gSAJzhajtjajFG-eJnAebiebhaG^5eG|ab.chkA8Vcag87zcahchmeHmCjHs8d9gFJhL8rrRj8XjlgFdOMH!cJ,9dH+85MkAfqjbPjRTP8poGta03Ufc8Qao8v8rG8bdPDt~YUcttm83gfuvGFILDoovgnoq/fooga1E8fnE&0nE&C8zD)|ZnbkwxXfwMxnblNWDbkFRinblOt8rbmfcaittinblC5fplGeavsWidBXidBao(ha`sDbmdzaafXXebU8tnbl`8ffo8gifbl38fraa)8CaafrzXnI3#fbm}yc18he,nr}o,tpj/eoY!qaPDres!oaP9phavfuGr#Dpk.fb!jau=Fa<cve8ha=6x<emyaZQb*ks6oc2gwfn[Mzk7k|9hcTp9hek<9hh
k*9hzid9hak*9hekZ9hckE9hckE9hckE9hckE9hhkr9haj~9haj~9hhj~9hea4Niaasaj=9hcj=9hcj!9hcj49heTd8Rb^FjK9hauJ9ccuJ9hcuJ9hajV9cejV9hMjVSouCxzwg8tk0c#8Xcc#8Xec#8Xhc#8XfHQqaOL8d#hXkscWi8Xec<8Xcc<8Xcc<8Xcc<8Xcc<8Xhc<8XLiL.2acQ8Xac]8Xhc]8XNiaamcc/ac78X8xc7eb<Fc68Xac6fG|Vd8Xcc68Xac69hec68XMc6goc6mNrfb,;oa_Qc+Pcc+Pec+Phc+PzidPMc(Pec(Pcc(Pcc7Pcc7Phc7Pjc7Pac7Phc7PNiaamc9aac7Pec77b78KlogUD7~0avUe=[fq3Ze)|fqzw9caot
8ca{FdXaoUnorxnoqufb^ydGedXPl9mbXJfyb(oUJlqZzfD+mAXiskrikmgd8UidAhaykyayfbM3jaylcanjaBlyazgSFa<SyaxiMayiFazWFayWFaWMayiFazJFayJFaWax38CyaCaamjaCXFaZXFaZMayiMazZhazaB5keaqjc>oaCcc=yazgwFa[wFa>wdKa3S8vLfD-d8va6/ybFsoaPfn|iocraanoazRMazRFazFcuaan8vgsydMfk=PFbtFaANdKlNdKkRdKiMbgybfg87Fa887ygjFaxkyaxlFaxlyaxgqFa,qFdqqd8vaOxaO4z8oh4oa0azcjciaamXc7~ecaFaCgFd3gyd2giMayiyazayvSnv[+abNzpsWnb,z9mbC_9ha36Sd8X
gLSd8XiRd9hsRd9hRrd9hJd8XanBa4bnyB9inDHk5d9hWd9cXfbX>nC&-i8wd9hZd8XgZd8XpsZd8XiwcaGasCaajDC(qskZlwrSpqWaj,8Xqpft!atgcaolapciNd9hLNd9hqd8XDl`,qd8Xird9c8Cd9htd9hstd9har`Rzd8Xpd9hpQa|pQa|aaoi8td9h8Cd9craa5Dp<pc<U8Xpr8hdu9gbDJ8NamxSd8Ugfx_zd8UiRd8NsRd8NRrd8NJd8Uadv8Uid8Ujdv8UfG.kd8NWd8XXfbY`kfbJDi8wd8NZd8UgZd8Uadv8UatPXd8NLd8NsaajnbZH8U0dv8UQdv8Uadv8UiNd8NLNfEe+odv8UifA0#8Ntd8Nstd8NtXd8NRzd8Upd8NpQa|p
Qa|aaoi8td8N8Cd8Xraa5Mdv8U8odvFqHIcGeIaqwIhMQMqwKyt.zgsk5km6GjVod}PSgdPNgas0c8JP8wgdPDlkBPa9dP5nCe(a82PqnBD^P8CnCgTflkHY8GYZgdPWnbHuPLnCgJP8daa&kssgm8dnChahaoXDChYa!TP8taW5cXyfbIpaYgcX5xcJgrgZksdIsgmaj5fd[)aL&zgqSgzgXdItgzgwhbArrkc.v0c88pbYaHl,Sotum83WgqgXMa-,SFCx9mCqIlfBLU8yM0h9pnFSe9ml<!dIRDbYRZgdISgdI8wnbYIfbX_wfI9BdIJDB~YnEAxfbY5qgdIaZ7I5DbZrNnB|RIag.ZnEB!jcXQ2h8pBM)9tDM+9l8pA*FhN;AoM+eaq9lja8
9LGR+Ddpwd9p8KlqDjc|0l4CRDbZBa2&a1E8wh1c8dDbZ3WnDUAC8VnDZRfbZMqgdCac.C58pCtGa17hc.PFc.#Hug&m83qpLk8puiC+ylu]#IF1JY8GY)acA<&Rc+L8ye+L(mak-8ye+K&0e+JegOXegPaaiMlo8yM+A&RM+z8yQ+z(mF+y8yM+y&0M+x8y0+x8yQ+x#I8c3kAUcATAfcp}UcGynx|RdmXi8CkJoGYiwkfHHxc{saP98qtaafrfF0eLd8fzkLdxaaf8qa;<fbN(aY68q8CaafqDbN08CDlVWrksaaY8ZHHCd8q8Cid8qia|F8VzcahDCwAx9tcvT8rHGc8fzg5ae08qWg5830cfnHGC6G{hpnc|/d8ql8dd8qi8dd8qanc8qXlt
fm9wyc*8rb^enc`)ciqBnc{IDdAtz8py7(eSQ8cbLeH{yjZabuhIq8pc=ucaB9tGPv*yG=O!cGD&8caK9LG#^8haKUqa,X&IGuj8ZGLec498rdtJjK-haTaPMocMSkSambwUw}pfbt(8zfz-9geh#8Kei8IkL8DayP8RaWx87ae[r8rd0/DejEB8pejTffA*!Xgavamgrqggeasxsg8d8dfBBhha7Lgq87gJgzycF#QfDkjd*nlAmDHhnjg(a7[6mdAMaQDGyeZtfCX4rqdHchknb|OUG};QQ{C8zbl^CcRjC8pbl]Cj72ijaxa]KfcqB8ddCj7KcaQcRsCcRsnf7YzdCaW(CajKC8rblo8Nef0oc/nqQ0hRUe7eEok!eblNiaaHJybVhU18Da<a
X2aTj#zeTCe7ICaSGha9aal8DbV9Lb|;9mcoOt8rb}fEe~uCQqB8cpg8yyh9yb#m838De18fceC8feeCapfnb=}eep8fcep8fcep8fcep8fa7^ees8faesnb](hd/8fea1ap]edS8fjdxa5`aagadg8f5ca~waLY9l8KBOYaaJ9l8KBeJhh&A1lw8pGy-yaBhaq8pscdUfK;Az8rz9tDfNgAfbH#cayharab~jamDbKTeao9lFe=fpPtnoYwnF9*jeU8KFcct8zHjcfxde8rp;Ir6yTyjasncs,eavrMaOafEm7aTeH]pXffBT8rc~TF,Kh,B&RcalafFAefFDdo}z8h+9w9d+ENy+oF*`c*=Acfs850faeelDfQ^I1e)9heaxQ*Tc[KaaOcdK8U
e*coqPflrflqgrL8hihAenJ8cc=8c/jagofrr=Fdj&gddy.B7dc8Zbsjfbr-a{}6oW_9d-Vm83iwX9LbHl0kWhcC8Rk4t8ck!&qk7c#4ck(Mk98OjmUcbt(Rabfm83SqgzL!hGcu!cF!D8zBVK8y8zBVK+hF!DPfciaPwnCW}kfbu9.dF9|axj#DF!a8q+mF9-8q#fF968qwaazc0xnF-RaaqGqaQ_sabs9mB/=SzgttkNqlwp)jF9;jepFa#8KF7C8Zl[89lnbc+YYnba69l8zba.8ZH;HamQIjM3dCfc+9CR8zbb-Cnbb8of78*ec+&Y8GY*2c+*AoV/;RB<,DB>QyfcDbgLoh1yaAhY]a2-Qfx8caISl8ua&wnGA`Qd)UqwiZgk6biK9Sj99k
jJ,UjpJnmbEd8qqnCTi=ajz)jF-YQis8ZF,>DB`zYY9LGhLYYiDySJFatheihaoM.<83heuhGLQ/p9l8ujN8okvqfp)[ca.FbtoMGfIeirlLNi8rmd/rgzdEtaafSaafRaafaIjEWaafLaafscalwcalaaf8taafNaafXaafaJEfgEfaaiZaaf8wcaRcaDaaeiizdEkzdEpzdElaarcbe8hb8=clEZRzgZDc5I&qh|ch`8qeh=ZgcgTch)jaksaal8qRoaq8wyaAfHq+fHqLxcarJJoalsscaCoaSJya2nHrJjapSoakLaafXaa}8faakfHtVwaaf8daafraafaaO0h^9dh]Y8GYpdAlkdYYDpjMYYgDpJ{6mh9YYLggcbDnl[#ad8.Ln|oeLMih
8RrW#fH}^w8ccZgdAfqT;haI8tab}83Lgzg8wgsy|M8ZmB|9tGx>(5Gx.x!cGxY9tC87zDGDCnmdMeml8ZGtVa|wal)9gEl{oMQrzqa#WfB`ZJ8oiu9mF>9,tF>16E<A8fnF>N8f=eF>q+iE_ZadU8f8t9LFkp*2F=t6Fj7fEdDfF<#0dThiL6F>x/Y!cF/oncEd9llLd9leh18OMh)!YGPj8rEp-8pGPt8Oyf7hcw6b/leq{fnv{hwwhaHcayrpaayeamFc^9tG5~nl^78pCH,ygh(5FtM9liZgLhbkUmzV9l8pmz>9lDxB/0dcyiffuLC8pFVAUbWUy&{(h.LY8GYxF&~Dbf.GeCFfF),XdGcCFPe&~GhCCnF#UXdPhCC8KbgK8Uy>o83Zzl8w
ZFmN8fMr!8RzZ9dz3UbLuMa|s(CGk|J80z#9Iz*FI}9dz&8Dz9Mu#Mz.8ynfgQ80q#8dffU38zb7K0z*8rp6p1aw8uA.ehn8ZHJH87g1e7UcXk9dAyLpwtQr8DDPiiQoymnth0FaPWz8uawMo28w8uaH8oo.&go=8ca`S8ophepdef=8fUG6OQkocilpJgfezty+c9LF}-UDkR9LF}j#DF}n+mF}rac#ab6Bamu#QF}C8KF}x!hF}BB8KF}ped99T0h!9mF|1a~rDF`fnF_ZI8zF_zeio8f8rGgIedBJ8KmNo+2F[Hm83fp|;zjwt&wGd/8qeqLfbIx#fG,Aja;!qw5fG,A1aWiUG,B1ayl=bGnp1by&IG,C1aT8rGnC1az8oxYm8zc-bcuvh9Qm
QeP*2GnLaZd9tG,9ja<Fa1iUG,!8oaCl!YGnIjaPnGYshan9mGH8QcjNnFH^jc`8ZGj/UCGroarx*2GnyydVjbz,TmB38ua#oh(KDbfrK8tkfFG|m83tpwp#pkWgw8pHbnnDdzMk!ab=fdT=DGf-8XnGcbdm8ua#fb]C8Dbck80aZlel)IDDhGIDDMNIai9IDDhpI8wjavXgdIai9Paaoai9cajai9IDmm.IDmm-UbipcamShaiLgdIXDbi4wgdI8tgdI9gDgqIawwIapiIwDF<eQcleh#jh}8q0h}8rD2-pdKyh`SqdgwdS8cd10ih1d5Mbfcd9a,u8RaHlnD3V8q1igfG=n6Cx`spsgrkZ80cOjh}CjTzIcjACwllNfCB*cap8qDeMOifH.3Nc
BW9gbl&8qFjD8qezc8fMzp8DbPlLm6m5&CaNgkyaq7dx8rCJpUCEEK6CDTfDuOFi/#hd8ykd(md8ypd(Zd8yye7Iqfg<&w8zmKwgp9LmKAeCNUoza8w6mKecD.aaAabEcajah0cajah0Uoz.UmKReahDoArSeahLeahDmKr&RnmKu&R8pozR!D&ImKA9tG,5KUGkanmX*edgMgGfp+l#IMo/8ZKs#Fw-hf}9Teq98pC9we>toaQ#IlLaa{JJzkd#IefW9pMf9#Ind]=#I8pm#n#I8cEL-nF;0fno)8Zbp7hbFhby9mm]smfsfZgm8px)[cbIrFPE#I8xrxedUM/b9TM/bm83tkqzptgDHh)!qx`~KU0*WUWcw1j)<jU8eaqMwmFhsodZ0nC8ZFPl
&j1yjW8tgsW8DU(cw~ja|=cc]|hTim&=tfCcn!+cfFyc[MtZF0h,tHqyMfl6GUG8u0coQ{c[rAa[c9l9gmIV#rdGAdGCd9l9mI7-QNDDbs^qftJYnsf&DbM-UvNDrd56z,Je]Cfc=UXUsfZ1aBUs0,FasDmXbyasI8pcap6cO(gXrDqqp8rt<)FbC8ha,8v8rsY4FavriNt7auUbh1acecbr5t8dl8rqNNrnpG=MarjnQfdVvDG^L8rbAZkdx6G^7Mawikd8fyaq8ZF0(May9hpDcZ(,Lwdov~yv{&hv]8cv=8ye7O8Zm6gMv,8yaDE*Rv<c)=ov78cvM8yai}edCeaIqJfD^=Jas(8uvv8ovcca5zp8tgjeq=cm5*9gD^YeicjjBd9TUsgMDD^^
hin8DaRhix8DaCFavha*fy1v8Dbq1a88XjaXoaUo!6eb#G0bcoaNr8dkqwhaKI1a~8U8haUUb*/ya18xbbm83tgZMM|8KG^9&0d#hkd&S=fHb8)jD&UUG]ZciS&bqUC#kohF6G`-6bWtY8GYW9LHbdQ2t8KG]C85eDO9mKoAzgd9p!cHp!edz+ebYr~vc~eP_AGZlDm*aN8ZGlQ+2D6R9lifeIY8zF9vFa`8Baa`8Baa`gca`8Bca`gaa`8Baa`gca`8Bea`8Bhl)gzloAkZyqj#hcp38yyrAtQp3cp08wDm<;8ytzFp7rjq4no!_jqHWQa]WUo#Ba!Y8y8wzQaDa#feb)#HDZLwgd8Uqgd8Uc_;aX`q1q,9mHwEcFtxg8deq2kdBLhp0Z6cg>ab
z-Vp28zb0Rnb0OeboDc9BezOd85hai9Tqpwgkd9pUcMSoK)R81uBcW<83JlWqg~KnwrQnAceXfr]EkW*hHof8unq8cn}&bMnG8unm8dgqgfz_tt9mdo(fbiw8Ugd8U8dknEV!gfb,}kkd8UpUeG)8UaKz8UWgd8UZld8UisXaaQ8wd8UpRaaosd8UlJa]itfv*VaaRJaa|td8NLd8USpfEYM8UzkXld8Nlwld8Xqqd8Ngqd8Urrppd8Nabu8taaD8y8Kb9jcb)KgdK8dkdKXpfrIkldKka1;pDcRCfDC8KWa6zldKab)Kab)KpRaaosdKab)Kab)Kcb)KJaa|nb{hSpdKNpdKcb)8vav{wld8Uqqd8vgqdKcb,8vabxab,Qd!-Vn)8yFi|9gbS4e
{PEc{PCe{PEh{PnboBXnboCfcSgMb8aO.Jk8taGzZpq6o[znFim8ZF|6m838oaPl8xaxZDdEUWhaiao(CRhane[K8oa2aoLCc2D8DaFak|a7[fH#oCDcIRCDcIQfh55nb)pcapShaiLDFGrX8rD~*C8tc4pDD,he>bCal>C8CaF9QFMPfeJp6D](1b*07[P7dl0kxBMO.BUGp!o|/NqinnNFfb,|ekI8yhq0ar7Ue6Tar}haxqUEEjh}UJMGu8yF1I8y8hO_0b|-Vh!m83sgsJk8rH+`UbUp8hg(1SM1a3c*8MSMC9Kg*eavjgYcgy9SgH81gE!wgAa*p9sgBycY8B7cYQVgPegOPaOv1gFjq2CcgqBo7IBhV^nrmSDbj]Mb29tbl4m838Cgsc`e
g8CgqUe49olSBFa7kd8Npid8Xfd3clcajgkd8Xpd8N6c}(kdPM*_6eXFDdIrWhaiae-GRhan8KIyq8vaasJDnp[fIyDGUEfvJ8rEfDGUEfiS8rEfqGfsE.caP8Chaj8CnGu;G#hnc9NUc9q8tfsAGgdKreaFaaRfGvwDc/{yAYeczMIsHMk#7M|8N1aqHofbHjfbBRwpaENUGs0hdFqgUhbLharXa>#d5qgd5wgd5fqYthaZ6nYReflMfiUq[YoaJdBcZ}nGt{HfnY,UxMXeanns7/caFobleaH#2fn04Fa<jbh8RaFUn1wc3JlXlLS8pEYY9tEX,fFM^nGFFelw0l)8Uwd8qMg+9lyg+&=u6V8KGI`8ffd!rg!cGI>8o&rnGI[e6d&wHkb9l9dg
c9cwgd9caa{8Bgd9l7h1ca}Wfe)qsWfe)Ssd8XSoew8DaVnK;Rwd8Xrzd9hd8X#h9tGufj779mIJR9lyfJ9lFg(fGUW#zFg##Kc]g9loggei}ns1wfezYeaihXu5frtlzeahRd9lDe1Vnbz4DEnn!cFpwajjttfE{0z9mE{`8Na]]d8Bkd9caOnd9ccd8CrN8pFaBmNgpmRksmzg8zHF8asS6d4sJexEcrHsDc78as,nd38rer|as;osHcszzhsg5Ud5ZfqXjCet6peuIgUb;/NfEqdtDKWKKwdK8dfr<*KX8Zq^Wak8dPaPac<y8KFIw8haPef>Dhii8Da0haICMbgP8ua8LkJ#26q`C83MdZQa^c*9qkgst1aZMa}8Uha}wl8d(QDuGHybQ8Nd
8y0cP8uaMha;8Xha;8ocMm8zIc1ynWDLMCFu=nc1{Szgwij3andrw6I(veaC8zLD.x8dDEJ&5k8ti#2kZihaKfc-dFaq8rdtZ7azLUn!YDbKrM{~idEfnefifEi2o>lKfEJ4snH#r8vaEvrpsp8d8rnE)Ji8tkaowraK2gd8fiZld8fkLgqd8fqipd8fpttzkd8fZkZeoygNNzld8fNkNd8fWkfrq4LfG>PgqLkao^zd8fSa=48wXaalwfhGId8flea.rzXiwiao2qRc;!tfHtsdxfJDWfn^S8ftzgqkd8ffsbTaq0qDd.Caa8qfIA}wgNfb[Jtfq/Aaa_ZwlZUGXoN8tMc7.W[1SzgkZrpZ+mbz=QS2nHy!8ha2#QbAz!YbAvfft8,SHyL)vHyG
B#fHyu)vbz_ycTnbppQcTQE.9mbAIR&IHC&Bc+`ya[ebPjFm9TeKY85MK#9T9gdiO9TyK^nbO}Fa].dbBV9tdtHniKhq(yn/v8zdpMDrf|BeThAcThBeThAhThea8Xea9tXd9TDbPSrfeV<jNzfqKVisFn0ev2cvK8oAs8hAohAkyz;7z,8oz(+iG84hz6gFb<9mn{n8pG439mG4ZKab!8zG4b9tG3|9LG3^Kfi2X6G3]fHCw8RbKX9tG3=6G3.9LbaYfGlIav{1Ar8zHUFac5rgqgLmWlsJ+mby&cU48xaSkDsfJ8xaE9&dbyucFqIfEa9Itq!Ybx{fh~v9mbx~7dQQmI8hc}0YaKl9naIpDbwA9LbxuCeXxhu2apFeYD8qhN{Dbxu8fg)ngDHI
eMboFmR/KEBcWps8wgwg9SgAfH~h8oaPi6HK38DaFUbEWXhfbMfDegWan-of_wFg#Mggjg-og5cf5jg}yg-WFgYzhgMr)jbD]8hcnMf,nE},9saJUbDG8RfSofuDIcpMa-.Wfktffo|fEi|jewkcmgpe1#cIfnik&SUik-tDiluaagsa11dIaaqJcahsneJ}RcaEnil!sXdCZcakWeaqWfFO=qdCwfNG)feQQfsxaC8Va1Gaa/e0Priaw{ziRgZgd8ypfn[P0ci.W5CLgZajcFq`ys18zFkf8zFkDRMs;!cb12gd9lfn;a8hU1jqifzb[nErK9l9tEU+83Zg8d!hccu8pbDaelx6bh3j=X9tbk;Y8GY)vbk>fH3(8dkFc]=bbla8zbk|9mbG)8yc
qh9gbk}Bo`g#QbllhdTQqdnrpep0_T#I8rbMu!Ybk<8Kdc/8pbtEfGJBobZ7aADxD#BnFF}h(GBfcl[ebhaBSt8rn+bltdBDdobBUJV(hapfou.wy1=haq#I<M{Zcdc6Ebi8pp#}XnH[9fcj=8Zdx}abg8rHZP#p8dUHY~C#HHZ(e<nealcDGnKa[e<(UH0daD>!DDr/m8pydinHZ&IFa3DIfA8rH0FC6oCc#rd8XAfcI29LIfW8pH03I8poCYca=5aw)5aa0878zIg8fbzA9mIg&Jl8dsrRgUxX`fzlgkk8Czh{8siwd85Ri8tktpd85gg8CzggZZpd85p8CzeajLpp8toana.kskd85fE#)haFZjavZggRpaaCsa)Zlsd85alSgZgsaavaw3aa
(8Czkd858tiwkd9p8ditmRpwfBgto|-9pJqX8oawwgUfx}9prgwtmN6f/YtqgJfbCDa4n8pIcKA8zcl29p6zpfcaoaa[lJoa`NyaAnzI#eamks8pqQ3jaStDrTQnv+qnb/wnBcemLptznHK]858tgZgkXac|oh5Mk0F=udmRpsind09emGdxDvf<fc*ZJdPWgsAa{GpcxvPkWa,zaYhawDpdPLprzdPrgWfe4_SdBja&rzAdGJpsCeaPGWgwd8vja>c+akWkeaCKLkfrd`WgSa+Mfd!Ppnc8yjahdAcaQBAdAhblSgwgfbayja}KLDis1iscI6CaJ]ZEfrD|Zob)iqksAabqktgeaVWkrzdxwycowdGJkLAdGcaAe,~gJCaz!ab/dGac.BgaO8Nf
l=IqdCha8aaFfELrdBndlFgsUJ&XcaHdAcbDa1-Dx*kfb,Dmoawd8NUq52Bca>NksdxqgJobmZaQ~ZgSa(bwAdBzdAm8CkJgedcCZgSjalebQrzmtpWAeb4cak1apNgNd8NjaSd8pxJAaa7oa+oaHAA837gWrzaflaxJBJdBWCaPXqAfkB7ea4SgwdAgfrHHAgActBohmGa0ByghatXha1pmgSd8vpsdAob9SpdBwpWdEjaJaanabaAcy&BWdAmZkrkLIjbkceccjAacrgae}8Beg2gkd8BWgdSeeKeaFkdSqAdgpJd8Ba+pkqjaFwpd8BZgfJAddgpMa1AdSLd8Bsid8BNgNeaxad_8Brkd8BchL8BpAjhoabgrnkEPadiffzyadlSaatAFg#AA
fkFTmZgrZgwmpcdAmJDJzHFdJJjjtAcjXkWdBS7e/JpSji>acdabgWdApJnEr{fer}hk.eahAEdBqAfdyIha4acLBcbAifiyKcalfe3ZAyfCec5zhaiJjfSLajVgwUeC5xJkcGtxWkqakzxsoa)alyfETaab1LiFf;aE~ojOaanjjExqaZqalFxacVfG=8jjJgd8UhfogwdJhavaam8Usd8vaoN8vyn#ReahaWm8Nhaloh48veeTd8B6q+E8UpCfJvJ8NwMbaffWS8vpAd8UfeW2dBm7n}odzjdPhhmWkd8vSeoreaAtai;sd8vrzd8Njg5gw7fQWgypbJd8UqeaPqgd8vpqd8NoaoaY(8vkd8ULFhg8vpSdKiwjdGe&T8vsd8UFeZhp=yal8Uqc
a/Ejbggd8Uqhb/rpaY+jjLhqMae68UwjaUablkhalkabRAdKyemrDuY_zha9ajHKakv8UceK8vkJya/wd8vpChaNse0CFr+aQQnc#ooh>a15KahQacwzija<tpqd8UkJd8vpLhsEaRnJjdtJjp5WgAc!WCyprWgeo5hoSWgJmWUA91ai-co.WUq<}8haFAgLcl|sakXCeegEhaEsAdERfus=jbvsAcmNCDJLuxirztks8hgkeaxFsAFqhckFyj<WkdBEocrkEdCFaBEdBJkan+AjmqcmAQitcidygwajNd8vjf=canNa(-ar(zQd2aooEyif8vceFIijr*yaPQjZagf8NhamyyLcfTra^UefGWAdCekxJ7kxadnKaafhfKpJmwpazRBw7qBaetPd
Apne]+a9xBac5ncH6ebjwQukrzd8UAdGacJGcq)GWaalZaAxnedgho-pdBSAyd/sanrwonb8vwaa88vaq3w8hv~kdxaCZSap1LdCeflkJkLma<(9hopfWc/BmJkSdCqkhc)adWrzkhhMcakphh&pJhdXFA*yfPBAdxLoayce|yg&kLFq0aanoz{az>sUJM88fZgFxZKJd8vje6CaC9hd38vawTa<tkdGeC5eaCWgd8vFEI8vqjk(axzzgjl}c2AqAym#rgqd8X0hCalQqPczea~|Gag_aa3JdGwc2~atr8vol;8BWaxgicaJeavspsp8CneXVnG)sdGfLWKg7e~Zgjg=gfo+1fe,(cnkao!dKfoLpDHmqfo,)JdKLpjq#cn]zdG8Ckei{ocAZcnP
dBJ8pePYhggZgJIdBZoiyojEcnQyktyl1ahyBLAcxYchLImcIthaTpebcQatnE|GjzT7aUfgAz1aXan>QDWcjEpac,BnEQ#hmAAkLIUzTOeDbFANzkykoAmZp8oawDd{4A6v-_nfA9PhqOcdisclOyIjcHYrzpAdx8dpCBGc2_BaGjEoh~hsDFw[SarjSatI8Nwd8N8hqLMc}aHGyIT8Uac_8Nkd8UJgqd8UisfbN^8Xqd8NpJd9hebjWpJc;x8Xwd8NjcYam58UofH8NLd8Xob1Rwpd8UZkd8Xsd8NpCaa2ha/zawdan{cw#eN88Nai|8NpaaM8ULija-iaa7aomsid8Urzhv3rpLd8XQNehaUck9ZccJ8XpAd9chaVad)8NpLd8UtgWd8XZEd8
Nha;ha)rhsmsff=;oyTSoPvjAOap(8NJd8NrzdIjm-Cqoe4ap!9hyb[Ier_yh_eRGerpzrzQi]afeFrZZFBqpch/aaFLpAyH;yicMDe8hCDwpMkfKci)8X8hBPKnI>[FaPkLaAKJffZW8Xyc|aAcwgyaq8UafpQSrsaDadKrkFaLZhd#SpdKcu_EcP7ol8wpAdCoi<caojeiEjKFCai[wjN&evqHyaZaapIoK>zovRhaULd8U0ANa(r0sUjG]aa9ckFdCAfd9FrcePsFl(Lnk[[jlirpSdBqWhe-yJE8vafz8v8CghBQcXu8XjaEohAEodfcaHCCjg[aP_ylYak#khg`8fs8hrFsaqEa[66cUGjAmrzpjDejdTcU~CqdBLmsptkwwpdcOiac)ocs
GpJyO-QC+adJyh{MIvhk3yw!sJgAdoSLsfbza9cFj/am>8Njg7ya48Nsid8XaHpajNjaWaa&5rzdzFa&pFk#abgBc1BpdBBBeRWekDjb}qd9ccTR9carJSoIwQaMaaB9cceYFXXsntp8yidaar9cha4ylWdAp8CdEmgSok1eXg9cSkd9cJpWd9cac,9copN9cc0&fbDwsfxMVwgCd9cpAdIQWgSkdJmpc;Dht3Neuf7gcNMX+KSdGSeyRfen<aaqcxxyBtaaWqkWoopawg8UarX8CfNT(hgRNkaaKa<CBSDc9]a<DBWMg6ybHJas)cy;cNiaPOKakMKLkyG~d8vzkJaMtSdKpAd8vSd8vLaBUaQ4eeBafCCyyw1udAffo=scM4qfbi,MJ+hTJcB.
8van0cr^8vaN48vpjC8gfe&1SHdAa1#idAmzjf(atk81Nf8Ntghg4aaj0NGWK7e8rzcV/zfg,IwaN&kJMb}aFYL0cpaeTa2w8vaXx8vabccL}8XjVNpecJwpwd8vLaaOcz)skWdAq0O&cH4Sphb>aIHAtga=JhpqjmLamEal_ffy[cl7eeIWaCAhDirkWEev&BZa5ygCFpjrfsseaMwap4aAaLdAc2PqdAKc`CB8rqrAAec(zkc0ihqBSjb#ad}skhk)a|tj7ocL`ospcqJojBKaj}KamO8UjteKaL#Za2keoMeKYk7e;tkhn^weCBFsjegktkaJw81gmadeWaduj5uhcBpqm8CDrFZ8CgfcqScBYBpmph31pmNhaHNg0a}GrjfhraIIp8pe5gea
5jaqh*~xJdBmhgvhegfhMvJe4s7*SWhTCeagjrWKFx/BpWMN+h+Ljq=JnbZbCam<BSksdBpyiujQwnqX^jeGqMTIahVow<8h3ia2{scN(cm!cmSa3#yr2gScWdaQYCeiFoj5eqsKSaMzJaa6WaE{d8Uhs_7f_pqpFstaz~abDcWeLcnWKZkoomj00a3PkWEahodKhd|afT8vJd8vqpJneo1jp=pcQ[Aae4opAZc31e1iA8VckEpL8VdxtpZkdx8CCFW7cd<Bpd8f8ChVHpoSejaKaktWdBaa(ihMnehCkcBMaj|y,<aaQ8CAcifIFd2BSeld8fZgNmiwgLfs7YoqtaeSByaUa/LobOWa+fW0+bjw1cwlACdxoI7anmxo(Dad;8fi8Cij1=cd+cav
y8xj/_ZgZjre8vcO<iaz]at5zpeVboaXrzi9dSVgrzCa=ka3;aUeJdG0O!Gaf&feJfrzpwdGtpdGpa)-MtIWau_AmhivFjZCealaw7eccaJAKac<8ffs`yxprzjjKampsga,3sapCAJF#jwd8NcboBB6uvjnbE#DB+[rd8fNcbpop>xa-98frgjb4ozb8ftkAd8foU^La,mpdmFdGfdjFkDf70tfClFzDslOaakndB)caufjnpc`Dk8Veasi8tic=ZDc<vealab~eakUxT&oa.e3laa/eavaa;aaka^mea[eayea]eamca^Fa+pea(pea!pha4pja1phaYpnc=*a8}AndEvealecUhaxca`hayaa~haxabdhawcbhhaxeblhancbphamjbtpybtp
FbtpFbtpybthaUrc^ieaUeamS0Wnea9haNaa9ealcb_hawcb_haxeb_hancb_hamlhalFbIpFbIp0bIfiKxybLpybLaeIaa{opYh!tce>wapGcbvfr&mcbucakebtcalg8uc0eaLaboha5caWMaPaj{BHdLABhaZQaDwkLLpdsEdsmgdlS80iXadZQa4grzKhd#QaykLksCha[jd|QaHprrpdsChem0a8eb3lCdlEdlmgedfaZ}e]ojkbeapokghaEhklhaDhkqcs3carceea,>eeeaakheecaved=aal8B0epeee8oazPskWkJgaflfEQUcbmirziCebnhalnbp+kffU~clR8rf^jhk)cgDfB*LhasyaZ0eBQa97aBl8rzrycWIUf>,cntwJmgr
fy4VDB,{abzdzhaKa!V6f[FWpDgfTcakPhuGmob!fx];hbVd9cnbVn8Bndc9enk8od90auaocenN1aRen01eohn(8heKs7bbfc;goio8KbxrkDdE+odc8KfZ38U8pht=wlsaWwDp8xeaqJ6Cz|J87pgJealm7vFMx!hh4e9ojzoco&8fSgjaqcI5ey_FmpgSAd8Nsff7bdxh!-SjCiaX98fJjwYcA^Bjude[)LyuraB~aHIAjbfpJdxpWMx3e~ccZunvMcdKcNMaD-h-XWe}Zqh0*8Uax-a+PkF|kKjF~ag3cc;hXlhayKwgZ;0Axd8ULo[wc1AphAKe-<cA8feh*aSTkdKNkjEKhwWiM7BGNgNdxab^m8VaEBF,QiUbd}1zgablSzkdSocoSwgd
JwdSLidJrdSrpo11pMB9Sgcr~Ka>xeQ1p8hyIRjc(fFVbcHTqo3pSa/0UbbvcGnadLMdJyg=6cwzybQaS81d4a/Xad0a(sea/iAdgaf/rza9m8Ck8Ca/Tg80A]xQ}LpeFeht4aal0=5xp8c;dJyfpMh38fzeHGjQGyeKeiDMELFFxSpne&{eieKq0EN8Chje8CpdBZ;0xCdEABdIIdECxdEIfgG~EHAdEPo)rZ;0PKebTngHFyayGBdEKAdCBaa8EAdCABxfgFwAxaa|IGdECGdEHfgFtCCEa3=DgIxEGfgJ<EKxdCEEBaa2HjdZpd8XcW{6bp-wpCd5Qao8Xjf,SgeckPfgJ3abaaa|DgG9IdCIIx8c;cZ.bxGdEBPobDc6-aHQ8X6bmlec-8Xa
`~fe-8a^j9ha7.Ad9hJd9hcN^ECHdEEGoa.JpSd8Xa;1act8Bha)sMcE0czcj]hilkd8XpjbcCPAEdEEKcgPcb3yb`hJGcuNKfeVDalm8N8objePB8fLh+18CgPcJ9efrai*ajzheBgdJa5j8fsksyJ,ok/8Ncik8Xpwd8Nzkd8NZcmo8Naf}Ixd8Ncnq8NMc3c=BeaopferbfbU~WMcFzgoL!a6yziypUcclxzgHhrDDwWkaomCca}zpSAfsI)Aa}QqdBjgjJom+ao(ooWfIh#Qj|aaghP=c&Zjr2F;pFKI8fpqAy+chcleZQhdNgqgCcq8.bHG81VAae98feeVjkOjbVqc8QjR]ybMeb3nflCl&aksl6tTlLxxBdHAdHEdHIdHHdHPdHGdHKdI
BxdHcaCPSdHCcaFPcazABcaq8caYCx8RazEea=EjawKdIIjbiQaYeaVH1aCMa=P8ha4ab;H8DcVPeaZG8Dbvoa{KoaF8haCEBx8ca8QdFca2ECed*m83fq0YaAuc^dUe|ymgaeoPAfIvuEdPIfGxMHnM3!dPPdPGdPKdHBxdPFaOaaLfIv)PPcameaLA0aLoaIhaFCjaFaaY8DaIExcaCFaLaagFb(yaRIQbwFcYMcVI1bkH9nb=aqaS8xdooaLERhaHedGGR8Ra>BFcF8xaIodSY8GYeaIEJ7bNoaXaa>K8Dc6JxBx!Obs1aFyfkee(aaq8ufYye+8ca.aaOyb<ce!odwDFz658rFzX1f_Fbp8RcUI9nfj80bvEi9nd-aagH8Dd0Gfb.#7iL9kf
Bhc>C8cjzjaIE5ab3Gg8Dc35xxA81g9oa|oja8ofRMfj8xkw8DaIec1hct8cfUGgyfXydkIja_hi<caXEWxxB8DcYW7cYoa_am}Mc78Rczce19keSohL8oeS1bC8oiwG!Om}dEz80c1z8xc1af/k9Sm&hhPecR1c|EZ9diqEwynH8xbJcvPhel9kg5B0qlcfJ8Dc4LxBAckdY8GYokg9SgKAx9kl68hjXoc{hck8ccbE8hf{Es9ddHPK8RlR8RnjsxBGjbL8DpL7gBC8hg&ecYoaO8ohvIcfkndfVGEdGIfcP`HdGPdGGdGKdPae50aIeaFaaOeaIaLgpya.ae4FaOoa.8xc5pxBxgabmaa_8hbpGGcayebpebXKgdElhg/8Dms1qB7hbhmB81e[
ai{8clN1d;yaRChaR8DcZlxC8hi8Mb[9SupQl;hghBdENQc|9dj)aaRY8GY878xh4EqQla9di00yH8Dc6qxB8Do-9nCqEr9SmRP8DDIab_I8hiHA8RqfQEzC9Sj98DcXrx8De*Etyd~1eQGFulyxyGfeba8cb>#GdT7F9MbFEp8of28DHv8Dc3pxB80bFA8ut28oi|P8ufC8oiUE8tyr`8xCK8ua-8xw2oxZhaF8xh*8tyh*QcRan;81bX6F3W9kc{yf0C8hvJ8DgpysNE8d9dg6yd~8hI#8Dc08dxBEg8xhJ7g]aawIdE8VQgPMj[GFHHEX8oqfob[E8C7LbaoAFm#G8upM8ou/oa&ae4aeV8Dc58CxBIMgH8urZhH]gg7uAot]KS9KuDyuA9sa
FCjaFE8txBBJdIj,]Dcie8zrosjatndMQaZ<fijwtgqt6vTDhaoaazisJoaxaamfbu0wgXDhHXdEndi/UBN>EisJyanybohaUaa|ja^ja78rt(vca9FapeaG8dnzb*fe<{QaQjazjaw8xCUkqqfs6Njc~wXdEDAk`gsZDeI^hamwlUBPpeaxFaqtneTNoaqfkr;Faq6d|rJgLgWiJ0ebzQebzhahjeiZ0aGnc6OhaCzQatoaPcaBobkcaFMaAhekz7aEdzoa5aavFaSoaqJQY3od.8,L8383gsgfw8uw8hWFx9kh)BxcBG(4iTaa08ciW8Da(Kan{x8oC=eEMhkmoa[I8xa[ecZ8ccWIea2H8Rb^KSdKRFbiP9nk]G9naFK9IGCeFqHa4bKjF5an
/cFAeaYyb8Ijc[ha(8Rc0BxPeaWMfaaa39nIz8cfg7aIC!oaIE9ndkI9naF0e580cYH1a2-5e.eaFHAY8GYxFJ~ad,C8xL2aieB8RdGQi=jer8Rc1AA8Rbl9SjU=aeL8ubP(rer80cX8ol31eRabB8haLHCaeUY8GY81bR8xeO9SiZ7a(jelokyFaP0mt8Rc1CC.WeYabXH9IdrhR9ee480Smye7jaImqfG]VqkcasFcQ8Djinbm5eaO8Dc&a]TgCKMjOEx9nc[BxmUOdiDf#6fc6(KgmnOdpMav+GfA_djI8RuM8Rf,EIPg9Kj&-4j98haF80n]HIaw<Y8GY81eG#Gd[8Rc3IA8DeofK7Fpfqh{iL8pdGjE8pJmScaisDJm1can8whaiz!YqjR8
taawhaIDdp~nJnfhamShaiLndwe6qyP8ZqkdgngU0fq(^nb6.KidGgff/#KldGgpfqfR6dgB&c&wJv~R8tgdRzg9gq+y&c&wHdV!DnhowmtzlwzlLgDhbd;ReP>8Kr7GNzgri#hmsWZpimL5lsdIWSkfKzQsdINlscavmNkNgiLcaAdJadUsgghaVrzpisaaftdItktjaxs8CyaHksJgmNgms8wkea}eamQba5abaLgiLSeaqItpmcapnc5jsWpeaF8tip8VdPsrpgfNXnpgisWgLdIripsXaajstl87NisdIZipZiptsaf,sZfK/OIrppaa^Zpis8CftRlwgNg87dHitmZptaa9gNmL5fJ+ugiZftRNNgrzgidIWzabyfxlpiaawLeaxnJyFWaa
Caa(8Cpafpaa>pmXp87msya7eaghbpstabprkrabvWSgrgdHips8wlLsJip87dHllLNp87dIZg5fc8fmwiiqgi8dacIJMaoNabIadzZcc=sfN;BNacotpgiNdIweahrls8wadFtiptip8daaSLgisXkadPacpJggycDZpl87acXlecHrzcdSlLLacw5kqkdIqlLdIZNaaOrcaTgNmNkiaa!rzkqjc#8Dhxrzl87magZtmXabesXktmLlsWZabQ87ac,fGPgIsZhajpsZsl8dac1WWhcqrkdIsY8GYccRLSgccGsXchWcgwab*tca>abnrzcg~adPcbBaee87caygDg=_wagAisdHaayLSg87dCSmoiTeh3hh,raagag0tpcdwmstcg[LSgaaNwaa
KZkiabvXipccwLShcFZab5NiirzkdIXg5pFfGwgLhdwjiFakYrziae4HJpms8wag1ag/eg>aa=keb;scb#IrzitaaN87dGad<ab=cltcds87dHSaetSggef/Xkjcpai#ahyhbgej9XakuIwggcizNgqaaQ8tcaWsWcj_mL8tlNdPWipmLSpdI8dfxlDcgcgcfGdItcePLaiOafracF8Unf21ab,kXaexrpcdHipqkdHlcc=s8og3(ladwichSNpsWjbdtckOabF5ccfLSciq5ceVhdLLanycgugd8vp87aevcdaWca-Hreg{afjcb`lLdCRjpqenSH8CgdIcia8dgaazl87jh1HJcmvagqWcg{Wzef!LSiiZcb*WSgeh-kqmLZNgqg87amIsdHah
aSafwac|cfIqknBAfJlcd`afamRgSSgWi#pqhcOagqclNWzgNeo7abJXpmLplcdFeoWfprBSaegsrhjqebyXce4eb0fqBzap78VabGkapQtgho,s8wpak2crNXaa/rho4WWaa^hh^cq5Isgsrgscj5gmceHamIco5Haf=scqtcbSec4Hco/ad-tipsWar5en*8VeblLdI5ccqJnq#&fc=q878ogv&cmSfq5>csicpaLSaj^dIqalKfr_*akcccDed3srplag1lLdH8wfr`DhpaWhtmrkdHSeg5amtesxanqHaa0I8daqfaaTafYHraa.ffKvZplNmoofsraf2JghhOfe4LabvXgervNev2ctKcvJLSkdHhhxhoHaf(hiOcahZjnogfz~DacjXp8d
ch18weaOcn(ckHrzaiGfr7Cg8ddK5gtkWcd_Wcf;87dIwaaHNknvr=ItitdCJalAlai4ac3aw}hxD8wccqwcagabwac[zci.Wnr`_Hcgk8dehpajFcx;caVWZhh^gitai<.Sd-&G[Ld-&8chZ#zaqncu_hx58wcf5pjhiaopck.Zpag,rcjn5caZai5aftgasikayfaa/hvifnHkeoreq`larvebnavTakrar6WzchdWZfhlm5ip5jz6fhlgLWSl5cxxhm7nsa4Llskak1an3INpabJhu3H5lai|cv4kiaaYahIdIZ8deba8cwqhh1eh^qccdtekhyxQac-ejCeyMhCikNcc<caAcnsMq.asKea-WnpyDXcd&Nad&XpfrJQcj_ckWabMcEwIchTc
AI8VdPZhE[ab{cqIIZp8um=#zmfqv-acThBB8wjb0aB,hu[WabRHaw^dHepGjDRZpdIqifb1^ap,idHck-alFqkkaa)cdpLcahHhF0LpclbkdPel4cfuscavaoufhqDfhqSsaGqzaa{cw{cwIIwaaqabELfJHCtcqDpjs3fA]7ahvavnggdCimenJtlenBjG}dI8tad}wcaxNcspaaqqhBEplNazMcgIexMex~agoNccl8dam1rfj)LheGcgLeCItllepBcBOoCYHWaashC3agH8V8oe8&0aq_87ceyarLkaHMoo)NcCirei>WhCocaHae78VohIar6nsjsaF=cc8efQeeYJapgtcuJhg&ccqcf(Jad,l5nB,gauBgiavyhu[XchaabxseItcwcc
z.laarel)easrejOhCUeuadI8djCiaiLpcwIey!cp|IsWipqFm|af=WfNlafhw3s8CarEZad|WSeF=amGcGaDvD<cD0RwfH,,acftekSafRJkabwaJbcy4aagwhnncwGWSjd*ak>covhb#ZggLkcc[tDfY<cbJNcb}XjjJaa>8xfLXk6C.jH8Cab2fu*ZeuoabMae-cfFcdIjke5pmafu8taQ6pch(WZec+afbkihPlheShxFcPmmNilNwea*ft^AHchUfhAoazCaj&lfdU1wcdrfb52qgwce4dP87hgfLXfCKGowbeHxas^af=cfYHl87mr8dkLftIQKnu-6Hp87dPanyaQVeiica48wiimiNlalhNaey8daafcGdoLWaeoqaaUHeeHccSPak+z
ldGalLpmqiLiJXDdw|khmmZlanlaMxccttiaAuad8l8uH_&0mcAn5ehIaG<5fH4vcA;fq6SIcFDhq,cdMeoHPyoEcdQcdNektflFtaoWHaoRHcuKjoUHce.ad2Pap8cd!cQ9zDdt^eO2hdNco`cdCcpacDJjdxaAUcggcstPWhdAhn>5cC_aJ5keqUcdwaj7Iqc}fcJ(HlaCscFHat1nhyrcXv8tajqm83Lq6d8GtfKAnkns/6LkLnMs;Jgd85gd85NzkfIp1kd85zglaaxkd85Rzpd85Ziggid85lwd85co!85skfdcgUMt.qlfB/Od85tzigd85iDMs_id85Zld85wgsd8,M85cbcqaaKing**q~xKvUca+ndlA8KeXxtgsWro6vl8Cd8fRd8f
87d8f8Vd8qgMan8tManiMankManpQa(8dnuCMfuC(8qpkaaoasTharDfS>WDMu=pi8Vd8qndXJpi8CdEg8daa1iRfuDwcaY8fkp8CfnwT87dB8Vd8qLMbw8pe^-ne^!r8prsjNUftFNz8prs*sfdq+830dafHo{t8prtJfh0tzDfs~frtHfs=2fhlUza9x8qtzDf6G5Uhn2a718q8Cne1Debi[pfyNa7frrgm8tg6vYoissfHugdBrinhU0LSidBXkidBWgzdBJakRBZNaam8wldBz8dgnlV]B8CldBWSpdBfzJFdBRidBp8dpdBtlnhVS8tfJZMfg8RfHC8a#)BgflX,ng/PiidAdBkQb)8pf7mk!hMAXUO[5cau&aoanaaSUO[Z8ziZ{m83Ngz
g8dzmza2tDdudZiiSdH8tdEkSdI8tdEgpeappeapihawkeawlleaig8dhaMghayeaNkhapgeap8dha9eawy&W8tgpdPstraahwaafzcarcalqcalZaag87caxXcaHcaCLaafReaTeahzsaagNweautaaha)RPaae8VaZZaaXgpd&agqZmRkLmtacZrldHZirabI8tdHrpaG7aq|HtgpLe)68tlfIY4Lfcj6SmRadKAaa(Rfju1AeaGcc+5car8VXiia4d8Vk8tdGqas^tl8tdG5gkS0eFrjbjrii8tdALii8wmrad-ca}sqpgdAkSmaBlA8VgprebHtrl8tmqlW7fx(5fx^dmQa]8rekWrdEUdY-fD-K6gU]rahDns16oaJ6s1>eaRSjaoIqjaka
^E1bwodgwpSad9lldAzwkDf.e!DfA20caq8C8d8wmtzg8wdAzsaaRs87kWdA8VaeKAstp8wdAg8tdAt8Vzad/Ryd|trcfhtgpdAwlrdALjd=zgkabHrmstlWcafdHRpgaeozll8wdHt8V8d8td8vmRz8d8tdHNpSmJci(sqfyPcr7eTRwUb)<taU+8wfh3,WdPwkrah18wdPacZ8wdPZllahB8d8wdPLpgfJ5[l8wdGrgSdPNzaagZcagzgLdP8tg8wdP5aafXaaftr8daaG8daaA8d8wdm83ZkqgfvUZh=8j<88ftlsNk9LLclUIDNajr-wLa_/Ld!MhaC!Yd!IIfgbQ!cfczULa4rggtd8fXpNk!Yd9J85(5fcMLiJi5gkJq!hGAVfB[}nB[]g
tkpfHfMZNd8UnIwVWfB^ikfB]~gfB^iiUB^MpfeyS8Uwd8U87d8UzNd8UsXfB]7Jd8UlifB^Nqney5kajw8UX9gexZLdKrdK8tfd]JcbJK8CdKZNdKNfd])WdK5a`JKZfbgP8wa`JnbgVKpfeynKwdK87dKzNdKsXdK8Vfc[&lifd^JqneyAkdKXQc_=fexoCDt=|CUD{/Ut=|cn1cakEDubGUdH^en&eatcbbcaksUt=V8y6fvL9tf`Nab_7auccj7av9Lu~|8y6rs*8tgd8y6i=ynEBXlff4.iqkgmiq59Lh51qZgSd8vSgah_fIH)qSgkd8vizfv!.Zld8vWl8dgXd8vaoAigSlfi(eJ8waaLZlaapwgZaaNfiQs8vskskd8vca=sWaa3lkd8
vNaa`qkWld9cmtgLpqgd8vraaV8UziNd8vtgtgrlpid8vpkd8v8dgrrid8vgX0cmQg|eckGjckGhckGizfwN4ZldGeckGockGkdGcckGcckGeckGcckGcckGca=cckGlknc~,eck8XjckGcckKackGockGpkdGeckGcckLk8zK9*d8yferZd8yXkcaoNw8re^`6r/>DttK8tftn6feRnJeaYaojxDdWynrFuDe_=a>1sFa*sDdWRfdW0wfeL9&ReGG8ytwaauJcagtwzXeanXntv1feRSXkaPE8y87feNB8re{;obg8ztvLeGxaa=rraa<8C8C8Ke|maG+8yJ8Czhctrnd.1aapfDS,Lfs_+z8rdX;ftwZ!Dea7Utxjca5Utw{caM-ueI*ob88C8
CgQep8C8CabRrXDdY^gzDtxHSqkajzkabdfKKud8ytftkX8yqfvnica+cq,8petG6rgynz.Acbl8zgn3Ue!gnr,)neSkjcWUPw5CFaE9meUTBzndCFWfn<vnh}fBfc8nhavifK#&Bgfl-iWngr(Uh{PnK<7yaCaIhkeaxXaaKxgfihNxiqqdxUzdHcaniQar9Lu+CsdBabglaa<pkdxlWdBaaO8t8dfcYRxigdxklcbQkjd6aIWDvok9Tt6CW=9TnfvW9Tnfr1jd)nrF5BCfci<8ZhcpFgzfImP8vAd8vEd8vId8vHd8vGfdSmsWpt9mvassprzp8hawlwJ6s*Yff_~cax8y7aNZznEtMcm{DhJ,6g5&8tkitsgLaa*yqHDud2ca&mRgdSszal&j
bwha<8pvO*qd8q8zdWqabeXgsW87DEBXnA;Aad(fKVdDdQBDjW1gtrdC8dlhakodbfyL&sist;0xB#Dj2>ABxdC9kaFAeaFfbu=8xaIC9na(E9naFI9naFHQaF8ccUH1aWP9na^G9naFK9IaFBBx9na#!Od;8oaF8hcS#rA81ebaYQ.Uee8haF,Ud;8ccVK8DeeA.Yee8,Gh<ecSY8GYFcV#yI`bee8Rh[C.Wd;8hfg)KA88Mee-rh<cju9Id;8ccUG(heeE8,Hh[8hcS+HE88Ll]asK9Sd;I#wd;8hcW.aB88Mee>oh[eaF8ccRP#wee9KebHx!ojq88Ih[8hcW.bE88Mee&hh[9Kd;P0d;8hcS88Nx(rebajq8,Hh[838uGJ6joV8,L839SaG8
oFl88NH~Ne,G*RqSY8GY(4i48hcW[e`be,(4i4m9mvByLkss6K&|6jcym9LvguFaP88Nd8NGdPhShoOa5Ad5Cd5Ed59sa&0a288Nd5G8haTndV=jUZi9LvN+jaBXifx,bgkQaD#rUkg78dldAkoaoEdAp#r8KkhaAi#y8KkhnAljaGAZg#r8rjk79gjj)DcZiIfr7g8RaNCpQaz83z8hb`Zp.baaSCi8ha)CloatZkdAr80b18obN1bHFaS1brFboFaPAtabwcPleaA8xc00bqtlhbi8oc5ti)K8od#8ubNqaXw9keD8RestiFb48od<IZl8hbzAz!wfV8Dbz8oc1z9IbNP8ReqIGdAL8DbVanM!weCjbwLg8ublAX7bfXl1a&8oa1qja18oc6qg
+H!PghehQi9Sbu8d1b;7be9Ka(ah^s&ap&alc1v918Rmu8dp8cnLomWka.=GaaJ6vYkY8rG+leusZlFaE0aB8dkUvu483#fvvW81aBoa8HfNDOc3cMv&JpNwlX8phHFfufKNfvO;5fvO*wDdE,fKvKfd,dNmsdxJmrdx5aakZmLdxqaaptzdxrwlgsmJzdxaaeZZjas8wdxzwnvA_qzUNw/8wfvPRLaa-saa-8waafraaS8rg)haaByam8wyam8vUzVVfcmze6*x8rgYWd8vUhSPLab-saaf8waafraafY8GYLmcausmcaG8weahrm8whaPya;a94eaCtdCmqdANcahxtmrdAcc[8dfd2maaurmsdALadtcazWeahrmZ8hesrmZaaXgjdFab}lfN
Apga!gnsAOkiUta6kc9,fI[aeaWiad/lLniKMkoawfQblfi24fhD6pfeEEx8V8ddxpaepcaCpFa6pdxpofja#SlzdB8da&KfvW=lc&+a&Uab<cv&fd,3nr{(fF6_sfzaDdGLobUsdHgsfw*q6eGsLdmydag55k8VUr/9qka+pDr]~iRfFh}Lk8ZCLzhaxUid88hazw8zQkkMa,8havnsfB7aw6NxIharfIVnUFH#jauaCuistd8vkwdGe&MdGkhaihaDeao8hc#cbGnGPzEnBy*hannGLqEce!hamahyDg7mdEfgT]EfDBq8rCW58cd/l8dha`CMbiCea{CFbiCabiChbiDgVacbiChbiY8GYwUjcCFbsc(KUtKVfhy78OtzkR8rr>|DkH~6s3yc
*T8KIE!a)-a+by|Jngnqfzsia,Cg6sl9ncDlNdBDgu;k6FwTNdBftR<fwpmBpNeajm838px5QWl)nnBrlk8zh}_jaww8KCxcfz(gnF6s7aX0aCJ8KCzqQaBDv/]yh7qfFr9UcFaebbyhz1aE8ztU(yaBaFPaaEgstfNL(QbjirfB00ya+ybg8haBckindwuksJpce=6r_W1axebV7awQdVJklJ8hdOhavsNsnw7>cbTdmNsNQaqnu]egahFMcJRgNgRkcaIocCFauftn#mfElKlqd85fh528pw55NptrdElfDYVd85Sp55iqUOp50aN*hC~fcs48pyO]dSFe)cBwUcFW8rA]h6Isjg8ZCPJDfgq6dwpFbbm8ZCYuRee/8ZCYu8px1ofCR{6Cq!ns
.6Bns.!BCdKAaaiaafEdKBEdKAaaiaafCaajaafAcakaag8KCrKnh*q6yx[nkEL8DaCeo^7aXq8Dawhg}8DbncavUdCO0a.7aw6sm_8obohdNajB_gbx9p9#5dR83rNgqr8Kyl8a{78zNNfcaqnCnY8pAJP8zCTX8ZAJ*FaA91isr8phcncau9p7bvmrNiRZwne1qnjYAfkZhccUDLNxSgrrks6whp8haw5wXUN#kgpRUw8QSigLrdAlpthalmgwkifLF~rcrPNism8wg8drd8qDiHjcan9prfjPGcaEtaJ|fjvI8yhaJyas9pRqgScr*fu|MejVfQBId9pnx1)adppatoWd!DNfwID9pjbMaa3yc7ooqqlRfD3qfEfhFs(Qay0o*QaBQsuQaA8K
w3chd#qlSltd8O5lq8dgqJ0avMereat9mw3xQaE8yya-ajpyay8oa;Qc.gtlLkRmSlLSQc.Qay0c.QaBQc.QaALprzqlnzS|p9tEb*qk5alwMemeas1egeav0eaeaundNKff_Pkfj>cd85lpfj>C!cy2pDzDBQmlUe*sKepk8hax0mJoaxenE7ax9pUuq0nwo!abt*A8GY5eeHnIi)ffc_cjvciTnwR`mpN(Q!waLMfy9saOadN!qaNFg77aNhkm9Kb.0aN9sb;0aQ9kb=0aPQgQisiqWXDE!]FgWQay0g2MaBan8Qg#Qa4DfKtne*pne6]Uw^/Dk!IoxOeaofFky83nB[jJ0b|Ux]Yd9l!cC8p9l0b[yayJ#HCaoorfwgJfjp#FrhjatDk(Zoy9
Dya&q6w*Hhap8ph*/UF>o8Kc8=jdffdYEDklyDyVyr8rC>GrDsI2ob^rfvSpiqtcG,6CZ98zyaq6wFTcBJe#9l9gC-Dm#fC4keb#7bd0aCydK6y^[cczcIZaLtr9LD;+8xaMFjrfwN|QiOeas1aJ9nk]8xaI5Uyl2fwPf1pnUta-q0psFax1pxFaA0pCFazMKFFax8zD;`Fay8O8DNltgsZ7bNeau8uv0Sllrtiq8RvFoaE1a7fzu-Rlfd;!8Dc(8oaIchccvgezGhzDjMe8uaA!hCZlcraFe|iXir9mC6W8DaK80a.hoA9Sa;oaMajrr8KCZXoaU8KCOJ7a=0aD0a5QtW7a50aD9Idleii9SdmhaL1a;8ZCQ(7a)QaE8De#tiwiDBH{7a!FaB8D
d1#wa78ubGfGx&aB2lLNfCyK7a(eaHjaE8DbP0aJ9Sa(8ubV8pCQC7a!FaB8DbM#wa781bGnCR28xa8caC8381bH!oa89sbJfCS{8xa8fzowlZ9sc-9sa!ca781bJDCUz8xa9haD9kbK!Pa#9kf4nv.U8Re~eaD9sf8!ya#81bOfCX48xa9caB81bKaB.!oa!8ubJfv^ial;8Rcp7aG8xpp(4a,6Cd~#fkRy9hSd9hRfd8NUh=-9hzfKTXfh=#9hwDh=Y9hld9hNd9h87d9hqd9hrfh<_pd9h8td9h8dd9h8Vd9hXd9h8C=dteUfk{vcHhUj+aQujoawsl8pyul83UDotfyIvst)Kd#yCd#rACd+Hd#rEd8qAEd)KEd#rCEd#yCEd.ad#rId#yId
#rAId8qCId#yCaamCId+HId#rEId#yEaaqEId)KaajCaasaaf#rfBIK.bd#rHd#yHd#rAHd)KHd#rCHd#yCaapCHd8qEHd#yEaanEHd)KaajCaasaafaa9Hd.aHd#rIHd#yIaarIHd)KaajCaasaafabUHd+HaakEaauaafabYaa>caPcawcag#rPd#yPd#rAPd)KPd#rCPd#yCaapCPd+HPd#rEPd#yEPcdsjdp#rAEPd)KEaaTaaEaafab9Pd8qIPd#yIaaoIPd)KaanCIfbPRab4Pd+HaaBEIPad)aaHaafabZca+IPd.bPd#rHPd#yHaa)HPd)KaajCaasaafaduPd+HaakEaauaafadBaa;caPcawcagcdFPd.aaalIaawaafadJab&caSc
awcagcdNab-cbdcaycagcdRcb^ebheaYhaBeai8qGd#yGd#rAGd)KGd#rCGd#yCaapCGd+HGd#rEGd#yEaaqEGd)KaajCaasaafaa&GQd_.aGd#rIGd#yIaaDIGd)KaajCaasaafab[Gd+HaakEIGd*A8GYfBGxab>abfcaSaagab;ebiIGd8qHGd#yHaapHGd)KaanCcaoaag+HaakEHGaeXaaEaafad!ca*HGd.aaaqIaapaafad3ab9caLcawcagcd3ab(ca[caycagcd3cb)ebaeaYhaBeai8qPGd#yPaaqPGd)KaajCaasaafahEGd+HaakEaauaafahwaa`caPcawcagchAGd.aaalIaawaafahHacbP0ej#rfBFjah1ecnabocamfBE+#
ycagY8GY#rnBFvah&ecqebxha2cai.baamHaayaafah]aehcaVcawcagch{aeqcbncaycagciacezebkeaYhaBeai8qfBDDaiceeIccIeaOhaueai+HeaonBD>8qDBEI8qDBEgeh^GF5hormDxyLQ408haDoa3cr{j4Kpfv3[h!fQa(9kaN9ka=au8caN#y!Oa]#y8R7R81b)81aM9Ka;#y!Pa;Mb818~caM0a,8uaIjb7zAdzCdzEdDC5ffv8*MbiwDJNzc8{ja29hA78p6CO6wQ9DoaxeVNhS;h!myaEFTlfw~]0bheati8VNwlaJWjbVfj`JnBzXecagUDS^cao8ZkYn8rw,;F[E8oaOybqgo]IdMaV8zB_PjX<Fbh8uaF8cau8cZl)vzF{j|
YUy8.cO*9guKxo4Hj#q)vDx95af~fE+FfIi]9tDXNo;jFC=8rxc!h=f1_m8XM^m8oaSM{g8he[6zEXFfF1aAyaZt#HD`hMa880aJ8D2Go2BMbp8xaQDfCPy2=FbE#waY!yaNfpmFMg`8o4_8cbeFh<!PaW!PaL!hbbXoa4g8KEP}8BQ#38Bo&a8B8px5N6iTnXNDEVuMK*gqRd8Ne966k82wnC=!a[QtRzDxV9gqLdBc_=ai<KecqedTfzIYB1dji8Vml5mLdB8oiPdBDcJ<caZobGBFiaab*aE5DlO#cbOMaFhb-9hecoBabTeb9oaFeb|IFbRQbj9gDU;id8vMaphb=eatyb=Fk&8Zbf7cd-BhkEl5mZjaS8cdo8DdM8dMa9DEjRh4BjcEB6u6
O0bFyc^jfhhaWFcK9tbimea61dxocRQe`0biY8GY8waoTd8Uybs8oa.jbN7g[efa8NehBcfu838hh*jbdebGea}ehiydT8t8Reh8dh/<cc08Xhbz8Xgq8zy6w8XjiNaa~+HIdHcOUHEdHCEcandHfbjjHCaaodPaap9LbkwnkA|tng>*BndtoBCdGAaaiDdGyBEdGAaaiaafCaajaafabgaaJndtgBIdGAaaiaafCaajaafaQ4aaKIdGEaakaafaQ8aa=aaOcalfb#fcaTeaAcahHdGBHdGAaaiaafCaajaafaQ=aaLHdGEaakaafaQ{aa|aaOcalcagcQ~ca_H838Rc=.aaaHIaaSaaffB[qGaRracsca)eaxcahaReacwcbAeaycahcRDGnB[q
ccyhbFIHQYWl8zt}|UD9/8zbkg8uaHnbkl8Da7q81aB8zbn&8uaH&c9IbGaWLURID(hb!hkv-VbP.LbM9p&=venMxeec=l9mD(Z9tD*580aOhA98xaTa.&1aW#I9IbG91ym;oc.9Sb)8xaNjuF!PaT9p9sbBeaycaIea}8caJ9tD-s80aOheG#waU9p9IbEMA6yf89ndQq6CsY8oc6esG8caX81dV80aEMDT8KBkRZiXfC}s6ktpDeYFe/BestLlsktlqmff&^qtqgktmlqkUl7h8KzZ!8pzg{nG~<835qgWfEX!h8Yl55kRimSpknwxyjayfxYfjangNNFaZRziq6E.6nE!!8dSQatziSidmkqkrDC3ufE*eDygAtzisfC{JnC{pkgdmiWicaik
qiadeipslLaaqNrXfyngfz(_ea(LiwfHo^nFX*tpUzf*!cDf-c}rlkJ8KzgASiwwlca2LNzktqfDd(wipZlfc+4fyA+LfzCrUHl;NlNpwpfk5]krtktkfK,/SaashbTmLg8wlaA&pSiaaxgR87pkfww,fbP1DDTRdAgNptaHERfyjLBwgiha^Rgqa~VBgnykgdBNpfDVNyblfP~;aaxqaaUpJgFa/8tadQL8zDW>MR.8xP]838CfgYgsXm9gvjcWlqg8CJlmsk8CZlmrmZqX8CziLmnl;FajxdG8xaCtfg05tgyap0a>oax1aprqiJfNTEhaqLgwlmNl8tXrzFaw8har8tXrlMa.Qa3rmZzlZzwlL8ca)8uaCha[8uaB9kdpeIAG81aAodohaq8h
dpQa)yaqydrhar7dshaxaasaP[Qavydx8ua90c3Fa/9daD8DdAQc1oc^8cbwjayamEsslmMaGQbIhaPfjQtslMbG8xbfjaOjd`eaWdGnzdvlsdGqg8taaHtkZfPL=GSlq8CcajpJgqZgabOJaIPaalwlLaahZpNsaaJKgfQ1(G8Ci8tflzWZlSfg8-8CrfNH_cb9ogE1j-c3/kngSSa0KfA82cj~LqgRzsldJr8titwldJtqihalCcaH8CgJiq8CcbKJiLirt8tcbaFaxltrieb,NlJfn;Xk6Sf0oUkDgTcGcaGZgd9cmNlwccSGlasrzadMrlqlRzXgmslebftnQ4ZGJ8tliaamkidCnb8Ok8zG_QfD8`ecdDzIAcasedsUFi`Mc^8rjr,8ONqk
8CsgZ8zj;78tiw#yd8BCd8v6HiNm5wkNd8vea_8vc7oyejsipLiagppZffk{ZzXfKAegZfwq`J8tgm8tat#wspd8fZwXDxgz8f8Cgac7iDx.1fzgLPmrmac.lLd8fNiqi8tlJac|msiNlrtnNZ[fNW,haXeen7d1fgS*Xprag)8fNgwaah8CgNXgtca9WlwpSRzkZmahKXfxt-zXdKeghXdKcf{aayhghXd8f8tqgZzkXflKirca.GeaVcalcaMcakjaZcancc&zi8tgMa4Jya4JoaRJMa4Ux;)Fch8rvjEFcUJiqScd08fZzgLkwfNNGehe8fFhW8frZgLiXadSybLKobyhc6as5caq8vhk#8fMi!ecEMa=McWoa>8B1e_8BcaFjl7KaiwcgeQd
p5oa#51a#5Fbpdxwl8CzktkidGmrhdAlXdK8CgZqXtlidKyn58feh^8fah^8ffyM-8fZlSXwageecuag#gtXgdIMa[GooKjatmkyo4js#kyaXHebOab<9cMa;HrmqlWlLalipLXghaAXLkQbfye]L7j;fB*HwZpwk8CLXjcc7jcBqiwFd/HhozjezHecgcd9HNlwpNl8tlJeidjajH1a|HheCyaR8X7aIhbjmNptearMfQd9clFbG8Bya.9caaZMfJ9cloaDQayHWqlLcawelRnuO+yjh8vFa48RaIs1aOUAiC8hj|8UFcaaE(jaW8fLiamzdIhauXadwY8GYeb_lXd8XjayMdCce_ce7tqXgrlWwgrca^8Nybe8NcaIebplrlZgdEyj6IMl~Icp
/l0kgH8ukBg8cpvcbWya(d8BFcXg9Seji!oejis1aOdl8Rej5FejNMbUcdGan>Zp5krLadmSwgZld8fJfe/AsiLeripfO72X8CaJ9sim8pKS9nRV&DH35KJgrikgdK8zH0AKl8VikgmiZ5aOWkZlsd9cJkNaaV8tgq7aB8BhaBZgtzaK9dKrXfG|6Zfh=ieuycanXNlZqkrkrdSmja1qiLgca1gfHu1MbdKi8V1arDR8sKZisfGtYaAInl(a5lrdRja~rXsi8tfg1GfNQ7KlwkWa_lfcjsaa/Wlq0arnFTrdKResgsac9tauLkrQaOhbJyas8BtFanKrg8Vhb(NgqkRzcautg8tqlrmgNlJi8VacscegkFa3ng;Q1avcaWqMbw8NfC!cdKZwgaf>
Kqec5NkaapFa6tksgWaaAgsgtabXcgLKricai8vXcaEyaWgLfHAQcb`pdKlXqgsk1a{ebJwiLlagVXlau.kfy5driqab9qgye5cfA8VlmsildK5tfK]!ya>kLkeauaa+lLafRMejgtg8tambeaAah!wgrtlsd8vrk5kcakKZlstec_RzlcdeFa)qgNec+chHgwiQcF9hehYMb6RzgJksQjMaLAMUosfK9dNiteeHjbQmgwwlMcBcapaJnWWabUadnWqlsajseaocg=cdwhh6aam8vckscawcbnajiZlhlUhatlyareeuFarjdHea*ojwaapmgsld8BoakKXhl+yjWca1SkmrXsJirLharak^qqaf#hbyeaqck5wg5qyjMkdKLkZqnl{csomzecIe
h&cc4jfqhc{aM9ai1stkZislcheXWFflhe_aaU9hgnGBAha=KiaY#nOgahfYdKZXwea9ja{oaroe-ea8ZarVNcg*rhjeaaz8UqQg=eaSNa0~yj1eaw8VkabNjkOhbiNyh*jalocJhaJjaq8BQcmjaUQavhaYhb<yaLoarcomrXsa2Mcd,0aphdF1awylNccCDC<.cf,irld58Vld9hmgNwlff+JfR)zgNnyqLhk7cb.isJl5lslff*rKX5ismZgtae]ahhho6jn.ahC8xtKaj`cq^Ml=em!yasSaj=gccdopfcfacucer3fbgEkd8vitqges.Dy&#KwikLLgmislrmDFy!d8BJXlhanarhqncmAeapgirrfJz2oaGkLkriFa!jsToj}NgqifR*fi
scezfyvCgdshr0JkeaXdgm8xaQed5Xaa>Nha0tqja1cfPepOJkhamoajgWfD.Qlcd#Wkd9cfl(&WltiqfL|.9cfFQSgdgrkd9caa`kdReaD9cca1eatKLgqtXqkcG]tlrmat|rdSgwwk1atJiXag|0aJ7ava9goaoiaxagrdRitgqyaxZwiWiFbd1apNwgWkoapKkrgZkgmtiwfFD]RzaoOaazoopk8oaD5gsab(krmtagujbZLlsljamJkhakydc8tgqXybYac{MasRhb*t0cJagqtzhnfjj65ah*lfH55ajSgq8Vkej>hvb8tag;au{cho8XaavafN1vFjehpcbvainkgtlsapoNgd8wct08Bsgob1FaGJkd8BrZwcn]eawcajMaJZi81k!hbZ
yaT8Cld8wskeh~Lci=LgaFoejNfi2shd[lFen8vztaa.jbZhaR8tgaD,8vebn1aCaoV5kaS<fxC#Kaaxgm8CXWlrd9casjaFIrNaFbodTkmX5ihf!gqat>alLd8BaeGa/YaCvstcb<ng|ojaVqkoaTKJk8haug0a^anamam3JlJiaphd8BUl6sap6teA_FaEnEhTcqa8VFaxDEv^aaylZtFa^jb)_gbtWihgHabAd8BebIcm~aubkebSaxDkdziWgfIWwcqgSasdiai-rkLfcwamjasaa^rkLlpfh|EeakZakHealSgqcaNzoaNkeaNfE<Vd8wyaQKhcJgmWWd8U5tlWWacwpas`fR|pKgqZaJ^ai~gaj+gWgdgJkdgZidg8CasMk7A>LauR8BFa
lhayciH8Byal8vet~camMr4carm831jHhPCSgnmY]j3ioaqDjpRjaph3vm1axDm0JoaqnbsAoapc~fDyrZfe50DcLIMatxeamfje8fo5NriWsldBmRgNld8feao8fRlaQhea4iJh[2#rd9cAd9cCd8fnSw]cjCHDcR`8fSqfG(.a!^d8fRgirpqgaawgRifOpSfb5PnA<Ftg55fb5ZFapfb59MaF5lpqMaGfhxCyaFrk8VFapCrtfj+&5qitnGnoca&!D8hawWmRwi5dImltcKMgwtfkt{fN-8ReaD8f59saLJqpLcaGfcAW8hf66Mh2Ul7Haxsof(fEy8dH5wgtd8faagmpNdEfAli8fUEzqpNnv_EafWgqNaaqIeaqUbbvniAaca=8N5fno5ny
YHLDGO&dxpteaj8fMcwHhcw87pc*Biak8eaA8NhaAccrhcg8dzlwjcsnbc.caljbUeaoDcdMean8rbkpeaq8zg/=FaJDg/!hasl8zkm4fhrJ&0Ma}8VmsltinyR`ffG&yaph|gMaIDbN]jare|Vd9cSnyQ[6bdWoaGpNhaJJeaJgcj7eat5hatej8eauWhauae31aN6CX]fSFYaaA8whbHfbT,1b98X1b9nPZyoaLFbkwhaQ8pmu{Fc,8tlkya3fy5lea(ea1xpfP5yodVnhSa7b28BhbmnuL^hf<aaKhf<ealjf<eaohf<eanyf<eaqQf<yaJjf<eas9df<eaF8rbcpfbCt8vNqiRzWirgjasa,NLlwl#rdgA7kOya9ajveaO)KcqdWfDN9oa78
BAa=|FbxgpaIk6B2YtdK5wgWfbYV9hCd9hEd9hId8fneo1Sfy8Gifk8Caakeawa,qcavcajeaurwpqeaveakeawnzmxeayjamFbZnmDjaNlRa]ta4bsptloaskrau=cFOcaG8B!DoaQea8yaqwlflxbgqNiWWaC#am=8vem=8zjx6ktdKqkNac/aagrLigqdKSisJ6M[GDy6*eNWoap8fqfH4X8CgsJas2pSktld8f8Cd8fNkaCY8fLi8C8Cld8fnnHtcfWnit7aaUJiFanWasIcf}DBjU8vslhak8ftqdxpqsd8f6cTxtcapaaghaKEflyUDh6~h|Ujt{9cEd9cId9cHd9cPd9cGd9cKd9cBxd8BBai1pNtrtkLnlq+SisjanUhj2cap7hlUUP&
eb/Md-fy;n8ddKpNeaizeE/RdKrsfeP,8C8Cc|5a`=JUyNeIUAvqekzFaA8fWwkrraeeafkfM`bd8fc(2eiHsgkwcxrLNfl*Rwd8fLc81ny8}cwHi8tkraxILkeamcl;fbqF8vjn/ksaaZIhmZcaSeauhmFjaP5prjatEhatcbrmNiq5iRtgereIfk6KFarhbWjr|yb1earhbwyaEQartiLNprjbnawDpLaRdnxP|iobMdlybHdlobRJaa]fxMu#rdHoaI9ka.87Fa.(sQa#93Ad93amRqlk8VaibiWlaromhySKhySjtPSfi*bWe|]gtpraqNkee2RfMGDhatLgfKQird8ftlqRfbt08fa5Jab{rdGm5wi8VpMa2oasjaWadPpNfmUp8fNff,FS
fc!jabwZki8tyb^HhiPnEHDDpc>cqyHqinlu<8tDc!>HFsdHysdHMsdcqXci/dzpNDi{Lz7aBWphA9cFD8hHjlqka}laSuUl+|fc-vm8rCebcaQ#r#DmkA8NBxd8XBd8XAd8XCd8XEd8XId8XHd8XPd8XGd8XKd8NA0aF8NI0aq9pksrtqpcr;wfeLH7bJRAdREdRIdRPdRGdRBB8pN[&PdJGdJKdRAUN[_JHcawKdRCxcaPHFaMExja8IFawIxdJaa~hc~0b80b5.acbrFuZeaZjd~tDGiIK6GiIG8pGiI0aSe4Tfc{uZtl8tkZ6yZ[fcgF+2vG/fhUZBDd+SBDd+SAUd+SB6d+SADd+SBhyZea>eat6d+SfgK+Ud+Vm83LgX8pH&z[ph3a!YH+
[8fjb>8qob>8fhb>8qjb>8fob>8qob>8qMb;8zE2+DE)pJ9tE+=wXhaB8ypLgsham85cahwXhaKdEaaCdxde3Eoa)nbS]d8qfc;FeG+d8qLkqiJd8qSnMjxd8q6x0MLase8qfGbEgqfyf,8qfE[*td8q8pE[D8qnzceaaYlptd8qJiao.k8tisirfHfxJa)Ofi4Ra3TaecqWfx4Z8qXDx8XaaQd8qUCE;d8qNisaclebjnyricbXgRtd8qzDx89fl>I8q8dDx9p8q56x7*8qgJ8tfx0]8qqiwca`xrkrteatebl8wlXea{Dyhd8qisJiaVAqd8qJptkirfem&sWiacKRkrhcJd8qfAW>qirUx4B8qNgRfczq8qwifyhcnc7IeaTZksfc5a8qWUx5
SfQijfe;=d8qNpqkad{ae1eaWqfBQWcb{wg8dad6fHcecaznIcP8qWlk8px6U8qisDG24rabefi}efm9&ea_isfb9Jal|ab|ttiqad^ktpgwd8q5wDbSpd8q8tgrtjfb8da[8ab}DIhGRXd8qhREd8qUROVfCgzaahcuNkrzebo8KcYF8qfzLxiJcb28fjdamks830h7Lfc#-afkRRpLUymS8qiLSiwwobfaEXtaf)tagkrnyMxagXfi.1ny+!hF(nx#fd8fDeEn8qi8VzgpnyxV8qri6x!#tlNfGMu8qzgqeb^8q8px7G8fDfx|8q5gkwcajULtJef4aaQnymb8qDx)~ciOadqDx,Ccg)wgSlpef>5fcQbkDL<=pUcP1fCj}tal2kUbW+-nk(c#
pisr8pjsM(ha98Zx=6fj=zaxdca<9mky6Gaa<7aM85fki#ap|8pD(~cjI6lsffg1;RfgN8id8v5d8vWd8vfg*c8v8wfMWwwfgO0Dz85d8v87ng2Dd8vtfm!wnTC!8Vd8vXd8v8C6j7G*yfMjDLh5lfLhQ87dGqdGrdGnLhz8tdG8ddG8VfPcX8Cd(m8ZIfiaYjfgnJRfg.[Ukn}8NzfM;_fkn[8Nw0c+k0a)fkof8Nld8NNd8N87d8Nqd8NrfknJpd8N8td8N8dd8N8Vd8NXd8N8CdEjcI8cdGm9gD,_hbneaX*Rd5(ll8rl}lyc&UGd*dg;RGdJ8of^1bsfGd*Kjc)[mm<&Y8GY+mm<*!D8ZIn~g8hd59gIoGcfP1ib1aJW9SaGcgb9naJFf|9S
b6&hgy8Ra/eaO59naF8uku9IaX8Dg<fNNQ0g[1cH,Ug[dgX8og_1bv-hg[9kg<(QqgZtp8zLvb8XS8hdO51aL8pm_31gs7aQ#fm_^9Kbl9LGmHfF>l80a3jdw.eGmXfetO#QGmxndjo9gIBggdR8cdBJ8uaQJdRidR5dRW!OaWkdR8wdRZdRwdRL!OaZl8,ni7nK8,NPyy9Kc(rdRtdRpdR8tdR8ddR8VdRX9ndKjgp(Pk*arAcl]7h_gdSSdSRdSJfLYY5dSWdSzdSkdS8wdSZdSwdSLdSsdSldSNdS87dSqdSrdStdSpdS8tdS8ddS8VdSXdS8C8pnbaSd8BRd8BJ8omo0i+id8B5d8BWd8Bzfnb08wd8BZd8Bwd8BLd8Bsfnb9Nd8B87d8Bqd
8Brd8Btfnb~8td8B8dd8B8Vd8BXd8B8Cd!D6EHQ8pKjIybRfncU-VbmDA!q+yc0H1tkob^ea>)jc09G1CMiSdiRdiJdfys.diWdizdikdi8wdiZdifLg^isdildiNdi87fMnvrditdipdi8tdi8ddi8VdiXdi8Cd8XjcFRSdRRdRFl0RzdR0ltRsdRldRNdR87dRqdR8uitR8CdG8hz9WS83fbz^8Dc~1aURdWJdWidW5dWWdWzdWkdW8wdWZdWwdWLdWsdWldWNdW87dWqdWrdWtdWpdW8tdW8ddW8VdWXdW8Cd9cjcT,LdRG8uBhgdwSdwRdwJdwidw5dwWdwzdwkdw8wdwZdwwdwLdws80f{8ua}ldwNdw87dwqdwrdwtdwpdw8tdw8ddw8Vd
wXdw8CdJjc08wSd8wRd8wJd8wid8w5d8wWd8wzd8wkd8w8wd8wZd8wwd8wLd8wsd8wld8wNd8w87d8wqd8wfqm(8wtd8wpd8w8td8w8dd8w8Vd8wXd8w8Cd&alslnh/)yc0-gw40dcLobwjcG/Lnrk9Lnrh(mMIc8rU{SS8w9nMMfvE88vfmxY8vnA9D8vnmxT8vUTno8vfmxU8vcafnTnofA]Vd8vnTno8vnmxS8vLpd8vspd8v8Vkd8vUTnofeJTqzlha5e6{fdPP8vnTnz8vtgpd8vUTna8vNzfA_,kd8vNrkUxs!AnH|djNTccfGccfGecfGecfGjcfGccfGcafecffA=7flR6NfiXqacfGLpdGspdG8VkdGjcfnhJxzlUpRueb_GhahacbG
jcbGacbGacbGacbGhcb!YH~]A9gTe{A8KTf(A8KTg8A8pTnkA8pTg/ANoax7P4cdr8Ncdr8Nedr8Nedr8Njdr8Nadr8xP7Y8GYha/ca&edV8NcdV8NedV8NedV8NLpd8Nspd8N8Vkd8NjdV8NNkd8NadV8NQcN8NedW8NadW8NjdW8NadW8NadW8NadW8NedWEefXEMfX_gh2MfX#7hYE8DfXE1fXEQdkEQfXEFfXEFfXEyfX*Afb6P8cqycdzgcdzgedzgedzgjdzgcdzgcafedzgcdzgedzgedzgLp!wS3spdg8Vkdgjd5gNkdgad5gQcXged6gad6gjd6a0KfL]!dgad6ged6Kef7KMf79cccI9cecI9cecI9cjcI9cccI9ccafecI9cccI9c
ecI9cecI9cLpd9cspd9c8Vkd9cjcc9cNkd9cacc9cMf79chahacb9cjcb9cacb9cacb9cacb9chcbFf7Y8GYyf!K1f!KQdnKQf!KFf!KFf!Kyf!!D0vj0f!icdCiedCiedCijdCicdCfy8ciedCicdCiedCiedCiLpdispdi8VkdijdCiNkdiadCiMcr9Iw>oJdcd&iad&ijd&iad&iad&ab-abrad&8Xef(8XMf(RccLRecLRecLRjcLRccLRcafecLRccLRecLRecLaGJLpdRspdR8VkdRjcORNkdRacORMf+RhahaceRjceRaceRaceRaceRhce8DlP8X1f(8XQf(8XQf(8XFf(8XFf(8Xyf(8X8DlIwcdvwedvwedvwjdvwcdvwcafedvwcd
vwedvwedvwLpdwspdw8VkdwjdswNkdwadswQckwedtwadtwjdtwadtwadtwNrk&hC}asYUv2_Jef+JMf+8wccV8wecV8wecV8wjcV8wccV8wcafecV8wccV8wecV8wecV8wLpd8wspd8w8Vkd8wjcV8wNkd8wacV8wMf(8whahacU8wjcU8wacU8wacU8waf(8whcb8Df(J1f(JQd3JQf(JFf(JFf(Jyf((lMj1UTI!hAn8rTY,8cqS,Tj(p0+<h}g0YVFa]gl,SE>0!D9gE>wca/9hl!clo59caa/9haa/9cca/9hea/9hca/G7cURaa+Raa+Jca+Rca+Jaa+Raa+Jca+Rea+Rca+yI(Fa/8Xl!cln19haa/8Xaa/9hca/8Xea/8Xe/urkWs8zF
Cv(QkrtDF.FDiwmhaoApNjayDB~Hcama}gjaJBnbFAhan5oa<aUASa[TQa{fB|dhaNtzpLSDH_zFaDfMj08VUAFjZsnG{e8NRpNNiJd8NcbMJdSmfoq5QbgcaB8381cXUgq10a2jav57aOeb5R0bZrdRhbS8NpNjaPjaseaijawpNd8NhalUiB8JdwMc#LMbtLhc2Lha]Jqfv;E8DccUv;7hckFa.ng,Wee2HybvfjLn8t6cY;ob*ceS8xbnhaB8cdv6Ri4eftedKcbpearjaGauqyaHhdArfd7>jaQkJi8cd-MaDryd48hegQa,yawQbmDc|}jb1hel8wcc*JdkzfCgKd8weeAHjcenH8l8Dc;jd|7fRMb38dFf)8VeiKMd{fd~KiJnBOFaa>pN
jbaQaG9kg*8odOhgRQat1b.jdlhhq1aw0b]haJk8Db=haDyb=1a8eehya987hiJQa,cmWfDPdFa;kksFaoSja<8cdjhbu1dpdkybadl1b(FbBob+tjj*8woob9ne2hbsAwgDB3nnbF=rd0i4dRMl(rNwkao~wg8dQa1FgKekm8xaDhpReqw9da&cb8fl-*haDejddHfFFE8oaA8cpG8Ra*ebEeiz80a[MaK8uaF9Sa!8Ra5aB]7h]BRfD=D8cc9ndTaodM8obqeaGcus8ua(9dd)jf/Qnv87slhpAIdIomTfA6tnd*jrec+jm^ca1edaMarjnwstd8NokVcgTmMhSeoYDbvFSMavLha9nx_8ehmdIQboob}H1d;aiSfmqakRfNgbceecdKEdEDd[
6ya/IaamaxDhapcaGydeyakFa5jbvI0apCebDebwKdAcl2ee*&hcqcf5ca(8U7oxdHe74dP7cyPMam0cvPyakyaLmtDd^]hv-8Xjf7hmifbpZeA/8uvEeaF8uv`eaAFB48oa{81aYjf#cbCnkt^0aPegrzFmz8Rbvym88xBOebunbMWgmqknc#3jvakncT8dSfAU1DCdRiJd8Xap8ed+eDJha.pNodmFasck2Faqec`Far5Fb01Ef8Xcc98Xce^fhkaaft9hcagQdQhaAQa=Fkf1aTQaAQb5Mk5MamatqpcbjfbvLMaU7c.hav8cbB8ubv8ug{ol58og}jaC8of(haBP9dhiQg{QaAcvz9IbI0aIca)qUb2Cjb4oarm7v|ha-jb&yaPQxiea2cbu
MbnpNd8U1gs8U0b~nA7_fo30eaxchyQasFbJ8cczhb/gFwnS7Ka8Uefb8Ujg=acQca9MhFecwQbqQd=MaAAhq48caBmlshbl8oaBptdzksdzDzf.RjO|0bGMgB8odg8Rbc0LcMfTjfsMaGFl7FashaIfQrB8olD0JwBFgzQd.Qguhcq8XjaiFcm8hoH&cQb78Dey8caCaezCN8ua1Qc|8ud/8ua[ptaFgdk7dDMaLcoJAaEE8oaDyhTq8odM8DaQcbGrksdqdAFf]hAEBa(qyh.QeQFaUMay8DaVhalUdrPdLyb}LccMWeaYeamasQmMaxcbwdShxohbiotlNcaRSac#dSoz_i8tymxeb+cH{Mb+ct*1aL8hctMaLej2ee,Mj9ehO8BQE~Ma+cay
RngscSdUzCTQj]ysIRksdSMY&d8UmcED8Ncd/fwDlhd,gyd,g0Ex8N8uR8dJFggdJMh88NewRtfJNLeL>ni7=QashaLa2TyMDQMRea1cat7o~aG^ccC8ycwXUG|nAUcepflmOacinA+pN9saHnMMTjaICoaIChaIQlTnA,J9ka]qpSjaFxoaFxybxDI[^e9(rdEjaA.2pii8CfdmvDC;/ea+h{PjaoeaCobchaEoaqIi87ph#!8y5fmYVQa[AQa[A1a[A1a[CFa[r87ab;imea~6rb1sWd8yLl8tfbZ;&Rch_UC00eh-Reh*9hrya=8UcaFMarjaZFbaha#lea#8UhHpel>6GepI8dgwwnnV4egUmUb5hIfIEq8xaBya1edfy2.ebxlndd~dlebT
aCbrtd58dqcTEwi8V6C-`omSMaD5MdA87mMa3ey+9cUDcBjbHjd!#Ga.SiUR!UdJhcaJeca9cUeo_caD5haD5eaD56AVQ8Bfn_=eaLihaLiha)Sl8VhaARhaAhnm9cDdoc8Dbg9cNigZr8xa|8ytqg8tiw)aoeFjbY)a1eXdNeeadNFc_QkGtfpMI8Da[(Qyf*ha]87ha]87Md/8XrzfKxYd8XgqLUevXhaXzhaXzee;yiP#zhpymg8dgX8xdCzrfg{]notx8DdHZaaIjp!Fa;ZhaNZeaNNahs0a;shaInb!bdrr0iW8xiwNha1Nea1prtdWFg(8B7itMaDWMdWqMhI8Beit8Boitfmx[0iw80a<yaIrMa{aiEd8BQijWhcqWecqgnH(!yh&1i-8
BQh&1a98BMh&1e7hh&Fg381g<qhgzqMdAW7m+8xhB9hjhBog]yiqeybUb|4eb`Lhb`Leb`qrtdizgw5hE)eaLfq)+pLFjAY8GYyen7bmFa&eba8tabacwz.2hbNRMbj8ChbU9czpLN8RnqfR)E8DaBh~shdl9cfA1bebYjhEMcyd87ea2UkG`8DaD9cjBPfn|!higJUGdneaZwhaZ8y9dnfhrfd9cje/i8ue9jfchbEzDzWOfF!/nJC+edv8uazcdtncj#8haCcdg8oa19dce8Dbmhd(8uaBMkt8ubs9dgAhaSaYst1cXhaujcSMauQcKeau!wcFha81cAhaw8ucvhbd8ccqcbPjJ+nEnwegeqhgeqeg3apKfctb8Dc.nI2,ha68thmU0daMaJji
LpcaQoaoeaChsUhaChao8B0d5Qa[hh9haXjao9kbt8B0eCQcreaQyeR8hos7a4or`8hay8DeWhaDoeYFbk1jJaazhb#t8ud_je50d`rQc!rMmgjd<8C9kecFbGjd/rMeaQy78ocy9da[8Db;0eXMc-r&heVca28heThaw8DlAcaB81eP8DuVazu5ncmiiJheXeaP8BjrmfvqShcNnBzN5caHi9KcFjcrQcd8Db=hp<6b8vMIDaCKMtCjbh8wecDoapQe3jaDhapMBbFa_jd4abx0bh8V0bh8VQkN8VQbv8V0bv8VQgfFcCeAChbKeqy1yVMb_QaU0b{a3#ca48C8cbpjMmca4rjbls8obl1aQ1bnca3#3#3#3#3ha68yDEOg8pC7JegI9hegbE5g
rtdErwl8dfgl3ridEqiwg8Vnn_znllxilprd8BQQefVFbXmc-4ncXhEWqgJpaQ6abqdxmqkLdB8owJoxTtkwtd8vMG1jaB8v8d0utQaMeasKhdad8ycUf8rdFm6B5cfezVj1)abwacmknI`Pc9cfJJChxyfBGCSfC>UoIipNd9hDeRRd9hcaY8yJqigLXmoaShaFca_QnS7aPcS*ja[8NpNyamja*pNfe,nncU4jaEIySzqksZa<+ab|nJXqdBhU>JnjPJiJd8fmSfItJhgfHoVS8frcEzha4fhF+h3qaawha!caysMp#d8fm8dksZd8fwgra</6E#SH5wptDcjx8fWg8Ci8ofZUD1q0LnE8uf*UklLdnpkkFaU1ggJQa&jatFaLknC`9d8yRzii
ZrmNp55iJdCjd_CrpRZad,ci9mhaMfn,gDPJPfe,QfHfBrd8ycg(ja8Bje2Bhe2rdAfDJjrd8ygkfd7*fIDwa6Nxabsaanksdxaazhn<jqvreaI8haw8yDc#WflE=a028Vcai8yfcq)he`ob7Kj6_Kjb+AnI[iPmogSGcf6AnI[N8cayl8rDpBflFfca^PoaMPfjcWa1cya68NXgaa=8rHPG8ByaCgcaCAZkrr1w2actaaxm8cbpAenBPoaBGje[wkNfGbDDKEJDz^{8fUd,Oa8Hfd(/dxDd)saascaDodWDz|BAjffjjwDk7Ea8*sWfoprkefdlptm5fl#2harabVdCtkN6bixcasP8pbc_c3;cbBdCMaomjp)Caj>rmfBH6asuahDdCDd<yMbL
d8vQa]&0itzdByk0AlnhmBccid8UyazIcb!KFaQSfe-laaw8oH_8wg8dQs<aaq8ysaUF8yfBvQ8yi8VRktea<8yUI+imfARHNksidKjqhrfBSroN;FaPabFa9YFyD8haEoathq&ne<z8dgkaKetlqrl8cm_aajitRzd8Nel[a.TJdAFbtt8dnBAcUD1[SlJX0bmabSa+!trahka-#cB4e5KBnhrN#r!hhu98yewAd8yUG(x)acjyjb>fpi4Q0^casEmznbK;Ifo<6dIJiNaahhr1RZdIcc&afxLSDcykr!YguM6pgO8yhah8Kpa_QkxffhjUd0Q#yd8vC8rgg*m8ZbMHjnGFaU6c!S9hHd9hPd9hGd9hKd9hBxd9cB9tc59m!cxrE8znN`DegMqk
ww8pNp8DcmsW&ICY|W&wyhN!hVYdYUV>CebBnyIiQa!w&wNpxUxAqXFa7yb~isW9tC1MUnMY!cnMWUkr/UnOI1aFjcm,tnJP0ct8rr(=eK+SgqdneD<R8KV56eaLR8zV4c6c#D9LnL<caO8pV35Faw8q8ue77b&hex6nPwCJ6nU)fQBZeaF!YNz3aeqccu0aE6nTP0ax0eQ!YNz08KNF#1a!8pnQv8ua)ogx0axycH&wxyJ8KNuT8uf*UC7;8hhA8hb87aIR8xax8ZnP08okIUp]RkJ&RcnBDec<De*2Cw8xaFcaCs9kaCq9kaCr9kaCt81aC8KlI38rC<^hcCg8Cpd8NfC=Y8NfC=Y8NhaJd8NnC=Y8NnC_u8NUC=B8KlN/8ca^DC=Y8NfC=L8X
DkM5eand8NDC=Y8NfC=Y8NUC=Y8NUC/28NnC=Y8Nlspd8NDC=Y8NnC=Y8NnC=Y8NDC=Y8NpZpd8NnC=Y8NfC=Y7c5aeWQb*fC=;8Nca>DC;#fx3N8Nfzs^9ckd8Xgtk9KcXXpd8NegbfCnN9SaTlnb{6amkya18NUCop8N9tC>u8Nfd!9!hyy.8ZN;vfb>Sd9c8tid9cWza&yid9cka]Yzid8Baamd9cZgd9cifcqBfcg6id9cifcqx9ctifcg6i5d9czgd9ctra(/aa,adi9cediid9cXpd9cfztd9cnK<=9c&wU{*9c8wa_zUNC|9cyPqd9c6UTLecuDlPi#fC-dga;/d8B8tid8BacO8BJid8Bka;AzidgnPNBZgd8BacOla;td8Birnpv(5n
j4racE8BacE8Brnj4KUzqm8BccP8B9tU,P8B80cM8BJ8CidSzi+mzrteco9LU8#9c!hzLwFdrMood!YCwUQdr80b=m83sXkgZarjNpgRzpiDg5Nha4Lgd9htrgd9hstaaknQ)_9hsgd9h8VaaiZfb>59hRgaXNd9haaP8CaayRcglgd9hZfL&Vd9hsXgd9cqgd9h8tca>aa9caf5DQ*}87gd9hXaaBaajNabjcaoaakJabesNaagzgzd9hLaakcapWaa9aa!gd9cgfcxzfPJK9c6PJN8d81c0tlsi(lfm!P8wfcP[rfcXhJdPaf6aMsUe7/8BtaKza6N6I8AskLgw6I9lSfHAt8N8V8dm8V8ddGUn3+w8rzYT9dbU(5b+D1bbfzvfjfqUh52sfg9
3Ub2{Rnkm|t8ZgVw8pgU#UgT0Dz)`(GDgR}fld-UgRS8wDgTWUki5kjS5Xmkd8ykpFappUx^)jasid8yilFaplnlv&FaIaamUlL+8zTpGm838dfpvyolYgd8fng_kRDg^!WDg_Wfg_Jw8rl;U6l;=58pOjk8wDmZ{8dDl;UZg6l=JqDg`iZDgWk8qifl==fgW3pd8qwwzDg_*fohhlfc#RfB-inc#bWaaufmyzfzyXgsDg{opaapXkzUS#!tpNd8fskd8yZlkcaj)ZOiKhdAnOo5nlbIsgWmLfPn[8rky}fsFzwdEXfsKYCgfsF+SdEsXfkt|kfsF#JJfsF*zfk3rRfsLWZdEqfsQGssUsGvsdEttdEa^*ce}l8wlJdBLpzlqdBtlXaahkZkqdBr
ptpzUg8t;RkuofI>k8rfb3lnf<&WdxqqfljZXd8fgff=]SfBE.wdxfmZ_8fkff>CNdxttcaFsfjwuZdxJJff=NsXdxqfj]irca5RfBEdxWDkKsLpd(macB&RlJJlsJ=cl~!ycC#Hlt0kmX8pRF;fx^{nT|*aajwDx^{hasaakWlah&ld8qRhaG8VjaF8VharsXjascakJhaxtjawaajtaa=sld8qShaENjaEaajNzhaw5jawaajLnz)<8qwld8q8thaHob-aaj87jcgaaEa7|ccj8tfkwY0c9Umr56mB^p8pSl9pfzJlhazfl|;of}ck!cj~nma#lclqyaTXd&jWyaWfoNFd8fZd8ftd8fNjaLDSq9cb5nbBvmLpinOud8VgLfO+B!cx;+zzX.RC
VdWpfFpHzaA)AzfQNdcaW9saTL8dkfm{99saK87haK8NdKShalKZyauWyal5jaFNybbfPC{sJimZkZgZp8pz,^LxxBmZkd8vAfkVvCmZpdKHImZaa)KaaidKPHfQg+KEGah)GBPKmZpgdGxxaTVd8vIfyTvHm8dpfe0nm8daa8BGm8did8vEfQqGGxEIm8daa8KEm8dpkdKECm8dikdGxHBm8d8taarKm8d8tgdGBCaajiabiPmLksd8vGfpD68vKaoWdKIKfT,SKKEmLlsdGBIEnPGEKGaaIisdGxBxmSkd8vBmSgacTSab)IxmSiabbKPmSi8380dnBxCmSac(CGmSacnBCmkacBgac8aa;HCfkM(xxmicdOcdyPmaaZPmicbHackIaagad&ab
,PGmeb*KmrkdKfie&mrgaaSrca}AfCr-KBHfoH!CHfP}}GxPKmrcd0HmrkaeAAIfj~uHfj~LPmwpdKGEmwaa8PCma+.IEfPkAGBICmwldKBxjY*abQHmJkaa5JgaeaJaa#KfQo*GBGxmJllab9JabLfjevagntgac|tpdKKBmtabuIImtaaYxEfPK}GxHKam}KAGm8wkae`8wgdKCxm8wceGPm8wccVCm8wadVxm8wea0Cm8wcg;Ieb<aanxCBmXchYXchYXaa(xKmXcflGxmXabHEBfP{,KAaaiaa1Em5chS5chS5pcey5iicauaaYCCm5ll9df-xGY8GYGao3GBKPm5pgdKxBfR5bGxCPmsehSsehSfj`cBBPfR6TKHKmslaf0HfjSkxEBfDFS
BGHmzpaaqxfQv+KKHfnUqEAaT8aczxapWGxGCaaGkajZGaaBaa0ICmfn})BCxmfE+exGPmzci[Amzag,BKCmzai]xEabsahjKxmsWWej}fkQ!KGAaajad(BInh&xdKEHcakdKIHDAb3KAca5lcj}aa5gdKAPca6ahxGHee.ca2GBxyapaa8GCyapcguabRBBmabPHGmWagXxfPw{KHHmWpajzPmWek|EmsWcjqIabzclAPaakaaEGxf5MumNkdKKKaF|KnpVpKGBmNchRaaiab8AfQAeGxHHaulGBEImLScm{AmLSae0Aaajce1PmLcl|BGGhakxPaaDaatcajai`EaaidKGaaTpapeBec5aaNKxhh~caRafHjaodKCAmZNk81hmKaaGgdKPEmZa
cEEaaicb4xGaakdKBaaIabcIaarae+EmWccGIHmWccGEGmWccGKCmfAnBGBxPaakacFBmfAiB8vxaaiacNBfknJACmsal,Kmsal-ImsJelCfh3mKBaayaa&HPmscl`EaaialkAmsalAKAfdz78wacjKmfhOVKCEmsalyahn8tckJ8tae[Bm8takKCm8telcImarwBEEm8teoEPm8tabfHEmsXai1xIGaL[cf_xmsXakcxKaauckdaatfdC80d~8rdil-nJl<yTG6hhbisrdgsrd9c6ht69c8rht28B8Kht+jaJMat6ht,m83gJwg6BajoA3wk5dIJggwkUhWXLkkLnnl}rkssXkkXzfhNQdIaWHfk6MinhU>nhojfo!EcaK8da[8snB5KIZg5nhO
LpdI8wca|fzgbaaTfo)Dfnm>nk(BpdIszDk8/no#kSidI8Cgwfh}cnk)h0)ncclCeclCcclCcclflgaFclfm_oaclflgainlgdnlf]aclCX6m`;apVns3wXno!9ccinV-RaaQcciflhwnlz)pdCaciflh1ZzghegQb^acACacACacAflzM9pacnMUGDl2,Mas9tll59pnTOw9p9LhbHoaSi!hhb!d9p6m3dY8GY9tnpEjglFKU/AP5jea*Ult39mqci8q9tz)bny[5rkXg87m*ym|9#fhDdC.dlND8Km}RabKoancbSyaBab0yaCk8pno/C8zno/cbsyaBe*JoapabFoaoY8GYcbOjk*ebPoaoebQyaDcbRyaEk8zn|nC8Kn|nebUyaDebVyaqcb
WFbGMaTE9gn|kE9gn|kC9gn|kE8Zn|keew1b1QaHeeO1b4QarwgZzfDi_8yaakegPUhv]ZgqlqdGfQWeUlN#l,SUtC8zy|-8KneC8ze^od#Hy~n8y8rTeJ8uir8rhf+y5uMei8pl62ycYm83ffpKfgAj1jh+yBNYfnIOHejhfJEkXaa2aahHcjhnk7Cea6aaphjhIhjh8KnJfIMjhHQjhIQjhHMjhIMjhHQjhI0jhIQjhIQjecbMfoP!harH0jhI0jhHQjhIQjhH0jhI1jhI0jhIQjhH1jhH1jhI1jhH0jhI1jhH7jhI7jhI7jh8qLgqnTI06s<F8poCS,THO69cagw9cQfk9cMe|9cQnEMy5d8qyjBaxrDnn68UacX8pntP8Kc0cfn]>ESizdE8
wiiLdEJgfloR8uaSawlEfn^bEz6m/VXaa7awBfj}`Efn_5EfnuqEfUH)EcaW5aaMrgJdE87aaRqcapfU!HEtifbmQaa-ebazgwabXJabwzdEnn_OE8zU3e8Ncbk8Naa~8Naa_8RcejuOcaZccY9SaPzi80dLoaIgz9Ka,adp8Nadp8Nadp8Nadpa8Fhcicds8NacMectads!ycyedR8NadR8Xab`8NZ!qb1ad*9SaJeeg8xc;DCSPed49saI9kb1haIXi9KaIwgL9SaIcd#8Ucd#8Uccj9IaUaeb8U8uebY8GY1aQced9Ic1Z!wc29keuhaIhet9na-hi2cc&!OaR9kg5r6bo;ai|9h9si|yaR81i~FaKa`ral[9hafR9hZ!ybTcms9hccT9hcfx
9hgfb.Sd9hajd9hafc9h!PcGefc9hajf9cacb9h9se-ya3ae;9ham<9heeX9hMm<!wa!8pU7)8RaTDmNLcp/8Uaa~frLtd8Uap/8Uab|8Uap38Ucp38Uach8Uad&8UX!oa{ajvfrL,d8U7i}8Uab68Uoi88Uap^8UedF8UadF8NcbIcdF8Ucp^8Uadf8Uadf8U8ul;nduKcbNnbwODc,GacJSccJS9ksvQaZac(Scc(SabPSac(S9kc(Qa9ac.frVJdScc.Scc.Sca]ac.Sac.Sac.Sac.Sec.Sac.fU,7Scc.Scc.Sac.Sac.S9so66E/cL9LroSDq+,d8Xoascde83Lgz8wa0XtkwiDFg_ksJd!DfbNjcal)aijavfPmqeal&b8rC>w(GfKlyh
annGhCnf1Kaaq&SsffPF6g,1ra{-1asc{}1aua|m7aNaCr0at!Dk8V7aLcCA0auc|+1aua|{1athb~nC*Zob{japob^jarjb>oaHhb;jaqhb-oaFjb*jarob&jarjb9jaqjd5nb8Mod2hapydZharodWhaqY8GYodWhatjdTja*odQharydNharodKhaq#KwpLd&SqRzkJd(lcb`d&czqXrgsahSpLd!DfIZhd8qpLLiqd#hptpLsd)angCr/YlZiqd(lnyZ4JlLkslehC8Kfs/RZdH;0x;0xd8UBd8UAd8UCd8UEd8UId8UHdGB8xaxA8xaxC8xaxE8xaxI8xaxH8Dax8rJj^ccfEccfKBDzO_f64TdKIdKHdHBMaAcaxQc_ja;;0B;0HdHA8ha
Tca+C8xaxE8xaxI8xaxH8Daxm83Nwgfgd{RgqJecJ#hDU(>NfEFThhEhaoohDhaqjhCjaFhhyhaphhxjaDjhwhaqohvhaqjhujbJQaT/YgRZFap)ns1a9.2panOY8GYFaKknBY4hap1c#DKZCfC}soc6haooc6haqjc6jaFhc6haphc6jaDjc6haqoc6haqjc6jbJQaTjc6hapyc6harec6FaHhc3hapaq28wcklmfK1|8hc)DgLCoc+oaqoc-oasjc/yaJhc<oarhc>yaHiffk4sQavoc|oasjc~yb2i0aZjddoarydfoatodhyaLhdjoarnGA49IdnRwpSyp_canyp]capop>eaDjp.caojp,eaBop*capyp(capop#ebBMaQjc)eaoyc#eaqo
c8haFhc5eaoewjec2(QlndC2tqpLN-nrA)0jtea)PdEGdEKdCAcaXm83y&U8pg^P85Drm7aZVhalaVsealDqeuhaycV,jazad-hayaV^jaxcd)hayeZAhancZxeam#3#386nIeDUbAXr!cdl|*yIc6caNoaEccScBfUGS^!hHkp9l8pq+ueaTng`_kJ8zKd`Ub7La+I8pJ`m7<H^sd1x#fro^80bM8pI2ODdvI8DaNRdJqd9lRJd9l8d8Cd91lNXfbV{DdsZUlk0/AJ{39LdWE839Ia>)jdW69lz8td9lL8td9lrJd8Ord9lNN8td9l8dR!hJ^Jfn)}8Db~5Sd5Rd5Jd5id55d5Wd5zd5kd58wd5Zd5wd5Ld5sd5ld5Nd587d5qd5rd5td5pd58t
d58dd58Vd5Xd58C6DUyLDMGT9lDbQ09lUI;Bjb4RRd8O9dg#9lzfeq<UhbyocF9SeB&gcC83!Oa~9nc(Dde.#wb=N1cEfn!EJmkRniAefT6jSdBafpea/mJ8wd9pJmRwd8OaoP9l5a9b9lkJalR8dd8OWd9llZd9lrlrd9lpDb#h8h[Q9l8trd9le,OJfm&nfqEAnMB}9lan[Zd9lcn8Zd9lenuaarkUIN,c+#9lnJTFFarDChG8dlhava!<9le&bNd9l9LeW]aaw!cb76d9lzRd8OJqd8Ok&bfm!2lrraUWd9lraiOpzfSRxJfl#BZm8dl8pIFv83qfesZg8pY{dhaCygn.ed;xaX`*hKiHhe!6hz=zlZgae;6hzGZlZnCw4molG!YB.~.bAESd
9hISIPd9cCRRd9loa)Jid9l8DaZ+HiGRd9hIKBgd9hGKiCaamAKd9hEigEd9hHHAxd9hPBABd9hHIKKd9hIAEJd9c5GRd9cBGJaawSxaawBJd9hPJEAd9cIB5d9hGRgaaTG5xd9cECKd9hH5BEd9cAKId9cCIIabkxxdaaKKxEgd9hIJiHaavAJd9hIC5Cd9hHCxPd9hGJPxd9hHAICd9hPKGBd9cgPaaVExGd9hHiGxd9cPxKdgGd9hPICacsAPabUSHd9hKBEfQ,Hornfn~OQrq8xd+PARdlEixKd87GRdlISGKdlPxSKdlcb0lPHJPdlIAJJdlHIIPd8rKx18pCF2J8tgstgWidCRRiNtahbDib+hg>5lqm5pdCwpfme_DW>SrzpfDumdCRfb
HLRXRwlnf#MWWX8rGD/6JwTeAEewatfK|arpsqac-nkplDB{<rdYYapEtXfKEKmgtmJpfIUVpsfF-OnkE3nf)8rcqssSlfH>4nML)tebufLavfz>;8tifL21RgslfMW|ZXm8dgX6KT[wlSifMWrNi#hfAgUd8ygfkQxan+aDOg#hnMVOkgdhaUcczaaKJkgfI=;i8dDE.Uhk)8dg8VcB!Un,dQaD9LJpZ7a4WkSSlpr1a3aCo1aUs9daU9mJqU7a28xb-QawFcTcc-ng9H8octFaE8cbIMa7ocxFav6Js^eapWUKRODI6{lltoapfkvNfG&]fLkg6E=!qlNfIOXDgynpsjv^eqpnhb!9T8KI|3Dzu#nI|9catFar85fI}v858rJEe85tlqsgJlci
Udc4Z6cqpeclzltmJaaCtgRldmSpqqktaE[zirtspfhrTiJfcsqmi8tiqWc5qfqCzfKYGJfK=Beaqfdt,ealRgfe0BcbjNifcnomtpwkN6f=oSasPfG=qlrabYkSDVturpsUJi8oaKinI)[Lgk8CifsBhccpiqS83cu[wigaK+akhatsNfb!ma*^5gwwishancaMncwDYnU4SfI`(a7,6hgeaFPLfe~ogpSfJjqafTqnM&-nDPjek+hamfhH2nI^CwiLaasSgffkimNksiff]fdmas,haled9hanfq(J;KfC63adsfJyt8rf]BfJm9SpqfD,)fDQ~adbNk8C8Cff<tfD3hmfDI]mNlpwtqXnzzZadBmRcqKqnI-ddmRndFfcd291paeNfb}Dcd,f
DS(adlSl8dwd91NgWzittkan7fFo)6M!3cb<qfg>0JmfDSgmNltcdRJgsWldmlJa>.rprzkaa4ar(rzqkLNd91fkMrgZhnMnm[#JieE;fBd7Y8GYecnigLd91zg8tcB{inI`seawa*NWzch7acLkid91zlRfrv-fcfN91gsJXdmwlwwkNlahrpakJJahTfV^8lUFTvab0fK7XtlnFiRNlcR=5laz_cbhai(fF~uadOnD2umtigRhC=8pzHRmracSSlfddzncg|NckqimDG_]RlRZa]ijaqtqlNe,>qfLm4SianxpWalGDC^)jatfFj0SXhbj7b9ed>NadadjbSeatnDTQmRfLMcNlNRlqsDFmVdm8dqnInTUC*fmSkqtzJgXce=dm8wnF)i&S#2g
a!UanlzqkrtLgjl4nDZbyaxd91kqiaDQrd9lUI)zq6I)AcQ&aE6lembRls5ahjUJaOfmS;tgjmZhIY5wfS99aj)anmUCL,8rDLUaSoaeffJCUtagEabhcoWRzfM`Acq|8tkico8Riqak-XdmnC+Fmrga]TfGvvgJUhP0nLU0gqhx4tkfJbR8pLtmlp87pnGjqen/amqkwktfQ`9ic;xqiLkfdc&jeyUe8DULu;ebgaeocl&pJklng]EDJT(nDENrwnqz0DK49as5ZslSr6JGq8rJVyjblsDJGB8pJVI0aBm5kwLngTLrdmgJUEl9tfjpBed>lpriwmnDV`m5an7rDq]D9ghcXnJ&>abpNlhi=nhhNFcG91l8tkimRae+gaBnsifZQ`igJhc&gqtk
rtasWaJ9UgXgUZNwrfhB7dhb<ajAgDcz2clMNiq5lqcokc8Hm8taEnmWgaf_DEKzzfM9YwfEf)fiB~dni6BgfoQUaaRmJkcj58deuVUNc3F25rdQd-a0~ncQgnl=tQekrg8VjfAWpagu8cf{de3ZacL8tklwkFgFrRfL|nqpfCI*flmJjFtc0UtisskrmqgRchTaeCej&rZnNyHaaiSllt83SfRt#aaDcayzfIN8Rzi87pffc_nJF!ayHcb9afGUg2Arpq5iqd91NfK[ShiLaoazatZaguDhkVdmhFisapWcbwaa-WSXFaqfi~Zck!eR3wk5cg4Wlwabqha=mLltlqaIHnE9Hai/qcf.ma5pyc88tahPXeamfD#xmzlRfLi+agGas7yaSasVQaEa
aBNpa>)neGAhd>NgfdoLFd=sfQ3zcpBjJFajwLnNdvSigRh~aoKq91hJzak|8rCI>njc|MJ2oKkaBUqiwkah;QaLci2reglyaufqEOtd9pmkrwgaz[nbP-npa`aK^tgfc!v7a[9pcb`Waf1s9mgsaFp+NlrthaFnM}_Nigs0awzlrcY]cAPZaBrcBBaWpnI{+okfzltamNaCQncvYcapfJK{skfMalrtci4eqRdDX*LLnffbcaAnmduXdmk8CgZgXnQwRctRochRDJvFoccjareH6Nissg8rI_^oap8dgfH>HeaLcjbUJETejoUq8Hha4oapwgSacASapSsnz=HykPrzpawARDgDdcaue#}fgtKfgvtiLl8wk8rcnO5kt8CNff#+ZnJVVfgdK8BE
d8BId8BH83qao`LafFdmaz9eP`Sp55gwaI1abfnD+&mwilNcm^qgfCGImRaa8Dbf5av*RlJfFuI8dzfBbIng~skwd;KDF64nMkzLak5aa6nD.LmLlsfF6ZqUhu|Rzak2fGrMWaw2ajflgnLZPNzceflRtlNcJfDdkqaV;aK&amLaaHcCJSaxVwgJXaASeACcsToBheapaL9hazDD}gfhWAckkab1hBkhamfc)5Dg+pMaynhAhNisWpaluZlgaVnNllcC~JqlaoUqaA&LefYRffwQjaqJlwNzcq*cj|eNDRfQ]GRnJh5afEcameeNjaJgjakeeXjQBNlpcP}ae0eeMaU8jbdeeCja5ljO3Nkjak5qoavzgLae&hao8dlw5halSaNwha5gsJgeam91
kWfc(id91g8dnLx-nJ)jNLpsZ83fhx=;Kd91afHcaMUhD[DcZthjQ8zJ+Za(KDHa*!hJ+J7aEc-c9daEnfBI80aFagmtnDf_h*yjluFaslZMaofdG9racecaqYYcb/h*>UhGEz8rXlnnd9BearUon2aj18dabwlLgsrezXiXicJeaxXsiRZnHFr!Daw+dm8wicZ2fNcIdmZkLla0+SkZfJ(zha.UD^DmNpckDabESanBNlpaP.caLrzlaBltzwfp7jeapzkWz&Rnrvxearha{raf3waotlfoT+awzjfZSpfdLLmrkwzlpcow(cr1ar91lXdmWkqwcbNhbbdUC3zaaucoCcaxmUe~kcdPnhO*Li7ax8B8dl8cavaEteR~as+qhbsev6Spssffdlre
4)hMe8tinJGoaU98rJK.wa+2fc5=moa(WpgmNkmLglfAtPSacvUn6#sd9phcNamqdQw#c*Dab3adVnMy;os~lWqid8OWlScC7nD_dem|aVTwfV<2fq]JnG}EfbSPkapw8Kh8Dfp^znJ[Md8KM|&JirZ6hazfe}nrcb^JUJ.9kNcz`axYkwDA.fcvmia,Sra!PcdfRaS=SgfE#OnHwdrXaYucmXabGfc)wc/PewWe,9dndPfmWiLmnEd|caPoMHadNfnWKcejDJkT8dfNTufu)^ankck{eaB91nrV0haOtnM,DcIQeP>yaQmWqe3khapFObhvMSwpiyaTiybbnD}ejaoNpqab<8ca.jOkqi8tlw8tobvrjaLMQ1UFV;fNGjhbWm8zG+l6L+Zc5ZmS
pwSauvW8phuVnh8MfLoVk8pgT,RaXvr8rfq[adja_=caK8da0>jayj76fEM}javNkwe1Nla6-wi8VfcQ&RiNangk8C8C8pgUUcjDifLhZhUaaXUccdjarjA1e52j[mcqt8rLS[LcZicnX6RRAi8VDfj6mDJdi8zZ~pDmDFaNmeEeaM*ed+6r118qMaY8q8rND*8q8zZ[3ebKca58dhHvzofI8rF,gisnJ7+obhmriaq49mgZPcm&i5RfM<XLkskJkrnJ,ANNXmJDJH=DbKgkrR83J8ta4EaeB5cmXhshQasN6HIdfc2J#IDh#sa1JRgwisJavXtigq&SfC=}FavR6d3ca4o8DcSd85J8pF/YaaralJedfc1[NjSVfn^/aiVcd!oapfJ=9aaO8rLD
JnicA8KN6uhasSllZamlaM.fh20fEmCcR}aaBd9leb>jjKfbmoc#3h<-caLedHealek>eamclohaIngKmhayllaYOfDfyfEn4aJ(aW2a9~Ll9gL=)ifExMceDaW[g8VyK<rgaLgaiH6ie9NpSwkRmgnNy9ma++rNigcrNRzifhpmcQ]iWghUTlptSl8Vmtqa=Ma>ijamNgRZcp~i&aaqBjjyfH08aa+8rJ02jakhdS8ZF.oUoW(hdXLfJ5T8rAffyUvEUJ1NcLucd|QaTMaFAQa6cOZa9-8Bfc#|nJ/v8drcghaj^Saipec*UKR|k9tGCsDlhim8tkSUi^~fig&Ma!aw{agAQavr6ijohw2cxgh1GDH#s5DG4Lc0Ij17DhYsYnC_}nKmrhaKRaB=
cObc3YDL}yfiitlqeU*av/ild91qfE{mSigJr83fc^0!hJeHr8zGsRMaD8KF[*8pdc&ja3Dc1rj})l8zNNdJ8KF^mjlt8oa,9gGfd&qa4auTSccdffxsjhNaD+8uayhi5hch8zT)HDc3LYYdYDtiWacEnr>Nc}SfDq,jarndZ]c);aysXFu,NwpW9ghu,LgWsk5c5ah+ccb+9kaGadiebWkscUFojwyaAcRccafng,CcdDealSaQX8B81c691hoGaBQ8pJ))chfmSptte>Ajbuw!cGL~nM939saGjFE9mJMOoa1edg0a2ro}i8ckLeaI6c]O8pr<znFWuhaHslcfpnd,Bc5Oi8pL&PnNRNa4edniqe8zbgH!cbr(rUp<mjapDqe|rdBea6fg*#8r
Bewc)tqMA~a63za/GinE=ufKgodmsph62lwcVORzlaArrtcy{a(.rRcpZal~halRqXfEj5h6f8pJ628rF<&6d|(8zJ/OFc5nDl`hu3fn{9iLSfKyce0|Uf0uhgf8Khz<javndDUq8rm#i9pcuujanlfc{tnJi-cEJhaGjaoDbcRhu98RaK8zh=ei8pW(i9gh<)QaB9mK3R9ka68uaH8zhn*#fJ3e8zhoa8DaJ6bn,c>CmNlLLiiUE+ccanee_8pd3dnf|Z8y8pJA7i8pITCw8KhwZff}|nh}/9saIFf+c,`gqZraBtNcD3ecehi#q8pJ/nQatRiwaT5hao8pKm^JlnbQRfKD,dmZggSgau`r87aY4fgzelcY*LislqUb&WfbM&nfTEcpZl8dfKDK
fF~qfrtCcoQcO;cs8caqnQ2yhamnQ2ujazfbf+jaAaCtjazajsjaynbSohaze,Ujaocb6obqMaNwQa2nfYKoaplsi#pncj+ab,halcb+jaxab*jayk8toaxrk8V#pa(seazabnjaAcb)janab(oblFaKwMaYeb!haojh0hDk8,J8uujUUH,oascYQwwcA`hGgQaDqDDuQcs)hFVRDbc8LaAuwDhvphttem0!YKMCslma!uRc<9ha&aZ7Sprkew9pkaB>8tff#JaT^rwfD80lqmrNXUK=Apso2WnivLaBRiSdm8wlXhV5abdaV^k6MyXc4D8uHAnU!>1axedgnL|Bed|9da&ej9fdAinc+^8pKS[cdk8oaB83ya;nL[{ai_aEYLc5;Lc(Y0FLewLl
5FH3rtgLa=)80H;8pKV+Dh)*yaQaywnlM[8ha,ax|UKDdaNf6GwDoNG8phFcDKa*85atNctHcz(85UKg+eaoNgkstnE1(85RqgXlsnJCm8ZKckDdn5lc^nF9EhJmcaseHokUeNC8KH|yJ!waQ8O1!uxy!t8O8KKd^8Oya+hv5ea=6WqoUFp/yaOa>lm9geI=aaDaj6jbZjgQ0(Myh-h&&rUBD9hq#i9LKXm8f1(Teaw8Oee`&qaXm8uaX8u))feFe9d),1cf9LKY{8f0c-Qcc#waUm8caU(h,Lh4Oa8GakwyYU6bkPaaTh]qepCsitc!DJoaUre!Naa491nimpRgwfH}ll6bDindh&clrQZEedB80aEnCyH8cayta5)RgqaC9anX8dfGUfZfikHh
Ywam&eCQoct8dl0asnH470atqgRZeET!Yhtydeb~hb/nbW<jc`mkfB/daW,eakM1]hatJlRff=}hzTi8VtdAcelNkRff9Z8qjajnbnHhj(hau85tkwird85gs8rGD#e208302[hany2oUl/yrd#Ic3uaVLe3ERgSniP1nIBNa0,d9TerW#ze0}d8BeapYYJjaMjcBd9pcaA9TrycUeZ=d8BalMfnU}tinbkio{,c7nNgfD2_h4ncapohS8dksJa&*a5[Lk8Ca]78Veaj6i8n7UEoUz9mNQJrd91MPH8V8rIrDm5nd#,8C8pKLUi9daBaf}UDP8cgyh~=wwiJ(ZNMZqF7qhGTcf6a+;fK2HekwnFuvDbBHes-cz!kUn+m0=VhkHnoH0cPg85eHdfI
S#DIxbhxDnE-+mSpSSwiFA,eavajDcayajkQaRUH(.1avea~o(3Qba7awcaRe+b0aP0auLllJya0jwVQax8q9LGM;eaqdYYDdv98Vc^MhaDoau8O8rf1>8Vd8Oja78pf2m8VhbDm8zsmX8hbwaaXcaHa]Xqwa5~fbf#pstm5p8wkaT^ZXlmte+1rtgtpcJ2wkSiaFp91ofpaawcQ`aa&Xgk83WqnD2+cJod*AUt8pUix/fbbpeJQhmFgnVc78wa`W8ziyyeaGl8riw{8NcjdQa;gRcc_a.{dgfi/EwX&c8piAxAzgwldClqa}&8dDbH*DbeU8hbv8ob[rff_<aavJiwkRfMB3nbKkqiwki8ta8#8Ra]ctCDoQLeb2FGi;KqFb08ZiUFi8VjkVncy
acavpsgLftz)eapybqFc}aCtnq3sDbh-s5yaZ8BDb4;6K+,a^(ybTca`tzh]+gh_jMaK8odHA8ziEPMaLtpRZ&SptUbg08vcfkjeMiXid9c8oe|as!gNjYkeb(8dlnKZBeaogsWqUbjsUbj9hc&nD21haBaEi8tnf`>7dTwllcH!tqkpLNz1bFSpt7fQ8KiD#8hh4ab9pkfgUuhaVigqfD#Xectigocfc_Djantcxzeama|<qkLe<]eata-ywX0cQ8xbQzpMbN8oaJeOJygH#IaxEnbVJksccdfhN&lsQcAwMbbo{Reape`K1bCfe`4cb98OfhL2aykLgay4omhUbpd8ukq0aC8xml0aKFddH8hko1aS8dfh`Kfbu-jiI0aHQiyfOv,ehd8rbrkh
eZjar83efSyaGrcqvwX0gSd8O8ZK^EpNaHIfL0-7feawiodo9TslmWasJWircBk9TlZoamhC_aZKaaXJiiNfiY>ii&jl&08tkw6bw_adv1atcwH7aNgaFrha~aN3knFy}hO11azfeZ5nbpza2liwiS6D}rjc_UI0,Qk/8ycC_JUbma8pHcKFM|g5UHb<haAc^kFaD8pHMv8Da38uaAhQ=9dbCYYQbD0aB9dbBja28ubC8ubv8ta2_8oc28caF8ubD8ha!9daFe6{9nbS9p9nbS9p9nbS9paG59nbV8ubPSpJ8xc^caz8ubDFaY8oaz81c9aaF9p80bu9p80bu9p80bu91fgtPfF586s>i8pop[9mK9-fs>58RaV8U8caVy=uni2|do<ejaqF<1ja
ty_<hasa(vhD,6pNE!hKy&9IaJoawcp|8oa!81aH9p6s}vFa1nGK#8oaA916cr3Ubm-fd-shk[fcs9#DKz}G9naFBw*2KG0ebM8pF(7Mcpob>8xaGhd>81aMUjmOfeo~haUUs{[9ts|im8KMz(8rHLZQax83jf[zaFFle-<fb-1a|BlLlfsviaq/w8dfb&-qnbaR!DNic<nfsaMhJ9nN4TnbJHeaAfMT!ljKKaa,eJ0cP=tqgLd8Bea|SacelUbi}caotcQmXcamSprDjs!aSycatgLSpwaR0e_#misnb=HDbD>cbaoa`Mavtg8VkFaBeapfbW`c!|FaBMavqcSEDbY>8tiznOD.nM[Oa&&XnK/Unb8]c0_a=+lfb=8fE4+a1jLla;4kwfF/Ge!e
hebd8zF9CoauUb1|aW`wa4;dmgnrw<ad6ea3njcffb5-cWpiiJeal8pcT*DK>7eeV8zF)}0ay8KbF|e#kyd3r8pbA2haW8pbr+fK,gneu`cm#ac)UK^rha=rLfb<GoV|sl8hatfM+ZfFEuaoCktrDNgiy[;aY9jaJoa2lnblknbX`6OAYabms#K0aChazSknb79abUhamrjawfN+GoeHFau8psE1c/`oapckokwJqih_jc+{Lis8rbj#fbL-yapfbJtfb|YfbJXjaxtlknccLccbcEQnb]J8diq83Sgtzd8BtpSnG.xNlqtUb-8nb^flLacygWWaZPRwgkUM!Hwpcau9tI>g8KL8<e9slfO&^UqL{o0t!cOISSlXycKWkqw8zM[BfEYTa25ntUhF
JQgRap0lJel`91zDb]zSfb>ja[8znWIdcjDJ8pNme8dlDNqjDHbNnfZ&ag|ja+hmOd91tpNfoA(WlJgan^fB]DiLNfIYdnH`N8te#9waEHwfbIE83a!7aS{cbEXnK^!nb<[d6b;Een!aKM8pLn+Ubh;UK`;lkwmfFIhnb)[ck<jp1nFQ3eazmek=8pbeM6b[q6iJB8yyakDd>;9giJ|yaqczAaza!hiKPjaknY1SUgM&8OgqqkalEfB~LDbA5Fo=Qp[JfOK;QsiahTic3Pee)rRllcsZecZoapRgslePQJ9gi6_dnK|bht!aqpmqkRZrzg8dnLg9pNjp[Db[)DK|X83gwRzi9mh{OfG{xfs0;RfWF-qdHaczdHaPezdHcj|dHg87pgfn.brfSjFW
kgd!X#yd8Ua|>id8B#yfGz#iWgqd8Xfen2Hrpw5pqfRwMwlrlNffv;javhCohaoDLG8mrpSwnIEHW#ydzCdHRkssgSfGz5gwtdHnu`Fab-8tktqklwabxHawPfje8d9c#ydHfs[eHrkwa|!Hfhq~lqid9h#ydHRqlRpcSfaaxdHqiWfg&HoarRfcaUcaWca6&cFaqob.aaVeaPMa{has5#ydPea1gstkLlskacJcctyaMQaCPMbc0aOdH8tiqJkWqkrdHtkecDHwa&0cakha.X8ob=jaBdPha{yar8ubAoaEjfy0avFdNoavk#yan.8Xhf(9hEdHgwZgwkd8N#ydHfg_EfLg+ac^#hLcc(RdHgqriskRaa{gwhgPHgpqkNfhFjtdHSkrLnbe5ifG
F]tgq8RiieaD#ydH87pffbVkLidHSlqg8Vd8Ufj=lHgwpLdHlkwdHnF<Vcd+e<gHWaaC8dg8VdHNl8da;#HRgw8VdHtpttXaanav<LlqtpaaPrRiaDOeY98tfr5`DLS{HDbuKnNo^DbrVearwfEFslsadelgNdHa9&idHnb{OfSsEHfeO!abUfm[2aalSalCjb&a45eaqDI(nabrqgtpLnvwpfbQ9taZdLdZ#yofVasCHNqiRkNktchOfF2dwwdKrlw8tejjNpqk5Xfh;_5DE}/HfrQCa+!9h#y8reyRHULD}Hav)adcLgqXd9h8tgNlpqrafGtlqtacTalDncE&HJgX&jeakns~`ng;HJaGa8UfO7Ea52Dco^qnLR;lRRpwjGQwpsgqmiRDiUCf
rbLaaRDHt}DHqWFasnHq5Far8rimpMaMgpLigdmLgZiaaedmWlsWaaefI_mfb=olqRpr838rbcoosskrlraZ-Uiq*jyn6L#zDbSm81aO8ZbIM81aO8KbyX81aNo4CeuIUbyRDe5lc/S8Zby,8oat8zi2kjauFNr0azi8VtqiLiw8xaEMaom#fjuejaSeyDtgqWi6b|Zfrg)hUz7cWoUWcdb8zbEz9gLH9javcc#6Hza#Qi4>8oc)jaz8xc)jaEMaom,oi579hhb`oXNea68odb6bF#Fa,oauja-Qawhb3hap9Ib4jaZ9cha;oa*ja98ob7UIc[Mb7oauQb79gId2hapMb7a|2FgmoaXfqZR8KLq2ef9QathbwQaucf7Qascb_8hax#IefxQaQ7f0
QaDcb86H>/eb4oapjc<jaqe|yjaojXFhapMXfjau7bL1btnm|+9tLgMhbG8xaDcbT8xaBebn8xaCfc^cob<8xaK7cb8xaMhdHk8V9dcn8DaCed58uaAhdy8uaBMd`8uaG8heh8uaLecfnbI)80ch8RaEccj8RaCebC8RaDFcn8DaI836HR2nbh[o_YejVncxLeb,81aH(xa79gLughhOl9mHO=Qa*9daG(ra51bLj5=8obT8xb^k#fLu,Fh]9kb1r#fLw+ygWhaEYUHNchaHMa51b*Qg081bh81aG8hgE#Ga,8DdGt#QLyrea+81aHI1a`jYrozB9Lc]jyaBjasju38haRhaz91a;MjbNhv-cbyDi!>Db0,hyO9pDb}7Y8GYjasnb<ojaoDb}[ja
pSa_PoaoqybHnb13janhbpjaphbpjapebmjaohbmoa/cbmjc6DK~r8Kumd9tO=BUbb9g8pi_,8re|wd8ZH7K9KaT9mb9(9SaW9tb<49SaV8Dcpjm8jaWYDIrX9dct7aX!ocu9kaX8Dcv9kaW8Dcw6flZ!yeL81aT8xcr81aW8Dcq81aV~vWih_A2fc9ki`#fH<E9di}8RaW9sjb,sH=R#GaY8DcB&qcv(rcp&gcj8RaSenT8hcjDv>i*hH^=!obj9p&gcm9p#7cm9p9kla&qcj9IaW9slg&gcv9saYFeHjlQ9LH9EnP&9YnLmC58pbe19KaZjaWFcE#GaZJ,oH}D0aY!ycEjB##GcB0aW!PcB0aZ!ycB0aY!ycBniCSJ&qcCMaU!PcAMaX!ycyMa
W!ycwhF`#GcuQaV!PcvQaY!ycwQaX!ycxeG(Y8GY(hcFMP[#7cK8ca3!ycP8ca2ycUnb&o#Kl8rKTBjcr8caAFb[8caDybZ8caCybzeFsJ7bw1axFbt1aAybq1azybnaIdDb098cbt8caAFbw8caDybz8caCybCeed81bF80aGFbL80aJybR80aI7bX8DbM80bB8RbqhaxFJ=8rbrA7fm7azMfogsrY8GYQaFFft7a68pbz=7aCnII`8haY8pbzY8haY8Da/cdSh*z8ocNcb/8caz838pLP=ydreR(fKy~eaO8yjds8caAFdt8caDydr8caCFds8haDAcc[8ca0FduoaDasGja38xa]8yycU8ucO8RcI8xcC8Rcw8hcq8RckMaO7a5Fb`hvK8ucc
8oaBFcj8oaEycq8oaDFcx8caEecE8oa2FcL8oa2DU9A8ua57lG8uc18caA8hlQ8xcZ8caCFcY8haDecX8ca0FcW8ca08xa=FcRFtU8ucW8RaFFc18RaIyc68RaHFc#8DaIY8GYhc.8Ra(Fc>8xaIA81bhQp-9sVf9SU<9nU58uaEybHe36caBcyl8pJ+W8ub0#waVFb.#waYyce9IaXDL1]9kSkUcvRfjH68uSb0aH8xNZ0aK8DNK0aJFvyeB&DuO;lDg/NUn-BnsDmgw5d8NcasMcznjS_8KL0`hgJMp~Dm^-8oaMFg/lN8DaIMgW8RaJFuw9tL2Y8ca,UK8}!D9Ia;caX9Sa<80bxMtH&wL3/8odJ9KaSFGU8rL4D!wbc!waTMin9sgem83eaK
6bZBol58rI-xamXDcleFaCRDK]H8rb08eb[Y!cPScDjRxfcw^FwPc+[eaNUI9F9Ld4P0kbdBQj,9L0XQnk!hMar91yp{ebw6JbF8zLbuoavMC}7aW8ua,8c*ycaB7bW8clW8xaN83fe!T8haTDfY8s9LLOdxUK238oaJnvkscaFdGnu2cDj09yxqhaF8zC8FQaADu261bMoa38xaymMbx8ca}d80bXMbx8ua38xdB8rJeZHchvDb2Ond(L8zLQJFh58rrV!wlSi8pd0_ncNlfl05DbPhc`lfcMafsQdcakEhI-nf#+8pcMUyaTH8pcM5Pea4aB/nup4xyjdmDc*mcjzxjrAeaoaaghceaa1MaDyaxa^Pcax9gcxJDctge=QhancaRk6cAV8CfG~-
nF2]nb<dfc->Mar8pb[g8zdWisiqUb]5avo8pca358zcbvJ(lgsJncF}nj>GcaJzpWWyaXa[dmDF2{zncdrRa)vLUb;<DcB9UcFpeavw8KkKZ9gk53easaaPrzgZid(ceb7ncq3gDS<ynH1chdZ6g}Rmknc`3Xlp8zdfhycQRl8dSlXDdD>w8rb[7sgprDiRzcaqUb[(DdI5nf}+wgpWzndvOqll8pb]0w9tb}aNgwLdmrsii8C8ueeaxhDf;hhdE8pb{SyaNa|Knb^xfe6[e#)gnHqMj-KXQbd6gF7Dcb~Uc7xncpKiqnchsyblnc2^yaWnb{~91)jciwcbScef1a3an|5!ccaV8tlLnieQamYnM69oaNfj_7ndfFcCONqiWfe)TUdecqarx(Qi
fL*;nd1!fcIo6f)|mriw5kDOLnR8rcP;tp8ViJld91l9gdQ3mrzqpW6b`YJfidRRgqtDbYa8wpWWDdI,inddULlJfqG7fiI[znd00qirtwak|91a+FmNlwlUdkwnk*wcv{LgrZ838dexYUc|JfiVwel[qpLfcQ]r8pdUT6cRJtpLSwfD>3fc&-nHqlfZc}mDk*nfk75nd9be_PDdH9Dd>^fHuPFaxcyM0aQSlnd#2ajUad3nhtHgqtfp9*non9fgX-ayCndfCwgekq8pdG6ec.rl5DdIUDbX}nc|ARqlfiE<tdmg8tlRfd8nRpRfc!HfcRDacQUd1IRarUao)gWncr{Dd2iDbe*gwaanrzgfbfkNgcnBfcpW91tff]LfL&eha0iWWfISvnM~MLkw
fJX~gsptfcnN8dk5qfM[pNgsRgfO=~JpLNhf>nbL#Ud1(fQmVfk-/l8VdmRzlNjfjfc2{ejCee/Ud0_nd5=d91lRlfd21SqlRRnnAaarsid91qit8CahwRpfbNgfHl=a2bJ8dkfd6#nHh=ccYfb|dnbz`nQD&WaiOfdW3fd2>gfdmTr!wleeuDUdidXg8zkRr8ca#tfclxyaqndZ>6RU-hapgtd9Tpsfc4tobsfugremncAEzMp`5qQpmsft_<agQWpk9gctS8zirscb5rDM-+NUWDccpunT(7mwgSmRfb8tWlnf|Mmzkcj^SnPUdfiEjzli83RqgSdnI(~8rdBVfNa2lDQIyiXfI0uRac(eaGnuj{mJfb5^Sce~znl>>8dai+l8VhaOSfgb_5wX
dnuX5mWlqnW>Fwk8Cnb]7zkslRiqlenVfd9<fuYfmWkqg55Ucwj8CiSqDdB{mziJWizlap5gpqlfU!Qt&bi8V6dShfXuUWgqlldmwwfrj_NigfdKGmzkNNlakiLfI8JhkjqgRRhCWSnds+fc#;ktld91kRqcB.DHrSmr8daqSLgLLlnk*/alvrfuWpmlac+d91qflR)aaNrZpsZcexLknd&&fO4~fdrI8taaRfjilmfHD,mWpnLcLaqYqlnjS7aqWanondMv6lS!fc,Wfdw7xnu[ueamSgwJdxhBKaasDd*8fd*0nOP}nHo6nbZSziqld#IfHs~ksd91nM6*8tcM#UM!6cjCabXgae9fb&1ferG8rM}Zd91gspgwQasiRzgnO>{gqfD8-W83Rzii
rinMfYd91pNek}fb6vcAFcdsDKT^cm}WgqwkRdmlnKB,5gwg5alQ8dg5cr4ehdaeYfM=lfd(qfb]|pcfafcJ.ajJDb|*fb}C8ZkyzZsiiwMarJig5oanyl7fE|0nM^RmgJpwtDb>+UdA)hauSifixgoa(N8pM&VaxxrRgqnZPGncbcXmfb[bYYRwkLSncrIfnv}tpr6gp#ac0aFm5gkqXdm8tgLNDbOEqjbsiw5dmWisaq!8ClLSaaiSncbGDbxSjHRDp3Tgfb-eab3eu3awqcmKrlcruahcWkfM.4Uc9,5kqiUd<vm8wkWrg8dmNp8C8CwUO57mtaQ3tceKNitfq8]rajz8pG`siwk8VncS+cxngSgfd^enb/t8VtDHA2abmtllwcgbnb77adcc
xVUb^C91ladAc0,cG9eyefc<ztnHLAcwMaaqXgqakfeiSfc#*tiJfdS]arCSceR91DcW+agKaa0DcUyfJ!t5mfb9]ablfbU)fc*MNfP(N8CgqmgLpwit83UcK=R8rk5Y8qnk4w8qfk2^8qDk1V8qDkXo8qnkY/ek]8zk0P8rMOwlqtX(QaWIUoDVhW/#GaU1b9!oaWQb2kUgb*9LoFknNrK8xaEcP{fNr!9da!edh9daF1b{7aFad180aD0dE.Lcw~nct8cg&80aR8q9Icv8qQcvUiViFaG9ncy8q9ncy8q9Icy9kiH8Keyifc`P&hiU9Ka79Ii79Ka9MchUgenaloCeloCcloChloChloC9LNA7#wa8Ynyixca#0cmMa(Iea(Ica(Iha(IhbNI!
om18pfkqDeCC&heu9Ka79Ieu9Ka99dngMa5nQOd9dk|9IaRQi=9IaQji~Di8~9KaV9kc98haSQjC9saQ81n}8*ydo8*ydlohaa<O&gdq1wA&qdD8q&hdD8q#7dD8q#7dD8q&qdD9sl9eSeha6DGL9!Ol89na6eebaB`*Ra#Mchi87pkzDeliMb7May0fAMaA8xa<obY9sx_!qaV80bI9daX8ce0.28or78oeH8DaNMa]5iq8Cd8ygw5kw0a&Maza82838VkfmI}eI)ifND#d8yfZcuqfNY#Ud[{8yDH[_Uvdd#hssfH0;aWWiqd9lebpja)8qoa)8qoa)8qea)8qja)8fgca*8qja*fUH*fQ9)zladClsi#KaJ|fefgDNUGqki5rh<|a7aza<LDd
,NUbs78Zd9tXF.r6M;]Jqndo*nH&7mgJzifc-pSj-ArtitzUdG88V&bfmM`qpfO[Z83Xl(Rla4GfNtggqgRzfH7q8ru9qaK_kRfGKVcbHgtgagzfgMlUesCLaa5a#sfTXQca(a>]cQ<LeT_83tqDjw;afncY{l8tUcBMaQfwgcMkeTpmqg8Clqdfu8BmJfYoFgLag5gs8wl8peskDu&dfcEMqJko]sncB`RlcU]Uu#Jrg8dndeN8dfNswfcDLUlB-a~Vnob_d6da<NwpseYsneuUsiifdw/Zsc9gpeZ1nd{ttfIg!cWOndq#eSwe!&a#Qe1mcZ[ebsh!*8ZO-8Dd9{a9(6dS)zgLrgaX08rd;]ff*jcYbDNH0nYUVc#Xfc;7fPb=ithUSa1ynGVI
a#GthewfIwiagTUH;feT/aaVai,UdfTce~aagh-mWWa5sXa>daZs8wiwwXnea;8dDdyug5fc]rneznWlfcVOfn&jncuJhigaefa2<fnpdj]ba!Je.fa.d8OhVe91FWvDd_7e;*nG|aft5CkqXnG0;fc*T83lqRfdHQcbNJDc)<aj.SDeJ>91iww6eNLnvuEM(/tgfG}Hm5lsJpcVagfeGJNDc{onve_cYua^;8waTAWe=RDQuBigmc6kaapm8tiWifb#3ce483rNfMTka0XiDgV6e88gw8zc]U1<`0=RUeZatzd9TNii6c_h9T6g~Ch#3UFDVksj8rSc=8a[yd91UdfbUg=g7bKSgWUP[R6c_{tlnO^xcaR83fH;<DeTL8pdxme{dh]9e)XfhI<j
`}8KbdCs8Kbrleaqa>*nbKFcaq#IfL^Qaazebe6bl&DG6m8tkic=ochfUc.yya}NDG0Ih}9cbNfb;S8haCDk}V6k1V8qAd8qBAd8qCd8qBCd8qAaaiaafEd8qBnlj}8qBaafCaajaafAcakcagId8qBId8qAaaiDlkq8qAaaffk1Q8qEaakaafAcakcagCcalcagfk1Gca<Id8qHd8qBHd8qAaaiaafCaajaafflkCBUlkI8qBEHd8fAaakCcapcagfk1Hca<Hd8qIaalaafAcakcagCcalcagfk1ecb=aa{camcagfk1ecb^cbgeaXeaAcah8zdGned(9gk(&DdDncaH6k<jDh+<pUbu=d8vndV,9KaTzt8381bA8pk237a8Deji8DaX1bEeavh
a4DH]j8U8DcF8uaQg8DaDg8Da66hP4ca59tk[Q0aE0cQ80a68ubc!ObE8rd0wcUI9p81ei9Iby!X9kby8B9Ic28B9kc28ha6hax8DgQQa68Kd2)(Oh,jf_!wh)8t8De^jhJ81d=9sg]ei&d8v61.P!qaT8B8DaD8B!whL*We,8ubc!ObEFe^9Ik_<4i7+GkdFhJaxyg!whMfqIwecKg6k=[nbOGnFqgcQA87Uk4<8zk7<yaWya+!oa6ec]gUdGH-4bEya*!ObE#IFaHl#Dk#i9IaK8hbtl#Dk8I9kaKcB|8rkOd9gl8+8Zg/;8vP8Kc<X8caT9gjG/7d[7aXUOT[l#fOU*yeb8haI9T8xa{83FfD8xbD9scvflCPFbC0d=#HO0Afcy81au8Df+#H
O0oec9jbxDrDW|kbAce6fbGi8rb|iJ8Zlmi0azedm8oazeei8oazUl)}9da/cb1Fe>cav8Da2858uaw7a6hcUMcW9da3Fc7ha39gPC2fez(ja#aaCY8GY7aFnb0a9mmd3ec20oJebAcaGhq(!hOY^9p8DntMb^oj)8hl)MaMMbRyaIQd^9p8ha(8ufN9naL9p9Ibm!clov9dtTFr~drer-8N9syHRjs68haA8N9kbf8haTr1eZja+9ka0Fa|eb{Z8RbBhcA9sb5g8rUz98xbZryo=9scBX81b]ed_!PcD8N9kBp7aT8Re5fua*lm&geR8NUc29CFj)cS+9tk80nbU}a1}DdH/cSfaR>Mk=9Lly;Ue*5aY`Ml-Qayja*!Yb#+8ZKmoyalhaK0x980
tncbK)Ta37b7yl=8caS8Zb)+haQcQf8oaTydFUd9-FdAjat8tlfMaSW8zc4OhbON6cMWDNt16b6;8ZmtwdA9Ig1Ahf{836bX/8rc4DeeM9mdhyeg+fbLNea1ebeoYqDd-ThbH!waPhb*!oaO9mb9O9ggv-8KmJ2DeAGgqLrUbU2#2ins!dDb5vdIekC)anbPnfdg(ebP8pdfVDN)tUWj^ebtea_Uc!]i9LwuJh.weaH8oa]hd(8rp50egqfO>pedghgH9sro8xfPccU8NFLJ7nV9tIPC9sr4Qp68Dm3S8DK.dS8xht8haUDN2e8hb#yaOFcEFba8haNQceFxE!oaS0cW8RaScd38w7ri9Ib,8Dd.0b*7q.!wb)8uf!fb>,8wprU1`1caAcm9h^eU
c><ca8FaPi#HlWxfjhBfb]ZyaSFEG0aTca,yaOFoo0aOQc#9dNf81aGMd|8caF6LqA8ca59ddBh{g!odB0aODb`=8Ddy0aQ81dy0aO6lQZ8hb`ca)jcJ6c>p1b01brMl-ydiFa4jdP7aZQbx8cb>1brFh_8Ra1DmYwi8Ki-M+0n6KnP<~8KQsY83#fHD2>oayfpSAJ,TzrP(4bt6c0^tgnE)bWDhJ,(c9L0pH9gwST8B8zra}8B8ze5Q8B8KwST8B8rwST#I8z0rpi9gwSTDQOeQat6c<68Bnp0gca_nf(e8B8zwST8zG51UdR~^7G4vc&#DG4ynhL;8B8rhMf8B8ZwST8B8zc&.8B9mwST8ZG7uecn8rwST8B#ff6DDn#EJfn#Q5fn#)zfn#)8w
fn#,U2toKlfn&n87fn#Mrfn&wpUn&Y8VdKXdK8Cd#I8oyk8B9tdVL#IceF7aMR9mF;If0wta_VcgI8KwSN8B!YwSNPSdPRdPJfm]S5dPWfvQ`kdP8wdPZdPU2t5PldPNdP87dPf2t6PtUE0w8dnn`ndPXdPhcG8ZwSd8B8Kl5Pjg91aKDE4HneUOhi3!hxpu9gf;89gxpdEoaFC9naFE9naFI9naFH9naFP9naFGx8ocT[e9kaXK9na_Bx8KwtZaeZ9gnflEBQaI8haFA9naFC9naFEQaF8ufhE1aYI9na`H9naFP9naFG9naFK9IaFCAx9daG8ocU#yx9IefceZ^nei8haF8Dd=8*hc/*828S38if_#b38E9V9Q38F&=w(*q&=x8P-W8g!X_C&s
90!n#X9qT!L9M8n#e8QOTO8Q#R#P&pT9b#q8nOT9a9qO8gTTO8P8g48g9b8g9a8P4908POO8gT8P8gT48P9q9b8n4TT!n8Q8n!nO&4#X#P8n95!7)k8n#R48g49a8gO908QT!i8gf,P])P#q8gOOT8g8P9b8g44)AOO95#q(b#P8P9O8nO95T#P)P&449M89h#B#0!1&v8g9qT4#O!nOO8g#qT48g9M959O!n8P8QTOT8n9O8nTT8n48n8g!L9v48nT9a4abF8P8n9a8g9OO8Qab69vTf,)i8n#n#c8gO8nT4O}18Q#W958P!i8n9M8P!LO4!1T8g48n9qO908g90!L!L8n48n49a8g9b8nTTccAT8n9qOT#0O4#n!L#gOTOO!i&4)P#n&v#W#B8
P&k9b9OT#R#P8Q8gT48n4T9O9b48Q8Q9b#q#m9O8P&C)k8gTOOT9aT90T4OT&D958P8Q9a8QO8g8g&v,gO8P!n9v9q9v(M#Z449O49aO8nT8Q8Q8gOO958PO!X&v8Q9b49v4#qT8P8g9bT9OT8g(S!1TO8g8Q9M4OTTTT8Q48P#m&4OO95O8gO9q8nO8n9O#R8n9OO9a9M8g;E#m#X#n#gT&p!nT9a#XT9M9M48P8QY8GY8PO9qO8n8gT8Qab69M9b8QTT8g8g9v8P48g8g90O4T90T8g8n9vacHOOO8P9O9M8PO8PTT8g_h,M!7(p48P90T#LOO8Q#m#RT#L#m9aT#PT#e9q4!n8g48gT9O8PT49M8gO8Q8PT9bn-MZT9a8Q8Q9M4TTaanTTO8Q
O9a8nOab]8nTT8QO&pT#c49vT495#g9q8n8)A8P#q&pT959v9a#nago8P9v9b8g9M9q(M*O~G/v!78g8nO#L!L!LT9b9b9q8g#n&X9a!78n9b&v8g8g9O9MO#g4T8Q8n48Q8nT4!i8Q8n8n!nafs9a4#q49a!19b9q9b44T9qT8g8n49b!n8PTOabraag8nO8n49a8Q8n48g9b#m#L95O908nT8P#n8Q8Q8P4T49bTT8g8Q#S48Q8g#g9bT8P*b#o8g&p,C+l!i&v#P9q8n9qT8g#mO8P8g8Q!L9M#q90#n!i8P!i48n90T8PO#P448nagkO9a!n9bT9a8Q448PO!n48nO9a9qT8P9bT8QT9a8P9a8gO48n4!nO!Lac548n8P8nT9aOO8g4T4O8g
8Q48nOT8QTT9bO9M8nT9O8g48n8QT4!1+B!7#B(S(t9a8P9a48g4#n9O8n#RT9MY8GY48P9v8P448P8P8P9bO9549q!L8n9b8g9b!L#B#n9M8n#n#S8g!X#c8n8Q4T9a#ROT4f-ehOTT8g.X)r8n9M8P90T8nT9b#g#oO48n8n8n48n9O8n8n8Q)A!1T&k8n9a8n8Q904+U#B8g9aO8Q9q48QagN8P8gTO958Paa7Oae5TT9v#P!19bO(waa[44&X#n909OO&k8Q959a8Q9q9M8P!7+W#n9b8g8P&k8g9qOO!79a8Q48g9b!i8PO9b9q9O8gTT8n)7!iT8P9M8n8g8gOT!i9a+B4#g954959MTT!LTT8POO)rTag;8g9vTOTO#X9M+T8P#R(M8g#
Z8g8nO9a!n8n9v9O9O904O9b!i8gT8n9a9OOT4T8g8nTOO8g+l(tT9a9af,~uOOcinab+agUhab8g95aat8gf,}4OO9bO8n8Qca8O9bTak89becn8gaa)T9bccLaa0aaZalI4aezTaa]4ab7caSD-h&9MTahS8gO8gad)acFaaIcbu8nOT9MOT8n8g4T8Pca.Y8GYT48Q4TT9aak.ab1O8g/C9q8gO(w8nO!iTO4#R8g&D#R9O8g&CO(t9b90aboca*8P,q4#L!n!i!79b9q8n8n9b8n9q!L8n8Q9a#qTT9v8gOalqO8Q!L9OTTT+U9qO8n8Q8Q&u&1/r#o*a9M9M8n+r#o4(w9bT#q9aak[9b!XT9v#P8g9q#0T8n9a#g9v8nOT8P#q8n9bac}9
v8PT49v9a9bOO8n48g8P8P49q8Q958gT959b8n9vO4T8Qccu958g8g9q9O8n8P958QT49b9b~gT9q+U9v8P!L9M#R8g#n8g8n8g8Q!79a448g8n8Q8gT9vT!i8g8n9a8n8n9q8gcb3!X#B&18n9OT8g!X9v8n9M#RT8n49M8n48P8P48g8QO44O!L8n4T8g4O9a8gT8gO448nad4)kOO9aaj.aabcdT4OO8gO8gT48gapS8Q8n9bhfwaaSjagcae8P48neeyaavcq_cm^8gO8gaaL4U,_J8gcfncrscawenEaa+8n8gha3O4T8P4ae7T8Q8Q8n9q8nT8Paau958gT8g4T8nTO8n8nn,#,8QO>Z8QO!X9v#c9vcgmabMef~hadhgKafc8Peheecma
d+TT8PeaXasqU-XtT8gT+T&D8g959v&C&C(M#o9a!iT!19bea3TO8n8P8gT8g!1abr8gaud8n8P8PahyTO8nca`ah=caqf-c048g8nebUamu8gT8Q9qOTO)q8PTT4)q&48g9v95#n48QaexO9a9aajs8n4ann+U!19049aOO908QadE8g9OT)78Qaij8n95TOO8Q8nhcC8g8QT4O9MOam}ed#cc39aaaF8Pf,#jei`abLO8g8gaas8gaa[an7ae3O9b8gaeMTabMedv8nOaePaf38n448PafXcbs4haC8nafO8PerBhfbae9aofaa]aamT4O8P8gafgT8g48g8nckd449vOO48QhkTeg7O8P8gaceak;eboO8g9b8nOO8g8Q9bacraa9aaWcfIOO
8n8n8gOO8QOT9aO4O9b4ab0ccU9&j9aagLee{ab29aOhf7aa#ccJad{ch_ceWeg<(L&s8n8Q9O48n8n9MT8g8P8Q9OO8nO48g4!n9qaa/8gT959a(b8n!1cnV90O9M#o95!i9a#gacsas!8Q4O#c8gjg9hn^8gatjO8Paaqch}9ahntak~cjpcqg)k8ncoJcep8gOO#L8ncbucat9bed+cx,cbgcb>48P9aae{aaucbdaiu8n8nO8g*OccD8n9b95eh{cd.9q4T8P8POT48Pail49q8Pav1cu&cjGadOawvclAabs&u#Xaai#o#o8P9O9b4af19b!79vOT8P8Q8Paf#D)n|egjTanyT8n48g8Qaa[9bcaxhqPapucd;ap4TaqAacb4cfFhdzalOc
hkabQahT8nagy-JegbO!nTO9a48QehC8PT8g8P8g4Tapl9aTea048n8P9aOaCJagF444O8nedKO8Q9aabO9qcq!8nTT49v8n48Qcf`;Jaca#R!i8g8Q8nT8PT8Q9a!L9v9vajmO48P9M#m!1cb.hs=O48gaDzaBCT8P)e9O#L.d*,78I8m8I28i;PH3&=y&=z!K&=A&D_q&=B&=C&=D]p*a&=E&=F;N9&k8g>5O/6]Y~J&k!W9&l9y8,O&=G&=H!0&=I&=J&=K>A&=L!5~o`T8&c+B8)M>k+l8^U-6[k]o&=M(2~J8&W~w&u<V8!n,H&=N&=O8)G]c]t8*d!K.l|N!x#g&C&=P&=Q&=R&=S!5#X#q)r&O9O!k&=T`H(2!x/r!T#M*p!0;w`c#BO!
L#Y,V#6!W(p&=U&=V9M#e-b95!k+V#W&=W&=X9M!7#B#n9b!0!u#R#m9y&=Y&=Z8{z!X<r&u9y9y+z&=0&=18(l/f>T4&=2(S&=3~E-a>y`c8(s(L&=4_f&=5[3_f|c8*n&=6&=7>r,n-W8&1<d+p_v&>a&>b8&1&v9q#u}m|c]m&>c&>d&>e;p8&K8&G8}y/6+l;p&>f&>g&>h8(0]U.X8~e&>i8*r8#K&>j&>k`e8g9b!0!W#n#u(c.4>4+T&>l&>m&>n+U9q#W&>o9&m&>p#c&>q&>r#W&>s&>t[k&>u&>v88O[a;C,d+T~w8|s[a.H&>w&>x<s,l>R&vT+AT[l*g9bO8*a9&n&>y&>z&>A9a#0+O!W!X&O>V88P*T&>B&>C,G.r.X(S-N.j8
~l(w9y~g+f,4<c8,P-7/z~w)p[c;y_yO/z<Q9O8g)Y)A-c)6#X&>D&>E)6!u-X&>F&>G924#O!1!x9q8Q#o)p(M#u&>H&>I4*7(w<o)7)D.J&>J-Y{B>5=X+Q9y)p9y)Y88Q8*d.t,K*a(b9&o(p!149b!1T&t(S9y)p*L(S4)Y&>K8}3&>L&>M9O8P!u&>N&>O8Q&>P&>Q&>R!i+a-J8,Q&>S&>T#n#6#R&>U&>V!k9v&>W&>XO8PO&>Y&>Z8(n&>0&>1&>2&N/3&>3&>49b]Y&>5&>68QT92&>7&[a,J.s.K8,O&[bY8GY&[c~o-b8n.w/D>r8,P92&[d&[e&[f8&b>C&[g&[h&[i*b9&k,u.w;e&[j&[k}d8)L886^S&[l&[m^S8&V,V[l8~n
>Y&[n^H;L8(s[48n&[o&[p!7!k#g+a(t-6~J,I&[q&[r&[s&[t,u[k8P*m&[u&[v]W~l>s&k^V8(p8#t&[w8*n9b*78`F9&p9y!W_v88R-b=z8&XO^1&[x_f_b8|m&[y9y&u8,O_B<f&[z&[A88R_C}U^t|N9&q8&c}U89t&[B>7-2(39&r&[C,V8~o8g^J-a<V&[D9v_B&[E`A^t#u&[F&[G&[H(M!T9&m&[I(p!18g&[J&[K;w#Y#nT^X&[L&[M,K&[N&[O&k&[P&[Q=F*7!7&[R}b9&s&[S&[T<n<V<s/x.x}W&[U&[V!5<2!u!i*g^X&[W+l}S8^7&[X&t&[Y&[Z&[0^3#W8)f-K)p(S8)2<V!5=G&[1&[2[Z8]m`d_h(B`U]n;w8|d<f8g&
[38#J|B/E9&t,68g8#5|c}a&[4&[5&[68!1`j8!1&[78)78~k>E8|G9&u8~f-F&]a8[E8*s&]b&]c&]d8&H*g&]e~r`q8}H8;3~q&]f&]g!u92&]h&]i&]j&]k9v8P&O#L!W!i*p&]l&]m8B&]n(2)Y&]o&]p#W9O!i8P9a&]q&]r&]s4&]t;D^t&]u&]v_v89w8|g<o<s,M8!a9&v8^w]18Q=M&]w8(p(L8#G9&v~E^3;x&]x&]y&]z&]A&]B`f&]C&]D&]E92~E8P8(q;z&]F9&w8{y;M`d]m8,R<f&]G&]H8n=X&]I8)M=U`A+W&]J9a8(x.H`M`D;L]w8[u&]K;J;z8,R9a8-d8]O8)H&]L&]M!W,l&]N<2`d;y&]O8)C}S8!f&]P|b88P}Z
8)w&]Q^m8~a9y&s&]R9&x&]S&]T*T&]U8,U&]V^G=5&]W`R<2!W8}0&]X!L&]Y&]Z&]0+a+l&]1&]2*P88O_i&]3&]4+T&]5&]6Y8GY&p8,S}O8g&p&]7&^a+P!i4&1;j-b#S&^b`c&^c&^d&^e&^f(t&^g&^h#M)r)e*p(t>R#S.I#S!u&^i&^j4#q(3T&^k&^l;j&^m&^n-c)s9M<7#X(w>r!k8*w,6&^o&^p!1,M9y.r8&J-N,J&V9&o]t[g88Q8]o&u#c&^q8BO8(h&^r&^s*T&^t&^u&^v!T(w+u*U,n(S^K#Y[j<s-J8B+p*T4#R`d/v=X,H#Z*L8~q8n+O9y8,R+V*a&^w&^x^3/t9y#W#u&^y&^z8P&^A&^B&^C&^D&^E&^F95<I/y&^
G&^H/i&^I&^J;N)q&^K&^L!7-c4&X^d!X*S`W-W<I;v(b9y.s-K4#c>R,l}f&X8g}K+B&^M(V!0*m&O&^N&^O_b#W!7.x&^P9&u^U/x,l#0&^Q&^R+z&^S8!q,g<w,u&^T&^U8&7&^V&^W#R!u#m#u!0#Y#n&^X&^Y,g9b,u!09v#B#0&^Z<K&^0.H,h8,S-W9y.x(S+A=5*T(3`c(w&^1&^2.w#R+P^T/w}r)q}K89o*p^U&^3&^4#c+b8g&^5&^6+A(t[ST9v!W4!K9y8g44!i&N9vT#YT9M&O!u9v&W!n#68P8Q9M!K9y8g#6!L(29q8n!K!K!K8Q9O!K9v9a!x9v92929y!W8g9a&^7&_aO8n&W!n9y9b!5TT&V(S90*U!W4,H)e928n8n8!
h8*t8,Q9a}U&u(V95(2!59v!u95&_b;5!n!TO8n!LT92<I*OaLy(V9v!u*U<s[c!0^t.x#u&_c&_d&_e&_f9a#M_b,N)s#q!KO4!K&_g&_h)e8g9b&_i,O*M[g&_j^J!n&_k&_l!i)k9y8n88S[j9y=X!i(t&t*L8~p&_m&_naC{9yO88O#n+B9O&_o&_p*M&u9&y-D9b8}i&_q_q*P&_r&_s&_t&_u&_v&_w{j&O#c9O8*a&_x&_y#g&_z92T)7!5&_A&_B&_C!1&_D&_E#Z+u9vT&_F&_G#O(N+r+Q*7>792(p)7*p=U.G9&p]n*p=G*S/y,D*b8Q#B)D<K^T_y#B8n&_H&_I&_J&_K&_L&_M&_N&_O*U9O9q&v4&_P&_Q&_R9&s&_S&_T.x&_
U&_V&_W8*p&_X&_Y;J&_Z&_0&_1&_28,P*g&O-W!0,K`L}1&_3&_48)7]k_y&_5&_69y)Q&_7,N!u~o8]k!i=G<O|g89d89z8!g]b8*m;E&`a8&G9&r&`b&`c~s}z88O89o&`d)I&`e&`f&`g&`h9&j|L.I9&t&`i92&`j8_U&`k&D&`l&`m9&x9&z&`n&`o&`p8|u8*p8_s&`q&O&`r&`s&`t/y(M^K-f8^G&`u/w+O>7&`v&`w8g`J-W[b&`x8)t;j-N-6_fO>5,4,C/v|g^m/t}r/i;x&`y&`z&`A&`B&`C&`D&`E88T&`F#g&`G&`H[b&`I&`J&`K&`L;i,M92#S&`M&`N#O/z,h;v)6;M`K&`O&`P)Y*g&`Q&`RezNOT&`S&`T8nTT#u9y8
g#6!X90!0`rOT92!i#uT929q!K!uaAa!u8Q8g!08g8g9y&N90&N8P&`U&`V9a&V#L9v!u&O9M!08P!09b&`W&`X!WT*UO!n#uO9y#u8n9bT#6!u!u928P#u&`Y&`Z&`0+U4&t#L!u9y!a90av^!uO8B9O!u9a#69O~t8#NTOO!0#u!a!749a[a+r929O909y/i&18P&O9y8Q4`d,6(2`c&X(w!K(c908PT}j|n)q!i9q&V!n4O9y88P,VT8B!K9qY8GYO9y]W.KT88S;s/h8)688S-X928g8g=V.J8)A&`1&`29&q8|n-Y!i&`3&`4&`5&`6/z8*q8Q&V#L&`7&{a&{b&{c&{d&{e&{fTO9y49y9v!KOT8n(V9q8n9O#M8n!0&{g&{h9y4!58P!u
O#u!n9y928Q9y&N929MO&{i&{j9q!08P9y8n9y*P&{k&{l#R9v,G#B+u#W9vT49y-f&sT)p#e8PT929y8gT(c!u!i!u958Q+a(b9M9y!1#W8~g9&A!7/x)k,N)D;c9y,I+W&W-b}x8#p)7&u]W-W&s#c(2#X}STT&{m&{n9yaPNT!W4T8n#u8g8Q8P9y9y9y!uT8Q&{o&{p#69q9b!5OO!u!uT)Q#P8n928g!uO8n&{q&{r&{s&{t9y4-f(S)Q#e=5(M*L&N&{u&{v9O92&{w&{x&{y)Q8n!u&O!0!0#m9&l9&w9b<q#W.J+Q+r)79&z9q!n90-Y[g!T_C*m#B&{z&{A(2&X<w(N&V+B,I!1;c>688R/D&{B9&B&{C&{D&{E&O#n&{F&{G9y,l&{
H&{ITT8n929yO!u9q!u9y48n#69b!W&4!K!a!7!a8Q!u9M!59y!x9O!n!W*U#L&W95(w!K!x9O#Y8n#q)69b9b9y9y.z&s9y928g!0&O!K#L9y&O!5(V9a&{J&{KT!L&4+Q#R929M!u+b929a8n&N9q92!5&{L&{M#W&N!x!1#M#M#R)p!i)A#M9b9a#u-f&v&N88Q+l(2)k#M959a<r&19y90(2+z(b!1.I)P!K!5!n(w/h^u&{N&{O!792^d*T#M9v8n9O<I(S90T&W88Q,C(V8QTT!0Y8GY&{P&{Q&{R&{S&49qO,A>k9y,K&X!0]1[a>6O!5&N)Q&48n#M9b)p&{T8(l928Q9M8g<w+r9y!5&{U&{V&{W/g9a,g#q!09q!WO8Q&{X&{YO!n&
{Z&{0+r#L8P!u^X,u(wT4^K;L&N!k9&A8[q88P;N8Q8(x*P#e-7&{1<0!5~q}Y!08Q8,QT&v9b(M9y92;e}d&{29O^18,S&{3&{4&t9&n8{2[a,l=F8~b*UO~q8{dT-f#m/x88S&{5&{69&B)k-XcGu&{7&|a!u!uO8BOT49v9y&|b&|c&N48Q4#u8P8B8n9y8nT92!58g8Q&|d&|e#0T!K#6!nT)s#g4=5&|f8<P!W!u&|g&|h)p&|i&|j9M+a9y#q92!a)k^U#g)A.J*O(3!u(p_b-7&|k&|l&|m&|n&|o&|p&|q&|r&|s&|t&|u&|v.J4*U&k&|w8~v&|x&|y8Q9M&|z&|A&|B&|C&|D&|E&|F&|G&|H)ecNj9y9v&|I&|JaGh924T8Q924T!
W8g929b9y8Q!u8P9y&|K&|L#uT9v9y(V9q92aUy!uO!uOT&|M&|N9y|48|K4+O#WT&|O&|P*m#n9a(bOTT&|Q&|R&|ST!58P9ycFQ/yO9yhII8Q929y9y48P928g!5&|T&|U8gOO8g924!K&|V&|W&|X9y!k!1T8!j&|Y(w928P*p#W!5OT8n92TO&O9M*P90}f#B.X9v/3T&|Z&|0O9y4T9bO!K!K9aO#u928Q!59q8Q9y!K49bT!KO8QT929y9y9q!KO8n&N8n&|1&|2#X8nO&|3&|4Y8GY&N9vO<T#q!n!k(w)p9b&|5&|6#B-Y(B92T(c9y&|7&}a&}b&}c&}d9y&}e&}f&}g&}h&}i&}j&}k!L!W&}l&}m#L928|pcKj!ua4s!u8Q#u9a!u
929y&}n&}o8Q8Q!0T928P#69q!0#g(29v!W9a!58g8g95(V92#Y#n!u!u8g!uT8n#6O8Q8g8Q!T#m92<T&p!59v92!W8QO!u92909y&N(3(p9yO!u(V)p(p8P8n-L!u!1#P8g!W&O!n!KT9a929yO-c#c,K9q*O92T.J*p*7(c,H#n8{x&}p&}q&}r&}s&}t&}u9y8P9y929v8n929y!K4!W8n929qTO8g92!uaIr!58P!u9yaY292!K9a&N.z#WT!W!i!KO9y8nT/i&}v&}w8n!KT!09q!09b!K>s)r9v92}K!L#Z-L)k&V!7O+O#B8g!u.A&XOT/x+r*U9O<T!K&}x{5&}y&}z8]Q&}A&}B!L&}C&}D&}E&}F8B&}G8n&}H&}I&}J&}K&}L9b!
79OTT&}M&}N#g&}O&}P&}Q&scN1!K492&}R&}SO9yO&}T&}U9O&}V&}W&}XT8g(B9O#n+cH38m8I8E8E28SD6a=yH18*j*07938Af*A#9Q+Mcah(H8Tcah8E9Dcah9Dn*EGH8A82cai3!d!dcai8shaq8l8AeaN932eaqf*ozaai8E8leai8Fhai8Sn*B[8E828ihaiebq9D8Aeaq8Fha&8F!dea&8A8S93cai!d3ebQ8S8Feai829Q2cai!328seai!3!3eb)8E8ieaz8lf*gncb+hbD8l8A8Seci8m8S2eaB938E8meby9Q28EeaB9Q8282eaj8E3jb|8F8medu9D38E8Ehb[!3eci8F8Ahbw8F!dhaT8Sf*N,x8y8G868S8FhcL8T8E82eaL8
22hdr828S9weas!2!2hcr38i9D8Eea(3(H9w8i3hcD9w82ebJ3!sjau8s8A8F9webL8l8E3he&8l8A8F82eaE938S8A9whcA8E8E8mebn9Q8A828S8AocUea8!B8A8Fhbe8E8A93hbI8E8A93D*G48F2!2!2eaO!d8A9D8Aefh!d8S8A9DeaY8S28T9Dedeaiieak8T8238m8mjc3hdh828A!B2hcM8i8S8FjcX&}Y9D8F9Qoctoe!9D!dhdG8l9w2jcG8i28T822!Bcal2+M9w8E!d2yalFcpeb{8A8F8E8E8FeaH!d8A8S8Fjci8A8Sf*1Dect8S8Fca38Gacv8S8Fhcm28l9whgG8T8E93jb^9w!d8i3hb6!228S8E8mehv!2cabcal!338E8
Ehh=!s38S8iheV~I(V#6cai&}Z&}0cah&}1&}2cah&}3&}4cah&}5&}6cah&}7&~acah~s&~bcah&~c&~dcah38l8l8A9w8Fhj^8E8S8i8S8Aefw3&~e8S8FhdS8s38F829w3eb;8s8E8E8E8E8FejoaiQjd69328F9wjde8F8A9D8A!7eha8A8m8Eaeucam8S2!338S8iedY8T28S!28E8lhc`8AadQham9wQamaancam!2!2yc<ec~ea/cdahfChcEhh.9w8T828Af*P+ckm!223!3hlqakq8i28TefV!B8A9D39Q!Tef-8Fae]ocmycn8Ghao2ecB8A8S8E938E8FocO8l8A!228Shmu2!2!2Fc28l9w8S8E82!sMc*8TMcSeg+cf28E28iMc
6eaN[T8P&t!ncaj9b!K!x92ecO9Q8E8F9Q829Q9wehh8l8A9D9D9w8Fjbmcc+8S8FMc,!2!2hc-!B8A8S8F39Q&~fec69D8A8i28S3828A8Soc8(g8E2hj+afa(H38EhoV9whdcee2~I(V#6!7eaM38T8T8E8T8238Fhfreap28F(gebk8m8A9w8F8i3828EjlD8E9&C82!d8F9D!B3obzad.ha}8A&~g8E9w8E8F9Q8Fhoj8FQb,ahe8S8Fyc28F8E8>A82!d8F8S8Fha=^A!K!x92#Leb7!B9w8F8i28F8i8E28F8Thrh8A9&C8B2!dOhaQeel8lyb!8A9&y8F9w8F3^C8s9Q8shky&~h#W8}p&~i&~jcak&~k-X8A_y&~l9&Dcal9M&~m8A8(
j!0;ycal&~nT8n#Y&O#Rcal&~o&4,h&N#Z#Yaal8G868^E-X^X92oaT&~p+VhaT&~q!u8E+Q&4)p9a*g>4)Iebx&~r<o8A[c8A;j&~s&~tcao&~uT&~v#6&~w&~xcal&~y#S+b-2^6&D*U<7^6cao&~z+V<o9a+P88R8nhaN&~A<Y&~B-2^6&~C&~DhaC&~E-X^K-K<W9&D9a+P;F&~F!i;w868vx<Z+cD938F3829w8S_A*wb8A8Eaqf9VU8ZH2B33HAHx(W382MaxI8lEHH8iHP&F8K}-#mCAGAB8lK3oaxmBx8sHAK3I&F8Z`;EmC8i28lH8l8s8l&F8Z`=GmGEEG8lxBPyaym8s38mx3Ex8m&F9t`.ymPB238i8s8m3MaAm8i8lA8l8sE3C+
k8Z^j5m3EB8lGC38s+k8Z^l7m8iHx8i8m38lPyaym8iK8i8i8m3AB&F9m>)bmC2CE8m8ix8l&F9m>+jmBx2P8s38mCQaBmxBK22xC8s&lU>(qY8GYja[3HG3EHECoaC938TmBKAx38m8mx(D8K>TTmx8sEEA8sHE(D8K>N]mCG8sx8s8iH2oaxmGPBPAA8s8s&GU7FAea&8sKG2x2E8loaxmxGKGPEH8s*Z8E38Fn)^FmxH8m8iA323catm3IK338iAE&Fn87oha/E2EB8lKPhavm8iPKABG8mx,p8p>J3mK8sEGB8iI8loavcdD8sAPG2BAhavmEH3E8l8iIK*Z8z>xRmAxI3A2Mawaa88mCH38lKK8ljawm8lHAKG3K8l&l8Z>hzmI8i8mY8GY
E8mHE3&l8Z>enm8iAHPG2CHyaymH8iP8s8i8lK8m*e8p>brmEB2PHP3A*e8p=0!m38m8iC8s8lC2havm2G8sC338m8s&l8Z=symxIA8l8mH38i&l8Z=nYmGEBH8s8iP3yaym8sx33KBKA&Ghl;8r,BWmH8maaB8sC1aBaa;AABEP2CIQaBmAEK8iB8i38i&E8T8l8I8Iom,aaCmC2EKK2xE.P9g/{imx3AC2BGB.P9g/}maa[IxBxHFazmB32KPx8l3eblY8GY8r/|bmx2CI8lIBcjO8Z.(MmH8sBPI8mAI&F9m.*UmPCHGxIHAQaBm8lBKI8mx32ebs8z.)ImAEI8mKIB3*Z!h.4TmA2BKGxCE*Z!h.r/mExBC28s3A1aDm38iHPEG8mH,p9g-6
^mGG3B3K2PFazmGCACG8m28s*f38T9V3cb/ab#G3B2I8mA8i.P8z-4PmBEE8ix8mCEyawabXKIxCxBGCjawmxI2xEHG2(W8Z,HRmE8s8mI8sKEGnxs69g,JZm28sBGA8l8lKya2mIEKCEHxK&E8p,cnmA8mPPGHK2&E8p+[VmHHBIA8mCIhavm2x3HPCE8l(W#D,c~mKB8mPH3GB(W#D+]VmGE38iEE38xaJmBC8i3HE28m&l9m++CmB8s8mKHCEP&l9m+(pmEf!jAx8sQaBmB8sIAK8iB8m#T!h+v.m8s8sBKECx8i#T!h+x|mAKE8sAxxG1aDmCABI8mC8mD9Fw9L+oOmC33IBHAA(W9m+qWm8sICEI28l8sQaBmK3EP8mHPG#T8K+nXmHI8l8
sx38i8i#T8p*TRm8mH8m8sBxPG&E8E8E9VD#romK8s8m8iC8mB8l&l2aE428F8i28ioaCxPBIGE8lE&G8T9V8l8E238F9VD83smA8mI8iaj0&G8T9V8S28m9w8Taa0haB8l8sC8mEPPKaikesyAA8sGCPIciC(H8A8I8Fab;G23C8lI8iP)H9L*A9mK8iAB8m8s2H0aCmGEI8mEAI2&l9m*mhm8mIx2HG30aBmA8sP8s2CY8GY8ix&Gjj&9w8Tan]9D2akYGx8mBE-08r*jnmB8iHP8sA8l8s-08K)dZmH3KC228iA-08K(b#m8i8mEAH8l8sPoaxmCP8sPE8m8mI)H9g#~2mHPCBP38mPFazm8iEEI8iI38i&F8Z#{,mA28l28lG8iC*Z6##tmC
3H8mCC8lAefEmxCA8l8iI3Ieap8TmIHx8m3Kx8i(Dcy!I8lBG8lEGA,R8K8`|mB8i8mE8sIBG#The^KAK8iA3x8i&GU8xJmH8iBI8l3xG&G8K8rTac{GHKB8l&GD8l3mx8lEK8lPII&G8T9V9DY8GYaes8iI8s3PKKH&G8z7^)m2G3EI8mHE&G9m7_cmxH8lB22B8m&G8r7<mmHBCCxG8lA&GD7+wmCGEBGCKB&G8K7!Gm8l8mICIB2C&G8p74Qm3GH8s8iCBah3f7STmP28m28mEAoar67S!m8lE8mEABAab(8z7M/m8l8mBxICPab!9L7G{m8m8s8m38i8lGac39g7Bgm28i8mIP8lKI>D67vqmxHE2KxP8l>D8r7pAmEC8sEE38macJ8p7jKm
8sCHB2E8sP#T8r7dUm3xBxx8sPaaR8TY8GY8K6|7awWGGB8mae566[,m8sxGIxE3ac*8i8A82mGG8lGxxIx*f8r6)dmH2GPHBKP#T8Z68nmK2GA8m8sE3)H8p62xapHGP3IPag_hm1BKB8sE28sx*08r6W0m8iBIAAC8sH*08z6HAmxP8lG8i3G8iMawBmC2KP2xK8lMawAm8sECHI3GQawCmEAAG338mKMawEmIC8l8lIPIGMawImEIG28l8i8iPMawHm8iIGxI8s23MawPmEH8l3KG2QbcGmY8GY8lK8mB28sEQbfKmAGx8s8m8l8iQb.Bxm8lPC2P2I8myaxauI8s8s8lxG(D8ZbSZm8m8lPB8lA8mA#T8Kbltm8i8m8iK3I3I*eF#;m8sIGK
K2AParQaM6e&qmEACE8sBPE*Z8E9w8S8S28ihk88TmPIIBC3Gx*f8A9D2m8s2HKxBI8m*e8I828TmE23HE8iPI(W8I9D8Ial<KCCCBICeon8A8mm8iE3BP8s8iH&F8AagA8A8mmKA2A8mP8l2aaHcarGI8sAEIIC*f2*c38i28l8I9D38Em8sHxG238sG9&E9w8Aaa~xBKCxH8m2#Tck5CG8iH38iEB&FU9hCcgXm2EBfw9I8iP8l,p3!d!d28imCx8m8lA2P8m>D39D8AabuHK8iGIA8mx#T!d8E8I829V8T!s8E8EcRXm2B8m8l338sK,R8I829Q8A9wMaAHEBGHCHKyP.cH>cxK8iH8iK)H2n{An28im28sPEKC8m8l*08m8im2KCKGE8mG*0
8m!B8imEK28mP3Kafb8l28imE3CB2GxHeap9V8F8m8imACCBKAAIjPN2m8m2E222P8soaL8lmaoR8mK8mapP8T9w8S28E!scaw8s28s8iEK38l*08m8laNg3PBB2&l28T8A8E!229V!323!Bm3KPPx8iPK#T8I8i2adcAAKK8sGKChLc9V!d38I8S8TmBIBK8m3ECcaM8s28m8A8S2mx8m8l2EBHEca^aHc29VU>94mP8mGKA8sCEjbv8F29w828S38EmPPHG8lAEamO8S29D8A!2csb8s8lIG8mB)h!d28F8T9V8I8T8A8E3ac1EPKBHKC)H8I8S28lco<8A8mm8s2xACBxAjba8m8I8S8T829V8T828S8A8F93mKHPI2K33)X*c!d8E8I8l8I8
29V8E2!228EafpE3BB8sP(W8I8F!B9V8T2+M9w28F8l28TmPC8i8sA3Ix&G9D0aVGK3C8i3EG(Weap8iBxKxA2E)H8I8T!d8E3!s2cv_m8m8s8ixE28iAhN3m38iABII8iBhaMhgbPB8l8i8lCxeku!s9V8ija*mE33EBPAKoa~mAGBEx8mGK&E8T9V8Tec+mG22EB3ACjkMaqD8A9w8S8l2mPxxAAKC3&l2!d8E38l29V8EeaIm8maI5H2B&F9w829V3829V8TcaU8Tmx8lG3ecbaezyt-8Tm8mB8iCGG8i8ioN48T!B28E2828A8FmH8lxB8lP28m*e8A8E8imK8lxE8s2C2#Tcr-mHCHHKxEEhU.mB8s8lA8m3C8i)i8F8I8m!s9V8saTJ8Tm
8sHH8lCP8m2(D8I8i!sm8mE8ixCEGEhbSjHiC8l2x8iK8sI#T8238Fas-8TmKC8iBIxC8lhaPet09Q28T2aTwI8sBE3Gauo9V!28Tmx3CH3A8iByozm8s38lPBCxGcKh8FmE2BPA8sI8sMQum8iExE8mCKAyPCmPPEG8iH2PY8GYMOIm8l8i38lCEIAec=aUfIPx8l2G+k38S3cw+egVmPxCBBP38s&l3!3ebnH8iB2E8mB(D8I8iab&2CxPxG3BhpPmEKGAH8mC2-02!sco78mH8iKAP8l&EoN#IC8iBA8iK8l&G8Faaphg/ECA8sKGABanL8I8FyPdKGP38s8i8iAadv28ieM_8sPK8iHGKH(W3cjy2!daetB2IKBB9&E9w8I8l!Bcbq2ICxPI
EK&l2+M9w8I8S2yf[22KA8mGxCaHm82393mA2AA8iH8mC(D39393abB3HK3P8iC(W8I8TaGD8m8A8S9D8Tm8iH8lAAH8iA+k8A8E8I8l!smI8iIA8sar!adE9V8Ff*>uakxPG8iA8iK8mjax9D28im8m8lEKHBP8i*Z38i9V!dea!8lKHxKPB8i+k8S28T282mHK8lIG38iB#T82aX*csgEK8l8mCIP3hK4aaM38mA8mIGKAcyuaarIAEK28lEC&F9Q38F9328i9V!dea]8sEK8m28i8l8s(W28F93829Qaa[PI8i8lA8sHA&l2ybTHHEI8m8sE8ijdBhax8iIBAAI8sB*e8E3!3mPGE3E8l8mPaan9V382m8lBH2IK8i8s&GjK(mC8s32xK2K&E
8E8E8A!328i9Ve58PCHP28m8maF;38i8iadbE38iC8s8maBDf+lr82auAIAEGPBB8s&F38F9V8s29Vako82m8mHay5E8l&loH19V!daqA3cl1AIKIE8iAyu!8m8E3!38Tm3BKI8i8iHA)H28Fax4eav8iBKCBEB8s)h!d3+M9waq#8I939Q8s8A9w8SmxBEH8m8l8sKcq(8A8S8i8S38F82eHr8mGK8m8s8l8mx(Wcx59Valb!28I8S39D3m2A8mHKC38l,pcNDaazhI*2E38mIHcGg8A8F2hPemCEE8mGCEabn8I8F9Va{I2*c82mK3ACACCK#T828S3!syORP8mBC8scJ-n+C!9V8A8S9V6+p[mPGB8law_clXapV8Tm28s2P8i8ixH*Z28Tat
<f+FKapOGPH2EehG8A8m9V9D8I*cmKPP3I38mhh>8A8mmC8l8m38sxEE,p8A8T82ae~e&-I8iIK38saeo*Z8EaB{9D8I8F8A8S8I82!sc1=C8m8mxhhSeebAB28mI2G3adkhatE8lK8sC38lx*0cS-havI8iHP8m8i8iaK;akjxEEEE8l8i2h0W823938Tm8i8m8l3HAaqx8S!2cHJ8T!s9D8s8A8EmKG8m8iBx8lC)i8F8T228Fha_PIC8mE8s8s8mjtGakcjaBCI8l28s3HalFee(ad*eNMBHCK8iHIxaivcj~8i8lB8l8iP8mEaZeaPk3HP3ai-hc58A8mm3APCA8mCG+k8S28i8I8law/xPIxEEGE+k8S8A8s8E29Dca/8l3G2xEEx&l38I8
Tjw,!deaGmxG2E8l8iBI*02aK]8I82ajRY8GYef+3K8sB8l8lIA.P28S8i8I8lcbCxEG28l2IHeoj!2eazm8mBCEE8lBad&!238E8I8im8sGEE8sxEony9DcAuIBIAEIBI(D38I8E8Ac!NE3xPCC28lanv82oaw8l8iPxagnjl(!3cqjm8iC8sIKK8s8m(W8A!32ari8mA8mGK8i8iP&G8F9V38F!sc6Rm8l328lCxP8s&l9w8EaLFca^8iECA8i8mCH)H8I8T828I8F8l829V69M#m33KC8s8sH8lob89V8A8s(H28l82m3GPK8sBalTebT3938S229DaOOH8sB8sH8m8lKcn-MciKP8lC3Aobp8S9wat.3PKAH38iP#T828S2828l9QaF9IH8l
aqMIEGoaS8r^`UmPKECC28mE*Z!sactha0GKIxA2BPoaXas!mIHGHI8iA3yaw9Q3!d2mB2G8i8l8lx8iyb0hu~38lxKHPFdgDbWI!smHKx8iG8sCEoaA8shvt8s8sEaM~P#Tay]aJBK2HIExx&EhT-aI[B8i8lBGHHc-^ad&ec[EIB2KP8l8m#Taf]eatG8mAB3Ix2ae+ch#CICPE8iCCjJkja|8l8iP22IGKee!ev9mP2G2E2HAea!8s!scu3m8iIICam-eaw8m8A8SmA8m8iKGP8la1s#T9Q8A8S82ca9E28lBIG3xoa{ov~8mC2II8i3P*f3!229V8TacbaaWK8iCA38lKCaf3afWBK8ixHAAK*f38Fa^)aAjmxKEIPG8l2,Raq`cjxIHK2PG
CKay#a}!8SmEPKE3G33jc28AD+c2hVgK3PAHx8lxyMjam]8TmH8l8mxHIxI+k8I28lhOAx22P2KI+k8E38I8FoPLI8i2I3xKHeawhQsGAGCx8l8m+k8I8lc{19V8I8Fm8sH8s3EKIPhcJcK+PCHBHAxhatcbpB8m8sG2H8mB#T8A8S82FQ1xxx3AA8m8shRJ8Ecw=aG*m8sCE8lH8sC3+k3yRL8lAPC8m8lEA&F8A8SecpAc0.HIet=ee[PPKB8iBPBjFfhMxPHBA8mE8sC&EoksEcG~x8iab`a1-mHxK3AEAjB|jb]8sAH8lAx3E#T8E8I!d9V8s282!3228FmPKI3C3KIaavcdg8l8mP8mAEGB&F8A9w8Fac28Taazm8s28i2A3B2)hf+A>aaO
B8l8mEB8i8mG(W8I!B28FaFA8A8m9V8ShdNmxI3a_L8m&E8T9V8EhaGmCKxEH8m8iPoaX8Sa^Xx8sx8lE8l8lxyawcjc8mPCAC328moaxe<a8iIBaQ#&F8E8A8TaK>Y8GYobj8sAHB8mGH3)h9w828E8I8Fcp)KKGGak))HaiyaOK822aD&8sBC8sIBx8mhnshawB8s8l8mKH8s2&l3a7Ojm`mEx8mCG8mK8mejIag7haW8m8m8sIAEH8l*ej;7eax238iG23E8m*f8A8A!B8ThiY8m2P8m8i2K8locH9QaaDm8mCEPB28iHatM2jaSEx8sB8s28i8soaSatKapBHPPG8lxK,p2e*IaKs3BAaDb2*c29D!d82mK8l8iBa6l*ecuf8l8A8E9w9D8F
mIAH8mI2aTM38i9V8S8A!38TmxGxI8lH8s3&l28Taw,8ihezHxC8mPBx8l&la*r38Ehb438iY8GYHH8iGP2hazm8lBBHP8sIGe=&a)i9V8T+M8EmxC8mIHxPH*Z38T2cEMmP8mKAB22C&Fcb0eYiGHEB2K8mxeauaC>38imI8lGHA8mI3)Hc7<aCujcs2a_Y3A8m(DaP69V828S2aPi8i8m8lKG8s&G8F8i2*ceatxH2KGI8l8m)h!38FayC8mmI8l238mBIIeB)mA8l3KHK8mC-Z28F28Sc9DmGak3C8l8s)X*caH{8Tagy9Q8A8EeY!x2H2BP*e8I8F9328S!d8S8I8F82m8m8l8mAI8i8m2&F38F8i8I8i382j7e8mGGa>EH*e8S2eatm2GEI
H8l8iC(D8A!B28F8Tm3AAAK8sKI)i8F+Ma1RmIxPPxKBCaJ08i9V8lay28F8T82c]UABBxI3xHc1,9V8E8I8T82m38i8iBx2B8la0Da2;8i8A9D3aReBa8sPP3#T3!smAGAICCxP+k3828IaWjm3E8sKEK8mI*Z8S8I28m8E!smAKBx8lAI3jw(czw9V8Iad8m8mE8mGGGB8l0aC8l9Q28l!Bm3HK8sGPao/eaC8Aaefm8m2CaW`8sox58E8Eeg{IIB28mP8lB(D3!B29V8A!228SmGC8iCK8lKPe4JcgG3228sHG8ix&E8F8F8A9w8Fa2z8sIPxGA3C(D8A932f9#_xPI8i8iP8sA)i8F8i28m2ev{B8s3IAEx-ZaJA22ca<I28iPGA8iK)H8S8
A!decHex1P8iB8m8mHPaXI!d8E38FaqGH8sA23G2G*e8I8Fct,PGB28mxPaD&82hX,KP8iH28iPC&F8Aee2mIPIKCE3Aat*abzP8sP8lE8m8lA&l8A!3ebPG28iKE2PaF5et[8TmG338lAH8scB+8TcaMAEI8sEA3j&=28l!BaGDE8mKA8s2#T82c=6eljok`IAHG38sKhjScj&8sBK8mG28mGjeAaLpjaWE8m8i2xIKBozTeSwK8s3PCBGBaaZ2aSUaH9A8m8l8l8s#T8l8A!dcf59whb[3B8iGK8lAK>D9w8iaRdafDcayH8lKCKPP8m)h8m8ma-R8ShcLC8mA2xK8s-Z8S8A9w!d9V8E2aC7aaDmI8m8i8m2228s&F8E38T9Q9VfbJHm8mKaz
aKKFau8TmAEE3GP8s8l&E9w8i8I82m28lIEGGGA.P8Ia5Fcd+P3CPAEPc+`cb6mBBKP8m28ie+^8SecNmBH8s8sC23G)hcFGafwHEBH8mA8lE*e8A8S9Dj#y8lC28m8lC8mIafzaa=A8l33KxC2ca=8s3arPBazMxGx*f8I8FaQG8l2mEC2xGHCK&l9w8F9V9Q28S2m8mA2EaZbaar28S8S38F8ia+;K8sCBB)XcapcA{ACx8mH28l8m&F8Sa`qjaPI8sPEG8sxCaa88s!shkBKE8sxapt&E8l82aw<2B322PPH&EaN(ao0ekpcO|AKAE3c,+c>^9V8T8l9Q29D3a/G2BI2BFaAha1K8mI3x28myayfbwo8iE8lCHIHE(D9Q8I8Teoic[.8mK8mH
A8mPP&G8FcpE8sKG2I8sP3eapej=8s3PEIHG8m*fac8clME8l8lBxBKKjc98F828S!smI2P8lGC8lG&Ff93}939V8S8A8E2m8iPx223EGcsU2e5+2829Vf+,LmxC8sCBeTm9D2aU(8l38E8EmEEA8lIAxA*02!3awH8E3!s8A9w82m8iPG8l8m8i8sEycQcdNaKIH8ix33x(WcaOc#;EaLN38m#TaJL9V8m39w8E82a.*CxECEA#Ta=.cDEacDH8iCn*vW8iP&l2aB<ebTKx2x32Gopl!39QacGAHBE8mC8iI-022!d8T9V8T8F3!d8T9Q8A82mIK8iCB8lEE)H2cbvhv!IPPx8lAEHyceeayxHPAB8la!gebf8m8S28T9QjJ<B2B2HxE,Rn+IAj
Nb3EGAC8shJ[a5J8Aa#O8mx8i8mII2K)H2aXU8sjbkP8s8sE2P3Ea7WjF-Hx8sx8sGCor<awocXMe0&x8ma<f8l8s&l2!28I8T2m8mIx8iGEPG#T828A!d9V!3aX#8S8Tm2G8mx8l8sBoQ^8SaaSaky8mGEPHICce&ci~axoHxI3)h8saC-KG8m8maiwE2A*Z8S23cO2KA8l8lEK3C-02!se<`8m8l8mKIEBozO!BhazEC8sP8iP8s8seAsaoLoK9AP8l8s8lB8ihvk8im2A8l2Ax8lP&E8i8iaxta&haV&I8sABx3C-Z9w38S8ia3ae`#8iGG8l2CC+k38S82yFX8mP3CHHI3cawhCjAE8m8iBABKca&hC<PG8lK8iI8lG)H8I8m8m2a1lcTZ9V
38E8A8FawwH2C2BhK`8TaqlaggBKK8sK&E8282ac}8ijre8iGIPaO9eaycJeC8mKxKA28mcbUcolP8lA8sAKH2cas8m9w8Feo18lKKK8mEI2&l28laFJa,48mmPCxxK2II1bs8TmP8l23ACCPeaUctqjA2arb3E3PGc&La4je`/aS88sx8lHxyb.8TmHH8lI8mC8iPyaucfq8sKIE8mEGeC4cfHI3KEx2a>[agrck>mAG8mC3P8lH+k8S8I9D38S!se&_CE28mxKhb*oceI8sBPAHP8m*feCMa[_CAKIeapcLk28ix2HPaNI9webV8sIKC8sP8mAaa<cL,mx3HBx8sHH&Ea9Y9Vcaw8Tm8sx8iK8m8s8sC)h8mh/6mKB8sEC2G8loQ!eax8l8m8s
3E8mBxcpJ82f+Tt8F8T3eeL8iCalqEKab69V28F8imK8mC8iEE3C*f28E8i9V9w8F828I8EmBGAG22BaoM9Q2a;jPCPB8lEa1Ra2ya|qEK8lAC38s8iFt=8Tm8l8mBA8iBAH#T82cUkai*aFM2C38sPxI#T828I8E8Eea`28lxa^&P-Z8I!228F9V9w!det,B8s8iKPCBIoaw238S8E!smGxIGACG3)h8F2au>9V8m2!3aDkK8lP3PEE&E8ma55823!BaBia)x8s8l2C*e38S2!3c<]BP8l2BAIcgChb68iB38sHI8ixaa_eHDha|Ax8i2xA8lIea|938I!2aos9w!dm332CBI3EhwHa)^8m8sPI8lH3cV6aei8Ae6_Ex8s8iIE8i8i(W8A8l!Ba
7H9DaE4agOa<[H8la#)8A8Shnla3Z2GAha~8TmB2A8m22IoR+eb,aR-K3P8s8mPjaP9V39Dc`.C28i3H8ix&G9D8IcCHmC8s2EHKP8laDu93hmQee#28m8m8mEBaoGhzf9V828AmB8lEG8iI23hM`aj,CB3xP8lcAYa!Q82m3E2a#Z8i.Po7V8sarSG*02!3oAmG8lf7=h3e.CoaxI33G2KcgV!338Ia}!38i8lA8mC8mcFie,/m8i3H8mP8sfbo08A8S8i8I8F38S!smH8iK38lIC8iecSalZY8GYhc/IxIIE8lB8i)i8F9wc]yeawHH332P8i8s&F8S8A!3ac;eaw8m28lI8s22x*eaXRaWhBCH8lCAHA&E8Tj!*a]TB8m3G28l&E8T!BaJFco
9PxAE8m8lDbi=oaQHB2P2H3evdapT829Q29V!33!sm8sxAKHE8m2#TckFcWJ8A!3m38i3Ix8i8lCaIdoa+IxPAxx8sA6bx8ee.CA3IBBG3a[cyaT2Kxx8iBPI#T9w8T!d28lUbAJ8sGACKIBPezRmIHEBP8l8sa.ve(BcSSyxJAAIIa]j&G8F8T2h4}C3a`VAKcMJcq,CAIaG-A8lxEcav9w8FfbAYcaCH8m3I3P3xa}Da~}ewtmB338lHxAKcaxc`m33GA8s2xaljalieQVHxPEHK8sebv2!3eawBP3AGKPP&l2c)fadSP8iPH3GE8m*e8Aa>WcatG3IPKI8lG&F8E38I9Dea5EKG8i8sEHP&l28E2at{eUBCG8i8m8mHywA8le]<mIx8s8l8m8
sK8soazhB48mKP228i2I,p28F8i9V8ShaDmBKBGGHxHhaUhewAxGfbG*jyNcj`cseB8s2EKI8mHjw3jbG8m38sGx28lEjayhbFC8lKaelIIx8mcbIhk+mPHG8mI8lPC,RajDhA.8s28i38lE8s8s*e8A8S932hv6KEx8s3AK3yfAa1GHKGAA8m#T9w8s82a+qjsAaJ43xBIjm&ecF8iHCBG8iEEcVFhsBE8lA8m3Px6bnJeS#3KP8l8s2ChiG828S9w8Fa/*8imH8mE8sau4cjsyaxI8l2P8mExEavIc-fePV8iE2x8l2AB+kaXj28imEP8iKKBG3*e8IatfaOBGH2KKxK8icaseOU8laCs2GG(D2*c82easxP8lAP8iCDbwU+M8EmEAEIG3HE&G
8i28F828I82hSvP3aG;I8maD/e!OcaxCxx8l8mB3oOAea}8iABKCK8s3j0<ai!mGA8mH38s8l8i.P8I8S82am|hAQK8m2HK8lIaJmeRdhU/2EBK2GcitobyGC8s8iE3fbJ}aY1aDCm3K8mAB2A3aavai{eMGHPPEBEKa~d8i2a5^a6f828I8lmBG8mA8i8mxAeSEf7^|GCIEB8sa]/8m8I82hn,3x8s8lIB2ByaN8Tm328mGBC2Ccez8T9V3aEgmxA8mKE3HE(W38se`78m8s2IH3x8sDbeqh13KP28mIC8lac58EaaQmGH8sPA8iKHha[8A829Q2auU!3aH=8s8m8l8sEP8mBcpa3!BaJHGxGCCE3#T9w8l8l28T8T8A8SaU[8iPIPB1KqDb#im
PPCxK8lIE(Wai-3yETKHAECExj*Sc,rmKxC38m3Ac{}a9MckKGx32PK8lx)i8FhkEjayB38l28lxyEYeaxPG8sCK33obd+M9w28S!smB8m8m8m8iP8sc.LcdjeU7KGI3Chg.9V8Scn/8imC3H8sxPEChn,ji_m8mG8iCCEA8i(D8S8I939328S9V8s8A8i!sm3G8mE38i3Ajav8ThMkm2CGI8sBHo9]mCB8mP8l8lEPasC8lY8GYhm#8s28m28m8sH8s&laie8Icl*c>pKPE228lel}c<)8Tax)cd6AKIIa,{eGja0C8IakBI8mx8sEx8iaIvhL&I2EGAGhb,e.38iEIB8i2Bhaujd08TmGxPH8l8m8l8m)i8F!38I8S2m3II8sGCE2hTAyflcTL
8Ic_w8mI8sBAEhaIaO6aAhPx8m8s8l8sH2ass8Tastct=mCIAHP3HPhaU82hb9mxxKBH8mGI,RabFPI8iA8mBPI)X*cau^ab-jaNGI8iKP38mIa&.cSWPEKAEGfbVcace8i9V3chDm8s8lIx2KxG(D3ay8!BmP28mPE8mH8l(D28E8E9V2*c8lcl^8m28mGaJ6hju8238T!Bfb16A8iCBA(D38T!BhWU8m8lII8iKBaY*eaKEGPH8l8lG8scE^38F8TaE28l8s8l23K8iPoaM9V8F8A!3mH8i38iE8iEEaa]8TDbp58l8m2C8iB2Gca!a7FygPHa7[8iE3aa,ccZ2EK8mCPEeO=a#be10aU72C28l8mK2cC}mK3xExBPAo1+alX8lHBE8i2eLf8l
hByh2#8sxIx8leFojmk8m8sB2I8ijYScsnG2KH8iKxIhauej|x38iAI28iI(D38E8E!s9V8A8mc[`E8l3H8s8mK&E8i9D8Ioa`xK8laEQ#T282hg0aI*8mKxPPK8iGaaQe*(heFAGGCP28myayedRC2K8l8i2Iom]8TcK_m8l28m2KBH8rbg4c,uxB8i8m8mx8m*Z8A9w8F8iFP~I8mxHHKGo9qeb4emE8s8iEH8l8sBFQga^88sHG8lH8lC8lom>aUuDb<&EKABE2P8mo9RMoBAKKG8iGIB)Xchj8TmK8m38m8l8i8s2jFP9V9Qye;x8lPP8l2KBjIsDbgLKxKH8lHIEebMa;O8A8S82fbPiCEBGEC3,p8A!22aiu2h&+3I8iP8lHCHc2fFetBE
KHA8mAIFcWed{IB8sH28mECeazmPKAA38l2hTich4m8mBEEIE8sEhzShyU2AGa0Z8sc*#Fc<3CA8mEC8l3)H2ca`BC8mA8sH8lDbc(Dbh622ABK8sB8mUbv5eA!8lKE8m8l8l338Kbcva]XCK8i8i8lPnblNav4caxaV[ACaNN2!d9V8ie3+acJ8i8sAKxBy3#jn!KxA8m8i8s3A&E8s8TMn~G3KBHAHHhaxjnaaizB8mGIH8i8lGjo8haIhps8sG8lC8i8mK&F8A9D!d8E282j!fmK238lIGHIai6eIOh4kKE2EC3jpZy9,8sC8iPExG8icd-yax3I8s8mH8m8mP)h8s8T8238lca)I8mAI3xo;<8F8A9V8AoaDIEKCKK3xehsFazEa842Ae8sh
F!m8m3BxE8lI8s&F8A9Dy6U8s8sCH8l8i8mfbEV8SaaN8Tm8sH8iayX8s&lcPwek(8s2xEGKx2,p28S93yVBKAHac1B&F38SeY|8Tm8s8l8sEICGEeata[Y8Tm8sC8lH8lEHC)X8Fc1Q8laaBah,3I23APCC&FharhbwC8mP238sKh~ujcs3x8sKBKHB#T!3af[cbwGEGECxx8iabc8Taaxaa~G8sCE38lHC#Tharjq`2EG8sPPaRe9D8I8iaO}HK8i8s8l8iEEhR{hjtEG8mG8iE2&E8EUbVIee(8l8s8sG2CA3ohi8Tm8iK338l8iKP,p8AcWtoaS8Tm8m8s8i28sPnb1Ueh18me>98TmA8sGGG8sG2cWmFaZEP8iCCG8sCF,fcb6AEA8sG8mK
2nbApc*b8TmAAPAE8sGCc]MjLa8iPBEPB8sG&laC[!28A!Baa)Fa08lH3A8i8ixx*eaaUmEGKIa~e#Tcipja*IGECAC8mhpbev`AAKIxG8iP*f28Ic~w8lHABPG8iK(D8S9w8T828ThEM8sxAHH8m38m(W8Aai<e4<ca}mB8i8iC2Px8sDbQ+ep~h+g8sK8s2CxF6ZjaAG2P8iBE2E*Z8Sa~bmPC3H8l2C8iFaPh4h8m8sAx8mxCGenjhavCCGxCGxGMd;3829waNIa}a8iFem38i!28I8l2mxHE3x8lKci}ecl8iGGIK228i)i8F2a3CchuPC38i8l8sIIh1WhcaB32G38m8sPcPCeog8lA8s8lPPG&F8E238S9Va.UABxIBBH8saJ48S8Afb2l
I3aeuKK(We2>UbT)KIKA8i2I8l*ehQMAIP3x8iAabhcDKyqs8Tm8l38s38lHa*bcC&8ialPECInbQ.9V8EyeZ8TmK8lCEx8s8s8saa/mP8iHA8i8l8i2.P28SfbvU2I8sKI8s8m)iat=CBxIG8lE8m)H28m8I8Fcu2jd7GCCGEIIBFaAoiLPCE8l2P8lAQa2aio8iGP8i8sI33Faz8E8Aa}x8mE333P8mc^JhBbx8lI8lGIGa}P9wcqPC2HCCPI6bcK9D8I938S3ezBC8lBAxKKC,pcatabbhvw8mGI38m2QpKob_BB8m8i8lxCFa1jbKIx8m3ja[2maCXI2KKyaOcvc8s2CKKHAGfdwa8rcpB8q8Kdwl';
BEGIN
  SET LOCAL search_path = pg_catalog, confusables_internal, pg_temp;
  SET LOCAL client_min_messages = warning;
  SET LOCAL standard_conforming_strings = on;
  IF getdatabaseencoding() <> 'UTF8' THEN
    RAISE feature_not_supported USING
      MESSAGE = 'pg_confusables needs a database whose encoding is UTF8',
      DETAIL = format('This one has %s.', getdatabaseencoding());
  ELSIF current_setting('server_version_num')::integer < 150000 THEN
    RAISE feature_not_supported USING MESSAGE = 'pg_confusables needs PostgreSQL 15 or later';
  ELSIF home !~ $name$^([a-z_][a-z0-9_]*|"[^"$'\\]+")$$name$ THEN
    RAISE invalid_name USING MESSAGE = format('pg_confusables cannot be installed in a schema named %s', home);
  END IF;

  -- Fills `tables` with the statements that define the Unicode data. portable/packing.py explains the format.
  DECLARE
    digits CONSTANT pg_catalog.text := 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789!#&()*+,-./;<=>[]^_`{|}~';
    joiners CONSTANT pg_catalog.text[] := ARRAY['', '-', '","', '":"', ','];
    spelling CONSTANT pg_catalog.bytea := convert_to(translate(packed, digits || E'\r\n ', (
      SELECT string_agg(chr(n), '' ORDER BY n) FROM generate_series(1, length(digits)) n)), 'UTF8');
    place integer := 0;
    digit integer;
    number integer := 0;
    meaning_count integer;
    meanings integer[] := '{}';
    meaning integer;
    distance integer;
    symbols integer[] := '{}';
    symbol_count integer := 0;
    symbol integer;
    kind integer;
    last integer[] := '{0, 0, 0, 0, 0}';
    previous integer := 0;
    pieces pg_catalog.text[] := '{}';
  BEGIN
    IF encode(sha256(convert_to(translate(packed, E'\r\n ', ''), 'UTF8')), 'hex') <> 'd7bfd634741d9b97b4d82f19fa7cb4723efc1ff739396cb631e0d3e97235834c' THEN
      RAISE data_corrupted USING
        MESSAGE = 'the Unicode data in this script has been altered', HINT = 'Take a fresh copy of the script.';
    END IF;

    -- Reads one number after the other, and turns codes into symbols.
    WHILE place < length(spelling) LOOP
      digit := get_byte(spelling, place) - 1;
      place := place + 1;
      IF digit >= 60 THEN
        number := number * (length(digits) - 60) + digit - 60 + 1;
        CONTINUE;
      END IF;
      number := number * 60 + digit;
      meaning := meanings[number + 1];
      IF meaning_count IS NULL THEN
        meaning_count := number;
      ELSIF cardinality(meanings) < meaning_count THEN
        meanings := array_append(meanings, number);
      ELSIF meaning % 3 = 0 THEN
        symbol_count := symbol_count + 1;
        symbols[symbol_count] := meaning / 3;
      ELSE
        distance := 0;
        FOR n IN 0..meaning % 3 LOOP
          distance := distance * length(digits) + get_byte(spelling, place + n) - 1;
        END LOOP;
        place := place + meaning % 3 + 1;
        FOR n IN symbol_count + 1..symbol_count + meaning / 3 LOOP
          symbols[n] := symbols[n - distance];
        END LOOP;
        symbol_count := symbol_count + meaning / 3;
      END IF;
      number := 0;
    END LOOP;

    -- A symbol is five times a value, plus its joiner. A value is an ASCII character, or else a step up or down.
    FOREACH symbol IN ARRAY symbols LOOP
      IF symbol < 128 * 5 THEN
        pieces := array_append(pieces, joiners[symbol % 5 + 1] || chr(symbol / 5));
        CONTINUE;
      END IF;
      kind := symbol % 5 + 1;
      number := symbol / 5 - 128;
      previous := CASE WHEN kind > 2 THEN last[kind] ELSE previous END
        + CASE number % 2 WHEN 0 THEN number / 2 ELSE -(number + 1) / 2 END;
      last[kind] := previous;
      pieces := array_append(pieces, joiners[kind] || CASE WHEN kind = 5 THEN previous::text
        ELSE E'\\u' || translate(CASE WHEN previous <= 65535 THEN lpad(to_hex(previous), 4, '0')
          ELSE to_hex(55232 + previous / 1024) || E'\\u' || to_hex(56320 + previous % 1024) END, 'abcdef', 'ABCDEF') END);
    END LOOP;
    tables := string_to_array(array_to_string(pieces, ''), chr(1));
  END;

  -- A null stands for the next of the tables.
  FOREACH statement IN ARRAY ARRAY[
$s$DO $$
DECLARE
workings pg_catalog.pg_namespace;
installed pg_catalog.text;
intruder pg_catalog.text;
BEGIN
PERFORM pg_advisory_xact_lock(hashtextextended('pg_confusables', 0));
IF NOT EXISTS (SELECT FROM pg_namespace WHERE quote_ident(nspname) = '@extschema@') THEN
CREATE SCHEMA @extschema@;
GRANT USAGE ON SCHEMA @extschema@ TO PUBLIC;
END IF;
SELECT * INTO workings FROM pg_namespace WHERE nspname = 'confusables_internal';
IF NOT true AND EXISTS (SELECT FROM pg_extension WHERE extname = 'pg_confusables') THEN
RAISE duplicate_object USING MESSAGE = 'pg_confusables is installed in this database as an extension';
ELSIF pg_get_userbyid(workings.nspowner) <> current_user THEN
RAISE insufficient_privilege USING
MESSAGE = format('schema confusables_internal belongs to %s', workings.nspowner::regrole),
HINT = 'Run this as the role that installed pg_confusables.';
ELSIF to_regprocedure('confusables_internal.release()') IS NULL THEN
IF NOT true AND '@extschema@' = 'extensions' AND to_regrole('supabase_admin') IS NOT NULL THEN
RAISE feature_not_supported USING
MESSAGE = 'on Supabase, this script cannot install pg_confusables in schema extensions',
DETAIL = 'Supabase''s dump leaves that schema out but keeps confusables_internal, so it would not load.',
HINT = 'Install through pg_tle, or in another schema.';
END IF;
DROP SCHEMA IF EXISTS confusables_internal RESTRICT;
CREATE SCHEMA confusables_internal;
GRANT USAGE ON SCHEMA confusables_internal TO PUBLIC;
COMMENT ON SCHEMA confusables_internal IS 'the workings of pg_confusables; they run with the caller''s rights';
ELSE
installed := confusables_internal.release();
IF string_to_array(installed, '.')::integer[] > string_to_array('0.3.0', '.')::integer[] THEN
RAISE object_not_in_prerequisite_state USING
MESSAGE = format('pg_confusables %s is installed, which is newer than 0.3.0', installed);
ELSIF confusables_internal.home() <> '@extschema@' THEN
RAISE duplicate_object USING
MESSAGE = format('pg_confusables is installed in schema %s, not in %s', confusables_internal.home(),
'@extschema@');
END IF;
END IF;
PERFORM set_config('confusables_script.installed', coalesce(installed, ''), true);
SELECT name INTO intruder
FROM (
SELECT proname, pronamespace, proowner FROM pg_proc
UNION ALL
SELECT typname, typnamespace, typowner FROM pg_type) existing (name, schema, owner)
WHERE schema = '@extschema@'::regnamespace AND name = ANY (E'{"assert_identifier","confusables_alter_namespace","confusables_alter_namespace_plan","confusables_attach","confusables_attach_plan","confusables_attach_report","confusables_audit","confusables_create_namespace","confusables_detach","confusables_drop_namespace","confusables_migrate","confusables_migration_plan","confusables_migration_report","confusables_status","confusables_uninstall","confusable'
's_verify","confusables_violations","domain_to_unicode","identifier_policy","identifier_problems","is_confusable","is_valid_identifier","likeness","likeness_of","restriction_level","restriction_level_of","skeleton","skeleton_form","skeleton_form_of","skeleton_tailoring","skeleton_text","skeleton_version","to_skeleton","uts39_latest","uts39_version","uts39_versions"}'::pg_catalog.name[])
AND (installed IS NULL OR pg_get_userbyid(owner) <> current_user);
IF FOUND THEN
RAISE duplicate_object USING
MESSAGE = format('schema %s has an object named %I that is not of pg_confusables', '@extschema@', intruder);
END IF;
END
$$;$s$,
$s$DO $$
DECLARE
gone pg_catalog.text[];
renaming pg_catalog.text;
BEGIN
IF to_regprocedure('confusables_internal.release()') IS NULL THEN
RETURN;
END IF;
gone := ARRAY(
SELECT split_part(signature, ' ', 1) FROM unnest(confusables_internal.signatures()) signature
WHERE signature <> ALL (E'{"oldest_version e1aa6260","latest_version 5c466d67","canonical_17_0 32821c9a","canonical 10b629a5","compatible_17_0 3dec6cbc","compatible_18_0 8448c017","compatible baf0a40f","compositions_17_0 71eadbfa","compositions dc2cb4a3","prototypes_17_0 a41c83ab","prototypes_18_0 d60dfac7","prototypes d9ddfa21","case_foldings_17_0 3e34fd0c","case_foldings_18_0 10e7baf3","case_foldings 019ee03b","respellin'
'gs_17_0 a68a4643","respellings 1920aff0","two_marks_17_0 0b442b64","two_marks_18_0 38b0bd6e","two_marks 871722bb","ignorable_17_0 b98e0e4c","ignorable 0898746b","blank_17_0 06fd2aea","blank a59aad24","control_17_0 b4e41c97","control d79218f0","mirrors_17_0 9b481d5c","mirrors_18_0 1b278e12","mirrors 46a4cd59","brackets_17_0 205a2e59","brackets_18_0 f36ac99c","brackets c6298a9c","reordering_17_0 5df'
'4f64a","reordering_18_0 d2678e36","reordering 6d7bdc9f","forward_17_0 41e767a2","forward_18_0 afd3bc3e","forward e8b3aafb","reversible_17_0 052cf6ad","reversible_18_0 8416bd7a","reversible b0aa9192","internal_keys_17_0 6faa91b3","internal_keys_18_0 22147e35","internal_keys 249d1dad","ascii_internal_key 3e499e04","visual_keys_17_0 0a23e181","visual_keys_18_0 24950106","visual_keys 1ae970ca","ascii_'
'visual_key 0e35c511","caseless_keys_17_0 6b175f25","caseless_keys_18_0 73680562","caseless_keys c195f0ae","ascii_caseless_key 245f951a","beyond_finished_17_0 2e198034","beyond_finished_18_0 4013eba2","beyond_finished ad6748f6","may_respell_17_0 88a1a9e7","may_respell 83238feb","has_ascii_key 8a1e5f2d","variants_17_0 144d0f34","variants_18_0 95030183","variants 05e0468e","loose_keys_17_0 4bf5b948",'
'"loose_keys_18_0 eb182cc9","loose_keys 54934609","accents_17_0 2f77869e","accents_18_0 66152f35","accents e0a6734c","left_to_right_accents_17_0 91f76a81","left_to_right_accents_18_0 84ad44a1","left_to_right_accents 13da64ef","right_to_left_17_0 1bf96347","right_to_left_18_0 4280020b","right_to_left 1b529d1f","simple_foldings_17_0 bb19430d","simple_foldings_18_0 294b2008","simple_foldings 3215f3f0"'
',"long_capitals_17_0 3aa51622","long_capitals_18_0 b5345ecb","long_capitals 9a47f678","script_numbers 65cb0add","script_names f6fb1078","all_scripts 9bfd3f1c","recommended_scripts 071584c4","is_clean_summary 2f5d5f0a","is_refused_summary cb3f4779","has_marks 22b8375b","has_joiners 8ea3c5d7","doubtful_marks_17_0 9d21fbe6","doubtful_marks 845f425e","repeated_mark_17_0 f50e68ae","repeated_mark 2b7be3'
'd0","is_ascii_username ad680f14","kind_starts 1d67b2cb","kind_runs_17_0 6a93eed2","kind_runs_18_0 df426cb7","kind_runs 37b74ff5","digit_zeros_17_0 67317af7","digit_zeros d445d5ad","combining_class 2ecec8d3","bidi_class 3a6f33c2","script 032cd5a5","scripts 560fa90d","types 5c18c482","why_restricted 1df4b518","summary 929d2a0d","is_letter 6d15ca08","is_full_letter 6a98691c","is_digit 0c49c755","is_m'
'ark d5ba7996","is_nonspacing e8a45f64","is_nonspacing_mark 06c1ee1f","is_assigned 613308c2","is_space 38418391","is_never_shown cf5351e3","is_ignorable a86bd31a","is_emoji 7efef42a","is_emoji_modifier c4f42124","is_pictographic cf10537f","is_variation_selector fbfadc86","is_dependent_vowel edf57c95","joins_left 064e907c","joins_right 43b44af1","is_transparent b361e4b7","sheds_marks a0100b71","is_s'
'ettled_in_nfc 221881fc","is_invisible b08504aa","is_dot 88c80050","hides_a_dot 6e876197","separates_words 9e82fb4a","draws_itself 1bf87a57","type_names 191b4eb0","name_starts d15223b6","name_chunks_0 07c8da8d","name_chunks_1 3e97e09c","name_chunks_2 b4365a8c","name_chunks_3 4228aaf9","name_chunks_4 53cc5758","name_chunks_5 458ecdd7","name_chunks_6 d5805bea","name_chunks_7 46ca98e9","name_chunks_8 '
'c9f1eb48","name_chunks_9 280bfcdc","name_chunks_10 c73e7e5f","name_chunk e0abbc08","traditional_han fc71c2f2","simplified_han dfd9a5a5","filler_words b5899e27","longest_filler 4234b174","blurred_letters 75513a80","home be69015f","fits 4ea64d75","limited 93331532","kind_of d4a17bd6","codes_of 92e2f7ce","kinds_of 85b24553","hexadecimal b608eab8","quoted 019306fe","shown 38d6ad41","character_name e41'
'16d7c","mapped 30fc2e7f","jamo_of 69d852f0","split_syllables e1fcaab9","without_syllables 64186369","canonical_order 1bf9d6d9","decomposed eb7493fc","nfd e93984f8","nfkd 49ef7a98","traced 4a31e806","traced_nfd 23319225","composite fe4eee7b","traced_nfc 45f6f9f8","is_surely_nfc bebd49ac","nfc 871a711e","resolve_weak a9770d79","side_of 2299b893","bracket_pairs 1519fa43","side_before 0fce4164","resol'
've_brackets 7f892b34","resolve_neutral 7768c24c","is_removed 1dbc58f1","opens_isolate f4791693","direction_of be023102","resolve_first_strong 9675e9aa","explicit_levels e14a11b7","link_sequences 73db2a50","implicit_levels 89a3da48","levels d10902e4","displayed_run fbd04ed2","reorder ad2155d1","display_order 71cdc302","simply_displayed 4aa41729","displayed 28140f89","as_section 8ee41a23","longest_s'
'ource 7002293a","replace_longest f8feb6e1","cut_at_sources 0c8a4ed2","remove_ignorables f1d388dd","internal_skeleton 6c01c7ef","fold 9c04be3e","settle 63669044","respell 1bc2fa3d","unify_blanks b66c37fe","tidy f4d03484","remove_accents 3ce0d9b5","stand_ins 93d1503c","remove_parentheses 465b14a8","join_vs 0a36a2d1","simplified bac71308","loosen 4e172b5b","internal_key d404f392","visual_key 7748d6e7'
'","caseless_key cdac3452","settles c6570ce8","paragraph_level 703117ab","raw_key d6d1e4f1","tidied e30708a1","blurred 49826f3e","key_of 9f6d927c","ascii_key 53d12d9c","in_key_order 432b9821","within_finished 987abdd2","joined_keys b79d6896","last_steps 3c1e5911","quick_key e5307549","require_skeleton ee92f803","has_tag 2e22d6f3","tagged 9a69a7d3","listed_forms d6c226d2","policy 5d52bd75","level_na'
'mes 778d2d9f","level_named fc49617d","bad_policy c960971d","preset 69c58ad1","strings_of 49cf357a","script_set af2f5892","type_set 5249ec43","changed_preset b49fedcb","length_of 75dc2b62","read_policy 6645fb4d","require_policy d51225b1","flaw 784a4cf7","flaw_at c16e59db","is_joiner 3bae09e9","allowed_types 7367eff5","is_added f4ad3bfa","is_permitted 5248711b","can_be_spelt f658054c","restricted_pl'
'aces 025954d2","character_flaws a195dd62","denied_flaws d193141b","opaque_neighbour 0146fcb9","is_reordrant_mark f89fbcf0","letter_and_virama e2f693ac","marks_and_letter e4af567f","is_one_script 344f8349","is_in_context 9a232339","stray_joiners 87f13b08","is_common_or_inherited 781c9d85","intersects ebe7dd06","beside_latin 700876e4","level_of_mix 977a5af5","level_of 3cfab044","most_typical 15d59ab'
'a","blame_minority 1ae93ff0","script_flaws 21ef5e8a","mark_flaws 4c9b3ac0","number_flaws 5d67fdd2","is_tag 04444cde","beyond_tags dfca623e","serves_a_symbol 98fd10c3","unseen_flaws 753f4bbf","display_name_flaws 735ceba6","has_letter_or_digit 1639d650","flaws_of dc1cd7f4","accepts a67a5122","script_of a2732f38","predicate 07504484","problems_of ca8e0440","raise_first_problem 08e4cd15","needs_its_jo'
'iners a9b1cc52","verdict_of 048ece56","quick_verdict f1344c12","is_valid b844b045","level_name_of 51524515","tailoring 4a0733ec","bad_tailoring cd7077a5","require_within d3b599bf","lowered f2f89dd7","in_any_case caec307b","rule_string d432df36","distinct_character aa93bb6c","tailoring_object a879b14c","require_agreement 6b1b6fc9","read_tailoring cd97c3a2","distinct_rules a7926ad7","stretches 656ca'
'548","distinct_prototypes 79433ef4","by_stretches 89502e17","distinct_step 56865d2a","distinct_shape 1e8dcc0d","distinct_raw_key ac096736","distinct_simplify 690d8b34","distinct_blurred bb4ca987","spelled 09e65400","as_ignored 31dc1866","ignoring_rules 451e97cf","same_rules 8f21a50e","rules_of 35374d33","without_ignored cd7ee589","tailored_key 7e8e4e62","rules_by_form d55376e4","rules_for 2fd987c3'
'","short_key 4ec158a0","tailored_skeleton f3e55da7","have_same_key 9d32ac93","reading 19d06229","han_pattern 094578ce","weight_of 569e7839","key_under 4794a8aa","without_optional_marks 9a7260c0","without_symbols 6cf06505","pieces_of 90ee7e95","plain_letters 5de5a096","plain_words b82830cf","pictures_in b6ba4957","reading_of 27361620","readings_of 1fb8e6f1","sorted_letters 000a22fb","filler_lengths'
' b34c6b3a","past_filler c273fc42","cores_of 23308c65","letters_for 7791d171","stand_in_pairs 7612f4b3","agreement 4388dd0d","reads_as 609a2422","joined_letters b26c20a4","slip_between 795a3a95","slips_in cf7f2481","counted_slips bede2a1e","occurs_in 1cf41df8","likeness_of_readings 05a442bf","as_likeness 39046fd7","likeness_rank 0b0c4cc0","likeness_rules f7323aef","likeness_keys 1d513192","closest_'
'likeness b261f86a","outline_of 9988bb4c","deletion_terms b13b510f","stretch_terms 1bcf96be","rarest_stretch 40f38f9f","short_word_terms ffb5246c","finished_terms ead8ea4f","hooks_under fe7fde9c","likeness_hooks f3471ed6","probes_under 40b1bedb","likeness_probes a6778c09","members 2b5ba12b","is_exempt 9cd1f105","first_column 526f5e1e","read_rows 0805c6ba","reserved_rules 603f710c","refusal_under ad'
'66d87e","refusal c1167b58","may_repeat_sql 03f56076","base_type 7f921ee3","column_name 8641e9f0","columns_read 5c862f5a","depends_on_column ee499a2f","table_tree 63dfc98b","index_tree 06e985cf","owner_of 5ceaf155","beside 2ca969f3","generation 8c6b33cb","expression_holder 1b0e6e17","fingerprint fcf25dfe","candidate_names f8866156","free_name e8456cd3","tokens a2229b95","unquote 50770913","typed_co'
'nstants 21105a06","shown_list add10e1c","decodes_domains 1d15277a","say 28253307","patience a4b949f5","briefly 2910c25a","require_valid_index f4f8881c","require_valid_check a69b8720","require_owner fe389a3b","require_all_rows 551ef7c1","take_over 83d39c97","quoted_sql aeeb68d0","announced b57082a3","together 075dd7b2","undeferred b1ba5240","grantee_sql 5ed782d9","drop_index_step 7d1ff679","as_plan'
' 6b2ea8e8","finding 781ef074","protection 97d6ed73","constant 575934a2","key_sql 7b7c4fc2","row_sql 58ed94e7","has_options 8aac26bb","rules_sql 245b42ad","name_checks 734f92be","stated_exempt_column 55268ab9","column_type b19f8ef8","require_text_column 4fde0591","distinct_forms 9ba73181","requested 7352fccb","scope_values_sql a1d89c29","judged_rows_sql 6c93977f","offenders_sql 23f2e09b","group_lea'
'ders 5fdfeeeb","clash_group f92fd999","clash_groups 244a87bc","audit ec548882","violations 7a372470","named_row 1197fed6","name_request 16bb3ea8","objection 6416f2c4","former_name c3efc3f5","key_row 2caa903e","name_batch 17839080","hindrance 43e08639","run_here f2e46d1e","run_errand d589b311","errand_key 230f6ecf","create_errand 5b748b03","run_by_index 94b07f92","act_as e1aee776","as_table_owner b'
'a2924a9","namespace_schemas 19e15e19","namespace_owner b9f5a0ef","namespace_path d4c36564","this_namespace f9f62f77","inside b98e5b7a","inside_step ba74568f","hand_over 4cc10199","create_entry 5e7c83c8","calling_role d70eea48","refuse_blanket_grant 03b31b08","is_meant_call 442c5202","newest_layout d78cfdb4","namespace_tables a76d0aa0","layout_of b4879baf","shape_faults b5304342","starting_over 6d3'
'696d7","repair_call 90e0ae8c","require_whole 2614f3d5","keeps_snapshot 59d31c44","default_rules 5770c246","namespace_rules 06721cd2","require_fresh_rules 41e1e604","writing_rules aa4823be","rules_in_force f0df55e9","describe_rules 7bb4e7a4","settings_of 60b0b83a","require_read_committed 0f9333cb","revise f50d8478","stop_writers e8f0cb15","require_revision f8476534","name_key 862f605a","obeys 98ffb'
'4e2","breaches 92cc49a3","keys_of 8fcf9541","reserved_keys_of 43b7d7bb","first_form_pattern 27cbc1dc","decoded e2ce20c7","address_parts a5b210a3","guarded_parts dd88ce33","part_likeness f7a3665a","part_probes 24fd1219","guard_hooks 78c9d5c8","differ_in_case_alone a46e3e16","plain_scope 577199b9","attached_column d8577e8e","attachment 3f9092ef","part_name 7c2b296e","part_function c999f45e","record_'
'of 73009e55","attached_columns 7cea2337","recorded_expressions 5fa4a781","with_condition ac0b0c60","attachments 66c5f3d7","attachment_of 8b954f48","table_of 8f5a940e","is_same_table 28f3a7c6","primary_key e34ef097","record_columns 5b17267f","holder aced3295","holders_in ed0e6742","count_of b593b7f2","recounted 0a610b66","added_counts b0d9fbb3","of_source 91b43e8c","without_source cfba4f10","this_t'
'ransaction d3721c49","hold_end 9f3d44a3","held_until 1828ee18","is_held 97371c42","is_its_own 49c23abd","former_names cf12d126","stored_former 1e3ab705","still_held ec0ce417","given_up_here 1bd97315","given_up_early 8058238a","one_row_fewer f9c7a744","after_taking 5fb4bce3","farewell 117ce125","with_former d1ab65d0","one_holder_fewer 20de02c5","after_giving_up aae315a4","key_row_at fb75c6a9","key_'
'rows_of 40bd54dd","lock_or_make_key bac76c39","store_key 82df3e82","key_rows 1e2fee51","counted_holders be9a7bf7","key_rows_among 93eda6d0","imitated 3be4697c","has_guarded_names efff415a","objection_to 1c48d5ea","refusals 5f31a07c","clashes_at a4e1ef5d","verdict f1b1e608","new_request 8c00422a","change_request 5aa8e942","is_waived adc2f3f7","has_permit da6f7be3","is_ordinary 6d9ac53d","imitations'
'_among 50554c1d","unusual_among 66aae7db","crowded_among fec5bee0","foreseen 136c3262","as_problems c61fa8ec","asked_scope 7024fc5f","name_problems 61e7e6a6","names_in_the_way b02964fe","source_of_row ada50dc3","row_problems 507200b2","doubtful_names 32a5118a","list_problems e900d175","suspect_names b8239517","refuse 56417cbf","is_first_under_snapshot 225569a7","insert_key 3adac329","take_name 325'
'd2c04","take_unused_name 6fa5a7a0","tidy_at_commit 1aac6029","tidy_key 5aa82be0","give_up_name e607469b","take_new_name 17a28977","rename_row 7d76a84f","follow_row 8a5795c8","claim_name 498db467","release_name 838dff61","reserved_changed 50bcfb9b","reserved_faults f97eede5","mend_reserved 19188606","reserve_names 208bb194","require_guardable 1be495f6","guarded_changed fab80ec4","guarded_faults 3c9'
'd550f","mend_guarded 768f5c73","waive_rules bedac4bb","forget_name 940ba29a","insert_keys 1b69822f","subtract_counts 8639a015","counted_names d6318d44","free_source 4c2fa709","without_rows 5a97cbe3","source_truncated 6f4bef09","name_truncated 5ce7f404","is_string_type d4e0ce21","printed 47d9918a","field_sql 86e9909d","fields_sql c605ae88","texts_sql 07c27d30","name_sql 42458a64","identity_sql 77a3'
'5fcb","reading_sql 7300cf1a","named_rows_sql d21939ba","columns_used 82f6abcd","virtual_column 9fe69c52","new_value_sql 5ee419e8","renaming_sql 783bd4a9","has_own_code a9f21e2a","has_new_owner 67741495","is_deterministic 18f2df02","scope_kind 83541bc3","unfit_scope a0bc51e1","scope_kinds aef813e3","prints_alike 02f94a64","label_of fbe56a0b","listed_names f97ef53c","new_label 86b72d96","prints_othe'
'rwise bfcb47f1","namesakes a808334a","successors 9bd75712","require_fresh_catalog 77309c54","live_attachment 96243400","reading_mark 903afa2a","marked_table 80ae79c0","unchanged_table 81acec05","attached_table 78b39aa0","reading_query 1fffd7b3","read_named_row 985a3fcb","read_renamed 3a6b0743","follow_truncate f8d3342d","trigger_body a8f4ada2","trigger_settings e385b16e","read_row 31f7cc47","row_c'
'hanged befefb6b","rows_inserted 09974eec","inserts_by_statement 29558c65","table_emptied 45f0b40d","parts_of 8f5e4828","triggers_of 1d451de1","triggered_tables 8076cfcf","unwire a55b834e","create_attachment_entries 65f5b124","create_readers 70fbcb6e","gives_up_first 35267a67","create_triggers 00916f85","wire 75d2f175","expected_triggers 85d97af5","may_call 749248c4","is_wired_afresh bc50e908","tas'
'k 7ef74f6c","tell_excused fef88f5a","listed_tasks 5492d312","task_step bfc55d91","run_tasks 4876cc8b","with_answer cbcea9d7","run_tasks_now 6dad4d44","tasks_steps cfe3d1e8","with_plan_settings 682d9d4a","run_all 7e49f374","difference_batches 5e3ecf9e","clash 9a040172","hindrances f9c614de","count_crowded_name c3b050c1","count_names ffb1e5d8","refuse_rows 8e96d905","refuse_table 0ad25ed5","tally_of'
' b4ca6bf9","admit_names f09cf1b1","set_attaching f90779d8","admission_tasks 528837ef","admission_steps 3e9cde52","require_stored cefe9168","predicate_of 501dff0f","bound_condition 5f066988","require_attachable 7bd46cb1","attachment_for b68c6c3c","attached_partitions 49214e7f","requested_attachment 2998d851","excuses 9fafcdbe","foreseen_hindrances 0c77ce91","clashes_within 9096c654","attach_report '
'c341843a","move_exceptions a5d7c636","start_attaching 14962f25","attachment_steps 51b6ef43","attach 7922ace7","attach_plan f14454b4","forget_source e284e7ab","drop_attachment a32f43ca","detach 13f2b6c2","rules_object ee219b1f","changed_rules c94fccaa","have_same_keys f339ddc7","needs_new_keys cea22382","keep_defaults 51db2901","namespace_entries 902fdba2","absent_entries 8a916266","absent_triggers'
' 1f856dc8","create_absent_tables 8b8c3df9","complete_schema 9eac5865","set_first_rules 794e43ae","create_namespace b3d7408d","drop_namespace a5bf6ff7","obstacles 75f25a00","require_no_obstacles 549399a0","excuse_obstacles 46d0ae22","start_change fa104c5b","coming_rules bb36cdfe","key_ranges b6df94ab","range_tasks be04890e","merged_former 92694e41","carry_keys bcb45384","carry_lists b3c6c463","end_'
'carrying a5ea2733","carrying_tasks 3f7eab9c","finish_change a0b91961","sweep_keys 8484300d","end_sweeping 8b34ac63","sweeping_tasks 4e48b773","is_midway 69dbcd44","change_steps 548f8d4e","alter_namespace cbb8e32a","namespaces d9aacd97","moving_namespaces fbdeb78c","namespace_findings 2b888b8e","lock_namespaces 47d338b3","namespace_steps 242b8f9e","stray_grants 22724b83","grant_faults d71471b8","re'
'voke_stray_grants c6a2dd00","fault 489563df","schema_faults 584323f1","attach_call 229508d7","heir_of c62178d9","trusts_label b0266faf","lost_record_fault 1dd3e70b","replacement_faults bb9be300","attachment_faults 8e7d14e4","broken 73a6ce3d","attachment_action fb20f038","rules_action 33803808","namespace_status 1b4f88d3","namespace_advice 064a0c9e","key_fault d8859eed","uneven_keys 73adcb55","key_'
'faults 1ae8afb7","mend_keys fc2bc778","clear_out 2105116b","is_dropped 5a843299","living_sources 9592de5c","faults 3257a0d2","mendable_attachments cabac641","rewire d4c5b435","settle_lost_records 9c340bbb","mend 7d62dcde","verify 6e5b95bf","uses 31058c4f","definition_status 83384551","definition_findings 734ce7c2","definition_steps d87db5aa","definition_locks f4aaa7f9","run_steps c0c5c858","status'
' 3e63375b","require_migratable 3c120993","migration_report f85afe00","require_no_findings 11fdc033","migration_steps c050fa93","migrate d1e85e99","migration_plan be399628"}'::pg_catalog.text[]));
FOREACH renaming IN ARRAY ARRAY(
SELECT format('ALTER ROUTINE %s RENAME TO retired_%s', oid::regprocedure, oid) FROM pg_proc
WHERE pronamespace = 'confusables_internal'::regnamespace AND proname = ANY (gone)
UNION ALL
SELECT format('ALTER TYPE %s RENAME TO retired_%s', oid::regtype, oid) FROM pg_type
WHERE typnamespace = 'confusables_internal'::regnamespace AND typname = ANY (gone))
LOOP
EXECUTE renaming;
END LOOP;
END
$$;$s$,
$s$DO $$
BEGIN
PERFORM set_config('confusables_script.revoked', ARRAY(
SELECT oid FROM pg_proc
WHERE pronamespace = '@extschema@'::regnamespace AND NOT has_function_privilege('public', oid, 'EXECUTE')
UNION ALL
SELECT oid FROM pg_type
WHERE typnamespace = '@extschema@'::regnamespace AND NOT has_type_privilege('public', oid, 'USAGE'))::text, true);
END
$$;$s$,
$s$DO $type$ BEGIN
IF to_regtype('@extschema@.uts39_version') IS NULL THEN
  CREATE TYPE @extschema@.uts39_version AS ENUM (E'17.0', E'18.0');
ELSE
  ALTER TYPE @extschema@.uts39_version ADD VALUE IF NOT EXISTS '17.0';
  ALTER TYPE @extschema@.uts39_version ADD VALUE IF NOT EXISTS '18.0';
END IF;
END $type$$s$,
$s$COMMENT ON TYPE @extschema@.uts39_version IS 'a version of the Unicode data, such as 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.oldest_version() RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN E'17.0'$s$,
$s$COMMENT ON FUNCTION confusables_internal.oldest_version IS E'the oldest version'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.latest_version() RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN E'18.0'$s$,
$s$COMMENT ON FUNCTION confusables_internal.latest_version IS E'the newest version'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.canonical_17_0 IS E'canonical of Unicode 17.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.canonical(version text) RETURNS jsonb IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN confusables_internal.canonical_17_0()$s$,
$s$COMMENT ON FUNCTION confusables_internal.canonical IS E'full canonical decompositions, but for Hangul'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.compatible_17_0 IS E'compatible of Unicode 17.0'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.compatible_18_0 IS E'compatible of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.compatible(version text) RETURNS jsonb IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.compatible_17_0()
WHEN '18.0' THEN confusables_internal.compatible_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.compatible IS E'full compatibility decompositions, but for Hangul'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.compositions_17_0 IS E'compositions of Unicode 17.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.compositions(version text) RETURNS jsonb IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN confusables_internal.compositions_17_0()$s$,
$s$COMMENT ON FUNCTION confusables_internal.compositions IS E'the primary composite of two characters, but for Hangul'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.prototypes_17_0 IS E'prototypes of Unicode 17.0'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.prototypes_18_0 IS E'prototypes of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.prototypes(version text) RETURNS jsonb IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.prototypes_17_0()
WHEN '18.0' THEN confusables_internal.prototypes_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.prototypes IS E'the mappings of confusables.txt'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.case_foldings_17_0 IS E'case_foldings of Unicode 17.0'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.case_foldings_18_0 IS E'case_foldings of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.case_foldings(version text) RETURNS jsonb IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.case_foldings_17_0()
WHEN '18.0' THEN confusables_internal.case_foldings_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.case_foldings IS E'full case folding'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.respellings_17_0 IS E'respellings of Unicode 17.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.respellings(version text) RETURNS jsonb IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN confusables_internal.respellings_17_0()$s$,
$s$COMMENT ON FUNCTION confusables_internal.respellings IS E'the preferred spelling of Indic sequences in NFD, for replace_longest'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.two_marks_17_0 IS E'two_marks of Unicode 17.0'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.two_marks_18_0 IS E'two_marks of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.two_marks(version text) RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.two_marks_17_0()
WHEN '18.0' THEN confusables_internal.two_marks_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.two_marks IS E'a pattern for marks that may be out of order'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.ignorable_17_0() RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$BEGIN RETURN
E'[\u00AD\u034F\u061C\u115F\u1160\u17B4\u17B5\u180B-\u180F\u200B-\u200F\u202A-\u202E\u2060-\u206F\u3164\uFE00-\uFE0F\uFEFF\uFFA0\uFFF0-\uFFF8\uD82F\uDCA0-\uD82F\uDCA3\uD834\uDD73-\uD834\uDD7A\uDB40\uDC00-\uDB43\uDFFF]';
END
$$$s$,
$s$COMMENT ON FUNCTION confusables_internal.ignorable_17_0 IS E'ignorable of Unicode 17.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.ignorable(version text) RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN confusables_internal.ignorable_17_0()$s$,
$s$COMMENT ON FUNCTION confusables_internal.ignorable IS E'a pattern for a default-ignorable character'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.blank_17_0() RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$BEGIN RETURN
E'[\u0009-\u000D \u0085\u00A0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u2800\u3000]';
END
$$$s$,
$s$COMMENT ON FUNCTION confusables_internal.blank_17_0 IS E'blank of Unicode 17.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.blank(version text) RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN confusables_internal.blank_17_0()$s$,
$s$COMMENT ON FUNCTION confusables_internal.blank IS E'a pattern for a character that counts as a space'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.control_17_0() RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$BEGIN RETURN
E'[\u0001-\u001F\u007F-\u009F]';
END
$$$s$,
$s$COMMENT ON FUNCTION confusables_internal.control_17_0 IS E'control of Unicode 17.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.control(version text) RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN confusables_internal.control_17_0()$s$,
$s$COMMENT ON FUNCTION confusables_internal.control IS E'a pattern for a control character'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.mirrors_17_0 IS E'mirrors of Unicode 17.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.mirrors_18_0() RETURNS jsonb IMMUTABLE PARALLEL SAFE LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$BEGIN RETURN
confusables_internal.mirrors_17_0() ||
$json$ {"\u221D":"\uD836\uDF10","\u2E62":"\u2E63","\u2E63":"\u2E62","\uD836\uDF03":"\uD836\uDF04","\uD836\uDF04":"\uD836\uDF03","\uD836\uDF05":"\uD836\uDF06","\uD836\uDF06":"\uD836\uDF05","\uD836\uDF08":"\uD836\uDF09","\uD836\uDF09":"\uD836\uDF08","\uD836\uDF10":"\u221D"}$json$::jsonb;
END
$$$s$,
$s$COMMENT ON FUNCTION confusables_internal.mirrors_18_0 IS E'mirrors of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.mirrors(version text) RETURNS jsonb IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.mirrors_17_0()
WHEN '18.0' THEN confusables_internal.mirrors_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.mirrors IS E'Bidi_Mirroring_Glyph'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.brackets_17_0 IS E'brackets of Unicode 17.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.brackets_18_0() RETURNS jsonb IMMUTABLE PARALLEL SAFE LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$BEGIN RETURN
confusables_internal.brackets_17_0() ||
$json$ {"\u2E62":11874,"\u2E63":-11874}$json$::jsonb;
END
$$$s$,
$s$COMMENT ON FUNCTION confusables_internal.brackets_18_0 IS E'brackets of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.brackets(version text) RETURNS jsonb IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.brackets_17_0()
WHEN '18.0' THEN confusables_internal.brackets_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.brackets IS E'for each bracket the opening one of its pair in NFD, negative to close'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.reordering_17_0 IS E'reordering of Unicode 17.0'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.reordering_18_0 IS E'reordering of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.reordering(version text) RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.reordering_17_0()
WHEN '18.0' THEN confusables_internal.reordering_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.reordering IS E'a pattern for a character that, folded or not, can change the order of a left-to-right paragraph'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.forward_17_0 IS E'forward of Unicode 17.0'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.forward_18_0 IS E'forward of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.forward(version text) RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.forward_17_0()
WHEN '18.0' THEN confusables_internal.forward_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.forward IS E'a pattern for a left-to-right word that keeps its order in any paragraph'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.reversible_17_0 IS E'reversible of Unicode 17.0'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.reversible_18_0 IS E'reversible of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.reversible(version text) RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.reversible_17_0()
WHEN '18.0' THEN confusables_internal.reversible_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.reversible IS E'a pattern for a right-to-left word that, folded or not, is displayed in reverse'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.internal_keys_17_0 IS E'internal_keys of Unicode 17.0'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.internal_keys_18_0 IS E'internal_keys of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.internal_keys(version text) RETURNS jsonb IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.internal_keys_17_0()
WHEN '18.0' THEN confusables_internal.internal_keys_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.internal_keys IS E'the internal keys of everyday characters, not yet tidied'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.ascii_internal_key(version text, name text) RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN replace(translate(name, E'01I`|', E'Oll''l'), E'm', E'rn')$s$,
$s$COMMENT ON FUNCTION confusables_internal.ascii_internal_key IS E'the key of a plain ASCII name'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.visual_keys_17_0 IS E'visual_keys of Unicode 17.0'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.visual_keys_18_0 IS E'visual_keys of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.visual_keys(version text) RETURNS jsonb IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.visual_keys_17_0()
WHEN '18.0' THEN confusables_internal.visual_keys_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.visual_keys IS E'the visual keys of everyday characters, not yet tidied'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.ascii_visual_key(version text, name text) RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN replace(lower(translate(name, E'01I`|', E'oll''l') COLLATE "C"), E'm', E'rn')$s$,
$s$COMMENT ON FUNCTION confusables_internal.ascii_visual_key IS E'the key of a plain ASCII name'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.caseless_keys_17_0 IS E'caseless_keys of Unicode 17.0'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.caseless_keys_18_0 IS E'caseless_keys of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.caseless_keys(version text) RETURNS jsonb IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.caseless_keys_17_0()
WHEN '18.0' THEN confusables_internal.caseless_keys_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.caseless_keys IS E'the caseless keys of everyday characters, not yet tidied'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.ascii_caseless_key(version text, name text) RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN replace(lower(translate(name, E'01`|', E'ol''l') COLLATE "C"), E'm', E'rn')$s$,
$s$COMMENT ON FUNCTION confusables_internal.ascii_caseless_key IS E'the key of a plain ASCII name'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.beyond_finished_17_0 IS E'beyond_finished of Unicode 17.0'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.beyond_finished_18_0 IS E'beyond_finished of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.beyond_finished(version text) RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.beyond_finished_17_0()
WHEN '18.0' THEN confusables_internal.beyond_finished_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.beyond_finished IS E'a pattern for text that the finished keys cannot spell'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.may_respell_17_0 IS E'may_respell of Unicode 17.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.may_respell(version text) RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN confusables_internal.may_respell_17_0()$s$,
$s$COMMENT ON FUNCTION confusables_internal.may_respell IS E'a pattern for text within the finished keys that may have to be respelled'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.has_ascii_key(version text, name text) RETURNS boolean IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN name !~ E'[^!#\u0024&-~]'$s$,
$s$COMMENT ON FUNCTION confusables_internal.has_ascii_key IS E'whether the ascii_ functions are right'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.variants_17_0 IS E'variants of Unicode 17.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.variants_18_0() RETURNS jsonb IMMUTABLE PARALLEL SAFE LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$BEGIN RETURN
confusables_internal.variants_17_0() ||
$json$ {"\u00A1":null,"\u00B0":"o","\u01AB":null,"\u0237":null,"\u025F":null,"\u0272":null,"\u0284":null,"\u14BC":"c","\u14BE":"2","\u18F3":"1","\u1D8F":null,"\u1D99":null,"\u2C6C":null,"\uA76F":null,"\uD837\uDF69":"a","\uD837\uDF7B":"u"}$json$::jsonb;
END
$$$s$,
$s$COMMENT ON FUNCTION confusables_internal.variants_18_0 IS E'variants of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.variants(version text) RETURNS jsonb IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.variants_17_0()
WHEN '18.0' THEN confusables_internal.variants_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.variants IS E'the ASCII letters or digit that a key character passes for'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.loose_keys_17_0 IS E'loose_keys of Unicode 17.0'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.loose_keys_18_0 IS E'loose_keys of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.loose_keys(version text) RETURNS jsonb IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.loose_keys_17_0()
WHEN '18.0' THEN confusables_internal.loose_keys_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.loose_keys IS E'visual_keys, with i as l and the variants replaced'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.accents_17_0 IS E'accents of Unicode 17.0'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.accents_18_0 IS E'accents of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.accents(version text) RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.accents_17_0()
WHEN '18.0' THEN confusables_internal.accents_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.accents IS E'a pattern for marks that go, after their base'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.left_to_right_accents_17_0 IS E'left_to_right_accents of Unicode 17.0'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.left_to_right_accents_18_0 IS E'left_to_right_accents of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.left_to_right_accents(version text) RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.left_to_right_accents_17_0()
WHEN '18.0' THEN confusables_internal.left_to_right_accents_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.left_to_right_accents IS E'a pattern for those that go in any key'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.right_to_left_17_0 IS E'right_to_left of Unicode 17.0'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.right_to_left_18_0 IS E'right_to_left of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.right_to_left(version text) RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.right_to_left_17_0()
WHEN '18.0' THEN confusables_internal.right_to_left_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.right_to_left IS E'a pattern for such a letter'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.simple_foldings_17_0 IS E'simple_foldings of Unicode 17.0'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.simple_foldings_18_0 IS E'simple_foldings of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.simple_foldings(version text) RETURNS jsonb IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.simple_foldings_17_0()
WHEN '18.0' THEN confusables_internal.simple_foldings_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.simple_foldings IS E'case folding that gives one character for one, and leaves marks'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.long_capitals_17_0 IS E'long_capitals of Unicode 17.0'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.long_capitals_18_0 IS E'long_capitals of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.long_capitals(version text) RETURNS jsonb IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.long_capitals_17_0()
WHEN '18.0' THEN confusables_internal.long_capitals_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.long_capitals IS E'the characters that fold to each, and whose prototype is a sequence'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.script_numbers IS E'by code or name, in small letters'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.script_names IS E'by number, plus 1'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.all_scripts() RETURNS varbit IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN 'xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFC'::varbit$s$,
$s$COMMENT ON FUNCTION confusables_internal.all_scripts IS E'the set of all scripts'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.recommended_scripts(version text) RETURNS varbit IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN 'x1FC02820002028690012200010800800000100089C0000'::varbit$s$,
$s$COMMENT ON FUNCTION confusables_internal.recommended_scripts IS E'a set of scripts'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_clean_summary(summary bigint) RETURNS boolean IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN summary & 3 = 1 AND summary >= 32$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_clean_summary IS E'reads the bits common to some characters'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_refused_summary(summary bigint) RETURNS boolean IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN summary & 1 <> 0 AND summary < 16$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_refused_summary IS E'reads the bits common to some characters'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.has_marks(summary bigint) RETURNS boolean IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN summary & 4 = 0$s$,
$s$COMMENT ON FUNCTION confusables_internal.has_marks IS E'reads the bits common to some characters'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.has_joiners(summary bigint) RETURNS boolean IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN summary & 8 = 0$s$,
$s$COMMENT ON FUNCTION confusables_internal.has_joiners IS E'reads the bits common to some characters'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.doubtful_marks_17_0 IS E'doubtful_marks of Unicode 17.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.doubtful_marks(version text) RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN confusables_internal.doubtful_marks_17_0()$s$,
$s$COMMENT ON FUNCTION confusables_internal.doubtful_marks IS E'a pattern for a leading mark, or more marks than two lone ones in a row'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.repeated_mark_17_0 IS E'repeated_mark of Unicode 17.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.repeated_mark(version text) RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN confusables_internal.repeated_mark_17_0()$s$,
$s$COMMENT ON FUNCTION confusables_internal.repeated_mark IS E'a pattern for the same mark twice'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_ascii_username(version text, name text) RETURNS boolean IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN name ~ E'^[0-9A-Za-z][''\\-.0-:A-Z_a-z]*\u0024'$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_ascii_username IS E'true of most, and of no other'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.kind_starts IS E'where each run of a kind starts'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.kind_runs_17_0 IS E'kind_runs of Unicode 17.0'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.kind_runs_18_0 IS E'kind_runs of Unicode 18.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.kind_runs(version text) RETURNS smallint[] IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN CASE version
WHEN '17.0' THEN confusables_internal.kind_runs_17_0()
WHEN '18.0' THEN confusables_internal.kind_runs_18_0() END$s$,
$s$COMMENT ON FUNCTION confusables_internal.kind_runs IS E'the kind of each run'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.digit_zeros_17_0 IS E'digit_zeros of Unicode 17.0'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.digit_zeros(version text) RETURNS integer[] IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN confusables_internal.digit_zeros_17_0()$s$,
$s$COMMENT ON FUNCTION confusables_internal.digit_zeros IS E'the zero of each decimal system'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.combining_class IS E'of a kind: Canonical_Combining_Class'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.bidi_class IS E'of a kind: Bidi_Class'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.script IS E'of a kind: Script, as a number'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.scripts IS E'of a kind: the augmented script set'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.types IS E'of a kind: a bit for each Identifier_Type'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.why_restricted IS E'of a kind: the end of a message'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.summary IS E'of a kind: the bits that quick_verdict combines'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.is_letter IS E'of a kind: General_Category is L'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.is_full_letter IS E'of a kind: General_Category is Lu, Ll, Lt, Lo'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.is_digit IS E'of a kind: General_Category is Nd'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.is_mark IS E'of a kind: General_Category is M'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.is_nonspacing IS E'of a kind: General_Category is Mn, Me'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.is_nonspacing_mark IS E'of a kind: General_Category is Mn'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.is_assigned IS E'of a kind: the version has assigned it'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.is_space IS E'of a kind: General_Category is Zs'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.is_never_shown IS E'of a kind: General_Category is Cc, Zl, Zp, Co, Cn'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.is_ignorable IS E'of a kind: Default_Ignorable_Code_Point'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.is_emoji IS E'of a kind: Emoji'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.is_emoji_modifier IS E'of a kind: Emoji_Modifier'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.is_pictographic IS E'of a kind: Extended_Pictographic'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.is_variation_selector IS E'of a kind: Variation_Selector'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.is_dependent_vowel IS E'of a kind: Vowel_Dependent'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.joins_left IS E'of a kind: Joining_Type is D, L'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.joins_right IS E'of a kind: Joining_Type is D, R'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.is_transparent IS E'of a kind: Joining_Type is T'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.sheds_marks IS E'of a kind: the form loose removes marks from it'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.is_settled_in_nfc IS E'of a kind: NFC_Quick_Check is Yes'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.is_invisible IS E'of a kind: it draws nothing, though it is no space and no control'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.is_dot IS E'of a kind: it is a mark that looks like a dot above'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.hides_a_dot IS E'of a kind: a dot above it cannot be seen'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.separates_words IS E'of a kind: it separates the words of a display name'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.draws_itself IS E'of a kind: it is no blank, control, mark or invisible character'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.type_names() RETURNS text[] IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN E'{"Not_Character","Deprecated","Default_Ignorable","Not_NFKC","Not_XID","Exclusion","Obsolete","Technical","Uncommon_Use","Limited_Use","Inclusion","Recommended"}'::text[]$s$,
$s$COMMENT ON FUNCTION confusables_internal.type_names IS E'Identifier_Type, by bit'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.name_starts IS E'where each chunk starts'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.name_chunks_0 IS E'some chunks of names'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.name_chunks_1 IS E'some chunks of names'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.name_chunks_2 IS E'some chunks of names'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.name_chunks_3 IS E'some chunks of names'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.name_chunks_4 IS E'some chunks of names'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.name_chunks_5 IS E'some chunks of names'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.name_chunks_6 IS E'some chunks of names'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.name_chunks_7 IS E'some chunks of names'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.name_chunks_8 IS E'some chunks of names'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.name_chunks_9 IS E'some chunks of names'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.name_chunks_10 IS E'some chunks of names'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.name_chunk(n integer) RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE plpgsql AS $$BEGIN
IF n <= 100 THEN RETURN (confusables_internal.name_chunks_0())[n - 0]; END IF;
IF n <= 200 THEN RETURN (confusables_internal.name_chunks_1())[n - 100]; END IF;
IF n <= 300 THEN RETURN (confusables_internal.name_chunks_2())[n - 200]; END IF;
IF n <= 400 THEN RETURN (confusables_internal.name_chunks_3())[n - 300]; END IF;
IF n <= 500 THEN RETURN (confusables_internal.name_chunks_4())[n - 400]; END IF;
IF n <= 600 THEN RETURN (confusables_internal.name_chunks_5())[n - 500]; END IF;
IF n <= 700 THEN RETURN (confusables_internal.name_chunks_6())[n - 600]; END IF;
IF n <= 800 THEN RETURN (confusables_internal.name_chunks_7())[n - 700]; END IF;
IF n <= 900 THEN RETURN (confusables_internal.name_chunks_8())[n - 800]; END IF;
IF n <= 1000 THEN RETURN (confusables_internal.name_chunks_9())[n - 900]; END IF;
IF n <= 1100 THEN RETURN (confusables_internal.name_chunks_10())[n - 1000]; END IF;
RETURN NULL;
END
$$$s$,
$s$COMMENT ON FUNCTION confusables_internal.name_chunk IS E'the names of consecutive characters, packed'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.traditional_han IS E'the characters that have a simplified one'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.simplified_han IS E'the simplified character for each of traditional_han'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.filler_words IS E'its keys are blurred words'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.longest_filler() RETURNS integer IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN 12$s$,
$s$COMMENT ON FUNCTION confusables_internal.longest_filler IS E'in letters'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.blurred_letters(letters text) RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN translate(letters, E'01i2345789', E'ollzeastbg')$s$,
$s$COMMENT ON FUNCTION confusables_internal.blurred_letters IS E'one letter for all that stand for each other'$s$,
$s$DO $type$ BEGIN
IF to_regtype('@extschema@.skeleton_form') IS NULL THEN
  CREATE TYPE @extschema@.skeleton_form AS ENUM
  ('standard', 'rtl', 'first_strong', 'internal', 'caseless', 'visual', 'strict', 'loose');
ELSE
  ALTER TYPE @extschema@.skeleton_form ADD VALUE IF NOT EXISTS 'standard';
  ALTER TYPE @extschema@.skeleton_form ADD VALUE IF NOT EXISTS 'rtl';
  ALTER TYPE @extschema@.skeleton_form ADD VALUE IF NOT EXISTS 'first_strong';
  ALTER TYPE @extschema@.skeleton_form ADD VALUE IF NOT EXISTS 'internal';
  ALTER TYPE @extschema@.skeleton_form ADD VALUE IF NOT EXISTS 'caseless';
  ALTER TYPE @extschema@.skeleton_form ADD VALUE IF NOT EXISTS 'visual';
  ALTER TYPE @extschema@.skeleton_form ADD VALUE IF NOT EXISTS 'strict';
  ALTER TYPE @extschema@.skeleton_form ADD VALUE IF NOT EXISTS 'loose';
END IF;
END $type$$s$,
$s$COMMENT ON TYPE @extschema@.skeleton_form IS 'which differences a skeleton ignores';$s$,
$s$DO $type$ BEGIN
IF to_regtype('@extschema@.restriction_level') IS NULL THEN
  CREATE TYPE @extschema@.restriction_level AS ENUM (
  'ascii_only', 'single_script', 'highly_restrictive', 'moderately_restrictive', 'minimally_restrictive',
  'unrestricted');
ELSE
  ALTER TYPE @extschema@.restriction_level ADD VALUE IF NOT EXISTS 'ascii_only';
  ALTER TYPE @extschema@.restriction_level ADD VALUE IF NOT EXISTS 'single_script';
  ALTER TYPE @extschema@.restriction_level ADD VALUE IF NOT EXISTS 'highly_restrictive';
  ALTER TYPE @extschema@.restriction_level ADD VALUE IF NOT EXISTS 'moderately_restrictive';
  ALTER TYPE @extschema@.restriction_level ADD VALUE IF NOT EXISTS 'minimally_restrictive';
  ALTER TYPE @extschema@.restriction_level ADD VALUE IF NOT EXISTS 'unrestricted';
END IF;
END $type$$s$,
$s$COMMENT ON TYPE @extschema@.restriction_level IS 'how freely a name mixes scripts, strictest first';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.uts39_latest() RETURNS @extschema@.uts39_version LANGUAGE sql STABLE PARALLEL SAFE
RETURN latest_version()::@extschema@.uts39_version;$s$,
$s$COMMENT ON FUNCTION @extschema@.uts39_latest() IS 'the newest Unicode version in this release';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.uts39_versions() RETURNS SETOF @extschema@.uts39_version
LANGUAGE sql STABLE PARALLEL SAFE ROWS 2
BEGIN ATOMIC
SELECT unnest(enum_range(NULL::@extschema@.uts39_version));
END;$s$,
$s$COMMENT ON FUNCTION @extschema@.uts39_versions() IS 'every Unicode version in this release';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.home() RETURNS text LANGUAGE sql STABLE
RETURN (SELECT typnamespace::regnamespace::text FROM pg_type WHERE oid = pg_typeof(NULL::@extschema@.uts39_version));$s$,
$s$COMMENT ON FUNCTION confusables_internal.home IS 'the quoted name of the schema that users see';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.fits(input text) RETURNS boolean LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN octet_length(input) <= 16384;$s$,
$s$COMMENT ON FUNCTION confusables_internal.fits IS 'whether text is within the limit';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.limited(input text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
IF NOT fits(input) THEN
RAISE program_limit_exceeded USING
MESSAGE = 'text is longer than 16 kB', DETAIL = format('It has %s bytes.', octet_length(input));
END IF;
RETURN input;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.limited IS 'the text itself; an error if it is over the limit';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.kind_of(version text, code integer) RETURNS integer LANGUAGE sql IMMUTABLE
RETURN (kind_runs(version))[width_bucket(code, kind_starts())];$s$,
$s$COMMENT ON FUNCTION confusables_internal.kind_of IS 'the number by which a character''s properties are looked up';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.codes_of(input text) RETURNS integer[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
codes integer[] := '{}'::integer[];
c pg_catalog.text;
BEGIN
FOREACH c IN ARRAY string_to_array(input, NULL) LOOP
codes := array_append(codes, ascii(c));
END LOOP;
RETURN codes;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.codes_of IS 'the code points of some text';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.kinds_of(version text, codes integer[]) RETURNS integer[]
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
kinds integer[] := '{}'::integer[];
code integer;
BEGIN
FOREACH code IN ARRAY codes LOOP
kinds := array_append(kinds, kind_of(version, code));
END LOOP;
RETURN kinds;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.kinds_of IS 'the kind of each code point';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.hexadecimal(code integer) RETURNS text LANGUAGE sql IMMUTABLE
RETURN repeat('0', 4 - length(to_hex(code))) || translate(to_hex(code), 'abcdef', 'ABCDEF');$s$,
$s$COMMENT ON FUNCTION confusables_internal.hexadecimal IS 'a code point, in four digits or more';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.quoted(version text, input text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
result pg_catalog.text := '"';
code integer;
kind integer;
BEGIN
FOREACH code IN ARRAY codes_of(left(input, 64)) LOOP
kind := kind_of(version, code);
result := result || CASE
WHEN chr(code) IN ('"', E'\\') THEN E'\\' || chr(code)
WHEN chr(code) <> ' ' AND (is_never_shown(kind) OR is_space(kind) OR is_invisible(kind))
THEN '<U+' || hexadecimal(code) || '>'
ELSE chr(code) END;
END LOOP;
RETURN result || CASE WHEN substr(input, 65, 1) <> '' THEN E'\u2026"' ELSE '"' END;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.quoted IS 'text for a message, as one version sees it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.shown(name text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
BEGIN
RETURN quoted(latest_version(), name COLLATE "default");
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.shown IS 'a name for a message: quoted, shortened, with nothing invisible';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.character_name(code integer) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
chunk integer := width_bucket(code, name_starts());
result pg_catalog.text := '';
entry pg_catalog.text;
BEGIN
FOREACH entry IN ARRAY (string_to_array(name_chunk(chunk), '|'))[:code - (name_starts())[chunk] + 1] LOOP
result := left(result, ascii(entry) - 32) || substr(entry, 2);
END LOOP;
RETURN nullif(replace(result, '*', hexadecimal(code)), '');
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.character_name IS 'null if none is known; portable/names.py has the packing';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.mapped(input text, mapping jsonb) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
parts pg_catalog.text[] := '{}'::text[];
c pg_catalog.text;
BEGIN
FOREACH c IN ARRAY string_to_array(input, NULL) LOOP
parts := array_append(parts, coalesce(mapping ->> c, c));
END LOOP;
RETURN array_to_string(parts, '');
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.mapped IS 'replaces each character that a table lists';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.jamo_of(code integer) RETURNS text LANGUAGE sql IMMUTABLE
RETURN CASE WHEN code BETWEEN 44032 AND 55203 THEN
chr(4352 + (code - 44032) / 588) || chr(4449 + (code - 44032) % 588 / 28)
|| CASE (code - 44032) % 28 WHEN 0 THEN '' ELSE chr(4519 + (code - 44032) % 28) END END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.jamo_of IS 'the decomposition of a Hangul syllable; null for anything else';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.split_syllables(input text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
result pg_catalog.text := '';
code integer;
BEGIN
FOREACH code IN ARRAY codes_of(input) LOOP
result := result || coalesce(jamo_of(code), chr(code));
END LOOP;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.split_syllables IS 'decomposes Hangul';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.without_syllables(input text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN CASE WHEN input ~ E'[\uAC00-\uD7A3]' THEN split_syllables(input) ELSE input END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.without_syllables IS 'decomposes Hangul, if there is any';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.canonical_order(version text, codes integer[]) RETURNS integer[]
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
ranks integer[] := '{}'::integer[];
places integer[] := '{}'::integer[];
starters integer := 0;
is_ordered boolean := true;
class integer;
BEGIN
FOR i IN 1..cardinality(codes) LOOP
class := combining_class(kind_of(version, codes[i]));
starters := starters + (class = 0)::integer;
ranks := array_append(ranks, starters * 256 + class);
places := array_append(places, i);
is_ordered := is_ordered AND (i = 1 OR ranks[i - 1] <= ranks[i]);
END LOOP;
IF is_ordered THEN
RETURN places;
END IF;
RETURN ARRAY(SELECT place FROM unnest(ranks, places) ranked (rank, place) ORDER BY rank, place);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.canonical_order IS 'the places of decomposed characters, with marks sorted';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.decomposed(version text, input text, mapping jsonb) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
result pg_catalog.text := mapped(without_syllables(input), mapping);
codes integer[];
sorted pg_catalog.text[] := '{}'::text[];
place integer;
BEGIN
IF result !~ two_marks(version) THEN
RETURN result;
END IF;
codes := codes_of(result);
FOREACH place IN ARRAY canonical_order(version, codes) LOOP
sorted := array_append(sorted, chr(codes[place]));
END LOOP;
RETURN array_to_string(sorted, '');
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.decomposed IS 'NFD or NFKD, by the table given';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.nfd(version text, input text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN decomposed(version, input, canonical(version));$s$,
$s$COMMENT ON FUNCTION confusables_internal.nfd IS 'normalization form D';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.nfkd(version text, input text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN decomposed(version, input, compatible(version));$s$,
$s$COMMENT ON FUNCTION confusables_internal.nfkd IS 'normalization form KD';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.traced') IS NULL THEN
  CREATE TYPE confusables_internal.traced AS (codes integer[], origins integer[]);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.traced IS 'code points, each with the place of the one that it came from';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.traced_nfd(version text, codes integer[]) RETURNS confusables_internal.traced
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
parts integer[] := '{}'::integer[];
origins integer[] := '{}'::integer[];
whole pg_catalog.text := '';
piece pg_catalog.text;
part pg_catalog.text;
sorted_parts integer[] := '{}'::integer[];
sorted_origins integer[] := '{}'::integer[];
n integer;
BEGIN
FOR place IN 1..cardinality(codes) LOOP
piece := coalesce(canonical(version) ->> chr(codes[place]), jamo_of(codes[place]), chr(codes[place]));
whole := whole || piece;
FOREACH part IN ARRAY string_to_array(piece, NULL) LOOP
parts := array_append(parts, ascii(part));
origins := array_append(origins, place);
END LOOP;
END LOOP;
IF whole !~ two_marks(version) THEN
RETURN ROW(parts, origins)::traced;
END IF;
FOREACH n IN ARRAY canonical_order(version, parts) LOOP
sorted_parts := array_append(sorted_parts, parts[n]);
sorted_origins := array_append(sorted_origins, origins[n]);
END LOOP;
RETURN ROW(sorted_parts, sorted_origins)::traced;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.traced_nfd IS 'normalization form D';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.composite(version text, first integer, second integer) RETURNS integer
LANGUAGE sql IMMUTABLE
RETURN CASE
WHEN first BETWEEN 4352 AND 4370 AND second BETWEEN 4449 AND 4469
THEN 44032 + (first - 4352) * 588 + (second - 4449) * 28
WHEN first BETWEEN 44032 AND 55203 AND (first - 44032) % 28 = 0 AND second BETWEEN 4520 AND 4546
THEN first + second - 4519
ELSE ascii(compositions(version) ->> (chr(first) || chr(second))) END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.composite IS 'the primary composite of two characters, or null';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.traced_nfc(version text, codes integer[]) RETURNS confusables_internal.traced
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
apart confusables_internal.traced := traced_nfd(version, codes);
parts integer[] := '{}'::integer[];
origins integer[] := '{}'::integer[];
last_starter integer;
last_class integer := 0;
class integer;
joined integer;
BEGIN
FOR place IN 1..cardinality(apart.codes) LOOP
class := combining_class(kind_of(version, apart.codes[place]));
joined := CASE WHEN last_class = 0 OR last_class < class
THEN composite(version, parts[last_starter], apart.codes[place]) END;
IF joined IS NOT NULL THEN
parts[last_starter] := joined;
CONTINUE;
END IF;
parts := array_append(parts, apart.codes[place]);
origins := array_append(origins, apart.origins[place]);
last_starter := CASE WHEN class = 0 THEN cardinality(parts) ELSE last_starter END;
last_class := class;
END LOOP;
RETURN ROW(parts, origins)::traced;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.traced_nfc IS 'normalization form C';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_surely_nfc(version text, codes integer[], kinds integer[]) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
FOR place IN 1..cardinality(codes) LOOP
IF NOT is_settled_in_nfc(kinds[place]) THEN
IF combining_class(kinds[place]) <> 0 OR canonical(version) ->> chr(codes[place]) IS NOT NULL
OR composite(version, codes[place - 1], codes[place]) IS NOT NULL
THEN
RETURN false;
END IF;
ELSIF combining_class(kinds[place]) BETWEEN 1 AND combining_class(kinds[place - 1]) - 1 THEN
RETURN false;
END IF;
END LOOP;
RETURN true;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_surely_nfc IS 'a cheap test that most text in NFC passes, and no other';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.nfc(version text, input text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
codes CONSTANT integer[] := codes_of(input);
result pg_catalog.text := '';
code integer;
BEGIN
IF is_surely_nfc(version, codes, kinds_of(version, codes)) THEN
RETURN input;
END IF;
FOREACH code IN ARRAY (traced_nfc(version, codes)).codes LOOP
result := result || chr(code);
END LOOP;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.nfc IS 'normalization form C, without origins';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.resolve_weak(classes text[], sos text) RETURNS text[]
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
size CONSTANT integer := cardinality(classes);
previous pg_catalog.text := sos;
strong pg_catalog.text := sos;
BEGIN
FOR i IN 1..size LOOP
previous := CASE classes[i] WHEN 'NSM' THEN previous ELSE classes[i] END;
strong := CASE WHEN previous IN ('L', 'R', 'AL') THEN previous ELSE strong END;
classes[i] := CASE WHEN previous = 'EN' AND strong = 'AL' THEN 'AN' WHEN previous = 'AL' THEN 'R' ELSE previous END;
END LOOP;
IF NOT classes && '{EN,AN}' THEN
RETURN classes;
END IF;
FOR i IN 2..size LOOP
IF classes[i - 1] || classes[i] || classes[i + 1] IN ('ENESEN', 'ENCSEN', 'ANCSAN') THEN
classes[i] := classes[i - 1];
END IF;
END LOOP;
FOR i IN 2..size LOOP
CONTINUE WHEN classes[i] <> 'ET' OR classes[i - 1] <> 'EN';
classes[i] := 'EN';
END LOOP;
FOR i IN REVERSE size - 1..1 LOOP
CONTINUE WHEN classes[i] <> 'ET' OR classes[i + 1] <> 'EN';
classes[i] := 'EN';
END LOOP;
strong := sos;
FOR i IN 1..size LOOP
IF classes[i] IN ('L', 'R') THEN
strong := classes[i];
ELSIF classes[i] = 'EN' AND strong = 'L' THEN
classes[i] := 'L';
END IF;
END LOOP;
RETURN classes;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.resolve_weak IS 'rules W1 to W7';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.side_of(class text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN CASE WHEN class = 'L' THEN 'L' WHEN class IN ('R', 'EN', 'AN') THEN 'R' END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.side_of IS 'the direction that a class has for its neighbours; null if none';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.bracket_pairs(version text, codes integer[], classes text[], runs integer[])
RETURNS integer[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
closers integer[] := array_fill(NULL::integer, ARRAY[cardinality(codes)]);
openings integer[] := '{}'::integer[];
places integer[] := '{}'::integer[];
bracket integer;
depth integer;
given_up integer := 0;
BEGIN
FOR i IN 1..cardinality(codes) LOOP
CONTINUE WHEN classes[i] <> 'ON' OR runs[i] = given_up;
bracket := (brackets(version) ->> chr(codes[i]))::integer;
depth := array_position(openings, -bracket);
IF bracket > 0 AND cardinality(openings) = 63 THEN
given_up := runs[i];
ELSIF bracket > 0 THEN
openings := bracket || openings;
places := i || places;
ELSIF depth IS NOT NULL THEN
closers[places[depth]] := i;
openings := openings[depth + 1:];
places := places[depth + 1:];
END IF;
END LOOP;
RETURN closers;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.bracket_pairs IS 'BD16: at each bracket that opens a pair, where it closes';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.side_before(classes text[], runs integer[], place integer) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
side pg_catalog.text;
BEGIN
FOR i IN REVERSE place - 1..1 LOOP
side := coalesce(side_of(classes[i]), side);
EXIT WHEN side IS NOT NULL AND (runs[i] = runs[place] OR runs[i] <> runs[i - 1]);
END LOOP;
RETURN side;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.side_before IS 'the context of a bracket in rule N0; null if there is none';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.resolve_brackets(
version text, codes integer[], classes text[], runs integer[], sos text, embedding text)
RETURNS text[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
closers CONSTANT integer[] := bracket_pairs(version, codes, classes, runs);
side pg_catalog.text;
place integer;
BEGIN
FOR opener IN 1..cardinality(codes) LOOP
CONTINUE WHEN closers[opener] IS NULL;
side := NULL;
FOR i IN opener + 1..closers[opener] - 1 LOOP
side := coalesce(side_of(classes[i]), side);
EXIT WHEN side = embedding;
END LOOP;
CONTINUE WHEN side IS NULL;
IF side <> embedding THEN
side := coalesce(side_before(classes, runs, opener), sos);
END IF;
FOREACH place IN ARRAY ARRAY[opener, closers[opener]] LOOP
LOOP
classes[place] := side;
place := place + 1;
EXIT WHEN bidi_class(kind_of(version, codes[place])) IS DISTINCT FROM 'NSM';
END LOOP;
END LOOP;
END LOOP;
RETURN classes;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.resolve_brackets IS 'rule N0; runs has the level run of each character';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.resolve_neutral(classes text[], sos text, eos text, embedding text)
RETURNS text[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
size CONSTANT integer := cardinality(classes);
before pg_catalog.text := sos;
after pg_catalog.text;
first integer := 1;
BEGIN
FOR i IN 1..size + 1 LOOP
after := CASE WHEN i > size THEN eos ELSE side_of(classes[i]) END;
CONTINUE WHEN after IS NULL;
FOR neutral IN first..i - 1 LOOP
classes[neutral] := CASE WHEN before = after THEN before ELSE embedding END;
END LOOP;
before := after;
first := i + 1;
END LOOP;
RETURN classes;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.resolve_neutral IS 'rules N1 and N2';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_removed(class text) RETURNS boolean LANGUAGE sql IMMUTABLE
RETURN class IN ('BN', 'LRE', 'RLE', 'LRO', 'RLO', 'PDF');$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_removed IS 'whether rule X9 removes a bidi class';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.opens_isolate(class text) RETURNS boolean LANGUAGE sql IMMUTABLE
RETURN class IN ('LRI', 'RLI', 'FSI');$s$,
$s$COMMENT ON FUNCTION confusables_internal.opens_isolate IS 'whether a bidi class is an isolate initiator';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.direction_of(level integer) RETURNS text LANGUAGE sql IMMUTABLE
RETURN CASE level % 2 WHEN 0 THEN 'L' ELSE 'R' END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.direction_of IS 'the embedding direction of a level';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.resolve_first_strong(classes text[]) RETURNS text[]
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
initiators integer[] := '{0}'::integer[];
depth integer := 1;
BEGIN
classes[0] := 'FSI';
FOR i IN 1..array_upper(classes, 1) LOOP
IF classes[i] IN ('L', 'R', 'AL') AND classes[initiators[depth]] = 'FSI' THEN
classes[initiators[depth]] := CASE classes[i] WHEN 'L' THEN 'LRI' ELSE 'RLI' END;
ELSIF opens_isolate(classes[i]) THEN
depth := depth + 1;
initiators[depth] := i;
ELSIF classes[i] = 'PDI' AND depth > 1 THEN
depth := depth - 1;
END IF;
END LOOP;
RETURN classes;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.resolve_first_strong IS
'rules P2, P3 and X5c: makes each FSI an LRI or RLI, and puts one for the whole paragraph at place 0';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.explicit_levels(
classes text[], paragraph_level integer, OUT levels integer[], OUT overridden text[])
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
stack integer[] := ARRAY[paragraph_level];
controls pg_catalog.text[] := '{none}'::text[];
depth integer := 1;
overflow_isolates integer := 0;
overflow_embeddings integer := 0;
deeper integer;
BEGIN
FOR i IN 1..array_upper(classes, 1) LOOP
IF classes[i] = 'PDI' AND overflow_isolates > 0 THEN
overflow_isolates := overflow_isolates - 1;
ELSIF classes[i] = 'PDI' AND controls[:depth] && '{LRI,RLI,FSI}' THEN
overflow_embeddings := 0;
LOOP
depth := depth - 1;
EXIT WHEN opens_isolate(controls[depth + 1]);
END LOOP;
ELSIF classes[i] = 'PDF' AND overflow_isolates = 0 THEN
IF overflow_embeddings > 0 THEN
overflow_embeddings := overflow_embeddings - 1;
ELSIF depth > 1 AND NOT opens_isolate(controls[depth]) THEN
depth := depth - 1;
END IF;
END IF;
levels[i] := CASE classes[i] WHEN 'B' THEN paragraph_level ELSE stack[depth] END;
overridden[i] := CASE WHEN classes[i] = 'B' THEN 'B'
WHEN controls[depth] = 'LRO' THEN 'L' WHEN controls[depth] = 'RLO' THEN 'R' ELSE classes[i] END;
CONTINUE WHEN classes[i] NOT IN ('LRE', 'RLE', 'LRO', 'RLO', 'LRI', 'RLI', 'FSI');
deeper := CASE WHEN classes[i] IN ('RLE', 'RLO', 'RLI') THEN (stack[depth] + 1) | 1 ELSE (stack[depth] | 1) + 1 END;
IF deeper <= 125 AND overflow_isolates = 0 AND overflow_embeddings = 0 THEN
depth := depth + 1;
stack[depth] := deeper;
controls[depth] := classes[i];
ELSIF opens_isolate(classes[i]) THEN
overflow_isolates := overflow_isolates + 1;
ELSIF overflow_isolates = 0 THEN
overflow_embeddings := overflow_embeddings + 1;
END IF;
END LOOP;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.explicit_levels IS 'rules X1 to X8';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.link_sequences(
classes text[], levels integer[], kept integer[], OUT heads integer[], OUT successors integer[])
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
interrupted integer[] := '{}'::integer[];
depth integer := 0;
BEGIN
heads := '{}';
successors := array_fill(NULL::integer, ARRAY[cardinality(kept)]);
FOR n IN 1..cardinality(kept) LOOP
IF levels[kept[n]] = levels[kept[n - 1]] THEN
successors[n - 1] := n;
CONTINUE;
ELSIF n > 1 AND opens_isolate(classes[kept[n - 1]]) THEN
depth := depth + 1;
interrupted[depth] := n - 1;
END IF;
IF classes[kept[n]] = 'PDI' AND depth > 0 THEN
successors[interrupted[depth]] := n;
depth := depth - 1;
ELSE
heads := array_append(heads, n);
END IF;
END LOOP;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.link_sequences IS
'BD13: the isolating run sequences, as linked lists of places in kept, which lists what X9 leaves';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.implicit_levels(
version text, codes integer[], classes text[], paragraph_level integer)
RETURNS integer[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
explicit CONSTANT pg_catalog.record := explicit_levels(classes, paragraph_level);
overridden CONSTANT pg_catalog.text[] := explicit.overridden;
embedded CONSTANT integer[] := explicit.levels;
levels integer[] := embedded;
kept integer[] := '{}'::integer[];
links pg_catalog.record;
head integer;
n integer;
tail integer;
places integer[];
own_codes integer[];
own_classes pg_catalog.text[];
runs integer[];
sos pg_catalog.text;
eos pg_catalog.text;
BEGIN
FOR i IN 1..cardinality(codes) LOOP
CONTINUE WHEN is_removed(classes[i]);
kept := array_append(kept, i);
END LOOP;
links := link_sequences(classes, embedded, kept);
FOREACH head IN ARRAY links.heads LOOP
n := head;
tail := NULL;
places := '{}';
own_codes := '{}';
own_classes := '{}';
runs := '{}';
WHILE n IS NOT NULL LOOP
places := array_append(places, kept[n]);
own_codes := array_append(own_codes, codes[kept[n]]);
own_classes := array_append(own_classes, overridden[kept[n]]);
runs := array_append(runs, CASE WHEN n = tail + 1 AND embedded[kept[n]] = embedded[kept[tail]]
THEN runs[cardinality(runs)] ELSE n END);
tail := n;
n := links.successors[n];
END LOOP;
sos := direction_of(greatest(embedded[kept[head]], coalesce(embedded[kept[head - 1]], paragraph_level)));
eos := direction_of(greatest(embedded[kept[tail]], coalesce(
CASE WHEN NOT opens_isolate(classes[kept[tail]]) THEN embedded[kept[tail + 1]] END, paragraph_level)));
own_classes := resolve_weak(own_classes, sos);
IF 'ON' = ANY (own_classes) THEN
own_classes := resolve_brackets(version, own_codes, own_classes, runs, sos, direction_of(embedded[kept[head]]));
END IF;
own_classes := resolve_neutral(own_classes, sos, eos, direction_of(embedded[kept[head]]));
FOR i IN 1..cardinality(places) LOOP
CONTINUE WHEN own_classes[i] = direction_of(levels[places[i]]);
levels[places[i]] := levels[places[i]]
+ CASE WHEN own_classes[i] <> 'R' AND levels[places[i]] % 2 = 0 THEN 2 ELSE 1 END;
END LOOP;
END LOOP;
RETURN levels;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.implicit_levels IS 'rules X1 to I2';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.levels(version text, codes integer[], classes text[], paragraph_level integer)
RETURNS integer[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
levels integer[];
is_trailing boolean := true;
BEGIN
IF paragraph_level IS NULL OR 'FSI' = ANY (classes) THEN
classes := resolve_first_strong(classes);
paragraph_level := coalesce(paragraph_level, (classes[0] = 'RLI')::integer);
END IF;
levels := implicit_levels(version, codes, classes, paragraph_level);
FOR i IN REVERSE cardinality(codes)..1 LOOP
IF is_removed(classes[i]) THEN
levels[i] := coalesce(levels[i + 1], paragraph_level);
ELSIF classes[i] IN ('B', 'S') OR (is_trailing AND classes[i] IN ('WS', 'LRI', 'RLI', 'FSI', 'PDI')) THEN
levels[i] := paragraph_level;
is_trailing := true;
ELSE
is_trailing := false;
END IF;
END LOOP;
RETURN levels;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.levels IS
'the levels after rule L1; a null paragraph level stands for that of the first strong character';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.displayed_run(
version text, codes integer[], first integer, last integer, level integer)
RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
parts pg_catalog.text[] := '{}'::text[];
BEGIN
IF level % 2 = 0 THEN
FOR i IN first..last LOOP
parts := array_append(parts, chr(codes[i]));
END LOOP;
ELSE
FOR base IN REVERSE last..first LOOP
CONTINUE WHEN base > first AND is_mark(kind_of(version, codes[base]));
parts := array_append(parts, coalesce(mirrors(version) ->> chr(codes[base]), chr(codes[base])));
FOR mark IN base + 1..last LOOP
parts := array_append(parts, chr(codes[mark]));
END LOOP;
last := base - 1;
END LOOP;
END IF;
RETURN array_to_string(parts, '');
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.displayed_run IS 'rules L3 and L4, for characters of one level';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.reorder(version text, codes integer[], levels integer[]) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
open_levels integer[] := '{}'::integer[];
heads integer[] := '{}'::integer[];
tails integer[] := '{}'::integer[];
depth integer := 0;
runs pg_catalog.text[] := '{}'::text[];
successors integer[] := '{}'::integer[];
first integer := 1;
head integer;
tail integer;
level integer;
parts pg_catalog.text[] := '{}'::text[];
BEGIN
FOR i IN 1..cardinality(codes) LOOP
CONTINUE WHEN levels[i] = levels[i + 1];
runs := array_append(runs, displayed_run(version, codes, first, i, levels[i]));
successors := array_append(successors, NULL);
first := i + 1;
head := cardinality(runs);
tail := head;
level := levels[i];
LOOP
IF open_levels[depth] = level THEN
IF level % 2 = 0 THEN
successors[tails[depth]] := head;
head := heads[depth];
ELSE
successors[tail] := heads[depth];
tail := tails[depth];
END IF;
depth := depth - 1;
END IF;
EXIT WHEN level <= coalesce(levels[i + 1], -1);
level := greatest(open_levels[depth], levels[i + 1], -1);
END LOOP;
depth := depth + 1;
open_levels[depth] := level;
heads[depth] := head;
tails[depth] := tail;
END LOOP;
WHILE head IS NOT NULL LOOP
parts := array_append(parts, runs[head]);
head := successors[head];
END LOOP;
RETURN array_to_string(parts, '');
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.reorder IS 'rules L2 to L4, in one pass however deep the levels are';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.display_order(version text, paragraph_level integer, input text) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
remaining integer := length(input);
result pg_catalog.text := '';
codes integer[] := '{}'::integer[];
classes pg_catalog.text[] := '{}'::text[];
class pg_catalog.text;
code integer;
BEGIN
FOREACH code IN ARRAY codes_of(input) LOOP
class := bidi_class(kind_of(version, code));
codes := array_append(codes, code);
classes := array_append(classes, class);
remaining := remaining - 1;
CONTINUE WHEN class <> 'B' AND remaining > 0;
result := result || reorder(version, codes, levels(version, codes, classes, paragraph_level));
codes := '{}';
classes := '{}';
END LOOP;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.display_order IS
'rules P1 to L4 of UAX #9; each paragraph is one line, and keeps its separator';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.simply_displayed(version text, paragraph_level integer, input text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN CASE WHEN paragraph_level IS DISTINCT FROM 1 AND input !~ reordering(version) THEN input
WHEN paragraph_level = 1 AND input ~ forward(version) THEN input
WHEN input ~ reversible(version)
THEN substr(input, length(rtrim(input, '0123456789')) + 1) || reverse(rtrim(input, '0123456789')) END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.simply_displayed IS 'what display_order gives for most names; else null';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.displayed(version text, paragraph_level integer, input text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN coalesce(simply_displayed(version, paragraph_level, input), display_order(version, paragraph_level, input));$s$,
$s$COMMENT ON FUNCTION confusables_internal.displayed IS 'display_order, by the short way where there is one';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.as_section(section text, sources text[], targets text[]) RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
RETURN (
WITH rules AS (
SELECT DISTINCT ON (source COLLATE "C") source, target
FROM unnest(sources, targets) WITH ORDINALITY given (source, target, n)
WHERE source <> '' ORDER BY source COLLATE "C", n)
SELECT coalesce(jsonb_object_agg(key, value), '{}')
FROM (
SELECT section || '=' || source, coalesce(target, '') FROM rules
UNION ALL
SELECT section || '#' || left(source, 1), max(length(source))::text FROM rules GROUP BY 1
UNION ALL
SELECT section, '' WHERE EXISTS (SELECT FROM rules)) entries (key, value));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.as_section IS
'packs rules; of two for one source the earlier holds, and the section''s name is a key if there are any';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.longest_source(chars text[], place integer, rules jsonb, section text)
RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
reach CONSTANT integer := coalesce((rules ->> (section || '#' || chars[place]))::integer, 0);
stretch pg_catalog.text := '';
longest pg_catalog.text;
BEGIN
FOR further IN place..least(place + reach - 1, cardinality(chars)) LOOP
stretch := stretch || chars[further];
longest := CASE WHEN rules ? (section || '=' || stretch) THEN stretch ELSE longest END;
END LOOP;
RETURN longest;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.longest_source IS 'the longest source that starts at a place, or null';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.replace_longest(input text, rules jsonb, section text) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
chars CONSTANT pg_catalog.text[] := string_to_array(input, NULL);
parts pg_catalog.text[] := chars;
resumption integer := 1;
growth integer := 0;
source pg_catalog.text;
BEGIN
FOR place IN 1..cardinality(chars) LOOP
CONTINUE WHEN place < resumption OR NOT rules ? (section || '#' || chars[place]);
source := longest_source(chars, place, rules, section);
CONTINUE WHEN source IS NULL;
parts[place] := rules ->> (section || '=' || source);
resumption := place + length(source);
FOR covered IN place + 1..resumption - 1 LOOP
parts[covered] := '';
END LOOP;
growth := growth + length(parts[place]) - length(source);
IF growth > 16384 THEN
RAISE program_limit_exceeded USING MESSAGE = 'the tailoring makes a key longer by more than 16384 characters';
END IF;
END LOOP;
RETURN array_to_string(parts, '');
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.replace_longest IS 'what a replacement puts in is not looked at again';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.cut_at_sources(input text, compared text, rules jsonb, section text)
RETURNS text[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
chars CONSTANT pg_catalog.text[] := string_to_array(input, NULL);
sought CONSTANT pg_catalog.text[] := string_to_array(compared, NULL);
result pg_catalog.text[] := '{}'::text[];
parts pg_catalog.text[] := '{}'::text[];
last_covered integer := 0;
BEGIN
FOR place IN 1..cardinality(chars) LOOP
IF place > last_covered AND rules ? (section || '#' || sought[place]) THEN
last_covered := coalesce(place - 1 + length(longest_source(sought, place, rules, section)), 0);
END IF;
IF (place <= last_covered) <> (cardinality(result) % 2 = 1) THEN
result := array_append(result, array_to_string(parts, ''));
parts := '{}';
END IF;
parts := array_append(parts, chars[place]);
END LOOP;
RETURN array_append(result, array_to_string(parts, ''));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.cut_at_sources IS
'cuts text so that the even pieces are sources; these are sought in compared, which has as many characters';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.remove_ignorables(version text, input text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN regexp_replace(input, ignorable(version), '', 'g');$s$,
$s$COMMENT ON FUNCTION confusables_internal.remove_ignorables IS 'removes default-ignorable characters';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.internal_skeleton(version text, input text) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
RETURN nfd(version, mapped(remove_ignorables(version, nfd(version, input)), prototypes(version)));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.internal_skeleton IS 'internalSkeleton of UTS #39';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.fold(version text, input text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
input := remove_ignorables(version, nfd(version, input));
input := nfkd(version, mapped(input, case_foldings(version)));
RETURN nfkd(version, mapped(input, case_foldings(version)));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.fold IS 'removes case and compatibility differences';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.settle(version text, input text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
settled pg_catalog.text;
BEGIN
FOR round IN 1..3 LOOP
settled := internal_skeleton(version, fold(version, input));
EXIT WHEN settled = input;
input := settled;
END LOOP;
RETURN input;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.settle IS 'folding and prototypes take turns, since each can feed the other';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.respell(version text, input text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN replace_longest(nfd(version, input), respellings(version), '');$s$,
$s$COMMENT ON FUNCTION confusables_internal.respell IS 'one spelling for Indic sequences that are drawn alike';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.unify_blanks(version text, input text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN regexp_replace(regexp_replace(input, blank(version), ' ', 'g'), control(version), '', 'g');$s$,
$s$COMMENT ON FUNCTION confusables_internal.unify_blanks IS 'every blank becomes a space, and the remaining controls go';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.tidy(input text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN CASE WHEN strpos(input, ' ') = 0 AND strpos(input, E'\u0307') = 0 THEN input
ELSE regexp_replace(btrim(regexp_replace(input, '  +', ' ', 'g')), E'([ij])\u0307+', E'\\1', 'g') END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.tidy IS 'removes spare spaces, and a dot on a letter that has one';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.remove_accents(version text, key text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN CASE WHEN key !~ accents(version) THEN key
WHEN key ~ right_to_left(version) THEN regexp_replace(key, left_to_right_accents(version), E'\\1', 'g')
ELSE regexp_replace(key, accents(version), E'\\1', 'g') END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.remove_accents IS 'removes marks from Latin, Greek and Cyrillic';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.stand_ins(key text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN replace(translate(key, E'01i34@5$ -_.\u00B7', 'olleaass'), 'm', 'rn');$s$,
$s$COMMENT ON FUNCTION confusables_internal.stand_ins IS 'reads digits and signs as letters, and removes separators';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.remove_parentheses(key text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN regexp_replace(key, '[(](rn|[a-z0-9])[)]', E'\\1', 'g');$s$,
$s$COMMENT ON FUNCTION confusables_internal.remove_parentheses IS 'a letter in parentheses becomes the letter';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.join_vs(key text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN replace(replace(key, 'w', 'vv'), 'vv', 'w');$s$,
$s$COMMENT ON FUNCTION confusables_internal.join_vs IS 'vv becomes w, and vw and wv become one';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.simplified(key text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN join_vs(remove_parentheses(stand_ins(key)));$s$,
$s$COMMENT ON FUNCTION confusables_internal.simplified IS 'the steps of loose that follow those for variants and accents';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.loosen(version text, key text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
key := mapped(key, variants(version));
RETURN simplified(remove_accents(version, key));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.loosen IS 'the loose key, from the strict one';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.internal_key(version text, input text) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
IF input !~ beyond_finished(version) THEN
RETURN mapped(without_syllables(input), internal_keys(version));
END IF;
RETURN internal_skeleton(version, input);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.internal_key IS 'the form internal';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.visual_key(version text, input text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
input := displayed(version, 0, input);
IF input !~ beyond_finished(version) THEN
RETURN mapped(without_syllables(input), visual_keys(version));
END IF;
RETURN unify_blanks(version, settle(version, internal_skeleton(version, input)));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.visual_key IS 'the form visual, before tidy';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.caseless_key(version text, input text) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
respelled CONSTANT pg_catalog.text := respell(version, input);
seen CONSTANT pg_catalog.text := simply_displayed(version, 0, respelled);
BEGIN
IF seen !~ beyond_finished(version) THEN
RETURN mapped(seen, caseless_keys(version));
END IF;
RETURN visual_key(version, fold(version, respelled));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.caseless_key IS 'the form caseless, before tidy';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.settles(form text) RETURNS boolean LANGUAGE sql IMMUTABLE
RETURN form IN ('caseless', 'visual', 'strict', 'loose');$s$,
$s$COMMENT ON FUNCTION confusables_internal.settles IS 'whether a form is one of those beyond the standard';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.paragraph_level(form text) RETURNS integer LANGUAGE sql IMMUTABLE
RETURN CASE form WHEN 'rtl' THEN 1 WHEN 'first_strong' THEN NULL ELSE 0 END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.paragraph_level IS 'where a form displays a name';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.raw_key(version text, form text, name text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN CASE WHEN form = 'caseless' THEN caseless_key(version, name) WHEN settles(form) THEN visual_key(version, name)
WHEN form = 'internal' THEN internal_key(version, name)
ELSE internal_key(version, displayed(version, paragraph_level(form), name)) END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.raw_key IS 'the steps of a form that come before tidy';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.tidied(form text, key text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN CASE WHEN settles(form) THEN tidy(key) ELSE key END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.tidied IS 'tidy, in the forms that have that step';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.blurred(version text, form text, key text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN CASE form WHEN 'strict' THEN replace(key, 'i', 'l') WHEN 'loose' THEN loosen(version, replace(key, 'i', 'l'))
ELSE key END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.blurred IS 'the steps of a form that come after tidy';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.key_of(version text, form text, name text) RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
BEGIN
name := limited(name);
name := raw_key(version, form, name);
name := tidied(form, name);
RETURN blurred(version, form, name);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.key_of IS 'the key of a name, without its version and form';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.ascii_key(version text, form text, name text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN fits(name) AND has_ascii_key(version, name) THEN CASE
WHEN form = 'caseless' THEN ascii_caseless_key(version, name)
WHEN form = 'visual' THEN ascii_visual_key(version, name)
WHEN form IN ('standard', 'first_strong', 'internal') OR (form = 'rtl' AND name ~ forward(version))
THEN ascii_internal_key(version, name)
WHEN form = 'strict' THEN replace(ascii_visual_key(version, name), 'i', 'l')
WHEN form = 'loose' THEN simplified(ascii_visual_key(version, name)) END END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.ascii_key IS 'the key of most ASCII names, without a loop';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.in_key_order(version text, form text, name text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN CASE WHEN octet_length(name) > 1024 OR (form = 'caseless' AND name ~ may_respell(version)) THEN NULL
WHEN form = 'internal' THEN name
ELSE simply_displayed(version, paragraph_level(form), name) END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.in_key_order IS 'a short name in the order of its key, if that is plain';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.within_finished(version text, input text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN CASE WHEN input ~ beyond_finished(version) THEN NULL WHEN input !~ E'[\uAC00-\uD7A3]' THEN input
WHEN input !~ E'[^ -~\uAC00-\uD7A3]' THEN normalize(input, NFD) END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.within_finished IS 'text whose key is that of each character in turn';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.joined_keys(input text, keys jsonb) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
result pg_catalog.text := '';
c pg_catalog.text;
BEGIN
FOREACH c IN ARRAY pg_catalog.string_to_array(input, NULL) LOOP
result := result OPERATOR(pg_catalog.||) coalesce(keys OPERATOR(pg_catalog.->>) c, c);
END LOOP;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.joined_keys IS 'mapped, for short text under any search path';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.last_steps(version text, form text, key text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN CASE WHEN form = 'strict' THEN replace(tidy(key), 'i', 'l')
WHEN form <> 'loose' THEN tidied(form, key)
WHEN strpos(key, E'l\u0307') = 0 OR key !~ right_to_left(version) THEN simplified(remove_accents(version, key)) END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.last_steps IS 'the steps of a form that look at neighbours';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.quick_key(version text, form text, name text) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
name := confusables_internal.in_key_order(version, form, name);
name := confusables_internal.within_finished(version, name);
IF name IS NULL THEN
RETURN NULL;
ELSIF form OPERATOR(pg_catalog.=) 'caseless' THEN
name := confusables_internal.joined_keys(name, confusables_internal.caseless_keys(version));
ELSIF NOT confusables_internal.settles(form) THEN
RETURN confusables_internal.joined_keys(name, confusables_internal.internal_keys(version));
ELSIF form OPERATOR(pg_catalog.=) 'loose' THEN
name := confusables_internal.joined_keys(name, confusables_internal.loose_keys(version));
ELSE
name := confusables_internal.joined_keys(name, confusables_internal.visual_keys(version));
END IF;
RETURN confusables_internal.last_steps(version, form, name);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.quick_key IS 'the key of most names in any script, from finished keys';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.require_skeleton(key text) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
BEGIN
IF NOT has_tag(key) THEN
RAISE invalid_text_representation USING
MESSAGE = format('invalid skeleton %s: it does not start with a version and a form', shown(key)),
HINT = 'To get the key of a name, use to_skeleton(name, version).';
END IF;
RETURN true;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.require_skeleton IS 'true, or an error for text that is no key';$s$,
$s$DO $type$ BEGIN
IF to_regtype('@extschema@.skeleton') IS NULL THEN
  CREATE DOMAIN @extschema@.skeleton AS text COLLATE "C"
  CONSTRAINT has_tag CHECK (
    VALUE LIKE ANY (ARRAY['__._:caseless:%', '__._:visual:%', '__._:standard:%', '__._:loose:%', '__._:strict:%',
      '__._:internal:%', '__._:rtl:%', E'__._:first\\_strong:%'])
    OR confusables_internal.require_skeleton(VALUE));
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE @extschema@.skeleton IS 'a key that look-alike names share, with its version and form';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.has_tag(key text) RETURNS boolean LANGUAGE sql STABLE
RETURN key LIKE '%:%:%' AND split_part(key, ':', 1) = ANY (enum_range(NULL::@extschema@.uts39_version)::text[])
AND split_part(key, ':', 2) = ANY (enum_range(NULL::@extschema@.skeleton_form)::text[]);$s$,
$s$COMMENT ON FUNCTION confusables_internal.has_tag IS 'whether text starts with a version and a form';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.tagged(version text, form text, key text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN version || ':' || form || ':' || key;$s$,
$s$COMMENT ON FUNCTION confusables_internal.tagged IS 'the text of a skeleton';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.to_skeleton(
name text,
version @extschema@.uts39_version,
form @extschema@.skeleton_form DEFAULT 'standard')
RETURNS @extschema@.skeleton LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
version_name CONSTANT pg_catalog.text COLLATE pg_catalog."default" := version::pg_catalog.text;
form_name CONSTANT pg_catalog.text COLLATE pg_catalog."default" := form::pg_catalog.text;
BEGIN
RETURN confusables_internal.tagged(version_name, form_name, coalesce(
confusables_internal.ascii_key(version_name, form_name, name),
confusables_internal.quick_key(version_name, form_name, name COLLATE pg_catalog."default"),
confusables_internal.key_of(version_name, form_name, name COLLATE pg_catalog."default")));
END
$$;$s$,
$s$COMMENT ON FUNCTION @extschema@.to_skeleton(text, @extschema@.uts39_version, @extschema@.skeleton_form) IS
'the key that a name shares with its look-alikes';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.skeleton_text(key @extschema@.skeleton) RETURNS text
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN regexp_replace(key COLLATE "default", '^[^:]*:[^:]*:', '');$s$,
$s$COMMENT ON FUNCTION @extschema@.skeleton_text(@extschema@.skeleton) IS 'a key without its version and form';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.skeleton_version(key @extschema@.skeleton) RETURNS @extschema@.uts39_version
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN split_part(key COLLATE "default", ':', 1)::@extschema@.uts39_version;$s$,
$s$COMMENT ON FUNCTION @extschema@.skeleton_version(@extschema@.skeleton) IS 'the Unicode version of a key';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.skeleton_form_of(key @extschema@.skeleton) RETURNS @extschema@.skeleton_form
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN split_part(key COLLATE "default", ':', 2)::@extschema@.skeleton_form;$s$,
$s$COMMENT ON FUNCTION @extschema@.skeleton_form_of(@extschema@.skeleton) IS 'the form of a key';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.is_confusable(
a text,
b text,
version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
forms @extschema@.skeleton_form[] DEFAULT '{standard}')
RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
DECLARE
form pg_catalog.text;
BEGIN
a := limited(a);
b := limited(b);
FOREACH form IN ARRAY listed_forms(forms::text[]) LOOP
IF key_of(version::text, form, a COLLATE "default") = key_of(version::text, form, b COLLATE "default") THEN
RETURN true;
END IF;
END LOOP;
RETURN false;
END
$$;$s$,
$s$COMMENT ON FUNCTION @extschema@.is_confusable(text, text, @extschema@.uts39_version, @extschema@.skeleton_form[]) IS
'whether two names have the same key in any of the forms';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.listed_forms(forms text[]) RETURNS text[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
result pg_catalog.text[] := '{}'::text[];
form pg_catalog.text;
BEGIN
FOREACH form IN ARRAY forms LOOP
IF form IS NULL THEN
RAISE null_value_not_allowed USING MESSAGE = 'forms must not contain null';
END IF;
result := array_append(array_remove(result, form), form);
END LOOP;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.listed_forms IS 'forms without repeats; an error if one is null';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.domain_to_unicode(domain text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
RAISE feature_not_supported USING MESSAGE = pg_catalog.format(
'the portable edition of pg_confusables cannot decode the domain %s', confusables_internal.shown(domain));
END
$$;$s$,
$s$COMMENT ON FUNCTION @extschema@.domain_to_unicode(text) IS 'only in the extension; namespaces need the name to exist';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.policy') IS NULL THEN
  CREATE TYPE confusables_internal.policy AS (
  preset text, level integer, scripts varbit, allow text, deny text, allow_types integer, joiners boolean,
  min_length bigint, max_length bigint);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.policy IS 'a policy that has been read; levels count from 1';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.level_names() RETURNS text[] LANGUAGE sql IMMUTABLE
RETURN ARRAY['ascii_only', 'single_script', 'highly_restrictive', 'moderately_restrictive', 'minimally_restrictive',
'unrestricted'];$s$,
$s$COMMENT ON FUNCTION confusables_internal.level_names IS 'the restriction levels, strictest first';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.level_named(name text) RETURNS integer LANGUAGE sql IMMUTABLE
RETURN array_position(level_names(), name);$s$,
$s$COMMENT ON FUNCTION confusables_internal.level_named IS 'the number of a restriction level; null if there is none';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.bad_policy(reason text) RETURNS text LANGUAGE plpgsql STABLE AS $$
BEGIN
RAISE invalid_text_representation USING MESSAGE = 'invalid identifier policy: ' || reason;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.bad_policy IS 'raises an error';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.preset(name text) RETURNS confusables_internal.policy
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
CASE name
WHEN 'general' THEN
RETURN ROW(name, level_named('minimally_restrictive'), NULL, '', '', 0, false, 0, 4294967295)::policy;
WHEN 'username' THEN
RETURN ROW(name, level_named('highly_restrictive'), NULL, '', '', 0, true, 1, 256)::policy;
WHEN 'display_name' THEN
RETURN ROW(name, level_named('moderately_restrictive'), NULL, '', '', 0, true, 1, 256)::policy;
WHEN 'email', 'domain', 'c26' THEN
RAISE feature_not_supported USING
MESSAGE = format('the portable edition of pg_confusables lacks the policy %s', name),
HINT = 'It has general, username and display_name.';
ELSE
RAISE invalid_text_representation USING MESSAGE = format('invalid identifier policy: %s is neither a JSON object'
' nor a preset; the presets are general, username and display_name', shown(name));
END CASE;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.preset IS 'the policy of this name';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.strings_of(list json) RETURNS text[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
items CONSTANT pg_catalog.jsonb := list::jsonb;
result pg_catalog.text[] := '{}'::text[];
BEGIN
FOR i IN 0..jsonb_array_length(items) - 1 LOOP
result := array_append(result, CASE WHEN jsonb_typeof(items -> i) = 'string' THEN items ->> i
ELSE bad_policy(format('%s is not a string', shown((items -> i)::text))) END);
END LOOP;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.strings_of IS 'the items of a list in a policy';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.script_set(names text[]) RETURNS varbit LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
result pg_catalog.varbit := ~all_scripts();
name pg_catalog.text;
number integer;
BEGIN
FOREACH name IN ARRAY names LOOP
number := (script_numbers() ->> lower(translate(name, ' _-', '') COLLATE "C"))::integer;
IF number IS NULL THEN
PERFORM bad_policy(
format('unknown script %s; scripts are names or four-letter codes, such as Latin or Latn', shown(name)));
END IF;
result := set_bit(result, number, 1);
END LOOP;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.script_set IS 'the scripts of a policy';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.type_set(names text[]) RETURNS integer LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
loosely CONSTANT pg_catalog.text[] := lower(replace(type_names()::text, '_', '') COLLATE "C")::text[];
result integer := 0;
name pg_catalog.text;
number integer;
BEGIN
FOREACH name IN ARRAY names LOOP
number := array_position(loosely, lower(translate(name, '_-', '') COLLATE "C"));
IF number IS NULL THEN
PERFORM bad_policy(format('unknown type %s; the types are %s', shown(name), array_to_string(type_names(), ', ')));
END IF;
result := result | (1 << (number - 1));
END LOOP;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.type_set IS 'the identifier types of a policy, a bit for each';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.changed_preset(object text) RETURNS confusables_internal.policy
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
written CONSTANT pg_catalog.json := object::json;
result confusables_internal.policy := preset(coalesce(written ->> 'base', 'username'));
seen pg_catalog.text[] := '{}'::text[];
key pg_catalog.text;
value pg_catalog.json;
BEGIN
FOR key, value IN SELECT * FROM json_each(written) LOOP
IF key = ANY (seen) THEN
PERFORM bad_policy(format('the key %s is given twice', shown(key)));
END IF;
seen := array_append(seen, key);
CASE key || ' ' || json_typeof(value)
WHEN 'base string', 'level null', 'scripts null', 'joiners null', 'min_length null', 'max_length null',
'bare null'
THEN
NULL;
WHEN 'bare boolean' THEN PERFORM bad_policy('bare is for the base email only');
WHEN 'level string' THEN
result.level := level_named(written ->> key);
IF result.level IS NULL THEN
PERFORM bad_policy(format('unknown level %s; the levels are %s',
shown(written ->> key), array_to_string(level_names(), ', ')));
END IF;
WHEN 'scripts array' THEN result.scripts := script_set(strings_of(value));
WHEN 'allow string' THEN result.allow := written ->> key;
WHEN 'deny string' THEN result.deny := written ->> key;
WHEN 'allow_types array' THEN result.allow_types := type_set(strings_of(value));
WHEN 'joiners boolean' THEN result.joiners := value::text::boolean;
WHEN 'min_length number' THEN result.min_length := length_of(value::text);
WHEN 'max_length number' THEN result.max_length := length_of(value::text);
ELSE
PERFORM bad_policy(format('%s cannot be %s; the keys are base, level, scripts, allow, deny, allow_types,'
' joiners, min_length and max_length', shown(key), shown(value::text)));
END CASE;
END LOOP;
IF result.min_length > result.max_length THEN
PERFORM bad_policy(
format('min_length is %s, which is more than the max_length of %s', result.min_length, result.max_length));
END IF;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.changed_preset IS 'the policy of a JSON object';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.length_of(number text) RETURNS bigint LANGUAGE sql STABLE
RETURN CASE WHEN number ~ '^[0-9]{1,10}$' AND lpad(number, 10, '0') COLLATE "C" <= '4294967295' THEN number
ELSE bad_policy(shown(number) || ' is not a length') END::bigint;$s$,
$s$COMMENT ON FUNCTION confusables_internal.length_of IS 'a length in a policy';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.read_policy(written text) RETURNS confusables_internal.policy
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
BEGIN
written := btrim(limited(written), E' \t\n\f\r');
RETURN CASE WHEN written LIKE '{%' THEN changed_preset(written) ELSE preset(written) END;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.read_policy IS 'the policy of some text, or an error';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.require_policy(written text) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
RETURN (confusables_internal.read_policy(written COLLATE pg_catalog."default")).preset IS NOT NULL;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.require_policy IS 'true, or an error for text that is no policy';$s$,
$s$DO $type$ BEGIN
IF to_regtype('@extschema@.identifier_policy') IS NULL THEN
  CREATE DOMAIN @extschema@.identifier_policy AS text
  CONSTRAINT is_policy CHECK (
    VALUE COLLATE "default" IN ('username', 'general', 'display_name') OR confusables_internal.require_policy(VALUE));
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE @extschema@.identifier_policy IS 'rules for names: a preset, or a JSON object that changes one';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.flaw') IS NULL THEN
  CREATE TYPE confusables_internal.flaw AS (fault text, place integer, detail text);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.flaw IS 'a broken rule, at a character or else in the whole name';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.flaw_at(place integer, fault text, detail text DEFAULT NULL)
RETURNS confusables_internal.flaw LANGUAGE sql IMMUTABLE
RETURN ROW(fault, place, detail)::flaw;$s$,
$s$COMMENT ON FUNCTION confusables_internal.flaw_at IS 'makes a flaw';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_joiner(code integer) RETURNS boolean LANGUAGE sql IMMUTABLE
RETURN code IN (ascii(E'\u200C'), ascii(E'\u200D'));$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_joiner IS 'whether a character is the zero width joiner or non-joiner';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.allowed_types() RETURNS integer LANGUAGE sql IMMUTABLE
RETURN type_set('{Inclusion,Recommended}');$s$,
$s$COMMENT ON FUNCTION confusables_internal.allowed_types IS 'the identifier types whose status is Allowed';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_added(
rules confusables_internal.policy, code integer, kind integer, preset_types integer)
RETURNS boolean LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
beyond CONSTANT integer := types(kind) & ~preset_types;
BEGIN
RETURN (beyond <> 0 AND beyond & ~rules.allow_types = 0) OR strpos(rules.allow, chr(code)) > 0
OR rules.level = level_named('unrestricted');
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_added IS 'whether a policy adds a character to those of its preset';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_permitted(rules confusables_internal.policy, code integer, kind integer)
RETURNS boolean LANGUAGE sql IMMUTABLE
RETURN types(kind) & ~allowed_types() = 0
OR ((rules).preset = 'username' AND chr(code) IN (E'\u0587', E'\u0E33', E'\u0EB3'))
OR ((rules).joiners AND is_joiner(code)) OR is_added(rules, code, kind, allowed_types());$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_permitted IS 'whether a policy on general or username has a character';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.can_be_spelt(version text, rules confusables_internal.policy, codes integer[])
RETURNS boolean LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
kinds CONSTANT integer[] := kinds_of(version, codes);
last_class integer := -1;
joined integer;
BEGIN
FOR i IN 1..cardinality(codes) LOOP
EXIT WHEN NOT is_permitted(rules, codes[i], kinds[i]);
IF i = cardinality(codes) THEN
RETURN true;
END IF;
END LOOP;
FOR i IN 2..cardinality(codes) LOOP
joined := CASE WHEN last_class < combining_class(kinds[i]) THEN composite(version, codes[1], codes[i]) END;
IF joined IS NOT NULL AND can_be_spelt(version, rules, joined || codes[2:i - 1] || codes[i + 1:]) THEN
RETURN true;
END IF;
last_class := combining_class(kinds[i]);
EXIT WHEN last_class = 0;
END LOOP;
RETURN false;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.can_be_spelt IS 'tries every partial composition of a decomposed sequence';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.restricted_places(
version text, rules confusables_internal.policy, codes integer[], kinds integer[])
RETURNS integer[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
permitted boolean[] := '{}'::boolean[];
composed confusables_internal.traced;
result integer[] := '{}'::integer[];
first integer := 1;
next_start integer;
stretch integer[];
suspects integer[];
BEGIN
FOR i IN 1..cardinality(codes) LOOP
permitted := array_append(permitted, is_permitted(rules, codes[i], kinds[i]));
END LOOP;
IF true = ALL (permitted) THEN
RETURN result;
END IF;
composed := traced_nfc(version, codes);
FOR n IN 1..cardinality(composed.codes) + 1 LOOP
CONTINUE WHEN combining_class(kind_of(version, composed.codes[n])) <> 0;
next_start := coalesce(composed.origins[n], cardinality(codes) + 1);
stretch := '{}';
suspects := '{}';
FOR i IN first..next_start - 1 LOOP
stretch := array_append(stretch, codes[i]);
CONTINUE WHEN permitted[i];
suspects := array_append(suspects, i);
END LOOP;
IF suspects <> '{}' AND NOT can_be_spelt(version, rules, (traced_nfd(version, stretch)).codes) THEN
FOR i IN 1..cardinality(suspects) LOOP
result := array_append(result, suspects[i]);
END LOOP;
END IF;
first := next_start;
END LOOP;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.restricted_places IS
'the characters that are not permitted, unless a canonically equivalent spelling is';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.character_flaws(
version text, rules confusables_internal.policy, codes integer[], kinds integer[])
RETURNS confusables_internal.flaw[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
flaws confusables_internal.flaw[] := '{}'::flaw[];
i integer;
BEGIN
FOREACH i IN ARRAY restricted_places(version, rules, codes, kinds) LOOP
flaws := array_append(flaws, flaw_at(i, CASE WHEN is_invisible(kinds[i]) THEN 'invisible' ELSE 'restricted' END));
END LOOP;
IF rules.joiners THEN
FOREACH i IN ARRAY stray_joiners(version, codes, kinds) LOOP
CONTINUE WHEN is_added(rules, codes[i], kinds[i], allowed_types());
flaws := array_append(flaws, flaw_at(i, 'stray_joiner'));
END LOOP;
END IF;
RETURN flaws;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.character_flaws IS 'the characters that are outside the profile';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.denied_flaws(version text, deny text, codes integer[])
RETURNS confusables_internal.flaw[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
composed CONSTANT confusables_internal.traced := traced_nfc(version, codes);
flaws confusables_internal.flaw[] := '{}'::flaw[];
BEGIN
FOR n IN 1..cardinality(composed.codes) LOOP
CONTINUE WHEN strpos(deny, chr(composed.codes[n])) = 0;
flaws := array_append(flaws, flaw_at(composed.origins[n], 'denied', chr(composed.codes[n])));
END LOOP;
FOR i IN 1..cardinality(codes) LOOP
CONTINUE WHEN strpos(deny, chr(codes[i])) = 0 OR (traced_nfc(version, ARRAY[codes[i]])).codes = ARRAY[codes[i]];
flaws := array_append(flaws, flaw_at(i, 'denied', chr(codes[i])));
END LOOP;
RETURN flaws;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.denied_flaws IS
'denied characters are looked for in NFC, so that every spelling gets one verdict; the detail is the character';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.opaque_neighbour(kinds integer[], place integer, step integer) RETURNS integer
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
LOOP
place := place + step;
EXIT WHEN is_transparent(kinds[place]) IS NOT TRUE;
END LOOP;
RETURN place;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.opaque_neighbour IS 'the next place that has no transparent character';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_reordrant_mark(kind integer) RETURNS boolean LANGUAGE sql IMMUTABLE
RETURN is_nonspacing_mark(kind) AND combining_class(kind) <> 0;$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_reordrant_mark IS 'M1 in the contexts of UTS #39';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.letter_and_virama(kinds integer[], joiner integer) RETURNS integer
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
place integer := joiner;
virama integer;
BEGIN
LOOP
place := place - 1;
virama := CASE WHEN combining_class(kinds[place]) = 9 THEN place ELSE virama END;
EXIT WHEN is_reordrant_mark(kinds[place]) IS NOT TRUE;
END LOOP;
place := virama - 1;
WHILE is_nonspacing_mark(kinds[place]) LOOP
place := place - 1;
END LOOP;
RETURN CASE WHEN is_letter(kinds[place]) THEN place END;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.letter_and_virama IS 'where a letter with a virama starts, before a joiner';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.marks_and_letter(kinds integer[], joiner integer) RETURNS integer
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
place integer := joiner + 1;
BEGIN
WHILE is_reordrant_mark(kinds[place]) LOOP
place := place + 1;
END LOOP;
RETURN CASE WHEN is_letter(kinds[place]) THEN place END;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.marks_and_letter IS 'the letter after a joiner and any reordrant marks';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_one_script(kinds integer[], first integer, last integer) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
seen integer;
BEGIN
FOR i IN first..last LOOP
CONTINUE WHEN is_common_or_inherited(script(kinds[i]));
IF script(kinds[i]) <> seen THEN
RETURN false;
END IF;
seen := script(kinds[i]);
END LOOP;
RETURN true;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_one_script IS 'whether a context keeps to one script; null without one';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_in_context(version text, code integer, kinds integer[], place integer)
RETURNS boolean LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
before integer;
after integer;
BEGIN
IF chr(code) = E'\u200D' THEN
RETURN is_dependent_vowel(kinds[place + 1]) IS NOT TRUE
AND is_one_script(kinds, letter_and_virama(kinds, place), place) IS TRUE;
END IF;
before := opaque_neighbour(kinds, place, -1);
after := CASE version WHEN '17.0' THEN opaque_neighbour(kinds, place, 1) ELSE place + 1 END;
RETURN (joins_left(kinds[before]) AND joins_right(kinds[after]) AND is_one_script(kinds, before, after)) IS TRUE
OR is_one_script(kinds, letter_and_virama(kinds, place), marks_and_letter(kinds, place)) IS TRUE;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_in_context IS 'whether a joiner in a text in NFC stands in A1, A2 or B';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.stray_joiners(version text, codes integer[], kinds integer[]) RETURNS integer[]
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
composed confusables_internal.traced;
strays integer[] := '{}'::integer[];
BEGIN
IF NOT codes && ARRAY[ascii(E'\u200C'), ascii(E'\u200D')] THEN
RETURN strays;
ELSIF NOT is_surely_nfc(version, codes, kinds) THEN
composed := traced_nfc(version, codes);
codes := composed.codes;
kinds := kinds_of(version, codes);
END IF;
FOR i IN 1..cardinality(codes) LOOP
CONTINUE WHEN NOT is_joiner(codes[i]) OR is_in_context(version, codes[i], kinds, i);
strays := array_append(strays, coalesce(composed.origins[i], i));
END LOOP;
RETURN strays;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.stray_joiners IS 'the places of the joiners that are not needed';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_common_or_inherited(script integer) RETURNS boolean LANGUAGE sql IMMUTABLE
RETURN script IN ((script_numbers() ->> 'common')::integer, (script_numbers() ->> 'inherited')::integer);$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_common_or_inherited IS 'whether a script is none in particular';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.intersects(a varbit, b varbit) RETURNS boolean LANGUAGE sql IMMUTABLE
RETURN a & b <> (a # a);$s$,
$s$COMMENT ON FUNCTION confusables_internal.intersects IS 'whether two sets have a script in common';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.beside_latin(scripts varbit) RETURNS varbit LANGUAGE sql IMMUTABLE
RETURN CASE get_bit(scripts, (script_numbers() ->> 'latin')::integer) WHEN 1 THEN all_scripts() ELSE scripts END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.beside_latin IS 'a character''s scripts; all, if Latin has it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.level_of_mix(version text, resolved varbit, beside varbit) RETURNS integer
LANGUAGE sql IMMUTABLE
RETURN CASE WHEN intersects(all_scripts(), resolved) THEN level_named('single_script')
WHEN intersects(script_set('{Hanb,Jpan,Kore}'), beside) THEN level_named('highly_restrictive')
WHEN intersects(beside, recommended_scripts(version) & ~script_set('{Cyrillic,Greek}'))
THEN level_named('moderately_restrictive')
ELSE level_named('minimally_restrictive') END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.level_of_mix IS
'the level of text beyond ASCII, from its resolved set and that of the characters which Latin does not have';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.level_of(version text, kinds integer[], first integer, last integer)
RETURNS integer LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
resolved pg_catalog.varbit := all_scripts();
beside pg_catalog.varbit := all_scripts();
own pg_catalog.varbit;
BEGIN
FOR i IN first..last LOOP
own := scripts(kinds[i]);
resolved := resolved & own;
beside := beside & beside_latin(own);
END LOOP;
RETURN level_of_mix(version, resolved, beside);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.level_of IS 'how freely some characters mix scripts; ASCII is single_script';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.most_typical(
kinds integer[], first integer, last integer, OUT seed integer, OUT main integer)
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
weights integer[] := array_fill(0, ARRAY[length(all_scripts())], '{0}');
heaviest integer := -1;
own integer;
BEGIN
FOR i IN first..last LOOP
own := script(kinds[i]);
CONTINUE WHEN is_common_or_inherited(own) OR scripts(kinds[i]) = all_scripts();
weights[own] := weights[own] + 1;
END LOOP;
FOR i IN first..last LOOP
own := script(kinds[i]);
CONTINUE WHEN weights[own] <= heaviest OR scripts(kinds[i]) = all_scripts();
heaviest := weights[own];
seed := kinds[i];
main := CASE WHEN is_common_or_inherited(own) THEN position(B'1' IN scripts(seed)) - 1 ELSE own END;
END LOOP;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.most_typical IS 'the commonest script, and the kind of its first character';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.blame_minority(
version text, level integer, kinds integer[], first integer, last integer)
RETURNS confusables_internal.flaw[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
typical CONSTANT pg_catalog.record := most_typical(kinds, first, last);
resolved pg_catalog.varbit := scripts(typical.seed);
beside pg_catalog.varbit := beside_latin(resolved);
own pg_catalog.varbit;
others integer := 0;
flaws confusables_internal.flaw[] := '{}'::flaw[];
BEGIN
FOR i IN first..last LOOP
others := others + 1 - get_bit(scripts(kinds[i]), typical.main);
END LOOP;
FOR i IN first..last LOOP
own := scripts(kinds[i]);
IF level_of_mix(version, resolved & own, beside & beside_latin(own)) <= level THEN
resolved := resolved & own;
beside := beside & beside_latin(own);
ELSE
flaws := array_append(flaws, flaw_at(i, 'mixed_script',
CASE others WHEN 1 THEN 'the rest is ' ELSE 'much of the rest is ' END || (script_names())[typical.main + 1]));
END IF;
END LOOP;
RETURN flaws;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.blame_minority IS
'starts from the script of most letters, and reports each character that would break the level';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.script_flaws(
version text, rules confusables_internal.policy, codes integer[], kinds integer[], first integer, last integer)
RETURNS confusables_internal.flaw[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
flaws confusables_internal.flaw[] := '{}'::flaw[];
BEGIN
IF rules.scripts IS NOT NULL THEN
FOR i IN first..last LOOP
CONTINUE WHEN scripts(kinds[i]) = all_scripts() OR intersects(rules.scripts, scripts(kinds[i]))
OR strpos(rules.allow, chr(codes[i])) > 0;
flaws := array_append(flaws, flaw_at(i, 'script_not_allowed'));
END LOOP;
END IF;
IF rules.level = level_named('ascii_only') THEN
FOR i IN first..last LOOP
CONTINUE WHEN codes[i] < 128;
flaws := array_append(flaws, flaw_at(i, 'not_ascii'));
END LOOP;
ELSIF rules.level < level_named('minimally_restrictive') AND level_of(version, kinds, first, last) > rules.level THEN
flaws := flaws || blame_minority(version, rules.level, kinds, first, last);
END IF;
RETURN flaws;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.script_flaws IS 'the characters of a name or word whose script is at fault';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.mark_flaws(version text, codes integer[]) RETURNS confusables_internal.flaw[]
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
apart CONSTANT confusables_internal.traced := traced_nfd(version, codes);
flaws confusables_internal.flaw[] := '{}'::flaw[];
in_a_row integer := 0;
kind integer;
top integer;
BEGIN
FOR n IN 1..cardinality(apart.codes) LOOP
kind := kind_of(version, apart.codes[n]);
in_a_row := CASE WHEN is_nonspacing(kind) THEN in_a_row + 1 ELSE 0 END;
IF in_a_row > 1 AND apart.codes[n] = apart.codes[n - 1] THEN
flaws := array_append(flaws, flaw_at(apart.origins[n], 'repeated_mark'));
ELSIF is_dot(kind) AND hides_a_dot(top) THEN
IF chr(apart.codes[n]) = E'\u0307'
OR (scripts(top) <> all_scripts() AND intersects(script_set('{Latin,Greek,Cyrillic}'), scripts(top)))
THEN
flaws := array_append(flaws, flaw_at(apart.origins[n], 'hidden_mark'));
END IF;
END IF;
IF in_a_row = 5 THEN
flaws := array_append(flaws, flaw_at(apart.origins[n], 'too_many_marks'));
END IF;
top := CASE WHEN combining_class(kind) IN (0, 230) AND NOT is_ignorable(kind) THEN kind ELSE top END;
END LOOP;
RETURN flaws;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.mark_flaws IS 'sequences of marks that no language writes';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.number_flaws(version text, codes integer[], kinds integer[])
RETURNS confusables_internal.flaw[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
first_system integer;
own_system integer;
BEGIN
FOR i IN 1..cardinality(codes) LOOP
CONTINUE WHEN NOT is_digit(kinds[i]);
own_system := width_bucket(codes[i], digit_zeros(version));
IF own_system <> first_system THEN
RETURN ARRAY[flaw_at(i, 'mixed_numbers')];
END IF;
first_system := own_system;
END LOOP;
RETURN '{}'::flaw[];
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.number_flaws IS 'the first digit of a second decimal system';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_tag(code integer) RETURNS boolean LANGUAGE sql IMMUTABLE
RETURN code BETWEEN ascii(E'\U000E0030') AND ascii(E'\U000E0039')
OR code BETWEEN ascii(E'\U000E0061') AND ascii(E'\U000E007A');$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_tag IS 'whether a character is a tag digit or small letter';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.beyond_tags(codes integer[], place integer, step integer, reach integer)
RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
FOR distance IN 1..reach LOOP
CONTINUE WHEN is_tag(codes[place + step * distance]);
RETURN chr(codes[place + step * distance]);
END LOOP;
RETURN NULL;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.beyond_tags IS 'the nearest character on one side that is no tag';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.serves_a_symbol(codes integer[], kinds integer[], i integer) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
c CONSTANT pg_catalog.text := chr(codes[i]);
black_flag CONSTANT pg_catalog.text := E'\U0001F3F4';
cancel_tag CONSTANT pg_catalog.text := E'\U000E007F';
mongolian CONSTANT integer := (script_numbers() ->> 'mongolian')::integer;
BEGIN
IF c IN (E'\uFE0E', E'\uFE0F') THEN
RETURN is_emoji(kinds[i - 1]) AND (codes[i - 1] > 127 OR chr(codes[i + 1]) = E'\u20E3');
ELSIF c = E'\u200D' THEN
FOR base IN REVERSE i - 1..i - 3 LOOP
CONTINUE WHEN chr(codes[base]) = E'\uFE0F' OR is_emoji_modifier(kinds[base]);
RETURN is_pictographic(kinds[base]) AND is_pictographic(kinds[i + 1]);
END LOOP;
ELSIF c = cancel_tag THEN
RETURN is_tag(codes[i - 1]) AND beyond_tags(codes, i, -1, 8) = black_flag;
ELSIF is_tag(codes[i]) THEN
RETURN beyond_tags(codes, i, -1, 8) = black_flag AND beyond_tags(codes, i, 1, 7) = cancel_tag;
ELSIF is_variation_selector(kinds[i]) THEN
RETURN is_letter(kinds[i - 1]) AND script(kinds[i - 1])
= CASE script(kinds[i]) WHEN mongolian THEN mongolian ELSE (script_numbers() ->> 'han')::integer END;
END IF;
RETURN false;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.serves_a_symbol IS
'true if an invisible character is part of an emoji, or picks a variant of the character before it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.unseen_flaws(
version text, rules confusables_internal.policy, codes integer[], kinds integer[])
RETURNS confusables_internal.flaw[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
direction_marks CONSTANT integer[] := codes_of(E'\u200E\u200F\u061C');
is_stray boolean[] := '{}'::boolean[];
is_bidirectional boolean := false;
flaws confusables_internal.flaw[] := '{}'::flaw[];
fault pg_catalog.text;
place integer;
BEGIN
FOREACH place IN ARRAY stray_joiners(version, codes, kinds) LOOP
is_stray[place] := true;
END LOOP;
IF codes && direction_marks THEN
FOR i IN 1..cardinality(codes) LOOP
is_bidirectional := is_bidirectional OR (is_letter(kinds[i]) AND bidi_class(kinds[i]) IN ('R', 'AL'));
END LOOP;
END IF;
FOR i IN 1..cardinality(codes) LOOP
fault := CASE
WHEN is_never_shown(kinds[i]) THEN 'restricted'
WHEN NOT is_invisible(kinds[i]) OR serves_a_symbol(codes, kinds, i) THEN NULL
WHEN is_joiner(codes[i]) AND rules.joiners THEN CASE WHEN is_stray[i] THEN 'stray_joiner' END
WHEN is_bidirectional AND codes[i] = ANY (direction_marks) AND (codes[i - 1] = ANY (direction_marks)) IS NOT TRUE
THEN NULL
ELSE 'invisible' END;
CONTINUE WHEN fault IS NULL OR is_added(rules, codes[i], kinds[i], 0);
flaws := array_append(flaws, flaw_at(i, fault));
END LOOP;
RETURN flaws;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.unseen_flaws IS 'the characters of a display name that show nothing';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.display_name_flaws(
version text, rules confusables_internal.policy, codes integer[], kinds integer[])
RETURNS confusables_internal.flaw[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
flaws confusables_internal.flaw[] := unseen_flaws(version, rules, codes, kinds) || mark_flaws(version, codes);
found_flaw confusables_internal.flaw;
first integer := 1;
is_visible boolean := false;
BEGIN
FOR i IN 1..cardinality(codes) + 1 LOOP
is_visible := is_visible OR draws_itself(kinds[i]) IS TRUE;
CONTINUE WHEN NOT separates_words(kinds[i]);
FOREACH found_flaw IN ARRAY script_flaws(version, rules, codes, kinds, first, i - 1) LOOP
flaws := array_append(flaws, found_flaw);
END LOOP;
first := i + 1;
END LOOP;
RETURN CASE WHEN is_visible THEN flaws ELSE flaws || flaw_at(NULL, 'nothing_visible') END;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.display_name_flaws IS 'the preset display_name';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.has_letter_or_digit(kinds integer[]) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
kind integer;
BEGIN
FOREACH kind IN ARRAY kinds LOOP
CONTINUE WHEN NOT (is_letter(kind) OR is_digit(kind));
RETURN true;
END LOOP;
RETURN false;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.has_letter_or_digit IS 'whether any character is one';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.flaws_of(version text, policy text, name text) RETURNS confusables_internal.flaw[]
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
rules CONSTANT confusables_internal.policy := read_policy(policy);
codes CONSTANT integer[] := codes_of(limited(name));
kinds CONSTANT integer[] := kinds_of(version, codes);
size CONSTANT integer := cardinality(codes);
flaws confusables_internal.flaw[] := '{}'::flaw[];
BEGIN
IF size < rules.min_length THEN
flaws := flaws || flaw_at(NULL, CASE size WHEN 0 THEN 'empty' ELSE 'too_short' END, rules.min_length::text);
ELSIF size > rules.max_length THEN
flaws := flaws || flaw_at(NULL, 'too_long', rules.max_length::text);
END IF;
IF size = 0 THEN
RETURN flaws;
ELSIF rules.deny <> '' THEN
flaws := flaws || denied_flaws(version, rules.deny, codes);
END IF;
IF rules.preset = 'display_name' THEN
RETURN flaws || display_name_flaws(version, rules, codes, kinds);
END IF;
flaws := flaws || character_flaws(version, rules, codes, kinds)
|| script_flaws(version, rules, codes, kinds, 1, size);
IF rules.preset = 'username' THEN
flaws := flaws || number_flaws(version, codes, kinds) || mark_flaws(version, codes)
|| CASE WHEN is_mark(kinds[1]) THEN ARRAY[flaw_at(1, 'leading_mark')] END
|| CASE WHEN NOT has_letter_or_digit(kinds) THEN ARRAY[flaw_at(NULL, 'no_letter_or_digit')] END;
END IF;
RETURN flaws;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.flaws_of IS 'everything that is wrong with a name, rule by rule';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.accepts(version text, policy text, name text) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
BEGIN
RETURN cardinality(flaws_of(version, policy, name)) = 0;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.accepts IS 'whether a name has no flaws';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.script_of(version text, kind integer) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
listed pg_catalog.varbit := scripts(kind);
names pg_catalog.text[] := '{}'::text[];
n integer;
BEGIN
IF NOT is_common_or_inherited(script(kind)) OR listed = all_scripts() THEN
RETURN (script_names())[script(kind) + 1];
ELSIF intersects(listed, recommended_scripts(version)) THEN
listed := listed & recommended_scripts(version);
END IF;
listed := listed & ~script_set('{Hanb,Jpan,Kore}');
LOOP
n := position(B'1' IN listed);
EXIT WHEN n = 0;
names := array_append(names, (script_names())[n]);
listed := set_bit(listed, n - 1, 0);
END LOOP;
RETURN array_to_string(names, ' or ');
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.script_of IS 'the script of a character, in words';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.predicate(version text, flaw confusables_internal.flaw, code integer) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
kind CONSTANT integer := kind_of(version, code);
it CONSTANT pg_catalog.text := concat_ws(' ',
'U+' || hexadecimal(code), CASE WHEN is_assigned(kind) THEN character_name(code) END, 'at position', flaw.place);
BEGIN
RETURN CASE flaw.fault
WHEN 'restricted' THEN 'has a character that is not allowed: ' || it || why_restricted(kind)
WHEN 'invisible' THEN 'has an invisible character: ' || it
WHEN 'stray_joiner' THEN 'has an invisible character: ' || it || ' is not allowed in that place'
WHEN 'denied' THEN 'has a character that is not allowed here: ' || it
WHEN 'script_not_allowed'
THEN 'uses a script that is not allowed here: ' || it || ' is ' || script_of(version, kind)
WHEN 'not_ascii' THEN 'must be ASCII, but has ' || it
WHEN 'mixed_script' THEN 'mixes scripts: ' || it || ' is ' || script_of(version, kind) || ', ' || flaw.detail
WHEN 'mixed_numbers' THEN 'mixes number systems: ' || it || ' is not of the same kind as the first digit'
WHEN 'repeated_mark' THEN 'has the same mark twice: ' || it
WHEN 'too_many_marks' THEN 'has more than 4 marks in a row: ' || it
WHEN 'hidden_mark' THEN 'has a mark that its letter hides: ' || it
WHEN 'leading_mark' THEN 'starts with a mark: ' || it
WHEN 'empty' THEN 'is empty'
WHEN 'nothing_visible' THEN 'has nothing visible'
WHEN 'no_letter_or_digit' THEN 'has no letter or digit'
WHEN 'too_short' THEN 'is too short: it needs at least ' || flaw.detail || ' characters'
WHEN 'too_long' THEN 'is too long: it may have at most ' || flaw.detail || ' characters' END;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.predicate IS 'what a message says after the name';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.problems_of(version text, policy text, name text, most integer)
RETURNS TABLE (code text, place integer, code_point text, message text)
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE ROWS 1 SET search_path = pg_catalog, confusables_internal, pg_temp
SET plan_cache_mode = force_generic_plan AS $$
DECLARE
flaws confusables_internal.flaw[] := (flaws_of(version, policy, name))[:1000];
flaw confusables_internal.flaw;
codes integer[];
subject pg_catalog.text;
culprit integer;
BEGIN
IF cardinality(flaws) = 0 THEN
RETURN;
ELSIF cardinality(flaws) > 1 THEN
flaws := ARRAY(
SELECT flaw_at(f.place, fault, detail) FROM unnest(flaws) WITH ORDINALITY f ORDER BY f.place, ordinality);
END IF;
codes := codes_of(name);
subject := quoted(version, name);
FOREACH flaw IN ARRAY flaws[:most] LOOP
culprit := CASE flaw.fault WHEN 'denied' THEN ascii(flaw.detail) ELSE codes[flaw.place] END;
code := CASE flaw.fault WHEN 'restricted' THEN 'restricted_character' WHEN 'denied' THEN 'denied_character'
WHEN 'stray_joiner' THEN 'invisible' WHEN 'nothing_visible' THEN 'empty' ELSE flaw.fault END;
place := flaw.place;
code_point := 'U+' || hexadecimal(culprit);
message := subject || ' ' || predicate(version, flaw, culprit);
RETURN NEXT;
END LOOP;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.problems_of IS 'the first problems of a name, in the order of its characters';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.raise_first_problem(version text, policy text, name text) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
DECLARE
problem pg_catalog.record;
BEGIN
SELECT * INTO problem FROM problems_of(version, policy, name, 1);
RAISE check_violation USING MESSAGE = problem.message, DETAIL = format('The rule is %s.', problem.code);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.raise_first_problem IS 'raises the first problem of a name that has one';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.needs_its_joiners(version text, name text) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
DECLARE
codes CONSTANT integer[] := codes_of(name);
BEGIN
RETURN stray_joiners(version, codes, kinds_of(version, codes)) = '{}';
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.needs_its_joiners IS 'whether no joiner is astray';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.verdict_of(version text, name text, summary bigint) RETURNS boolean
LANGUAGE sql IMMUTABLE
RETURN CASE WHEN is_refused_summary(summary) THEN false
WHEN NOT is_clean_summary(summary) THEN NULL
WHEN has_marks(summary) AND (name ~ doubtful_marks(version) OR name ~ repeated_mark(version)) THEN NULL
WHEN has_joiners(summary) THEN needs_its_joiners(version, name)
ELSE true END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.verdict_of IS 'what the bits common to a name''s characters say, or null';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.quick_verdict(version text, name text) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
common bigint := '-1'::bigint;
c pg_catalog.text;
BEGIN
FOREACH c IN ARRAY pg_catalog.string_to_array(name, NULL) LOOP
common := common OPERATOR(pg_catalog.&)
confusables_internal.summary(confusables_internal.kind_of(version, pg_catalog.ascii(c)));
END LOOP;
RETURN confusables_internal.verdict_of(version, name, common);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.quick_verdict IS 'the verdict of username on most short names; else null';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_valid(version text, policy text, name text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(
CASE WHEN policy = 'username' AND octet_length(name) BETWEEN 1 AND 256
THEN is_ascii_username(version, name) OR quick_verdict(version, name) END,
accepts(version, policy, name));$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_valid IS 'accepts, by the short way where there is one';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.level_name_of(version text, policy text, name text) RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
DECLARE
flaw confusables_internal.flaw;
BEGIN
FOREACH flaw IN ARRAY flaws_of(version, policy, name) LOOP
CONTINUE WHEN flaw.fault NOT IN ('restricted', 'invisible', 'stray_joiner', 'denied', 'script_not_allowed');
RETURN 'unrestricted';
END LOOP;
IF octet_length(name) = length(name) THEN
RETURN 'ascii_only';
END IF;
RETURN (level_names())[level_of(version, kinds_of(version, codes_of(name)), 1, length(name))];
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.level_name_of IS 'the work of restriction_level_of';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.restriction_level_of(
name text,
version @extschema@.uts39_version,
policy @extschema@.identifier_policy DEFAULT 'general')
RETURNS @extschema@.restriction_level LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN level_name_of(version::text, policy, name)::@extschema@.restriction_level;$s$,
$s$COMMENT ON FUNCTION @extschema@.restriction_level_of(text, @extschema@.uts39_version, @extschema@.identifier_policy) IS
'the restriction level of a name, over the characters that the policy allows';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.is_valid_identifier(
name text,
version @extschema@.uts39_version,
policy @extschema@.identifier_policy DEFAULT 'username')
RETURNS boolean LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
RETURN confusables_internal.is_valid(version::pg_catalog.text, policy, name COLLATE pg_catalog."default");
END
$$;$s$,
$s$COMMENT ON FUNCTION @extschema@.is_valid_identifier(text, @extschema@.uts39_version, @extschema@.identifier_policy) IS
'whether a policy accepts a name';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.assert_identifier(
name text,
version @extschema@.uts39_version,
policy @extschema@.identifier_policy DEFAULT 'username')
RETURNS boolean LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
RETURN confusables_internal.is_valid(version::pg_catalog.text, policy, name COLLATE pg_catalog."default")
OR confusables_internal.raise_first_problem(version::pg_catalog.text, policy, name COLLATE pg_catalog."default");
END
$$;$s$,
$s$COMMENT ON FUNCTION @extschema@.assert_identifier(text, @extschema@.uts39_version, @extschema@.identifier_policy) IS
'true, or a check_violation that says why a policy refuses a name';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.identifier_problems(
name text,
version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
policy @extschema@.identifier_policy DEFAULT 'username')
RETURNS TABLE (code text, "position" integer, code_point text, message text)
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE ROWS 1
BEGIN ATOMIC
SELECT * FROM problems_of(version::text, policy, name COLLATE "default", 1000);
END;$s$,
$s$COMMENT ON FUNCTION @extschema@.identifier_problems(text, @extschema@.uts39_version, @extschema@.identifier_policy) IS
'every reason why a policy refuses a name';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.tailoring') IS NULL THEN
  CREATE TYPE confusables_internal.tailoring AS (
  distinct_characters text[], firsts text[], strings text[], ignored text[]);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.tailoring IS
'a tailoring in its canonical order; strings has those of same, and firsts the first of each one''s group';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.bad_tailoring(reason text, code text DEFAULT 'invalid_text_representation')
RETURNS void LANGUAGE plpgsql STABLE AS $$
BEGIN
RAISE USING ERRCODE = code, MESSAGE = 'invalid skeleton tailoring: ' || reason;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.bad_tailoring IS 'raises an error';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.require_within(count bigint, most integer, what text, unit text) RETURNS void
LANGUAGE plpgsql STABLE AS $$
BEGIN
IF count > most THEN
PERFORM bad_tailoring(
format('%s may have at most %s %s, not %s', what, most, unit, count), 'program_limit_exceeded');
END IF;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.require_within IS 'refuses a tailoring that is over a limit';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.lowered(version text, input text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN mapped(input, simple_foldings(version));$s$,
$s$COMMENT ON FUNCTION confusables_internal.lowered IS 'simple case folding, which gives one character for one';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.in_any_case(input text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN lowered(oldest_version(), nfd(oldest_version(), input));$s$,
$s$COMMENT ON FUNCTION confusables_internal.in_any_case IS 'the spelling in which rules are held against each other';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.rule_string(written text, key text) RETURNS text LANGUAGE plpgsql STABLE AS $$
DECLARE
composed CONSTANT pg_catalog.text := nfc(oldest_version(), limited(written));
BEGIN
IF written = '' THEN
PERFORM bad_tailoring(key || ' has an empty string');
ELSIF length(composed) > 32 THEN
PERFORM require_within(length(composed), 32, shown(written) || ' in ' || key, 'characters');
END IF;
RETURN composed;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.rule_string IS 'a string of a tailoring, checked and in NFC';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.distinct_character(written text) RETURNS text LANGUAGE plpgsql STABLE AS $$
DECLARE
result CONSTANT pg_catalog.text := rule_string(in_any_case(limited(written)), 'distinct');
kind integer;
BEGIN
FOREACH kind IN ARRAY kinds_of(oldest_version(), codes_of(substr(result, 2))) LOOP
CONTINUE WHEN is_mark(kind);
PERFORM bad_tailoring(shown(written) || ' in distinct is not one character');
END LOOP;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.distinct_character IS 'one character, with any marks on it, in lower case';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.tailoring_object(written text) RETURNS jsonb LANGUAGE plpgsql STABLE AS $$
DECLARE
object pg_catalog.jsonb;
complaint pg_catalog.text;
BEGIN
PERFORM require_within(octet_length(written), 1048576, 'a tailoring', 'bytes');
IF ltrim(written, E' \t\n\f\r') NOT LIKE '{%' THEN
PERFORM bad_tailoring(shown(written) || ' is not a JSON object');
END IF;
object := written::jsonb;
SELECT shown(key) || CASE WHEN count(*) > 1 THEN ' is given twice' ELSE ' is none of distinct, same and ignore' END
INTO complaint FROM json_object_keys(written::json) key
GROUP BY key HAVING count(*) > 1 OR key NOT IN ('distinct', 'same', 'ignore');
object := '{"distinct": [], "same": [], "ignore": ""}' || object;
complaint := coalesce(complaint, CASE
WHEN jsonb_typeof(object -> 'ignore') <> 'string' THEN 'ignore must be a string'
WHEN (object @? 'strict $.distinct[*] ? (@.type() != "string")') IS NOT FALSE
THEN 'distinct must be a list of strings'
WHEN (object @? 'strict $.same[*] ? (@.type() != "array")') IS NOT FALSE
OR object @? 'strict $.same[*][*] ? (@.type() != "string")' THEN 'same must be a list of lists of strings'
WHEN object @? 'strict $.same[*] ? (@.size() == 0)' THEN 'same has an empty group'
ELSE 'the group of ' || shown(jsonb_path_query_first(object, 'strict $.same[*] ? (@.size() == 1)') ->> 0)
|| ' in same has no second string' END);
IF complaint IS NOT NULL THEN
PERFORM bad_tailoring(complaint);
END IF;
PERFORM require_within(jsonb_array_length(object -> 'distinct'), 1000, 'distinct', 'characters');
PERFORM require_within(jsonb_array_length(jsonb_path_query_array(object, '$.same[*][*]')), 20000, 'same', 'strings');
PERFORM require_within(length(object ->> 'ignore'), 1000, 'ignore', 'characters');
RETURN object;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.tailoring_object IS 'a tailoring of the right shape, with all three keys';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.require_agreement(t confusables_internal.tailoring) RETURNS void
LANGUAGE plpgsql STABLE AS $$
DECLARE
ignored CONSTANT pg_catalog.jsonb :=
as_section('', ARRAY(SELECT in_any_case(c) FROM unnest(t.ignored) c), t.ignored);
complaint pg_catalog.text;
BEGIN
WITH strings AS MATERIALIZED (
SELECT 'distinct' AS key, string, NULL AS first, in_any_case(string) COLLATE "C" AS spelling
FROM unnest(t.distinct_characters) string
UNION ALL
SELECT 'same', string, first, in_any_case(string) FROM unnest(t.strings, t.firsts) same (string, first))
SELECT format('%s in %s contradicts %s in ignore', shown(string), key, shown(ignored ->> ('=' || source)))
FROM strings, string_to_array(spelling, NULL) chars, generate_subscripts(chars, 1) place,
longest_source(chars, place, ignored, '') source
WHERE ignored <> '{}' AND source IS NOT NULL
UNION ALL
SELECT shown(min(string) FILTER (WHERE key = 'same')) || ' is in both distinct and same'
FROM strings GROUP BY spelling HAVING min(key) <> max(key)
UNION ALL
SELECT format('%s is in two groups of same, those of %s and %s',
shown(max(string)), shown(min(first COLLATE "C")), shown(max(first COLLATE "C")))
FROM (SELECT *, count(*) OVER (PARTITION BY spelling) AS uses FROM strings WHERE key = 'same') counted
WHERE uses > 1 GROUP BY spelling HAVING count(DISTINCT string) < count(*) OR count(DISTINCT in_any_case(first)) > 1
LIMIT 1 INTO complaint;
IF FOUND THEN
PERFORM bad_tailoring(complaint);
END IF;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.require_agreement IS 'refuses rules that contradict each other, in any case';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.read_tailoring(written text) RETURNS confusables_internal.tailoring
LANGUAGE plpgsql STABLE AS $$
DECLARE
object CONSTANT pg_catalog.jsonb := tailoring_object(written);
t confusables_internal.tailoring;
BEGIN
t.distinct_characters := ARRAY(
SELECT DISTINCT distinct_character(c) COLLATE "C"
FROM jsonb_array_elements_text(object -> 'distinct') c ORDER BY 1);
t.ignored := ARRAY(
SELECT DISTINCT CASE length(composed) WHEN 1 THEN composed ELSE c END COLLATE "C"
FROM string_to_table(object ->> 'ignore', NULL) c, rule_string(c, 'ignore') composed ORDER BY 1);
WITH pairs AS MATERIALIZED (
SELECT first COLLATE "C", rule_string(other, 'same') COLLATE "C" AS string
FROM jsonb_array_elements(object -> 'same') listed, rule_string(listed ->> 0, 'same') first,
jsonb_array_elements_text(listed - 0) other)
SELECT coalesce(array_agg(first ORDER BY first, string <> first, string), '{}'),
coalesce(array_agg(string ORDER BY first, string <> first, string), '{}')
INTO t.firsts, t.strings
FROM (
SELECT first, string FROM pairs WHERE string <> first
UNION
SELECT first, first FROM pairs WHERE string <> first) grouped;
PERFORM require_agreement(t);
RETURN t;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.read_tailoring IS 'everything in NFC and code point order, or an error';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.distinct_rules(version text, characters text[]) RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
spellings CONSTANT pg_catalog.text[] := ARRAY(SELECT lowered(version, nfd(version, c)) FROM unnest(characters) c);
BEGIN
RETURN as_section('distinct', spellings, NULL) || (
SELECT as_section('sequence', array_agg(nfd(version, prototype) ORDER BY ascii(c)), array_agg(c ORDER BY ascii(c)))
FROM unnest(spellings) small, string_to_table(small || coalesce(long_capitals(version) ->> small, ''), NULL) c,
mapped(c, prototypes(version)) prototype
WHERE length(small) = 1 AND length(prototype) > 1);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.distinct_rules IS
'the characters in NFD and lower case, and rules from each sequence that is the prototype of one back to it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.stretches(version text, rules jsonb, input text) RETURNS text[]
LANGUAGE sql IMMUTABLE
RETURN cut_at_sources(input, lowered(version, input), rules, 'distinct');$s$,
$s$COMMENT ON FUNCTION confusables_internal.stretches IS 'text in NFD, cut so that the even pieces are the distinct ones';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.distinct_prototypes(version text, rules jsonb, input text) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
parts pg_catalog.text[] := '{}'::text[];
prototype pg_catalog.text;
c pg_catalog.text;
BEGIN
FOREACH c IN ARRAY string_to_array(remove_ignorables(version, input), NULL) LOOP
prototype := prototypes(version) ->> c;
parts := array_append(parts, CASE WHEN prototype IS NULL THEN c WHEN octet_length(prototype) = 1 THEN prototype
ELSE replace_longest(nfd(version, prototype), rules, 'sequence') END);
END LOOP;
RETURN array_to_string(parts, '');
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.distinct_prototypes IS 'prototypes, with distinct characters put back in them';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.by_stretches(version text, rules jsonb, step text, input text) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
pieces pg_catalog.text[] := stretches(version, rules, input);
BEGIN
FOR n IN 1..cardinality(pieces) LOOP
pieces[n] := CASE WHEN n % 2 = 0 THEN CASE step WHEN 'fold' THEN lowered(version, pieces[n]) ELSE pieces[n] END
WHEN step = 'fold' THEN fold(version, pieces[n])
WHEN step = 'prototypes' THEN distinct_prototypes(version, rules, pieces[n])
WHEN step = 'strict' THEN replace(pieces[n], 'i', 'l')
WHEN step = 'variants' THEN mapped(pieces[n], variants(version)) END;
END LOOP;
RETURN array_to_string(pieces, '');
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.by_stretches IS 'takes one step, which distinct characters are spared';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.distinct_step(version text, rules jsonb, step text, input text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN nfd(version, by_stretches(version, rules, step, nfd(version, input)));$s$,
$s$COMMENT ON FUNCTION confusables_internal.distinct_step IS 'internal_skeleton for the step prototypes, or else fold';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.distinct_shape(version text, rules jsonb, form text, input text) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
settled pg_catalog.text;
BEGIN
IF NOT rules ? 'distinct' AND input !~ beyond_finished(version) THEN
RETURN mapped(without_syllables(input),
CASE WHEN settles(form) THEN visual_keys(version) ELSE internal_keys(version) END);
END IF;
input := distinct_step(version, rules, 'prototypes', input);
IF NOT settles(form) THEN
RETURN input;
END IF;
FOR round IN 1..3 LOOP
settled := distinct_step(version, rules, 'prototypes', distinct_step(version, rules, 'fold', input));
EXIT WHEN settled = input;
input := settled;
END LOOP;
RETURN unify_blanks(version, input);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.distinct_shape IS 'the internal key, which the forms that settle also settle';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.distinct_raw_key(version text, rules jsonb, form text, name text) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
IF NOT rules ? 'distinct' THEN
RETURN raw_key(version, form, name);
ELSIF form = 'caseless' THEN
name := distinct_step(version, rules, 'fold', respell(version, name));
END IF;
RETURN distinct_shape(version, rules, form,
CASE form WHEN 'internal' THEN name ELSE displayed(version, paragraph_level(form), name) END);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.distinct_raw_key IS 'raw_key, with distinct characters';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.distinct_simplify(version text, rules jsonb, key text) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
pieces CONSTANT pg_catalog.text[] := stretches(version, rules, key);
is_right_to_left CONSTANT boolean := key ~ right_to_left(version);
parts pg_catalog.text[] := '{}'::text[];
sheds boolean := true;
kind integer;
c pg_catalog.text;
BEGIN
FOR n IN 1..cardinality(pieces) LOOP
FOREACH c IN ARRAY string_to_array(pieces[n], NULL) LOOP
kind := kind_of(version, ascii(c));
IF NOT is_nonspacing(kind) THEN
sheds := sheds_marks(kind) AND NOT (is_right_to_left AND c IN ('l', 'o', ''''));
END IF;
parts := array_append(parts,
CASE WHEN n % 2 = 0 THEN c WHEN is_nonspacing(kind) AND sheds THEN '' ELSE stand_ins(c) END);
END LOOP;
END LOOP;
RETURN array_to_string(parts, '');
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.distinct_simplify IS 'remove_accents and stand_ins, with distinct characters';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.distinct_blurred(version text, rules jsonb, form text, key text) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
IF NOT rules ? 'distinct' OR form NOT IN ('strict', 'loose') THEN
RETURN blurred(version, form, key);
END IF;
key := by_stretches(version, rules, 'strict', key);
IF form = 'strict' THEN
RETURN key;
END IF;
key := remove_parentheses(distinct_simplify(version, rules, by_stretches(version, rules, 'variants', key)));
RETURN CASE WHEN rules ?| '{distinct=v,distinct=w}' THEN key ELSE join_vs(key) END;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.distinct_blurred IS 'blurred, with distinct characters';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.spelled(version text, form text, input text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN CASE form WHEN 'caseless' THEN lowered(version, nfd(version, input)) ELSE nfd(version, input) END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.spelled IS 'the spelling in which names and rules are compared';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.as_ignored(version text, form text, input text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN CASE WHEN settles(form) THEN lowered(version, input) ELSE input END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.as_ignored IS 'the forms that settle ignore a character in either case';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.ignoring_rules(version text, rules jsonb, form text, ignored text[]) RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
RETURN as_section('ignore', ARRAY(SELECT as_ignored(version, form, nfd(version, c)) FROM unnest(ignored) c), NULL)
|| (
SELECT as_section('shape', array_agg(shape), array_agg(of_letter::text))
FROM (
SELECT distinct_shape(version, rules, form, spelled(version, form, c)) AS shape,
bool_or(is_full_letter(kind_of(version, ascii(c)))) AS of_letter
FROM unnest(ignored) c GROUP BY 1) shapes);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.ignoring_rules IS
'the ignored characters, and their shapes with whether a letter has each';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.same_rules(version text, rules jsonb, form text, firsts text[], strings text[])
RETURNS jsonb LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
RETURN (
WITH listed AS MATERIALIZED (
SELECT n, first COLLATE "C", spelled(version, form, string) AS spelling,
distinct_blurred(version, rules, form, distinct_raw_key(version, rules, form, nfd(version, string))) AS key
FROM unnest(firsts, strings) WITH ORDINALITY same (first, string, n)),
named AS (SELECT n, spelling, first_value(spelling) OVER (PARTITION BY first ORDER BY n) AS target FROM listed),
joined AS (
SELECT n, key,
first_value(key) OVER (PARTITION BY first ORDER BY strpos(leader, key) = 0, length(key), n) AS target
FROM (SELECT *, first_value(key) OVER (PARTITION BY first ORDER BY n) AS leader FROM listed WHERE key <> '') led)
SELECT (SELECT as_section('name', array_agg(spelling ORDER BY n), array_agg(target ORDER BY n)) FROM named)
|| (SELECT as_section('key', array_agg(key ORDER BY n), array_agg(target ORDER BY n)) FROM joined
WHERE key <> target));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.same_rules IS 'the groups of same, as they act in the name and in the key';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.rules_of(version text, form text, t confusables_internal.tailoring) RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
rules CONSTANT pg_catalog.jsonb := distinct_rules(version, t.distinct_characters);
BEGIN
RETURN rules || ignoring_rules(version, rules, form, t.ignored)
|| same_rules(version, rules, form, t.firsts, t.strings);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.rules_of IS 'a tailoring as one version and form read it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.without_ignored(version text, rules jsonb, form text, name text) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
pieces CONSTANT pg_catalog.text[] := cut_at_sources(name, as_ignored(version, form, name), rules, 'ignore');
parts pg_catalog.text[] := '{}'::text[];
of_letter boolean;
c pg_catalog.text;
BEGIN
FOR n IN 1..cardinality(pieces) BY 2 LOOP
FOREACH c IN ARRAY string_to_array(pieces[n], NULL) LOOP
of_letter := (rules ->> ('shape=' || distinct_shape(version, rules, form, c)))::boolean;
CONTINUE WHEN of_letter OR (NOT of_letter AND NOT is_full_letter(kind_of(version, ascii(c))));
parts := array_append(parts, c);
END LOOP;
END LOOP;
RETURN nfd(version, array_to_string(parts, ''));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.without_ignored IS 'removes the ignored characters and their look-alikes';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.tailored_key(version text, rules jsonb, form text, name text) RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
DECLARE
key pg_catalog.text;
BEGIN
name := limited(name);
IF rules ?| '{ignore,name}' THEN
name := spelled(version, form, name);
name := CASE WHEN rules ? 'ignore' THEN without_ignored(version, rules, form, name) ELSE nfd(version, name) END;
name := replace_longest(name, rules, 'name');
END IF;
key := distinct_raw_key(version, rules, form, name);
key := distinct_blurred(version, rules, form, tidied(form, key));
IF NOT rules ? 'key' THEN
RETURN key;
END IF;
key := replace_longest(key, rules, 'key');
RETURN tidied(form, CASE WHEN settles(form) THEN unify_blanks(version, key) ELSE key END);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.tailored_key IS 'the key of a name, without its version and form';$s$,
$s$DO $type$ BEGIN
IF to_regtype('@extschema@.skeleton_tailoring') IS NULL THEN
  CREATE DOMAIN @extschema@.skeleton_tailoring AS text;
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE @extschema@.skeleton_tailoring IS 'a site''s own rules for what is alike, as a JSON object';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.rules_by_form(
tailoring text, version @extschema@.uts39_version, forms @extschema@.skeleton_form[])
RETURNS jsonb LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, confusables_internal, pg_temp SET jit = off SET plan_cache_mode = force_generic_plan
AS $$
DECLARE
t confusables_internal.tailoring;
result pg_catalog.jsonb := '{}'::jsonb;
form pg_catalog.text;
BEGIN
IF tailoring <> '{}' THEN
t := read_tailoring(tailoring);
END IF;
FOREACH form IN ARRAY listed_forms(forms::text[]) LOOP
result := result
|| jsonb_build_object(form, CASE tailoring WHEN '{}' THEN '{}' ELSE rules_of(version::text, form, t) END);
END LOOP;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.rules_by_form IS 'the rules of a tailoring for each of some forms';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.rules_for(
tailoring text, version @extschema@.uts39_version, form @extschema@.skeleton_form)
RETURNS jsonb LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN rules_by_form(tailoring, version, ARRAY[form]) -> form::text;$s$,
$s$COMMENT ON FUNCTION confusables_internal.rules_for IS 'the rules of a tailoring for one form';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.short_key(version text, rules jsonb, form text, name text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN CASE WHEN rules = '{}' THEN coalesce(ascii_key(version, form, name), quick_key(version, form, name)) END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.short_key IS 'the key of an ordinary name under no rules; else null';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.tailored_skeleton(
name text, version @extschema@.uts39_version, form @extschema@.skeleton_form, rules jsonb)
RETURNS @extschema@.skeleton LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
version_name CONSTANT pg_catalog.text COLLATE pg_catalog."default" := version::pg_catalog.text;
form_name CONSTANT pg_catalog.text COLLATE pg_catalog."default" := form::pg_catalog.text;
BEGIN
RETURN confusables_internal.tagged(version_name, form_name, coalesce(
confusables_internal.short_key(version_name, rules, form_name, name),
confusables_internal.tailored_key(version_name, rules, form_name, name)));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.tailored_skeleton IS 'the work of to_skeleton with a tailoring';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.to_skeleton(
name text,
version @extschema@.uts39_version,
form @extschema@.skeleton_form,
tailoring @extschema@.skeleton_tailoring)
RETURNS @extschema@.skeleton LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN tailored_skeleton(name, version, form, rules_for(tailoring, version, form));$s$,
$s$COMMENT ON FUNCTION @extschema@.to_skeleton(
text, @extschema@.uts39_version, @extschema@.skeleton_form, @extschema@.skeleton_tailoring) IS
'the key that a name shares with its look-alikes, under a site''s own rules';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.have_same_key(a text, b text, version @extschema@.uts39_version, by_form jsonb)
RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
BEGIN
RETURN EXISTS (
SELECT FROM jsonb_each(by_form) each_form (form, rules)
WHERE tailored_key(version::text, rules, form, a) = tailored_key(version::text, rules, form, b));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.have_same_key IS 'the work of is_confusable with a tailoring';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.is_confusable(
a text,
b varchar,
version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
forms @extschema@.skeleton_form[] DEFAULT '{standard}',
tailoring @extschema@.skeleton_tailoring DEFAULT '{}')
RETURNS boolean LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN have_same_key(a, b, version, rules_by_form(tailoring, version, forms));$s$,
$s$COMMENT ON FUNCTION @extschema@.is_confusable(
text, varchar, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.skeleton_tailoring) IS
'whether two names have the same key in any of the forms, under a site''s own rules';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.reading') IS NULL THEN
  CREATE TYPE confusables_internal.reading AS (letters text, words text[], breaks integer[], count integer, size integer);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.reading IS 'words of plain letters, where they start and end, and two measures';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.han_pattern() RETURNS text LANGUAGE sql IMMUTABLE
RETURN E'[\u3400-\u4DBF\u4E00-\u9FFF\U00020000-\U0003FFFF]';$s$,
$s$COMMENT ON FUNCTION confusables_internal.han_pattern IS 'a pattern for a Han character';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.weight_of(letters text) RETURNS integer LANGUAGE sql IMMUTABLE
RETURN length(letters)
+ CASE WHEN octet_length(letters) = length(letters) THEN 0 ELSE regexp_count(letters, han_pattern()) END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.weight_of IS 'the length, with each Han character as two';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.key_under(version text, rules jsonb, form text, name text) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
RETURN coalesce(CASE WHEN rules = '{}' THEN ascii_key(version, form, name) END,
tailored_key(version, rules, form, name));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.key_under IS 'tailored_key, by the short way if there is one';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.without_optional_marks(input text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN regexp_replace(
regexp_replace(input, E'[\u0591-\u05BD\u05BF\u05C1\u05C2\u05C4\u05C5\u05C7\u0640\u064B-\u0652\u0670]', '', 'g'),
E'\u0627[\u0653-\u0655]+', E'\u0627', 'g');$s$,
$s$COMMENT ON FUNCTION confusables_internal.without_optional_marks IS 'drops Arabic and Hebrew vowels, and alef''s hamza';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.without_symbols(
version text, form text, input text, OUT written text, OUT count integer, OUT size integer)
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
parts pg_catalog.text[] := '{}'::text[];
kind integer;
c pg_catalog.text;
BEGIN
IF input !~ '[^A-Za-z0-9_]' THEN
written := replace(input, '_', ' ');
count := length(replace(input, '_', ''));
size := count;
RETURN;
END IF;
count := 0;
size := 0;
FOREACH c IN ARRAY string_to_array(input, NULL) LOOP
kind := kind_of(version, ascii(c));
IF is_mark(kind) OR is_ignorable(kind) OR ascii(c) BETWEEN x'1160'::integer AND x'11FF'::integer THEN
NULL;
ELSIF is_letter(kind) OR is_digit(kind)
OR (form = 'visual' AND (c = '!' OR key_under(version, '{}', 'loose', c) ~ '^[A-Za-z0-9]+$'))
THEN
count := count + 1;
size := size + CASE WHEN ascii(c) BETWEEN x'1100'::integer AND x'115F'::integer THEN 2 ELSE weight_of(c) END;
ELSE
c := ' ';
END IF;
parts := array_append(parts, c);
END LOOP;
written := array_to_string(parts, '');
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.without_symbols IS 'symbols become spaces, and the letters are measured';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.pieces_of(form text, written text) RETURNS text[] LANGUAGE sql IMMUTABLE
RETURN array_remove(string_to_array(regexp_replace(
CASE form WHEN 'visual' THEN regexp_replace(written, '([a-z])([A-Z])', E'\\1\n\\2', 'g') ELSE written END,
'[0-9]+', E'\n\\&\n', 'g'), E'\n'), '');$s$,
$s$COMMENT ON FUNCTION confusables_internal.pieces_of IS 'cuts a name at numbers, and to the eye at capitals too';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.plain_letters(version text, key text, is_number boolean, is_right_to_left boolean)
RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
IF octet_length(key) > length(key) THEN
key := regexp_replace(mapped(key, variants(version)),
CASE WHEN is_right_to_left THEN left_to_right_accents(version) ELSE accents(version) END, E'\\1', 'g');
key := CASE WHEN key ~ han_pattern() THEN translate(key, traditional_han(), simplified_han()) ELSE key END;
END IF;
key := CASE WHEN is_number THEN translate(key, 'ol', '01') ELSE key END;
key := CASE WHEN is_right_to_left THEN key ELSE replace(key, '''', ' ') END;
RETURN replace(replace(translate(key, E'@$!-_.\u00B7()', 'asl      '), 'm', 'rn'), 'w', 'vv');
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.plain_letters IS 'a key made plain, with spaces between its words';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.plain_words(version text, visual_rules jsonb, key text, is_number boolean)
RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
is_right_to_left CONSTANT boolean := key ~ right_to_left(version);
pieces pg_catalog.text[] :=
CASE WHEN visual_rules ? 'distinct' THEN stretches(version, visual_rules, key) ELSE ARRAY[key] END;
BEGIN
FOR n IN 1..cardinality(pieces) BY 2 LOOP
pieces[n] := plain_letters(version, pieces[n], is_number, is_right_to_left);
END LOOP;
RETURN array_to_string(pieces, '');
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.plain_words IS 'plain_letters, which distinct characters are spared';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.pictures_in(version text, input text) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
RETURN (
SELECT coalesce(string_agg(c, '' ORDER BY n), '')
FROM string_to_table(input, NULL) WITH ORDINALITY chars (c, n), kind_of(version, ascii(c)) kind
WHERE ascii(c) > 127 AND (is_emoji(kind) OR is_pictographic(kind)) AND NOT is_emoji_modifier(kind));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.pictures_in IS 'the emoji, without their skin tones';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.reading_of(version text, by_form jsonb, form text, input text)
RETURNS confusables_internal.reading LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
rules CONSTANT pg_catalog.jsonb := by_form -> form;
visual_rules CONSTANT pg_catalog.jsonb := by_form -> 'visual';
bare CONSTANT pg_catalog.record := without_symbols(version, form, input);
words pg_catalog.text[] := '{}'::text[];
breaks integer[] := '{0}'::integer[];
place integer := 0;
letters pg_catalog.text;
piece pg_catalog.text;
word pg_catalog.text;
BEGIN
FOREACH piece IN ARRAY pieces_of(form, bare.written) LOOP
piece := plain_words(version, visual_rules, key_under(version, rules, form, piece), piece ~ '^[0-9]');
FOREACH word IN ARRAY array_remove(string_to_array(piece, ' '), '') LOOP
place := place + length(word);
words := array_append(words, word);
breaks := array_append(breaks, place);
END LOOP;
IF place > 36 * length(input) + 16384 THEN
RAISE program_limit_exceeded USING MESSAGE = 'the tailoring makes a key longer by more than 16384 characters';
END IF;
END LOOP;
IF place = 0 THEN
letters := pictures_in(version, input);
RETURN ROW(letters, ARRAY[letters], ARRAY[0, length(letters)], 0, 0);
END IF;
letters := array_to_string(words, '');
RETURN ROW(letters, words, breaks, least(bare.count, place), least(bare.size, weight_of(letters)));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.reading_of IS 'one reading of text in NFD';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.readings_of(version text, by_form jsonb, name text)
RETURNS confusables_internal.reading[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
input CONSTANT pg_catalog.text :=
CASE WHEN octet_length(name) = length(name) THEN name ELSE without_optional_marks(nfd(version, name)) END;
spelt CONSTANT confusables_internal.reading := reading_of(version, by_form, 'caseless', input);
BEGIN
IF by_form -> 'visual' = '{}' AND name !~ '[^a-z0-9_]' THEN
RETURN ARRAY[spelt, spelt];
END IF;
RETURN ARRAY[spelt, reading_of(version, by_form, 'visual', input)];
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.readings_of IS 'a name as it is spelt, and as it is seen';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.sorted_letters(name confusables_internal.reading) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
RETURN (
SELECT string_agg(word, '' ORDER BY blurred_letters(word) COLLATE "C", word COLLATE "C")
FROM unnest(name.words) word);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.sorted_letters IS 'the words in an order that does not depend on their own';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.filler_lengths(
name confusables_internal.reading, place integer, inwards integer, with_numbers boolean)
RETURNS integer[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
ahead CONSTANT pg_catalog.text := blurred_letters(CASE inwards
WHEN 1 THEN substr(name.letters, place + 1, longest_filler())
ELSE right(left(name.letters, place), longest_filler()) END);
word CONSTANT pg_catalog.text := name.words[array_position(name.breaks, place) + least(inwards, 0)];
lengths integer[] := CASE WHEN with_numbers AND word !~ '[^0-9]' THEN ARRAY[length(word)] ELSE '{}'::integer[] END;
BEGIN
FOR n IN 1..length(ahead) LOOP
IF filler_words() ? (CASE inwards WHEN 1 THEN left(ahead, n) ELSE right(ahead, n) END) THEN
lengths := array_append(lengths, n);
END IF;
END LOOP;
RETURN lengths;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.filler_lengths IS 'of each filler word or number that goes in from a place';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.past_filler(
name confusables_internal.reading, inwards integer, with_numbers boolean)
RETURNS integer[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
places integer[] := ARRAY[CASE inwards WHEN 1 THEN 0 ELSE length(name.letters) END];
done integer := 0;
step integer;
BEGIN
FOR fillers IN 1..4 LOOP
FOR n IN done + 1..cardinality(places) LOOP
FOREACH step IN ARRAY filler_lengths(name, places[n], inwards, with_numbers) LOOP
IF places[n] + inwards * step <> ALL (places) THEN
places := array_append(places, places[n] + inwards * step);
END IF;
END LOOP;
done := n;
END LOOP;
END LOOP;
RETURN places;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.past_filler IS 'the places that filler leads to from one end of a name';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.cores_of(name confusables_internal.reading, with_numbers boolean) RETURNS text[]
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
starts CONSTANT integer[] := past_filler(name, 1, with_numbers);
cores pg_catalog.text[] := '{}'::text[];
head pg_catalog.text;
start integer;
stop integer;
BEGIN
FOREACH stop IN ARRAY past_filler(name, -1, with_numbers) LOOP
head := left(name.letters, stop);
FOR plural IN 0..(CASE WHEN right(head, 3) IN ('ses', 'xes', 'hes') THEN 2 ELSE (right(head, 1) = 's')::integer END)
LOOP
FOREACH start IN ARRAY starts LOOP
CONTINUE WHEN start >= stop - plural;
cores := array_append(cores, substr(head, start + 1, stop - plural - start));
END LOOP;
END LOOP;
END LOOP;
RETURN cores;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.cores_of IS 'what can be left of a name when filler is taken off both ends';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.letters_for(rule text) RETURNS integer LANGUAGE sql IMMUTABLE
RETURN CASE WHEN rule = 'words' THEN 4 WHEN rule IN ('i for l', 'stumbles', 'numbers', 'anywhere') THEN 5
WHEN rule = 'edits' THEN 6 WHEN rule = 'all slips' THEN 8 END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.letters_for IS 'from how many letters of the target on a rule applies';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.stand_in_pairs(version text, visual_rules jsonb, more text[]) RETURNS text[]
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
pairs CONSTANT pg_catalog.text[] := '{0o,1l,1i,2z,3e,4a,5s,7t,8b,9g}'::text[] || more;
BEGIN
IF NOT visual_rules ? 'distinct' THEN
RETURN pairs;
END IF;
RETURN ARRAY(SELECT pair FROM unnest(pairs) pair WHERE cardinality(stretches(version, visual_rules, pair)) = 1);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.stand_in_pairs IS 'a name''s letter, and a target''s that it may stand for';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.agreement(name text, target text, pairs text[]) RETURNS integer
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
given CONSTANT pg_catalog.text[] := string_to_array(name, NULL);
wanted CONSTANT pg_catalog.text[] := string_to_array(target, NULL);
agreed integer := 0;
BEGIN
WHILE given[agreed + 1] = wanted[agreed + 1] OR given[agreed + 1] || wanted[agreed + 1] = ANY (pairs) LOOP
agreed := agreed + 1;
END LOOP;
RETURN agreed;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.agreement IS 'for how many letters on end a name reads as a target';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.reads_as(name text, target text, pairs text[]) RETURNS boolean
LANGUAGE sql IMMUTABLE
RETURN length(name) = length(target) AND agreement(name, target, pairs) = length(target);$s$,
$s$COMMENT ON FUNCTION confusables_internal.reads_as IS 'whether each letter is the target''s, or stands for it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.joined_letters(letters text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN replace(replace(letters, 'rn', 'm'), 'vv', 'w');$s$,
$s$COMMENT ON FUNCTION confusables_internal.joined_letters IS 'makes m and w one letter again';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.slip_between(name text, target text, pairs text[]) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
start CONSTANT integer := agreement(name, target, pairs);
given pg_catalog.text := substr(name, start + 1);
wanted pg_catalog.text := substr(target, start + 1);
ending CONSTANT integer := agreement(reverse(given), reverse(wanted), pairs);
BEGIN
given := left(given, length(given) - ending);
wanted := left(wanted, length(wanted) - ending);
RETURN CASE
WHEN length(given) = 2 AND reads_as(reverse(given), wanted, pairs) THEN 'stumble'
WHEN length(given) > 1 OR length(wanted) > 1 THEN NULL
WHEN wanted = '' AND start > 0 AND blurred_letters(given) = blurred_letters(substr(name, start, 1)) THEN 'stumble'
WHEN wanted <> '' AND start = 0 THEN 'rhyme'
ELSE 'edit' END;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.slip_between IS 'the kind of slip that turns a target into a name, or null';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.slips_in(letters text, target text, pairs text[]) RETURNS text[]
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
IF abs(length(letters) - length(target)) > 2 THEN
RETURN '{}'::text[];
END IF;
RETURN array_remove(ARRAY[
slip_between(letters, target, pairs), slip_between(joined_letters(letters), joined_letters(target), pairs)], NULL);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.slips_in IS 'slip_between, with m and w as two letters and as one';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.counted_slips(version text, target confusables_internal.reading) RETURNS text[]
LANGUAGE sql IMMUTABLE
RETURN ARRAY[
CASE WHEN (target).size >= letters_for('stumbles') THEN 'stumble' END,
CASE WHEN (target).count >= letters_for('edits') THEN 'edit' END,
CASE WHEN (target).count >= letters_for('all slips')
OR ((target).count >= letters_for('edits') AND (target).letters ~ right_to_left(version)) THEN 'rhyme' END];$s$,
$s$COMMENT ON FUNCTION confusables_internal.counted_slips IS 'the kinds of slip that count for a target, among nulls';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.occurs_in(
version text, name confusables_internal.reading, target confusables_internal.reading, pairs text[])
RETURNS boolean LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
searched CONSTANT pg_catalog.text := blurred_letters(name.letters);
sought CONSTANT pg_catalog.text := blurred_letters(target.letters);
span CONSTANT integer := length(sought);
start integer := -1;
BEGIN
FOR try IN 1..32 LOOP
start := start + nullif(strpos(substr(searched, start + 2), sought), 0);
EXIT WHEN start IS NULL;
IF reads_as(substr(name.letters, start + 1, span), target.letters, pairs)
AND NOT is_mark(kind_of(version, ascii(substr(name.letters || ' ', start + span + 1, 1))))
AND (target.size >= letters_for('anywhere') OR name.breaks @> ARRAY[start, start + span])
THEN
RETURN true;
END IF;
END LOOP;
RETURN false;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.occurs_in IS 'whether a name has a target in it; a short one only as a word';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.likeness_of_readings(
version text, visual_rules jsonb, name confusables_internal.reading, target confusables_internal.reading)
RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
takes_all_slips CONSTANT boolean := target.count >= letters_for('all slips');
pairs CONSTANT pg_catalog.text[] := stand_in_pairs(version, visual_rules,
CASE WHEN target.size >= letters_for('i for l') THEN ARRAY['li', 'il'] ELSE ARRAY['li'] END);
slip_pairs CONSTANT pg_catalog.text[] :=
CASE WHEN takes_all_slips THEN pairs ELSE stand_in_pairs(version, visual_rules, '{}') END;
slips CONSTANT pg_catalog.text[] := slips_in(name.letters, target.letters, slip_pairs);
part pg_catalog.text;
BEGIN
IF name.letters = '' OR target.letters = '' THEN
RETURN NULL;
ELSIF reads_as(name.letters, target.letters, pairs) THEN
RETURN 'similar';
ELSIF slips <> '{}' AND slips && counted_slips(version, target) THEN
RETURN 'slip';
ELSIF target.size < letters_for('words') THEN
RETURN NULL;
END IF;
FOREACH part IN ARRAY cores_of(name, target.size >= letters_for('numbers')) LOOP
IF reads_as(part, target.letters, pairs) THEN
RETURN 'padded';
END IF;
END LOOP;
IF cardinality(name.words) > 1 AND cardinality(name.words) = cardinality(target.words)
AND reads_as(sorted_letters(name), sorted_letters(target), pairs)
THEN
RETURN 'padded';
ELSIF occurs_in(version, name, target, pairs) OR (slips <> '{}' AND target.count >= letters_for('edits')) THEN
RETURN 'contains';
ELSIF takes_all_slips THEN
FOREACH part IN ARRAY cores_of(name, true) || name.words LOOP
IF length(part) >= letters_for('all slips') AND slips_in(part, target.letters, slip_pairs) <> '{}'
AND NOT starts_with(target.letters, part)
THEN
RETURN 'contains';
END IF;
END LOOP;
END IF;
RETURN NULL;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.likeness_of_readings IS 'the closest likeness beyond alike, or null';$s$,
$s$DO $type$ BEGIN
IF to_regtype('@extschema@.likeness') IS NULL THEN
  CREATE TYPE @extschema@.likeness AS ENUM ('alike', 'similar', 'slip', 'padded', 'contains');
ELSE
  ALTER TYPE @extschema@.likeness ADD VALUE IF NOT EXISTS 'alike';
  ALTER TYPE @extschema@.likeness ADD VALUE IF NOT EXISTS 'similar';
  ALTER TYPE @extschema@.likeness ADD VALUE IF NOT EXISTS 'slip';
  ALTER TYPE @extschema@.likeness ADD VALUE IF NOT EXISTS 'padded';
  ALTER TYPE @extschema@.likeness ADD VALUE IF NOT EXISTS 'contains';
END IF;
END $type$$s$,
$s$COMMENT ON TYPE @extschema@.likeness IS 'how a name imitates a target, closest first';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.as_likeness(label text) RETURNS @extschema@.likeness
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN label::@extschema@.likeness;$s$,
$s$COMMENT ON FUNCTION confusables_internal.as_likeness IS 'the likeness with a label';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.likeness_rank(label text) RETURNS integer LANGUAGE sql IMMUTABLE
RETURN array_position('{alike,similar,slip,padded,contains}'::text[], label);$s$,
$s$COMMENT ON FUNCTION confusables_internal.likeness_rank IS 'the place of a likeness among them, closest first';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.likeness_rules(tailoring text, version @extschema@.uts39_version) RETURNS jsonb
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN rules_by_form(tailoring, version, '{caseless,visual}');$s$,
$s$COMMENT ON FUNCTION confusables_internal.likeness_rules IS 'the rules of a tailoring for the two forms of likeness';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.likeness_keys(version text, by_form jsonb, name text) RETURNS text[]
LANGUAGE sql IMMUTABLE
RETURN ARRAY[
nullif(key_under(version, by_form -> 'caseless', 'caseless', name), ''),
nullif(key_under(version, by_form -> 'visual', 'visual', name), '')];$s$,
$s$COMMENT ON FUNCTION confusables_internal.likeness_keys IS 'the caseless and the visual key; null for an empty one';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.closest_likeness(
name text, target text, version @extschema@.uts39_version, by_form jsonb)
RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
DECLARE
name_keys CONSTANT pg_catalog.text[] := likeness_keys(version::text, by_form, name COLLATE "default");
target_keys CONSTANT pg_catalog.text[] := likeness_keys(version::text, by_form, target COLLATE "default");
names confusables_internal.reading[];
targets confusables_internal.reading[];
spelt pg_catalog.text;
seen pg_catalog.text;
BEGIN
IF name_keys[1] = target_keys[1] OR name_keys[2] = target_keys[2] THEN
RETURN 'alike';
END IF;
names := readings_of(version::text, by_form, name COLLATE "default");
targets := readings_of(version::text, by_form, target COLLATE "default");
spelt := likeness_of_readings(version::text, by_form -> 'visual', names[1], targets[1]);
IF names[1] <> names[2] OR targets[1] <> targets[2] THEN
seen := likeness_of_readings(version::text, by_form -> 'visual', names[2], targets[2]);
END IF;
RETURN CASE WHEN spelt IS NULL OR likeness_rank(seen) < likeness_rank(spelt) THEN seen ELSE spelt END;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.closest_likeness IS 'the work of likeness_of';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.likeness_of(
name text,
target text,
version @extschema@.uts39_version,
tailoring @extschema@.skeleton_tailoring DEFAULT '{}')
RETURNS @extschema@.likeness LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN as_likeness(closest_likeness(name, target, version, likeness_rules(tailoring, version)));$s$,
$s$COMMENT ON FUNCTION @extschema@.likeness_of(text, text, @extschema@.uts39_version, @extschema@.skeleton_tailoring) IS
'the closest likeness of a name to a target; null if it has none';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.outline_of(letters text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN left(blurred_letters(translate(nullif(letters, ''), 'mrvw -_.', 'n')), 48);$s$,
$s$COMMENT ON FUNCTION confusables_internal.outline_of IS 'what is left of letters in a term; null for none';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.deletion_terms(letters text) RETURNS text[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
whole CONSTANT pg_catalog.text := outline_of(letters);
terms pg_catalog.text[] := ARRAY[whole];
BEGIN
FOR gap IN 1..coalesce(length(whole), 0) LOOP
terms := array_append(terms, overlay(whole PLACING '' FROM gap FOR 1));
END LOOP;
RETURN terms;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.deletion_terms IS 'the outline, and what is left of it without each letter';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.stretch_terms(letters text) RETURNS text[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
terms pg_catalog.text[] := '{}'::text[];
stretch pg_catalog.text := '';
c pg_catalog.text;
BEGIN
FOREACH c IN ARRAY string_to_array(letters, NULL) LOOP
stretch := stretch || c;
WHILE weight_of(stretch) >= letters_for('anywhere') LOOP
terms := array_append(terms, '*' || stretch);
stretch := substr(stretch, 2);
END LOOP;
END LOOP;
RETURN terms;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.stretch_terms IS 'each shortest stretch that can count anywhere';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.rarest_stretch(letters text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
RETURN (
SELECT term FROM unnest(stretch_terms(letters)) WITH ORDINALITY terms (term, n)
ORDER BY length(translate(term, 'aeilnorst', '')) + regexp_count(term, '[0-9]') DESC, n DESC LIMIT 1);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.rarest_stretch IS 'the one of stretch_terms that the fewest names should have';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.short_word_terms(words text[]) RETURNS text[] LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
terms pg_catalog.text[] := '{}'::text[];
run pg_catalog.text;
BEGIN
FOR opening IN 1..cardinality(words) LOOP
run := '';
FOR n IN opening..least(opening + letters_for('words') - 1, cardinality(words)) LOOP
run := run || words[n];
IF weight_of(run) = letters_for('words') THEN
terms := array_append(terms, outline_of(run));
END IF;
END LOOP;
END LOOP;
RETURN terms;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.short_word_terms IS 'the outlines of runs of words too short for a stretch';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.finished_terms(keys text[], terms text[]) RETURNS text[]
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
terms := array_remove(terms || ARRAY[outline_of(keys[1]), outline_of(keys[2])], NULL);
RETURN ARRAY(SELECT DISTINCT unnest(terms) COLLATE "C" ORDER BY 1);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.finished_terms IS 'adds the keys'' outlines, and sorts';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.hooks_under(
target text, reach @extschema@.likeness, version @extschema@.uts39_version, by_form jsonb)
RETURNS text[] LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, confusables_internal, pg_temp SET plan_cache_mode = force_generic_plan AS $$
DECLARE
keys CONSTANT pg_catalog.text[] := likeness_keys(version::text, by_form, target COLLATE "default");
rank CONSTANT integer := likeness_rank(reach::text);
terms pg_catalog.text[] := '{}'::text[];
spelling confusables_internal.reading;
BEGIN
FOREACH spelling IN ARRAY readings_of(version::text, by_form, target COLLATE "default") LOOP
IF rank >= likeness_rank('similar') THEN
terms := array_append(terms, outline_of(spelling.letters));
END IF;
IF rank >= likeness_rank('slip')
AND (spelling.size >= letters_for('stumbles') OR spelling.count >= letters_for('edits'))
THEN
terms := terms || deletion_terms(spelling.letters);
END IF;
IF rank >= likeness_rank('padded') AND spelling.size >= letters_for('words') THEN
terms := array_append(terms, outline_of(sorted_letters(spelling)));
END IF;
IF rank = likeness_rank('contains') AND spelling.size >= letters_for('words') THEN
terms := array_append(terms, blurred_letters(rarest_stretch(spelling.letters)));
END IF;
END LOOP;
RETURN finished_terms(keys, terms);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.hooks_under IS 'the work of likeness_hooks';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.likeness_hooks(
target text,
reach @extschema@.likeness,
version @extschema@.uts39_version,
tailoring @extschema@.skeleton_tailoring)
RETURNS text[] LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN hooks_under(target, reach, version, likeness_rules(tailoring, version));$s$,
$s$COMMENT ON FUNCTION confusables_internal.likeness_hooks IS
'the terms under which an index stores a target; none if no name can be within reach of it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.probes_under(name text, version @extschema@.uts39_version, by_form jsonb)
RETURNS text[] LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, confusables_internal, pg_temp SET plan_cache_mode = force_generic_plan AS $$
DECLARE
keys CONSTANT pg_catalog.text[] := likeness_keys(version::text, by_form, name COLLATE "default");
readings CONSTANT confusables_internal.reading[] := readings_of(version::text, by_form, name COLLATE "default");
terms pg_catalog.text[] := '{}'::text[];
spelling confusables_internal.reading;
cores pg_catalog.text[];
part pg_catalog.text;
BEGIN
FOREACH spelling IN ARRAY CASE WHEN readings[1] = readings[2] THEN readings[:1] ELSE readings END LOOP
cores := cores_of(spelling, true);
terms := terms || deletion_terms(spelling.letters) || short_word_terms(spelling.words);
FOREACH part IN ARRAY cores || spelling.words LOOP
IF length(part) >= letters_for('all slips') AND part <> spelling.letters THEN
terms := terms || deletion_terms(part);
END IF;
END LOOP;
FOREACH part IN ARRAY cores LOOP
IF weight_of(part) >= letters_for('words') THEN
terms := array_append(terms, outline_of(part));
END IF;
END LOOP;
IF cardinality(spelling.words) > 1 THEN
terms := array_append(terms, outline_of(sorted_letters(spelling)));
END IF;
terms := terms || stretch_terms(blurred_letters(spelling.letters));
END LOOP;
RETURN finished_terms(keys, terms);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.probes_under IS 'the work of likeness_probes';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.likeness_probes(
name text,
version @extschema@.uts39_version,
tailoring @extschema@.skeleton_tailoring)
RETURNS text[] LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN probes_under(name, version, likeness_rules(tailoring, version));$s$,
$s$COMMENT ON FUNCTION confusables_internal.likeness_probes IS
'the terms that a name looks up; one is a hook of each target that has the name within reach';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.members(catalog regclass) RETURNS SETOF oid LANGUAGE plpgsql STABLE AS $$
BEGIN
RETURN QUERY
SELECT oid FROM pg_proc
WHERE catalog = tableoid
AND (pronamespace = 'confusables_internal'::regnamespace OR oid = ANY (confusables_internal.public_routines()))
UNION ALL
SELECT oid FROM pg_type
WHERE catalog = tableoid AND typcategory <> 'A'
AND (typnamespace = 'confusables_internal'::regnamespace OR oid = ANY (confusables_internal.public_types()));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.members IS 'the routines or the types of pg_confusables';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.confusables_uninstall() RETURNS void
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
home CONSTANT pg_catalog.text := confusables_internal.home();
routines pg_catalog.text;
types pg_catalog.text;
BEGIN
SELECT string_agg(id::regprocedure::text, ', ') INTO routines
FROM confusables_internal.members('pg_proc') id WHERE id <> 'confusables_internal.public_types'::regproc;
SELECT string_agg(id::regtype::text, ', ') INTO types
FROM confusables_internal.members('pg_type') id WHERE id <> format('%s.confusables_status', home)::regtype;
DROP FUNCTION confusables_internal.public_types;
EXECUTE format('DROP VIEW %s.confusables_status', home);
EXECUTE format('ALTER DOMAIN %s.skeleton DROP CONSTRAINT has_tag', home);
EXECUTE format('ALTER DOMAIN %s.identifier_policy DROP CONSTRAINT is_policy', home);
EXECUTE 'DROP ROUTINE ' || routines;
EXECUTE 'DROP TYPE ' || types;
DROP SCHEMA confusables_internal;
END
$$;$s$,
$s$COMMENT ON FUNCTION @extschema@.confusables_uninstall() IS
'removes the portable edition, unless something depends on it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_exempt(name text, exempt text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (name = exempt) IS TRUE;$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_exempt IS 'whether a row holds the name that it was exempted with';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.first_column(query text) RETURNS SETOF text LANGUAGE plpgsql STABLE AS $$
BEGIN
RETURN QUERY EXECUTE pg_catalog.format('SELECT first::pg_catalog.text FROM (%s) found (first)', query);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.first_column IS 'the first column of a query, as text';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.read_rows(tbl regclass, query text) RETURNS SETOF text LANGUAGE sql STABLE STRICT
BEGIN ATOMIC
SELECT first_column(query);
END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.read_rows IS 'the first column of a query on a table, read as the caller';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.reserved_rules(
reserved text[], version @extschema@.uts39_version, forms @extschema@.skeleton_form[], tailoring text)
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
BEGIN
IF cardinality(reserved) > 10000 THEN
RAISE program_limit_exceeded USING MESSAGE = 'array has more than 10000 elements';
END IF;
RETURN (
SELECT jsonb_object_agg(form, rules || (
SELECT jsonb_object_agg('reserved=' || tailored_key(version::text, rules, form, name), '')
FROM unnest(reserved) name WHERE name IS NOT NULL))
FROM jsonb_each(rules_by_form(tailoring, version, forms)) each_form (form, rules)
WHERE cardinality(array_remove(reserved, NULL)) > 0);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.reserved_rules IS
'rules_by_form, with the keys of the reserved names among the rules; null if there are none';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.refusal_under(
name text, version @extschema@.uts39_version, policy text, by_form jsonb, forms @extschema@.skeleton_form[])
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE SET search_path = pg_catalog, confusables_internal, pg_temp AS $$
DECLARE
form pg_catalog.text;
BEGIN
IF name IS NULL THEN
RETURN NULL;
ELSIF policy IS NOT NULL AND NOT accepts(version::text, policy, name) THEN
RETURN (SELECT message FROM problems_of(version::text, policy, name, 1));
END IF;
FOREACH form IN ARRAY CASE WHEN by_form IS NULL THEN '{}' ELSE forms::text[] END LOOP
CONTINUE WHEN NOT (by_form -> form) ? ('reserved=' || tailored_key(version::text, by_form -> form, form, name));
RETURN shown(name) || ' is too much like a reserved name';
END LOOP;
RETURN NULL;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.refusal_under IS 'the work of refusal';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.refusal(
name text, exempt text, version @extschema@.uts39_version, policy @extschema@.identifier_policy, reserved text[],
reserved_forms @extschema@.skeleton_form[] DEFAULT '{caseless,strict}',
tailoring @extschema@.skeleton_tailoring DEFAULT '{}', decodes boolean DEFAULT false)
RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN refusal_under(nullif(name, exempt), version, policy,
reserved_rules(reserved, version, reserved_forms, tailoring), reserved_forms);$s$,
$s$COMMENT ON FUNCTION confusables_internal.refusal IS 'why a name breaks a policy or is like a reserved one, or null';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.may_repeat_sql(tbl regclass, key text) RETURNS text LANGUAGE sql STABLE
RETURN 'true';$s$,
$s$COMMENT ON FUNCTION confusables_internal.may_repeat_sql IS
'SQL for whether a row''s key may be another''s too; a filter would cost more here than it saves';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.base_type(type oid) RETURNS oid
LANGUAGE sql STABLE AS $$
WITH RECURSIVE chain AS (
SELECT oid, typbasetype FROM pg_type WHERE oid = type
UNION ALL
SELECT t.oid, t.typbasetype FROM pg_type t JOIN chain ON t.oid = chain.typbasetype)
SELECT oid FROM chain WHERE typbasetype = 0
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.base_type IS 'the type under all domains';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.column_name(tbl regclass, number integer) RETURNS name
LANGUAGE sql STABLE AS $$
SELECT attname FROM pg_attribute WHERE attrelid = tbl AND attnum = number
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.column_name IS 'the name of a column';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.columns_read(tbl regclass, expression pg_node_tree) RETURNS name[]
LANGUAGE sql STABLE AS $$
SELECT ARRAY(
SELECT confusables_internal.column_name(tbl, found[1]::integer)
FROM regexp_matches(expression::text, ':varattno ([0-9]+)', 'g') found)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.columns_read IS 'the columns of a stored expression, from left to right';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.depends_on_column(catalog regclass, object oid, tbl regclass, col name)
RETURNS boolean LANGUAGE sql STABLE AS $$
SELECT EXISTS (
SELECT FROM pg_depend JOIN pg_attribute ON (attrelid, attnum) = (refobjid, refobjsubid)
WHERE (classid, objid, refclassid, refobjid) = (catalog, object, 'pg_class'::regclass, tbl) AND attname = col)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.depends_on_column IS 'whether an object uses a column';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.table_tree(tbl regclass)
RETURNS TABLE (member regclass, parent regclass, depth integer, kind "char")
LANGUAGE sql STABLE ROWS 5 AS $$
WITH RECURSIVE tree (member, parent, depth) AS (
SELECT tbl::oid, NULL::oid, 0
UNION ALL
SELECT inhrelid, inhparent, depth + 1 FROM pg_inherits JOIN tree ON inhparent = member)
SELECT DISTINCT ON (member) member::regclass, parent::regclass, depth, relkind
FROM tree JOIN pg_class ON oid = member ORDER BY member, depth DESC
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.table_tree IS 'a table or index with its partitions and children';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.index_tree(tbl regclass)
RETURNS TABLE (member regclass, parent regclass, depth integer, kind "char")
LANGUAGE sql STABLE ROWS 5 AS $$
SELECT * FROM confusables_internal.table_tree(tbl)
WHERE depth = 0 OR (SELECT relkind = 'p' FROM pg_class WHERE oid = tbl)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.index_tree IS 'the tables that an index on this one covers';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.owner_of(tbl regclass) RETURNS regrole
LANGUAGE sql STABLE AS $$
SELECT relowner FROM pg_class WHERE oid = tbl
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.owner_of IS 'the owner of a table';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.beside(tbl regclass, relation name) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT format('%s.%I', relnamespace::regnamespace, relation) FROM pg_class WHERE oid = tbl
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.beside IS 'a name, quoted and qualified with the schema of a table';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.generation(tbl regclass, col name) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum)
WHERE (attrelid, attname) = (tbl, col) AND attgenerated <> ''
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.generation IS 'the expression of a generated column';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.expression_holder(catalog regclass, id oid)
RETURNS TABLE (kind text, tbl regclass, object_name text, definition text)
LANGUAGE sql STABLE ROWS 1 AS $$
SELECT 'index', indrelid::regclass, relname::text, pg_get_indexdef(id)
FROM pg_index JOIN pg_class ON oid = indexrelid
WHERE (catalog, indexrelid) = ('pg_class'::regclass, id) AND NOT relispartition
UNION ALL
SELECT CASE WHEN contypid = 0 THEN 'check' ELSE 'domain' END, nullif(conrelid, 0), conname, pg_get_constraintdef(id)
FROM pg_constraint WHERE (catalog, oid) = ('pg_constraint'::regclass, id) AND contype = 'c' AND coninhcount = 0
UNION ALL
SELECT CASE WHEN attgenerated = '' THEN 'default' ELSE 'generated column' END, adrelid, attname, expression
FROM pg_attrdef d JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum), pg_get_expr(adbin, adrelid) expression
WHERE (catalog, d.oid) = ('pg_attrdef'::regclass, id) AND NOT EXISTS (
SELECT FROM pg_inherits WHERE inhrelid = adrelid
AND confusables_internal.generation(inhparent, attname) = expression)
UNION ALL
SELECT CASE WHEN rulename <> '_RETURN' THEN 'rule' WHEN relkind = 'm' THEN 'materialized view' ELSE 'view' END,
ev_class, CASE WHEN rulename = '_RETURN' THEN relname ELSE rulename END, pg_get_ruledef(id)
FROM pg_rewrite r JOIN pg_class c ON c.oid = ev_class WHERE (catalog, r.oid) = ('pg_rewrite'::regclass, id)
UNION ALL
SELECT 'trigger', tgrelid, tgname, pg_get_triggerdef(id)
FROM pg_trigger WHERE (catalog, oid, tgparentid) = ('pg_trigger'::regclass, id, 0)
UNION ALL
SELECT 'row security policy', polrelid, polname,
concat_ws(' ', pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid))
FROM pg_policy WHERE (catalog, oid) = ('pg_policy'::regclass, id)
UNION ALL
SELECT 'statistics object', stxrelid, stxname, pg_get_statisticsobjdef(id)
FROM pg_statistic_ext WHERE (catalog, oid) = ('pg_statistic_ext'::regclass, id)
UNION ALL
SELECT 'partition key', oid, relname, pg_get_partkeydef(id)
FROM pg_class WHERE (catalog, oid, relkind) = ('pg_class'::regclass, id, 'p')
UNION ALL
SELECT 'domain default', NULL, typname, pg_get_expr(typdefaultbin, 0)
FROM pg_type WHERE (catalog, oid) = ('pg_type'::regclass, id)
UNION ALL
SELECT 'function', NULL, proname, concat_ws(' ', pg_get_function_arguments(id), pg_get_function_sqlbody(id))
FROM pg_proc WHERE (catalog, oid) = ('pg_proc'::regclass, id)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.expression_holder IS 'an object that can hold an expression';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.fingerprint(content text) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT left(encode(sha256(convert_to(content, 'UTF8')), 'hex'), 16)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.fingerprint IS 'a short hash, for names that a rerun finds again';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.candidate_names(stem text, suffix text) RETURNS SETOF name
LANGUAGE plpgsql STABLE AS $$
DECLARE
mark pg_catalog.text;
kept pg_catalog.text;
BEGIN
FOR attempt IN 0..99 LOOP
mark := coalesce(nullif(attempt, 0)::text, '');
IF octet_length(stem || mark || suffix) > 63 THEN
mark := '_' || left(confusables_internal.fingerprint(stem), 6) || mark;
END IF;
kept := stem;
WHILE octet_length(kept || mark || suffix) > 63 LOOP
kept := left(kept, -1);
END LOOP;
RETURN NEXT kept || mark || suffix;
END LOOP;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.candidate_names IS 'names of at most 63 bytes with this suffix, best first';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.free_name(tbl regclass, col name, suffix text) RETURNS name
LANGUAGE sql STABLE AS $$
SELECT candidate
FROM pg_class t,
confusables_internal.candidate_names(t.relname || '_' || col, suffix) WITH ORDINALITY c (candidate, n)
WHERE t.oid = tbl
AND NOT EXISTS (SELECT FROM pg_class WHERE (relname, relnamespace) = (candidate, t.relnamespace))
AND NOT EXISTS (SELECT FROM pg_constraint WHERE (conname, conrelid) = (candidate, tbl))
ORDER BY n LIMIT 1
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.free_name IS 'an unused name for an index or constraint on a column';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.tokens(definition text) RETURNS text[]
LANGUAGE sql IMMUTABLE AS $$
SELECT ARRAY(
SELECT found[1] FROM regexp_matches(definition COLLATE "C", $re$(?x)
      (?: '(?:[^']|'')*'
        | (?:"(?:[^"]|"")*" | \w+) (?:\.(?:"(?:[^"]|"")*" | \w+))*
        | :: | => | . ) \s*$re$, 'g') found)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.tokens IS
'SQL as the server prints it, cut into literals, qualified names and signs, each with the blanks after it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.unquote(literal text) RETURNS text
LANGUAGE sql IMMUTABLE AS $$
SELECT replace(substr(literal, 2, length(literal) - 2), '''''', '''') WHERE starts_with(literal, '''')
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.unquote IS 'the value of a literal token; null for any other token';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.typed_constants(definition text) RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
tokens pg_catalog.text[] := confusables_internal.tokens(definition);
result pg_catalog.jsonb := '{}'::jsonb;
BEGIN
FOR n IN 1..cardinality(tokens) - 2 LOOP
CONTINUE WHEN tokens[n + 1] <> '::' OR NOT starts_with(tokens[n], '''');
result := result || jsonb_build_object(
split_part(rtrim(tokens[n + 2]), '.', -1), confusables_internal.unquote(tokens[n]));
END LOOP;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.typed_constants IS
'the literals of printed SQL, by the bare name of their type';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.shown_list(names text[]) RETURNS text
LANGUAGE sql IMMUTABLE AS $$
SELECT string_agg(confusables_internal.shown(name), ', ')
|| CASE WHEN cardinality(names) > 5 THEN format(' and %s more', cardinality(names) - 5) ELSE '' END
FROM unnest(names[:5]) name
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.shown_list IS 'the first few of some names, for a message';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.decodes_domains(policy text) RETURNS boolean
LANGUAGE sql IMMUTABLE AS $$
SELECT coalesce(
CASE WHEN starts_with(policy, '{') THEN policy::jsonb ->> 'base' ELSE policy END IN ('email', 'domain'), false)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.decodes_domains IS 'whether xn-- and Unicode spell one name under a policy';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.say(message text)
LANGUAGE plpgsql AS $$
BEGIN
RAISE NOTICE '%', message;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.say IS 'announces a long step';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.patience() RETURNS text
LANGUAGE sql STABLE
RETURN coalesce(nullif(current_setting('lock_timeout'), '0'), '30s');$s$,
$s$COMMENT ON FUNCTION confusables_internal.patience IS 'how long a plan waits for a lock';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.briefly(tbl regclass, statements text[])
LANGUAGE plpgsql AS $$
DECLARE
patience pg_catalog.text := confusables_internal.patience();
deadline pg_catalog.timestamptz := pg_catalog.clock_timestamp() OPERATOR(pg_catalog.+) patience::pg_catalog.interval;
statement pg_catalog.text;
BEGIN
IF tbl IS NOT NULL THEN
EXECUTE pg_catalog.format('LOCK TABLE %s IN SHARE UPDATE EXCLUSIVE MODE', tbl);
END IF;
LOOP
BEGIN
SET LOCAL lock_timeout = '200ms';
FOREACH statement IN ARRAY statements LOOP
EXECUTE statement;
END LOOP;
EXIT;
EXCEPTION WHEN lock_not_available THEN
IF pg_catalog.clock_timestamp() OPERATOR(pg_catalog.>) deadline THEN
RAISE;
END IF;
END;
PERFORM pg_catalog.pg_sleep(0.5);
END LOOP;
PERFORM pg_catalog.set_config('lock_timeout', patience, true);
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.briefly IS
'runs statements as one, and steps back whenever a lock is not free, so that no writer queues behind it for long';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.require_valid_index(index regclass)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
IF NOT (SELECT indisvalid FROM pg_index WHERE indexrelid = index) THEN
RAISE object_not_in_prerequisite_state USING
MESSAGE = format('index %s was not built to the end', index), HINT = 'Generate the plan again, and run it.';
END IF;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.require_valid_index IS 'stops a plan that has gone on after an error';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.require_valid_check(tbl regclass, domain regtype, check_name name)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
PERFORM FROM pg_constraint WHERE conname = check_name AND (conrelid = tbl OR contypid = domain) AND convalidated;
IF NOT FOUND THEN
RAISE object_not_in_prerequisite_state USING
MESSAGE = format('constraint %I was not validated', check_name), HINT = 'Generate the plan again, and run it.';
END IF;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.require_valid_check IS 'stops a plan that has gone on after an error';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.require_owner(tbl regclass)
LANGUAGE plpgsql AS $$
BEGIN
IF NOT pg_has_role(confusables_internal.owner_of(tbl), 'USAGE') THEN
RAISE insufficient_privilege USING MESSAGE = format('must be owner of table %s', tbl);
END IF;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.require_owner IS 'refuses a caller who does not own a table';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.require_all_rows(tbl regclass)
LANGUAGE plpgsql AS $$
BEGIN
IF row_security_active(tbl) THEN
RAISE insufficient_privilege USING
MESSAGE = format('row-level security may hide rows of %s', tbl),
HINT = 'Use a role with BYPASSRLS, or confusables_protect or confusables_migrate, which see every row.';
END IF;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.require_all_rows IS 'refuses to judge a table by some of its rows';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.take_over(tbl regclass) RETURNS text[]
LANGUAGE plpgsql AS $$
BEGIN
CALL confusables_internal.require_owner(tbl);
IF (SELECT relkind IN ('r', 'p') FROM pg_class WHERE oid = tbl) THEN
EXECUTE format('LOCK TABLE %s IN ACCESS EXCLUSIVE MODE', tbl);
END IF;
IF NOT row_security_active(tbl) THEN
RETURN '{}';
END IF;
EXECUTE format('ALTER TABLE %s NO FORCE ROW LEVEL SECURITY', tbl);
RETURN ARRAY[format('ALTER TABLE %s FORCE ROW LEVEL SECURITY', tbl)];
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.take_over IS
'locks a table and lets its owner see every row; returns the statements that undo the latter';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.quoted_sql(statement text) RETURNS text
LANGUAGE sql IMMUTABLE AS $$
SELECT CASE WHEN strpos(statement, '$') = 0 THEN '$sql$' || statement || '$sql$' ELSE quote_literal(statement) END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.quoted_sql IS 'a statement as a literal that people can read';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.announced(online boolean, message text) RETURNS text[]
LANGUAGE sql STABLE AS $$
SELECT ARRAY(SELECT format('CALL confusables_internal.say(%L)', message) WHERE online)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.announced IS 'the step that says what comes next';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.together(online boolean, tbl regclass, statements text[]) RETURNS text[]
LANGUAGE sql STABLE AS $$
SELECT CASE WHEN NOT online OR cardinality(statements) = 0 THEN statements ELSE ARRAY[format(
E'CALL confusables_internal.briefly(%L, ARRAY[\n  %s])',
(SELECT tbl FROM pg_class WHERE oid = tbl AND relkind IN ('r', 'p')),
(SELECT string_agg(confusables_internal.quoted_sql(statement), E',\n  ') FROM unnest(statements) statement))] END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.together IS 'the steps that run statements in one transaction';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.undeferred(tbl regclass, steps text[]) RETURNS text[]
LANGUAGE sql STABLE AS $$
SELECT CASE WHEN names IS NULL OR steps = '{}' THEN steps
ELSE format('SET CONSTRAINTS %s IMMEDIATE', names) || steps || format('SET CONSTRAINTS %s DEFERRED', names) END
FROM (
SELECT string_agg(DISTINCT format('%s.%I', connamespace::regnamespace, conname), ', ') AS names
FROM confusables_internal.table_tree(tbl) JOIN pg_trigger ON tgrelid = member
JOIN pg_constraint c ON c.oid = tgconstraint WHERE tginitdeferred) deferred
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.undeferred IS 'steps during which a table''s constraints are checked at once';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.grantee_sql(grantee oid) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT CASE WHEN grantee = 0 THEN 'PUBLIC' ELSE grantee::regrole::text END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.grantee_sql IS 'a role as GRANT names it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.drop_index_step(online boolean, index text) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT format('DROP INDEX %sIF EXISTS %s', CASE WHEN online THEN 'CONCURRENTLY ' END, index)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.drop_index_step IS 'the step that drops an index';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.as_plan(steps text[]) RETURNS SETOF text
LANGUAGE sql STABLE AS $$
SELECT step || ';' FROM (SELECT strpos(array_to_string(steps, ''), chr(92)) > 0 AS has_backslash) text, unnest(
format('SET lock_timeout = %L', confusables_internal.patience())
|| ARRAY(SELECT 'SET standard_conforming_strings = on' WHERE has_backslash) || steps
|| ARRAY(SELECT 'RESET standard_conforming_strings' WHERE has_backslash)
|| format('SET lock_timeout = %L', current_setting('lock_timeout'))) step
WHERE cardinality(steps) > 0
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.as_plan IS 'steps as psql runs them';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.finding') IS NULL THEN
  CREATE TYPE confusables_internal.finding AS (
  tbl regclass, object_name text, problem text, names text[], detail text, can_grandfather boolean);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.finding IS 'a row of the migration report';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.protection') IS NULL THEN
  CREATE TYPE confusables_internal.protection AS (
  tbl regclass, col name, version text, forms text[], policy text, reserved text[], scope name[], exempt_column name,
  tailoring text, reserved_forms text[], decodes boolean);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.protection IS 'how a column is, or is to be, protected';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.constant(value text, type name) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT format('%L::%s.%I', value, confusables_internal.home(), type)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.constant IS 'SQL for a value of one of the extension''s types';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.key_sql(p confusables_internal.protection, form text, name text DEFAULT NULL)
RETURNS text LANGUAGE plpgsql STABLE AS $$
DECLARE
subject pg_catalog.text := coalesce(quote_literal(name), quote_ident(p.col)) || '::pg_catalog.text';
BEGIN
RETURN format('%s.to_skeleton(%s, %s, %s%s)', confusables_internal.home(),
CASE WHEN p.decodes THEN format('%s.domain_to_unicode(%s)', confusables_internal.home(), subject) ELSE subject END,
confusables_internal.constant(p.version, 'uts39_version'), confusables_internal.constant(form, 'skeleton_form'),
CASE WHEN p.tailoring <> '{}' THEN ', ' || confusables_internal.constant(p.tailoring, 'skeleton_tailoring') END);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.key_sql IS 'SQL for the key of a name, or else of the column';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.row_sql(p confusables_internal.protection, function name, rest text DEFAULT '')
RETURNS text LANGUAGE sql STABLE AS $$
SELECT format('confusables_internal.%I(%I::pg_catalog.text, %s%s)',
function, p.col, coalesce(quote_ident(p.exempt_column), 'NULL'), rest)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.row_sql IS 'SQL that calls a function on the column and its exempt column';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.has_options(p confusables_internal.protection) RETURNS boolean
LANGUAGE sql IMMUTABLE AS $$
SELECT (p.reserved_forms, p.tailoring, p.decodes) <> ('{caseless,strict}', '{}', false)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.has_options IS 'whether reserved names compare in any but the default way';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.rules_sql(p confusables_internal.protection, with_options boolean DEFAULT false)
RETURNS text LANGUAGE sql STABLE AS $$
SELECT format(', %s, %s, %L::pg_catalog.text[]%s', confusables_internal.constant(p.version, 'uts39_version'),
confusables_internal.constant(p.policy, 'identifier_policy'), p.reserved,
CASE WHEN with_options OR confusables_internal.has_options(p) THEN format(', %s[], %s, %s',
confusables_internal.constant(p.reserved_forms::text, 'skeleton_form'),
confusables_internal.constant(p.tailoring, 'skeleton_tailoring'), p.decodes::text) END)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.rules_sql IS 'SQL for the further arguments of check_name and refusal';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.name_checks(only_table regclass) RETURNS TABLE (
id oid, tbl regclass, col name, name name, version text, policy text, reserved text[], list regtype,
reserved_forms text[], tailoring text, decodes boolean, exempt_column name, is_valid boolean)
LANGUAGE sql STABLE ROWS 1 AS $$
SELECT k.oid, conrelid, columns[1], conname, constants ->> 'uts39_version', constants ->> 'identifier_policy',
coalesce(confusables_internal.typed_constants(pg_get_expr(typdefaultbin, 0)) ->> 'text',
constants ->> 'text', '{}')::text[],
list.oid, coalesce(constants ->> 'skeleton_form', '{caseless,strict}')::text[],
coalesce(constants ->> 'skeleton_tailoring', '{}'),
'true' = ANY (confusables_internal.tokens(definition)), columns[2], convalidated
FROM (
SELECT oid, conrelid, conname, conbin, convalidated, pg_get_expr(conbin, conrelid) AS definition FROM pg_constraint
WHERE (only_table IS NULL OR conrelid = only_table) AND oid IN (
SELECT objid FROM pg_depend JOIN pg_proc f ON (refclassid, refobjid) = ('pg_proc'::regclass, f.oid)
WHERE (classid, proname, pronamespace)
= ('pg_constraint'::regclass, 'check_name', 'confusables_internal'::regnamespace))) k
CROSS JOIN confusables_internal.columns_read(conrelid, conbin) columns
CROSS JOIN confusables_internal.typed_constants(definition) constants
LEFT JOIN pg_depend d ON (classid, objid, refclassid) = ('pg_constraint'::regclass, k.oid, 'pg_type'::regclass)
AND format_type(refobjid, NULL) = constants ->> 'regtype'
LEFT JOIN pg_type list ON list.oid = refobjid
WHERE conrelid > 0 AND starts_with(definition, 'confusables_internal.check_name(')
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.name_checks IS 'the checks that confusables_protect and its plans have made';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.stated_exempt_column(tbl regclass, col name) RETURNS name
LANGUAGE sql STABLE AS $$
SELECT tested[2] FROM pg_index, confusables_internal.columns_read(indrelid, indpred) tested
WHERE indrelid = tbl AND tested[1] = col AND pg_get_expr(indpred, indrelid) ~ '^confusables_internal\.is_exempt\('
LIMIT 1
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.stated_exempt_column IS 'the column that marks the exempt rows, or null';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.column_type(tbl regclass, col name) RETURNS oid
LANGUAGE plpgsql STABLE AS $$
DECLARE
type pg_catalog.oid;
BEGIN
IF tbl IS NULL OR col IS NULL THEN
RAISE null_value_not_allowed USING MESSAGE = 'a table or column must not be null';
END IF;
SELECT atttypid INTO type FROM pg_attribute WHERE attrelid = tbl AND attname = col AND attnum > 0
AND NOT attisdropped;
IF NOT FOUND THEN
RAISE undefined_column USING MESSAGE = format('column %I of %s does not exist', col, tbl);
END IF;
RETURN confusables_internal.base_type(type);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.column_type IS 'the base type of a column; an error if there is none';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.require_text_column(tbl regclass, col name) RETURNS void
LANGUAGE plpgsql STABLE AS $$
DECLARE
type pg_catalog.regtype := confusables_internal.column_type(tbl, col);
BEGIN
IF type <> 'text'::regtype AND NOT EXISTS (
SELECT FROM pg_cast WHERE (castsource, casttarget, castmethod, castcontext) = (type, 'text'::regtype, 'b', 'i'))
THEN
RAISE datatype_mismatch USING
MESSAGE = format('column %I of %s has the type %s', col, tbl, type),
HINT = 'Names must be text, varchar, citext or a domain over one of these.';
END IF;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.require_text_column IS 'refuses a column that cannot hold names';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.distinct_forms(forms text[], argument text) RETURNS text[]
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
result pg_catalog.text[] := ARRAY(SELECT DISTINCT unnest(forms) ORDER BY 1);
BEGIN
IF forms IS NULL OR array_position(result, NULL) IS NOT NULL THEN
RAISE null_value_not_allowed USING MESSAGE = format('%s must not be null', argument);
ELSIF result = '{}' THEN
RAISE invalid_parameter_value USING MESSAGE = format('%s must have at least one form', argument);
END IF;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.distinct_forms IS 'a list of forms, checked and sorted';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.requested(
tbl regclass, col name, version text, forms text[], policy text, reserved text[], scope name[],
tailoring text DEFAULT '{}', reserved_forms text[] DEFAULT '{caseless,strict}')
RETURNS confusables_internal.protection
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
SET quote_all_identifiers = off AS $$
DECLARE
p confusables_internal.protection;
BEGIN
PERFORM confusables_internal.require_text_column(tbl, col);
IF version IS NULL OR tailoring IS NULL THEN
RAISE null_value_not_allowed USING MESSAGE = 'the version and the tailoring must not be null';
ELSIF col = ANY (scope) THEN
RAISE invalid_parameter_value USING MESSAGE = format('column %I cannot be its own scope', col);
END IF;
p := ROW(tbl, col, version, confusables_internal.distinct_forms(forms, 'forms'), policy,
ARRAY(SELECT name FROM unnest(reserved) name WHERE name IS NOT NULL),
ARRAY(SELECT s FROM unnest(scope) WITH ORDINALITY given (s, n) GROUP BY s ORDER BY min(n)),
confusables_internal.stated_exempt_column(tbl, col), tailoring,
confusables_internal.distinct_forms(reserved_forms, 'reserved_forms'),
confusables_internal.decodes_domains(policy));
PERFORM confusables_internal.column_type(tbl, s) FROM unnest(p.scope) s;
EXECUTE format('SELECT confusables_internal.refusal(%L, NULL, %s, NULL, $1)',
'a', confusables_internal.constant(version, 'uts39_version')) USING p.reserved;
RETURN p;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.requested IS 'a caller''s arguments, checked and tidied';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.scope_values_sql(p confusables_internal.protection) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT format('ARRAY[%s]::pg_catalog.text[]',
string_agg(format(
'CASE WHEN %I IS DISTINCT FROM NULL THEN pg_catalog.concat(%1$I) END COLLATE pg_catalog."C"', s), ', '))
FROM unnest(p.scope) s
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.scope_values_sql IS 'SQL for a row''s scope as text, through no user''s cast';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.judged_rows_sql(
p confusables_internal.protection, with_clashes boolean, with_refusals boolean, with_row_ids boolean DEFAULT false)
RETURNS text LANGUAGE sql STABLE AS $$
SELECT format($sql$
    SELECT *, %s(%s) AS clashes FROM (
      SELECT %s%I::pg_catalog.text COLLATE pg_catalog."C" AS name, %s AS scope_values, %s AS exempt, %s AS refusal, %s%s
      FROM %s WHERE %4$I IS NOT NULL AND (%11$s)) named$sql$,
s.not_null, k.repeats, CASE WHEN with_row_ids THEN 'tableoid AS row_table, ctid AS row_id, ' END, p.col,
confusables_internal.scope_values_sql(p), confusables_internal.row_sql(p, 'is_exempt'), refusal,
s.columns, k.columns, p.tbl,
concat_ws(' OR ', CASE WHEN with_clashes THEN CASE WHEN p.scope = '{}' THEN k.suspects ELSE 'true' END END,
CASE WHEN with_refusals THEN refusal || ' IS NOT NULL' END))
FROM confusables_internal.row_sql(p, 'refusal', confusables_internal.rules_sql(p)) refusal,
LATERAL (
SELECT string_agg(format('%I AS scope_%s, ', s, n), '') AS columns,
string_agg(format('scope_%s, ', n), '') AS aliases,
string_agg(format('scope_%s IS DISTINCT FROM NULL AND ', n), '') AS not_null
FROM unnest(p.scope) WITH ORDINALITY given (s, n)) s,
LATERAL (
SELECT string_agg(format('%s AS key_%s', key, form), ', ') AS columns,
string_agg(confusables_internal.may_repeat_sql(p.tbl, key), ' OR ') AS suspects,
string_agg(
format('pg_catalog.count(*) OVER (PARTITION BY %skey_%s) OPERATOR(pg_catalog.>) 1', s.aliases, form), ' OR ')
AS repeats
FROM unnest(p.forms) form, confusables_internal.key_sql(p, form) key) k
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.judged_rows_sql IS 'a query for names with their keys and their faults';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.offenders_sql(p confusables_internal.protection, with_clashes boolean)
RETURNS text LANGUAGE sql STABLE AS $$
SELECT format('(%s) judged WHERE NOT exempt AND (refusal IS NOT NULL%s)',
confusables_internal.judged_rows_sql(p, with_clashes, true, true), CASE WHEN with_clashes THEN ' OR clashes' END)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.offenders_sql IS 'FROM and WHERE for the rows that need an exemption';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.group_leaders(links integer[]) RETURNS integer[]
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
leaders integer[] := ARRAY(SELECT generate_series(1, array_length(links, 1)));
a integer;
b integer;
BEGIN
FOR row_number IN 1..array_length(links, 1) LOOP
FOR form IN 1..array_length(links, 2) LOOP
a := row_number;
b := links[row_number][form];
CONTINUE WHEN b = 0;
WHILE leaders[a] <> a OR leaders[b] <> b LOOP
leaders[a] := leaders[leaders[a]];
leaders[b] := leaders[leaders[b]];
a := leaders[a];
b := leaders[b];
END LOOP;
leaders[greatest(a, b)] := least(a, b);
END LOOP;
END LOOP;
FOR row_number IN 1..array_length(links, 1) LOOP
leaders[row_number] := leaders[leaders[row_number]];
END LOOP;
RETURN leaders;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.group_leaders IS
'the first row of each row''s group, from a row that it clashes with in each form (0 for none)';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.clash_group') IS NULL THEN
  CREATE TYPE confusables_internal.clash_group AS (names text[], forms text[], scope_values text[], exempt boolean);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.clash_group IS 'names that look alike, and the forms in which they do';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.clash_groups(p confusables_internal.protection)
RETURNS SETOF confusables_internal.clash_group
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
scope text := (SELECT string_agg(format('scope_%s, ', n), '') FROM generate_subscripts(p.scope, 1) n);
query text := format($sql$
    WITH linked AS MATERIALIZED (
      SELECT n, name, scope_values, exempt, ARRAY[%s] AS links
      FROM (
        SELECT (row_number() OVER ())::integer AS n, * FROM (%s) judged
        WHERE array_position(scope_values, NULL) IS NULL) numbered)
    SELECT ROW(array_agg(name ORDER BY name), array_remove(ARRAY[%s], NULL), min(scope_values), bool_and(exempt))
    FROM linked JOIN unnest((SELECT confusables_internal.group_leaders(array_agg(links ORDER BY n)) FROM linked))
      WITH ORDINALITY grouped (leader, n) USING (n)
    GROUP BY leader HAVING count(*) > 1 ORDER BY count(*) DESC, min(name), min(scope_values)$sql$,
(SELECT string_agg(format(
'CASE WHEN count(*) OVER (PARTITION BY %1$skey_%2$s) > 1 THEN min(n) OVER (PARTITION BY %1$skey_%2$s) ELSE 0 END',
scope, form), ', ') FROM unnest(p.forms) form),
confusables_internal.judged_rows_sql(p, true, false),
(SELECT string_agg(format('CASE WHEN bool_or(links[%s] > 0) THEN %L END', n, form), ', ')
FROM unnest(p.forms) WITH ORDINALITY given (form, n)));
BEGIN
RETURN QUERY SELECT found_group.*
FROM confusables_internal.read_rows(p.tbl, query) printed,
CAST(printed AS confusables_internal.clash_group) found_group;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.clash_groups IS 'the groups of names that clash, directly or through others';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.audit(p confusables_internal.protection)
RETURNS SETOF confusables_internal.clash_group
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
SET quote_all_identifiers = off AS $$
BEGIN
IF p.policy IS NULL THEN
p.decodes := EXISTS (
SELECT FROM confusables_internal.name_checks(p.tbl) WHERE col = p.col
AND confusables_internal.decodes_domains(policy));
END IF;
RETURN QUERY SELECT * FROM confusables_internal.clash_groups(p);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.audit IS 'the same, under the column''s own policy unless one is given';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.violations(p confusables_internal.protection)
RETURNS TABLE (name text, message text)
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
RETURN QUERY SELECT fields[1], fields[2]
FROM confusables_internal.read_rows(p.tbl, format(
'SELECT ARRAY[name, refusal COLLATE "C"] FROM (%s) judged WHERE refusal IS NOT NULL ORDER BY name',
confusables_internal.judged_rows_sql(p, false, true))) printed, CAST(printed AS text[]) fields;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.violations IS 'the names that break the policy or are like a reserved one';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.confusables_audit(
tbl regclass,
col name,
version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
forms @extschema@.skeleton_form[] DEFAULT '{caseless,visual}',
scope name[] DEFAULT '{}')
RETURNS TABLE (names text[], matching_forms @extschema@.skeleton_form[], scope_values text[], exempt boolean)
LANGUAGE sql STABLE
BEGIN ATOMIC
SELECT g.names, g.forms::@extschema@.skeleton_form[], g.scope_values, g.exempt
FROM confusables_internal.audit(
confusables_internal.requested(tbl, col, version::text, confusables_audit.forms::text[], NULL, NULL, scope)) g;
END;$s$,
$s$COMMENT ON FUNCTION @extschema@.confusables_audit(
regclass, name, @extschema@.uts39_version, @extschema@.skeleton_form[], name[]) IS
'the groups of look-alikes in a column, largest first';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.confusables_audit(
tbl regclass,
col text,
version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
forms @extschema@.skeleton_form[] DEFAULT '{caseless,visual}',
scope name[] DEFAULT '{}',
tailoring @extschema@.skeleton_tailoring DEFAULT '{}',
policy @extschema@.identifier_policy DEFAULT NULL)
RETURNS TABLE (names text[], matching_forms @extschema@.skeleton_form[], scope_values text[], exempt boolean)
LANGUAGE sql STABLE
BEGIN ATOMIC
SELECT g.names, g.forms::@extschema@.skeleton_form[], g.scope_values, g.exempt
FROM confusables_internal.audit(confusables_internal.requested(
tbl, col::name, version::text, confusables_audit.forms::text[], policy::text, NULL, scope, tailoring::text)) g;
END;$s$,
$s$COMMENT ON FUNCTION @extschema@.confusables_audit(
regclass, text, @extschema@.uts39_version, @extschema@.skeleton_form[], name[], @extschema@.skeleton_tailoring,
@extschema@.identifier_policy) IS 'the groups of look-alikes in a column, largest first';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.confusables_violations(
tbl regclass,
col name,
version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
policy @extschema@.identifier_policy DEFAULT 'username',
reserved text[] DEFAULT '{}')
RETURNS TABLE (name text, message text)
LANGUAGE sql STABLE
BEGIN ATOMIC
SELECT * FROM confusables_internal.violations(
confusables_internal.requested(tbl, col, version::text, '{standard}', policy::text, reserved, NULL));
END;$s$,
$s$COMMENT ON FUNCTION @extschema@.confusables_violations(
regclass, name, @extschema@.uts39_version, @extschema@.identifier_policy, text[]) IS
'the names in a column that are not exempt, and break a policy or are like a reserved name';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.confusables_violations(
tbl regclass,
col text,
version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
policy @extschema@.identifier_policy DEFAULT 'username',
reserved text[] DEFAULT '{}',
tailoring @extschema@.skeleton_tailoring DEFAULT '{}',
reserved_forms @extschema@.skeleton_form[] DEFAULT '{caseless,strict}')
RETURNS TABLE (name text, message text)
LANGUAGE sql STABLE
BEGIN ATOMIC
SELECT * FROM confusables_internal.violations(confusables_internal.requested(
tbl, col::name, version::text, '{standard}', policy::text, reserved, NULL,
tailoring::text, reserved_forms::text[]));
END;$s$,
$s$COMMENT ON FUNCTION @extschema@.confusables_violations(
regclass, text, @extschema@.uts39_version, @extschema@.identifier_policy, text[], @extschema@.skeleton_tailoring,
@extschema@.skeleton_form[]) IS
'the names in a column that are not exempt, and break a policy or are like a reserved name';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.named_row') IS NULL THEN
  CREATE TYPE confusables_internal.named_row AS (name text, scope text[], id text);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.named_row IS 'a row of an attached table, as a namespace sees it';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.name_request') IS NULL THEN
  CREATE TYPE confusables_internal.name_request AS (
  source integer, name text, scope text[], row_id text, old_name text, was text);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.name_request IS 'a row that wants a name';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.objection') IS NULL THEN
  CREATE TYPE confusables_internal.objection AS (code text, message text, name text, source integer, until timestamptz);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.objection IS 'one reason why a row cannot have a name';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.former_name') IS NULL THEN
  CREATE TYPE confusables_internal.former_name AS (
  name text, source integer, "row" text, at timestamptz, until timestamptz, transaction text, displaced boolean,
  n integer);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.former_name IS 'a name that was given up';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.key_row') IS NULL THEN
  CREATE TYPE confusables_internal.key_row AS (
  key text, scope text[], generation integer, holders jsonb, former confusables_internal.former_name[], place tid);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.key_row IS 'a row of the key table';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.name_batch') IS NULL THEN
  CREATE TYPE confusables_internal.name_batch AS (names text[], scopes text[], counts integer[]);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.name_batch IS 'names, each with its scope as text and a change of its count';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.hindrance') IS NULL THEN
  CREATE TYPE confusables_internal.hindrance AS (problem text, names text[], detail text, n integer);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.hindrance IS
'names that stand in the way of attaching a table or changing the rules';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.run_here(statement text, path text) RETURNS SETOF text
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
PERFORM set_config('search_path', path, true);
RETURN QUERY EXECUTE statement;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.run_here IS 'runs a query for text under a search path';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.run_errand(mail text) RETURNS boolean
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
EXECUTE format($sql$
    INSERT INTO pg_temp.%1$I (answer, n)
    SELECT a.* FROM pg_temp.%1$I m, confusables_internal.run_here(m.statement, m.path) WITH ORDINALITY a$sql$, mail);
RETURN true;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.run_errand IS 'answers the query in a mail table';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.errand_key(mail text) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
is_done boolean;
BEGIN
EXECUTE 'SELECT confusables_internal.run_errand($1)' INTO is_done USING mail;
RETURN is_done;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.errand_key IS 'run_errand, as an index may call it';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.create_errand(owner regrole, mail text, errand text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
EXECUTE format($sql$
    CREATE TEMPORARY TABLE %2$I (statement text, path text, answer text, n bigint) ON COMMIT DROP;
    GRANT SELECT, INSERT ON pg_temp.%2$I TO %1$s;
    CREATE TEMPORARY TABLE %3$I ON COMMIT DROP AS SELECT %2$L::text AS mail;
    ALTER TABLE pg_temp.%3$I OWNER TO %1$s;
    CREATE INDEX ON pg_temp.%3$I (confusables_internal.errand_key(mail))$sql$, owner, mail, errand);
EXCEPTION WHEN insufficient_privilege OR read_only_sql_transaction THEN
RAISE USING ERRCODE = SQLSTATE, MESSAGE = format('cannot act as role %s: %s', owner, SQLERRM),
DETAIL = 'That takes a transaction that may write, TEMP on the database for both roles, and SET on that role.',
HINT = format('Or make the call as %s.', owner);
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.create_errand IS 'creates the two tables by which the caller acts as a role';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.run_by_index(owner regrole, statement text, path text) RETURNS SETOF text
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
caller regrole := quote_ident(current_user)::regrole;
mail text := format('confusables_mail_%s_%s', caller::oid, owner::oid);
errand text := mail || '_errand';
BEGIN
IF to_regclass('pg_temp.' || mail) IS NULL THEN
CALL confusables_internal.create_errand(owner, mail, errand);
END IF;
IF (confusables_internal.owner_of(to_regclass('pg_temp.' || mail)),
confusables_internal.owner_of(to_regclass('pg_temp.' || errand)))
IS DISTINCT FROM (caller, owner)
THEN
RAISE duplicate_table USING MESSAGE = format('the temporary table %s is not of pg_confusables', mail);
END IF;
EXECUTE format('INSERT INTO pg_temp.%I VALUES ($1, $2)', mail) USING statement, path;
EXECUTE format('REINDEX TABLE pg_temp.%I', errand);
RETURN QUERY EXECUTE format($sql$SELECT answer || '' FROM pg_temp.%I WHERE n > 0 ORDER BY n$sql$, mail);
EXECUTE format('TRUNCATE pg_temp.%I', mail);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.run_by_index IS 'runs a query as another role, without native code';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.act_as(owner regrole, statement text, path text DEFAULT 'pg_catalog, pg_temp')
RETURNS SETOF text LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
native regproc := to_regprocedure('confusables_internal.as_owner(oid, text, text)');
BEGIN
IF pg_get_userbyid(owner) = current_user THEN
RETURN QUERY SELECT * FROM confusables_internal.run_here(statement, path);
ELSIF native IS NOT NULL THEN
RETURN QUERY EXECUTE format('SELECT * FROM %s($1, $2, $3)', native) USING owner::oid, statement, path;
ELSE
RETURN QUERY SELECT * FROM confusables_internal.run_by_index(owner, statement, path);
END IF;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.act_as IS 'runs a query for text with no more rights than a role has';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.as_table_owner(tbl regclass, query text) RETURNS SETOF text
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
SET extra_float_digits = 1 SET bytea_output = hex SET jit = off AS $$
DECLARE
owner regrole := confusables_internal.owner_of(tbl);
is_forced boolean;
BEGIN
CALL confusables_internal.require_owner(tbl);
is_forced := (SELECT relforcerowsecurity FROM pg_class WHERE oid = tbl)
AND (SELECT confusables_internal.act_as(
owner, format('SELECT row_security_active(%s::oid)::text', tbl::oid)))::boolean;
IF is_forced THEN
EXECUTE format('ALTER TABLE %s NO FORCE ROW LEVEL SECURITY', tbl);
END IF;
RETURN QUERY SELECT * FROM confusables_internal.act_as(owner, query);
IF is_forced THEN
EXECUTE format('ALTER TABLE %s FORCE ROW LEVEL SECURITY', tbl);
END IF;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.as_table_owner IS
'runs a query as a table''s owner, over all rows; under forced row-level security that locks the table';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.namespace_schemas() RETURNS SETOF oid
LANGUAGE sql STABLE ROWS 2 AS $$
SELECT n.oid FROM pg_constraint JOIN pg_class c ON c.oid = conrelid JOIN pg_namespace n ON n.oid = relnamespace
WHERE conname = 'confusables_namespace' AND relname = 'settings' AND relowner = nspowner AND relpersistence <> 't'
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.namespace_schemas IS 'the schemas that are namespaces';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.namespace_owner(namespace name) RETURNS regrole
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
owner regrole := (
SELECT nspowner FROM pg_namespace
WHERE nspname = namespace AND oid IN (SELECT confusables_internal.namespace_schemas()));
BEGIN
IF namespace IS NULL THEN
RAISE null_value_not_allowed USING MESSAGE = 'the namespace must not be null';
ELSIF owner IS NULL THEN
RAISE undefined_object USING
MESSAGE = format('namespace %I does not exist', namespace), HINT = 'Call confusables_create_namespace first.';
ELSIF NOT pg_has_role(owner, 'USAGE') THEN
RAISE insufficient_privilege USING MESSAGE = format('must be owner of namespace %I', namespace);
END IF;
RETURN owner;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.namespace_owner IS 'a namespace''s owner; an error unless the caller is it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.namespace_path(namespace name) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT format('pg_catalog, %I, pg_temp', namespace)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.namespace_path IS 'the search path inside a namespace';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.this_namespace() RETURNS name
LANGUAGE sql STABLE
RETURN (current_schemas(false))[2];$s$,
$s$COMMENT ON FUNCTION confusables_internal.this_namespace IS 'the namespace that a function works inside';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.inside(namespace name, function regproc, arguments text[] DEFAULT '{}')
RETURNS SETOF text LANGUAGE sql
SET search_path = pg_catalog, pg_temp SET jit = off SET IntervalStyle = postgres SET array_nulls = on AS $$
SELECT confusables_internal.act_as(
confusables_internal.namespace_owner(namespace),
format('SELECT %s(NULL::settings%s)::text',
function, (SELECT string_agg(', ' || quote_nullable(argument), '') FROM unnest(arguments) argument)),
confusables_internal.namespace_path(namespace))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.inside IS 'calls a function inside a namespace, as its owner';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.inside_step(namespace name, function regproc, arguments text[] DEFAULT '{}')
RETURNS text LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
SELECT format('SELECT confusables_internal.inside(%L, %L%s)', namespace, function,
(SELECT ', ARRAY[' || string_agg(quote_nullable(argument), ', ') || ']' FROM unnest(arguments) argument))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.inside_step IS 'the statement that calls a function inside a namespace';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.hand_over(function text, owner regrole)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
grantee oid;
BEGIN
EXECUTE format('ALTER FUNCTION %s OWNER TO %s', function, owner);
FOR grantee IN
SELECT 0 UNION SELECT a.grantee FROM pg_proc, aclexplode(proacl) a
WHERE oid = function::regproc AND a.grantee <> owner
LOOP
EXECUTE format('REVOKE ALL ON FUNCTION %s FROM %s', function, confusables_internal.grantee_sql(grantee));
END LOOP;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.hand_over IS 'gives a new function to a role, and to nobody else';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.create_entry(
namespace name, function name, parameters text, result text, body text, comment text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
signature text := format('%I.%I', namespace, function);
BEGIN
EXECUTE format(
'CREATE FUNCTION %s(%s) RETURNS %s LANGUAGE plpgsql SECURITY DEFINER SET search_path = %s '
'SET enable_seqscan = off SET jit = off AS %L',
signature, parameters, result, confusables_internal.namespace_path(namespace), format('BEGIN %s; END', body));
EXECUTE format('COMMENT ON FUNCTION %s IS %L', signature, comment);
CALL confusables_internal.hand_over(signature, confusables_internal.namespace_owner(namespace));
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.create_entry IS
'creates a function by which other roles get inside a namespace';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.calling_role() RETURNS name
LANGUAGE sql STABLE
RETURN coalesce(nullif(current_setting('role'), 'none'), session_user);$s$,
$s$COMMENT ON FUNCTION confusables_internal.calling_role IS
'the role that the client acts as; no SECURITY DEFINER function changes it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.refuse_blanket_grant() RETURNS boolean
LANGUAGE plpgsql STABLE AS $$
DECLARE
caller pg_catalog.name := confusables_internal.calling_role();
BEGIN
IF has_function_privilege(caller, to_regproc('reserved_changed'), 'EXECUTE')
AND NOT pg_has_role(caller, current_user, 'USAGE')
THEN
RAISE insufficient_privilege USING
MESSAGE = format('a grant on all functions of namespace %I does not allow this call',
confusables_internal.this_namespace()),
HINT = format('Have its owner call %s, and then grant functions by name.',
confusables_internal.repair_call(confusables_internal.this_namespace()));
END IF;
RETURN true;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.refuse_blanket_grant IS
'stops a caller who may only be here by a grant on all functions';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_meant_call() RETURNS boolean
LANGUAGE sql STABLE
RETURN pg_trigger_depth() > 0 OR confusables_internal.refuse_blanket_grant();$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_meant_call IS 'the same, for what a trigger calls whoever writes';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.newest_layout() RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN 2;$s$,
$s$COMMENT ON FUNCTION confusables_internal.newest_layout IS 'the number of the set of tables that this release creates';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.namespace_tables()
RETURNS TABLE (name name, layout integer, is_private boolean, columns text[], constraints text[], comment text)
LANGUAGE sql STABLE ROWS 9 AS $$
SELECT t.* FROM confusables_internal.home() home, LATERAL (VALUES
('settings'::name, 1, true,
ARRAY['layout integer NOT NULL', 'generation integer', $c$stage text NOT NULL DEFAULT 'in force'$c$,
'revision integer NOT NULL', $c$attaching integer[] NOT NULL DEFAULT '{}'$c$,
'has_leftovers boolean NOT NULL DEFAULT false', format('version %s.uts39_version NOT NULL', home),
format('forms %s.skeleton_form[] NOT NULL', home), format('policy %s.identifier_policy', home),
format('tailoring %s.skeleton_tailoring', home), 'decodes_domains boolean NOT NULL', 'hold interval NOT NULL'],
ARRAY['CONSTRAINT confusables_namespace PRIMARY KEY (generation)'],
'the rules; change them with confusables_alter_namespace'),
('keys', 1, true,
ARRAY['key text COLLATE "C"', 'scope text[] COLLATE "C"', 'generation integer', 'holders jsonb NOT NULL',
'former jsonb'],
ARRAY['PRIMARY KEY (key, scope, generation)'], 'the keys of the names that are taken or held; not for writing'),
('reserved', 1, false, ARRAY['name text COLLATE "C"'], ARRAY['PRIMARY KEY (name)'],
'names that nobody new may take or imitate'),
('reserved_keys', 1, true, ARRAY['key text COLLATE "C"', 'generation integer', 'name text COLLATE "C"'],
ARRAY['PRIMARY KEY (key, generation, name)'], 'the keys of the reserved names; not for writing'),
('permitted', 1, false, ARRAY['name text COLLATE "C"', 'scope text[] COLLATE "C"', 'note text'],
ARRAY['PRIMARY KEY (name)'], 'the next row with one of these names gets in, in this scope or else in any'),
('guarded', 2, false,
ARRAY['name text COLLATE "C" NOT NULL', format($c$reach %s.likeness NOT NULL DEFAULT 'padded'$c$, home),
'scope text[] COLLATE "C"', 'note text', 'except_table regclass', 'except_key text[] COLLATE "C"',
'id uuid DEFAULT gen_random_uuid()'],
ARRAY['PRIMARY KEY (id)', 'UNIQUE NULLS NOT DISTINCT (name, scope, except_table, except_key)'],
'names that no new one may imitate within their reach, in their scope or else in any'),
('guarded_keys', 2, true, ARRAY['hook text COLLATE "C"', 'generation integer', 'entry uuid'],
ARRAY['PRIMARY KEY (hook, generation, entry)'], 'the index of the guarded names; not for writing'),
('waivers', 2, true, ARRAY['transaction text COLLATE "C"'], ARRAY['PRIMARY KEY (transaction)'],
'the transactions that have called waive; not for writing'),
('untidy_keys', 2, true,
ARRAY['id uuid DEFAULT gen_random_uuid()', 'key text NOT NULL', 'scope text[] NOT NULL',
'generation integer NOT NULL'],
ARRAY['PRIMARY KEY (id)'], 'the keys to tidy when this transaction commits; not for writing')) t
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.namespace_tables IS
'each table, with the layout that brought it; its primary key comes first';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.layout_of(namespace name) RETURNS integer
LANGUAGE sql STABLE AS $$
SELECT substring(pg_get_expr(adbin, 0) FROM '^[0-9]{1,9}$')::integer
FROM pg_namespace n JOIN pg_class c ON (relnamespace, relname) = (n.oid, 'settings')
JOIN pg_attribute ON (attrelid, attname) = (c.oid, 'layout') JOIN pg_attrdef ON (adrelid, adnum) = (c.oid, attnum)
WHERE nspname = namespace
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.layout_of IS 'the layout of a namespace''s tables';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.shape_faults(namespace name)
RETURNS TABLE (problem text, tbl regclass, detail text, mending text)
LANGUAGE sql STABLE ROWS 1 AS $$
WITH wanted AS (
SELECT t.*, format('%I.%I', namespace, t.name) AS shown, c.oid, relpersistence, relforcerowsecurity
FROM confusables_internal.namespace_tables() t JOIN pg_namespace n ON nspname = namespace
LEFT JOIN pg_class c ON (relnamespace, relname, relkind) = (n.oid, t.name, 'r')
WHERE t.layout <= coalesce(confusables_internal.layout_of(namespace), 1)),
present AS (
SELECT wanted.*, definition, split_part(definition, ' ', 1) AS col, attnum, atttypid, attcollation
FROM wanted CROSS JOIN unnest(columns) definition
LEFT JOIN pg_attribute ON (attrelid, attname) = (oid, split_part(definition, ' ', 1)) WHERE oid IS NOT NULL)
SELECT 'lost_column', oid::regclass, format('%s has lost its column %s', shown, col), NULL
FROM present WHERE attnum IS NULL
UNION ALL
SELECT 'lost_table', NULL, format('%s is missing', shown), NULL FROM wanted WHERE oid IS NULL
UNION ALL
SELECT 'altered_table', oid, format('column %s of %s has lost its collation', col, shown),
format('ALTER TABLE %s ALTER %I TYPE %s COLLATE "C"', shown, col, atttypid::regtype)
FROM present WHERE strpos(definition, 'COLLATE') > 0 AND attcollation <> '"C"'::regcollation
UNION ALL
SELECT 'altered_table', oid, shown || ' ' || fault, format('ALTER TABLE %s %s', shown, change)
FROM wanted, LATERAL (VALUES
(NOT EXISTS (SELECT FROM pg_index WHERE indrelid = oid AND indisprimary), 'has lost its primary key',
'ADD ' || constraints[1]),
(relpersistence <> 'p', 'would be emptied by a crash', 'SET LOGGED'),
(relforcerowsecurity, 'may hide rows from its owner', 'NO FORCE ROW LEVEL SECURITY')) f (holds, fault, change)
WHERE oid IS NOT NULL AND holds
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.shape_faults IS
'how the tables of a namespace differ from what they were made as';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.starting_over(namespace name) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT format('restore it from a dump, or call confusables_drop_namespace(%L) and create it again', namespace)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.starting_over IS 'the remedy for a namespace that has lost a column';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.repair_call(namespace name) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT format('confusables_verify(%L, repair => true)', namespace)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.repair_call IS 'the remedy for most faults';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.require_whole(namespace name)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
fault record;
BEGIN
SELECT * INTO fault FROM confusables_internal.shape_faults(namespace)
WHERE problem <> 'altered_table' ORDER BY problem;
IF FOUND THEN
RAISE object_not_in_prerequisite_state USING
MESSAGE = format('namespace %I is damaged: %s', namespace, fault.detail),
HINT = CASE fault.problem WHEN 'lost_table' THEN format('Call %s.', confusables_internal.repair_call(namespace))
ELSE format('Dropping the extension does that; %s.', confusables_internal.starting_over(namespace)) END;
END IF;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.require_whole IS 'refuses a namespace that lacks a table or a column';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.keeps_snapshot() RETURNS boolean
LANGUAGE sql STABLE
RETURN current_setting('transaction_isolation') IN ('repeatable read', 'serializable');$s$,
$s$COMMENT ON FUNCTION confusables_internal.keeps_snapshot IS
'whether this transaction is blind to what others commit meanwhile';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.default_rules(ns anyelement) RETURNS anyelement
LANGUAGE plpgsql STABLE AS $$
DECLARE
defaults pg_catalog.jsonb;
BEGIN
EXECUTE (
SELECT format(
'SELECT jsonb_build_object(%s)', string_agg(format('%L, %s', attname, pg_get_expr(adbin, adrelid)), ', '))
FROM pg_attrdef JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum) WHERE adrelid = to_regclass('settings'))
INTO defaults;
RETURN jsonb_populate_record(ns, defaults);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.default_rules IS 'the defaults of the settings, as a row';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.namespace_rules(ns anyelement, will_write boolean DEFAULT false) RETURNS anyarray
LANGUAGE plpgsql AS $$
DECLARE
rules ALIAS FOR $0;
BEGIN
SELECT ARRAY(SELECT s FROM settings s ORDER BY s.generation) INTO rules;
IF cardinality(rules) = 0 AND will_write THEN
INSERT INTO settings DEFAULT VALUES ON CONFLICT DO NOTHING;
RETURN confusables_internal.namespace_rules(ns);
ELSIF cardinality(rules) = 0 THEN
rules := ARRAY[confusables_internal.default_rules(ns)];
END IF;
IF (rules[1]).layout > confusables_internal.newest_layout() THEN
RAISE feature_not_supported USING MESSAGE = 'this namespace was made by a later release of pg_confusables';
END IF;
RETURN rules;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.namespace_rules IS 'the rules in force, and then the coming ones if any';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.require_fresh_rules(ns anyelement) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
touched ALIAS FOR ns;
BEGIN
FOR touched IN
SELECT * FROM settings WHERE age(xmax) <= age(pg_snapshot_xmin(pg_current_snapshot())::xid)
LOOP
INSERT INTO settings VALUES (touched.*) ON CONFLICT DO NOTHING;
IF FOUND THEN
RAISE serialization_failure USING MESSAGE = 'the namespace was changed after this transaction began';
END IF;
END LOOP;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.require_fresh_rules IS
'stops a transaction whose snapshot shows rules that were replaced';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.writing_rules(ns anyelement) RETURNS anyarray
LANGUAGE plpgsql AS $$
BEGIN
IF confusables_internal.keeps_snapshot() THEN
PERFORM confusables_internal.require_fresh_rules(ns);
END IF;
RETURN confusables_internal.namespace_rules(ns, will_write => true);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.writing_rules IS
'the rows of the settings, for a transaction that will write keys';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.rules_in_force(ns anyelement) RETURNS anyelement
LANGUAGE plpgsql AS $$
BEGIN
RETURN (confusables_internal.namespace_rules(ns))[1];
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.rules_in_force IS 'the first row of the settings';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.describe_rules(ns anyelement) RETURNS jsonb
LANGUAGE plpgsql AS $$
BEGIN
RETURN to_jsonb(confusables_internal.namespace_rules(ns));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.describe_rules IS 'the rows of the settings, for callers outside';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.settings_of(namespace name) RETURNS jsonb
LANGUAGE sql AS $$
SELECT rules::jsonb FROM confusables_internal.inside(namespace, 'confusables_internal.describe_rules') rules
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.settings_of IS 'the rows of a namespace''s settings';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.require_read_committed()
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
IF current_setting('transaction_isolation') !~ 'committed' THEN
RAISE invalid_transaction_state USING
MESSAGE = 'a namespace can only be changed at the isolation level READ COMMITTED',
DETAIL = 'This transaction would not see names that were written while it waited for a lock.',
HINT = 'Start with BEGIN ISOLATION LEVEL READ COMMITTED, or use the plan.';
END IF;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.require_read_committed IS 'refuses a transaction with an old snapshot';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.revise(ns anyelement) RETURNS integer
LANGUAGE plpgsql AS $$
DECLARE
revised integer;
BEGIN
CALL confusables_internal.require_read_committed();
LOCK TABLE settings IN EXCLUSIVE MODE;
PERFORM confusables_internal.writing_rules(ns);
UPDATE settings SET revision = revision + 1 WHERE stage = 'in force' RETURNING revision INTO STRICT revised;
RETURN revised;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.revise IS 'begins a change of a namespace, and returns its new revision';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.stop_writers(ns anyelement) RETURNS integer
LANGUAGE plpgsql AS $$
BEGIN
LOCK TABLE settings IN ACCESS EXCLUSIVE MODE;
RETURN confusables_internal.revise(ns);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.stop_writers IS 'the same, once all who have read the settings have ended';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.require_revision(ns anyelement, expected integer) RETURNS anyelement
LANGUAGE plpgsql AS $$
BEGIN
LOCK TABLE settings IN ROW SHARE MODE;
PERFORM FROM settings WHERE stage = 'in force' AND revision = expected;
IF NOT FOUND THEN
RAISE object_not_in_prerequisite_state USING
MESSAGE = format('namespace %I was changed while this plan ran', confusables_internal.this_namespace()),
HINT = 'Generate the plan again, and run it.';
END IF;
RETURN confusables_internal.rules_in_force(ns);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.require_revision IS 'the rules in force, kept from changing until the commit';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.name_key(
name text, version @extschema@.uts39_version, form @extschema@.skeleton_form,
tailoring @extschema@.skeleton_tailoring, decodes boolean)
RETURNS text LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
WHEN tailoring IS NULL THEN
@extschema@.to_skeleton(CASE WHEN decodes THEN @extschema@.domain_to_unicode(name) ELSE name END, version, form)
ELSE @extschema@.to_skeleton(
CASE WHEN decodes THEN @extschema@.domain_to_unicode(name) ELSE name END, version, form, tailoring)
END::text;$s$,
$s$COMMENT ON FUNCTION confusables_internal.name_key IS 'a key as a namespace stores it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.obeys(
name text, version @extschema@.uts39_version, policy @extschema@.identifier_policy)
RETURNS boolean LANGUAGE sql STABLE PARALLEL SAFE
RETURN policy IS NULL OR @extschema@.is_valid_identifier(name, version, policy);$s$,
$s$COMMENT ON FUNCTION confusables_internal.obeys IS 'whether a policy, if there is one, accepts a name';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.breaches(
name text, version @extschema@.uts39_version, policy @extschema@.identifier_policy)
RETURNS TABLE (code text, message text) LANGUAGE sql STABLE STRICT PARALLEL SAFE ROWS 1
BEGIN ATOMIC
SELECT p.code, p.message FROM @extschema@.identifier_problems(name, version, policy) p;
END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.breaches IS 'why a policy refuses a name';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.keys_of(s anyelement, given text) RETURNS text[]
LANGUAGE plpgsql STABLE AS $$
DECLARE
result pg_catalog.text[];
BEGIN
FOR n IN 1..cardinality(s.forms) LOOP
result[n] := confusables_internal.name_key(given, s.version, s.forms[n], s.tailoring, s.decodes_domains);
END LOOP;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.keys_of IS 'the keys that a name takes';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.reserved_keys_of(s anyelement, given text) RETURNS text[]
LANGUAGE plpgsql STABLE AS $$
BEGIN
RETURN ARRAY[
confusables_internal.name_key(given, s.version, 'caseless', s.tailoring, s.decodes_domains),
confusables_internal.name_key(given, s.version, 'loose', s.tailoring, s.decodes_domains)];
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.reserved_keys_of IS 'the keys by which a name is compared with reserved ones';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.first_form_pattern(s anyelement) RETURNS text
LANGUAGE plpgsql STABLE AS $$
BEGIN
RETURN format('%s:%s:%%', s.version, s.forms[1]);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.first_form_pattern IS 'a LIKE pattern that finds one key of each name';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.decoded(name text, decodes boolean) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE WHEN decodes THEN @extschema@.domain_to_unicode(name) ELSE name END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.decoded IS
'a name, with its xn-- labels spelt out if it is an address or a domain';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.address_parts(address text) RETURNS text[]
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE AS $$
DECLARE
domain pg_catalog.text := split_part(address, '@', -1);
BEGIN
RETURN array_remove(
ARRAY[address, left(address, -length(domain) - 1), domain] || string_to_array(domain, '.'), '');
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.address_parts IS
'an address or a domain, its local part, its domain and each label';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.guarded_parts(name text, decodes boolean) RETURNS text[]
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE WHEN decodes THEN confusables_internal.address_parts(confusables_internal.decoded(name, true))
ELSE ARRAY[name] END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.guarded_parts IS
'the texts of a name that are compared with the guarded names';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.part_likeness(
part text, target text, version @extschema@.uts39_version, tailoring @extschema@.skeleton_tailoring, decodes boolean)
RETURNS @extschema@.likeness LANGUAGE sql STABLE PARALLEL SAFE
RETURN @extschema@.likeness_of(part, confusables_internal.decoded(target, decodes), version,
coalesce(tailoring, '{}'));$s$,
$s$COMMENT ON FUNCTION confusables_internal.part_likeness IS 'how like a guarded name one such text is';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.part_probes(
part text, version @extschema@.uts39_version, tailoring @extschema@.skeleton_tailoring)
RETURNS text[] LANGUAGE sql STABLE PARALLEL SAFE
RETURN confusables_internal.likeness_probes(part, version, coalesce(tailoring, '{}'));$s$,
$s$COMMENT ON FUNCTION confusables_internal.part_probes IS
'texts of which one is a hook of each guarded name that this one imitates';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.guard_hooks(
target text, reach @extschema@.likeness, version @extschema@.uts39_version,
tailoring @extschema@.skeleton_tailoring, decodes boolean)
RETURNS text[] LANGUAGE sql STABLE PARALLEL SAFE
RETURN confusables_internal.likeness_hooks(confusables_internal.decoded(target, decodes), reach, version,
coalesce(tailoring, '{}'));$s$,
$s$COMMENT ON FUNCTION confusables_internal.guard_hooks IS 'the texts under which a guarded name is indexed';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.differ_in_case_alone(a text, b text) RETURNS boolean
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
known name;
is_same boolean := lower(a COLLATE "C") = lower(b COLLATE "C");
BEGIN
IF is_same OR octet_length(a || b) = length(a || b) THEN
RETURN is_same;
END IF;
FOR known IN
SELECT collname FROM pg_collation
WHERE collnamespace = 'pg_catalog'::regnamespace AND collname IN ('default', 'und-x-icu', 'pg_c_utf8', 'C.utf8')
LOOP
EXECUTE format('SELECT lower($1 COLLATE %1$I) = lower($2 COLLATE %1$I)', known) INTO is_same USING a, b;
EXIT WHEN is_same;
END LOOP;
RETURN is_same;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.differ_in_case_alone IS 'whether two names are the same in lower case';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.plain_scope(in_scope text[]) RETURNS text[]
LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
IF in_scope IS NULL THEN
RAISE null_value_not_allowed USING MESSAGE = 'the scope must not be null', HINT = 'For no scope, leave it out.';
ELSIF array_ndims(in_scope) > 1 THEN
RAISE array_subscript_error USING MESSAGE = 'the scope must have one dimension';
END IF;
RETURN in_scope[:];
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.plain_scope IS 'a caller''s scope, as the triggers would write it';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.attached_column') IS NULL THEN
  CREATE TYPE confusables_internal.attached_column AS (
  namespace name, id integer, tbl regclass, col name, scope name[], condition_columns name[]);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.attached_column IS
'an attachment without its condition; the table is null if the record is lost';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.attachment') IS NULL THEN
  CREATE TYPE confusables_internal.attachment AS (
  namespace name, id integer, tbl regclass, col name, scope name[], condition text, condition_columns name[]);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.attachment IS 'a column whose names a namespace keeps';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.part_name(namespace name, id integer, part text) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT format('%I.attachment_%s_%s', namespace, id, part)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.part_name IS 'the qualified name of an object of an attachment';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.part_function(namespace name, id integer, part text) RETURNS oid
LANGUAGE sql STABLE AS $$
SELECT p.oid FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace
WHERE nspname = namespace AND proname = format('attachment_%s_%s', id, part)::name
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.part_function IS 'one of the functions of an attachment';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.record_of(namespace name, id integer) RETURNS oid
LANGUAGE sql STABLE AS $$
SELECT x.oid FROM pg_statistic_ext x JOIN pg_namespace n ON n.oid = stxnamespace
WHERE nspname = namespace AND stxname = format('attachment_%s_columns', id)::name
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.record_of IS 'the statistics object of an attachment';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.attached_columns(namespace name) RETURNS SETOF confusables_internal.attached_column
LANGUAGE plpgsql STABLE ROWS 2 SET search_path = pg_catalog, pg_temp SET plan_cache_mode = force_generic_plan AS $$
BEGIN
RETURN QUERY
SELECT namespace, id, stxrelid::regclass, columns[1], columns[2:again - 1], columns[again + 1:]
FROM pg_namespace n JOIN pg_proc p ON (pronamespace, proowner) = (n.oid, nspowner)
CROSS JOIN CAST(substring(proname FROM '^attachment_([0-9]{1,9})_names$') AS integer) id
LEFT JOIN pg_statistic_ext x ON (stxnamespace, stxname) = (n.oid, format('attachment_%s_columns', id)::name)
CROSS JOIN LATERAL (
SELECT array_agg((SELECT attname FROM pg_attribute WHERE (attrelid, attnum) = (stxrelid, number[1]::smallint)))
FROM regexp_matches(stxexprs::text, ':varattno ([0-9]+)', 'g') number) listed (columns),
array_position(columns, columns[1], 2) again
WHERE nspname = namespace AND proname LIKE 'attachment%' AND id IS NOT NULL ORDER BY id;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.attached_columns IS 'the attachments of a namespace';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.recorded_expressions(record oid) RETURNS text[]
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
SET quote_all_identifiers = off SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1
SET TimeZone = 'UTC' SET bytea_output = hex AS $$
BEGIN
RETURN pg_get_statisticsobjdef_expressions(record);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.recorded_expressions IS
'a record as it prints in every session; this locks its table';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.with_condition(c confusables_internal.attached_column)
RETURNS confusables_internal.attachment
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
opening CONSTANT text := '(true OR ';
recorded text := (confusables_internal.recorded_expressions(confusables_internal.record_of(c.namespace, c.id)))[2];
BEGIN
RETURN ROW(c.namespace, c.id, CASE WHEN starts_with(recorded, opening) THEN c.tbl END, c.col, c.scope,
nullif('(' || substr(recorded, length(opening) + 1), '(true)'),
ARRAY(SELECT DISTINCT unnest(c.condition_columns) ORDER BY 1));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.with_condition IS 'the whole of an attachment; this locks its table';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.attachments(namespace name) RETURNS SETOF confusables_internal.attachment
LANGUAGE sql STABLE ROWS 2 AS $$
SELECT a.* FROM confusables_internal.attached_columns(namespace) c, confusables_internal.with_condition(c) a
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.attachments IS 'the same for all of a namespace, so it is not for writers';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.attachment_of(namespace name, id integer) RETURNS confusables_internal.attachment
LANGUAGE sql STABLE AS $$
SELECT confusables_internal.with_condition(c) FROM confusables_internal.attached_columns(namespace) c
WHERE c.id = attachment_of.id
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.attachment_of IS 'one attachment, or null';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.table_of(source integer) RETURNS regclass
LANGUAGE plpgsql STABLE AS $$
BEGIN
RETURN (SELECT tbl FROM confusables_internal.attached_columns(confusables_internal.this_namespace())
WHERE id = source);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.table_of IS 'the table of one of this namespace''s sources';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_same_table(a integer, b integer) RETURNS boolean
LANGUAGE sql STABLE
RETURN CASE WHEN a = b THEN true
ELSE coalesce(confusables_internal.table_of(a) = confusables_internal.table_of(b), false) END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_same_table IS 'whether two sources are columns of one table';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.primary_key(tbl regclass) RETURNS name[]
LANGUAGE sql STABLE AS $$
SELECT ARRAY(SELECT confusables_internal.column_name(tbl, unnest(conkey)))
FROM pg_constraint WHERE conrelid = tbl AND contype = 'p'
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.primary_key IS 'the columns of a table''s primary key, or null';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.record_columns(a confusables_internal.attachment)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
SET client_min_messages = warning AS $$
DECLARE
record_name text := confusables_internal.part_name(a.namespace, a.id, 'columns');
BEGIN
EXECUTE 'DROP STATISTICS IF EXISTS ' || record_name;
EXECUTE format('CREATE STATISTICS %s (ndistinct) ON (num_nulls(%s)), (true OR %s) FROM %s', record_name,
(SELECT string_agg(quote_ident(col), ', ') FROM unnest(a.col || a.scope || a.col) col),
coalesce(a.condition, 'true'), a.tbl);
EXECUTE format('ALTER STATISTICS %s SET STATISTICS 0', record_name);
EXECUTE format('COMMENT ON STATISTICS %s IS %L', record_name, 'the columns and the condition of an attachment');
EXECUTE format('ALTER STATISTICS %s OWNER TO %s', record_name, confusables_internal.namespace_owner(a.namespace));
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.record_columns IS 'records what an attachment reads, in place of what it did';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.holder(source integer, name text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN source::text || ':' || name;$s$,
$s$COMMENT ON FUNCTION confusables_internal.holder IS 'how a name of a source stands among the holders of a key';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.holders_in(holders jsonb) RETURNS TABLE (source integer, name text, n integer)
LANGUAGE sql IMMUTABLE PARALLEL SAFE ROWS 1 AS $$
SELECT split_part(key, ':', 1)::integer, substr(key, strpos(key, ':') + 1), value::integer FROM jsonb_each(holders)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.holders_in IS 'the holders of a key, as rows';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.count_of(holders jsonb, holder text) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce((holders -> holder)::integer, 0);$s$,
$s$COMMENT ON FUNCTION confusables_internal.count_of IS 'the count of one holder of a key';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.recounted(holders jsonb, holder text, n integer) RETURNS jsonb
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE n WHEN 0 THEN holders - holder ELSE holders || jsonb_build_object(holder, n) END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.recounted IS 'the holders of a key, with a new count for one of them';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.added_counts(a jsonb, b jsonb) RETURNS jsonb
LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
SELECT coalesce(jsonb_object_agg(holder, n), '{}')
FROM jsonb_object_keys(a || b) holder,
CAST(confusables_internal.count_of(a, holder) + confusables_internal.count_of(b, holder) AS integer) n
WHERE n <> 0
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.added_counts IS 'two sets of holders as one';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.of_source(source integer) RETURNS jsonpath
LANGUAGE sql IMMUTABLE AS $$
SELECT ('$.keyvalue() ? (@.key starts with "' || source || ':")')::jsonpath
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.of_source IS 'finds the holders of one source';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.without_source(holders jsonb, source integer) RETURNS jsonb
LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
SELECT holders - ARRAY(SELECT h FROM jsonb_object_keys(holders) h WHERE starts_with(h, source || ':'))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.without_source IS 'the holders of a key, less those of one source';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.this_transaction() RETURNS text
LANGUAGE sql STABLE
RETURN concat(pg_current_xact_id_if_assigned(), '@', extract(epoch FROM now()));$s$,
$s$COMMENT ON FUNCTION confusables_internal.this_transaction IS 'a mark of this transaction';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.hold_end(given_up timestamptz, hold interval) RETURNS timestamptz
LANGUAGE sql IMMUTABLE
RETURN ((given_up AT TIME ZONE 'UTC') + hold) AT TIME ZONE 'UTC';$s$,
$s$COMMENT ON FUNCTION confusables_internal.hold_end IS 'when a hold ends, whatever the session''s time zone';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.held_until(f confusables_internal.former_name, hold interval) RETURNS timestamptz
LANGUAGE sql IMMUTABLE
RETURN least(f.until, confusables_internal.hold_end(f.at, hold));$s$,
$s$COMMENT ON FUNCTION confusables_internal.held_until IS 'when a former name is free; a shorter hold counts at once';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_held(f confusables_internal.former_name, hold interval) RETURNS boolean
LANGUAGE sql
RETURN clock_timestamp() < confusables_internal.held_until(f, hold);$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_held IS 'whether the hold on a former name still lasts';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_its_own(f confusables_internal.former_name, r confusables_internal.name_request)
RETURNS boolean
LANGUAGE sql STABLE
RETURN CASE WHEN f.name = r.old_name AND f.transaction = confusables_internal.this_transaction() THEN true
WHEN f."row" = r.row_id THEN confusables_internal.is_same_table(f.source, r.source) ELSE false END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_its_own IS 'whether a former name is that of the row that asks';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.former_names(stored jsonb) RETURNS confusables_internal.former_name[]
LANGUAGE plpgsql STABLE AS $$
DECLARE
result confusables_internal.former_name[] := '{}'::confusables_internal.former_name[];
BEGIN
FOR n IN 0..coalesce(jsonb_array_length(stored), 0) - 1 LOOP
result := result || jsonb_populate_record(NULL::confusables_internal.former_name, '{"n": 1}' || (stored -> n));
END LOOP;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.former_names IS 'reads the column `former`';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.stored_former(former confusables_internal.former_name[]) RETURNS jsonb
LANGUAGE sql STABLE
RETURN nullif(to_jsonb(former), '[]');$s$,
$s$COMMENT ON FUNCTION confusables_internal.stored_former IS 'writes the column `former`';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.still_held(former jsonb, hold interval, moment timestamptz) RETURNS jsonb
LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
SELECT jsonb_agg(entry) FROM jsonb_array_elements(former) entry,
jsonb_populate_record(NULL::confusables_internal.former_name, entry) f
WHERE moment < confusables_internal.held_until(f, hold)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.still_held IS 'the column `former` without the names whose hold is over';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.given_up_here(k confusables_internal.key_row, given text, is_displaced boolean)
RETURNS integer
LANGUAGE plpgsql STABLE AS $$
DECLARE
f confusables_internal.former_name;
BEGIN
FOR place IN 1..cardinality(k.former) LOOP
f := k.former[place];
IF f.name = given AND f.n > 0 AND f.displaced = is_displaced
AND f.transaction = confusables_internal.this_transaction() THEN
RETURN place;
END IF;
END LOOP;
RETURN NULL;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.given_up_here IS
'where a name that this transaction gave up stands in a key, or null';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.given_up_early(k confusables_internal.key_row, r confusables_internal.name_request)
RETURNS integer
LANGUAGE plpgsql STABLE AS $$
DECLARE
f confusables_internal.former_name;
BEGIN
FOR place IN 1..cardinality(k.former) LOOP
f := k.former[place];
IF f.n < 0 AND f.name = r.name AND f.source = r.source AND f.transaction = confusables_internal.this_transaction()
THEN
RETURN place;
END IF;
END LOOP;
RETURN NULL;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.given_up_early IS
'where a key says that the row no longer has the name it asks for, or null';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.one_row_fewer(former confusables_internal.former_name[], place integer)
RETURNS confusables_internal.former_name[]
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
f confusables_internal.former_name := former[place];
BEGIN
IF place IS NULL THEN
RETURN former;
END IF;
f.n := f.n - sign(f.n)::integer;
RETURN former[:place - 1] || CASE WHEN f.n <> 0 THEN ARRAY[f] END || former[place + 1:];
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.one_row_fewer IS 'former names, after one of their rows has come back';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.after_taking(
k confusables_internal.key_row, r confusables_internal.name_request, hold interval)
RETURNS confusables_internal.key_row
LANGUAGE plpgsql AS $$
DECLARE
holder pg_catalog.text := confusables_internal.holder(r.source, r.name);
early integer := confusables_internal.given_up_early(k, r);
returning_one integer := confusables_internal.given_up_here(k, r.was, false);
f confusables_internal.former_name;
kept confusables_internal.former_name[] := '{}'::confusables_internal.former_name[];
BEGIN
IF early IS NULL THEN
k.holders := confusables_internal.recounted(k.holders, holder,
confusables_internal.count_of(k.holders, holder) + 1);
END IF;
IF coalesce(early, returning_one) IS NOT NULL THEN
k.former := confusables_internal.one_row_fewer(k.former, coalesce(early, returning_one));
RETURN k;
END IF;
FOREACH f IN ARRAY confusables_internal.one_row_fewer(k.former, confusables_internal.given_up_here(k, r.was, true))
LOOP
f.displaced := true;
IF f.transaction = confusables_internal.this_transaction()
OR (confusables_internal.is_held(f, hold) AND NOT confusables_internal.is_its_own(f, r)) THEN
kept := kept || f;
END IF;
END LOOP;
k.former := kept;
RETURN k;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.after_taking IS 'a key, once a row has taken it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.farewell(source integer, leaving confusables_internal.named_row, hold interval)
RETURNS confusables_internal.former_name
LANGUAGE plpgsql AS $$
DECLARE
moment pg_catalog.timestamptz := clock_timestamp();
BEGIN
RETURN ROW(leaving.name, source, CASE WHEN hold > '0'
THEN leaving.id END, moment, confusables_internal.hold_end(moment, hold),
confusables_internal.this_transaction(), false, 1)::confusables_internal.former_name;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.farewell IS 'the former name of a row that gives its name up now';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.with_former(
former confusables_internal.former_name[], added confusables_internal.former_name, hold interval)
RETURNS confusables_internal.former_name[] LANGUAGE plpgsql AS $$
DECLARE
f confusables_internal.former_name;
namesakes integer := 0;
kept confusables_internal.former_name[] := '{}'::confusables_internal.former_name[];
BEGIN
FOREACH f IN ARRAY former LOOP
IF f.name = added.name AND f."row" <> added."row" AND confusables_internal.is_held(f, hold) THEN
namesakes := namesakes + 1;
END IF;
END LOOP;
IF namesakes >= 4 THEN
added."row" := NULL;
END IF;
FOREACH f IN ARRAY former LOOP
IF (f.name, f.source, f."row", f.n > 0) IS NOT DISTINCT FROM (added.name, added.source, added."row", added.n > 0)
THEN
added.n := added.n + CASE WHEN f.transaction = added.transaction AND NOT f.displaced THEN f.n ELSE 0 END;
ELSIF f.transaction = added.transaction OR confusables_internal.is_held(f, hold) THEN
kept := kept || f;
END IF;
END LOOP;
RETURN kept || added;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.with_former IS
'former names with one more, and without those that no longer matter';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.one_holder_fewer(holders jsonb, holder text, may_owe boolean) RETURNS jsonb
LANGUAGE sql STABLE
RETURN CASE WHEN may_owe OR confusables_internal.count_of(holders, holder) > 0
THEN confusables_internal.recounted(holders, holder, confusables_internal.count_of(holders, holder) - 1)
ELSE holders END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.one_holder_fewer IS 'the holders of a key, once a row has left it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.after_giving_up(
k confusables_internal.key_row, f confusables_internal.former_name, hold interval, may_owe boolean)
RETURNS confusables_internal.key_row LANGUAGE plpgsql AS $$
BEGIN
IF f.n > 0 THEN
k.holders := confusables_internal.one_holder_fewer(k.holders, confusables_internal.holder(f.source, f.name),
may_owe);
END IF;
k.former := confusables_internal.with_former(k.former, f, hold);
RETURN k;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.after_giving_up IS 'a key, once a row has given it up';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.key_row_at(
ns anyelement, wanted text, in_scope text[], of_generation integer, locks boolean)
RETURNS confusables_internal.key_row LANGUAGE plpgsql AS $$
DECLARE
stored pg_catalog.record;
BEGIN
IF locks THEN
SELECT holders, former, ctid AS place INTO stored FROM keys
WHERE key = wanted AND scope = in_scope AND generation BETWEEN of_generation AND of_generation
ORDER BY generation DESC LIMIT 1 FOR UPDATE;
ELSE
SELECT holders, former, ctid AS place INTO stored FROM keys
WHERE key = wanted AND scope = in_scope AND generation = of_generation;
END IF;
RETURN ROW(wanted, in_scope, of_generation, coalesce(stored.holders, '{}'),
CASE WHEN stored.former IS NULL THEN '{}' ELSE confusables_internal.former_names(stored.former) END,
stored.place)::confusables_internal.key_row;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.key_row_at IS 'the row of a key; an empty one if this transaction sees none';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.key_rows_of(s anyelement, given text, in_scope text[], locks boolean)
RETURNS confusables_internal.key_row[] LANGUAGE plpgsql AS $$
DECLARE
wanted pg_catalog.text;
result confusables_internal.key_row[];
BEGIN
FOREACH wanted IN ARRAY confusables_internal.keys_of(s, given) LOOP
result := result || confusables_internal.key_row_at(s, wanted, in_scope, s.generation, locks);
END LOOP;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.key_rows_of IS 'the rows of a name''s keys';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.lock_or_make_key(s anyelement, wanted text, in_scope text[])
RETURNS confusables_internal.key_row
LANGUAGE plpgsql AS $$
DECLARE
k confusables_internal.key_row;
BEGIN
LOOP
k := confusables_internal.key_row_at(s, wanted, in_scope, s.generation, locks => true);
EXIT WHEN k.place IS NOT NULL;
INSERT INTO keys VALUES (wanted, in_scope, s.generation, '{}') ON CONFLICT (key, scope, generation) DO NOTHING;
END LOOP;
RETURN k;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.lock_or_make_key IS
'locks the row of a key, and makes an empty one if there is none';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.store_key(ns anyelement, k confusables_internal.key_row) RETURNS boolean
LANGUAGE plpgsql AS $$
DECLARE
new_former pg_catalog.jsonb := confusables_internal.stored_former(k.former);
BEGIN
IF k.holders = '{}' AND new_former IS NULL THEN
DELETE FROM keys WHERE key = k.key AND ctid = k.place;
ELSE
UPDATE keys SET holders = k.holders, former = new_former WHERE key = k.key AND ctid = k.place;
END IF;
IF NOT FOUND THEN
RAISE object_not_in_prerequisite_state USING MESSAGE = 'a key could not be written',
HINT = 'Remove the triggers and policies that were added to the table keys.';
END IF;
RETURN true;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.store_key IS 'writes a locked row, or deletes it if nothing is left in it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.key_rows(s anyelement, key_pattern text, having_holder jsonpath)
RETURNS TABLE (stored_key text, in_scope text[], stored_holders jsonb) LANGUAGE plpgsql STABLE ROWS 100000 AS $$
BEGIN
RETURN QUERY SELECT key COLLATE "default", scope COLLATE "default", holders FROM keys
WHERE generation = s.generation AND key LIKE key_pattern AND holders @? having_holder;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.key_rows IS 'the rows of the key table under some rules';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.counted_holders(s anyelement)
RETURNS TABLE (source integer, name text, scope text[], n integer) LANGUAGE sql STABLE ROWS 100000 AS $$
SELECT h.source, h.name, k.in_scope, h.n
FROM confusables_internal.key_rows(s, confusables_internal.first_form_pattern(s), '$.*') k,
confusables_internal.holders_in(k.stored_holders) h WHERE h.n > 0
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.counted_holders IS 'every name that is taken';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.key_rows_among(s anyelement, wanted text[], only_scope text[])
RETURNS TABLE (stored_key text, in_scope text[], stored_holders jsonb, has_former boolean)
LANGUAGE plpgsql STABLE SET plan_cache_mode = force_custom_plan AS $$
BEGIN
IF only_scope IS NULL THEN
RETURN QUERY SELECT key COLLATE "default", scope COLLATE "default", holders, former IS NOT NULL FROM keys
WHERE key = ANY (wanted) AND generation = s.generation;
ELSE
RETURN QUERY SELECT key COLLATE "default", scope COLLATE "default", holders, former IS NOT NULL FROM keys
WHERE key = ANY (wanted) AND generation = s.generation AND scope = only_scope;
END IF;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.key_rows_among IS 'the rows that some keys have, in one scope or else in all';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.imitated(s anyelement, given text)
RETURNS TABLE (target text, in_scope text[], spared_table regclass, spared_row text)
LANGUAGE plpgsql STABLE ROWS 1 AS $$
DECLARE
part pg_catalog.text;
probes pg_catalog.text[];
candidates pg_catalog.uuid[];
BEGIN
FOREACH part IN ARRAY confusables_internal.guarded_parts(given, s.decodes_domains) LOOP
probes := confusables_internal.part_probes(part, s.version, s.tailoring);
candidates := ARRAY(SELECT entry FROM guarded_keys WHERE hook = ANY (probes) AND generation = s.generation);
CONTINUE WHEN candidates = '{}';
RETURN QUERY
SELECT name COLLATE "default", scope[:] COLLATE "default", except_table, except_key[:]::text COLLATE "default"
FROM guarded
WHERE id = ANY (candidates)
AND confusables_internal.part_likeness(part, name, s.version, s.tailoring, s.decodes_domains) <= reach;
END LOOP;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.imitated IS
'the guarded names that have a name within their reach, in whatever scope';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.has_guarded_names(s anyelement) RETURNS boolean
LANGUAGE plpgsql STABLE AS $$
BEGIN
IF s.layout = 1 THEN
RETURN false;
END IF;
PERFORM FROM guarded LIMIT 1;
RETURN FOUND;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.has_guarded_names IS 'whether there is any guarded name to imitate';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.objection_to(
given text, code text, other text, source integer DEFAULT NULL, until timestamptz DEFAULT NULL)
RETURNS confusables_internal.objection LANGUAGE plpgsql STABLE AS $$
BEGIN
RETURN ROW(code, confusables_internal.shown(given) || ' is too much like a ' || CASE code
WHEN 'taken' THEN 'name that is taken' WHEN 'held' THEN 'name that was given up recently' ELSE code || ' name' END,
other, source, until)::confusables_internal.objection;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.objection_to IS
'the objection that another name is in the way; its message does not show that';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.refusals(s anyelement, r confusables_internal.name_request)
RETURNS confusables_internal.objection[]
LANGUAGE plpgsql STABLE AS $$
DECLARE
shapes pg_catalog.text[] := confusables_internal.reserved_keys_of(s, r.name);
result confusables_internal.objection[] := '{}'::confusables_internal.objection[];
other pg_catalog.record;
BEGIN
IF NOT confusables_internal.obeys(r.name, s.version, s.policy) THEN
result := ARRAY(
SELECT ROW(code, message, NULL, NULL, NULL)::confusables_internal.objection
FROM confusables_internal.breaches(r.name, s.version, s.policy));
END IF;
FOR other IN SELECT name FROM reserved_keys WHERE key IN (shapes[1], shapes[2]) AND generation = s.generation LOOP
result := result || confusables_internal.objection_to(r.name, 'reserved', other.name);
END LOOP;
IF confusables_internal.has_guarded_names(s) THEN
FOR other IN SELECT * FROM confusables_internal.imitated(s, r.name) LOOP
CONTINUE WHEN other.in_scope <> r.scope;
CONTINUE WHEN other.spared_row = r.row_id AND other.spared_table = confusables_internal.table_of(r.source);
result := result || confusables_internal.objection_to(r.name, 'guarded', other.target);
END LOOP;
END IF;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.refusals IS
'what the policy, the reserved names and the guarded names have against a name';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.clashes_at(
k confusables_internal.key_row, r confusables_internal.name_request, hold interval)
RETURNS confusables_internal.objection[]
LANGUAGE plpgsql AS $$
DECLARE
f confusables_internal.former_name;
holds confusables_internal.objection[] := '{}'::confusables_internal.objection[];
BEGIN
IF confusables_internal.given_up_here(k, r.was, false) IS NOT NULL THEN
RETURN '{}'::confusables_internal.objection[];
ELSIF k.holders @? '$.* ? (@ > 0)' THEN
RETURN ARRAY(SELECT confusables_internal.objection_to(r.name, 'taken', h.name, h.source)
FROM confusables_internal.holders_in(k.holders) h WHERE n > 0);
END IF;
FOREACH f IN ARRAY k.former LOOP
CONTINUE WHEN NOT confusables_internal.is_held(f, hold)
OR (f.name = r.was AND f.transaction = confusables_internal.this_transaction());
IF confusables_internal.is_its_own(f, r) THEN
RETURN '{}'::confusables_internal.objection[];
END IF;
holds := holds
|| confusables_internal.objection_to(r.name, 'held', f.name, f.source, confusables_internal.held_until(f, hold));
END LOOP;
RETURN holds;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.clashes_at IS 'the names that keep a row from taking a key';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.verdict(
s anyelement, r confusables_internal.name_request, its_keys confusables_internal.key_row[])
RETURNS confusables_internal.objection[] LANGUAGE plpgsql AS $$
DECLARE
refused confusables_internal.objection[] := confusables_internal.refusals(s, r);
clashes confusables_internal.objection[] := '{}'::confusables_internal.objection[];
comes_back boolean := r.was <> r.name;
k confusables_internal.key_row;
BEGIN
FOREACH k IN ARRAY its_keys LOOP
CONTINUE WHEN k.holders = '{}' AND cardinality(k.former) = 0;
IF confusables_internal.given_up_early(k, r) IS NOT NULL THEN
RETURN '{}'::confusables_internal.objection[];
END IF;
comes_back := comes_back OR coalesce(confusables_internal.given_up_here(k, r.was, false),
confusables_internal.given_up_here(k, r.was, true)) > 0;
clashes := clashes || confusables_internal.clashes_at(k, r, s.hold);
END LOOP;
IF comes_back AND cardinality(refused) > 0 THEN
r.name := r.was;
refused := ARRAY(SELECT o FROM unnest(refused) o
WHERE code NOT IN (SELECT code FROM unnest(confusables_internal.refusals(s, r))));
END IF;
RETURN refused || clashes;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.verdict IS
'all the reasons why a row cannot have a name, given the rows of that name''s keys';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.new_request(source integer, given text, in_scope text[])
RETURNS confusables_internal.name_request
LANGUAGE sql IMMUTABLE
RETURN ROW(source, given, in_scope, NULL, NULL, given)::confusables_internal.name_request;$s$,
$s$COMMENT ON FUNCTION confusables_internal.new_request IS 'the request of a row that nobody knows';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.change_request(
s anyelement, source integer, old_row confusables_internal.named_row, new_row confusables_internal.named_row)
RETURNS confusables_internal.name_request LANGUAGE plpgsql STABLE AS $$
DECLARE
changes_case boolean := old_row.scope = new_row.scope
AND confusables_internal.name_key(old_row.name, s.version, 'caseless', NULL, false)
= confusables_internal.name_key(new_row.name, s.version, 'caseless', NULL, false)
AND confusables_internal.differ_in_case_alone(old_row.name, new_row.name);
BEGIN
RETURN ROW(source, new_row.name, new_row.scope, new_row.id,
CASE WHEN old_row.scope = new_row.scope THEN old_row.name END,
CASE WHEN changes_case THEN old_row.name ELSE new_row.name END)::confusables_internal.name_request;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.change_request IS 'the request of a row that changes its name or its scope';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_waived(s anyelement) RETURNS boolean
LANGUAGE plpgsql STABLE AS $$
BEGIN
IF s.layout = 1 THEN
RETURN false;
END IF;
PERFORM FROM waivers WHERE transaction = confusables_internal.this_transaction();
RETURN FOUND;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_waived IS 'whether this transaction''s writes go unjudged';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.has_permit(ns anyelement, r confusables_internal.name_request, uses_it boolean)
RETURNS boolean
LANGUAGE plpgsql AS $$
BEGIN
PERFORM FROM permitted WHERE name = r.name AND (scope IS NULL OR scope[:] = r.scope);
IF FOUND AND uses_it THEN
DELETE FROM permitted WHERE name = r.name;
END IF;
RETURN FOUND;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.has_permit IS
'whether a permit lets a row go unjudged; of two that race, one uses it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_ordinary(s anyelement, given text) RETURNS boolean
LANGUAGE plpgsql STABLE AS $$
DECLARE
caseless pg_catalog.text := confusables_internal.name_key(given, s.version, 'caseless', s.tailoring,
s.decodes_domains);
loose pg_catalog.text := confusables_internal.name_key(given, s.version, 'loose', s.tailoring, s.decodes_domains);
BEGIN
PERFORM FROM reserved_keys WHERE key IN (caseless, loose) UNION ALL SELECT FROM permitted WHERE name = given;
IF FOUND OR NOT confusables_internal.obeys(given, s.version, s.policy) THEN
RETURN false;
ELSIF NOT confusables_internal.has_guarded_names(s) THEN
RETURN true;
END IF;
RETURN NOT EXISTS (SELECT FROM confusables_internal.imitated(s, given));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_ordinary IS
'whether only another row''s name could stand in the way, and no permit waits';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.imitations_among(s anyelement, names text[]) RETURNS SETOF integer
LANGUAGE plpgsql STABLE SET enable_seqscan = off SET plan_cache_mode = auto AS $$
BEGIN
RETURN QUERY
SELECT n::integer FROM unnest(names) WITH ORDINALITY asked (given, n)
WHERE given IS NOT NULL AND EXISTS (SELECT FROM confusables_internal.imitated(s, given));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.imitations_among IS
'the positions of the names that imitate a guarded one, in whatever scope';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.unusual_among(s anyelement, names text[]) RETURNS SETOF integer
LANGUAGE plpgsql STABLE SET enable_seqscan = on SET plan_cache_mode = force_custom_plan AS $$
BEGIN
RETURN QUERY
SELECT n::integer FROM unnest(names) WITH ORDINALITY asked (given, n)
WHERE NOT confusables_internal.obeys(given, s.version, s.policy);
IF EXISTS (SELECT FROM reserved_keys) THEN
RETURN QUERY
SELECT n::integer FROM unnest(names) WITH ORDINALITY asked (given, n)
WHERE confusables_internal.name_key(given, s.version, 'caseless', s.tailoring, s.decodes_domains)
IN (SELECT key FROM reserved_keys)
UNION ALL
SELECT n::integer FROM unnest(names) WITH ORDINALITY asked (given, n)
WHERE confusables_internal.name_key(given, s.version, 'loose', s.tailoring, s.decodes_domains)
IN (SELECT key FROM reserved_keys);
END IF;
IF confusables_internal.has_guarded_names(s) THEN
RETURN QUERY SELECT * FROM confusables_internal.imitations_among(s, names);
END IF;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.unusual_among IS
'the positions of the names that `refusals` may have something against';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.crowded_among(
s anyelement, batch confusables_internal.name_batch, only_scope text[], ignored_source integer)
RETURNS SETOF integer LANGUAGE plpgsql STABLE SET plan_cache_mode = force_custom_plan AS $$
BEGIN
RETURN QUERY
WITH wanted AS MATERIALIZED (
SELECT confusables_internal.name_key(b.name, s.version, form, s.tailoring, s.decodes_domains) AS key, b.scope,
b.n::integer
FROM unnest(s.forms) form, unnest(batch.names, batch.scopes) WITH ORDINALITY b (name, scope, n)
WHERE b.name IS NOT NULL),
stored AS (
SELECT stored_key, in_scope::text, NULL::integer
FROM confusables_internal.key_rows_among(s, ARRAY(SELECT key FROM wanted), only_scope)
WHERE ignored_source IS NULL OR has_former
OR confusables_internal.without_source(stored_holders, ignored_source) <> '{}')
SELECT n FROM (
SELECT n, count(*) OVER (PARTITION BY key COLLATE "C", scope COLLATE "C") AS sharers
FROM (TABLE wanted UNION ALL TABLE stored) everyone) counted
WHERE sharers > 1 AND n IS NOT NULL;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.crowded_among IS
'the positions of the names that share a key with the table or each other';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.foreseen(
ns anyelement, r confusables_internal.name_request, old_row confusables_internal.named_row DEFAULT NULL)
RETURNS confusables_internal.objection[] LANGUAGE plpgsql AS $$
DECLARE
s pg_catalog.record;
its_keys confusables_internal.key_row[];
result confusables_internal.objection[];
BEGIN
IF r.name IS NULL THEN
RETURN '{}'::confusables_internal.objection[];
END IF;
FOREACH s IN ARRAY confusables_internal.namespace_rules(ns) LOOP
its_keys := confusables_internal.key_rows_of(s, r.name, r.scope, locks => false);
FOR n IN 1..cardinality(its_keys) LOOP
IF old_row.scope = r.scope AND (its_keys[n]).key = ANY (confusables_internal.keys_of(s, old_row.name)) THEN
its_keys[n] := confusables_internal.after_giving_up(its_keys[n],
confusables_internal.farewell(r.source, old_row, s.hold), s.hold, false);
END IF;
END LOOP;
result := confusables_internal.verdict(s, r, its_keys);
IF cardinality(result) > 0 THEN
RETURN CASE WHEN confusables_internal.is_waived(s) OR confusables_internal.has_permit(ns, r, uses_it => false)
THEN '{}' ELSE result END;
END IF;
END LOOP;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.foreseen IS
'what would be held against a row that takes a name, and gives up its old one';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.as_problems(objections confusables_internal.objection[])
RETURNS TABLE (code text, message text)
LANGUAGE plpgsql IMMUTABLE ROWS 1 AS $$
DECLARE
o confusables_internal.objection;
told pg_catalog.text[] := '{}'::text[];
BEGIN
FOREACH o IN ARRAY objections LOOP
CONTINUE WHEN o.name IS NOT NULL AND o.code = ANY (told);
told := told || o.code;
code := o.code;
message := o.message;
RETURN NEXT;
END LOOP;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.as_problems IS
'objections as anyone may see them: without the other names, or their number';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.asked_scope(in_scope text[]) RETURNS text[]
LANGUAGE plpgsql STABLE AS $$
DECLARE
c confusables_internal.attached_column;
example confusables_internal.attached_column;
BEGIN
in_scope := confusables_internal.plain_scope(in_scope);
FOR c IN SELECT * FROM confusables_internal.attached_columns(confusables_internal.this_namespace())
WHERE tbl IS NOT NULL LOOP
IF cardinality(c.scope) = cardinality(in_scope) THEN
RETURN in_scope;
END IF;
example := c;
END LOOP;
IF example.id IS NOT NULL THEN
RAISE WARNING USING
MESSAGE = format('no attached table has its names in a scope of %s values', cardinality(in_scope)),
HINT = format('For %s, %s.', example.tbl, CASE WHEN example.scope = '{}' THEN 'leave the scope out'
ELSE format('pass scope => ARRAY[%s]::text[] with the row''s values',
(SELECT string_agg(quote_ident(col), ', ') FROM unnest(example.scope) col)) END);
END IF;
RETURN in_scope;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.asked_scope IS
'a caller''s scope, with a warning if no row of an attached table can be in it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.name_problems(ns anyelement, given text, in_scope text[])
RETURNS TABLE (code text, message text) LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
objections confusables_internal.objection[] := confusables_internal.foreseen(ns,
confusables_internal.new_request(0, given, confusables_internal.asked_scope(in_scope)));
BEGIN
RETURN QUERY SELECT * FROM confusables_internal.as_problems(objections);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.name_problems IS 'the work of a namespace''s problems';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.names_in_the_way(ns anyelement, given text, in_scope text[])
RETURNS TABLE (code text, name text, table_name regclass, column_name name, until timestamptz)
LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
objections confusables_internal.objection[] := confusables_internal.foreseen(ns,
confusables_internal.new_request(0, given, confusables_internal.asked_scope(in_scope)));
BEGIN
RETURN QUERY
SELECT o.code, o.name, c.tbl, c.col, max(o.until)
FROM unnest(objections) WITH ORDINALITY o
LEFT JOIN confusables_internal.attached_columns(confusables_internal.this_namespace()) c ON c.id = o.source
WHERE o.name IS NOT NULL GROUP BY 1, 2, 3, 4 ORDER BY min(ordinality);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.names_in_the_way IS 'the work of a namespace''s find';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.source_of_row(row_type regtype, wanted_column name) RETURNS integer
LANGUAGE plpgsql STABLE AS $$
DECLARE
its_table pg_catalog.regclass := (SELECT typrelid FROM pg_type WHERE oid = row_type);
sources integer[] := ARRAY(
SELECT id FROM confusables_internal.attached_columns(confusables_internal.this_namespace())
WHERE (tbl = its_table OR tbl IN (SELECT pg_partition_ancestors(its_table)))
AND col = coalesce(wanted_column, col));
BEGIN
IF cardinality(sources) = 0 THEN
RAISE invalid_parameter_value USING
MESSAGE = format('%s is not attached to namespace %I',
concat('column ' || quote_ident(wanted_column) || ' of ', row_type), confusables_internal.this_namespace()),
HINT = 'Pass a whole row of an attached table, as in: FROM users u, problems_for(u, ''name'').';
ELSIF cardinality(sources) > 1 THEN
RAISE ambiguous_column USING
MESSAGE = format('%s has several attached columns', its_table), HINT = 'Pass the one to rename as col.';
END IF;
RETURN sources[1];
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.source_of_row IS 'the attachment that reads a caller''s row';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.row_problems(ns anyelement, subject anycompatible, given text, wanted_column name)
RETURNS TABLE (code text, message text) LANGUAGE plpgsql ROWS 1 AS $$
DECLARE
source integer := confusables_internal.source_of_row(pg_typeof(subject), wanted_column);
reader pg_catalog.text := confusables_internal.part_name(confusables_internal.this_namespace(), source, 'read');
readings confusables_internal.named_row[];
old_row confusables_internal.named_row;
new_row confusables_internal.named_row;
BEGIN
IF to_regproc(reader) IS NULL THEN
RAISE object_not_in_prerequisite_state USING MESSAGE = format('function %s is missing', reader),
HINT = format('Call %s.', confusables_internal.repair_call(confusables_internal.this_namespace()));
END IF;
EXECUTE format('SELECT %s($1, $2)', reader) INTO readings USING subject, given;
old_row := readings[1];
new_row := readings[2];
IF (old_row.name, old_row.scope) IS DISTINCT FROM (new_row.name, new_row.scope) THEN
RETURN QUERY SELECT * FROM confusables_internal.as_problems(
confusables_internal.foreseen(ns, confusables_internal.change_request(confusables_internal.rules_in_force(ns),
source, old_row, new_row), old_row));
END IF;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.row_problems IS 'the work of a namespace''s problems_for';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.doubtful_names(ns anyelement, rules anyarray, names text[], in_scope text[])
RETURNS TABLE (at integer, given text, is_first boolean, slots integer[])
LANGUAGE plpgsql SET plan_cache_mode = force_custom_plan AS $$
DECLARE
batch confusables_internal.name_batch := ROW(names, array_fill(in_scope::text, ARRAY[cardinality(names)]), NULL);
s pg_catalog.record;
doubtful integer[];
BEGIN
FOREACH s IN ARRAY rules LOOP
doubtful := doubtful || ARRAY(SELECT confusables_internal.unusual_among(s, names)
UNION SELECT confusables_internal.crowded_among(s, batch, in_scope, NULL));
END LOOP;
RETURN QUERY
SELECT n, name, n = min(n) OVER (PARTITION BY name COLLATE "C"), array_agg(slot ORDER BY generation, form_number)
FROM (
SELECT n::integer, name, r.generation, form_number, dense_rank() OVER (
ORDER BY r.generation,
confusables_internal.name_key(name, r.version, form, r.tailoring, r.decodes_domains) COLLATE "C")::integer
FROM unnest(names) WITH ORDINALITY asked (name, n), unnest(rules) r,
unnest(r.forms) WITH ORDINALITY f (form, form_number)
WHERE n IN (SELECT unnest(doubtful))) slotted (n, name, generation, form_number, slot)
GROUP BY n, name ORDER BY n;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.doubtful_names IS
'those of some names that no shortcut accepts, with a slot for each key';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.list_problems(ns anyelement, names text[], in_scope text[])
RETURNS TABLE (at integer, code text, message text) LANGUAGE plpgsql AS $$
DECLARE
asked pg_catalog.record;
r confusables_internal.name_request;
s pg_catalog.record := confusables_internal.rules_in_force(ns);
rules pg_catalog.record;
objections confusables_internal.objection[];
its_keys confusables_internal.key_row[];
judged_keys confusables_internal.key_row[];
imagined confusables_internal.key_row[] := ARRAY[NULL::confusables_internal.key_row];
BEGIN
in_scope := confusables_internal.asked_scope(in_scope);
IF array_ndims(names) > 1 THEN
RAISE array_subscript_error USING MESSAGE = 'the names must have one dimension';
ELSIF cardinality(names) > 1000000 THEN
RAISE program_limit_exceeded USING MESSAGE = 'problems_among takes at most 1,000,000 names',
HINT = 'Import them in parts.';
ELSIF names IS NULL OR confusables_internal.is_waived(s) THEN
RETURN;
END IF;
SELECT confusables_internal.namespace_rules(ns) AS all_rows INTO rules;
FOR asked IN SELECT * FROM confusables_internal.doubtful_names(ns, rules.all_rows, names, in_scope) LOOP
r := confusables_internal.new_request(0, asked.given, in_scope);
objections := '{}';
judged_keys := '{}';
FOREACH s IN ARRAY rules.all_rows LOOP
its_keys := confusables_internal.key_rows_of(s, r.name, r.scope, locks => false);
FOR n IN 1..cardinality(its_keys) LOOP
its_keys[n] := coalesce(imagined[asked.slots[cardinality(judged_keys) + n]], its_keys[n]);
END LOOP;
objections := CASE WHEN cardinality(objections) = 0 THEN confusables_internal.verdict(s, r, its_keys)
ELSE objections END;
judged_keys := judged_keys || its_keys;
END LOOP;
IF cardinality(objections) > 0 AND NOT (asked.is_first AND confusables_internal.has_permit(ns, r, uses_it => false))
THEN
RETURN QUERY SELECT asked.at, p.* FROM confusables_internal.as_problems(objections) p;
CONTINUE;
END IF;
FOR n IN 1..cardinality(judged_keys) LOOP
imagined[asked.slots[n]] := confusables_internal.after_taking(judged_keys[n], r, s.hold);
END LOOP;
END LOOP;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.list_problems IS 'the work of a namespace''s problems_among';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.suspect_names(ns anyelement, wanted_reach @extschema@.likeness)
RETURNS TABLE (name text, scope text[], table_name regclass, column_name name, target text,
likeness @extschema@.likeness)
LANGUAGE plpgsql
SET enable_seqscan = on SET enable_mergejoin = off SET plan_cache_mode = force_custom_plan AS $$
#variable_conflict use_column
DECLARE
s pg_catalog.record := confusables_internal.rules_in_force(ns);
BEGIN
RETURN QUERY
WITH hooks AS MATERIALIZED (
SELECT id, hook COLLATE "default" FROM guarded,
unnest(confusables_internal.guard_hooks(name, coalesce(wanted_reach, reach), s.version, s.tailoring,
s.decodes_domains)) hook),
candidates AS MATERIALIZED (
SELECT DISTINCT source, name, scope, part, id FROM (
SELECT *, unnest(confusables_internal.part_probes(part, s.version, s.tailoring)) AS hook
FROM (SELECT *, unnest(confusables_internal.guarded_parts(name, s.decodes_domains)) AS part
FROM confusables_internal.counted_holders(s)) parts
) probes JOIN hooks USING (hook)),
sources AS MATERIALIZED (
SELECT id AS source, tbl, col, scope = confusables_internal.primary_key(tbl) AS scope_is_key
FROM confusables_internal.attached_columns(confusables_internal.this_namespace()))
SELECT c.name, c.scope, tbl, col, g.name COLLATE "default", min(found_likeness)
FROM candidates c JOIN guarded g USING (id) LEFT JOIN sources USING (source),
confusables_internal.part_likeness(part, g.name, s.version, s.tailoring, s.decodes_domains) found_likeness
WHERE found_likeness <= coalesce(wanted_reach, g.reach) AND (g.scope IS NULL OR g.scope[:] = c.scope)
AND (scope_is_key AND g.except_table = tbl AND g.except_key[:] = c.scope) IS NOT TRUE
GROUP BY 1, 2, 3, 4, 5 ORDER BY 6, 5, 1, 2;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.suspect_names IS 'the work of a namespace''s suspects';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.refuse(r confusables_internal.name_request, o confusables_internal.objection)
RETURNS boolean
LANGUAGE plpgsql AS $$
DECLARE
namespace pg_catalog.name := confusables_internal.this_namespace();
state pg_catalog.text := CASE WHEN o.code IN ('taken', 'held') THEN 'unique_violation' ELSE 'check_violation' END;
detail pg_catalog.text := format('The rule is %s.', o.code);
rule pg_catalog.text := concat(
namespace, '_', CASE WHEN o.code IN ('taken', 'held', 'reserved', 'guarded') THEN o.code ELSE 'policy' END);
place pg_catalog.record;
BEGIN
SELECT relname, col INTO place FROM confusables_internal.attached_columns(namespace) JOIN pg_class ON oid = tbl
WHERE id = r.source;
IF FOUND THEN
RAISE USING ERRCODE = state, MESSAGE = o.message, DETAIL = detail, SCHEMA = namespace, CONSTRAINT = rule,
TABLE = place.relname, COLUMN = place.col;
END IF;
RAISE USING ERRCODE = state, MESSAGE = o.message, DETAIL = detail, SCHEMA = namespace, CONSTRAINT = rule;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.refuse IS 'raises the error that a writer gets for a name';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_first_under_snapshot() RETURNS boolean
LANGUAGE sql STABLE
RETURN confusables_internal.keeps_snapshot()
AND current_setting('confusables.has_taken_a_name', true) IS DISTINCT FROM 'on';$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_first_under_snapshot IS
'whether a key must be inserted in a subtransaction';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.insert_key(s anyelement, wanted text, in_scope text[], first_holders jsonb)
RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
IF confusables_internal.is_first_under_snapshot() THEN
BEGIN
INSERT INTO keys VALUES (wanted, in_scope, s.generation, first_holders);
RETURN true;
EXCEPTION WHEN unique_violation THEN
RETURN false;
END;
END IF;
INSERT INTO keys VALUES (wanted, in_scope, s.generation, first_holders)
ON CONFLICT (key, scope, generation) DO NOTHING;
RETURN FOUND;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.insert_key IS 'inserts a key, unless the unique index has it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.take_name(ns anyelement, r confusables_internal.name_request) RETURNS boolean
LANGUAGE plpgsql AS $$
DECLARE
s pg_catalog.record;
is_judged boolean;
its_keys confusables_internal.key_row[];
k confusables_internal.key_row;
objections confusables_internal.objection[];
has_all_keys boolean;
BEGIN
FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
is_judged := coalesce(is_judged, NOT confusables_internal.has_permit(ns, r, uses_it => true)
AND NOT confusables_internal.is_waived(s));
LOOP
its_keys := confusables_internal.key_rows_of(s, r.name, r.scope, locks => true);
objections := CASE WHEN is_judged THEN confusables_internal.verdict(s, r, its_keys) END;
IF cardinality(objections) > 0 THEN
RETURN confusables_internal.refuse(r, objections[1]);
END IF;
has_all_keys := true;
FOREACH k IN ARRAY its_keys LOOP
CONTINUE WHEN k.place IS NOT NULL;
has_all_keys := false;
IF NOT is_judged THEN
k := confusables_internal.lock_or_make_key(s, k.key, k.scope);
ELSIF NOT confusables_internal.insert_key(s, k.key, k.scope, '{}') AND confusables_internal.keeps_snapshot()
THEN
RETURN confusables_internal.refuse(r, confusables_internal.objection_to(r.name, 'taken', NULL));
END IF;
END LOOP;
EXIT WHEN has_all_keys;
END LOOP;
FOREACH k IN ARRAY its_keys LOOP
PERFORM confusables_internal.store_key(s, confusables_internal.after_taking(k, r, s.hold));
END LOOP;
END LOOP;
RETURN true;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.take_name IS
'locks the keys of a name, asks for the verdict, and takes them or raises an error';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.take_unused_name(ns anyelement, r confusables_internal.name_request)
RETURNS boolean
LANGUAGE plpgsql AS $$
DECLARE
s pg_catalog.record;
wanted pg_catalog.text[];
alone pg_catalog.jsonb := jsonb_build_object(confusables_internal.holder(r.source, r.name), 1);
BEGIN
SELECT * INTO s FROM settings ORDER BY generation DESC;
IF NOT (FOUND AND s.stage = 'in force' AND s.layout <= confusables_internal.newest_layout()
AND confusables_internal.is_ordinary(s, r.name)) THEN
RETURN false;
END IF;
wanted := confusables_internal.keys_of(s, r.name);
FOR n IN 1..cardinality(wanted) LOOP
CONTINUE WHEN confusables_internal.insert_key(s, wanted[n], r.scope, alone);
FOR earlier IN 1..n - 1 LOOP
DELETE FROM keys WHERE key = wanted[earlier] AND scope = r.scope AND generation = s.generation;
END LOOP;
RETURN false;
END LOOP;
RETURN true;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.take_unused_name IS
'the shortcut for an ordinary name whose keys are all new; false, with nothing done, for any other';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.tidy_at_commit(s anyelement, k confusables_internal.key_row) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
IF s.layout > 1 AND NOT EXISTS (SELECT FROM unnest(k.former)
WHERE transaction = confusables_internal.this_transaction()) THEN
SET CONSTRAINTS tidy_at_commit DEFERRED;
INSERT INTO untidy_keys (key, scope, generation) VALUES (k.key, k.scope, k.generation);
END IF;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.tidy_at_commit IS
'has a key tidied at the commit, unless this transaction has seen to that';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.tidy_key(ns anyelement, entry uuid) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
untidy pg_catalog.record;
k confusables_internal.key_row;
BEGIN
DELETE FROM untidy_keys WHERE id = entry RETURNING * INTO untidy;
k := confusables_internal.key_row_at(ns, untidy.key, untidy.scope, untidy.generation, locks => true);
k.former := ARRAY(SELECT f FROM unnest(k.former) f WHERE f.until > f.at);
IF k.place IS NOT NULL THEN
PERFORM confusables_internal.store_key(ns, k);
END IF;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.tidy_key IS 'erases the former names of a key that never had a hold';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.give_up_name(
ns anyelement, rules anyarray, source integer, old_row confusables_internal.named_row, will_return boolean)
RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
s pg_catalog.record := rules[1];
holder pg_catalog.text := confusables_internal.holder(source, old_row.name);
is_attaching boolean := source = ANY (s.attaching);
its_keys confusables_internal.key_row[] :=
confusables_internal.key_rows_of(s, old_row.name, old_row.scope, locks => true);
is_counted boolean := is_attaching;
is_alone boolean := true;
k confusables_internal.key_row;
f confusables_internal.former_name;
BEGIN
FOREACH k IN ARRAY its_keys LOOP
is_counted := is_counted OR confusables_internal.count_of(k.holders, holder) > 0;
is_alone := is_alone AND k.holders = jsonb_build_object(holder, 1) AND cardinality(k.former) = 0;
END LOOP;
IF is_alone AND s.hold = '0' AND cardinality(rules) = 1 AND NOT (will_return OR is_attaching)
AND confusables_internal.is_ordinary(s, old_row.name)
THEN
FOREACH k IN ARRAY its_keys LOOP
k.holders := '{}';
is_counted := confusables_internal.store_key(s, k);
END LOOP;
RETURN true;
ELSIF NOT is_counted AND source = 0 THEN
RETURN false;
END IF;
PERFORM pg_current_xact_id();
f := confusables_internal.farewell(source, old_row, CASE WHEN is_counted THEN s.hold ELSE '0' END);
f.n := CASE WHEN is_counted THEN 1 ELSE -1 END;
FOREACH s IN ARRAY rules LOOP
IF s.stage <> 'in force' THEN
its_keys := confusables_internal.key_rows_of(s, old_row.name, old_row.scope, locks => true);
END IF;
FOREACH k IN ARRAY its_keys LOOP
IF k.place IS NULL THEN
k := confusables_internal.lock_or_make_key(s, k.key, k.scope);
END IF;
IF f.until = f.at THEN
PERFORM confusables_internal.tidy_at_commit(s, k);
END IF;
PERFORM confusables_internal.store_key(s,
confusables_internal.after_giving_up(k, f, s.hold, may_owe => is_attaching AND s.stage = 'in force'));
END LOOP;
END LOOP;
RETURN is_counted;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.give_up_name IS
'takes a row off the keys of a name and starts the hold; false if it was not on';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.take_new_name(ns anyelement, r confusables_internal.name_request) RETURNS boolean
LANGUAGE plpgsql AS $$
DECLARE
is_taken boolean;
BEGIN
IF confusables_internal.keeps_snapshot() THEN
PERFORM confusables_internal.require_fresh_rules(ns);
END IF;
is_taken := (r.was = r.name AND confusables_internal.take_unused_name(ns, r))
OR confusables_internal.take_name(ns, r);
IF confusables_internal.is_first_under_snapshot() THEN
PERFORM set_config('confusables.has_taken_a_name', 'on', true);
END IF;
RETURN is_taken;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.take_new_name IS
'takes a name by the shortcut if it can, and else by the verdict';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.rename_row(
ns anyelement, rules anyarray, source integer, old_row confusables_internal.named_row,
new_row confusables_internal.named_row, step text)
RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
r confusables_internal.name_request := confusables_internal.change_request(rules[1], source, old_row, new_row);
has_changed boolean;
BEGIN
IF step IS DISTINCT FROM 'take' THEN
has_changed := confusables_internal.give_up_name(ns, rules, source, old_row, will_return => r.was <> r.name);
END IF;
IF step = 'give up' THEN
RETURN has_changed;
END IF;
IF r.was <> r.name AND confusables_internal.given_up_early(
(confusables_internal.key_rows_of(rules[1], r.was, r.scope, locks => false))[1],
confusables_internal.new_request(source, r.was, r.scope)) IS NOT NULL
THEN
r.was := r.name;
END IF;
RETURN confusables_internal.take_new_name(ns, r);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.rename_row IS 'moves a row from one name or scope to another';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.follow_row(
ns anyelement, source integer, old_row confusables_internal.named_row, new_row confusables_internal.named_row,
step text DEFAULT NULL)
RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
IF old_row.name IS NULL THEN
RETURN new_row.name IS NOT NULL AND step IS DISTINCT FROM 'give up'
AND confusables_internal.take_new_name(ns,
ROW(source, new_row.name, new_row.scope, new_row.id, NULL, new_row.name));
ELSIF new_row.name IS NULL THEN
RETURN step IS DISTINCT FROM 'take'
AND confusables_internal.give_up_name(ns, confusables_internal.writing_rules(ns), source, old_row,
will_return => false);
END IF;
RETURN (old_row.name <> new_row.name OR old_row.scope <> new_row.scope)
AND confusables_internal.rename_row(ns, confusables_internal.writing_rules(ns), source, old_row, new_row, step);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.follow_row IS
'follows an insert, an update or a deletion of one row; true if keys changed';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.claim_name(ns anyelement, given text, in_scope text[]) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
PERFORM confusables_internal.follow_row(ns, 0, NULL, ROW(given, confusables_internal.plain_scope(in_scope), NULL));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.claim_name IS 'the work of a namespace''s claim';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.release_name(ns anyelement, given text, in_scope text[]) RETURNS boolean
LANGUAGE plpgsql AS $$
BEGIN
RETURN confusables_internal.follow_row(ns, 0, ROW(given, confusables_internal.plain_scope(in_scope), NULL), NULL);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.release_name IS 'the work of a namespace''s release';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.reserved_changed(ns anyelement, change text, old_name text, new_name text)
RETURNS void LANGUAGE plpgsql AS $$
DECLARE
s pg_catalog.record;
shapes pg_catalog.text[] COLLATE pg_catalog."default";
BEGIN
FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
IF change = 'TRUNCATE' THEN
DELETE FROM reserved_keys WHERE generation = s.generation;
END IF;
IF old_name IS NOT NULL THEN
shapes := confusables_internal.reserved_keys_of(s, old_name);
DELETE FROM reserved_keys
WHERE key IN (shapes[1], shapes[2]) AND generation = s.generation AND name = old_name COLLATE "C";
END IF;
IF new_name IS NOT NULL THEN
shapes := confusables_internal.reserved_keys_of(s, new_name);
INSERT INTO reserved_keys VALUES (shapes[1], s.generation, new_name), (shapes[2], s.generation, new_name)
ON CONFLICT DO NOTHING;
END IF;
END LOOP;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.reserved_changed IS 'the work of the triggers on the reserved names';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.reserved_faults(s anyelement)
RETURNS TABLE (shape text, reserved_name text, is_missing boolean) LANGUAGE plpgsql STABLE AS $$
BEGIN
RETURN QUERY
SELECT key, name, stored.key IS NULL
FROM (
SELECT unnest(confusables_internal.reserved_keys_of(s, name)) COLLATE "default" AS key, name COLLATE "default"
FROM reserved) wanted
FULL JOIN (
SELECT key COLLATE "default", name COLLATE "default" FROM reserved_keys WHERE generation = s.generation) stored
USING (key, name)
WHERE wanted.key IS NULL OR stored.key IS NULL;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.reserved_faults IS 'the keys of reserved names that are missing or left over';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.mend_reserved(s anyelement) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
LOCK TABLE reserved IN SHARE MODE;
WITH fault AS MATERIALIZED (SELECT * FROM confusables_internal.reserved_faults(s)),
added AS (INSERT INTO reserved_keys SELECT shape, s.generation, reserved_name FROM fault WHERE is_missing)
DELETE FROM reserved_keys USING fault
WHERE NOT is_missing AND (key, generation, name) = (shape, s.generation, reserved_name);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.mend_reserved IS 'gives the reserved names the keys of some rules';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.reserve_names(ns anyelement, names text[]) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
INSERT INTO reserved SELECT unnest(names) ON CONFLICT DO NOTHING;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.reserve_names IS 'adds to the reserved names';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.require_guardable(s anyelement, g anycompatible) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
word pg_catalog.text := btrim(translate(g.name, '*%', ''), '^$. ');
BEGIN
IF s.layout = 1 THEN
RAISE object_not_in_prerequisite_state USING
MESSAGE = 'the settings of this namespace are from before guarded names',
HINT = format('Call %s.', confusables_internal.repair_call(confusables_internal.this_namespace()));
ELSIF length(g.name) > 100 THEN
RAISE string_data_right_truncation USING MESSAGE = 'a guarded name has at most 100 characters',
HINT = 'Guard its telling words, with the reach contains.';
ELSIF (g.except_table IS NULL) <> (g.except_key IS NULL) THEN
RAISE invalid_parameter_value USING MESSAGE = 'except_table and except_key go together',
HINT = 'Name the row by its table and its primary key, as in (''users'', ARRAY[id::text]).';
ELSIF g.except_table IS NULL AND (g.name <> translate(g.name, '*%', '') OR starts_with(g.name, '^')) THEN
RAISE invalid_parameter_value USING
MESSAGE = format('%s is a pattern, and a guarded name is not', confusables_internal.shown(g.name)),
HINT = format('Write (name, reach) VALUES (%L, ''contains'').', coalesce(nullif(word, ''), 'admin'));
ELSIF cardinality(confusables_internal.guard_hooks(g.name, g.reach, s.version, s.tailoring, s.decodes_domains)) = 0
THEN
RAISE invalid_parameter_value USING
MESSAGE = format('no name could imitate %s', confusables_internal.shown(g.name)),
HINT = 'Write a name with letters or digits, such as admin.';
ELSIF g.scope IS NOT NULL THEN
PERFORM confusables_internal.asked_scope(g.scope);
END IF;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.require_guardable IS
'refuses a row of `guarded` that would not guard what its writer means';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.guarded_changed(
ns anyelement, change text, old_entry anycompatible, new_entry anycompatible)
RETURNS void LANGUAGE plpgsql AS $$
DECLARE
s pg_catalog.record;
hooks pg_catalog.text[] COLLATE pg_catalog."default";
BEGIN
FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
IF change = 'TRUNCATE' THEN
DELETE FROM guarded_keys WHERE generation = s.generation;
END IF;
IF change IN ('UPDATE', 'DELETE') THEN
hooks := confusables_internal.guard_hooks(old_entry.name, old_entry.reach, s.version, s.tailoring,
s.decodes_domains);
DELETE FROM guarded_keys WHERE hook = ANY (hooks) AND generation = s.generation AND entry = old_entry.id;
END IF;
IF change IN ('INSERT', 'UPDATE') THEN
PERFORM confusables_internal.require_guardable(s, new_entry) WHERE s.stage = 'in force';
hooks := confusables_internal.guard_hooks(new_entry.name, new_entry.reach, s.version, s.tailoring,
s.decodes_domains);
INSERT INTO guarded_keys SELECT unnest(hooks), s.generation, new_entry.id ON CONFLICT DO NOTHING;
END IF;
END LOOP;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.guarded_changed IS 'the work of the triggers on the guarded names';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.guarded_faults(s anyelement)
RETURNS TABLE (faulty_hook text, faulty_entry uuid, guarded_name text, is_missing boolean)
LANGUAGE plpgsql STABLE AS $$
BEGIN
IF s.layout = 1 THEN
RETURN;
END IF;
RETURN QUERY
SELECT hook, entry, name, stored.hook IS NULL
FROM (
SELECT DISTINCT id AS entry, name COLLATE "default",
unnest(confusables_internal.guard_hooks(name, reach, s.version, s.tailoring,
s.decodes_domains)) COLLATE "default" AS hook
FROM guarded) wanted
FULL JOIN (SELECT entry, hook COLLATE "default" FROM guarded_keys WHERE generation = s.generation) stored
USING (entry, hook)
WHERE wanted.hook IS NULL OR stored.hook IS NULL;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.guarded_faults IS 'the hooks of guarded names that are missing or left over';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.mend_guarded(s anyelement) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
IF s.layout = 1 THEN
RETURN;
END IF;
LOCK TABLE guarded IN SHARE MODE;
WITH fault AS MATERIALIZED (SELECT * FROM confusables_internal.guarded_faults(s)),
added AS (INSERT INTO guarded_keys SELECT faulty_hook, s.generation, faulty_entry FROM fault WHERE is_missing)
DELETE FROM guarded_keys USING fault
WHERE NOT is_missing AND (hook, generation, entry) = (faulty_hook, s.generation, faulty_entry);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.mend_guarded IS 'gives the guarded names the hooks of some rules';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.waive_rules(ns anyelement) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
caller pg_catalog.name := confusables_internal.calling_role();
function pg_catalog.text := format('%I.waive()', confusables_internal.this_namespace());
BEGIN
IF NOT has_function_privilege(caller, function, 'EXECUTE') THEN
RAISE insufficient_privilege USING MESSAGE = format('role %I may not call %s', caller, function),
DETAIL = 'A waiver lasts until the transaction ends, so a SECURITY DEFINER function cannot lend it.';
END IF;
PERFORM pg_current_xact_id();
IF NOT confusables_internal.keeps_snapshot() THEN
DELETE FROM waivers WHERE transaction IN (SELECT transaction FROM waivers FOR UPDATE SKIP LOCKED);
END IF;
INSERT INTO waivers VALUES (confusables_internal.this_transaction()) ON CONFLICT DO NOTHING;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.waive_rules IS 'the work of a namespace''s waive';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.forget_name(ns anyelement, given text, in_scope text[]) RETURNS boolean
LANGUAGE plpgsql AS $$
DECLARE
s pg_catalog.record;
k confusables_internal.key_row;
was_held boolean := false;
living integer[];
old_holder pg_catalog.jsonpath;
BEGIN
in_scope := confusables_internal.asked_scope(in_scope);
IF given IS NULL THEN
RETURN false;
END IF;
FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
living := living || s.generation;
FOREACH k IN ARRAY confusables_internal.key_rows_of(s, given, in_scope, locks => true) LOOP
IF EXISTS (SELECT FROM confusables_internal.holders_in(k.holders) WHERE name = given AND n > 0) THEN
RETURN false;
END IF;
CONTINUE WHEN NOT EXISTS (SELECT FROM unnest(k.former) WHERE name = given);
was_held := was_held OR EXISTS (SELECT FROM unnest(k.former) f
WHERE name = given AND confusables_internal.is_held(f, s.hold));
k.former := ARRAY(SELECT f FROM unnest(k.former) f WHERE name <> given);
PERFORM confusables_internal.store_key(s, k);
END LOOP;
END LOOP;
IF EXISTS (SELECT FROM settings WHERE has_leftovers) THEN
SELECT format('$.keyvalue() ? (%s)',
string_agg(format('@.key == %s', to_json(confusables_internal.holder(id, given))), ' || '))::jsonpath
INTO old_holder FROM (SELECT 0 UNION SELECT id
FROM confusables_internal.attached_columns(confusables_internal.this_namespace())) sources (id);
DELETE FROM keys WHERE generation <> ALL (living) AND scope = in_scope
AND (holders @? old_holder OR former @> jsonb_build_array(jsonb_build_object('name', given)));
END IF;
DELETE FROM permitted WHERE name = given AND (scope IS NULL OR scope[:] = in_scope);
DELETE FROM guarded WHERE name = given AND except_table IS NOT NULL AND (scope IS NULL OR scope[:] = in_scope);
IF EXISTS (SELECT FROM reserved WHERE name = given) OR EXISTS (SELECT FROM guarded WHERE name = given) THEN
RAISE NOTICE '% stays among the reserved or guarded names', confusables_internal.shown(given);
END IF;
RETURN was_held;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.forget_name IS 'the work of a namespace''s forget';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.insert_keys(
s anyelement, source integer, batch confusables_internal.name_batch, left_out integer[])
RETURNS boolean LANGUAGE plpgsql SET plan_cache_mode = force_custom_plan AS $$
BEGIN
INSERT INTO keys
SELECT confusables_internal.name_key(b.name, s.version, form, s.tailoring, s.decodes_domains), b.scope::text[],
s.generation, jsonb_build_object(confusables_internal.holder(source, b.name), 1)
FROM unnest(s.forms) form, unnest(batch.names, batch.scopes, batch.counts) WITH ORDINALITY b (name, scope, n, at)
WHERE b.n = 1 AND b.at::integer <> ALL (left_out);
RETURN true;
EXCEPTION WHEN unique_violation OR internal_error THEN
RETURN false;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.insert_keys IS
'inserts the keys of the names that one row has, if all are new, and else none';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.subtract_counts(
s anyelement, source integer, batch confusables_internal.name_batch) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
emptied pg_catalog.text[];
BEGIN
IF 0 < ALL (batch.counts) THEN
RETURN;
END IF;
WITH written AS (
INSERT INTO keys AS stored (key, scope, generation, holders)
SELECT confusables_internal.name_key(b.name, s.version, form, s.tailoring, s.decodes_domains) COLLATE "C",
b.scope::text[], s.generation, jsonb_object_agg(confusables_internal.holder(source, b.name), b.n)
FROM unnest(s.forms) form, unnest(batch.names, batch.scopes, batch.counts) b (name, scope, n)
WHERE b.n < 0 GROUP BY 1, b.scope
ON CONFLICT (key, scope, generation) DO UPDATE
SET holders = confusables_internal.added_counts(stored.holders, excluded.holders)
RETURNING key, holders)
SELECT array_agg(key) INTO emptied FROM written WHERE holders = '{}';
DELETE FROM keys WHERE key = ANY (emptied) AND holders = '{}' AND former IS NULL;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.subtract_counts IS
'frees the names of a batch whose count is negative, without a hold';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.counted_names(ns anyelement, wanted_source integer)
RETURNS TABLE (name text, scope text[], n integer) LANGUAGE plpgsql STABLE AS $$
DECLARE
s pg_catalog.record := confusables_internal.rules_in_force(ns);
BEGIN
PERFORM confusables_internal.refuse_blanket_grant();
RETURN QUERY
SELECT h.name, k.in_scope, max(h.n)
FROM confusables_internal.key_rows(s, '%', confusables_internal.of_source(wanted_source)) k,
confusables_internal.holders_in(k.stored_holders) h
WHERE h.source = wanted_source GROUP BY 1, 2;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.counted_names IS 'how many rows of a source hold each name, by the keys';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.free_source(ns anyelement, source integer) RETURNS void
LANGUAGE plpgsql SET enable_seqscan = on AS $$
DECLARE
its_own pg_catalog.jsonpath := confusables_internal.of_source(source);
BEGIN
DELETE FROM keys
WHERE holders @? its_own AND former IS NULL AND confusables_internal.without_source(holders, source) = '{}';
UPDATE keys SET holders = confusables_internal.without_source(holders, source) WHERE holders @? its_own;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.free_source IS 'frees every name that a source holds';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.without_rows(former jsonb, source integer) RETURNS jsonb
LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
SELECT jsonb_agg(CASE (entry -> 'source')::integer WHEN source THEN entry || '{"row": null}' ELSE entry END)
FROM jsonb_array_elements(former) entry
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.without_rows IS 'former names, with those of one source held for no row';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.source_truncated(ns anyelement, source integer, had_rows boolean) RETURNS boolean
LANGUAGE plpgsql SET enable_seqscan = on AS $$
DECLARE
s pg_catalog.record := (confusables_internal.writing_rules(ns))[1];
held_for_a_row pg_catalog.jsonpath := format('$[*] ? (@.source == %s && @.row != null)', source)::jsonpath;
BEGIN
IF source = ANY (s.attaching) OR EXISTS (SELECT FROM settings WHERE stage <> 'in force') THEN
LOCK TABLE settings IN EXCLUSIVE MODE;
UPDATE settings SET revision = revision + 1 WHERE source = ANY (attaching);
END IF;
IF had_rows OR source = ANY (s.attaching) THEN
PERFORM confusables_internal.free_source(ns, source);
END IF;
IF s.hold > '0' THEN
UPDATE keys SET former = confusables_internal.without_rows(former, source) WHERE former @? held_for_a_row;
END IF;
RETURN true;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.source_truncated IS 'frees all the names of a source, without a hold';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.name_truncated(ns anyelement, source integer, given text, in_scope text[])
RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
gone confusables_internal.named_row := ROW(given, in_scope, NULL);
s pg_catalog.record;
k confusables_internal.key_row;
may_owe boolean;
BEGIN
IF confusables_internal.is_meant_call() AND given IS NULL THEN
RETURN confusables_internal.source_truncated(ns, source, had_rows => true);
END IF;
FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
may_owe := source = ANY (s.attaching) AND s.stage = 'in force';
FOREACH k IN ARRAY confusables_internal.key_rows_of(s, gone.name, gone.scope, locks => true) LOOP
CONTINUE WHEN k.place IS NULL AND NOT may_owe;
IF k.place IS NULL THEN
k := confusables_internal.lock_or_make_key(s, k.key, k.scope);
END IF;
k.holders := confusables_internal.one_holder_fewer(k.holders, confusables_internal.holder(source, gone.name),
may_owe);
PERFORM confusables_internal.store_key(s, k);
END LOOP;
END LOOP;
RETURN true;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.name_truncated IS
'frees a name without a hold, or all of a source''s if it is null';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_string_type(type oid) RETURNS boolean
LANGUAGE sql STABLE AS $$
SELECT typtype = 'b' AND typcategory = 'S' FROM pg_type WHERE oid = type
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_string_type IS 'whether a type is text, varchar, citext or the like';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.printed(value anyelement) RETURNS text
LANGUAGE sql STABLE STRICT SET search_path = pg_catalog, pg_temp SET DateStyle = ISO SET IntervalStyle = postgres
SET extra_float_digits = 1 SET TimeZone = 'UTC' SET bytea_output = hex SET lc_monetary = 'C' AS $$
SELECT concat(value)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.printed IS 'a value as text, the same in every session, by no user''s cast';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.field_sql(source text, col name) RETURNS text
LANGUAGE sql IMMUTABLE AS $$
SELECT source || '"' || replace(col, '"', '""') || '"'
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.field_sql IS 'SQL for a column of a table or of a row';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.fields_sql(source text, cols name[]) RETURNS text
LANGUAGE sql IMMUTABLE AS $$
SELECT string_agg(confusables_internal.field_sql(source, col), ', ') FROM unnest(cols) col
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.fields_sql IS 'SQL for a list of such columns';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.texts_sql(tbl regclass, source text, cols name[]) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT format('ARRAY[%s]::text[]', string_agg(format(CASE
WHEN t.oid = ANY ('{text,varchar,bpchar,name,int2,int4,int8,uuid}'::regtype[]) THEN '%s::text'
WHEN t.oid = 'numeric'::regtype THEN 'trim_scale(%s)::text'
WHEN typname = 'citext' AND confusables_internal.is_string_type(t.oid) THEN 'lower(%s::text COLLATE "default")'
ELSE 'confusables_internal.printed(%s)' END, confusables_internal.field_sql(source, col))
|| ' COLLATE "C"', ', ' ORDER BY n))
FROM unnest(cols) WITH ORDINALITY given (col, n) JOIN pg_attribute ON (attrelid, attname) = (tbl, col)
JOIN pg_type t ON t.oid = confusables_internal.base_type(atttypid)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.texts_sql IS 'SQL for some columns as texts that are equal when they are';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.name_sql(a confusables_internal.attachment, source text) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT format(
CASE WHEN confusables_internal.is_string_type(t.oid) THEN '%s::text' ELSE 'confusables_internal.printed(%s)' END,
confusables_internal.field_sql(source, a.col))
|| ' COLLATE "C"'
FROM pg_attribute JOIN pg_type t ON t.oid = confusables_internal.base_type(atttypid)
WHERE (attrelid, attname) = (a.tbl, a.col)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.name_sql IS 'SQL for the name in a row';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.identity_sql(a confusables_internal.attachment, source text) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT CASE
WHEN key IS NULL THEN 'NULL'
WHEN key <@ a.scope OR NOT are_strings THEN whole
WHEN differs IS NULL THEN 'NULL'
ELSE format('CASE WHEN %s THEN %s END', differs, whole) END
FROM confusables_internal.primary_key(a.tbl) key,
concat(confusables_internal.texts_sql(a.tbl, source, key), '::text') whole, LATERAL (
SELECT bool_and(confusables_internal.is_string_type(confusables_internal.base_type(atttypid))) AS are_strings,
string_agg(format('lower(%s::text COLLATE "default") <> lower(%s COLLATE "default")',
confusables_internal.field_sql(source, attname), confusables_internal.name_sql(a, source)), ' OR '
ORDER BY attname) AS differs
FROM pg_attribute LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
WHERE attrelid = a.tbl AND attname = ANY (key) AND attname <> ALL (a.col || a.scope)
AND NOT (attgenerated <> '' AND confusables_internal.columns_read(a.tbl, adbin) <@ (a.col || a.scope))
AND NOT EXISTS (
SELECT FROM pg_attribute named JOIN pg_attrdef d ON (d.adrelid, d.adnum) = (a.tbl, named.attnum)
WHERE (named.attrelid, named.attname) = (a.tbl, a.col) AND named.attgenerated <> ''
AND pg_attribute.attname = ANY (confusables_internal.columns_read(a.tbl, d.adbin)))) others
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.identity_sql IS 'SQL for the text by which a hold knows its row';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.reading_sql(a confusables_internal.attachment, source text) RETURNS text
LANGUAGE sql AS $$
SELECT CASE WHEN a.condition IS NULL THEN reading ELSE format('CASE WHEN (SELECT %s%s) THEN %s END',
a.condition, ' FROM (SELECT ' || confusables_internal.fields_sql(source, a.condition_columns)
|| ') changed', reading) END
FROM format('ROW(%s, %s, %s)::confusables_internal.named_row',
confusables_internal.name_sql(a, source), confusables_internal.texts_sql(a.tbl, source, a.scope),
confusables_internal.identity_sql(a, source)) reading
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.reading_sql IS
'SQL for a row as a named_row, which is null outside the condition';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.named_rows_sql(a confusables_internal.attachment, part regclass) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT format('SELECT %s AS name, %s AS scope FROM %s%s WHERE %I IS NOT NULL AND %s',
confusables_internal.name_sql(a, ''), confusables_internal.texts_sql(a.tbl, '', a.scope),
CASE WHEN relkind = 'r' THEN 'ONLY ' END, part, a.col, coalesce(a.condition, 'true'))
FROM pg_class WHERE oid = part
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.named_rows_sql IS 'a query for the names of a table or of one partition';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.columns_used(a confusables_internal.attachment) RETURNS SETOF pg_attribute
LANGUAGE sql STABLE ROWS 3 AS $$
SELECT * FROM pg_attribute
WHERE attrelid = a.tbl
AND attname = ANY (a.col || a.scope || a.condition_columns || confusables_internal.primary_key(a.tbl))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.columns_used IS 'the columns that an attachment reads';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.virtual_column(tbl regclass, cols name[]) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT format('triggers cannot read column %I, which is a virtual generated one', attname)
FROM pg_attribute WHERE attrelid = tbl AND attname = ANY (cols) AND attgenerated = 'v'
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.virtual_column IS
'why a trigger would find one of some columns null; null if it would not';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.new_value_sql(c pg_attribute, value text) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT format('CASE WHEN false THEN %s ELSE (%s)::%s END AS %I', confusables_internal.field_sql('($1).', c.attname),
value, format_type(confusables_internal.base_type(c.atttypid), -1), c.attname)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.new_value_sql IS 'SQL for a column of the row $1 with another value';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.renaming_sql(a confusables_internal.attachment) RETURNS text
LANGUAGE sql AS $$
SELECT format('SELECT ARRAY[%s, %s] FROM (SELECT %s FROM (SELECT %s) written) renamed',
confusables_internal.reading_sql(a, '($1).'), confusables_internal.reading_sql(a, 'renamed.'),
string_agg(CASE WHEN a.col = ANY (confusables_internal.columns_read(a.tbl, adbin))
THEN confusables_internal.new_value_sql(c, pg_get_expr(adbin, adrelid)) ELSE quote_ident(attname) END, ', '),
string_agg(CASE attname WHEN a.col THEN confusables_internal.new_value_sql(c, '$2')
ELSE confusables_internal.field_sql('($1).', attname) END, ', '))
FROM pg_attribute c LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum) AND attgenerated = 's'
WHERE attrelid = a.tbl AND attnum > 0 AND NOT attisdropped
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.renaming_sql IS
'a query for the row $1 as it is, and as it would be with the name $2';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.has_own_code(a confusables_internal.attachment) RETURNS boolean
LANGUAGE sql STABLE AS $$
SELECT EXISTS (
SELECT FROM pg_statistic_ext x JOIN pg_namespace n ON n.oid = stxnamespace
JOIN pg_depend ON (classid, objid) = ('pg_statistic_ext'::regclass, x.oid)
WHERE nspname = a.namespace AND stxname = format('attachment_%s_columns', a.id)::name
AND refclassid IN ('pg_proc'::regclass, 'pg_operator'::regclass, 'pg_type'::regclass))
OR EXISTS (
SELECT FROM pg_attribute JOIN pg_type t ON t.oid = atttypid
WHERE attrelid = a.tbl AND attname = ANY (a.condition_columns) AND typnamespace <> 'pg_catalog'::regnamespace)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.has_own_code IS 'whether a condition uses what is not built in';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.has_new_owner(a confusables_internal.attachment) RETURNS boolean
LANGUAGE sql STABLE AS $$
SELECT proowner <> confusables_internal.owner_of(a.tbl)
FROM pg_proc WHERE oid = confusables_internal.part_function(a.namespace, a.id, 'trigger')
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.has_new_owner IS 'whether the triggers of a table run as its former owner';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_deterministic(its_collation oid) RETURNS boolean
LANGUAGE sql STABLE AS $$
SELECT NOT EXISTS (SELECT FROM pg_collation WHERE oid = its_collation AND NOT collisdeterministic)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_deterministic IS
'whether only the same bytes are equal under a collation, if any';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.scope_kind(type oid, its_collation oid) RETURNS jsonb
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
t pg_type := (SELECT found_type FROM pg_type found_type WHERE oid = confusables_internal.base_type(type));
element oid := coalesce((SELECT rngsubtype FROM pg_range WHERE t.oid IN (rngtypid, rngmultitypid)),
CASE t.typcategory WHEN 'A' THEN t.typelem END);
BEGIN
IF NOT confusables_internal.is_deterministic(its_collation) OR t.typtype = 'c'
OR t.oid = ANY ('{interval,json,jsonb,float4,float8}'::regtype[])
OR (t.typnamespace = 'pg_catalog'::regnamespace AND t.typname LIKE 'reg%')
THEN
RETURN '"unfit"'::jsonb;
ELSIF element IS NOT NULL THEN
RETURN CASE WHEN confusables_internal.scope_kind(element, 0) #>> '{}'
IN ('integer', 'text', 'uuid', 'bool', 'date', 'timestamp',
'timestamptz') THEN to_jsonb(t.typname) ELSE '"unfit"' END;
END IF;
RETURN CASE
WHEN t.typtype = 'e'
THEN to_jsonb(ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder))
WHEN t.oid = ANY ('{int2,int4,int8}'::regtype[]) THEN '"integer"'
WHEN t.oid = ANY ('{text,varchar,bpchar,name}'::regtype[]) THEN '"text"'
ELSE to_jsonb(t.typname) END;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.scope_kind IS
'how values print: an enum''s labels, a family of types, or "unfit" for a scope';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.unfit_scope(tbl regclass, scope name[]) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT format('column %I cannot be a scope, since equal values of %s can print differently', attname,
CASE WHEN confusables_internal.is_deterministic(attcollation) THEN 'type ' || atttypid::regtype
ELSE 'its collation' END)
FROM pg_attribute WHERE attrelid = tbl AND attname = ANY (scope)
AND confusables_internal.scope_kind(atttypid, attcollation) = '"unfit"'
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.unfit_scope IS 'why some columns cannot be a scope; null if they can';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.scope_kinds(a confusables_internal.attachment) RETURNS jsonb
LANGUAGE sql STABLE AS $$
SELECT to_jsonb(ARRAY(
SELECT confusables_internal.scope_kind(atttypid, attcollation) FROM confusables_internal.columns_used(a)
WHERE attname = ANY (a.scope)
ORDER BY array_position(a.scope, attname)))
|| to_jsonb(count(*))
FROM confusables_internal.columns_used(a)
WHERE attname = ANY (a.condition_columns) AND NOT confusables_internal.is_deterministic(attcollation)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.scope_kinds IS 'the kinds of an attachment''s scope';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.prints_alike(was jsonb, now jsonb) RETURNS boolean
LANGUAGE sql IMMUTABLE AS $$
SELECT CASE
WHEN was = now THEN true
WHEN jsonb_typeof(was) = 'array' AND jsonb_typeof(now) = 'array'
THEN was = to_jsonb(ARRAY(SELECT label FROM jsonb_array_elements(now) label WHERE was @> label))
WHEN now = '"text"' THEN was IN ('"integer"', '"uuid"') OR jsonb_typeof(was) = 'array'
ELSE was = '"integer"' AND now = '"numeric"' END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.prints_alike IS 'whether values print as before once their kind has changed';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.label_of(namespace name, id integer) RETURNS jsonb
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
label jsonb;
BEGIN
SELECT substring(prosrc FROM E'\n-- label: ([^\n]*)\n')::jsonb INTO label
FROM pg_proc WHERE oid = confusables_internal.part_function(namespace, id, 'trigger');
RETURN label WHERE label @> '{"tables": [], "columns": [], "scope": [], "uses": [], "kinds": []}';
EXCEPTION WHEN data_exception OR program_limit_exceeded THEN
RETURN NULL;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.label_of IS
'the label of an attachment; null for one that release 0.2.0 wired';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.listed_names(list jsonb) RETURNS name[]
LANGUAGE sql IMMUTABLE AS $$
SELECT ARRAY(SELECT jsonb_array_elements_text(list)::name)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.listed_names IS 'a list of columns in a label';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.new_label(a confusables_internal.attachment, earlier jsonb) RETURNS jsonb
LANGUAGE sql STABLE AS $$
SELECT jsonb_build_object(
'tables', ARRAY(
SELECT jsonb_build_array(nspname, relname) UNION SELECT jsonb_array_elements(earlier -> 'tables') ORDER BY 1),
'columns', ARRAY(SELECT a.col UNION SELECT unnest(confusables_internal.listed_names(earlier -> 'columns'))
ORDER BY 1),
'other_columns', ARRAY(
SELECT DISTINCT unnest(
a.scope || a.condition_columns || confusables_internal.listed_names(earlier -> 'other_columns')) ORDER BY 1),
'col', a.col, 'scope', a.scope, 'condition', a.condition, 'uses', a.col || a.scope || a.condition_columns,
'kinds', confusables_internal.scope_kinds(a))
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE c.oid = a.tbl
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.new_label IS 'the label that an attachment would get now';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.prints_otherwise(a confusables_internal.attachment) RETURNS boolean
LANGUAGE sql STABLE AS $$
SELECT EXISTS (
SELECT FROM jsonb_array_elements(
confusables_internal.label_of(a.namespace, a.id) -> 'kinds') WITH ORDINALITY labelled (kind, n)
WHERE a.tbl IS NOT NULL
AND confusables_internal.prints_alike(kind, confusables_internal.scope_kinds(a) -> n::integer - 1) IS NOT TRUE)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.prints_otherwise IS
'whether the scopes of the keys may no longer be those of the rows';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.namesakes(namespace name, id integer, label jsonb) RETURNS SETOF oid
LANGUAGE sql STABLE ROWS 1 AS $$
WITH labelled AS (
SELECT c.oid FROM jsonb_array_elements(label -> 'tables') former
JOIN pg_namespace n ON nspname = (former ->> 0)::name
JOIN pg_class c ON (relnamespace, relname) = (n.oid, (former ->> 1)::name))
TABLE labelled
UNION
SELECT younger.oid FROM confusables_internal.attached_columns(namespace) known JOIN pg_class c ON c.oid = known.tbl
JOIN pg_class younger ON younger.relnamespace = c.relnamespace AND younger.oid > c.oid
WHERE known.id = namesakes.id AND NOT EXISTS (SELECT FROM labelled WHERE oid = c.oid) AND NOT EXISTS (
SELECT attname FROM pg_attribute WHERE attrelid = c.oid AND NOT attisdropped
EXCEPT SELECT attname FROM pg_attribute WHERE attrelid = younger.oid)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.namesakes IS 'the tables that may go by a name that an attached one had';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.successors(namespace name, id integer) RETURNS TABLE (tbl regclass, col name)
LANGUAGE sql STABLE ROWS 1 AS $$
SELECT c.oid::regclass, attname
FROM confusables_internal.label_of(namespace, id) label
CROSS JOIN confusables_internal.namesakes(namespace, id, label) namesake JOIN pg_class c ON c.oid = namesake
JOIN pg_attribute ON attrelid = c.oid AND attname = ANY (confusables_internal.listed_names(label -> 'columns'))
WHERE relkind IN ('r', 'p') AND NOT relispartition
AND confusables_internal.is_string_type(confusables_internal.base_type(atttypid))
AND NOT EXISTS (
SELECT FROM confusables_internal.attached_columns(namespace) known
WHERE (known.tbl, known.col) = (c.oid, attname))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.successors IS
'the columns that go by a name that an attachment had, and are not attached';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.require_fresh_catalog(namespace name, id integer)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
record oid := confusables_internal.record_of(namespace, id);
a confusables_internal.attachment := confusables_internal.attachment_of(namespace, id);
BEGIN
IF confusables_internal.part_function(namespace, id,
'trigger') IS DISTINCT FROM to_regproc(confusables_internal.part_name(namespace, id, 'trigger'))::oid
OR (record IS NOT NULL AND pg_get_statisticsobjdef(record) IS NULL)
OR EXISTS (
SELECT FROM confusables_internal.columns_used(a),
pg_identify_object_as_address('pg_class'::regclass, a.tbl, attnum)
WHERE object_names[3] IS DISTINCT FROM attname::text COLLATE "default")
THEN
RAISE serialization_failure USING MESSAGE = 'the table was altered or attached after this transaction began';
END IF;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.require_fresh_catalog IS
'stops a snapshot that shows an attachment as it no longer is';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.live_attachment(namespace name, id integer) RETURNS confusables_internal.attachment
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
a confusables_internal.attachment := confusables_internal.attachment_of(namespace, id);
repair text := format('Call %s.', confusables_internal.repair_call(namespace));
BEGIN
IF confusables_internal.keeps_snapshot() THEN
CALL confusables_internal.require_fresh_catalog(namespace, id);
END IF;
IF a.id IS NULL THEN
RAISE object_not_in_prerequisite_state USING
MESSAGE = format('namespace %I was renamed, or no longer has the owner of its functions', namespace),
HINT = 'Undo that. To change the owner, use REASSIGN OWNED.';
END IF;
CALL confusables_internal.require_whole(namespace);
IF a.tbl IS NULL THEN
RAISE object_not_in_prerequisite_state USING
MESSAGE = format('a column that namespace %I reads was dropped from this table, or its record was lost',
namespace),
HINT = 'Call confusables_attach again, or confusables_detach. confusables_status says more.';
ELSIF confusables_internal.has_new_owner(a) AND confusables_internal.has_own_code(a) THEN
RAISE insufficient_privilege USING
MESSAGE = format('the condition of %s would run as the table''s former owner', a.tbl), HINT = repair;
ELSIF confusables_internal.prints_otherwise(a) THEN
RAISE object_not_in_prerequisite_state USING
MESSAGE = format('a column of %s that namespace %I reads has changed how its values print', a.tbl, namespace),
HINT = repair;
END IF;
RETURN a;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.live_attachment IS
'an attachment; an error if its triggers cannot be sure of it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.reading_mark(namespace name, id integer, OUT tbl regclass, OUT mark text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET quote_all_identifiers = off AS $$
DECLARE
x record;
key record;
c record;
BEGIN
SELECT oid, stxrelid, stxexprs::text AS tree INTO x FROM pg_statistic_ext
WHERE stxname = concat('attachment_', id, '_columns')::name
AND stxnamespace = to_regnamespace(quote_ident(namespace));
SELECT indexrelid, indkey INTO key FROM pg_index WHERE indrelid = x.stxrelid AND indisprimary;
tbl := x.stxrelid;
mark := concat(confusables_internal.recorded_expressions(x.oid),
split_part(pg_get_indexdef(key.indexrelid), ' USING ', -1));
FOR c IN SELECT attnum, atttypid, attcollation, attgenerated FROM pg_attribute WHERE attrelid = tbl ORDER BY attnum
LOOP
CONTINUE WHEN strpos(x.tree, concat(':varattno ', c.attnum, ' ')) = 0 AND (c.attnum = ANY (key.indkey)) IS NOT TRUE;
mark := concat(mark, c.atttypid::regtype, c.attcollation::regcollation, c.attgenerated);
IF c.atttypid >= 16384 THEN
mark := concat(mark, confusables_internal.scope_kind(c.atttypid, 0));
END IF;
END LOOP;
mark := left(encode(sha256(convert_to(mark, 'UTF8')), 'hex'), 16);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.reading_mark IS
'an attachment''s table, and a mark that changes with the way to read its rows';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.marked_table(namespace name, id integer, mark text) RETURNS regclass
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
now record := confusables_internal.reading_mark(namespace, id);
BEGIN
PERFORM FROM pg_class WHERE oid = now.tbl AND pg_get_userbyid(relowner) = current_user;
IF FOUND AND now.mark = mark AND to_regproc(format('%I.attachment_%s_changed', namespace, id)) IS NOT NULL THEN
RETURN now.tbl;
END IF;
RETURN NULL;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.marked_table IS
'an attachment''s table, if it still has this mark and the caller for its owner';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.unchanged_table(namespace name, id integer, mark text) RETURNS regclass
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
RETURN confusables_internal.marked_table(namespace, id, mark);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.unchanged_table IS 'the same, for a trigger''s plan';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.attached_table(namespace name, id integer) RETURNS regclass
LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp SET jit = off AS $$
SELECT tbl FROM confusables_internal.live_attachment(namespace, id)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.attached_table IS 'the table of an attachment, for a trigger''s plan';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.reading_query(namespace name, id integer, source text DEFAULT '($1).')
RETURNS text LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp SET jit = off AS $$
SELECT format('SELECT ARRAY[%s]', confusables_internal.reading_sql(a, source))
FROM confusables_internal.live_attachment(namespace, id) a
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.reading_query IS 'the query that reads a row today, for a trigger''s plan';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.read_named_row(tbl regclass, query text, changed anyelement)
RETURNS confusables_internal.named_row
LANGUAGE plpgsql STABLE STRICT SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
SET array_nulls = on SET IntervalStyle = postgres SET extra_float_digits = 1 SET bytea_output = hex AS $$
DECLARE
readings confusables_internal.named_row[];
BEGIN
EXECUTE query INTO readings USING changed;
RETURN readings[1];
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.read_named_row IS 'reads a row by a query; the table only ties the plan to it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.read_renamed(namespace name, id integer, subject anyelement, candidate text)
RETURNS confusables_internal.named_row[]
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
SET array_nulls = on SET IntervalStyle = postgres SET extra_float_digits = 1 SET bytea_output = hex AS $$
DECLARE
readings confusables_internal.named_row[];
BEGIN
PERFORM FROM pg_proc WHERE oid = confusables_internal.part_function(namespace, id, 'read')
AND pg_get_userbyid(proowner) = current_user;
IF NOT FOUND THEN
RAISE insufficient_privilege USING MESSAGE = 'a row may only be read as the owner of its table',
HINT = format('Call %s.', confusables_internal.repair_call(namespace));
END IF;
EXECUTE confusables_internal.renaming_sql(confusables_internal.live_attachment(namespace, id))
INTO readings USING subject, candidate;
RETURN readings;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.read_renamed IS 'reads a row as it is, and as it would be under another name';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.follow_truncate(namespace name, id integer, part regclass, is_before boolean)
RETURNS void
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
SET IntervalStyle = postgres SET extra_float_digits = 1 SET bytea_output = hex SET jit = off AS $$
DECLARE
a confusables_internal.attachment;
emptied text := confusables_internal.part_name(namespace, id, 'emptied');
may_read boolean := has_table_privilege(part, 'SELECT') AND NOT row_security_active(part);
has_names boolean;
had_rows boolean;
BEGIN
IF EXISTS (
SELECT FROM confusables_internal.attached_columns(namespace) c
WHERE c.id = follow_truncate.id AND part NOT IN (SELECT member FROM confusables_internal.index_tree(c.tbl)))
THEN
RETURN;
END IF;
a := confusables_internal.live_attachment(namespace, id);
IF part = a.tbl THEN
IF may_read THEN
EXECUTE format('SELECT EXISTS (%s)', confusables_internal.named_rows_sql(a, part)) INTO has_names;
END IF;
IF has_names AND NOT is_before THEN
RAISE triggered_data_change_violation USING
MESSAGE = format('a trigger wrote names into %s before the truncated ones were freed', part),
HINT = 'Give that trigger a lower-case name, so that it fires after ours.';
END IF;
had_rows := has_names IS NOT FALSE OR NOT is_before OR confusables_internal.keeps_snapshot();
EXECUTE format('SELECT %s(NULL, NULL%s)', emptied, CASE WHEN NOT had_rows THEN ', had_rows => false' END);
ELSIF may_read THEN
EXECUTE format('SELECT count(%s(name, scope)) FROM (%s) named', emptied,
confusables_internal.named_rows_sql(a, part));
ELSE
RAISE WARNING USING MESSAGE = format('the names in %s cannot be read, and may stay taken', part),
HINT = format('Call %s.', confusables_internal.repair_call(namespace));
END IF;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.follow_truncate IS 'frees the names of a table or partition that is truncated';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.trigger_body(a confusables_internal.attachment, label jsonb) RETURNS text
LANGUAGE sql SET search_path = pg_catalog, pg_temp SET quote_all_identifiers = off AS $$
SELECT format($body$
#variable_conflict use_column
-- label: %1$s
DECLARE
  old_row confusables_internal.named_row;
  new_row confusables_internal.named_row;
  has_changed boolean;
BEGIN
  IF (CASE TG_LEVEL WHEN 'ROW' THEN confusables_internal.unchanged_table(%2$s, %3$L) END) IS NOT NULL THEN
    IF record_image_eq(ROW(%4$s), ROW(%5$s)) THEN
      RETURN NULL;
    END IF;
    IF TG_OP <> 'INSERT' THEN
      old_row := %6$s;
    END IF;
    IF TG_OP <> 'DELETE' THEN
      new_row := %7$s;
    END IF;
  ELSIF TG_LEVEL = 'ROW' THEN
    IF TG_OP <> 'INSERT' THEN
      old_row := %8$s, OLD);
    END IF;
    IF TG_OP <> 'DELETE' THEN
      new_row := %8$s, NEW);
    END IF;
  ELSE
    PERFORM confusables_internal.follow_truncate(%2$s, TG_RELID, TG_WHEN = 'BEFORE');
    RETURN NULL;
  END IF;
  has_changed := %9$s(old_row, new_row, TG_ARGV[0]);
  RETURN NULL;
END
$body$, label, which, (confusables_internal.reading_mark(a.namespace, a.id)).mark,
confusables_internal.fields_sql('OLD.', used), confusables_internal.fields_sql('NEW.', used),
confusables_internal.reading_sql(a, 'OLD.'), confusables_internal.reading_sql(a, 'NEW.'),
format('confusables_internal.read_named_row(confusables_internal.attached_table(%s), '
'confusables_internal.reading_query(%1$s)', which),
confusables_internal.part_name(a.namespace, a.id, 'changed'))
FROM format('%L::name, %s', a.namespace, a.id) which, array_cat(a.col || a.scope, a.condition_columns) used
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.trigger_body IS 'the body of an attachment''s trigger function';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.trigger_settings(a confusables_internal.attachment) RETURNS text
LANGUAGE sql IMMUTABLE AS $$
SELECT concat('SET search_path = pg_catalog, pg_temp',
CASE WHEN strpos(a.condition, chr(92)) > 0 THEN ' SET standard_conforming_strings = on' END,
CASE WHEN a.condition ~ '''|::' THEN
' SET array_nulls = on SET IntervalStyle = postgres SET extra_float_digits = 1 SET bytea_output = hex' END)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.trigger_settings IS
'the clauses that keep a writer''s settings from changing what is read';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.read_row(tbl regclass, query text, changed anyelement) RETURNS text[]
LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
result confusables_internal.named_row := confusables_internal.read_named_row(tbl, query, changed);
BEGIN
RETURN ARRAY[result.name, result.id] || result.scope;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.read_row IS 'read_named_row, as an array';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.row_changed(ns anyelement, source integer, old_row text[], new_row text[])
RETURNS boolean
LANGUAGE plpgsql AS $$
BEGIN
RETURN confusables_internal.is_meant_call() AND confusables_internal.follow_row(
ns, source, ROW(old_row[1], old_row[3:], old_row[2]), ROW(new_row[1], new_row[3:], new_row[2]));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.row_changed IS 'follow_row, for arrays';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.rows_inserted(ns anyelement, source integer, new_rows text[]) RETURNS boolean
LANGUAGE plpgsql AS $$
DECLARE
new_row pg_catalog.text[];
BEGIN
FOREACH new_row SLICE 1 IN ARRAY new_rows LOOP
PERFORM confusables_internal.row_changed(ns, source, NULL, new_row);
END LOOP;
RETURN true;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.rows_inserted IS 'the same for new rows, given in two dimensions';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.inserts_by_statement(namespace name, id integer) RETURNS boolean
LANGUAGE sql IMMUTABLE
RETURN false;$s$,
$s$COMMENT ON FUNCTION confusables_internal.inserts_by_statement IS
'whether a statement trigger takes the inserted rows: never';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.table_emptied(namespace name, id integer, part regclass) RETURNS void
LANGUAGE sql
RETURN confusables_internal.follow_truncate(namespace, id, part, is_before => false);$s$,
$s$COMMENT ON FUNCTION confusables_internal.table_emptied IS 'follow_truncate, for a trigger that may fire afterwards';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.parts_of(namespace name, id integer) RETURNS SETOF pg_proc
LANGUAGE sql STABLE ROWS 5 AS $$
SELECT p.* FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace
WHERE nspname = namespace AND proname = ANY (ARRAY(
SELECT format('attachment_%s_%s', id, part)::name
FROM unnest('{trigger,read,changed,emptied,names,inserted}'::text[]) part))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.parts_of IS 'the functions of an attachment, whichever release made them';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.triggers_of(namespace name, id integer)
RETURNS TABLE (tbl regclass, trigger_name name, purpose text, state "char", is_copy boolean)
LANGUAGE sql STABLE ROWS 2 AS $$
SELECT tgrelid::regclass, tgname,
CASE WHEN tgtype & 5 = 5 THEN 'rows' WHEN tgtype & 1 = 1 THEN 'names given up'
WHEN tgtype & 32 > 0 THEN 'TRUNCATE' END,
tgenabled, tgparentid <> 0
FROM pg_trigger WHERE tgfoid = (SELECT confusables_internal.part_function(namespace, id, 'trigger'))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.triggers_of IS
'the triggers that call an attachment; a partition has copies of its parent''s';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.triggered_tables(namespace name, id integer) RETURNS SETOF regclass
LANGUAGE sql STABLE ROWS 1 AS $$
SELECT tbl FROM confusables_internal.triggers_of(namespace, id) WHERE purpose = 'rows' AND NOT is_copy
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.triggered_tables IS 'the tables that have an attachment''s row trigger';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.unwire(namespace name, id integer)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET client_min_messages = warning AS $$
DECLARE
dropping text;
BEGIN
FOREACH dropping IN ARRAY ARRAY(
SELECT format('DROP FUNCTION %s%s', oid::regprocedure, CASE prorettype WHEN 'trigger'::regtype THEN ' CASCADE' END)
FROM confusables_internal.parts_of(namespace, id))
LOOP
EXECUTE dropping;
END LOOP;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.unwire IS 'drops the functions of an attachment, and its triggers with them';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.create_attachment_entries(a confusables_internal.attachment)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
stem text := 'attachment_' || a.id;
BEGIN
CALL confusables_internal.create_entry(a.namespace, stem || '_changed',
'old_row confusables_internal.named_row, new_row confusables_internal.named_row, step text', 'boolean',
format('RETURN confusables_internal.is_meant_call() '
'AND confusables_internal.follow_row(NULL::settings, %s, old_row, new_row, step)', a.id),
'follows one row of an attached table');
CALL confusables_internal.create_entry(a.namespace, stem || '_emptied',
'name text, scope text[], had_rows boolean DEFAULT true', 'boolean',
format('RETURN CASE WHEN had_rows THEN confusables_internal.name_truncated(NULL::settings, %1$s, name, scope) '
'ELSE confusables_internal.is_meant_call() '
'AND confusables_internal.source_truncated(NULL::settings, %1$s, false) END',
a.id),
'frees a name of a truncated table, or all of them');
CALL confusables_internal.create_entry(a.namespace, stem
|| '_names', '', 'TABLE (name text, scope text[], n integer)',
format('RETURN QUERY SELECT * FROM confusables_internal.counted_names(NULL::settings, %s)', a.id),
'the names that an attached table is known to hold');
EXECUTE format('ALTER FUNCTION %I.%s_names STABLE RESET enable_seqscan', a.namespace, stem);
EXECUTE format('GRANT EXECUTE ON FUNCTION %1$I.%2$s_changed, %1$I.%2$s_emptied, %1$I.%2$s_names TO %3$s',
a.namespace, stem, confusables_internal.owner_of(a.tbl));
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.create_attachment_entries IS 'creates what an attachment''s triggers call';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.create_readers(a confusables_internal.attachment, label jsonb)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on AS $$
DECLARE
owner regrole := confusables_internal.owner_of(a.tbl);
may_create boolean := has_schema_privilege(owner, a.namespace, 'CREATE');
for_triggers text := confusables_internal.part_name(a.namespace, a.id, 'trigger');
for_questions text := confusables_internal.part_name(a.namespace, a.id, 'read');
BEGIN
EXECUTE format('CREATE FUNCTION %s() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER %s AS %L',
for_triggers, confusables_internal.trigger_settings(a), confusables_internal.trigger_body(a, label));
EXECUTE format('COMMENT ON FUNCTION %s IS %L', for_triggers, 'reads the rows of an attached table, as its owner');
EXECUTE format(
'CREATE FUNCTION %s(anyelement, text) RETURNS confusables_internal.named_row[] '
'LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS %L',
for_questions, format('SELECT confusables_internal.read_renamed(%L, %s, $1, $2)', a.namespace, a.id));
EXECUTE format('COMMENT ON FUNCTION %s IS %L', for_questions, 'reads a row for problems_for, as its table''s owner');
EXECUTE format('GRANT USAGE, CREATE ON SCHEMA %I TO %s', a.namespace, owner);
CALL confusables_internal.hand_over(for_triggers, owner);
CALL confusables_internal.hand_over(for_questions, owner);
EXECUTE format('GRANT EXECUTE ON FUNCTION %s TO %s', for_questions,
confusables_internal.namespace_owner(a.namespace));
IF NOT may_create THEN
EXECUTE format('REVOKE CREATE ON SCHEMA %I FROM %s', a.namespace, owner);
END IF;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.create_readers IS 'creates the functions that read a table as its owner';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.gives_up_first(a confusables_internal.attachment) RETURNS boolean
LANGUAGE sql STABLE AS $$
SELECT EXISTS (
SELECT FROM confusables_internal.attached_columns(a.namespace)
WHERE tbl = a.tbl AND id::text COLLATE "C" < a.id::text)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.gives_up_first IS
'whether the trigger of another column of the table fires before this one''s';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.create_triggers(a confusables_internal.attachment)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
function text := confusables_internal.part_name(a.namespace, a.id, 'trigger');
is_split boolean := confusables_internal.gives_up_first(a);
part record;
BEGIN
IF is_split THEN
EXECUTE format('CREATE TRIGGER %I AFTER UPDATE OR DELETE ON %s FOR EACH ROW EXECUTE FUNCTION %s(%L)',
(SELECT confusables_internal.candidate_names('_confusables0_' || a.namespace, '_' || a.id) LIMIT 1), a.tbl,
function, 'give up');
END IF;
EXECUTE format('CREATE TRIGGER %I AFTER INSERT OR UPDATE OR DELETE ON %s FOR EACH ROW EXECUTE FUNCTION %s(%s)',
(SELECT confusables_internal.candidate_names('_confusables_' || a.namespace, '_' || a.id) LIMIT 1), a.tbl, function,
CASE WHEN is_split THEN quote_literal('take') END);
FOR part IN SELECT * FROM confusables_internal.index_tree(a.tbl) WHERE depth = 0 OR kind = 'r' LOOP
EXECUTE format('CREATE TRIGGER %I %s TRUNCATE ON %s EXECUTE FUNCTION %s()',
(SELECT confusables_internal.candidate_names('_confusables_'
|| a.namespace, format('_%s_truncate', a.id)) LIMIT 1),
CASE part.kind WHEN 'r' THEN 'BEFORE' ELSE 'AFTER' END, part.member, function);
END LOOP;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.create_triggers IS 'puts the triggers on a table and its partitions';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.wire(a confusables_internal.attachment, earlier_label jsonb)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
always_on text[] := ARRAY(
SELECT concat(tbl::oid, purpose = 'TRUNCATE') FROM confusables_internal.triggers_of(a.namespace, a.id)
WHERE state = 'A');
t record;
BEGIN
CALL confusables_internal.unwire(a.namespace, a.id);
CALL confusables_internal.create_attachment_entries(a);
a := confusables_internal.attachment_of(a.namespace, a.id);
CALL confusables_internal.create_readers(a, confusables_internal.new_label(a, earlier_label));
CALL confusables_internal.create_triggers(a);
FOR t IN
SELECT * FROM confusables_internal.triggers_of(a.namespace, a.id)
WHERE concat(tbl::oid, purpose = 'TRUNCATE') = ANY (always_on)
LOOP
EXECUTE format('ALTER TABLE ONLY %s ENABLE ALWAYS TRIGGER %I', t.tbl, t.trigger_name);
END LOOP;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.wire IS 'creates the functions and triggers of a recorded attachment afresh';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.expected_triggers(a confusables_internal.attachment)
RETURNS TABLE (part regclass, purpose text, is_required boolean, state "char")
LANGUAGE sql STABLE ROWS 2 AS $$
WITH present AS MATERIALIZED (SELECT * FROM confusables_internal.triggers_of(a.namespace, a.id))
SELECT member, wanted.purpose, wanted.is_required, state
FROM confusables_internal.index_tree(a.tbl) CROSS JOIN LATERAL (VALUES
('rows', true, true),
('names given up', true, EXISTS (
SELECT FROM pg_trigger
WHERE (tgrelid, tgfoid) = (a.tbl, confusables_internal.part_function(a.namespace, a.id, 'trigger'))
AND tgnargs > 0)),
('TRUNCATE', depth = 0, depth = 0 OR kind = 'r')) wanted (purpose, is_required, applies)
LEFT JOIN present ON (tbl, present.purpose) = (member, wanted.purpose)
WHERE applies
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.expected_triggers IS
'the triggers of an attachment, with a null state if missing; a later partition has none for TRUNCATE';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.may_call(caller oid, a confusables_internal.attachment) RETURNS boolean
LANGUAGE sql STABLE AS $$
SELECT count(*) = 3 FROM confusables_internal.parts_of(a.namespace, a.id)
WHERE proname ~ '_(changed|emptied|names)$'
AND has_schema_privilege(caller, pronamespace, 'USAGE') AND has_function_privilege(caller, oid, 'EXECUTE')
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.may_call IS 'whether a role may call the functions of an attachment';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_wired_afresh(a confusables_internal.attachment) RETURNS boolean
LANGUAGE sql AS $$
SELECT count(*) = 2 AND confusables_internal.may_call(confusables_internal.owner_of(a.tbl), a)
AND ARRAY(SELECT confusables_internal.triggered_tables(a.namespace, a.id)) = ARRAY[a.tbl]
AND (SELECT bool_and(coalesce(state IN ('O', 'A'), false))
AND bool_or(purpose = 'names given up') = confusables_internal.gives_up_first(a)
FROM confusables_internal.expected_triggers(a))
FROM confusables_internal.parts_of(a.namespace, a.id) p JOIN pg_namespace n ON n.oid = pronamespace
WHERE proowner = confusables_internal.owner_of(a.tbl) AND prosecdef AND CASE
WHEN proname ~ '_trigger$' THEN prosrc = confusables_internal.trigger_body(a,
confusables_internal.new_label(a, confusables_internal.label_of(a.namespace, a.id)))
ELSE proname ~ '_read$' AND has_function_privilege(nspowner, p.oid, 'EXECUTE') END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_wired_afresh IS 'whether wiring an attachment again would change nothing';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.task') IS NULL THEN
  CREATE TYPE confusables_internal.task AS (function regproc, arguments text[]);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.task IS 'a call inside a namespace';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.tell_excused(tally jsonb)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
IF tally - 'rows' <> '{}' THEN
RAISE NOTICE USING HINT = 'confusables_attach_report lists them.', MESSAGE = format(
'grandfathered, of %s rows: %s', tally -> 'rows',
(SELECT string_agg(concat(value, ' ', key), ', ' ORDER BY key COLLATE "C") FROM jsonb_each(tally - 'rows')));
END IF;
IF (tally -> 'invalid_name')::bigint * 2 > (tally -> 'rows')::bigint THEN
RAISE WARNING USING
MESSAGE = format('the policy refuses %s of these %s rows, and will refuse new names like theirs',
tally -> 'invalid_name', tally -> 'rows'),
HINT = 'If they are ordinary names, give the namespace another policy with confusables_alter_namespace.';
END IF;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.tell_excused IS 'says how many rows were let in against the rules, and why';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.listed_tasks(query text, revision integer)
RETURNS TABLE (function regproc, arguments text[], progress text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on AS $$
BEGIN
RETURN QUERY EXECUTE format($sql$
    SELECT function, arguments,
      CASE WHEN ordinality * 10 / total > (ordinality - 1) * 10 / total THEN ordinality * 100 / total || '%%' END
    FROM (SELECT *, count(*) OVER () AS total FROM %s WITH ORDINALITY tasks) counted$sql$, query)
USING revision;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.listed_tasks IS 'the tasks of a query, and at every tenth how far they are';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.task_step(namespace name, function regproc, arguments text[]) RETURNS text
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
SELECT format($sql$SELECT pg_catalog.set_config('confusables.tally', answer, true) FROM (%s) task (answer)$sql$,
confusables_internal.inside_step(namespace, function, arguments))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.task_step IS 'the statement that runs a task';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.run_tasks(namespace name, doing text, query text)
LANGUAGE plpgsql AS $$
DECLARE
revision integer;
task pg_catalog.record;
tally pg_catalog.jsonb := '{}'::jsonb;
BEGIN
CALL confusables_internal.briefly(NULL,
ARRAY[confusables_internal.inside_step(namespace, 'confusables_internal.revise')]);
revision := confusables_internal.inside(namespace, 'confusables_internal.revise')::integer;
COMMIT;
FOR task IN SELECT * FROM confusables_internal.listed_tasks(query, revision) LOOP
COMMIT;
CALL confusables_internal.briefly(NULL,
ARRAY[confusables_internal.task_step(namespace, task.function, task.arguments)]);
tally := confusables_internal.with_answer(tally, pg_catalog.current_setting('confusables.tally'));
IF task.progress IS NOT NULL THEN
RAISE NOTICE '%: %', doing, task.progress;
END IF;
END LOOP;
CALL confusables_internal.tell_excused(tally);
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.run_tasks IS 'runs each task in a transaction of its own, and tells how far';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.with_answer(tally jsonb, answer text) RETURNS jsonb
LANGUAGE sql STABLE
RETURN CASE answer WHEN '' THEN tally ELSE confusables_internal.added_counts(tally, answer::jsonb) END;$s$,
$s$COMMENT ON FUNCTION confusables_internal.with_answer IS 'a tally, with that of one more task';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.run_tasks_now(namespace name, query text) RETURNS void
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
revision integer := confusables_internal.inside(namespace, 'confusables_internal.revise')::integer;
task record;
tally jsonb := '{}'::jsonb;
BEGIN
FOR task IN SELECT * FROM confusables_internal.listed_tasks(query, revision) LOOP
tally := confusables_internal.with_answer(tally,
(SELECT confusables_internal.inside(namespace, task.function, task.arguments)));
END LOOP;
CALL confusables_internal.tell_excused(tally);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.run_tasks_now IS 'runs tasks in this transaction';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.tasks_steps(online boolean, namespace name, doing text, query text) RETURNS text[]
LANGUAGE sql STABLE AS $$
SELECT confusables_internal.announced(online, doing) || CASE
WHEN online THEN format('CALL confusables_internal.run_tasks(%L, %L, %L)', namespace, doing, query)
ELSE format('SELECT confusables_internal.run_tasks_now(%L, %L)', namespace, query) END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.tasks_steps IS 'the steps that run a list of tasks';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.with_plan_settings(online boolean, steps text[]) RETURNS text[]
LANGUAGE sql STABLE AS $$
SELECT array_agg(format('SET %s = %L', setting, wanted)) || steps
|| array_agg(format('SET %s = %L', setting, current_setting(setting)))
FROM (VALUES ('default_transaction_isolation', 'read committed'), ('statement_timeout', '0')) needed (setting, wanted)
WHERE online AND current_setting(setting) <> wanted
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.with_plan_settings IS
'steps between those that set and restore what they need';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.run_all(steps text[])
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
step text;
BEGIN
FOREACH step IN ARRAY steps LOOP
EXECUTE step;
END LOOP;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.run_all IS 'runs a namespace''s steps in this transaction';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.difference_batches(a confusables_internal.attachment) RETURNS SETOF text
LANGUAGE sql AS $$
SELECT confusables_internal.as_table_owner(a.tbl, format($sql$
    SELECT ROW(array_agg(name), array_agg(scope), array_agg(n))::text
    FROM (
      SELECT *, (row_number() OVER () - 1) / 2000 AS batch FROM (
        SELECT name, scope, sum(n)::integer AS n
        FROM (SELECT name, scope::text COLLATE "C", 1 AS n FROM (%s) named%s) both_sides
        GROUP BY name, scope HAVING sum(n) <> 0 ORDER BY sum(n) > 0, name, scope) differences) numbered
    GROUP BY batch ORDER BY batch$sql$,
confusables_internal.named_rows_sql(a, a.tbl),
CASE WHEN a.id IS NOT NULL THEN format(' UNION ALL SELECT name COLLATE "C", scope::text COLLATE "C", -n FROM %s()',
confusables_internal.part_name(a.namespace, a.id, 'names')) END))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.difference_batches IS
'how many more rows have each name than the keys know of; each answer is the text of a name_batch';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.clash(names text[], in_scope text[], n integer)
RETURNS confusables_internal.hindrance
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
names := ARRAY(SELECT name FROM unnest(names) name ORDER BY name COLLATE "C");
RETURN ROW('clash', names, concat(confusables_internal.shown_list(names), ' look alike', ' within '
|| confusables_internal.shown_list(in_scope)), n)
::confusables_internal.hindrance;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.clash IS 'the hindrance that some names share a key';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.hindrances(
s anyelement, r confusables_internal.name_request, row_count integer, its_keys confusables_internal.key_row[])
RETURNS confusables_internal.hindrance[] LANGUAGE plpgsql AS $$
DECLARE
k confusables_internal.key_row;
judged_keys confusables_internal.key_row[] := '{}'::confusables_internal.key_row[];
o confusables_internal.objection;
problem pg_catalog.text;
told pg_catalog.text[] := '{}'::text[];
takers confusables_internal.objection[] := '{}'::confusables_internal.objection[];
result confusables_internal.hindrance[] := '{}'::confusables_internal.hindrance[];
BEGIN
FOREACH k IN ARRAY its_keys LOOP
IF cardinality(k.former) > 0 THEN
k.former := ARRAY(SELECT f FROM unnest(k.former) f
WHERE NOT confusables_internal.is_same_table(f.source, r.source));
END IF;
judged_keys := judged_keys || k;
END LOOP;
FOREACH o IN ARRAY confusables_internal.verdict(s, r, judged_keys) LOOP
problem := CASE WHEN o.name IS NULL THEN 'invalid_name' ELSE o.code END;
IF problem = 'taken' THEN
takers := takers || CASE WHEN o <> ALL (takers) THEN ARRAY[o] END;
ELSIF problem <> ALL (told) THEN
told := told || problem;
result := result || ROW(problem, ARRAY[r.name], o.message, row_count)::confusables_internal.hindrance;
END IF;
END LOOP;
IF cardinality(takers) > 0 THEN
result := confusables_internal.clash(r.name || ARRAY(SELECT name FROM unnest(takers)), r.scope, row_count)
|| result;
END IF;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.hindrances IS
'the verdict on rows that have a name already, with each problem once';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.count_crowded_name(
s anyelement, r confusables_internal.name_request, row_count integer)
RETURNS confusables_internal.hindrance[] LANGUAGE plpgsql AS $$
DECLARE
holder pg_catalog.text := confusables_internal.holder(r.source, r.name);
wanted pg_catalog.text;
k confusables_internal.key_row;
its_keys confusables_internal.key_row[];
living integer;
result confusables_internal.hindrance[] := '{}'::confusables_internal.hindrance[];
BEGIN
FOREACH wanted IN ARRAY confusables_internal.keys_of(s, r.name) LOOP
k := confusables_internal.lock_or_make_key(s, wanted, r.scope);
its_keys := its_keys || k;
living := row_count + least(confusables_internal.count_of(k.holders, holder), 0);
k.holders := confusables_internal.recounted(k.holders, holder,
confusables_internal.count_of(k.holders, holder) + row_count);
PERFORM confusables_internal.store_key(s, k);
END LOOP;
IF living > 0 THEN
result := confusables_internal.hindrances(s, r, living, its_keys);
END IF;
IF living > 1 AND (result[1]).problem IS DISTINCT FROM 'clash' THEN
result := confusables_internal.clash(ARRAY[r.name, r.name], r.scope, living - 1) || result;
END IF;
RETURN result;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.count_crowded_name IS
'counts rows with a name that may share a key, and says what it breaks';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.count_names(s anyelement, source integer, batch confusables_internal.name_batch)
RETURNS SETOF confusables_internal.hindrance LANGUAGE plpgsql AS $$
DECLARE
crowded integer[] := '{}'::integer[];
b pg_catalog.record;
r confusables_internal.name_request;
found_ones confusables_internal.hindrance[];
h confusables_internal.hindrance;
BEGIN
PERFORM confusables_internal.subtract_counts(s, source, batch);
IF NOT confusables_internal.insert_keys(s, source, batch, left_out => crowded) THEN
crowded := ARRAY(SELECT confusables_internal.crowded_among(s, batch, NULL, NULL));
IF NOT confusables_internal.insert_keys(s, source, batch, left_out => crowded) THEN
crowded := ARRAY(SELECT generate_subscripts(batch.names, 1));
END IF;
END IF;
FOR b IN
SELECT name, scope::text[], n, n > 1 OR at IN (SELECT unnest(crowded)) AS is_crowded
FROM unnest(batch.names, batch.scopes, batch.counts) WITH ORDINALITY listed (name, scope, n, at)
WHERE n > 1
OR (n = 1 AND at IN (SELECT unnest(crowded) UNION ALL SELECT confusables_internal.unusual_among(s, batch.names)))
LOOP
r := confusables_internal.new_request(source, b.name, b.scope);
found_ones := CASE WHEN b.is_crowded THEN confusables_internal.count_crowded_name(s, r, b.n)
ELSE confusables_internal.hindrances(s, r, 1, '{}') END;
FOREACH h IN ARRAY found_ones LOOP
RETURN NEXT h;
END LOOP;
END LOOP;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.count_names IS
'changes the counts of a batch of names, and says what the new ones break';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.refuse_rows(doing text, hindrances confusables_internal.hindrance[], hint text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
has_clash boolean := EXISTS (SELECT FROM unnest(hindrances) WHERE problem IN ('clash', 'held'));
BEGIN
IF cardinality(hindrances) > 0 THEN
RAISE USING ERRCODE = CASE WHEN has_clash THEN 'unique_violation' ELSE 'check_violation' END,
MESSAGE = format('cannot %s: some of its names %s', doing, CASE WHEN has_clash THEN 'clash'
ELSE 'are refused' END),
DETAIL = array_to_string(ARRAY(
SELECT detail || '.' FROM unnest(hindrances) WHERE (problem IN ('clash', 'held')) = has_clash LIMIT 3), E'\n'),
HINT = hint;
END IF;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.refuse_rows IS 'raises an error with a few examples, if there are hindrances';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.refuse_table(hindrances confusables_internal.hindrance[])
LANGUAGE plpgsql AS $$
BEGIN
CALL confusables_internal.refuse_rows('attach the table', hindrances,
'confusables_attach_report lists them. To keep them, pass grandfather => true.');
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.refuse_table IS 'the same, for a table that is being attached';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.tally_of(hindrances confusables_internal.hindrance[], row_count bigint)
RETURNS jsonb
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
SELECT jsonb_object_agg(problem, n)
FROM (SELECT problem, sum(n) AS n FROM unnest(hindrances) GROUP BY 1 UNION ALL SELECT 'rows', row_count) counted
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.tally_of IS 'the number of rows, and of those with each problem';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.admit_names(
ns anyelement, revision integer, source integer, batch confusables_internal.name_batch, excused text[])
RETURNS jsonb LANGUAGE plpgsql AS $$
DECLARE
s pg_catalog.record := confusables_internal.require_revision(ns, revision);
hindrances confusables_internal.hindrance[] := ARRAY(
SELECT h FROM confusables_internal.count_names(s, source, batch) h);
unexcused confusables_internal.hindrance[] := ARRAY(
SELECT h FROM unnest(hindrances) h WHERE excused IS NOT NULL AND NOT h.names && excused);
BEGIN
CALL confusables_internal.refuse_table(unexcused);
RETURN confusables_internal.tally_of(hindrances, (SELECT sum(greatest(n, 0)) FROM unnest(batch.counts) n));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.admit_names IS
'counts a batch of names, refuses those without an excuse, and tallies the others';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.set_attaching(
ns anyelement, expected integer, source integer, is_attaching boolean)
RETURNS void LANGUAGE plpgsql AS $$
BEGIN
LOCK TABLE settings IN EXCLUSIVE MODE;
PERFORM confusables_internal.require_revision(ns, expected);
IF is_attaching AND EXISTS (SELECT FROM settings WHERE stage <> 'in force') THEN
RAISE object_not_in_prerequisite_state USING
MESSAGE = format('the keys of namespace %I are being replaced', confusables_internal.this_namespace()),
HINT = 'Finish that plan first.';
END IF;
UPDATE settings SET attaching = array_remove(attaching, source) || ARRAY(SELECT source WHERE is_attaching)
WHERE stage = 'in force';
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.set_attaching IS 'records whether the names of a source are still uncounted';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.admission_tasks(
revision integer, namespace name, tbl regclass, col name, excused text[])
RETURNS SETOF confusables_internal.task
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET array_nulls = on AS $$
DECLARE
a confusables_internal.attachment := (
SELECT confusables_internal.with_condition(c) FROM confusables_internal.attached_columns(namespace) c
WHERE (c.tbl, c.col) = (admission_tasks.tbl, admission_tasks.col));
BEGIN
IF a.id IS NULL OR NOT confusables_internal.is_wired_afresh(a)
OR NOT (confusables_internal.settings_of(namespace) -> 0 -> 'attaching') @> to_jsonb(a.id)
THEN
RAISE object_not_in_prerequisite_state USING
MESSAGE = format('column %I of %s is not being attached', col, tbl),
HINT = 'Generate the plan again, and run it.';
END IF;
RETURN QUERY
SELECT 'confusables_internal.admit_names'::regproc, ARRAY[revision::text, a.id::text, batch, excused::text]
FROM confusables_internal.difference_batches(a) batch;
RETURN QUERY SELECT 'confusables_internal.set_attaching'::regproc, ARRAY[revision::text, a.id::text, 'false'];
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.admission_tasks IS 'the tasks that count the names of an attached table';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.admission_steps(online boolean, a confusables_internal.attachment, excused text[])
RETURNS text[] LANGUAGE sql STABLE AS $$
SELECT confusables_internal.tasks_steps(online, a.namespace, format('counting the names of %s', a.tbl),
format('confusables_internal.admission_tasks($1, %L, %L, %L, %L)', a.namespace, a.tbl, a.col, excused))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.admission_steps IS 'the steps that run those tasks';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.require_stored(tbl regclass, cols name[])
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
why text := confusables_internal.virtual_column(tbl, cols);
BEGIN
IF why IS NOT NULL THEN
RAISE feature_not_supported USING MESSAGE = why, HINT = 'Use a STORED column.';
END IF;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.require_stored IS 'refuses a virtual generated column';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.predicate_of(
index regclass, OUT printed text, OUT operators text[], OUT cols name[])
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1 AS $$
DECLARE
i record;
BEGIN
SELECT indrelid, indpred INTO i FROM pg_index WHERE indexrelid = index;
cols := confusables_internal.columns_read(i.indrelid, i.indpred);
IF array_position(cols, NULL) IS NOT NULL THEN
RAISE feature_not_supported USING MESSAGE = 'a condition must name its columns, and not the whole row';
END IF;
printed := '(' || pg_get_expr(i.indpred, i.indrelid) || ')';
operators := ARRAY(SELECT DISTINCT (regexp_matches(i.indpred::text, ':opno ([0-9]+)', 'g'))[1] ORDER BY 1);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.predicate_of IS 'the predicate of an index, with its operators and columns';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.bound_condition(namespace name, tbl regclass, condition text, schemas name[])
RETURNS text
LANGUAGE plpgsql STRICT SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
SET array_nulls = on SET IntervalStyle = postgres AS $$
DECLARE
model text := (SELECT format('%I.%I', namespace, relname) FROM pg_class WHERE oid = tbl);
path text := (SELECT concat(string_agg(quote_ident(s) || ', ', ''), 'pg_temp') FROM unnest(schemas) s);
indexing text;
parsing text;
parsed refcursor;
given record;
reread record;
BEGIN
IF to_regclass(model) IS NOT NULL THEN
model := format('%I.confusables_model', namespace);
END IF;
parsing := format(E'SELECT FROM %s WHERE false AND (%s\n)', model, condition);
indexing := format(E'CREATE INDEX confusables_given ON %s ((1)) WHERE (%s\n)', model, condition);
BEGIN
EXECUTE format('CREATE TABLE %1$s (LIKE %2$s); GRANT CREATE ON SCHEMA %3$I TO %4$s; ALTER TABLE %1$s OWNER TO %4$s',
model, tbl, namespace, confusables_internal.owner_of(tbl));
PERFORM set_config('search_path', path, true);
OPEN parsed FOR EXECUTE parsing;
CLOSE parsed;
EXECUTE indexing;
SET LOCAL search_path = pg_catalog, pg_temp;
given := confusables_internal.predicate_of(format('%I.confusables_given', namespace)::regclass);
EXECUTE format('CREATE INDEX confusables_reread ON %s ((1)) WHERE %s', model, coalesce(given.printed, 'true'));
reread := confusables_internal.predicate_of(format('%I.confusables_reread', namespace)::regclass);
RAISE SQLSTATE 'CF000';
EXCEPTION WHEN SQLSTATE 'CF000' THEN
END;
CALL confusables_internal.require_stored(tbl, given.cols);
IF reread.operators <> given.operators THEN
RAISE feature_not_supported USING
MESSAGE = 'this condition would compare its values in another way than a query does',
DETAIL = 'IS DISTINCT FROM, NULLIF and a simple CASE cannot name the operator of an extension''s type.',
HINT = 'Compare by = or <>, and test for null by IS NULL.';
END IF;
RETURN given.printed;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.bound_condition IS 'a condition, checked, as it means the same to everyone';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.require_attachable(namespace name, tbl regclass, col name, scope name[])
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
t pg_class := (SELECT c FROM pg_class c WHERE oid = tbl);
by_hand text := format('Call %I.claim for its names.', coalesce(namespace, ''));
BEGIN
PERFORM confusables_internal.namespace_owner(namespace), confusables_internal.require_text_column(tbl, col),
(SELECT count(confusables_internal.column_type(tbl, s)) FROM unnest(scope) s);
CALL confusables_internal.require_whole(namespace);
CALL confusables_internal.require_stored(tbl, col || scope);
IF col = ANY (scope) THEN
RAISE invalid_parameter_value USING MESSAGE = format('column %I cannot be its own scope', col);
ELSIF confusables_internal.unfit_scope(tbl, scope) IS NOT NULL THEN
RAISE feature_not_supported USING MESSAGE = confusables_internal.unfit_scope(tbl, scope),
HINT = 'Add a generated column of text that is the same for equal values, and make that the scope.';
ELSIF t.relkind NOT IN ('r', 'p') OR t.relpersistence = 't' THEN
RAISE wrong_object_type USING MESSAGE = format('%s is not a lasting table', tbl), HINT = by_hand;
ELSIF t.relispartition THEN
RAISE wrong_object_type USING
MESSAGE = format('%s is a partition', tbl), HINT = format('Attach %s.', pg_partition_root(tbl));
ELSIF EXISTS (SELECT FROM confusables_internal.index_tree(tbl) WHERE kind = 'f') THEN
RAISE feature_not_supported USING MESSAGE = format('%s has a foreign partition', tbl), HINT = by_hand;
ELSIF t.relnamespace IN (SELECT confusables_internal.namespace_schemas()) THEN
RAISE wrong_object_type USING MESSAGE = format('%s is part of a namespace', tbl);
END IF;
CALL confusables_internal.require_owner(tbl);
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.require_attachable IS 'refuses a column that triggers cannot follow';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.attachment_for(namespace name, wanted_table regclass, wanted_column name)
RETURNS integer
LANGUAGE sql STABLE AS $$
SELECT id FROM confusables_internal.attached_columns(namespace) c, LATERAL (
SELECT (wanted_table, wanted_column)
IN (SELECT * FROM confusables_internal.successors(namespace, id)) AS is_successor,
wanted_table IN (SELECT confusables_internal.triggered_tables(namespace, id)) AS is_triggered,
EXISTS (
SELECT FROM confusables_internal.triggers_of(namespace, id) t
WHERE purpose = 'rows' AND state <> 'D' AND NOT is_copy AND t.tbl = coalesce(c.tbl, t.tbl)) AS is_at_work) facts
WHERE (tbl, col) = (wanted_table, wanted_column) OR (tbl IS NULL AND is_triggered)
OR (is_successor AND NOT is_at_work)
ORDER BY (tbl, col) IS DISTINCT FROM (wanted_table, wanted_column), NOT is_successor, id LIMIT 1
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.attachment_for IS 'the attachment that a column has or would inherit, or null';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.attached_partitions(a confusables_internal.attachment) RETURNS SETOF regclass
LANGUAGE sql STABLE ROWS 1 AS $$
SELECT tbl FROM confusables_internal.attached_columns(a.namespace)
WHERE id <> a.id AND col = a.col AND a.tbl IN (SELECT pg_partition_ancestors(tbl))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.attached_partitions IS
'the partitions of a table whose names another attachment takes too';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.requested_attachment(
namespace name, tbl regclass, col name, condition text, scope name[], schemas name[])
RETURNS confusables_internal.attachment LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
CALL confusables_internal.require_attachable(namespace, tbl, col, scope);
RETURN ROW(namespace, confusables_internal.attachment_for(namespace, tbl, col), tbl, col,
ARRAY(SELECT s FROM unnest(scope) WITH ORDINALITY given (s, n) GROUP BY s ORDER BY min(n)),
confusables_internal.bound_condition(namespace, tbl, condition, schemas), NULL::name[]);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.requested_attachment IS 'a caller''s arguments, checked and tidied';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.excuses(grandfather boolean) RETURNS text[]
LANGUAGE plpgsql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
IF grandfather IS NULL THEN
RAISE null_value_not_allowed USING MESSAGE = 'grandfather must not be null';
END IF;
RETURN CASE WHEN NOT grandfather THEN '{}'::text[] END;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.excuses IS
'the names that may stay whatever they break: none, or null for all';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.foreseen_hindrances(
ns anyelement, source integer, batch confusables_internal.name_batch)
RETURNS SETOF confusables_internal.hindrance LANGUAGE plpgsql AS $$
DECLARE
s pg_catalog.record := confusables_internal.rules_in_force(ns);
b pg_catalog.record;
k confusables_internal.key_row;
its_keys confusables_internal.key_row[];
BEGIN
FOR b IN
SELECT name, scope::text[], n
FROM unnest(batch.names, batch.scopes, batch.counts) WITH ORDINALITY listed (name, scope, n, at)
WHERE at IN (SELECT confusables_internal.crowded_among(s, batch, NULL, source)
UNION ALL SELECT confusables_internal.unusual_among(s, batch.names))
LOOP
its_keys := '{}';
FOREACH k IN ARRAY confusables_internal.key_rows_of(s, b.name, b.scope, locks => false) LOOP
k.holders := confusables_internal.without_source(k.holders, source);
its_keys := its_keys || k;
END LOOP;
RETURN QUERY SELECT * FROM unnest(
confusables_internal.hindrances(s, confusables_internal.new_request(source, b.name, b.scope), b.n, its_keys));
END LOOP;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.foreseen_hindrances IS
'what the rules and the other sources have against a batch of names';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.clashes_within(a confusables_internal.attachment)
RETURNS SETOF confusables_internal.hindrance
LANGUAGE sql AS $$
SELECT h.* FROM confusables_internal.settings_of(a.namespace) settings, jsonb_array_element(settings, 0) rules,
confusables_internal.as_table_owner(a.tbl, format($sql$
      SELECT DISTINCT confusables_internal.clash(array_agg(name) COLLATE "default", scope COLLATE "default",
        count(*)::integer - 1)::text
      FROM (%s) named, unnest(%L::%s.skeleton_form[]) form
      GROUP BY confusables_internal.name_key(name, %L, form, %L, %L) COLLATE "C", scope HAVING count(*) > 1$sql$,
confusables_internal.named_rows_sql(a, a.tbl), confusables_internal.listed_names(rules -> 'forms'),
confusables_internal.home(),
rules ->> 'version', rules ->> 'tailoring', rules ->> 'decodes_domains')) printed,
CAST(printed AS confusables_internal.hindrance) h
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.clashes_within IS 'the groups of a table''s own names that share a key';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.attach_report(a confusables_internal.attachment)
RETURNS SETOF confusables_internal.hindrance
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
SET jit = off AS $$
DECLARE
source integer := coalesce(a.id, -1);
BEGIN
a.id := NULL;
RETURN QUERY
SELECT * FROM (
SELECT * FROM confusables_internal.clashes_within(a)
UNION ALL
SELECT h.* FROM confusables_internal.difference_batches(a) batch,
confusables_internal.inside(a.namespace, 'confusables_internal.foreseen_hindrances',
ARRAY[source::text, batch]) printed,
CAST(printed AS confusables_internal.hindrance) h) found_ones
ORDER BY problem COLLATE "C", names COLLATE "C";
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.attach_report IS 'the work of confusables_attach_report';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.confusables_attach_report(
namespace name, tbl regclass, col name, condition text DEFAULT NULL, scope name[] DEFAULT '{}')
RETURNS TABLE (problem text, names text[], detail text) LANGUAGE sql
BEGIN ATOMIC
SELECT problem, names, detail
FROM confusables_internal.attach_report(
confusables_internal.requested_attachment(namespace, tbl, col, condition, scope, current_schemas(false)));
END;$s$,
$s$COMMENT ON FUNCTION @extschema@.confusables_attach_report(name, regclass, name, text, name[]) IS
'the names of a column that clash, with each other or with the namespace''s, or that its rules refuse';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.move_exceptions(ns anyelement, old_table oid, new_table oid) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
IF (confusables_internal.rules_in_force(ns)).layout > 1 THEN
UPDATE guarded SET except_table = new_table
WHERE except_table = old_table OR (old_table IS NULL AND except_table::oid NOT IN (SELECT oid FROM pg_class));
END IF;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.move_exceptions IS
'passes the excepted rows of a table, or of one that is gone, to its successor';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.start_attaching(
namespace name, tbl regclass, col name, condition text, scope name[])
RETURNS void LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
revision text;
a confusables_internal.attachment := ROW(namespace, NULL, tbl, col, scope, condition, NULL);
earlier confusables_internal.attached_column;
sibling confusables_internal.attachment;
part regclass;
BEGIN
CALL confusables_internal.require_attachable(namespace, tbl, col, scope);
EXECUTE format('LOCK TABLE %s IN SHARE ROW EXCLUSIVE MODE', tbl);
revision := (SELECT confusables_internal.inside(namespace, 'confusables_internal.revise'));
a.id := confusables_internal.attachment_for(namespace, tbl, col);
SELECT * INTO earlier FROM confusables_internal.attached_columns(namespace) WHERE id = a.id;
IF NOT FOUND THEN
SELECT coalesce(max(id), 0) + 1 INTO a.id FROM confusables_internal.attached_columns(namespace);
ELSIF earlier.tbl <> tbl THEN
RAISE NOTICE '% takes over the names of %, which is no longer attached', tbl, earlier.tbl;
END IF;
FOR part IN SELECT confusables_internal.attached_partitions(a) LOOP
RAISE object_not_in_prerequisite_state USING MESSAGE = format('partition %s is attached by itself', part),
HINT = 'In this transaction, call confusables_detach for it first.';
END LOOP;
IF earlier.tbl <> tbl OR ARRAY(SELECT id FROM confusables_internal.attached_columns(namespace) c
WHERE c.tbl IS NULL) = ARRAY[a.id] THEN
PERFORM confusables_internal.inside(namespace, 'confusables_internal.move_exceptions',
ARRAY[earlier.tbl::oid::text, tbl::oid::text]);
END IF;
PERFORM confusables_internal.inside(namespace, 'confusables_internal.set_attaching',
ARRAY[revision, a.id::text, 'true']);
CALL confusables_internal.record_columns(a);
CALL confusables_internal.wire(a, earlier_label => NULL);
FOR sibling IN
SELECT other.* FROM confusables_internal.attached_columns(namespace) c,
confusables_internal.with_condition(CASE WHEN c.tbl = a.tbl THEN c END) other
WHERE other.id::text COLLATE "C" > a.id::text AND NOT confusables_internal.prints_otherwise(other)
AND NOT EXISTS (SELECT FROM confusables_internal.triggers_of(other.namespace, other.id)
WHERE purpose = 'names given up')
LOOP
CALL confusables_internal.wire(sibling, confusables_internal.label_of(namespace, sibling.id));
END LOOP;
IF (SELECT relkind = 'r' FROM pg_class WHERE oid = tbl) AND tbl IN (SELECT inhparent FROM pg_inherits) THEN
RAISE WARNING 'the tables that inherit from % are not attached with it', tbl USING HINT = 'Attach each of them.';
END IF;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.start_attaching IS 'gives a table its triggers, before its names are counted';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.attachment_steps(online boolean, a confusables_internal.attachment, excused text[])
RETURNS text[] LANGUAGE sql STABLE AS $$
SELECT confusables_internal.with_plan_settings(online,
confusables_internal.together(online, a.tbl, ARRAY[format(
'SELECT confusables_internal.start_attaching(%L, %L, %L, %L, %L)',
a.namespace, a.tbl, a.col, a.condition, a.scope)])
|| confusables_internal.admission_steps(online, a, excused))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.attachment_steps IS 'the steps that attach a column; see admit_names';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.attach(a confusables_internal.attachment, excused text[]) RETURNS void
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET jit = off AS $$
BEGIN
CALL confusables_internal.run_all(confusables_internal.attachment_steps(false, a, excused));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.attach IS 'the work of confusables_attach';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.attach_plan(a confusables_internal.attachment, excused text[]) RETURNS SETOF text
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET jit = off AS $$
DECLARE
hindrances confusables_internal.hindrance[];
BEGIN
IF (SELECT relrowsecurity AND relforcerowsecurity FROM pg_class WHERE oid = a.tbl) THEN
RAISE WARNING '% forces row-level security on its owner, and may be locked while its names are read', a.tbl;
END IF;
IF excused IS NOT NULL AND a.id IS NULL THEN
hindrances := ARRAY(SELECT h FROM confusables_internal.attach_report(a) h);
CALL confusables_internal.refuse_table(hindrances);
END IF;
RETURN QUERY SELECT confusables_internal.as_plan(confusables_internal.attachment_steps(true, a, excused));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.attach_plan IS 'the work of confusables_attach_plan';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.confusables_attach(
namespace name, tbl regclass, col name, condition text DEFAULT NULL, scope name[] DEFAULT '{}',
grandfather boolean DEFAULT false)
RETURNS void LANGUAGE sql
BEGIN ATOMIC
SELECT confusables_internal.attach(
confusables_internal.requested_attachment(namespace, tbl, col, condition, scope, current_schemas(false)),
confusables_internal.excuses(grandfather));
END;$s$,
$s$COMMENT ON FUNCTION @extschema@.confusables_attach(name, regclass, name, text, name[], boolean) IS
'makes a namespace keep the names of a column, in one transaction';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.confusables_attach_plan(
namespace name, tbl regclass, col name, condition text DEFAULT NULL, scope name[] DEFAULT '{}',
grandfather boolean DEFAULT false)
RETURNS SETOF text LANGUAGE sql
BEGIN ATOMIC
SELECT confusables_internal.attach_plan(
confusables_internal.requested_attachment(namespace, tbl, col, condition, scope, current_schemas(false)),
confusables_internal.excuses(grandfather));
END;$s$,
$s$COMMENT ON FUNCTION @extschema@.confusables_attach_plan(name, regclass, name, text, name[], boolean) IS
'statements that do what confusables_attach does, without blocking writes';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.forget_source(ns anyelement, source integer) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
its_own pg_catalog.jsonb := jsonb_build_array(jsonb_build_object('source', source));
others pg_catalog.jsonpath := format('$[*] ? (@.source != %s)', source)::jsonpath;
BEGIN
PERFORM confusables_internal.set_attaching(ns, confusables_internal.revise(ns), source, false);
UPDATE keys SET former = nullif(jsonb_path_query_array(former, others), '[]') WHERE former @> its_own;
PERFORM confusables_internal.free_source(ns, source);
DELETE FROM keys WHERE holders = '{}' AND former IS NULL;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.forget_source IS 'frees the names of a source, and those that it has given up';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.drop_attachment(namespace name, id integer)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET client_min_messages = warning AS $$
BEGIN
CALL confusables_internal.unwire(namespace, id);
EXECUTE 'DROP STATISTICS IF EXISTS ' || confusables_internal.part_name(namespace, id, 'columns');
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.drop_attachment IS 'drops the objects of an attachment, and leaves its keys';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.detach(namespace name, tbl regclass, col name) RETURNS void
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
id integer;
BEGIN
PERFORM confusables_internal.namespace_owner(namespace);
id := confusables_internal.attachment_for(namespace, tbl, col);
IF id IS NULL THEN
PERFORM confusables_internal.column_type(tbl, col);
RAISE NOTICE 'column % of % is not attached to %', quote_ident(col), tbl, quote_ident(namespace);
RETURN;
END IF;
CALL confusables_internal.drop_attachment(namespace, id);
PERFORM confusables_internal.inside(namespace, 'confusables_internal.forget_source', ARRAY[id::text]);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.detach IS 'the work of confusables_detach';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.confusables_detach(namespace name, tbl regclass, col name) RETURNS void
LANGUAGE sql
BEGIN ATOMIC
SELECT confusables_internal.detach(namespace, tbl, col);
END;$s$,
$s$COMMENT ON FUNCTION @extschema@.confusables_detach(name, regclass, name) IS
'takes the triggers off an attached column, and frees its names';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.rules_object(
version text, forms text[], policy text, tailoring text, hold interval)
RETURNS jsonb LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp SET IntervalStyle = postgres AS $$
SELECT jsonb_build_object('version', version, 'forms', forms, 'policy', policy, 'tailoring', tailoring, 'hold', hold)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.rules_object IS 'the rules that a caller asks for';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.changed_rules(s anyelement, changes jsonb) RETURNS anyelement
LANGUAGE plpgsql AS $$
DECLARE
changed pg_catalog.record := jsonb_populate_record(s, changes);
BEGIN
IF changed.version IS NULL OR changed.hold IS NULL OR changed.forms IS NULL
OR array_position(changed.forms::text[], NULL) IS NOT NULL
THEN
RAISE null_value_not_allowed USING MESSAGE = 'the version, the forms and the hold must not be null';
ELSIF cardinality(changed.forms) = 0 THEN
RAISE invalid_parameter_value USING MESSAGE = 'forms must have at least one form';
ELSIF now() + changed.hold < now() THEN
RAISE invalid_parameter_value USING MESSAGE = 'the hold must not be negative';
END IF;
changed.forms := ARRAY(SELECT form FROM unnest(changed.forms) form GROUP BY form ORDER BY form::text COLLATE "C");
changed.decodes_domains := confusables_internal.decodes_domains(btrim(changed.policy::text));
IF changed.tailoring::text::jsonb = '{}' THEN
changed.tailoring := NULL;
END IF;
PERFORM confusables_internal.keys_of(changed, 'a'), confusables_internal.reserved_keys_of(changed, 'a'),
confusables_internal.obeys('a', changed.version, changed.policy);
RETURN changed;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.changed_rules IS 'a row of the settings after some changes, checked';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.have_same_keys(a anyelement, b anyelement) RETURNS boolean
LANGUAGE plpgsql STABLE AS $$
BEGIN
RETURN (a.version::text, a.forms::text, a.tailoring::text::jsonb, a.decodes_domains)
IS NOT DISTINCT FROM (b.version::text, b.forms::text, b.tailoring::text::jsonb, b.decodes_domains);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.have_same_keys IS 'whether two rows of the settings give a name the same keys';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.needs_new_keys(ns anyelement, changes jsonb) RETURNS boolean
LANGUAGE plpgsql AS $$
DECLARE
s pg_catalog.record := confusables_internal.rules_in_force(ns);
BEGIN
RETURN NOT confusables_internal.have_same_keys(s, confusables_internal.changed_rules(s, changes));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.needs_new_keys IS 'whether changed rules give names other keys';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.keep_defaults(ns anyelement) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
s pg_catalog.record := confusables_internal.rules_in_force(ns);
BEGIN
EXECUTE format('ALTER TABLE settings ALTER generation SET DEFAULT %s, ALTER revision SET DEFAULT %1$s, '
'ALTER version SET DEFAULT %L, ALTER forms SET DEFAULT %L, ALTER policy SET DEFAULT %L::%s, '
'ALTER tailoring SET DEFAULT %L::%s, ALTER decodes_domains SET DEFAULT %L, ALTER hold SET DEFAULT %L, '
'ALTER layout SET DEFAULT %s',
s.generation, s.version, s.forms, s.policy, pg_typeof(s.policy), s.tailoring, pg_typeof(s.tailoring),
s.decodes_domains, s.hold, s.layout);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.keep_defaults IS 'makes the rules in force the defaults of the settings';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.namespace_entries()
RETURNS TABLE (name name, layout integer, audience text, parameters text, result text, body text, comment text)
LANGUAGE sql STABLE ROWS 12 AS $$
SELECT name::name, layout, audience,
format(parameters, $d$scope text[] DEFAULT '{}'$d$, confusables_internal.home()),
format(result, confusables_internal.home()),
concat(CASE audience WHEN 'staff' THEN 'PERFORM confusables_internal.refuse_blanket_grant(); ' END,
format(body, 'COLLATE "default"', 'scope COLLATE "default"')), comment
FROM (VALUES
('problems', 1, 'anyone', 'candidate text, %s', 'TABLE (code text, message text)',
'RETURN QUERY SELECT * FROM confusables_internal.name_problems(NULL::settings, candidate %s, %s)',
'why a new row could not have this name; no rows if it is free'),
('problems_for', 2, 'anyone', '"row" anyelement, candidate text, col name DEFAULT NULL',
'TABLE (code text, message text)',
'RETURN QUERY SELECT * FROM confusables_internal.row_problems(NULL::settings, $1, candidate %s, col)',
'why this row of an attached table could not be renamed so'),
('problems_among', 2, 'anyone', 'names text[], %s', 'TABLE ("position" integer, code text, message text)',
'RETURN QUERY SELECT * FROM confusables_internal.list_problems(NULL::settings, names %s, %s)',
'why some of these names would be refused, if they were inserted in order'),
('claim', 1, 'anyone', 'name text, %s', 'void',
'PERFORM confusables_internal.claim_name(NULL::settings, name %s, %s)',
'takes a name, for a table that has no triggers'),
('release', 1, 'anyone', 'name text, %s', 'boolean',
'RETURN confusables_internal.release_name(NULL::settings, name %s, %s)',
'gives up a name that was claimed, and says whether it was'),
('find', 2, 'staff', 'candidate text, %s',
'TABLE (code text, name text, table_name regclass, column_name name, until timestamptz)',
'RETURN QUERY SELECT * FROM confusables_internal.names_in_the_way(NULL::settings, candidate %s, %s)',
'the names that keep a new row from having this one'),
('suspects', 2, 'staff', 'reach %2$s.likeness DEFAULT NULL',
'TABLE (name text, scope text[], table_name regclass, column_name name, target text, likeness %s.likeness)',
'RETURN QUERY SELECT * FROM confusables_internal.suspect_names(NULL::settings, reach)',
'the names that imitate a guarded one, by its own reach or by this one'),
('waive', 2, 'staff', '', 'void', 'PERFORM confusables_internal.waive_rules(NULL::settings)',
'lets the rest of this transaction write names without their being judged'),
('forget', 2, 'staff', 'name text, %s', 'boolean',
'RETURN confusables_internal.forget_name(NULL::settings, name %s, %s)',
'erases a name that was given up, and says whether it was still held'),
('reserved_changed', 1, 'nobody', '', 'trigger',
'PERFORM confusables_internal.reserved_changed(NULL::settings, TG_OP, OLD.name, NEW.name); RETURN NULL',
'keeps the keys of the reserved names'),
('guarded_changed', 2, 'nobody', '', 'trigger',
'PERFORM confusables_internal.guarded_changed(NULL::settings, TG_OP, OLD, NEW); RETURN NULL',
'checks the guarded names, and keeps their index'),
('tidy', 2, 'nobody', '', 'trigger', 'PERFORM confusables_internal.tidy_key(NULL::settings, NEW.id); RETURN NULL',
'erases what a key remembered for one transaction')
) entries (name, layout, audience, parameters, result, body, comment)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.namespace_entries IS 'each function, with the layout that brought it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.absent_entries(namespace name, of_layout integer) RETURNS SETOF name
LANGUAGE sql STABLE AS $$
SELECT name FROM confusables_internal.namespace_entries() WHERE layout <= of_layout AND NOT EXISTS (
SELECT FROM pg_proc JOIN pg_namespace n ON n.oid = pronamespace WHERE (nspname, proname) = (namespace, name))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.absent_entries IS 'the functions that a namespace lacks';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.absent_triggers(namespace name, of_layout integer)
RETURNS TABLE (table_name name, trigger_name name, creating text) LANGUAGE sql STABLE AS $$
SELECT tbl, name, format(definition, name, format('%I.%I', namespace, tbl), format('%I.%I()', namespace, function))
FROM (VALUES
('CREATE TRIGGER %I AFTER INSERT OR UPDATE OR DELETE ON %s FOR EACH ROW EXECUTE FUNCTION %s',
'CREATE TRIGGER %I AFTER TRUNCATE ON %s EXECUTE FUNCTION %s',
'CREATE CONSTRAINT TRIGGER %I AFTER INSERT ON %s INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION %s')
) kinds (for_rows, for_truncate, at_commit), LATERAL (VALUES
(1, 'reserved'::name, 'keep_keys'::name, 'reserved_changed', for_rows),
(1, 'reserved', 'drop_keys', 'reserved_changed', for_truncate),
(2, 'guarded', 'keep_keys', 'guarded_changed', for_rows),
(2, 'guarded', 'drop_keys', 'guarded_changed', for_truncate),
(2, 'untidy_keys', 'tidy_at_commit', 'tidy', at_commit)) wanted (layout, tbl, name, function, definition)
WHERE layout <= of_layout AND NOT EXISTS (
SELECT FROM pg_trigger JOIN pg_class c ON c.oid = tgrelid JOIN pg_namespace n ON n.oid = relnamespace
WHERE (nspname, relname, tgname) = (namespace, tbl, name) AND tgenabled IN ('O', 'A'))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.absent_triggers IS
'the triggers on a namespace''s own tables that are missing or disabled';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.create_absent_tables(namespace name)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
t record;
grantee oid;
BEGIN
FOR t IN
SELECT *, shown FROM confusables_internal.namespace_tables(), format('%I.%I', namespace, name) shown
WHERE to_regclass(shown) IS NULL
LOOP
EXECUTE format('CREATE TABLE %s (%s)', t.shown, array_to_string(t.columns || t.constraints, ', '));
EXECUTE format('COMMENT ON TABLE %s IS %L', t.shown, t.comment);
FOR grantee IN
SELECT DISTINCT a.grantee FROM pg_class, aclexplode(relacl) a
WHERE oid = t.shown::regclass AND a.grantee <> relowner
LOOP
EXECUTE format('REVOKE ALL ON %s FROM %s', t.shown, confusables_internal.grantee_sql(grantee));
END LOOP;
END LOOP;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.create_absent_tables IS
'creates the tables that a namespace lacks, for the caller alone';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.complete_schema(ns anyelement) RETURNS void
LANGUAGE plpgsql SET client_min_messages = warning AS $$
DECLARE
namespace pg_catalog.name := confusables_internal.this_namespace();
e pg_catalog.record;
t pg_catalog.record;
statement pg_catalog.text;
BEGIN
CALL confusables_internal.create_absent_tables(namespace);
CALL confusables_internal.require_whole(namespace);
FOREACH statement IN ARRAY ARRAY(SELECT mending FROM confusables_internal.shape_faults(namespace)) LOOP
EXECUTE statement;
END LOOP;
FOR e IN SELECT * FROM confusables_internal.namespace_entries()
WHERE name IN (SELECT confusables_internal.absent_entries(namespace, confusables_internal.newest_layout())) LOOP
CALL confusables_internal.create_entry(namespace, e.name, e.parameters, e.result, e.body, e.comment);
END LOOP;
FOR t IN SELECT * FROM confusables_internal.absent_triggers(namespace, confusables_internal.newest_layout()) LOOP
EXECUTE format('DROP TRIGGER IF EXISTS %I ON %I', t.trigger_name, t.table_name);
EXECUTE t.creating;
END LOOP;
UPDATE settings SET layout = confusables_internal.newest_layout() WHERE layout < confusables_internal.newest_layout();
PERFORM confusables_internal.keep_defaults(ns);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.complete_schema IS 'gives a namespace whatever it lacks of the newest layout';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.set_first_rules(ns anyelement, rules jsonb) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
s pg_catalog.record := confusables_internal.changed_rules(ns, rules
|| jsonb_build_object('layout', confusables_internal.newest_layout())
|| '{"generation": 1, "stage": "in force", "revision": 1, "attaching": [], "has_leftovers": false}');
BEGIN
INSERT INTO settings VALUES (s.*);
PERFORM confusables_internal.complete_schema(ns);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.set_first_rules IS
'fills in the settings of a new namespace, and completes it';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.create_namespace(namespace name, rules jsonb) RETURNS void
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on AS $$
DECLARE
grantee oid;
BEGIN
IF namespace IS NULL THEN
RAISE null_value_not_allowed USING MESSAGE = 'the namespace must not be null';
ELSIF namespace IN ('', '$user') THEN
RAISE invalid_name USING MESSAGE = format('a namespace cannot be called %L', namespace);
END IF;
EXECUTE format('CREATE SCHEMA %1$I; COMMENT ON SCHEMA %1$I IS %2$L', namespace, 'a namespace of pg_confusables');
FOR grantee IN
SELECT DISTINCT a.grantee FROM pg_namespace, aclexplode(nspacl) a
WHERE nspname = namespace AND a.grantee <> nspowner
LOOP
EXECUTE format('REVOKE ALL ON SCHEMA %I FROM %s', namespace, confusables_internal.grantee_sql(grantee));
END LOOP;
CALL confusables_internal.create_absent_tables(namespace);
PERFORM confusables_internal.inside(namespace, 'confusables_internal.set_first_rules', ARRAY[rules::text]);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.create_namespace IS 'the work of confusables_create_namespace';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.confusables_create_namespace(
namespace name,
version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
forms @extschema@.skeleton_form[] DEFAULT '{caseless,visual}',
policy @extschema@.identifier_policy DEFAULT 'username',
tailoring @extschema@.skeleton_tailoring DEFAULT '{}',
hold interval DEFAULT '0')
RETURNS void LANGUAGE sql
BEGIN ATOMIC
SELECT confusables_internal.create_namespace(
namespace, confusables_internal.rules_object(version::text, forms::text[], policy::text, tailoring::text, hold));
END;$s$,
$s$COMMENT ON FUNCTION @extschema@.confusables_create_namespace(
name, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.identifier_policy,
@extschema@.skeleton_tailoring, interval) IS 'creates a schema that keeps one set of names, for any number of tables';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.drop_namespace(namespace name) RETURNS void
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET client_min_messages = warning SET jit = off AS $$
DECLARE
id integer;
object name;
BEGIN
PERFORM confusables_internal.namespace_owner(namespace);
FOR id IN SELECT c.id FROM confusables_internal.attached_columns(namespace) c LOOP
CALL confusables_internal.drop_attachment(namespace, id);
END LOOP;
IF 'tidy_at_commit' NOT IN (SELECT trigger_name
FROM confusables_internal.absent_triggers(namespace, confusables_internal.newest_layout())) THEN
EXECUTE format('SET CONSTRAINTS %I.tidy_at_commit IMMEDIATE', namespace);
END IF;
FOREACH object IN ARRAY ARRAY(SELECT name FROM confusables_internal.namespace_tables()) LOOP
EXECUTE format('DROP TABLE IF EXISTS %I.%I', namespace, object);
END LOOP;
FOREACH object IN ARRAY ARRAY(SELECT name FROM confusables_internal.namespace_entries()) LOOP
EXECUTE format('DROP FUNCTION IF EXISTS %I.%I', namespace, object);
END LOOP;
EXECUTE format('DROP SCHEMA %I', namespace);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.drop_namespace IS 'the work of confusables_drop_namespace';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.confusables_drop_namespace(namespace name) RETURNS void
LANGUAGE sql
BEGIN ATOMIC
SELECT confusables_internal.drop_namespace(namespace);
END;$s$,
$s$COMMENT ON FUNCTION @extschema@.confusables_drop_namespace(name) IS
'drops a namespace with its keys, its reserved names and the triggers of its tables';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.obstacles(ns anyelement, changes jsonb)
RETURNS SETOF confusables_internal.hindrance
LANGUAGE plpgsql AS $$
DECLARE
s pg_catalog.record := confusables_internal.rules_in_force(ns);
wanted pg_catalog.record := confusables_internal.changed_rules(s, changes);
has_new_keys boolean := NOT confusables_internal.have_same_keys(s, wanted);
has_reserved boolean := EXISTS (SELECT FROM reserved);
BEGIN
IF NOT has_new_keys AND wanted.policy::text IS NOT DISTINCT FROM s.policy::text THEN
RETURN;
END IF;
RETURN QUERY
WITH named AS MATERIALIZED (SELECT * FROM confusables_internal.counted_holders(s)),
grouped AS MATERIALIZED (
SELECT array_agg(name) AS names, scope, sum(n)::integer AS n FROM named, unnest(wanted.forms) form
WHERE has_new_keys
GROUP BY confusables_internal.name_key(name, wanted.version, form, wanted.tailoring,
wanted.decodes_domains) COLLATE "C", scope
HAVING count(*) > 1),
shapes AS MATERIALIZED (
SELECT unnest(confusables_internal.reserved_keys_of(wanted, name COLLATE "default")) AS shape FROM reserved),
refused AS MATERIALIZED (
SELECT name, n, 'invalid_name' AS problem FROM named
WHERE NOT confusables_internal.obeys(name, wanted.version, wanted.policy)
UNION ALL
SELECT name, n, 'reserved' FROM named
WHERE has_new_keys AND has_reserved AND confusables_internal.obeys(name, wanted.version, wanted.policy) AND (
confusables_internal.name_key(name, wanted.version, 'caseless', wanted.tailoring, wanted.decodes_domains)
IN (TABLE shapes)
OR confusables_internal.name_key(name, wanted.version, 'loose', wanted.tailoring, wanted.decodes_domains)
IN (TABLE shapes)))
SELECT DISTINCT h.* FROM grouped, confusables_internal.clash(names, scope, n - 1) h
WHERE NOT EXISTS (
SELECT FROM unnest(s.forms) form, unnest(grouped.names) name GROUP BY form
HAVING count(DISTINCT confusables_internal.name_key(name, s.version, form, s.tailoring, s.decodes_domains)) = 1)
UNION ALL
SELECT problem, ARRAY[name], coalesce(
(SELECT message FROM confusables_internal.breaches(name, wanted.version, wanted.policy) LIMIT 1),
(confusables_internal.objection_to(name, 'reserved', NULL)).message), sum(n)::integer
FROM refused
WHERE NOT EXISTS (SELECT FROM unnest(confusables_internal.refusals(s,
confusables_internal.new_request(0, refused.name, '{}'))) WHERE code <> 'guarded')
GROUP BY problem, name ORDER BY 1, 3;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.obstacles IS 'the new clashes and newly refused names under changed rules';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.require_no_obstacles(ns anyelement, changes jsonb) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
tally pg_catalog.record;
BEGIN
SELECT count(*) FILTER (WHERE problem = 'clash') AS clashes, count(*) AS total,
string_agg(detail || '.', E'\n') FILTER (WHERE ordinality <= 10) AS examples
INTO tally FROM confusables_internal.obstacles(ns, changes) WITH ORDINALITY;
IF tally.total > 0 THEN
RAISE USING
ERRCODE = CASE WHEN tally.clashes > 0 THEN 'unique_violation' ELSE 'check_violation' END,
MESSAGE = format('cannot change namespace %I (%s)', confusables_internal.this_namespace(), concat_ws(', ',
'new clashes: ' || nullif(tally.clashes, 0),
'newly invalid names: ' || nullif(tally.total - tally.clashes, 0))),
DETAIL = tally.examples, HINT = 'To keep them, pass grandfather => true.';
END IF;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.require_no_obstacles IS 'refuses changed rules while names stand in the way';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.excuse_obstacles(ns anyelement, changes jsonb) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
s pg_catalog.record := confusables_internal.rules_in_force(ns);
hindrances confusables_internal.hindrance[] := ARRAY(SELECT h FROM confusables_internal.obstacles(ns, changes) h);
tally pg_catalog.jsonb;
BEGIN
IF cardinality(hindrances) > 0 THEN
tally := confusables_internal.tally_of(hindrances, (SELECT sum(n) FROM confusables_internal.counted_holders(s)));
CALL confusables_internal.tell_excused(tally);
END IF;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.excuse_obstacles IS 'says how many rows changed rules must let stay';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.start_change(ns anyelement, changes jsonb) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
revised integer := confusables_internal.stop_writers(ns);
s pg_catalog.record := confusables_internal.rules_in_force(ns);
wanted pg_catalog.record := confusables_internal.changed_rules(s, changes);
BEGIN
DELETE FROM settings coming WHERE stage <> 'in force' AND NOT confusables_internal.have_same_keys(coming, wanted);
IF FOUND THEN
RAISE NOTICE 'an unfinished change of namespace % is given up', quote_ident(confusables_internal.this_namespace());
UPDATE settings SET has_leftovers = true WHERE stage = 'in force';
END IF;
IF confusables_internal.have_same_keys(s, wanted) THEN
UPDATE settings SET policy = wanted.policy, hold = wanted.hold WHERE stage = 'in force';
PERFORM confusables_internal.keep_defaults(ns);
ELSIF s.attaching <> '{}' THEN
RAISE object_not_in_prerequisite_state USING
MESSAGE = format('a table is being attached to namespace %I', confusables_internal.this_namespace()),
HINT = 'Finish that plan first, or call confusables_detach.';
ELSE
UPDATE settings SET stage = 'coming', policy = wanted.policy, hold = wanted.hold WHERE stage <> 'in force';
IF NOT FOUND THEN
wanted.generation := revised;
wanted.stage := 'coming';
INSERT INTO settings VALUES (wanted.*);
END IF;
END IF;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.start_change IS 'changes the rules, or announces them if they need new keys';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.coming_rules(ns anyelement) RETURNS anyelement
LANGUAGE plpgsql AS $$
BEGIN
IF cardinality(confusables_internal.namespace_rules(ns)) = 1 THEN
RAISE object_not_in_prerequisite_state USING
MESSAGE = format('the keys of namespace %I are not being replaced', confusables_internal.this_namespace()),
HINT = 'Generate the plan again, and run it.';
END IF;
RETURN (confusables_internal.namespace_rules(ns))[2];
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.coming_rules IS 'the second row of the settings; an error if there is none';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.key_ranges(ns anyelement) RETURNS SETOF text[]
LANGUAGE plpgsql AS $$
DECLARE
after pg_catalog.text := '';
upto pg_catalog.text;
BEGIN
LOOP
SELECT key INTO upto FROM keys WHERE key > after ORDER BY key OFFSET 1999 LIMIT 1;
EXIT WHEN NOT FOUND;
RETURN NEXT ARRAY[after, upto];
after := upto;
END LOOP;
SELECT key INTO upto FROM keys ORDER BY key DESC LIMIT 1;
IF FOUND THEN
RETURN NEXT ARRAY[after, upto];
END IF;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.key_ranges IS 'the bounds of ranges that cover the key table';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.range_tasks(revision integer, namespace name, task regproc)
RETURNS SETOF confusables_internal.task
LANGUAGE sql SET search_path = pg_catalog, pg_temp AS $$
SELECT task, revision::text || bounds::text[] COLLATE "default"
FROM confusables_internal.inside(namespace, 'confusables_internal.key_ranges') bounds
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.range_tasks IS 'a task for each of those ranges';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.merged_former(a jsonb, b jsonb) RETURNS jsonb
LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
SELECT jsonb_agg(DISTINCT entry) FROM jsonb_array_elements(coalesce(a || b, a, b)) entry
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.merged_former IS 'two lists of former names as one';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.carry_keys(ns anyelement, revision integer, after text, upto text) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
s pg_catalog.record := confusables_internal.require_revision(ns, revision);
coming pg_catalog.record := confusables_internal.coming_rules(ns);
first_form pg_catalog.text := confusables_internal.first_form_pattern(s);
carried pg_catalog.jsonb;
BEGIN
WITH locked AS (
UPDATE keys SET generation = generation
WHERE key > after AND key <= upto AND generation = s.generation AND (key LIKE first_form OR former IS NOT NULL)
RETURNING scope, CASE WHEN key LIKE first_form THEN holders END AS holders, former)
SELECT jsonb_agg(locked) INTO carried FROM locked;
IF carried IS NULL THEN
RETURN;
END IF;
INSERT INTO keys AS stored (key, scope, generation, holders, former)
SELECT confusables_internal.name_key(e.name, coming.version, form, coming.tailoring, coming.decodes_domains)
COLLATE "C",
k.scope COLLATE "C", coming.generation,
coalesce(jsonb_object_agg(confusables_internal.holder(e.source, e.name), e.n) FILTER (WHERE e.n > 0), '{}'),
jsonb_agg(DISTINCT e.entry) FILTER (WHERE e.entry IS NOT NULL)
FROM jsonb_to_recordset(carried) k (scope text[], holders jsonb, former jsonb), LATERAL (
SELECT *, NULL::jsonb AS entry FROM confusables_internal.holders_in(k.holders)
UNION ALL
SELECT NULL, entry ->> 'name', NULL, entry || '{"displaced": true}'
FROM jsonb_array_elements(confusables_internal.still_held(k.former, coming.hold, now())) entry) e,
unnest(coming.forms) form
GROUP BY 1, 2
ON CONFLICT (key, scope, generation) DO UPDATE
SET holders = stored.holders || excluded.holders,
former = confusables_internal.merged_former(stored.former, excluded.former);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.carry_keys IS 'gives the names in a range of keys their coming keys';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.carry_lists(ns anyelement, revision integer) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
PERFORM confusables_internal.require_revision(ns, revision);
PERFORM confusables_internal.mend_reserved(confusables_internal.coming_rules(ns)),
confusables_internal.mend_guarded(confusables_internal.coming_rules(ns));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.carry_lists IS 'gives the reserved and the guarded names their coming keys';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.end_carrying(ns anyelement, revision integer, checks_again boolean) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
IF checks_again THEN
PERFORM confusables_internal.require_no_obstacles(ns, to_jsonb(confusables_internal.coming_rules(ns)));
END IF;
LOCK TABLE settings IN EXCLUSIVE MODE;
PERFORM confusables_internal.require_revision(ns, revision);
UPDATE settings SET stage = 'ready' WHERE stage = 'coming';
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.end_carrying IS 'records that every name has its coming keys';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.carrying_tasks(revision integer, namespace name, checks_again boolean)
RETURNS SETOF confusables_internal.task
LANGUAGE sql SET search_path = pg_catalog, pg_temp AS $$
SELECT 'confusables_internal.carry_lists'::regproc, ARRAY[revision::text]
UNION ALL
SELECT * FROM confusables_internal.range_tasks(revision, namespace, 'confusables_internal.carry_keys')
UNION ALL
SELECT 'confusables_internal.end_carrying', ARRAY[revision::text, checks_again::text]
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.carrying_tasks IS 'the tasks that make the coming keys';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.finish_change(ns anyelement) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
revised integer := confusables_internal.stop_writers(ns);
coming pg_catalog.record := confusables_internal.coming_rules(ns);
BEGIN
IF coming.stage <> 'ready' THEN
RAISE object_not_in_prerequisite_state USING
MESSAGE = format('the new keys of namespace %I were not made to the end', confusables_internal.this_namespace()),
HINT = 'Generate the plan again, and run it.';
END IF;
DELETE FROM settings WHERE stage = 'in force';
UPDATE settings SET stage = 'in force', revision = revised, has_leftovers = true WHERE stage = 'ready';
PERFORM confusables_internal.keep_defaults(ns);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.finish_change IS 'puts the coming rules in force';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.sweep_keys(ns anyelement, revision integer, after text, upto text) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
living integer[];
BEGIN
PERFORM confusables_internal.require_revision(ns, revision);
living := ARRAY(SELECT generation FROM settings);
DELETE FROM keys WHERE key > after AND key <= upto AND generation <> ALL (living);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.sweep_keys IS 'deletes the keys of former rules in a range';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.end_sweeping(ns anyelement, revision integer) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
s pg_catalog.record;
BEGIN
LOCK TABLE settings IN EXCLUSIVE MODE;
s := confusables_internal.require_revision(ns, revision);
DELETE FROM reserved_keys WHERE generation NOT IN (SELECT generation FROM settings);
IF s.layout > 1 THEN
DELETE FROM guarded_keys WHERE generation NOT IN (SELECT generation FROM settings);
END IF;
UPDATE settings SET has_leftovers = false WHERE has_leftovers;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.end_sweeping IS
'deletes the old keys of the lists, and records that none are left';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.sweeping_tasks(revision integer, namespace name)
RETURNS SETOF confusables_internal.task
LANGUAGE sql SET search_path = pg_catalog, pg_temp AS $$
SELECT * FROM confusables_internal.range_tasks(revision, namespace, 'confusables_internal.sweep_keys')
UNION ALL
SELECT 'confusables_internal.end_sweeping', ARRAY[revision::text]
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.sweeping_tasks IS 'the tasks that delete the old keys';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_midway(settings jsonb) RETURNS boolean
LANGUAGE sql IMMUTABLE AS $$
SELECT jsonb_array_length(settings) > 1 OR (settings -> 0 -> 'has_leftovers')::boolean
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_midway IS 'whether a namespace has the keys of other rules too';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.change_steps(online boolean, namespace name, changes jsonb, grandfather boolean)
RETURNS text[] LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
needs_keys boolean := confusables_internal.inside(namespace, 'confusables_internal.needs_new_keys',
ARRAY[changes::text])::boolean;
steps text[] := confusables_internal.together(
online, NULL,
ARRAY[confusables_internal.inside_step(namespace, 'confusables_internal.start_change', ARRAY[changes::text])]);
BEGIN
IF needs_keys THEN
steps := steps
|| confusables_internal.tasks_steps(online, namespace, format('making the new keys of %I', namespace),
format('confusables_internal.carrying_tasks($1, %L, %L)', namespace, online AND NOT grandfather))
|| confusables_internal.together(
online, NULL, ARRAY[confusables_internal.inside_step(namespace, 'confusables_internal.finish_change')]);
END IF;
IF needs_keys OR confusables_internal.is_midway(confusables_internal.settings_of(namespace)) THEN
steps := steps
|| confusables_internal.tasks_steps(online, namespace, format('deleting the old keys of %I', namespace),
format('confusables_internal.sweeping_tasks($1, %L)', namespace));
END IF;
RETURN confusables_internal.with_plan_settings(online, steps);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.change_steps IS 'the steps that change the rules of a namespace';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.alter_namespace(
online boolean, namespace name, asked jsonb, without_policy boolean, grandfather boolean)
RETURNS SETOF text
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET jit = off AS $$
DECLARE
changes jsonb := (SELECT coalesce(jsonb_object_agg(key, value), '{}') FROM jsonb_each(asked) WHERE value <> 'null');
BEGIN
IF grandfather IS NULL OR without_policy IS NULL THEN
RAISE null_value_not_allowed USING MESSAGE = 'grandfather and without_policy must not be null';
ELSIF without_policy AND changes ? 'policy' THEN
RAISE invalid_parameter_value USING MESSAGE = 'pass either a policy or without_policy';
ELSIF without_policy THEN
changes := changes || '{"policy": null}';
END IF;
CALL confusables_internal.require_whole(namespace);
IF NOT online THEN
PERFORM confusables_internal.inside(namespace, 'confusables_internal.stop_writers');
END IF;
IF grandfather THEN
PERFORM confusables_internal.inside(namespace, 'confusables_internal.excuse_obstacles', ARRAY[changes::text]);
ELSE
PERFORM confusables_internal.inside(namespace, 'confusables_internal.require_no_obstacles', ARRAY[changes::text]);
END IF;
IF online THEN
RETURN QUERY
SELECT confusables_internal.as_plan(confusables_internal.change_steps(true, namespace, changes, grandfather));
ELSE
CALL confusables_internal.run_all(confusables_internal.change_steps(false, namespace, changes, grandfather));
END IF;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.alter_namespace IS 'changes the rules of a namespace, or returns the plan';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.confusables_alter_namespace(
namespace name,
version @extschema@.uts39_version DEFAULT NULL,
forms @extschema@.skeleton_form[] DEFAULT NULL,
policy @extschema@.identifier_policy DEFAULT NULL,
tailoring @extschema@.skeleton_tailoring DEFAULT NULL,
hold interval DEFAULT NULL,
grandfather boolean DEFAULT false,
without_policy boolean DEFAULT false)
RETURNS void LANGUAGE sql
BEGIN ATOMIC
SELECT confusables_internal.alter_namespace(false, namespace,
confusables_internal.rules_object(version::text, forms::text[], policy::text, tailoring::text, hold),
without_policy, grandfather);
END;$s$,
$s$COMMENT ON FUNCTION @extschema@.confusables_alter_namespace(
name, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.identifier_policy,
@extschema@.skeleton_tailoring, interval, boolean, boolean) IS
'changes the rules of a namespace in one transaction; what is left out keeps its value';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.confusables_alter_namespace_plan(
namespace name,
version @extschema@.uts39_version DEFAULT NULL,
forms @extschema@.skeleton_form[] DEFAULT NULL,
policy @extschema@.identifier_policy DEFAULT NULL,
tailoring @extschema@.skeleton_tailoring DEFAULT NULL,
hold interval DEFAULT NULL,
grandfather boolean DEFAULT false,
without_policy boolean DEFAULT false)
RETURNS SETOF text LANGUAGE sql
BEGIN ATOMIC
SELECT confusables_internal.alter_namespace(true, namespace,
confusables_internal.rules_object(version::text, forms::text[], policy::text, tailoring::text, hold),
without_policy, grandfather);
END;$s$,
$s$COMMENT ON FUNCTION @extschema@.confusables_alter_namespace_plan(
name, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.identifier_policy,
@extschema@.skeleton_tailoring, interval, boolean, boolean) IS
'statements that do what confusables_alter_namespace does, without blocking writes';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.namespaces(only_table regclass)
RETURNS TABLE (namespace name, key_table regclass, is_own boolean) LANGUAGE sql STABLE ROWS 2 AS $$
SELECT nspname, c.oid::regclass, pg_has_role(nspowner, 'USAGE')
FROM pg_namespace n LEFT JOIN pg_class c ON (relnamespace, relname) = (n.oid, 'keys')
WHERE n.oid IN (SELECT confusables_internal.namespace_schemas()) AND (only_table IS NULL OR only_table = c.oid
OR only_table IN (SELECT tbl FROM confusables_internal.attached_columns(nspname)))
ORDER BY nspname
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.namespaces IS 'all namespaces, or those that keep the names of one table';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.moving_namespaces(target text, only_table regclass)
RETURNS TABLE (namespace name, key_table regclass) LANGUAGE sql ROWS 2 AS $$
SELECT namespace, key_table FROM confusables_internal.namespaces(only_table)
WHERE CASE WHEN is_own OR only_table IS NOT NULL THEN (
SELECT settings -> 0 ->> 'version' <> target OR confusables_internal.is_midway(settings)
FROM confusables_internal.settings_of(namespace) settings) END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.moving_namespaces IS 'the namespaces that a migration has work in';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.namespace_findings(target text, only_table regclass)
RETURNS SETOF confusables_internal.finding LANGUAGE plpgsql AS $$
DECLARE
foreign_one pg_catalog.name;
BEGIN
FOR foreign_one IN SELECT namespace FROM confusables_internal.namespaces(only_table) WHERE NOT is_own LOOP
RAISE NOTICE 'namespace %: only its owner can move it', quote_ident(foreign_one);
END LOOP;
RETURN QUERY
SELECT key_table, namespace::text COLLATE "default", replace(h.problem, 'reserved', 'invalid_name'), h.names,
h.detail,
true
FROM confusables_internal.moving_namespaces(target, only_table),
confusables_internal.inside(namespace, 'confusables_internal.obstacles',
ARRAY[jsonb_build_object('version', target)::text]) answer,
CAST(answer AS confusables_internal.hindrance) h;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.namespace_findings IS 'what stands in the way of moving namespaces';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.lock_namespaces(target text, only_table regclass)
LANGUAGE plpgsql AS $$
BEGIN
PERFORM confusables_internal.inside(namespace, 'confusables_internal.stop_writers')
FROM confusables_internal.moving_namespaces(target, only_table);
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.lock_namespaces IS 'stops the writers of the namespaces that will move';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.namespace_steps(
online boolean, target text, grandfather boolean, only_table regclass)
RETURNS text[] LANGUAGE sql AS $$
SELECT ARRAY(
SELECT unnest(
confusables_internal.change_steps(online, namespace, jsonb_build_object('version', target), grandfather))
FROM confusables_internal.moving_namespaces(target, only_table))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.namespace_steps IS 'the steps that move namespaces to a version';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.stray_grants(namespace name)
RETURNS TABLE (grantee oid, object text, revoking text)
LANGUAGE sql STABLE AS $$
WITH granted AS (
SELECT p.oid, proname, proacl, a.grantee, coalesce(audience, 'nobody') AS audience, id
FROM pg_namespace n JOIN pg_proc p ON pronamespace = n.oid
LEFT JOIN confusables_internal.namespace_entries() e ON e.name = proname,
CAST(substring(proname FROM '^attachment_([0-9]{1,9})_[a-z]+$') AS integer) id,
aclexplode(coalesce(proacl, acldefault('f', proowner))) a
WHERE nspname = namespace AND (e.name IS NOT NULL OR id IS NOT NULL) AND a.grantee NOT IN (proowner, nspowner)),
unmeant AS (
SELECT * FROM granted WHERE audience = 'nobody' AND NOT EXISTS (
SELECT FROM confusables_internal.attached_columns(namespace) c WHERE c.id = granted.id AND grantee IN (
confusables_internal.owner_of(c.tbl),
(SELECT proowner FROM pg_proc WHERE oid = confusables_internal.part_function(namespace, c.id, 'trigger')))))
SELECT grantee, oid::regproc::text,
format('REVOKE ALL ON FUNCTION %s FROM %s CASCADE', oid::regprocedure, confusables_internal.grantee_sql(grantee))
FROM granted
WHERE (oid, grantee) IN (SELECT oid, grantee FROM unmeant) OR (grantee IN (SELECT grantee FROM unmeant)
AND (audience = 'staff' OR (grantee = 0 AND audience = 'anyone' AND (proacl IS NULL OR proname !~ '^problems'))))
UNION
SELECT a.grantee, c.oid::regclass::text, format(
'REVOKE INSERT, UPDATE, DELETE, TRUNCATE, TRIGGER ON %s FROM %s CASCADE', c.oid::regclass,
confusables_internal.grantee_sql(a.grantee))
FROM pg_namespace n JOIN pg_class c ON relnamespace = n.oid
JOIN confusables_internal.namespace_tables() t ON t.name = relname,
aclexplode(relacl) a
WHERE nspname = namespace AND is_private AND a.grantee NOT IN (relowner, nspowner)
AND privilege_type IN ('INSERT', 'UPDATE', 'DELETE', 'TRUNCATE', 'TRIGGER')
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.stray_grants IS
'the grants in a namespace that come from habit or from a restore';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.grant_faults(namespace name) RETURNS TABLE (problem text, detail text)
LANGUAGE sql STABLE ROWS 1 AS $$
SELECT CASE grantee WHEN 0 THEN 'public_function' ELSE 'stray_grant' END,
CASE grantee WHEN 0 THEN 'anyone may call its functions, or write its tables'
ELSE format('role %s may use %s, which is not for it', grantee::regrole, min(object COLLATE "C")) END
FROM confusables_internal.stray_grants(namespace)
WHERE grantee <> 0
OR EXISTS (SELECT FROM pg_namespace, aclexplode(nspacl) a WHERE nspname = namespace AND a.grantee <> nspowner)
OR EXISTS (SELECT FROM pg_auth_members WHERE roleid IN ('pg_read_all_data'::regrole, 'pg_write_all_data'::regrole))
GROUP BY grantee ORDER BY grantee
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.grant_faults IS 'the roles that can reach what those grants open';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.revoke_stray_grants(namespace name)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
g record;
statement text;
BEGIN
FOR g IN
SELECT grantee, string_agg(object, ', ' ORDER BY object COLLATE "C") AS objects, array_agg(revoking) AS statements
FROM confusables_internal.stray_grants(namespace) GROUP BY grantee
LOOP
FOREACH statement IN ARRAY g.statements LOOP
EXECUTE statement;
END LOOP;
RAISE NOTICE 'revoked from %: %', confusables_internal.grantee_sql(g.grantee), g.objects
USING HINT = 'Grant by name what a role should have.';
END LOOP;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.revoke_stray_grants IS 'revokes those grants, and says so';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.fault') IS NULL THEN
  CREATE TYPE confusables_internal.fault AS (problem text, tbl regclass, col name, name text, scope text[], detail text);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.fault IS 'a row of confusables_verify';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.schema_faults(namespace name)
RETURNS TABLE (problem text, tbl regclass, detail text, remedy text)
LANGUAGE sql STABLE ROWS 1 AS $$
SELECT problem, tbl, detail, CASE problem WHEN 'lost_column' THEN confusables_internal.starting_over(namespace) END
FROM confusables_internal.shape_faults(namespace)
UNION ALL
SELECT 'missing_trigger', NULL, format('a trigger on %I.%I is missing or disabled', namespace, table_name), NULL
FROM confusables_internal.absent_triggers(namespace, confusables_internal.layout_of(namespace)) GROUP BY table_name
UNION ALL
SELECT 'missing_function', NULL, format('function %I.%I is missing', namespace, name), NULL
FROM confusables_internal.absent_entries(namespace, confusables_internal.layout_of(namespace)) name
UNION ALL
SELECT 'wrong_owner', c.oid, format('%s has another owner than its namespace', c.oid::regclass),
format('give it back to %s', nspowner::regrole)
FROM pg_namespace n JOIN pg_class c ON relnamespace = n.oid
WHERE nspname = namespace AND relowner <> nspowner
AND relname IN (SELECT name FROM confusables_internal.namespace_tables())
UNION ALL
SELECT 'renamed_schema', NULL, 'its schema has been renamed', 'give it its old name back'
FROM pg_namespace n JOIN pg_proc ON (pronamespace, proname) = (n.oid, 'reserved_changed')
WHERE nspname = namespace AND NOT EXISTS (
SELECT FROM unnest(proconfig) setting WHERE replace(setting, '"', '') COLLATE "C"
= 'search_path=' || replace(confusables_internal.namespace_path(namespace), '"', ''))
UNION ALL
SELECT problem, NULL, detail, NULL FROM confusables_internal.grant_faults(namespace)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.schema_faults IS
'what is wrong with a namespace''s own tables, functions and grants';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.attach_call(namespace name, tbl regclass, col name, label jsonb) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT format('confusables_attach(%L, %L, %L%s%s, grandfather => true)', namespace, tbl, col,
', condition => ' || quote_literal(label ->> 'condition'),
', scope => ' || quote_literal(nullif(confusables_internal.listed_names(label -> 'scope'), '{}')))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.attach_call IS 'the call that attaches a column as a label says';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.heir_of(a confusables_internal.attachment) RETURNS regclass
LANGUAGE sql STABLE AS $$
SELECT min(tbl::oid)::regclass FROM confusables_internal.label_of(a.namespace, a.id) label, (
SELECT confusables_internal.triggered_tables(a.namespace, a.id) UNION SELECT tbl
FROM confusables_internal.successors(a.namespace, a.id)) heirs (tbl)
HAVING a.tbl IS NULL AND count(*) = 1 AND bool_and(
confusables_internal.listed_names(label -> 'uses') <@ ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = tbl)
AND label IS NOT NULL
AND NOT EXISTS (SELECT FROM confusables_internal.attached_columns(a.namespace) c
WHERE (c.tbl, c.col::text) = (heirs.tbl, label ->> 'col')))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.heir_of IS
'the one table that fits the label of an attachment whose record is lost';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.trusts_label(a confusables_internal.attachment) RETURNS boolean
LANGUAGE sql STABLE AS $$
SELECT EXISTS (
SELECT FROM pg_proc WHERE oid = confusables_internal.part_function(a.namespace, a.id, 'trigger')
AND proowner = confusables_internal.owner_of(confusables_internal.heir_of(a))
AND (confusables_internal.label_of(a.namespace, a.id) ->> 'condition' IS NULL OR CASE
WHEN (SELECT rolsuper FROM pg_roles WHERE rolname = current_user)
THEN (SELECT rolsuper FROM pg_roles WHERE oid = proowner)
ELSE pg_has_role(proowner, current_user, 'USAGE') END))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.trusts_label IS 'whether a repair may attach that table as the label says';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.lost_record_fault(
a confusables_internal.attachment, OUT problem text, OUT tbl regclass, OUT detail text, OUT remedy text)
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
label jsonb := confusables_internal.label_of(a.namespace, a.id);
triggered regclass := (SELECT confusables_internal.triggered_tables(a.namespace, a.id) LIMIT 1);
heir regclass := confusables_internal.heir_of(a);
BEGIN
tbl := coalesce(heir, triggered, (SELECT s.tbl FROM confusables_internal.successors(a.namespace, a.id) s LIMIT 1));
IF tbl IS NULL THEN
problem := 'dropped_table';
detail := 'an attached table has been dropped';
RETURN;
ELSIF triggered IS NULL THEN
problem := 'replaced_table';
detail := format('%s has taken the place of an attached table, and is not attached', tbl);
ELSIF heir IS NULL THEN
problem := 'dropped_column';
detail := 'a column that was read has been dropped';
ELSE
problem := 'lost_record';
detail := format('the record of the columns of %s is missing', tbl);
END IF;
remedy := CASE WHEN heir IS NULL THEN 'call confusables_attach again, or confusables_detach'
WHEN NOT confusables_internal.trusts_label(a)
THEN 'call ' || confusables_internal.attach_call(a.namespace, heir, label ->> 'col', label) END;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.lost_record_fault IS 'what has become of an attachment that has no table';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.replacement_faults(a confusables_internal.attachment)
RETURNS TABLE (problem text, tbl regclass, detail text, remedy text) LANGUAGE sql STABLE ROWS 1 AS $$
SELECT CASE tbl WHEN a.tbl THEN 'replaced_column' ELSE 'replaced_table' END, tbl,
format('column %I of %s goes by the former name of column %I of %s, and is not attached', col, tbl, a.col, a.tbl),
format('if it replaces that one, %s, and call %s; if not, attach that one again',
CASE tbl WHEN a.tbl THEN 'drop the old column' ELSE 'drop the old table or disable its triggers' END,
confusables_internal.attach_call(a.namespace, tbl, col, confusables_internal.label_of(a.namespace, a.id)))
FROM confusables_internal.successors(a.namespace, a.id)
UNION ALL
SELECT 'replaced_column', a.tbl,
format('column %I of %s goes by the former name of one in the scope or the condition', attname, a.tbl),
'call confusables_attach again, with the scope and the condition that you mean'
FROM confusables_internal.label_of(a.namespace, a.id) label JOIN pg_attribute ON attrelid = a.tbl
WHERE attname = ANY (confusables_internal.listed_names(label -> 'other_columns'))
AND attname <> ALL (a.col || a.scope || a.condition_columns)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.replacement_faults IS
'the columns that may have been swapped in for an attached one';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.attachment_faults(a confusables_internal.attachment)
RETURNS TABLE (problem text, tbl regclass, detail text, remedy text)
LANGUAGE plpgsql STABLE ROWS 1 SET search_path = pg_catalog, pg_temp AS $$
#variable_conflict use_column
BEGIN
IF a.tbl IS NULL THEN
RETURN QUERY SELECT * FROM confusables_internal.lost_record_fault(a);
RETURN;
END IF;
RETURN QUERY
SELECT * FROM confusables_internal.replacement_faults(a)
UNION ALL
SELECT CASE WHEN state IS NULL THEN 'missing_trigger' ELSE 'disabled_trigger' END, part,
format('the trigger for %s on %s is %s', purpose, part, CASE WHEN state IS NULL THEN 'missing'
ELSE 'disabled' END),
NULL
FROM confusables_internal.expected_triggers(a) WHERE state NOT IN ('O', 'A') OR (state IS NULL AND is_required)
UNION ALL
SELECT 'stray_trigger', other, format('%s has a copy of the trigger of %s', other, a.tbl), NULL
FROM confusables_internal.triggered_tables(a.namespace, a.id) other WHERE other <> a.tbl
UNION ALL
SELECT 'wrong_owner', a.tbl, 'the table has a new owner, or its owner has lost the grants that its triggers need',
NULL
WHERE confusables_internal.has_new_owner(a)
OR NOT confusables_internal.may_call(confusables_internal.owner_of(a.tbl), a)
UNION ALL
SELECT 'attached_twice', part, format('%s is attached by itself, and as a partition of %s', part, a.tbl),
'call confusables_detach for it'
FROM confusables_internal.attached_partitions(a) part
UNION ALL
SELECT 'printed_otherwise', a.tbl, 'a column of the scope or the condition has changed how its values print', NULL
WHERE confusables_internal.prints_otherwise(a)
UNION ALL
SELECT 'unfit_scope', a.tbl, why, 'attach it again, with another scope'
FROM confusables_internal.unfit_scope(a.tbl, a.scope) why WHERE why IS NOT NULL
UNION ALL
SELECT 'virtual_column', a.tbl, why, 'attach it again, with a stored column'
FROM confusables_internal.virtual_column(a.tbl, a.col || a.scope || a.condition_columns) why WHERE why IS NOT NULL
UNION ALL
SELECT 'unattached_child', member, format('%s shows the rows of %s, which are not guarded', a.tbl, member),
CASE kind WHEN 'f' THEN 'detach that foreign table' ELSE 'attach that table too' END
FROM confusables_internal.table_tree(a.tbl) JOIN pg_class c ON c.oid = member
WHERE depth > 0 AND (kind = 'f' OR NOT relispartition)
AND NOT EXISTS (SELECT FROM confusables_internal.attached_columns(a.namespace) k
WHERE (k.tbl, k.col) = (member, a.col));
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.attachment_faults IS
'what keeps the triggers of an attachment from guarding its names';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.broken(namespace name, detail text, remedy text) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT 'broken: ' || detail || '; ' || coalesce(remedy, 'call ' || confusables_internal.repair_call(namespace))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.broken IS 'the action for a fault, if there is one';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.attachment_action(
a confusables_internal.attachment, settings jsonb, OUT tbl regclass, OUT action text)
LANGUAGE sql STABLE AS $$
SELECT coalesce(a.tbl, fault.tbl), coalesce(confusables_internal.broken(a.namespace, detail, remedy), CASE
WHEN (settings -> 0 -> 'attaching') @> to_jsonb(a.id)
THEN 'broken: a plan was interrupted: generate it again, and run it'
WHEN label IS NULL THEN 'outdated: its triggers are of an earlier release; call '
|| confusables_internal.repair_call(a.namespace)
WHEN label - 'kinds' <> confusables_internal.new_label(a, label) - 'kinds'
THEN 'outdated: something that it reads was renamed; if nothing has taken its place, call '
|| confusables_internal.repair_call(a.namespace) END)
FROM confusables_internal.label_of(a.namespace, a.id) label
LEFT JOIN LATERAL (SELECT * FROM confusables_internal.attachment_faults(a) LIMIT 1) fault ON true
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.attachment_action IS 'what an attachment needs, if anything';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.rules_action(
namespace name, is_own boolean, latest text, OUT settings jsonb, OUT version text, OUT action text)
LANGUAGE plpgsql AS $$
BEGIN
action := 'ask its owner, who alone can read its settings';
IF is_own THEN
settings := confusables_internal.settings_of(namespace);
EXECUTE format('SELECT %L::%s.uts39_version::text', settings -> 0 ->> 'version', confusables_internal.home())
INTO version;
action := CASE WHEN confusables_internal.is_midway(settings)
THEN 'a plan was interrupted: generate it again, and run it'
WHEN version = latest THEN 'none' ELSE 'migrate: it can move online' END;
END IF;
EXCEPTION
WHEN read_only_sql_transaction OR insufficient_privilege THEN
settings := NULL;
WHEN OTHERS THEN
settings := NULL;
action := 'broken: its settings cannot be read: ' || SQLERRM;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.rules_action IS
'the settings of a namespace, if the caller can read them, and what they need';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.namespace_status(latest text)
RETURNS TABLE (kind text, tbl regclass, object_name text, version text, automatic boolean, action text,
definition text)
LANGUAGE plpgsql AS $$
DECLARE
n pg_catalog.record;
rules pg_catalog.record;
own_action pg_catalog.text;
BEGIN
FOR n IN SELECT * FROM confusables_internal.namespaces(NULL) LOOP
rules := confusables_internal.rules_action(n.namespace, n.is_own, latest);
own_action := coalesce(
(SELECT confusables_internal.broken(n.namespace, detail, remedy)
FROM confusables_internal.schema_faults(n.namespace) LIMIT 1),
CASE WHEN confusables_internal.layout_of(n.namespace) < confusables_internal.newest_layout()
AND rules.action !~ '^(broken|a plan)'
THEN 'outdated: it lacks the tables and functions of this release; call '
|| confusables_internal.repair_call(n.namespace) END,
rules.action);
RETURN QUERY
SELECT 'namespace', n.key_table, n.namespace::text COLLATE "default", rules.version COLLATE "default", true,
own_action,
CASE WHEN rules.version IS NOT NULL THEN format('forms => %L, policy => %L, tailoring => %L, hold => %L',
confusables_internal.listed_names(s -> 'forms')::text COLLATE "default", s ->> 'policy',
coalesce(s ->> 'tailoring', '{}'),
s ->> 'hold') END
FROM (SELECT rules.settings -> 0) in_force (s)
UNION ALL
SELECT 'attachment', needs.tbl, a.col::text COLLATE "default", rules.version, true,
CASE WHEN needs.action LIKE 'broken%' OR own_action !~ '^(broken|a plan)'
THEN coalesce(needs.action, own_action)
ELSE own_action END,
format('namespace => %L, condition => %L, scope => %L', a.namespace, a.condition, a.scope) COLLATE "default"
FROM confusables_internal.attachments(n.namespace) a,
confusables_internal.attachment_action(a, rules.settings) needs;
END LOOP;
RETURN QUERY
SELECT 'namespace', NULL::regclass, nspname::text COLLATE "default", NULL, true,
'broken: its schema and its settings have different owners; undo that, and use REASSIGN OWNED', NULL
FROM pg_namespace s JOIN pg_class c ON (relnamespace, relname) = (s.oid, 'settings')
WHERE relowner <> nspowner AND obj_description(s.oid, 'pg_namespace') = 'a namespace of pg_confusables';
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.namespace_status IS 'the rows of confusables_status for namespaces';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.namespace_advice(wanted_table regclass, wanted_column name) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT format('It is attached to namespace %1$I. Call %1$I.problems or %1$I.find for one name, and '
'confusables_attach_report(%1$L, %2$L, %3$L) for its grandfathered rows.', namespace, tbl, col)
FROM confusables_internal.namespaces(wanted_table) n,
LATERAL (SELECT tbl, col FROM confusables_internal.attached_columns(n.namespace)) c
WHERE (tbl, col) = (wanted_table, wanted_column) LIMIT 1
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.namespace_advice IS
'what to call for an attached column instead of a protection''s functions';$s$,
$s$DO $type$ BEGIN
IF to_regtype('confusables_internal.key_fault') IS NULL THEN
  CREATE TYPE confusables_internal.key_fault AS (
  is_missing boolean, source integer, name text, scope text[], detail text);
ELSE
END IF;
END $type$$s$,
$s$COMMENT ON TYPE confusables_internal.key_fault IS 'a key that is missing, or else left over';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.uneven_keys(s anyelement)
RETURNS TABLE (key text, scope text[], source integer, name text, n integer, is_missing boolean)
LANGUAGE plpgsql STABLE AS $$
#variable_conflict use_column
BEGIN
RETURN QUERY
WITH stored AS MATERIALIZED (
SELECT k.stored_key AS key, k.in_scope AS scope, h.*
FROM confusables_internal.key_rows(s, '%', '$.*') k, confusables_internal.holders_in(k.stored_holders) h),
wanted AS (
SELECT confusables_internal.name_key(name, s.version, form, s.tailoring, s.decodes_domains) AS key, named.*
FROM (SELECT scope, source, name, max(n) AS n FROM stored GROUP BY 1, 2, 3) named, unnest(s.forms) form)
SELECT key, scope, source, name, coalesce(wanted.n, 0), wanted.n IS NOT NULL
FROM wanted FULL JOIN stored USING (key, scope, source, name) WHERE wanted.n IS DISTINCT FROM stored.n;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.uneven_keys IS 'the keys whose count of a name differs from its other keys''';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.key_faults(ns anyelement, sources integer[])
RETURNS SETOF confusables_internal.key_fault
LANGUAGE plpgsql AS $$
DECLARE
s pg_catalog.record := confusables_internal.rules_in_force(ns);
strangers pg_catalog.jsonpath := format(
'$.keyvalue() ? (!(@.key like_regex "^(%s):"))', array_to_string(0 || sources, '|'))::jsonpath;
BEGIN
RETURN QUERY
SELECT is_missing, source, name, scope,
CASE WHEN is_missing THEN 'the name lacks one of its keys' ELSE 'the name holds a key that is not its own' END
FROM confusables_internal.uneven_keys(s) WHERE source = ANY (0 || sources)
UNION
SELECT false, h.source, h.name, k.in_scope, 'its table is no longer attached'
FROM confusables_internal.key_rows(s, '%', strangers) k, confusables_internal.holders_in(k.stored_holders) h
WHERE h.source <> ALL (0 || sources)
UNION
SELECT is_missing, NULL, reserved_name, NULL,
CASE WHEN is_missing THEN 'the reserved name has no keys' ELSE 'the name is no longer reserved' END
FROM confusables_internal.reserved_faults(s)
UNION
SELECT is_missing, NULL, guarded_name, NULL,
CASE WHEN is_missing THEN 'the guarded name has no keys' ELSE 'a name is no longer guarded' END
FROM confusables_internal.guarded_faults(s);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.key_faults IS
'what is wrong among the keys of a namespace that has these sources';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.mend_keys(ns anyelement, sources integer[]) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
s pg_catalog.record := confusables_internal.rules_in_force(ns);
stranger pg_catalog.record;
uneven pg_catalog.record;
k confusables_internal.key_row;
BEGIN
UPDATE settings SET has_leftovers = true WHERE EXISTS (SELECT FROM settings WHERE stage <> 'in force');
DELETE FROM settings WHERE stage <> 'in force';
PERFORM confusables_internal.mend_reserved(s), confusables_internal.mend_guarded(s);
FOR stranger IN
SELECT DISTINCT h.source FROM confusables_internal.key_rows(s, '%', '$.*') r,
confusables_internal.holders_in(r.stored_holders) h
WHERE h.source <> ALL (0 || sources)
LOOP
PERFORM confusables_internal.forget_source(ns, stranger.source);
END LOOP;
FOR uneven IN SELECT * FROM confusables_internal.uneven_keys(s) LOOP
k := confusables_internal.lock_or_make_key(s, uneven.key, uneven.scope);
k.holders := confusables_internal.recounted(k.holders, confusables_internal.holder(uneven.source, uneven.name),
uneven.n);
PERFORM confusables_internal.store_key(s, k);
END LOOP;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.mend_keys IS 'mends what key_faults finds';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.clear_out(ns anyelement) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
s pg_catalog.record := confusables_internal.rules_in_force(ns);
moment pg_catalog.timestamptz := clock_timestamp();
BEGIN
DELETE FROM keys WHERE holders = '{}' AND confusables_internal.still_held(former, s.hold, moment) IS NULL;
UPDATE keys SET former = confusables_internal.still_held(former, s.hold, moment)
WHERE former IS NOT NULL AND former IS DISTINCT FROM confusables_internal.still_held(former, s.hold, moment);
DELETE FROM waivers WHERE transaction <> confusables_internal.this_transaction();
DELETE FROM untidy_keys WHERE id IS NOT NULL;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.clear_out IS
'deletes the names whose hold is over, and what ended transactions have left';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.is_dropped(a confusables_internal.attachment) RETURNS boolean
LANGUAGE sql STABLE AS $$
SELECT CASE WHEN a.tbl IS NULL THEN (confusables_internal.lost_record_fault(a)).problem = 'dropped_table'
ELSE false END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.is_dropped IS 'whether an attachment''s table is gone, with none in its place';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.living_sources(namespace name) RETURNS integer[]
LANGUAGE sql STABLE AS $$
SELECT ARRAY(SELECT id FROM confusables_internal.attachments(namespace) a
WHERE NOT confusables_internal.is_dropped(a))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.living_sources IS 'the attachments whose names must stay taken';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.faults(namespace name) RETURNS SETOF confusables_internal.fault
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
has_tables boolean := NOT EXISTS (SELECT FROM confusables_internal.shape_faults(namespace)
WHERE problem <> 'altered_table');
a confusables_internal.attachment;
BEGIN
RETURN QUERY SELECT problem, tbl, NULL::name, NULL::text, NULL::text[], detail
FROM confusables_internal.schema_faults(namespace);
IF has_tables THEN
RETURN QUERY
SELECT CASE WHEN f.is_missing THEN 'missing_key' ELSE 'orphan_key' END, c.tbl, c.col, f.name, f.scope, f.detail
FROM confusables_internal.inside(namespace, 'confusables_internal.key_faults',
ARRAY[confusables_internal.living_sources(namespace)::text]) answer
CROSS JOIN CAST(answer AS confusables_internal.key_fault) f
LEFT JOIN confusables_internal.attached_columns(namespace) c ON c.id = f.source
ORDER BY f.name COLLATE "C";
END IF;
FOREACH a IN ARRAY ARRAY(SELECT known FROM confusables_internal.attachments(namespace) known) LOOP
RETURN QUERY
SELECT problem, tbl, a.col, NULL::text, NULL::text[], concat(detail, '; ' || remedy)
FROM confusables_internal.attachment_faults(a);
CONTINUE WHEN a.tbl IS NULL OR NOT has_tables
OR NOT confusables_internal.may_call(confusables_internal.owner_of(a.tbl), a);
RETURN QUERY
SELECT CASE WHEN n > 0 THEN 'missing_key' ELSE 'orphan_key' END, a.tbl, a.col, name, scope::text[],
CASE WHEN n > 0 THEN 'a row has this name, and no keys' ELSE 'the keys are left from a row that is gone' END
FROM confusables_internal.difference_batches(a) printed, CAST(printed AS confusables_internal.name_batch) batch,
unnest(batch.names, batch.scopes, batch.counts) difference (name, scope, n);
END LOOP;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.faults IS 'everything that is wrong with a namespace';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.mendable_attachments(namespace name) RETURNS confusables_internal.attachment[]
LANGUAGE sql STABLE AS $$
SELECT ARRAY(
SELECT a FROM confusables_internal.attachments(namespace) a
WHERE tbl IS NOT NULL AND NOT EXISTS (SELECT FROM confusables_internal.replacement_faults(a)))
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.mendable_attachments IS 'the attachments about whose table there is no doubt';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.rewire(a confusables_internal.attachment)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
other regclass;
BEGIN
FOR other IN SELECT t FROM confusables_internal.triggered_tables(a.namespace, a.id) t WHERE t <> a.tbl LOOP
RAISE WARNING '% loses its copy of the triggers of %, and is not guarded', other, a.tbl
USING HINT = 'To guard it, call confusables_attach.';
END LOOP;
CALL confusables_internal.wire(a, confusables_internal.label_of(a.namespace, a.id));
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.rewire IS 'renews the functions and triggers of an attachment';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.settle_lost_records(namespace name)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
a confusables_internal.attachment;
label jsonb;
BEGIN
FOREACH a IN ARRAY ARRAY(SELECT known FROM confusables_internal.attachments(namespace) known WHERE tbl IS NULL) LOOP
label := confusables_internal.label_of(namespace, a.id);
IF confusables_internal.is_dropped(a) THEN
RAISE WARNING 'namespace % frees the names of %, which has been dropped', quote_ident(namespace),
coalesce('table ' || quote_ident(label #>> '{tables,-1,1}'), 'a table')
USING HINT = 'If another table has taken its place, call confusables_attach: nothing guards that one.';
CALL confusables_internal.drop_attachment(namespace, a.id);
PERFORM confusables_internal.inside(namespace, 'confusables_internal.forget_source', ARRAY[a.id::text]);
ELSIF confusables_internal.trusts_label(a) THEN
a := confusables_internal.requested_attachment(
namespace, confusables_internal.heir_of(a), label ->> 'col', label ->> 'condition',
confusables_internal.listed_names(label -> 'scope'), '{}');
PERFORM confusables_internal.start_attaching(namespace, a.tbl, a.col, a.condition, a.scope);
RAISE NOTICE 'column % of % is attached again', quote_ident(a.col), a.tbl;
END IF;
END LOOP;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.settle_lost_records IS
'removes the attachments of dropped tables, and restores the others';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.mend(namespace name, recounts boolean)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
a confusables_internal.attachment;
locks text[] := ARRAY(
SELECT format('LOCK TABLE %s IN %s EXCLUSIVE MODE', tbl, CASE WHEN is_fresh THEN 'SHARE ROW' ELSE 'ACCESS' END)
FROM unnest(confusables_internal.mendable_attachments(namespace)) known,
confusables_internal.is_wired_afresh(known) is_fresh
WHERE recounts OR NOT is_fresh);
changes_schema boolean := recounts
OR confusables_internal.layout_of(namespace) IS DISTINCT FROM confusables_internal.newest_layout();
BEGIN
IF changes_schema THEN
locks := locks || confusables_internal.inside_step(namespace, 'confusables_internal.stop_writers');
END IF;
CALL confusables_internal.briefly(NULL, locks);
IF changes_schema THEN
PERFORM confusables_internal.inside(namespace, 'confusables_internal.complete_schema');
END IF;
IF recounts THEN
PERFORM confusables_internal.inside(namespace, 'confusables_internal.mend_keys',
ARRAY[confusables_internal.living_sources(namespace)::text]);
CALL confusables_internal.settle_lost_records(namespace);
END IF;
FOREACH a IN ARRAY confusables_internal.mendable_attachments(namespace) LOOP
IF NOT confusables_internal.is_wired_afresh(a) THEN
CALL confusables_internal.rewire(a);
END IF;
CONTINUE WHEN NOT recounts;
PERFORM confusables_internal.inside(namespace, 'confusables_internal.set_attaching',
ARRAY[revision, a.id::text, 'true'])
FROM confusables_internal.inside(namespace, 'confusables_internal.revise') revision;
CALL confusables_internal.run_all(confusables_internal.admission_steps(false, a, NULL));
END LOOP;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.mend IS
'brings a namespace''s schema and triggers up to date, and if need be its keys';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.verify(namespace name, repair boolean) RETURNS SETOF confusables_internal.fault
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
SET quote_all_identifiers = off SET jit = off AS $$
DECLARE
found_ones confusables_internal.fault[];
left_one record;
BEGIN
PERFORM confusables_internal.namespace_owner(namespace);
IF repair IS NULL THEN
RAISE null_value_not_allowed USING MESSAGE = 'repair must not be null';
ELSIF NOT repair THEN
RETURN QUERY SELECT * FROM confusables_internal.faults(namespace);
RETURN;
ELSIF EXISTS (SELECT FROM confusables_internal.shape_faults(namespace) WHERE problem = 'lost_column') THEN
CALL confusables_internal.require_whole(namespace);
ELSIF current_setting('citus.multi_shard_modify_mode', true) IS NOT NULL THEN
PERFORM set_config('citus.multi_shard_modify_mode', 'sequential', true);
END IF;
found_ones := ARRAY(SELECT f FROM confusables_internal.faults(namespace) f);
RETURN QUERY SELECT * FROM unnest(found_ones);
CALL confusables_internal.mend(namespace, recounts => cardinality(found_ones) > 0);
PERFORM confusables_internal.inside(namespace, 'confusables_internal.clear_out');
CALL confusables_internal.revoke_stray_grants(namespace);
FOR left_one IN SELECT f.* FROM confusables_internal.attachments(namespace) a,
confusables_internal.attachment_faults(a) f LOOP
RAISE WARNING 'a repair cannot mend this: %', left_one.detail USING HINT = concat('Next, ', left_one.remedy, '.');
END LOOP;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.verify IS 'the work of confusables_verify';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.confusables_verify(namespace name, repair boolean DEFAULT false)
RETURNS TABLE (problem text, table_name regclass, column_name name, name text, scope text[], detail text)
LANGUAGE sql
BEGIN ATOMIC
SELECT * FROM confusables_internal.verify(namespace, repair);
END;$s$,
$s$COMMENT ON FUNCTION @extschema@.confusables_verify(name, boolean) IS
'the names without their keys, keys without their names, and missing or disabled triggers of a namespace';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.uses()
RETURNS TABLE (kind text, tbl regclass, object_name text, versions text[], definition text)
LANGUAGE sql STABLE ROWS 20 AS $$
WITH members AS MATERIALIZED (
SELECT catalog, id FROM unnest('{pg_proc,pg_type}'::regclass[]) catalog, confusables_internal.members(catalog) id),
dependents AS MATERIALIZED (
SELECT classid, objid FROM pg_depend JOIN members ON (refclassid, refobjid) = (catalog, id)
EXCEPT
SELECT * FROM members),
expressions AS (
SELECT kind, tbl, CASE kind WHEN 'function' THEN objid::regprocedure::text ELSE object_name END AS object_name,
definition, ARRAY(
SELECT DISTINCT found[1]
FROM regexp_matches(definition, $re$'([0-9]+\.[0-9]+)'::(?:"[^"]+"|[^.]+)\.uts39_version$re$, 'g') found
ORDER BY 1) AS versions
FROM dependents, confusables_internal.expression_holder(classid, objid))
SELECT kind, tbl, object_name, versions, definition FROM expressions WHERE versions <> '{}'
UNION ALL
SELECT 'column', attrelid, attname, '{}', NULL FROM pg_attribute JOIN pg_class c ON c.oid = attrelid
WHERE atttypid = format('%s.skeleton', confusables_internal.home())::regtype
AND relkind IN ('r', 'p', 'm', 'f') AND attinhcount = 0
AND (attrelid, attname) NOT IN (SELECT tbl, object_name FROM expressions WHERE kind = 'generated column')
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.uses IS 'users'' objects that name a version, and their columns of keys';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.definition_status(latest text)
RETURNS TABLE (kind text, tbl regclass, object_name text, version text, automatic boolean, action text,
definition text)
LANGUAGE sql STABLE AS $$
SELECT kind, tbl, object_name, versions[1], false,
CASE WHEN versions = ARRAY[latest] THEN 'none'
WHEN kind = 'column' THEN 'change it by hand: its keys can only be computed again from the names'
ELSE 'change it by hand: the portable edition moves only namespaces' END,
definition
FROM confusables_internal.uses()
WHERE NOT EXISTS (SELECT FROM pg_class WHERE oid = tbl
AND (pg_is_other_temp_schema(relnamespace) OR relnamespace IN (SELECT confusables_internal.namespace_schemas())))
ORDER BY tbl::text, kind, object_name COLLATE "C"
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.definition_status IS 'the status of users'' own DDL';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.definition_findings(target text, only_table regclass)
RETURNS SETOF confusables_internal.finding LANGUAGE plpgsql AS $$
DECLARE
u pg_catalog.record;
BEGIN
FOR u IN
SELECT * FROM confusables_internal.definition_status(target)
WHERE action <> 'none'
AND (only_table IS NULL OR tbl IN (SELECT member FROM confusables_internal.table_tree(only_table)))
LOOP
RAISE NOTICE '% % is neither checked nor moved: change it by hand', u.kind,
concat_ws(' of ', quote_ident(u.object_name), u.tbl);
END LOOP;
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.definition_findings IS 'finds nothing, and says what it has left out';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.definition_steps(
online boolean, target text, grandfather boolean, only_table regclass, findings confusables_internal.finding[])
RETURNS text[] LANGUAGE sql
RETURN '{}'::text[];$s$,
$s$COMMENT ON FUNCTION confusables_internal.definition_steps IS 'no steps, since users'' own DDL moves by hand';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.definition_locks(target text, only_table regclass) RETURNS text[] LANGUAGE sql
RETURN '{}'::text[];$s$,
$s$COMMENT ON FUNCTION confusables_internal.definition_locks IS 'no locks, since users'' own DDL moves by hand';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.run_steps(steps text[], search_path text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
step pg_catalog.text;
BEGIN
FOREACH step IN ARRAY steps LOOP
PERFORM pg_catalog.set_config('search_path', search_path, true);
EXECUTE step;
END LOOP;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.run_steps IS 'runs statements in this transaction, under the caller''s path';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.status(latest text)
RETURNS TABLE (kind text, tbl regclass, object_name text, version text, automatic boolean, action text,
definition text)
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
SET quote_all_identifiers = off SET jit = off AS $$
SELECT * FROM confusables_internal.definition_status(latest)
UNION ALL
SELECT * FROM confusables_internal.namespace_status(latest)
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.status IS 'the rows of confusables_status';$s$,
$s$CREATE OR REPLACE VIEW @extschema@.confusables_status AS
SELECT kind, tbl AS table_name, object_name, version::@extschema@.uts39_version, automatic, action, definition
FROM confusables_internal.status(@extschema@.uts39_latest()::text);$s$,
$s$GRANT SELECT ON @extschema@.confusables_status TO PUBLIC;$s$,
$s$COMMENT ON VIEW @extschema@.confusables_status IS 'every stored use of a Unicode version, and what moving it takes';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.require_migratable(target text, only_table regclass)
LANGUAGE plpgsql AS $$
BEGIN
IF target IS NULL THEN
RAISE null_value_not_allowed USING MESSAGE = 'the target version must not be null';
ELSIF (SELECT relkind NOT IN ('r', 'p', 'm', 'f') FROM pg_class WHERE oid = only_table) THEN
RAISE wrong_object_type USING MESSAGE = format('%s is not a table', only_table);
ELSIF (SELECT relispartition FROM pg_class WHERE oid = only_table) THEN
RAISE wrong_object_type USING
MESSAGE = format('%s is a partition', only_table), HINT = format('Migrate %s.', pg_partition_root(only_table));
END IF;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.require_migratable IS 'checks the arguments of a migration';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.migration_report(target text, only_table regclass)
RETURNS SETOF confusables_internal.finding
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
SET quote_all_identifiers = off SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1
SET jit = off AS $$
BEGIN
CALL confusables_internal.require_migratable(target, only_table);
RETURN QUERY SELECT * FROM confusables_internal.definition_findings(target, only_table);
RETURN QUERY SELECT * FROM confusables_internal.namespace_findings(target, only_table);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.migration_report IS 'the work of confusables_migration_report';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.confusables_migration_report(target @extschema@.uts39_version, tbl regclass DEFAULT NULL)
RETURNS TABLE (table_name regclass, object_name text, problem text, names text[], detail text,
can_grandfather boolean)
LANGUAGE sql
BEGIN ATOMIC
SELECT * FROM confusables_internal.migration_report(target::text, confusables_migration_report.tbl);
END;$s$,
$s$COMMENT ON FUNCTION @extschema@.confusables_migration_report(@extschema@.uts39_version, regclass) IS
'the new clashes and newly invalid names that a migration would meet';$s$,
$s$CREATE OR REPLACE PROCEDURE confusables_internal.require_no_findings(
findings confusables_internal.finding[], target text, only_table regclass)
LANGUAGE plpgsql AS $$
DECLARE
tally pg_catalog.record;
BEGIN
SELECT count(*) FILTER (WHERE problem = 'clash') AS clashes,
count(*) FILTER (WHERE problem = 'invalid_name') AS invalid,
count(*) FILTER (WHERE problem = 'dependent_object') AS dependents, bool_or(can_grandfather) AS can_grandfather
INTO tally FROM unnest(findings);
IF cardinality(findings) > 0 THEN
RAISE USING
ERRCODE = CASE WHEN tally.dependents > 0 THEN 'dependent_objects_still_exist'
WHEN tally.clashes > 0 THEN 'unique_violation' ELSE 'check_violation' END,
MESSAGE = format('cannot migrate to %s (%s)', target, concat_ws(', ', 'new clashes: ' || nullif(tally.clashes, 0),
'newly invalid names: ' || nullif(tally.invalid, 0), 'dependent objects: ' || nullif(tally.dependents, 0))),
DETAIL = (SELECT string_agg(format('%s of %s: %s.', object_name, tbl, detail), E'\n') FROM unnest(findings[:10])),
HINT = concat(
CASE WHEN tally.can_grandfather
THEN 'To keep the rows of protected columns and namespaces, pass grandfather => true. ' END,
format(E'To list them all:\nSELECT * FROM %s.confusables_migration_report(%L%s);',
confusables_internal.home(), target, ', ' || quote_literal(only_table)));
END IF;
END
$$;$s$,
$s$COMMENT ON PROCEDURE confusables_internal.require_no_findings IS 'refuses to migrate while something stands in the way';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.migration_steps(
online boolean, target text, grandfather boolean, only_table regclass)
RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
findings confusables_internal.finding[];
blocking confusables_internal.finding[];
BEGIN
IF grandfather IS NULL THEN
RAISE null_value_not_allowed USING MESSAGE = 'grandfather must not be null';
END IF;
findings := ARRAY(SELECT f FROM confusables_internal.migration_report(target, only_table) f);
blocking := ARRAY(SELECT f FROM unnest(findings) f WHERE NOT (grandfather AND can_grandfather));
CALL confusables_internal.require_no_findings(blocking, target, only_table);
RETURN confusables_internal.definition_steps(online, target, grandfather, only_table, findings)
|| confusables_internal.namespace_steps(online, target, grandfather, only_table);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.migration_steps IS
'the steps of a migration, unless something stands in the way';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.migrate(target text, grandfather boolean, only_table regclass, search_path text)
RETURNS void
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
SET quote_all_identifiers = off SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1
SET jit = off AS $$
DECLARE
steps text[];
BEGIN
CALL confusables_internal.require_migratable(target, only_table);
steps := confusables_internal.definition_locks(target, only_table);
CALL confusables_internal.lock_namespaces(target, only_table);
steps := confusables_internal.migration_steps(false, target, grandfather, only_table) || steps;
CALL confusables_internal.run_steps(steps, search_path);
END
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.migrate IS 'the work of confusables_migrate';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.migration_plan(target text, grandfather boolean, only_table regclass)
RETURNS SETOF text
LANGUAGE sql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
SET quote_all_identifiers = off SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1
SET jit = off AS $$
SELECT plan FROM confusables_internal.migration_steps(true, target, grandfather, only_table) steps,
confusables_internal.as_plan(steps) plan
$$;$s$,
$s$COMMENT ON FUNCTION confusables_internal.migration_plan IS 'the work of confusables_migration_plan';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.confusables_migrate(
target @extschema@.uts39_version, grandfather boolean DEFAULT false, tbl regclass DEFAULT NULL)
RETURNS void LANGUAGE sql
BEGIN ATOMIC
SELECT confusables_internal.migrate(target::text, grandfather, tbl, current_setting('search_path'));
END;$s$,
$s$COMMENT ON FUNCTION @extschema@.confusables_migrate(@extschema@.uts39_version, boolean, regclass) IS
'moves indexes, checks and generated columns to another Unicode version, in one transaction';$s$,
$s$CREATE OR REPLACE FUNCTION @extschema@.confusables_migration_plan(
target @extschema@.uts39_version, grandfather boolean DEFAULT false, tbl regclass DEFAULT NULL)
RETURNS SETOF text LANGUAGE sql
BEGIN ATOMIC
SELECT confusables_internal.migration_plan(target::text, grandfather, tbl);
END;$s$,
$s$COMMENT ON FUNCTION @extschema@.confusables_migration_plan(@extschema@.uts39_version, boolean, regclass) IS
'statements that do what confusables_migrate does, online where PostgreSQL allows';$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.release() RETURNS text IMMUTABLE PARALLEL SAFE LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$BEGIN RETURN
E'0.3.0';
END
$$$s$,
$s$COMMENT ON FUNCTION confusables_internal.release IS E'the release of the portable edition'$s$,
NULL,
$s$COMMENT ON FUNCTION confusables_internal.signatures IS E'what an update compares with its own'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.public_routines() RETURNS oid[] IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN ARRAY['@extschema@.uts39_latest()'::regprocedure,
'@extschema@.uts39_versions()'::regprocedure,
'@extschema@.to_skeleton(text, @extschema@.uts39_version, @extschema@.skeleton_form)'::regprocedure,
'@extschema@.skeleton_text(@extschema@.skeleton)'::regprocedure,
'@extschema@.skeleton_version(@extschema@.skeleton)'::regprocedure,
'@extschema@.skeleton_form_of(@extschema@.skeleton)'::regprocedure,
'@extschema@.is_confusable(text, text, @extschema@.uts39_version, @extschema@.skeleton_form[])'::regprocedure,
'@extschema@.domain_to_unicode(text)'::regprocedure,
'@extschema@.restriction_level_of(text, @extschema@.uts39_version, @extschema@.identifier_policy)'::regprocedure,
'@extschema@.is_valid_identifier(text, @extschema@.uts39_version, @extschema@.identifier_policy)'::regprocedure,
'@extschema@.assert_identifier(text, @extschema@.uts39_version, @extschema@.identifier_policy)'::regprocedure,
'@extschema@.identifier_problems(text, @extschema@.uts39_version, @extschema@.identifier_policy)'::regprocedure,
'@extschema@.to_skeleton( text, @extschema@.uts39_version, @extschema@.skeleton_form, @extschema@.skeleton_tailoring)'::regprocedure,
'@extschema@.is_confusable( text, varchar, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.skeleton_tailoring)'::regprocedure,
'@extschema@.likeness_of(text, text, @extschema@.uts39_version, @extschema@.skeleton_tailoring)'::regprocedure,
'@extschema@.confusables_uninstall()'::regprocedure,
'@extschema@.confusables_audit( regclass, name, @extschema@.uts39_version, @extschema@.skeleton_form[], name[])'::regprocedure,
'@extschema@.confusables_audit( regclass, text, @extschema@.uts39_version, @extschema@.skeleton_form[], name[], @extschema@.skeleton_tailoring, @extschema@.identifier_policy)'::regprocedure,
'@extschema@.confusables_violations( regclass, name, @extschema@.uts39_version, @extschema@.identifier_policy, text[])'::regprocedure,
'@extschema@.confusables_violations( regclass, text, @extschema@.uts39_version, @extschema@.identifier_policy, text[], @extschema@.skeleton_tailoring, @extschema@.skeleton_form[])'::regprocedure,
'@extschema@.confusables_attach_report(name, regclass, name, text, name[])'::regprocedure,
'@extschema@.confusables_attach(name, regclass, name, text, name[], boolean)'::regprocedure,
'@extschema@.confusables_attach_plan(name, regclass, name, text, name[], boolean)'::regprocedure,
'@extschema@.confusables_detach(name, regclass, name)'::regprocedure,
'@extschema@.confusables_create_namespace( name, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.identifier_policy, @extschema@.skeleton_tailoring, interval)'::regprocedure,
'@extschema@.confusables_drop_namespace(name)'::regprocedure,
'@extschema@.confusables_alter_namespace( name, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.identifier_policy, @extschema@.skeleton_tailoring, interval, boolean, boolean)'::regprocedure,
'@extschema@.confusables_alter_namespace_plan( name, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.identifier_policy, @extschema@.skeleton_tailoring, interval, boolean, boolean)'::regprocedure,
'@extschema@.confusables_verify(name, boolean)'::regprocedure,
'@extschema@.confusables_migration_report(@extschema@.uts39_version, regclass)'::regprocedure,
'@extschema@.confusables_migrate(@extschema@.uts39_version, boolean, regclass)'::regprocedure,
'@extschema@.confusables_migration_plan(@extschema@.uts39_version, boolean, regclass)'::regprocedure]::oid[]$s$,
$s$COMMENT ON FUNCTION confusables_internal.public_routines IS E'its own'$s$,
$s$CREATE OR REPLACE FUNCTION confusables_internal.public_types() RETURNS oid[] IMMUTABLE PARALLEL SAFE LANGUAGE sql
RETURN ARRAY['@extschema@.uts39_version'::regtype,
'@extschema@.skeleton_form'::regtype,
'@extschema@.restriction_level'::regtype,
'@extschema@.skeleton'::regtype,
'@extschema@.identifier_policy'::regtype,
'@extschema@.skeleton_tailoring'::regtype,
'@extschema@.likeness'::regtype,
'@extschema@.confusables_status'::regtype]::oid[]$s$,
$s$COMMENT ON FUNCTION confusables_internal.public_types IS E'its own, and its view'$s$,
$s$DO $$
DECLARE
names pg_catalog.text;
BEGIN
SELECT string_agg(oid::regprocedure::text, ', ') INTO names FROM pg_proc
WHERE pronamespace = 'confusables_internal'::regnamespace AND proname ~ '^retired_[0-9]+$';
IF names IS NOT NULL THEN
EXECUTE 'DROP ROUTINE ' || names;
END IF;
SELECT string_agg(oid::regtype::text, ', ') INTO names FROM pg_type
WHERE typnamespace = 'confusables_internal'::regnamespace AND typname ~ '^retired_[0-9]+$';
IF names IS NOT NULL THEN
EXECUTE 'DROP TYPE ' || names;
END IF;
END
$$;$s$,
$s$DO $$
DECLARE
revoked CONSTANT pg_catalog.oid[] := coalesce(nullif(current_setting('confusables_script.revoked', true), ''), '{}');
granting pg_catalog.text;
BEGIN
FOREACH granting IN ARRAY ARRAY(
SELECT format('GRANT EXECUTE ON ROUTINE %s TO PUBLIC', id::regprocedure)
FROM confusables_internal.members('pg_proc'::regclass) id
WHERE NOT has_function_privilege('public', id, 'EXECUTE') AND id <> ALL (revoked)
UNION ALL
SELECT format('GRANT USAGE ON TYPE %s TO PUBLIC', id::regtype)
FROM confusables_internal.members('pg_type'::regclass) id JOIN pg_type ON oid = id
WHERE typelem = 0 AND NOT has_type_privilege('public', id, 'USAGE') AND id <> ALL (revoked))
LOOP
EXECUTE granting;
END LOOP;
END
$$;$s$,
$s$DO $if_older$
BEGIN
  IF string_to_array(nullif(current_setting('confusables_script.installed'), ''), '.')::integer[]
    < string_to_array('0.3.0', '.')::integer[]
  THEN
    EXECUTE $update_step$DO $$
DECLARE
  namespace pg_catalog.name;
BEGIN
  FOR namespace IN
    SELECT nspname FROM pg_catalog.pg_namespace
    WHERE oid OPERATOR(pg_catalog.=) ANY (SELECT confusables_internal.namespace_schemas()) ORDER BY 1
  LOOP
    RAISE WARNING 'namespace % goes on guarding its names, and needs a repair for what is new',
      pg_catalog.quote_ident(namespace)
      USING HINT = pg_catalog.format('Run SELECT * FROM confusables_verify(%L, repair => true).', namespace);
  END LOOP;
END
$$;$update_step$;
  END IF;
END
$if_older$;$s$
  ] LOOP
    IF statement IS NULL THEN
      tables_made := tables_made + 1;
      statement := tables[tables_made];
    END IF;
    EXECUTE replace(statement, '@ext' || 'schema@', quote_ident((parse_ident(home))[1]));
  END LOOP;
  PERFORM set_config('standard_conforming_strings', callers_strings, true);
  PERFORM set_config('client_min_messages', callers_messages, true);
  PERFORM set_config('search_path', callers_path, true);
END
$pg_confusables$;
$script$;
  known CONSTANT pg_catalog.text[] := ARRAY(
    SELECT version FROM pgtle.available_extension_versions() WHERE name OPERATOR(pg_catalog.=) 'pg_confusables');
  older pg_catalog.text;
BEGIN
  IF '0.3.0' = ANY (known) THEN
    RETURN;
  ELSIF EXISTS (
    SELECT FROM pg_catalog.unnest(known) version
    WHERE pg_catalog.string_to_array(version, '.')::integer[] > pg_catalog.string_to_array('0.3.0', '.')::integer[])
  THEN
    RAISE object_not_in_prerequisite_state USING MESSAGE = 'a release of pg_confusables newer than 0.3.0 is there';
  END IF;
  PERFORM pgtle.install_extension(
    'pg_confusables', '0.3.0', 'stops look-alike names (Unicode UTS #39), portable edition', script);
  FOREACH older IN ARRAY known LOOP
    PERFORM pgtle.install_update_path('pg_confusables', older, '0.3.0', script);
  END LOOP;
  PERFORM pgtle.set_default_version('pg_confusables', '0.3.0');
END
$registration$;
